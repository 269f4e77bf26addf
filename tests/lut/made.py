"""LUTs with known behavior, and other programs' opinions of a LUT file."""

import shutil
import subprocess

import numpy as np
import PyOpenColorIO as ocio
import pytest

from lutlab.lut.bake import bake_curves, bake_lattice
from lutlab.lut.model import Lut
from lutlab.lut.steps import UNIT, Domain, Formula

MIX = np.array([[0.85, 0.1, 0.05], [0.05, 0.8, 0.15], [0.1, 0.05, 0.85]], np.float32)


def colors(count=600, low=0.0, high=1.0):
    return np.random.default_rng(7).uniform(low, high, (count, 3)).astype(np.float32)


def light(count=600):
    """Scene-linear colors from deep shadow to well above white."""
    return (2 ** colors(count, -7, 4)[:, :1] * colors(count, 0.5, 1.5)[::-1]).astype(np.float32)


def graded(rgb):
    """Smooth, invertible, within 0..1, and different in every channel."""
    mixed = rgb @ MIX.T
    return mixed + np.float32([0.3, 0.2, -0.25]) * mixed * (1 - mixed)


def function(formula=graded, separable=False, domain=UNIT):
    return Lut((Formula(formula, separable, domain),), "Made")


def cube(formula=graded, size=9, domain=UNIT):
    return bake_lattice(function(formula, domain=domain), size)


def curves(formula=np.square, size=64, domain=UNIT):
    return bake_curves(function(formula, True, domain), size)


def shaped():
    """A log shaper over 0..32, then a 3D table."""
    shaper = curves(lambda x: np.log1p(x * 30) / np.log1p(960), 4096, Domain.span(0, 32))
    return Lut(shaper.steps + cube(size=17).steps, "Shaped")


def by_ocio(path, rgb, inverse=False, interpolation=ocio.INTERP_BEST):
    ocio.ClearAllCaches()
    transform = ocio.FileTransform(str(path), interpolation=interpolation)
    return by_ocio_transform(transform, rgb, inverse)


def by_ocio_transform(transform, rgb, inverse=False):
    direction = ocio.TRANSFORM_DIR_INVERSE if inverse else ocio.TRANSFORM_DIR_FORWARD
    processor = ocio.Config.CreateRaw().getProcessor(transform, direction)
    result = np.array(rgb, np.float32, order="C")
    processor.getOptimizedCPUProcessor(ocio.OPTIMIZATION_NONE).applyRGB(result)
    return result


def by_ffmpeg(path, rgb):
    """Through `lut3d`, or `haldclut` for a picture. Results are clipped to 0..1."""
    if not shutil.which("ffmpeg"):
        pytest.skip("ffmpeg is not installed")
    raw = ["-f", "rawvideo", "-pix_fmt", "rgb48le"]
    if path.suffix == ".png":
        apply = ["-i", path.name, "-filter_complex", "[0][1]haldclut"]
    else:
        apply = ["-vf", f"lut3d={path.name}"]
    done = subprocess.run(
        ["ffmpeg", "-v", "error", *raw, "-s", f"{len(rgb)}x1", "-i", "-", *apply, *raw, "-"],
        input=np.rint(rgb * 65535).astype("<u2").tobytes(),
        cwd=path.parent,
        capture_output=True,
        check=True,
    )
    return np.frombuffer(done.stdout, "<u2").reshape(-1, 3) / 65535
