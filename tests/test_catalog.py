import pytest

from bn2o_core import (
    InvalidNetwork,
    abstraction,
    aggregation,
    built_in,
    exact,
    random_network,
)
from bn2o_core.analysis.accuracy.demonstrations import FIRST_SCREEN
from bn2o_core.catalog import first_patient
from bn2o_core.visit.state import Visit


def test_the_app_opens_on_a_patient_for_whom_aggregation_is_closer_even_on_the_leader():
    visit = Visit()
    query = (visit.network, visit.evidence)
    assert (visit.case, visit.rule) == (FIRST_SCREEN.case(visit.network), FIRST_SCREEN.rule)
    truth = exact(*query).probabilities
    dropped = abs(abstraction(*query, visit.rule).probabilities - truth)
    merged = abs(aggregation(*query, visit.rule, fold_absent=True).probabilities - truth)
    assert merged.max() < dropped.max()
    assert (merged / truth).max() < (dropped / truth).max()
    assert merged[truth.idxmax()] < dropped[truth.idxmax()]


def test_a_network_without_cases_opens_on_nobody():
    assert first_patient(random_network(2, 2, seed=0)) is None


def test_a_built_in_network_opens_by_name_from_any_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert built_in("respiratory").name == "Respiratory clinic"
    with pytest.raises(InvalidNetwork, match=r"'lungs'.*respiratory"):
        built_in("lungs")
