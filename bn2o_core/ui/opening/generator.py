"""The form for a random network."""

from dataclasses import dataclass
from typing import Any

import streamlit as st

from bn2o_core.errors import Bn2oError
from bn2o_core.generators import MAX_NODES
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.recipes import FAMILIES, Recipe, read_recipe


@dataclass(frozen=True)
class _Field:
    label: str
    most: float | None = 1.0
    help: str | None = None


_SCALE = "CPCS's own values, from 0.00001 to 0.01, are multiplied by this."
_SHAPE = "Links are drawn from Beta(a, b), whose mean is a / (a + b). The paper uses Beta(2, 4)."
_FIELDS = {
    "prior_low": _Field("Priors from"),
    "prior_high": _Field("Priors to"),
    "leak_low": _Field("Leaks from", help="A leak is a finding's chance when there is no disease."),
    "leak_high": _Field("Leaks to"),
    "shape_a": _Field("Beta shape a", None, _SHAPE),
    "shape_b": _Field("Beta shape b", None),
    "prior_scale": _Field("Priors times", 100.0, _SCALE),
    "leak_scale": _Field("Leaks times", 100.0, _SCALE),
}


def show() -> None:
    address = current_visit().opened.address
    start = read_recipe(address) if address["network"] == "generated" else Recipe("cpcs")
    family = st.segmented_control(
        "Family",
        [key for key, one in FAMILIES.items() if one.offered or key == start.family],
        default=start.family,
        required=True,
        format_func=lambda key: FAMILIES[key].title,
        key=f"family:{current_visit().document.key}",
    )
    with st.form("generator", border=False):
        recipe = _recipe(family, start)
        if st.form_submit_button("Generate", type="primary"):
            try:
                with progress_bar("Generating the network") as progress:
                    current_visit().open_network(recipe.build(progress), recipe.address)
            except Bn2oError as error:
                st.error(markdown_text(str(error)))


def _recipe(family: str, start: Recipe) -> Recipe:
    left, right = columns = st.columns(2, wrap=False)
    values: dict[str, Any] = {
        "diseases": left.number_input("Diseases", 1, MAX_NODES, start.diseases),
        "findings": right.number_input("Findings", 1, MAX_NODES, start.findings),
    }
    for at, name in enumerate(FAMILIES[family].settings):
        field = _FIELDS[name]
        values[name] = columns[at % 2].number_input(
            field.label, 0.0, field.most, getattr(start, name), format="%g", help=field.help
        )
    linked = "The share of disease and finding pairs that are linked."
    density = left.number_input("Density", 0.0, 1.0, start.density, format="%g", help=linked)
    seed = right.number_input("Seed", 0, value=min(start.seed, 2**53 - 1))
    return Recipe(family, density=density, seed=seed, **values)
