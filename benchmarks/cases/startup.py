"""Short processes, from launch to exit."""

import os
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import samples
from benchmarks.report import Row, at_most, figure
from benchmarks.timing import LUTLAB, medians, run, seconds

FIRST_FRAME = """
import sys, lutlab, numpy
lutlab.read_lut(sys.argv[1]).apply(numpy.full((2160, 3840, 3), 0.4, numpy.float32))
"""
COMPILE = "import sys; from lutlab.lut import engine; sys.exit(not engine.wait_until_fast())"


def measure(folder: Path) -> Iterator[Row]:
    cube = samples.cube_file(folder, 33)
    inspect, first_frame = medians(
        partial(run, *LUTLAB, "inspect", cube),
        partial(run, sys.executable, "-c", FIRST_FRAME, cube),
    )
    yield at_most("lutlab inspect, 33³", inspect * 1000, 500, "ms")
    yield figure("A script that grades one UHD frame", first_frame * 1000, "ms")
    uncached = {**os.environ, "NUMBA_CACHE_DIR": str(folder / "cache")}
    compiling = seconds(partial(run, sys.executable, "-c", COMPILE, env=uncached))
    yield figure("Compiling the kernels, once, in the background", compiling, "s")
