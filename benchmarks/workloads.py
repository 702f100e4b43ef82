"""Invented projects of the largest size that users have. The same arguments give the same files."""

import csv
import random
import shutil
from pathlib import Path

from decide.files import SHIPPED

YEARS = range(1984, 2024)
COUNTRY_YEARS = range(1990, 2024)
CATEGORIES = ("1A2a", "1A2b", "1A2c", "1A2d", "1A2e", "1A2f", "1A2gviii")
FUELS = ("solid", "gaseous", "liquid", "biomass")
# nfr, process, technology, abatement
TIER2 = (
    ("2C1", "sinter", "", "dry-esp+airfine"),
    ("2C1", "pig-iron", "", "modern"),
    ("2C1", "steel", "bof", "modern"),
    ("2C1", "steel", "eaf", "fabric-filter-optimised"),
    ("2C7a", "copper", "primary", "modern"),
    ("2C7a", "copper", "secondary", ""),
    ("1A2f", "cement", "", ""),
    ("1B1a", "handling", "", ""),
)
# What a plant reports, in kg per kt of product or per TJ of fuel.
REPORTED = {
    "2C1": {"PM10": 30, "Pb": 2, "Hg": 0.03},
    "2C7a": {"PM10": 200, "Pb": 130, "Cd": 9},
    "1B1a": {"PM10": 3},
    "1A2": {"NOx": 110, "SOx": 90, "PM10": 25},
}
COLUMNS = ("year", "nfr", "process", "technology", "abatement", "fuel", "value", "unit")


def _write(path, header, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, *rows])


def _series(generator):
    level = generator.uniform(50, 900)
    return [(year, round(level * generator.uniform(0.9, 1.1), 3)) for year in YEARS]


def _fuel_source(number):
    return CATEGORIES[number % len(CATEGORIES)], FUELS[number % len(FUELS)]


def fuel_only(folder: Path, sources: int) -> Path:
    """Labelled fuel sources on Tier 1, each for 40 years."""
    generator = random.Random(1)
    rows = [
        (year, *_fuel_source(number), f"site {number}", value, "TJ")
        for number in range(sources)
        for year, value in _series(generator)
    ]
    _write(folder / "activity.csv", ("year", "nfr", "fuel", "label", "value", "unit"), rows)
    return folder


def mixed(folder: Path, sources: int) -> Path:
    """Two sources in five are Tier 2, most of them abated. Every other source is a plant that reports each year."""
    generator = random.Random(2)
    activity, production, reports = [], [], []
    for number in range(sources):
        if number % 5 < 2:
            kind, unit = (*TIER2[number // 10 % len(TIER2)], ""), "kt"
        else:
            nfr, fuel = _fuel_source(number // 2)
            kind, unit = (nfr, "", "", "", fuel), "TJ"
        for year, value in _series(generator):
            activity.append((f"site {number}", year, *kind, value, unit))
            if number % 2:
                production.append(activity[-1])
                for pollutant, rate in REPORTED.get(kind[0], REPORTED["1A2"]).items():
                    emitted = round(value * rate * generator.uniform(0.8, 1.2), 3)
                    reports.append((f"site {number}", year, kind[0], kind[1] or "fuel", pollutant, emitted, "kg"))
    _write(folder / "activity.csv", ("label", *COLUMNS), activity)
    _write(folder / "facility_activity.csv", ("facility", *COLUMNS), production)
    header = ("facility", "year", "nfr", "process", "pollutant", "value", "unit")
    _write(folder / "facility_emissions.csv", header, reports)
    return folder


def whole_country(folder: Path, database: Path) -> Path:
    """The example with every row of Annex I, its series taken back to 1990 by a random walk."""
    generator = random.Random(4)
    shutil.copytree(SHIPPED / "examples" / "graustark", folder)
    shutil.copyfile(database, folder / "efdb.csv")
    with (folder / "activity.csv").open(newline="", encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    first = next(position for position, name in enumerate(header) if name.isdigit())
    earlier = range(COUNTRY_YEARS[0], int(header[first]))
    for row in rows:
        for _ in earlier:
            later = row[first]
            row.insert(first, f"{float(later) * generator.uniform(0.98, 1.03):.5g}" if later[:1].isdigit() else later)
    _write(folder / "activity.csv", (*header[:first], *earlier, *header[first:]), rows)
    return folder
