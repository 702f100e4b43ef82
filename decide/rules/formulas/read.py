"""Reading a formula: from a file under factors/formulas/, or from a process of a chapter."""

import unicodedata
from collections.abc import Mapping
from decimal import Decimal
from pathlib import PurePosixPath

from attrs import define, evolve, field

from decide.model.catalogue import Caveat, Factor
from decide.model.dimensions import Dimension, dimension_of
from decide.model.expression import Expression, number
from decide.model.faults import Fault, collecting, raise_any
from decide.model.formula import (
    EVIDENCE,
    FIXED_UNITS,
    NAME,
    NO_UNIT,
    Balance,
    Formula,
    FormulaInput,
    Lookup,
    Output,
    Parameter,
    Reach,
    Step,
)
from decide.model.nfr import CATEGORIES
from decide.model.pollutants import POLLUTANTS
from decide.model.rules import FORMULAS_FOLDER, RULES_FORMAT
from decide.model.units import FactorUnit
from decide.rules.formulas.terms import in_unit, parse_term
from decide.rules.keys.formulas import FORMULA, FORMULA_FILE, INPUT, LOOKUP, PARAMETER, PARAMETER_CAVEAT, REACH, STEP
from decide.rules.keys.shapes import Keys
from decide.rules.keys.tables import VALUE
from decide.rules.strict_yaml import Node, load_yaml, read_each, read_entries
from decide.rules.tables import read_amount, read_pollutants

_GRAMS_IN_A_TONNE = 10**6


def load_formulas(files: Mapping[str, bytes]) -> dict[str, Formula]:
    """Those that stand in files of their own, by the file's name. Raises the faults of all of them together."""
    formulas: dict[str, Formula] = {}
    faults: list[Fault] = []
    for name in sorted(name for name in files if name.startswith(FORMULAS_FOLDER)):
        with collecting(faults):
            root, stem = load_yaml(files[name], name), PurePosixPath(name).stem
            root.require_format(RULES_FORMAT)
            root.mapping(FORMULA_FILE)
            formula = read_formula(root, stem, root["chapter"].text(), root["edition"].text(), keys=None)
            formulas[stem] = evolve(formula, reach=_reach(root["applies_to"])) if root.get("applies_to") else formula
    raise_any(faults)
    return formulas


def read_formula(node: Node, name: str, chapter: str, edition: str, keys: Keys | None = FORMULA) -> Formula:
    """Every name must be defined before it is used and be used once it is defined, and all units must fit."""
    node.mapping(keys)
    section = node["section"].text()
    pattern = Factor(
        id=f"{chapter}/{edition}/{name}",
        pollutant="",
        value=0.0,
        unit=FactorUnit(NO_UNIT, Decimal(1)),
        origin=node.origin,
        reference=node["reference"].text(),
        chapter=chapter,
        edition=edition,
        table=f"section {section}",
    )
    names = _Names(pattern)
    parameters = read_entries(node.get("parameters"), names.parameter)
    inputs = read_each(node["inputs"].mapping().values(), lambda entry: names.input(entry, parameters))
    steps = read_entries(node["steps"], names.step)
    outputs = read_entries(node["outputs"], lambda entry: names.output(entry, steps), POLLUTANTS)
    sends = read_entries(
        node.get("sends"),
        lambda sent: read_entries(sent, lambda entry: names.output(entry, steps), POLLUTANTS),
        CATEGORIES,
    )
    balances = read_each(node.get("balances").mapping().values(), names.balance)
    if len(measures := {output.unit.measure for some in (outputs, *sends.values()) for output in some.values()}) > 1:
        node["outputs"].fail("the outputs are per different kinds of activity.", "Give all of them per the same.")
    raise_any(
        Fault(entry.origin, "nothing uses this.", "Use it in a step, or remove it.", entry.key)
        for symbol, entry in names.defined.items()
        if symbol not in names.used
    )
    return Formula(
        id=pattern.id,
        name=node["name"].translated(),
        section=section,
        origin=node.origin,
        measure=measures.pop(),
        inputs=inputs,
        parameters=parameters,
        outputs=outputs,
        evidence=node.get("sourced").choice(EVIDENCE, EVIDENCE[0]),
        steps=steps,
        sends=sends,
        balances=balances,
        not_applicable=read_pollutants(node.get("not_applicable")),
        citation=pattern,
    )


@define
class _Names:
    """The inputs, parameters and steps read so far. `pattern` cites the formula."""

    pattern: Factor
    units: dict[str, str] = field(factory=dict)
    defined: dict[str, Node] = field(factory=dict)
    used: set[str] = field(factory=set)

    def _define(self, node: Node, symbol: str) -> str:
        """Gives the unit that the node declares."""
        if symbol in self.defined:
            node.fail(
                f'"{symbol}" is also defined in line {self.defined[symbol].origin.row}.', "Rename one of the two."
            )
        if not symbol.isidentifier() or symbol != unicodedata.normalize("NFKC", symbol):
            node.fail(
                f'"{symbol}" cannot be a name in a formula.', "Use letters, digits and _, and start with a letter."
            )
        self.defined[symbol], self.units[symbol] = node, ""
        node.get("unit").read(dimension_of)
        self.units[symbol] = node.get("unit").text()
        return self.units[symbol]

    def parameter(self, node: Node) -> Parameter:
        node.mapping(PARAMETER)
        unit = self._define(node, node.key)
        if sum(bool(node.get(key)) for key in ("value", "values", "database")) != 1:
            node.fail("a parameter needs one of `value`, `values` and `database`.", "Give exactly one of the three.")
        pattern = evolve(
            self.pattern,
            pollutant=node.key,
            unit=FactorUnit(unit or NO_UNIT, Decimal(1)),
            origin=node.origin,
            reference=node.get("reference").text() or self.pattern.reference,
            basis=node["name"].translated() if node.get("name") else None,
        )
        caveats = tuple(pair for entry in node.get("caveats").items() for pair in _caveat(entry))
        parameter = Parameter(
            pattern, node["by"].choice(PARAMETER.choices("by")) if node.get("values") else "", caveats=caveats
        )
        if lookup := node.get("database"):
            lookup.mapping(LOOKUP)
            where = Lookup(lookup["table"].text(), lookup["fuel"].texts(), lookup["abatement"].texts())
            return evolve(parameter, by="process", lookup=where)
        entries = node["values"].mapping() if parameter.by else {"": node}
        exact = node.get("exact").flag()
        return evolve(
            parameter, values={name: _value(parameter, name, entry, exact) for name, entry in entries.items()}
        )

    def input(self, node: Node, parameters: Mapping[str, Parameter]) -> FormulaInput:
        node.mapping(INPUT)
        symbol = node.get("symbol").text() or node.key
        unit = self._define(node, symbol)
        if node.key in FIXED_UNITS and dimension_of(unit) != dimension_of(FIXED_UNITS[node.key]):
            cause = f'the column {node.key} is always read in "{FIXED_UNITS[node.key]}".'
            node.fail(cause, "Declare that unit. A step can give it in another.")
        names = tuple(name for name in node.get("default").texts() if name.isidentifier())
        for entry in node.get("default").items() if names else ():
            if dimension_of(self.units[entry.choice(parameters)]) != dimension_of(unit):
                entry.fail(f"{entry.text()} is not in the unit of this input.", "Give both in the same unit.")
        self.used.update(names)
        return FormulaInput(
            column=node.key,
            name=symbol,
            symbol=symbol,
            unit=unit,
            default=None if names else node.get("default").optional_number(),
            default_from=names,
            valid=read_range(node.get("valid")),
            limits=read_range(node.get("limits")),
            uncertainty=read_amount(node["uncertainty"]) if node.get("uncertainty") else None,
        )

    def step(self, node: Node) -> Step:
        """`name: text` for a plain number, or `name: {is: text, unit: ...}`."""
        if isinstance(node.value, str):
            node = Node(node.origin, node.key, {"is": node})
        node.mapping(STEP)
        known = dict(self.units)
        unit = self._define(node, node.key)
        term = node["is"].read(lambda text: in_unit(parse_term(text, known), dimension_of(unit)))
        self.used.update(part.symbol for part in term.numbers() if part.role == NAME)
        return Step(term, unit, node.origin)

    def output(self, node: Node, steps: Mapping[str, Step]) -> Output:
        if not node:
            node.fail("this is missing.", f"Add `{node.key}:` with a value.")
        unit = steps[node.choice(steps)].unit
        dimension, per = dimension_of(unit), dimension_of(unit.partition("/")[2])
        if len(per.powers) != 1 or dimension.powers != (Dimension((("mass", 1),)) * per**-1).powers:
            node.fail(
                f'{node.text()} is in "{unit}", which is not a mass per unit of activity.',
                "Give it in one such as kg/t.",
            )
        self.used.add(node.text())
        grams = dimension.scale * _GRAMS_IN_A_TONNE
        scale = Decimal(grams.numerator) / grams.denominator
        return Output(number(0, unit, NAME, node.text()), FactorUnit(unit, scale, per.powers[0][0]))

    def balance(self, node: Node) -> Balance:
        if node.text().count("=") != 1:
            node.fail("this is not a balance.", "Write it as `what goes in = what comes out`.")

        def read(text: str) -> tuple[Expression, Expression]:
            left, right = (parse_term(side, self.units) for side in text.split("="))
            return left.expression, in_unit(right, left.dimension)

        sides = node.read(read)
        self.used.update(part.symbol for side in sides for part in side.numbers() if part.role == NAME)
        return Balance(node.key, sides, node.origin)


def _value(parameter: Parameter, name: str, node: Node, exact: bool) -> Factor:
    """A number alone, or `value` with `lower` and `upper`."""
    if isinstance(node.value, str):
        node = Node(node.origin, node.key, {"value": node})
    elif name:
        node.mapping(VALUE)
    value = read_amount(node["value"])
    lower, upper = (value if exact else node.get(key).optional_number() for key in ("lower", "upper"))
    if (lower is None) != (upper is None) or (lower is not None and upper is not None and not lower <= value <= upper):
        node.fail("the interval must have both bounds, and hold the value.", "Correct `lower` and `upper`.")
    return parameter.of_class(name, value=value, lower=lower, upper=upper, origin=node.origin)


def _caveat(node: Node) -> list[tuple[str, Caveat]]:
    node.mapping(PARAMETER_CAVEAT)
    return [(name, Caveat(node["text"].translated())) for name in node.get("for").texts() or ("",)]


def read_range(node: Node) -> tuple[float, float] | None:
    """`[lowest, highest]`, or None where there is none."""
    bounds = [item.number() for item in node.items()]
    if bounds and (len(bounds) != 2 or bounds[0] > bounds[1]):
        node.fail("this is not a range.", "Write it as [lowest, highest].")
    return (bounds[0], bounds[1]) if bounds else None


def _reach(node: Node) -> Reach:
    node.mapping(REACH)
    if node.get("burning").flag():
        return Reach(burning=True)
    categories = tuple(item.choice(CATEGORIES) for item in node["categories"].items())
    return Reach(
        categories=categories, processes={name: entry.texts() for name, entry in node["processes"].mapping().items()}
    )
