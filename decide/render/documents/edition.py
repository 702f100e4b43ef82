"""One run, in one language, as it may be published: what every part of the two reports draws on."""

from collections import defaultdict
from functools import cached_property
from typing import Any

from attrs import evolve

from decide.analysis.key_status import published_ranks
from decide.database.load import rules_of
from decide.model.assessments import Rank, Uncertainty
from decide.model.estimates import Figure
from decide.model.nfr import stands_for
from decide.model.nfr_names import CHAPTERS
from decide.model.pollutants import POLLUTANTS
from decide.model.rules import STANDARD_TREE
from decide.model.run import Run
from decide.render.confidential import secrecy_of
from decide.render.documents.country.sums import Sum
from decide.render.documents.ledger import Ledger, RecipeYears
from decide.render.documents.names import ChapterNames
from decide.render.documents.published_table import PublishedTable
from decide.render.documents.words import Words

# What a template is given: plain values, and only those that may be published.
View = dict[str, Any]


class Edition:
    """Every emission that a report prints comes from `table`. The rest tells how the computed ones came about.

    `series[nfr][pollutant][year]` has the run's figures that stand in the submission, for their tier and status, and
    `uses[nfr]` their sources and recipes. A figure that is only a cross-check is in neither, and nor is a category in
    which the run adds nothing but notation keys to reported numbers. `uses` is empty for a closed category.
    """

    def __init__(self, run: Run, words: Words) -> None:
        self.run = run
        self.words = words
        self.table = PublishedTable(run.submission)
        self.years = self.table.years
        self.secrecy = secrecy_of(run)
        self.without_shares = self.secrecy.pollutants_without_shares()
        self.chapters = rules_of(run).chapters
        self.ledger = Ledger(run.estimates, self.secrecy.closed)
        run_years: dict[str, list[int]] = defaultdict(list)
        for nfr, year in sorted(run.estimates.blocks):
            run_years[nfr].append(year)
        standing = {nfr: self._standing(nfr, run_years[nfr]) for nfr in self.table.codes if nfr in run_years}
        self._uses = {nfr: self._standing_uses(nfr, figures) for nfr, figures in standing.items()}
        self.series = {nfr: figures for nfr, figures in standing.items() if self._is_computed(nfr, figures)}
        self.years_of = {nfr: sorted(set().union(*figures.values())) for nfr, figures in self.series.items()}
        self.uses = {nfr: self._uses[nfr] for nfr in self.series}
        self._names: dict[str, ChapterNames] = {}

    def _standing(self, nfr: str, years: list[int]) -> dict[str, dict[int, Figure]]:
        figures, is_computed = self.run.estimates.figures, self.table.submission.is_computed
        return {
            name: {
                year: self.secrecy.published(figures[year, nfr, name]) for year in years if is_computed(year, nfr, name)
            }
            for name in POLLUTANTS
        }

    def _standing_uses(self, nfr: str, figures: dict[str, dict[int, Figure]]) -> list[RecipeYears]:
        uses = self.ledger.uses(nfr)
        years = ([year for year in use.years if year in figures[use.recipe.pollutant]] for use in uses)
        return [evolve(use, years=kept) for use, kept in zip(uses, years, strict=True) if kept]

    def _is_computed(self, nfr: str, figures: dict[str, dict[int, Figure]]) -> bool:
        standing = [figure for by_year in figures.values() for figure in by_year.values()]
        return any(figure.value is not None for figure in standing) or bool(standing and not self.table.estimated(nfr))

    def is_open(self, nfr: str) -> bool:
        """Whether more than its emissions may be published."""
        return nfr not in self.secrecy.closed

    def cites_sections(self, nfr: str) -> bool:
        """Whether the sections that its tree cites are those of its own chapter. The general tree's are borrowed."""
        chapter = self.chapters.get(nfr)
        return chapter is not None and chapter.tree != STANDARD_TREE and chapter.edition.isdecimal()

    def names(self, nfr: str) -> ChapterNames:
        """The names of its chapter's processes, technologies and fuels."""
        if nfr not in self._names:
            self._names[nfr] = ChapterNames(self.chapters.get(nfr), self.words)
        return self._names[nfr]

    def estimated(self, nfr: str) -> list[str]:
        """The pollutants for which a computed number is published in some year."""
        series = self.series[nfr]
        return [name for name in series if any(figure.value is not None for figure in series[name].values())]

    def key_uses(self, nfr: str) -> list[RecipeYears]:
        """The recipes that gave a notation key, in cells where the run's figure stands."""
        return [use for use in self._uses.get(nfr, ()) if use.recipe.notation]

    def key_for(self, code: str) -> list[str]:
        """The pollutants for which a row is a key category."""
        nfr = stands_for(code)[0]
        if (declared := self.run.settings.key_categories) is not None:
            return list(declared.get(nfr, ()))
        return list(dict.fromkeys(rank.pollutant for rank in self.ranks[nfr] if rank.key))

    def share(self, code: str, pollutant: str, year: int) -> float | None:
        """A row's part of a national total, in a year for which that total is the country's."""
        if pollutant in self.computed_alone or year not in self.totals[pollutant].finished_years:
            return None
        return self.table.share(self.table.parts[year, pollutant].get(code), year, pollutant)

    @cached_property
    def totals(self) -> dict[str, Sum]:
        """The national totals, or the sums of the run's categories if these are no whole country."""
        return {pollutant: Sum(self.table, pollutant) for pollutant in POLLUTANTS}

    @cached_property
    def chapter_sums(self) -> dict[str, dict[str, Sum]]:
        """The same for each sector chapter, by its id."""
        rows = {chapter.id: self.table.codes_among(chapter.codes) for chapter in CHAPTERS}
        return {
            name: {pollutant: Sum(self.table, pollutant, codes) for pollutant in POLLUTANTS}
            for name, codes in rows.items()
        }

    @cached_property
    def computed_alone(self) -> set[str]:
        """The pollutants for which the national table has no number, so that their totals are only the run's."""
        submission = self.table.submission
        if not submission.file or self.run.settings.whole_inventory:
            return set()
        return {name for name in POLLUTANTS if all(submission.total_before(year, name) is None for year in self.years)}

    @cached_property
    def key_categories(self) -> tuple[Rank, ...]:
        """All the rankings, as they may be published."""
        return published_ranks(self.run)

    @cached_property
    def ranks(self) -> dict[str, list[Rank]]:
        """By NFR code, for Approach 1, which decides the method."""
        ranks: dict[str, list[Rank]] = defaultdict(list)
        for rank in self.key_categories:
            for nfr in stands_for(rank.nfr) if rank.approach == 1 else ():
                ranks[nfr].append(rank)
        return ranks

    @cached_property
    def intervals(self) -> dict[tuple[str, str], list[Uncertainty]]:
        """By code and pollutant, for the computed figures that stand.

        That of their sum is left out where it would be that of confidential sources, or take in mere cross-checks.
        """
        told = {name for nfr in self.series if self.is_open(nfr) for name in self.estimated(nfr)} - self.without_shares
        is_computed = self.table.submission.is_computed
        aside = {
            (figure.year, figure.pollutant)
            for address, figure in self.run.estimates.figures.items()
            if figure.value and not is_computed(*address)
        }
        intervals: dict[tuple[str, str], list[Uncertainty]] = defaultdict(list)
        for interval in self.run.uncertainties:
            nfr, pollutant, years = (
                interval.nfr,
                interval.pollutant,
                {interval.year, interval.base_year or interval.year},
            )
            if nfr in self.table.series:
                shown = self.is_open(nfr) and all(is_computed(year, nfr, pollutant) for year in years)
            else:
                shown = pollutant in told and not any((year, pollutant) in aside for year in years)
            if shown:
                intervals[nfr, pollutant].append(interval)
        return intervals
