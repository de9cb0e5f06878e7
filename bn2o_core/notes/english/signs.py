"""Plain English and bedside shorthand for signs. Model-written.

Each line of signs.tsv gives a finding's name and further wordings. They count on any network that
has a finding of that name. A wording in quotes has at most five words, and counts only where a
note has those words in that order.
"""

from pathlib import Path

_LINES = Path(__file__).with_suffix(".tsv").read_text(encoding="utf-8").splitlines()

WORDINGS = {
    name.casefold(): wordings.split("; ")
    for name, wordings in (line.split("\t") for line in _LINES)
}
