"""A chart as plain data, which the window, the HTML report and the CSV export all draw from.

Text in a chart is already translated. Colors are "#rrggbb", or uint8 (n, 3) for one per item.
"""

from dataclasses import dataclass
from typing import Literal

from lutlab.arrays import Bytes, Floats

Dash = Literal["solid", "dash", "dot", "dashdot"]

ACCENT = "#f0a830"
INK = "#e4e4e4"
MUTED = "#8c8c8c"
# The channels differ by dash as well as by color.
CHANNEL_STYLES: tuple[tuple[str, str, Dash], ...] = (
    ("R", "#f2665e", "solid"),
    ("G", "#62cf78", "dash"),
    ("B", "#6aa5ff", "dot"),
)


@dataclass(frozen=True)
class Axis:
    label: str  # with its unit
    low: float
    high: float
    ticks: tuple[tuple[float, str], ...] = ()  # empty: chosen by whoever draws


@dataclass(frozen=True)
class Line:
    name: str  # empty: left out of the legend and the readout
    x: Floats
    y: Floats  # NaN breaks the line
    color: str = INK
    dash: Dash = "solid"
    fill: bool = False


@dataclass(frozen=True)
class Bars:
    name: str
    x: Floats
    y: Floats
    color: str | Bytes = INK
    labels: tuple[str, ...] = ()


@dataclass(frozen=True)
class Points:
    name: str
    x: Floats
    y: Floats
    color: str | Bytes = INK
    labels: tuple[str, ...] = ()


@dataclass(frozen=True)
class Guide:
    """A labelled horizontal line at `y`, shaded up to `until` where that is given."""

    y: float
    label: str
    color: str = MUTED
    until: float | None = None


@dataclass(frozen=True)
class Raster:
    """An image, uint8 (height, width, 3 or 4) with its first row on top, placed in axis units."""

    name: str
    image: Bytes
    left: float
    right: float
    bottom: float
    top: float
    values: Floats | None = None  # (height, width) or (height, width, 3), for readout and CSV


Layer = Line | Bars | Points | Guide | Raster


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    layers: tuple[Layer, ...]  # back to front
    caption: str = ""
    square: bool = False  # a unit is as long on one axis as on the other
