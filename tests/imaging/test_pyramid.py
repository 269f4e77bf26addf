import numpy as np
import pytest

from lutlab.imaging.pyramid import Pyramid, Viewport


@pytest.mark.parametrize("shape", [(1001, 777), (3, 5000), (1, 1), (640, 1)])
def test_a_reduced_picture_keeps_its_average(shape):
    pixels = np.random.default_rng(0).integers(0, 65536, (*shape, 3), np.uint16)
    small = Pyramid(pixels).thumbnail(60)
    assert max(small.shape[:2]) == min(60, max(shape))
    assert small.mean() == pytest.approx(pixels.mean() / 65535, abs=0.02)


def test_a_region_is_taken_from_the_right_place():
    ramp = np.broadcast_to(np.arange(4000, dtype=np.float32)[None, :, None], (64, 4000, 3))
    region = Pyramid(ramp).region(Viewport(1003, 0, 2003, 64, 100, 6))
    np.testing.assert_allclose(region[3, 2:-2, 0], 1007.5 + 10 * np.arange(2, 98), atol=0.5)


def test_nan_and_infinity_do_not_spread():
    pixels = np.full((400, 400, 3), 0.5, np.float32)
    pixels[10, 10], pixels[300, 300] = np.nan, np.inf
    small = Pyramid(pixels).thumbnail(50)
    assert np.isfinite(small).all()
    assert np.isclose(small, 0.5).all(axis=-1).mean() > 0.99


def test_a_sample_holds_only_real_pixels():
    pixels = np.random.default_rng(0).choice(np.uint8([0, 255]), (500, 700, 3))
    sample = Pyramid(pixels).sample(2000)
    assert set(np.unique(sample)) == {0, 1}
    assert sample.size / 3 == pytest.approx(2000, rel=0.05)
