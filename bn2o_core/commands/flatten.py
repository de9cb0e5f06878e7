"""`bn2o flatten`: the nearest BN2O to any discrete Bayesian network."""

from pathlib import Path
from typing import Annotated, Any

import typer

from bn2o_core import flattening
from bn2o_core.commands.inputs import Encoding
from bn2o_core.commands.output import progress_bar, report, report_losses, say
from bn2o_core.errors import Bn2oError
from bn2o_core.flattening import Flattening, Role
from bn2o_core.formats import WRITABLE, require_writable, save

EXAMPLES = [
    "bn2o flatten alarm.bif alarm.json",
    "bn2o flatten asia.net asia.json --diseases tub,lung,bronc --normal xray=no",
]
_MOST_NAMED = 40
_HEADINGS = {
    Role.DISEASE: "Diseases",
    Role.FINDING: "Findings",
    Role.FACTOR: "Factors",
    Role.HIDDEN: "Hidden, and summed out",
}


def _nodes(role: str, *flags: str) -> Any:
    text = f"The nodes that are {role}, with commas between. Otherwise they are proposed."
    return typer.Option(*flags, metavar="NODES", help=text)


def flatten(
    source: Annotated[Path, typer.Argument(metavar="IN", help="A discrete Bayesian network.")],
    target: Annotated[Path, typer.Argument(metavar="OUT", help=f"Ends in {', '.join(WRITABLE)}.")],
    diseases: Annotated[list[str] | None, _nodes("diseases", "--diseases")] = None,
    findings: Annotated[list[str] | None, _nodes("findings", "--findings")] = None,
    factors: Annotated[list[str] | None, _nodes("factors", "--factors")] = None,
    normal: Annotated[
        list[str] | None,
        typer.Option(metavar="NODE=STATE", help="A node's normal state. It may be repeated."),
    ] = None,
    seed: Annotated[int, typer.Option(min=0, help="The same seed gives the same network.")] = 0,
    encoding: Encoding = None,
) -> None:
    """Write the nearest BN2O to any discrete Bayesian network, and say how faithful it is."""
    require_writable(target.name)
    with progress_bar("Flattening") as progress:
        result = flattening.flatten(
            source,
            diseases=_split(diseases),
            findings=_split(findings),
            factors=_split(factors),
            normal=dict(map(_node_and_state, normal or [])),
            seed=seed,
            encoding=encoding,
            progress=progress,
        )
    save(result.network, target)
    say(f"Wrote {target}: {result.network.describe_size()}.")
    _say_roles(result)
    for sentence in (result.fidelity.verdict(), *result.fidelity.details()):
        say(sentence)
    for note in result.notes:
        report(f"{source.name}: {note}")
    report_losses(result.network, target)


def _split(values: list[str] | None) -> list[str] | None:
    if values is None:
        return None
    return [name.strip() for value in values for name in value.split(",") if name.strip()]


def _node_and_state(text: str) -> tuple[str, str]:
    node, sign, state = text.partition("=")
    if not sign:
        raise Bn2oError(f"--normal is {text[:40]!r}; write it as NODE=STATE.")
    return node.strip(), state.strip()


def _say_roles(result: Flattening) -> None:
    for role, heading in _HEADINGS.items():
        names = [
            f"{name} (normal: {result.normal[name]})" if name in result.normal else name
            for name, its in result.roles.items()
            if its is role
        ]
        if more := len(names[_MOST_NAMED:]):
            names[_MOST_NAMED:] = [f"and {more:,} more"]
        if names:
            say(f"{heading}: {', '.join(names)}.")
