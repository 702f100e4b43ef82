"""The keys of a table file: factors or efficiencies, with their errata and caveats."""

from collections.abc import Collection

from decide.model.catalogue import PARTICLE_BASES
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS, SIZE_CLASSES
from decide.rules.keys.shapes import (
    FORMAT,
    NUMBER,
    POLLUTANT,
    TEXT,
    WORDING,
    ByName,
    Choice,
    Key,
    Keys,
    ListOf,
    Variants,
    required,
)

NOTATION_LISTS = {"not_applicable": Notation.NA, "not_estimated": Notation.NE}
HEAD_FIELDS = ("title", "code")
ABATED = (*POLLUTANTS, *SIZE_CLASSES)
VALUE = Keys(
    {
        "value": required(NUMBER, "The value, with a decimal point."),
        "lower": Key(NUMBER, "The lower bound of its 95 % interval. Give both bounds or neither."),
        "upper": Key(NUMBER, "The upper bound of its 95 % interval."),
    }
)
_REFERENCE = Key(TEXT, "The source that the table cites.")
_BASIS = Key(WORDING, "What the activity is: the product or input that a factor is per.")
_TOUCHED = Key(ListOf(Choice(ABATED)), "The pollutants that it concerns. By default all.")


def erratum_keys(fields: Collection[str]) -> Keys:
    """The keys of an erratum that may correct one of these fields."""
    return Keys(
        {
            "pollutants": _TOUCHED,
            "field": required(Choice(fields), "What is misprinted."),
            "printed": Key(TEXT, "What the chapter prints."),
            "corrected": Key(TEXT, "What is used in its place."),
            "evidence": required(WORDING, "How it is known to be a misprint."),
        }
    )


FACTOR = Keys(
    {**VALUE, "unit": required(TEXT, "Such as g/Mg, or % of PM2.5."), "reference": _REFERENCE, "basis": _BASIS}
)
EFFICIENCY = Keys({**VALUE, "reference": _REFERENCE})
FACTOR_ERRATUM = erratum_keys((*VALUE, "unit", "interval", "basis", *HEAD_FIELDS, *NOTATION_LISTS))
# An erratum names no technique, so it cannot point to one row of efficiencies.
EFFICIENCY_ERRATUM = erratum_keys(HEAD_FIELDS)
CAVEAT = Keys(
    {
        "pollutants": _TOUCHED,
        "check": Key(
            Choice(("interval", "size-order", "metals-below-tsp", "outlier", "abatement-raises")),
            "The table check whose failure it explains.",
        ),
        "text": required(WORDING, "What a user of these figures should know."),
    }
)


def _head(erratum: Keys) -> dict[str, Key]:
    return {
        "format": FORMAT,
        "chapter": required(TEXT, "The chapter, as in chapter.yaml."),
        "edition": required(TEXT, "The edition, as in chapter.yaml."),
        "table": required(TEXT, "The table's number, such as 3-1."),
        "title": required(WORDING, "The table's title."),
        "tier": required(Choice(("1", "2", "3")), "The tier that the table serves."),
        "errata": Key(ListOf(erratum), "Misprints. The rows hold the corrected figures."),
        "caveats": Key(ListOf(CAVEAT), "Doubts about figures that are kept as printed."),
    }


FACTOR_TABLE = Keys(
    {
        **_head(FACTOR_ERRATUM),
        "factors": required(ByName(FACTOR, POLLUTANT), "Emission factors, by pollutant."),
        "basis": _BASIS,
        "particles": Key(
            Choice(PARTICLE_BASES), "Whether its dust is filterable alone, or total with the condensable."
        ),
        **{name: Key(ListOf(POLLUTANT), f"The pollutants that are {key}.") for name, key in NOTATION_LISTS.items()},
    }
)
EFFICIENCY_TABLE = Keys(
    {
        **_head(EFFICIENCY_ERRATUM),
        "efficiencies": required(
            ByName(ByName(EFFICIENCY, Choice(ABATED))),
            "In place of `factors`: by technique, then by pollutant or by all three size classes.",
        ),
        "unit": required(Choice(("%",)), "The unit of the efficiencies."),
    }
)
TABLE = Variants("efficiencies", EFFICIENCY_TABLE, FACTOR_TABLE)
