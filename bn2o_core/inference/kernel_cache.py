"""Keeps compiled kernels on disk, and never serves one that is stale or damaged.

Numba's own cache looks at the kernel's file alone, so it misses a change to a helper or a
constant elsewhere, and it trusts whatever it reads.
"""

import contextlib
import hashlib
import inspect
import pickle
import sys
from collections.abc import Iterator
from types import CodeType, FunctionType, ModuleType
from typing import Any

from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.core.serialize import dumps


def source_digest(dispatcher: Any) -> str:
    """Of the kernel, the helpers that it reaches, their options and the constants that they read.

    It is taken from the loaded code, since the files may have changed after the import.
    """
    return hashlib.sha256(repr(list(_ingredients(dispatcher, set()))).encode()).hexdigest()


def _ingredients(value: Any, seen: set[FunctionType]) -> Iterator[object]:
    if function := getattr(value, "py_func", None):
        yield function.__qualname__
        if function not in seen:
            seen.add(function)
            for name, option in sorted(value.targetoptions.items()):
                yield name, *_ingredients(option, seen)
            yield function.__defaults__
            # The order of a named tuple's fields is compiled in.
            yield [getattr(kind, "_fields", None) for kind in function.__annotations__.values()]
            yield from _code_ingredients(function.__code__, function.__globals__, seen)
    elif isinstance(value, ModuleType):
        yield value.__name__
    elif inspect.isclass(value) or inspect.isroutine(value):
        yield value.__qualname__, getattr(value, "_fields", None)
    elif isinstance(value, set | frozenset):
        yield sorted(map(repr, value))
    else:
        yield value.tolist() if hasattr(value, "tolist") else value


def _code_ingredients(
    code: CodeType, names: dict[str, Any], seen: set[FunctionType]
) -> Iterator[object]:
    yield code.co_code, code.co_names, code.co_varnames
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _code_ingredients(constant, names, seen)
        else:
            yield from _ingredients(constant, seen)
    for name in code.co_names:
        if name in names:
            yield from _ingredients(names[name], seen)
            if isinstance(names[name], ModuleType):  # As in `arithmetic.add`.
                members = vars(names[name])
                for member in (members[n] for n in code.co_names if n in members):
                    if hasattr(member, "py_func") or isinstance(member, int | float):
                        yield from _ingredients(member, seen)


class _Files(IndexDataCacheFile):
    """An entry names what it was made from, and carries a checksum."""

    def __init__(self, folder: str, name: str, digest: str) -> None:
        super().__init__(folder, name, digest)
        self._digest = digest

    def _load_index(self) -> Any:
        try:
            return dict(super()._load_index())
        except Exception:  # A damaged pickle can raise anything.
            return {}

    def load(self, key: object) -> Any:
        try:
            checksum, content = super().load(key)
            if hashlib.sha256(content).digest() != checksum:
                return None
            digest, saved_key, data = pickle.loads(content)
        except Exception:
            return None
        # Two processes that save at once can leave the index pointing at the other's entry.
        return data if (digest, saved_key) == (self._digest, key) else None

    def save(self, key: object, data: object) -> None:
        content = dumps((self._digest, key, data))
        with contextlib.suppress(OSError):  # A full disk only costs the next start its time.
            super().save(key, (hashlib.sha256(content).digest(), content))


class DiskCache(FunctionCache):
    """Make it once the kernel's helpers are defined, and before the kernel compiles."""

    _cache_file: IndexDataCacheFile

    def __init__(self, dispatcher: Any) -> None:
        function = dispatcher.py_func
        super().__init__(function)
        if not isinstance(self._cache_file, IndexDataCacheFile):
            raise TypeError("Numba would keep the entries itself, and could serve a stale one.")
        module = function.__module__.rpartition(".")[2]
        name = f"{module}.{function.__name__}.{sys.implementation.cache_tag}"
        self._cache_file = _Files(self.cache_path, name, source_digest(dispatcher))

    def load_overload(self, *arguments: Any, **options: Any) -> Any:
        with contextlib.suppress(Exception):  # As where Numba has changed what it asks of `_Files`.
            return super().load_overload(*arguments, **options)

    def save_overload(self, *arguments: Any, **options: Any) -> None:
        with contextlib.suppress(Exception):
            super().save_overload(*arguments, **options)
