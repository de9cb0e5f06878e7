"""How well a learned network's own score and its differential hold on new patients.

Each table has one diagnosis a patient, and lists only present findings. With echoes, each finding
has near copies, as synonyms and related signs give in real tables.
"""

import time

import numpy as np

from bn2o_core import Case, Evidence
from bn2o_core.analysis.tuning.evaluation import evaluate
from bn2o_core.analysis.tuning.learning import learn

NEW_PATIENTS = 2000
FEWEST_PAIRS = 100
# Patients, diseases, findings and echoes.
TABLES = [(60, 4, 12, 0), (300, 10, 30, 0), (300, 10, 15, 2), (2000, 40, 60, 0), (2000, 40, 30, 2)]


def drawn(count: int, n_diseases: int, n_findings: int, echoes: int, seed: int) -> list[Case]:
    design, random = np.random.default_rng(0), np.random.default_rng(seed)
    shape = (n_diseases, n_findings)
    chances = np.where(design.random(shape) < 4 / n_findings, design.uniform(0.3, 0.9, shape), 0.03)
    cases = []
    for disease in random.choice(n_diseases, count, p=design.dirichlet(np.full(n_diseases, 4))):
        found = np.flatnonzero(random.random(n_findings) < chances[disease])
        present = [
            f"f{i}.{k}" for i in found for k in range(1 + echoes) if not k or random.random() < 0.9
        ]
        cases.append(Case("", Evidence(present), (f"d{disease}",)))
    return cases


def main() -> None:
    print(
        "| Patients | Diseases | Findings | Score (interval) | New patients | Largest gap | Time |"
    )
    print("|---|---|---|---|---|---|---|")
    for count, *shape in TABLES:
        cases, started = drawn(count, *shape, seed=1), time.process_time()
        learned = learn(cases)
        seconds = time.process_time() - started
        assert learned.validation
        network, tested = learned.network, learned.validation
        result = evaluate(network, drawn(NEW_PATIENTS, *shape, seed=2))
        bins = result.calibration[result.calibration.pairs >= FEWEST_PAIRS]
        gap = (bins.predicted - bins.observed).abs().max()
        print(
            f"| {count:,} | {len(network.diseases)} | {len(network.findings)}"
            f"{', with echoes' if shape[-1] else ''} | {tested.held_out.top_1:.0%} "
            f"({tested.interval.text()}) | {result.top(1):.0%} | {100 * gap:.0f} points | "
            f"{seconds:.1f} s |"
        )


if __name__ == "__main__":
    main()
