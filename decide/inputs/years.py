"""Years as people list them."""

import re

from decide.inputs.numbers import year_of
from decide.model.faults import BadValueError

YEAR_IN_TEXT = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


def year_list(text: str) -> list[int]:
    """The years of a text such as "1990-1992, 1995"."""
    years: list[int] = []
    for part in text.split(","):
        ends = [year_of(end.strip()) for end in re.split(r"[-–—]|\.\.", part, maxsplit=1)]
        if ends[0] > ends[-1]:
            raise BadValueError(f'"{part.strip()}" runs backwards.', "Put the earlier year first.")
        years += range(ends[0], ends[-1] + 1)
    return years
