"""Joins a symptom with what is said of it further on.

In "She has abdominal pain. It is sharp, on the right, and radiates to the back", the topic is the
abdominal pain, and each later part is matched together with the topic's words.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from bn2o_core.notes.english.clauses import Aside
from bn2o_core.notes.english.lexicon import PAINFUL
from bn2o_core.notes.english.words import (
    BETTER,
    CUES,
    DESCRIPTORS,
    HEADS,
    RADIATING,
    SITES,
    WORSE,
    meaning,
    meanings,
)
from bn2o_core.notes.phrases.entries import LOOSE_COST, Bag, Entry
from bn2o_core.notes.phrases.index import NoteIndex
from bn2o_core.notes.phrases.lists import COORDINATORS
from bn2o_core.notes.phrases.matching import Match, likest
from bn2o_core.notes.phrases.parts import (
    DESCRIBING,
    LOCAL,
    PEOPLE,
    PLACES,
    REFERRING,
    SIDES,
    TRANSPARENT,
    Part,
    breaks_a_phrase,
    cheapest_terms,
    continues,
    is_sound,
    is_the_cause,
    parts_of,
    standing_for,
)
from bn2o_core.notes.phrases.terms import Term
from bn2o_core.notes.phrases.vetting import Use

_TIMES = meanings("night morning evening rest exertion sleep")
_PAIN, _HEART = meaning("pain"), meaning("heart")
_CUE_LINKS = frozenset(("with", "when", "while"))
_NOUN_ENDINGS = ("ia", "ism", "sis", "us", "ion", "ity", "ness", "er")
_PAINFUL = meanings(PAINFUL)
_MOST_COST = 0.35


@dataclass
class Topic:
    heads: list[Term] = field(default_factory=list)
    places: list[Term] = field(default_factory=list)
    adjectives: list[Term] = field(default_factory=list)


class Topics:
    """It reads the clauses of one note in turn."""

    def __init__(self, index: NoteIndex) -> None:
        self._index = index
        self._topic = Topic()
        self._last_places: dict[str, list[Term]] = {}
        """For each symptom, where it was last said to be."""
        self._refers_back = False
        """The part's symptom was named before, as in "The pain is sharp"."""
        self._terms: list[Term] = []
        self._matches: list[Match] = []

    @property
    def has_topic(self) -> bool:
        return bool(self._topic.heads)

    def forget(self) -> None:
        self._topic = Topic()

    def joined(
        self, terms: list[Term], matches: list[Match], heading_cue: Term | None
    ) -> list[Match]:
        """The matches, with those that need a topic, and with triggers set aside."""
        self._terms, self._matches = terms, list(matches)
        parts = list(parts_of(terms))
        if not (parts and continues(parts[0])):
            self.forget()
        has_topic, cue = bool(self._topic.heads) or self._index.is_of_phenotypes, heading_cue
        for number, part in enumerate(parts):
            self._refers_back = False
            cue = part.cue or (cue if cue and self._lists_another(part, cue, number) else None)
            if cue:
                self._read_cued(part, cue, parts[number - 1] if number else None)
            else:
                self._read(part, parts[:number], parts[number + 1 :])
            has_topic |= any(not head.is_denied for head in self._topic.heads)
        return [match for match in self._matches if has_topic or not self._only_describes(match)]

    def _read(self, part: Part, earlier: list[Part], later: list[Part]) -> None:
        heads, places = part.having(HEADS), part.having(PLACES)
        named = [m for m in self._within(part) if not self._only_describes(m)]
        if part.terms[0].aside or (not heads and not PEOPLE.isdisjoint(part.terms[0].before[-2:])):
            self.forget()
        if not heads and part.having(SITES - {_HEART}):
            heads = [standing_for(_PAIN, term) for term in part.having(_PAINFUL)]
        if heads and part.is_said_of_it:  # "Her periods are heavy. They are painful."
            self._describe(part, self._topic.heads + self._topic.places)
        if heads:
            self._open(part, heads, named, earlier, later)
        elif named and not self._goes_on(part):
            if len(part.terms) == 1 and not self._is_listed(part):  # "Diarrhoea with blood"
                self._describe(part, self._topic.heads)
            self._topic = Topic(self._heads_of(named), places)
        elif self._topic.heads and not any(head.is_denied for head in self._topic.heads):
            kept = self._topic.places
            if part.having(SITES):
                kept = [term for term in kept if term.meaning in SITES]
            self._describe(part, self._topic.heads + kept + self._topic.adjectives)
            self._topic.adjectives += part.adjectives
            if all(term.meaning in TRANSPARENT for term in part.terms):
                self._topic.places = kept + places
        elif part.having(SITES):
            self._topic = Topic([], places)

    def _open(
        self,
        part: Part,
        heads: list[Term],
        named: list[Match],
        earlier: list[Part],
        later: list[Part],
    ) -> None:
        """Makes this part's symptom the topic."""
        places = part.having(PLACES)
        if not part.having(SITES):
            places += self._unsaid_places(part, heads[-1], later)
        if heads[-1].meaning not in LOCAL:
            heads = heads[-1:]  # The patch is on the elbow, and the elbow is not red.
        self._topic = Topic(heads + self._heads_of(named), places, part.adjectives)
        self._last_places |= {h.meaning: places for h in heads if not h.is_denied}
        self._describe(part, [*places, *(head for head in heads if head not in part.terms)])
        # "An itchy, red, scaly rash"
        for before in () if part.is_a_statement else reversed(earlier):
            if before.having(SITES) or len(before.terms) > 2 or self._names_a_noun(before):
                break
            self._describe(before, heads + places + self._topic.adjectives)
            self._topic.adjectives += before.adjectives

    def _is_listed(self, part: Part) -> bool:
        """ "Seizures and hypoglycaemia" are no hypoglycaemic seizures."""
        is_a_noun = part.terms[-1].word.endswith(_NOUN_ENDINGS)
        return self._index.is_of_phenotypes and is_a_noun and part.terms[0].link in COORDINATORS

    def _goes_on(self, part: Part) -> bool:
        """It says more of the topic, though it names a finding by itself."""
        is_referring = not REFERRING.isdisjoint(part.terms[0].before[-2:])
        is_plain = all(term.meaning in TRANSPARENT for term in part.terms)
        return is_plain or (is_referring and bool(self._topic.heads))

    def _heads_of(self, matches: list[Match]) -> list[Term]:
        """The findings' words and names, so that "shaking ... at rest" finds "tremor at rest"."""
        heads: list[Term] = []
        for match in matches:
            if not self._index.is_factor(match.entry.row) and not self._index.is_of_phenotypes:
                terms = [self._terms[at] for at in match.places]
                heads += [term for term in terms if term.meaning not in TRANSPARENT]
                named = set(self._index.name(match.entry.row).meanings) - {*match.entry.meanings}
                heads += [standing_for(word, terms[0]) for word in sorted(named & HEADS)]
        return heads

    def _unsaid_places(self, part: Part, head: Term, later: list[Part]) -> list[Term]:
        first = part.terms[0]
        if head.meaning in LOCAL:
            for following in later[:3]:  # "Pain and swelling of the knee"
                if following.terms[0].link not in COORDINATORS or not following.having(LOCAL):
                    break
                if sites := following.having(SITES):
                    if sites[0].start > following.having(LOCAL)[0].end:
                        return following.having(PLACES)
                    break
            is_joined = first.link in ("and", "with") or first.word.endswith(("ed", "en", "er"))
            if is_joined and all(other.meaning in LOCAL for other in self._topic.heads):
                return self._topic.places  # "The knee is red and swollen"
        is_definite = not {"the", "this", "his", "her"}.isdisjoint(head.before[-2:])
        is_subject = not first.link and head is first
        self._refers_back = (is_definite or is_subject) and head.meaning in self._last_places
        return self._last_places[head.meaning] if self._refers_back else []

    def _lists_another(self, part: Part, cue: Term, number: int) -> bool:
        """As "sneezing" does in "worse with coughing and sneezing"."""
        first = part.terms[0]
        if number == 0 or (number == 1 and first.link == ":"):
            return True
        is_repeated = first.link in _CUE_LINKS and not COORDINATORS.isdisjoint(first.before)
        is_listed = first.link in COORDINATORS and PEOPLE.isdisjoint(first.before[-2:])
        if not (is_listed or is_repeated) or first.word.endswith("ed"):
            return False
        if cue.meaning == RADIATING:
            return all(term.meaning in PLACES or term.word == "down" for term in part.terms)
        if len(part.terms) == 1 and first.link in ("or", "/"):
            return True
        if self._index.is_of_phenotypes or not self._index.cues:
            return len(part.terms) == 1 and first.link == "and"
        named = {at for match in self._within(part) for at in match.own}
        if not named and len(part.terms) == 1 and part.terms[0].meaning not in TRANSPARENT:
            return True
        return any(named <= match.own for match in self._candidates(part, [cue], cue))

    def _read_cued(self, part: Part, cue: Term, previous: Part | None) -> None:
        topic = self._topic.heads + self._topic.places
        if part.cue and previous and is_the_cause(previous, part):
            self._read_cued(previous, cue, None)  # "Coughing makes it worse"
            return
        if cue.meaning == RADIATING:
            topic = [term for term in topic if term.meaning not in SIDES]
        is_about_pain = any(head.meaning == _PAIN for head in self._topic.heads)
        if cue.meaning != RADIATING or is_about_pain:
            self._set_aside(part, cue)
            self._describe(part, [*topic, cue], cue)
        else:
            self._describe(part, topic)  # A rash is wherever it has spread to.

    def _set_aside(self, part: Part, cue: Term) -> None:
        """What is named after a cue is no symptom, unless it stands far off."""
        is_linked = cue not in part.terms or cue.onwards[1:2] == ["on"] or len(cue.onwards) == 1
        reach = set(part.places[:4]) if is_linked else set()
        for number, match in enumerate(self._matches):
            kind = self._index.cues.get(match.entry.row)
            if cue.meaning in match.entry.meanings or kind == cue.meaning or match.aside:
                continue
            is_opposite = kind is not None and not match.own.isdisjoint(part.places)
            is_a_treatment = cue.meaning == BETTER and self._index.is_factor(match.entry.row)
            if is_opposite or (match.own <= reach and not is_a_treatment):
                self._matches[number] = match._replace(aside=Aside.TRIGGER)

    def _describe(self, part: Part, understood: list[Term], cue: Term | None = None) -> None:
        found = sorted(self._candidates(part, understood, cue), key=lambda m: (-m.worth, m.entry))
        for match in found:
            if self._is_new(match):
                # In "the pain is tearing", no eyes are.
                self._matches = [m for m in self._matches if not self._gives_way(m, match)]
                self._matches.append(match)

    def _candidates(self, part: Part, understood: list[Term], cue: Term | None) -> Iterator[Match]:
        readings = cheapest_terms(part.terms + understood)
        most = 0 if self._index.is_of_phenotypes else _MOST_COST
        for bag in self._index.within(set(readings)):
            chosen = [readings[word] for word in sorted(bag)]
            terms, cost = [term for _, term in chosen], sum(cost for cost, _ in chosen)
            if (
                1 < len(bag) == len(set(terms))
                and cost <= most
                and is_sound(part, terms, cue, cost)
                and not (self._index.is_of_phenotypes and breaks_a_phrase(part, terms))
            ):
                places = tuple(at for at in part.places if self._terms[at] in terms)
                is_denied = any(term.is_denied for term in (*terms, cue) if term)
                aside = next(filter(None, (term.aside for term in terms)), None)
                for entry in self._entries(bag, terms, cue):
                    if not Use(entry, terms, part.terms + understood).misreads:
                        own, worth = frozenset(places), len(bag) - cost
                        yield Match(entry, places, own, cost, worth, 0, is_denied, aside)

    def _entries(self, bag: Bag, terms: list[Term], cue: Term | None) -> Iterator[Entry]:
        """The likest label, and any whose finding is about the topic."""
        index, heads = self._index, {head.meaning for head in self._topic.heads}
        fitting = index.fitting(bag, [term.word for term in terms], in_capitals=False)
        about = [e for e in fitting if heads & HEADS & {*index.name(e.row).meanings}]
        for entry in [*(entry for _, entry in likest(index, bag, terms)), *about]:
            if cue is None:
                fits = not (bag & CUES or entry.names_a_trigger or entry.row in index.cues)
            else:  # Without the cue, as "cough at night" and "leaks when coughing" are.
                is_timed = entry.names_a_trigger or bag & _TIMES
                is_unsaid = cue.meaning == WORSE and not bag & CUES and is_timed and bag & heads
                fits = bag & CUES == {cue.meaning} or bool(is_unsaid)
            if fits and entry.cost <= LOOSE_COST and not index.is_factor(entry.row):
                yield entry

    def _is_new(self, match: Match) -> bool:
        """Not if a longer label explains its words, as "pain behind the ear" does "ear pain"."""
        row, cues = match.entry.row, self._index.cues
        if self._refers_back and all(self._terms[at].meaning in HEADS for at in match.own):
            return False
        others = [m for m in self._matches if m.own & match.own and m.aside is not Aside.TRIGGER]
        if any(other.entry.row == row for other in others):
            return False
        # "Worse at night" holds beside "cough at night".
        rivals = [other for other in others if row not in cues or other.entry.row in cues]
        holds_anyway = self._is_descriptor(match) and not self._index.is_of_phenotypes
        return holds_anyway or not any(_explains(m, match) for m in rivals)

    def _gives_way(self, other: Match, match: Match) -> bool:
        is_same_word = other.own == match.own and len(other.entry.meanings) == 1
        return is_same_word and self._only_describes(other) and self._is_descriptor(match)

    def _is_descriptor(self, match: Match) -> bool:
        """As "severe pain" is, which holds beside "severe headache"."""
        is_beside = len(match.own) == 1 and self._terms[match.places[0]].link == "with"
        return not (match.is_denied or is_beside) and DESCRIPTORS.issuperset(
            {*match.entry.meanings} - {_PAIN}
        )

    def _within(self, part: Part) -> list[Match]:
        return [match for match in self._matches if not match.own.isdisjoint(part.places)]

    def _only_describes(self, match: Match) -> bool:
        """As "sharp" and "bilateral" do, which are findings only of some symptom."""
        return DESCRIBING.issuperset(match.entry.meanings)

    def _names_a_noun(self, part: Part) -> bool:
        last = part.terms[-1]
        if part.terms[0].meaning in HEADS and last.meaning in DESCRIBING:
            return True  # "The pain is mild"
        is_adjective = last.meaning in DESCRIBING or last.word.endswith(("y", "ed", "ful", "ish"))
        is_listed = self._index.is_of_phenotypes and not last.word.endswith(("al", "ic"))
        is_named = is_listed or self._within(part) or part.having(HEADS)
        return not is_adjective and bool(is_named)


def _explains(other: Match, match: Match) -> bool:
    bag = set(match.entry.meanings)
    borrows_more = len(match.own) < len(bag) and not bag <= set(other.entry.meanings)
    return match.own <= other.own and not (borrows_more and not match.cost and not match.is_denied)
