"""Finds the header of a table of patients, and what each of its words stands for."""

import re
from enum import Enum, auto

from bn2o_core.formats.patients.vocabulary import Vocabulary
from bn2o_core.formats.text.cells import keyword, label, mark, role
from bn2o_core.formats.text.rows import Row, Sheet
from bn2o_core.naming.folding import loose


class Kind(Enum):
    FINDING = auto()  # Yes or no, for the finding in its header.
    MEASURE = auto()  # A quantity that decides findings.
    FACTOR = auto()
    PRESENT = auto()  # Lists.
    ABSENT = auto()
    DIAGNOSES = auto()
    STATUS = auto()  # Yes or no, for the findings that the row lists.
    NEGATED = auto()  # The same, the other way round.
    OUTCOME = auto()  # Yes or no, for the diagnoses that the row names.
    NAME = auto()
    IGNORED = auto()
    UNKNOWN = auto()


LISTS = (Kind.PRESENT, Kind.ABSENT)

_TERMS = (
    "(hpo)?(term|finding|symptom|phenotype|phenotypicfeature|feature|sign|complaint|evidence)?s?"
)
_LIST = _TERMS + "(ids?|codes?|list)?"
_YES = "(present|observed|positive|included|presenting)"
_NO = "(absent|excluded|negated|negative|denied|notpresent|notobserved|unobserved|not|no)"
_PATTERNS = {
    Kind.NAME: "(case|patient|subject|sample|individual|proband|participant|person|record|pt)"
    "(id|name|no|number|code)?|p?id|name|mrn",
    Kind.PRESENT: f"(?!(ids?|codes?|list|s)$)({_YES}{_LIST}|{_LIST}{_YES}?)",
    Kind.ABSENT: f"(?!no$)({_NO}{_LIST}|{_LIST}{_NO})",
    Kind.DIAGNOSES: "(true|final|confirmed|actual|correct|gold|primary|secondary|main)?"
    "(diagnos[ie]s|diseases?|dx)(ids?|codes?|tags?)?|prognosis|label|(ground)?truth|goldstandard",
}
_COMPILED = {kind: re.compile(pattern) for kind, pattern in _PATTERNS.items()}
_UNNAMED = re.compile(r"\s*Unnamed: ?\d+\s*")  # What pandas calls a column without a header.


def kind_of(cell: str, words: Vocabulary) -> Kind:
    """As far as its header tells. `Symptom_1` is as `Symptom`."""
    is_finding = bool(words.findings.matches(label(cell)))
    # HPO has a term "Excluded", which no patient's table means.
    if is_finding and not (words.network and words.network.ontology):
        return Kind.FINDING
    stem = cell[:80].rstrip("0123456789 ")
    if word := keyword(stem):
        for kind, pattern in _COMPILED.items():
            if pattern.fullmatch(word):
                return kind
    if is_finding:
        return Kind.FINDING
    kinds = {"disease": Kind.DIAGNOSES, "finding": Kind.PRESENT}
    return kinds.get(role(stem) or "", Kind.UNKNOWN)


def find_header(sheets: list[Sheet], words: Vocabulary) -> tuple[Sheet, Row] | None:
    """The row with the most headers that are known; among equals, the widest and then the first."""
    scored = [
        ((_score(sheet.head, at, words), -order), sheet, row)
        for order, sheet in enumerate(sheets)
        for at, row in enumerate(sheet.head)
    ]
    ((known, *_), _), sheet, row = max(scored, key=lambda entry: entry[0])
    if known < 0 or (known == 0 and words.network):
        return None
    return sheet, Row(row.number, ["" if _UNNAMED.fullmatch(c) else c for c in row.cells])


def _score(head: list[Row], at: int, words: Vocabulary) -> tuple[int, int, int]:
    row, below = head[at], head[at + 1 : at + 6]
    cells = {column: row.cells[column] for column in row.filled}
    kinds = {column: kind_of(cell, words) for column, cell in cells.items()}
    findings = [column for column in kinds if kinds[column] is Kind.FINDING]
    others = [cell for column, cell in cells.items() if kinds[column] is not Kind.FINDING]
    marks = [cell.strip().casefold() for cell in others if mark(cell) is not ...]
    keywords = sum(kind not in (Kind.FINDING, Kind.UNKNOWN) for kind in kinds.values())
    keywords += sum(
        bool(words.measures_named(cell)) or loose(cell) in words.remembered for cell in others
    )
    # A row of "present" and "absent" may be a header only if it is the first, and has each once.
    is_first = not any(len(above.filled) >= len(cells) for above in head[:at])
    if 2 * len(marks) >= len(cells) and not (is_first and len(set(marks)) == len(marks)):
        return -1, 0, 0
    under = [r.cells[c] for r in below for c in findings if "".join(r.cells[c : c + 1]).strip()]
    is_list = any(mark(cell) is ... and words.findings.is_in(cell) for cell in under)
    has_marks = any(mark(cell) is not ... for cell in under)
    is_table = keywords or (under and len(cells) > 1)
    heads_marks = (has_marks or (is_first and is_table)) and not is_list
    if not words.network and (not is_first or len(cells) < 2):
        return 0, 0, -at
    if findings and not heads_marks and (not is_first or keywords < len(findings)):
        return 0, 0, -at
    return keywords + len(findings) * bool(heads_marks), len(cells), -at
