"""A kernel that compiles quickly."""

from numba.types import CPointer, float32, float64, int64

from lutlab.lut.kernels.build import kernel


@kernel(float64(CPointer(float32), int64))
def total(values, count):
    result = 0.0
    for i in range(count):
        result += values[i]
    return result
