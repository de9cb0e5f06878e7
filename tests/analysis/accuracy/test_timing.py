from dataclasses import replace

import numpy as np

from bn2o_core import Evidence, cpcs_like_network, exact
from bn2o_core.analysis.accuracy import timing
from bn2o_core.inference.problem import fold
from bn2o_core.inference.quickscore import quickscore
from tests.graded import random_graded


def test_quickscore_is_tried_on_the_same_findings_when_they_are_rarer(monkeypatch):
    monkeypatch.setattr(timing, "MAX_PRESENT", 4)
    network = cpcs_like_network(60, 200, seed=0, density=0.05, prior_range=(0, 0.03))
    rarer = replace(network, priors=network.priors / 100, leaks=network.leaks / 100)
    findings = timing.growing_case(network)
    assert findings != timing.growing_case(rarer)
    evidence = Evidence(findings)
    error = np.abs(quickscore(fold(rarer, evidence)[0]) - exact(rarer, evidence).probabilities)
    assert timing.quickscore_when_rarer(network).max_abs.iloc[-1] == error.max() > 0


def test_the_growing_patient_gains_a_new_finding_each_time_and_never_a_factor():
    for network, _ in map(random_graded, range(10)):
        subjects = [network.subject_of(entry) for entry in timing.growing_case(network)]
        assert subjects and set(subjects) <= set(network.findings)
        assert len(set(subjects)) == len(subjects)
