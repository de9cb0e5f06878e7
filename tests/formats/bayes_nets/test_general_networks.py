"""XDSL, BIF and UAI."""

import itertools
import re

import numpy as np
import pyagrum
import pytest

from bn2o_core import Evidence, InvalidNetwork, exact, load, random_network, save
from bn2o_core.formats import write_network
from tests.formats.winter import INPUTS, WINTER, assert_same_numbers, read, refusal, text_of

BIF, XDSL = text_of("shuffled_rows.bif"), text_of("flipped_states.xdsl")
UAI = """BAYES
c Flu, Cold, Fever, Cough
4  2 2 2 2
4  1 0  1 1  3 0 1 2  3 1 0 3
2  0.9 0.1
2  0.8 0.2
8  0.99 0.01  0.792 0.208  0.099 0.901  0.0792 0.9208
8  0.95 0.05  0.475 0.525  0.19 0.81  0.095 0.905
"""


def in_pyagrum(network):
    """With tables filled in here, so that its files share no code with ours."""
    model = pyagrum.BayesNet("made")
    for disease, prior in zip(network.diseases, network.priors, strict=True):
        model.add(pyagrum.LabelizedVariable(disease, "", ["no", "yes"]))
        model.cpt(disease).fillWith([1 - prior, prior])
    for finding, leak, links in zip(
        network.findings, network.leaks, network.links.toarray(), strict=True
    ):
        model.add(pyagrum.LabelizedVariable(finding, "", ["no", "yes"]))
        for disease in network.diseases:
            model.addArc(disease, finding)
        for state in itertools.product([0, 1], repeat=len(links)):
            off = (1 - leak) * np.prod(1 - links * state)
            model.cpt(finding)[dict(zip(network.diseases, state, strict=True))] = [off, 1 - off]
    return model


def test_our_bif_gives_the_same_posteriors_in_pyagrum(tmp_path):
    network = load(INPUTS / "awkward_names.json")
    save(network, tmp_path / "out.bif")
    names = re.findall(r"variable (\w+)", (tmp_path / "out.bif").read_text())
    engine = pyagrum.LazyPropagation(pyagrum.loadBN(str(tmp_path / "out.bif")))
    engine.setEvidence({names[8]: "yes", names[9]: "yes", names[11]: "no"})
    ours = exact(network, Evidence(network.findings[:2], [network.findings[3]])).probabilities
    theirs = [engine.posterior(name)[1] for name in names[:8]]
    np.testing.assert_allclose(theirs, ours, rtol=1e-6)  # It parses in single precision.


@pytest.mark.filterwarnings("ignore:.*pyAgrum:UserWarning")
@pytest.mark.parametrize("suffix", [".bif", ".xdsl"])
def test_full_tables_from_pyagrum_are_recognised(tmp_path, suffix):
    network = random_network(5, 3, seed=1)
    pyagrum.saveBN(in_pyagrum(network), str(tmp_path / f"made{suffix}"))
    found = load(tmp_path / f"made{suffix}")
    rows = [found.finding_positions[finding] for finding in network.findings]
    columns = [found.disease_positions[disease] for disease in network.diseases]
    links = found.links.toarray()[np.ix_(rows, columns)]
    np.testing.assert_allclose(links, network.links.toarray(), atol=3e-6)


def test_pyagrums_order_of_parents_in_uai_is_followed_and_told(tmp_path):
    pyagrum.saveBN(in_pyagrum(WINTER), str(tmp_path / "made.uai"))
    with pytest.warns(UserWarning, match="pyAgrum"):
        assert_same_numbers(load(tmp_path / "made.uai"), tolerance=1e-15)


def test_uai_varies_the_last_variable_fastest():
    assert_same_numbers(read(UAI, "winter.uai"), tolerance=1e-15)


def test_unnamed_states_are_told_apart_by_which_choice_is_noisy_or():
    unnamed = BIF.replace("yes", "a").replace("no", "b")
    assert_same_numbers(read(unnamed, "unnamed.bif"), tolerance=1e-15)


def test_where_either_choice_fits_the_guess_is_told():
    with pytest.warns(UserWarning, match="'v0 = state 0', 'v1 = state 1'"):
        network = read("BAYES 2 2 2 2 1 0 2 0 1 2 0.1 0.9 4 0.25 0.75 0.5 0.5", "one.uai")
    assert [network.priors[0], network.leaks[0], network.links[0, 0]] == [0.1, 0.5, 0.5]


def test_noisymax_needs_no_state_names():
    unnamed = XDSL.replace('"present"', '"State0"').replace('"absent"', '"State1"')
    assert_same_numbers(read(unnamed, "unnamed.xdsl"))


def test_xdsl_display_names_are_found_inside_submodels():
    extension = '<genie name="Winter"><submodel><node id="Flu"><name>Grippe é</name></node>'
    text = XDSL.replace(
        "</smile>", f"<extensions>{extension}</submodel></genie></extensions></smile>"
    )
    network = read(text.encode("latin-1"), "named.xdsl")
    assert (network.name, network.disease_names) == ("Winter", ("Grippe é", "Cold"))


def test_an_xdsl_table_varies_its_own_state_fastest_and_then_the_last_parents():
    table = """<cpt id="Again"><state id="yes"/><state id="no"/><parents>Flu Cold</parents>
        <probabilities>0.208 0.792 0.01 0.99 0.9208 0.0792 0.901 0.099</probabilities></cpt>"""
    network = read(XDSL.replace("</nodes>", table + "</nodes>"), "table.xdsl")
    assert (network.leaks[2], network.links.toarray()[2].tolist()) == (0.01, [0.9, 0.2])


def test_a_deterministic_or_is_a_noisy_or():
    node = """<deterministic id="Any"><state id="yes"/><state id="no"/><parents>Flu Cold</parents>
        <resultingstates>yes no yes yes</resultingstates></deterministic></nodes>"""
    network = read(XDSL.replace("</nodes>", node), "or.xdsl")
    assert (network.leaks[2], network.links.toarray()[2].tolist()) == (0, [1, 1])


def test_bif_takes_comments_quotes_whole_tables_and_defaults():
    text = """Prose about this network goes between the blocks.
    network "Winter clinic" { property "a { in a string"; }
    variable "Flu" { type discrete[2] { "true" "false" }; property position = (1, 2); }
    variable Cold { type discrete[2] { true false }; } // variable Gone {
    variable Fever { /* } */ type discrete[2] { true false }; }
    variable Cough { type discrete[2] { true false }; }
    probability ( "Flu" ) { table 0.1 0.9 ; }
    probability ( Cold ) { default 0.2 0.8; }
    probability ( Fever Flu Cold ) { table 0.9208 0.901 0.208 0.01 0.0792 0.099 0.792 0.99; }
    probability ( Cough | Flu, Cold ) {
      default 0.05 0.95; (true true) 0.905 0.095; (true false) 0.525 0.475; (false true) 0.81 0.19;
    }"""
    network = read(text, "spec.bif")
    assert network.name == "Winter clinic"
    assert_same_numbers(network, tolerance=1e-15)


@pytest.mark.parametrize(
    ("text", "suffix", "expected"),
    [
        (BIF.replace("Cough | Cold", "Cough | Fever"), "bif", "'Fever' is caused by other nodes"),
        (BIF.replace("{ no, yes }", "{ no, mild, yes }"), "bif", "'Flu' declares 2 states"),
        (BIF.replace("| Cold", "| Mumps"), "bif", "names 'Mumps'"),
        (BIF.replace("0.9, 0.1", "1.9, 0.1"), "bif", "'Flu' has the probability '1.9'"),
        (BIF.replace("0.9, 0.1", "0.5, 0.1"), "bif", "'Flu' has the probabilities 0.5 and 0.1"),
        (BIF.replace("(no, no) 0.01, 0.99;", ""), "bif", "'Fever' has 3 of its 4 rows"),
        (BIF.replace("(no, no) 0.01", "(no, yes) 0.01"), "bif", "'Fever' has one row twice"),
        (BIF.replace("0.901, 0.099", "0.001, 0.999"), "bif", "'Fever' is not a noisy-OR"),
        (BIF[:-20], "bif", "line 27 is never closed"),
        (BIF[: BIF.index("probability ( Cough")], "bif", "'Cough' has no probabilities"),
        (XDSL.replace("0.9 0.1 0 1", "NaN 0.1 0 1"), "xdsl", "'Fever' has the probability 'NaN'"),
        (XDSL.replace("Flu Cold", "Flu Mumps"), "xdsl", "'Fever' has the parent 'Mumps'"),
        (XDSL.replace('id="Cough"', 'id="Fever"'), "xdsl", "'Fever' is defined twice"),
        (XDSL.replace("1 0 0 1", "0 1 0 1"), "xdsl", "'absent' as the active state of 'Flu'"),
        (XDSL.replace("noisymax", "noisyadder"), "xdsl", "'Fever', 'Cough' are of the kind"),
        (XDSL[:-30], "xdsl", "not valid XML"),
        (UAI.replace("BAYES", "MARKOV"), "uai", "not BAYES"),
        (UAI.replace("2 2 2 2", "2 3 2 2"), "uai", "'v1' has 2 probabilities where 3"),
        (UAI[:-7], "uai", "'v3' has 7 probabilities where 8 are needed"),
    ],
)
def test_what_is_not_bn2o_is_refused_with_its_node_and_reason(text, suffix, expected):
    assert expected in refusal(text, f"network.{suffix}")


def test_a_table_with_too_many_parents_is_refused_before_it_is_built():
    with pytest.raises(InvalidNetwork, match=r"'f0' has 100 parents.*\.xdsl"):
        write_network(load(INPUTS / "hundred_causes.json"), "out.bif")
