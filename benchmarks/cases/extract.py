"""`lutlab extract` on a UHD pair of PNG files, as a whole process."""

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from PIL import Image

from benchmarks import samples
from benchmarks.report import Row, at_most, figure
from benchmarks.timing import LUTLAB, medians, run
from lutlab import read_lut
from lutlab.arrays import quantize

SECONDS = {33: 3, 65: 15}
MEGABYTES = 600

# A small process in between, since a child's peak memory starts at its parent's.
PEAK = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(peak if sys.platform == "darwin" else peak * 1024)
"""


def measure(folder: Path) -> Iterator[Row]:
    source, target = folder / "source.png", folder / "target.png"
    codes = quantize(samples.photo(*samples.UHD))
    Image.fromarray(codes).save(source)
    Image.fromarray(read_lut(samples.cube_file(folder, 33)).apply(codes)).save(target)
    for size, limit in SECONDS.items():
        command = (*LUTLAB, "extract", source, target, "-s", size, "-o", folder / "found.cube")
        (time,) = medians(partial(run, *command), rounds=5)
        work = f"lutlab extract, UHD pair, {size}³"
        yield at_most(work, time, limit, "s")
        if sys.platform != "win32":
            peak = int(run(sys.executable, "-c", PEAK, *command)) / 1e6
            memory = f"{work}: peak memory"
            yield (
                at_most(memory, peak, MEGABYTES, "MB") if size == 33 else figure(memory, peak, "MB")
            )
