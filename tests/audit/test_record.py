import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pytest
from msgspec.structs import fields

import decide
from decide.audit.record import open_record, read_record
from decide.audit.schema import DOCUMENTS, RECORD_FILE, RECORD_FORMAT
from decide.audit.store import write_record
from decide.model.estimates import Recipe
from tests.audit.small import READERS, TABLES, alter
from tests.invented import computed


def test_a_run_comes_back_as_it_went_in(tmp_path):
    run = computed(**TABLES)
    write_record(run, tmp_path / RECORD_FILE)
    back = read_record(tmp_path)
    for name in ("files", *(name for name in DOCUMENTS if name != "trees")):
        assert getattr(back, name) == getattr(run, name), name
    for name in ("rows", "reports", "sources", "coverages"):
        assert tuple(getattr(back.estimates, name)) == tuple(getattr(run.estimates, name)), name
    for name in ("blocks", "factors", "figures"):
        assert getattr(back.estimates, name) == getattr(run.estimates, name), name
    np.testing.assert_array_equal(back.estimates.values, run.estimates.values)
    np.testing.assert_array_equal(back.estimates.recipe_ids, run.estimates.recipe_ids)
    for read, written in zip(back.estimates.recipes, run.estimates.recipes, strict=True):
        assert all(getattr(read, one.name) == getattr(written, one.name) for one in fields(Recipe))


def test_strata_and_routes_that_were_read_can_be_hashed(small_out):
    read, made = read_record(small_out).estimates, computed(**TABLES).estimates
    assert {one.stratum for one in read.sources} == {one.stratum for one in made.sources}
    assert {one.route for one in read.recipes} == {one.route for one in made.recipes}


def test_a_part_has_the_figures_of_the_whole(small_out):
    whole = read_record(small_out).estimates
    with open_record(small_out / RECORD_FILE) as record:
        part = record.part("2C7a", 2020).estimates
        assert [(one, value) for one, _, value in part.parts(2020, "2C7a", "Pb")] == [
            (one, value) for one, _, value in whole.parts(2020, "2C7a", "Pb")
        ]


def test_sql_users_can_add_up_the_estimates(small_out):
    with closing(sqlite3.connect(small_out / RECORD_FILE)) as database:
        query = "SELECT sum(value) FROM estimates WHERE nfr = '2C7a' AND pollutant = 'Pb' AND year = 2020"
        assert database.execute(query).fetchone()[0] == pytest.approx(5)


def _truncated(record):
    record.write_bytes(record.read_bytes()[: record.stat().st_size // 2])


def _foreign(record):
    record.unlink()
    alter(record.parent, "CREATE TABLE figures (value)")


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda record: record.unlink(), "there is no run here"),
        (lambda record: record.write_bytes(b""), "not the record of a run"),
        (lambda record: record.write_text("year,nfr\n" * 100), "not the record of a run"),
        (_foreign, "not the record of a run"),
        (_truncated, "damaged"),
        (lambda record: alter(record.parent, "DROP TABLE files"), "damaged"),
        (lambda record: alter(record.parent, "UPDATE documents SET json = '{'"), "damaged"),
        (lambda record: alter(record.parent, f"PRAGMA user_version = {RECORD_FORMAT + 1}"), "Upgrade decide"),
    ],
)
def test_a_record_that_cannot_be_used_is_named(small_out, tmp_path, reader, damage, cause):
    shutil.copy(small_out / RECORD_FILE, tmp_path)
    damage(tmp_path / RECORD_FILE)
    with pytest.raises(decide.InputError, match=cause):
        READERS[reader](tmp_path)


@pytest.mark.parametrize("table", ["factors", "figures", "strata", "recipes", "input_rows"])
def test_missing_rows_are_damage(small_out, tmp_path, table):
    shutil.copy(small_out / RECORD_FILE, tmp_path)
    alter(tmp_path, f"DELETE FROM {table}")
    with pytest.raises(decide.InputError, match="damaged"):
        decide.explain(tmp_path, "1A2c", "NOx", 2020)
