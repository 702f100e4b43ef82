"""The whole national inventory, with a run's figures in the place of the reported ones."""

from collections import defaultdict
from collections.abc import Iterable

from decide.model.estimates import Figure
from decide.model.national import NationalTable
from decide.model.nfr import CATEGORIES, stands_for
from decide.model.notation import Notation

# By year and pollutant, then by row of the national table.
Inventory = dict[tuple[int, str], dict[str, float]]


def whole_inventory(national: NationalTable | None, figures: Iterable[Figure]) -> Inventory:
    inventory: Inventory = defaultdict(dict)
    within_joint_rows = set()
    for key in national.cells if national else ():
        inventory[key] = national.numbers(*key) if national else {}
        within_joint_rows |= {(*key, nfr) for row in inventory[key] if row not in CATEGORIES for nfr in stands_for(row)}
    for figure in figures:
        # A row that covers several categories cannot give up one of them, so it stays as reported.
        counted = (figure.year, figure.pollutant, figure.nfr) in within_joint_rows
        if figure.value is not None and CATEGORIES[figure.nfr].in_total and not counted:
            inventory[figure.year, figure.pollutant][figure.nfr] = figure.value
        elif figure.notation is Notation.NO:
            # Any other key may only mean that the run lacks a factor which the country had.
            inventory.get((figure.year, figure.pollutant), {}).pop(figure.nfr, None)
    return dict(inventory)
