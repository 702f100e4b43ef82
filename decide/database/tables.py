"""From entries to tables: one factor for each pollutant, or the reason why there is none."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from hashlib import sha256

from attrs import evolve, frozen

from decide.database.entries import FactorSet, numbers_of, table_order
from decide.database.note_keys import ASSUMED, FLAWED
from decide.database.rows import Database, DatabaseRow
from decide.database.slips import find_slips
from decide.model.catalogue import AlternativeFactor, Caveat, Factor, Table, UnresolvedFactor
from decide.model.notation import Notation
from decide.model.pollutants import METALS, POLLUTANTS, SIZE_CLASSES
from decide.model.spelling import slug
from decide.model.text import Message, Text, say
from decide.model.units import FactorUnit
from decide.rules.table_checks import OUTLIER_RATIO, Flaw, table_flaws
from decide.rules.wording import fill_both

# Such a row says that its case does not arise, so it leaves no doubt about the others.
_NO_RIVALS = ("database.not-applicable", "database.left-out")


def flaws_with_rivals(table: Table) -> Iterator[Flaw]:
    """Each rival is checked in the table that choosing it gives."""
    yield from table_flaws(table)
    for rival in (rival for withheld in table.withheld.values() for rival in withheld.rivals):
        chosen = table.narrowed(rival.labels)
        yield from (flaw for flaw in table_flaws(chosen) if rival.factor in flaw.factors)


@frozen(eq=False, slots=False)
class Tabulator:
    """Makes the tables and factors of one database."""

    database: Database
    wording: Mapping[str, Text]

    @cached_property
    def slips(self) -> dict[DatabaseRow, Caveat]:
        """The doubts that a search of the whole export raises."""
        return find_slips(self.database, self.wording)

    def table(self, entries: Sequence[FactorSet], exclusive: bool = False) -> Table:
        """Several entries complete one another, unless they are `exclusive`: then one of them has to be chosen."""
        first = entries[0]
        rows = [row for entry in entries for row in entry.rows]
        by_pollutant: dict[str, list[DatabaseRow]] = defaultdict(list)
        for row in rows:
            by_pollutant[row.pollutant].append(row)
        prints = {row: mark for entry in entries for mark in [_fingerprint(entry.rows)] for row in entry.rows}
        factors, withheld = {}, {row.pollutant: _apart(row) for entry in entries for row in entry.apart}
        for pollutant in sorted(by_pollutant, key=POLLUTANTS.index):
            usable = _distinct(by_pollutant[pollutant])
            unusable = [row for row in by_pollutant[pollutant] if row.reason]
            doubted = any(row.reason and row.reason.key not in _NO_RIVALS for row in unusable)
            withheld.pop(pollutant, None)
            if len(usable) == 1 and not doubted and not exclusive:
                factors[pollutant] = self.factor(usable[0], prints[usable[0]])
            else:
                rivals = (
                    AlternativeFactor(_labels(row), self.factor(row, f"{prints[row]}/{row.origin.row}"))
                    for row in usable
                )
                reasons = _reasons(usable, unusable if doubted or not usable else [], exclusive)
                withheld[pollutant] = UnresolvedFactor(tuple(reasons), tuple(rivals))
        for row in (row for row in rows if row.also_for and row.pollutant in factors):
            for pollutant in (name for name in row.also_for if name not in by_pollutant):
                factors[pollutant] = self._equal_to(factors[row.pollutant], pollutant)
        described = {(row.table, row.fuel, row.abatement, row.region, row.choice): row for row in rows if row.unit}
        labels = dict.fromkeys(label for row in described.values() for label in _labels(row)[:-1])
        labels |= dict.fromkeys(rival.labels[-1] for unresolved in withheld.values() for rival in unresolved.rivals)
        known = self.database.notes.sectors.of(first.nfr)
        table = Table(
            chapter=rows[0].code,
            edition=self.database.edition,
            number=numbers_of(rows, first.owner),
            title=self._title(entries),
            tier=first.tier,
            origin=rows[0].origin,
            factors=factors,
            keys=dict.fromkeys(self._not_applicable(first.nfr, {*factors, *withheld}), Notation.NA),
            withheld=withheld,
            labels=tuple(labels),
            counts=known.counted(first.basis),
        )
        table = self._doubted(table)
        return self._completed(table, self.table([first.rest])) if first.rest else table

    def _completed(self, table: Table, rest: Table) -> Table:
        """The table with the factors of another for the pollutants that it has no row for."""
        values = {"table": table.number, "rest": rest.number, "tier": rest.tier}
        kept = Caveat(fill_both(self.wording["database.rest-from"], values), finding=ASSUMED)
        own = {*table.factors, *table.withheld}
        factors = {
            name: evolve(factor, id=f"{factor.id}/{table.number}", caveats=(*factor.caveats, kept))
            for name, factor in rest.factors.items()
            if name not in own
        }
        withheld = {name: unresolved for name, unresolved in rest.withheld.items() if name not in own}
        return evolve(table, factors=table.factors | factors, withheld=table.withheld | withheld)

    def name(self, entry: FactorSet) -> Text:
        """Our plain name for an entry, or else the database's; blank if it has neither."""
        title = entry.rows[0].title
        return title.name if title else self.database.notes.sectors.translated(entry.name)

    def _title(self, entries: Sequence[FactorSet]) -> Text:
        first, translated = entries[0], self.database.notes.sectors.translated
        parts = [self.name(first), *map(translated, dict.fromkeys(entry.fuel for entry in entries))]
        parts = [part for part in parts if part.en] or [translated(first.basis or first.measure)]
        return Text(", ".join(part.en for part in parts), ", ".join(part.ru for part in parts))

    def _not_applicable(self, nfr: str, valued: set[str]) -> list[str]:
        listed = self.database.notes.sectors.of(nfr).not_applicable - valued
        # A later export may bring a factor for what our list holds not to be emitted.
        return [name for name in POLLUTANTS if name in listed and (nfr, name) not in self.database.valued]

    def _equal_to(self, base: Factor, pollutant: str) -> Factor:
        """As a share, so that it follows a factor of the compiler's own and has the same error."""
        text = fill_both(self.wording["database.equal-fractions"], {"base": base.pollutant})
        return evolve(
            base,
            id=f"{base.id}/{pollutant}",
            twin=f"{base.twin}/{pollutant}",
            pollutant=pollutant,
            value=100.0,
            unit=FactorUnit(f"% of {base.pollutant}", Decimal("0.01"), share_of=base.pollutant),
            lower=100.0,
            upper=100.0,
            reference="",
            basis=None,
            errata=(),
            caveats=(Caveat(text, finding=ASSUMED),),
        )

    def _inferred(self, row: DatabaseRow) -> Iterator[Caveat]:
        for named in (row.title, row.choice):
            if named and named.inferred:
                yield Caveat(fill_both(self.wording["database.inferred"], {"name": named.name}), finding=ASSUMED)

    def efficiencies(self, rows: Sequence[DatabaseRow]) -> dict[str, Factor]:
        """Of one technique. Two values for a pollutant give none, and size classes count only as a whole set."""
        by_pollutant: dict[str, list[DatabaseRow]] = defaultdict(list)
        for row in _distinct(rows):
            by_pollutant[row.pollutant].append(row)
        found = {name: self.factor(same[0], _fingerprint(rows)) for name, same in by_pollutant.items() if not same[1:]}
        if not found.keys() >= set(SIZE_CLASSES):
            found = {name: factor for name, factor in found.items() if name not in SIZE_CLASSES}
        head = rows[0].code, self.database.edition, rows[0].table, Text.plain(""), 2, rows[0].origin
        marks = self._marks(Table(*head, efficiencies={"": found}))
        return {name: _marked(factor, marks) for name, factor in found.items()}

    def factor(self, row: DatabaseRow, mark: str) -> Factor:
        """`mark` tells apart the tables of one number."""
        assert row.unit
        assert row.value is not None
        return Factor(
            *(f"{row.code}/{row.table}/{mark}/{row.pollutant}", row.pollutant, row.value, row.unit),
            row.origin,
            *(row.lower, row.upper),
            *(row.reference, row.code, self.database.edition, row.table),
            basis=self.database.notes.sectors.translated(row.basis) if row.basis else None,
            errata=row.errata,
            caveats=(*row.caveats, *self._inferred(row), *filter(None, [self.slips.get(row)])),
            twin=f"{row.table}/{mark.partition('/')[0]}/{row.pollutant}",
        )

    def against(self, table: Table, shipped: Table) -> Table:
        """A factor about a thousand times from the one that it replaces has most likely lost or gained a prefix."""
        factors = dict(table.factors)
        for name, new in table.factors.items():
            if (old := shipped.factors.get(name)) and old.value and new.value and old.unit.measure == new.unit.measure:
                ratio = new.value * float(new.unit.scale / old.unit.scale) / old.value
                if (times := max(ratio, 1 / ratio)) >= OUTLIER_RATIO:
                    values = {"new": new, "old": old, "times": times}
                    caveat = Caveat(fill_both(self.wording["database.outlier"], values), (name,), "outlier", FLAWED)
                    factors[name] = evolve(new, caveats=(*new.caveats, caveat))
        return evolve(table, factors=factors)

    def _marks(self, table: Table) -> dict[str, dict[str, Caveat]]:
        """By factor and check."""
        marks: dict[str, dict[str, Caveat]] = defaultdict(dict)
        for flaw in (flaw for flaw in flaws_with_rivals(table) if not flaw.caveat):
            text = fill_both(self.wording["database.flaw"], {"check": flaw.check, "cause": flaw.cause})
            # Where the metals add up to too much, a slipped unit may be in any of them.
            metals = [flaw.table.factors.get(name) for name in METALS if flaw.check == "metals-below-tsp"]
            for factor in filter(None, (*flaw.factors, *metals)):
                marks[factor.id].setdefault(flaw.check, Caveat(text, (factor.pollutant,), flaw.check, FLAWED))
        return marks

    def _doubted(self, table: Table) -> Table:
        if not (marks := self._marks(table)):
            return table
        withheld = {
            name: evolve(
                unresolved, rivals=tuple(evolve(each, factor=_marked(each.factor, marks)) for each in unresolved.rivals)
            )
            for name, unresolved in table.withheld.items()
        }
        factors = {name: _marked(factor, marks) for name, factor in table.factors.items()}
        return evolve(table, factors=factors, withheld=withheld)


def _marked(factor: Factor, marks: Mapping[str, dict[str, Caveat]]) -> Factor:
    return evolve(factor, caveats=(*factor.caveats, *marks[factor.id].values())) if factor.id in marks else factor


def sameness(row: DatabaseRow) -> tuple[object, ...]:
    """Rows that agree in this say the same thing twice."""
    return (*_said(row), row.unit and row.unit.symbol)


def _said(row: DatabaseRow) -> tuple[str, ...]:
    return row.table, row.technology, row.fuel, row.abatement, row.region, row.pollutant, repr(row.value), row.basis


def _distinct(rows: Sequence[DatabaseRow]) -> list[DatabaseRow]:
    if len(rows) == 1:
        return [row for row in rows if row.unit]
    first: dict[tuple[object, ...], DatabaseRow] = {}
    for row in rows:
        if row.unit:
            first.setdefault(sameness(row), row)
    return sorted(first.values(), key=lambda row: table_order(row.table))


def _fingerprint(rows: Sequence[DatabaseRow]) -> str:
    """The same for the copies of a table under several categories."""
    lines = sorted(" ".join((*_said(row), row.unit.symbol)) for row in rows if row.unit)
    return sha256("\n".join(lines).encode(errors="replace")).hexdigest()[:12]


def _labels(row: DatabaseRow) -> tuple[str, ...]:
    labels = (row.table, row.fuel, row.abatement, row.region, row.choice and row.choice.name.en)
    return (*(slug(label) for label in labels if label), f"row-{row.origin.row}")


def _apart(row: DatabaseRow) -> UnresolvedFactor:
    unit = f"{row.unit.symbol if row.unit else ''} {row.basis}".strip()
    return UnresolvedFactor((say("database.other-basis", table=row.table, unit=unit),))


def _reasons(usable: list[DatabaseRow], unusable: list[DatabaseRow], exclusive: bool) -> Iterator[Message]:
    for row in unusable:
        if row.reason:
            yield from (say("database.row", file=row.origin.file, row=row.origin.row), row.reason)
    if usable:
        yield say("database.rivals", choices=[_choice(row, usable, exclusive) for row in usable])


def _choice(row: DatabaseRow, rivals: list[DatabaseRow], exclusive: bool) -> str:
    """What to write for one of the rivals: as few of its labels as tell it from the others, else its row."""
    if row.choice and sum(rival.choice == row.choice for rival in rivals) == 1:
        return row.choice.name.en
    described = [
        name for name in ("fuel", "abatement", "region") if len({getattr(rival, name) for rival in rivals}) > 1
    ]
    for names in (described, ["table"], [*described, "table"]) if rivals[1:] or exclusive else ():
        words = [word for name in names if (word := getattr(row, name))]
        fitting = [rival for rival in rivals if {*map(slug, words)} <= set(_labels(rival))]
        if words and fitting == [row]:
            return " + ".join(f"Table {word}" if word == row.table else word for word in words)
    return f"row {row.origin.row}"
