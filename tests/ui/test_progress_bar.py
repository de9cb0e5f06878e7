import threading

import pytest
from streamlit.testing.v1 import AppTest

from bn2o_core.inference import compiled


class Stop(Exception):
    pass


def test_a_wait_for_the_compiler_can_be_given_up_and_the_compiler_goes_on(monkeypatch):
    allowed, finished = threading.Event(), threading.Event()

    class SlowDispatcher:
        def compile(self, signature):
            if allowed.wait(30):
                finished.set()

        def __call__(self, x):
            return 2 * x

    def stop():
        raise Stop

    monkeypatch.setattr(compiled.numba, "njit", lambda **options: lambda _: SlowDispatcher())
    monkeypatch.setattr(compiled, "_use_disk_cache", lambda dispatcher: None)
    double = compiled.kernel(lambda x: x)
    with pytest.raises(Stop), compiled.while_compiling(stop):
        double(1)
    assert not finished.is_set()
    allowed.set()
    assert finished.wait(30)
    assert double(21) == 42


def test_the_bar_says_when_it_waits_for_the_compiler():
    def page():
        import time

        import streamlit as st

        from bn2o_core.inference import compiled
        from bn2o_core.ui.progress_bar import progress_bar

        with progress_bar("Sampling"):
            time.sleep(0.4)
            compiled._waiting.get()()
            st.stop()

    (bar,) = AppTest.from_function(page).run(timeout=30).get("progress")
    assert bar.proto.text == "Sampling. The first time takes longer."
