import ctypes
import mmap
import os

import numpy as np
import pytest

from lutlab.lut import engine
from lutlab.lut.model import Lut
from lutlab.lut.steps import INTERPOLATIONS, UNIT, Curves, Lattice
from tests.lut.tables import curves, lattice


def fenced(values, at_end):
    """A copy beside a page that it is fatal to touch."""
    page = mmap.PAGESIZE
    inside = -(-values.nbytes // page) * page
    memory = np.frombuffer(mmap.mmap(-1, inside + 2 * page), np.uint8)
    for fence in (0, page + inside):
        address = ctypes.c_void_p(memory.ctypes.data + fence)
        assert ctypes.CDLL(None).mprotect(address, ctypes.c_size_t(page), 0) == 0
    start = page + (inside - values.nbytes if at_end else 0)
    copy = memory[start : start + values.nbytes].view(values.dtype).reshape(values.shape)
    copy[...] = values
    return copy


@pytest.mark.skipif(os.name != "posix", reason="needs mprotect")
@pytest.mark.parametrize("at_end", [False, True])
@pytest.mark.parametrize("interpolation", INTERPOLATIONS)
@pytest.mark.parametrize("size", [2, 4, 5])
def test_nothing_outside_the_arrays_is_touched(size, interpolation, at_end):
    assert engine.wait_until_fast()
    cube, shaper = lattice(size), curves(size)
    rgb = UNIT.grid(4).reshape(-1, 3) * 3 - 1
    rgb[5], rgb[6] = np.nan, np.inf
    for plain, kind in ((cube, Lattice), (shaper, Curves)):
        lut = Lut((kind(fenced(plain.table, at_end)),))
        for colors in (rgb, rgb[:-1], np.zeros((33, 3), np.uint8), np.ones((64, 3), np.uint16)):
            out = fenced(colors, at_end)
            lut.apply(fenced(colors, at_end), 1, interpolation, out)
            np.testing.assert_array_equal(out, Lut((plain,)).apply(colors, 1, interpolation))
