"""The parts of a clause, between its commas, conjunctions and cues."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from bn2o_core.notes.english import lexicon
from bn2o_core.notes.english.cues import with_cues
from bn2o_core.notes.english.words import (
    BETTER,
    CUES,
    DESCRIPTORS,
    HEADS,
    POSITIONS,
    QUALIFIERS,
    QUALITIES,
    RADIATING,
    SITES,
    WORSE,
    meaning,
    meanings,
    table,
)
from bn2o_core.notes.phrases.entries import LOOSE_COST
from bn2o_core.notes.phrases.terms import DENIALS, Term

LOCAL, _WITHIN = meanings(lexicon.LOCAL), table(lexicon.WITHIN)
SIDES = meanings("left right bilateral unilateral")
PLACES = SITES | POSITIONS | SIDES
DESCRIBING = DESCRIPTORS | QUALIFIERS
TRANSPARENT = meanings(lexicon.TRANSPARENT) | DESCRIBING | QUALITIES | PLACES | HEADS | CUES
_PASSED_OVER = TRANSPARENT - (HEADS - LOCAL)
REFERRING = frozenset(("it", "this", "these", "they", "which", "that"))
PEOPLE = frozenset(("he", "she", "i", "patient", "we"))
_DEGREES = meanings("mild slight moderate severe marked")
_HAVING = frozenset(("has", "had", "have", "there"))
_OF_A_VERB = frozenset(("cannot", "unable", "repeated"))
_MOST_ADJECTIVES, _MOST_UNEXPLAINED = 4, 2
_GOING_ON = DESCRIBING | CUES | meanings(lexicon.ATTRIBUTES)
_LARGER_PART_COST = 0.05


@dataclass
class Part:
    """Terms between two commas, conjunctions or cues."""

    places: list[int]
    terms: list[Term]

    def having(self, kind: frozenset[str]) -> list[Term]:
        return [term for term in self.terms if term.meaning in kind]

    @property
    def adjectives(self) -> list[Term]:
        """In a short part, the words that may describe a symptom."""
        others = [term for term in self.terms if term.meaning not in PLACES and not term.is_denied]
        others = [term for term in others if term.word not in _OF_A_VERB]
        return others if len(others) <= _MOST_ADJECTIVES else []

    @property
    def is_a_statement(self) -> bool:
        """It has a subject or a verb of its own."""
        return not (PEOPLE | _HAVING).isdisjoint(self.terms[0].before[-3:])

    @property
    def is_said_of_it(self) -> bool:
        before = self.terms[0].before
        return not {"it", "they"}.isdisjoint(before) and not self.having(SITES)

    @property
    def cue(self) -> Term | None:
        return self.terms[0] if self.terms[0].meaning in CUES else None


def cheapest_terms(terms: list[Term]) -> dict[str, tuple[float, Term]]:
    """Each meaning that these terms may stand for, with its cost and the first term that has it."""
    found: dict[str, tuple[float, Term]] = {}
    for term in terms:
        if term.word not in DENIALS and term.word != "non" and not term.is_normal:
            larger = dict.fromkeys(_WITHIN.get(term.meaning, ()), _LARGER_PART_COST)
            for word, cost in (term.readings | larger).items():
                if word not in found or cost < found[word][0]:
                    found[word] = cost, term
    return found


def is_sound(part: Part, terms: list[Term], cue: Term | None, cost: float) -> bool:
    """The label takes in a symptom or a cue, and leaves little of the part unexplained."""
    used = [term for term in part.terms if term in terms and term is not cue]
    if not used or any(term.is_normal for term in part.terms):
        return False
    has_head = any(term.meaning in HEADS for term in terms)
    borrows_head = any(term not in part.terms and term.meaning not in PLACES for term in terms)
    if not (cue or has_head or borrows_head):
        return False
    if _describes_its_own_noun(part, terms, used):
        return False
    is_anchored = (cue in terms and len(terms) == 2) or any(t.meaning in SITES for t in terms)
    if cost > LOOSE_COST and not is_anchored:
        return False
    if used[0].word == "absence" or (len(terms) == 2 and used[-1].word == "side"):
        return False
    rest = [term for term in part.terms if term not in terms and term.word not in DENIALS]
    if any(term.is_denied for term in terms):
        return not cost and all(term.meaning in CUES for term in rest)
    if has_head and any(term.meaning in HEADS for term in used):
        rest = [term for term in rest if used[0].start < term.start < used[-1].start]
    unexplained = [t for t in rest if t.meaning not in _PASSED_OVER and not t.word[0].isdigit()]
    is_placed = not cue and any(term.meaning in PLACES for term in used)
    return len(unexplained) <= (0 if is_placed else _MOST_UNEXPLAINED)


def breaks_a_phrase(part: Part, terms: list[Term]) -> bool:
    """It is not the jerks that are weak in "distal weakness, exaggerated knee jerks"."""
    return any(term not in part.terms for term in terms) and any(
        term in terms and term.follows_directly and before not in terms
        for before, term in pairwise(part.terms)
        if before.meaning not in DESCRIBING | CUES and before.word not in DENIALS
    )


def _describes_its_own_noun(part: Part, terms: list[Term], used: list[Term]) -> bool:
    """In "a slight cold and headache", it is not the headache that is slight."""
    later = part.terms[part.terms.index(used[-1]) + 1 :][:1]
    return all(term.meaning in _DEGREES for term in used) and any(
        term.follows_directly
        and term not in terms
        and term.meaning not in TRANSPARENT
        and not term.word.endswith(("ing", "y", "ed"))
        for term in later
    )


def is_the_cause(previous: Part, cued: Part) -> bool:
    """The cue is a verb, and what comes before is its subject."""
    cue, subject = cued.terms[0], previous.terms[-1]
    if cue.meaning == RADIATING or cue.onwards[1:2] == ["on"]:
        return False
    following = [*cue.onwards[1:3], "", ""]
    has_object = following[0] in ("it", "them") or (
        following[0] in ("the", "his", "her") and meaning(following[1]) in HEADS
    )
    ends_the_clause = following[0] in ("", ",") and not previous.having(HEADS)  # "Rest helps"
    is_stated = not {"is", "was", "are", "were", "feels"}.isdisjoint(cue.before[-2:])
    is_verb = subject.word == "makes" or has_object or (ends_the_clause and cue.meaning == BETTER)
    return is_verb and not is_stated and cue.item == subject.item


def continues(first: Part) -> bool:
    """A sentence that opens with "It", a cue or a bare description goes on about the last topic."""
    term = first.terms[0]
    if not PEOPLE.isdisjoint(term.before):
        return term.meaning == meaning("describe")
    return not REFERRING.isdisjoint(term.before) or term.meaning in _GOING_ON


def parts_of(terms: list[Term]) -> Iterator[Part]:
    start = 0
    for at in range(1, len(terms) + 1):
        if at == len(terms) or terms[at].item != terms[at - 1].item or terms[at].meaning in CUES:
            is_the_whole = at - start == len(terms)
            if is_the_whole or not all(term.word in DENIALS for term in terms[start:at]):
                yield Part(list(range(start, at)), terms[start:at])
            start = at


def standing_for(word: str, like: Term) -> Term:
    return replace(like, meaning=word, readings={word: 0.0})


def cue_of_heading(heading: list[str], like: Term) -> Term | None:
    """For a heading such as "Aggravating factors", a term to stand for its cue."""
    for word in with_cues(heading):
        if meaning(word) in (WORSE, BETTER, RADIATING):
            return standing_for(meaning(word), like)
    return None
