"""The factors and efficiencies of a category, with their intervals, references and errata."""

import re
from collections import defaultdict
from collections.abc import Iterable

from msgspec.structs import replace

from decide.model.catalogue import DATABASE_EDITION, Caveat, Erratum, Factor
from decide.model.faults import Origin
from decide.model.pollutants import COLUMN, SIZE_CLASSES
from decide.model.units import BASE_UNITS
from decide.render.documents.edition import Edition, View
from decide.render.documents.ledger import RecipeYears
from decide.render.documents.numbers import factor_scale
from decide.render.documents.words import OUR_RULE, Words, lowered, span

DATABASE_ASSUMPTION = "database-assumption"
# A caveat may end by telling the compiler which column to fill.
_ADVICE = re.compile(r"(?<=\.) [^.]*(?: column| столб\w+ \w+)\.$")
_ORDER = {name: place for place, name in enumerate((*SIZE_CLASSES, *COLUMN))}


def is_efficiency(factor: Factor) -> bool:
    """Whether it is the efficiency of a technique, and not an emission factor."""
    return not factor.unit.symbol


def is_parameter(factor: Factor) -> bool:
    """Whether it is a parameter or an uncertain input of a formula."""
    return bool(factor.unit.symbol) and not any(factor.unit.kind)


def citation(factor: Factor, words: Words) -> str:
    """The edition, chapter and table of a factor, or that it is the country's own."""
    if not factor.table:
        return words("own-efficiency" if is_efficiency(factor) else "own-factor")
    if factor.edition and not (factor.edition.isdecimal() or factor.edition.startswith(DATABASE_EDITION)):
        return words("cite-elsewhere", source=factor.edition, chapter=factor.chapter)
    section = factor.table.removeprefix("section ")
    key = "cite-table" if section == factor.table else "cite-section"
    return words(key, chapter=factor.chapter, edition=words.edition(factor.edition), number=section)


def factor_row(factor: Factor, words: Words) -> View:
    """Efficiencies are shown in per cent."""
    times = 100 if is_efficiency(factor) else 1
    bounds = [words.given(bound * times) for bound in (factor.lower, factor.upper) if bound is not None]
    name = words.pollutant(factor.pollutant)
    if factor.basis and is_parameter(factor):
        name = f"{name} ({words.local(factor.basis)})"
    return {
        "pollutant": name,
        "value": words.given(factor.value * times),
        "unit": words.unit(factor.unit.symbol or "%"),
        "interval": "–".join(bounds) if len(set(bounds)) == 2 else "–",
        "reference": words.reference(factor.reference) if factor.table else factor.reference,
        "noted": bool(factor.errata or factor.caveats),
        "doubted": bool(factor.errata) or not all(map(is_assumption, factor.caveats)),
    }


def _erratum(erratum: Erratum, words: Words) -> str:
    def describe(text: str) -> str:
        return words.unit(words.term("printed", text)) if text else words("blank")

    values = {"printed": describe(erratum.printed), "corrected": describe(erratum.corrected)}
    key = "erratum" if erratum.corrected else "erratum-dropped"
    return words(key, field=words.term("field", erratum.field), evidence=words.local(erratum.evidence), **values)


def notes_of(factor: Factor, words: Words) -> list[str]:
    """Its errata and caveats, as sentences."""
    return [
        *(_erratum(erratum, words) for erratum in factor.errata),
        *(_caveat(caveat, words) for caveat in factor.caveats),
    ]


def _caveat(caveat: Caveat, words: Words) -> str:
    return words.for_readers(_ADVICE.sub("", words.local(caveat.text)))


def is_assumption(caveat: Caveat) -> bool:
    """Whether it tells of a rule of our own, and not of a doubt about a value."""
    return caveat.finding == DATABASE_ASSUMPTION or f"({OUR_RULE.en})" in caveat.text.en


def _shares_a_basis(factors: Iterable[Factor]) -> bool:
    """Whether all are per unit of one thing, and that is not a count, which its unit names already."""
    bases = {(factor.basis, factor.unit.measure) for factor in factors if factor.unit.measure}
    return len(bases) == 1 and all(measure in BASE_UNITS for _, measure in bases)


def notes(factors: Iterable[Factor], words: Words) -> list[View]:
    """Each erratum and caveat once in a chapter, with the tables and the pollutants that it touches."""
    found: dict[tuple[str, str, str], list[Factor]] = defaultdict(list)
    for factor in factors:
        for text in notes_of(factor, words):
            found[factor.chapter, factor.edition, text].append(factor)
    views = []
    for (chapter, edition, text), some in found.items():
        tables = sorted({factor.table for factor in some}, key=lambda table: (len(table), table))
        several = words("cite-tables", chapter=chapter, edition=words.edition(edition), numbers=words.listed(tables))
        cited = several if tables[1:] else citation(some[0], words)
        assumed = any(is_assumption(caveat) and _caveat(caveat, words) == text for caveat in some[0].caveats)
        views.append(
            {"table": cited, "pollutants": [factor.pollutant for factor in some], "text": text, "assumed": assumed}
        )
    return views


class FactorTables:
    """Several categories take the same table. It is printed for the first, and the others refer to it."""

    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self._printed: dict[str, list[tuple[set[str], str]]] = defaultdict(list)

    def of(self, nfr: str) -> View:
        """The factors, efficiencies and calculated factors of a category."""
        uses = [use for use in self.edition.uses[nfr] if use.cited]
        factors = self._groups(nfr, uses, efficiencies=False)
        efficiencies = self._groups(nfr, uses, efficiencies=True)
        chapter = self.edition.chapters[nfr]
        is_rated = chapter.rating and any(factor.chapter == chapter.id for use in uses for factor in use.cited)
        return {
            "factors": factors,
            "efficiencies": efficiencies,
            "derived": self._derived(nfr, uses),
            "rating": self.edition.words.local(chapter.rating) if is_rated else "",
        }

    def _groups(self, nfr: str, uses: list[RecipeYears], efficiencies: bool) -> View:
        words, names = self.edition.words, self.edition.names(nfr)
        groups: dict[str | Origin, tuple[dict[str, Factor], dict[str, None], set[int]]] = {}
        used: dict[str, set[int]] = defaultdict(set)
        users: dict[str, dict[str, None]] = defaultdict(dict)
        for use in uses:
            for factor in use.cited:
                if is_efficiency(factor) == efficiencies:
                    # A table of efficiencies holds several techniques, which only their ids tell apart.
                    key = factor.id.removesuffix(factor.pollutant) if factor.table else factor.origin
                    if is_parameter(factor):
                        key = f"{factor.chapter} {factor.table} {use.stratum.process}"
                    factors, sources, years = groups.setdefault(key, ({}, {}, set()))
                    factors[factor.id] = factor
                    sources[lowered(names.source(use.stratum))] = None
                    years.update(use.years)
                    used[factor.id].update(use.years)
                    users[factor.id][lowered(names.source(use.stratum))] = None
        rows, printed = [], []
        for key, (factors, sources, years) in groups.items():
            first = next(iter(factors.values()))
            earlier = next((code for ids, code in self._printed[str(key)] if ids == factors.keys()), "")
            ordered = (
                []
                if earlier
                else sorted(factors.values(), key=lambda used_factor: _ORDER.get(used_factor.pollutant, 0))
            )
            self._printed[str(key)].append((set(factors), earlier or nfr))
            printed += ordered
            rows.append(
                {
                    "citation": citation(first, words),
                    "basis": words.local(first.basis) if _shares_a_basis(factors.values()) else "",
                    "particles": next((factor.particles for factor in factors.values() if factor.particles), ""),
                    "sources": self._baseline(nfr, first, uses) or list(sources),
                    "years": years,
                    "earlier": earlier,
                    "rows": [
                        {
                            **factor_row(factor, words),
                            "years": used[factor.id],
                            # One parameter may have a value for each of the group's sources.
                            "only": list(users[factor.id])
                            if is_parameter(factor) and users[factor.id].keys() < sources.keys()
                            else [],
                        }
                        for factor in ordered
                    ],
                }
            )
        return {"groups": sorted(rows, key=lambda group: min(group["years"])), "notes": notes(printed, words)}

    def _baseline(self, nfr: str, factor: Factor, uses: list[RecipeYears]) -> list[str]:
        """An efficiency is named after its technique, which for a baseline is not that of the source."""
        if not (factor.table and is_efficiency(factor)):
            return []
        stratum = next(use.stratum for use in uses if any(cited is factor for cited in use.cited))
        technique = factor.id.removesuffix(f"/{factor.pollutant}").rpartition("/")[2]
        names = self.edition.names(nfr)
        return [lowered(names.source(replace(stratum, abatement=(technique,))))] if names.knows(technique) else []

    def _derived(self, nfr: str, uses: list[RecipeYears]) -> list[View]:
        """The factors that no table prints: those after abatement, or from an equation."""
        words = self.edition.words
        found: dict[tuple[str, str, str, tuple[str, ...]], tuple[list[float], set[int]]] = {}
        for use in uses:
            recipe = use.recipe
            worked_out = recipe.method == "equation" or any(map(is_efficiency, use.cited))
            if worked_out and use.factors and recipe.basis == "activity" and not recipe.of:
                name = self.edition.names(nfr).source(use.stratum)
                key = name, recipe.pollutant, recipe.factor_unit, tuple(factor.id for factor in use.cited)
                values, years = found.setdefault(key, ([], set()))
                values += use.factors
                years.update(use.years)
        rows = []
        for (name, pollutant, unit, _), (values, years) in found.items():
            times, unit = factor_scale(unit, values) if unit.startswith("t/") else (1.0, unit)
            value = span(words.number(end * times) for end in (min(values), max(values)))
            rows.append({"source": name, "pollutant": pollutant, "years": years, "value": value, "unit": unit})
        return sorted(rows, key=lambda row: (row["source"], _ORDER[row["pollutant"]], min(row["years"])))
