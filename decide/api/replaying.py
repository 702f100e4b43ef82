"""Computing a finished run again from its own record."""

from collections.abc import Callable
from pathlib import Path

from attrs import evolve, frozen

from decide.api import StrPath, collector_paused
from decide.model.audit import Difference
from decide.model.faults import Fault, InputError, Origin


@frozen
class Replay:
    """`digest` and `version` (of decide) are as the record gives them. `compared` names the files compared."""

    digest: str
    version: str
    compared: tuple[str, ...]
    differences: tuple[Difference, ...]

    @property
    def passed(self) -> bool:
        return not self.differences


@collector_paused()
def replay(run: StrPath, *, progress: Callable[[str], None] | None = None) -> Replay:
    """Recompute from the record's inputs and rules. Given a folder, and not just a record, compare its tables too."""
    import sqlite3
    from tempfile import TemporaryDirectory, gettempdir

    from decide.audit.differences import hash_differences, record_differences, table_differences
    from decide.audit.record import open_record, record_path
    from decide.audit.schema import RECORD_FILE
    from decide.audit.store import write_record
    from decide.model.run import INPUT, RULE
    from decide.model.submission import Submission
    from decide.output import standing
    from decide.pipeline import quietly, recompute
    from decide.render.tables import write_tables

    place, progress = Path(run), progress or quietly
    with open_record(place) as record:
        files, digest, version = record.files(), record.document("digest"), record.document("version")
        found, has_submission = list(hash_differences(files)), record.holds("submission")
    inputs, rules = ({file.name: file.content for file in files if file.role == role} for role in (INPUT, RULE))
    try:
        fresh = recompute(inputs, rules, progress)
    except InputError as error:
        found += [Difference(f"{RECORD_FILE}, files", str(fault), "refused", "accepted") for fault in error.faults]
        return Replay(digest, version, (RECORD_FILE,), tuple(found))
    except (LookupError, AttributeError, TypeError) as error:
        cause = f"the rules in the record do not fit this release ({error!r})."
        raise InputError(
            Fault(Origin(str(place)), cause, f"Replay it with decide {version}, which made it.")
        ) from error

    if not has_submission:
        # Nor did its release write the tables that come of one.
        fresh = evolve(fresh, submission=Submission(), revision=None)
    progress("Comparing")
    try:
        with TemporaryDirectory(prefix="decide-replay-") as name:
            scratch = Path(name)
            if place.is_dir():
                write_tables(fresh, scratch)
            tables = sorted(scratch.iterdir())
            write_record(fresh, scratch / RECORD_FILE)
            # Opened again so that damage that shows only now is told as such.
            with open_record(place):
                found += record_differences(standing(record_path(place)), scratch / RECORD_FILE, fresh.estimates)
            for table in tables:
                found += table_differences(standing(place / table.name), table)
    except (OSError, sqlite3.OperationalError) as error:
        mend = f"Check that its files can be read, and that {gettempdir()} has room for a copy of them."
        raise InputError(Fault(Origin(str(place)), f"the run cannot be compared ({error}).", mend)) from error
    return Replay(digest, version, (RECORD_FILE, *(table.name for table in tables)), tuple(found))
