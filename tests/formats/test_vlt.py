import numpy as np
import pytest

from lutlab.formats.read import read_lut
from lutlab.formats.registry import WRITERS
from lutlab.lut.model import Lut
from lutlab.lut.steps import UNIT, Lattice
from tests.formats.samples import CUBE, lines, look, look_lut, read_text, refusal

HEADER = '# panasonic vlt file version 1.0\n# source vlt file ""\nLUT_3D_SIZE 17\n\n'
CODES = np.rint(look(UNIT.grid(17)).swapaxes(0, 2).reshape(-1, 3) * 4095).astype(int)


@pytest.mark.parametrize(
    ("header", "name"), [(HEADER, "a.vlt"), (HEADER, "a.cube"), ("LUT_3D_SIZE 17\n", "a.vlt")]
)
def test_red_is_fastest_and_full_scale_is_4095(header, name, tmp_path):
    lut = read_text(tmp_path, header + lines(CODES), name)
    np.testing.assert_allclose(lut.lattice.table, look(UNIT.grid(17)), atol=0.51 / 4095)
    assert lut.comments == ()


def test_a_cube_that_kept_the_header_is_not_scaled(tmp_path):
    lut = read_text(tmp_path, HEADER[:-16] + CUBE.partition("\n")[2])
    assert lut.apply([1, 0, 0]).tolist() == [1, 0, 0]


@pytest.mark.parametrize("value", ["4096", "-1", "0.5"])
@pytest.mark.parametrize("row", [0, 100])
def test_other_values_are_refused(value, row, tmp_path):
    text = HEADER + lines(CODES[:row]) + f"0 {value} 0\n" + lines(CODES[row + 1 :])
    error = refusal(tmp_path, text, "a.vlt")
    assert (error.line, error.reason.split(",")[0]) == (row + 5, f"found {value}")


def test_the_header_is_the_one_that_cameras_expect(tmp_path):
    WRITERS["vlt"].write(look_lut(17, title="Title", comments=("Words",)), tmp_path / "a.vlt")
    text = (tmp_path / "a.vlt").read_text()
    assert text.startswith(HEADER)
    assert np.abs(np.loadtxt(tmp_path / "a.vlt", int, skiprows=4) - CODES).max() <= 1


def test_panasonics_cube_becomes_panasonics_vlt(corpus, tmp_path):
    table = read_lut(corpus / "luts/pana_v709_crlf.cube").lattice.table[::2, ::2, ::2]
    WRITERS["vlt"].write(Lut((Lattice(table),)), tmp_path / "a.vlt")
    ours, theirs = (
        np.loadtxt(path, int, skiprows=4)
        for path in (tmp_path / "a.vlt", corpus / "luts/pana_v709_crlf.vlt")
    )
    assert np.abs(ours - theirs).max() <= 2  # the pair is of versions 1.00 and 1.01
