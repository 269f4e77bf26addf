import sys
from pathlib import Path

import numpy as np
import pytest

from benchmarks import cases, report, timing
from benchmarks.registry import CASES


def test_a_bar_is_met_or_missed():
    rows = [
        report.beside("fast", 0.02, "Peer", 0.05, factor=2),
        report.beside("slow", 3.0, "Peer", 5.0, factor=2),
        report.beside("no bar", 3.0, "Peer", 1.0),
        report.at_most("late", 501, 500, "ms"),
        report.at_least("smooth", 60, 60, "fps"),
    ]
    assert [row.passed for row in rows] == [True, False, None, False, True]
    cells = [[c.strip() for c in line.split("|")[1:-1]] for line in report.table(rows).splitlines()]
    assert cells[2] == ["fast", "20 ms", "Peer 50 ms (2.50×)", "≥ 2×", "pass"]
    assert cells[3] == ["slow", "3 s", "Peer 5 s (1.67×)", "≥ 2×", "MISS"]


def test_a_command_that_fails_is_not_timed():
    with pytest.raises(RuntimeError, match="out of order"):
        timing.run(sys.executable, "-c", "raise SystemExit('out of ' + 'order')")


def test_every_registered_case_has_its_module():
    assert set(CASES) <= {path.stem for path in Path(cases.__file__).parent.glob("*.py")}


def test_a_miss_counts_when_numpy_computed_the_figure():
    assert report.at_most("growth", np.float64(21.8), 20, "MB").missed
    assert not report.at_most("growth", np.float64(9), 20, "MB").missed
    assert not report.figure("growth", np.float64(21.8), "MB").missed
