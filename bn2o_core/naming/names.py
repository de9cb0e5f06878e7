"""Finds the one finding or disease that a text names, or says why it cannot."""

from __future__ import annotations

import re
from collections.abc import Callable, Container, Iterable, Iterator
from functools import cache, cached_property
from typing import TYPE_CHECKING

from rapidfuzz import fuzz, process

from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence, TooExpensive
from bn2o_core.naming.folding import PUBLIC_ID, american, current_spelling, loose, numberless, plain
from bn2o_core.naming.labels import Labelled, Labels

if TYPE_CHECKING:
    from bn2o_core.model.ontology import Ontology

MAX_LIST_CHARACTERS = 100_000
_MOST_SEPARATORS_IN_A_NAME = 7
_MOST_POINTS_BEHIND = 15
_DIGITS = re.compile(r"\d+")
_BULLET = re.compile(r"^(?:[-*•]|\d{1,3}[.)])\s+")
_WRAPPING = " \"'“”‘’[](){}"


def current_id(text: str, known: Container[str], ontology: Ontology | None) -> str:
    """The known id that replaces a retired or respelt one; any other text is returned as it is."""
    if text in known:
        return text
    respelt = current_spelling(text)
    if respelt in known:
        return respelt
    if ontology is None:
        return text
    return ontology.replacements.get(text) or ontology.replacements.get(respelt, text)


class Names:
    """The first of these that fits decides: an id; an exact name; either in any case and spacing;
    a synonym; a name, and then a synonym, in the other number or spelling.
    """

    def __init__(self, labels: Labels) -> None:
        self._labels = labels
        self.kind, self.ids, self.names = labels.kind, labels.ids, labels.names
        self.positions = {identifier: at for at, identifier in enumerate(self.ids)}

    @classmethod
    def of_findings(cls, network: Labelled) -> Names:
        return Labels.of_findings(network).index(cls)

    @classmethod
    def of_diseases(cls, network: Labelled) -> Names:
        return Labels.of_diseases(network).index(cls)

    def matches(self, text: str) -> list[str]:
        """The ids that the text could mean. More than one is an ambiguity."""
        if (identifier := self._id(text)) is not None:
            return [identifier]
        close = self._tables.rows(text) or self._labelled(text)
        return [self.ids[at] for at in [at for at in close if self.names[at] == text] or close]

    def listed(self, item: str) -> list[str]:
        """As `matches`, for an item that may have a bullet, a number or quotes."""
        bare = _BULLET.sub("", item)
        forms = dict.fromkeys([item, bare, bare.strip(_WRAPPING)])
        return next(filter(None, map(self.matches, forms)), [])

    def find(self, text: str) -> str:
        """The id."""
        ids = self.matches(text)
        if len(ids) == 1:
            return ids[0]
        if ids:
            names = [self.names[self.positions[identifier]] for identifier in ids]
            told_apart = names != ids and len(set(names)) == len(names)
            raise InvalidEvidence(
                f"{text[:80]!r} could be {some(ids, 5)}{f' ({some(names, 5)})' * told_apart}. "
                f"Give the {self.kind}'s id."
            )
        near = " or ".join(map(repr, self._nearest(text[:200])))
        what = "id" if PUBLIC_ID.fullmatch(text) else "name"
        hint = f"Did you mean {near}?" if near else f"Check its {what}."
        raise InvalidEvidence(f"The network has no {self.kind} {text[:80]!r}. {hint}")

    def split(self, text: str) -> list[str]:
        """The items of a list. A name that holds a separator is kept whole."""
        parts, items = tuple(re.split(r"([;,|\n\r\t])", text)), []
        start, spaced_ids = 0, cache(self._spaced_ids)
        is_one = cache(self._is_one)  # A pasted text can repeat itself thousands of times.
        while start < len(parts):
            last = min(start + 2 * _MOST_SEPARATORS_IN_A_NAME + 1, len(parts))
            stops = range(last, start + 1, -2)
            stop = next((end for end in stops if is_one(parts[start:end])), start + 1)
            items += spaced_ids("".join(parts[start:stop]).strip())
            start = stop + 1
        return [item for item in items if item]

    @cached_property
    def _tables(self) -> _Tables:
        return self._labels.index(_Tables)

    def _id(self, text: str) -> str | None:
        identifier = current_id(text, self.positions, self._labels.ontology)
        return identifier if identifier in self.positions else None

    def _labelled(self, text: str) -> list[int]:
        """For "Ataxia (HP:0001251)" or "HP:0001251 Ataxia", where id and name agree."""
        words = text.split()
        for at in (0, -1) if len(words) > 1 else ():
            if (identifier := self._id(words[at].strip("()[]:"))) is not None:
                name = " ".join(words[1:] if at == 0 else words[:-1]).strip(" -–:")
                rows = self._tables.rows(name) or self._tables.rows(name.strip("()"))
                if self.positions[identifier] in rows:
                    return [self.positions[identifier]]
        return []

    def _is_one(self, parts: tuple[str, ...]) -> bool:
        """Two lines or cells are two items, even where together they would make a name."""
        text = "".join(parts)
        if any(separator in "\n\r\t" for separator in parts[1::2]):
            return text in self.positions or self._labelled(text) != []
        return bool(self.listed(text.strip()))

    def _spaced_ids(self, item: str) -> list[str]:
        words = item.split()
        if len(words) < 2 or self.matches(item):
            return [item]
        if all(PUBLIC_ID.fullmatch(word) for word in words) or all(map(self._id, words)):
            return words
        return [item]

    def _nearest(self, text: str) -> list[str]:
        """Other digits make another term, not a typo."""
        if PUBLIC_ID.fullmatch(text.strip()):
            return []
        wanted = _DIGITS.findall(text)
        rows: dict[int, float] = {}
        # A name that is offered for its synonym looks like nonsense, unless that is very close.
        tables = *self._tables.as_written, self._labels.index(_loose_table)
        for table, least in zip(tables, (60, 80, 90), strict=True):
            near = process.extract(
                loose(text), table.keys(), scorer=fuzz.ratio, score_cutoff=least, limit=20
            )
            for key, score, _ in near:
                digits = _DIGITS.findall(key)
                if not digits or not wanted or digits == wanted:
                    row = table[key][0]
                    rows[row] = max(score, rows.get(row, 0.0))
        best = sorted(rows, key=rows.__getitem__, reverse=True)[:4]
        close = (row for row in best if rows[row] >= rows[best[0]] - _MOST_POINTS_BEHIND)
        return list(dict.fromkeys(self._as_typed(row, text) for row in close))

    def _as_typed(self, row: int, text: str) -> str:
        """The name, unless the text looks more like the id."""
        labels = self.names[row], self.ids[row]
        return max(labels, key=lambda label: fuzz.ratio(label, text))


def read_list(network: Labelled, text: str) -> tuple[list[str], list[str]]:
    """The ids of the findings in a pasted list, and the items that name none, or several."""
    if len(text) > MAX_LIST_CHARACTERS:
        raise TooExpensive(
            f"The list has {len(text):,} characters, and the limit is {MAX_LIST_CHARACTERS:,}. "
            "Paste it in parts."
        )
    names = Names.of_findings(network)
    found, unknown = [], []
    for item in dict.fromkeys(names.split(text)):
        ids = names.listed(item)
        if len(ids) == 1:
            found.append(ids[0])
        elif _BULLET.sub("", item).strip(_WRAPPING):
            unknown.append(item)
    return list(dict.fromkeys(found)), unknown


class _Tables:
    """Rows by label. Text that is an id never needs them."""

    def __init__(self, labels: Labels) -> None:
        names = _table(map(loose, pair) for pair in zip(labels.ids, labels.names, strict=True))
        synonyms = _table(map(loose, texts) for texts in labels.synonyms())
        self.as_written = names, synonyms
        fold = cache(_fold)
        self._folded = [_refolded(table, fold) for table in self.as_written]

    def rows(self, text: str) -> list[int]:
        return next(filter(None, self._tiers(loose(text))), [])

    def _tiers(self, key: str) -> Iterator[list[int] | None]:
        yield from (table.get(key) for table in self.as_written)
        key = _folded(key, _fold)
        yield from (table.get(key) for table in self._folded)


def _table(keys_by_row: Iterable[Iterable[str]]) -> dict[str, list[int]]:
    table: dict[str, list[int]] = {}
    for row, keys in enumerate(keys_by_row):
        for key in dict.fromkeys(keys):
            if key:
                table.setdefault(key, []).append(row)
    return table


def _loose_table(labels: Labels) -> dict[str, list[int]]:
    return _table(map(loose, texts) for texts in labels.loose_synonyms())


def _refolded(table: dict[str, list[int]], fold: Callable[[str], str]) -> dict[str, list[int]]:
    merged: dict[str, list[int]] = {}
    for key, rows in table.items():
        folded = _folded(key, fold)
        merged[folded] = sorted({*merged[folded], *rows}) if folded in merged else rows
    return merged


def _folded(key: str, fold: Callable[[str], str]) -> str:
    return " ".join(map(fold, plain(key).split()))


def _fold(word: str) -> str:
    """A hyphen between letters is a space. Elsewhere it may be a sign, as in "Rh-"."""
    parts = re.split(r"(?<=[a-z])-(?=[a-z])", word) if "-" in word else [word]
    return " ".join(numberless(american(part)) if part.isalpha() else part for part in parts)
