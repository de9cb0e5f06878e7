import json

import pytest

from bn2o_core import Evidence, differential, exact, load
from bn2o_core.formats.patients.cases import load_cases
from tests.formats.winter import INPUTS, links_of

TABLES = INPUTS / "tables"
ROWS = ["Rust, spots, wilt", "Rust, spots,", "Blight, mould, wilt", "Blight, mould,"]


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "plants.csv"
    path.write_text("\n".join(["Disease,Symptom_1,Symptom_2", *ROWS * 10, "Rust,spots,mould", ""]))
    return path


def test_a_learned_network_diagnoses_its_own_table(bn2o, table, tmp_path):
    status, output, errors = bn2o("learn", table, out := tmp_path / "out.json")
    assert status == 0 and "2 diseases, 3 findings" in output and "cross-validation" in output
    assert "counts as absent. To change that, give --unlisted unknown" in errors
    assert "40 of the 41 held-out patients had a twin" in errors
    links = links_of(load(out))
    assert links["Rust", "spots"] > 0.9 and ("Blight", "spots") not in links
    assert json.loads(bn2o("evaluate", out, table, "--json")[1])["top_1"] >= 40 / 41


def test_unlisted_findings_can_be_left_unknown(bn2o, table, tmp_path):
    _, output, errors = bn2o("learn", table, tmp_path / "a.xlsx", "--unlisted", "unknown", "--json")
    assert json.loads(output)["unlisted"] == "unknown" and "No finding is ever absent" in errors


def test_the_diagnoses_may_be_named_even_as_a_column_each(bn2o, table, tmp_path):
    table.write_text("spots,wilt,Rust,Blight\n1,0,1,0\n0,1,0,1\n")
    _, _, errors = bn2o("learn", table, out := tmp_path / "out.json")
    assert "Is 'Blight' the diagnosis?" in errors
    assert bn2o("learn", table, out, "--diagnosis", "Rust,Blight")[0] == 0
    assert (load(out).diseases, load(out).findings) == (("Rust", "Blight"), ("spots", "wilt"))


def test_the_patients_are_never_overwritten(bn2o, table):
    before = table.read_bytes()
    assert bn2o("learn", table, table)[0] == 1 and table.read_bytes() == before


def test_a_network_is_not_learned_from(bn2o, tmp_path):
    status, _, errors = bn2o("learn", INPUTS / "matrix.csv", tmp_path / "out.json")
    assert status == 1 and "it is a network and not a table of patients" in errors


@pytest.fixture
def learned(bn2o, tmp_path):
    """The record, the network and the remarks, for a file among the awkward tables."""

    def run(name, *flags):
        out = tmp_path / "out.json"
        status, output, errors = bn2o("learn", TABLES / name, out, "--json", *flags)
        assert status == 0, errors
        return json.loads(output), load(out), errors

    return run


@pytest.mark.parametrize(
    ("name", "patients", "diseases", "findings"),
    [
        ("two_lists.csv", 6, 2, 8),
        ("age_as_name.csv", 6, 3, 3),
        ("mostly_female.csv", 20, 2, 2),
        ("graded.csv", 33, 3, 3),
        ("patients.arff", 4, 2, 2),
        ("finding_map.json", 2, 2, 2),
        ("sex_as_diagnosis.csv", 8, 1, 3),
        ("outcome_column.csv", 8, 2, 2),
    ],
)
def test_an_awkward_table_is_learned_whole_and_known_again(
    bn2o, learned, tmp_path, name, patients, diseases, findings
):
    record, _, _ = learned(name)
    assert [record[key] for key in ("patients", "diseases", "findings")] == [
        patients,
        diseases,
        findings,
    ]
    status, _, errors = bn2o("evaluate", tmp_path / "out.json", TABLES / name)
    assert status == 0 and "these very patients" in errors


def test_an_outcome_is_asked_about_and_can_be_given_a_role(learned):
    record, _, errors = learned("outcome_column.csv")
    assert record["undiagnosed"] == 4 and "Does 'Outcome' say" in errors
    record, _, errors = learned("outcome_column.csv", "--role", "Outcome=finding")
    assert (record["undiagnosed"], record["findings"]) == (0, 3) and "Outcome" not in errors
    assert learned("outcome_column.csv", "--role", "Outcome=diagnosis")[0]["undiagnosed"] == 4


def test_a_few_recorded_absences_leave_unlisted_findings_absent(learned):
    answer = differential(learned("few_absences.csv")[1], Evidence(["itch", "red spots"]))
    assert answer.probabilities.idxmax() == "Reed pox"
    record, _, errors = learned("few_absences.csv", "--unlisted", "unknown")
    assert record["links"] == 0 and "No link was learned" in errors


def test_rare_groups_of_duplicates_do_not_decide_the_score(learned):
    record = learned("score_duplicates.csv")[0]
    low, high = record["validation"]["top_1_interval"]
    assert record["held_out"]["top_1"] == pytest.approx(0.8, abs=0.051) and low < 0.8 < high
    assert (record["held_out"]["baseline"], record["validation"]["twins"]) == (0.5, 60)


def test_findings_that_tell_nothing_give_an_auc_of_a_half(learned):
    record, network, errors = learned("one_disease.csv")
    assert record["validation"]["auc"] == 0.5 and network.diseases == ("The disease",)
    assert "Which disease is 'class' about?" in errors
    assert learned("one_disease.csv", "--disease", "class=Gout")[1].diseases == ("Gout",)


def test_sex_and_age_become_factors_and_grades_levels(learned):
    network = learned("sex_as_diagnosis.csv")[1]
    assert (network.diseases, [f.id for f in network.factors]) == (("Anaemia",), ["sex", "age"])
    assert learned("graded.csv")[1].levels["blisters"].names == ("1", "2", "3")
    assert not learned("graded.csv", "--present", "blisters=2,3")[1].levels


def test_codes_are_asked_about_and_then_remembered(bn2o, learned, tmp_path):
    table, out = TABLES / "coded_1_2.csv", tmp_path / "out.json"
    status, output, errors = bn2o("learn", table, out)
    assert status == 1 and "Which of 1 and 2 means yes in 'SNORING'?" in errors
    assert "ignore ?" in output and "2 | 2 | 2" in output and not out.exists()
    assert ("Apnoea", "SNORING") in links_of(learned("coded_1_2.csv", "--present", "2")[1])
    assert json.loads(bn2o("evaluate", out, table, "--json")[1])["top_1"] == 1
    assert ("Migraine", "SNORING") in links_of(learned("coded_1_2.csv", "--present", "1")[1])


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--role", "scales=symptom"], "'symptom' is none of name, diagnosis"),
        (["--role", "scales"], "needs a column's title"),
        (["--role", "scale=finding"], "No column is headed 'scale'"),
        (["--present", "scales=7"], "never holds '7'"),
        (["--levels", "scales=1"], "needs from 2 to 20 levels"),
    ],
)
def test_a_wrong_flag_names_its_fault(bn2o, tmp_path, flags, cause):
    status, _, errors = bn2o("learn", TABLES / "graded.csv", tmp_path / "out.json", *flags)
    assert status and cause in errors


def test_features_as_objects_are_diagnosed():
    network = load(TABLES / "net.csv")
    (case,) = load_cases(TABLES / "feature_objects.json", network).cases
    assert (case.name, case.diagnoses) == ("m1", ("Marsh ague",))
    answer = exact(network, case.evidence).probabilities
    assert answer.tolist() == pytest.approx([0.8058, 0.0193], abs=1e-4)
