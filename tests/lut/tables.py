"""Random tables and colors for the tests of evaluation."""

import numpy as np

from lutlab.lut.steps import UNIT, Curves, Domain, Lattice

WIDE = Domain((-0.125, 0.0, 0.1), (1.5, 4.0, 0.9))


def lattice(size, domain=UNIT, seed=1):
    """Noise, which is the steepest table there is and forgives no wrong node or weight."""
    values = np.random.default_rng(seed).random((size, size, size, 3), np.float32)
    values *= 1.4
    values -= 0.2
    return Lattice(values, domain)


def curves(size, domain=UNIT, seed=2):
    return Curves(np.random.default_rng(seed).uniform(-0.2, 1.2, (size, 3)), domain)


def colors(*shape, dtype=np.float32, seed=3):
    """Floats reach beyond 0..1."""
    random = np.random.default_rng(seed)
    if np.dtype(dtype).kind == "u":
        return random.integers(0, np.iinfo(dtype).max, (*shape, 3), endpoint=True).astype(dtype)
    return random.uniform(-0.2, 1.2, (*shape, 3)).astype(dtype)
