from dataclasses import replace
from functools import cache

import pytest

import lutlab
from lutlab.color.encoding import ACESCG, SRGB, Declared, Encoding
from lutlab.color.transfers import TRANSFERS
from lutlab.formats.read import read_lut
from lutlab.grade.hints import doubts, suggest
from lutlab.grade.looks import LOOKS, look_lut
from lutlab.grade.pipeline import build_pipeline
from lutlab.grade.state import Slot, State

SLOG3, REC709, PQ = (Encoding.usual(name) for name in ("slog3", "rec709", "pq"))


@cache
def technical(source, target, tone_map="none"):
    state = State(encoding=source, output=Declared.of(target), tone_map=tone_map)
    return build_pipeline(state).as_lut()


def to_video(**facts):
    return replace(technical(SLOG3, REC709, "aces1"), **facts)


@pytest.mark.parametrize(
    "facts",
    [
        {"origin": "/luts/SLog3_to_709.cube"},
        {"title": "SLog3_to_709"},
        {"comments": ("made today", "SLog3_to_709")},
    ],
)
def test_a_name_a_title_or_a_comment_suggests(facts):
    suggestion = suggest(to_video(**facts))
    assert (suggestion.expects, suggestion.emits) == (Declared.of(SLOG3), Declared.of(REC709))
    assert "SLog3_to_709" in suggestion.reason


def test_no_suggestion_when_the_words_disagree_with_each_other_or_with_the_numbers():
    assert suggest(to_video(title="SLog3 to 709", origin="/VLog_to_709.cube")) is None
    assert suggest(to_video(title="SLog3 to Linear")) is None
    assert suggest(to_video(title="SLog3 SGamut3 to 709", origin="/SLog3_709.cube")) is None
    assert suggest(to_video(title="Sunset")) is None


def test_curves_alone_are_not_said_to_change_primaries():
    lut = replace(technical(SLOG3, Encoding("rec709", SLOG3.primaries)), title="SLog3 to 709")
    assert (suggest(lut).expects, suggest(lut).emits) == (Declared("slog3"), Declared("rec709"))


def test_built_in_looks_speak_for_themselves():
    assert suggest(look_lut("acescct-to-acescg")).emits == Declared.of(ACESCG)
    assert suggest(look_lut("cine-log-709")) is None


@pytest.mark.parametrize("emits", [None, "pq", "linear", "acescct"])
def test_video_that_is_read_as_something_else(emits):
    (doubt,) = doubts(Slot(lut=to_video(), emits=Declared(emits)), SLOG3)
    assert "looks like display video" in doubt


def test_other_plain_misfits():
    decode = technical(Encoding.usual("acescc"), ACESCG)
    assert "emit linear" in doubts(Slot(lut=decode), SRGB)[0]
    assert "nearly black" in doubts(Slot(lut=technical(SLOG3, ACESCG)), SLOG3)[0]
    still_log = Slot(lut=look_lut("identity"), emits=Declared("rec709"))
    assert "times their contrast" in doubts(still_log, SLOG3)[0]
    assert "made for display video" in doubts(Slot(lut=look_lut("film-soft")), SLOG3)[0]


def test_a_declaration_against_the_name():
    slot = Slot(
        lut=to_video(title="SLog3 to 709"), expects=Declared("vlog"), emits=Declared("srgb")
    )
    assert doubts(slot, SRGB) == ("The slot expects V-Log, but the LUT says that it takes S-Log3.",)
    assert doubts(replace(slot, bypass=True), SRGB) == ()


@pytest.mark.parametrize("tone_map", ["none", "reinhard", "aces1", "aces2"])
def test_true_declarations_raise_no_doubt(tone_map):
    displays = [SRGB, PQ, Encoding.usual("hlg")]
    for source in map(Encoding.usual, TRANSFERS):
        for target in displays + ([ACESCG, SLOG3] if tone_map == "none" else []):
            slot = Slot(lut=technical(source, target, tone_map), emits=Declared.of(target))
            assert doubts(slot, source) == (), (source, target)


def test_looks_as_the_window_sets_them_raise_no_doubt():
    for name, look in LOOKS.items():
        assert doubts(Slot(lut=look_lut(name), expects=look.expects, emits=look.emits), SRGB) == ()


@pytest.mark.parametrize(
    ("name", "expects", "emits"),
    [
        ("arri_k1s1_33.cube", "logc3", "rec709"),
        ("bmd_kodak2383.cube", "cineon", "gamma26"),
        ("colour_resolve_cube_LogC_Video.cube", "logc3", "rec709"),
        ("fuji_xt3_flog.cube", "flog", "flog"),
        ("pana_v709_crlf.cube", "vlog", "rec709"),
    ],
)
def test_real_camera_luts(corpus, name, expects, emits):
    lut = read_lut(corpus / "luts" / name)
    said = suggest(lut)
    assert (said.expects.transfer, said.emits.transfer) == (expects, emits)
    assert doubts(Slot(lut=lut, expects=said.expects, emits=said.emits), SRGB) == ()
    assert bool(doubts(Slot(lut=lut), Encoding.usual(expects))) == (expects != emits)


def test_a_vlt_files_source_comment_says_what_it_is_for(tmp_path):
    path = tmp_path / "card.vlt"
    lutlab.write_lut(look_lut("film-soft"), path)
    assert lutlab.read_lut(path).comments == ()
    path.write_text(path.read_text().replace('""', '"VLog_to_V709.vlt"'))
    assert lutlab.read_lut(path).comments == ('source vlt file "VLog_to_V709.vlt"',)
