"""The commitments to reduce emissions, how far they are met, and the adjustments that count towards them."""

from collections import defaultdict

from decide.model.annex1 import ADJUSTMENTS, FLEXIBILITIES
from decide.model.pollutants import COLUMN
from decide.model.submission import Distance
from decide.render.documents import emissions
from decide.render.documents.edition import Edition, View
from decide.render.documents.published_table import ROW_IDS, numbers_of
from decide.submission.totals import BASE_YEAR, NOISE

MOST_YEARS_OF_ADJUSTMENTS = 6


def compliance_view(edition: Edition) -> View:
    """A table for each compliance total that Annex I fills with numbers, and a verdict on its latest year."""
    submission, commitments = edition.table.submission, edition.run.settings.commitments
    steps: dict[tuple[str, str, int], list[Distance]] = defaultdict(list)
    for distance in sorted(submission.distances, key=lambda distance: COLUMN[distance.pollutant]):
        if isinstance(submission.cell(distance.year, distance.total, distance.pollutant), float):
            steps[distance.total, distance.pollutant, distance.from_year].append(distance)
    tables: dict[str, list[View]] = defaultdict(list)
    for (total, pollutant, start), distances in steps.items():
        superseded = min((later for later in commitments[pollutant] if later > start), default=None)
        tables[ROW_IDS[total]].append(_commitment(edition, distances, superseded))
    return {
        "tables": dict(tables),
        "verdicts": [verdict for name, rows in tables.items() for verdict in _verdicts(name, rows)],
        "unassessed": commitments.keys() - {pollutant for _, pollutant, _ in steps},
    }


def _commitment(edition: Edition, distances: list[Distance], superseded: int | None) -> View:
    """In the last year in which it is in force, or if it is not yet, in the latest."""
    started = [distance for distance in distances if distance.year >= distance.from_year]
    due = [distance for distance in started if superseded is None or distance.year < superseded]
    latest = (due or distances)[-1]
    times, unit = emissions.scale_of(latest.pollutant, {BASE_YEAR: latest.base})
    return {
        "pollutant": latest.pollutant,
        "from": latest.from_year,
        "percent": edition.words.given(float(latest.percent)),
        "unit": unit,
        "base": latest.base * times,
        "limit": latest.limit * times,
        "year": latest.year,
        "value": latest.value * times,
        "excess": latest.excess * times if _is_missed(latest) else None,
        "change": -latest.reduction / 100,
        "due": bool(due),
        "in_force": bool(due) and latest is distances[-1],
        "missed": [distance.year for distance in due if _is_missed(distance)],
    }


def _is_missed(distance: Distance) -> bool:
    return distance.excess > NOISE * distance.limit


def _verdicts(name: str, rows: list[View]) -> list[View]:
    by_year: dict[int, View] = {}
    for row in rows:
        if row["in_force"]:
            verdict = by_year.setdefault(row["year"], {"name": name, "year": row["year"], "met": [], "missed": []})
            verdict["missed" if row["excess"] else "met"].append(row["pollutant"])
    return list(by_year.values())


def adjustments_view(edition: Edition) -> View:
    """The rows of adjustments in Annex I, where they have a number that is not zero."""
    found = {
        (code, pollutant): series
        for code in (ADJUSTMENTS, FLEXIBILITIES)
        for pollutant, series in edition.table.series.get(code, {}).items()
        if any(numbers_of(series).values())
    }
    years = sorted({year for series in found.values() for year, value in numbers_of(series).items() if value})
    shown, rows = years[-MOST_YEARS_OF_ADJUSTMENTS:], []
    for (code, pollutant), series in found.items():
        [row] = emissions.emission_table(code, {pollutant: series}, shown)["rows"]
        rows.append({**row, "name": ROW_IDS[code]})
    return {"years": years, "shown": shown, "rows": rows}
