import pytest

from lutlab.errors import FileError
from lutlab.files import read_bytes, refuse_overwrite, replacing, write_bytes
from lutlab.settings import config_folder, setting, store_setting


def test_a_failed_write_leaves_the_old_file_and_no_litter(tmp_path):
    path = tmp_path / "look.cube"
    path.write_text("old")
    with pytest.raises(FileError, match="disk is full"), replacing(path) as temporary:
        temporary.write_text("half")
        raise OSError(28, "No space left on device")
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_a_write_goes_through_a_link_and_keeps_permissions(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.write_text("old")
    real.chmod(0o640)
    link.symlink_to(real)
    write_bytes(link, b"new")
    assert (real.read_text(), link.is_symlink(), real.stat().st_mode & 0o777) == (
        "new",
        True,
        0o640,
    )


def test_errors_name_the_file(tmp_path):
    with pytest.raises(FileError, match=r"gone\.cube: no such file"):
        read_bytes(tmp_path / "gone.cube")
    with pytest.raises(FileError, match="no such file"):
        write_bytes("a\0b", b"")
    with pytest.raises(FileError, match="cannot be replaced"):
        write_bytes(tmp_path, b"")


def test_an_input_is_recognized_behind_a_link(tmp_path):
    real, link = tmp_path / "real", tmp_path / "link"
    real.touch()
    link.symlink_to(real)
    with pytest.raises(FileError, match="one of the inputs"):
        refuse_overwrite(link, [tmp_path / "missing", real])


def test_settings_keep_unknown_keys_and_ignore_wrong_types():
    (config_folder() / "settings.json").write_text('{"later": 1, "recent": "oops"}')
    store_setting("language", "de")
    assert (setting("later", 0), setting("recent", []), setting("language", "")) == (1, [], "de")


def test_damaged_settings_are_set_aside_not_destroyed():
    (config_folder() / "settings.json").write_text('{"favorites": ["a"')
    store_setting("language", "de")
    assert "favorites" in (config_folder() / "settings.damaged.json").read_text()
