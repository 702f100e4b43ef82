"""Plants' production for which the national strata have no room."""

from attrs import frozen

from decide.estimation.facilities.division import ROUNDED_EXCESS
from decide.estimation.facilities.matching import Kind
from decide.estimation.facilities.readings import plant_names
from decide.estimation.facilities.sharing import Sharing
from decide.estimation.strata import ZERO
from decide.model.fuels import fuel_group
from decide.model.project import Observation, Stratum
from decide.model.units import base_unit

CHECK = "facility-production-above-national"


@frozen
class Surplus:
    """The plants have more of a kind than the rows that agree with it. `values` fill the blanks of the finding.

    `remaining` are the strata of its fuel group that have a remainder, in which it may be counted again.
    """

    kind: Kind
    is_rounding: bool
    remaining: list[Stratum]
    values: dict[str, object]

    def observation(self, year: int) -> Observation:
        subject = str(self.values["about"])
        return Observation(CHECK, self.kind.stratum.nfr, "", year, subject, self.values, slight=self.is_rounding)


def surpluses(sharing: Sharing) -> list[Surplus]:
    """One for each stated kind that did not find room."""
    return [_surplus(sharing, kind) for kind in sharing.division.surplus if not kind.included]


def _surplus(sharing: Sharing, kind: Kind) -> Surplus:
    production, division = sharing.production, sharing.division
    excess, national = division.surplus[kind], ZERO
    for rank in production.matcher.ranks(kind):
        national += sum(production.matcher.pools[pool] for pool in rank if pool.stratum in division.taken[kind])
    keys = [part.source.notation for stratum in division.taken[kind] for part in production.sources(stratum)]
    is_rounding = excess <= national * ROUNDED_EXCESS
    remaining = [] if is_rounding else _remaining_fuel(sharing, kind.stratum)
    readings = sharing.readings_of[kind]
    # The plants' own words for it, which may be wider or narrower than the country's.
    stated = dict.fromkeys(str(row.source.stratum) for reading in readings for row in reading.cover.rows[kind])
    product = "; ".join(stated) + (f" ({readings[0].cover.rows[kind][0].source.label})" if kind.label else "")
    values: dict[str, object] = {
        "about": product,
        "product": product,
        "unit": base_unit(kind.stratum.measure),
        "plants": float(national + excess),
        "national": float(national),
        "key": next(filter(None, keys), ""),
        "names": plant_names(readings),
        "remaining": [str(stratum) for stratum in remaining],
    }
    return Surplus(kind, is_rounding, remaining, values)


def _remaining_fuel(sharing: Sharing, burnt: Stratum) -> list[Stratum]:
    if not burnt.fuel:
        return []
    chapter = sharing.production.chapter
    remaining = []
    for stratum, left in sharing.division.left.items():
        is_of_group = fuel_group(chapter, stratum.fuel) == fuel_group(chapter, burnt.fuel)
        if left and is_of_group and not sharing.is_counted_elsewhere(stratum):
            remaining.append(stratum)
    return remaining
