"""The one policy that chooses a method. The preview and the page both ask it, and share a cache."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from bn2o_core.analysis.case.comparison import APPROXIMATIONS, PAPER_METHODS
from bn2o_core.analysis.case.slider import Timed
from bn2o_core.errors import Bn2oError, TooExpensive
from bn2o_core.inference.best import best_answer
from bn2o_core.inference.budget import MAX_SECONDS
from bn2o_core.inference.differential import differential
from bn2o_core.inference.exact import exact, exact_cost
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.rules import DMax, Rule
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.visit.patient_sweep import PatientSweep
from bn2o_core.visit.result_cache import Waiting, unseen
from bn2o_core.visit.state import Visit

# A preview leaves longer work to the page, where it shows progress and can be cancelled.
_QUICK_SECONDS = 0.05


class NotQuick(Exception):
    """The answer is not predicted to be quick. Unlike a refusal, this is never cached."""


class Answers(NamedTuple):
    """A method that cannot answer has its refusal in place of a posterior."""

    reference: Posterior | Bn2oError
    """Exact, or else the estimate; in the differential view, the differential."""
    approximations: dict[str, Posterior | Bn2oError]
    sweep: PatientSweep | None = None
    """The slider's stops, as far as they are computed, while the methods are compared."""

    @property
    def posteriors(self) -> list[Posterior]:
        """Those that answered, the reference first."""
        every = [self.reference, *self.approximations.values()]
        return [answer for answer in every if isinstance(answer, Posterior)]


class Allowances(dict[str, tuple[str, Evidence, float]]):
    """By topic, the case in which the visitor chose to wait for exact work, and for how long."""


def allowance(visit: Visit, topic: str, usual: float, evidence: Evidence | None = None) -> float:
    """The seconds for exact work: more if the visitor has asked for that in this very case."""
    asked = visit.part(Allowances).get(topic)
    case = (visit.network.fingerprint, evidence or visit.evidence)
    return asked[2] if asked and asked[:2] == case else usual


def ask_for_exact(visit: Visit, topic: str, seconds: float = MAX_SECONDS) -> None:
    visit.part(Allowances)[topic] = (visit.network.fingerprint, visit.evidence, seconds)


def answers_for(
    visit: Visit, evidence: Evidence, waiting: Waiting = unseen, *, quick: bool = False
) -> Answers:
    """What the Diagnose page shows. With `quick`, slow work raises `NotQuick` before it starts."""
    network = visit.network
    if visit.settings.shows_differential and network.calibration:
        rank = partial(differential, network, evidence)
        key = (network, evidence)
        return Answers(visit.results.get("Ranking", key, lambda p: rank(progress=p), waiting), {})
    reference = reference_answer(visit, network, evidence, waiting, quick=quick)
    if visit.settings.shows_differential or not isinstance(reference, Posterior):
        return Answers(reference, {})
    sweep, rule = _sweep(visit, evidence, reference), current_rule(visit)
    if quick and rule not in sweep.stops:
        stop = replace(sweep, stops={}).at(rule, max_seconds=_QUICK_SECONDS)
        if any(isinstance(timed.answer, TooExpensive) for timed in stop.values()):
            raise NotQuick
        sweep.stops.setdefault(rule, stop)
    with waiting("Computing the approximations") as progress:
        stop = sweep.at(rule, progress)
    return Answers(reference, {method: timed.answer for method, timed in stop.items()}, sweep)


def reference_answer(
    visit: Visit,
    network: Network,
    evidence: Evidence,
    waiting: Waiting = unseen,
    *,
    quick: bool = False,
) -> Posterior | Bn2oError:
    """Exact where it is prompt or was asked for, and otherwise the estimate."""

    def compute(progress: Progress, *, insist: bool = False) -> Posterior:
        if not quick:
            return (exact if insist else best_answer)(network, evidence, progress=progress)
        try:
            return exact(network, evidence, max_seconds=_QUICK_SECONDS)
        except TooExpensive:
            raise NotQuick from None

    key = (network, evidence)
    if network == visit.network and allowance(visit, "reference", 0, evidence):
        answer = visit.results.get("Exact inference", key, partial(compute, insist=True), waiting)
        if isinstance(answer, Posterior):
            return answer
    return visit.results.get("Computing the reference", key, compute, waiting)


def exact_seconds(visit: Visit, evidence: Evidence, reference: Posterior) -> float | None:
    """Where an estimate stands in, the wait for exact, if that is within the limit."""
    if reference.method != "estimate":
        return None
    key = (visit.network, evidence)
    cost = visit.results.get("Planning", key, lambda _: exact_cost(*key))
    return cost.seconds if not isinstance(cost, Bn2oError) and cost.fits(MAX_SECONDS) else None


def current_rule(visit: Visit) -> Rule:
    """Past the number of diseases, every d_max means the same."""
    if visit.settings.uses_lambda:
        return visit.rule
    return DMax(min(visit.settings.d_max, len(visit.network.diseases)))


def _sweep(visit: Visit, evidence: Evidence, reference: Posterior) -> PatientSweep:
    query = (visit.network, evidence)
    methods = tuple(APPROXIMATIONS) if visit.settings.shows_refined else PAPER_METHODS
    again = partial(exact, *query) if reference.method == "exact" else None
    folds = not visit.settings.unfolded
    timed = Timed(reference, again, [reference.seconds])
    sweep = visit.results.get(
        "Sweep",
        (*query, methods, visit.settings.uses_lambda, reference.method, folds),
        lambda _: PatientSweep(*query, methods, timed, fold_absent=folds),
    )
    assert isinstance(sweep, PatientSweep)
    return sweep
