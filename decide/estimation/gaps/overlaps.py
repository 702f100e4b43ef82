"""Gaps that must stay, because other rows of their year may hold the same activity."""

from collections.abc import Collection
from itertools import product

from decide.estimation.gaps.series import Series, Timeline
from decide.model.project import TOTAL
from decide.model.scope import Relation, Scope, compare, row_scope
from decide.model.statistics import FROM_STATISTICS


def why_it_stays(timeline: Timeline, gap: Series, year: int, ends: Collection[int]) -> str:
    """The end of a key of the wording, or blank if a series can be filled from the years `ends`."""
    others = [other for other in timeline.lines[gap.line] if other is not gap]
    if any(_statistic_holds(timeline, gap, other, year, ends) for other in others):
        return "in-statistic"
    others = [other for other in others if compare(_scope(timeline, gap), _scope(timeline, other)).overlaps]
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


def stand_for_one_another(timeline: Timeline, first: Series, second: Series) -> bool:
    """Whether two series may be the same activity under two names: they overlap, and no year has both."""
    if TOTAL in (first.first.stratum.technology, second.first.stratum.technology):
        return False
    are_together = any(first.is_active_in(year) and second.is_active_in(year) for year in first.rows)
    return not are_together and compare(_scope(timeline, first), _scope(timeline, second)).overlaps


def _statistic_holds(timeline: Timeline, gap: Series, other: Series, year: int, ends: Collection[int]) -> bool:
    """Whether a published row of the gap's year is one that the series would have been taken out of."""
    if not _is_published(other, year):
        return False
    # The label of a published row only says which cell it is.
    relations = compare(*(row_scope(timeline.chapter, series.first.stratum) for series in (gap, other)))
    if not any(_is_published(gap, end) for end in ends):
        return relations.overlaps
    return relations.is_within and relations.fuel == Relation.INSIDE and _flow(gap) == _flow(other)


def _flow(published: Series) -> str:
    return published.first.label.rpartition(" / ")[0]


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
