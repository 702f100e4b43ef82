"""An inventory in outline: what each source emits, and from how much activity, in its last years."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from statistics import median

from attrs import evolve, frozen

from decide.analysis.checks.view import CheckedSeries, View
from decide.model.annex1 import FUELS
from decide.model.nfr import IN_TOTAL, NFR09
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.units import base_unit
from decide.rules.strict_yaml import Node

# The basis that is all fuel together, in GJ.
FUEL = "fuel"
_YEARS_IN_PROFILE = 5
_FIRST_WORD = re.compile(r"[^\W\d_]{3,}")
_UNSPLIT_SINCE_2009 = frozenset(codes[0] for codes in NFR09.values() if len(codes) == 1) - {
    code for codes in NFR09.values() if len(codes) > 1 for code in codes
}


@frozen(eq=False)
class Profile:
    """`emissions[nfr][pollutant]` and `totals` are in Annex I units, and `activity[nfr][basis]` in base units.

    It says nothing of the sources that are `included` elsewhere or confidential; nor, `in_nfr09`, of the categories
    that have since been split off.
    """

    country: str
    totals: dict[str, float]
    emissions: dict[str, dict[str, float]]
    activity: dict[str, dict[str, float]]
    included: frozenset[tuple[str, str]] = frozenset()
    in_nfr09: bool = False

    @property
    def is_broad(self) -> bool:
        """Whether it gives several pollutants, so that their proportions can be compared."""
        return len(self.totals) > 1

    def with_numbers_only(self) -> "Profile":
        """The same, saying nothing of the sources that it has no number for."""
        blanks = {(nfr, name) for nfr in IN_TOTAL for name in self.totals if not self.emission(nfr, name)}
        return evolve(self, included=frozenset(blanks))

    def tells(self, nfr: str, pollutant: str) -> bool:
        """Whether the lack of a number would mean that the country reports none."""
        is_row = not self.in_nfr09 or nfr in _UNSPLIT_SINCE_2009
        return is_row and pollutant in self.totals and (nfr, pollutant) not in self.included

    def emission(self, nfr: str, pollutant: str) -> float:
        """Zero where there is none."""
        return self.emissions.get(nfr, {}).get(pollutant, 0.0)

    def share(self, nfr: str, pollutant: str) -> float:
        """The source's part of the national total."""
        return self.emission(nfr, pollutant) / self.totals[pollutant]


def basis_of(line: CheckedSeries) -> str:
    """What an implied factor is per: FUEL, or the unit of another activity; blank if its label gives none.

    Tonnes may be of anything, so they go with the first word of the label, as in "t clinker".
    """
    if line.name in FUELS:
        return FUEL
    word = _FIRST_WORD.search(line.label) if line.unit == base_unit("mass") else None
    return f"{line.unit} {word[0].lower()}" if word else line.unit


def amounts_of(view: View, nfr: str) -> dict[str, dict[int, float]]:
    """A category's activity by basis and year, where it is above zero."""
    amounts: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for line in view.activity.get(nfr, ()):
        for year, amount in line.values.items():
            if amount > 0:
                amounts[basis_of(line)][year] += amount
    return {basis: dict(by_year) for basis, by_year in amounts.items()}


def last_years(years: Sequence[int]) -> list[int]:
    """Those of which a profile is made."""
    return [year for year in years if year > years[-1] - _YEARS_IN_PROFILE]


def usual_level(values: Mapping[int, object], years: Sequence[int]) -> float:
    """The median of the numbers in these years; zero unless at least half of them have one."""
    numbers = [value for year in years if isinstance(value := values.get(year), float) and value > 0]
    return median(numbers) if numbers and 2 * len(numbers) >= len(years) else 0.0


def profile_of(view: View, country: str = "") -> Profile:
    """The medians of the last years, so that one bad year does not show."""
    years = last_years(view.years)
    emissions = {
        nfr: {name: level for name in POLLUTANTS if (level := usual_level(view.cells.get((nfr, name), {}), years))}
        for nfr in IN_TOTAL
    }
    activity = {
        nfr: {
            basis: level
            for basis, amounts in amounts_of(view, nfr).items()
            if basis and (level := usual_level(amounts, years))
        }
        for nfr in IN_TOTAL
    }
    totals = {
        name: total for name in POLLUTANTS if (total := math.fsum(row.get(name, 0) for row in emissions.values()))
    }
    included = frozenset(
        (nfr, name)
        for nfr, row in emissions.items()
        for name in totals.keys() - row.keys()
        if view.cell(nfr, name, years[-1]) in (Notation.IE, Notation.C)
    )
    return Profile(country, totals, emissions, activity, included)


def read_profile(node: Node) -> Profile:
    """One entry of the file of typical shares, which gives them in per cent."""
    node.mapping(("country", "years", "source", "nfr09", "totals", "shares", "included", "activity"))
    totals = {name: total.number() for name, total in node["totals"].mapping(POLLUTANTS).items()}
    if not all(total > 0 for total in totals.values()):
        node["totals"].fail("every total must be above zero.", "Leave out the pollutants that have none.")
    emissions = {
        nfr: {name: share.number() / 100 * totals[name] for name, share in row.mapping(totals).items()}
        for nfr, row in node["shares"].mapping().items()
    }
    activity = {
        nfr: {basis: amount.number() for basis, amount in row.mapping().items()}
        for nfr, row in node.get("activity").mapping().items()
    }
    included = frozenset((nfr, name) for nfr, row in node.get("included").mapping().items() for name in row.texts())
    return Profile(node["country"].text(), totals, emissions, activity, included, node.get("nfr09").flag())
