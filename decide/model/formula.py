"""A factor worked out from a row's own columns, in named steps. It is data: nothing in it is code."""

from collections.abc import Container
from typing import Any

from attrs import evolve, field, frozen

from decide.model.catalogue import Caveat, Factor
from decide.model.expression import Expression
from decide.model.faults import Origin
from decide.model.text import Text
from decide.model.units import FactorUnit

# The role of a number in a formula's term that stands for an input, a parameter or a step, by its `symbol`.
NAME = "name"
# How well a formula is sourced.
EVIDENCE = ("printed", "two-sources", "one-source", "ours")
# A column of this ending gives the 95 % half-width of an input, in per cent.
UNCERTAINTY_OF = "_uncertainty"
# These columns are always read in these units, whatever takes them.
FIXED_UNITS = {"sulphur": "%", "moisture": "%", "wind_speed": "m/s", "ncv": "GJ/t", "retention": ""}
# The unit of a cited number that has none. A blank one marks an efficiency.
NO_UNIT = "–"


@frozen
class FormulaInput:
    """A column. Without it, `default` holds, or the first parameter of `default_from` that has a value for the row.

    A value outside `valid` raises a finding, and one outside `limits` is refused. `uncertainty` is in per cent.
    `name` is what the formula's terms call it, and `symbol` what readers see.
    """

    column: str
    symbol: str
    unit: str = ""
    default: float | None = None
    default_from: tuple[str, ...] = ()
    valid: tuple[float, float] | None = None
    limits: tuple[float, float] | None = None
    uncertainty: float | None = None
    name: str = field(kw_only=True)

    @property
    def is_required(self) -> bool:
        return self.default is None and not self.default_from


@frozen
class Lookup:
    """Where the factor database has a parameter. Of several `fuels` or `abatement`, the first with a number serves."""

    table: str
    fuels: tuple[str, ...]
    abatement: tuple[str, ...]


@frozen(eq=False)
class Parameter:
    """A cited number, or one for each class. `by` is the row's column that names the class: blank for one number.

    With a `lookup`, the values come from the factor database, by process. `pattern` is what all have in common.
    `caveats` are by class, and a blank class stands for all.
    """

    pattern: Factor
    by: str = ""
    values: dict[str, Factor] = field(factory=dict)
    role: str = "parameter"
    lookup: Lookup | None = None
    caveats: tuple[tuple[str, Caveat], ...] = ()

    def of_class(self, name: str, **stated: Any) -> Factor:
        """The value of one class, with what is `stated` of it."""
        caveats = tuple(caveat for key, caveat in self.caveats if key in ("", name))
        parts = (self.pattern.id, name, stated.get("table"), self.pattern.pollutant)
        return evolve(self.pattern, id="/".join(filter(None, parts)), caveats=caveats, **stated)


@frozen
class Step:
    term: Expression
    unit: str
    origin: Origin


@frozen
class Output:
    """A pollutant's factor: `term` comes out in `unit`."""

    term: Expression
    unit: FactorUnit


@frozen
class Balance:
    """Two terms that must be equal, such as the nitrogen that goes in and that which comes out."""

    name: str
    sides: tuple[Expression, Expression]
    origin: Origin


@frozen
class Reach:
    """What takes a shared formula unasked: the burning of fuel, or the `processes` of some `categories`.

    `processes` has, by id, the names that the factor database gives each.
    """

    burning: bool = False
    categories: tuple[str, ...] = ()
    processes: dict[str, tuple[str, ...]] = field(factory=dict)


@frozen(eq=False, kw_only=True)
class Formula:
    """`outputs` are by pollutant. `sends` has those that belong to other categories, by category."""

    id: str
    name: Text
    section: str
    origin: Origin
    measure: str
    # A factor of which only the chapter, edition, section and reference count.
    citation: Factor
    inputs: tuple[FormulaInput, ...]
    parameters: dict[str, Parameter]
    outputs: dict[str, Output]
    evidence: str = "printed"
    steps: dict[str, Step] = field(factory=dict)
    sends: dict[str, dict[str, Output]] = field(factory=dict)
    balances: tuple[Balance, ...] = ()
    not_applicable: tuple[str, ...] = ()
    reach: Reach | None = None

    def missing(self, given: Container[str]) -> list[str]:
        """The columns that it needs and that are not among those given."""
        return [term.column for term in self.inputs if term.is_required and term.column not in given]

    def columns(self) -> list[str]:
        """Every column that it reads."""
        return [name for term in self.inputs for name in (term.column, term.column + UNCERTAINTY_OF)]
