"""What a run says first: the national totals before and after, what is still missing, and the commitments."""

from collections.abc import Iterator, Sequence
from math import isclose

from decide.model.annex1 import CLRTAP, NATIONAL_TOTAL
from decide.model.pollutants import HEADLINE, POLLUTANTS, UNITS
from decide.model.run import Run
from decide.model.submission import Distance
from decide.render.submission_csv import COMMITMENTS_FILE, MISSING_FILE, TOTALS_FILE
from decide.rules.wording import fill, format_number
from decide.submission.gaps import weighty_gaps, whole_years
from decide.submission.totals import NOISE, moves

_MOVERS_NAMED, _GAPS_NAMED = 3, 8


def summary_text(run: Run, language: str) -> str:
    """Blocks of lines for a terminal."""
    if not run.submission.years:
        return ""
    writer = _Writer(run, language)
    blocks = (list(block) for block in (writer.totals(), writer.previous(), writer.gaps(), writer.commitments()))
    return "\n\n".join("\n".join(block) for block in blocks if block)


def aligned(rows: Sequence[Sequence[str]], sides: str) -> Iterator[str]:
    """A table. `sides` has < or > for each column."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = (f"{cell:{side}{width}}" for cell, side, width in zip(row, sides, widths, strict=True))
        yield f"  {'  '.join(cells)}".rstrip()


def _moved(old: float | None, new: float | None) -> bool:
    return not isclose(old or 0.0, new or 0.0, rel_tol=NOISE)


class _Writer:
    def __init__(self, run: Run, language: str) -> None:
        self.run, self.submission, self.language = run, run.submission, language

    def _word(self, key: str, **values: object) -> str:
        return fill(self.run.wording[f"summary.{key}"], values, self.language)

    def _headings(self, key: str) -> list[str]:
        return [heading.strip() for heading in self._word(key).split("|")]

    def _number(self, value: float | str | None, *, signed: bool = False, digits: int = 4) -> str:
        if not isinstance(value, float):
            return value or "-"
        return f"{'+' if signed and value > 0 else ''}{format_number(value, digits, self.language)}"

    def _change(self, old: float | None, new: float | None) -> str:
        if not (old and _moved(old, new)):
            return "-"
        return f"{self._number(100 * ((new or 0.0) / old - 1), signed=True, digits=3)} %"

    def totals(self) -> Iterator[str]:
        """For the latest year that moved, or else the latest that was reported."""
        submission = self.submission
        reported = [year for year, sheet in submission.years.items() if any(sheet.before.values())]
        changed = [year for year in reported if any(self._total_moved(year, name) for name in POLLUTANTS)]
        year = max(changed or reported or submission.years)
        rows = [self._headings("totals-headings")]
        for pollutant in POLLUTANTS:
            before, after = submission.total_before(year, pollutant), submission.total(year, pollutant)
            # Those with reduction commitments are shown even if nothing moved them.
            if _moved(before, after) or (pollutant in HEADLINE and after is not None):
                numbers = self._number(before), self._number(after), self._change(before, after)
                rows.append([pollutant, UNITS[pollutant], *numbers, self._movers(year, pollutant)])
        yield self._word("totals", year=year, file=submission.file, whole=submission.whole)
        if not rows[1:]:
            yield f"  {self._word('no-totals')}"
        elif submission.file:
            yield from aligned(rows, "<<>>><")
        else:
            # With no national table there is no before.
            lines = ([name, unit, after, movers.replace("+", "")] for name, unit, _, after, _, movers in rows[1:])
            yield from aligned([self._headings("own-headings"), *lines], "<<><")
        if others := [other for other in changed if other != year]:
            yield self._word("other-years", years=others, file=TOTALS_FILE)
        rows_of_run = (row for sheet in submission.years.values() for row in sheet.rows.items())
        waiting = (nfr for nfr, row in rows_of_run if any(type(cell) is float for cell in row.cross_checks.values()))
        if self.run.settings.adopt is not None and (codes := list(dict.fromkeys(waiting))):
            yield self._word("cross-checks", codes=codes)
        fills = (
            found for found in self.run.findings if found.check == "filled-figure-moves-total" and not found.answer
        )
        if codes := list(dict.fromkeys(found.nfr for found in fills)):
            yield self._word("fills", codes=codes)

    def _total_moved(self, year: int, pollutant: str) -> bool:
        return _moved(self.submission.total_before(year, pollutant), self.submission.total(year, pollutant))

    def _movers(self, year: int, pollutant: str) -> str:
        found = list(moves(self.submission, year, pollutant).items())
        named = [f"{nfr} {self._number(move, signed=True, digits=3)}" for nfr, move in found[:_MOVERS_NAMED]]
        return "; ".join([*named, "..."] if found[_MOVERS_NAMED:] else named)

    def previous(self) -> Iterator[str]:
        """Only where `previous` is set: against the national table, the first block has said it."""
        if not (self.run.settings.previous and (revision := self.run.revision) and revision.years):
            return
        national = [change for change in revision.totals if change.nfr == NATIONAL_TOTAL]
        year = max((change.year for change in national), default=None)
        yield self._word("previous", source=revision.source, count=len(revision.figures), year=year)
        rows = [self._headings("previous-headings")]
        for change in (change for change in national if change.year == year):
            old, new = (cell if isinstance(cell, float) else None for cell in (change.old, change.new))
            numbers = self._number(old), self._number(new), self._change(old, new)
            rows.append([change.pollutant, UNITS[change.pollutant], *numbers])
        yield from aligned(rows, "<<>>>") if national else ()

    def gaps(self) -> Iterator[str]:
        """For the latest year, by category."""
        year = max(self.submission.years)
        if not (gaps := weighty_gaps(self.submission, year)):
            return
        yield self._word("gaps", year=year, count=len(gaps), since=gaps[0].since, file=MISSING_FILE)
        rows = [[gap.nfr, self._word("gap", share=gap.share, pollutant=gap.pollutant)] for gap in gaps[:_GAPS_NAMED]]
        yield from aligned(rows, "<<")

    def commitments(self) -> Iterator[str]:
        """For each pollutant's latest whole year."""
        submission = self.submission
        latest = {name: max(whole_years(submission, name), default=0) for name in self.run.settings.commitments}
        if distances := [distance for distance in submission.distances if distance.year == latest[distance.pollutant]]:
            yield self._word("commitments", file=COMMITMENTS_FILE)
            yield from aligned([self._headings("commitments-headings"), *map(self._distance, distances)], "<<>>>>>><")

    def _distance(self, distance: Distance) -> list[str]:
        verdict = "met" if distance.excess <= 0 else "not-met"
        return [
            distance.pollutant,
            self._word("clrtap" if distance.total == CLRTAP else "necd"),
            str(distance.from_year),
            f"{self._number(-distance.percent)} %",
            self._number(distance.limit),
            str(distance.year),
            self._number(distance.value),
            self._change(distance.base, distance.value),
            self._word(verdict, amount=abs(distance.excess), unit=UNITS[distance.pollutant]),
        ]
