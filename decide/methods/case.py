"""The factors and efficiencies that are open to one kind of source, for one pollutant."""

from functools import cached_property

from decide.methods.setting import Setting
from decide.model.catalogue import Equation, Factor, Process, Table, Technique, Technology
from decide.model.faults import BadValueError, Fault, InputError
from decide.model.pollutants import PAH_TOTAL, PAHS, PARTICLES, SIZE_CLASSES
from decide.model.project import OwnFactor, Stratum

_ALL_SIZES = frozenset((*PARTICLES, *SIZE_CLASSES))


class Options:
    """What the chapter and the compiler offer for a stratum, whatever the pollutant."""

    def __init__(self, setting: Setting, stratum: Stratum) -> None:
        self.setting = setting
        self.stratum = stratum
        chapter = setting.chapter
        # Fuel takes the fuel tables whatever process it is tagged with.
        self.process: Process = chapter.main if stratum.fuel else chapter.processes[stratum.process]
        tier1 = chapter.fuel(stratum.fuel).table if stratum.fuel else self.process.tier1
        self.tier1: Table | None = tier1 and tier1.narrowed(stratum.picks)
        self.named: Technology | None = self.process.technologies.get(stratum.named_technology, self.process.general)
        default = self.process.technologies.get(self.process.default_technology) if setting.layout.apart else None
        self.technology = self.named or default
        general = self.technology.table if self.technology else None
        self.general: Table | None = general and general.narrowed(stratum.picks)

    def techniques(self, name: str) -> list[Technique]:
        """While the technology is unknown, abatement of that name in any of the process's technologies."""
        technologies = [self.technology] if self.technology else self.process.technologies.values()
        return [technology.abatement[name] for technology in technologies if name in technology.abatement]

    def efficiencies(self, name: str) -> dict[str, Factor]:
        """By pollutant or size class. The compiler's own replace the chapter's, and those for particles as a set."""
        found = {key: value for technique in self.techniques(name) for key, value in technique.efficiencies.items()}
        for process in ("", self.stratum.process):
            rows = (row for row in self.setting.efficiencies if (row.abatement, row.process) == (name, process))
            own = {row.factor.pollutant: row.factor for row in rows}
            if _ALL_SIZES & own.keys():
                found = {key: value for key, value in found.items() if key not in _ALL_SIZES}
            found |= own
        return found

    def altered_by_table(self, name: str) -> set[str]:
        """Abatement tables repeat the general table for the pollutants they do not act on."""
        general = self.general.factors if self.general else {}
        return {
            pollutant
            for technique in self.techniques(name)
            for pollutant, factor in (technique.table.factors.items() if technique.table else ())
            if pollutant not in general or _grams(general[pollutant]) != _grams(factor)
        }

    def reduced_by_efficiency(self, name: str) -> set[str]:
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


class Case:
    """Options narrowed to one pollutant."""

    def __init__(self, options: Options, pollutant: str) -> None:
        self.options = options
        self.setting = options.setting
        self.stratum = options.stratum
        self.pollutant = pollutant

    def of(self, pollutant: str) -> "Case":
        return self if pollutant == self.pollutant else Case(self.options, pollutant)

    def factor_in(self, table: Table | None) -> Factor | None:
        factor = table.factors.get(self.pollutant) if table else None
        return factor if factor and self._fits(factor) else None

    def _fits(self, factor: Factor) -> bool:
        return bool(factor.unit.share_of) or factor.unit.measure == self.stratum.measure

    @cached_property
    def own(self) -> OwnFactor | None:
        """The compiler's factor that fits most closely. It must be at least as close as every other in all respects."""
        ranked = [
            (closeness, row)
            for row in self.setting.factors
            if row.factor.pollutant == self.pollutant and self._fits(row.factor) and (closeness := self._closeness(row))
        ]
        if not ranked:
            return None
        best, chosen = max(ranked, key=lambda pair: pair[0])
        for closeness, row in ranked:
            if row is not chosen and (closeness == best or any(a > b for a, b in zip(closeness, best, strict=True))):
                cause = f"this factor and that of row {chosen.factor.origin.row} fit {self.stratum} equally well."
                raise InputError(
                    Fault(row.factor.origin, cause, "Add a factor that names all of these, or narrow one.")
                )
        return chosen

    def _closeness(self, row: OwnFactor) -> tuple[int, ...]:
        """Empty if the row does not fit at all."""
        stratum, options = self.stratum, self.options
        technology = stratum.named_technology or (options.technology.id if options.technology else "")
        group = self.setting.chapter.fuel(stratum.fuel).group if stratum.fuel else ""
        fits = (
            row.process in (stratum.process, options.process.id)
            and row.technology in ("", technology)
            and row.fuel in ("", group, stratum.fuel)
            and set(row.abatement) <= set(stratum.abatement)
        )
        fuel = bool(row.fuel) + (row.fuel not in ("", group))
        return (len(row.abatement), bool(row.technology), fuel, row.process == stratum.process) if fits else ()

    @property
    def technique(self) -> str:
        """The abatement that acts on this pollutant, if any."""
        return self.options.acting.get(self.pollutant, "")

    @cached_property
    def abatement_table(self) -> tuple[str, Table] | None:
        if not self.options.technology:
            return None
        if self.technique and self.pollutant not in self.options.altered_by_table(self.technique):
            return None
        for name in [self.technique] if self.technique else self.stratum.abatement:
            for technique in self.options.techniques(name):
                if technique.table and self.factor_in(technique.table):
                    return name, technique.table
        return None

    @property
    def has_efficiency(self) -> bool:
        included = self.own.abatement if self.own else ()
        name = self.technique
        return bool(name) and name not in included and self.pollutant in self.options.reduced_by_efficiency(name)

    @property
    def equation(self) -> Equation | None:
        equation = self.options.process.equation
        return equation if equation and self.pollutant in equation.multipliers else None

    @property
    def missing_inputs(self) -> list[str]:
        return self.equation.missing(dict(self.stratum.inputs)) if self.equation else []

    @property
    def tier1_share(self) -> Factor | None:
        """A stage keeps a share, such as black carbon's, that only the main process's Tier 1 table gives."""
        if not self.options.process.stage or self.own or self.factor_in(self.options.general):
            return None
        factor = self.factor_in(self.setting.chapter.main.tier1)
        return factor if factor and factor.unit.share_of else None

    @property
    def left_to_fuel(self) -> bool:
        """A boiler or engine still emits what only its fuel's Tier 1 table has a row for."""
        options = self.options
        if not (self.stratum.fuel and options.general and options.tier1):
            return False
        names = {PAH_TOTAL, *PAHS} if self.pollutant == PAH_TOTAL else {self.pollutant}
        own, of_fuel = (names & {*table.factors, *table.withheld} for table in (options.general, options.tier1))
        return bool(of_fuel and not own)

    @property
    def first_choice(self) -> Factor | None:
        """In the order of preference: the compiler's, the abatement's table, the technology's, Tier 1."""
        if self.own:
            return self.own.factor
        table = self.abatement_table[1] if self.abatement_table else self.options.general or self.options.tier1
        return self.factor_in(self.options.tier1 if self.left_to_fuel else table) or self.tier1_share


def _grams(factor: Factor) -> float:
    return float(f"{factor.value * float(factor.unit.scale):.12g}")
