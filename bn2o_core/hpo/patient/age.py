"""How old each disease's patients are when they are seen, from its onset and early deaths."""

from typing import NamedTuple

import numpy as np

from bn2o_core.arrays import Floats, Ints
from bn2o_core.hpo.annotations import UNSTATED_FREQUENCY, Annotations
from bn2o_core.hpo.terms import Terms
from bn2o_core.model.factors import AGE, Answer, Factor


class Stage(NamedTuple):
    """Of life, as HPO divides it."""

    id: str
    name: str
    start: float
    share: float
    """Of all patients with a rare disease. It is an assumption."""


STAGES = (
    Stage("newborn", "Newborn", 0, 0.04),
    Stage("infant", "1 to 11 months", 0.077, 0.09),
    Stage("1-5", "1 to 4", 1, 0.22),
    Stage("5-16", "5 to 15", 5, 0.32),
    Stage("16-40", "16 to 39", 16, 0.22),
    Stage("40-60", "40 to 59", 40, 0.07),
    Stage("60-", "60 or older", 60, 0.04),
)
_BY_BIRTH = ("0030674", "0011460", "0011461", "0034197", "0034198", "0034199", "0003577", "0003623")
ONSETS = {f"HP:{number}": (0,) for number in _BY_BIRTH} | {
    "HP:0003593": (1,),  # Infantile
    "HP:0011463": (2,),  # Childhood
    "HP:0003621": (3,),  # Juvenile
    "HP:0410280": (1, 2, 3),  # Pediatric
    "HP:0011462": (4,),  # Young adult, and its three parts
    "HP:0025708": (4,),
    "HP:0025709": (4,),
    "HP:0025710": (4,),
    "HP:0003596": (5,),  # Middle age
    "HP:0003584": (6,),  # Late
    "HP:0003581": (4, 5, 6),  # Adult
}
"""The stages that each term of onset covers."""
DEATHS = {
    "HP:0003811": 0,  # Neonatal
    "HP:0001522": 2,  # Infancy, which here lasts two years
    "HP:0003819": 3,  # Childhood
    "HP:0011421": 4,  # Adolescence
    "HP:0100613": 4,  # Early adulthood
}
"""The last stage that a patient with each term of death reaches."""

# A patient is this much less likely to be seen for each stage before the onset, and after it.
# Onsets come from a few patients, so an earlier one is unusual but never impossible.
EARLIER, LATER = 0.35, 0.85
_LEAST_WEIGHT = 0.02


def age_factor(terms: Terms, annotations: Annotations, listed: Ints) -> Factor:
    shares = np.array([stage.share for stage in STAGES])
    weights = _by_onset(terms, annotations) * _surviving(terms, annotations)
    weights = np.maximum(weights / weights.max(axis=0), _LEAST_WEIGHT)
    # The odds average 1, so a prior stays right for a patient whose age is not known.
    odds = (weights / (shares @ weights)).round(2)
    ids, known = list(annotations.names), listed[(odds[:, listed] != 1).any(axis=0)]
    diseases, ends = [ids[column] for column in known], [stage.start for stage in STAGES[1:]]
    answers = tuple(
        Answer(stage.id, dict(zip(diseases, line.tolist(), strict=True)), end, stage.name, share)
        for stage, share, end, line in zip(
            STAGES, shares.tolist(), [*ends, None], odds[:, known], strict=True
        )
    )
    return Factor(AGE, answers=answers, name="Age", group="Patient", unit="years")


def _by_onset(terms: Terms, annotations: Annotations) -> Floats:
    """(stages, entries): 1 throughout where no onset is given."""
    covered = np.zeros((len(STAGES), len(terms.names)))
    for row, term in enumerate(terms.names):
        if stages := ONSETS.get(term):
            covered[stages, row] = 1 / len(stages)
    onsets = covered @ annotations.course
    gaps = np.subtract.outer(np.arange(len(STAGES)), np.arange(len(STAGES)))
    seen = np.where(gaps < 0, EARLIER, LATER) ** np.abs(gaps) @ onsets
    return np.where(onsets.any(axis=0), seen, 1)


def _surviving(terms: Terms, annotations: Annotations) -> Floats:
    """(stages, entries). A death counts only where it is stated for most patients."""
    alive = np.ones((len(STAGES), len(annotations.names)))
    for row, term in enumerate(terms.names):
        if term in DEATHS:
            dying = annotations.course[[row]].toarray()[0]
            alive[DEATHS[term] + 1 :] *= np.where(dying > UNSTATED_FREQUENCY, 1 - dying, 1)
    return alive
