"""The trade that the paper claims: summing the base states one by one, against summing them all.

`exact` and the approximations take shortcuts, so their times say little about the number of states.
Here one kernel goes through a list of states, first all of them and then only the base states.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import NamedTuple

from bn2o_core.arrays import Floats
from bn2o_core.inference.compiled import work_clock
from bn2o_core.inference.problem import Problem, Sums, fold
from bn2o_core.inference.rules import DMax, Rule
from bn2o_core.inference.states.partition import partition
from bn2o_core.inference.sums.tree import chunk_length, states_up_to
from bn2o_core.inference.sums.tree_sum import enumeration_cost, run_enumeration
from bn2o_core.model.evidence import Evidence
from bn2o_core.model.network import Network
from bn2o_core.progress import Progress, no_progress

__all__ = ["MAX_STATES", "StateByState", "Trade"]

MAX_STATES = 2**21
"""A longer list of states is not summed."""
_MAX_SECONDS = 0.3
_MIN_RUNS, _MAX_RUNS, _TIMING_SECONDS = 2, 9, 0.015


class Trade(NamedTuple):
    n_base_states: int
    state_share: float
    seconds: float | None
    """Measured for the base states. None where they are too many to sum one by one."""
    all_seconds: float | None
    """The same for all states."""

    @property
    def time_share(self) -> float | None:
        return self.seconds / self.all_seconds if self.seconds and self.all_seconds else None


@dataclass
class StateByState:
    """One patient's times. Each is the fastest of a few runs, and is measured once and kept.

    Making the list of states is not timed, since it does not depend on the patient.
    """

    network: Network
    evidence: Evidence
    _seconds: dict[Rule, float] = field(default_factory=dict)

    def at(self, rule: Rule, progress: Progress = no_progress) -> Trade:
        size = len(self.network.diseases)
        count = partition(self.network, rule, progress).n_base_states
        every = self._time(DMax(size), 1 << size, progress)
        seconds = every if count == 1 << size else self._time(rule, count, progress)
        return Trade(count, count / (1 << size), seconds, every)

    def probabilities(self, rule: Rule) -> Floats:
        """What the timed sum comes to, which is abstraction's answer."""
        return self._summing(rule)(no_progress).probabilities

    @cached_property
    def _problem(self) -> Problem:
        return fold(self.network, self.evidence)[0]

    def _summing(self, rule: Rule) -> Callable[[Progress], Sums]:
        problem = self._problem
        if isinstance(rule, DMax):
            length = chunk_length(problem.n_findings)
            tree = list(states_up_to(problem.n_diseases, rule.value, length))
        else:
            tree = partition(self.network, rule).tree or []
        return partial(run_enumeration, problem, tree, sum(len(n.depth) for n in tree), None)

    def _time(self, rule: Rule, count: int, progress: Progress) -> float | None:
        fits = 0 < count <= MAX_STATES and enumeration_cost(self._problem, count).fits(_MAX_SECONDS)
        if fits and rule not in self._seconds:
            run = self._summing(rule)
            times: list[float] = []
            while len(times) < _MIN_RUNS or (
                len(times) < _MAX_RUNS and sum(times) < _TIMING_SECONDS
            ):
                progress(0)
                started = work_clock()
                run(no_progress)
                times.append(work_clock() - started)
            self._seconds[rule] = min(times)
        return self._seconds.get(rule)
