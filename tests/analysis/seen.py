"""The findings of small invented projects and submissions."""

from functools import cache

from decide.analysis.review import Companions, review_workbook
from decide.analysis.review.yardsticks import load_yardsticks
from decide.api import collector_paused
from decide.inputs.annex1.workbook import read_annex1
from decide.rules.load import load_rules, rule_files
from tests.annex1_builder import build_annex1
from tests.invented import computed

HEADERS = {
    "activity": "year,nfr,process,technology,fuel,value,unit",
    "facility_activity": "facility,year,nfr,value,unit",
    "facility_emissions": "facility,year,nfr,pollutant,value,unit",
    "factors": "nfr,process,technology,pollutant,value,unit,from_year,reference",
    "national": "year,nfr,pollutant,value,unit",
    "concentrations": "facility,year,nfr,pollutant,value,unit,technique",
}


def run_of(*activity, inventory="", **tables):
    """Each table is a list of rows under its header in HEADERS."""
    texts = {name: "\n".join([HEADERS[name], *rows]) for name, rows in {"activity": activity, **tables}.items()}
    return computed(**texts, inventory=("national: national.csv\n" if "national" in tables else "") + inventory)


def copper(*amounts, first=2015):
    """Rows of 2C7a in kt, year after year. None leaves a year out."""
    return [f"{year},2C7a,,,,{amount},kt" for year, amount in enumerate(amounts, first) if amount is not None]


@collector_paused()
def review_of(years, **companions):
    return review_of_bytes(build_annex1(years), **companions)


@cache
def _rules_and_yardsticks():
    return load_rules(), load_yardsticks(rule_files())


def review_of_bytes(content, **companions):
    workbook = read_annex1(content, "invented.xlsx")
    return review_workbook(workbook, *_rules_and_yardsticks(), Companions(**companions))


def found(result, check):
    return [one for one in result.findings if one.check == check]


def only(result, check):
    (finding,) = found(result, check)
    return finding


def passed(result, check):
    """The check was made, and found nothing."""
    return check in result.checked and not found(result, check)
