"""Groups subtypes into families by their names. HPO's files have no hierarchy of diseases."""

import re
from collections import Counter, defaultdict

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from bn2o_core.arrays import Ints
from bn2o_core.hpo.annotations import Annotations
from bn2o_core.hpo.kinship import words

_NUMBER = r"(?:\d+[a-z]{0,2}\d?|[ivx]+[a-z]?\d?|[a-z]\d{0,2})"
# "Noonan syndrome 3", "Mucopolysaccharidosis, type IIIA", "Osteopetrosis 2 with rickets".
_SUBTYPE = re.compile(
    rf"(?:,? (?:(?:nuclear )?type|(?:complementation )?group))?(?:,? |(?<=[a-z]{{4}})-){_NUMBER}"
    r"(?=$|,| \(| (?:with|without|and|due to) )",
    re.IGNORECASE,
)
# After these words a number is part of the name: trisomy 13 and trisomy 18 are no family.
_NUMBERED_THING = re.compile(
    r"(?:somy|ploidy|chromosome|factor|component|complex|vitamin|protein|hemoglobin|hepatitis"
    r"|deletion|duplication|ring|of|and|or|to|with|\d)$",
    re.IGNORECASE,
)
# "Ehlers-Danlos syndrome, vascular type", "Angelman syndrome due to a point mutation".
_VARIANT = re.compile(r"(.+? (?:syndrome|disease))(?:, | due to )", re.IGNORECASE)
# OMIM has renamed these, but older annotations keep the former wording.
_RENAMED = {
    "Mental retardation": "Intellectual developmental disorder",
    "Epileptic encephalopathy, early infantile": "Developmental and epileptic encephalopathy",
}
_FILLERS = {"and", "disease", "disorder", "of", "syndrome", "the", "type", "with"}
# Entries with this many features, all the same, are copies of one description.
_LEAST_COPIED = 20


def families(annotations: Annotations, listed: Ints) -> dict[int, str]:
    """The family's name for each column that has siblings."""
    names = list(annotations.names.values())
    stems = [_stem(names[column]) for column in listed]
    features = sparse.csc_array(annotations.features[:, listed]).sorted_indices()
    first: dict[object, int] = {}
    pairs = []
    for at, stem in enumerate(stems):
        # Orphanet writes "Distal arthrogryposis" where OMIM has "Arthrogryposis, distal".
        keys: list[object] = [frozenset(words(stem)) - _FILLERS or stem]
        span = slice(*features.indptr[at : at + 2])
        if span.stop - span.start >= _LEAST_COPIED:
            keys.append((features.indices[span].tobytes(), features.data[span].tobytes()))
        pairs += [(at, first.setdefault(key, at)) for key in keys]
    graph = sparse.coo_array((np.ones(len(pairs)), np.transpose(pairs)), (len(stems),) * 2)
    groups = defaultdict(list)
    for at, group in enumerate(connected_components(graph, directed=False)[1]):
        groups[group].append(at)
    found: dict[int, str] = {}
    for members in groups.values():
        if len(members) > 1:
            counts = Counter(stems[at] for at in members)
            name = min(counts, key=lambda stem: (-counts[stem], len(stem), stem))
            found |= dict.fromkeys(listed[members].tolist(), name)
    return found


def _stem(name: str) -> str:
    """The name without what tells its subtypes apart."""
    for former, current in _RENAMED.items():
        name = name.replace(former, current)
    for number in _SUBTYPE.finditer(name):
        if not _NUMBERED_THING.search(before := name[: number.start()]):
            name = before
            break
    variant = _VARIANT.match(name)
    return variant[1] if variant else name.removesuffix(", susceptibility to").rstrip(", ")
