"""Primary corrections, in the order exposure, white balance, contrast, saturation, CDL."""

from lutlab.color.encoding import Encoding
from lutlab.grade.state import Corrections
from lutlab.lut.steps import Step


def correction_steps(corrections: Corrections, signal: Encoding) -> tuple[Step, ...]:
    """Steps that take `signal` to `signal`. A control at rest adds none."""
    if corrections != Corrections():
        raise NotImplementedError
    return ()
