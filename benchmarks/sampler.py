"""The estimate against exact inference, on cases that are hard for a sampler."""

from collections.abc import Iterator

import numpy as np

from benchmarks.engine import reference, reference_evidence
from benchmarks.measuring import print_table
from bn2o_core import Evidence, Network, cpcs_like_network, estimate, exact
from bn2o_core.display import duration

SEEDS = range(15)


def rival_explanations() -> Network:
    """Rare diseases: one explains every finding, and so does each of two pairs."""
    links = np.zeros((12, 5))
    links[:, 0] = links[:6, 1] = links[6:, 2] = links[::2, 3] = links[1::2, 4] = 0.9
    return Network([1e-6, 1e-3, 1e-3, 8e-4, 8e-4], [1e-4] * 12, links)


def random_rivals(seed: int, bystanders: int) -> Network:
    """Three about equally likely sets of one to four rare diseases each explain every finding.

    The bystanders are commoner diseases, with a few weak links.
    """
    random, n_findings = np.random.default_rng(seed), 16
    columns, priors = [], []
    for size in random.choice([1, 2, 3, 4], 3, replace=False):
        cause = random.permutation(n_findings) % size
        columns += [(cause == j) * random.uniform(0.8, 0.95, n_findings) for j in range(size)]
        priors += [(1e-10 * random.uniform(0.5, 2)) ** (1 / size)] * size
    for _ in range(bystanders):
        columns.append((random.random(n_findings) < 0.12) * random.uniform(0.001, 0.02))
        priors.append(random.uniform(0.001, 0.03))
    return Network(priors, [1e-4] * n_findings, np.transpose(columns))


def certain_links() -> Network:
    """Links of 1 and no leaks, so most states are impossible."""
    links = cpcs_like_network(40, 16, seed=2, density=0.2).links > 0
    return Network(np.linspace(0.001, 0.05, 40), np.zeros(16), links)


def _cases() -> Iterator[tuple[str, Network, Evidence]]:
    dense, sparse = reference("beta_40x60"), reference("sparse_600x4000")
    yield "Dense 40×60, 20 present", dense, Evidence(dense.findings[:20], dense.findings[20:26])
    small = reference("cpcs_like_18x18")
    yield "CPCS-like 18×18, 14 present", small, Evidence(small.findings[:14], small.findings[14:])
    for number, evidence in enumerate(reference_evidence("sparse_600x4000", 30), 1):
        yield f"600×4000, 30 present, case {number}", sparse, evidence
    for label, network in (
        ("Rival explanations", rival_explanations()),
        ("Links of 1", certain_links()),
    ):
        yield label, network, Evidence(network.findings)


def _rows() -> Iterator[list[object]]:
    for label, network, evidence in _cases():
        truth = exact(network, evidence).probabilities.to_numpy()
        answers = [estimate(network, evidence, seed=seed) for seed in SEEDS]
        errors = np.abs([answer.probabilities - truth for answer in answers])
        covered = errors <= 2 * np.array([answer.standard_errors for answer in answers]) + 1e-12
        slowest = duration(max(answer.seconds for answer in answers))
        warnings = sum(answer.warning is not None for answer in answers)
        yield [
            label,
            f"{errors.max():.4f}",
            f"{covered[:, truth > 0.01].mean():.0%}",
            slowest,
            warnings,
        ]


def run() -> None:
    header = [
        f"{len(SEEDS)} seeds each",
        "Largest error (target 0.02)",
        "Within two standard errors (90%)",
    ]
    print_table([*header, "Slowest (2 s)", "Warnings"], _rows())
