"""The paper's experiments, and what folding, refining and the proved intervals add to them."""

import itertools
from collections import deque
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from benchmarks.engine import Row
from benchmarks.measuring import print_table
from bn2o_core import (
    DMax,
    Evidence,
    Lambda,
    Network,
    Posterior,
    abstraction,
    aggregation,
    bounds,
    built_in,
    exact,
    refined_aggregation,
)
from bn2o_core.analysis.accuracy import claims, draws
from bn2o_core.analysis.accuracy.demonstrations import DEMONSTRATIONS, FIRST_SCREEN, FIRST_SEED
from bn2o_core.analysis.accuracy.proofs import proved_leader, widest
from bn2o_core.analysis.accuracy.state_by_state import StateByState
from bn2o_core.analysis.accuracy.worst_case import sweep_rules
from bn2o_core.analysis.case.comparison import largest_errors
from bn2o_core.display import duration, error_size, percent
from bn2o_core.inference.rules import Rule
from bn2o_core.simulation import simulate_case

_NETWORKS = ("respiratory", "beta_18x18", "cpcs_18x18", "beta_40x60", "qmr_size")
_PATIENTS, _PROOFS = 100, 20


def _patients(network: Network, present: int, absent: int) -> Iterator[Evidence]:
    for seed in itertools.count(FIRST_SEED):
        yield simulate_case(network, seed, max_present=present, max_absent=absent).evidence


def _aggregations() -> Iterator[Row]:
    folded = partial(aggregation, fold_absent=True)
    methods: list[Callable[..., Posterior]] = [
        abstraction,
        aggregation,
        folded,
        refined_aggregation,
    ]
    for name in _NETWORKS:
        network, found = built_in(name), []
        for evidence in itertools.islice(_patients(network, 8, 4), _PATIENTS):
            truth = exact(network, evidence).probabilities.to_numpy()
            answers = [method(network, evidence, DMax(2)) for method in methods]
            found.append(
                [(*largest_errors(a.probabilities.to_numpy(), truth), a.seconds) for a in answers]
            )
        errors, seconds = np.array(found)[..., :2], np.median(found, axis=0)[:, 2]
        wins = (errors[:, 1:3] < errors[:, :1]).all(axis=2).mean(axis=0)
        medians = map(error_size, np.median(errors[..., 0], axis=0))
        yield [f"`{name}`", *medians, *(f"{w:.0%}" for w in wins), f"{seconds[3] / seconds[2]:.1f}"]


def _proofs() -> Iterator[Row]:
    queries: list[tuple[str, int, int, Rule]] = [
        ("respiratory", 5, 4, DMax(3)),
        ("beta_18x18", 8, 4, DMax(4)),
        ("beta_40x60", 30, 10, DMax(4)),
        ("beta_40x60", 30, 10, DMax(5)),
        ("beta_40x60", 30, 10, Lambda(0.5)),
        ("beta_40x60", 25, 0, DMax(5)),
        ("general", 10, 6, DMax(3)),
        ("qmr_size", 20, 10, DMax(4)),
    ]
    for name, present, absent, rule in queries:
        network = built_in(name)
        full = (e for e in _patients(network, present, absent) if len(e.present) >= present)
        found = [bounds(network, evidence, rule) for evidence in itertools.islice(full, _PROOFS)]
        width, seconds = np.median([(widest(f), f.attrs["seconds"]) for f in found], axis=0)
        leaders = f"{sum(proved_leader(f) is not None for f in found)} of {len(found)}"
        yield [
            f"`{name}`",
            f"{present}, {absent}",
            rule,
            error_size(width),
            leaders,
            duration(seconds),
        ]


def _state_by_state() -> Iterator[Row]:
    network = built_in("cpcs_18x18")
    timing = StateByState(network, network.cases[-1].evidence)
    for rule in [*map(DMax, (1, 4, 6, 9, 18)), *claims.TABLE_1]:
        trade = timing.at(rule)
        shares = map(percent, (trade.state_share, trade.time_share or 0))
        yield [rule, *shares, duration(trade.seconds or 0)]


def _table_1() -> None:
    verdicts = []
    for scale, count in ((1, draws.N_DRAWS), (1, 60), (10, draws.N_DRAWS), (100, draws.N_DRAWS)):
        found = deque(draws.growing_draws(count, prior_scale=scale), 1)[0]
        verdicts.append((scale, draws.headline_claim(found)))
        if count == 60:
            table = draws.spread(found)
            print_table(
                table.columns, ([*r[:2], *map(error_size, r[2:])] for r in table.to_numpy())
            )
    print_table(
        ["Priors times", "Worst relative error with 10.6% of the states", "Holds"],
        ([scale, claim.measured, "Yes" if claim.holds else "No"] for scale, claim in verdicts),
    )


def main() -> None:
    print("Median absolute errors at d_max = 2, and how often both errors beat abstraction's.\n")
    methods = ["Abstraction", "Aggregation", "Folded", "Refined"]
    wins = ["Aggregation wins", "Folded wins", "Refined's cost over folded's"]
    print_table(["Network", *methods, *wins], _aggregations())
    header = ["Network", "Present, absent", "Rule", "Widest interval", "Leader proved", "Time"]
    print_table(header, _proofs())
    print_table(["State by state", "Share of states", "Share of time", "Time"], _state_by_state())
    print_table(
        ["Demonstration", "How usual it is"],
        (
            [shown.title, shown.tally(built_in(shown.network)).sentence]
            for shown in (FIRST_SCREEN, *DEMONSTRATIONS.values())
        ),
    )
    beta = sweep_rules(built_in("beta_18x18"), map(DMax, range(3, 9)))
    print_table(
        ["Claim", "Measured", "Holds"],
        ([c.statement, c.measured, "Yes" if c.holds else "No"] for c in claims.d_max_claims(beta)),
    )
    _table_1()


if __name__ == "__main__":
    main()
