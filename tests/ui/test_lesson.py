import pytest

from bn2o_core import DMax, Evidence, Lambda
from bn2o_core.analysis.accuracy.lesson import NETWORK, thresholds
from bn2o_core.ui.lesson.degrees import CLINIC, chances_table
from bn2o_core.ui.lesson.states import states_view
from tests import graded
from tests.oracles import brute_force, is_base
from tests.ui.sheets import descendants


@pytest.mark.parametrize("evidence", [Evidence(), Evidence(["fever", "cough"], ["itchy_eyes"])])
def test_every_stop_of_the_lessons_sliders_is_brute_force(evidence):
    rules = [*map(DMax, range(5)), *map(Lambda, thresholds(NETWORK))]
    stops = [stop for scale in states_view(evidence).scales for stop in scale.stops]
    for rule, stop in zip(rules, stops, strict=True):
        drawn = [node.attributes for node in descendants(stop.nodes)]
        merged = sum(one.get("class") == "token similar" for one in drawn)
        assert merged == (~is_base(NETWORK, rule)).sum()
        bars = {one["aria-label"]: one["aria-valuenow"] for one in drawn if "aria-valuenow" in one}
        for method in ("exact", "abstraction", "aggregation"):
            shown = [float(bars[f"{name}, {method}"]) for name in NETWORK.disease_names]
            oracle = method.replace("aggregation", "folded")
            assert shown == pytest.approx(brute_force(NETWORK, evidence, oracle, rule)[0])


def test_each_stop_of_lambda_adds_base_states_until_all_are():
    counts = [is_base(NETWORK, Lambda(value)).sum() for value in thresholds(NETWORK)]
    assert counts == sorted(set(counts)) and counts[-1] == 16


@pytest.mark.parametrize(
    ("answers", "evidence", "leader"),
    [
        ({"Fever": "Mild"}, Evidence(["cough", "fever=mild"]), "Cold"),
        ({"Fever": "High"}, Evidence(["cough", "fever=high"]), "Flu"),
        (
            {"Fever": "None", "Age": "40 or over", "Smoker": "Yes"},
            Evidence(["cough", "age=60", "smoker"], ["fever"]),
            "COPD",
        ),
    ],
)
def test_the_level_and_the_factors_change_the_leader_as_the_lesson_says(answers, evidence, leader):
    posteriors = chances_table(answers).iloc[:, -1]
    assert posteriors.to_numpy() == pytest.approx(graded.brute_force(CLINIC, evidence))
    assert posteriors.idxmax() == leader
