import os
from dataclasses import replace

import numpy as np
import pyagrum
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core import (
    Bn2oError,
    Evidence,
    InvalidNetwork,
    differential,
    exact,
    flatten,
    flattening,
    load,
    random_network,
    save,
)
from bn2o_core.flattening import Role, drawing, fidelity
from tests.flattening.originals import (
    WRITERS,
    Variable,
    in_pyagrum,
    layered_original,
    original_posteriors,
    random_original,
    saved,
)
from tests.formats.test_round_trips import mutations
from tests.formats.winter import INPUTS, WINTER, assert_same_numbers
from tests.graded import random_graded

RISK = INPUTS / "networks" / "risk_factor.bif"
LAYERS = INPUTS / "networks" / "three_layers_three_states.bif"
YES_NO = ["yes", "no"]


@pytest.fixture(autouse=True)
def few_patients(monkeypatch):
    monkeypatch.setattr(fidelity, "PATIENTS", 20)
    monkeypatch.setattr(drawing, "_MOST", 20_000)


def yes_no(name, parents, chances):
    return Variable(name, YES_NO, parents, np.stack([chances, 1 - np.array(chances)], axis=-1))


def first_posterior(network, *present, absent=()):
    return exact(network, Evidence(present, absent)).probabilities.iloc[0]


def test_a_cause_of_a_disease_becomes_a_factor():
    result = flatten(RISK)
    assert result.roles == {"Damp": "factor", "Ague": "disease", "Shivers": "finding"}
    assert first_posterior(result.network, "Shivers") == pytest.approx(0.65794, abs=1e-5)
    assert first_posterior(result.network, "Shivers", "Damp") == pytest.approx(0.84536, abs=1e-5)
    assert first_posterior(result.network, "Damp=no") == pytest.approx(0.1)


@pytest.mark.parametrize(
    ("state", "ill", "well"), [("low", 0.1, 0.05), ("normal", 0.2, 0.9), ("high", 0.7, 0.05)]
)
def test_every_state_of_a_finding_can_be_observed(state, ill, well):
    expected = 0.19 * ill / (0.19 * ill + 0.81 * well)
    found = first_posterior(flatten(LAYERS).network, f"Heat={state}")
    assert found == pytest.approx(expected, abs=1e-6)


def test_load_stays_strict_and_points_to_flattening():
    with pytest.raises(InvalidNetwork, match=r"third layer.*bn2o flatten"):
        load(RISK)


@pytest.mark.parametrize("suffix", [".bif", ".xdsl", ".json"])
def test_bn2o_comes_through_exactly(suffix, tmp_path):
    graded = replace(random_graded(1)[0], factors=())
    for network in (random_network(6, 5, seed=0), graded):
        save(network, tmp_path / f"own{suffix}")
        result = flatten(tmp_path / f"own{suffix}")
        assert result.network == load(tmp_path / f"own{suffix}")
        assert_same_numbers(result.network, network, 1e-12)
        assert (result.fidelity.same_leader, result.fidelity.median_error) == (1, 0)


def test_bn2o_keeps_its_own_names_of_states(tmp_path):
    fault = Variable("Pump", ["fine", "worn"], [], np.array([0.9, 0.1]))
    sign = Variable("Noise", ["soft", "loud"], ["Pump"], np.array([[0.8, 0.2], [0.1, 0.9]]))
    network = flatten(saved([fault, sign], tmp_path)).network
    assert first_posterior(network, "Noise=loud") == pytest.approx(0.09 / 0.27)
    assert first_posterior(network, "Noise=soft") == pytest.approx(0.01 / 0.73)


@pytest.mark.parametrize("seed", range(4))
def test_the_fit_finds_a_noisy_max_that_is_there(seed, tmp_path):
    network = replace(random_graded(seed)[0], factors=())
    save(network, tmp_path / "own.bif")
    found = flatten(tmp_path / "own.bif", findings=network.findings[:-1]).network
    assert found.provenance.flattened.median_error < 1e-6
    np.testing.assert_allclose(found.priors, network.priors)
    np.testing.assert_allclose(found.links.toarray(), network.links.toarray()[:-1], atol=1e-6)


def test_a_very_rare_disease_gets_its_prior_and_its_links(tmp_path):
    variables = [
        yes_no("Rare", [], 1e-7),
        yes_no("Common", [], 0.2),
        yes_no("Inner", ["Rare", "Common"], [[0.94, 0.9], [0.4, 0]]),
        yes_no("Sign", ["Inner"], [1, 0]),
    ]
    network = flatten(saved(variables, tmp_path)).network
    np.testing.assert_allclose(network.priors, [1e-7, 0.2])
    np.testing.assert_allclose(network.links.toarray(), [[0.9, 0.4]], atol=1e-6)


def test_one_nodes_states_become_diseases_of_which_exactly_one_holds(tmp_path):
    random = np.random.default_rng(0)
    variables = [Variable("Kind", list("abcd"), [], random.dirichlet([3] * 4))]
    for size in (2, 3, 4):
        table = random.dirichlet([1] * size, 4)
        variables.append(Variable(f"F{size}", list("wxyz"[:size]), ["Kind"], table))
    result = flatten(saved(variables, tmp_path))
    assert result.network.diseases == ("Kind=a", "Kind=b", "Kind=c", "Kind=d")
    engine = pyagrum.LazyPropagation(in_pyagrum(variables))
    for states in ("www", "xyz", "wxy"):
        evidence = Evidence([f"F{size}={state}" for size, state in enumerate(states, 2)])
        found = differential(result.network, evidence).probabilities
        np.testing.assert_allclose(found, original_posteriors(engine, result, evidence), atol=1e-8)


@pytest.mark.parametrize("seed", range(3))
def test_each_answer_of_a_factor_moves_the_priors_as_in_the_original(seed, tmp_path):
    variables = random_original(seed)
    result = flatten(saved(variables, tmp_path), diseases=["n4", "n5"])
    engine = pyagrum.LazyPropagation(in_pyagrum(variables))
    entries = [f"{f.id}={answer.id}" for f in result.network.factors for answer in f.answers]
    assert entries
    for evidence in [Evidence(), *(Evidence([entry]) for entry in entries)]:
        expected = original_posteriors(engine, result, evidence)
        np.testing.assert_allclose(result.network.priors_given(evidence), expected, atol=1e-8)


def test_genies_marks_decide_roles_and_its_cases_are_kept(tmp_path):
    variables = [
        yes_no("Storm", [], 0.1),
        yes_no("Power", ["Storm"], [0.1, 0.99]),
        yes_no("Lamp", ["Power"], [0.95, 0]),
        yes_no("Reading", ["Lamp"], [0.8, 0.1]),
    ]
    text = WRITERS[".xdsl"](variables)
    text = text.replace('"Power"><state id="yes"/><state id="no"', '"Power" diagtype="target">@')
    text = text.replace("@", '<state id="yes"/><state id="no" fault="true"')
    text = text.replace('id="Lamp"', 'id="Lamp" diagtype="observation"')
    seen = "".join(f'<evidence node="{node}" state="no"/>' for node in ("Lamp", "Power", "Storm"))
    text = text.replace("</smile>", f'<cases><case name="Dark">{seen}</case></cases></smile>')
    (tmp_path / "marked.xdsl").write_text(text)
    result = flatten(tmp_path / "marked.xdsl")
    assert list(result.roles.values()) == [Role.FACTOR, Role.DISEASE, Role.FINDING, Role.HIDDEN]
    assert result.network.disease_names + result.network.finding_names == ("Power: no", "Lamp: no")
    (case,) = result.network.cases
    assert (case.evidence, case.diagnoses) == (Evidence(["Lamp"], ["Storm"]), ("Power",))


def test_what_lies_between_faults_and_their_signs_is_proposed_as_hidden(tmp_path):
    roles = flatten(saved(layered_original(0, [4, 4, 12]), tmp_path)).roles
    assert {role for name, role in roles.items() if name.startswith("n1")} == {Role.HIDDEN}
    assert {role for name, role in roles.items() if name.startswith("n2")} == {Role.FINDING}


def test_a_normal_state_that_is_given_is_kept():
    result = flatten(LAYERS, normal={"heat": "low"})
    assert result.normal["Heat"] == "low"
    assert result.network.identified(Evidence(["Heat=low"])) == Evidence(absent=["Heat"])


def test_a_seed_repeats_the_result_and_progress_rises(tmp_path):
    path, reports = saved(layered_original(0, [5, 5, 8]), tmp_path), []
    first = flatten(path, seed=3, progress=reports.append)
    assert first == flatten(path, seed=3) != flatten(path, seed=4)
    assert reports == sorted(reports) and 0.9 < reports[-1] <= 1


@pytest.mark.parametrize("suffix", [".json", ".xdsl", ".bif"])
def test_a_saved_flattening_is_still_labelled(suffix, tmp_path):
    network = flatten(LAYERS).network
    save(network, tmp_path / f"out{suffix}")
    back = load(tmp_path / f"out{suffix}")
    assert back.provenance == network.provenance and back.name == "pond (flattened)"
    assert back.provenance.flattened.original == LAYERS.name
    for entry in ("Heat=normal", "Heat=high"):
        assert first_posterior(back, entry) == pytest.approx(first_posterior(network, entry))


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"diseases": ["Agüe", "Mumps"]}, "names 'Agüe', 'Mumps', but the nodes are 'Damp'"),
        ({"diseases": ["Ague"], "findings": ["Ague"]}, "both a disease and a finding"),
        ({"diseases": [], "findings": []}, "No node is a disease.*No node is a finding"),
        ({"normal": {"Heat": "tepid"}}, "'Heat' has no state 'tepid'"),
        ({"normal": "Heat"}, "give a state for each"),
        ({"seed": -1}, "whole number"),
    ],
)
def test_bad_options_are_refused_with_their_cause(options, expected):
    with pytest.raises(InvalidNetwork, match=expected):
        flatten(LAYERS, **options)


def test_every_limit_that_is_passed_is_named(monkeypatch):
    monkeypatch.setattr(flattening, "MAX_NODES", 2)
    monkeypatch.setattr(flattening, "MAX_LINKS", 1)
    with pytest.raises(InvalidNetwork, match=r"3 nodes \(the limit is 2\) and 2 links"):
        flatten(RISK)


def test_roles_cannot_be_given_for_a_format_of_bn2o_alone(tmp_path):
    save(WINTER, tmp_path / "winter.json")
    with pytest.raises(InvalidNetwork, match="holds only BN2O"):
        flatten(tmp_path / "winter.json", diseases=["Flu"])


@settings(max_examples=15)
@given(seed=st.integers(0, 10**6), count=st.integers(3, 9), sharpness=st.sampled_from([1, 8, 2000]))
def test_any_network_flattens_and_can_be_saved(tmp_path_factory, seed, count, sharpness):
    """A sharp table has zeros and ones, so some states cannot occur."""
    variables, folder = [], tmp_path_factory.mktemp("any")
    for variable in random_original(seed, count):
        table = (variable.table / variable.table.max(axis=-1, keepdims=True)) ** sharpness
        variables.append(variable._replace(table=table / table.sum(axis=-1, keepdims=True)))
    result = flatten(saved(variables, folder))
    assert 0 <= result.fidelity.median_error <= result.fidelity.largest_error <= 1
    save(result.network, folder / "out.json")
    assert load(folder / "out.json") == result.network


@pytest.mark.parametrize("suffix", WRITERS)
@settings(max_examples=int(os.environ.get("BN2O_MUTATIONS", 25)))
@given(data=st.data())
def test_a_mutated_file_flattens_or_gives_our_own_error(tmp_path_factory, suffix, data):
    path = tmp_path_factory.getbasetemp() / f"mutated{suffix}"
    path.write_bytes(data.draw(mutations(WRITERS[suffix](random_original(1, 4, 2, 3)).encode())))
    try:
        assert flatten(path).network.diseases
    except Bn2oError as error:
        assert str(error).startswith(path.name) and "\n" not in str(error)
