"""Rewrites a centile or an SD score of growth as the finding that it shows."""

import re
from collections.abc import Callable, Iterator

from bn2o_core.notes.english.line import Edit, Line, any_of, pattern

# For each measurement, its wordings when small and when large.
_GROWTH = {
    "ofc hc head-circumference head-size": ("microcephaly", "macrocephaly"),
    "palm-length palm": ("short palm", "long palm"),
    "foot-length feet": ("short foot", "long foot"),
    "hand-length": ("small hand", "large hands"),
    "finger-length middle-finger": ("short finger", "long fingers"),
    "height ht length stature": ("short stature", "tall stature"),
    "birth-weight birthweight bw": ("small for gestational age", "large for gestational age"),
    "weight wt": ("decreased body weight|underweight", "increased body weight"),
}
_NAMES = {pattern(any_of(names)): wordings for names, wordings in _GROWTH.items()}
# A small child's low weight says nothing more.
_IN_PROPORTION = {"decreased body weight": "short stature", "increased body weight": "tall stature"}
_ANY_NAME = pattern(r"(?<!ear )(?<!fissure )(?<!penile )" + any_of(" ".join(_GROWTH)))
_SIDE = r"(?P<side>[<>] |(?:below|under|less than|above|over|greater than) (?:the )?)"
_CENTILE = r"(?:% ?(?:ile|tile)?|centiles?|percentiles?|pc) "
_ORDINALS = {"first": 1, "second": 2, "third": 3}
_SCORES = [
    rf"{_SIDE}(?P<centile>{'|'.join(_ORDINALS)}) {_CENTILE}",
    rf"{_SIDE}?(?P<centile>\d\d?(?:\.\d+)?) ?(?:(?:st|nd|rd|th) )?{_CENTILE}",
    rf"{_SIDE}(?P<centile>\d\d?(?:\.\d+)?) ?(?:st|nd|rd|th) (?=$|[(),] |and |for )",
    r"(?P<sign>[-+] )?(?P<sd>\d(?:\.\d+)?) ?(?:sds?|standard deviations?) (?P<below>below )?",
    r"(?P<sign>[-+] )(?P<sd>\d(?:\.\d+)?) z ",
    r"(?:z|sds?) (?:score )?(?:[:=] |of )?(?P<sign>[-+] )?(?P<sd>\d(?:\.\d+)?) ",
]
_SCORE_PATTERNS = [pattern(text) for text in _SCORES]
_OPENS_AN_ITEM = re.compile(r"(?:^|[,:(]| his| her| both| and) $")
_LOWEST_CENTILE, _HIGHEST_CENTILE, _MOST_SD = 3, 97, 2
_REACH = 120


def growth_edits(line: Line, is_known: Callable[[str], bool]) -> Iterator[Edit]:
    """Of several scores for one measurement, the last that is abnormal counts."""
    names = list(_ANY_NAME.finditer(line.text))
    found: dict[str, Edit] = {}
    for name, following, stop in _stretches(line.text, names):
        scores = [s for rule in _SCORE_PATTERNS for s in rule.finditer(line.text, name.end(), stop)]
        signs = [(s.end(), sign) for s in scores if (sign := _sign(s))]
        if signs:
            end, sign = max(signs)
            wordings = next(w for rule, w in _NAMES.items() if rule.match(line.text, name.start()))
            if known := next(filter(is_known, wordings[sign > 0].split("|")), ""):
                is_shared = following < end
                found[known] = name.start(), name.end() if is_shared else end, f", {known} ,"
    for known, (start, end, words) in found.items():
        yield start, end, "," if _IN_PROPORTION.get(known) in found else words


def _stretches(text: str, names: list[re.Match[str]]) -> list[tuple[re.Match[str], int, int]]:
    """Each name, where the next one starts, and how far off its score may stand.

    Names in a list share a score, as in "height and weight below the 3rd centile".
    """
    stretches = []
    following = stop = len(text)
    for name in reversed(names):
        is_bare = _OPENS_AN_ITEM.search(text, max(name.start() - 10, 0), name.start())
        if not (is_bare and text[name.end() : following] in ("and ", ", ", ", and ")):
            stop = following
        stretches.append((name, following, min(stop, name.end() + _REACH)))
        following = name.start()
    return stretches[::-1]


def _sign(score: re.Match[str]) -> int:
    """−1 for too small, 1 for too large, and otherwise 0."""
    parts = score.groupdict()
    if parts.get("sd"):
        is_below = parts["sign"] == "- " or parts.get("below")
        return 0 if float(parts["sd"]) < _MOST_SD else -1 if is_below else 1
    centile = float(_ORDINALS.get(parts["centile"] or "", parts["centile"]))
    side = parts["side"] or ""
    is_under = side.startswith(("<", "below", "under", "less"))
    if centile < _LOWEST_CENTILE or (centile == _LOWEST_CENTILE and is_under):
        return -1 if is_under or not side else 0
    is_over = bool(side) and not is_under
    return int(
        not is_under and (centile > _HIGHEST_CENTILE or (is_over and centile == _HIGHEST_CENTILE))
    )
