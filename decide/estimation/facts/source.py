"""The facts about one source and pollutant that do not concern facility reports."""

from collections.abc import Callable
from decimal import Decimal

from attrs import asdict

from decide.estimation.facts.counted_elsewhere import counted_by_product, counted_by_stages
from decide.estimation.facts.splits import split_incomplete
from decide.estimation.facts.subject import UNTOLD, Subject, no, yes
from decide.model.estimates import Fact
from decide.model.text import say
from decide.model.tree import Answer, Threshold

_NO_NATIONAL = Fact(Answer.UNKNOWN, say("fact.key-no-national"))
_NO_OWN_FACTOR = no("fact.no-own-factor")
_NO_ABATEMENT = no("fact.no-abatement")
_NOT_OF_TIER1 = Fact(Answer.NO, say("fact.no-efficiency-of-tier1"), attainable=False)


def source_fact(name: str, subject: Subject) -> Fact:
    """What the data say. A fact that only a judgement can settle is unknown."""
    establish = _FACTS.get(name)
    return establish(subject) if establish else UNTOLD


def column_fact(test: Threshold, subject: Subject) -> Fact:
    """A fact that a tree declares over a column, such as silt > 10. It is unknown where the row leaves that blank."""
    if (value := dict(subject.candidates.stratum.inputs).get(test.quantity)) is None:
        return Fact(Answer.UNKNOWN, say("fact.equation-inputs-missing", columns=[test.quantity]))
    return Fact(Answer.of(test.holds(Decimal(repr(value)))), say("fact.column", column=test.quantity, value=value))


def _key_category(subject: Subject) -> Fact:
    return subject.candidates.category.key_status.get(subject.pollutant, _NO_NATIONAL)


def _production_split(subject: Subject) -> Fact:
    category = subject.candidates.category
    if apart := category.makeup.apart:
        return yes("fact.split", sources=list(map(str, apart)), default=category.chapter.main.default_technology)
    return no("fact.not-split")


def _equation_inputs_given(subject: Subject) -> Fact:
    working = subject.candidates.working
    if not working or subject.pollutant not in working.formula.outputs:
        return Fact(Answer.NO, say("fact.no-equation"), attainable=False)
    if subject.candidates.by_formula(subject.pollutant):
        return yes("fact.equation-inputs", columns=list(working.given))
    return no("fact.equation-inputs-missing", columns=working.formula.missing(working.given) or sorted(working.lacking))


def _country_factor(subject: Subject) -> Fact:
    candidates = subject.candidates
    if not candidates.category.factors:
        return _NO_OWN_FACTOR
    if own := candidates.own(subject.pollutant):
        return yes("fact.own-factor", place=asdict(own.factor.origin.text))
    bases = candidates.bases(subject.pollutant)
    methods = (candidates.own(base) and subject.choice_of(base).decision.leaf.method for base in bases)
    if bases and all(method == "country_factor" for method in methods):
        return yes("fact.own-factor-of", pollutants=list(bases))
    return _NO_OWN_FACTOR


def _technology_known(subject: Subject) -> Fact:
    candidates = subject.candidates
    if candidates.tier1_share(subject.pollutant):
        return Fact(Answer.NO, say("fact.only-in-tier1"), attainable=False)
    if candidates.left_to_fuel(subject.pollutant):
        return Fact(Answer.NO, say("fact.only-by-fuel"), attainable=False)
    if candidates.named and candidates.named.table:
        return yes("fact.technology", source=str(candidates.stratum), table=candidates.named.table.number)
    evidence = say("fact.no-technology", source=str(candidates.stratum))
    return Fact(Answer.NO, evidence, attainable=subject.pollutant in candidates.in_finer_tables)


def _no_abatement(subject: Subject, key: str = "fact.abatement-acts-elsewhere") -> Fact:
    abatement = subject.candidates.stratum.abatement
    return no(key, techniques=list(abatement)) if abatement else _NO_ABATEMENT


def _abatement_known(subject: Subject) -> Fact:
    acting = subject.candidates.acting
    for pollutant in (subject.pollutant, *subject.candidates.bases(subject.pollutant)) if acting else ():
        if pollutant in acting:
            return yes("fact.abatement", technique=acting[pollutant])
    return _no_abatement(subject)


def _abatement_table(subject: Subject) -> Fact:
    candidates, names = subject.candidates, subject.candidates.stratum.abatement
    if found := candidates.abatement_table(subject.pollutant):
        return yes("fact.abatement-table", technique=found[0], table=found[1].number)
    if names and not any(technique.table for name in names for technique in candidates.techniques(name)):
        return no("fact.abatement-has-no-table", techniques=list(names))
    return _no_abatement(subject, "fact.no-abatement-table")


def _efficiency_known(subject: Subject) -> Fact:
    """A country-specific factor may include the abatement already, which matters only on a route to that factor."""
    candidates, pollutant, answers = subject.candidates, subject.pollutant, subject.answers
    name = candidates.acting.get(pollutant)
    if not name or pollutant not in candidates.reduced_by_efficiency(name):
        return _no_abatement(subject)
    by_equation = answers.get("equation_inputs_given") == Answer.YES
    to_own_factor = answers.get("country_factor", Answer.of(not by_equation)) == Answer.YES
    own = candidates.own(pollutant) if to_own_factor else None
    if own and (own.after_abatement or name in own.abatement):
        return _no_abatement(subject)
    return yes("fact.abatement", technique=name)


def _efficiency_of_tier1(subject: Subject) -> Fact:
    candidates = subject.candidates
    if candidates.stratum.abatement and candidates.abated_default(subject.pollutant):
        return yes("fact.efficiency-of-tier1", technique=candidates.acting[subject.pollutant])
    return _NOT_OF_TIER1


def _large_plant_table(subject: Subject) -> Fact:
    candidates = subject.candidates
    fuel, lender = candidates.stratum.fuel, candidates.category.chapter.large_plants
    table = subject.neighbours.candidates(candidates.as_large_plant).tier1 if candidates.as_large_plant else None
    if table:
        return yes("fact.large-plant-table", table=table.number, chapter=table.chapter)
    return no("fact.no-large-plant-table", fuel=fuel, lender=lender, about=fuel)


_FACTS: dict[str, Callable[[Subject], Fact]] = {
    "key_category": _key_category,
    "production_split": _production_split,
    "counted_by_product": counted_by_product,
    "counted_by_stages": counted_by_stages,
    "equation_inputs_given": _equation_inputs_given,
    "country_factor": _country_factor,
    "technology_known": _technology_known,
    "abatement_known": _abatement_known,
    "abatement_table": _abatement_table,
    "efficiency_known": _efficiency_known,
    "efficiency_of_tier1": _efficiency_of_tier1,
    "large_plant_table": _large_plant_table,
    "split_incomplete": split_incomplete,
}
