"""Finds the header of a network's table, and tells its layout from it."""

from collections.abc import Callable
from dataclasses import replace

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.reading import Reading
from bn2o_core.formats.spreadsheets.draft import Draft
from bn2o_core.formats.spreadsheets.lists import (
    ENTRY_END,
    columns_by_role,
    read_links,
    read_profiles,
)
from bn2o_core.formats.spreadsheets.matrix import read_matrix
from bn2o_core.formats.spreadsheets.sections import Sections
from bn2o_core.formats.spreadsheets.writer import NOTE_TITLE, SOURCE_TITLE
from bn2o_core.formats.text.cells import label, number, refuse_percent_unit, role
from bn2o_core.formats.text.rows import Row, Sheet, readable_sheets
from bn2o_core.formats.text.source import Source

_MOST_GUESSES = 10
_INCOMPLETE = "Check that the file is complete."
_FAILED_FORMULAS = {"#REF!", "#NAME?", "#VALUE!", "#DIV/0!", "#N/A"}


def read_table(sheets: Callable[[Source], list[Sheet]], source: Source) -> Reading:
    parts = [Sections(sheet) for sheet in sheets(source)]
    sheet, header = _find_header([sections.table for sections in parts])
    sheet.require_sound()
    for cell in header.cells:
        refuse_percent_unit(cell, header.number)
    draft = Draft()
    if sheet.note:
        source.guesses.append(sheet.note)
    _read_titles(sheet, header, draft)
    read = _layout(sheet, header)
    layout = read(sheet, header, draft)
    draft.notes += sheet.remarks
    lacks_numbers = draft.diseases.missing or draft.findings.missing
    lacks_findings = "finding" in columns_by_role(header) and read is read_profiles
    if not draft.diseases.ids or (not draft.has_links and (lacks_numbers or lacks_findings)):
        hint = draft.guesses[0] if draft.guesses and read is not read_matrix else _INCOMPLETE
        raise InvalidNetwork(
            f"There are no links under the header in row {header.number}, so no disease has a "
            f"finding. {hint}"
        )
    if failed := _FAILED_FORMULAS.intersection(draft.diseases.ids + draft.findings.ids):
        source.guesses.append(f"A formula's error was taken for a name: {some(sorted(failed))}.")
    source.guesses += draft.guesses[:_MOST_GUESSES]
    if more := draft.guesses[_MOST_GUESSES:]:
        source.guesses.append(f"There are {len(more):,} more remarks of that kind.")
    # A matrix names each id once, so only a list can hold one in two spellings.
    for layer in (draft.diseases, draft.findings) if read is not read_matrix else ():
        if alike := layer.spelt_alike:
            source.guesses.append(
                f"These {layer.kind}s are spelt almost alike, and were kept apart: "
                f"{some(alike, 4)}. If they are the same, spell them the same."
            )
    reading = draft.finish(f"{layout}, {sheet.description}")
    sections = next(sections for sections in parts if sections.table is sheet)
    return replace(reading, draft=sections.added_to(reading.draft, source.guesses))


def _read_titles(sheet: Sheet, header: Row, draft: Draft) -> None:
    above = [row for row in sheet.head if row.number < header.number]
    if above and (title := label(above[0].cells[0])).startswith(SOURCE_TITLE):
        draft.source, above = title.removeprefix(SOURCE_TITLE), above[1:]
    for row in above:
        if role(row.cells[row.filled[0]]) in ("prior", "leak") and len(row.filled) > 1:
            raise InvalidNetwork(f"Row {row.number} is above the header; move it below.")
    if not all(row.cells[0].startswith(NOTE_TITLE) for row in above):
        draft.notes.append(f"The header is row {header.number}; what is above it was skipped.")


def _keywords(row: Row) -> int:
    """How much a row looks like a header. One that opens with `prior` or `name` does not."""
    roles = [role(row.cells[column]) for column in row.filled]
    if len(roles) < 2 or not {"disease", "finding", "disease name", "finding name"} & set(roles):
        return 0
    return sum(map(bool, roles)) + (roles[0] in ("disease", "finding"))


def _find_header(sheets: list[Sheet]) -> tuple[Sheet, Row]:
    """The row with the most keywords; without any, the first that is as wide as the table."""
    readable = []
    for sheet in readable_sheets(sheets):
        if _keywords(header := max(sheet.head, key=_keywords)):
            return sheet, _lower_half(sheet, header)
        readable.append(sheet)
    sheet = max(readable, key=lambda s: any(role(c) for row in s.head for c in row.cells))
    return sheet, max(sheet.head, key=lambda row: row.filled[-1])


def _lower_half(sheet: Sheet, header: Row) -> Row:
    """In a header of two rows the corner is merged downwards, and the second has the names."""
    corner = header.filled[0]
    for row in sheet.head:
        is_next = row.number == header.number + 1 and len(row.filled) > len(header.filled)
        if is_next and row.filled[0] == corner and row.cells[corner] == header.cells[corner]:
            return row
    return header


def _layout(sheet: Sheet, header: Row) -> Callable[[Sheet, Row, Draft], str]:
    columns = columns_by_role(header)
    below = [row.cells for row in sheet.head if row.number > header.number]
    if {"disease", "finding", "link"} <= columns.keys():
        return read_links
    if "disease" not in columns:
        return read_matrix
    start = columns["disease"]
    first = columns.get("finding", start + 1)
    if any(ENTRY_END.search(",".join(cells[first:])) for cells in below):
        return read_profiles
    second = max(start, columns.get("finding", -1))
    cells = [row[second] for row in below if second < len(row) and row[second].strip()]
    if columns.get("finding", -1) > start and not cells and len(columns) == len(header.filled):
        return read_profiles
    if "finding" in columns and any(number(cell) is None for cell in cells):
        raise InvalidNetwork(
            f"Row {header.number} has columns for diseases and findings, but none for the links. "
            "Head one 'probability', or write each finding as 'Fever (0.9)'."
        )
    return read_matrix
