"""Exact inference against pyAgrum, and the approximations against their targets."""

import json
import statistics
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
from scipy import sparse

from benchmarks.measuring import median_seconds, peak_memory, print_table
from benchmarks.rival import capped_answer
from bn2o_core import (
    DMax,
    Evidence,
    Lambda,
    Network,
    TooExpensive,
    abstraction,
    aggregation,
    exact,
    load,
    save,
)
from bn2o_core.display import duration
from bn2o_core.inference.exact import exact_cost
from bn2o_core.simulation import draw_patient

REFERENCE = Path(__file__).parents[1] / "tests" / "data" / "reference"
Row = list[object]


def reference(name: str) -> Network:
    return load(REFERENCE / f"{name}.json")


def reference_evidence(name: str, n_present: int) -> list[Evidence]:
    queries = json.loads((REFERENCE / f"{name}.answers.json").read_text())
    every = (Evidence(query["present"], query["absent"]) for query in queries)
    return list(dict.fromkeys(e for e in every if len(e.present) == n_present))


def simulated_evidence(network: Network, n_present: int, count: int) -> list[Evidence]:
    """Like the reference queries, but longer: some present findings of a patient, and 20 absent."""
    random, found = np.random.default_rng(n_present), []
    while len(found) < count:
        state, present = draw_patient(network, random)
        if state.any() and present.sum() >= n_present:
            findings = np.array(network.findings)
            chosen = random.choice(findings[present], n_present, replace=False)
            found.append(Evidence(chosen, random.choice(findings[~present], 20, replace=False)))
    return found


def _near_trees() -> Iterator[tuple[str, Network]]:
    random = np.random.default_rng(0)
    chain = sparse.diags_array([0.6, 0.4], offsets=[0, 1], shape=(200, 201))
    tree = np.zeros((200, 201))
    for finding in range(200):
        tree[finding, [finding + 1, random.integers(finding + 1)]] = random.uniform(0.2, 0.9, 2)
    loops = tree.copy()
    loops[random.choice(200, 8), random.choice(201, 8)] = 0.5
    star = np.hstack([np.full((200, 1), 0.1), np.eye(200) / 2])
    for name, links in {
        "Chain": chain,
        "Tree": tree,
        "Tree with 8 loops": loops,
        "Star": star,
    }.items():
        yield f"{name}, 200 present", Network([0.05] * 201, [0.05] * 200, links)


def _race(label: str, network: Network, evidence: Evidence, ratios: list[float]) -> Row:
    ask = partial(exact, network, evidence)
    seconds, rival = median_seconds(ask, 21), capped_answer(network, evidence)
    if isinstance(rival, str):
        return [label, duration(seconds), rival, "", "", peak_memory(ask), ""]
    ratios.append(rival.seconds / seconds)
    difference = np.abs(ask().probabilities - rival.probabilities).max()
    times = [duration(seconds), duration(rival.seconds), f"{ratios[-1]:,.1f}"]
    return [
        label,
        *times,
        f"{difference:.0e}",
        peak_memory(ask),
        f"{rival.peak_bytes / 2**20:,.0f} MiB",
    ]


def _races() -> Iterator[Row]:
    for name, target in (("beta_18x18", 200), ("cpcs_like_18x18", 200), ("sparse_600x4000", 150)):
        network, ratios = reference(name), []
        for evidence in reference_evidence(name, 10) or [Evidence(network.findings[:10])]:
            yield _race(f"{name}, 10 present", network, evidence, ratios)
        mean = f"**{statistics.geometric_mean(ratios):,.0f}** (target {target})"
        yield ["Geometric mean", "", "", mean, "", "", ""]
    yield _race("sparse_600x4000, 15 present", network, reference_evidence(name, 15)[0], [])
    for label, network in _near_trees():
        yield _race(label, network, Evidence(network.findings), [])


def _exact_at_length() -> Iterator[Row]:
    network = reference("sparse_600x4000")
    for count, target in ((25, "about 15 ms"), (30, "about 300 ms"), (35, ""), (40, "")):
        cases = reference_evidence("sparse_600x4000", count) or simulated_evidence(
            network, count, 5
        )
        times, answered = [], []
        for evidence in cases:
            try:
                first = exact(network, evidence).seconds
            except TooExpensive:
                times.append("refused")
                continue
            answered.append(evidence)
            ask = partial(exact, network, evidence)
            times.append(duration(first if first > 0.5 else median_seconds(ask)))
        largest = max(answered, key=lambda e: exact_cost(network, e).bytes, default=None)
        yield [
            count,
            ", ".join(times),
            target,
            largest and peak_memory(partial(exact, network, largest)),
        ]


def _slowest(work: dict[str, Callable[[], object]]) -> str:
    times = {label: median_seconds(ask, 5) for label, ask in work.items()}
    label = max(times, key=times.__getitem__)
    return (
        f"{duration(times[label])} ({label}); median {duration(statistics.median(times.values()))}"
    )


def _all_three(network: Network, evidence: Evidence, rule: DMax | Lambda) -> None:
    exact(network, evidence)
    abstraction(network, evidence, rule)
    aggregation(network, evidence, rule)


def _approximations() -> Iterator[Row]:
    rules = [*map(DMax, range(0, 19, 2)), DMax(17), *map(Lambda, (0.3, 0.6, 0.8, 0.9, 0.99, 1))]
    for name in ("beta_18x18", "cpcs_like_18x18"):
        network = reference(name)
        work = {
            f"{n} present, {rule}": partial(
                _all_three, network, Evidence(network.findings[:n], network.findings[n:]), rule
            )
            for n in (4, 10, 14, 18)
            for rule in rules
        }
        yield [f"All three, {name}", _slowest(work), "30 ms"]
    for name, count, limits in (("sparse_600x4000", 20, range(1, 5)), ("beta_40x60", 32, [5])):
        network = reference(name)
        for method in (abstraction, aggregation):
            work = {
                f"case {number}, {DMax(n)}": partial(method, network, evidence, DMax(n))
                for number, evidence in enumerate(reference_evidence(name, count), 1)
                for n in limits
            }
            yield [f"{method.__name__.title()}, {name}, {count} present", _slowest(work), "100 ms"]


def _ten_times_larger() -> Iterator[Row]:
    small = reference("sparse_600x4000")
    evidence = reference_evidence("sparse_600x4000", 20)[0]
    large = Network(
        np.tile(small.priors, 10),
        np.tile(small.leaks, 10),
        sparse.block_diag([small.links] * 10),
        findings=[*small.findings, *(f"copy{n}" for n in range(36_000))],
    )
    with tempfile.TemporaryDirectory() as folder:
        paths = {small: Path(folder, "small.json"), large: Path(folder, "large.json")}
        for network, path in paths.items():
            save(network, path)
        steps: dict[str, Callable[[Network], object]] = {
            "Load": lambda network: load(paths[network]),
            "Exact": lambda network: exact(network, evidence),
            "Abstraction, d_max = 2": lambda network: abstraction(network, evidence, DMax(2)),
            "Aggregation, d_max = 2": lambda network: aggregation(network, evidence, DMax(2)),
        }
        for label, step in steps.items():
            # In turns, so that a change in the machine's speed meets both alike.
            turns = [[median_seconds(partial(step, n), 3) for n in paths] for _ in range(7)]
            times = np.median(turns, axis=0)
            yield [
                label,
                *map(duration, times),
                f"{times[1] / times[0]:.1f}",
                peak_memory(partial(step, large)),
            ]


def run() -> None:
    header = ["Exact", "Ours", "pyAgrum", "Ratio", "Difference", "Our memory", "pyAgrum's"]
    print_table(header, _races())
    print_table(
        ["Present, 600×4000", "Exact, each case", "Target", "Peak memory"], _exact_at_length()
    )
    print_table(["Work", "Slowest setting", "Target"], _approximations())
    header = ["20 present", "600×4000", "6,000×40,000", "Ratio (target 12)", "Peak memory"]
    print_table(header, _ten_times_larger())
