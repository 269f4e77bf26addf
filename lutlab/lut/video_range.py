"""Full range has black at 0 and white at 1; legal range has them at 64 and 940 of 1023."""

from dataclasses import replace
from typing import Literal

from lutlab.arrays import Floats
from lutlab.lut.model import Lut
from lutlab.lut.steps import UNIT, Domain, Formula, Step

LEGAL_BLACK = 64 / 1023
LEGAL_WHITE = 940 / 1023

Rescale = Literal["keep", "full-to-legal", "legal-to-full"]
OPPOSITE: dict[Rescale, Rescale] = {
    "keep": "keep",
    "full-to-legal": "legal-to-full",
    "legal-to-full": "full-to-legal",
}


def to_legal(rgb: Floats) -> Floats:
    return LEGAL_BLACK + rgb * (LEGAL_WHITE - LEGAL_BLACK)


def to_full(rgb: Floats) -> Floats:
    return (rgb - LEGAL_BLACK) / (LEGAL_WHITE - LEGAL_BLACK)


def _steps(rescale: Rescale, domain: Domain = UNIT) -> tuple[Step, ...]:
    if rescale == "keep":
        return ()
    function = to_legal if rescale == "full-to-legal" else to_full
    return (Formula(function, separable=True, domain=domain),)


def rescaled(lut: Lut, before: Rescale = "keep", after: Rescale = "keep") -> Lut:
    """The LUT with a change of range on the way in, on the way out, or both."""
    if before == after == "keep":
        return lut
    return replace(lut, steps=_steps(before, lut.domain) + lut.steps + _steps(after))
