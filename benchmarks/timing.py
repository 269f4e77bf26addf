"""Wall-clock timing of functions and of whole processes."""

import subprocess
import sys
from collections.abc import Callable
from statistics import median
from time import perf_counter

Job = Callable[[], object]

LUTLAB = (sys.executable, "-m", "lutlab")


def seconds(job: Job) -> float:
    start = perf_counter()
    job()
    return perf_counter() - start


def medians(*jobs: Job, rounds: int = 9, warm_up: bool = True) -> list[float]:
    """Each job's median time in seconds. They take turns, so that noise hits all alike."""
    if warm_up:
        for job in jobs:
            job()
    times = [[seconds(job) for job in jobs] for _ in range(rounds)]
    return [median(column) for column in zip(*times, strict=True)]


def run(*words: object, env: dict[str, str] | None = None) -> str:
    """Run a command and return its output. A failure is an error, never a fast time."""
    command = [str(word) for word in words]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", env=env)
    if done.returncode:
        raise RuntimeError(f"{' '.join(command)} failed:\n{done.stderr}")
    return done.stdout
