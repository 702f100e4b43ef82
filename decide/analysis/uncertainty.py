"""The uncertainty of a run, and what it lacks to be complete."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from decide.analysis.monte_carlo import simulate
from decide.analysis.propagation import Propagation
from decide.model.assessments import NATIONAL_TOTAL, Uncertainty
from decide.model.catalogue import Factor
from decide.model.project import Observation, Project


def uncertainties(propagation: Propagation, project: Project) -> list[Uncertainty]:
    """By Approach 1, and then by Monte Carlo if the settings ask for it."""
    found = list(propagation.uncertainties(project.settings))
    request = project.settings.monte_carlo
    return found + (simulate(propagation.model, project, request, found) if request else [])


def lacking_intervals(propagation: Propagation, found: Sequence[Uncertainty]) -> Iterator[Observation]:
    """Observations of the inputs and factors that have no uncertainty."""
    model = propagation.model
    for (nfr, year, table), index in propagation.unstated.items():
        values: dict[str, object] = {"table": table, "place": model.inputs[index].origin.text}
        yield Observation("uncertainty-not-given", nfr, "", year, table, values)
    factors = model.estimates.factors
    figures: dict[str, list[Uncertainty]] = defaultdict(list)
    for uncertainty in found:
        is_figure = uncertainty.approach == 1 and not uncertainty.base_year and uncertainty.nfr != NATIONAL_TOTAL
        if uncertainty.lacking and is_figure and any(name in factors for name in uncertainty.lacking):
            figures[uncertainty.nfr].append(uncertainty)
    for nfr, concerned in figures.items():
        names = sorted({name for uncertainty in concerned for name in uncertainty.lacking if name in factors})
        values = {"factors": [_described(factors[name]) for name in names]}
        yield from (
            Observation("interval-missing", nfr, uncertainty.pollutant, uncertainty.year, values=values)
            for uncertainty in concerned
        )


def _described(factor: Factor) -> dict[str, object]:
    return {
        "pollutant": factor.pollutant,
        "chapter": factor.chapter,
        "table": factor.table,
        "place": factor.origin.text,
        "broken": factor.lower is not None and factor.upper is not None,
    }
