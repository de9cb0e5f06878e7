import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core import Case, Evidence, InvalidNetwork, Network, exact, load
from bn2o_core.analysis.tuning import editing, inspection
from bn2o_core.analysis.tuning.editing import Parameter, set_values
from bn2o_core.model.ontology import Ontology
from tests import oracles

CLINIC = load("sample_networks/respiratory.json")


@settings(max_examples=40)
@given(oracles.networks(), oracles.probabilities, st.data())
def test_setting_values_changes_those_numbers_to_the_last_digit_and_no_other(network, value, data):
    j = data.draw(st.integers(0, len(network.diseases) - 1))
    i = data.draw(st.integers(0, len(network.findings) - 1))
    disease, finding = network.diseases[j], network.findings[i]
    parameters = [Parameter(disease), Parameter(finding=finding), Parameter(disease, finding)]
    priors, leaks, links = network.priors.copy(), network.leaks.copy(), network.links.toarray()
    priors[j] = leaks[i] = links[i, j] = value
    assert set_values(network, dict.fromkeys(parameters, value)) == Network(priors, leaks, links)


@pytest.mark.parametrize("value", [1.5, -0.1, float("nan"), None, "0.5"])
def test_a_value_that_is_no_probability_is_refused_by_name(value):
    with pytest.raises(InvalidNetwork, match=r"Link from Influenza to Fever cannot be .* 0 to 1"):
        set_values(CLINIC, {Parameter("influenza", "fever"): value})


def test_adding_and_then_removing_gives_the_same_network():
    larger = editing.add_finding(editing.add_disease(CLINIC, "Cold"), "Ear ache")
    assert (larger.diseases[-1], larger.findings[-1]) == ("cold_2", "ear_ache")
    assert editing.remove_finding(editing.remove_disease(larger, "cold_2"), "ear_ache") == CLINIC


def test_removing_a_disease_gives_the_posteriors_of_a_prior_of_zero():
    evidence = CLINIC.cases[0].evidence
    smaller = editing.remove_disease(CLINIC, "influenza")
    expected = exact(set_values(CLINIC, {Parameter("influenza"): 0}), evidence).probabilities
    assert np.allclose(exact(smaller, evidence).probabilities, expected.drop("influenza"), 1e-12)
    assert "influenza" in {d for case in CLINIC.cases for d in case.diagnoses}
    assert [set(c.diagnoses) for c in smaller.cases] == [
        set(c.diagnoses) - {"influenza"} for c in CLINIC.cases
    ]


def test_removing_a_finding_clears_it_from_cases_even_under_a_retired_id():
    ontology = Ontology({"f1": ["f0"]}, replacements={"old": "f1"})
    case = Case("", Evidence(["old"], ["f2"]))
    network = Network([0.1], [0.1] * 3, [[0.5]] * 3, cases=[case], ontology=ontology)
    smaller = editing.remove_finding(network, "f1")
    assert smaller.cases[0].evidence == Evidence(absent=["f2"])
    assert smaller.ontology is ontology


def test_a_network_built_from_nothing_follows_bayes_rule():
    network = editing.add_finding(editing.named_network(["d0"], []), "Rash", leak=0.1)
    network = set_values(network, {Parameter("d0", "rash"): 0.5})
    posterior = exact(network, Evidence(["rash"])).probabilities["d0"]
    assert posterior == pytest.approx(0.01 * 0.55 / (0.01 * 0.55 + 0.99 * 0.1), rel=1e-12)
    assert editing.remove_finding(network, "rash") == editing.named_network(["d0"], [])


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda: editing.rename_disease(CLINIC, "cold", "  "), "needs a name"),
        (lambda: editing.rename_finding(CLINIC, "cough", "Fever"), "already called 'Fever'"),
        (lambda: editing.add_disease(CLINIC, "Asthma"), "already called 'Asthma'"),
        (lambda: editing.remove_finding(CLINIC, "nope"), "no finding 'nope'"),
        (
            lambda: editing.remove_disease(editing.named_network(["d0"], []), "d0"),
            "at least one disease",
        ),
    ],
)
def test_an_invalid_edit_says_why(edit, message):
    with pytest.raises(InvalidNetwork, match=message):
        edit()


def test_the_list_of_changes_matches_by_id_and_puts_the_largest_move_first():
    after = editing.rename_disease(editing.remove_disease(CLINIC, "cold"), "covid", "Covid")
    after = editing.regroup_finding(editing.remove_finding(after, "fever"), "cough", "Chest")
    after = set_values(after, {Parameter("covid"): 0.06, Parameter("influenza", "cough"): 0})
    table, total = inspection.changes(CLINIC, after)
    assert total == 6
    assert table.change.tolist() == [
        "Removed disease Common cold",
        "Renamed disease COVID-19 to Covid",
        "Removed finding Fever",
        "Moved finding Cough to the group Chest",
        "Link from Influenza to Cough",
        "Prior of Covid",
    ]
    assert table[["before", "after"]].to_numpy()[4:].tolist() == [[0.8, 0], [0.05, 0.06]]


def test_added_cases_are_a_change():
    before, after = (Network([0.1], [], [], cases=[Case("", Evidence())] * n) for n in (0, 2))
    assert inspection.changes(before, after).table.change.tolist() == ["Added 2 cases"]


def test_unlinked_findings_and_diseases_are_pointed_out():
    network = Network([0.1, 0.1, 0], [0.1] * 3, [[0.5, 0, 0], [0, 0, 0], [0, 0, 0.5]])
    assert inspection.uncaused_findings(network) == ["f1", "f2"]
    assert inspection.silent_diseases(network) == ["d1"]


@settings(max_examples=60)
@given(oracles.networks(max_findings=3, values=st.sampled_from([0.0, 0.02, 0.5, 0.53, 1.0])))
def test_look_alikes_are_the_single_disease_states_with_nearly_equal_chances(network):
    states, _, on, _ = oracles.all_states(network)
    alone = {
        network.diseases[s.argmax()]: p for s, p in zip(states, on, strict=True) if s.sum() == 1
    }
    linked = sorted(set(alone) - set(inspection.silent_diseases(network)))
    gaps = {(a, b): np.abs(alone[a] - alone[b]).max() for a in linked for b in linked if a < b}
    expected = {pair: gap for pair, gap in gaps.items() if gap <= 0.05}
    pairs, total = inspection.look_alikes(network)
    assert {(a, b): gap for a, b, gap in pairs} == pytest.approx(expected, abs=1e-12)
    assert total == len(expected)
    assert inspection.look_alikes(network, count=2) == (pairs[:2], total)


def test_a_gap_of_zero_means_that_no_evidence_changes_the_ratio_of_the_two_states():
    network = Network([0.1, 0.3], [0.1, 1], [[0.5, 0.5], [0.9, 0.1]])
    assert inspection.look_alikes(network, 0).pairs == [("d0", "d1", 0)]
    for evidence in (Evidence(["f0", "f1"]), Evidence(["f1"], ["f0"])):
        weights = oracles.state_weights(network, evidence)[1]
        assert weights[2] / weights[1] == pytest.approx(0.1 * 0.7 / (0.9 * 0.3))
