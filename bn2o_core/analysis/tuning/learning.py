"""Learns a network from diagnosed patients alone, by fitting one that has no links.

Every number starts with one imagined patient behind it: half ill for a prior, half affected for a
leak, and spared for a link. So none ends at 1, and no prior or leak at 0.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from bn2o_core.analysis.tuning import fitting
from bn2o_core.analysis.tuning.fitting import Records
from bn2o_core.arrays import Bools, Ints
from bn2o_core.display import percent, plural
from bn2o_core.errors import InvalidEvidence
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["HeldOut", "Learned", "hold_out", "learn"]

_TRUST = 1.0
_CELLS_AT_ONCE = 2**21
_TIE = 1e-9


class HeldOut(NamedTuple):
    """The score of a network learned without these patients."""

    patients: int
    diagnosed: int
    """The shares are of these. Diseases are ranked as if a patient had just one."""
    top_1: float
    top_3: float
    baseline: float
    """The top-1 share of always naming the disease that was commonest among the others."""
    log_likelihood: float
    """Mean ln P(diagnoses, observed findings)."""
    log_likelihood_unlinked: float
    """The same for a network without links."""


@dataclass(frozen=True)
class Learned:
    network: Network
    """Learned from all the patients."""
    patients: int
    unlisted_absent: bool
    undiagnosed_healthy: bool
    has_unlisted: bool
    """Whether any patient lacks a word on some finding."""
    undiagnosed: int
    duplicates: int
    """How many patients repeat an earlier one's findings and diagnoses."""
    held_out: HeldOut | None
    """None where too few patients differ."""
    converged: bool
    is_one_sided: bool
    """No finding was absent in anybody, so that every finding seems near certain."""

    def score(self) -> str:
        if not (held := self.held_out):
            return "Too few patients differ to hold any out, so nothing shows how good it is."
        return (
            f"Of {plural(held.diagnosed, 'diagnosed patient')} held out, a true disease came first "
            f"for {percent(held.top_1)} and among the first three for {percent(held.top_3)}, "
            "ranking as if each had one disease. Always naming the commonest would be right for "
            f"{percent(held.baseline)}."
        )

    def remarks(self) -> list[str]:
        """On what could mislead, beside the two choices."""
        sentences = {
            f"Duplicates ({self.duplicates:,} of {self.patients:,} patients) were kept together, "
            "on one side of the split.": self.duplicates and self.held_out,
            "No finding is ever absent, so nothing tells the diseases apart. Count unlisted "
            "findings as absent.": self.is_one_sided,
            "The fit stopped before its last digits settled.": not self.converged,
            "The priors are the diseases' shares among these patients.": True,
        }
        return [sentence for sentence, applies in sentences.items() if applies]


def learn(
    cases: Iterable[Case],
    *,
    unlisted_absent: bool | None = None,
    undiagnosed_healthy: bool = True,
    finding_names: Mapping[str, str] | None = None,
    disease_names: Mapping[str, str] | None = None,
    name: str = "",
    seed: int = 0,
    progress: Progress = no_progress,
) -> Learned:
    """A case's diagnoses are taken as all its diseases.

    By default a finding that a case does not list is absent if no case lists an absent one, and
    else unknown. A case without diagnoses is healthy, or else left out. Names are by id.
    """
    given = list(cases)
    cases = [case for case in given if case.diagnoses or undiagnosed_healthy]
    blank = _blank(cases, finding_names or {}, disease_names or {})
    records = fitting.records_of(blank, cases, portion(progress, 0, 0.3))
    assert records.absent is not None
    n_absent = records.absent.nnz
    has_unlisted = records.present.nnz + n_absent < len(cases) * len(blank.findings)
    if unlisted_absent is None:
        unlisted_absent = not n_absent
    if unlisted_absent or not has_unlisted:
        records = records._replace(absent=None)
    twins = fitting.kinds_of(*(part for part in records if part is not None))
    held = hold_out(twins, seed)
    network, converged = _fitted(blank, records, True, portion(progress, 0.3, 0.65))
    score = _score(blank, records, held, portion(progress, 0.65, 1))
    learned = Learned(
        network,
        len(cases),
        unlisted_absent,
        undiagnosed_healthy,
        has_unlisted,
        undiagnosed=sum(not case.diagnoses for case in given),
        duplicates=len(cases) - int(twins.max()) - 1,
        held_out=score,
        converged=converged,
        is_one_sided=not n_absent and not unlisted_absent,
    )
    description = f"Learned from {plural(len(cases), 'patient')}. {learned.score()}"
    return replace(learned, network=replace(network, name=name, description=description))


def hold_out(twins: Ints, seed: int) -> Bools:
    """Up to a fifth of the patients, at random. Those with one number stay together."""
    sizes, room = np.bincount(twins).tolist(), len(twins) // 5
    chosen = np.zeros(len(sizes), dtype=bool)
    for group in np.random.default_rng(seed).permutation(len(sizes)).tolist():
        if sizes[group] <= room:
            chosen[group], room = True, room - sizes[group]
    return chosen[twins]


def _blank(
    cases: list[Case], finding_names: Mapping[str, str], disease_names: Mapping[str, str]
) -> Network:
    diseases = list(dict.fromkeys(disease for case in cases for disease in case.diagnoses))
    seen: set[str] = set()
    for case in cases:
        seen.update(case.evidence.present, case.evidence.absent)
    findings = [f for f in finding_names if f in seen] + sorted(seen - finding_names.keys())
    if not diseases:
        raise InvalidEvidence(
            "No patient has a diagnosis, so there is nothing to learn. In a table, head that "
            "column 'diagnosis'."
        )
    if not findings:
        raise InvalidEvidence("No patient has a finding, so there is nothing to learn.")
    return Network(
        np.full(len(diseases), 0.5),
        np.full(len(findings), 0.5),
        sparse.csr_array((len(findings), len(diseases))),
        diseases=diseases,
        findings=findings,
        disease_names=[disease_names.get(disease, "") for disease in diseases],
        finding_names=[finding_names.get(finding, "") for finding in findings],
    )


def _fitted(
    blank: Network, records: Records, links: bool, progress: Progress
) -> tuple[Network, bool]:
    return fitting.fitted(blank, records, _TRUST, True, links, progress)


def _score(blank: Network, records: Records, held: Bools, progress: Progress) -> HeldOut | None:
    is_diagnosed = np.diff(records.states.indptr) > 1
    if not (held & is_diagnosed).any():
        return None
    taught, tested = records.of(~held), records.of(held)
    trial, _ = _fitted(blank, taught, True, progress)
    unlinked, _ = _fitted(blank, taught, False, no_progress)
    diagnosed = records.of(held & is_diagnosed)
    ranks = _ranks(trial, diagnosed)
    commonest = diagnosed.states[:, [int(trial.priors.argmax())]]
    return HeldOut(
        int(held.sum()),
        len(ranks),
        float(np.mean(ranks <= 1)),
        float(np.mean(ranks <= 3)),
        commonest.nnz / len(ranks),
        *(float(fitting.log_likelihoods(n, tested).mean()) for n in (trial, unlinked)),
    )


def _ranks(network: Network, records: Records) -> Ints:
    """Of each case's best true disease, among the states of one disease. A tie counts against it.

    Exact inference for thousands of cases would take far longer than the learning.
    """
    spared, raised = network.links.copy(), network.links.copy()
    leaks = np.repeat(network.leaks, np.diff(network.links.indptr))
    spared.data = np.log1p(-network.links.data)
    raised.data = np.log1p(network.links.data * (1 - leaks) / leaks)
    odds = np.log(network.priors) - np.log1p(-network.priors)
    if records.absent is None:
        gains, odds = records.present @ (raised - spared), odds + spared.sum(axis=0)
    else:
        gains = records.present @ raised + records.absent @ spared
    ranks, step = [], 1 + _CELLS_AT_ONCE // len(odds)
    for start in range(0, gains.shape[0], step):
        scores = gains[start : start + step].toarray() + odds
        is_true = records.states[start : start + step].toarray()[:, :-1] > 0
        best = np.where(is_true, scores, -np.inf).max(axis=1, keepdims=True)
        ranks.append(1 + ((scores >= best - _TIE) & ~is_true).sum(axis=1))
    return np.concatenate(ranks)
