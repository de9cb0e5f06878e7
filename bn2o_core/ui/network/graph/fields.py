"""What the editor shows and changes beside a node's number: its name and its details."""

from dataclasses import replace
from typing import Any

from bn2o_core.analysis.tuning import editing, grading
from bn2o_core.analysis.tuning.editing import Parameter
from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.network import Network

MAX_LETTERS = 5000
LABELS = {
    "synonyms": "Synonyms, one a line",
    "description": "Description",
    "urgent": "Urgent: it must not be missed",
    "cost": "Cost of finding out",
    "group": "Group",
    "levels": "Levels, mildest first, one a line",
}


def name_of(network: Network, node: Parameter) -> str:
    if node.disease is not None:
        return network.disease_names[editing.column_of(network, node.disease)]
    return network.finding_names[editing.row_of(network, node.finding)]


def fields_of(network: Network, node: Parameter) -> dict[str, str | bool]:
    own: dict[str, str | bool]
    if node.disease is not None:
        disease = network.details.of_disease(node.disease)
        synonyms, description = disease.synonyms, disease.description
        own = {"urgent": disease.urgent}
    else:
        row = editing.row_of(network, node.finding)
        finding = network.details.of_finding(network.findings[row])
        synonyms, description = finding.synonyms, finding.description
        own = {"cost": "" if finding.cost is None else f"{finding.cost:.12g}"}
        own["group"] = network.groups[row]
        levels = network.levels.get(network.findings[row])
        own["levels"] = "\n".join(levels.names) if levels else ""
    return {"synonyms": "\n".join(synonyms), "description": description} | own


def with_field(
    network: Network, node: Parameter, field: str, value: str | bool
) -> tuple[Network, str]:
    """The changed network, and the edit in words."""
    name, text = name_of(network, node), str(value).strip()
    if len(text) > MAX_LETTERS:
        raise InvalidNetwork(f"The {field} of {name} is over the limit of {MAX_LETTERS:,} letters.")
    item = node.disease or node.finding or ""
    if field == "name":
        rename = editing.rename_disease if node.disease else editing.rename_finding
        return rename(network, item, text), f"Renamed {name} to {text}"
    description = f"Changed the {'urgency' if field == 'urgent' else field} of {name}"
    if field == "group" and not node.disease:
        return editing.regroup_finding(network, item, text), description
    lines = tuple(dict.fromkeys(filter(None, map(str.strip, text.splitlines()))))
    if field == "levels" and not node.disease:
        return grading.set_levels(network, item, lines), description
    change: dict[str, Any]
    if field == "synonyms":
        change = {field: lines}
    elif field == "description":
        change = {field: text}
    elif field == "urgent" and node.disease:
        change = {field: value}
    elif field == "cost" and not node.disease:
        change = {field: typed_number(text, f"The cost of {name}") if text else None}
    else:
        raise InvalidNetwork(f"{name} has no {field!r:.40}.")
    details = network.details
    if node.disease:
        details = details.with_disease(item, replace(details.of_disease(item), **change))
    else:
        details = details.with_finding(item, replace(details.of_finding(item), **change))
    return replace(network, details=details), description


def typed_number(text: str, what: str) -> float:
    """Such as 0.25, 0,25 or 25%. A comma that may mark thousands is refused."""
    digits = text.strip()
    whole, comma, part = digits.partition(",")
    if comma and (whole in ("", "0") or len(part.rstrip(" %")) != 3):
        digits = f"{whole}.{part}"
    try:
        return float(f"{digits[:-1].strip()}e-2" if digits.endswith("%") else digits)
    except ValueError:
        given = repr(text[:40]) if digits else "empty"
        raise InvalidNetwork(f"{what} cannot be {given}; give a number such as 0.25.") from None
