"""Which method a category took and why, with all the years and pollutants that share a reason told together."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import TypeVar

from decide.model.tree import STATUSES, Answer, Leaf, Route, Tree
from decide.render.documents.edition import Edition, View
from decide.render.documents.ledger import RecipeYears, routes_of
from decide.render.documents.words import Words, lowered
from decide.rules.vocabulary import SOURCE_METHODS

K = TypeVar("K")
ByReasons = dict[tuple[str, ...], list[RecipeYears]]
Years = dict[str, set[int]]


def alike(years: Mapping[K, Iterable[int]]) -> list[tuple[list[K], tuple[int, ...]]]:
    """The keys that have the same years, with those years, the earliest first."""
    groups: dict[tuple[int, ...], list[K]] = defaultdict(list)
    for key, of_key in years.items():
        groups[tuple(sorted(set(of_key)))].append(key)
    return [(keys, shared) for shared, keys in sorted(groups.items(), key=lambda item: (item[0][0], -len(item[1])))]


def tier_table(edition: Edition, nfr: str) -> View:
    """A row for each set of pollutants that change tier in the same years."""
    groups: dict[tuple[tuple[int, str], ...], list[str]] = defaultdict(list)
    for pollutant, figures in edition.series[nfr].items():
        if timeline := tuple((year, figure.tier) for year, figure in figures.items() if figure.tier):
            groups[timeline].append(pollutant)
    tiers = sorted({tier for timeline in groups for _, tier in timeline})
    rows = [
        {"pollutants": names, "years": [[year for year, its in timeline if its == tier] for tier in tiers]}
        for timeline, names in groups.items()
    ]
    return {"tiers": tiers, "rows": rows}


def _reasons(tree: Tree, route: Route, judged: tuple[bool, ...], words: Words) -> Iterator[str]:
    for (node, answer), by_judgement in zip(route.steps, judged, strict=True):
        question = tree.questions[node]
        if words.has(key := f"because.{question.fact}.{answer}"):
            limit = question.threshold.limit * 100 if question.threshold else 0
            clause = words(key, limit=words.given(float(limit)))
        elif by_judgement or not any(words.has(f"because.{question.fact}.{other}") for other in Answer):
            clause = words("because", question=words.local(question.text), answer=words.term("answer", answer))
        else:
            continue
        if by_judgement:
            clause = words("by-judgement", clause=clause)
        yield words("by-our-rule", clause=clause) if question.ours and answer == Answer.YES else clause


def _common(reasons: Collection[tuple[str, ...]]) -> list[str]:
    return [clause for clause in next(iter(reasons)) if all(clause in other for other in reasons)]


def method_paragraphs(edition: Edition, nfr: str) -> list[View]:
    """One for each tier: the reasons that all its outcomes share, and then each outcome with those of its own."""
    trees = edition.run.trees
    told: dict[tuple[Route, tuple[bool, ...]], tuple[str, ...]] = {}
    tiers: dict[str, dict[Leaf, ByReasons]] = defaultdict(lambda: defaultdict(lambda: defaultdict(list)))
    for use in edition.uses[nfr]:
        if (route := use.recipe.route) and not use.recipe.notation:
            key = route, tuple([fact.judgement is not None for fact in use.recipe.facts])
            if key not in told:
                told[key] = tuple(dict.fromkeys(_reasons(trees[route.tree], *key, edition.words)))
            leaf = trees[route.tree].outcome(route)
            tiers[leaf.tier][leaf][told[key]].append(use)
    paragraphs = []
    for tier, leaves in sorted(tiers.items()):
        shared = _common([reasons for by_reasons in leaves.values() for reasons in by_reasons])
        outcomes = [_outcome(edition, nfr, leaf, by_reasons, shared) for leaf, by_reasons in leaves.items()]
        outcomes.sort(key=lambda view: STATUSES.index(view["status"]))
        paragraphs.append({"tier": tier, "reasons": shared, "outcomes": outcomes})
    return paragraphs


def _outcome(edition: Edition, nfr: str, leaf: Leaf, by_reasons: ByReasons, said: list[str]) -> View:
    words, shared = edition.words, _common(by_reasons)
    uses = [use for some in by_reasons.values() for use in some]
    years: Years = defaultdict(set)
    for use in uses:
        years[use.recipe.pollutant].update(use.years)
    groups, scope = alike(years), []
    named: list[str] = []
    # The longest list comes last, where it can be "the other pollutants".
    for some, when in sorted(groups, key=lambda group: len(group[0]) == max(len(other) for other, _ in groups)):
        pollutants = words.pollutants_among(some, edition.estimated(nfr), named)
        scope.append(words("for-in", pollutants=pollutants, years=words.in_years(when)))
        named += some
    sources = dict.fromkeys(lowered(edition.names(nfr).source(use.stratum)) for use in uses)
    formulas = (
        remark.values["name"] for use in uses for remark in use.recipe.remarks if remark.key == "remark.equation"
    )
    further = [[clause for clause in reasons if clause not in shared] for reasons in by_reasons]
    return {
        "outcome": words.local(leaf.text),
        "formulas": list(dict.fromkeys(lowered(name[words.language]) for name in formulas)),
        "section": leaf.section,
        "ours": leaf.ours,
        "status": leaf.status,
        "scope": scope,
        "sources": list(sources) if leaf.method in SOURCE_METHODS else [],
        "reasons": [clause for clause in shared if clause not in said],
        "further": further if len(further) > 1 and all(further) else [],
    }


def judgements(edition: Edition, nfr: str) -> list[View]:
    """Those that some route of the category met, with the pollutants and years that they decided."""
    found: dict[object, View] = {}
    for use in edition.uses[nfr]:
        for route, facts in routes_of(use.recipe):
            for (node, answer), fact in zip(route.steps, facts, strict=True):
                if fact.judgement and not use.recipe.notation:
                    question = edition.words.local(edition.run.trees[route.tree].questions[node].text)
                    blank = {"nfr": nfr, "question": question, "answer": answer.value, "reason": fact.reason}
                    place = edition.words.local(fact.judgement.text)
                    entry = found.setdefault(place, {**blank, "place": place, "pollutants": set(), "years": set()})
                    entry["pollutants"].add(use.recipe.pollutant)
                    entry["years"].update(use.years)
    return list(found.values())


def remarks(edition: Edition, nfr: str) -> list[View]:
    """How factors were abated or derived, where a table of numbers does not show it."""
    found: dict[tuple[str, str], View] = {}
    for use in edition.uses[nfr]:
        for remark in () if use.recipe.notation else use.recipe.remarks:
            if edition.words.has(f"how.{remark.key}"):
                sentence = edition.words(f"how.{remark.key}")
                about = "factors" if use.kind != "facility" and remark.key != "remark.no-fitting-tier1" else "plants"
                entry = found.setdefault((remark.key, sentence), {"about": about, "text": sentence, "sources": {}})
                entry["ours"] = edition.words.is_ours(sentence)
                entry["sources"][lowered(edition.names(nfr).source(use.stratum))] = None
    return [{**view, "sources": list(view["sources"])} for view in found.values()]
