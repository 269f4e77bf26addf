"""A picture in memory."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from lutlab.arrays import Floats, Pixels, as_float32
from lutlab.color.encoding import Encoding


@dataclass(frozen=True, eq=False)
class Picture:
    """Upright code values as the file stores them. Only `pixels` is public."""

    stored: Pixels  # (height, width, 3): uint8, uint16, float16 or float32
    alpha: Pixels | None = None  # (height, width), in the same type
    encoding: Encoding | None = None  # what a profile or tag says, if anything
    notes: tuple[str, ...] = ()
    metadata: dict[str, Any] = field(default_factory=dict)  # carried from reader to writer

    @cached_property
    def pixels(self) -> Floats:
        """float32 (height, width, 3), with integers scaled to 0..1."""
        return as_float32(self.stored)
