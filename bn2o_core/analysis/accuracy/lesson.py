"""A network small enough to see whole, and what the lesson computes on it state by state."""

import itertools
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.case.combinations import is_base_state
from bn2o_core.arrays import Bools, Floats
from bn2o_core.inference.rules import Rule
from bn2o_core.inference.states.partition import partition
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.simulation import finding_chances

__all__ = [
    "NETWORK",
    "Merged",
    "States",
    "are_base",
    "chances_given",
    "likelihoods",
    "list_states",
    "merge",
    "state_posteriors",
    "state_ratios",
    "thresholds",
]

# The two colds have the same links, so they are similar states by Theorem 4.2.
NETWORK = Network(
    priors=[0.2, 0.3, 0.15, 0.25],
    leaks=[0.02, 0.05, 0.05, 0.02],
    links=[[0.9, 0.2, 0.2, 0], [0.7, 0.5, 0.5, 0.1], [0.1, 0.7, 0.7, 0.8], [0, 0, 0, 0.7]],
    diseases=["flu", "cold_a", "cold_b", "allergy"],
    findings=["fever", "cough", "sneezing", "itchy_eyes"],
    disease_names=["Flu", "Cold A", "Cold B", "Allergy"],
    finding_names=["Fever", "Cough", "Sneezing", "Itchy eyes"],
    name="Lesson",
    source="Model-written numbers, for teaching only.",
)


class States(NamedTuple):
    """Some states of a small network."""

    diseases: Bools  # (states, diseases)
    priors: Floats
    chances: Floats  # (states, findings): P(finding present | state)


class Merged(NamedTuple):
    """What aggregation keeps of the similar states."""

    prior: float  # P(σ)
    alphas: Floats  # P(disease | σ)
    chances: Floats  # P(finding | σ)


def list_states(network: Network) -> States:
    """Every state, those with fewer diseases first."""
    patterns = itertools.product([True, False], repeat=len(network.diseases))
    return _describe(network, np.array(sorted(patterns, key=sum)))


def _describe(network: Network, diseases: Bools) -> States:
    priors = np.where(diseases, network.priors, 1 - network.priors).prod(axis=1)
    return States(diseases, priors, np.array([finding_chances(network, s) for s in diseases]))


def likelihoods(network: Network, chances: Floats, evidence: Evidence) -> Floats:
    """P(evidence | state), from each finding's chance along the last axis."""
    present, absent = network.locate(evidence)
    return chances[..., present].prod(axis=-1) * (1 - chances[..., absent]).prod(axis=-1)


def state_posteriors(network: Network, evidence: Evidence) -> Floats:
    """P(state | evidence), in the order of `list_states`. The evidence must be possible."""
    states = list_states(network)
    weights = states.priors * likelihoods(network, states.chances, evidence)
    return weights / weights.sum()


def chances_given(
    network: Network, evidence: Evidence, disease: str, other: str
) -> tuple[float, float]:
    """The disease's posterior if the other is present, and if it is absent."""
    weights, states = state_posteriors(network, evidence), list_states(network).diseases
    ill, given = (states[:, network.disease_positions[name]] for name in (disease, other))
    beside, without = (weights[ill & side].sum() / weights[side].sum() for side in (given, ~given))
    return float(beside), float(without)


def are_base(network: Network, rule: Rule) -> Bools:
    """In the order of `list_states`."""
    states = (tuple(itertools.compress(network.diseases, s)) for s in list_states(network).diseases)
    return np.array([is_base_state(network, rule, state) for state in states])


def thresholds(network: Network) -> list[float]:
    """For each set of base states but the empty one, the least λ in hundredths that gives it."""
    least = list_states(network).chances.min(axis=1)
    return np.unique(np.floor(100 * least + 1 + 1e-9) / 100).tolist()


def merge(network: Network, rule: Rule) -> Merged | None:
    """None where no possible state is left to merge."""
    similar = partition(network, rule).similar_state(np.arange(len(network.findings)))
    if similar.prior == -np.inf:
        return None
    alphas, chances = (np.exp(joint - similar.prior) for joint in (similar.by_disease, similar.on))
    return Merged(float(np.exp(similar.prior)), alphas, chances)


def state_ratios(network: Network, first: Bools, second: Bools) -> dict[Evidence, float]:
    """P(first | evidence) / P(second | evidence), for all evidence that `second` allows.

    The states are similar (Definition 4.1) if every ratio is the same.
    """
    _, priors, chances = _describe(network, np.array([first, second]))
    ratios = {}
    for marks in itertools.product([None, True, False], repeat=len(network.findings)):
        marked = list(zip(network.findings, marks, strict=True))
        evidence = Evidence((f for f, m in marked if m), (f for f, m in marked if m is False))
        above, below = priors * likelihoods(network, chances, evidence)
        if below > 0:
            ratios[evidence] = float(above / below)
    return ratios
