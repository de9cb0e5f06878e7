import numpy as np
import pytest

from bn2o_core import (
    Bn2oError,
    DMax,
    Evidence,
    Lambda,
    abstraction,
    aggregation,
    built_in,
    cpcs_network,
    exact,
    random_network,
    worst_case,
)
from bn2o_core.analysis.accuracy import simulated_errors
from bn2o_core.analysis.accuracy.claims import TABLE_1, Row
from bn2o_core.analysis.accuracy.demonstrations import DEMONSTRATIONS, FIRST_SCREEN, FIRST_SEED
from bn2o_core.analysis.accuracy.draws import HEADLINE, Draw, draw, headline_claim, spread
from bn2o_core.analysis.accuracy.tradeoff import tradeoff
from bn2o_core.analysis.case.comparison import why_aggregation_loses
from bn2o_core.display import percent
from bn2o_core.simulation import simulate_case
from tests.oracles import all_states, brute_force, is_base, state_weights


@pytest.mark.parametrize("shown", [FIRST_SCREEN, *DEMONSTRATIONS.values()], ids=lambda d: d.network)
def test_each_chosen_patient_shows_what_is_promised(shown):
    network = built_in(shown.network)
    assert shown.holds(network, shown.case(network).evidence, shown.rule)


def test_the_first_screen_shows_the_usual_outcome():
    tally = FIRST_SCREEN.tally(built_in(FIRST_SCREEN.network))
    assert tally.share > 0.5
    assert f"was chosen. For {tally.holding} of 100 " in tally.sentence


def test_a_tally_counts_what_brute_force_counts():
    network, wins = random_network(6, 12, seed=0, density=0.3, prior_range=(0, 0.5)), 0
    for seed in range(FIRST_SEED, FIRST_SEED + 20):
        evidence = simulate_case(network, seed, max_present=8, max_absent=4).evidence
        truth = brute_force(network, evidence)[0]
        dropped, merged = (
            abs(brute_force(network, evidence, method, DMax(1))[0] - truth)
            for method in ("abstraction", "folded")
        )
        wins += merged.max() < dropped.max() and (merged / truth).max() < (dropped / truth).max()
    assert 0 < wins < 20
    assert FIRST_SCREEN._replace(rule=DMax(1), n_patients=20).tally(network).holding == wins


def test_a_loss_is_explained_by_the_similar_states_true_shares():
    network, rule = built_in("respiratory"), DMax(2)
    reasons = {}
    for case in network.cases:
        query = (network, case.evidence)
        answers = exact(*query), abstraction(*query, rule)
        merged = aggregation(*query, rule, fold_absent=True)
        reasons[case.name] = why_aggregation_loses(network, *answers, merged), case.evidence
    assert reasons["Sore throat, no cough"][0] is None
    reason, evidence = reasons["Aching in the pollen season"]
    states, weights = state_weights(network, evidence)
    similar = weights * ~is_base(network, rule)
    j = next(j for j, name in enumerate(network.disease_names) if f": {name} gets" in reason)
    assert reason.endswith(f"not {percent(similar @ states[:, j] / similar.sum())}.")


@pytest.mark.parametrize("prior_scale", [1, 100])
def test_a_draw_has_the_errors_of_the_full_search(prior_scale):
    found = draw(3, prior_scale=prior_scale, size=11)
    network = cpcs_network(11, 11, seed=3, prior_scale=prior_scale)
    table = worst_case(network, TABLE_1).query("method == 'aggregation'").groupby("rule")
    for rule, row in found.rows.items():
        assert row.share == is_base(network, rule).mean()
        expected = table.get_group(str(rule))[["max_abs", "max_rel"]].max()
        np.testing.assert_allclose(row[1:], expected, rtol=1e-6, atol=1e-6)
    least = np.sort(all_states(network)[2].min(axis=1))
    ties = np.isclose(least, least[int(HEADLINE.share * len(least))]).mean()
    assert found.headline.share == pytest.approx(HEADLINE.share, abs=ties + 1e-3)
    with pytest.raises(Bn2oError, match="size"):
        draw(0, size=30)


def test_the_headline_is_judged_on_the_median_draw():
    def draws(*errors):
        rows = [Row(0.1, 0.01, error) for error in errors]
        return [Draw(seed, dict.fromkeys(TABLE_1, row), row) for seed, row in enumerate(rows)]

    assert headline_claim(draws(0.01, 0.1, 5)).holds
    assert not headline_claim(draws(0.01, 0.2, 5)).holds
    assert headline_claim([]).holds is None
    row = spread(draws(0.01, 0.2, 5)).set_index(["lambda", "figure"]).loc[0.4, "max_rel"]
    assert row[["paper", "least", "median", "most"]].tolist() == [0.054, 0.01, 0.2, 5]


@pytest.mark.parametrize("fold_absent", [False, True])
def test_the_tradeoff_tries_the_same_patients_with_and_without_absent_findings(
    monkeypatch, fold_absent
):
    monkeypatch.setattr(simulated_errors, "MAX_PATIENTS", 5)
    network = random_network(6, 9, seed=1)
    table = tradeoff(network, fold_absent=fold_absent).query("method == 'aggregation'")
    patients = simulated_errors.draw_queries(network, [], max_absent=6)
    assert set(table.rule) == {"d_max", "λ"}
    for row in table.itertuples():
        rule = DMax(int(row.value)) if row.rule == "d_max" else Lambda(row.value)
        method = "folded" if fold_absent else "aggregation"
        errors = [
            abs(brute_force(network, query, method, rule)[0] - brute_force(network, query)[0]).max()
            for query in (p if row.absent else Evidence(p.present) for p in patients)
        ]
        assert (row.median_abs, row.max_abs) == pytest.approx((np.median(errors), max(errors)))
        assert row.share == is_base(network, rule).mean() == pytest.approx(10**row.log10_share)
