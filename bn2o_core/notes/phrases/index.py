"""A network's labels as bags of meanings, filed under the rarest meaning of each."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations

from rapidfuzz import process
from rapidfuzz.distance import OSA

from bn2o_core.naming.folding import american
from bn2o_core.naming.labels import Labels
from bn2o_core.notes.english import everyday, lexicon, thesaurus, too_broad
from bn2o_core.notes.english.spelling import sound
from bn2o_core.notes.english.words import (
    ABNORMAL,
    BETTER,
    CUES,
    HEADS,
    PAST,
    POSITIONS,
    QUALIFIERS,
    QUALITIES,
    SITES,
    WORSE,
    meaning,
    meanings,
    stem,
    table,
)
from bn2o_core.notes.phrases.entries import (
    LOOSE_COST,
    PHENOTYPES,
    Bag,
    Entry,
    entries_by_row,
    entry_of,
    is_readable,
    literally,
)
from bn2o_core.notes.phrases.shortening import Shortener

_NEAR = table(thesaurus.NEAR + thesaurus.NEAR_IN_SHAPE)
_EVERYDAY_NEAR = table(thesaurus.NEAR + everyday.NEAR)
_VAGUE = QUALITIES | meanings("pain swelling loss")
_OFTEN_MISSPELT = lexicon.OFTEN_MISSPELT.split()
_IN_BLOOD = frozenset(("circulating", "serum", "plasma"))
_SORES = frozenset(("sore", "sores"))
_EVERYDAY = meanings(lexicon.EVERYDAY)
_UNSAID_OF_NAMES = meanings("take use")
_UNSAID_OF_TRIGGERS = meanings("after")
_LONGEST_SLIPPED = 11
_SHORTEST_SOUNDED = 7
_MOST_LABELS_COMPARED = 12
_FINDINGS_THAT_PROVE_A_SWAP, _SHARE_THAT_PROVES_A_SWAP = 4, 0.03

_NEAR_COST, _SWAP_COST = 0.3, 0.45


class NoteIndex:
    def __init__(self, labels: Labels) -> None:
        self.ids, self.ontology = labels.ids, labels.ontology
        self._first_added = len(self.ids) if labels.first_added is None else labels.first_added
        self._positions = {key: row for row, key in enumerate(self.ids)}
        by_row = [entries for entries in entries_by_row(labels) if entries]
        self.cues = {e[0].row: cue for e in by_row if (cue := _cue(min(e)))}
        """For a finding that names a trigger or a relief, which of the two."""
        for entries in by_row:
            entries += self._variants(entries)
        self.entries: dict[Bag, list[Entry]] = defaultdict(list)
        for entries in by_row:
            for entry in entries:
                self.entries[frozenset(entry.meanings)].append(entry)
        self._labels = {entries[0].row: entries for entries in by_row}
        self.counts = Counter(meaning for bag in self.entries for meaning in bag)
        self.sites = SITES | self._called_abnormal()
        self.is_of_phenotypes = bool(self.ontology and PHENOTYPES in self.ontology.parents)
        # Elsewhere, a finding's synonyms are too loose to show which words mean the same.
        self.swaps = _swaps(by_row, _NEAR) if self.is_of_phenotypes else _swaps((), _EVERYDAY_NEAR)
        said = {
            bag: entries
            for bag, entries in self.entries.items()
            if not (PAST in bag or bag & CUES or self.is_factor(entries[0].row))
        }
        shortener = Shortener(self.entries, self.counts, self.sites, labels, self.is_of_phenotypes)
        self.entries |= shortener.shortened(said)
        if self.is_of_phenotypes:
            self._drop_what_is_too_broad()
        self._filed: dict[str, list[Bag]] = defaultdict(list)
        for bag in self.entries:
            self._filed[min(bag, key=self.counts.__getitem__)].append(bag)
        self._spellings: dict[str, list[str]] = defaultdict(list)
        self._short_words: dict[str, list[str]] = defaultdict(list)
        self._sounds: dict[str, str] = {}
        written = Counter(word for entries in by_row for entry in entries for word in entry.words)
        for word in dict.fromkeys(f for w, _ in written.most_common() for f in (w, american(w))):
            if len(word) >= _SHORTEST_SOUNDED:
                self._sounds.setdefault(sound(word), word)
            self._spellings[word[:2]].append(word)
            if 5 <= len(word) <= _LONGEST_SLIPPED + 1:
                self._short_words[word[0]].append(word)

    def is_factor(self, row: int) -> bool:
        return row >= self._first_added and self.subject(row) >= self._first_added

    def subject(self, row: int) -> int:
        """For a level, the row of its finding."""
        if row < self._first_added:
            return row
        return self._positions.get(self.ids[row].rpartition("=")[0], row)

    def is_of_blood(self, row: int) -> bool:
        """As "Hypoglycemia" and "Increased circulating lactate concentration" are."""
        return any(word in _IN_BLOOD or word.endswith("emia") for word in self.name(row).words)

    def has_word(self, word: str) -> bool:
        return meaning(word) in self.counts

    def name(self, row: int) -> Entry:
        return min(self._labels[row])

    def named(self, text: str) -> str | None:
        """The id of what has a label with the meanings of this text."""
        entries = self.entries.get(frozenset(entry_of(text, 0, 0).meanings))
        return self.ids[min(entries).row] if entries else None

    def within(self, words: set[str]) -> Iterator[Bag]:
        """The bags that hold no other meanings."""
        for word in words:
            yield from filter(words.issuperset, self._filed.get(word, ()))

    def fitting(
        self, bag: Bag, words: list[str], in_capitals: bool, around: str = ""
    ) -> list[Entry]:
        """The labels with these meanings that these words can spell. `around` is as in `Term`."""
        entries = self.entries.get(bag, [])
        if len(bag) > 1:  # A pain in the mouth is no mouth sore.
            has_sore = not _SORES.isdisjoint(words)
            return [
                entry
                for entry in entries
                if (has_sore or entry.words[-1] not in _SORES)
                and (not entry.is_idiom or literally(entry.words) in around)
            ]
        return [
            entry
            for entry in entries
            if (
                literally(entry.words) in around
                if entry.is_idiom
                else _inflects(words[0], entry) and (in_capitals or not entry.is_acronym)
            )
        ]

    def narrower(self, row: int, *more: str) -> Entry | None:
        """The kind of this finding whose label is one of the finding's, with these meanings too."""
        if self.ontology is not None:
            for label in (label for label in self._labels[row] if more[-1] not in label.meanings):
                for entry in self.entries.get(frozenset([*label.meanings, *more]), ()):
                    is_kind = self.ids[row] in self.ontology.ancestors(self.ids[entry.row])
                    if is_kind and entry.cost < LOOSE_COST and not entry.is_idiom:
                        return entry
        return None

    def mended(self, word: str) -> str:
        """The labels' word that is a slip away. Short words have too many neighbours."""
        if alike := self._sounds.get(sound(word)):
            return alike
        if len(word) < 8:
            return _sounds_like(word)
        known, slips = self._spellings.get(word[:2], ()), 1
        if len(word) >= 12 and self.is_of_phenotypes:
            slips = 2  # Elsewhere, it may be a word that the labels lack.
        near = process.extractOne(word, known, scorer=OSA.distance, score_cutoff=slips)
        if not near or (near[1] == 2 and near[0][:5] != word[:5]):
            return word  # Hyper- and hypo- are two slips apart.
        is_another_word = len(word) == len(near[0]) < 10 and _consonants(word) != _consonants(
            near[0]
        )
        return word if is_another_word else near[0]  # As "wheeling" is, beside "wheezing".

    def slipped(self, word: str) -> list[str]:
        """The labels' words that this may be, by a slip too doubtful to count by itself."""
        known = self._short_words.get(word[0], ()) if 5 <= len(word) <= _LONGEST_SLIPPED else ()
        near = process.extract(word, known, scorer=OSA.distance, score_cutoff=1, limit=3)
        return [
            other
            for other, _, _ in near
            if len(other) != len(word) or len(word) > 7 or _consonants(other) == _consonants(word)
        ]

    def _variants(self, entries: list[Entry]) -> list[Entry]:
        """ "Gout" for "known gout", and "worse with meals" for "after meals"."""
        row, variants = entries[0].row, []
        if self.is_factor(row):
            for entry in entries:
                unsaid = {PAST} if entry.cost else _UNSAID_OF_NAMES | {PAST}
                rest = tuple(word for word in entry.meanings if word not in unsaid)
                is_telling = not HEADS.issuperset(rest)  # Not every ulcer is a past one.
                if is_telling and rest != entry.meanings and entry.cost < LOOSE_COST:
                    variants.append(entry._replace(cost=LOOSE_COST, meanings=rest))
        elif cue := self.cues.get(row):
            for entry in entries:
                if CUES.isdisjoint(entry.meanings):
                    rest = tuple(w for w in entry.meanings if w not in _UNSAID_OF_TRIGGERS)
                    variants.append(entry._replace(meanings=(cue, *rest), is_idiom=False))
        return [entry for entry in variants if is_readable(entry)]

    def _drop_what_is_too_broad(self) -> None:
        for wording in too_broad.WORDINGS.split(","):
            bag = frozenset(entry_of(wording, 0, 0).meanings)
            if kept := [entry for entry in self.entries.pop(bag, ()) if entry.is_vouched_for]:
                self.entries[bag] = kept

    def _called_abnormal(self) -> set[str]:
        """The X of each label "Abnormal X", where X alone is no finding."""
        named = {word for bag in self.entries if len(bag) == 2 and ABNORMAL in bag for word in bag}
        nouns = named - POSITIONS - QUALITIES - QUALIFIERS
        return {noun for noun in nouns if frozenset([noun]) not in self.entries}


def _cue(name: Entry) -> str | None:
    return next((word for word in name.meanings[:1] if word in (WORSE, BETTER)), None)


def _sounds_like(word: str) -> str:
    """ "Fever" for "feaver": one slip, and that in a vowel or a doubled letter."""
    near = process.extractOne(word, _OFTEN_MISSPELT, scorer=OSA.distance, score_cutoff=1)
    is_alike = near and len(word) > 5 and set(_consonants(word)) == set(_consonants(near[0]))
    return near[0] if near and is_alike else word


def _consonants(word: str) -> list[str]:
    return sorted(letter for letter in word if letter not in "aeiouy")


def _inflects(word: str, entry: Entry) -> bool:
    """Depressed and depression, or mechanical and mechanics, share only a stem."""
    if entry.meanings[0] in _EVERYDAY or (entry.cost and entry.meanings[0] in _VAGUE):
        return word in entry.words  # "Achy" may name aching muscles, but any pain does not.
    if (
        not word.endswith(("ed", "al", "ly"))
        or word in entry.words
        or stem(word) not in entry.meanings
    ):
        return True
    roots = (other.removesuffix("ing").rstrip("es") for other in entry.words)
    return word.endswith("ed") and word.startswith(tuple(roots))


def _swaps(by_row: Iterable[list[Entry]], near: dict[str, Bag]) -> dict[str, dict[str, float]]:
    """For a meaning, those that it may stand for, since several findings' labels swap them."""
    proofs: Counter[tuple[str, ...]] = Counter()
    uses: Counter[str] = Counter()
    for entries in by_row:
        bags = {frozenset(entry.meanings) for entry in entries[-_MOST_LABELS_COMPARED:]}
        uses.update(frozenset().union(*bags))
        differences = (a ^ b for a, b in combinations(bags, 2) if len(a) == len(b) > 1)
        proofs.update({tuple(sorted(pair)) for pair in differences if len(pair) == 2})
    swaps: dict[str, dict[str, float]] = defaultdict(dict)
    for (word, other), count in proofs.items():
        is_proven = count >= max(
            _FINDINGS_THAT_PROVE_A_SWAP, _SHARE_THAT_PROVES_A_SWAP * max(uses[word], uses[other])
        )
        if is_proven and {word, other}.isdisjoint(QUALIFIERS | POSITIONS | QUALITIES):
            swaps[word][other] = swaps[other][word] = _SWAP_COST
    for word, others in table(too_broad.SWAPS).items():
        swaps[word] = {other: cost for other, cost in swaps[word].items() if other not in others}
    for word, others in near.items():
        swaps[word] |= dict.fromkeys(others, _NEAR_COST)
    return dict(swaps)
