from dataclasses import replace

import numpy as np
import pytest
from streamlit.testing.v1 import AppTest

from bn2o_core import (
    Bn2oError,
    Case,
    Evidence,
    ImpossibleEvidence,
    Lambda,
    Network,
    aggregation,
    exact,
    load,
    save,
    worst_case,
)
from bn2o_core.analysis.tuning.narrowing import narrow
from tests.hpo import tiny as t
from tests.oracles import brute_force

CASE = Case("Ours", Evidence([t.FOCAL, t.SEIZURE, t.ATAXIA], [t.MERGED]), (t.FITS, t.LIMBS))


def test_a_narrowed_network_is_the_whole_one_with_the_other_diseases_absent(tiny):
    small = narrow(tiny, CASE, n_diseases=2)
    leading = exact(tiny, CASE.evidence).probabilities.nlargest(2).index
    assert small.diseases == tuple(leading)
    without = replace(tiny, priors=np.where(np.isin(tiny.diseases, leading), tiny.priors, 0))
    expected, _ = brute_force(without, tiny.counted(CASE.evidence))
    found = exact(small, small.cases[0].evidence).probabilities
    assert found.reindex(tiny.diseases, fill_value=0).to_numpy() == pytest.approx(expected)
    assert small.cases[0].diagnoses == (t.FITS,)
    assert small.source == tiny.source


def test_the_case_s_findings_always_stay_and_no_added_one_implies_another(tiny):
    assert set(narrow(tiny, CASE, n_findings=0).findings) == {t.FOCAL, t.ATAXIA, t.FINGERS}
    assert len(narrow(tiny, CASE, n_findings=4).findings) == 4
    everything = Evidence(narrow(tiny, CASE, n_findings=99).findings)
    assert t.CURVE in everything.present
    assert tiny.counted(everything) == everything


def test_it_is_an_ordinary_network_that_saving_keeps_whole(tiny, tmp_path):
    small = narrow(tiny, CASE)
    save(small, tmp_path / "small.json")
    assert load(tmp_path / "small.json") == small
    evidence, rule = small.cases[0].evidence, Lambda(0.09)
    expected, _ = brute_force(small, evidence, "aggregation", rule)
    assert aggregation(small, evidence, rule).probabilities.to_numpy() == pytest.approx(expected)
    assert not worst_case(small, [rule]).attrs["sampled"]


def test_too_few_diseases_are_refused(tiny):
    with pytest.raises(Bn2oError, match="n_diseases"):
        narrow(tiny, CASE, n_diseases=0)
    leakless = Network([0.1, 0.1], [0, 0], np.eye(2))
    with pytest.raises(ImpossibleEvidence, match="Keep more diseases"):
        narrow(leakless, Case("Both", Evidence(["f0", "f1"])), n_diseases=1)


def page():
    import streamlit as st

    from bn2o_core import Evidence, random_network
    from bn2o_core.ui.diagnose import narrowing
    from bn2o_core.ui.session import current_visit
    from bn2o_core.visit.document import file_address

    if "visit" not in st.session_state:
        large = random_network(30, 40, seed=0)
        current_visit().open_network(large, file_address("large.json"), Evidence(["f1"], ["f2"]))
    narrowing.show()


def test_the_button_opens_the_small_network_with_the_same_findings_ticked():
    app = AppTest.from_function(page, default_timeout=120).run()
    app.number_input[0].set_value(4)
    app.button[0].click().run()
    visit = app.session_state["visit"]
    assert (len(visit.network.diseases), len(visit.network.findings)) == (4, 18)
    assert visit.evidence == Evidence(["f1"], ["f2"])
    assert not app.exception
