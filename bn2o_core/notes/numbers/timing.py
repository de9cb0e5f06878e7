"""Chooses, of the lengths of time in a note, the one that is the illness's."""

from collections.abc import Iterator

from bn2o_core.model.network import Network
from bn2o_core.notes.english.clauses import Clause, Section
from bn2o_core.notes.english.line import Line
from bn2o_core.notes.numbers.amounts import DAYS_IN
from bn2o_core.notes.numbers.durations import durations
from bn2o_core.notes.numbers.measurements import Measurements
from bn2o_core.notes.readings import Reading

_LONGEST_BARE_DURATION = 6
_NOT_THE_ILLNESS = "The note gives another length for the illness."


class Timing:
    """The first that is said of a symptom counts. It reads the clauses of one note in turn."""

    def __init__(self, network: Network, measurements: Measurements) -> None:
        self._factors, self._measurements = network.factor_by_id, measurements
        self._findings = {quantity.finding for quantity in measurements.timed}
        self._is_settled = False

    def timed(self, clause: Clause, found: list[Reading], has_topic: bool) -> list[Reading]:
        """The clause's readings, with its lengths of time put right."""
        others = [reading for reading in found if reading.entry not in self._findings]
        if not self._findings or clause.is_background or clause.section is Section.ABSENT:
            return others
        line = Line(clause.tokens)
        lengths = list(self._measured(line)) or [
            reading
            for reading in found
            if reading.entry in self._findings and reading.present and _is_a_phrase(reading, line)
        ]
        present = [reading for reading in others if reading.present]
        goes_on = not others and (has_topic or len(clause.tokens) <= _LONGEST_BARE_DURATION)
        for length in lengths:
            # In "diabetes for 10 years" it is said of a factor.
            subject = min(present, key=lambda other: _gap(other, length), default=None)
            if goes_on or (subject and subject.entry not in self._factors):
                is_another = self._is_settled and length.counts
                others.append(
                    length._replace(why_left_out=_NOT_THE_ILLNESS) if is_another else length
                )
                self._is_settled |= length.counts
        return others

    def _measured(self, line: Line) -> Iterator[Reading]:
        for length in durations(line):
            for quantity in self._measurements.timed:
                unit = DAYS_IN.get(quantity.measure.unit.lower().removesuffix("s"), 1)
                if entry := self._measurements.entry(quantity, length.days / unit):
                    yield Reading.of(entry, True, line.within(length.start, length.end))


def _gap(one: Reading, other: Reading) -> int:
    return max(one.start - other.end, other.start - one.end, 0)


def _is_a_phrase(reading: Reading, line: Line) -> bool:
    return not any((t.start, t.end) == (reading.start, reading.end) for t in line.tokens)
