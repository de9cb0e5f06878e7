"""The recipes of docs/serving.md, behind a real nginx. Chromium sends *.localhost to loopback."""

import os
import re
import shutil
import subprocess
from urllib.parse import urlsplit

import pytest

from bn2o_core import save
from tests.browser import driver, opening
from tests.browser.storage import shows_network, tick, wait_stored
from tests.visit.tabs import WINTER

_MANUAL = (driver.ROOT / "docs" / "serving.md").read_text(encoding="utf-8")
_OPTIONS, _SERVER = re.search(r"\nbn2o (.*)\n```\n\n```nginx\n([^`]*)```", _MANUAL).groups()
_NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
# The recipe, and the same with a line left out, each under a name of its own.
_SITES = {"class": "", "unlisted": "", "no-host": "header Host", "no-socket": "header Upgrade"}
_CERTIFICATE = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -out teaching.crt -keyout"


def _configuration(folder, port, app_port):
    recipe = _SERVER.replace("443", f"127.0.0.1:{port}").replace("8501", str(app_port))
    recipe = recipe.replace("/etc/ssl", str(folder))
    sites = [
        line.replace("teaching.example.org", f"{name}.localhost")
        for name, left_out in _SITES.items()
        for line in recipe.splitlines()
        if not (left_out and left_out in line)
    ]
    frame = f"<iframe width=1300 height=740 src=//class.localhost:{port}/bn2o/ ></iframe>"
    course = recipe.partition("location")[0].replace("teaching.example.org", "course.localhost")
    course += f"default_type text/html; return 200 '{frame}'; }}"
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    files = "access_log off;" + "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    http = "\n".join([files, *sites, course])
    return f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ {http} }}"


@pytest.fixture(scope="module")
def site(browser, tmp_path_factory):
    """Gives the address of one of the sites."""
    if not _NGINX:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("nginx is not installed")
    folder, port = tmp_path_factory.mktemp("nginx"), driver.free_port()
    command = ["openssl", *_CERTIFICATE.split(), "teaching.key"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    _, _, *options = _OPTIONS.split()  # The names go by the variable that a hosted service sets.
    names = "class.localhost no-socket.localhost 127.0.0.1"
    env = os.environ | {"STREAMLIT_SERVER_ALLOWED_HOSTS": names}
    with (
        driver.serve([*driver.COMMAND, *options], env=env) as app,
        (folder / "log").open("w+") as log,
    ):
        (folder / "nginx.conf").write_text(_configuration(folder, port, urlsplit(app).port))
        command = [_NGINX, "-e", "stderr", "-p", folder, "-c", folder / "nginx.conf"]
        with subprocess.Popen(command, stderr=log) as nginx:
            try:
                driver.wait_for(port, nginx, log)
                yield lambda name: f"https://{name}.localhost:{port}/bn2o/"
            finally:
                nginx.terminate()


@pytest.fixture
def page(browser):
    with browser.new_context(viewport=driver.LAPTOP, ignore_https_errors=True) as context:
        context.set_default_timeout(90_000)
        yield context.new_page()


def test_early_bars_uploads_and_deep_links_work_under_a_base_path(page, site, tmp_path):
    driver.visit(page, site("class"))
    driver.tick(page, "Wheeze", "present")
    with page.expect_response("**/bn2o/bn2o-preview/*") as early:
        tick(page, "Heartburn")
    assert early.value.json()["chart"]["rows"]

    save(WINTER, path := tmp_path / "winter.json")
    path.write_text(path.read_text() + " " * 2**21)  # Past nginx's usual limit.
    opening.upload(page, path)
    wait_stored(page, "Winter")
    opening.go_to(page, "Network")
    page.reload()
    shows_network(page, "Winter")
    assert urlsplit(page.url).path == "/bn2o/network"

    page.goto(site("course"))
    with page.expect_response(early.value.url) as refused:
        page.evaluate(
            "url => void fetch(url, {method: 'POST', mode: 'no-cors', body: '{}'})", early.value.url
        )
    assert refused.value.status == 403


def test_an_address_with_too_many_findings_still_reloads(page, site):
    driver.visit(page, f"{site('class')}?network=generated&diseases=2&findings=900&density=1")
    driver.finding_box(page).fill(", ".join(f"f{number}" for number in range(900)))
    page.keyboard.press("Shift+Enter")
    page.wait_for_url("**cut=1**")
    wait_stored(page, '"f899"')
    page.reload()
    page.get_by_text("900 absent").first.wait_for()


def test_a_frame_on_another_site_takes_an_upload(page, site, tmp_path):
    save(WINTER, tmp_path / "winter.json")
    page.goto(site("course"))
    opening.upload(frame := page.frames[1], tmp_path / "winter.json")
    opening.network_button(frame).get_by_text("Winter").wait_for()


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("unlisted", "--server.allowedHosts unlisted.localhost"),
        ("no-host", "pass the Host header on"),
        ("no-socket", "cannot open a WebSocket"),
    ],
)
def test_a_page_that_cannot_connect_says_why(page, site, name, reason):
    page.goto(site(name))
    page.get_by_text(reason).wait_for()
