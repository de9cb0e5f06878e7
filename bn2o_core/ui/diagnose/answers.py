"""Asks the engine for the visitor's patient."""

from typing import NamedTuple

from bn2o_core.errors import Bn2oError
from bn2o_core.inference.best import best_answer
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.differential import differential
from bn2o_core.inference.exact import exact, exact_cost
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.ui.diagnose import sweep
from bn2o_core.ui.diagnose.effort import allowance
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.work import remembered
from bn2o_core.ui.workspace.visit import visit


class Answers(NamedTuple):
    """A method that cannot answer has its refusal in place of a posterior."""

    reference: Posterior | Bn2oError
    """Exact, or else the estimate; in the differential view, the differential."""
    approximations: dict[str, Posterior | Bn2oError]

    @property
    def posteriors(self) -> list[Posterior]:
        """Those that answered, the reference first."""
        every = [self.reference, *self.approximations.values()]
        return [answer for answer in every if isinstance(answer, Posterior)]


def reference_answer(network: Network, evidence: Evidence) -> Posterior | Bn2oError:
    """Exact where it is prompt or was asked for, and otherwise the estimate."""
    key = (network, evidence)
    if (network, evidence) == (visit().network, visit().evidence) and allowance("reference", 0):
        answer = remembered("Exact inference", key, lambda p: exact(*key, progress=p))
        if isinstance(answer, Posterior):
            return answer
    return remembered("Computing the reference", key, lambda p: best_answer(*key, progress=p))


def compute() -> Answers:
    work = visit()
    query = (work.network, work.evidence)
    if work.shows_differential and work.network.calibration:
        return Answers(remembered("Ranking", query, lambda p: differential(*query, progress=p)), {})
    reference = reference_answer(*query)
    if work.shows_differential or not isinstance(reference, Posterior):
        return Answers(reference, {})
    with progress_bar("Computing the approximations") as progress:
        stop = sweep.current(reference).at(sweep.current_rule(work), progress)
    return Answers(reference, {method: timed.answer for method, timed in stop.items()})


def exact_seconds(reference: Posterior) -> float | None:
    """Where an estimate stands in, the wait for exact, if that is within the limit."""
    if reference.method != "estimate":
        return None
    network, evidence = visit().network, visit().evidence
    cost = remembered("Planning", (network, evidence), lambda _: exact_cost(network, evidence))
    return cost.seconds if not isinstance(cost, Bn2oError) and cost.fits(MAX_SECONDS) else None
