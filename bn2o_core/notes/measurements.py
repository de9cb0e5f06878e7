"""Reads "temperature 38.6" as fever, and "sats 88%" as hypoxaemia."""

import re

from bn2o_core.notes.clauses import Stance, Token

_TEMPERATURES = frozenset(("t", "temp", "temperature", "tmax"))
_SATURATIONS = frozenset(("sat", "sats", "saturation", "saturations", "spo2", "sao2"))
_BETWEEN = frozenset((":", "=", "-", "of", "is", "was", "are", "were", "at", "to", "up"))
_UNITS = frozenset(("%", "°", "c", "f"))
_NUMBER = re.compile(r"([0-9]{2,3}(?:\.[0-9]{1,2})?)[cf]?")


def with_measurements_read(tokens: list[Token]) -> list[Token]:
    """A borderline value is left as it is written, and so names no finding."""
    read: list[Token] = []
    for token in tokens:
        if read and token.text in _UNITS and read[-1].is_measured:
            read[-1].end = token.end
        elif not _replace_measurement(read, token):
            read.append(token)
    return read


def _replace_measurement(read: list[Token], value: Token) -> bool:
    if not (number := _NUMBER.fullmatch(value.text)):
        return False
    last_few = range(len(read) - 1, max(len(read) - 5, -1), -1)
    at = next((at for at in last_few if read[at].text not in _BETWEEN), None)
    if at is None or not (reading := _reading(read[at].text, float(number[1]))):
        return False
    word, is_present = reading
    stance = Stance.PRESENT if is_present else Stance.ABSENT
    if read[at].stance is Stance.LEFT_OUT:
        stance = Stance.LEFT_OUT
    read[at:] = [Token(word, read[at].start, value.end, stance, is_measured=True)]
    return True


def _reading(quantity: str, value: float) -> tuple[str, bool] | None:
    if quantity in _TEMPERATURES:
        celsius = round((value - 32) / 1.8, 2) if value > 90 else value
        if 38 <= celsius <= 43 or 35 <= celsius < 37.5:
            return "fever", celsius >= 38
    if quantity in _SATURATIONS and (50 <= value < 92 or 95 <= value <= 100):
        return "hypoxemia", value < 92
    return None
