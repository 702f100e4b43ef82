"""What has changed since the previous submission: the national totals, and each category with its causes."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from math import fsum

from attrs import evolve

from decide.model.annex1 import NATIONAL_TOTAL, SUMS
from decide.model.assessments import CAUSES, METHOD, Recalculation
from decide.model.notation import Notation
from decide.model.pollutants import COLUMN, UNITS
from decide.model.submission import Revision
from decide.render.documents.country.sums import is_counted
from decide.render.documents.edition import Edition, View
from decide.render.documents.names import category_name
from decide.render.documents.numbers import mass_scale
from decide.render.documents.published_table import reporting_years
from decide.render.documents.words import Words
from decide.submission.publishing import published_revision
from decide.submission.totals import BASE_YEAR, NOISE

FIRST_ESTIMATE = "first-estimate"
# The summary names the totals that have changed by this share in some year.
WORTH_A_MENTION = 0.01


class Recalculations:
    """`by_code` holds the changes that may be published, by row of Annex I."""

    def __init__(self, edition: Edition) -> None:
        run, submission = edition.run, edition.run.submission
        self.edition, self.words = edition, edition.words
        self.compared = bool(run.revision or run.settings.previous or run.recalculations)
        standing = [
            change
            for change in run.recalculations
            if change.new is None or submission.is_computed(change.year, change.nfr, change.pollutant)
        ]
        # A record of the first release has compared its computed figures, and no totals.
        self._revision = published_revision(run.revision or Revision("", figures=tuple(standing)), submission)
        self.by_code: dict[str, list[Recalculation]] = defaultdict(list)
        self._added: dict[str, set[int]] = defaultdict(set)
        for change in self._revision.figures:
            if change.old is not None or change.year in self._revision.years:
                self.by_code[change.nfr].append(change)
        for change in standing:
            if change.old is None and change.year not in self._revision.years:
                self._added[change.nfr].add(change.year)
        self._dropped = list(dict.fromkeys(change.nfr for change in standing if change.nfr not in edition.table.series))

    def of(self, code: str, main: Collection[str] = ()) -> View:
        """Of each pollutant the latest year that changed, and of the `main` ones the earliest too.

        A year that is new is no recalculation. A closed category has no rows, since its earlier figures may have been
        hidden when they were current.
        """
        changes = self.by_code.get(code, [])
        told = changes if self.edition.is_open(code) else []
        causes = {cause for change in told for cause in _causes(change)}
        return {
            "rows": self._rows(told, main),
            "years": {change.year for change in changes},
            "pollutants": sorted({change.pollutant for change in changes}, key=COLUMN.__getitem__),
            "causes": [self.words.term("cause", cause) for cause in (*CAUSES, FIRST_ESTIMATE) if cause in causes],
            "added": self._added.get(code, set()),
        }

    def national(self) -> View:
        """The totals, old and new, and a line for each category."""
        new: dict[tuple[int, str], list[Recalculation]] = defaultdict(list)
        for change in self._revision.figures:
            if _is_first_estimate(change) and change.nfr not in SUMS and is_counted(change.nfr):
                new[change.year, change.pollutant].append(change)
        totals = [
            _with_first_estimates(change, new[change.year, change.pollutant])
            for change in self._revision.totals
            if change.nfr == NATIONAL_TOTAL
        ]
        codes = [code for code in self.edition.table.codes if self.by_code.get(code)]
        changes = (change for code in codes for change in self.by_code[code])
        return {
            "source": self._revision.source.replace("\\", "/").rstrip("/").rpartition("/")[2],
            "years": self._revision.years,
            "new_years": [
                year for year in self.edition.years if self._revision.years and year not in self._revision.years
            ],
            "totals": self._rows(totals, COLUMN, also=BASE_YEAR),
            "weighty": {change.pollutant for change in totals if _is_weighty(change)},
            "categories": [self._overview(code) for code in codes],
            "dropped": [code for code in self._dropped if code not in SUMS],
            "from_annex": bool(self.edition.table.submission.file)
            and any(METHOD in _causes(change) for change in changes),
        }

    def _overview(self, code: str) -> View:
        def effect(change: Recalculation) -> float:
            share = self.edition.table.share(change.difference, change.year, change.pollutant)
            # The last year matters most, so an earlier one has to weigh twice as much.
            return abs(share or 0.0) * (1 + (change.year == self.edition.years[-1])) if is_counted(code) else 0.0

        changes = self.by_code[code]
        since = reporting_years({change.year for change in changes})[0]
        largest = max((change for change in reversed(changes) if change.year >= since), key=effect)
        return {
            **self.of(code),
            "nfr": code,
            "name": category_name(code, self.words),
            "closed": not self.edition.is_open(code),
            "largest": _row(largest, self.words) if self.edition.is_open(code) else None,
        }

    def _rows(self, changes: Iterable[Recalculation], main: Collection[str], also: int | None = None) -> list[View]:
        by_pollutant: dict[str, dict[int, Recalculation]] = defaultdict(dict)
        for change in sorted(changes, key=lambda change: COLUMN[change.pollutant]):
            by_pollutant[change.pollutant][change.year] = change
        rows = []
        for pollutant, by_year in by_pollutant.items():
            years = reporting_years(by_year)
            wanted = (years[0], also, years[-1]) if pollutant in main else years[-1:]
            shown = [by_year[year] for year in years if year in wanted]
            rows += [_row(change, self.words, shown) for change in shown]
        return rows


def _row(change: Recalculation, words: Words, beside: Iterable[Recalculation] = ()) -> View:
    """`beside` are the changes that share its unit."""
    ends = (end for shown in (change, *beside) for end in (shown.old, shown.new) if not isinstance(end, str))
    times, unit = mass_scale(UNITS[change.pollutant], ends)
    old, new = (end if end is None or isinstance(end, str) else end * times for end in (change.old, change.new))
    return {
        "pollutant": change.pollutant,
        "year": change.year,
        "unit": unit,
        "old": old,
        "new": new,
        "difference": change.difference * times,
        "change": new / old - 1 if isinstance(old, float) and isinstance(new, float) and old else None,
        "causes": [(words.term("cause", cause), part * times) for cause, part in _causes(change).items()],
    }


def _is_first_estimate(change: Recalculation) -> bool:
    return bool(change.causes) and change.old in (None, Notation.NE) and isinstance(change.new, float)


def _with_first_estimates(total: Recalculation, new: list[Recalculation]) -> Recalculation:
    """A total's causes, with the part of its categories' first estimates set apart."""
    if not (new and total.causes):
        return total
    rest = {cause: part - fsum(change.causes[cause] for change in new) for cause, part in total.causes.items()}
    # What is left of a cause may be no more than the error of subtracting two totals.
    least = NOISE * max(abs(end) for end in (total.old, total.new, 0.0) if isinstance(end, float))
    causes = {cause: part for cause, part in rest.items() if abs(part) > least}
    return evolve(total, causes=causes | {FIRST_ESTIMATE: fsum(change.difference for change in new)})


def _is_weighty(change: Recalculation) -> bool:
    return not isinstance(change.old, float) or abs(change.difference) >= WORTH_A_MENTION * abs(change.old)


def _causes(change: Recalculation) -> dict[str, float]:
    """Those that have a part in it. A number in the place of NE or a blank has no cause but being new."""
    if _is_first_estimate(change):
        return {FIRST_ESTIMATE: change.difference}
    return {cause: part for cause, part in change.causes.items() if part}
