"""What patients' words are read against: a network's names, or any, when there is no network."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import cache, cached_property
from itertools import chain
from typing import NamedTuple

from rapidfuzz import fuzz, process

from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.patients.values import age_in, natural_order, sex_in, value_key
from bn2o_core.formats.text.limits import MAX_NODES, require_at_most
from bn2o_core.model.columns import Column
from bn2o_core.model.factors import AGE, SEX, Factor
from bn2o_core.model.measures import Measure
from bn2o_core.model.network import Network
from bn2o_core.model.observations import read_entry
from bn2o_core.naming.folding import PUBLIC_ID, current_spelling, loose, tidy
from bn2o_core.naming.labels import Labels
from bn2o_core.naming.names import Names

_SEPARATORS = re.compile(r"[;|\n\t]")
_ANY_SEPARATOR = re.compile(r"[,;|\n\t]")
_COMMA_OUTSIDE_BRACKETS = re.compile(r",(?![^(),]{0,80}(?:,[^(),]{0,80}){0,8}\))")
_BULLET = re.compile(r"^(?:[-*•]|\d{1,3}[.)])\s+")
_COMMENT = re.compile(r"(?<=[:_]\d{7})[ \t]+[#!].*")  # As in "HP:0001166 ! Arachnodactyly".
_WITH_UNIT = re.compile(r"(.*?)\s*[(\[]([^()\[\]]+)[)\]]")
_NO_ITEM = {"", "-", "–", "—", ".", "?", "0", "na", "n/a", "nan", "none", "null"}


class KnownNames:
    """A network's findings or diseases. A file repeats its few names, so each is looked up once."""

    def __init__(self, labels: Labels) -> None:
        self._labels, self._names = labels, labels.index(Names)
        self.matches = cache(self._names.matches)
        self._outcome = cache(self._look_up)
        self.split = cache(self._split)

    def find(self, text: str) -> str:
        identifier, problem = self._outcome(text)
        if problem:
            raise InvalidEvidence(problem)
        return identifier

    def term(self, identifier: str, name: str) -> str | None:
        """The id for an ontology's term, if the network has it."""
        ids = self.matches(identifier)
        return ids[0] if len(ids) == 1 else None

    def is_in(self, cell: str) -> bool:
        return any(map(self.matches, self.split(cell[:2000])))

    def seems_meant(self, text: str) -> bool:
        """Whether a text that names nothing looks like an id or a misspelt name."""
        near = process.extractOne(
            loose(text[:200]), self._loose, scorer=fuzz.ratio, score_cutoff=75
        )
        return bool(PUBLIC_ID.fullmatch(text.strip()) or near)

    @cached_property
    def _loose(self) -> list[str]:
        return [name.casefold() for name in self._names.names]

    @cached_property
    def _openers(self) -> set[str]:
        """The ids whose name begins a longer one, as in "Ataxia, progressive"."""
        labels = chain(self._names.ids, self._names.names, *self._labels.synonyms())
        heads = {_ANY_SEPARATOR.split(text)[0] for text in labels if _ANY_SEPARATOR.search(text)}
        return {identifier for head in heads for identifier in self.matches(head)}

    def _stands_alone(self, item: str) -> bool:
        ids = self.matches(item)
        return bool(ids) and bool(PUBLIC_ID.fullmatch(item) or self._openers.isdisjoint(ids))

    def _look_up(self, text: str) -> tuple[str, str]:
        try:
            return self._names.find(text), ""
        except InvalidEvidence as error:
            return "", str(error)

    def _split(self, cell: str, commas: bool = True) -> list[str]:
        if self.matches(tidy(cell)) and "\n" not in cell:
            return [tidy(cell)]
        # Trying every way to join the parts costs far more, and few lists need it.
        parts = [part for part in map(str.strip, _ANY_SEPARATOR.split(cell)) if part]
        if all(map(self._stands_alone, parts)):
            return parts
        items = map(tidy, self._names.split(_COMMENT.sub("", cell)))
        bare = (item if self.matches(item) else _bare(item) for item in items)
        return [item for item in bare if self.matches(item) or item.casefold() not in _NO_ITEM]


class OpenNames:
    """Takes each new name for a new finding or disease. Spellings of one name are merged."""

    def __init__(self) -> None:
        self.names: dict[str, str] = {}
        """By id, in order of appearance."""
        self.merged: list[str] = []
        self._ids: dict[str, str] = {}
        self.find = cache(self._find)
        self.split = cache(self._split)

    def matches(self, text: str) -> list[str]:
        return []

    def is_in(self, cell: str) -> bool:
        return False

    def term(self, identifier: str, name: str) -> str | None:
        found = self.find(identifier)
        if name and self.names[found] == found:
            self.names[found] = tidy(name.encode(errors="replace").decode())
        return found

    def _find(self, text: str) -> str:
        spelt = tidy(text.encode(errors="replace").decode())
        if (respelt := current_spelling(spelt)).startswith("HP:"):
            spelt = respelt
        if not spelt:
            raise InvalidEvidence("A name is empty. Give one.")
        identifier = self._ids.setdefault(loose(spelt) or spelt, spelt)
        if identifier != spelt:
            self.merged.append(f"{spelt} = {identifier}")
        self.names.setdefault(identifier, identifier)
        require_at_most(len(self.names), MAX_NODES, "names")
        return identifier

    def _split(self, cell: str, commas: bool = True) -> list[str]:
        items = _SEPARATORS.split(cell)
        if commas:
            items = [part for item in items for part in _COMMA_OUTSIDE_BRACKETS.split(item)]
        if len(words := cell.split()) > 1 and all(map(PUBLIC_ID.fullmatch, words)):
            items = words
        return [item for item in map(_bare, items) if item.casefold() not in _NO_ITEM - {"0"}]


def _bare(item: str) -> str:
    """Without a bullet, or what Python leaves around the items of a list that it prints."""
    text = _BULLET.sub("", tidy(item))
    return text.strip("[]{}'\" ") if text[:1] in "[{'\"" else text


def commas_separate(cells: Collection[str]) -> bool:
    """In lists of findings, unless another separator is more than a slip."""
    others = sum(bool(_SEPARATORS.search(cell)) for cell in cells)
    return not others or 3 * others < sum(
        "," in cell and not _SEPARATORS.search(cell) for cell in cells
    )


def parts_occur_alone(cells: Collection[str]) -> bool:
    """Then commas separate: in "Flu, Cold", but not in "Diabetes, type 2"."""
    alone = {loose(item) for cell in cells for item in _SEPARATORS.split(cell)}
    votes = [all(loose(part) in alone for part in item.split(",")) for item in alone if "," in item]
    return 2 * sum(votes) > len(votes)


def title_and_unit(title: str) -> tuple[str, str]:
    """Of a title such as "Hb (g/dL)"."""
    found = _WITH_UNIT.fullmatch(title.strip()[:200])
    return (found[1], found[2]) if found else (title, "")


def unit_key(unit: str) -> str:
    """The same for "°C" and "c", or for "µmol/L" and "umol / l"."""
    return re.sub(r"[\s°^]|^deg(rees?)?", "", loose(unit)).replace("μ", "u")


class ColumnReport(NamedTuple):
    """A column as it was read, and enough of its cells to judge that by."""

    column: Column
    first: tuple[str, ...]
    """Its cells in the first rows."""
    values: tuple[str, ...]
    """Its distinct values, if they are few."""
    is_plain: bool
    """A network that knows its title would read it this way without being told."""


class Vocabulary:
    """Without a network, it also collects the levels, factors and columns that it meets."""

    def __init__(self, network: Network | None) -> None:
        self.network = network
        self.findings = KnownNames(Labels.of_findings(network)) if network else OpenNames()
        self.diseases = KnownNames(Labels.of_diseases(network)) if network else OpenNames()
        self.levels: dict[str, tuple[str, ...]] = {}
        self.factors: dict[str, tuple[str, dict[str, None]]] = {}
        """By id: the name, and the answers that were given."""
        self.columns: list[ColumnReport] = []
        trainings = network.provenance.trainings if network else ()
        self.remembered = {loose(c.title): c for one in trainings for c in one.columns}
        """By title, how the columns of the network's own table were read."""
        self.entry = cache(self._entry)

    def factor_named(self, title: str) -> Factor | None:
        return self._factors.get(loose(title))

    def measures_named(self, title: str) -> list[tuple[str, Measure]]:
        """Each finding that this quantity decides, and by which thresholds."""
        if not self._measures:
            return []
        return self._measures.get(
            loose(title), self._measures.get(loose(title_and_unit(title)[0]), [])
        )

    def has_degrees(self, title: str) -> bool:
        """Whether it names a finding that has levels, or is measured."""
        network = self.network
        return network is not None and any(
            finding in network.levels or network.details.of_finding(finding).measures
            for finding in self.findings.matches(title)
        )

    def add_levels(self, finding: str, levels: Sequence[str]) -> tuple[str, ...]:
        """All its levels so far. Another file may hold more of them, or spell them otherwise."""
        known = self.levels.get(finding, ())
        spelt = {value_key(level): level for level in (*levels, *known)}
        if len(spelt) == len(levels):
            self.levels[finding] = tuple(spelt.values())
        elif len(spelt) > len(known):
            self.levels[finding] = tuple(sorted(spelt.values(), key=natural_order))
        return self.levels[finding]

    def add_factor(self, factor: str, name: str, answers: Iterable[str]) -> None:
        name = factor.capitalize() if factor in (AGE, SEX) else name
        self.factors.setdefault(factor, (name, {}))[1].update(dict.fromkeys(filter(None, answers)))

    def personal(self, sex: object, age: object) -> list[str]:
        """The entries for a record's sex and age, as far as they can be read and are of use."""
        found = {SEX: sex_in(str(sex)), AGE: age_in(str(age))}
        entries = []
        for factor, value in found.items():
            known = self.network.factor_by_id.get(factor) if self.network else None
            if value and not self.network:
                self.add_factor(factor, factor, [value])
            if value and (not self.network or (known and known.answer_for(value))):
                entries.append(f"{factor}={value}")
        return entries

    def _entry(self, text: str) -> str:
        """For an item of a list: a finding's id, or else a level or a factor."""
        if not self.network:
            factor, _, value = loose(text).partition("=")
            found = self.personal(value if factor == SEX else "", value if factor == AGE else "")
            return found[0] if found else self.findings.find(text)
        network = self.network
        may_be_other = (network.levels or network.factors) and not self.findings.matches(text)
        if may_be_other and ("=" in text or network.subject_of(text)):
            seen = read_entry(network, text)
            return seen.entry if seen.present else text
        return self.findings.find(text)

    @cached_property
    def _factors(self) -> dict[str, Factor]:
        factors = self.network.factors if self.network else ()
        named = {loose(text): f for f in factors if not f.of_relatives for text in f.synonyms}
        return named | {loose(text): f for f in factors for text in (f.label, f.id)}

    @cached_property
    def _measures(self) -> dict[str, list[tuple[str, Measure]]]:
        found: dict[str, list[tuple[str, Measure]]] = {}
        for finding, details in self.network.details.findings.items() if self.network else ():
            for measure in details.measures:
                for name in set(map(loose, measure.names)):
                    found.setdefault(name, []).append((finding, measure))
        return found
