"""Turns annotated frequencies into priors, leaks and links.

A finding here means "the term is in the patient's record". A record holds a handful of a
disease's many features, so a link is a frequency times the chance of being recorded. Leaks shrink
with the links, so a present term says as much as before, and an absent one much less.
"""

from collections.abc import Mapping

import numpy as np
from scipy import sparse, special

from bn2o_core.arrays import Floats, Ints
from bn2o_core.hpo import spreading
from bn2o_core.hpo.annotations import UNANNOTATED_FEATURES, Annotations
from bn2o_core.hpo.constants import Constants
from bn2o_core.hpo.credits import acknowledgement
from bn2o_core.hpo.entries.duplicates import duplicates
from bn2o_core.hpo.examples import example_cases
from bn2o_core.hpo.kinship import Kinship
from bn2o_core.hpo.labels import details_of, organ_systems
from bn2o_core.hpo.matrices import Matrix, at_least, diagonal, marks, of_lines, shares
from bn2o_core.hpo.patient.age import age_factor
from bn2o_core.hpo.patient.sex import sex_factor
from bn2o_core.hpo.renown import signs_of_renown
from bn2o_core.hpo.terms import Terms
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

# These two cancel out of the differential. They set the scale of the network's own posteriors.
RECORDED = 0.1
EXPECTED_DISEASES = 0.001
# A link is kept if its frequency is above this times a power of the term's share of entries.
# That leaves a little fewer than a saved copy may hold; more would rank better still.
LEAST_FREQUENCY, LEAST_POWER = 0.042, 0.4
_STRONGEST_LINK = 0.9
_LEAST_LENT = 0.001
_TERMS_AT_ONCE = 256

_DESCRIPTION = (
    "Read the differential: it is calibrated on published and hospital patients. The network's "
    "own posteriors are overconfident, since they take related terms as separate evidence. A link "
    "is the chance that a term is both there and recorded."
)
_SCOPE = (
    "For a patient who is thought to have a rare, mostly genetic disease; common conditions are "
    "missing. The priors reflect how often a disease is reported, not how common it is."
)


class Model:
    """All that does not depend on the constants. Rows are in the order of `Terms.names`."""

    def __init__(
        self, terms: Terms, annotations: Annotations, progress: Progress = no_progress
    ) -> None:
        self.terms, self.annotations = terms, annotations
        features = Matrix(annotations.features, dtype=np.float32)
        above = spreading.ancestry(terms)
        implied = spreading.implied_frequencies(features, above)
        course = spreading.implied_frequencies(annotations.course, above)
        progress(0.05)
        self.routes = spreading.routes(terms, annotations.names.values(), features, implied, above)
        self.kinship = Kinship(annotations, implied, portion(progress, 0.15, 0.85))
        distinct = np.flatnonzero(self.kinship.listed())
        successors = duplicates(annotations, distinct)
        self.listed = np.setdiff1d(distinct, list(successors))
        self.groups = organ_systems(terms)
        self.details = details_of(terms, annotations, self.kinship, self.listed, successors)
        self.factors = [make(terms, annotations, self.listed) for make in (age_factor, sex_factor)]

        sizes = features.sum(axis=0) + UNANNOTATED_FEATURES
        sizes /= np.median(sizes[self.listed])
        self.sizes = sizes[self.listed]
        # A long entry lends no more in all than a short one.
        lenders = {name: kin @ diagonal(1 / sizes) for name, kin in self.kinship.lenders().items()}
        lenders["own"] = _with_merged(len(sizes), successors)
        self.lenders = {name: kin[self.listed] for name, kin in lenders.items()}
        """(diseases, entries)."""
        signs = signs_of_renown(terms, annotations, self.kinship)
        self.renown = {name: values[self.listed] for name, values in signs.items()}

        self.written_share, self.implied_share = (
            (marks(shown).sum(axis=1) + 1) / (len(sizes) + 1)
            for shown in (features + annotations.course, implied + course)
        )
        self.least = (LEAST_FREQUENCY * self.implied_share**LEAST_POWER).astype(np.float32)
        self.course = course[:, self.listed]
        self.own = marks(features)[:, self.listed]
        denied = marks(above @ annotations.negated)
        self.denied = marks(denied - denied.multiply(marks(implied)))[:, self.listed]
        """Terms that a disease is said not to show, and their kinds. Nothing lends it these."""

    def log_priors(self, constants: Constants) -> Floats:
        """Given that the patient has one of the diseases."""
        return special.log_softmax(sum(self.renown[s] * w for s, w in constants.renown.items()))

    def backgrounds(self, constants: Constants) -> Floats:
        """How often each term is shown without a reason in the network."""
        written = (self.written_share / self.implied_share) ** constants.wording
        return constants.background * self.implied_share**constants.rarity * written

    def links(self, constants: Constants, rows: Ints, progress: Progress = no_progress) -> Matrix:
        """(rows, diseases): the annotations, spread along the routes and then lent."""
        weighted = [self.lenders[name] * weight for name, weight in constants.lenders.items()]
        lenders = diagonal(self.sizes**-constants.crowding) @ sum(weighted, self.lenders["own"])
        borrowers = Matrix(lenders.T)
        weights = {"same": 1.0, **constants.routes}
        steps = sparse.hstack([self.routes[n][0] * w for n, w in weights.items()], format="csr")
        annotated = sparse.vstack([self.routes[name][1] for name in weights], format="csr")
        blocks = []
        for first in range(0, len(rows), _TERMS_AT_ONCE):
            progress(first / len(rows))
            some = rows[first : first + _TERMS_AT_ONCE]
            block = at_least(steps[some] @ annotated, _LEAST_LENT) @ borrowers
            own = block.multiply(self.own[some])
            block.data *= block.data > self.least[some].repeat(np.diff(block.indptr))
            block.eliminate_zeros()
            blocks.append((block - block.multiply(self.denied[some])).maximum(own))
        links = Matrix(sparse.vstack(blocks)).maximum(self.course[rows])
        values = _rounded(np.minimum(RECORDED * links.data.astype(np.float64), _STRONGEST_LINK))
        indices, starts = links.indices.astype(np.int32), links.indptr.astype(np.int32)
        return Matrix((values, indices, starts), links.shape)

    def network(self, constants: Constants, progress: Progress = no_progress) -> Network:
        """Its terms are sorted by organ system and then by name."""
        ids, names = list(self.terms.names), list(self.terms.names.values())
        order = sorted(range(len(ids)), key=lambda row: (self.groups[row], names[row].casefold()))
        entries = list(self.annotations.names.items())
        diseases = [entries[column][0] for column in self.listed]
        return Network(
            EXPECTED_DISEASES * np.exp(self.log_priors(constants)),
            _rounded(RECORDED * self.backgrounds(constants)[order].astype(np.float64)),
            self.links(constants, np.array(order), progress),
            diseases=diseases,
            disease_names=[entries[column][1] for column in self.listed],
            findings=[ids[row] for row in order],
            finding_names=[names[row] for row in order],
            groups=[self.groups[row] for row in order],
            name="Rare diseases (HPO)",
            description=_DESCRIPTION,
            source=acknowledgement(self.terms.release, self.annotations.release),
            cases=example_cases(diseases, ids),
            ontology=self.terms.ontology,
            details=self.details,
            calibration=constants.calibration,
            factors=self.factors,
            scope=_SCOPE,
        )


def _with_merged(count: int, successors: Mapping[int, int]) -> Matrix:
    """(entries, entries): each one's own annotations, averaged with those merged into it."""
    lines = [[column] for column in range(count)]
    for old, new in successors.items():
        lines[new].append(old)
    return shares(of_lines(lines, count))


def _rounded(values: Floats) -> Floats:
    """To three significant digits, which halves the size of a saved copy."""
    scale = 10 ** (2 - np.floor(np.log10(values)))
    return np.round(values * scale) / scale
