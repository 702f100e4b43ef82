"""The factors and efficiencies that are open to a stratum. Which of them it takes is for the tree to say."""

from functools import cached_property

from decide.estimation.category_year import CategoryYear
from decide.estimation.leaves.formula import formula_rate
from decide.estimation.leaves.rates import Rate
from decide.model.catalogue import Factor, Process, Table, Technique, Technology
from decide.model.faults import BadValueError, Fault, InputError
from decide.model.pollutants import PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS, SIZE_CLASSES
from decide.model.project import OwnFactor, Stratum
from decide.rules.formulas.working import Working
from decide.rules.vocabulary import FACILITY_QUANTITIES

_ALL_SIZES = frozenset((*PARTICLES, *SIZE_CLASSES))


class FactorCandidates:
    """`named` is the technology that the stratum names. `technology` is that, or else the chapter's default."""

    def __init__(self, category: CategoryYear, stratum: Stratum) -> None:
        self.category = category
        self.stratum = stratum
        chapter = category.chapter
        # Fuel takes the fuel tables whatever process it is tagged with.
        self.process: Process = chapter.main if stratum.fuel else chapter.processes[stratum.process]
        tier1 = chapter.fuel_table(stratum.fuel, stratum.picks) if stratum.fuel else self.process.tier1
        self.tier1: Table | None = tier1 and tier1.narrowed(stratum.picks)
        self.named: Technology | None = self.process.technologies.get(stratum.named_technology, self.process.general)
        default = self.process.technologies.get(self.process.default_technology) if category.makeup.apart else None
        self.technology = self.named or default
        general = self.technology.table if self.technology else None
        self.general: Table | None = general and general.narrowed(stratum.picks)
        self._by_formula: dict[str, Rate | None] = {}
        self._own: dict[str, OwnFactor | None] = {}

    def printed(self, table: Table | None, pollutant: str) -> Factor | None:
        """A table's factor, if it is per this stratum's kind of activity."""
        factor = table.factors.get(pollutant) if table else None
        return factor if factor and self._fits(factor) else None

    def _fits(self, factor: Factor) -> bool:
        return bool(factor.unit.share_of) or factor.unit.measure == self.stratum.measure

    def own(self, pollutant: str) -> OwnFactor | None:
        """The compiler's factor that fits most closely. It must be at least as close as every other in all respects."""
        if pollutant not in self._own:
            rows = (row for row in self.category.factors if row.factor.pollutant == pollutant)
            ranked = [
                (closeness, row) for row in rows if self._fits(row.factor) and (closeness := self._closeness(row))
            ]
            self._own[pollutant] = self._closest(ranked) if ranked else None
        return self._own[pollutant]

    def _closest(self, ranked: list[tuple[tuple[int, ...], OwnFactor]]) -> OwnFactor:
        best, chosen = max(ranked, key=lambda pair: pair[0])
        for closeness, row in ranked:
            if row is not chosen and (closeness == best or any(a > b for a, b in zip(closeness, best, strict=True))):
                cause = f"this factor and that of row {chosen.factor.origin.row} fit {self.stratum} equally well."
                raise InputError(
                    Fault(row.factor.origin, cause, "Add a factor that names all of these, or narrow one.")
                )
        return chosen

    def _closeness(self, row: OwnFactor) -> tuple[int, ...]:
        """How much of the stratum a row names. Empty if it does not fit at all."""
        stratum = self.stratum
        technology = stratum.named_technology or (self.technology.id if self.technology else "")
        group = self.category.chapter.fuel(stratum.fuel).group if stratum.fuel else ""
        fits = (
            row.process in (stratum.process, self.process.id)
            and row.technology in ("", technology)
            and row.fuel in ("", group, stratum.fuel)
            and set(row.abatement) <= set(stratum.abatement)
        )
        fuel = bool(row.fuel) + (row.fuel not in ("", group))
        return (len(row.abatement), bool(row.technology), fuel, row.process == stratum.process) if fits else ()

    def techniques(self, name: str) -> list[Technique]:
        """The abatement of this name. While the technology is unknown, that of any of the process's technologies."""
        technologies = [self.technology] if self.technology else self.process.technologies.values()
        return [technology.abatement[name] for technology in technologies if name in technology.abatement]

    def efficiencies(self, name: str) -> dict[str, Factor]:
        """By pollutant or size class. The compiler's own replace the chapter's, and those for particles as a set."""
        found = {key: value for technique in self.techniques(name) for key, value in technique.efficiencies.items()}
        for process in ("", self.stratum.process):
            rows = (row for row in self.category.efficiencies if (row.abatement, row.process) == (name, process))
            own = {row.factor.pollutant: row.factor for row in rows}
            if _ALL_SIZES & own.keys():
                found = {key: value for key, value in found.items() if key not in _ALL_SIZES}
            found |= own
        return found

    def altered_by_table(self, name: str) -> set[str]:
        """The pollutants for which a technique's own table differs from the general one."""
        general = self.general.factors if self.general else {}
        return {
            pollutant
            for technique in self.techniques(name)
            for pollutant, factor in (technique.table.factors.items() if technique.table else ())
            if not factor.repeats(general.get(pollutant))
        }

    def reduced_by_efficiency(self, name: str) -> set[str]:
        """The pollutants that a technique's efficiencies act on. One for any fraction acts on all three."""
        targets = set(self.efficiencies(name))
        return (targets - _ALL_SIZES) | set(PARTICLES) if targets & _ALL_SIZES else targets

    @cached_property
    def acting(self) -> dict[str, str]:
        """The one technique that acts on each pollutant."""
        acting: dict[str, str] = {}
        for name in self.stratum.abatement:
            targets = self.altered_by_table(name) | self.reduced_by_efficiency(name)
            if shared := sorted(targets & acting.keys()):
                raise BadValueError(
                    f"{acting[shared[0]]} and {name} both act on {', '.join(shared)}, so they cannot be joined.",
                    "Split the row between them, or give their joint efficiency under a name of your own.",
                )
            acting |= dict.fromkeys(targets, name)
        return acting

    def abatement_table(self, pollutant: str) -> tuple[str, Table] | None:
        """The technique whose own table values the pollutant, and that table."""
        acting = self.acting.get(pollutant)
        if not self.technology or (acting and pollutant not in self.altered_by_table(acting)):
            return None
        for name in [acting] if acting else self.stratum.abatement:
            for technique in self.techniques(name):
                if technique.table and self.printed(technique.table, pollutant):
                    return name, technique.table
        return None

    @cached_property
    def working(self) -> Working | None:
        """The process's formula with this stratum's measurements."""
        return Working(self.process.formula, self.stratum) if self.process.formula else None

    def by_formula(self, pollutant: str) -> Rate | None:
        """The rate that the formula gives, if it gives this pollutant and the row has what it needs."""
        if pollutant not in self._by_formula:
            has_output = self.working and pollutant in self.working.formula.outputs
            self._by_formula[pollutant] = formula_rate(self.working, pollutant) if self.working and has_output else None
        return self._by_formula[pollutant]

    @cached_property
    def measured(self) -> set[str]:
        """The pollutants that a row's own measurements can bear on: the formula's, and what is derived from them."""
        if self.category.tree.quantities() - set(FACILITY_QUANTITIES):
            # The tree itself tests a column.
            return set(POLLUTANTS)
        names = self.process.measured_pollutants()
        names |= set(PARTICLES) if names & _ALL_SIZES else set()
        while names and (more := {name for name in POLLUTANTS if names.intersection(self.bases(name))} - names):
            names |= more
        return names

    @cached_property
    def in_finer_tables(self) -> set[str]:
        """The pollutants that are valued by the tables which a finer split of this source could reach."""
        return {
            pollutant
            for process in self.category.chapter.processes_of(self.category.nfr).values()
            if process is self.process or process.stage or process.in_tier1 or self.stratum.fuel
            for technology in process.all_technologies()
            if technology.table
            for pollutant in technology.table.factors
        }

    def tier1_share(self, pollutant: str) -> Factor | None:
        """The share, such as black carbon's, that a stage has only from the main process's Tier 1 table."""
        if not self.process.stage or self.printed(self.general, pollutant):
            return None
        factor = self.printed(self.category.chapter.main.tier1, pollutant)
        return factor if factor and factor.unit.share_of else None

    def left_to_fuel(self, pollutant: str) -> bool:
        """Whether a boiler or engine has the pollutant only from its fuel's Tier 1 table."""
        if not (self.stratum.fuel and self.general and self.tier1):
            return False
        names = {PAH_TOTAL, *PAHS} if pollutant == PAH_TOTAL else {pollutant}
        own, of_fuel = (names & {*table.factors, *table.withheld} for table in (self.general, self.tier1))
        return bool(of_fuel and not own)

    def offered(self, pollutant: str) -> list[Factor]:
        """Every factor that the compiler or the stratum's own tables have for a pollutant."""
        own, abated = self.own(pollutant), self.abatement_table(pollutant)
        plain = self.tier1 if not self.general or self.left_to_fuel(pollutant) else self.general
        found = (own and own.factor, abated and self.printed(abated[1], pollutant), self.printed(plain, pollutant))
        return [factor for factor in found if factor]

    def bases(self, pollutant: str) -> tuple[str, ...]:
        """The pollutants that this one may be a share or the sum of."""
        if pollutant == PAH_TOTAL:
            return PAHS
        return tuple(dict.fromkeys(filter(None, (factor.unit.share_of for factor in self.offered(pollutant)))))
