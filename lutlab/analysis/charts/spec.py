"""What the registry knows of a chart."""

from collections.abc import Callable
from dataclasses import dataclass

from lutlab.analysis.chart import Chart


@dataclass(frozen=True)
class Choice:
    """A setting that reaches `compute` as the index of an option, and is 0 unless given."""

    label: str  # untranslated, like the options
    options: tuple[str, ...]


@dataclass(frozen=True)
class ChartSpec:
    title: str  # untranslated, like `help`
    help: str
    compute: Callable[..., Chart]  # from a Probe, then an index for each choice
    choices: tuple[Choice, ...] = ()
    detailed: bool = False  # it gains from more pixels than the usual sample
