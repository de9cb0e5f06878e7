"""The two layouts with named columns: one row a link, and one row a disease."""

import re
from typing import NamedTuple

from bn2o_core.display import some
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.spreadsheets.draft import Draft, Layer
from bn2o_core.formats.text.cells import DISEASE_DETAILS, FINDING_DETAILS, keyword, label, role
from bn2o_core.formats.text.rows import Row, Sheet, in_rows

# An entry ends at a bracketed number before a separator, so a name may hold either on its own.
ENTRY_END = re.compile(r"\(([-+.,%\deE\s]{1,40}|nan|inf)\)[^\S\n]*(?:[,;|\n]|\.?$)", re.I)
_PROBABILITY_INSIDE = re.compile(r"\(\s*(?:0?[.,]\d+|[\d.,]+\s*%)\s*\)")
_SEPARATORS = ",;| \t\n\xa0"
_DITTO = {'"', "〃", "”", "″"}
_REPEATS = "a blank name was taken to repeat the one above."
_DISEASE_FIELDS = {"prior": "prior", "disease name": "name"}
_FINDING_FIELDS = {"leak": "leak", "finding name": "name", "group": "group"}
_DISEASE_FIELDS |= {f"disease {detail}": detail for detail in DISEASE_DETAILS}
_FINDING_FIELDS |= {f"finding {detail}": detail for detail in FINDING_DETAILS}
# In a matrix these could be findings, so only a list takes them without "disease".
_SHORT_HEADERS = {word: f"disease {word}" for word in ("urgent", "genes", "inheritance")}


def columns_by_role(header: Row) -> dict[str, int]:
    """The first column of each role. Names stand in for ids where there are none."""
    columns: dict[str, int] = {}
    for column, cell in enumerate(header.cells):
        if meaning := role(cell) or _SHORT_HEADERS.get(keyword(cell)):
            columns.setdefault(meaning, column)
    for kind in ("disease", "finding"):
        if kind not in columns and f"{kind} name" in columns:
            columns[kind] = columns.pop(f"{kind} name")
    return columns


def read_links(sheet: Sheet, header: Row, draft: Draft) -> str:
    """A row with only a disease or only a finding describes it, unless it holds a link."""
    columns = columns_by_role(header)
    _check_columns(header, columns, draft)
    links = _LinkList(columns, draft)
    for row in sheet.body(header):
        links.read(row)
    links.tell_guesses()
    return "a list of links"


class _Side(NamedTuple):
    """The columns about the diseases, or those about the findings."""

    layer: Layer
    column: int
    fields: list[tuple[int, str]]

    def is_described(self, cells: list[str]) -> bool:
        return any(cells[column].strip() for column, _ in self.fields)

    def position(self, row: Row) -> int:
        position = self.layer.position(row.cells[self.column], row.number)
        for column, field in self.fields:
            if row.cells[column]:
                self.layer.describe(position, field, row.cells[column], row.number)
        return position


class _LinkList:
    def __init__(self, columns: dict[str, int], draft: Draft) -> None:
        self._draft, self._link = draft, columns["link"]
        self._sides = [
            _Side(
                layer,
                columns[layer.kind],
                [(columns[r], f) for r, f in fields.items() if r in columns],
            )
            for layer, fields in (
                (draft.diseases, _DISEASE_FIELDS),
                (draft.findings, _FINDING_FIELDS),
            )
        ]
        self._above: list[str] = []
        self._repeated, self._unnumbered, self._lone = list[int](), list[int](), list[int]()

    def read(self, row: Row) -> None:
        (number, cells), draft = row, self._draft
        for side in self._sides:
            if draft.skips_total(side.layer, cells[side.column], number):
                return
        link = cells[self._link].strip()
        self._fill_blank(row, may_repeat=bool(link and self._above))
        pair = [
            side.position(row)
            for side in self._sides
            if link or cells[side.column].strip() or side.is_described(cells)
        ]
        if len(pair) == 2 and not draft.link(pair[0], pair[1], link, number):
            self._unnumbered.append(number)
        if pair:
            self._above = cells

    def _fill_blank(self, row: Row, may_repeat: bool) -> None:
        """A blank name or a ditto mark beside a link stands for the name above."""
        cells, (disease, finding), blanks = row.cells, self._sides, []
        for layer, column, _ in self._sides:
            if may_repeat and cells[column] in _DITTO and cells[column] not in layer:
                cells[column] = ""
            if not cells[column].strip():
                blanks.append(column)
        if len(blanks) != 1:
            return
        if may_repeat and not _is_subtotal(cells, self._above, disease.column, finding.column):
            cells[blanks[0]] = self._above[blanks[0]]
            self._repeated.append(row.number)
        elif blanks == [disease.column] and not finding.is_described(cells):
            self._lone.append(row.number)

    def tell_guesses(self) -> None:
        guesses, unnumbered = self._draft.guesses, self._unnumbered
        if self._repeated:
            guesses.insert(0, f"{in_rows(self._repeated)}: {_REPEATS}")
            unnumbered = sorted(unnumbered + self._lone)
        if unnumbered:
            guesses.insert(
                0,
                f"{in_rows(unnumbered)}: there is no probability, so no link was made. Give one, "
                "or write 0 for none.",
            )


def _is_subtotal(cells: list[str], above: list[str], *columns: int) -> bool:
    """Repeating the blank name would only give the row above again."""
    names = (label(cells[column]).casefold() for column in columns)
    return all(n in ("", label(above[c]).casefold()) for n, c in zip(names, columns, strict=True))


def read_profiles(sheet: Sheet, header: Row, draft: Draft) -> str:
    """Entries may fill one cell or run on through the rest of the row."""
    columns = columns_by_role(header)
    if "leak" in columns:
        raise InvalidNetwork(
            f"Row {header.number}: a leak belongs to a finding, but each row is a disease. "
            "Remove the column, or use a matrix."
        )
    named = {meaning: meaning for meaning in ("name", "synonyms", "description")} | _DISEASE_FIELDS
    fields = {columns[meaning]: field for meaning, field in named.items() if meaning in columns}
    skipped = {columns[meaning] for meaning in ("note", "total", "group") if meaning in columns}
    start = columns.get("finding", columns["disease"] + 1)
    skipped |= {c for c in header.filled if c < start} - {columns["disease"], *fields}
    _note_skipped(header, sorted(skipped), draft)
    others = {columns["disease"], *fields, *skipped}
    disease, repeated = None, []
    for number, cells in sheet.rows():
        if number <= header.number:
            continue
        cells += [""] * (len(header.cells) - len(cells))
        name = cells[columns["disease"]]
        text = ",".join(cell for at, cell in enumerate(cells) if at >= start and at not in others)
        if role(name) == "total" and not ENTRY_END.search(text):
            draft.tell_total(name, number)
            continue
        if disease is None or name.strip() or any(cells[column].strip() for column in fields):
            disease = draft.diseases.add(name, number)
        else:
            repeated.append(number)
        for column, field in fields.items():
            draft.diseases.describe(disease, field, cells[column], number)
        _read_entries(text, disease, number, draft)
        if not text.strip(_SEPARATORS) and name.strip():
            draft.guesses.append(f"Row {number}: {label(name)[:60]!r} has no findings.")
    if repeated:
        draft.guesses.insert(0, f"{in_rows(repeated)}: {_REPEATS}")
    if joined := [finding for finding in draft.findings.ids if re.search("[,;]", finding)]:
        # A part that is a finding elsewhere has probably lost its probability.
        parts = (part for finding in joined for part in re.split("[,;]", finding))
        told = draft.guesses if any(part in draft.findings for part in parts) else draft.notes
        told.append(f"Each of these was read as one finding: {some(joined)}.")
    return "one row a disease with its findings"


def _read_entries(text: str, disease: int, row: int, draft: Draft) -> None:
    start = 0
    for end in ENTRY_END.finditer(text):
        name = text[start : end.start()].strip(_SEPARATORS)
        if _PROBABILITY_INSIDE.search(name):
            raise InvalidNetwork(f"Row {row}: {name[:60]!r} needs a comma between its entries.")
        draft.link(disease, draft.findings.position(name, row), end[1], row)
        start = end.end()
    if rest := text[start:].strip(_SEPARATORS):
        raise InvalidNetwork(
            f"Row {row}: {rest[:60]!r} has no probability. Write each entry as 'Fever (0.9)'."
        )


def _check_columns(header: Row, columns: dict[str, int], draft: Draft) -> None:
    read = {"disease", "finding", "link", *_DISEASE_FIELDS, *_FINDING_FIELDS}
    others = [c for c in header.filled if c not in {columns.get(meaning) for meaning in read}]
    for column in others:
        if (meaning := role(header.cells[column])) in read:
            both = [label(header.cells[c]) for c in (columns.get(str(meaning), column), column)]
            raise InvalidNetwork(
                f"Row {header.number}: the columns {some(both)} both give the {meaning}. "
                "Rename or remove one."
            )
    _note_skipped(header, others, draft)


def _note_skipped(header: Row, columns: list[int], draft: Draft) -> None:
    if columns:
        names = [label(header.cells[column]) for column in columns]
        draft.notes.append(f"These columns were skipped: {some(names, 8)}.")
