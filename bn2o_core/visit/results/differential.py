"""One bar a disease: the answer to show a clinician."""

import numpy as np

from bn2o_core.analysis.case.bearing import explaining_counts
from bn2o_core.analysis.case.filtering import filter_diseases, has_genetics, inheritance_modes
from bn2o_core.arrays import Ints
from bn2o_core.display import percent, plural, some
from bn2o_core.inference.posterior import Differential
from bn2o_core.model.network import Network
from bn2o_core.visit.caveats import provenance_of
from bn2o_core.visit.finding_box.messages import Misfit
from bn2o_core.visit.finding_box.misfit import accepted_note, with_offer
from bn2o_core.visit.results.chart import PRIOR_MARK, SEVERAL_AT_ONCE, scale
from bn2o_core.visit.results.disease_list import chance_text, disease_list, list_state
from bn2o_core.visit.results.messages import Chart, FilterView, Method, ResultsView, Series
from bn2o_core.visit.results.methods import METHODS
from bn2o_core.visit.state import Visit
from bn2o_core.visit.subject import Filtered, Subject

_N_FILTERED = 40
_CLEAR_LEADER = 0.2
_MANY_FIT = "Many diseases fit these findings. Ask next shows what would tell them apart."
_FEWEST_TO_DOUBT = 3
"""Present findings. With fewer, a leader that explains only one says little of the network."""
_MEANINGS = {
    "differential": "Chance of being the diagnosis",
    "exact": "Chance of being present, by exact inference",
    "estimate": "Chance of being present, estimated by sampling",
}


def add_differential(view: ResultsView, visit: Visit, subject: Subject) -> Filtered | None:
    """Returns what the filter keeps, if it hides anything."""
    network, answer = subject.network, subject.answer
    if not subject.has_present_finding:
        view.empty = "Paste a note, or mark a finding as present, to see which diseases fit."
        return None
    kept, filtered = None, None
    if has_genetics(network):
        ranking = np.argsort(-answer.probabilities.to_numpy(), kind="stable")
        kept, filtered = _add_filter(view, network, ranking, *visit.disease_filter)
    view.heading, view.caption = _MEANINGS[answer.method], _caption(subject)
    view.misfit = view.misfit or _poor_leader(visit, subject)
    selected = (Subject(*subject.query, filtered) if filtered else subject).or_leader(visit.disease)
    listed = disease_list(subject, list_state(visit), kept, selected)
    view.selected, view.fold = listed.selected, listed.fold
    if isinstance(answer, Differential) and not filtered and max(listed.values) < _CLEAR_LEADER:
        view.notices.append(_MANY_FIT)
    if listed.rows:
        style, values = METHODS[answer.method], np.array(listed.values)
        axis = scale(values, visit.settings.log_scale, headroom=1)
        view.chart = Chart(listed.rows, [Method(answer.method, style.label, style.colour)], axis)
        view.series = Series(listed.values, [chance_text(v, answer.method) for v in listed.values])
        if (errors := answer.standard_errors) is not None:
            view.series.noise = [2 * float(errors[row.id]) for row in listed.rows]
    return filtered


def _caption(subject: Subject) -> str:
    network, evidence, answer = subject.query
    if not isinstance(answer, Differential):
        return f"{SEVERAL_AT_ONCE} {PRIOR_MARK}"
    caption = (
        "This calibrated differential assumes one diagnosis. The chance of a disease that "
        f"this network lacks is {percent(answer.unlisted)}."
    )
    if evidence.absent and network.calibration and not network.calibration.absent_weight:
        caption += " Absent findings change none of these chances."
    return caption


def _add_filter(
    view: ResultsView, network: Network, ranking: Ints, mode: str, genes: str
) -> tuple[list[str] | None, Filtered | None]:
    modes = inheritance_modes(network)
    mode = mode if mode in modes else ""
    is_kept, unknown = filter_diseases(network, mode, genes)
    view.filter = FilterView(["Any inheritance", *modes], mode, genes)
    if is_kept.all():
        return None, None
    kept = [network.diseases[at] for at in ranking[is_kept[ranking]].tolist()]
    notice = f"The filter keeps {plural(len(kept), 'disease')}, and does not change their chances."
    if unknown:
        notice += f" No disease here has the gene {some(unknown, 8)}."
    if mode:
        notice += " It hides those whose inheritance is not known."
    view.notices.append(notice)
    words = "; ".join(filter(None, (mode, " ".join(genes.split()))))
    return kept, Filtered(words, kept[:_N_FILTERED])


def _poor_leader(visit: Visit, subject: Subject) -> Misfit | None:
    network, evidence, _ = subject.query
    n_present = len(network.locate(evidence)[0])
    if n_present < _FEWEST_TO_DOUBT or provenance_of(network).random:
        return None
    column = network.disease_positions[subject.leader]
    n_explained = explaining_counts(network, evidence)[column]
    if 3 * n_explained > n_present:
        return None
    sentence = (
        f"{network.disease_names[column]} explains only {n_explained} of the {n_present} present "
        "findings. The patient may have several diseases, or one that this network lacks."
    )
    return with_offer(visit, accepted_note(visit), sentence)
