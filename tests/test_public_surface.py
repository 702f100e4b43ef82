"""What is kept for ever. A release may add to these lists at their ends, but never rename, move or remove."""

import inspect
import typing
from collections.abc import Callable, Iterable, Mapping
from os import PathLike
from pathlib import Path
from types import NoneType, UnionType

import attrs
import pytest

import decide
from tests.audit.small import write_project

FUNCTIONS = [
    "diff(old, new, *, csv=None, language=None)",
    "explain(run, nfr, pollutant, year, *, language=None)",
    "factors(nfr=None, *, database=None, coverage=False, search=None, rules=None, language=None)",
    "init(project, *, annex1=None, database=None, xlsx=False, example=False, "
    "statistics=(), country='', year=None, unit='')",
    "provenance(run, nfr, pollutant, year, *, language=None)",
    "replay(run, *, progress=None)",
    "report(run, *, language=None, formats='html', project=None, previous=None)",
    "review(annex1, out, *, database=None, language=None, previous=None, peers=(), commitments=None, formats=(), "
    "small_matters=False)",
    "run(project, out, *, language=None, formats=(), progress=None)",
    "tree(nfr, *, format='text', language=None, rules=None, run=None, pollutant=None, year=None)",
    "uses(run, *, table=None, row=None, sheet='', judgement=None, language=None)",
    "verify(*, rules=None, database=None, as_printed=False, mutate=False, inventories=None, progress=None)",
]
CLASSES = {
    "Comparison": "text data recalculations submitted totals",
    "Dependants": "text data uses totals",
    "Difference": "place subject kept recomputed",
    "Explanation": "text data",
    "Fault": "origin cause mend column text",
    "Figure": "year nfr pollutant value notation tier status omits",
    "Finding": "check severity nfr pollutants years message share answer",
    "InferredMethod": "nfr pollutant years chapter edition tables tier activity key",
    "InputError": "text",
    "Listing": "text data",
    "Notation": "NE C IE NA NR NO",
    "Origin": "file sheet row text",
    "Rank": "pollutant nfr assessment year share cumulative key place approach",
    "Recalculation": "year nfr pollutant old new difference causes old_routes new_routes answers old_tier new_tier",
    "Remark": "check origin message details",
    "Replay": "digest version compared differences corrections passed",
    "Reports": "files notes",
    "Result": "out digest figures findings notes summary passed",
    "Reviewed": "out country years findings key_categories methods passed",
    "Started": "files placed unplaced without_chapter report",
    "Text": "en ru plain get",
    "Unplaced": "nfr years reason",
    "Use": "nfr pollutants years through",
    "Verification": "failures caveats notes counts passed",
}
TABLES = {
    "emissions.csv": "year,nfr,pollutant,value,unit,notation,tier,status,omits",
    "estimates.csv": "year,nfr,pollutant,value,unit,notation,tier,status,factor,factor_unit,table,method,"
    "kind,process,technology,abatement,fuel,label,activity,activity_unit,filled",
    "findings.csv": "severity,check,year,nfr,pollutant,message,section,share,answer",
    "improvements.csv": "rank,year,nfr,pollutant,action,emission_share,variance_share,provisional",
    "key_categories.csv": "pollutant,nfr,assessment,year,share,cumulative,key,approach",
    "spatial.csv": "year,nfr,pollutant,region,value,unit,basis,facility",
    "uncertainty.csv": "year,nfr,pollutant,assessment,base_year,approach,value,lower,upper,unit,minus,plus,lacking",
    "recalculations.csv": "year,nfr,pollutant,unit,old,new,difference,activity,factor,abatement,facility_data,method,"
    "old_tier,new_tier,old_routes,new_routes,answers",
    "submission.csv": "year,nfr,pollutant,value,unit,notation,origin,tier",
    "totals.csv": "year,pollutant,total,unit,before,after,previous,lacking",
    "missing.csv": "year,nfr,pollutant,last_year,last_value,unit,share",
    "commitments.csv": "pollutant,total,from_year,commitment,base,limit,year,value,reduction,excess,unit",
    "national_uncertainty.csv": "year,nfr,pollutant,assessment,base_year,approach,value,lower,upper,unit,minus,plus,"
    "lacking",
    "annex1-changes.csv": "year,nfr,column,outcome,reported,computed,written,cell",
}
PLAIN = {str, int, float, bool, tuple, dict, NoneType, Path, PathLike, Mapping, Iterable, Callable, typing.Any}
PUBLIC = {name: getattr(decide, name) for name in decide.__all__ if name != "__version__"}


def test_the_names():
    assert set(decide.__all__) == {"__version__", *CLASSES, *(one.partition("(")[0] for one in FUNCTIONS)}


@pytest.mark.parametrize("pinned", FUNCTIONS)
def test_the_signatures(pinned):
    name = pinned.partition("(")[0]
    bare = [one.replace(annotation=one.empty) for one in inspect.signature(PUBLIC[name]).parameters.values()]
    assert f"{name}{inspect.Signature(bare)}" == pinned


@pytest.mark.parametrize(("name", "pinned"), CLASSES.items())
def test_the_members(name, pinned):
    fields = attrs.fields_dict(PUBLIC[name]) if attrs.has(PUBLIC[name]) else ()
    members = dict.fromkeys((*fields, *vars(PUBLIC[name])))
    assert [member for member in members if not member.startswith("_")] == pinned.split()


def test_an_error_holds_its_faults(tmp_path):
    with pytest.raises(decide.InputError) as raised:
        decide.run(tmp_path / "absent", tmp_path / "out")
    assert [type(one) for one in raised.value.faults] == [decide.Fault]


def types_in(hint):
    origin = typing.get_origin(hint)
    if isinstance(hint, list):
        return {one for part in hint for one in types_in(part)}
    if origin is typing.Literal or hint in (Ellipsis, None):
        return set()
    own = set() if origin in (UnionType, typing.Union) else {origin or hint}
    return own | types_in(list(typing.get_args(hint)))


@pytest.mark.parametrize("name", PUBLIC)
def test_no_internal_type_leaks_out(name):
    assert types_in(list(typing.get_type_hints(PUBLIC[name]).values())) <= {*PLAIN, *PUBLIC.values()}


@pytest.mark.parametrize("name", [one.partition("(")[0] for one in FUNCTIONS if "language" in one])
def test_every_function_refuses_an_unknown_language(name):
    needed = [one.name for one in inspect.signature(PUBLIC[name]).parameters.values() if one.default is one.empty]
    with pytest.raises(decide.InputError, match='no language "de"'):
        PUBLIC[name](*needed, language="de")


def test_the_columns_of_the_tables(example_out, tmp_path):
    national = "year,nfr,pollutant,value,unit\n2020,2C7a,Pb,1,t\n2020,1A1a,Pb,9,t\n2005,1A1b,Pb,9,t\n"
    settings = f"previous: '{example_out}'\nnational: national.csv\ncommitments: {{Pb: {{2020: 5}}}}"
    out = decide.run(write_project(tmp_path / "project", inventory=settings, national=national), tmp_path / "out").out
    paths = [*example_out.glob("*.csv"), *out.glob("*.csv")]
    assert {path.name: path.read_text(encoding="utf-8-sig").partition("\n")[0] for path in paths} == TABLES
