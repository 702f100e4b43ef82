"""One category in one year while it is being worked out: its sources, and an outcome for each pollutant of each."""

from functools import cache

from decide.methods.outcomes import Outcome
from decide.model.estimates import Recipe, Source
from decide.model.notation import Notation
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.text import say

Profile = tuple[Outcome | None, ...]
_NOTHING: Profile = (None,) * len(POLLUTANTS)


@cache
def keyed_profile(key: Notation) -> Profile:
    remark = say("remark.activity-key", key=key.value)
    return tuple(Outcome(Recipe(pollutant, "key", notation=key, remarks=(remark,))) for pollutant in POLLUTANTS)


def is_active(source: Source) -> bool:
    """Not a mere zero. A plant emits what it reports, whatever it produces."""
    return source.amount != 0 or source.kind == "facility"


class Block:
    """Sources that are alike share a profile. `stated` holds the values that are not amount × coefficient."""

    def __init__(self) -> None:
        self.sources: list[Source] = []
        self.profiles: list[Profile] = []
        self.stated: dict[tuple[int, str], float] = {}
        self._changed: dict[tuple[int, str, Outcome | None], tuple[Profile, Profile]] = {}

    def add(self, source: Source, profile: Profile = _NOTHING) -> int:
        self.sources.append(source)
        self.profiles.append(profile)
        return len(self.sources) - 1

    def outcome(self, index: int, pollutant: str) -> Outcome | None:
        return self.profiles[index][COLUMN[pollutant]]

    def put(self, index: int, pollutant: str, outcome: Outcome | None, value: float | None = None) -> None:
        before = self.profiles[index]
        key = (id(before), pollutant, outcome)
        if key not in self._changed:
            column = COLUMN[pollutant]
            after = (*before[:column], outcome, *before[column + 1 :])
            # Holding on to `before` keeps its id from being used again.
            self._changed[key] = (before, after)
        self.profiles[index] = self._changed[key][1]
        if value is not None:
            self.stated[index, pollutant] = value

    def value(self, index: int, pollutant: str) -> float | None:
        outcome = self.outcome(index, pollutant)
        if outcome is None or outcome.recipe.coefficient is None:
            return None
        if outcome.recipe.basis == "activity":
            return (self.sources[index].amount or 0.0) * outcome.recipe.coefficient
        return self.stated[index, pollutant]
