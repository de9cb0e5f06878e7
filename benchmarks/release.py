"""Earlier releases, unpacked from git's history, to be timed in the same run."""

import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tests.browser import driver

_COMMITS = {"1.0": "74a4167", "1.1": "626c6ed"}


@contextmanager
def unpacked(version: str) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.check_output(["git", "archive", _COMMITS[version]], cwd=driver.ROOT)
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        yield Path(folder)
