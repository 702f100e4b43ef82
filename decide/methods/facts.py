"""The facts about one source and pollutant, each with its evidence."""

from collections.abc import Callable

from attrs import asdict

from decide.methods.case import Case, Options
from decide.methods.setting import NO_NATIONAL, Setting
from decide.model.estimates import Fact
from decide.model.pollutants import PAH_TOTAL, PAHS
from decide.model.project import Stratum
from decide.model.text import say
from decide.model.tree import Answer

UNTOLD = Fact(Answer.UNKNOWN, say("fact.no-data"))
NO_REPORTS = Fact(Answer.NO, say("fact.no-reports"))


def yes(key: str, /, **values: object) -> Fact:
    return Fact(Answer.YES, say(key, **values))


def no(key: str, /, **values: object) -> Fact:
    return Fact(Answer.NO, say(key, **values))


def category_fact(name: str, setting: Setting, pollutant: str) -> Fact:
    """What holds for all the sources of a category. A fact that only a judgement can settle is unknown."""
    if name == "key_category":
        return setting.key_status.get(pollutant, NO_NATIONAL)
    if name != "production_split":
        return UNTOLD
    if apart := setting.layout.apart:
        return yes(
            "fact.split", sources=[str(stratum) for stratum in apart], default=setting.chapter.main.default_technology
        )
    return no("fact.not-split")


def source_fact(name: str, case: Case) -> Fact:
    establish = SOURCE_FACTS.get(name)
    return establish(case) if establish else category_fact(name, case.setting, case.pollutant)


def stages_estimate(setting: Setting, pollutant: str) -> bool:
    cases = [Case(Options(setting, stratum), pollutant) for stratum in setting.layout.stages]
    return any(
        stages_estimate(setting, factor.unit.share_of) if factor is case.tier1_share else True
        for case in cases
        if (factor := case.first_choice)
    )


def _whole_has_own_factor(setting: Setting, pollutant: str) -> bool:
    """A factor for the whole product covers its stages, and so does any share that is taken of it."""
    cases = [Case(Options(setting, stratum), pollutant) for stratum in setting.layout.whole]
    bases = [case.of(factor.unit.share_of) for case in cases if (factor := case.first_choice) and factor.unit.share_of]
    return bool(cases) and all(case.own for case in bases or cases)


def _counted_by_stages(case: Case) -> Fact:
    setting, process = case.setting, case.options.process
    if setting.layout.whole and (process.stage or process is setting.chapter.main):
        by_stages = stages_estimate(setting, case.pollutant) and not _whole_has_own_factor(setting, case.pollutant)
        if by_stages and not process.stage:
            return yes("fact.stages-estimate")
        if process.stage and not by_stages and _whole_estimates(setting, case.pollutant):
            return yes("fact.whole-counts")
    return no("fact.not-counted-elsewhere")


def _whole_estimates(setting: Setting, pollutant: str) -> bool:
    pollutants = (PAH_TOTAL, *PAHS) if pollutant == PAH_TOTAL else (pollutant,)
    return any(
        Case(Options(setting, stratum), name).first_choice for stratum in setting.layout.whole for name in pollutants
    )


def counted_by_product(setting: Setting, stratum: Stratum) -> bool:
    return bool(stratum.fuel) and stratum.process in setting.layout.products


def _counted_by_product(case: Case) -> Fact:
    if counted_by_product(case.setting, case.stratum):
        return yes("fact.product-row", process=case.stratum.process)
    return no("fact.not-counted-elsewhere")


def _equation_inputs_given(case: Case) -> Fact:
    if not case.equation:
        return Fact(Answer.NO, say("fact.no-equation"), attainable=False)
    if missing := case.missing_inputs:
        return no("fact.equation-inputs-missing", columns=missing)
    return yes("fact.equation-inputs", columns=[column for column, _ in case.stratum.inputs])


def _derived_from(case: Case) -> tuple[str, ...]:
    if case.pollutant == PAH_TOTAL:
        return PAHS
    factor = case.first_choice
    return (factor.unit.share_of,) if factor and factor.unit.share_of and not case.tier1_share else ()


def _country_factor(case: Case) -> Fact:
    if case.own:
        return yes("fact.own-factor", place=asdict(case.own.factor.origin.text))
    if (bases := _derived_from(case)) and all(case.of(base).own for base in bases):
        return yes("fact.own-factor-of", pollutants=list(bases))
    return no("fact.no-own-factor")


def _technology_known(case: Case) -> Fact:
    if case.tier1_share:
        return Fact(Answer.NO, say("fact.only-in-tier1"), attainable=False)
    if case.left_to_fuel:
        return Fact(Answer.NO, say("fact.only-by-fuel"), attainable=False)
    if (named := case.options.named) and named.table:
        return yes("fact.technology", source=str(case.stratum), table=named.table.number)
    return Fact(Answer.NO, say("fact.no-technology", source=str(case.stratum)), attainable=_has_tier2_table(case))


def _has_tier2_table(case: Case) -> bool:
    """Whether a finer split of this source could reach a table that values the pollutant."""
    processes = case.setting.chapter.processes_of(case.setting.nfr).values()
    finer = [
        process
        for process in processes
        if process is case.options.process or process.stage or process.in_tier1 or case.stratum.fuel
    ]
    technologies = (technology for process in finer for technology in (process.general, *process.technologies.values()))
    return any(one and one.table and case.pollutant in one.table.factors for one in technologies)


def _no_abatement(case: Case, key: str = "fact.abatement-acts-elsewhere") -> Fact:
    return no(key, techniques=list(case.stratum.abatement)) if case.stratum.abatement else no("fact.no-abatement")


def _abatement_known(case: Case) -> Fact:
    for pollutant in (case.pollutant, *_derived_from(case)):
        if technique := case.of(pollutant).technique:
            return yes("fact.abatement", technique=technique)
    return _no_abatement(case)


def _abatement_table(case: Case) -> Fact:
    if found := case.abatement_table:
        return yes("fact.abatement-table", technique=found[0], table=found[1].number)
    tabled = any(technique.table for name in case.stratum.abatement for technique in case.options.techniques(name))
    if case.stratum.abatement and not tabled:
        return no("fact.abatement-has-no-table", techniques=list(case.stratum.abatement))
    return _no_abatement(case, "fact.no-abatement-table")


def _efficiency_known(case: Case) -> Fact:
    return yes("fact.abatement", technique=case.technique) if case.has_efficiency else _no_abatement(case)


SOURCE_FACTS: dict[str, Callable[[Case], Fact]] = {
    "counted_by_product": _counted_by_product,
    "counted_by_stages": _counted_by_stages,
    "equation_inputs_given": _equation_inputs_given,
    "country_factor": _country_factor,
    "technology_known": _technology_known,
    "abatement_known": _abatement_known,
    "abatement_table": _abatement_table,
    "efficiency_known": _efficiency_known,
}
