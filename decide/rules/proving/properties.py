"""Reading the properties that trees must have, from trees/properties/."""

from collections.abc import Collection, Iterator
from decimal import Decimal
from hashlib import sha256

from attrs import frozen

from decide.model.faults import Origin
from decide.model.rules import RULES_FORMAT
from decide.model.tree import COMPARISONS, Answer, Threshold
from decide.rules.keys.trees import IMPLICATION, LEAF_ATTRIBUTES, NONE, OWN, PROPERTIES_FILE, TIER_ORDER, WAIVER
from decide.rules.strict_yaml import Node, load_yaml, read_each, read_entries
from decide.rules.vocabulary import FACILITY_QUANTITIES, FACTS, PLANT_SIZE

FOLDER = "trees/properties/"
# The first digits of the SHA-256 of each file that an earlier release shipped.
_SUPERSEDED = {
    "b85cd7d0ac36645d",  # findings.yaml of 0.1.0
    "eb1790af03ae2f75",  # methods.yaml of 0.1.0
    "baadfab2e6da186e",  # findings.yaml of 0.2.0
    "dab6c6d5de546196",  # methods.yaml of 0.2.0
}


@frozen
class Pattern:
    """Holds where each thing named has one of the values listed. A quantity's None stands for unknown."""

    leaf: dict[str, frozenset[str]]
    facts: dict[str, frozenset[Answer]]
    quantities: dict[str, tuple[Threshold | None, ...]]


@frozen(eq=False)
class Property:
    """Wherever `given` holds, one of `then` must; or, with `rises_with`, more information never lowers the tier."""

    name: str
    says: str
    origin: Origin
    trees: tuple[str, ...]
    given: Pattern
    then: tuple[Pattern, ...]
    rises_with: tuple[str, ...]
    is_own: bool = False

    def names(self, fact: str) -> bool:
        return any(fact in pattern.facts for pattern in (self.given, *self.then))

    def applies_to(self, tree: str) -> bool:
        return tree in (self.trees or (tree,))

    def thresholds(self) -> Iterator[Threshold]:
        for pattern in (self.given, *self.then):
            yield from (test for tests in pattern.quantities.values() for test in tests if test)


@frozen
class Waiver:
    """A project's statement that some of its trees depart from a property, and why."""

    property: str
    trees: tuple[str, ...]
    reason: str
    origin: Origin


@frozen
class PropertyTerms:
    """What a property may speak of, besides the engine's own facts and methods."""

    trees: Collection[str]
    checks: Collection[str]
    judged_facts: Collection[str]
    quantities: Collection[str] = ()


def is_superseded(content: bytes) -> bool:
    """Whether a file is an unchanged copy of an earlier release's, which does not know the trees' later branches."""
    return sha256(content.replace(b"\r\n", b"\n")).hexdigest()[:16] in _SUPERSEDED


def read_properties(content: bytes, name: str, names: PropertyTerms) -> tuple[list[Property], tuple[Waiver, ...]]:
    """The properties of one file, and its waivers."""
    document = load_yaml(content, name)
    document.require_format(RULES_FORMAT)
    document.mapping(PROPERTIES_FILE)
    facts = (*FACTS, *names.judged_facts, *document.get("judged_facts").texts())
    quantities = tuple(sorted({*FACILITY_QUANTITIES, PLANT_SIZE, *names.quantities}))
    attributes = {**LEAF_ATTRIBUTES, "finding": (*names.checks, NONE, OWN)}

    def choices(node: Node, accepted: Collection[str]) -> tuple[str, ...]:
        return tuple(item.choice(accepted) for item in node.items())

    def pattern(node: Node) -> Pattern:
        entries = {key: node[key] for key in node.mapping((*attributes, *facts, *quantities))}
        return Pattern(
            {key: frozenset(choices(entry, attributes[key])) for key, entry in entries.items() if key in attributes},
            {
                key: frozenset(map(Answer, choices(entry, list(Answer))))
                for key, entry in entries.items()
                if key in facts
            },
            {key: tuple(map(_test, entry.items())) for key, entry in entries.items() if key in quantities},
        )

    def read(node: Node) -> Property:
        rises = choices(node.get("tier_rises_with"), (*facts, *quantities))
        node.mapping(TIER_ORDER if rises else IMPLICATION)
        then = () if rises else tuple(map(pattern, node["then"].items()))
        trees = choices(node.get("trees"), names.trees)
        return Property(node.key, node["says"].text(), node.origin, trees, pattern(node.get("if")), then, rises)

    def waiver(node: Node) -> Waiver:
        node.mapping(WAIVER)
        return Waiver(node["property"].text(), choices(node["trees"], names.trees), node["reason"].text(), node.origin)

    return [*read_entries(document.get("properties"), read).values()], read_each(
        document.get("waivers").items(), waiver
    )


def _test(node: Node) -> Threshold | None:
    if (text := node.text()) == Answer.UNKNOWN:
        return None
    limit = text.lstrip("<>=")
    comparison = text.removesuffix(limit)
    if comparison not in COMPARISONS or not limit.strip().replace(".", "", 1).isdecimal():
        node.fail(f'"{text}" is not a comparison.', 'Write it like "> 0.9", or write unknown.')
    return Threshold(node.key, comparison, Decimal(limit))
