import colour
import pytest

from lutlab.color.picker import METHODS, four_decimals, in_every_space, parse_color, to_hex
from lutlab.errors import LutlabError


def picked(text, method="aces1"):
    return in_every_space(parse_color(text), METHODS[method][1])


@pytest.mark.parametrize(
    ("text", "acescg"),
    [
        ("#FF4038", (1.3120, 0.1653, 0.0957)),
        ("#FFFFFF", (16.30,) * 3),
        ("#808080", (0.3050,) * 3),
        ("#000000", (0.0020,) * 3),
    ],
)
def test_the_inverse_of_aces_1_as_opencolorio_gives_it(text, acescg):
    assert picked(text)["acescg"] == pytest.approx(acescg, abs=0.001)


def test_white_under_the_other_methods():
    assert picked("fff", "matrix")["acescg"] == pytest.approx((1, 1, 1))
    assert picked("fff", "aces2")["acescg"] == pytest.approx((128,) * 3, abs=0.01)


def test_every_space_against_colour_science():
    values = picked("#C86408", "matrix")
    light = colour.cctf_decoding(values["srgb"], "sRGB")
    acescg = colour.RGB_to_RGB(light, "sRGB", "ACEScg", "Bradford")
    assert values["linear_srgb"] == pytest.approx(light)
    assert values["rec709"] == pytest.approx(colour.models.oetf_BT709(light))
    assert values["acescg"] == pytest.approx(acescg, abs=1e-4)
    assert values["acescct"] == pytest.approx(colour.models.log_encoding_ACEScct(acescg), abs=1e-4)
    assert values["acescc"] == pytest.approx(colour.models.log_encoding_ACEScc(acescg), abs=1e-4)


@pytest.mark.parametrize(
    "text",
    [
        *("#FF3300", " ff3300\n", "0xFF3300", "#f30", "F30"),
        *("255 51 0", "255,51,0", "rgb(255, 51, 0)"),
        *("1 0.2 0", "1,.2,0", "1,0 0,2 0", "1; 0,2; 0", "[1.0, 2e-1, 0.0]"),
    ],
)
def test_ways_to_write_a_color(text):
    assert parse_color(text) == (1, 0.2, 0)
    assert to_hex(parse_color(text)) == "#FF3300"


@pytest.mark.parametrize(
    "text",
    ["", "red", "#FF40", "128", "1 2", "256 0 0", "1.5 0.2 0", "-1 0 0", "nan 0 0", "1e999 0 0"],
)
def test_what_is_not_a_color(text):
    with pytest.raises(LutlabError, match="expected"):
        parse_color(text)


def test_there_is_no_negative_zero():
    assert four_decimals(-1e-7) == "0.0000"
