import sqlite3
from contextlib import closing
from pathlib import PureWindowsPath

import pytest

import decide
from decide.files import Folder, read_file, read_only_uri
from decide.model.faults import InputError
from decide.pipeline import compute


def test_a_file_and_a_folder_given_for_each_other_are_named_as_such(tmp_path):
    (tmp_path / "inventory.xlsx").touch()
    with pytest.raises(InputError, match="a file, not a folder"):
        Folder(tmp_path / "inventory.xlsx")
    with pytest.raises(InputError, match="a folder, not a file"):
        read_file(tmp_path)


def test_a_record_on_a_network_share_has_a_uri_that_sqlite_takes(tmp_path):
    assert read_only_uri(PureWindowsPath(r"\\server\share\a b.sqlite")) == "file:////server/share/a%20b.sqlite?mode=ro"
    assert read_only_uri(PureWindowsPath(r"C:\out\a.sqlite")) == "file:///C:/out/a.sqlite?mode=ro"
    # Here two slashes are as good as one, so a folder can stand for the share.
    (path := tmp_path / "50% #1?.sqlite").touch()
    with closing(sqlite3.connect(read_only_uri(PureWindowsPath(f"/{path.as_posix()}")), uri=True)) as database:
        assert database.execute("PRAGMA user_version").fetchone() == (0,)


def test_what_editors_and_systems_leave_behind_does_not_change_the_digest(make_project):
    project = make_project(activity="year,nfr,value,unit\n2020,2C7a,45,kt\n")
    before = compute(Folder(project)).digest
    names = (".DS_Store", "~$text.docx", ".~lock.a.md#", "Thumbs.db", "desktop.ini", "._a.yaml", "a.md~", ".git/a.yaml")
    for path in (project / folder / name for folder in ("", "reports/text", "trees") for name in names):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(b"\x00\x05")
    assert compute(Folder(project)).digest == before


def test_a_table_like_file_that_is_not_read_is_named_and_stays_out_of_the_run(make_project, tmp_path):
    project = make_project(activity="year,nfr,value,unit\n2020,2C7a,45,kt\n")
    before = compute(Folder(project)).digest
    (project / "prices.csv").write_text("town,price\nNorth,3\n")
    result = decide.run(project, tmp_path / "out")
    assert (result.digest, result.notes[-1].endswith("leads to them: prices.csv.")) == (before, True)
