"""Wall-clock timing of functions and of whole processes, and this process's peak memory."""

import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import median
from time import perf_counter

Job = Callable[[], object]

LUTLAB = (sys.executable, "-m", "lutlab")


def seconds(job: Job) -> float:
    start = perf_counter()
    job()
    return perf_counter() - start


def medians(*jobs: Job, rounds: int = 9) -> list[float]:
    """Each job's median time in seconds. They take turns, so that noise hits all alike."""
    for job in jobs:  # to warm up
        job()
    times = [[seconds(job) for job in jobs] for _ in range(rounds)]
    return [median(column) for column in zip(*times, strict=True)]


def peak_bytes() -> int:
    if sys.platform == "linux":  # where ru_maxrss would start at the parent's
        status = Path("/proc/self/status").read_text()
        return int(status.partition("VmHWM:")[2].split()[0]) * 1024
    import resource

    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss


def run(*words: object, env: dict[str, str] | None = None) -> str:
    """Run a command and return its output. A failure is an error, never a fast time."""
    command = [str(word) for word in words]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace", env=env)
    if done.returncode:
        raise RuntimeError(f"{' '.join(command)} failed:\n{done.stderr}")
    return done.stdout
