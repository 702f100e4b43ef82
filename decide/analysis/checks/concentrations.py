"""What plants state of their waste gas, against the chapter's levels for best available techniques."""

from decimal import Decimal

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results
from decide.model.catalogue import Level
from decide.model.concentrations import SUBSTANCES, concentration_scale
from decide.model.project import Observation

CHECK = "concentration-above-bat"


def _highest(level: Level) -> Decimal:
    return Decimal(repr(level.upper)) * concentration_scale(level.unit)


def concentrations(context: Context) -> Results:
    """Where the technique is not known, or has no level for this substance, the most lenient level holds."""
    for concentration in context.project.concentrations:
        pollutant = SUBSTANCES[concentration.substance]
        levels = [
            level
            for level in context.rules.chapters[concentration.nfr].checks.levels
            if level.substance == concentration.substance
        ]
        values: dict[str, object] = {"place": concentration.origin.text, "substance": concentration.substance}
        if not levels:
            yield Observation(
                "concentration-not-compared", concentration.nfr, pollutant, concentration.year, "", values
            )
            continue
        yield from (Made(CHECK), Made("concentration-not-compared"))
        level = max([level for level in levels if level.technique == concentration.technique] or levels, key=_highest)
        if concentration.amount > _highest(level):
            values |= {
                "facility": concentration.facility,
                "value": concentration.amount / concentration_scale(level.unit),
                "level": level,
            }
            yield Observation(CHECK, concentration.nfr, pollutant, concentration.year, concentration.facility, values)
