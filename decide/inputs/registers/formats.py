"""Public registers of plants: E-PRTR releases, Annex VI point sources, and lists of facilities by id."""

from collections.abc import Iterator

from attrs import evolve, field, frozen

from decide.inputs.annex1.layout import has_units, named_with_unit, pollutant_row, read_labels
from decide.inputs.cells import Cell, Sheet, shown
from decide.inputs.columns import NFR, YEAR
from decide.inputs.grid import read_sheets
from decide.inputs.leftovers import account_for, commented_rows, multiplier_faults, tell_sheets
from decide.inputs.numbers import Numbers, year_or_none
from decide.inputs.reading import Log
from decide.inputs.table import MOST_TITLE_ROWS, Column, Headings, Table, find_table
from decide.model.faults import Fault, InputError, Origin, raise_any
from decide.model.pollutant_names import known_pollutant
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Observation
from decide.model.spelling import fold

_IDS = (
    Column(
        "facility id",
        "e-prtr/prtr facility id,e-prtr facility id,prtr facility id,prtr id,код предприятия",
        "facility report id",
    ),
    Column("facility inspire id", "inspire id"),
    Column("national id"),
)
_COLUMNS = (
    *_IDS,
    Column("facility name", "lps,lps name,name of feature,facility,предприятие,название предприятия", "name"),
    evolve(YEAR, required=False, loose=""),
    *(Column("gnfr"), Column("height class"), Column("longitude"), Column("latitude")),
    Column(
        "medium",
        "release medium,target release,среда",
        "medium code,release medium code;medium name,release medium name",
    ),
    Column("pollutant code"),
    Column("pollutant name", "загрязнитель,вещество", "pollutant"),
    Column(
        "quantity", "total pollutant quantity kg,total quantity,releases,количество", "value,emissions", numeric=True
    ),
    Column("accidental quantity", "accidental pollutant quantity kg"),
    Column("unit", "единица", "unit code;unit name"),
    Column("method name", "", "method basis name"),
)
_ANY_HEADING = Headings((*_COLUMNS, NFR))
_AIR = {fold(name) for name in ("air", "to air", "воздух", "атмосфера")}
_NAMING = {"facility name", *(column.name for column in _IDS)}
_NOTES = ("accidental quantity", "method name")


@frozen
class Release:
    """One quantity of one plant, not yet read as a number. `medium` is blank for air.

    `pollutant` is as the register spells it where that is none of Annex I. `height` is a class of stack height.
    """

    origin: Origin
    ids: tuple[str, ...]
    name: str
    year: Cell
    pollutant: str
    cell: Cell
    unit: str
    numbers: Numbers = field(eq=False)
    source: str
    medium: str = ""
    gnfr: str = ""
    height: str = ""
    notes: tuple[tuple[str, str], ...] = ()


@frozen
class Register:
    """`names` pairs the ids and the name of every plant in the file, with releases or not.

    `observations` tell of the cells and sheets that were not read. `pollutants` are those that it takes.
    """

    releases: list[Release] = field(factory=list)
    names: set[tuple[tuple[str, ...], str]] = field(factory=set)
    observations: list[Observation] = field(factory=list)
    pollutants: set[str] = field(factory=set)


def _with_facilities(sheets: list[Sheet]) -> list[Sheet]:
    """The sheets that have a column of facilities."""
    return [sheet for sheet in sheets if _headings(sheet) & _NAMING]


def _headings(sheet: Sheet) -> set[str]:
    rows = sheet.rows[:MOST_TITLE_ROWS]
    return max(
        ({found[0] for cell in row if (found := _ANY_HEADING.match(shown(cell)))} for row in rows),
        key=len,
        default=set(),
    )


def is_register(content: bytes, name: str) -> bool:
    """Whether a file is a register, and not a table of the project's own, which names categories."""
    return any(
        "nfr" not in (headings := _headings(sheet)) and ("medium" in headings or pollutant_row(sheet) is not None)
        for sheet in _with_facilities(read_sheets(content, name, _ANY_HEADING))
    )


def read_register(content: bytes, name: str, year: int | None) -> Register:
    """`year` is for a file that states none. Raises InputError."""
    everything = read_sheets(content, name, _ANY_HEADING)
    if not (sheets := _with_facilities(everything)):
        cause = "this is neither E-PRTR releases nor Annex VI point sources: no column names the facility."
        raise InputError(Fault(Origin(name), cause, "Head that column facility id, or facility name."))
    register = Register()
    log = Log([], register.observations)
    tell_sheets((sheet for sheet in everything if sheet not in sheets), log)
    for sheet in sheets:
        table = find_table(sheet, _COLUMNS)
        raise_any(table.faults)
        # A blank copy of the template may stand beside the filled one.
        if len(sheets) > 1 and not any(_plant(table, row)[0] for _, row in table.rows):
            continue
        if pollutant_row(sheet) is not None:
            register.releases.extend(_point_sources(table, _year(table, year)))
            register.pollutants.update(named_with_unit(heading)[0] for heading in table.extras.values())
            log.faults.extend(multiplier_faults(table))
            commented_rows(table, log, list(table.extras))
        elif table.positions.keys() & {"quantity", "medium", "pollutant code", "pollutant name"}:
            register.releases.extend(_releases(table, _year(table, year)))
            register.pollutants.update(POLLUTANTS)
            value, unit = {"value": table.position("quantity")}, {"value": table.units.get("quantity", "kg")}
            account_for(evolve(table, positions=table.positions | value, units=unit), log, notes_kept=False)
        register.names.update(_plant(table, row) for _, row in table.rows)
    raise_any(log.faults)
    return register


def _year(table: Table, given: int | None) -> int | None:
    """The year of all rows, or None where each has its own."""
    if "year" in table.positions:
        stated = {year_or_none(row[table.position("year")]) for _, row in table.rows} - {None}
    else:
        stated = {year_or_none(read_labels(table.sheet.rows[: table.header.row - 1]).get("year", ""))} - {None}
    if given and stated - {given}:
        cause = f"the file states its own years, but inventory.yaml says {given}."
        raise InputError(Fault(table.sheet.origin, cause, "Remove `year:` from its entry under `registers:`."))
    if not given and not stated:
        mend = f"In inventory.yaml, write: registers: [{{file: {table.header.file}, year: YYYY}}]"
        raise InputError(Fault(table.sheet.origin, "the file does not say which year it is for.", mend))
    return given or (None if "year" in table.positions else stated.pop())


def _text(table: Table, row: list[Cell], column: str) -> str:
    return shown(row[table.position(column)])


def _plant(table: Table, row: list[Cell]) -> tuple[tuple[str, ...], str]:
    """A plant with no id is told from its namesakes by its coordinates."""
    name = _text(table, row, "facility name")
    ids = tuple(filter(None, (_text(table, row, column.name) for column in _IDS)))
    site = " ".join(filter(None, (_text(table, row, "longitude"), _text(table, row, "latitude"))))
    return ids or ((f"{name} {site}".strip(),) if name else ()), name


def _releases(table: Table, year: int | None) -> Iterator[Release]:
    present = {"pollutant" if name.startswith("pollutant") else name for name in table.positions}
    if lacking := [name for name in ("medium", "pollutant", "quantity") if name not in present]:
        mend = "A file of releases needs the columns medium, pollutant and total quantity."
        raise InputError(Fault(table.header, f"there is no column for the {' or the '.join(lacking)}.", mend))
    numbers = table.numbers(_COLUMNS)
    for index, row in table.rows:
        spellings = [_text(table, row, column) for column in ("pollutant code", "pollutant name")]
        # Codes are written without spaces, as in PBANDCOMPOUNDS.
        known = (known_pollutant(text.removesuffix("ANDCOMPOUNDS")) for text in spellings)
        medium = _text(table, row, "medium")
        yield Release(
            table.sheet.at(index),
            *_plant(table, row),
            year=year or row[table.position("year")],
            pollutant=next(filter(None, (*known, *spellings)), "?"),
            # The total includes accidental releases, and is in kg unless the file says otherwise.
            cell=row[table.position("quantity")],
            unit=_text(table, row, "unit") or table.units.get("quantity", "kg"),
            numbers=numbers,
            source="E-PRTR",
            medium="" if fold(medium) in _AIR else medium or "?",
            notes=tuple((name, text) for name in _NOTES if (text := _text(table, row, name)).strip("0.,")),
        )


def _point_sources(table: Table, year: int | None) -> Iterator[Release]:
    columns = {place: named_with_unit(heading) for place, heading in table.extras.items()}
    across = [place for place, (name, _) in columns.items() if name in POLLUTANTS]
    rows, units = table.rows, {}
    if rows and has_units([rows[0][1][place] for place in across]):
        units, rows = {place: shown(rows[0][1][place]) for place in columns}, rows[1:]
    # Whatever stands among the pollutants is taken for one, so that it is counted if it is not known.
    places = [place for place in columns if place >= min(across, default=0)]
    numbers = Numbers.settled_by((row[place] for _, row in rows for place in across), table.sheet.delimiter)
    for index, row in rows:
        for place in (place for place in places if row[place] != ""):
            yield Release(
                table.sheet.at(index),
                *_plant(table, row),
                year=year or row[table.position("year")],
                pollutant=columns[place][0] or table.extras[place],
                cell=row[place],
                unit=units.get(place) or columns[place][1],
                numbers=numbers,
                source="Annex VI",
                gnfr=_text(table, row, "gnfr"),
                height=_text(table, row, "height class"),
            )
