"""Carries out what the visitor did in the middle column."""

from contextlib import suppress
from dataclasses import dataclass

from bn2o_core.analysis.accuracy.demonstrations import DEMONSTRATIONS
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.visit.answers import ask_for_exact
from bn2o_core.visit.finding_box.messages import ReadWith
from bn2o_core.visit.finding_box.misfit import accepted_note, ask_to_carry
from bn2o_core.visit.results.disease_list import list_state
from bn2o_core.visit.results.messages import (
    Filter,
    Narrow,
    OpenFamily,
    ResultsEvent,
    RunExact,
    SelectDisease,
    ShowMe,
    Slide,
    Switch,
    Unfold,
    Want,
)
from bn2o_core.visit.results.show_me import set_up
from bn2o_core.visit.state import Visit


@dataclass
class Requests:
    """What the visitor asked for that the page has yet to do."""

    stop: Rule | None = None
    narrowing: bool = False
    reasons: bool = False


def apply(visit: Visit, event: ResultsEvent) -> None:
    match event:
        case Switch(setting, on):
            visit.settings.switch(setting, on)
        case Slide(value):
            visit.rule = _rule_at(visit, value) or visit.rule
        case Want(value):
            visit.part(Requests).stop = _rule_at(visit, value)
        case Narrow():
            visit.part(Requests).narrowing = True
        case RunExact():
            ask_for_exact(visit, "reference")
        case ShowMe(name) if name in DEMONSTRATIONS:
            set_up(visit, DEMONSTRATIONS[name])
        case ReadWith(network):
            ask_to_carry(visit, network, accepted_note(visit))
        case _:
            _change_list(visit, event)


def _change_list(visit: Visit, event: ResultsEvent) -> None:
    state = list_state(visit)
    match event:
        case SelectDisease(disease, reveal):
            visit.disease, visit.part(Requests).reasons = disease, reveal
        case Filter(mode, genes):
            visit.disease_filter, visit.disease = (mode, genes), None
        case OpenFamily(family, on, disease):
            visit.disease = disease
            (state.open_families.add if on else state.open_families.discard)(family)
        case Unfold(on):
            state.is_unfolded = on


def _rule_at(visit: Visit, value: float) -> Rule | None:
    """None if the value was meant for the other slider."""
    with suppress(Bn2oError):
        return Lambda(value) if visit.settings.uses_lambda else DMax(value)  # type: ignore[arg-type]
    return None
