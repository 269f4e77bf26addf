"""Names for the array types that the packages pass to each other."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Bytes = NDArray[np.uint8]
Mask = NDArray[np.bool_]
Indices = NDArray[np.integer[Any]]
Pixels = NDArray[Any]  # float, uint8 or uint16
Triple = tuple[float, float, float]

LARGEST_HALF = 65504.0


def finite(rgb: Floats) -> Floats:
    """NaN as 0 and infinity as the largest half float, so that neither spreads in arithmetic."""
    if np.isfinite(rgb).all():
        return rgb
    return np.nan_to_num(rgb, nan=0.0, posinf=LARGEST_HALF, neginf=-LARGEST_HALF)


def as_float32(pixels: Pixels) -> Floats:
    """Code values as float32, with uint8 and uint16 scaled to 0..1."""
    if pixels.dtype.kind == "u" and pixels.dtype.itemsize <= 2:
        scaled = pixels.astype(np.float32)
        scaled /= np.iinfo(pixels.dtype).max
        return scaled
    return pixels.astype(np.float32, copy=False)


def quantize(rgb: Floats, dtype: Any = np.uint8) -> Pixels:
    """Code values clamped to 0..1 and rounded to an unsigned integer type."""
    scaled = np.clip(finite(rgb), 0.0, 1.0)
    scaled *= np.iinfo(dtype).max
    scaled += 0.5
    return scaled.astype(dtype)
