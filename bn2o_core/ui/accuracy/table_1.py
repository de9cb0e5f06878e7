"""The paper's Table 1, on many draws of a network with CPCS's own scales."""

from collections.abc import Sequence
from typing import Any

import pandas as pd
import streamlit as st

from bn2o_core.analysis.accuracy import claims
from bn2o_core.analysis.accuracy.draws import N_DRAWS, Draw, growing_draws, headline_claim, spread
from bn2o_core.display import error_size, percent
from bn2o_core.ui.accuracy import measurements, paper
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.charts import CONTRAST, download_table, layout, show_chart
from bn2o_core.visit.results.methods import METHODS
from bn2o_core.visit.results.readouts import relative_text

_PRIOR_SCALES = (1, 3, 10, 30, 100)
_FIGURES = {
    "share": ("Share of base states", percent),
    "max_abs": ("Worst absolute error", error_size),
    "max_rel": ("Worst relative error", relative_text),
}
# The search does not tell smaller errors apart.
_LEAST_ERROR = 1e-7
_DRAWS_FOR_A_VERDICT = 5


def show(lab: Lab) -> None:
    left, right = st.columns([2, 1], gap="large")
    left.markdown(
        "**Kozlov and Singh (1996), section 5.3.** The paper does not give its network, so we draw "
        f"{N_DRAWS} of its size, 18 × 18, with links, priors and leaks on CPCS's own scales. On "
        "each, we search every set of present findings for aggregation's worst errors."
    )
    scale = right.select_slider(
        "Raise the priors",
        _PRIOR_SCALES,
        format_func=lambda times: "CPCS's own" if times == 1 else f"× {times}",
        key="prior_scale",
        help="The method relies on states with many diseases being rare.",
    )
    draws, is_all = lab.result(
        ("draws", scale),
        lambda progress: growing_draws(N_DRAWS, prior_scale=scale, progress=progress),
    )
    if not draws:
        return
    claim = headline_claim(draws)
    if len(draws) < min(_DRAWS_FOR_A_VERDICT, N_DRAWS):
        claim = claim._replace(holds=None)
    paper.show_claims([claim], so_far=not is_all)
    for column, field in zip(st.columns(len(_FIGURES)), _FIGURES, strict=True):
        with column:
            about = f"{_FIGURES[field][0]} of each draw at each λ, beside the paper's"
            show_chart(_dots(draws, field), f"draws_{field}", about)
    st.caption(
        f"Each dot is one network, with the seeds 0 to {draws[-1].seed} and none left out. The "
        "paper's figures come from a single network. Errors under 10⁻⁷ are drawn at 10⁻⁷."
    )
    if is_all:
        _table(draws, scale)
        _links(lab)


def _dots(draws: Sequence[Draw], field: str) -> dict[str, Any]:
    rules = list(claims.TABLE_1)
    ours = [(rule, draw) for rule in rules for draw in draws]
    dots = {
        "type": "scatter",
        "mode": "markers",
        "name": "Our draws",
        # Spread sideways by seed, so that equal values do not hide each other.
        "x": [rule.value + 0.04 * (draw.seed / N_DRAWS - 0.5) for rule, draw in ours],
        "y": [max(getattr(draw.rows[rule], field), _LEAST_ERROR) for rule, draw in ours],
        "text": [f"Seed {draw.seed}, {rule}" for rule, draw in ours],
        "marker": {"color": METHODS["aggregation"].colour, "size": 7, "opacity": 0.7},
        "hovertemplate": "%{text}: %{y:.3g}<extra></extra>",
    }
    theirs = {
        "type": "scatter",
        "mode": "lines+markers",
        "name": "The paper",
        "x": [rule.value for rule in rules],
        "y": [getattr(row, field) for row in claims.TABLE_1.values()],
        "line": {"color": CONTRAST},
        "marker": {"symbol": "star", "size": 14},
    }
    spec = layout("Likelihood threshold (λ)", _FIGURES[field][0], 300)
    spec["xaxis"]["tickvals"] = theirs["x"]
    if field == "share":
        spec["yaxis"] |= {"tickformat": ".0%", "rangemode": "tozero"}
    else:
        spec["yaxis"] |= {"type": "log", "exponentformat": "power", "dtick": 1}
    if field == "max_rel":
        spec["yaxis"]["tickformat"] = ",.4~%"
    return {"data": [dots, theirs], "layout": spec}


def _table(draws: Sequence[Draw], scale: int) -> None:
    st.subheader("Table 1: aggregation under λ")
    found = spread(draws)
    shown = {"λ": [f"{rule.value:g}" for rule in claims.TABLE_1]}
    for field, (title, words) in _FIGURES.items():
        shown[title] = [
            f"**{words(row.median)}**, paper {words(row.paper)}  \n"
            f":gray[from {words(row.least)} to {words(row.most)}]"
            for row in found[found.figure == field].itertuples()
        ]
    st.table(pd.DataFrame(shown), border="horizontal", hide_index=True)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.caption("The median of our draws is in bold, above their range.", width="stretch")
        download_table(found.assign(draws=len(draws), prior_scale=scale), "table_1.csv")


def _links(lab: Lab) -> None:
    st.subheader("Figure 4: the links")
    measurements.show_links(lab)
    shares = [claim.measured for claim in claims.link_claims(lab.network)]
    st.caption(
        "The paper drew this for its two-layer CPCS network, which is not public. Our first draw "
        f"is made to have that shape, so it tests nothing: {shares[0]} of its links are near 0 "
        f"or 1, and {shares[1]} near 0, 0.2, 0.5, 0.8 or 1."
    )
