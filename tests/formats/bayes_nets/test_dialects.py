"""Hugin's NET, XMLBIF, UAI evidence and GeNIe's diagnosis marks, written out from their rules."""

from dataclasses import replace
from itertools import product
from math import prod
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bn2o_core import Case, Evidence, InvalidEvidence, random_network
from bn2o_core.formats import write_network
from bn2o_core.formats.patients.cases import read_cases
from bn2o_core.model.details import Details, FindingDetails
from tests.formats.winter import WINTER, assert_same_numbers, examined, refusal


def tables(network, random):
    """For each node: its name, states, parents and table, with the child as the last axis.

    States and parents come in random order.
    """
    names = network.diseases + network.findings
    is_on = {name: random.permutation([False, True]).tolist() for name in names}
    links = np.vstack([np.zeros((len(network.diseases),) * 2), network.links.toarray()])
    for name, chance, row in zip(names, [*network.priors, *network.leaks], links, strict=True):
        parents = random.permutation(np.flatnonzero(row))
        table = []
        for states in product(*(is_on[names[j]] for j in parents)):
            off = (1 - chance) * prod(
                1 - row[j] for j, on in zip(parents, states, strict=True) if on
            )
            table += [1 - off if on else off for on in is_on[name]]
        states = ["yes" if on else "no" for on in is_on[name]]
        yield name, states, [names[j] for j in parents], np.reshape(table, [2] * (len(parents) + 1))


def numbers(table):
    return " ".join(map(str, table.ravel().tolist()))


def as_hugin(nodes):
    text = 'net { node_size = (80 40); HR_Desc = "50% {of} it;"; }\n'
    for name, (first, second), parents, table in nodes:
        data = str(table.tolist()).translate(str.maketrans("[],", "() "))
        text += f'discrete node {name} {{ states = ("{first}" "{second}"); }} % a }} comment\n'
        text += f"potential ({name} | {' '.join(parents)}) {{ data = {data}; }}\n"
    return text


def as_xmlbif(nodes):
    text = '<?xml version="1.0"?><!DOCTYPE BIF [<!ELEMENT BIF (NETWORK)*>]><BIF><NETWORK>'
    for name, states, parents, table in nodes:
        outcomes = "".join(f"<OUTCOME>{state}</OUTCOME>" for state in states)
        given = "".join(f"<GIVEN>{parent}</GIVEN>" for parent in parents)
        text += f'<VARIABLE TYPE="nature"><NAME>{name}</NAME>{outcomes}</VARIABLE>'
        text += f"<DEFINITION><FOR>{name}</FOR>{given}<TABLE>{numbers(table)}</TABLE></DEFINITION>"
    return text + "</NETWORK></BIF>"


def as_uai(nodes, order=lambda table: table):
    names = [name for name, *_ in nodes]
    lines = ["BAYES", len(nodes), "2 " * len(nodes), len(nodes)]
    for name, _, parents, _ in nodes:
        lines.append(" ".join(map(str, [len(parents) + 1, *map(names.index, [*parents, name])])))
    lines += [f"{table.size} {numbers(order(table))}" for *_, table in nodes]
    return "\n".join(map(str, lines))


def as_faults(nodes):
    """Only the marks tell: `yes` is the healthy state of every node."""
    text = "<smile><nodes>"
    for name, states, parents, table in nodes:
        marks = {"yes": 'id="no"', "no": 'id="yes"'}
        marks["no" if parents else "yes"] += ' default="true"' if parents else ' fault="true"'
        text += f'<cpt id="{name}" diagtype="{"observation" if parents else "target"}">'
        text += "".join(f"<state {marks[state]}/>" for state in states)
        text += f"<parents>{' '.join(parents)}</parents>"
        text += f"<probabilities>{numbers(table)}</probabilities></cpt>"
    return text + "</nodes></smile>"


WRITERS = {
    "a.net": as_hugin,
    "a.xmlbif": as_xmlbif,
    "xml.bif": as_xmlbif,
    "a.uai": as_uai,
    "pgmpy.uai": lambda nodes: as_uai(nodes, np.transpose),
    "faults.xdsl": as_faults,
}


def written(filename, network=WINTER, seed=0):
    return WRITERS[filename](list(tables(network, np.random.default_rng(seed))))


@pytest.mark.parametrize("filename", WRITERS)
@settings(max_examples=20)
@given(diseases=st.integers(2, 4), findings=st.integers(1, 3), seed=st.integers(0, 10**6))
def test_any_order_of_states_and_parents_gives_the_network(filename, diseases, findings, seed):
    network = random_network(diseases, findings, seed=seed)
    assert_same_numbers(examined(written(filename, network, seed), filename)[0], network, 1e-9)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("suffix", [".net", ".bifxml"])
def test_what_pyagrum_writes_is_read(suffix, tmp_path):
    agrum = pytest.importorskip("pyagrum")
    network = random_network(3, 2, seed=1)
    (tmp_path / "ours.bif").write_bytes(write_network(network, "ours.bif"))
    agrum.saveBN(agrum.loadBN(str(tmp_path / "ours.bif")), str(path := tmp_path / f"a{suffix}"))
    assert_same_numbers(examined(path.read_bytes(), path.name)[0], network, 1e-5)


def test_hugins_class_labels_and_noisy_or_expression_are_read():
    network, _ = examined(
        'class ward { inputs = (); node A { label = "The \\"A\\""; subtype = boolean; }'
        'node B { subtype = boolean; states = ("false" "true"); HR_Desc = "Hot"; }'
        "potential (A) { data = (.9 .1); }"
        "potential (B | A) { model_nodes = (); model_data = (NoisyOR (A, .25, true, .5)); } }",
        "a.net",
    )
    assert (network.name, network.disease_names) == ("ward", ('The "A"',))
    assert (network.priors[0], network.leaks[0], network.links[0, 0]) == (0.1, 0.5, 0.75)
    assert network.details.of_finding("B").description == "Hot"


@pytest.mark.parametrize(
    ("filename", "old", "new", "cause"),
    [
        ("a.net", "discrete node Flu", "continuous node Flu", "'Flu' is of the kind 'continuous'"),
        ("a.net", "discrete node Flu", "decision Flu", "'Flu' is of the kind 'decision'"),
        ("a.net", "states = (", 'states = ("maybe" ', "'Flu' has 2 probabilities where 3"),
        ("a.net", "(Flu |", "(Flue |", "names 'Flue', which the file does not declare"),
        ("a.xmlbif", '"nature"', '"utility"', "'Flu' is of the kind 'utility'"),
        ("a.xmlbif", "<!ELEMENT BIF (NETWORK)*>", '<!ENTITY a "b">', "never expanded"),
        ("a.xmlbif", "<TABLE>", "<TABLE>0 ", "3 probabilities where 2 are needed"),
    ],
)
def test_a_refusal_names_the_cause(filename, old, new, cause):
    assert cause in refusal(written(filename).replace(old, new, 1), filename)


def test_xdsl_is_written_for_diagnosis_in_the_schemas_order():
    network = replace(
        WINTER,
        source="A book",
        cases=[Case("Ann", Evidence(["Fever"], ["Cough"]), ("Flu",))],
        details=Details(findings={"Fever": FindingDetails(cost=5)}),
    )
    root = ElementTree.fromstring(content := write_network(network, "a.xdsl"))
    assert [e.tag for e in root] == [
        "properties",
        "nodes",
        "observationcost",
        "cases",
        "extensions",
    ]
    assert [e.get("diagtype") for e in root.find("nodes")] == ["target"] * 2 + ["observation"] * 2
    assert [e.get("id") for e in root.iterfind("nodes/*/state[@fault='true']")] == ["present"] * 2
    assert replace(examined(content, "a.xdsl")[0], name="") == network


@pytest.mark.parametrize("layout", ["2 2 {} 3 {}\n", "2\n2 {}\n3 {}\n", "1\n2 2 {} 3 {}\n"])
@pytest.mark.parametrize("seed", range(4))
def test_uai_evidence_follows_its_networks_order_of_states(layout, seed):
    nodes = list(tables(WINTER, np.random.default_rng(seed)))
    network, _ = examined(as_uai(nodes), "a.uai")
    text = layout.format(nodes[2][1].index("yes"), nodes[3][1].index("no"))
    (case,) = read_cases(text.encode(), "a.uai.evid", network).cases
    assert case.evidence == Evidence(["v2"], ["v3"])


def test_uai_evidence_that_cannot_be_used_is_told():
    network, _ = examined(written("a.uai"), "a.uai")
    assert "loses its evidence on 'v0'" in read_cases(b"2 0 1 2 1", "a.evid", network).problems[0]
    assert "no variable 'v9'" in read_cases(b"1 9 1", "a.evid", network).problems[0]
    with pytest.raises(InvalidEvidence, match="announces 2 observed variables"):
        read_cases(b"2 2 1", "a.evid", network)
