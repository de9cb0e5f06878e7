"""A table or a plain list of patients: a column a finding, or lists of findings in cells."""

from collections import Counter
from dataclasses import dataclass, field
from functools import partial
from itertools import compress

from bn2o_core.display import plural, some
from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.formats.patients.batch import CaseBatch, one_case
from bn2o_core.formats.patients.columns import DENIALS, Columns, status
from bn2o_core.formats.patients.grid import NO_FINDINGS, read_grid
from bn2o_core.formats.patients.headers import LISTS, Kind
from bn2o_core.formats.patients.vocabulary import (
    Vocabulary,
    commas_separate,
    commas_separate_diagnoses,
)
from bn2o_core.formats.text.cells import keyword, label
from bn2o_core.formats.text.files import located
from bn2o_core.formats.text.rows import Row, Sheet, in_rows
from bn2o_core.formats.text.safe_csv import from_text
from bn2o_core.model.evidence import Evidence
from bn2o_core.naming.folding import loose

_HEALTHY = {"healthy", "normal", "nodisease", "nodiagnosis", "control", "well"}
_UNDIAGNOSED = {"unknown", "undiagnosed", "unsolved", "?", "na", "n/a", "#n/a"}


@dataclass
class _Patient:
    rows: list[int]
    name: str
    present: list[str] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    diagnoses: list[str] = field(default_factory=list)
    problem: str = ""
    n_listed: int = 0
    """How many findings its row lists, whether or not they could be read."""

    def absorb(self, other: "_Patient") -> None:
        self.rows += other.rows
        self.present += other.present
        self.absent += other.absent
        self.diagnoses += other.diagnoses
        self.problem = self.problem or other.problem


class CaseTable:
    def __init__(
        self, sheets: list[Sheet], words: Vocabulary, diagnosis: str | None = None
    ) -> None:
        grid = read_grid(sheets, words)
        self._words, self._rows, self._has_header = words, grid.rows, bool(grid.header)
        titles = list(map(label, grid.header.cells)) if grid.header else [""] * grid.width
        counts = [Counter(cells) for cells in zip(*(row.cells for row in grid.rows), strict=True)]
        self._columns = columns = Columns(titles, counts or [Counter() for _ in titles], words)
        if grid.header:
            columns.read_header(grid.header.number, diagnosis)
        else:
            columns.read_contents()
        if not columns.of(Kind.FINDING, *LISTS):
            raise InvalidEvidence(
                NO_FINDINGS if words.network else "No column holds yes and no, or lists findings."
            )
        self.notes = grid.notes + columns.notes
        self._prepare()

    def read(self, lone_name: str) -> CaseBatch:
        """`lone_name` is for a file that is one patient's list."""
        batch = CaseBatch()
        for patient in self._merged([self._patient(row) for row in self._rows], lone_name):
            batch.gather(partial(self._case, patient))
        if self._healthy:
            self.notes.append(
                f"These diagnoses were taken for no disease: {some([*self._healthy])}."
            )
        if self._unsure:
            self.notes.append(
                f"{in_rows(self._unsure)}: neither present nor absent, so the finding is unknown."
            )
        return batch

    def _prepare(self) -> None:
        columns, words = self._columns, self._words
        self._mark, self._healthy, self._unsure = columns.mark, dict[str, None](), list[int]()
        self._is_finding = [kind is Kind.FINDING for kind in columns.kinds]
        self._titles = list(compress(columns.titles, self._is_finding))
        self._ids = [words.findings.find(title) for title in self._titles]
        titles = Counter(map(loose, self._titles))
        self._repeated = {
            f for f, t in zip(self._ids, self._titles, strict=True) if titles[loose(t)] > 1
        }
        if self._repeated:
            self.notes.append(
                f"These columns are repeated, and count as present if either says so: "
                f"{some(sorted(self._repeated))}."
            )
        self._of = {kind: columns.of(kind) for kind in Kind}
        self._commas = {
            kind: len(self._of[kind]) == 1 and commas_separate(columns.cells[self._of[kind][0]])
            for kind in LISTS
        }
        written = {cell for column in self._of[Kind.DIAGNOSES] for cell in columns.cells[column]}
        self._commas[Kind.DIAGNOSES] = commas_separate_diagnoses(written)
        if not words.network:  # A column of 0 and 1 is about one disease, which it names.
            marked = [column for column in self._of[Kind.DIAGNOSES] if columns.holds_marks(column)]
            self._of[Kind.DISEASE] = marked
            self._of[Kind.DIAGNOSES] = [c for c in self._of[Kind.DIAGNOSES] if c not in marked]

    def _patient(self, row: Row) -> _Patient:
        names = [label(row.cells[column]) for column in self._of[Kind.NAME]]
        patient = _Patient([row.number], " ".join(filter(None, names)))
        try:
            self._read_marks(row, patient)
            self._read_lists(row, patient)
            self._read_diagnoses(row, patient)
        except Bn2oError as error:
            patient.problem = str(error)
        return patient

    def _read_marks(self, row: Row, patient: _Patient) -> None:
        cells = list(compress(row.cells, self._is_finding))
        marks = list(map(self._mark, cells))
        if ... in marks:
            at = marks.index(...)
            raise _not_a_mark(self._titles[at], cells[at])
        patient.present = list(compress(self._ids, marks))
        patient.absent = [f for f, found in zip(self._ids, marks, strict=True) if found is False]
        if overruled := self._repeated.intersection(patient.present):
            patient.absent = [finding for finding in patient.absent if finding not in overruled]

    def _read_lists(self, row: Row, patient: _Patient) -> None:
        findings = self._words.findings
        listed, denied = (self._items(row, kind) for kind in LISTS)
        patient.n_listed = len({tuple(findings.matches(item)) or item for item in listed + denied})
        ids = list(map(findings.find, listed))
        if (is_present := self._status(row)) is not None:
            (patient.present if is_present else patient.absent).extend(ids)
        patient.absent += map(findings.find, denied)

    def _items(self, row: Row, kind: Kind) -> list[str]:
        findings = self._words.findings
        cells = [from_text(text) for c in self._of[kind] if (text := row.cells[c].strip())]
        # Without a header, a comma inside a name has cut it into two cells.
        return [
            item
            for cell in (cells if self._has_header or not cells else [", ".join(cells)])
            if cell != "0" or findings.matches(cell)
            for item in findings.split(cell, self._commas[kind])
        ]

    def _status(self, row: Row) -> bool | None:
        """Of the findings that the row lists."""
        is_present: bool | None = True
        for column in self._of[Kind.STATUS] + self._of[Kind.NEGATED]:
            cell, negates = row.cells[column], self._columns.kinds[column] is Kind.NEGATED
            if (found := status(cell)) is ...:
                raise _not_a_mark(self._columns.titles[column] or "The status", cell)
            if found is negates or keyword(cell) in DENIALS:
                is_present = False
            elif found is None and not negates:
                is_present = None
        self._unsure += [row.number] * (is_present is None)
        return is_present

    def _read_diagnoses(self, row: Row, patient: _Patient) -> None:
        words = self._words
        for column in self._of[Kind.DISEASE]:
            if (found := self._mark(row.cells[column])) is ...:
                raise _not_a_mark(self._columns.titles[column], row.cells[column])
            patient.diagnoses += [self._columns.titles[column]] * bool(found)
        for column in self._of[Kind.DIAGNOSES]:
            if not (cell := from_text(row.cells[column].strip())):
                continue
            word = keyword(cell) or cell
            if not words.network and word in _UNDIAGNOSED and not patient.diagnoses:
                raise InvalidEvidence(f"its diagnosis is {cell!r}.")
            items = words.diseases.split(cell, self._commas[Kind.DIAGNOSES])
            if not items or (word in _HEALTHY and not words.diseases.matches(cell)):
                self._healthy[cell] = None
            else:
                patient.diagnoses += items

    def _merged(self, patients: list[_Patient], lone_name: str) -> list[_Patient]:
        """Rows that share a name are one patient, and so is a list with a finding on each line."""
        is_long = not self._ids and all(p.n_listed <= 1 for p in patients)
        if not self._of[Kind.NAME] and is_long and _continues(patients):
            self.notes.append("A row without a diagnosis was taken to continue the one above.")
            for patient in patients:
                patient.name = f"Row {patient.rows[0]}" if patient.diagnoses else ""
        elif not self._of[Kind.NAME]:
            if is_long and self._of[Kind.DIAGNOSES] and len(patients) > 1:
                self.notes.append("Each row has one finding, and was taken for a patient.")
            if self._ids or self._of[Kind.DIAGNOSES] or not patients:
                return patients
            if not is_long and len(patients) > 1:
                self.notes += ["Each line was taken for a patient."] * (not self._has_header)
                return patients
            for patient in patients:
                patient.name = lone_name
        elif self._columns.name_is_guessed and not is_long:
            return patients
        groups: dict[object, list[_Patient]] = {}
        above = ""
        for patient in patients:
            above = patient.name = patient.name or above * is_long
            groups.setdefault(patient.name or patient.rows[0], []).append(patient)
        merged, apart, kept = [], [], []
        for first, *rest in groups.values():
            if rest and not is_long and _disagree([first, *rest]):
                apart.append(first.name)
                kept += [first, *rest]
                continue
            for other in rest:
                first.absorb(other)
            merged += [f"{first.name} ({plural(len(first.rows), 'row')})"] * bool(rest)
            kept.append(first)
        if merged:
            self.notes.append(f"Several rows were merged into one patient: {some(merged)}.")
        if apart:
            self.notes.append(
                f"Rows that share a name but disagree were kept apart: {some(apart)}."
            )
        names = Counter(loose(name) for name in groups if isinstance(name, str))
        if alike := [name for name in groups if isinstance(name, str) and names[loose(name)] > 1]:
            self.notes.append(f"Patients spelt almost alike were kept apart: {some(alike, 4)}.")
        return sorted(kept, key=lambda patient: patient.rows[0])

    def _case(self, patient: _Patient) -> CaseBatch:
        place = in_rows(patient.rows)
        with located(f"{place} {'is' if len(patient.rows) == 1 else 'are'} left out"):
            if patient.problem:
                raise InvalidEvidence(patient.problem)
            evidence, diagnoses = Evidence(patient.present, patient.absent), patient.diagnoses
            return one_case(
                patient.name or place, evidence, dict.fromkeys(diagnoses), place, self._words
            )


def _continues(rows: list[_Patient]) -> bool:
    """Whether a diagnosis is named only on the first of its rows."""
    named = sum(bool(row.diagnoses) for row in rows)
    return bool(rows and rows[0].diagnoses) and 2 * named <= len(rows)


def _disagree(rows: list[_Patient]) -> bool:
    present = {finding for row in rows for finding in row.present}
    diagnoses = {frozenset(map(loose, row.diagnoses)) for row in rows if row.diagnoses}
    return len(diagnoses) > 1 or any(present.intersection(row.absent) for row in rows)


def _not_a_mark(title: str, cell: str) -> InvalidEvidence:
    return InvalidEvidence(
        f"{title!r} is {cell.strip()[:40]!r}; write yes or no, 1 or 0, + or −, or leave it empty."
    )
