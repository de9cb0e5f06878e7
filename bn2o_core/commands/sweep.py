"""`bn2o sweep`: the approximations' worst errors at several rules."""

from typing import Annotated

import typer

from bn2o_core.analysis.accuracy.worst_case import Sweep, sweep_rules
from bn2o_core.analysis.case.comparison import PAPER_METHODS
from bn2o_core.commands.inputs import Encoding, Leak, NetworkName, Prior, open_network
from bn2o_core.commands.output import print_json, print_table, progress_bar, report, say, say_credit
from bn2o_core.display import error_size, large_count
from bn2o_core.inference.rules import DMax, Lambda, Rule
from bn2o_core.progress import portion

EXAMPLES = ["bn2o sweep beta_18x18", "bn2o sweep cpcs_18x18 --lambda 0.3 --lambda 0.6 --json"]
_DEFAULT_D_MAX = 4


def sweep(
    network_name: NetworkName,
    d_max: Annotated[
        list[int] | None,
        typer.Option(
            metavar="N", help="At most N diseases at once. Repeatable; by default 1 to 4."
        ),
    ] = None,
    thresholds: Annotated[
        list[float] | None, typer.Option("--lambda", metavar="X", help="A threshold λ. Repeatable.")
    ] = None,
    as_json: Annotated[
        bool,
        typer.Option("--json", help="One line a rule, method and number of present findings."),
    ] = False,
    prior: Prior = None,
    leak: Leak = None,
    encoding: Encoding = None,
) -> None:
    """The worst errors of abstraction and aggregation, over every query or else over a sample."""
    kinds: list[list[Rule]] = [
        [DMax(value) for value in sorted(set(d_max or ()))],
        [Lambda(value) for value in sorted(set(thresholds or ()))],
    ]
    network = open_network(network_name, prior, leak, encoding)
    usual: list[Rule] = [DMax(n + 1) for n in range(min(_DEFAULT_D_MAX, len(network.diseases)))]
    kinds = [rules for rules in kinds if rules] or [usual]
    with progress_bar("Searching for the worst errors") as progress:
        sweeps = [
            sweep_rules(network, rules, portion(progress, at / len(kinds), (at + 1) / len(kinds)))
            for at, rules in enumerate(kinds)
        ]
    for found in sweeps:
        if as_json:
            for record in found.table().to_dict("records"):
                print_json(record | {"queries": found.n_queries, "sampled": found.sampled}, network)
        elif found.coverage:
            _print_sweep(found)
        for rule, reason in found.refusals.items():
            report(f"{rule} is left out. {reason}")
    if not as_json:
        say_credit(network)
    if any(found.refusals for found in sweeps):
        raise typer.Exit(1)


def _print_sweep(found: Sweep) -> None:
    if found.sampled:
        say(f"The worst of {found.n_queries:,} simulated patients; other cases can be worse.")
    else:
        say(f"The worst of all {found.n_queries:,} sets of present findings, against exact.")
    rows = []
    for rule, coverage in found.coverage.items():
        for method in PAPER_METHODS:
            worst = found.worst(rule, method)
            errors = [error_size(worst.max_abs), error_size(worst.max_rel)]
            rows.append([str(rule), method, large_count(coverage.n_base_states), *errors])
    print_table(["Rule", "Method", "Base states", "Absolute error", "Relative error"], rows, 2)
    say()
