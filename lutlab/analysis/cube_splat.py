"""Paints the cube's points into an image with NumPy: Qt takes far too long over so many."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from lutlab.analysis.chart import ACCENT, color_bytes
from lutlab.analysis.cube import Cloud
from lutlab.analysis.cube_camera import Lens, Orbit
from lutlab.analysis.drawing.canvas import Box
from lutlab.arrays import Bytes, Floats, Indices

_OVERSAMPLING = 2.0  # smooths the edges on an ordinary screen, and is native on a dense one
_LARGEST_SIDE = 1100  # image pixels
_BATCH = 1 << 15  # pixels written at a time, which keeps their indices in the processor's cache
_DARKEST = 44  # the rim of a black point, which would otherwise be lost on the dark ground


@dataclass(frozen=True, eq=False)
class Shot:
    cloud: Cloud
    lens: Lens
    mesh: bool
    image: Bytes  # RGBA
    box: Box  # where the image goes

    def point_at(self, x: float, y: float) -> int | None:
        """The index of the nearest-lying point under a pixel."""
        across, down, near = self.lens.project(self.cloud.places)
        reach = max(_radius(self.cloud, self.lens) + 1.5, 3.0)
        under = np.flatnonzero(np.hypot(across - x, down - y) <= reach)
        return int(under[near[under].argmax()]) if len(under) else None


def shoot(cloud: Cloud, orbit: Orbit, width: float, height: float, mesh: bool = False) -> Shot:
    lens = Lens(orbit, width, height, cloud.radius)
    shown = min(max(width, height), 2 * cloud.radius * lens.side)
    scale = max(min(_OVERSAMPLING, _LARGEST_SIDE / max(shown, 1)), 1.0)
    x, y, near = lens.project(cloud.places)
    x, y = x * scale, y * scale
    if mesh:
        x, y, which = _mesh(cloud.size, x, y, near)
        sprite = _Sprite(np.array([0, 0, 1, 1]), np.array([0, 1, 0, 1]), 4)
    else:
        which = _back_to_front(near, cloud)
        x, y = x[which], y[which]
        sprite = _disc(round(2 * scale * _radius(cloud, lens)) / 2)
    visible = (x >= 0) & (x < width * scale) & (y >= 0) & (y < height * scale)
    inks = _inks(cloud, lifted=mesh).take(which[visible], axis=0)
    image, left, top = _splat(x[visible], y[visible], inks, sprite)
    box = Box(left / scale, top / scale, image.shape[1] / scale, image.shape[0] / scale)
    return Shot(cloud, lens, mesh, image, box)


@dataclass(frozen=True, eq=False)
class _Sprite:
    """The pixels of one point, from its center: first its core, then its rim."""

    across: Indices
    down: Indices
    core: int


def _radius(cloud: Cloud, lens: Lens) -> float:
    """In pixels. Zooming in opens the gaps faster than it grows the points."""
    spacing = lens.side / (cloud.size - 1) / math.sqrt(lens.orbit.zoom)
    return min(max(0.2 * spacing + 0.5, 1.0), 9.0)


@cache
def _disc(radius: float) -> _Sprite:
    down, across = np.indices((2 * math.ceil(radius) + 1,) * 2).reshape(2, -1) - math.ceil(radius)
    distance = np.hypot(across, down)
    order = np.argsort(distance, kind="stable")[: np.count_nonzero(distance <= radius + 0.2)]
    core = np.count_nonzero(distance <= max(radius - 0.8, 1.5))
    return _Sprite(across[order], down[order], min(int(core), len(order)))


def _back_to_front(near: Floats, cloud: Cloud | None = None) -> Indices:
    depth = ((near + 2) * 8000).astype(np.uint16)  # NumPy sorts 16-bit keys in linear time
    if cloud is not None and cloud.affected is not None:
        depth[cloud.affected] += 1 << 15  # a fault deep inside must not be hidden
    return np.argsort(depth, kind="stable")


def _inks(cloud: Cloud, lifted: bool) -> Indices:
    """Each point's core and rim as packed RGBA: (n, 2)."""
    core = np.full((len(cloud.colors), 4), 255, np.uint8)
    for channel in range(3):
        core[:, channel] = cloud.colors[:, channel]
    rim = np.maximum(core - (core >> 1), _DARKEST)
    if lifted:
        core = np.maximum(core, _DARKEST)
    if cloud.affected is not None and not cloud.affected.all():
        core[~cloud.affected] = rim[~cloud.affected] = core[~cloud.affected] // 5 + 30
        rim[cloud.affected, :3] = color_bytes(ACCENT)
    core[:, 3] = rim[:, 3] = 255
    return np.hstack([core.view(np.uint32), rim.view(np.uint32)])


@cache
def _surface_edges(size: int) -> tuple[Indices, Indices]:
    """The two ends of every lattice edge that lies in one of the six faces."""
    nodes = np.indices((size,) * 3).reshape(3, -1)
    outer = (nodes == 0) | (nodes == size - 1)
    starts = [
        np.flatnonzero((nodes[axis] < size - 1) & np.delete(outer, axis, 0).any(0))
        for axis in range(3)
    ]
    ends = [start + size ** (2 - axis) for axis, start in enumerate(starts)]
    return np.concatenate(starts), np.concatenate(ends)


def _mesh(size: int, x: Floats, y: Floats, near: Floats) -> tuple[Floats, Floats, Indices]:
    """The surface's edges as rows of touching dots, and the node that lends each its color."""
    start, end = _surface_edges(size)
    order = _back_to_front((near[start] + near[end]) / 2)
    start, end = start[order], end[order]
    dx, dy = x[end] - x[start], y[end] - y[start]
    counts = (np.maximum(np.abs(dx), np.abs(dy)) / 1.5).astype(np.intp) + 1
    step = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
    share = step.astype(np.float32) / counts.astype(np.float32).repeat(counts)
    return (
        x[start].repeat(counts) + share * dx.repeat(counts),
        y[start].repeat(counts) + share * dy.repeat(counts),
        np.where(share < 0.5, start.repeat(counts), end.repeat(counts)),
    )


def _splat(x: Floats, y: Floats, inks: Indices, sprite: _Sprite) -> tuple[Bytes, int, int]:
    """The smallest image that holds the points, later ones on top, and its left and top."""
    if not len(x):
        return np.zeros((2, 2, 4), np.uint8), 0, 0
    columns, rows, pad = x.astype(np.intp), y.astype(np.intp), int(sprite.across.max()) + 2
    # Even edges, so that halving the image averages whole pixels.
    left, top = (int(columns.min()) - pad) & ~1, (int(rows.min()) - pad) & ~1
    width, height = (int(columns.max()) + pad - left) & ~1, (int(rows.max()) + pad - top) & ~1
    image = np.zeros(height * width, np.uint32)
    centers = (rows - top) * width + (columns - left)
    offsets = sprite.down * width + sprite.across
    parts = (np.arange(len(offsets)) >= sprite.core).astype(np.intp)
    batch = max(1, _BATCH // len(offsets))
    for start in range(0, len(centers), batch):
        some = slice(start, start + batch)
        image[(centers[some, None] + offsets).ravel()] = inks[some].take(parts, axis=1).ravel()
    return image.view(np.uint8).reshape(height, width, 4), left, top
