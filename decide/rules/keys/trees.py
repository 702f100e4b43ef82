"""The keys of the files under trees/: trees, shared subtrees, checks and properties."""

from collections.abc import Collection

from decide.model.findings import SEVERITIES
from decide.model.tree import COMPARISONS, STATUSES, TIERS, Answer
from decide.rules.keys.shapes import (
    FLAG,
    FORMAT,
    NUMBER,
    TEXT,
    TEXTS,
    WORDING,
    ByName,
    Choice,
    Key,
    Keys,
    ListOf,
    Scalar,
    Variants,
    required,
)
from decide.rules.vocabulary import FACILITY_QUANTITIES, FACTS, METHODS

_SECTION = required(TEXT, "The section of the chapter that this follows.")
_OURS = Key(FLAG, "Whether this rule fills a gap in the chapter.")
QUESTION = Keys(
    {
        "fact": required(Scalar("text", FACTS), "What is asked: a fact, a judged fact, or any name for `test`."),
        "question": required(WORDING, "The wording of the question."),
        "section": _SECTION,
        "ours": _OURS,
        "test": Key(TEXT, "A comparison that answers the question, such as coverage > 0.9."),
        "needs": Key(WORDING, "The data that would make the answer yes."),
        "provisional_if": Key(
            Choice([answer.value for answer in Answer]), "The answer that makes the result provisional, at any leaf."
        ),
        "finding": Key(TEXT, "The check that this answer raises. It goes with `provisional_if`."),
        **{answer.value: required(TEXT, f"The next node if the answer is {answer}.") for answer in Answer},
    }
)
LEAF = Keys(
    {
        "method": required(Choice(METHODS), "How the source is estimated. A node with a method is a leaf."),
        "outcome": required(WORDING, "The wording of the result."),
        "section": _SECTION,
        "ours": _OURS,
        "tier": Key(Choice(TIERS, also=r"\$.+"), "The tier of the result. Only counted_elsewhere has none."),
        "status": Key(Choice(STATUSES), "How far the result can be relied on. By default ok."),
        "finding": Key(TEXT, "The check that it raises. A provisional leaf needs one."),
        "abated": Key(FLAG, "Whether the factor is multiplied by (1 − efficiency)."),
    }
)
_NODES = Key(ByName(Variants("method", LEAF, QUESTION)), "Questions and leaves, by name.")
_BINDINGS = ByName(TEXT, known=Keys({"ours": Key(FLAG, "Whether all its nodes fill a gap in this chapter.")}))
TREE = Keys(
    {
        "format": FORMAT,
        "edition": Key(TEXT, "The edition of the chapter that it follows."),
        "root": required(TEXT, "The first node."),
        "include": Key(
            ByName(_BINDINGS), "Shared subtrees such as shared/tier1, each with a value for every $name in it."
        ),
        "judged_facts": Key(TEXTS, "Facts that no data can settle. They are unknown until a judgement answers them."),
        "nodes": _NODES,
    }
)
SUBTREE = Keys({"format": FORMAT, "nodes": _NODES})

CHECK = Keys(
    {
        "severity": required(Choice(SEVERITIES), "How grave a finding is."),
        "section": required(TEXT, "The section that asks for the check, or ours."),
        "title": required(WORDING, "The heading of its findings."),
        "message": required(WORDING, "What was found, as a Jinja template."),
        "mend": required(WORDING, "What to do about it."),
        "merges_pollutants": Key(FLAG, "Whether one finding stands for all the pollutants concerned."),
        "limits": Key(ByName(NUMBER), "The thresholds of a check that the engine makes, by name."),
    }
)
CHECKS_FILE = Keys({"format": FORMAT, "checks": Key(ByName(CHECK), "Checks, by name.")})

NONE = "none"
OWN = "own"
# The project's checks are findings too.
LEAF_ATTRIBUTES: dict[str, Collection[str]] = {
    "method": METHODS,
    "tier": (*TIERS, NONE),
    "status": STATUSES,
    "finding": (NONE, OWN),
    "abated": ("true", "false"),
}
_ANSWERS = tuple(answer.value for answer in Answer)
_COMPARISON = rf"({'|'.join(COMPARISONS)})\s*[0-9.]+"
_PATTERN = ByName(
    ListOf(Choice(_ANSWERS, also=_COMPARISON)),
    known=Keys(
        {
            **{name: Key(ListOf(Choice(values)), f"The leaf's `{name}`.") for name, values in LEAF_ATTRIBUTES.items()},
            "finding": Key(ListOf(Scalar("text", (NONE, OWN))), "A check, none, or own for any that the project adds."),
            **dict.fromkeys(FACTS, Key(ListOf(Choice(_ANSWERS)), "The answer to this fact. A list means any of them.")),
            **dict.fromkeys(
                FACILITY_QUANTITIES,
                Key(
                    ListOf(Choice([Answer.UNKNOWN.value], also=_COMPARISON)),
                    'A comparison such as "> 0.9", or unknown.',
                ),
            ),
        }
    ),
)
_PROPERTY = {
    "says": required(TEXT, "The property in one sentence."),
    "trees": Key(TEXTS, "The trees that must have it. By default all."),
}
IMPLICATION = Keys(
    {
        **_PROPERTY,
        "if": Key(_PATTERN, "The facts and leaves that it speaks of. By default all."),
        "then": required(ListOf(_PATTERN), "What must hold of them. A list gives alternatives."),
    }
)
TIER_ORDER = Keys(
    {
        **_PROPERTY,
        "tier_rises_with": required(
            ListOf(Scalar("text", (*FACTS, *FACILITY_QUANTITIES))),
            "In place of `if` and `then`: facts whose yes must never lower the tier.",
        ),
    }
)
WAIVER = Keys(
    {
        "property": required(TEXT, "The property that is set aside."),
        "trees": required(TEXTS, "The trees that depart from it."),
        "reason": required(TEXT, "Why they do."),
    }
)
PROPERTIES_FILE = Keys(
    {
        "format": FORMAT,
        "judged_facts": Key(TEXTS, "Judged facts that these properties name and no tree declares."),
        "properties": Key(
            ByName(Variants("tier_rises_with", TIER_ORDER, IMPLICATION)), "What is proved of the trees, by name."
        ),
        "waivers": Key(ListOf(WAIVER), "Properties that some trees have reason to depart from."),
    }
)
