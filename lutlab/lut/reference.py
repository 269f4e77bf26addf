"""The interpolations in plain NumPy: the definition that the fast kernels are held to."""

from itertools import product

import numpy as np

from lutlab.arrays import Floats, Indices
from lutlab.lut.steps import Table


def axes(step: Table) -> tuple[list[float], list[float]]:
    """Per channel: the input at the first node, and the cells per unit of input."""
    low = [float(value) for value in step.domain.low]
    spans = [float(high) - start for start, high in zip(low, step.domain.high, strict=True)]
    return low, [(step.size - 1) / span if span else 0.0 for span in spans]


def locate(step: Table, rgb: Floats) -> tuple[Indices, Floats]:
    """For colors (n, 3): the lower corner of each one's cell, and its place in the cell."""
    low, scale = np.array(axes(step))[..., None]
    # A row per channel, which NumPy is faster at; float64, or a large table would lose digits.
    position = (rgb.T.astype(np.float64, order="C") - low) * scale
    position = np.fmin(np.fmax(position, 0), step.size - 1)
    corner = np.minimum(position.astype(np.intp), step.size - 2)
    return corner.T, (position - corner).astype(np.float32).T


def linear(curves: Table, rgb: Floats) -> Floats:
    corner, fraction = locate(curves, rgb)
    index = 3 * corner + (0, 1, 2)
    below, above = curves.table.take(index.T), curves.table.take(index.T + 3)
    return np.stack(list(below * (1 - fraction.T) + above * fraction.T), axis=-1)


def trilinear_weights(size: int, corner: Indices, fraction: Floats) -> tuple[Indices, Floats]:
    """The eight nodes around each color, as flat [r, g, b] indices, and their weights: (8, n)."""
    strides = np.array([size * size, size, 1])
    sides = (1 - fraction.T, fraction.T)
    offsets = np.array(list(product((0, 1), repeat=3)))
    weights = np.stack([sides[r][0] * sides[g][1] * sides[b][2] for r, g, b in offsets])
    start = (corner[:, 0] * size + corner[:, 1]) * size + corner[:, 2]
    return start + (offsets @ strides)[:, None], weights


def tetrahedral_weights(size: int, corner: Indices, fraction: Floats) -> tuple[Indices, Floats]:
    """The four nodes around each color, as flat [r, g, b] indices, and their weights: (4, n).

    They are the corners passed on a walk from the cell's darkest corner to its brightest, along
    the axis with the largest fraction first and the one with the smallest last.
    """
    red, green, blue = size * size, size, 1
    r, g, b = np.ascontiguousarray(fraction.T)
    largest, smallest = np.maximum(np.maximum(r, g), b), np.minimum(np.minimum(r, g), b)
    middle = np.maximum(np.minimum(r, g), np.minimum(np.maximum(r, g), b))
    first = np.where(r == largest, red, np.where(g == largest, green, blue))
    last = np.where(b == smallest, blue, np.where(g == smallest, green, red))
    start = corner[:, 0] * red + corner[:, 1] * green + corner[:, 2]
    end = start + red + green + blue
    nodes = np.stack([start, start + first, end - last, end])
    return nodes, np.stack([1 - largest, largest - middle, middle - smallest, smallest])


def _weighted_sum(lattice: Table, nodes: Indices, weights: Floats) -> Floats:
    result = np.zeros((3, nodes.shape[1]), np.float32)
    for node, weight in zip(nodes, weights, strict=True):
        values = lattice.table.reshape(-1, 3).take(node, axis=0)
        result += np.multiply(values.T, weight, order="C")
    return np.stack(list(result), axis=-1)


def trilinear(lattice: Table, rgb: Floats) -> Floats:
    return _weighted_sum(lattice, *trilinear_weights(lattice.size, *locate(lattice, rgb)))


def tetrahedral(lattice: Table, rgb: Floats) -> Floats:
    return _weighted_sum(lattice, *tetrahedral_weights(lattice.size, *locate(lattice, rgb)))
