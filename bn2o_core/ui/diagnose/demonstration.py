"""What to look at in a demonstration, and for how many simulated patients the same holds."""

from typing import Any

import streamlit as st

from bn2o_core.analysis.accuracy.demonstrations import Demonstration, Tally
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.session import current_visit
from bn2o_core.ui.text import markdown_text
from bn2o_core.visit.results.show_me import on_the_page

_tallies: dict[Demonstration, Tally] = {}
"""The same for every visitor."""


def show() -> Any:
    """Returns the place to pass to `finish`. It is there when empty too, so the tabs stay put."""
    place = st.container(key="demonstration").empty()
    if shown := on_the_page(current_visit()):
        _draw(place, shown)
    return place


def finish(place: Any) -> None:
    """Count the simulated patients, once everything else is drawn."""
    visit = current_visit()
    if (shown := on_the_page(visit)) and shown not in _tallies:
        with progress_bar("Trying simulated patients", quiet_seconds=2) as progress:
            _tallies[shown] = shown.tally(visit.network, progress)
        _draw(place, shown)


def _draw(place: Any, shown: Demonstration) -> None:
    tally = _tallies.get(shown)
    share = tally.sentence if tally else "This patient was chosen. Trying simulated patients…"
    share = share.replace(" = ", "\u00a0=\u00a0")
    title, look_at, share = map(markdown_text, (shown.title, shown.look_at, share))
    place.markdown(f"**{title}.** {look_at}\n\n{share}")
