"""Whole processes that grade 24 uncompressed UHD frames of 16 bits. Needs 2.5 GB of disk."""

import os
import shutil
import sysconfig
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from statistics import median

import numpy as np
import OpenImageIO as oiio

from benchmarks import samples
from benchmarks.report import Row, beside
from benchmarks.timing import LUTLAB, Job, run, seconds
from lutlab import read_image
from lutlab.arrays import Pixels, quantize

FRAMES = 24
ROUNDS = 3
AGREEMENT = 1e-3  # the peers round in their own ways; this only proves that they did the work


def measure(folder: Path) -> Iterator[Row]:
    cube, out = samples.cube_file(folder, 33), folder / "out"
    photo = quantize(samples.photo(*samples.UHD), np.uint16)
    for suffix in (".tif", ".dpx"):
        frames = _write_frames(photo, folder / "in", suffix)
        work = f"{FRAMES} frames, {suffix}"
        ours = _time(partial(run, *LUTLAB, "apply", cube, *frames, "-o", out), out)
        wanted = _last_frame(out)
        if not shutil.which("ffmpeg"):
            yield Row(work, "", "ffmpeg is not installed")
        for name, job in _peers(cube, frames, out):
            theirs = _time(job, out)
            if np.abs(_last_frame(out) - wanted).max() > AGREEMENT:
                raise RuntimeError(f"lutlab and {name} did not compute the same picture")
            yield beside(work, ours, name, theirs, factor=1)


def _empty(folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()


def _write_frames(photo: Pixels, folder: Path, suffix: str) -> list[Path]:
    _empty(folder)
    paths = [folder / f"{number:04}{suffix}" for number in range(1, FRAMES + 1)]
    for number, path in enumerate(paths):
        frame = oiio.ImageBuf(np.roll(photo, 16 * number, axis=1))
        frame.specmod().attribute("compression", "none")
        if not frame.write(str(path)):
            raise OSError(frame.geterror())
    return paths


def _time(job: Job, out: Path) -> float:
    times = []
    for _ in range(ROUNDS):
        _empty(out)
        if hasattr(os, "sync"):
            os.sync()  # so that no run pays for the writes of the one before
        times.append(seconds(job))
    return median(times)


def _last_frame(out: Path) -> Pixels:
    written = sorted(out.iterdir())
    if len(written) != FRAMES:
        raise RuntimeError(f"{len(written)} frames were written instead of {FRAMES}")
    return read_image(written[-1]).pixels


def _peers(cube: Path, frames: list[Path], out: Path) -> Iterator[tuple[str, Job]]:
    if shutil.which("ffmpeg"):
        pattern = "%04d" + frames[0].suffix
        graded = ("-vf", f"lut3d='{cube.as_posix()}':interp=tetrahedral", "-pix_fmt", "rgb48le")
        raw = ("-compression_algo", "raw") if frames[0].suffix == ".tif" else ()
        source = ("-nostdin", "-i", frames[0].with_name(pattern))
        yield "ffmpeg", partial(run, "ffmpeg", *source, *graded, *raw, out / pattern)
    if tool := _working_ocioconvert(cube, frames[0], out):
        convert = partial(run, tool, "--string-attribute", "compression=none", "--lut", cube)
        yield "ocioconvert", lambda: [convert(frame, out / frame.name) for frame in frames]
    else:
        oiiotool, grade = _oiiotool(), ("--ociofiletransform", cube, "--compression", "none")
        yield (
            "oiiotool, standing in for ocioconvert,",
            lambda: [run(oiiotool, f, *grade, "-d", "uint16", "-o", out / f.name) for f in frames],
        )


def _working_ocioconvert(cube: Path, frame: Path, out: Path) -> str | None:
    """The one in OpenColorIO's wheel reads only EXR. That of Debian's opencolorio-tools works."""
    for folder in os.get_exec_path():
        if tool := shutil.which("ocioconvert", path=folder):
            with suppress(RuntimeError):
                run(tool, "--lut", cube, frame, out / frame.name)
                return tool
    return None


def _oiiotool() -> Path:
    """The program itself, so that it does not pay for the wheel's Python launcher."""
    bundled = shutil.which("oiiotool", path=Path(oiio.__file__).with_name("bin"))
    return Path(bundled or Path(sysconfig.get_path("scripts"), "oiiotool"))
