import itertools
from pathlib import Path

import pytest
from hypothesis.internal.conjecture import providers

import decide
from decide.audit.record import read_record
from decide.files import SHIPPED

EXAMPLE = SHIPPED / "examples" / "ruritania"
SHARED = Path(__file__).parents[2] / "shared"


@pytest.fixture(scope="session", autouse=True)
def same_examples_in_any_order():
    """Hypothesis also draws the constants of whatever modules are loaded, so a seed alone does not fix its examples."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(providers, "_get_local_constants", lambda: providers._local_constants)
        yield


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
