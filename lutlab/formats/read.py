"""Read a LUT in any format. Content decides the format, and the suffix only breaks ties."""

from dataclasses import replace
from itertools import islice
from pathlib import Path

from lutlab.errors import FileError, LutlabError
from lutlab.files import PathLike, read_bytes
from lutlab.formats import image_lut, ocio
from lutlab.formats.readers import READERS, Reader, choose_reader
from lutlab.formats.source import Source
from lutlab.formats.text import text_blocks
from lutlab.imaging.read import IMAGE_SUFFIXES, is_image_file
from lutlab.lut.model import Lut
from lutlab.messages import tr

_PROFILE = Reader("ICC profile", (".icc", ".icm", ".pf"), ocio.read_profile, b"acsp")
_NOT_PICTURES = tuple(dict.fromkeys(s for each in (*READERS, _PROFILE) for s in each.suffixes))

LUT_SUFFIXES = (*sorted(_NOT_PICTURES), ".png", ".tif", ".tiff")


def read_lut(path: PathLike, *, layout: str | None = None) -> Lut:
    """Read a LUT file of any format. Whatever was guessed or forgiven is in its `notes`.

    `layout` overrides the guess for a LUT that is stored as a picture: "hald", "tiled", "strip"
    or "strip-green-up".
    """
    image_lut.check_layout(layout)
    file = Path(path)
    try:
        lut = image_lut.read(path, layout) if is_image_file(path) else _read_other(path)
    except MemoryError as error:
        raise FileError(path, tr("there is not enough memory for this LUT")) from error
    stem = file.stem.encode(errors="replace").decode()  # a name need not be valid Unicode
    return replace(lut, title=lut.title.strip() or stem, origin=str(file.absolute()))


def is_lut_file(path: PathLike) -> bool:
    """Whether to open a file as a LUT rather than as a picture. Never raises."""
    try:
        if is_image_file(path):
            return image_lut.looks_like_lut(path)
        if _reader(path):
            return True
    except LutlabError:
        pass
    # It is neither, so let its name choose which of the two explains that.
    return Path(path).suffix.lower() not in IMAGE_SUFFIXES


def _read_other(path: PathLike) -> Lut:
    reader = _reader(path)
    if reader is None:
        known = " ".join(LUT_SUFFIXES)
        raise FileError(path, tr("this is not a LUT; expected one of {known}", known=known))
    source = Source(path)
    lut = reader.read(source)
    suffix = Path(path).suffix.lower()
    # CLF is a subset of CTF, and either name is used for both.
    if suffix not in reader.suffixes and {suffix, *reader.suffixes} != {".clf", ".ctf"}:
        note = tr("Read as {format}, going by its content and not its name.", format=reader.name)
        lut = replace(lut, notes=(note, *lut.notes))
    return replace(lut, format=reader.name)


def _reader(path: PathLike) -> Reader | None:
    start = read_bytes(path, 40)
    if not start:
        raise FileError(path, tr("the file is empty"))
    if start[36:] == _PROFILE.signature and start[0] < 8:
        return _PROFILE
    if start.startswith((b"PK\3\4", b"\x1f\x8b")):
        raise FileError(path, tr("this is a compressed archive; unpack it first"))
    if start.startswith(b"version https://git-lfs"):
        raise FileError(path, tr("this is a Git LFS pointer; fetch the file that it stands for"))
    head = b"".join(islice(text_blocks(path), 2))
    return choose_reader(head[: 1 << 18], Path(path).suffix.lower())
