"""Imports run one way."""

import ast
import subprocess
import sys
from pathlib import Path

import pytest

import bn2o_core

ROOT = Path(__file__).parents[1]
# A module may import its own part and those on lower lines.
LAYERS = [
    {"cli"},
    {"ui", "commands"},
    {"catalog"},
    {"analysis", "formats", "hpo"},
    {"generators", "simulation"},
    {"inference"},
    {"network"},
    {"evidence", "ontology"},
    {"arrays", "collector", "display", "errors", "paths"},
]
HEIGHT = {part: -line for line, parts in enumerate(LAYERS) for part in parts}
MODULES = [
    path for path in (ROOT / "bn2o_core").rglob("*.py") if path != ROOT / "bn2o_core/__init__.py"
]


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def part_of(path):
    return path.relative_to(ROOT).with_suffix("").parts[1]


def test_no_module_imports_from_its_own_level_or_above():
    upward = [
        f"{path.relative_to(ROOT)} imports {'.'.join(name)}"
        for path in MODULES
        for name in imports(path)
        if name[0] == "bn2o_core"
        and name[1] != part_of(path)
        and HEIGHT[name[1]] >= HEIGHT[part_of(path)]
    ]
    assert not upward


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
