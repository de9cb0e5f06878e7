"""One Gibbs move: take a present disease out, or none, and redraw who takes its place.

Unlike flipping one disease, this exchanges two rival diseases at once. Rival sets of diseases
are exchanged by a Metropolis step before it, from the swaps of `rivals.py`. The chain's target
is the posterior times a boost for each number of present diseases; what it records is divided
by the boost again. It records each draw's probabilities, which vary less than the draws.
"""

import math
from typing import NamedTuple

from numba import uint64

from bn2o_core.arrays import Floats, Ints
from bn2o_core.inference.arithmetic import Logs, add, mul, one, zero
from bn2o_core.inference.compiled import helper, kernel

# Where there are fewer sets than this, some moves try no swap, which bounds their cost.
_MIN_SWAP_SLOTS = 16


class Model(NamedTuple):
    """A problem in the kernel's arithmetic, with its links both by disease and by finding."""

    odds: Floats
    leaks: Floats
    disease_start: Ints
    disease_finding: Ints
    disease_on: Floats
    disease_off: Floats
    finding_start: Ints
    finding_disease: Ints
    finding_on: Floats
    finding_off: Floats
    tags: Floats  # Random whole numbers; their sum over a state identifies it.


class Swaps(NamedTuple):
    """Sets of diseases. Set 2n and set 2n + 1 can take each other's place."""

    start: Ints
    diseases: Ints


@helper
def _cause(model: Model, disease: int, chances: Floats, logs: Logs) -> None:
    """Raise each finding's chance by one more present disease."""
    for link in range(model.disease_start[disease], model.disease_start[disease + 1]):
        at, i = uint64(link), uint64(model.disease_finding[uint64(link)])
        chances[i] = add(model.disease_on[at], mul(model.disease_off[at], chances[i], logs), logs)


@helper
def _explain(model: Model, state: Ints, chances: Floats, logs: Logs) -> None:
    """Each finding's chance in the state."""
    for i in range(len(chances)):
        chances[i] = model.leaks[i]
    for j in state:
        _cause(model, j, chances, logs)


@helper
def _log_weight(model: Model, state: Ints, chances: Floats, logs: Logs) -> float:
    """ln P(state, findings), less the logarithm of the prior of no disease."""
    _explain(model, state, chances, logs)
    log_odds, likelihood = 0.0, one(logs)
    for j in state:
        log_odds += math.log(model.odds[j]) if logs is None else model.odds[j]
    for chance in chances:
        likelihood = mul(likelihood, chance, logs)
    return log_odds + (math.log(likelihood) if logs is None else likelihood)


@helper
def _weigh_newcomers(
    model: Model, state: Ints, chances: Floats, weights: Floats, logs: Logs
) -> None:
    """Each disease's weight as an addition to the state, relative to nobody coming."""
    _explain(model, state, chances, logs)
    for j in range(len(weights)):
        weights[j] = model.odds[j]
    for i in range(len(chances)):
        inverse = 1 / chances[i] if logs is None else -chances[i]
        for link in range(model.finding_start[i], model.finding_start[i + 1]):
            at, k = uint64(link), uint64(model.finding_disease[uint64(link)])
            gain = add(model.finding_off[at], mul(model.finding_on[at], inverse, logs), logs)
            weights[k] = mul(weights[k], gain, logs)
    for j in state:
        weights[j] = zero(logs)


@helper
def _swapped(state: Ints, leaving: Ints, coming: Ints, result: Ints) -> int:
    """Write the state after a swap and return its size, or −1 if the swap does not fit it."""
    size = 0
    for j in state:
        stays = True
        for k in leaving:
            stays &= j != k
        for k in coming:
            if j == k:
                return -1
        if stays:
            result[size] = j
            size += 1
    if size + len(leaving) != len(state):
        return -1
    for k in coming:
        result[size] = k
        size += 1
    return size


@kernel
def advance(
    model: Model,
    swaps: Swaps,
    members: Ints,  # The present diseases come first.
    count: int,
    boosts: Floats,  # By the number of present diseases.
    randoms: Floats,  # (moves, 3)
    by_disease: Floats,  # Gains the weight of each disease being present,
    by_count: Floats,  # and of each number of present diseases.
    visits: Floats,  # Gets the tag, log weight and count of evenly spaced states.
    chances: Floats,  # Scratch: (findings,)
    weights: Floats,  # Scratch: (diseases,)
    proposal: Ints,  # Scratch: (diseases,)
    logs: Logs,
) -> int:
    """Make one move for each row of `randoms`, and return the new number of present diseases."""
    n_diseases, spacing = len(weights), max(1, len(randoms) // len(visits))
    n_sets = len(swaps.start) - 1
    for move in range(len(randoms)):
        # The whole part picks a set, and the fraction decides on the swap.
        pick = randoms[move, 2] * max(n_sets, _MIN_SWAP_SLOTS)
        old = int(pick)
        if old < n_sets:
            old_set = swaps.diseases[swaps.start[old] : swaps.start[old + 1]]
            new_set = swaps.diseases[swaps.start[old ^ 1] : swaps.start[(old ^ 1) + 1]]
            size = _swapped(members[:count], old_set, new_set, proposal)
            if size >= 0:
                gain = _log_weight(model, proposal[:size], chances, logs)
                gain -= _log_weight(model, members[:count], chances, logs)
                if (pick - old) * boosts[count] < math.exp(gain) * boosts[size]:
                    count = size
                    for at in range(size):
                        members[at] = proposal[at]

        leaving = int(randoms[move, 0] * (count + 1))
        if leaving < count:
            count -= 1
            members[leaving] = members[count]
        _weigh_newcomers(model, members[:count], chances, weights, logs)
        nobody = one(logs)
        if logs is not None:
            largest = max(0.0, weights.max())
            nobody = math.exp(-largest)
            for j in range(n_diseases):
                weights[j] = math.exp(weights[j] - largest)
        somebody = 0.0
        for j in range(n_diseases):
            somebody += weights[j]

        # A state of n diseases leads to this choice with probability 1 / (n + 1).
        stay, grow = boosts[count] / (count + 1), boosts[count + 1] / (count + 2)
        total = nobody * stay + somebody * grow
        staying, share = nobody / (count + 1) / total, 1 / (count + 2) / total
        by_count[count] += staying
        by_count[count + 1] += somebody * share
        for j in range(n_diseases):
            by_disease[j] += weights[j] * share
        for j in members[:count]:
            by_disease[j] += staying + somebody * share

        mark, newcomer = (randoms[move, 1] * total - nobody * stay) / grow, -1
        for j in range(n_diseases):
            if mark < 0:
                break
            if weights[j] > 0:
                mark -= weights[j]
                newcomer = j
        if newcomer >= 0:
            members[count] = newcomer
            count += 1
        if move % spacing == 0 and move // spacing < len(visits):
            visit = visits[move // spacing]
            visit[0], visit[2] = 0.0, count
            visit[1] = _log_weight(model, members[:count], chances, logs)
            for j in members[:count]:
                visit[0] += model.tags[j]
    return count


@kernel
def climb(
    model: Model,
    members: Ints,
    count: int,
    banned: Ints,
    max_moves: int,
    chances: Floats,
    weights: Floats,
    logs: Logs,
) -> tuple[int, float, int]:
    """Make the best move at each place in turn, until none helps. No banned disease comes in.

    Returns the number of present diseases, the state's log weight and the number of moves.
    """
    place, idle, moves = count, 0, 0
    while idle <= count and moves < max_moves:
        leaving = -1
        if place < count:
            count -= 1
            leaving, members[place] = members[place], members[count]
        _weigh_newcomers(model, members[:count], chances, weights, logs)
        for j in banned:
            weights[j] = zero(logs)
        newcomer, best = -1, one(logs)
        if leaving >= 0 and weights[leaving] >= best:
            newcomer, best = leaving, weights[leaving]
        for j in range(len(weights)):
            if weights[j] > best:
                newcomer, best = j, weights[j]
        if newcomer >= 0:
            members[count], members[place] = members[place], newcomer
            count += 1
        idle = idle + 1 if newcomer == leaving else 0
        place = (place + 1) % (count + 1)
        moves += 1
    return count, _log_weight(model, members[:count], chances, logs), moves
