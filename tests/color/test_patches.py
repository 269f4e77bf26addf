import colour
import numpy as np

from lutlab.color.encoding import LINEAR_SRGB
from lutlab.color.patches import COLORCHECKER, patch_colors


def test_colorchecker_agrees_with_colour_science():
    chart = colour.CCS_COLOURCHECKERS["ColorChecker24 - After November 2014"]
    xyz = colour.xyY_to_XYZ(np.array(list(chart.data.values())))
    expected = colour.XYZ_to_RGB(xyz, "ITU-R BT.709", chart.illuminant, "Bradford")
    np.testing.assert_allclose(patch_colors(COLORCHECKER, LINEAR_SRGB), expected, atol=3e-4)
