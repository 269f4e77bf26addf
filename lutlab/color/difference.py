"""CIEDE2000. Equation numbers are those of Sharma, Wu and Dalal (2005)."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from lutlab.arrays import Floats
from lutlab.color.encoding import SRGB, Encoding
from lutlab.color.lab import to_lab
from lutlab.errors import ArgumentError
from lutlab.messages import tr

JUST_NOTICEABLE = 1.0


@dataclass(frozen=True)
class Terms:
    """The weighted differences that ΔE00 adds up, and their weights."""

    lightness: Floats
    chroma: Floats
    hue: Floats
    rotation: Floats
    s_l: Floats
    s_c: Floats
    s_h: Floats

    @property
    def total(self) -> Floats:
        squares = self.lightness**2 + self.chroma**2 + self.hue**2
        return np.sqrt(squares + self.rotation * self.chroma * self.hue)  # (22)


def _vividness(chroma: Floats) -> Floats:
    """The factor that (4) and (17) share: 0 for greys, 1 for strong colors."""
    seventh = np.minimum(chroma, 1e4) ** 7  # it is 1 long before float32 would overflow
    return np.asarray(np.sqrt(seventh / (seventh + 25.0**7)))


def ciede2000_terms(lab1: Floats, lab2: Floats) -> Terms:
    l1, a1, b1 = np.moveaxis(lab1, -1, 0)
    l2, a2, b2 = np.moveaxis(lab2, -1, 0)
    stretch = 1.5 - 0.5 * _vividness((np.hypot(a1, b1) + np.hypot(a2, b2)) / 2)  # 1 + G (2-4)
    a1, a2 = stretch * a1, stretch * a2  # (5)
    c1, c2 = np.hypot(a1, b1), np.hypot(a2, b2)  # (6)
    h1, h2 = np.degrees(np.arctan2(b1, a1)), np.degrees(np.arctan2(b2, a2))
    h1, h2 = np.where(h1 < 0, h1 + 360, h1), np.where(h2 < 0, h2 + 360, h2)  # (7)

    # Exactly opposite hues must not wrap, however their angles happen to round.
    wraps = np.abs(h2 - h1) > 180 + 1e-10
    turn = np.where(wraps, h2 - h1 - np.copysign(360, h2 - h1), h2 - h1)  # (10)
    hue = 2 * np.sqrt(c1 * c2) * np.sin(np.radians(turn / 2))  # (11)

    l_mean, c_mean, h_mean = (l1 + l2) / 2, (c1 + c2) / 2, (h1 + h2) / 2  # (12, 13)
    h_mean = np.where(wraps, h_mean - np.copysign(180, h_mean - 180), h_mean)  # (14)
    angle = np.radians(h_mean)
    t = (
        1
        - 0.17 * np.cos(angle - np.pi / 6)
        + 0.24 * np.cos(2 * angle)
        + 0.32 * np.cos(3 * angle + np.pi / 30)
        - 0.20 * np.cos(4 * angle - np.pi * 0.35)
    )  # (15)
    blue_turn = 30 * np.exp(-(((h_mean - 275) / 25) ** 2))  # (16)
    s_l = 1 + 0.015 * (l_mean - 50) ** 2 / np.sqrt(20 + (l_mean - 50) ** 2)  # (18)
    s_c = 1 + 0.045 * c_mean  # (19)
    s_h = 1 + 0.015 * c_mean * t  # (20)
    rotation = -np.sin(np.radians(2 * blue_turn)) * 2 * _vividness(c_mean)  # (17, 21)
    return Terms((l2 - l1) / s_l, (c2 - c1) / s_c, hue / s_h, rotation, s_l, s_c, s_h)


def delta_e_2000(lab1: ArrayLike, lab2: ArrayLike) -> Floats:
    """The CIEDE2000 difference between Lab colors of shape (..., 3), which broadcast."""
    try:
        first, second = np.broadcast_arrays(np.asarray(lab1, float), np.asarray(lab2, float))
        fits = np.shape(lab1)[-1:] == np.shape(lab2)[-1:] == (3,)
    except (TypeError, ValueError):
        fits = False
    if not fits:
        raise ArgumentError(tr("Expected two arrays of Lab numbers with matching shapes (..., 3)."))
    return ciede2000_terms(first, second).total


def delta_e(
    first: Floats, second: Floats, encoding: Encoding = SRGB, other: Encoding | None = None
) -> Floats:
    """ΔE00 between code values; `other` is the encoding of `second` where it differs."""
    return ciede2000_terms(to_lab(first, encoding), to_lab(second, other or encoding)).total
