"""Opens whatever the user brings, off the GUI thread. A file that fails changes nothing."""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from lutlab.color.encoding import SRGB, Encoding
from lutlab.errors import LutlabError
from lutlab.grade.links import PROJECT_SUFFIX
from lutlab.grade.looks import LOOK_PREFIX
from lutlab.grade.state import SCENE_PREFIX
from lutlab.imaging.picture import Picture
from lutlab.imaging.pyramid import Pyramid
from lutlab.jobs import Cancel, Progress
from lutlab.lut.model import Lut
from lutlab.messages import tr
from lutlab.settings import remember, setting
from lutlab.ui.choosers import choose_file, choose_files, file_filter, lut_filter, picture_filter
from lutlab.ui.document import Document
from lutlab.ui.tasks import Runner

Kind = Literal["", "lut", "picture"]  # empty: decide from the file

_RECENT_FILES = 12


@dataclass(frozen=True)
class _Request:
    path: str
    kind: Kind
    slot: int
    layout: str | None


class Opener(QObject):
    """Files open one after another, in the order that they were asked for."""

    project_wanted = Signal(str)
    folder_wanted = Signal(str)
    opened = Signal()
    guessed = Signal(str)  # the path of an image that was taken for a LUT

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._queue: deque[_Request] = deque()
        self._tagged: Encoding | None = None  # what the last picture's own tag chose
        self.keeps_history = True
        self._runner = Runner(self)
        self._runner.finished.connect(self._use)
        self._runner.failed.connect(self._fail)
        self._runner.ended.connect(self._next)

    def ask(self) -> None:
        from lutlab.formats.read import LUT_SUFFIXES
        from lutlab.imaging.read import IMAGE_SUFFIXES

        suffixes = (*LUT_SUFFIXES, *IMAGE_SUFFIXES, PROJECT_SUFFIX)
        anything = file_filter(tr("LUTs, pictures and projects"), suffixes)
        self.open(choose_files(self._window, tr("Open"), anything))

    def ask_for_lut(self) -> None:
        if path := choose_file(self._window, tr("Open a LUT"), lut_filter()):
            self.open([path], kind="lut")

    def ask_for_picture(self) -> None:
        if path := choose_file(self._window, tr("Open a picture"), picture_filter()):
            self.open([path], kind="picture")

    def open(
        self,
        paths: Sequence[str],
        kind: Kind = "",
        slot: int | None = None,
        layout: str | None = None,
    ) -> None:
        index = self._document.view.slot if slot is None else slot
        if paths:
            self.opened.emit()
        for path in paths:
            whole = path if path.startswith(LOOK_PREFIX) else str(Path(path).absolute())
            self._queue.append(_Request(whole, kind, index, layout))
        self._next()

    def _next(self) -> None:
        if self._queue and not self._runner.running:
            request = self._queue.popleft()
            self._document.told.emit(tr("Opening {name}…", name=Path(request.path).name))
            self._runner.start(partial(_read, request))

    def _use(self, result: tuple[_Request, object]) -> None:
        request, content = result
        if isinstance(content, Lut):
            self._use_lut(request, content)
        elif isinstance(content, tuple):
            self._use_picture(request.path, *content)
        elif content == "folder":
            self.folder_wanted.emit(request.path)
        else:
            self.project_wanted.emit(request.path)
        if self.keeps_history and not request.path.startswith(LOOK_PREFIX):
            note_recent(request.path)

    def _use_lut(self, request: _Request, lut: Lut) -> None:
        self._document.use_lut(lut, min(request.slot, len(self._document.state.slots) - 1))
        self._document.told.emit(tr("Opened {name}", name=Path(request.path).name))
        if lut.layout and not request.kind:
            self.guessed.emit(request.path)

    def _use_picture(self, path: str, picture: Picture, pyramid: Pyramid) -> None:
        document = self._document
        state = document.state
        # An untagged picture keeps a transfer that the user chose, but not the last picture's.
        inherited = state.encoding == self._tagged and not state.picture.startswith(SCENE_PREFIX)
        encoding = picture.encoding or (SRGB if inherited else state.encoding)
        self._tagged = picture.encoding
        document.take_picture(path, picture, pyramid)
        document.edit(replace(state, picture=path, encoding=encoding))
        document.told.emit(" ".join((tr("Opened {name}", name=Path(path).name), *picture.notes)))

    def _fail(self, error: LutlabError) -> None:
        self._document.told.emit("")
        self._document.failed.emit(str(error))


def recent_files() -> list[str]:
    stored: list[object] = setting("recent", [])
    return [path for path in stored if isinstance(path, str)]


def note_recent(path: str) -> None:
    remember("recent", [path, *(p for p in recent_files() if p != path)][:_RECENT_FILES])


def _read(request: _Request, progress: Progress, cancel: Cancel) -> tuple[_Request, object]:
    from lutlab.formats.read import is_lut_file
    from lutlab.grade.sources import open_lut
    from lutlab.imaging.read import read_image

    path, kind = request.path, request.kind
    if not kind and Path(path).is_dir():
        return request, "folder"
    if not kind and path.lower().endswith(PROJECT_SUFFIX):
        return request, "project"
    if kind == "lut" or (not kind and (path.startswith(LOOK_PREFIX) or is_lut_file(path))):
        return request, open_lut(path, request.layout)
    picture = read_image(path)
    pyramid = Pyramid(picture.stored)
    pyramid.thumbnail(256)  # builds the halvings here, so that the worker stays free
    return request, (picture, pyramid)
