"""Which figures rest on a table, an input row or a judgement."""

from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from decide.audit.grounds import filled_from, key_tables, report_rows
from decide.model.audit import Use
from decide.model.estimates import FACILITY_KINDS, NO_RECIPE, Estimates, Recipe
from decide.model.faults import Origin
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import TOTAL

# How an estimate rests on something. A figure is listed under the strongest of its estimates.
_KEY, _ROUTE, _NUMBER = 1, 2, 3
THROUGH = {_NUMBER: "number", _ROUTE: "route", _KEY: "key"}
Marks = NDArray[np.int8]


def on_table(estimates: Estimates, chapter: str, table: str) -> tuple[Use, ...]:
    """The figures that take a factor or a key from a table."""

    def cites(recipe: Recipe) -> bool:
        factors = ((factor.chapter, factor.table) for factor in estimates.factors_of(recipe))
        return (chapter, table) in (*factors, *((name, number) for name, _, number in key_tables(recipe)))

    return _uses(estimates, _marked(estimates, cites, _NUMBER))


def on_judgement(estimates: Estimates, origin: Origin) -> tuple[Use, ...]:
    """The figures whose route a judgement bore on."""
    return _uses(
        estimates, _marked(estimates, lambda recipe: any(fact.judgement == origin for fact in recipe.all_facts), _ROUTE)
    )


def on_row(estimates: Estimates, origin: Origin) -> tuple[Use, ...]:
    """With years across, one row of a file is many rows of activity or many reports."""
    marks = _marked(
        estimates, lambda recipe: any(factor.origin == origin for factor in estimates.factors_of(recipe)), _NUMBER
    )
    direct = _marked(estimates, lambda _: True, _NUMBER)
    for index in _sources_of_rows(estimates, origin):
        marks[index] = direct[index]
        source = estimates.sources[index]
        if source.kind not in FACILITY_KINDS:
            # Plants took this source's place, and its amount is what their coverage was measured against.
            marks[index, estimates.recipe_ids[index] == NO_RECIPE] = _ROUTE
    for report in (facility_report for facility_report in estimates.reports if origin in report_rows(facility_report)):
        column = COLUMN[report.pollutant]
        for index in estimates.blocks.get((report.nfr, report.year), ()):
            source, recipe = estimates.sources[index], estimates.recipe_ids[index, column]
            if recipe != NO_RECIPE and estimates.report_of(source, estimates.recipes[recipe]) == report:
                marks[index, column] = _NUMBER
    return _uses(estimates, marks)


def _sources_of_rows(estimates: Estimates, origin: Origin) -> Iterator[int]:
    stated = [row for row in estimates.rows if row.origin == origin]
    for number, row in enumerate(estimates.rows):
        if row.origin == origin or any(filled_from(row, stated)):
            block = {index: estimates.sources[index] for index in estimates.blocks.get((row.stratum.nfr, row.year), ())}
            found = [index for index, source in block.items() if number in source.rows]
            if not found and row.stratum.technology == TOTAL and not row.facility:
                # A total that its parts use up leaves no source, yet the figure rests on there being no remainder.
                line = row.stratum.process, row.stratum.fuel
                found = [
                    index
                    for index, candidate in block.items()
                    if (candidate.stratum.process, candidate.stratum.fuel) == line
                ]
            yield from found


def _marked(estimates: Estimates, test: Callable[[Recipe], bool], mark: int) -> Marks:
    """A mark for each source and pollutant. A recipe that ends in a key puts nothing into a number."""
    marks = [
        0 if not test(recipe) else _KEY if recipe.notation and mark == _NUMBER else mark for recipe in estimates.recipes
    ]
    return np.array([*marks, 0], np.int8)[estimates.recipe_ids]


def _bases(estimates: Estimates, recipe: Recipe) -> set[str]:
    """The pollutants of the same source that this one is a fraction, a share or the sum of."""
    if recipe.of:
        return set(recipe.of)
    bases = {factor.unit.share_of for factor in estimates.factors_of(recipe)}
    for remark in recipe.remarks:
        bases |= {remark.values.get("base", ""), *remark.values.get("present", ())}
    return (bases & COLUMN.keys()) - {recipe.pollutant}


def _pass_on(estimates: Estimates, marks: Marks) -> None:
    """From each pollutant to those derived from it, as from PM10 to PM2.5 and on to black carbon."""
    links: dict[tuple[int, int], list[int]] = defaultdict(list)
    for number, recipe in enumerate(estimates.recipes):
        for base in _bases(estimates, recipe):
            links[COLUMN[base], COLUMN[recipe.pollutant]].append(number)
    sources = {link: np.isin(estimates.recipe_ids[:, link[1]], recipes) for link, recipes in links.items()}
    while True:
        before = marks.sum()
        for (base_column, column), derived in sources.items():
            marks[derived, column] = np.maximum(marks[derived, column], marks[derived, base_column])
        if marks.sum() == before:
            return


def _uses(estimates: Estimates, marks: Marks) -> tuple[Use, ...]:
    _pass_on(estimates, marks)
    strongest = {key: marks[block.start : block.stop].max(axis=0) for key, block in estimates.blocks.items()}
    for nfr, year, column, partner in _referrals(estimates):
        if (partner, year) in strongest and strongest[partner, year][column] == _NUMBER:
            strongest[nfr, year][column] = max(strongest[nfr, year][column], _KEY)
    years: dict[tuple[int, str, str], list[int]] = defaultdict(list)
    for mark in THROUGH:
        for (nfr, year), found in strongest.items():
            for column in np.flatnonzero(found == mark).tolist():
                years[mark, nfr, POLLUTANTS[column]].append(year)
    pollutants: dict[tuple[int, str, tuple[int, ...]], list[str]] = defaultdict(list)
    for (mark, nfr, pollutant), span in years.items():
        pollutants[mark, nfr, tuple(span)].append(pollutant)
    return tuple(
        Use(nfr, tuple(sorted(names, key=COLUMN.__getitem__)), span, THROUGH[mark])
        for (mark, nfr, span), names in pollutants.items()
    )


def _referrals(estimates: Estimates) -> Iterator[tuple[str, int, int, str]]:
    """Category, year and column of each IE that stands only because its partner has a number, and that partner."""
    partners = {
        number: remark.values["partner"]
        for number, recipe in enumerate(estimates.recipes)
        for remark in recipe.remarks
        if remark.key == "remark.referred"
    }
    for (nfr, year), block in estimates.blocks.items() if partners else ():
        for number in partners.keys() & np.unique(estimates.recipe_ids[block.start : block.stop]).tolist():
            yield nfr, year, COLUMN[estimates.recipes[number].pollutant], partners[number]
