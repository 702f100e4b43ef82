"""What has changed since the last submission: numbers, by their effect on the national total, and notation keys."""

from decide.analysis.checks.view import Made, Results, View
from decide.model.nfr import IN_TOTAL
from decide.model.notation import Notation
from decide.model.pollutants import UNITS
from decide.model.project import Observation
from decide.model.submission import Revision

RECALCULATION, KEY_CHANGED = "recalculation", "key-changed"


def recalculated(view: View, revision: Revision) -> Results:
    """A change between a number and a key is a change of key, and so is one between two keys."""
    yield from (Made(RECALCULATION), Made(KEY_CHANGED))
    for change in revision.figures:
        if change.nfr not in IN_TOTAL:
            continue
        nfr, pollutant, year = change.nfr, change.pollutant, change.year
        values: dict[str, object] = {"old": change.old, "new": change.new, "unit": UNITS[pollutant]}
        values["place"] = view.where(nfr, pollutant, year)
        if isinstance(change.old, float) and isinstance(change.new, float):
            total = view.totals.get((year, pollutant), 0.0)
            if abs(change.difference) >= view.limit(RECALCULATION, "share") * total > 0:
                values["effect"] = change.difference / total
                yield Observation(RECALCULATION, nfr, pollutant, year, "", values, abs(change.difference))
        else:
            old, new = (
                "number" if isinstance(cell, float) else Notation(cell) if cell else ""
                for cell in (change.old, change.new)
            )
            yield Observation(KEY_CHANGED, nfr, pollutant, year, f"{old} {new}", values, abs(change.difference))
