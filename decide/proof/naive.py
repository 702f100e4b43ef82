"""A second, naive evaluator of audit.sqlite. It shares no code with the engine, and must import none.

It works in grams. Amounts come from the input rows, and rates from the factors' own values and units; the stored
amounts, coefficients and conversions are only compared with.
"""

import json
import math
import sqlite3
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any

Item = dict[str, Any]
_GRAMS = {"kt": 1e9, "t": 1e6, "kg": 1e3, "g I-TEQ": 1.0}
_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "min": min,
    "max": max,
    "+": float.__add__,
    "-": float.__sub__,
    "*": float.__mul__,
    "/": float.__truediv__,
    "^": math.pow,
}
_NATIONAL = ("row", "rest", "stage")


def _differ(first: float, other: float, beside: float = 0) -> bool:
    """`beside` is a larger amount that these are what is left of."""
    return not math.isclose(first, other, rel_tol=1e-9, abs_tol=beside * 1e-12)


def _line(item: Item) -> str:
    """All fuel is one line, and each product another."""
    return "" if item["stratum"]["fuel"] else str(item["stratum"]["process"])


def _remarks(recipe: Item, key: str) -> list[Item]:
    return [remark["values"] for remark in recipe["remarks"] if remark["key"] == key]


def _net(rows: Iterable[Item]) -> float:
    """The activity that some input rows stand for, counting no part beside its total."""
    groups = defaultdict(list)
    for row in (row for row in rows if row["amount"] != ""):
        # A year that is a blend of two has the totals of each.
        blend = json.loads(row["derivation"] or "{}").get("values", {}).get("as_in")
        groups[row["facility"], row["stratum"]["process"], row["stratum"]["fuel"], blend].append(row)
    amount = 0.0
    for group in groups.values():
        totals = {row["label"]: row for row in group if row["stratum"]["technology"] == "total"}
        counted = [totals[""]] if "" in totals else [row for row in group if totals.get(row["label"], row) is row]
        amount += sum(float(row["amount"]) for row in counted)
    return amount


class PlainRecord:
    def __init__(self, database: sqlite3.Connection) -> None:
        def table(name: str) -> list[Item]:
            cursor = database.execute(f"SELECT * FROM {name}")
            columns = [column[0] for column in cursor.description]
            return [dict(zip(columns, row, strict=True)) for row in cursor]

        def documents(name: str) -> dict[Any, Item]:
            return {row["id"]: json.loads(row["json"]) for row in table(name)}

        strata = documents("strata")
        self.factors, self.recipes = documents("factors"), documents("recipes")
        self.reports, self.coverages = documents("reports"), documents("coverages")
        self._steps: dict[str, float] = {}
        self.figures = table("figures")
        facts = (fact for row in table("routes") for fact in json.loads(row["json"])[1])
        self.judged = any(fact["judgement"] and fact["answer"] == "yes" for fact in facts)
        self.grams = {name: _GRAMS[unit] for name, unit in database.execute("SELECT pollutant, unit FROM estimates")}
        rows: dict[int, Item] = {row["id"]: row | {"stratum": strata[row["stratum"]]} for row in table("input_rows")}
        profiles = {row["id"]: row for row in table("profiles")}
        self.blocks: dict[tuple[int, str], list[Item]] = defaultdict(list)
        self.inputs: dict[tuple[int, str], list[Item]] = defaultdict(list)
        for row in rows.values():
            self.inputs[row["year"], row["stratum"]["nfr"]].append(row)
        for source in table("sources"):
            source |= {"stratum": strata[source["stratum"]], "profile": profiles[source["profile"]]}
            source["rows"] = [rows[index] for index in json.loads(source["input_rows"])]
            self.blocks[source["year"], source["nfr"]].append(source)

    def differences(self) -> Iterator[str]:
        """A sentence for every figure, estimate or amount that does not come out as the record has it."""
        for (year, nfr), sources in self.blocks.items():
            yield from (f"{nfr} in {year}: {fault}" for fault in self._lost_activity(self.inputs[year, nfr], sources))
        for figure in self.figures:
            pollutant, total = figure["pollutant"], 0.0
            name = f"{figure['nfr']} {pollutant} in {figure['year']}"
            sources = self._giving(self.blocks[figure["year"], figure["nfr"]], pollutant)
            for source in sources:
                total += (value := self.emission(source, pollutant) / self.grams[pollutant])
                if _differ(value, source[pollutant] or 0.0):
                    yield f"{name}: source {source['id']} is recorded as {source[pollutant]}, but comes to {value}."
            if _differ(total, figure["value"] or 0.0):
                yield f"{name} is recorded as {figure['value']}, but comes to {total}."
            block = self.blocks[figure["year"], figure["nfr"]]
            yield from (f"{name}: {fault}" for fault in self._wrong_remainders(block, pollutant))

    def emission(self, source: Item, pollutant: str) -> float:
        """In grams."""
        recipe = self._recipe(source, pollutant)
        if recipe["basis"] == "report":
            return self._report(source, pollutant)
        rate = self._evaluate(recipe["expression"], source, recipe)
        if recipe["basis"] == "pollutants":
            return rate * sum(self._base(source, name) for name in recipe["of"])
        return rate * self._amount(source)

    def _report(self, plant: Item, pollutant: str) -> float:
        """In grams, whether or not the figure of that pollutant uses it."""
        same = (plant["label"], plant["year"], plant["nfr"], pollutant, plant["stratum"]["process"])
        keys = ("facility", "year", "nfr", "pollutant", "process")
        amounts = (report["amount"] for report in self.reports.values() if tuple(map(report.get, keys)) == same)
        return float(sum(amounts)) * self.grams[pollutant]

    def _base(self, source: Item, name: str) -> float:
        return self.emission(source, name) if self._giving([source], name) else self._report(source, name)

    def _recipe(self, source: Item, pollutant: str) -> Item:
        return self.recipes.get(source["profile"][pollutant], {"basis": "key"})

    def _giving(self, sources: list[Item], pollutant: str) -> list[Item]:
        return [source for source in sources if self._recipe(source, pollutant)["basis"] != "key"]

    def _evaluate(self, term: Item, source: Item, recipe: Item) -> float:
        if term["operation"] == "steps":
            for step in term["parts"]:
                self._steps[step["symbol"]] = self._evaluate(step["parts"][0], source, recipe)
            return float(term["value"]) * self._steps[term["parts"][-1]["symbol"]]
        if term["role"] == "step":
            return self._steps[term["symbol"]]
        if term["operation"]:
            result, *others = [self._evaluate(part, source, recipe) for part in term["parts"]]
            for other in others:
                result = _ARITHMETIC[term["operation"]](result, other)
            return result
        if term["factor"]:
            factor = self.factors[term["factor"]]
            return float(factor["value"]) * float(factor["unit"]["scale"])
        if term["role"] == "conversion":
            return 1.0
        if term["role"] == "production":
            return float(sum(self.coverages[recipe["coverage"]]["amounts"]))
        if term["role"] == "reported":
            return self._like_plants(self.coverages[recipe["coverage"]])
        if term["role"] == "input" and recipe["basis"] == "activity":
            defaults = [remark["value"] for remark in _remarks(recipe, "remark.input-default")]
            if term["value"] not in (*(value for _, value in source["stratum"]["inputs"]), *defaults):
                return math.nan
        return float(term["value"])

    def _amount(self, source: Item) -> float:
        rows = source["rows"]
        if source["kind"] == "row":
            return float(rows[0]["amount"])
        if source["kind"] == "remainder":
            # How a remainder is shared among strata is the record's; _wrong_remainders checks what they add up to.
            return float(source["amount"])
        if source["kind"] == "rest":
            return float(rows[0]["amount"]) - _net(rows[1:])
        return _net(row for row in rows if _line(row) != _line(source)) - _net(
            row for row in rows if _line(row) == _line(source)
        )

    def _lost_activity(self, rows: list[Item], sources: list[Item]) -> Iterator[str]:
        for line in {_line(row) for row in rows}:
            stated = _net(row for row in rows if _line(row) == line and not row["facility"])
            own = [source for source in sources if _line(source) == line and source["kind"] in ("row", "rest")]
            if _differ(stated, placed := sum(self._amount(source) for source in own if source["amount"])):
                yield f"the rows of {line or 'fuel'} state {stated}, but their sources have {placed}."

    def _like_plants(self, coverage: Item) -> float:
        """What the plants of a coverage emit. How each report is shared among kinds is the record's."""
        block, total = self.blocks[coverage["year"], coverage["nfr"]], 0.0
        plants = {
            (plant["label"], plant["stratum"]["process"]): plant for plant in block if plant["kind"] == "facility"
        }
        for index, share in zip(coverage["reports"], coverage["shares"], strict=True):
            report = self.reports[index]
            total += float(share) * self.emission(plants[report["facility"], report["process"]], coverage["pollutant"])
        return total

    def _wrong_remainders(self, block: list[Item], pollutant: str) -> Iterator[str]:
        """On each line, the activity that leaves the figure must be the plants', and none may be added."""
        counted = [source for source in block if source["profile"][pollutant] >= 0]
        plants = [source for source in counted if source["kind"] == "facility"]
        recipes = [self._recipe(source, pollutant) for source in counted]
        # A sum of pollutants has the remainders of its parts, which are checked under their own names.
        if not plants or any(recipe.get("of") and _remarks(recipe, "remark.pah-sum") for recipe in recipes):
            return
        national = [source for source in block if source["kind"] in _NATIONAL and source["amount"]]
        lines = {_line(source) for source in national}
        if any(_line(source) not in lines for source in counted if source["kind"] == "remainder"):
            # The stages of a product stand for it, each with all that is left.
            return
        # Reports stand for more than their production by judgement, or as the least that was emitted.
        exact = not any(self._stands_for_more(plant, pollutant) for plant in plants)
        # A source that is a key for this pollutant stays whole, since its amount makes no figure.
        keyed = {_line(source) for source in counted if self._recipe(source, pollutant)["basis"] == "key"}
        for line in lines - keyed:
            own = [source for source in national if _line(source) == line]
            total = sum(map(self._amount, own))
            left = sum(
                source["amount"] or 0 for source in counted if source["kind"] != "facility" and _line(source) == line
            )
            rows = [[row for row in plant["rows"] if _line(row) == line] for plant in plants]
            stated = sum(map(_net, rows))
            least = max(total - stated, 0.0) if exact and all(rows) and (line or len(lines) == 1) else 0.0
            strata = {json.dumps(item["stratum"]) for item in (*own, *(row for some in rows for row in some))}
            most = least if least and len(strata) == 1 else total
            if _differ(left, min(max(left, least), most), total):
                yield f"the plants have {stated} of {total} of {line or 'fuel'}, but {left} is estimated beside them."

    def _stands_for_more(self, plant: Item, pollutant: str) -> bool:
        recipe = self._recipe(plant, pollutant)
        return bool(self.judged or (recipe["method"] == "facilities_only" and recipe["status"] != "ok"))
