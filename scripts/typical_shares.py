"""Derives trees/review/typical.yaml from public submissions: python scripts/typical_shares.py FOLDER

FOLDER holds the files that SOURCES names. They are not part of the project.
"""

import re
import sys
from collections import defaultdict
from pathlib import Path

from attrs import evolve

from decide.analysis.checks.view import View
from decide.analysis.review.profiles import YEARS_IN_PROFILE, Profile, profile_of, usual_level
from decide.analysis.review.submitted import view_of
from decide.analysis.review.yardsticks import TYPICAL_FILE
from decide.files import SHIPPED
from decide.inputs.annex1.workbook import read_annex1
from decide.inputs.national.read import read_national
from decide.model.faults import InputError
from decide.model.national import NationalTable
from decide.rules.load import load_rules
from decide.submission.assembly import workbook_submission

SOURCES = {
    "annex1-switzerland-2023.xlsx": "Swiss Federal Office for the Environment, Annex I, submission of 2023",
    "annex1-flanders-2021.xlsx": "Flanders, Annex I of 2021, as published by VITO",
    "eea-clrtap-luxembourg.csv": "European Environment Agency, national emissions reported to the Air Convention",
    "webdab-nfr14-nox.txt": "EMEP/CEIP, WebDab, officially reported emission data, October 2015, CC BY 4.0",
    "webdab-nfr09-nox.txt": "EMEP/CEIP, WebDab, officially reported emission data, January 2025, CC BY 4.0",
}
# Sums of countries, Belgium (which holds Flanders), and the two that report in codes of their own making.
LEFT_OUT = {"EU12", "EU15", "EU27", "EU28", "BE", "CA", "US"}
FEWEST_CATEGORIES = 12
HEADING = """\
# Each source's share of the national total, in per cent, in inventories that countries have published.
# A figure is the median of the `years`. Totals are in Annex I units, fuel in GJ, and other activity in its own unit.
# Written by scripts/typical_shares.py. Do not edit.
format: 1
profiles:
"""


def from_table(national: NationalTable, country: str) -> tuple[Profile, tuple[int, ...]]:
    """Rows of NFR 2009 that cover several of today's count in the total alone."""
    years = tuple(sorted({year for year, name in national.cells if national.numbers(year, name)}))[-YEARS_IN_PROFILE:]
    cells, sums = defaultdict(dict), defaultdict(dict)
    for (year, name), column in national.cells.items():
        sums[name][year] = sum(national.numbers(year, name).values())
        for nfr, cell in column.items():
            cells[nfr, name][year] = cell
    profile = profile_of(View(load_rules(), years, cells, {}, {}, {}), country)
    return evolve(profile, totals={name: usual_level(sums[name], years) for name in profile.totals}), years


def profiles_in(path: Path, known: set[str]):
    content = path.read_bytes()
    if path.suffix == ".xlsx":
        workbook = read_annex1(content, path.name)
        view = view_of(workbook_submission(workbook), load_rules())
        yield profile_of(view, workbook.country), view.years[-YEARS_IN_PROFILE:]
    elif path.suffix == ".csv":
        # The second column repeats the country, by name.
        content = re.sub(rb"(?m)^([^\t]*)\t[^\t]*", rb"\1", content)
        for a, b in (
            (b"dioxin", b"PCDD/F"),
            (b"total PAH", b"PAH4"),
            (b"benzo(a)", b"BaP"),
            (b"benzo(b)", b"BbF"),
            (b"benzo(k)", b"BkF"),
            (b"Indeno", b"IcdP"),
        ):
            content = content.replace(b"\t" + a + b"\t", b"\t" + b + b"\t")  # TEMP
        national = read_national(content, path.name, "")
        yield from_table(national, national.country)
    else:
        lines = content.decode().splitlines()
        countries = {line.partition(";")[0] for line in lines if ";" in line and not line.startswith("#")}
        for country in sorted(countries - LEFT_OUT - known):
            own = "\n".join(
                line
                for line in lines
                if line.startswith(("#", f"{country};")) and "COMPLIANCE" not in line and "ADJUST" not in line
            )
            try:
                profile, years = from_table(read_national(own.encode(), path.name, country), country)
            except InputError as error:
                print(f"{country} is left out: {error.faults[0]}")
                continue
            yield evolve(profile, in_nfr09="nfr09" in path.name), years


def flow(numbers: dict[str, float]) -> str:
    return "{" + ", ".join(f"{name}: {number:.3g}" for name, number in numbers.items()) + "}"


def entry(profile: Profile, years: tuple[int, ...], source: str) -> str:
    lines = [f'  - country: "{profile.country}"', f"    years: {years[0]}-{years[-1]}", f'    source: "{source}"']
    lines += ["    nfr09: true"] * profile.in_nfr09 + [f"    totals: {flow(profile.totals)}", "    shares:"]
    for nfr, row in profile.emissions.items():
        if shares := {name: 100 * profile.share(nfr, name) for name in row if profile.tells(nfr, name)}:
            lines.append(f"      {nfr}: {flow(shares)}")
    activity = [f"      {nfr}: {flow(amounts)}" for nfr, amounts in profile.activity.items() if amounts]
    return "\n".join([*lines, *(["    activity:", *activity] if activity else []), ""])


def typical_file(folder: Path) -> str:
    """A country is taken from the first source that has it."""
    entries = {}
    for name, source in SOURCES.items():
        for profile, years in profiles_in(folder / name, set(entries)):
            if sum(map(bool, profile.emissions.values())) >= FEWEST_CATEGORIES:
                entries[profile.country] = entry(profile, years, source)
    return HEADING + "".join(entries.values())


if __name__ == "__main__":
    (SHIPPED / TYPICAL_FILE).write_text(typical_file(Path(sys.argv[1])), encoding="utf-8")
