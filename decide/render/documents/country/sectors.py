"""The sector chapters: an overview, the key categories, and which categories get a section of their own."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence

from decide.model.nfr import stands_for
from decide.model.nfr_names import CHAPTERS, SECTIONS, Sector
from decide.model.pollutants import HEADLINE, POLLUTANTS
from decide.render.documents import emissions
from decide.render.documents.category import Categories
from decide.render.documents.country.reported import declared_methods
from decide.render.documents.country.sums import Sum, is_counted
from decide.render.documents.country.trends import sums_table
from decide.render.documents.edition import Edition, View
from decide.render.documents.names import category_name, official_name
from decide.render.documents.published_table import landmark_years

MOST_SHARES_TOLD = 4
# An overview tells the trend of each main pollutant of which the sector emits this much.
WEIGHTY_SHARE = 0.1
MOST_POLLUTANTS_OF_A_SMALL_CATEGORY = 2


class SectorChapters:
    """`computed` holds the views of the computed categories. `has_text` says whether the compiler wrote of a code."""

    def __init__(
        self, edition: Edition, categories: Categories, computed: Mapping[str, View], has_text: Callable[[str], bool]
    ) -> None:
        self.edition, self.table, self.words = edition, edition.table, edition.words
        self._categories, self._computed, self._has_text = categories, computed, has_text
        self._years = landmark_years(edition.years)

    def chapters(self) -> list[View]:
        """All five, even one that has no row: the compiler may have text for it."""
        return [self._chapter(chapter) for chapter in CHAPTERS]

    def register(self) -> list[View]:
        """Every row of the submission with its official name, its method, and what it is key for."""
        return [
            {
                "nfr": code,
                "name": official_name(code, self.words),
                "linked": self._has_section(code),
                "counted": is_counted(code),
                "years": self.table.years_of(code),
                "origin": self._origin(code),
                "tiers": self._tiers(code),
                "key_for": self.edition.key_for(code),
            }
            for code in self.table.codes
        ]

    def _has_section(self, code: str) -> bool:
        numbers = self.table.estimated(code) or not self.edition.is_open(code)
        return bool(numbers and (code in self._computed or self.edition.key_for(code))) or self._has_text(code)

    def _chapter(self, chapter: Sector) -> View:
        codes = self.table.codes_among(chapter.codes)
        sums = self.edition.chapter_sums[chapter.id]
        table = sums_table(self.edition, chapter.id, sums)
        shares = {row["pollutant"]: row["share"] for row in table["rows"] if row["share"] and not row["ours_alone"]}
        leading = emissions.one_of_each_family(
            sorted(shares or (name for name in sums if sums[name].numbers), key=lambda name: -shares.get(name, 0))
        )
        weighty = [name for name in HEADLINE if shares.get(name, 0.0) >= WEIGHTY_SHARE]
        trends = [trend for name in (weighty or leading[:2]) if (trend := self._trend(sums[name]))]
        return {
            **self._named(chapter),
            "codes": codes,
            "estimated": sum(bool(self.table.estimated(code)) for code in codes),
            "emissions": table,
            "shares": [(name, shares[name]) for name in leading[:MOST_SHARES_TOLD] if shares],
            "trends": trends,
            "key_categories": [self._key_category(code) for code in codes if self.edition.key_for(code)],
            "sections": [self._section(section) for section in SECTIONS if section.codes[0] in chapter.codes],
        }

    def _trend(self, total: Sum) -> View | None:
        if not (change := total.trend()):
            return None
        ends = {year: total.series[year] for year in (change.first, change.last)}
        return emissions.trend(total.pollutant, ends, self.words, emissions.scale_of(total.pollutant, total.series))

    def _named(self, sector: Sector) -> View:
        return {"id": sector.id, "label": sector.label, "name": self.words.local(sector.name)}

    def _key_category(self, code: str) -> View:
        """Where the compiler has declared the key categories, there is no ranking to say by what."""
        ranks = [rank for rank in self.edition.ranks[stands_for(code)[0]] if rank.key]
        by_trend = {rank.pollutant for rank in ranks if rank.assessment == "trend"}
        return {
            "nfr": code,
            "name": category_name(code, self.words),
            "linked": self._has_section(code),
            "key_for": self.edition.key_for(code),
            "level": {rank.pollutant for rank in ranks if rank.assessment == "level"},
            "trend": by_trend,
            "tiers": self._tiers(code, self.edition.key_for(code)),
        }

    def _section(self, section: Sector) -> View:
        described, small, keyed = [], [], defaultdict(list)
        for code in self.table.codes_among(section.codes):
            if self._has_section(code):
                described.append(self._computed.get(code) or self._categories.reported_view(code))
            elif self.table.estimated(code):
                small.append(self._small(code))
            else:
                keyed[self._key(code)].append(code)
        methods: dict[tuple[str, ...], View] = {}
        for view in small:
            for method in declared_methods(self.edition, view["nfr"]):
                methods.setdefault(tuple(method.values()), {**method, "codes": []})["codes"].append(view["nfr"])
        return {
            **self._named(section),
            "categories": described,
            "small": small,
            "declared": list(methods.values()),
            "keyed": dict(sorted(keyed.items())),
        }

    def _small(self, code: str) -> View:
        """Its largest pollutants, by their shares of the national totals."""
        leading = self._categories.leading(code)[:MOST_POLLUTANTS_OF_A_SMALL_CATEGORY]
        series = {pollutant: self.table.series[code][pollutant] for pollutant in leading}
        rows = emissions.emission_table(code, series, self._years)["rows"]
        return {
            "nfr": code,
            "name": category_name(code, self.words),
            "counted": is_counted(code),
            "rows": [{**row, "share": self.edition.share(code, row["pollutant"], self._years[-1])} for row in rows],
        }

    def _key(self, code: str) -> str:
        """What a row without numbers comes to in its last year. NA gives way, since most pollutants have it anyway."""
        year = self.table.years_of(code)[-1]
        keys = {str(series[year]) for series in self.table.series[code].values() if year in series}
        return next(key for key in ("C", "IE", "NO", "NE", "NR", "NA") if key in keys)

    def _origin(self, code: str) -> str:
        """For a row that has numbers "computed", "reported" or "mixed", and else its notation key."""
        if not self.table.estimated(code):
            return self._key(code)
        reported = self.table.declared(code)
        return "reported" if code not in self._computed else "mixed" if reported else "computed"

    def _tiers(self, code: str, pollutants: Sequence[str] = POLLUTANTS) -> str:
        """The tiers behind the row's numbers for these pollutants, as far as they are computed or declared."""
        if not self.edition.is_open(code):
            return "C"
        computed, declared = self.edition.series.get(code, {}), self.table.declared(code)
        joined = {figure.tier for name in pollutants for figure in computed.get(name, {}).values() if figure.tier}
        joined |= {method.tier for name in pollutants for method in declared.get(name, {})}
        tiers = ", ".join(sorted({tier[1:] for tiers in joined for tier in tiers.split("+") if tier}))
        return self.words("tiers-in-part", tiers=tiers) if tiers and "" in joined else tiers
