import numpy as np
import PyOpenColorIO as ocio
import pytest
from PIL import Image

from lutlab import LutlabError
from lutlab.lut.model import Lut
from lutlab.lut.steps import UNIT, Blend, Curves, Domain, Formula
from tests.lut.tables import WIDE, colors, curves, lattice

LUT = Lut((lattice(9),))


@pytest.mark.parametrize(
    ("dtype", "depth"), [(np.uint8, ocio.BIT_DEPTH_UINT8), (np.uint16, ocio.BIT_DEPTH_UINT16)]
)
def test_integers_agree_with_opencolorio(dtype, depth):
    transform = ocio.Lut3DTransform(9, interpolation=ocio.INTERP_TETRAHEDRAL)
    transform.setData(LUT.lattice.table.ravel().copy())
    processor = ocio.Config.CreateRaw().getProcessor(transform)
    rgb = colors(40, 50, dtype=dtype)
    expected = rgb.copy()
    processor.getOptimizedCPUProcessor(depth, depth, ocio.OPTIMIZATION_NONE).applyRGB(expected)
    found = LUT.apply(rgb)
    assert found.dtype == dtype
    error = np.abs(found.astype(int) - expected)
    assert error.max() <= 1
    assert error.mean() < 0.02  # rounded, not cut off


def test_a_shaper_and_its_lattice_agree_with_opencolorio(tmp_path):
    shaper = Curves(UNIT.ramp(64) ** 0.5, Domain.span(-0.5, 4.0))
    rows = np.concatenate([shaper.table, LUT.lattice.table.transpose(2, 1, 0, 3).reshape(-1, 3)])
    path = tmp_path / "shaped.cube"
    header = "LUT_1D_SIZE 64\nLUT_1D_INPUT_RANGE -0.5 4\nLUT_3D_SIZE 9"
    np.savetxt(path, rows, "%.9f", header=header, comments="")
    transform = ocio.FileTransform(str(path), interpolation=ocio.INTERP_BEST)
    rgb = colors(2000) * 4
    expected = rgb.copy()
    ocio.Config.CreateRaw().getProcessor(transform).getDefaultCPUProcessor().applyRGB(expected)
    np.testing.assert_allclose(Lut((shaper, LUT.lattice)).apply(rgb), expected, atol=2e-5)


@pytest.mark.parametrize("strength", [0, 0.25, np.float64(0.5), np.float32(0.75), 1])
def test_strength_mixes_with_the_unclamped_input(strength):
    rgb = colors(500)
    expected = rgb + strength * (LUT.apply(rgb).astype(float) - rgb)
    np.testing.assert_allclose(LUT.apply(rgb, strength), expected, atol=3e-7)


@pytest.mark.parametrize("dtype", [np.uint8, np.uint16])
def test_no_strength_keeps_every_code_value(dtype):
    rgb = np.arange(np.iinfo(dtype).max + 1, dtype=dtype).repeat(3).reshape(-1, 3)
    np.testing.assert_array_equal(LUT.apply(rgb, 0), rgb)


def test_nan_is_black_and_infinity_is_clamped():
    found = LUT.apply([[np.nan, np.inf, -np.inf], [1e300, np.nan, 0.5]])
    np.testing.assert_array_equal(found, LUT.apply([[0, 1, 0], [1, 0, 0.5]]))


@pytest.mark.parametrize("shape", [(3,), (0, 3), (4, 0, 3), (1, 3), (2, 3, 4, 3)])
@pytest.mark.parametrize("dtype", [np.float16, np.float32, np.float64])
def test_floats_keep_their_shape_and_become_float32(shape, dtype):
    found = LUT.apply(np.ones(shape, dtype))
    assert (found.shape, found.dtype) == (shape, np.float32)
    assert (found == LUT.lattice.table[-1, -1, -1]).all()


def test_plain_whole_numbers_are_code_values():
    np.testing.assert_array_equal(LUT.apply((1, 0, 0)), LUT.lattice.table[-1, 0, 0])


def test_a_pillow_image_stays_eight_bit():
    rgb = colors(4, 5, dtype=np.uint8)
    np.testing.assert_array_equal(LUT.apply(Image.fromarray(rgb)), LUT.apply(rgb), strict=True)


@pytest.mark.parametrize("dtype", ["f4", "u1", "<u2", ">u2"])
def test_in_place(dtype):
    rgb = colors(100, dtype=dtype)
    expected = LUT.apply(rgb, 0.5)
    assert LUT.apply(rgb, 0.5, out=rgb) is rgb
    np.testing.assert_array_equal(rgb, expected)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"rgb": np.zeros((2, 4))}, r"shape \(..., 3\), not \(2, 4\)"),
        ({"rgb": 0.5}, "shape"),
        ({"rgb": np.zeros(3, np.int32)}, "not int32"),
        ({"rgb": np.zeros(3, complex)}, "not complex128"),
        ({"rgb": [None, 0, 0]}, "not object"),
        ({"rgb": ["r", "g", "b"]}, "must be float"),
        ({"rgb": [[0, 0, 0], [0]]}, "must be numbers"),
        ({"strength": 1.5}, "from 0 to 1, not 1.5"),
        ({"strength": float("nan")}, "from 0 to 1"),
        ({"strength": "1"}, "from 0 to 1, not '1'"),
        ({"interpolation": "cubic"}, "'cubic'"),
        ({"threads": 0}, "1 or more, not 0"),
        ({"threads": 1.5}, "1 or more"),
        ({"out": np.zeros((2, 3))}, "float32"),
        ({"out": np.zeros((3, 3), np.float32)}, r"shape \(2, 3\)"),
        ({"out": np.broadcast_to(np.float32(0), (2, 3))}, "writable"),
        ({"out": [0, 0, 0]}, "array"),
    ],
)
def test_bad_arguments_are_named(arguments, message):
    with pytest.raises(LutlabError, match=message):
        LUT.apply(**{"rgb": colors(2), **arguments})


@pytest.mark.parametrize(
    ("steps", "kind", "size", "domain", "separable"),
    [
        ((curves(7, WIDE),), "1d", 7, WIDE, True),
        ((lattice(3),), "3d", 3, UNIT, False),
        ((curves(7, WIDE), lattice(3)), "shaper+3d", 3, WIDE, False),
        ((Blend((curves(7, WIDE),), 0.5),), "other", None, WIDE, True),
        ((Formula(np.square),), "other", None, UNIT, False),
    ],
)
def test_a_lut_describes_its_steps(steps, kind, size, domain, separable):
    lut = Lut(steps)
    assert (lut.kind, lut.size, lut.domain, lut.separable) == (kind, size, domain, separable)
