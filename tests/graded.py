"""Random networks with levels and factors, and their answers from the definition of noisy-MAX."""

from itertools import product

import numpy as np

from bn2o_core import Answer, Evidence, Factor, Levels, Network, load
from tests.oracles import DATA

EXAMPLE_FILE = DATA / "reference" / "graded.json"
EXAMPLE = load(EXAMPLE_FILE)


def random_graded(seed, n_diseases=5, n_findings=6):
    """A network, and evidence of every kind."""
    random = np.random.default_rng(seed)
    diseases = [f"d{j}" for j in range(n_diseases)]
    leaks, links, levels, present, absent = [], [], {}, [], []
    for finding in (f"f{i}" for i in range(n_findings)):
        names = ("low", "middle", "high")[: random.integers(1, 4)]
        chances = random.dirichlet(np.ones(len(names) + 1), n_diseases + 1)[:, 1:]
        chances[0] *= 0.1
        chances[1:] *= random.random((n_diseases, 1)) < 0.7
        leaks.append(chances[0].sum())
        links.append(chances[1:].sum(axis=1))
        choices = [finding]
        if len(names) > 1:
            levels[finding] = Levels(
                names, chances[0], dict(zip(diseases, chances[1:], strict=True))
            )
            choices += [f"{finding}={name}" for name in names]
        if (kind := random.random()) < 0.6:
            present.append(str(random.choice(choices)))
        elif kind < 0.85:
            absent.append(finding)

    def odds():
        return {disease: float(random.choice([0.1, 0.5, 3, 20])) for disease in diseases[::2]}

    ages = (Answer("young", odds() | {"d1": 0}, below=40), Answer("older", odds()))
    factors = [Factor("smoker", odds(), odds()), Factor("age", answers=ages)]
    (present if random.random() < 0.5 else absent).append("smoker")
    present.append(f"age={random.integers(0, 90)}")
    priors = random.uniform(0.01, 0.4, n_diseases)
    return Network(priors, leaks, links, levels=levels, factors=factors), Evidence(present, absent)


def state_weights(network, evidence):
    """Every state, and its joint probability with the findings, given the factors."""
    states = np.array(list(product([False, True], repeat=len(network.diseases))))
    odds = network.priors / (1 - network.priors)
    likelihoods = np.ones(len(states))
    for entry in evidence.observed:
        subject, _, value = entry.partition("=")
        is_present = entry in evidence.present
        if factor := network.factor_by_id.get(subject):
            table = factor.odds if is_present else factor.odds_if_absent
            for answer in reversed(factor.answers):
                is_below = answer.below is None or (value.isdigit() and int(value) < answer.below)
                if answer.id == value or (value.isdigit() and is_below):
                    table = answer.odds
            odds = odds * [table.get(disease, 1) for disease in network.diseases]
            continue
        chances = level_chances(network, subject, states)
        if value:
            likelihoods *= chances[:, 1 + network.levels[subject].names.index(value)]
        else:
            likelihoods *= 1 - chances[:, 0] if is_present else chances[:, 0]
    priors = odds / (1 + odds)
    return states, np.where(states, priors, 1 - priors).prod(axis=1) * likelihoods


def level_chances(network, finding, states):
    """(states, 1 + levels): the highest level that any cause gives, starting with none."""
    row = network.finding_positions[finding]
    if levels := network.levels.get(finding):
        none = [0] * len(levels.names)
        causes = np.array([levels.leak, *(levels.links.get(d, none) for d in network.diseases)])
    else:
        causes = np.append(network.leaks[row], network.links.toarray()[row])[:, None]
    at_most = np.cumsum(np.column_stack([1 - causes.sum(axis=1), causes]), axis=1)
    together = at_most[0] * np.where(states[:, :, None], at_most[1:], 1).prod(axis=1)
    return np.diff(together, prepend=0)


def brute_force(network, evidence, d_max=None):
    states, weights = state_weights(network, evidence)
    if d_max is not None:
        weights = weights * (states.sum(axis=1) <= d_max)
    return weights @ states / weights.sum()
