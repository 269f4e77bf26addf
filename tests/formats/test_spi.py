import pytest

from tests.formats.samples import TEXTS, read_text, refusal


def test_one_component_serves_all_channels_and_may_have_decimal_commas(tmp_path):
    text = "Version 1\nFrom 0 2\nLength 2\nComponents 1\n{\n0,25\n0,75\n}"
    assert read_text(tmp_path, text, "a.spi1d").apply([0, 1, 2]).tolist() == [0.25, 0.5, 0.75]


@pytest.mark.parametrize(
    ("name", "old", "new", "line", "words"),
    [
        ("a.spi1d", "Version 1", "Version 2", 1, "expected 1"),
        ("a.spi1d", "-0.5 2", "2 -0.5", 2, "from 2 to -0.5"),
        ("a.spi1d", "Length 8\n", "", 4, "Length"),
        ("a.spi1d", "Length 8", "Length 9", 13, "found 8, expected 9"),
        ("a.spi3d", "1 1 1 1.5", "1 2 1 1.5", 11, "from 0 to 1"),
        ("a.spi3d", "1 1 1 1.5", "1 0 0 1.5", 11, "those on line 5"),
    ],
)
def test_refusals(name, old, new, line, words, tmp_path):
    error = refusal(tmp_path, TEXTS[name].replace(old, new), name)
    assert error.line == line
    assert words in error.reason
