"""The editor's boxes for levels and factors, and the edits that they make."""

from bn2o_core.analysis.tuning import editing, grading
from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.model.factors import Factor
from bn2o_core.model.network import Network
from bn2o_core.ui.components.sheet import Node, tag
from bn2o_core.ui.network.graph.fields import name_of, typed_number
from bn2o_core.ui.network.graph.scene import Scene, event

NEW_MULTIPLIER = 2.0
_MAX_NAME = 200


def editors(scene: Scene) -> list[Node]:
    """For a disease, its factors. For a graded finding's leak or link, its levels."""
    part, network = scene.state.selected, scene.network
    if part.finding is None:
        return [_factors(network, part)]
    boxes = [
        _box(level, f"{part.describe(network)}: {level}", chance, event("level", part, level=level))
        for level, chance in grading.level_chances(network, part).items()
    ]
    if not boxes:
        return []
    return [tag("p.quiet", "It is the sum of the chances of each level:"), tag("div.boxes", *boxes)]


def with_level(network: Network, part: Parameter, level: str, text: str) -> tuple[Network, str]:
    what = f"{part.describe(network)}, {level[:_MAX_NAME]}"
    value = typed_number(text, what)
    changed = grading.set_level_chance(network, part, level, value)
    return changed, f"{what}: {grading.level_chances(network, part)[level]:.4g} → {value:.4g}"


def with_multiplier(
    network: Network, disease: Parameter, factor: str, answer: str, text: str
) -> tuple[Network, str]:
    """An empty box is a multiplier of 1."""
    name = name_of(network, disease)
    value = typed_number(text, f"A multiplier of {name}") if text.strip() else 1.0
    changed = grading.set_odds(network, factor, answer, disease.disease or "", value)
    return changed, f"Multiplier of {name} for {network.factor_by_id[factor].label}: {value:.4g}"


def with_factor(network: Network, disease: Parameter, typed: str) -> tuple[Network, str]:
    """The factor with this name or synonym comes to bear on the disease. If need be, it is made."""
    name = typed.strip()[:_MAX_NAME]
    factor = next((f for f in network.factors if name.casefold() in _wordings(f)), None)
    if factor is None:
        network = editing.add_factor(network, name)
        factor = network.factors[-1]
    description = f"Added the factor {factor.label} to {name_of(network, disease)}"
    if _bears_on(factor, disease):
        return network, description
    answer = factor.outcomes[0].id
    return grading.set_odds(
        network, factor.id, answer, disease.disease or "", NEW_MULTIPLIER
    ), description


def _wordings(factor: Factor) -> set[str]:
    return {text.casefold() for text in (factor.id, factor.label, *factor.synonyms)}


def _bears_on(factor: Factor, disease: Parameter) -> bool:
    return any(disease.disease in answer.odds for answer in factor.outcomes)


def _factors(network: Network, disease: Parameter) -> Node:
    groups = []
    bearing = [factor for factor in network.factors if _bears_on(factor, disease)]
    for factor in sorted(bearing, key=lambda factor: len(factor.outcomes)):
        boxes = [
            _box(
                answer.label,
                f"Multiplier for {factor.label}: {answer.label}",
                answer.odds.get(disease.disease or "", 1.0),
                event("multiplier", disease, factor=factor.id, answer=answer.id),
            )
            for answer in factor.outcomes
        ]
        groups.append(tag("div.factor", tag("b", factor.label), tag("div.boxes", *boxes)))
    box = tag("input", placeholder="+ Add a factor, such as Smoker", aria_label="Add a factor")
    summary = "Factors that multiply its prior odds" + (f" ({len(groups)})" if groups else "")
    adder = tag("form.factor", box, data_event=event("factor", disease))
    return tag("details", tag("summary", summary), *groups, adder)


def _box(title: str, label: str, value: float, change: str) -> Node:
    box = tag(
        "input", inputmode="decimal", value=f"{value:.4g}", aria_label=label, data_event=change
    )
    return tag("label", title, box)
