"""The tables that checking and fitting share."""

from collections import Counter
from collections.abc import Hashable, Mapping
from typing import NamedTuple

import pandas as pd
import streamlit as st

from bn2o_core.analysis.tuning.editing import known_cases
from bn2o_core.analysis.tuning.evaluation import TOP_COUNTS, Evaluation, evaluate
from bn2o_core.analysis.tuning.fitting import Fit
from bn2o_core.analysis.tuning.provenance import checksum, log_likelihood_text
from bn2o_core.display import percent, plural
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Case
from bn2o_core.model.network import Network
from bn2o_core.ui.session import remembered
from bn2o_core.ui.text import markdown_text

_PROMPT_HELD_OUT = 200
_ANSWERS = {"estimate": "estimated", "differential": "by the differential", None: "unanswered"}


class Trial(NamedTuple):
    """A fit, with the network that it started from."""

    start: Network
    fitted: Fit
    key: Hashable
    is_fair: bool
    """That network had not seen the held-out patients."""


def checksum_of(cases: list[Case], key: Hashable) -> str:
    return str(remembered("Recognising the patients", (key,), lambda _: checksum(cases)))


def scorable(network: Network, cases: list[Case]) -> list[Case]:
    """Those with a diagnosis. With only one disease, the others are the healthy, and count too."""
    diagnosed = [case for case in cases if case.diagnoses]
    return cases if diagnosed and len(network.diseases) == 1 else diagnosed


def evaluations(
    networks: Mapping[str, Network], cases: list[Case], key: Hashable
) -> dict[str, Evaluation]:
    """Each version's results. A refusal is shown, and leaves none."""

    def check(network: Network) -> Evaluation | Bn2oError:
        calibrated = network.calibration is not None
        return remembered(
            "Diagnosing the patients",
            (network, key, len(cases)),
            lambda p: evaluate(
                network, known_cases(network, cases), differential=calibrated, progress=p
            ),
        )

    results = {}
    for name, network in networks.items():
        result = check(network)
        if isinstance(result, Bn2oError):
            st.error(markdown_text(str(result)))
            return {}
        results[name] = result
    return results


def _share(share: float | None) -> str:
    return "none" if share is None else markdown_text(percent(share))


def accuracy_rows(results: Mapping[str, Evaluation], n_diseases: int) -> dict[str, list[str]]:
    """The rows of a table with one column a version. Its cells are Markdown."""
    rows: dict[str, list[str]] = {}
    if n_diseases == 1:
        found = [e.detection for e in results.values()]
        rows["AUC (0.5 is guessing, 1 is perfect)"] = [d.auc_text() if d else "none" for d in found]
        rows["Right, if over 50% means ill"] = [_share(d.accuracy if d else None) for d in found]
        rows["Always giving the commoner answer"] = [
            _share(d.baseline if d else None) for d in found
        ]
    else:
        rows["A true disease comes first"] = [
            f"{_share(e.top(1))} (95% interval {markdown_text(e.interval(1).text())})"
            for e in results.values()
        ]
        for count in (count for count in TOP_COUNTS[1:] if count < n_diseases):
            rows[f"A true disease in the top {count}"] = [
                _share(e.top(count)) for e in results.values()
            ]
        rows["Always naming the commonest"] = [_share(e.baseline()) for e in results.values()]
    rows["Squared error (Brier; lower is better)"] = [
        "none" if e.brier is None else f"{e.brier:.3f}" for e in results.values()
    ]
    if n_diseases == 1:
        return rows
    methods = (Counter(outcome.method for outcome in e.outcomes) for e in results.values())
    rows["Patients ranked"] = [
        ", ".join(f"{count:,} {_ANSWERS.get(method, method)}" for method, count in tally.items())
        for tally in methods
    ]
    return rows


def show_held_out(trial: Trial) -> None:
    """Both networks' scores on the patients that the fit did not see, each accounted for."""
    fitted = trial.fitted
    networks = {"Before the fit": trial.start, "Fitted": fitted.trial}
    scores, total = (fitted.before, fitted.after), len(fitted.held_out)
    if trial.is_fair:
        st.markdown(f"**On {plural(total, 'held-out patient')}**, whom the fit did not see")
    else:
        st.markdown(f"**On {plural(total, 'patient')}**, whom the network had seen before this fit")
    rows = {"Mean log-likelihood (higher is better)": list(map(log_likelihood_text, scores))}
    if any(score.impossible for score in scores):
        label = "Called impossible (left out of both means)"
        rows[label] = [f"{score.impossible:,}" for score in scores]
    ranked = diagnosed = scorable(trial.start, fitted.held_out)
    if len(diagnosed) > _PROMPT_HELD_OUT and not st.toggle(
        f"Rank all {len(diagnosed):,} who can be scored", key="rank_all_held_out"
    ):
        ranked = diagnosed[:_PROMPT_HELD_OUT]
    if ranked and (results := evaluations(networks, ranked, trial.key)):
        rows |= accuracy_rows(results, len(trial.start.diseases))
    unranked = {
        "Not ranked: no diagnosis": total - len(diagnosed),
        "Not ranked: left for speed": len(diagnosed) - len(ranked),
    }
    rows |= {reason: [f"{count:,}"] * 2 for reason, count in unranked.items() if count}
    st.table(pd.DataFrame.from_dict(rows, "index", columns=list(networks)))
    if trial.is_fair and not fitted.improved:
        st.warning("The fit is no better on the held-out patients than the numbers before it.")
