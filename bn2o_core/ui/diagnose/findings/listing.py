"""What the finding box lists: every finding, the matches, a term's neighbours, or a note."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bn2o_core.analysis.case.signs import are_signs
from bn2o_core.display import plural, some
from bn2o_core.errors import Bn2oError
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.naming.search import Suggestion
from bn2o_core.notes import Mention, evidence_of
from bn2o_core.ui.diagnose.findings.typed import Note, PastedList, Typed
from bn2o_core.ui.text import Named, finding_names
from bn2o_core.ui.workspace.visit import Visit

MORE_ROWS = 40
# The rows go to the browser on every run.
_MAX_ROWS = 600

View = dict[str, object]


@dataclass
class Box:
    findings: tuple[str, ...]
    query: str = ""
    around: str | None = None
    """The term whose broader and narrower ones are listed."""
    n_rows: int = MORE_ROWS
    message: str = ""
    emptied: int = 0

    def ask(self, query: str) -> None:
        self.query, self.around, self.n_rows, self.message = query, None, MORE_ROWS, ""


def shows_example(work: Visit) -> bool:
    """Whether the patient is one that came with the network, untouched. A paste replaces it."""
    case = work.case
    return case is not None and case.evidence == work.evidence and case in work.network.cases


def box_view(work: Visit, box: Box, typed: Typed | Bn2oError) -> View:
    network, evidence = work.network, work.evidence
    names, rows = finding_names(network), network.finding_positions
    present = set(evidence.present)
    view: View = {
        "placeholder": "Type a finding, or paste a note",
        "query": box.query,
        "emptied": box.emptied,
        "rows": [],
        "more": False,
        "message": box.message,
        "ending": "",
        "back": "",
        "afresh": "",
        "note": None,
        "ticked": [
            {"id": finding, "name": names[rows[finding]].name, "present": finding in present}
            for finding in evidence.observed
            if finding in rows
        ],
        "summary": f"✓ {len(present)} present, ✗ {len(evidence.absent)} absent"
        if evidence.observed
        else "Nothing is ticked.",
    }
    if isinstance(typed, Bn2oError):
        return view | {"message": str(typed), "back": "All findings"}
    if isinstance(typed, Note):
        return view | _note(work, box.query, typed.mentions)
    if isinstance(typed, PastedList):
        return view | _list(network, typed)
    if box.query.strip():
        return view | _matches(network, typed)
    if box.around in rows:
        return view | _neighbours(network, str(box.around))
    return view | _everything(work, box)


def _row(network: Network, row: int, heading: str = "", hint: str = "") -> View:
    named: Named = finding_names(network)[row]
    return {
        "id": network.findings[row],
        "name": named.name,
        "hint": " · ".join(filter(None, (hint, named.public_id))),
        "heading": heading,
        "steps": network.ontology is not None,
    }


def _under(network: Network, heading: str, findings: Iterable[str]) -> list[View]:
    rows = [network.finding_positions[f] for f in findings if f in network.finding_positions]
    return [_row(network, row, "" if at else heading) for at, row in enumerate(rows[:_MAX_ROWS])]


def _everything(work: Visit, box: Box) -> View:
    network, total = work.network, len(work.network.findings)
    # A long list starts with the findings that the patient came with. New ticks do not join them,
    # since a row must not move from under the pointer.
    leading = dict.fromkeys(work.leading if total > MORE_ROWS else ())
    listed = _under(network, "This patient", leading)
    count, group = min(box.n_rows, total, _MAX_ROWS), "" if not listed else None
    common = _commonest(network) if network.ontology and total > _MAX_ROWS else []
    for row in (common or range(total))[:count]:
        if network.findings[row] not in leading:
            heading = "Common findings" if common else network.groups[row]
            is_new, group = heading != group, heading
            listed.append(_row(network, row, (group or "Other findings") if is_new else ""))
    ending = f"Type to search all {total:,} findings." if count < total else ""
    return {
        "rows": listed,
        "more": count < min(total, _MAX_ROWS),
        "ending": ending if total else "This network has no findings yet.",
    }


@lru_cache(maxsize=2)
def _commonest(network: Network) -> list[int]:
    """HPO's own order starts with cell biology, which few visitors look for."""
    rows = np.argsort(-network.leaks, kind="stable")
    return rows[are_signs(network)[rows]][:_MAX_ROWS].tolist()


def _matches(network: Network, matches: Sequence[Suggestion]) -> View:
    def hint(match: Suggestion) -> str:
        synonym = match.synonym and f"also called {match.synonym}"
        return ", ".join(filter(None, ("a guess" * match.is_guess, synonym)))

    keys = "Enter marks it present, and Shift+Enter absent."
    return {
        "rows": [_row(network, match.row, hint=hint(match)) for match in matches],
        "message": keys if matches else "No finding matches.",
    }


def _list(network: Network, pasted: PastedList) -> View:
    unknown = f" Not found: {some(pasted.unknown, 12)}." if pasted.unknown else ""
    rows = _under(network, "", pasted.found)
    return {"rows": rows, "message": f"Enter marks them all present.{unknown}"}


def _neighbours(network: Network, finding: str) -> View:
    ontology = network.ontology
    broader = ontology.parents.get(finding, ()) if ontology else ()
    narrower = ontology.children(finding) if ontology else ()
    rows = [
        *_under(network, "Broader", broader),
        *_under(network, "This finding", [finding]),
        *_under(network, "Narrower", narrower),
    ]
    return {"rows": rows, "back": "All findings"}


def _note(work: Visit, text: str, mentions: list[Mention]) -> View:
    network = work.network
    pieces: list[View] = []
    done = 0
    for mention in mentions:
        if mention.end > done:  # Mentions can share words, as in "short hands and feet".
            start = max(mention.start, done)
            pieces.append({"text": text[done:start], "finding": None})
            pieces.append({"text": text[start : mention.end], "finding": mention.finding})
            done = mention.end
    pieces.append({"text": text[done:], "finding": None})
    evidence = evidence_of(network, mentions)
    marks = dict.fromkeys(evidence.present, True) | dict.fromkeys(evidence.absent, False)
    findings = list(dict.fromkeys(mention.finding for mention in mentions))
    return {
        "note": {"pieces": pieces, "marks": [[f, marks.get(f)] for f in findings]},
        "rows": [row | {"steps": False} for row in _under(network, "", findings)],
        "message": f"Read {plural(len(findings), 'finding')}. The reading can err: check it."
        + _effect(work, evidence),
        "afresh": "As a new patient" * (bool(work.evidence.observed) and not shows_example(work)),
        "back": "Cancel",
    }


def _effect(work: Visit, noted: Evidence) -> str:
    """What accepting a note does to the patient on the page."""
    now, network = work.evidence, work.network
    if shows_example(work):
        return " It will replace the example patient."
    if not now.observed:
        return ""
    flipped = {*now.present} & {*noted.absent} | {*now.absent} & {*noted.present}
    names = sorted(network.finding_names[network.finding_positions[f]] for f in flipped)
    changes = f", and reverses {some(names, 4)}" if names else ""
    return f" ⚠ Accepting adds to the {len(now.observed):,} already ticked{changes}."
