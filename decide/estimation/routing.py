"""The only chooser: a stratum, a pollutant and their facts go through the tree, and its leaf gives the result."""

from collections.abc import Callable
from functools import lru_cache

from attrs import evolve
from msgspec.structs import replace

from decide.estimation.candidates import FactorCandidates
from decide.estimation.category_year import CategoryYear, Makeup, overruled
from decide.estimation.facts.source import column_fact, source_fact
from decide.estimation.facts.subject import Subject, no
from decide.estimation.leaves.abatement import abate
from decide.estimation.leaves.factors import MissingDataError, rate_by
from decide.estimation.leaves.rates import Rate
from decide.estimation.results import Choice, Result
from decide.model.estimates import Fact
from decide.model.faults import Fault, InputError
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Stratum
from decide.model.tree import Question
from decide.rules.vocabulary import FACILITY_QUANTITIES
from decide.rules.walk import Decision, walk

# Gives the facts that the caller has settled, judgements included, and None for the others.
Settled = Callable[[Question], Fact | None]

NO_REPORTS = no("fact.no-reports")
NO_SILENT_PLANT = no("fact.no-silent-plant")
_SHARE_FROM_TABLES = no("fact.share-from-tables")
_WITHOUT_REPORTS = {"facility_data_usable": NO_REPORTS, "estimate_above_threshold": NO_SILENT_PLANT}


def without_reports(question: Question) -> Fact | None:
    """Without reports there is nothing for a judgement on their quality to overrule."""
    return _WITHOUT_REPORTS.get(question.fact)


def _without_own_factor(question: Question) -> Fact | None:
    return _SHARE_FROM_TABLES if question.fact == "country_factor" else without_reports(question)


class Router:
    """Routes the strata of a category, each once however many sources and years share it."""

    def __init__(self, category: CategoryYear) -> None:
        self.category = category
        self._candidates: dict[Stratum, FactorCandidates] = {}
        self._choices: dict[tuple[Stratum, str], Choice] = {}
        self._results: dict[tuple[Stratum, str], Result] = {}
        self._profiles: dict[Stratum, tuple[Result, ...]] = {}
        self._variants: dict[Makeup, Router] = {}
        self._under_way: list[tuple[Stratum, str]] = []
        self._tested_columns = category.tree.quantities()

    def candidates(self, stratum: Stratum) -> FactorCandidates:
        if stratum not in self._candidates:
            self._candidates[stratum] = FactorCandidates(self.category, stratum)
        return self._candidates[stratum]

    def with_makeup(self, makeup: Makeup) -> "Router":
        """How the strata would be routed if the category were made up otherwise."""
        if makeup not in self._variants:
            self._variants[makeup] = Router(evolve(self.category, makeup=makeup))
        return self._variants[makeup]

    def decide(self, stratum: Stratum, pollutant: str, settled: Settled = without_reports) -> Decision:
        """Walk the tree, establishing the facts on the way. A judgement overrules the data."""
        category, subject = self.category, Subject(self.candidates(stratum), pollutant, self, {})

        def ask(question: Question) -> Fact:
            name, test = question.fact, question.threshold
            if (fact := settled(question)) is None:
                is_column = test and test.quantity not in FACILITY_QUANTITIES
                fact = column_fact(test, subject) if test and is_column else source_fact(name, subject)
                if category.judgements:
                    fact = overruled(fact, category.judgement(name, pollutant, subject.candidates.scope))
            subject.answers[name] = fact.answer
            return fact

        return walk(category.tree, ask)

    def choice(self, stratum: Stratum, pollutant: str) -> Choice:
        """The decision for a source of which no plant reports, and its rate before any efficiency."""
        if (found := self._choices.get(key := (stratum, pollutant))) is None:
            self._refuse_circle(stratum, pollutant)
            self._under_way.append(key)
            try:
                found = self._choices[key] = self._follow(stratum, pollutant, self.decide(stratum, pollutant))
            finally:
                self._under_way.pop()
        return found

    def result(self, stratum: Stratum, pollutant: str) -> Result:
        """The result for a source of which no plant reports."""
        if (found := self._results.get(key := (stratum, pollutant))) is None:
            # Measurements differ from row to row but touch few pollutants, so all the others are shared.
            if stratum.inputs and not self._is_measured(stratum, pollutant):
                found = self.result(_unmeasured(stratum), pollutant)
            else:
                found = self._finish(stratum, pollutant, self.choice(stratum, pollutant))
            self._results[key] = found
        return found

    def _is_measured(self, stratum: Stratum, pollutant: str) -> bool:
        """Whether a row's measurements can bear on a pollutant: by a formula, or by a question of the tree."""
        for column, _ in stratum.inputs:
            if column in self._tested_columns:
                return True
        return pollutant in self.candidates(_unmeasured(stratum)).measured

    def apply(self, stratum: Stratum, pollutant: str, decision: Decision) -> Result:
        """The result of the leaf that a decision taken with other facts led to."""
        if (route := self.result(stratum, pollutant).recipe.route) and route.leaf == decision.leaf.id:
            return self.result(stratum, pollutant)
        return self._finish(stratum, pollutant, self._follow(stratum, pollutant, decision))

    def profile(self, stratum: Stratum) -> tuple[Result, ...]:
        """The result for every pollutant."""
        if stratum not in self._profiles:
            self._profiles[stratum] = tuple([self.result(stratum, name) for name in POLLUTANTS])
        return self._profiles[stratum]

    def _follow(self, stratum: Stratum, pollutant: str, decision: Decision) -> Choice:
        if decision.affirms("large_plant_table", self.category.tree):
            stratum = self.candidates(stratum).as_large_plant or stratum
        subject, share_route = Subject(self.candidates(stratum), pollutant, self, {}), None
        if decision.leaf.method == "country_factor" and not subject.candidates.own(pollutant) and _is_share(subject):
            # The base has the country's factor. Which table gives the share of it is for the tree to say too.
            share_route = self.decide(stratum, pollutant, _without_own_factor)
        # A share that has an efficiency of its own starts from its base's unabated rate, or it would be abated twice.
        of_unabated = _is_abated(subject, decision)
        try:
            return Choice(decision, rate_by((share_route or decision).leaf.method, subject, of_unabated), share_route)
        except MissingDataError as error:
            raise dead_end(decision, f"{self.category.nfr} {pollutant} ({stratum})", error.cause) from error

    def _finish(self, stratum: Stratum, pollutant: str, choice: Choice) -> Result:
        (decision, rate, share_route), tree = choice, self.category.tree
        subject = Subject(self.candidates(stratum), pollutant, self, {})
        if isinstance(rate, Rate) and _is_abated(subject, decision):
            rate = abate(subject, decision.leaf.method, rate)
        result = Result.of(pollutant, stratum.measure, rate)
        return (result.routed(share_route, tree) if share_route else result).routed(decision, tree)

    def _refuse_circle(self, stratum: Stratum, pollutant: str) -> None:
        if (stratum, pollutant) not in self._under_way:
            return
        chain = [name for _, name in self._under_way[self._under_way.index((stratum, pollutant)) :]]
        factors = (factor for name in chain for factor in self.candidates(stratum).offered(name))
        origin = min((factor for factor in factors if factor.unit.share_of), key=lambda share: share.table).origin
        cause = f"shares go in a circle: {' of '.join([*chain, pollutant])}."
        raise InputError(Fault(origin, cause, "Give one of them per unit of activity.", "unit"))


@lru_cache(maxsize=64)
def _unmeasured(stratum: Stratum) -> Stratum:
    return replace(stratum, inputs=())


def _is_share(subject: Subject) -> bool:
    return any(factor.unit.share_of for factor in subject.candidates.offered(subject.pollutant))


def _is_abated(subject: Subject, decision: Decision) -> bool:
    technique = subject.candidates.acting.get(subject.pollutant) if decision.leaf.abated else None
    return bool(technique and subject.pollutant in subject.candidates.reduced_by_efficiency(technique))


def dead_end(decision: Decision, subject: str, lack: str) -> InputError:
    """The error for a method that lacks its data. It blames the last judgement on the way; with none, the tree."""
    cause = f'this leads {subject} to "{decision.leaf.text.en}", but {lack}.'
    if judged := [fact.judgement for fact in decision.facts if fact.judgement]:
        return InputError(Fault(judged[-1], cause, "Add the data, or narrow or remove the judgement."))
    return InputError(Fault(decision.leaf.origin, cause, "Ask for the data in a question before this leaf."))
