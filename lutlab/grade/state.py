"""Everything the user has set, as frozen values. Undo and the project file both come from it."""

from dataclasses import dataclass, replace
from typing import Any, Literal

from lutlab.arrays import Triple
from lutlab.color.encoding import SRGB, UNDECLARED, Declared, Encoding
from lutlab.lut.model import Lut
from lutlab.lut.steps import Interpolation

Role = Literal["input", "look", "display"]
Matrix = tuple[Triple, Triple, Triple]  # rows
ToneMap = Literal["none", "reinhard", "aces1", "aces2"]
GamutMap = Literal["none", "clip", "soft", "aces"]

SCENE_PREFIX = "scene:"
DEFAULT_PICTURE = "scene:still-life"


@dataclass(frozen=True)
class Slot:
    role: Role = "look"
    lut: Lut | None = None
    strength: float = 1.0
    bypass: bool = False
    expects: Declared = UNDECLARED  # undeclared: the signal as it is
    emits: Declared = UNDECLARED  # undeclared: what it was fed
    matrix_before: Matrix | None = None
    matrix_after: Matrix | None = None

    @property
    def active(self) -> bool:
        return self.lut is not None and not self.bypass and self.strength > 0


@dataclass(frozen=True)
class Cdl:
    """An ASC color decision."""

    slope: Triple = (1.0, 1.0, 1.0)
    offset: Triple = (0.0, 0.0, 0.0)
    power: Triple = (1.0, 1.0, 1.0)
    saturation: float = 1.0


@dataclass(frozen=True)
class Corrections:
    exposure: float = 0.0  # stops
    temperature: float = 0.0  # -100..100; positive warms
    tint: float = 0.0  # -100..100; positive is magenta
    contrast: float = 1.0  # about mid grey
    saturation: float = 1.0
    cdl: Cdl = Cdl()


@dataclass(frozen=True)
class State:
    picture: str = DEFAULT_PICTURE  # "scene:NAME", or an absolute path
    encoding: Encoding = SRGB  # of the picture
    slots: tuple[Slot, ...] = (Slot(),)  # Input slots, then Look slots, then the Display slot
    corrections: Corrections = Corrections()
    tone_map: ToneMap = "none"
    gamut_map: GamutMap = "none"
    output: Declared = UNDECLARED
    grain: float = 0.0  # 0..1; in pictures only, never in a LUT
    interpolation: Interpolation = "tetrahedral"

    def with_slot(self, index: int, **changes: Any) -> "State":
        return self.replacing_slot(index, replace(self.slots[index], **changes))

    def replacing_slot(self, index: int, slot: Slot) -> "State":
        slots = list(self.slots)
        slots[index] = slot
        return replace(self, slots=tuple(slots))
