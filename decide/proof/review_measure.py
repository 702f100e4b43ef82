"""How many planted faults a review finds, and how far down its list."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import Random

from attrs import frozen

from decide.analysis.review import review_workbook
from decide.analysis.review.yardsticks import Yardsticks
from decide.inputs.annex1.values import ReportedWorkbook
from decide.model.findings import Finding
from decide.model.rules import Rules
from decide.proof.planting import KINDS, NoPlaceError, Planted, Planter

# A reviewer is taken to read this many findings.
READ = 25


@frozen
class PlantedOutcome:
    """One planted fault. `rank` counts from 1, and is None if no finding names it."""

    kind: str
    planted: Planted
    rank: int | None


@frozen
class Measure:
    """`before` counts the findings of the workbook as it is, and `added` the new ones in all the copies."""

    trials: tuple[PlantedOutcome, ...]
    before: int
    added: int


def measure(
    workbook: ReportedWorkbook, rules: Rules, yardsticks: Yardsticks, *, seed: int, rounds: int, together: int
) -> Measure:
    """Each round plants every kind once, `together` of them in one copy. A finding that was there before is none."""
    random = Random(seed)
    before = review_workbook(workbook, rules, yardsticks).findings
    known, trials, added = {_subject(finding) for finding in before}, [], 0
    for kinds in (kinds for _ in range(rounds) for kinds in _batches(random, together)):
        planter, planted = Planter(workbook, yardsticks, random), {}
        for kind in kinds:
            with suppress(NoPlaceError):
                planted[kind] = KINDS[kind](planter)
        findings = review_workbook(planter.workbook(), rules, yardsticks).findings
        trials += [PlantedOutcome(kind, fault, _rank(fault, findings, before)) for kind, fault in planted.items()]
        added += sum(_subject(finding) not in known for finding in findings)
    return Measure(tuple(trials), len(before), added)


def _batches(random: Random, size: int) -> Iterator[list[str]]:
    kinds = random.sample(list(KINDS), len(KINDS))
    for start in range(0, len(kinds), size):
        yield [kind for kind in KINDS if kind in kinds[start : start + size]]


def _subject(finding: Finding) -> tuple[str, str]:
    return finding.check, finding.nfr


def _rank(fault: Planted, findings: Sequence[Finding], before: Sequence[Finding]) -> int | None:
    old = {(finding.check, finding.nfr, finding.message) for finding in before}
    found = (
        rank
        for rank, finding in enumerate(findings, 1)
        if fault.is_found_by(finding) and (finding.check, finding.nfr, finding.message) not in old
    )
    return next(found, None)


def measure_text(result: Measure) -> str:
    """A line for each kind, with the rank of each trial or a dash, and then the faults that were missed."""
    width = max(map(len, KINDS))
    lines = [f"{'Kind of fault':<{width}}  Found  Ranks"]
    for kind in KINDS:
        ranks = [trial.rank for trial in result.trials if trial.kind == kind]
        found = f"{sum(rank is not None for rank in ranks)}/{len(ranks)}"
        told = " ".join(str(rank or "-") for rank in ranks) or "no place for it in this workbook"
        lines.append(f"{kind:<{width}}  {found:<5}  {told}")
    for trial in (trial for trial in result.trials if trial.rank is None):
        place = " ".join(filter(None, (trial.planted.nfr, *trial.planted.pollutants, str(trial.planted.year or ""))))
        lines.append(f"Missed: {trial.kind} ({place}).")
    places = [trial.rank for trial in result.trials if trial.rank]
    early = sum(rank <= READ for rank in places)
    lines.append(f"Found {len(places)} of {len(result.trials)}, and {early} within the first {READ} findings.")
    lines.append(f"They added {result.added} findings to the workbook's own {result.before}.")
    return "\n".join(lines)
