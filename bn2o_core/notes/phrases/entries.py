"""Turns a network's names and synonyms into entries, each a few meanings."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from bn2o_core.model.factors import AGE, SEX
from bn2o_core.naming.folding import plain
from bn2o_core.naming.labels import Labels
from bn2o_core.notes.english.cues import with_cues
from bn2o_core.notes.english.lexicon import word_set
from bn2o_core.notes.english.signs import WORDINGS
from bn2o_core.notes.english.words import (
    ABNORMAL,
    LINKS,
    POSITIONS,
    SITES,
    WORD,
    interpret,
    stem,
)

_WORD = re.compile(WORD)
_ASIDE = re.compile(r"\s*\([^()]*\)")
_TRIGGERING = word_set("when while after during upon")
# A label of one meaning is no less itself without these.
_SLIGHT_WORDS = word_set("a an of his her is are has have look looks appears")
_PRESENT_TENSE = {"felt": "feel", "came": "come", "went": "go", "goes": "go", "gave": "give"}
# HPO's other branches hold onsets, sides, severities and modes of inheritance.
PHENOTYPES = "HP:0000118"
_LONGEST_LABEL = 16
_SCORE = re.compile(r"\d+/10\b")

# What a label costs, where a term of the note is worth 1.
_WORDING_COST, _SYNONYM_COST, LOOSE_COST = 0.005, 0.01, 0.1
LEVEL_COST, SHORTENED_COST = 0.2, 0.42

Bag = frozenset[str]


class Entry(NamedTuple):
    cost: float
    """How far it is from being the finding's name."""
    row: int
    meanings: tuple[str, ...]
    words: tuple[str, ...]
    is_list: bool = False
    """The label has a comma, an aside or a conjunction."""
    is_acronym: bool = False
    is_idiom: bool = False
    """It counts only as it is written, as "passed out" and "pain in the side" do."""

    @property
    def is_vouched_for(self) -> bool:
        """It is the finding's name, or one of our own wordings."""
        return self.cost <= _WORDING_COST

    @property
    def names_a_trigger(self) -> bool:
        """As "pain on walking" does, whose words may also just stand near each other."""
        return not _TRIGGERING.isdisjoint(self.words) or any(
            word in ("on", "with") and following.endswith(("ing", "ion", "ment"))
            for word, following in pairwise(self.words)
        )


def entries_by_row(labels: Labels) -> Iterator[list[Entry]]:
    """For each finding that a note can mention."""
    ontology = labels.ontology
    loose = labels.loose_synonyms()
    unread: set[str] = set()
    if ontology and PHENOTYPES in ontology.parents:
        unread = ontology.descendants(*ontology.parents[PHENOTYPES])
        unread -= ontology.descendants(PHENOTYPES)
        unread |= set(ontology.parents[PHENOTYPES])
    for row, synonyms in enumerate(labels.synonyms()):
        key, name = labels.ids[row], labels.names[row]
        is_read = key not in unread or name.casefold() in WORDINGS
        if is_read and not key.startswith((f"{AGE}=", f"{SEX}=")):
            costs = dict.fromkeys([*_readings(name, bool(unread)), *loose[row]], LOOSE_COST)
            costs |= dict.fromkeys(synonyms, _SYNONYM_COST)
            costs |= dict.fromkeys(WORDINGS.get(name.casefold(), ()), _WORDING_COST) | {name: 0.0}
            entries = [
                entry_of(text, row, cost)
                for text, cost in costs.items()
                if not cost or not _misleads(text, name)
            ]
            own = min(entries)
            yield [entry for entry in entries if is_readable(entry) and not _is_broader(entry, own)]


def _misleads(synonym: str, name: str) -> bool:
    """A score does, and so does HPO's "bone humerus" for a fractured humerus."""
    is_only_the_bone = name.startswith("Fractured ") and synonym.startswith("bone ")
    return is_only_the_bone or bool(_SCORE.match(synonym))


def _is_broader(synonym: Entry, name: Entry) -> bool:
    """As "chest pain" is, beside "Chest pain on breathing in"."""
    size = len(synonym.meanings)
    is_its_start = 1 < size < len(name.meanings) and name.meanings[:size] == synonym.meanings
    is_conditional = name.names_a_trigger and "with" not in name.words
    return is_its_start and is_conditional and not synonym.names_a_trigger


def is_readable(entry: Entry) -> bool:
    """Not if only a part of the body is left of it, as of "Mouthing" or "A-shaped palate"."""
    if entry.meanings and SITES.issuperset(entry.meanings):
        return entry.is_vouched_for and len(entry.words) <= len(entry.meanings)
    if POSITIONS.issuperset({*entry.meanings} - {ABNORMAL}):
        return False  # "Abnormal shape of the frontal region" keeps no noun.
    return 0 < len(entry.meanings) <= _LONGEST_LABEL


def entry_of(text: str, row: int, cost: float) -> Entry:
    words = tuple(_WORD.findall(plain(text)))
    meanings = tuple([meaning for meaning, _, _ in interpret(with_cues(words))])
    is_list = "," in text or "/" in text or "(" in text or not LINKS.isdisjoint(words)
    is_acronym = cost > 0 and len(meanings) == 1 and len(text) <= 5 and text[:2].isupper()
    is_idiom = cost > 0 and len(set(meanings)) == 1 < len(words) and _needs_its_words(words)
    is_idiom |= cost == _WORDING_COST and text.startswith('"')
    return Entry(cost, row, meanings, words, is_list, is_acronym, is_idiom)


def _needs_its_words(words: tuple[str, ...]) -> bool:
    _, first, last = next(interpret(with_cues(words)))
    return not _SLIGHT_WORDS.issuperset(words[:first] + words[last + 1 :])


def _readings(name: str, is_a_phenotype: bool) -> list[str]:
    """A name without its aside, and each half of "Runny or blocked nose"."""
    bare = _ASIDE.sub("", name) if "(" in name else name
    readings = [bare] * (bare != name)
    if bare.count(" or ") == 1 and "," not in bare:
        left, right = (half.split() for half in bare.split(" or "))
        if len(left) == 1:
            left += right[1:]
        elif len(right) == 1:
            right = left[:-1] + right
        elif is_a_phenotype:  # "No trauma" is no reading of "Bleeding with minor or no trauma".
            return readings
        readings += [" ".join(left), " ".join(right)]
    return readings


def literally(words: Iterable[str]) -> str:
    """The same for two inflections of a phrase."""
    stems = (stem(_PRESENT_TENSE.get(w, w)) for w in words if w not in _SLIGHT_WORDS)
    return f" {' '.join(stems)} "
