"""Regrades the same pixels at another strength without running the slot's LUT again."""

from dataclasses import dataclass, replace

import numpy as np

from lutlab.arrays import Floats
from lutlab.grade.pipeline import Pipeline, build_pipeline
from lutlab.grade.state import State
from lutlab.lut.model import Lut
from lutlab.lut.steps import Blend, Step

_ANY_BLEND = 0.5


@dataclass(frozen=True, eq=False)
class Fader:
    """Strength is linear, so all that comes before the blend is computed once."""

    setup: State  # at an arbitrary strength
    index: int
    dry: Floats
    change: Floats  # that the slot makes at full strength
    rest: Pipeline  # from the slot to the output

    @classmethod
    def of(cls, state: State, index: int, rgb: Floats) -> "Fader":
        """For an active Input or Look slot."""
        setup = state.with_slot(index, strength=_ANY_BLEND)
        whole = build_pipeline(setup)
        lead, alone = whole.split(f"slot:{index}")
        *conversion, blend = alone.stages[0].steps
        assert isinstance(blend, Blend)

        def through(steps: tuple[Step, ...], code: Floats) -> Floats:
            return Lut(steps).apply(code, interpolation=state.interpolation) if steps else code

        fed = through((*lead.as_lut().steps, *conversion), rgb)
        dry, change = through(blend.dry, fed), Lut(blend.wet).apply(fed, 1, state.interpolation)
        change -= dry
        rest = replace(whole, source=alone.output, stages=whole.stages[len(lead.stages) + 1 :])
        return cls(setup, index, dry, change, rest)

    def fits(self, state: State, index: int) -> bool:
        return index == self.index and state.with_slot(index, strength=_ANY_BLEND) == self.setup

    def thinned(self, part: tuple[slice, slice]) -> "Fader":
        dry, change = (np.ascontiguousarray(pixels[part]) for pixels in (self.dry, self.change))
        return replace(self, dry=dry, change=change)

    def at(self, strength: float) -> Floats:
        """What leaves the slot, and enters `rest`."""
        mixed = self.change * np.float32(strength)
        mixed += self.dry
        return mixed
