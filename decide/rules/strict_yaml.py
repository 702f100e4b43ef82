"""The one YAML reader. Every scalar stays text until its reader asks for a type, and keeps its line.

So `NO` is not false, `010101` not octal and `3.10` not 3.1; a repeated key is an error; and no tag can run code.
"""

import math
from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache
from typing import NoReturn, TypeVar

import yaml
from attrs import define, field

from decide.model.faults import BadValueError, Fault, InputError, Origin, suggest
from decide.model.text import LANGUAGES, Text

MOST_BYTES = 20 * 2**20
MOST_DEPTH = 50
MOST_VALUES = 1_000_000

_PARSER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
FLAGS = {"true": True, "yes": True, "false": False, "no": False}
T = TypeVar("T")


@define
class Node:
    """A value with its place. A missing or empty value reads as empty text, an empty list or an empty mapping."""

    origin: Origin
    key: str = ""
    value: "str | list[Node] | dict[str, Node]" = ""
    size: int = field(default=1, repr=False)

    def __bool__(self) -> bool:
        return bool(self.value)

    def fail(self, cause: str, mend: str = "") -> NoReturn:
        raise InputError(Fault(self.origin, cause, mend, self.key))

    def mapping(self, allowed: Collection[str] | None = None) -> "dict[str, Node]":
        if not self.value:
            return {}
        if not isinstance(self.value, dict):
            self.fail("this must be a mapping.", "Write it as `key: value` lines.")
        if allowed is not None and (unknown := [node for key, node in self.value.items() if key not in allowed]):
            cause = "this key is not known here."
            raise InputError(*(Fault(node.origin, cause, suggest(node.key, allowed), node.key) for node in unknown))
        return self.value

    def get(self, key: str) -> "Node":
        found = self.mapping().get(key)
        return Node(self.origin, key) if found is None else found

    def __getitem__(self, key: str) -> "Node":
        """A value that must be there."""
        if not (node := self.get(key)):
            node.fail("this is missing.", f"Add `{key}:` with a value.")
        return node

    def items(self) -> "list[Node]":
        """A list; one value alone is a list of one."""
        return self.value if isinstance(self.value, list) else [self] if self.value else []

    def text(self) -> str:
        if not isinstance(self.value, str):
            self.fail("this must be a single value.", "Put it in quotes if it holds a colon, a brace or a bracket.")
        return self.value

    def texts(self) -> tuple[str, ...]:
        return tuple(item.text() for item in self.items())

    def read(self, parse: Callable[[str], T]) -> T:
        try:
            return parse(self.text())
        except BadValueError as error:
            self.fail(error.cause, error.mend)

    def choice(self, accepted: Collection[str], default: str = "") -> str:
        if not self.value:
            return default
        if self.text() not in accepted:
            self.fail(f'"{self.text()}" is not known here.', suggest(self.text(), accepted))
        return self.text()

    def number(self) -> float:
        try:
            if math.isfinite(value := float(self.text())):
                return value
        except ValueError:
            pass
        self.fail(f'"{self.text()}" is not a number.', "Write it with a decimal point, as in 0.95.")

    def optional_number(self) -> float | None:
        return self.number() if self.value else None

    def flag(self) -> bool:
        if self.value and self.text().lower() not in FLAGS:
            self.fail(f'"{self.text()}" is neither true nor false.', "Write true or false.")
        return FLAGS.get(self.text().lower(), False)

    def translated(self) -> Text:
        """`{en: ..., ru: ...}`, or one text that stands for both."""
        if isinstance(self.value, str):
            return Text.plain(self.value)
        self.mapping(LANGUAGES)
        return Text(self["en"].text(), (self.get("ru") or self["en"]).text())

    def require_format(self, newest: int) -> None:
        """A file that states no format has the first."""
        if (stated := self.get("format")) and stated.text() not in map(str, range(1, newest + 1)):
            stated.fail(
                f"format {stated.text()} is not one that this release reads (up to {newest}).", "Upgrade decide."
            )


def read_each(nodes: Iterable[Node], read: Callable[[Node], T]) -> tuple[T, ...]:
    """Reads every node, so that one fault does not hide the next."""
    values: list[T] = []
    errors: list[InputError] = []
    for node in nodes:
        try:
            values.append(read(node))
        except InputError as error:
            errors.append(error)
    if errors:
        raise InputError(*(fault for error in errors for fault in error.faults))
    return tuple(values)


def read_entries(node: Node, read: Callable[[Node], T], allowed: Collection[str] | None = None) -> dict[str, T]:
    def entry(child: Node) -> tuple[str, T]:
        if allowed is not None and child.key not in allowed:
            child.fail(f'"{child.key}" is not known here.', suggest(child.key, allowed))
        return child.key, read(child)

    return dict(read_each(node.mapping().values(), entry))


def load_yaml(content: bytes | str, name: str) -> Node:
    whole = Node(Origin(name))
    if len(content) > MOST_BYTES:
        whole.fail(f"the file is larger than the limit of {MOST_BYTES // 2**20} MB for YAML.", "Move data to tables.")
    try:
        documents = _build(yaml.parse(content, Loader=_PARSER), name)
    except yaml.MarkedYAMLError as error:
        whole.origin = Origin(name, row=error.problem_mark.line + 1 if error.problem_mark else 0)
        whole.fail(f"this is not valid YAML ({error.problem}).", "Check indents (spaces, not tabs), colons and quotes.")
    except (yaml.YAMLError, UnicodeError):
        whole.fail("this is not readable text.", "Save the file as UTF-8.")
    if len(documents) > 1:
        documents[1].fail("a second YAML document starts here.", "Remove the `---` line.")
    return documents[0] if documents else whole


def _build(events: Iterator[yaml.Event], name: str) -> list[Node]:
    documents: list[Node] = []
    open_nodes = [Node(Origin(name), value=documents)]
    anchors: dict[str, Node] = {}
    key: Node | None = None
    count = 0
    line = cache(lambda number: Origin(name, "", number))
    for event in events:
        if not isinstance(event, yaml.NodeEvent):
            if isinstance(event, yaml.CollectionEndEvent):
                closed = open_nodes.pop()
                open_nodes[-1].size += closed.size - 1
            continue
        parent = open_nodes[-1]
        node = _node(event, line(event.start_mark.line + 1 if event.start_mark else 0), anchors, open_nodes)
        count += node.size
        if count > MOST_VALUES:
            node.fail(f"the file has more than {MOST_VALUES:,} values once aliases are expanded.", "Use fewer aliases.")
        if isinstance(parent.value, list):
            node.key = parent.key
            parent.value.append(node)
        elif key is None:
            key = _key(node, parent)
            continue
        elif isinstance(parent.value, dict):
            node.key, node.origin, key = key.key, key.origin, None
            parent.value[node.key] = node
        parent.size += node.size
        if isinstance(event, yaml.CollectionStartEvent):
            open_nodes.append(node)
            if len(open_nodes) > MOST_DEPTH:
                node.fail(f"values are nested more than {MOST_DEPTH} deep.", "Flatten the file.")
    return documents


def _node(event: yaml.NodeEvent, origin: Origin, anchors: dict[str, Node], open_nodes: list[Node]) -> Node:
    node = Node(origin)
    if isinstance(event, yaml.AliasEvent):
        target = anchors.get(event.anchor or "")
        if target is None or any(target is outer for outer in open_nodes):
            node.fail(f"the alias *{event.anchor} refers to nothing that is complete above it.", "Write the value out.")
        node.value, node.size = target.value, target.size
        return node
    if tag := getattr(event, "tag", None):
        node.fail(f"the tag {tag} is not allowed.", "Write a plain value.")
    if isinstance(event, yaml.ScalarEvent):
        node.value = "" if not event.style and event.value in ("~", "null") else event.value.strip()
    else:
        node.value = {} if isinstance(event, yaml.MappingStartEvent) else []
    if event.anchor:
        anchors[event.anchor] = node
    return node


def _key(node: Node, parent: Node) -> Node:
    node.key = node.text()
    if (earlier := parent.mapping().get(node.key)) is not None:
        node.fail(f"this key is repeated; it first stands on line {earlier.origin.row}.", "Merge the two.")
    return node
