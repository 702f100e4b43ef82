"""The figures that rest on something, as JSON values and as text for a terminal."""

from collections.abc import Mapping, Sequence
from typing import Any

from decide.model.audit import Use
from decide.model.text import Text, year_ranges
from decide.rules.wording import fill

USES_FORMAT = 1


def uses_json(uses: Sequence[Use], digest: str) -> dict[str, Any]:
    listed = [
        {"nfr": one.nfr, "pollutants": list(one.pollutants), "years": list(one.years), "through": one.through}
        for one in uses
    ]
    return {"format": USES_FORMAT, "run": digest, "uses": listed}


def uses_text(uses: Sequence[Use], wording: Mapping[str, Text], language: str) -> str:
    lines = []
    for through in dict.fromkeys(one.through for one in uses):
        lines.append(wording[f"uses.{through}"].get(language))
        for one in (one for one in uses if one.through == through):
            lines.append(f"  {one.nfr} {year_ranges(one.years)}: {' '.join(one.pollutants)}")
    count = sum(len(one.years) * len(one.pollutants) for one in uses)
    return "\n".join([*lines, fill(wording["uses.summary"], {"count": count}, language)])
