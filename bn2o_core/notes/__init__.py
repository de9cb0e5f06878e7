"""Reads what a clinical note says of its patient, from a network's names and synonyms.

A note is cut into clauses, each word is marked as affirmed, denied or set aside, words become
meanings, and labels are matched as bags of meanings. `reader.py` lists the steps.
"""

from collections.abc import Iterable
from typing import NamedTuple

from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.notes.reader import MAX_NOTE_CHARACTERS, Reader
from bn2o_core.notes.settling import settled, with_typed

__all__ = ["MAX_NOTE_CHARACTERS", "Mention", "evidence_of", "read_note", "with_typed"]


class Mention(NamedTuple):
    """What the note says at `text[start:end]`."""

    finding: str
    """A finding's id, or another entry of evidence: "fever=high", "smoker" or "age=34"."""
    present: bool
    start: int
    end: int


def read_note(network: Network, text: str, *, factors: bool | None = None) -> list[Mention]:
    """What the note says of its patient, in the text's order. Two mentions may share words.

    `factors` says whether to include them. By default they are included, except on `hpo`.
    """
    reader = Reader(network, text)
    if factors is None:
        # `hpo` was released without age and sex, and programs expect only findings from it.
        factors = not (reader.index.is_of_phenotypes and network.factor_by_id.keys() <= {AGE, SEX})
    return [
        Mention(*reading[:4])
        for reading in reader.readings
        if reading.counts
        and (reading.present or network.subject_of(reading.entry) == reading.entry)
        and (factors or network.subject_of(reading.entry) not in network.factor_by_id)
    ]


def evidence_of(network: Network, mentions: Iterable[Mention]) -> Evidence:
    """Where mentions contradict each other, the present one stands: it was seen at some time."""
    return settled(network, ((mention.finding, mention.present) for mention in mentions))
