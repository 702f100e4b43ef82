"""The keys of chapter.yaml."""

from decide.model.catalogue import UNABATED
from decide.model.concentrations import SUBSTANCES
from decide.rules.keys.formulas import EQUATION, FORMULA
from decide.rules.keys.shapes import (
    ANY_CATEGORY,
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
    Scalar,
    required,
)
from decide.rules.keys.tables import erratum_keys

_SECTION = required(TEXT, "The section of the chapter that says so.")
NAMED = Keys(
    {
        "name": required(WORDING, "Its name in reports."),
        "aliases": Key(TEXTS, "Other names that users may type."),
        "snap": Key(TEXTS, "SNAP codes that users may type."),
    }
)
FUEL_GROUP = Keys(
    {
        **NAMED,
        "table": Key(TEXT, "The number of its Tier 1 table."),
        "gas": Key(FLAG, "Whether these are gases, whose calorific values by volume are far lower."),
        "members": Key(ByName(NAMED), "The fuels of the group, by id."),
    }
)
TECHNIQUE = Keys(
    {
        **NAMED,
        "table": Key(TEXT, "The number of its table of factors. Give this or `efficiency`."),
        "efficiency": Key(TEXT, "The number of the table that holds its efficiencies."),
        "of_tier1": Key(FLAG, "Whether those efficiencies are stated against the Tier 1 factors."),
    }
)
_TECHNOLOGY = {
    **NAMED,
    "table": Key(TEXT, "The number of its general Tier 2 table."),
    "baseline": Key(Scalar("text", (UNABATED,)), "What that table includes: unabated, or a technique of `abatement`."),
    "abatement": Key(ByName(TECHNIQUE), "Its abatement techniques, by id."),
}
TECHNOLOGY = Keys(
    {**_TECHNOLOGY, "stand_alone": Key(FLAG, "Whether its plants have none of the processes `in_tier1`.")}
)
REFERRAL = Keys(
    {
        "nfr": Key(ANY_CATEGORY, "The category that counts them. Give this or `process`."),
        "process": Key(TEXT, "The process of this chapter that counts them."),
        "pollutants": Key(ListOf(POLLUTANT), "The pollutants that are sent. By default all."),
        "except": Key(ListOf(POLLUTANT), "In place of `pollutants`: those that are kept."),
        "section": _SECTION,
    }
)
PROCESS = Keys(
    {
        **_TECHNOLOGY,
        "measure": Key(
            Scalar("text", ("mass", "energy", "area", "volume", "distance", "time")),
            "What its activity is measured in, or what is counted. By default mass.",
        ),
        "categories": Key(
            ListOf(ANY_CATEGORY), "Those of the chapter's categories that it belongs to. By default all."
        ),
        "tier1": Key(TEXT, "The number of its Tier 1 table."),
        "technologies": Key(ByName(TECHNOLOGY), "Its technologies, by id."),
        "default_technology": Key(TEXT, "Taken by activity of unknown technology once production_split is yes."),
        "in_tier1": Key(FLAG, "Whether the main process's Tier 1 factor includes it."),
        "on_site": Key(FLAG, "Whether it adds to the main process, and every plant of that has it."),
        "stage": Key(Choice(("always", "optional")), "For a step that all the main product passes through."),
        "equation": Key(EQUATION, "The short form of a formula: a product of powers."),
        "formula": Key(Either(TEXT, FORMULA), "A formula, or the name of one in factors/formulas/."),
        "sends": Key(ListOf(REFERRAL), "Pollutants that are left to another category or process."),
        "annex_labels": Key(TEXTS, "The phrases that mean this activity in an Annex I workbook."),
    }
)

FEED = Keys(
    {
        "process": required(TEXT, "The process that needs another's product."),
        "technology": Key(TEXT, "Only this technology of it."),
        "needs": required(TEXTS, "The processes that feed it."),
        "ratio": required(NUMBER, "How much of their product it needs for a unit of its own."),
        "section": _SECTION,
    }
)
INCLUSION = Keys(
    {
        "process": required(TEXT, "The process whose Tier 1 factor includes another."),
        "part": required(TEXT, "The process that is included."),
        "section": _SECTION,
        "technologies": Key(TEXTS, "Technologies of `process` whose factors include it too."),
    }
)
OVERLAP = Keys({"nfr": required(CATEGORY, "The category that may count the same emissions."), "section": _SECTION})
LEVEL = Keys(
    {
        "substance": required(Choice(SUBSTANCES), "What is measured in the flue gas."),
        "technique": Key(TEXT, "The technique that the level is for."),
        "upper": required(NUMBER, "The upper end of the level."),
        "unit": required(TEXT, "The unit of concentration, such as mg/Nm3."),
        "table": required(TEXT, "The number of the table that gives it."),
        "note": Key(WORDING, "What the table adds."),
    }
)
CHAPTER_CHECKS = Keys(
    {
        "feeds": Key(ListOf(FEED), "Processes whose activity implies that of others."),
        "tier1_includes": Key(ListOf(INCLUSION), "Processes that are counted twice if entered beside a Tier 1 figure."),
        "overlaps": Key(ListOf(OVERLAP), "Other categories that may count the same emissions."),
        "levels": Key(ListOf(LEVEL), "Concentrations that the best available techniques reach."),
    }
)

CHARGE = Keys(
    {
        "column": required(TEXT, "The column of activity that gives the yield, in tonnes of product per tonne."),
        "words": required(TEXTS, "The words after a unit that mean the raw material, as in kt coal."),
        "limits": required(ListOf(NUMBER), "The least and the greatest yield that can be right."),
    }
)
EQUATION_ERRATUM = erratum_keys(("equation",))
CHAPTER = Keys(
    {
        "format": FORMAT,
        "chapter": required(TEXT, "The chapter's number in the Guidebook. Each table file states the same."),
        "edition": required(TEXT, "Its edition. Of two chapters for one category, the later serves."),
        "title": required(WORDING, "Its title."),
        "tree": Key(TEXT, "The name of its tree, such as standard. By default the chapter's number."),
        "categories": required(ListOf(ANY_CATEGORY), "Its NFR codes, as Annex I spells them."),
        "descriptions": Key(ByName(WORDING), "What each category covers, by NFR code, for the IIR."),
        "errata": Key(ListOf(EQUATION_ERRATUM), "Corrections to the chapter's equations."),
        "fuels": Key(ByName(FUEL_GROUP), "Groups of fuels, by id. The main process is then the burning of fuel."),
        "processes": required(ByName(PROCESS), "Its processes, by id. The first is the main one."),
        "checks": Key(CHAPTER_CHECKS, "The chapter's own figures for QA/QC."),
        "columns": Key(ByName(TEXT), "Columns of activity that only the tree tests, each with its unit."),
        "large_plants": Key(ANY_CATEGORY, "The category whose Tier 1 tables the fact large_plant_table asks for."),
        "charge": Key(CHARGE, "A raw material that the main product and its stages may be given in."),
        "rating": Key(WORDING, "What the chapter says of the quality of its factors, for the IIR."),
    }
)
