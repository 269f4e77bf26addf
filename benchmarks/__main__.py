"""Runs the cases and prints a Markdown table for each. The exit status is 1 if a bar is missed."""

import argparse
import os
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from benchmarks.registry import CASES


def chosen_cases() -> list[str]:
    parser = argparse.ArgumentParser(
        "scripts/benchmark",
        description="Measure lutlab beside its peers. Run it on an idle machine.",
        epilog="cases:\n" + "\n".join(f"  {name:10} {about}" for name, about in CASES.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("cases", nargs="*", metavar="CASE", help="all, if none is named")
    names: list[str] = parser.parse_args().cases
    if unknown := [name for name in names if name not in CASES]:
        parser.error(f"no case {unknown[0]!r}; expected one of {', '.join(CASES)}")
    return names or list(CASES)


def main() -> int:
    names = chosen_cases()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as `lutlab` does, before NumPy loads
    from benchmarks import report, samples
    from benchmarks.runner import run_case
    from lutlab.lut import engine

    print(report.hardware(), report.software(), samples.describe(), sep="\n")
    if not engine.wait_until_fast():
        print("The kernels did not compile, so these figures are NumPy's.")
    missed = 0
    for name in names:
        print(f"\n## {name}: {CASES[name]}\n", flush=True)
        # A process each, so that no case inherits another's caches, memory or Qt application.
        with ProcessPoolExecutor(1, get_context("spawn")) as process:
            rows = process.submit(run_case, name).result()
        print(report.table(rows), flush=True)
        missed += sum(row.missed for row in rows)
    print(f"\nBars missed: {missed}")
    return 1 if missed else 0


sys.exit(main())
