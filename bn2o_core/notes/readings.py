"""What the reader makes of a piece of a note, before the pieces are weighed together."""

from typing import NamedTuple

from bn2o_core.notes.english.clauses import Token


class Reading(NamedTuple):
    entry: str
    """As `Evidence` holds it, such as "fever=high"."""
    present: bool
    start: int
    end: int
    why_left_out: str = ""
    choices: tuple[str, ...] = ()
    """Where the words have several meanings, the entry of each."""

    @classmethod
    def of(cls, entry: str, present: bool, tokens: list[Token]) -> "Reading":
        """It is left out if its first token is."""
        aside = tokens[0].aside
        return cls(entry, present, tokens[0].start, tokens[-1].end, aside.value if aside else "")

    @property
    def counts(self) -> bool:
        return not self.why_left_out and not self.choices
