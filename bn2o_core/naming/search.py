"""Suggests findings and diseases for the start of a name, a synonym, an id or a typo."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain, islice
from typing import NamedTuple

from rapidfuzz import fuzz, process
from rapidfuzz.distance import OSA

from bn2o_core.naming.abbreviations import spelt_out
from bn2o_core.naming.folding import PUBLIC_ID, american, current_spelling, numberless, plain
from bn2o_core.naming.labels import Labelled, Labels
from bn2o_core.naming.names import Names

__all__ = [
    "EntrySuggestion",
    "Spellings",
    "Suggestion",
    "search_findings",
    "suggest_diseases",
    "suggest_entries",
    "suggest_findings",
]

_MAX_NEAR_MISSES = 25
_MAX_WORDS = 12
_WORD = re.compile(r"[^\W_]+")
_DIGITS = re.compile(r"\d+")
_NAME_AND_NUMBER = re.compile(r"(\D*[^\W\d])[ :=]+(\d{1,6}(?:\.\d{1,3})?)")

Spellings = list[str]
"""Any one of them stands for a word of the query."""


class Suggestion(NamedTuple):
    row: int
    """The position in `network.findings`, or in `network.diseases`."""
    is_guess: bool
    """The query was mended, or is matched only loosely."""
    synonym: str
    """The synonym that matched, or "" if none was needed."""


class EntrySuggestion(NamedTuple):
    entry: str
    """As `Evidence` holds it: "fever", "fever=high", "smoker" or "age=34"."""
    is_guess: bool
    synonym: str


def suggest_entries(network: Labelled, query: str, limit: int | None = 10) -> list[EntrySuggestion]:
    """Findings, levels, factors and their answers, best first."""
    labels = Labels.of_findings(network)
    if network.levels or network.factors:
        labels += Labels.of_levels_and_factors(network)
    found = [
        EntrySuggestion(labels.ids[row], is_guess, synonym)
        for row, is_guess, synonym in labels.index(_Index).suggest(query, limit)
    ]
    return [*_numbers(network, query), *found][:limit]


def _numbers(network: Labelled, query: str) -> Iterator[EntrySuggestion]:
    """For a query such as "age 34"."""
    if found := _NAME_AND_NUMBER.fullmatch(plain(query[:200]).strip()):
        for factor in network.factors:
            names = map(plain, (factor.id, factor.label, *factor.synonyms))
            if factor.is_numeric and found[1] in names and factor.answer_for(found[2]):
                yield EntrySuggestion(f"{factor.id}={float(found[2]):g}", False, "")


def suggest_findings(network: Labelled, query: str, limit: int | None = 10) -> list[Suggestion]:
    """Best first. A blank query gives the findings in their order."""
    return Labels.of_findings(network).index(_Index).suggest(query, limit)


def suggest_diseases(network: Labelled, query: str, limit: int | None = 10) -> list[Suggestion]:
    """Best first. A blank query gives the diseases in their order."""
    return Labels.of_diseases(network).index(_Index).suggest(query, limit)


def search_findings(network: Labelled, query: str) -> list[int]:
    """The rows whose name, synonyms, ids or group hold every word, best first.

    Failing that, misspelt words are mended; failing that too, the nearest names are given.
    """
    return [suggestion.row for suggestion in suggest_findings(network, query, None)]


class _Index:
    """Each text is its words with a space before each, so " ear" finds the start of a word."""

    def __init__(self, labels: Labels) -> None:
        retired: dict[str, list[str]] = {}
        for old, current in labels.ontology.replacements.items() if labels.ontology else ():
            retired.setdefault(current, []).append(old)
        respell = cache(american)

        def spaced(text: str) -> str:
            words = _WORD.findall(plain(text))
            other = [respelt for word in words if (respelt := respell(word)) != word]
            return " ".join(["", *words, *other])

        self.lookup = labels.index(Names)
        self.lookup.matches("")  # Builds its tables now, and not at some later keystroke.
        both = zip(labels.synonyms(), labels.loose_synonyms(), strict=True)
        self.written = [exact + loose for exact, loose in both]
        self.names = [spaced(name) for name in labels.names]
        self.synonyms = [[spaced(text) for text in texts] for texts in self.written]
        self.all_synonyms = ["".join(texts) for texts in self.synonyms]
        self.ids = [" ".join(["", key, *retired.get(key, ())]).casefold() for key in labels.ids]
        groups = map(cache(spaced), labels.groups)
        parts = zip(self.names, self.all_synonyms, self.ids, groups, strict=True)
        self.texts = list(map("".join, parts))
        self.shortest_first = sorted(range(len(self.names)), key=lambda row: len(labels.names[row]))
        counts = Counter(" ".join(self.texts).split())
        self.vocabulary = [word for word, _ in counts.most_common() if word.isalpha()]

    def suggest(self, query: str, limit: int | None) -> list[Suggestion]:
        query = query[:200].strip()
        if not query:
            return [Suggestion(row, False, "") for row in range(len(self.names))[:limit]]
        for search in (self._as_typed, self._mended, self._near_misses):
            if found := list(islice(_first_of_each(search(query)), limit)):
                return found
        return []

    def _as_typed(self, query: str) -> Iterator[Suggestion]:
        yield from self._named(query, is_guess=False)
        # Two letters in lower case are more often the start of a word.
        if len(query) > 2 or query.isupper():
            yield from self._spelt_out(spelt_out(_words(query)))
        if PUBLIC_ID.fullmatch(query):
            start = f" {current_spelling(query)}".casefold()
            yield from (Suggestion(r, False, "") for r, ids in enumerate(self.ids) if start in ids)
        elif words := _words(query):
            yield from self._ranked([_forms(word) for word in words], is_guess=False)

    def _spelt_out(self, texts: list[str]) -> Iterator[Suggestion]:
        """The best for each meaning of an abbreviation, and then the rest."""
        for most in (1, _MAX_NEAR_MISSES):
            for text in texts:
                words = [_forms(word) for word in _words(text)]
                found = chain(self._named(text, False), self._ranked(words, is_guess=False))
                yield from islice(found, most)

    def _mended(self, query: str) -> Iterator[Suggestion]:
        words = _words(query)
        mended = [self._spellings(word) for word in words]
        if any(mended) and not PUBLIC_ID.fullmatch(query):
            both = [[*near, word] for word, near in zip(words, mended, strict=True)]
            yield from self._named(" ".join(spellings[0] for spellings in both), is_guess=True)
            yield from self._ranked(both, is_guess=True)

    def _near_misses(self, query: str) -> Iterator[Suggestion]:
        """Names that are spelt much like the query, or that it holds beside other words."""
        if PUBLIC_ID.fullmatch(query):
            return
        words, digits = _words(query), _DIGITS.findall(query)
        near = process.extract(
            " ".join(["", *words]), self.names, scorer=fuzz.ratio, score_cutoff=70, limit=None
        )
        rows = [row for name, _, row in near if _DIGITS.findall(name) in ([], digits) or not digits]
        for size in range(len(words) - 1, 0, -1):
            for start in range(len(words) - size + 1):
                if not (part := " ".join(words[start : start + size])).isdigit():
                    rows += map(self.lookup.positions.__getitem__, self.lookup.matches(part))
        yield from (Suggestion(row, True, "") for row in rows[:_MAX_NEAR_MISSES])

    def _named(self, text: str, is_guess: bool) -> Iterator[Suggestion]:
        """What the whole text names."""
        words = [_forms(word) for word in _words(text)]
        for row in map(self.lookup.positions.__getitem__, self.lookup.matches(text)):
            by_name = _holds(self.names[row], words)
            yield Suggestion(row, is_guess, "" if by_name else self._synonym(row, words))

    def _ranked(self, words: list[Spellings], is_guess: bool) -> Iterator[Suggestion]:
        """The rows that hold every word. Lazy, since a letter or two match nearly all of them."""
        rows = _holding(self.texts, self.shortest_first, words)
        starts = [[f" {form}" for form in spellings] for spellings in words]
        phrase = "".join(spellings[0] for spellings in starts)
        yield from (Suggestion(r, is_guess, "") for r in rows if self.names[r].startswith(phrase))
        for row in _holding(self.all_synonyms, rows, [[phrase]]):
            if phrase in self.synonyms[row]:  # "Epilepsy" is Seizure, before its namesakes.
                yield Suggestion(row, is_guess, self.written[row][self.synonyms[row].index(phrase)])
        for wanted in (starts, words):
            yield from (Suggestion(r, is_guess, "") for r in _holding(self.names, rows, wanted))
            for row in _holding(self.all_synonyms, rows, wanted):
                if synonym := self._synonym(row, wanted):
                    yield Suggestion(row, is_guess, synonym)
        yield from (Suggestion(row, is_guess, "") for row in rows)

    def _synonym(self, row: int, words: list[Spellings]) -> str:
        pairs = zip(self.synonyms[row], self.written[row], strict=True)
        return min((written for text, written in pairs if _holds(text, words)), key=len, default="")

    def _spellings(self, word: str) -> Spellings:
        """The other known words within a slip or two of this one: nearest, then commonest."""
        if len(word) < 4 or not word.isalpha():
            return []  # A digit off in an id is another term, not a typo.
        slips = 1 if len(word) < 8 else 2
        near = process.extract(
            word, self.vocabulary, scorer=OSA.distance, score_cutoff=slips, limit=3
        )
        return [known for known, _, _ in near]


def _words(query: str) -> list[str]:
    return _WORD.findall(plain(query))[:_MAX_WORDS]


def _forms(word: str) -> Spellings:
    """As typed, in American spelling and in the singular, but none that holds another."""
    forms = dict.fromkeys([word, american(word), numberless(american(word))])
    return [form for form in forms if not any(other in form for other in forms.keys() - {form})]


def _holding(texts: list[str], rows: list[int], words: list[Spellings]) -> list[int]:
    """Those of the rows whose text holds every word, in their order."""
    for spellings in sorted(words, key=lambda spellings: -len(spellings[0])):
        found = [[row for row in rows if form in texts[row]] for form in spellings]
        rows = found[0] if len(found) == 1 else list(filter(set().union(*found).__contains__, rows))
    return rows


def _holds(text: str, words: list[Spellings]) -> bool:
    return all(any(form in text for form in spellings) for spellings in words)


def _first_of_each(suggestions: Iterable[Suggestion]) -> Iterator[Suggestion]:
    seen = set()
    for suggestion in suggestions:
        if suggestion.row not in seen:
            seen.add(suggestion.row)
            yield suggestion
