"""Shows what was understood of a file, and asks for the priors and leaks that it lacks."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
import streamlit as st

from bn2o_core.formats.reading import Reading
from bn2o_core.inference.problem import link_entries
from bn2o_core.model.network import Network
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.labels import disease_labels, finding_labels

_ROWS = 200
_VISIBLE_ROWS = 5
_LINKS_A_ROW = 8
_NAME_WIDTH = 230
_LETTER_WIDTH = 8
_USUAL_LEAK = 0.01
_MEANINGS = {
    "prior": "how likely a disease is before any finding",
    "leak": "how likely a finding is when none of the diseases is present",
}


def show(filename: str, reading: Reading, guesses: list[str], key: str) -> Network | None:
    """The network with the visitor's answers, or None while one is lacking."""
    draft = reading.draft
    size = draft.describe_size()
    st.markdown(f"{markdown_text(f'{filename} was read as {reading.layout}')}: **{size}**.")
    if guesses:
        st.warning("\n\n".join(map(markdown_text, guesses)))
    typed = show_tables(reading, key)
    if reading.notes:
        st.caption(markdown_text(" ".join(reading.notes)))
    gaps = typed.gaps
    answers = {what: _question(what, whose, reading, key) for what, whose in gaps.items()}
    return None if None in answers.values() else typed.complete(**answers)


def _question(key: str, whose: str, reading: Reading, upload: str) -> float | None:
    draft = reading.draft
    if key == "prior":
        known = np.delete(draft.priors, reading.missing_priors)
        suggestion, reason = (
            min(0.1, 1 / len(draft.diseases)),
            "so that few diseases come at once",
        )
    else:
        known = np.delete(draft.leaks, reading.missing_leaks)
        suggestion, reason = _USUAL_LEAK, "one healthy person in a hundred"
    if len(known):
        suggestion, reason = float(np.median(known)), f"the median of the file's other {key}s"
    suggestion = float(f"{suggestion:.2g}")
    words, box = st.columns([3, 1], vertical_alignment="center")
    words.markdown(
        f"**The file has no {key}** for {markdown_text(whose)}. A {key} is {_MEANINGS[key]}. Type "
        f"each into the table, or give one for the rest. Suggested: {suggestion:g}, {reason}."
    )
    # The box starts at the suggestion, but can be emptied.
    st.session_state.setdefault(state := f"missing_{key}:{upload}", suggestion)
    label = f"{key.capitalize()} for the rest"
    return box.number_input(label, 0.0, 1.0, None, step=0.01, format="%g", key=state)


def show_tables(reading: Reading, key: str) -> Reading:
    """The diseases beside the findings. Returns the reading with whatever was typed into them."""
    draft = reading.draft
    diseases, findings = disease_labels(draft), finding_labels(draft)
    columns = _shown(len(diseases), reading.missing_priors)
    rows = _shown(len(findings), reading.missing_leaks)
    priors = {"Disease": [diseases[j] for j in columns], "Prior": draft.priors[columns]}
    leaks = {
        "Finding": [findings[i] for i in rows],
        "Leak": draft.leaks[rows],
        "Links, strongest first": [_links(draft, row, diseases) for row in rows],
    }
    height = 30 * min(max(len(columns), len(rows)), _VISIBLE_ROWS) + 36
    left, right = st.columns([1, 2], gap="xsmall")
    with left:
        new_priors = _table(pd.DataFrame(priors, columns), reading.missing_priors, height, key)
    with right:
        new_leaks = _table(pd.DataFrame(leaks, rows), reading.missing_leaks, height, key)
    if max(draft.links.shape) > _ROWS:
        st.caption(f"At most {_ROWS} of each are shown.")
    return reading.with_values(new_priors, new_leaks)


def _shown(count: int, missing: Sequence[int]) -> list[int]:
    """Where they do not all fit, those that lack a number go first."""
    if count <= _ROWS:
        return list(range(count))
    return list(dict.fromkeys([*missing[:_ROWS], *range(_ROWS)]))[:_ROWS]


def _table(table: pd.DataFrame, missing: Sequence[int], height: int, key: str) -> dict[int, float]:
    """The numbers that were typed, by position."""
    name, number = table.columns[:2]
    table.loc[table.index.isin(missing), number] = np.nan
    # No wider than the names need, which leaves room for the links on a phone.
    width = min(_NAME_WIDTH, 20 + _LETTER_WIDTH * max(map(len, [name, *table[name]])))
    options: dict[str, Any] = {"hide_index": True, "row_height": 30, "height": height}
    options["column_config"] = {
        name: st.column_config.TextColumn(width=width),
        number: st.column_config.NumberColumn(min_value=0.0, max_value=1.0, format="%.4g"),
    }
    if not missing:
        st.dataframe(table, **options)
        return {}
    others = table.columns.drop(number).tolist()
    edited = st.data_editor(
        table, disabled=others, placeholder="?", key=f"typed_{number}:{key}", **options
    )[number]
    return dict(edited[edited.between(0, 1) & (edited != table[number])].items())


def _links(network: Network, row: int, diseases: list[str]) -> str:
    _, columns, values = link_entries(network, np.array([row]))
    strongest = np.argsort(-values, kind="stable")[:_LINKS_A_ROW]
    shown = [f"{diseases[columns[at]]} ({values[at]:.4g})" for at in strongest]
    return ", ".join(shown + ["…"] * (len(values) > _LINKS_A_ROW))
