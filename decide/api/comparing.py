"""Comparing two finished runs."""

from pathlib import Path

from attrs import frozen

from decide.api import Printable, StrPath, check_language, collector_paused
from decide.model.assessments import Recalculation


@frozen
class Comparison(Printable):
    """Two runs compared."""

    recalculations: tuple[Recalculation, ...]


@collector_paused()
def diff(old: StrPath, new: StrPath, *, csv: StrPath | None = None, language: str | None = None) -> Comparison:
    """Every figure whose number, key or route differs, by cause. `csv` names a file to write them to as well."""
    from decide.audit.previous import read_outline
    from decide.audit.recalculations import compare_outlines
    from decide.audit.record import open_record
    from decide.output import write_new
    from decide.render.recalculations import DIFF_FORMAT, recalculations_csv, recalculations_json, recalculations_text

    check_language(language)
    before, after = read_outline(Path(old)), read_outline(Path(new))
    found = compare_outlines(before, after)
    with open_record(Path(new)) as record:
        language = language or record.document("settings").language
        wording = record.document("wording")
    if csv is not None:
        write_new(Path(csv), recalculations_csv(found))
    data = {"format": DIFF_FORMAT, "old": before.digest, "new": after.digest}
    data["recalculations"] = recalculations_json(found)
    return Comparison(recalculations_text(found, wording, language), data, found)
