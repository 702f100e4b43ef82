"""The table checks, on the factor database."""

from collections.abc import Iterator

from decide.database.chapters import Shelf, tables_of
from decide.database.coverage import unused_rows
from decide.database.tables import flaws_with_rivals
from decide.model.faults import Origin
from decide.model.text import Message
from decide.rules.proving.results import Remark
from decide.rules.table_checks import outside_interval
from decide.rules.wording import word

# Nothing is wrong with these rows: they are for something else than decide does.
_SOUND = {
    f"database.{name}" for name in ("not-annex", "no-category", "model", "left-out", "not-applicable", "repeated")
}


def database_remarks(shelf: Shelf) -> tuple[list[Remark], list[Remark], int]:
    """Failures, notes on the rows that cannot be used, and how many tables were checked."""
    failures: dict[tuple[str, Origin], Remark] = {}
    tables = dict.fromkeys(table for chapter in shelf.chapters.values() for table in tables_of(chapter))
    for table in tables:
        for flaw in flaws_with_rivals(table):
            row = flaw.factors[0]
            remark = Remark(flaw.check, row.origin, f"{row.chapter} Table {row.table}: {flaw.cause}")
            failures.setdefault((flaw.check, row.origin), remark)
    for row in (factor for succession in shelf.successions.values() for factor in succession.successors.values()):
        for caveat in (doubt for doubt in row.caveats if doubt.check == "outlier"):
            remark = Remark(caveat.check, row.origin, f"{row.chapter} Table {row.table}: {caveat.text.en}")
            failures[caveat.check, row.origin] = remark
    for slipped, doubt in shelf.builder.tabulator.slips.items():
        message = f"{slipped.code} Table {slipped.table}: {slipped.pollutant}. {doubt.text.en}"
        failures[doubt.check, slipped.origin] = Remark(doubt.check, slipped.origin, message)
    # Efficiencies, and rows that no table holds, have intervals too.
    for entry in shelf.database.rows:
        shifted = entry.reason and entry.reason.key == "database.shifted"
        if (
            entry.value is not None
            and not shifted
            and (bounds := outside_interval(entry.value, entry.lower, entry.upper))
        ):
            subject = f"{entry.code} Table {entry.table}: {entry.pollutant or 'the value'} ({entry.value:g})"
            remark = Remark("interval", entry.origin, f"{subject} lies outside its interval, {bounds}.")
            failures.setdefault(("interval", entry.origin), remark)

    def describe(reason: Message) -> str:
        return word(reason, shelf.rules.wording, "en")

    unused = unused_rows(shelf)
    places: dict[str, list[str]] = {}
    for entry, reason in unused.items():
        if reason.key not in _SOUND:
            places.setdefault(describe(reason), []).append(str(entry.origin.row))
    whole = Origin(shelf.database.name)
    notes = [*_errata_in_force(shelf)]
    notes += [
        Remark("unusable", whole, f"{reason} Rows ({len(rows)}): {_some(rows)}.") for reason, rows in places.items()
    ]
    sound = sum(reason.key in _SOUND for reason in unused.values())
    notes.append(
        Remark("unusable", whole, f"{sound} more rows are not used; `decide factors` gives the reason for each.")
    )
    return list(failures.values()), notes, len({(checked.origin, checked.number) for checked in tables})


def _errata_in_force(shelf: Shelf) -> Iterator[Remark]:
    rows: dict[tuple[str, str], list[str]] = {}
    for row in shelf.database.rows:
        for erratum in row.errata:
            rows.setdefault((erratum.field, erratum.evidence.en), []).append(str(row.origin.row))
    for (field, evidence), numbers in rows.items():
        message = f"The {field} is corrected. {evidence} Rows ({len(numbers)}): {_some(numbers)}."
        yield Remark("erratum", Origin(shelf.database.name), message)


def _some(rows: list[str]) -> str:
    return ", ".join(rows[:10]) + (", ..." if rows[10:] else "")
