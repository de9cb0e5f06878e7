"""Says outright that an activity makes a symptom worse, where a note only implies it."""

from collections.abc import Iterator

from bn2o_core.notes.english.clauses import Token
from bn2o_core.notes.english.cues import BETTER, WORSE
from bn2o_core.notes.english.line import Edit, Line, any_of, pattern
from bn2o_core.notes.english.words import HEADS, meaning

_ACTIVITY = any_of(
    r"exertion exercise effort activity movement meals? food inspiration defecation intercourse "
    r"stairs touch stress alcohol "
    r"(?!morning|evening|during|\w*thing|feeling|having|being|using)\w+ing"
)
# "With heavy lifting" names an activity, and "with scapular winging" a sign.
_EFFORT = any_of("heavy deep prolonged strenuous brisk fast minimal sudden any")
# "Pain on coughing" says what "pain worse on coughing" says.
_UNSAID_TRIGGER = pattern(
    rf"(?:when(?:ever)?|while|on|upon|after|during|with(?! (?:(?!{_EFFORT})\w+ )?\w+ing ))"
    rf" (?:(?!\w+ed )\w+ )?{_ACTIVITY}|when(?:ever)? (?:he|she|i|they) (?!was |were |is |had |has )"
)
_REACH = 12


def unsaid_triggers(line: Line) -> Iterator[Edit]:
    for found in _UNSAID_TRIGGER.finditer(line.text):
        at = line.place(found.start())
        before = line.tokens[max(at - _REACH, 0) : at]
        if _awaits_a_trigger(before):
            link = line.tokens[at].text
            kept = link if link == "after" else "on"
            yield found.start(), found.start() + len(link), f"{WORSE} {kept}"


def _awaits_a_trigger(before: list[Token]) -> bool:
    """A symptom is named, and no cue or word for its start comes after it."""
    for token in reversed(before):
        if token.text in (WORSE, BETTER, "started", "began", "developed", "onset", "ago"):
            return False
        if meaning(token.text) in HEADS or token.text in (
            "breath",
            "wheeze",
            "burning",
            "stinging",
        ):
            return True
    return False
