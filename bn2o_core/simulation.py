"""Draws patients from a network."""

import numpy as np

from bn2o_core.arrays import Bools, Floats
from bn2o_core.inference.arithmetic import log_complement
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network

__all__ = ["draw_patient", "finding_chances", "simulate_case"]

_TRIES = 50


def finding_chances(network: Network, state: Bools) -> Floats:
    """P(finding present | state), for every finding."""
    links = network.links
    acting = np.flatnonzero(state[links.indices])
    rows = np.searchsorted(links.indptr, acting, side="right") - 1
    log_silent = np.bincount(rows, log_complement(links.data[acting]), len(network.leaks))
    return -np.expm1(log_complement(network.leaks) + log_silent)


def _draw_findings(network: Network, state: Bools, random: np.random.Generator) -> Bools:
    return random.random(len(network.findings)) < finding_chances(network, state)


def draw_patient(network: Network, random: np.random.Generator) -> tuple[Bools, Bools]:
    """Which diseases and which findings are present, exactly as the network would have it."""
    state = random.random(len(network.diseases)) < network.priors
    return state, _draw_findings(network, state, random)


def _draw_ill_state(priors: Floats, random: np.random.Generator) -> Bools:
    """A state given that some disease is present, however unlikely that is."""
    state = random.random(len(priors)) < priors
    if not state.any() and priors.any():
        is_first = priors * np.cumprod(np.append(1, 1 - priors[:-1]))
        first = random.choice(len(priors), p=is_first / is_first.sum())
        state[first + 1 :] = (random.random(len(priors)) < priors)[first + 1 :]
        state[first] = True
    return state


def simulate_case(
    network: Network, seed: int, *, max_present: int = 12, max_absent: int = 6
) -> Case:
    """A patient as a clinic would see one: ill if possible, with only some findings recorded."""
    random = np.random.default_rng(seed)
    for _ in range(_TRIES):
        state = _draw_ill_state(network.priors, random)
        present = _draw_findings(network, state, random)
        if present.any():
            break

    def some(chosen: Bools, most: int) -> list[str]:
        rows = np.sort(random.permutation(np.flatnonzero(chosen))[:most])
        return [network.findings[row] for row in rows]

    seen, absent = some(present, max_present), some(~present, max_absent)
    if network.ontology:  # Findings are drawn independently, but a term implies the broader ones.
        implied = network.ontology.ancestors(*seen)
        absent = [finding for finding in absent if finding not in implied]
    diagnoses = tuple(network.diseases[j] for j in np.flatnonzero(state))
    return Case("Simulated patient", Evidence(seen, absent), diagnoses)
