import json

import numpy as np
import PyOpenColorIO as ocio
import pytest

from lutlab.grade.picking import bake_inverse, open_inverse
from tests.grade import oracle

DOUBLING = "LUT_1D_SIZE 2\n0 0 0\n2 2 2\n"


def test_the_command_prints_six_spaces(cli):
    values = json.loads(cli("pick", "#FF4038", "--json").out)
    assert set(values) == {"acescg", "acescct", "acescc", "linear_srgb", "rec709", "srgb", "method"}
    assert values["acescg"] == pytest.approx([1.3120, 0.1653, 0.0957], abs=0.001)
    table = cli("pick", 255, 64, 56).out
    assert "ACES 1.0" in table and "1.3120   0.1653   0.0957" in table


def test_a_bad_color_is_bad_input(cli):
    ran = cli("pick", "mauve")
    assert (ran.status, ran.out) == (2, "") and "'mauve' is not a color" in ran.err


def test_a_users_lut_gives_only_the_aces_values(cli, tmp_path):
    (tmp_path / "own.cube").write_text(DOUBLING)
    values = json.loads(cli("pick", "1 0.5 0", "--lut", tmp_path / "own.cube", "--json").out)
    assert (values["method"], values["acescg"], values["srgb"]) == ("lut", [2, 1, 0], [1, 0.5, 0])


def test_a_failing_lut_falls_back_and_says_so(cli, tmp_path):
    ran = cli("pick", "fff", "--lut", tmp_path / "gone.cube", "--method", "matrix", "--json")
    values = json.loads(ran.out)
    assert values["method"] == "matrix" and values["acescg"] == pytest.approx([1, 1, 1])
    assert "gone.cube" in ran.err and "Plain matrix" in ran.err


def test_the_bake_reports_the_error_that_opencolorio_finds(tmp_path):
    report = bake_inverse(open_inverse(), tmp_path / "inverse.cube")
    assert "LUT_3D_SIZE 33" in (tmp_path / "inverse.cube").read_text()
    view = ocio.DisplayViewTransform("ACEScg", "sRGB - Display", "ACES 1.0 - SDR Video")
    view.setDirection(ocio.TRANSFORM_DIR_INVERSE)
    colors = np.random.default_rng(8).random((20_000, 3))
    baked = oracle.through(colors, oracle.file(tmp_path / "inverse.cube"))
    errors = np.abs(baked - oracle.through(colors, view)).max(axis=1)
    assert report.share_within == pytest.approx(np.mean(errors <= 0.001), abs=0.02)
    assert report.mean == pytest.approx(errors.mean(), rel=0.15)
    assert errors.max() <= report.largest < 2 * errors.max()


@pytest.mark.parametrize("text", [DOUBLING, "broken"])
def test_a_bake_never_replaces_the_users_lut(cli, tmp_path, text):
    own = tmp_path / "own.cube"
    own.write_text(text)
    assert cli("pick", "fff", "--lut", own, "--bake", own).status == 2
    assert own.read_text() == text
