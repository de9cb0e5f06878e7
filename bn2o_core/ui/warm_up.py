"""Imports and compiles while the browser is still loading, so that nobody waits for it later.

The server listens only once this module has loaded, so it imports nothing heavy at the top.
"""

import asyncio
import gc
from collections.abc import AsyncIterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import asynccontextmanager
from importlib import import_module

from bn2o_core.collector import collector_paused
from bn2o_core.ui.serving.closed_tabs import keep_sweeping

# Empty where there is no server, as in tests. A step that fails is met again by the page.
_imports: list[Future[None]] = []


@asynccontextmanager
async def warm_up(app: object) -> AsyncIterator[None]:
    """The server's lifespan."""
    worker = ThreadPoolExecutor(1, "warm-up")
    _imports.append(worker.submit(_import, "bn2o_core.ui.frame", "bn2o_core.ui.diagnose.page"))
    worker.submit(_compile)
    worker.shutdown(wait=False)
    sweeping = asyncio.create_task(keep_sweeping())
    yield
    sweeping.cancel()


def wait_for_imports() -> None:
    """Import the pages only after this: two threads must not import one library at once."""
    wait(_imports)


@collector_paused()
def _import(*modules: str) -> None:
    for module in modules:
        import_module(module)
    gc.freeze()  # Libraries stay for good, and each full collection over them would take 100 ms.


def _compile() -> None:
    from bn2o_core.analysis.accuracy.state_by_state import StateByState
    from bn2o_core.catalog import BUILT_INS, DEFAULT
    from bn2o_core.inference.aggregation import aggregation
    from bn2o_core.inference.bounds import bounds
    from bn2o_core.inference.exact import exact
    from bn2o_core.inference.rules import DMax
    from bn2o_core.progress import no_progress

    network = BUILT_INS[DEFAULT].build(no_progress)
    evidence = network.cases[0].evidence
    exact(network, evidence)
    for rule in (DMax(3), DMax(1)):  # Between them they reach every kernel of the first screen.
        aggregation(network, evidence, rule, fold_absent=True)
        bounds(network, evidence, rule)
    StateByState(network, evidence).at(DMax(3))
    gc.freeze()
