"""This patient's error and time across the slider."""

from collections.abc import Sequence
from typing import Any

import streamlit as st

from bn2o_core.analysis.accuracy.proofs import proved_error
from bn2o_core.analysis.case.comparison import deviation
from bn2o_core.display import ROUNDING
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.rules import Rule
from bn2o_core.ui.charts import NEUTRAL, axis, layout, line_spec, show_chart
from bn2o_core.ui.diagnose import sweep
from bn2o_core.ui.navigation import go_to
from bn2o_core.ui.session import current_visit
from bn2o_core.visit.answers import Answers, current_rule
from bn2o_core.visit.patient_sweep import PatientSweep
from bn2o_core.visit.results.comparison import slider_rules

_LOG = {"type": "log", "exponentformat": "power", "showgrid": True, "dtick": 1}
# Over more powers of ten than this, the curves would be drawn on top of each other.
_ERROR_RANGE = 10**3
_MOST_NEIGHBOURS = 5


def show(answers: Answers) -> None:
    visit, swept = current_visit(), answers.sweep
    assert swept and isinstance(answers.reference, Posterior)
    sweep.finish(swept)
    rules, current = slider_rules(visit), current_rule(visit)
    errors = {rule: found for rule in rules if (found := _errors(swept, rule))}
    near = nearby({rule: max(found.values()) for rule, found in errors.items()}, current)
    # Plain dictionaries, since each `update` of a Plotly figure costs about a millisecond.
    traces = [_error_curve(method, near, errors) for method in swept.methods]
    is_exact = answers.reference.method == "exact"
    sizes = [size for rule in near for size in errors[rule].values()] or [1]
    title = "Largest error" if is_exact else "Proved error"
    figure = {
        "data": traces + _time_curves(swept, rules),
        "layout": _layout(title, current, max(sizes) / min(sizes)),
    }
    show_chart(figure, "sweep", "Each method's largest error, and the time, across the slider")
    uses_lambda = visit.settings.uses_lambda
    source = "Table 1" if uses_lambda else "Figure 2"
    if st.button(f"The worst patients: the paper's {source} →", type="tertiary"):
        subject = "Paper's Table 1" if uses_lambda else "Paper's Figures 1 to 3"
        st.session_state["accuracy_subject"] = subject
        go_to("accuracy")
    st.caption("The upright line is the slider, and the upper chart zooms in on it.")


def nearby(errors: dict[Rule, float], current: Rule) -> list[Rule]:
    """The stops around the current one whose errors fit within a few powers of ten."""
    rules = list(errors)
    real = [rule for rule in rules if errors[rule] > ROUNDING] or rules
    if not real:
        return []
    centre = rules.index(min(real, key=lambda rule: abs(rule.value - current.value)))
    first = last = centre
    for distance in range(1, _MOST_NEIGHBOURS + 1):
        for at in (centre - distance, centre + distance):
            if at in (first - 1, last + 1) and at in range(len(rules)):
                wider = [errors[rule] for rule in rules[min(first, at) : max(last, at) + 1]]
                if last - first < 2 or max(wider) <= _ERROR_RANGE * min(wider):
                    first, last = min(first, at), max(last, at)
    return rules[first : last + 1]


def _errors(swept: PatientSweep, rule: Rule) -> dict[str, float]:
    """Against exact where there is one, and otherwise as proved."""
    reference, intervals, errors = swept.reference.answer, swept.intervals.get(rule), {}
    assert isinstance(reference, Posterior)
    for method, timed in swept.stops.get(rule, {}).items():
        if not isinstance(timed.answer, Posterior):
            continue
        if reference.method == "exact":
            errors[method] = max(deviation(timed.answer, reference).max_abs, ROUNDING)
        elif intervals is not None:
            errors[method] = max(proved_error(intervals, timed.answer), ROUNDING)
    return errors


def _error_curve(
    method: str, rules: Sequence[Rule], errors: dict[Rule, dict[str, float]]
) -> dict[str, Any]:
    sizes = [errors[rule].get(method) for rule in rules]
    curve: dict[str, Any] = line_spec(method, [rule.value for rule in rules], sizes)
    if method == "abstraction":  # Wide and hollow, so that it shows under aggregation's curve.
        curve["marker"] = {"symbol": "square-open", "size": 11, "line": {"width": 2}}
    return curve


def _time_curves(swept: PatientSweep, rules: Sequence[Rule]) -> list[dict[str, Any]]:
    below = {"xaxis": "x2", "yaxis": "y2", "legend": "legend2"}
    trades = {r.value: t.seconds for r in rules if (t := swept.trades.get(r)) and t.seconds}
    summed = {"name": "Adding up base states", "line": {"color": NEUTRAL}, "marker": {"size": 5}}
    times = [1000 * seconds for seconds in trades.values()]
    curves = [line_spec("exact", list(trades), times, **summed, **below)]
    if swept.reference.again:
        ends, seconds = [rules[0].value, rules[-1].value], min(swept.reference.times)
        shortcut = {"name": "Exact, by its shortcut", "mode": "lines"}
        curves.append(line_spec("exact", ends, [1000 * seconds] * 2, **shortcut, **below))
    return curves


def _layout(error_title: str, current: Rule, span: float) -> dict[str, Any]:
    uses_lambda = current_visit().settings.uses_lambda
    spec = layout("", error_title, 365)
    spec["xaxis"] |= {} if uses_lambda else {"dtick": 1}
    spec["yaxis"] |= _LOG | {"domain": [0.44, 1], "minexponent": 4}
    if span > 1e6:  # Or the labels would touch.
        spec["yaxis"] |= {"dtick": 2}
    elif span < 100:  # Or no power of ten might fall on the axis.
        spec["yaxis"] |= {"dtick": None, "minorloglabels": "complete"}
    x_title = "Likelihood threshold (λ)" if uses_lambda else "Most diseases at once (d_max)"
    spec["xaxis2"] = axis(x_title, 6) | {"anchor": "y2"}
    spec["yaxis2"] = axis("Processor ms", 14) | _LOG | {"domain": [0, 0.25], "tickformat": "~g"}
    spec["legend2"] = spec["legend"] | {"y": 0.25}
    marker = {"type": "line", "x0": current.value, "x1": current.value, "y0": 0, "y1": 1}
    spec["shapes"] = [
        marker | {"xref": f"x{n}", "yref": f"y{n} domain", "line": {"color": NEUTRAL, "width": 1.5}}
        for n in ("", "2")
    ]
    spec["margin"] = {"l": 62, "r": 8, "t": 26, "b": 44}
    return spec | {"template": {"layout": {}}}
