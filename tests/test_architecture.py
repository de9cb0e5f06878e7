"""Imports run one way."""

import ast
import json
import subprocess
import sys
from collections import defaultdict
from functools import cache
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import bn2o_core
from bn2o_core.legacy.moved import MOVED
from tests import interface

ROOT = Path(__file__).parents[1]
# In each folder, a part may import itself and those on later lines. "*" stands for the unlisted
# parts, which may import each other as long as that makes no cycle.
LAYERS = {
    "": [
        {"cli"},
        {"ui", "commands"},
        {"legacy", "visit"},
        {"catalog"},
        {"flattening", "general"},
        {"analysis", "formats", "hpo"},
        {"generators", "simulation", "notes"},
        {"inference"},
        {"model"},
        {"naming"},
        {"*"},
    ],
    "inference": [
        {"abstraction", "aggregation", "bounds", "refined", "differential"},
        {"best", "states"},
        {"exact", "estimate"},
        {"sums", "sampling"},
        {"*"},
    ],
    "analysis": [{"accuracy"}, {"case"}, {"tuning"}, {"*"}],
    "formats": [{"__init__"}, {"patients"}, {"spreadsheets", "bayes_nets"}, {"*"}, {"text"}],
}
MODULES = [
    path for path in (ROOT / "bn2o_core").rglob("*.py") if path != ROOT / "bn2o_core/__init__.py"
]


@cache
def imports(path):
    """Those that run: a name imported only for annotations makes no dependency."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    tree.body = [
        node
        for node in tree.body
        if not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING")
    ]
    names = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            names += (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            names += ([*node.module.split("."), alias.name] for alias in node.names)
    return names


def part_of(path):
    return path.relative_to(ROOT).with_suffix("").parts[1]


def imports_within(folder):
    """For each part of a folder of the package, the other parts that it imports."""
    base = ROOT / "bn2o_core" / folder
    prefix = list(base.relative_to(ROOT).parts)
    parts = {path.stem for path in base.iterdir()}
    found = defaultdict(set)
    for path in MODULES:
        if path.is_relative_to(base):
            part = path.relative_to(base).with_suffix("").parts[0]
            inner = {
                name[len(prefix)] for name in imports(path) if name[:-1][: len(prefix)] == prefix
            }
            found[part] |= {name if name in parts else "__init__" for name in inner} - {part}
    return found


@pytest.mark.parametrize("folder", LAYERS)
def test_no_part_imports_from_its_own_level_or_above(folder):
    lines = {part: line for line, parts in enumerate(LAYERS[folder]) for part in parts}
    upward = [
        f"{part} imports {other}"
        for part, others in imports_within(folder).items()
        for other in others
        if (part in lines or other in lines)
        and lines.get(other, lines["*"]) <= lines.get(part, lines["*"])
    ]
    assert not upward


@pytest.mark.parametrize(
    "folder", sorted({str(path.parent.relative_to(ROOT / "bn2o_core")) for path in MODULES})
)
def test_the_parts_of_a_folder_import_each_other_without_a_cycle(folder):
    graph = imports_within(folder)
    assert set(TopologicalSorter(graph).static_order()) >= graph.keys()


def test_no_module_uses_a_path_that_has_moved():
    used = {".".join(name[1:stop]) for p in MODULES for name in imports(p) for stop in (2, 3, 4)}
    assert not used & MOVED.keys()


def test_only_the_ui_imports_streamlit_and_plotly():
    drawing = {
        part_of(p) for p in MODULES for name in imports(p) if name[0] in ("streamlit", "plotly")
    }
    assert drawing == {"ui"}


@pytest.mark.parametrize("page", sorted((ROOT / "pages").glob("*.py")), ids=lambda path: path.stem)
def test_a_page_imports_only_streamlit_and_the_ui(page):
    assert all(name[0] == "streamlit" or name[:2] == ["bn2o_core", "ui"] for name in imports(page))


def modules_after(code):
    command = [sys.executable, "-c", f"{code}; import sys; print(*sys.modules)"]
    return set(subprocess.check_output(command, cwd=ROOT, text=True).split())


def test_the_library_loads_neither_streamlit_nor_plotly():
    code = "from bn2o_core import *; import bn2o_core.commands.parser"
    loaded = modules_after(code)
    assert "numba" in loaded and not loaded & {"streamlit", "plotly"}


def test_the_server_can_listen_before_the_numerical_libraries_load():
    loaded = modules_after("import bn2o_core.cli, bn2o_core.ui.launch, app")
    assert "streamlit" in loaded and not loaded & {"numba", "pandas", "scipy"}


def test_every_exported_name_is_documented():
    manual = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [name for name in bn2o_core.__all__ if f"`{name}" not in manual] == []


def test_the_public_interface_is_as_recorded():
    """After a change that is meant for good, run `python -m tests.interface`."""
    assert interface.current() == json.loads(interface.RECORD.read_text(encoding="utf-8"))
