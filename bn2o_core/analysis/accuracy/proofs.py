"""What the intervals of `bounds` prove about one patient."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

import numpy as np
import pandas as pd

from bn2o_core.analysis.case.comparison import approximation
from bn2o_core.errors import Bn2oError, ImpossibleEvidence, TooExpensive
from bn2o_core.inference.bounds import bounds
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.problem import pose
from bn2o_core.inference.rules import Rule
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = [
    "USELESS_WIDTH",
    "Proof",
    "cheapest_proof",
    "interval_text",
    "is_useless",
    "proved_error",
    "proved_leader",
    "widest",
]

USELESS_WIDTH = 0.5
_SETTING_SECONDS = 1.5
_MOST_PLACES = 4


class Proof(NamedTuple):
    rule: Rule
    error: float
    """No disease's probability is further than this from the exact one."""
    is_enough: bool
    """Whether that is within the error that was wanted."""
    intervals: pd.DataFrame


def widest(intervals: pd.DataFrame) -> float:
    return float((intervals["high"].to_numpy() - intervals["low"].to_numpy()).max())


def interval_text(low: float, high: float) -> str:
    """Such as "41.2% to 41.5%". It is rounded outwards, so that it is still proved."""

    def rounded(chance: float, way: str) -> str:
        value = 100 * Decimal(chance)
        places = 1 if chance >= 0.01 else min(1 - value.adjusted(), _MOST_PLACES)
        shown = value.quantize(Decimal(1).scaleb(-places), way)
        return f"{shown:.0f}%" if shown in (0, 100) else f"{shown:f}%"

    return f"{rounded(low, ROUND_FLOOR)} to {rounded(high, ROUND_CEILING)}"


def proved_leader(intervals: pd.DataFrame) -> str | None:
    """The disease whose interval lies wholly above every other, if there is one."""
    low, high = intervals["low"].to_numpy(), intervals["high"].to_numpy()
    first = int(low.argmax())
    return str(intervals.index[first]) if (np.delete(high, first) < low[first]).all() else None


def is_useless(intervals: pd.DataFrame) -> bool:
    """Whether some interval covers over half the scale, and not even the leader is proved."""
    return widest(intervals) > USELESS_WIDTH and proved_leader(intervals) is None


def proved_error(intervals: pd.DataFrame, answer: Posterior) -> float:
    """The most that any of the answer's probabilities can be off, whatever method made it."""
    ours = answer.probabilities.to_numpy()
    low, high = intervals["low"].to_numpy(), intervals["high"].to_numpy()
    return float(np.maximum(ours - low, high - ours).max())


def cheapest_proof(
    network: Network,
    evidence: Evidence,
    rules: Sequence[Rule],
    error: float,
    *,
    method: str = "aggregation",
    fold_absent: bool = False,
    max_seconds: float = _SETTING_SECONDS,
    progress: Progress = no_progress,
) -> Proof | None:
    """The first of the ascending rules at which the method is proved to be within `error`.

    It climbs until a setting is predicted to take over `max_seconds`. If none was enough by then,
    it gives the closest, and None if none gave an answer.
    """
    if not 0 < error <= 1:
        raise Bn2oError(f"The wanted error is {error!r}; it must be above 0 and at most 1.")
    pose(network, evidence)  # Impossible evidence is no fault of a setting.
    approximate, best = approximation(method, fold_absent=fold_absent), None
    for done, rule in enumerate(rules):
        step = portion(progress, done / len(rules), done / len(rules))
        step(0)
        try:
            answer = approximate(network, evidence, rule, max_seconds=max_seconds, progress=step)
            intervals = bounds(network, evidence, rule, max_seconds=max_seconds, progress=step)
        except ImpossibleEvidence:
            continue
        except TooExpensive:
            break
        proved = proved_error(intervals, answer)
        if best is None or proved < best.error:
            best = Proof(rule, proved, proved <= error, intervals)
        if best.is_enough:
            break
    return best
