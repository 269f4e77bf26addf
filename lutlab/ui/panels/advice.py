"""What a LUT says it is for, and doubts about how it is declared. Nothing is applied unasked."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtWidgets import QFrame

from lutlab.color.encoding import Encoding
from lutlab.grade.hints import Suggestion, doubts, suggest
from lutlab.grade.state import Slot
from lutlab.messages import tr
from lutlab.ui.document import Document
from lutlab.ui.live import LiveView
from lutlab.ui.snapshot import Snapshot
from lutlab.ui.widgets import button, column, label, plain_tip


@dataclass(frozen=True)
class _Advice:
    slot: Slot
    signal: Encoding
    suggestion: Suggestion | None
    doubts: tuple[str, ...]


class Advice(LiveView):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._shown: _Advice | None = None
        self.doubts = label(role="warning", wrap=True)
        self.offer = label(wrap=True)
        self.accept = button(tr("Use these settings"), self._accept)
        self.card = QFrame()
        self.card.setProperty("role", "card")
        self.card.setLayout(column(self.offer, self.accept, self.doubts, margin=7))
        self.setLayout(column(self.card))
        self.card.hide()

    def depends_on(self, snapshot: Snapshot) -> tuple[Slot, Encoding]:
        lead, _ = snapshot.monitor_pipeline.split(f"slot:{snapshot.view.slot}")
        return replace(snapshot.slot, strength=1.0), lead.output

    def job(self, snapshot: Snapshot) -> Callable[[], _Advice]:
        return partial(_advise, *self.depends_on(snapshot))

    def present(self, result: _Advice) -> None:
        self._shown, suggestion = result, result.suggestion
        self.doubts.setText("\n".join(f"⚠ {doubt}" for doubt in result.doubts))
        self.doubts.setVisible(bool(result.doubts) and not suggestion)
        if suggestion:
            fed = suggestion.expects.over(result.signal)
            offer = tr(
                "This LUT seems to take {source} and give {output}.",
                source=fed.label,
                output=suggestion.emits.over(fed).label,
            )
            self.offer.setText(f"⚠ {offer}" if result.doubts else offer)
            self.card.setToolTip(plain_tip("\n".join((suggestion.reason, *result.doubts))))
        else:
            self.card.setToolTip("")
        self.offer.setVisible(bool(suggestion))
        self.accept.setVisible(bool(suggestion))
        self.card.setVisible(bool(suggestion or result.doubts))

    def _accept(self) -> None:
        shown = self._shown
        if shown and shown.suggestion and shown.slot.lut is self.document.snapshot.slot.lut:
            self.document.edit_slot(expects=shown.suggestion.expects, emits=shown.suggestion.emits)


def _advise(slot: Slot, signal: Encoding) -> _Advice:
    suggestion = suggest(slot.lut) if slot.lut else None
    if suggestion:
        fed, offered = slot.expects.over(signal), suggestion.expects.over(signal)
        if (fed, slot.emits.over(fed)) == (offered, suggestion.emits.over(offered)):
            suggestion = None
    return _Advice(slot, signal, suggestion, doubts(slot, signal) if slot.active else ())
