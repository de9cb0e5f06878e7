"""How faithful flattening is, and how long it takes."""

import os
import statistics
import tempfile
import time
from pathlib import Path

from benchmarks.measuring import print_table
from bn2o_core import flatten
from tests.flattening.originals import layered_original, saved

_SEEDS = range(1, 6)
_FAULTS = "HYPOVOLEMIA LVFAILURE ANAPHYLAXIS INSUFFANESTH PULMEMBOLUS INTUBATION KINKEDTUBE"
_LIVER = "THepatitis ChHepatitis PBC fibrosis Steatosis Cirrhosis Hyperbilirubinemia RHepatitis"
_TEACHING = [
    ("asia", "As proposed", None),
    ("alarm", "As proposed", None),
    ("alarm", "Its eight faults", [*_FAULTS.split(), "DISCONNECT"]),
    ("hepar2", "As proposed", None),
    ("hepar2", "Its nine liver disorders", [*_LIVER.split(), "carcinoma"]),
    ("win95pts", "As proposed", None),
]


def measured(path: Path, diseases: list[str] | None, seeds: range) -> list[str]:
    started = time.process_time()
    found = [flatten(path, diseases=diseases, seed=seed).fidelity for seed in seeds]
    seconds = (time.process_time() - started) / len(seeds)

    def mean(name: str) -> float:
        return statistics.mean(getattr(fidelity, name) for fidelity in found)

    return [
        f"{mean('same_leader'):.0%}",
        f"{mean('median_error'):.3f}",
        f"{mean('original_right'):.0%}, {mean('flattened_right'):.0%}",
        f"{mean('observed'):.0%}{', estimated' if found[0].estimated else ''}",
        f"{seconds:.1f} s",
    ]


def main() -> None:
    rows, folder = [], Path(os.environ.get("BN2O_PUBLIC_DATA", "")) / "networks"
    if folder.is_dir():
        flatten(folder / "asia.bif")  # Compiles the kernels.
        for name, label, diseases in _TEACHING:
            rows.append([name, label, *measured(folder / f"{name}.bif", diseases, _SEEDS)])
    else:
        print("Skipped the teaching networks: BN2O_PUBLIC_DATA has no folder networks/.\n")
    with tempfile.TemporaryDirectory() as scratch:
        for label, reach in (("500 nodes, local links", 3), ("500 nodes, tangled", None)):
            path = saved(layered_original(0, [80, 80, 90, 250], reach), Path(scratch))
            rows.append([label, "As proposed", *measured(path, None, _SEEDS[:1])])
    figures = ["Same leader", "Median error", "Leader is true: original, flattened"]
    print_table(["Network", "Diseases", *figures, "Findings used", "Processor time"], rows)


if __name__ == "__main__":
    main()
