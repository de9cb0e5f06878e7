"""Model-written patients with the textbook features of well-known syndromes. None is real."""

from collections.abc import Container

from bn2o_core.model.evidence import Case, Evidence

_EXAMPLES = (
    Case(
        "Constructed: tall, with a wide aorta",
        Evidence(
            present=[
                "HP:0000098",  # Tall stature
                "HP:0001166",  # Arachnodactyly
                "HP:0002616",  # Aortic root aneurysm
                "HP:0001083",  # Ectopia lentis
                "HP:0000768",  # Pectus carinatum
            ],
            absent=["HP:0001249", "HP:0000193"],  # Intellectual disability, bifid uvula
        ),
        ("OMIM:154700",),  # Marfan syndrome
    ),
    Case(
        "Constructed: skin spots and freckling",
        Evidence(
            present=[
                "HP:0007565",  # Multiple cafe-au-lait spots
                "HP:0000997",  # Axillary freckling
                "HP:0009737",  # Lisch nodules
                "HP:0009732",  # Plexiform neurofibroma
                "HP:0002650",  # Scoliosis
            ],
            absent=["HP:0009588"],  # Vestibular schwannoma
        ),
        ("OMIM:162200",),  # Neurofibromatosis, type 1
    ),
    Case(
        "Constructed: infant with a heart murmur",
        Evidence(
            present=[
                "HP:0004381",  # Supravalvular aortic stenosis
                "HP:0003072",  # Hypercalcemia
                "HP:0000629",  # Periorbital fullness
                "HP:0000343",  # Long philtrum
                "HP:0001263",  # Global developmental delay
            ],
            absent=["HP:0000175"],  # Cleft palate
        ),
        ("OMIM:194050",),  # Williams-Beuren syndrome
    ),
)


def example_cases(diseases: Container[str], findings: Container[str]) -> tuple[Case, ...]:
    """Those whose terms and disease are all in this release."""
    return tuple(
        case
        for case in _EXAMPLES
        if all(finding in findings for finding in case.evidence.observed)
        and all(disease in diseases for disease in case.diagnoses)
    )
