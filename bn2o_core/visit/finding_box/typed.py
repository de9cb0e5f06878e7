"""Tells what the box's text is: words to search for, a list of findings, or a note."""

from typing import NamedTuple

from bn2o_core.model.network import Network
from bn2o_core.naming.names import read_list
from bn2o_core.naming.search import EntrySuggestion, suggest_entries
from bn2o_core.notes.preview import NotePreview, Span, SpanKind, preview_note

_MAX_MATCHES = 60
_MAX_SEARCH_WORDS = 12
# With no more words than this, a text that matches nothing is a failed search and not a note.
_MAX_NAME_WORDS = 4


class PastedList(NamedTuple):
    found: list[str]
    unknown: list[str]


Typed = list[EntrySuggestion] | PastedList | NotePreview


def understand(network: Network, text: str) -> Typed:
    found, unknown = read_list(network, text)
    n_words = len(text.split())
    if found and not unknown and (len(found) > 1 or n_words > _MAX_SEARCH_WORDS):
        return PastedList(found, [])
    matches = suggest_entries(network, text, _MAX_MATCHES) if n_words <= _MAX_SEARCH_WORDS else []
    is_matched = any(not match.is_guess for match in matches)
    if not unknown or (n_words == 1 and is_matched and not found):
        return matches
    note = preview_note(network, text)
    read = [span for span in note.spans if span.kind is SpanKind.READ]
    if found and _is_list(found, unknown, read):
        return PastedList(found, unknown)
    # "No fever" is no search for "fever of unknown origin", nor "afebrile" a slip for "febrile".
    if found or any(not span.present for span in read):
        return note
    if is_matched or (n_words == 1 and matches):
        return matches
    return note if read or n_words > _MAX_NAME_WORDS else matches


def _is_list(found: list[str], unknown: list[str], read: list[Span]) -> bool:
    """The rest of a list is only reported, whereas the rest of a note has more to tell."""
    named = {span.entries[0] for span in read}
    is_mostly_ids = len(found) >= len(unknown) and not named >= set(found)
    has_details = any("=" in entry for entry in named - set(found))
    is_plain = all(span.present for span in read) and not has_details
    return is_plain and (named <= set(found) or is_mostly_ids)
