"""Splitting by cause the change in a part of a category that facility reports cover, in either run or in both."""

import math
from collections.abc import Collection, Iterator
from typing import NamedTuple

from decide.audit.causes import Effect, KindEmission, by_kind, close, source_effects
from decide.audit.outline import Reporting, SourceKind
from decide.model.assessments import ABATEMENT, ACTIVITY, FACILITY_DATA, FACTOR, METHOD

_IMPLIED = "remainder_by_implied_factor"
_BY_TIER1 = "remainder_by_tier1"


class Scope(NamedTuple):
    """One run's terms for one pollutant, in the processes that a set of reports covers."""

    national: list[KindEmission]
    plants: list[KindEmission]
    remainders: list[KindEmission]
    reporting: list[Reporting]

    @property
    def amounts(self) -> dict[SourceKind, float]:
        return {kind: term.amount for kind, term in by_kind(self.national).items()}

    @property
    def production(self) -> list[str]:
        return sorted({reporting.production for reporting in self.reporting})

    @property
    def reports(self) -> list[str]:
        return sorted({reporting.reports for reporting in self.reporting})


def _sum(*terms: list[KindEmission]) -> float:
    return math.fsum(term.value for some in terms for term in some)


def _same_amounts(old: Scope, new: Scope) -> bool:
    before, after = old.amounts, new.amounts
    return before.keys() == after.keys() and all(close(amount, after[kind]) for kind, amount in before.items())


def scope_effects(
    old: Scope, new: Scope, lost: Collection[SourceKind], gained: Collection[SourceKind]
) -> Iterator[Effect]:
    """Splits the change of sources with facility data by cause. The effects add up to the change."""
    same_production = old.production == new.production
    same_data = same_production and old.reports == new.reports
    same_amounts = _same_amounts(old, new)
    if not old.plants or not new.plants:
        activity = 0.0 if same_amounts else _of_national_activity(old, new, lost, gained)
        difference = _sum(new.national, new.plants, new.remainders) - _sum(old.national, old.plants, old.remainders)
        # The same reports come into use, or fall out of it, through national production or through a judgement.
        lacked_production = (
            any(not reporting.national for reporting in (*old.reporting, *new.reporting)) and not same_amounts
        )
        yield ACTIVITY, activity
        yield FACILITY_DATA if not same_data else ACTIVITY if lacked_production else METHOD, difference - activity
        return

    of_plants = list(_plant_effects(old, new, same_production, bool(lost or gained)))
    yield from of_plants
    # A stratum that reports replace in only one of the runs has its own rate in the other.
    was, now = ([*side.remainders, *(term for term in side.national if term.rate)] for side in (old, new))
    if {term.method for term in was} == {term.method for term in now} or not (was and now):
        for method in sorted({term.method for term in (*was, *now)}):
            before, after = ([term for term in terms if term.method == method] for terms in (was, now))
            sides = old._replace(remainders=before), new._replace(remainders=after)
            yield from _remainder_effects(*sides, of_plants if method == _IMPLIED else None, lost, gained)
        return
    activity = 0.0 if same_amounts else _of_national_activity(old, new, lost, gained)
    yield ACTIVITY, activity
    other_data = not same_production and any(term.method not in (_IMPLIED, _BY_TIER1) for term in (*was, *now))
    yield FACILITY_DATA if other_data else METHOD, _sum(now) - _sum(was) - activity


def _remainder_effects(
    old: Scope, new: Scope, of_plants: list[Effect] | None, lost: Collection[SourceKind], gained: Collection[SourceKind]
) -> Iterator[Effect]:
    """For the remainders of one method. `of_plants` is given where that is the implied factor."""
    same_production, same_amounts = old.production == new.production, _same_amounts(old, new)
    effects = list(source_effects(by_kind(old.remainders), by_kind(new.remainders), lost, gained))
    of_amounts = math.fsum(value for cause, value in effects if cause == ACTIVITY)
    if same_production:
        yield METHOD if same_amounts else ACTIVITY, of_amounts
    else:
        activity = 0.0 if same_amounts else _of_national_activity(old, new, lost, gained)
        yield ACTIVITY, activity
        yield FACILITY_DATA, of_amounts - activity
    of_rates = [(cause, value) for cause, value in effects if cause != ACTIVITY]
    if of_plants is None:
        yield from of_rates
        return
    # An implied factor changes for the reasons that the plants' emissions do, or with their production.
    of_implied, whole = math.fsum(value for _, value in of_rates), math.fsum(value for _, value in of_plants)
    if same_production and whole:
        yield from ((cause, of_implied * (value / whole)) for cause, value in of_plants)
    else:
        yield FACILITY_DATA, of_implied


def _of_national_activity(
    old: Scope, new: Scope, lost: Collection[SourceKind], gained: Collection[SourceKind]
) -> float:
    """What the change in national activity would have done alone, at the old rates."""
    if not old.plants:
        effects = source_effects(by_kind(old.national), by_kind(new.national), lost, gained)
        return math.fsum(value for cause, value in effects if cause == ACTIVITY)
    before, after = old.amounts, new.amounts
    growth = math.fsum(reporting.national for reporting in new.reporting) - math.fsum(
        reporting.national for reporting in old.reporting
    )
    if not new.reporting:
        line = old.remainders[0].kind.line if old.remainders else ""
        growth = sum(
            sign * amounts[kind]
            for sign, amounts in ((1, after), (-1, before))
            for kind in amounts
            if kind.line == line
        )
    left = math.fsum(reporting.national - reporting.covered for reporting in old.reporting)
    changes = []
    for term in old.remainders:
        if term.kind in before and not (lost or gained):
            change = after.get(term.kind, 0.0) - before[term.kind]
        else:
            change = term.amount * growth / left if left > 0 else 0.0
        changes.append(max(change, -term.amount) * term.per_unit)
    return math.fsum(changes)


def _plant_effects(old: Scope, new: Scope, same_production: bool, rows_moved: bool) -> Iterator[Effect]:
    """A fraction that plants do not report also moves with the ratio that it is derived by."""
    difference = _sum(new.plants) - _sum(old.plants)
    before, after = ([term.rate for term in side.plants if term.rate and term.rate.factors] for side in (old, new))
    if not before or not after or not same_production:
        yield FACILITY_DATA, difference
        return
    same_factors = {rate.factors for rate in before} == {rate.factors for rate in after}
    abatement = [{kind.stratum.abatement for kind in side.amounts} for side in (old, new)]
    if {rate.efficiencies for rate in before} != {rate.efficiencies for rate in after} or abatement[0] != abatement[1]:
        cause = ABATEMENT
    elif rows_moved and not same_factors:
        cause = METHOD
    elif same_factors and not _same_amounts(old, new):
        cause = ACTIVITY
    elif not same_factors or old.reports == new.reports:
        cause = FACTOR
    else:
        cause = FACILITY_DATA
    was, now = (math.fsum(reporting.reported for reporting in scope.reporting) for scope in (old, new))
    of_reports = 0.0 if old.reports == new.reports else _sum(old.plants) * (now / was - 1) if was else difference
    yield FACILITY_DATA, of_reports
    yield cause, difference - of_reports
