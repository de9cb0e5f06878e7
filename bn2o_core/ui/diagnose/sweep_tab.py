"""This patient's error and time at every stop of the slider."""

from typing import Any

import streamlit as st

from bn2o_core.analysis.case.comparison import deviation
from bn2o_core.analysis.case.slider import MAX_RUNS
from bn2o_core.display import ROUNDING
from bn2o_core.inference.posterior import Posterior
from bn2o_core.ui.charts import NEUTRAL, axis, layout, line_spec, show_chart
from bn2o_core.ui.diagnose import sweep
from bn2o_core.ui.navigation import go_to
from bn2o_core.ui.session import current_visit
from bn2o_core.visit.answers import Answers, current_rule
from bn2o_core.visit.results.comparison import slider_rules
from bn2o_core.visit.results.methods import METHODS

_LOG = {"type": "log", "exponentformat": "power", "showgrid": True}


def show(answers: Answers) -> None:
    visit, reference = current_visit(), answers.reference
    swept, rules = answers.sweep, slider_rules(visit)
    assert isinstance(reference, Posterior) and swept
    sweep.finish(swept)
    places = [rule.value for rule in rules]
    ends = [places[0], places[-1]]

    # Plain dictionaries, since each `update` of a Plotly figure costs about a millisecond.
    seconds = swept.reference.seconds or reference.seconds
    traces = [line_spec(reference.method, ends, [1000 * seconds] * 2, mode="lines", yaxis="y2")]
    if reference.standard_errors is not None:
        noise = [2 * reference.standard_errors.max()] * 2
        dotted = {"mode": "lines", "line": {"color": NEUTRAL, "dash": "dot"}}
        traces.append(line_spec("estimate", ends, noise, name="Sampling noise", **dotted))
    for method in swept.methods:
        errors: list[float | None] = [None] * len(rules)
        times = errors.copy()
        for at, rule in enumerate(rules):
            timed = swept.stops.get(rule, {}).get(method)
            if timed and isinstance(timed.answer, Posterior):
                errors[at] = max(deviation(timed.answer, reference).max_abs, ROUNDING)
                times[at] = 1000 * min(timed.times)
        traces.append(line_spec(method, places, errors))
        traces.append(line_spec(method, places, times, yaxis="y2", showlegend=False))
    figure = {"data": traces, "layout": _layout(reference.method)}
    show_chart(figure, "sweep", "Each method's largest error, and its time, across the slider")
    if st.button("The worst patients: the paper's Figure 2 →", type="tertiary"):
        st.session_state["accuracy_subject"] = "Paper's Figures 1 to 3"
        go_to("accuracy")
    st.caption(
        "The upright line is the slider. A time is the processor's, in the fastest of up to "
        f"{MAX_RUNS} runs. Errors under 10⁻¹² are drawn at 10⁻¹², and a curve has a gap where its "
        "method has no prompt answer."
    )


def _layout(reference: str) -> dict[str, Any]:
    visit = current_visit()
    place = current_rule(visit).value
    x_title = (
        "Likelihood threshold (λ)"
        if visit.settings.uses_lambda
        else "Most diseases at once (d_max)"
    )
    spec = layout(x_title, f"Largest error against {METHODS[reference].label.lower()}", 420)
    spec["xaxis"]["anchor"] = "y2"
    spec["yaxis"] |= _LOG | {"domain": [0.44, 1]}
    # From zero, so that a tenth of a millisecond does not look like a cliff.
    spec["yaxis2"] = axis("Time (ms)", 14) | {"domain": [0, 0.36], "rangemode": "tozero"}
    marker = {"type": "line", "x0": place, "x1": place, "y0": 0, "y1": 1, "yref": "paper"}
    spec["shapes"] = [marker | {"line": {"color": NEUTRAL, "width": 1.5}}]
    spec["margin"] = {"l": 62, "r": 8, "t": 30, "b": 44}
    return spec | {"template": {"layout": {}}}
