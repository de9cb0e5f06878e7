"""One patient at every stop of the slider: the answers, their proofs, and the time they save."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import pandas as pd

from bn2o_core.analysis.accuracy.state_by_state import StateByState, Trade
from bn2o_core.analysis.case.slider import MAX_SECONDS, SliderSweep
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.bounds import bounds
from bn2o_core.inference.rules import Rule
from bn2o_core.progress import Progress, no_progress

# A proof takes about twice as long as abstraction. A longer one follows the bars.
_UNNOTICED_SECONDS = 0.002


@dataclass
class PatientSweep(SliderSweep):
    """A stop is missing from these two tables until it is tried, and is None if that failed."""

    intervals: dict[Rule, pd.DataFrame | None] = field(default_factory=dict, kw_only=True)
    trades: dict[Rule, Trade | None] = field(default_factory=dict, kw_only=True)

    def prove_if_quick(self, rule: Rule) -> None:
        if min(self.stops[rule]["abstraction"].times, default=0) < _UNNOTICED_SECONDS:
            self._prove(rule, no_progress)

    def complete(
        self, rules: Sequence[Rule], current: Rule, progress: Progress = no_progress
    ) -> Iterator[None]:
        """The current stop is finished first. The others get their bars before anything else."""
        yield from self._finish([current], progress)
        yield from super().complete(rules, current, progress)
        nearest_first = sorted(rules, key=lambda rule: abs(rule.value - current.value))
        yield from self._finish(nearest_first, progress)

    def _finish(self, rules: Sequence[Rule], progress: Progress) -> Iterator[None]:
        for known, work in ((self.intervals, self._prove), (self.trades, self._time)):
            for rule in rules:
                if rule in self.stops and rule not in known:
                    work(rule, lambda _: progress(0))
                    yield

    def _prove(self, rule: Rule, progress: Progress) -> None:
        if rule in self.intervals:
            return
        try:
            self.intervals[rule] = bounds(
                self.network, self.evidence, rule, max_seconds=MAX_SECONDS, progress=progress
            )
        except Bn2oError:
            self.intervals[rule] = None

    def _time(self, rule: Rule, progress: Progress) -> None:
        try:
            self.trades[rule] = self._state_by_state.at(rule, progress)
        except Bn2oError:
            self.trades[rule] = None

    @cached_property
    def _state_by_state(self) -> StateByState:
        return StateByState(self.network, self.evidence)
