"""The last step of the pipeline: from any encoding to what an sRGB screen shows."""

from lutlab.arrays import Bytes, Floats, quantize
from lutlab.color.encoding import SRGB, Encoding, convert


def to_screen(code: Floats, encoding: Encoding, decode_log: bool = False) -> Floats:
    """sRGB code values, unclamped.

    Log is shown as its code values, flat, as on a grading monitor. That also shows a log-to-video
    LUT rightly before anyone has declared what it emits.
    """
    if encoding.family == "log" and not decode_log:
        return code
    return convert(code, encoding, SRGB)


def screen_bytes(code: Floats, encoding: Encoding, decode_log: bool = False) -> Bytes:
    return quantize(to_screen(code, encoding, decode_log))
