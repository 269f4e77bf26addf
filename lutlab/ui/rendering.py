"""Turns a snapshot into the preview's pixels. Runs on the worker thread."""

import time
from dataclasses import dataclass, replace

import numpy as np

from lutlab.analysis.frame import Frame
from lutlab.analysis.highlight import spotlight
from lutlab.analysis.overlay.paint import LegendEntry, Overlay
from lutlab.analysis.overlays import OVERLAYS
from lutlab.arrays import Bytes, Floats
from lutlab.grade.arrange import display_slot
from lutlab.grade.grain import add_grain
from lutlab.grade.monitor import on_screen, ungraded_for
from lutlab.grade.pipeline import Pipeline
from lutlab.imaging.pyramid import Pyramid, Viewport
from lutlab.ui.snapshot import Snapshot
from lutlab.ui.views.camera import Camera

_DRAG_BUDGET = 0.007  # seconds of a 16 ms frame; painting needs the rest
_COARSEST = 4
_LEGEND_PIXELS = 400_000


@dataclass(frozen=True)
class Rendered:
    frame: Frame
    legend: tuple[LegendEntry, ...]  # of the whole picture, wherever the camera looks
    stride: int  # above 1 for a draft
    stands_in: bool  # a scene, for a picture that cannot be read


class Renderer:
    """Remembers what a drag does not change: the resampled picture and its "before" side.

    A pipeline too slow for a frame is drafted on every second to fourth pixel while the user
    drags. A draft is softer, but its colors are exact.
    """

    def __init__(self) -> None:
        self._source: tuple[Pyramid, Viewport] | None = None
        self._strided: dict[int, Floats] = {}
        self._before: tuple[object, int, Bytes] | None = None  # its key and its stride
        self._seconds = 0.0  # that a sharp frame is expected to take

    def render(self, snapshot: Snapshot, camera: Camera) -> Rendered:
        pyramid = snapshot.pyramid
        size = (pyramid.width, pyramid.height)
        viewport = camera.viewport(size)
        if self._source != (pyramid, viewport):
            self._source, self._before = (pyramid, viewport), None
            self._strided = {1: pyramid.region(viewport)}
        stride = self._stride() if snapshot.dragging else 1
        before = self._before_side(snapshot, stride)
        source = self._every(stride)
        started = time.perf_counter()
        after, overlay = _graded(snapshot, source, replace(viewport, width=source.shape[1]))
        seconds = (time.perf_counter() - started) * stride**2
        self._seconds = 0.7 * self._seconds + 0.3 * seconds if snapshot.dragging else seconds

        legend: tuple[LegendEntry, ...] = ()
        if snapshot.view.overlay:
            sample = pyramid.sample(_LEGEND_PIXELS // (40 if snapshot.dragging else 1))
            legend = _overlay(snapshot, sample, snapshot.pipeline.run(sample)).legend
        frame = Frame(size, viewport, before, after, overlay)
        return Rendered(frame, legend, stride, snapshot.stands_in)

    def _stride(self) -> int:
        return int(np.clip(np.ceil(np.sqrt(self._seconds / _DRAG_BUDGET)), 1, _COARSEST))

    def _every(self, stride: int) -> Floats:
        if stride not in self._strided:
            sharp = self._strided[1]
            first = min(stride // 2, min(sharp.shape[:2]) - 1)
            self._strided[stride] = np.ascontiguousarray(sharp[first::stride, first::stride])
        return self._strided[stride]

    def _before_side(self, snapshot: Snapshot, stride: int) -> Bytes:
        state, decode_log = snapshot.state, snapshot.view.decode_log
        display = display_slot(state)
        monitor = display and display.active and (display, snapshot.pipeline.output)
        key = (state.encoding, decode_log, monitor and (monitor, state.interpolation))
        if self._before is None or self._before[0] != key or self._before[1] > stride:
            ungraded = ungraded_for(state.encoding, _display(snapshot), decode_log)
            self._before = key, stride, on_screen(ungraded, self._every(stride), decode_log)
        return self._before[2]


def _graded(snapshot: Snapshot, source: Floats, place: Viewport) -> tuple[Bytes, Bytes | None]:
    state, view = snapshot.state, snapshot.view
    overlay = None
    if state.grain or view.overlay:
        output = snapshot.pipeline.output
        graded = snapshot.pipeline.run(source)
        if view.overlay:
            overlay = _overlay(snapshot, source, graded).rgba
        if state.grain:
            graded = add_grain(graded, output, state.grain, place.left, place.top, place.step)
        after = on_screen(_display(snapshot), graded, view.decode_log)
    else:
        after = on_screen(snapshot.monitor_pipeline, source, view.decode_log)
    if view.highlight:
        overlay = spotlight(view.highlight.affects(snapshot.lut_input(source)))
    return after, overlay


def _display(snapshot: Snapshot) -> Pipeline:
    """The Display slot alone."""
    stages = snapshot.monitor_pipeline.stages[len(snapshot.pipeline.stages) :]
    return Pipeline(snapshot.pipeline.output, stages, snapshot.state.interpolation)


def _overlay(snapshot: Snapshot, before: Floats, after: Floats) -> Overlay:
    pipeline = snapshot.pipeline
    return OVERLAYS[snapshot.view.overlay].compute(before, after, pipeline.source, pipeline.output)
