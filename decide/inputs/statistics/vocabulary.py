"""The shipped mapping, from the files under mappings/: known flows and products, their sums, and where they go."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import lru_cache

from attrs import define, evolve, field, frozen

from decide.inputs.codes import nfr_code
from decide.inputs.statistics.mapping_keys import COMPANION, FAMILY, MAPPING, NAMING_COLUMNS, RULE, STAND_IN, TERM
from decide.model.faults import Origin, suggest
from decide.model.rules import RULES_FORMAT
from decide.model.spelling import fold
from decide.rules.strict_yaml import Node, load_yaml

_CODE_AND_LABEL = re.compile(r"([A-Z0-9_\-]+): ?(.+)")
_OCCURRENCE = re.compile(r" \[\d+\]$")
_FOOTNOTE = re.compile(r"(?<=[^\W\d])\s*\d\)$|[*¹²³⁴⁾]+$")


@lru_cache(maxsize=16384)
def name_key(text: str) -> str:
    """What the names of flows and products are compared by: no case, punctuation or footnote mark."""
    return fold(_FOOTNOTE.sub("", text).replace("&", " and "))


def is_numbered(label: str) -> bool:
    """Whether a name has the number that tells it from its namesakes, as "Coke ovens [2]" has."""
    return bool(_OCCURRENCE.search(label))


def spellings(label: str) -> tuple[str, ...]:
    """A published name, followed by its two halves if it is a code with its label, as in "G3000: Natural gas"."""
    return (label, *found.groups()) if (found := _CODE_AND_LABEL.fullmatch(label)) else (label,)


@frozen(eq=False)
class Term:
    """A flow or a product. `sums` are the codes of all that it is part of, however far up."""

    code: str
    name: str
    sums: frozenset[str] = frozenset()
    left_out: str = ""
    signed: bool = False
    fuels: tuple[str, ...] = ()
    ncv: Decimal | None = None
    net_to_gross: Decimal | None = None
    counts: str = ""
    assumes: str = ""

    def holds(self, other: "Term") -> bool:
        """Whether the other term is this one or a part of it."""
        return other is self or self.code in other.sums


@frozen
class Rule:
    """Where a flow goes: to `columns`, or to `choices` in shares that only the compiler knows.

    `asks` names what is asked for instead of shares.
    """

    origin: Origin
    products: tuple[str, ...]
    columns: dict[str, str]
    choices: tuple[dict[str, str], ...]
    assumes: str
    asks: str


@frozen
class StandIn:
    """Other columns to try for a fuel that has no table in a category. No `categories` or `fuels` means any."""

    categories: tuple[str, ...]
    fuels: tuple[str, ...]
    columns: dict[str, str]
    assumes: str

    def fits(self, nfr: str, names: set[str]) -> bool:
        """Whether it is for this category, and for a fuel that has one of these names."""
        return nfr in (self.categories or [nfr]) and not names.isdisjoint(self.fuels or names)


@frozen
class Companion:
    """The activity of the categories `of` is also that of `categories`, unless it has the column `unless`."""

    of: tuple[str, ...]
    categories: tuple[str, ...]
    unless: str


@define
class Terms:
    """The flows, or the products, by code and by the key of a name. `names` are as they are written."""

    by_code: dict[str, Term] = field(factory=dict)
    by_name: dict[str, list[Term]] = field(factory=lambda: defaultdict(list))
    names: dict[str, Term] = field(factory=dict)
    families: list[tuple[re.Pattern[str], Term]] = field(factory=list)

    def named(self, label: str) -> list[Term]:
        """The terms that a published name can mean."""
        texts = spellings(_OCCURRENCE.sub("", label))
        for text in texts:
            if found := self.by_name.get(name_key(text)):
                return found
        return [term for pattern, term in self.families if any(map(pattern.fullmatch, texts))][:1]

    def is_sum(self, term: Term) -> bool:
        """Whether any term is a part of this one."""
        return any(term.code in other.sums for other in self.by_code.values())

    def whole(self, term: Term) -> Term:
        """The largest sum that a term is part of; itself if there is none."""
        return next((self.by_code[code] for code in sorted(term.sums) if not self.by_code[code].sums), term)


@define
class Vocabulary:
    """`areas` holds every spelling of a country under each of them; `units` our spelling under the publisher's."""

    flows: Terms = field(factory=Terms)
    products: Terms = field(factory=Terms)
    rules: dict[str, list[Rule]] = field(factory=lambda: defaultdict(list))
    stand_ins: list[StandIn] = field(factory=list)
    companions: list[Companion] = field(factory=list)
    replaced_whole: set[str] = field(factory=set)
    spans: dict[str, tuple[str, ...]] = field(factory=dict)
    areas: dict[str, tuple[str, ...]] = field(factory=dict)
    units: dict[str, str] = field(factory=dict)

    def rule_for(self, flow: Term | None, product: Term | None) -> Rule | None:
        """The last rule that fits. One that names no product is for fuels."""
        rules = self.rules.get(flow.code, ()) if flow else ()
        fitting = [rule for rule in rules if not rule.products or (product and product.code in rule.products)]
        return fitting[-1] if fitting else None

    def area_keys(self, area: str) -> frozenset[str]:
        """Every spelling of an area, folded."""
        return frozenset(map(fold, self.areas.get(fold(area), (area,))))


def load_vocabulary(files: Mapping[str, bytes]) -> Vocabulary:
    """Raises InputError if a project's own file under mappings/ is unsound."""
    return _load(tuple(files.items()))


@lru_cache(maxsize=2)
def _load(files: tuple[tuple[str, bytes], ...]) -> Vocabulary:
    documents = [load_yaml(content, name) for name, content in files]
    for document in documents:
        document.require_format(RULES_FORMAT)
        document.mapping(MAPPING)

    def entries(section: str) -> dict[str, Node]:
        return {key: node for document in documents for key, node in document.get(section).mapping().items()}

    def items(section: str) -> list[Node]:
        return [node for document in documents for node in document.get(section).items()]

    known = Vocabulary(_terms(entries("flows")), _terms(entries("products")))
    known.flows.families = list(map(_family, items("flow_families")))
    for node in items("rules"):
        rule = _rule(node, known.products)
        for code in _codes(node["flows"], known.flows.by_code):
            known.rules[code].append(rule)
    known.stand_ins = list(map(_stand_in, items("stand_ins")))
    known.companions = list(map(_companion, items("companions")))
    known.replaced_whole = {node.read(nfr_code) for node in items("replaced_whole")}
    known.spans = {fuel: node.texts() for fuel, node in entries("spans").items()}
    for code, node in entries("areas").items():
        known.areas |= dict.fromkeys(map(fold, (code, *node.texts())), (code, *node.texts()))
    known.units = {fold(text): unit for unit, node in entries("units").items() for text in node.texts()}
    return known


def _codes(node: Node, known: Iterable[str]) -> tuple[str, ...]:
    for item in node.items():
        if item.text() not in known:
            item.fail(f'"{item.text()}" is not known here.', suggest(item.text(), known))
    return node.texts()


def _terms(nodes: dict[str, Node]) -> Terms:
    parents = {code: _codes(node.get("in"), nodes) for code, node in nodes.items()}
    terms = Terms()
    for code, node in nodes.items():
        node.mapping(TERM)
        sums, above = set[str](), set(parents[code])
        while above:
            sums |= above
            above = {parent for child in above for parent in parents[child]} - sums
        if code in sums:
            node.fail("this is a part of itself.", "Correct `in`.")
        names = node.get("names").texts()
        ncv, ratio = (Decimal(str(node[key].number())) if node.get(key) else None for key in ("ncv", "net_to_gross"))
        term = Term(code, next(iter(names), code), frozenset(sums), node.get("left_out").text())
        term = evolve(term, signed=node.get("signed").flag(), fuels=node.get("fuel").texts(), ncv=ncv)
        term = evolve(term, net_to_gross=ratio, counts=node.get("counts").text(), assumes=node.get("assumes").text())
        terms.by_code[code] = term
        terms.names |= dict.fromkeys((code, *names), term)
        for key in dict.fromkeys(map(name_key, (code, *names))):
            terms.by_name[key].append(term)
    return terms


def _family(node: Node) -> tuple[re.Pattern[str], Term]:
    node.mapping(FAMILY)
    try:
        pattern = re.compile(node["pattern"].text(), re.I)
    except re.error:
        node["pattern"].fail("this is not a regular expression.", "Compare it with the shipped file.")
    return pattern, Term("", "", left_out=node["left_out"].text())


def _columns(node: Node) -> dict[str, str]:
    named = {key: node[key] for key in NAMING_COLUMNS if node.get(key)}
    return {key: value.read(nfr_code) if key == "nfr" else value.text() for key, value in named.items()}


def _columns_alone(node: Node) -> dict[str, str]:
    node.mapping(NAMING_COLUMNS)
    return _columns(node)


def _rule(node: Node, products: Terms) -> Rule:
    node.mapping(RULE)
    choices = tuple(map(_columns_alone, node.get("choices").items()))
    named = _codes(node.get("products"), products.by_code)
    return Rule(node.origin, named, _columns(node), choices, node.get("assumes").text(), node.get("asks").text())


def _categories(node: Node) -> tuple[str, ...]:
    return tuple(item.read(nfr_code) for item in node.items())


def _stand_in(node: Node) -> StandIn:
    node.mapping(STAND_IN)
    return StandIn(
        _categories(node.get("nfr")), node.get("fuels").texts(), _columns_alone(node["use"]), node.get("assumes").text()
    )


def _companion(node: Node) -> Companion:
    node.mapping(COMPANION)
    return Companion(_categories(node["of"]), _categories(node["nfr"]), node.get("unless").text())
