"""Turns down a label that has a note's meanings and still says something else.

Everyday wordings need this. Their small words carry much of their sense.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from bn2o_core.notes.english.lexicon import word_set
from bn2o_core.notes.english.words import QUALIFIERS, SITES, WORSE, meaning, meanings
from bn2o_core.notes.phrases.entries import Entry
from bn2o_core.notes.phrases.terms import Term

_SIDE, _LEFT_OR_RIGHT = word_set("side sided"), meanings("left right")
_FLANK_PAIN = meanings("pain side")
_COLOURS = meanings("white gray blue yellow red green black")
_SPOTS = meanings("spot dot lump patch rash plaque papule")
_LOOKS = word_set("look looks looked looking appears appeared")
_ACHES = word_set("headache headaches backache earache toothache")
_TIMES, _START = meanings("day week month year"), meaning("start")
_BINDING, _PARTICLES = word_set("despite if"), word_set("up")


@dataclass
class Use:
    """A label, and the terms of the note that spell it."""

    entry: Entry
    used: Sequence[Term]
    item: Sequence[Term]
    """The terms that stand with them."""

    @property
    def misreads(self) -> bool:
        return (
            self._lacks_a_small_word()
            or self._mistakes_a_side()
            or self._mistakes_a_time()
            or self._takes_anothers_word()
        )

    @property
    def _near(self) -> set[str]:
        return {word for term in self.used for word in term.before + term.onwards}

    def _lacks_a_small_word(self) -> bool:
        """As "burning" lacks the end of "burning up", and "white" the start of "looks white"."""
        words = self.entry.words
        if _COLOURS.issuperset(self.entry.meanings) and not _LOOKS.isdisjoint(words):
            return _LOOKS.isdisjoint(self._near)
        needed = _BINDING.intersection(words) | _PARTICLES.intersection(words[-1:])
        return bool(needed) and not needed <= self._near

    def _mistakes_a_side(self) -> bool:
        """A numb left hand is no "left-sided numbness"."""
        said = {*self.entry.meanings}
        if _SIDE.isdisjoint(self.entry.words) or said & SITES:
            return False
        is_whole = said == _FLANK_PAIN or (said & _LEFT_OR_RIGHT and _SIDE.isdisjoint(self._near))
        return bool(is_whole) and any(term.meaning in SITES for term in self.item)

    def _mistakes_a_time(self) -> bool:
        """Before meals is not after them, and weeks ago is not for weeks."""
        last, words = self.used[-1], self.entry.words
        if "before" in last.before[-2:] and WORSE in self.entry.meanings and len(self.used) > 1:
            return "before" not in words
        is_a_date = last.onwards[1:2] == ["ago"] or last.before[-1:] == ["last"]
        is_a_length = "for" in words and last.meaning in _TIMES
        return is_a_date and is_a_length and all(term.meaning != _START for term in self.item)

    def _takes_anothers_word(self) -> bool:
        """The pain in "headache" is no arm's, nor is the face red in "red spots on the face"."""
        first = self.used[0]
        if first.word.endswith("ing") and _following(first) in ("pain", "pains"):
            # A "gripping pain" is no pain on gripping.
            return self.entry.names_a_trigger and self.entry.words[0] != first.word
        sites = [term for term in self.used if term.meaning in SITES]
        return bool(sites) and any(self._is_anothers(term, sites[-1]) for term in self.used)

    def _is_anothers(self, term: Term, site: Term) -> bool:
        if term.word in _ACHES:
            return sum(other.start == term.start for other in self.used) == 1
        if any(other.word == _following(term) for other in self.used):
            return False
        noun = meaning(_following(term))
        if term.meaning in _LEFT_OR_RIGHT:
            return noun in SITES and site.start < term.start
        return term.meaning in _COLOURS and noun in _SPOTS


def _following(term: Term) -> str:
    return "".join(term.onwards[1:2])


def is_far_fetched(entry: Entry, used: Sequence[Term], is_scattered: bool) -> bool:
    """A word may stand for a near one only beside a telling word that is the label's own."""
    exact = [term for term in used if term.meaning in entry.meanings]
    if len(exact) == len(used):
        return False
    return (is_scattered and len(exact) < 2) or all(term.meaning in QUALIFIERS for term in exact)
