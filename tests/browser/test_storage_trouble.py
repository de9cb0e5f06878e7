"""Storage that is full or blocked."""

import json

import pytest

from tests.browser import driver
from tests.browser.storage import (
    download,
    shows_network,
    tick,
)

_REFUSAL = "function () { throw new DOMException('', 'NAME') }"
_BREAKING = {
    "blocked": f"IDBFactory.prototype.open = {_REFUSAL.replace('NAME', 'SecurityError')}",
    "full": f"IDBObjectStore.prototype.put = {_REFUSAL.replace('NAME', 'QuotaExceededError')}",
}


@pytest.mark.parametrize("failure", _BREAKING)
def test_unsaved_work_is_announced_offered_and_guarded(page, address, tmp_path, failure):
    page.add_init_script(_BREAKING[failure])
    page.goto(f"{address}/?network=respiratory")
    tick(page, "Cough")
    page.get_by_text(f"storage is {failure}").wait_for()
    shows_network(page, "Respiratory clinic, not saved")
    driver.settle(page)
    entries = json.loads(download(page, "Download my work", tmp_path).read_text())["entries"]
    assert entries["findings/respiratory"]["present"] == ["cough"]
    with page.expect_event("dialog") as asked:
        page.close(run_before_unload=True)
    assert asked.value.type == "beforeunload"
    asked.value.accept()
