"""The rows that a formula sends to other categories, as one herd gives its manure to spreading and to grazing."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal

from msgspec.structs import replace

from decide.estimation.strata import rest_of
from decide.model.faults import Fault
from decide.model.project import TOTAL, ActivityRow
from decide.model.rules import Rules
from decide.model.text import say
from decide.model.units import base_unit

_Line = tuple[str, str, int]


def sent_rows(rows: Sequence[ActivityRow], rules: Rules) -> tuple[list[ActivityRow], list[Fault]]:
    """A copy in each receiving category of every row that has the inputs of a formula which sends there.

    Rows that the project gives there itself may be for the rest of the activity. If they are more, that is a fault.
    """
    sent: list[ActivityRow] = []
    senders: dict[_Line, set[str]] = defaultdict(set)
    faults = []
    for row in (row for row in rows if row.stratum.inputs and row.amount is not None):
        stratum = row.stratum
        formula = rules.chapters[stratum.nfr].processes[stratum.process].formula
        if not formula or not formula.sends or stratum.fuel or formula.missing(dict(stratum.inputs)):
            continue
        if stratum.technology == TOTAL:
            cause = f"{formula.name.en} cannot be worked out for a total."
            faults.append(Fault(row.origin, cause, "Give its inputs in the rows of the parts.", "technology"))
        for nfr in formula.sends:
            senders[nfr, stratum.process, row.year].add(stratum.nfr)
            how = say("row.sent", nfr=stratum.nfr, name={"en": formula.name.en, "ru": formula.name.ru})
            sent.append(replace(row, stratum=replace(stratum, nfr=nfr, abatement=()), derivation=how))
    if not sent:
        return [], faults
    amounts: dict[_Line, Decimal] = defaultdict(Decimal)
    for row in (*rows, *sent):
        amounts[_line(row)] += row.amount or 0
    for row in (row for row in rows if row.amount and _line(row) in senders):
        nfr, process, year = _line(row)
        whole = sum((amounts[sender, process, year] for sender in senders[nfr, process, year]), Decimal(0))
        if rest_of(whole, amounts[nfr, process, year]) < 0:
            sender, unit = ", ".join(sorted(senders[nfr, process, year])), base_unit(row.stratum.measure)
            cause = (
                f"{sender} sends its {process} to {nfr} in {year}, so this row counts some of {whole:f} {unit} twice."
            )
            faults.append(
                Fault(
                    row.origin,
                    cause,
                    "Remove this row, or keep only the part for which no formula is worked out.",
                    "value",
                )
            )
    return sent, faults


def _line(row: ActivityRow) -> _Line:
    return row.stratum.nfr, row.stratum.process, row.year
