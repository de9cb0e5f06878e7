"""The rows, the scale and the numbers that the bars are drawn from."""

import math
from collections.abc import Sequence

import numpy as np

from bn2o_core.arrays import Floats
from bn2o_core.display import percent
from bn2o_core.hpo import disease_url
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.model.network import Network
from bn2o_core.visit.labels import disease_names
from bn2o_core.visit.results.messages import Chart, DiseaseRow, Method, Scale, Series
from bn2o_core.visit.results.methods import METHODS

N_ROWS = 24
SEVERAL_AT_ONCE = "A patient can have several diseases, so the bars can add up to more than 100%."
PRIOR_MARK = "| marks the prior."
_MAX_GENES = 4
_LOG_FLOOR = 1e-12


def chart(
    network: Network, columns: Sequence[int], answer: Posterior, others: Sequence[str], scale: Scale
) -> Chart:
    """With a bar for the answer's method, and one for each of the other methods."""
    has_priors = not isinstance(answer, Differential)  # It has no prior to be set against.
    names = (answer.method, *others)
    methods = [Method(name, METHODS[name].label, METHODS[name].colour) for name in names]
    rows = [disease_row(network, column, has_priors) for column in columns]
    return Chart(rows, methods, scale)


def disease_row(network: Network, column: int, has_prior: bool) -> DiseaseRow:
    disease = network.diseases[column]
    known = network.details.of_disease(disease)
    genes = ", ".join(known.genes[:_MAX_GENES])
    if len(known.genes) > _MAX_GENES:
        genes += f" and {len(known.genes) - _MAX_GENES} more"
    modes = ", ".join(mode.removesuffix(" inheritance") for mode in known.inheritance)
    return DiseaseRow(
        id=disease,
        name=disease_names(network)[column].name,
        about=" · ".join(filter(None, (genes, modes))),
        url=disease_url(disease),
        prior=float(network.priors[column]) if has_prior else None,
    )


def series(answer: Posterior, columns: Sequence[int]) -> Series:
    values = answer.probabilities.to_numpy()[list(columns)].tolist()
    if answer.standard_errors is None:
        return Series(values, [percent(value) for value in values])
    noise = 2 * answer.standard_errors.to_numpy()[list(columns)]
    texts = [f"≈ {percent(value)}" for value in values]
    return Series(values, texts, noise.tolist())


def scale(values: Floats, is_log: bool, headroom: float) -> Scale:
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
    labelled = [(tick, f"{100 * tick:.3g}%") for tick in ticks.tolist()]
    return Scale(is_log, labelled[0][0], labelled[-1][0], labelled)
