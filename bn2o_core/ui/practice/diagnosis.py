"""The student's list of up to three diagnoses, and the commitment."""

from collections.abc import Iterator
from functools import partial

from bn2o_core.analysis.case.practising.encounter import Encounter
from bn2o_core.analysis.case.practising.hints import likeliest
from bn2o_core.analysis.case.practising.record import MAX_GUESSES, Sitting
from bn2o_core.ui.components.sheet import Actions, Node, button, tag
from bn2o_core.ui.practice.parts import choice_list, pressed
from bn2o_core.ui.reasons.picker import Picker
from bn2o_core.ui.reasons.subject import Words
from bn2o_core.visit.practice import actions
from bn2o_core.visit.state import Visit

_ALL_AT_ONCE = 40
_SUGGESTED = 10


def diagnosis(visit: Visit, encounter: Encounter, sitting: Sitting) -> tuple[Node, Actions]:
    network = encounter.network
    toggle = partial(actions.toggle_diagnosis, visit)
    picker = Picker("diagnose", "Type a diagnosis", network, "disease", toggle)

    def commit(text: str) -> None:
        actions.commit(visit, _percent(text))

    def set_confidence(place: int, text: str) -> None:
        actions.set_confidence(visit, place, _percent(text))

    jumps = visit.part(actions.Desk).jumps
    revealed = {"data_reveal": str(jumps)} if jumps else {}
    section = tag(
        "section.diagnosis",
        tag("h4", "Your diagnosis: up to three, the likeliest first", **revealed),
        tag("section", *_offered(visit, encounter, sitting, picker)),
        tag("section", *_chosen(sitting, Words(network), picker)),
        button("link", "next", "", "Skip this patient"),
    )
    others = {f"confidence{at}": partial(set_confidence, at) for at in range(1, MAX_GUESSES)}
    return section, {**picker.actions, **others, "commit": commit}


def _percent(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) <= 3 else -1


def _offered(
    visit: Visit, encounter: Encounter, sitting: Sitting, picker: Picker
) -> Iterator[Node]:
    network, difficulty, words = encounter.network, encounter.difficulty, Words(encounter.network)
    call = actions.call_of(visit)

    def described(disease: str) -> list[Node | str]:
        specialty = network.details.of_disease(disease).specialty
        is_outside = call and call.specialty and specialty != call.specialty
        note = "another specialty" if is_outside else ""
        return [tag("span", words.disease(disease)), tag("span.quiet", note)]

    if difficulty.shortlist:
        listed = likeliest(encounter, encounter.at_opening, difficulty.shortlist)
        yield tag("p.quiet", "It is one of these.")
    elif len(network.diseases) <= _ALL_AT_ONCE:
        listed = list(network.diseases)
    else:
        yield picker.node(described)
        listed = likeliest(encounter, encounter.at_opening, _SUGGESTED * difficulty.gives_hints)
        if listed:
            yield tag("p.quiet", "These often come in like this, but it may be another.")
    chosen = {guess.disease for guess in sitting.guesses}
    chips = (
        picker.option(disease, words.disease(disease), aria_pressed=pressed(disease in chosen))
        for disease in sorted(listed, key=lambda disease: words.disease(disease).casefold())
    )
    yield tag("div.chips", *chips, role="group", aria_label="Diagnoses")


def _chosen(sitting: Sitting, words: Words, picker: Picker) -> Iterator[Node]:
    options = {str(percent): f"{percent}%" for percent in actions.OTHER_CONFIDENCES}
    for place, guess in enumerate(sitting.guesses):
        name = words.disease(guess.disease)
        label, action = f"Confidence in {name}", f"confidence{place}"
        yield tag(
            "div.guess",
            tag("b", f"{place + 1}. {name}"),
            choice_list(action, label, options, str(guess.confidence)) if place else None,
            picker.option(guess.disease, "✕", aria_label=f"Remove {name}"),
        )
    if sitting.guesses:
        yield tag(
            "p", f"To commit, say how sure you are of {words.disease(sitting.guesses[0].disease)}:"
        )
        buttons = (
            button("primary", "commit", str(n), f"{n}%", aria_label=f"Commit, {n}% sure")
            for n in actions.first_confidences(sitting)
        )
        yield tag("div.tabs", *buttons, data_follow=str(len(sitting.guesses)))
