"""From words to meanings, the same way for a label and for a note."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from threading import Lock

from Stemmer import Stemmer

from bn2o_core.naming.abbreviations import ABBREVIATIONS
from bn2o_core.naming.folding import american, numberless
from bn2o_core.notes.english import cues, everyday, lexicon, thesaurus, too_broad
from bn2o_core.notes.english.lexicon import word_set

WORD = (
    r"(?!(?<=\w['’])s\b)"  # The s of a possessive is no word.
    r"(?:\b[bw]/[lo]\b|\d+\.\d+|[^\W_](?:[^\W_]|[\u0300-\u036f])*(?:(?<=n)['’]t\b)?)"
)
FILLERS = frozenset(lexicon.FILLERS.split())
LINKS = frozenset(("and", "or", "nor", "with", "plus"))
TURNS = frozenset(lexicon.TURNS.split())
PREFIXES = frozenset(lexicon.PREFIXES.split())
_MEANINGLESS = FILLERS | LINKS | TURNS
_DEGREES = word_set("small large short long wide narrow high low early late")
_SIDES = word_set("left right outer inner lateral medial both either each")
_STEMMER, _STEMMER_LOCK = Stemmer("english", 0), Lock()
# Snowball leaves these apart: hypotonia and hypotonic, stenosis and stenotic.
_LEARNED_ENDING = re.compile(r"(?<=\w{5})(?:ia|ic|ism|[iu]s|um|a|(?<=\w{6})i)$")
_ADVERB = re.compile(r"\w{3}(?:[dghkmnrstwx]|[^l]e|[aiu]l)ly$")
_UNSTEMMED = frozenset(lexicon.UNSTEMMED.split())
# In "type I" and "vitamin A", the letter is no filler.
_DESIGNATED = frozenset(lexicon.DESIGNATED.split())
_DESIGNATIONS = {"a": "A", "i": "1", "ii": "2", "iii": "3", "iv": "4", "v": "5"}
_GREEK_ADJECTIVE = re.compile(r"(?:(?<=\w\w\wo)|(?<=plas))tic$")


@lru_cache(maxsize=50_000)
def stem(word: str) -> str:
    """Of a word in lower case."""
    if len(word) < 4 or not word.isalpha():
        return word
    word = american(word)
    if word.endswith("itis") or word in _UNSTEMMED:
        return word
    if _ADVERB.search(word):
        word = word.removesuffix("ly")
    if _GREEK_ADJECTIVE.search(word):
        word = word.removesuffix("tic") + ("ia" if word.endswith("plastic") else "sis")
    if not word.endswith(("se", "che")):
        singular = numberless(word)
        word = singular + "e" * (word.endswith(("ses", "ches", "sis")) and singular != word)
    with _STEMMER_LOCK:
        return _LEARNED_ENDING.sub("", _STEMMER.stemWord(word))


def _stems(phrase: str) -> tuple[str, ...]:
    return tuple(map(stem, phrase.split("-")))


_REWRITES = {
    _stems(phrase): _stems(line.split()[0])
    for line in (thesaurus.SAME + everyday.SAME).splitlines()
    for phrase in line.split()
}


def meaning(word: str) -> str:
    return _REWRITES.get((stem(word),), (stem(word),))[0]


def meanings(words: str) -> frozenset[str]:
    return frozenset(map(meaning, words.split()))


def table(lines: str) -> dict[str, frozenset[str]]:
    """Of lines such as "flat: depressed"."""
    found: dict[str, frozenset[str]] = {}
    for word, others in (line.split(":") for line in lines.splitlines() if line):
        found[meaning(word)] = meanings(others).union(found.get(meaning(word), ()))
    return found


_REWRITES |= {
    _stems(phrase): tuple(map(meaning, full.split()))
    for phrase, full in (thesaurus.EXPANSIONS | everyday.EXPANSIONS).items()
}
_REWRITES |= {_stems(idiom): (idiom,) for idiom in too_broad.IDIOMS.split()}
_PHRASE_STARTS = frozenset(stems[0] for stems in _REWRITES if len(stems) > 1)

QUALIFIERS = meanings(lexicon.QUALIFIERS)
POSITIONS = meanings(lexicon.POSITIONS)
QUALITIES = meanings(lexicon.QUALITIES)
SITES = meanings(lexicon.SITES)
DESCRIPTORS = meanings(lexicon.DESCRIPTORS)
HEADS = meanings(lexicon.HEADS)
WORSE, BETTER, RADIATING = map(meaning, (cues.WORSE, cues.BETTER, cues.RADIATING))
CUES = frozenset((WORSE, BETTER, RADIATING))
PAST, RECENT = meaning("history"), meaning("recent")
ABNORMAL, ABSENT = meaning("abnormal"), meaning("absent")


def interpret(words: Sequence[str]) -> Iterator[tuple[str, int, int]]:
    """Each meaning in a run of words in lower case, with its first and its last word's place."""
    at, count = 0, len(words)
    while at < count:
        word, last = words[at], at
        if word in PREFIXES and at + 1 < count and _takes_prefix(word, words, at):
            last += 1
            word += words[last]
        elif at and word in _DESIGNATIONS and words[at - 1] in _DESIGNATED:
            word = _DESIGNATIONS[word]
        key: tuple[str, ...] = (stem(word),)
        if key[0] in _PHRASE_STARTS:
            for size in (2, 1):
                if (longer := (*key, *map(stem, words[last + 1 : last + 1 + size]))) in _REWRITES:
                    key, last = longer, last + len(longer) - 1
                    break
        if word in ("abnormally", "unusually") and at + 1 < count and words[at + 1] in _DEGREES:
            key = ()  # Abnormally small is small.
        if word in ("side", "sided") and at and words[at - 1] in _SIDES:
            key = ()
        if last > at or word not in _MEANINGLESS:
            for found in _REWRITES.get(key, key):
                yield found, at, last
        at = last + 1


def _takes_prefix(prefix: str, words: Sequence[str], at: int) -> bool:
    following = words[at + 1]
    if prefix in ("up", "down", "over", "under"):  # Not "coughing up blood" or "over sacrum".
        return following.startswith(("slant", "turn", "slop", "fold", "lap", "rid", "develop"))
    return following.isalpha() and following not in _MEANINGLESS


# An abbreviation means what its words mean, in a label as in a note.
_REWRITES |= {
    (short,): tuple(found for found, _, _ in interpret(full.split()))
    for short, full in ABBREVIATIONS.items()
}
