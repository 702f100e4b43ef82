"""The account of every cell, and its check against the totals that the balance itself publishes."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal

from attrs import define, field

from decide.inputs.statistics.figures import NoNumber
from decide.inputs.statistics.naming import Statistic
from decide.inputs.statistics.placing import Portion
from decide.inputs.statistics.vocabulary import Vocabulary
from decide.model.statistics import Outcome, Posting, ProductBalance

# The file, the year, the product and its unit.
TallyKey = tuple[str, int, str, str]


def is_listed(portion: Portion) -> bool:
    """Whether there is anything to account for: a number, or the lack of one where it would have counted."""
    value = portion.statistic.cell.value
    if isinstance(value, NoNumber):
        return portion.outcome == Outcome.OPEN and (value != NoNumber.MISSING or portion.resolved is not None)
    return bool(value)


def postings(portions: Sequence[Portion]) -> Iterator[Posting]:
    """A portion that the compiler's own rows split gives two: what they replace, and what is placed."""
    for portion in filter(is_listed, portions):
        statistic, cell, target = portion.statistic, portion.statistic.cell, portion.target
        row = portion.resolved.row if portion.resolved else None
        has_number = not isinstance(cell.value, NoNumber)
        for outcome, amount in _outcomes(portion):
            yield Posting(
                origin=cell.origin,
                column=cell.column,
                year=cell.year,
                flow=cell.flow,
                product=cell.product,
                published=float(cell.number) if has_number else None,
                amount=float(amount) if has_number and statistic.rest is not None else None,
                unit=str(cell.unit),
                flags=cell.flags,
                outcome=outcome,
                reason=None if outcome == Outcome.PLACED else portion.reason,
                nfr=target.nfr if outcome not in (Outcome.LEFT_OUT, Outcome.SUM) else "",
                source=str(row.stratum) if row else "",
                rule=target.rule,
            )


def _outcomes(portion: Portion) -> list[tuple[Outcome, Decimal]]:
    if portion.outcome == Outcome.PLACED and portion.kept < 1:
        return [
            (Outcome.PLACED, portion.amount * portion.kept),
            (Outcome.REPLACED, portion.amount * (1 - portion.kept)),
        ]
    return [(portion.outcome, portion.amount)]


@define
class Tally:
    """The uses of one product in one year. `published` comes from the largest sums, and `outcomes` from the cells."""

    name: str
    published: Decimal = Decimal(0)
    slack: Decimal = Decimal(0)
    has_totals: bool = False
    outcomes: dict[Outcome, Decimal] = field(factory=lambda: defaultdict(Decimal))
    sums: list[Statistic] = field(factory=list)

    def publish(self, statistic: Statistic) -> None:
        """Adds a cell to what the file states. The rests of a sum and of all its parts add up to that sum."""
        self.published += statistic.rest or 0
        if statistic.has_parts:
            self.has_totals, self.slack = True, self.slack + statistic.slack

    def account_for(self, portion: Portion) -> None:
        """Adds a portion under its outcome. The rest of a sum has none, and so makes the difference."""
        if portion.outcome == Outcome.SUM:
            self.sums.append(portion.statistic)
        elif portion.amount:
            for outcome, amount in _outcomes(portion):
                self.outcomes[outcome] += amount

    @property
    def difference(self) -> Decimal:
        return self.published - sum(self.outcomes.values())

    @property
    def agrees(self) -> bool:
        return not self.has_totals or abs(self.difference) <= self.slack


def tallies(portions: Sequence[Portion], known: Vocabulary) -> dict[TallyKey, Tally]:
    """By file, year, product and unit, over the flows that use a product: bunkers, transformation and consumption.

    A flow that only the project knows counts once it is placed, so that a row which is placed twice shows.
    """
    found: dict[TallyKey, Tally] = {}
    seen: set[Statistic] = set()
    uses = {flow for flow in known.flows.by_code.values() if not known.flows.whole(flow).left_out}
    for portion in portions:
        statistic, cell, product = portion.statistic, portion.statistic.cell, portion.statistic.product
        in_balance = statistic.flow in uses and not statistic.repeated
        counts = in_balance or portion.outcome in (Outcome.PLACED, Outcome.REPLACED)
        if not counts or not (statistic.value or statistic.rest) or (product and product.left_out):
            continue
        key = statistic.file, cell.year, product.code if product else cell.product, str(cell.unit)
        tally = found.setdefault(key, Tally(product.name if product else cell.product))
        if in_balance and statistic not in seen:
            seen.add(statistic)
            tally.publish(statistic)
        tally.account_for(portion)
    return {key: tally for key, tally in found.items() if tally.outcomes or not tally.agrees}


def balances(found: dict[TallyKey, Tally]) -> Iterator[ProductBalance]:
    """The reconciliation, by file and year, with the largest product first."""
    for (file, year, _, unit), tally in sorted(found.items(), key=lambda pair: (pair[0][:2], -abs(pair[1].published))):
        yield ProductBalance(
            file=file,
            year=year,
            product=tally.name,
            unit=unit,
            published=float(tally.published) if tally.has_totals else None,
            placed=float(tally.outcomes[Outcome.PLACED]),
            replaced=float(tally.outcomes[Outcome.REPLACED]),
            left_out=float(tally.outcomes[Outcome.LEFT_OUT]),
            open=float(tally.outcomes[Outcome.OPEN]),
            agrees=tally.agrees,
        )
