"""The figures that rest on something, as JSON values and as text for a terminal."""

from collections.abc import Mapping, Sequence
from typing import Any

from decide.model.audit import Use
from decide.model.text import Text, year_ranges
from decide.rules.wording import fill

USES_FORMAT = 1


def uses_json(uses: Sequence[Use], digest: str) -> dict[str, Any]:
    listed = [
        {"nfr": use.nfr, "pollutants": list(use.pollutants), "years": list(use.years), "through": use.through}
        for use in uses
    ]
    return {"format": USES_FORMAT, "run": digest, "uses": listed}


def uses_text(uses: Sequence[Use], wording: Mapping[str, Text], language: str) -> str:
    lines = []
    for through in dict.fromkeys(each.through for each in uses):
        lines.append(wording[f"uses.{through}"].get(language))
        for use in (each for each in uses if each.through == through):
            lines.append(f"  {use.nfr} {year_ranges(use.years)}: {' '.join(use.pollutants)}")
    count = sum(len(each.years) * len(each.pollutants) for each in uses)
    return "\n".join([*lines, fill(wording["uses.summary"], {"count": count}, language)])
