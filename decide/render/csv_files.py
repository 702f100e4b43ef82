"""The small output tables. The same run always gives the same bytes."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence

from decide.model.assessments import Rank
from decide.model.estimates import Figure
from decide.model.findings import Check, Finding
from decide.model.pollutants import UNITS
from decide.model.text import year_ranges

_FORMULA_STARTS = frozenset("=+-@\t\r")


def as_text(text: str) -> str:
    """An apostrophe keeps a spreadsheet from taking text for a formula."""
    return f"'{text}" if text[:1] in _FORMULA_STARTS else text


def csv_bytes(header: str, rows: Iterable[Sequence[object]], *, has_text: bool = True) -> bytes:
    """Excel needs a byte-order mark to read UTF-8; a table of codes and numbers alone is ASCII and has none."""
    return (csv_lines([header.split()]) + csv_lines(rows)).encode("utf-8-sig" if has_text else "utf-8")


def csv_lines(rows: Iterable[Sequence[object]]) -> str:
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerows(
        [as_text(cell) if isinstance(cell, str) and cell[:1] in _FORMULA_STARTS else cell for cell in row]
        for row in rows
    )
    return buffer.getvalue()


def emissions_csv(figures: Iterable[Figure]) -> bytes:
    rows = (
        (
            one.year,
            one.nfr,
            one.pollutant,
            one.value,
            UNITS[one.pollutant],
            one.notation,
            one.tier,
            one.status,
            " ".join(one.omits),
        )
        for one in figures
    )
    return csv_bytes("year nfr pollutant value unit notation tier status omits", rows, has_text=False)


def findings_csv(findings: Iterable[Finding], checks: Mapping[str, Check], language: str) -> bytes:
    rows = (
        (
            one.severity,
            one.check,
            year_ranges(one.years),
            one.nfr,
            " ".join(one.pollutants),
            f"{one.message.get(language)} {checks[one.check].mend.get(language)}",
            checks[one.check].section,
            one.share,
            one.answer,
        )
        for one in findings
    )
    return csv_bytes("severity check year nfr pollutant message section share answer", rows)


def key_categories_csv(ranks: Iterable[Rank]) -> bytes:
    rows = (
        (
            one.pollutant,
            one.nfr,
            one.assessment,
            one.year,
            one.share,
            one.cumulative,
            "yes" if one.key else "no",
            one.approach,
        )
        for one in ranks
    )
    return csv_bytes("pollutant nfr assessment year share cumulative key approach", rows, has_text=False)
