"""Carries out what the visitor did in the finding box."""

from collections.abc import Iterable

from bn2o_core.display import some
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import AGE
from bn2o_core.model.network import Network
from bn2o_core.notes import read_note
from bn2o_core.notes.preview import NotePreview
from bn2o_core.visit.finding_box.box import MORE_ROWS, Box, box_of, read_text, shows_example
from bn2o_core.visit.finding_box.messages import (
    Accept,
    AcceptAfresh,
    BoxEvent,
    Browse,
    Clear,
    Correct,
    Enter,
    ListAround,
    ListMore,
    LookUp,
    Paste,
    Pick,
    ReadWith,
    Search,
    SetAge,
    Tick,
)
from bn2o_core.visit.finding_box.misfit import LastNote, ask_to_carry
from bn2o_core.visit.finding_box.rows import MAX_ROWS, entry_name
from bn2o_core.visit.finding_box.typed import PastedList
from bn2o_core.visit.marks import Mark, marked, marks_of
from bn2o_core.visit.state import Visit

_OLDEST = 130


def apply(visit: Visit, event: BoxEvent) -> None:
    box = box_of(visit)
    try:
        _change_patient(visit, box, event)
        _change_list(visit, box, event)
    except Bn2oError as error:
        box.message = str(error)
    visit.document.note = box.query


def _change_patient(visit: Visit, box: Box, event: BoxEvent) -> None:
    match event:
        case Tick(marks):
            _mark(visit, marks, afresh=False)
            box.message = ""
        case Pick(marks):
            _pick(visit, box, marks)
        case Accept(marks):
            _accept(visit, box, marks, afresh=shows_example(visit))
        case AcceptAfresh(marks):
            _accept(visit, box, marks, afresh=True)
        case SetAge(text):
            _set_age(visit, box, text)
        case Clear():
            visit.open_case(None)
            box.message = ""
        case Enter(text, present):
            _enter(visit, box, text, present)
        case ReadWith(network):
            ask_to_carry(visit, network, box.query)


def _change_list(visit: Visit, box: Box, event: BoxEvent) -> None:
    match event:
        case Search(text):
            box.ask(text)
        case Paste(text):
            box.ask(text)
            if isinstance(typed := read_text(visit, text), PastedList):
                _tick_list(visit, box, typed, True)
                box.emptied += 1
        case Correct(marks):
            box.corrections += marks
        case LookUp(text):
            box.looked_up = text[:200]
        case ListAround(finding):
            box.ask("")
            box.around = finding
        case Browse(path):
            box.ask("")
            box.path = tuple(path)
        case ListMore():
            box.n_rows = min(box.n_rows + MORE_ROWS, MAX_ROWS)


def _mark(visit: Visit, marks: Iterable[Mark], afresh: bool) -> None:
    """As one step, for Undo."""
    if afresh:
        visit.adopt(marked(visit.network, Evidence(), marks))
    else:
        visit.set_evidence(marked(visit.network, visit.evidence, marks))


def _pick(visit: Visit, box: Box, marks: list[Mark]) -> None:
    """What was picked heads the list, where its levels and narrower findings are a click away."""
    _mark(visit, marks, afresh=False)
    box.ask("")
    visit.leading = (*dict(marks), *visit.evidence.observed)


def _accept(visit: Visit, box: Box, marks: list[Mark], afresh: bool) -> None:
    # The browser's marks lack an age that was typed just before the click.
    said = [mark for mark in marks if mark[1] is not None]
    noted = marked(visit.network, Evidence(), [*said, *box.corrections])
    _mark(visit, marks_of(noted), afresh)
    visit.part(LastNote).keep(visit, box.query)
    box.ask("")
    visit.leading = visit.evidence.observed


def _set_age(visit: Visit, box: Box, text: str) -> None:
    if AGE not in visit.network.factor_by_id:
        return
    mark = (_age_entry(visit.network, text), True) if text.strip() else (AGE, None)
    box.message = ""
    if isinstance(read_text(visit, box.query), NotePreview):
        box.corrections.append(mark)
    else:
        visit.mark(*mark)


def _age_entry(network: Network, text: str) -> str:
    words = text.strip()[:40]
    try:
        years = float(words.replace(",", "."))
    except ValueError:
        mentions = [mention.finding for mention in read_note(network, f"{words} old", factors=True)]
        # The reader takes "6m" for a boy of six, so a text that says more than an age is refused.
        if len(mentions) == 1 and network.subject_of(mentions[0]) == AGE:
            return mentions[0]
    else:
        if years <= _OLDEST and network.factor_by_id[AGE].answer_for(str(years)):
            return f"{AGE}={years:g}"
    raise Bn2oError(
        f"⚠ {some([words])} is not an age that this network takes, so the age is unchanged. "
        "Type years, such as 34, or write out the unit, as in 6 months."
    )


def _enter(visit: Visit, box: Box, text: str, present: bool) -> None:
    """Decided here, since a quick typist presses Enter before the matches have arrived."""
    network = visit.network
    box.ask(text)
    typed = read_text(visit, text)
    if isinstance(typed, PastedList):
        _tick_list(visit, box, typed, present)
    elif isinstance(typed, list):
        box.ask("")
        if not typed:
            raise Bn2oError(f"Nothing was ticked: no finding matches {some([text.strip()])}.")
        entry, name = typed[0].entry, entry_name(network, typed[0].entry)
        if not present and network.subject_of(entry) != entry:
            raise Bn2oError(f"Nothing was ticked: “{name}” cannot be absent by itself.")
        visit.mark(entry, present)
        visit.leading = (entry, *visit.evidence.observed)
        if typed[0].is_guess:
            box.message = f"⚠ Ticked {name}: a guess at {some([text.strip()])}."


def _tick_list(visit: Visit, box: Box, pasted: PastedList, present: bool) -> None:
    afresh = present and shows_example(visit)
    _mark(visit, ((finding, present) for finding in pasted.found), afresh)
    if pasted.unknown:
        visit.part(LastNote).keep(visit, box.query)
    box.ask("")
    visit.leading = visit.evidence.observed
    box.message = f"Ticked {len(pasted.found):,} {'present' if present else 'absent'}"
    others = len(visit.evidence.observed) - len(set(pasted.found))
    beside = f", beside the {others:,} already ticked." if others > 0 else "."
    box.message += ", in place of the example patient." if afresh else beside
    if pasted.unknown:
        box.message += f" ⚠ {len(pasted.unknown):,} not found: {some(pasted.unknown, 12)}."
