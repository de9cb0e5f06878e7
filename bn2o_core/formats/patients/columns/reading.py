"""Turns each distinct cell of a column into an entry of the evidence, once."""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from statistics import median

from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.patients import values
from bn2o_core.formats.patients.columns.contents import Contents
from bn2o_core.formats.patients.columns.roles import Roles
from bn2o_core.formats.patients.headers import Kind
from bn2o_core.formats.patients.values import Says, distinct, value_key
from bn2o_core.formats.patients.vocabulary import title_and_unit, unit_key
from bn2o_core.formats.text.cells import label, number
from bn2o_core.model.factors import AGE, MAX_ANSWERS, SEX
from bn2o_core.model.measures import Measure
from bn2o_core.model.network import Network
from bn2o_core.model.observations import read_entry

Meaning = Says | str
"""A text is a level or an answer."""


@dataclass
class CellReader:
    """What the cells of one column say about one finding, factor or disease."""

    column: int
    subject: str
    present: dict[str, str] = field(default_factory=dict)
    """By cell, the entry such as "fever=high"."""
    absent: dict[str, str] = field(default_factory=dict)
    unreadable: set[str] = field(default_factory=set)


class Readers:
    def __init__(self, table: Contents, roles: Roles) -> None:
        self._table, self._roles, self._words = table, roles, table.words
        self.notes: list[str] = []
        of = roles.guesses.of
        self.findings = [reader for column in of(Kind.FINDING) for reader in self._finding(column)]
        for column in of(Kind.MEASURE):
            self.findings += self._measured(
                column, self._words.measures_named(table.titles[column])
            )
        self.factors = [reader for column in of(Kind.FACTOR) if (reader := self._factor(column))]
        self.diseases = [self._yes_or_no(column, name) for column, name in roles.diseases.items()]
        self.outcomes = [self._yes_or_no(column, "outcome") for column in of(Kind.OUTCOME)]
        self.statuses = [self._status(column) for column in of(Kind.STATUS, Kind.NEGATED)]

    def _reader(self, column: int, subject: str, meaning: Callable[[str], Meaning]) -> CellReader:
        reader = CellReader(column, subject)
        for cell in [*self._table.cells[column], *self._table.blanks[column]]:
            match meaning(cell):
                case Says.YES:
                    reader.present[cell] = subject
                case Says.NO:
                    reader.absent[cell] = subject
                case Says.OTHER:
                    reader.unreadable.add(cell)
                case str(value):
                    reader.present[cell] = f"{subject}={value}"
        return reader

    def _yes_or_no(self, column: int, subject: str, levels: tuple[str, ...] = ()) -> CellReader:
        """Of its present values, those among `levels` keep their name."""
        if (code := self._roles.codes.get(column)) is None:
            return self._reader(column, subject, self._table.says)
        meanings: dict[str, Meaning] = dict.fromkeys(map(value_key, code.absent), Says.NO)
        meanings |= dict.fromkeys(map(value_key, code.present), Says.YES)
        meanings |= {value_key(level): level for level in levels if code.graded}
        return self._reader(column, subject, lambda c: meanings.get(value_key(c), Says.NOTHING))

    def _status(self, column: int) -> CellReader:
        if column in self._roles.codes:
            return self._yes_or_no(column, "status")
        negates = self._roles.kinds[column] is Kind.NEGATED
        return self._reader(column, "status", lambda cell: values.status(cell, negates))

    def _finding(self, column: int) -> Iterator[CellReader]:
        table, network = self._table, self._words.network
        finding, code = self._words.findings.find(table.name(column)), self._roles.codes.get(column)
        if not network:
            levels = self._words.add_levels(finding, code.present) if code and code.graded else ()
            yield self._yes_or_no(column, finding, levels)
            return
        levels = network.levels[finding].names if finding in network.levels else ()
        grades = values.grades(table.cells[column])
        measures = [(finding, m) for m in network.details.of_finding(finding).measures]
        if code:
            yield self._yes_or_no(column, finding, self._chosen_levels(code.present, levels))
        elif grades == [1, 2] and "2" not in levels:
            raise InvalidEvidence(
                f"Which of 1 and 2 means yes in {table.name(column)!r}? Write yes and no, or 1 "
                "and 0, in their place."
            )
        elif grades and 1 < grades[-1] <= len(levels) and str(grades[-1]) not in levels:
            self.notes.append(
                f"In {table.name(column)!r}, 0 was taken for absent, and 1 to {len(levels)} for "
                f"the levels {some(levels, 6)}."
            )
            steps: dict[str, Meaning] = {str(at): level for at, level in enumerate(levels, 1)}
            steps["0"] = Says.NO
            yield self._reader(column, finding, lambda c: steps.get(value_key(c), Says.NOTHING))
        elif (
            measures
            and values.is_numeric(distinct(table.cells[column]))
            and (not grades or grades[-1] > 2)
        ):
            yield from self._measured(column, measures)
        else:
            yield self._reader(column, finding, lambda cell: self._state(network, finding, cell))

    @staticmethod
    def _chosen_levels(present: tuple[str, ...], levels: tuple[str, ...]) -> tuple[str, ...]:
        keys = set(map(value_key, present))
        return tuple(level for level in levels if value_key(level) in keys)

    def _state(self, network: Network, finding: str, cell: str) -> Meaning:
        """A degree that the network lacks still says that the finding is present."""
        said = self._table.says(cell)
        if said is not Says.NOTHING and (said is Says.OTHER or finding in network.levels):
            with suppress(InvalidEvidence):
                seen = read_entry(network, f"{finding}={value_key(cell)}")
                return seen.value or (Says.YES if seen.present else Says.NO)
        # "Low" and "high" are degrees of a fever, but opposites for a blood pressure.
        degree = None if value_key(cell) == "low" else values.degree(cell)
        if said is Says.OTHER and degree is not None:
            return Says.YES if degree else Says.NO
        return said

    def _measured(self, column: int, measures: list[tuple[str, Measure]]) -> list[CellReader]:
        """One quantity may decide several findings, each by the network's own thresholds."""
        table, network = self._table, self._words.network
        assert network
        unit = self._unit(column, [measure for _, measure in measures])
        readers = []
        for finding, measure in measures:
            levels = network.levels[finding].names if finding in network.levels else ()

            def meaning(
                cell: str, measure: Measure = measure, levels: tuple[str, ...] = levels
            ) -> Meaning:
                if (value := _quantity(cell, measure.unit)) is None:
                    return Says.NOTHING
                if not (passed := measure.level(value)):
                    return Says.NO
                is_graded = len(levels) == len(measure.at_least or measure.below)
                return levels[passed - 1] if is_graded else Says.YES

            if measure.unit == unit:
                readers.append(self._reader(column, finding, meaning))
        if readers:
            self._tell_unread(
                column, [c for c in table.cells[column] if _quantity(c, unit) is None]
            )
        return readers

    def _unit(self, column: int, measures: list[Measure]) -> str | None:
        """The one that the title names, or else the one whose thresholds are nearest."""
        title, units = self._table.name(column), {measure.unit for measure in measures}
        if written := title_and_unit(title)[1]:
            if not (found := [unit for unit in units if unit_key(unit) in (unit_key(written), "")]):
                self.notes.append(
                    f"The column {title!r} was skipped: the network knows it only in "
                    f"{some(sorted(units))}."
                )
            return max(found, default=None)
        cells = list(self._table.cells[column])[:1000]

        def distance(measure: Measure) -> float:
            found = [abs(v) for cell in cells if (v := _quantity(cell, measure.unit))]
            threshold = abs((measure.at_least or measure.below)[0]) or 1
            return abs(math.log(median(found) / threshold)) if found else math.inf

        unit = min(measures, key=distance).unit
        if unit:
            self.notes.append(f"The column {title!r} was taken to be in {unit}.")
        return unit

    def _factor(self, column: int) -> CellReader | None:
        """A cell that cannot be read leaves the factor unknown. The patient is still of use."""
        table, title = self._table, self._table.name(column)
        subject, meaning = self._factor_form(column)
        if network := self._words.network:
            factor = self._words.factor_named(title) or network.factor_by_id.get(subject)
            if not factor:
                self.notes.append(f"The network has no factor {title!r}, so it was skipped.")
                return None
            subject, meaning = factor.id, _within(network, factor.id, meaning)
        if column in self._roles.codes and not (network and factor and factor.answers):
            reader = self._yes_or_no(column, subject)
        else:
            reader = self._reader(column, subject, meaning)
        self._tell_unread(column, sorted(reader.unreadable))
        if not network:
            answers = [entry[len(subject) + 1 :] for entry in reader.present.values()]
            if len(set(answers)) > MAX_ANSWERS and not values.is_numeric(answers):
                raise InvalidEvidence(
                    f"{title!r} has more than {MAX_ANSWERS} values, which is the limit for a "
                    "factor. Group them, or ignore the column."
                )
            self._words.add_factor(subject, title, answers)
        return reader if table.cells[column] else None

    def _factor_form(self, column: int) -> tuple[str, Callable[[str], Meaning]]:
        """The factor's id, and what its cells mean. Only true ages and sexes get those two ids."""
        table, title = self._table, self._table.name(column)
        spellings = distinct(table.cells[column])
        is_age, is_sex = values.is_age_title(title), values.is_sex_title(title)

        def by(read: Callable[[str], str | None]) -> Callable[[str], Meaning]:
            def meaning(cell: str) -> Meaning:
                is_blank = values.says(cell) is Says.NOTHING
                return Says.NOTHING if is_blank else read(cell) or Says.OTHER

            return meaning

        if is_age and table.share(column, lambda cell: values.age_in(cell, title)) >= 0.5:
            return AGE, by(lambda cell: values.age_in(cell, title))
        if values.holds_sexes(table.cells[column]) or (
            is_sex and table.share(column, values.sex_in)
        ):
            return SEX, by(values.sex_in)
        subject = f"{title} group" if is_age else f"{title} code" if is_sex else title
        subject = subject if self._words.network else self._words.findings.find(subject)
        if column in self._roles.codes or (table.holds_marks(column) and not is_sex):
            return subject, table.says
        if values.is_numeric(spellings):
            return subject, by(
                lambda cell: None if _quantity(value_key(cell), "") is None else value_key(cell)
            )
        return subject, by(lambda cell: spellings[value_key(cell)])

    def _tell_unread(self, column: int, cells: list[str]) -> None:
        if cells := [label(cell) for cell in cells if values.says(cell) is not Says.NOTHING]:
            self.notes.append(
                f"In {self._table.name(column)!r}, these could not be read, and count as unknown: "
                f"{some(cells, 4)}."
            )


def _within(
    network: Network, factor: str, meaning: Callable[[str], Meaning]
) -> Callable[[str], Meaning]:
    """The meaning of a cell in the words of the network's factor."""
    has_answers = bool(network.factor_by_id[factor].answers)

    def within(cell: str) -> Meaning:
        found = meaning(cell)
        if found is Says.NOTHING:
            return found
        if not has_answers:
            return values.says(cell)
        for value in (found, value_key(cell)) if isinstance(found, str) else (value_key(cell),):
            with suppress(InvalidEvidence):
                return read_entry(network, f"{factor}={value}").value or Says.OTHER
        return Says.OTHER

    return within


def _quantity(cell: str, unit: str | None) -> float | None:
    """A number, with or without that unit after it."""
    text = label(cell)
    digits = len(text) - len(text.lstrip("+-−0123456789., "))
    if unit_key(text[digits:]) not in ("", unit_key(unit or "")):
        return None
    found = number(text[:digits])
    return found if found is not None and math.isfinite(found) else None
