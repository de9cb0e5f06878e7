"""The paper's numerical claims (Kozlov and Singh, 1996, section 5), checked against a sweep."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.accuracy.worst_case import Sweep
from bn2o_core.analysis.case.comparison import PAPER_METHODS
from bn2o_core.display import ROUNDING, error_size, percent
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.model.network import Network

__all__ = [
    "ERROR_MARGIN",
    "SHARE_MARGIN",
    "TABLE_1",
    "Claim",
    "Row",
    "agreement",
    "d_max_claims",
    "how_far",
    "lambda_claims",
    "link_claims",
    "our_row",
]


class Claim(NamedTuple):
    statement: str
    """With the reading that makes it checkable."""
    measured: str
    holds: bool | None
    """None where the sweep has nothing to check it with."""


class Row(NamedTuple):
    share: float
    max_abs: float
    max_rel: float


TABLE_1: dict[Rule, Row] = {
    Lambda(0.3): Row(0.045, 4.4e-2, 1.8),
    Lambda(0.4): Row(0.106, 6.2e-3, 5.4e-2),
    Lambda(0.5): Row(0.174, 5.8e-4, 1.0e-2),
    Lambda(0.6): Row(0.276, 1.3e-4, 1.7e-3),
}
# Our networks are not the paper's own draws, so its figures are met within a margin.
SHARE_MARGIN = 1.25
ERROR_MARGIN = 2
_ABOUT_TENFOLD = 5
_NEAR = 0.05
_KINDS = {"max_abs": "absolute", "max_rel": "relative"}


def our_row(sweep: Sweep, rule: Rule) -> Row:
    worst = sweep.worst(rule, "aggregation")
    return Row(sweep.share(rule), worst.max_abs, worst.max_rel)


def agreement(ours: Row, paper: Row) -> tuple[bool, bool, bool]:
    """Whether the share is close to the paper's, and each error not much above it."""
    return (
        paper.share / SHARE_MARGIN <= ours.share <= paper.share * SHARE_MARGIN,
        ours.max_abs <= ERROR_MARGIN * paper.max_abs,
        ours.max_rel <= ERROR_MARGIN * paper.max_rel,
    )


def d_max_claims(sweep: Sweep) -> list[Claim]:
    """Those of section 5.2, which the paper makes of its Beta(2,4) network."""
    return [
        _bound(sweep, "max_abs", 0.005, 5),
        _bound(sweep, "max_rel", 0.01, 6),
        _advantage(sweep, "max_abs"),
        _advantage(sweep, "max_rel"),
        _levelling(sweep),
        _growth(sweep),
        _falling(sweep),
    ]


def lambda_claims(sweep: Sweep) -> list[Claim]:
    """The headline of section 5.3, which is Table 1's row for λ = 0.4."""
    rule = Lambda(0.4)
    statement = (
        "About 10% of the states give a worst relative error of about 5% "
        f"(at most {10 * SHARE_MARGIN}% and {5 * SHARE_MARGIN}%, at {rule})"
    )
    if rule not in sweep.coverage:
        return [_unchecked(statement)]
    row = our_row(sweep, rule)
    measured = f"{percent(row.share)} of the states give a relative error of {row.max_rel:.0%}"
    holds = row.share <= 0.1 * SHARE_MARGIN and row.max_rel <= 0.05 * SHARE_MARGIN
    return [Claim(statement, measured, holds)]


def how_far(ours: float, theirs: float) -> str:
    """Such as "3.2 times lower". The factor is never below 1."""
    factor = max(ours, theirs) / max(min(ours, theirs), ROUNDING)
    if factor < 1.05:
        return "about equal"
    return f"{factor:,.{1 if factor < 100 else 0}f} times {'lower' if ours < theirs else 'higher'}"


def link_claims(network: Network) -> list[Claim]:
    """What section 5.3 says of CPCS's links."""
    links = network.links.data
    extreme = f"About half of the links are near 0 or 1 (40% to 60% within {_NEAR})"
    rounded = f"Most links are near 0, 0.2, 0.5, 0.8 or 1 (within {_NEAR})"
    if not len(links):
        return [_unchecked(extreme), _unchecked(rounded)]

    def near(*values: float) -> float:
        return float(np.any([abs(links - v) <= _NEAR + ROUNDING for v in values], axis=0).mean())

    ends, marks = near(0, 1), near(0, 0.2, 0.5, 0.8, 1)
    return [
        Claim(extreme, percent(ends), 0.4 <= ends <= 0.6),
        Claim(rounded, percent(marks), marks > 0.5),
    ]


def _unchecked(statement: str) -> Claim:
    return Claim(statement, "Nothing to measure on this network", None)


def _above(sweep: Sweep, d_max: int) -> list[Rule]:
    """The rules above `d_max` that leave some state out."""
    rules = (rule for rule in sweep.coverage if isinstance(rule, DMax) and rule.value > d_max)
    leaving = [rule for rule in rules if sweep.coverage[rule].similar_prior > 0]
    return sorted(leaving, key=lambda rule: rule.value)


def _error(sweep: Sweep, rule: Rule, method: str, field: str) -> float:
    return max(getattr(sweep.worst(rule, method), field), ROUNDING)


def _bound(sweep: Sweep, field: str, bound: float, d_max: int) -> Claim:
    statement = f"Aggregation's {_KINDS[field]} error is under {bound} for d_max > {d_max}"
    if not (rules := _above(sweep, d_max)):
        return _unchecked(statement)
    worst = max(_error(sweep, rule, "aggregation", field) for rule in rules)
    return Claim(statement, f"At most {error_size(worst)}", worst < bound)


def _measurable(sweep: Sweep) -> list[Rule]:
    """High values of d_max at which abstraction's error is more than rounding."""
    rules = _above(sweep, 5)
    return [r for r in rules if _error(sweep, r, "abstraction", "max_abs") > 100 * ROUNDING]


def _advantage(sweep: Sweep, field: str) -> Claim:
    statement = (
        f"At high d_max, aggregation's {_KINDS[field]} error is about a tenth of abstraction's "
        f"(at least {_ABOUT_TENFOLD} times lower for d_max > 5)"
    )
    ratios = [
        _error(sweep, rule, "abstraction", field) / _error(sweep, rule, "aggregation", field)
        for rule in _measurable(sweep)
    ]
    if not ratios:
        return _unchecked(statement)
    least, most = how_far(1, min(ratios)), how_far(1, max(ratios))
    measured = least.capitalize() if least == most else f"From {least} to {most}"
    return Claim(statement, measured, min(ratios) >= _ABOUT_TENFOLD)


def _levelling(sweep: Sweep) -> Claim:
    statement = (
        "Aggregation's absolute error levels off where many findings are present "
        "(within a factor of 2 over the last third of each curve for d_max > 5)"
    )
    spreads = []
    for rule in _measurable(sweep):
        errors = [max(miss.max_abs, ROUNDING) for miss in sweep.curve(rule, "aggregation")]
        if len(last := errors[len(errors) - len(errors) // 3 :]) >= 2:
            spreads.append(max(last) / min(last))
    if not spreads:
        return _unchecked(statement)
    return Claim(statement, f"Within a factor of {max(spreads):,.1f}", max(spreads) <= 2)


def _growth(sweep: Sweep) -> Claim:
    statement = (
        "Aggregation's absolute error grows no faster than the square root of the number of "
        "present findings (fitted power at most 0.5 for d_max > 5)"
    )
    powers = []
    for rule in _measurable(sweep):
        misses = sweep.curve(rule, "aggregation")
        points = [(m.positives, m.max_abs) for m in misses if m.positives and m.max_abs > ROUNDING]
        if len(points) >= 3:
            log_sizes, log_errors = np.log(points).T
            powers.append(float(np.polyfit(log_sizes, log_errors, 1)[0]))
    if not powers:
        return _unchecked(statement)
    return Claim(statement, f"Power {min(powers):.2f} to {max(powers):.2f}", max(powers) <= 0.5)


def _falling(sweep: Sweep) -> Claim:
    statement = (
        "Both relative errors fall with the similar state's prior (at each step from d_max = 3)"
    )
    steps = list(pairwise(_above(sweep, 2)))
    if not steps:
        return _unchecked(statement)
    falling = sum(
        all(
            _error(sweep, high, method, "max_rel") <= _error(sweep, low, method, "max_rel")
            for method in PAPER_METHODS
        )
        for low, high in steps
    )
    return Claim(statement, f"At {falling} of {len(steps)} steps", falling == len(steps))
