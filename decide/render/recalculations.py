"""Recalculations as a table, as JSON values and as text for a terminal."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from attrs import asdict

from decide.model.annex1 import NATIONAL_TOTAL
from decide.model.assessments import CAUSES, Recalculation
from decide.model.pollutants import UNITS
from decide.model.submission import Revision
from decide.model.text import Text, year_ranges
from decide.render.csv_files import csv_bytes
from decide.rules.wording import fill, format_number

DIFF_FORMAT = 1


def _answers(recalculation: Recalculation, arrow: str) -> str:
    return "; ".join(f"{fact}: {old} {arrow} {new}" for fact, old, new in recalculation.answers)


def recalculations_csv(recalculations: Sequence[Recalculation]) -> bytes:
    """recalculations.csv, with a column for each cause."""
    causes = " ".join(cause.replace(" ", "_") for cause in CAUSES)
    header = f"year nfr pollutant unit old new difference {causes} old_tier new_tier old_routes new_routes answers"
    rows = (
        (
            *(
                recalculation.year,
                recalculation.nfr,
                recalculation.pollutant,
                UNITS[recalculation.pollutant],
                recalculation.old,
                recalculation.new,
                recalculation.difference,
            ),
            *(recalculation.causes[cause] for cause in CAUSES),
            *(
                recalculation.old_tier,
                recalculation.new_tier,
                " ".join(recalculation.old_routes),
                " ".join(recalculation.new_routes),
                _answers(recalculation, "to"),
            ),
        )
        for recalculation in recalculations
    )
    return csv_bytes(header, rows, has_text=False)


def recalculations_json(recalculations: Sequence[Recalculation]) -> list[dict[str, Any]]:
    """The same as JSON values."""
    return [
        asdict(recalculation)
        | {
            "unit": UNITS[recalculation.pollutant],
            "old_routes": list(recalculation.old_routes),
            "new_routes": list(recalculation.new_routes),
        }
        | {"answers": [{"fact": fact, "old": old, "new": new} for fact, old, new in recalculation.answers]}
        for recalculation in recalculations
    ]


def recalculations_text(
    recalculations: Sequence[Recalculation], revision: Revision, wording: Mapping[str, Text], language: str
) -> str:
    """The computed figures, then the other cells of Annex I, then its totals."""
    return "\n".join(_Writer(wording, language).lines(recalculations, revision))


class _Writer:
    def __init__(self, wording: Mapping[str, Text], language: str) -> None:
        self.wording = wording
        self.language = language

    def _word(self, key: str, **values: object) -> str:
        return fill(self.wording[f"diff.{key}"], values, self.language)

    def _number(self, value: float | str | None, signed: bool = False) -> str:
        if not isinstance(value, float):
            return value or "-"
        return f"{'+' if signed and value > 0 else ''}{format_number(value, 6, self.language)}"

    def lines(self, recalculations: Sequence[Recalculation], revision: Revision) -> Iterator[str]:
        changed = [
            recalculation
            for recalculation in recalculations
            if recalculation.difference or (recalculation.old != recalculation.new and not _numbers(recalculation))
        ]
        rerouted = [
            recalculation for recalculation in recalculations if recalculation.old_routes or recalculation.new_routes
        ]
        if changed:
            yield from (*self._table(changed), "")
        if rerouted:
            yield from (self._word("routes"), *self._routes(rerouted), "")
        told = {(change.year, change.nfr, change.pollutant, change.old, change.new) for change in recalculations}
        others = [
            change
            for change in revision.figures
            if (change.year, change.nfr, change.pollutant, change.old, change.new) not in told
        ]
        if others:
            yield from (self._word("submitted"), *self._table(others), "")
        national = {
            (total.year, total.pollutant, total.old, total.new)
            for total in revision.totals
            if total.nfr == NATIONAL_TOTAL
        }
        # A compliance total that is the national total again says nothing new.
        if totals := [
            total
            for total in revision.totals
            if total.nfr == NATIONAL_TOTAL or (total.year, total.pollutant, total.old, total.new) not in national
        ]:
            yield from (self._word("totals"), *self._table(totals), "")
        changed += others
        yield self._word(
            "summary" if recalculations or others or totals else "same",
            changed=sum(recalculation.old is not None and recalculation.new is not None for recalculation in changed),
            added=sum(recalculation.old is None for recalculation in changed),
            dropped=sum(recalculation.new is None for recalculation in changed),
            rerouted=len(rerouted),
        )

    def _table(self, changed: list[Recalculation]) -> Iterator[str]:
        causes = [cause for cause in CAUSES if any(recalculation.causes[cause] for recalculation in changed)]
        names = ("nfr", "pollutant", "year", "unit", "old", "new", "difference", *causes)
        rows = [[self._word(name.replace(" ", "-")) for name in names]]
        rows += [
            [
                recalculation.nfr,
                recalculation.pollutant,
                str(recalculation.year),
                UNITS[recalculation.pollutant],
                self._number(recalculation.old),
                self._number(recalculation.new),
            ]
            + [
                self._number(part or None, True)
                for part in (recalculation.difference, *(recalculation.causes[cause] for cause in causes))
            ]
            for recalculation in changed
        ]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            yield "  ".join(
                cell.ljust(width) if place < 4 else cell.rjust(width)
                for place, (cell, width) in enumerate(zip(row, widths, strict=True))
            )

    def _routes(self, rerouted: list[Recalculation]) -> Iterator[str]:
        years: dict[tuple[str, str, str], list[int]] = defaultdict(list)
        for recalculation in rerouted:
            old, new = (
                f"{tier} {', '.join(leaves) or '-'}".strip()
                for tier, leaves in (
                    (recalculation.old_tier, recalculation.old_routes),
                    (recalculation.new_tier, recalculation.new_routes),
                )
            )
            why = f" ({_answers(recalculation, '->')})" if recalculation.answers else ""
            years[recalculation.nfr, f"{old} -> {new}{why}", recalculation.pollutant].append(recalculation.year)
        pollutants: dict[tuple[str, str, str], list[str]] = defaultdict(list)
        for (nfr, change, pollutant), found in years.items():
            pollutants[nfr, year_ranges(found), change].append(pollutant)
        for (nfr, span, change), names in pollutants.items():
            yield from (f"  {nfr} {span}: {' '.join(names)}", f"    {change}")


def _numbers(recalculation: Recalculation) -> bool:
    return isinstance(recalculation.old, float) and isinstance(recalculation.new, float)
