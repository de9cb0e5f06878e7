"""Everything that the middle column shows for one patient."""

import math
from collections.abc import Callable
from typing import NamedTuple

from bn2o_core.inference.posterior import Posterior
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.visit.answers import Answers, NotQuick, answers_for, exact_seconds
from bn2o_core.visit.caveats import provenance_of
from bn2o_core.visit.finding_box.misfit import accepted_misfit
from bn2o_core.visit.marks import marked
from bn2o_core.visit.results.comparison import add_comparison
from bn2o_core.visit.results.differential import add_differential
from bn2o_core.visit.results.messages import (
    Control,
    Narrow,
    Preview,
    ResultsView,
    RunExact,
    Stops,
    Switch,
)
from bn2o_core.visit.results.show_me import MENU
from bn2o_core.visit.settings import OPTIONS
from bn2o_core.visit.state import Visit
from bn2o_core.visit.subject import Filtered, Subject

MAX_NARROWED = 20
"""Diseases. A larger network can be narrowed."""


class Results(NamedTuple):
    view: ResultsView
    filtered: Filtered | None = None
    news: Callable[[], Stops] | None = None
    """Gives the slider's stops that have come since."""


def results_of(visit: Visit, evidence: Evidence, answers: Answers) -> Results:
    view, reference = ResultsView(_switches(visit), _options(visit, evidence)), answers.reference
    if not visit.settings.shows_differential:
        view.demonstrations = MENU
    if not isinstance(reference, Posterior):
        view.error = str(reference)
        return Results(view)
    subject = Subject(visit.network, evidence, reference)
    filtered = news = None
    view.misfit = accepted_misfit(visit)
    if answers.sweep:
        view.selected = subject.or_leader(visit.disease)
        news = add_comparison(view, visit, answers.sweep, reference)
    else:
        filtered = add_differential(view, visit, subject)
    view.leader = _leader(view, subject)
    view.notices += caution(subject.network)
    if reference.warning:
        view.notices.append(reference.warning)
    if seconds := exact_seconds(visit, evidence, reference):
        view.offers = [Control(RunExact(), f"Run exact inference (about {math.ceil(seconds)} s)")]
    return Results(view, filtered, news)


def preview(visit: Visit, asked: Preview) -> ResultsView | None:
    """The view that a tick will lead to, if it is quick. The rerun reuses its answers."""
    evidence = marked(visit.network, Evidence(), asked.marks)
    try:
        return results_of(visit, evidence, answers_for(visit, evidence, quick=True)).view
    except NotQuick:
        return None


def caution(network: Network) -> list[str]:
    if not provenance_of(network).narrowed:
        return []
    return [
        "Narrowed: every other disease is taken to be absent, so these can look far more certain "
        "than they are. They are not chances of being the diagnosis."
    ]


def _leader(view: ResultsView, subject: Subject) -> str:
    if not view.chart or not view.chart.rows:
        return ""
    first = view.chart.rows[0]
    if view.series:
        return f"{view.series.texts[0]} {first.name}"
    return f"{subject.chance_of(first.id)} {first.name} ({subject.answer.method})"


def _switches(visit: Visit) -> list[list[Control]]:
    def side(setting: str, on: bool, label: str) -> Control:
        return Control(Switch(setting, on), label, getattr(visit.settings, setting) == on)

    views = [
        side("shows_differential", False, "Compare methods"),
        side("shows_differential", True, "Differential"),
    ]
    uses_lambda = visit.settings.uses_lambda
    other = "d_max" if uses_lambda else "λ"
    how = "their number of diseases" if uses_lambda else "an unlikely finding"
    title = f"Choose the base states by {how} instead"
    rules = [Control(Switch("uses_lambda", not uses_lambda), f"Use {other}", title=title)]
    return [views] if visit.settings.shows_differential else [views, rules]


def _options(visit: Visit, evidence: Evidence) -> list[Control]:
    settings = visit.settings
    options = [
        Control(Switch(name), option.label, getattr(settings, name), option.title)
        for name, option in OPTIONS.items()
        if not (option.compares and settings.shows_differential)
    ]
    if len(visit.network.diseases) > MAX_NARROWED and evidence.observed:
        options.append(Control(Narrow(), "Narrow to the leading diseases"))
    return options
