"""Learns a network from diagnosed patients alone, and says how far it can be trusted."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from bn2o_core.analysis.tuning.provenance import diagnosed_checksum
from bn2o_core.analysis.tuning.teaching import Syllabus
from bn2o_core.analysis.tuning.validation import HeldOut, Validation, cross_validate, twins_of
from bn2o_core.arrays import Bools, Ints
from bn2o_core.display import percent, plural, some
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.columns import Column
from bn2o_core.model.evidence import Case
from bn2o_core.model.factors import Factor
from bn2o_core.model.network import Network
from bn2o_core.model.provenance import Provenance, Training
from bn2o_core.progress import Progress, no_progress, portion

__all__ = ["HeldOut", "Learned", "hold_out", "learn"]

# A stray second or missing diagnosis does not change what kind of table it is.
_NEARLY_ALL = 0.95
DESCRIPTION_START = "Learned from "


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
    """None where the patients are too few."""
    converged: bool
    is_one_sided: bool
    """No finding was absent in anybody, so that every finding seems near certain."""
    validation: Validation | None = None
    """`held_out`, and all else that cross-validation showed."""

    def score(self) -> str:
        if not (tested := self.validation):
            return "Too few patients to hold any out, so nothing shows how good it is."
        held = tested.held_out
        method = (
            f"It was tested on patients it had not seen ({tested.folds}-fold cross-validation)."
        )
        if len(self.network.diseases) == 1:
            if not tested.detection:
                return "Too few patients are healthy, or too few ill, to show how good it is."
            return f"{method} {tested.detection.sentence()}"
        among_three = f", and among the first three for {percent(held.top_3)}"
        return (
            f"{method} A true disease came first for {percent(held.top_1)} of "
            f"{plural(held.diagnosed, 'diagnosed patient')} (95% interval {tested.interval.text()})"
            f"{among_three if len(self.network.diseases) > 3 else ''}. Always naming the commonest "
            f"would be right for {percent(held.baseline)}."
        )

    def warnings(self) -> list[str]:
        """Why the network may be of no use."""
        tested, sentences = self.validation, []
        if self.is_one_sided:
            sentences.append(
                "No finding is ever absent, so nothing tells the diseases apart. Count unlisted "
                "findings as absent."
            )
        if not self.network.links.nnz:
            sentences.append(
                "No link was learned, so no finding changes any answer. Either the findings say "
                "nothing about the diagnosis, or the patients are too few to show it."
            )
        elif tested and not _beats_guessing(tested, len(self.network.diseases)):
            sentences.append("These patients do not show that it does better than guessing.")
        return sentences

    def remarks(self) -> list[str]:
        """On what could mislead, beside the two choices. The warnings are among them."""
        network, sentences = self.network, self._on_the_score()
        if idle := [f.label for f in network.factors if not any(a.odds for a in f.outcomes)]:
            sentences.append(
                f"These factors changed no disease's odds beyond chance: {some(idle, 6)}."
            )
        if not self.converged:
            sentences.append("The fit stopped before its last digits settled.")
        priors = "The priors are the diseases' shares among these patients."
        return [*sentences, *self.warnings(), priors]

    def on_twins(self) -> str:
        """Empty where no held-out patient had one."""
        if not (tested := self.validation) or not tested.twins:
            return ""
        rest = tested.top_1_without_twins
        without = "" if rest is None else f": without them it is {percent(rest)}"
        return (
            f"{tested.twins:,} of the {self.patients:,} held-out patients had a twin among the "
            "others, with the very same record. If those are copied rows, the score "
            f"flatters the network{without}."
        )

    def _on_the_score(self) -> list[str]:
        if not (tested := self.validation):
            return []
        sentences = [self.on_twins()] if tested.twins else []
        if tested.confidence is not None:
            sentences.append(
                "Each patient had one diagnosis, so the network has a differential. On average it "
                f"gave the held-out patients' leading disease {percent(tested.confidence)}."
            )
        elif len(self.network.diseases) > 1:
            sentences.append("The score ranks the diseases as if each patient had one.")
        return sentences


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
    levels: Mapping[str, Sequence[str]] | None = None,
    factors: Sequence[Factor] = (),
    columns: Sequence[Column] = (),
) -> Learned:
    """A case's diagnoses are taken as all its diseases.

    By default a finding that a case does not list is absent if the cases seldom list an absent one,
    and else unknown. A case without diagnoses is healthy, or else left out. Names are by id.

    `levels` names each graded finding's levels, mildest first, and `factors` are those whose odds
    are to be learned. The network remembers `columns`, to read such a table again.
    """
    given = list(cases)
    cases = [case for case in given if case.diagnoses or undiagnosed_healthy]
    syllabus = Syllabus(cases, list(finding_names or ()), levels or {}, factors)
    n_present, n_absent = syllabus.count_marks(cases)
    n_unlisted = max(0, len(cases) * len(syllabus.findings) - n_present - n_absent)
    if unlisted_absent is None:
        unlisted_absent = not n_absent or 2 * n_absent < min(n_present, n_unlisted)
    patients = syllabus.patients(cases, unlisted_absent, portion(progress, 0, 0.2))
    taught = syllabus.teach(patients, portion(progress, 0.2, 0.35))
    single = sum(len(case.diagnoses) == 1 for case in cases)
    exclusive = len(syllabus.diseases) > 1 and single >= _NEARLY_ALL * len(cases)
    twins = twins_of(cases)
    tested = cross_validate(syllabus, patients, twins, exclusive, seed, portion(progress, 0.35, 1))
    weight = (tested and tested.weight) or 1.0
    learned = Learned(
        syllabus.network(taught),
        len(cases),
        unlisted_absent,
        undiagnosed_healthy,
        has_unlisted=n_unlisted > 0,
        undiagnosed=sum(not case.diagnoses for case in given),
        duplicates=len(cases) - int(twins.max()) - 1,
        held_out=tested.held_out if tested else None,
        converged=taught.converged,
        is_one_sided=not (n_absent or unlisted_absent or syllabus.levels),
        validation=tested,
    )
    n_held = len(cases) if tested else 0
    training = Training(
        diagnosed_checksum(cases), len(cases), n_held, learned=True, columns=tuple(columns)
    )
    network = replace(
        learned.network,
        name=name,
        description=f"{DESCRIPTION_START}{plural(len(cases), 'patient')}. {learned.score()}",
        disease_names=tuple((disease_names or {}).get(d, "") for d in syllabus.diseases),
        finding_names=tuple((finding_names or {}).get(f, "") for f in syllabus.findings),
        calibration=Calibration(weight, 0, absent_weight=weight) if exclusive else None,
        provenance=Provenance(
            trainings=(training,), unlisted_absent=unlisted_absent and n_unlisted > 0
        ),
    )
    return replace(learned, network=network)


def _beats_guessing(tested: Validation, n_diseases: int) -> bool:
    if n_diseases == 1:
        return tested.detection is not None and tested.detection.interval.low > 0.5
    return tested.interval.low > tested.held_out.baseline


def hold_out(twins: Ints, seed: int) -> Bools:
    """Up to a fifth of the patients, at random. Those with one number stay together.

    `learn` cross-validates instead; this makes a single split.
    """
    sizes, room = np.bincount(twins).tolist(), len(twins) // 5
    chosen = np.zeros(len(sizes), dtype=bool)
    for group in np.random.default_rng(seed).permutation(len(sizes)).tolist():
        if sizes[group] <= room:
            chosen[group], room = True, room - sizes[group]
    return chosen[twins]
