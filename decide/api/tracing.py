"""The reverse of an explanation: from a table, an input row or a judgement to the figures that rest on it."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from attrs import frozen

from decide.api import StrPath, collector_paused
from decide.model.audit import Use
from decide.model.faults import BadValueError, Fault, InputError, Origin
from decide.model.text import year_ranges

if TYPE_CHECKING:
    from decide.model.run import Run

USES_FORMAT = 1


@frozen
class Dependants:
    """`text` is for people; `data` is the same as JSON values."""

    uses: tuple[Use, ...]
    text: str
    data: dict[str, Any]

    def __str__(self) -> str:
        return self.text


@collector_paused()
def uses(
    run: StrPath,
    *,
    table: tuple[str, str] | None = None,
    row: tuple[str, int] | None = None,
    sheet: str = "",
    judgement: int | None = None,
    language: str | None = None,
) -> Dependants:
    """Give one of `table` (chapter, number), `row` (file, number; with `sheet` in a workbook) or `judgement` (line)."""
    from decide.audit import dependants, subjects
    from decide.audit.record import open_record

    origin = Origin(str(run))
    if sum(one is not None for one in (table, row, judgement)) != 1 or (sheet and not row):
        raise InputError(Fault(origin, "name one table, one row or one judgement.", "A sheet goes with a row."))
    with open_record(Path(run)) as record:
        whole = record.whole()
        try:
            if table:
                found = dependants.on_table(whole.estimates, *subjects.find_table(whole, *table))
            elif row:
                found = dependants.on_row(whole.estimates, subjects.find_row(whole, *row, sheet))
            else:
                found = dependants.on_judgement(whole.estimates, subjects.find_judgement(whole, judgement or 0))
        except BadValueError as error:
            raise InputError(error.at(origin)) from None
    listed = [
        {"nfr": one.nfr, "pollutants": list(one.pollutants), "years": list(one.years), "through": one.through}
        for one in found
    ]
    text = "\n".join(_lines(found, whole, language or whole.settings.language))
    return Dependants(found, text, {"format": USES_FORMAT, "run": whole.digest, "uses": listed})


def _lines(found: tuple[Use, ...], run: "Run", language: str) -> Iterator[str]:
    from decide.rules.wording import fill

    for through in dict.fromkeys(one.through for one in found):
        yield run.wording[f"uses.{through}"].get(language)
        for one in (one for one in found if one.through == through):
            yield f"  {one.nfr} {year_ranges(one.years)}: {' '.join(one.pollutants)}"
    count = sum(len(one.years) * len(one.pollutants) for one in found)
    yield fill(run.wording["uses.summary"], {"count": count}, language)
