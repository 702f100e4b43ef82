"""Turns the activity columns of Annex I into rows of `activity`, and says why the rest could not be."""

from collections import defaultdict
from collections.abc import Iterator

from attrs import define, field, frozen

from decide.inputs.annex1.labels import settle_in
from decide.inputs.annex1.values import Reading, ReportedWorkbook, SheetRow, Unreadable, YearSheet
from decide.inputs.names import matching
from decide.model.annex1 import ACTIVITY
from decide.model.catalogue import Chapter
from decide.model.faults import BadValueError
from decide.model.nfr import CATEGORIES
from decide.model.notation import Notation
from decide.model.rules import Rules
from decide.model.starting import Unplaced

Placed = dict[str, str | float]
# These keys would make a run say that the category has no emissions of its own.
_DENIALS = (Notation.NA, Notation.NO, Notation.NR, Notation.IE)


@frozen
class Placement:
    """`without_chapter` are the categories that have activity figures, but no rules to use them."""

    rows: tuple[Placed, ...] = ()
    unplaced: tuple[Unplaced, ...] = ()
    without_chapter: tuple[str, ...] = ()


def place_activity(submission: ReportedWorkbook, rules: Rules) -> Placement:
    """The rows of activity that a workbook's columns give, and the reasons for what they do not."""
    rows: list[Placed] = []
    years: dict[tuple[str, str], list[int]] = defaultdict(list)
    without_chapter = []
    for nfr, category in CATEGORIES.items():
        found = [(sheet, sheet.rows.get(nfr)) for sheet in submission.sheets.values()]
        if nfr not in rules.chapters:
            if category.in_total and any(row and _has_number(row.activity, *row.fuels.values()) for _, row in found):
                without_chapter.append(nfr)
            continue
        if not rules.chapters[nfr].main_by_default:
            placed, reasons = _whole_or_nothing([(sheet, row) for sheet, row in found if row], rules.chapters[nfr])
            rows += placed if category.in_total else []
            years |= {(nfr, reason): when for reason, when in reasons.items() if category.in_total}
            continue
        for sheet, row in found:
            placer = _Placer(sheet, row, rules.chapters[nfr]) if row else None
            for reason in dict.fromkeys(placer.place()) if placer else ["The sheet has no row for the category."]:
                years[nfr, reason].append(sheet.year)
            rows += placer.rows if placer else []
    unplaced = tuple(Unplaced(nfr, tuple(when), reason) for (nfr, reason), when in years.items())
    return Placement(tuple(rows), unplaced, tuple(without_chapter))


def _whole_or_nothing(
    found: list[tuple[YearSheet, SheetRow]], chapter: Chapter
) -> tuple[list[Placed], dict[str, list[int]]]:
    """A run's figure takes the place of the reported one, so a year that could be placed only in part is left out."""
    rows: list[Placed] = []
    reasons: dict[str, list[int]] = defaultdict(list)
    for sheet, row in (pair for pair in found if _has_number(pair[1].activity, *pair[1].fuels.values())):
        placer = _Placer(sheet, row, chapter)
        told = list(dict.fromkeys(_beyond_tables(row, chapter) or placer.place()))
        for reason in told:
            reasons[reason].append(sheet.year)
        rows += [] if told else placer.rows
    return rows, reasons


def _beyond_tables(row: SheetRow, chapter: Chapter) -> list[str]:
    """Why the row cannot be taken as it stands."""
    if chapter.model_only and chapter.model:
        return [chapter.model.en]
    if Notation.IE in row.emissions.values() and not _has_number(*row.emissions.values()):
        return ["Its emissions are reported elsewhere (IE), so estimating them here would count them twice."]
    burnt = [column for column, reading in row.fuels.items() if chapter.fuels and _has_number(reading)]
    if burnt and chapter.main.measure != "energy":
        return ["The fuel is in TJ and by group, but the factors are per tonne of a named fuel. Add each with its ncv."]
    groups = {fuel.id for fuel in chapter.fuels.values() if fuel.table}
    if lacking := [
        column for column in burnt if not groups & {fuel.id for fuel in matching(column, chapter.fuels.values())}
    ]:
        return [f"No one table covers the fuel group {' or '.join(lacking)}. Add the category's fuels by name."]
    return []


def _has_number(*readings: Reading) -> bool:
    return any(isinstance(reading, float) and reading for reading in readings)


@define
class _Placer:
    """One category in one year. Its methods add to `rows`, and yield the reasons for what they leave out."""

    sheet: YearSheet
    row: SheetRow
    chapter: Chapter
    rows: list[Placed] = field(factory=list)

    def place(self) -> Iterator[str]:
        row = self.row
        if row.activity is None and all(reading is None for reading in row.fuels.values()):
            yield "The workbook gives no activity."
        elif self.chapter.fuels:
            yield from self._fuels()
            if not isinstance(row.activity, Notation | None) and row.activity != 0:
                yield from self._beside_fuel() if _has_number(*row.fuels.values()) else self._other()
        else:
            if _has_number(*row.fuels.values()):
                main = self.chapter.main
                yield (
                    "The fuel columns are filled, but this chapter has no factors for fuel. "
                    f"Add the activity itself, such as {main.id} by {main.measure}."
                )
            yield from self._other()

    def _fuels(self) -> Iterator[str]:
        for column, reading in self.row.fuels.items():
            what = f'The fuel "{column}"'
            fuels = matching(column, self.chapter.fuels.values())
            if flaw := self._flaw(column, reading):
                yield f"{what} {flaw}"
            elif len(fuels) != 1:
                yield f"{what} is not a fuel group of the chapter."
            elif isinstance(reading, float | Notation):
                self._add(column, reading, fuel=fuels[0].id, unit="TJ")

    def _beside_fuel(self) -> Iterator[str]:
        yield (
            f'The other activity ("{self.row.label or "no label"}") stands beside fuel, which covers the category. '
            "To use it, name its process and tag that process's fuel with it, so that nothing counts twice."
        )

    def _other(self) -> Iterator[str]:
        row, reading = self.row, self.row.activity
        if flaw := self._flaw(ACTIVITY, reading):
            yield f"The other activity {flaw}"
        elif reading in _DENIALS and _has_number(*row.fuels.values()):
            return
        elif reading in _DENIALS and _has_number(*row.emissions.values()):
            yield f"The activity is {reading}, yet emissions are reported. Add the activity behind them."
        elif isinstance(reading, float | Notation):
            processes = self.chapter.processes_of(row.code)
            try:
                process, unit = settle_in(row.code, row.label, processes.values())
            except BadValueError as error:
                if isinstance(reading, Notation):
                    self._add(ACTIVITY, reading, process=self.chapter.main.id)
                else:
                    yield f"The other activity {error.cause}. Add it as one of: {', '.join(processes)}."
            else:
                self._add(ACTIVITY, reading, process=process.id, unit=unit.symbol)

    def _flaw(self, column: str, reading: Reading) -> str:
        if reading is None:
            return "is blank."
        if isinstance(reading, Unreadable):
            return f"in cell {self.sheet.cell(self.row, column)} cannot be read: {reading.cause}"
        return "is negative." if isinstance(reading, float) and reading < 0 else ""

    def _add(self, column: str, value: float | Notation, **names: str) -> None:
        sheet, row = self.sheet, self.row
        place = [f"Annex I ({sheet.origin.file})", sheet.origin.sheet and f"sheet {sheet.origin.sheet}"]
        label = f": {row.label}" if column == ACTIVITY and row.label else ""
        reference = f"{', '.join(filter(None, place))}, cell {sheet.cell(row, column)}{label}"
        stated = value.value if isinstance(value, Notation) else value
        self.rows.append({"year": sheet.year, "nfr": row.code, "value": stated, "reference": reference, **names})
