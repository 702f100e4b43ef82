"""Everything that is data rather than engine: chapters, trees, checks and wording."""

from attrs import frozen

from decide.model.catalogue import Chapter
from decide.model.findings import Check
from decide.model.text import Text
from decide.model.tree import Tree

RULES_FORMAT = 1


@frozen(eq=False)
class Rules:
    """`chapters` is by NFR code, so a chapter with several categories stands in it several times."""

    chapters: dict[str, Chapter]
    trees: dict[str, Tree]
    checks: dict[str, Check]
    wording: dict[str, Text]

    def tree_of(self, nfr: str) -> Tree:
        return self.trees[self.chapters[nfr].tree]

    def distinct_chapters(self) -> list[Chapter]:
        return list(dict.fromkeys(self.chapters.values()))
