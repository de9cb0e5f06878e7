"""Turns down a label that has a note's meanings and still says something else."""

from collections.abc import Sequence

from bn2o_core.notes.english.words import QUALIFIERS, SITES, WORSE, meaning, meanings
from bn2o_core.notes.phrases.entries import Entry
from bn2o_core.notes.phrases.terms import Term

_SIDE = frozenset(("side", "sided"))
_LEFT_OR_RIGHT = meanings("left right")
_SIDE_ITSELF = meaning("side")
_COLOURS = meanings("white gray blue yellow red green black")
_LOOKS = frozenset(("look", "looks", "looked", "looking", "appears", "appeared"))
_ACHES = frozenset(("headache", "headaches", "backache", "earache", "toothache"))
_BINDING = frozenset(("despite", "if"))


def misreads(entry: Entry, used: Sequence[Term], item: Sequence[Term]) -> bool:
    """`item` holds the terms that stand with those that the label uses."""
    return _lacks_its_small_words(entry, used, item) or _takes_anothers_word(entry, used)


def _lacks_its_small_words(entry: Entry, used: Sequence[Term], item: Sequence[Term]) -> bool:
    """A numb left hand is no "left-sided numbness", and "despite" or "if" must be said."""
    near = {word for term in used for word in term.before + term.onwards}
    if not near.issuperset(_BINDING.intersection(entry.words)):
        return True
    if len(entry.meanings) == 1 and entry.meanings[0] in _COLOURS and _LOOKS & {*entry.words}:
        return _LOOKS.isdisjoint(near)  # "Looks white"
    if "before" in used[-1].before[-2:] and WORSE in entry.meanings and len(used) > 1:
        return "before" not in entry.words
    if _SIDE.isdisjoint(entry.words) or not SITES.isdisjoint(entry.meanings):
        return False
    has_site = any(term.meaning in SITES for term in item)
    if _LEFT_OR_RIGHT.isdisjoint(entry.meanings):  # "Pain in the side"
        return has_site and _SIDE_ITSELF in entry.meanings and len(entry.meanings) == 2
    return has_site and _SIDE.isdisjoint(near)


def _takes_anothers_word(entry: Entry, used: Sequence[Term]) -> bool:
    """The pain in "headache" is no arm's, and the "left" in "left arm" is no headache's."""
    starts, words = [term.start for term in used], {term.word for term in used}
    is_placed = any(term.meaning in SITES for term in used)
    for term in used:
        following = "".join(term.onwards[1:2])
        is_half = term.word in _ACHES and starts.count(term.start) == 1
        is_of_a_site = term.meaning in _LEFT_OR_RIGHT and meaning(following) in SITES
        if is_placed and (
            is_half or (is_of_a_site and following not in words and _is_last(term, used))
        ):
            return True
    # A "gripping pain" is no pain on gripping.
    first = used[0]
    is_an_adjective = first.word.endswith("ing") and first.onwards[1:2] in (["pain"], ["pains"])
    return is_an_adjective and entry.names_a_trigger and entry.words[0] != first.word


def _is_last(term: Term, used: Sequence[Term]) -> bool:
    return all(other.start < term.start for other in used if other.meaning in SITES)


def is_far_fetched(entry: Entry, used: Sequence[Term], is_scattered: bool) -> bool:
    """A word may stand for a near one only beside a telling word that is the label's own."""
    exact = [term for term in used if term.meaning in entry.meanings]
    if len(exact) == len(used):
        return False
    return (is_scattered and len(exact) < 2) or all(term.meaning in QUALIFIERS for term in exact)
