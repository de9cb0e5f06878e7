"""One patient as lists or a note, the differential, and HPO's acknowledgement."""

import io
import json
import zipfile

import pytest

from bn2o_core import Evidence, differential, load
from bn2o_core.catalog import BUILT_INS, BuiltIn
from bn2o_core.hpo import credit, hpo_network
from tests.formats.winter import INPUTS, WINTER
from tests.oracles import brute_force

MATRIX = INPUTS / "matrix.csv"
MARFAN = ["HP:0001166", "HP:0001083", "HP:0002616"]


@pytest.fixture
def small(tiny, monkeypatch):
    """In place of the built-in network."""
    monkeypatch.setitem(BUILT_INS, "hpo", BuiltIn("Tiny", lambda progress: tiny))
    return tiny


def chances(output):
    return {disease["id"]: disease["probability"] for disease in json.loads(output)["diseases"]}


def winter(*evidence):
    found = brute_force(WINTER, Evidence(*evidence))[0]
    return pytest.approx(dict(zip(WINTER.diseases, found, strict=True)))


@pytest.mark.parametrize("text", ["Fever,Cough", "fever; cough", "Fever|Cough"])
def test_present_takes_a_list(bn2o, text):
    output = bn2o("diagnose", MATRIX, "--present", text, "--json")[1]
    assert chances(output) == winter(["Fever", "Cough"])


def test_a_note_is_read_and_an_option_corrects_it(bn2o, tmp_path):
    (note := tmp_path / "note.txt").write_text("Three days of fever. No cough.")
    command = ("diagnose", MATRIX, "--note", note)
    assert chances(bn2o(*command, "--json")[1]) == winter(["Fever"], ["Cough"])
    corrected = (*command, "--present", "Cough")
    assert chances(bn2o(*corrected, "--json")[1]) == winter(["Fever", "Cough"])
    assert "absent, overruled" in bn2o(*corrected)[1]
    assert "present, overruled" in bn2o(*command, "--absent", "Fever")[1]


def test_a_note_may_come_on_standard_input(bn2o, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(b"Has a cough.")))
    assert chances(bn2o("diagnose", MATRIX, "--note", "-", "--json")[1]) == winter(["Cough"])


@pytest.mark.parametrize(
    ("option", "name", "text", "cause"),
    [
        ("--note", "a.txt", "Feels well.", "mentions no finding"),
        ("--cases", "a.csv", "case,Fever,Cough\nA,,?\n", "records no finding"),
        ("--cases", "a.json", '{"present": []}', "records no finding"),
    ],
)
def test_a_patient_with_nothing_usable_gets_no_ranking(bn2o, tmp_path, option, name, text, cause):
    (tmp_path / name).write_text(text)
    status, output, errors = bn2o("diagnose", MATRIX, option, tmp_path / name)
    assert (status, output) == (1, "") and cause in errors


def test_features_of_a_biosample_alone_get_no_ranking(bn2o):
    status, output, errors = bn2o(
        "diagnose", "hpo", "--cases", INPUTS / "patients/no_features.json"
    )
    assert (status, output) == (1, "") and "Only a biosample has features" in errors


def test_without_a_calibration_the_differential_is_exact_and_says_so(bn2o):
    _, output, errors = bn2o("diagnose", MATRIX, "--present", "Fever", "--differential", "--json")
    assert json.loads(output)["method"] == "exact" and "no calibration" in errors


def test_the_differential_is_the_librarys_and_leaves_the_rest_to_unlisted_diseases(bn2o, tmp_path):
    expected = differential(hpo_network(), Evidence(MARFAN)).probabilities
    (cases := tmp_path / "a.csv").write_text(
        f"present,dx\n{';'.join(MARFAN)},{expected.idxmax()}\n"
    )
    output = bn2o("diagnose", "hpo", "--cases", cases, "--differential", "--json", "--top", 3)[1]
    assert chances(output) == pytest.approx(expected.nlargest(3).to_dict())
    scored = json.loads(bn2o("evaluate", "hpo", cases, "--differential", "--json")[1])
    assert (scored["top_1"], scored["ranks"][0]["method"]) == (1, "differential")
    for record in (json.loads(output), scored):
        assert record["unlisted"] == pytest.approx(1 - expected.sum())


@pytest.mark.parametrize("suffix", [".json", ".csv", ".tsv", ".xlsx", ".xdsl", ".bif"])
def test_every_export_credits_hpo(bn2o, small, tmp_path, suffix):
    text, path = credit(small), tmp_path / f"rare{suffix}"
    assert "Human Phenotype Ontology, release" in text
    assert text in bn2o("convert", "hpo", path)[1]
    content = path.read_bytes()
    if suffix == ".xlsx":
        archive = zipfile.ZipFile(path)
        content = b"".join(map(archive.read, archive.namelist()))
    assert text.partition(". ")[0].encode() in content and credit(load(path)) == text


@pytest.mark.parametrize("as_json", [False, True])
def test_every_command_credits_hpo(bn2o, small, tmp_path, as_json):
    (cases := tmp_path / "a.csv").write_text(
        f"present,dx\n{small.findings[-1]},{small.diseases[0]}\n"
    )
    for command in (
        ["diagnose", "hpo", "--cases", cases],
        ["evaluate", "hpo", cases],
        ["sweep", "hpo", "--d-max", 1],
    ):
        lines = bn2o(*command, *["--json"] * as_json)[1].splitlines()
        found = {json.loads(line)["credit"] for line in lines} if as_json else {lines[-1]}
        assert found == {credit(small)}
