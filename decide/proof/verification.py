"""Putting rules through every check, and gathering all that fails."""

from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

from decide.database.load import open_shelf
from decide.model.faults import Fault, InputError, Origin
from decide.model.tree import Tree
from decide.proof import mutants
from decide.proof.database import database_remarks
from decide.rules.proving.gathering import gather_folder
from decide.rules.proving.proof import STRUCTURE, Proof
from decide.rules.proving.results import Remark, Verification

USUAL_INVENTORIES = 2
_INSTALL = 'Install it with `pip install "emep-decide[verify]"`.'
_FATES = {
    mutants.STRUCTURE: "mutants_caught_by_structure",
    mutants.PROPERTY: "mutants_caught_by_property",
    mutants.EQUIVALENT: "mutants_equivalent",
    mutants.SURVIVED: "mutants_survived",
}


def verify_rules(
    folder: Path | None,
    as_printed: bool,
    mutate: bool,
    inventories: int | None,
    progress: Callable[[str], None],
    database: Path | None = None,
) -> Verification:
    """Proves the rules of a folder, or the shipped ones. Mutants and generated inventories are tried if asked for."""
    if inventories and not find_spec("hypothesis"):
        raise InputError(Fault(Origin(""), "Generated inventories need Hypothesis.", _INSTALL))
    progress("Reading")
    rules = gather_folder(folder, as_printed)
    progress("Proving the trees and checking the tables")
    proof = Proof.of(rules)
    runnable = all(failure.check != STRUCTURE for failure in proof.failures)
    for tree in rules.trees.values() if mutate else ():
        progress(f"Mutating tree {tree.id}")
        _mutate(proof, tree)
    if database is not None:
        _check_database(proof, database, runnable)
    if reason := _why_no_inventories(inventories, as_printed, runnable):
        proof.notes.append(Remark("inventories", Origin(""), f"Generated inventories were NOT run: {reason}"))
    else:
        from decide.proof.trials import Database, try_inventories

        source = Database(database.name, database.read_bytes()) if database else None
        count = inventories or USUAL_INVENTORIES
        failures, proof.counts["inventories"] = try_inventories(rules.files, count, progress, source)
        proof.failures += failures
    names = [
        "trees",
        "routes",
        "properties",
        "tables",
        "formulas",
        "inventories",
        *(["mutants", *_FATES.values()] * mutate),
    ]
    failures = sorted(dict.fromkeys(proof.failures), key=lambda remark: remark.origin)
    return Verification((*failures,), (*proof.caveats,), (*proof.notes,), {name: proof.counts[name] for name in names})


def _why_no_inventories(inventories: int | None, as_printed: bool, runnable: bool) -> str:
    if inventories == 0:
        return "none were asked for."
    if as_printed:
        return "a run never uses the values as printed."
    if not runnable:
        return "the structure failures must be mended first."
    return "" if find_spec("hypothesis") else f"Hypothesis is not installed. {_INSTALL}"


def _mutate(proof: Proof, tree: Tree) -> None:
    if tree.id not in proof.sound:
        proof.notes.append(Remark("mutants", tree.origin, f"Tree {tree.id} was NOT mutated: it fails as it is."))
        return
    for mutant, fate in mutants.fates(tree, proof.sound[tree.id], proof.rules.checks):
        proof.counts.update(["mutants", _FATES[fate]])
        if fate == mutants.SURVIVED:
            message = f"in tree {tree.id}, no check notices this change: {mutant.change}."
            proof.failures.append(Remark("mutant", mutant.origin, f"{message} Add a property that rules it out."))


def _check_database(proof: Proof, path: Path, runnable: bool) -> None:
    if not runnable:
        proof.notes.append(Remark("database", Origin(path.name), "NOT checked: mend the structure failures first."))
        return
    failures, notes, tables = database_remarks(open_shelf(path, proof.rules.files))
    proof.failures += failures
    proof.notes += notes
    proof.counts["tables"] += tables
