"""Carries out what the visitor did on the graph."""

from bn2o_core.analysis.tuning import editing
from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.display import plural
from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.network import Network
from bn2o_core.naming.search import suggest_diseases, suggest_findings
from bn2o_core.ui.network.graph import grades
from bn2o_core.ui.network.graph.fields import name_of, typed_number, with_field
from bn2o_core.ui.network.graph.messages import (
    AddFactor,
    AddNode,
    DismissRefusal,
    DrawLink,
    FindNode,
    GoToNode,
    GraphEdit,
    GraphEvent,
    PasteBlock,
    RemovePart,
    SelectPart,
    SetField,
    SetLevel,
    SetMultiplier,
    SetNumber,
    SwitchPicture,
    TickNode,
    TurnPage,
)
from bn2o_core.ui.network.graph.state import KINDS, NOTHING, GraphState, Subject, finding_marks

NEW_LINK = 0.5
_MAX_QUERY = 200
_MATCHES = 5


def handle(state: GraphState, subject: Subject, event: GraphEvent) -> None:
    match event:
        case SelectPart():
            state.select(Parameter(event.disease, event.finding))
            state.query = ""
        case TickNode(finding=str(finding)) if finding in subject.network.finding_positions:
            is_marked = finding_marks(subject).get(finding) == event.present
            state.mark(subject, finding, None if is_marked else event.present)
        case AddNode(kind, name):
            _add(state, subject, kind, name)
        case TurnPage(kind, pages):
            state.columns[kind].turn(pages)
        case FindNode(text) | GoToNode(text):
            state.query = text.strip()[:_MAX_QUERY]
            if isinstance(event, GoToNode) and (found := matches(subject.network, state.query)):
                state.select(found[0])
                state.query = ""
        case SwitchPicture(shows_map):
            state.shows_map = shows_map
        case DismissRefusal():
            state.refusal = None
        case _ if isinstance(event, GraphEdit):
            _edit(state, subject, event)


def _edit(state: GraphState, subject: Subject, event: GraphEdit) -> None:
    part = Parameter(event.disease, event.finding)
    match event:
        case SetNumber(value=text):
            state.attempt(subject, lambda network: _set(network, part, text), part)
        case DrawLink() if None not in part:
            if state.attempt(subject, lambda network: _link(network, part), part):
                state.select(part)
        case PasteBlock(value=text):
            state.attempt(subject, lambda network: _paste(network, state, part, text))
        case SetField(name=name, value=value):
            state.attempt(subject, lambda network: with_field(network, part, name, value))
        case SetLevel(level=level, value=text):
            state.attempt(
                subject, lambda network: grades.with_level(network, part, level, text), part
            )
        case SetMultiplier(factor=factor, answer=answer, value=text):
            state.attempt(subject, lambda n: grades.with_multiplier(n, part, factor, answer, text))
        case AddFactor(value=name):
            state.attempt(subject, lambda network: grades.with_factor(network, part, name))
        case RemovePart():
            if state.attempt(subject, lambda network: _remove(network, part)):
                state.select(NOTHING if None in part else state.anchor)


def matches(network: Network, query: str) -> list[Parameter]:
    """The nodes that the query suggests: one of just that name first, and guesses last."""
    sides = (
        ("disease", network.diseases, suggest_diseases),
        ("finding", network.findings, suggest_findings),
    )
    found = [
        (row.is_guess, Parameter(**{kind: ids[row.row]}))
        for kind, ids, suggest in sides
        for row in (suggest(network, query, _MATCHES) if query else [])
    ]
    found.sort(key=lambda one: (one[0], name_of(network, one[1]).casefold() != query.casefold()))
    return [node for _, node in found]


def _set(network: Network, part: Parameter, text: str) -> tuple[Network, str]:
    return editing.described_change(network, part, typed_number(text, part.describe(network)))


def _link(network: Network, link: Parameter) -> tuple[Network, str]:
    """Drawing a link that is there already leaves it as it is."""
    return editing.described_change(network, link, link.value(network) or NEW_LINK)


def _remove(network: Network, part: Parameter) -> tuple[Network, str]:
    if None not in part:
        return editing.described_change(network, part, 0)
    description = f"Removed {name_of(network, part)}"
    if part.disease is not None:
        return editing.remove_disease(network, part.disease), description
    return editing.remove_finding(network, part.finding or ""), description


def _add(state: GraphState, subject: Subject, kind: str, name: str) -> None:
    add = editing.add_disease if kind == "disease" else editing.add_finding
    if state.attempt(subject, lambda network: (add(network, name), f"Added {name.strip()}")):
        network = subject.network
        state.select(Parameter(**{kind: getattr(network, f"{kind}s")[-1]}))


def _paste(
    network: Network, state: GraphState, corner: Parameter, text: str
) -> tuple[Network, str]:
    """A spreadsheet's block, onto the heat map from one cell on. An empty cell is no link."""
    block = [line.split("\t") for line in text.rstrip("\r\n").splitlines()] or [[""]]
    diseases, findings = (
        shown[shown.index(end) :] if end in (shown := state.columns[kind].shown) else []
        for kind, end in zip(KINDS, corner, strict=True)
    )
    width = max(map(len, block))
    if len(block) > len(findings) or width > len(diseases):
        raise InvalidNetwork(
            f"The block has {plural(len(block), 'row')} and {plural(width, 'column')}, but from "
            f"that cell there is room for {len(findings)} and {len(diseases)}."
        )
    values = {}
    for finding, cells in zip(findings, block, strict=False):
        for disease, cell in zip(diseases, cells, strict=False):
            link = Parameter(disease, finding)
            values[link] = typed_number(cell, link.describe(network)) if cell.strip() else 0.0
    return editing.set_values(network, values), f"Pasted {plural(len(values), 'link')}"
