"""The Diagnose page without a browser: state, links and refusals."""

import json
from functools import partial

import pytest

from bn2o_core import DMax, Evidence, Lambda, Network, abstraction, aggregation, exact
from bn2o_core.catalog import BUILT_INS
from bn2o_core.visit.document import file_address
from bn2o_core.visit.result_cache import MAX_RESULTS
from tests.ui.app import bars, readouts, run, send, start, stops, switch, view

folded = partial(aggregation, fold_absent=True)


def showing(network, evidence):
    app = start()
    app.session_state["visit"].open_network(network, file_address("mine.json"), evidence)
    return run(app)


def lines(app, method):
    readout = readouts(app)[method]
    return " ".join([*(" ".join(f.values()) for f in readout["figures"]), readout["note"]])


def test_every_stop_holds_the_engines_answers_for_its_own_setting():
    app = start(present=["fever", "cough"], absent="wheeze")
    visit = app.session_state["visit"]
    assert sorted(stops(app)) == list(range(17))
    for d_max in (1, 2, 5, 16):
        for name, method in ("Abstraction", abstraction), ("Aggregation", folded):
            expected = method(visit.network, visit.evidence, DMax(d_max)).probabilities
            shown = bars(app, d_max)[name]
            assert shown == expected[list(shown)].to_dict()


def test_evidence_survives_a_change_of_rule():
    app = start(present="fever")
    send(app, "finding_box", {"type": "mark", "marks": [["cough", False]]})
    send(app, "results", switch("uses_lambda"), {"type": "slide", "value": 0.05})
    visit = app.session_state["visit"]
    assert (visit.evidence, visit.rule) == (Evidence(["fever"], ["cough"]), Lambda(0.05))
    expected = folded(visit.network, visit.evidence, visit.rule).probabilities
    assert all(value == expected[d] for d, value in bars(app)["Aggregation"].items())


@pytest.mark.parametrize("name", [name for name in BUILT_INS if name not in ("hpo", "general")])
def test_lambda_starts_on_an_answer(name):
    app = send(start(network=name), "results", switch("uses_lambda"))
    assert list(bars(app)) == ["Exact", "Abstraction", "Aggregation"]


def test_a_link_rebuilds_a_generated_network():
    first = start(network="generated", diseases="7", findings="9", present="f1")
    second = start(**first.query_params)
    assert len(second.session_state["visit"].network.diseases) == 7
    assert bars(second) == bars(first)


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ({"network": "nowhere"}, "No built"),
        ({"d_max": "many"}, "whole number"),
        ({"lambda": "nan"}, "from 0 to 1"),
        ({"present": ["fever", "fevr"]}, "no such finding"),
        ({"present": "fever", "absent": "fever"}, "both present and absent"),
        ({"network": "generated", "diseases": "99999999"}, "past the limit"),
        ({"network": "generated", "seed": "x"}, "whole number"),
    ],
)
def test_a_bad_link_gets_a_message_and_a_working_page(query, message):
    app = start(**query)
    assert message in app.warning[0].value
    assert len(bars(app)) == 3


def test_a_link_to_an_uploaded_network_waits_for_the_file():
    app = start(network="file", file="clinic.json", present="f0")
    assert "needs the file" in app.info[0].value
    visit = app.session_state["visit"]
    visit.open_network(Network([0.1], [0.1], [[0.5]]), file_address("clinic.json"))
    assert not run(app).info
    assert visit.evidence == Evidence(["f0"])


def test_impossible_evidence_names_the_finding_and_keeps_the_ticks():
    app = showing(
        Network([0.1], [0, 0.1], [[0], [0.5]], findings=["rash", "fever"]), Evidence(["rash"])
    )
    assert "rash" in view(app, "results")["error"]
    assert view(app, "finding_box")["ticked"] == [{"id": "rash", "name": "rash", "present": True}]


def test_a_method_that_cannot_answer_says_why_and_the_others_show():
    app = showing(
        Network([0.1] * 3, [0] * 3, [[1, 0, 0], [0, 1, 0], [0, 0, 1]]), Evidence(["f0", "f1", "f2"])
    )
    send(app, "results", {"type": "slide", "value": 2})
    assert "No base state explains" in lines(app, "Abstraction")
    assert list(bars(app)) == ["Exact", "Aggregation"]


def test_past_exact_the_estimate_is_the_labelled_reference_until_exact_is_asked_for(monkeypatch):
    monkeypatch.setattr("bn2o_core.inference.best.PROMPT_SECONDS", 0.002)
    present = [f"f{n}" for n in range(16)]
    app = start(network="generated", diseases="22", findings="16", present=present, d_max="14")
    assert next(iter(bars(app))) == "Estimate"
    assert "proved error" in lines(app, "Aggregation")
    (offer,) = view(app, "results")["offers"]
    assert offer["label"].startswith("Run exact")
    send(app, "results", offer["event"])
    expected = exact(app.session_state["visit"].network, Evidence(present)).probabilities
    assert all(value == expected[d] for d, value in bars(app)["Exact"].items())


def test_the_error_chart_spans_few_powers_of_ten_and_links_to_the_current_rules_figure():
    app = start()
    curves = json.loads(app.get("plotly_chart")[0].proto.spec)["data"][:2]
    errors = [error for curve in curves for error in curve["y"]]
    assert 3 in curves[0]["x"] and max(errors) < 1e4 * min(errors)
    assert any("Figure 2" in button.label for button in app.button)
    send(app, "results", switch("uses_lambda"))
    assert any("Table 1" in button.label for button in app.button)


def test_the_differential_has_one_bar_a_disease_and_no_slider():
    app = send(start(present="fever"), "results", switch("shows_differential"))
    expected = exact(app.session_state["visit"].network, Evidence(["fever"])).probabilities
    assert not view(app, "results")["slider"]
    send(app, "results", {"type": "unfold", "on": True})
    assert bars(app)["Exact"] == expected.to_dict()


def test_refined_aggregation_and_the_log_scale_are_options():
    app = send(start(), "results", switch("shows_refined"), switch("log_scale"))
    assert len(bars(app)) == 4
    assert view(app, "results")["chart"]["scale"]["log"]


def test_undoing_the_removal_of_a_finding_restores_its_tick():
    network = Network([0.1], [0.1, 0.1], [[0.5], [0.5]])
    visit = showing(network, Evidence(["f0"], ["f1"])).session_state["visit"]
    visit.edit(Network([0.1], [0.1], [[0.5]]), "Removed f1")
    assert visit.evidence == Evidence(["f0"])
    visit.undo()
    assert (visit.network, visit.evidence) == (network, Evidence(["f0"], ["f1"]))


def test_a_cached_answer_keeps_its_time_and_the_cache_is_bounded():
    app = start()
    before = readouts(app)
    assert readouts(run(app)) == before
    visit = app.session_state["visit"]
    for number in range(2 * MAX_RESULTS):
        visit.results.get("Filling", (number,), lambda _: None)
    visit.rule = DMax(4)
    run(app)
    assert len(visit.results) == MAX_RESULTS
