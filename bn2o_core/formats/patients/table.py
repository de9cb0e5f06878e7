"""A table or a plain list of patients: a column a finding, or lists of findings in cells."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from bn2o_core.display import plural, some
from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.formats.patients.batch import CaseBatch, one_case
from bn2o_core.formats.patients.columns.contents import Contents
from bn2o_core.formats.patients.columns.reading import CellReader, Readers
from bn2o_core.formats.patients.columns.roles import Roles
from bn2o_core.formats.patients.grid import NO_FINDINGS, read_grid
from bn2o_core.formats.patients.headers import LISTS, Kind
from bn2o_core.formats.patients.merging import Patient, continues, merged_by_name
from bn2o_core.formats.patients.vocabulary import Vocabulary, commas_separate, parts_occur_alone
from bn2o_core.formats.text.cells import keyword, label
from bn2o_core.formats.text.files import located
from bn2o_core.formats.text.rows import Row, Sheet, in_rows
from bn2o_core.formats.text.safe_csv import from_text
from bn2o_core.model.columns import Column
from bn2o_core.model.evidence import Evidence
from bn2o_core.naming.folding import loose

_HEALTHY = {"healthy", "normal", "nodisease", "nodiagnosis", "control", "well"}
_UNDIAGNOSED = {"unknown", "undiagnosed", "unsolved", "?", "na", "n/a", "#n/a"}
_MOST_QUESTIONS = 8
_DENYING_STARTS = ("no", "non", "not")


class CaseTable:
    def __init__(
        self, sheets: list[Sheet], words: Vocabulary, choices: Sequence[Column] = ()
    ) -> None:
        grid = read_grid(sheets, words)
        self._words, self._has_header = words, bool(grid.header)
        self._table = table = Contents(grid, words)
        self._roles = roles = Roles(table, grid.header, choices)
        self._of = {kind: roles.guesses.of(kind) for kind in Kind}
        self._of[Kind.DIAGNOSES] = [c for c in self._of[Kind.DIAGNOSES] if c not in roles.diseases]
        words.columns += roles.reports()
        questions = list(roles.guesses.questions.values())
        if more := questions[_MOST_QUESTIONS:]:
            questions[_MOST_QUESTIONS:] = [
                f"There are questions on {plural(len(more), 'more column')}."
            ]
        if not roles.guesses.of(Kind.FINDING, Kind.MEASURE, *LISTS):
            if words.network:
                raise InvalidEvidence(NO_FINDINGS)
            raise InvalidEvidence(
                " ".join(["No column holds yes and no, or lists findings.", *questions[:1]])
            )
        self._readers = Readers(table, roles)
        self.notes = grid.notes + roles.guesses.remarks() + self._readers.notes + questions
        self._healthy, self._unsure, self._varying = dict[str, None](), list[int](), set[str]()
        self._prepare_findings()
        self._prepare_lists()

    def read(self, lone_name: str) -> CaseBatch:
        """`lone_name` is for a file that is one patient's list."""
        batch = CaseBatch()
        for patient in self._merged([self._patient(row) for row in self._table.rows], lone_name):
            batch.gather(partial(self._case, patient))
        if self._healthy:
            self.notes.append(
                f"These diagnoses were taken for no disease: {some([*self._healthy])}."
            )
        if self._unsure:
            self.notes.append(
                f"{in_rows(self._unsure)}: neither present nor absent, so the finding is unknown."
            )
        if self._varying:
            self.notes.append(
                f"Where a patient's rows disagree on {some(sorted(self._varying))}, it is unknown."
            )
        return batch

    def _prepare_findings(self) -> None:
        readers = self._readers.findings
        self._columns = [reader.column for reader in readers]
        self._present = [reader.present for reader in readers]
        self._absent = [reader.absent for reader in readers]
        self._faulty = [reader for reader in readers if reader.unreadable]
        self._graded = {
            entry: reader.subject
            for reader in readers
            for entry in reader.present.values()
            if entry != reader.subject
        }
        named = Counter((loose(self._table.titles[r.column]), r.subject) for r in readers)
        self._repeated = {subject for (_, subject), count in named.items() if count > 1}
        if self._repeated:
            self.notes.append(
                f"These columns are repeated, and count as present if either says so: "
                f"{some(sorted(self._repeated))}."
            )

    def _prepare_lists(self) -> None:
        """In `Symptom_1`, `Symptom_2` and so on, a comma is more likely part of a name."""
        table, lists = self._table, self._of[Kind.PRESENT] + self._of[Kind.ABSENT]
        stems = {column: keyword(table.titles[column]).rstrip("0123456789") for column in lists}
        siblings = Counter(stems.values())
        numbered = [column for column in lists if siblings[stems[column]] > 1]
        in_numbered = parts_occur_alone({cell for c in numbered for cell in table.cells[c]})
        self._commas = {
            column: in_numbered if column in numbered else commas_separate(table.cells[column])
            for column in lists
        }
        written = {cell for column in self._of[Kind.DIAGNOSES] for cell in table.cells[column]}
        self._commas |= dict.fromkeys(self._of[Kind.DIAGNOSES], parts_occur_alone(written))
        # As in "ckd" and "notckd", where there is no other class.
        classes = set(map(keyword, written)) - _UNDIAGNOSED
        denials = {start + word for word in classes for start in _DENYING_STARTS}
        self._healthy_words = _HEALTHY | (denials & classes if len(classes) == 2 else set())

    def _patient(self, row: Row) -> Patient:
        names = [label(row.cells[column]) for column in self._of[Kind.NAME]]
        patient = Patient([row.number], " ".join(filter(None, names)))
        try:
            self._read_columns(row, patient)
            self._read_lists(row, patient)
            self._read_diagnoses(row, patient)
        except Bn2oError as error:
            patient.problem = str(error)
        return patient

    def _read_columns(self, row: Row, patient: Patient) -> None:
        for reader in self._faulty:
            self._answer(reader, row)
        cells = list(map(row.cells.__getitem__, self._columns))
        patient.present = list(filter(None, map(dict.get, self._present, cells)))
        patient.absent = list(filter(None, map(dict.get, self._absent, cells)))
        if overruled := self._repeated.intersection(patient.present):
            patient.absent = [finding for finding in patient.absent if finding not in overruled]
        for reader in self._readers.factors:
            if entry := reader.present.get(cell := row.cells[reader.column]):
                patient.factors.add((reader.subject, entry, True))
            elif cell in reader.absent:
                patient.factors.add((reader.subject, reader.subject, False))

    def _answer(self, reader: CellReader, row: Row) -> bool | None:
        """Yes, no or unknown. Anything else costs the row."""
        cell = row.cells[reader.column]
        if cell in reader.unreadable:
            network = self._words.network
            graded = network.levels.get(reader.subject) if network else None
            levels = f"{some(graded.names, 6)}, " if graded else ""
            raise InvalidEvidence(
                f"{self._table.titles[reader.column] or 'The status'!r} is {cell.strip()[:40]!r}; "
                f"write {levels}yes or no, 1 or 0, + or −, or leave it empty."
            )
        return True if cell in reader.present else False if cell in reader.absent else None

    def _read_lists(self, row: Row, patient: Patient) -> None:
        words = self._words
        listed, denied = (self._items(row, kind) for kind in LISTS)
        patient.n_listed = len({tuple(words.findings.matches(i)) or i for i in listed + denied})
        entries = list(map(words.entry, listed))
        answers = [self._answer(reader, row) for reader in self._readers.statuses]
        if False in answers:
            patient.absent += entries
        elif None in answers:
            self._unsure.append(row.number)
        else:
            patient.present += entries
        patient.absent += map(words.entry, denied)

    def _items(self, row: Row, kind: Kind) -> list[str]:
        findings = self._words.findings
        cells = {c: from_text(text) for c in self._of[kind] if (text := row.cells[c].strip())}
        if cells and not self._has_header:  # A comma inside a name has cut it into two cells.
            cells = {self._of[kind][0]: ", ".join(cells.values())}
        return [
            item
            for column, cell in cells.items()
            if cell != "0" or findings.matches(cell)
            for item in findings.split(cell, self._commas[column])
        ]

    def _read_diagnoses(self, row: Row, patient: Patient) -> None:
        answers = [self._answer(reader, row) for reader in self._readers.diseases]
        pairs = zip(self._readers.diseases, answers, strict=True)
        patient.diagnoses += [reader.subject for reader, answer in pairs if answer]
        for column in self._of[Kind.DIAGNOSES]:
            if cell := from_text(row.cells[column].strip()):
                self._read_named(cell, column, patient)
        patient.is_judged = bool(patient.diagnoses) or False in answers
        # Where others are marked no, an empty cell is not known to be healthy.
        is_open = answers and not patient.is_judged and self._readers.diseases[0].absent
        outcomes = [self._answer(reader, row) for reader in self._readers.outcomes]
        if (is_open and not self._words.network) or (None in outcomes and patient.diagnoses):
            raise InvalidEvidence("it does not say whether the patient has the disease.")
        if False in outcomes:
            patient.diagnoses = []

    def _read_named(self, cell: str, column: int, patient: Patient) -> None:
        words, word = self._words, keyword(cell) or cell
        if not words.network and word in _UNDIAGNOSED and not patient.diagnoses:
            raise InvalidEvidence(f"its diagnosis is {cell!r}.")
        items = words.diseases.split(cell, self._commas[column])
        if not items or (word in self._healthy_words and not words.diseases.matches(cell)):
            self._healthy[cell] = None
        else:
            patient.diagnoses += items

    def _merged(self, rows: list[Patient], lone_name: str) -> list[Patient]:
        """Rows that share a name are one patient, and so is a list with a finding on each line."""
        is_long = not self._columns and all(row.n_listed <= 1 for row in rows)
        if self._of[Kind.NAME]:
            may_merge = is_long or not self._roles.guesses.name_is_guessed
        else:
            may_merge = self._give_names(rows, is_long, lone_name)
        return merged_by_name(rows, is_long, self._graded, self.notes) if may_merge else rows

    def _give_names(self, rows: list[Patient], is_long: bool, lone_name: str) -> bool:
        """For a table without names. Whether its rows got names to be merged by."""
        if is_long and continues(rows):
            self.notes.append("A row without a diagnosis was taken to continue the one above.")
            for row in rows:
                row.name = f"Row {row.rows[0]}" if row.diagnoses else ""
            return True
        is_described = bool(self._of[Kind.DIAGNOSES] or self._readers.diseases)
        if is_long and is_described and len(rows) > 1:
            self.notes.append("Each row has one finding, and was taken for a patient.")
        if self._columns or is_described:
            return False
        if not is_long and len(rows) > 1:
            if not self._has_header:
                self.notes.append("Each line was taken for a patient.")
            return False
        for row in rows:
            row.name = lone_name
        return True

    def _case(self, patient: Patient) -> CaseBatch:
        place = in_rows(patient.rows)
        counts = Counter(factor for factor, _, _ in patient.factors)
        for factor, entry, is_present in sorted(patient.factors):
            if counts[factor] > 1:
                self._varying.add(factor)
            else:
                (patient.present if is_present else patient.absent).append(entry)
        with located(f"{place} {'is' if len(patient.rows) == 1 else 'are'} left out"):
            if patient.problem:
                raise InvalidEvidence(patient.problem)
            evidence, diagnoses = Evidence(patient.present, patient.absent), patient.diagnoses
            return one_case(
                patient.name or place, evidence, dict.fromkeys(diagnoses), place, self._words
            )
