from collections import defaultdict
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from bn2o_core import Bn2oError, Details, DiseaseDetails, random_network
from bn2o_core.analysis.families import family_rows

PLAIN = random_network(12, 4, seed=0)


def with_families(names):
    table = {d: DiseaseDetails(family=f) for d, f in zip(PLAIN.diseases, names, strict=True)}
    return replace(PLAIN, details=Details(table))


@pytest.mark.parametrize("seed", range(10))
def test_rows_hold_each_kept_disease_once_with_the_sum_of_its_family(seed):
    random = np.random.default_rng(seed)
    families = random.choice(["", "", "A", "B", "C"], 12).tolist()
    chances = pd.Series(random.dirichlet(np.ones(12)), PLAIN.disease_index)
    kept = [disease for disease in PLAIN.diseases if random.random() < 0.8]
    expected = defaultdict(list)
    for disease in chances[kept].sort_values(ascending=False).index:
        expected[families[PLAIN.diseases.index(disease)] or disease].append(disease)
    groups = sorted(expected.values(), key=lambda members: -chances[members].sum())

    rows = family_rows(with_families(families), chances.sort_values(), kept)
    assert [row.members for row in rows] == groups
    assert [row.total for row in rows] == pytest.approx([chances[g].sum() for g in groups])
    assert family_rows(with_families(families), chances, kept, limit=2) == rows[:2]


def test_a_lone_member_goes_by_its_own_name():
    network = with_families(["A", "A", "B", *[""] * 9])
    chances = pd.Series([0.2, 0.3, 0.4, *[0.01] * 9], PLAIN.disease_index)
    first, second = family_rows(network, chances, limit=2)
    assert (first.name, first.is_family) == ("A", True)
    assert (second.name, second.is_family) == (PLAIN.disease_names[2], False)
    assert family_rows(network, chances, among=[]) == []


def test_part_of_an_answer_or_an_unknown_disease_is_refused():
    chances = pd.Series(PLAIN.priors, PLAIN.disease_index)
    with pytest.raises(Bn2oError, match="whole answer"):
        family_rows(PLAIN, chances.head(3))
    with pytest.raises(Bn2oError, match="no disease 'nope'"):
        family_rows(PLAIN, chances, ["nope"])
