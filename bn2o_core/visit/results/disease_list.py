"""The rows of the Differential view: leaders first, a family as one row, the rest folded away."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from msgspec.structs import replace

from bn2o_core.analysis.families import FamilyRow, family_rows
from bn2o_core.display import plural, some
from bn2o_core.hpo import conflicts
from bn2o_core.inference.posterior import Differential
from bn2o_core.naming.search import suggest_diseases
from bn2o_core.visit.results.chart import disease_row
from bn2o_core.visit.results.messages import Control, DiseaseRow, Unfold
from bn2o_core.visit.state import Visit
from bn2o_core.visit.subject import Subject, chance

N_LEADING = 10
_N_UNFOLDED = 40
_N_CONSIDERED = 100
_N_MATCHES = 20


@dataclass
class ListState:
    """What the visitor has opened and searched for. Another patient starts afresh."""

    patient: tuple[str, int] = ("", 0)
    sought: str = ""
    is_unfolded: bool = False
    open_families: set[str] = field(default_factory=set)


def list_state(visit: Visit) -> ListState:
    state, patient = visit.part(ListState), (visit.document.key, visit.patient_number)
    if state.patient != patient:
        vars(state).update(vars(ListState(patient)))
    return state


@dataclass
class DiseaseList:
    selected: str
    """The row to highlight: the chosen disease, or the closed family that holds it."""
    rows: list[DiseaseRow] = field(default_factory=list)
    values: list[float] = field(default_factory=list)
    errors: list[float] | None = None
    fold: Control | None = None
    empty: str = ""


def disease_list(
    subject: Subject, state: ListState, kept: list[str] | None, selected: str
) -> DiseaseList:
    """`kept` holds the diseases that a filter keeps. A search looks past the filter."""
    listed = DiseaseList(selected)
    if state.sought.strip():
        lines = list(_matches(subject, state.sought))
        listed.empty = "" if lines else f"No disease matches {some([state.sought.strip()])}."
    else:
        groups, listed.fold = _folded(subject, state, kept)
        lines = [line for group in groups for line in _lines(subject, group, state)]
        closed = (g for g in groups if g.is_family and g.name not in state.open_families)
        listed.selected = next((_id(g) for g in closed if selected in g.members), selected)
    listed.rows, listed.values = [row for row, _ in lines], [value for _, value in lines]
    if (errors := subject.answer.standard_errors) is not None:
        listed.errors = [float(errors[row.id]) for row in listed.rows]
    return listed


def _folded(
    subject: Subject, state: ListState, kept: list[str] | None
) -> tuple[list[FamilyRow], Control | None]:
    groups, bearing = _groups(subject, kept), set(subject.bearing if kept is None else ())
    leading = [group for group in groups if not bearing.isdisjoint(group.members)] or groups
    leading = leading[:N_LEADING]
    others = [group for group in groups if group not in leading]
    if not others:
        return leading, None
    if state.is_unfolded:
        return leading + others[:_N_UNFOLDED], Control(Unfold(False), "Show only the leaders")
    total = len(subject.network.diseases if kept is None else kept)
    count = plural(total - sum(len(group.members) for group in leading), "other disease")
    most = chance(others[0].total, subject.answer.method)
    return leading, Control(Unfold(True), f"Show more: {count}, the likeliest at {most}")


def _groups(subject: Subject, kept: list[str] | None) -> list[FamilyRow]:
    """Only a differential's diseases exclude each other, so only their chances can be added."""
    network, _, answer = subject.query
    if kept == []:
        return []
    if isinstance(answer, Differential):
        return family_rows(network, answer.probabilities, kept, _N_CONSIDERED)
    chances = answer.probabilities if kept is None else answer.probabilities[kept]
    order = np.argsort(-chances.to_numpy(), kind="stable")[:_N_CONSIDERED]
    return [FamilyRow("", value, [str(key)]) for key, value in chances.iloc[order].items()]


def _id(family: FamilyRow) -> str:
    return f"family:{family.name}"


def _lines(
    subject: Subject, group: FamilyRow, state: ListState
) -> Iterator[tuple[DiseaseRow, float]]:
    first, value = _line(subject, group.members[0])
    if not group.is_family:
        yield first, value
        return
    is_open = group.name in state.open_families
    name = f"{group.name} ({len(group.members)} types)"
    flags = [] if is_open else [f"Likeliest type: {flag}" for flag in first.flags]
    head = DiseaseRow(_id(group), name, "", None, None, flags, group.name, is_open, first.id)
    yield head, group.total
    for member in group.members if is_open else ():
        row, value = _line(subject, member)
        yield replace(row, family=group.name), value


def _line(subject: Subject, disease: str, hint: str = "") -> tuple[DiseaseRow, float]:
    network, evidence, answer = subject.query
    column = network.disease_positions[disease]
    row = disease_row(network, column, has_prior=not isinstance(answer, Differential))
    urgency = "urgent" if network.details.of_disease(disease).urgent else ""
    row.about = " · ".join(filter(None, (hint, urgency, row.about)))
    row.flags = conflicts(network, evidence, disease)
    return row, float(answer.probabilities.iloc[column])


def _matches(subject: Subject, sought: str) -> Iterator[tuple[DiseaseRow, float]]:
    network, values = subject.network, subject.answer.probabilities.to_numpy()
    for column, is_guess, synonym in suggest_diseases(network, sought, _N_MATCHES):
        rank = f"ranked {1 + (values > values[column]).sum():,} of {len(values):,}"
        hints = ("a guess" if is_guess else "", synonym and f"also called {synonym}", rank)
        yield _line(subject, network.diseases[column], " · ".join(filter(None, hints)))
