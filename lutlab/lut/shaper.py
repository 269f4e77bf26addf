"""Shapers: curves ahead of a 3D table that move its nodes to where they are needed."""

from dataclasses import replace
from itertools import takewhile

import numpy as np

from lutlab.arrays import Floats
from lutlab.lut.bake import bake_lattice, sample_grid
from lutlab.lut.model import Lut
from lutlab.lut.steps import (
    Blend,
    Curves,
    Domain,
    Formula,
    Interpolation,
    Lattice,
    Step,
    is_separable,
)

LINEAR_PEAK = 64.0  # eight and a half stops above mid grey
_WIDE = 2.0
_SIZES = (4096, 16384, 65536)


def is_wide(domain: Domain) -> bool:
    """Whether the inputs reach so far above white that they must be linear light."""
    return max(domain.high) >= _WIDE


def hull(domain: Domain) -> Domain:
    """The one range that covers all three channels'."""
    return Domain.span(min(domain.low), max(domain.high))


def with_highlights(lut: Lut) -> Lut:
    """A LUT that is fed linear light, to be sampled above 1 unless it clamps there anyway."""
    if not lut.steps or isinstance(lut.steps[0], Curves | Lattice) or is_wide(lut.domain):
        return lut
    domain = Domain.span(min(*lut.domain.low, 0.0), LINEAR_PEAK)
    return replace(lut, steps=(Formula(np.asarray, separable=True, domain=domain), *lut.steps))


def log_spaced(domain: Domain, share: Floats, knee: float) -> Floats:
    """Like `Domain.at`, but in equal ratios above `knee` and in equal steps around zero."""
    low, high = np.arcsinh(np.array([domain.low, domain.high]) / knee)
    return np.asarray(knee * np.sinh(low + share * (high - low)), np.float32)


def log_shaper(domain: Domain, knee: float) -> Curves:
    """The inverse of `log_spaced`, with enough even steps to follow the bend at `knee`."""
    low, high = min(domain.low), max(domain.high)
    size = next((size for size in _SIZES if (high - low) / size <= knee / 4), _SIZES[-1])
    curve = np.arcsinh(np.linspace(low, high, size) / knee)
    curve = (curve - curve[0]) / (curve[-1] - curve[0])
    return Curves(np.repeat(curve[:, None], 3, axis=1), hull(domain))


def first_steps(steps: tuple[Step, ...]) -> tuple[Step, ...]:
    """The steps as the input meets them, looking through a strength."""
    while steps and isinstance(steps[0], Blend):
        steps = steps[0].wet + steps[1:]
    return steps


def own_shaper(lut: Lut) -> tuple[Curves, Domain] | None:
    """The rising curves that a LUT starts with, and the span of their outputs that matters."""
    steps = first_steps(lut.steps)
    lead = tuple(takewhile(lambda step: is_separable((step,)), steps))
    if lead == steps or not any(isinstance(step, Curves) for step in lead):
        return None
    curves = lead[0]
    if len(lead) > 1 or not isinstance(curves, Curves):
        curves = Curves(Lut(lead).apply(lut.domain.ramp(_SIZES[-1])), lut.domain)
    table, following = curves.table, steps[len(lead)]
    if (np.maximum.accumulate(table) - table > 1e-6).any() or (table[0] >= table[-1]).any():
        return None
    if isinstance(following, Lattice):
        return curves, following.domain
    return curves, Domain.span(float(table.min()), float(table.max()))


def bake_shaped(
    lut: Lut, shaper: Curves, span: Domain, size: int, interpolation: Interpolation
) -> Lut:
    """`shaper`, then the 3D table over `span` that completes the LUT."""
    if lut.steps[0] is shaper:
        rest = bake_lattice(Lut(lut.steps[1:]), size, interpolation, span)
        return replace(lut, steps=(shaper, *rest.steps))
    # The nodes come from the shaper as it is stored, so its own coarseness costs nothing there.
    inputs, wanted = shaper.domain.ramp(shaper.size), span.ramp(size)
    nodes = [np.interp(wanted[:, c], shaper.table[:, c], inputs[:, c]) for c in range(3)]
    table = sample_grid(lut, np.stack(nodes, axis=-1), interpolation)
    return replace(lut, steps=(shaper, Lattice(table, span)))
