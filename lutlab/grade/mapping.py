"""Tone and gamut mapping, between the looks and the output."""

from lutlab.color.encoding import Encoding
from lutlab.grade.state import GamutMap, ToneMap
from lutlab.lut.steps import Step


def mapping_steps(
    tone_map: ToneMap, gamut_map: GamutMap, signal: Encoding, output: Encoding
) -> tuple[tuple[Step, ...], Encoding]:
    """The steps that fit `signal` into `output`, and the encoding that they leave it in."""
    if (tone_map, gamut_map) != ("none", "none"):
        raise NotImplementedError
    return (), signal
