"""LUTs stored as pictures, a pixel for each node."""

import numpy as np

from lutlab.arrays import quantize
from lutlab.files import PathLike
from lutlab.formats.cube import tables_of
from lutlab.formats.layouts import LAYOUTS as LAYOUTS
from lutlab.lut.model import Lut


def write(lut: Lut, path: PathLike, layout: str, bits: int) -> None:
    from lutlab.imaging.picture import Picture
    from lutlab.imaging.write import write_image

    (lattice,) = tables_of(lut)
    codes = quantize(lattice.table, np.uint16 if bits == 16 else np.uint8)
    write_image(Picture(np.ascontiguousarray(LAYOUTS[layout].to_pixels(codes))), path)
