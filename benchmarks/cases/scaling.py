"""Ten times the pixels, in a process of its own so that its peak memory is its own."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from benchmarks import samples
from benchmarks.report import Row, at_most, figure
from benchmarks.timing import medians, peak_bytes, run
from lutlab import read_lut
from lutlab.lut import engine
from lutlab.lut.model import Lut
from lutlab.lut.steps import Formula

SPARE_MB = 400
CHAINS = ("table", "table between formulas")


def measure(folder: Path) -> Iterator[Row]:
    cube, frame = samples.cube_file(folder, 33), folder / "frame.npy"
    np.save(frame, samples.photo(*samples.UHD))
    for chain in CHAINS:
        small, large, spare = json.loads(run(sys.executable, "-m", __name__, cube, frame, chain))
        yield figure(f"{chain}: 83 megapixels of float32", large * 1000, "ms")
        yield at_most(f"{chain}: time over that of 8.3", large / small, 11, "×")
        yield at_most(f"{chain}: peak memory beyond input and output", spare, SPARE_MB, "MB")


def _apply_here(cube: str, frame: str, chain: str) -> None:
    lut = read_lut(cube)
    if chain != "table":
        lut = Lut((Formula(np.square), *lut.steps, Formula(np.sqrt)))
    rgb = np.tile(np.load(frame), (10, 1, 1, 1))
    out = np.empty_like(rgb)
    engine.wait_until_fast()
    times = medians(lambda: lut.apply(rgb[0], out=out[0]), lambda: lut.apply(rgb, out=out))
    print(json.dumps([*times, (peak_bytes() - rgb.nbytes - out.nbytes) / 1e6]))


if __name__ == "__main__":
    _apply_here(*sys.argv[1:])
