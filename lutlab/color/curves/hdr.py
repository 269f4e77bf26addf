"""The two curves of ITU-R BT.2100, scaled so that BT.2408's reference white is linear 1.0."""

import math

import numpy as np

from lutlab.arrays import Floats
from lutlab.color.curves.shapes import HIGHEST_LOG_CODE

REFERENCE_WHITE_NITS = 203.0


class Pq:
    """SMPTE ST 2084: absolute display light, up to 10,000 cd/m²."""

    M1, M2 = 2610 / 16384, 2523 / 4096 * 128
    C1, C2, C3 = 3424 / 4096, 2413 / 4096 * 32, 2392 / 4096 * 32
    PEAK = 10000 / REFERENCE_WHITE_NITS

    # Both directions work in float64: the exponent of 79 magnifies float32's rounding.
    def encode(self, light: Floats) -> Floats:
        y = (np.maximum(light, 0).astype(np.float64) / self.PEAK) ** self.M1
        return (((self.C1 + self.C2 * y) / (1 + self.C3 * y)) ** self.M2).astype(light.dtype)

    def decode(self, code: Floats) -> Floats:
        e = np.clip(code, 0, 1.5).astype(np.float64) ** (1 / self.M2)  # a pole lies near 2
        y = (np.maximum(e - self.C1, 0) / (self.C2 - self.C3 * e)) ** (1 / self.M1)
        return (y * self.PEAK).astype(code.dtype)


class Hlg:
    """ARIB STD-B67: relative scene light, with reference white at a signal of 75%."""

    A = 0.17883277
    B = 1 - 4 * A
    C = 0.5 - A * math.log(4 * A)
    WHITE = (math.exp((0.75 - C) / A) + B) / 12

    def encode(self, light: Floats) -> Floats:
        e = np.abs(light) * self.WHITE
        above = self.A * np.log(12 * np.maximum(e, 1 / 12) - self.B) + self.C
        return np.copysign(np.where(e <= 1 / 12, np.sqrt(3 * e), above), light)

    def decode(self, code: Floats) -> Floats:
        signal = np.minimum(np.abs(code), HIGHEST_LOG_CODE)
        above = (np.exp((signal - self.C) / self.A) + self.B) / 12
        return np.copysign(np.where(signal <= 0.5, signal**2 / 3, above), code) / self.WHITE
