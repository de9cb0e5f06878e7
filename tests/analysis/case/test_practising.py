from collections import Counter
from itertools import product

import numpy as np
import pytest

from bn2o_core import Answer, Bn2oError, Evidence, Factor, Network, built_in
from bn2o_core.analysis.case.asking.tree import tree_of
from bn2o_core.analysis.case.practising.call import DIFFICULTIES, Call
from bn2o_core.analysis.case.practising.chances import Chances
from bn2o_core.analysis.case.practising.clinic import Clinic, Opening, specialties
from bn2o_core.analysis.case.practising.encounter import encounter_for, opening_sentence
from bn2o_core.analysis.case.practising.hints import likeliest, suggested_questions
from bn2o_core.analysis.case.practising.menu import find_questions, menu_of
from bn2o_core.analysis.case.practising.record import Guess, Round, bands, confusions, due, merged
from bn2o_core.analysis.case.practising.verdict import verdict_on
from bn2o_core.model.details import Details, DiseaseDetails, FindingDetails
from bn2o_core.model.observations import Observation
from bn2o_core.model.ontology import Ontology
from tests.analysis.case.teaching import TEACHING
from tests.graded import random_graded, state_weights

CHEST = Network(
    [0.1, 0.1, 0.1],
    [0.02, 0.01, 0.05, 0.05, 0.001],
    [[0.9, 0.9, 0.9], [0.6, 0.1, 0.3], [0.7, 0.1, 0.7], [0.1, 0.7, 0.1], [0, 0, 0.95]],
    diseases=["strain", "reflux", "infarct"],
    findings=["pain", "sharp_pain", "sudden_onset", "gradual_onset", "troponin"],
    ontology=Ontology({"sharp_pain": ["pain"]}),
    details=Details(
        {"infarct": DiseaseDetails(urgent=True, settled_by="troponin")},
        {
            "pain": FindingDetails(complaint="pain in the chest", cost=1),
            "troponin": FindingDetails(cost=20, test_name="Troponin"),
        },
    ),
    factors=[
        Factor("sex", answers=(Answer("female", {"reflux": 1.2}), Answer("male", {"reflux": 0.8}))),
        Factor("smoker", {"infarct": 2}, {"infarct": 0.5}, share=0.3),
    ],
)


@pytest.fixture(scope="module")
def general():
    return built_in("general")


def patients(network, count, **kind):
    return (encounter_for(network, Call(seed, **kind)) for seed in range(count))


def test_nobody_is_both_early_and_late_in_pregnancy(general):
    stages = Counter(
        (patient.answer("early_pregnancy").present, patient.answer("late_pregnancy").present)
        for patient in patients(general, 40, specialty="Obstetrics")
    )
    assert set(stages) == {(True, False), (False, True), (False, False)}


def test_most_who_miscarry_know_of_the_pregnancy_but_a_denial_rules_out_no_ectopic(general):
    chances = Chances(general, ())
    denied = np.exp(chances.log_likelihood({"pregnant": Observation("pregnant", False)}))
    assert 0 < denied[general.disease_positions["miscarriage"]] < 0.2
    assert denied[general.disease_positions["ectopic_pregnancy"]] > 0.4


@pytest.mark.parametrize("seed", range(8))
def test_the_chance_of_findings_and_levels_is_that_of_noisy_max_with_one_disease(seed):
    network, evidence = random_graded(seed)
    known = {o.subject: o for o in network.observations(evidence) if o.subject.startswith("f")}
    present = [seen.entry for seen in known.values() if seen.present]
    absent = [seen.entry for seen in known.values() if not seen.present]
    states, weights = state_weights(network, Evidence(present, absent))
    alone = states.sum(axis=1) == 1
    expected = (weights[alone] @ states[alone]) / (network.priors / (1 - network.priors))
    found = np.exp(Chances(network, ()).log_likelihood(known))
    assert found / found.sum() == pytest.approx(expected / expected.sum())


def test_the_chances_of_all_answers_sum_to_one_and_contradictions_have_none():
    chances, subjects, total = Chances(CHEST, ()), [*CHEST.findings, "smoker"], 0
    for marks in product([False, True], repeat=len(subjects)):
        known = {s: Observation(s, mark) for s, mark in zip(subjects, marks, strict=True)}
        chance = np.exp(chances.log_likelihood(known))
        if (marks[1] and not marks[0]) or (marks[2] and marks[3]):
            assert chance.max() < 1e-200
        total += chance
    assert total == pytest.approx(1)


def test_patients_who_answer_alike_have_each_disease_as_often_as_is_shown():
    asked = menu_of(CHEST).questions
    counts, shown = {}, {}
    for patient in patients(CHEST, 2500):
        known = patient.known(asked)
        key = patient.opening, tuple(known.values())
        counts.setdefault(key, np.zeros(3))[CHEST.disease_positions[patient.disease]] += 1
        if key not in shown:
            shown[key] = patient.belief(known)
    frequent = [key for key in counts if counts[key].sum() >= 60]
    assert len(frequent) >= 10
    for key in frequent:
        total, expected = counts[key].sum(), shown[key]
        error = np.sqrt(total * expected * (1 - expected))
        assert (abs(counts[key] - total * expected) <= 4 * error + 1).all()


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("respiratory", {"difficulty": "easy"}),
        ("general", {"specialty": "Cardiology"}),
        ("general", {"complaint": "headache", "difficulty": "hard"}),
    ],
)
def test_the_leader_is_right_as_often_as_its_probability_says(name, kind):
    network, said, right = built_in(name), [], []
    for patient in patients(network, 300, **kind):
        first = likeliest(patient, patient.at_opening, 1)[0]
        links = network.links[:, [network.disease_positions[first]]].toarray().ravel()
        asked = patient.questions(network.findings[row] for row in np.argsort(-links)[:3])
        belief = patient.belief(patient.known(asked))
        said.append(belief.max())
        right.append(network.diseases[belief.argmax()] == patient.disease)
    said = np.array(said)
    assert abs(sum(right) - said.sum()) < 3.5 * np.sqrt((said * (1 - said)).sum())


def test_every_specialty_has_patients_of_its_own_whose_complaint_leaves_rivals(general):
    for specialty, difficulty in product(specialties(general), DIFFICULTIES):
        (patient,) = patients(general, 1, specialty=specialty, difficulty=difficulty)
        assert general.details.of_disease(patient.disease).specialty == specialty
        assert 0 < patient.at_opening[general.disease_positions[patient.disease]] <= 0.6
        assert patient.at_opening.max() <= 0.6
        assert general.details.of_finding(patient.opening.complaint).complaint in patient.sentence


def test_an_easy_patient_has_one_of_the_five_listed_diseases():
    for patient in patients(TEACHING, 40, difficulty="easy"):
        assert patient.disease in likeliest(patient, patient.at_opening, 5)
        assert np.count_nonzero(patient.at_opening) <= 5


def test_a_patient_has_one_duration_and_the_same_answers_in_any_order(general):
    durations = tree_of(general).among("lasting_days").members
    for patient in patients(general, 6, specialty="Obstetrics"):
        assert sum(patient.answer(finding).present for finding in durations) == 1
        assert Observation("sex", True, "female") in patient.opening.basics
        asked = suggested_questions(patient)[:15]
        forwards, backwards = patient.known(asked), patient.known(asked[::-1])
        for subject in {*forwards, *backwards}:
            assert patient.implied(subject, forwards) == patient.implied(subject, backwards)


def test_a_set_for_a_class_repeats_no_disease_and_does_not_depend_on_its_size():
    drawn = [encounter_for(TEACHING, Call(3, number=n, set_size=10)).disease for n in range(1, 11)]
    assert len(set(drawn)) == 10
    assert encounter_for(TEACHING, Call(3, number=4, set_size=5)).disease == drawn[3]


@pytest.mark.parametrize(
    ("age", "sex", "start"),
    [
        ("54", "male", "A 54-year-old man comes in"),
        ("83", "female", "An 83-year-old woman comes in"),
        ("11", "male", "An 11-year-old boy is brought in"),
        ("0.4", "female", "A 4-month-old girl is brought in"),
        ("0.01", "male", "A 4-day-old boy is brought in"),
    ],
)
def test_the_opening_sentence_has_age_sex_and_complaint(general, age, sex, start):
    opening = Opening((Observation("age", True, age), Observation("sex", True, sex)), "chest_pain")
    assert opening_sentence(general, opening, 0) == f"{start} with pain in the chest."


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("ecg", "ECG"),
        ("FBC", "Full blood count"),
        ("chest xray", "Chest X-ray"),
        ("Do you smoke?", "Smoker"),
        ("how long have you had it", "Duration"),
        ("any fever?", "Fever"),
        ("examine the abdomen", "Abdomen and digestion"),
        ("crackles", "Lungs"),
    ],
)
def test_typing_finds_the_question(general, typed, name):
    assert menu_of(general).by_subject[find_questions(general, typed, 8)[0]].name == name


def test_the_verdict_names_the_decisive_test_and_the_urgent_disease_until_it_is_done():
    patient = next(
        p for p in patients(CHEST, 50) if p.disease == "infarct" and p.answer("troponin").present
    )
    hasty = verdict_on(patient, patient.questions(["sudden_onset"]), "strain")
    assert hasty.decisive.question.name == "Troponin"
    assert [(urgent.disease, urgent.check) for urgent in hasty.urgent] == [("infarct", "troponin")]
    thorough = verdict_on(patient, patient.questions(["troponin"]), "infarct")
    assert (thorough.decisive, thorough.urgent, thorough.usual_test) == (None, [], None)
    assert (hasty.clue, thorough.clue.name) == (None, "Troponin")


@pytest.mark.parametrize("code", ["easy", "easy~1~3of2~~", "easy~1~1of99~~", "odd~1~1of1~~"])
def test_a_broken_code_is_refused(code):
    with pytest.raises(Bn2oError, match="calls no patient"):
        Call.read(code)


def test_a_code_keeps_any_text_and_an_unknown_specialty_is_refused():
    call = Call(7, "hard", "Ear ~ nose & 100%", "é/x", 2, 5)
    assert Call.read(call.code) == call
    with pytest.raises(Bn2oError, match="no specialty"):
        Clinic(TEACHING, call)


def played(*pairs):
    return [
        Round(str(at), at, truth, (Guess(named, 70), Guess("other", 10)), 3, 5.0)
        for at, (truth, named) in enumerate(pairs)
    ]


def test_the_record_counts_confidence_and_confusions():
    rounds = played("ab", "ab", "cc", "da")
    assert [(b.confidence, b.right, b.named) for b in bands(rounds)] == [(0.1, 0, 4), (0.7, 1, 4)]
    assert Counter(dict(confusions(rounds))) == {("a", "b"): 2, ("d", "a"): 1}
    assert merged(rounds[2:], rounds) == tuple(rounds)


def test_a_confused_disease_is_due_after_a_rest_and_until_it_is_got_right():
    others = ["ww", "xx", "yy", "zz"]
    assert due(played("ab")) == {"b"}
    assert due(played("ab", *others)) == {"a", "b"}
    assert due(played("ab", "aa", *others)) == {"b"}


def test_a_cough_is_either_dry_or_productive(general):
    for patient in patients(general, 12, complaint="cough"):
        assert patient.answer("dry_cough").present != patient.answer("productive_cough").present


def test_a_network_of_bare_numbers_has_patients_and_one_without_links_says_why_not():
    bare = Network([0.1, 0.2], [0, 0], [[1, 1], [0, 0.5]])
    for patient in patients(bare, 5):
        verdict = verdict_on(patient, menu_of(bare).questions, "d0")
        assert patient.sentence.startswith("A patient comes in with")
        assert verdict.belief[bare.disease_positions[patient.disease]] > 0
    with pytest.raises(Bn2oError, match="no patient to practise on"):
        Clinic(Network([0.1], [0.1], [[0]]), Call())
