"""The words that drawings add of their own."""

from collections.abc import Mapping
from functools import cache

from attrs import frozen

from decide.files import SHIPPED, read_file
from decide.model.text import Text
from decide.model.tree import Leaf, Question
from decide.rules.load import load_wording
from decide.rules.wording import WORDING_FOLDER, fill, format_number

Wording = Mapping[str, Text] | None


@cache
def _shipped() -> dict[str, Text]:
    names = [f"{WORDING_FOLDER}/{topic}.yaml" for topic in ("drawing", "explain")]
    wording = load_wording({name: read_file(SHIPPED / name) for name in names})
    return {key: text for key, text in wording.items() if key.startswith(("drawing.", "answer.", "status."))}


@frozen
class DrawingWords:
    """`own` holds what a project words differently. It is a tuple so that a drawing can be cached by its words.

    Without `sections`, the nodes of a tree do not cite theirs.
    """

    language: str
    own: tuple[tuple[str, Text], ...] = ()
    sections: bool = True

    @classmethod
    def of(cls, language: str, wording: Wording) -> "DrawingWords":
        """Keeps of `wording` only what differs from the shipped words of drawings."""
        given = wording or {}
        return cls(
            language, tuple((key, given[key]) for key, text in _shipped().items() if given.get(key, text) != text)
        )

    def __call__(self, key: str, /, **values: object) -> str:
        return fill(dict(self.own).get(key) or _shipped()[key], values, self.language)

    def number(self, value: float, digits: int = 3) -> str:
        return format_number(value, digits, self.language)

    def percent(self, share: float, decimals: int = 0) -> str:
        return f"{self.number(round(share * 100, decimals), 6)} %"

    def note(self, node: Question | Leaf) -> str:
        """What stands under a node's text: a leaf's tier and status, the section, and whether the rule is ours."""
        parts = []
        if isinstance(node, Leaf):
            parts += [self("drawing.tier", tier=node.tier[1:])] if node.tier else []
            parts += [self(f"status.{node.status}")] if node.status != "ok" else []
        elif node.provisional_if:
            parts.append(self("drawing.provisional-if", answer=self(f"answer.{node.provisional_if}")))
        parts += [self("drawing.section", section=node.section)] if self.sections else []
        return ", ".join([*parts, self("drawing.ours")] if node.ours else parts)
