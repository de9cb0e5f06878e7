"""Where a network's numbers came from."""

from dataclasses import dataclass

from bn2o_core.model.checks import (
    checked_flag,
    checked_list,
    checked_number,
    checked_text,
    from_record,
)
from bn2o_core.model.columns import Column

__all__ = ["Flattened", "Provenance", "Training"]


@dataclass(frozen=True)
class Training:
    """One time that the network was learned from patients, or fitted to them."""

    checksum: str
    """Of the patients, so that they are known again."""
    patients: int
    held_out: int = 0
    before: float | None = None
    """For a fit, the mean log-likelihood of the held-out patients before it."""
    after: float | None = None
    learned: bool = False
    """It was learned from nothing, not fitted."""
    improved: bool = False
    """The fit did better on the held-out patients than the network before it."""
    columns: tuple[Column, ...] = ()
    """How the less plain columns of its table were read, so that such a table is read alike."""

    def __post_init__(self) -> None:
        checked_text(self.checksum, "checksum")
        checked_flag(self.learned, "learned")
        checked_flag(self.improved, "improved")
        listed = checked_list(self.columns, "columns", "records")
        object.__setattr__(self, "columns", tuple(from_record(Column, c, "column") for c in listed))
        for name in ("patients", "held_out"):
            count = checked_number(getattr(self, name), f"count {name!r}", 0)
            object.__setattr__(self, name, int(count))
        for name in ("before", "after"):
            if (score := getattr(self, name)) is not None:
                object.__setattr__(self, name, checked_number(score, f"score {name!r}"))


@dataclass(frozen=True)
class Flattened:
    """The network approximates another that is not BN2O."""

    original: str
    same_leader: float
    """The share of fresh patients for whom both put the same disease first."""
    median_error: float
    """The median, over those patients, of the largest difference in a posterior."""

    def __post_init__(self) -> None:
        checked_text(self.original, "name of the original")
        for name in ("same_leader", "median_error"):
            object.__setattr__(self, name, checked_number(getattr(self, name), name, 0, 1))

    @property
    def caveat(self) -> str:
        share = self.same_leader if self.same_leader == 1 else min(self.same_leader, 0.99)
        return (
            f"Flattened from {self.original}, which it only approximates: both put the same "
            f"disease first for {share:.0%} of test patients."
        )


@dataclass(frozen=True)
class Provenance:
    """The facts that the page, reports and exports must state about a network."""

    model_written: bool = False
    """A language model wrote it, for teaching. It is not validated for care."""
    flattened: Flattened | None = None
    trainings: tuple[Training, ...] = ()
    unlisted_absent: bool = False
    """In the records that it was learned from, a finding that was not listed was absent."""
    random: bool = False
    """Its numbers were drawn at random."""
    narrowed: bool = False
    """It is the leading diseases of a larger network, and takes the others to be absent."""

    def __post_init__(self) -> None:
        for name in ("model_written", "unlisted_absent", "random", "narrowed"):
            checked_flag(getattr(self, name), name)
        if self.flattened is not None:
            flattened = from_record(Flattened, self.flattened, "record of flattening")
            object.__setattr__(self, "flattened", flattened)
        listed = checked_list(self.trainings, "trainings", "records")
        trainings = tuple(from_record(Training, item, "training") for item in listed)
        object.__setattr__(self, "trainings", trainings)

    def caveats(self) -> list[str]:
        """The sentences that go wherever the network's numbers go."""
        sentences = []
        if self.model_written:
            sentences.append("Model-written, for teaching; not validated for care.")
        if self.random:
            sentences.append("Random numbers, with no medical meaning.")
        if self.narrowed:
            sentences.append("Narrowed from a larger network, whose other diseases it leaves out.")
        if self.flattened:
            sentences.append(self.flattened.caveat)
        return sentences
