import json
from functools import partial
from threading import Event

import pytest
from streamlit.testing.v1 import AppTest

from bn2o_core import DMax, Evidence, Network, cpcs_like_network, load, random_network
from bn2o_core.analysis.accuracy import draws, simulated_errors
from bn2o_core.catalog import BUILT_INS, BuiltIn
from bn2o_core.ui.accuracy import experiments, paper, sweeps, table_1
from bn2o_core.visit.document import file_address
from bn2o_core.visit.state import Opened, Visit
from tests.oracles import DATA, brute_force

TABS = ["Error", "Choose a setting", "Time", "Links"]
NETWORKS = {
    "one disease": Network([0.1], [0.05], [[0.5]]),
    "no findings": Network([0.1, 0.2], [], []),
    "only zeros and ones": Network([0, 1, 0.5], [0, 0, 1], [[1, 0, 0], [0, 0, 1], [0, 1, 0]]),
    "awkward names": load(DATA / "inputs" / "awkward_names.json"),
}


@pytest.fixture(autouse=True)
def few_patients(monkeypatch):
    monkeypatch.setattr(simulated_errors, "MAX_PATIENTS", 4)


def script(page):
    import runpy

    from bn2o_core.paths import APP_FOLDER

    runpy.run_path(str(APP_FOLDER / "pages" / f"{page}.py"))


def open_page(page, network=NETWORKS["one disease"]):
    app = AppTest.from_function(script, args=(page,), default_timeout=120)
    app.session_state["searches_worst"] = True
    app.session_state["visit"] = Visit(Opened(network, file_address("mine")))
    return app


def show(app, key, tab):
    app.session_state[key] = tab
    assert not app.run().exception
    return " ".join(text.value for kind in ("markdown", "caption") for text in app.get(kind))


@pytest.mark.parametrize("name", NETWORKS)
def test_every_accuracy_tab_says_something_on_an_odd_network(name):
    app = open_page("accuracy", NETWORKS[name])
    for tab in TABS:
        text = show(app, "accuracy_tab", tab)
        assert text or app.info
        assert "nan" not in text.split()


def test_the_page_says_when_it_sampled():
    few, many = (open_page("accuracy", random_network(3, size, seed=0)) for size in (5, 25))
    assert "all 32 sets" in show(few, "accuracy_tab", TABS[0])
    assert "4 simulated patients" in show(many, "accuracy_tab", TABS[0])


def test_the_button_applies_the_cheapest_d_max_within_one_percent():
    network = random_network(6, 1, seed=0, prior_range=(0.1, 0.3))
    app = open_page("accuracy", network)
    app.session_state["visit"].rule = DMax(6)
    app.session_state["tolerance_for"] = "Any present findings"
    show(app, "accuracy_tab", "Choose a setting")
    app.button(key="use_DMax").click()
    show(app, "accuracy_tab", "Choose a setting")
    visit = app.session_state["visit"]
    evidence = visit.evidence.marking("f0", True)
    chosen, cheaper = (
        abs(
            brute_force(network, evidence, "aggregation", rule)[0]
            - brute_force(network, evidence)[0]
        )
        for rule in (visit.rule, DMax(visit.rule.value - 1))
    )
    assert chosen.max() <= 0.01 < cheaper.max()


def test_only_the_papers_set_ups_get_verdicts_and_they_leave_the_visitors_work_alone(monkeypatch):
    small = random_network(8, 6, seed=0)
    monkeypatch.setitem(BUILT_INS, paper.BETA, BuiltIn("Beta", lambda progress: small))
    monkeypatch.setitem(BUILT_INS, paper.CPCS, BuiltIn("CPCS", lambda progress: small))
    monkeypatch.setattr(table_1, "N_DRAWS", 2)
    monkeypatch.setattr(draws, "draw", partial(draws.draw, size=6))
    app = open_page("accuracy", random_network(8, 3, seed=1))
    visit = app.session_state["visit"]
    visit.mark("f1", True)
    before = visit.network, visit.evidence
    show(app, "accuracy_tab", TABS[0])
    assert [table.value.columns[0] for table in app.table] == ["Setting"]
    show(app, "accuracy_subject", "Paper's Figures 1 to 3")
    assert len(app.table[0].value["Verdict"]) == 7
    show(app, "accuracy_subject", "Paper's Table 1")
    verdicts, usual = (table.value for table in app.table)
    assert "paper 0.0062" in usual["Worst absolute error"][1] and len(verdicts) == 1
    app.session_state["prior_scale"] = 100
    show(app, "accuracy_subject", "Paper's Table 1")
    assert (app.table[1].value["Worst absolute error"] != usual["Worst absolute error"]).any()
    assert (visit.network, visit.evidence) == before


def test_a_built_in_network_is_measured_once_for_all_visitors_and_a_file_is_not(monkeypatch):
    network, searches, search = random_network(4, 4, seed=77), [], sweeps.growing_sweeps
    monkeypatch.setattr(sweeps, "growing_sweeps", lambda *a: searches.append(a) or search(*a))
    monkeypatch.setitem(BUILT_INS, paper.BETA, BuiltIn("Beta", lambda progress: network))
    for _ in range(2):
        show(open_page("accuracy"), "accuracy_subject", "Paper's Figures 1 to 3")
    assert len(searches) == 1
    for _ in range(2):
        show(open_page("accuracy", network), "accuracy_tab", TABS[0])
    assert len(searches) == 3


def test_an_experiment_shows_its_first_step_and_is_given_up_when_nobody_watches(monkeypatch):
    monkeypatch.setattr(experiments, "_UNWATCHED_SECONDS", -1)
    experiment, go_on, paused, ended = experiments.Experiment(), Event(), Event(), Event()

    def steps(progress):
        try:
            yield "first"
            paused.set()
            go_on.wait()
            progress(0.5)
            yield "second"
        finally:
            ended.set()

    with experiment.watched(steps):
        paused.wait()
        assert experiment.latest == "first"
    go_on.set()
    ended.wait()
    assert (experiment.latest, experiment.done) == ("first", False)
    ended.clear()
    with experiment.watched(steps):
        ended.wait()
    assert experiment.latest == "second"


def test_the_page_says_where_lambda_saves_nothing():
    app = open_page("accuracy", cpcs_like_network(300, 500, seed=1, density=0.02))
    app.session_state["searches_worst"] = False
    assert "λ saves nothing" in show(app, "accuracy_tab", TABS[0])


def test_the_first_chart_has_both_rules_with_and_without_absent_findings():
    app = open_page("accuracy", random_network(7, 9, seed=0))
    app.session_state["searches_worst"] = False
    show(app, "accuracy_tab", TABS[0])
    (chart,) = app.get("plotly_chart")
    curves = {(curve["name"], curve["xaxis"]) for curve in json.loads(chart.proto.spec)["data"]}
    names = [f"{m}, {rule}" for m in ("Abstraction", "Aggregation") for rule in ("d_max", "λ")]
    assert curves == {(name, panel) for name in names for panel in ("x", "x2")}


def test_the_setting_that_is_proved_for_this_patient_meets_the_wanted_error():
    app = open_page("accuracy", network := random_network(8, 5, seed=0, prior_range=(0.1, 0.3)))
    visit = app.session_state["visit"]
    visit.evidence, visit.rule = Evidence(["f0", "f1"], ["f2"]), DMax(0)
    assert "is proved to be within" in show(app, "accuracy_tab", "Choose a setting")
    app.button(key="use_DMax").click()
    show(app, "accuracy_tab", "Choose a setting")
    answer = brute_force(network, visit.evidence, "folded", visit.rule)[0]
    assert abs(answer - brute_force(network, visit.evidence)[0]).max() <= 0.01
    assert visit.rule.value < 8
