"""The diseases that bear on a complaint, their rivals, and what would settle an urgent one."""

from dataclasses import replace

import pytest

from bn2o_core import Evidence, Factor, Network, exact
from bn2o_core.analysis.case.advice import raised_urgent, separating_question
from bn2o_core.analysis.case.bearing import bearing_diseases, rival_of
from bn2o_core.analysis.case.dont_miss import settling_question
from bn2o_core.inference.differential import differential
from bn2o_core.model.calibration import Calibration
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from tests.analysis.case.teaching import TEACHING
from tests.oracles import brute_force

FAILING = Evidence(["breathless", "breathless_lying", "leg_swelling"])
EITHER_METHOD = pytest.mark.parametrize(
    "calibration", [None, Calibration(1, 0, absent_weight=1)], ids=["exact", "differential"]
)


def clot(calibration=None, scan=0.97, **about):
    """f0 is the complaint, f1 a vague symptom, and f2 and f3 are equally good scans."""
    costs = {
        "f1": FindingDetails(cost=1),
        "f2": FindingDetails(cost=90),
        "f3": FindingDetails(cost=40),
    }
    return Network(
        [0.02, 0.05],
        [0.01, 0.2, 0.001, 0.001],
        [[0.9, 0.6], [0.5, 0.4], [scan, 0], [scan, 0]],
        details=Details({"d0": DiseaseDetails(urgent=True, **about)}, costs),
        calibration=calibration,
    )


def settling(network, evidence):
    return settling_question(network, evidence, differential(network, evidence), "d0")


def test_a_common_disease_that_explains_nothing_is_neither_listed_nor_the_rival():
    answer = exact(TEACHING, FAILING)
    assert answer.probabilities.nlargest(2).index[1] == "cold"
    bearing = bearing_diseases(TEACHING, FAILING, answer)
    assert bearing[0] == "heart_failure" and not {"cold", "hay_fever"} & set(bearing)
    assert answer.probabilities[bearing].is_monotonic_decreasing
    assert rival_of(TEACHING, FAILING, answer, "heart_failure") in bearing


def test_nothing_bears_on_a_patient_without_a_present_finding():
    evidence = Evidence([], ["fever"])
    assert bearing_diseases(TEACHING, evidence, exact(TEACHING, evidence)) == []


def test_a_risk_factor_alone_raises_no_urgent_disease():
    network = replace(clot(), factors=[Factor("flight", {"d0": 20})])
    for present, raised in ((["flight"], []), (["flight", "f0"], ["d0"])):
        evidence = Evidence(present)
        assert raised_urgent(network, exact(network, evidence), evidence) == raised


def test_what_the_settling_question_promises_is_what_brute_force_gives():
    network = clot()
    found = settling(network, Evidence(["f0"]))
    for chance, present in ((found.if_present, True), (found.if_absent, False)):
        then = Evidence(["f0"]).marking(found.finding, present)
        assert chance == pytest.approx(brute_force(network, then)[0][0])


@EITHER_METHOD
def test_the_usual_test_is_offered_and_otherwise_the_cheapest_that_settles(calibration):
    assert settling(clot(calibration), Evidence(["f0"])).finding == "f3"
    found = settling(clot(calibration, settled_by="f2"), Evidence(["f0"]))
    assert (found.finding, found.is_usual, found.settles) == ("f2", True, True)


@EITHER_METHOD
def test_a_test_that_often_misses_only_confirms_and_a_vague_symptom_does_neither(calibration):
    found = settling(clot(calibration, scan=0.4), Evidence(["f0"]))
    assert found.confirms and not found.excludes
    assert settling(clot(calibration, scan=0), Evidence(["f0"])) is None


def test_explaining_one_vague_finding_of_many_is_not_enough_to_be_listed():
    evidence = FAILING.marking("fatigue", True)
    bearing = bearing_diseases(TEACHING, evidence, exact(TEACHING, evidence))
    assert "copd" in bearing and not {"cold", "hay_fever", "reflux"} & set(bearing)


def test_a_vague_symptom_is_not_offered_to_settle_heart_failure():
    evidence = Evidence(["wheeze", "breathless", "runny_nose", "itchy_eyes"], ["fever", "sputum"])
    found = settling_question(TEACHING, evidence, exact(TEACHING, evidence), "heart_failure")
    assert found is None or found.finding != "fatigue"


def test_a_rival_that_explains_everything_beats_a_slightly_likelier_one_that_does_not():
    links = [[0.9, 0.9, 0.5], [0.9, 0.9, 0.5], [0.9, 0, 0.5]]
    network = Network([0.3, 0.25, 0.15], [0.3] * 3, links, calibration=Calibration(1, 0))
    evidence = Evidence(network.findings)
    answer = differential(network, evidence)
    assert answer.probabilities["d1"] > answer.probabilities["d2"]
    assert rival_of(network, evidence, answer, "d0") == "d2"


@pytest.mark.parametrize(("link", "expected"), [(0.9, "f1"), (0.3, "f2")])
def test_a_cheap_question_separates_two_diseases_if_it_tells_nearly_as_much_as_a_scan(
    link, expected
):
    costs = {"f1": FindingDetails(cost=1), "f2": FindingDetails(cost=300)}
    network = Network(
        [0.1, 0.1],
        [0.01] * 3,
        [[0.9, 0.9], [link, 0], [0.99, 0]],
        details=Details({}, costs),
        calibration=Calibration(1, 0),
    )
    query = network, Evidence(["f0"]), differential(network, Evidence(["f0"]))
    assert separating_question(*query, "d0", "d1").questions[0].finding == expected
