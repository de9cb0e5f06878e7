"""Which of HPO's terms a clinician would look for in a patient."""

import numpy as np

from bn2o_core.arrays import Bools
from bn2o_core.caching import kept_with_argument
from bn2o_core.model.network import Network

__all__ = ["are_signs"]

_PHENOTYPIC_ABNORMALITY = "HP:0000118"


def are_signs(network: Network) -> Bools:
    """For every finding. Onset, inheritance and headings such as "Abnormality of the eye" are not.

    A finding that is not one of HPO's terms always is.
    """
    if not is_hpo(network):
        return np.ones(len(network.findings), dtype=bool)
    return _among_terms(network).copy()


def is_hpo(network: Network) -> bool:
    """Whether its hierarchy of findings is the Human Phenotype Ontology."""
    return bool(network.ontology and network.ontology.children(_PHENOTYPIC_ABNORMALITY))


@kept_with_argument
def _among_terms(network: Network) -> Bools:
    ontology = network.ontology
    assert ontology
    phenotypes = ontology.descendants(_PHENOTYPIC_ABNORMALITY)

    def is_sign(term: str, name: str) -> bool:
        if term not in phenotypes:
            return term not in ontology.parents and not ontology.children(term)
        return not (name.startswith("Abnormal") and ontology.children(term))

    return np.array(list(map(is_sign, network.findings, network.finding_names)), dtype=bool)
