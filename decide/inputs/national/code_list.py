"""Which list a table's codes are in, NFR 2009 or today's, and the row of the national table that each goes to."""

import re
from collections import defaultdict
from collections.abc import Collection

from decide.inputs.codes import nfr_candidates, nfr_code, retired_code
from decide.model.faults import BadValueError
from decide.model.nfr import CATEGORIES, NFR09, joint_code

_SUM = re.compile(r"\b(totals?|sum|adjustments?|compliance|итог|итого|всего|сумма)\b", re.I)
_KEPT = {code for code in NFR09 if code in CATEGORIES}


def is_sum(text: str) -> bool:
    """Whether a code cell names a total or an adjustment, and no category."""
    return bool(_SUM.search(text.replace("_", " "))) and not nfr_candidates(text)


def _counts(codes: tuple[str, ...]) -> bool:
    return bool(codes) and CATEGORIES[codes[0]].in_total


class CodeList:
    """The codes of a table, by year. A few mean one thing in NFR 2009 and another today: the rest decide."""

    def __init__(self, used: Collection[tuple[int, str]], nfr09: bool) -> None:
        self.stated = nfr09
        self.old: set[int] = set()
        self.new: dict[int, set[str]] = defaultdict(set)
        for year, text in used:
            if not _counts(codes := nfr_candidates(text)):
                continue
            if retired_code(text):
                self.old.add(year)
            elif codes[0] not in _KEPT:
                self.new[year].add(codes[0])

    def row_of(self, year: int, text: str) -> tuple[str, str]:
        """The row (blank for one outside the total), and what tells apart the old codes that merge in it."""
        today, then = nfr_candidates(text) or (nfr_code(text),), nfr_candidates(text, nfr09=True)
        new = self.new.get(year, set())
        if today != then:
            return self._by_list(year, text, today, then)
        if (old := retired_code(text)) and _counts(today):
            if overlap := sorted(code for code in new if code in today or code.startswith(old)):
                cause = f'"{text}" would be counted twice: the table also has {overlap[0]} for {year}.'
                raise BadValueError(cause, "Leave out subtotals, and keep to one list of codes in a year.")
            return joint_code(today), old
        return today[0] if _counts(today) else "", ""

    def _by_list(self, year: int, text: str, today: tuple[str, ...], then: tuple[str, ...]) -> tuple[str, str]:
        old, new = year in self.old, year in self.new
        if not old and not new:
            old, new = bool(self.old), bool(self.new)
        if old and new and not self.stated:
            cause = f'"{text}" has changed its meaning since NFR 2009, and the table has codes of both lists.'
            raise BadValueError(cause, f'Write "N09 {text}" for the old meaning or "N19 {text}" for today\'s.')
        codes = then if old or self.stated else today
        return joint_code(codes) if _counts(codes) else "", today[0]
