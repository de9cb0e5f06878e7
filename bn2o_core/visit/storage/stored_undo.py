"""The last steps of Undo as JSON, so that they outlast a reload and a restarted server."""

import json
from contextlib import suppress

from bn2o_core.errors import Bn2oError
from bn2o_core.visit.document import NetworkDocument, Patient, State, Step
from bn2o_core.visit.entries import Edits, read_record, record_of

# They travel with every click.
MAX_STEPS, MAX_CHARACTERS = 20, 50_000


class StoredUndo:
    def __init__(self) -> None:
        self._texts: dict[int, tuple[Step, str]] = {}
        """By the step's id, which the step itself keeps from being reused."""

    def text_of(self, document: NetworkDocument) -> str:
        """Newest first. It ends where the saved patients change, so a deleted one is gone."""
        known, texts, room, after = self._texts, {}, MAX_CHARACTERS, document.state
        for step in reversed(document.done[-MAX_STEPS:]):
            if step.state.patients != after.patients:
                break
            texts[id(step)] = known.get(id(step)) or (step, _step_text(step, after))
            room, after = room - len(texts[id(step)][1]), step.state
            if room < 0:
                break
        self._texts = texts
        return f"[{','.join([text for _, text in texts.values()][: -1 if room < 0 else None])}]"


def _step_text(step: Step, after: State) -> str:
    changes, patient, _ = step.state
    edits = None if changes is after.changes else record_of(Edits(changes))
    parts = [step.description[:200], patient and record_of(patient), edits]
    return json.dumps(parts, separators=(",", ":"))


def restore_undo(document: NetworkDocument, text: str) -> None:
    """Up to the first damaged step. An edit's numbers are checked if Undo gets there."""
    steps, state = [], document.state
    with suppress(Bn2oError, ValueError, TypeError, RecursionError):
        for description, findings, edits in json.loads(text):
            patient = findings and read_record(f"findings/{document.key}", findings)
            before = edits and read_record(f"edits/{document.key}", edits)
            state = State(
                before.changes if isinstance(before, Edits) else state.changes,
                patient if isinstance(patient, Patient) else None,
                state.patients,
            )
            steps.append(Step(str(description), state))
    document.done = steps[::-1]
