"""The rate that each method gives a source before abatement: a factor, a share of another pollutant, or a sum."""

from collections.abc import Callable

from attrs import asdict, evolve

from decide.estimation.facts.subject import Subject
from decide.estimation.leaves.rates import NoRate, Rate, join, share
from decide.model.catalogue import Factor, Table
from decide.model.faults import BadValueError
from decide.model.notation import Notation
from decide.model.pollutants import PAH_TOTAL, PAHS
from decide.model.project import Observation
from decide.model.text import say

_Found = Factor | Rate | NoRate


class MissingDataError(BadValueError):
    """A judgement, or a tree of the project's own, led to a method for which the source has no data."""


def rate_by(method: str, subject: Subject, of_unabated: bool) -> Rate | NoRate:
    """The rate that a method gives. A share is of its base's final rate, unless `of_unabated`."""
    if method not in _METHODS:
        raise MissingDataError("there are no usable facility reports")
    found = _METHODS[method](subject)
    is_own = method == "country_factor" and isinstance(found, Factor)
    if subject.pollutant == PAH_TOTAL and method != "counted_elsewhere" and not is_own:
        found = _pah_sum(subject, has_total=not isinstance(found, NoRate)) or found
    if not isinstance(found, Factor):
        return found
    if not (name := found.unit.share_of):
        return Rate.of(found)
    base = subject.choice_of(name).rate
    if isinstance(base, NoRate):
        return NoRate(base.notation, (say("remark.share-of-key", base=name, key=base.notation.value),))
    final = base if of_unabated else subject.result_of(name).rate
    return share(final or base, found).noting(say("remark.share", base=name))


def _pah_sum(subject: Subject, has_total: bool) -> Rate | None:
    """The sum of the four, unless some are missing and the table gives a total."""
    parts = {name: subject.result_of(name) for name in PAHS}
    rates = {name: part.rate for name, part in parts.items() if part.rate}
    if not rates or (len(rates) < len(PAHS) and has_total):
        return None
    total = evolve(join("+", *rates.values()), summed=True).noting(say("remark.pah-sum", present=list(rates)))
    if all(part.rate or part.is_counted_elsewhere for part in parts.values()):
        return total
    return evolve(total, observations=(Observation("pah-total-incomplete", values={"present": list(rates)}),))


def _from_table(subject: Subject, table: Table | None) -> _Found:
    """A table's factor, or else the key that it gives the pollutant, with the reason."""
    pollutant = subject.pollutant
    if table is None:
        formula = subject.candidates.process.formula
        if formula and pollutant in formula.not_applicable:
            return NoRate(Notation.NA, (say("remark.formula-key", name=asdict(formula.name)),))
        return NoRate(Notation.NE, (say("remark.no-table"),))
    if factor := subject.candidates.printed(table, pollutant):
        return factor
    where = {"table": table.number, "chapter": table.chapter, "edition": table.edition}
    key = table.keys.get(pollutant)
    if unfit := table.factors.get(pollutant):
        key, remark = None, say("remark.other-measure", unit=unfit.unit.symbol, **where)
    elif pollutant == PAH_TOTAL and not key and len(keys := {table.keys.get(name) for name in PAHS}) == 1:
        key = keys.pop()
        remark = say("remark.pah-key", key=key.value, **where) if key else say("remark.table-silent", **where)
    else:
        remark = say("remark.table-key", key=key.value, **where) if key else say("remark.table-silent", **where)
    if key not in (None, Notation.NE):
        return NoRate(key, (remark,))
    unresolved, referrals = table.withheld.get(pollutant), subject.candidates.process.referrals
    referral = next((sent for sent in referrals if pollutant in (sent.pollutants or (pollutant,))), None)
    return NoRate(Notation.NE, unresolved.reasons if unresolved else (remark,), referral)


def _tier1(subject: Subject) -> _Found:
    return subject.candidates.tier1_share(subject.pollutant) or _from_table(subject, subject.candidates.tier1)


def _technology(subject: Subject) -> _Found:
    if not subject.candidates.general:
        raise MissingDataError("its technology is not given")
    return _from_table(subject, subject.candidates.general)


def _abatement_table(subject: Subject) -> _Found:
    if not (found := subject.candidates.abatement_table(subject.pollutant)):
        raise MissingDataError("its abatement has no table")
    factor, general = (
        found[1].factors[subject.pollutant],
        subject.candidates.printed(subject.candidates.general, subject.pollutant),
    )
    # A value that only repeats the general table's is the same factor, and shares its error.
    return evolve(factor, twin=general.twin or general.id) if general and factor.repeats(general) else factor


def _country_factor(subject: Subject) -> _Found:
    if own := subject.candidates.own(subject.pollutant):
        return own.factor
    if subject.pollutant == PAH_TOTAL and any(map(subject.candidates.own, PAHS)):
        return NoRate(Notation.NE)
    raise MissingDataError("the factors table has no row for it")


def _abated_default(subject: Subject) -> _Found:
    if not (factor := subject.candidates.abated_default(subject.pollutant)):
        raise MissingDataError("it has no efficiency that is stated against the Tier 1 factor")
    return factor


def _equation(subject: Subject) -> _Found:
    if not (rate := subject.candidates.by_formula(subject.pollutant)):
        raise MissingDataError("it lacks the equation's inputs")
    return rate


_METHODS: dict[str, Callable[[Subject], _Found]] = {
    "tier1": _tier1,
    "technology": _technology,
    "abatement_table": _abatement_table,
    "country_factor": _country_factor,
    "abated_default": _abated_default,
    "equation": _equation,
    "counted_elsewhere": lambda subject: NoRate(Notation.IE),
}
