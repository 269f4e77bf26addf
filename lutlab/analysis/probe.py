"""What a chart gets to look at."""

from dataclasses import dataclass
from functools import cached_property

from lutlab.arrays import Floats, Triple
from lutlab.grade.pipeline import Pipeline


@dataclass(frozen=True, eq=False)
class Probe:
    pipeline: Pipeline  # the whole chain, or the one stage that the user chose
    before: Floats  # real pixels, evenly spaced: finite (height, width, 3) in `pipeline.source`
    picked: Triple | None = None  # the pixel picked in the preview, in `pipeline.source`

    @cached_property
    def after(self) -> Floats:
        return self.pipeline.run(self.before)
