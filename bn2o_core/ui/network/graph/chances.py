"""The patient's posteriors on the graph: now, before the edit, and along the selected number."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.tuning.curves import Curve, bears_on, posterior_curve
from bn2o_core.analysis.tuning.editing import known_evidence
from bn2o_core.arrays import Floats
from bn2o_core.display import ROUNDING, percent
from bn2o_core.errors import Bn2oError, ImpossibleEvidence, TooExpensive
from bn2o_core.inference.best import PROMPT_SECONDS
from bn2o_core.inference.posterior import Posterior
from bn2o_core.ui.network.graph.fields import name_of
from bn2o_core.ui.network.graph.state import GraphState, Subject
from bn2o_core.ui.session import reference_answer, remembered
from bn2o_core.visit.results.methods import METHODS

_TOO_SLOW = "Exact inference is too slow here to follow a drag, so the bars move when you let go."


class Reading(NamedTuple):
    chance: float
    text: str


UNANSWERED = Reading(0.0, "")


def reading(answer: Posterior | None, disease: str) -> Reading:
    if answer is None or disease not in answer.probabilities.index:
        return UNANSWERED
    chance = float(answer.probabilities[disease])
    return Reading(chance, ("" if answer.method == "exact" else "≈ ") + percent(chance))


class Chances:
    def __init__(self, state: GraphState, subject: Subject, stops: Sequence[float]) -> None:
        self.state, self.network, self.evidence = state, subject.network, subject.evidence
        self.notes: list[str] = []
        answer = reference_answer(self.network, self.evidence)
        self.now = answer if isinstance(answer, Posterior) else None
        self.method = METHODS[self.now.method if self.now else "exact"].label.lower()
        if note := (self.now.warning if self.now else str(answer)):
            self.notes.append(note)
        curve = self._curve() if stops else None
        self._stops = [_at(curve, stop) for stop in stops] if curve else []

    def along(self, disease: str) -> list[Reading]:
        """At each stop of the selected number's slider; nothing if that moves no bar."""
        column = self.network.disease_positions[disease]
        chances = (None if stop is None else min(float(stop[column]), 1) for stop in self._stops)
        return [UNANSWERED if one is None else Reading(one, percent(one)) for one in chances]

    def leaders(self, count: int) -> list[str]:
        """The selected disease, then those that lead now or did before."""
        network = self.network
        heights = np.zeros(len(network.diseases))
        for answer in filter(None, (self.now, self.before)):
            chances = answer.probabilities.reindex(network.disease_index, fill_value=0)
            heights = np.maximum(heights, chances.to_numpy())
        if self.state.selected.disease is not None:
            heights[network.disease_positions[self.state.selected.disease]] = 2
        return [network.diseases[j] for j in np.argsort(-heights, kind="stable")[:count]]

    @cached_property
    def before(self) -> Posterior | None:
        earlier = self.state.before(self.network)
        if earlier == self.network or known_evidence(earlier, self.evidence) != self.evidence:
            return None
        answer = reference_answer(earlier, self.evidence)
        if isinstance(answer, Bn2oError):
            return None
        if self.now and (answer.probabilities - self.now.probabilities).abs().max() < ROUNDING**2:
            return None
        return answer

    def _curve(self) -> Curve | None:
        network, evidence, selected = query = self.network, self.evidence, self.state.selected
        if self.now and not bears_on(*query):
            name = name_of(network, selected._replace(disease=None))
            why = "follows from another finding" if selected.finding in evidence.observed else ""
            self.notes.append(f"{name} {why or 'is not ticked'}, so this number moves no bar.")
            return None
        if self.now and self.now.method != "exact":
            self.notes.append(_TOO_SLOW)
            return None
        curve = remembered(
            "Following the number",
            query,
            lambda p: posterior_curve(*query, max_seconds=PROMPT_SECONDS, progress=p),
        )
        if isinstance(curve, Bn2oError):
            self.notes += [_TOO_SLOW] if isinstance(curve, TooExpensive) else []
            return None
        return curve

    @property
    def lags(self) -> bool:
        """Whether a drag leaves the bars behind."""
        return _TOO_SLOW in self.notes


def _at(curve: Curve, value: float) -> Floats | None:
    try:
        return curve.at(value)
    except ImpossibleEvidence:
        return None
