"""A cache that lives no longer than the thing that it is about."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

Owner = TypeVar("Owner")
Result = TypeVar("Result")


def kept_with_argument(compute: Callable[[Owner], Result]) -> Callable[[Owner], Result]:
    """Like `cached_property`. With `lru_cache`, a closed tab's network would stay in memory."""
    name = f"{compute.__module__}.{compute.__name__}"

    @wraps(compute)
    def kept(owner: Owner) -> Result:
        known = vars(owner)
        if name not in known:
            known[name] = compute(owner)
        return known[name]

    return kept
