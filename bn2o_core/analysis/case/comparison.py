"""How far the approximations are from the reference, for one case."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd

from bn2o_core.arrays import Floats
from bn2o_core.display import ROUNDING, percent
from bn2o_core.errors import ImpossibleEvidence, TooExpensive
from bn2o_core.inference.abstraction import abstraction
from bn2o_core.inference.aggregation import aggregation
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.refined import refined_aggregation
from bn2o_core.inference.rules import Rule
from bn2o_core.inference.states.partition import partition
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = [
    "APPROXIMATIONS",
    "PAPER_METHODS",
    "Coverage",
    "Deviation",
    "approximation",
    "coverage",
    "deviation",
    "largest_errors",
    "leading_diseases",
    "posterior_table",
    "sweep_case",
    "why_aggregation_loses",
]

APPROXIMATIONS: dict[str, Callable[..., Posterior]] = {
    "abstraction": abstraction,
    "aggregation": aggregation,
    "refined_aggregation": refined_aggregation,
}
PAPER_METHODS = ("abstraction", "aggregation")
_SWEEP_POINT_SECONDS = 0.25
_TIE = 1e-9


class Deviation(NamedTuple):
    """The largest errors over all diseases."""

    max_abs: float
    max_rel: float
    top_changed: bool
    within_noise: bool
    """Every difference is within two standard errors of an estimated reference."""


class Coverage(NamedTuple):
    n_base_states: int
    similar_prior: float


def approximation(method: str, *, fold_absent: bool) -> Callable[..., Posterior]:
    """One of `APPROXIMATIONS`. Only aggregation has the choice: the others always fold."""
    if method == "aggregation" and fold_absent:
        return partial(APPROXIMATIONS[method], fold_absent=True)
    return APPROXIMATIONS[method]


def largest_errors(approximate: Floats, reference: Floats) -> tuple[float, float]:
    """Absolute and relative. A reference of 0 has no relative error."""
    differences = np.abs(approximate - reference)
    defined = reference > 1e-300
    return float(differences.max()), float(
        (differences[defined] / reference[defined]).max(initial=0)
    )


def deviation(answer: Posterior, reference: Posterior) -> Deviation:
    ours, theirs = answer.probabilities.to_numpy(), reference.probabilities.to_numpy()
    noise = np.zeros(len(ours))
    if reference.standard_errors is not None:
        noise = 2 * reference.standard_errors.to_numpy()
    # Diseases that tie for the top, within rounding or sampling noise, all count as the top.
    leaders = theirs + noise >= (theirs - noise).max() * (1 - _TIE)
    top_changed = not (leaders & (ours >= ours.max() * (1 - _TIE))).any() or (
        ours.max() == 0 < theirs.max()
    )
    within_noise = noise.any() and np.abs(ours - theirs).max() <= noise.max()
    return Deviation(*largest_errors(ours, theirs), bool(top_changed), bool(within_noise))


def why_aggregation_loses(
    network: Network, exact: Posterior, abstracted: Posterior, aggregated: Posterior
) -> str | None:
    """One sentence, if aggregation is further from the exact answer on either error.

    The similar state can have the wrong weight, or share it out wrongly. This names the larger
    fault, for the disease that aggregation misses most.
    """
    truth, base, ours = (a.probabilities.to_numpy() for a in (exact, abstracted, aggregated))
    loses = np.greater(largest_errors(ours, truth), np.add(largest_errors(base, truth), _TIE))
    # The similar states' share of the posterior: truly, and as aggregation has it.
    real, given = (-np.expm1(abstracted.log_evidence - a.log_evidence) for a in (exact, aggregated))
    if exact.standard_errors is not None or not loses.any() or min(real, given) < ROUNDING:
        return None
    j = int((np.abs(ours - truth) / (1 if loses[0] else np.maximum(truth, 1e-300))).argmax())
    in_real, in_given = base[j] + (truth[j] - base[j]) / real, base[j] + (ours[j] - base[j]) / given
    if abs((given - real) * (in_real - base[j])) > abs(given * (in_given - in_real)):
        return (
            "Aggregation loses here because it takes the findings as independent in the similar "
            f"states, and so gives them {percent(given)} of the weight, not {percent(real)}."
        )
    in_real, in_given = np.clip([in_real, in_given], 0, 1)
    return (
        "Aggregation loses here because it shares out the similar states without regard to the "
        f"present findings: {network.disease_names[j]} gets {percent(in_given)} of them, not "
        f"{percent(in_real)}."
    )


def coverage(network: Network, rule: Rule, progress: Progress = no_progress) -> Coverage:
    states = partition(network, rule, progress)
    return Coverage(states.n_base_states, states.similar_prior)


def leading_diseases(answers: Sequence[Posterior], count: int) -> list[int]:
    """About `count` positions in the first answer's order, with every answer's top three."""
    columns = [answer.probabilities.to_numpy() for answer in answers]
    rankings = [np.argsort(-column, kind="stable") for column in columns]
    chosen = {
        int(j)
        for column, ranks in zip(columns, rankings, strict=True)
        for j in ranks[:3]
        if column[j]
    }
    for j in np.argsort(-np.max(columns, axis=0), kind="stable")[:count]:
        if len(chosen) < count:
            chosen.add(int(j))
    return sorted(chosen, key=lambda j: (-columns[0][j], j))


def posterior_table(network: Network, answers: Sequence[Posterior]) -> pd.DataFrame:
    """One row a disease, most probable first, and one column a method."""
    table = pd.DataFrame(
        {"id": network.diseases, "disease": network.disease_names, "prior": network.priors}
    )
    for answer in answers:
        table[answer.method] = answer.probabilities.to_numpy()
        if answer.standard_errors is not None:
            table["standard error"] = answer.standard_errors.to_numpy()
    return table.sort_values(answers[0].method, ascending=False, kind="stable", ignore_index=True)


def sweep_case(
    network: Network,
    evidence: Evidence,
    reference: Posterior,
    rules: Sequence[Rule],
    methods: Iterable[str] = PAPER_METHODS,
    *,
    fold_absent: bool = False,
    progress: Progress = no_progress,
) -> pd.DataFrame:
    """Each method's error and time at each of the ascending rules, until it gets slow."""
    rows, running = [], list(methods)
    for done, rule in enumerate(rules):
        for method in list(running):
            progress(done / len(rules))
            try:
                answer = approximation(method, fold_absent=fold_absent)(
                    network, evidence, rule, max_seconds=_SWEEP_POINT_SECONDS
                )
            except ImpossibleEvidence:
                continue
            except TooExpensive:
                running.remove(method)
                continue
            rows.append((rule.value, method, deviation(answer, reference).max_abs, answer.seconds))
            if answer.seconds > _SWEEP_POINT_SECONDS:
                running.remove(method)
    return pd.DataFrame(rows, columns=["value", "method", "max_abs", "seconds"])
