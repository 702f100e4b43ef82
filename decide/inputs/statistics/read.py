"""From the files that a project lists to rows of activity, findings, and the account of every cell."""

from collections.abc import Sequence

from decide.inputs.activity import ActivityReader
from decide.inputs.numbers import plain
from decide.inputs.reading import Log, Reading
from decide.inputs.statistics.naming import understand
from decide.inputs.statistics.observations import assumed, summary, unreconciled
from decide.inputs.statistics.placing import Placer, Portion
from decide.inputs.statistics.precedence import OwnRows, yield_to_earlier_files
from decide.inputs.statistics.project_map import ProjectMap, read_project_map
from decide.inputs.statistics.published import Publication, PublicationReader
from decide.inputs.statistics.questions import open_matters, open_observations, questions
from decide.inputs.statistics.reconciliation import balances, postings, tallies
from decide.inputs.statistics.rows import activity_rows
from decide.inputs.statistics.strata import StratumFinder
from decide.inputs.statistics.vocabulary import Vocabulary, load_vocabulary
from decide.model.faults import collecting
from decide.model.files import Files
from decide.model.project import ActivityRow, Observation
from decide.model.settings import Settings
from decide.model.statistics import StatisticsAccount
from decide.model.text import say


def read_statistics(
    files: Files,
    settings: Settings,
    map_table: Reading | None,
    own: Sequence[ActivityRow],
    reader: ActivityReader,
    log: Log,
) -> tuple[tuple[ActivityRow, ...], StatisticsAccount | None]:
    """The rows that the statistics add to the compiler's `own`, and their account. Faults and findings go to `log`."""
    rules = reader.selectors.rules
    known = load_vocabulary(rules.mappings)
    project_map = read_project_map(map_table, known)
    publications = _publications(files, settings, known, project_map, log)
    finder = StratumFinder(reader, known, project_map)
    placer = Placer(known, project_map, finder, log.faults)
    portions: list[Portion] = [
        portion
        for publication in publications
        for statistic in understand(publication, finder)
        for portion in placer.place(statistic)
    ]
    log.observations += yield_to_earlier_files(portions, reader.selectors.rules)
    own_rows = OwnRows(rules, known)
    own_rows.add(own)
    own_rows.take_out_of(portions)
    companions = [companion for portion in portions for companion in placer.companions(portion)]
    own_rows.take_out_of(companions)

    matters, tallied = open_matters(portions), tallies(portions, known)
    summaries = [summary(publication, portions) for publication in publications]
    log.observations += [
        *(Observation("statistics-read", subject=str(values["file"]), values=values) for values in summaries),
        *open_observations(matters, rules.wording),
        *unreconciled(tallied),
        *own_rows.observations,
        *assumed(portions + companions, rules.wording),
        *(Observation("statistics-map-unused", values={"place": origin.text}) for origin in project_map.unused()),
    ]
    if not publications:
        return (), None
    references = {
        found.entry.file: found.entry.reference or found.dataset or found.entry.file for found in publications
    }
    account = StatisticsAccount(
        postings=tuple(postings(portions)),
        reconciliation=tuple(balances(tallied)),
        questions=tuple(questions(matters, known, finder)),
        to_collect=tuple(say("statistics.to-collect", **matter.values(rules.wording)) for matter in matters),
    )
    return tuple(activity_rows(portions + companions, own_rows, references, rules.wording)), account


def publication_reader(files: Files, known: Vocabulary, country: str, project_map: ProjectMap) -> PublicationReader:
    """A reader that tells flows from products by the shipped names and by the project's."""
    return PublicationReader(
        files,
        known,
        country,
        is_flow=lambda name: bool(known.flows.named(name)) or project_map.names_flow(name),
        is_product=lambda name: bool(known.products.named(name)) or project_map.names_product(name),
    )


def _publications(
    files: Files, settings: Settings, known: Vocabulary, project_map: ProjectMap, log: Log
) -> list[Publication]:
    reader, publications = publication_reader(files, known, settings.country, project_map), []
    for entry in settings.statistics:
        with collecting(log.faults):
            publications.append(publication := reader.read(entry))
            for text, value in list(publication.numbers.doubtful.items())[:1]:
                log.observe("decimal-mark-assumed", publication.cells[0].origin, text=text, value=plain(value))
    return publications
