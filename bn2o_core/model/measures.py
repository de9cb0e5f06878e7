"""The thresholds that turn a measurement, such as a temperature, into a finding."""

from dataclasses import dataclass
from itertools import pairwise

from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.checks import checked_list, checked_number, checked_text, checked_texts

__all__ = ["Measure"]


@dataclass(frozen=True)
class Measure:
    """One quantity in one unit.

    Give `at_least` for a raised value or `below` for a low one, with a number for each level of
    the finding, mildest first. One number in each makes a range.
    """

    names: tuple[str, ...]
    """What a note calls the quantity."""
    unit: str = ""
    at_least: tuple[float, ...] = ()
    below: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        object.__setattr__(self, "names", checked_texts(self.names, "names of a measure"))
        checked_text(self.unit, "unit")
        for side in ("at_least", "below"):
            listed = checked_list(getattr(self, side), "thresholds", "numbers")
            object.__setattr__(self, side, tuple(checked_number(x, "threshold") for x in listed))
        if self.at_least and self.below:
            sound = len(self.at_least) == len(self.below) == 1 and self.at_least < self.below
        else:
            rising = self.at_least or self.below[::-1]
            sound = bool(rising) and all(low < high for low, high in pairwise(rising))
        if not (self.names and sound):
            raise InvalidNetwork(
                f"The measure {', '.join(self.names)[:40]!r} needs names, and either rising "
                "numbers in 'at_least', falling ones in 'below', or one in each for a range."
            )

    def level(self, value: float) -> int:
        """How many thresholds the value passes: 0 where the finding is absent."""
        if self.at_least and self.below:
            return int(self.at_least[0] <= value < self.below[0])
        return sum(value >= x for x in self.at_least) + sum(value < x for x in self.below)
