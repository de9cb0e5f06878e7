"""The selected disease's card, and the box that looks up any other."""

from functools import partial

from bn2o_core.analysis.case.shares import SHARES_SECONDS
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.components.sheet import sheet
from bn2o_core.ui.diagnose.effort import allowance, offer_exact
from bn2o_core.ui.diagnose.tabs.actions import ACTIONS, ranked_option, select
from bn2o_core.ui.reasons.card import card_nodes, reasons_for
from bn2o_core.ui.reasons.picker import Picker
from bn2o_core.ui.reasons.subject import problem
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.subject import Subject


def show(subject: Subject, has_leader: bool = True) -> None:
    picker = Picker("look_up", "Look up a disease", subject.network, "disease", select)
    nodes = [picker.node(partial(ranked_option, subject))]
    if not (has_leader or current_visit().disease):
        sheet("why", nodes, {**ACTIONS, **picker.actions})
        return
    disease, seconds = (
        subject.or_leader(current_visit().disease),
        allowance("shares", SHARES_SECONDS),
    )
    reasons = remembered(
        "Weighing each finding",
        (*subject.key, disease, seconds),
        partial(reasons_for, subject, disease, seconds),
    )
    if isinstance(reasons, Bn2oError):
        nodes.append(problem(reasons))
    else:
        nodes += card_nodes(subject, reasons, can_tick=True)
    sheet("why", nodes, {**ACTIONS, **picker.actions})
    if not isinstance(reasons, Bn2oError) and reasons.shares.orders is not None:
        offer_exact("shares", reasons.shares.exact_seconds)
