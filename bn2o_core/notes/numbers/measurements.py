"""Reads "temp 39.4", "Plt 95" and "Ca 12.1 (H)".

The network's own measures come first. Other quantities are rewritten as words, by their flag or by
their usual range.
"""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from bn2o_core.model.measures import Measure
from bn2o_core.model.network import Network
from bn2o_core.naming.folding import plain
from bn2o_core.notes.english.clauses import Clause, Token
from bn2o_core.notes.english.lexicon import word_set
from bn2o_core.notes.english.line import Edit, Line, any_of, pattern
from bn2o_core.notes.english.words import WORD, stem
from bn2o_core.notes.numbers.usual import SURELY_NORMAL, USUAL, Usual, as_for_an_adult
from bn2o_core.notes.readings import Reading

DURATION = ("duration",)
_UNIT = (
    r"(?:x ?10 ?(?:\d )?)?(?:[kmnpuμ]?(?:g|mol|eq|i?u) |cells |beats |breaths )?(?:/|per) "
    r"(?:[dmuμ]?l|mm3|mol|min|minute|hr?|m2) "
    r"|(?:° |deg\w* )?(?:c|f|celsius|fahrenheit) |° |degrees |% |mm ?hg |kpa |fl |bpm "
)
_VALUE = pattern(
    r"(?P<value>\d{1,3}(?:,\d{3})+|\d{2} , \d(?= ?[°c])|\d{1,7}(?:\.\d+)?) ?"
    r"(?:/ \d{2,3} ?)?"
    rf"(?:(?P<unit>{_UNIT})|(?<= ))"
    r"(?:\( (?P<flag>h|l|hh|ll|high|low|raised|elevated|increased|decreased) \) "
    r"|(?P<arrow>increased|decreased) (?=$|, ))?"
)
_NOT_A_VALUE = re.compile(
    any_of(
        r"(?:minute|hour|day|week|month|year|time|episode)s? [dh] yo mg mcg tablets? / out "
        r"(?:dehydro|hydroxy|methyl|oxo)\w+"
    )
)
_AGE_AND_SEX = re.compile(r"(?:[1-8]\d|9[0-4]) ?f ")
_BETWEEN = word_set(
    ": = - ( of is was are were at to up level levels count value reading measured recorded about "
    "around approximately as high low elevated raised reaching reached max maximum grade only "
    "estimated be now today rectal oral axillary regular irregular and > < "
    "peaked reach reaches"
)
# "CSF glucose 1.2" is no level in blood, and "under 38 C" no reading of 38.
_BEFORE_NO_READING = (" csf ", "spinal fluid ", " urine ", " urinary ", " below ", " under ")
_LONGEST_NAME, _MOST_BETWEEN = 4, 5
_HOTTEST = 46
_FURTHEST = math.log(1000)
_MOST_PERCENT = 100
_BOUNDED = {"c": (20, _HOTTEST), "f": (68, 115), "%": (0, _MOST_PERCENT), "/min": (3, 350)}


class Quantity(NamedTuple):
    finding: str
    measure: Measure


def unit_key(unit: str) -> str:
    """The same for "°C" and "celsius", or "µmol/L" and "umol / l"."""
    unit = re.sub(r"degrees?|deg|°|\s|\^|cells|beats|breaths", "", plain(unit).replace("per", "/"))
    unit = re.sub(r"^x?10\d", "", unit.replace("μ", "u").replace("iu", "u").replace("meq", "mmol"))
    known = {"celsius": "c", "fahrenheit": "f", "bpm": "/min", "/minute": "/min", "/ul": "/mm3"}
    return known.get(unit, unit)


def _key(name: str) -> tuple[str, ...]:
    return tuple(stem(word.removesuffix("s") or word) for word in re.findall(WORD, plain(name)))


_USUAL = {_key(name): usual for usual in USUAL for name in usual.names}


class Measurements:
    def __init__(self, network: Network, years: float | None) -> None:
        self._network, self._years = network, years
        self._named: dict[tuple[str, ...], list[Quantity]] = defaultdict(list)
        for finding, details in network.details.findings.items():
            for measure in details.measures:
                for name in measure.names:
                    self._named[_key(name)].append(Quantity(finding, measure))

    @property
    def timed(self) -> list[Quantity]:
        """The findings that say how long the illness has lasted."""
        return self._named.get(_key(DURATION[0]), [])

    def read(self, clause: Clause) -> list[Reading]:
        """What it reads is taken out of the clause, or rewritten there."""
        line = Line(clause.tokens)
        readings: list[Reading] = []
        edits: list[Edit] = []
        for found in _VALUE.finditer(line.text):
            if not found["unit"] and _NOT_A_VALUE.match(line.text, found.end()):
                continue
            at = line.place(found.start())
            first, key = self._name(line.tokens, at, unit_key(found["unit"] or ""))
            tokens = line.tokens[first : line.place(found.end())]
            start = found.start() - sum(len(token.text) + 1 for token in line.tokens[first:at])
            if first == at and _AGE_AND_SEX.match(found[0]):
                continue
            if line.text.endswith(_BEFORE_NO_READING, 0, start):
                continue
            if key in self._named and (own := self._by_measures(key, tokens, found)) is not None:
                readings += own
                edits.append((start, found.end(), ","))
            elif words := self._in_words(key, tokens, found):
                tokens[0].is_denied = words.startswith("no ")
                edits.append((start, found.end(), f", {words.removeprefix('no ')} ,"))
        kept = line.edited(edits)
        if clause.body and kept[: clause.body] != clause.tokens[: clause.body]:
            clause.body, clause.heading = 0, []  # The heading was a quantity's name.
        clause.tokens = kept
        return readings

    def entry(self, quantity: Quantity, value: float) -> str | None:
        """None where the finding is absent."""
        finding, measure = quantity
        level, levels = measure.level(value), self._network.levels.get(finding)
        if level and levels and len(measure.at_least or measure.below) == len(levels.names):
            return f"{finding}={levels.names[level - 1]}"
        return finding if level else None

    def _name(self, tokens: list[Token], at: int, unit: str) -> tuple[int, tuple[str, ...]]:
        """Where the name of the value at this place starts, and its key if it is known."""
        for stop in range(at, max(at - _MOST_BETWEEN, 0), -1):
            for first in range(max(stop - _LONGEST_NAME, 0), stop):
                words = [token.text for token in tokens[first:stop]]
                key = _key(" ".join(words))
                is_known = len(key) == len(words) and (key in self._named or key in _USUAL)
                # A single letter names a quantity only right before its value: not "Mr K is 74".
                is_next = all(not token.text.isalpha() for token in tokens[stop:at])
                if is_known and (len("".join(words)) > 1 or is_next):
                    return first, key
            if tokens[stop - 1].text not in _BETWEEN:
                break
        return at, _key("temperature") if unit in ("c", "f") else ()

    def _value(self, tokens: list[Token], found: re.Match[str]) -> float:
        value = float(found["value"].replace(" , ", ".").replace(",", ""))
        name = " ".join(token.text for token in tokens[:2] if token.text.isalpha())
        name = name if name in ("heart rate", "blood pressure") else tokens[0].text
        return as_for_an_adult(name, value, self._years)

    def _by_measures(
        self, key: tuple[str, ...], tokens: list[Token], found: re.Match[str]
    ) -> list[Reading] | None:
        value, quantities = self._value(tokens, found), self._named[key]
        limits = [(unit_key(m.unit), x) for _, m in quantities for x in (*m.at_least, *m.below)]
        unit = _unit(value, unit_key(found["unit"] or ""), limits)
        if unit is None:
            return None
        fitting = [q for q in quantities if unit_key(q.measure.unit) == unit]
        if passed := list(filter(None, (self.entry(q, value) for q in fitting))):
            # "No fever over 38" denies the fever.
            is_denied = tokens[0].is_denied and any(t.text in (">", "<") for t in tokens)
            return [Reading.of(entry, not is_denied, tokens) for entry in passed]
        absent = [quantity.finding for quantity in fitting]
        ontology = self._network.ontology
        return [
            Reading.of(f, False, tokens)
            for f in (ontology.broadest(absent) if ontology else absent)
        ]

    def _in_words(self, key: tuple[str, ...], tokens: list[Token], found: re.Match[str]) -> str:
        flag = found["flag"] or found["arrow"] or ""
        is_low = flag.startswith(("l", "d"))
        if key not in _USUAL:
            return ""
        if flag:
            return _USUAL[key].when_low if is_low else _USUAL[key].when_high
        return _by_range(_USUAL[key], self._value(tokens, found), unit_key(found["unit"] or ""))


def flags_read(clause: Clause) -> None:
    """Rewrites "copper 6 mg/dL (low)" as "copper low", which labels can match."""
    line = Line(clause.tokens)
    clause.tokens = line.edited(_flags(line))


def _flags(line: Line) -> Iterator[Edit]:
    for found in _VALUE.finditer(line.text):
        if flag := found["flag"] or found["arrow"]:
            yield *found.span(), "decreased" if flag.startswith(("l", "d")) else "increased"


def _by_range(usual: Usual, value: float, written: str) -> str:
    limits = [(unit_key(unit), limit) for unit, pair in usual.limits.items() for limit in pair]
    unit = _unit(value, written, limits)
    if unit is None:
        return ""
    low, high = (limit for key, limit in limits if key == unit)
    if not low <= value < high:
        return usual.when_low if value < low else usual.when_high
    for finding in (usual.when_low, usual.when_high):
        least, most = SURELY_NORMAL.get((finding, unit), (0, 0))
        if least <= value < most:
            return f"no {finding}"
    return ""


def _unit(value: float, written: str, limits: Iterable[tuple[str, float]]) -> str | None:
    """The written unit, or without one the unit whose thresholds are nearest the value."""
    distances = sorted(
        (abs(math.log(max(value, 1e-3) / max(limit, 1e-3))), unit)
        for unit, limit in limits
        if unit == written or not written
    )
    if not distances or distances[0][0] > _FURTHEST:
        return None
    unit = distances[0][1]
    least, most = _BOUNDED.get(unit, (0, math.inf))
    return unit if least <= value <= most else None
