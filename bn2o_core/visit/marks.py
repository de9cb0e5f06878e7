"""Evidence as the page changes it, entry by entry: "fever", "fever=high", "smoker" or "age=34"."""

from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress

from bn2o_core.errors import InvalidEvidence
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation, evidence_from, read_entry

Mark = tuple[str, bool | None]
"""An entry, and whether it is present. None clears it."""


def marked(network: Network, evidence: Evidence, marks: Iterable[Mark]) -> Evidence:
    """A mark replaces whatever was said of its finding or factor. An unknown one is skipped."""
    said: dict[str, list[Observation]] = defaultdict(list)
    for seen in _observations(network, evidence)[0]:
        said[seen.subject].append(seen)
    for entry, present in marks:
        new = _observation(network, entry, True)
        subject = new.subject if new else entry
        if new or present is None:
            said.pop(subject, None)
        if new and present is not None:
            answer = new if present else _observation(network, subject, False)
            said[subject] = [answer] if answer else []
    return evidence_from([seen for listed in said.values() for seen in listed])


def marks_of(evidence: Evidence) -> list[Mark]:
    present = [(entry, True) for entry in evidence.present]
    return [*present, *((entry, False) for entry in evidence.absent)]


def known_part(network: Network, evidence: Evidence) -> tuple[Evidence, list[str]]:
    """The evidence in the network's own ids, and the entries that the network lacks."""
    known, unknown = _observations(network, evidence)
    return evidence_from(known), unknown


def _observations(network: Network, evidence: Evidence) -> tuple[list[Observation], list[str]]:
    known: dict[str, Observation] = {}
    unknown = []
    for present, entries in ((True, evidence.present), (False, evidence.absent)):
        for entry in entries:
            if seen := _observation(network, entry, present):
                known.setdefault(seen.entry, seen)  # Two retired ids can have one successor.
            else:
                unknown.append(entry)
    return list(known.values()), unknown


def _observation(network: Network, entry: str, present: bool) -> Observation | None:
    """By id alone: the page never guesses what a name in a link means."""
    entry = network.current_id(entry)
    if entry in network.finding_positions:
        return Observation(entry, present)
    heads = (entry, entry.partition("=")[0], entry.rpartition("=")[0])
    if any(head in network.finding_positions or head in network.factor_by_id for head in heads):
        with suppress(InvalidEvidence):
            return read_entry(network, entry, present)
    return None
