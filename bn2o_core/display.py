"""Numbers in words, the same on the page, in reports and on the command line."""

from collections.abc import Sequence
from decimal import Decimal
from html import escape

ROUNDING = 1e-12
"""A smaller difference between probabilities is only rounding."""
_NOTEBOOK_ROWS = 10


def percent(probability: float) -> str:
    """Never rounded to 0% or to 100% unless it is that."""
    if probability == 0 or probability > 1 - ROUNDING:
        return f"{probability:.0%}"
    if probability > 0.999:
        return ">99.9%"
    if probability >= 0.00995:  # It rounds to 1.0%.
        return f"{probability:.1%}"
    return f"{100 * probability:.2g}%"


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:,.1f} s"
    if seconds < 0.000995:
        return f"{1000 * seconds:.2f} ms"
    return f"{1000 * seconds:.{0 if seconds >= 0.01 else 1}f} ms"


def error_size(error: float) -> str:
    """An error to two digits."""
    if error < ROUNDING:
        return f"< {ROUNDING}"
    return f"{error:,.0f}" if 9.95 <= error < 1e5 else f"{error:#.2g}"


def large_count(count: int) -> str:
    """A whole number of any size."""
    if count < 10**10:
        return f"{count:,}"
    digits, exponent = f"{Decimal(count):.1e}".split("e")
    return f"{digits} × 10{superscript(int(exponent))}"


def superscript(number: int) -> str:
    return str(number).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def some(texts: Sequence[str], most: int = 3) -> str:
    """The first few, quoted."""
    shown = (text if len(text) <= 40 else f"{text[:39]}…" for text in texts[:most])
    return ", ".join(map(repr, shown)) + ", …" * (len(texts) > most)


def html_table(
    caption: str,
    header: Sequence[str],
    rows: Sequence[Sequence[str | float]],
    notes: Sequence[str] = (),
) -> str:
    """The first rows as a small table for a notebook. A number from 0 to 1 is drawn as a bar."""

    def cell(value: str | float) -> str:
        if isinstance(value, str):
            return f'<td style="text-align:left">{escape(value)}</td>'
        bar = f'<div style="width:{value:.1%};height:0.8em;background:#4c78a8"></div>'
        return f'<td style="width:12em">{bar}</td>'

    heads = "".join(f'<th style="text-align:left">{escape(name)}</th>' for name in header)
    body = "".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in rows[:_NOTEBOOK_ROWS])
    more = [f"{len(rows) - _NOTEBOOK_ROWS:,} more are not shown."] if rows[_NOTEBOOK_ROWS:] else []
    foot = escape(" ".join(filter(None, [*more, *notes])))
    table = f"<table><thead><tr>{heads}</tr></thead><tbody>{body}</tbody></table>"
    return f"<div><b>{escape(caption)}</b>{table}<small>{foot}</small></div>"
