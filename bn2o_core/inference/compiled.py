"""Compiles the hot loops on first use, and keeps that time out of the measurements."""

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from functools import wraps
from typing import Any, TypeVar, cast

import numba

from bn2o_core.inference.budget import CHUNK_SECONDS

Function = TypeVar("Function", bound=Callable[..., Any])

# Reordering lets sums and products use vector instructions. Infinities keep their meaning.
_OPTIONS: dict[str, Any] = {"fastmath": {"reassoc", "contract"}, "error_model": "numpy"}


class _Clock(threading.local):
    uncounted = 0.0


_clock = _Clock()
_waiting: ContextVar[Callable[[], None] | None] = ContextVar("waiting", default=None)
# One thread is enough, since Numba compiles one function at a time.
_compiler = ThreadPoolExecutor(1, "compiler")


def _steadiest_timer() -> Callable[[], float]:
    """The thread's processor time, which leaves out its waits for other visitors and programs.

    Some systems, Windows among them, count it in steps far longer than a query.
    """
    for _ in range(3):
        before, until = time.thread_time(), time.perf_counter() + 5e-5
        while time.perf_counter() < until:
            pass
        if time.thread_time() == before:
            return time.perf_counter
    return time.thread_time


_timer = _steadiest_timer()


def work_clock() -> float:
    """Seconds on a clock that stands still while this thread compiles, or is `off_the_clock`."""
    return _timer() - _clock.uncounted


@contextmanager
def off_the_clock() -> Iterator[None]:
    """For work that is done once and then kept, which would make a first call seem slow."""
    stopped = work_clock()
    try:
        yield
    finally:
        _clock.uncounted = _timer() - stopped


@contextmanager
def while_compiling(waiting: Callable[[], None]) -> Iterator[None]:
    """Call `waiting` again and again while this thread waits for a kernel.

    If it raises, the compilation still finishes, so the next caller has less to wait for.
    """
    token = _waiting.set(waiting)
    try:
        yield
    finally:
        _waiting.reset(token)


def _use_disk_cache(dispatcher: Any) -> None:
    """The cache builds on Numba's private classes, which any release of Numba may change.

    If they have changed, or no folder is writable, every process compiles for itself.
    """
    with suppress(Exception):
        from bn2o_core.inference.kernel_cache import DiskCache

        dispatcher._cache = DiskCache(dispatcher)


def _compile(dispatcher: Any, arguments: tuple[Any, ...]) -> None:
    signature, waiting = tuple(map(numba.typeof, arguments)), _waiting.get()
    if waiting is None:
        dispatcher.compile(signature)
        return
    job = _compiler.submit(dispatcher.compile, signature)
    while wait([job], CHUNK_SECONDS).not_done:
        waiting()
    job.result()


def helper(function: Function) -> Function:
    """Compile a function that only kernels call."""
    # Inlined, it need not count references to its arrays on every call.
    build: dict[str, Any] = {
        "no_cpython_wrapper": True,
        "no_cfunc_wrapper": True,
        "forceinline": True,
    }
    return cast(Function, numba.njit(**build, **_OPTIONS)(function))


def kernel(function: Function) -> Function:
    """Compile a function that Python calls. It releases the GIL and is cached on disk."""
    build = {"nogil": True, "no_cfunc_wrapper": True, **_OPTIONS}
    dispatcher = numba.njit(**build)(function)
    ready: set[type] = set()

    @wraps(function)
    def call(*arguments: Any) -> Any:
        variant = type(arguments[-1])  # Only `logs`, which comes last, takes several types.
        if variant not in ready:
            with off_the_clock():
                if not ready:
                    _use_disk_cache(dispatcher)
                _compile(dispatcher, arguments)
            ready.add(variant)
        return dispatcher(*arguments)

    return cast(Function, call)
