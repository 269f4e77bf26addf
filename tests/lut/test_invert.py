import numpy as np
import pytest

from lutlab import read_lut, write_lut
from lutlab.jobs import Cancelled
from lutlab.lut.invert import NoInverse, invert
from lutlab.lut.steps import Domain
from tests.lut import made


def round_trip(lut, rgb):
    return invert(lut).apply(lut.apply(rgb))


@pytest.mark.parametrize("make", [made.curves, made.cube, made.shaped])
def test_the_inverse_is_opencolorios(make, tmp_path):
    lut = make()
    write_lut(lut, tmp_path / "a.cube")
    outputs = lut.apply(made.colors(300, 0.02, 0.98))
    theirs = made.by_ocio(tmp_path / "a.cube", outputs, inverse=True)
    assert invert(lut).apply(outputs) == pytest.approx(theirs, abs=5e-4)


@pytest.mark.parametrize(
    "lut",
    [
        made.curves(lambda x: 1 - x**1.5),
        made.curves(lambda x: 20 * x - 3),
        made.cube(lambda x: 1 - x[:, ::-1]),
        made.cube(lambda x: 2 ** (10 * x - 6) @ made.MIX.T, 17),
    ],
    ids=["falling", "wide", "negative and swapped", "log to linear"],
)
def test_round_trip(lut):
    assert round_trip(lut, made.colors()) == pytest.approx(made.colors(), abs=1e-3)


def test_a_function_of_linear_light_is_undone_in_the_shadows_too():
    lut = made.function(lambda x: np.arcsinh(x @ made.MIX.T * 50) / 9, domain=Domain.span(0, 64))
    assert round_trip(lut, made.light(300)) == pytest.approx(made.light(300), rel=2e-3)


def test_a_clipped_end_goes_back_to_where_the_clipping_starts():
    inverse = invert(made.curves(lambda x: np.clip(1.25 * x - 0.125, 0, 1), 11))
    assert inverse.apply([0, 0.5, 1]) == pytest.approx([0.1, 0.5, 0.9], abs=1e-6)


def test_a_quantized_curve_is_undone_to_within_a_step():
    lut = made.curves(lambda x: np.rint(x * 255) / 255, 4096)
    assert round_trip(lut, made.colors()) == pytest.approx(made.colors(), abs=1 / 255)


@pytest.mark.parametrize(
    "curve",
    [lambda x: np.interp(x, [0, 0.2, 0.8, 1], [0, 0.5, 0.5, 1]), lambda x: np.rint(x * 7) / 7],
    ids=["plateau", "posterized"],
)
def test_a_curve_that_is_mostly_flat_between_its_ends_has_no_inverse(curve):
    with pytest.raises(NoInverse, match="flat"):
        invert(made.curves(curve, 1024))


def test_a_mildly_clipped_cube_is_undone_where_it_does_not_clip():
    lut = made.cube(lambda x: np.clip(1.15 * made.graded(x) - 0.05, 0, 1), 17)
    inner = made.colors(500, 0.15, 0.8)
    assert round_trip(lut, inner) == pytest.approx(inner, abs=1e-3)


@pytest.mark.parametrize(
    ("lut", "reason"),
    [
        (made.cube(lambda x: x.mean(axis=1, keepdims=True) ** [0.8, 1, 1.3]), "monochrome"),
        (made.cube(np.ones_like), "monochrome"),
        (made.cube(lambda x: x[:, [0, 1, 1]]), "one surface"),
        (made.cube(lambda x: np.sin(2.4 * x)), "grey scale is not monotonic"),
        (made.cube(lambda x: np.clip(3 * made.graded(x), 0, 1), 17), "clips so heavily"),
        (made.cube(lambda x: np.c_[np.sort(x[:, :2]), x[:, 2]], 17), "folds"),
        (made.curves(lambda x: np.sin(x * [1, 2.5, 1])), "green curve is not monotonic.*0.635"),
        (made.curves(lambda x: np.minimum(4 * x, 1), 5), "clipped flat over 75%"),
        (made.curves(np.zeros_like), "clipped flat over 100%"),
    ],
)
def test_refusals_give_the_reason(lut, reason):
    with pytest.raises(NoInverse, match=reason):
        invert(lut)


def test_solving_can_be_cancelled():
    with pytest.raises(Cancelled):
        invert(made.cube(), cancel=lambda: True).apply(made.colors(10))


@pytest.mark.parametrize("name", ["bmd_kodak2383", "arri_k1s1_33", "ps_presetpro"])
def test_real_luts_are_undone_on_ordinary_colors(corpus, name):
    ordinary = made.colors(500, 0.25, 0.6)[:, :1] + made.colors(500, -0.04, 0.04)[::-1]
    found = round_trip(read_lut(corpus / "luts" / f"{name}.cube"), ordinary)
    assert np.quantile(np.abs(found - ordinary), 0.99) < 1e-3
