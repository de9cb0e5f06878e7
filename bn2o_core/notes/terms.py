"""The meaningful words of a clause, grouped into the items of its lists."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from bn2o_core.notes.clauses import Clause, Stance, Token
from bn2o_core.notes.index import NoteIndex
from bn2o_core.notes.lexicon import COVERED, IMPLIED
from bn2o_core.notes.measurements import with_measurements_read
from bn2o_core.notes.words import (
    ABNORMAL,
    ABSENT,
    LINKS,
    PREFIXES,
    TURNS,
    interpret,
    meaning,
    meanings,
    table,
)

DENIALS = frozenset(("no", "not", "without"))
_PREPOSITIONS = frozenset(("in", "on", "at", "to", "for", "from", "by", "over", "around"))
_DENIED_WORDS = {"afebrile": "fever", "apyrexial": "fever", "apyrexic": "fever"}
_NORMAL = meanings("normal unremarkable intact wnl")
_COVERED, _IMPLIED = table(COVERED), table(IMPLIED)
_MOST_TERMS = 32
_SLIP_COST = 0.3


@dataclass(slots=True)
class Term:
    meaning: str
    readings: dict[str, float]
    """Each meaning that it may stand for, and at what cost."""
    word: str
    start: int
    end: int
    stance: Stance
    item: int
    """The number of its part of the clause. Commas and conjunctions start a new one."""
    link: str
    """What started that part."""
    follows_directly: bool
    """No other word stands between it and the term before."""
    follows_preposition: bool
    in_capitals: bool

    @property
    def is_normal(self) -> bool:
        return self.meaning in _NORMAL


def term_runs(clause: Clause, index: NoteIndex) -> Iterator[tuple[list[Term], set[str]]]:
    """A clause's terms, with the parts of the body that go without saying.

    An endless clause is cut between items, to keep the work linear.
    """
    heading = {found for found, _, _ in interpret(clause.heading)}
    sites = heading & index.sites
    covered = sites.union(*(_COVERED.get(site, ()) for site in sites))
    tokens = clause.tokens[clause.body :] if sites == heading else clause.tokens
    terms = list(_terms(_with_prefixes_completed(with_measurements_read(tokens)), index))
    start = 0
    while start < len(terms):
        stop = start + _MOST_TERMS
        if stop < len(terms):
            cuts = range(stop, stop - _MOST_TERMS // 2, -1)
            stop = next((at for at in cuts if terms[at].item != terms[at - 1].item), stop)
        run = terms[start:stop]
        yield run, covered.union(*(_IMPLIED.get(term.meaning, ()) for term in run))
        start = stop


def _terms(tokens: list[Token], index: NoteIndex) -> Iterator[Term]:
    item, link = 0, ""
    for is_break, group in groupby(tokens, key=_is_break):
        run = list(group)
        if is_break:
            item, link = item + 1, run[-1].text
            if link not in DENIALS:
                continue
            run = run[-1:]
        words = [_known(token.text, index) for token in run]
        previous = -1 if link in DENIALS else -2
        for found, first, last in interpret(words):
            token = run[first]
            stance = run[last].stance
            if stance is Stance.PRESENT and _is_self_denied(token.text, words, first):
                stance = Stance.ABSENT
            readings = ({} if token.text in DENIALS else index.swaps.get(found, {})) | {found: 0.0}
            if found not in index.counts:
                readings |= dict.fromkeys(map(meaning, index.slipped(words[first])), _SLIP_COST)
                readings[found] = 0.0
            if found in _NORMAL:
                readings[ABNORMAL] = 0.0
            elif token.text in ("no", "without"):
                readings[ABSENT] = 0.0
            end, is_next = run[last].end, first <= previous + 1
            is_placed = not _PREPOSITIONS.isdisjoint(words[max(previous + 1, 0) : first])
            setting = item, link, is_next, is_placed, token.in_capitals
            yield Term(found, readings, token.text, token.start, end, stance, *setting)
            previous = last


def _with_prefixes_completed(tokens: list[Token]) -> list[Token]:
    """Reads "hypo- and hypertonia" as "hypotonia and hypertonia"."""
    for at, token in enumerate(tokens):
        if token.text in PREFIXES:
            later = [other.text for other in tokens[at + 1 : at + 4] if other.text != "-"]
            if len(later) > 1 and later[0] in ("and", "or", "/"):
                prefix = max(filter(later[1].startswith, PREFIXES), key=len, default="")
                token.text += later[1].removeprefix(prefix) if prefix else ""
    return tokens


def _is_break(token: Token) -> bool:
    return (
        token.text in LINKS
        or token.text in TURNS
        or token.text in DENIALS
        or not token.text[0].isalnum()
    )


def _is_self_denied(written: str, words: list[str], at: int) -> bool:
    """As "afebrile", "nontender" and the second word of "non-productive" are."""
    return written in _DENIED_WORDS or written == f"non{words[at]}" or words[at - 1 : at] == ["non"]


def _known(word: str, index: NoteIndex) -> str:
    """The word as the labels would have it."""
    if word in _DENIED_WORDS and frozenset([meaning(word)]) not in index.entries:
        return _DENIED_WORDS[word]
    if meaning(word) in index.counts:
        return word
    if word.startswith("non") and len(word) > 6 and meaning(word[3:]) in index.counts:
        return word[3:]
    return index.mended(word)
