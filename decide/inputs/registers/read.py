"""Facility reports from public registers. Whatever is left out is counted in an observation."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from attrs import define, evolve, field
from msgspec.structs import replace

from decide.inputs.activity import Facilities
from decide.inputs.cells import shown
from decide.inputs.columns import FACILITY_EMISSIONS, FACILITY_MAP
from decide.inputs.discovery import files_named
from decide.inputs.numbers import plain, year_of, year_or_none
from decide.inputs.reading import Log, Reading, listed
from decide.inputs.registers.facility_map import MapEntry, Plants, entry_for, plant_key, read_map
from decide.inputs.registers.formats import Register, Release, is_register, read_register
from decide.inputs.selectors import Selectors
from decide.model.faults import BadValueError, Fault, InputError, Origin, collecting
from decide.model.files import Files
from decide.model.notation import Notation
from decide.model.pollutants import POLLUTANTS
from decide.model.project import FacilityReport, Observation
from decide.model.settings import Settings
from decide.model.spelling import fold
from decide.model.units import emission_scale


class Reported(NamedTuple):
    """`silences` has, by plant and year, the pollutants that its register takes and that it gives no figure for."""

    reports: tuple[FacilityReport, ...]
    silences: dict[tuple[str, int], frozenset[str]]


def register_files(files: Files, settings: Settings) -> dict[str, int | None]:
    """Those that the settings list, with their years, and one that was simply saved as facility_emissions."""
    named = dict(settings.registers)
    for name in files_named(files, FACILITY_EMISSIONS.name):
        # What is wrong with a file that cannot be read is told by the reader of tables.
        with collecting([]):
            if name not in named and is_register(files.read(name), name):
                named[name] = None
    return named


def read_registers(
    files: Files,
    named: dict[str, int | None],
    mapping: Reading | None,
    own: Sequence[FacilityReport],
    selectors: Selectors,
    facilities: Facilities,
    log: Log,
) -> Reported:
    """The project's own reports, followed by those of the mapped plants."""
    earlier, registers = len(log.faults), []
    for name, year in named.items():
        with collecting(log.faults):
            registers.append(read_register(files.read(name), name, year))
            log.observations.extend(registers[-1].observations)
    if len(log.faults) > earlier or not (named or mapping):
        return Reported(tuple(own), {})
    if not mapping:
        # A map that could not be read has a fault of its own.
        if not any(fold(FACILITY_MAP.name) in fold(str(fault)) for fault in log.faults):
            cause = "a register does not say which category a plant is in."
            mend = "Add facility_map.csv with the columns facility (its id or name in the register) and nfr."
            log.faults.append(Fault(Origin(next(iter(named))), cause, mend))
    elif not named:
        mend = "List its file under `registers:` in inventory.yaml."
        log.faults.append(Fault(mapping.table.sheet.origin, "plants are mapped, but there is no register.", mend))
    else:
        plants = Plants({pair for register in registers for pair in register.names})
        gathering = _Gathering(read_map(mapping, plants, selectors, facilities), log)
        for name, register in zip(named, registers, strict=True):
            gathering.add(Origin(name), register)
        log.faults.extend(_reported_twice(own, gathering.reports.values(), gathering.aliases))
        return Reported((*own, *gathering.reports.values()), gathering.silences(own))
    return Reported(tuple(own), {})


@define
class _Gathering:
    """`aliases` holds all that the registers call each mapped plant."""

    entries: dict[str, list[MapEntry]]
    log: Log
    reports: dict[tuple[object, ...], FacilityReport] = field(factory=dict)
    aliases: dict[str, set[str]] = field(factory=lambda: defaultdict(set))
    _parts: dict[tuple[object, ...], list[tuple[Release, Decimal]]] = field(factory=lambda: defaultdict(list))
    # By plant and year: the pollutants that its registers take, and those that they list for it.
    _taken: dict[tuple[str, int], set[str]] = field(factory=lambda: defaultdict(set))
    _listed: dict[tuple[str, int], set[str]] = field(factory=lambda: defaultdict(set))

    def silences(self, own: Sequence[FacilityReport]) -> dict[tuple[str, int], frozenset[str]]:
        """What the project's own table reports of a plant is no silence, in whichever category."""
        for report in own:
            self._listed[report.facility, report.year].add(report.pollutant)
        return {key: frozenset(taken - self._listed[key]) for key, taken in self._taken.items()}

    def _note_listing(self, release: Release, entries: list[MapEntry], register: Register) -> None:
        """Any release shows that the plant is in the register in that year, even one to water."""
        year = year_or_none(release.year)
        if year is None:
            return
        for entry in entries:
            self._taken[entry.facility, year] |= register.pollutants
            if not release.medium:
                self._listed[entry.facility, year].add(release.pollutant)

    def add(self, file: Origin, register: Register) -> None:
        releases = register.releases
        sectors = Counter(ids for ids, _ in {(release.ids, release.gnfr) for release in releases})
        left_out: dict[str, list[str]] = defaultdict(list)
        for release in releases:
            entries = list(dict.fromkeys(each for key in release.ids for each in self.entries.get(plant_key(key), ())))
            self._note_listing(release, entries, register)
            if release.medium:
                left_out["register-other-media"].append(release.medium)
            elif release.pollutant not in POLLUTANTS:
                left_out["register-other-pollutants"].append(release.pollutant)
            else:
                with collecting(self.log.faults):
                    if entry := entry_for(release, entries, sectors[release.ids] > 1):
                        self._take(release, entry)
                    else:
                        left_out["register-unmapped"].append(next(iter(release.ids), "?"))
        for check, names in left_out.items():
            counts = Counter(names)
            commonest = listed([name for name, _ in counts.most_common()])
            self.log.observe(check, file, releases=len(names), kinds=len(counts), listed=commonest)

    def _take(self, release: Release, entry: MapEntry) -> None:
        pollutant, numbers = release.pollutant, release.numbers
        try:
            year = year_of(release.year)
            numbers.doubtful.clear()
            value = numbers.number_or_key(release.cell) if shown(release.cell) else None
            if value is None or isinstance(value, Notation):
                told: dict[str, object] = {"facility": entry.facility, "file": release.origin.file}
                check = "register-no-quantity"
                self.log.observations.append(Observation(check, entry.nfr, pollutant, year, entry.facility, told))
                return
            scale = emission_scale(release.unit, pollutant)
        except BadValueError as error:
            raise InputError(error.at(release.origin, pollutant)) from error
        for text in numbers.doubtful:
            self.log.observe("decimal-mark-assumed", release.origin, text=text, value=plain(value))
        key = (entry.facility, year, entry.nfr, entry.process, pollutant)
        if self._repeats(release, value, self._parts[key], f"{pollutant} of {entry.facility} in {year}"):
            return
        self._parts[key].append((release, value))
        self.aliases[entry.facility].update(map(plant_key, filter(None, (*release.ids, release.name))))
        total = sum((part for _, part in self._parts[key]), Decimal(0))
        report = self.reports.get(key) or FacilityReport(
            *(release.origin, entry.facility, year, entry.nfr, pollutant, 0.0, "", release.unit, entry.process),
            reference=f"{release.source}, facility {release.ids[0]}",
            notes=release.notes,
        )
        if len(parts := self._parts[key]) > 1:
            report = replace(report, notes=tuple((f"row {each.origin.row}", plain(part)) for each, part in parts))
        self.reports[key] = replace(report, amount=float(total * scale), value=plain(total))

    def _repeats(self, release: Release, value: Decimal, parts: list[tuple[Release, Decimal]], what: str) -> bool:
        """Stacks of different heights add up. A repeated row counts once, and any other second figure is a fault."""
        for other, stated in parts:
            same_table = evolve(other.origin, row=0) == evolve(release.origin, row=0)
            if same_table and other.ids != release.ids:
                mend = f"These are two plants: give each its own name in {FACILITY_MAP.name}."
            elif same_table and other.height != release.height and other.unit == release.unit:
                continue
            elif same_table and (stated, other.unit) == (value, release.unit):
                self.log.observe("register-row-repeated", release.origin, first=other.origin.row)
                return True
            else:
                mend = "Keep one of the two figures."
            raise InputError(Fault(release.origin, f"{what} is also in {other.origin}.", mend))
        return False


def _reported_twice(
    own: Sequence[FacilityReport], registered: Collection[FacilityReport], aliases: dict[str, set[str]]
) -> Iterator[Fault]:
    """The project may know a plant by the name in the map, or by its id or name in the register."""
    typed = {(plant_key(report.facility), report.year, report.pollutant): report for report in own}
    for report in registered:
        for name in sorted({plant_key(report.facility), *aliases[report.facility]}):
            if other := typed.get((name, report.year, report.pollutant)):
                cause = f"{report.pollutant} of {other.facility} in {report.year} is also in {report.origin}."
                mend = f"Remove this row, or leave the pollutant out of the plant's pollutants in {FACILITY_MAP.name}."
                yield Fault(other.origin, cause, mend)
