"""Read a LUT in any format."""

from dataclasses import replace
from pathlib import Path

from lutlab.files import PathLike
from lutlab.formats import autodesk, csp, cube, spi, vlt
from lutlab.formats.source import Source
from lutlab.lut.model import Lut

_READERS = {
    ".cube": cube.read,
    ".3dl": autodesk.read,
    ".csp": csp.read,
    ".vlt": vlt.read,
    ".spi1d": spi.read_1d,
    ".spi3d": spi.read_3d,
}
LUT_SUFFIXES = tuple(_READERS)


def read_lut(path: PathLike, *, layout: str | None = None) -> Lut:
    file = Path(path)
    suffix = file.suffix.lower()
    lut = _READERS.get(suffix, cube.read)(Source(path))
    return replace(lut, title=lut.title or file.stem, origin=str(file.absolute()), format=suffix)
