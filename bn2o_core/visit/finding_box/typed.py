"""Tells what the box's text is: words to search for, a list of findings, or a note."""

from typing import NamedTuple

from bn2o_core.model.network import Network
from bn2o_core.naming.names import read_list
from bn2o_core.naming.search import Suggestion, suggest_findings
from bn2o_core.notes import Mention, read_note

_MAX_MATCHES = 60
_MAX_SEARCH_WORDS = 12


class PastedList(NamedTuple):
    found: list[str]
    unknown: list[str]


class Note(NamedTuple):
    mentions: list[Mention]


Typed = list[Suggestion] | PastedList | Note


def understand(network: Network, text: str) -> Typed:
    found, unknown = read_list(network, text)
    if len(found) > 1 and not unknown:
        return PastedList(found, [])
    n_words = len(text.split())
    is_short = n_words <= _MAX_SEARCH_WORDS
    matches = suggest_findings(network, text, _MAX_MATCHES) if is_short else []
    if not (found and unknown) and (found or n_words == 1 or any(not m.is_guess for m in matches)):
        return _unless_negated(network, text, matches) if n_words == 1 and not found else matches
    mentions = [m for m in read_note(network, text) if m.finding in network.finding_positions]
    named = {mention.finding for mention in mentions}
    # The rest of a list is reported. The rest of a note has more to tell.
    is_list = named <= set(found) or (len(found) >= len(unknown) and not named >= set(found))
    if found and is_list and all(mention.present for mention in mentions):
        return PastedList(found, unknown)
    return Note(mentions) if mentions or not is_short else matches


def _unless_negated(network: Network, word: str, matches: list[Suggestion]) -> Typed:
    """ "Afebrile" must not tick Fever as a near miss of "febrile"."""
    if all(match.is_guess for match in matches):
        mentions = read_note(network, word)
        if any(not mention.present for mention in mentions):
            return Note(mentions)
    return matches
