"""Rewrites the list of checks in docs/checks.md from trees/checks/: python -m tests.analysis.manual"""

from pathlib import Path

from decide.model.findings import SEVERITIES
from decide.rules.load import load_rules

PAGE = Path(__file__).parents[2] / "docs" / "checks.md"
HEADER = "| Check | Severity | Section | Finds | Mend | Limits |\n|---|---|---|---|---|---|\n"


def rows():
    checks = sorted(load_rules().checks.values(), key=lambda check: (SEVERITIES.index(check.severity), check.name))
    for check in checks:
        limits = ", ".join(f"{name} {value:g}" for name, value in check.limits.items())
        cells = (f"`{check.name}`", check.severity, check.section, check.title.en, check.mend.en, limits)
        yield "| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |"


if __name__ == "__main__":
    prose = PAGE.read_text(encoding="utf-8").partition(HEADER)[0]
    PAGE.write_text(prose + HEADER + "\n".join(rows()) + "\n", encoding="utf-8")
