"""CIE 1976 L*a*b* under D65."""

import numpy as np

from lutlab.arrays import Floats
from lutlab.color.encoding import Encoding
from lutlab.color.primaries import D65, Xy, xy_to_xyz

_KNEE = 6 / 29


def xyz_to_lab(xyz: Floats) -> Floats:
    ratio = xyz / xy_to_xyz(D65).astype(xyz.dtype)
    f = np.where(ratio > _KNEE**3, np.cbrt(ratio), ratio / (3 * _KNEE**2) + 4 / 29)
    fx, fy, fz = f[..., 0], f[..., 1], f[..., 2]
    return np.stack([116 * fy - 16, 500 * (fx - fy), 200 * (fy - fz)], axis=-1)


def lab_to_xyz(lab: Floats, white: Xy = D65) -> Floats:
    fy = (lab[..., 0] + 16) / 116
    f = np.stack([fy + lab[..., 1] / 500, fy, fy - lab[..., 2] / 200], axis=-1)
    return np.asarray(np.where(f > _KNEE, f**3, 3 * _KNEE**2 * (f - 4 / 29)) * xy_to_xyz(white))


def to_lab(code: Floats, encoding: Encoding) -> Floats:
    return xyz_to_lab(encoding.to_xyz(code))
