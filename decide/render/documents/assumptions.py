"""The rules of our own on which the figures rest, each stated once and numbered."""

from collections import defaultdict
from collections.abc import Iterator

from decide.model.project import ActivityRow
from decide.model.tree import Answer
from decide.render.documents.activity import about_rows
from decide.render.documents.edition import Edition, View
from decide.render.documents.factors import is_assumption
from decide.render.documents.ledger import routes_of


def assumptions_of(edition: Edition) -> list[View]:
    """Each with its `number`, `text` and `categories`, in the order in which the categories first meet them."""
    found: dict[str, list[str]] = defaultdict(list)
    worded: dict[str, str] = {}
    rows: dict[str, list[ActivityRow]] = defaultdict(list)
    for row in edition.run.estimates.rows:
        if row.derivation and edition.is_open(row.stratum.nfr):
            rows[row.stratum.nfr].append(row)
    for nfr in edition.uses:
        of_activity = about_rows(edition, nfr, rows[nfr])["assumed"] if nfr in rows else ()
        for text in dict.fromkeys((*of_activity, *_of_routes(edition, nfr), *_of_figures(edition, nfr, worded))):
            found[text].append(nfr)
    return [
        {"number": number, "text": text, "categories": codes} for number, (text, codes) in enumerate(found.items(), 1)
    ]


def _of_routes(edition: Edition, nfr: str) -> Iterator[str]:
    words = edition.words
    recipes = (use.recipe for use in edition.uses[nfr] if not use.recipe.notation)
    for route in dict.fromkeys(route for recipe in recipes for route, _ in routes_of(recipe)):
        tree = edition.run.trees[route.tree]
        if not edition.cites_sections(nfr):
            yield words("general-tree")
        for node, answer in route.steps:
            if (question := tree.questions[node]).assumes(answer):
                yield words("assumed-yes", question=words.local(question.text))
            elif question.ours and answer == Answer.YES:
                yield words("our-question", question=words.local(question.text))
        if (leaf := tree.leaves[route.leaf]).ours:
            yield words("our-outcome", outcome=words.local(leaf.text))


def _of_figures(edition: Edition, nfr: str, worded: dict[str, str]) -> Iterator[str]:
    """`worded` keeps one sentence for each message of the engine, whose blanks would make many of one rule."""
    words, names = edition.words, edition.names(nfr)
    uses = [use for use in edition.uses[nfr] if not use.recipe.notation]
    messages = {
        message.key: message
        for use in uses
        for message in (*use.recipe.remarks, *(fact.evidence for fact in use.recipe.all_facts))
    }
    for key in (*messages, *dict.fromkeys(f"source.{use.kind}" for use in uses)):
        if key not in worded:
            worded[key] = words(f"how.{key}") if words.has(f"how.{key}") else names.message(messages.get(key))
        if words.is_ours(worded[key]):
            yield words.unmarked(worded[key])
    remainders = (bundle.sources[0] for bundle in edition.ledger.bundles[nfr] if bundle.kind == "remainder")
    if any(source.derivation and source.derivation.values.get("apportioned") for source in remainders):
        yield words.unmarked(words("how.apportioned"))
    caveats = {
        caveat: None for use in uses for factor in use.cited for caveat in factor.caveats if is_assumption(caveat)
    }
    for caveat in caveats:
        text = words.unmarked(words.local(caveat.text))
        yield f"{words.pollutants(caveat.pollutants)}. {text}" if caveat.pollutants else text
