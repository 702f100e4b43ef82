"""The keys of the notes on the factor database. Their readers accept them by these, and the JSON Schemas follow."""

from decide.rules.keys.shapes import (
    ANY_CATEGORY,
    ANY_POLLUTANT,
    FLAG,
    FORMAT,
    NUMBER,
    POLLUTANT,
    TEXT,
    TEXTS,
    WORDING,
    ByName,
    Choice,
    Key,
    Keys,
    ListOf,
    required,
)

COLUMNS = (
    *("NFR", "Table", "Type", "Technology", "Fuel", "Abatement", "Region"),
    *("Pollutant", "Value", "Unit", "CI_lower", "CI_upper", "Reference"),
)
# The findings that a factor in use can raise, beside the one for a caveat.
FLAWED, ASSUMED = "database-factor-flawed", "database-assumption"
CAVEATS = {"caveat": "caveat-in-use", "doubt": FLAWED, "assumption": ASSUMED}

_CATEGORIES, _POLLUTANTS = ListOf(ANY_CATEGORY), ListOf(ANY_POLLUTANT)
_CELLS = ByName(TEXT, Choice(COLUMNS))
_WHEN = required(_CELLS, "The rows that it is for: a regular expression for whole cells, by column.")
_INFERRED = Key(FLAG, "Whether the name is inferred, as no cell states it.")
ROW_NOTE = Keys(
    {
        "when": _WHEN,
        "categories": Key(_CATEGORIES, "Moves the row to these categories."),
        "efficiency": Key(FLAG, "Whether the row is an efficiency."),
        "unusable": Key(WORDING, "Why the row cannot be used."),
        "left_out": Key(WORDING, "Why the row is left out."),
        "explains": Key(TEXT, "The table check that the note accounts for."),
        "choice": Key(TEXTS, "The row's name among its rivals: English, Russian, then other spellings."),
        "inferred": _INFERRED,
        **{key: Key(WORDING, f"Raises {finding} with this text.") for key, finding in CAVEATS.items()},
        "classes": Key(TEXTS, "The technologies that the row is part of. Groups of `when` fill {blanks}."),
        "name": Key(TEXTS, "The name of its technology: English, Russian, then other spellings."),
        "also_for": Key(_POLLUTANTS, "Pollutants that are taken as equal to its own."),
        "fuel_use": Key(FLAG, "Whether the row is the fuel that a class burns."),
    }
)
CORRECTION = Keys(
    {
        "when": _WHEN,
        "read": required(_CELLS, "The cells to read in their place, by column."),
        "evidence": required(WORDING, "How the export is known to be wrong."),
        "outside_interval": Key(FLAG, "Whether it is only for rows whose value is outside their interval."),
    }
)
_ROWS = Key(ListOf(ROW_NOTE), "Notes on rows, as the errata leave them.")

MODEL = Keys(
    {
        "categories": required(_CATEGORIES, "The categories that need it."),
        "only": Key(FLAG, "Whether even Tier 1 must be asked for by name."),
        "text": required(WORDING, "What they need beyond factors."),
    }
)
FUEL = Keys(
    {
        "name": required(WORDING, "Its name in reports."),
        "aliases": Key(TEXTS, "Other names that users may type."),
        "group": required(TEXT, "The group of fuels that it belongs to."),
        "kinds": Key(TEXTS, "The fuels that are kinds of it."),
    }
)
GENERAL_FILE = Keys(
    {
        "format": FORMAT,
        "codes": Key(ByName(_CATEGORIES), "The export's codes that are not one category of Annex I."),
        "pollutants": Key(ByName(ANY_POLLUTANT), "The export's names of pollutants, beside the usual spellings."),
        "units": Key(ByName(TEXT), "Whole units that do not read as mass/unit and a basis."),
        "denominators": Key(ByName(TEXT), "The export's spellings of units of activity."),
        "efficiency_units": Key(TEXTS, "The units under which efficiencies are fractions of one."),
        "neutral_words": Key(TEXTS, "Words that do not tell one basis from another."),
        "rows": _ROWS,
        "models": Key(ListOf(MODEL), "Categories whose Tier 2 rows are inputs of a model."),
        "completing": Key(_CATEGORIES, "Categories whose Tier 2 tables of one name complete one another."),
        "names": Key(ByName(TEXTS), "One name for what the Technology column spells in several ways."),
        "annex_labels": Key(ByName(TEXTS), "What an Annex I workbook calls the activity, by measure or category."),
        "fuels_of": required(ANY_CATEGORY, "The category whose chapter has the fuels."),
        "more_fuels": Key(ByName(FUEL), "Fuels that this chapter lacks, by id."),
        "fuel_aliases": Key(ByName(TEXTS), "More names for its fuels."),
        "serves": Key(ByName(TEXTS), "The fuels that each spelling of the Fuel column serves."),
        "borrows": Key(ByName(_CATEGORIES), "The categories whose Tier 2 factors a shipped chapter takes."),
        "successors": Key(ByName(ByName(TEXTS)), "The database's [number, name] for each table of a shipped chapter."),
    }
)

TABLE_NOTE = Keys(
    {
        "holds": required(TEXT, "A pollutant and its value, as in TSP 60. Without them the note lapses."),
        "name": Key(TEXTS, "The table's name: English, Russian, then other spellings."),
        "inferred": _INFERRED,
        "fuels": Key(TEXTS, "More fuels that it serves."),
        "rest_from": Key(TEXT, "The table for the pollutants that it lacks."),
    }
)
COUNTED = Keys(
    {
        "per": Key(TEXT, "A regular expression for the basis. By default any."),
        "text": required(WORDING, "What the activity is."),
        "words": Key(TEXTS, "The words of which a unit must use one."),
        "must_say": Key(FLAG, "Whether a unit must say what it counts."),
    }
)
LIKELY = Keys(
    {
        "value": required(NUMBER, "A likely factor."),
        "unit": required(TEXT, "Its unit."),
        "text": required(WORDING, "Where it comes from."),
    }
)
CATEGORY_NOTES = Keys(
    {
        "description": Key(WORDING, "What the category covers, for the IIR."),
        "may_emit": Key(_POLLUTANTS, "Pollutants, or particles, metals and PAHs. Others without a factor are NA."),
        "borrows": Key(_CATEGORIES, "Categories whose Tier 2 tables of fuel it has too."),
        "processes": Key(ByName(TEXTS), "A name for each process, by id: English, Russian, then other spellings."),
        "tables": Key(ByName(TABLE_NOTE), "Notes on its tables, by number."),
        "counts": Key(ListOf(COUNTED), "What its activity counts."),
        "same_fuel": Key(ByName(TEXT), "Fuels that take the tables of another."),
        "unserved": Key(ByName(WORDING), "By fuel, why no table will do."),
        "likely": Key(ByName(LIKELY, POLLUTANT), "By pollutant, a factor to rank its loss by."),
    }
)
SECTOR_FILE = Keys(
    {
        "format": FORMAT,
        "main_pollutants": Key(_POLLUTANTS, "The pollutants whose loss is a finding."),
        "remarks": Key(TEXT, "A regular expression for references that are remarks."),
        "errata": Key(ListOf(CORRECTION), "Corrections to rows of the export."),
        "rows": _ROWS,
        "choices": Key(ByName(TEXTS), "A name for each label of the Fuel, Abatement and Region columns."),
        "fuel_use": Key(ListOf(TEXTS), "For classes of vehicles: [pattern, fuel, label of their row of fuel use]."),
        "categories": Key(ByName(CATEGORY_NOTES), "Notes by NFR code, or by several with spaces between."),
        "russian": Key(ByName(TEXT), "The Russian for each of the export's own names."),
    }
)
