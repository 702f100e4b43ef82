"""The keys of a formula, and of its short form `equation`."""

from decide.model.formula import EVIDENCE
from decide.rules.keys.shapes import (
    CATEGORY,
    FLAG,
    FORMAT,
    NUMBER,
    POLLUTANT,
    TEXT,
    TEXTS,
    WORDING,
    ByName,
    Choice,
    Either,
    Key,
    Keys,
    ListOf,
    required,
)
from decide.rules.keys.tables import VALUE

_UNIT = Key(TEXT, "Its unit. A plain number has none.")
_VALID = Key(ListOf(NUMBER), "[lowest, highest] for which the formula holds. A value beyond raises a finding.")
_NAME = required(WORDING, "Its name in explanations and reports.")
_SECTION = required(TEXT, "The section of the chapter that gives it or points to it.")

LOOKUP = Keys(
    {
        "table": required(TEXT, "The number of the database's table."),
        "fuel": required(TEXTS, "The row's label in the Fuel column."),
        "abatement": required(TEXTS, "The row's label in the Abatement column."),
    }
)
PARAMETER_CAVEAT = Keys(
    {
        "text": required(WORDING, "What a user of the value should know."),
        "for": Key(TEXTS, "The classes that it concerns. By default all."),
    }
)
PARAMETER = Keys(
    {
        "name": Key(WORDING, "What it is, in words."),
        "unit": _UNIT,
        "reference": Key(TEXT, "Its source. By default the formula's."),
        "caveats": Key(ListOf(PARAMETER_CAVEAT), "Doubts about its values."),
        **VALUE,
        "value": Key(NUMBER, "Its one value. Give one of `value`, `values` and `database`."),
        "exact": Key(FLAG, "Whether it has no uncertainty."),
        "by": Key(Choice(("process", "technology", "fuel", "table")), "The column whose class chooses among `values`."),
        "values": Key(ByName(Either(NUMBER, VALUE)), "A value for each class of `by`."),
        "database": Key(LOOKUP, "Where the factor database holds its value for each process."),
    }
)
INPUT = Keys(
    {
        "symbol": Key(TEXT, "Its name in the steps. By default the column's."),
        "unit": _UNIT,
        "default": Key(TEXTS, "For a blank cell: a number, or the parameters to try."),
        "valid": _VALID,
        "limits": Key(ListOf(NUMBER), "[lowest, highest] that is possible. A value beyond is refused."),
        "uncertainty": Key(NUMBER, "Half its 95 % interval in per cent, where a row gives none."),
    }
)
STEP = Keys({"is": required(TEXT, "Arithmetic on inputs, parameters and earlier steps."), "unit": _UNIT})
_OUTPUTS = ByName(TEXT, POLLUTANT)
FORMULA = Keys(
    {
        "name": _NAME,
        "section": _SECTION,
        "reference": required(TEXT, "Its source."),
        "sourced": Key(Choice(EVIDENCE), "How well it is sourced. By default printed."),
        "inputs": required(ByName(INPUT), "What it takes from a row of activity, by column."),
        "parameters": Key(ByName(PARAMETER), "Its constants and tables of values, by name."),
        "steps": required(ByName(Either(TEXT, STEP)), "The working, by name and in order."),
        "outputs": required(_OUTPUTS, "The step that is the factor of each pollutant."),
        "sends": Key(ByName(_OUTPUTS, CATEGORY), "Outputs that are reported in other categories, by NFR code."),
        "balances": Key(ByName(TEXT), "What must hold of every row, by name: what goes in = what comes out."),
        "not_applicable": Key(ListOf(POLLUTANT), "The pollutants that are NA."),
    }
)
REACH = Keys(
    {
        "burning": Key(FLAG, "Whether it serves every process that burns fuel."),
        "categories": Key(ListOf(CATEGORY), "Or else, the categories that it serves."),
        "processes": Key(ByName(TEXTS), "And the processes in them, each with its names in the factor database."),
    }
)
FORMULA_FILE = Keys(
    {
        **FORMULA,
        "format": FORMAT,
        "chapter": required(TEXT, "The chapter that it is cited by."),
        "edition": required(TEXT, "The edition of that chapter."),
        "applies_to": Key(REACH, "The processes that take it without naming it."),
    }
)

EQUATION_INPUT = Keys(
    {
        "symbol": required(TEXT, "Its letter in the printed equation."),
        "unit": _UNIT,
        "over": Key(NUMBER, "What it is divided by. By default 1."),
        "power": Key(NUMBER, "The power of the quotient. By default 1."),
        "complement": Key(FLAG, "Whether the term is (1 − x / over), not (x / over)."),
        "default": Key(NUMBER, "Its value for a blank cell."),
        "valid": _VALID,
    }
)
EQUATION = Keys(
    {
        "name": _NAME,
        "section": _SECTION,
        "reference": Key(TEXT, "Its source."),
        "unit": required(TEXT, "The unit of the factor, such as kg/Mg."),
        "basis": Key(WORDING, "What the activity is."),
        "multipliers": required(ByName(NUMBER, POLLUTANT), "The multiplier of each pollutant."),
        "constant": Key(NUMBER, "A multiplier of all pollutants. By default 1."),
        "inputs": required(ByName(EQUATION_INPUT), "The terms of the product, by column."),
    }
)
