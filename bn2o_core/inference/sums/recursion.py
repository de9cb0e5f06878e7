"""Sums over states without listing them and without subtracting.

A table holds the probability of each pattern of present findings turned on so far. A disease
maps it to (1 − p)·table + p·T(table), where T does `on += link·off; off *= 1 − link` on each
linked finding's axis. A finding's axis closes by keeping what is on. The transposed steps, run
backwards, give every disease's share. For d_max, a slowest axis counts the present diseases.
"""

import itertools

import numpy as np
from numba import uint64

from bn2o_core.arrays import Floats
from bn2o_core.inference.arithmetic import (
    LOGS_SLOWDOWN,
    Logs,
    add,
    encoded,
    from_log,
    mul,
    one,
    to_log,
    zero,
)
from bn2o_core.inference.budget import CHUNK_SECONDS
from bn2o_core.inference.compiled import helper, kernel
from bn2o_core.inference.problem import Problem, Sums
from bn2o_core.inference.sums.schedule import CLOSE, OPEN, STREAM, Records, Schedule
from bn2o_core.progress import Progress

_Run = tuple[int, int, float, bool]
"""Its first step, where it stops, the share of the work then done, and if it goes backwards."""


def run_recursion(problem: Problem, schedule: Schedule, logs: Logs, progress: Progress) -> Sums:
    peak, tape = schedule.largest_table, np.empty(schedule.tape_length)
    back, spare, gate = np.empty(peak), np.empty(peak), np.empty(peak)
    plan = (schedule.steps, schedule.links, schedule.rows, schedule.counting)
    shared = (*plan, problem.log_absent, problem.log_present, problem.leaks, tape, gate)
    forwards, backwards = _runs(schedule, LOGS_SLOWDOWN if logs else 1)
    for first, stop, done, _ in forwards:
        total = _forward(*shared, first, stop, logs)
        progress(done)
    by_disease = problem.log_present + total  # This stands for the diseases that have no step.
    for first, stop, done, is_backward in backwards:
        if is_backward:
            _backward(*shared, first, stop, back, spare, by_disease, logs)
        else:
            _forward(*shared, first, stop, logs)
        progress(done)
    return Sums(total, by_disease)


def _runs(schedule: Schedule, slowdown: int) -> tuple[list[_Run], list[_Run]]:
    """The calls of both passes. The backward one first computes again what was not kept."""
    n_steps, seconds = len(schedule.steps) - 1, schedule.cost.seconds
    if len(schedule.checkpoints) <= 2 and seconds * slowdown <= CHUNK_SECONDS:
        return [(0, n_steps, 0.3, False)], [(0, n_steps, 1.0, True)]
    elapsed = schedule.steps["elapsed"]
    pauses = np.flatnonzero(np.diff(elapsed[1:] * slowdown // CHUNK_SECONDS)) + 1
    shares = (elapsed / seconds).tolist()

    def chunks(first: int, stop: int) -> list[tuple[int, int]]:
        inside = pauses[(pauses > first) & (pauses < stop)].tolist()
        return list(itertools.pairwise([first, *inside, stop]))

    backwards: list[_Run] = []
    for start, end in reversed(list(itertools.pairwise(schedule.checkpoints))):
        if end < n_steps:
            backwards += [(a, b, 1 - 0.7 * shares[end], False) for a, b in chunks(start, end - 1)]
        backwards += [(a, b, 1 - 0.7 * shares[a], True) for a, b in reversed(chunks(start, end))]
    return [(a, b, 0.3 * shares[b], False) for a, b in chunks(0, n_steps)], backwards


# Indices are cast to unsigned below: the check for negative ones would stop vectorisation.


@helper
def _mix(
    table: Floats, at: int, size: int, stride: int, stay: float, up: float, down: float, logs: Logs
) -> None:
    """Along one axis: off, on = stay·off + down·on, on + up·off."""
    if stride < 8:
        for pair in range(size >> 1):
            low = uint64(at + pair + (pair & -stride))
            high = low + uint64(stride)
            off, on = table[low], table[high]
            table[low] = add(mul(stay, off, logs), mul(down, on, logs), logs)
            table[high] = add(mul(up, off, logs), on, logs)
        return
    for block in range(at, at + size, 2 * stride):
        for k in range(stride):
            low, high = uint64(block + k), uint64(block + stride + k)
            off, on = table[low], table[high]
            table[low] = add(mul(stay, off, logs), mul(down, on, logs), logs)
            table[high] = add(mul(up, off, logs), on, logs)


@helper
def _weights(
    kind: int, vertex: int, log_absent: Floats, log_present: Floats, leaks: Floats, logs: Logs
) -> tuple[float, float]:
    """Of a disease being absent and present, or of a finding's leak failing and acting."""
    disease = vertex - len(leaks)
    if kind == CLOSE:  # A closing disease keeps both halves; a finding drops the one that is off.
        return one(logs) if disease >= 0 else zero(logs), one(logs)
    if disease >= 0:
        return from_log(log_absent[disease], logs), from_log(log_present[disease], logs)
    return encoded(1 - leaks[vertex], logs), encoded(leaks[vertex], logs)


@helper
def _fill_gate(
    steps: Records, links: Records, t: int, kept: float, gate: Floats, logs: Logs
) -> int:
    """The share of the off half that survives closing step t, and the mask that indexes it."""
    gate[0] = kept
    if steps[t].first_link == steps[t + 1].first_link:
        return 0
    for axis in range(steps[t + 1].width):
        value = 0.0
        for link in range(steps[t].first_link, steps[t + 1].first_link):
            if links[link].axis == axis:
                value = links[link].value
        on, off = encoded(value, logs), encoded(1 - value, logs)
        for k in range(1 << axis):
            gate[uint64(k + (1 << axis))] = add(on, mul(off, gate[uint64(k)], logs), logs)
    return (1 << steps[t + 1].width) - 1


@helper
def _clear(table: Floats, at: int, size: int, value: float) -> None:
    for k in range(size):
        table[uint64(at + k)] = value


@kernel
def _forward(
    steps: Records,
    links: Records,
    rows: int,
    counting: bool,
    log_absent: Floats,
    log_present: Floats,
    leaks: Floats,
    tape: Floats,
    gate: Floats,
    first: int,
    stop: int,
    logs: Logs,
) -> float:
    """After the last step, this gives the logarithm of the total weight."""
    nothing = zero(logs)
    if first == 0:
        _clear(tape, 0, rows, nothing)
        tape[0] = one(logs)
    for t in range(first, stop):
        step = steps[t]
        size, stride, old, new = rows << step.width, 1 << step.axis, step.start, steps[t + 1].start
        # How far a present disease moves an entry along the count axis.
        shift = (counting and step.vertex >= len(leaks)) * (1 << step.width)
        off, on = _weights(step.kind, step.vertex, log_absent, log_present, leaks, logs)
        if step.kind == STREAM:
            _clear(tape, new, shift, nothing)
            for k in range(size - shift):
                tape[uint64(new + shift + k)] = mul(on, tape[uint64(old + k)], logs)
            for link in range(step.first_link, steps[t + 1].first_link):
                stay, up = encoded(1 - links[link].value, logs), encoded(links[link].value, logs)
                _mix(
                    tape, new + shift, size - shift, 1 << links[link].axis, stay, up, nothing, logs
                )
            for k in range(size):
                absent = mul(off, tape[uint64(old + k)], logs)
                tape[uint64(new + k)] = add(tape[uint64(new + k)], absent, logs)
        elif step.kind == OPEN:
            for k in range(size):
                low = new + k + (k & -stride)
                tape[uint64(low)] = mul(off, tape[uint64(old + k)], logs)
                moved = tape[uint64(old + k - shift)] if k >= shift else nothing
                tape[uint64(low + stride)] = mul(on, moved, logs)
        else:
            mask = _fill_gate(steps, links, t, off, gate, logs)
            for k in range(size >> 1):
                low = old + k + (k & -stride)
                saved = mul(gate[uint64(k & mask)], tape[uint64(low)], logs)
                tape[uint64(new + k)] = add(tape[uint64(low + stride)], saved, logs)
    total = nothing
    for k in range(rows):
        total = add(total, tape[steps[stop].start + k], logs)
    return to_log(total, logs)


@helper
def _reopen(back: Floats, size: int, stride: int, gate: Floats, mask: int, logs: Logs) -> None:
    """A closing step, backwards."""
    for k in range((size >> 1) - 1, -1, -1):
        low, value = k + (k & -stride), back[uint64(k)]
        back[uint64(low + stride)] = value
        back[uint64(low)] = mul(gate[uint64(k & mask)], value, logs)


@kernel
def _backward(
    steps: Records,
    links: Records,
    rows: int,
    counting: bool,
    log_absent: Floats,
    log_present: Floats,
    leaks: Floats,
    tape: Floats,
    gate: Floats,
    first: int,
    stop: int,
    back: Floats,  # P(the later steps succeed | pattern)
    spare: Floats,
    by_disease: Floats,  # Gets the logarithm of each disease's weight.
    logs: Logs,
) -> None:
    nothing = zero(logs)
    if stop == len(steps) - 1:
        _clear(back, 0, rows, one(logs))
    for t in range(stop - 1, first - 1, -1):
        step = steps[t]
        size, stride, old = rows << step.width, 1 << step.axis, step.start
        shift = (counting and step.vertex >= len(leaks)) * (1 << step.width)
        off, on = _weights(step.kind, step.vertex, log_absent, log_present, leaks, logs)
        if step.kind == CLOSE:
            _reopen(back, size, stride, gate, _fill_gate(steps, links, t, off, gate, logs), logs)
            continue
        if step.kind == STREAM:
            for k in range(size - shift):
                spare[uint64(k)] = back[uint64(k + shift)]
            for link in range(step.first_link, steps[t + 1].first_link):
                stay, down = encoded(1 - links[link].value, logs), encoded(links[link].value, logs)
                _mix(spare, 0, size - shift, 1 << links[link].axis, stay, nothing, down, logs)
        else:
            for k in range(shift, size):
                spare[uint64(k - shift)] = back[uint64(k + (k & -stride) + stride)]
            for k in range(size):
                back[uint64(k)] = back[uint64(k + (k & -stride))]
        _clear(spare, size - shift, shift, nothing)
        mass = nothing
        for k in range(size):
            present = mul(on, spare[uint64(k)], logs)
            mass = add(mass, mul(present, tape[uint64(old + k)], logs), logs)
            back[uint64(k)] = add(mul(off, back[uint64(k)], logs), present, logs)
        if step.vertex >= len(leaks):
            by_disease[step.vertex - len(leaks)] = to_log(mass, logs)
