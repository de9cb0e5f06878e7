"""Finds every label that the terms of a clause could spell, and what each reading costs."""

from collections import defaultdict
from collections.abc import Iterator, Set
from itertools import chain, groupby, product
from typing import NamedTuple

from bn2o_core.notes.english.clauses import Aside
from bn2o_core.notes.english.words import (
    ABNORMAL,
    ABSENT,
    BETTER,
    HEADS,
    PAST,
    POSITIONS,
    RADIATING,
    RECENT,
    WORSE,
    meaning,
    meanings,
)
from bn2o_core.notes.phrases.entries import LEVEL_COST, LOOSE_COST, SHORTENED_COST, Bag, Entry
from bn2o_core.notes.phrases.grammar import Grammar, Places
from bn2o_core.notes.phrases.index import NoteIndex
from bn2o_core.notes.phrases.lists import BLOOD, COORDINATORS, OTHER_FLUIDS, Lists
from bn2o_core.notes.phrases.shortening import DIRECTIONS
from bn2o_core.notes.phrases.terms import DENIALS, Context, Term, understood_at
from bn2o_core.notes.phrases.vetting import Use, is_far_fetched

# A term that a match uses is worth 1. Its liberties cost these.
_SKIPPING_COST, _SKIPPING_A_SITE_COST = 0.3, 0.6
_CONTEXT_COST, _BORROWING_COST, _OTHER_SITE_COST = 0.15, 0.2, 0.3
# The most that they may cost: for one term, more for each further one, and in all.
_FIRST_ALLOWANCE, _FURTHER_ALLOWANCE, _MOST_COST = 0.45, 0.2, 0.66
_NEGATIVE_WORDS = frozenset(("non", "never", "absent", "absence", "can't", "couldn't"))
_OTHER_PEOPLE = meanings(
    "mother father parent partner family classmate coworker contact spouse boyfriend sibling"
)
_ORDINALS = frozenset(("first", "second", "third", "fourth"))
_FEAR, _CSF = meaning("fear"), meaning("cerebrospinal")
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
    is_denied: bool
    aside: Aside | None


class Matcher:
    def __init__(self, index: NoteIndex, grammar: Grammar, context: Context) -> None:
        self._index, self._grammar, self._context = index, grammar, context
        self._terms, self._lists = grammar.terms, Lists(grammar)
        self._places: dict[str, list[int]] = defaultdict(list)
        for at, term in enumerate(self._terms):
            for reading in term.readings:
                self._places[reading].append(at)

    def matches(self) -> Iterator[Match]:
        for bag in self._index.within({*self._places, *self._context}):
            for places, cost in self._alignments(bag).items():
                yield from self._judged(bag, places, cost)

    def _alignments(self, bag: Bag) -> dict[tuple[int, ...], float]:
        """For each place of the bag's rarest meanings, the others' nearest places, and the cost."""
        found: dict[tuple[int, ...], float] = {}
        ordered = sorted(bag)
        anchors = {at for wanted in ordered for at in self._places.get(wanted, ())}
        with_context = (False,) if bag.isdisjoint(self._context) else (True, False)
        for anchor, is_used in product(anchors, with_context):
            context = understood_at(self._terms[anchor], self._context) if is_used else set()
            places, cost = self._aligned(ordered, anchor, context)
            if places and cost < found.get(places, _MOST_COST):
                found[places] = cost
        return found

    def _aligned(
        self, ordered: list[str], anchor: int, context: Set[str]
    ) -> tuple[tuple[int, ...], float]:
        terms, item = self._terms, self._terms[anchor].item
        used: list[int] = []
        cost = understood = 0.0

        def distance(at: int) -> tuple[bool, int]:
            return terms[at].item != item, 2 * abs(at - anchor) + (at > anchor)

        for wanted in ordered:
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

    def _judged(self, bag: Bag, places: tuple[int, ...], cost: float) -> Iterator[Match]:
        terms, grammar = self._terms, self._grammar
        if (len(bag) == 1 and cost) or grammar.describes_another_noun(places):
            return
        if len(bag) == 1 and grammar.is_impossible(places[0]):
            return
        between = (terms[at].meaning for at in range(places[0], places[-1]))
        if any(word in (BETTER, RADIATING) and word not in bag for word in between):
            return  # "Pain radiating to the back" is no back pain.
        if grammar.is_moved(places):
            return
        parts = [list(part) for _, part in groupby(places, lambda at: terms[at].item)]
        cost += sum(map(self._skipping_cost, parts))
        if cost <= _MOST_COST:
            for likeness, entry in likest(self._index, bag, [terms[at] for at in places]):
                if match := self._priced(entry, parts, cost):
                    yield match._replace(likeness=likeness)

    def _priced(self, entry: Entry, parts: list[list[int]], cost: float) -> Match | None:
        bag, places = frozenset(entry.meanings), tuple(at for part in parts for at in part)
        if entry.meanings[0] in (WORSE, BETTER) and not self._opens_with_a_cue(parts):
            return None  # "Cough, worse at night" is not worse on coughing.
        is_a_denial = self._terms[places[0]].word in DENIALS and ABSENT in bag
        if is_a_denial and self._index.is_factor(entry.row):
            return None  # "No medicines" are not "missed medicines".
        if self._is_turned_down(entry, parts):
            return None
        own: Places = places
        worth = float(len(places))
        if len(parts) > 1 and not self._is_literal(entry, places):
            own, worth = self._borrowing(*parts) if len(parts) == 2 else ((), 0.0)
            cost += _BORROWING_COST
        if not own:
            return None
        cost += entry.cost + self._unexplained_cost(bag, entry, places, own)
        allowance = _FIRST_ALLOWANCE + _FURTHER_ALLOWANCE * (len(places) - 1)
        if self._index.is_of_phenotypes:  # Among so many labels, more fit by chance.
            allowance = min(allowance, _FIRST_ALLOWANCE + entry.cost)
        if cost > min(allowance, _MOST_COST) + 1e-9 or self._misreads_a_sign(bag, places, cost):
            return None
        aside = next(filter(None, (self._terms[at].aside for at in own)), None)
        if aside is Aside.RELATIVE and bag & _OTHER_PEOPLE and PAST not in bag:
            aside = None  # The label is about them, as "parents smoke" is.
        if aside is Aside.DOUBT and _FEAR in bag:
            aside = None
        is_denied = self._is_denied(bag, places, own)
        return Match(entry, places, frozenset(own), cost, worth - cost, 0.0, is_denied, aside)

    def _is_turned_down(self, entry: Entry, parts: list[list[int]]) -> bool:
        if self._index.is_of_phenotypes:  # A label that is already a guess must be written closely.
            if "type" in entry.words and any(
                self._terms[at].word in _ORDINALS for at in chain(*parts)
            ):
                return True  # "A VSD in the first week" is not of type 1.
            spans = [list(chain(*parts))] if entry.cost == SHORTENED_COST else parts
            return entry.cost >= LOOSE_COST and any(map(self._grammar.skipped, spans))
        used = [self._terms[at] for part in parts for at in part]
        item = [self._terms[at] for at in self._grammar.item_of(parts[0][0])]
        is_scattered = len(parts) > 1 or self._skipping_cost(parts[0]) > 0
        return Use(entry, used, item).misreads or is_far_fetched(entry, used, is_scattered)

    def _opens_with_a_cue(self, parts: list[list[int]]) -> bool:
        return len(parts) == 1 and self._terms[parts[0][0]].meaning in (WORSE, BETTER)

    def _skipping_cost(self, part: Places) -> float:
        skipped = self._grammar.skipped(part)
        return sum(
            _SKIPPING_A_SITE_COST if self._is_a_noun(at) else _SKIPPING_COST for at in skipped
        )

    def _is_a_noun(self, at: int) -> bool:
        is_a_symptom = self._terms[at].meaning in HEADS and not self._grammar.is_adjective(at)
        return is_a_symptom or self._grammar.is_site(at)

    def _is_literal(self, entry: Entry, places: Places) -> bool:
        """It runs across a mark or a conjunction as the label does, or as "sputum: green" does."""
        terms = [self._terms[at] for at in places]
        links = {term.link for term in terms if term.item != terms[0].item}
        if links <= {"when", "while"} and places[-1] - places[0] <= len(places):
            return entry.names_a_trigger
        if places[-1] - places[0] >= len(places):
            return False
        if links <= {":", "-", "=", "("} or (links == {"with"} and "in" in entry.words):
            return True
        in_order = tuple(term.meaning for term in terms) == entry.meanings
        # The last word of "Microphthalmia, bilateral" may open the note's next item.
        goes_on = any(at > places[-1] for at in self._grammar.item_of(places[-1]))
        is_whole_list = entry.is_list and not goes_on
        return in_order and (is_whole_list or links <= DENIALS or links <= set(entry.words))

    def _borrowing(self, left: Places, right: Places) -> tuple[Places, float]:
        """The places of the item that borrows, and what the match is then worth."""
        if own := self._lists.coordinated(left, right):
            return own, len(own) + _COORDINATED_WORTH * (len(left) + len(right) - len(own))
        if self._lists.is_said_of(left, right):
            return right, len(right) + _SUBJECT_WORTH * len(left)
        return (), 0.0

    def _unexplained_cost(self, bag: Bag, entry: Entry, places: Places, own: Places) -> float:
        """Where words are taken as understood, other words nearby may say something else."""
        terms, grammar = self._terms, self._grammar
        from_context = len(places) < len(bag - {PAST, RECENT})
        is_shortened = entry.cost == SHORTENED_COST
        rest = [at for at in grammar.item_of(own[0]) if at not in places]
        if from_context:
            rest = [at for at in rest if terms[at].meaning not in self._context]
            is_of_another = len(places) == 1 and any(terms[at].meaning in HEADS for at in rest)
            if is_of_another or all(map(grammar.is_place, places)):
                return _MOST_COST
        is_bare = all(grammar.is_quality(at) or grammar.is_place(at) for at in own)
        beside = set(rest).intersection(grammar.beside(own[0])) if rest else set()
        if is_bare and len(own) < len(bag) and not all(map(grammar.is_adjective, beside)):
            return _MOST_COST
        if bag & DIRECTIONS and self._is_of_another_fluid(entry, own[0]):
            return _MOST_COST
        if is_shortened and any(terms[at].meaning in POSITIONS for at in rest):
            return _MOST_COST
        if entry.cost == LEVEL_COST and (
            any(map(grammar.is_site, beside)) or grammar.opens_a_compound(places)
        ):
            return _MOST_COST  # "High lactate in the brain", "a low calcium diet"
        cost = _OTHER_SITE_COST * (
            (from_context or is_shortened) and any(map(grammar.is_site, rest))
        )
        if from_context and not any(map(grammar.is_site, places)):
            subject = next((at for at in reversed(range(own[0])) if grammar.is_site(at)), None)
            if subject is not None and terms[subject].meaning not in bag:
                cost += _OTHER_SITE_COST * (1 + is_bare)
        return cost

    def _is_of_another_fluid(self, entry: Entry, at: int) -> bool:
        """A level is the blood's, unless the note is speaking of urine or spinal fluid."""
        named = self._lists.specimens(at) or {_CSF} & understood_at(self._terms[at], self._context)
        if fluids := OTHER_FLUIDS.intersection(entry.meanings):
            return bool(named) and named <= BLOOD and _CSF in fluids
        is_of_blood = entry.cost >= LEVEL_COST or self._index.is_of_blood(entry.row)
        return is_of_blood and bool(named) and named <= OTHER_FLUIDS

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
            or cost >= LEVEL_COST
            or not terms[1].follows_directly
            or grammar.stands_alone(places[1:])
            or any(term.link in COORDINATORS - {"and"} and term.word != "no" for term in following)
        )

    def _is_denied(self, bag: Bag, places: Places, own: Places) -> bool:
        terms = self._terms
        for at in places:
            if terms[at].word in DENIALS or terms[at].word in _NEGATIVE_WORDS:
                return terms[at].is_denied  # The label's own "no" denies nothing.
        is_denied = any(terms[at].is_denied for at in own)
        item = self._grammar.item_of(own[0])
        before = [at for at in item if at < own[0] and at not in places][-1:]
        after = [at for at in item if at > places[-1]]
        near = [*before, *places, *after[: len(after) == 1]]
        if any(terms[at].is_normal and terms[at].meaning not in bag for at in near):
            return not (ABNORMAL in bag and is_denied)
        return is_denied or any(terms[at].meaning == ABSENT for at in before)


def likest(index: NoteIndex, bag: Bag, terms: list[Term]) -> Iterator[tuple[float, Entry]]:
    """Of the labels with these meanings, the finding's and the factor's most like the note."""
    words = [term.word for term in terms]
    around = terms[0].around if any(entry.is_idiom for entry in index.entries[bag]) else ""
    entries = index.fitting(bag, words, terms[0].in_capitals, around)
    if len(bag) == 1 and len({e.row for e in entries if e.is_acronym}) > 1:
        return  # ASD is a hole in the heart, or autism.

    def likeness(entry: Entry) -> float:
        shared = len(set(words).intersection(entry.words)) / len(words) + entry.is_idiom
        size = len(entry.meanings) / 50 + len(entry.words) / 1000
        # "Cone-rod" is not "rod-cone".
        is_reordered = tuple(words) != entry.words and sorted(words) == sorted(entry.words)
        return (
            shared
            - (is_reordered and index.is_of_phenotypes) / 100
            - entry.cost
            - (entry.cost == LOOSE_COST)
            - size
        )

    findings = [entry for entry in entries if not index.is_factor(entry.row)]
    # "Depression" is a known illness only where the note says so, since a finding has that name.
    factors = [
        entry
        for entry in entries
        if index.is_factor(entry.row) and not (findings and entry.cost == LOOSE_COST)
    ]
    for rivals in filter(None, (findings, factors)):
        best = max(rivals, key=likeness)
        yield likeness(best), best
