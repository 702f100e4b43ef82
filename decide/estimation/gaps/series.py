"""A category's rows as series over the years, and what each series is known to be."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from decimal import Decimal

from attrs import frozen
from msgspec.structs import replace

from decide.estimation.gaps.splicing import Filling
from decide.estimation.strata import ZERO
from decide.inputs.names import matching, name_key
from decide.inputs.numbers import plain
from decide.model.catalogue import Chapter, Named
from decide.model.fuels import fuel_group
from decide.model.notation import Notation
from decide.model.project import BY_YIELD, FILLED, TOTAL, ActivityRow, Stratum
from decide.model.scope import compare, row_scope, stated_scope
from decide.model.settings import GapRequest
from decide.model.spelling import unify
from decide.model.text import say
from decide.model.units import activity_unit, base_unit

# As many as a spreadsheet keeps.
_DIGITS = 15


@frozen(eq=False)
class Series:
    """Rows that are alike but for their year.

    `line` is a process or a group of fuels. All the series that could hold the same activity share one.
    """

    line: str
    rows: dict[int, ActivityRow]

    @property
    def first(self) -> ActivityRow:
        return self.rows[min(self.rows)]

    @property
    def years_with_figures(self) -> set[int]:
        return {year for year, row in self.rows.items() if row.amount is not None}

    def is_active_in(self, year: int) -> bool:
        return year in self.rows and bool(self.rows[year].amount)

    def __str__(self) -> str:
        row = self.first
        names = ", ".join(filter(None, (row.facility, row.label)))
        part = "" if row.stratum.named_technology else row.stratum.technology
        return " ".join(filter(None, (str(row.stratum), part, names and f"({names})")))


class Timeline:
    """The series of one category, for the country or for one plant. `years` are those in which it states anything."""

    def __init__(self, chapter: Chapter, rows: Sequence[ActivityRow]) -> None:
        self.chapter = chapter
        self.series = _series_of(chapter, rows)
        self.lines: dict[str, list[Series]] = defaultdict(list)
        for series in self.series:
            self.lines[series.line].append(series)
        self.stated = {line: _stated_years(members) for line, members in self.lines.items()}
        self.years = _stated_years(self.series)

    def selected_by(self, request: GapRequest) -> list[Series]:
        """The series that a request speaks of."""
        return [series for series in self.series if _selects(self.chapter, request, series.first)]

    def years_without(self, line: str) -> set[int]:
        """The category's years in which a line is nothing: it says NO, or has not begun, or has ended."""
        stated, without = self.stated[line], set()
        for year in self.years - stated:
            keys = {series.rows[year].notation for series in self.lines[line] if year in series.rows}
            is_between = bool(stated) and min(stated) < year < max(stated)
            if keys == {Notation.NO} or (not keys and not is_between):
                without.add(year)
        return without

    def known(self, series: Series, years: Iterable[int]) -> dict[int, Decimal]:
        """A series' amounts in some years of its line. No row is zero, or for a total the sum of the parts."""
        known = {}
        for year in sorted(years):
            row = series.rows.get(year)
            if row is None:
                is_total = series.first.stratum.technology == TOTAL
                known[year] = self._sum_of_parts(series, year) if is_total else ZERO
            elif row.amount is not None or row.notation == Notation.NO:
                known[year] = row.amount or ZERO
        return known

    def _sum_of_parts(self, total: Series, year: int) -> Decimal:
        """A total stands for the rows of its own process and fuel, and of its label if it has one."""
        head = total.first
        rows = self._rows_by_head(total.line, year)[head.stratum.process, head.stratum.fuel]
        return _amount_of([row for row in rows if head.label in ("", row.label)])

    def total(self, lines: Collection[str], year: int) -> Decimal:
        """All the activity on some lines in a year."""
        amount = ZERO
        for line in lines:
            amount += sum(map(_amount_of, self._rows_by_head(line, year).values()))
        return amount

    def _rows_by_head(self, line: str, year: int) -> dict[tuple[str, str], list[ActivityRow]]:
        rows = defaultdict(list)
        for series in self.lines[line]:
            if series.is_active_in(year):
                row = series.rows[year]
                rows[row.stratum.process, row.stratum.fuel].append(row)
        return rows


def _amount_of(rows: Sequence[ActivityRow]) -> Decimal:
    """Of rows of one process and fuel, with each total in the place of its parts."""
    totals = {row.label: row for row in rows if row.stratum.technology == TOTAL}
    outermost = [totals[""]] if "" in totals else [row for row in rows if totals.get(row.label, row) is row]
    return sum((row.amount or ZERO for row in outermost), ZERO)


def _stated_years(series: Iterable[Series]) -> set[int]:
    """The years in which there is activity, even if it is confidential or counted elsewhere."""
    years = set()
    for one in series:
        years |= {year for year, row in one.rows.items() if row.notation in (None, Notation.C, Notation.IE)}
    return years


def _series_of(chapter: Chapter, rows: Sequence[ActivityRow]) -> list[Series]:
    """Measured inputs such as sulphur vary by year, so they tell series apart only where two rows share a year."""
    alike: dict[tuple[Stratum, str], list[ActivityRow]] = defaultdict(list)
    for row in rows:
        unmeasured = replace(row.stratum, inputs=()) if row.stratum.inputs else row.stratum
        alike[unmeasured, row.label.casefold()].append(row)
    series = []
    for (stratum, _), group in sorted(alike.items()):
        line = f"fuel {fuel_group(chapter, stratum.fuel)}" if stratum.fuel else stratum.process
        shares_a_year = len({row.year for row in group}) < len(group)
        by_inputs: dict[tuple[tuple[str, float], ...], dict[int, ActivityRow]] = defaultdict(dict)
        for row in group:
            by_inputs[row.stratum.inputs if shares_a_year else ()][row.year] = row
        series += [Series(line, by_inputs[inputs]) for inputs in sorted(by_inputs)]
    return series


def _selects(chapter: Chapter, request: GapRequest, row: ActivityRow) -> bool:
    stratum = row.stratum
    technologies = chapter.processes[stratum.process].technologies.values()
    requested = stated_scope(
        chapter,
        process=request.process,
        technology=_meant(request.technology, stratum.technology, technologies),
        fuel=_meant(request.fuel, stratum.fuel, chapter.fuels.values()),
    )
    # A request may name a total, or the unknown rest, as it names a technology.
    own = replace(row_scope(chapter, stratum), technology=stratum.technology, label=unify(row.label))
    return compare(own, replace(requested, label=unify(request.label))).is_within


def _meant(text: str, of_row: str, listed: Iterable[Named]) -> str:
    """The id that a request's name stands for. It may be one that only the project's tables know."""
    if not text:
        return ""
    ids = [named.id for named in matching(text, listed)]
    if of_row in ids or name_key(text) == name_key(of_row):
        return of_row
    return ids[0] if ids else text


def filled_row(request: GapRequest, like: ActivityRow, year: int, filling: Filling, **told: object) -> ActivityRow:
    """A row like another, in its unit unless that had to be converted. `told` goes into its derivation."""
    stated = activity_unit(like.unit)
    is_raw_material = like.derivation is not None and like.derivation.key == BY_YIELD
    if stated.measure == like.stratum.measure and not is_raw_material:
        unit, scale = like.unit, stated.scale
    else:
        unit, scale = base_unit(like.stratum.measure), Decimal(1)
    value = Decimal(f"{filling.amount / scale:.{_DIGITS}g}")
    terms = filling.terms(lambda amount: float(amount / scale))
    return ActivityRow(
        origin=request.origin,
        year=year,
        stratum=like.stratum,
        amount=value * scale,
        value=plain(value),
        unit=unit,
        label=like.label,
        facility=like.facility,
        uncertainty=request.uncertainty,
        confidential=filling.confidential,
        derivation=say(f"{FILLED}{request.technique}", year=year, value=float(value), unit=unit, **terms, **told),
    )


def key_row(request: GapRequest, like: ActivityRow, year: int, key: Notation) -> ActivityRow:
    """A row like another that holds a notation key."""
    return ActivityRow(
        origin=request.origin,
        year=year,
        stratum=like.stratum,
        amount=None,
        value=key.value,
        unit=like.unit,
        notation=key,
        label=like.label,
        facility=like.facility,
    )
