"""What is left for the compiler to settle, weightiest first: as findings, as a list, and as rows of a map to fill."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from attrs import asdict, define, field

from decide.inputs.statistics.figures import NoNumber, PublishedUnit
from decide.inputs.statistics.placing import Portion
from decide.inputs.statistics.project_map import NOT_YET
from decide.inputs.statistics.reconciliation import is_listed
from decide.inputs.statistics.strata import StratumFinder
from decide.inputs.statistics.vocabulary import Term, Terms, Vocabulary
from decide.model.project import Observation
from decide.model.spelling import resembles
from decide.model.statistics import Outcome, Question
from decide.model.text import Message, Text, say
from decide.model.units import base_unit
from decide.rules.wording import fill_both

MOST_NAMES_TOLD = 5
MOST_LETTERS_TOLD = 200
_UNKNOWN_FLOW, _UNKNOWN_PRODUCT = "statistics.open.unknown-flow", "statistics.open.unknown-product"
_REFUSED = "statistics.open.refused"


@define
class OpenMatter:
    """The portions of a file that wait for the same thing."""

    file: str
    reason: Message
    nfr: str
    portions: list[Portion] = field(factory=list)

    @property
    def years(self) -> list[int]:
        return sorted({portion.statistic.cell.year for portion in self.portions})

    @property
    def latest(self) -> list[Portion]:
        """Those of its last year, the largest first."""
        year = self.years[-1]
        return sorted((portion for portion in self.portions if portion.statistic.cell.year == year), key=weight)

    @property
    def is_about_names(self) -> bool:
        """Rows that are not known may be sums of one another, so no amount can be told of them."""
        return self.reason.key in (_UNKNOWN_FLOW, _UNKNOWN_PRODUCT)

    def values(self, wording: Mapping[str, Text]) -> dict[str, object]:
        """The blanks of its sentence."""
        latest = self.latest
        unit = latest[0].statistic.cell.unit
        if self.is_about_names:
            cells = (portion.statistic.cell for portion in sorted(self.portions, key=weight))
            names = list(
                dict.fromkeys(cell.flow if self.reason.key == _UNKNOWN_FLOW else cell.product for cell in cells)
            )
        else:
            names = list(
                dict.fromkeys(_spelt_out(item.statistic.cell.product, item.statistic.product) for item in latest)
            )
        flows = list(dict.fromkeys(_spelt_out(item.statistic.cell.flow, item.statistic.flow) for item in latest))
        why = asdict(fill_both(wording[self.reason.key], self.reason.values))
        amount = sum(portion.amount for portion in latest if portion.statistic.cell.unit == unit)
        # "183121 1000 Head" would be misread.
        if unit.symbol[:1].isdigit() or unit.measure == "head":
            amount, unit = amount * unit.scale, PublishedUnit(base_unit(unit.measure))
        return {
            "file": self.file,
            "flow": "" if self.is_about_names or flows[1:] else flows[0],
            "names": names[:MOST_NAMES_TOLD],
            "more": max(len(names) - MOST_NAMES_TOLD, 0),
            "last_year": self.years[-1],
            "amount": 0.0 if self.is_about_names else float(amount),
            "unit": str(unit),
            "why": why,
            "in_brief": self.reason.values["cause"]
            if len(why["en"]) > MOST_LETTERS_TOLD and self.reason.key == _REFUSED
            else why,
        }


def _spelt_out(published: str, term: Term | None) -> str:
    """A bare code tells a reader nothing."""
    return term.name if term and published == term.code else published


def weight(portion: Portion) -> tuple[str, Decimal]:
    """Sorts energy before animals and tonnes, and each with the largest first."""
    unit = portion.statistic.cell.unit
    return unit.measure or "~", -abs(portion.amount) * unit.scale


def open_matters(portions: Sequence[Portion]) -> list[OpenMatter]:
    """In the order of their weight in their last year."""
    matters: dict[tuple[str, ...], OpenMatter] = {}
    for portion in portions:
        if portion.outcome != Outcome.OPEN or not portion.reason or not is_listed(portion):
            continue
        statistic, reason = portion.statistic, portion.reason
        if reason.key in (_UNKNOWN_FLOW, _UNKNOWN_PRODUCT):
            about, nfr = "", ""
        else:
            # A flow of fuels is one matter; each kind of animal is its own.
            about, nfr = statistic.flow.code if statistic.flow else statistic.cell.flow, portion.target.nfr
            if statistic.cell.unit.measure == "head":
                about += statistic.cell.product
            elif reason.key == _REFUSED:
                about = ""
        key = statistic.file, reason.key, str(reason.values), about, nfr
        matters.setdefault(key, OpenMatter(statistic.file, reason, nfr)).portions.append(portion)

    def order(matter: OpenMatter) -> tuple[str, Decimal]:
        weights = list(map(weight, matter.latest))
        return weights[0][0], weights[0][1] if matter.is_about_names else sum((size for _, size in weights), Decimal(0))

    return sorted(matters.values(), key=order)


def open_observations(matters: Sequence[OpenMatter], wording: Mapping[str, Text]) -> Iterator[Observation]:
    """One finding for each matter, with all its years."""
    for rank, matter in enumerate(matters):
        lacks_number = isinstance(matter.portions[0].statistic.cell.value, NoNumber)
        check = "statistics-without-number" if lacks_number else "statistics-not-placed"
        values = matter.values(wording)
        yield from (Observation(check, matter.nfr, "", year, f"{rank:06}", values) for year in matter.years)


def questions(matters: Sequence[OpenMatter], known: Vocabulary, finder: StratumFinder) -> Iterator[Question]:
    """Rows for statistics_map that change nothing until they are filled in. Those about names come first."""
    waiting = sorted((portion for matter in matters for portion in matter.portions if portion.amount), key=weight)
    in_file_order = sorted(waiting, key=lambda portion: (portion.statistic.file, portion.statistic.cell.origin))
    statistics = [portion.statistic for portion in in_file_order]
    for flow in dict.fromkeys(item.cell.flow for item in statistics if item.cell.flow and not item.flow):
        yield Question({"flow": flow}, _about_name(flow, known.flows))
    for product in dict.fromkeys(item.cell.product for item in statistics if not item.product):
        yield Question({"product": product}, _about_name(product, known.products, finder.product_of(product)))
    for matter in matters:
        if not matter.is_about_names:
            yield from _about_places(matter, finder)


def _about_name(name: str, terms: Terms, as_fuel: Term | None = None) -> Message:
    if len(shared := terms.named(name)) > 1:
        return say("statistics.ask.shared-name", codes=[f"{term.code} ({term.name})" for term in shared])
    # Anything looser than a slip of the hand offers "machinery" for "chemical other".
    near = next((known for known in terms.names if resembles(name, known)), as_fuel.name if as_fuel else "")
    return say("statistics.ask.name", near=near)


def _about_places(matter: OpenMatter, finder: StratumFinder) -> Iterator[Question]:
    # Products that are one fuel, such as diesel and the biodiesel in it, share their rows.
    alike: dict[tuple[str, ...], list[Portion]] = defaultdict(list)
    for portion in sorted(matter.portions, key=weight):
        if portion.amount:
            cell, product = portion.statistic.cell, portion.statistic.product
            alike[cell.flow, *((product and product.fuels[-1:]) or [cell.product])].append(portion)
    for portions in alike.values():
        first = portions[0].statistic
        products = "; ".join(dict.fromkeys(portion.statistic.cell.product for portion in portions))
        cells = {"flow": first.cell.flow, "product": products}
        choices = portions[0].choices
        usable = [
            choice for choice in choices if not finder.resolve(dict(choice), first.product, first.cell.unit).fault
        ]
        for choice in usable or choices:
            yield Question(cells | {"share": NOT_YET} | choice, say("statistics.ask.share", has_table=bool(usable)))
        if not choices:
            yield Question(cells, matter.reason)
