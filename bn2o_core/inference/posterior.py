"""The answer that every method returns."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from bn2o_core.arrays import Floats
from bn2o_core.inference.compiled import work_clock
from bn2o_core.model.network import Network


@dataclass(frozen=True, eq=False)
class Posterior:
    """Each disease's probability given the evidence, and how it was found."""

    probabilities: pd.Series
    """By disease id, in the network's order."""
    log_evidence: float
    """The natural logarithm of the probability that the method gives the evidence."""
    method: str
    """The name of the function that made it."""
    seconds: float
    """Processor time, without compiling or finding λ's base states, which are done once."""
    standard_errors: pd.Series | None = None
    """Only for an estimate."""
    warning: str | None = None
    """Why an estimate should not be trusted, if there is a reason."""


class Differential(Posterior):
    """Each disease's chance of being the diagnosis, given that the patient has exactly one."""

    @property
    def unlisted(self) -> float:
        """The chance that is left for a disease that the network lacks."""
        return max(0.0, 1 - float(self.probabilities.sum()))


def by_disease(network: Network, values: Floats) -> pd.Series:
    """Probabilities by disease id. Rounding can leave a certainty just above 1."""
    return pd.Series(np.minimum(values, 1.0), index=network.disease_index, copy=False)


def finish(
    network: Network, method: str, started: float, probabilities: Floats, log_evidence: float
) -> Posterior:
    """Wrap the result of work that began at `started` on the work clock."""
    series = by_disease(network, probabilities)
    return Posterior(series, min(float(log_evidence), 0.0), method, work_clock() - started)
