"""The shipped wording and checks, standing in for those that an earlier record, or a copy in a project, lacks.

Laid under the record's own rule files they add keys and replace none. Trees and factors never have stand-ins.
"""

from collections.abc import Mapping
from functools import cache

from decide.files import SHIPPED, Folder
from decide.model.rules import CHECKS_FOLDER
from decide.rules.wording import WORDING_FOLDER

_MARK = " (stand-in)"


@cache
def _shipped() -> dict[str, bytes]:
    files = Folder(SHIPPED)
    names = (*files.names(CHECKS_FOLDER), *files.names(WORDING_FOLDER))
    return {name: files.read(name) for name in names if name.endswith(".yaml")}


def fallbacks(recorded: Mapping[str, bytes]) -> dict[str, bytes]:
    """The shipped files that the record does not hold as they are. A record of this release needs none."""
    return {name + _MARK: content for name, content in _shipped().items() if recorded.get(name) != content}


def with_fallbacks(recorded: Mapping[str, bytes]) -> dict[str, bytes]:
    return {**fallbacks(recorded), **recorded}


def is_fallback(name: str) -> bool:
    return name.endswith(_MARK)
