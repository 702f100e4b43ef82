"""Where bytes come from: a folder on disk, or a record's copy of one."""

import re
from collections.abc import Mapping
from contextlib import suppress
from io import BytesIO
from pathlib import Path, PurePath

from decide.model.faults import Fault, InputError, Origin
from decide.model.files import Cutter

MOST_FILE_BYTES = 500 * 2**20
MOST_PEEKED_BYTES = 2**20
# Follows the name of a file of which the record holds only a part.
EXTRACT_SUFFIX = " (extract)"
# What editors and operating systems leave in a folder. It comes and goes, so it must not enter a run's digest.
_LEFTOVER = re.compile(
    r"[.~].*|.*~|#.*#|thumbs\.db|ehthumbs\.db|desktop\.ini|__MACOSX|Icon\r|.*:Zone\.Identifier", re.I
)

_PACKAGE = Path(__file__).parent
# A wheel carries trees/, factors/, reports/ and examples/ inside the package; a checkout has them beside it.
SHIPPED = _PACKAGE / "shipped" if (_PACKAGE / "shipped").is_dir() else _PACKAGE.parent


def read_only_uri(path: PurePath) -> str:
    """What SQLite opens an absolute path by, without leave to write. It takes no host: a share's goes into the path."""
    uri = path.as_uri()
    return f"{uri if uri.startswith('file:///') else uri.replace('file://', 'file:////', 1)}?mode=ro"


def read_file(path: Path, name: str = "") -> bytes:
    """The file's bytes. Raises InputError, which calls the file by `name` if that is given."""
    origin = Origin(name or str(path))
    try:
        if path.is_dir():
            raise InputError(Fault(origin, "this is a folder, not a file.", "Name the file in it."))
        if not path.is_file():
            raise InputError(Fault(origin, "there is no such file.", "Check its name and folder."))
        if path.stat().st_size > MOST_FILE_BYTES:
            cause = f"the file is larger than the limit of {MOST_FILE_BYTES // 2**20} MB."
            raise InputError(Fault(origin, cause, "Check that it is the right file, or split the inventory."))
        return path.read_bytes()
    except (OSError, ValueError) as error:
        mend = "Close it in other programs and check its permissions."
        raise InputError(Fault(origin, f"the file cannot be read ({error}).", mend)) from error


class Folder:
    """Files on disk. `seen` keeps the bytes that were read, so the record holds exactly what the run used."""

    def __init__(self, root: Path) -> None:
        if root.is_file():
            mend = "Name the project's folder. `decide init DIR --from FILE` makes a project of an Annex I workbook."
            raise InputError(Fault(Origin(str(root)), "this is a file, not a folder.", mend))
        if not root.is_dir():
            raise InputError(Fault(Origin(str(root)), "there is no such folder.", "Start one with `decide init`."))
        self.root = root
        self.seen: dict[str, bytes] = {}

    def names(self, folder: str = "") -> list[str]:
        paths = (self.root / folder).rglob("*") if folder else self.root.iterdir()
        own = (path for path in paths if not any(map(_LEFTOVER.fullmatch, path.relative_to(self.root / folder).parts)))
        return sorted(path.relative_to(self.root).as_posix() for path in own if path.is_file())

    def read(self, name: str) -> bytes:
        if name not in self.seen:
            self.seen[name] = read_file(self.root / name, name)
        return self.seen[name]

    def extract(self, name: str, cut: Cutter) -> bytes:
        try:
            with (self.root / name).open("rb") as stream:
                part = cut(stream)
        except OSError:
            # `read` tells what is wrong with it.
            part = None
        return self.read(name) if part is None else self.seen.setdefault(name + EXTRACT_SUFFIX, part)

    def peek(self, name: str) -> bytes:
        with suppress(OSError):
            if (self.root / name).stat().st_size <= MOST_PEEKED_BYTES:
                return self.seen.get(name) or (self.root / name).read_bytes()
        return b""


class Stored:
    """Files held in memory. `seen` is as for Folder."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        self.contents = contents
        self.seen: dict[str, bytes] = {}

    def names(self, folder: str = "") -> list[str]:
        return sorted(name for name in self.contents if (name.startswith(f"{folder}/") if folder else "/" not in name))

    def read(self, name: str) -> bytes:
        if name not in self.contents:
            raise InputError(Fault(Origin(name), "there is no such file.", "Check its name and folder."))
        self.seen[name] = self.contents[name]
        return self.seen[name]

    def extract(self, name: str, cut: Cutter) -> bytes:
        if name not in self.contents:
            return self.read(name + EXTRACT_SUFFIX if name + EXTRACT_SUFFIX in self.contents else name)
        part = cut(BytesIO(self.contents[name]))
        return self.read(name) if part is None else self.seen.setdefault(name + EXTRACT_SUFFIX, part)

    def peek(self, name: str) -> bytes:
        content = self.contents.get(name, b"")
        return content if len(content) <= MOST_PEEKED_BYTES else b""
