"""The uncertainty of the national totals, and how much of each total has none."""

from math import fsum

from decide.model.assessments import Uncertainty
from decide.model.pollutants import UNITS
from decide.render.documents.country.sums import Sum
from decide.render.documents.edition import Edition, View
from decide.render.documents.emissions import interval_text
from decide.render.documents.numbers import mass_scale


def national_uncertainty(edition: Edition) -> list[View]:
    """A row for each pollutant that has a national total, in its last finished year."""
    totals = edition.totals.values() if edition.table.submission.whole else ()
    return [_row(edition, total) for total in totals if total.numbers and total.numbers[total.finished_years[-1]] > 0]


def _row(edition: Edition, total: Sum) -> View:
    words, pollutant = edition.words, total.pollutant
    found = [interval for interval in edition.run.national_uncertainties if interval.pollutant == pollutant]
    levels = {interval.year: interval for interval in found if interval.base_year is None}
    year = max(levels.keys() & total.numbers.keys(), default=total.finished_years[-1])
    level, parts = levels.get(year), total.parts[year]
    trend = next((interval for interval in found if interval.base_year and interval.year == year), None)
    if trend and not total.change(trend.base_year or year, year):
        trend = None
    # The interval of a total, less those of its open parts, would be that of the confidential ones.
    withheld = pollutant in edition.without_shares or not any(map(edition.is_open, parts))
    lacking = [code for code in (level.lacking if level else parts) if code in parts]
    own = {code: _own_interval(edition, code, pollutant, year) for code in lacking}
    without = [code for code, interval in own.items() if interval is None or interval.upper is None]
    partly = [code for code, interval in own.items() if interval and interval.lacking and code not in without]
    whole = fsum(map(abs, parts.values())) or 1.0
    return {
        "pollutant": pollutant,
        "year": year,
        "ours_alone": pollutant in edition.computed_alone,
        "value": words.quantity(total.numbers[year], mass_scale(UNITS[pollutant], [total.numbers[year]])),
        "without": fsum(abs(parts[code]) for code in without) / whole,
        "partly": fsum(abs(parts[code]) for code in partly) / whole,
        "interval": "C" if withheld else interval_text(level, words) if level else "–",
        "base": trend and trend.base_year,
        "trend": words.percent(trend.value / 100, True) if trend and not withheld else "–",
        "trend_interval": interval_text(trend, words) if trend and not withheld else "–",
    }


def _own_interval(edition: Edition, code: str, pollutant: str, year: int) -> Uncertainty | None:
    intervals = edition.intervals.get((code, pollutant), ())
    return next(
        (found for found in intervals if (found.year, found.approach, found.base_year) == (year, 1, None)), None
    )
