"""The rules that a project brings, put through the property and table checks of `decide verify`."""

from collections.abc import Mapping

from decide.analysis.checks.view import Made, Results
from decide.model.project import Observation
from decide.model.rules import Rules
from decide.model.text import Text
from decide.model.translation import in_russian

FAILS, WAIVES = "rule-fails-verification", "rule-property-waived"


def own_rules(own: Mapping[str, bytes]) -> Results:
    """A finding for each failure and each waiver."""
    if not any(name.startswith(("trees/", "factors/")) for name in own):
        return
    # Imported only here, since most projects bring no rules.
    from decide.rules.proving.proof import WAIVED, prove_own

    if not (proof := prove_own(own)):
        return
    yield from (Made(FAILS), Made(WAIVES))
    waived = (note for note in proof.notes if note.check == WAIVED)
    for check, remark in (
        *((FAILS, failure) for failure in dict.fromkeys(proof.failures)),
        *((WAIVES, note) for note in waived),
    ):
        text = Text(remark.message, in_russian(remark.message))
        yield Observation(
            check, subject=str(remark), values={"place": remark.origin.text, "rule": remark.check, "text": text}
        )


def checks_in_doubt(seen: list[Observation], rules: Rules) -> set[str]:
    """The checks that a tree makes by its nodes. While the rules are unproven, their silence is no pass."""
    unproven = any(observation.check in (FAILS, WAIVES) for observation in seen)
    return {finding for tree in rules.trees.values() for finding in tree.findings()} if unproven else set()
