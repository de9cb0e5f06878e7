"""The words for the parts of a patient and an answer."""

import math
from dataclasses import dataclass
from functools import cached_property

from bn2o_core.analysis.case.card import Stated
from bn2o_core.display import percent
from bn2o_core.hpo import credit, frequencies
from bn2o_core.inference.posterior import Differential
from bn2o_core.model.network import Network
from bn2o_core.ui.components.sheet import Node, button, tag
from bn2o_core.visit.caveats import caveats
from bn2o_core.visit.labels import disease_labels, finding_labels
from bn2o_core.visit.subject import Subject

METHOD_WORDS = {
    "exact": "Exact",
    "estimate": "Estimated by sampling",
    "differential": "From the differential",
}


@dataclass(frozen=True)
class Words:
    """Names by id. An ontology's names are distinct, so they go without their ids."""

    network: Network

    @cached_property
    def _findings(self) -> tuple[str, ...] | list[str]:
        return self.network.finding_names if self.network.ontology else finding_labels(self.network)

    @cached_property
    def _diseases(self) -> tuple[str, ...] | list[str]:
        return self.network.disease_names if self.network.ontology else disease_labels(self.network)

    def finding(self, finding: str) -> str:
        """Also of a level, a factor or a factor's answer."""
        row = self.network.finding_positions.get(finding)
        return self.network.name_of(finding) if row is None else self._findings[row]

    def source(self, finding: str, test: str) -> str:
        """Such as " (ECG)", to follow the finding's name, unless that names the test already."""
        is_named = test.casefold().rpartition(" ")[2] in self.finding(finding).casefold()
        return "" if is_named else f" ({test})"

    def factor(self, entry: str, present: bool) -> str:
        """With its answer, such as "Age: 63" or "Smoker: no"."""
        name = self.network.name_of(entry)
        return (
            f"{name}: {'yes' if present else 'no'}" if entry in self.network.factor_by_id else name
        )

    def disease(self, disease: str) -> str:
        return self._diseases[self.network.disease_positions[disease]]


def frequency(value: float) -> str:
    """NaN is a finding that the disease is known to have, but not how often."""
    if math.isnan(value):
        return "occurs"
    return percent(value).replace(".0%", "%") if value else "–"


def stated_frequencies(network: Network, disease: str) -> Stated:
    """Without the ontology, a stated term could not be matched to a broader or narrower one."""
    return frequencies(network, disease) if network.ontology else {}


def frequency_note(network: Network) -> str:
    if credit(network) and not network.ontology:
        return "A frequency here is the link: how likely the finding is to be recorded."
    if credit(network):
        return (
            "Frequencies are as HPO states them; “occurs” means that it gives none, or lists only "
            "a broader or narrower term. The network also borrows from like diseases, so a finding "
            "that HPO does not list can still count."
        )
    return "A frequency is the link: how often the disease causes the finding."


def ignored_absences(subject: Subject) -> str:
    calibration = subject.network.calibration
    if isinstance(subject.answer, Differential) and calibration and not calibration.absent_weight:
        return " Absent findings change none of these chances."
    return ""


def footnote(subject: Subject, method: str, *explanations: str) -> Node:
    """The method in plain sight, and the rest a click away. The top line has the caveats too."""
    more = " ".join(filter(None, [*explanations, *caveats(subject.network)]))
    return tag(
        "section.quiet",
        tag("p", method),
        tag("details", tag("summary", "How to read this"), tag("p", more)) if more else None,
    )


def answer_word(present: bool) -> Node:
    return tag("span.present", "✓ Present") if present else tag("span.absent", "✗ Absent")


def ticks(finding: str, name: str, verb: str = "Tick") -> Node:
    """A button for either answer. `verb` keeps their names apart from another sheet's."""
    buttons = []
    for action, sign in (("present", "+"), ("absent", "−")):
        label = f"{verb} {name} as {action}"
        buttons.append(button(action, action, finding, sign, aria_label=label, title=label))
    return tag("span.ticks", *buttons)


def problem(error: Exception) -> Node:
    return tag("p.warning", str(error), role="alert")
