"""Keeps, of the matches in a clause, those that explain it best."""

from collections.abc import Iterable

from bn2o_core.notes.english.words import DESCRIPTORS, HEADS, PAST, QUALIFIERS, RECENT, meanings
from bn2o_core.notes.phrases.entries import LOOSE_COST, Entry
from bn2o_core.notes.phrases.grammar import GENERIC, Grammar
from bn2o_core.notes.phrases.index import NoteIndex
from bn2o_core.notes.phrases.matching import Match
from bn2o_core.notes.phrases.terms import Context, understood_at

_SLIGHT = meanings("left right side all one two more")


def best_matches(matches: Iterable[Match], grammar: Grammar, index: NoteIndex) -> list[Match]:
    """Without an ontology to infer it, the cough in "productive cough" is kept too."""
    with_implied = index.ontology is None
    ranked = sorted(matches, key=lambda m: (-m.worth, -m.likeness, m.entry, m.places))
    kept: list[Match] = []
    for match in ranked:
        if _says_more(match, _competing(match, kept, grammar, index), grammar, index):
            kept.append(match)
    for match in ranked:
        if (with_implied or _follows_a_denied_word(match, grammar)) and _is_implied(match, kept):
            kept.append(match)
    return kept


def narrowed(match: Match, grammar: Grammar, index: NoteIndex, context: Context) -> Match:
    """A kind of the finding, if its label is any of the finding's and one more word of the item.

    So "undescended testes on both sides" is "Bilateral cryptorchidism".
    """
    terms = grammar.terms
    item = terms[max(match.own)].item
    spare = [
        at
        for at, term in enumerate(terms)
        if term.item == item and at not in match.places and term.meaning in QUALIFIERS
    ]
    words = {terms[at].meaning for at in spare}
    if not match.is_denied and not index.is_factor(match.entry.row):
        for word in sorted(words):
            if entry := index.narrower(match.entry.row, word):
                return match._replace(entry=entry)
        if entry := _placed(match, grammar, index):
            return match._replace(entry=entry)
        unsaid = sorted(understood_at(terms[max(match.own)], context))
        kinds = {e.row: e for word in unsaid if (e := index.narrower(match.entry.row, word))}
        if len(kinds) == 1:  # Under "Hands and feet", clinodactyly may be of either.
            return match._replace(entry=kinds.popitem()[1])
    return match


def _placed(match: Match, grammar: Grammar, index: NoteIndex) -> Entry | None:
    """For "short fifth fingers with clinodactyly", the clinodactyly of those fingers."""
    terms, first = grammar.terms, match.places[0]
    if terms[first].link != "with" or first == 0 or terms[first - 1].item == terms[first].item:
        return None
    places = [terms[at].meaning for at in grammar.item_of(first - 1) if grammar.is_place(at)]
    if any(map(grammar.is_site, grammar.item_of(first))) or not places:
        return None
    return index.narrower(match.entry.row, *places) or index.narrower(match.entry.row, places[-1])


def _competing(match: Match, kept: list[Match], grammar: Grammar, index: NoteIndex) -> list[Match]:
    """The same words may name both a finding and a factor, as "history of anxiety" does."""
    is_factor = index.is_factor(match.entry.row)
    return [
        other
        for other in kept
        if index.is_factor(other.entry.row) == is_factor
        or any(grammar.terms[at].meaning not in (PAST, RECENT) for at in other.own - match.own)
    ]


def _says_more(match: Match, kept: list[Match], grammar: Grammar, index: NoteIndex) -> bool:
    """Two matches may share a noun, as in "short broad thumb", but each needs its own word."""
    same = (other for other in kept if other.entry.row == match.entry.row)
    if any(other.own & {*match.places} and other.is_denied == match.is_denied for other in same):
        return False
    rivals = [other for other in kept if other.own & match.own]
    if not rivals:
        return not _only_names_its_neighbour(match, kept, grammar)
    if any(other.entry.row == match.entry.row for other in rivals):
        return False
    first, last = match.places[0], match.places[-1]
    # In "large ear pit" the ear is not large, and a "constant wet cough" is not constantly wet.
    opening, closing = grammar.terms[first].meaning, grammar.terms[last].meaning
    if (
        (grammar.is_quality(first) and grammar.is_site(last) and not _ends_a_phrase(last, grammar))
        or (opening in DESCRIPTORS and closing not in HEADS and len(match.places) == 2)
    ) and any(first < other.places[0] <= last < other.places[-1] for other in rivals):
        return False
    fresh = match.own.difference(*(other.own for other in rivals))
    is_placed = any(grammar.is_site(at) for other in rivals for at in other.places)
    if not is_placed and any(map(grammar.is_site, fresh)):
        if not index.is_of_phenotypes:
            return True  # "Burning feet" beside "burning sensation"
        beside = {grammar.terms[at].meaning for other in rivals for at in other.own - match.own}
        if beside and beside <= QUALIFIERS:
            return True  # "Contractures of the hands" beside "multiple contractures"
    # Among phenotypes, `narrowed` finds what a qualifier adds.
    slight = QUALIFIERS if index.is_of_phenotypes else _SLIGHT
    return any(not grammar.is_place(at) and grammar.terms[at].meaning not in slight for at in fresh)


def _ends_a_phrase(at: int, grammar: Grammar) -> bool:
    """As the noun does in "thick eyebrows meeting in the midline" or "that meet"."""
    word, following = [*grammar.terms[at].onwards, ""][:2]
    return following == "that" or (word.endswith("s") and following.endswith(("ing", "ed")))


def _only_names_its_neighbour(match: Match, kept: list[Match], grammar: Grammar) -> bool:
    """The deformity in "sandal gap deformity of the foot" is no second finding."""
    first = grammar.terms[match.places[0]]
    is_generic = first.meaning in GENERIC and first.follows_directly
    return is_generic and any(match.places[0] - 1 in other.own for other in kept)


def _follows_a_denied_word(match: Match, grammar: Grammar) -> bool:
    """Even with an ontology, nothing else would tell of the seizures in "afebrile seizures"."""
    first, terms = match.places[0], grammar.terms
    is_affirmed = terms[first].follows_directly and not terms[first].is_denied
    return first > 0 and is_affirmed and terms[first - 1].is_denied


def _is_implied(match: Match, kept: list[Match]) -> bool:
    overlapping = [other for other in kept if other.own & match.own]
    return (
        not match.is_denied
        and match.cost <= LOOSE_COST
        and any(match.own < other.own for other in overlapping)
        and all(other.entry.row != match.entry.row for other in overlapping)
    )
