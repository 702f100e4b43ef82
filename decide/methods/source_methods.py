"""The methods that estimate one source: each picks the factor that its leaf names."""

from collections.abc import Callable

from attrs import evolve

from decide.methods.abatement import abate
from decide.methods.case import Case
from decide.methods.equation import equation_rate
from decide.methods.rates import NoRate, Rate, join, share
from decide.model.catalogue import Factor, Table
from decide.model.faults import BadValueError
from decide.model.notation import Notation
from decide.model.pollutants import PAH_TOTAL, PAHS, PARTICLES
from decide.model.project import Observation
from decide.model.text import say
from decide.model.tree import Leaf

Choice = Factor | Rate | NoRate
RateOf = Callable[[str], Rate | NoRate]


class MissingDataError(BadValueError):
    """A judgement, or a tree of the project's own, led to a method for which the source has no data."""


def apply_method(leaf: Leaf, case: Case, final: RateOf) -> Rate | NoRate:
    """`final` gives the same source's finished rate for another pollutant."""
    choice = METHODS[leaf.method](case)
    if case.pollutant == PAH_TOTAL and not case.own and leaf.method != "counted_elsewhere":
        choice = _pah_total(choice, final) or choice
    # Fractions are abated together, so a share of one starts from its unabated rate; any other from the final one.
    abated = leaf.abated and case.has_efficiency
    base = (lambda name: _unabated(case.of(name))) if abated and case.pollutant in PARTICLES else final
    rate = _resolve(choice, base)
    if abated and isinstance(rate, Rate):
        return abate(case, rate, lambda name: _unabated(case.of(name)))
    return rate


def _resolve(choice: Choice, rate_of: RateOf) -> Rate | NoRate:
    if not isinstance(choice, Factor):
        return choice
    if not (name := choice.unit.share_of):
        return Rate.of(choice)
    base = rate_of(name)
    if isinstance(base, NoRate):
        return NoRate(base.notation, (say("remark.share-of-key", base=name, key=base.notation.value),))
    return share(base, choice).noting(say("remark.share", base=name))


def _unabated(case: Case) -> Rate | NoRate:
    if case.equation and not case.missing_inputs:
        return equation_rate(case, case.equation)
    return _resolve(case.first_choice or NoRate(Notation.NE), lambda name: _unabated(case.of(name)))


def _pah_total(printed: Choice, final: RateOf) -> Rate | None:
    """The sum of the four, unless some are missing and the table gives a total."""
    rates = {name: rate for name in PAHS if isinstance(rate := final(name), Rate)}
    if not rates or (len(rates) < len(PAHS) and not isinstance(printed, NoRate)):
        return None
    total = join("+", *rates.values()).noting(say("remark.pah-sum", present=list(rates)))
    if len(rates) == len(PAHS):
        return total
    return evolve(total, observations=(Observation("pah-total-incomplete", values={"present": list(rates)}),))


def _from_table(case: Case, table: Table | None) -> Choice:
    if table is None:
        return NoRate(Notation.NE, (say("remark.no-table"),))
    if factor := case.factor_in(table):
        return factor
    where = {"table": table.number, "chapter": table.chapter, "edition": table.edition}
    key = table.keys.get(case.pollutant)
    withheld = table.withheld.get(case.pollutant)
    if unfit := table.factors.get(case.pollutant):
        key, remark = None, say("remark.other-measure", unit=unfit.unit.symbol, **where)
    elif case.pollutant == PAH_TOTAL and not key and len(keys := {table.keys.get(name) for name in PAHS}) == 1:
        key = keys.pop()
        remark = say("remark.pah-key", key=key.value, **where) if key else say("remark.table-silent", **where)
    else:
        remark = say("remark.table-key", key=key.value, **where) if key else say("remark.table-silent", **where)
    if key not in (None, Notation.NE):
        return NoRate(key, (remark,))
    referrals = (
        referral
        for referral in case.options.process.referrals
        if case.pollutant in (referral.pollutants or (case.pollutant,))
    )
    return NoRate(Notation.NE, withheld.reasons if withheld else (remark,), next(referrals, None))


def _tier1(case: Case) -> Choice:
    return case.tier1_share or _from_table(case, case.options.tier1)


def _technology(case: Case) -> Choice:
    if not case.options.general:
        raise MissingDataError("its technology is not given")
    return _from_table(case, case.options.general)


def _abatement_table(case: Case) -> Choice:
    if not case.abatement_table:
        raise MissingDataError("its abatement has no table")
    return _from_table(case, case.abatement_table[1])


def _country_factor(case: Case) -> Choice:
    factor = case.first_choice
    if factor and (case.own or factor.unit.share_of):
        return factor
    if case.pollutant == PAH_TOTAL and any(case.of(name).own for name in PAHS):
        return NoRate(Notation.NE)
    raise MissingDataError("the factors table has no row for it")


def _equation(case: Case) -> Choice:
    if not case.equation or case.missing_inputs:
        raise MissingDataError("it lacks the equation's inputs")
    return equation_rate(case, case.equation)


METHODS: dict[str, Callable[[Case], Choice]] = {
    "tier1": _tier1,
    "technology": _technology,
    "abatement_table": _abatement_table,
    "country_factor": _country_factor,
    "equation": _equation,
    "counted_elsewhere": lambda case: NoRate(Notation.IE),
}
