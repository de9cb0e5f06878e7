"""Which rows the Differential view has, and what it says around them."""

from dataclasses import replace

import pytest

from bn2o_core import (
    Answer,
    Evidence,
    Factor,
    Network,
    built_in,
    differential,
)
from bn2o_core.catalog import BUILT_INS
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, DiseaseDetails
from bn2o_core.visit.answers import answers_for
from bn2o_core.visit.caveats import scope_of
from bn2o_core.visit.results.actions import apply
from bn2o_core.visit.results.messages import OpenFamily, SelectDisease
from bn2o_core.visit.results.view import results_of
from bn2o_core.visit.state import Opened, Visit

TEACHING = built_in("respiratory")
TWINS = Network(
    [0.01, 0.02, 0.025],
    [0.001, 0.001, 0.001, 0.001],
    [[0.8, 0.8, 0.8], [0, 0, 0.01], [0, 0, 0], [0, 0, 0]],
    diseases=["a1", "a2", "b"],
    details=Details({"a1": DiseaseDetails(family="A"), "a2": DiseaseDetails(family="A")}),
    calibration=Calibration(1, 0, 0.1, 0.02),
    factors=[Factor("sex", answers=(Answer("female"), Answer("male", {"b": 0.01})))],
)


def shown(visit, *events):
    for event in events:
        apply(visit, event)
    return results_of(visit, visit.evidence, answers_for(visit, visit.evidence)).view


def visit_to(network, *present, absent=()):
    visit = Visit(Opened(network, {}))
    visit.evidence, visit.settings.shows_differential = Evidence(present, absent), True
    return visit


def ids(view):
    return [row.id for row in view.chart.rows]


def test_diseases_that_the_findings_leave_untouched_are_folded_away():
    visit = visit_to(TEACHING, "breathless", "orthopnoea", "ankle_swelling")
    view = shown(visit)
    assert ids(view)[0] == "heart_failure"
    assert not {"cold", "hay_fever"} & set(ids(view))
    assert "exact" in view.heading
    unfolded = shown(visit, view.fold.event)
    assert ids(unfolded)[: len(ids(view))] == ids(view)
    assert sorted(ids(unfolded)) == sorted(TEACHING.diseases)
    visit.open_case(TEACHING.cases[0])
    assert len(ids(shown(visit))) < len(TEACHING.diseases)


def test_a_disease_that_is_looked_up_gets_a_row():
    view = shown(visit_to(TEACHING, "orthopnoea"), SelectDisease("hay_fever"))
    assert ids(view)[-1] == view.selected == "hay_fever"


@pytest.mark.parametrize(("present", "absent"), [((), ()), (("sex=male",), ()), ((), ("f0",))])
def test_nothing_is_ranked_before_the_first_present_finding(present, absent):
    view = shown(visit_to(TWINS, *present, absent=absent))
    assert (view.chart, view.leader) == (None, "")
    assert view.empty


def test_a_family_is_one_row_with_its_total_that_opens_to_its_members():
    visit = visit_to(TWINS, "f0")
    chances = differential(TWINS, visit.evidence).probabilities
    total, view = chances["a1"] + chances["a2"], shown(visit)
    assert [row.name for row in view.chart.rows] == ["A (2 types)", "b"]
    assert view.series.values == pytest.approx([total, chances["b"]])
    assert shown(visit, SelectDisease("a1")).selected == ids(view)[0]
    view = shown(visit, OpenFamily("A", True, view.chart.rows[0].likeliest))
    assert view.series.values == pytest.approx([total, *chances[["a2", "a1", "b"]]])
    assert view.selected == "a2"


def test_chances_that_do_not_exclude_each_other_are_never_added():
    assert ids(shown(visit_to(replace(TWINS, calibration=None), "f0"))) == ["b", "a2", "a1"]


def test_a_conflict_with_the_patients_sex_is_flagged_on_its_row():
    rows = shown(visit_to(TWINS, "f0", "sex=male")).chart.rows
    assert [row.flags for row in rows] == [[], ["Unusual in male patients."]]


def test_the_page_says_when_the_leader_explains_few_of_the_findings():
    assert shown(visit_to(TWINS, "f0", "f2")).misfit is None
    assert "only 1 of the 3" in shown(visit_to(TWINS, "f0", "f2", "f3")).misfit.text


def test_every_network_has_a_scope():
    stated = {scope_of(built_in(name), name) for name in BUILT_INS if name != "hpo"}
    assert all(scope.startswith("For ") for scope in stated)
    assert "only its own 3 diseases" in scope_of(TWINS, "file")
    assert scope_of(replace(TEACHING, scope="For children."), "respiratory") == "For children."
