"""A network remembers the patients that it was fitted to, so that they are known again later."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import replace

from bn2o_core.analysis.tuning.fitting import Fit, Score
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.model.provenance import Training

__all__ = ["checksum", "fit_note", "log_likelihood_text", "recorded", "saw_cases", "trainings_of"]

# Release 1.1 kept this history only as sentences in a network's source and description.
_FIT_SENTENCE = re.compile(
    r"Fitted to (\d[\d,]{0,14}) patients \(checksum (\w+)\): on the (\d[\d,]{0,14}) held out, the "
    r"mean log-likelihood went from (-?\d{1,15}\.\d+|none) to (-?\d{1,15}\.\d+|none), "
    r"which is (no )?better\."
)
_ANY_SENTENCE = re.compile(r"\b(Fitted to|Learn(ed|t) from) [\d,]+ ")


def checksum(cases: Iterable[Case]) -> str:
    """The same for the same findings and diagnoses, whatever their order and the cases' names."""
    records = sorted(
        tuple(sorted(part) for part in (c.evidence.present, c.evidence.absent, c.diagnoses))
        for c in cases
    )
    return hashlib.sha256(repr(records).encode()).hexdigest()[:8]


def log_likelihood_text(score: Score) -> str:
    return _score_text(score.log_likelihood)


def recorded(fitted: Fit, count: int, digest: str) -> Network:
    """The fitted network, with the fit added to its provenance, and credited in its source."""
    network = fitted.network
    before, after = fitted.before.log_likelihood, fitted.after.log_likelihood
    training = Training(
        digest, count, len(fitted.held_out), before, after, improved=fitted.improved
    )
    provenance = replace(network.provenance, trainings=(*trainings_of(network), training))
    source = f"{network.source} {_sentence(training)}".strip()
    return replace(network, provenance=provenance, source=source)


def trainings_of(network: Network) -> tuple[Training, ...]:
    """The earliest first. A file of release 1.1 has its fits read from its source."""
    return network.provenance.trainings or tuple(
        Training(
            digest,
            int(count.replace(",", "")),
            int(held_out.replace(",", "")),
            None if before == "none" else float(before),
            None if after == "none" else float(after),
            improved=not no,
        )
        for count, digest, held_out, before, after, no in _FIT_SENTENCE.findall(network.source)
    )


def fit_note(network: Network, digest: str) -> str | None:
    """The first fit to the cases with this checksum. Any later one had seen them all already."""
    fits = (one for one in trainings_of(network) if one.checksum == digest and not one.learned)
    return next(map(_sentence, fits), None)


def diagnosed_checksum(cases: Iterable[Case]) -> str:
    """Learning may leave out the undiagnosed, so it knows its patients by the others."""
    return checksum(case for case in cases if case.diagnoses)


def learned_from(network: Network, cases: Iterable[Case]) -> bool:
    """Whether these are the very cases that it was learned from."""
    digests = [one.checksum for one in network.provenance.trainings if one.learned]
    return bool(digests) and diagnosed_checksum(cases) in digests


def saw_cases(network: Network) -> bool:
    """Whether it was fitted to, or learned from, any cases."""
    texts = f"{network.source} {network.description}"
    return bool(network.provenance.trainings or _ANY_SENTENCE.search(texts))


def _sentence(fit: Training) -> str:
    return (
        f"Fitted to {fit.patients:,} patients (checksum {fit.checksum}): on the {fit.held_out:,} "
        f"held out, the mean log-likelihood went from {_score_text(fit.before)} to "
        f"{_score_text(fit.after)}, which is {'better' if fit.improved else 'no better'}."
    )


def _score_text(log_likelihood: float | None) -> str:
    return "none" if log_likelihood is None else f"{log_likelihood:.3f}"
