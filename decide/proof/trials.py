"""Running generated inventories against the laws, and cutting one that fails down to what it takes to fail."""

from collections.abc import Callable, Collection, Iterator, Mapping
from tempfile import TemporaryDirectory

from hypothesis import HealthCheck, Phase, given, seed, settings
from hypothesis.configuration import set_hypothesis_home_dir

from decide.model.catalogue import Chapter
from decide.model.faults import InputError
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


def try_inventories(
    files: Mapping[str, bytes], count: int, progress: Callable[[str], None]
) -> tuple[list[Remark], int]:
    """Up to `count` for each chapter. Gives the first failure of each law in each chapter, and how many were run."""
    rules = read_rules(files)
    failures: dict[tuple[Chapter, str], Remark] = {}
    total = 0
    for chapter in rules.distinct_chapters():
        done = 0
        for inventory in generate(rules, chapter, count + count // 8 + _SPARE):
            progress(f"Inventory {done + 1} of {count} for chapter {chapter.id}")
            if (broken := broken_laws(inventory, files)) is None:
                continue
            for law in (law for law in broken if (chapter, law) not in failures):
                failures[chapter, law] = _smallest_failure(law, broken[law], inventory, chapter, files)
            if (done := done + 1) == count:
                break
        if not done:
            failures[chapter, RUNS] = Remark(RUNS, chapter.origin, "every inventory for this chapter was refused.")
        total += done
    return list(failures.values()), total


def generate(rules: Rules, chapter: Chapter, count: int, start: int = 0) -> list[Inventory]:
    """The same for the same rules and `start`."""
    nfrs = [nfr for nfr, serving in rules.chapters.items() if serving is chapter and chapter.processes_of(nfr)]
    found: list[Inventory] = []

    @seed(start)
    @settings(
        max_examples=count * _STRIDE,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        suppress_health_check=[*HealthCheck],
    )
    @given(inventories(nfrs, rules))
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
    law: str, breach: str, inventory: Inventory, chapter: Chapter, files: Mapping[str, bytes]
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
    return Remark(
        law, chapter.origin, f'"{says}" is false: {breach}', ("With these invented files:", *inventory.lines())
    )
