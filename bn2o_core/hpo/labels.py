"""What the network says in words: organ systems, definitions, genes, inheritance, other names."""

from collections import defaultdict
from collections.abc import Mapping

from bn2o_core.arrays import Ints
from bn2o_core.hpo.annotations import Annotations
from bn2o_core.hpo.entries.families import families
from bn2o_core.hpo.entries.other_names import other_names
from bn2o_core.hpo.kinship import Kinship
from bn2o_core.hpo.patient.sex import terms_of_one_sex
from bn2o_core.hpo.terms import Terms
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.factors import SEX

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


def details_of(
    terms: Terms,
    annotations: Annotations,
    kinship: Kinship,
    listed: Ints,
    successors: Mapping[int, int],
) -> Details:
    modes = terms.ontology.descendants(*_MODES_OF_INHERITANCE).union(_MODES_OF_INHERITANCE)
    inheritance = defaultdict(list)
    for row, (term, name) in enumerate(terms.names.items()):
        if term in modes:
            for column in annotations.course[[row]].indices:
                inheritance[column].append(name.removesuffix(" inheritance"))
    ids, former_ids = list(annotations.names), defaultdict(list)
    for old, new in successors.items():
        former_ids[new].append(ids[old])
    synonyms, family = other_names(annotations, kinship, successors), families(annotations, listed)
    diseases = {
        ids[column]: DiseaseDetails(
            synonyms.get(column, ()),
            genes=annotations.genes[column],
            inheritance=tuple(sorted(inheritance[column])),
            family=family.get(column, ""),
            former_ids=tuple(former_ids[column]),
        )
        for column in listed.tolist()
    }
    requires = {term: (f"{SEX}={sex}",) for term, sex in terms_of_one_sex(terms.ontology).items()}
    findings = {
        term: FindingDetails(
            description=terms.definitions.get(term, ""), requires=requires.get(term, ())
        )
        for term in terms.names
    }
    return Details(diseases, findings)
