"""The rows of the Differential view: leaders first, a family as one row, the rest folded away."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from msgspec.structs import replace

from bn2o_core.analysis.families import FamilyRow, family_rows
from bn2o_core.display import percent, plural
from bn2o_core.hpo import conflicts
from bn2o_core.inference.posterior import Differential
from bn2o_core.visit.results.chart import disease_row
from bn2o_core.visit.results.messages import Control, DiseaseRow, Unfold
from bn2o_core.visit.state import Visit
from bn2o_core.visit.subject import Subject, chance

_N_LEADING = 10
_N_UNFOLDED = 40
_N_CONSIDERED = 100
_N_ALWAYS = 5
_NEGLIGIBLE = 1e-4


@dataclass
class ListState:
    """What the visitor has opened. Another patient starts afresh."""

    patient: tuple[str, int] = ("", 0)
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
    fold: Control | None = None


def disease_list(
    subject: Subject, state: ListState, kept: list[str] | None, selected: str
) -> DiseaseList:
    """`kept` holds the diseases that a filter keeps. The selected one always has a row."""
    groups, fold = _folded(subject, state, kept)
    lines = [line for group in groups for line in _lines(subject, group, state)]
    home = next((group for group in groups if selected in group.members), None)
    if home is None and lines:
        lines.append(_line(subject, selected, "looked up"))
    is_inside = home and home.is_family and home.name not in state.open_families
    listed = DiseaseList(_id(home) if home and is_inside else selected, fold=fold)
    listed.rows, listed.values = [row for row, _ in lines], [value for _, value in lines]
    return listed


def _folded(
    subject: Subject, state: ListState, kept: list[str] | None
) -> tuple[list[FamilyRow], Control | None]:
    groups, bearing = _groups(subject, kept), set(subject.bearing if kept is None else ())
    leading = [group for group in groups if not bearing.isdisjoint(group.members)] or groups
    n_likely = sum(kept is not None or group.total >= _NEGLIGIBLE for group in leading)
    leading = leading[: min(max(n_likely, _N_ALWAYS), _N_LEADING)]
    others = [group for group in groups if group not in leading]
    if not others or len(groups) <= _N_ALWAYS:
        return leading + others, None
    if state.is_unfolded:
        return leading + others[:_N_UNFOLDED], Control(Unfold(False), "Show only the leaders")
    total = len(subject.network.diseases if kept is None else kept)
    count = plural(total - sum(len(group.members) for group in leading), "other disease")
    most = chance_text(others[0].total, subject.answer.method)
    return leading, Control(Unfold(True), f"Show more: {count}, the likeliest {most}")


def chance_text(probability: float, method: str) -> str:
    """The digits of a negligible chance would only distract. The bar's tooltip keeps them."""
    if 0 < probability < _NEGLIGIBLE and method != "estimate":
        return f"<{percent(_NEGLIGIBLE)}"
    return chance(probability, method)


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
