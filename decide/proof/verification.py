"""Putting rules through every check, and gathering all that fails."""

from collections import Counter
from collections.abc import Callable, Iterator
from importlib.util import find_spec
from pathlib import Path

from attrs import define, evolve, field

from decide.database.load import open_shelf
from decide.model.faults import Fault, InputError, Origin
from decide.model.tree import Tree
from decide.proof import mutants
from decide.proof.chapters import chapter_flaws
from decide.proof.database import database_remarks
from decide.proof.gathering import Gathered, gather
from decide.proof.meaning import Prover
from decide.proof.results import Remark, Verification
from decide.proof.routes import paths
from decide.rules.graph import structure_faults
from decide.rules.table_checks import table_flaws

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
    if inventories and not find_spec("hypothesis"):
        raise InputError(Fault(Origin(""), "Generated inventories need Hypothesis.", _INSTALL))
    progress("Reading")
    rules = gather(folder, as_printed)
    proof = _Proof(rules, notes=rules.notes)
    for tree in rules.trees.values():
        progress(f"Proving tree {tree.id}")
        rules.attempt(proof.prove_tree, tree, mutate)
    proof.failures += [_of_structure(fault) for fault in rules.faults]
    runnable = all(failure.check != "structure" for failure in proof.failures)
    progress("Checking the tables")
    proof.check_tables()
    if database is not None:
        proof.check_database(database, runnable)
    if reason := _why_no_inventories(inventories, as_printed, runnable):
        proof.notes.append(Remark("inventories", Origin(""), f"Generated inventories were NOT run: {reason}"))
    else:
        from decide.proof.trials import try_inventories

        failures, proof.counts["inventories"] = try_inventories(rules.files, inventories or USUAL_INVENTORIES, progress)
        proof.failures += failures
    proof.counts["properties"] = len(rules.properties)
    names = ["trees", "routes", "properties", "tables", "inventories", *(["mutants", *_FATES.values()] * mutate)]
    failures = sorted(dict.fromkeys(proof.failures), key=lambda remark: remark.origin)
    return Verification((*failures,), (*proof.caveats,), (*proof.notes,), {name: proof.counts[name] for name in names})


def _of_structure(fault: Fault) -> Remark:
    parts = (fault.column and f"{fault.column}:", fault.cause, fault.mend)
    return Remark("structure", fault.origin, " ".join(filter(None, parts)))


def _why_no_inventories(inventories: int | None, as_printed: bool, runnable: bool) -> str:
    if inventories == 0:
        return "none were asked for."
    if as_printed:
        return "a run never uses the values as printed."
    if not runnable:
        return "the structure failures must be mended first."
    return "" if find_spec("hypothesis") else f"Hypothesis is not installed. {_INSTALL}"


@define
class _Proof:
    rules: Gathered
    notes: list[Remark]
    failures: list[Remark] = field(factory=list)
    caveats: list[Remark] = field(factory=list)
    counts: Counter[str] = field(factory=Counter)

    def prove_tree(self, tree: Tree, mutate: bool) -> None:
        rules = self.rules
        failures = [_of_structure(fault) for fault in structure_faults(tree, rules.checks)]
        self.failures += failures
        sound = not failures
        waivers = {waived.property: waived for waived in rules.waivers if tree.id in waived.trees}
        for name, waiver in waivers.items():
            self.notes.append(Remark("waived", waiver.origin, f"{name} is NOT proven of {tree.id}: {waiver.reason}"))
        chapters = [chapter for chapter in rules.chapters if chapter.tree == tree.id]
        claims = [stated for stated in rules.properties if stated.name not in waivers]
        prover = Prover(tree, chapters, claims, rules.shipped_checks)
        self.counts.update(trees=1, routes=len(paths(tree, prover.space)))
        for claim, example in prover.counterexamples(tree):
            details = (*example.lines(), f"The property stands in {claim.origin}.")
            origin = example.cases[-1].path.leaf.origin
            sound = False
            self.failures.append(Remark(claim.name, origin, f'in tree {tree.id}, "{claim.says}" is false.', details))
        if mutate and not sound:
            self.notes.append(Remark("mutants", tree.origin, f"Tree {tree.id} was NOT mutated: it fails as it is."))
        elif mutate:
            self.failures += self._survivors(tree, prover)

    def _survivors(self, tree: Tree, prover: Prover) -> Iterator[Remark]:
        for mutant, fate in mutants.fates(tree, prover, self.rules.checks):
            self.counts.update(["mutants", _FATES[fate]])
            if fate == mutants.SURVIVED:
                message = f"in tree {tree.id}, no check notices this change: {mutant.change}."
                yield Remark("mutant", mutant.origin, f"{message} Add a property that rules it out.")

    def check_database(self, path: Path, runnable: bool) -> None:
        if not runnable:
            self.notes.append(Remark("database", Origin(path.name), "NOT checked: mend the structure failures first."))
            return
        failures, notes, tables = database_remarks(open_shelf(path, self.rules.files))
        self.failures += failures
        self.notes += notes
        self.counts["tables"] += tables

    def check_tables(self) -> None:
        chapters, loose = self.rules.chapters, self.rules.loose_tables
        flaws = [flaw for chapter in chapters for flaw in chapter_flaws(chapter)]
        flaws += [flaw for table in loose for flaw in table_flaws(table)]
        self.failures += [Remark(flaw.check, flaw.factors[0].origin, flaw.cause) for flaw in flaws if not flaw.caveat]
        for table in (*(table for chapter in chapters for table in chapter.tables.values()), *loose):
            self.counts["tables"] += 1
            for caveat in table.caveats:
                seen = [flaw for flaw in flaws if flaw.caveat is caveat]
                subject = f"{', '.join(caveat.pollutants)}: " if caveat.pollutants else ""
                remark = Remark(
                    caveat.check if seen else "declared", Origin(table.origin.file), subject + caveat.text.en
                )
                self.caveats.append(evolve(remark, details=tuple(flaw.cause for flaw in seen)))
