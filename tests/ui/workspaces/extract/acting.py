"""Small pictures with known grades, and a user's gestures."""

import numpy as np
from PIL import Image
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

WARM, COOL = (1.0, 0.85, 0.6), (0.6, 0.85, 1.0)


def scene(seed=0, tint=(1, 1, 1)):
    coarse = np.random.default_rng(seed).random((6, 8, 3)) * tint * 255
    return np.asarray(Image.fromarray(coarse.astype(np.uint8)).resize((96, 64), Image.BICUBIC))


def graded(pixels, gain=WARM):
    return (pixels * np.array(gain)).round().astype(np.uint8)


def save(pixels, path):
    path.parent.mkdir(exist_ok=True)
    Image.fromarray(pixels).save(path)
    return str(path)


def drop(widget, *paths, at=None):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
    at = widget.rect().center() if at is None else at
    how = Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    QApplication.sendEvent(widget, QDragEnterEvent(QPointF(at), *how))
    QApplication.sendEvent(widget, QDropEvent(QPointF(at), *how))


def texts(table, column):
    model = table.model()
    return [model.index(row, column).data() for row in range(model.rowCount())]
