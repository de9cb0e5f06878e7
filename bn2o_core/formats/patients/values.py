"""What the values in one column mean: yes and no, degrees, codes, ages and sexes."""

import math
import re
from collections import Counter
from collections.abc import Collection, Iterable
from enum import Enum, auto

from bn2o_core.display import some
from bn2o_core.formats.text.cells import keyword, label, mark, number
from bn2o_core.model.columns import Column, Role
from bn2o_core.naming.folding import loose

DENIALS = {"excluded", "negated", "not", "notobserved", "notpresent", "ruledout", "denied"}
_AFFIRMATIONS = {"observed", "affirmed"}
_NONE = {"none", "nil", "never", "normal", "not at all"}
# Each line is one step above the line before it.
_DEGREES = (
    "trace, minimal",
    "slight, rarely, a little",
    "mild, low, light, weak, occasionally, occasional, +, 1+",
    "sometimes",
    "moderate, medium, ++, 2+",
    "often, frequently, frequent, elevated, raised",
    "severe, high, marked, heavy, strong, +++, 3+",
    "very severe, very high, extreme, profound, always, ++++, 4+",
    "abnormal",
)
_RANKS = {word: rank for rank, words in enumerate(_DEGREES) for word in words.split(", ")}
_MISSING_CODES = {-1, -9, -99, 9, 99, 999}
_HIGHEST_GRADE = 10
_MOST_CATEGORIES = 6
_SEXES = {
    **dict.fromkeys(["f", "female", "w", "woman", "girl", "weiblich", "femme", "女"], "female"),
    **dict.fromkeys(["m", "male", "man", "boy", "männlich", "homme", "男"], "male"),
}
_SEX_TITLE = re.compile(
    "(patient|biological|birth)?(sex[eo]?|gender|geschlecht)(atbirth|m/f|f/m)?|m/f|f/m"
)
_AGE_TITLE = re.compile(
    r"(?:patient)?(?:age|âge|alter|edad)(?:at(?:visit|diagnosis|presentation|admission|exam))?"
    r"[\[,]?(?:in)?(?P<unit>y|yrs?|years?|mo|months?|weeks?|days?)?\]?"
)
_AGE_PART = re.compile(r"(\d{1,5}(?:[.,]\d{1,9})?)-?(?:([ymwd])[a-z]*\.?)?")
_PER_YEAR = {"y": 1, "m": 12, "w": 365.25 / 7, "d": 365.25}
_OLDEST = 130


class Says(Enum):
    YES = auto()
    NO = auto()
    NOTHING = auto()
    OTHER = auto()


_MARKS = {True: Says.YES, False: Says.NO, None: Says.NOTHING}


def says(cell: str) -> Says:
    return _MARKS.get(mark(cell), Says.OTHER)  # type: ignore[arg-type]


def status(cell: str, negates: bool = False) -> Says:
    """Whether a row's finding is present. A column that `negates` is headed "excluded" or so."""
    if keyword(cell) in DENIALS:
        return Says.NO
    said = Says.YES if keyword(cell) in _AFFIRMATIONS else says(cell)
    if not negates or said is Says.OTHER:
        return said
    return Says.NO if said is Says.YES else Says.YES


def value_key(cell: str) -> str:
    """The same for "2" and "2.0", or "Mild" and "mild"."""
    found = number(cell)
    is_number = found is not None and math.isfinite(found)
    return f"{(found or 0.0):.12g}" if is_number else loose(label(cell))


def distinct(cells: Iterable[str]) -> dict[str, str]:
    """One spelling of each value that says anything, by its key."""
    values: dict[str, str] = {}
    for cell in cells:
        if says(cell) is not Says.NOTHING:
            key = value_key(cell)
            values.setdefault(key, label(cell) if number(cell) is None else key)
    return values


def degree(cell: str) -> int | None:
    """For a word such as "mild", its place on a scale from 1. "None" has 0."""
    key = value_key(cell)
    if key in _NONE or says(cell) is Says.NO:
        return 0
    return 1 + _RANKS[key] if key in _RANKS else None


def natural_order(value: str) -> tuple[float, str]:
    found = number(value)
    return (degree(value) or 0) if found is None else found, value


def grades(cells: Iterable[str]) -> list[int] | None:
    """In order, if all the values are whole numbers that could be grades or codes."""
    found = set()
    for cell in cells:
        if says(cell) is Says.NOTHING:
            continue
        value = number(cell)
        if value is None or not (value in range(_HIGHEST_GRADE + 1) or value in _MISSING_CODES):
            return None
        found.add(int(value))
    return sorted(found)


def is_missing_code(value: str) -> bool:
    return number(value) in _MISSING_CODES


def guess_finding(title: str, cells: Counter[str], has_blanks: bool) -> Column | None:
    """For a column that holds other things than yes and no. None if it is no finding."""
    if len(cells) > 4 * _HIGHEST_GRADE or not (values := list(distinct(cells).values())):
        return None
    if numbers := grades(values):
        return _from_numbers(title, numbers)
    if all(degree(value) is not None or says(value) is Says.YES for value in values):
        return _from_degrees(title, values, has_blanks)
    if 1 < len(values) <= min(_MOST_CATEGORIES, cells.total() // 2) and not is_numeric(values):
        question = (
            f"Is {title!r} a finding or a factor? It holds {some(values, 4)}, and is ignored "
            "until you give it a role."
        )
        return Column(title, Role.IGNORE, question=question)
    return None


def is_numeric(values: Collection[str]) -> bool:
    """Nearly all of them."""
    return 10 * sum(number(value) is not None for value in values) >= 9 * len(values) > 0


def _from_numbers(title: str, numbers: list[int]) -> Column:
    is_long_scale = any(5 < n < 9 for n in numbers)  # Only then is 9 a grade.
    codes = [n for n in numbers if n in _MISSING_CODES and not (n == 9 and is_long_scale)]
    scale = [str(n) for n in numbers if n not in codes]
    if numbers == [-1, 1]:
        question = f"Does -1 mean absent in {title!r}? It was taken to."
        return Column(title, Role.FINDING, ("1",), ("-1",), question=question)
    if "0" not in scale:
        which = "means" if len(numbers) == 2 else "mean"
        question = (
            f"Which of {_listed(numbers)} {which} yes in {title!r}? It is ignored until you say."
        )
        return Column(title, Role.IGNORE, question=question)
    question = ""
    if codes:
        question = f"Does {_listed(codes)} mean unknown in {title!r}? It was taken to."
    elif len(scale) > 2:
        question = levels_question(title, scale[1:])
    return Column(title, Role.FINDING, tuple(scale[1:]), ("0",), len(scale) > 2, question=question)


def levels_question(title: str, levels: list[str]) -> str:
    return f"Are {_listed(levels)} degrees of {title!r}? They were taken for its levels."


def _from_degrees(title: str, values: list[str], has_blanks: bool) -> Column:
    absent = [value for value in values if degree(value) == 0]
    present = sorted((v for v in values if v not in absent), key=lambda v: degree(v) or 0)
    keys, question = set(map(value_key, values)), ""
    if {"low", "normal"} <= keys and len(present) > 1:
        low = [value for value in present if value_key(value) == "low"]
        absent, present = absent + low, [value for value in present if value not in low]
        question = f"Is {title!r} present only when it is above normal? It was taken to be."
    elif has_blanks and not absent:
        absent = [""]
        question = f"Does an empty cell mean absent in {title!r}? It was taken to."
    # Beside a plain yes, whose level is not known, the degrees only say that it is present.
    is_graded = len(present) > 1 and all(map(degree, present))
    return Column(title, Role.FINDING, tuple(present), tuple(absent), is_graded, question=question)


def _listed(values: Collection[object]) -> str:
    *others, last = map(str, values)
    return f"{', '.join(others)} and {last}" if others else last


def sex_in(text: str) -> str | None:
    return _SEXES.get(loose(text))


def is_sex_title(title: str) -> bool:
    return bool(_SEX_TITLE.fullmatch(keyword(title)))


def holds_sexes(cells: Collection[str]) -> bool:
    """Both, and nothing else: a lone F is as likely to mean false."""
    return len(cells) < 20 and set(map(sex_in, distinct(cells).values())) == {"female", "male"}


def is_age_title(title: str) -> bool:
    return bool(_AGE_TITLE.fullmatch(keyword(title)))


def age_in(text: str, title: str = "") -> str | None:
    """In years, from "34", "34 y", "6 months" or "P3Y2M". The title may name another unit."""
    titled = _AGE_TITLE.fullmatch(keyword(title))
    default = ((titled and titled["unit"]) or "y")[0]
    rest = "".join(label(text)[:60].casefold().split())
    if "e" in rest and (plain := number(rest)) is not None:
        rest = f"{plain:.6f}"
    if rest.startswith("p"):  # An ISO 8601 duration, whose hours do not matter.
        rest = rest[1:].partition("t")[0] or "0"
    parts = _AGE_PART.findall(rest)
    if not parts or _AGE_PART.sub("", rest) or not all(unit for _, unit in parts[:-1]):
        return None
    years = sum(float(n.replace(",", ".")) / _PER_YEAR[unit or default] for n, unit in parts)
    return f"{round(years, 3):g}" if years <= _OLDEST else None
