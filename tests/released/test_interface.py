"""A program written against any release keeps working."""

import inspect
import json
from functools import reduce
from importlib import import_module

import pytest

from bn2o_core.legacy.moved import MOVED
from tests import interface
from tests.examples import run_commands, run_python
from tests.oracles import DATA

RELEASES = ("1.0", "1.1")


def recorded(release, what):
    return json.loads((DATA / "released" / release / f"{what}.json").read_text(encoding="utf-8"))


def look_up(name):
    """A field without a default is no attribute of its class, so its annotation stands in."""
    module, _, path = name.partition(":")
    *owners, last = path.split(".")
    owner = reduce(getattr, owners, import_module(module))
    if not hasattr(owner, last) and last in getattr(owner, "__dataclass_fields__", ()):
        return None
    return getattr(owner, last)


@pytest.mark.parametrize("release", RELEASES)
def test_every_released_name_takes_the_arguments_that_it_took(release):
    for name, released in recorded(release, "interface").items():
        if name.startswith("bn2o "):
            assert set(released) <= set(interface.commands()[name]), name
            continue
        found = look_up(name)
        if released is None:
            continue
        signature = inspect.signature(found)
        positional = [part.rstrip("=") for part in released if not part.startswith("*")]
        assert list(signature.parameters)[: len(positional)] == positional, name
        signature.bind(*positional, **{p.strip("*="): p for p in released if p[0] == "*"})
        signature.bind(**{p.strip("*"): p for p in released if not p.endswith("=")})


def test_an_old_path_gives_the_very_same_module():
    for old, new in MOVED.items():
        assert import_module(f"bn2o_core.{old}") is import_module(f"bn2o_core.{new}")


@pytest.mark.parametrize(
    ("release", "page"),
    [(release, page) for release in RELEASES for page in recorded(release, "examples")],
)
def test_the_released_examples_run(release, page, scratch_checkout):
    examples = recorded(release, "examples")[page]
    assert run_python(examples["python"], page) + run_commands(examples["commands"])
