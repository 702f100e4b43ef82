"""The table statistics_map: what a project's names mean, and where it places, splits or leaves out a statistic."""

from collections import defaultdict
from decimal import Decimal

from attrs import define, field, frozen

from decide.inputs.cells import Cell
from decide.inputs.codes import nfr_code
from decide.inputs.columns import STATISTICS_MAP_OWN_COLUMNS
from decide.inputs.numbers import Numbers, is_percent, year_of
from decide.inputs.reading import Reading, Row
from decide.inputs.statistics.figures import PublishedCell
from decide.inputs.statistics.vocabulary import Term, Terms, Vocabulary, name_key, spellings
from decide.model.faults import BadValueError, Fault, Origin, suggest
from decide.model.spelling import fold

# In the place of a share that is still to be found.
NOT_YET = "?"
# Shares that are typed as 33.3 % three times still make a whole.
SHARE_ROUNDING = Decimal("0.0015")
_REST = {fold("rest"), fold("остаток")}
_NO = {fold(word) for word in ("no", "false", "0", "нет")}


@frozen(eq=False)
class MapRow:
    """`flows` and `products` are keys of names; none means any. `columns` are cells of the activity row to make.

    `share` is None for all of the statistic. `takes_rest` is for what the other shares leave.
    """

    origin: Origin
    file: str
    flows: frozenset[str]
    products: frozenset[str]
    columns: dict[str, Cell]
    share: Decimal | None = None
    takes_rest: bool = False
    leave_out: str = ""
    from_year: int | None = None
    to_year: int | None = None

    def holds_in(self, year: int) -> bool:
        return (self.from_year or year) <= year <= (self.to_year or year)


@frozen(eq=False)
class Meaning:
    """A row that gives a name of the project's to a shipped flow or product."""

    origin: Origin
    file: str
    term: Term


@define
class ProjectMap:
    """`used` gathers the rows that a cell has matched. `numbers` and `headings` are for reading a row's cells again."""

    rows: list[MapRow] = field(factory=list)
    flow_meanings: dict[str, list[Meaning]] = field(factory=lambda: defaultdict(list))
    product_meanings: dict[str, list[Meaning]] = field(factory=lambda: defaultdict(list))
    numbers: Numbers = field(factory=Numbers)
    headings: dict[str, str] = field(factory=dict)
    used: set[Origin] = field(factory=set)

    def meaning(self, meanings: dict[str, list[Meaning]], label: str, file: str) -> Term | None:
        """What the project says that a published name means. A row for the file comes before one for any."""
        fitting = [
            row for text in spellings(label) for row in meanings.get(name_key(text), ()) if row.file in ("", file)
        ]
        self.used.update(row.origin for row in fitting)
        return max(fitting, key=lambda row: bool(row.file)).term if fitting else None

    def names_flow(self, label: str) -> bool:
        return (key := name_key(label)) in self.flow_meanings or any(key in row.flows for row in self.rows)

    def names_product(self, label: str) -> bool:
        return (key := name_key(label)) in self.product_meanings or any(key in row.products for row in self.rows)

    def rows_for(self, file: str, flows: set[str], products: set[str]) -> list[MapRow]:
        """The rows of any year that name one of these keys in each column that they fill."""
        return [
            row
            for row in self.rows
            if row.file in ("", file)
            and (not row.flows or not row.flows.isdisjoint(flows))
            and (not row.products or not row.products.isdisjoint(products))
        ]

    def unused(self) -> list[Origin]:
        """The rows that say something, but of no cell that could be placed."""
        meanings = (
            row for table in (self.flow_meanings, self.product_meanings) for rows in table.values() for row in rows
        )
        return sorted({row.origin for row in self.rows}.union(row.origin for row in meanings) - self.used)


def keys_of(label: str, term: Term | None, terms: Terms) -> set[str]:
    """All that a row of the map may call a published flow or product: its own name, or a name of what it means."""
    others = (key for key, found in terms.by_name.items() if found == [term])
    return {*map(name_key, spellings(label)), *others} - {""}


def shares_of(rows: list[MapRow], cell: PublishedCell) -> list[Decimal]:
    """The part of a statistic that each of its rows takes. Raises BadValueError unless they can all hold."""
    if len(rows) == 1 and rows[0].share is None:
        return [Decimal(1)]
    places = ", ".join(str(row.origin.row) for row in rows)
    if sum(row.takes_rest for row in rows) > 1 or any(row.share is None and not row.takes_rest for row in rows):
        cause = f'rows {places} are all for "{cell.name}", and would count it more than once.'
        raise BadValueError(cause, 'Give each a share, or "rest" to one of them, or keep them to different years.')
    total = sum(filter(None, (row.share for row in rows)), Decimal(0))
    if total > 1 + SHARE_ROUNDING:
        cause = f'the shares of "{cell.name}" in rows {places} come to {float(total) * 100:g} %.'
        raise BadValueError(cause, "Make them add up to no more than 100 %.")
    is_whole = total > 1 or (total >= 1 - SHARE_ROUNDING and not any(row.takes_rest for row in rows))
    whole = total if is_whole else Decimal(1)
    return [Decimal(1) - total / whole if row.share is None else row.share / whole for row in rows]


def read_project_map(reading: Reading | None, known: Vocabulary) -> ProjectMap:
    """Rows that are not filled in yet are passed over. Faults go to the reading's log."""
    if reading is None:
        return ProjectMap()
    table = reading.table
    own = {column.name for column in STATISTICS_MAP_OWN_COLUMNS}
    passed_on = [name for name in table.positions if name not in own]
    project_map = ProjectMap(numbers=reading.numbers, headings=table.units)
    for row in reading.rows():
        if row.text("share") == NOT_YET:
            continue
        file = row.text("file").replace("\\", "/")
        flows, products = _keys(row.text("flow")), _keys(row.text("product"))
        if row.text("means"):
            _add_meaning(project_map, row, file, flows, products, known)
        columns = {name: row.cell(name) for name in passed_on if row.cell(name) != ""}
        if row.text("nfr"):
            columns["nfr"] = row.attempt("nfr", nfr_code, row.text("nfr")) or ""
        takes_rest = fold(row.text("share")) in _REST
        share = None if takes_rest else row.optional("share", lambda cell: _share(reading, cell))
        leave_out = "" if fold(row.text("leave_out")) in _NO else row.text("leave_out")
        first, last = row.optional("from_year", year_of), row.optional("to_year", year_of)
        if not (leave_out or takes_rest or share is not None or columns.keys() - {"reference"}):
            continue
        if not flows and not products:
            row.refuse(BadValueError("this row names neither a flow nor a product.", "Name one, or both."))
        if leave_out and "nfr" in columns:
            row.refuse(BadValueError("this row both places and leaves out.", "Clear nfr or leave_out."), "leave_out")
        if first and last and first > last:
            row.refuse(BadValueError(f'"{first}-{last}" runs backwards.', "Put the earlier year first."), "from_year")
        if row.sound:
            project_map.rows.append(
                MapRow(row.origin, file, flows, products, columns, share, takes_rest, leave_out, first, last)
            )
    return project_map


def _keys(text: str) -> frozenset[str]:
    """Several names in one cell are separated by semicolons."""
    return frozenset(map(name_key, (text, *text.split(";")))) - {""}


def _share(reading: Reading, cell: Cell) -> Decimal:
    in_per_cent = is_percent(cell) or reading.in_per_cent("share")
    share = reading.numbers.percent(cell) / 100 if in_per_cent else reading.numbers.number(cell)
    if share > 1:
        raise BadValueError("this is more than the whole.", "Give a fraction such as 0.4, or write 40%.")
    return share


def _add_meaning(
    project_map: ProjectMap, row: Row, file: str, flows: frozenset[str], products: frozenset[str], known: Vocabulary
) -> None:
    if bool(flows) == bool(products):
        row.refuse(BadValueError("this needs a flow or a product, and not both.", "Give each a row."), "means")
        return
    terms, meanings = (
        (known.flows, project_map.flow_meanings) if flows else (known.products, project_map.product_meanings)
    )
    if (term := row.attempt("means", _term, row.text("means"), terms)) is None:
        return
    for key in flows or products:
        if other := next(
            (earlier for earlier in meanings[key] if earlier.file == file and earlier.term is not term), None
        ):
            cause = f"row {other.origin.row} gives this name another meaning."
            row.reading.log.faults.append(Fault(row.origin, cause, "Keep one.", "means"))
        meanings[key].append(Meaning(row.origin, file, term))


def _term(text: str, terms: Terms) -> Term:
    found = terms.named(text)
    if len(found) > 1:
        raise BadValueError(
            f'"{text}" can mean several things.', f"Write one of: {', '.join(term.code for term in found)}."
        )
    if not found:
        raise BadValueError(f'"{text}" is not a name that the shipped mapping has.', suggest(text, terms.names))
    return found[0]
