"""Small invented projects with a national workbook, and what their results say."""

import csv
import io

from decide.files import Stored
from decide.inputs.annex1.workbook import read_annex1
from decide.pipeline import compute
from decide.render.annex1 import annex1_files
from decide.render.submission_csv import submission_tables
from tests.annex1_builder import build_annex1

# Table 3-1 of 2.C.1 gives 4.6 g of Pb and 0.02 g of Cd for a tonne of steel, so this is 4.6 t and 0.02 t.
STEEL = "year,nfr,value,unit\n2020,2C1,1000,kt\n"


def run_with(years, settings="", activity=STEEL, **files):
    """`years` are the cells of the national workbook, or its bytes. Other files are CSV text or workbooks."""
    contents = {f"{name}.{'csv' if isinstance(body, str) else 'xlsx'}": body for name, body in files.items()}
    contents |= {"activity.csv": activity, "inventory.yaml": settings}
    if years:
        contents["n.xlsx"] = years if isinstance(years, bytes) else build_annex1(years)
        contents["inventory.yaml"] = f"national: n.xlsx\n{settings}"
    return compute(Stored({name: body.encode() if isinstance(body, str) else body for name, body in contents.items()}))


def annex1_of(run):
    """The sheets of annex1.xlsx, read back."""
    return read_annex1(annex1_files(run)[0]["annex1.xlsx"], "annex1.xlsx").sheets


def table_of(run, name):
    return list(csv.DictReader(io.StringIO(submission_tables(run)[name].decode("utf-8-sig"))))


def found(run, check):
    return [finding for finding in run.findings if finding.check == check]
