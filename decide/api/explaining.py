"""Explaining one figure of a finished run."""

from pathlib import Path
from typing import Any

from attrs import frozen

from decide.api import Printable, StrPath, check_language
from decide.model.faults import BadValueError, Fault, InputError, Origin
from decide.model.text import year_ranges


@frozen
class Explanation(Printable):
    """Why a figure has its tier and its number."""


def explain(run: StrPath, nfr: str, pollutant: str, year: int, *, language: str | None = None) -> Explanation:
    """Why this tier and this number, for any cell of Annex I. `nfr` may also be "total", "CLRTAP" or "NECD".

    `run` is a run's folder or its record; the language is by default the run's.
    """
    from decide.audit.explanation import EXPLANATION_FORMAT, Explainer
    from decide.audit.record import open_record
    from decide.audit.submitted_cells import cell_data, find_cell
    from decide.model.submission import COMPUTED
    from decide.render.explanation import ExplanationWriter
    from decide.render.submitted_cells import CellWriter

    check_language(language)
    with open_record(Path(run)) as record:
        submission = record.submission()
        try:
            nfr, pollutant = find_cell(submission, nfr, pollutant, year)
        except BadValueError as error:
            raise InputError(error.at(Origin(str(run)))) from None
        part = record.part(nfr, year)
        language = language or part.settings.language
        computed = part.estimates.blocks or submission.is_computed(year, nfr, pollutant)
        ours = Explainer(part, language).figure(year, nfr, pollutant) if computed else None
    cell = cell_data(submission, year, nfr, pollutant)
    writer = CellWriter(cell, part.wording, language)
    if ours is None:
        about = {"format": EXPLANATION_FORMAT, "run": {"digest": part.digest, "version": part.version}}
        return Explanation(writer.text(), about | cell)
    how = ExplanationWriter(part.wording, language).text(ours)
    if cell["origin"] == COMPUTED:
        return Explanation(writer.with_remarks(how), cell | ours)
    return Explanation(writer.with_cross_check(how), ours | cell)


def provenance(run: StrPath, nfr: str, pollutant: str, year: int, *, language: str | None = None) -> dict[str, Any]:
    """All that the figure comes from, as the values of a W3C PROV-JSON document."""
    from decide.audit.provenance import prov_json, provenance_graph
    from decide.audit.record import open_record

    check_language(language)
    with open_record(Path(run)) as record:
        nfr, pollutant = find_figure(record.blocks(), nfr, pollutant, year, Origin(str(run)))
        part = record.part(nfr, year)
        graph = provenance_graph(part, year, nfr, pollutant, language or part.settings.language)
    return prov_json(graph, part.digest)


def find_figure(blocks: list[tuple[str, int]], nfr: str, pollutant: str, year: int, run: Origin) -> tuple[str, str]:
    """The code and pollutant as the run spells them."""
    from decide.inputs.codes import nfr_code, pollutant_name

    try:
        nfr, pollutant = nfr_code(nfr), pollutant_name(pollutant)
    except BadValueError as error:
        raise InputError(error.at(run)) from None
    years = [other for code, other in blocks if code == nfr]
    if not years:
        raise InputError(Fault(run, f"the run has no {nfr}.", f"It has {', '.join(dict(blocks))}."))
    if year not in years:
        raise InputError(Fault(run, f"the run has no {nfr} for {year}.", f"It has {year_ranges(years)}."))
    return nfr, pollutant
