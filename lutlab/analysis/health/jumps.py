"""Finding sudden steps along one axis of a lattice, or along a curve.

Each rise from one node to the next is set against the four rises around it. A bend changes the
rise for good, so it agrees with one side. A step agrees with neither.
"""

import numpy as np

from lutlab.analysis.health.spikes import Faults, least_height
from lutlab.arrays import Floats, Indices, Mask

_WINDOW = 5  # rises
_STANDS_OUT = 6.0  # times the spread of the rises around it
_PLANE_SHARE = 0.27  # of the lines that cross a plane
_SLANTED_SHARE = 0.8  # the same, for jumps that are spread over many planes
_MOST_SUSPECTS = 200_000


def find_jumps(table: Floats, axis: int, quantum: float, stands_out: float = _STANDS_OUT) -> Faults:
    """The nodes after which the table steps along `axis`, and by how much."""
    lines = np.moveaxis(table, axis, 0)
    rises = np.diff(lines, axis=0)
    least = least_height(quantum)
    at, *across = _suspects(rises, least if len(rises) >= _WINDOW else np.inf)
    first = np.clip(at - _WINDOW // 2, 0, len(rises) - _WINDOW)
    window = rises[(first + np.arange(_WINDOW)[:, None], *across)]
    _, low, usual, high, _ = np.sort(window, axis=0)
    heights = rises[(at, *across)] - usual
    before, after = lines[(at, *across)], lines[(at + 1, *across)]
    least_here = least * np.maximum(1, np.minimum(np.abs(before), np.abs(after)))
    stepped = np.abs(heights) > np.maximum(least_here, stands_out * (high - low))
    stepped &= ~_takes_off(window, at - first, heights)
    if table.ndim > 2:
        limits = table.min(), table.max()
        at_limit = np.isin(before, limits) | np.isin(after, limits)
        stepped &= ~(at_limit & _clips(window, at - first, usual))
    *others, channels = across
    nodes = np.stack([*others[:axis], at, *others[axis:]], axis=-1)
    return Faults(nodes, channels, heights).only(stepped)


def planes_of(jumps: Faults, axis: int) -> Indices:
    """One number for each pair of a plane and an output channel."""
    return np.asarray(jumps.nodes[:, axis] * 3 + jumps.channels)


def across_planes(jumps: Faults, axis: int, size: int) -> Faults:
    """The jumps of a lattice that line up. Scattered ones belong to the look's own edges."""
    planes = planes_of(jumps, axis)
    in_full_plane = np.bincount(planes)[planes] >= _PLANE_SHARE * size**2
    slanted = len(jumps) >= _SLANTED_SHARE * size**2 and not in_full_plane.any()
    return jumps.only(in_full_plane | slanted)


def _suspects(rises: Floats, least: float) -> tuple[Indices, ...]:
    """The rises that are clearly above both of their neighbours, or below both."""
    change = np.diff(rises, axis=0)
    peaks, dips = np.ones(rises.shape, bool), np.ones(rises.shape, bool)
    up, down = change > 0.8 * least, change < -0.8 * least
    peaks[1:], dips[1:] = up, down
    peaks[:-1] &= down
    dips[:-1] &= up
    flat = np.flatnonzero((peaks | dips) & (len(change) > 0))
    return np.unravel_index(flat[:: 1 + len(flat) // _MOST_SUSPECTS], rises.shape)


def _takes_off(window: Floats, place: Indices, heights: Floats) -> Mask:
    """Gamma and log curves leap out of black and then ease off. That is their shape, not a step."""
    columns = np.arange(len(place))
    second, third = (window[np.minimum(place + n, _WINDOW - 1), columns] for n in (1, 2))
    from_rest = (place == 0) | (np.abs(window[place - 1, columns]) < 1e-6)
    easing = (np.sign(second) == np.sign(heights)) & (np.abs(second) > 1.15 * np.abs(third))
    return np.asarray(from_rest & easing)


def _clips(window: Floats, place: Indices, usual: Floats) -> Mask:
    """At the gamut's edge a rise may be cut short, or lead at any angle into a flat stretch."""
    columns = np.arange(len(place))
    before, rise, after = (window[np.clip(place + n, 0, _WINDOW - 1), columns] for n in (-1, 0, 1))
    cut_short = (np.minimum(0, usual) <= rise) & (rise <= np.maximum(0, usual))
    return np.asarray(cut_short | (before == 0) | (after == 0))
