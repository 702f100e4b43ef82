"""Routing each kind of source through its tree, once however many sources and years are of that kind."""

from collections.abc import Mapping

from attrs import evolve

from decide.methods.case import Case, Options
from decide.methods.facts import NO_REPORTS, source_fact
from decide.methods.outcomes import Outcome, dead_end, routed, unrouted
from decide.methods.rates import NoRate, Rate
from decide.methods.setting import Layout, Setting
from decide.methods.source_methods import METHODS, MissingDataError, apply_method
from decide.model.estimates import Fact
from decide.model.faults import Fault, InputError
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.project import Stratum
from decide.model.tree import Question
from decide.rules.walk import walk

# Without reports there is nothing for a judgement on their quality to overrule.
_WITHOUT_REPORTS = {"facility_data_usable": NO_REPORTS}


class Router:
    def __init__(self, setting: Setting) -> None:
        self.setting = setting
        self._options: dict[Stratum, Options] = {}
        self._outcomes: dict[tuple[Stratum, str], Outcome] = {}
        self._profiles: dict[Stratum, tuple[Outcome, ...]] = {}
        self._variants: dict[Layout, Router] = {}

    def options(self, stratum: Stratum) -> Options:
        if stratum not in self._options:
            self._options[stratum] = Options(self.setting, stratum)
        return self._options[stratum]

    def with_layout(self, layout: Layout) -> "Router":
        """How the same sources would be routed if the category were laid out otherwise."""
        if layout not in self._variants:
            self._variants[layout] = Router(evolve(self.setting, layout=layout))
        return self._variants[layout]

    def profile(self, stratum: Stratum) -> tuple[Outcome, ...]:
        """The outcome for every pollutant."""
        if stratum not in self._profiles:
            if stratum.inputs:
                # Measurements differ from row to row but touch few pollutants, so all the others are shared.
                plain = self.profile(evolve(stratum, inputs=()))
                touched = self._touched_by_equation(stratum, plain)
                found = [
                    self.outcome(stratum, outcome.recipe.pollutant) if outcome.recipe.pollutant in touched else outcome
                    for outcome in plain
                ]
            else:
                found = [self.outcome(stratum, pollutant) for pollutant in POLLUTANTS]
            self._profiles[stratum] = tuple(found)
        return self._profiles[stratum]

    def _touched_by_equation(self, stratum: Stratum, plain: tuple[Outcome, ...]) -> set[str]:
        equation = self.options(stratum).process.equation
        direct = set(equation.multipliers if equation else ())
        return direct | {
            outcome.recipe.pollutant for outcome in plain if outcome.rate and outcome.rate.share_of in direct
        }

    def outcome(self, stratum: Stratum, pollutant: str) -> Outcome:
        """For a source with no facility reports."""
        if (found := self._outcomes.get((stratum, pollutant))) is None:
            found = self._outcomes[stratum, pollutant] = self.route(stratum, pollutant, _WITHOUT_REPORTS)
        return found

    def route(
        self, stratum: Stratum, pollutant: str, known: Mapping[str, Fact], coverage: int | None = None
    ) -> Outcome:
        """`known` are the facts already settled about facility reports."""
        setting = self.setting
        case = Case(self.options(stratum), pollutant)
        _refuse_circular_share(case)

        def ask(question: Question) -> Fact:
            name = question.fact
            return known.get(name) or setting.overruled(source_fact(name, case), name, pollutant, stratum.process)

        decision = walk(setting.tree, ask)
        try:
            if decision.leaf.method not in METHODS:
                raise MissingDataError("there are no usable facility reports")
            result = apply_method(decision.leaf, case, lambda other: self._final(stratum, other))
        except MissingDataError as error:
            raise dead_end(decision, f"{setting.nfr} {pollutant} ({stratum})", error.cause) from error
        return routed(unrouted(pollutant, stratum.measure, result), decision, setting.tree, coverage)

    def _final(self, stratum: Stratum, pollutant: str) -> Rate | NoRate:
        outcome = self.outcome(stratum, pollutant)
        return outcome.rate or NoRate(outcome.recipe.notation or Notation.NE)


def _refuse_circular_share(case: Case) -> None:
    chain = [case.pollutant]
    while (factor := case.of(chain[-1]).first_choice) and (base := factor.unit.share_of):
        if base in chain:
            cause = f"shares go in a circle: {' of '.join([*chain, base])}."
            raise InputError(Fault(factor.origin, cause, "Give one of them per unit of activity.", "unit"))
        chain.append(base)
