import numpy as np
import pytest

from bn2o_core import Evidence, Network
from bn2o_core.analysis.tuning import layout
from bn2o_core.analysis.tuning.curves import posterior_curve
from bn2o_core.analysis.tuning.editing import Parameter, set_values
from bn2o_core.errors import ImpossibleEvidence
from bn2o_core.model.ontology import Ontology
from tests.oracles import brute_force


@pytest.mark.parametrize("seed", range(8))
def test_a_curve_is_brute_force_at_every_value_of_every_number(seed):
    random = np.random.default_rng(seed)

    def numbers(*shape):
        return np.where(
            random.random(shape) < 0.4, random.integers(0, 2, shape), random.random(shape)
        )

    network = Network(numbers(3), numbers(4) / 2, numbers(4, 3))
    evidence = Evidence(["f0", "f1"], ["f2"])
    ends = [(d, f) for d in (*network.diseases, None) for f in (*network.findings, None)][:-1]
    for parameter in (Parameter(*pair) for pair in ends):
        try:
            curve = posterior_curve(network, evidence, parameter)
        except ImpossibleEvidence:
            assert brute_force(set_values(network, {parameter: 0.5}), evidence)[0] is None
            continue
        for value in (0, random.random(), 1):
            expected = brute_force(set_values(network, {parameter: value}), evidence)[0]
            if expected is None:
                with pytest.raises(ImpossibleEvidence):
                    curve.at(value)
            else:
                assert curve.at(value) == pytest.approx(expected, rel=1e-10, abs=0)


def test_evidence_that_is_only_very_unlikely_at_one_end_stays_possible_there():
    network = Network([0.5], [1e-200] * 3, [[0.5]] * 3)
    curve = posterior_curve(network, Evidence(network.findings), Parameter("d0"))
    assert (curve.at(0).tolist(), curve.at(1e-7).tolist()) == ([0], [pytest.approx(1)])


def test_diseases_are_listed_level_with_their_links_and_unlinked_ones_last():
    links = [[0, 0, 0.9], [0, 0, 0], [0, 0.9, 0.1]]
    assert layout.untangled_diseases(Network([0.1] * 3, [0.1] * 3, links)) == ["d2", "d1", "d0"]


def test_a_nodes_neighbours_come_first():
    network = Network([0.1] * 3, [0.1] * 4, [[0, 0, 0], [0.9, 0.2, 0], [0.1, 0, 0], [0, 0, 0]])
    around = layout.findings_around(network, Evidence(["f3"], ["f2"]), "d0")
    assert around == ["f2", "f3", "f1", "f0"]
    assert layout.diseases_around(network, np.array([0.1, 0.5, 0.9]), "f1") == ["d1", "d0", "d2"]


def test_a_term_that_only_repeats_a_narrower_ones_link_comes_after_the_others():
    ontology = Ontology({"f0": [], "f1": ["f0"], "f2": ["f1"]})
    network = Network([0.1], [0.1] * 4, [[0.9], [0.8], [0.1], [0]], ontology=ontology)
    assert layout.findings_around(network, Evidence(), "d0") == ["f1", "f2", "f0", "f3"]
