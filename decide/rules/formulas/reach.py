"""Giving chapters the shared formulas that apply to them, and the processes that other categories send to."""

from attrs import evolve

from decide.model.catalogue import Chapter, Process
from decide.model.faults import Fault, InputError
from decide.model.formula import Formula
from decide.model.nfr import CATEGORIES
from decide.model.rules import STANDARD_TREE, Rules


def with_formulas(rules: Rules) -> Rules:
    """The rules with each shared formula in every process that it reaches, if that has none and its tree asks."""
    shared = [formula for formula in rules.formulas.values() if formula.reach]
    reached = {
        chapter: _reached(chapter, shared) if rules.trees[chapter.tree].asks("equation_inputs_given") else chapter
        for chapter in rules.distinct_chapters()
    }
    chapters = {nfr: reached[chapter] for nfr, chapter in rules.chapters.items()}
    for chapter in reached.values():
        for process in chapter.processes.values():
            if not (formula := process.formula):
                continue
            for nfr, outputs in formula.sends.items():
                before = chapters.get(nfr) or _empty_chapter(nfr, formula)
                after = _receiving(before, nfr, process, evolve(formula, outputs=outputs, sends={}))
                chapters = {code: after if other is before else other for code, other in chapters.items()} | {
                    nfr: after
                }
    return evolve(rules, chapters=chapters)


def _empty_chapter(nfr: str, formula: Formula) -> Chapter:
    """It has no edition, since nothing in it is the Guidebook's."""
    return Chapter(nfr, "", CATEGORIES[nfr].name, STANDARD_TREE, (nfr,), {}, {}, formula.origin)


def _reached(chapter: Chapter, shared: list[Formula]) -> Chapter:
    processes = dict(chapter.processes)
    for formula, reach in ((formula, formula.reach) for formula in shared if formula.reach):
        if reach.burning:
            names = [chapter.main.id] if chapter.fuels else []
        else:
            names = [*reach.processes] if set(chapter.categories) & set(reach.categories) else []
        for process in (processes[name] for name in names if name in processes):
            if process.measure == formula.measure and (process.formula or formula).id == formula.id:
                processes[process.id] = evolve(process, formula=formula)
    return chapter if processes == chapter.processes else evolve(chapter, processes=processes)


def _receiving(chapter: Chapter, nfr: str, sender: Process, formula: Formula) -> Chapter:
    """The chapter with a process of the sender's name, whose formula gives what is sent to this category."""
    process = chapter.processes.get(sender.id) or Process(sender.id, sender.name, sender.measure, (nfr,))
    if (
        process.measure != sender.measure
        or (process.formula or formula).id != formula.id
        or nfr not in process.categories
    ):
        cause = f"{nfr} has a process {sender.id} of its own, which cannot take what this formula sends."
        raise InputError(Fault(formula.origin, cause, "Rename one of the two processes."))
    return evolve(chapter, processes=chapter.processes | {process.id: evolve(process, formula=formula)})
