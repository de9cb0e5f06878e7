"""What a column of a table of patients holds. A learned network remembers this of its table."""

from dataclasses import dataclass
from enum import StrEnum

from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.checks import checked_flag, checked_text, checked_texts

__all__ = ["Column", "Role"]


class Role(StrEnum):
    NAME = "name"
    DIAGNOSIS = "diagnosis"
    """The names of diseases, or yes and no for one disease."""
    FINDING = "finding"
    LIST = "list"
    """The names of present findings."""
    FACTOR = "factor"
    IGNORE = "ignore"
    ABSENT = "absent"
    """The names of absent findings."""
    STATUS = "status"
    """Whether the finding that the row lists is present."""
    OUTCOME = "outcome"
    """Whether the patient has the disease that the row names."""


@dataclass(frozen=True)
class Column:
    """A reader's guess, or a person's choice. What a choice leaves empty is still guessed."""

    title: str
    role: Role | None = None
    present: tuple[str, ...] = ()
    """The values that mean present."""
    absent: tuple[str, ...] = ()
    """Those that mean absent. In a choice, the default is all the others."""
    graded: bool = False
    """The present values are levels, mildest first."""
    disease: str = ""
    """The name of the disease that a yes/no diagnosis is about, where the title is not that."""
    question: str = ""
    """What the reader was unsure of."""

    def __post_init__(self) -> None:
        for name in ("title", "disease", "question"):
            checked_text(getattr(self, name), f"{name} of a column")
        for name in ("present", "absent"):
            object.__setattr__(self, name, checked_texts(getattr(self, name), f"{name} values"))
        checked_flag(self.graded, "graded")
        if self.role is not None:
            if self.role not in list(Role):
                raise InvalidNetwork(f"{self.role!r:.40} is no role; use {', '.join(Role)}.")
            object.__setattr__(self, "role", Role(self.role))
