"""A matrix: one row a finding and one column a disease, or the other way round."""

from itertools import compress

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.spreadsheets.draft import Draft, Layer
from bn2o_core.formats.text.cells import (
    DISEASE_DETAILS,
    FINDING_DETAILS,
    label,
    refuse_percent_unit,
    role,
)
from bn2o_core.formats.text.cells import number as number_in
from bn2o_core.formats.text.limits import MAX_LINKS, MAX_NODES, require_at_most
from bn2o_core.formats.text.rows import Row, Sheet


def read_matrix(sheet: Sheet, header: Row, draft: Draft) -> str:
    # Ids, priors and leaks hold digits too.
    require_at_most(sheet.count_numbers() - 2 * MAX_NODES, MAX_LINKS, "links")
    corner = _corner(sheet, header)
    by_finding = _rows_are_findings(sheet, header, corner)
    down, across = draft.findings, draft.diseases
    if not by_finding:
        down, across = across, down
    fields, positions = _columns(sheet, header, corner, down, across, draft)
    bare, unlinked = [], set(positions)
    for row in sheet.body(header):
        number, cells = row
        if _is_about_columns(row, corner, fields, positions, across, draft):
            continue
        if role(cells[corner]) == down.parameter:
            raise InvalidNetwork(
                f"Row {number} holds {down.parameter}s, which belong to {down.kind}s, but the "
                f"header says that the columns are {across.kind}s. Make the two agree."
            )
        here = down.add(cells[corner], number)
        if len(row.filled) == 1:
            bare.append(down.ids[here])
        for column, field in fields.items():
            down.describe(here, field, cells[column], number)
        for column in compress(range(len(cells)), cells):
            if column in positions and cells[column] != "0":
                pair = (positions[column], here) if by_finding else (here, positions[column])
                if draft.link(*pair, cells[column], number):
                    unlinked.discard(column)
    if bare:
        draft.guesses.append(f"These rows hold only a name, and became {down.kind}s: {some(bare)}.")
    if lone := [across.ids[positions[column]] for column in sorted(unlinked)]:
        draft.notes.append(f"The columns of these {across.kind}s hold no link: {some(lone)}.")
    return f"a matrix with one row a {down.kind}"


def _is_about_columns(
    row: Row,
    corner: int,
    fields: dict[int, str],
    positions: dict[int, int],
    across: Layer,
    draft: Draft,
) -> bool:
    """Reads a row of priors, leaks, names or totals, and says whether it was one."""
    number, cells = row
    field = _field(cells[corner], across)
    if role(cells[corner]) == "total":
        draft.tell_total(cells[corner], number)
        return True
    if field == "note":
        draft.notes.append(f"The row {label(cells[corner])!r} was skipped.")
    elif field:
        refuse_percent_unit(cells[corner], number)
        for column, position in positions.items():
            across.describe(position, field, cells[column], number)
        if stray := [label(cells[c]) for c in fields if number_in(cells[c])]:
            draft.guesses.append(
                f"Row {number}: {some(stray)} is the {field} of no {across.kind}, and was skipped."
            )
    return bool(field)


def _corner(sheet: Sheet, header: Row) -> int:
    """The column of the rows' ids."""
    for wanted in (("finding", "disease"), ("finding name", "disease name")):
        for column in header.filled[:3] + header.filled[-1:]:
            if role(header.cells[column]) in wanted:
                return column
    first = min(row.filled[0] for row in sheet.head if row.number >= header.number)
    return max(first, header.filled[0] - 1)


def _rows_are_findings(sheet: Sheet, header: Row, corner: int) -> bool:
    kind = (role(header.cells[corner]) or "").removesuffix(" name")
    if kind in ("finding", "disease"):
        return kind == "finding"
    roles = set(map(role, header.cells))
    if roles & {"leak", "prior"}:
        return "leak" in roles
    for row in sheet.body(header):
        if role(row.cells[corner]) in ("prior", "leak"):
            return role(row.cells[corner]) == "prior"
    headers = [label(header.cells[column]) for column in header.filled]
    raise InvalidNetwork(
        f"The header in row {header.number} ({some(headers)}) does not say whether the rows are "
        "findings or diseases. For a matrix, write 'finding' or 'disease' in its top left cell. "
        "For a list, head the columns 'disease', 'finding' and 'probability'."
    )


def _field(cell: str, layer: Layer) -> str | None:
    """What a row or column says about each of the layer's ids, if it is not one of links."""
    field = (role(cell) or "").removeprefix(f"{layer.kind} ")
    own = ("group", *FINDING_DETAILS) if layer.kind == "finding" else DISEASE_DETAILS
    return field if field in (layer.parameter, "name", "note", *own) else None


def _empty_columns(sheet: Sheet, header: Row) -> set[int]:
    """Most tables show in their first rows that they have none."""
    empty = set(header.filled)
    for row in sheet.body(header):
        if not (empty := {column for column in empty if not row.cells[column].strip()}):
            break
    return empty


def _columns(
    sheet: Sheet, header: Row, corner: int, down: Layer, across: Layer, draft: Draft
) -> tuple[dict[int, str], dict[int, int]]:
    """The columns that describe each row, and the position in `across` of every other one."""
    fields, positions, skipped = {}, {}, []
    empty = _empty_columns(sheet, header)
    start = corner if corner < header.filled[-1] else 0
    for column in header.filled:
        cell = header.cells[column]
        field = _field(cell, down)
        if column == corner:
            continue
        if role(cell) == across.parameter:
            raise InvalidNetwork(
                f"Row {header.number}: the column {label(cell)!r} belongs to {across.kind}s, but "
                f"the header says that the rows are {down.kind}s. Make the two agree."
            )
        if role(cell) == "total":
            draft.guesses.append(f"The column {label(cell)!r} was taken for a total, and skipped.")
        elif field == "note" or (column < start and not field):
            draft.notes.append(f"The column {label(cell)!r} was skipped.")
        elif field:
            fields[column] = field
        elif column in empty:
            skipped.append(label(cell))
        else:
            positions[column] = across.add(cell, header.number)
    if skipped:
        draft.guesses.append(f"These columns are empty, and were skipped: {some(skipped, 8)}.")
    return fields, positions
