"""The constants that turn a network's numbers into each disease's chance of being the diagnosis."""

from dataclasses import dataclass, fields
from numbers import Real

from bn2o_core.arrays import Floats
from bn2o_core.errors import InvalidNetwork

__all__ = ["LEAST_COUNT", "Calibration"]

# Wide enough for any fit, and narrow enough that no score overflows.
_RANGES = {
    "weight": (0, 100),
    "spillover": (0, 100),
    "unlisted": (0, 0.99),
    "lookalike": (0, 0.99),
    "hallmark": (0, 0.99),
    "long_record": (0, 1000),
}
_USUAL_RANGE = (0, 1)
# Fewer findings weigh as this many would. Otherwise one or two make a leader far too certain.
LEAST_COUNT = 4
# Release 1.1 lacked these, so they are written, and count in a fingerprint, only where set.
_LATER = ("hallmark", "sibling_overlap", "long_record", "borrowing")


@dataclass(frozen=True, repr=False)
class Calibration:
    """How `differential` weighs the findings. docs/hpo.md gives the formula."""

    weight: float
    decay: float
    """A patient's findings repeat each other, so n of them weigh `weight` · n^−`decay` each."""
    unlisted: float = 0.0
    """The chance of a disease that the network lacks, where no listed one stands out."""
    lookalike: float = 0.0
    """The chance that such a disease mimics a listed one. It comes first; no finding lowers it."""
    absent_weight: float = 0.0
    """The share of its weight of evidence that an absent finding keeps."""
    overlap: float = 0.0
    """Findings of one group repeat each other most, so k of them weigh k^−`overlap` times that."""
    spillover: float = 0.0
    """How far a finding speaks for a disease whose links go to other findings of its group."""
    hallmark: float = 0.0
    """If it is not 0, a link is the chance that a finding is recorded, which is far below how
    often it is there. This is then the frequency of each disease's most strongly linked finding."""
    sibling_overlap: float = 0.0
    """As `overlap`, for findings that are kinds of the same broader one."""
    long_record: float = 0.0
    """If it is not 0: in a case of n findings, more than this, absent ones weigh (this/n)².
    Such a case is mostly a checklist of what its author expected to find."""
    borrowing: float = 0.0
    """How far a symptom or sign speaks for a disease whose look-alikes cause it."""

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            low, high = _RANGES.get(field.name, _USUAL_RANGE)
            if isinstance(value, bool) or not isinstance(value, Real) or not low <= value <= high:  # type: ignore[operator]
                raise InvalidNetwork(
                    f"The calibration's {field.name!r} is {value!r:.40}; "
                    f"it must be a number from {low} to {high}."
                )
            object.__setattr__(self, field.name, float(value))

    def __repr__(self) -> str:
        return f"Calibration({', '.join(f'{k}={v!r}' for k, v in self.as_record().items())})"

    def as_record(self) -> dict[str, float]:
        """The constants by name, as a file holds them."""
        return {name: value for name, value in vars(self).items() if value or name not in _LATER}

    def unlisted_share(self, leading: Floats) -> Floats:
        """The chance of a disease that the network lacks, by the leader's share of the rest."""
        return self.lookalike + (1 - self.lookalike) * self.unlisted * (1 - leading) ** 2
