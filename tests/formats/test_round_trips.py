import csv
import gzip
import io
import os
from contextlib import suppress
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core import Bn2oError, Case, Evidence, Network, load, random_network, save
from bn2o_core.formats import WRITABLE, losses, write_network
from bn2o_core.formats.patients.cases import read_cases
from bn2o_core.naming.folding import tidy
from tests.formats.bayes_nets.test_any_network import NETICA
from tests.formats.bayes_nets.test_dialects import written
from tests.formats.bayes_nets.test_general_networks import UAI
from tests.formats.winter import INPUTS, WINTER, assert_same_numbers, read
from tests.graded import EXAMPLE
from tests.oracles import networks, probabilities

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

TABLES = (".csv", ".tsv", ".xlsx")
AWKWARD = ["prior", "leak", "Finding", "name", "=1+1", "'=x", "'", "-", "0", "#N/A", "a;b", "table"]
any_text = st.sampled_from(AWKWARD) | st.text(st.characters(codec="utf-8"), min_size=1, max_size=6)


def labels(network):
    names = (network.disease_names, network.finding_names, network.groups)
    return network.diseases, network.findings, *names


def round_trip(network, suffix):
    return read(write_network(network, f"out{suffix}"), f"out{suffix}")


@st.composite
def labelled_networks(draw, texts):
    network = draw(networks(3, 3, probabilities.filter(lambda value: value < 1) | st.just(1e-30)))

    def some(like, unique=False):
        elements = texts.filter(str.strip)
        return draw(st.lists(elements, min_size=len(like), max_size=len(like), unique=unique))

    diseases, findings = some(network.diseases, True), some(network.findings, True)
    network = Network(
        network.priors, network.leaks, network.links, diseases=diseases, findings=findings
    )
    if draw(st.booleans()):
        names = {"disease_names": some(diseases), "finding_names": some(findings)}
        network = replace(network, groups=some(findings), **names)
    return network


@pytest.mark.parametrize("suffix", WRITABLE)
@settings(max_examples=40)
@given(data=st.data())
def test_every_writer_gives_back_its_names_and_numbers(suffix, data):
    network = data.draw(labelled_networks(any_text.map(tidy) if suffix in TABLES else any_text))
    back = round_trip(network, suffix)
    assert labels(back) == labels(network)
    assert_same_numbers(back, network, 1e-12 if suffix == ".bif" else 0)


@pytest.mark.parametrize("suffix", WRITABLE)
def test_awkward_names_come_back_unchanged(suffix):
    network = load(INPUTS / "awkward_names.json")
    assert labels(round_trip(network, suffix)) == labels(network)


@pytest.mark.parametrize("suffix", [*TABLES, ".xdsl"])
def test_a_wide_sparse_network_keeps_its_order_and_its_unlinked_nodes(suffix):
    network = random_network(80, 30, seed=0, density=0.02)
    back = round_trip(network, suffix)
    assert labels(back) == labels(network)
    assert_same_numbers(back, network)


def test_no_cell_that_we_write_is_a_formula():
    network = replace(WINTER, diseases=["=1+1", "@SUM(A1)"], findings=["+x", "a;=b"])
    text = write_network(network, "out.csv").decode("utf-8-sig")
    cells = [cell for row in csv.reader(io.StringIO(text)) for cell in row]
    assert "'=1+1" in cells and not any(cell.startswith(("=", "+", "@")) for cell in cells)
    sheet = openpyxl.load_workbook(io.BytesIO(write_network(network, "out.xlsx"))).active
    kinds = {cell.value: cell.data_type for row in sheet for cell in row}
    assert kinds["=1+1"] == "s" and "f" not in kinds.values()


def test_ids_that_a_table_would_merge_are_refused():
    with pytest.raises(Bn2oError, match="cannot keep the disease 'Flu ' apart"):
        write_network(replace(WINTER, diseases=["Flu", "Flu "]), "out.csv")


def test_each_format_says_what_it_cannot_keep():
    network = replace(WINTER, name="Winter", source="Invented", cases=[Case("A", Evidence())])
    assert losses(network, "out.json") == losses(WINTER, "out.xlsx") == []
    assert losses(network, "out.xdsl") == []
    assert losses(network, "out.bif")[1:] == ["the 1 case"]
    assert "the network's name" in losses(network, "out.csv")
    assert "leak is 1" in losses(replace(WINTER, leaks=[1, 0]), "out.bif")[1]


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path, monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    (tmp_path / "out.json").write_text("old")
    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(Bn2oError, match="No space left"):
        save(WINTER, tmp_path / "out.json")
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("out.json", "old")]


SAMPLES = {f"own{suffix}": write_network(WINTER, f"own{suffix}") for suffix in WRITABLE}
SAMPLES |= {name: (INPUTS / name).read_bytes() for name in ("link_list.csv", "profiles.csv")}
SAMPLES["graded.csv"] = write_network(replace(EXAMPLE, scope="Adults."), "graded.csv")
SAMPLES["winter.uai"] = UAI.encode()
SAMPLES |= {name: written(name).encode() for name in ("a.net", "a.xmlbif", "faults.xdsl")}
SAMPLES |= {"pond.dne": NETICA.encode(), "own.bif.gz": gzip.compress(SAMPLES["own.bif"], mtime=0)}
SAMPLES |= {name: write_network(EXAMPLE, name) for name in ("graded.xdsl", "graded.bif")}
CASE_SAMPLES = {
    "cases.arff": b"@attribute Fever {no,yes}\n@attribute dx {Flu}\n@data\nyes,Flu\n{0 yes}\n",
    "graded.csv": b"sex,age,Fever,Cough,outcome,dx\nF,34,mild,2,1,Flu\nM,6 mo,none,0,0,Cold\n",
    "slots.json": b'{"a": [{"dx": "Flu", "slots": {"Fever": true}, "signs": [{"id": "Cough"}]}]}',
    "lists.csv": b"Disease,Symptom_1,Symptom_2\nFlu,Fever,Cough\nCold,Cough,\n",
    "long.csv": b"family,id,finding,excluded\nF,1,Fever,no\nF,1,Cough,yes\nTotal,2\n",
    "plain.txt": b"# Today\nFever\nCough\n",
    "cases.yaml": b"- &a {present: [Fever]}\n- <<: *a\n  name: B\n",
    "cases.evid": b"2\n1 2 1\n1 3 0\n",
    "cases.csv": b"patient,Fever,Cough,diagnosis\nA,yes,no,Flu\nB,,1,Cold;Flu\n",
    "cases.json": b'[{"name": "A", "present": ["Fever"], "absent": [], "diagnoses": ["Flu"]}]',
}
PIECES = [*(bytes([b]) for b in b'",;\n\t(){}[]<>|%-0129 \\\x00\xff'), b"nan", b"1e999", b"\\ud800"]


@st.composite
def mutations(draw, content):
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(content)))
        stop = start + draw(st.sampled_from([0, 0, 1, 1, 2, 7, 30, 10**6]))
        other = draw(st.integers(0, len(content)))
        piece = draw(st.sampled_from([b"", content[other : other + 12], *PIECES]))
        content = content[:start] + piece + content[stop:]
    return content


@pytest.mark.parametrize("filename", SAMPLES)
@settings(max_examples=int(os.environ.get("BN2O_MUTATIONS", 40)))
@given(data=st.data())
def test_a_mutated_file_gives_a_network_or_our_own_error(filename, data):
    content = data.draw(mutations(SAMPLES[filename]))
    try:
        assert isinstance(read(content, filename, prior=0.1, leak=0.1), Network)
    except Bn2oError as error:
        assert str(error).startswith(filename) and "\n" not in str(error)


@pytest.mark.parametrize("filename", CASE_SAMPLES)
@settings(max_examples=int(os.environ.get("BN2O_MUTATIONS", 40)))
@given(data=st.data())
def test_a_mutated_case_file_gives_valid_cases_or_our_own_error(filename, data):
    cases = ()
    with suppress(Bn2oError):
        cases = tuple(
            read_cases(data.draw(mutations(CASE_SAMPLES[filename])), filename, WINTER).cases
        )
    assert replace(WINTER, cases=cases).cases == cases
