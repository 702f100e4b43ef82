"""What became of a run's published statistics: three tables, and what to collect next."""

from collections.abc import Iterable, Mapping

from decide.model.run import Run
from decide.model.statistics import Posting, ProductBalance, Question
from decide.model.text import Text, say
from decide.render.csv_files import csv_bytes
from decide.rules.wording import word

TO_FILL_FILE = "statistics_map_to_fill.csv"
MOST_TO_COLLECT = 10
_MAP_COLUMNS = "flow product means share nfr process technology fuel table ncv leave_out reference note"


def statistics_tables(run: Run) -> dict[str, bytes]:
    """By file name. A run without statistics has none, and one that has placed everything has no map to fill."""
    if (account := run.statistics) is None:
        return {}
    language = run.settings.language
    tables = {
        "statistics.csv": _postings_csv(account.postings, run.wording, language),
        "reconciliation.csv": _reconciliation_csv(account.reconciliation),
    }
    if account.questions:
        tables[TO_FILL_FILE] = map_to_fill(account.questions, run.wording, language)
    return tables


def map_to_fill(questions: Iterable[Question], wording: Mapping[str, Text], language: str) -> bytes:
    """A statistics_map with a row for each question."""
    columns = _MAP_COLUMNS.split()[:-1]
    rows = (
        [*(asked.cells.get(name, "") for name in columns), word(asked.note, wording, language)] for asked in questions
    )
    return csv_bytes(_MAP_COLUMNS, rows)


def statistics_notes(run: Run, language: str) -> list[str]:
    """The weightiest of what the statistics hold and the inventory still lacks."""
    if run.statistics is None or not (matters := run.statistics.to_collect):
        return []
    closing = say(
        "statistics.to-collect.end",
        more=max(len(matters) - MOST_TO_COLLECT, 0),
        file=TO_FILL_FILE if run.statistics.questions else "",
    )
    lines = [f"  {word(matter, run.wording, language)}" for matter in matters[:MOST_TO_COLLECT]]
    opening, end = (word(message, run.wording, language) for message in (say("statistics.to-collect.start"), closing))
    return ["\n".join([opening, *lines, end])]


def _tidy(number: float | None) -> float | None:
    """Without the noise that a sum of floats has in its last digits."""
    return None if number is None else round(number, 6) + 0.0


def _postings_csv(postings: Iterable[Posting], wording: Mapping[str, Text], language: str) -> bytes:
    reasons: dict[str, str] = {}

    def reason_of(posting: Posting) -> str:
        if posting.reason and (key := repr(posting.reason)) not in reasons:
            reasons[key] = word(posting.reason, wording, language)
        return reasons[key] if posting.reason else ""

    rows = (
        (
            *(posting.origin.file, posting.origin.sheet, f"{posting.column}{posting.origin.row}", posting.year),
            *(posting.flow, posting.product, posting.published, posting.unit, posting.flags),
            *(posting.outcome.value, _tidy(posting.amount), posting.nfr, posting.source),
            *(posting.rule.text.get(language) if posting.rule else "", reason_of(posting)),
        )
        for posting in postings
    )
    header = "file sheet cell year flow product published unit flags outcome amount nfr source rule reason"
    return csv_bytes(header, rows)


def _reconciliation_csv(balances: Iterable[ProductBalance]) -> bytes:
    rows = (
        (
            *(balance.file, balance.year, balance.product, balance.unit),
            *map(_tidy, (balance.published, balance.placed, balance.replaced, balance.left_out, balance.open)),
            _tidy(balance.difference),
            "" if balance.published is None else "yes" if balance.agrees else "no",
        )
        for balance in balances
    )
    return csv_bytes("file year product unit published placed replaced left_out open difference agrees", rows)
