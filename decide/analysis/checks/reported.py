"""A run's figures against those that the national table reports for the same categories."""

from decide.analysis.checks.view import Made, Results, View
from decide.model.notation import Notation
from decide.model.pollutants import UNITS
from decide.model.project import Observation
from decide.model.submission import number_of

CHECK = "differs-from-reported"


def against_reported(view: View) -> Results:
    """Two keys are not compared, and a confidential figure cannot be."""
    if not view.national:
        return
    tolerance, made = view.limit(CHECK, "tolerance"), False
    for (nfr, pollutant), cells in view.cells.items():
        for year, own in cells.items():
            reported = view.national.cells.get((year, pollutant), {}).get(nfr)
            if reported is None or Notation.C in (own, reported):
                continue
            made = True
            new, old = number_of(own), number_of(reported)
            if abs(new - old) > tolerance * abs(old):
                values: dict[str, object] = {"own": own, "reported": reported, "unit": UNITS[pollutant]}
                values["file"] = view.national.file
                yield Observation(CHECK, nfr, pollutant, year, "", values, abs(new - old))
    if made:
        yield Made(CHECK)
