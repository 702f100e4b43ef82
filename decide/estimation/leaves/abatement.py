"""Abated factor = (1 − η) × unabated factor: directly, or by size class and rebased."""

from itertools import pairwise

from attrs import evolve

from decide.estimation.facts.subject import Subject
from decide.estimation.leaves.rates import Rate, join
from decide.model.catalogue import UNABATED, Factor
from decide.model.expression import apply, cited, complement
from decide.model.pollutants import PARTICLES, SIZE_CLASSES
from decide.model.project import Observation
from decide.model.text import say

# Where a fraction has no efficiency of its own, that of the next in line applies.
_NEXT_FRACTIONS = {"PM2.5": ("PM10", "TSP"), "PM10": ("PM2.5", "TSP"), "TSP": ("PM10", "PM2.5")}
# The methods whose factor is the very one that an efficiency is meant for.
_OF_UNABATED = ("equation", "abated_default", "remainder_by_implied_factor")


def abate(subject: Subject, method: str, rate: Rate) -> Rate:
    """The rate that `method` gave, after the technique that acts on the pollutant."""
    pollutant = subject.pollutant
    efficiencies = subject.candidates.efficiencies(subject.candidates.acting[pollutant])
    if pollutant in PARTICLES and SIZE_CLASSES[0] in efficiencies:
        return _by_size_class(subject, method, rate, efficiencies)
    target = next(name for name in (pollutant, *_NEXT_FRACTIONS.get(pollutant, ())) if name in efficiencies)
    if target != pollutant:
        rate = rate.noting(say("remark.other-fraction", fraction=target))
    return _doubting_baseline(subject, method, _reduce(rate, efficiencies[target]), efficiencies[target])


def abate_implied(subject: Subject, rate: Rate) -> Rate | None:
    """The factor that unabated plants imply, after the stratum's technique. None if that has no efficiency for it.

    A share is abated like its base. Efficiencies by size class are weighted as the stratum's default is.
    """
    candidates, method = subject.candidates, "remainder_by_implied_factor"
    for name in (subject.pollutant, *candidates.bases(subject.pollutant)):
        technique = candidates.acting.get(name)
        if not technique or name not in candidates.reduced_by_efficiency(technique):
            continue
        target, efficiencies = subject._replace(pollutant=name), candidates.efficiencies(technique)
        if name not in PARTICLES or SIZE_CLASSES[0] not in efficiencies:
            return abate(target, method, rate)
        default = subject.choice_of(name).rate
        if not isinstance(default, Rate) or not default.grams:
            return None
        abated = abate(target, method, default)
        passing = apply("/", abated.in_unit_of(default), default.expression)
        return rate.times(passing, factors=abated.factors).noting(*abated.remarks)
    return None


def _reduce(rate: Rate, efficiency: Factor, baseline: Factor | None = None) -> Rate:
    passing = complement(cited(efficiency, "efficiency"))
    if baseline is None:
        return rate.times(passing, factors=[efficiency])
    return rate.times(apply("/", passing, complement(cited(baseline, "baseline"))), factors=[efficiency, baseline])


def _by_size_class(subject: Subject, method: str, rate: Rate, efficiencies: dict[str, Factor]) -> Rate:
    """The classes are cut from the finer fractions' unabated rates, each as its own route gave it."""
    candidates, count = subject.candidates, PARTICLES.index(subject.pollutant) + 1
    technique, classes = candidates.acting[subject.pollutant], SIZE_CLASSES[:count]
    finer = (subject.choice_of(name).rate for name in PARTICLES[: count - 1])
    fractions = [fraction for fraction in (*finer, rate) if isinstance(fraction, Rate)]
    grams = [fraction.grams for fraction in fractions]
    if len(fractions) < count or grams != sorted(grams):
        lowest = min((efficiencies[name] for name in classes), key=lambda efficiency: efficiency.value)
        reduced = _reduce(rate, lowest).noting(say("remark.size-classes-unusable", technique=technique))
        return _doubting_baseline(subject, method, reduced, lowest)
    slices = [fractions[0], *(join("-", coarse, fine) for fine, coarse in pairwise(fractions))]
    baseline = _baseline(subject, efficiencies)
    rebased = baseline if candidates.category.rebase else {}
    parts = [_reduce(part, efficiencies[name], rebased.get(name)) for part, name in zip(slices, classes, strict=True)]
    total = join("+", *reversed(parts)).noting(say("remark.size-classes", technique=technique))
    if not baseline or not candidates.technology:
        return _doubting_baseline(subject, method, total, efficiencies[classes[0]])
    if not rebased:
        return total.noting(say("remark.direct-by-choice"))
    return total.noting(say("remark.rebased", baseline=candidates.technology.baseline))


def _baseline(subject: Subject, efficiencies: dict[str, Factor]) -> dict[str, Factor]:
    """What the table already includes. That holds only for the chapter's efficiencies on the chapter's factors."""
    technology = subject.candidates.technology
    all_printed = efficiencies[SIZE_CLASSES[0]].table and not any(map(subject.candidates.own, PARTICLES))
    if technology and all_printed and technology.baseline in technology.abatement:
        return technology.abatement[technology.baseline].efficiencies
    return {}


def _doubting_baseline(subject: Subject, method: str, rate: Rate, efficiency: Factor) -> Rate:
    """The rate with a finding, unless its factor is known to be unabated."""
    candidates = subject.candidates
    if method == "country_factor":
        # A compiler who gives both numbers knows what the factor includes.
        unabated = not efficiency.table
    else:
        by_table = bool(candidates.technology and candidates.technology.baseline == UNABATED)
        unabated = by_table or method in _OF_UNABATED
    if unabated:
        return rate
    technique, process = candidates.acting[subject.pollutant], candidates.stratum.process
    values: dict[str, object] = {"technique": technique, "process": process}
    doubt = Observation("abatement-baseline", subject=f"{process} {technique}", values=values)
    return evolve(rate.noting(say("remark.direct")), observations=(*rate.observations, doubt))
