from pathlib import Path

import pytest

from lutlab import LutlabError
from lutlab.imaging.sequences import Sequence, frame_number, parse_frames


@pytest.mark.parametrize(
    ("pattern", "seventh"),
    [
        ("shot.%04d.dpx", "shot.0007.dpx"),
        ("shot.####.exr", "shot.0007.exr"),
        ("shot_%d.tif", "shot_7.tif"),
        ("shot.#.tif", "shot.7.tif"),
        ("50% (v2) ###_left.png", "50% (v2) 007_left.png"),
    ],
)
def test_patterns(pattern, seventh):
    assert Sequence.parse(Path(pattern)).path(7) == Path(seventh)


@pytest.mark.parametrize("name", ["100%done.png", "take #2.png", "a.0001.png", "####/a.png"])
def test_plain_names_are_no_patterns(name):
    assert Sequence.parse(Path(name)) is None


def test_frames_are_the_files_with_that_padding(tmp_path):
    for name in ("a.0010.png", "a.0002.png", "a.10000.png", "a.3.png", "b.0004.png", "a.0005.tif"):
        (tmp_path / name).touch()
    assert Sequence.parse(tmp_path / "a.%04d.png").frames() == [2, 10, 10000]


def test_any_frame_leads_to_its_sequence(tmp_path):
    for name in ("a9.png", "a10.png", "v2_0999.png", "v2_1000.png"):
        (tmp_path / name).touch()
    assert Sequence.around(tmp_path / "a10.png").pattern == str(tmp_path / "a%d.png")
    assert Sequence.around(tmp_path / "v2_1000.png").pattern == str(tmp_path / "v2_####.png")
    assert Sequence.around(tmp_path / "still.png") is None
    assert frame_number(Path("v2_0999.jp2")) == 999


def test_frame_lists():
    assert [list(r) for r in parse_frames("7, 10-12,20-26x3")] == [[7], [10, 11, 12], [20, 23, 26]]


@pytest.mark.parametrize("text", ["", "a", "5-1", "1-5x0", "1,,2", "1-"])
def test_bad_frame_lists(text):
    with pytest.raises(LutlabError, match="1001-1100"):
        parse_frames(text)
