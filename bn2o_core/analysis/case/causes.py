"""Which diseases brought about each present finding.

In a noisy-OR, each present disease causes the finding with the chance of its link. That alone
makes the finding present, so

    P(d caused f | all) = link · P(d | all but f) / P(f | all but f).

Several diseases can cause one finding at once, so the chances can add up to more than 1. Where
a level was observed, to cause the finding is to cause exactly that level.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.case.posterior_draws import by_chain, draw_states, log_silence, with_errors
from bn2o_core.analysis.exact_variations import (
    EXACT_SECONDS,
    log_chance,
    observed_part,
    plain_case,
    seconds_per_run,
)
from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import log, log_complement
from bn2o_core.inference.exact import exact
from bn2o_core.inference.problem import link_entries
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["Causes", "Explanation", "finding_causes"]


class Explanation(NamedTuple):
    finding: str
    causes: dict[str, float]
    """For each linked disease, the chance that it caused the finding; the likeliest first."""
    leak_alone: float
    """The chance that no disease of the network caused it."""
    standard_error: float
    """The largest among these chances; 0 where they are exact."""

    @property
    def is_poor(self) -> bool:
        """The leak alone is likelier than any one disease."""
        return self.leak_alone > max(self.causes.values(), default=0)


@dataclass(frozen=True)
class Causes:
    explanations: list[Explanation]
    method: str
    """"exact" or "estimate"."""
    exact_seconds: float
    """What the exact answer is predicted to take."""


def finding_causes(
    network: Network,
    evidence: Evidence,
    *,
    exact_seconds: float = EXACT_SECONDS,
    progress: Progress = no_progress,
) -> Causes:
    """Exact if that is predicted to take at most `exact_seconds`, and otherwise sampled."""
    network, evidence = plain_case(network, evidence)
    seconds = (1 + 1.2 * len(evidence.present)) * seconds_per_run(network, evidence)
    if seconds <= exact_seconds:
        return Causes(_exact_causes(network, evidence, progress), "exact", seconds)
    return Causes(_sampled_causes(network, evidence, progress), "estimate", seconds)


def _exact_causes(network: Network, evidence: Evidence, progress: Progress) -> list[Explanation]:
    log_all = log_chance(network, evidence, portion(progress, 0, 0))
    explanations = []
    for done, finding in enumerate(evidence.present):
        share, row = done / len(evidence.present), network.finding_positions[finding]
        step = portion(progress, share, share)
        others = exact(network, evidence.marking(finding, None), progress=step)
        _, diseases, links = link_entries(network, np.array([row]))
        log_joint = log(links * others.probabilities.to_numpy()[diseases]) + others.log_evidence
        # With no leak, the finding is absent exactly when no disease causes it.
        leaks = np.where(np.arange(len(network.leaks)) == row, 0, network.leaks)
        sealed = observed_part(network, evidence, leaks=leaks)
        log_silent = log_chance(sealed, evidence.marking(finding, False), step)
        alone = math.exp(log(network.leaks[row]) + log_silent - log_all)
        chances = np.append(np.exp(log_joint - log_all), alone)
        explanations.append(_explanation(network, finding, diseases, chances, 0.0))
    return explanations


def _sampled_causes(network: Network, evidence: Evidence, progress: Progress) -> list[Explanation]:
    states = draw_states(network, evidence, portion(progress, 0, 0.9))
    chains = by_chain(np.arange(states.shape[0], dtype=np.float64)).astype(np.int64)
    walks = [states[draws].T for draws in chains]
    explanations = []
    for done, finding in enumerate(evidence.present):
        progress(0.9 + 0.1 * done / len(evidence.present))
        row = np.array([network.finding_positions[finding]])
        _, diseases, links = link_entries(network, row)
        log_silent, leak = log_silence(network, states, row)[:, 0], network.leaks[row]
        inverse = 1 / np.maximum(-np.expm1(log_silent + log_complement(leak)), 1e-300)
        caused = [
            (walk @ weights)[diseases] * links / len(weights)
            for walk, weights in zip(walks, by_chain(inverse), strict=True)
        ]
        alone = by_chain(leak * np.exp(log_silent) * inverse).mean(axis=1)
        chances, errors = with_errors(lambda mean: mean, np.column_stack([caused, alone]))
        explanations.append(_explanation(network, finding, diseases, chances, errors.max()))
    return explanations


def _explanation(
    network: Network, finding: str, diseases: Ints, chances: Floats, error: float
) -> Explanation:
    """`chances` has one entry a disease, then the leak's."""
    chances = np.minimum(chances, 1)
    order = np.argsort(-chances[:-1], kind="stable")
    ids = [network.diseases[j] for j in diseases[order]]
    causes = dict(zip(ids, chances[order].tolist(), strict=True))
    return Explanation(finding, causes, float(chances[-1]), float(error))
