"""One patient on the command line: typed findings, and a note."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from bn2o_core.commands.output import print_table, report, say
from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.text.files import located, read_file
from bn2o_core.formats.text.limits import MAX_BYTES, require_size
from bn2o_core.formats.text.source import Source
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.naming.names import Names
from bn2o_core.notes import evidence_of, read_note, with_typed


class Heard(NamedTuple):
    """A mention in a note."""

    text: str
    id: str
    name: str
    present: bool
    used: bool
    """False where the note's other words, or an option, overrule it."""


def typed_evidence(network: Network, present: Iterable[str], absent: Iterable[str]) -> Evidence:
    """Each text is one finding, or a list of them."""
    names = Names.of_findings(network)

    def items(texts: Iterable[str]) -> list[str]:
        lists = ([text] if names.matches(text) else names.split(text) or [text] for text in texts)
        return [item for listed in lists for item in listed]

    return network.identified(Evidence(items(present), items(absent)))


def read_note_file(
    path: Path, network: Network, typed: Evidence, encoding: str | None
) -> tuple[Evidence, list[Heard]]:
    """The note's findings with the typed ones, which correct them."""
    with located(str(path), InvalidEvidence):
        content = sys.stdin.buffer.read(MAX_BYTES + 1) if str(path) == "-" else read_file(path)
        require_size(len(content))
        source = Source(content, encoding)
        text = source.text()
        mentions = read_note(network, text, factors=True)
        if not mentions and not typed.observed:
            raise InvalidEvidence(
                "It mentions no finding of this network. Check the network, or give --present."
            )
    for guess in source.guesses:
        report(f"{path}: {guess}")
    evidence = with_typed(network, evidence_of(network, mentions), typed)
    # A mention of "fever" is used where the evidence has "fever=high".
    used = {
        (key, o.present) for o in network.observations(evidence) for key in (o.subject, o.entry)
    }
    heard = [
        Heard(
            " ".join(text[m.start : m.end].split()),
            m.finding,
            network.name_of(m.finding),
            m.present,
            (m.finding, m.present) in used,
        )
        for m in mentions
    ]
    return evidence, heard


def print_note(heard: list[Heard]) -> None:
    rows = [
        [h.text[:60], h.name, ("present" if h.present else "absent") + ", overruled" * (not h.used)]
        for h in heard
    ]
    print_table(["The note says", "Finding", "Read as"], rows, 3)
    say()
