"""From thousands of observations to the few findings that a compiler can act on, the weightiest first."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from decide.analysis.inventory import Inventory
from decide.model.faults import InputError
from decide.model.findings import SEVERITIES, Check, Finding, named_check
from decide.model.national import NationalTable
from decide.model.pollutants import COLUMN, POLLUTANTS
from decide.model.project import Observation
from decide.model.settings import FindingAnswer
from decide.model.text import LANGUAGES, Text, year_ranges
from decide.rules.load import load_rules
from decide.rules.wording import blanks_of, fill_both

MOST_PLACES = 6
_NAMES_POLLUTANT = re.compile(r"\{\{\s*pollutant\b")
Totals = Mapping[tuple[int, str], float]


def national_totals(inventory: Inventory) -> Totals:
    """By year and pollutant, with negative figures counted by their size."""
    return {key: math.fsum(map(abs, values.values())) for key, values in inventory.items()}


def gather(
    observations: Iterable[Observation],
    checks: Mapping[str, Check],
    inventory: Inventory,
    answers: Sequence[FindingAnswer] = (),
    national: NationalTable | None = None,
) -> tuple[Finding, ...]:
    """An answer to part of a finding splits it, so that the rest still stands."""
    findings = [finding for finding, _ in quoted_findings(observations, checks, inventory, answers, national)]
    findings.sort(
        key=lambda finding: (SEVERITIES.index(finding.severity), bool(finding.answer), -(finding.share or 0.0))
    )
    return tuple(findings)


def quoted_findings(
    observations: Iterable[Observation],
    checks: Mapping[str, Check],
    inventory: Inventory,
    answers: Sequence[FindingAnswer] = (),
    national: NationalTable | None = None,
    weigh: Callable[[Observation], float] | None = None,
) -> list[tuple[Finding, Observation]]:
    """Each finding, unsorted, with the observation that its message quotes: the heaviest by `weigh`, if given."""
    by_check: dict[str, list[Observation]] = defaultdict(list)
    for observation in observations:
        by_check[observation.check].append(observation)
    by_check["answer-unmatched"] += [
        _unmatched(answer, by_check[answer.check])
        for answer in answers
        if not any(_covers(answer, observation) for observation in by_check[answer.check])
    ]
    shares = _Shares(inventory, national)
    return [
        _finding(part, check, answer, shares, weigh)
        for check in (named_check(checks, name) for name in sorted(by_check) if by_check[name])
        for answer, group in _groups(by_check[check.name], check, answers)
        for part in _told_alike(group, check)
    ]


def _covers(answer: FindingAnswer, observation: Observation) -> bool:
    """What holds whatever the year is answered whatever years the answer names."""
    chosen = answer.selection
    return chosen.matches(observation.nfr, observation.pollutant, observation.year or next(iter(chosen.years), None))


def _unmatched(answer: FindingAnswer, seen: list[Observation]) -> Observation:
    chosen = answer.selection
    near = [observation for observation in seen if observation.nfr in ("", chosen.nfr) or not chosen.nfr]
    needless = ["nfr"] if chosen.nfr and near and not any(observation.nfr for observation in near) else []
    needless += (
        ["pollutants"] if chosen.pollutants and near and not any(observation.pollutant for observation in near) else []
    )
    values: dict[str, object] = {"check": answer.check, "place": answer.origin.text, "needless": needless}
    return Observation("answer-unmatched", chosen.nfr, subject=str(answer.origin), values=values)


def _groups(
    seen: list[Observation], check: Check, answers: Sequence[FindingAnswer]
) -> Iterator[tuple[str, list[Observation]]]:
    own = [answer for answer in answers if answer.check == check.name]
    groups: dict[tuple[str, str, str, bool, str], list[Observation]] = defaultdict(list)
    for observation in seen:
        text = " ".join(dict.fromkeys(answer.text for answer in own if _covers(answer, observation))) if own else ""
        pollutant = "" if check.merges_pollutants else observation.pollutant
        groups[observation.nfr, pollutant, observation.subject, observation.slight, text].append(observation)
    return ((key[-1], groups[key]) for key in sorted(groups))


def _told_alike(group: list[Observation], check: Check) -> Iterable[list[Observation]]:
    """Pollutants share a finding only if one message is true of them all, or says whose figures it quotes."""
    if not check.merges_pollutants or _NAMES_POLLUTANT.search(check.message.en):
        return [group]
    by_pollutant: dict[str, list[Observation]] = defaultdict(list)
    for observation in group:
        by_pollutant[observation.pollutant].append(observation)
    latest = [max(own, key=lambda seen: seen.year or 0) for own in by_pollutant.values()]
    if all((seen.year, seen.values) == (latest[0].year, latest[0].values) for seen in latest):
        return [group]
    shared = _shared_values(group, check)
    parts: dict[str, list[Observation]] = defaultdict(list)
    for observation in latest:
        told = _message(check, {**shared, "year": observation.year, **observation.values})
        parts[told.en] += by_pollutant[observation.pollutant]
    return parts.values()


def _message(check: Check, values: Mapping[str, object]) -> Text:
    """A project's copy of an earlier message may need a blank that the shipped one has since made optional."""
    try:
        return fill_both(check.message, values)
    except InputError:
        shipped, lacking = load_rules().checks.get(check.name), blanks_of(check.message) - values.keys()
        if not shipped or not lacking or not lacking <= blanks_of(shipped.message):
            raise
        return fill_both(shipped.message, values)


class _Shares:
    def __init__(self, inventory: Inventory, national: NationalTable | None) -> None:
        self.inventory = inventory
        # Where the national table lacks a pollutant, the run's own sum of it would outrank every real total.
        totals = national_totals(inventory).items()
        self.totals = {key: total for key, total in totals if not national or key in national.cells}
        self.latest = max((year for year, _ in inventory), default=0)

    def of(self, observation: Observation) -> float:
        """The part of a national total that is at stake; negative where that cannot be told."""
        year, share = observation.year or self.latest, -1.0
        for pollutant in [observation.pollutant] if observation.pollutant else POLLUTANTS:
            if total := self.totals.get((year, pollutant)):
                stake = (
                    self.inventory[year, pollutant].get(observation.nfr)
                    if observation.stake is None
                    else observation.stake
                )
                share = share if stake is None else max(share, min(abs(stake) / total, 1.0))
        return share


def _shared_values(group: list[Observation], check: Check) -> dict[str, object]:
    """What any message may use besides an observation's own values."""
    places = list(
        dict.fromkeys(place for observation in group if isinstance(place := observation.values.get("place"), Text))
    )
    more = f" … (+{len(places) - MOST_PLACES})" if places[MOST_PLACES:] else ""
    listed = ("; ".join(place.get(language) for place in places[:MOST_PLACES]) + more for language in LANGUAGES)
    return {"places": Text(*listed), "count": len(group), "limit": check.limits}


def _years_by_pollutant(group: list[Observation]) -> str:
    """Blank unless the pollutants differ in their years."""
    years: dict[str, set[int]] = defaultdict(set)
    for observation in group:
        if observation.pollutant and observation.year:
            years[observation.pollutant].add(observation.year)
    alike: dict[str, list[str]] = defaultdict(list)
    for pollutant in sorted(years, key=COLUMN.__getitem__):
        alike[year_ranges(years[pollutant])].append(pollutant)
    told = "; ".join(f"{' '.join(names)}: {when}" for when, names in alike.items())
    return f" ({told}.)" if len(alike) > 1 else ""


def _finding(
    group: list[Observation], check: Check, answer: str, shares: _Shares, weigh: Callable[[Observation], float] | None
) -> tuple[Finding, Observation]:
    weights = [shares.of(observation) for observation in group]
    # The message quotes the observation with most at stake, or else the latest.
    _, quoted = max(
        zip(weights, group, strict=True),
        key=lambda pair: (
            weigh(pair[1]) if weigh else -2.0 if pair[1].stake is None else round(pair[0], 9),
            pair[1].year or 0,
            -COLUMN.get(pair[1].pollutant, 0),
        ),
    )
    values = {**_shared_values(group, check), "year": quoted.year, "pollutant": quoted.pollutant, **quoted.values}
    message, spread = _message(check, values), _years_by_pollutant(group)
    finding = Finding(
        check.name,
        "note" if quoted.slight else check.severity,
        quoted.nfr,
        tuple(
            sorted({observation.pollutant for observation in group if observation.pollutant}, key=COLUMN.__getitem__)
        ),
        tuple(sorted({observation.year for observation in group if observation.year})),
        Text(message.en + spread, message.ru + spread),
        max(weights) if max(weights) >= 0 else None,
        answer,
    )
    return finding, quoted
