"""Comparing two finished runs."""

from pathlib import Path

from attrs import frozen

from decide.api import Printable, StrPath, check_language, collector_paused
from decide.model.assessments import Recalculation


@frozen
class Comparison(Printable):
    """Two runs compared. `recalculations` are of their computed figures, whether these stand in Annex I or not.

    `submitted` are the cells of Annex I that differ, reported ones too, and `totals` its totals that do.
    """

    recalculations: tuple[Recalculation, ...]
    submitted: tuple[Recalculation, ...] = ()
    totals: tuple[Recalculation, ...] = ()


@collector_paused()
def diff(old: StrPath, new: StrPath, *, csv: StrPath | None = None, language: str | None = None) -> Comparison:
    """Every figure whose number, key or route differs, by cause. `old` may also be an Annex I workbook.

    `csv` names a file to write the cells of Annex I that differ to.
    """
    from decide.audit.previous import compared_with_earlier, earlier_at
    from decide.audit.record import read_record
    from decide.model.submission import Revision
    from decide.output import write_new
    from decide.render.recalculations import DIFF_FORMAT, recalculations_csv, recalculations_json, recalculations_text

    check_language(language)
    earlier = earlier_at(Path(old))
    run = compared_with_earlier(read_record(Path(new)), earlier)
    found, revision = run.recalculations, run.revision or Revision(str(old))
    if csv is not None:
        write_new(Path(csv), recalculations_csv(revision.figures))
    digest = earlier.outline.digest if earlier.outline else None
    data: dict[str, object] = {"format": DIFF_FORMAT, "old": digest, "new": run.digest}
    listed = {"recalculations": found, "submitted": revision.figures, "totals": revision.totals}
    data |= {name: recalculations_json(changes) for name, changes in listed.items()}
    text = recalculations_text(found, revision, run.wording, language or run.settings.language)
    return Comparison(text, data, found, revision.figures, revision.totals)
