"""Weka's ARFF files, as the rows of an ordinary table."""

import csv
import re
from collections.abc import Iterator

from bn2o_core.errors import InvalidEvidence
from bn2o_core.formats.text.limits import MAX_CELLS, MAX_ITEMS, require_at_most
from bn2o_core.formats.text.rows import Row, Sheet
from bn2o_core.formats.text.source import Source

_ATTRIBUTE = re.compile(r"""@attribute\s+(?:'([^']*)'|"([^"]*)"|([^\s{]+))\s*(.*)""", re.I)
_SPARSE_VALUE = re.compile(r"\s*(\d{1,9})\s+(.*)")


def arff_sheets(source: Source) -> list[Sheet]:
    text = source.text()
    require_at_most(text.count("\n"), MAX_ITEMS, "lines")
    lines = [
        (number, line)
        for number, line in enumerate(map(str.strip, text.split("\n")), 1)
        if line and not line.startswith("%")
    ]
    start = next((at for at, (_, line) in enumerate(lines) if line.lower() == "@data"), None)
    if start is None:
        raise InvalidEvidence("It has no line '@data'. Check that it is a complete ARFF file.")
    titles, defaults = [], []
    for number, line in lines[:start]:
        if found := _ATTRIBUTE.fullmatch(line):
            titles.append(found[1] or found[2] or found[3] or "")
            # A sparse row leaves out each zero, which for a list of values is the first one.
            is_nominal = found[4].startswith("{")
            defaults.append(_values(found[4].strip("{}"), number)[0] if is_nominal else "0")
    if not any(title.strip() for title in titles):
        raise InvalidEvidence("It names no '@attribute'. Check that it is a complete ARFF file.")
    require_at_most(len(titles) * (len(lines) - start), MAX_CELLS, "cells")

    def rows() -> Iterator[Row]:
        yield Row(lines[start][0], list(titles))
        for number, line in lines[start + 1 :]:
            row = Row(number, _cells(line, number, defaults))
            if row.filled:
                yield row

    return [Sheet("an ARFF file", rows)]


def _values(text: str, number: int) -> list[str]:
    quote = '"' if '"' in text and "'" not in text else "'"
    try:
        cells = next(csv.reader([text], quotechar=quote, escapechar="\\", skipinitialspace=True))
    except csv.Error:
        raise InvalidEvidence(f"Line {number} cannot be read as a list of values.") from None
    return [cell.strip().strip('"') for cell in cells] or [""]


def _cells(line: str, number: int, defaults: list[str]) -> list[str]:
    if not line.startswith("{"):
        cells = _values(line.rstrip(","), number)
        if len(cells) != len(defaults):
            raise InvalidEvidence(
                f"Line {number} has {len(cells)} values for {len(defaults)} attributes. Mend it."
            )
        return cells
    cells = list(defaults)
    for part in filter(str.strip, line.strip("{}").split(",")):
        found = _SPARSE_VALUE.fullmatch(part)
        if not found or int(found[1]) >= len(cells):
            raise InvalidEvidence(
                f"Line {number}: {part[:40]!r} is no attribute's number and value."
            )
        cells[int(found[1])] = found[2].strip("'\" ")
    return cells
