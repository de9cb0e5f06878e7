"""Carries out what the visitor did in the finding box."""

from collections.abc import Iterable

from bn2o_core.display import some
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Evidence
from bn2o_core.naming.search import suggest_findings
from bn2o_core.visit.finding_box.listing import MORE_ROWS, Box, box_of, read_text, shows_example
from bn2o_core.visit.finding_box.messages import (
    Accept,
    AcceptAfresh,
    BoxEvent,
    Clear,
    Enter,
    ListAround,
    ListMore,
    Paste,
    Pick,
    Search,
    Tick,
)
from bn2o_core.visit.finding_box.typed import PastedList
from bn2o_core.visit.marks import Mark, marked
from bn2o_core.visit.state import Visit


def apply(visit: Visit, event: BoxEvent) -> None:
    box = box_of(visit)
    try:
        _apply(visit, box, event)
    except Bn2oError as error:
        box.message = str(error)
    visit.document.note = box.query


def _apply(visit: Visit, box: Box, event: BoxEvent) -> None:
    match event:
        case Tick(marks):
            _mark(visit, marks, afresh=False)
            box.message = ""
        case Pick(marks) | Accept(marks) | AcceptAfresh(marks):
            replaces_example = isinstance(event, Accept) and shows_example(visit)
            _mark(visit, marks, afresh=replaces_example or isinstance(event, AcceptAfresh))
            box.ask("")
            visit.leading = visit.evidence.observed
        case Clear():
            visit.open_case(None)
            box.message = ""
        case Search(text):
            box.ask(text)
        case Paste(text):
            box.ask(text)
            if isinstance(typed := read_text(visit, text), PastedList):
                _tick_list(visit, box, typed, True)
                box.emptied += 1
        case Enter(text, present):
            _enter(visit, box, text, present)
        case ListAround(finding):
            box.ask("")
            box.around = finding
        case ListMore():
            box.n_rows += MORE_ROWS


def _mark(visit: Visit, marks: Iterable[Mark], afresh: bool) -> None:
    """As one step, for Undo."""
    if afresh:
        visit.adopt(marked(visit.network, Evidence(), marks))
    else:
        visit.set_evidence(marked(visit.network, visit.evidence, marks))


def _enter(visit: Visit, box: Box, text: str, present: bool) -> None:
    """Decided here, since a quick typist presses Enter before the matches have arrived."""
    network = visit.network
    box.ask(text)
    typed = read_text(visit, text)
    if isinstance(typed, PastedList):
        _tick_list(visit, box, typed, present)
    elif isinstance(typed, list):
        box.ask("")
        if not (matches := suggest_findings(network, text, 1)):
            box.message = f"Nothing was ticked: no finding matches {some([text.strip()])}."
            return
        visit.mark(network.findings[matches[0].row], present)
        if matches[0].is_guess:
            name = network.finding_names[matches[0].row]
            box.message = f"⚠ Ticked {name}: a guess at {some([text.strip()])}."


def _tick_list(visit: Visit, box: Box, pasted: PastedList, present: bool) -> None:
    afresh = present and shows_example(visit)
    _mark(visit, ((finding, present) for finding in pasted.found), afresh)
    box.ask("")
    visit.leading = visit.evidence.observed
    box.message = f"Ticked {len(pasted.found):,} {'present' if present else 'absent'}"
    others = len(visit.evidence.observed) - len(set(pasted.found))
    beside = f", beside the {others:,} already ticked." if others > 0 else "."
    box.message += ", in place of the example patient." if afresh else beside
    if pasted.unknown:
        box.message += f" ⚠ {len(pasted.unknown):,} not found: {some(pasted.unknown, 12)}."
