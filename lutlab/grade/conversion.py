"""A change of encoding, or a matrix, as steps of a LUT."""

from functools import partial

from lutlab.arrays import Floats
from lutlab.color.encoding import Encoding, convert
from lutlab.color.primaries import apply_matrix
from lutlab.lut.steps import Formula, Step


def conversion(source: Encoding, target: Encoding) -> tuple[Step, ...]:
    if source == target:
        return ()
    function = partial(convert, source=source, target=target)
    return (Formula(function, separable=source.primaries == target.primaries),)


def matrix_step(matrix: Floats) -> Step:
    return Formula(partial(apply_matrix, matrix))
