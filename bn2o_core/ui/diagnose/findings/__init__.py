"""The left column: one box to search, paste and tick findings."""

from collections.abc import Iterable

import streamlit as st

from bn2o_core.display import some
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Evidence
from bn2o_core.naming.search import suggest_findings
from bn2o_core.ui.components.base import Event, mount
from bn2o_core.ui.diagnose.findings.listing import MORE_ROWS, Box, box_view, shows_example
from bn2o_core.ui.diagnose.findings.typed import PastedList, Typed, understand
from bn2o_core.ui.work import remembered
from bn2o_core.ui.workspace.visit import Visit, visit


def show() -> None:
    work, box = visit(), _box()
    network, text = work.network, box.query
    typed: Typed | Bn2oError = []
    if text.strip():
        typed = remembered("Reading", (network, text), lambda _: understand(network, text))
    mount("finding_box", box_view(work, box, typed), _on_event)


def _box() -> Box:
    """Another network gets an empty one."""
    findings = visit().network.findings
    box: Box = st.session_state.setdefault("box", Box(findings))
    if box.findings != findings:
        box = st.session_state["box"] = Box(findings, emptied=box.emptied + 1)
    return box


def _on_event(event: Event) -> None:
    work, box = visit(), _box()
    try:
        _apply(work, box, event)
    except Bn2oError as error:
        box.message = str(error)


def _apply(work: Visit, box: Box, event: Event) -> None:
    match event:
        case {"type": "mark" | "pick" | "accept" | "afresh" as kind, "marks": list(marks)}:
            pairs = (mark for mark in marks if isinstance(mark, list) and len(mark) == 2)
            _mark(
                work, pairs, afresh=kind == "afresh" or (kind == "accept" and shows_example(work))
            )
            box.message = ""
            if kind != "mark":
                box.ask("")
                work.leading = work.evidence.observed
        case {"type": "clear"}:
            work.open_case(None)
            box.message = ""
        case {"type": "search", "text": str(text)}:
            box.ask(text)
        case {"type": "paste", "text": str(text)}:
            box.ask(text)
            if isinstance(typed := understand(work.network, text), PastedList):
                _tick_list(work, box, typed, True)
                box.emptied += 1
        case {"type": "enter", "text": str(text), "present": bool(present)}:
            _enter(work, box, text, present)
        case {"type": "around", "finding": str(finding)}:
            box.ask("")
            box.around = finding
        case {"type": "more"}:
            box.n_rows += MORE_ROWS


def _mark(work: Visit, marks: Iterable[Iterable[object]], afresh: bool) -> None:
    """As one step, for Undo."""
    evidence = Evidence() if afresh else work.evidence
    for finding, mark in marks:
        if isinstance(finding, str) and finding in work.network.finding_positions:
            evidence = evidence.marking(finding, mark if isinstance(mark, bool) else None)
    if afresh:
        work.adopt(evidence)
    else:
        work.set_evidence(evidence)


def _enter(work: Visit, box: Box, text: str, present: bool) -> None:
    """Decided here, since a quick typist presses Enter before the matches have arrived."""
    network = work.network
    box.ask(text)
    typed = understand(network, text)
    if isinstance(typed, PastedList):
        _tick_list(work, box, typed, present)
    elif isinstance(typed, list):
        box.ask("")
        if not (matches := suggest_findings(network, text, 1)):
            box.message = f"Nothing was ticked: no finding matches {some([text.strip()])}."
            return
        work.mark(network.findings[matches[0].row], present)
        if matches[0].is_guess:
            name = network.finding_names[matches[0].row]
            box.message = f"⚠ Ticked {name}: a guess at {some([text.strip()])}."


def _tick_list(work: Visit, box: Box, pasted: PastedList, present: bool) -> None:
    afresh = present and shows_example(work)
    _mark(work, ((finding, present) for finding in pasted.found), afresh)
    box.ask("")
    work.leading = work.evidence.observed
    box.message = f"Ticked {len(pasted.found):,} {'present' if present else 'absent'}"
    others = len(work.evidence.observed) - len(set(pasted.found))
    beside = f", beside the {others:,} already ticked." if others > 0 else "."
    box.message += ", in place of the example patient." if afresh else beside
    if pasted.unknown:
        box.message += f" ⚠ {len(pasted.unknown):,} not found: {some(pasted.unknown, 12)}."
