"""Whether a category that is given process by process leaves out one that its Tier 1 factor held."""

from attrs import evolve

from decide.estimation.category_year import CategoryYear, Makeup, stands_alone
from decide.estimation.facts.counted_elsewhere import counted_by_stages
from decide.estimation.facts.subject import Subject, no, yes
from decide.model.catalogue import Chapter, Feed, Process
from decide.model.estimates import Fact
from decide.model.pollutants import PAH_TOTAL, PAHS
from decide.model.project import Stratum
from decide.model.tree import Answer

COMPLETE = no("fact.split-complete")


def split_incomplete(subject: Subject) -> Fact:
    """Yes if what is left out would emit the pollutant. It holds for every source of the figure."""
    category = subject.candidates.category
    if category.makeup.stages:
        missing = _stages_without_rows(subject) or _stages_without_factors(subject)
        return yes("fact.stages-missing", missing=missing, about="+".join(missing)) if missing else COMPLETE
    for feed, needing in unfed(category):
        if _would_emit(category.chapter, feed, category.makeup, subject.pollutant):
            name = "; ".join(dict.fromkeys(_short_name(stratum) for stratum in needing))
            main = category.chapter.main
            needs = [f"{need} / {main.default_technology}" if need == main.id else need for need in feed.needs]
            values = {"name": name, "needs": needs, "ratio": feed.ratio, "section": feed.section}
            return yes("fact.feed-missing", about=name, **values)
    return COMPLETE


def unfed(category: CategoryYear) -> list[tuple[Feed, list[Stratum]]]:
    """Each need of a process for which the category has no row at all, with the strata that have that need."""
    chapter, makeup = category.chapter, category.makeup
    lacks = []
    for feed in chapter.checks.feeds:
        if not _is_unmet(feed, makeup):
            continue
        needing = []
        for stratum in dict.fromkeys((*makeup.apart, *makeup.whole)):
            if stratum.process == feed.process and not stands_alone(chapter, stratum):
                needing.append(stratum)
        if needing:
            lacks.append((feed, needing))
    parts = [stratum for stratum in makeup.apart if stratum.process != chapter.main.id]
    if parts and chapter.main.id in makeup.unstated:
        # The Tier 1 factor held the main process too. The chapter gives no ratio that way round.
        lacks.append((Feed("", "", (chapter.main.id,), 0.0, ""), parts))
    return lacks


def _is_unmet(feed: Feed, makeup: Makeup) -> bool:
    """The first of the processes that can meet a need is the usual one. That another does not occur settles nothing."""
    return feed.needs[0] in makeup.unstated and not any(stratum.process in feed.needs for stratum in makeup.apart)


def _short_name(stratum: Stratum) -> str:
    return " / ".join(filter(None, (stratum.process, stratum.named_technology)))


def _would_emit(chapter: Chapter, feed: Feed, makeup: Makeup, pollutant: str) -> bool:
    """Whether the missing processes have a factor for the pollutant, or those that they in turn would need."""
    if any(_has_factor(chapter.processes[name], pollutant) for name in feed.needs):
        return True
    # Without what has been looked at, so that needs which go in a circle come to an end.
    beyond = evolve(makeup, unstated=makeup.unstated - set(feed.needs))
    for further in chapter.checks.feeds:
        is_next = further.process in feed.needs and _is_unmet(further, makeup)
        if is_next and _would_emit(chapter, further, beyond, pollutant):
            return True
    return False


def _has_factor(process: Process, pollutant: str) -> bool:
    technology = process.general or process.technologies.get(process.default_technology)
    table = technology.table if technology else None
    names = (PAH_TOTAL, *PAHS) if pollutant == PAH_TOTAL else (pollutant,)
    return table is not None and any(name in table.factors for name in names)


def _stages_without_rows(subject: Subject) -> list[str]:
    """Where no total gives them their amount. A stage without any table may emit whatever the product does."""
    category = subject.candidates.category
    absent, emitting = [], False
    for name, process in category.chapter.processes.items():
        if process.stage == "always" and name in category.makeup.unstated:
            absent.append(name)
            emitting = emitting or not process.general or _has_factor(process, subject.pollutant)
    return absent if emitting else []


def _stages_without_factors(subject: Subject) -> list[str]:
    """Where the compiler's data for one stage have taken the pollutant from the product, and the others lack it."""
    category, pollutant, neighbours = subject.candidates.category, subject.pollutant, subject.neighbours
    makeup, processes = category.makeup, category.chapter.processes
    if any(process.stage and _has_factor(process, pollutant) for process in processes.values()):
        return []
    displaced = False
    for product in map(neighbours.candidates, makeup.whole):
        if product.offered(pollutant) and not product.bases(pollutant):
            displaced = displaced or counted_by_stages(Subject(product, pollutant, neighbours, {})).answer == Answer.YES
    if not displaced:
        return []
    lacking = []
    for stage in makeup.stages:
        has_data = neighbours.candidates(stage).offered(pollutant) or (stage.process, pollutant) in makeup.reported
        if processes[stage.process].stage == "always" and not has_data:
            lacking.append(stage.process)
    return list(dict.fromkeys(lacking))
