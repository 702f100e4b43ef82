"""Counting a statistic once: the compiler's own rows come first, and then the files in the order of their list."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from attrs import asdict, define, field

from decide.inputs.statistics.placing import Portion
from decide.inputs.statistics.vocabulary import Term, Vocabulary
from decide.model.project import TOTAL, ActivityRow, Observation, Stratum
from decide.model.rules import Rules
from decide.model.scope import Relation, Scope, compare, fuel_scope, row_scope
from decide.model.statistics import Outcome
from decide.model.text import say
from decide.model.units import base_unit
from decide.rules.vocabulary import PLANT_SIZE

OWN_ROWS_DIFFER = "statistics-own-rows-differ"


def yield_to_earlier_files(portions: Iterable[Portion], rules: Rules) -> Iterator[Observation]:
    """Sets aside what an earlier file has given already, and tells where two files may hold the same."""
    claims: dict[int, dict[Term, list[Portion]]] = defaultdict(lambda: defaultdict(list))
    # By year and category: the first portion of each file that has a scope.
    placed: dict[tuple[int, str], dict[tuple[str, Scope], Portion]] = defaultdict(dict)
    told: set[tuple[str, str, str, int]] = set()
    for portion in portions:
        statistic, year = portion.statistic, portion.statistic.cell.year
        if portion.outcome not in (Outcome.PLACED, Outcome.OPEN):
            continue
        if earlier := _claim_on(portion, claims[year]):
            portion.outcome = Outcome.REPLACED
            portion.reason = say("statistics.replaced.file", file=earlier.statistic.file)
            if portion.amount:
                told.add(("statistics-given-twice", earlier.statistic.file, statistic.file, year))
        elif portion.outcome == Outcome.PLACED and portion.amount and (stratum := _stratum(portion)):
            if statistic.flow and statistic.is_known:
                claims[year][statistic.flow].append(portion)
            scope, beside = row_scope(rules.chapters[stratum.nfr], stratum), placed[year, stratum.nfr]
            if first := _may_be_the_same(portion, scope, beside):
                values = {"first": first, "second": statistic.file, "source": str(stratum)}
                yield Observation("statistics-may-overlap", stratum.nfr, "", year, str(values), dict(values))
            beside.setdefault((statistic.file, scope), portion)
    for check, first_file, second_file, year in sorted(told):
        files: dict[str, object] = {"first": first_file, "second": second_file}
        yield Observation(check, year=year, subject=str(files), values=files)


def _may_be_the_same(portion: Portion, scope: Scope, beside: dict[tuple[str, Scope], Portion]) -> str:
    """Another file that has the same activity, where the names of the two statistics cannot tell them apart."""
    for (file, other_scope), other in beside.items():
        are_known = portion.statistic.is_known and other.statistic.is_known
        if file != portion.statistic.file and not are_known and compare(scope, other_scope).overlaps:
            return file
    return ""


def _claim_on(portion: Portion, claims: dict[Term, list[Portion]]) -> Portion | None:
    """A portion of another file that is this one, a part of it, or a sum that holds it."""
    file, flow, product = portion.statistic.file, portion.statistic.flow, portion.statistic.product
    if not flow or not product:
        return None
    for other_flow, others in claims.items():
        if others[0].statistic.file != file and (flow.holds(other_flow) or other_flow.holds(flow)):
            for other in others:
                theirs = other.statistic.product
                if other.statistic.file != file and theirs and (product.holds(theirs) or theirs.holds(product)):
                    return other
    return None


def _stratum(portion: Portion) -> Stratum | None:
    return portion.resolved.row.stratum if portion.resolved and portion.resolved.row else None


def _is_part(row: ActivityRow, process: str) -> bool:
    """Whether a row describes some of a source: by its technology, abatement or size, or by tagging its fuel."""
    stratum = row.stratum
    tagged = bool(stratum.fuel) and stratum.process != process
    is_sized = PLANT_SIZE in dict(stratum.inputs)
    return stratum.technology != TOTAL and bool(stratum.technology or stratum.abatement or tagged or is_sized)


@define
class OwnRows:
    """The rows of `activity`, which take the place of a statistic or split it."""

    rules: Rules
    known: Vocabulary
    observations: list[Observation] = field(factory=list)
    _rows: dict[tuple[int, str], list[ActivityRow]] = field(factory=lambda: defaultdict(list))

    def add(self, rows: Iterable[ActivityRow]) -> None:
        for row in rows:
            self._rows[row.year, row.stratum.nfr].append(row)

    def has_named_technology(self, year: int, stratum: Stratum) -> bool:
        """Whether a row beside this stratum names a technology, so that this one must say that it is the others."""
        beside = (row.stratum for row in self._rows.get((year, stratum.nfr), ()))
        return any(own.named_technology for own in beside if (own.process, own.fuel) == (stratum.process, stratum.fuel))

    def take_out_of(self, portions: Sequence[Portion]) -> None:
        """Lowers `kept` of each portion that own rows speak of, and notes how the two compare."""
        by_category: dict[tuple[int, str], list[Portion]] = defaultdict(list)
        for portion in portions:
            if portion.outcome in (Outcome.PLACED, Outcome.OPEN) and portion.target.nfr:
                by_category[portion.statistic.cell.year, portion.target.nfr].append(portion)
        for key, found in by_category.items():
            if key in self._rows:
                self._in_category(self._rows[key], found)
        unsplit: dict[tuple[int, str, tuple[str, ...], tuple[str, ...]], list[Portion]] = defaultdict(list)
        for portion in portions:
            if portion.outcome == Outcome.OPEN and portion.choices and (product := portion.statistic.product):
                categories = tuple(dict.fromkeys(choice["nfr"] for choice in portion.choices))
                cell = portion.statistic.cell
                unsplit[cell.year, cell.flow, categories, product.fuels[-1:]].append(portion)
        for (year, _, categories, fuels), found in unsplit.items():
            self._unsplit(year, categories, fuels, found)

    def _in_category(self, rows: list[ActivityRow], portions: list[Portion]) -> None:
        nfr = rows[0].stratum.nfr
        if whole := [row for row in rows if self._speaks_of_all(row)]:
            # Fuel that the map tags with the rows' own process is meant to stand beside them.
            processes = {row.stratum.process for row in whole if not row.notation}
            others = [portion for portion in portions if portion.target.columns.get("process") not in processes]
            self._replace(others, whole, compared=not processes)
            return
        sources: dict[str, list[ActivityRow]] = defaultdict(list)
        for row in rows:
            sources[row.stratum.fuel or row.stratum.process].append(row)
        # A fuel is taken out before its group, which then speaks of what is left.
        names = [(portion, self._names(portion)) for portion in portions]
        for name in sorted(sources, key=lambda name: sum(self._holds(nfr, name, other) for other in sources)):
            own = sources[name]
            same = [portion for portion, theirs in names if any(self._holds(nfr, name, other) for other in theirs)]
            wider = [portion for portion, theirs in names if any(self._holds(nfr, other, name) for other in theirs)]
            if not same and wider:
                self._subtract(wider, own)
            elif same and any(not _is_part(row, self._main(nfr)) for row in own):
                self._replace([portion for portion in same if portion.kept], own, compared=True)
            elif same:
                self._subtract(same, own)
            elif any(row.amount for row in own) and any(self._is_alike(portion, own[0]) for portion in portions):
                self._observe("statistics-own-rows-added", own)

    def _speaks_of_all(self, row: ActivityRow) -> bool:
        """A key for a whole category that burns fuel does, and so do distances or flights where fuel is sold."""
        stratum, chapter = row.stratum, self.rules.chapters[row.stratum.nfr]
        if stratum.fuel or not chapter.fuels:
            return False
        if row.notation:
            return stratum.process == chapter.main.id and not stratum.named_technology
        return stratum.nfr in self.known.replaced_whole

    def _main(self, nfr: str) -> str:
        return self.rules.chapters[nfr].main.id

    def _holds(self, nfr: str, wide: str, narrow: str) -> bool:
        """Whether a fuel or process is another, or has it inside. A project's own mapping may add to the tree."""
        chapter = self.rules.chapters[nfr]
        is_inside = compare(fuel_scope(chapter, narrow), fuel_scope(chapter, wide)).is_within
        return is_inside or narrow in self.known.spans.get(wide, ())

    @staticmethod
    def _names(portion: Portion) -> set[str]:
        """Its fuel, as published and as estimated, or else its process."""
        stratum = _stratum(portion)
        fuels = {portion.resolved.fuel if portion.resolved else "", stratum.fuel if stratum else ""} - {""}
        return fuels or ({stratum.process} if stratum else set())

    @staticmethod
    def _is_alike(portion: Portion, row: ActivityRow) -> bool:
        """Fuel beside a product is no second count: the tree takes each pollutant from one of them."""
        stratum = _stratum(portion)
        return bool(stratum and portion.kept and bool(stratum.fuel) == bool(row.stratum.fuel))

    def _unsplit(self, year: int, categories: tuple[str, ...], fuels: tuple[str, ...], portions: list[Portion]) -> None:
        """A statistic that waits for its shares needs none once the compiler's rows give its categories."""
        rows = [row for nfr in categories for row in self._rows.get((year, nfr), ())]
        own = []
        for row in rows:
            is_of_fuel = any(self._holds(row.stratum.nfr, row.stratum.fuel, fuel) for fuel in fuels)
            if not fuels or is_of_fuel or self._speaks_of_all(row):
                own.append(row)
        if not any(row.amount for row in own):
            return
        published = [self._in_measure(portion, own[0].stratum.measure) for portion in portions]
        if None not in published and len({row.stratum.measure for row in own}) == 1:
            self._compare(own, sum(filter(None, published), Decimal(0)))
        elif not {row.stratum.nfr for row in rows} >= (self.known.replaced_whole & set(categories) or set(categories)):
            return
        self._replace(portions, own, compared=False)

    @staticmethod
    def _in_measure(portion: Portion, measure: str) -> Decimal | None:
        unit, product = portion.statistic.cell.unit, portion.statistic.product
        amount = portion.amount * unit.scale * (portion.net_to_gross or 1)
        if unit.measure == measure:
            return amount
        ncv = product.ncv if product else None
        return amount / ncv if ncv and (unit.measure, measure) == ("energy", "mass") else None

    def _replace(self, portions: list[Portion], own: list[ActivityRow], *, compared: bool) -> None:
        if compared and (published := _published(portions)):
            self._compare(own, published)
        for portion in portions:
            portion.kept, portion.outcome = Decimal(0), Outcome.REPLACED
            portion.reason = say("statistics.replaced.own", place=asdict(own[0].origin.text))

    def _subtract(self, portions: list[Portion], own: list[ActivityRow]) -> None:
        placed = [portion for portion in portions if portion.outcome == Outcome.PLACED]
        published, parts = _published(placed), _amount(own)
        if not published or not parts:
            return
        if parts > published:
            self._compare(own, published)
        # Each row is taken from the portions that agree with it, and only then from the others.
        by_places: dict[tuple[int, ...], list[ActivityRow]] = defaultdict(list)
        has_total = any(row.stratum.technology == TOTAL for row in own)
        for row in own:
            places = (place for place, portion in enumerate(placed) if has_total or self._agree(row, portion))
            by_places[tuple(places)].append(row)
        lacking = Decimal(0)
        for chosen in sorted(by_places, key=len):
            rows = by_places[chosen]
            lacking += _take([placed[place] for place in chosen], _amount(rows), rows[0])
        _take(placed, lacking, own[0])

    def _agree(self, row: ActivityRow, portion: Portion) -> bool:
        chapter, stratum = self.rules.chapters[row.stratum.nfr], _stratum(portion)
        if stratum is None:
            return False
        apart = compare(row_scope(chapter, row.stratum), row_scope(chapter, stratum)).dimensions(Relation.APART)
        # The portions have been chosen by their fuel as published, which may not be the one that they are estimated as.
        return set(apart) <= {"fuel"}

    def _compare(self, own: list[ActivityRow], published: Decimal) -> None:
        stated, limit = _amount(own), self.rules.checks[OWN_ROWS_DIFFER].limit("difference")
        differs = abs(stated - published) > Decimal(str(limit)) * published
        unit = base_unit(own[0].stratum.measure)
        check = OWN_ROWS_DIFFER if differs else "statistics-own-rows"
        self._observe(check, own, own_amount=float(stated), published=float(published), unit=unit)

    def _observe(self, check: str, own: list[ActivityRow], **values: object) -> None:
        stratum = own[0].stratum
        source = stratum.fuel or stratum.process
        values |= {"rows": own[0].origin.text, "source": source}
        self.observations.append(Observation(check, stratum.nfr, "", own[0].year, source, values))


def _take(portions: list[Portion], amount: Decimal, row: ActivityRow) -> Decimal:
    """Lower some portions in proportion, by an amount in all. Gives what they were too small for."""
    published = _published(portions)
    if not published or not amount:
        return amount
    for portion in portions:
        portion.kept *= max(1 - amount / published, Decimal(0))
        portion.reason = say("statistics.replaced.own", place=asdict(row.origin.text))
        portion.outcome = Outcome.PLACED if portion.kept else Outcome.REPLACED
    return max(amount - published, Decimal(0))


def _published(portions: list[Portion]) -> Decimal:
    """What is left of those that are placed, in the base unit of their stratum."""
    placed = (portion for portion in portions if portion.outcome == Outcome.PLACED)
    return sum((portion.activity * portion.kept for portion in placed), Decimal(0))


def _amount(rows: list[ActivityRow]) -> Decimal:
    """A total stands for the rows of its category that it includes."""
    totals = {row.stratum.nfr for row in rows if row.stratum.technology == TOTAL}
    counted = (row for row in rows if row.stratum.technology == TOTAL or row.stratum.nfr not in totals)
    return sum(filter(None, (row.amount for row in counted)), Decimal(0))
