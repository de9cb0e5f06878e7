"""Lets a visitor wait for the exact answer where the page has sampled to stay prompt."""

import math

import streamlit as st

from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.ui.session import current_visit
from bn2o_core.visit import answers


def allowance(topic: str, usual: float) -> float:
    return answers.allowance(current_visit(), topic, usual)


def offer_exact(topic: str, seconds: float) -> None:
    if seconds <= MAX_SECONDS:
        st.button(
            f"Run exact inference (about {math.ceil(seconds)} s)",
            key=f"exactly:{topic}",
            on_click=answers.ask_for_exact,
            args=(current_visit(), topic, seconds),
        )
