"""Decides what each column of a table of patients holds, from its header and its cells."""

import re
from collections.abc import Mapping
from dataclasses import replace

from bn2o_core.display import some
from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.patients import values
from bn2o_core.formats.patients.columns import titles
from bn2o_core.formats.patients.columns.contents import Contents
from bn2o_core.formats.patients.columns.titles import is_just, mentions
from bn2o_core.formats.patients.headers import LISTS, Kind, kind_of
from bn2o_core.formats.patients.values import Says, status
from bn2o_core.formats.text.cells import keyword
from bn2o_core.model.columns import Column, Role


class Guesses:
    """Each column's kind. Those in `chosen` were given theirs, and no guess changes it."""

    def __init__(
        self, table: Contents, chosen: Mapping[int, Kind], codes: Mapping[int, Column]
    ) -> None:
        self._table, self._words, self._chosen = table, table.words, chosen
        self.kinds = [chosen.get(column, Kind.UNKNOWN) for column in range(len(table.titles))]
        self.codes = dict(codes)
        """For the columns that hold other values than yes and no: which of them mean present."""
        self.questions: dict[int, str] = {}
        self.notes: list[str] = []
        self.name_is_guessed = False

    def of(self, *kinds: Kind) -> list[int]:
        return [column for column, kind in enumerate(self.kinds) if kind in kinds]

    def is_yes_or_no(self, column: int) -> bool:
        return column in self.codes or self._table.holds_marks(column)

    def read_header(self, row: int) -> None:
        has_chosen_diagnoses = bool(self.of(Kind.DIAGNOSES))
        for column, title in enumerate(self._table.titles):
            kind = kind_of(title, self._words)
            is_replaced = has_chosen_diagnoses and kind is Kind.DIAGNOSES
            self._take(column, Kind.IGNORED if is_replaced else kind)
        self._find_factors()
        self._find_terms()
        self._check_lists()
        if not self.of(Kind.DIAGNOSES):
            self._guess_diagnoses()
        elif not self._words.network:
            self._keep_one_set_of_diagnoses()
        if self._words.network:
            self._guess_lists()
        self._find_status()
        for column in self.of(Kind.UNKNOWN):
            if self._table.titles[column] and self._table.cells[column]:
                self._guess_by_values(column, row)
        if not self._words.network:
            self._guess_lists()
        self._choose_names()

    def read_contents(self) -> None:
        """For a table without a header: names and diagnoses, around the lists of findings."""
        table, is_past_first = self._table, False
        for column, cells in enumerate(table.cells):
            listed = table.share(column, self._words.findings.is_in)
            if listed >= 0.5:
                self._take(column, Kind.PRESENT)
                is_past_first = True
            elif is_past_first and cells and table.holds_statuses(column):
                self._take(column, Kind.STATUS)
            elif table.names_diseases(column):
                self._take(column, Kind.DIAGNOSES)
            elif listed or (is_past_first and cells.total() == 1) or table.is_misspelt(column):
                self._take(column, Kind.PRESENT)
            elif cells and not is_past_first and not self.of(Kind.NAME):
                self._guess_name(column)
        if any(map(table.has_several, self.of(Kind.PRESENT)[:-1])):
            self.notes.append("Every list was taken for present findings. Add a header if not.")

    def _take(self, column: int, kind: Kind, question: str = "") -> None:
        if column not in self._chosen:
            self.kinds[column] = kind
            if question:
                self.questions[column] = question

    def _tell(self, column: int, kind: Kind, meaning: str) -> None:
        """For a guess that is seldom wrong."""
        if column not in self._chosen:
            self.kinds[column] = kind
            title = self._table.titles[column][:40] or column + 1
            self.notes.append(f"The column {title!r} was taken {meaning}.")

    def _find_factors(self) -> None:
        """An age or a sex is never anything else, even where the network has no use for it."""
        table, words = self._table, self._words
        for column in self.of(Kind.UNKNOWN):
            title, cells = table.titles[column], table.cells[column]
            is_age_or_sex = values.is_age_title(title) or values.is_sex_title(title)
            if is_age_or_sex or values.holds_sexes(cells) or words.factor_named(title):
                self._take(column, Kind.FACTOR)
            elif words.measures_named(title) and not table.holds_marks(column):
                self._take(column, Kind.MEASURE)

    def _find_terms(self) -> None:
        """In a list of terms, `id`, `name` and `label` are the term's and not a patient's."""
        for column in self.of(Kind.NAME, Kind.DIAGNOSES):
            is_vague = keyword(self._table.titles[column]) in ("id", "name", "label")
            if is_vague and not self.of(Kind.FINDING) and self._table.holds_terms(column):
                self._take(column, Kind.UNKNOWN)

    def _check_lists(self) -> None:
        """A header such as `symptoms` may stand over marks, or over free text."""
        table, words = self._table, self._words
        has_findings = any(map(table.holds_marks, self.of(Kind.FINDING)))
        for column in self.of(*LISTS):
            if not table.cells[column] or keyword(table.titles[column]) in ("present", "absent"):
                continue
            is_prose = (
                words.network and has_findings and not table.share(column, words.findings.is_in)
            )
            if is_prose or (table.holds_marks(column) and Says.YES in table.said(column)):
                self._take(column, Kind.UNKNOWN)
        if self.of(*LISTS) and not has_findings:  # `Onset` and `Severity` are terms of HPO.
            for column in self.of(Kind.FINDING):
                is_marked = table.share(column, table.is_mark) or not table.cells[column]
                if not is_marked and not words.has_degrees(table.titles[column]):
                    self._take(column, Kind.UNKNOWN)

    def _guess_diagnoses(self) -> None:
        table = self._table
        unknown = [column for column in self.of(Kind.UNKNOWN) if table.cells[column]]
        if self._words.network:
            for column in [c for c in unknown if table.names_diseases(c)][:1]:
                self._tell(column, Kind.DIAGNOSES, "for the diagnoses")
            return
        titled = [c for c in unknown if is_just(titles.PERHAPS_DIAGNOSES, table.titles[c])]
        if titled:
            # Beside "Disease name", an "Outcome" is not the diagnosis.
            self._tell(max(titled, key=table.holds_classes), Kind.DIAGNOSES, "for the diagnoses")
        elif (found := self._likeliest_diagnosis(unknown)) is not None:
            question = f"Is {table.name(found)!r} the diagnosis? It was taken to be."
            self._take(found, Kind.DIAGNOSES, question)

    def _likeliest_diagnosis(self, unknown: list[int]) -> int | None:
        """A telling title, a column of classes, or else the last yes/no column."""
        table = self._table
        unknown = [c for c in unknown if not mentions(titles.ADMINISTRATIVE, table.titles[c])]
        binary = [c for c in unknown if table.holds_marks(c) or table.holds_two_numbers(c)]
        ends = binary[:1] + binary[-1:] if len(binary) > 1 else []
        texts = [c for c in unknown if table.holds_classes(c) and not table.repeats_items(c)]
        classes = [column for column in texts if None in map(values.degree, table.cells[column])]
        named = [c for c in ends + texts if mentions(titles.DISEASE, table.titles[c])]
        if named and classes and classes[-1] > max(named) and set(named).isdisjoint(texts):
            named = []  # A history of diabetes may stand before the column of diagnoses.
        verdicts = [c for c in binary + texts if mentions(titles.VERDICT, table.titles[c])]
        named = sorted(named, key=texts.__contains__)
        return next(reversed(named or verdicts or classes or ends or texts), None)

    def _keep_one_set_of_diagnoses(self) -> None:
        """`diagnosis` beside `disease id` would make two diseases of one, unlike `dx1`, `dx2`."""
        columns = self.of(Kind.DIAGNOSES)
        texts = [column for column in columns if not self._table.holds_marks(column)] or columns
        stems = {
            c: re.sub(r"\d+$|^(primary|secondary|main)", "", keyword(self._table.titles[c]))
            for c in columns
        }
        for column in columns:
            if stems[column] != stems[texts[0]]:
                self._take(column, Kind.UNKNOWN)

    def _find_status(self) -> None:
        """Beside one finding a row, a column may say whether that finding is present."""
        statuses = [c for c in self.of(Kind.UNKNOWN, *LISTS) if self._is_mostly_status(c)]
        lists = [column for column in self.of(Kind.PRESENT) if column not in statuses]
        if not lists or any(map(self._table.has_several, lists)):
            return
        for column in statuses:
            if is_just(titles.STATUS, self._table.titles[column]):
                self._tell(column, Kind.STATUS, "to say whether the row's finding is present")
            elif is_just(titles.NEGATED, self._table.titles[column]):
                self._tell(column, Kind.NEGATED, "to say whether the row's finding is absent")

    def _is_mostly_status(self, column: int) -> bool:
        """A list of findings is none, however many of its cells are dashes."""
        if self._table.share(column, lambda cell: status(cell) is not Says.OTHER) < 0.5:
            return False
        return self._table.holds_statuses(column) or self.kinds[column] not in LISTS

    def _guess_by_values(self, column: int, row: int) -> None:
        words, title = self._words, self._table.titles[column]
        is_marked = self.is_yes_or_no(column)
        if is_marked and words.diseases.matches(title):
            self._take(column, Kind.DIAGNOSES)
        elif is_marked and self._may_be_outcome(column):
            question = (
                f"Does {title!r} say whether the patient has the disease that the row names? It "
                "was taken to, so the others count as healthy."
            )
            self._take(column, Kind.OUTCOME, question)
        elif mentions(titles.ADMINISTRATIVE, title) and column not in self.codes:
            question = f"Is {title!r} a finding? It seems to be paperwork, and is ignored."
            self._take(column, Kind.IGNORED, question if is_marked else "")
        elif not words.network:
            self._guess_new(column)
        elif is_marked:
            self._require_finding(column, row)

    def _may_be_outcome(self, column: int) -> bool:
        names_diseases = not all(map(self.is_yes_or_no, self.of(Kind.DIAGNOSES)))
        return names_diseases and is_just(titles.OUTCOME, self._table.titles[column])

    def _require_finding(self, column: int, row: int) -> None:
        """One that names nothing is a misspelt finding, without which every answer is wrong."""
        try:
            self._words.findings.find(self._table.titles[column])
        except InvalidEvidence as error:
            raise InvalidEvidence(
                f"Row {row}, column {column + 1}: {error} Rename or remove the column."
            ) from None
        self._take(column, Kind.FINDING)

    def _guess_new(self, column: int) -> None:
        """Without a network, any title may name a finding or a factor."""
        table, title = self._table, self._table.titles[column]
        kind = Kind.FACTOR if mentions(titles.RISK, title) else Kind.FINDING
        if column in self.codes:
            return self._take(column, kind)
        guess = None
        if Says.OTHER in table.said(column) and not table.repeats_items(column):
            guess = values.guess_finding(title, table.cells[column], bool(table.blanks[column]))
        if guess and guess.role is Role.FINDING and not self._is_quantity(column):
            if kind is Kind.FINDING or not guess.graded:
                self.codes[column] = replace(guess, question="")
            self._take(column, kind, guess.question if column in self.codes else "")
        elif table.holds_marks(column) or (kind is Kind.FACTOR and table.holds_classes(column)):
            question = ""
            if mentions(titles.VERDICT, title):
                question = f"Is {title!r} a finding? It may give the diagnosis away."
            self._take(column, kind, question)
        elif guess and not self._is_quantity(column):
            self.questions[column] = guess.question
        return None

    def _is_quantity(self, column: int) -> bool:
        """Small whole numbers may count days or children, or number the rows."""
        cells = self._table.cells[column]
        if not values.is_numeric(cells):
            return False
        counts_rows = len(cells) == cells.total() == len(self._table.rows) > 3
        return counts_rows or mentions(titles.QUANTITY, self._table.titles[column])

    def _guess_lists(self) -> None:
        """Of present findings only where nothing else gives them; of absent ones anywhere."""
        table = self._table
        for column in self.of(Kind.UNKNOWN):
            title = table.titles[column]
            is_absent = mentions(titles.DENYING, title)
            kind, state = (Kind.ABSENT, "absent") if is_absent else (Kind.PRESENT, "present")
            is_needed = is_absent or not self.of(Kind.FINDING, Kind.PRESENT)
            if is_needed and (
                is_just(titles.PERHAPS_PRESENT, title) or table.lists_findings(column)
            ):
                self._tell(column, kind, f"for {state} findings")
            elif not self._words.network and table.repeats_items(column):
                question = f"Does {table.name(column)!r} list {state} findings? It was taken to."
                self._take(column, kind, question)

    def _choose_names(self) -> None:
        """Beside `patient`, `id` may only count the rows. A family tells namesakes apart."""
        table = self._table
        columns, unknown = self.of(Kind.NAME), self.of(Kind.UNKNOWN)
        columns.sort(
            key=lambda c: (c not in self._chosen, keyword(table.titles[c]) in ("id", "name"))
        )
        for column in columns[1:]:
            self._take(column, Kind.UNKNOWN)
        first = next(column for column, title in enumerate([*table.titles, "-"]) if title)
        if columns:
            for column in unknown:
                if is_just(titles.FAMILY, table.titles[column]):
                    self._take(column, Kind.NAME)
        elif first in unknown and self._may_be_names(first):
            self.questions.pop(first, None)
            self._guess_name(first)

    def _may_be_names(self, column: int) -> bool:
        table, cells = self._table, self._table.cells[column]
        if (
            not cells
            or table.lists_findings(column)
            or mentions(titles.QUANTITY, table.titles[column])
        ):
            return False
        if len(cells) == cells.total():
            return True
        # Only beside lists has a patient need of a second row.
        is_listed = self.of(*LISTS) and not self.of(Kind.FINDING)
        return bool(is_listed) and not table.is_scattered(column, self.of(Kind.DIAGNOSES))

    def _guess_name(self, column: int) -> None:
        self.name_is_guessed = True
        self._tell(column, Kind.NAME, "for the patients' names")

    def remarks(self) -> list[str]:
        """Everything that was guessed or skipped."""
        table, notes = self._table, list(self.notes)
        marked = [column for column in self.of(Kind.FINDING) if column not in self.codes]
        written = {cell.strip() for column in marked for cell in table.cells[column]}
        if written & table.crosses:
            notes.append("An x was taken for yes.")
        if written & {"-", "–"} and "+" not in written:
            notes.append("A dash was taken for no. If it means unknown, leave the cell empty.")
        skipped = [
            table.name(column)
            for column in self.of(Kind.UNKNOWN, Kind.IGNORED)
            if (table.titles[column] or table.cells[column])
            and column not in self._chosen
            and column not in self.questions
        ]
        if skipped:
            notes.append(f"These columns are no findings, and were skipped: {some(skipped, 12)}.")
        return notes
