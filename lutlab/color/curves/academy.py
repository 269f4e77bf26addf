"""The Academy's two log encodings for grading."""

import numpy as np

from lutlab.arrays import LARGEST_HALF, Floats
from lutlab.color.curves.shapes import HIGHEST_LOG_CODE


def _to_log(light: Floats) -> Floats:
    return (np.log2(light) + 9.72) / 17.52


def _from_log(code: Floats) -> Floats:
    return np.minimum(np.exp2(np.minimum(code, HIGHEST_LOG_CODE) * 17.52 - 9.72), LARGEST_HALF)


class AcesCct:
    """S-2016-001: log with a straight toe."""

    CUT, SLOPE, BLACK = 0.0078125, 10.5402377416545, 0.0729055341958355

    def encode(self, light: Floats) -> Floats:
        toe = self.SLOPE * light + self.BLACK
        return np.where(light <= self.CUT, toe, _to_log(np.maximum(light, self.CUT)))

    def decode(self, code: Floats) -> Floats:
        knee = self.SLOPE * self.CUT + self.BLACK
        return np.where(code <= knee, (code - self.BLACK) / self.SLOPE, _from_log(code))


class AcesCc:
    """S-2014-003: log all the way down."""

    def encode(self, light: Floats) -> Floats:
        floor = 2.0**-16 + np.maximum(light, 0) / 2
        return _to_log(np.where(light < 2.0**-15, floor, light))

    def decode(self, code: Floats) -> Floats:
        light = _from_log(code)
        return np.where(light < 2.0**-15, (light - 2.0**-16) * 2, light)
