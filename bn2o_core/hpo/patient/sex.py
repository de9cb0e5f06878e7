"""The share of each disease's patients who are female, by rules that hold for all diseases."""

import re
from collections.abc import Sequence

import numpy as np

from bn2o_core.arrays import Bools, Floats, Ints
from bn2o_core.hpo.annotations import UNANNOTATED_FEATURES, Annotations
from bn2o_core.hpo.matrices import Matrix, directions
from bn2o_core.hpo.terms import Terms
from bn2o_core.model.factors import SEX, Answer, Factor
from bn2o_core.model.ontology import Ontology

# The organs of one sex, how they work, their tumours and their germ cells.
_TERMS_OF = {
    "female": ("HP:0010460", "HP:0030012", "HP:0033020", "HP:0000868", "HP:0034914"),
    "male": ("HP:0010461", "HP:0012874", "HP:0033019", "HP:0012041", "HP:0012863"),
}
# With ambiguous genitalia or sex reversal, the recorded sex need not be that of the chromosomes.
_DIFFERENCES_OF_SEX = ("HP:0000062", "HP:0012244", "HP:0000037", "HP:0010458", "HP:0008730")
_AUTOSOMAL = ("HP:0000006", "HP:0000007")
_X_LINKED, _X_RECESSIVE, _X_DOMINANT = "HP:0001417", "HP:0001419", "HP:0001423"
_ONLY_MALES, _ONLY_FEMALES = ("HP:0001450", "HP:0001475"), ("HP:0034344",)
_KARYOTYPE_WITH_Y = re.compile(r"\b4[7-9], ?X+Y+\b|chromosom[ey] Y|Y chromosome", re.IGNORECASE)
_KARYOTYPE_WITHOUT_Y = re.compile(r"\b4[57-9], ?X+\b|somy X\b", re.IGNORECASE)
_SEX_REVERSAL = re.compile(r"\b46, ?X[XY]\b", re.IGNORECASE)

# No rule is certain enough to rule a disease out.
_LEAST_SHARE = 0.005
_FEMALE_IF_X_RECESSIVE, _FEMALE_IF_X_LINKED = 0.08, 0.3
# Many diseases of both sexes list a few features of one, such as undescended testes.
_MOSTLY_OF_ONE_SEX, _ALL_OF_ONE_SEX = 0.3, 0.85
_SAME_PROFILE = 0.97  # A cosine.
_WORDS = {"female": ("woman", "girl", "lady"), "male": ("man", "boy", "gentleman")}


def terms_of_one_sex(ontology: Ontology) -> dict[str, str]:
    """The sex for each such term."""
    female, male = (ontology.descendants(*roots).union(roots) for roots in _TERMS_OF.values())
    return dict.fromkeys(female - male, "female") | dict.fromkeys(male - female, "male")


def sex_factor(terms: Terms, annotations: Annotations, listed: Ints) -> Factor:
    ids, female = list(annotations.names), _female_shares(terms, annotations)
    uneven = listed[female[listed] != 0.5].tolist()
    answers = tuple(
        Answer(
            sex,
            {ids[column]: round(2 * float(shares[column]), 3) for column in uneven},
            name=sex.title(),
            share=0.5,
            synonyms=_WORDS[sex],
        )
        for sex, shares in (("female", female), ("male", 1 - female))
    )
    return Factor(SEX, answers=answers, name="Sex", group="Patient", synonyms=("gender",))


def _female_shares(terms: Terms, annotations: Annotations) -> Floats:
    """For each entry. The first rule that applies decides."""
    ontology, names = terms.ontology, annotations.names.values()
    annotated = annotations.features + annotations.course

    def total(chosen: Sequence[str] | set[str]) -> Floats:
        return np.array([term in chosen for term in terms.names], dtype=np.float64) @ annotated

    def has(*chosen: str) -> Bools:
        return total(set(chosen)) > 0

    def named(pattern: re.Pattern[str]) -> Bools:
        return np.array([bool(pattern.search(name)) for name in names])

    of_one_sex = terms_of_one_sex(ontology)
    female, male = (total({t for t in of_one_sex if of_one_sex[t] == s}) for s in _TERMS_OF)
    size = annotations.features.sum(axis=0)
    # A patient of the other sex can only be found by the features that are left.
    left = 1 - (female + male) / (size + UNANNOTATED_FEATURES)
    left[female + male >= _ALL_OF_ONE_SEX * size] = 0
    is_telling = left <= 1 - _MOSTLY_OF_ONE_SEX
    differs = has(*_DIFFERENCES_OF_SEX, *ontology.descendants(*_DIFFERENCES_OF_SEX))
    rules = [
        (named(_KARYOTYPE_WITH_Y), 0.0),
        (_with_copies(named(_KARYOTYPE_WITHOUT_Y), annotations), 1.0),
        (differs | named(_SEX_REVERSAL), 0.5),
        (has(*_ONLY_MALES), 0.0),
        (has(*_ONLY_FEMALES), 1.0),
        (is_telling & (male > 0) & (female == 0), left**3 / 2),
        (is_telling & (female > 0) & (male == 0), 1 - left**3 / 2),
        (has(*_AUTOSOMAL, _X_DOMINANT) | (female > male), 0.5),
        (has(_X_RECESSIVE), _FEMALE_IF_X_RECESSIVE),
        (has(_X_LINKED), _FEMALE_IF_X_LINKED),
    ]
    shares = np.select([applies for applies, _ in rules], [share for _, share in rules], 0.5)
    return shares.clip(_LEAST_SHARE, 1 - _LEAST_SHARE)


def _with_copies(chosen: Bools, annotations: Annotations) -> Bools:
    """Orphanet gives Turner syndrome the features of monosomy X, without naming it so."""
    profiles = directions(Matrix(annotations.features.T))
    cosines = (profiles[np.flatnonzero(chosen)] @ profiles.T).toarray()
    return chosen | (cosines >= _SAME_PROFILE).any(axis=0)
