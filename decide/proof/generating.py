"""Hypothesis strategies for whole inventories, made from a chapter itself so that a project's chapters are covered."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from decimal import Decimal
from itertools import product
from typing import Any, TypeVar

from hypothesis import strategies as st

from decide.inputs.numbers import plain
from decide.model.catalogue import Chapter, Process
from decide.model.formula import FormulaInput
from decide.model.fuels import fuel_lineage
from decide.model.nfr import CATEGORIES
from decide.model.notation import Notation
from decide.model.pollutants import BLACK_CARBON, HEADLINE, PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS, SIZE_CLASSES, UNITS
from decide.model.project import TOTAL, UNKNOWN
from decide.model.rules import Rules
from decide.model.tree import Answer, Tree
from decide.model.units import base_unit
from decide.proof.inventory import NATIONAL, GeneratedRow, Inventory, number_in, times

T = TypeVar("T")
# Two years with a gap between them.
YEARS = ("2018", "2020")
OWN_TECHNIQUE = "invented-filter"
_INVENTED = "Invented"
# Those that are derived from one another stand twice, since that is where the engine has most to get wrong.
_POLLUTANTS = (*PARTICLES, BLACK_CARBON, *PAHS, PAH_TOTAL, *PARTICLES, *POLLUTANTS)
# Shares of national production for each plant: below, at and above 90 %, all of it, and more than all.
_SHARES = (("0.5",), ("0.9",), ("0.95",), ("1",), ("0.1", "0.8"), ("0.3", "0.7"), ("0.2", "0.4"), ("0.6", "0.6"))


@st.composite
def inventories(draw: st.DrawFn, nfrs: Sequence[str], others: Sequence[str], rules: Rules) -> Inventory:
    """An inventory of one of the categories `nfrs`, and of one or two of the `others` beside it."""
    first = draw(st.sampled_from(nfrs))
    chosen = dict.fromkeys([first, *draw(st.lists(st.sampled_from(others), min_size=1, max_size=2))])
    parts = [_Author(draw, nfr, rules.chapters[nfr], rules.tree_of(nfr)).inventory() for nfr in chosen]
    tables: dict[str, list[GeneratedRow]] = defaultdict(list)
    judgements, requests = [], []
    key_categories: dict[str, list[str]] = {}
    for part in parts:
        for name, rows in part.tables.items():
            tables[name] += rows
        judgements += part.settings["judgements"]
        requests += part.settings["gap_filling"]
        key_categories |= part.settings["key_categories"] or {}
    inventory = Inventory(dict(tables), parts[0].settings)
    inventory = inventory.with_settings(judgements=judgements, gap_filling=requests, key_categories=key_categories)
    is_alone = draw(st.booleans())
    if key_categories or is_alone:
        return inventory
    return inventory.with_tables(**{NATIONAL: draw(_rest_of_country(chosen))}).with_settings(national=f"{NATIONAL}.csv")


@st.composite
def _rest_of_country(draw: st.DrawFn, computed: Collection[str]) -> list[GeneratedRow]:
    """Reported figures of two other categories, large or small, so that key status comes from the ranking."""
    rows = []
    for nfr in [code for code in CATEGORIES if code not in computed][:2]:
        size = Decimal(draw(st.integers(1, 99))).scaleb(draw(st.integers(-7, 0)))
        for year, pollutant in product(YEARS, HEADLINE):
            rows.append(
                {"year": year, "nfr": nfr, "pollutant": pollutant, "value": plain(size), "unit": UNITS[pollutant]}
            )
    return rows


class _Author:
    """Writes tables that the engine should nearly always accept."""

    def __init__(self, draw: st.DrawFn, nfr: str, chapter: Chapter, tree: Tree) -> None:
        self.draw = draw
        self.nfr = nfr
        self.chapter = chapter
        self.tree = tree
        self.processes = chapter.processes_of(nfr)

    def pick(self, options: Sequence[T]) -> T:
        return self.draw(st.sampled_from(options))

    def some(self, options: Sequence[T], least: int, most: int) -> list[T]:
        return list(dict.fromkeys(self.pick(options) for _ in range(self.pick(range(least, most + 1)))))

    def one_in(self, count: int) -> bool:
        return self.pick(range(count)) == count - 1

    def amount(self) -> Decimal:
        return Decimal(self.draw(st.integers(1, 9999))).scaleb(self.pick(range(-1, 4)))

    def inventory(self) -> Inventory:
        lines, years = self._makeup(), YEARS[: self.pick((1, 1, 2))]
        activity = self._activity(lines, years[0])
        for year in years[1:]:
            # Fuels and processes may come and go, and the split may change.
            activity += self._activity(self._makeup() if self.one_in(2) else lines, year)
        requests = [{"nfr": self.nfr, "technique": "interpolation"}] if years[1:] and not self.one_in(3) else []
        production, reports = self._facilities(activity) if self.pick((True, False, True)) else ([], [])
        tables = {
            "activity": activity,
            "facility_activity": production,
            "facility_emissions": reports,
            "factors": self._factors(activity),
            "efficiencies": self._efficiencies(activity),
        }
        return Inventory(tables, self._settings()).with_settings(gap_filling=requests)

    def _makeup(self) -> list[list[GeneratedRow]]:
        """The lines of one year."""
        names = list(self.processes)
        chosen = dict.fromkeys([names[0]] * (not self.one_in(4)) + self.some(names, 0, 3)) or names[:1]
        lines = [line for name in chosen for line in self._lines(self.processes[name])]
        if self.one_in(6) and self.processes[lines[0][0]["process"]].tier1:
            # One bare figure, which is all that many countries have, and seldom comes about by chance.
            return [[{**lines[0][0], "technology": "", "abatement": ""}]]
        return lines

    def _fuel(self) -> str:
        """One that has a table, of any width: a group, a kind within it, or one of the narrowest."""
        served = [name for name, fuel in self.chapter.fuels.items() if fuel.table] or list(self.chapter.fuels)
        deep = [name for name in served if len(fuel_lineage(self.chapter, name)) > 2]
        lineage = fuel_lineage(self.chapter, self.pick(self.pick((served, deep or served))))
        return self.pick([name for name in lineage if name in served])

    def _other_name(self, fuel: str) -> str:
        """The fuel itself, or one that holds it or lies inside it."""
        chapter = self.chapter
        lineage = fuel_lineage(chapter, fuel)
        return self.pick([name for name in chapter.fuels if name in lineage or fuel in fuel_lineage(chapter, name)])

    def _lines(self, process: Process) -> list[list[GeneratedRow]]:
        """A line is the rows of one product, or of one fuel, that may stand under a total."""
        head = {"nfr": self.nfr, "process": process.id}
        burns = bool(self.chapter.fuels) and process is self.chapter.main
        lines = [] if burns else [self._parts({**head, "unit": base_unit(process.measure)}, process)]
        if burns or (self.chapter.fuels and self.one_in(3)):
            main = self.chapter.main
            for fuel in dict.fromkeys(self._fuel() for _ in range(self.pick((1, 2, 3)))):
                lines.append(self._parts({**head, "fuel": fuel, "unit": base_unit(main.measure)}, main))
        return lines

    def _parts(self, head: GeneratedRow, process: Process) -> list[GeneratedRow]:
        has_default = "fuel" in head or process.tier1 or process.general or process.default_technology
        technologies = []
        for name, listed in process.technologies.items():
            if not listed.fuels or head.get("fuel") in listed.fuels:
                technologies.append(name)
        names = self.some([*[""] * bool(has_default), *technologies] or [""], 1, 3)
        with_total = bool(has_default) and self.one_in(3)
        unnamed = UNKNOWN if any(names) or with_total else ""
        parts: list[GeneratedRow] = []
        for name in names:
            technology = process.technologies.get(name or process.default_technology, process.general)
            techniques = ["", *(technology.abatement if technology else ()), OWN_TECHNIQUE, ""]
            for first in self.some(techniques, 1, 2):
                second = self.pick(techniques) if first and self.one_in(8) else ""
                abatement = "+".join(sorted({first, second} - {""})) or self.pick(("", "", "none"))
                row = {**head, "technology": name or unnamed, "abatement": abatement, "label": f"site {len(parts)}"}
                if process.formula and self.one_in(2):
                    row |= {term.column: self._measurement(term) for term in process.formula.inputs}
                parts.append(row)
        return [*parts, {**head, "technology": TOTAL}] if with_total else parts

    def _measurement(self, column: FormulaInput) -> str:
        """Within its range. Without one, a share if it has no unit."""
        low, high = column.valid or column.limits or ((2.0, 40.0) if column.unit else (0.0, 0.8))
        return f"{low + (high - low) * self.pick((0.1, 0.25, 0.5, 1)):.4g}"

    def _activity(self, lines: list[list[GeneratedRow]], year: str) -> list[GeneratedRow]:
        rows: list[GeneratedRow] = []
        whole = None
        for line in lines:
            odd = (0, *Notation)
            values: list[Any] = [self.pick(odd) if self.one_in(10) else self.amount() for _ in line]
            process = self.processes[line[0]["process"]]
            if process.stage and whole is not None:
                # A stage cannot handle more than all the main product.
                shares = [Decimal(self.pick(("0.1", "0.25"))) for _ in line] if line[1:] else [self.pick((1, 0))]
                values = [whole * share if share else self.pick((whole / 2, *odd)) for share in shares]
            numbers = [Decimal(0) if isinstance(value, Notation) else Decimal(value) for value in values]
            if line[-1]["technology"] == TOTAL:
                values[-1] = numbers[-1] = sum(numbers[:-1], numbers[-1] * self.pick((1, 1, 0)))
                numbers = numbers[-1:]
            if process is self.chapter.main:
                whole = sum(numbers, Decimal(0))
            for row, value in zip(line, values, strict=True):
                stated = value.value if isinstance(value, Notation) else plain(Decimal(value))
                rows.append({"year": year, **row, "value": stated})
        return rows

    def _facilities(self, activity: list[GeneratedRow]) -> tuple[list[GeneratedRow], list[GeneratedRow]]:
        processes = list(dict.fromkeys(row["process"] for row in activity))
        scopes = self.some(processes, 1, 2) if self.one_in(2) else [""]
        pollutants = self.some(_POLLUTANTS, 1, 4)
        production: dict[tuple[str, ...], GeneratedRow] = {}
        reports = []
        for number, share in enumerate(self.pick(_SHARES)):
            plant, vague, partial = f"Plant {number}", self.one_in(4), self.one_in(3)
            for row in [] if self.one_in(8) else activity:
                if number_in(row) is None or row["technology"] == TOTAL or (partial and self.one_in(2)):
                    continue
                own = times(row, Decimal(share), facility=plant)
                process = self.processes[row["process"]]
                if vague and (process.tier1 or process.general) and "fuel" not in row:
                    # The plant's own account of its technology need not agree with the country's.
                    own |= {"technology": self.pick([UNKNOWN, *process.technologies]), "abatement": ""}
                elif vague and "fuel" in row and not row["technology"]:
                    own |= {
                        "fuel": self._other_name(row["fuel"]),
                        "label": self.pick((row["label"], f"unit {row['label']}")),
                    }
                production[plant, *(text for name, text in own.items() if name != "value")] = own
            for year, scope in product(dict.fromkeys(row["year"] for row in activity), scopes):
                for pollutant in (name for name in pollutants if not self.one_in(5)):
                    unit = "g I-TEQ" if "TEQ" in UNITS[pollutant] else "kg"
                    value = "0" if self.one_in(12) else plain(self.amount())
                    head = {"facility": plant, "year": year, "nfr": self.nfr, "process": scope}
                    reports.append({**head, "pollutant": pollutant, "value": value, "unit": unit})
        return list(production.values()), reports

    def _factors(self, activity: list[GeneratedRow]) -> list[GeneratedRow]:
        factors = []
        for pollutant in self.some(_POLLUTANTS, 0, 3) if self.one_in(2) else ():
            row = self.pick(activity)
            named = row["technology"] not in (TOTAL, UNKNOWN) and self.one_in(2)
            mass = "µg I-TEQ" if "TEQ" in UNITS[pollutant] else "g"
            is_share = pollutant == BLACK_CARBON and self.one_in(2)
            factors.append(
                {
                    **{name: row.get(name, "") for name in ("nfr", "process", "fuel")},
                    "technology": row["technology"] if named else "",
                    "abatement": row.get("abatement", "").replace("none", "") if self.one_in(3) else "",
                    "pollutant": pollutant,
                    "value": self.pick(("0.5", "7", "40", "0")),
                    "unit": "% of PM2.5" if is_share else f"{mass}/{row['unit']}",
                    "from_year": self.pick(("", "", YEARS[-1])),
                    "reference": _INVENTED,
                }
            )
        return factors

    def _efficiencies(self, activity: list[GeneratedRow]) -> list[GeneratedRow]:
        if not any(OWN_TECHNIQUE in row.get("abatement", "") for row in activity):
            return []
        targets = SIZE_CLASSES if self.one_in(3) else self.some(_POLLUTANTS, 1, 3)
        formula = self.processes[activity[0]["process"]].formula
        if formula and targets != SIZE_CLASSES and self.one_in(2):
            targets = [self.pick(list(formula.outputs))]
        head = {"nfr": self.nfr, "abatement": OWN_TECHNIQUE, "reference": _INVENTED}
        return [{**head, "pollutant": name, "efficiency": self.pick(("0.5", "0.99", "0", "1"))} for name in targets]

    def _settings(self) -> dict[str, Any]:
        """Judgements deny what data suggest, or settle what data cannot; affirming absent data would be refused."""
        asked = {question.fact for question in self.tree.questions.values()}
        denied = ("implied_factor_representative", "remainder_technology_known")
        answers = {fact: Answer.NO for fact in denied if self.one_in(2)}
        answers |= {fact: self.pick(list(Answer)) for fact in self.tree.judged_facts}
        if self.one_in(8):
            answers[self.pick(("facility_data_usable", "all_production_covered"))] = Answer.NO
        elif self.one_in(8):
            answers["all_production_covered"] = Answer.YES
        return {
            "judgements": [
                {"nfr": self.nfr, "fact": fact, "value": answer, "reason": _INVENTED}
                for fact, answer in answers.items()
                if fact in asked
            ],
            "key_categories": {self.nfr: self.some(POLLUTANTS, 1, 3)} if self.one_in(2) else None,
            "abatement_baseline": self.pick((None, None, "direct")),
        }
