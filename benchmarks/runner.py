"""Runs one case in a scratch folder."""

import os
import tempfile
from importlib import import_module
from pathlib import Path

from benchmarks.report import Row
from lutlab.lut import engine


def run_case(name: str) -> list[Row]:
    engine.wait_until_fast()
    with tempfile.TemporaryDirectory(prefix="lutlab-benchmark-") as folder:
        os.environ["LUTLAB_CONFIG_DIR"] = str(Path(folder, "config"))
        return list(import_module(f"benchmarks.cases.{name}").measure(Path(folder)))
