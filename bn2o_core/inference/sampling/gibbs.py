"""One Gibbs move: take a present disease out, or none, and redraw who takes its place.

Unlike flipping one disease, this exchanges two rival diseases at once. A Metropolis step before
it exchanges rival sets of diseases. The chain's target is the posterior times a boost for each
number of present diseases; what it records is divided by the boost again. It records each
draw's probabilities, which vary less than the draws.
"""

import math

from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import Logs
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.sampling.flips import Scratch, sweep
from bn2o_core.inference.sampling.swaps import Swaps, try_swap
from bn2o_core.inference.sampling.weighing import Candidates, Model, log_weight, weigh_newcomers


@helper
def _out(count: int) -> float:
    """The chance that a given present disease is the one taken out.

    A quarter of the moves or more take none out, or a large state would seldom change its size.
    """
    return 1 / (count + 1) if count < 4 else 0.75 / count


@helper
def _plain_totals(weights: Floats, size: int, logs: Logs) -> tuple[float, float]:
    """The weights of no newcomer and of any. Logarithms are made plain in place, on one scale."""
    nobody, somebody = 1.0, 0.0
    if logs is not None:
        largest = 0.0
        for j in range(size):
            largest = max(largest, weights[j])
        nobody = math.exp(-largest)
        for j in range(size):
            weights[j] = math.exp(weights[j] - largest)
    for j in range(size):
        somebody += weights[j]
    return nobody, somebody


@helper
def _drawn(weights: Floats, size: int, mark: float) -> int:
    """Where the running total of the weights passes `mark`, or −1 for a mark below 0."""
    drawn = -1
    for j in range(size):
        if mark < 0:
            break
        if weights[j] > 0:
            mark -= weights[j]
            drawn = j
    return drawn


@kernel
def advance(
    model: Model,
    pools: tuple[Candidates, Candidates],  # Every disease, and the shortlist.
    swaps: Swaps,
    members: Ints,  # The present diseases come first.
    count: int,
    boosts: Floats,  # By the number of present diseases.
    randoms: Floats,  # (rounds, moves, 4)
    sweep_randoms: Floats,  # (rounds, diseases), or (rounds, 0) for no sweeps
    by_disease: Floats,  # Gains the weight of each disease being present,
    by_count: Floats,  # and of each number of present diseases.
    visits: Floats,  # Gets the tag, log weight and count of evenly spaced states.
    chances: Floats,  # Scratch: (findings,)
    weights: Floats,  # Scratch: (diseases,)
    proposal: Ints,  # Scratch: (diseases,)
    scratch: Scratch,
    logs: Logs,
) -> int:
    """Make the rounds of moves, and return the new number of present diseases.

    A round's first move is among all diseases and is recorded. The others keep to the shortlist.
    """
    spacing = max(1, len(randoms) // len(visits))
    for done in range(len(randoms)):
        if sweep_randoms.shape[1]:
            count = sweep(model, members, count, boosts, sweep_randoms[done], scratch, logs)
        for move in range(randoms.shape[1]):
            random, pool = randoms[done, move], pools[min(move, 1)]
            count = try_swap(
                model, swaps, members, count, boosts, random[2:], chances, proposal, logs
            )
            if random[0] < count * _out(count):
                leaving = min(int(random[0] / _out(count)), count - 1)
                if pool.places[members[leaving]] < 0:  # This move could not bring it back.
                    continue
                count -= 1
                members[leaving] = members[count]
            weigh_newcomers(model, pool, members[:count], chances, weights, logs)
            size = len(pool.odds)
            nobody, somebody = _plain_totals(weights, size, logs)

            # Each outcome is weighed by its chance of leading back to this choice.
            from_same, from_larger = 1 - count * _out(count), _out(count + 1)
            stay, grow = boosts[count] * from_same, boosts[count + 1] * from_larger
            total = nobody * stay + somebody * grow
            if move == 0:
                staying, share = nobody * from_same / total, from_larger / total
                by_count[count] += staying
                by_count[count + 1] += somebody * share
                for j in range(size):
                    by_disease[j] += weights[j] * share
                for j in members[:count]:
                    by_disease[j] += staying + somebody * share

            newcomer = _drawn(weights, size, (random[1] * total - nobody * stay) / grow)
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
