"""Runs experiments beside the page, which draws what they have so far and then draws again.

Those on a built-in network are shared by all visitors. One that nobody watches is given up.
"""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable, Iterator
from contextlib import ExitStack, contextmanager
from typing import Any, Generic, TypeVar

import streamlit as st

from bn2o_core.errors import Bn2oError
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress
from bn2o_core.ui.text import markdown_text

Result = TypeVar("Result")
Steps = Callable[[Progress], Iterator[Result]]
"""Yields the result so far, again and again."""

_MAX_SHARED, _MAX_OWN = 256, 24
_UNWATCHED_SECONDS = 1.5  # Long enough to bridge two runs of the page.
# Drawing takes time from the experiment, and piles up in a slow browser, so the pauses grow.
_REDRAW_SECONDS, _REDRAW_SHARE = 0.8, 0.4
_POLL_SECONDS = 0.03
_BAR_SECONDS = 0.3


class _Unwatched(Exception):
    pass


class Experiment(Generic[Result]):
    def __init__(self) -> None:
        self.latest: Result | None = None
        self.n_steps, self.share = 0, 0.0
        self.done, self.started = False, 0.0
        self.error: Exception | None = None
        self._lock = threading.Lock()
        self._watchers, self._left_at, self._running = 0, 0.0, False

    @contextmanager
    def watched(self, steps: Steps[Result]) -> Iterator[None]:
        with self._lock:
            self._watchers += 1
            if not (self.done or self._running):
                self._running, self.started = True, time.monotonic()
                threading.Thread(target=self._run, args=(steps,), daemon=True).start()
        try:
            yield
        finally:
            with self._lock:
                self._watchers, self._left_at = self._watchers - 1, time.monotonic()

    def _run(self, steps: Steps[Result]) -> None:
        try:
            for count, result in enumerate(steps(self._report), 1):
                if count > self.n_steps:  # A second attempt first has to catch up.
                    self.latest, self.n_steps = result, count
        except _Unwatched:
            return
        except Bn2oError as error:
            self.error = type(error)(str(error))  # A traceback would keep arrays alive.
        except Exception as error:
            self.error = error
        self.done = True

    def _report(self, share: float) -> None:
        with self._lock:
            self.share = min(max(share, 0.0), 1.0)
            if not self._watchers and time.monotonic() > self._left_at + _UNWATCHED_SECONDS:
                self._running = False
                raise _Unwatched


_shared: OrderedDict[Hashable, Experiment[Any]] = OrderedDict()
_lock = threading.Lock()


class Lab:
    """The experiments that one run of the page draws, all on one network."""

    def __init__(self, network: Network, is_built_in: bool, watching: ExitStack) -> None:
        self.network, self.is_built_in, self._watching = network, is_built_in, watching
        self._stopped: set[Hashable] = st.session_state.setdefault("stopped_experiments", set())
        self._awaited: dict[Hashable, tuple[Experiment[Any], int]] = {}

    @property
    def is_complete(self) -> bool:
        """Of the results asked for so far."""
        return not self._awaited

    @property
    def is_running(self) -> bool:
        return bool(self._awaited.keys() - self._stopped)

    def result(
        self,
        key: Hashable,
        steps: Steps[Result],
        is_enough: Callable[[Result], bool] = lambda result: False,
    ) -> tuple[Result | None, bool]:
        """What there is so far, and whether that is all. A refusal is shown, and gives None."""
        name = (self.network.fingerprint, key)
        experiment: Experiment[Result] = self._find(name)
        done, drawn, latest = experiment.done, experiment.n_steps, experiment.latest
        if done and isinstance(experiment.error, Bn2oError):
            st.info(markdown_text(str(experiment.error)))
            return None, True
        if done and experiment.error:
            with _lock:
                self._kept().pop(name, None)
            raise experiment.error
        if done or (latest is not None and is_enough(latest)):
            return latest, True
        self._awaited[name] = experiment, drawn
        if name not in self._stopped:
            self._watching.enter_context(experiment.watched(steps))
        return latest, False

    def follow(self, status: Any) -> None:
        """Show the progress in the container, and run the page again when there is more to draw."""
        names = set(self._awaited)
        if names & self._stopped:
            status.markdown("Stopped before the end.")
            status.button("Start again", on_click=self._stopped.difference_update, args=(names,))
        elif names:
            bar = status.container(width=170).empty()
            status.button("Stop", on_click=self._stopped.update, args=(names,))
            started, bar_due = time.monotonic(), 0.0
            while not self._has_news(time.monotonic() - started):
                if time.monotonic() > bar_due:
                    bar.progress(min(e.share for e, _ in self._awaited.values()), "Measuring")
                    bar_due = time.monotonic() + _BAR_SECONDS
                time.sleep(_POLL_SECONDS)
                st.session_state.get("visit")  # Reading the state stops an outdated run.
            st.rerun()

    def _has_news(self, waited: float) -> bool:
        for experiment, drawn in self._awaited.values():
            pause = max(_REDRAW_SECONDS, _REDRAW_SHARE * (time.monotonic() - experiment.started))
            if experiment.done or (experiment.n_steps > drawn and (not drawn or waited > pause)):
                return True
        return False

    def _kept(self) -> OrderedDict[Hashable, Experiment[Any]]:
        own: OrderedDict[Hashable, Experiment[Any]]
        own = st.session_state.setdefault("own_experiments", OrderedDict())
        return _shared if self.is_built_in else own

    def _find(self, name: Hashable) -> Experiment[Any]:
        kept = self._kept()
        with _lock:
            experiment = kept.setdefault(name, Experiment())
            kept.move_to_end(name)
            if len(kept) > (_MAX_SHARED if self.is_built_in else _MAX_OWN):
                kept.popitem(last=False)
        return experiment
