"""What a Guidebook chapter offers: its tables, and the processes, technologies and abatement they belong to."""

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING

from attrs import evolve, field, frozen

from decide.model.faults import Origin
from decide.model.notation import Notation
from decide.model.text import Message, Text
from decide.model.units import FactorUnit

if TYPE_CHECKING:
    from decide.model.formula import Formula

UNABATED = "unabated"
# What a factor for dust may count: filterable particles, those and the condensable ones, or it cannot be told which.
PARTICLE_BASES = ("filterable", "total", "unclear")
# The edition of whatever comes from the factor database starts so.
DATABASE_EDITION = "EEA database"


@frozen
class Erratum:
    """A misprint. `field` is the key of the table file that was corrected; no pollutants means the whole table."""

    field: str
    printed: str
    corrected: str
    evidence: Text
    pollutants: tuple[str, ...] = ()


@frozen
class Caveat:
    """A doubt about values kept as printed. `check` names the table check that it explains, if any.

    `finding` is the check that a run raises when it uses such a value.
    """

    text: Text
    pollutants: tuple[str, ...] = ()
    check: str = ""
    finding: str = "caveat-in-use"


@frozen
class Factor:
    """One cited number: an emission factor, a share or an efficiency (a fraction of one).

    `id` is the same wherever the number is used, which is how sources come to share its error.
    `table` is blank for a user's own number. `lower` and `upper` bound its 95 % interval.
    `twin` stands in for `id` among the copies of one factor: those that the factor database files under several
    categories, and a general table's value that an abatement table repeats.
    `particles` is one of PARTICLE_BASES for a fraction of dust whose table states it.
    """

    id: str
    pollutant: str
    value: float
    unit: FactorUnit
    origin: Origin
    lower: float | None = None
    upper: float | None = None
    reference: str = ""
    chapter: str = ""
    edition: str = ""
    table: str = ""
    basis: Text | None = None
    errata: tuple[Erratum, ...] = ()
    caveats: tuple[Caveat, ...] = ()
    twin: str = ""
    particles: str = ""

    @property
    def size(self) -> float:
        """In grams per base unit of activity, or as a plain ratio. Only factors of one `unit.kind` compare."""
        return self.value * float(self.unit.scale)

    def repeats(self, other: "Factor | None") -> bool:
        """Whether another factor has the same value, in whatever unit."""
        return other is not None and self.unit.kind == other.unit.kind and f"{self.size:.12g}" == f"{other.size:.12g}"

    @property
    def interval(self) -> tuple[float, float] | None:
        """The 95 % interval, or None where it is missing or does not hold the value."""
        if self.lower is None or self.upper is None or not self.lower <= self.value <= self.upper:
            return None
        return self.lower, self.upper


@frozen
class AlternativeFactor:
    """One of several values for a pollutant. `labels` are the slugs that choose it."""

    labels: tuple[str, ...]
    factor: Factor


@frozen
class UnresolvedFactor:
    """Why a table's rows for a pollutant give no factor, and the values that a compiler may choose among."""

    reasons: tuple[Message, ...]
    rivals: tuple[AlternativeFactor, ...] = ()

    def left_by(self, picks: Collection[str]) -> list[AlternativeFactor]:
        """The rivals that have every pick that any of them has."""
        wanted = {label for rival in self.rivals for label in rival.labels if label in picks}
        return [rival for rival in self.rivals if wanted <= set(rival.labels)]

    def chosen_by(self, picks: Collection[str]) -> Factor | None:
        left = self.left_by(picks)
        return left[0].factor if len(left) == 1 and set(left[0].labels) & set(picks) else None


@frozen
class Counted:
    """What a table's activity is an amount of, where that is easily mistaken: nitrogen, and not the fertiliser.

    A unit that says what it counts must have one of the `words`. With `must_say`, a bare unit is doubted too.
    """

    text: Text
    words: tuple[str, ...] = ()
    must_say: bool = False


@frozen(eq=False)
class Table:
    """A table of factors by pollutant, or of efficiencies by technique and then pollutant or size class.

    `labels` are the slugs, besides its number, that name it or some of its rows in the `table` column.
    """

    chapter: str
    edition: str
    number: str
    title: Text
    tier: int
    origin: Origin
    factors: dict[str, Factor] = field(factory=dict)
    keys: dict[str, Notation] = field(factory=dict)
    efficiencies: dict[str, dict[str, Factor]] = field(factory=dict)
    errata: tuple[Erratum, ...] = ()
    caveats: tuple[Caveat, ...] = ()
    withheld: dict[str, UnresolvedFactor] = field(factory=dict)
    labels: tuple[str, ...] = ()
    counts: Counted | None = None

    def all_factors(self) -> list[Factor]:
        """With the rivals among them."""
        return [
            *self.factors.values(),
            *(rival.factor for withheld in self.withheld.values() for rival in withheld.rivals),
        ]

    def narrowed(self, picks: Collection[str]) -> "Table":
        """With the rivals that the picks choose among its factors."""
        chosen = {
            name: factor for name, withheld in self.withheld.items() if picks and (factor := withheld.chosen_by(picks))
        }
        rest = {name: withheld for name, withheld in self.withheld.items() if name not in chosen}
        return evolve(self, factors=self.factors | chosen, withheld=rest) if chosen else self


@frozen(eq=False)
class Named:
    """Something users may name in a table: by its id, either title, an alias or a SNAP code."""

    id: str
    name: Text
    aliases: tuple[str, ...] = field(default=(), kw_only=True)
    snap: tuple[str, ...] = field(default=(), kw_only=True)


@frozen(eq=False)
class Technique(Named):
    """Abatement that has either a factor table of its own or efficiencies.

    With `of_tier1`, the chapter states the efficiencies against its Tier 1 factors, and not against a technology's.
    """

    table: Table | None = None
    efficiencies: dict[str, Factor] = field(factory=dict)
    of_tier1: bool = False


@frozen
class FuelUse:
    """The grams of a fuel that a base unit of activity takes, such as a kilometre driven, and where that is stated."""

    fuel: str
    grams: float
    table: str
    origin: Origin


@frozen(eq=False)
class Technology(Named):
    """A general Tier 2 table and the abatement that can go with it.

    `baseline` says what the table's factors already include: UNABATED, the id of the technique whose
    efficiencies by size class they reflect, or blank where the chapter does not say.
    `fuels` are those that it burns, if it is a technology of combustion.
    `fuel_use` is for one that burns fuel but is counted by something else, as a class of vehicles is by distance.
    """

    table: Table | None = None
    baseline: str = ""
    abatement: dict[str, Technique] = field(factory=dict)
    fuels: tuple[str, ...] = ()
    fuel_use: FuelUse | None = None
    # A plant of this technology does not include the processes that the Tier 1 factor does.
    stand_alone: bool = False


@frozen(eq=False)
class Fuel(Named):
    """A fuel or fuel group. `group` is the id of the group whose Tier 1 table it takes; `gas` marks a group."""

    group: str = ""
    table: Table | None = None
    gas: bool = False


@frozen(eq=False)
class Loan:
    """The Tier 1 table that the category `nfr` has for a fuel, open to rows of other categories and fuels."""

    nfr: str
    fuel: Fuel
    table: Table


@frozen
class Referral:
    """Pollutants that a process leaves to another category, or to another process of its own. None listed: all."""

    section: str
    nfr: str = ""
    process: str = ""
    pollutants: tuple[str, ...] = ()


@frozen(eq=False)
class Process(Named):
    """A kind of activity.

    `general` holds the process's own Tier 2 table and abatement, for rows that name no technology.
    `in_tier1` marks a part of the main process's Tier 1 factor. `stage` is "always" or "optional" for a step
    that all the main product passes through. `annex_labels` are the phrases that mean it in an Annex I workbook.
    `on_site` marks one that adds to the main process, and that every plant of that has.
    """

    measure: str = "mass"
    categories: tuple[str, ...] = ()
    tier1: Table | None = None
    general: Technology | None = None
    technologies: Mapping[str, Technology] = field(factory=dict)
    default_technology: str = ""
    in_tier1: bool = False
    stage: str = ""
    formula: "Formula | None" = None
    referrals: tuple[Referral, ...] = ()
    annex_labels: tuple[str, ...] = ()
    on_site: bool = False

    def all_technologies(self) -> list[Technology]:
        """The general one first, if there is one."""
        return [technology for technology in (self.general, *self.technologies.values()) if technology]

    def measured_pollutants(self) -> set[str]:
        """Those that its formula works out from a row's own measurements."""
        return set(self.formula.outputs if self.formula else ())

    def all_tables(self) -> list[Table]:
        """Those of factors, from Tier 1 up, once for each name that leads to them."""
        tables = [self.tier1]
        for technology in self.all_technologies():
            tables += [technology.table, *(technique.table for technique in technology.abatement.values())]
        return [table for table in tables if table]


@frozen
class Feed:
    """A unit of `process` (of one `technology`, if named) takes `ratio` units of the processes it `needs`, together."""

    process: str
    technology: str
    needs: tuple[str, ...]
    ratio: float
    section: str


@frozen
class Inclusion:
    """The Tier 1 factor of `process`, and that of its `technologies`, hold `part`, which can be given by itself."""

    process: str
    part: str
    section: str
    technologies: tuple[str, ...] = ()


@frozen
class Overlap:
    """The combustion category that can hold the same emissions as the chapter's own."""

    nfr: str
    section: str


@frozen
class Level:
    """The highest concentration that goes with best available techniques, or with one `technique` among them."""

    substance: str
    technique: str
    upper: float
    unit: str
    table: str
    note: Text | None = None


@frozen
class Charge:
    """A raw material that the main product and its stages may be given in, by a unit with one of the `words`.

    The row's `column` then has the yield, in tonnes of product per tonne, which lies within `limits`.
    """

    column: str
    words: tuple[str, ...]
    limits: tuple[float, float]


@frozen
class ChapterChecks:
    feeds: tuple[Feed, ...] = ()
    tier1_includes: tuple[Inclusion, ...] = ()
    overlaps: tuple[Overlap, ...] = ()
    levels: tuple[Level, ...] = ()


@frozen(eq=False)
class Chapter:
    """The first process is the main one. In a chapter with `fuels`, that process is the burning of fuel.

    Without `main_by_default`, a row that names no process takes whichever one alone fits it.
    `model` tells what the category needs beyond factors; with `model_only`, a row must ask for its table by name.
    `unusable` has the reason for each table and technology, by its slug, of which no row can be used.
    """

    id: str
    edition: str
    title: Text
    tree: str
    categories: tuple[str, ...]
    processes: dict[str, Process]
    tables: Mapping[str, Table]
    origin: Origin
    fuels: dict[str, Fuel] = field(factory=dict)
    errata: tuple[Erratum, ...] = ()
    checks: ChapterChecks = field(factory=ChapterChecks)
    main_by_default: bool = True
    model: Text | None = None
    model_only: bool = False
    unusable: dict[str, Message] = field(factory=dict)
    # The unit of each column that the tree may test, besides those that a formula takes.
    columns: dict[str, str] = field(factory=dict)
    # By NFR code: what the category holds, for the IIR.
    descriptions: dict[str, Text] = field(factory=dict)
    # By the pick that stands for each in a stratum: the names of rival values, and the tables that can be borrowed.
    choices: dict[str, Named] = field(factory=dict)
    loans: Mapping[str, Loan] = field(factory=dict)
    # By fuel: why no table will do for it, and what to give in its place.
    unserved: dict[str, Text] = field(factory=dict)
    # The pollutants whose loss is a finding. `likely` ranks one for a fuel where no table gives a hint.
    main_pollutants: tuple[str, ...] = ()
    likely: dict[str, Factor] = field(factory=dict)
    # The category whose Tier 1 tables the tree may give to large plants.
    large_plants: str = ""
    # What the chapter says of the quality of its factors, for the IIR.
    rating: Text | None = None
    charge: Charge | None = None

    @property
    def main(self) -> Process:
        return next(iter(self.processes.values()))

    def fuel(self, name: str) -> Fuel:
        """One that only the compiler's factors define is a group by itself, with no table."""
        return self.fuels.get(name) or Fuel(name, Text.plain(name), name)

    def fuel_table(self, name: str, picks: Collection[str] = ()) -> Table | None:
        """The Tier 1 table of a fuel: the one that the picks borrow, or else its own."""
        return next((self.loans[pick].table for pick in picks if pick in self.loans), self.fuel(name).table)

    def pick_name(self, pick: str) -> Text:
        """What to call a stratum's pick in a report."""
        if loan := self.loans.get(pick):
            return Text(f"{loan.nfr}: {loan.fuel.name.en}", f"{loan.nfr}: {loan.fuel.name.ru}")
        return self.choices[pick].name if pick in self.choices else Text.plain(pick)

    def column_units(self, process: Process) -> dict[str, str]:
        """The columns of measurements that a process takes, with the unit of each."""
        return self.columns | {term.column: term.unit for term in (process.formula.inputs if process.formula else ())}

    def all_columns(self) -> set[str]:
        """The columns of measurements of all its processes."""
        return {name for process in self.processes.values() for name in self.column_units(process)}

    def fuel_groups(self) -> list[str]:
        return list(dict.fromkeys(fuel.group or fuel.id for fuel in self.fuels.values()))

    def processes_of(self, nfr: str) -> dict[str, Process]:
        return {name: process for name, process in self.processes.items() if nfr in process.categories}
