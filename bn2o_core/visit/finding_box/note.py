"""A pasted note before it is accepted: what was read, left out and not understood."""

from collections.abc import Iterator
from itertools import groupby

from msgspec.structs import replace

from bn2o_core.display import plural, some
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.factors import AGE, SEX
from bn2o_core.model.network import Network
from bn2o_core.naming.search import suggest_entries
from bn2o_core.notes.preview import NotePreview, Span, SpanKind
from bn2o_core.visit.finding_box.box import Box, box_of, shows_example
from bn2o_core.visit.finding_box.messages import BoxView, FindingRow, Folder, NoteView, Piece
from bn2o_core.visit.finding_box.misfit import note_misfit
from bn2o_core.visit.finding_box.rows import (
    MAX_ROWS,
    entry_name,
    headed,
    match_rows,
    row_of,
    rows_under,
    subjects_of,
)
from bn2o_core.visit.marks import marked, marks_of
from bn2o_core.visit.result_cache import Waiting
from bn2o_core.visit.state import Visit

_LONG_CHARACTERS = 120
_N_MATCHES = 6
_LEGEND = {
    SpanKind.READ: "read",
    SpanKind.LEFT_OUT: "left out on purpose",
    SpanKind.AMBIGUOUS: "has several meanings",
    SpanKind.NOT_UNDERSTOOD: "not understood: click to search",
}


def with_note(view: BoxView, visit: Visit, note: NotePreview, waiting: Waiting) -> BoxView:
    network, box = visit.network, box_of(visit)
    evidence = marked(network, note.evidence, box.corrections)
    pieces = list(_pieces(network, box.query, note.spans))
    kinds = {piece.kind for piece in pieces}
    if len(kinds & _LEGEND.keys()) == 1:
        kinds.discard(SpanKind.READ)  # By itself it needs no key.
    legend = [Piece(words, kind) for kind, words in _LEGEND.items() if kind in kinds]
    count = len(subjects_of(network, note.evidence.observed))
    read = f"Read {plural(count, 'finding')}. The reading can err: check it."
    is_adding = visit.evidence.observed and not shows_example(visit)
    is_of_another = bool(is_adding) and _differ_in_age_or_sex(network, visit.evidence, evidence)
    effect = " It looks like a new patient." if is_of_another else _effect(visit, evidence)
    is_long = len(box.query) > _LONG_CHARACTERS
    return replace(
        view,
        note=NoteView(pieces, marks_of(evidence), legend, is_long, is_of_another),
        rows=[replace(row, steps=False) for row in _rows(network, box, note)[:MAX_ROWS]],
        message=box.message or read + effect,
        misfit=note_misfit(visit, box.query, note, waiting),
        afresh="As a new patient" if is_adding else "",
        back=Folder("Cancel", []),
    )


def _differ_in_age_or_sex(network: Network, one: Evidence, other: Evidence) -> bool:
    first, second = (
        {seen.subject: seen.value for seen in network.observations(evidence)}
        for evidence in (one, other)
    )
    return any(first[key] != second[key] for key in {AGE, SEX} & first.keys() & second.keys())


def _pieces(network: Network, text: str, spans: list[Span]) -> Iterator[Piece]:
    """Spans that share words, as in "crushing central chest pain", make one piece."""
    runs: list[list[Span]] = []
    end = 0
    for span in spans:
        if span.start >= end:
            runs.append([])
        runs[-1].append(span)
        end = max(end, span.end)
    done = 0
    for run in runs:
        start, end = run[0].start, max(span.end for span in run)
        main = min(run, key=lambda span: (span.kind is not SpanKind.READ, not span.present))
        title = " ".join(dict.fromkeys(_title(network, span) for span in run))
        yield Piece(text[done:start])
        yield Piece(text[start:end], main.kind, "".join(main.entries[:1]), title)
        done = end
    yield Piece(text[done:])


def _title(network: Network, span: Span) -> str:
    names = " or ".join(entry_name(network, entry) for entry in span.entries)
    match span.kind:
        case SpanKind.READ:
            return f"{names}." if span.present else f"{names}: absent."
        case SpanKind.LEFT_OUT:
            return f"{names} is left out. {span.why}"
        case SpanKind.AMBIGUOUS:
            return f"It may mean {names}."
    return "Not understood. Click to search for it."


def _rows(network: Network, box: Box, note: NotePreview) -> list[FindingRow]:
    """What needs a decision comes first. No row moves when it is corrected."""
    read = [span.entries[0] for span in note.spans if span.kind is SpanKind.READ]
    listed = subjects_of(network, [*read, *note.evidence.observed])
    rows = _matches(network, box.looked_up) if box.looked_up else []
    seen = {*listed, *(row.id for row in rows)}

    def unseen(entries: list[str] | tuple[str, ...]) -> list[str]:
        new = [subject for subject in subjects_of(network, entries) if subject not in seen]
        seen.update(new)
        return new

    for span in note.spans:
        if span.kind is SpanKind.AMBIGUOUS:
            heading = f"“{box.query[span.start : span.end]}” may mean"
            rows += rows_under(network, heading, unseen(span.entries))
    left_out = [
        row_of(network, subject, why)
        for why, spans in groupby(note.spans, lambda span: span.why)
        if why
        for subject in unseen([span.entries[0] for span in spans])
    ]
    added = rows_under(network, "Added", unseen([entry for entry, _ in box.corrections]))
    return [*rows, *added, *rows_under(network, "Read", listed), *headed("Left out", left_out)]


def _matches(network: Network, words: str) -> list[FindingRow]:
    matches = suggest_entries(network, words, _N_MATCHES)
    for word in sorted(words.split(), key=len, reverse=True)[:_N_MATCHES]:
        matches = matches or suggest_entries(network, word, _N_MATCHES)
    heading = f"Matches for “{words}”"
    nothing = [FindingRow("", "No finding matches.", "", [], [], False)]
    return headed(heading, match_rows(network, matches) or nothing)


def _effect(visit: Visit, noted: Evidence) -> str:
    """What accepting a note does to the patient on the page."""
    now, network = visit.evidence, visit.network
    if shows_example(visit):
        return " It will replace the example patient."
    if not now.observed:
        return ""
    kept = marks_of(marked(network, now, marks_of(noted)))
    names = sorted(network.name_of(entry) for entry, _ in set(marks_of(now)) - set(kept))
    changes = f", and changes {some(names, 4)}" if names else ""
    return f" ⚠ Accepting adds to the {len(now.observed):,} already ticked{changes}."
