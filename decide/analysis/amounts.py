"""How the amount of a derived source moves with the rows that it was worked out from."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from decide.analysis.intervals import Floats, Indexes
from decide.model.estimates import FACILITY_KINDS, Estimates, Source
from decide.model.project import TOTAL, ActivityRow, Stratum

DERIVED = ("rest", "stage", "remainder")


class Weights(NamedTuple):
    """The change in an amount for a unit of change in each input. An input that stands twice has both slopes."""

    inputs: Indexes
    slopes: Floats


def each(inputs: Sequence[int] | Indexes) -> Weights:
    return Weights(np.array(inputs, np.intp), np.ones(len(inputs)))


def combined(*parts: tuple[Weights, float]) -> Weights:
    """The sum of some weights, each times its multiplier."""
    return Weights(
        np.concatenate([weights.inputs for weights, _ in parts]),
        np.concatenate([weights.slopes * multiplier for weights, multiplier in parts]),
    )


def _split_of(row: ActivityRow) -> tuple[str, str, str]:
    return row.facility, row.stratum.process, row.stratum.fuel


class Amounts:
    """`amounts` are those of the inputs, of which Estimates.rows come first."""

    def __init__(self, estimates: Estimates, amounts: Floats) -> None:
        self._estimates, self._rows, self._amounts = estimates, estimates.rows, amounts
        self._national: dict[tuple[str, int], dict[Stratum, list[int]]] = {}

    def total(self, inputs: Sequence[int]) -> float:
        return math.fsum(self._amounts.take(inputs).tolist())

    def weights(self, index: int) -> Weights:
        """Of a source of one of the DERIVED kinds."""
        source = self._estimates.sources[index]
        if source.kind == "remainder":
            return self._remainder(index)
        if source.kind == "rest":
            whole, parts = [source.rows[0]], self.outermost(source.rows[1:])
        else:
            rows = self.outermost(source.rows)
            parts = [row for row in rows if self._rows[row].stratum.process == source.stratum.process]
            whole = [row for row in rows if self._rows[row].stratum.process != source.stratum.process]
        return combined((each(whole), 1), (each(parts), -1))

    def outermost(self, indexes: Iterable[int]) -> list[int]:
        """The rows that no total among them includes, so that they add up to the whole."""
        rows = self._rows
        valued = [index for index in indexes if rows[index].amount]
        totals = {
            (*_split_of(rows[position]), rows[position].label)
            for position in valued
            if rows[position].stratum.technology == TOTAL
        }

        def included(row: ActivityRow) -> bool:
            labels = {"", row.label} - ({row.label} if row.stratum.technology == TOTAL else set())
            return any((*_split_of(row), label) in totals for label in labels)

        return [index for index in valued if not included(rows[index])] if totals else valued

    def _added(self, indexes: list[int]) -> tuple[Weights, float]:
        """The sum of some national sources."""
        sources = self._estimates.sources
        stated = each([sources[index].rows[0] for index in indexes if sources[index].kind == "row"])
        derived = ((self.weights(index), 1) for index in indexes if sources[index].kind != "row")
        return combined((stated, 1), *derived), math.fsum(sources[index].amount or 0.0 for index in indexes)

    def _by_stratum(self, nfr: str, year: int) -> dict[Stratum, list[int]]:
        if (nfr, year) not in self._national:
            found = self._national[nfr, year] = defaultdict(list)
            for index in self._estimates.blocks[nfr, year]:
                source = self._estimates.sources[index]
                if source.amount and source.kind not in FACILITY_KINDS:
                    found[source.stratum].append(index)
        return self._national[nfr, year]

    def _remainder(self, index: int) -> Weights:
        """National production less what the plants take of it: their own rows, or a share in proportion."""
        rows, source = self._rows, self._estimates.sources[index]
        told = source.derivation.values if source.derivation else {}
        whole, taken = told["national"], told["covered"]
        country = self._by_stratum(source.stratum.nfr, source.year)
        national, amount = self._added(country.get(source.stratum, []))
        if not math.isclose(amount, whole):
            national = each(self.outermost(row for row in source.rows if not rows[row].facility))
        if not taken or not (plants := self.outermost(row for row in source.rows if rows[row].facility)):
            return national
        production = each(plants), -taken / self.total(plants)
        sharing = self._sharing(source, plants[0]) if told["apportioned"] else []
        pool, pooled = self._added([position for stratum in sharing for position in country[stratum]])
        if not pooled:
            return combined((national, 1), production)
        return combined((national, 1 - taken / whole), production, (pool, taken / pooled))

    def _sharing(self, remainder: Source, plant_row: int) -> list[Stratum]:
        """The national strata that a plant's row is a share of, where it is not simply a part of one."""
        own, key = self._rows[plant_row].stratum, (remainder.stratum.nfr, remainder.year)
        if own.fuel:
            sources = map(self._estimates.sources.__getitem__, self._estimates.blocks[key])
            return list(
                dict.fromkeys(
                    other.stratum for other in sources if other.kind == "remainder" and plant_row in other.rows
                )
            )
        return [
            stratum
            for stratum in self._by_stratum(*key)
            if (stratum.process, stratum.fuel) == (own.process, "")
            and len({stratum.named_technology, own.named_technology} - {""}) < 2
        ]
