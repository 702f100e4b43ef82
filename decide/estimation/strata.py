"""From activity rows to sources: totals give up their parts, and stages take the main product's amount."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import NamedTuple

from msgspec.structs import replace

from decide.model.catalogue import Chapter
from decide.model.estimates import Source
from decide.model.faults import Fault
from decide.model.notation import Notation
from decide.model.project import TOTAL, UNKNOWN, ActivityRow, Observation, Stratum
from decide.model.text import Message, say
from decide.model.units import base_unit

# Spreadsheet sums are off in the 16th digit; that much is not a part above its total, nor a remainder.
ROUNDING = Decimal("1e-13")
ZERO = Decimal(0)


class Placed(NamedTuple):
    """A source with its exact amount, which coverage and remainders are worked out from."""

    source: Source
    amount: Decimal | None


def rest_of(total: Decimal, parts: Decimal) -> Decimal:
    """What the parts leave of a total: zero within rounding, and negative if they are really above it."""
    rest = total - parts
    return Decimal(0) if abs(rest) <= total * ROUNDING else rest


def total_of(placed: Iterable[Placed]) -> Decimal:
    """The sum of the amounts. A notation key counts as none."""
    return sum((part.amount for part in placed if part.amount), Decimal(0))


def derive(year: int, stratum: Stratum, kind: str, amount: Decimal, parents: Sequence[Placed], how: Message) -> Placed:
    """A source whose amount is worked out from others. It rests on all their rows, and keeps their secrecy."""
    rows = tuple(dict.fromkeys(row for parent in parents for row in parent.source.rows))
    confidential = any(parent.source.confidential for parent in parents)
    return Placed(Source(year, stratum, kind, float(amount), rows, "", None, confidential, how), amount)


def _place(index: int, row: ActivityRow) -> Placed:
    amount = None if row.amount is None else float(row.amount)
    return Placed(
        Source(row.year, row.stratum, "row", amount, (index,), row.label, row.notation, row.confidential), row.amount
    )


class SourceBuilder:
    """Faults and observations gather here, so that one pass finds them all."""

    def __init__(self, rows: Sequence[ActivityRow]) -> None:
        self.rows = rows
        self.faults: list[Fault] = []
        self.observations: list[Observation] = []

    def build(self, chapter: Chapter, indexes: Iterable[int]) -> list[Placed]:
        """The sources of one category in one year, in an order that does not depend on that of the rows."""
        placed = self.split(indexes)
        placed += self._stages(chapter, placed)
        rank = {stratum: place for place, stratum in enumerate(sorted({part.source.stratum for part in placed}))}
        return sorted(placed, key=lambda part: (rank[part.source.stratum], part.source.label, part.source.kind))

    def split(self, indexes: Iterable[int]) -> list[Placed]:
        """Rows of one category and year, with each total replaced by what its parts leave of it."""
        lines: dict[tuple[str, str], list[Placed]] = defaultdict(list)
        for index in indexes:
            row = self.rows[index]
            lines[row.stratum.process, row.stratum.fuel].append(_place(index, row))
        return [placed for line in lines.values() for placed in self._split_line(line)]

    def _refuse(self, placed: Placed, column: str, cause: str, mend: str) -> None:
        self.faults.append(Fault(self.rows[placed.source.rows[0]].origin, cause, mend, column))

    def _split_line(self, line: list[Placed]) -> list[Placed]:
        totals = [placed for placed in line if placed.source.stratum.technology == TOTAL]
        parts = [placed for placed in line if placed.source.stratum.technology != TOTAL]
        self._refuse_blanks(parts, totals)
        if not totals:
            return parts
        by_label: dict[str, list[Placed]] = defaultdict(list)
        for part in parts:
            by_label[part.source.label].append(part)
        rests: list[Placed] = []
        labels: set[str] = set()
        # A labelled total stands for the rows of its label; an unlabelled one, taken last, for all the others too.
        for total in sorted(totals, key=lambda placed: not placed.source.label):
            label = total.source.label
            if label in labels:
                self._refuse(
                    total, "technology", "this is a second total of the same thing.", "Keep one, or label them."
                )
            labels.add(label)
            rests += self._rest(total, by_label[label] if label else parts + rests)
        if "" not in labels and any(part.amount and part.source.label not in labels for part in parts):
            for total in (total for total in totals if total.amount and not by_label[total.source.label]):
                cause = f'no part is labelled "{total.source.label}", so this total may or may not include the others.'
                self._refuse(total, "label", cause, 'Clear the label if it does; write "unknown" as technology if not.')
        return parts + rests

    def _refuse_blanks(self, parts: list[Placed], totals: list[Placed]) -> None:
        named = next(
            (placed for placed in parts if placed.amount is not None and placed.source.stratum.named_technology), None
        )
        total_labels = {total.source.label for total in totals}
        if not named and not totals:
            return
        for part in (part for part in parts if part.amount and not part.source.stratum.technology):
            if named:
                other = self.rows[named.source.rows[0]]
                cause = (
                    f'this is blank, while row {other.origin.row} names "{other.stratum.technology}" for {other.year}.'
                )
                mend = f'Write "{TOTAL}" if this row includes the named ones, or "{UNKNOWN}" if it adds to them.'
                self._refuse(part, "technology", cause, mend)
            elif part.source.label in total_labels and not part.source.stratum.abatement:
                self._refuse(part, "technology", "this is blank beside a total.", f'Write "{UNKNOWN}" if it is a part.')

    def _rest(self, total: Placed, parts: list[Placed]) -> list[Placed]:
        source = total.source
        stratum = replace(source.stratum, technology=UNKNOWN)
        if total.amount is None or not parts:
            return [Placed(replace(source, stratum=stratum), total.amount)]
        taken, unit = total_of(parts), base_unit(stratum.measure)
        rest = rest_of(total.amount, taken)
        if rest < 0:
            cause = f"the parts in {source.year} add up to {taken:f} {unit}, above this total of {total.amount:f}."
            self._refuse(total, "value", cause, "Correct the total or the parts, and check their units.")
        if rest <= 0:
            return []
        how = say("source.rest", total=float(total.amount), parts=float(taken), unit=unit)
        made = derive(source.year, stratum, "rest", rest, [total, *parts], how)
        return [Placed(replace(made.source, label=source.label), rest)]

    def _stages(self, chapter: Chapter, placed: list[Placed]) -> list[Placed]:
        stages: dict[str, list[Placed]] = {name: [] for name, process in chapter.processes.items() if process.stage}
        if not stages:
            return []
        for part in placed:
            stages.get(part.source.stratum.process, []).append(part)
        given = [row for rows in stages.values() for row in rows if row.amount]
        if not given:
            return []
        main = [part for part in placed if part.source.stratum.process == chapter.main.id and part.amount is not None]
        year, nfr = given[0].source.year, given[0].source.stratum.nfr
        if not main:
            if missing := [
                name for name, rows in stages.items() if not rows and chapter.processes[name].stage == "always"
            ]:
                self.observations.append(
                    Observation("missing-stages", nfr, "", year, "+".join(missing), {"missing": missing})
                )
            return []
        total, unit = total_of(main), base_unit(chapter.main.measure)
        derived = []
        for name, rows in stages.items():
            taken = total_of(rows)
            if rest_of(total, taken) < 0:
                cause = (
                    f"{name} has {taken:f} {unit} in {year}, above the total of {total:f} {unit} for {chapter.main.id}."
                )
                self._refuse(rows[0], "value", cause, f"Give each stage in {unit} of {chapter.main.id}.")
            passing = _passing_through(rows, main)
            rest = rest_of(total_of(passing), taken)
            if rest > 0 and chapter.processes[name].stage == "always":
                values = {"total": float(total_of(passing)), "given": float(taken), "unit": unit}
                how = say("source.stage", product=chapter.main.id, **values)
                stratum = Stratum(nfr, name, chapter.main.measure)
                derived.append(derive(year, stratum, "stage", rest, passing + rows, how))
        return derived


def rules_out(stage: Source) -> bool:
    """Whether a row has a key such as NO on its stage as a whole, which says that it is not to be estimated."""
    return stage.notation not in (None, Notation.NE, Notation.C) and not stage.stratum.abatement


def _passing_through(stage: list[Placed], main: list[Placed]) -> list[Placed]:
    """The rows of the main product that have a stage. A key speaks of those with its label, or else of all."""
    keyed = {part.source.label.casefold() for part in stage if rules_out(part.source)}
    given = {part.source.label.casefold() for part in stage if part.amount}
    labels = {part.source.label.casefold() for part in main} - {""}
    if not given and keyed - labels:
        return []
    return [part for part in main if part.source.label.casefold() not in (keyed & labels) - given]
