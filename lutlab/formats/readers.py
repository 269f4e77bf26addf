"""The text formats that lutlab reads, and how each is told by its content."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from lutlab.formats import autodesk, csp, cube, ocio, spi, vlt
from lutlab.formats.source import Source
from lutlab.lut.model import Lut


@dataclass(frozen=True)
class Reader:
    name: str
    suffixes: tuple[str, ...]
    read: Callable[[Source], Lut]
    signature: bytes  # a regular expression for the start of a line, in any letter case
    hint: bytes = b""  # the same, for the first lines that are not comments; a suffix outweighs it


def _xml(name: str, suffix: str, root: bytes) -> Reader:
    signature = rb"(?:[<-][^\n]{0,2000}?)?<(?:\w+:)?" + root + rb"(?!\w)"
    return Reader(name, (suffix,), partial(ocio.read_xml, suffix=suffix), signature)


def _text(name: str, suffixes: str, columns: int | None, *patterns: bytes) -> Reader:
    read = partial(ocio.read_text, suffix=suffixes.split()[0], columns=columns)
    return Reader(name, tuple(suffixes.split()), read, *patterns)


_LINES = 1000  # that are looked at
_NEVER = rb"(?!)"
_N = rb"[-+.\d][-+.\deE]{0,40}"
_THREE_NUMBERS = rb"(?:%b[ ,;]+){2}%b\n" % (_N, _N)
_MATRIX = rb"(?:(?:%b ){3}%b\s){3}\Z" % (_N, _N)
_ROW = re.compile(rb"-?\d(?![A-Za-z])")  # but not 3DMESH, or the --> of an XML comment
_INTEGER_CODES = re.compile(rb"(?m)^(?=.{0,20}\d\d)\d+[ ,;]+\d+[ ,;]+\d+$")

_CUBE = Reader("Cube", (".cube", ".itx"), cube.read, rb"LUT_[123]D_SIZE", _THREE_NUMBERS)
_VLT = Reader("Panasonic VLT", (".vlt",), vlt.read, rb"# ?panasonic vlt file")
_3DL = Reader("Autodesk 3DL", (".3dl",), autodesk.read, rb"3DMESH", rb"0(?: \d+){3,}\n")

# Where two signatures match, the first wins.
READERS = (
    Reader("cineSpace", (".csp",), csp.read, rb"CSPLUTV100"),
    Reader("Imageworks 3D", (".spi3d",), spi.read_3d, rb"SPILUT"),
    _xml("Common LUT Format", ".clf", rb"ProcessList[^>]{0,2000}(?:compCLFversion|smpte-ra)"),
    _xml("Color Transform Format", ".ctf", b"ProcessList"),
    _xml("ASC decision list", ".cdl", b"ColorDecisionList"),
    _xml("ASC correction collection", ".ccc", b"ColorCorrectionCollection"),
    _xml("ASC color correction", ".cc", b"ColorCorrection"),
    _xml("Iridas look", ".look", b"look"),
    _VLT,
    _CUBE,
    _text("Houdini", ".lut", None, rb"Version \d+\n(?:.*\n){0,9}?Type (?:C|RGB|3D|A|All)\b"),
    _text("Discreet 1D", ".lut", 1, rb"LUT: ?\d", rb"(?:\d+\n){256}"),
    Reader("Imageworks 1D", (".spi1d",), spi.read_1d, rb"Components ?\d"),
    _text("Nuke vectorfield", ".vf", 3, rb"#Inventor"),
    _text("Truelight", ".cub", 3, rb"# ?Truelight Cube"),
    _text("Pandora", ".m3d .mga", 4, rb"channel 3d"),
    _text("Imageworks matrix", ".spimtx", None, _NEVER, _MATRIX),
    _3DL,
)


def choose_reader(head: bytes, suffix: str) -> Reader | None:
    """By a signature in the text that starts a file, else by its suffix, else by its look."""
    starts = head.split(b"\n", _LINES)[:_LINES]
    lines = [b" ".join(words) for line in starts if (words := line.split())]
    text = b"".join(line + b"\n" for line in lines if not _ROW.match(line))
    code = b"".join(each + b"\n" for line in lines if (each := line.partition(b"#")[0].strip()))
    signed = [each for each in READERS if re.search(rb"(?im)^" + each.signature, text)]
    named = [each for each in READERS if suffix in each.suffixes]
    hinted = [each for each in READERS if each.hint and re.match(each.hint, code)]
    likely = signed or [each for each in hinted if each in named] or hinted or named
    reader = likely[0] if likely else None
    if reader not in (_CUBE, _VLT):
        return reader
    # These three can start alike, and a converted file may keep its old name or comments.
    if not _INTEGER_CODES.search(code):
        return _CUBE
    if named == [_VLT] or (named == [_3DL] and not signed):
        return named[0]
    return reader
