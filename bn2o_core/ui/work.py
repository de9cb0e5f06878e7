"""Runs the core for a page: with progress, open to cancelling, and only once."""

from collections.abc import Callable, Hashable
from typing import TypeVar

from bn2o_core.errors import Bn2oError
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.ui.progress_bar import progress_bar
from bn2o_core.ui.workspace.visit import visit

Result = TypeVar("Result")

MAX_RESULTS = 64


def remembered(
    label: str, key: tuple[Hashable, ...], compute: Callable[[Progress], Result]
) -> Result | Bn2oError:
    """This visitor's result for the label and key, or the refusal that computing it met."""
    results = visit().results
    # A fingerprint in place of a network lets an edited-away network be freed.
    entry = (label, *(part.fingerprint if isinstance(part, Network) else part for part in key))
    with progress_bar(label) as progress:
        if entry not in results:
            try:
                results[entry] = compute(progress)
            except Bn2oError as error:
                results[entry] = type(error)(str(error))  # A traceback would keep arrays alive.
    results.move_to_end(entry)
    while len(results) > MAX_RESULTS:
        results.popitem(last=False)
    return results[entry]
