"""Reads how often each OMIM and Orphanet entry shows each term, and its genes."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.arrays import Bools, Floats
from bn2o_core.errors import InvalidNetwork
from bn2o_core.hpo.terms import Terms
from bn2o_core.progress import Progress

ANNOTATIONS_FILE, GENES_FILE = "phenotype.hpoa", "genes_to_phenotype.txt"
UNSTATED_FREQUENCY = 0.5
# Nobody's annotations are complete, so one or two of them do not make a whole disease.
UNANNOTATED_FEATURES = 2
# The middle of each frequency class, from "obligate" to "excluded".
_CLASSES = {
    "HP:0040280": 1.0,
    "HP:0040281": 0.895,
    "HP:0040282": 0.545,
    "HP:0040283": 0.17,
    "HP:0040284": 0.025,
    "HP:0040285": 0.0,
}
_COLUMNS = (
    "database_id",
    "disease_name",
    "qualifier",
    "hpo_id",
    "reference",
    "frequency",
    "aspect",
)
_PHENOTYPE = "P"
_HEAD_BYTES = 10_000


class Annotations(NamedTuple):
    """Of every OMIM and Orphanet entry that has a feature. Matrices are (terms, entries)."""

    release: str
    names: dict[str, str]
    """By id."""
    features: sparse.csr_array
    """The frequencies of the abnormalities, as annotated: nothing is carried to other terms."""
    course: sparse.csr_array
    """The same for onset, inheritance and the like."""
    negated: sparse.csr_array
    """1 where the entry is said not to show the term."""
    sources: Floats
    """How many publications and database entries each one's annotations cite."""
    genes: list[tuple[str, ...]]
    other_names: dict[str, list[str]]
    """By id: all that an entry's lines call it, since older ones keep a former name."""


class _Reports:
    """Everything that the file says of one entry and one term."""

    __slots__ = ("affected", "examined", "shares")

    def __init__(self) -> None:
        self.affected = self.examined = 0
        self.shares: tuple[float, ...] = ()

    def add(self, text: str, qualifier: str) -> None:
        if qualifier == "NOT":
            self.shares += (0.0,)
        elif "/" in text:
            affected, examined = map(int, text.split("/"))
            if not 0 <= affected <= examined < 10**9:
                raise ValueError(text)
            self.affected += affected
            self.examined += examined
        elif text:
            share = _CLASSES[text] if text in _CLASSES else float(text.removesuffix("%")) / 100
            if not 0 <= share <= 1 or (not text.endswith("%") and text not in _CLASSES):
                raise ValueError(text)
            self.shares += (share,)

    @property
    def stated(self) -> float:
        """Counts are pooled, and outrank percentages and classes, which outrank silence."""
        if self.examined:
            return self.affected / self.examined
        return sum(self.shares) / len(self.shares) if self.shares else math.nan


def read_annotations(folder: Path, terms: Terms, progress: Progress) -> Annotations:
    path = folder / ANNOTATIONS_FILE
    lines = _lines(path)
    rows = {term: row for row, term in enumerate(terms.names)}
    names: dict[str, str] = {}
    all_names: dict[str, dict[str, None]] = defaultdict(dict)
    reports: dict[tuple[int, str, bool], _Reports] = defaultdict(_Reports)
    references: dict[str, set[str]] = defaultdict(set)
    for number, cells in _records(path, lines, _COLUMNS):
        entry, name, qualifier, term, cited, frequency, aspect = cells
        if not number % 1000:
            progress(0.6 * number / len(lines))
        if not entry.startswith(("OMIM:", "ORPHA:")):
            continue
        if (row := rows.get(terms.ontology.current(term))) is None:
            raise InvalidNetwork(
                f"{path}, line {number}: hp.obo has no term {term!r:.40}. "
                "Use two files of the same release."
            )
        try:
            reports[row, entry, aspect == _PHENOTYPE].add(frequency, qualifier)
        except ValueError:
            raise InvalidNetwork(
                f"{path}, line {number}: the frequency is {frequency!r:.40}; "
                "it must be like 3/7, 40% or HP:0040282, or empty."
            ) from None
        references[entry].update(cited.split(";"))
        all_names[entry][name] = None
        if aspect == _PHENOTYPE and qualifier != "NOT":
            names.setdefault(entry, name)
    if not any(entry.startswith("OMIM:") for entry in names):
        raise InvalidNetwork(f"{path} annotates no OMIM disease. Download the file again.")

    names = dict(sorted(names.items()))
    progress(0.6)
    matrices = _matrices(reports, len(rows), list(names))
    progress(0.8)
    return Annotations(
        _release(lines),
        names,
        *matrices,
        np.array([len(references[entry]) for entry in names], dtype=np.float64),
        _read_genes(folder / GENES_FILE, list(names)),
        {entry: list(called) for entry, called in all_names.items() if len(called) > 1},
    )


def stated_frequencies(folder: Path, entry: str) -> tuple[str, dict[str, float | None]]:
    """The release, and one entry's abnormalities as HPO gives them. None is unstated."""
    path = folder / ANNOTATIONS_FILE
    content = path.read_bytes()
    # Searching the bytes is a hundred times quicker than reading every line.
    found = re.findall(rb"\n(%s\t[^\r\n]*)" % re.escape(entry.encode()), content)
    head = content[:_HEAD_BYTES].decode("utf-8-sig", "replace").splitlines()
    header = next((line for line in head if line.strip() and not line.startswith("#")), "")
    reports: dict[str, _Reports] = defaultdict(_Reports)
    for _, cells in _records(path, [header, *map(bytes.decode, found)], _COLUMNS):
        _, _, qualifier, term, _, frequency, aspect = cells
        if aspect == _PHENOTYPE:
            reports[term].add(frequency, qualifier)
    return _release(head), {
        t: None if math.isnan(r.stated) else r.stated for t, r in reports.items()
    }


def _release(lines: list[str]) -> str:
    versions = (line.partition(":")[2].strip() for line in lines if line.startswith("#version:"))
    return next(versions, "unknown")


def _matrices(
    reports: dict[tuple[int, str, bool], _Reports], n_terms: int, entries: list[str]
) -> tuple[sparse.csr_array, sparse.csr_array, sparse.csr_array]:
    columns = {entry: column for column, entry in enumerate(entries)}
    at_row, at_column, is_feature, stated, examined = np.array(
        [
            (row, columns[entry], is_feature, report.stated, report.examined)
            for (row, entry, is_feature), report in reports.items()
            if entry in columns
        ]
    ).T
    # n of m counts as n / (m + 1): one patient of one says little, and 0 stays 0.
    frequencies = np.nan_to_num(stated, nan=UNSTATED_FREQUENCY)
    frequencies *= np.where(examined > 0, examined / (examined + 1), 1)

    def matrix(values: Floats, kept: Bools) -> sparse.csr_array:
        places = (at_row[kept].astype(np.int32), at_column[kept].astype(np.int32))
        return sparse.csr_array((values[kept], places), (n_terms, len(entries)))

    shown, is_feature = frequencies > 0, is_feature > 0
    return (
        matrix(frequencies, shown & is_feature),
        matrix(frequencies, shown & ~is_feature),
        matrix(np.ones(len(shown)), ~shown),
    )


def _read_genes(path: Path, entries: list[str]) -> list[tuple[str, ...]]:
    """A folder may lack the file; then no entry has a gene."""
    genes = defaultdict(set)
    if path.exists():
        for _, (entry, gene) in _records(path, _lines(path), ("disease_id", "gene_symbol")):
            genes[entry].add(gene)
    return [tuple(sorted(genes[entry] - {"-", ""})) for entry in entries]


def _lines(path: Path) -> list[str]:
    try:
        return path.read_text(encoding="utf-8-sig").splitlines()
    except (OSError, UnicodeDecodeError) as error:
        raise InvalidNetwork(f"Cannot read {path}: {error}. Download the file again.") from None


def _records(
    path: Path, lines: list[str], columns: tuple[str, ...]
) -> Iterator[tuple[int, list[str]]]:
    """Each line's number, and its values in the order of `columns`."""
    places: list[int] = []
    for number, line in enumerate(lines, 1):
        if not line.strip() or line.startswith("#"):
            continue
        cells = line.split("\t")
        if not places:
            if missing := [column for column in columns if column not in cells]:
                raise InvalidNetwork(
                    f"{path}, line {number}: the header has no column {missing[0]!r}. "
                    f"Use the {path.name} of a current HPO release."
                )
            places = [cells.index(column) for column in columns]
        elif len(cells) <= max(places):
            raise InvalidNetwork(
                f"{path}, line {number} has too few columns. Check that the file is complete."
            )
        else:
            yield number, [cells[place] for place in places]
