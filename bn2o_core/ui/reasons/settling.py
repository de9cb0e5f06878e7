"""What would settle an urgent disease, in a sentence."""

from bn2o_core.analysis.case.dont_miss import Settling, is_confirmed
from bn2o_core.ui.components.sheet import Node, tag
from bn2o_core.ui.reasons.subject import Words
from bn2o_core.visit.subject import Subject, chance


def settling_sentence(subject: Subject, disease: str, found: Settling | None) -> Node:
    """It follows the disease's name, so it says "it"."""
    network, words = subject.network, Words(subject.network)
    if found is None:
        if is_confirmed(network, subject.evidence, disease):
            usual = words.finding(network.details.of_disease(disease).settled_by)
            return tag("span", "Its usual test is positive already: ", tag("b", usual), ".")
        return tag("span", "No question or test that is left in this network would settle it.")
    source = words.source(found.finding, network.details.of_finding(found.finding).test_name)
    name = tag("b", words.finding(found.finding) + source)
    up, down = (chance(after, found.method) for after in (found.if_present, found.if_absent))
    level = (
        found.entry.removeprefix(f"{found.finding}=") if found.entry != found.finding else "present"
    )
    both = f"{up} if {level}, {down} if absent."
    if found.settles:
        return tag("span", name, f" would settle it: {both}")
    if found.is_usual:
        return tag("span", "The usual test looks for ", name, f". This network gives {both}")
    nearest = "No question or test here gives a clear yes or no. "
    if found.confirms:
        return tag("span", nearest, name, f" would raise it to {up} if {level}.")
    return tag("span", nearest, name, f" would lower it to {down} if absent.")
