import json
from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core import load, random_network
from bn2o_core.analysis.tuning import editing
from bn2o_core.analysis.tuning.editing import Parameter, set_values
from bn2o_core.visit.changes import apply_changes, changes_between
from tests.oracles import DATA
from tests.visit.tabs import WINTER

CLINIC = load("sample_networks/respiratory.json")


def stored(base, network):
    return json.loads(json.dumps(changes_between(base, network)))


def edits(network, number, value):
    disease = network.diseases[number % len(network.diseases)]
    finding = network.findings[number % len(network.findings)]
    return [
        lambda: set_values(network, {Parameter(disease): value}),
        lambda: set_values(network, {Parameter(None, finding): value}),
        lambda: set_values(network, {Parameter(disease, finding): value}),
        lambda: editing.add_disease(network, f"New {network.fingerprint[:6]}"),
        lambda: editing.add_finding(network, f"New {network.fingerprint[:6]}"),
        lambda: editing.rename_disease(network, disease, f"Zoë {network.fingerprint[:6]}"),
        lambda: editing.regroup_finding(network, finding, "Elsewhere"),
        lambda: editing.remove_disease(network, disease),
        lambda: editing.remove_finding(network, finding),
        lambda: replace(network, description="", cases=network.cases[1:]),
    ]


@settings(max_examples=30)
@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 99), st.floats(0, 0.99)), max_size=8))
def test_any_edits_come_back_to_the_last_bit(steps):
    network = CLINIC
    for kind, number, value in steps:
        network = edits(network, number, value)[kind]()
    assert apply_changes(CLINIC, stored(CLINIC, network)) == (network, set())
    assert apply_changes(None, stored(None, network))[0] == network


def test_awkward_names_and_an_ontology_come_back(tiny):
    for network in (load(DATA / "inputs" / "awkward_names.json"), tiny):
        assert apply_changes(None, stored(None, network))[0] == network


def test_an_edit_of_a_large_or_a_rare_disease_network_takes_few_characters(tiny):
    for base in (random_network(60, 400, seed=1), tiny):
        edited = set_values(base, {Parameter(base.diseases[1], base.findings[2]): 0.123})
        edited = editing.remove_finding(edited, base.findings[-1])
        changes = stored(base, edited)
        assert len(json.dumps(changes)) < 300
        assert apply_changes(base, changes)[0] == edited


def test_changes_follow_their_ids_into_an_upgraded_original():
    edited = set_values(WINTER, {Parameter("Cold", "Cough"): 0.3, Parameter("Flu"): 0.4})
    upgraded = editing.remove_finding(editing.remove_disease(WINTER, "Flu"), "Fever")
    network, lost = apply_changes(upgraded, stored(WINTER, edited))
    assert network.links.toarray().tolist() == [[0.3], [0.7]]
    assert lost == {"Flu"}
