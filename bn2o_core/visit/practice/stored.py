"""What the workspace keeps of a student's practice."""

from msgspec import Struct

from bn2o_core.analysis.case.practising.record import Guess, Round


class Sitting(Struct, frozen=True):
    """What the student has done with the latest patient."""

    code: str
    network: str
    """The start of its fingerprint, since an edited network calls another patient."""
    asked: tuple[str, ...] = ()
    guesses: tuple[Guess, ...] = ()
    committed: bool = False


class Record(Struct, frozen=True):
    rounds: tuple[Round, ...]
