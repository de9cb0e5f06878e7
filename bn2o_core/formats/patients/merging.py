"""Decides which rows of a table are one patient."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from bn2o_core.display import plural, some
from bn2o_core.naming.folding import loose


@dataclass
class Patient:
    rows: list[int]
    name: str
    present: list[str] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    diagnoses: list[str] = field(default_factory=list)
    factors: set[tuple[str, str, bool]] = field(default_factory=set)
    """Each one's id, its entry, and whether that is present."""
    problem: str = ""
    n_listed: int = 0
    """How many findings its row lists, whether or not they could be read."""
    is_judged: bool = False
    """Its row says what it has, if only that it is healthy."""

    def absorb(self, other: "Patient") -> None:
        self.rows += other.rows
        self.present += other.present
        self.absent += other.absent
        self.diagnoses += other.diagnoses
        self.factors |= other.factors
        self.problem = self.problem or other.problem


def continues(rows: list[Patient]) -> bool:
    """Whether a diagnosis is named only on the first of its rows."""
    judged = sum(row.is_judged for row in rows)
    return bool(rows and rows[0].diagnoses) and 2 * judged <= len(rows)


def merged_by_name(
    rows: list[Patient], is_long: bool, graded: Mapping[str, str], notes: list[str]
) -> list[Patient]:
    """In a long table, which has one finding a row, a blank name repeats the one above.

    `graded` gives the finding of each entry that is a level.
    """
    groups: dict[object, list[Patient]] = {}
    above = ""
    for row in rows:
        if is_long:
            above = row.name = row.name or above
        groups.setdefault(row.name or row.rows[0], []).append(row)
    merged, apart, kept = [], [], []
    for first, *rest in groups.values():
        kept.append(first)
        if rest and not is_long and _disagree([first, *rest], graded):
            apart.append(first.name)
            kept += rest
        elif rest:
            for other in rest:
                first.absorb(other)
            merged.append(f"{first.name} ({plural(len(first.rows), 'row')})")
    names = [name for name in groups if isinstance(name, str)]
    spellings = Counter(map(loose, names))
    alike = [name for name in names if spellings[loose(name)] > 1]
    for sentence, listed, most in (
        ("Several rows were merged into one patient", merged, 3),
        ("Rows that share a name but disagree were kept apart", apart, 3),
        ("Patients spelt almost alike were kept apart", alike, 4),
    ):
        if listed:
            notes.append(f"{sentence}: {some(listed, most)}.")
    return sorted(kept, key=lambda patient: patient.rows[0])


def _disagree(rows: list[Patient], graded: Mapping[str, str]) -> bool:
    entries = {entry for row in rows for entry in row.present}
    present = {graded.get(entry, entry) for entry in entries}
    diagnoses = {frozenset(map(loose, row.diagnoses)) for row in rows if row.diagnoses}
    return (
        len(diagnoses) > 1
        or len(present) < len(entries)
        or any(present.intersection(row.absent) for row in rows)
    )
