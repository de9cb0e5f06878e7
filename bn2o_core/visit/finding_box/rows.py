"""The box's rows. Findings, factors, levels and answers all get theirs here."""

from collections.abc import Iterable

from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.naming.search import EntrySuggestion
from bn2o_core.visit.finding_box.messages import Choice, FindingRow
from bn2o_core.visit.labels import finding_names

# The rows go to the browser on every run.
MAX_ROWS = 600
_MAX_SEXES = 3


def in_person_line(network: Network) -> set[str]:
    """Age and sex, where they fit their line. An age that is no number is an ordinary factor."""
    age, sex = network.factor_by_id.get(AGE), network.factor_by_id.get(SEX)
    fits = {AGE: age and age.is_numeric, SEX: sex and 0 < len(sex.answers) <= _MAX_SEXES}
    return {factor for factor, does in fits.items() if does}


def subjects_of(network: Network, entries: Iterable[str]) -> list[str]:
    """The findings and factors that have a row, once each."""
    subjects = dict.fromkeys(map(network.subject_of, entries))
    return [subject for subject in subjects if subject and subject not in in_person_line(network)]


def entry_name(network: Network, entry: str) -> str:
    at = network.finding_positions.get(entry)
    return network.name_of(entry) if at is None else finding_names(network)[at].name


def choices_of(network: Network, subject: str) -> list[Choice]:
    if factor := network.factor_by_id.get(subject):
        labels = {answer.id: answer.label for answer in factor.answers}
    else:
        levels = network.levels.get(subject)
        labels = {level: level for level in levels.names} if levels else {}
    name = entry_name(network, subject)
    return [Choice(f"{subject}={key}", label, f"{name}: {label}") for key, label in labels.items()]


def row_of(network: Network, entry: str, hint: str = "") -> FindingRow:
    name, ontology = entry_name(network, entry), network.ontology
    if (at := network.finding_positions.get(entry)) is not None:
        hint = " · ".join(filter(None, (hint, finding_names(network)[at].public_id)))
        steps = bool(ontology and (ontology.parents.get(entry) or ontology.children(entry)))
        return FindingRow(entry, name, hint, [True, False], choices_of(network, entry), steps)
    if factor := network.factor_by_id.get(entry):
        marks = [] if factor.answers else [True, False]
        return FindingRow(entry, name, hint, marks, choices_of(network, entry), False)
    return FindingRow(entry, name, hint, [True], [], False)  # One level cannot be absent.


def headed(heading: str, rows: list[FindingRow]) -> list[FindingRow]:
    if rows:
        rows[0].heading = heading
    return rows


def rows_under(network: Network, heading: str, entries: Iterable[str]) -> list[FindingRow]:
    return headed(heading, [row_of(network, s) for s in subjects_of(network, entries)[:MAX_ROWS]])


def match_rows(network: Network, matches: Iterable[EntrySuggestion]) -> list[FindingRow]:
    """Only the best match of each finding: its own row offers the levels."""
    rows: dict[str | None, FindingRow] = {}
    for entry, is_guess, synonym in matches:
        hints = ("a guess" if is_guess else "", synonym and f"also called {synonym}")
        subject = network.subject_of(entry)
        key = entry if subject in network.factor_by_id else subject
        if key not in rows:
            rows[key] = row_of(network, entry, ", ".join(filter(None, hints)))
    return list(rows.values())
