"""estimates.csv: a line for each source and pollutant, which may be millions.

Only the value differs from line to line. The rest is written once for each source and recipe, and pieced together.
"""

import codecs
from collections.abc import Mapping
from functools import cache
from itertools import islice
from typing import BinaryIO

import msgspec
import numpy as np
from numpy.typing import NDArray

from decide.model.estimates import NO_RECIPE, Estimates, Recipe, Source
from decide.model.pollutants import UNITS
from decide.model.project import Stratum
from decide.model.units import base_unit
from decide.render.csv_files import csv_cell

HEADER = (
    "year,nfr,pollutant,value,unit,notation,tier,status,factor,factor_unit,table,method,"
    "kind,process,technology,abatement,fuel,label,activity,activity_unit,filled"
)
# Keeps each piece of the table small enough for the processor's cache.
_SOURCES_AT_ONCE = 500


def write_estimates(estimates: Estimates, file: BinaryIO) -> None:
    file.write(codecs.BOM_UTF8 + f"{HEADER}\n".encode())
    # What a line has between its source's cells, with a blank for the value.
    middles = np.array(
        [
            b"%b,%%b%b" % (_piece(recipe.pollutant), _piece(_recipe_cells(estimates, recipe)))
            for recipe in estimates.recipes
        ],
        dtype=object,
    )
    filled = {index: row.filled for index, row in enumerate(estimates.rows) if row.derivation and row.filled}
    stratum_cells = cache(_stratum_cells)
    for first in range(0, len(estimates.sources), _SOURCES_AT_ONCE):
        part = slice(first, first + _SOURCES_AT_ONCE)
        present = estimates.recipe_ids[part] != NO_RECIPE
        in_turn = iter(middles[estimates.recipe_ids[part][present]].tolist())
        lines: list[bytes] = []
        for source, count in zip(estimates.sources[part], present.sum(axis=1).tolist(), strict=True):
            if count:
                start = _piece(f"{source.year},{source.stratum.nfr},")
                end = _piece(_source_cells(source, *stratum_cells(source.stratum), filled))
                lines += (start, (end + start).join(islice(in_turn, count)), end)
        if lines:
            file.write(b"".join(lines) % tuple(_numbers(estimates.values[part][present])))


def _piece(text: str) -> bytes:
    """Text as a part of the pattern that the values are put into with %."""
    return text.encode().replace(b"%", b"%%")


def _numbers(values: NDArray[np.float64]) -> list[bytes]:
    """The shortest digits that read back exactly, ten times as fast as repr. NaN, which is a key, comes out blank."""
    return msgspec.json.encode(values.tolist())[1:-1].replace(b"null", b"").split(b",")


def _stratum_cells(stratum: Stratum) -> tuple[str, str]:
    """The cells that name it, and its unit."""
    names = (stratum.process, stratum.technology, "+".join(stratum.abatement), stratum.fuel)
    return ",".join(map(csv_cell, names)), csv_cell(base_unit(stratum.measure))


def _source_cells(source: Source, names: str, unit: str, filled: Mapping[int, str]) -> str:
    """`filled` gives the technique of each row that fills a gap."""
    activity = "," if source.amount is None else f"{source.amount!r},{unit}"
    techniques = "+".join(sorted({filled[row] for row in source.rows if row in filled})) if filled else ""
    return f"{source.kind},{names},{csv_cell(source.label)},{activity},{techniques}\n"


def _recipe_cells(estimates: Estimates, recipe: Recipe) -> str:
    tables = (
        f"{factor.chapter} {factor.table}" if factor.table else str(factor.origin)
        for factor in estimates.factors_of(recipe)
    )
    cells = (
        UNITS[recipe.pollutant],
        recipe.notation or "",
        recipe.tier,
        recipe.status,
        "" if recipe.factor is None else repr(recipe.factor),
        csv_cell(recipe.factor_unit),
        csv_cell("; ".join(dict.fromkeys(tables))),
        csv_cell(recipe.route.leaf) if recipe.route else "",
    )
    return f",{','.join(cells)},"
