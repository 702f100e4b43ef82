"""Reads the `checks` of a chapter.yaml: the chapter's own figures for QA/QC."""

from collections.abc import Mapping

from decide.model.catalogue import ChapterChecks, Feed, Inclusion, Level, Overlap, Process
from decide.model.concentrations import SUBSTANCES, concentration_scale
from decide.model.nfr import CATEGORIES
from decide.rules.keys.chapters import CHAPTER_CHECKS, FEED, INCLUSION, LEVEL, OVERLAP
from decide.rules.strict_yaml import Node, read_each
from decide.rules.tables import read_amount


def read_chapter_checks(node: Node, processes: Mapping[str, Process]) -> ChapterChecks:
    """The checks that a chapter states about its own processes."""
    node.mapping(CHAPTER_CHECKS)

    def feed(entry: Node) -> Feed:
        entry.mapping(FEED)
        process = entry["process"].choice(processes)
        technology = entry.get("technology").choice(processes[process].technologies)
        needs = tuple(item.choice(processes) for item in entry["needs"].items())
        if not (ratio := read_amount(entry["ratio"])):
            entry["ratio"].fail("a ratio of zero needs nothing.", "Give a positive number, or remove the entry.")
        return Feed(process, technology, needs, ratio, entry["section"].text())

    def inclusion(entry: Node) -> Inclusion:
        entry.mapping(INCLUSION)
        process = entry["process"].choice(processes)
        technologies = tuple(item.choice(processes[process].technologies) for item in entry.get("technologies").items())
        return Inclusion(process, entry["part"].choice(processes), entry["section"].text(), technologies)

    return ChapterChecks(
        read_each(node.get("feeds").items(), feed),
        read_each(node.get("tier1_includes").items(), inclusion),
        read_each(node.get("overlaps").items(), _overlap),
        read_each(node.get("levels").items(), _level),
    )


def _overlap(entry: Node) -> Overlap:
    entry.mapping(OVERLAP)
    return Overlap(entry["nfr"].choice(CATEGORIES), entry["section"].text())


def _level(entry: Node) -> Level:
    entry.mapping(LEVEL)
    entry["unit"].read(concentration_scale)
    return Level(
        entry["substance"].choice(SUBSTANCES),
        entry.get("technique").text(),
        read_amount(entry["upper"]),
        entry["unit"].text(),
        entry["table"].text(),
        entry["note"].translated() if entry.get("note") else None,
    )
