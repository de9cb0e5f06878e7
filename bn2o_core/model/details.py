"""What a network may say about its diseases and findings, beside their numbers."""

import hashlib
import math
from collections.abc import Container, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from numbers import Real

from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.checks import (
    as_record,
    checked_flag,
    checked_list,
    checked_text,
    checked_texts,
    from_record,
)
from bn2o_core.model.measures import Measure

__all__ = ["Details", "DiseaseDetails", "FindingDetails", "checked_text"]

_FINDING_TEXTS = (
    "description",
    "found_by",
    "test_name",
    "complaint",
    "absent_state",
    "present_state",
)


@dataclass(frozen=True, slots=True)
class DiseaseDetails:
    synonyms: tuple[str, ...] = ()
    description: str = ""
    urgent: bool = False
    """It must not be missed, even where it is unlikely."""
    genes: tuple[str, ...] = ()
    inheritance: tuple[str, ...] = ()
    specialty: str = field(default="", repr=False)
    settled_by: str = field(default="", repr=False)
    """The id of the finding, usually a test, that settles the diagnosis."""
    family: str = field(default="", repr=False)
    """The name that it shares with its sibling subtypes."""
    former_ids: tuple[str, ...] = field(default=(), repr=False)
    """Of the entries that were merged into it. They still name it."""

    def __post_init__(self) -> None:
        for name in ("synonyms", "genes", "inheritance", "former_ids"):
            object.__setattr__(self, name, checked_texts(getattr(self, name), name))
        for name in ("description", "specialty", "settled_by", "family"):
            checked_text(getattr(self, name), name)
        checked_flag(self.urgent, "urgent")


@dataclass(frozen=True, slots=True)
class FindingDetails:
    synonyms: tuple[str, ...] = ()
    description: str = ""
    cost: float | None = None
    """Of finding out, in a unit that the network chooses."""
    found_by: str = field(default="", repr=False)
    """How it is found out: "history", "examination" or "test"."""
    test_name: str = field(default="", repr=False)
    """The test that shows it. One test may show several findings."""
    complaint: str = field(default="", repr=False)
    """If a patient may come in with it, the words that complete "She comes in with"."""
    requires: tuple[str, ...] = field(default=(), repr=False)
    """Whom it applies to; see `Network.applies`."""
    measures: tuple[Measure, ...] = field(default=(), repr=False)
    absent_state: str = field(default="", repr=False)
    """With `present_state`, what another network called its states, so that NODE=STATE is read."""
    present_state: str = field(default="", repr=False)

    def __post_init__(self) -> None:
        for name in ("synonyms", "requires"):
            object.__setattr__(self, name, checked_texts(getattr(self, name), name))
        for name in _FINDING_TEXTS:
            checked_text(getattr(self, name), name)
        listed = checked_list(self.measures, "measures", "measures")
        measures = tuple(from_record(Measure, item, "measure") for item in listed)
        object.__setattr__(self, "measures", measures)
        cost: object = self.cost
        if cost is None:
            return
        if isinstance(cost, bool) or not isinstance(cost, Real) or not 0 <= cost < 1e300:  # type: ignore[operator]
            raise InvalidNetwork(f"The cost is {cost!r:.40}; it must be a number, 0 or more.")
        object.__setattr__(self, "cost", math.fabs(cost))


@dataclass(frozen=True, eq=False, repr=False)
class Details:
    """By id. It knows no rows, so it stays true when a network gains or loses nodes."""

    diseases: Mapping[str, DiseaseDetails] = field(default_factory=dict)
    findings: Mapping[str, FindingDetails] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for name, kind in (("diseases", DiseaseDetails), ("findings", FindingDetails)):
            blank, table = kind(), getattr(self, name)
            if not isinstance(table, Mapping) or not all(type(v) is kind for v in table.values()):
                raise InvalidNetwork(f"The details of {name} must map ids to {kind.__name__}.")
            filled = {key: value for key, value in table.items() if value != blank}
            object.__setattr__(self, name, filled)

    def __repr__(self) -> str:
        return f"<Details {self._digest}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Details) and self._digest == other._digest

    def __hash__(self) -> int:
        return hash(self._digest)

    def __bool__(self) -> bool:
        return bool(self.diseases or self.findings)

    @cached_property
    def _digest(self) -> str:
        tables = [sorted(table.items()) for table in (self.diseases, self.findings)]
        # Links know a network by its fingerprint, so a field that release 1.1 lacked stays out of
        # the entries' repr, and counts only where it is set.
        later = [
            (key, name, as_record(getattr(entry, name)))
            for table, kind in zip(tables, (DiseaseDetails, FindingDetails), strict=True)
            for name in [part.name for part in fields(kind) if not part.repr]
            for key, entry in table
            if getattr(entry, name)
        ]
        return hashlib.sha256(repr(tables + later).encode()).hexdigest()

    def of_disease(self, disease: str) -> DiseaseDetails:
        return self.diseases.get(disease) or DiseaseDetails()

    def of_finding(self, finding: str) -> FindingDetails:
        return self.findings.get(finding) or FindingDetails()

    def with_disease(self, disease: str, details: DiseaseDetails) -> "Details":
        return replace(self, diseases={**self.diseases, disease: details})

    def with_finding(self, finding: str, details: FindingDetails) -> "Details":
        return replace(self, findings={**self.findings, finding: details})

    def within(self, diseases: Container[str], findings: Container[str]) -> "Details":
        """Without the entries of other ids."""
        of_diseases = {key: value for key, value in self.diseases.items() if key in diseases}
        of_findings = {key: value for key, value in self.findings.items() if key in findings}
        if (len(of_diseases), len(of_findings)) == (len(self.diseases), len(self.findings)):
            return self
        return Details(of_diseases, of_findings)
