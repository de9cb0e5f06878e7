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
_BINDING = frozenset(("despite", "if"))


def lacks_its_small_words(entry: Entry, used: Sequence[Term], item: Sequence[Term]) -> bool:
    """A numb left hand is no "left-sided numbness", nor a good appetite "despite good appetite".

    `item` holds the terms that stand with those that are used.
    """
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


def is_far_fetched(entry: Entry, used: Sequence[Term], is_scattered: bool) -> bool:
    """A word may stand for a near one only beside a telling word that is the label's own."""
    exact = [term for term in used if term.meaning in entry.meanings]
    if len(exact) == len(used):
        return False
    return (is_scattered and len(exact) < 2) or all(term.meaning in QUALIFIERS for term in exact)
