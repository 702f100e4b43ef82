"""Abated factor = (1 − η) × unabated factor: directly, or by size class and rebased."""

from collections.abc import Callable
from itertools import pairwise

from attrs import evolve

from decide.methods.case import Case
from decide.methods.rates import NoRate, Rate, join
from decide.model.catalogue import UNABATED, Factor
from decide.model.expression import apply, cited, complement
from decide.model.pollutants import PARTICLES, SIZE_CLASSES
from decide.model.project import Observation
from decide.model.text import say

# Where a fraction has no efficiency of its own, the next in line stands in.
_STAND_INS = {"PM2.5": ("PM10", "TSP"), "PM10": ("PM2.5", "TSP"), "TSP": ("PM10", "PM2.5")}


def abate(case: Case, rate: Rate, unabated: Callable[[str], Rate | NoRate]) -> Rate:
    """`unabated` gives the source's rate of a finer fraction, which size classes are cut from."""
    efficiencies = case.options.efficiencies(case.technique)
    if case.pollutant in PARTICLES and SIZE_CLASSES[0] in efficiencies:
        return _by_size_class(case, rate, unabated, efficiencies)
    target = next(name for name in (case.pollutant, *_STAND_INS.get(case.pollutant, ())) if name in efficiencies)
    if target != case.pollutant:
        rate = rate.noting(say("remark.other-fraction", fraction=target))
    return _with_baseline_doubt(case, _reduce(rate, efficiencies[target]), efficiencies[target])


def _reduce(rate: Rate, efficiency: Factor, baseline: Factor | None = None) -> Rate:
    passing = complement(cited(efficiency, "efficiency"))
    if baseline is None:
        return rate.times(passing, factors=[efficiency])
    return rate.times(apply("/", passing, complement(cited(baseline, "baseline"))), factors=[efficiency, baseline])


def _by_size_class(
    case: Case, rate: Rate, unabated: Callable[[str], Rate | NoRate], efficiencies: dict[str, Factor]
) -> Rate:
    count = PARTICLES.index(case.pollutant) + 1
    classes = SIZE_CLASSES[:count]
    fractions = [found for name in PARTICLES[: count - 1] if isinstance(found := unabated(name), Rate)] + [rate]
    grams = [fraction.grams for fraction in fractions]
    if len(fractions) < count or grams != sorted(grams):
        lowest = min((efficiencies[name] for name in classes), key=lambda efficiency: efficiency.value)
        reduced = _reduce(rate, lowest).noting(say("remark.size-classes-unusable", technique=case.technique))
        return _with_baseline_doubt(case, reduced, lowest)
    slices = [fractions[0], *(join("-", coarse, fine) for fine, coarse in pairwise(fractions))]
    baseline = _baseline(case, efficiencies)
    rebased = baseline if case.setting.rebase else {}
    parts = [_reduce(one, efficiencies[name], rebased.get(name)) for one, name in zip(slices, classes, strict=True)]
    total = join("+", *reversed(parts)).noting(say("remark.size-classes", technique=case.technique))
    if not baseline or not case.options.technology:
        return _with_baseline_doubt(case, total, efficiencies[classes[0]])
    if not rebased:
        return total.noting(say("remark.direct-by-choice"))
    return total.noting(say("remark.rebased", baseline=case.options.technology.baseline))


def _baseline(case: Case, efficiencies: dict[str, Factor]) -> dict[str, Factor]:
    """What the table already includes. That holds only for the chapter's efficiencies on the chapter's factors."""
    technology = case.options.technology
    all_printed = efficiencies[SIZE_CLASSES[0]].table and not any(case.of(name).own for name in PARTICLES)
    if technology and all_printed and technology.baseline in technology.abatement:
        return technology.abatement[technology.baseline].efficiencies
    return {}


def _with_baseline_doubt(case: Case, rate: Rate, efficiency: Factor) -> Rate:
    technology = case.options.technology
    if case.own:
        # A compiler who gives both numbers knows what the factor includes.
        settled = not efficiency.table
    else:
        by_equation = bool(case.equation and not case.missing_inputs)
        settled = by_equation or bool(technology and technology.baseline == UNABATED)
    if settled:
        return rate
    values: dict[str, object] = {"technique": case.technique, "process": case.stratum.process}
    doubt = Observation("abatement-baseline", subject=f"{case.stratum.process} {case.technique}", values=values)
    return evolve(rate.noting(say("remark.direct")), observations=(*rate.observations, doubt))
