"""The bars for a tick, ahead of the rerun that records it and redraws the rest of the page."""

from bn2o_core.errors import Bn2oError
from bn2o_core.inference.differential import differential
from bn2o_core.inference.exact import exact
from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.ui.diagnose import sweep
from bn2o_core.ui.diagnose.results.chart import View
from bn2o_core.ui.diagnose.results.view import Choices, results_of
from bn2o_core.ui.reasons.subject import Subject
from bn2o_core.ui.turns import in_foreground
from bn2o_core.ui.workspace.visit import Visit

# Longer work is left to the page, where it shows progress and can be cancelled.
_MAX_SECONDS = 0.05


def early_view(work: Visit, choices: Choices, marks: object) -> View | None:
    """`marks` is the browser's list of a finding's id with true, false or null."""
    if not isinstance(marks, list):
        return None
    ticked: dict[bool, list[str]] = {True: [], False: []}
    for mark in marks:
        match mark:
            case [str(finding), bool(present)]:
                ticked[present].append(finding)
    try:
        with in_foreground():
            return _view(work, choices, Evidence(ticked[True], ticked[False]))
    except Bn2oError:
        return None


def _view(work: Visit, choices: Choices, evidence: Evidence) -> View | None:
    network, swept = work.network, None
    if work.shows_differential and network.calibration:
        answer = differential(network, evidence)
    else:
        answer = exact(network, evidence, max_seconds=_MAX_SECONDS)
    if not work.shows_differential:
        swept = sweep.begin(work, evidence, answer)
        stop = swept.at(sweep.current_rule(work), max_seconds=_MAX_SECONDS)
        if not all(isinstance(timed.answer, Posterior) for timed in stop.values()):
            return None
    return results_of(work, choices, Subject(network, evidence, answer), swept).view
