"""The Tier 1 tables that a row of fuel can borrow: another category's, or that of another fuel of its group."""

from decide.inputs.names import matching
from decide.model.catalogue import Chapter, Fuel, Loan
from decide.model.spelling import fold, slug


def _open_to(chapter: Chapter, fuel: Fuel) -> dict[str, Loan]:
    """The fuel's own tables first. Gas never takes a table for coal, but a waste may take any."""
    group = fuel.group or fuel.id
    loans = {pick: loan for pick, loan in chapter.loans.items() if (loan.fuel.group or loan.fuel.id) == group}
    return dict(sorted((loans or chapter.loans).items(), key=lambda item: item[1].fuel.id != fuel.id))


def loans_named(text: str, chapter: Chapter, nfr: str, fuel: Fuel) -> list[str]:
    """The picks of the loans that a text names, the closest first.

    The text is a category, or a fuel, or a category followed by a fuel or a table's number.
    """
    loans = _open_to(chapter, fuel)
    first, _, rest = text.strip().partition(" ")
    if not (lent := {pick: loan for pick, loan in loans.items() if fold(loan.nfr) == fold(first)}):
        lent, rest = {pick: loan for pick, loan in loans.items() if loan.nfr == nfr}, text
    fuels = matching(rest, (loan.fuel for loan in lent.values())) if rest else []
    return [
        pick
        for pick, loan in lent.items()
        if (loan.fuel in fuels or slug(rest) == slug(loan.table.number) if rest else loan.fuel.id == fuel.id)
    ]


def lenders_for(chapter: Chapter, nfr: str, fuel: Fuel) -> list[str]:
    """What to write for each distinct table that the fuel could borrow."""
    loans = [loan for loan in _open_to(chapter, fuel).values() if loan.nfr == nfr or loan.fuel.id == fuel.id]
    written: dict[tuple[str, ...], str] = {}
    for loan in loans or _open_to(chapter, fuel).values():
        factors = tuple(factor.twin or factor.id for factor in loan.table.all_factors())
        named = [loan.nfr] * (loan.nfr != nfr) + [loan.fuel.id] * (loan.fuel.id != fuel.id)
        written.setdefault(factors, " ".join(named))
    return list(written.values())
