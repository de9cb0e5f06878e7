"""Mends words that are glued together or split, and finds the plain form of a derived word."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from bn2o_core.notes.english.clauses import Token
from bn2o_core.notes.english.lexicon import COMPLAINTS, word_set
from bn2o_core.notes.english.words import DESCRIPTORS, HEADS, SITES, meaning, meanings

_JOINING = word_set("that which and with the has had was since but she denies when after")
_SYMPTOMS = HEADS | meanings(COMPLAINTS)
_BESIDE_A_SYMPTOM = SITES | DESCRIPTORS
_SHORTEST_GLUED, _LONGEST_GLUED = 7, 28
_ADJECTIVE = re.compile(r"(\w{4,}?)(?:y|ish|iness|ability)")
_SOUNDS = str.maketrans("zcyq", "ssig")


def unglued(tokens: list[Token], is_word: Callable[[str], bool]) -> list[Token]:
    """With "thatstarted" and "chestpain" as two words each. `is_word` knows the labels' words."""
    return [part for token in _joined(tokens, is_word) for part in _parts(token, is_word)]


def _joined(tokens: list[Token], is_word: Callable[[str], bool]) -> list[Token]:
    """With "kypho-scoliosis" and "tracheo-oesophageal" as one word each."""
    joined: list[Token] = []
    for token in tokens:
        last = joined[-1] if joined else token
        if token.start == last.end + 1 and len(last.text) > 4 and last.text.endswith("o"):
            forms = (last.text + token.text, last.text + token.text.removeprefix("o"))
            if word := next(filter(is_word, forms), ""):
                joined[-1] = replace(last, text=word, end=token.end)
                continue
        joined.append(token)
    return joined


def _parts(token: Token, is_word: Callable[[str], bool]) -> Iterator[Token]:
    word = token.text
    if _SHORTEST_GLUED <= len(word) <= _LONGEST_GLUED and word.isalpha() and not is_word(word):
        for cut in range(2, len(word) - 2):
            if _are_two_words(word[:cut], word[cut:], is_word):
                middle = min(token.start + cut, token.end - 1)
                yield replace(token, text=word[:cut], end=middle)
                yield replace(token, text=word[cut:], start=middle)
                return
    yield token


def _are_two_words(first: str, second: str, is_word: Callable[[str], bool]) -> bool:
    if first in _JOINING or second in _JOINING:
        other = second if first in _JOINING else first
        return other in _JOINING or (len(other) > 3 and is_word(other))
    if len(second) < 4 or meaning(second) not in _SYMPTOMS:
        return False
    return first == "no" or meaning(first) in _BESIDE_A_SYMPTOM


def symptom_behind(word: str) -> str | None:
    """The symptom in "phlegmy", "lumpiness" or "nauseaish"."""
    found = _ADJECTIVE.fullmatch(word)
    roots = (found[1], found[1] + "e") if found else ()
    return next((root for root in roots if meaning(root) in _SYMPTOMS), None)


def sound(word: str) -> str:
    """The same for "wheezing" and "wheesing", or "itchy" and "ichy"."""
    word = word.replace("ph", "f").replace("tch", "ch").translate(_SOUNDS)
    return re.sub(r"([^aeiou])\1", r"\1", word)
