"""Upper bounds on the weight of the similar states, found without visiting them.

Let x = −ln P(finding absent | state), which is a sum over the present diseases. The logarithm of
the finding's chance, h(x) = ln(1 − e^−x), is concave, so it lies below each of its tangents
(Jaakkola and Jordan, 1999). Follow a tangent up to the point where it touches, and h itself from
there on. That curve is concave too, so what several diseases add to it is at most the sum of what
each adds alone. The finding then becomes one factor for each disease, which only tilts the priors.

Every touching point gives a true bound, so the search for good ones can stop at any time. Then the
findings that their tangents fit worst are put back as they are, as many as a short time allows.
"""

import math
from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.inference.arithmetic import log, log_failure
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.compiled import kernel
from bn2o_core.inference.exact import plan_exact
from bn2o_core.inference.problem import Problem, Sums
from bn2o_core.inference.rules import DMax
from bn2o_core.inference.states.partition import Partition
from bn2o_core.inference.sums.planning import cheapest_schedule
from bn2o_core.progress import Progress, no_progress, portion

# Predicted seconds for each of the two stages, beyond a quarter of what the base states take.
_STAGE_SECONDS = 0.008
_MIN_STEPS, _MAX_STEPS = 4, 30
_FARTHEST = 40.0  # From here on, h is 0 to the last digit.
# A plain sum drops only terms that are smaller than its total by more than this.
LOG_UNDERFLOW = math.log(1e-90)


class Ceiling(NamedTuple):
    """Logarithms of what the similar states weigh at most, with each disease and without it."""

    present: Floats
    absent: Floats

    def lowest(self, other: "Ceiling") -> "Ceiling":
        return Ceiling(*np.minimum(self, other))


def rounding(log_size: float) -> float:
    """Far more than the relative error of a sum whose logarithms are about this large."""
    return 1e-11 + 1e-14 * abs(log_size)


def similar_ceiling(
    states: Partition, problem: Problem, base: Sums, base_cost: Cost, progress: Progress
) -> Ceiling:
    """`base` has the sums of the base states, which must weigh something."""
    if states.saves_nothing:
        return Ceiling(*np.full((2, problem.n_diseases), -np.inf))
    seconds = _STAGE_SECONDS + base_cost.seconds / 4
    if _can_keep(problem, seconds):
        return _difference(plan_exact(problem).solve(progress), base, 0.0)

    ceiling, reach, chances = _search(states, problem, base, seconds, portion(progress, 0, 0.5))
    kept = _loosest(problem, reach, chances, _most_kept(states, problem, seconds / 2))
    if not kept.any():
        return ceiling
    tilted, log_scale = _tilted(problem, reach, kept)
    whole = plan_exact(tilted).solve(portion(progress, 0.5, 0.6))
    part = states.solver(tilted).solve(portion(progress, 0.6, 1))
    return ceiling.lowest(_difference(whole, part, log_scale))


def _search(
    states: Partition, problem: Problem, base: Sums, seconds: float, progress: Progress
) -> tuple[Ceiling, Floats, Floats]:
    """Bounds with a tangent for every finding, the best touching points, and their P(d_j | σ).

    A point's `reach` is its x without the leak's part. Each moves against its slope, by a factor
    that grows while the direction holds and shrinks when it turns.
    """
    finding, disease, count = problem.link_finding, problem.link_disease, problem.n_findings
    strengths, nobody = -log_failure(problem.link_value), np.zeros(count, dtype=bool)
    chances, nearest = base.probabilities, np.maximum(1e-3 * problem.leaks, 1e-100)
    usual = np.bincount(finding, chances[disease] * np.minimum(strengths, 3), count).astype(float)
    reach, steps, directions = usual.clip(0.1, _FARTHEST), np.full(count, 0.4), np.zeros(count)
    ceiling = Ceiling(*np.full((2, problem.n_diseases), np.inf))
    least, best = np.inf, (reach, chances)
    each = states.merge_cost(_tilted(problem, reach, nobody)[0]).seconds + 2e-8 * len(finding)
    n_steps = int(np.clip(seconds / each, _MIN_STEPS, _MAX_STEPS))
    for done in range(n_steps):
        progress(done / n_steps)
        tilted, log_scale = _tilted(problem, reach, nobody)
        similar = Sums(*states.merge(tilted, MAX_SECONDS, no_progress)[:2])
        ceiling = ceiling.lowest(_difference(similar, None, log_scale))
        if similar.total == -np.inf:
            break
        chances = similar.probabilities
        if similar.total + log_scale < least:
            least, best = similar.total + log_scale, (reach, chances)
        met = np.bincount(finding, chances[disease] * np.minimum(strengths, reach[finding]), count)
        before, directions = directions, np.sign(met - reach)
        steps = np.minimum(steps * np.where(before * directions < 0, 0.5, 1.2), 3)
        reach = (reach * np.exp(steps * directions)).clip(nearest, _FARTHEST)
    return ceiling, *best


def _difference(whole: Sums, part: Sums | None, log_scale: float) -> Ceiling:
    """At least the states of `whole` that are not in `part`, whatever the rounding."""
    if whole.total == -np.inf:
        return Ceiling(whole.by_disease, whole.by_disease)
    margin = rounding(abs(whole.total) + abs(log_scale))
    present, rest = whole.probabilities, 1.0
    unsure = margin * present + math.exp(LOG_UNDERFLOW)
    if part is not None:
        present = present - np.exp(part.by_disease - whole.total)
        rest = -math.expm1(part.total - whole.total)
    shares = np.maximum([present + unsure, rest - present + 2 * margin], 0)
    return Ceiling(*(log(shares) + (whole.total + log_scale)))


def _can_keep(problem: Problem, seconds: float) -> bool:
    """Whether every finding can stay as it is, with no tangent."""
    if not len(problem.link_value):
        return True
    schedule = cheapest_schedule(problem, None, Cost(seconds))
    return schedule is not None and schedule.cost.fits(seconds)


def _most_kept(states: Partition, problem: Problem, seconds: float) -> int:
    """How many findings the recursion can hold in that time, however they are linked."""
    passes = 2 + states.rule.value if isinstance(states.rule, DMax) else 1
    links_each = len(problem.link_value) / problem.n_findings
    count = 0
    while count < problem.n_findings:
        links = (count + 1) * links_each
        if 2.5e-10 * passes * (6 * min(links, problem.n_diseases) + 2 * links) * 2**count > seconds:
            break
        count += 1
    return min(count, 20)


def _loosest(problem: Problem, reach: Floats, chances: Floats, count: int) -> Bools:
    """The findings whose tangents overstate most, were the diseases independent given σ."""
    starts, gains = _tangents(problem.leaks, reach, problem.link_finding, problem.link_value)
    chance = np.minimum(chances[problem.link_disease], 1)

    def mean(factors: Floats) -> Floats:
        logs = log(1 - chance + chance * factors * np.exp(-gains))
        return np.exp(np.bincount(problem.link_finding, logs, problem.n_findings) - starts)

    truth_over_bound = mean(np.ones(len(gains)))
    truth_over_bound -= (1 - problem.leaks) * mean(1 - problem.link_value)
    kept = np.zeros(problem.n_findings, dtype=bool)
    kept[np.argsort(truth_over_bound, kind="stable")[:count]] = True
    return kept


def _tilted(problem: Problem, reach: Floats, kept: Bools) -> tuple[Problem, float]:
    """The problem with only the `kept` findings, and ln of the factor that makes it a bound."""
    starts, gains = _tangents(problem.leaks, reach, problem.link_finding, problem.link_value)
    stays = kept[problem.link_finding]
    gains[stays] = 0
    log_present = problem.log_present + np.bincount(problem.link_disease, gains, problem.n_diseases)
    log_norms = np.logaddexp(problem.log_absent, log_present)
    tilted = Problem(
        problem.log_absent - log_norms,
        log_present - log_norms,
        problem.leaks[kept],
        problem.link_disease[stays],
        (np.cumsum(kept) - 1)[problem.link_finding[stays]],
        problem.link_value[stays],
    )
    return tilted, float(starts[~kept].sum() + log_norms.sum())


@kernel
def _tangents(leaks: Floats, reach: Floats, findings: Ints, links: Floats) -> tuple[Floats, Floats]:
    """The logarithm of each finding's bound with no disease, and what each link adds to it."""
    starts, slopes, gains = np.empty(len(leaks)), np.empty(len(leaks)), np.empty(len(links))
    for i in range(len(leaks)):
        x = reach[i] - math.log1p(-leaks[i])
        slopes[i] = 1 / math.expm1(x)
        starts[i] = math.log(-math.expm1(-x)) - slopes[i] * reach[i]
    for entry in range(len(links)):
        i, strength = findings[entry], -math.log1p(-links[entry])
        if strength <= reach[i]:
            gains[entry] = slopes[i] * strength
        else:
            gains[entry] = math.log(leaks[i] + (1 - leaks[i]) * links[entry]) - starts[i]
    return starts, gains
