"""A report as one HTML file that needs nothing else and asks the network for nothing."""

import re
from base64 import b64encode
from hashlib import sha256

from markupsafe import Markup

from decide.render.documents.page import Page
from decide.render.documents.templates import Templates

_IMAGE = re.compile(r'<img data-drawing="(\d+)">')


def html_files(page: Page, templates: Templates, provenance: str = "") -> dict[str, bytes]:
    """The HTML file, by its name. `provenance` is the JSON behind its panel, if it has one."""

    def drawn(found: re.Match[str]) -> str:
        return page.drawings[int(found[1]) - 1].svg() if 0 < int(found[1]) <= len(page.drawings) else ""

    # A browser reads line ends as "\n" before it compares the script with its hash.
    script = "\n".join(templates.text("provenance.js").splitlines()) if provenance else ""
    title = re.search(r"<h1[^>]*>(.*?)</h1>", page.body, re.S)
    view = {
        "title": Markup(title[1]).striptags() if title else page.name,
        "landscape": page.landscape,
        "cover": page.cover,
        "style": Markup(templates.text("report.css")),
        "body": Markup(_IMAGE.sub(drawn, page.body)),
        "provenance": Markup(provenance),
        "script": Markup(script),
        "script_hash": b64encode(sha256(script.encode()).digest()).decode(),
    }
    return {f"{page.name}.html": templates.render("page.html.j2", view).encode(errors="replace")}
