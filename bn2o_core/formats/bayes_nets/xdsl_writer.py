"""Writes GeNIe's XDSL, ready for its diagnosis window, with elements in the schema's order.

No state is marked `default`: GeNIe would take it as observed in every patient.
"""

from collections.abc import Iterator
from xml.sax.saxutils import escape, quoteattr

from bn2o_core.formats.bayes_nets.properties import (
    factor_losses,
    level_chances,
    level_states,
    network_properties,
    node_properties,
    plain_identifier,
    plain_identifiers,
    properties_to_store,
)
from bn2o_core.formats.details_text import join_list
from bn2o_core.model.levels import any_level
from bn2o_core.model.network import Network
from bn2o_core.model.observations import Observation
from bn2o_core.naming.folding import tidy

_NODES_A_ROW = 12


def write_xdsl(network: Network) -> bytes:
    identifiers = plain_identifiers(network.diseases + network.findings)
    properties = node_properties(network, identifiers)
    of_findings = dict(zip(network.findings, identifiers[len(network.diseases) :], strict=True))
    costs = [
        f'\t<node id="{identifier}"><cost>{stored["cost"]}</cost></node>'
        for identifier, stored in zip(identifiers, properties, strict=True)
        if "cost" in stored
    ]
    comment = tidy(" ".join([*network.provenance.caveats(), network.description, network.source]))
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<smile version="1.0" id="{plain_identifier(network.name or "Network1")}" '
        'numsamples="10000">',
        *_section("properties", _property_lines(_about(network))),
        *_section("nodes", list(_nodes(network, identifiers, properties))),
        *_section("observationcost", costs),
        *_section("cases", list(_cases(network, of_findings))),
        "<extensions>",
        f'<genie version="1.0" app="BN2O Explorer" name={quoteattr(tidy(network.name))}>',
        *[f"\t<comment>{escape(comment)}</comment>"] * bool(comment),
        *_drawing(network, identifiers, properties),
    ]
    return "\n".join([*lines, "</genie>", "</extensions>", "</smile>", ""]).encode()


def _section(tag: str, lines: list[str]) -> list[str]:
    return [f"<{tag}>", *lines, f"</{tag}>"] if lines else []


def _about(network: Network) -> dict[str, str]:
    """GeNIe's cases have no place for a diagnosis."""
    about = {"name": _if_untidy(network.name), "source": network.source}
    about |= network_properties(network)
    shares_comment = about["source"] or about["provenance"]
    about["description"] = (
        network.description if shares_comment else _if_untidy(network.description)
    )
    for number, case in enumerate(network.cases, 1):
        about[f"case_{number}"] = _if_untidy(case.name)
        about[f"diagnoses_{number}"] = join_list(case.diagnoses)
    return about


def _nodes(
    network: Network, identifiers: list[str], properties: list[dict[str, str]]
) -> Iterator[str]:
    names, links = network.disease_names + network.finding_names, network.links
    chances = [*network.priors.tolist(), *network.leaks.tolist()]
    for at, stored in enumerate(properties):
        row = at - len(network.diseases)
        entries = slice(links.indptr[row], links.indptr[row + 1]) if row >= 0 else slice(0)
        parents = [identifiers[column] for column in links.indices[entries].tolist()]
        role = "observation" if row >= 0 else "target"
        if row >= 0 and network.findings[row] in network.levels:
            tag = "noisymax"
            states, columns = _graded(network, network.findings[row])
        else:
            tag, states = "noisymax" if parents else "cpt", ["present", "absent"]
            causes = [*links.data[entries].tolist(), chances[at]]
            columns = [f"{chance} {1 - chance}" for chance in causes]
        yield f'\t<{tag} id="{identifiers[at]}" diagtype="{role}" ranked="true">'
        for state in states:
            fault = ' fault="true"' if row < 0 and state == "present" else ""
            yield f'\t\t<state id="{state}"{fault} />'
        if parents:
            yield f"\t\t<parents>{' '.join(parents)}</parents>"
            yield f"\t\t<strengths>{' '.join(['0 1'] * len(parents))}</strengths>"
        when_off = f" {'0 ' * (len(states) - 1)}1 "
        numbers = "probabilities" if tag == "cpt" else "parameters"
        yield f"\t\t<{numbers}>{when_off.join(columns)}</{numbers}>"
        description = _if_untidy(stored.get("description", ""))
        elsewhere = {"name": _if_untidy(names[at]), "description": description, "cost": ""}
        yield from _property_lines(stored | elsewhere)
        yield f"\t</{tag}>"


def _graded(network: Network, finding: str) -> tuple[list[str], list[str]]:
    """Its states, highest first, and the column of each link and then of the leak."""
    leak, *links = level_chances(network, finding).tolist()
    columns = [" ".join(map(str, [*c[::-1], 1 - any_level(c)])) for c in [*links, leak]]
    return level_states(network, finding)[::-1], columns


def xdsl_losses(network: Network) -> list[str]:
    vague = any(f in network.levels for case in network.cases for f in case.evidence.present)
    in_cases = ["a case's findings that are present at no stated level"] if vague else []
    return factor_losses(network) + in_cases


def _state(network: Network, seen: Observation) -> str | None:
    """None for what GeNIe cannot observe: a factor, or a finding at any of several levels."""
    if seen.subject not in network.finding_positions:
        return None
    if not seen.present:
        return "absent"
    if seen.subject not in network.levels:
        return "present"
    states = level_states(network, seen.subject)[1:]
    return dict(zip(network.levels[seen.subject].names, states, strict=True)).get(seen.value or "")


def _cases(network: Network, identifiers: dict[str, str]) -> Iterator[str]:
    for case in network.cases:
        yield f"\t<case name={quoteattr(tidy(case.name))}>"
        for seen in network.observations(case.evidence):
            if state := _state(network, seen):
                yield f'\t\t<evidence node="{identifiers[seen.subject]}" state="{state}" />'
        yield "\t</case>"


def _if_untidy(name: str) -> str:
    """A name that XML, or a reader that trims it, would not give back."""
    return name * (tidy(name) != name)


def _property_lines(properties: dict[str, str]) -> list[str]:
    stored = properties_to_store(**properties).items()
    return [f'\t\t<property id="{key}">{value}</property>' for key, value in stored]


def _drawing(
    network: Network, identifiers: list[str], properties: list[dict[str, str]]
) -> Iterator[str]:
    """A grid of diseases above a grid of findings."""
    names, n_diseases = network.disease_names + network.finding_names, len(network.diseases)
    gap = -n_diseases % _NODES_A_ROW + _NODES_A_ROW
    for at, (identifier, name) in enumerate(zip(identifiers, names, strict=True)):
        row, column = divmod(at + gap * (at >= n_diseases), _NODES_A_ROW)
        x, y = 20 + 140 * column, 20 + 90 * row
        comment = escape(tidy(properties[at].get("description", "")))
        yield (
            f'\t<node id="{identifier}"><name>{escape(tidy(name))}</name>'
            '<interior color="e5f6f7" /><outline color="000080" />'
            '<font color="000000" name="Arial" size="8" />'
            f"<position>{x} {y} {x + 120} {y + 50}</position>"
            f"{f'<comment>{comment}</comment>' * bool(comment)}</node>"
        )
