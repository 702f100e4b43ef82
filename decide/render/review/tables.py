"""The tables of a review's report that are no findings: totals, commitments, recalculations and inferred methods."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from decide.model.annex1 import NATIONAL_TOTAL, TOTALS
from decide.model.assessments import Recalculation
from decide.model.nfr import IN_TOTAL
from decide.model.pollutants import POLLUTANTS, UNITS
from decide.model.review import InferredMethod
from decide.model.submission import Revision, Submission
from decide.render.documents.edition import View
from decide.submission.totals import BASE_YEAR

_MOST_RECALCULATIONS = 30
# The pollutants for which there are compliance totals to speak of stand first in Annex I.
_WITH_COMMITMENTS = POLLUTANTS[: POLLUTANTS.index("PM2.5") + 1]


def totals(submission: Submission) -> list[View]:
    """For 2005 and the last year: each total as it was typed, and as its definition gives it."""
    years = sorted({BASE_YEAR, max(submission.years)} & submission.years.keys())
    return [
        {
            "pollutant": pollutant,
            "unit": UNITS[pollutant],
            "year": year,
            "national": submission.total(year, pollutant),
            "compliance": [
                (_typed(submission, year, total, pollutant), submission.total(year, pollutant, total))
                for total in TOTALS[1:]
            ],
        }
        for pollutant in _WITH_COMMITMENTS
        for year in years
        if submission.total(year, pollutant) is not None
    ]


def _typed(submission: Submission, year: int, total: str, pollutant: str) -> float | str | None:
    row = submission.years[year].rows.get(total)
    return row.reported(pollutant) if row else None


def commitments(submission: Submission) -> list[View]:
    """The last year against each commitment."""
    last = {distance.pollutant: distance.year for distance in sorted(submission.distances, key=lambda its: its.year)}
    return [
        {
            "pollutant": distance.pollutant,
            "unit": UNITS[distance.pollutant],
            "total": distance.total,
            "from_year": distance.from_year,
            "percent": distance.percent / 100,
            "limit": distance.limit,
            "year": distance.year,
            "value": distance.value,
            "excess": distance.excess,
        }
        for distance in submission.distances
        if distance.year == last[distance.pollutant]
    ]


def effect(change: Recalculation, submission: Submission) -> float:
    """A change as a part of the present national total, with its sign. Zero outside that total."""
    total = submission.total(change.year, change.pollutant)
    return change.difference / total if total and change.nfr in (*IN_TOTAL, NATIONAL_TOTAL) else 0.0


def by_effect(revision: Revision, submission: Submission) -> list[Recalculation]:
    """Every changed figure, the largest effect on its national total first."""
    return sorted(revision.figures, key=lambda change: -abs(effect(change, submission)))


def recalculations(revision: Revision, submission: Submission) -> View:
    """Each series and each national total in the year in which it changed most, and the changes of key."""

    def rows(changes: Sequence[Recalculation]) -> list[View]:
        largest: dict[tuple[str, str], Recalculation] = {}
        for change in sorted(changes, key=lambda change: (-round(abs(effect(change, submission)), 9), -change.year)):
            largest.setdefault((change.nfr, change.pollutant), change)
        return [
            {"change": change, "unit": UNITS[change.pollutant], "effect": effect(change, submission)}
            for change in largest.values()
            if effect(change, submission)
        ]

    keys: dict[tuple[str, object, object], list[Recalculation]] = defaultdict(list)
    for change in by_effect(revision, submission):
        old, new = (0.0 if isinstance(cell, float) else cell for cell in (change.old, change.new))
        if old != new:
            keys[change.nfr, old, new].append(change)
    series = rows(revision.figures)
    return {
        "source": revision.source,
        "years": revision.years,
        "count": len(revision.figures),
        "totals": rows([change for change in revision.totals if change.nfr == NATIONAL_TOTAL]),
        "series": series[:_MOST_RECALCULATIONS],
        "more": max(len(series) - _MOST_RECALCULATIONS, 0),
        "changed_keys": [
            {
                "nfr": nfr,
                "old": old,
                "new": new,
                "pollutants": list(Counter(change.pollutant for change in changes)),
                "years": {change.year for change in changes},
            }
            for (nfr, old, new), changes in keys.items()
        ],
    }


def inferred(methods: Sequence[InferredMethod]) -> list[View]:
    """Pollutants that rest on the same tables in the same years share a row."""
    rows: dict[tuple[object, ...], View] = {}
    for method in methods:
        shared = {
            name: getattr(method, name) for name in ("nfr", "years", "chapter", "edition", "tables", "tier", "activity")
        }
        row = rows.setdefault(tuple(shared.values()), {**shared, "pollutants": [], "key_for": []})
        row["pollutants"].append(method.pollutant)
        row["key_for"] += [method.pollutant] if method.key else []
    return list(rows.values())
