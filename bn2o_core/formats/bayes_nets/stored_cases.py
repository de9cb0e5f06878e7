"""The cases that a file stores with its network, as cases of the BN2O made from it."""

from bn2o_core.display import some
from bn2o_core.formats.bayes_nets.bayes_net import BayesNet
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation, evidence_from

Meanings = dict[tuple[str, str], Observation | tuple[str, ...]]
"""By node and state: what it says of a finding or factor, or else the diagnoses that it gives."""


def cases_of(net: BayesNet, network: Network, meanings: Meanings, guesses: list[str]) -> list[Case]:
    cases, unknown, of_diseases = [], [], []
    for name, states, stored in net.cases:
        diagnoses = [disease for disease in stored if disease in network.disease_positions]
        observed: dict[str, Observation] = {}
        for key, state in states:
            seen = meanings.get((key, state))
            if seen is None:
                unknown.append(f"{name}: {key} = {state}")
            elif not isinstance(seen, Observation):
                of_diseases.append(f"{name}: {key} = {state}")
                diagnoses += seen
            elif observed.setdefault(key, seen) != seen:
                raise net.by_identifier[key].refusal(
                    f"is in two of its states in the case {name!r}. Keep one."
                )
        cases.append(Case(name, evidence_from(list(observed.values())), tuple(diagnoses)))
    if unknown:
        guesses.append(f"This evidence names no state of a node, and was skipped: {some(unknown)}.")
    if of_diseases:
        guesses.append(
            "Only findings can be evidence here, so a fault that is present became the case's "
            f"diagnosis, and one that is absent was skipped: {some(of_diseases)}."
        )
    return cases
