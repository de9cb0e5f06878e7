"""Sex and age, on a small release with HPO's own ids for inheritance, onset and death."""

import numpy as np
import pytest

from bn2o_core import Evidence, InvalidNetwork, load, save
from bn2o_core.hpo import conflicts
from bn2o_core.simulation import simulate_case
from tests.hpo import tiny as t

OVARY, TESTIS, AMBIGUOUS = "HP:0010460", "HP:0010461", "HP:0000062"
X_RECESSIVE, AUTOSOMAL, Y_LINKED = "HP:0001419", "HP:0000007", "HP:0001450"
CONGENITAL, ADULT, INFANT_DEATH = "HP:0003577", "HP:0003581", "HP:0001522"
TERMS = {
    OVARY: ("Ovarian anomaly", t.ABNORMAL),
    TESTIS: ("Testicular anomaly", t.ABNORMAL),
    AMBIGUOUS: ("Ambiguous genitalia", t.ABNORMAL),
    "HP:0034345": ("Mendelian inheritance", t.ROOT),
    X_RECESSIVE: ("X-linked recessive inheritance", "HP:0034345"),
    AUTOSOMAL: ("Autosomal recessive inheritance", "HP:0034345"),
    Y_LINKED: ("Y-linked inheritance", "HP:0034345"),
    CONGENITAL: ("Congenital onset", t.ROOT),
    ADULT: ("Adult onset", t.ROOT),
    INFANT_DEATH: ("Death in infancy", t.ROOT),
}
DISEASES = {
    "Ovaries alone": {OVARY: ""},
    "Testes among much else": {TESTIS: "", t.ATAXIA: "", t.CURVE: "", t.FOCAL: ""},
    "On the X": {t.ATAXIA: "", X_RECESSIVE: ""},
    "On the X or not": {t.ATAXIA: "", X_RECESSIVE: "", AUTOSOMAL: ""},
    "On the X, ambiguous": {AMBIGUOUS: "", X_RECESSIVE: ""},
    "On the Y": {t.ATAXIA: "", Y_LINKED: ""},
    "Monosomy X": {t.CURVE: "", t.CORD: ""},
    "Its eponym": {t.CURVE: "", t.CORD: ""},
    "Of adults": {t.ATAXIA: "", ADULT: ""},
    "Of any age": {t.ATAXIA: "", ADULT: "", CONGENITAL: ""},
    "Lethal": {t.ATAXIA: "", INFANT_DEATH: "19/19"},
    "Lethal to some": {t.ATAXIA: "", INFANT_DEATH: ""},
    "Seldom lethal": {t.ATAXIA: "", INFANT_DEATH: "1/20"},
}
IDS = {name: f"OMIM:7000{number:02}" for number, name in enumerate(DISEASES)}


@pytest.fixture
def network(release):
    with (release / "hp.obo").open("a") as file:
        for term, (name, parent) in TERMS.items():
            file.write(f"\n[Term]\nid: {term}\nname: {name}\nis_a: {parent}\n")
    with (release / "phenotype.hpoa").open("a") as file:
        for name, terms in DISEASES.items():
            for term, frequency in terms.items():
                is_feature = term not in TERMS or TERMS[term][1] == t.ABNORMAL
                cells = (IDS[name], name, "", term, "A", frequency, "P" if is_feature else "C")
                file.write("\t".join(cells) + "\n")
    return t.as_a_new_process()


def multiplier(network, name, entry):
    factor, _, value = entry.partition("=")
    return network.factor_by_id[factor].answer_for(value).odds.get(IDS[name], 1)


@pytest.mark.parametrize(
    ("name", "entry", "expected"),
    [
        ("Ovaries alone", "sex=male", 0.01),
        ("Testes among much else", "sex=female", 1),
        ("On the X", "sex=female", 0.16),
        ("On the X or not", "sex=female", 1),
        ("On the X, ambiguous", "sex=female", 1),
        ("On the Y", "sex=female", 0.01),
        ("Monosomy X", "sex=male", 0.01),
        ("Its eponym", "sex=male", 0.01),
        ("Lethal to some", "age=30", 1),
    ],
)
def test_each_rule_gives_its_multiplier(network, name, entry, expected):
    assert multiplier(network, name, entry) == expected


def test_a_disease_is_unlikely_before_its_onset_and_after_its_deaths(network):
    assert multiplier(network, "Of adults", "age=2") < 0.25
    assert multiplier(network, "Of adults", "age=45") > 2
    assert multiplier(network, "Of any age", "age=2") > 0.5
    assert multiplier(network, "Lethal", "age=30") < 0.15


def test_multipliers_average_1_and_rule_nothing_out(network):
    for factor in network.factors:
        odds = np.array([[a.odds.get(d, 1) for d in network.diseases] for a in factor.answers])
        assert factor.shares @ odds == pytest.approx(1, abs=0.01)
        assert odds.min() > 0


@pytest.mark.parametrize(
    ("name", "entry", "words"),
    [
        ("On the X, ambiguous", "sex=female", "two X chromosomes"),
        ("Monosomy X", "sex=male", "in male patients"),
        ("Of adults", "age=15", "before the age of 16"),
        ("Lethal to some", "age=30", "Death in infancy is reported"),
        ("On the X", "sex=male", None),
        ("On the X or not", "sex=female", None),
        ("Of adults", "age=16", None),
        ("Of any age", "age=2", None),
        ("Lethal to some", "age=1.5", None),
        ("Seldom lethal", "age=30", None),
        ("Of adults", t.ATAXIA, None),
    ],
)
def test_a_conflict_is_told_with_or_without_a_number(network, name, entry, words):
    found = conflicts(network, Evidence([entry]), IDS[name])
    assert [words in sentence for sentence in found] == ([True] if words else [])


def test_conflicts_of_an_unknown_disease_are_refused(network):
    with pytest.raises(InvalidNetwork, match="no disease 'nope'"):
        conflicts(network, Evidence(), "nope")


def test_a_sign_of_one_sex_is_neither_asked_of_the_other_nor_simulated(network):
    assert not network.applies(TESTIS, Evidence(["sex=female"]))
    assert network.applies(TESTIS, Evidence(["sex=male"]))
    for seed in range(20):
        present = simulate_case(network, seed).evidence.present
        assert not {"sex=male", OVARY} <= set(present)


def test_factors_and_scope_outlast_the_cache_and_a_saved_copy(network, release):
    assert t.as_a_new_process() == network
    save(network, release / "copy.json")
    copy = load(release / "copy.json")
    assert copy.factors == network.factors
    assert "how often a disease is reported" in copy.scope
    assert conflicts(copy, Evidence(["age=3"]), IDS["Of adults"])
