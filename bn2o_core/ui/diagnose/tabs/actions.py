"""What a click in any of the column's sheets can do."""

from collections.abc import Sequence
from functools import partial

from bn2o_core.analysis.case.card import rank_of
from bn2o_core.ui.components.sheet import Actions, Node, tag
from bn2o_core.ui.reasons.subject import Words
from bn2o_core.ui.session import current_visit
from bn2o_core.visit.subject import Subject


def _mark(present: bool, entry: str) -> None:
    current_visit().mark(entry, present)


def select(disease: str) -> None:
    current_visit().disease = disease


ACTIONS: Actions = {
    "present": partial(_mark, True),
    "absent": partial(_mark, False),
    "select": select,
}


def ranked_option(subject: Subject, disease: str) -> Sequence[Node]:
    """A disease as a look-up lists it."""
    standing = f"rank {rank_of(subject.answer, disease):,} · {subject.chance_of(disease)}"
    return tag("span", Words(subject.network).disease(disease)), tag("span.quiet", standing)
