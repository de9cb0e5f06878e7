"""How one posterior depends on each prior, leak and link, exactly.

P(disease, evidence) and P(no disease, evidence) are both linear in any one parameter, so their
values with that parameter at 0 and at 1 give the whole curve. Those of every parameter follow
from two exact queries, and two more for each present finding.

A graded finding's leak or link is its chance of any level, and the levels keep their proportions.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import expit, logit

from bn2o_core.analysis.exact_variations import editable_part, multipliers
from bn2o_core.analysis.tuning.editing import Parameter, column_of, set_values
from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.errors import Bn2oError, ImpossibleEvidence
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.exact import exact, exact_cost
from bn2o_core.inference.problem import link_entries
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["MAX_CERTAINTIES", "Sensitivity", "Suggestion", "Swing", "sensitivity"]

MAX_CERTAINTIES = 24
_MAX_LOG_RATIO = 600.0
_TOLERANCE = 1e-9


class Swing(NamedTuple):
    """A parameter moved down and up, and the posterior at each end."""

    parameter: Parameter
    value: float
    low: float
    high: float
    at_low: float
    at_high: float


class Suggestion(NamedTuple):
    parameter: Parameter
    value: float
    new_value: float


@dataclass(frozen=True, eq=False)
class Sensitivity:
    """Of one disease's posterior. Parameters that are not listed cannot move it."""

    network: Network
    """Only the observed findings."""
    evidence: Evidence
    disease: str
    posterior: float
    parameters: list[Parameter]
    values: Floats
    ends: Floats
    """[without or with the disease, parameter at 0 or 1, parameter], over P(evidence) today."""
    unexamined: int
    """Parameters of exactly 0 or 1 need queries of their own. Those past the limit are left out."""

    def posteriors_at(self, values: Floats) -> Floats:
        """The posterior if each parameter alone took its value. NaN: the evidence is impossible."""
        weights = self.ends[:, 0] * (1 - values) + self.ends[:, 1] * values
        with np.errstate(invalid="ignore"):
            return weights[1] / weights.sum(axis=0)

    def tornado(self, factor: float = 2.0, count: int = 10) -> list[Swing]:
        """The parameters that move it most when their odds are divided and multiplied."""
        low, high = (expit(logit(self.values) + sign * np.log(factor)) for sign in (-1, 1))
        at_low, at_high = self.posteriors_at(low), self.posteriors_at(high)
        widths = np.abs(at_high - at_low)
        moving = np.flatnonzero(widths > 1e-12 * self.posterior)
        table = np.column_stack([self.values, low, high, at_low, at_high])
        widest = moving[np.argsort(-widths[moving], kind="stable")[:count]]
        return [Swing(self.parameters[at], *table[at].tolist()) for at in widest]

    def suggestions(
        self, goal: float, count: int = 5, *, progress: Progress = no_progress
    ) -> list[Suggestion]:
        """Single changes that make the posterior `goal`, the smallest change of odds first."""
        if not 0 < goal < 1:
            raise Bn2oError(f"The goal is {goal}; it must be above 0 and below 1.")
        excess = (1 - goal) * self.ends[1] - goal * self.ends[0]
        crossing = np.flatnonzero(np.sign(excess[0]) * np.sign(excess[1]) < 0)
        at_0, at_1 = np.abs(excess[:, crossing])
        roots = at_0 / (at_0 + at_1)
        distances = np.abs(np.log(at_0) - np.log(at_1) - logit(self.values[crossing]))
        order = np.lexsort((np.abs(roots - self.values[crossing]), distances))[: 3 * count]
        found: list[Suggestion] = []
        for at, root in zip(crossing[order], roots[order].tolist(), strict=True):
            if len(found) == count:
                break
            step = portion(progress, len(found) / count, (len(found) + 1) / count)
            change = Suggestion(self.parameters[at], float(self.values[at]), root)
            if self._reaches(change, goal, step):
                found.append(change)
        return found

    def _reaches(self, change: Suggestion, goal: float, progress: Progress) -> bool:
        """Rounding can leave a false root at the point where the evidence becomes impossible."""
        changed = set_values(self.network, {change.parameter: change.new_value})
        try:
            answer = exact(changed, self.evidence, progress=progress)
        except ImpossibleEvidence:
            return False
        return abs(answer.probabilities[self.disease] - goal) <= _TOLERANCE


def sensitivity(
    network: Network,
    evidence: Evidence,
    disease: str,
    *,
    max_seconds: float = MAX_SECONDS,
    progress: Progress = no_progress,
) -> Sensitivity:
    """The curves of every parameter that can move the disease's posterior, among existing links.

    Raises `TooExpensive` beforehand if the exact queries would take over `max_seconds`.
    """
    target = column_of(network, disease)
    evidence = network.counted(evidence)
    present, absent = network.locate(evidence)
    cost = exact_cost(network, evidence)
    entries = [[network.rows.ids[row] for row in rows] for rows in (present, absent)]
    for own, observed in zip(entries, (evidence.present, evidence.absent), strict=True):
        own += [entry for entry in observed if entry not in network.rows.positions]  # The factors.
    network, times = editable_part(network, Evidence(*entries)), multipliers(network, evidence)
    rows, columns, values = _listed(network, target, len(present), times > 0)
    # The formulas divide by 1 − value, and a prior's by its value too.
    certain = np.flatnonzero((values == 1) | ((values == 0) & (rows < 0)))
    certain = certain[certain > 0]
    certain = certain[np.argsort(columns[certain] != target, kind="stable")]
    n_queries = 1 + 2 * (1 + len(present)) + 4 * min(len(certain), MAX_CERTAINTIES)
    Cost(cost.seconds * n_queries, cost.bytes).require(
        max_seconds,
        f"Exact sensitivity with {len(present):,} present findings",
        "Mark fewer findings present.",
    )
    ask = _Queries(*network.reduced(evidence), target, n_queries, progress)
    diseases, findings = (*network.diseases, None), (*network.findings, None)
    parameters = [Parameter(diseases[j], findings[i]) for i, j in zip(rows, columns, strict=True)]

    ends = np.empty((2, 2, len(values)))
    with np.errstate(divide="ignore", invalid="ignore"):  # Certainties are overwritten below.
        for state in (0, 1):
            ends[state] = _ends(ask, network, state, rows, columns, values)
    for at in certain[:MAX_CERTAINTIES]:
        for end in (0, 1):
            changed = set_values(network, {parameters[at]: end}).reduced(evidence)
            ends[:, end, at] = [ask.joint(*changed, state)[0] for state in (0, 1)]
    # So far a prior's ends are those of the prior that the factors leave.
    priors, times = values[rows < 0], times[columns[rows < 0]]
    ends[:, :, rows < 0] *= np.array([np.ones(len(times)), times]) / (1 + priors * (times - 1))
    kept = np.delete(np.arange(len(values)), certain[MAX_CERTAINTIES:])
    return Sensitivity(
        network,
        evidence,
        disease,
        ask.posterior,
        [parameters[at] for at in kept],
        values[kept],
        ends[:, :, kept],
        len(values) - len(kept),
    )


def _listed(
    network: Network, target: int, n_present: int, is_possible: Bools
) -> tuple[Ints, Ints, Floats]:
    """Each parameter's row and column, −1 where it has none, and value. The target's prior leads.

    An absent finding scales each disease's weight separately, so its leak cannot matter, nor can
    its link from another disease that has no link to a present finding.
    """
    rows, columns, links = link_entries(network, np.arange(len(network.findings)))
    rivals = np.setdiff1d(columns[rows < n_present], [target])
    diseases = np.append(target, rivals[is_possible[rivals]])
    matters = np.isin(columns, diseases)
    return (
        np.concatenate([np.full(len(diseases), -1), np.arange(n_present), rows[matters]]),
        np.concatenate([diseases, np.full(n_present, -1), columns[matters]]),
        np.concatenate([network.priors[diseases], network.leaks[:n_present], links[matters]]),
    )


class _Queries:
    """Exact queries with the target disease held absent or present, scaled by P(evidence)."""

    def __init__(
        self, network: Network, evidence: Evidence, target: int, total: int, progress: Progress
    ) -> None:
        self.network, self.evidence, self.target = network, evidence, target
        self._total, self._done, self._progress = total, 0, progress
        answer = exact(network, evidence, progress=self._step())
        self.posterior = float(answer.probabilities.iloc[target])
        self._log_evidence = answer.log_evidence

    def _step(self) -> Progress:
        self._done += 1
        step = portion(self._progress, (self._done - 1) / self._total, self._done / self._total)
        step(0.0)
        return step

    def given(self, network: Network, evidence: Evidence, state: int) -> tuple[float, Floats]:
        """P(evidence | the target's state), and the posteriors in that state."""
        priors = network.priors.copy()
        priors[self.target] = state
        held = Network(priors, network.leaks, network.links, findings=network.findings)
        try:
            answer = exact(held, evidence, progress=self._step())
        except ImpossibleEvidence:
            return 0.0, np.zeros(len(priors))
        ratio = np.exp(min(answer.log_evidence - self._log_evidence, _MAX_LOG_RATIO))
        return float(ratio), answer.probabilities.to_numpy()

    def share(self, state: int) -> float:
        """The prior of the target's state."""
        prior = float(self.network.priors[self.target])
        return prior if state else 1 - prior

    def joint(self, network: Network, evidence: Evidence, state: int) -> tuple[float, Floats]:
        """P(evidence, the target's state), and the posteriors in that state."""
        likelihood, posteriors = self.given(network, evidence, state)
        return self.share(state) * likelihood, posteriors


def _ends(
    ask: _Queries, graded: Network, state: int, rows: Ints, columns: Ints, values: Floats
) -> Floats:
    """(2, parameters): P(evidence, the target's state) with each parameter at 0 and at 1."""
    network, evidence = ask.network, ask.evidence
    likelihood, posteriors = ask.given(network, evidence, state)
    weight = ask.share(state) * likelihood
    ill, well = weight * posteriors[columns], weight * (1 - posteriors[columns])
    priors = network.priors[columns]
    ends = np.where(
        rows < 0,
        [well / (1 - priors), ill / priors],  # A prior
        [well + ill / (1 - values), well],  # A link to an absent finding
    )
    ends[:, 0] = np.eye(2)[state] * likelihood
    for entry in evidence.present:
        row = network.finding_positions[entry]
        # A cause gains those patients who have it and would otherwise fall short of the finding.
        lacking, posteriors = ask.joint(network, evidence.marking(entry, False), state)
        own = rows == graded.rows.finding[row]
        short, value = lacking * np.append(posteriors, 1.0)[columns[own]], values[own]
        reaching, passing = _level_shares(graded, row, columns[own])
        # It loses those whom it takes past the observed level.
        within = short + np.where(columns[own] < 0, weight, ill[own])
        slope = short * reaching / (1 - value * reaching) - within * passing / (1 - value * passing)
        ends[:, own] = np.maximum(weight + slope * np.array([-value, 1 - value]), 0)
    return ends


def _level_shares(network: Network, row: int, columns: Ints) -> tuple[Floats, Floats]:
    """Of each cause's link, the share that reaches this row's level, and the share above it."""
    if row < len(network.findings):
        return np.ones(len(columns)), np.zeros(len(columns))
    levels = network.levels[network.findings[network.rows.finding[row]]]
    causes = [levels.leak if j < 0 else levels.links[network.diseases[j]] for j in columns.tolist()]
    chances = np.array(causes)
    chances[~chances.any(axis=1)] = 1  # A leak that grows from 0 gives each level equally often.
    shares = chances / chances.sum(axis=1, keepdims=True)
    level = len(levels.names) - 1 - network.rows.n_higher[row]
    return shares[:, level:].sum(axis=1), shares[:, level + 1 :].sum(axis=1)
