"""Spells out the abbreviations that are read only in capitals, such as "PS" and "ASD"."""

from collections.abc import Iterator

from bn2o_core.naming.abbreviations import SENSES
from bn2o_core.notes.english.clauses import Clause, Token
from bn2o_core.notes.english.words import meaning
from bn2o_core.notes.phrases.index import NoteIndex
from bn2o_core.notes.readings import Reading

_ALSO_WORDS = frozenset(("as", "calm", "calms", "id", "mr", "ms", "ha", "ra", "cc"))
_BEFORE_A_NAME_OR_NUMBER = frozenset(("mr", "ms", "id", "cl", "ra", "cc"))


def spell_out(clause: Clause, index: NoteIndex) -> list[Reading]:
    """Changes the clause, and returns the choices that its other words do not settle."""
    tokens: list[Token] = []
    undecided: list[Reading] = []
    words = {token.text for token in clause.tokens}.union(clause.heading)
    for at, token in enumerate(clause.tokens):
        if at < clause.body or not _is_abbreviation(clause.tokens, at, index):
            tokens.append(token)
            continue
        senses = SENSES.get(token.text, [])
        hinted = [sense for sense in senses if sense.hints & words]
        senses = hinted if len(hinted) == 1 else senses
        choices = [index.named(sense.words) for sense in senses]
        if len(hinted) != 1:
            choices += _own_senses(token.text, index) if len(senses) != 1 else ()
        known = tuple(dict.fromkeys(filter(None, choices)))
        if len(known) > 1:
            reading = Reading.of(known[0], not token.is_denied, [token])
            undecided.append(reading._replace(choices=known))
        elif senses:
            full = next((s for s, c in zip(senses, choices, strict=False) if c), senses[0]).words
            place = token.start, token.end, token.is_denied, token.aside
            tokens += [Token(word, *place) for word in full.split()]
        else:
            tokens.append(token)
    clause.tokens = tokens
    return undecided


def _is_abbreviation(tokens: list[Token], at: int, index: NoteIndex) -> bool:
    token, neighbours = tokens[at], tokens[max(at - 1, 0) : at] + tokens[at + 1 : at + 2]
    if not token.in_capitals or not (token.text in SENSES or any(_own_senses(token.text, index))):
        return False
    following = tokens[at + 1].text if at + 1 < len(tokens) else ""
    if token.text in _BEFORE_A_NAME_OR_NUMBER and (following[:1].isdigit() or following == ":"):
        return False
    near = tokens[max(at - 3, 0) : at] + tokens[at + 1 : at + 4]
    is_shouted = any(other.in_capitals and len(other.text) > 4 for other in near)
    if token.text in _ALSO_WORDS and is_shouted:
        return False
    # It is left alone where a label has it beside its neighbour, as "CVA tenderness" does.
    pairs = (frozenset((meaning(token.text), meaning(other.text))) for other in neighbours)
    return not any(len(pair) == 2 and pair in index.entries for pair in pairs)


def _own_senses(word: str, index: NoteIndex) -> Iterator[str]:
    for entry in index.entries.get(frozenset([meaning(word)]), ()):
        if entry.is_acronym and not index.is_factor(entry.row):
            yield index.ids[entry.row]
