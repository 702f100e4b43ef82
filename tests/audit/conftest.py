import shutil

import pytest

import decide
from tests.audit.small import write_project


@pytest.fixture(scope="session")
def small_out(tmp_path_factory):
    """The results of tests.audit.small, with the project gone. Shared, so change only `small_copy`."""
    folder = tmp_path_factory.mktemp("small")
    decide.run(write_project(folder / "project"), folder / "out")
    shutil.rmtree(folder / "project")
    return folder / "out"


@pytest.fixture
def small_copy(small_out, tmp_path):
    return shutil.copytree(small_out, tmp_path / "out")
