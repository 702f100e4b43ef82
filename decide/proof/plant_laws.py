"""What must hold wherever plants report. Each law makes plants of its own from an inventory's national rows."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import product

from decide.model.catalogue import Chapter
from decide.model.estimates import Estimates, Recipe, Source
from decide.model.pollutants import BLACK_CARBON, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS, UNITS
from decide.model.project import TOTAL, Stratum
from decide.proof.inventory import GeneratedRow, Inventory, number_in, times
from decide.proof.trial import Trial, named

_QUARTER, _FIFTH = Decimal("0.25"), Decimal("0.2")
# Just beyond what the engine itself takes for the rounding of a spreadsheet.
_ROUNDING = Decimal("1e-12")
_ABOUT_PLANTS = (
    "facility_data_usable",
    "all_production_covered",
    "remainder_technology_known",
    "implied_factor_representative",
)
_RELATED = ({*PARTICLES, BLACK_CARBON}, {*PAHS, PAH_TOTAL})
_Key = tuple[str, str]


def without_plants(inventory: Inventory) -> Inventory:
    """With neither plants, nor what speaks only of them, nor filled gaps."""
    judgements = [judged for judged in inventory.settings.get("judgements", ()) if judged["fact"] not in _ABOUT_PLANTS]
    fitted = {
        (row["nfr"], name) for row in inventory.tables["activity"] for name in row.get("abatement", "").split("+")
    }
    efficiencies = [row for row in inventory.tables.get("efficiencies", ()) if (row["nfr"], row["abatement"]) in fitted]
    factors = []
    for row in inventory.tables.get("factors", ()):
        if all((row["nfr"], name) in fitted for name in row.get("abatement", "").split("+") if name):
            factors.append(row)
    bare = inventory.with_tables(
        facility_activity=[], facility_emissions=[], efficiencies=efficiencies, factors=factors
    )
    return bare.with_settings(judgements=judgements, gap_filling=None)


def by_block(inventory: Inventory) -> dict[_Key, list[GeneratedRow]]:
    """The national rows with an amount, by year and category."""
    blocks = defaultdict(list)
    for row in inventory.tables["activity"]:
        if number_in(row):
            blocks[row["year"], row["nfr"]].append(row)
    return blocks


def _reports(plant: str, key: _Key, process: str, values: dict[str, float]) -> Iterator[GeneratedRow]:
    """A plant leaves out what can be derived from its PM10, so that deriving is put to the test too."""
    fractions = [values.get(name, 0.0) for name in PARTICLES]
    derivable = ("PM2.5", "TSP") if fractions[0] > 0 and fractions == sorted(fractions) else ()
    for pollutant, value in values.items():
        if pollutant not in derivable and not (
            pollutant == PAH_TOTAL and values.keys() >= set(PAHS) and _is_sum(values)
        ):
            head = {"facility": plant, "year": key[0], "nfr": key[1], "process": process, "pollutant": pollutant}
            yield {**head, "value": f"{Decimal(repr(value)):f}", "unit": UNITS[pollutant]}


def _is_sum(values: dict[str, float]) -> bool:
    return math.isclose(values[PAH_TOTAL], sum(values[name] for name in PAHS), rel_tol=1e-12)


def _defaults(
    estimates: Estimates, key: _Key, share: Decimal, rows: Iterable[GeneratedRow] | None = None
) -> dict[str, float]:
    """What the factors in use give for a share of some rows, or of the whole category."""
    labels = None if rows is None else {(row["process"], row.get("fuel", ""), row["label"]) for row in rows}
    values: dict[str, float] = defaultdict(float)
    for pollutant in POLLUTANTS:
        for source, _, value in estimates.parts(int(key[0]), key[1], pollutant):
            own = labels is None or (
                source.kind == "row" and (source.stratum.process, source.stratum.fuel, source.label) in labels
            )
            if own and value is not None and source.amount:
                values[pollutant] += float(share) * value
    return values


def _default_plants(
    chapter: Chapter, estimates: Estimates, key: _Key, rows: list[GeneratedRow]
) -> tuple[list[GeneratedRow], list[GeneratedRow]]:
    """Three plants: a quarter of everything, a fifth of some rows as a whole, and a fifth of others by process."""

    def is_included(row: GeneratedRow) -> bool:
        process = chapter.processes[row["process"]]
        is_tagged_fuel = "fuel" in row and process is not chapter.main
        return bool(process.in_tier1 or process.stage or process.on_site or is_tagged_fuel)

    # The first plant is silent on what it includes, wherever all of the main product needs that.
    main = [row for row in rows if row["process"] == chapter.main.id]
    technologies = (chapter.main.technologies.get(row["technology"]) for row in main)
    silent = main and not chapter.fuels and not any(getattr(known, "stand_alone", False) for known in technologies)
    production = [times(row, _QUARTER, facility="Whole") for row in rows if not (silent and is_included(row))]
    reports = [*_reports("Whole", key, "", _defaults(estimates, key, _QUARTER))]
    parts = [row for row in rows if row["technology"] != TOTAL]
    for plant, own in (("Some", parts[::3]), ("Others", parts[1::3])):
        production += [times(row, _FIFTH, facility=plant) for row in own]
        stated = {(row["process"], "fuel" in row) for row in own}
        lacking = {
            (row["process"], row.get("fuel", ""))
            for row in rows
            if is_included(row) and (row["process"], "fuel" in row) not in stated
        }
        lacking |= {
            (name, "") for name, process in chapter.processes.items() if process.stage and (name, False) not in stated
        }
        head = {"facility": plant, "year": key[0], "nfr": key[1], "value": "NO", "unit": ""}
        production += [{**head, "process": name, "fuel": fuel} for name, fuel in sorted(lacking) if own]
        by_process = plant == "Others" and not any(process.stage for process in chapter.processes.values())
        for process in dict.fromkeys(row["process"] if by_process else "" for row in own):
            covered = [row for row in own if process in ("", row["process"])]
            reports += _reports(plant, key, process, _defaults(estimates, key, _FIFTH, covered))
    return production, reports


def _lends_a_factor(chapter: Chapter, parts: list[tuple[Source, Recipe, float | None]]) -> bool:
    """Whether a stratum of unknown factor would take the implied factor of like plants that have another default."""
    rates = {
        source.stratum: recipe for source, recipe, _ in parts if source.amount and recipe.method != "counted_elsewhere"
    }

    def is_known(stratum: Stratum) -> bool:
        process, recipe = chapter.processes[stratum.process], rates[stratum]
        by_table = not stratum.fuel and (stratum.named_technology or process.general)
        return recipe.tier in ("T2", "T3") and bool(by_table or recipe.method in ("country_factor", "equation"))

    return any(
        _group(chapter, first) == _group(chapter, second)
        and len({first.process, second.process} - {chapter.main.id if first.fuel else ""}) < 2
        and len({first.named_technology, second.named_technology} - {""}) < 2
        and rates[first].coefficient != rates[second].coefficient
        for first, second in product(rates, rates)
        if not is_known(first)
    )


def _abates_a_factor(trial: Trial, parts: Iterable[tuple[Source, Recipe, float | None]]) -> bool:
    """Whether an efficiency acts on the factor of unabated plants, as it may not on a default."""
    routes = [recipe.route for _, recipe, _ in parts if recipe.route and recipe.is_implied]
    return any(trial.rules.trees[route.tree].leaves[route.leaf].abated for route in routes)


def _group(chapter: Chapter, stratum: Stratum) -> str:
    return chapter.fuel(stratum.fuel).group if stratum.fuel else ""


def default_plants_change_nothing(trial: Trial) -> Iterator[str]:
    """Except where the method abates an implied factor, or lends it to a stratum that has another default."""
    bare = without_plants(trial.inventory)
    before, chapters = trial.estimates_of(bare), trial.rules.chapters
    made = [_default_plants(chapters[key[1]], before, key, rows) for key, rows in by_block(bare).items()]
    production, reports = ([row for tables in made for row in tables[side]] for side in (0, 1))
    after = trial.estimates_of(bare.with_tables(facility_activity=production, facility_emissions=reports))
    for (year, nfr, pollutant), old in before.figures.items():
        new = after.figures[year, nfr, pollutant]
        if not math.isclose(old.value or 0.0, new.value or 0.0, rel_tol=1e-9):
            related = next((names for names in _RELATED if pollutant in names), {pollutant})
            is_lent = any(_lends_a_factor(chapters[nfr], [*before.parts(year, nfr, name)]) for name in related)
            if not is_lent and not any(_abates_a_factor(trial, after.parts(year, nfr, name)) for name in related):
                yield f"{named(old)} is {old.value} without plants, but {new.value} with plants that emit the default."


def reports_stay_in_their_kind(trial: Trial) -> Iterator[str]:
    """Half of one row is a plant that emits far more than any default."""
    bare, chapters = without_plants(trial.inventory), trial.rules.chapters
    chosen = {}
    for key, rows in by_block(bare).items():
        known = (
            row
            for row in rows
            if "label" in row
            and ("fuel" in row or row["technology"] in chapters[key[1]].processes[row["process"]].technologies)
        )
        if row := next(known, None):
            chosen[key] = row
    production = [times(row, Decimal("0.5"), facility="Dirty") for row in chosen.values()]
    heavy = dict.fromkeys((name for name in POLLUTANTS if name != PAH_TOTAL), 1e3)
    reports = [report for key, row in chosen.items() for report in _reports("Dirty", key, row["process"], heavy)]
    before, after = map(
        trial.estimates_of, (bare, bare.with_tables(facility_activity=production, facility_emissions=reports))
    )
    for ((year, nfr), row), pollutant in product(chosen.items(), POLLUTANTS):
        chapter, fuel = chapters[nfr], row.get("fuel", "")
        own = chapter.fuel(fuel).group if fuel else row["technology"]
        old, new = (
            math.fsum(
                value or 0.0
                for source, _, value in estimates.parts(int(year), nfr, pollutant)
                if (source.stratum.process, bool(source.stratum.fuel)) == (row["process"], bool(fuel))
                and (_group(chapter, source.stratum) or source.stratum.named_technology) not in ("", own)
            )
            for estimates in (before, after)
        )
        if not math.isclose(old, new, rel_tol=1e-9):
            yield f"a report on {own} takes the {pollutant} of the other kinds of {nfr} in {year} from {old} to {new}."


def continuous(trial: Trial) -> Iterator[str]:
    """The plants' production is moved up and down by a rounding difference. So is that of a plant with a whole row."""
    bare = without_plants(trial.inventory)
    scale = trial.estimates_of(bare)
    first = {
        key: next(row for row in (*rows, rows[0]) if row["technology"] != TOTAL or row is rows[-1])
        for key, rows in by_block(bare).items()
    }
    clean = {key: {name: value / 10 for name, value in _defaults(scale, key, Decimal(1)).items()} for key in first}
    whole_rows = bare.with_tables(
        facility_activity=[{**row, "facility": "All of it"} for row in first.values()],
        facility_emissions=[
            report for key, row in first.items() for report in _reports("All of it", key, row["process"], clean[key])
        ],
    )
    for inventory in (trial.inventory, whole_rows):
        below, above = (
            trial.estimates_of(inventory.with_plants_scaled(1 + by)).figures for by in (-_ROUNDING, _ROUNDING)
        )
        for key, low in below.items():
            margin = 1e-3 * (scale.figures[key].value or 0.0) if key in scale.figures else 0.0
            if not math.isclose(low.value or 0.0, above[key].value or 0.0, rel_tol=1e-3, abs_tol=margin):
                yield f"{named(low)} jumps from {low.value} to {above[key].value} as the plants pass the statistics."


def numbers_stay_numbers(trial: Trial) -> Iterator[str]:
    """The inventory as it is, against the same without its reports and without its own factors."""
    figures = trial.run.estimates.figures
    # A factor of zero stays, since it rightly gives a plant's other fractions no ratio to be derived by.
    zeros = [row for row in trial.inventory.tables.get("factors", ()) if row["value"] == "0"]
    for table, kept in (("facility_emissions", []), ("factors", zeros)):
        if trial.inventory.tables.get(table) and (
            fewer := trial.accepted(trial.inventory.with_tables(**{table: kept}))
        ):
            for key, old in fewer.figures.items():
                if old.value is not None and figures[key].value is None:
                    yield f"{named(old)} is {old.value} without {table}, but {figures[key].notation} with them."
