"""The factors in use: the compiler's own against the defaults, and the Guidebook's with its errata and caveats."""

from collections.abc import Iterator

from decide.analysis.checks import slips
from decide.analysis.checks.context import Context, RecipeInUse
from decide.analysis.checks.defaults import tables_for
from decide.analysis.checks.view import CheckedSeries, Made, Results, View
from decide.model.catalogue import Factor
from decide.model.estimates import BINARY_ROUNDING
from decide.model.project import Observation
from decide.model.text import Text

OUTSIDE = "implied-factor-outside-interval"


def own_factors(context: Context, view: View) -> Results:
    """Holds each factor of the project's own that is in use against the default for the same source."""
    rows = {own_factor.factor.id: own_factor for own_factor in context.project.factors}
    for use in (use for uses in context.uses.values() for use in uses):
        for factor in use.factors:
            if factor.id not in rows or factor.pollutant != use.recipe.pollutant or use.recipe.basis != "activity":
                continue
            tables = tables_for(context.rules.chapters[use.stratum.nfr], use.stratum)
            printed = (table.factors.get(factor.pollutant) for table in tables)
            if default := next(
                (candidate for candidate in printed if candidate and candidate.unit.kind == factor.unit.kind), None
            ):
                yield from _compare(view, use, factor, default, bool(rows[factor.id].abatement))


def _compare(view: View, use: RecipeInUse, own: Factor, default: Factor, abated: bool) -> Results:
    """All in the unit of the own factor. One that is for abatement is expected to be low."""
    nfr, scale = use.stratum.nfr, float(default.unit.scale / own.unit.scale)
    value = default.value * scale
    interval = default.interval and (default.interval[0] * scale, default.interval[1] * scale)
    yield Made(slips.CHECK)
    if power := slips.against_default(view, own.value, value, interval):
        by_year = dict.fromkeys(use.years, own.value)
        series = CheckedSeries(
            nfr, str(use.stratum), own.unit.symbol, by_year, lambda _: own.origin.text, own.pollutant
        )
        yield from (slips.slip(series, year, power, value) for year in use.years)
    if not interval:
        return
    yield Made(OUTSIDE)
    lower, upper = interval
    if own.value > upper * (1 + BINARY_ROUNDING) or (own.value < lower * (1 - BINARY_ROUNDING) and not abated):
        values: dict[str, object] = {"kind": "own", "place": own.origin.text, "implied": own.value, "default": value}
        values |= {"lower": lower, "upper": upper, "unit": own.unit.symbol, "tables": [default.table]}
        yield from (Observation(OUTSIDE, nfr, own.pollutant, year, own.id, values) for year in use.years)


def doubts(context: Context) -> Results:
    """Tells of every erratum and caveat on a factor that is in use."""
    if any(factor.table for factor in context.estimates.factors.values()):
        yield from (Made("erratum-in-use"), Made("caveat-in-use"))
    for (nfr, pollutant), uses in context.uses.items():
        years: dict[tuple[str, Text, Text, str, str], set[int]] = {}
        for use in uses:
            for key in (key for factor in use.factors for key in _doubts_of(factor)):
                years.setdefault(key, set()).update(use.years)
        for (check, text, place, printed, corrected), when in years.items():
            values: dict[str, object] = {"text": text, "place": place, "printed": printed, "corrected": corrected}
            subject = f"{printed} {corrected} {text.en}"
            yield from (Observation(check, nfr, pollutant, year, subject, values) for year in sorted(when))


def _doubts_of(factor: Factor) -> Iterator[tuple[str, Text, Text, str, str]]:
    table = Text.plain(factor.table)
    # A misprinted heading bears on no figure.
    for erratum in (correction for correction in factor.errata if correction.field not in ("code", "title")):
        # The intervals of several pollutants are corrected for one reason, which is told once.
        change = ("", "") if erratum.field in ("interval", "lower", "upper") else (erratum.printed, erratum.corrected)
        yield "erratum-in-use", erratum.evidence, table, *change
    yield from ((caveat.finding, caveat.text, table, "", "") for caveat in factor.caveats)
