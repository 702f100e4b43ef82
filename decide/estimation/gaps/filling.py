"""Filling a category's gaps as a whole. What one end lacks is zero there, and nothing is left out in silence."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from attrs import evolve
from msgspec.structs import replace

from decide.estimation.gaps.blending import are_made_up_differently, blend
from decide.estimation.gaps.overlaps import stand_for_one_another, why_it_stays
from decide.estimation.gaps.series import Series, Timeline, filled_row, key_row
from decide.estimation.gaps.splicing import TECHNIQUES, CannotFillError, Filling
from decide.model.notation import Notation
from decide.model.project import UNKNOWN, ActivityRow, Observation, Project
from decide.model.rules import Rules
from decide.model.settings import GapRequest
from decide.model.spelling import unify

_INTERPOLATION = "interpolation"


def fill_gaps(project: Project, rules: Rules) -> Project:
    """Only stated figures are filled from. Where two requests could fill a gap, the first does."""
    requests: dict[tuple[str, str], list[GapRequest]] = defaultdict(list)
    for request in project.settings.gap_filling:
        requests[request.nfr, unify(request.facility)].append(request)
    if not requests:
        return project
    stated = (*project.activity, *project.facility_activity)
    by_owner: dict[tuple[str, str], list[ActivityRow]] = defaultdict(list)
    for row in stated:
        by_owner[row.stratum.nfr, unify(row.facility)].append(row)
    replaced: set[int] = set()
    added: list[ActivityRow] = []
    observations = list(project.observations)
    for (nfr, facility), own in requests.items():
        filler = _Filler(project, Timeline(rules.chapters[nfr], by_owner[nfr, facility]), own)
        replaced.update(map(id, filler.replaced()))
        added += filler.rows()
        observations += filler.observations(rules)
    rows = [*(row for row in stated if id(row) not in replaced), *added]
    return evolve(
        project,
        activity=tuple(row for row in rows if not row.facility),
        facility_activity=tuple(row for row in rows if row.facility),
        observations=tuple(observations),
    )


class _Unfilled(NamedTuple):
    """`reason` ends a key of the wording."""

    request: GapRequest
    series: Series
    year: int
    reason: str


class _Filler:
    """Works off the requests for one category of the country or of one plant."""

    def __init__(self, project: Project, timeline: Timeline, requests: Sequence[GapRequest]) -> None:
        self._project = project
        self._timeline = timeline
        self._selected = {request: timeline.selected_by(request) for request in requests}
        self._filled: dict[tuple[Series, int], ActivityRow] = {}
        self._blends: dict[int, Sequence[tuple[Series, ActivityRow]]] = {}
        # By year and line that had no figure: the request that first filled it, and the years it is reached from.
        # The line is blank where the whole category had none.
        self._new: dict[tuple[int, str], tuple[GapRequest, set[int]]] = {}
        self._unfilled: list[_Unfilled] = []
        self._idle: list[GapRequest] = []
        for request in requests:
            self._fill(request)
        self._left_out = list(self._rows_left_out())

    def _fill(self, request: GapRequest) -> None:
        before = len(self._filled) + len(self._blends)
        years = self._timeline.years
        wanted = request.years or (range(min(years), max(years)) if years else ())
        # The category's own years come first, since a blend takes each of its ends whole.
        for year in sorted(wanted, key=lambda year: year not in years):
            if year in self._blends or self._blend(request, year):
                continue
            for series in self._selected[request]:
                self._fill_series(request, series, year)
        if len(self._filled) + len(self._blends) == before:
            self._idle.append(request)

    def _blend(self, request: GapRequest, year: int) -> bool:
        """Whether the year lies between two that are made up differently, and has been dealt with as a whole."""
        timeline = self._timeline
        is_whole = len(self._selected[request]) == len(timeline.series) and not request.facility
        if request.technique != _INTERPOLATION or not is_whole or year in timeline.years or (year, "") in self._new:
            return False
        usable = _among(timeline.years, request)
        earlier, later = [end for end in usable if end < year], [end for end in usable if end > year]
        if not earlier or not later:
            return False
        ends = {end: self._rows_of(end) for end in (max(earlier), min(later))}
        if not are_made_up_differently(timeline.chapter, *ends.values()):
            return False
        if any((report.nfr, report.year) == (request.nfr, year) for report in self._project.reports):
            active = [series for rows in ends.values() for series, row in rows.items() if row.amount]
            self._unfilled += [_Unfilled(request, series, year, "made-up-differently") for series in active]
            return True
        # A series that has a key of its own for the year keeps it.
        shares = blend(request, year, ends)
        self._blends[year] = [(series, row) for series, row in shares if self._is_gap(series, year)]
        return True

    def _rows_of(self, year: int) -> dict[Series, ActivityRow]:
        rows = {}
        for series in self._timeline.series:
            row = self._filled.get((series, year)) or series.rows.get(year)
            if row:
                rows[series] = row
        return rows

    def _is_gap(self, series: Series, year: int) -> bool:
        row = series.rows.get(year)
        return (series, year) not in self._filled and (row is None or row.notation == Notation.NE)

    def _is_filled_otherwise(self, request: GapRequest, series: Series, year: int) -> bool:
        """Whether an earlier request has filled the same activity under another name."""
        for other in self._timeline.lines[series.line]:
            row = self._filled.get((other, year))
            if row and row.origin is not request.origin and stand_for_one_another(self._timeline, series, other):
                return True
        return False

    def _fill_series(self, request: GapRequest, series: Series, year: int) -> None:
        if not self._is_gap(series, year) or self._is_filled_otherwise(request, series, year):
            return
        stated = self._timeline.stated[series.line]
        known = self._known(request, series, year)
        if not request.years and not (known and min(known) <= year < max(known)):
            if year in series.rows and series.years_with_figures:
                self._unfilled.append(_Unfilled(request, series, year, request.technique))
            return
        figures = known.keys() & series.years_with_figures
        if year in stated and year not in series.rows:
            # Others on its line hold it. Unless it is named, one that has ended or not begun lacks nothing.
            if request.technology or request.label or (figures and min(figures) < year < max(figures)):
                self._unfilled.append(_Unfilled(request, series, year, "stated"))
            return
        try:
            filling = self._filling(request, series, year, known)
        except CannotFillError as error:
            self._unfilled.append(_Unfilled(request, series, year, error.reason or request.technique))
            return
        if figures.intersection(filling.nearest):
            self._put(request, series, year, filling)
        elif year in stated:
            self._unfilled.append(_Unfilled(request, series, year, request.technique))

    def _known(self, request: GapRequest, series: Series, year: int) -> dict[int, Decimal]:
        """The amounts that a gap is filled from. For a new year, a line is zero where the category goes without it."""
        timeline = self._timeline
        years = set(timeline.stated[series.line])
        is_carried_on = request.technique != _INTERPOLATION and _names_rows(request)
        if year not in timeline.years and not is_carried_on:
            years |= self._years_without(series.line)
        return timeline.known(series, _among(years, request))

    def _years_without(self, line: str) -> set[int]:
        """A year for which a request asks to fill a line is a gap in it, and no zero."""
        years = self._timeline.years_without(line)
        for request, selected in self._selected.items():
            if any(series.line == line for series in selected):
                years -= set(request.years)
        return years

    def _filling(self, request: GapRequest, series: Series, year: int, known: dict[int, Decimal]) -> Filling:
        technique, surrogate = TECHNIQUES[request.technique], self._project.surrogates.get(unify(request.series))
        by_mix = None
        if request.technique != _INTERPOLATION and year not in self._timeline.stated[series.line]:
            # Any figures show which years the technique would take.
            trial = technique(year, dict.fromkeys(known, Decimal(1)), surrogate)
            by_mix = self._by_mix(request, series, year, known, trial)
        filling = technique(year, by_mix or known, surrogate)
        ends = (year, *filling.nearest)
        for between in range(min(ends), max(ends) + 1):
            row = series.rows.get(between)
            if row and between not in known and row.notation not in (None, Notation.NE):
                raise CannotFillError("key")
        reason = why_it_stays(self._timeline, series, year, filling.years) if year in self._timeline.years else ""
        if reason:
            raise CannotFillError(reason)
        return evolve(filling, by_mix=by_mix is not None)

    def _by_mix(
        self, request: GapRequest, series: Series, year: int, known: dict[int, Decimal], trial: Filling
    ) -> dict[int, Decimal] | None:
        """Where the strata have changed, their total is carried on in the nearest year's mix. Otherwise None."""
        timeline, nearest = self._timeline, trial.nearest[0]
        lines = [series.line]
        if series.first.stratum.fuel and year not in timeline.years and not _names_rows(request):
            lines = self._fuels_known_in(trial.years)
        members = [other for line in lines for other in timeline.lines[line]]
        mixes = {frozenset(other for other in members if other.is_active_in(end)) for end in trial.years}
        whole = timeline.total(lines, nearest)
        if len(mixes) == 1 or not whole:
            return None
        return {end: timeline.total(lines, end) * known[nearest] / whole for end in trial.years}

    def _fuels_known_in(self, years: Collection[int]) -> list[str]:
        """The groups of fuels that are stated or are nothing in all of some years. One may have replaced another."""
        timeline, lines = self._timeline, []
        for line, members in timeline.lines.items():
            if members[0].first.stratum.fuel and set(years) <= timeline.stated[line] | self._years_without(line):
                lines.append(line)
        return lines

    def _put(self, request: GapRequest, series: Series, year: int, filling: Filling) -> None:
        figures = series.years_with_figures
        nearest = _nearest(figures.intersection(filling.nearest), year)
        if any(series.rows[end].confidential for end in figures.intersection(filling.years)):
            filling = evolve(filling, confidential=True)
        told = {"by_mix": True} if filling.by_mix else {}
        self._filled[series, year] = filled_row(request, series.rows[nearest], year, filling, **told)
        if year not in self._timeline.stated[series.line]:
            line = series.line if year in self._timeline.years else ""
            _, ends = self._new.setdefault((year, line), (request, set()))
            ends.update(filling.nearest)
            if not line:
                ends.add(_nearest(self._timeline.years, year))

    def _rows_left_out(self) -> Iterator[tuple[_Unfilled, ActivityRow]]:
        """An NE row for each series that a new year or line lacks, though the years that it is reached from have it."""
        reasons = {(unfilled.series, unfilled.year): unfilled for unfilled in self._unfilled}
        for (year, line), (request, ends) in self._new.items():
            for series in self._timeline.lines[line] if line else self._timeline.series:
                if (series, year) in self._filled or year in series.rows:
                    continue
                had = [series.rows[end] for end in sorted(ends) if end in series.rows]
                had = [row for row in had if row.amount or row.notation in (Notation.C, Notation.NE)]
                # With no reason, a request has found it to be nothing.
                is_asked = any(series in self._selected[other] for other in self._selected if _asks_for(other, year))
                is_lacking = (series, year) in reasons or not is_asked
                if had and is_lacking and not self._is_filled_otherwise(request, series, year):
                    unfilled = reasons.get((series, year), _Unfilled(request, series, year, "not-asked"))
                    yield unfilled, key_row(request, had[0], year, Notation.NE)

    def replaced(self) -> Iterator[ActivityRow]:
        """The NE rows whose place filled figures take: their own, or those of a line or year filled as a whole."""
        stated = self._timeline.stated
        whole = {(series.line, year) for series, year in self._filled if year not in stated[series.line]}
        for series in self._timeline.series:
            is_bare = not series.years_with_figures
            for year, row in series.rows.items():
                is_covered = year in self._blends or (is_bare and (series.line, year) in whole)
                if (series, year) in self._filled or (is_covered and row.notation == Notation.NE):
                    yield row

    def rows(self) -> Iterator[ActivityRow]:
        """The new rows. One without a technology becomes the unknown rest beside others that have one."""
        split = {(series.line, year) for series, year in self._filled if series.first.stratum.technology}
        for (series, year), row in self._filled.items():
            is_rest = (series.line, year) in split and not row.stratum.technology
            yield replace(row, stratum=replace(row.stratum, technology=UNKNOWN)) if is_rest else row
        for shares in self._blends.values():
            yield from (row for _, row in shares)
        yield from (row for _, row in self._left_out)

    def observations(self, rules: Rules) -> Iterator[Observation]:
        filled = [(series, row) for (series, _), row in self._filled.items()]
        for shares in self._blends.values():
            filled += [(series, row) for series, row in shares if row.filled]
        for series, row in filled:
            technique = rules.wording[f"technique.{row.filled}"]
            values = {"series": str(series), "technique": technique, "place": row.origin.text}
            yield Observation("gap-filled", row.stratum.nfr, "", row.year, f"{series} {row.origin}", values)
        for (year, line), (request, _) in self._new.items():
            if line and not _names_rows(request) and year in self._timeline.years_without(line):
                names = [str(series) for series in self._timeline.lines[line] if (series, year) in self._filled]
                told: dict[str, object] = {"names": names, "place": request.origin.text}
                yield Observation("gap-filled-beside-figures", request.nfr, "", year, f"{line} {request.origin}", told)
        done, idle = {(series, row.year) for series, row in filled}, list(self._idle)
        for request, series, year, reason in dict.fromkeys([*self._unfilled, *(lack for lack, _ in self._left_out)]):
            if (series, year) not in done:
                idle = [other for other in idle if other != request]
                subject = f"{series} {request.origin} {reason}"
                yield Observation(
                    "gap-not-filled", request.nfr, "", year, subject, _why(rules, request, series, reason)
                )
        for request in idle:
            values = _why(rules, request, request.nfr, "no-gap" if self._selected[request] else "no-series")
            yield Observation("gap-not-filled", request.nfr, "", None, str(request.origin), values)


def _why(rules: Rules, request: GapRequest, series: Series | str, reason: str) -> dict[str, object]:
    return {"series": str(series), "reason": rules.wording[f"unfilled.{reason}"], "place": request.origin.text}


def _nearest(years: Collection[int], year: int) -> int:
    """The earlier of two that are equally near."""
    return min(years, key=lambda other: (abs(other - year), other))


def _among(years: Collection[int], request: GapRequest) -> set[int]:
    """Those of some years that a request may fill from."""
    return {year for year in years if year in (request.from_years or (year,))}


def _names_rows(request: GapRequest) -> bool:
    return bool(request.process or request.technology or request.fuel or request.label)


def _asks_for(request: GapRequest, year: int) -> bool:
    return year in (request.years or (year,))
