"""Tells a file of patients from a network, so that a refusal names the true cause."""

import re
from collections import Counter

from bn2o_core.errors import Bn2oError, InvalidEvidence
from bn2o_core.formats.patients.headers import LISTS, Kind, find_header, kind_of
from bn2o_core.formats.patients.phenopackets import is_phenopacket
from bn2o_core.formats.patients.values import degree, is_age_title, is_sex_title
from bn2o_core.formats.patients.vocabulary import Vocabulary
from bn2o_core.formats.spreadsheets.lists import ENTRY_END
from bn2o_core.formats.text.cells import keyword, mark, number, role
from bn2o_core.formats.text.json_text import parse_json
from bn2o_core.formats.text.rows import Row, Sheet, readable_sheets, text_sheets
from bn2o_core.formats.text.source import Source
from bn2o_core.formats.text.workbook import workbook_sheets

_TERM = re.compile(r"\bHPO?[:_]\d{7}\b")
_ANY = Vocabulary(None)  # Only asked, never added to.


def refuse_network_table(sheets: list[Sheet], words: Vocabulary) -> None:
    if _holds_probabilities(next(readable_sheets(sheets)), words):
        raise InvalidEvidence(
            "This table holds probabilities, so it is a network and not a table of patients. "
            "Open it as a network."
        )


def holds_patients(source: Source, suffix: str, named: bool = False) -> bool:
    """For a file that is no clear network. `named` asks for a column of patients' names."""
    if suffix in (".yaml", ".yml", ".evid", ".arff"):
        return True
    source = Source(source.content, source.encoding)
    try:
        if suffix == ".json":
            return b'"bn2o"' not in source.content[:1000] and _is_case_document(parse_json(source))
        if suffix not in (".csv", ".tsv", ".txt", ".xlsx"):
            return False
        sheets = list(
            readable_sheets((workbook_sheets if suffix == ".xlsx" else text_sheets)(source))
        )
        found = find_header(sheets, _ANY)
        sheet = found[0] if found else sheets[0]
        if _holds_probabilities(sheet, _ANY):
            return False
        if named:
            return bool(found and _names_patients(found[1], _ANY))
        has_terms = any(_TERM.search(cell) for row in sheet.head for cell in row.cells)
        return has_terms or bool(found and _is_table_of_patients(*found))
    except Bn2oError:
        return False


def _is_case_document(document: object) -> bool:
    first = document[0] if isinstance(document, list) and document else document
    if not isinstance(first, dict):
        return isinstance(first, str) and first is not document
    has_list = any(kind_of(key, _ANY) in LISTS for key in first.keys() - {"findings"})
    has_patients = first.keys() & {"cases", "members", "patients", "phenotype_profile"}
    has_diagnosis = any(kind_of(key, _ANY) is Kind.DIAGNOSES for key in first.keys() - {"diseases"})
    if has_list or has_diagnosis or has_patients or is_phenopacket(first):
        return True
    # A data set in parts, such as "train" and "test".
    parts = [] if first.keys() & {"diseases", "findings"} else list(first.values())
    return first is document and any(
        part and isinstance(part[0], dict) and _is_case_document(part)
        for part in parts
        if isinstance(part, list)
    )


def _names_patients(header: Row, words: Vocabulary) -> bool:
    """A network's table may have a column "name" or "id" too."""
    cells = (cell for cell in header.cells if keyword(cell) not in ("name", "id"))
    return any(kind_of(cell, words) is Kind.NAME for cell in cells)


def _is_fraction(cell: str) -> bool:
    return 0 < (number(cell) or 0) < 1 or "%" in cell


def _holds_probabilities(sheet: Sheet, words: Vocabulary) -> bool:
    """A header about diseases or findings, none about patients, and fractions under it."""
    for at, row in enumerate(sheet.head):
        own = [row.cells[c] for c in row.filled if not words.findings.matches(row.cells[c].strip())]
        roles = set(map(role, own))
        if len(row.filled) < 2 or not roles & {"disease", "finding", "prior", "leak"}:
            continue
        if _names_patients(row, words):
            return False
        cells = [cell for below in sheet.head[at + 1 :] for cell in below.cells if cell.strip()]
        fractions, marks = sum(map(_is_fraction, cells)), sum(mark(c) is not ... for c in cells)
        is_profile = any(_is_fraction(end[1]) for c in cells for end in ENTRY_END.finditer(c))
        zeros = sum(number(cell) == 0 for cell in cells)
        has_parameters = bool(roles & {"prior", "leak"}) or {"finding", "link"} <= roles
        return is_profile or fractions > (0 if has_parameters else marks - zeros)
    return False


def _is_table_of_patients(sheet: Sheet, header: Row) -> bool:
    roles = {role(header.cells[column]) for column in header.filled}
    if roles & {"prior", "leak"} or {"finding", "link"} <= roles:
        return False
    kinds = Counter(kind_of(header.cells[column], _ANY) for column in header.filled)
    rows = [row for row in sheet.head if row.number > header.number]
    cells = [row.cells[column] for row in rows for column in row.filled]
    if any(is_age_title(cell) or is_sex_title(cell) for cell in header.cells):
        return True
    marks = sum(mark(c) is not ... or c in ("x", "X", "2", "3") or bool(degree(c)) for c in cells)
    has_marks = 2 * marks >= len(cells) > 0
    has_lists = kinds[Kind.PRESENT] + kinds[Kind.ABSENT] > 0
    if _names_patients(header, _ANY):
        return has_marks or has_lists
    if "finding" in roles and has_marks:  # A matrix of ones and zeros.
        return False
    # One disease and one finding a row is a list of links that lacks its probabilities.
    is_pairs = all(len(row.filled) <= 2 for row in rows) and not re.search("[,;|]", "".join(cells))
    is_numeric = sum(number(cell) is not None for cell in cells) >= len(rows)
    return has_marks or (has_lists and not is_pairs and not (is_numeric and "finding" in roles))
