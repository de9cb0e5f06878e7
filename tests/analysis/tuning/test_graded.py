"""Editing, sensitivity, fitting and narrowing on networks with levels and factors."""

from dataclasses import replace

import numpy as np
import pytest

from bn2o_core import Case, Evidence, InvalidNetwork, built_in, exact, load, save
from bn2o_core.analysis.tuning import editing, grading
from bn2o_core.analysis.tuning.curves import posterior_curve
from bn2o_core.analysis.tuning.editing import Parameter, set_values
from bn2o_core.analysis.tuning.fitting import fit, log_likelihoods, records_of
from bn2o_core.analysis.tuning.inspection import changes, look_alikes
from bn2o_core.analysis.tuning.layout import findings_around
from bn2o_core.analysis.tuning.narrowing import narrow
from bn2o_core.analysis.tuning.provenance import checksum, fit_note, recorded, trainings_of
from bn2o_core.analysis.tuning.sensitivity import sensitivity
from bn2o_core.model.levels import Levels
from bn2o_core.model.provenance import Provenance
from bn2o_core.progress import no_progress
from bn2o_core.simulation import draw_whole_patient
from tests.graded import EXAMPLE, brute_force, random_graded, state_weights

SMOKER = Case("Smoker", Evidence(["fever=high", "cough", "smoker", "age=63"]), ("copd",))
CLINIC = replace(EXAMPLE, cases=[SMOKER])
FLU_FEVER = Parameter("flu", "fever")


def every_parameter(network):
    rows, columns = network.links.nonzero()
    yield from (
        Parameter(network.diseases[j], network.findings[i])
        for i, j in zip(rows, columns, strict=True)
    )
    yield from (Parameter(disease) for disease in network.diseases)
    yield from (Parameter(finding=finding) for finding in network.findings)


def patients(network, count):
    random, subjects = np.random.default_rng(0), [*network.findings, *network.factor_by_id]
    for number in range(count):
        patient = draw_whole_patient(network, random)
        ill = tuple(network.diseases[j] for j in np.flatnonzero(patient.state))
        yield Case(str(number), patient.evidence(network, subjects), ill)


def test_levels_keep_their_proportions_when_the_link_moves_and_one_level_can_move_alone():
    halved = set_values(CLINIC, {FLU_FEVER: 0.45})
    assert grading.level_chances(halved, FLU_FEVER) == pytest.approx({"mild": 0.15, "high": 0.3})
    milder = grading.set_level_chance(CLINIC, FLU_FEVER, "high", 0.1)
    assert grading.level_chances(milder, FLU_FEVER) == {"mild": 0.3, "high": 0.1}
    assert FLU_FEVER.value(milder) == pytest.approx(0.4)
    with pytest.raises(InvalidNetwork, match=r"from 0 to 0\.7\b"):
        grading.set_level_chance(CLINIC, FLU_FEVER, "high", 0.8)


@pytest.mark.parametrize(
    ("edit", "left"),
    [
        (lambda n: editing.remove_finding(n, "cough"), "fever=high smoker age=63"),
        (lambda n: editing.remove_finding(n, "fever"), "cough smoker age=63"),
        (lambda n: editing.remove_disease(n, "copd"), "fever=high cough smoker age=63"),
        (lambda n: editing.add_finding(n, "Smoker"), "fever=high cough smoker age=63"),
        (lambda n: grading.remove_factor(n, "age"), "fever=high cough smoker"),
        (lambda n: grading.set_levels(n, "fever", []), "fever cough smoker age=63"),
        (lambda n: grading.set_levels(n, "fever", ["a", "b"]), "fever=b cough smoker age=63"),
        (lambda n: grading.set_levels(n, "fever", ["a", "b", "c"]), "fever cough smoker age=63"),
    ],
)
def test_an_edit_keeps_all_of_a_patient_that_it_can(edit, left):
    assert edit(CLINIC).cases[0].evidence == Evidence(left.split())


def test_new_levels_change_no_answer_until_a_level_is_observed():
    graded, evidence = grading.set_levels(CLINIC, "cough", ["dry", "wet"]), SMOKER.evidence
    assert brute_force(graded, evidence) == pytest.approx(brute_force(CLINIC, evidence))
    with pytest.raises(InvalidNetwork, match="levels of cough: It needs from 2"):
        grading.set_levels(CLINIC, "cough", ["dry"])


def test_a_new_factor_multiplies_the_odds_that_are_set_and_no_others():
    network = editing.add_factor(CLINIC, "Had the jab")
    network = grading.set_odds(network, "had_the_jab", "yes", "flu", 0.25)
    assert network.priors_given(Evidence(["had_the_jab"])) == pytest.approx([1 / 37, 0.05])
    with pytest.raises(InvalidNetwork, match="multiplier"):
        grading.set_odds(network, "age", "older", "flu", -1)


def test_the_changes_name_levels_and_multipliers():
    edited = grading.set_level_chance(CLINIC, FLU_FEVER, "high", 0.1)
    edited = grading.set_odds(grading.remove_factor(edited, "smoker"), "age", "older", "copd", 3)
    found = changes(CLINIC, grading.set_levels(edited, "cough", ["dry", "wet"]))
    assert found.table["change"].tolist() == [
        "Removed factor smoker",
        "Gave cough the levels dry, wet",
        "Link from flu to fever",
        "Link from flu to fever: high",
        "Multiplier of copd for age: older",
    ]
    assert (found.total, found.table["after"].tolist()[3:]) == (5, [0.1, 3])


def test_diseases_that_differ_only_in_a_level_are_no_look_alikes():
    twins = replace(EXAMPLE, links=[[0.5, 0.5], [0.9, 0.9]])
    assert not look_alikes(twins).pairs
    assert look_alikes(grading.set_levels(twins, "fever", [])).total == 1


@pytest.mark.parametrize("seed", range(6))
def test_every_numbers_curve_and_sensitivity_agree_with_brute_force(seed):
    network, evidence = random_graded(seed, n_diseases=4, n_findings=4)
    if seed % 2:  # A link of 1 takes another path.
        network = set_values(network, {next(every_parameter(network)): 1})
    found = sensitivity(network, evidence, "d0")
    moved = dict(
        zip(found.parameters, found.posteriors_at(np.full(len(found.values), 0.37)), strict=True)
    )
    for parameter in every_parameter(network):
        expected = brute_force(set_values(network, {parameter: 0.37}), evidence)
        assert posterior_curve(network, evidence, parameter).at(0.37) == pytest.approx(expected)
        assert moved.get(parameter, found.posterior) == pytest.approx(expected[0]), parameter
    assert found.posteriors_at(found.values) == pytest.approx(found.posterior)


def test_a_disease_that_a_factor_rules_out_is_moved_by_nothing():
    network = grading.set_odds(EXAMPLE, "age", "young", "copd", 0)
    found = sensitivity(network, Evidence(["cough", "fever=mild", "age=20"]), "copd")
    assert (found.posterior, found.tornado(), found.suggestions(0.5)) == (0, [], [])


@pytest.mark.parametrize("seed", range(4))
def test_a_patients_likelihood_counts_levels_and_is_conditional_on_factors(seed):
    network, evidence = random_graded(seed)
    states, weights = state_weights(network, evidence)
    cases = [
        Case("", evidence, tuple(np.array(network.diseases)[state].tolist())) for state in states
    ]
    found = log_likelihoods(network, records_of(network, cases, no_progress))
    assert np.exp(found) == pytest.approx(weights, rel=1e-7, abs=1e-15)


def test_a_fit_recovers_the_levels_and_the_multipliers():
    truth = replace(EXAMPLE, priors=[0.3, 0.25])
    wrong = Levels(("mild", "high"), (0.01, 0.01), {"flu": (0.5, 0), "copd": (0.1, 0.2)})
    start = replace(EXAMPLE, links=[[0.3, 0.3], [0.5, 0.3]], levels={"fever": wrong})
    fitted = fit(grading.set_odds(start, "smoker", "yes", "copd", 0.5), patients(truth, 4000))
    assert fitted.improved
    for disease, chances in truth.levels["fever"].links.items():
        assert fitted.network.levels["fever"].links[disease] == pytest.approx(chances, abs=0.04)
    for known in (Evidence(["smoker", "age=70"]), Evidence(["age=70"], ["smoker"])):
        assert fitted.network.priors_given(known) == pytest.approx(
            truth.priors_given(known), abs=0.04
        )


def test_a_fits_history_is_in_fields_and_that_of_release_1_1_is_kept(tmp_path):
    sentence = (
        "Fitted to 1,200 patients (checksum 0a1b2c3d): on the 240 held out, the mean "
        "log-likelihood went from -9.125 to -8.500, which is better."
    )
    old, cases = replace(EXAMPLE, source=f"A survey. {sentence}"), list(patients(EXAMPLE, 20))
    assert fit_note(old, "0a1b2c3d") == sentence
    save(replace(recorded(fit(old, cases), 20, checksum(cases)), source=""), tmp_path / "n.json")
    saved = load(tmp_path / "n.json")
    assert [(t.patients, t.held_out) for t in trainings_of(saved)] == [(1200, 240), (20, 4)]
    assert fit_note(saved, "0a1b2c3d") == sentence
    assert fit_note(saved, checksum(cases)).startswith("Fitted to 20 patients")


@pytest.mark.parametrize("seed", range(4))
def test_a_narrowed_network_answers_as_the_whole_one_does_without_the_other_diseases(seed):
    network, evidence = random_graded(seed)
    network = replace(network, scope="Adults", provenance=Provenance(model_written=True))
    small = narrow(network, Case("", evidence), n_diseases=3, n_findings=5)
    kept = np.isin(network.diseases, small.diseases)
    expected = brute_force(replace(network, priors=network.priors * kept), evidence)
    found = exact(small, evidence).probabilities.sort_index()
    assert found.to_numpy() == pytest.approx(expected[kept])
    assert (small.scope, small.provenance) == ("Adults", Provenance(True, narrowed=True))


def test_the_general_network_can_be_narrowed_and_drawn_around_a_patient():
    general, evidence = built_in("general"), Evidence(["fever=high", "cough", "age=70", "sex=male"])
    small = narrow(general, Case("", evidence))
    assert (len(small.diseases), len(small.findings)) == (10, 18)
    assert all(small.applies(finding, evidence) for finding in small.findings)
    assert set(findings_around(general, evidence, small.diseases[0])[:2]) == {"fever", "cough"}
