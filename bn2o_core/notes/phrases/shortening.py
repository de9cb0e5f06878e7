"""Labels without a word that notes leave unsaid, where one finding is then meant."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Set

from bn2o_core.naming.labels import Labels
from bn2o_core.notes.english import lexicon
from bn2o_core.notes.english.words import (
    ABNORMAL,
    POSITIONS,
    QUALIFIERS,
    QUALITIES,
    SITES,
    meaning,
    meanings,
    stem,
)
from bn2o_core.notes.phrases.entries import LEVEL_COST, SHORTENED_COST, Bag, Entry

Entries = Mapping[Bag, list[Entry]]

_CONDITION = re.compile(r"\w{4}(?:cele|oma|[io]sis|itis|ia|ism|pathy|trophy)$")
_VAGUE = meanings("dysmorphic feature deformity disease issue problem lesion syndrome")
_TISSUES = meanings("joint muscle bone skin body")
_OMISSIBLE = meanings(lexicon.OMISSIBLE) | (SITES - meanings("lung heart liver kidney"))
_LABORATORY, DIRECTIONS = meanings(lexicon.LABORATORY), meanings("high low increased decreased")
_OTHER_DIRECTION = {
    meaning(word): meaning(other)
    for pair in (("high", "increased"), ("low", "decreased"))
    for word, other in (pair, pair[::-1])
}
_LONGEST, _RARE, _MOST_RIVALS = 5, 8, 4
# A word implies a part of the body if this share of the labels with that word name the part.
_SHARE_FOR_A_TISSUE, _SHARE_FOR_A_PART = 0.15, 0.3


class Shortener:
    def __init__(
        self,
        entries: Entries,
        counts: Counter[str],
        sites: Set[str],
        labels: Labels,
        is_of_phenotypes: bool,
    ) -> None:
        self._entries, self._counts, self._sites, self._labels = entries, counts, sites, labels
        # Only there is a list of terms so complete that no other finding could be meant.
        self._omissible = _OMISSIBLE if is_of_phenotypes else frozenset()
        self._level_cost = LEVEL_COST if is_of_phenotypes else SHORTENED_COST
        self._together = Counter(
            (word, site) for bag in entries for site in bag & self._omissible for word in bag
        )

    def shortened(self, entries: Entries) -> dict[Bag, list[Entry]]:
        found: dict[Bag, list[Entry]] = defaultdict(list)
        for bag, labels in entries.items():
            entry = min(labels)
            for rest, label in (*self._without_a_word(bag, entry), *self._levels(bag, entry)):
                if rest not in self._entries:
                    found[rest].append(label)
        shortened = {}
        for rest, labels in found.items():
            if meant := self._meant(labels):
                kept = tuple(word for word in meant.meanings if word in rest)
                shortened[rest] = [meant._replace(meanings=kept)]
        return shortened

    def _without_a_word(self, bag: Bag, entry: Entry) -> Iterator[tuple[Bag, Entry]]:
        for omitted in bag & self._omissible if len(bag) <= _LONGEST else ():
            rest = bag - {omitted}
            if omitted in self._sites:
                goes_unsaid = self._implies(omitted, rest, entry)
            else:  # A "bilateral hip dislocation" need not be congenital.
                goes_unsaid = rest - QUALIFIERS not in self._entries
            if goes_unsaid and self._is_telling(rest, entry):
                yield rest, entry._replace(cost=SHORTENED_COST)

    def _levels(self, bag: Bag, entry: Entry) -> Iterator[tuple[Bag, Entry]]:
        """ "Low sodium" and "decreased sodium", for "low blood sodium level"."""
        rest = bag - _LABORATORY
        is_a_level = rest != bag and rest & DIRECTIONS and rest - DIRECTIONS - self._sites
        if is_a_level:
            entry = entry._replace(cost=self._level_cost)
            yield rest, entry
            for word in rest & DIRECTIONS:
                said = tuple(_OTHER_DIRECTION[word] if m == word else m for m in entry.meanings)
                yield frozenset(said) - _LABORATORY, entry._replace(meanings=said)

    def _implies(self, site: str, rest: Bag, entry: Entry) -> bool:
        """A "wide tip" is the nose's, but a "short tooth" has no short root."""
        share = max((self._together[word, site] / self._counts[word] for word in rest), default=0)
        if site in _TISSUES:
            return share >= _SHARE_FOR_A_TISSUE
        is_named = any(_is_a_condition(entry, w) or self._counts[w] <= _RARE for w in rest)
        return share >= _SHARE_FOR_A_PART and bool(is_named or (rest & self._sites) - _TISSUES)

    def _is_telling(self, rest: Bag, entry: Entry) -> bool:
        said = rest - self._sites - POSITIONS - QUALIFIERS - _VAGUE
        if not said or ABNORMAL in rest or (entry.cost and rest & QUALIFIERS):
            return False
        if len(rest) == 1:
            return self._counts[min(rest)] <= 2 and _is_a_condition(entry, min(rest))
        return bool(rest & self._sites or said - QUALITIES)

    def _meant(self, entries: list[Entry]) -> Entry | None:
        """The only finding among these, the broadest, or the one with the most such labels."""
        ranked = Counter(entry.row for entry in entries).most_common()
        row = ranked[0][0] if len(ranked) == 1 or ranked[0][1] > ranked[1][1] else None
        ontology = self._labels.ontology
        if ontology is not None and 1 < len(ranked) <= _MOST_RIVALS:
            rows = {self._labels.ids[row]: row for row, _ in ranked}
            if len(broadest := ontology.broadest(rows)) == 1:
                row = rows[broadest[0]]
        return min((entry for entry in entries if entry.row == row), default=None)


def _is_a_condition(entry: Entry, meaning: str) -> bool:
    """As "hydrocele" is, and "interface" is not."""
    return any(_CONDITION.search(word) and stem(word) == meaning for word in entry.words)
