"""Offers the nearest BN2O to a network that is not one, and lets the visitor correct its roles."""

from dataclasses import dataclass, field

import streamlit as st
from streamlit.typing import UploadedFile

from bn2o_core.errors import Bn2oError
from bn2o_core.flattening import Flattening, Role, flatten_net, plan_for, with_examples
from bn2o_core.flattening.roles import Plan, Wishes
from bn2o_core.formats import read_bayes_net
from bn2o_core.formats.text.source import Source
from bn2o_core.progress import Progress
from bn2o_core.ui.opening.offer import button_row, open_file
from bn2o_core.ui.opening.roles_picture import roles_figure
from bn2o_core.ui.session import remembered, showing
from bn2o_core.ui.text import markdown_text

# A larger network takes long enough that it should not be fitted again after every correction.
_MOST_NODES_UNASKED = 120
_STATE, _PICTURE = "flatten_corrections", "flatten_picture"
# On a phone the picture scrolls sideways, so that its names stay apart.
_STYLE = """<style>.st-key-flatten_frame { overflow-x: auto; overflow-y: hidden; }
.st-key-flatten_frame > div { min-width: %dpx; }</style>"""
_MEANINGS = {
    Role.DISEASE: "A disease is what gets diagnosed.",
    Role.FINDING: "A finding is observed, and diseases cause it.",
    Role.FACTOR: "A factor is observed, and changes the diseases' priors.",
    Role.HIDDEN: "A hidden node still shapes the numbers, but cannot be observed.",
}


@dataclass
class _Corrections:
    file: str
    roles: dict[str, Role]
    chosen: str
    """The node that the controls show."""
    normal: dict[str, str] = field(default_factory=dict)
    asked: tuple[object, ...] = ()
    """The `key` for which the visitor asked to flatten a large network."""

    @property
    def key(self) -> tuple[object, ...]:
        return self.file, *self.roles.values(), *self.normal.items()

    def wishes(self) -> Wishes:
        def having(role: Role) -> list[str]:
            return [name for name, its in self.roles.items() if its is role]

        return Wishes(having(Role.DISEASE), having(Role.FINDING), having(Role.FACTOR), self.normal)


def show(file: UploadedFile, reason: str) -> bool:
    """Whether there is an offer, and not just an error. `reason` is why it is not BN2O."""
    plan = remembered("Reading the file", (file.file_id, "roles"), lambda p: _proposal(file, p))
    if isinstance(plan, Bn2oError):
        st.error(markdown_text(f"{file.name}: {plan}"))
        return False
    corrections = _corrections(file, plan)
    st.markdown(
        f"{markdown_text(file.name)} is not a two-layer noisy-OR network. It can be **flattened** "
        "into one that approximates it. In the picture, each cause is to the left of its effects."
    )
    with st.container():
        result = _flattened(file, plan, corrections)
        if result:
            _show_verdict(result, list(corrections.roles.values()).count(Role.DISEASE))
    picture, controls = st.columns([5, 2], gap="medium")
    normal = _normal_states(plan, corrections, result)
    labels = {
        name: f"{name}: {role}" + (f", normally {normal[name]}" if name in normal else "")
        for name, role in corrections.roles.items()
    }
    with picture:
        _show_picture(plan, corrections, labels)
    with controls, st.container(gap="xsmall"):
        _show_controls(plan, corrections, normal)
        with button_row():
            if st.button("Open flattened", type="primary", disabled=not result) and result:
                open_file(with_examples(result), file.name)
    if result:
        st.caption(
            markdown_text(" ".join([*result.fidelity.details(), *plan.notes, *result.notes]))
        )
    st.caption(markdown_text(reason))
    return True


def _proposal(file: UploadedFile, progress: Progress) -> Plan:
    source = Source(file.getvalue(), progress=progress)
    net = read_bayes_net(source, file.name)
    assert net
    plan = plan_for(net, Wishes())
    plan.notes += source.guesses
    return plan


def _corrections(file: UploadedFile, plan: Plan) -> _Corrections:
    if _STATE not in st.session_state or st.session_state[_STATE].file != file.file_id:
        roles = plan.roles_by_name()
        first = min(roles, key=lambda name: roles[name] is not Role.DISEASE)
        st.session_state[_STATE] = _Corrections(file.file_id, roles, first)
    return st.session_state[_STATE]


def _flattened(file: UploadedFile, plan: Plan, corrections: _Corrections) -> Flattening | None:
    def compute(progress: Progress) -> Flattening:
        return flatten_net(plan.original.net, file.name, corrections.wishes(), progress=progress)

    if len(corrections.roles) > _MOST_NODES_UNASKED and corrections.asked != corrections.key:
        with st.container(horizontal=True, vertical_alignment="center"):
            st.button("Flatten", on_click=setattr, args=(corrections, "asked", corrections.key))
            st.caption("Check the roles first, since a network of this size takes a while.")
        return None
    result = remembered("Flattening", corrections.key, compute)
    if isinstance(result, Bn2oError):
        st.error(markdown_text(str(result)))
        return None
    return result


def _show_verdict(result: Flattening, n_disease_nodes: int) -> None:
    fidelity = result.fidelity
    is_close = fidelity.same_leader >= 0.8 and fidelity.median_error <= 0.2
    (st.info if is_close else st.warning)(f"**How faithful:** {markdown_text(fidelity.verdict())}")
    if len(result.network.diseases) > n_disease_nodes:
        st.caption(
            f"The network will have {len(result.network.diseases):,} diseases, since a disease "
            "node with more than two states becomes several."
        )


def _normal_states(
    plan: Plan, corrections: _Corrections, result: Flattening | None
) -> dict[str, str]:
    if result:
        return dict(result.normal)
    return {
        node.identifier: corrections.normal.get(node.identifier, node.states[state])
        for node, state in zip(plan.original.nodes, plan.normal, strict=True)
        if corrections.roles[node.identifier] in (Role.DISEASE, Role.FINDING)
    }


def _show_picture(plan: Plan, corrections: _Corrections, labels: dict[str, str]) -> None:
    def choose() -> None:
        for point in st.session_state[_PICTURE].selection.points:
            if point.get("customdata") in corrections.roles:
                corrections.chosen = point["customdata"]

    st.html(_STYLE % min(80 * len(labels) // 3, 760))
    with st.container(key="flatten_frame"):
        st.plotly_chart(
            roles_figure(plan.original, corrections.roles, labels, corrections.chosen),
            key=_PICTURE,
            alt="The original network, from causes on the left to effects on the right. Each "
            "node's shape gives its role, which the controls beside it also show.",
            config={"displayModeBar": False},
            on_select=choose,
            selection_mode="points",
        )


def _show_controls(plan: Plan, corrections: _Corrections, normal: dict[str, str]) -> None:
    node = plan.original.net.by_identifier[corrections.chosen]
    name, state = node.identifier, st.session_state
    st.selectbox(
        "To correct a node, click it or choose it",
        list(corrections.roles),
        key=showing("flatten_node", name),
        on_change=lambda: setattr(corrections, "chosen", state["flatten_node"]),
    )
    st.segmented_control(
        "Role",
        [role.value for role in Role],
        format_func=str.capitalize,
        required=True,
        key=showing("flatten_role", corrections.roles[name].value),
        on_change=lambda: corrections.roles.update({name: Role(state["flatten_role"])}),
    )
    st.caption(_MEANINGS[corrections.roles[name]])
    if name in normal:
        key = showing(f"flatten_normal:{name}", normal[name])
        st.selectbox(
            "Normal state, which counts as absent",
            node.states,
            key=key,
            on_change=lambda: corrections.normal.update({name: state[key]}),
        )
