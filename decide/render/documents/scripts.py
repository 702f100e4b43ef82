"""Keeping the scripts of a record's own templates out of the pages that are made from it.

A record may come from anybody. Its templates are used, unless a page would then run more than the shipped script.
"""

import html
import re
from collections.abc import Callable, Mapping
from pathlib import Path

from decide.render.documents.templates import TEMPLATE_FOLDER, shipped_templates

_SCRIPT = "provenance.js"
_DATA_TAG = '<script type="application/json" id="provenance">'
# These are searched for in all the text, not only in tags, so that no way of parsing a page can hide one.
_ACTIVE = re.compile(
    r"""<(\w+:)?(script|i?frame|object|embed|applet|base|animate|set)\b|[\s"'/]on[a-z]{3,}\s*=""", re.I
)
_ACTIVE_ADDRESS = re.compile(
    r"""=["']?((java|vb)script:|data:(text/html|application/xhtml))|http-equiv=.?refresh""", re.I
)


def runs_script(page: str) -> bool:
    """Whether a page may run anything but the shipped script."""
    shipped = "\n".join(shipped_templates()[_SCRIPT].splitlines())
    rest = page.replace(f"<script>{shipped}</script>", " ").replace(_DATA_TAG, " ")
    return bool(_ACTIVE.search(rest) or _ACTIVE_ADDRESS.search(re.sub(r"[\x00-\x20]", "", html.unescape(rest))))


def write_without_scripts(
    write: Callable[[Mapping[str, bytes]], list[str]], recorded: Mapping[str, bytes], folder: Path
) -> list[str]:
    """Has `write` fill the empty folder from the recorded files, without any that bring a script. Gives its notes."""
    templates = [name for name in recorded if name.startswith(TEMPLATE_FOLDER)]
    assets = [name for name in templates if name.endswith((".js", ".css"))]
    # As few as will do: none, the script, the script and the styles, all templates.
    attempts = [(), tuple(name for name in assets if name.endswith(".js")), tuple(assets), tuple(templates)]
    for left_out in dict.fromkeys(attempts):
        for path in folder.iterdir():
            path.unlink()
        notes = write({name: content for name, content in recorded.items() if name not in left_out})
        pages = (path for path in folder.iterdir() if path.suffix in (".html", ".md", ".svg"))
        if not templates or not any(runs_script(path.read_text(encoding="utf-8")) for path in pages):
            break
    if left_out:
        notes.append(
            f"The record's own templates would put a script into the pages, so {', '.join(left_out)} "
            "gave way to the shipped ones. If they are yours, name their project with --project."
        )
    return notes
