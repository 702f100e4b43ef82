"""Which shipped flow and product each published cell is, its sign, and what its parts leave of a sum."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import lru_cache, partial

from attrs import define, evolve

from decide.inputs.cells import shown
from decide.inputs.statistics.figures import NoNumber, PublishedCell
from decide.inputs.statistics.project_map import keys_of
from decide.inputs.statistics.published import Publication
from decide.inputs.statistics.strata import StratumFinder
from decide.inputs.statistics.vocabulary import Term, Terms, Vocabulary, is_numbered

# A sum may differ from its parts by their last digits, or by this much of itself.
ROUNDING = Decimal("1e-4")
# Starts the code that a flow or product gets if the shipped mapping has none for it.
_OWN = "own "


@define(eq=False)
class Statistic:
    """A published cell that is understood. A flow or product that is not known is None.

    `value` is positive for fuel that is used. `rest` is the same less all its parts in the file, and None where they
    cannot be subtracted. `slack` is how much of a rest may be rounding. `repeated` cells say the same as another.
    """

    file: str
    cell: PublishedCell
    flow: Term | None
    product: Term | None
    value: Decimal
    rest: Decimal | None = None
    has_parts: bool = False
    slack: Decimal = Decimal(0)
    repeated: bool = False

    @property
    def is_known(self) -> bool:
        """Whether it can be compared with the statistics of another file."""
        return bool(self.flow and self.product and not self.product.code.startswith(_OWN))

    @property
    def is_only_a_sum(self) -> bool:
        """Whether its parts account for all of it, or for more."""
        return self.has_parts and (self.rest is None or self.rest <= self.slack)


def understand(publication: Publication, finder: StratumFinder) -> list[Statistic]:
    """The statistics of a file, in the order of its cells, less the series that are zero throughout."""
    known, project_map = finder.known, finder.project_map
    file, cells = publication.entry.file, publication.cells
    flow_names, product_names = dict.fromkeys(cell.flow for cell in cells), {cell.product for cell in cells}
    own_flows = _meanings(flow_names, partial(project_map.meaning, project_map.flow_meanings, file=file))
    own_products = _meanings(product_names, partial(project_map.meaning, project_map.product_meanings, file=file))
    flows = _under_headings(flow_names, own_flows, known.flows)
    products = {
        name: own_products.get(name) or _sole(known.products.named(name)) or _by_its_fuel(name, file, finder)
        for name in product_names
    }
    # To name "Road [1]" in the map is to tell it from "Road [2]".
    told_apart = {*own_flows, *(name for name in flows if is_numbered(name) and project_map.names_flow(name))}
    told_apart |= {*own_products, *(name for name in products if is_numbered(name) and project_map.names_product(name))}
    statistics = [Statistic(file, cell, flows[cell.flow], products[cell.product], cell.number) for cell in cells]
    _settle_signs(statistics, known)
    _mark_repeats(statistics, told_apart)
    _subtract_parts(statistics)
    telling = {item.cell.name for item in statistics if item.rest or item.cell.value}
    return [statistic for statistic in statistics if statistic.cell.name in telling]


def _meanings(names: Iterable[str], meaning: Callable[[str], Term | None]) -> dict[str, Term]:
    return {name: term for name in names if (term := meaning(name))}


def _by_its_fuel(name: str, file: str, finder: StratumFinder) -> Term | None:
    """A product that the map gives only a fuel is a part of the same sums as the shipped product of that fuel."""
    for row in finder.project_map.rows_for(file, set(), keys_of(name, None, finder.known.products)):
        if like := finder.product_of(shown(row.columns.get("fuel", ""))):
            return evolve(like, code=_OWN + name, name=name)
    return None


def _sole(terms: list[Term]) -> Term | None:
    return terms[0] if len(terms) == 1 else None


def _under_headings(names: Iterable[str], own: dict[str, Term], flows: Terms) -> dict[str, Term | None]:
    """A name such as "Coke ovens" is settled by the sum above it, if every row between them is a part of that sum."""
    found: dict[str, Term | None] = {}
    headings: list[Term] = []
    for name in names:
        candidates = [own[name]] if name in own else flows.named(name)
        while headings and not any(map(headings[-1].holds, candidates)):
            headings.pop()
        if len(candidates) > 1 and headings:
            candidates = list(filter(headings[-1].holds, candidates))
        found[name] = term = _sole(candidates)
        if term and flows.is_sum(term):
            headings.append(term)
    return found


def _settle_signs(statistics: list[Statistic], known: Vocabulary) -> None:
    """The IEA writes inputs as negative. Each section of a balance shows its custom by the fuel that it burns."""
    sections: dict[Term, list[Statistic]] = defaultdict(list)
    wholes = {flow: known.flows.whole(flow) for flow in {statistic.flow for statistic in statistics} if flow}
    for statistic in statistics:
        if statistic.flow and wholes[statistic.flow].signed:
            sections[wholes[statistic.flow]].append(statistic)
    for section in sections.values():
        fuels = [statistic for statistic in section if statistic.product and statistic.product.fuels]
        burnt = [statistic for statistic in fuels if statistic.value and known.rule_for(statistic.flow, None)]
        if sum(statistic.value for statistic in burnt or fuels or section) < 0:
            for statistic in section:
                statistic.value = -statistic.value


def _mark_repeats(statistics: list[Statistic], told_apart: set[str]) -> None:
    """Two rows that the project gives one meaning are added. Two that are alike by themselves are not."""

    def identity(statistic: Statistic) -> tuple[object, ...]:
        cell = statistic.cell
        if cell.flow in told_apart or cell.product in told_apart:
            return cell.year, cell.flow, cell.product
        return cell.year, (statistic.flow and statistic.flow.code) or cell.flow, statistic.product or cell.product

    counts = Counter(identity(statistic) for statistic in statistics if statistic.value)
    for statistic in statistics:
        statistic.repeated = bool(statistic.value) and counts[identity(statistic)] > 1


@lru_cache(maxsize=64)
def _last_digit(number: Decimal) -> Decimal:
    return Decimal(1).scaleb(min(int(number.normalize().as_tuple().exponent), 0))


def _in_line(cell: PublishedCell, whole: Statistic) -> bool:
    return cell.flow == whole.cell.flow or cell.product == whole.cell.product


def _subtract_parts(statistics: list[Statistic]) -> None:
    """Works from the finest cells up, taking the rest of each out of every sum that holds it.

    A cell is so taken once out of a sum over both flows and products, whichever of the sums between the file has.
    """
    cells: dict[tuple[int, str, str], list[Statistic]] = defaultdict(list)
    understood: list[tuple[int, Term, Term, Statistic]] = []
    unknown = {(item.cell.year, item.cell.flow) for item in statistics if item.value and not item.product}
    itemised = {(item.cell.year, code) for item in statistics if item.flow for code in item.flow.sums}
    for statistic in statistics:
        statistic.rest = statistic.value
        statistic.has_parts = bool(statistic.flow and (statistic.cell.year, statistic.flow.code) in itemised)
        # A row that is not known has sums across it all the same, and such a column has sums down it.
        flow = statistic.flow or Term(_OWN + statistic.cell.flow, "")
        product = statistic.product or Term(_OWN + statistic.cell.product, "")
        if not statistic.repeated:
            cells[statistic.cell.year, flow.code, product.code].append(statistic)
            understood.append((len(flow.sums) + len(product.sums), flow, product, statistic))
    for _, flow, product, part in sorted(understood, key=lambda entry: -entry[0]):
        year, hidden = part.cell.year, part.cell.value in (NoNumber.CONFIDENTIAL, NoNumber.UNREADABLE)
        part.slack = max(part.slack, abs(part.value) * ROUNDING)
        if not part.value and not part.rest and not hidden:
            continue
        for flow_code in (flow.code, *flow.sums):
            for product_code in (product.code, *product.sums):
                wholes = cells.get((year, flow_code, product_code))
                if not wholes or (flow_code, product_code) == (flow.code, product.code):
                    continue
                # Of several rows or columns with one meaning, the sum of this cell stands in its own.
                whole = max(wholes, key=partial(_in_line, part.cell))
                # A product that is not known, or is withheld, may be what a sum of products has left.
                doubtful = product_code != product.code and (hidden or (year, whole.cell.flow) in unknown)
                _take_out(part, whole, doubtful=doubtful)


def _take_out(part: Statistic, whole: Statistic, *, doubtful: bool) -> None:
    whole.has_parts = True
    if isinstance(whole.cell.value, NoNumber):
        return
    if doubtful or part.rest is None or whole.cell.unit != part.cell.unit:
        whole.rest = None
    elif whole.rest is not None:
        whole.rest -= part.rest
        whole.slack += _last_digit(part.value)
