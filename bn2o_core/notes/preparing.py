"""Builds a large network's indexes while its user is still reading the page."""

from threading import Lock, Thread

from bn2o_core.model.network import Network
from bn2o_core.naming.labels import Labels
from bn2o_core.naming.search import suggest_diseases, suggest_entries
from bn2o_core.notes import read_note

_FEWEST_FINDINGS = 1000


def prepare_in_background(network: Network) -> Thread | None:
    """Starts a thread, unless the network is small or one with its findings has had one."""
    if len(network.findings) < _FEWEST_FINDINGS:
        return None
    if not Labels.of_findings(network).index(_ticket).acquire(blocking=False):
        return None
    thread = Thread(target=_prepare, args=(network,), name="naming", daemon=True)
    thread.start()
    return thread


def _ticket(labels: Labels) -> Lock:
    """Taken once, and never given back."""
    return Lock()


def _prepare(network: Network) -> None:
    for first_use in (suggest_entries, read_note, suggest_diseases):
        first_use(network, "")
