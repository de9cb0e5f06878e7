"""The methods side by side: what the slider shows at each of its stops."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from bn2o_core.analysis.case.comparison import deviation, leading_diseases
from bn2o_core.analysis.case.slider import SliderSweep, Timed
from bn2o_core.display import duration, error_size, plural
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.inference.states.stops import lambda_stops
from bn2o_core.visit.answers import current_rule
from bn2o_core.visit.results.base_states import base_states
from bn2o_core.visit.results.chart import N_ROWS, PRIOR_MARK, SEVERAL_AT_ONCE, chart, scale, series
from bn2o_core.visit.results.messages import Position, Readout, ResultsView, SliderView, Stop, Stops
from bn2o_core.visit.state import Visit

_MAX_D_MAX = 20
# Nearer than this, timing cannot tell two methods apart.
_CLEARLY_FASTER = 0.8
_RAW = "These are the network's raw posteriors, not calibrated chances of being the diagnosis."


def slider_rules(visit: Visit) -> list[Rule]:
    """The slider's stops. A link's setting is one of them, whatever it is."""
    now = current_rule(visit)
    if isinstance(now, Lambda):
        return [Lambda(value) for value in sorted({*lambda_stops(visit.network)[0], now.value})]
    last = min(len(visit.network.diseases), _MAX_D_MAX)
    return [DMax(value) for value in sorted({*range(last + 1), now.value})]


def add_comparison(
    view: ResultsView, visit: Visit, swept: SliderSweep, reference: Posterior
) -> Callable[[], Stops]:
    """Returns a function that gives the stops which the view lacks."""
    network, rules, current = swept.network, slider_rules(visit), current_rule(visit)
    here = [t.answer for t in swept.at(current).values() if isinstance(t.answer, Posterior)]
    # The reference fixes the order, so rows stay put during a drag.
    columns = leading_diseases([reference], N_ROWS)
    columns += [j for j in leading_diseases([reference, *here], 0) if j not in columns]
    stops = _Stops(swept, reference, rules, columns)
    methods = [reference.method, *swept.methods]
    token = str(hash((network, swept.evidence, *methods, *map(str, rules), *columns)))
    values = reference.probabilities.to_numpy()[columns]
    axis = scale(values, visit.settings.log_scale, headroom=2)
    view.chart = chart(network, columns, reference, swept.methods, axis)
    view.caption = f"{_RAW if network.calibration else SEVERAL_AT_ONCE} {PRIOR_MARK}"
    view.slider = SliderView(
        name="λ" if visit.settings.uses_lambda else "d_max",
        positions=[Position(rule.value, _label(rule)) for rule in rules],
        at=rules.index(current),
        waiting=stops.waiting(),
    )
    view.stops = stops.message(token)
    return partial(stops.message, token)


def _label(rule: Rule) -> str:
    if isinstance(rule, DMax):
        return f"{rule}: base states have at most {plural(rule.value, 'disease')}"
    return f"{rule}: in a base state, some finding is less likely than this"


@dataclass
class _Stops:
    swept: SliderSweep
    reference: Posterior
    rules: list[Rule]
    columns: list[int]
    _sent: dict[Rule, list[float | None]] = field(default_factory=dict)
    """Each stop's times, when it was last sent."""

    def message(self, token: str) -> Stops:
        """The stops that are new, or newly timed, since the last message."""
        stops = {}
        for at, rule in enumerate(self.rules):
            if stop := self.swept.stops.get(rule):
                times = [timed.seconds for timed in (self.swept.reference, *stop.values())]
                if self._sent.get(rule) != times:
                    self._sent[rule], stops[at] = times, self._stop(rule, stop)
        return Stops(token, stops)

    def waiting(self) -> Stop:
        pending = Readout("", ["Not computed yet"], "pending")
        readouts = [self._reference_readout([]), *[pending] * len(self.swept.methods)]
        return Stop(0, "Computing this setting…", readouts)

    def _stop(self, rule: Rule, stop: dict[str, Timed]) -> Stop:
        readouts = [self._readout(rule, method, timed) for method, timed in stop.items()]
        coverage = base_states(self.swept.network, rule).coverage
        return Stop(time.time(), coverage, [self._reference_readout([*stop.values()]), *readouts])

    def _reference_readout(self, others: list[Timed]) -> Readout:
        reference, timed = self.reference, self.swept.reference
        if reference.standard_errors is not None:
            noise = error_size(2 * reference.standard_errors.max())
            lines = [f"Noise up to ±{noise}", "Sampled, since exact is too expensive here"]
        else:
            lines = ["Counts all states", "No error"]
            times = [other.seconds or 0 for other in others]
            if timed.seconds and timed.seconds < _CLEARLY_FASTER * min(times, default=0):
                lines.append(self._why_fastest())
        return Readout(_time(timed), lines, series(reference, self.columns))

    def _why_fastest(self) -> str:
        network = self.swept.network
        present = network.locate(self.swept.evidence)[0]
        if not len(present):
            return "Fastest here: no finding is present"
        if idle := len(network.diseases) - len(np.unique(network.links[present].indices)):
            return f"Fastest here: it skips {plural(idle, 'disease')} with no present finding"
        return "Fastest here"

    def _readout(self, rule: Rule, method: str, timed: Timed) -> Readout:
        answer, network = timed.answer, self.swept.network
        if not isinstance(answer, Posterior):
            return Readout("no answer", [str(answer)], "none")
        error = deviation(answer, self.reference)
        about = "" if self.reference.method == "exact" else "≈ "
        lines = [base_states(network, rule).visited]
        if error.within_noise:
            lines.append("Error below the sampling noise")
        else:
            lines.append(f"Largest error {about}{error_size(error.max_abs)}")
            lines.append(f"Relative error up to {about}{error_size(error.max_rel)}×")
        if error.top_changed:
            leader = network.disease_names[answer.probabilities.argmax()]
            has_leader = answer.probabilities.max() > 0
            lines.append(f"⚠ Puts {leader} first" if has_leader else "⚠ Gives every disease 0")
        elif method == "refined_aggregation":
            lines.append("Beyond the paper")
        return Readout(_time(timed), lines, series(answer, self.columns))


def _time(timed: Timed) -> str:
    return "timing…" if timed.seconds is None else duration(timed.seconds)
