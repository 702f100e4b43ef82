"""What must hold where a statement speaks of some rows and not of others. Each law rewrites the national rows."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from decimal import Decimal

from decide.model.catalogue import Chapter
from decide.model.estimates import STATED_KINDS, Estimates, Figure, Source
from decide.model.fuels import fuel_group, fuel_lineage
from decide.model.pollutants import COMBUSTION_GASES, PAH_TOTAL, POLLUTANTS, UNITS
from decide.model.project import TOTAL
from decide.model.tree import PROVISIONAL
from decide.model.units import base_unit
from decide.proof.inventory import GeneratedRow, Inventory, number_in, times
from decide.proof.plant_laws import by_block, without_plants
from decide.proof.trial import Trial, named

_HALF = Decimal("0.5")
_ROUNDING = 1e-9
# Plants and statistics round their figures apart.
_ROUNDED_APART = 1.005
_NAMING = ("nfr", "process", "technology", "abatement", "fuel", "label", "value", "unit")
_SCRUBBER = "invented-scrubber"


def _sum(estimates: Estimates, year: str, nfr: str, pollutant: str, counts: Callable[[Source], bool]) -> float:
    parts = estimates.parts(int(year), nfr, pollutant)
    return math.fsum(value or 0.0 for source, _, value in parts if counts(source))


def _report(row: GeneratedRow, pollutant: str, value: str) -> GeneratedRow:
    head = {"facility": row["facility"], "year": row["year"], "nfr": row["nfr"]}
    return {**head, "pollutant": pollutant, "value": value, "unit": UNITS[pollutant]}


def balanced(trial: Trial) -> Iterator[str]:
    """The balance that every run draws, and a second one of fuel, drawn from the plants' own rows."""
    for finding in trial.run.findings:
        if finding.check == "activity-unbalanced":
            yield f"{finding.nfr}: {finding.message.en}"
    estimates = trial.run.estimates
    for key in dict.fromkeys((report.year, report.nfr, report.pollutant) for report in estimates.reports):
        figure = estimates.figures[key]
        # Each of the four PAHs has plants and a remainder of its own.
        if figure.status != PROVISIONAL and figure.pollutant != PAH_TOTAL:
            yield from _fuel_counted_twice(trial.rules.chapters[figure.nfr], estimates, figure)


def _fuel_counted_twice(chapter: Chapter, estimates: Estimates, figure: Figure) -> Iterator[str]:
    """Where a group of fuels has a remainder, that and the plants' fuel are no more than the country burns."""
    strata = {row.stratum for row in estimates.rows if row.stratum.nfr == figure.nfr}
    # A product counts the fuel that is tagged with it, which the rows alone do not show.
    if not all(stratum.fuel for stratum in strata):
        return
    national: dict[str, float] = defaultdict(float)
    block = estimates.blocks[figure.nfr, figure.year]
    for source in estimates.sources[block.start : block.stop]:
        if source.kind in STATED_KINDS:
            national[fuel_group(chapter, source.stratum.fuel)] += source.amount or 0.0
    of_plants: dict[str, float] = defaultdict(float)
    estimated: dict[str, float] = defaultdict(float)
    for source, _, value in estimates.parts(figure.year, figure.nfr, figure.pollutant):
        if value is not None and source.kind != "facility":
            estimated[fuel_group(chapter, source.stratum.fuel)] += source.amount or 0.0
        elif value is not None:
            for row in (estimates.rows[index] for index in source.rows):
                if row.stratum.technology != TOTAL:
                    of_plants[fuel_group(chapter, row.stratum.fuel)] += float(row.amount or 0)
    for group, amount in estimated.items():
        counted = amount + of_plants[group]
        if amount and counted > national[group] * _ROUNDED_APART:
            yield f"{named(figure)} counts {counted} of {group}, but the country has {national[group]}."


def interpolation_stays_between(trial: Trial) -> Iterator[str]:
    """The inventory's first and last year are the ends. With only one, the later end lacks its last process or fuel."""
    bare = without_plants(trial.inventory)
    by_year: dict[str, dict[str, list[GeneratedRow]]] = defaultdict(lambda: defaultdict(list))
    for row in bare.tables["activity"]:
        # Measurements and notation keys would make the two ends differ in more than their amounts.
        if number_in(row) is not None:
            by_year[row["nfr"]][row["year"]].append({name: row.get(name, "") for name in _NAMING})
    activity, requests = [], []
    for nfr, years in by_year.items():
        first, last = years[min(years)], years[max(years)]
        if len(years) == 1:
            gone = first[-1]["process"], first[-1]["fuel"]
            last = [times(row, Decimal(2)) for row in first if (row["process"], row["fuel"]) != gone] or first
        activity += [{**row, "year": "2010"} for row in first] + [{**row, "year": "2014"} for row in last]
        requests.append({"nfr": nfr, "technique": "interpolation"})
    factors = [{**row, "from_year": ""} for row in bare.tables.get("factors", ())]
    estimates = trial.accepted(bare.with_tables(activity=activity, factors=factors).with_settings(gap_filling=requests))
    if estimates is None:
        return
    for (year, nfr, pollutant), figure in estimates.figures.items():
        if year != 2011:
            continue
        least, most = sorted(estimates.figures[end, nfr, pollutant].value or 0.0 for end in (2010, 2014))
        if not least * (1 - _ROUNDING) <= (figure.value or 0.0) <= most * (1 + _ROUNDING):
            yield f"{named(figure)} is interpolated as {figure.value}, but its ends are {least} and {most}."


def products_leave_other_fuel(trial: Trial) -> Iterator[str]:
    """A row of fuel is burnt for the last technology of each process. The products are of the first."""
    bare = without_plants(trial.inventory)
    fuel_rows, tagged, products = [], [], []
    for (year, nfr), rows in by_block(bare).items():
        chapter = trial.rules.chapters[nfr]
        own = [row for row in rows if row.get("fuel") and row["process"] == chapter.main.id]
        if not own:
            continue
        fuel_rows += own
        for process in chapter.processes_of(nfr).values():
            technologies = list(process.technologies)
            if process is not chapter.main and len(technologies) > 1:
                head = {"year": year, "nfr": nfr, "process": process.id, "value": "1000"}
                tagged.append({**head, "technology": technologies[-1], "fuel": own[0]["fuel"], "unit": own[0]["unit"]})
                products.append({**head, "technology": technologies[0], "unit": base_unit(process.measure)})
    plain = bare.with_tables(factors=[], efficiencies=[])
    unabated = [{**row, "abatement": ""} for row in fuel_rows]
    before = trial.accepted(plain.with_tables(activity=[*unabated, *tagged])) if products else None
    after = trial.accepted(plain.with_tables(activity=[*unabated, *tagged, *products])) if before else None
    if before is None or after is None:
        return
    for year, nfr in dict.fromkeys((row["year"], row["nfr"]) for row in products):
        for pollutant in POLLUTANTS:
            old, new = (
                _sum(one, year, nfr, pollutant, lambda source: bool(source.stratum.fuel)) for one in (before, after)
            )
            if not math.isclose(old, new, rel_tol=_ROUNDING):
                yield f"another technology's product takes the {pollutant} of fuel in {nfr} from {old} to {new}."


def _only_fuel_of_its_group(chapter: Chapter, rows: list[GeneratedRow]) -> GeneratedRow | None:
    by_group: dict[str, list[GeneratedRow]] = defaultdict(list)
    for row in rows:
        if row.get("fuel"):
            by_group[fuel_group(chapter, row["fuel"])].append(row)
    for members in by_group.values():
        if len({row["fuel"] for row in members}) == 1 and members[0]["technology"] != TOTAL:
            return members[0]
    return None


def _other_names(chapter: Chapter, fuel: str) -> list[str]:
    """The fuel next above it in the tree, and one of the narrowest below it."""
    wider = [name for name in fuel_lineage(chapter, fuel)[:-1] if name in chapter.fuels]
    narrower = [name for name in chapter.fuels if fuel in fuel_lineage(chapter, name)[:-1]]
    return [*wider[-1:], *sorted(narrower, key=lambda name: len(fuel_lineage(chapter, name)))[-1:]]


def fuel_names_change_nothing(trial: Trial) -> Iterator[str]:
    """A plant burns half of a row whose fuel is the only one of its group, and calls it by a wider or narrower name."""
    bare = without_plants(trial.inventory)
    for (year, nfr), rows in by_block(bare).items():
        chapter = trial.rules.chapters[nfr]
        row = _only_fuel_of_its_group(chapter, rows)
        if row is None:
            continue
        plant = times(row, _HALF, facility="Named")
        reporting = bare.with_tables(facility_emissions=[_report(plant, gas, "0.001") for gas in COMBUSTION_GASES])
        same = trial.estimates_of(reporting.with_tables(facility_activity=[plant]))
        for name in _other_names(chapter, row["fuel"]):
            other = trial.accepted(reporting.with_tables(facility_activity=[{**plant, "fuel": name}]))
            for gas in COMBUSTION_GASES:
                old = same.figures[int(year), nfr, gas]
                new = other.figures[int(year), nfr, gas] if other else old
                if not math.isclose(old.value or 0.0, new.value or 0.0, rel_tol=_ROUNDING) or old.status != new.status:
                    yield f"{named(old)} is {old.value}, but {new.value} if the plant calls its {row['fuel']} {name}."
        return


def abated_plants_leave_unabated(trial: Trial) -> Iterator[str]:
    """A row is split into a scrubbed plant, which reports next to nothing, and a half that says it has no abatement."""
    bare = without_plants(trial.inventory)
    activity, plants, efficiencies = [], [], {}
    for (_, nfr), rows in by_block(bare).items():
        row = next((row for row in rows if row["technology"] != TOTAL), None)
        if row is None:
            continue
        scrubbed = times(row, _HALF, abatement=_SCRUBBER)
        activity += [scrubbed, times(row, _HALF, abatement="none")]
        plants.append({**scrubbed, "facility": "Scrubbed"})
        head = {"nfr": nfr, "abatement": _SCRUBBER, "efficiency": "0.9", "reference": "Invented"}
        efficiencies[nfr] = [{**head, "pollutant": name} for name in ("SOx", "Pb")]
    split: Inventory = bare.with_tables(
        activity=activity, factors=[], efficiencies=[row for rows in efficiencies.values() for row in rows]
    )
    reports = [_report(plant, name, "1e-9") for plant in plants for name in ("SOx", "Pb")]
    before = trial.accepted(split) if plants else None
    after = trial.accepted(split.with_tables(facility_activity=plants, facility_emissions=reports)) if before else None
    if before is None or after is None:
        return

    def is_unabated(source: Source) -> bool:
        return source.kind in ("row", "remainder") and not source.stratum.abatement

    for report in reports:
        year, nfr, pollutant = report["year"], report["nfr"], report["pollutant"]
        old, new = (_sum(one, year, nfr, pollutant, is_unabated) for one in (before, after))
        if not math.isclose(old, new, rel_tol=_ROUNDING):
            yield f"a scrubbed plant takes the {pollutant} of unabated activity in {nfr} from {old} to {new}."
