"""The methods side by side: what the slider shows at each of its stops."""

import time
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

from bn2o_core.analysis.case.comparison import leading_diseases
from bn2o_core.display import plural
from bn2o_core.inference.posterior import Posterior
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.inference.states.stops import lambda_stops
from bn2o_core.model.network import Network
from bn2o_core.visit.answers import current_rule
from bn2o_core.visit.patient_sweep import PatientSweep
from bn2o_core.visit.results.base_states import TIMING, state_saving, time_saving
from bn2o_core.visit.results.chart import N_ROWS, PRIOR_MARK, chart, scale
from bn2o_core.visit.results.messages import Position, ResultsView, SliderView, Stop, Stops
from bn2o_core.visit.results.readouts import method_readout, pending_readout, reference_readout
from bn2o_core.visit.results.verdicts import brackets, closer_method, what_is_proved
from bn2o_core.visit.state import Visit

_MAX_D_MAX = 20
_RAW = "These chances are not calibrated."
_SEVERAL = "A patient can have several diseases."
_FOLDED = "Absent findings are handled exactly."
_UNFOLDED = "Absent findings pass through the similar state."


def slider_rules(visit: Visit) -> list[Rule]:
    """The slider's stops. A link's setting is one of them, whatever it is."""
    now = current_rule(visit)
    if isinstance(now, Lambda):
        return [Lambda(value) for value in sorted({*lambda_stops(visit.network)[0], now.value})]
    return sorted({*d_max_stops(visit.network), now}, key=lambda rule: rule.value)


def d_max_stops(network: Network) -> list[Rule]:
    return [DMax(value) for value in range(min(len(network.diseases), _MAX_D_MAX) + 1)]


def add_comparison(
    view: ResultsView, visit: Visit, swept: PatientSweep, reference: Posterior
) -> Callable[[], Stops]:
    """Returns a function that gives the stops which the view lacks."""
    network, rules, current = swept.network, slider_rules(visit), current_rule(visit)
    here = [t.answer for t in swept.at(current).values() if isinstance(t.answer, Posterior)]
    # The reference fixes the order, so rows stay put during a drag.
    columns = leading_diseases([reference], N_ROWS)
    columns += [j for j in leading_diseases([reference, *here], 0) if j not in columns]
    swept.prove_if_quick(current)
    stops = _Stops(swept, reference, rules, columns, tells_proof=view.misfit is None)
    methods = [reference.method, *swept.methods, swept.fold_absent, stops.tells_proof]
    token = str(hash((network, swept.evidence, *methods, *map(str, rules), *columns)))
    values = reference.probabilities.to_numpy()[columns]
    axis = scale(values, visit.settings.log_scale, headroom=2)
    view.chart = chart(network, columns, reference, swept.methods, axis)
    folding = _FOLDED if swept.fold_absent else _UNFOLDED
    view.caption = f"{folding} {_RAW if network.calibration else _SEVERAL} {PRIOR_MARK}"
    view.slider = SliderView(
        name="λ" if visit.settings.uses_lambda else "d_max",
        positions=[Position(rule.value, rule_label(rule)) for rule in rules],
        at=rules.index(current),
        waiting=stops.waiting(),
    )
    view.stops = stops.message(token)
    return partial(stops.message, token)


def rule_label(rule: Rule) -> str:
    if isinstance(rule, DMax):
        return f"{rule}: a base state has at most {plural(rule.value, 'disease')}"
    return f"{rule}: a base state has a finding less likely than {rule.value:g}"


@dataclass
class _Stops:
    swept: PatientSweep
    reference: Posterior
    rules: list[Rule]
    columns: list[int]
    tells_proof: bool
    """Beside a warning that the network does not suit the patient, a proof would mislead."""
    _sent: dict[Rule, list[float | None]] = field(default_factory=dict)
    """What was known of each stop when it was last sent."""

    def message(self, token: str) -> Stops:
        """The stops that are new, newly timed or newly proved since the last message."""
        swept, stops = self.swept, {}
        for at, rule in enumerate(self.rules):
            if stop := swept.stops.get(rule):
                times = [timed.seconds for timed in (swept.reference, *stop.values())]
                known = [*times, rule in swept.intervals, rule in swept.trades]
                if self._sent.get(rule) != known:
                    self._sent[rule], stops[at] = known, self._stop(rule)
        return Stops(token, stops)

    def waiting(self) -> Stop:
        first = reference_readout(self.swept.reference, self.columns)
        return Stop(0, [], [first, *map(pending_readout, self.swept.methods)], [], None)

    def _stop(self, rule: Rule) -> Stop:
        swept, columns = self.swept, self.columns
        intervals = swept.intervals.get(rule)
        readouts = [
            method_readout(method, timed, swept.network, self.reference, intervals, columns)
            for method, timed in swept.stops[rule].items()
        ]
        saved_time = time_saving(swept.trades[rule]) if rule in swept.trades else TIMING
        proof = what_is_proved(swept, rule) if self.tells_proof else ""
        return Stop(
            made=time.time(),
            savings=[state_saving(swept.network, rule), saved_time],
            readouts=[reference_readout(swept.reference, columns), *readouts],
            verdicts=[closer_method(swept, rule), proof],
            intervals=brackets(intervals, columns),
        )
