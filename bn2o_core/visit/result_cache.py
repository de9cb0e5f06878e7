"""One visitor's latest results, so that nothing is computed twice."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from contextlib import AbstractContextManager, nullcontext
from typing import Any, TypeVar

from bn2o_core.errors import Bn2oError
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

Result = TypeVar("Result")
Waiting = Callable[[str], AbstractContextManager[Progress]]
"""Given a label, shows the visitor that work is going on. The page passes its progress bar."""

MAX_RESULTS = 64


def unseen(label: str) -> AbstractContextManager[Progress]:
    return nullcontext(no_progress)


class ResultCache:
    """The preview's thread and the page's both use it."""

    def __init__(self) -> None:
        self._results: OrderedDict[Hashable, Any] = OrderedDict()
        self._lock = threading.Lock()

    def __len__(self) -> int:
        return len(self._results)

    def get(
        self,
        label: str,
        key: tuple[Hashable, ...],
        compute: Callable[[Progress], Result],
        waiting: Waiting = unseen,
    ) -> Result | Bn2oError:
        """The result for the label and key, or the refusal that computing it met."""
        # A fingerprint in place of a network lets an edited-away network be freed.
        entry = (label, *(part.fingerprint if isinstance(part, Network) else part for part in key))
        with waiting(label) as progress:
            with self._lock:
                if entry in self._results:
                    self._results.move_to_end(entry)
                    return self._results[entry]
            result: Result | Bn2oError
            try:
                result = compute(progress)
            except Bn2oError as error:
                result = type(error)(str(error))  # A traceback would keep arrays alive.
            with self._lock:
                result = self._results.setdefault(entry, result)
                while len(self._results) > MAX_RESULTS:
                    self._results.popitem(last=False)
        return result
