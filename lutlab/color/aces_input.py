"""The matrices between camera gamuts and ACES, as the makers' input transforms have them."""

import numpy as np

from lutlab.arrays import Floats
from lutlab.color.primaries import ACES_WHITE, D65, adaptation, rgb_to_xyz, xy_to_xyz

_CAT02 = np.array([[0.7328, 0.4296, -0.1624], [-0.7036, 1.6975, 0.0061], [0.003, 0.0136, 0.9834]])

# ARRI, Sony and Canon reach the ACES white with CAT02. Everyone else uses Bradford, as we do.
_CAT02_GAMUTS = ("awg3", "awg4", "sgamut3", "sgamut3-cine", "cinema-gamut")
_ACES_GAMUTS = ("ap0", "ap1")


def makers_matrix(source: str, target: str) -> Floats | None:
    """The linear RGB matrix for a pair of primaries, where it is not `rgb_to_rgb`'s."""
    if source in _CAT02_GAMUTS and target in _ACES_GAMUTS:
        return _to_aces(source, target)
    if source in _ACES_GAMUTS and target in _CAT02_GAMUTS:
        return np.linalg.inv(_to_aces(target, source))
    return None


def _to_aces(camera: str, aces: str) -> Floats:
    gains = (_CAT02 @ xy_to_xyz(ACES_WHITE)) / (_CAT02 @ xy_to_xyz(D65))
    to_aces_white = np.linalg.inv(_CAT02) @ np.diag(gains) @ _CAT02
    from_xyz = np.linalg.inv(rgb_to_xyz(aces)) @ adaptation(ACES_WHITE, D65)
    return np.asarray(from_xyz @ to_aces_white @ rgb_to_xyz(camera))
