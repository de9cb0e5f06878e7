from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import softmax

from benchmarks.formats import link_error
from benchmarks.tuning import simulated_cases
from bn2o_core import Case, Evidence, Factor, InvalidEvidence, differential
from bn2o_core.analysis.tuning import validation
from bn2o_core.analysis.tuning.evaluation import evaluate
from bn2o_core.analysis.tuning.learning import hold_out, learn
from bn2o_core.analysis.tuning.teaching import Syllabus
from bn2o_core.catalog import BUILT_INS
from bn2o_core.model.calibration import Calibration
from bn2o_core.progress import no_progress
from bn2o_core.simulation import draw_whole_patient
from tests.formats.winter import WINTER, assert_same_numbers, links_of
from tests.graded import level_chances, random_graded


def patients(count, present, *diagnoses, absent=()):
    return [Case("", Evidence(present, absent), diagnoses)] * count


@pytest.mark.parametrize(("recorded", "limit"), [(1.0, 0.013), (0.5, 0.020)])
def test_the_teaching_networks_links_are_recovered_as_well_as_by_fitting(recorded, limit):
    truth = BUILT_INS["respiratory"].build(no_progress)
    learned = learn(simulated_cases(truth, 20_000, seed=0, recorded=recorded))
    assert link_error(learned.network, truth) <= limit
    assert learned.held_out.top_1 > learned.held_out.baseline


def test_one_disease_gives_the_smoothed_shares():
    cases = patients(30, ["a"], "D") + patients(10, [], "D") + patients(60, [])
    network = learn(cases).network
    assert network.priors[0] == pytest.approx(40.5 / 101)
    # With q for a link's failure and r for the leak's, the penalised likelihood is
    # (1 - qr)^30 q^11 r^70.5 (1 - r)^0.5, whose peak has r = 59.5 / 60 and qr = 11 / 41.
    assert network.leaks[0] == pytest.approx(0.5 / 60, abs=1e-6)
    assert network.links[0, 0] == pytest.approx(1 - 11 / 41 * 60 / 59.5, abs=1e-6)


@given(st.lists(st.integers(0, 12), min_size=1, max_size=60), st.integers(0, 99))
def test_twins_are_held_out_together_and_at_most_a_fifth_are(numbers, seed):
    twins = np.array(numbers)
    held = hold_out(twins, seed)
    assert not set(twins[held]) & set(twins[~held]) and 5 * held.sum() <= len(twins)


def test_copies_of_a_patient_are_counted_and_scored_apart():
    """Each patient has a finding of their own, so only a copy could give the diagnosis away."""
    cases = [
        Case("", Evidence([f"own {n}", "shared"]), (f"D{n % 8}",))
        for n in range(80)
        for _ in range(10 if n < 40 else 1)
    ]
    learned = learn(cases)
    assert (learned.duplicates, learned.validation.twins) == (360, 400)
    assert learned.held_out.top_1 > 0.9 and learned.validation.top_1_without_twins <= 0.25
    assert "without them it is" in learned.remarks()[0]


def test_the_score_is_that_of_networks_that_never_saw_the_held_out(monkeypatch):
    cases, folds = simulated_cases(WINTER, 400, seed=1), np.arange(400) % 5
    trials = [
        learn([case for case, own in zip(cases, folds, strict=True) if own != fold]).network
        for fold in range(5)
    ]
    monkeypatch.setattr(validation, "folds_of", lambda patients, seed: folds)
    score = learn(cases).held_out

    def chance(trial, case, diseases):
        ill = np.isin(trial.diseases, diseases)
        off = (1 - trial.leaks) * np.prod(1 - trial.links.toarray() * ill, axis=1)
        findings = np.where(np.isin(trial.findings, case.evidence.present), 1 - off, off)
        return np.where(ill, trial.priors, 1 - trial.priors).prod() * findings.prod()

    pairs = [(trials[fold], case) for case, fold in zip(cases, folds, strict=True)]
    hits = [
        max(trial.diseases, key=lambda disease: chance(trial, case, [disease])) in case.diagnoses
        for trial, case in pairs
        if case.diagnoses
    ]
    assert (score.diagnosed, score.top_1) == (len(hits), pytest.approx(np.mean(hits)))
    expected = np.mean([np.log(chance(trial, case, case.diagnoses)) for trial, case in pairs])
    assert score.log_likelihood == pytest.approx(expected, abs=1e-6)


def test_unlisted_findings_are_absent_unless_the_patients_often_record_absences():
    lists = patients(9, ["a"], "A") + patients(9, ["b"], "B")
    whole = patients(9, ["a"], "A", absent=["b"]) + patients(9, ["b"], "B", absent=["a"])
    assert_same_numbers(learn(lists).network, learn(whole).network)
    assert learn(lists).network.provenance.unlisted_absent
    assert not learn(whole).network.provenance.unlisted_absent
    assert learn(lists + whole[:1]).unlisted_absent
    assert not learn(lists + whole).unlisted_absent
    assert "No finding is ever absent" in learn(lists, unlisted_absent=False).warnings()[0]


def clinic(count, seed, copies=1):
    """One diagnosis each, and lists of present findings. Each finding comes in `copies`."""
    tables, random = np.random.default_rng(0), np.random.default_rng(seed)
    chances = np.where(tables.random((6, 10)) < 0.35, tables.uniform(0.3, 0.9, (6, 10)), 0.05)
    cases = []
    for disease in random.choice(6, count, p=[0.3, 0.25, 0.2, 0.1, 0.1, 0.05]):
        found = np.flatnonzero(random.random(10) < chances[disease])
        present = [f"f{i} {copy}" for i in found for copy in range(copies)]
        cases.append(Case("", Evidence(present), (f"D{disease}",)))
    return cases


@pytest.mark.parametrize("copies", [1, 3])
def test_the_differential_is_calibrated_on_new_patients_and_scores_as_promised(copies):
    """Findings that repeat each other would make it far too sure, were their weight not lowered."""
    learned = learn(clinic(800, 1, copies))
    fresh = evaluate(learned.network, clinic(1200, 2, copies))
    bins = fresh.calibration.query("pairs >= 100")
    assert len(bins) >= 6 and (bins.predicted - bins.observed).abs().max() < 0.1
    assert learned.network.calibration.weight == pytest.approx(1 / copies, abs=0.11)
    assert fresh.top(1) == pytest.approx(learned.held_out.top_1, abs=0.05)


def graded_patients(seed, count):
    truth = replace(random_graded(seed, 3, 4)[0], priors=[0.3] * 3)
    random, subjects = np.random.default_rng(seed), [*truth.findings, "smoker", "age"]
    drawn = [draw_whole_patient(truth, random) for _ in range(count)]
    cases = [
        Case("", p.evidence(truth, subjects), tuple(np.array(truth.diseases)[p.state]))
        for p in drawn
    ]
    return truth, cases, {f: graded.names for f, graded in truth.levels.items()}


def test_levels_are_recovered():
    truth, cases, levels = graded_patients(3, 4000)
    network = learn(cases, levels=levels, factors=truth.factors).network
    states = np.array([[0, 0, 0], [1, 0, 0], [0, 1, 0], [1, 1, 0]], dtype=bool)  # The common ones.
    order = [truth.diseases.index(disease) for disease in network.diseases]
    assert levels and network.levels.keys() == levels.keys()
    for finding in truth.findings:
        found = level_chances(network, finding, states[:, order])
        assert found == pytest.approx(level_chances(truth, finding, states), abs=0.04)


def test_a_level_is_learned_from_even_where_everyone_has_the_finding():
    cases = patients(20, ["pain=mild"], "A") + patients(20, ["pain=severe"], "B")
    assert learn(cases, levels={"pain": ["mild", "severe"]}).held_out.top_1 == 1


def test_a_factor_gives_each_answers_share_and_leaves_the_prior():
    cases = patients(300, ["a", "smoker"], "D") + patients(700, ["smoker"])
    cases += patients(100, ["a"], "D", absent=["smoker"]) + patients(1900, [], absent=["smoker"])
    network = learn(cases, factors=[Factor("smoker")]).network
    priors = [
        network.priors_given(e)[0]
        for e in (Evidence(["smoker"]), Evidence([], ["smoker"]), Evidence())
    ]
    assert priors == pytest.approx([0.3, 0.05, 400 / 3000], abs=0.002)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("unlisted_absent", [False, True])
def test_cross_validation_scores_with_the_networks_own_differential(seed, unlisted_absent):
    truth, cases, levels = graded_patients(seed, 200)
    cases = [
        replace(c, evidence=Evidence(c.evidence.present, c.evidence.absent[1:])) for c in cases
    ]
    syllabus = Syllabus(cases, [], levels, truth.factors)
    records = syllabus.patients(cases, unlisted_absent, no_progress)
    taught = syllabus.teach(records, no_progress)
    network = learn(
        cases, levels=levels, factors=truth.factors, unlisted_absent=unlisted_absent
    ).network
    network = replace(network, calibration=Calibration(0.6, 0, absent_weight=0.6))
    expected = [
        differential(network, network.completed(c.evidence)).probabilities for c in cases[:30]
    ]
    assert softmax(taught.scores(records, 0.6), axis=1)[:30] == pytest.approx(np.array(expected))


def test_the_undiagnosed_are_healthy_or_left_out():
    cases = patients(4, ["a"], "A") + patients(5, ["b"])
    assert learn(cases).network.priors[0] == pytest.approx(4.5 / 10)
    assert learn(cases, undiagnosed_healthy=False).network.priors[0] == pytest.approx(4.5 / 5)


def test_no_number_is_certain_even_from_one_patient():
    learned = learn(patients(1, ["a"], "A"))
    network = learned.network
    assert all(0 < value < 1 for value in [*network.priors, *network.leaks, *network.links.data])
    assert learned.held_out is None and "Too few patients" in learned.score()


@pytest.mark.parametrize(
    ("cases", "cause"), [(patients(9, ["a"]), "a diagnosis"), (patients(9, [], "A"), "a finding")]
)
def test_patients_that_teach_nothing_are_refused(cases, cause):
    with pytest.raises(InvalidEvidence, match=f"No patient has {cause}"):
        learn(cases)


def test_a_leak_is_not_taken_for_links_where_nobody_is_healthy():
    is_noisy = np.random.default_rng(0).random(3000) < 0.04
    cases = [
        Case("", Evidence([f"sign {n % 30}", *["noise"] * int(is_noisy[n])]), (f"D{n % 30}",))
        for n in range(3000)
    ]
    network = learn(cases).network
    assert sum(finding == "noise" for _, finding in links_of(network)) <= 1
    assert network.leaks[network.finding_positions["noise"]] == pytest.approx(0.04, abs=0.01)
