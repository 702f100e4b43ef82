"""The earlier run that `previous` in inventory.yaml names. Only its outline is kept, so records do not nest."""

from collections.abc import Iterable
from pathlib import Path

import msgspec
from attrs import evolve

from decide.audit.outline import OUTLINE_FORMAT, Kind, Outline, outline
from decide.audit.recalculations import compare_outlines
from decide.audit.record import open_record
from decide.audit.schema import RECORD_FILE
from decide.files import Folder, Stored
from decide.inputs.settings import SETTINGS_FILE
from decide.model.faults import Fault, InputError, Origin
from decide.model.project import OwnFactor
from decide.model.run import Run

PREVIOUS_FILE = ".decide/previous.json"


def refuse_overwriting(project: Path, name: str, out: Path) -> None:
    """A second run would compare with the first, and the real recalculations would vanish unnoticed."""
    if name and (project / name).resolve() in (out.resolve(), out.resolve() / RECORD_FILE):
        cause = "this run would replace the earlier one that it is compared with."
        raise InputError(Fault(Origin(SETTINGS_FILE), cause, "Choose another folder for the results.", "previous"))


def read_outline(place: Path) -> Outline:
    with open_record(place) as record:
        return outline(record.whole())


def previous_outline(files: Folder | Stored, name: str) -> Outline:
    """From the earlier run itself, or from a record's copy. Either way it counts among the files that were read."""
    if isinstance(files, Stored):
        return _decoded(files.read(PREVIOUS_FILE))
    try:
        found = read_outline(files.root / name)
    except InputError as error:
        faults = (
            Fault(Origin(SETTINGS_FILE), f"{fault.origin}: {fault.cause}", fault.mend, "previous")
            for fault in error.faults
        )
        raise InputError(*faults) from None
    files.seen[PREVIOUS_FILE] = msgspec.json.encode(found)
    return found


def recalculated(run: Run, previous: Outline, own_factors: Iterable[OwnFactor]) -> Run:
    return evolve(run, recalculations=compare_outlines(previous, outline(run, own_factors)))


def _decoded(content: bytes) -> Outline:
    origin = Origin(PREVIOUS_FILE)
    try:
        found = msgspec.json.decode(content, type=Outline)
    except msgspec.DecodeError as error:
        raise InputError(Fault(origin, f"the outline of the earlier run is damaged ({error}).")) from error
    if found.format > OUTLINE_FORMAT:
        raise InputError(Fault(origin, "the outline of the earlier run has a later format.", "Upgrade decide."))
    # msgspec bypasses __init__, which a class that caches its hash needs.
    return evolve(
        found, kinds=tuple(Kind(evolve(kind.stratum), kind.line, kind.inside, kind.stage) for kind in found.kinds)
    )
