"""Portions of statistics as rows of activity, each of which tells its published cell and the rule that placed it."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from attrs import asdict
from msgspec.structs import replace

from decide.inputs.numbers import plain
from decide.inputs.statistics.figures import NoNumber, is_confidential
from decide.inputs.statistics.placing import Portion
from decide.inputs.statistics.precedence import OwnRows
from decide.model.notation import Notation
from decide.model.project import UNKNOWN, ActivityRow, Stratum
from decide.model.statistics import FROM_STATISTICS, Outcome
from decide.model.text import Message, Text, say

_DIGITS = Decimal("1e-9")


def activity_rows(
    portions: Sequence[Portion], own_rows: OwnRows, references: Mapping[str, str], wording: Mapping[str, Text]
) -> Iterator[ActivityRow]:
    """A portion that has its category but no number gives a notation key, so that the figure shows what it omits."""
    counted = [
        (portion, portion.resolved.row)
        for portion in portions
        if portion.resolved and portion.resolved.row and portion.outcome in (Outcome.PLACED, Outcome.OPEN)
    ]
    # A zero says something only of a series that has more in another year.
    series = {_series(portion) for portion, _ in counted if portion.amount}
    named = {_line(portion, row) for portion, row in counted if row.stratum.named_technology}
    strata: dict[Stratum, Stratum] = {}
    for portion, row in counted:
        cell, placed = portion.statistic.cell, portion.outcome == Outcome.PLACED
        if not (portion.amount or isinstance(cell.value, NoNumber) or (placed and _series(portion) in series)):
            continue
        stratum = row.stratum
        if not stratum.technology and (
            _line(portion, row) in named or own_rows.has_named_technology(cell.year, stratum)
        ):
            stratum = strata.setdefault(stratum, replace(stratum, technology=UNKNOWN))
        row = replace(row, origin=cell.origin, year=cell.year, stratum=stratum, label=row.label or cell.name)
        row = replace(row, reference=row.reference or references[portion.statistic.file])
        if placed:
            stated = (portion.amount * portion.kept * (portion.net_to_gross or 0)).quantize(_DIGITS)
            amount, secret = stated * (row.amount or 0), row.confidential or is_confidential(cell.flags)
            how = _derivation(portion, row, wording)
            yield replace(row, amount=amount, value=plain(stated), confidential=secret, derivation=how)
        else:
            key = Notation.C if cell.value == NoNumber.CONFIDENTIAL else Notation.NE
            how = say(f"{FROM_STATISTICS}-without-number", cell=cell.address, name=cell.name)
            yield replace(row, amount=None, value=key.value, notation=key, derivation=how)


def assumptions(portion: Portion) -> list[str]:
    """The keys, in the wording, of what was assumed to place a portion."""
    keys = (portion.target.assumes, *(portion.resolved.assumes if portion.resolved else ()))
    return [f"statistics.assumes.{key}" for key in keys if key]


def _series(portion: Portion) -> tuple[str, str, str]:
    return portion.statistic.file, portion.statistic.cell.name, portion.target.nfr


def _line(portion: Portion, row: ActivityRow) -> tuple[int, str, str, str]:
    return portion.statistic.cell.year, row.stratum.nfr, row.stratum.process, row.stratum.fuel


def _derivation(portion: Portion, row: ActivityRow, wording: Mapping[str, Text]) -> Message:
    """Holds only the steps that changed the amount."""
    statistic, cell, rule = portion.statistic, portion.statistic.cell, portion.target.rule
    ncv = portion.resolved.ncv if portion.resolved else None
    steps = {
        "parts": statistic.value - (statistic.rest or 0),
        "share": portion.target.share if portion.target.share != 1 else None,
        "own": portion.amount * (1 - portion.kept),
        "net_to_gross": portion.net_to_gross if cell.unit.gross else None,
        "ncv_to_mass" if row.stratum.measure == "mass" else f"ncv_of_{cell.unit.measure}": ncv,
    }
    return say(
        FROM_STATISTICS,
        cell=cell.address,
        name=cell.name,
        published=float(cell.number),
        unit=cell.unit.symbol,
        flags=cell.flags,
        rule=asdict(rule.text if rule else Text.plain("")),
        assumed=[asdict(wording[key]) for key in assumptions(portion)],
        **{name: float(number) for name, number in steps.items() if number},
    )
