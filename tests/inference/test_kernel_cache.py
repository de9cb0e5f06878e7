import importlib
import sys

import pytest
from numba.core import caching, config, event

HELPERS = """
from bn2o_core.inference.compiled import helper
FACTOR = 2
@helper
def inner(x):
    return x + 1
@helper
def outer(x):
    return FACTOR * inner(x)
def unrelated():
    return 5
"""
KERNEL = """
from bn2o_core.inference.compiled import kernel
from cached_helpers import outer
@kernel
def run(x):
    return outer(x)
"""


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Imports the kernel afresh, as a new process would. Gives its answer and if it compiled."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setattr(config, "CACHE_DIR", "")
    (tmp_path / "cached_kernel.py").write_text(KERNEL)

    def start(helpers=HELPERS):
        (tmp_path / "cached_helpers.py").write_text(helpers)
        importlib.invalidate_caches()
        run = importlib.import_module("cached_kernel").run
        with event.install_recorder("numba:compile") as compilations:
            answer = run(10)
        del sys.modules["cached_kernel"], sys.modules["cached_helpers"]
        return answer, bool(compilations.buffer)

    assert start()[0] == 22
    return start


def test_a_kernel_compiles_again_only_when_what_goes_into_it_changes(start):
    assert start() == (22, False)
    assert start("\n" + HELPERS.replace("return 5", "return 6")) == (22, False)
    assert start(HELPERS.replace("x + 1", "x + 3")) == (26, True)
    assert start(HELPERS.replace("FACTOR = 2", "FACTOR = 3")) == (33, True)


@pytest.mark.parametrize("pattern", ["*.nbi", "*.nbc"])
def test_a_damaged_file_is_replaced(start, tmp_path, pattern):
    (path,) = (tmp_path / "__pycache__").glob(pattern)
    whole = path.read_bytes()
    half = len(whole) // 2
    for damaged in (b"", whole[:half], whole[:half] + bytes(40) + whole[half + 40 :]):
        path.write_bytes(damaged)
        assert start() == (22, True)
        assert start() == (22, False)


@pytest.mark.parametrize("change", ["class", "constructor", "load", "save"])
def test_a_kernel_runs_without_the_disk_where_numba_has_changed(start, monkeypatch, change):
    def changed(self):
        """It takes other arguments than it did."""

    if change == "class":
        monkeypatch.delattr(caching, "IndexDataCacheFile")
        monkeypatch.delitem(sys.modules, "bn2o_core.inference.kernel_cache")
    elif change == "constructor":
        monkeypatch.setattr(caching.FunctionCache, "__init__", changed)
    else:
        monkeypatch.setattr(caching.FunctionCache, f"{change}_overload", changed)
    assert start(HELPERS.replace("x + 1", "x + 3")) == (26, True)
