import pytest

from decide.files import Folder, read_file
from decide.model.faults import InputError


def test_a_file_and_a_folder_given_for_each_other_are_named_as_such(tmp_path):
    (tmp_path / "inventory.xlsx").touch()
    with pytest.raises(InputError, match="a file, not a folder"):
        Folder(tmp_path / "inventory.xlsx")
    with pytest.raises(InputError, match="a folder, not a file"):
        read_file(tmp_path)
