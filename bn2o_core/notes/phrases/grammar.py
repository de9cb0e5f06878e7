"""What each word of a clause does in its item, judged without a parser."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from bn2o_core.notes.english.lexicon import word_set
from bn2o_core.notes.english.words import (
    HEADS,
    POSITIONS,
    QUALIFIERS,
    QUALITIES,
    WORSE,
    meaning,
    meanings,
)
from bn2o_core.notes.phrases.index import NoteIndex
from bn2o_core.notes.phrases.terms import DENIALS, Term

Places = Sequence[int]
"""Positions among a clause's terms, in order."""

GENERIC = meanings("deformity abnormality malformation")
_NOUN_ENDINGS = ("ment", "ness", "ing", "ion", "nce", "ity", "ry", "ies", "ase", "delay")
UNABLE = meanings("cannot")
_TIMES = meanings("minute hour day week month year")
_SLIGHT = QUALIFIERS | _TIMES | meanings("worse sensation latest duration level concentration")
_PASSED_OVER = meanings("serum plasma morning set")
_OCCASIONS = meanings("admission examination presentation birth age life mri ct ultrasound imaging")
UNDERSTOOD = meanings("milestone skill development joint")
_REPORTING = word_set(
    "show shows showed showing reveals revealed demonstrates demonstrated disclosed confirm "
    "confirms confirmed"
)
_NO_COMPOUND = meanings("count value activity reading result cause today yesterday night")
_HEAD = meaning("head")
_LIKENESS = word_set("shaped like looking appearing")
_ALSO_ADJECTIVES = frozenset(("pale", "tearing"))
_COMPLEXION = meanings("skin face cheek lip palm conjunctiva")


class Grammar:
    def __init__(self, index: NoteIndex, terms: list[Term]) -> None:
        self._index, self.terms = index, terms
        self.items: dict[int, list[int]] = defaultdict(list)
        for at, term in enumerate(terms):
            is_counted = at + 1 < len(terms) and terms[at + 1].meaning in _TIMES
            is_a_count = is_counted and term.meaning[0].isdigit()
            if term.meaning not in _SLIGHT and term.word not in DENIALS and not is_a_count:
                self.items[term.item].append(at)

    def item_of(self, at: int) -> list[int]:
        """The terms between the same two commas or conjunctions, but for qualifiers."""
        return self.items[self.terms[at].item]

    def skipped(self, places: Places) -> list[int]:
        """The terms between these that could change what they say."""
        between = (at for at in range(places[0], places[-1]) if at not in places)
        return [
            at
            for at in between
            if at in self.item_of(at) and self.terms[at].meaning not in _PASSED_OVER
        ]

    def beside(self, at: int) -> list[int]:
        """Its item, without the opening in "MRI showed ..." or "on admission ..."."""
        item, terms = self.item_of(at), self.terms
        reported = [p for p in item if p <= at and not _REPORTING.isdisjoint(terms[p].before[-3:])]
        start = reported[0] if reported else 0
        return [
            p
            for p in item
            if p >= start and terms[p].meaning not in (UNDERSTOOD if p > at else _OCCASIONS)
        ]

    def is_site(self, at: int) -> bool:
        return self.terms[at].meaning in self._index.sites

    def is_place(self, at: int) -> bool:
        return self.is_site(at) or self.terms[at].meaning in POSITIONS

    def is_quality(self, at: int) -> bool:
        return self.terms[at].meaning in QUALITIES

    def is_adjective(self, at: int) -> bool:
        term = self.terms[at]
        if term.word.endswith(("ed", "ly", "set")) or not _LIKENESS.isdisjoint(term.onwards[1:2]):
            return True
        return self.is_quality(at) or term.meaning in POSITIONS

    def is_impossible(self, at: int) -> bool:
        """The patient who "cannot vomit" is not vomiting."""
        term = self.terms[at]
        return (
            at > 0 and term.item == self.terms[at - 1].item and self.terms[at - 1].meaning in UNABLE
        )

    def is_moved(self, places: Places) -> bool:
        """The head does not hurt in "pain on turning the head"."""
        if self.terms[places[-1]].meaning != _HEAD:
            return False
        skipped = [self.terms[at] for at in range(places[0], places[-1]) if at not in places]
        return any(
            cue.meaning == WORSE and verb.word.endswith("ing") for cue, verb in pairwise(skipped)
        )

    def stands_alone(self, places: Places) -> bool:
        """These terms are a finding by themselves."""
        terms = [self.terms[at] for at in places]
        bag = frozenset(term.meaning for term in terms)
        words = [term.word for term in terms]
        return bool(self._index.fitting(bag, words, True, terms[0].around if terms else ""))

    def describes_another_noun(self, places: Places) -> bool:
        """Neither "short nasal bridge" nor "short scar on the nose" is a short nose."""
        terms, last = self.terms, places[-1]
        if (
            len(places) == 1
            and terms[last].word in _ALSO_ADJECTIVES
            and self._index.is_of_phenotypes
        ):
            return self._is_followed_by_a_noun(last)
        if not self.is_quality(places[0]):
            return False
        skipped = [at for at in range(places[0], last) if at not in places]
        nouns = [at for at in skipped if at in self.item_of(last) and not self.is_adjective(at)]
        if nouns and not all(term.follows_directly for term in terms[nouns[0] + 1 : last + 1]):
            return True
        if any(terms[at].word.endswith("s") and self.stands_alone([at]) for at in nouns):
            return True
        if not self.is_site(last):
            return False
        is_placed = any(term.follows_preposition for term in terms[places[0] + 1 : last + 1])
        if is_placed and len(places) == 2 and not terms[places[0]].word.endswith(_NOUN_ENDINGS):
            return True  # "A macule, small on the neck"
        if last + 1 == len(terms):
            return False
        site, following = terms[last : last + 2]
        if following.follows_directly:
            return pertains(site.word) or self.is_site(last + 1)
        # "Small umbilical and ventral hernias"
        return following.link in ("and", "or") and pertains(site.word) and pertains(following.word)

    def opens_a_compound(self, places: Places) -> bool:
        """The last of these words belongs to the noun after it, and the first describes that."""
        at = places[-1] + 1
        if at not in self.item_of(at - 1) or self.is_quality(at - 1):
            return False
        term = self.terms[at]
        is_a_noun = term.word.isalpha() and not term.word.endswith(("ed", "ing", "ly"))
        return term.follows_directly and is_a_noun and term.meaning not in _NO_COMPOUND

    def _is_followed_by_a_noun(self, at: int) -> bool:
        """With "pale stools" the patient is not pale, and with "tearing pain" no eye waters."""
        if at + 1 == len(self.terms):
            return False
        following = self.terms[at + 1]
        is_a_noun = self.is_site(at + 1) or following.meaning in HEADS
        return is_a_noun and following.follows_directly and following.meaning not in _COMPLEXION


def pertains(word: str) -> bool:
    """As "nasal" does to the nose."""
    return len(word) > 4 and word.endswith(("al", "ar", "ic", "ary"))
