"""What is known about a patient."""

from collections.abc import Iterable
from dataclasses import dataclass

from bn2o_core.errors import InvalidEvidence

__all__ = ["Case", "Evidence"]


@dataclass(frozen=True, init=False, eq=False)
class Evidence:
    """The present and the absent findings, by id or name. Every other finding is unobserved."""

    present: tuple[str, ...]
    absent: tuple[str, ...]

    def __init__(self, present: Iterable[str] = (), absent: Iterable[str] = ()) -> None:
        object.__setattr__(self, "present", _distinct_ids(present, "present"))
        object.__setattr__(self, "absent", _distinct_ids(absent, "absent"))
        if both := sorted(set(self.present) & set(self.absent)):
            raise InvalidEvidence(
                f"Listed as both present and absent: {', '.join(map(repr, both))}. "
                "Keep each finding in one list."
            )

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Evidence) and self._unordered() == other._unordered()

    def __hash__(self) -> int:
        return hash(self._unordered())

    def _unordered(self) -> tuple[frozenset[str], frozenset[str]]:
        return frozenset(self.present), frozenset(self.absent)

    @property
    def observed(self) -> tuple[str, ...]:
        """The present findings, then the absent ones."""
        return self.present + self.absent

    def marking(self, finding: str, present: bool | None) -> "Evidence":
        """A copy with one finding present (True), absent (False) or unobserved (None)."""
        return Evidence(
            [f for f in self.present if f != finding] + [finding] * (present is True),
            [f for f in self.absent if f != finding] + [finding] * (present is False),
        )


@dataclass(frozen=True)
class Case:
    """A named patient: the evidence and, where they are known, the ids of the true diseases."""

    name: str
    evidence: Evidence
    diagnoses: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "diagnoses", _distinct_ids(self.diagnoses, "diagnoses"))


def _distinct_ids(ids: Iterable[str], role: str) -> tuple[str, ...]:
    if isinstance(ids, str):
        return (ids,)
    if not isinstance(ids, Iterable):
        raise InvalidEvidence(f"'{role}' is {ids!r}; give a list of ids.")
    listed = list(ids)
    for item in listed:
        if not isinstance(item, str):
            raise InvalidEvidence(f"'{role}' holds {item!r}; give each id as text.")
    return tuple(dict.fromkeys(map(str, listed)))
