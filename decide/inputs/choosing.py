"""Finding the one table that an activity row means, where its chapter has many and no default among them."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple, NoReturn

from attrs import define, evolve, field

from decide.inputs.borrowing import lenders_for, loans_named
from decide.inputs.names import N, Place, is_blank, matching, name_key, words_of
from decide.inputs.offer_names import first_few, listed_offers
from decide.inputs.offers import Offer, fuel_offers, product_offers
from decide.inputs.reading import ColumnError
from decide.inputs.selectors import Selectors, abatement_names, all_techniques, part_of_split
from decide.model.annex1 import OTHER_FUELS
from decide.model.catalogue import Chapter, Fuel, Table
from decide.model.project import TOTAL
from decide.model.spelling import fold, slug
from decide.model.text import LANGUAGES, Text
from decide.model.translation import quoted
from decide.model.units import Unit, unit_basis
from decide.rules.wording import word

# The measures that an amount of fuel can be given in.
_OF_FUEL = ("mass", "energy", "volume")
_DATE = re.compile(r"\d{4}-\d\d-\d\d.*|\d\d?[-. ][^\W\d]{3,4}|[^\W\d]{3}[-. ]\d\d")


class RowNames(NamedTuple):
    """The columns of a row that say what it is, as typed or with ids in the place of what has been settled."""

    nfr: str
    process: str
    technology: str
    abatement: str
    fuel: str
    table: str


def choose(selectors: Selectors, names: RowNames, unit: Unit | None) -> tuple[RowNames, tuple[str, ...]]:
    """The row's names, and its picks among rival values. Raises ColumnError unless exactly one table fits."""
    try:
        place = selectors.place(names.nfr, "")
    except ColumnError:
        # Either the process settles the code, or the code's fault is told where names are read.
        return names, ()
    burners = [
        technology
        for technology in place.chapter.main.technologies.values()
        if technology.fuels and not is_blank(names.fuel)
    ]
    if place.chapter.main_by_default and is_blank(names.table) and not matching(names.technology, burners):
        return names, ()
    return _Chooser(selectors, place, names, unit, [part.strip() for part in names.table.split("+")]).choose()


def _named(text: str, among: Iterable[N]) -> list[N]:
    """Signs count here if they can: "<1MW" and ">1MW" are one name to `matching`."""
    found = matching(text, among)
    exact = [named for named in found if slug(text) in map(slug, (named.id, named.name.en, *named.aliases))]
    return exact or found


@define
class _Chooser:
    selectors: Selectors
    place: Place
    names: RowNames
    unit: Unit | None
    picks: list[str]
    # Picks that choose no rival, but tell the row from others: a borrowed table, or the fuel of own vehicles.
    marks: list[str] = field(factory=list)

    @property
    def chapter(self) -> Chapter:
        return self.place.chapter

    def choose(self) -> tuple[RowNames, tuple[str, ...]]:
        names, picks = self._choose()
        return names, tuple(sorted({*picks, *self.marks}))

    def _choose(self) -> tuple[RowNames, tuple[str, ...]]:
        self.picks = [pick for pick in self.picks if not is_blank(pick)]
        fuel = next(iter(matching(self.names.fuel, self.chapter.fuels.values())), None)
        if fuel and self._counts_other_than_fuel():
            self._set_fuel_aside(fuel)
            fuel = None
        fuel = fuel and self._with_borrowed_table(fuel)
        offers = list(fuel_offers(self.chapter, fuel) if fuel else product_offers(self.chapter, self.place.nfr))
        self._move_labels(offers, fuel)
        if self.chapter.model_only and not self.picks and not self._has_own_factors():
            mend = 'Give its results as factors of your own; for a first estimate, write "Tier 1" in the table column.'
            self._refuse("nfr", f"{self.place.nfr} is not estimated unless that is asked for.", mend)
        if not fuel and not is_blank(self.names.fuel):
            return self.names, ()
        if (named := self._by_names(offers, fuel)) is None:
            return self._with_process_of_unit(offers), ()
        fitting = self._by_picks(named, fuel)
        if not any(offer.plain for offer in fitting) and not self.picks and not self._names_technology(fitting):
            return self._without_default(fitting, fuel)
        fitting = (
            [offer for offer in fitting if offer.plain]
            or [offer for offer in fitting if not offer.technique]
            or fitting
        )
        fitting = self._by_unit(fitting)
        if len(fitting) > 1:
            self._refuse("table", "several tables fit this row.", f"Write one of: {self._listed(fitting)}.")
        self._check_what_is_counted(fitting[0])
        return self._settled(fitting[0])

    def _refuse(self, column: str, cause: str, mend: str) -> NoReturn:
        model = f"{quoted(self.chapter.model)} " if self.chapter.model else ""
        database = self.selectors.rules.database
        command = f"decide factors {self.place.nfr}{f' --database {database}' if database else ''}"
        raise ColumnError(column, cause, f"{model}{mend} `{command}` shows each table.")

    def _listed(self, offers: list[Offer]) -> str:
        return listed_offers(self.chapter, offers)

    def _refuse_unusable(self, column: str, text: str) -> None:
        if reason := self.chapter.unusable.get(slug(text)):
            cause = f'the rows for "{text}" in the database cannot be used.'
            told = quoted(Text(*(word(reason, self.selectors.rules.wording, language) for language in LANGUAGES)))
            self._refuse(column, cause, "" if self.chapter.model and told == self.chapter.model.en else told)

    def _has_own_factors(self) -> bool:
        return self.place.nfr in self.selectors.with_factors

    def _counts_other_than_fuel(self) -> bool:
        """Whether the row is in kilometres or flights, say, so that its fuel only describes what is counted."""
        processes = self.chapter.processes_of(self.place.nfr).values()
        measures = {process.measure for process in processes} - set(_OF_FUEL)
        return bool(self.unit and self.unit.measure in measures and not self.chapter.main_by_default)

    def _with_process_of_unit(self, offers: list[Offer]) -> RowNames:
        """A misspelt class of vehicles is best held against the other classes, and not against engines for fuel."""
        processes = {offer.process.id for offer in self._by_unit(offers)}
        if is_blank(self.names.process) and self._counts_other_than_fuel() and len(processes) == 1:
            return self.names._replace(process=processes.pop())
        return self.names

    def _set_fuel_aside(self, fuel: Fuel) -> None:
        offers = product_offers(self.chapter, self.place.nfr)
        listed = _named(self.names.technology, (offer.technology for offer in offers if offer.technology))
        for burnt in (technology.fuel_use.fuel for technology in listed if technology.fuel_use):
            if burnt != fuel.id:
                cause = f'"{self.names.technology}" burns {burnt}, but this row says "{self.names.fuel}".'
                raise ColumnError("fuel", cause, "Correct one of the two.")
        self.marks += [] if listed else [fuel.id]
        self.names = self.names._replace(fuel="")

    def _with_borrowed_table(self, fuel: Fuel) -> Fuel:
        """The fuel with the Tier 1 table that a pick borrows for it. A label of its own tables is no such pick."""
        if not self.picks or fuel.id in self.chapter.unserved:
            return fuel
        labels = {label for offer in fuel_offers(self.chapter, fuel) for label in offer.labels}
        named = {pick: loans_named(pick, self.chapter, self.place.nfr, fuel) for pick in self.picks}
        named = {pick: loans for pick, loans in named.items() if loans and slug(pick) not in labels}
        if not named:
            return fuel
        if len(named) > 1:
            self._refuse("table", "this row borrows more than one table.", "Keep one of them.")
        ((pick, (loan, *_)),) = named.items()
        self.picks.remove(pick)
        if (table := self.chapter.loans[loan].table) is not fuel.table:
            self.marks.append(loan)
        return evolve(fuel, table=table)

    def _check_what_is_counted(self, offer: Offer) -> None:
        """A unit may name the row's technology, yet "kt urea" is not what a factor per kg of nitrogen is for."""
        counts = offer.table.counts
        if self.unit and counts and counts.words and not offer.fuel:
            said = unit_basis(self.unit.symbol)
            if said and not set(map(fold, said)) & set(map(fold, counts.words)):
                cause = f'"{self.unit.symbol}" counts "{" ".join(said)}", but this table counts something else.'
                raise ColumnError("unit", cause, quoted(counts.text))

    def _choice(self, text: str, labels: set[str]) -> str:
        """The label that a text stands for, in either language; blank if none of these."""
        if slug(text) in labels:
            return text
        found = _named(text, (choice for choice in self.chapter.choices.values() if choice.id in labels))
        return found[0].id if len(found) == 1 else ""

    def _move_labels(self, offers: list[Offer], fuel: Fuel | None) -> None:
        """The database keeps regions, manure types and soils under Fuel and Abatement, so users will too."""
        labels = {label for offer in offers for label in offer.table.labels}
        techniques = [technique for _, technique in all_techniques(self.place, whole_category=True)]
        names, offered = self.names, {label for offer in offers for label in offer.labels}
        self.picks = [self._choice(pick, offered) or pick for pick in self.picks]
        if not fuel and (choice := self._choice(names.fuel, labels)):
            self.picks.append(choice)
            names = names._replace(fuel="")
        processes = self.chapter.processes_of(self.place.nfr).values()
        listed = [*processes, *(technology for process in processes for technology in process.technologies.values())]
        for column in ("process", "technology"):
            choice = self._choice(text := getattr(names, column), offered & self.chapter.choices.keys())
            if choice and not matching(text, listed) and not self._is_own(text):
                self.picks.append(choice)
                names = RowNames(**names._asdict() | {column: ""})
        # Some techniques have a plus in their own name.
        if "+" in names.abatement and (
            whole := [technique for technique in techniques if slug(technique.name.en) == slug(names.abatement)]
        ):
            names = names._replace(abatement=slug(whole[0].name.en))
        parts = abatement_names(names.abatement)
        moved = [part for part in parts if self._choice(part, labels) and not matching(part, techniques)]
        self.picks += [self._choice(part, labels) for part in moved]
        kept = "+".join(part for part in parts if part not in moved)
        self.names = names._replace(abatement=kept) if moved else names

    def _by_names(self, offers: list[Offer], fuel: Fuel | None) -> list[Offer] | None:
        """Either column may name a process or a technology. None if a name is left for the usual reading to judge."""
        processes = self.chapter.processes_of(self.place.nfr).values()
        technologies = [technology for process in processes for technology in process.technologies.values()]
        if is_blank(self.names.process) and self.chapter.main_by_default and not self.picks:
            offers = [offer for offer in offers if offer.process is self.chapter.main]
        for column in ("process", "technology"):
            if is_blank(text := getattr(self.names, column)) or part_of_split(text):
                continue
            as_process, as_technology = _named(text, processes), _named(text, technologies)
            if as_process and (column == "process" or not as_technology):
                # Fuel takes the fuel tables whatever process it is tagged with.
                offers = offers if fuel else [offer for offer in offers if offer.process in as_process]
                self.names = self.names._replace(technology="") if column != "process" and not fuel else self.names
            elif as_technology:
                if not (kept := [offer for offer in offers if offer.technology in as_technology]):
                    if fuel:
                        mend = f"Write one of: {self._listed(offers)}." if offers else "Check the fuel."
                        self._refuse(column, f'"{text}" has no table for {fuel.id}.', mend)
                    return None
                offers = kept
            elif column == "process" or not self._is_own(text):
                self._refuse_unusable(column, text)
                if self.chapter.model:
                    self._refuse(
                        column,
                        f'"{text}" has no table in {self.place.nfr}.',
                        f"Write {self._listed(offers)}.",
                    )
                return None
        return offers

    def _is_own(self, technology: str) -> bool:
        own = self.selectors.own.items()
        return any(key[:2] == ("technology", self.place.nfr) and name_key(technology) in names for key, names in own)

    def _names_technology(self, offers: list[Offer]) -> bool:
        texts = [written for written in (self.names.process, self.names.technology) if not is_blank(written)]
        return bool(offers) and all(
            offer.technology and any(matching(text, [offer.technology]) for text in texts) for offer in offers
        )

    def _by_picks(self, offers: list[Offer], fuel: Fuel | None) -> list[Offer]:
        for pick in self.picks:
            if not (kept := [offer for offer in offers if slug(pick) in offer.labels]):
                self._refuse_unusable("table", pick)
                mend = f"Write one of: {self._listed(offers)}." if offers else ""
                if _DATE.fullmatch(pick):
                    mend = 'A spreadsheet has made a date of it. Write "Table 3-4" rather than 3-4.'
                elif choices := self._choices_among(offers):
                    mend = f"Write one of these in the table column: {first_few(choices)}."
                elif self.chapter.fuels and is_blank(self.names.fuel):
                    mend = f"A table of combustion needs its fuel to be named too. {mend}"
                mend = " ".join([mend, *self._to_borrow(fuel)]).strip()
                self._refuse("table", f'"{pick}" names no table or row that fits the rest of this row.', mend)
            # A label of the table itself is closer than one of the Tier 1 table that fills in for it.
            offers = [offer for offer in kept if slug(pick) in offer.table.labels] or kept
        return offers

    def _to_borrow(self, fuel: Fuel | None) -> list[str]:
        """The mend for a fuel that has no Tier 1 table, if it can borrow one."""
        lacking = fuel and not fuel.table and fuel.id not in self.chapter.unserved
        lenders = lenders_for(self.chapter, self.place.nfr, fuel) if fuel and lacking else []
        return [f"To borrow a table, write one of these in the table column: {first_few(lenders)}."] if lenders else []

    def _choices_among(self, offers: list[Offer]) -> list[str]:
        labels = {label for offer in offers for label in offer.labels}
        return [choice.name.en for pick, choice in self.chapter.choices.items() if pick in labels]

    def _by_unit(self, offers: list[Offer]) -> list[Offer]:
        if (unit := self.unit) is None:
            return offers
        said = set(map(fold, unit_basis(unit.symbol)))
        tests: list[Callable[[Offer], bool]] = [
            lambda offer: offer.process.measure == unit.measure,
            lambda offer: bool(said) and any(said <= set(map(fold, basis.split())) for basis in offer.bases),
            lambda offer: bool(said) and said <= words_of(offer.process),
        ]
        for test in tests:
            offers = list(filter(test, offers)) or offers
        return offers

    def _without_default(self, offers: list[Offer], fuel: Fuel | None) -> tuple[RowNames, tuple[str, ...]]:
        """No Tier 1 table fits, and a Tier 2 table is never taken unasked."""
        processes = {offer.process.id for offer in self._by_unit(offers)}
        excused = self._has_own_factors() or part_of_split(self.names.technology) == TOTAL
        # Fuel that is tagged with a product's process is counted with that product, and needs no table.
        tagged = set(matching(self.names.process, self.chapter.processes.values())) - {self.chapter.main}
        if fuel and (excused or tagged or fuel.id == OTHER_FUELS):
            return self.names, ()
        if not fuel and excused and len(processes) == 1:
            return self.names._replace(process=processes.pop()), ()
        if fuel and (unserved := self.chapter.unserved.get(fuel.id)):
            self._refuse("fuel", f"{self.place.nfr} has no Tier 1 table for {fuel.id}.", quoted(unserved))
        fuels = () if self._counts_other_than_fuel() else self.chapter.fuels.values()
        burnt = [known.id for known in fuels if known.table]
        mends = [f"Name a fuel that has one: {', '.join(burnt)}."] if burnt else []
        mends += self._to_borrow(fuel)
        mends += [f"{'Or write' if mends else 'Write'} one of: {self._listed(offers)}."] if offers else []
        products = [offer for offer in product_offers(self.chapter, self.place.nfr) if fuel and offer.table.tier == 1]
        mends += [f"With no fuel named, a row takes {self._listed(products)}."] if products else []
        subject = fuel.id if fuel else "a row that names no fuel" if burnt else "this row"
        cause = f"{self.place.nfr} has no Tier 1 table for {subject}."
        self._refuse("fuel" if burnt else "table", cause, " ".join([*mends, "Or give factors of your own."]))

    def _settled(self, offer: Offer) -> tuple[RowNames, tuple[str, ...]]:
        picks = {slug(written) for written in self.picks}
        tables = (offer.table, offer.fuel.table if offer.fuel else None)
        rivals = [
            rival for table in tables if table for withheld in table.withheld.values() for rival in withheld.rivals
        ]
        self._refuse_open_tables(offer.table, picks)
        names = self.names
        if offer.technology:
            if part_of_split(names.technology):
                cause = f'Table {offer.table.number} is for one technology, but this row is "{names.technology}".'
                self._refuse("table", cause, "Give the technology a row of its own.")
            tagged = offer.fuel and matching(names.process, self.chapter.processes.values())
            names = names._replace(technology=offer.technology.id, process=names.process if tagged else "")
        if offer.technique and not matching(names.abatement, [offer.technique]):
            names = names._replace(abatement=f"{names.abatement}+{offer.technique.id}")
        # A pick that every rival has, such as the number of their one table, chooses nothing.
        telling = {pick for pick in picks if any(pick in alternative.labels for alternative in rivals)}
        if telling and all(self._same(table, picks, picks - {slug(offer.table.number)}) for table in tables):
            telling -= {slug(offer.table.number)}
        return names if offer.fuel else names._replace(process=offer.process.id), tuple(sorted(telling))

    def _same(self, table: Table | None, first: set[str], other: set[str]) -> bool:
        return table is None or table.narrowed(first).factors == table.narrowed(other).factors

    def _refuse_open_tables(self, table: Table, picks: set[str]) -> None:
        """One pollutant with two values is only held up. Whole tables that rival one another have to be chosen from."""
        narrowed = table.narrowed(picks)
        # Factors that it only keeps from another table make no choice needless.
        decided = any(factor.table in table.number for factor in narrowed.factors.values())
        contested = (unresolved for unresolved in narrowed.withheld.values() if unresolved.rivals)
        for withheld in sorted(contested, key=lambda unresolved: -len(unresolved.rivals)):
            left = withheld.left_by(picks)
            if not decided or len({rival.factor.table for rival in left}) > 1 or not left:
                choices = withheld.reasons[-1].values["choices"]
                told = [
                    f"{choice} ({rival.factor.pollutant} {rival.factor.value:g} {rival.factor.unit.symbol})"
                    for choice, rival in zip(choices, withheld.rivals, strict=True)
                    if rival in left or not left
                ]
                cause = "several tables fit this row." if left else "its choices contradict one another."
                self._refuse("table", cause, f"Write one of these in the table column: {first_few(told)}.")
