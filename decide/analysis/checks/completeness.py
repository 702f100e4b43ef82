"""Notation keys that do not hold: NE beside a factor, IE with nowhere to be, and emissions without activity."""

from collections.abc import Iterator
from functools import cache, lru_cache, partial

from decide.analysis.checks.defaults import plain_table
from decide.analysis.checks.view import CheckedSeries, Made, Results, View
from decide.model.catalogue import Chapter, Process, Table
from decide.model.nfr import CATEGORIES
from decide.model.notation import Notation
from decide.model.pollutants import GRAMS_PER_UNIT, PARTICLES, POLLUTANTS
from decide.model.project import Observation

_DENIALS = (Notation.NE, Notation.NA, Notation.NO)


def _active(view: View, nfr: str, year: int) -> list[CheckedSeries]:
    return [line for line in view.activity.get(nfr, ()) if line.values.get(year, 0.0) > 0]


def _table(line: CheckedSeries) -> Table | None:
    return line.fuel.table if line.fuel else plain_table(line.process) if line.process else None


def _processes(lines: list[CheckedSeries]) -> tuple[Process, ...]:
    return tuple(line.process for line in lines if line.process)


@lru_cache(maxsize=4096)
def _sent_to(processes: tuple[Process, ...], pollutant: str) -> list[str]:
    """The categories, or the other processes, that a chapter leaves a pollutant to."""
    referrals = (referral for process in processes for referral in process.referrals)
    return list(
        dict.fromkeys(
            referral.nfr or referral.process
            for referral in referrals
            if pollutant in (referral.pollutants or POLLUTANTS)
        )
    )


def _keyed(view: View, *keys: Notation) -> Iterator[tuple[str, str, int, Notation]]:
    """In the categories that have a chapter. What a whole submission has no number for is told once, elsewhere."""
    for (nfr, pollutant), cells in view.cells.items():
        for year, cell in cells.items() if nfr in view.rules.chapters else ():
            if (
                isinstance(cell, Notation)
                and cell in keys
                and (view.totals.get((year, pollutant)) or not view.submitted)
            ):
                yield nfr, pollutant, year, cell


def keys_beside_factors(view: View) -> Results:
    """In a run, NA and NO come from the tables or the activity, so only a submission's are doubted."""
    chapters, active = view.rules.chapters, cache(partial(_active, view))
    if any(nfr in chapters for nfr in view.categories):
        yield Made("ne-with-factor")
    for nfr, pollutant, year, key in _keyed(view, *(_DENIALS if view.submitted else _DENIALS[:1])):
        lines = active(nfr, year)
        tables = [(table, line.values[year]) for line in lines if (table := _table(line))]
        if not tables and key is Notation.NE and not any(line.process or line.fuel for line in lines):
            tables = [(table, 0.0) for table in _tier1_tables(chapters[nfr])]
        found = [
            (factor, amount) for table, amount in tables if (factor := table.factors.get(pollutant)) and factor.value
        ]
        if found and not CATEGORIES.keys() & _sent_to(_processes(lines), pollutant):
            grams = sum(default.size * amount for default, amount in found if default.unit.measure)
            values: dict[str, object] = {"key": key.value, "chapter": chapters[nfr].id}
            values["tables"] = sorted({default.table for default, _ in found})
            stake = grams / float(GRAMS_PER_UNIT[pollutant])
            yield Observation("ne-with-factor", nfr, pollutant, year, key, values, stake or None)


@lru_cache(maxsize=256)
def _tier1_tables(chapter: Chapter) -> list[Table]:
    return list(dict.fromkeys(filter(None, (chapter.main.tier1, *(fuel.table for fuel in chapter.fuels.values())))))


def homeless(view: View) -> Results:
    """What is IE, or what a chapter leaves to a category that has no numbers at all."""
    processes = cache(lambda nfr, year: _processes(_active(view, nfr, year)))
    for nfr, pollutant, year, key in _keyed(view, Notation.IE, Notation.NE):
        if key is Notation.IE:
            expected = _could_hold(view.rules.chapters[nfr], pollutant) or _sent_to(
                (view.rules.chapters[nfr].main,), pollutant
            )
            homes = _homes(view, nfr, pollutant) if expected else []
            lost = not _is_held(view, homes, pollutant, year, {nfr})
        else:
            sent = _sent_to(processes(nfr, year), pollutant)
            homes = [
                home for home in sent if home in CATEGORIES and _could_hold(view.rules.chapters.get(home), pollutant)
            ]
            lost = all(view.cell(home, name, year) in (None, *_DENIALS) for home in homes for name in POLLUTANTS)
        if homes:
            yield Made("ie-without-home")
        if homes and lost:
            values: dict[str, object] = {"key": key.value, "homes": homes}
            yield Observation("ie-without-home", nfr, pollutant, year, key, values)


@lru_cache(maxsize=4096)
def _could_hold(chapter: Chapter | None, pollutant: str) -> bool:
    """Of a process that has no chapter here, only dust can be taken for granted."""
    return any(pollutant in table.factors for table in chapter.tables.values()) if chapter else pollutant in PARTICLES


def _homes(view: View, nfr: str, pollutant: str) -> list[str]:
    """Where the chapter sends the pollutant; failing that, the categories of the same sector and the partners."""
    chapter = view.rules.chapters.get(nfr)
    partners = []
    if chapter:
        sent = [home for home in _sent_to(tuple(chapter.processes_of(nfr).values()), pollutant) if home in CATEGORIES]
        if sent and not chapter.fuels:
            return sent
        partners = [*sent, *(overlap.nfr for overlap in chapter.checks.overlaps)]
    partners += [
        code for code, other in view.rules.chapters.items() if nfr in (overlap.nfr for overlap in other.checks.overlaps)
    ]
    # Where a chapter has several categories they are the sector; otherwise the start of the code tells it.
    if chapter and len(chapter.categories) > 1:
        sector = list(chapter.categories)
    else:
        sector = [code for code, category in CATEGORIES.items() if category.in_total and code[:2] == nfr[:2]]
    return [code for code in dict.fromkeys((*partners, *sector)) if code != nfr]


def _is_held(view: View, homes: list[str], pollutant: str, year: int, passed: set[str]) -> bool:
    """A home that is itself IE may have passed the emissions on."""
    for home in homes:
        if home not in passed:
            passed.add(home)
            cell = view.cell(home, pollutant, year)
            if cell is Notation.C or (isinstance(cell, float) and cell > 0):
                return True
            if cell is Notation.IE and _is_held(view, _homes(view, home, pollutant), pollutant, year, passed):
                return True
    return False


def without_activity(view: View) -> Results:
    """Emissions in a year whose activity is zero or a key."""
    if view.cells:
        yield Made("emissions-without-activity")
    for (nfr, year), stated in view.unfounded.items():
        cells = (view.cells.get((nfr, pollutant), {}).get(year) for pollutant in POLLUTANTS)
        if any(isinstance(cell, float) and cell > 0 for cell in cells):
            yield Observation("emissions-without-activity", nfr, "", year, stated, {"stated": stated})
