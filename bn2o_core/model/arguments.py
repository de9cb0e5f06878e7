"""Checks and converts the arrays and lists that a network is made from."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from bn2o_core.arrays import Floats
from bn2o_core.errors import InvalidNetwork
from bn2o_core.model.checks import checked_list, checked_text, from_record
from bn2o_core.model.factors import Factor


def checked_factors(
    factors: Iterable[Factor], diseases: tuple[str, ...], findings: tuple[str, ...]
) -> tuple[Factor, ...]:
    listed = [from_record(Factor, f, "factor") for f in checked_list(factors, "factors", "Factors")]
    if not listed:
        return ()
    checked_ids(
        [*findings, *(f.id for f in listed)], len(findings) + len(listed), "finding or factor"
    )
    known = set(diseases)
    return tuple(factor.within(known) for factor in listed)


def check_range(values: Floats, describe: Callable[[int], str]) -> None:
    outside = np.flatnonzero(~((values >= 0) & (values <= 1)))
    if len(outside):
        at = int(outside[0])
        raise InvalidNetwork(f"The {describe(at)} is {values[at]}; it must be from 0 to 1.")


def _numbers(values: Any, what: str) -> Floats:
    try:
        if np.iscomplexobj(values):
            raise TypeError("they are complex")
        return np.array(values, dtype=np.float64) + 0.0  # Adding zero turns -0.0 into 0.0.
    except (TypeError, ValueError, OverflowError) as error:
        raise InvalidNetwork(f"The {what} must be an array of numbers: {error}.") from None


def checked_vector(values: ArrayLike, what: str) -> Floats:
    vector = _numbers(values, what)
    if vector.ndim != 1:
        raise InvalidNetwork(f"The {what} have shape {vector.shape}; give a flat list.")
    vector.flags.writeable = False
    return vector


def checked_matrix(links: Any, shape: tuple[int, int]) -> sparse.csr_array:
    if not sparse.issparse(links):
        links = _numbers(links, "links")
        if links.size == 0 == shape[0]:
            links = links.reshape(shape)
    if links.shape != shape:
        raise InvalidNetwork(
            f"The links have shape {links.shape}, but {shape[0]} leaks and {shape[1]} priors "
            f"need {shape}: one row a finding, one column a disease."
        )
    matrix = sparse.csr_array(links, dtype=np.float64, copy=True)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    for array in (matrix.data, matrix.indices, matrix.indptr):
        array.flags.writeable = False
    return matrix


def _texts(values: Iterable[str], count: int, what: str) -> tuple[str, ...]:
    texts = tuple(checked_text(value, what) for value in values)
    if len(texts) != count:
        raise InvalidNetwork(f"There are {len(texts)} {what}, but {count} are needed.")
    return texts


def checked_ids(ids: Iterable[str] | None, count: int, kind: str) -> tuple[str, ...]:
    if ids is None:
        return tuple(f"{kind[0]}{n}" for n in range(count))
    texts = _texts(ids, count, f"{kind} ids")
    for position, text in enumerate(texts, 1):
        if not text.strip():
            raise InvalidNetwork(f"The id of {kind} {position} is empty; give it one.")
    if len(set(texts)) < count:
        repeated, times = Counter(texts).most_common(1)[0]
        raise InvalidNetwork(f"The {kind} id {repeated!r} is used {times} times; ids must differ.")
    return texts


def checked_labels(
    labels: Iterable[str] | None, defaults: tuple[str, ...], what: str
) -> tuple[str, ...]:
    if labels is None:
        return defaults
    texts = _texts(labels, len(defaults), what)
    return tuple(text or default for text, default in zip(texts, defaults, strict=True))
