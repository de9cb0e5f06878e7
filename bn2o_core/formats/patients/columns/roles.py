"""Joins a person's choices, what a network remembers and the guesses into each column's role."""

from collections.abc import Sequence
from dataclasses import replace

from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.patients import values
from bn2o_core.formats.patients.columns import titles
from bn2o_core.formats.patients.columns.contents import Contents
from bn2o_core.formats.patients.columns.guessing import Guesses
from bn2o_core.formats.patients.headers import Kind, kind_of
from bn2o_core.formats.patients.values import Says, distinct, value_key
from bn2o_core.formats.patients.vocabulary import ColumnReport
from bn2o_core.formats.text.cells import label
from bn2o_core.formats.text.rows import Row
from bn2o_core.model.columns import Column, Role
from bn2o_core.model.levels import MAX_LEVELS
from bn2o_core.naming.folding import loose

EVERY_COLUMN = "*"
"""As the title of a choice: each column that has those values, and is not plainly yes or no."""
UNNAMED_DISEASE = "The disease"
_KINDS = {
    Role.NAME: Kind.NAME,
    Role.DIAGNOSIS: Kind.DIAGNOSES,
    Role.FINDING: Kind.FINDING,
    Role.LIST: Kind.PRESENT,
    Role.FACTOR: Kind.FACTOR,
    Role.IGNORE: Kind.IGNORED,
    Role.ABSENT: Kind.ABSENT,
    Role.STATUS: Kind.STATUS,
    Role.OUTCOME: Kind.OUTCOME,
}
_ROLES = {kind: role for role, kind in _KINDS.items()}
_ROLES |= {Kind.MEASURE: Role.FINDING, Kind.NEGATED: Role.STATUS, Kind.UNKNOWN: Role.IGNORE}
_WITH_VALUES = (Kind.FINDING, Kind.FACTOR, Kind.DIAGNOSES, Kind.OUTCOME, Kind.STATUS)
_SHOWN_ROWS = 3
_SHOWN_VALUES = 25


class Roles:
    def __init__(self, table: Contents, header: Row | None, choices: Sequence[Column]) -> None:
        self._table = table
        remembered, placed = _remembered(table), _placed(table, choices)
        self._chosen = remembered | placed
        kinds = {at: _KINDS[c.role] for at, c in self._chosen.items() if c.role}
        codes = {
            at: self._coded(at, column) if at in placed else column
            for at, column in self._chosen.items()
            if column.present or column.absent
        }
        self.guesses = guesses = Guesses(table, kinds, codes)
        self.kinds, self.codes = guesses.kinds, guesses.codes
        self.diseases: dict[int, str] = {}
        """For each yes/no column of diagnoses, the disease that it is about."""
        if header:
            guesses.read_header(header.number)
        else:
            guesses.read_contents()
        if not table.words.network:
            self._share_scale()
            for column in guesses.of(Kind.FINDING, Kind.OUTCOME):
                self._settle_values(column)
        for column in guesses.of(Kind.DIAGNOSES):
            self._settle_diagnosis(column)
        self._count_blanks_as_absent()

    def reports(self) -> list[ColumnReport]:
        table, reports = self._table, []
        for column, cells in enumerate(table.cells):
            if table.titles[column] or cells:
                few = distinct(cells) if len(cells) <= _SHOWN_VALUES else {}
                shown = sorted(few.values(), key=values.natural_order)
                first = tuple(label(row.cells[column][:200]) for row in table.rows[:_SHOWN_ROWS])
                described = self._described(column, shown)
                reports.append(ColumnReport(described, first, (*shown,), self._is_plain(column)))
        return reports

    def _described(self, column: int, shown: list[str]) -> Column:
        kind, table = self.kinds[column], self._table
        found = Column(table.name(column))
        if kind in _WITH_VALUES and column in self.codes:
            found = self.codes[column]
        elif kind in _WITH_VALUES and table.holds_marks(column) and not self._is_coded_sex(column):
            present, absent = (
                [v for v in shown if table.says(v) is s] for s in (Says.YES, Says.NO)
            )
            found = replace(found, present=tuple(present), absent=tuple(absent))
        disease = self.diseases.get(column, "")
        return replace(
            found,
            title=table.name(column),
            role=_ROLES[kind],
            disease="" if disease == table.titles[column] else disease,
            question=self.guesses.questions.get(column, ""),
        )

    def _is_coded_sex(self, column: int) -> bool:
        return self.kinds[column] is Kind.FACTOR and values.is_sex_title(self._table.titles[column])

    def _is_plain(self, column: int) -> bool:
        is_told = column in self._chosen or column in self.guesses.questions
        return not is_told and column not in self.codes and column not in self.diseases

    def _coded(self, column: int, choice: Column) -> Column:
        """With every other value absent, unless the choice lists the absent ones."""
        found = distinct(self._table.cells[column])
        present = {value_key(value): value for value in choice.present}
        if choice.graded and not 2 <= len(present) <= MAX_LEVELS:
            raise InvalidEvidence(
                f"{self._table.name(column)!r} needs from 2 to {MAX_LEVELS} levels, not "
                f"{len(present):,}."
            )
        if present and found and found.keys().isdisjoint(present) and not choice.absent:
            raise InvalidEvidence(
                f"The column {self._table.name(column)!r} never holds {some(choice.present)}, "
                f"only {some(list(found.values()), 6)}."
            )
        absent = choice.absent or tuple(v for key, v in found.items() if key not in present)
        if not absent and self._table.blanks[column]:  # Otherwise it would never be absent.
            absent = ("",)
        return replace(choice, present=tuple(present.values()), absent=absent)

    def _share_scale(self) -> None:
        """Beside columns that are graded from 0, one without a 0 is a finding that everyone has."""
        table, guesses = self._table, self.guesses
        scale = {
            v
            for code in self.codes.values()
            if code.graded and "0" in code.absent
            for v in code.present
        }
        for column in guesses.questions.keys() & guesses.of(Kind.UNKNOWN):
            found = sorted(distinct(table.cells[column]).values(), key=values.natural_order)
            if len(found) > 1 and scale.issuperset(found):
                title = table.titles[column]
                self.kinds[column] = Kind.FINDING
                self.codes[column] = Column(title, Role.FINDING, tuple(found), ("0",), graded=True)
                guesses.questions[column] = values.levels_question(title, found)

    def _settle_values(self, column: int) -> None:
        """A column that was given its role may still need its values guessed, or asked for."""
        table, title = self._table, self._table.name(column)
        if column in self.codes or column not in self._chosen or not table.cells[column]:
            return
        if Says.OTHER not in table.said(column):
            return
        guess = values.guess_finding(title, table.cells[column], bool(table.blanks[column]))
        if guess and guess.role is Role.FINDING:
            self.codes[column] = guess
        elif not table.holds_marks(column):
            self._ask_for_values(column)

    def _ask_for_values(self, column: int) -> None:
        found = sorted(distinct(self._table.cells[column]).values(), key=values.natural_order)
        self.kinds[column] = Kind.IGNORED
        self.guesses.questions[column] = (
            f"Which of {some(found, 6)} means yes in {self._table.name(column)!r}? It is ignored "
            "until you say."
        )

    def _settle_diagnosis(self, column: int) -> None:
        """A column of yes and no is about one disease, or else confirms the one beside it."""
        table, guesses, title = self._table, self.guesses, self._table.titles[column]
        if not guesses.is_yes_or_no(column):
            is_coded = table.holds_two_numbers(column) and not table.words.network
            if is_coded and titles.mentions(titles.DISEASE, title) and not self._is_vague(title):
                self._ask_for_values(column)
            return
        named = self._chosen[column].disease if column in self._chosen else ""
        has_names = not all(map(guesses.is_yes_or_no, guesses.of(Kind.DIAGNOSES)))
        network = table.words.network
        if named or table.words.diseases.matches(title) or not self._is_vague(title):
            self.diseases[column] = named or title
        elif has_names:
            self.kinds[column] = Kind.OUTCOME
        elif network and len(network.diseases) == 1:
            self.diseases[column] = network.diseases[0]
        elif not network:
            is_alone = len(guesses.of(Kind.DIAGNOSES)) == 1
            self.diseases[column] = UNNAMED_DISEASE if is_alone else title
            guesses.questions[column] = f"Which disease is {title!r} about? Its title does not say."

    def _is_vague(self, title: str) -> bool:
        is_outcome = any(
            titles.is_just(p, title) for p in (titles.PERHAPS_DIAGNOSES, titles.OUTCOME)
        )
        return is_outcome or not title or kind_of(title, self._table.words) is Kind.DIAGNOSES

    def _count_blanks_as_absent(self) -> None:
        """Where other columns write no, one that only ever says yes could teach nothing."""
        table, findings = self._table, self.guesses.of(Kind.FINDING)
        marked = [column for column in findings if column not in self.codes]
        ticked = [c for c in marked if table.blanks[c] and table.said(c) == {Says.YES}]
        if table.words.network or not any(Says.NO in table.said(column) for column in marked):
            return
        for column in ticked:
            if len(table.rows) - table.cells[column].total() >= table.cells[column].total():
                title, present = table.titles[column], distinct(table.cells[column]).values()
                self.codes[column] = Column(title, Role.FINDING, tuple(present), ("",))
                question = f"Does an empty cell mean absent in {title!r}? It was taken to."
                self.guesses.questions[column] = question


def _placed(table: Contents, choices: Sequence[Column]) -> dict[int, Column]:
    """By position. Two choices for one column add up."""
    names = [loose(table.name(column)) for column in range(len(table.titles))]
    placed: dict[int, Column] = {}
    for choice in sorted(choices, key=lambda choice: choice.title != EVERY_COLUMN):
        for title in _titles(choice.title, names):
            if loose(title) in names:
                columns = [at for at, name in enumerate(names) if name == loose(title)]
            elif title == EVERY_COLUMN:
                columns = _holding(table, choice)
            else:
                raise InvalidEvidence(
                    f"No column is headed {title[:40]!r}: {some(table.titles, 8)}."
                )
            for column in columns:
                given = {key: value for key, value in vars(choice).items() if value}
                placed[column] = replace(placed.get(column, choice), **given)
    return placed


def _titles(text: str, names: list[str]) -> list[str]:
    """One title, or several with commas."""
    return [text] if loose(text) in names else text.split(",")


def _holding(table: Contents, choice: Column) -> list[int]:
    """A 1 is also among ages, ids and grades, so one other value at most may stand beside."""
    wanted, columns = set(map(value_key, choice.present)), []
    for column, cells in enumerate(table.cells):
        title = table.titles[column]
        if len(cells) > _SHOWN_VALUES or values.is_sex_title(title) or values.is_age_title(title):
            continue
        found = distinct(cells).keys()
        is_coded = Says.OTHER in table.said(column) or found == {"1"}
        if is_coded and len(found - wanted) <= 1 and kind_of(title, table.words) is not Kind.NAME:
            columns += [column] if found & wanted else []
    if not columns:
        raise InvalidEvidence(
            f"No column holds just {some(choice.present)} and one other value. Name the column."
        )
    return columns


def _remembered(table: Contents) -> dict[int, Column]:
    """How the network's own table was read, for the columns here that hold the same values."""
    known = table.words.remembered
    found = {}
    for at in range(len(table.titles)) if known else ():
        if column := known.get(loose(table.name(at))):
            keys = set(map(value_key, column.present + column.absent))
            strange = distinct(table.cells[at]).keys() - keys
            if not keys or all(map(values.is_missing_code, strange)):
                found[at] = column
            elif table.holds_marks(at):
                found[at] = replace(column, present=(), absent=(), graded=False)
    return found


def meaning_of(column: Column) -> str:
    """Its present values, such as "yes" or "mild < severe"."""
    values = (" < " if column.graded else ", ").join(column.present)
    return f"{values} ({column.disease})" if column.disease else values
