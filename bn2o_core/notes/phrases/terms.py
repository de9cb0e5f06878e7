"""The meaningful words of a clause, grouped into the items of its lists."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

from bn2o_core.notes.english.clauses import Aside, Clause, Section, Token
from bn2o_core.notes.english.lexicon import COVERED, IMPLIED
from bn2o_core.notes.english.spelling import symptom_behind
from bn2o_core.notes.english.words import (
    ABNORMAL,
    ABSENT,
    FILLERS,
    LINKS,
    PAST,
    PREFIXES,
    RECENT,
    TURNS,
    interpret,
    meaning,
    meanings,
    table,
)
from bn2o_core.notes.phrases.entries import literally
from bn2o_core.notes.phrases.index import NoteIndex

DENIALS = frozenset(("no", "not", "without"))
_PREPOSITIONS = frozenset(("in", "on", "at", "to", "for", "from", "by", "over", "around"))
_DENIED_WORDS = {"afebrile": "fever", "apyrexial": "fever", "apyrexic": "fever"}
_NORMAL = meanings("normal unremarkable intact wnl")
_COVERED, _IMPLIED = table(COVERED), table(IMPLIED)
_YEARS_AGO = re.compile(r"\b(?:years? ago|in (?:19|20)\d\d|as a child|s / p)\b")
_LATELY = re.compile(
    r"\b(?:had|underwent|recovered from)\b.{0,80}\b(?:(?:days?|weeks?|a month) "
    r"(?:ago|earlier|before|prior)|last (?:week|month))\b|\bweeks? ago\b.{0,20}\bhad\b"
    r"|\bpreceded by\b|\b(?:days?|weeks?) after\b"
)
_HANDS, _FEET = meanings("hand finger thumb palm"), meanings("foot toe hallux sole")
_SKIN_AND_HAIR = meanings("skin hair")
_MOST_TERMS, _WORDS_AROUND = 48, 4
_SLIP_COST = 0.3


@dataclass(slots=True, eq=False)
class Term:
    meaning: str
    readings: dict[str, float]
    """Each meaning that it may stand for, and at what cost."""
    word: str
    start: int
    end: int
    is_denied: bool
    aside: Aside | None
    item: int
    """The number of its part of the clause. Commas and conjunctions start a new one."""
    link: str
    """What started that part."""
    follows_directly: bool
    """No other word stands between it and the term before."""
    follows_preposition: bool
    in_capitals: bool
    before: list[str]
    """The few words before it, meaningless ones included."""
    onwards: list[str]
    """Its own word, and the few after it."""

    @property
    def around(self) -> str:
        return literally(self.before + self.onwards)

    @property
    def is_normal(self) -> bool:
        return self.meaning in _NORMAL


Context = Mapping[str, int]
"""Each meaning that goes without saying, and the item from which it does."""


def understood_at(term: Term, context: Context) -> set[str]:
    return {word for word, item in context.items() if item <= term.item}


def term_runs(clause: Clause, index: NoteIndex) -> Iterator[tuple[list[Term], Context]]:
    """A clause's terms, with what goes without saying.

    An endless clause is cut between items, to keep the work linear.
    """
    heading = {found for found, _, _ in interpret(clause.heading)}
    sites = heading & index.sites
    covered = sites.union(*(_COVERED.get(site, ()) for site in sites))
    tokens = clause.tokens[clause.body :] if sites == heading else clause.tokens
    terms = list(_terms(_with_prefixes_completed(tokens), index))
    said = {term.meaning for term in terms}
    for named, other in (_HANDS, _FEET), (_FEET, _HANDS):
        if said & named and not said & other:
            covered -= other  # Under "Hands and feet", this clause is about one of them.
    if sites >= _SKIN_AND_HAIR:
        covered.discard(meaning("hair"))  # There, "white patches" are of the skin.
    covered |= _times(clause)
    start = 0
    while start < len(terms):
        stop = start + _MOST_TERMS
        if stop < len(terms):
            cuts = range(stop, stop - _MOST_TERMS // 2, -1)
            stop = next((at for at in cuts if terms[at].item != terms[at - 1].item), stop)
        run = terms[start:stop]
        implied = {w: term.item for term in reversed(run) for w in _IMPLIED.get(term.meaning, ())}
        # Phenotypes come in lists, where a later item says nothing of an earlier one.
        throughout = covered if index.is_of_phenotypes else covered | set(implied)
        yield run, implied | dict.fromkeys(throughout, 0)
        start = stop


def tells_of_the_past(clause: Clause) -> bool:
    return PAST in _times(clause)


def _times(clause: Clause) -> set[str]:
    """Whether the whole clause tells of the past, or of something recent that is over."""
    words = [token.text for token in clause.tokens]
    times = set()
    if clause.section is Section.PAST or PAST in map(meaning, words):
        times.add(PAST)
    if _YEARS_AGO.search(line := " ".join(words)):
        times.add(PAST)
    elif _LATELY.search(line):
        times.add(RECENT)
    return times


def _terms(tokens: list[Token], index: NoteIndex) -> Iterator[Term]:
    item, link, done = 0, "", 0
    written = [token.text for token in tokens]
    for is_break, group in groupby(tokens, key=_is_break):
        run = list(group)
        done += len(run)
        if is_break:
            item, link = item + 1, run[-1].text
            if link not in DENIALS:
                continue
            run = run[-1:]
        words = [_known(token.text, index) for token in run]
        previous = -1 if link in DENIALS else -2
        for found, first, last in interpret(words):
            token, at = run[first], done - len(run) + first
            yield Term(
                meaning=found,
                readings=_readings(found, words[first], index),
                word=token.text,
                start=token.start,
                end=run[last].end,
                is_denied=run[last].is_denied or _is_self_denied(token.text, words, first),
                aside=run[last].aside,
                item=item,
                link=link,
                follows_directly=first <= previous + 1,
                follows_preposition=not _PREPOSITIONS.isdisjoint(
                    words[max(previous + 1, 0) : first]
                ),
                in_capitals=token.in_capitals,
                before=written[max(at - _WORDS_AROUND, 0) : at],
                onwards=written[at : at + _WORDS_AROUND + 1],
            )
            previous = last


def _readings(found: str, word: str, index: NoteIndex) -> dict[str, float]:
    readings = {} if word in DENIALS else dict(index.swaps.get(found, {}))
    if found not in index.counts and "-" not in found:  # An idiom is no slip.
        readings |= dict.fromkeys(map(meaning, index.slipped(word)), _SLIP_COST)
    readings[found] = 0.0
    if found in _NORMAL:
        readings[ABNORMAL] = 0.0
    elif word in ("no", "without"):
        readings[ABSENT] = 0.0
    return readings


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
    if word in FILLERS or meaning(word) in index.counts:
        return word
    if word.startswith("non") and len(word) > 6 and meaning(word[3:]) in index.counts:
        return word[3:]
    return symptom_behind(word) or index.mended(word)
