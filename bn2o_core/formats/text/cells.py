"""What a table's cell says, however it was typed."""

import re
import unicodedata
from dataclasses import fields
from decimal import Decimal
from types import EllipsisType

from bn2o_core.errors import InvalidNetwork
from bn2o_core.formats.text.safe_csv import from_text
from bn2o_core.model.details import DiseaseDetails, FindingDetails
from bn2o_core.naming.folding import tidy

_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,4})?)(%?)")
_TOTAL = re.compile(r"\s*(?:grand |sub)?totals?\s*\(", re.I)  # As in "Total (n = 40)".
_NOTHING = {"", "-", "–", "—"}
DISEASE_DETAILS = tuple(field.name for field in fields(DiseaseDetails))
FINDING_DETAILS = tuple(field.name for field in fields(FindingDetails))

_MARKS = {
    **dict.fromkeys(["yes", "y", "true", "t", "present", "positive", "pos", "+", "✓", "✔"], True),
    **dict.fromkeys(["no", "n", "false", "f", "absent", "negative", "neg", "-", "−", "–"], False),
    # What a spreadsheet shows for true and false in other languages, and what is typed there.
    **dict.fromkeys(["ja", "wahr", "oui", "vrai", "sí", "si", "verdadero", "是"], True),
    **dict.fromkeys(["nein", "falsch", "non", "faux", "falso", "否", "✗", "✘"], False),
    **dict.fromkeys(["", "?", "na", "n/a", "#n/a", "nan", "null", "unknown", "unobserved"], None),
}
_SYNONYMS = {
    "disease": "disease, diseases, disease id, diagnosis, diagnoses, disorder, disorders, "
    "condition, conditions, illness, pathology, cause, causes, parent, fault, faults, dx",
    "finding": "finding, findings, finding id, symptom, symptoms, sign, signs, feature, features, "
    "manifestation, manifestations, observation, observations, phenotype, effect, child, "
    "evidence, signs and symptoms",
    "link": "probability, probabilities, prob, p, link, links, link probability, link strength, "
    "strength, causal strength, weight, frequency, likelihood, coefficient, value",
    "prior": "prior, priors, prior probability, prior prob, disease prior, prevalence, base rate",
    "leak": "leak, leaks, leak probability, leak prob, finding leak, leakage, background, "
    "background rate",
    "name": "name, names, label, display name",
    "disease name": "disease name, disease label, diagnosis name, condition name",
    "finding name": "finding name, finding label, symptom name",
    "group": "group, groups, finding group, category, body system",
    "note": "note, notes, comment, comments, remark, remarks",
    "total": "total, totals, sum, grand total, subtotal, column total, row total, total count, "
    "overall, mean, average",
    "description": "description, definition",
    "synonyms": "synonyms, synonym, aliases",
    **{f"finding {detail}": f"finding {detail}" for detail in FINDING_DETAILS if detail != "cost"},
    "finding cost": "finding cost, cost, costs",
    **{f"disease {detail}": f"disease {detail}" for detail in DISEASE_DETAILS},
}
_ROLES = {
    re.sub("[ _]", "", word): role
    for role, words in _SYNONYMS.items()
    for word in words.split(", ")
}


def label(cell: str) -> str:
    """The id or name in a cell."""
    return from_text(tidy(cell))


def keyword(cell: str) -> str:
    """A header without its case, spaces and punctuation."""
    return re.sub(r"[\s_.:*#()%'\ufeff\u200b-]", "", cell).casefold()


def role(cell: str) -> str | None:
    """What a header stands for. Of a corner such as `finding \\ disease`, the rows' half counts."""
    return "total" if _TOTAL.match(cell) else _ROLES.get(keyword(cell.partition("\\")[0]))


def refuse_percent_unit(header: str, row: int) -> None:
    if "%" in header and role(header) in ("link", "prior", "leak"):
        raise InvalidNetwork(
            f"Row {row}: with {header.strip()!r}, 0.5 could mean 0.5% or 50%. Take the % sign out "
            "of the header, and write the values as 0.5 or as 50%."
        )


def number(cell: str) -> float | None:
    """With a decimal point or comma, or as a percentage."""
    plain = "".join(unicodedata.normalize("NFKC", tidy(cell)).split())
    plain = plain.lstrip("'").replace(",", ".").replace("−", "-")
    if not (match := _NUMBER.fullmatch(plain[:400])) or len(plain) > 400:
        return None
    return float(Decimal(match[1]).scaleb(-2)) if match[2] else float(match[1])


def mark(cell: str) -> bool | EllipsisType | None:
    """True for yes, False for no, None for unknown, or ... for anything else."""
    word = tidy(cell).lstrip("'").casefold()
    if word in _MARKS:
        return _MARKS[word]
    value = number(cell)
    return bool(value) if value in (0, 1) else ...


def probability(cell: str, row: int, what: str, *ids: str) -> float | None:
    """None for an empty cell. `what` has a pair of braces for each id."""
    try:
        value: float | None = float(cell) if "_" not in cell else None
    except ValueError:
        if not cell or tidy(cell) in _NOTHING:
            return None
        value = number(cell)
    if value is not None and 0 <= value <= 1:
        return value
    hint = " For a percentage, add the % sign." if value and 1 < value <= 100 else ""
    raise InvalidNetwork(
        f"Row {row}: the {what.format(*map(repr, ids))} is {cell.strip()[:40]!r}; "
        f"it must be a number from 0 to 1.{hint}"
    )
