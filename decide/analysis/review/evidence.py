"""The figures that a reader needs beside a finding: the series to draw, and the cells to look at."""

from collections.abc import Iterator

from attrs import evolve

from decide.analysis.checks.view import View
from decide.analysis.review.levels import SOURCE_SIZE
from decide.analysis.review.omissions import BY_DEFAULT, BY_FACTORS
from decide.analysis.review.recalculations import KEY_CHANGED, RECALCULATION
from decide.analysis.review.submitted import place_in
from decide.analysis.review.totals import COMMITMENT
from decide.model.annex1 import ACTIVITY, FUELS, NATIONAL_TOTAL
from decide.model.findings import Finding
from decide.model.pollutants import PAH_TOTAL, PAHS, POLLUTANTS, UNITS
from decide.model.project import Observation
from decide.model.review import EXPECTED, PREVIOUS, Chart, CitedCell, Plotted
from decide.model.submission import Submission

# The values by which an observation names the number that a figure was held against, and a second column.
_EXPECTED, _SECOND_COLUMN = ("likely", "sum", "most"), ("coarser", "first", "second")
# The values that an observation has where it rests on the activity.
_OF_ACTIVITY = {"implied", "fuel", "name", "stated", "factor"}
_AGAINST_PREVIOUS = (RECALCULATION, KEY_CHANGED)


def evidence_for(
    quoted: Observation, finding: Finding, submission: Submission, view: View, previous: Submission | None
) -> tuple[Chart | None, tuple[CitedCell, ...]]:
    """A finding on neither a category nor a pollutant has none."""
    if not (places := list(dict.fromkeys(_places(quoted, view)))):
        return None, ()
    year = quoted.year or view.years[-1]
    others = sorted({*finding.years[:1], *finding.years[-1:]} - {year})
    compared = [
        when
        for name in ("other_year", "source", "nearest", "since")
        if isinstance(when := quoted.values.get(name), int)
    ]
    beside = [year - 1] * ("before" in quoted.values) + [year + 1] * (quoted.check == "series-dip")
    years = sorted({year, *(compared + beside or others)} & {*view.years})
    earlier = previous if quoted.check in _AGAINST_PREVIOUS else None
    cells = [_cited(submission, row, column, when, earlier) for row, column in places for when in years]
    cells += [_cited(submission, row, column, year, None) for row, column in _activity_beside(quoted, submission, year)]
    if isinstance(text := quoted.values.get("text"), str):
        # The submission has lost what could not be read, and only the quoted cell's text is at hand.
        cells = [evolve(cell, value=text) for cell in cells if cell.year == year][:1]
    chart = None if finding.severity == "note" else _chart(quoted, finding, places, submission, earlier)
    return chart, tuple(dict.fromkeys(cells))


def _places(quoted: Observation, view: View) -> Iterator[tuple[str, str]]:
    """The rows and columns concerned, the main one first."""
    values = quoted.values
    row = str(values.get("row") or quoted.nfr or NATIONAL_TOTAL)
    named = values.get("column") or values.get("name")
    if quoted.pollutant:
        column = quoted.pollutant
    elif named or quoted.check == "invalid-activity":
        column = str(named) if named in FUELS else ACTIVITY
    elif quoted.nfr:
        year = quoted.year or view.years[-1]
        column = max(POLLUTANTS, key=lambda name: view.number(row, name, year) / (view.totals.get((year, name)) or 1))
    else:
        return
    yield row, column
    yield from ((row, str(values[name])) for name in _SECOND_COLUMN if values.get(name) in (*POLLUTANTS, *FUELS))
    yield from ((row, name) for name in PAHS if quoted.check == "pah-total" and column == PAH_TOTAL)
    if other := values.get("other_row") or values.get("home"):
        yield quoted.nfr, column
        yield str(other), column


def _activity_beside(quoted: Observation, submission: Submission, year: int) -> list[tuple[str, str]]:
    """The activity that a finding rests on."""
    values = quoted.values
    rests_on_it = (
        values.keys() & _OF_ACTIVITY or values.get("how") in (BY_FACTORS, BY_DEFAULT) or quoted.check == SOURCE_SIZE
    )
    if not rests_on_it or not quoted.nfr:
        return []
    columns = [column for column in (*FUELS, ACTIVITY) if isinstance(submission.cell(year, quoted.nfr, column), float)]
    named = [column for column in columns if column == quoted.values.get("name")]
    return [(quoted.nfr, column) for column in named or columns or [ACTIVITY]]


def _typed(submission: Submission, row: str, column: str) -> dict[int, float | str]:
    rows = ((year, sheet.rows.get(row)) for year, sheet in submission.years.items())
    return {year: cell for year, found in rows if found and (cell := found.reported(column)) is not None}


def _unit(submission: Submission, row: str, column: str, year: int) -> str:
    if column == ACTIVITY:
        found = submission.years[year].rows.get(row)
        return found.label if found else ""
    return UNITS.get(column, "TJ")


def _cited(submission: Submission, row: str, column: str, year: int, previous: Submission | None) -> CitedCell:
    place = place_in(submission, row, column, year)
    value, earlier = (_typed(side, row, column).get(year) if side else None for side in (submission, previous))
    return CitedCell(place.en if place else "", year, row, column, value, _unit(submission, row, column, year), earlier)


def _chart(
    quoted: Observation,
    finding: Finding,
    places: list[tuple[str, str]],
    submission: Submission,
    previous: Submission | None,
) -> Chart:
    year = quoted.year if quoted.year in submission.years else max(submission.years)
    (row, column), lines = places[0], [Plotted(row, column, _typed(submission, row, column)) for row, column in places]
    if quoted.check == COMMITMENT:
        due = {when: total for when in submission.years if (total := submission.total(when, column, row)) is not None}
        lines = [Plotted(row, column, due)]
    if previous:
        lines.append(Plotted(row, column, _typed(previous, row, column), PREVIOUS))
    expected = (number for name in _EXPECTED if isinstance(number := quoted.values.get(name), float))
    if quoted.pollutant and (number := next(expected, None)):
        lines.append(Plotted(row, column, {year or 0: number}, EXPECTED))
    units = dict.fromkeys(_unit(submission, *place, year or 0) for place in places)
    return Chart(tuple(lines), ", ".join(units), finding.years)
