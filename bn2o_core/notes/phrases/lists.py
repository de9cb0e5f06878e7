"""Which words the items of a list share, as "long" is shared in "long fingers and toes"."""

from collections import defaultdict

from bn2o_core.notes.english.lexicon import word_set
from bn2o_core.notes.english.words import HEADS, POSITIONS, meanings
from bn2o_core.notes.phrases.grammar import GENERIC, UNABLE, UNDERSTOOD, Grammar, Places, pertains

COORDINATORS = frozenset((",", "and", "or", "nor", "/"))
_BEING, _PLURAL = word_set("is are was were"), word_set("are were")
_SUBJECTS = word_set("he she patient")
_LOBES = word_set("frontal temporal parietal occipital")
BLOOD, OTHER_FLUIDS = meanings("blood serum plasma"), meanings("urine cerebrospinal")
_MOST_ITEMS_BETWEEN = 6


class Lists:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar, self._terms = grammar, grammar.terms
        self._fluids: dict[int, set[str]] = defaultdict(set)
        for term in self._terms:
            self._fluids[term.item] |= {term.meaning} & (BLOOD | OTHER_FLUIDS)

    def coordinated(self, left: Places, right: Places) -> Places:
        """Of two items in one list, the one that borrows words from the other, if either can."""
        left_item, right_item = self._grammar.item_of(left[0]), self._grammar.item_of(right[0])
        between = self._between(left, right)
        later = self._terms[left[-1] + 1 : right[0] + 1]
        links = {term.link for term in later if term.item > self._terms[left[0]].item}
        if not left_item or not right_item or not links <= COORDINATORS:
            return ()
        if len(between) > _MOST_ITEMS_BETWEEN:
            return ()
        is_loose = links == {","}  # A comma alone may as well join two statements.
        # "Wide and flat nasal bridge", "finger and toe syndactyly"
        if (
            all(at <= left[-1] or self._terms[at].meaning in POSITIONS for at in left_item)
            and (right[0] > right_item[0] or self._terms[right[0] - 1].word == "side")
            and not self._starts_anew(left, right, is_loose)
            and all(len(item) <= 2 and not self._has_a_verb(item) for item in between)
            and not self._has_a_nearer_noun(left, between)
            and (
                (self._grammar.is_place(left_item[-1]) and self._grammar.is_place(right_item[0]))
                or not any(map(self._grammar.is_site, self._grammar.beside(left[0])))
                or self._is_a_shared_subject(left, right_item)
                or self._are_twin_adjectives(left, right_item)
            )
            and (
                not self._grammar.stands_alone(left) or self._are_twin_adjectives(left, right_item)
            )
        ):
            return left
        # "Long fingers and toes", "loss of taste and smell"
        if (
            all(at in right or self._adds_nothing(at) for at in right_item)
            and left[-1] < left_item[-1]
            and all(len(item) <= 1 or all(map(self._grammar.is_place, item)) for item in between)
            and self._stands_in_for(left_item[-1], right[0])
            and (
                not is_loose
                or self._grammar.is_place(left_item[-1])
                or self._grammar.stands_alone(left_item)
            )
            and not self._grammar.stands_alone(right)
            and not self._stays_with_its_noun(left, right)
        ):
            return right
        return ()

    def _starts_anew(self, left: Places, right: Places, is_loose: bool) -> bool:
        """The later item is a phrase of its own, and so lends nothing."""
        item = self._grammar.item_of(right[0])
        has_an_article = self._terms[item[0]].before[-1:] in (["a"], ["an"])
        has_a_verb = self._has_a_verb(item)
        return (
            (has_an_article and not self._grammar.is_place(left[-1]))
            or (is_loose and (has_a_verb or self._grammar.opens_a_compound(right)))
            or (has_a_verb and not self._may_share_a_verb(left, item))
            or self._grammar.beside(right[0])[:1] not in ([], item[:1])
        )

    def _may_share_a_verb(self, left: Places, item: Places) -> bool:
        """The calcium does not, in "he was given calcium and platelets were low"."""
        if self._grammar.is_adjective(left[-1]) or pertains(self._terms[left[-1]].word):
            return True
        first = self._terms[(self._grammar.beside(left[0]) or left)[0]]
        return self._has_a_verb(item, _PLURAL) and _SUBJECTS.isdisjoint(first.before[-2:])

    def _adds_nothing(self, at: int) -> bool:
        return self._terms[at].word.endswith("ly") or self._terms[at].meaning in UNDERSTOOD

    def _stands_in_for(self, earlier: int, later: int) -> bool:
        """As "toes" does for "fingers", and "rotated" for "low"."""
        if self._grammar.is_quality(later):
            return self._grammar.is_adjective(earlier)
        is_a_twin = self._are_twin_adjectives([earlier], [later])
        return self._grammar.is_place(later) or is_a_twin or not self._grammar.is_site(earlier)

    def _are_twin_adjectives(self, left: Places, right: Places) -> bool:
        """As in "myoclonic and atonic seizures"."""
        first, second = self._terms[left[-1]], self._terms[right[0]]
        return len(left) == 1 and pertains(first.word) and pertains(second.word)

    def _is_a_shared_subject(self, left: Places, right_item: Places) -> bool:
        """As in "platelets and albumin were low"."""
        return self._grammar.beside(left[0]) == list(left) and self._has_a_verb(right_item)

    def _stays_with_its_noun(self, left: Places, right: Places) -> bool:
        """As "fifth" does in "fifth fingers and third toes", and "small" in "small bones of the
        hands and feet".
        """
        terms, item = self._terms, self._grammar.item_of(left[0])
        if terms[left[-1]].meaning in POSITIONS and terms[right[0]].meaning in POSITIONS:
            return self._grammar.is_site(item[-1])
        has_own_noun = any(self._grammar.is_site(at) for at in item if left[-1] < at < item[-1])
        return (
            self._grammar.is_quality(left[-1])
            and has_own_noun
            and "of" in terms[item[-1]].before[-2:]
        )

    def _has_a_nearer_noun(self, left: Places, between: list[list[int]]) -> bool:
        """It is not the lip that is long in "a long and smooth philtrum and a thin lip"."""
        nouns = (item[-1] for item in between if item)
        return (
            self._grammar.is_adjective(left[-1])
            and not any(map(self._grammar.is_site, left))
            and any(map(self._grammar.is_site, nouns))
        )

    def is_said_of(self, left: Places, right: Places) -> bool:
        """As "cupped" is said of the ears in "the ears are small and cupped"."""
        if not all(map(self._grammar.is_place, left)) or all(map(self._grammar.is_place, right)):
            return False
        if pertains(self._terms[left[-1]].word) and left[-1] + 1 in self._grammar.item_of(left[-1]):
            return False  # "A facial palsy and small ears"
        if self._terms[right[-1]].meaning in UNABLE:
            return False  # What cannot be done comes after it.
        items = [*self._between(left, right), self._grammar.item_of(right[0])]
        if any(self._terms[at].meaning in HEADS for at in items[-1] if at > right[-1]):
            return False
        if len(items[-1]) > 1 and all(self._terms[at].meaning in GENERIC for at in right):
            return False  # The deformity in "short toes, varus deformity" is not the toes'.
        if any(self._terms[at].word in _LOBES for at in items[-1] if at not in right):
            return False  # "A thin corpus callosum and frontal atrophy"
        return not any(
            self._grammar.is_site(at) for item in items for at in item if at not in right
        )

    def _between(self, left: Places, right: Places) -> list[list[int]]:
        first, second = self._terms[left[0]].item, self._terms[right[0]].item
        return [self._grammar.items[item] for item in range(first + 1, second)]

    def specimens(self, at: int) -> set[str]:
        """The fluids that its item names, or that it shares in "urinary X and Y were high"."""
        term = self._terms[at]
        own, earlier = self._fluids[term.item], self._fluids[term.item - 1]
        if term.link == "and" and len(self._grammar.items[term.item - 1]) == 1:
            return own | earlier  # "Blood and urine tests"
        is_shared = (
            term.link == "and"
            and self._has_a_verb(self._grammar.item_of(at), _PLURAL)
            and not self._has_a_verb(self._grammar.items[term.item - 1])
        )
        return own or (earlier if is_shared else set())

    def _has_a_verb(self, item: Places, verbs: frozenset[str] = _BEING) -> bool:
        """Between two of its terms."""
        return any(not verbs.isdisjoint(self._terms[at].onwards[1:3]) for at in item[:-1])
