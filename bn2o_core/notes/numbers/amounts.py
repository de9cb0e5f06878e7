"""Numbers and lengths of time, in figures or in words."""

from bn2o_core.notes.english.line import any_of

_SMALL = (
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
    "sixteen seventeen eighteen nineteen"
)
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_VALUES = {word: n for n, word in enumerate(_SMALL.split(), 1)}
_VALUES |= {word: 10 * n for n, word in enumerate(_TENS.split(), 2)}

NUMBER = rf"(?:\d{{1,3}}(?:\.\d+)? |{any_of(_TENS)}(?:{any_of(_SMALL)})?|{any_of(_SMALL)})"
"""A pattern, with the space after it."""

DAYS_IN = {"minute": 1 / 1440, "hour": 1 / 24, "day": 1, "week": 7, "month": 30.4375}
DAYS_IN |= {"year": 365.25, "night": 1, "fortnight": 14, "decade": 3652.5}
_SHORT_UNITS = {"min": "minute", "h": "hour", "hr": "hour", "d": "day", "wk": "week"}
_SHORT_UNITS |= {"w": "week", "mo": "month", "mth": "month", "yr": "year", "y": "year"}
TIME_UNIT = f"(?:{'|'.join([*DAYS_IN, *_SHORT_UNITS])})s? "


def number(text: str) -> float:
    """Of a text that `NUMBER` matches."""
    return float(text) if text[0].isdigit() else sum(_VALUES[word] for word in text.split())


def days_in(unit: str) -> float:
    """Of a text that `TIME_UNIT` matches."""
    unit = unit.strip().removesuffix("s")
    return DAYS_IN[_SHORT_UNITS.get(unit, unit)]
