"""Proving every tree's structure and properties, and checking every table. `verify` and `run` both do this."""

from collections import Counter
from collections.abc import Mapping

from attrs import define, evolve, field

from decide.model.faults import Fault, Origin
from decide.model.tree import Tree
from decide.rules.graph import columns_for, structure_faults
from decide.rules.proving.chapter_flaws import chapter_flaws
from decide.rules.proving.formula_flaws import formula_flaws
from decide.rules.proving.gathering import Gathered, changes_to_prove, gather
from decide.rules.proving.meaning import Prover
from decide.rules.proving.results import Remark
from decide.rules.proving.routes import paths
from decide.rules.table_checks import table_flaws

STRUCTURE, WAIVED = "structure", "waived"


@define
class Proof:
    """What was found. `sound` has the prover of each tree that fails nothing."""

    rules: Gathered
    failures: list[Remark] = field(factory=list)
    caveats: list[Remark] = field(factory=list)
    notes: list[Remark] = field(factory=list)
    counts: Counter[str] = field(factory=Counter)
    sound: dict[str, Prover] = field(factory=dict)

    @classmethod
    def of(cls, rules: Gathered) -> "Proof":
        """Proves every tree, and checks every table and formula."""
        proof = cls(rules, notes=[*rules.notes], counts=Counter(properties=len(rules.properties)))
        for tree in rules.trees.values():
            rules.attempt(proof._prove_tree, tree)
        proof.failures += map(_of_structure, rules.faults)
        proof._check_tables()
        own = (process.formula for chapter in rules.chapters for process in chapter.processes.values())
        formulas = dict.fromkeys((*rules.formulas.values(), *filter(None, own)))
        # The short form of an equation has no steps, and its fractions go by their multipliers alone.
        proof.failures += [flaw for formula in formulas if formula.steps for flaw in formula_flaws(formula)]
        proof.counts["formulas"] = len(formulas)
        return proof

    def _prove_tree(self, tree: Tree) -> None:
        rules, before = self.rules, len(self.failures)
        self.failures += map(_of_structure, structure_faults(tree, rules.checks, columns_for(tree, rules.chapters)))
        waivers = {waiver.property: waiver for waiver in rules.waivers if tree.id in waiver.trees}
        for name, waiver in waivers.items():
            self.notes.append(Remark(WAIVED, waiver.origin, f"{name} is NOT proven of {tree.id}: {waiver.reason}"))
        chapters = [chapter for chapter in rules.chapters if chapter.tree == tree.id]
        claims = [claim for claim in rules.properties if claim.name not in waivers]
        prover = Prover(tree, chapters, claims, rules.shipped_checks)
        self.counts.update(trees=1, routes=len(paths(tree, prover.space)))
        for claim, example in prover.counterexamples(tree):
            details = (*example.lines(), f"The property stands in {claim.origin}.")
            origin = example.cases[-1].path.leaf.origin
            self.failures.append(Remark(claim.name, origin, f'in tree {tree.id}, "{claim.says}" is false.', details))
        if len(self.failures) == before:
            self.sound[tree.id] = prover

    def _check_tables(self) -> None:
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


def prove_own(own: Mapping[str, bytes]) -> Proof | None:
    """The proof of the rules in force with a project's own files. None if it changes no tree, table or property."""
    return Proof.of(gather(own)) if changes_to_prove(own) else None


def _of_structure(fault: Fault) -> Remark:
    parts = (fault.column and f"{fault.column}:", fault.cause, fault.mend)
    return Remark(STRUCTURE, fault.origin, " ".join(filter(None, parts)))
