import sys
from pathlib import Path

import pytest

from lutlab.lut.kernels import cache


@pytest.fixture
def install(tmp_path, monkeypatch):
    """The folder of a pretended installation, for a user whose cache is beside it."""
    monkeypatch.delenv("NUMBA_CACHE_DIR", raising=False)
    monkeypatch.setattr(sys, "platform", "linux")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "user"))
    monkeypatch.setattr(cache, "__file__", str(tmp_path / "install" / "cache.py"))
    return tmp_path / "install"


def test_kernels_are_kept_beside_the_code(install):
    cache.store("name", b"code")
    assert (install / "__pycache__" / "name").exists()
    assert cache.read("name") == b"code"


def test_a_read_only_install_uses_the_users_cache(install):
    install.touch()  # nothing can be made inside a file, not even by root
    cache.store("name", b"code")
    assert (install.with_name("user") / "lutlab" / "name").exists()
    assert cache.read("name") == b"code"


def test_having_no_home_is_no_error(install, monkeypatch):
    def no_home():
        raise RuntimeError("Could not determine home directory.")

    install.touch()
    monkeypatch.delenv("XDG_CACHE_HOME")
    monkeypatch.setattr(Path, "home", no_home)
    cache.store("name", b"code")
    assert cache.read("name") == b""


@pytest.mark.parametrize("damage", [lambda b: b[:-1], lambda b: b[:-1] + b"!", lambda b: b""])
def test_a_damaged_file_counts_as_missing(install, damage):
    cache.store("name", b"code")
    path = install / "__pycache__" / "name"
    path.write_bytes(damage(path.read_bytes()))
    assert cache.read("name") == b""


def test_the_name_follows_the_source_and_the_processor(tmp_path, monkeypatch):
    modules = ("tests.lut.kernels.sums", "a_helper")
    (tmp_path / "a_helper.py").write_text("SIZE = 1")
    monkeypatch.syspath_prepend(tmp_path)
    first = cache.name_for(modules)
    assert cache.name_for(modules) == first
    (tmp_path / "a_helper.py").write_text("SIZE = 2")
    second = cache.name_for(modules)
    monkeypatch.setenv("NUMBA_CPU_NAME", "another")
    assert len({first, second, cache.name_for(modules)}) == 3
