"""What the network says in words: organ systems, definitions, genes, inheritance, other names."""

from collections import defaultdict

from bn2o_core.hpo.annotations import Annotations
from bn2o_core.hpo.kinship import Kinship, words
from bn2o_core.hpo.terms import Terms
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails

_PHENOTYPIC_ABNORMALITY = "HP:0000118"
# Mendelian and non-Mendelian. Their sibling holds qualifiers, such as incomplete penetrance.
_MODES_OF_INHERITANCE = ("HP:0034345", "HP:0001426")


def organ_systems(terms: Terms) -> list[str]:
    """Each term's organ system, or "Other terms" for onset, inheritance and the like."""
    ontology = terms.ontology
    systems = set(ontology.children(_PHENOTYPIC_ABNORMALITY))
    return [
        min(
            (terms.names[t] for t in systems & {term, *ontology.ancestors(term)}),
            default="Other terms",
        )
        for term in terms.names
    ]


def details_of(terms: Terms, annotations: Annotations, kinship: Kinship) -> Details:
    modes = terms.ontology.descendants(*_MODES_OF_INHERITANCE).union(_MODES_OF_INHERITANCE)
    inheritance = defaultdict(list)
    for row, (term, name) in enumerate(terms.names.items()):
        if term in modes:
            for column in annotations.course[[row]].indices:
                inheritance[column].append(name.removesuffix(" inheritance"))
    names = list(annotations.names.values())
    synonyms = {
        omim: (names[orphanet],)
        for omim, orphanet in kinship.twins()
        if words(names[orphanet]) != words(names[omim])
    }
    diseases = {
        entry: DiseaseDetails(
            synonyms.get(column, ()),
            genes=annotations.genes[column],
            inheritance=tuple(sorted(inheritance[column])),
        )
        for column, entry in enumerate(annotations.names)
    }
    findings = {term: FindingDetails(description=text) for term, text in terms.definitions.items()}
    return Details(diseases, findings)
