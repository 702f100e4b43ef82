"""What a question is asked about, and the plain answers."""

from typing import NamedTuple, Protocol

from decide.estimation.candidates import FactorCandidates
from decide.estimation.results import Choice, Result
from decide.model.estimates import Fact
from decide.model.project import Stratum
from decide.model.text import say
from decide.model.tree import Answer

UNTOLD = Fact(Answer.UNKNOWN, say("fact.no-data"))


class Neighbours(Protocol):
    """The rest of the category, as far as a fact or a method may ask about it."""

    def candidates(self, stratum: Stratum) -> FactorCandidates: ...

    def choice(self, stratum: Stratum, pollutant: str) -> Choice: ...

    def result(self, stratum: Stratum, pollutant: str) -> Result: ...


class Subject(NamedTuple):
    """One pollutant of one stratum. `answers` are those given so far on its route, by fact."""

    candidates: FactorCandidates
    pollutant: str
    neighbours: Neighbours
    answers: dict[str, Answer]

    def choice_of(self, pollutant: str) -> Choice:
        """What the tree chose for another pollutant of the same stratum."""
        return self.neighbours.choice(self.candidates.stratum, pollutant)

    def result_of(self, pollutant: str) -> Result:
        """That choice after abatement."""
        return self.neighbours.result(self.candidates.stratum, pollutant)


def yes(key: str, /, **values: object) -> Fact:
    """The answer yes, with the wording `key` as its evidence."""
    return Fact(Answer.YES, say(key, **values))


def no(key: str, /, **values: object) -> Fact:
    """The answer no, with the wording `key` as its evidence."""
    return Fact(Answer.NO, say(key, **values))
