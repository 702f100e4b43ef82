"""Inputs that no figure rests on, each with what nearly matched: most often there is a slip in a name or a year."""

from collections.abc import Callable, Iterator

from decide.analysis.checks.context import Context
from decide.estimation.candidates import factor_scope
from decide.estimation.category_year import judged_scope
from decide.model.catalogue import Chapter
from decide.model.faults import Origin
from decide.model.project import Observation, Stratum
from decide.model.scope import Relation, Scope, compare, row_scope, stated_scope


def unused_inputs(context: Context) -> Iterator[Observation]:
    """The judgements, factors and efficiencies of the project that no source made use of."""
    yield from _judgements(context)
    yield from _factors(context)
    yield from _efficiencies(context)
    yield from _measurements_of_plants(context)


def _judgements(context: Context) -> Iterator[Observation]:
    heard = {fact.judgement for recipe in context.estimates.recipes for fact in recipe.all_facts}
    for judgement in context.project.settings.judgements:
        if judgement.origin in heard:
            continue
        nfr, years = judgement.selection.nfr, judgement.selection.years
        values: dict[str, object] = {"kind": "judgement", "fact": judgement.fact}
        if nfr:
            scope = judged_scope(context.rules.chapters[nfr], judgement)
            values |= _nearest(context, nfr, scope, years.__contains__ if years else bool)
        yield _unused(nfr, judgement.origin, values)


def _factors(context: Context) -> Iterator[Observation]:
    for own in context.project.factors:
        if own.factor.id not in context.estimates.factors:
            scope = factor_scope(context.rules.chapters[own.nfr], own)
            values = _nearest(context, own.nfr, scope, own.holds_in)
            yield _unused(own.nfr, own.factor.origin, {"kind": "factor", **values})


def _efficiencies(context: Context) -> Iterator[Observation]:
    # An efficiency that Tier 1 cannot apply has a finding of its own.
    barred = set()
    for recipe in context.estimates.recipes:
        if recipe.route and recipe.tier == "T1":
            barred |= {(recipe.route.tree, fact.evidence.values.get("technique")) for fact in recipe.facts}
    for own in context.project.efficiencies:
        if own.factor.id in context.estimates.factors or (context.rules.tree_of(own.nfr).id, own.abatement) in barred:
            continue
        scope = stated_scope(context.rules.chapters[own.nfr], process=own.process, abatement=(own.abatement,))
        yield _unused(own.nfr, own.factor.origin, {"kind": "efficiency", **_nearest(context, own.nfr, scope, bool)})


def _measurements_of_plants(context: Context) -> Iterator[Observation]:
    """Only the country's rows choose the factor of what a plant does not report."""
    project = context.project
    measured = [row for row in project.facility_activity if row.amount and row.stratum.inputs]
    if not measured:
        return
    national = {(row.stratum.nfr, row.year, name) for row in project.activity for name, _ in row.stratum.inputs}
    reported = {(report.facility, report.nfr, report.year, report.pollutant) for report in project.reports}
    for row in measured:
        nfr, chapter = row.stratum.nfr, context.rules.chapters[row.stratum.nfr]
        formula = (chapter.main if row.stratum.fuel else chapter.processes[row.stratum.process]).formula
        given = [name for name, _ in row.stratum.inputs if (nfr, row.year, name) not in national]
        if formula and all((row.facility, nfr, row.year, name) in reported for name in formula.outputs):
            given = [name for name in given if name not in formula.columns()]
        if given:
            values: dict[str, object] = {"given": given, "place": row.origin.text}
            yield Observation("plant-inputs-unused", nfr, "", row.year, " ".join(given), values)


def _unused(nfr: str, origin: Origin, values: dict[str, object]) -> Observation:
    return Observation("unused-input", nfr, subject=str(origin), values={"place": origin.text, **values})


def _nearest(context: Context, nfr: str, scope: Scope, holds_in: Callable[[int], bool]) -> dict[str, object]:
    """The stratum that comes closest to what a statement speaks of, and what keeps the two apart."""
    chapter, strata = context.rules.chapters[nfr], set()
    for row in context.estimates.rows:
        if row.stratum.nfr == nfr and row.amount and not row.facility and holds_in(row.year):
            strata.add(row.stratum)
    if not strata:
        return {"reason": "no-activity"}
    stages = {name for name, process in chapter.processes.items() if process.stage}
    if scope.process in stages and stages.isdisjoint(stratum.process for stratum in strata):
        return {"reason": "no-stage"}
    nearest = min(sorted(strata), key=lambda stratum: [len(names) for names in _misfits(chapter, stratum, scope)])
    apart, wider = _misfits(chapter, nearest, scope)
    reason = "apart" if apart else "wider" if wider else "fits"
    return {"reason": reason, "nearest": str(nearest), "columns": apart or wider}


def _misfits(chapter: Chapter, stratum: Stratum, scope: Scope) -> tuple[list[str], list[str]]:
    """The columns in which a stratum is apart from a scope, and those in which it says less."""
    relations = compare(row_scope(chapter, stratum), scope)
    return relations.dimensions(Relation.APART), relations.dimensions(Relation.CONTAINS)
