"""The IIR and the QA/QC report. Templates write one HTML text, and the Markdown and Word files are made from that."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from decide.files import SHIPPED, Folder
from decide.model.run import INPUT, Run
from decide.model.text import Text
from decide.render.confidential import secrecy_notes
from decide.render.documents.charts import Charts
from decide.render.documents.compiler_tables import idle_reasons, read_compiler_tables
from decide.render.documents.edition import Edition
from decide.render.documents.html_format import html_files
from decide.render.documents.iir import iir_view
from decide.render.documents.markdown_format import markdown_files
from decide.render.documents.next_steps import unwritten
from decide.render.documents.notation import KeyReasons
from decide.render.documents.numbering import numbered
from decide.render.documents.page import Page
from decide.render.documents.provenance import Provenance
from decide.render.documents.qaqc import qaqc_view
from decide.render.documents.templates import Templates
from decide.render.documents.title_page import title_of_submission
from decide.render.documents.words import Words
from decide.rules.load import load_wording
from decide.rules.wording import WORDING_FOLDER

__all__ = ["report_wording", "write_page", "write_reports"]


def write_reports(
    run: Run,
    folder: Path,
    language: str,
    formats: Iterable[str] = ("html",),
    own_files: Mapping[str, bytes] | None = None,
) -> list[str]:
    """Writes iir.* and qaqc.*, and returns what the compiler should be told, such as a file that had no effect.

    `own_files` are the templates, wording and paragraphs to use in the place of those that the run recorded.
    """
    files = run.contents(INPUT) if own_files is None else own_files
    words = Words(report_wording(run.wording, files), language)
    edition, templates = Edition(run, words), Templates(files, words, title_of_submission(run.settings))
    if not edition.years:
        # Statistics in a national layout give nothing until their map is filled in.
        return [words("nothing-to-report")]
    charts, tables, text = Charts(edition), read_compiler_tables(files), templates.paragraphs
    reasons = KeyReasons(edition, tables.reasons)
    view = iir_view(
        edition, charts, reasons=reasons, recommendations=tables.recommendations, has_text=text.has_category
    )
    iir = numbered(templates.render("iir.html.j2", view), words)
    to_write = unwritten(edition, view, reasons=reasons, title=templates.title, has_text=text.has)
    qaqc = numbered(templates.render("qaqc.html.j2", {**qaqc_view(edition), "unwritten": to_write}), words)
    for kind in dict.fromkeys(formats):
        provenance = Provenance(edition).json() if kind == "html" else ""
        write_page(Page("iir", language, iir, charts.drawings, cover=True), kind, folder, templates, provenance)
        write_page(Page("qaqc", language, qaqc, landscape=True), kind, folder, templates)
    return [
        *(fault.text.get(language) for fault in (*templates.unused(tables.files), *idle_reasons(tables, reasons.used))),
        *secrecy_notes(run, edition.secrecy),
    ]


def report_wording(recorded: Mapping[str, Text], files: Mapping[str, bytes]) -> dict[str, Text]:
    """The templates are today's, so their wording is too, whichever release made the record."""
    shipped = Folder(SHIPPED)
    names = [name for name in shipped.names(WORDING_FOLDER) if name.startswith(f"{WORDING_FOLDER}/report")]
    own = {name: content for name, content in files.items() if name.endswith(".yaml")}
    return {**recorded, **load_wording({name: shipped.read(name) for name in names}), **load_wording(own)}


def write_page(page: Page, kind: str, folder: Path, templates: Templates, provenance: str = "") -> None:
    """Writes a page in one format: html, md or docx."""
    if kind == "docx":
        from decide.render.documents.word_format import word_files

        files = word_files(page)
    else:
        files = markdown_files(page) if kind == "md" else html_files(page, templates, provenance)
    for name, content in files.items():
        (folder / name).write_bytes(content)
