"""One case at every stop of the slider, with times that are steady enough to compare."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from bn2o_core.analysis.case.comparison import approximation
from bn2o_core.errors import Bn2oError, TooExpensive
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.rules import Rule
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = ["MAX_RUNS", "MAX_SECONDS", "SliderSweep", "Timed"]

MAX_SECONDS = 5.0
"""For a stop that was asked for."""
MAX_RUNS = 7
# A stop that nobody has asked for yet is worth less of a wait.
_UNASKED_SECONDS = 0.3
# Work this long is not repeated: an interruption is a small part of it. A first run must be
# longer still, since it can meet cold caches.
_STEADY_SECONDS, _STEADY_FIRST_SECONDS = 0.15, 1.5
_MIN_RUNS, _TIMING_SECONDS = 3, 0.25


@dataclass
class Timed:
    """An answer, and the time of each run. Noise only ever adds time, so the fastest counts."""

    answer: Posterior | Bn2oError
    again: Callable[..., Posterior] | None
    """None for an estimate, which takes the time that it is given."""
    times: list[float]

    @classmethod
    def of(cls, method: Callable[..., Posterior], progress: Progress = no_progress) -> "Timed":
        try:
            answer = method(progress=progress)
        except Bn2oError as error:
            return cls(type(error)(str(error)), method, [])  # A traceback would keep arrays alive.
        return cls(answer, method, [answer.seconds])

    @property
    def is_quick(self) -> bool:
        limit = _STEADY_SECONDS if len(self.times) > 1 else _STEADY_FIRST_SECONDS
        return bool(self.again and self.times) and min(self.times) < limit

    @property
    def seconds(self) -> float | None:
        """None until it can be trusted."""
        return min(self.times) if len(self.times) > self.is_quick else None


@dataclass
class SliderSweep:
    network: Network
    evidence: Evidence
    methods: Sequence[str]
    reference: Timed
    stops: dict[Rule, dict[str, Timed]] = field(default_factory=dict)
    """Those that are ready."""
    _slow: Rule | None = None
    """The lowest stop that is not worth computing unasked."""
    _n_runs: int = 0
    """That each quick answer had when the timing last came to its end."""
    fold_absent: bool = field(default=False, kw_only=True)

    def at(
        self, rule: Rule, progress: Progress = no_progress, max_seconds: float = MAX_SECONDS
    ) -> dict[str, Timed]:
        if rule not in self.stops:
            self.stops[rule] = self._compute(rule, max_seconds, progress)
        return self.stops[rule]

    def complete(
        self, rules: Sequence[Rule], current: Rule, progress: Progress = no_progress
    ) -> Iterator[None]:
        """Compute the ascending rules, nearest first, and time them. It yields after each step.

        Abandoned, it goes on from there the next time.
        """
        start = rules.index(current)
        for at in sorted(range(len(rules)), key=lambda at: abs(at - start)):
            rule = rules[at]
            if rule in self.stops or (self._slow and rule.value >= self._slow.value):
                continue
            stop = self._compute(rule, _UNASKED_SECONDS, lambda _: progress(0))
            if any(isinstance(timed.answer, TooExpensive) for timed in stop.values()):
                self._slow = rule
            else:
                self.stops[rule] = stop
            yield
        yield from self._time_again()

    def _compute(self, rule: Rule, limit: float, progress: Progress) -> dict[str, Timed]:
        query = (self.network, self.evidence, rule)
        methods = {m: approximation(m, fold_absent=self.fold_absent) for m in self.methods}
        return {
            name: Timed.of(partial(method, *query, max_seconds=limit), progress)
            for name, method in methods.items()
        }

    def _time_again(self) -> Iterator[None]:
        """In rounds over all stops, so that a slow moment puts no kink in a curve."""
        every = [self.reference, *(t for stop in self.stops.values() for t in stop.values())]
        quick = [timed for timed in every if timed.is_quick]
        if all(len(timed.times) >= self._n_runs > 0 for timed in quick):
            return  # Times that are on the page stay as they are.
        for runs in range(2, MAX_RUNS + 1):
            one_round = sum(min(timed.times) for timed in quick)
            if runs > _MIN_RUNS and runs * one_round > _TIMING_SECONDS:
                break
            for timed in quick:
                if timed.again and timed.is_quick and len(timed.times) < runs:
                    timed.times.append(timed.again().seconds)
                    yield
        self._n_runs = min((len(timed.times) for timed in quick if timed.is_quick), default=0)
