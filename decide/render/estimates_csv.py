"""estimates.csv: a line for each source and pollutant, which may be millions."""

import codecs
from collections.abc import Sequence
from typing import BinaryIO

import numpy as np
import polars as pl

from decide.model.estimates import NO_RECIPE, Estimates, Recipe, Source
from decide.model.pollutants import UNITS
from decide.model.units import base_unit
from decide.render.csv_files import as_text

COLUMNS = (
    *("year", "nfr", "pollutant", "value", "unit", "notation", "tier", "status"),
    *("kind", "process", "technology", "abatement", "fuel", "label"),
    *("activity", "activity_unit", "factor", "factor_unit", "table", "method"),
)
# Bounds the memory that one piece of the table takes.
_SOURCES_AT_ONCE = 10_000


def write_estimates(estimates: Estimates, file: BinaryIO) -> None:
    file.write(codecs.BOM_UTF8 + ",".join(COLUMNS).encode() + b"\n")
    recipes = _frame([_recipe_cells(estimates, recipe) for recipe in estimates.recipes])
    for start in range(0, len(estimates.sources), _SOURCES_AT_ONCE):
        piece = slice(start, start + _SOURCES_AT_ONCE)
        ids = estimates.recipe_ids[piece]
        present = ids != NO_RECIPE
        sources = _frame([_source_cells(source) for source in estimates.sources[piece]])
        values = pl.Series("value", estimates.values[piece][present], nan_to_null=True)
        lines = sources[np.nonzero(present)[0]].hstack(recipes[ids[present]]).with_columns(values)
        lines.select(COLUMNS).write_csv(file, include_header=False)


def _frame(rows: Sequence[dict[str, str]]) -> pl.DataFrame:
    """Numbers are made text once here, not once for every line that repeats them."""
    names = rows[0] if rows else ()
    return pl.DataFrame({name: pl.Series([row[name] or None for row in rows], dtype=pl.String) for name in names})


def _source_cells(source: Source) -> dict[str, str]:
    stratum = source.stratum
    return {
        "year": str(source.year),
        "nfr": stratum.nfr,
        "kind": source.kind,
        "process": as_text(stratum.process),
        "technology": as_text(stratum.technology),
        "abatement": as_text("+".join(stratum.abatement)),
        "fuel": as_text(stratum.fuel),
        "label": as_text(source.label),
        "activity": "" if source.amount is None else repr(source.amount),
        "activity_unit": "" if source.amount is None else base_unit(stratum.measure),
    }


def _recipe_cells(estimates: Estimates, recipe: Recipe) -> dict[str, str]:
    tables = (f"{one.chapter} {one.table}" if one.table else str(one.origin) for one in estimates.factors_of(recipe))
    return {
        "pollutant": recipe.pollutant,
        "unit": UNITS[recipe.pollutant],
        "notation": recipe.notation or "",
        "tier": recipe.tier,
        "status": recipe.status,
        "factor": "" if recipe.factor is None else repr(recipe.factor),
        "factor_unit": as_text(recipe.factor_unit),
        "table": as_text("; ".join(dict.fromkeys(tables))),
        "method": as_text(recipe.route.leaf) if recipe.route else "",
    }
