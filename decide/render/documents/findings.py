"""Findings and checks as the reports list them."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from decide.model.assessments import Rank
from decide.model.findings import OURS, SEVERITIES, Check, Finding
from decide.model.pollutants import POLLUTANTS
from decide.render.confidential import Secrecy
from decide.render.documents.edition import View
from decide.render.documents.names import Names
from decide.render.documents.words import Words


def check_view(check: Check, words: Words) -> View:
    return {
        "name": check.name,
        "title": words.local(check.title),
        "mend": words.local(check.mend),
        "section": "" if check.section == OURS else check.section,
    }


def by_check(
    findings: Iterable[Finding], checks: Mapping[str, Check], secrecy: Secrecy, names: Callable[[str], Names]
) -> list[View]:
    """In the order of the findings, which is that of priority. Those about closed categories are left out."""
    groups: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.nfr not in secrecy.closed:
            groups[finding.severity, finding.check].append(finding)
    views = []
    for (severity, name), some in groups.items():
        words, told = names("").words, secrecy.shows_message(checks[name])
        rows = [
            {
                "nfr": finding.nfr,
                "pollutants": finding.pollutants,
                "years": finding.years,
                "share": None if secrecy else finding.share,
                "message": names(finding.nfr).in_russian(words.local(finding.message)) if told else "",
                "answer": finding.answer,
            }
            for finding in some
        ]
        messages = {row["message"] for row in rows}
        views.append(
            {
                **check_view(checks[name], words),
                "severity": severity,
                "message": messages.pop() if len(messages) == 1 else "",
                "rows": rows,
                "scope": _scope(some, words),
            }
        )
    return views


def _scope(findings: Iterable[Finding], words: Words) -> str:
    """The pollutants concerned, with those of the same years told together."""
    by_years: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for finding in findings:
        by_years[finding.years] += finding.pollutants
    parts = (
        ", ".join(filter(None, (words.pollutants(names), words.years(years)))) for years, names in by_years.items()
    )
    return "; ".join(filter(None, parts))


def tally(findings: Sequence[Finding]) -> list[View]:
    return [
        {
            "severity": severity,
            "open": sum(finding.severity == severity and not finding.answer for finding in findings),
            "answered": sum(finding.severity == severity and bool(finding.answer) for finding in findings),
        }
        for severity in SEVERITIES
    ]


def passed(checked: Iterable[str], failed: Collection[str], checks: Mapping[str, Check], words: Words) -> list[View]:
    return [check_view(checks[name], words) for name in checked if name in checks and name not in failed]


def key_categories(ranks: Iterable[Rank], without_shares: Collection[str] = ()) -> list[View]:
    """A row for each pollutant: the categories that are key by level in the latest year, and those key otherwise."""
    by_pollutant: dict[str, list[Rank]] = defaultdict(list)
    for rank in ranks:
        by_pollutant[rank.pollutant].append(rank)
    rows = []
    for pollutant in (name for name in POLLUTANTS if name in by_pollutant):
        some, told = by_pollutant[pollutant], pollutant not in without_shares
        keys = sorted((rank for rank in some if rank.key), key=lambda rank: (rank.place if told else 0, rank.nfr))
        latest, first = max(rank.year for rank in some), min(rank.year for rank in some)
        found: dict[str, dict[str, float | None]] = defaultdict(dict)
        for rank in keys:
            column = "weighted" if rank.approach > 1 else rank.assessment if rank.year == latest else "base"
            found[column][rank.nfr] = rank.share if told and rank.approach == 1 else None
        rows.append(
            {
                "pollutant": pollutant,
                "year": latest,
                "base_year": first,
                **{column: list(found[column].items()) for column in ("level", "trend", "base", "weighted")},
            }
        )
    return rows
