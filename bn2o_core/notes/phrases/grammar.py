"""Which words of a clause may belong together, judged without a parser."""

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

COORDINATORS = frozenset((",", "and", "or", "nor", "/"))
GENERIC = meanings("deformity abnormality malformation")
_NOUN_ENDINGS = ("ment", "ness", "ing", "ion", "nce", "ity", "ry", "ies", "ase", "delay")
_UNABLE = meanings("cannot")
_TIMES = meanings("minute hour day week month year")
_SLIGHT = QUALIFIERS | _TIMES | meanings("worse sensation latest duration level concentration")
_PASSED_OVER = meanings("serum plasma morning set")
_OCCASIONS = meanings("admission examination presentation birth age life mri ct ultrasound imaging")
_UNDERSTOOD = meanings("milestone skill development joint")
_REPORTING = word_set(
    "show shows showed showing reveals revealed demonstrates demonstrated disclosed confirm "
    "confirms confirmed"
)
_NO_COMPOUND = meanings("count value activity reading result cause today yesterday night")
_BEING, _PLURAL = word_set("is are was were"), word_set("are were")
_SUBJECTS = word_set("he she patient")
_HEAD = meaning("head")
_LIKENESS = word_set("shaped like looking appearing")
BLOOD, OTHER_FLUIDS = meanings("blood serum plasma"), meanings("urine cerebrospinal")
_ALSO_ADJECTIVES = frozenset(("pale", "tearing"))
_COMPLEXION = meanings("skin face cheek lip palm conjunctiva")
_MOST_ITEMS_BETWEEN = 6


class Grammar:
    def __init__(self, index: NoteIndex, terms: list[Term]) -> None:
        self._index, self.terms = index, terms
        self._items: dict[int, list[int]] = defaultdict(list)
        self._fluids: dict[int, set[str]] = defaultdict(set)
        for at, term in enumerate(terms):
            self._fluids[term.item] |= {term.meaning} & (BLOOD | OTHER_FLUIDS)
            is_counted = at + 1 < len(terms) and terms[at + 1].meaning in _TIMES
            is_a_count = is_counted and term.meaning[0].isdigit()
            if term.meaning not in _SLIGHT and term.word not in DENIALS and not is_a_count:
                self._items[term.item].append(at)

    def item_of(self, at: int) -> list[int]:
        """The terms between the same two commas or conjunctions, but for qualifiers."""
        return self._items[self.terms[at].item]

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
        return [p for p in item if p >= start and terms[p].meaning not in _OCCASIONS]

    def specimens(self, at: int) -> set[str]:
        """The fluids that its item names, or that it shares in "urinary X and Y were high"."""
        term = self.terms[at]
        own, earlier = self._fluids[term.item], self._fluids[term.item - 1]
        if term.link == "and" and len(self._items[term.item - 1]) == 1:
            return own | earlier  # "Blood and urine tests"
        is_shared = (
            term.link == "and"
            and self._has_a_verb(self.item_of(at), _PLURAL)
            and not self._has_a_verb(self._items[term.item - 1])
        )
        return own or (earlier if is_shared else set())

    def _has_a_verb(self, item: Places, verbs: frozenset[str] = _BEING) -> bool:
        """Between two of its terms."""
        return any(not verbs.isdisjoint(self.terms[at].onwards[1:3]) for at in item[:-1])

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
            at > 0
            and term.item == self.terms[at - 1].item
            and self.terms[at - 1].meaning in _UNABLE
        )

    def is_moved(self, places: Places) -> bool:
        """The head does not hurt in "pain on turning the head"."""
        skipped = [self.terms[at] for at in range(places[0], places[-1]) if at not in places]
        return self.terms[places[-1]].meaning == _HEAD and any(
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
            return _pertains(site.word) or self.is_site(last + 1)
        # "Small umbilical and ventral hernias"
        return (
            following.link in ("and", "or") and _pertains(site.word) and _pertains(following.word)
        )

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

    def coordinated(self, left: Places, right: Places) -> Places:
        """Of two items in one list, the one that borrows words from the other, if either can."""
        left_item, right_item = self.item_of(left[0]), self.item_of(right[0])
        between = self._between(left, right)
        later = self.terms[left[-1] + 1 : right[0] + 1]
        links = {term.link for term in later if term.item > self.terms[left[0]].item}
        if not left_item or not right_item or not links <= COORDINATORS:
            return ()
        if len(between) > _MOST_ITEMS_BETWEEN:
            return ()
        is_loose = links == {","}  # A comma alone may as well join two statements.
        # "Wide and flat nasal bridge", "finger and toe syndactyly"
        if (
            all(at <= left[-1] or self.terms[at].meaning in POSITIONS for at in left_item)
            and (right[0] > right_item[0] or self.terms[right[0] - 1].word == "side")
            and not self._starts_anew(left, right, is_loose)
            and all(len(item) <= 2 and not self._has_a_verb(item) for item in between)
            and not self._has_a_nearer_noun(left, between)
            and (
                (self.is_place(left_item[-1]) and self.is_place(right_item[0]))
                or not any(map(self.is_site, self.beside(left[0])))
                or self._is_a_shared_subject(left, right_item)
                or self._are_twin_adjectives(left, right_item)
            )
            and (not self.stands_alone(left) or self._are_twin_adjectives(left, right_item))
        ):
            return left
        # "Long fingers and toes", "loss of taste and smell"
        if (
            all(at in right or self._adds_nothing(at) for at in right_item)
            and left[-1] < left_item[-1]
            and all(len(item) <= 1 or all(map(self.is_place, item)) for item in between)
            and self._stands_in_for(left_item[-1], right[0])
            and (not is_loose or self.is_place(left_item[-1]) or self.stands_alone(left_item))
            and not self.stands_alone(right)
            and not self._stays_with_its_noun(left, right)
        ):
            return right
        return ()

    def _starts_anew(self, left: Places, right: Places, is_loose: bool) -> bool:
        """The later item is a phrase of its own, and so lends nothing."""
        item = self.item_of(right[0])
        has_an_article = self.terms[item[0]].before[-1:] in (["a"], ["an"])
        # "A thin corpus callosum and frontal atrophy"
        is_complete = self.is_site(left[-1]) and self.stands_alone(self.beside(left[0]))
        return (
            (is_complete and self.terms[item[0]].meaning in POSITIONS)
            or (has_an_article and not self.is_place(left[-1]))
            or (is_loose and (self._has_a_verb(item) or self.opens_a_compound(right)))
            or (self._has_a_verb(item) and not self._may_share_a_verb(left, item))
            or self.beside(right[0])[:1] not in ([], item[:1])
        )

    def _may_share_a_verb(self, left: Places, item: Places) -> bool:
        """The calcium does not, in "he was given calcium and platelets were low"."""
        if self.is_adjective(left[-1]) or _pertains(self.terms[left[-1]].word):
            return True
        first = self.terms[(self.beside(left[0]) or left)[0]]
        return self._has_a_verb(item, _PLURAL) and _SUBJECTS.isdisjoint(first.before[-2:])

    def _adds_nothing(self, at: int) -> bool:
        return self.terms[at].word.endswith("ly") or self.terms[at].meaning in _UNDERSTOOD

    def _stands_in_for(self, earlier: int, later: int) -> bool:
        """As "toes" does for "fingers", and "rotated" for "low"."""
        if self.is_quality(later):
            return self.is_adjective(earlier)
        is_a_twin = self._are_twin_adjectives([earlier], [later])
        return self.is_place(later) or is_a_twin or not self.is_site(earlier)

    def _are_twin_adjectives(self, left: Places, right: Places) -> bool:
        """As in "myoclonic and atonic seizures"."""
        first, second = self.terms[left[-1]], self.terms[right[0]]
        return len(left) == 1 and _pertains(first.word) and _pertains(second.word)

    def _is_a_shared_subject(self, left: Places, right_item: Places) -> bool:
        """As in "platelets and albumin were low"."""
        return self.beside(left[0]) == list(left) and self._has_a_verb(right_item)

    def _stays_with_its_noun(self, left: Places, right: Places) -> bool:
        """As "fifth" does in "fifth fingers and third toes", and "small" in "small bones of the
        hands and feet".
        """
        terms, item = self.terms, self.item_of(left[0])
        if terms[left[-1]].meaning in POSITIONS and terms[right[0]].meaning in POSITIONS:
            return self.is_site(item[-1])
        has_own_noun = any(self.is_site(at) for at in item if left[-1] < at < item[-1])
        return self.is_quality(left[-1]) and has_own_noun and "of" in terms[item[-1]].before[-2:]

    def _has_a_nearer_noun(self, left: Places, between: list[list[int]]) -> bool:
        """It is not the lip that is long in "a long and smooth philtrum and a thin lip"."""
        nouns = (item[-1] for item in between if item)
        return self.is_adjective(left[-1]) and not any(map(self.is_site, left)) and any(map(self.is_site, nouns))

    def is_said_of(self, left: Places, right: Places) -> bool:
        """As "cupped" is said of the ears in "the ears are small and cupped"."""
        if not all(map(self.is_place, left)) or all(map(self.is_place, right)):
            return False
        if _pertains(self.terms[left[-1]].word) and left[-1] + 1 in self.item_of(left[-1]):
            return False  # "A facial palsy and small ears"
        if self.terms[right[-1]].meaning in _UNABLE:
            return False  # What cannot be done comes after it.
        items = [*self._between(left, right), self.item_of(right[0])]
        if any(self.terms[at].meaning in HEADS for at in items[-1] if at > right[-1]):
            return False
        if len(items[-1]) > 1 and all(self.terms[at].meaning in GENERIC for at in right):
            return False  # The deformity in "short toes, varus deformity" is not the toes'.
        return not any(self.is_site(at) for item in items for at in item if at not in right)

    def _between(self, left: Places, right: Places) -> list[list[int]]:
        first, second = self.terms[left[0]].item, self.terms[right[0]].item
        return [self._items[item] for item in range(first + 1, second)]


def _pertains(word: str) -> bool:
    """As "nasal" does to the nose."""
    return len(word) > 4 and word.endswith(("al", "ar", "ic", "ary"))
