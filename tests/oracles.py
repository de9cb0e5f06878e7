"""Slow answers that share no code with the engine, and networks to try them on."""

import itertools
from pathlib import Path

import numpy as np
from hypothesis import strategies as st

from bn2o_core import DMax, Evidence, Network

DATA = Path(__file__).parent / "data"


def all_states(network):
    """Every state, its prior, and each finding's chance of being present and absent in it."""
    states = np.array(list(itertools.product([False, True], repeat=len(network.diseases))))
    priors = np.where(states, network.priors, 1 - network.priors).prod(axis=1)
    failures = np.where(states[:, None, :], 1 - network.links.toarray(), 1).prod(axis=2)
    off = (1 - network.leaks) * failures
    return states, priors, 1 - off, off


def _observed(network, evidence, on, off):
    present = [network.findings.index(f) for f in evidence.present]
    absent = [network.findings.index(f) for f in evidence.absent]
    return np.concatenate([on[:, present], off[:, absent]], axis=1)


def state_weights(network, evidence):
    """Every state, and P(state, evidence)."""
    states, priors, on, off = all_states(network)
    return states, priors * _observed(network, evidence, on, off).prod(axis=1)


def is_base(network, rule):
    states, _, on, _ = all_states(network)
    if isinstance(rule, DMax):
        return states.sum(axis=1) <= rule.value
    return (on < rule.value).any(axis=1)


def brute_force(network, evidence, method="exact", rule=None):
    """The posteriors and the probability of the evidence; None and 0 where it is impossible."""
    states, priors, on, off = all_states(network)
    chances = _observed(network, evidence, on, off)
    base = np.ones(len(states), bool) if method == "exact" else is_base(network, rule)
    weights = priors * chances.prod(axis=1) * base
    total, by_disease = weights.sum(), weights @ states
    similar = priors * ~base
    if method == "folded":  # The absent findings weigh each state before σ is formed.
        n_present = len(evidence.present)
        similar, chances = similar * chances[:, n_present:].prod(axis=1), chances[:, :n_present]
    if method in ("aggregation", "folded") and similar.sum() > 0:
        likelihood = (similar @ chances / similar.sum()).prod()
        total += similar.sum() * likelihood
        by_disease += similar @ states * likelihood
    return (by_disease / total if total > 0 else None), total


probabilities = st.sampled_from([0.0, 1.0]) | st.floats(0.001, 0.999) | st.floats(0.001, 0.3)


@st.composite
def networks(draw, max_diseases=7, max_findings=7, values=probabilities):
    n_diseases, n_findings = draw(st.integers(1, max_diseases)), draw(st.integers(1, max_findings))

    def some(count, elements=values):
        return np.array(draw(st.lists(elements, min_size=count, max_size=count)))

    links = some(n_diseases * n_findings, values | st.just(0.0)).reshape(n_findings, n_diseases)
    return Network(some(n_diseases), some(n_findings), links)


@st.composite
def queries(draw, **sizes):
    """A network and evidence on it."""
    network = draw(networks(**sizes))
    marks = {f: draw(st.sampled_from(["present", "absent", None])) for f in network.findings}
    present, absent = ([f for f in marks if marks[f] == mark] for mark in ("present", "absent"))
    return network, Evidence(present, absent)
