"""Reading the place of a statistic as if it were a row of activity, so that both accept exactly the same."""

from collections.abc import Iterator
from decimal import Decimal

from attrs import define, field, frozen

from decide.inputs.activity import ActivityReader
from decide.inputs.cells import Cell, Sheet, shown
from decide.inputs.names import matching
from decide.inputs.reading import Log, Reading
from decide.inputs.statistics.figures import PublishedUnit
from decide.inputs.statistics.project_map import ProjectMap
from decide.inputs.statistics.vocabulary import Term, Vocabulary
from decide.inputs.table import Table
from decide.model.catalogue import Chapter
from decide.model.faults import BadValueError, Fault, Origin
from decide.model.notation import Notation
from decide.model.project import ActivityRow, Stratum

# Any year will do for a row that is read only for its stratum.
_SOME_YEAR = "2000"
_Key = tuple[tuple[tuple[str, Cell], ...], Term | None, PublishedUnit]


@frozen
class Resolved:
    """`row` is one published unit as activity. If that is refused, `fault` says why and `row` holds the key NE.

    `fuel` is the product's own fuel, whichever stands in for it. `ncv` is the calorific value that converts it.
    """

    row: ActivityRow | None
    fault: Fault | None = None
    fuel: str = ""
    ncv: Decimal | None = None
    assumes: tuple[str, ...] = ()


@define
class StratumFinder:
    """Each distinct place is worked out once."""

    reader: ActivityReader
    known: Vocabulary
    project_map: ProjectMap
    _found: dict[_Key, Resolved] = field(factory=dict)

    def resolve(self, columns: dict[str, Cell], product: Term | None, unit: PublishedUnit) -> Resolved:
        """The activity that a product in this unit is, in the place that the columns name."""
        if (key := (tuple(columns.items()), product, unit)) not in self._found:
            self._found[key] = self._resolve(dict(columns), product, unit)
        return self._found[key]

    def product_of(self, fuel: str) -> Term | None:
        """The shipped product that is this fuel, however a chapter lets it be spelt."""
        chapters = (chapter for chapter in self.reader.selectors.rules.chapters.values() if chapter.fuels)
        found = next((found for chapter in chapters if fuel and (found := matching(fuel, chapter.fuels.values()))), [])
        products = self.known.products.by_code.values()
        return next((term for term in products if found and term.fuels[:1] == (found[0].id,)), None)

    def _resolve(self, columns: dict[str, Cell], product: Term | None, unit: PublishedUnit) -> Resolved:
        chapter = self.reader.selectors.rules.chapters.get(shown(columns["nfr"]))
        attempts: list[tuple[dict[str, Cell], str]] = [({}, "")]
        assumes: list[str] = []
        fuel = shown(columns.get("fuel", ""))
        if chapter and chapter.fuels:
            # A row that names another fuel takes that fuel's calorific value too.
            product = self.product_of(fuel) if fuel else product
            if fuels := product.fuels if product else (fuel,) if fuel else ():
                assumes += [product.assumes] if product else []
                attempts = list(self._attempts(chapter, fuels, columns))
                columns["fuel"] = fuel = fuels[0]
        converts = bool(chapter and fuel and unit.measure != chapter.main.measure)
        if converts and "ncv" not in columns and product and product.ncv and unit.measure in ("mass", "energy"):
            columns["ncv"] = float(product.ncv)
            assumes += ["default-ncv"]
        columns["unit"] = f"{unit.symbol} {product.counts if product else ''}".strip()
        outcomes = [(self._read({**columns, **changes}, "1"), assumed) for changes, assumed in attempts]
        accepted = [(row, assumed) for row, assumed in outcomes if isinstance(row, ActivityRow)]
        if chapter and accepted:
            # A project's own factors let any fuel of their category pass, though most of them still need a table.
            row, assumed = max(accepted, key=lambda outcome: _has_table(chapter, outcome[0].stratum))
            ncv = self._number(columns.get("ncv", "")) if converts else None
            return Resolved(row, None, fuel, ncv, tuple(filter(None, (*assumes, assumed))))
        key = self._read(columns, Notation.NE.value)
        fault = next(outcome for outcome, _ in outcomes if isinstance(outcome, Fault))
        return Resolved(key if isinstance(key, ActivityRow) else None, fault, fuel)

    def _attempts(
        self, chapter: Chapter, fuels: tuple[str, ...], columns: dict[str, Cell]
    ) -> Iterator[tuple[dict[str, Cell], str]]:
        """Changes to the columns that may give a fuel a table, each with its assumption. What a row says is kept."""
        for fuel in fuels:
            yield {"fuel": fuel}, ""
            names = {name for known in matching(fuel, chapter.fuels.values()) for name in (known.id, known.group)}
            for stand_in in self.known.stand_ins:
                if stand_in.fits(shown(columns["nfr"]), names) and "technology" not in columns:
                    table = "+".join(filter(None, (stand_in.columns.get("table"), shown(columns.get("table", "")))))
                    yield {"fuel": fuel, **stand_in.columns, "table": table}, stand_in.assumes

    def _number(self, cell: Cell) -> Decimal | None:
        try:
            return self.project_map.numbers.number(cell)
        except BadValueError:
            return None

    def _read(self, columns: dict[str, Cell], value: str) -> ActivityRow | Fault:
        cells: dict[str, Cell] = {"year": _SOME_YEAR, "value": value, **columns}
        origin = Origin("")
        positions = {name: place for place, name in enumerate(cells)}
        units = {name: unit for name, unit in self.project_map.headings.items() if name in cells}
        table = Table(Sheet(origin, []), origin, positions, units, rows=[(0, [*cells.values(), ""])])
        log = Log([])
        rows = self.reader.read(Reading(table, self.project_map.numbers, log))
        return log.faults[0] if log.faults else rows[0]


def _has_table(chapter: Chapter, stratum: Stratum) -> bool:
    return not stratum.fuel or bool(stratum.technology or chapter.fuel_table(stratum.fuel, stratum.picks))
