"""Slow, since it downloads every dependency: `make test-install`."""

import subprocess
import sys
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from bn2o_core.catalog import BUILT_INS
from tests.browser import driver

pytestmark = pytest.mark.installation


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    return folder / "bin"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_copy_runs_the_app_and_the_commands(page, programs, tmp_path, source):
    def run(*command):
        return subprocess.check_output(command, cwd=tmp_path, text=True)

    if source == "wheel":
        run(programs / "pip", "wheel", "--quiet", "--no-deps", driver.ROOT)
        (package,) = tmp_path.glob("*.whl")
    elif (driver.ROOT / ".git").exists():
        package = f"git+{driver.ROOT.as_uri()}"
    else:
        pytest.skip("This copy is not a git checkout")
    run(programs / "pip", "uninstall", "--quiet", "--yes", "bn2o-explorer")
    run(programs / "pip", "install", "--quiet", "-c", driver.ROOT / "requirements.lock", package)

    requests = []
    page.on("request", lambda request: requests.append(request.url))
    with driver.serve([programs / "bn2o"], cwd=tmp_path) as address:
        driver.visit(page, address)
        driver.tick(page, "Fever", "present")
        assert "Influenza" in driver.bars(page)["exact"]
        # Only the packaged settings hide this button.
        assert not page.get_by_role("button", name="Deploy").count()
        for name, network in BUILT_INS.items():
            driver.visit(page, f"{address}/?network={name}")
            button = page.get_by_role("button", name=f"Network: {network.title}")
            expect(button).to_be_visible(timeout=120_000)
        driver.visit(page, f"{address}/?network=respiratory")
        for name in ("accuracy", "how_it_works", "network"):
            driver.visit(page, f"{address}/{name}")
        assert page.get_by_role("button", name="Pneumonia, prior").is_visible()
    hosts = {urlsplit(url).netloc for url in requests if url.startswith("http")}
    assert hosts == {urlsplit(address).netloc}
    assert "Influenza" in run(programs / "bn2o", "diagnose", "respiratory", "--present", "fever")
    run(programs / "bn2o", "convert", "respiratory", "respiratory.xlsx")
    assert (tmp_path / "respiratory.xlsx").stat().st_size
