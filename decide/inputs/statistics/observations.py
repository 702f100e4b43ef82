"""What a run tells about its statistics, beside the matters that are open."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from attrs import asdict

from decide.inputs.statistics.placing import Portion
from decide.inputs.statistics.published import Publication
from decide.inputs.statistics.questions import MOST_NAMES_TOLD
from decide.inputs.statistics.reconciliation import Tally, TallyKey, is_listed
from decide.inputs.statistics.rows import assumptions
from decide.model.project import Observation
from decide.model.statistics import Outcome
from decide.model.text import Text, year_ranges


def summary(publication: Publication, portions: Sequence[Portion]) -> dict[str, object]:
    """The blanks of the sentence that says what was taken from a file."""
    cells = set(publication.cells)
    own = [portion for portion in portions if portion.statistic.cell in cells and is_listed(portion)]
    counts = {outcome: len({portion.statistic for portion in own if portion.outcome == outcome}) for outcome in Outcome}
    flags = Counter(portion.statistic.cell.flags for portion in own if portion.outcome == Outcome.PLACED)
    return {
        "file": ", ".join(filter(None, (publication.entry.file, publication.entry.sheet))),
        "area": publication.area,
        "taken_years": year_ranges(cell.year for cell in cells),
        "other_years": year_ranges(publication.other_years),
        "units": sorted({str(portion.statistic.cell.unit) for portion in own}),
        "flags": [f"{flag} ({count})" for flag, count in sorted(flags.items()) if flag],
        **{outcome.name.lower(): count for outcome, count in counts.items()},
    }


def assumed(portions: Sequence[Portion], wording: Mapping[str, Text]) -> Iterator[Observation]:
    """One finding for each assumption that a placed amount rests on."""
    resting: dict[str, list[Portion]] = defaultdict(list)
    for portion in portions:
        if portion.outcome == Outcome.PLACED and portion.amount:
            for key in assumptions(portion):
                resting[key].append(portion)
    for key, found in resting.items():
        categories = sorted({portion.target.nfr for portion in found})
        values: dict[str, object] = {"assumption": asdict(wording[key]), "categories": categories}
        nfr = "" if categories[1:] else categories[0]
        for year in {portion.statistic.cell.year for portion in found}:
            yield Observation("statistics-assumption", nfr, "", year, key, values)


def unreconciled(tallies: Mapping[TallyKey, Tally]) -> Iterator[Observation]:
    """One finding for each file whose totals differ from what is accounted for, which quotes its latest such year."""
    differing: dict[tuple[str, int], list[tuple[Tally, str]]] = defaultdict(list)
    for (file, year, _, unit), tally in tallies.items():
        if not tally.agrees:
            differing[file, year].append((tally, unit))
    for (file, year), found in differing.items():
        found.sort(key=lambda pair: -abs(pair[0].difference))
        tally, unit = found[0]
        rests = [
            (abs(whole.rest), whole.cell.flow) for whole in tally.sums if whole.rest and abs(whole.rest) > whole.slack
        ]
        values: dict[str, object] = {
            "file": file,
            "product": tally.name,
            "published": float(tally.published),
            "accounted": float(tally.published - tally.difference),
            "unit": unit,
            "flow": max(rests)[1] if rests else "",
            "names": [other.name for other, _ in found[1 : MOST_NAMES_TOLD + 1]],
            "more": max(len(found) - 1 - MOST_NAMES_TOLD, 0),
        }
        yield Observation("statistics-unreconciled", "", "", year, file, values)
