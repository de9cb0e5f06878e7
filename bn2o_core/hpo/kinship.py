"""Which entries are alike: whom each disease borrows from, and which two are one disease.

Matrices here are (entries, entries). HPO's files do not map Orphanet to OMIM, so that is inferred.
"""

import re
import unicodedata

import numpy as np
import Stemmer
from scipy import sparse

from bn2o_core.arrays import Bools
from bn2o_core.hpo.annotations import Annotations
from bn2o_core.hpo.matrices import (
    Matrix,
    diagonal,
    directions,
    incidence,
    marks,
    shares,
    strongest,
)
from bn2o_core.progress import Progress, portion

_NEIGHBOURS, _SECOND_NEIGHBOURS = 30, 60
# A term that more entries imply tells none apart, and would take most of the time.
_MOST_ENTRIES = 1500
# Cosines from which an Orphanet entry is taken to be an OMIM disease.
_SAME_NAME, _CLOSE_NAME, _ALIKE = 0.99, 0.8, 0.15
_FILLERS = {"and", "disease", "disorder", "due", "of", "or", "susceptibility", "syndrome"}
_FILLERS |= {"the", "to", "type", "with", "without"}
_NUMBERING = re.compile(r"\d+|[ivx]+[a-d]?|[a-z]")


def words(text: str) -> list[str]:
    plain = unicodedata.normalize("NFKD", text.replace("'s", "")).encode("ascii", "ignore")
    return re.findall(r"[a-z]+|[0-9]+", plain.decode().lower())


class Kinship:
    def __init__(self, annotations: Annotations, implied: Matrix, progress: Progress) -> None:
        self.in_omim: Bools = np.array([entry.startswith("OMIM:") for entry in annotations.names])
        telling = diagonal(marks(implied).sum(axis=1) <= _MOST_ENTRIES) @ implied
        self._profiles = directions(Matrix(telling.sqrt().T))
        self.by_profile = _nearest(self._profiles, portion(progress, 0, 0.8))

        stem = Stemmer.Stemmer("english").stemWords
        names = [[w for w in words(n) if w not in _FILLERS] for n in annotations.names.values()]
        self.by_name = _nearest(
            directions(incidence([stem(name) for name in names])), portion(progress, 0.8, 0.9)
        )
        families = [stem([w for w in name if not _NUMBERING.fullmatch(w)]) for name in names]
        self.by_family = _nearest(directions(incidence(families)), portion(progress, 0.9, 1), 60)

        genes = incidence(annotations.genes)
        sharing = Matrix(genes @ genes.T)
        self.by_gene = self._likeness(sharing - diagonal(sharing.diagonal()))
        """The likeness of the profiles, for entries that share a gene."""
        each = diagonal(1 / np.maximum(genes.sum(axis=1), 1))
        self.by_only_gene = each @ marks(self.by_gene) @ each
        """1 where two entries have the same one gene, and less the more genes they have."""

    def lenders(self) -> dict[str, Matrix]:
        """Each row is a weighted mean of other entries, and sums to less where none is close."""
        omim, orphanet = diagonal(self.in_omim), diagonal(~self.in_omim)
        nearest = shares(self.by_profile.power(2))
        return {
            "profile": shares(strongest(nearest, nearest, _SECOND_NEIGHBOURS)) / 2 + nearest / 2,
            "name": shares(self.by_family.power(2), rest=0.5),
            "gene": shares(self.by_gene @ omim, rest=0.2),
            "orphanet_gene": shares(self.by_gene.power(2) @ orphanet, rest=0.05),
            "orphanet_only_gene": shares(self.by_only_gene @ orphanet, rest=0.1),
            "orphanet_name": shares(self.by_name.power(6) @ orphanet, rest=0.2),
        }

    def listed(self) -> Bools:
        """The diseases of the network: OMIM's, and Orphanet's that are none of those."""
        same = self._same_by_name() + (self.by_gene >= _ALIKE)
        return self.in_omim | (marks(same) @ self.in_omim == 0)

    def sameness(self) -> Matrix:
        """From 0 to 1: how surely the column is the row's own entry, or Orphanet's for it."""
        by_gene = 2 * self.by_only_gene.multiply(self.by_gene)
        others = self.by_name.power(6).maximum(by_gene).minimum(1) @ diagonal(~self.in_omim)
        return others + diagonal(np.ones(len(self.in_omim)))

    def twins(self) -> list[tuple[int, int]]:
        """Each Orphanet entry that was taken for just one OMIM disease, after that disease.

        They share a gene. Unless the names agree too, it is the one gene of both, and the entry is
        the disease's best match.
        """
        omim, orphanet = diagonal(self.in_omim), diagonal(~self.in_omim)
        named = omim @ self._same_by_name() @ orphanet
        alike = (omim @ self.by_gene @ orphanet).multiply(self.by_gene >= _ALIKE)
        matches = marks(named + alike)
        rows, columns = (matches @ diagonal(matches.sum(axis=0) == 1)).nonzero()
        if not len(rows):
            return []
        is_best = alike.argmax(axis=1)[rows] == columns
        is_named = (named[rows, columns] > 0) & (self.by_gene[rows, columns] > 0)
        kept = is_named | (is_best & (self.by_only_gene[rows, columns] == 1))
        return list(zip(rows[kept].tolist(), columns[kept].tolist(), strict=True))

    def _same_by_name(self) -> Matrix:
        close = self._likeness(self.by_name >= _CLOSE_NAME) >= _ALIKE
        return marks(close + (self.by_name >= _SAME_NAME))

    def _likeness(self, pairs: Matrix) -> Matrix:
        rows, columns = pairs.nonzero()
        cosines = self._profiles[rows].multiply(self._profiles[columns]).sum(axis=1)
        return sparse.csr_array((cosines + np.float32(1e-6), (rows, columns)), pairs.shape)


def _nearest(rows: Matrix, progress: Progress, count: int = _NEIGHBOURS) -> Matrix:
    return strongest(rows, Matrix(rows.T), count, progress)
