"""A small query's whole call, against release 1.1 in the same run.

Each release runs this file in processes of its own, in turns, and the fastest turn counts.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
import timeit
from functools import partial
from pathlib import Path

import numpy as np

import bn2o_core
from benchmarks import release
from benchmarks.measuring import print_table
from bn2o_core import DMax, Lambda, abstraction, aggregation, exact, load

_TURNS = 4


def _measure() -> dict[str, float]:
    """Processor seconds of each call, by whichever release was imported."""
    samples, times = Path(bn2o_core.__file__).parents[1] / "sample_networks", {}
    for name, threshold in (("respiratory", 0.002), ("beta_18x18", 0.3)):
        network = load(samples / f"{name}.json")
        evidence = network.cases[0].evidence
        calls = {"Exact": partial(exact, network, evidence)}
        for rule in (DMax(2), Lambda(threshold)):
            for method in (abstraction, aggregation):
                calls[f"{method.__name__.title()}, {rule}"] = partial(
                    method, network, evidence, rule
                )
        for label, call in calls.items():
            call()
            seconds = min(timeit.repeat(call, timer=time.thread_time, number=10, repeat=30)) / 10
            times[f"`{name}` | {label}"] = seconds
    return times


def _turn(root: Path, kernels: Path) -> dict[str, float]:
    env = os.environ | {"PYTHONPATH": str(root), "NUMBA_CACHE_DIR": str(kernels)}
    command = [sys.executable, "-P", __file__, "--turn"]
    return json.loads(subprocess.check_output(command, env=env, cwd=root))


def main() -> None:
    with release.unpacked("1.1") as old, tempfile.TemporaryDirectory() as kernels:
        roots = (old, Path(__file__).parents[1])
        turns = [[_turn(root, Path(kernels)) for root in roots] for _ in range(_TURNS)]
    before, now = np.min([[[*times.values()] for times in turn] for turn in turns], axis=0)
    print_table(
        ["Network", "Call", "Release 1.1", "Now", "Times faster"],
        (
            [label, f"{1e6 * then:.0f} µs", f"{1e6 * ours:.0f} µs", f"{then / ours:.1f}"]
            for label, then, ours in zip(turns[0][0], before, now, strict=True)
        ),
    )


if __name__ == "__main__":
    if sys.argv[1:] == ["--turn"]:
        print(json.dumps(_measure()))
    else:
        main()
