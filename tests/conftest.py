import os
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=40)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def corpus():
    """The folder of real LUTs and photos, which is not part of the project."""
    folder = os.environ.get("LUTLAB_CORPUS")
    if not folder:
        pytest.skip("LUTLAB_CORPUS is not set")
    return Path(folder).resolve()


@pytest.fixture(autouse=True)
def own_settings(tmp_path_factory, monkeypatch):
    """Keep every test away from the developer's own settings."""
    monkeypatch.setenv("LUTLAB_CONFIG_DIR", str(tmp_path_factory.mktemp("config")))


@dataclass
class Ran:
    status: int
    out: str
    err: str


@pytest.fixture
def cli(capfd):
    """Run a command line in this process."""
    from lutlab.cli.main import run

    def call(*words):
        capfd.readouterr()
        status = run([str(word) for word in words])
        return Ran(status, *capfd.readouterr())

    return call
