"""Small widgets that the panels, dialogs and workspaces share. Text in them is always plain."""

import html
from collections.abc import Callable, Iterable
from typing import Any, Literal

import numpy as np
from PySide6.QtCore import QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QDoubleSpinBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QPushButton,
    QSizePolicy,
    QSlider,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from lutlab.arrays import Bytes
from lutlab.ui.theme import icon

TextRole = Literal["", "title", "heading", "quiet", "warning", "error"]
Item = QWidget | QLayout | None  # None stretches


def label(text: str = "", role: TextRole = "", wrap: bool = False) -> QLabel:
    widget = QLabel(text)
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setProperty("role", role)
    widget.setWordWrap(wrap)
    if wrap:  # or one long file name would widen the whole panel
        widget.setMinimumWidth(1)
    return widget


def plain_tip(text: str) -> str:
    """A tooltip that wraps, and in which markup stays text."""
    return f'<p style="white-space:pre-wrap">{html.escape(text)}</p>' if text else ""


def plain_caption(text: str) -> str:
    """Text for a button, menu or tab, where a lone ampersand would vanish."""
    return text.replace("&", "&&")


def button(text: str, action: Callable[[], object], primary: bool = False) -> QPushButton:
    widget = QPushButton(text)
    widget.setProperty("primary", primary)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda: action())
    return widget


def icon_button(name: str, text: str, action: Callable[[], object]) -> QToolButton:
    widget = QToolButton()
    widget.setIcon(icon(name))
    widget.setToolTip(plain_tip(text))
    widget.setAccessibleName(text)
    widget.clicked.connect(lambda: action())
    return widget


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QVBoxLayout(), items, margin, spacing)


def _filled(box: QBoxLayout, items: Iterable[Item], margin: int, spacing: int) -> QBoxLayout:
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(spacing)
    for item in items:
        if item is None:
            box.addStretch(1)
        elif isinstance(item, QWidget):
            box.addWidget(item)
        else:
            box.addLayout(item)
    return box


def holder(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


def to_qimage(pixels: Bytes) -> QImage:
    """A copy of uint8 (height, width, 3 or 4), in a format that Qt paints fast."""
    pixels = np.ascontiguousarray(pixels)
    height, width, channels = pixels.shape
    formats = QImage.Format
    source, target = (
        (formats.Format_RGB888, formats.Format_RGB32)
        if channels == 3
        else (formats.Format_RGBA8888, formats.Format_ARGB32_Premultiplied)
    )
    return QImage(pixels.data, width, height, width * channels, source).convertToFormat(target)


class ElidedLabel(QLabel):
    """One line that shortens in the middle to fit, with the whole text as its tooltip."""

    def __init__(self, text: str = "", role: TextRole = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", role)
        self.setText(text)

    def setText(self, text: str) -> None:
        if text != self.text():
            super().setText(text)
            self.setToolTip(plain_tip(text))

    def minimumSizeHint(self) -> QSize:
        return QSize(20, self.fontMetrics().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        area = self.contentsRect()
        text = self.fontMetrics().elidedText(
            self.text(), Qt.TextElideMode.ElideMiddle, area.width()
        )
        with QPainter(self) as painter:
            painter.drawText(area, self.alignment() | Qt.TextFlag.TextSingleLine, text)


class Choice(QComboBox):
    """A drop-down of (value, text). `chosen` fires for the user's choices only."""

    chosen = Signal(object)

    def __init__(self, name: str, options: Iterable[tuple[Any, str]] = ()) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(24)
        self._options: list[tuple[Any, str]] = []
        self.set_options(options)
        self.currentIndexChanged.connect(self._announce)

    @property
    def value(self) -> Any:
        return self._options[self.currentIndex()][0] if self._options else None

    def set_options(self, options: Iterable[tuple[Any, str]]) -> None:
        options = list(options)
        if options != self._options:
            self._options = options
            with QSignalBlocker(self):
                self.clear()
                self.addItems([text for _, text in options])

    def set_value(self, value: Any) -> None:
        with QSignalBlocker(self):
            self.setCurrentIndex(self._index_of(value))

    def choose(self, value: Any) -> None:
        """Select as the user would."""
        self.setCurrentIndex(self._index_of(value))

    def fit_contents(self) -> "Choice":
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        return self

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 32)
        super().showPopup()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()  # scrolling a panel must not change the grade

    def _index_of(self, value: Any) -> int:
        return next((i for i, option in enumerate(self._options) if option[0] == value), 0)

    def _announce(self) -> None:
        self.chosen.emit(self.value)


class NumberBox(QDoubleSpinBox):
    """A number field that reports when typing is done, and ignores a passing wheel."""

    def __init__(self, name: str, low: float, high: float, decimals: int = 2) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setSingleStep(10.0 ** -min(decimals, 2))
        self.setKeyboardTracking(False)
        self.setButtonSymbols(QDoubleSpinBox.ButtonSymbols.NoButtons)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def set_value(self, value: float) -> None:
        if round(value, self.decimals()) != self.value():
            with QSignalBlocker(self):
                self.setValue(value)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.text() in (".", ","):  # either key is the decimal mark, whatever the locale
            self.lineEdit().insert(self.locale().decimalPoint())
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class _Slider(QSlider):
    reset = Signal()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.reset.emit()


class NumberSlider(QWidget):
    """A name, a slider and a number. Double-clicking the slider returns it to `rest`."""

    moved = Signal(float)  # by the user
    released = Signal()

    def __init__(
        self, name: str, low: float, high: float, rest: float, decimals: int = 0, suffix: str = ""
    ) -> None:
        super().__init__()
        self._scale = 10**decimals
        self.slider = _Slider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(name)
        self.slider.setRange(round(low * self._scale), round(high * self._scale))
        self.number = NumberBox(name, low, high, decimals)
        self.number.setSuffix(suffix)
        self.number.setProperty("flat", True)
        self.number.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(0)
        grid.addWidget(ElidedLabel(name), 0, 0)
        grid.addWidget(self.number, 0, 1)
        grid.addWidget(self.slider, 1, 0, 1, 2)
        self.set_value(rest)
        self._rest = rest
        self.slider.valueChanged.connect(self._slid)
        self.slider.sliderReleased.connect(self.released)
        self.slider.reset.connect(self._reset)
        self.number.valueChanged.connect(self._move_to)

    @property
    def value(self) -> float:
        return self.number.value()

    def set_value(self, value: float) -> None:
        self.number.set_value(value)
        with QSignalBlocker(self.slider):
            self.slider.setValue(round(value * self._scale))

    def _slid(self, position: int) -> None:
        self._move_to(position / self._scale)

    def _reset(self) -> None:
        self._move_to(self._rest)

    def _move_to(self, value: float) -> None:
        self.set_value(value)
        self.moved.emit(value)


class Disclosure(QWidget):
    """A heading that opens and closes what is under it."""

    def __init__(self, title: str, content: QWidget, opened: bool = False) -> None:
        super().__init__()
        self.content = content
        self.header = QToolButton()
        self.header.setText(plain_caption(title))
        self.header.setProperty("role", "disclosure")
        self.header.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.header.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.header.setCheckable(True)
        self.header.setChecked(opened)
        self.header.toggled.connect(self._show)
        self.setLayout(column(self.header, content, spacing=4))
        self._show(opened)

    def _show(self, opened: bool) -> None:
        self.header.setIcon(icon("chevron-down" if opened else "chevron-right"))
        self.content.setVisible(opened)
