"""Gaps that must stay, because other rows of their year may hold the same activity."""

from collections.abc import Collection
from itertools import product

from decide.estimation.gaps.series import Series, Timeline
from decide.model.project import TOTAL
from decide.model.scope import Scope, compare, row_scope
from decide.model.statistics import FROM_STATISTICS


def why_it_stays(timeline: Timeline, gap: Series, year: int, ends: Collection[int]) -> str:
    """The end of a key of the wording, or blank if a series can be filled from the years `ends`."""
    scope = _scope(timeline, gap)
    others = []
    for other in timeline.lines[gap.line]:
        if other is not gap and compare(scope, _scope(timeline, other)).overlaps:
            others.append(other)
    is_own = not any(_is_published(gap, end) for end in ends)
    if is_own and any(_is_published(other, year) for other in others):
        return "in-statistic"
    for other, end in product(others, ends):
        if year in timeline.stated[gap.line]:
            is_held = _is_split_otherwise(gap, other, year, end)
        else:
            is_held = _is_tagged_there(timeline, gap, other, year, end)
        if is_held:
            return "split-otherwise"
    return ""


def _scope(timeline: Timeline, series: Series) -> Scope:
    return row_scope(timeline.chapter, series.first.stratum, series.first.label)


def _is_published(series: Series, year: int) -> bool:
    derivation = series.rows[year].derivation if series.is_active_in(year) else None
    return derivation is not None and derivation.key == FROM_STATISTICS


def _is_split_otherwise(gap: Series, other: Series, year: int, end: int) -> bool:
    """Whether the other series holds the gap's in the end year, or the gap's holds there what is now given apart."""
    if TOTAL in (gap.first.stratum.technology, other.first.stratum.technology):
        return False
    was_held = end not in gap.rows and other.is_active_in(end) and year not in other.rows
    did_hold = gap.is_active_in(end) and other.is_active_in(year) and end not in other.rows
    return was_held or did_hold


def _is_tagged_there(timeline: Timeline, gap: Series, other: Series, year: int, end: int) -> bool:
    """Whether untagged fuel gives way, in the end year, to fuel for a product that the gap's year has."""
    tag = other.first.stratum.process
    if gap.first.stratum.process == tag or gap.is_active_in(end) or not other.is_active_in(end):
        return False
    return any(made.is_active_in(year) for made in timeline.lines.get(tag, ()))
