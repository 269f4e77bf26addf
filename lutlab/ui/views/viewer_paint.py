"""Paints a Viewer: its pictures, the wipe line, the captions and the picked pixel."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QPolygonF

from lutlab.analysis.chart import ACCENT, INK
from lutlab.analysis.frame import Frame
from lutlab.arrays import Bytes
from lutlab.ui.theme import QUIET, SURROUND
from lutlab.ui.widgets import to_qimage

if TYPE_CHECKING:
    from lutlab.ui.views.viewer import Viewer

_SHADE = QColor(0, 0, 0, 150)
_BLOCKY_FROM = 2.0  # zoomed in this far, people want to see the pixels


class Images:
    """A frame's arrays as QImages. One that the last frame had too is not converted again."""

    def __init__(self) -> None:
        self._kept: list[tuple[Bytes, QImage]] = []

    def take(self, frame: Frame | None) -> None:
        arrays = (frame.before, frame.after, frame.overlay) if frame else ()
        self._kept = [(array, self.of(array)) for array in arrays if array is not None]

    def of(self, array: Bytes) -> QImage:
        known = next((image for kept, image in self._kept if kept is array), None)
        return to_qimage(array) if known is None else known


def paint(painter: QPainter, viewer: "Viewer", images: Images) -> None:
    painter.fillRect(viewer.rect(), QColor(SURROUND))
    if viewer.frame is None:
        painter.setPen(QColor(QUIET))
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        painter.drawText(viewer.rect().adjusted(16, 0, -16, 0), flags, viewer.placeholder)
    else:
        _paint_frame(painter, viewer, viewer.frame, images)
    if viewer.hasFocus() and viewer.window().testAttribute(
        Qt.WidgetAttribute.WA_KeyboardFocusChange
    ):
        painter.setPen(QColor(ACCENT))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(viewer.rect().adjusted(0, 0, -1, -1))


def _paint_frame(painter: QPainter, viewer: "Viewer", frame: Frame, images: Images) -> None:
    panes, line, view = viewer.panes(), viewer.wipe_x(), frame.viewport
    before_area, after_area = QRectF(panes[0]), QRectF(panes[-1])
    if viewer.holding_before and frame.before is not None and len(panes) == 1:
        after_area, line = QRectF(), None
    elif line is not None:
        before_area.setRight(line)
        after_area.setLeft(line)
    elif len(panes) == 1:
        before_area = QRectF()

    spanning = frame.overlay_spans_wipe and line is not None
    blocky = viewer.camera.zoom is not None and viewer.scale >= _BLOCKY_FROM
    for pane, area, array, skipped in (
        (panes[0], before_area, frame.before, 0.0),
        (panes[-1], after_area, frame.after, frame.skipped),
        (panes[-1], panes[-1] if spanning else after_area, frame.overlay, frame.skipped),
    ):
        if array is not None and not area.isEmpty():
            painter.setClipRect(area)
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, not blocky)
            place = viewer.place(pane, view.left, view.top, view.right, view.bottom)
            place.setLeft(place.left() + skipped * place.width())
            painter.drawImage(place, images.of(array))
    painter.setClipping(False)

    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    first, last = viewer.visible_picture(panes[0]), viewer.visible_picture(panes[-1])
    _paint_caption(painter, viewer.captions[0], first & before_area, at_right=False)
    _paint_caption(painter, viewer.captions[1], last & after_area, at_right=line is not None)
    if line is not None:
        _paint_wipe(painter, line, first)
    for pane in panes if viewer.marker else ():
        x, y = viewer.marker or (0, 0)
        _paint_marker(painter, viewer.place(pane, x, y, x + 1, y + 1).center(), pane)


def _paint_caption(painter: QPainter, text: str, area: QRectF, at_right: bool) -> None:
    if not text or area.width() < 70:
        return
    metrics = painter.fontMetrics()
    text = metrics.elidedText(text, Qt.TextElideMode.ElideMiddle, int(area.width()) - 32)
    width = metrics.horizontalAdvance(text) + 14
    left = area.right() - 8 - width if at_right else area.left() + 8
    box = QRectF(left, area.top() + 8, width, metrics.height() + 6)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(_SHADE)
    painter.drawRoundedRect(box, 4, 4)
    painter.setPen(QColor(INK))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)


def _paint_wipe(painter: QPainter, x: float, visible: QRectF) -> None:
    painter.fillRect(QRectF(x, visible.top(), 1, visible.height()), QColor(255, 255, 255, 210))
    center = QPointF(x + 0.5, visible.center().y())
    painter.setPen(QPen(QColor(INK), 1.2))
    painter.setBrush(QColor(22, 22, 22, 220))
    painter.drawEllipse(center, 12, 12)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(INK))
    for side in (-1, 1):
        corners = ((8 * side, 0), (3 * side, -4), (3 * side, 4))
        painter.drawPolygon(QPolygonF([center + QPointF(*corner) for corner in corners]))


def _paint_marker(painter: QPainter, center: QPointF, pane: QRectF) -> None:
    if pane.contains(center):
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for color, width in ((QColor(0, 0, 0), 4.0), (QColor(ACCENT), 2.0)):
            painter.setPen(QPen(color, width))
            painter.drawEllipse(center, 7, 7)
