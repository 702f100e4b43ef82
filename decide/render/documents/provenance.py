"""The data from which the browser builds the panel of any figure. Whatever is shared is stored once, by number."""

from collections.abc import Hashable, Iterable
from typing import Any

import msgspec
from msgspec.structs import replace

from decide.audit.equations import written
from decide.model.annex1 import SUMS, TOTALS
from decide.model.assessments import NATIONAL_TOTAL
from decide.model.estimates import Fact, Recipe
from decide.model.expression import Expression, apply
from decide.model.nfr_names import CHAPTERS
from decide.model.pollutants import COLUMN, POLLUTANTS, UNITS
from decide.model.submission import SubmittedRow
from decide.model.text import Message
from decide.model.tree import Route
from decide.model.units import base_unit
from decide.render.documents import factors
from decide.render.documents.country.sums import is_counted
from decide.render.documents.edition import Edition
from decide.render.documents.ledger import Bundle, mean_factor, routes_of
from decide.render.documents.names import ChapterNames, category_name
from decide.render.documents.numbers import Scale, activity_scale, factor_scale
from decide.render.documents.published_table import ROW_IDS, UNDECLARED
from decide.render.documents.words import PREFIX
from decide.submission.totals import corrections

MOST_ROWS_CITED = 4
# A factor stays in the unit of its table unless its zeros would be hard to count.
_SMALL = 1e-3
_PANEL = f"{PREFIX}panel."


def _short(value: float) -> float:
    return float(f"{value:.7g}")


def _cell(cell: float | str | None) -> float | str:
    return "–" if cell is None else cell if isinstance(cell, str) else _short(cell)


def _row_id(code: str) -> str:
    return ROW_IDS.get(code, code)


class Provenance:
    """Texts and lists stand in `shared`, and the other parts give their places there. provenance.js reads this."""

    def __init__(self, edition: Edition) -> None:
        self.edition, self.words, self.estimates = edition, edition.words, edition.run.estimates
        self._shared: dict[Hashable, int] = {}
        self._lists: dict[tuple[Hashable, ...], int] = {}
        self._recipes: dict[int, int] = {}
        self._messages: dict[tuple[ChapterNames, str, bytes], int] = {}
        self._factors: dict[str, int] = {}
        self._seen: dict[tuple[ChapterNames, int], int] = {}
        self._routes: dict[tuple[ChapterNames, Route, tuple[int, ...]], int] = {}
        self._workings: dict[Expression, str] = {}
        self._profiles: dict[tuple[int, ...], int] = {}

    def json(self) -> str:
        """All that the page's script needs."""
        edition, words, submission = self.edition, self.words, self.edition.table.submission
        data = {
            "language": words.language,
            "words": {
                key.removeprefix(_PANEL): words.local(text) for key, text in words.wording.items() if _PANEL in key
            },
            "pollutants": [(name, words.pollutant(name), words.unit(UNITS[name])) for name in POLLUTANTS],
            "file": submission.file,
            "sheets": {
                year: (
                    sheet.sheet,
                    self._share(tuple(sheet.letters.get(name, "") for name in POLLUTANTS)),
                    sheet.keys_from,
                )
                for year, sheet in submission.years.items()
            },
            "categories": {_row_id(code): self._category(code) for code in edition.table.series if code not in TOTALS},
            "sums": self._sums()
            | {_row_id(total): self._compliance(total) for total in TOTALS[1:] if submission.distances},
        }
        # No "<" may stand in a script element, or a user's text could close it.
        return msgspec.json.encode({**data, "shared": list(self._shared)}).decode().replace("<", "\\u003c")

    def _share(self, value: Hashable) -> int:
        return self._shared.setdefault(value, len(self._shared))

    def _sums(self) -> dict[str, Any]:
        """By the id under which a table cites it: the name of a sum, its rows, and what it comes to in each year."""
        table, words = self.edition.table, self.words
        total = words("panel.national" if table.submission.whole else "panel.total")
        sums = {NATIONAL_TOTAL: (total, self.edition.totals)}
        for chapter in CHAPTERS:
            sums[chapter.id] = words.local(chapter.name), self.edition.chapter_sums[chapter.id]
        return {
            name: {
                "name": title,
                "codes": totals[POLLUTANTS[0]].codes,
                "years": {
                    year: {"values": [_cell(totals[name].series.get(year)) for name in POLLUTANTS]}
                    for year in table.years
                },
            }
            for name, (title, totals) in sums.items()
        }

    def _compliance(self, total: str) -> dict[str, Any]:
        """A compliance total, with what it adds to the national total for each pollutant that has a commitment."""
        submission, years = self.edition.table.submission, {}
        for year, sheet in submission.years.items():
            terms = {
                COLUMN[name]: [
                    (_row_id(code), _short(value))
                    for code, value in corrections(
                        total, sheet.column(name), name, year, by_fuel_used=submission.by_fuel_used
                    ).items()
                ]
                for name in self.edition.run.settings.commitments
            }
            years[year] = {"values": [_cell(submission.cell(year, total, name)) for name in POLLUTANTS], "terms": terms}
        return {"name": self.words(f"row.{_row_id(total)}"), "codes": [], "years": years}

    def _category(self, code: str) -> dict[str, Any]:
        edition, words, table = self.edition, self.words, self.edition.table
        computed, years = edition.series.get(code, {}), {}
        methods = {
            (year, name): ", ".join(filter(None, (method.tier and words.tier(method.tier), method.reference)))
            for name, by_method in table.declared(code).items()
            for method, its_years in by_method.items()
            if method != UNDECLARED
            for year in its_years
        }
        for year in table.years_of(code):
            row = table.submission.years[year].rows[code]
            figures = [computed[name].get(year) for name in POLLUTANTS] if computed else [None] * len(POLLUTANTS)
            marks = [(figure.tier, figure.status, figure.omits) if figure else ("", "ok", ()) for figure in figures]
            notes = [None if name in row.computed else methods.get((year, name), "") for name in POLLUTANTS]
            years[year] = {
                "values": [_cell(row.cells.get(name)) for name in POLLUTANTS],
                "marks": self._share_each(marks),
                "sources": [],
                "row": row.number,
                "reported": self._share(tuple(notes)),
                **self._asides(code, year, row),
            }
        for bundle in edition.ledger.bundles[code] if computed else ():
            if bundle.year in edition.years_of[code]:
                years[bundle.year]["sources"].append(self._bundle(bundle, edition.names(code)))
        return {
            "name": words(f"row.{_row_id(code)}") if code in SUMS else category_name(code, words),
            "closed": not edition.is_open(code),
            "counted": code not in SUMS and is_counted(code),
            "sections": edition.cites_sections(code),
            "years": years,
        }

    def _share_each(self, values: Iterable[Hashable]) -> int:
        """The place of a list of places."""
        if (key := tuple(values)) not in self._lists:
            self._lists[key] = self._share(tuple(map(self._share, key)))
        return self._lists[key]

    def _asides(self, code: str, year: int, row: SubmittedRow) -> dict[str, Any]:
        """What few cells have, by column: our figure beside a reported one, a host, or being a sum within the row."""
        hosts = {} if self.edition.is_open(code) else self.edition.table.hosts
        asides = {
            "checks": {
                COLUMN[name]: _cell(cell)
                for name, cell in row.cross_checks.items()
                if name in COLUMN and isinstance(cell, float)
            },
            "hosts": {COLUMN[name]: hosts[year, code, name] for name in POLLUTANTS if (year, code, name) in hosts}
            if hosts
            else {},
            "summed": {COLUMN[name]: True for name in row.summed if name in COLUMN},
        }
        return {name: cells for name, cells in asides.items() if cells}

    def _bundle(self, bundle: Bundle, names: ChapterNames) -> list[object]:
        """Name, count, amount, its unit, the rows it rests on, its derivation, its recipes, and their own sums."""
        words, recipes, sources = self.words, self.estimates.recipes, bundle.sources
        name = names.source(bundle.stratum)
        if bundle.kind == "facility":
            name = bundle.plant or words("reporting-plants")
        elif bundle.kind == "remainder":
            name = words("not-covered", source=name)
        elif len(sources) == 1 and sources[0].label:
            name = f"{name}: {sources[0].label}"
        if bundle.recipes not in self._profiles:
            self._profiles[bundle.recipes] = self._share(
                tuple(self._recipe(recipe_id, names) for recipe_id in bundle.recipes)
            )
        sums = {}
        for recipe_id, part in bundle.sums.items():
            recipe = recipes[recipe_id]
            report = self.estimates.report_of(sources[0], recipe) if len(sources) == 1 else None
            mean = None if part.alike else mean_factor(recipe, part)
            sums[bundle.recipes.index(recipe_id)] = (
                _short(part.value),
                _short(part.amount),
                self._share("" if mean is None else words("mean-factor", factor=self._rate(mean, recipe))),
                self._share(self._place(report.origin.text.get(words.language), report.reference) if report else ""),
            )
        times, unit = activity_scale(base_unit(bundle.stratum.measure), [bundle.amount])
        rows = [row for source in sources[: MOST_ROWS_CITED + 1] for row in source.rows[: MOST_ROWS_CITED + 1]]
        return [
            self._share(name),
            len(sources),
            bundle.amount,
            self._share((times, words.unit(unit))),
            self._share(tuple(self._row(index, names) for index in rows[:MOST_ROWS_CITED])),
            len(rows) > MOST_ROWS_CITED,
            self._message(sources[0].derivation if len(sources) == 1 else None, names),
            self._profiles[bundle.recipes],
            sums,
        ]

    def _place(self, origin: str, reference: str) -> str:
        return f"{origin} ({reference})" if reference else origin

    def _row(self, index: int, names: ChapterNames) -> int:
        row = self.estimates.rows[index]
        place = self._place(self.words.local(row.origin.text), row.reference)
        return self._share(f"{place}. {names.message(row.derivation)}" if row.derivation else place)

    def _message(self, message: Message | None, names: ChapterNames) -> int:
        if message is None:
            return self._share("")
        if (known := self._seen.get((names, id(message)))) is None:
            key = names, message.key, msgspec.json.encode(message.values)
            if key not in self._messages:
                # A ranking quotes shares of the national total, from which a hidden figure could be worked out.
                secret = any(
                    rank["pollutant"] in self.edition.without_shares for rank in message.values.get("ranks", ())
                )
                self._messages[key] = self._share("" if secret else self.words.for_readers(names.message(message)))
            known = self._seen[names, id(message)] = self._messages[key]
        return known

    def _rate(self, factor: float, recipe: Recipe) -> str:
        scale = factor_scale(recipe.factor_unit, [factor]) if factor < _SMALL else Scale(1, recipe.factor_unit)
        return f"{self.words.given(factor * scale.times)} {self.words.unit(scale.unit)}"

    def _recipe(self, recipe_id: int, names: ChapterNames) -> int:
        if recipe_id not in self._recipes:
            recipe, cited = self.estimates.recipes[recipe_id], self.edition.ledger.cited[recipe_id]
            for factor in cited:
                if factor.id not in self._factors:
                    row, words = factors.factor_row(factor, self.words), self.words
                    place = "" if factor.table else words.local(factor.origin.text)
                    if factors.is_efficiency(factor):
                        row["pollutant"] = words("efficiency-for", pollutant=row["pollutant"])
                    parts = (row[name] for name in ("pollutant", "value", "unit", "interval"))
                    source = "; ".join(filter(None, (factors.citation(factor, words), place, row["reference"])))
                    self._factors[factor.id] = self._share((*parts, source, tuple(factors.notes_of(factor, words))))
            plain = recipe.basis == "activity" and recipe.factor is not None
            self._recipes[recipe_id] = self._share(
                (
                    COLUMN[recipe.pollutant],
                    recipe.notation or recipe.tier,
                    recipe.coefficient,
                    self._share(self._rate(recipe.factor or 0.0, recipe) if plain else ""),
                    self._share(self._working(recipe)),
                    tuple(self._factors[factor.id] for factor in cited),
                    tuple(self._message(remark, names) for remark in recipe.remarks),
                    *(tuple(self._route(*way, names) for way in routes_of(recipe)) or (None,)),
                )
            )
        return self._recipes[recipe_id]

    def _working(self, recipe: Recipe) -> str:
        """The arithmetic of a factor that no table prints, without the last change of unit."""
        expression = recipe.expression
        if expression and expression.parts and expression.parts[-1].role == "conversion":
            expression = apply(expression.operation, *expression.parts[:-1])
        if not (expression and expression.operation):
            return ""
        if (text := self._workings.get(expression)) is None:
            text = self._workings[expression] = written(self._in_language(expression), self.words.language)
        return text

    def _in_language(self, expression: Expression) -> Expression:
        if expression.operation:
            return Expression(expression.operation, tuple(map(self._in_language, expression.parts)))
        unit, symbol = self.words.unit(expression.unit), self.words.unit(expression.symbol)
        return replace(expression, value=_short(expression.value), unit=unit, symbol=symbol)

    def _route(self, route: Route, facts: tuple[Fact, ...], names: ChapterNames) -> int:
        key = names, route, tuple([self._fact(fact, names) for fact in facts])
        if key not in self._routes:
            tree, local = self.edition.run.trees[route.tree], self.words.local
            steps = []
            for (node, answer), evidence in zip(route.steps, key[2], strict=True):
                question = tree.questions[node]
                asked = self._share((local(question.text), question.section, question.ours))
                steps.append(self._share((asked, "assumed" if question.assumes(answer) else answer.value, evidence)))
            leaf = tree.leaves[route.leaf]
            self._routes[key] = self._share((tuple(steps), self._share((local(leaf.text), leaf.section, leaf.ours))))
        return self._routes[key]

    def _fact(self, fact: Fact, names: ChapterNames) -> int:
        if fact.judgement:
            return self._share(self.words("judged", reason=fact.reason))
        return self._message(fact.evidence, names)
