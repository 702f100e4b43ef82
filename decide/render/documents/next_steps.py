"""How the QA/QC report opens: the ten things to do next, and what still needs a person's text."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection

from decide.model.findings import SEVERITIES, Finding
from decide.model.notation import Notation
from decide.render.documents.edition import Edition, View
from decide.render.documents.names import code_and_name
from decide.render.documents.notation import KeyReasons
from decide.render.documents.title_page import EXPECTED

MOST_STEPS = 10
# One check gets this many steps of its own, for its weightiest categories. Its others are one more step.
MOST_STEPS_OF_A_CHECK = 2
# The sections of every full report that nothing but a person can write, and the chapters that are due in some years.
_ALWAYS_WRITTEN = ("institutions", "process", "qaqc", "trends")
_WRITTEN_WHEN_DUE = ("projections", "gridded-data")


def next_steps(edition: Edition) -> list[View]:
    """The open findings as tasks, each for one check and category: the errors first, and then by share."""
    groups: dict[tuple[str, str, str], list[Finding]] = defaultdict(list)
    for finding in edition.run.findings:
        if edition.is_open(finding.nfr) and not finding.answer:
            groups[finding.severity, finding.check, finding.nfr].append(finding)

    def priority(findings: list[Finding]) -> tuple[int, float]:
        # A finding about no figure in particular, such as a file that was not read, may touch them all.
        shares = (float(not finding.nfr) if finding.share is None else finding.share for finding in findings)
        return SEVERITIES.index(findings[0].severity), 0.0 if edition.secrecy else -max(shares)

    # By severity, check and the step's place among those of its check.
    steps: dict[tuple[str, str, int], list[Finding]] = defaultdict(list)
    taken: Counter[tuple[str, str]] = Counter()
    for (severity, check, _), findings in sorted(groups.items(), key=lambda group: priority(group[1])):
        steps[severity, check, min(taken[severity, check], MOST_STEPS_OF_A_CHECK)] += findings
        taken[severity, check] += 1
    # Each check of a severity has its first step before any has a second.
    chosen = sorted(steps, key=lambda step: (SEVERITIES.index(step[0]), step[2]))[:MOST_STEPS]
    return [_step(edition, findings) for step, findings in steps.items() if step in chosen]


def _step(edition: Edition, findings: list[Finding]) -> View:
    words, check = edition.words, edition.run.checks[findings[0].check]
    codes = list(dict.fromkeys(finding.nfr for finding in findings if finding.nfr))
    weighed = [finding for finding in findings if finding.share and not edition.secrecy]
    largest = max(weighed, key=lambda finding: finding.share or 0.0, default=None)
    pollutants = {name for finding in findings for name in finding.pollutants}
    message = words.local(findings[0].message) if edition.secrecy.shows_message(check) and len(codes) < 2 else ""
    return {
        "severity": findings[0].severity,
        "check": check.name,
        "title": words.local(check.title),
        "mend": words.local(check.mend),
        "message": words.without_walls(edition.names(findings[0].nfr).in_russian(message)),
        "where": code_and_name(codes[0], words) if len(codes) == 1 else words.few(codes, ", "),
        "pollutants": words.pollutants_in_short(pollutants) if len(codes) < 2 else "",
        "years": words.years_in_short(year for finding in findings for year in finding.years),
        "share": largest and largest.share,
    }


def unwritten(
    edition: Edition, iir: View, *, reasons: KeyReasons, title: Collection[str], has_text: Callable[[str], bool]
) -> list[View]:
    """What the IIR goes without until a person writes it. `what` names its wording, and `names` the cases."""
    slots = [*_ALWAYS_WRITTEN, *_WRITTEN_WHEN_DUE]
    slots += ["recalculations"] if iir["revision"]["categories"] else []
    slots += ["adjustments"] if iir["adjustments"]["rows"] else []
    sections = (section for chapter in iir["chapters"] for section in chapter["sections"])
    keys = {view["nfr"]: view for section in sections for view in section["categories"] if view["key_for"]}
    undeclared = [code for code, view in keys.items() if view["undeclared"] and not view["closed"]]
    cases = {
        ("title", "title.yaml"): [edition.words(f"unwritten.title.{name}") for name in EXPECTED if name not in title],
        ("description", "text/NFR.md"): [code for code in keys if not (keys[code]["description"] or has_text(code))],
        ("method", "text/NFR-method.md"): [code for code in undeclared if not has_text(f"{code}-method")],
        ("reason", "notation.csv"): reasons.unexplained(Notation.NE),
        ("place", "notation.csv"): reasons.unexplained(Notation.IE),
        ("response", "recommendations.csv"): [
            row["id"] or row["text"] for row in iir["recommendations"]["rows"] if not row["response"]
        ],
    }
    return [
        *({"what": slot, "file": f"reports/text/{slot}.md", "names": []} for slot in slots if not has_text(slot)),
        *({"what": what, "file": f"reports/{file}", "names": names} for (what, file), names in cases.items() if names),
    ]
