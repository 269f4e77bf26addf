"""Making one LUT of several, without sampling any."""

from collections.abc import Sequence

from lutlab.lut.model import Lut


def chain(luts: Sequence[Lut]) -> Lut:
    """The LUTs one after another, the first applied first. Code values pass straight through."""
    if len(luts) == 1:
        return luts[0]
    return Lut(
        steps=tuple(step for lut in luts for step in lut.steps),
        title=" + ".join(lut.title for lut in luts if lut.title),
        notes=tuple(note for lut in luts for note in lut.notes),
        comments=tuple(comment for lut in luts for comment in lut.comments),
    )
