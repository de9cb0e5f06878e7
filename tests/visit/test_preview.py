"""The bars that a tick gets ahead of Streamlit's rerun."""

import pytest

from bn2o_core import DMax, Evidence, random_network
from bn2o_core.visit.answers import answers_for
from bn2o_core.visit.finding_box.actions import apply
from bn2o_core.visit.finding_box.messages import Tick
from bn2o_core.visit.results.messages import Preview
from bn2o_core.visit.results.view import preview
from bn2o_core.visit.state import Opened, Visit
from tests.graded import EXAMPLE
from tests.oracles import brute_force


def visit_to(network):
    return Visit(Opened(network, {}))


def test_they_match_brute_force_and_change_nothing():
    network = random_network(6, 5, seed=4)
    visit = visit_to(network)
    view = preview(visit, Preview([("f0", True), ("f1", None), ("f2", False), ("f3", True)]))
    columns = [network.disease_positions[row.id] for row in view.chart.rows]
    for method, readout in zip(view.chart.methods, view.stops.stops[3].readouts, strict=True):
        name = method.name.replace("aggregation", "folded")
        expected = brute_force(network, Evidence(["f0", "f3"], ["f2"]), name, DMax(3))[0]
        assert readout.series.values == pytest.approx([expected[at] for at in columns])
    assert visit.evidence == Evidence()


def test_the_rerun_computes_nothing_that_the_preview_has(monkeypatch):
    visit, marks = visit_to(random_network(6, 5, seed=4)), [("f0", True), ("f2", False)]
    view = preview(visit, Preview(marks))
    monkeypatch.setattr("bn2o_core.visit.answers.best_answer", None)
    monkeypatch.setattr("bn2o_core.analysis.case.slider.SliderSweep._compute", None)
    apply(visit, Tick(marks))
    shown = answers_for(visit, visit.evidence).reference.probabilities
    assert view.stops.stops[3].readouts[0].series.values == sorted(shown, reverse=True)


def test_slow_work_is_left_to_the_page_and_is_not_remembered_as_refused():
    visit = visit_to(random_network(40, 40, seed=0))
    assert preview(visit, Preview([(f"f{n}", True) for n in range(40)])) is None
    assert not len(visit.results)


def test_a_later_level_replaces_an_earlier_one():
    visit = visit_to(EXAMPLE)
    visit.settings.shows_differential = True
    view = preview(visit, Preview([("fever=mild", True), ("nothing", True), ("fever=high", True)]))
    assert view.series.values == pytest.approx([0.98523138, 0.05])
