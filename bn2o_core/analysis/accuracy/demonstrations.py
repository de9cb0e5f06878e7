"""Chosen patients that each show one thing, and how often simulated patients show the same."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.accuracy.proofs import proved_error
from bn2o_core.analysis.case.comparison import largest_errors
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.abstraction import abstraction
from bn2o_core.inference.aggregation import aggregation
from bn2o_core.inference.bounds import bounds
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.exact import exact, exact_cost
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress
from bn2o_core.simulation import simulate_case

__all__ = ["DEMONSTRATIONS", "FIRST_SCREEN", "FIRST_SEED", "Demonstration", "Tally"]

FIRST_SEED = 5000
"""The settings were chosen by looking at lower seeds, so those would flatter them."""


class Tally(NamedTuple):
    holding: int
    patients: int
    sentence: str

    @property
    def share(self) -> float:
        return self.holding / self.patients


class Demonstration(NamedTuple):
    """Its methods take the built-in network that it names. Absent findings are always folded."""

    title: str
    look_at: str
    network: str
    rule: Rule
    patient: str | int
    """The name of one of the network's cases, or the seed of a simulated patient."""
    outcome: str
    """What `holds` tests, as a clause."""
    holds: Callable[[Network, Evidence, Rule], bool]
    max_present: int = 8
    max_absent: int = 4
    n_patients: int = 100

    def case(self, network: Network) -> Case:
        if isinstance(self.patient, str):
            return {case.name: case for case in network.cases}[self.patient]
        case = self._simulated(network, self.patient)
        return replace(case, name=f"Simulated, {len(case.evidence.present)} present")

    def tally(self, network: Network, progress: Progress = no_progress) -> Tally:
        """For simulated patients with consecutive seeds, from `FIRST_SEED`. None is left out."""
        holding = 0
        for done in range(self.n_patients):
            progress(done / self.n_patients)
            evidence = self._simulated(network, FIRST_SEED + done).evidence
            holding += self.holds(network, evidence, self.rule)
        sentence = (
            f"This patient was chosen. For {holding} of {self.n_patients} simulated patients with "
            f"up to {self.max_present} present and {self.max_absent} absent findings, "
            f"{self.outcome} at {self.rule}."
        )
        return Tally(holding, self.n_patients, sentence)

    def _simulated(self, network: Network, seed: int) -> Case:
        return simulate_case(
            network, seed, max_present=self.max_present, max_absent=self.max_absent
        )


class _Errors(NamedTuple):
    absolute: float
    relative: float


def _errors(network: Network, evidence: Evidence, rule: Rule) -> tuple[_Errors, _Errors]:
    """Of abstraction and of aggregation."""
    truth = exact(network, evidence).probabilities.to_numpy()
    merged = aggregation(network, evidence, rule, fold_absent=True).probabilities.to_numpy()
    try:
        dropped = abstraction(network, evidence, rule).probabilities.to_numpy()
    except ImpossibleEvidence:
        dropped = np.zeros(len(truth))
    return _Errors(*largest_errors(dropped, truth)), _Errors(*largest_errors(merged, truth))


def _aggregation_is_closer(network: Network, evidence: Evidence, rule: Rule) -> bool:
    dropped, merged = _errors(network, evidence, rule)
    return merged.absolute < dropped.absolute and merged.relative < dropped.relative


def _is_within_a_twentieth(network: Network, evidence: Evidence, rule: Rule) -> bool:
    return _errors(network, evidence, rule)[1].relative <= 0.05


def _is_proved_past_exact(network: Network, evidence: Evidence, rule: Rule) -> bool:
    if exact_cost(network, evidence).fits(MAX_SECONDS):
        return False
    answer = aggregation(network, evidence, rule, fold_absent=True)
    return proved_error(bounds(network, evidence, rule), answer) <= 0.005


def _gains_little(network: Network, evidence: Evidence, rule: Rule) -> bool:
    dropped, merged = _errors(network, evidence, rule)
    return merged.absolute >= 0.9 * dropped.absolute


_CLOSER = "aggregation has the smaller errors"

FIRST_SCREEN = Demonstration(
    "The paper's idea",
    "A few states give nearly the exact answer.",
    "respiratory",
    DMax(3),
    "Coughing blood, losing weight",
    _CLOSER,
    _aggregation_is_closer,
)

DEMONSTRATIONS = {
    "closer": Demonstration(
        "Aggregation beats abstraction",
        "Compare the two errors. Both methods sum the same base states, but aggregation keeps one "
        "more state for all the rest.",
        "beta_18x18",
        DMax(3),
        "Simulated, 12 present",
        _CLOSER,
        _aggregation_is_closer,
    ),
    "tenth": Demonstration(
        "5% error in 10% of the time",
        "The 5% is aggregation's relative error for the worst patient, so most are far closer. The "
        "10% is against adding up every state; exact's shortcut can be faster.",
        "cpcs_18x18",
        Lambda(0.4),
        "Simulated, 12 present",
        "aggregation's relative error is within 5%",
        _is_within_a_twentieth,
        max_present=12,
    ),
    "proved": Demonstration(
        "Exact runs out, and the answer is still proved",
        "Exact inference is too slow for this patient, yet both errors have a proved limit. "
        "Sampling gives only an estimate.",
        "beta_40x60",
        DMax(5),
        1,
        "exact inference runs out and aggregation is proved to be within 0.005",
        _is_proved_past_exact,
        max_present=30,
        max_absent=10,
        n_patients=20,
    ),
    "sparse": Demonstration(
        "A sparse network, where it gains little",
        "The two errors are alike. Each disease causes few findings here, so the states that "
        "aggregation merges are not similar at all.",
        "qmr_size",
        DMax(2),
        "Simulated, 15 present",
        "aggregation removes at most a tenth of abstraction's absolute error",
        _gains_little,
        n_patients=50,
    ),
}
