"""What the finding box lists: every finding, the matches, a term's neighbours, or a note."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from msgspec.structs import replace

from bn2o_core.analysis.case.signs import are_signs
from bn2o_core.caching import kept_with_argument
from bn2o_core.display import plural, some
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.naming.search import Suggestion
from bn2o_core.notes import Mention, evidence_of
from bn2o_core.visit.finding_box.messages import BoxView, Chip, FindingRow, NoteView, Piece
from bn2o_core.visit.finding_box.typed import Note, PastedList, Typed, understand
from bn2o_core.visit.labels import finding_names
from bn2o_core.visit.result_cache import Waiting, unseen
from bn2o_core.visit.state import Visit

MORE_ROWS = 40
# The rows go to the browser on every run.
_MAX_ROWS = 600


@dataclass
class Box:
    network: tuple[str, tuple[str, ...]] = ("", ())
    """The key and the findings of the network that it lists."""
    query: str = ""
    around: str | None = None
    """The term whose broader and narrower ones are listed."""
    n_rows: int = MORE_ROWS
    message: str = ""
    emptied: int = 0

    def ask(self, query: str) -> None:
        self.query, self.around, self.n_rows, self.message = query, None, MORE_ROWS, ""


def box_of(visit: Visit) -> Box:
    """Its text is the open network's stored note, so it comes back after a reload."""
    box, document = visit.part(Box), visit.document
    network = (document.key, visit.network.findings)
    if (box.network, box.query) != (network, document.note):
        box.ask(document.note)
        box.network, box.emptied = network, box.emptied + 1
    return box


def read_text(visit: Visit, text: str, waiting: Waiting = unseen) -> Typed | Bn2oError:
    if not text.strip():
        return []
    key = (visit.network, text)
    return visit.results.get("Reading", key, lambda _: understand(*key), waiting)


def shows_example(visit: Visit) -> bool:
    """Whether the patient is one that came with the network, untouched. A paste replaces it."""
    case = visit.case
    return case is not None and case.evidence == visit.evidence and case in visit.network.cases


def box_view(visit: Visit, waiting: Waiting = unseen) -> BoxView:
    network, evidence, box = visit.network, visit.evidence, box_of(visit)
    present = set(evidence.present)
    chips = [Chip(entry, _name(network, entry), entry in present) for entry in evidence.observed]
    counts = f"✓ {len(present)} present, ✗ {len(evidence.absent)} absent"
    view = BoxView(
        box.query, box.emptied, chips, counts if chips else "Nothing is ticked.", box.message
    )
    typed = read_text(visit, box.query, waiting)
    if isinstance(typed, Bn2oError):
        return replace(view, message=str(typed), back="All findings")
    if isinstance(typed, Note):
        return _note(view, visit, typed.mentions)
    if isinstance(typed, PastedList):
        return _list(view, network, typed)
    if box.query.strip():
        return _matches(view, network, typed)
    if box.around in network.finding_positions:
        return _neighbours(view, network, str(box.around))
    return _everything(view, visit, box)


def _name(network: Network, entry: str) -> str:
    row = network.finding_positions.get(entry)
    return network.name_of(entry) if row is None else finding_names(network)[row].name


def _row(network: Network, row: int, heading: str = "", hint: str = "") -> FindingRow:
    name, public_id = finding_names(network)[row]
    hint = " · ".join(filter(None, (hint, public_id)))
    return FindingRow(network.findings[row], name, hint, heading, network.ontology is not None)


def _under(network: Network, heading: str, findings: Iterable[str]) -> list[FindingRow]:
    rows = [network.finding_positions[f] for f in findings if f in network.finding_positions]
    return [_row(network, row, "" if at else heading) for at, row in enumerate(rows[:_MAX_ROWS])]


def _everything(view: BoxView, visit: Visit, box: Box) -> BoxView:
    network, total = visit.network, len(visit.network.findings)
    # A long list starts with the findings that the patient came with. New ticks do not join them,
    # since a row must not move from under the pointer.
    leading = dict.fromkeys(visit.leading if total > MORE_ROWS else ())
    listed = _under(network, "This patient", leading)
    count, group = min(box.n_rows, total, _MAX_ROWS), "" if not listed else None
    common = _commonest(network) if network.ontology and total > _MAX_ROWS else []
    for row in (common or range(total))[:count]:
        if network.findings[row] not in leading:
            heading = "Common findings" if common else network.groups[row]
            is_new, group = heading != group, heading
            listed.append(_row(network, row, (group or "Other findings") if is_new else ""))
    ending = f"Type to search all {total:,} findings." if count < total else ""
    if not total:
        ending = "This network has no findings yet."
    return replace(view, rows=listed, more=count < min(total, _MAX_ROWS), ending=ending)


@kept_with_argument
def _commonest(network: Network) -> list[int]:
    """HPO's own order starts with cell biology, which few visitors look for."""
    rows = np.argsort(-network.leaks, kind="stable")
    return rows[are_signs(network)[rows]][:_MAX_ROWS].tolist()


def _matches(view: BoxView, network: Network, matches: Sequence[Suggestion]) -> BoxView:
    def hint(match: Suggestion) -> str:
        synonym = match.synonym and f"also called {match.synonym}"
        return ", ".join(filter(None, ("a guess" if match.is_guess else "", synonym)))

    keys = "Enter marks it present, and Shift+Enter absent."
    rows = [_row(network, match.row, hint=hint(match)) for match in matches]
    return replace(view, rows=rows, message=keys if matches else "No finding matches.")


def _list(view: BoxView, network: Network, pasted: PastedList) -> BoxView:
    unknown = f" Not found: {some(pasted.unknown, 12)}." if pasted.unknown else ""
    rows = _under(network, "", pasted.found)
    return replace(view, rows=rows, message=f"Enter marks them all present.{unknown}")


def _neighbours(view: BoxView, network: Network, finding: str) -> BoxView:
    ontology = network.ontology
    broader = ontology.parents.get(finding, ()) if ontology else ()
    narrower = ontology.children(finding) if ontology else ()
    rows = [
        *_under(network, "Broader", broader),
        *_under(network, "This finding", [finding]),
        *_under(network, "Narrower", narrower),
    ]
    return replace(view, rows=rows, back="All findings")


def _note(view: BoxView, visit: Visit, mentions: list[Mention]) -> BoxView:
    network, text = visit.network, view.query
    pieces: list[Piece] = []
    done = 0
    for mention in mentions:
        if mention.end > done:  # Mentions can share words, as in "short hands and feet".
            start = max(mention.start, done)
            pieces.append(Piece(text[done:start]))
            pieces.append(Piece(text[start : mention.end], mention.finding))
            done = mention.end
    pieces.append(Piece(text[done:]))
    evidence = evidence_of(network, mentions)
    marks = dict.fromkeys(evidence.present, True) | dict.fromkeys(evidence.absent, False)
    findings = list(dict.fromkeys(mention.finding for mention in mentions))
    read = f"Read {plural(len(findings), 'finding')}. The reading can err: check it."
    return replace(
        view,
        note=NoteView(pieces, [(finding, marks.get(finding)) for finding in findings]),
        rows=[replace(row, steps=False) for row in _under(network, "", findings)],
        message=read + _effect(visit, evidence),
        afresh="As a new patient" if visit.evidence.observed and not shows_example(visit) else "",
        back="Cancel",
    )


def _effect(visit: Visit, noted: Evidence) -> str:
    """What accepting a note does to the patient on the page."""
    now, network = visit.evidence, visit.network
    if shows_example(visit):
        return " It will replace the example patient."
    if not now.observed:
        return ""
    flipped = {*now.present} & {*noted.absent} | {*now.absent} & {*noted.present}
    names = sorted(map(network.name_of, flipped))
    changes = f", and reverses {some(names, 4)}" if names else ""
    return f" ⚠ Accepting adds to the {len(now.observed):,} already ticked{changes}."
