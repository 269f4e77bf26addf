"""The gamut warning: pixels with a channel at or past 0 or full scale."""

import numpy as np

from lutlab.analysis.overlay.paint import LegendEntry, Overlay, Style, paint
from lutlab.analysis.wording import percent
from lutlab.arrays import Bytes, Floats, Mask
from lutlab.color.encoding import Encoding
from lutlab.messages import mark, tr

_ROUNDING = 1e-6  # of float32 interpolation; far less than a 16-bit code value

# A pixel of several kinds is painted as the first, and counted in each.
_KINDS: tuple[tuple[str, Style], ...] = (
    (mark("Clipped high by the LUT: {percent}"), ("#ff4538", "rising")),
    (mark("Clipped low by the LUT: {percent}"), ("#3d8bff", "falling")),
    (mark("Came in clipped high: {percent}"), ("#ffd84a", "dots")),
    (mark("Came in clipped low: {percent}"), ("#5fe0d0", "bars")),
)
_UNMARKED: Style = ("", "none")
# By a pixel's flags, in which the first kind has the highest of four bits.
_STYLES = (_UNMARKED, *(_KINDS[4 - flags.bit_length()][1] for flags in range(1, 16)))


def gamut_warning(
    before: Floats, after: Floats, source: Encoding, output: Encoding, left: int = 0, top: int = 0
) -> Overlay:
    high, low = after >= 1 - _ROUNDING, after <= _ROUNDING
    was_high, was_low = before >= 1 - _ROUNDING, before <= _ROUNDING
    if source.family == "linear" and output.family != "linear":
        was_high &= before <= 1  # linear light above white is detail that came in whole
    channels = _flags(high > was_high, low > was_low, high & was_high, low & was_low)
    flags = channels[..., 0] | channels[..., 1] | channels[..., 2]
    return Overlay(paint(flags, _STYLES, left, top), lambda: _legend(flags))


def _flags(first: Mask, *others: Mask) -> Bytes:
    flags = first.view(np.uint8)
    for mask in others:
        flags += flags
        flags += mask.view(np.uint8)
    return flags


def _legend(flags: Bytes) -> tuple[LegendEntry, ...]:
    shares = (np.count_nonzero(flags & bit) / max(flags.size, 1) for bit in (8, 4, 2, 1))
    return tuple(
        LegendEntry(*style, tr(text, percent=percent(float(share))), float(share))
        for (text, style), share in zip(_KINDS, shares, strict=True)
    )
