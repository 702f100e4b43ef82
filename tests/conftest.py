import itertools
from pathlib import Path

import pytest

import decide
from decide.audit.record import read_record
from decide.files import SHIPPED

EXAMPLE = SHIPPED / "examples" / "ruritania"
SHARED = Path(__file__).parents[2] / "shared"


@pytest.fixture
def make_project(tmp_path):
    """make_project(activity="year,nfr,...", inventory="...") writes a project and gives its folder."""
    numbers = itertools.count(1)

    def make(**files):
        folder = tmp_path / f"project{next(numbers)}"
        folder.mkdir()
        for name, text in files.items():
            (folder / f"{name}.{'yaml' if name == 'inventory' else 'csv'}").write_text(text, encoding="utf-8")
        return folder

    return make


@pytest.fixture(scope="session")
def example_out(tmp_path_factory):
    """The results of the bundled example. Shared by all tests, so copy it before changing anything."""
    return decide.run(EXAMPLE, tmp_path_factory.mktemp("example") / "out").out


@pytest.fixture(scope="session")
def example_run(example_out):
    return read_record(example_out)
