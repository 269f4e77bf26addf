"""The formats that lutlab writes, and what each can hold."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from lutlab.errors import FileError
from lutlab.files import PathLike, replacing
from lutlab.formats import autodesk, clf, csp, cube, image_lut, spi, vlt
from lutlab.formats.layouts import LAYOUTS
from lutlab.formats.limits import OCIO_MAX_3D_SIZE
from lutlab.lut.model import Kind, Lut
from lutlab.lut.steps import MAX_1D_SIZE, MAX_3D_SIZE, UNIT, Domain, Lattice
from lutlab.messages import mark, tr

Save = Callable[[Lut, PathLike], None]
Domains = Literal["unit", "shared", "per-channel"]  # 0..1 only; one range for all; one for each

SIZES_1D = range(2, MAX_1D_SIZE + 1)  # of a 1D table or a shaper, in every format that has them
_ALL_SIZES = range(2, MAX_3D_SIZE + 1)
_OCIO_SIZES = range(2, OCIO_MAX_3D_SIZE + 1)  # for formats that few other programs read


@dataclass(frozen=True)
class Writer:
    id: str
    label: str  # pass it through `tr`
    suffix: str
    save: Save
    kinds: tuple[Kind, ...]  # of "1d", "3d" and "shaper+3d"
    domains: Domains = "unit"
    bits: int | None = None  # outputs are clamped to 0..1 at this depth or better; None is float
    sizes: Sequence[int] = _ALL_SIZES  # of the 3D table, or of the 1D one where it has no other
    default_size: int = 33

    def holds_domain(self, domain: Domain) -> bool:
        if self.domains == "shared":
            return domain == Domain.span(domain.low[0], domain.high[0])
        return self.domains == "per-channel" or domain == UNIT

    def holds(self, lut: Lut) -> bool:
        """Whether `lut` can be written as it is, without baking."""
        return lut.kind in self.kinds and all(
            self.holds_domain(table.domain)
            and table.size in (self.sizes if isinstance(table, Lattice) else SIZES_1D)
            for table in lut.tables
        )

    def write(self, lut: Lut, path: PathLike) -> None:
        """Write a LUT that the format `holds`. A failure leaves an earlier file whole."""
        if not self.holds(lut):
            reason = tr("{format} cannot hold a LUT of this shape", format=tr(self.label))
            raise FileError(path, reason)
        if not all(np.isfinite(table.table).all() for table in lut.tables):
            raise FileError(path, tr("the LUT holds NaN or infinity, which no format allows"))
        self.save(lut, path)


def _text(lines: Callable[[Lut], Iterable[str]]) -> Save:
    def save(lut: Lut, path: PathLike) -> None:
        with replacing(path) as temporary, temporary.open("wb") as file:
            file.writelines(f"{line}\n".encode("ascii") for line in lines(lut))

    return save


def _image(layout: str, bits: int, default: int, sizes: Sequence[int] = ()) -> Writer:
    def save(lut: Lut, path: PathLike) -> None:
        image_lut.write(lut, path, layout, bits)

    label, sizes = LAYOUTS[layout].label, sizes or LAYOUTS[layout].sizes
    return Writer(layout, label, ".png", save, ("3d",), "unit", bits, sizes, default)


_ANY: tuple[Kind, ...] = ("1d", "3d", "shaper+3d")

# The first with a suffix is the usual one for it.
# fmt: off
_WRITERS = (
    Writer("cube", mark("Adobe Cube"), ".cube", _text(cube.write_adobe), ("1d", "3d"),
           "per-channel"),
    Writer("cube-resolve", mark("Resolve Cube"), ".cube", _text(cube.write_resolve), _ANY,
           "shared"),
    # A mesh line of two or three points would pass for a row.
    Writer("3dl", mark("Autodesk 3DL"), ".3dl", _text(autodesk.write), ("3d",),
           bits=autodesk.BITS, sizes=_OCIO_SIZES[2:]),
    Writer("csp", mark("cineSpace"), ".csp", _text(csp.write), _ANY, "per-channel",
           sizes=_OCIO_SIZES),
    Writer("vlt", mark("Panasonic VLT"), ".vlt", _text(vlt.write), ("3d",), bits=vlt.BITS,
           sizes=(vlt.SIZE,), default_size=vlt.SIZE),
    Writer("spi1d", mark("Imageworks 1D"), ".spi1d", _text(spi.write_1d), ("1d",), "shared",
           sizes=SIZES_1D, default_size=4096),
    Writer("spi3d", mark("Imageworks 3D"), ".spi3d", _text(spi.write_3d), ("3d",),
           sizes=_OCIO_SIZES),
    Writer("clf", mark("Common LUT Format"), ".clf", _text(clf.write), _ANY, "per-channel",
           sizes=_OCIO_SIZES),
    _image("hald", bits=16, default=64),
    _image("tiled", bits=8, default=64, sizes=(64,)),
    _image("strip", bits=8, default=32),
    _image("strip-green-up", bits=8, default=32),
)
# fmt: on

WRITERS = {writer.id: writer for writer in _WRITERS}
