"""The general network's source is sound, and it is turned into numbers as its manual says."""

import shutil
from collections import defaultdict

import numpy as np
import pytest

from bn2o_core import Evidence, InvalidNetwork, built_in, differential, load, save
from bn2o_core.general.building import SOURCE_FOLDER, general_network
from bn2o_core.general.source import STEPS, items, read_source, span, written_findings
from bn2o_core.naming.folding import loose


@pytest.fixture(scope="module")
def network():
    return built_in("general")


@pytest.fixture(scope="module")
def text():
    return read_source(SOURCE_FOLDER)


def shared(wordings):
    owners = defaultdict(set)
    for owner, wording in wordings:
        owners[loose(wording)].add(owner)
    return {wording: ids for wording, ids in owners.items() if len(ids) > 1}


def test_it_holds_600_conditions_with_a_median_of_25_written_findings(text):
    assert len(text.conditions) >= 600
    assert (
        np.median([len(written_findings(condition)) for condition in text.conditions.values()])
        >= 25
    )


def test_no_two_findings_or_factors_share_a_wording(text):
    entries = {key: found.entry for key, found in text.findings.items()}
    entries |= {key: entry for key, entry in text.factors.items() if not entry.relative}
    assert not shared(
        (key, wording) for key, e in entries.items() for wording in (e.name, *items(e.words, ";"))
    )


def test_no_two_conditions_share_a_name(text):
    assert not shared(
        (key, name) for key, c in text.conditions.items() for name in (c.name, *items(c.also, ";"))
    )


def test_every_finding_has_a_cause(network):
    causes = np.diff(network.links.indptr)
    assert not [finding for finding, n in zip(network.findings, causes, strict=True) if not n]


def test_no_two_conditions_look_alike(network, text):
    """Each one leads for its typical patient, at the latest once a rival's hallmarks are absent."""
    confused = {}
    for disease, condition in text.conditions.items():
        sex = "female" if float(condition.women[:-1]) >= 50 else "male"
        findings = written_findings(condition, STEPS[:3])
        present = [f for f in findings if text.findings[f].entry.only in (None, sex)]
        present += [f"age={np.mean(span(condition.ages))}", f"sex={sex}", *items(condition.needs)]
        leader = differential(network, Evidence(present)).probabilities.idxmax()
        if leader != disease:
            column, rows = network.disease_positions[disease], network.finding_positions
            hallmarks = written_findings(text.conditions[leader], STEPS[:2])
            absent = [f for f in hallmarks if network.links[rows[f], column] < 0.5]
            leader = differential(network, Evidence(present, absent)).probabilities.idxmax()
        if leader != disease:
            confused[disease] = leader
    assert not confused


def test_no_condition_describes_an_impossible_patient(text):
    faults = []
    for disease, condition in text.conditions.items():
        (low, high), (least, most) = span(condition.ages), span(condition.possible_ages)
        if not least <= low < high <= most:
            faults.append(f"{disease} is usual at an impossible age")
        sexes = {"0%": {"male"}, "100%": {"female"}}.get(condition.women, {"female", "male"})
        for finding in written_findings(condition):
            if text.findings[finding].entry.only not in (None, *sexes):
                faults.append(f"{disease} causes {finding}, which is of the other sex")
        for need in items(condition.needs):
            if (only := text.factors[need].only) and sexes != {only}:
                faults.append(f"{disease} needs {need}, which is of one sex")
    assert not faults


def test_the_test_that_settles_a_condition_is_one_of_its_findings(text):
    for disease, condition in text.conditions.items():
        assert condition.settled_by in {"", *written_findings(condition)}, disease


def test_a_broader_finding_is_at_least_as_frequent_as_its_kinds(network, text):
    links, rows = network.links.toarray(), network.finding_positions
    for kind, found in text.findings.items():
        if broader := found.entry.under:
            assert (links[rows[broader]] >= links[rows[kind]]).all(), kind
            assert network.leaks[rows[broader]] >= network.leaks[rows[kind]], kind


def test_a_finding_and_its_kind_do_not_count_twice(network):
    narrow = differential(network, Evidence(["right_lower_quadrant_pain"]))
    both = differential(network, Evidence(["right_lower_quadrant_pain", "abdominal_pain"]))
    assert narrow.probabilities.equals(both.probabilities)


def test_the_odds_of_age_and_sex_leave_the_average_patient_unchanged(network):
    for factor in ("age", "sex"):
        answers = network.factor_by_id[factor].answers
        means = [sum(a.share * a.odds.get(d, 1) for a in answers) for d in network.diseases]
        assert means == pytest.approx(np.ones(len(means)), abs=1e-3)


def test_a_risk_of_a_narrower_factor_also_raises_the_broader_one(network, text):
    for kind, entry in text.factors.items():
        for disease, odds in network.factor_by_id[kind].odds.items() if entry.under else ():
            assert odds <= 1 or network.factor_by_id[entry.under].odds[disease] > 1, disease


def test_each_example_patient_is_given_their_diagnosis(network):
    assert network.cases
    for case in network.cases:
        assert differential(network, case.evidence).probabilities.idxmax() in case.diagnoses


def test_it_survives_saving_with_its_hierarchy_and_its_caveat(network, tmp_path):
    save(network, tmp_path / "general.json")
    loaded = load(tmp_path / "general.json")
    assert loaded == network
    assert loaded.counted(Evidence(["dry_cough", "cough"])).present == ("dry_cough",)
    assert "not validated for care" in loaded.provenance.caveats()[0]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("always: high_glucose", "always: hihg_glucose", "type_1_diabetes_mellitus.*hihg_glucose"),
        ("family_diabetes 2", "family_diabtes 2", "type_1_diabetes_mellitus.*family_diabtes"),
        ("prevalence: uncommon", "prevalence: seldom", "endocrinology.yaml.*seldom"),
        ("ages: 4-28", "ages: young", "endocrinology.yaml.*ages"),
        ("women: 47%", "women: half", "endocrinology.yaml.*women"),
    ],
)
def test_a_slip_in_the_source_is_named(tmp_path, old, new, message):
    folder = shutil.copytree(SOURCE_FOLDER, tmp_path / "general")
    path = folder / "endocrinology.yaml"
    path.write_text(path.read_text(encoding="utf-8").replace(old, new, 1), encoding="utf-8")
    with pytest.raises(InvalidNetwork, match=message):
        general_network(folder)
