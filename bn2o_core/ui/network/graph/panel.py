"""Beside the picture: the selected part's editor, and the patient's leading diseases."""

import numpy as np

from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.hpo import credit
from bn2o_core.ui.components.sheet import Node, tag
from bn2o_core.ui.network.graph import grades
from bn2o_core.ui.network.graph.chances import Reading, reading
from bn2o_core.ui.network.graph.fields import LABELS, fields_of, name_of
from bn2o_core.ui.network.graph.scene import Scene, event

_BARS = 6
_HINTS = (
    "Click a link, a disease or a finding to change its number.",
    "Drag from a disease to a finding to link them. A wider line is a stronger link.",
    "Tick a finding present with + (its lines turn blue) or absent with − (red).",
)
_MAP_HINTS = (
    "Click a cell, a disease or a finding to change its number. An empty cell is no link.",
    "To set many links, paste a spreadsheet's block on a cell.",
)
_UNCALIBRATED = "These chances are not calibrated, so the Differential view shows others."
_THIS_EDIT = "before this edit"


def panel(scene: Scene) -> Node:
    parts = [_refusal(scene), _editor(scene) if scene.stops else _hints(scene)]
    if scene.mode == "edit":
        notes = [*scene.chances.notes, *[_UNCALIBRATED] * bool(scene.network.calibration)]
        parts += [_bars(scene), tag("div.quiet.notes", *(tag("p", note) for note in notes))]
    return tag("div.panel", *parts)


def _refusal(scene: Scene) -> Node:
    reason, network = scene.state.refusal or ("", None)
    if network != scene.network:
        return tag("div.refusal", role="alert")
    dismiss = tag("button", "✕", aria_label="Dismiss", data_event=event("dismiss"))
    return tag("div.refusal", tag("p", f"Not changed. {reason}"), dismiss, role="alert")


def _hints(scene: Scene) -> Node:
    hints = (_MAP_HINTS if scene.state.shows_map else _HINTS) if scene.mode == "edit" else ()
    return tag("div.quiet.hints", *(tag("p", hint) for hint in hints))


def _editor(scene: Scene) -> Node:
    part, network = scene.state.selected, scene.network
    if None not in part:
        ends = Parameter(disease=part.disease), Parameter(finding=part.finding)
        title = " → ".join(name_of(network, end) for end in ends)
        meaning = "Link: the chance that it causes this finding"
        if credit(network):
            meaning += ", scaled down because few findings get recorded"
    elif part.disease is None:
        title, meaning = name_of(network, part), "Leak: its chance with no disease"
    else:
        title, meaning = name_of(network, part), "Prior: its chance before any finding"
    line, details = [tag("b.title", title)], None
    if scene.mode == "edit":
        if None in part:
            rename = event("field", part, name="name")
            line = [tag("input.title", value=title, aria_label="Name", data_event=rename)]
            fields = (_field(part, *field) for field in fields_of(network, part).items())
            summary = (
                f"Synonyms, description, {'urgency' if part.disease else 'cost, group, levels'}"
            )
            details = tag("details", tag("summary", summary), *fields)
        line += [
            tag("button", "Remove", data_event=event("remove", part)),
            tag("button", "✕", aria_label="Close the editor", data_event=event("select")),
        ]
    children = [tag("div.line", *line), tag("p.quiet", meaning), _number(scene)]
    if scene.mode == "edit":
        children += grades.editors(scene)
    return tag("div.editor", *children, details, role="group", aria_label="Editor")


def _number(scene: Scene) -> Node:
    part, stops = scene.state.selected, scene.stops
    value, label = part.value(scene.network), part.describe(scene.network)
    texts = [f"{stop:g}" for stop in stops]
    slider = tag(
        "input",
        type="range",
        max=str(len(stops) - 1),
        value=str(min(range(len(stops)), key=lambda at: abs(stops[at] - value))),
        aria_label=label,
        aria_valuetext=f"{value:g}",
        data_event=event("set", part),
        **scene.moving(aria_valuetext=texts),
    )
    box = tag(
        "input.typed",
        inputmode="decimal",
        value=f"{value:g}",
        aria_label=f"{label}, typed",
        data_event=event("set", part),
        **scene.moving(value=texts),
    )
    return tag("div.controls", slider, box)


def _field(node: Parameter, name: str, value: str | bool) -> Node:
    change = event("field", node, name=name)
    if isinstance(value, bool):
        box = tag("input", type="checkbox", data_event=change, **({"checked": ""} if value else {}))
        return tag("label.checkbox", LABELS[name], box)
    kind = "textarea" if name in ("synonyms", "description", "levels") else "input"
    return tag("label", LABELS[name], tag(kind, value=value, data_event=change))


def _bars(scene: Scene) -> Node:
    """Each over a thin bar for its value before the edit."""
    chances, state, evidence = scene.chances, scene.state, scene.evidence
    n_present = sum(scene.marks.values())
    ticks = f"{n_present} present, {len(scene.marks) - n_present} absent"
    about = f"{ticks if evidence.observed else 'nothing ticked'} · {chances.method}"
    is_last = state.last_edit and state.last_edit.after == scene.network
    legend = (_THIS_EDIT if is_last else "before your edits") if chances.before else ""
    leaders = chances.leaders(_BARS)
    legends = scene.moving(text=(_THIS_EDIT for _ in chances.along(leaders[0])))
    return tag(
        "div.bars",
        tag("div.line", tag("b", "The patient"), tag("span.quiet", about)),
        tag("div", *(_bar(scene, disease) for disease in leaders)),
        tag("p.quiet.legend", legend, **legends),
    )


def _bar(scene: Scene, disease: str) -> Node:
    chances, node = scene.chances, Parameter(disease)
    now, before = (reading(answer, disease) for answer in (chances.now, chances.before))
    along, label = chances.along(disease), scene.label(node)
    # A drag starts from the values now, unless it carries the last edit on.
    continues = scene.state.continues(scene.network, scene.state.selected)
    starts = [before if continues and before.text else now] * len(along)
    meter = tag(
        "div",
        role="meter",
        aria_label=f"{label}, {chances.method}",
        aria_valuemin="0",
        aria_valuemax="1",
        aria_valuenow=_decimal(now),
        aria_valuetext=_text(now),
        style=_width(now),
        **scene.moving(
            aria_valuenow=map(_decimal, along),
            aria_valuetext=map(_text, along),
            style=map(_width, along),
        ),
    )
    name = name_of(scene.network, node)
    line = tag(
        "div.line",
        tag("button.plain.name", name, title=label, data_event=event("select", node)),
        tag("span.quiet", _was(before), **scene.moving(text=map(_was, starts))),
        tag("b", _text(now), **scene.moving(text=map(_text, along))),
    )
    earlier = tag("div.earlier", style=_width(before), **scene.moving(style=map(_width, starts)))
    return tag("div.bar", line, tag("div.track", meter, earlier))


def _text(value: Reading) -> str:
    return value.text or "no answer"


def _decimal(value: Reading) -> str:
    """ARIA's numbers have no exponent."""
    return np.format_float_positional(value.chance, trim="-")


def _was(value: Reading) -> str:
    return value.text and f"{value.text} →"


def _width(value: Reading) -> str:
    return f"width: {value.chance:.1%}"
