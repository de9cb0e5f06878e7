"""A fit leaves a sentence in the network's source, so that its cases are known again later."""

import hashlib
import re
from collections.abc import Iterable
from dataclasses import replace

from bn2o_core.analysis.tuning.fitting import Fit, Score
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network

__all__ = ["checksum", "fit_note", "log_likelihood_text", "recorded", "saw_cases"]

_SAW_CASES = re.compile(r"\b(Fitted to|Learn(ed|t) from) [\d,]+ ")


def checksum(cases: Iterable[Case]) -> str:
    """The same for the same findings and diagnoses, whatever their order and the cases' names."""
    records = sorted(
        tuple(sorted(part) for part in (c.evidence.present, c.evidence.absent, c.diagnoses))
        for c in cases
    )
    return hashlib.sha256(repr(records).encode()).hexdigest()[:8]


def log_likelihood_text(score: Score) -> str:
    return "none" if score.log_likelihood is None else f"{score.log_likelihood:.3f}"


def recorded(fitted: Fit, count: int, digest: str) -> Network:
    """The fitted network, saying what it was fitted to and how it did on the held-out cases."""
    before, after = map(log_likelihood_text, (fitted.before, fitted.after))
    note = (
        f"Fitted to {count:,} patients (checksum {digest}): on the {len(fitted.held_out):,} held "
        f"out, the mean log-likelihood went from {before} to {after}, which is "
        f"{'better' if fitted.improved else 'no better'}."
    )
    return replace(fitted.network, source=f"{fitted.network.source} {note}".strip())


def fit_note(network: Network, digest: str) -> str | None:
    """The first fit to the cases with this checksum. Any later one had seen them all already."""
    found = re.search(
        rf"Fitted to [\d,]+ patients \(checksum {digest}\).*?better\.", network.source
    )
    return found[0] if found else None


def saw_cases(network: Network) -> bool:
    """Whether it was fitted to, or learned from, any cases."""
    return bool(_SAW_CASES.search(f"{network.source} {network.description}"))
