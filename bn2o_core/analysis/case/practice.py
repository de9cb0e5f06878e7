"""A hidden patient for a student to question, and the review of how that went."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import pandas as pd

from bn2o_core.analysis.case.advice import NO_BITS, ask_next
from bn2o_core.analysis.case.card import Stated, disease_frequencies
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.differential import differential
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["MAX_QUESTIONS", "HiddenPatient", "Step", "hidden_patient", "review"]

MAX_QUESTIONS = 30
_TRIES = 30
_SUGGESTION_SECONDS = 0.2


class HiddenPatient(NamedTuple):
    disease: str
    complaint: str
    present: frozenset[str]
    """Every finding that the patient would say yes to."""

    def evidence(self, asked: Sequence[str]) -> Evidence:
        """What is known after the complaint and these questions."""
        return Evidence(
            [self.complaint, *(finding for finding in asked if finding in self.present)],
            [finding for finding in asked if finding not in self.present],
        )


class Step(NamedTuple):
    finding: str
    present: bool
    answer: Posterior
    """After this step."""
    suggested: str | None
    """What Ask next would have asked in its place. None for the complaint."""


def hidden_patient(
    network: Network,
    seed: int,
    stated_for: Callable[[str], Stated] = lambda _: {},
    *,
    priors: pd.Series | None = None,
) -> HiddenPatient:
    """A patient with one disease, the same for everyone with this network and seed.

    The disease is drawn by the root of its prior, so that rare ones come up too. Where it can, it
    causes at least two findings; one of the cheapest of them is the complaint. Where a disease
    has stated frequencies, they take the place of its links and of the leaks. `priors`, by
    current or former disease id, take the place of the network's.
    """
    random = np.random.default_rng(seed)
    if priors is None:
        priors = pd.Series(network.priors, network.disease_index)
    columns = [network.disease_positions[disease] for disease in priors.index]
    weights = np.sqrt(priors.to_numpy()) * (network.links.sum(axis=0)[columns] > 0)
    if not weights.any():
        raise Bn2oError(
            "No disease of this network has both a prior above 0 and a link to a finding, "
            "so there is no patient to practise on. Add a link on the Network page."
        )
    disease = network.diseases[columns[random.choice(len(weights), p=weights / weights.sum())]]
    stated = stated_for(disease)
    links = np.nan_to_num(disease_frequencies(network, Evidence(), disease, stated), nan=0.5)
    if not links.any():
        links = disease_frequencies(network, Evidence(), disease)
    for _ in range(_TRIES):
        caused = random.random(len(links)) < links
        if caused.sum() >= 2:
            break
    caused[links.argmax()] |= not caused.any()
    own = [network.findings[row] for row in np.flatnonzero(caused)]
    costs = np.array([network.details.of_finding(finding).cost or 0 for finding in own])
    # A patient comes with what is typical of the disease sooner than with its oddities.
    chances = links[caused] * (costs == costs.min())
    complaint = own[random.choice(len(own), p=chances / chances.sum())]
    leaked = np.flatnonzero(random.random(len(links)) < network.leaks * (not stated))
    present = {*own, *(network.findings[row] for row in leaked)}
    if network.ontology:
        present |= network.ontology.ancestors(*present)
    return HiddenPatient(disease, complaint, frozenset(present))


def review(
    network: Network,
    patient: HiddenPatient,
    asked: Sequence[str],
    *,
    progress: Progress = no_progress,
) -> list[Step]:
    """The complaint, and then each question in its order."""
    steps: list[Step] = []
    for done, finding in enumerate([patient.complaint, *asked]):
        part = portion(progress, done / (len(asked) + 1), (done + 1) / (len(asked) + 1))
        suggested = None
        if steps:
            found = ask_next(
                network,
                patient.evidence(asked[: done - 1]),
                steps[-1].answer,
                exact_seconds=_SUGGESTION_SECONDS,
                progress=portion(part, 0, 0.7),
            )
            suggested = next((q.finding for q in found.questions if q.bits > NO_BITS), None)
        known = patient.evidence(asked[:done])
        answer = differential(network, known, progress=portion(part, 0.7, 1))
        steps.append(Step(finding, finding in patient.present, answer, suggested))
    return steps
