"""The few menus and sliders that a step hands to the reader."""

from functools import partial

from PySide6.QtWidgets import QWidget

from lutlab.analysis.lessons.setup import KEYS, SLIDERS, Setup
from lutlab.analysis.lessons.views import Knob
from lutlab.messages import tr
from lutlab.ui.widgets import Choice, ElidedLabel, NumberSlider, column, holder, row
from lutlab.ui.workspaces.learn.player import Player


def knob_slider(knob: Knob, start: float) -> NumberSlider:
    decimals = 1 if knob.high - knob.low <= 10 else 0
    return NumberSlider(tr(knob.label), knob.low, knob.high, start, decimals, knob.suffix)


class Controls(QWidget):
    def __init__(self, setup: Setup, player: Player) -> None:
        super().__init__()
        self.menus: dict[str, Choice] = {}
        self.sliders: dict[str, NumberSlider] = {}
        line = row(margin=8, spacing=16)
        for key, values in setup.menus.items():
            name, describe = tr(KEYS[key].label), KEYS[key].describe
            menu = self.menus[key] = Choice(name, [(value, describe(value)) for value in values])
            menu.chosen.connect(partial(player.choose, key))
            line.addWidget(holder(column(ElidedLabel(name), menu, spacing=2)), 1)
        for key in setup.sliders:
            slider = self.sliders[key] = knob_slider(SLIDERS[key][0], player.values[key])
            slider.moved.connect(partial(player.slide, key))
            slider.released.connect(player.document.end_gesture)
            line.addWidget(slider, 1)
        if line.count() == 1:
            line.addStretch(1)
        self.setLayout(line)
