"""Filling the templates, the shipped ones or a project's own, in a sandbox."""

import traceback
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from pathlib import PurePosixPath
from types import CodeType
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.bccache import Bucket, BytecodeCache

from decide.files import SHIPPED
from decide.model.faults import Fault, InputError, Origin, suggest
from decide.model.text import Text
from decide.render.documents.edition import View
from decide.render.documents.emissions import direction
from decide.render.documents.numbering import demoted, reference
from decide.render.documents.paragraphs import Paragraphs, text_of
from decide.render.documents.title_page import TITLE_FILE, imprint, read_title
from decide.render.documents.words import Words, capitalised, lowered
from decide.rules.wording import WORDING_FOLDER, Sandbox

TEMPLATE_FOLDER = "reports/templates/"
# The methods of Words that templates may use as filters.
_WORD_FILTERS = (
    *("number", "percent", "unit", "pollutant", "pollutants", "pollutants_and", "years", "in_years"),
    *("count", "tier", "listed", "clauses", "few", "edition"),
    *("pollutant_families", "pollutants_in_short", "years_in_short", "share"),
)


@cache
def shipped_templates() -> dict[str, str]:
    """The text of each, by its name."""
    paths = sorted((SHIPPED / TEMPLATE_FOLDER).iterdir())
    return {path.name: path.read_text(encoding="utf-8") for path in paths if path.is_file()}


class _Compiled(BytecodeCache):
    """Keeps the shipped templates compiled, for a program that makes several reports."""

    def __init__(self) -> None:
        self._code: dict[tuple[str, str], CodeType | None] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket: Bucket) -> None:
        if bucket.checksum in map(self.get_source_checksum, shipped_templates().values()):
            self._code[bucket.key, bucket.checksum] = bucket.code


_COMPILED = _Compiled()


class _Loader(BaseLoader):
    def __init__(self, files: Mapping[str, bytes]) -> None:
        self.files = files
        self.used: set[str] = set()

    def text(self, name: str) -> str:
        if (path := TEMPLATE_FOLDER + name) in self.files:
            self.used.add(path)
            return text_of(path, self.files[path])
        if name not in shipped_templates():
            raise TemplateNotFound(name, f'there is no template "{name}"')
        return shipped_templates()[name]

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        return self.text(template), TEMPLATE_FOLDER + template, lambda: True


class Templates:
    """`files` are the project's, by their names in it. Templates get functions and plain values, never the run.

    `title` has the fields of the title page that hold unless the project's file gives them.
    """

    def __init__(self, files: Mapping[str, bytes], words: Words, title: Mapping[str, list[Text]] | None = None) -> None:
        self._loader, self.paragraphs = _Loader(files), Paragraphs(files, words.language)
        self.text = self._loader.text
        self.title = {**(title or {}), **read_title(files)}
        self._environment = environment = Sandbox(
            loader=self._loader,
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            optimized=False,
            bytecode_cache=_COMPILED,
        )
        environment.filters.update({name: getattr(words, name) for name in _WORD_FILTERS})
        environment.filters.update(lowered=lowered, capitalised=capitalised, direction=direction, demoted=demoted)
        environment.filters["change_since"] = lambda year: words("column.change-since", year=year)
        environment.filters["term"] = lambda name, kind: words.term(kind, name)
        functions: dict[str, Any] = {
            "t": words.__call__,
            "ref": reference,
            "own_text": self.paragraphs.__call__,
            "language": words.language,
            "imprint": imprint(self.title, words),
        }
        environment.globals.update(functions)

    def render(self, name: str, view: View) -> str:
        """Raises InputError if one of the project's own templates fails."""
        try:
            return self._environment.get_template(name).render(view)
        except InputError:
            raise
        except Exception as error:
            if fault := self._fault(error):
                raise InputError(fault) from error
            raise

    def _fault(self, error: Exception) -> Fault | None:
        """The last line of the project's own templates that was reached. With none of them, the bug is ours."""
        places = [(frame.filename, frame.lineno or 0) for frame in traceback.extract_tb(error.__traceback__)]
        if isinstance(error, TemplateSyntaxError):
            places.append((error.filename or "", error.lineno))
        own = [place for place in places if place[0] in self._loader.used]
        if not (own := own or [(name, 0) for name in sorted(self._loader.used)]):
            return None
        cause = f"there is no wording {error}" if isinstance(error, KeyError) else getattr(error, "message", error)
        mend = "Compare it with the shipped template, or remove it to use that one."
        return Fault(Origin(own[-1][0], row=own[-1][1]), f"the template fails: {str(cause).rstrip('.')}.", mend)

    def unused(self, read_elsewhere: Iterable[str] = ()) -> list[Fault]:
        """Files under reports/ that had no effect. Ask once the reports are rendered."""
        known = self._loader.used | self.paragraphs.names | {TEMPLATE_FOLDER + name for name in shipped_templates()}
        known |= {TITLE_FILE, *read_elsewhere}
        strays = [
            path
            for path in map(PurePosixPath, self._loader.files.keys() - known)
            if path.parts[0] == "reports" and not path.name.startswith((".", "~$"))
            if not (path.is_relative_to(WORDING_FOLDER) and path.suffix == ".yaml")
        ]
        faults = [
            Fault(Origin(str(path)), "no shipped template has this name.", suggest(path.name, shipped_templates()))
            if path.is_relative_to(TEMPLATE_FOLDER)
            else Fault(Origin(str(path)), "the reports do not use this file.", "Save text as reports/text/NAME.md.")
            for path in strays
        ]
        return sorted([*faults, *self.paragraphs.unused()], key=lambda fault: fault.origin)
