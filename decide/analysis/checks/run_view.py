"""A run, put in the form that the checks share with a review."""

from collections import defaultdict

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import CheckedSeries, View
from decide.analysis.findings import national_totals
from decide.model.national import Cell
from decide.model.notation import Notation
from decide.model.text import Text
from decide.model.units import base_unit
from decide.rules.wording import fill_both


def view_of(context: Context) -> View:
    """A run's figures and activity, in the form that the checks shared with a review read."""
    estimates, project = context.estimates, context.project
    cells: dict[tuple[str, str], dict[int, Cell]] = defaultdict(dict)
    partial = set()
    for (year, nfr, pollutant), figure in estimates.figures.items():
        cells[nfr, pollutant][year] = figure.notation or float(figure.value or 0.0)
        if figure.omits:
            partial.add((nfr, pollutant, year))
    return View(
        context.rules,
        tuple(sorted({year for _, year in estimates.blocks})),
        dict(cells),
        _activity(context),
        national_totals(context.inventory),
        {key: _stated(context, key) for key, amounts in context.amounts.items() if not any(amounts.values())},
        _methods(context),
        partial,
        _declared(context),
        project.national,
        project.settings,
    )


def _declared(context: Context) -> dict[tuple[str, str], set[int]]:
    years = defaultdict(set)
    for row in context.project.activity:
        if row.notation and row.notation is not Notation.NE:
            years[row.stratum.nfr, row.stratum.fuel or row.stratum.process].add(row.year)
    return dict(years)


def _stated(context: Context, key: tuple[str, int]) -> str:
    sources = (context.estimates.sources[index] for index in context.estimates.blocks[key])
    return ", ".join(sorted({source.notation or "0" for source in sources if source.kind == "row"}))


def _activity(context: Context) -> dict[str, list[CheckedSeries]]:
    """One series for each fuel, and for each process that is counted by its product."""
    lines: dict[tuple[str, str, str], dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for (nfr, year), amounts in context.amounts.items():
        for stratum, amount in amounts.items():
            lines[nfr, stratum.fuel, "" if stratum.fuel else stratum.process][year] += amount
    activity = defaultdict(list)
    for (nfr, fuel, name), values in sorted(lines.items()):
        chapter = context.rules.chapters[nfr]
        process = chapter.processes.get(name)
        unit = base_unit((process or chapter.main).measure)
        activity[nfr].append(
            CheckedSeries(nfr, fuel or name, unit, dict(values), None, "", process, chapter.fuels.get(fuel))
        )
    return dict(activity)


def _methods(context: Context) -> dict[tuple[str, str], dict[int, Text]]:
    """The tiers of a figure, and whether the compiler's own factors are among them."""
    wording, names = context.rules.wording["method.of-figure"], {}
    methods: dict[tuple[str, str], dict[int, Text]] = {}
    for (nfr, pollutant), uses in context.uses.items():
        own = {year for use in uses if use.has_own_factor for year in use.years}
        methods[nfr, pollutant] = {}
        for year in {year for use in uses for year in use.years}:
            kind = (context.estimates.figures[year, nfr, pollutant].tier, year in own)
            if kind not in names:
                names[kind] = fill_both(wording, {"tier": kind[0], "own": kind[1]})
            methods[nfr, pollutant][year] = names[kind]
    return methods
