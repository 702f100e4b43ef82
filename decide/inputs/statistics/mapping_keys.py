"""The keys of the files under mappings/. Their reader accepts them by these, and their JSON Schema is made of them."""

from decide.rules.keys.shapes import (
    ANY_CATEGORY,
    FLAG,
    FORMAT,
    NUMBER,
    TEXT,
    TEXTS,
    ByName,
    Key,
    Keys,
    ListOf,
    required,
)

# The columns of an activity row that a shipped rule can fill.
NAMING_COLUMNS = ("nfr", "process", "technology", "abatement", "fuel", "table")

_COLUMNS = Keys(
    {
        name: Key(ANY_CATEGORY if name == "nfr" else TEXT, f"The `{name}` of the activity row.")
        for name in NAMING_COLUMNS
    }
)
_ASSUMES = Key(TEXT, "What is assumed: a key statistics.assumes.* of the wording.")
_LEFT_OUT = "Why it is not activity: a key statistics.left.* of the wording."
_CATEGORIES = ListOf(ANY_CATEGORY)
TERM = Keys(
    {
        "names": Key(TEXTS, "Its published names. The first is the one shown."),
        "in": Key(TEXTS, "The codes of the sums that it is part of."),
        "left_out": Key(TEXT, _LEFT_OUT),
        "signed": Key(FLAG, "Whether publishers may write it, and its parts, as negative numbers."),
        "fuel": Key(TEXTS, "Its fuel in a chapter, then the one to take where that has no table."),
        "ncv": Key(NUMBER, "Its net calorific value in GJ/t."),
        "net_to_gross": Key(NUMBER, "Net over gross calorific value."),
        "counts": Key(TEXT, "What its figures count."),
        "assumes": _ASSUMES,
    }
)
FAMILY = Keys(
    {"pattern": required(TEXT, "A regular expression for a code or a name."), "left_out": required(TEXT, _LEFT_OUT)}
)
RULE = Keys(
    {
        "flows": required(TEXTS, "The codes of the flows that it places."),
        "products": Key(TEXTS, "The codes of the products. By default all fuels."),
        "choices": Key(ListOf(ByName(TEXT, known=_COLUMNS)), "Places among which only the compiler knows the shares."),
        "asks": Key(TEXT, "What is asked for in place of shares."),
        "assumes": _ASSUMES,
        **_COLUMNS,
    }
)
STAND_IN = Keys(
    {
        "nfr": Key(_CATEGORIES, "The categories that it is for. By default all."),
        "fuels": Key(TEXTS, "The fuels or groups that it is for. By default all."),
        "use": required(ByName(TEXT, known=_COLUMNS), "The columns to try."),
        "assumes": _ASSUMES,
    }
)
COMPANION = Keys(
    {
        "of": required(_CATEGORIES, "The categories whose activity is taken."),
        "nfr": required(_CATEGORIES, "The categories that have the same activity."),
        "unless": Key(TEXT, "A column whose presence makes this needless."),
    }
)
MAPPING = Keys(
    {
        "format": FORMAT,
        "flows": Key(ByName(TERM), "The flows of published statistics, by code."),
        "flow_families": Key(ListOf(FAMILY), "Whole families of flows that are left out."),
        "products": Key(ByName(TERM), "The products of published statistics, by code."),
        "rules": Key(ListOf(RULE), "Where each flow is reported. The last rule that fits holds."),
        "stand_ins": Key(ListOf(STAND_IN), "What is tried, in order, where a category has no table for a fuel."),
        "companions": Key(ListOf(COMPANION), "Activity that serves other categories too."),
        "replaced_whole": Key(_CATEGORIES, "Categories in which the compiler's rows take the place of all the fuel."),
        "spans": Key(ByName(TEXTS), "What a fuel in the compiler's rows stands for, beyond the tree of fuels."),
        "areas": Key(ByName(TEXTS), "The spellings of each country, by ISO code."),
        "units": Key(ByName(TEXTS), "Publishers' spellings of each unit."),
    }
)
