"""One Gibbs move: take a present disease out, or none, and redraw who takes its place.

Unlike flipping one disease, this exchanges two rival diseases at once. A Metropolis step before
it exchanges rival sets of diseases. The chain's target is the posterior times a boost for each
number of present diseases; what it records is divided by the boost again. It records each
draw's probabilities, which vary less than the draws.
"""

import math

from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import Logs, one
from bn2o_core.inference.compiled import kernel
from bn2o_core.inference.swaps import Swaps, try_swap
from bn2o_core.inference.weighing import Candidates, Model, log_weight, weigh_newcomers


@kernel
def advance(
    model: Model,
    pools: tuple[Candidates, Candidates],  # Every disease, and the shortlist.
    swaps: Swaps,
    members: Ints,  # The present diseases come first.
    count: int,
    boosts: Floats,  # By the number of present diseases.
    randoms: Floats,  # (rounds, moves, 4)
    by_disease: Floats,  # Gains the weight of each disease being present,
    by_count: Floats,  # and of each number of present diseases.
    visits: Floats,  # Gets the tag, log weight and count of evenly spaced states.
    chances: Floats,  # Scratch: (findings,)
    weights: Floats,  # Scratch: (diseases,)
    proposal: Ints,  # Scratch: (diseases,)
    logs: Logs,
) -> int:
    """Make the rounds of moves, and return the new number of present diseases.

    A round's first move is among all diseases and is recorded. The others keep to the shortlist.
    """
    spacing = max(1, len(randoms) // len(visits))
    for done in range(len(randoms)):
        for move in range(randoms.shape[1]):
            random, pool = randoms[done, move], pools[min(move, 1)]
            count = try_swap(
                model, swaps, members, count, boosts, random[2:], chances, proposal, logs
            )
            leaving = int(random[0] * (count + 1))
            if leaving < count:
                if pool.places[members[leaving]] < 0:  # This move could not bring it back.
                    continue
                count -= 1
                members[leaving] = members[count]
            weigh_newcomers(model, pool, members[:count], chances, weights, logs)
            size, nobody = len(pool.odds), one(logs)
            if logs is not None:
                largest = 0.0
                for j in range(size):
                    largest = max(largest, weights[j])
                nobody = math.exp(-largest)
                for j in range(size):
                    weights[j] = math.exp(weights[j] - largest)
            somebody = 0.0
            for j in range(size):
                somebody += weights[j]

            # A state of n diseases leads to this choice with probability 1 / (n + 1).
            stay, grow = boosts[count] / (count + 1), boosts[count + 1] / (count + 2)
            total = nobody * stay + somebody * grow
            if move == 0:
                staying, share = nobody / (count + 1) / total, 1 / (count + 2) / total
                by_count[count] += staying
                by_count[count + 1] += somebody * share
                for j in range(size):
                    by_disease[j] += weights[j] * share
                for j in members[:count]:
                    by_disease[j] += staying + somebody * share

            mark, newcomer = (random[1] * total - nobody * stay) / grow, -1
            for j in range(size):
                if mark < 0:
                    break
                if weights[j] > 0:
                    mark -= weights[j]
                    newcomer = j
            if newcomer >= 0:
                members[count] = pool.diseases[newcomer]
                count += 1
        if done % spacing == 0 and done // spacing < len(visits):
            visit = visits[done // spacing]
            visit[0], visit[2] = 0.0, count
            visit[1] = log_weight(model, members[:count], chances, logs)
            for j in members[:count]:
                visit[0] += model.tags[j]
    return count
