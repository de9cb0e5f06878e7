"""Compares the flattened network with the original, on patients that played no part in the fit."""

from dataclasses import dataclass, field
from itertools import compress

import numpy as np

from bn2o_core.arrays import Bools, Floats
from bn2o_core.flattening.building import Reference, disease_chances, observation, one_state_each
from bn2o_core.flattening.drawing import draw, having
from bn2o_core.flattening.original import UNKNOWN, States
from bn2o_core.flattening.roles import Plan, Role
from bn2o_core.flattening.weighing import WeighedDraws
from bn2o_core.inference.differential import differential
from bn2o_core.inference.exact import exact, exact_cost
from bn2o_core.model.evidence import Case, Evidence
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation, evidence_from
from bn2o_core.progress import Progress, portion

PATIENTS = 300
_POOL = 20_000
_SECONDS_A_PATIENT = 0.02
# Where the original's posteriors are estimated: how many abnormal and normal findings are tried.
_TRIED = 8
_TIE = 1e-6
_WORST_LISTED = 5
_NOTEWORTHY_ERROR = 0.005


@dataclass(frozen=True)
class Fidelity:
    """How close a flattened network's answers are to the original's, for ill patients."""

    same_leader: float = 1.0
    """The share for whom both have the same leader. For one disease: the same side of ½."""
    median_error: float = 0.0
    """The median, over the patients, of the largest difference in a disease's posterior."""
    largest_error: float = 0.0
    worst_findings: tuple[tuple[str, float], ...] = ()
    """Each as NODE=STATE, with the largest difference in a posterior when only that is known."""
    original_right: float | None = None
    """The share who do have the disease that the original puts first."""
    flattened_right: float | None = None
    observed: float = 1.0
    """The share of the findings and factors that both networks were told."""
    estimated: bool = False
    """The original was too tangled for exact posteriors, so they were estimated from draws."""
    patients: tuple[Case, ...] = field(default=(), repr=False)
    """Those it was measured on. There are none where the file was BN2O already."""

    def __str__(self) -> str:
        return " ".join([self.verdict(), *self.details()])

    def verdict(self) -> str:
        if not self.patients:
            return "The network is BN2O already, so it comes through exactly."
        return (
            f"It puts the same disease first as the original for {_percent(self.same_leader)} of "
            f"{len(self.patients)} test patients. Its probabilities are off by up to "
            f"{self.median_error:.3f} for a typical patient, and {self.largest_error:.3f} for the "
            "worst."
        )

    def details(self) -> list[str]:
        """The sentences that go with the verdict."""
        if not self.patients:
            return []
        remarks = [
            f"The original puts a true disease first for {self.original_right:.0%} of patients, "
            f"and the flattened network for {self.flattened_right:.0%}."
        ]
        if self.worst_findings:
            listed = ", ".join(f"{entry} ({error:.2f})" for entry, error in self.worst_findings)
            remarks.append(f"Given just one finding, it is furthest off for {listed}.")
        if self.estimated:
            remarks.append(
                "The original is too tangled for exact answers, so its posteriors are estimates. "
                "Their standard error, about 0.025 at most, counts as a difference here."
            )
        if self.observed < 1:
            remarks.append(
                f"To keep the work short, only {_percent(self.observed)} of each patient's "
                "findings were used. With more, the networks may differ more."
            )
        return remarks


def measure(
    plan: Plan, network: Network, reference: Reference, rng: np.random.Generator, progress: Progress
) -> Fidelity:
    patients = _ill_patients(plan, rng)
    judge = _Judge(plan, network, reference, rng)
    evidence, truths = plan.original.unknown(PATIENTS), having(plan.diseases, patients)
    cases, answers = [], []
    for at, states in enumerate(patients.T):
        progress(0.55 * at / PATIENTS)
        shown = judge.shown(states)
        evidence[shown, at] = states[shown]
        diagnoses = tuple(compress(network.diseases, truths[:, at]))
        cases.append(Case(f"Patient {at + 1}", judge.evidence(shown, states), diagnoses))
        answers.append(judge.flattened(cases[-1].evidence))
    ours, theirs = np.transpose(answers), judge.original(evidence, portion(progress, 0.55, 0.8))
    errors = np.abs(ours - theirs).max(axis=0)
    if len(ours) == 1:  # Its only rival is not having it.
        ours, theirs = np.vstack([ours, 1 - ours]), np.vstack([theirs, 1 - theirs])
        truths = np.vstack([truths, ~truths])
    leaders, everyone = ours.argmax(axis=0), np.arange(PATIENTS)
    return Fidelity(
        same_leader=_share(theirs[leaders, everyone] >= theirs.max(axis=0) * (1 - _TIE)),
        median_error=float(np.median(errors)),
        largest_error=float(errors.max()),
        worst_findings=judge.worst_findings(patients, portion(progress, 0.8, 1)),
        original_right=_share(truths[theirs.argmax(axis=0), everyone]),
        flattened_right=_share(truths[leaders, everyone]),
        observed=_share(evidence[judge.nodes] != UNKNOWN),
        estimated=isinstance(reference, WeighedDraws),
        patients=tuple(cases),
    )


def _percent(share: float) -> str:
    """Never 100% unless it is that."""
    return f"{share if share == 1 else min(share, 0.99):.0%}"


def _share(flags: Bools) -> float:
    return float(flags.mean())


def _ill_patients(plan: Plan, rng: np.random.Generator) -> States:
    states, weights = draw(plan.original, plan.diseases, _POOL, rng)
    ill = weights * having(plan.diseases, states).any(axis=0)
    weights = ill if ill.any() else weights
    return states[:, rng.choice(_POOL, PATIENTS, p=weights / weights.sum())]


class _Judge:
    """Puts the same evidence to both networks."""

    def __init__(
        self, plan: Plan, network: Network, reference: Reference, rng: np.random.Generator
    ) -> None:
        self._plan, self._network, self._reference, self._rng = plan, network, reference, rng
        self.nodes = plan.nodes(Role.FINDING) + plan.nodes(Role.FACTOR)
        self._meanings: dict[tuple[int, int], Observation] = {
            (node, state): observation(network, plan.original.nodes[node], state)
            for node in self.nodes
            for state in range(plan.original.sizes[node])
        }

    def evidence(self, nodes: list[int], states: States) -> Evidence:
        return evidence_from([self._meanings[node, states[node]] for node in nodes])

    def shown(self, states: States) -> list[int]:
        """All of a patient's findings and factors, or as many as both networks answer promptly."""
        nodes = self._rng.permutation(self.nodes).tolist()
        if isinstance(self._reference, WeighedDraws):
            abnormal = [n for n in nodes if self._meanings[n, states[n]].present][:_TRIED]
            normal = [n for n in nodes if not self._meanings[n, states[n]].present][:_TRIED]
            tried = self._rng.permutation(abnormal + normal).tolist()
            nodes = self._reference.bearable([(node, states[node]) for node in tried])
        while len(nodes) > 1 and not self._is_prompt(self.evidence(nodes, states)):
            nodes = nodes[: 2 * len(nodes) // 3]
        return nodes

    def flattened(self, evidence: Evidence) -> Floats:
        method = differential if self._plan.is_exclusive else exact
        return method(self._network, evidence).probabilities.to_numpy()

    def original(self, evidence: States, progress: Progress) -> Floats:
        found = self._reference.posteriors(evidence, self._plan.nodes(Role.DISEASE), progress)
        return disease_chances(found, self._plan.diseases)

    def worst_findings(self, patients: States, progress: Progress) -> tuple[tuple[str, float], ...]:
        """Among the states that some patient has."""
        original = self._plan.original
        findings = self._plan.nodes(Role.FINDING)
        observed = [(n, state) for n in findings for state in np.unique(patients[n]).tolist()]
        theirs = self.original(one_state_each(original, observed), portion(progress, 0, 0.7))
        errors = {}
        for at, key in enumerate(observed):
            progress(0.7 + 0.3 * at / len(observed))
            if theirs[:, at].any():
                ours = self.flattened(evidence_from([self._meanings[key]]))
                errors[key] = float(np.abs(ours - theirs[:, at]).max())
        worst: dict[int, tuple[str, float]] = {}
        for node, state in sorted(errors, key=errors.__getitem__, reverse=True):
            entry = f"{original.nodes[node].true_id}={original.nodes[node].states[state]}"
            if errors[node, state] >= _NOTEWORTHY_ERROR:
                worst.setdefault(node, (entry, errors[node, state]))
        return tuple(worst.values())[:_WORST_LISTED]

    def _is_prompt(self, evidence: Evidence) -> bool:
        if self._plan.is_exclusive or len(self._network.diseases) <= 12:
            return True
        return exact_cost(self._network, evidence).fits(_SECONDS_A_PATIENT)
