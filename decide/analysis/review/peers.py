"""Implied factors against those of other countries' workbooks."""

from collections.abc import Iterator, Mapping, Sequence
from statistics import median

from decide.analysis.checks.defaults import shown
from decide.analysis.checks.view import CheckedSeries, Made, Results, View
from decide.analysis.review.profiles import FUEL, basis_of
from decide.model.annex1 import FUELS
from decide.model.nfr import IN_TOTAL
from decide.model.pollutants import GRAMS_PER_UNIT, POLLUTANTS
from decide.model.project import Observation

CHECK = "implied-factor-unlike-peers"


def against_peers(view: View, peers: Mapping[str, View]) -> Results:
    """In the last year, and in each peer's nearest. `peers` are by name."""
    year = view.years[-1]
    for nfr in IN_TOTAL:
        for basis, lines in _by_basis(view, nfr, year).items():
            alike = {}
            for name, peer in peers.items():
                when = min(peer.years, key=lambda other: abs(other - year))
                theirs = _by_basis(peer, nfr, when).get(basis)
                near = abs(when - year) <= view.limit(CHECK, "years")
                if theirs and near and _likeness(lines, theirs, (year, when)) >= view.limit(CHECK, "likeness"):
                    alike[name] = _implied(peer, nfr, theirs, when)
            if alike:
                yield Made(CHECK)
                yield from _outliers(view, lines, year, alike)


def _by_basis(view: View, nfr: str, year: int) -> dict[str, list[CheckedSeries]]:
    """Fuel is left out where some of it is confidential or included elsewhere."""
    hidden = any(year in view.declared.get((nfr, fuel), ()) for fuel in FUELS)
    found: dict[str, list[CheckedSeries]] = {}
    for line in view.activity.get(nfr, ()):
        if line.values.get(year, 0.0) > 0 and (basis := basis_of(line)) and not (hidden and basis == FUEL):
            found.setdefault(basis, []).append(line)
    return found


def _likeness(ours: Sequence[CheckedSeries], theirs: Sequence[CheckedSeries], years: tuple[int, int]) -> float:
    """The part of the activity that is of the same fuels in both; all of it, if it is no fuel."""
    first, second = (
        {
            line.name if line.name in FUELS else "": line.values[year] / sum(other.values[year] for other in lines)
            for line in lines
        }
        for lines, year in zip((ours, theirs), years, strict=True)
    )
    return sum(min(share, second.get(name, 0.0)) for name, share in first.items())


def _implied(view: View, nfr: str, lines: Sequence[CheckedSeries], year: int) -> dict[str, float]:
    amount = sum(line.values[year] for line in lines)
    return {name: number / amount for name in POLLUTANTS if (number := view.number(nfr, name, year)) > 0}


def _outliers(
    view: View, lines: Sequence[CheckedSeries], year: int, peers: Mapping[str, Mapping[str, float]]
) -> Iterator[Observation]:
    nfr, amount = lines[0].nfr, sum(line.values[year] for line in lines)
    for name, implied in _implied(view, nfr, lines, year).items():
        if not (theirs := {peer: factors[name] for peer, factors in peers.items() if name in factors}):
            continue
        lowest, highest, usual = min(theirs.values()), max(theirs.values()), median(theirs.values())
        margin = view.limit(CHECK, "factor" if len(theirs) > 2 else "factor_of_few")
        if not lowest / margin <= implied <= highest * margin:
            factors = {"implied": implied, "default": usual, "lower": lowest, "upper": highest}
            values = shown({key: its * float(GRAMS_PER_UNIT[name]) for key, its in factors.items()}, lines[0].unit)
            values |= {"peers": list(theirs), "place": view.where(nfr, name, year), "likely": usual * amount}
            side = "above" if implied > highest else "below"
            yield Observation(CHECK, nfr, name, year, side, values, abs(implied - usual) * amount)
