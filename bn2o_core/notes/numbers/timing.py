"""Chooses, of the lengths of time in a note, the one that is the illness's."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bn2o_core.model.network import Network
from bn2o_core.notes.english.clauses import Clause, Section
from bn2o_core.notes.english.line import Line
from bn2o_core.notes.numbers.amounts import DAYS_IN
from bn2o_core.notes.numbers.durations import durations
from bn2o_core.notes.numbers.measurements import Measurements
from bn2o_core.notes.readings import Reading

_LONGEST_BARE_DURATION = 6
_NOT_THE_ILLNESS = "The note gives another length for the illness."
# People round a length of time, so one that is near a threshold counts on both sides of it.
_ROUNDINGS = (1, 0.85, 1.25)
_POSTURES = frozenset(("standing", "sitting", "walking", "lying"))
_IS_A_DATE = re.compile(r"(?:ago|^last \w+) $")
_ONSET = re.compile(r" (?:start|beg[aiu]n|since|develop|notic|onset|appear|until|came on|sudden)")


class Length(NamedTuple):
    readings: list[Reading]
    """They share their words."""
    is_doubtful: bool = False
    """As in "he had a cold two weeks ago", which need not be when this illness began."""


class Timing:
    """The first that is said of a symptom counts, and an event's date only if there is no other.

    It reads the clauses of one note in turn.
    """

    def __init__(self, network: Network, measurements: Measurements) -> None:
        self._factors, self._measurements = network.factor_by_id, measurements
        self._findings = {quantity.finding for quantity in measurements.timed}
        self._lengths: list[Length] = []
        self._is_opening = True

    def untimed(self, clause: Clause, found: list[Reading], has_topic: bool) -> list[Reading]:
        """The clause's readings without its lengths of time, which are kept for `readings`."""
        others = [reading for reading in found if reading.entry not in self._findings]
        if not self._findings or clause.is_background or clause.section is Section.ABSENT:
            return others
        line = Line(clause.tokens)
        lengths = list(self._measured(line)) or [
            Length([reading])
            for reading in found
            if reading.entry in self._findings and reading.present and _is_a_phrase(reading, line)
        ]
        present = [reading for reading in others if reading.present]
        goes_on = not others and (has_topic or len(clause.tokens) <= _LONGEST_BARE_DURATION)
        for length in lengths:
            subject = min(present, key=lambda other: _gap(other, length.readings[0]), default=None)
            if subject and subject.entry in self._factors:
                present.remove(subject)  # In "diabetes for 10 years" it is said of a factor.
            elif subject or (goes_on and (has_topic or not length.is_doubtful)):
                self._lengths.append(length)
            elif not others and self._is_opening and not length.is_doubtful:
                self._lengths.append(length._replace(is_doubtful=True))  # Of an unread complaint
        self._is_opening &= not present and not lengths
        return others

    def readings(self) -> Iterator[Reading]:
        counted = [length for length in self._lengths if length.readings[0].counts]
        chosen = min(counted, key=lambda length: length.is_doubtful, default=None)
        for length in self._lengths:
            if length is chosen or not length.readings[0].counts:
                yield from length.readings
            else:
                yield length.readings[0]._replace(why_left_out=_NOT_THE_ILLNESS)

    def _measured(self, line: Line) -> Iterator[Length]:
        has_onset = bool(_ONSET.search(line.text))
        for days, start, end in durations(line):
            if entries := dict.fromkeys(self._entries(days)):
                readings = [Reading.of(entry, True, line.within(start, end)) for entry in entries]
                yield Length(
                    readings, not has_onset and bool(_IS_A_DATE.search(line.text[start:end]))
                )

    def _entries(self, days: float) -> Iterator[str]:
        for rounding in _ROUNDINGS:
            for quantity in self._measurements.timed:
                unit = DAYS_IN.get(quantity.measure.unit.lower().removesuffix("s"), 1)
                if entry := self._measurements.entry(quantity, rounding * days / unit):
                    yield entry


def _gap(one: Reading, other: Reading) -> int:
    return max(one.start - other.end, other.start - one.end, 0)


def _is_a_phrase(reading: Reading, line: Line) -> bool:
    """Not a single word, nor what somebody did, as in "after standing for a long time"."""
    before = [token.text for token in line.tokens if token.end <= reading.start][-3:]
    is_a_word = any((t.start, t.end) == (reading.start, reading.end) for t in line.tokens)
    return not is_a_word and _POSTURES.isdisjoint(before)
