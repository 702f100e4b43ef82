"""The factors and efficiencies that are open to a stratum. Which of them it takes is for the tree to say."""

from functools import cached_property

from msgspec.structs import replace

from decide.estimation.category_year import CategoryYear
from decide.estimation.leaves.formula import formula_rate
from decide.estimation.leaves.rates import Rate
from decide.model.catalogue import Chapter, Factor, Process, Table, Technique, Technology
from decide.model.faults import BadValueError, Fault, InputError
from decide.model.pollutants import PAH_TOTAL, PAHS, PARTICLES, POLLUTANTS, SIZE_CLASSES
from decide.model.project import OwnFactor, Stratum
from decide.model.scope import Scope, compare, narrowest, row_scope, stated_scope
from decide.rules.formulas.working import Working

_ALL_SIZES = frozenset((*PARTICLES, *SIZE_CLASSES))


def factor_scope(chapter: Chapter, own: OwnFactor) -> Scope:
    """The activity that one of the compiler's factors speaks of."""
    return stated_scope(chapter, process=own.process, technology=own.technology, abatement=own.abatement, fuel=own.fuel)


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
        self.scope = row_scope(chapter, stratum)
        self._by_formula: dict[str, Rate | None] = {}
        self._own: dict[str, OwnFactor | None] = {}

    def printed(self, table: Table | None, pollutant: str) -> Factor | None:
        """A table's factor, if it is per this stratum's kind of activity."""
        factor = table.factors.get(pollutant) if table else None
        return factor if factor and self._fits(factor) else None

    def _fits(self, factor: Factor) -> bool:
        return bool(factor.unit.share_of) or factor.unit.measure == self.stratum.measure

    def own(self, pollutant: str) -> OwnFactor | None:
        """The narrowest of the compiler's factors that speak of all of this stratum."""
        if pollutant not in self._own:
            self._own[pollutant] = self._narrowest_factor(pollutant) if self.category.factors else None
        return self._own[pollutant]

    def _narrowest_factor(self, pollutant: str) -> OwnFactor | None:
        # Activity that is taken for the default technology takes the factors for that too.
        scope = self.scope
        if self.technology and not scope.technology:
            scope = replace(scope, technology=self.technology.id)
        serving, scopes = [], []
        for row in self.category.factors:
            if row.factor.pollutant != pollutant or not self._fits(row.factor):
                continue
            spoken_of = factor_scope(self.category.chapter, row)
            if compare(scope, spoken_of).is_within:
                serving.append(row)
                # A share for a process and a factor for all fuel both serve the fuel that is tagged with it.
                scopes.append(replace(spoken_of, fuel=spoken_of.fuel[1:]))
        closest = [serving[place] for place in narrowest(scopes)]
        if len(closest) > 1:
            cause = f"this factor and that of row {closest[0].factor.origin.row} fit {self.stratum} equally well."
            mend = "Add a factor that names all of these, or narrow one."
            raise InputError(Fault(closest[1].factor.origin, cause, mend))
        return closest[0] if closest else None

    def techniques(self, name: str) -> list[Technique]:
        """The abatement of this name. While the technology is unknown, that of any of the process's technologies."""
        technologies = [self.technology] if self.technology else self.process.technologies.values()
        return [technology.abatement[name] for technology in technologies if name in technology.abatement]

    def efficiencies(self, name: str) -> dict[str, Factor]:
        """By pollutant or size class. The compiler's own replace the chapter's, and those for particles as a set."""
        efficiencies: dict[str, Factor] = {}
        for technique in self.techniques(name):
            efficiencies |= technique.efficiencies
        # From the widest statement to the narrowest, so that the narrowest stays.
        for process in dict.fromkeys(("", self.process.id, self.stratum.process)):
            own = {}
            for row in self.category.efficiencies:
                if (row.abatement, row.process) == (name, process):
                    own[row.factor.pollutant] = row.factor
            if _ALL_SIZES & own.keys():
                efficiencies = {key: value for key, value in efficiencies.items() if key not in _ALL_SIZES}
            efficiencies |= own
        return efficiencies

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

    def known_abatement(self, pollutant: str) -> str | None:
        """The technique that acts on a pollutant, or on what it is a share of. Blank for none, None if not known."""
        if not self.stratum.abatement:
            return "" if self.stratum.unabated else None
        for name in (pollutant, *self.bases(pollutant)):
            own = self.own(name)
            if name in self.acting:
                return self.acting[name]
            if own and own.abatement:
                return "+".join(own.abatement)
        return ""

    def abated_default(self, pollutant: str) -> Factor | None:
        """The Tier 1 factor, if the chapter states against that the efficiency which acts on the pollutant."""
        name = self.acting.get(pollutant, "")
        if not any(technique.of_tier1 for technique in self.techniques(name)):
            return None
        efficiency = self.efficiencies(name).get(pollutant)
        return self.printed(self.tier1, pollutant) if efficiency and efficiency.table else None

    @cached_property
    def as_large_plant(self) -> Stratum | None:
        """The stratum with the table for large plants on its fuel. A table that the row names itself stays."""
        chapter, stratum = self.category.chapter, self.stratum
        if any(pick in chapter.loans for pick in stratum.picks):
            return stratum
        for pick, loan in chapter.loans.items():
            if loan.nfr == chapter.large_plants and loan.fuel.id == stratum.fuel:
                return replace(stratum, picks=tuple(sorted((*stratum.picks, pick))))
        return None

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
