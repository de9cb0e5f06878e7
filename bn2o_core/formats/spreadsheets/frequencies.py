"""Links given as a range, or in the words that HPO and Orphanet define as ranges."""

import re

from bn2o_core.formats.text.cells import keyword

_PERCENTS = {
    "obligate": (100, 100),
    "veryfrequent": (80, 99),
    "frequent": (30, 79),
    "occasional": (5, 29),
    "veryrare": (1, 4),
    "excluded": (0, 0),
}
_NUMBER = r"(\d{1,3}(?:[.,]\d{1,6})?)"
_RANGE = re.compile(rf"<?{_NUMBER}%?(?:(?:[-–—]|to){_NUMBER})?%")


def frequency(cell: str) -> float | None:
    """The middle of "Frequent", "Frequent (79-30%)" or "30-79%". None for any other cell."""
    word, _, bracket = cell[:80].partition("(")
    named = _PERCENTS.get(keyword(word))
    if named and not bracket:
        return sum(named) / 200
    text = bracket.strip().removesuffix(")") if named else cell[:80]
    match = _RANGE.fullmatch("".join(text.split()))
    if not match or not (named or match[2]):
        return None
    ends = [float(end.replace(",", ".")) for end in (match[1], match[2] or match[1])]
    return sum(ends) / 200 if max(ends) <= 100 else None
