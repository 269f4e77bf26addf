"""A 3D table that is really three curves."""

from collections.abc import Iterator

import numpy as np

from lutlab.analysis.health.finding import Finding, places
from lutlab.analysis.health.subject import Subject
from lutlab.arrays import Floats
from lutlab.messages import tr


def check(subject: Subject) -> Iterator[Finding]:
    if subject.lut.separable:  # it never claimed to be more
        return
    axes = subject.axes
    curves = subject.lut.apply(axes)

    def crosstalk(inputs: Floats, outputs: Floats) -> Floats:
        alone = [np.interp(inputs[:, c], axes[:, c], curves[:, c]) for c in range(3)]
        return np.asarray(np.abs(outputs.T - alone).max(axis=0))

    worst = subject.largest_departure(crosstalk, subject.rounding, nodes_only=True)
    if worst is None:
        return
    amount, place = worst
    yield Finding(
        code="separable",
        severity="info",
        title=tr("Only three curves"),
        message=tr(
            "Each output channel follows its own input alone, to within {amount}.",
            amount=f"{amount:.4f}",
        ),
        advice=tr("A 1D LUT would do the same in a smaller file, with finer steps."),
        value=amount,
        unit="code",
        where=places([place]),
    )
