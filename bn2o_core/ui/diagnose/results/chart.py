"""The rows, the scale and the numbers that the bars are drawn from."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.display import percent
from bn2o_core.hpo import disease_url
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.network import Network
from bn2o_core.ui.charts import METHODS
from bn2o_core.ui.text import disease_names

View = dict[str, Any]

N_ROWS = 24
SEVERAL_AT_ONCE = "A patient can have several diseases, so the bars can add up to more than 100%."
PRIOR_MARK = "| marks the prior."
_MAX_GENES = 4
_LOG_FLOOR = 1e-12


def chart(network: Network, columns: Sequence[int], methods: Sequence[str], scale: View) -> View:
    """A calibrated chance has no prior to be set against."""
    has_priors = methods[0] != "differential"
    return {
        "rows": [_row(network, column, has_priors) for column in columns],
        "methods": [
            {"name": name, "label": METHODS[name].label, "colour": METHODS[name].colour}
            for name in methods
        ],
        "scale": scale,
    }


def _row(network: Network, column: int, has_prior: bool) -> View:
    disease = network.diseases[column]
    known = network.details.of_disease(disease)
    genes = ", ".join(known.genes[:_MAX_GENES])
    if len(known.genes) > _MAX_GENES:
        genes += f" and {len(known.genes) - _MAX_GENES} more"
    modes = ", ".join(mode.removesuffix(" inheritance") for mode in known.inheritance)
    return {
        "id": disease,
        "name": disease_names(network)[column].name,
        "about": " · ".join(filter(None, (genes, modes))),
        "url": disease_url(disease),
        "prior": float(network.priors[column]) if has_prior else None,
    }


def series(answer: Posterior, columns: Sequence[int]) -> View:
    values = answer.probabilities.to_numpy()[list(columns)].tolist()
    if answer.standard_errors is None:
        return {"values": values, "texts": [percent(value) for value in values]}
    noise = 2 * answer.standard_errors.to_numpy()[list(columns)]
    texts = [f"≈ {percent(value)}" for value in values]
    return {"values": values, "texts": texts, "noise": noise.tolist()}


def scale(values: Floats, is_log: bool, headroom: float) -> View:
    """It ends on a round number, at least `headroom` times the largest value, or else at 100%."""
    if is_log:
        lowest = max(values[values > 0].min(initial=0.1), _LOG_FLOOR)
        decades = -math.floor(math.log10(lowest) - 0.2)
        step = math.ceil(decades / 4)
        ticks = np.logspace(-step * math.ceil(decades / step), 0, math.ceil(decades / step) + 1)
    else:
        wanted = min(max(headroom * values.max(initial=0), 1e-6), 1)
        unit = 10.0 ** math.floor(math.log10(wanted))
        ticks = np.linspace(0, unit * next(n for n in (1, 2, 4, 10) if unit * n >= wanted), 3)
    labelled = [[tick, f"{100 * tick:.3g}%"] for tick in ticks.tolist()]
    return {"log": is_log, "low": labelled[0][0], "high": labelled[-1][0], "ticks": labelled}
