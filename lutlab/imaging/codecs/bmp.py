"""Windows bitmaps. Written here, since Pillow's header does not declare alpha."""

import struct
from pathlib import Path

import numpy as np
from PIL.BmpImagePlugin import BmpImageFile

from lutlab.arrays import Pixels
from lutlab.color.encoding import SRGB
from lutlab.files import PathLike, read_bytes
from lutlab.imaging.channels import bands, interleave
from lutlab.imaging.codecs import pillow
from lutlab.imaging.picture import Picture
from lutlab.messages import tr

_FILE_HEADER = 14
_PLAIN, _BIT_FIELDS = 0, 3
_DOTS_PER_METER = 2835


def read_size(path: PathLike) -> tuple[int, int]:
    return pillow.size(path, BmpImageFile)


def read(path: PathLike) -> Picture:
    with pillow.opened(path, BmpImageFile) as image:
        color, alpha = pillow.decode(image)
        return Picture(color, _undeclared_alpha(path) if alpha is None else alpha)


def _undeclared_alpha(path: PathLike) -> Pixels | None:
    """The spare byte of a plain 32-bit file, which many programs fill with alpha."""
    head = read_bytes(path, 34).ljust(34, b"\0")
    start, header, width, height, bits, method = struct.unpack_from("<IIii2xHI", head, 10)
    if header < 40 or (bits, method) != (32, _PLAIN):
        return None
    data = np.fromfile(path, np.uint8, 4 * width * abs(height), offset=start)
    alpha = data[3::4].reshape(-1, width)[:: -1 if height > 0 else 1]
    return alpha.copy() if alpha.any() else None


def write(picture: Picture, path: Path) -> tuple[str, ...]:
    height, width = picture.stored.shape[:2]
    order = [2, 1, 0] if picture.alpha is None else [2, 1, 0, 3]
    padding = -width * len(order) % 4
    with path.open("wb") as file:
        file.write(_header(width, height, len(order), height * (width * len(order) + padding)))
        for rows in reversed(bands(height, width)):
            lines = interleave(picture, rows)[::-1, :, order].reshape(-1, width * len(order))
            file.write(np.pad(lines, ((0, 0), (0, padding))).tobytes())
    if picture.encoding in (None, SRGB):
        return ()
    return (tr("BMP has no color tag: other programs will take this picture for sRGB."),)


def _header(width: int, height: int, channels: int, size: int) -> bytes:
    masks = struct.pack("<4I4s48x", 0xFF0000, 0xFF00, 0xFF, 0xFF000000, b"BGRs")  # version 4
    method, rest = (_BIT_FIELDS, masks) if channels == 4 else (_PLAIN, b"")
    layout = (width, height, 1, 8 * channels, method, size, _DOTS_PER_METER, _DOTS_PER_METER)
    info = struct.pack("<IiiHHIIii8x", 40 + len(rest), *layout) + rest
    start = _FILE_HEADER + len(info)
    return struct.pack("<2sI4xI", b"BM", start + size, start) + info
