"""Keeps users' text literal wherever it is shown."""

import html
import re

from bn2o_core.model.network import Network

# Streamlit makes links, emoji and arrows even of escaped text; an invisible joiner breaks them up.
_REWRITTEN = re.compile(r":(?=\S*:|//)|www(?=\.)|@(?=\S)|<(?=[-=])|-(?=[->])|[>~](?==)", re.I)
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")


def markdown_text(text: str) -> str:
    """For labels, buttons, captions, pills and messages. Select boxes need no escaping."""
    one_line = " ".join(text.split())
    return _PUNCTUATION.sub(r"\\\g<0>", _REWRITTEN.sub("\\g<0>\u2060", one_line))


def plotly_text(text: str) -> str:
    """For ticks, titles and hover text. Use it with a category axis, or `01` becomes 1."""
    return html.escape(text, quote=False).replace("%{", "%&#123;")


def markdown_about(network: Network) -> list[str]:
    """Its description and its source, cut to what a caption can hold."""
    return [markdown_text(text[:900]) for text in (network.description, network.source)]
