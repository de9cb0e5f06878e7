"""Questions and diagnoses to offer. They follow from the opening, so they give nothing away."""

import numpy as np

from bn2o_core.analysis.case.advice import disease_links
from bn2o_core.analysis.case.practising.encounter import Encounter
from bn2o_core.analysis.case.practising.menu import Question, menu_of
from bn2o_core.arrays import Floats
from bn2o_core.inference.differential import as_frequencies

_RIVALS = 12
_TYPICAL = 0.2
_MOST_TYPICAL = 60


def likeliest(encounter: Encounter, belief: Floats, count: int) -> list[str]:
    order = np.argsort(-belief, kind="stable")[:count]
    return [encounter.network.diseases[at] for at in order if belief[at] > 0]


def typical_subjects(encounter: Encounter, disease: str) -> dict[str, float]:
    """How often the disease causes each finding that is typical of it, the most frequent first."""
    network = encounter.network
    column = np.array([network.disease_positions[disease]])
    links = as_frequencies(network, disease_links(network, disease)[:, None], column)[:, 0]
    rows = np.argsort(-links, kind="stable")[:_MOST_TYPICAL]
    found = {network.findings[row]: float(links[row]) for row in rows if links[row] >= _TYPICAL}
    return {
        finding: often for finding, often in found.items() if finding in menu_of(network).by_subject
    }


def questions_about(
    encounter: Encounter, diseases: list[str], least: float = 0.0
) -> list[Question]:
    """Those on a typical finding of one of these diseases, or on a risk factor for it."""
    network, by_subject = encounter.network, menu_of(encounter.network).by_subject
    typical = (typical_subjects(encounter, disease) for disease in diseases)
    subjects = [subject for table in typical for subject in table if table[subject] >= least]
    subjects += [f.id for f in network.factors if any(f.odds.get(d, 1) > 1.5 for d in diseases)]
    return list(dict.fromkeys(by_subject[s] for s in subjects if s in by_subject))


def suggested_questions(encounter: Encounter) -> list[Question]:
    """Those on which the likely diseases differ most, the most telling first."""
    belief, known, chances = encounter.at_opening, encounter.known(), encounter.chances
    given = chances.tree.path(encounter.opening.complaint)

    def spread(subject: str) -> float:
        chance = np.ones(len(belief))
        for one in chances.tree.path(subject):
            among = chances.tree.among(one)
            if set(among.members).isdisjoint(given):
                chance *= chances.choices(among)[among.members.index(one)]
            elif one not in given:
                return 0.0
        return float(belief @ (chance - belief @ chance) ** 2)

    worth = {
        question: sum(map(spread, encounter.unsettled(question, known)))
        for question in questions_about(encounter, likeliest(encounter, belief, _RIVALS))
    }
    return sorted((question for question in worth if worth[question]), key=lambda q: -worth[q])
