"""Published statistics: the files that a project names, and the account of what became of their cells."""

from enum import StrEnum

from attrs import frozen

from decide.model.faults import Origin
from decide.model.text import Message

# The key of the derivation of a row that is made from a published cell starts with this.
FROM_STATISTICS = "statistics.row"


@frozen
class StatisticsFile:
    """An entry of `statistics` in inventory.yaml. `years` and `unit` state what the file does not, or choose in it."""

    origin: Origin
    file: str
    area: str = ""
    years: tuple[int, ...] = ()
    unit: str = ""
    sheet: str = ""
    item: str = ""
    reference: str = ""


class Outcome(StrEnum):
    """What became of a published amount."""

    PLACED = "placed"
    REPLACED = "replaced"  # By the compiler's own rows, or by a file that is listed earlier.
    LEFT_OUT = "left-out"
    OPEN = "open"  # It could count, and waits for the compiler.
    SUM = "sum"


@frozen
class Posting:
    """A published cell, or a part of one, with its outcome. `published` and `amount` are in `unit`.

    The `amount` of a sum is what its parts leave of it. `rule` is the rule of a mapping that decided, if any did.
    """

    origin: Origin
    column: str
    year: int
    flow: str
    product: str
    published: float | None
    amount: float | None
    unit: str
    flags: str
    outcome: Outcome
    reason: Message | None = None
    nfr: str = ""
    source: str = ""
    rule: Origin | None = None


@frozen
class ProductBalance:
    """One product's uses in a year. `published` is what the file's own totals give; None if it has no totals."""

    file: str
    year: int
    product: str
    unit: str
    published: float | None
    placed: float
    replaced: float
    left_out: float
    open: float
    agrees: bool

    @property
    def difference(self) -> float | None:
        """What the totals hold beyond the cells that are accounted for."""
        accounted = self.placed + self.replaced + self.left_out + self.open
        return None if self.published is None else self.published - accounted


@frozen
class Question:
    """A row of `statistics_map` for the compiler to complete. `cells` are those that can be filled in already."""

    cells: dict[str, str]
    note: Message


@frozen
class StatisticsAccount:
    """All that a run did with its statistics. `questions` are in the order of their weight."""

    postings: tuple[Posting, ...] = ()
    reconciliation: tuple[ProductBalance, ...] = ()
    questions: tuple[Question, ...] = ()
    to_collect: tuple[Message, ...] = ()
