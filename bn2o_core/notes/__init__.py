"""Reads the findings that a clinical note mentions, from a network's names and synonyms.

A note is cut into clauses, each word gets a stance (affirmed, denied or left out), words become
meanings, and labels are matched as bags of meanings.
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bn2o_core.errors import InvalidEvidence, TooExpensive
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.ontology import Ontology
from bn2o_core.naming.labels import Labelled, Labels
from bn2o_core.notes.choosing import best_matches, narrowed
from bn2o_core.notes.clauses import TERM_ID, Clause, Stance, clauses
from bn2o_core.notes.grammar import Grammar
from bn2o_core.notes.index import NoteIndex
from bn2o_core.notes.matching import Matcher
from bn2o_core.notes.stance import mark_stances
from bn2o_core.notes.terms import term_runs

MAX_NOTE_CHARACTERS = 100_000


class Mention(NamedTuple):
    """A finding's id, whether the note has it present, and where: `text[start:end]`."""

    finding: str
    present: bool
    start: int
    end: int


def read_note(network: Labelled, text: str) -> list[Mention]:
    """The mentions of the patient's findings, in the text's order. Two may share words."""
    if not isinstance(text, str):
        raise InvalidEvidence(f"The note is {text!r:.40}; give it as text.")
    if len(text) > MAX_NOTE_CHARACTERS:
        raise TooExpensive(
            f"The note has {len(text):,} characters, and the limit is {MAX_NOTE_CHARACTERS:,}. "
            "Read it in parts."
        )
    index = Labels.of_findings(network).index(NoteIndex)
    mentions: set[Mention] = set()
    for clause in clauses(text):
        mark_stances(clause)
        mentions.update(_by_id(clause, network), _by_words(clause, index))
    return sorted(mentions, key=lambda mention: (mention.start, mention.end, mention))


def evidence_of(network: Labelled, mentions: Iterable[Mention]) -> Evidence:
    """Where mentions contradict each other, the present one stands: it was seen at some time."""
    mentions = list(mentions)
    present = [mention.finding for mention in mentions if mention.present]
    seen = {*present, *(network.ontology or Ontology({})).ancestors(*present)}
    return Evidence(present, (m.finding for m in mentions if m.finding not in seen))


def _by_id(clause: Clause, network: Labelled) -> Iterator[Mention]:
    for token in clause.tokens:
        if token.stance is not Stance.LEFT_OUT and re.fullmatch(TERM_ID, token.text):
            finding = network.current_id(token.text)
            if finding in network.finding_positions:
                yield Mention(finding, token.stance is Stance.PRESENT, token.start, token.end)


def _by_words(clause: Clause, index: NoteIndex) -> Iterator[Mention]:
    for terms, context in term_runs(clause, index):
        grammar = Grammar(index, terms)
        matches = Matcher(index, grammar, context).matches()
        for match in best_matches(matches, grammar, with_implied=index.ontology is None):
            if match.stance is not Stance.LEFT_OUT:
                row = narrowed(match, grammar, index, context).entry.row
                span = terms[min(match.own)].start, terms[max(match.own)].end
                yield Mention(index.ids[row], match.stance is Stance.PRESENT, *span)
