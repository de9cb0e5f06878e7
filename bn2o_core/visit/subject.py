"""The patient and the answer that a part of the page speaks of."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bn2o_core.analysis.case.bearing import bearing_diseases, rival_of
from bn2o_core.display import percent
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network


class Filtered(NamedTuple):
    """What the differential's filter asks for, in words, and the leaders among what it keeps."""

    words: str
    leaders: list[str]


@dataclass(frozen=True)
class Subject:
    network: Network
    evidence: Evidence
    answer: Posterior
    filtered: Filtered | None = None

    @property
    def key(self) -> tuple[Network, Evidence, str]:
        """Under which a result about it is remembered."""
        return self.network, self.evidence, self.answer.method

    @property
    def query(self) -> tuple[Network, Evidence, Posterior]:
        return self.network, self.evidence, self.answer

    @property
    def has_present_finding(self) -> bool:
        """Until it has, a ranking shows only the priors."""
        subjects = map(self.network.subject_of, self.evidence.present)
        return any(subject in self.network.finding_positions for subject in subjects)

    @cached_property
    def bearing(self) -> list[str]:
        """The diseases that the findings bear on, the likeliest first."""
        return bearing_diseases(*self.query)

    @cached_property
    def top_two(self) -> list[str]:
        """The likeliest that the filter keeps, or else that the findings bear on."""
        kept = self.filtered.leaders if self.filtered else self.bearing
        order = np.argsort(-self.answer.probabilities.to_numpy(), kind="stable")[:2]
        return list(dict.fromkeys([*kept[:2], *(self.network.diseases[at] for at in order)]))[:2]

    @property
    def leader(self) -> str:
        return self.top_two[0]

    def rival(self, disease: str) -> str | None:
        """Under a filter, the other leader. Otherwise one that explains the same findings."""
        if self.filtered:
            return next((other for other in self.top_two if other != disease), None)
        return rival_of(*self.query, disease)

    def or_leader(self, disease: str | None) -> str:
        if disease and disease in self.network.disease_positions:
            return self.network.current_disease(disease)
        return self.leader

    def chance_of(self, disease: str) -> str:
        return chance(self.answer.probabilities[disease], self.answer.method)


def chance(probability: float, method: str) -> str:
    return ("≈\u00a0" if method == "estimate" else "") + percent(probability)
