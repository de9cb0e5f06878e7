import io
import json
import subprocess
import sys
from dataclasses import replace

import pytest

from bn2o_core import DMax, Evidence, cli, load, save
from bn2o_core.paths import APP_FOLDER
from tests.formats.winter import INPUTS, WINTER
from tests.oracles import brute_force

MATRIX = INPUTS / "matrix.csv"
QUERY = ["--present", "fever", "--absent", "Cough"]


@pytest.fixture
def cases(tmp_path):
    path = tmp_path / "cases.csv"
    path.write_text("case,Fever,Cough,diagnosis\nA,yes,no,Flu\nB,perhaps,,Flu\nC,no,yes,Flu\n")
    return path


def records(output):
    return [json.loads(line) for line in output.splitlines()]


def test_diagnose_prints_a_table_that_names_its_method(bn2o):
    status, output, errors = bn2o("diagnose", MATRIX, *QUERY)
    assert (status, errors) == (0, "")
    lines = [line.split() for line in output.splitlines()]
    assert [lines[1], *lines[3:5]] == [["Disease", "Exact"], ["Flu", "72.1%"], ["Cold", "17.7%"]]


def test_json_has_a_line_for_each_method_most_probable_first(bn2o):
    found = records(bn2o("diagnose", MATRIX, "--present", "Cough", "--d-max", 1, "--json")[1])
    assert [record["method"] for record in found] == ["exact", "abstraction", "aggregation"]
    for record in found:
        flu, cold = brute_force(WINTER, Evidence(["Cough"]), record["method"], DMax(1))[0]
        assert list(record) == ["case", "method", "seconds", "diseases"]
        assert record["diseases"] == [
            {"id": "Cold", "name": "Cold", "probability": pytest.approx(cold)},
            {"id": "Flu", "name": "Flu", "probability": pytest.approx(flu)},
        ]


def test_a_built_in_network_takes_findings_by_name(bn2o):
    output = bn2o("diagnose", "respiratory", "--present", "sore throat", "--top", 3, "--json")[1]
    assert [len(record["diseases"]) for record in records(output)] == [3]


def test_a_bad_case_in_a_batch_is_reported_and_the_rest_go_on(bn2o, cases):
    status, output, errors = bn2o("diagnose", MATRIX, "--cases", cases, "--json")
    assert (status, [record["case"] for record in records(output)]) == (1, ["A", "C"])
    assert "Row 3 is left out" in errors


def test_an_impossible_case_does_not_stop_the_batch(bn2o, tmp_path):
    (tmp_path / "cases.csv").write_text("case,Rash,Fever\nA,yes,\nB,,yes\n")
    network = INPUTS / "unexplainable_finding.json"
    status, output, errors = bn2o("diagnose", network, "--cases", tmp_path, "--json")
    assert (status, [record["case"] for record in records(output)]) == (1, ["B"])
    assert errors.startswith("Case 'A'") and "Rash" in errors


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["diagnose", MATRIX, "--present", "Fevr"], "Did you mean 'Fever'?"),
        (["diagnose", MATRIX, "--present", "Fever", "--absent", "fever"], "both present and"),
        (["diagnose", MATRIX, "--d-max", 1, "--lambda", 0.5], "Give one"),
        (["diagnose", MATRIX, "--lambda", 7], "from 0 to 1"),
        (["diagnose", MATRIX, "--top", 0], "--top"),
        (["diagnose", MATRIX, "--prior", "nan"], "from 0 to 1"),
        (["diagnose", "respiratori"], "respiratory"),
        (["diagnose", "missing.json"], "missing.json: Cannot read it"),
        (["diagnose", INPUTS / "profiles.csv"], "--prior and --leak"),
        (["convert", MATRIX, "out.uai"], "read but not written"),
        (["convert", MATRIX, "no/such/folder.json"], "Cannot write"),
        (["evaluate", MATRIX], "CASES"),
        (["diagnos"], "diagnos"),
    ],
)
def test_an_error_is_one_line_and_a_failing_status(bn2o, arguments, expected):
    status, output, errors = bn2o(*arguments)
    assert status and not output
    assert errors.count("\n") == 1 and expected in errors


def test_convert_fills_what_is_missing_and_says_what_is_lost(bn2o, tmp_path):
    target = tmp_path / "out.json"
    assert bn2o("convert", INPUTS / "profiles.csv", target, "--prior", 0.3, "--leak", 0)[0] == 0
    assert load(target).priors.tolist() == [0.3, 0.3]
    count = len(load(APP_FOLDER / "sample_networks" / "respiratory.json").cases)
    assert f"{count} cases" in bn2o("convert", "respiratory", tmp_path / "out.bif")[2]


def test_sweep_reports_the_worst_error_of_all_queries(bn2o):
    queries = [Evidence(present) for present in ([], ["Fever"], ["Cough"], ["Fever", "Cough"])]
    worst = max(
        abs(brute_force(WINTER, q, "abstraction", DMax(1))[0] - brute_force(WINTER, q)[0]).max()
        for q in queries
    )
    found = records(bn2o("sweep", MATRIX, "--d-max", 1, "--json")[1])
    assert max(r["max_abs"] for r in found if r["method"] == "abstraction") == pytest.approx(worst)
    assert f"{worst:.2g}" in bn2o("sweep", MATRIX)[1]


def test_evaluate_gives_the_top_shares_and_calibration(bn2o, cases):
    [record] = records(bn2o("evaluate", MATRIX, cases, "--json")[1])
    assert [record[key] for key in ("cases", "top_1", "top_3")] == [2, 0.5, 1]
    assert "Calibration" in bn2o("evaluate", MATRIX, cases)[1]


def test_a_name_cannot_control_the_terminal(bn2o, tmp_path):
    save(replace(WINTER, disease_names=["\x1b[2JFlu", "a\nb"]), tmp_path / "odd.json")
    output = bn2o("diagnose", tmp_path / "odd.json")[1]
    assert "\x1b" not in output and "a b" in output


@pytest.mark.parametrize("command", [[], ["diagnose"], ["convert"], ["sweep"], ["evaluate"]])
def test_help_has_examples(bn2o, command):
    status, output, _ = bn2o(*command, "--help")
    assert status == 0 and "Examples:" in output


@pytest.mark.parametrize("options", [[], ["--server.port", "8600"]])
def test_without_a_command_the_options_go_to_the_app(monkeypatch, options):
    started = []
    monkeypatch.setattr("bn2o_core.ui.launch.start_app", started.append)
    monkeypatch.setattr(sys, "argv", ["bn2o", *options])
    cli.main()
    assert started == [options]


def test_the_commands_do_not_import_streamlit():
    code = "import sys, bn2o_core.cli as c; c.run(['--version']); print('streamlit' in sys.modules)"
    output = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert output.startswith("BN2O Explorer 1.") and output.endswith("False\n")


def test_bounds_hold_the_exact_answer_in_json_and_in_the_table(bn2o):
    query = ["diagnose", MATRIX, *QUERY, "--d-max", 1, "--bounds"]
    truth, *_, proof = records(bn2o(*query, "--json")[1])
    assert (proof["method"], proof["proved_leader"]) == ("bounds", "Flu")
    for ends, disease in zip(proof["diseases"], truth["diseases"], strict=True):
        assert ends["id"] == disease["id"] and ends["low"] < disease["probability"] < ends["high"]
    output = bn2o(*query)[1]
    assert "Proved interval" in output and "Flu is proved to be the likeliest." in output


def test_absent_findings_can_be_folded_before_aggregating(bn2o):
    found = records(bn2o("diagnose", MATRIX, *QUERY, "--d-max", 0, "--fold-absent", "--json")[1])
    expected = brute_force(WINTER, Evidence(["Fever"], ["Cough"]), "folded", DMax(0))[0]
    ours = [disease["probability"] for disease in found[2]["diseases"]]
    assert ours == pytest.approx(sorted(expected, reverse=True))


@pytest.mark.parametrize("flag", ["--bounds", "--fold-absent"])
def test_a_flag_that_needs_base_states_says_so(bn2o, flag):
    status, _, errors = bn2o("diagnose", MATRIX, flag)
    assert status and f"{flag} " in errors and "--d-max or --lambda" in errors


def test_redirected_output_is_utf_8_whatever_the_code_page(monkeypatch):
    output, errors = (io.TextIOWrapper(io.BytesIO(), "cp1252") for _ in range(2))
    monkeypatch.setattr(sys, "stdout", output)
    monkeypatch.setattr(sys, "stderr", errors)
    for value, stream in (("0.5", output), ("2", errors)):
        monkeypatch.setattr(sys, "argv", ["bn2o", "diagnose", str(MATRIX), "--lambda", value])
        with pytest.raises(SystemExit):
            cli.main()
        stream.flush()
        assert "λ" in stream.buffer.getvalue().decode("utf-8")
