"""Sums and products of probabilities, held either plainly or as logarithms.

A kernel is written once with `add` and `mul` and takes a last argument `logs`. Numba compiles
one version for None (plain, fast) and one for True (logarithms, safe from underflow).
"""

import math
from collections.abc import Callable
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike

from bn2o_core.arrays import Floats
from bn2o_core.inference.budget import MAX_SECONDS, Cost
from bn2o_core.inference.compiled import helper

Logs = bool | None
Result = TypeVar("Result")

# Every factor is at most 1, so terms that underflow cannot matter to a total above 1e-200.
LOG_TRUSTED = math.log(1e-200)
LOGS_SLOWDOWN = 30


def sum_safely(
    run: Callable[[Logs], Result], log_size: Callable[[Result], float], cost: Cost, remedy: str
) -> Result:
    """Sum plainly, and again in logarithms if the result is near underflow."""
    result = run(None)
    if log_size(result) > LOG_TRUSTED:
        return result
    Cost(cost.seconds * LOGS_SLOWDOWN).require(
        MAX_SECONDS,
        "These probabilities are so small that they must be summed in logarithms, which",
        remedy,
    )
    return run(True)


@helper
def add(a: float, b: float, logs: Logs) -> float:
    if logs is None:
        return a + b
    else:
        low, high = min(a, b), max(a, b)
        return high if low == -math.inf else high + math.log1p(math.exp(low - high))


@helper
def mul(a: float, b: float, logs: Logs) -> float:
    if logs is None:
        return a * b
    else:
        return a + b


@helper
def zero(logs: Logs) -> float:
    return 0.0 if logs is None else -math.inf


@helper
def one(logs: Logs) -> float:
    return 1.0 if logs is None else 0.0


@helper
def encoded(probability: float, logs: Logs) -> float:
    return probability if logs is None else math.log(probability)


@helper
def from_log(value: float, logs: Logs) -> float:
    return math.exp(value) if logs is None else value


@helper
def to_log(value: float, logs: Logs) -> float:
    return math.log(value) if logs is None else value


def log(values: ArrayLike) -> Floats:
    """ln x, where 0 is ordinary."""
    with np.errstate(divide="ignore"):
        return np.log(values)


def log_complement(values: Floats) -> Floats:
    """ln(1 − x), where 1 is ordinary."""
    with np.errstate(divide="ignore"):
        return np.log1p(-values)


def log_failure(values: Floats) -> Floats:
    """ln(1 − x), with −1e9 for −∞: its exponential is still 0, but 0 times it is not NaN."""
    return np.maximum(log_complement(values), -1e9)


def encode(values: ArrayLike, logs: Logs) -> Floats:
    """Probabilities as a new array in a kernel's form."""
    plain = np.array(values, dtype=np.float64, order="C")
    return log(plain) if logs else plain


def encode_logs(values: Floats, logs: Logs) -> Floats:
    """Logarithms as a new array in a kernel's form."""
    return np.array(values) if logs else np.exp(values)


def decode_logs(values: Floats, logs: Logs) -> Floats:
    """The logarithms of a kernel's results."""
    return values if logs else log(values)
