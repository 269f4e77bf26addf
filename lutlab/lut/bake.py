"""Sampling any LUT into a single table."""

from dataclasses import replace

import numpy as np

from lutlab.arrays import Floats
from lutlab.errors import ArgumentError
from lutlab.lut.model import Lut
from lutlab.lut.steps import MAX_1D_SIZE, MAX_3D_SIZE, Curves, Domain, Interpolation, Lattice
from lutlab.messages import tr

DEFAULT_3D_SIZE = 33


def _check_size(size: int, largest: int) -> None:
    if not (isinstance(size, int | np.integer) and 2 <= size <= largest):
        reason = tr(
            "The size must be a whole number from 2 to {largest}, not {found}.",
            largest=largest,
            found=size,
        )
        raise ArgumentError(reason)


def sample_grid(lut: Lut, nodes: Floats, interpolation: Interpolation = "tetrahedral") -> Floats:
    """The LUT at every combination of the per-channel inputs (size, 3), indexed [r, g, b]."""
    size = len(nodes)
    table = np.empty((size, size, size, 3), np.float32)
    table[..., 0] = nodes[:, 0, None, None]
    table[..., 1] = nodes[:, 1, None]
    table[..., 2] = nodes[:, 2]
    return lut.apply(table, interpolation=interpolation, out=table)


def bake_lattice(
    lut: Lut,
    size: int,
    interpolation: Interpolation = "tetrahedral",
    domain: Domain | None = None,
) -> Lut:
    """One 3D table over `domain`, by default the LUT's own. A table that fits stays exact."""
    _check_size(size, MAX_3D_SIZE)
    domain = domain or lut.domain
    if lut.kind == "3d" and (lut.size, lut.domain) == (size, domain):
        return lut
    table = sample_grid(lut, domain.ramp(size), interpolation)
    return replace(lut, steps=(Lattice(table, domain),))


def bake_curves(lut: Lut, size: int, domain: Domain | None = None) -> Lut:
    """One 1D table, from a LUT whose channels do not mix. A table that fits stays exact."""
    _check_size(size, MAX_1D_SIZE)
    domain = domain or lut.domain
    if lut.kind == "1d" and (lut.size, lut.domain) == (size, domain):
        return lut
    return replace(lut, steps=(Curves(lut.apply(domain.ramp(size)), domain),))
