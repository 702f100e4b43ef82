"""An invented whole country, and ways to spoil a copy of it.

Its sources are those of the first shipped profile, each a seeded factor away and with a drift of its own.
"""

from functools import cache
from itertools import pairwise
from random import Random

from attrs import evolve

from decide.analysis.review import Companions, review_workbook
from decide.analysis.review.yardsticks import load_yardsticks
from decide.api import collector_paused
from decide.inputs.annex1.workbook import read_annex1
from decide.model.notation import Notation
from decide.model.pollutants import PAH_TOTAL, PAHS, PARTICLES
from decide.rules.load import load_rules, rule_files
from tests.annex1_builder import TOTAL, build_annex1

YEARS = range(2015, 2022)


_rules = cache(load_rules)


@cache
def yardsticks():
    return load_yardsticks(rule_files())


@cache
def _few_yardsticks():
    """Most of the countries give NOx alone, and would only make the tests slower."""
    return evolve(yardsticks(), profiles=yardsticks().profiles[:7])


@cache
def cells():
    """By year, category and column."""
    random, model, years = Random(7), yardsticks().profiles[0], {year: {} for year in YEARS}
    for nfr, row in model.emissions.items():
        size, drift = 3 * random.uniform(0.7, 1.4), random.uniform(0.95, 1.04)
        for year in YEARS:
            scale = size * drift ** (year - YEARS[0])
            own = years[year][nfr] = {name: scale * level for name, level in row.items()}
            # The profile's three digits can put fractions that are equal out of order.
            for finer, coarser in pairwise(name for name in ("BC", *PARTICLES) if name in own):
                own[coarser] = max(own[coarser], own[finer])
            if PAH_TOTAL in own:
                own[PAH_TOTAL] = sum(own.get(name, 0.0) for name in PAHS)
            if fuel := model.activity.get(nfr, {}).get("fuel"):
                own["liquid"] = scale * fuel / 1000
            if head := model.activity.get(nfr, {}).get("head"):
                own |= {"activity": scale * head / 1000, "label": "Population size (1000 head)"}
    for rows in years.values():
        rows["1A3bi(fu)"] = {name: 1.02 * level for name, level in rows["1A3bi"].items()}
    return years


@cache
def _workbook():
    return read_annex1(build_annex1(cells()), "invented.xlsx")


@collector_paused()
def workbook(change=None, years=YEARS, country="XX"):
    """`change(rows)` alters the rows of each of `years`, by code. The national total follows."""
    sheets = {}
    for year, sheet in _workbook().sheets.items():
        rows = {
            code: evolve(row, emissions=dict(row.emissions), fuels=dict(row.fuels)) for code, row in sheet.rows.items()
        }
        if change and year in years:
            change(rows)
        for name in rows[TOTAL].emissions:
            numbers = [
                row.emissions[name] for row in list(rows.values())[:127] if isinstance(row.emissions[name], float)
            ]
            rows[TOTAL].emissions[name] = sum(numbers) if numbers else Notation.NE
        sheets[year] = evolve(sheet, rows=rows)
    return evolve(_workbook(), sheets=sheets, country=country)


@collector_paused()
def reviewed(book, with_small=False, **companions):
    return review_workbook(book, _rules(), _few_yardsticks(), Companions(**companions), with_small=with_small)


@cache
def _own_findings():
    return {(finding.check, finding.nfr) for finding in reviewed(workbook()).findings}


def caused_by(change, years=YEARS, **companions):
    """The findings that the country does not have without the change, in their order."""
    findings = reviewed(workbook(change, years), **companions).findings
    return [finding for finding in findings if (finding.check, finding.nfr) not in _own_findings()]


def scaled(codes, names, by):
    def change(rows):
        for code in codes.split() or rows:
            own = rows[code].emissions
            own.update({name: own[name] * by for name in names.split() or own if isinstance(own[name], float)})

    return change


def keyed(codes, names, key):
    def change(rows):
        for code in codes.split():
            rows[code].emissions.update(dict.fromkeys(names.split() or rows[code].emissions, Notation(key)))

    return change


def swapped(first, second):
    def change(rows):
        for own in (row.emissions for row in rows.values()):
            own[first], own[second] = own[second], own[first]

    return change


def together(*changes):
    return lambda rows: [change(rows) for change in changes]


def told(findings):
    return [(finding.check, finding.nfr, *finding.pollutants) for finding in findings]
