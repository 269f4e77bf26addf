"""What the command line calls a LUT: a LUT file, look:NAME, or a project file."""

from lutlab.formats.read import read_lut
from lutlab.grade.looks import LOOK_PREFIX, look_lut
from lutlab.grade.pipeline import Pipeline
from lutlab.lut.model import Lut


def open_lut(spec: str, layout: str | None = None) -> Lut:
    if spec.startswith(LOOK_PREFIX):
        return look_lut(spec.removeprefix(LOOK_PREFIX))
    return read_lut(spec, layout=layout)


def open_pipeline(spec: str, layout: str | None = None) -> Pipeline:
    return Pipeline.of(open_lut(spec, layout))


def files_of(spec: str) -> tuple[str, ...]:
    """Every file that `spec` stands on, so that a command can refuse to overwrite them."""
    return () if spec.startswith(LOOK_PREFIX) else (spec,)
