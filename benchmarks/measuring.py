"""Timing, peak memory and Markdown tables."""

import os
import statistics
import time
import tracemalloc
from collections.abc import Callable, Iterable
from pathlib import Path


def median_seconds(work: Callable[[], object], repeats: int = 7) -> float:
    """After one call that compiles. Work of over a second is timed once."""
    work()
    times: list[float] = []
    while len(times) < repeats and sum(times) < 1:
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def peak_memory(work: Callable[[], object]) -> str:
    """What NumPy and Python allocate. The kernels allocate nothing of their own."""
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return f"{peak / 2**20:.1f} MiB"


def print_table(header: Iterable[str], rows: Iterable[Iterable[object]]) -> None:
    header = list(header)
    print(f"| {' | '.join(header)} |\n{'|---' * len(header)}|")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)
    print()


def phenopackets_folder() -> Path | None:
    """Where the published patients are. Says so if they are missing."""
    folder = Path(os.environ.get("BN2O_PUBLIC_DATA", "")) / "phenopackets"
    if "BN2O_PUBLIC_DATA" in os.environ and folder.is_dir():
        return folder
    print("Skipped the patients: BN2O_PUBLIC_DATA names no folder that has phenopackets/.\n")
    return None
