"""Computing a finished run again from its own record."""

from collections.abc import Callable
from pathlib import Path

from attrs import frozen

from decide.api import StrPath, collector_paused
from decide.model.audit import Difference
from decide.model.faults import Fault, InputError, Origin


@frozen
class Replay:
    """`digest` and `version` (of decide) are as the record gives them. `compared` names the files compared.

    `differences` are changes to the record or its files. `corrections` are not: they are the figures of another
    release's record that this release works out otherwise, or its reasons to refuse the inputs.
    """

    digest: str
    version: str
    compared: tuple[str, ...]
    differences: tuple[Difference, ...]
    corrections: tuple[Difference, ...] = ()

    @property
    def passed(self) -> bool:
        return not self.differences


@collector_paused()
def replay(run: StrPath, *, progress: Callable[[str], None] | None = None) -> Replay:
    """Recompute from the record's inputs and rules. Given a folder, check its other files too."""
    import sqlite3
    from tempfile import gettempdir

    from decide.audit.integrity import edited_files, hash_differences
    from decide.audit.record import open_record
    from decide.audit.schema import RECORD_FILE
    from decide.model.run import INPUT, RULE
    from decide.output import MANIFEST, standing, written_before
    from decide.pipeline import quietly
    from decide.version import VERSION

    place, progress = Path(run), progress or quietly
    with open_record(place) as record:
        files, digest, version = record.files(), record.document("digest"), record.document("version")
    inputs, rules = ({file.name: file.content for file in files if file.role == role} for role in (INPUT, RULE))
    written = written_before(standing(place / MANIFEST).parent) if place.is_dir() else {}
    corrected: list[Difference] = []
    try:
        if version == VERSION:
            tables, found = _reproduce(place, inputs, rules, progress)
        else:
            tables, (found, corrected) = [], _correct(place, inputs, progress)
        others = {
            name: sha
            for name, sha in written.items()
            if name not in (RECORD_FILE, *tables) and standing(place / name).is_file()
        }
        found = [*hash_differences(files), *found, *edited_files(place, others)]
    except (OSError, sqlite3.OperationalError) as error:
        mend = f"Check that its files can be read, and that {gettempdir()} has room for a copy of them."
        raise InputError(Fault(Origin(str(place)), f"the run cannot be compared ({error}).", mend)) from error
    return Replay(digest, version, (RECORD_FILE, *tables, *others), tuple(found), tuple(corrected))


def _reproduce(
    place: Path, inputs: dict[str, bytes], rules: dict[str, bytes], progress: Callable[[str], None]
) -> tuple[list[str], list[Difference]]:
    """A run of this release must come out the same in every row. Gives the tables compared, and what differs."""
    from tempfile import TemporaryDirectory

    from decide.audit.differences import record_differences, table_differences
    from decide.audit.record import open_record, record_path
    from decide.audit.schema import RECORD_FILE
    from decide.audit.store import write_record
    from decide.files import Stored
    from decide.output import standing
    from decide.pipeline import compute
    from decide.render.tables import write_tables

    try:
        fresh = compute(Stored(inputs), rules, progress)
    except InputError as error:
        return [], [Difference(f"{RECORD_FILE}, files", str(fault), "refused", "accepted") for fault in error.faults]
    except (LookupError, AttributeError, TypeError) as error:
        cause = f"the rules in the record do not fit this release ({error!r})."
        raise InputError(
            Fault(Origin(str(place)), cause, "Restore it from a copy, or run the project again.")
        ) from error
    progress("Comparing")
    with TemporaryDirectory(prefix="decide-replay-") as name:
        scratch = Path(name)
        if place.is_dir():
            write_tables(fresh, scratch)
        tables = sorted(scratch.iterdir())
        write_record(fresh, scratch / RECORD_FILE)
        # Opened again so that damage that shows only now is told as such.
        with open_record(place):
            found = list(record_differences(standing(record_path(place)), scratch / RECORD_FILE, fresh.estimates))
        for table in tables:
            found += table_differences(standing(place / table.name), table)
    return [table.name for table in tables], found


def _correct(
    place: Path, inputs: dict[str, bytes], progress: Callable[[str], None]
) -> tuple[list[Difference], list[Difference]]:
    """Another release's record is held against itself, and its inputs are run with this release's own rules."""
    from decide.audit.integrity import corrections, inner_differences
    from decide.audit.record import read_record
    from decide.files import Stored
    from decide.pipeline import compute

    kept = read_record(place)
    try:
        corrected = list(corrections(kept, compute(Stored(inputs), progress=progress)))
    except InputError as error:
        corrected = [Difference("inputs", str(fault), "accepted", "refused") for fault in error.faults]
    return list(inner_differences(kept)), corrected
