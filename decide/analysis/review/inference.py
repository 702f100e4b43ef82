"""Telling a submission's method from its numbers: where emissions over activity equal a default factor."""

from collections import Counter, defaultdict
from collections.abc import Collection, Mapping, Sequence
from functools import cache
from textwrap import shorten

from decide.analysis.checks.view import Made, Results, apart, last_place, rounding
from decide.analysis.review.implied import Expected, FactorComparison
from decide.model.catalogue import Chapter
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import COLUMN
from decide.model.project import Observation
from decide.model.review import InferredMethod
from decide.model.rules import Rules
from decide.model.text import Text
from decide.rules.wording import fill_both

TIER1 = "tier1-for-key-category"
# As parts of the figure: agreement that is no accident, that of three digits, and the most that rounding excuses.
_EXACT = 1e-5
_CLOSE = 0.005
_ROUNDED = 0.05
# The factor by which a figure must miss every default before it is said to rest on another.
_DISTINCT = 1.1
# A figure is coarse if rounding excuses more than this part of it. It then must match in this part of its years.
_FINE, _MOST_YEARS = 0.001, 0.8
_LONGEST_LABEL = 40

Matches = Mapping[tuple[str, str, int], Expected]


def _allowed(comparison: FactorComparison, candidate: Expected) -> float:
    """How far rounding can have moved the two apart."""
    return (
        min(rounding(comparison.emission) + candidate.blur, _ROUNDED * comparison.emission)
        + _EXACT * comparison.emission
    )


def _fits(comparison: FactorComparison, candidate: Expected) -> bool:
    return abs(comparison.emission - candidate.value) <= _allowed(comparison, candidate)


def _is_distinct(comparison: FactorComparison, candidate: Expected) -> bool:
    """Whether no rounding, of the emission or of the factor to one digit, could make the two the same."""
    per_unit = candidate.value / candidate.amount
    rounded = [float(f"{per_unit:.{digits}e}") * candidate.amount for digits in (0, 1)]
    if any(abs(comparison.emission - value) <= _CLOSE * value for value in rounded):
        return False
    gap = abs(comparison.emission - candidate.value)
    return (
        apart(comparison.emission, candidate.value) > _DISTINCT
        and gap > last_place(comparison.emission) + candidate.blur
    )


def matches(compared: Sequence[FactorComparison]) -> Matches:
    """Tables share many factors, so of those that fit, the one that fits most of the row is named.

    A match needs two of three things: that it is exact, that the label settles the activity, and that another
    pollutant or a neighbouring year bears it out. A country's own factor may pass through the default in one year.
    Coarsely rounded figures do so for years on end, so they match only if most of their series does.
    """
    fitting = {implied.where: [each for each in implied.candidates if _fits(implied, each)] for implied in compared}

    def source(candidate: Expected) -> object:
        return candidate.by_fuel or candidate.tables

    support = Counter((nfr, year, source(each)) for (nfr, _, year), fits in fitting.items() for each in fits)
    found, coarse = {}, set()
    for comparison in compared:
        if not fitting[comparison.where]:
            continue
        best = max(fitting[comparison.where], key=lambda each: support[comparison.nfr, comparison.year, source(each)])
        beside = [fitting.get((comparison.nfr, comparison.pollutant, comparison.year + step)) for step in (-1, 1)]
        error = abs(comparison.emission - best.value) / comparison.emission
        borne_out = support[comparison.nfr, comparison.year, source(best)] > 1 or (
            beside == [None, None] and error <= _CLOSE
        )
        borne_out = borne_out or any(source(each) == source(best) for fits in beside for each in fits or ())
        if sum((borne_out, comparison.default is not None, error <= _EXACT)) >= 2:
            found[comparison.where] = best
            if error > _EXACT and _allowed(comparison, best) > _FINE * comparison.emission:
                coarse.add(comparison.where)
    years = Counter((comparison.nfr, comparison.pollutant) for comparison in compared if comparison.candidates)
    matched = Counter((*where[:2], source(match)) for where, match in found.items())
    return {
        where: match
        for where, match in found.items()
        if where not in coarse or matched[(*where[:2], source(match))] >= _MOST_YEARS * years[where[:2]]
    }


def inferred_methods(found: Matches, rules: Rules, key: Collection[tuple[str, str]]) -> tuple[InferredMethod, ...]:
    """The tables that reproduce a workbook's figures, with the years in which they do."""
    alike: dict[tuple[str, str, object], dict[int, Expected]] = defaultdict(dict)
    for (nfr, pollutant, year), match in found.items():
        alike[nfr, pollutant, match.by_fuel or match.tables][year] = match
    methods = []
    for (nfr, pollutant, _), by_year in alike.items():
        chapter, latest = rules.chapters[nfr], by_year[max(by_year)]
        tables = tuple(
            name
            for name, table in chapter.tables.items()
            if any(table in expected.tables for expected in by_year.values())
        )
        source = (chapter.id, chapter.edition, tables, latest.tables[0].tier, latest.label)
        methods.append(InferredMethod(nfr, pollutant, tuple(sorted(by_year)), *source, (nfr, pollutant) in key))
    return tuple(
        sorted(methods, key=lambda method: (list(CATEGORIES).index(method.nfr), COLUMN[method.pollutant], method.years))
    )


def method_names(
    compared: Sequence[FactorComparison], found: Matches, rules: Rules
) -> dict[tuple[str, str], dict[int, Text]]:
    """For series that match a default in some years: what can be said of each year."""

    @cache
    def name(table: str, tier: int) -> Text:
        return fill_both(rules.wording["method.inferred"], {"table": table, "tier": tier})

    inferred = {(nfr, pollutant) for nfr, pollutant, _ in found}
    names: dict[tuple[str, str], dict[int, Text]] = defaultdict(dict)
    for comparison in (implied for implied in compared if (implied.nfr, implied.pollutant) in inferred):
        if match := found.get(comparison.where):
            table = match.tables[0]
            names[comparison.nfr, comparison.pollutant][comparison.year] = name(
                "" if match.by_fuel else table.number, table.tier
            )
        elif comparison.default and all(_is_distinct(comparison, candidate) for candidate in comparison.candidates):
            names[comparison.nfr, comparison.pollutant][comparison.year] = name("", 0)
    return dict(names)


@cache
def _has_higher_tier(chapter: Chapter, pollutant: str) -> bool:
    """A shipped chapter has, and fuel can be split by appliance. Elsewhere there may be nothing above Tier 1."""
    tables = chapter.tables.values()
    return bool(chapter.fuels or chapter.model or chapter.edition.isdecimal()) or any(
        table.tier > 1 and pollutant in table.factors for table in tables
    )


def told(methods: Sequence[InferredMethod], compared: Sequence[FactorComparison], rules: Rules) -> Results:
    """The methods as findings, Tier 1 where a key category could do better, and the labels that said too little."""
    if any(comparison.candidates for comparison in compared):
        yield from (Made("method-inferred"), Made(TIER1))
    for method in methods:
        values: dict[str, object] = {"chapter": method.chapter, "edition": method.edition, "tables": method.tables}
        values |= {"tier": method.tier, "activity": method.activity}
        subject = " ".join(method.tables) if method.activity else ""
        for year in method.years:
            yield Observation("method-inferred", method.nfr, method.pollutant, year, subject, values)
            if method.key and method.tier == 1 and _has_higher_tier(rules.chapters[method.nfr], method.pollutant):
                yield Observation(TIER1, method.nfr, method.pollutant, year, "", values)
    if compared:
        yield Made("activity-not-understood")
    unsettled = {comparison.nfr: comparison.unsettled for comparison in compared if comparison.unsettled is not None}
    if unsettled:
        labels = [
            (nfr, shorten(unsettled[nfr], _LONGEST_LABEL, placeholder="…")) for nfr in CATEGORIES if nfr in unsettled
        ]
        yield Observation("activity-not-understood", values={"labels": labels, "label": labels[0][1]})
