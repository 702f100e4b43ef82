"""The figures that rest on something, as JSON values and as text for a terminal."""

from collections.abc import Mapping, Sequence
from typing import Any

from decide.model.audit import Use
from decide.model.text import Text, year_ranges
from decide.rules.wording import fill

USES_FORMAT = 1


def uses_json(uses: Sequence[Use], totals: Sequence[Use], digest: str) -> dict[str, Any]:
    """`digest` is the run's."""

    def listed(some: Sequence[Use]) -> list[dict[str, Any]]:
        return [
            {"nfr": use.nfr, "pollutants": list(use.pollutants), "years": list(use.years), "through": use.through}
            for use in some
        ]

    return {"format": USES_FORMAT, "run": digest, "uses": listed(uses), "totals": listed(totals)}


def uses_text(uses: Sequence[Use], totals: Sequence[Use], wording: Mapping[str, Text], language: str) -> str:
    """By the way in which they rest on it. The count at the end leaves the totals out."""
    lines = []
    for through in dict.fromkeys(each.through for each in (*uses, *totals)):
        lines.append(wording[f"uses.{through}"].get(language))
        for use in (each for each in (*uses, *totals) if each.through == through):
            lines.append(f"  {use.nfr} {year_ranges(use.years)}: {' '.join(use.pollutants)}")
    count = sum(len(each.years) * len(each.pollutants) for each in uses)
    return "\n".join([*lines, fill(wording["uses.summary"], {"count": count}, language)])
