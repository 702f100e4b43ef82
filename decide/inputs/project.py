"""Reading a whole project: its settings, its tables and the national table."""

from decide.inputs.activity import ActivityReader, Facilities
from decide.inputs.analysis_tables import read_category_uncertainty, read_geography, read_surrogates
from decide.inputs.columns import (
    ACTIVITY,
    CONCENTRATIONS,
    EFFICIENCIES,
    FACILITY_ACTIVITY,
    FACILITY_EMISSIONS,
    FACILITY_MAP,
    FACTORS,
    STATISTICS_MAP,
)
from decide.inputs.concentrations import read_concentrations
from decide.inputs.discovery import open_tables
from decide.inputs.national.read import read_national
from decide.inputs.numbers import plain
from decide.inputs.overlooked import name_overlooked
from decide.inputs.own_factors import define_names, read_efficiencies, read_factors
from decide.inputs.own_processes import own_processes, with_own_processes
from decide.inputs.reading import Log
from decide.inputs.registers.read import read_registers, register_files
from decide.inputs.reports import read_reports
from decide.inputs.selectors import Selectors
from decide.inputs.settings import load_settings
from decide.inputs.unlabelled_sums import tell_unlabelled_sums
from decide.model.faults import Fault, collecting
from decide.model.files import Files
from decide.model.national import NationalTable
from decide.model.project import ActivityRow, Project
from decide.model.rules import Rules
from decide.model.settings import Settings


def load_project(files: Files, rules: Rules, faults: list[Fault]) -> Project:
    """Appends everything that is wrong to `faults`, and returns the rows that are sound."""
    # The settings say which files are tables, and the tables may add chapters that the settings speak of.
    settings, log = load_settings(files, rules, []), Log(faults)
    registers = register_files(files, settings)
    others = [
        settings.national,
        settings.previous,
        rules.database,
        *registers,
        *(entry.file for entry in settings.statistics),
    ]
    tables = open_tables(files, rules, log, others, needs_activity=not settings.statistics)
    rules = with_own_processes(rules, own_processes(tables, rules))
    settings, selectors, facilities = load_settings(files, rules, faults), Selectors(rules), Facilities()
    factors, efficiencies = tables.get(FACTORS.name), tables.get(EFFICIENCIES.name)
    for defining in filter(None, (factors, efficiencies)):
        define_names(defining, selectors, blank_is_any=defining is efficiencies)
    for layout in (ACTIVITY, FACILITY_ACTIVITY, FACILITY_EMISSIONS, FACTORS):
        if layout.name in tables:
            name_overlooked(layout, tables[layout.name], selectors)
    reader = ActivityReader(selectors, facilities)
    activity, facility_activity = (
        reader.read(tables[layout.name]) if layout.name in tables else () for layout in (ACTIVITY, FACILITY_ACTIVITY)
    )
    published: tuple[ActivityRow, ...] = ()
    account = None
    if (map_table := tables.get(STATISTICS_MAP.name)) or settings.statistics:
        # Imported only here, since it is a large package that many projects do without.
        from decide.inputs.statistics.read import read_statistics

        published, account = read_statistics(files, settings, map_table, activity, reader, log)
    tell_unlabelled_sums(activity, selectors.rules, log)
    tell_unlabelled_sums(facility_activity, selectors.rules, log)
    emissions = tables.get(FACILITY_EMISSIONS.name)
    typed = read_reports(emissions, selectors, facilities) if emissions else ()
    reported = read_registers(files, registers, tables.get(FACILITY_MAP.name), typed, selectors, facilities, log)
    own_factors = read_factors(factors, selectors) if factors else ()
    own_efficiencies = read_efficiencies(efficiencies, selectors) if efficiencies else ()
    surrogates, widths = read_surrogates(tables, settings, faults), read_category_uncertainty(tables)
    gases = tables.get(CONCENTRATIONS.name)
    stated = read_concentrations(gases, selectors, facilities) if gases else ()
    geography = read_geography(tables)
    for reading in tables.values():
        for text, value in list(reading.numbers.doubtful.items())[:1]:
            log.observe("decimal-mark-assumed", reading.table.sheet.origin, text=text, value=plain(value))
    national = _national(files, settings, log)
    faults[:] = dict.fromkeys(faults)
    return Project(
        settings=settings,
        activity=activity + published,
        facility_activity=facility_activity,
        reports=reported.reports,
        silences=reported.silences,
        factors=own_factors,
        efficiencies=own_efficiencies,
        national=national,
        observations=tuple(dict.fromkeys(log.observations)),
        surrogates=surrogates,
        category_uncertainty=widths,
        geography=geography,
        concentrations=stated,
        own_processes=rules.own_processes,
        statistics=account,
    )


def _national(files: Files, settings: Settings, log: Log) -> NationalTable | None:
    if settings.national:
        with collecting(log.faults):
            return read_national(files.read(settings.national), settings.national, settings.country, log.observations)
    return None
