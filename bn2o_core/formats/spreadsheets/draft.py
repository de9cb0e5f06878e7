"""Collects a table's diseases, findings and links as they come, in any order."""

from array import array
from collections import Counter, defaultdict
from typing import Any

import numpy as np
from scipy import sparse

from bn2o_core.display import plural
from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.details_text import parse_details
from bn2o_core.formats.reading import Reading
from bn2o_core.formats.spreadsheets.frequencies import frequency
from bn2o_core.formats.text.cells import label, probability, role
from bn2o_core.formats.text.files import located
from bn2o_core.formats.text.limits import MAX_LINKS, MAX_NODES, require_at_most
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.network import Network
from bn2o_core.naming.folding import loose

_MIDDLES = (
    "A link given as a range, or as a word such as Frequent (30 to 79%), was read as the middle of "
    "that range."
)


class Layer:
    """The diseases or the findings."""

    def __init__(self, kind: str, parameter: str) -> None:
        self.kind, self.parameter = kind, parameter
        self.ids: list[str] = []
        self._positions: dict[str, int] = {}
        self._by_cell: dict[str, int] = {}
        self._fields: dict[str, dict[int, Any]] = defaultdict(dict)

    def __contains__(self, cell: str) -> bool:
        return cell in self._by_cell or label(cell) in self._positions

    def position(self, cell: str, row: int) -> int:
        """Of the id in the cell, which is added if it is new."""
        if cell not in self._by_cell:
            if not (identifier := label(cell)):
                raise InvalidNetwork(f"Row {row} has values but names no {self.kind}. Add it.")
            if identifier not in self._positions:
                self._positions[identifier] = len(self.ids)
                self.ids.append(identifier)
                require_at_most(len(self.ids), MAX_NODES, f"{self.kind}s")
            self._by_cell[cell] = self._positions[identifier]
        return self._by_cell[cell]

    def add(self, cell: str, row: int) -> int:
        """As `position`, for layouts that list each id once."""
        count = len(self.ids)
        if (position := self.position(cell, row)) < count:
            raise InvalidNetwork(
                f"Row {row}: the {self.kind} {self.ids[position]!r} is listed twice. "
                "Keep one, or rename the other."
            )
        return position

    def describe(self, position: int, field: str, cell: str, row: int) -> None:
        """Note the prior or leak, name, group or detail in a cell. A repeat must agree."""
        identifier = self.ids[position]
        if field == self.parameter:
            value: object = probability(cell, row, field + " of {}", identifier)
        else:
            value = label(cell) or None
        if value is not None and self._fields[field].setdefault(position, value) != value:
            raise InvalidNetwork(
                f"Row {row}: the {field} of {identifier!r} is {value!r}, but an earlier row gives "
                f"{self._fields[field][position]!r}. Keep one."
            )

    def values(self, field: str, default: object) -> list[Any]:
        return [self._fields[field].get(at, default) for at in range(len(self.ids))]

    def details(self, kind: type[Any]) -> dict[str, Any]:
        found = {}
        for at, identifier in enumerate(self.ids):
            texts = {field: cells[at] for field, cells in self._fields.items() if at in cells}
            if texts.keys() - {self.parameter, "name", "group"}:
                with located(f"The {self.kind} {identifier!r}"):
                    found[identifier] = parse_details(kind, texts) or kind()
        return found

    @property
    def missing(self) -> list[int]:
        return [at for at in range(len(self.ids)) if at not in self._fields[self.parameter]]

    @property
    def spelt_alike(self) -> list[str]:
        keys = {text: loose(text) for text in self.ids}
        counts = Counter(keys.values())
        return sorted((text for text in self.ids if counts[keys[text]] > 1), key=keys.__getitem__)


class Draft:
    def __init__(self) -> None:
        self.diseases, self.findings = Layer("disease", "prior"), Layer("finding", "leak")
        self.notes: list[str] = []
        self.guesses: list[str] = []
        self.source = ""
        self._findings, self._diseases, self._rows = array("i"), array("i"), array("i")
        self._values = array("d")

    def link(self, disease: int, finding: int, cell: str, row: int) -> bool:
        """Add the link in a cell, and say whether the cell held one."""
        ids = self.diseases.ids[disease], self.findings.ids[finding]
        try:
            value = probability(cell, row, "link from {} to {}", *ids)
        except InvalidNetwork:
            if (value := frequency(cell)) is None:
                raise
            if _MIDDLES not in self.guesses:
                self.guesses.append(_MIDDLES)
        if value is None:
            return False
        self._findings.append(finding)
        self._diseases.append(disease)
        self._rows.append(row)
        self._values.append(value)
        if len(self._values) > MAX_LINKS:
            require_at_most(len(self._values), MAX_LINKS, "links")
        return True

    @property
    def has_links(self) -> bool:
        return bool(self._values)

    def skips_total(self, layer: Layer, cell: str, row: int) -> bool:
        """A total comes after what it adds up. Before any link, the word is just a name."""
        if cell in layer or not self.has_links:
            return False
        name, _, last = label(cell).rpartition(" ")  # A pivot table has "Flu Total".
        if is_total := role(cell) == "total" or (last.casefold() == "total" and name in layer):
            self.tell_total(cell, row)
        return is_total

    def tell_total(self, cell: str, row: int) -> None:
        self.guesses.append(f"Row {row} ({label(cell)!r}) was taken for a total, and skipped.")

    def finish(self, layout: str) -> Reading:
        diseases, findings = self.diseases, self.findings
        network = Network(
            diseases.values("prior", 0.0),
            findings.values("leak", 0.0),
            self._links(),
            diseases=diseases.ids,
            findings=findings.ids,
            disease_names=diseases.values("name", ""),
            finding_names=findings.values("name", ""),
            groups=findings.values("group", ""),
            details=Details(diseases.details(DiseaseDetails), findings.details(FindingDetails)),
            source=self.source,
        )
        return Reading(network, layout, diseases.missing, findings.missing, self.notes)

    def _links(self) -> sparse.csr_array:
        findings, diseases = np.asarray(self._findings), np.asarray(self._diseases)
        values = np.asarray(self._values)
        pairs = findings.astype(np.int64) * len(self.diseases.ids) + diseases
        _, kept, group = np.unique(pairs, return_index=True, return_inverse=True)
        if len(conflicts := np.flatnonzero(values != values[kept[group]])):
            again = conflicts[0]
            first = kept[group[again]]
            raise InvalidNetwork(
                f"Row {self._rows[again]}: the link from {self.diseases.ids[diseases[again]]!r} to "
                f"{self.findings.ids[findings[again]]!r} is {values[again]}, but row "
                f"{self._rows[first]} gives {values[first]}. Keep one."
            )
        if repeats := len(values) - len(kept):
            self.notes.append(
                f"{plural(repeats, 'repeat')} of a link, with its value, counted once."
            )
        shape = (len(self.findings.ids), len(self.diseases.ids))
        return sparse.csr_array((values[kept], (findings[kept], diseases[kept])), shape=shape)
