"""What the observed factors do: to the priors, and to which questions apply."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.model.factors import Odds
from bn2o_core.model.observations import Observation

if TYPE_CHECKING:
    from bn2o_core.model.network import Network


def odds_of(network: Network, seen: Observation) -> Odds:
    """Empty for a finding."""
    factor = network.factor_by_id.get(seen.subject)
    if factor is None:
        return {}
    if seen.value is None:
        return factor.odds if seen.present else factor.odds_if_absent
    answer = factor.answer_for(seen.value)
    return answer.odds if answer else {}


def log_multipliers(network: Network, odds: Odds) -> Floats:
    """(diseases,): −inf where a disease is ruled out."""
    logs = np.zeros(len(network.diseases))
    columns = np.fromiter(map(network.disease_positions.__getitem__, odds), np.int64, len(odds))
    with np.errstate(divide="ignore"):
        logs[columns] = np.log(np.fromiter(odds.values(), np.float64, len(odds)))
    return logs


def priors_given(network: Network, observations: Iterable[Observation]) -> Floats:
    priors, logs = network.priors, np.zeros(len(network.diseases))
    for seen in observations:
        if odds := odds_of(network, seen):
            logs += log_multipliers(network, odds)
            if len(certain := np.flatnonzero((logs == -np.inf) & (priors == 1))):
                raise ImpossibleEvidence(
                    f"{network.name_of(seen.entry)!r} rules out "
                    f"{network.disease_names[certain[0]]!r}, whose prior is 1. Clear the factor, "
                    "or lower that prior."
                )
    if not logs.any():
        return priors
    with np.errstate(divide="ignore"):
        ill, well = np.log(priors) + logs, np.log1p(-priors)
    given = np.where(logs == 0, priors, np.exp(ill - np.logaddexp(ill, well)))
    given.flags.writeable = False
    return given


def applies(network: Network, subject: str, observations: Iterable[Observation]) -> bool:
    asked = network.factor_by_id.get(subject) or network.details.of_finding(subject)
    allowed = defaultdict(set)
    for entry in asked.requires:
        required, _, answer = entry.partition("=")
        allowed[required].add(answer or "yes")
    for seen in observations:
        if seen.subject in allowed and (factor := network.factor_by_id.get(seen.subject)):
            found = factor.answer_for(seen.value or "")
            given = found.id if found else "yes" if seen.present else "no"
            if given not in allowed[seen.subject]:
                return False
    return True
