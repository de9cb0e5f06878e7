"""The answer that every method returns."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
import pandas as pd

from bn2o_core.arrays import Floats
from bn2o_core.caching import kept_with_argument
from bn2o_core.display import html_table, percent
from bn2o_core.inference.compiled import work_clock
from bn2o_core.model.network import Network

_METHOD_NAMES = {
    "exact": "exact inference",
    "estimate": "the sampled estimate",
    "abstraction": "abstraction, an approximation",
    "aggregation": "aggregation, an approximation",
    "refined_aggregation": "refined aggregation, an approximation",
    "differential": "the calibrated differential",
}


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

    def _repr_html_(self) -> str:
        """For a notebook: the likeliest diseases, under the name of the method."""
        leading = self.probabilities.sort_values(ascending=False, kind="stable")
        rows: list[list[str | float]] = [
            [str(disease), percent(chance), float(chance)] for disease, chance in leading.items()
        ]
        header = ["Disease", "Probability", ""]
        if self.standard_errors is not None:
            header.append("Standard error")
            for row, error in zip(rows, self.standard_errors[leading.index], strict=True):
                row.append(percent(error))
        method = _METHOD_NAMES.get(self.method, self.method)
        return html_table(f"{self._title}, by {method}", header, rows, self._notes())

    _title: ClassVar[str] = "Posteriors"

    def _notes(self) -> list[str]:
        return [self.warning or ""]


class Differential(Posterior):
    """Each disease's chance of being the diagnosis, given that the patient has exactly one."""

    @property
    def unlisted(self) -> float:
        """The chance that is left for a disease that the network lacks."""
        return max(0.0, 1 - float(self.probabilities.sum()))

    _title: ClassVar[str] = "The chance of being the diagnosis"

    def _notes(self) -> list[str]:
        return [f"A disease that the network lacks: {percent(self.unlisted)}.", *super()._notes()]


class _WithFormerIds(pd.Series):
    """Looking up a merged disease's former id gives its successor's value."""

    _metadata = ["_name", "successors"]  # noqa: RUF012
    successors: dict[str, str]

    def __getitem__(self, key: Any) -> Any:
        return super().__getitem__(self._current(key))

    def xs(self, key: Any, *args: Any, **kwargs: Any) -> Any:
        """`loc` looks up one label here."""
        return super().xs(self._current(key), *args, **kwargs)

    def _current(self, key: Any) -> Any:
        return self.successors.get(key, key) if isinstance(key, str) else key


@kept_with_argument
def _successors(network: Network) -> dict[str, str]:
    current = ((known, network.diseases[at]) for known, at in network.disease_positions.items())
    return {known: disease for known, disease in current if known != disease}


def by_disease(network: Network, values: Floats) -> pd.Series:
    """Probabilities by disease id. Rounding can leave a certainty just above 1."""
    values, successors = np.minimum(values, 1.0), _successors(network)
    if not successors:
        return pd.Series(values, index=network.disease_index, copy=False)
    series = _WithFormerIds(values, index=network.disease_index, copy=False)
    object.__setattr__(series, "successors", successors)  # pandas would take it for a label.
    return series


def finish(
    network: Network, method: str, started: float, probabilities: Floats, log_evidence: float
) -> Posterior:
    """Wrap the result of work that began at `started` on the work clock."""
    series = by_disease(network, probabilities)
    return Posterior(series, min(float(log_evidence), 0.0), method, work_clock() - started)
