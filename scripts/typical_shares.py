"""Derives trees/review/typical.yaml from public submissions: python scripts/typical_shares.py FOLDER

FOLDER holds the files that SOURCES names. They are not part of the project.
"""

import sys
from collections import defaultdict
from pathlib import Path

from attrs import evolve

from decide.analysis.checks.view import View
from decide.analysis.review.profiles import Profile, last_years, profile_of, usual_level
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
# Sources under `included` are IE or C, and say nothing of what is typical.
# Written by scripts/typical_shares.py. Do not edit.
format: 1
profiles:
"""


def from_table(national: NationalTable, country: str) -> tuple[Profile, tuple[int, ...]]:
    """Rows of NFR 2009 that cover several of today's count in the total alone."""
    years = tuple(last_years(sorted({year for year, name in national.cells if national.numbers(year, name)})))
    cells = defaultdict(dict)
    for (year, name), column in national.cells.items():
        for nfr, cell in column.items():
            cells[nfr, name][year] = cell
    profile = profile_of(View(load_rules(), years, cells, {}, {}, {}), country)
    totals = {name: sum(usual_level(cells[key], years) for key in cells if key[1] == name) for name in profile.totals}
    return evolve(profile, totals=totals), years


def profiles_in(path: Path, known: set[str]):
    content = path.read_bytes()
    if path.suffix == ".xlsx":
        workbook = read_annex1(content, path.name)
        view = view_of(workbook_submission(workbook), load_rules())
        yield profile_of(view, workbook.country), last_years(view.years)
    elif path.suffix == ".csv":
        national = read_national(content, path.name, "")
        yield from_table(national, "LU")
    else:
        lines = content.decode().splitlines()
        countries = {line.partition(";")[0] for line in lines if ";" in line and not line.startswith("#")}
        for country in sorted(countries - LEFT_OUT - known):
            own = "\n".join(line for line in lines if line.startswith(("#", f"{country};")))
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
    included = {nfr: [name for name in profile.totals if (nfr, name) in profile.included] for nfr in profile.emissions}
    sections = {
        "included": [f"{nfr}: [{', '.join(names)}]" for nfr, names in included.items() if names],
        "activity": [f"{nfr}: {flow(amounts)}" for nfr, amounts in profile.activity.items() if amounts],
    }
    for heading, rows in sections.items():
        lines += [f"    {heading}:", *(f"      {row}" for row in rows)] if rows else []
    return "\n".join([*lines, ""])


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
