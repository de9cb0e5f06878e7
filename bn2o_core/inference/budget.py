"""The limits on one query."""

from typing import NamedTuple

from bn2o_core.errors import TooExpensive
from bn2o_core.progress import Progress, no_progress, portion  # noqa: F401  (released here)

MAX_SECONDS = 30.0
MAX_BYTES = 768 * 2**20
# Kernels return this often, so that a caller can show progress or give up.
CHUNK_SECONDS = 0.05


class Cost(NamedTuple):
    """Predicted from operation counts alone, so every machine makes the same choices."""

    seconds: float
    bytes: float = 0.0

    @property
    def ranking(self) -> tuple[bool, float]:
        """Sorts what fits in memory first, then the fastest."""
        return self.bytes > MAX_BYTES, self.seconds

    def fits(self, max_seconds: float) -> bool:
        return self.seconds <= max_seconds and self.bytes <= MAX_BYTES

    def require(self, max_seconds: float, work: str, remedy: str) -> None:
        """Raise `TooExpensive` unless the cost is within the limits."""
        if self.seconds > max_seconds:
            need = "days" if self.seconds > 2e5 else f"about {float(f'{self.seconds:.2g}'):,g} s"
            raise TooExpensive(
                f"{work} would take {need}; the limit is {max_seconds:g} s. {remedy}"
            )
        if self.bytes > MAX_BYTES:
            raise TooExpensive(
                f"{work} would need {self.bytes / 2**20:,.0f} MiB of memory; "
                f"the limit is {MAX_BYTES // 2**20} MiB. {remedy}"
            )
