"""What the finding box lists: every finding, the matches, a term's neighbours, or a note."""

from msgspec.structs import replace

from bn2o_core.display import some
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.notes.preview import NotePreview
from bn2o_core.visit.finding_box.box import Box, box_of, read_text
from bn2o_core.visit.finding_box.browsing import ALL_FINDINGS, browse
from bn2o_core.visit.finding_box.messages import BoxView, Chip, Person
from bn2o_core.visit.finding_box.note import with_note
from bn2o_core.visit.finding_box.rows import (
    choices_of,
    entry_name,
    in_person_line,
    match_rows,
    rows_under,
)
from bn2o_core.visit.finding_box.typed import PastedList
from bn2o_core.visit.marks import Mark, marks_of
from bn2o_core.visit.result_cache import Waiting, unseen
from bn2o_core.visit.state import Visit


def box_view(visit: Visit, waiting: Waiting = unseen) -> BoxView:
    network, box = visit.network, box_of(visit)
    chips = _chips(network, visit.evidence)
    n_present = sum(chip.present for chip in chips)
    counts = f"✓ {n_present} present, ✗ {len(chips) - n_present} absent"
    summary = counts if chips else "Nothing is ticked."
    view = BoxView(box.query, box.emptied, marks_of(visit.evidence), chips, summary, box.message)
    view = _with_rows(view, visit, box, waiting)
    view.person = _person(network, view.note.marks if view.note else view.marks)
    view.subjects = _subjects(network, view)
    return view


def _with_rows(view: BoxView, visit: Visit, box: Box, waiting: Waiting) -> BoxView:
    network, typed = visit.network, read_text(visit, box.query, waiting)
    if isinstance(typed, Bn2oError):
        return replace(view, message=str(typed), back=ALL_FINDINGS)
    if isinstance(typed, NotePreview):
        return with_note(view, visit, typed, waiting)
    if isinstance(typed, PastedList):
        unknown = f" Not found: {some(typed.unknown, 12)}." if typed.unknown else ""
        rows = rows_under(network, "", typed.found)
        return replace(view, rows=rows, message=f"Enter marks them all present.{unknown}")
    if box.query.strip():
        keys = "Enter marks it present, and Shift+Enter absent." if typed else "No finding matches."
        return replace(view, rows=match_rows(network, typed), message=box.message or keys)
    if box.around in network.finding_positions:
        return _neighbours(view, network, str(box.around))
    return browse(view, visit, box)


def _neighbours(view: BoxView, network: Network, finding: str) -> BoxView:
    ontology, known = network.ontology, network.finding_positions.__contains__
    broader = ontology.parents.get(finding, ()) if ontology else ()
    narrower = ontology.children(finding) if ontology else ()
    rows = [
        *rows_under(network, "Broader", filter(known, broader)),
        *rows_under(network, "This finding", [finding]),
        *rows_under(network, "Narrower", filter(known, narrower)),
    ]
    return replace(view, rows=rows, back=ALL_FINDINGS)


def _chips(network: Network, evidence: Evidence) -> list[Chip]:
    apart = in_person_line(network)
    return [
        Chip(entry, entry_name(network, entry), bool(present))
        for entry, present in marks_of(evidence)
        if network.subject_of(entry) not in apart
    ]


def _person(network: Network, marks: list[Mark]) -> Person | None:
    if not (factors := in_person_line(network)):
        return None
    label = f"{network.factor_by_id[AGE].label}: " if AGE in factors else ""
    ages = (entry for entry, _ in marks if network.subject_of(entry) == AGE)
    age = next((network.name_of(entry).removeprefix(label) for entry in ages), "")
    sexes = choices_of(network, SEX) if SEX in factors else []
    return Person(age if AGE in factors else None, sexes)


def _subjects(network: Network, view: BoxView) -> dict[str, str]:
    choices = [choice for row in view.rows for choice in row.choices]
    choices += view.person.sexes if view.person else []
    marks = view.marks + (view.note.marks if view.note else [])
    entries = [*(row.id for row in view.rows), *(choice.entry for choice in choices), *dict(marks)]
    entries += [piece.entry for piece in view.note.pieces if piece.entry] if view.note else []
    subjects = {entry: network.subject_of(entry) or entry for entry in entries}
    return {entry: subject for entry, subject in subjects.items() if entry != subject}
