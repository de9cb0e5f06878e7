"""Every posterior as a function of one prior, leak or link.

The chance of the evidence, with or without any disease, is linear in that number. So each
posterior is a weighted mean of its exact values with the number at 0 and at 1. This holds for a
graded finding too, since its levels keep their proportions.
"""

import math
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.exact_variations import editable_part, multipliers
from bn2o_core.analysis.tuning.editing import Parameter, column_of, set_values
from bn2o_core.arrays import Floats
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.arithmetic import log
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.exact import exact
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["Curve", "bears_on", "posterior_curve"]

# A weight of 0 means impossible, so one that is only tiny must not round to it.
_LEAST_LOG_WEIGHT = -700.0
_IMPOSSIBLE = "These findings are impossible together, whatever this number is."


class Curve(NamedTuple):
    weights: Floats
    """In proportion to P(evidence) with the number at 0 and at 1."""
    ends: Floats
    """(2, diseases): the posteriors there."""

    def at(self, value: float) -> Floats:
        shares = self.weights * (1 - value, value)
        if not shares.any():
            raise ImpossibleEvidence(f"These findings are impossible with the number at {value}.")
        return shares / shares.sum() @ self.ends


def bears_on(network: Network, evidence: Evidence, parameter: Parameter) -> bool:
    """A leak or a link matters only where its finding is counted."""
    counted = network.observations(network.counted(evidence))
    return parameter.finding is None or any(seen.subject == parameter.finding for seen in counted)


def posterior_curve(
    network: Network,
    evidence: Evidence,
    parameter: Parameter,
    *,
    max_seconds: float = MAX_SECONDS,
    progress: Progress = no_progress,
) -> Curve:
    """From two exact queries. Raises `TooExpensive` if one would take over `max_seconds`."""
    parameter.value(network)  # Refuses an unknown id.
    matters, evidence = bears_on(network, evidence, parameter), network.counted(evidence)
    part = editable_part(network, evidence)
    logs, ends = np.full(2, -math.inf), np.zeros((2, len(network.diseases)))
    for end in (0, 1):
        changed = set_values(part, {parameter: end}) if matters else part
        step = portion(progress, end / 2, (end + 1) / 2)
        try:
            answer = exact(changed, evidence, max_seconds=max_seconds, progress=step)
        except ImpossibleEvidence:
            continue
        logs[end], ends[end] = answer.log_evidence, answer.probabilities.to_numpy()
    if (
        parameter.finding is None
    ):  # The factors scale the prior's odds, and so the weight of its end.
        logs[1] += log(multipliers(network, evidence))[column_of(network, parameter.disease)]
    if np.isinf(logs).all():
        raise ImpossibleEvidence(_IMPOSSIBLE)
    return Curve(np.exp(np.maximum(logs - logs.max(), _LEAST_LOG_WEIGHT)) * np.isfinite(logs), ends)
