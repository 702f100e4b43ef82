"""Starting a project from published statistics: its copies of them, their entries, and a map to fill."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from attrs import define, evolve, field

from decide.files import EXTRACT_SUFFIX, Folder, Stored, read_file
from decide.inputs.columns import STATISTICS_MAP
from decide.inputs.project import load_project
from decide.inputs.statistics.extract import AreaNeededError
from decide.inputs.statistics.project_map import ProjectMap
from decide.inputs.statistics.published import Publication, UnstatedError
from decide.inputs.statistics.read import publication_reader
from decide.inputs.statistics.vocabulary import Vocabulary, load_vocabulary
from decide.model.faults import BadValueError, Fault, InputError, Origin, collecting, raise_any
from decide.model.rules import Rules
from decide.model.spelling import fold
from decide.model.statistics import StatisticsFile
from decide.render.statistics import map_to_fill

MAP_FILE = f"{STATISTICS_MAP.name}.csv"
# Of a larger file, the project gets only its country's rows.
MOST_BYTES_COPIED = 20 * 2**20


@define
class StatisticsStart:
    """`copies` are to be written into the project; `contents` is what a run reads of all the files, by name.

    `lacking` tells what an entry must still be given. `guessed_from` is a file whose name gave the country.
    `placed` counts the rows of activity that the shipped mapping makes.
    """

    country: str = ""
    guessed_from: str = ""
    placed: int = 0
    entries: list[StatisticsFile] = field(factory=list)
    copies: dict[str, bytes] = field(factory=dict)
    contents: dict[str, bytes] = field(factory=dict)
    lacking: list[str] = field(factory=list)


def start_statistics(
    folder: Path, paths: Sequence[Path], rules: Rules, *, country: str, year: int | None, unit: str
) -> StatisticsStart:
    """`year` is taken of every file, and `unit` holds for those that state none. Raises InputError."""
    known = load_vocabulary(rules.mappings)
    start = StatisticsStart(country)
    years = (year,) if year else ()
    faults: list[Fault] = []
    for path in paths:
        if not path.is_file():
            with collecting(faults):
                read_file(path)
    raise_any(faults)
    if paths and not country:
        _find_country(start, paths, known)
    start.country = known.areas.get(fold(start.country), (start.country,))[0] if paths else country
    for path in paths:
        with collecting(faults):
            _add(start, folder, path, known, StatisticsFile(Origin(""), path.name, years=years), unit)
    raise_any(faults)
    return start


def first_map(start: StatisticsStart, project: dict[str, bytes], rules: Rules) -> dict[str, bytes]:
    """The project's statistics_map, with a row for all that the shipped mapping cannot place. Sets `placed`."""
    first = load_project(Stored(project | start.contents), rules, [])
    start.placed = sum(bool(row.amount and row.origin.file not in project) for row in first.activity)
    questions = first.statistics.questions if first.statistics else ()
    return {MAP_FILE: map_to_fill(questions, rules.wording, "en")}


def _open(files: Folder, known: Vocabulary, country: str, entry: StatisticsFile) -> Publication:
    return publication_reader(files, known, country, ProjectMap()).open(entry)


def _find_country(start: StatisticsStart, paths: Sequence[Path], known: Vocabulary) -> None:
    """That of a file with one area; or else the only country that the names of the files hold."""
    for path in paths:
        with suppress(BadValueError, InputError):
            area = _open(Folder(path.parent), known, "", StatisticsFile(Origin(""), path.name)).area
            if fold(area) in known.areas:
                start.country = area
                return
    words = ((fold(word), path.name) for path in paths for word in re.findall(r"[^\W\d_]{4,}", path.stem))
    named = {known.areas[word][0]: name for word, name in words if word in known.areas}
    if len(named) == 1:
        ((start.country, start.guessed_from),) = named.items()


def _add(start: StatisticsStart, folder: Path, path: Path, known: Vocabulary, entry: StatisticsFile, unit: str) -> None:
    source, is_large = Folder(path.parent), path.stat().st_size > MOST_BYTES_COPIED
    try:
        try:
            lacks_unit = not all(str(cell.unit) for cell in _open(source, known, start.country, entry).cells)
        except UnstatedError:
            if not unit:
                raise
            lacks_unit = True
        if lacks_unit and unit:
            entry = evolve(entry, unit=unit)
            _open(source, known, start.country, entry)
    except (UnstatedError, AreaNeededError) as error:
        if is_large and isinstance(error, AreaNeededError):
            raise InputError(Fault(Origin(str(path)), error.cause, "Name yours with --country.")) from error
        start.lacking.append(str(error.at(Origin(path.name))))
    except BadValueError as error:
        raise InputError(error.at(Origin(str(path)))) from error
    extract = source.seen.get(path.name + EXTRACT_SUFFIX)
    if is_large and extract:
        entry = evolve(entry, file=f"{path.name.partition('.')[0]}-extract.csv")
    if entry.file in start.contents:
        raise InputError(Fault(Origin(str(path)), f"{entry.file} is listed twice.", "Keep one entry."))
    start.entries.append(entry)
    start.contents[entry.file] = extract if is_large and extract else read_file(path)
    if not (folder / entry.file).is_file() or read_file(folder / entry.file) != start.contents[entry.file]:
        start.copies[entry.file] = start.contents[entry.file]
