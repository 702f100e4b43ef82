"""What the templates of the QA/QC report are given."""

from collections import defaultdict
from collections.abc import Collection

from decide.model.pollutants import POLLUTANTS
from decide.model.run import INPUT
from decide.model.tree import STATUSES, TIERS
from decide.render.documents import factors, findings, methods
from decide.render.documents.edition import Edition, View
from decide.render.documents.iir import about_run


def qaqc_view(edition: Edition) -> View:
    run, words, years = edition.run, edition.words, edition.years
    told = [finding for finding in run.findings if edition.is_open(finding.nfr)]
    cited = {factor.id: factor for uses in edition.uses.values() for use in uses for factor in use.cited}
    return {
        **about_run(edition),
        "tally": findings.tally(run.findings),
        "withheld": len(run.findings) - len(told),
        "maps": [_map(edition, some) for some in ([years[-1:], years] if len(years) > 1 else [years])],
        "pollutants": POLLUTANTS,
        "findings": findings.by_check(told, run.checks, edition.secrecy, edition.names),
        "passed": findings.passed(run.checked, {finding.check for finding in told}, run.checks, words),
        "judgements": [judgement for nfr in edition.series for judgement in methods.judgements(edition, nfr)],
        "errata": factors.notes(cited.values(), words),
        "assumptions": _assumptions(edition),
        "files": [{"name": file.name, "sha256": file.sha256} for file in run.files if file.role == INPUT],
    }


def _map(edition: Edition, years: Collection[int]) -> View:
    """A cell has the tiers and the worst status of these years, or the latest notation key."""
    rows = []
    for nfr, series in edition.series.items():
        cells, key_for = [], edition.key_for(nfr)
        for pollutant, by_year in series.items():
            figures = [by_year[year] for year in years if year in by_year]
            tiers = sorted({tier for figure in figures for tier in figure.tier.replace("T", "").split("+") if tier})
            valued = any(figure.value is not None for figure in figures)
            joined = "1–3" if len(tiers) == len(TIERS) else "+".join(tiers)
            text = joined if tiers else "C" if valued else str(figures[-1].notation) if figures else "–"
            status = max({figure.status for figure in figures}, key=STATUSES.index) if tiers else "keyed"
            cells.append({"text": text, "status": status, "key": pollutant in key_for})
        rows.append({"nfr": nfr, "cells": cells})
    return {"years": years, "rows": rows}


def _assumptions(edition: Edition) -> list[View]:
    """Our own rules that some number of this run rests on, with the categories concerned."""
    words = edition.words
    found: dict[str, dict[str, None]] = defaultdict(dict)
    for nfr, uses in edition.uses.items():
        valued = [use for use in uses if not use.recipe.notation]
        keys = [f"how.{remark.key}" for use in valued for remark in use.recipe.remarks]
        keys += [f"how.source.{use.kind}" for use in valued]
        keys += [f"how.{fact.evidence.key}" for use in valued for fact in use.recipe.facts]
        texts = [words(key) for key in dict.fromkeys(keys) if words.has(key)]
        texts = [text for text in texts if words("our-rule") in text]
        for route in dict.fromkeys(use.recipe.route for use in valued if use.recipe.route):
            tree = edition.run.trees[route.tree]
            for node, answer in route.steps:
                if (question := tree.questions[node]).assumes(answer):
                    texts.append(words("assumed-yes", question=words.local(question.text)))
                elif question.ours:
                    texts.append(words("our-question", question=words.local(question.text)))
            if (leaf := tree.leaves[route.leaf]).ours:
                texts.append(words("our-outcome", outcome=words.local(leaf.text)))
        for text in texts:
            found[text][nfr] = None
    return [{"text": text, "categories": list(codes)} for text, codes in sorted(found.items())]
