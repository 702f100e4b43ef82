"""Running generated inventories against the laws, and cutting one that fails down to what it takes to fail."""

from collections.abc import Callable, Collection, Iterator, Mapping
from tempfile import TemporaryDirectory
from typing import NamedTuple

from attrs import evolve
from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.configuration import set_hypothesis_home_dir
from hypothesis.strategies import SearchStrategy

from decide.database.load import project_rules
from decide.files import Stored
from decide.model.catalogue import Chapter
from decide.model.faults import InputError, Origin
from decide.model.rules import Rules
from decide.proof.generating import inventories
from decide.proof.inventory import Inventory
from decide.proof.laws import LAWS
from decide.proof.trial import Trial
from decide.rules.load import read_rules
from decide.rules.proving.results import Remark

RUNS = "runs"
_RUNS = "Every inventory is either computed or refused for a fault of its own"
# Some inventories are rightly refused, such as those that join two techniques for one pollutant.
_SPARE = 5
# Hypothesis follows each new example with close variants of it. Drawing is cheap and running is not, so skip most.
_STRIDE = 5


class Database(NamedTuple):
    """A file of the factor database."""

    name: str
    content: bytes


def try_inventories(
    files: Mapping[str, bytes], count: int, progress: Callable[[str], None], database: Database | None = None
) -> tuple[list[Remark], int]:
    """Up to `count` for each chapter, and for the database. Gives each law's first failure, and how many ran."""
    rules = read_rules(files)
    spare = count + count // 8 + _SPARE
    failures: list[Remark] = []
    total = 0
    for chapter in rules.distinct_chapters():
        broken, done = _try(
            generate(rules, chapter, spare), count, files, chapter.origin, progress, f"chapter {chapter.id}"
        )
        if not done:
            broken.append(Remark(RUNS, chapter.origin, "every inventory for this chapter was refused."))
        failures += broken
        total += done
    if database:
        # Many of these are refused, since their rows would have to choose among tables.
        drawn = generate_with_database(files, database, spare * 3)
        broken, done = _try(drawn, count, files, Origin(database.name), progress, database.name)
        failures += broken
        total += done
    return failures, total


def _try(
    drawn: list[Inventory],
    count: int,
    files: Mapping[str, bytes],
    origin: Origin,
    progress: Callable[[str], None],
    name: str,
) -> tuple[list[Remark], int]:
    failures: dict[str, Remark] = {}
    done = 0
    for inventory in drawn:
        progress(f"Inventory {done + 1} of {count} for {name}")
        broken = broken_laws(inventory, files)
        if broken is None:
            continue
        for law, breach in broken.items():
            if law not in failures:
                failures[law] = _smallest_failure(law, breach, inventory, origin, files)
        done += 1
        if done == count:
            break
    return list(failures.values()), done


def generate(rules: Rules, chapter: Chapter, count: int, start: int = 0) -> list[Inventory]:
    """Inventories of a chapter. They are the same for the same rules and `start`."""
    others = [nfr for nfr, serving in rules.chapters.items() if serving.processes_of(nfr)]
    return _drawn(inventories([nfr for nfr in others if rules.chapters[nfr] is chapter], others, rules), count, start)


def generate_with_database(
    files: Mapping[str, bytes], database: Database, count: int, start: int = 0
) -> list[Inventory]:
    """The same for the chapters that a factor database adds."""
    empty = Inventory({}, {"factor_database": database.name}, database.content)
    own, rules = read_rules(files), project_rules(Stored(empty.files()), files)
    others = [nfr for nfr, chapter in own.chapters.items() if chapter.processes_of(nfr)]
    added = [nfr for nfr, chapter in rules.chapters.items() if nfr not in own.chapters and chapter.processes_of(nfr)]
    drawn = _drawn(inventories(added, others, rules), count, start) if added else []
    return [evolve(inventory.with_settings(**empty.settings), database=database.content) for inventory in drawn]


def _drawn(strategy: SearchStrategy[Inventory], count: int, start: int) -> list[Inventory]:
    found: list[Inventory] = []

    @seed(start)
    @settings(
        max_examples=count * _STRIDE,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        suppress_health_check=[*HealthCheck],
    )
    @given(strategy)
    def collect(inventory: Inventory) -> None:
        found.append(inventory)

    # Hypothesis would otherwise leave its caches in the user's folder.
    with TemporaryDirectory() as folder:
        set_hypothesis_home_dir(folder)
        try:
            collect()
        finally:
            set_hypothesis_home_dir(None)
    # A short run is best spent on those that use the most tables.
    return sorted(found[::-_STRIDE], key=lambda inventory: -sum(map(bool, inventory.tables.values())))


def broken_laws(
    inventory: Inventory, files: Mapping[str, bytes], laws: Collection[str] = LAWS
) -> dict[str, str] | None:
    """The first breach of each law, or None if the inventory is refused for a fault of its own."""
    trial = Trial(inventory, files)
    try:
        trial.run  # noqa: B018
    except InputError as error:
        of_rules = [fault for fault in error.faults if fault.origin.file in files]
        return {RUNS: str(of_rules[0])} if of_rules else None
    except Exception as error:
        return {RUNS: _crash(error)}
    return {law: breach for law in laws if law in LAWS and (breach := _first(LAWS[law][1](trial)))}


def _first(breaches: Iterator[str]) -> str:
    try:
        return next(breaches, "")
    except InputError as error:
        return f"the rewritten inventory is refused: {error.faults[0]}"
    except Exception as error:
        return _crash(error)


def _crash(error: Exception) -> str:
    return f"the calculation stops with {type(error).__name__}: {error}"


def _smallest_failure(
    law: str, breach: str, inventory: Inventory, origin: Origin, files: Mapping[str, bytes]
) -> Remark:
    """Rows are left out one at a time, which takes far fewer runs than shrinking the draws would."""
    shrinking = True
    while shrinking:
        shrinking = False
        for smaller in inventory.smaller():
            if found := (broken_laws(smaller, files, [law]) or {}).get(law):
                inventory, breach, shrinking = smaller, found, True
                break
    says = LAWS[law][0] if law in LAWS else _RUNS
    return Remark(law, origin, f'"{says}" is false: {breach}', ("With these invented files:", *inventory.lines()))
