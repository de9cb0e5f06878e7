"""All that a network's findings or diseases are called, and indexes that are built from it once."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from threading import Lock
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from bn2o_core.collector import collector_paused

if TYPE_CHECKING:
    from bn2o_core.model.details import Details, FindingDetails
    from bn2o_core.model.factors import Factor
    from bn2o_core.model.levels import Levels
    from bn2o_core.model.ontology import Ontology

Index = TypeVar("Index")
_Row = tuple[str, str, tuple[str, ...]]
"""An id, its name and its synonyms."""


class Labelled(Protocol):
    """The part of a `Network` that naming reads."""

    @property
    def diseases(self) -> tuple[str, ...]: ...
    @property
    def findings(self) -> tuple[str, ...]: ...
    @property
    def disease_names(self) -> tuple[str, ...]: ...
    @property
    def finding_names(self) -> tuple[str, ...]: ...
    @property
    def groups(self) -> tuple[str, ...]: ...
    @property
    def ontology(self) -> Ontology | None: ...
    @property
    def details(self) -> Details: ...
    @property
    def finding_positions(self) -> Mapping[str, int]: ...
    @property
    def levels(self) -> Mapping[str, Levels]: ...
    @property
    def factors(self) -> tuple[Factor, ...]: ...
    def current_id(self, finding: str) -> str: ...


@dataclass(frozen=True)
class Labels:
    """Equal for two networks that differ only in their numbers."""

    kind: str
    ids: tuple[str, ...]
    names: tuple[str, ...]
    own_synonyms: tuple[tuple[str, tuple[str, ...]], ...]
    groups: tuple[str, ...]
    ontology: Ontology | None
    first_added: int | None = None
    """In a sum of labels, the row where the second starts."""

    @classmethod
    def of_findings(cls, network: Labelled) -> Labels:
        own = _own_synonyms(network.details.findings)
        ids, names = network.findings, network.finding_names
        return cls("finding", ids, names, own, network.groups, network.ontology)

    @classmethod
    def of_diseases(cls, network: Labelled) -> Labels:
        ids, table = network.diseases, network.details.diseases
        others = ((key, entry.synonyms + entry.former_ids) for key, entry in table.items())
        own = tuple((key, names) for key, names in others if names)
        return cls("disease", ids, network.disease_names, own, ("",) * len(ids), None)

    @classmethod
    def of_levels_and_factors(cls, network: Labelled) -> Labels:
        """By entry, such as "fever=high", "smoker" or "sex=female"."""
        return cls._of("entry", [*_levels(network), *_factors(network)])

    @classmethod
    def of_relatives(cls, network: Labelled) -> Labels:
        """Each factor of family history, by what a relative is said to have."""
        return cls._of(
            "factor",
            [
                (f.id, f.label, (f.label.partition(" of ")[2], *f.synonyms))
                for f in network.factors
                if f.of_relatives and not f.answers
            ],
        )

    @classmethod
    def _of(cls, kind: str, rows: list[_Row]) -> Labels:
        ids, names = tuple(row[0] for row in rows), tuple(row[1] for row in rows)
        own = tuple((key, synonyms) for key, _, synonyms in rows if synonyms)
        return cls(kind, ids, names, own, ("",) * len(ids), None)

    def __add__(self, other: Labels) -> Labels:
        return Labels(
            self.kind,
            self.ids + other.ids,
            self.names + other.names,
            self.own_synonyms + other.own_synonyms,
            self.groups + other.groups,
            self.ontology,
            len(self.ids),
        )

    def synonyms(self) -> list[tuple[str, ...]]:
        """For each id, the network's own and then the ontology's."""
        own, shared = dict(self.own_synonyms), self.ontology.synonyms if self.ontology else {}
        return [(*own.get(key, ()), *shared.get(key, ())) for key in self.ids]

    def loose_synonyms(self) -> list[tuple[str, ...]]:
        """For each id, wordings that lead to it but do not name it."""
        shared = self.ontology.loose_synonyms if self.ontology else {}
        return [tuple(shared.get(key, ())) for key in self.ids]

    def index(self, build: Callable[[Labels], Index]) -> Index:
        """What `build` makes of these labels. A thread that finds it being built waits for it."""
        with _SHELF_LOCK:
            slot = _shelf(self).setdefault(build, _Slot())
        with slot.lock:
            if slot.index is None:
                with collector_paused():
                    slot.index = build(self)
            return slot.index


@dataclass
class _Slot:
    lock: Lock = field(default_factory=Lock)
    index: Any = None


_SHELF_LOCK = Lock()


@lru_cache(maxsize=32)
def _shelf(labels: Labels) -> dict[object, _Slot]:
    return {}


def _own_synonyms(table: Mapping[str, FindingDetails]) -> tuple[tuple[str, tuple[str, ...]], ...]:
    return tuple((key, entry.synonyms) for key, entry in table.items() if entry.synonyms)


def _levels(network: Labelled) -> Iterator[_Row]:
    for finding, levels in network.levels.items():
        name = network.finding_names[network.finding_positions[finding]]
        wordings = (name, *network.details.of_finding(finding).synonyms)
        for level in levels.names:
            graded = (f"{level} {text}" for text in wordings if level not in text.split())
            own = levels.synonyms.get(level, ())
            yield f"{finding}={level}", f"{name}: {level}", (*own, *graded)


def _factors(network: Labelled) -> Iterator[_Row]:
    for factor in network.factors:
        if not factor.answers:
            own = factor.synonyms
            if factor.of_relatives:
                own = tuple(f"family history of {text}" for text in own)
            yield factor.id, factor.label, own
        for answer in factor.answers:
            yield f"{factor.id}={answer.id}", f"{factor.label}: {answer.label}", answer.synonyms
