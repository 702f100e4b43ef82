"""One run, in one language, as it may be published: what every part of the two reports draws on."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import Any

from decide.database.load import rules_of
from decide.model.assessments import Rank, Uncertainty
from decide.model.estimates import Figure
from decide.model.nfr import CATEGORIES, stands_for
from decide.model.pollutants import POLLUTANTS
from decide.model.run import Run
from decide.render.confidential import secrecy_of
from decide.render.documents.ledger import Ledger, Use
from decide.render.documents.names import Names
from decide.render.documents.words import Words

MOST_YEARS_SHOWN = 7
# What a template is given: plain values, and only those that may be published.
View = dict[str, Any]


def shown_years(years: Sequence[int]) -> list[int]:
    """The first and the last two, and as many round years between as a page has room for."""
    for step in (1, 5, 10, 20):
        chosen = sorted({years[0], *years[-2:], *(year for year in years if year % step == 0)})
        if len(chosen) <= MOST_YEARS_SHOWN:
            return chosen
    return [years[0], *years[-2:]]


class Edition:
    """`series[nfr][pollutant][year]` holds the published figures. `uses` is empty for a closed category."""

    def __init__(self, run: Run, words: Words) -> None:
        self.run = run
        self.words = words
        self.secrecy = secrecy_of(run)
        self.without_shares = self.secrecy.pollutants_without_shares()
        self.chapters = rules_of(run).chapters
        self.ledger = Ledger(run.estimates, self.secrecy.closed)
        years: dict[str, list[int]] = defaultdict(list)
        for nfr, year in sorted(run.estimates.blocks):
            years[nfr].append(year)
        self.years_of = {nfr: years[nfr] for nfr in CATEGORIES if nfr in years}
        self.years = sorted({year for _, year in run.estimates.blocks})
        figures, published = run.estimates.figures, self.secrecy.published
        self.series: dict[str, dict[str, dict[int, Figure]]] = {
            nfr: {name: {year: published(figures[year, nfr, name]) for year in years} for name in POLLUTANTS}
            for nfr, years in self.years_of.items()
        }
        self.uses: dict[str, list[Use]] = {nfr: self.ledger.uses(nfr) for nfr in self.years_of}
        self._names: dict[str, Names] = {}

    def is_open(self, nfr: str) -> bool:
        return nfr not in self.secrecy.closed

    def names(self, nfr: str) -> Names:
        if nfr not in self._names:
            self._names[nfr] = Names(self.chapters.get(nfr), self.words)
        return self._names[nfr]

    def estimated(self, nfr: str) -> list[str]:
        """The pollutants that have a published number in some year."""
        return [
            name for name, of in self.series[nfr].items() if any(figure.value is not None for figure in of.values())
        ]

    def key_for(self, nfr: str) -> list[str]:
        if (declared := self.run.settings.key_categories) is not None:
            return list(declared.get(nfr, ()))
        return list(dict.fromkeys(rank.pollutant for rank in self.ranks[nfr] if rank.key))

    @cached_property
    def ranks(self) -> dict[str, list[Rank]]:
        """By NFR code, for Approach 1, which decides the method."""
        ranks: dict[str, list[Rank]] = defaultdict(list)
        for category in self.run.key_categories:
            for nfr in stands_for(category.nfr) if category.approach == 1 else ():
                ranks[nfr].append(category)
        return ranks

    @cached_property
    def intervals(self) -> dict[tuple[str, str], list[Uncertainty]]:
        """By code and pollutant. A sum's is left out where it would be that of confidential sources."""
        told = {name for nfr in self.series if self.is_open(nfr) for name in self.estimated(nfr)} - self.without_shares
        intervals: dict[tuple[str, str], list[Uncertainty]] = defaultdict(list)
        for uncertainty in self.run.uncertainties:
            if self.is_open(uncertainty.nfr) if uncertainty.nfr in self.series else uncertainty.pollutant in told:
                intervals[uncertainty.nfr, uncertainty.pollutant].append(uncertainty)
        return intervals
