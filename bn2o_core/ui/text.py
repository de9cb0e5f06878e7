"""Keeps users' text literal wherever it is shown."""

import html
import re
from collections import Counter
from functools import lru_cache
from typing import NamedTuple

from bn2o_core.display import percent
from bn2o_core.model.network import Network

# Streamlit makes links, emoji and arrows even of escaped text; an invisible joiner breaks them up.
_REWRITTEN = re.compile(r":(?=\S*:|//)|www(?=\.)|@(?=\S)|<(?=[-=])|-(?=[->])|[>~](?==)", re.I)
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# An id that means something outside the network, such as HP:0001166 or OMIM:154700.
_PUBLIC_ID = re.compile(r"[A-Z]+:\d+")


def markdown_text(text: str) -> str:
    """For labels, buttons, captions, pills and messages. Select boxes need no escaping."""
    one_line = " ".join(text.split())
    return _PUNCTUATION.sub(r"\\\g<0>", _REWRITTEN.sub("\\g<0>\u2060", one_line))


def plotly_text(text: str) -> str:
    """For ticks, titles and hover text. Use it with a category axis, or `01` becomes 1."""
    return html.escape(text, quote=False).replace("%{", "%&#123;")


@lru_cache(maxsize=16)
def _labels(names: tuple[str, ...], ids: tuple[str, ...]) -> tuple[str, ...]:
    named = _named(names, ids)
    return tuple(f"{name} ({public_id})" if public_id else name for name, public_id in named)


def disease_labels(network: Network) -> list[str]:
    """Names, with the id where it is a public one or two names are alike. Not yet escaped."""
    return list(_labels(network.disease_names, network.diseases))


def finding_labels(network: Network) -> list[str]:
    """Names, with the id where it is a public one or two names are alike. Not yet escaped."""
    return list(_labels(network.finding_names, network.findings))


class Named(NamedTuple):
    name: str
    """With the id, where two names are alike."""
    public_id: str
    """Such as HP:0001166, unless the name has it already."""


def _named(names: tuple[str, ...], ids: tuple[str, ...]) -> tuple[Named, ...]:
    counts = Counter(names)
    return tuple(
        Named(f"{name} ({i})", "")
        if counts[name] > 1
        else Named(name, i if i != name and _PUBLIC_ID.fullmatch(i) else "")
        for name, i in zip(names, ids, strict=True)
    )


# By network: hashing the names themselves would take a millisecond for every row.
@lru_cache(maxsize=8)
def disease_names(network: Network) -> tuple[Named, ...]:
    return _named(network.disease_names, network.diseases)


@lru_cache(maxsize=8)
def finding_names(network: Network) -> tuple[Named, ...]:
    return _named(network.finding_names, network.findings)


def markdown_about(network: Network) -> list[str]:
    """Its description and its source, cut to what a caption can hold."""
    return [markdown_text(text[:900]) for text in (network.description, network.source)]


def labelled(network: Network, kind: str) -> dict[str, str]:
    """The labels of each "disease" or each "finding", by id. Not yet escaped."""
    if kind == "disease":
        return dict(zip(network.diseases, disease_labels(network), strict=True))
    return dict(zip(network.findings, finding_labels(network), strict=True))


def markdown_chance(probability: float, method: str) -> str:
    """A percentage, with ≈ unless the method is exact."""
    return ("" if method == "exact" else "≈&nbsp;") + markdown_text(percent(probability))
