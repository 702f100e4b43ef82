"""Filling the gaps in activity that inventory.yaml asks for. A gap is a year with no row, or with NE."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import cache

from attrs import evolve, frozen

from decide.analysis.splicing import TECHNIQUES, CannotFillError, Filling
from decide.inputs.names import matching, name_key
from decide.inputs.numbers import plain
from decide.model.catalogue import Chapter, Named
from decide.model.notation import Notation
from decide.model.project import FILLED, ActivityRow, Observation, Project, Stratum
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
    replaced = {id(series.rows[year]) for series, year in filler.filled if year in series.rows}
    rows = [*(row for row in stated if id(row) not in replaced), *filler.filled.values()]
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
        self._lines: dict[tuple[str, str, str], dict[str, list[_Series]]] = defaultdict(lambda: defaultdict(list))
        self._series = _series_of(rows, rules)
        for series in self._series:
            self._lines[series.line][series.first.label.casefold()].append(series)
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
            known = {
                year: row.amount
                for year, row in sorted(series.rows.items())
                if row.amount is not None and year in (request.from_years or (year,))
            }
            rivals = self._rivals(series)
            for year in request.years or (range(min(known), max(known)) if known else ()):
                if (series, year) in self.filled or (year in series.rows and series.rows[year].notation != Notation.NE):
                    continue
                try:
                    filling = TECHNIQUES[request.technique](year, known, surrogate)
                    self._check_unbroken(series, rivals, year, filling)
                    self.filled[series, year] = _row(request, series, year, filling)
                except CannotFillError as error:
                    self._left.append((request, series, year, error.reason or request.technique))
        if len(self.filled) == before:
            self._idle.append((request, "no-gap" if chosen else "no-series"))

    def _rivals(self, series: _Series) -> list[_Series]:
        """Those on its line that never stand beside it: the same activity may have moved there."""
        by_label, label = self._lines[series.line], series.first.label.casefold()
        others = (
            [*by_label[label], *by_label[""]] if label else [other for found in by_label.values() for other in found]
        )
        years = _years_with_figures(series)
        return [other for other in others if other is not series and years.isdisjoint(_years_with_figures(other))]

    def _check_unbroken(self, series: _Series, rivals: list[_Series], year: int, filling: Filling) -> None:
        """Neither a deliberate key nor another row may stand between a gap and the figures it is filled from."""
        ends = (year, *filling.nearest)
        span = range(min(ends), max(ends) + 1)
        if any(series.rows[year].notation not in (None, Notation.NE) for year in span if year in series.rows):
            raise CannotFillError("key")
        for rival in rivals:
            # A rival's own NO says nothing of this series, but its C or IE is activity that is there.
            keys = (rival.rows[year].notation for year in span if year in rival.rows)
            if (rival, year) in self.filled or any(key in (None, Notation.C, Notation.IE) for key in keys):
                raise CannotFillError("replaced")

    def observations(self) -> Iterator[Observation]:
        wording = self._rules.wording
        for (series, year), row in self.filled.items():
            technique = wording[f"technique.{row.filled}"]
            values = {"series": str(series), "technique": technique, "place": row.origin.text}
            yield Observation("gap-filled", row.stratum.nfr, "", year, f"{series} {row.origin}", values)
        untold = dict(self._idle)
        for request, series, year, reason in self._left:
            if not self._is_settled(series, year):
                untold.pop(request, None)
                values = {"series": str(series), "reason": wording[f"unfilled.{reason}"], "place": request.origin.text}
                yield Observation(
                    "gap-not-filled", request.nfr, "", year, f"{series} {request.origin} {reason}", values
                )
        for request, reason in untold.items():
            values = {"series": request.nfr, "reason": wording[f"unfilled.{reason}"], "place": request.origin.text}
            yield Observation("gap-not-filled", request.nfr, "", None, str(request.origin), values)

    def _is_settled(self, series: _Series, year: int) -> bool:
        """Whether a later request filled the year, or the activity stands in another row then."""
        return any(
            (candidate, year) in self.filled or year in _years_with_figures(candidate)
            for candidate in (series, *self._rivals(series))
        )


def _years_with_figures(series: _Series) -> set[int]:
    return {year for year, row in series.rows.items() if row.amount is not None}


def _series_of(rows: Sequence[ActivityRow], rules: Rules) -> list[_Series]:
    """Measured inputs such as sulphur vary by year, so they tell series apart only where two rows share a year."""
    bare = cache(lambda stratum: evolve(stratum, inputs=()))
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
    like = series.rows[min(filling.nearest, key=lambda near: abs(near - year))]
    stated = activity_unit(like.unit)
    fits = stated.measure == like.stratum.measure
    unit, scale = (like.unit, stated.scale) if fits else (base_unit(like.stratum.measure), Decimal(1))
    value = Decimal(f"{filling.amount / scale:.{_DIGITS}g}")
    terms = filling.terms(lambda amount: float(amount / scale))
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
        confidential=filling.confidential or any(series.rows[known].confidential for known in filling.years),
        derivation=say(f"{FILLED}{request.technique}", year=year, value=float(value), unit=unit, **terms),
    )
