"""How far each observed finding moves one disease's odds, given all the other findings.

    odds(d | all) / odds(d | all but f) = P(f | the others, d) / P(f | the others, not d)

The right side needs no 1 − P(d), so it keeps its digits when the disease is all but certain.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import expit, logit

from bn2o_core.analysis.case.posterior_draws import by_chain, draw_states, log_silence, with_errors
from bn2o_core.analysis.exact_variations import (
    EXACT_SECONDS,
    log_chance,
    pinned,
    plain_case,
    seconds_per_run,
)
from bn2o_core.analysis.tuning.editing import column_of
from bn2o_core.arrays import Floats
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.inference.arithmetic import log_complement
from bn2o_core.inference.problem import fold
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["EFFECTS_SECONDS", "Effect", "Effects", "finding_effects"]

EFFECTS_SECONDS = 2 * EXACT_SECONDS  # The alternative is to sample twice.

_Groups = list[tuple[str, ...]]


class Effect(NamedTuple):
    finding: str
    present: bool
    log_ratio: float
    """ln of the factor on the odds: infinite if it settles the matter, 0 if the others do."""
    without: float | None
    """The disease's probability with this finding unobserved. Only where it is exact."""
    standard_error: float
    """Of `log_ratio`; 0 where it is exact."""


@dataclass(frozen=True)
class Effects:
    effects: list[Effect]
    """The findings that count, from the strongest for the disease to the strongest against."""
    method: str
    """"exact" or "estimate"."""
    exact_seconds: float
    """What the exact answer is predicted to take."""


def finding_effects(
    network: Network,
    evidence: Evidence,
    disease: str,
    *,
    exact_seconds: float = EFFECTS_SECONDS,
    progress: Progress = no_progress,
) -> Effects:
    """Exact if that is predicted to take at most `exact_seconds`, and otherwise sampled."""
    column, rows = column_of(network, disease), network.rows
    counted = network.counted(evidence)
    findings = [entry for entry in counted.observed if entry in rows.positions]
    # A level stands for its own row and for the higher ones, which are absent.
    starts = [rows.positions[finding] for finding in findings]
    groups = [rows.ids[start : start + 1 + rows.n_higher[start]] for start in starts]
    network, evidence = plain_case(network, counted)
    runs = 2 + len(evidence.present) * 1.2 + len(evidence.absent) * 2
    seconds = runs * seconds_per_run(network, evidence)
    worlds = [pinned(network, evidence, column, present) for present in (True, False)]
    prior, nothing = network.priors[column], np.zeros(len(findings))
    method = "exact"
    without: list[float] | list[None]
    if prior in (0, 1):
        ratios, errors, without = nothing, nothing, (nothing + prior).tolist()
    elif seconds <= exact_seconds:
        ratios, log_odds = _exact_ratios(worlds, evidence, groups, progress)
        errors, without = nothing, expit(logit(prior) + log_odds).tolist()
    else:
        ratios, errors = _sampled_ratios(worlds, evidence, groups, progress)
        method, without = "estimate", [None] * len(ratios)
    columns = zip(findings, ratios.tolist(), without, errors.tolist(), strict=True)
    effects = [Effect(f, f in evidence.present, ratio, p, error) for f, ratio, p, error in columns]
    return Effects(sorted(effects, key=lambda effect: -effect.log_ratio), method, seconds)


def _exact_ratios(
    worlds: list[Network], evidence: Evidence, groups: _Groups, progress: Progress
) -> tuple[Floats, Floats]:
    """Each finding's log ratio, and the log likelihood ratio of all the other findings."""
    cases = [evidence, *(_without(evidence, group) for group in groups)]
    logs = np.empty(len(cases))
    for done, case in enumerate(cases):
        step = portion(progress, done / len(cases), done / len(cases))
        logs[done] = log_chance(worlds[0], case, step) - log_chance(worlds[1], case, step)
    others = logs[1:]
    ratios = np.subtract(logs[0], others, out=np.zeros(len(others)), where=np.isfinite(others))
    return ratios, others


def _sampled_ratios(
    worlds: list[Network], evidence: Evidence, groups: _Groups, progress: Progress
) -> tuple[Floats, Floats]:
    for world, sign in zip(worlds, (-math.inf, math.inf), strict=True):
        if not _possible(world, evidence):
            decisive = [_possible(world, _without(evidence, group)) for group in groups]
            return np.where(decisive, sign, 0), np.zeros(len(decisive))
    (sick, sick_error), (well, well_error) = (
        _log_chances(world, evidence, groups, portion(progress, half / 2, (half + 1) / 2))
        for half, world in enumerate(worlds)
    )
    return sick - well, np.hypot(sick_error, well_error)


def _log_chances(
    world: Network, evidence: Evidence, groups: _Groups, progress: Progress
) -> tuple[Floats, Floats]:
    """ln P(f | the others), from 1 / P(f | the others) = E[1 / P(f | state) | all findings]."""
    rows = np.array([world.finding_positions[f] for f in evidence.observed], dtype=np.int64)
    states = draw_states(world, evidence, progress)
    log_absent = log_silence(world, states, rows) + log_complement(world.leaks[rows])
    is_present = np.arange(len(rows)) < len(evidence.present)
    by_row = np.where(is_present, -np.expm1(log_absent), np.exp(log_absent))
    places = [[evidence.observed.index(row) for row in group] for group in groups]
    chances = np.ones((len(by_row), len(groups)))
    for at, group in enumerate(places):
        chances[:, at] = np.maximum(by_row[:, group].prod(axis=1), 1e-300)
    return with_errors(lambda mean: -np.log(mean), by_chain(1 / chances).mean(axis=1))


def _without(evidence: Evidence, rows: tuple[str, ...]) -> Evidence:
    return Evidence(
        *([f for f in part if f not in rows] for part in (evidence.present, evidence.absent))
    )


def _possible(network: Network, evidence: Evidence) -> bool:
    try:
        fold(network, evidence)
    except ImpossibleEvidence:
        return False
    return True
