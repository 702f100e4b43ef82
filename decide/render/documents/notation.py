"""Why a cell holds a notation key: the compiler's reason if there is one, else that of the calculation."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache

from decide.model.faults import Origin
from decide.model.nfr import CATEGORIES, stands_for
from decide.model.notation import Notation
from decide.render.documents.compiler_tables import KeyReason
from decide.render.documents.edition import Edition, View
from decide.render.documents.ledger import RecipeYears
from decide.render.documents.methods import Years, alike
from decide.render.documents.names import code_and_name
from decide.render.documents.words import PREFIX

# The keys that a report has to account for.
EXPLAINED = (Notation.NE, Notation.IE)
# The cells of one row, by their key and its reason. The reason is blank where nobody has given one.
Keyed = dict[tuple[Notation, str], Years]


class KeyReasons:
    """`used` gathers the rows of the compiler's table that have explained a cell."""

    def __init__(self, edition: Edition, reasons: tuple[KeyReason, ...]) -> None:
        self.edition, self.words, self._reasons = edition, edition.words, reasons
        self.used: set[Origin] = set()
        self.of = cache(self._of)

    def table(self, code: str) -> list[View]:
        """Every key that stands in a row, with its reason, or else with what the key means."""
        return [
            {"key": key.value, "pollutants": pollutants, "years": years, "reason": reason or self._meaning(key)}
            for (key, reason), cells in sorted(self.of(code).items())
            for pollutants, years in alike(cells)
        ]

    def completeness(self) -> View:
        """Every NE and IE of the submission. Categories that have the same cells for the same reason share a row."""
        table, words = self.edition.table, self.words
        rows: dict[Notation, dict[tuple[str, str], list[str]]] = {key: defaultdict(list) for key in EXPLAINED}
        for code in table.codes:
            for (key, reason), cells in self.of(code).items():
                if key in EXPLAINED:
                    rows[key][words.scope(cells, table.years), reason].append(code)
        return {
            key.value: [{"codes": codes, "scope": scope, "reason": reason} for (scope, reason), codes in found.items()]
            for key, found in rows.items()
        }

    def unexplained(self, key: Notation) -> list[str]:
        """The rows in which a key stands without a reason or a place."""
        vague = ("", self.words("key.IE.remark.activity-key"))
        codes = (code for code in self.edition.table.codes if self.edition.is_open(code))
        return [code for code in codes if any((key, reason) in self.of(code) for reason in vague)]

    def _of(self, code: str) -> Keyed:
        own = [reason for reason in reversed(self._reasons) if stands_for(code)[0] in reason.codes]
        computed = self._computed(code)
        cells: Keyed = defaultdict(lambda: defaultdict(set))
        for pollutant, series in self.edition.table.series[code].items():
            for year, key in series.items():
                if isinstance(key, Notation):
                    given = (
                        next((reason for reason in own if reason.explains(year, code, pollutant, key)), None)
                        if own
                        else None
                    )
                    text = self._given(given) if given else " ".join(sorted(computed.get((year, pollutant), ())))
                    cells[key, text][pollutant].add(year)
        return dict(cells)

    def _given(self, given: KeyReason) -> str:
        self.used.add(given.origin)
        places = [code_and_name(code, self.words) if code in CATEGORIES else code for code in given.included_in]
        place = self.words("key.included-in", categories=self.words.listed(places)) if places else ""
        return f"{place} {given.reason}".strip()

    def _computed(self, code: str) -> dict[tuple[int, str], set[str]]:
        """By year and pollutant, the sentences that say why the calculation gave a key."""
        series = self.edition.table.series[code]
        sentences: dict[tuple[int, str], set[str]] = defaultdict(set)
        for use in self.edition.key_uses(code):
            recipe = use.recipe
            if years := [year for year in use.years if series[recipe.pollutant].get(year) == recipe.notation]:
                reasons = set(self._sentences(code, use))
                for year in years:
                    sentences[year, recipe.pollutant] |= reasons
        return sentences

    def _sentences(self, code: str, use: RecipeYears) -> Iterator[str]:
        """The engine's remarks speak to the compiler, so the report has its own wording for most of them."""
        words, recipe = self.words, use.recipe
        names, kind = self.edition.names(code), f"key.{recipe.notation}."
        if worded := [remark for remark in recipe.remarks if words.has(kind + remark.key)]:
            yield from (names.message(remark, PREFIX + kind) for remark in worded)
        elif any(remark.key.startswith("database.") for remark in recipe.remarks):
            yield words("key.unusable")
        else:
            yield from (
                words.unmarked(names.message(remark)) for remark in recipe.remarks if remark.key != "remark.follows"
            )
        if not recipe.remarks and recipe.route:
            yield f"{words.local(self.edition.run.trees[recipe.route.tree].leaves[recipe.route.leaf].text)}."

    def _meaning(self, key: Notation) -> str:
        return f"{self.words.term('notation', key.value).capitalize()}."
