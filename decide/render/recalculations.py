"""Recalculations as a table, as JSON values and as text for a terminal."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from attrs import asdict

from decide.model.assessments import CAUSES, Recalculation
from decide.model.pollutants import UNITS
from decide.model.text import Text, year_ranges
from decide.render.csv_files import csv_bytes
from decide.rules.wording import fill, format_number

DIFF_FORMAT = 1


def _answers(one: Recalculation, arrow: str) -> str:
    return "; ".join(f"{fact}: {old} {arrow} {new}" for fact, old, new in one.answers)


def recalculations_csv(recalculations: Sequence[Recalculation]) -> bytes:
    causes = " ".join(cause.replace(" ", "_") for cause in CAUSES)
    header = f"year nfr pollutant unit old new difference {causes} old_tier new_tier old_routes new_routes answers"
    rows = (
        (
            *(one.year, one.nfr, one.pollutant, UNITS[one.pollutant], one.old, one.new, one.difference),
            *(one.causes[cause] for cause in CAUSES),
            *(one.old_tier, one.new_tier, " ".join(one.old_routes), " ".join(one.new_routes), _answers(one, "to")),
        )
        for one in recalculations
    )
    return csv_bytes(header, rows, has_text=False)


def recalculations_json(recalculations: Sequence[Recalculation]) -> list[dict[str, Any]]:
    return [
        asdict(one)
        | {"unit": UNITS[one.pollutant], "old_routes": list(one.old_routes), "new_routes": list(one.new_routes)}
        | {"answers": [{"fact": fact, "old": old, "new": new} for fact, old, new in one.answers]}
        for one in recalculations
    ]


def recalculations_text(recalculations: Sequence[Recalculation], wording: Mapping[str, Text], language: str) -> str:
    return "\n".join(_Writer(wording, language).lines(recalculations))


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

    def lines(self, recalculations: Sequence[Recalculation]) -> Iterator[str]:
        changed = [one for one in recalculations if one.difference or (one.old != one.new and not _numbers(one))]
        rerouted = [one for one in recalculations if one.old_routes or one.new_routes]
        if changed:
            yield from (*self._table(changed), "")
        if rerouted:
            yield from (self._word("routes"), *self._routes(rerouted), "")
        yield self._word(
            "summary" if recalculations else "same",
            changed=sum(one.old is not None and one.new is not None for one in changed),
            added=sum(one.old is None for one in changed),
            dropped=sum(one.new is None for one in changed),
            rerouted=len(rerouted),
        )

    def _table(self, changed: list[Recalculation]) -> Iterator[str]:
        causes = [cause for cause in CAUSES if any(one.causes[cause] for one in changed)]
        names = ("nfr", "pollutant", "year", "unit", "old", "new", "difference", *causes)
        rows = [[self._word(name.replace(" ", "-")) for name in names]]
        rows += [
            [one.nfr, one.pollutant, str(one.year), UNITS[one.pollutant], self._number(one.old), self._number(one.new)]
            + [self._number(part or None, True) for part in (one.difference, *(one.causes[cause] for cause in causes))]
            for one in changed
        ]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        for row in rows:
            yield "  ".join(
                cell.ljust(width) if place < 4 else cell.rjust(width)
                for place, (cell, width) in enumerate(zip(row, widths, strict=True))
            )

    def _routes(self, rerouted: list[Recalculation]) -> Iterator[str]:
        years: dict[tuple[str, str, str], list[int]] = defaultdict(list)
        for one in rerouted:
            old, new = (
                f"{tier} {', '.join(leaves) or '-'}".strip()
                for tier, leaves in ((one.old_tier, one.old_routes), (one.new_tier, one.new_routes))
            )
            why = f" ({_answers(one, '->')})" if one.answers else ""
            years[one.nfr, f"{old} -> {new}{why}", one.pollutant].append(one.year)
        pollutants: dict[tuple[str, str, str], list[str]] = defaultdict(list)
        for (nfr, change, pollutant), found in years.items():
            pollutants[nfr, year_ranges(found), change].append(pollutant)
        for (nfr, span, change), names in pollutants.items():
            yield from (f"  {nfr} {span}: {' '.join(names)}", f"    {change}")


def _numbers(one: Recalculation) -> bool:
    return isinstance(one.old, float) and isinstance(one.new, float)
