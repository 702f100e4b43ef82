"""Everything that is data rather than engine: chapters, trees, checks and wording."""

from attrs import field, frozen

from decide.model.catalogue import Chapter, Factor
from decide.model.findings import Check
from decide.model.formula import Formula
from decide.model.own_processes import OwnProcess
from decide.model.text import Text
from decide.model.tree import Tree

RULES_FORMAT = 1
# The tree of every category that has none of its own.
STANDARD_TREE = "standard"
FORMULAS_FOLDER = "factors/formulas/"
CHECKS_FOLDER = "trees/checks"
MAPPINGS_FOLDER = "mappings"


@frozen(eq=False)
class Rules:
    """`chapters` is by NFR code, so a chapter with several categories stands in it several times.

    `database` names the factor database that adds to the chapters, if any. `successors` holds what it has in the place
    of a shipped factor, by category and that factor's id.
    """

    chapters: dict[str, Chapter]
    trees: dict[str, Tree]
    checks: dict[str, Check]
    wording: dict[str, Text]
    database: str = ""
    successors: dict[tuple[str, str], Factor] = field(factory=dict)
    # The files that place published statistics. They are read only by a project that has some.
    mappings: dict[str, bytes] = field(factory=dict, kw_only=True)
    # What a project has added to `chapters` by its own factors.
    own_processes: tuple[OwnProcess, ...] = field(default=(), kw_only=True)
    # The formulas that stand in files of their own, by name.
    formulas: dict[str, Formula] = field(factory=dict)

    def tree_of(self, nfr: str) -> Tree:
        return self.trees[self.chapters[nfr].tree]

    def distinct_chapters(self) -> list[Chapter]:
        return list(dict.fromkeys(self.chapters.values()))
