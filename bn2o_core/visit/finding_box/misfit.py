"""Notices a note that the open network is not meant for, and carries it to one that is."""

from dataclasses import dataclass

from bn2o_core.catalog import BUILT_INS, built_in
from bn2o_core.display import plural
from bn2o_core.errors import Bn2oError
from bn2o_core.notes.preview import NotePreview, SpanKind, preview_note
from bn2o_core.visit.finding_box.box import box_of, read_text
from bn2o_core.visit.finding_box.messages import Misfit, ReadWith
from bn2o_core.visit.finding_box.rows import subjects_of
from bn2o_core.visit.result_cache import Waiting, unseen
from bn2o_core.visit.state import Visit

_QUICK, _SLOW = "general", "hpo"
"""The built-in networks that may be offered. The slow one reads a note only once it is open."""
_ENOUGH_READ = 0.75


@dataclass
class LastNote:
    """The note that the patient came from. It is not stored, since it may name them."""

    text: str = ""
    patient: tuple[str, int] = ("", 0)
    wanted: str = ""
    """The network that it is about to be carried to."""

    def keep(self, visit: Visit, text: str) -> None:
        self.text, self.patient = text, (visit.document.key, visit.patient_number)


def accepted_note(visit: Visit) -> str:
    """Empty unless the patient on the page came from a note."""
    last = visit.part(LastNote)
    return last.text if last.patient == (visit.document.key, visit.patient_number) else ""


def note_misfit(
    visit: Visit, text: str, note: NotePreview, waiting: Waiting = unseen
) -> Misfit | None:
    """None if the network has a finding for most of what the note says."""
    if not _misses_much(note):
        return None
    count = plural(_n_unread(note), "phrase")
    return with_offer(visit, text, f"This network has no finding for {count} of the note.", waiting)


def accepted_misfit(visit: Visit) -> Misfit | None:
    text = accepted_note(visit)
    note = text and _reading(visit, None, text, unseen)
    return note_misfit(visit, text, note) if note else None


def with_offer(visit: Visit, text: str, sentence: str, waiting: Waiting = unseen) -> Misfit:
    """The sentence, with the built-in network that reads the note best if that is another."""
    here = _reading(visit, None, text, waiting) if text else None
    if here is None:
        return Misfit(sentence)
    is_slow_open = visit.documents[_SLOW].built is not None
    names = [name for name in (_QUICK, _SLOW)[: 1 + is_slow_open] if name != visit.document.key]
    readings = {name: note for name in names if (note := _reading(visit, name, text, waiting))}
    best = max(readings, key=lambda name: _merit(readings[name]), default=None)
    if best and _merit(readings[best]) > _merit(here):
        title = BUILT_INS[best].title
        return Misfit(f"{sentence} {title} reads more of it.", ReadWith(best), f"Use {title}")
    if not is_slow_open and _misses_much(here):
        sentence += " If the disease may be a rare one, another network may read more."
        return Misfit(sentence, ReadWith(_SLOW), f"Try {BUILT_INS[_SLOW].title}")
    return Misfit(sentence)


def ask_to_carry(visit: Visit, network: str, text: str) -> None:
    """Opening a network can be slow, so the page does it, under its progress bar."""
    last = visit.part(LastNote)
    if network in (_QUICK, _SLOW) and text:
        last.keep(visit, text)
        last.wanted = network


def carry_note(visit: Visit, waiting: Waiting = unseen) -> None:
    """Open the network that was asked for, if any, with the note as a new patient."""
    last, left = visit.part(LastNote), visit.document
    if not last.wanted:
        return
    document = visit.documents[last.wanted]
    try:
        with waiting("Opening the network") as progress:
            document.load(progress)
        evidence = preview_note(document.network, last.text).evidence
    except Bn2oError as error:
        visit.notices.append(f"“{document.title}” cannot read the note. {error}")
    else:
        left.note = document.note = ""
        visit.switch(document)
        visit.adopt(evidence)
        last.keep(visit, last.text)
        count = plural(len(subjects_of(visit.network, evidence.observed)), "finding")
        box_of(visit).message = f"Read {count} from the note. The reading can err: check them."
    last.wanted = ""


def _reading(visit: Visit, name: str | None, text: str, waiting: Waiting) -> NotePreview | None:
    """By a built-in network, or with None by the open one."""
    if name is None and isinstance(typed := read_text(visit, text, waiting), NotePreview):
        return typed
    note = visit.results.get(
        "Reading the note",
        (name or visit.network, text),
        lambda progress: preview_note(
            built_in(name, progress=progress) if name else visit.network, text
        ),
        waiting,
    )
    return None if isinstance(note, Bn2oError) else note


def _n_unread(note: NotePreview) -> int:
    return sum(span.kind is SpanKind.NOT_UNDERSTOOD for span in note.spans)


def _misses_much(note: NotePreview) -> bool:
    """A list of things that the patient denies does not make up for missing the complaint."""
    n_unread = _n_unread(note)
    n_present = sum(span.kind is SpanKind.READ and span.present for span in note.spans)
    return n_unread > 0 and (note.share_read < _ENOUGH_READ or n_unread >= n_present)


def _merit(note: NotePreview) -> tuple[float, int]:
    return note.share_read, len(note.evidence.observed)
