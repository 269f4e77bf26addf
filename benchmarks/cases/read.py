"""Reading a 65-point .cube that is in the operating system's cache."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import PyOpenColorIO as ocio

from benchmarks import samples
from benchmarks.report import Row, beside
from benchmarks.timing import medians
from lutlab import read_lut


def measure(folder: Path) -> Iterator[Row]:
    path = samples.cube_file(folder, 65)

    def read_with_opencolorio() -> None:
        ocio.ClearAllCaches()
        ocio.Config.CreateRaw().getProcessor(ocio.FileTransform(str(path)))

    ours, opencolorio, loadtxt = medians(
        lambda: read_lut(path),
        read_with_opencolorio,
        lambda: np.loadtxt(path, np.float32, skiprows=1),
    )
    yield beside("65³ .cube", ours, "OpenColorIO", opencolorio, factor=1)
    yield beside("65³ .cube", ours, "numpy.loadtxt", loadtxt)
