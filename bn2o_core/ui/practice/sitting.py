"""What a student has done with the current hidden patient."""

import secrets
from dataclasses import dataclass, field

import streamlit as st

from bn2o_core.analysis.case.practice import MAX_QUESTIONS, HiddenPatient
from bn2o_core.model.network import Network
from bn2o_core.ui.session import current_visit

_KEY = "practice_sitting"
_SEEDS = 10**6


@dataclass
class Sitting:
    network: Network
    seed: int
    patient: HiddenPatient
    asked: list[str] = field(default_factory=list)
    chosen: str | None = None
    committed: bool = False
    explained: str | None = None
    """The disease whose card the debrief shows, if not the true one."""

    def can_ask(self, finding: str) -> bool:
        is_new = finding != self.patient.complaint and finding not in self.asked
        return is_new and not self.committed and len(self.asked) < MAX_QUESTIONS

    def ask(self, finding: str) -> None:
        if self.can_ask(finding):
            self.asked.append(finding)

    def choose(self, disease: str) -> None:
        if not self.committed:
            self.chosen = disease

    def commit(self) -> None:
        self.committed = self.chosen is not None

    def explain(self, disease: str) -> None:
        if disease in self.network.disease_positions:
            self.explained = disease


def start() -> None:
    """A callback: calls in a new patient."""
    current_visit().practice = secrets.randbelow(_SEEDS)


def leave() -> None:
    current_visit().practice = None


def current_sitting(network: Network, seed: int, patient: HiddenPatient) -> Sitting:
    sitting = st.session_state.get(_KEY)
    if not sitting or (sitting.network, sitting.seed) != (network, seed):
        sitting = st.session_state[_KEY] = Sitting(network, seed, patient)
    return sitting
