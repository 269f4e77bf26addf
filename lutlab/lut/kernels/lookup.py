"""Table lookup: the arithmetic of `reference`, operation for operation, so that the bits agree.

Pixels go through in blocks that stay in the processor's first cache. Each loop over a block is
free of branches, so that the compiler vectorizes it, except those that read a table.
"""

from typing import Any

from numba import float32, float64, int32, int64, uint8, uint16, uint32
from numba.types import CPointer, void, voidptr

from lutlab.arrays import LARGEST_HALF
from lutlab.lut.kernels.build import inlined, kernel
from lutlab.lut.kernels.intrinsics import (
    load,
    load_last,
    plus,
    pointer_to,
    prefetch,
    scratch,
    store,
    times,
)

Pointer = Any

BLOCK = 64  # pixels
VALUES = 3 * BLOCK
ROOMY = VALUES + 1  # `store` writes one float too many
NODES = 8 * BLOCK
ZERO, HALF, ONE = float32(0), float32(0.5), float32(1)
LARGEST, INFINITY = float32(LARGEST_HALF), float32("inf")


@inlined
def clamp(value: float, top: float) -> float:
    """To 0..top. NaN fails the first test and becomes 0, so no index can be wild."""
    value = value if value > ZERO else ZERO
    return value if value < top else top


@inlined
def read(source: Pointer, width: int, start: int, count: int, rgb: Pointer) -> None:
    """`arrays.as_float32` and `arrays.finite`, for values that are `width` bytes each."""
    if width == 1:
        small = pointer_to(uint8, source, start)
        for i in range(count):
            rgb[i] = float32(small[i]) / float32(255)
    elif width == 2:
        large = pointer_to(uint16, source, start)
        for i in range(count):
            rgb[i] = float32(large[i]) / float32(65535)
    else:
        floats = pointer_to(float32, source, start)
        for i in range(count):
            value = floats[i]
            stand_in = LARGEST if value > ZERO else -LARGEST if value < ZERO else ZERO
            rgb[i] = value if abs(value) < INFINITY else stand_in


@inlined
def write(rgb: Pointer, target: Pointer, width: int, start: int, count: int) -> None:
    """`arrays.quantize`, or a copy."""
    if width == 1:
        small = pointer_to(uint8, target, start)
        for i in range(count):
            small[i] = int32(clamp(rgb[i], ONE) * float32(255) + HALF)
    elif width == 2:
        large = pointer_to(uint16, target, start)
        for i in range(count):
            large[i] = int32(clamp(rgb[i], ONE) * float32(65535) + HALF)
    else:
        floats = pointer_to(float32, target, start)
        for i in range(count):
            floats[i] = rgb[i]


@inlined
def locate_in(
    real: Any, rgb: Pointer, size: int, axes: Pointer, corners: Pointer, fractions: Pointer
) -> None:
    for i in range(BLOCK):
        for channel in range(3):
            position = (rgb[3 * i + channel] - real(axes[channel])) * real(axes[3 + channel])
            position = clamp(position, real(size - 1))
            corner = int32(clamp(position, real(size - 2)))
            corners[channel * BLOCK + i] = corner
            fractions[channel * BLOCK + i] = position - real(corner)


@inlined
def locate(rgb: Pointer, size: int, axes: Pointer, corners: Pointer, fractions: Pointer) -> None:
    """`reference.locate`, with each channel's results in a row. `axes` is from `passes`."""
    if axes[6]:
        locate_in(float32, rgb, size, axes, corners, fractions)
    else:
        locate_in(float64, rgb, size, axes, corners, fractions)


@inlined
def linear(table: Pointer, corners: Pointer, fractions: Pointer, result: Pointer) -> None:
    for i in range(BLOCK):
        for channel in range(3):
            below = 3 * corners[channel * BLOCK + i] + channel
            fraction = fractions[channel * BLOCK + i]
            result[3 * i + channel] = table[below] * (ONE - fraction) + table[below + 3] * fraction


@inlined
def tetrahedral(
    table: Pointer, size: int, corners: Pointer, fractions: Pointer, result: Pointer
) -> None:
    red, green, blue = int32(3 * size * size), int32(3 * size), int32(3)
    across = red + green + blue
    nodes, weights = scratch(uint32, VALUES), scratch(float32, NODES)
    for i in range(BLOCK):
        r, g, b = fractions[i], fractions[BLOCK + i], fractions[2 * BLOCK + i]
        high, low = (r if r > g else g), (r if r < g else g)
        largest, smallest = (high if high > b else b), (low if low < b else b)
        middle = high if high < b else b
        middle = low if low > middle else middle
        first = red if r == largest else green if g == largest else blue
        last = blue if b == smallest else green if g == smallest else red
        start = corners[i] * red + corners[BLOCK + i] * green + corners[2 * BLOCK + i] * blue
        nodes[i] = start
        nodes[BLOCK + i] = start + first
        nodes[2 * BLOCK + i] = start + across - last
        weights[i] = ONE - largest
        weights[BLOCK + i] = largest - middle
        weights[2 * BLOCK + i] = middle - smallest
        weights[3 * BLOCK + i] = smallest
    for i in range(BLOCK):
        color = times(load(table, nodes[i]), weights[i])
        color = plus(color, times(load(table, nodes[BLOCK + i]), weights[BLOCK + i]))
        color = plus(color, times(load(table, nodes[2 * BLOCK + i]), weights[2 * BLOCK + i]))
        color = plus(color, times(load_last(table, nodes[i] + across), weights[3 * BLOCK + i]))
        store(result, 3 * i, color)


@inlined
def trilinear(
    table: Pointer, size: int, corners: Pointer, fractions: Pointer, result: Pointer
) -> None:
    red, green, blue = int32(3 * size * size), int32(3 * size), int32(3)
    starts, weights = scratch(uint32, BLOCK), scratch(float32, NODES)
    for i in range(BLOCK):
        r, g, b = fractions[i], fractions[BLOCK + i], fractions[2 * BLOCK + i]
        starts[i] = corners[i] * red + corners[BLOCK + i] * green + corners[2 * BLOCK + i] * blue
        for node in range(8):
            weight = (r if node & 4 else ONE - r) * (g if node & 2 else ONE - g)
            weights[node * BLOCK + i] = weight * (b if node & 1 else ONE - b)
    for i in range(BLOCK):
        color = times(load(table, starts[i]), weights[i])
        for node in range(1, 7):
            offset = (node >> 2) * red + (node >> 1 & 1) * green + (node & 1) * blue
            color = plus(color, times(load(table, starts[i] + offset), weights[node * BLOCK + i]))
        brightest = load_last(table, starts[i] + red + green + blue)
        store(result, 3 * i, plus(color, times(brightest, weights[7 * BLOCK + i])))


_PIXELS = (voidptr, int64)  # where they are, and the bytes per value: 1, 2, or 4 for float32
_TABLE = (CPointer(float32), int64, CPointer(float64))  # values, size (0 for no table), axes


@kernel(void(*_PIXELS, *_PIXELS, int64, *_TABLE, *_TABLE, int64, float32))
def look_up(
    source: Pointer,
    source_width: int,
    target: Pointer,
    target_width: int,
    values: int,
    curves: Pointer,
    curves_size: int,
    curves_axes: Pointer,
    lattice: Pointer,
    lattice_size: int,
    lattice_axes: Pointer,
    is_trilinear: int,
    strength: float,
) -> None:
    """Curves, then a lattice, then strength. `target` may be `source`."""
    dry, wet = scratch(float32, VALUES), scratch(float32, ROOMY)
    corners, fractions = scratch(int32, VALUES), scratch(float32, VALUES)
    for start in range(0, values, VALUES):
        # A short last block is filled up with stale values, which are looked up and dropped.
        count = min(VALUES, values - start)
        for byte in range(0, VALUES * source_width, 64):
            prefetch(source, (start + 2 * VALUES) * source_width + byte)
        read(source, source_width, start, count, dry)
        rgb = dry
        if curves_size:
            locate(rgb, curves_size, curves_axes, corners, fractions)
            linear(curves, corners, fractions, wet)
            rgb = wet
        if lattice_size:
            locate(rgb, lattice_size, lattice_axes, corners, fractions)
            for byte in range(0, VALUES * target_width, 64):
                prefetch(target, (start + 2 * VALUES) * target_width + byte)
            if is_trilinear:
                trilinear(lattice, lattice_size, corners, fractions, wet)
            else:
                tetrahedral(lattice, lattice_size, corners, fractions, wet)
            rgb = wet
        if strength != ONE:
            for i in range(VALUES):
                wet[i] = dry[i] + strength * (wet[i] - dry[i])
        write(rgb, target, target_width, start, count)
