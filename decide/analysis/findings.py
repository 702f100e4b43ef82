"""From thousands of observations to the few findings that a compiler can act on, the weightiest first."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from decide.analysis.inventory import Inventory
from decide.model.findings import SEVERITIES, Check, Finding
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import Observation
from decide.model.settings import FindingAnswer
from decide.rules.wording import fill_both


def gather(
    observations: Iterable[Observation],
    checks: Mapping[str, Check],
    inventory: Inventory,
    answers: Sequence[FindingAnswer] = (),
) -> tuple[Finding, ...]:
    """An answer to part of a finding splits it, so that the rest still stands."""
    groups: dict[tuple[str, str, str, str, str], list[Observation]] = defaultdict(list)
    unmatched = dict.fromkeys(answers)
    for one in observations:
        fitting = [
            answer
            for answer in answers
            if answer.check == one.check and answer.selection.matches(one.nfr, one.pollutant, one.year)
        ]
        for answer in fitting:
            unmatched.pop(answer, None)
        pollutant = "" if checks[one.check].merges_pollutants else one.pollutant
        groups[one.check, one.nfr, pollutant, one.subject, " ".join(answer.text for answer in fitting)].append(one)
    for answer in unmatched:
        values: dict[str, object] = {"check": answer.check, "place": answer.origin.text}
        stray = Observation("answer-unmatched", answer.selection.nfr, values=values)
        groups[stray.check, stray.nfr, "", str(answer.origin), ""].append(stray)
    totals = {key: math.fsum(map(abs, values.values())) for key, values in inventory.items()}
    findings = [_finding(groups[key], checks[key[0]], key[-1], inventory, totals) for key in sorted(groups)]
    return tuple(
        sorted(findings, key=lambda one: (SEVERITIES.index(one.severity), bool(one.answer), -(one.share or 0.0)))
    )


def _finding(
    group: list[Observation], check: Check, answer: str, inventory: Inventory, totals: Mapping[tuple[int, str], float]
) -> Finding:
    latest = max(group, key=lambda one: (one.year or 0, -COLUMN.get(one.pollutant, 0)))
    touched = {
        (one.year, name) for one in group if one.year for name in ([one.pollutant] if one.pollutant else POLLUTANTS)
    }
    shares = [
        abs(inventory[key][latest.nfr]) / totals[key]
        for key in touched
        if totals.get(key) and latest.nfr in inventory[key]
    ]
    return Finding(
        check.name,
        check.severity,
        latest.nfr,
        tuple(sorted({one.pollutant for one in group if one.pollutant}, key=COLUMN.__getitem__)),
        tuple(sorted({one.year for one in group if one.year})),
        fill_both(check.message, {"year": latest.year, **latest.values}),
        max(shares, default=None),
        answer,
    )
