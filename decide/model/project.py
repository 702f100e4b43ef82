"""A project once it has been read: every name resolved, every quantity in its base unit."""

from decimal import Decimal

from attrs import field, frozen
from msgspec import Struct
from msgspec.structs import astuple

from decide.model.catalogue import Factor
from decide.model.concentrations import Concentration
from decide.model.faults import Origin
from decide.model.geography import Geography
from decide.model.national import NationalTable
from decide.model.notation import Notation
from decide.model.own_processes import OwnProcess
from decide.model.settings import Settings
from decide.model.statistics import StatisticsAccount
from decide.model.text import Message

TOTAL = "total"
UNKNOWN = "unknown"
# The derivation of a filled gap has this key, followed by the technique.
FILLED = "filled."
# That of a product which a row states by its raw material.
BY_YIELD = "by-yield"


class Stratum(Struct, frozen=True, cache_hash=True, order=True):
    """All that decides which factors an activity takes. Rows that are alike in this share one object.

    Names are ids of the chapter, or the user's own where their factors or efficiencies define them.
    `process` is never blank. `technology` may be blank, TOTAL or UNKNOWN. `abatement` is sorted.
    A row with a `fuel` is fuel burnt, in energy, whatever process it is tagged with.
    `inputs` are the filled equation columns (wind_speed, moisture, sulphur, ncv, retention), sorted by name.
    `picks` are the sorted labels that choose among a table's rival values.
    `unabated` marks a row that says "none". A blank abatement is only not known.
    """

    nfr: str
    process: str
    measure: str
    technology: str = ""
    abatement: tuple[str, ...] = ()
    fuel: str = ""
    inputs: tuple[tuple[str, float], ...] = ()
    picks: tuple[str, ...] = ()
    unabated: bool = False

    @property
    def named_technology(self) -> str:
        return "" if self.technology in (TOTAL, UNKNOWN) else self.technology

    def __str__(self) -> str:
        abatement = "unabated" if self.unabated else "+".join(self.abatement)
        names = self.process, self.named_technology, self.fuel, abatement, "+".join(self.picks)
        return " / ".join(filter(None, names))


class ActivityRow(Struct, frozen=True):
    """A row of `activity` or, with a facility, of `facility_activity`.

    `value` and `unit` are as stated. `amount` is the same in the base unit of the stratum's measure, and None
    where the row holds a notation key. `uncertainty` is a 95 % half-width in per cent. `derivation` tells how a
    value came about that is not simply the stated one (fuel by mass, a filled gap). `notes` are extra columns.
    """

    origin: Origin
    year: int
    stratum: Stratum
    amount: Decimal | None
    value: str
    unit: str
    notation: Notation | None = None
    label: str = ""
    facility: str = ""
    reference: str = ""
    uncertainty: float | None = None
    confidential: bool = False
    derivation: Message | None = None
    notes: tuple[tuple[str, str], ...] = ()
    # In GJ/t, if stated. Only the fuel columns of Annex I need it, so the record keeps those instead.
    ncv: float | None = None

    def __eq__(self, other: object) -> bool:
        """All but `ncv` is compared, so that a row equals itself as read back from the record."""
        return isinstance(other, ActivityRow) and astuple(self)[:-1] == astuple(other)[:-1]

    def __hash__(self) -> int:
        return hash(astuple(self)[:-1])

    @property
    def filled(self) -> str:
        """The technique that filled this gap; blank for a stated figure."""
        key = self.derivation.key if self.derivation else ""
        return key.removeprefix(FILLED) if key.startswith(FILLED) else ""

    @property
    def estimated_as_in(self) -> int | None:
        """For a row that fills a gap between years that are made up differently: the year that it is a share of."""
        year: int | None = self.derivation.values.get("as_in") if self.derivation else None
        return year


class FacilityReport(Struct, frozen=True):
    """A row of `facility_emissions`. `amount` is in the pollutant's Annex I unit; a blank process is the category."""

    origin: Origin
    facility: str
    year: int
    nfr: str
    pollutant: str
    amount: float
    value: str
    unit: str
    process: str = ""
    reference: str = ""
    uncertainty: float | None = None
    confidential: bool = False
    notes: tuple[tuple[str, str], ...] = ()
    derivation: Message | None = None


@frozen
class OwnFactor:
    """A row of `factors`. `process` is never blank; any other blank name matches every row.

    One that is `after_abatement` is from a concentration in the stack, so no efficiency applies to it.
    """

    factor: Factor
    nfr: str
    process: str
    technology: str = ""
    abatement: tuple[str, ...] = ()
    fuel: str = ""
    from_year: int | None = None
    to_year: int | None = None
    after_abatement: bool = False

    def holds_in(self, year: int) -> bool:
        return (self.from_year or year) <= year <= (self.to_year or year)


@frozen
class OwnEfficiency:
    """A row of `efficiencies`, for a pollutant or a size class. A blank process matches every process."""

    factor: Factor
    nfr: str
    abatement: str
    process: str = ""


@frozen(eq=False)
class Surrogate:
    """A series of `surrogates`, by year. `confidential` holds the years that are."""

    name: str
    file: str
    values: dict[int, Decimal] = field(factory=dict)
    confidential: set[int] = field(factory=set)


@frozen
class Observation:
    """One thing that a check saw. Those alike in check, category, pollutant and subject become one finding.

    `values` fills the blanks of the check's message. `stake` is the emission in doubt, where it is not the figure.
    A `slight` one is a note, whatever the severity of its check.
    """

    check: str
    nfr: str = ""
    pollutant: str = ""
    year: int | None = None
    subject: str = ""
    values: dict[str, object] = field(factory=dict, hash=False)
    stake: float | None = None
    slight: bool = False


@frozen
class Project:
    settings: Settings = field(factory=Settings)
    activity: tuple[ActivityRow, ...] = ()
    facility_activity: tuple[ActivityRow, ...] = ()
    reports: tuple[FacilityReport, ...] = ()
    factors: tuple[OwnFactor, ...] = ()
    efficiencies: tuple[OwnEfficiency, ...] = ()
    national: NationalTable | None = None
    observations: tuple[Observation, ...] = ()
    surrogates: dict[str, Surrogate] = field(factory=dict)
    # Half-widths in per cent, by row of the national table and pollutant; a blank pollutant stands for all.
    category_uncertainty: dict[tuple[str, str], float] = field(factory=dict)
    geography: Geography | None = None
    concentrations: tuple[Concentration, ...] = field(default=(), kw_only=True)
    own_processes: tuple[OwnProcess, ...] = field(default=(), kw_only=True)
    statistics: StatisticsAccount | None = field(default=None, kw_only=True)
    # By plant and year in a register: the pollutants that the register takes, and that the plant is silent on.
    silences: dict[tuple[str, int], frozenset[str]] = field(factory=dict, kw_only=True)
