"""Findings and checks as the reports list them."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence

from decide.model.assessments import Rank
from decide.model.findings import OURS, SEVERITIES, Check, Finding
from decide.model.pollutants import POLLUTANTS
from decide.render.confidential import Secrecy
from decide.render.documents.edition import View
from decide.render.documents.names import ChapterNames
from decide.render.documents.words import Words

MOST_LINES = 12


def check_view(check: Check, words: Words) -> View:
    """A check's name and words. `section` is blank for a check of our own."""
    return {
        "name": check.name,
        "title": words.local(check.title),
        "mend": words.local(check.mend),
        "section": "" if check.section == OURS else check.section,
    }


def by_check(
    findings: Iterable[Finding], checks: Mapping[str, Check], secrecy: Secrecy, names: Callable[[str], ChapterNames]
) -> list[View]:
    """In the order of the findings, which is that of priority. Those about closed categories are left out."""
    groups: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in findings:
        if finding.nfr not in secrecy.closed:
            groups[finding.severity, finding.check].append(finding)
    views = []
    for (severity, name), some in groups.items():
        words, told = names("").words, secrecy.shows_message(checks[name])
        rows: list[View] = [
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
                "message": words.without_walls(messages.pop()) if len(messages) == 1 else "",
                "rows": rows,
                **_lines(rows, words),
                "scope": _scope(some, words),
            }
        )
    return views


def _lines(rows: list[View], words: Words) -> View:
    """The rows as a report prints them: one for each category and answer, with the message of its weightiest finding.

    Every answer is printed. Of the open findings, `further` names the categories that the table has no room for.
    """
    groups: dict[tuple[str, str, str], list[View]] = defaultdict(list)
    for row in rows:
        groups[row["nfr"], row["answer"], "" if row["nfr"] or row["pollutants"] else row["message"]].append(row)
    lines = [
        {
            **alike[0],
            "pollutants": words.pollutants_in_short(name for row in alike for name in row["pollutants"]),
            "years": words.years_in_short(year for row in alike for year in row["years"]),
            "message": words.without_walls(alike[0]["message"]),
            "others": len({row["message"] for row in alike}) - 1,
        }
        for alike in groups.values()
    ]
    further = [line for line in lines if not line["answer"]][MOST_LINES:]
    return {"lines": [line for line in lines if line not in further], "further": [line["nfr"] for line in further]}


def _scope(findings: Iterable[Finding], words: Words) -> str:
    """The pollutants concerned, with those of the same years told together."""
    by_years: dict[tuple[int, ...], list[str]] = defaultdict(list)
    for finding in findings:
        by_years[finding.years] += finding.pollutants
    parts = (
        ", ".join(filter(None, (words.pollutants_in_short(names), words.years_in_short(years))))
        for years, names in by_years.items()
    )
    return "; ".join(filter(None, parts))


def tally(findings: Sequence[Finding]) -> list[View]:
    """How many findings of each severity are open, and how many answered."""
    return [
        {
            "severity": severity,
            "open": sum(finding.severity == severity and not finding.answer for finding in findings),
            "answered": sum(finding.severity == severity and bool(finding.answer) for finding in findings),
        }
        for severity in SEVERITIES
    ]


def passed(checked: Iterable[str], failed: Collection[str], checks: Mapping[str, Check], words: Words) -> list[View]:
    """The checks that were made and found nothing."""
    return [check_view(checks[name], words) for name in checked if name in checks and name not in failed]


def key_categories(ranks: Iterable[Rank]) -> list[View]:
    """A row for each pollutant: the categories that are key by level in the latest year, and those key otherwise."""
    by_pollutant: dict[str, list[Rank]] = defaultdict(list)
    for rank in ranks:
        by_pollutant[rank.pollutant].append(rank)
    rows = []
    for pollutant in (name for name in POLLUTANTS if name in by_pollutant):
        some = by_pollutant[pollutant]
        keys = sorted((rank for rank in some if rank.key), key=lambda rank: (rank.place, rank.nfr))
        latest, first = max(rank.year for rank in some), min(rank.year for rank in some)
        found: dict[str, dict[str, float | None]] = defaultdict(dict)
        for rank in keys:
            column = "weighted" if rank.approach > 1 else rank.assessment if rank.year == latest else "base"
            found[column][rank.nfr] = rank.share if rank.approach == 1 else None
        rows.append(
            {
                "pollutant": pollutant,
                "year": latest,
                "base_year": first,
                **{column: list(found[column].items()) for column in ("level", "trend", "base", "weighted")},
            }
        )
    return rows
