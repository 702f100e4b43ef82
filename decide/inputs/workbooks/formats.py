"""The formats of a cell that change what it means."""

import re

from attrs import frozen

from decide.inputs.cells import Broken, Cell, Percent, shown

BUILT_IN_PERCENT = (9, 10)
_RAISED = str.maketrans("0123456789()+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻⁻")


def is_percent_format(code: str) -> bool:
    """A per-cent sign in quotes or after a backslash is only a label, and does not multiply by 100."""
    return "%" in re.sub(r'"[^"]*"|[\\_*].|\[[^\]]*\]', "", code)


def raised(text: str) -> str:
    """The text in superscript characters, so that a footnote's digit cannot join the number before it."""
    return text.translate(_RAISED)


@frozen
class Style:
    """What the format of a cell, or of a part of its text, says about it."""

    percent: bool = False
    struck: bool = False
    raised: bool = False

    def __bool__(self) -> bool:
        return self.percent or self.struck or self.raised

    def applied(self, cell: Cell) -> Cell:
        """The cell as this format shows it."""
        if isinstance(cell, Broken) or not shown(cell):
            return cell
        if self.percent and isinstance(cell, int | float) and not isinstance(cell, bool):
            cell = Percent(cell)
        if self.struck:
            return Broken(shown(cell), struck=True)
        return raised(shown(cell)) if self.raised else cell


def joined(parts: list[tuple[str, Style]]) -> Cell:
    """One cell from the parts of its text, each with its format."""
    text = "".join(raised(part) if style.raised else part for part, style in parts)
    return Style(struck=any(style.struck and part.strip() for part, style in parts)).applied(text)
