import numpy as np
import pytest

from bn2o_core import (
    DMax,
    InvalidNetwork,
    abstraction,
    aggregation,
    built_in,
    exact,
    random_network,
)
from bn2o_core.catalog import BUILT_INS, DEFAULT, first_patient
from bn2o_core.progress import no_progress
from bn2o_core.simulation import simulate_case


def error_ratios(network, evidence):
    """Aggregation over abstraction: largest, the leader's, summed and largest relative error."""
    truth = exact(network, evidence).probabilities.to_numpy()

    def errors(method):
        error = abs(method(network, evidence, DMax(2)).probabilities.to_numpy() - truth)
        return np.array([error.max(), error[truth.argmax()], error.sum(), (error / truth).max()])

    return errors(aggregation) / errors(abstraction)


def test_the_app_opens_on_a_case_that_is_typical_of_simulated_patients():
    network = BUILT_INS[DEFAULT].build(no_progress)
    simulated = [error_ratios(network, simulate_case(network, n).evidence) for n in range(200)]
    low, high = np.percentile(simulated, [20, 80], axis=0)
    opening = error_ratios(network, first_patient(network).evidence)
    assert ((low < opening) & (opening < high)).all()


def test_a_network_without_cases_opens_on_nobody():
    assert first_patient(random_network(2, 2, seed=0)) is None


def test_a_built_in_network_opens_by_name_from_any_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert built_in("respiratory").name == "Respiratory clinic"
    with pytest.raises(InvalidNetwork, match=r"'lungs'.*respiratory"):
        built_in("lungs")
