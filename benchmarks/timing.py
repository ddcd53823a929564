"""Timing two things side by side, and reporting a figure against its target."""

import os
import statistics
import subprocess
import time
from collections.abc import Callable


def medians(*jobs: Callable[[], object], rounds: int = 15, burst: int = 1) -> list[float]:
    """Each job's median time in seconds. The jobs take turns, of `burst` runs each, so that a busy spell falls on all alike."""
    times: list[list[float]] = [[] for _ in jobs]
    for _ in range(rounds + 1):
        for job, own in zip(jobs, times, strict=True):
            start = time.perf_counter()
            for _ in range(burst):
                job()
            own.append((time.perf_counter() - start) / burst)
    return [statistics.median(own[1:]) for own in times]


def peak_megabytes(command: list[str]) -> float:
    """Run a command and return the peak memory of its largest process."""
    process = subprocess.Popen(["/usr/bin/env", *command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return os.wait4(process.pid, 0)[2].ru_maxrss / 1024


def report(
    what: str, value: float, at_least: float | None = None, at_most: float | None = None, note: str = ""
) -> None:
    """Print one figure, and whether it meets its target."""
    met = (at_least is None or value >= at_least) and (at_most is None or value <= at_most)
    target = f"at least {at_least:g}" if at_least is not None else f"at most {at_most:g}"
    print(f"{'met   ' if met else 'MISSED'} {what}: {value:.3g} ({target}){f'; {note}' if note else ''}", flush=True)
