"""Runs a manual's examples. Each function returns how many it ran."""

import shlex

from bn2o_core.cli import run


def run_python(blocks, page):
    names = {}
    for block in blocks:
        exec(compile(block, page, "exec"), names)
    return len(blocks)


def run_commands(commands):
    for command in commands:
        assert run(shlex.split(command)) == 0, f"bn2o {command}"
    return len(commands)
