"""One bar a disease: the answer to show a clinician."""

import numpy as np

from bn2o_core.analysis.case.filtering import filter_diseases, has_genetics, inheritance_modes
from bn2o_core.arrays import Floats, Ints
from bn2o_core.display import percent, plural, some
from bn2o_core.inference.posterior import Differential
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.visit.results.chart import PRIOR_MARK, SEVERAL_AT_ONCE, chart, scale, series
from bn2o_core.visit.results.messages import FilterView, ResultsView
from bn2o_core.visit.state import Visit
from bn2o_core.visit.subject import Filtered, Subject

_N_ROWS = 40
_CLEAR_LEADER = 0.2


def add_differential(view: ResultsView, visit: Visit, subject: Subject) -> Filtered | None:
    """Returns what the filter keeps, if it hides anything."""
    filtered = None
    network, evidence, answer = subject.query
    values = answer.probabilities.to_numpy()
    ranking = np.argsort(-values, kind="stable")
    view.caption = f"{SEVERAL_AT_ONCE} {PRIOR_MARK}"
    if isinstance(answer, Differential):
        view.caption = (
            "Each disease's calibrated chance of being the diagnosis. A disease that is not in "
            f"this network: {percent(answer.unlisted)}."
        )
        view.notices += _doubts(evidence, values[ranking])
        if evidence.absent and network.calibration and not network.calibration.absent_weight:
            view.caption += " Absent findings change none of these chances."
    if has_genetics(network):
        ranking, filtered = _add_filter(view, network, ranking, *visit.disease_filter)
    if columns := ranking[:_N_ROWS].tolist():
        axis = scale(values[columns], visit.settings.log_scale, headroom=1)
        view.chart = chart(network, columns, answer, [], axis)
        view.series = series(answer, columns)
    return filtered


def _add_filter(
    view: ResultsView, network: Network, ranking: Ints, mode: str, genes: str
) -> tuple[Ints, Filtered | None]:
    modes = inheritance_modes(network)
    mode = mode if mode in modes else ""
    kept, unknown = filter_diseases(network, mode, genes)
    view.filter = FilterView(["Any inheritance", *modes], mode, genes)
    if kept.all():
        return ranking, None
    ranking = ranking[kept[ranking]]
    notice = (
        f"The filter keeps {plural(len(ranking), 'disease')}, and does not change their chances."
    )
    if unknown:
        notice += f" No disease here has the gene {some(unknown, 8)}."
    if mode:
        notice += " It hides those whose inheritance is not known."
    view.notices.append(notice)
    words = "; ".join(filter(None, (mode, " ".join(genes.split()))))
    return ranking, Filtered(words, [network.diseases[at] for at in ranking[:_N_ROWS]])


def _doubts(evidence: Evidence, descending: Floats) -> list[str]:
    if not evidence.present:
        return ["No finding is present yet, so this order says nothing about the patient."]
    if descending[0] >= _CLEAR_LEADER:
        return []
    count = 1 + int(np.searchsorted(np.cumsum(descending), descending.sum() / 2))
    return [
        f"Many diseases fit these findings: it takes the first {count:,} to outweigh the rest of "
        "the list. Ask next shows what would tell them apart."
    ]
