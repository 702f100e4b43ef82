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
_NEED_QUOTES = frozenset(',"\r\n')


def as_text(text: str) -> str:
    """An apostrophe keeps a spreadsheet from taking text for a formula."""
    return f"'{text}" if text[:1] in _FORMULA_STARTS else text


def csv_bytes(header: str, rows: Iterable[Sequence[object]], *, has_text: bool = True) -> bytes:
    """Excel needs a byte-order mark to read UTF-8; a table of codes and numbers alone is ASCII and has none."""
    return (csv_lines([header.split()]) + csv_lines(rows)).encode("utf-8-sig" if has_text else "utf-8")


def csv_lines(rows: Iterable[Sequence[object]]) -> str:
    """The rows as CSV, with text that a spreadsheet cannot take for a formula."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerows(
        [as_text(cell) if isinstance(cell, str) and cell[:1] in _FORMULA_STARTS else cell for cell in row]
        for row in rows
    )
    return buffer.getvalue()


def csv_cell(text: str) -> str:
    """One text as a cell, for tables that are too long to go through `csv_lines`."""
    text = as_text(text)
    return text if _NEED_QUOTES.isdisjoint(text) else '"' + text.replace('"', '""') + '"'


def emissions_csv(figures: Iterable[Figure]) -> bytes:
    """emissions.csv: a line for each computed figure. Codes, keys and numbers need no quoting."""
    lines = (
        f"{figure.year},{figure.nfr},{figure.pollutant},{'' if figure.value is None else figure.value},"
        f"{UNITS[figure.pollutant]},{figure.notation or ''!s},{figure.tier},{figure.status},{' '.join(figure.omits)}\n"
        for figure in figures
    )
    header = csv_bytes("year nfr pollutant value unit notation tier status omits", (), has_text=False)
    return header + "".join(lines).encode()


def findings_csv(findings: Iterable[Finding], checks: Mapping[str, Check], language: str) -> bytes:
    """findings.csv: a line for each finding, with its mend."""
    rows = (
        (
            finding.severity,
            finding.check,
            year_ranges(finding.years),
            finding.nfr,
            " ".join(finding.pollutants),
            f"{finding.message.get(language)} {checks[finding.check].mend.get(language)}",
            checks[finding.check].section,
            finding.share,
            finding.answer,
        )
        for finding in findings
    )
    return csv_bytes("severity check year nfr pollutant message section share answer", rows)


def key_categories_csv(ranks: Iterable[Rank]) -> bytes:
    """key_categories.csv: a line for each rank."""
    rows = (
        (
            rank.pollutant,
            rank.nfr,
            rank.assessment,
            rank.year,
            rank.share,
            rank.cumulative,
            "yes" if rank.key else "no",
            rank.approach,
        )
        for rank in ranks
    )
    return csv_bytes("pollutant nfr assessment year share cumulative key approach", rows, has_text=False)
