"""Networks of any shape, Netica's format, packed files, and noisy-MAX as levels."""

import gzip
from dataclasses import replace

import numpy as np
import pyagrum
import pytest

from bn2o_core import Case, Evidence, exact, load, save
from bn2o_core.formats import losses, read_bayes_net, write_network
from bn2o_core.formats.text import source
from bn2o_core.formats.text.source import Source
from tests.flattening.originals import WRITERS, Variable, in_pyagrum, random_original
from tests.formats.winter import INPUTS, examined, read, refusal
from tests.graded import EXAMPLE, random_graded

NETICA = r"""// ~->[DNET-1]->~
bnet pond {
title = "A pond; with {braces}";
comment = "Two \
	lines";
define node Flag { kind = NATURE; discrete = TRUE; states = (yes, no); };
node TITLE1 { kind = CONSTANT; discrete = FALSE; parents = (); title = "A caption"; };
node Rain (Flag) { parents = (); probs = (.25, .75); title = "Rain \"today\""; };
node Depth {
	kind = NATURE; discrete = FALSE; chance = DETERMIN;
	levels = (0, 1, 2, INFINITY); parents = (Rain);
	functable = /* Rain */ (2.5, 0.5);
	};
node Flood (Flag) { parents = (Depth); functable = (no, #1, yes); };
};"""


def nodes_of(text, filename):
    return read_bayes_net(Source(text.encode()), filename).nodes


@pytest.mark.parametrize("suffix", WRITERS)
@pytest.mark.parametrize("seed", range(4))
def test_every_reader_gives_any_discrete_network(suffix, seed):
    variables = random_original(seed)
    nodes = nodes_of(WRITERS[suffix](variables), f"made{suffix}")
    for node, variable in zip(nodes, variables, strict=True):
        assert [parent[1:] for parent in node.parents] == [p[1:] for p in variable.parents]
        np.testing.assert_array_equal(node.table.reshape(*node.shape, -1), variable.table)


@pytest.mark.parametrize("suffix", [".bif", ".net", ".xdsl", ".bifxml"])
def test_pyagrums_files_are_read_with_any_number_of_states(suffix, tmp_path):
    variables = random_original(0)
    pyagrum.saveBN(in_pyagrum(variables), str(tmp_path / f"made{suffix}"))
    nodes = {
        n.identifier: n for n in nodes_of((tmp_path / f"made{suffix}").read_text(), f"a{suffix}")
    }
    for name, _, parents, table in variables:
        expected = table.transpose([*map(parents.index, nodes[name].parents), len(parents)])
        np.testing.assert_allclose(nodes[name].table.ravel(), expected.ravel(), atol=1e-5)


def test_pgmpys_order_in_uai_is_followed_with_any_number_of_states():
    variables = random_original(0)
    text = WRITERS[".uai"]([v._replace(table=v.table.T) for v in variables])
    for node, variable in zip(nodes_of(text, "made.uai"), variables, strict=True):
        np.testing.assert_array_equal(node.table.ravel(), variable.table.ravel())


@pytest.mark.parametrize("name", ["netica.dne", "packed.bif.gz"])
def test_netica_and_gzipped_files_load(name):
    found = exact(load(INPUTS / "networks" / name), Evidence(["Shivers"])).probabilities
    assert found["Ague"] == pytest.approx(0.64602, abs=1e-5)


@pytest.mark.parametrize("filename", ["pond.dne", "pond.net"])
def test_netica_has_classes_captions_intervals_and_functions(filename):
    net = read_bayes_net(Source(NETICA.encode()), filename)
    rain, depth, flood = net.nodes
    assert net.about == {"name": "A pond; with {braces}", "description": "Two lines"}
    assert (rain.properties["name"], rain.table.tolist()) == ('Rain "today"', [[0.25, 0.75]])
    assert depth.states == ["0 to 1", "1 to 2", "2 to INFINITY"]
    assert (depth.table.argmax(1).tolist(), flood.table.argmax(1).tolist()) == ([2, 0], [1, 1, 0])


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("(no, #1, yes)", "(no, maybe, yes)", "'Flood' has no state 'maybe'"),
        ("(no, #1, yes)", "(no, yes)", "'Flood' has 2 results where 3 are needed"),
        ("(2.5, 0.5)", "(2.5, -1)", "'Depth' has no state '-1'"),
        ("probs = (.25, .75);", "", "'Rain' has no probabilities"),
        ("(); probs = (.25, .75)", "(Flood); probs = (1, 0, 0, 1)", "in a circle"),
        ("yes); };\n};", "yes); };", "line 2 has no partner"),
        ("bnet pond", "net pond", "0 blocks that begin with bnet"),
    ],
)
def test_a_faulty_netica_file_is_refused_with_its_cause(old, new, expected):
    assert expected in refusal(NETICA.replace(old, new), "pond.dne")


def test_every_obstacle_is_named_at_once():
    others = """node Act { kind = DECISION; states = (a, b); }; node Wait { kind = DECISION; };
        node Gain { kind = UTILITY; }; node Heat { discrete = FALSE; };
        node Sum (Flag) { equation = "Sum () = 1"; }; node Many { numstates = 99999999; };};"""
    message = refusal(NETICA[:-2] + others, "pond.dne")
    assert "'Act', 'Wait' are of the kind 'decision'; 'Gain' is of the kind 'utility'" in message
    assert "'Heat' is of the kind 'continuous'; 'Sum' is given only by an equation" in message
    assert "'Many' is past the limit of 250 states" in message


def test_a_packed_file_may_not_expand_past_the_limit(monkeypatch):
    monkeypatch.setattr(source, "MAX_BYTES", 2**20)
    assert "Unpacked, the file is larger" in refusal(gzip.compress(bytes(2**21)), "big.bif.gz")


def test_a_damaged_packed_file_is_refused():
    assert "damaged" in refusal(gzip.compress(NETICA.encode())[:-20], "cut.dne.gz")


@pytest.mark.parametrize("suffix", [".xdsl", ".bif"])
@pytest.mark.parametrize("seed", range(6))
def test_levels_come_back(suffix, seed):
    network = replace(random_graded(seed)[0], factors=())
    back = read(write_network(network, f"out{suffix}"), f"out{suffix}")
    assert back.rows.ids == network.rows.ids
    np.testing.assert_allclose(back.rows.links.toarray(), network.rows.links.toarray(), atol=1e-12)
    np.testing.assert_allclose(back.rows.leaks, network.rows.leaks, atol=1e-12)


def test_our_levels_give_the_same_posteriors_in_pyagrum(tmp_path):
    save(EXAMPLE, tmp_path / "out.bif")
    engine = pyagrum.LazyPropagation(pyagrum.loadBN(str(tmp_path / "out.bif")))
    engine.setEvidence({"fever": "mild"})
    found = [engine.posterior(disease)[1] for disease in ("flu", "copd")]
    assert found == pytest.approx([0.57423783, 0.13041371], abs=1e-6)


def test_genies_noisy_max_lists_the_highest_level_first():
    roots = [
        Variable(n, ["no", "yes"], [], np.array([1 - p, p])) for n, p in (("A", 0.1), ("B", 0.05))
    ]
    gate = """<noisymax id="F"><state id="high"/><state id="mild"/><state id="cool"/>
        <parents>A B</parents><strengths>1 0 1 0</strengths>
        <parameters>0.6 0.3 0.1 0 0 1 0 0.1 0.9 0 0 1 0.001 0.02 0.979</parameters></noisymax>"""
    network = read(WRITERS[".xdsl"](roots).replace("</nodes>", f"{gate}</nodes>"), "graded.xdsl")
    found = exact(network, Evidence(["F=mild"])).probabilities.tolist()
    assert found == pytest.approx([0.57423783, 0.13041371])
    assert network.identified(Evidence(["F=cool"])) == Evidence(absent=["F"])


@pytest.mark.filterwarnings("ignore:.*rarer states")
@pytest.mark.parametrize("seed", range(10))
def test_a_full_table_is_recognised_as_noisy_max_in_any_order_of_states(seed):
    random = np.random.default_rng(seed)
    leak, first, second = random.dirichlet([2] * 4, 3).cumsum(axis=1)
    table = np.diff([[leak, leak * second], [leak * first, leak * first * second]], prepend=0)
    order = random.permutation(4)
    variables = [Variable(name, ["a", "b"], [], np.array([0.9, 0.1])) for name in "PQ"]
    variables.append(Variable("F", [f"s{at}" for at in order], ["P", "Q"], table[..., order]))
    network, told = examined(WRITERS[".bif"](variables), "full.bif")
    assert network.levels["F"].names == ("s1", "s2", "s3") and "s0 < s1 < s2 < s3" in told
    np.testing.assert_allclose(network.levels["F"].links["Q"], np.diff(second), atol=1e-12)


def test_a_full_table_that_is_no_noisy_max_points_to_flattening():
    variables = [Variable(name, ["no", "yes"], [], np.array([0.9, 0.1])) for name in "PQ"]
    table = np.random.default_rng(0).dirichlet([1] * 3, (2, 2))
    variables.append(Variable("F", ["none", "some", "much"], ["P", "Q"], table))
    message = refusal(WRITERS[".bif"](variables), "full.bif")
    assert "is not a noisy-MAX" in message and "bn2o flatten" in message


def test_xdsl_keeps_a_cases_levels_and_says_what_it_cannot_keep():
    cases = [Case("A", Evidence(["fever=high", "smoker"], ["cough"])), Case("B", Evidence("fever"))]
    network = replace(EXAMPLE, cases=cases)
    back = read(write_network(network, "out.xdsl"), "out.xdsl")
    assert [case.evidence for case in back.cases] == [Evidence("fever=high", "cough"), Evidence()]
    factors, vague = losses(network, "out.xdsl")
    assert factors == "the 2 factors ('smoker', 'age')" and "no stated level" in vague
    assert factors in losses(network, "out.bif")
