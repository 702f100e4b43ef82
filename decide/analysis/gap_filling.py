"""Filling the gaps in activity that inventory.yaml asks for. A gap is NE, or a year with no figure at all."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache

from attrs import evolve, frozen
from msgspec.structs import replace

from decide.analysis.splicing import TECHNIQUES, CannotFillError, Filling
from decide.inputs.names import matching, name_key
from decide.inputs.numbers import plain
from decide.model.catalogue import Chapter, Named
from decide.model.notation import Notation
from decide.model.project import FILLED, TOTAL, UNKNOWN, ActivityRow, Observation, Project, Stratum, Surrogate
from decide.model.rules import Rules
from decide.model.settings import GapRequest
from decide.model.spelling import unify
from decide.model.text import say
from decide.model.units import activity_unit, base_unit

# As many as a spreadsheet keeps.
_DIGITS = 15


@frozen(eq=False)
class _Series:
    """Rows that are alike but for their year. `line` is shared by all the series that could hold the same activity."""

    line: tuple[str, str, str]
    rows: dict[int, ActivityRow]

    @property
    def first(self) -> ActivityRow:
        return self.rows[min(self.rows)]

    def __str__(self) -> str:
        row = self.first
        names = ", ".join(filter(None, (row.facility, row.label)))
        part = "" if row.stratum.named_technology else row.stratum.technology
        return " ".join(filter(None, (str(row.stratum), part, names and f"({names})")))


def fill_gaps(project: Project, rules: Rules) -> Project:
    """Only stated figures are filled from. Where two requests could fill a gap, the first does."""
    if not (requests := project.settings.gap_filling):
        return project
    stated = (*project.activity, *project.facility_activity)
    filler = _Filler(
        project, rules, [row for row in stated if any(row.stratum.nfr == gap_request.nfr for gap_request in requests)]
    )
    for request in requests:
        filler.fill(request)
    replaced = set(map(id, filler.replaced()))
    rows = [*(row for row in stated if id(row) not in replaced), *filler.rows()]
    return evolve(
        project,
        activity=tuple(row for row in rows if not row.facility),
        facility_activity=tuple(row for row in rows if row.facility),
        observations=(*project.observations, *filler.observations()),
    )


class _Filler:
    def __init__(self, project: Project, rules: Rules, rows: Sequence[ActivityRow]) -> None:
        self.filled: dict[tuple[_Series, int], ActivityRow] = {}
        self._project, self._rules = project, rules
        self._lines: dict[tuple[str, str, str], list[_Series]] = defaultdict(list)
        self._series = _series_of(rows, rules)
        for series in self._series:
            self._lines[series.line].append(series)
        self._stated = {line: _stated_years(found) for line, found in self._lines.items()}
        self._left: list[tuple[GapRequest, _Series, int, str]] = []
        self._idle: list[tuple[GapRequest, str]] = []

    def fill(self, request: GapRequest) -> None:
        chosen = [
            candidate
            for candidate in self._series
            if _selects(request, candidate.first, self._rules.chapters[request.nfr])
        ]
        before = len(self.filled)
        surrogate = self._project.surrogates.get(unify(request.series))
        for series in chosen:
            known, stated = self._known(series, request), self._stated[series.line]
            figures = known.keys() & _years_with_figures(series)
            for year in request.years or (range(min(known), max(known)) if known else ()):
                row = series.rows.get(year)
                if (series, year) in self.filled or (row and row.notation != Notation.NE):
                    continue
                try:
                    if not row and year in stated:
                        raise CannotFillError("stated")
                    filling = self._filling(request, series, year, known, surrogate)
                    if any(near in figures for near in filling.nearest):
                        self.filled[series, year] = _row(request, series, year, filling)
                    elif row and year in stated:
                        raise CannotFillError
                except CannotFillError as error:
                    # A series that has ended, or has not begun, lacks nothing.
                    is_named = request.technology or request.label
                    if (
                        error.reason != "stated"
                        or is_named
                        or min(figures, default=year) < year < max(figures, default=year)
                    ):
                        self._left.append((request, series, year, error.reason or request.technique))
        if len(self.filled) == before:
            self._idle.append((request, "no-gap" if chosen else "no-series"))

    def _known(self, series: _Series, request: GapRequest) -> dict[int, Decimal]:
        """A series' amounts in the years when its line has figures. No row is zero, or for a total the parts' sum."""
        known = {}
        for year in sorted(self._stated[series.line]):
            if year not in (request.from_years or (year,)):
                continue
            if (row := series.rows.get(year)) is None:
                is_total = series.first.stratum.technology == TOTAL
                known[year] = self._sum(series, year, series.first.label) if is_total else Decimal(0)
            elif row.amount is not None or row.notation == Notation.NO:
                known[year] = row.amount or Decimal(0)
        return known

    def _sum(self, series: _Series, year: int, label: str = "") -> Decimal:
        """All the activity on a series' line in a year, or that of one label."""
        rows = [other.rows[year] for other in self._lines[series.line] if year in other.rows]
        rows = [row for row in rows if row.amount and label in ("", row.label)]
        totals = {row.label: row for row in rows if row.stratum.technology == TOTAL}
        outermost = [totals[""]] if "" in totals else [row for row in rows if totals.get(row.label, row) is row]
        return sum((row.amount or Decimal(0) for row in outermost), Decimal(0))

    def _filling(
        self, request: GapRequest, series: _Series, year: int, known: dict[int, Decimal], surrogate: Surrogate | None
    ) -> Filling:
        """Beyond the figures, a line whose strata have changed is carried on as a whole, in its nearest year's mix."""
        technique, by_mix = TECHNIQUES[request.technique], False
        if request.technique != "interpolation" and year not in self._stated[series.line] and known:
            # Any figures show which years the technique would take.
            trial = technique(year, dict.fromkeys(known, Decimal(1)), surrogate)
            members = {
                frozenset(other for other in self._lines[series.line] if t in other.rows and other.rows[t].amount)
                for t in trial.years
            }
            if by_mix := len(members) > 1 and bool(whole := self._sum(series, trial.nearest[0])):
                known = {t: self._sum(series, t) * known[trial.nearest[0]] / whole for t in trial.years}
        filling = technique(year, known, surrogate)
        ends = (year, *filling.nearest)
        for between in range(min(ends), max(ends) + 1):
            if (
                between in series.rows
                and between not in known
                and series.rows[between].notation not in (None, Notation.NE)
            ):
                raise CannotFillError("key")
        return evolve(filling, by_mix=by_mix)

    def replaced(self) -> Iterator[ActivityRow]:
        """The NE rows whose place filled figures take: their own, or those of a year that is filled as a whole."""
        whole = {(series.line, year) for series, year in self.filled if year not in self._stated[series.line]}
        for series in self._series:
            is_bare = not _years_with_figures(series)
            for year, row in series.rows.items():
                if (series, year) in self.filled or (
                    is_bare and row.notation == Notation.NE and (series.line, year) in whole
                ):
                    yield row

    def rows(self) -> Iterator[ActivityRow]:
        """The filled rows. One without a technology becomes the unknown rest beside others that have one."""
        split = {(series.line, year) for series, year in self.filled if series.first.stratum.technology}
        for (series, year), row in self.filled.items():
            is_rest = (series.line, year) in split and not row.stratum.technology
            yield replace(row, stratum=replace(row.stratum, technology=UNKNOWN)) if is_rest else row

    def observations(self) -> Iterator[Observation]:
        wording = self._rules.wording
        for (series, year), row in self.filled.items():
            technique = wording[f"technique.{row.filled}"]
            values = {"series": str(series), "technique": technique, "place": row.origin.text}
            yield Observation("gap-filled", row.stratum.nfr, "", year, f"{series} {row.origin}", values)
        untold = dict(self._idle)
        for request, series, year, reason in self._left:
            if (series, year) not in self.filled:
                untold.pop(request, None)
                values = {"series": str(series), "reason": wording[f"unfilled.{reason}"], "place": request.origin.text}
                yield Observation(
                    "gap-not-filled", request.nfr, "", year, f"{series} {request.origin} {reason}", values
                )
        for request, reason in untold.items():
            values = {"series": request.nfr, "reason": wording[f"unfilled.{reason}"], "place": request.origin.text}
            yield Observation("gap-not-filled", request.nfr, "", None, str(request.origin), values)


def _stated_years(line: list[_Series]) -> set[int]:
    """The years in which there is activity on a line, even if it is confidential or counted elsewhere."""
    rows = (row for series in line for row in series.rows.values())
    return {row.year for row in rows if row.notation in (None, Notation.C, Notation.IE)}


def _years_with_figures(series: _Series) -> set[int]:
    return {year for year, row in series.rows.items() if row.amount is not None}


def _series_of(rows: Sequence[ActivityRow], rules: Rules) -> list[_Series]:
    """Measured inputs such as sulphur vary by year, so they tell series apart only where two rows share a year."""
    bare = cache(lambda stratum: replace(stratum, inputs=()))
    alike: dict[tuple[str, Stratum, str], list[ActivityRow]] = defaultdict(list)
    for row in rows:
        alike[row.facility, bare(row.stratum), row.label.casefold()].append(row)
    found = []
    for (facility, stratum, _), group in sorted(alike.items()):
        fuel = rules.chapters[stratum.nfr].fuels.get(stratum.fuel)
        line = (
            stratum.nfr,
            facility,
            f"fuel {(fuel and fuel.group) or stratum.fuel}" if stratum.fuel else stratum.process,
        )
        apart = len({row.year for row in group}) < len(group)
        by_inputs: dict[tuple[tuple[str, float], ...], dict[int, ActivityRow]] = defaultdict(dict)
        for row in group:
            by_inputs[row.stratum.inputs if apart else ()][row.year] = row
        found += [_Series(line, by_inputs[inputs]) for inputs in sorted(by_inputs)]
    return found


def _selects(request: GapRequest, row: ActivityRow, chapter: Chapter) -> bool:
    stratum = row.stratum
    if stratum.nfr != request.nfr or unify(row.facility) != unify(request.facility):
        return False

    def is_named(text: str, name: str, among: Sequence[Named]) -> bool:
        return not text or name_key(text) == name_key(name) or any(named.id == name for named in matching(text, among))

    return (
        request.process in ("", stratum.process)
        and unify(request.label) in ("", unify(row.label))
        and is_named(
            request.technology, stratum.technology, [*chapter.processes[stratum.process].technologies.values()]
        )
        and is_named(request.fuel, stratum.fuel, [*chapter.fuels.values()])
    )


def _row(request: GapRequest, series: _Series, year: int, filling: Filling) -> ActivityRow:
    """In the unit of the nearest figure, unless that is fuel by mass or volume."""
    figures = _years_with_figures(series)
    like = series.rows[min(figures.intersection(filling.nearest), key=lambda near: (abs(near - year), near))]
    stated = activity_unit(like.unit)
    fits = stated.measure == like.stratum.measure
    unit, scale = (like.unit, stated.scale) if fits else (base_unit(like.stratum.measure), Decimal(1))
    value = Decimal(f"{filling.amount / scale:.{_DIGITS}g}")
    terms = filling.terms(lambda amount: float(amount / scale)) | ({"by_mix": True} if filling.by_mix else {})
    return ActivityRow(
        request.origin,
        year,
        like.stratum,
        value * scale,
        plain(value),
        unit,
        label=like.label,
        facility=like.facility,
        uncertainty=request.uncertainty,
        confidential=filling.confidential
        or any(series.rows[known].confidential for known in figures.intersection(filling.years)),
        derivation=say(f"{FILLED}{request.technique}", year=year, value=float(value), unit=unit, **terms),
    )
