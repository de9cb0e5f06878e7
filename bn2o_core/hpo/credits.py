"""Where the data comes from: HPO's acknowledgement, and each disease's own page."""

import re

from bn2o_core.model.network import Network

_ACKNOWLEDGEMENT = "This product uses the Human Phenotype Ontology"
_PAGES = {
    "OMIM": "https://omim.org/entry/",
    "ORPHA": "https://www.orpha.net/en/disease/detail/",
}


def acknowledgement(terms_release: str, annotations_release: str) -> str:
    other = "" if annotations_release == terms_release else f" (annotations {annotations_release})"
    return (
        f"{_ACKNOWLEDGEMENT}, release {terms_release}{other}. "
        "Find out more at http://www.human-phenotype-ontology.org. "
        "Köhler et al., Nucleic Acids Research, doi:10.1093/nar/gky1105."
    )


def credit(network: Network) -> str:
    """What HPO's licence wants shown beside its data, or "" for a network that has none.

    It is read from `source`, which narrowed, edited and saved copies keep.
    """
    _, found, rest = network.source.partition(_ACKNOWLEDGEMENT)
    return " ".join((found + rest).split())


def disease_url(disease: str) -> str | None:
    """The page of an id such as OMIM:154700 or ORPHA:558."""
    match = re.fullmatch(r"(OMIM|ORPHA):([0-9]{1,9})", disease)
    return _PAGES[match[1]] + match[2] if match else None
