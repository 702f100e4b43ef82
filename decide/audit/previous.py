"""What a run is compared with: a workbook, or an earlier run of which only a part is kept, so records do not nest."""

from collections.abc import Iterable
from pathlib import Path

import msgspec
from attrs import evolve, frozen

from decide.audit.outline import OUTLINE_FORMAT, Outline, outline
from decide.audit.recalculations import compare_outlines
from decide.audit.record import read_record
from decide.audit.schema import RECORD_FILE
from decide.files import Folder, Stored, read_file
from decide.inputs.annex1.workbook import read_annex1
from decide.inputs.national.read import national_table
from decide.inputs.settings import SETTINGS_FILE
from decide.model.faults import Fault, InputError, Origin
from decide.model.national import NationalTable
from decide.model.project import OwnFactor
from decide.model.run import Run
from decide.model.settings import Settings
from decide.model.submission import Submission
from decide.submission.assembly import reported_submission
from decide.submission.revision import revise

PREVIOUS_FILE = ".decide/previous.json"
_SUBMISSION_FILE = ".decide/previous-submission.json"


@frozen
class Earlier:
    """An earlier submission. `outline` tells how its figures were computed, if it is a run."""

    name: str
    submission: Submission | None
    outline: Outline | None = None


def refuse_overwriting(project: Path, name: str, out: Path) -> None:
    """A second run would compare with the first, and the real recalculations would vanish unnoticed."""
    place = (project / name).resolve()
    if name and (place in (out.resolve(), out.resolve() / RECORD_FILE) or place == out.resolve() / "annex1.xlsx"):
        cause = "this run would replace the earlier one that it is compared with."
        raise InputError(Fault(Origin(SETTINGS_FILE), cause, "Choose another folder for the results.", "previous"))


def compared_with_earlier(run: Run, earlier: Earlier | None, own_factors: Iterable[OwnFactor] | None = None) -> Run:
    """The run with its recalculations and its revision. `own_factors` saves reading its inputs again."""
    if earlier is None:
        return run
    found = compare_outlines(earlier.outline, outline(run, own_factors)) if earlier.outline else ()
    revision = revise(earlier.submission, run.submission, earlier.name, found) if earlier.submission else None
    return evolve(run, recalculations=found, revision=revision)


def read_earlier(files: Folder | Stored, settings: Settings, national: NationalTable | None) -> Earlier | None:
    """What `previous` names, or else the national table if that is a workbook. It counts among the files read."""
    if not (name := settings.previous):
        if national is None or not national.sheets:
            return None
        return Earlier(national.file, reported_submission(national.sheets, national.file, national.country))
    if isinstance(files, Stored) and PREVIOUS_FILE in files.contents:
        # An earlier release kept the outline alone.
        kept = _decoded_submission(files.read(_SUBMISSION_FILE)) if _SUBMISSION_FILE in files.contents else None
        return Earlier(name, kept, _decoded(files.read(PREVIOUS_FILE)))
    if isinstance(files, Stored) or is_workbook(name):
        return Earlier(name, read_workbook(files.read(name), name))
    try:
        run = read_record(files.root / name)
    except InputError as error:
        faults = (
            Fault(Origin(SETTINGS_FILE), f"{fault.origin}: {fault.cause}", fault.mend, "previous")
            for fault in error.faults
        )
        raise InputError(*faults) from None
    earlier = Earlier(name, run.submission, outline(run))
    files.seen[PREVIOUS_FILE] = msgspec.json.encode(earlier.outline)
    files.seen[_SUBMISSION_FILE] = msgspec.json.encode(earlier.submission)
    return earlier


def earlier_at(place: Path) -> Earlier:
    """A run's folder or record, or an Annex I workbook."""
    if is_workbook(place.name):
        return Earlier(str(place), read_workbook(read_file(place), str(place)))
    run = read_record(place)
    return Earlier(str(place), run.submission, outline(run))


def is_workbook(name: str) -> bool:
    """Whether a name is that of a spreadsheet, and not of a run."""
    return name.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods"))


def read_workbook(content: bytes, name: str) -> Submission:
    """Raises InputError where a figure cannot be read, since it would pass for a recalculation."""
    national = national_table(read_annex1(content, name))
    return reported_submission(national.sheets, name, national.country)


def _decoded_submission(content: bytes) -> Submission:
    try:
        return msgspec.json.decode(content, type=Submission)
    except msgspec.DecodeError as error:
        raise InputError(
            Fault(Origin(_SUBMISSION_FILE), f"the outline of the earlier run is damaged ({error}).")
        ) from error


def _decoded(content: bytes) -> Outline:
    origin = Origin(PREVIOUS_FILE)
    try:
        found = msgspec.json.decode(content, type=Outline)
    except msgspec.DecodeError as error:
        raise InputError(Fault(origin, f"the outline of the earlier run is damaged ({error}).")) from error
    if found.format > OUTLINE_FORMAT:
        raise InputError(Fault(origin, "the outline of the earlier run has a later format.", "Upgrade decide."))
    # msgspec bypasses __init__, which an attrs class that caches its hash needs.
    return evolve(found, kinds=tuple(map(evolve, found.kinds)))
