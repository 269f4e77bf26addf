"""The registry of health checks, and running them."""

from collections.abc import Callable, Iterable

from lutlab.analysis.health.checks import non_monotonic
from lutlab.analysis.health.finding import Finding
from lutlab.analysis.health.subject import Subject
from lutlab.lut.model import Lut

Check = Callable[[Subject], Iterable[Finding]]

CHECKS: dict[str, Check] = {
    "non-monotonic": non_monotonic.check,
}


def examine(lut: Lut) -> tuple[Finding, ...]:
    """Everything that the checks find, the most severe first."""
    subject = Subject(lut)
    found = [finding for check in CHECKS.values() for finding in check(subject)]
    return tuple(sorted(found, key=lambda finding: -finding.rank))
