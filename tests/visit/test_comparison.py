"""The Compare methods view: its readouts, proofs and demonstrations."""

from urllib.parse import parse_qs

import numpy as np
import pytest

from bn2o_core import Evidence, Lambda, Network, aggregation, exact
from bn2o_core.analysis.accuracy.demonstrations import DEMONSTRATIONS, FIRST_SCREEN
from bn2o_core.progress import no_progress
from bn2o_core.visit import links
from bn2o_core.visit.answers import answers_for, current_rule
from bn2o_core.visit.document import file_address
from bn2o_core.visit.results.actions import apply
from bn2o_core.visit.results.comparison import slider_rules
from bn2o_core.visit.results.messages import ShowMe, Slide, Switch
from bn2o_core.visit.results.readouts import proved_text, relative_text
from bn2o_core.visit.results.show_me import on_the_page
from bn2o_core.visit.results.view import results_of
from bn2o_core.visit.state import Visit
from tests.oracles import brute_force
from tests.visit.tabs import set_prior


def linked(query):
    links.follow(visit := Visit(), parse_qs(query), no_progress)
    return visit


def shown(visit):
    """The view and its current stop, once that is timed and proved."""
    answers, rule = answers_for(visit, visit.evidence), current_rule(visit)
    list(answers.sweep.complete([rule], rule))
    view = results_of(visit, visit.evidence, answers).view
    return view, view.stops.stops[view.slider.at]


def test_the_first_screen_says_that_aggregation_is_closer_and_the_leader_proved():
    view, stop = shown(visit := Visit())
    assert on_the_page(visit) is FIRST_SCREEN
    assert "closer than abstraction on both errors" in stop.verdicts[0]
    assert f"this network's exact answer puts {view.chart.rows[0].name} first" in stop.verdicts[1]
    states, time = stop.savings
    assert (states.figure.value, states.share) == ("1.1%", (1 + 16 + 120 + 560) / 2**16)
    assert time.figure.label == "of the time" and "every state" in time.detail


@pytest.mark.parametrize("folds", [True, False])
def test_the_page_says_how_it_treats_absent_findings_and_a_link_keeps_that(folds):
    apply(sender := Visit(), Switch("unfolded", not folds))
    links.follow(visit := Visit(), links.query_of(sender), no_progress)
    view, stop = shown(visit)
    expected = aggregation(visit.network, visit.evidence, visit.rule, fold_absent=folds)
    ids = [row.id for row in view.chart.rows]
    assert stop.readouts[2].series.values == expected.probabilities[ids].tolist()
    assert ("handled exactly" in view.caption) == folds


def test_the_intervals_on_the_bars_hold_what_brute_force_gives():
    view, stop = shown(visit := linked("present=fever&present=cough&absent=wheeze&d_max=2"))
    truth = brute_force(visit.network, visit.evidence)[0]
    truth = truth[[visit.network.disease_positions[row.id] for row in view.chart.rows]]
    assert (stop.intervals.low <= truth).all() and (truth <= stop.intervals.high).all()
    assert np.subtract(stop.intervals.high, stop.intervals.low).max() < 0.5


def test_a_useless_bound_is_said_in_a_line_and_not_drawn():
    apply(visit := Visit(), Slide(0))
    stop = shown(visit)[1]
    assert stop.intervals is None and "too wide to be of use" in stop.verdicts[1]


def test_a_loss_gets_its_reason():
    visit = linked("d_max=2")
    visit.open_case(next(case for case in visit.network.cases if "pollen" in case.name))
    assert shown(visit)[1].verdicts[0].startswith("Aggregation loses here because")
    visit.open_case(next(case for case in visit.network.cases if "spring" in case.name))
    assert shown(visit)[1].verdicts[0].startswith("Aggregation loses on the relative error because")


@pytest.mark.parametrize("name", DEMONSTRATIONS)
def test_one_click_sets_up_a_demonstration_which_lasts_until_the_patient_changes(name):
    visit, demonstration = linked("unfolded=1&lambda=0.9"), DEMONSTRATIONS[name]
    apply(visit, ShowMe(name))
    assert (visit.document.key, visit.rule) == (demonstration.network, demonstration.rule)
    assert on_the_page(visit) is demonstration
    apply(visit, Slide(1))
    assert on_the_page(visit) is demonstration
    visit.mark(visit.evidence.present[0], None)
    assert on_the_page(visit) is None


def test_a_demonstration_keeps_the_visitors_edits_to_its_network():
    set_prior(visit := linked("network=beta_18x18"), "d0", 0.5)
    apply(visit, ShowMe("closer"))
    (kept,) = (document for document in visit.documents.values() if document.is_own)
    assert kept.network.priors[0] == 0.5 != visit.network.priors[0]


def test_the_lambda_slider_has_the_papers_four_values():
    assert {*map(Lambda, (0.3, 0.4, 0.5, 0.6))} <= {*slider_rules(linked("lambda=0.9"))}


def test_all_three_methods_and_the_bounds_work_on_general_with_a_level_and_factors():
    visit = linked("network=general&present=fever=high&present=cough&present=age=70&d_max=3")
    view, stop = shown(visit)
    assert not visit.notices and len(visit.evidence.present) == 3
    truth = exact(visit.network, visit.evidence).probabilities[[r.id for r in view.chart.rows]]
    for readout in stop.readouts:
        assert readout.series.values == pytest.approx(truth.tolist(), abs=0.1)
    assert (stop.intervals.low <= truth).all() and (truth <= stop.intervals.high).all()
    assert "of the time" not in stop.savings[1].figure.label


def test_a_setting_with_no_base_state_still_has_its_readouts():
    visit = Visit()
    visit.open_network(Network([0.5], [0.5], [[0.5]]), file_address("one"), Evidence(["f0"]))
    visit.rule = Lambda(0.1)
    stop = shown(visit)[1]
    assert [saving.share for saving in stop.savings] == [0, 0]
    assert stop.readouts[1].series == "none"


def test_errors_read_as_percentages_and_a_proved_one_is_rounded_up():
    assert [*map(relative_text, (0.92, 0.054, 62, 0))] == ["92%", "5.4%", "6,200%", "<0.0001%"]
    assert proved_text(0.001201) == "0.0013"
    assert proved_text(8.11e-10) == "8.2×10⁻¹⁰" and proved_text(0) == "1.0×10⁻¹²"
