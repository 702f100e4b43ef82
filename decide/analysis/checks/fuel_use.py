"""The fuel that vehicles burn over their distances, against the fuel that was sold for them."""

from collections import defaultdict

from attrs import define, field

from decide.analysis.checks.context import Context
from decide.analysis.checks.view import Made, Results
from decide.model.project import Observation
from decide.model.text import Text

DIFFERS, COMPARED = "fuel-use-differs", "fuel-use-compared"
_GRAMS_IN_A_TONNE = 1e6


@define
class _Balance:
    """Tonnes of one fuel in one year, by category. `tables` are those that give the vehicles' fuel use."""

    name: Text
    burnt: dict[str, float] = field(factory=lambda: defaultdict(float))
    sold: dict[str, float] = field(factory=lambda: defaultdict(float))
    tables: set[str] = field(factory=set)


def fuel_use(context: Context) -> Results:
    """Sales are known for the whole fleet better than by kind of vehicle, so all categories are taken together."""
    for (fuel, year), balance in _balances(context).items():
        burnt, sold = sum(balance.burnt.values()), sum(balance.sold.values())
        categories = sorted({*balance.burnt, *balance.sold})
        values: dict[str, object] = {"fuel": balance.name, "burnt": burnt / 1000, "sold": sold / 1000}
        values |= {"categories": categories, "tables": sorted(balance.tables)}
        if sold:
            yield Made(DIFFERS)
        differs = sold and abs(burnt / sold - 1) > context.rules.checks[DIFFERS].limit("share")
        yield Observation(DIFFERS if differs else COMPARED, categories[0], "", year, fuel, values)


def _balances(context: Context) -> dict[tuple[str, int], _Balance]:
    """Fuel sold is that of the rows which are tagged with the vehicles' process, and so are not counted again."""
    balances: dict[tuple[str, int], _Balance] = {}
    for (nfr, year), amounts in context.amounts.items():
        chapter = context.rules.chapters[nfr]
        driven = set()
        for stratum, amount in amounts.items() if chapter.fuels else ():
            technology = chapter.processes[stratum.process].technologies.get(stratum.technology)
            if amount and not stratum.fuel and technology and (use := technology.fuel_use):
                balance = balances.setdefault((use.fuel, year), _Balance(chapter.fuel(use.fuel).name))
                balance.burnt[nfr] += amount * use.grams / _GRAMS_IN_A_TONNE
                balance.tables.add(use.table.partition("_")[0])
                driven.add(stratum.process)
        for stratum, amount in amounts.items():
            if amount and stratum.fuel and stratum.process in driven:
                # Biodiesel that borrows the table of diesel is burnt by the diesel classes.
                borrowed = (chapter.loans[pick].fuel for pick in stratum.picks if pick in chapter.loans)
                fuel = next(borrowed, chapter.fuel(stratum.fuel))
                balance = balances.setdefault((fuel.id, year), _Balance(fuel.name))
                balance.sold[nfr] += amount
    return balances
