"""Finds every label that the terms of a clause could spell, and what each reading costs."""

from collections import defaultdict
from collections.abc import Iterator, Set
from itertools import groupby, product
from typing import NamedTuple

from bn2o_core.notes.clauses import Stance
from bn2o_core.notes.grammar import COORDINATORS, Grammar, Places
from bn2o_core.notes.index import LOOSE_COST, SHORTENED_COST, Bag, Entry, NoteIndex
from bn2o_core.notes.terms import DENIALS
from bn2o_core.notes.words import ABNORMAL, ABSENT, POSITIONS

# A term that a match uses is worth 1. Its liberties cost these.
_SKIPPING_COST, _SKIPPING_A_SITE_COST = 0.3, 0.6
_CONTEXT_COST, _BORROWING_COST, _OTHER_SITE_COST = 0.15, 0.2, 0.3
# The most that they may cost: for one term, more for each further one, and in all.
_FIRST_ALLOWANCE, _FURTHER_ALLOWANCE, _MOST_COST = 0.45, 0.2, 0.66
_NEGATIVE_WORDS = frozenset(("non", "absent", "absence", "can't", "couldn't"))
_COORDINATED_WORTH, _SUBJECT_WORTH = 0.5, 0.1


class Match(NamedTuple):
    entry: Entry
    places: tuple[int, ...]
    own: frozenset[int]
    """The places, without those that it borrows from another item."""
    cost: float
    worth: float
    likeness: float
    """Of its words as they are written, which settles ties."""
    stance: Stance


class Matcher:
    def __init__(self, index: NoteIndex, grammar: Grammar, context: Set[str]) -> None:
        """`context` holds the parts of the body that go without saying."""
        self._index, self._grammar, self._context = index, grammar, context
        self._terms = grammar.terms
        self._places: dict[str, list[int]] = defaultdict(list)
        for at, term in enumerate(self._terms):
            for reading in term.readings:
                self._places[reading].append(at)

    def matches(self) -> Iterator[Match]:
        for bag in self._index.within({*self._places, *self._context}):
            for places, cost in self._alignments(bag).items():
                if match := self._judged(bag, places, cost):
                    yield match

    def _alignments(self, bag: Bag) -> dict[tuple[int, ...], float]:
        """For each place of the bag's rarest meanings, the others' nearest places, and the cost."""
        found: dict[tuple[int, ...], float] = {}
        ordered = sorted(bag)
        anchors = {at for wanted in ordered for at in self._places.get(wanted, ())}
        contexts = [self._context, frozenset()] if bag & self._context else [frozenset[str]()]
        for anchor, context in product(anchors, contexts):
            places, cost = self._aligned(ordered, anchor, context)
            if places and cost < found.get(places, _MOST_COST):
                found[places] = cost
        return found

    def _aligned(
        self, meanings: list[str], anchor: int, context: Set[str]
    ) -> tuple[tuple[int, ...], float]:
        terms, item = self._terms, self._terms[anchor].item
        used: list[int] = []
        cost = understood = 0.0

        def distance(at: int) -> tuple[bool, int]:
            return terms[at].item != item, 2 * abs(at - anchor) + (at > anchor)

        for wanted in meanings:
            free = [at for at in self._places.get(wanted, ()) if at not in used]
            at = min(free, key=distance, default=None)
            if wanted in context and (
                at is None or terms[at].item != item or terms[at].meaning != wanted
            ):
                understood = _CONTEXT_COST  # Once: "palpebral fissure" is one part.
            elif at is None:
                return (), cost
            else:
                used.append(at)
                cost += terms[at].readings[wanted]
        return tuple(sorted(used)), cost + understood

    def _judged(self, bag: Bag, places: tuple[int, ...], cost: float) -> Match | None:
        terms, grammar = self._terms, self._grammar
        if (len(bag) == 1 and cost) or grammar.describes_another_noun(places):
            return None
        parts = [list(part) for _, part in groupby(places, lambda at: terms[at].item)]
        cost += sum(map(self._skipping_cost, parts))
        if cost > _MOST_COST or not (likest := self._likest(bag, places)):
            return None
        likeness, entry = likest
        own: Places = places
        worth = float(len(places))
        if len(parts) > 1 and not self._is_literal(entry, places):
            own, worth = self._borrowing(*parts) if len(parts) == 2 else ((), 0.0)
            cost += _BORROWING_COST
        if not own:
            return None
        cost += entry.cost + self._unexplained_cost(bag, entry, places, own)
        allowance = _FIRST_ALLOWANCE + _FURTHER_ALLOWANCE * (len(places) - 1)
        if cost > min(allowance, _MOST_COST) + 1e-9 or self._misreads_a_sign(bag, places, cost):
            return None
        stance = self._stance(bag, places, own)
        return Match(entry, places, frozenset(own), cost, worth - cost, likeness, stance)

    def _likest(self, bag: Bag, places: Places) -> tuple[float, Entry] | None:
        """Of the labels with these meanings, the one whose words are most like the note's."""
        words = [self._terms[at].word for at in places]
        entries = self._index.fitting(bag, words, self._terms[places[0]].in_capitals)
        if len(bag) == 1 and len({e.row for e in entries if e.is_acronym}) > 1:
            return None  # ASD is a hole in the heart, or autism.

        def likeness(entry: Entry) -> float:
            shared = len(set(words).intersection(entry.words)) / len(words)
            return (
                shared
                - entry.cost
                - (entry.cost == LOOSE_COST)
                - len(entry.meanings) / 50
                - len(entry.words) / 1000
            )

        best = max(entries, key=likeness, default=None)
        return (likeness(best), best) if best else None

    def _skipping_cost(self, part: Places) -> float:
        item = self._grammar.item_of(part[0])
        skipped = [at for at in item if part[0] < at < part[-1] and at not in part]
        return sum(
            _SKIPPING_A_SITE_COST if self._grammar.is_site(at) else _SKIPPING_COST for at in skipped
        )

    def _is_literal(self, entry: Entry, places: Places) -> bool:
        """It runs across a mark or a conjunction as the label does, or as "sputum: green" does."""
        terms = [self._terms[at] for at in places]
        if places[-1] - places[0] >= len(places):
            return False
        links = {term.link for term in terms if term.item != terms[0].item}
        if links <= {":", "-", "=", "("}:
            return True
        in_order = tuple(term.meaning for term in terms) == entry.meanings
        return in_order and (entry.is_list or links <= DENIALS or links <= set(entry.words))

    def _borrowing(self, left: Places, right: Places) -> tuple[Places, float]:
        """The places of the item that borrows, and what the match is then worth."""
        if own := self._grammar.coordinated(left, right):
            return own, len(own) + _COORDINATED_WORTH * (len(left) + len(right) - len(own))
        if self._grammar.is_said_of(left, right):
            return right, len(right) + _SUBJECT_WORTH * len(left)
        return (), 0.0

    def _unexplained_cost(self, bag: Bag, entry: Entry, places: Places, own: Places) -> float:
        """Where words are taken as understood, other words nearby may say something else."""
        terms, grammar = self._terms, self._grammar
        from_context, is_shortened = len(places) < len(bag), entry.cost == SHORTENED_COST
        rest = [at for at in grammar.item_of(own[0]) if at not in places]
        if from_context:
            rest = [at for at in rest if terms[at].meaning not in self._context]
            if all(map(grammar.is_place, places)):
                return _MOST_COST
        is_bare = all(grammar.is_quality(at) or grammar.is_place(at) for at in own)
        if is_bare and len(own) < len(bag) and not all(map(grammar.is_adjective, rest)):
            return _MOST_COST
        if is_shortened and any(terms[at].meaning in POSITIONS for at in rest):
            return _MOST_COST
        cost = _OTHER_SITE_COST * (
            (from_context or is_shortened) and any(map(grammar.is_site, rest))
        )
        if from_context and not any(map(grammar.is_site, places)):
            subject = next((at for at in reversed(range(own[0])) if grammar.is_site(at)), None)
            if subject is not None and terms[subject].meaning not in bag:
                cost += _OTHER_SITE_COST * (1 + is_bare)
        return cost

    def _misreads_a_sign(self, bag: Bag, places: Places, cost: float) -> bool:
        """ "No speech" is absent speech, but "no ear pits" is no absent ear, and "normal ear
        position" says nothing of the rest of the ear.
        """
        terms, grammar = [self._terms[at] for at in places], self._grammar
        if any(t.word in DENIALS and (ABSENT in bag or t is terms[-1]) for t in terms[1:]):
            return True
        if terms[0].word == "absence" and len(terms) > 1 and not terms[1].follows_directly:
            return grammar.stands_alone(places[1:])  # "Absence of seizures"
        by_denial = terms[0].word in DENIALS
        if not by_denial and not (ABNORMAL in bag and any(term.is_normal for term in terms)):
            return False
        if len(places) < 2 and (by_denial or len(grammar.item_of(places[0])) > 1):
            return True
        if not set(grammar.item_of(places[-1])) <= set(places) or terms[0].item != terms[-1].item:
            return True
        following = self._terms[places[-1] + 1 : places[-1] + 2]
        return by_denial and (
            len(places) < len(bag)
            or ABNORMAL in bag
            or any(term.meaning not in bag for term in terms[1:])
            or cost >= SHORTENED_COST
            or not terms[1].follows_directly
            or grammar.stands_alone(places[1:])
            or any(term.link in COORDINATORS - {"and"} and term.word != "no" for term in following)
        )

    def _stance(self, bag: Bag, places: Places, own: Places) -> Stance:
        terms = self._terms
        stances = {terms[at].stance for at in own}
        if Stance.LEFT_OUT in stances:
            return Stance.LEFT_OUT
        for at in places:
            if terms[at].word in DENIALS or terms[at].word in _NEGATIVE_WORDS:
                return terms[at].stance  # The label's own "no" denies nothing.
        item = self._grammar.item_of(own[0])
        before = [at for at in item if at < own[0] and at not in places][-1:]
        after = [at for at in item if at > places[-1]]
        near = [*before, *places, *after[: len(after) == 1]]
        if any(terms[at].is_normal and terms[at].meaning not in bag for at in near):
            is_doubly_denied = ABNORMAL in bag and Stance.ABSENT in stances
            return Stance.PRESENT if is_doubly_denied else Stance.ABSENT
        is_denied = Stance.ABSENT in stances or any(terms[at].meaning == ABSENT for at in before)
        return Stance.ABSENT if is_denied else Stance.PRESENT
