"""The sentences under the cards: which method is the closer, and what is proved."""

from collections.abc import Sequence

import pandas as pd

from bn2o_core.analysis.accuracy.proofs import (
    USELESS_WIDTH,
    interval_text,
    is_useless,
    proved_leader,
    widest,
)
from bn2o_core.analysis.case.comparison import PAPER_METHODS, deviation, why_aggregation_loses
from bn2o_core.display import ROUNDING
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.rules import Rule, symbol_of
from bn2o_core.visit.patient_sweep import PatientSweep
from bn2o_core.visit.results.messages import Intervals

# Errors that differ by less than this share look the same in their two digits.
_ALIKE = 0.02
_WEIGHTLESS = "Aggregation loses here, but the similar states weigh next to nothing."


def closer_method(swept: PatientSweep, rule: Rule) -> str:
    """Empty unless both approximations answered, and exact is there to judge them."""
    truth = swept.reference.answer
    dropped, merged = (swept.stops[rule][method].answer for method in PAPER_METHODS)
    if not (isinstance(dropped, Posterior) and isinstance(merged, Posterior)):
        return ""
    if not isinstance(truth, Posterior) or truth.method != "exact":
        return ""
    theirs, ours = (deviation(answer, truth) for answer in (dropped, merged))
    if max(theirs.max_abs, ours.max_abs) < ROUNDING:
        return "Both approximations match the exact answer here."
    pairs = {"largest": (ours.max_abs, theirs.max_abs), "relative": (ours.max_rel, theirs.max_rel)}
    if lost := [kind for kind, (own, other) in pairs.items() if own > (1 + _ALIKE) * other]:
        why = why_aggregation_loses(swept.network, truth, dropped, merged) or _WEIGHTLESS
        return why if lost[1:] else why.replace("loses here", f"loses on the {lost[0]} error", 1)
    won = [kind for kind, (own, other) in pairs.items() if own < (1 - _ALIKE) * other]
    if not won:
        return "The two errors are alike: merging the similar states gains little here."
    errors = "both errors" if len(won) == len(pairs) else f"the {won[0]} error"
    return f"Aggregation is closer than abstraction on {errors}."


def what_is_proved(swept: PatientSweep, rule: Rule) -> str:
    if rule not in swept.intervals:
        return "Proving an interval for each disease…"
    intervals = swept.intervals[rule]
    if intervals is None:
        return "Nothing is proved: this setting is too slow."
    if is_useless(intervals):
        return f"The proved intervals are too wide to be of use. Try a higher {symbol_of(rule)}."
    leader = proved_leader(intervals)
    if leader is None:
        return "Each box holds the exact answer. The boxes overlap, so no leader is proved."
    name = swept.network.disease_names[swept.network.disease_positions[leader]]
    proved = f"✓ Proved: this network's exact answer puts {name} first"
    if widest(intervals) > USELESS_WIDTH:
        return f"{proved}. Other boxes are too wide to be of use."
    return f"{proved}, and is in each box."


def brackets(intervals: pd.DataFrame | None, columns: Sequence[int]) -> Intervals | None:
    if intervals is None or is_useless(intervals):
        return None
    low, high = (intervals[end].to_numpy()[list(columns)].tolist() for end in ("low", "high"))
    texts = [f"proved {interval_text(*ends)}" for ends in zip(low, high, strict=True)]
    return Intervals(low, high, texts)
