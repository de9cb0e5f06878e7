"""What calls a practice patient. A link carries it, and it does not show the answer."""

import re
from typing import NamedTuple
from urllib.parse import quote, unquote

from bn2o_core.errors import Bn2oError

SEEDS = 10**9
MAX_SET = 50
SETUP = "start"
"""In place of a call's code, while the student is choosing what to practise."""


class Difficulty(NamedTuple):
    prior_power: float
    """A disease is drawn by its prior to this power."""
    shortlist: int | None
    """The patient has one of this many diseases, which are shown."""
    gives_hints: bool
    about: str


DIFFICULTIES = {
    "easy": Difficulty(1.0, 5, True, "Mostly common diseases, and it is one of five listed."),
    "medium": Difficulty(0.5, None, True, "Rarer diseases come up too. Questions are suggested."),
    "hard": Difficulty(0.0, None, False, "Rare diseases come as often as common ones. No hints."),
}
_CODE = re.compile(
    rf"({'|'.join(DIFFICULTIES)})~([0-9]{{1,9}})~([0-9]{{1,2}})of([0-9]{{1,2}})~([^~]*)~([^~]*)"
)


class Call(NamedTuple):
    seed: int = 0
    difficulty: str = "medium"
    specialty: str = ""
    complaint: str = ""
    number: int = 1
    set_size: int = 1
    """With `number`, its place in a set of patients for a class."""

    @property
    def code(self) -> str:
        texts = (quote(t, safe=" ,").replace("~", "%7E") for t in (self.specialty, self.complaint))
        place = f"{self.number}of{self.set_size}"
        return "~".join([self.difficulty, str(self.seed), place, *texts])

    @classmethod
    def read(cls, code: str) -> "Call":
        found = _CODE.fullmatch(code)
        if not found or not 1 <= int(found[3]) <= int(found[4]) <= MAX_SET:
            raise Bn2oError(
                f"'practise' is {code!r:.60}, which calls no patient. Copy the whole link again."
            )
        texts = unquote(found[5]), unquote(found[6])
        return cls(int(found[2]), found[1], *texts, int(found[3]), int(found[4]))


def checked_code(code: str) -> str:
    return code if code == SETUP else Call.read(code).code
