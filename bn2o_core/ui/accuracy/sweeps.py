"""The searches for the worst errors, and what they covered."""

from collections.abc import Callable, Iterator

import streamlit as st

from bn2o_core.analysis.accuracy.ladders import d_max_ladder, lambda_ladder
from bn2o_core.analysis.accuracy.worst_case import Sweep, growing_sweeps
from bn2o_core.analysis.case.comparison import PAPER_METHODS
from bn2o_core.display import plural
from bn2o_core.inference.rules import Rule
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.ui.accuracy.experiments import Lab
from bn2o_core.ui.text import markdown_text

LEAST_TOLERANCE = 0.0001
LADDERS: dict[str, Callable[[Network], list[Rule]]] = {
    "d_max": d_max_ladder,
    "λ": lambda_ladder,
}


def measure(
    lab: Lab, ladder: str, is_enough: Callable[[Sweep], bool] = lambda sweep: False
) -> tuple[Sweep | None, bool]:
    """The sweep so far, or None while no setting is measured; and whether that is all."""
    network = lab.network

    def steps(progress: Progress) -> Iterator[Sweep]:
        for sweep in growing_sweeps(network, LADDERS[ladder](network), progress):
            yield sweep
            # Each further λ costs as much as all before it, for errors that nobody asks about.
            if ladder == "λ" and not sweep.sampled and _is_close_enough(sweep):
                break

    sweep, is_all = lab.result(ladder, steps, is_enough)
    if sweep and sweep.refusals:
        settings, reason = ", ".join(map(str, sweep.refusals)), next(iter(sweep.refusals.values()))
        st.info(markdown_text(f"{f'Not measured: {settings}. ' * bool(sweep.coverage)}{reason}"))
    return sweep if sweep and sweep.coverage else None, is_all


def _is_close_enough(sweep: Sweep) -> bool:
    return all(sweep.cheapest(method, LEAST_TOLERANCE) for method in PAPER_METHODS)


def describe(sweep: Sweep) -> str:
    if sweep.sampled:
        patients = plural(sweep.n_queries, "simulated patient")
        return (
            ":orange-badge[Sampled] Not every query can be tried on this network, so these "
            f"are the worst errors against exact over {patients}, with no absent finding. "
            "The true worst can be larger."
        )
    return (
        f":blue-badge[Exhaustive] The worst errors against exact, over every disease and all "
        f"{plural(sweep.n_queries, 'set')} of present findings. A patient with absent findings "
        "can be further off."
    )
