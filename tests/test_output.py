import errno
import itertools
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import decide
from decide.output import MANIFEST, staged, standing, write_new
from tests.audit.small import READERS, TABLES, write_project

OLD = {"a.csv": "old a", "b.csv": "old b", "gone.csv": "old only"}
NEW = {"a.csv": "new a", "b.csv": "new b", "added.csv": "new only"}
# Puts the files of one folder into another, and dies without any clean-up before its nth change to the folder.
DYING = """
import os, shutil, sys
from pathlib import Path
from decide.output import staged

source, folder, steps = Path(sys.argv[1]), Path(sys.argv[2]), int(sys.argv[3])
def count(event, arguments):
    global steps
    if event in ("os.rename", "os.mkdir", "os.rmdir", "os.remove") or (event == "open" and arguments[1] == "w"):
        steps -= 1
        if steps < 0:
            os._exit(9)
sys.addaudithook(count)
with staged(folder, replaces_all=True) as staging:
    for path in source.iterdir():
        (staging / path.name).write_bytes(path.read_bytes())
"""


def put(folder, files, replaces_all=True):
    with staged(folder, replaces_all=replaces_all) as staging:
        for name, text in files.items():
            (staging / name).write_text(text)
    return folder


def contents(folder):
    return {path.name: path.read_bytes() if path.is_file() else "a folder" for path in folder.iterdir()}


def texts(folder):
    return {name: content.decode() for name, content in contents(folder).items() if name != MANIFEST}


def as_readers_see(folder):
    return {name: path.read_text() for name in OLD | NEW if (path := standing(folder / name)).exists()}


def killed(source, folder, steps):
    result = subprocess.run([sys.executable, "-c", DYING, source, folder, str(steps)], capture_output=True, check=False)
    assert result.returncode in (0, 9), result.stderr
    return result.returncode == 9


def failing_at(monkeypatch, step, error, *, for_good=False):
    """Makes the nth move of a file fail, and with `for_good` all later ones."""
    replace, calls = Path.replace, itertools.count()

    def fail(path, target):
        if (call := next(calls)) == step or (for_good and call > step):
            raise error
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", fail)


@pytest.fixture
def out(tmp_path):
    return put(tmp_path / "out", OLD)


def test_a_result_replaces_the_earlier_one_and_leaves_other_files(out):
    (out / "notes.txt").write_text("mine")
    assert texts(put(out, NEW)) == NEW | {"notes.txt": "mine"}
    assert texts(put(out, {"b.csv": "again"}, replaces_all=False)) == NEW | {"notes.txt": "mine", "b.csv": "again"}


def test_a_failure_changes_nothing(out, tmp_path):
    before = contents(out)
    for folder in (out, tmp_path / "new" / "deeper"):
        with pytest.raises(KeyboardInterrupt), staged(folder, replaces_all=True) as staging:
            (staging / "a.csv").write_text("half")
            raise KeyboardInterrupt
    assert contents(out) == before
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(("name", "cause"), [("added.csv", "did not write"), ("a.csv", "was changed after")])
def test_foreign_and_edited_files_are_never_overwritten(out, name, cause):
    (out / name).write_text("mine")
    before = contents(out)
    with pytest.raises(decide.InputError, match=f"{name}: .*{cause}"):
        put(out, NEW)
    assert contents(out) == before


def test_an_edited_file_that_is_not_written_again_stays(out):
    (out / "gone.csv").write_text("mine")
    assert texts(put(out, NEW)) == NEW | {"gone.csv": "mine"}


def test_a_folder_in_the_way_and_a_damaged_manifest(out):
    (out / "added.csv").mkdir()
    (out / MANIFEST).write_text("[")
    with pytest.raises(decide.InputError) as error:
        put(out, NEW)
    assert len(error.value.faults) == 3


@pytest.mark.parametrize("below", ["", "deeper"])
def test_out_is_a_file(out, below):
    with pytest.raises(decide.InputError, match="a file, not a folder"):
        put(out / "a.csv" / below, NEW)
    assert texts(out) == OLD


def hold(monkeypatch, step, attempts):
    """Another program holds the file of the nth move, for so many attempts."""
    replace, sources = Path.replace, []

    def held(source, target):
        sources.append(source)
        if len(sources) > step and source == sources[step] and sources.count(source) <= attempts:
            raise PermissionError(errno.EACCES, "used by another process")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", held)
    monkeypatch.setattr("time.sleep", lambda _: None)


@pytest.mark.parametrize("step", range(9))
def test_a_file_held_for_a_moment_is_waited_for(out, monkeypatch, step):
    hold(monkeypatch, step, attempts=3)
    assert texts(put(out, NEW)) == NEW


@pytest.mark.parametrize("step", range(9))
def test_a_file_held_open(out, monkeypatch, step):
    """Windows refuses to move such a file. There are nine moves: four out, four in, and the one that ends the swap."""
    before = contents(out)
    hold(monkeypatch, step, attempts=100)
    with pytest.raises(decide.InputError, match="Close its files in Excel"):
        put(out, NEW)
    assert contents(out) == before


def test_a_full_disk_that_shows_only_on_flushing(out, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = contents(out)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(decide.InputError, match="No space left"):
        put(out, NEW)
    with pytest.raises(decide.InputError, match="No space left"):
        write_new(out / "table.csv", b"1")
    assert contents(out) == before


def test_a_second_writer_is_refused(out):
    with staged(out, replaces_all=True) as staging:
        (staging / "a.csv").write_text("first")
        with pytest.raises(decide.InputError, match="another decide command"):
            put(out, NEW)
    assert texts(out) == {"a.csv": "first"}


def test_a_kill_at_each_step(tmp_path):
    source = put(tmp_path / "source", NEW)
    (source / MANIFEST).unlink()
    seen = []
    while seen.count(NEW) < 2:
        out = put(tmp_path / f"out{len(seen)}", OLD)
        assert killed(source, out, len(seen))
        seen.append(as_readers_see(out))
        assert texts(put(out, {}, replaces_all=False)) == seen[-1]
    assert seen == [OLD] * (len(seen) - 2) + [NEW] * 2
    assert len(seen) > 9


def cut_short(monkeypatch, step, write):
    """A swap that cannot even be undone is left as a kill leaves it."""
    with monkeypatch.context() as patch, pytest.raises(decide.InputError):
        failing_at(patch, step, OSError("the drive is gone"), for_good=True)
        write()


@pytest.mark.parametrize("step", range(4))
def test_undoing_can_itself_be_cut_short(out, monkeypatch, step):
    cut_short(monkeypatch, 8, lambda: put(out, NEW))
    cut_short(monkeypatch, step, lambda: put(out, NEW))
    assert as_readers_see(out) == OLD
    assert texts(put(out, NEW)) == NEW


def test_a_file_edited_after_a_swap_was_cut_short_is_kept(out, monkeypatch):
    cut_short(monkeypatch, 8, lambda: put(out, NEW))
    (out / "a.csv").write_text("mine")
    with pytest.raises(decide.InputError, match="was changed after"):
        put(out, NEW)
    assert (out / "a.csv").read_text() == "mine"


@pytest.fixture(scope="module")
def two_runs(tmp_path_factory):
    """The first has 5 t of lead in 2020, and the project is then revised to give 10 t."""
    folder = tmp_path_factory.mktemp("runs")
    decide.run(write_project(folder / "project"), folder / "out")
    reports = TABLES["facility_emissions"].replace("Pb,3,t", "Pb,6,t")
    return folder / "out", write_project(folder / "project", facility_emissions=reports)


@pytest.mark.parametrize("share_of_moves", [0.3, 1])
def test_every_reader_sees_the_earlier_run_until_a_later_one_cleans_up(two_runs, tmp_path, monkeypatch, share_of_moves):
    first, project = two_runs
    out = shutil.copytree(first, tmp_path / "out")
    cut_short(monkeypatch, int(2 * len(contents(first)) * share_of_moves), lambda: decide.run(project, out))
    assert contents(out) != contents(first)
    for name, read in READERS.items():
        assert read(out) == read(first), name
    assert decide.explain(out / "audit.sqlite", "2C7a", "Pb", 2020).data["value"] == 5
    decide.run(project, out)
    assert contents(out).keys() == contents(first).keys()
    assert decide.explain(out, "2C7a", "Pb", 2020).data["value"] == 10


def test_report_renders_the_earlier_run_and_puts_it_back(two_runs, tmp_path, monkeypatch):
    first, project = two_runs
    out = shutil.copytree(first, tmp_path / "out")
    cut_short(monkeypatch, 2 * len(contents(first)), lambda: decide.run(project, out))
    decide.report(out, formats="md")
    assert contents(out).keys() >= {"iir.md", "qaqc.md"}
    assert all(contents(out)[name] == content for name, content in contents(first).items() if name != MANIFEST)


def test_a_run_that_runs_out_of_room(two_runs, tmp_path):
    """The system refuses writes beyond a limit on file size just as it does on a full disk."""
    resource = pytest.importorskip("resource")
    first, project = two_runs
    out = shutil.copytree(first, tmp_path / "out")
    result = subprocess.run(
        [sys.executable, "-B", "-m", "decide", "run", project, "--out", out],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000)),
        capture_output=True,
        text=True,
        check=False,
    )
    assert (result.returncode, "any earlier result is unchanged" in result.stderr) == (2, True), result.stderr
    assert contents(out) == contents(first)


def test_out_is_the_project_folder(tmp_path):
    project = write_project(tmp_path / "project")
    inputs = contents(project)
    assert decide.run(project, project).digest == decide.run(project, project).digest
    assert contents(project).items() >= inputs.items()
