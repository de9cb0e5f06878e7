"""Shows what was made of each part of a note, so that a person can check it."""

import re
from collections.abc import Iterator
from enum import StrEnum
from itertools import groupby
from typing import NamedTuple

from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.naming.abbreviations import ABBREVIATIONS
from bn2o_core.notes.english.clauses import Clause, Token
from bn2o_core.notes.english.lexicon import COMPLAINTS
from bn2o_core.notes.english.words import FILLERS, HEADS, LINKS, SITES, TURNS, meaning, meanings
from bn2o_core.notes.phrases.terms import DENIALS
from bn2o_core.notes.reader import Reader
from bn2o_core.notes.readings import Reading
from bn2o_core.notes.settling import settled

__all__ = ["NotePreview", "Span", "SpanKind", "preview_note"]

_SYMPTOMS = HEADS | meanings(COMPLAINTS)
_MEDICAL = re.compile(
    r"\w{3}(?:itis|osis|a?emia|algia|pathy|pnoea|pnea|uria|rrho?ea|plasia|trophy|megaly|phagia"
    r"|penia|plegia|paresis|cardia|tonia|omas?|cephaly|dactyly|phobia|ectomy|opia|esthesia)$"
)
_FRAMING = FILLERS | meanings(
    "present complain report deny note show reveal patient history examination exam also after"
)
_NORMAL = meanings("normal unremarkable intact clear regular supple soft wnl")
_LONGEST_UNREAD = 6
_CONTRADICTED = "The note also says otherwise."
_CANNOT_APPLY = "It does not apply to a patient of this age and sex."
_ONLY_A_LEVEL = "Only one level or answer is denied, which leaves the others open."


class SpanKind(StrEnum):
    READ = "read"
    LEFT_OUT = "left_out"
    NOT_UNDERSTOOD = "not_understood"
    AMBIGUOUS = "ambiguous"


class Span(NamedTuple):
    start: int
    end: int
    kind: SpanKind
    entries: tuple[str, ...] = ()
    """The entry that was read or left out, or the choices where it is ambiguous."""
    present: bool = True
    why: str = ""
    """A sentence on why it was left out."""


class NotePreview(NamedTuple):
    evidence: Evidence
    spans: list[Span]
    """In the text's order. Those that were read may overlap."""
    share_read: float
    """Of the phrases that look clinical, those that name something of the network's."""


def preview_note(network: Network, text: str) -> NotePreview:
    reader = Reader(network, text)
    evidence = settled(network, ((r.entry, r.present) for r in reader.readings if r.counts))
    spans = [_span(network, reading, evidence) for reading in reader.readings]
    read = bytearray(len(text))
    for span in spans:
        if span.kind is SpanKind.READ:
            read[span.start : span.end] = b"\1" * (span.end - span.start)
    # A relative's diabetes is read as family history, and so is not also shown as left out.
    spans = [s for s in spans if s.kind is not SpanKind.LEFT_OUT or not all(read[s.start : s.end])]
    covered = bytearray(read)
    for span in spans:
        covered[span.start : span.end] = b"\1" * (span.end - span.start)
    unread = [span for clause in reader.clauses for span in _not_understood(clause, covered)]
    matched = len({span.end for span in spans if not _is_age_or_sex(span)})
    share = matched / (matched + len(unread)) if matched else 0.0
    return NotePreview(evidence, sorted(spans + unread), share)


def _is_age_or_sex(span: Span) -> bool:
    return span.entries[0].startswith(("age=", "sex="))


def _span(network: Network, reading: Reading, evidence: Evidence) -> Span:
    why = reading.why_left_out or _why_unused(network, reading, evidence)
    if reading.choices and not reading.why_left_out:
        return Span(
            reading.start, reading.end, SpanKind.AMBIGUOUS, reading.choices, reading.present
        )
    kind = SpanKind.LEFT_OUT if why else SpanKind.READ
    return Span(reading.start, reading.end, kind, (reading.entry,), reading.present, why)


def _why_unused(network: Network, reading: Reading, evidence: Evidence) -> str:
    listed = evidence.present if reading.present else evidence.absent
    if reading.entry in listed:
        return ""
    subject = network.subject_of(reading.entry) or reading.entry
    if subject == reading.entry and subject in map(network.subject_of, listed):
        return ""  # The note gives its level too.
    if not network.applies(subject, evidence):
        return _CANNOT_APPLY
    return _ONLY_A_LEVEL if subject != reading.entry and not reading.present else _CONTRADICTED


def _not_understood(clause: Clause, covered: bytearray) -> Iterator[Span]:
    def is_free(token: Token) -> bool:
        is_a_break = token.text in LINKS or token.text in TURNS or token.text in DENIALS
        return token.text[0].isalnum() and not (is_a_break or token.aside or covered[token.start])

    for free, group in groupby(clause.tokens[clause.body :], key=is_free):
        words = [t for t in group if t.text not in FILLERS and meaning(t.text) not in _FRAMING]
        if free and _looks_clinical(words):
            first = next(at for at, token in enumerate(words) if _is_clinical(token))
            words = words[max(first - _LONGEST_UNREAD // 2, 0) :][:_LONGEST_UNREAD]
            kind, is_present = SpanKind.NOT_UNDERSTOOD, not words[-1].is_denied
            yield Span(words[0].start, words[-1].end, kind, present=is_present)


def _looks_clinical(words: list[Token]) -> bool:
    """A part of the body does only with something said of it."""
    clinical = [meaning(token.text) for token in words if _is_clinical(token)]
    if not clinical or any(meaning(token.text) in _NORMAL for token in words):
        return False
    return not SITES.issuperset(clinical) or len(words) > len(clinical)


def _is_clinical(token: Token) -> bool:
    word = meaning(token.text)
    is_known = word in _SYMPTOMS or word in SITES or token.text in ABBREVIATIONS
    return is_known or bool(_MEDICAL.search(token.text))
