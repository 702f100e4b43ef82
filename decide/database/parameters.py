"""The parameters that a formula takes from the factor database, in the place of values of its own."""

from collections.abc import Sequence

from attrs import evolve

from decide.database.rows import Database, DatabaseRow
from decide.model.formula import Formula, Lookup, Parameter
from decide.model.spelling import slug


def with_database_parameters(formula: Formula, database: Database) -> Formula:
    """The formula with a value for each process for which the database has a number."""
    tables = {parameter.lookup.table for parameter in formula.parameters.values() if parameter.lookup}
    if not tables or not formula.reach:
        return formula
    chapter = f"{formula.citation.chapter}."
    rows = [
        row
        for row in database.rows
        if row.table in tables and f"{row.code}.".startswith(chapter) and row.value is not None
    ]
    by_process = {
        process: [row for name in map(slug, names) for row in rows if slug(row.technology) == name]
        for process, names in formula.reach.processes.items()
    }

    def filled(parameter: Parameter) -> Parameter:
        found = {name: parameter.lookup and _row(parameter.lookup, own) for name, own in by_process.items()}
        values = {
            name: parameter.of_class(
                name,
                value=row.value,
                lower=row.lower,
                upper=row.upper,
                origin=row.origin,
                reference=row.reference,
                edition=database.edition,
                table=row.table,
            )
            for name, row in found.items()
            if row
        }
        return evolve(parameter, values=values) if parameter.lookup else parameter

    return evolve(formula, parameters={name: filled(parameter) for name, parameter in formula.parameters.items()})


def _row(lookup: Lookup, rows: Sequence[DatabaseRow]) -> DatabaseRow | None:
    """A label fits if it starts with the one looked for, as "Solid, can be stacked" does with "Solid"."""
    for fuel in map(slug, lookup.fuels):
        for abatement in map(slug, lookup.abatement):
            fitting = (row for row in rows if row.table == lookup.table and slug(row.fuel).startswith(fuel))
            if row := next((row for row in fitting if slug(row.abatement).startswith(abatement)), None):
                return row
    return None
