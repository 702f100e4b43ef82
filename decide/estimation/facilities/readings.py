"""A plant's emission of one pollutant: a report, or what follows from one."""

from collections.abc import Iterable
from functools import cache

from msgspec import Struct

from decide.estimation.facilities.covers import Cover
from decide.estimation.results import Result
from decide.model.estimates import Recipe
from decide.model.expression import ONE
from decide.model.pollutants import PAH_TOTAL
from decide.model.text import say


class PlantEmission(Struct, frozen=True, eq=False):
    """A plant's emission of one pollutant. `report` indexes the report that it is, or that it is derived from."""

    cover: Cover
    value: float
    report: int
    result: Result

    @property
    def is_derived(self) -> bool:
        return bool(self.result.recipe.of)


def plant_names(readings: Iterable[PlantEmission]) -> list[str]:
    """Each once, in their order."""
    return list(dict.fromkeys(reading.cover.plant for reading in readings))


@cache
def as_reported(pollutant: str) -> Result:
    return Result(Recipe(pollutant, "report", coefficient=1.0))


@cache
def sum_of(parts: tuple[str, ...]) -> Result:
    """The PAH total as the sum of a source's own figures for some of the four."""
    remark = say("remark.pah-sum", present=list(parts))
    return Result(Recipe(PAH_TOTAL, "pollutants", expression=ONE, coefficient=1.0, of=parts, remarks=(remark,)))


@cache
def equal_to(pollutant: str, base: str) -> Result:
    """A fraction that is set equal to another, to keep them in order."""
    remark = say("remark.fraction-bounded", base=base)
    return Result(Recipe(pollutant, "pollutants", expression=ONE, coefficient=1.0, of=(base,), remarks=(remark,)))
