"""A table's cells by column, and the questions that can be asked of one column."""

import re
from collections import Counter
from collections.abc import Callable
from functools import cache

from bn2o_core.formats.patients.columns import titles
from bn2o_core.formats.patients.grid import Grid
from bn2o_core.formats.patients.values import Says, distinct, says, status
from bn2o_core.formats.patients.vocabulary import Vocabulary
from bn2o_core.formats.text.cells import label, number

_REPEAT = re.compile(r"(.+)\.\d+")  # What pandas calls a repeated header.


class Contents:
    """`cells` has each column's distinct cells that hold anything, with how often they occur."""

    def __init__(self, grid: Grid, words: Vocabulary) -> None:
        self.words, self.rows = words, grid.rows
        self.titles = list(map(label, grid.header.cells)) if grid.header else [""] * grid.width
        plain = set(self.titles)
        for column, title in enumerate(self.titles):
            if (repeat := _REPEAT.fullmatch(title)) and repeat[1] in plain:
                self.titles[column] = title if words.findings.matches(title) else repeat[1]
        counts = [Counter(cells) for cells in zip(*(row.cells for row in grid.rows), strict=True)]
        counts = counts or [Counter() for _ in self.titles]
        self.blanks = [[cell for cell in column if not cell.strip()] for column in counts]
        self.cells = [Counter({c: n for c, n in column.items() if c.strip()}) for column in counts]
        # Where a cross stands beside other marks, it may as well mean no.
        crossed = [c for c in self.cells if "x" in c or "X" in c]
        self.crosses = {"x", "X"} if all(c.keys() <= {"x", "X"} for c in crossed) else set()
        self.says = cache(lambda cell: Says.YES if cell in self.crosses else says(cell))

    def name(self, column: int) -> str:
        return self.titles[column] or f"column {column + 1}"

    def share(self, column: int, test: Callable[[str], object]) -> float:
        """Of the commonest cells."""
        common = self.cells[column].most_common(200)
        return sum(n for cell, n in common if test(cell)) / max(sum(n for _, n in common), 1)

    def is_mark(self, cell: str) -> bool:
        return self.says(cell) is not Says.OTHER

    def said(self, column: int) -> set[Says]:
        return set(map(self.says, self.cells[column]))

    def holds_marks(self, column: int) -> bool:
        """Without a network, a few unreadable cells cost their rows and not the column."""
        said = self.said(column)
        if Says.OTHER not in said:
            return bool(said - {Says.NOTHING})
        return not self.words.network and self.share(column, self.is_mark) >= 0.9

    def holds_two_numbers(self, column: int) -> bool:
        return len(self.cells[column]) < 9 and sorted(distinct(self.cells[column])) == ["1", "2"]

    def holds_statuses(self, column: int) -> bool:
        return all(status(cell) is not Says.OTHER for cell in self.cells[column])

    def holds_classes(self, column: int) -> bool:
        cells = self.cells[column]
        is_text = self.share(column, lambda c: not self.is_mark(c) and number(c) is None) > 0.5
        return is_text and 1 < len(cells) < cells.total()

    def holds_terms(self, column: int) -> bool:
        is_marked = self.holds_marks(column)
        return not is_marked and self.lists_findings(column) and not self.names_diseases(column)

    def has_several(self, column: int) -> bool:
        return self.share(column, lambda cell: self.words.findings.split(cell[:2000])[1:]) >= 0.5

    def repeats_items(self, column: int) -> bool:
        """As lists of findings do, and sentences do not."""
        common = [cell for cell, _ in self.cells[column].most_common(200)]
        lists = [self.words.findings.split(cell[:2000]) for cell in common]
        items = Counter(item for listed in lists for item in listed if number(item) is None)
        return 4 * sum(len(listed) > 1 for listed in lists) >= len(lists) and (
            0 < 1.5 * len(items) <= items.total()
        )

    def lists_findings(self, column: int) -> bool:
        return self.share(column, self.words.findings.is_in) >= 0.5

    def is_misspelt(self, column: int) -> bool:
        seems_meant = getattr(self.words.findings, "seems_meant", None)
        return bool(
            seems_meant and self.cells[column].total() == 1 and self.share(column, seems_meant)
        )

    def names_diseases(self, column: int) -> bool:
        """Many of HPO's findings are the names of diseases too."""
        words = self.words
        if self.holds_marks(column) or (share := self.share(column, words.diseases.is_in)) < 0.5:
            return False
        is_label = titles.is_just(titles.PERHAPS_PRESENT, self.titles[column])
        return not is_label and share > self.share(column, words.findings.is_in)

    def is_scattered(self, column: int, diagnoses: list[int]) -> bool:
        """Whether its values recur far apart with other diagnoses, as a patient's name does not."""
        first: dict[str, list[str]] = {}
        above = ""
        for row in self.rows:
            value, named = row.cells[column].strip(), [row.cells[c].strip() for c in diagnoses]
            differs = value and any(named) and first.setdefault(value, named) != named
            if differs and (value != above or number(value) is not None):
                return True
            above = value or above
        return False
