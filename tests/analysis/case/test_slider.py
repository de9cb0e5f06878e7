from functools import partial

from bn2o_core import DMax, Evidence, TooExpensive, abstraction, aggregation, exact, random_network
from bn2o_core.analysis.case import comparison, slider
from bn2o_core.analysis.case.slider import SliderSweep, Timed

NETWORK, EVIDENCE = random_network(7, 6, seed=2), Evidence(["f0", "f1"], ["f2"])
RULES = [DMax(value) for value in range(1, 7)]


def sweep():
    reference = Timed.of(partial(exact, NETWORK, EVIDENCE))
    return SliderSweep(NETWORK, EVIDENCE, ["abstraction", "aggregation"], reference)


def test_the_current_stop_comes_first_and_an_abandoned_sweep_goes_on():
    swept = sweep()
    next(swept.complete(RULES, DMax(4)))
    assert list(swept.stops) == [DMax(4)]
    first = swept.stops[DMax(4)]
    list(swept.complete(RULES, DMax(4)))
    assert [rule.value for rule in swept.stops] == [4, 3, 5, 2, 6, 1]
    assert swept.stops[DMax(4)] is first
    for rule, stop in swept.stops.items():
        for method in (abstraction, aggregation):
            expected = method(NETWORK, EVIDENCE, rule).probabilities
            assert stop[method.__name__].answer.probabilities.equals(expected)


def test_a_quick_time_is_shown_only_once_it_was_repeated():
    answer = exact(NETWORK, EVIDENCE)
    assert Timed(answer, exact, [0.01]).seconds is None
    assert Timed(answer, exact, [0.01, 0.002, 0.004]).seconds == 0.002
    assert Timed(answer, exact, [0.3]).seconds is None
    assert Timed(answer, exact, [0.3, 0.4]).seconds == 0.3
    assert Timed(answer, exact, [3.0]).seconds == 3.0


def test_a_slow_stop_waits_until_it_is_asked_for(monkeypatch):
    def slow_from_four(network, evidence, rule, max_seconds, **options):
        if rule.value >= 4 and max_seconds < slider.MAX_SECONDS:
            raise TooExpensive("Too slow.")
        return abstraction(network, evidence, rule)

    monkeypatch.setitem(comparison.APPROXIMATIONS, "abstraction", slow_from_four)
    swept = sweep()
    list(swept.complete(RULES, DMax(2)))
    assert sorted(rule.value for rule in swept.stops) == [1, 2, 3]
    assert swept.at(DMax(5))["abstraction"].answer.method == "abstraction"
