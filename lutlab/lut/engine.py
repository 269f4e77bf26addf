"""Runs a LUT's steps over an array of any size."""

import numpy as np

from lutlab.arrays import Floats, Pixels, as_float32, finite, quantize
from lutlab.lut import reference
from lutlab.lut.steps import Blend, Curves, Interpolation, Lattice, Step

_CHUNK = 16384  # colors; keeps NumPy's temporaries in the processor's cache


def _evaluate(steps: tuple[Step, ...], rgb: Floats, interpolation: Interpolation) -> Floats:
    for step in steps:
        if isinstance(step, Curves):
            rgb = reference.linear(step, rgb)
        elif isinstance(step, Lattice):
            rgb = getattr(reference, interpolation)(step, rgb)
        elif isinstance(step, Blend):
            dry = _evaluate(step.dry, rgb, interpolation)
            rgb = dry + step.strength * (_evaluate(step.wet, rgb, interpolation) - dry)
        else:
            rgb = finite(as_float32(step.function(rgb)))
    return rgb


def run(
    steps: tuple[Step, ...],
    rgb: Pixels,
    interpolation: Interpolation,
    out: Pixels,
    threads: int | None,
) -> None:
    """Fill `out` from `rgb`, both (..., 3). Each may be float, uint8 or uint16."""
    colors = rgb.reshape(-1, 3)
    result = np.empty(colors.shape, out.dtype)
    for start in range(0, len(colors), _CHUNK):
        chunk = finite(as_float32(colors[start : start + _CHUNK]))
        chunk = _evaluate(steps, chunk, interpolation)
        result[start : start + _CHUNK] = (
            chunk if out.dtype.kind == "f" else quantize(chunk, out.dtype)
        )
    out[...] = result.reshape(out.shape)
