"""Practise: a student questions a hidden patient, commits to a diagnosis, and learns why.

It takes the Diagnose page's place while `current_visit().practice` holds a seed. The visitor's own
patient is never touched, and nothing that gives the answer away is sent before the commitment.
"""

from functools import partial

from bn2o_core.analysis.case.practice import hidden_patient
from bn2o_core.errors import Bn2oError
from bn2o_core.hpo import frequencies
from bn2o_core.ui.components.sheet import Node, button, sheet, tag
from bn2o_core.ui.practice.debrief import debrief
from bn2o_core.ui.practice.interview import interview
from bn2o_core.ui.practice.sitting import current_sitting, leave, start
from bn2o_core.ui.reasons.subject import problem
from bn2o_core.ui.session import current_visit, full_link, remembered
from bn2o_core.visit.links import query_of

__all__ = ["show", "start"]


def show() -> None:
    network, seed = current_visit().network, current_visit().practice
    assert seed is not None
    patient = remembered(
        "Calling the patient",
        (network, seed),
        lambda _: hidden_patient(network, seed, partial(frequencies, network)),
    )
    actions = {"another": lambda _: start(), "leave": lambda _: leave()}
    if isinstance(patient, Bn2oError):
        sheet("practice", [_top(seed), problem(patient)], actions)
        return
    sitting = current_sitting(network, seed, patient)
    body, own = debrief(sitting) if sitting.committed else interview(sitting)
    sheet("practice", [_top(seed), body], {**actions, **own})


def _top(seed: int) -> Node:
    buttons = (
        button("", "another", "", "Another patient"),
        button("", "leave", "", "Stop practising"),
    )
    link = tag("input", readonly="", value=full_link(), aria_label="Link to this patient")
    note = "It gives everyone this patient, and does not show the answer."
    if query_of(current_visit()).keys() & {"file", "edited"}:
        note += " They need this very network too, since a link cannot carry it."
    sharing = tag("details", tag("summary", "Link for a class"), link, tag("p.quiet", note))
    return tag(
        "div.top", tag("h3", f"Practice patient {seed}"), sharing, tag("div.chips", *buttons)
    )
