"""The choice of what to practise, beside the student's record."""

from collections.abc import Iterator

from bn2o_core.analysis.case.practising.call import DIFFICULTIES, Call
from bn2o_core.analysis.case.practising.clinic import common_complaints, specialties
from bn2o_core.catalog import DEFAULT
from bn2o_core.ui.components.sheet import Actions, Node, button, tag
from bn2o_core.ui.practice.parts import choice_list, pressed
from bn2o_core.ui.practice.record import record_nodes
from bn2o_core.visit.document import NetworkDocument
from bn2o_core.visit.practice.actions import Desk, call_patient
from bn2o_core.visit.state import Visit

_MAX_COMPLAINTS = 120


def setup(visit: Visit) -> tuple[Node, Actions]:
    desk = visit.part(Desk)

    def choose_difficulty(name: str) -> None:
        if name in DIFFICULTIES:
            desk.difficulty = name

    def call_specialty(specialty: str) -> None:
        if (document := _with_specialties(visit)) is not visit.document:
            visit.practice = None
            visit.switch(document)
        call_patient(visit, Call(difficulty=desk.difficulty, specialty=specialty))

    def call_complaint(complaint: str) -> None:
        call_patient(visit, Call(difficulty=desk.difficulty, complaint=complaint))

    revealed = {"data_reveal": "record"} if desk.wants_record else {}
    stage = tag(
        "div.stage.two",
        tag("section", *_choices(visit, desk)),
        tag("section", *record_nodes(visit), aria_label="Your record", **revealed),
    )
    return stage, {
        "difficulty": choose_difficulty,
        "specialty": call_specialty,
        "complaint": call_complaint,
    }


def _with_specialties(visit: Visit) -> NetworkDocument:
    """The network that a first visit opens on has none, so it offers those of general medicine."""
    return visit.documents["general"] if visit.document.key == DEFAULT else visit.document


def _choices(visit: Visit, desk: Desk) -> Iterator[Node]:
    network = visit.network
    yield tag("p", "A simulated patient with one disease comes in. Find out which it is.")
    levels = (
        button("", "difficulty", name, name.title(), aria_pressed=pressed(name == desk.difficulty))
        for name in DIFFICULTIES
    )
    yield tag("div.tabs", *levels, role="group", aria_label="Difficulty")
    yield tag("p.quiet", DIFFICULTIES[desk.difficulty].about)
    yield tag("h4", f"Call a patient of {visit.document.title}")
    names = {f: network.name_of(f) for f in common_complaints(network)[:_MAX_COMPLAINTS]}
    options = {"": "With a complaint…"} | dict(sorted(names.items(), key=lambda pair: pair[1]))
    yield tag(
        "div.chips",
        button("primary", "complaint", "", "Any patient"),
        choice_list("complaint", "Complaint", options) if names else None,
    )
    document = _with_specialties(visit)
    if listed := specialties(document.network):
        source = "" if document is visit.document else f" of {document.title}"
        yield tag("h4", f"Or choose a specialty{source}")
        chips = (button("", "specialty", specialty, specialty) for specialty in listed)
        yield tag("div.chips", *chips, role="group", aria_label="Specialties")
