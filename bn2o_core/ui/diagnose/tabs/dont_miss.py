"""The urgent diseases that the findings have raised, and a finding that would rule one out."""

from bn2o_core.analysis.case.advice import raised_urgent, ruling_out
from bn2o_core.errors import Bn2oError
from bn2o_core.ui.components.sheet import Node, button, sheet, tag
from bn2o_core.ui.diagnose.tabs.actions import ACTIONS
from bn2o_core.ui.reasons.subject import Words, ticks
from bn2o_core.ui.session import current_visit, remembered
from bn2o_core.visit.subject import Subject, chance

_SHOWN = 6


def show(subject: Subject) -> None:
    raised = raised_urgent(subject.network, subject.answer)
    if not raised:
        return
    # The leader is in plain sight already.
    focus = next((d for d in raised if d != subject.leader), raised[0])
    if (selected := current_visit().disease) and selected in raised:
        focus = selected
    words = Words(subject.network)

    def named(disease: str) -> Node:
        text = f"{words.disease(disease)} {subject.chance_of(disease)}"
        return tag("span", text) if disease == focus else button("link", "select", disease, text)

    more = tag("span", f"and {len(raised) - _SHOWN} more") if len(raised) > _SHOWN else None
    title = tag("b", "Don't miss", title="Urgent diseases that the findings have raised")
    method = tag("span.quiet", subject.answer.method)
    names = tag("div.chips", title, *map(named, raised[:_SHOWN]), more, method)
    whole = tag("section.warning", names, _rule_out(subject, focus), aria_label="Don't miss")
    sheet("dont_miss", [whole], ACTIONS)


def _rule_out(subject: Subject, disease: str) -> Node:
    found = remembered(
        "Looking for what rules it out",
        (*subject.key, disease),
        lambda p: ruling_out(*subject.query, disease, progress=p),
    )
    words = Words(subject.network)
    if isinstance(found, Bn2oError):
        return tag("p", str(found))
    if found is None:
        return tag("p", f"No finding that is left to ask would rule out {words.disease(disease)}.")
    finding, left, method = found
    name = words.finding(finding)
    text = "If ", tag("b", name), f" is absent, {words.disease(disease)} falls to "
    return tag(
        "div.line", tag("span", *text, f"{chance(left, method)}."), ticks(finding, name, "Mark")
    )
