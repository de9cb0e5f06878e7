"""What a network may say about its diseases and findings, beside their numbers."""

import hashlib
import math
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Real

from bn2o_core.errors import InvalidNetwork

__all__ = ["Details", "DiseaseDetails", "FindingDetails", "checked_text"]


@dataclass(frozen=True, slots=True)
class DiseaseDetails:
    synonyms: tuple[str, ...] = ()
    description: str = ""
    urgent: bool = False
    """It must not be missed, even where it is unlikely."""
    genes: tuple[str, ...] = ()
    inheritance: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name in ("synonyms", "genes", "inheritance"):
            object.__setattr__(self, name, _texts(getattr(self, name), name))
        checked_text(self.description, "description")
        if not isinstance(self.urgent, bool):
            raise InvalidNetwork(f"'urgent' is {self.urgent!r:.40}; it must be true or false.")


@dataclass(frozen=True, slots=True)
class FindingDetails:
    synonyms: tuple[str, ...] = ()
    description: str = ""
    cost: float | None = None
    """Of finding out, in a unit that the network chooses."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "synonyms", _texts(self.synonyms, "synonyms"))
        checked_text(self.description, "description")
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
        return hashlib.sha256(repr(tables).encode()).hexdigest()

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


def checked_text(value: object, what: str) -> str:
    if not isinstance(value, str):
        raise InvalidNetwork(f"The {what} must be text, not {value!r}.")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise InvalidNetwork(f"The {what} must be valid Unicode, not {value!r}.") from None
    return str(value)


def _texts(values: object, what: str) -> tuple[str, ...]:
    if isinstance(values, str | Mapping) or not isinstance(values, Iterable):
        raise InvalidNetwork(f"The {what} are {values!r:.40}; give a list of texts.")
    return tuple(checked_text(value, what) for value in values)
