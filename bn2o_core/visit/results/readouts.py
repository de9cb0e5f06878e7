"""Each method's card: what it does, how far off it is, and how long it took."""

from decimal import ROUND_CEILING, Context
from functools import cache

import pandas as pd

from bn2o_core.analysis.accuracy.proofs import USELESS_WIDTH, proved_error
from bn2o_core.analysis.case.comparison import deviation
from bn2o_core.analysis.case.slider import Timed
from bn2o_core.catalog import built_in
from bn2o_core.display import ROUNDING, duration, error_size, percent, superscript
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.exact import exact_cost
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.visit.results.chart import series
from bn2o_core.visit.results.messages import Figure, Readout

_DOES = {
    "exact": "Accounts for every state, by a shortcut.",
    "estimate": "Samples states, since exact is too slow here.",
    "abstraction": "Keeps the base states, and drops the rest.",
    "aggregation": "Keeps the base states, and merges the rest into one.",
    "refined_aggregation": "Merges the rest into several. Not in the paper.",
}
_ROUNDED_UP = Context(prec=2, rounding=ROUND_CEILING)


def reference_readout(timed: Timed, columns: list[int]) -> Readout:
    reference = timed.answer
    assert isinstance(reference, Posterior)
    if reference.standard_errors is None:
        figures = [Figure(_time(timed), "with no error")]
        note = f"On large, dense networks it runs out at about {exact_limit()} present findings."
    else:
        noise = error_size(2 * reference.standard_errors.max())
        figures = [Figure(f"±{noise}", "noise"), Figure(_time(timed), "to answer")]
        note = "Its error is not proved."
    return Readout(_DOES[reference.method], figures, note, series(reference, columns))


def pending_readout(method: str) -> Readout:
    return Readout(_DOES[method], [], "Computing this setting…", "pending")


def method_readout(
    method: str,
    timed: Timed,
    network: Network,
    reference: Posterior,
    intervals: pd.DataFrame | None,
    columns: list[int],
) -> Readout:
    answer = timed.answer
    if not isinstance(answer, Posterior):
        return Readout("", [], str(answer), "none")
    error, note = deviation(answer, reference), ""
    if reference.standard_errors is None:
        figures = [
            Figure(_with_powers(error_size(error.max_abs)), "largest error"),
            Figure(relative_text(error.max_rel), "relative error"),
        ]
    else:
        figures = _past_exact(answer, reference, intervals)
    if error.top_changed:
        leader = network.disease_names[answer.probabilities.argmax()]
        note = f"⚠ Puts {leader} first" if answer.probabilities.max() else "⚠ Gives every disease 0"
    figures.append(Figure(_time(timed), "to answer"))
    return Readout(_DOES[method], figures, note, series(answer, columns))


def relative_text(error: float) -> str:
    """An error as a share of the true probability, such as "24%"."""
    if error < 1e-6:
        return "<0.0001%"
    if error >= 1e3:
        return f"{error_size(error)}-fold"
    return percent(error) if error < 0.0995 else f"{error:,.0%}"


def proved_text(error: float) -> str:
    """Rounded up, so that it is still proved."""
    return _with_powers(error_size(float(_ROUNDED_UP.create_decimal(max(error, ROUNDING)))))


def _with_powers(size: str) -> str:
    """Writes "8.2e-10" as "8.2×10⁻¹⁰", to match the chart beside it."""
    digits, _, exponent = size.partition("e-")
    return f"{digits}×10⁻{superscript(int(exponent))}" if exponent else size


@cache
def exact_limit() -> int:
    """The fewest present findings that exact inference refuses on the dense built-in network."""
    network = built_in("beta_40x60")
    return next(
        count
        for count in range(1, len(network.findings))
        if not exact_cost(network, Evidence(network.findings[:count])).fits(MAX_SECONDS)
    )


def _past_exact(
    answer: Posterior, estimate: Posterior, intervals: pd.DataFrame | None
) -> list[Figure]:
    """A proof comes first, since the estimate can be further off than the answer."""
    proved = 1.0 if intervals is None else proved_error(intervals, answer)
    error = deviation(answer, estimate)
    figures = []
    if proved <= USELESS_WIDTH:
        figures.append(Figure(f"≤ {proved_text(proved)}", "proved error"))
    if error.within_noise:
        figures.append(Figure("", "Within the estimate's noise"))
    elif proved >= error.max_abs:
        figures.append(Figure(f"≈ {error_size(error.max_abs)}", "from the estimate"))
    else:
        figures.append(Figure("", "The estimate is less precise"))
    return figures


def _time(timed: Timed) -> str:
    return "timing…" if timed.seconds is None else duration(timed.seconds)
