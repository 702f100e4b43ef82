"""Writes a new project, whole or not at all."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from decide.database.load import rules_with
from decide.files import SHIPPED, Folder, read_file
from decide.inputs.annex1.workbook import read_annex1
from decide.inputs.columns import ACTIVITY
from decide.inputs.discovery import WORKBOOK
from decide.inputs.national.read import national_table
from decide.inputs.settings import SETTINGS_FILE
from decide.model.faults import Fault, InputError, Origin, collecting, raise_any
from decide.model.spelling import fold
from decide.model.starting import Started
from decide.starter.placing import Placement, place_activity
from decide.starter.schemas import SCHEMA_COMMENT, settings_schema
from decide.starter.statistics import MAP_FILE, first_map, start_statistics
from decide.starter.templates import render, table_templates
from decide.starter.workbook import project_workbook

REPORT_FILE = "not-placed.txt"
_EXAMPLE = SHIPPED / "examples" / "ruritania"
_WHOLE_COUNTRY = SHIPPED / "examples" / "graustark"


def start_project(
    folder: Path,
    *,
    annex1: Path | None = None,
    database: Path | None = None,
    xlsx: bool = False,
    example: bool = False,
    statistics: Sequence[Path] = (),
    country: str = "",
    year: int | None = None,
    unit: str = "",
) -> Started:
    """Raises InputError, having written nothing, if the input is bad or a file would be overwritten."""
    if (year or unit) and not statistics:
        cause = "a year and a unit describe files of statistics, and none is named."
        raise InputError(Fault(Origin(str(folder)), cause, "Name one with --statistics, or leave them out."))
    if example:
        if annex1 or xlsx or statistics or country:
            cause = "the example comes with its own tables."
            raise InputError(Fault(Origin(str(folder)), cause, "Ask for the example alone."))
        return Started(_write(folder, _example(folder, database)))
    rules = rules_with(database, Folder(folder) if folder.is_dir() else None)
    files: dict[str, bytes] = {}
    placement, national, report = Placement(), "", ""
    if annex1:
        content = read_file(annex1)
        submission = read_annex1(content, annex1.name)
        placement, country = place_activity(submission, rules), country or submission.country
        national = f"annex1{annex1.suffix.lower()}"
        faults: list[Fault] = []
        with collecting(faults):
            national_table(submission)
        to_mend = str(InputError(*faults)).splitlines()
        report = render(REPORT_FILE, placement=placement, submission=submission, national=national, to_mend=to_mend)
        files[REPORT_FILE] = report.encode("utf-8-sig")
        files |= _copied(folder, national, content)
    export = f"efdb{database.suffix.lower()}" if database else ""
    if database:
        files |= _copied(folder, export, read_file(database))
    templates, rows = table_templates(), {ACTIVITY.name: placement.rows}
    if xlsx:
        tables = {f"{WORKBOOK}.xlsx": project_workbook(templates, rows, rules)}
    else:
        tables = {f"{each.name}.csv": each.as_csv(rows.get(each.name, ())) for each in templates}
    published = start_statistics(folder, statistics, rules, country=country, year=year, unit=unit)
    named = {"national": national, "database": export, "statistics": published.entries}
    settings = (SCHEMA_COMMENT + render(SETTINGS_FILE, country=published.country, **named)).encode()
    if statistics:
        files |= first_map(published, {SETTINGS_FILE: settings, **tables}, rules)
        if clash := published.copies.keys() & {SETTINGS_FILE, *tables, *files}:
            cause = "the project has a file of its own with this name."
            raise InputError(Fault(Origin(min(clash)), cause, "Rename the file of statistics."))
        files |= published.copies
        report += render("statistics.txt", start=published, map_file=MAP_FILE)
    written = _write(folder, {SETTINGS_FILE: settings, **tables, **files})
    return Started(written, len(placement.rows), placement.unplaced, placement.without_chapter, report)


def _example(folder: Path, database: Path | None) -> dict[str, bytes]:
    """The files of the example. With a database it is the whole country, whose settings then name the copy."""
    source = Folder(_WHOLE_COUNTRY if database else _EXAMPLE)
    files = {name: source.read(name) for name in source.names(".")}
    if SETTINGS_FILE in files:
        files[SETTINGS_FILE] = SCHEMA_COMMENT.encode() + files[SETTINGS_FILE]
    if database:
        # Refuses a file that is not the database, before anything is written.
        rules_with(database)
        export = f"efdb{database.suffix.lower()}"
        files[SETTINGS_FILE] = files[SETTINGS_FILE].replace(b"efdb.csv", export.encode())
        files |= _copied(folder, export, read_file(database))
    return files


def _copied(folder: Path, name: str, content: bytes) -> dict[str, bytes]:
    """The file may be in its place already."""
    return {} if (folder / name).is_file() and read_file(folder / name) == content else {name: content}


def _write(folder: Path, files: dict[str, bytes]) -> tuple[Path, ...]:
    """Gives the paths of `files`. The schema of the settings is written with them, for editors alone."""
    made: list[Path] = []
    try:
        raise_any(_in_the_way(folder, files))
        for name, content in (files | settings_schema(folder)).items():
            path = folder / name
            for parent in reversed(path.parents):
                if not parent.exists():
                    parent.mkdir()
                    made.append(parent)
            with path.open("xb") as file:
                made.append(path)
                file.write(content)
    except OSError as error:
        for path in reversed(made):
            with suppress(OSError):
                path.rmdir() if path.is_dir() else path.unlink()
        cause = f"the project cannot be written ({error.strerror})."
        raise InputError(Fault(Origin(str(folder)), cause, "Choose a folder that you can write to.")) from error
    return tuple(folder / name for name in files)


def _in_the_way(folder: Path, files: dict[str, bytes]) -> list[Fault]:
    """Files of the same name, and a project's tables in any format, which the new ones would rival."""
    stems = {fold(name) for name in (WORKBOOK, *(template.name for template in table_templates()))}
    present = folder.iterdir() if folder.is_dir() else ()
    rivals = {path for path in present if path.is_file() and not path.name.startswith("~") and fold(path.stem) in stems}
    if taken := sorted(rivals | {folder / name for name in files if (folder / name).exists()}):
        cause = f"the folder already holds {', '.join(path.name for path in taken)}; nothing was written."
        return [Fault(Origin(str(folder)), cause, "Start the project in another folder, or move them away.")]
    return []
