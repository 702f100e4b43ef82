"""The reports of one pollutant, each shared among the kinds of activity that it covers."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable
from decimal import Decimal

from decide.estimation.facilities.covers import Cover
from decide.estimation.facilities.division import divide
from decide.estimation.facilities.matching import Kind
from decide.estimation.facilities.production import Production
from decide.estimation.facilities.readings import PlantEmission
from decide.model.notation import Notation
from decide.model.project import Stratum


class Sharing:
    """`shares` has the readings whose plants are taken out of the country, and the part of each on each of its kinds.

    Of those in `untold`, the factors cannot tell the parts, so their shares only say where they lie.
    """

    def __init__(self, production: Production, pollutant: str, readings: Iterable[PlantEmission]) -> None:
        self.production = production
        self.pollutant = pollutant
        self.shares: dict[PlantEmission, dict[Kind, float]] = {}
        self.untold: set[PlantEmission] = set()
        self.readings_of: dict[Kind, list[PlantEmission]] = defaultdict(list)
        self._defaults: dict[Kind, float | None] = {}
        self._counted: dict[Kind, bool] = {}
        totals: dict[Kind, Decimal] = defaultdict(Decimal)
        for reading in readings:
            amounts = self.counted_amounts(reading)
            if amounts:
                self._share(reading, amounts)
            for kind, amount in amounts.items():
                totals[kind] += amount
                self.readings_of[kind].append(reading)
        closed = {stratum for stratum in production.amounts if self.is_counted_elsewhere(stratum)}
        self.division = divide(production.matcher, totals, closed, production.of_all_plants)
        # The processes that the reports name, and those that they fall on.
        self.named_processes = {reading.cover.process for reading in self.shares}
        self.processes = {kind.stratum.process for shares in self.shares.values() for kind in shares}

    def is_counted_elsewhere(self, stratum: Stratum) -> bool:
        """Whether other rows count a national stratum or a plant's, so that it plays no part."""
        if self.production.amounts.get(stratum) == 0:
            return False
        return self.production.router.result(stratum, self.pollutant).is_counted_elsewhere

    def counted_amounts(self, reading: PlantEmission) -> dict[Kind, Decimal]:
        """The activity behind a reading, without that which other rows count. None of it, if some is not given."""
        if self._lacks_product(reading.cover):
            return {}
        return {kind: amount for kind, amount in reading.cover.amounts.items() if self._is_counted(kind)}

    def _lacks_product(self, cover: Cover) -> bool:
        """Whether a plant burns fuel that a product counts, and does not say how much of that product it makes."""
        if not self.production.category.makeup.products:
            return False
        made = {kind.stratum.process for kind in cover.rows if not kind.stratum.fuel}
        elsewhere = [kind for kind in cover.amounts if not self._is_counted(kind)]
        return any(made.isdisjoint(self._products_for(kind)) for kind in elsewhere)

    def _products_for(self, kind: Kind) -> set[str]:
        """The processes that a plant's fuel may be burnt for."""
        return {stratum.process for stratum in (kind.stratum, *self.production.matcher.agreeing(kind))}

    def _is_counted(self, kind: Kind) -> bool:
        if kind not in self._counted:
            agreeing = self.production.matcher.agreeing(kind)
            elsewhere = bool(agreeing) and all(map(self.is_counted_elsewhere, agreeing))
            self._counted[kind] = not elsewhere and not self.is_counted_elsewhere(kind.stratum)
        return self._counted[kind]

    def _share(self, reading: PlantEmission, amounts: dict[Kind, Decimal]) -> None:
        """In proportion to what the factors in use give."""
        if len(amounts) == 1:
            self.shares[reading] = dict.fromkeys(amounts, 1.0)
            return
        weights = {}
        for kind, amount in amounts.items():
            default = self._default(kind)
            if default is not None:
                weights[kind] = float(amount) * default
        if not any(weights.values()):
            weights |= self._foremost({kind: amounts[kind] for kind in weights or amounts})
        is_of_one_stratum = len({kind.stratum for kind in amounts}) == 1
        if not is_of_one_stratum and not self._can_be_told(amounts, weights):
            self.untold.add(reading)
            weights = dict.fromkeys(amounts, 1.0)
        total = math.fsum(weights.values())
        self.shares[reading] = {kind: weight / total for kind, weight in weights.items()}

    def _foremost(self, amounts: dict[Kind, Decimal]) -> dict[Kind, float]:
        """The amounts of the first of the chapter's processes, on which a report falls where no factor shares it."""
        order = list(self.production.chapter.processes)
        first = min(amounts, key=lambda kind: (order.index(kind.stratum.process), kind)).stratum
        foremost = {}
        for kind, amount in amounts.items():
            if (kind.stratum.process, kind.stratum.measure) == (first.process, first.measure):
                foremost[kind] = float(amount)
        return foremost

    def _can_be_told(self, kinds: Collection[Kind], sharing: Collection[Kind]) -> bool:
        """Not if a kind is not estimated, since it may emit any part of the report.

        A works that makes one product is the exception: a step of it that has no factor is taken to add nothing.
        So is a product whose own fuel has a factor.
        """
        chapter = self.production.chapter
        makes_one_product = chapter.main_by_default and not chapter.fuels
        fired = {kind.stratum.process for kind in sharing if kind.stratum.fuel}
        for kind in kinds:
            if kind.included or not self._is_not_estimated(kind):
                continue
            if not kind.stratum.fuel and kind.stratum.process in fired:
                continue
            other_processes = {other.stratum.process for other in sharing if other.stratum != kind.stratum}
            if not makes_one_product or kind.stratum.process in other_processes:
                return False
        return True

    def _is_not_estimated(self, kind: Kind) -> bool:
        if self._default(kind) is not None:
            return False
        router, mix = self.production.router, self.production.matcher.mix(kind)
        return any(router.result(stratum, self.pollutant).recipe.notation == Notation.NE for stratum in mix)

    def _default(self, kind: Kind) -> float | None:
        """What a unit of a kind emits by the factors in use, or None if it has none."""
        if kind not in self._defaults:
            parts = []
            for stratum, part in self.production.matcher.mix(kind).items():
                result = self.production.router.result(stratum, self.pollutant)
                if result.rate:
                    parts.append((result.recipe.coefficient or 0.0) * float(part))
            self._defaults[kind] = math.fsum(parts) if parts else None
        return self._defaults[kind]

    def expected(self, reading: PlantEmission) -> float:
        """What the factors in use give for the activity that a reading covers."""
        amounts = reading.cover.amounts
        return math.fsum([float(amounts[kind]) * (self._default(kind) or 0.0) for kind in self.shares[reading]])

    def kinds_in(self, stratum: Stratum) -> list[Kind]:
        """The kinds that are taken out of a national stratum."""
        return [kind for kind, taken in self.division.taken.items() if stratum in taken]

    def readings_in(self, stratum: Stratum) -> list[PlantEmission]:
        """The readings of which a share falls on a national stratum."""
        readings = []
        for kind in self.kinds_in(stratum):
            readings += [reading for reading in self.readings_of[kind] if kind in self.shares[reading]]
        return list(dict.fromkeys(readings))

    def main_kind(self, reading: PlantEmission) -> Kind:
        """The kind that most of a reading falls on."""
        shares = self.shares[reading]
        return max(shares, key=lambda kind: (shares[kind], kind))

    def main_stratum(self, reading: PlantEmission, among: Collection[Stratum]) -> Stratum:
        """The one of some national strata that most of a reading falls on; failing any, the plant's own."""
        places = []
        for kind, share in self.shares[reading].items():
            for stratum, taken in self.division.taken[kind].items():
                if stratum in among:
                    places.append((share, taken, stratum))
        return max(places)[2] if places else self.main_kind(reading).stratum
