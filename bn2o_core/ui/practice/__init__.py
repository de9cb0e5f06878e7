"""Practise: a student questions a hidden patient, commits to a diagnosis, and learns why.

It takes the Diagnose page's place while `current_visit().practice` is set. The visitor's own
patient is never touched, and nothing that gives the answer away is sent before the commitment.
"""

from bn2o_core.analysis.case.practising.call import SETUP
from bn2o_core.errors import Bn2oError
from bn2o_core.notes.preparing import prepare_in_background
from bn2o_core.ui.components.sheet import Actions, Node, button, sheet, tag
from bn2o_core.ui.practice.debrief import debrief
from bn2o_core.ui.practice.interview import interview
from bn2o_core.ui.practice.parts import choice_list
from bn2o_core.ui.practice.record import score
from bn2o_core.ui.practice.setup import setup
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.reasons.subject import problem
from bn2o_core.ui.session import current_visit, full_link
from bn2o_core.visit.caveats import caveats
from bn2o_core.visit.links import query_of
from bn2o_core.visit.practice import actions
from bn2o_core.visit.state import Visit

__all__ = ["show", "start"]

_SET_SIZES = ("1", "5", "10", "20")


def start() -> None:
    """A callback: opens the choice of what to practise."""
    actions.open_setup(current_visit())


def show() -> None:
    visit = current_visit()
    body, own = setup(visit) if visit.practice == SETUP else _round(visit)

    def leave(_: str) -> None:
        visit.practice = None

    def size_set(size: str) -> None:
        if size in _SET_SIZES:
            visit.part(actions.Desk).set_size = int(size)

    shared = {
        "next": lambda _: actions.next_patient(visit),
        "setup": lambda _: actions.open_setup(visit),
        "set_size": size_set,
        "leave": leave,
    }
    sheet("practice", [tag("div.practice", _top(visit), body)], {**shared, **own})
    prepare_in_background(visit.network)


def _round(visit: Visit) -> tuple[Node, Actions]:
    encounter = actions.current_encounter(visit, progress_bar)
    if isinstance(encounter, Bn2oError):
        return problem(encounter), {}
    sitting = actions.current_sitting(visit)
    return (debrief if sitting.committed else interview)(visit, encounter, sitting)


def _top(visit: Visit) -> Node:
    leave, rounds = button("", "leave", "", "Stop practising"), visit.document.rounds
    heading = tag("div", tag("h3", _title(visit)), tag("p.quiet", " ".join(caveats(visit.network))))
    if visit.practice == SETUP:
        return tag("div.top", heading, leave)
    record = f"Your record: {score(rounds)}" if rounds else "Choose what to practise"
    buttons = button("", "setup", "", record), leave
    return tag("div.top", heading, tag("div.chips", *buttons, _sharing(visit)))


def _title(visit: Visit) -> str:
    call, network = actions.call_of(visit), visit.network
    if call is None:
        return "Practise" if visit.practice == SETUP else f"Practice patient {visit.practice}"
    is_known = call.complaint in network.finding_positions
    focus = call.specialty[:60] or (network.name_of(call.complaint) if is_known else "Any patient")
    place = f", patient {call.number} of {call.set_size}" if call.set_size > 1 else ""
    return f"{focus}, {call.difficulty}{place}"


def _sharing(visit: Visit) -> Node:
    call, size = actions.call_of(visit), visit.part(actions.Desk).set_size
    note = "Everyone gets this patient. The link does not show the answer."
    sizes, link = None, full_link()
    if call:
        if call.set_size == 1:
            options = {size: f"A set of {size}" for size in _SET_SIZES} | {
                "1": "This patient alone"
            }
            sizes = choice_list("set_size", "Patients in the link", options, str(size))
        first = call._replace(number=1, set_size=size if sizes else call.set_size)
        link = full_link(practise=first.code)
        note = "Everyone gets the same patients in the same order, and none of the answers."
    if query_of(visit).keys() & {"file", "edited"}:
        note += " They need this very network too, since a link cannot carry it."
    box = tag("input", readonly="", value=link, aria_label="Link for a class")
    return tag(
        "details.sharing",
        tag("summary", "Link for a class"),
        tag("section", sizes, box, tag("p.quiet", note)),
    )
