import numpy as np
import pytest
from scipy import integrate, stats

from bn2o_core import Case, Evidence, InvalidEvidence, Network, random_network
from bn2o_core.analysis.tuning.evaluation import Detection, evaluate, share_interval
from bn2o_core.simulation import simulate_case
from tests import oracles


def test_ranks_calibration_and_brier_score_match_brute_force():
    network = random_network(7, 6, seed=1)
    cases = [simulate_case(network, seed) for seed in range(60)]
    chances = np.array([oracles.brute_force(network, case.evidence)[0] for case in cases])
    truth = np.array([np.isin(network.diseases, case.diagnoses) for case in cases])
    ranks = np.take_along_axis(truth, np.argsort(-chances), axis=1).argmax(axis=1) + 1

    found = evaluate(network, cases)
    assert [outcome.rank for outcome in found.outcomes] == ranks.tolist()
    assert [found.top(k) for k in (1, 3, 10)] == [np.mean(ranks <= k) for k in (1, 3, 10)]
    assert [miss.rank for miss in found.misses()] == sorted(ranks[ranks > 1], reverse=True)
    assert found.brier == pytest.approx(np.square(chances - truth).sum() / 60)
    assert found.calibration.pairs.sum() == chances.size
    for row in found.calibration.itertuples():
        inside = (chances >= row.low) & (chances < row.high)
        assert (row.predicted, row.observed) == pytest.approx(
            (chances[inside].mean(), truth[inside].mean())
        )


def test_a_tie_counts_against_the_true_disease():
    twins = Network([0.1, 0.1], [0.1], [[0.5, 0.5]])
    assert evaluate(twins, [Case("", Evidence(["f0"]), ("d0",))]).outcomes[0].rank == 2


def test_a_case_with_no_answer_is_a_miss_and_does_not_stop_the_rest():
    network = Network([0.1], [0.1, 0], [[0.5], [0]])
    cases = [
        Case("impossible", Evidence(["f1"]), ("d0",)),
        Case("unknown finding", Evidence(["f9"]), ("d0",)),
        Case("unknown disease", Evidence(["f0"]), ("d9",)),
        Case("undiagnosed", Evidence(["f0"])),
        Case("fine", Evidence(["f0"]), ("d0",)),
    ]
    found = evaluate(network, cases)
    assert (found.top(10), found.undiagnosed) == (0.25, 1)
    assert (found.answered_by("exact"), found.answered_by(None)) == (1, 3)
    assert "no disease 'd9'" in found.outcomes[2].problem
    with pytest.raises(InvalidEvidence, match="No case has a diagnosis"):
        evaluate(network, cases[3:4])


@pytest.mark.parametrize(("hits", "count"), [(0, 7), (8, 10), (51, 60), (500, 500)])
def test_a_shares_interval_is_wilsons(hits, count):
    expected = stats.binomtest(hits, count).proportion_ci(method="wilson")
    assert share_interval(hits, count) == pytest.approx(tuple(expected), abs=1e-6)


@pytest.mark.parametrize("seed", range(5))
def test_the_auc_is_mann_and_whitneys_and_the_area_under_the_curve(seed):
    random = np.random.default_rng(seed)
    is_ill = random.random(80) < 0.4
    chances = (random.integers(0, 6, 80) + 2 * is_ill) / 8
    found = Detection.of(chances, is_ill)
    pairs = stats.mannwhitneyu(chances[is_ill], chances[~is_ill]).statistic
    assert found.auc == pytest.approx(pairs / is_ill.sum() / (~is_ill).sum())
    assert integrate.trapezoid(found.roc().found, found.roc().alarmed) == pytest.approx(found.auc)


def test_the_aucs_interval_holds_the_truth_about_as_often_as_it_says():
    random, is_ill = np.random.default_rng(0), np.arange(60) < 20
    found = [Detection.of(random.normal(size=60) + is_ill, is_ill).interval for _ in range(400)]
    truth = stats.norm.cdf(1 / np.sqrt(2))
    assert 0.92 <= np.mean([low <= truth <= high for low, high in found]) <= 0.99


def test_with_one_disease_the_undiagnosed_are_the_healthy():
    network = Network([0.5], [0.1], [[0.8]], diseases=["D"], findings=["a"])
    cases = [Case("", Evidence(["a"]), ("D",))] * 3 + [Case("", Evidence(["a"]))]
    result = evaluate(network, [*cases, Case("", Evidence([], ["a"]))])
    assert (result.detection.auc, result.detection.accuracy) == (0.75, 0.8)
    assert (len(result.outcomes), result.calibration.pairs.sum()) == (3, 5)


def test_the_confusion_counts_each_true_disease_against_the_leader():
    network = Network(
        [0.1, 0.1], [0.01, 0.01], np.eye(2) * 0.9, diseases=["A", "B"], findings=["a", "b"]
    )
    cases = [Case("", Evidence([f]), tuple(d)) for f, d in ("aA", "aA", "aB", ("b", "AB"))]
    assert evaluate(network, cases).confusion() == {("A", "A"): 2, ("B", "A"): 1, ("B", "B"): 1}
