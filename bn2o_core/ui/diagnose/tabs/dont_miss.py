"""The urgent diseases that the findings have raised, and what would settle the likeliest."""

from bn2o_core.analysis.case.advice import raised_urgent
from bn2o_core.analysis.case.dont_miss import settling_question
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.components.sheet import Node, button, sheet, tag
from bn2o_core.ui.diagnose.tabs.actions import ACTIONS
from bn2o_core.ui.reasons.settling import settling_sentence
from bn2o_core.ui.reasons.subject import Words, ticks
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.subject import Subject

_OTHERS = 12


def show(subject: Subject) -> None:
    raised = raised_urgent(subject.network, subject.answer, subject.evidence)
    if not raised:
        return
    selected, words = current_visit().disease, Words(subject.network)
    focus = selected if selected and selected in raised else raised[0]

    def named(disease: str) -> str:
        return f"{words.disease(disease)} {subject.chance_of(disease)}"

    title = tag("b", f"Don't miss: {named(focus)}", title="Urgent, and raised by the findings")
    others = [disease for disease in raised if disease != focus]
    links = [button("link", "select", disease, named(disease)) for disease in others[:_OTHERS]]
    also = tag("div.chips", tag("span", "Also"), *links) if others else None
    if len(others) > 2:
        rest = tag("span", "The rest are less likely.") if len(others) > _OTHERS else None
        summary = tag("summary", f"Also {named(others[0])} and less likely ones")
        also = tag("details", summary, tag("div.chips", *links, rest))
    whole = tag("section.warning", title, _settling(subject, focus), also, aria_label="Don't miss")
    sheet("dont_miss", [whole], ACTIONS)


def _settling(subject: Subject, disease: str) -> Node:
    found = remembered(
        "Looking for what settles it",
        (*subject.key, disease),
        lambda p: settling_question(*subject.query, disease, progress=p),
    )
    if isinstance(found, Bn2oError):
        return tag("p", str(found))
    buttons = found and ticks(found.finding, Words(subject.network).finding(found.finding), "Mark")
    return tag("div.line", settling_sentence(subject, disease, found), buttons)
