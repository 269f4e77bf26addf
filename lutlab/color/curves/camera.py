"""Camera makers' log curves, as full-range code values of reflectance."""

import math

import numpy as np

from lutlab.arrays import Floats
from lutlab.color.curves.shapes import HIGHEST_LOG_CODE, LogCurve

# ARRI, ALEXA Log C at EI 800.
LOGC3 = LogCurve(0.010591, 0.247190, 5.555556, 0.052272, 0.385537, 5.367655, 0.092809)


def _logc4() -> LogCurve:
    """ARRI LogC4 specification, in its own letters."""
    a, b, c = (2**18 - 16) / 117.45, (1023 - 95) / 1023, 95 / 1023
    s = 7 * math.log(2) * 2 ** (7 - 14 * c / b) / (a * b)
    t = (2 ** (14 * (-c / b) + 6) - 64) / a
    return LogCurve(t, b / 14 / math.log10(2), a, 64, c - 6 * b / 14, 1 / s, -t / s)


LOGC4 = _logc4()

# Sony, S-Log3 technical summary, which gives 10-bit code values.
SLOG3 = LogCurve(
    cut=0.01125,
    gain=261.5 / 1023,
    scale=1 / 0.19,
    shift=0.01 / 0.19,
    lift=420 / 1023,
    slope=(171.2102946929 - 95) / 0.01125 / 1023,
    black=95 / 1023,
)

# Panasonic, V-Log/V-Gamut reference manual.
VLOG = LogCurve(0.01, 0.241514, 1.0, 0.00873, 0.598206, 5.6, 0.125)

# Fujifilm, F-Log data sheet.
FLOG = LogCurve(0.00089, 0.344676, 0.555556, 0.009468, 0.790453, 8.735631, 0.092864)

# RED, Log3G10 as used by IPP2.
LOG3G10 = LogCurve(-0.01, 0.224282, 155.975327, 1 + 1.55975327, 0.0, 15.1927, 0.151927)


class Cineon:
    """Kodak's printing density: black at 95, white at 685, and 300 code values a decade."""

    BLACK = 10 ** ((95 - 685) / 300)

    def encode(self, light: Floats) -> Floats:
        exposure = np.maximum(light * (1 - self.BLACK) + self.BLACK, 1e-6)
        return np.asarray((685 + 300 * np.log10(exposure)) / 1023)

    def decode(self, code: Floats) -> Floats:
        exposure = 10.0 ** ((1023 * np.minimum(code, HIGHEST_LOG_CODE) - 685) / 300)
        return np.asarray((exposure - self.BLACK) / (1 - self.BLACK))


class CanonLog2:
    """Canon Log 2, version 1.2: mirrored about black, with linear 1.0 at 90% reflectance."""

    GAIN, SCALE, BLACK = 0.24136077, 87.09937546 / 0.9, 0.092864125

    def encode(self, light: Floats) -> Floats:
        return self.BLACK + np.copysign(self.GAIN * np.log10(np.abs(light) * self.SCALE + 1), light)

    def decode(self, code: Floats) -> Floats:
        distance = np.minimum(np.abs(code - self.BLACK), HIGHEST_LOG_CODE)
        return np.asarray(
            np.copysign((10.0 ** (distance / self.GAIN) - 1) / self.SCALE, code - self.BLACK)
        )


class CanonLog3:
    """Canon Log 3, version 1.2: mirrored about black, with a straight piece through it."""

    BLACK = 0.12512219
    UPPER = LogCurve(
        0.014 * 0.9, 0.36726845, 14.98325 / 0.9, 1.0, 0.12240537 - BLACK, 1.9754798 / 0.9, 0.0
    )

    def encode(self, light: Floats) -> Floats:
        return self.BLACK + np.copysign(self.UPPER.encode(np.abs(light)), light)

    def decode(self, code: Floats) -> Floats:
        return np.asarray(
            np.copysign(self.UPPER.decode(np.abs(code - self.BLACK)), code - self.BLACK)
        )


class AppleLog:
    """Apple Log profile white paper: log with a parabolic toe."""

    R0, RT, C = -0.05641088, 0.01, 47.28711236
    BETA, GAMMA, DELTA = 0.00964052, 0.08550479, 0.69336945

    def encode(self, light: Floats) -> Floats:
        above = self.GAMMA * np.log2(np.maximum(light, self.RT) + self.BETA) + self.DELTA
        toe = self.C * (np.clip(light, self.R0, self.RT) - self.R0) ** 2
        return np.where(light >= self.RT, above, toe)

    def decode(self, code: Floats) -> Floats:
        above = np.exp2((np.minimum(code, HIGHEST_LOG_CODE) - self.DELTA) / self.GAMMA) - self.BETA
        toe = np.sqrt(np.maximum(code, 0) / self.C) + self.R0
        return np.where(code >= self.C * (self.RT - self.R0) ** 2, above, toe)
