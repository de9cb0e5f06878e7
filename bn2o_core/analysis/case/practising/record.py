"""A student's rounds, and what they show."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Annotated, NamedTuple

from msgspec import Meta, Struct

MAX_GUESSES = 3
MAX_ROUNDS = 2000
_BANDS = ((1, 39), (40, 59), (60, 79), (80, 100))
# A confused disease rests for this many rounds before it may come back.
_REST = 4


class Guess(Struct, frozen=True, array_like=True):
    disease: str
    confidence: Annotated[int, Meta(ge=0, le=100)]
    """In percent."""


class Round(Struct, frozen=True):
    code: str
    """Of the call. The same patient counts only once."""
    time: Annotated[int, Meta(ge=0)]
    disease: str
    guesses: Annotated[tuple[Guess, ...], Meta(min_length=1, max_length=MAX_GUESSES)]
    questions: Annotated[int, Meta(ge=0, le=10_000)]
    cost: Annotated[float, Meta(ge=0, le=1e303)]

    @property
    def is_right(self) -> bool:
        return self.guesses[0].disease == self.disease

    @property
    def is_listed(self) -> bool:
        return any(guess.disease == self.disease for guess in self.guesses)


class Record(Struct, frozen=True):
    """As the workspace stores it."""

    rounds: tuple[Round, ...]


class Sitting(Struct, frozen=True):
    """What the student has done with the latest patient."""

    code: str
    network: str
    """The start of its fingerprint, since an edited network calls another patient."""
    asked: tuple[str, ...] = ()
    guesses: tuple[Guess, ...] = ()
    committed: bool = False


class Band(NamedTuple):
    """The diagnoses that were named with about the same confidence."""

    low: int
    high: int
    named: int
    right: int
    confidence: float
    """Their mean, from 0 to 1."""


def merged(*records: Iterable[Round]) -> tuple[Round, ...]:
    """Oldest first. Of two rounds with one patient, the earlier stays."""
    by_code: dict[str, Round] = {}
    for one in sorted((one for record in records for one in record), key=lambda one: one.time):
        by_code.setdefault(one.code, one)
    return tuple(by_code.values())[-MAX_ROUNDS:]


def bands(rounds: Sequence[Round]) -> list[Band]:
    named = [(g.confidence, g.disease == one.disease) for one in rounds for g in one.guesses]
    found = []
    for low, high in _BANDS:
        if within := [pair for pair in named if low <= pair[0] <= high]:
            stated, right = map(sum, zip(*within, strict=True))
            found.append(Band(low, high, len(within), right, stated / len(within) / 100))
    return found


def confusions(rounds: Sequence[Round]) -> list[tuple[tuple[str, str], int]]:
    """Each true disease with the one named in its place, and how often. The latest lead ties."""
    wrong = (one for one in reversed(rounds) if not one.is_right)
    return Counter((one.disease, one.guesses[0].disease) for one in wrong).most_common()


def due(rounds: Sequence[Round]) -> set[str]:
    """Both diseases of a confusion, each until the student has got it right."""
    waiting: set[str] = set()
    for one in rounds:
        if one.is_right:
            waiting.discard(one.disease)
        else:
            waiting |= {one.disease, one.guesses[0].disease}
    return waiting - {one.disease for one in rounds[-_REST:]}
