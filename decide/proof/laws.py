"""What must hold of the figures of any inventory. Each law yields a sentence for every figure that breaks it."""

import math
import sqlite3
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import closing
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory

from decide.audit.store import write_record
from decide.model.estimates import Figure
from decide.model.pollutants import POLLUTANTS
from decide.model.project import FacilityReport
from decide.proof import plant_laws, scope_laws
from decide.proof.inventory import GeneratedRow, Inventory, number_in, times
from decide.proof.naive import PlainRecord
from decide.proof.trial import Trial, named

_SCALE = Decimal("2.5")
_UNABATED = " unabated"


def _close(first: float | None, other: float | None) -> bool:
    return first == other if first is None or other is None else math.isclose(first, other, rel_tol=1e-9)


def _described(figure: Figure, by: float = 1) -> str:
    return (
        f"{figure.notation}" if figure.value is None else f"{figure.value * by:.12g} ({figure.tier}, {figure.status})"
    )


def _unchanged(trial: Trial, other: Inventory, by: float = 1) -> Iterator[str]:
    figures = trial.estimates_of(other).figures
    for key, old in trial.run.estimates.figures.items():
        new, expected = figures[key], old.value and old.value * by
        if not _close(expected, new.value) or (old.notation, old.tier, old.status) != (
            new.notation,
            new.tier,
            new.status,
        ):
            yield f"{named(old)} should be {_described(old, by)}, but is {_described(new)}."


def _numbers_or_keys(trial: Trial) -> Iterator[str]:
    estimates = trial.run.estimates
    for key, figure in estimates.figures.items():
        values = [value for _, recipe, value in estimates.parts(*key) if not recipe.notation]
        if (figure.value is None) == (figure.notation is None):
            yield f"{named(figure)} has both a number and a notation key, or neither."
        for value in (*values, figure.value or 0.0):
            if value is None or not 0 <= value < math.inf:
                yield f"{named(figure)} holds {value}."


def _sources_add_up(trial: Trial) -> Iterator[str]:
    estimates = trial.run.estimates
    for key, figure in estimates.figures.items():
        if not _close(total := sum(value or 0.0 for *_, value in estimates.parts(*key)), figure.value or 0.0):
            yield f"{named(figure)} is {_described(figure)}, but its sources add up to {total:.12g}."


def _not_below_facilities(trial: Trial) -> Iterator[str]:
    """Reports may exceed a figure only where a judgement or the tree keeps them out, and a finding says so."""
    estimates = trial.run.estimates
    reported: dict[tuple[int, str, str], list[FacilityReport]] = defaultdict(list)
    for report in estimates.reports:
        reported[report.year, report.nfr, report.pollutant].append(report)
    told = {
        (year, finding.nfr, pollutant)
        for finding in trial.run.findings
        if finding.check == "facility-sum-above-estimate" and _may_keep_out(trial, finding.nfr)
        for year in finding.years
        for pollutant in finding.pollutants
    }
    for key, reports in reported.items():
        figure = estimates.figures[key]
        used = {estimates.report_of(source, recipe) for source, recipe, _ in estimates.parts(*key)}
        least = sum(report.amount for report in reports if report in used or key not in told)
        if (figure.value or 0.0) < least * (1 - 1e-9):
            yield f"{named(figure)} is {_described(figure)}, below the {least:.12g} that facilities report."


def _may_keep_out(trial: Trial, nfr: str) -> bool:
    denied = (judged["fact"] for judged in trial.inventory.settings.get("judgements", ()) if judged["value"] != "yes")
    return not trial.rules.tree_of(nfr).asks("reports_exceed_estimate") or not {
        "facility_data_usable",
        "all_production_covered",
    }.isdisjoint(denied)


def _abatement_never_raises(trial: Trial) -> Iterator[str]:
    """Each abated row gives half of itself to an unabated twin, so that both stand in the same category."""

    def with_twin(_: int, row: GeneratedRow) -> list[GeneratedRow]:
        if not row.get("abatement") or not number_in(row):
            return [row]
        half = times(row, Decimal("0.5"))
        return [half, {**half, "abatement": "", "label": row["label"] + _UNABATED}]

    # A factor that the compiler gives for abated plants may be anything.
    factors = [row for row in trial.inventory.tables["factors"] if not row["abatement"]]
    plain = trial.inventory.with_tables(facility_activity=[], facility_emissions=[], factors=factors)
    plain = plain.with_settings(gap_filling=None)
    estimates = trial.estimates_of(plain.rewritten(("activity",), with_twin))
    for (nfr, year), pollutant in ((block, name) for block in estimates.blocks for name in POLLUTANTS):
        parts = {
            (source.stratum.process, source.stratum.fuel, source.label): (source, recipe, value)
            for source, recipe, value in estimates.parts(year, nfr, pollutant)
            if value is not None
        }
        for (process, fuel, label), (source, recipe, value) in parts.items():
            twin = parts.get((process, fuel, label + _UNABATED))
            if not twin or value <= twin[2] or _close(value, twin[2]):
                continue
            # The Guidebook's own tables are sometimes higher with abatement, and then declare it.
            declared = {caveat.check for factor in estimates.factors_of(recipe) for caveat in factor.caveats}
            if "abatement-raises" not in declared:
                yield f"{nfr} {pollutant} of {source.stratum} is {value:.12g}, but {twin[2]:.12g} without abatement."


def _recomputable(trial: Trial) -> Iterator[str]:
    with TemporaryDirectory() as folder:
        write_record(trial.run, path := Path(folder) / "audit.sqlite")
        with closing(sqlite3.connect(path)) as database:
            yield from PlainRecord(database).differences()


LAWS: dict[str, tuple[str, Callable[[Trial], Iterator[str]]]] = {
    "numbers-or-keys": ("Nothing is negative or NaN", _numbers_or_keys),
    "sources-add-up": ("Sources add up to their category", _sources_add_up),
    "not-below-facilities": ("Tier 3 is never below the facility sum", _not_below_facilities),
    "recomputable": ("Every figure can be recomputed from its record", _recomputable),
    "scaling": (
        "Scaling activity scales emissions",
        lambda trial: _unchanged(trial, trial.inventory.scaled(_SCALE), float(_SCALE)),
    ),
    "row-order": ("Row order changes nothing", lambda trial: _unchanged(trial, trial.inventory.reordered())),
    "unit-spelling": (
        "The spelling of units changes nothing",
        lambda trial: _unchanged(trial, trial.inventory.respelt()),
    ),
    "splitting": ("Splitting a row changes nothing", lambda trial: _unchanged(trial, trial.inventory.split())),
    "abatement-never-raises": ("Abatement never raises a figure", _abatement_never_raises),
    "default-plants": ("Plants that emit the default change no total", plant_laws.default_plants_change_nothing),
    "own-kind": ("A report changes no other fuel group or technology", plant_laws.reports_stay_in_their_kind),
    "continuous": ("A rounding difference between plants and statistics makes no figure jump", plant_laws.continuous),
    "numbers-stay": ("A report or an own factor turns no number into a key", plant_laws.numbers_stay_numbers),
    "balanced": ("Each amount of activity is counted once", scope_laws.balanced),
    "between-ends": ("An interpolated figure lies between its ends", scope_laws.interpolation_stays_between),
    "product-apart": ("A product changes nothing of fuel that is apart from it", scope_laws.products_leave_other_fuel),
    "fuel-name": ("A wider or narrower name for a plant's fuel changes nothing", scope_laws.fuel_names_change_nothing),
    "own-abatement": ("An abated plant changes nothing that is unabated", scope_laws.abated_plants_leave_unabated),
}
