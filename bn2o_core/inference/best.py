"""The best answer that arrives promptly: what the app and the command line use as reference."""

from bn2o_core.errors import TooExpensive
from bn2o_core.inference.estimate import estimate
from bn2o_core.inference.exact import exact
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

PROMPT_SECONDS = 1.5


def best_answer(
    network: Network, evidence: Evidence, *, progress: Progress = no_progress
) -> Posterior:
    """Exact where that is predicted to be prompt, and otherwise the estimate."""
    try:
        return exact(network, evidence, max_seconds=PROMPT_SECONDS, progress=progress)
    except TooExpensive:
        return estimate(network, evidence, seconds=PROMPT_SECONDS, progress=progress)
