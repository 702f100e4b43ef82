"""Processes that go together: one that another needs and that is missing or out of proportion."""

from collections.abc import Mapping

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results, View, apart
from decide.estimation.category_year import Makeup
from decide.model.catalogue import Chapter, Feed
from decide.model.project import Observation, Stratum
from decide.model.units import base_unit


def feeds(context: Context, view: View) -> Results:
    """Tier 1 holds all the processes, so only a category that is estimated process by process can lack one."""
    blends = {(row.stratum.nfr, row.year) for row in context.estimates.rows if row.derivation and row.estimated_as_in}
    for (nfr, year), amounts in context.amounts.items():
        chapter = context.rules.chapters[nfr]
        if not chapter.checks.feeds or (nfr, year) in blends:
            continue
        if not Makeup.of(chapter, [stratum for stratum in amounts if amounts[stratum]]).apart:
            continue
        # A tree that asks raises the finding itself.
        is_asked = context.rules.tree_of(nfr).asks("split_incomplete")
        for feed in chapter.checks.feeds:
            if not (made := _made(chapter, feed, amounts)):
                continue
            yield Made("missing-subprocess")
            given = [amount for stratum, amount in amounts.items() if stratum.process in feed.needs]
            name = f"{feed.process} / {feed.technology}" if feed.technology else feed.process
            values: dict[str, object] = {"name": name, "made": made, "needs": feed.needs, "given": sum(given)}
            values |= {"ratio": feed.ratio, "expected": made * feed.ratio, "section": feed.section}
            values["unit"] = base_unit(chapter.processes[feed.process].measure)
            if sum(given):
                yield Made("subprocess-ratio")
                if apart(sum(given), made * feed.ratio) > view.limit("subprocess-ratio", "factor"):
                    yield Observation("subprocess-ratio", nfr, "", year, name, values)
            elif not is_asked and not any(year in view.declared.get((nfr, needed), ()) for needed in feed.needs):
                yield Observation("missing-subprocess", nfr, "", year, name, values)


def _made(chapter: Chapter, feed: Feed, amounts: Mapping[Stratum, float]) -> float:
    default = chapter.processes[feed.process].default_technology
    return sum(
        amount
        for stratum, amount in amounts.items()
        if stratum.process == feed.process and feed.technology in ("", stratum.named_technology or default)
    )
