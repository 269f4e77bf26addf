import colour
import numpy as np
import pytest

import lutlab
from lutlab.color.difference import delta_e
from lutlab.color.encoding import SRGB, Encoding, convert
from lutlab.color.lab import to_lab


def test_all_of_sharmas_pairs(corpus):
    rows = np.loadtxt(corpus / "ciede2000_pairs.csv", delimiter=",", skiprows=1)[:, -7:]
    assert len(rows) == 34
    for first, second in ((rows[:, :3], rows[:, 3:6]), (rows[:, 3:6], rows[:, :3])):
        np.testing.assert_allclose(lutlab.delta_e_2000(first, second), rows[:, 6], atol=1e-4)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ((50, 2.6772, -79.7751), (50, 0, -82.7485), 2.0425),
        ((50, 0, 0), (50, -1, 2), 2.3669),
        ((50, 2.49, -0.001), (50, -2.49, 0.001), 7.1792),
        ((50, 2.49, -0.001), (50, -2.49, 0.0011), 7.2195),
        ((50, -0.001, 2.49), (50, 0.001, -2.49), 4.8045),
    ],
)
def test_sharmas_pairs_at_the_hue_seam(first, second, expected):
    assert lutlab.delta_e_2000(first, second) == pytest.approx(expected, abs=1e-4)


def test_random_pairs_agree_with_colour_science():
    first, second = np.random.default_rng(1).uniform([0, -120, -120], [100, 120, 120], (2, 5000, 3))
    expected = colour.delta_E(first, second, method="CIE 2000")
    np.testing.assert_allclose(lutlab.delta_e_2000(first, second), expected, atol=1e-9)


def test_lab_agrees_with_colour_science_and_greys_are_neutral():
    rgb = np.random.default_rng(2).random((1000, 3))
    # colour-science uses the standard's matrix rounded to four places.
    expected = colour.XYZ_to_Lab(colour.sRGB_to_XYZ(rgb))
    np.testing.assert_allclose(to_lab(rgb, SRGB), expected, atol=0.03)
    np.testing.assert_allclose(to_lab(np.ones(3), SRGB), [100, 0, 0], atol=1e-9)


def test_each_side_is_decoded_by_its_own_encoding():
    rgb, logc4 = np.random.default_rng(3).random((100, 3)), Encoding.usual("logc4")
    assert delta_e(rgb, convert(rgb, SRGB, logc4), SRGB, logc4).max() < 1e-6


@pytest.mark.parametrize("bad", [[1, 2], "red", 5, np.zeros((4, 3))])
def test_wrong_shapes_are_refused(bad):
    with pytest.raises(lutlab.LutlabError, match="Lab"):
        lutlab.delta_e_2000(np.zeros((2, 3)), bad)
