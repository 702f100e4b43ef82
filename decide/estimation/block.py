"""One category in one year while it is being worked out: its sources, and a result for each pollutant of each."""

from functools import cache

from decide.estimation.results import Result
from decide.model.estimates import Recipe, Source
from decide.model.notation import Notation
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.text import say

# A source's result for each pollutant. None marks one that is not the source's to give.
Profile = tuple[Result | None, ...]
_NOTHING: Profile = (None,) * len(POLLUTANTS)


@cache
def keyed_profile(key: Notation) -> Profile:
    """The results of a source whose activity is itself a notation key."""
    remark = say("remark.activity-key", key=key.value)
    return tuple(Result(Recipe(pollutant, "key", notation=key, remarks=(remark,))) for pollutant in POLLUTANTS)


def emits(source: Source) -> bool:
    """Whether a source emits: it has activity, or it is a reporting plant."""
    return source.amount != 0 or source.kind == "facility"


class Block:
    """Sources that are alike share a profile. `stated` holds the values that are not amount × coefficient."""

    def __init__(self) -> None:
        self.sources: list[Source] = []
        self.profiles: list[Profile] = []
        self.stated: dict[tuple[int, str], float] = {}
        self._changed: dict[tuple[int, str, Result | None], tuple[Profile, Profile]] = {}

    def add(self, source: Source, profile: Profile = _NOTHING) -> int:
        """Gives the source's index."""
        self.sources.append(source)
        self.profiles.append(profile)
        return len(self.sources) - 1

    def result(self, index: int, pollutant: str) -> Result | None:
        return self.profiles[index][COLUMN[pollutant]]

    def put(self, index: int, pollutant: str, result: Result | None, value: float | None = None) -> None:
        """Change one result of a source. Sources that shared a profile, and change alike, go on sharing one."""
        before = self.profiles[index]
        key = (id(before), pollutant, result)
        if (changed := self._changed.get(key)) is None:
            column = COLUMN[pollutant]
            # Holding on to `before` keeps its id from being used again.
            changed = self._changed[key] = (before, (*before[:column], result, *before[column + 1 :]))
        self.profiles[index] = changed[1]
        if value is not None:
            self.stated[index, pollutant] = value
        else:
            self.stated.pop((index, pollutant), None)

    def drop_empty(self, first: int) -> None:
        """Remove the sources from `first` on that have no result left."""
        kept = [index for index, profile in enumerate(self.profiles) if index < first or any(profile)]
        if len(kept) < len(self.sources):
            places = {index: place for place, index in enumerate(kept)}
            self.sources, self.profiles = (
                [self.sources[index] for index in kept],
                [self.profiles[index] for index in kept],
            )
            self.stated = {
                (places[index], name): value for (index, name), value in self.stated.items() if index in places
            }

    def value(self, index: int, pollutant: str) -> float | None:
        """A source's emission in the Annex I unit, or None if it has no number."""
        result = self.result(index, pollutant)
        if result is None or result.recipe.coefficient is None:
            return None
        if result.recipe.basis == "activity":
            return (self.sources[index].amount or 0.0) * result.recipe.coefficient
        return self.stated[index, pollutant]
