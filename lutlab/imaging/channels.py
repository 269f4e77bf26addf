"""Between a file's interleaved channels and a picture's color and alpha."""

from typing import Any

import numpy as np

from lutlab.arrays import LARGEST_HALF, Pixels, as_float32, quantize
from lutlab.imaging.picture import Picture

_BAND = 1 << 16  # pixels; keeps temporaries small, and in the processor's cache


def bands(height: int, width: int, pixels: int = _BAND) -> list[slice]:
    """Runs of rows that together cover a picture."""
    rows = max(1, pixels // width)
    return [slice(top, min(top + rows, height)) for top in range(0, height, rows)]


def split(data: Pixels) -> tuple[Pixels, Pixels | None]:
    """Color and alpha from (height, width, n) of grey, grey and alpha, RGB or RGBA."""
    count = data.shape[2]
    color = np.ascontiguousarray(data[..., :3]) if count > 2 else data[..., :1].repeat(3, axis=2)
    return color, data[..., -1].copy() if count in (2, 4) else None


def interleave(picture: Picture, rows: slice = slice(None)) -> Pixels:
    """RGB or RGBA, contiguous."""
    if picture.alpha is None:
        return np.ascontiguousarray(picture.stored[rows])
    return np.dstack([picture.stored[rows], picture.alpha[rows]])


def as_type(pixels: Pixels, dtype: Any) -> Pixels:
    """The same code values in another sample type, rounded and clamped as that type needs."""
    if pixels.dtype == dtype:
        return pixels
    result = np.empty(pixels.shape, dtype)
    for rows in bands(*pixels.shape[:2]):
        values = as_float32(pixels[rows])
        if result.dtype.kind == "u":
            values = quantize(values, dtype)
        elif result.dtype == np.float16:
            values = np.clip(values, -LARGEST_HALF, LARGEST_HALF)
        result[rows] = values
    return result
