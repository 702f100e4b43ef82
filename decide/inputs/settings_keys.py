"""The keys of inventory.yaml. Its reader accepts the file by them, and its JSON Schema is made of them."""

from decide.model.pollutants import POLLUTANTS
from decide.model.settings import PROJECT_FORMAT
from decide.model.text import LANGUAGES
from decide.model.tree import Answer
from decide.rules.keys.shapes import (
    ANY_CATEGORY,
    ANY_POLLUTANT,
    FLAG,
    TEXT,
    TEXTS,
    ByName,
    Choice,
    Either,
    Key,
    Keys,
    ListOf,
    Scalar,
    format_key,
    required,
)
from decide.rules.vocabulary import FACTS

ANSWERS = {
    **dict.fromkeys(("true", "yes", "да"), Answer.YES),
    **dict.fromkeys(("false", "no", "нет"), Answer.NO),
    **dict.fromkeys(("unknown", "неизвестно"), Answer.UNKNOWN),
}
TIER_WORDS = ("tier", "уровень", "t", "т")
MONTE_CARLO_LIMITS = {"draws": (1000, 100_000), "seed": (0, 2**64 - 1)}

_POLLUTANTS = ListOf(Scalar("text", (*POLLUTANTS, "all")))
_FILE = required(TEXT, "The file's name, relative to the project.")
SELECTION = Keys(
    {
        "nfr": Key(ANY_CATEGORY, "The category. By default all."),
        "pollutants": Key(_POLLUTANTS, "The pollutants. By default all."),
        "years": Key(TEXTS, "Years, or ranges such as 1990-1995. By default all."),
    }
)
JUDGEMENT = Keys(
    {
        **SELECTION,
        "process": Key(TEXT, "Only this process of the category."),
        "technology": Key(TEXT, "Only this technology of that process, or of the main one."),
        "fuel": Key(TEXT, "Only this fuel, and the kinds of it."),
        "fact": required(Scalar("text", FACTS), "A fact that the category's tree asks."),
        "value": required(Choice(("true", "false", "unknown"), loose=True, spellings=ANSWERS), "Your answer to it."),
        "reason": required(TEXT, "Why. The record and the reports quote it."),
    }
)
FINDING_ANSWER = Keys(
    {
        "check": required(TEXT, "The name of the check, as findings.csv gives it."),
        **SELECTION,
        "answer": required(TEXT, "Your reply to the finding."),
    }
)
DATABASE = Keys(
    {"file": _FILE, "use_for": Key(ListOf(ANY_CATEGORY), "Categories that take it although they have a chapter.")}
)
REGISTER = Keys({"file": _FILE, "year": Key(TEXT, "The year of a file that states none.")})
STATISTICS_TEXTS = {
    "area": Key(TEXT, "The country to take from a file of many. By default the project's."),
    "unit": Key(TEXT, "The unit of a file that states none, such as TJ."),
    "sheet": Key(TEXT, "The sheet of a workbook."),
    "item": Key(TEXT, "What a table of countries and years counts."),
    "reference": Key(TEXT, "How reports cite the file."),
}
STATISTICS_FILE = Keys(
    {
        "file": _FILE,
        "year": Key(TEXTS, "The year to take, or that of a file that states none."),
        "years": Key(TEXTS, "The years to take, or ranges such as 1990-1995."),
        **STATISTICS_TEXTS,
    }
)
MONTE_CARLO = Keys(
    {
        "draws": Key(Scalar("whole", limits=MONTE_CARLO_LIMITS["draws"]), "The number of draws."),
        "seed": Key(Scalar("whole", limits=MONTE_CARLO_LIMITS["seed"]), "The same seed gives the same draws."),
    }
)
GAP_NAMES = ("technology", "fuel", "label", "facility")
GAP_REQUEST = Keys(
    {
        "nfr": required(ANY_CATEGORY, "The category whose activity has gaps."),
        **{name: Key(TEXT, f"Only the rows of this {name}.") for name in ("process", *GAP_NAMES)},
        "technique": required(
            Choice(("interpolation", "extrapolation", "surrogate", "overlap"), loose=True), "How the gaps are filled."
        ),
        "years": Key(TEXTS, "The years to fill. Only interpolation finds them by itself."),
        "from_years": Key(TEXTS, "The known years to work from."),
        "series": Key(TEXT, "For surrogate and overlap: the name of the other series."),
        "uncertainty": Key(TEXT, "Half the 95 % interval of a filled value, in per cent."),
    }
)
_TIERS = ("1", "2", "3")
DECLARATION = Keys(
    {
        **SELECTION,
        "tier": Key(
            Choice(_TIERS, loose=True, spellings=[word + tier for word in TIER_WORDS for tier in _TIERS]),
            "The tier of these figures.",
        ),
        "reference": Key(TEXT, "The model or study that they come from."),
    }
)
SETTINGS = Keys(
    {
        "format": format_key(PROJECT_FORMAT),
        "country": Key(TEXT, "The country's two-letter code."),
        "language": Key(Choice(LANGUAGES, loose=True), "The language of reports and messages. By default en."),
        "national": Key(TEXT, "The file with the whole national inventory as it was reported."),
        "registers": Key(ListOf(Either(TEXT, REGISTER)), "Files of public registers of plants."),
        "statistics": Key(ListOf(Either(TEXT, STATISTICS_FILE)), "Files of published statistics, read as activity."),
        "factor_database": Key(Either(TEXT, DATABASE), "The export of the EEA factor database."),
        "previous": Key(TEXT, "An earlier run or an Annex I workbook, to list the recalculations against."),
        "adopt": Key(
            ListOf(Either(ANY_CATEGORY, SELECTION)), "Whose computed figures replace reported numbers. By default all."
        ),
        "reported": Key(ListOf(DECLARATION), "How figures of the national table were made."),
        "commitments": Key(ByName(ByName(TEXT), ANY_POLLUTANT), "Per cent below 2005, by pollutant and first year."),
        "whole_inventory": Key(FLAG, "Whether the project's categories are the whole country."),
        "date": Key(TEXT, "The date of submission for Annex I, as in 15.02.2025."),
        "version": Key(TEXT, "The version for Annex I, as in v1.0."),
        "key_categories": Key(
            ByName(_POLLUTANTS, ANY_CATEGORY), "Pollutants by category. What is not listed is then not key."
        ),
        "base_year": Key(
            Either(TEXT, ByName(TEXT, ANY_POLLUTANT)),
            "One year, or years by pollutant. By default 1990, and 2000 for particles and BC.",
        ),
        "trend_formula": Key(
            Choice(("ipcc2019", "ipcc2006"), loose=True), "How key categories by trend are found. By default ipcc2019."
        ),
        "abatement_baseline": Key(
            Choice(("rebase", "direct"), loose=True),
            "How an efficiency acts on a factor that includes abatement. By default rebase.",
        ),
        "confidential_emissions": Key(FLAG, "Whether to withhold emissions that would reveal confidential activity."),
        "monte_carlo": Key(Either(FLAG, MONTE_CARLO), "Uncertainty by Monte Carlo, beside error propagation."),
        "gap_filling": Key(ListOf(GAP_REQUEST), "Requests to fill gaps in the activity."),
        "judgements": Key(ListOf(JUDGEMENT), "Facts of a decision tree that you overrule, each with its reason."),
        "answers": Key(ListOf(FINDING_ANSWER), "Replies to findings."),
    }
)
