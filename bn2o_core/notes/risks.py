"""Reads the risk factors that no label spells out, and leaves out those that are only feared."""

from collections.abc import Iterator, Mapping

from bn2o_core.notes.english.clauses import Aside, Clause, Section
from bn2o_core.notes.english.kinds import CONTACT, kinds
from bn2o_core.notes.english.line import Line, any_of, pattern
from bn2o_core.notes.phrases.index import NoteIndex
from bn2o_core.notes.phrases.terms import tells_of_the_past
from bn2o_core.notes.readings import Reading

# A symptom that worries somebody is real, so this acts on factors only.
_FEARED = pattern(
    any_of(
        r"worr\w+ afraid fear\w* scared concern\w* anxious terrified convinced thinks? thought "
        r"believe\w* wonder\w* suspect\w* suspicio\w+ may maybe might possib\w+"
    )
    + r"(?:(?:about|of|for|that|it|this|he|she|i|is|has|have|had|having|getting|developing|be|may"
    r"|might|could|got|a|an) )*(?!his |her |my |because |since |after |as |and |with )"
    r"(?P<what>(?:(?!because |since |after |and |but )\w+ ){1,2})"
)


def by_kind(clause: Clause, index: NoteIndex, factors: Mapping[str, object]) -> Iterator[Reading]:
    """As "telmisartan" is a kind of angiotensin blocker."""
    for wording, tokens in kinds(Line(clause.tokens), tells_of_the_past(clause)):
        if (factor := index.named(wording)) and factor in factors:
            reading = Reading.of(factor, not tokens[-1].is_denied, tokens)
            if wording != CONTACT:
                yield reading
            elif clause.section is not Section.FAMILY:
                yield reading._replace(why_left_out="")


def without_feared(
    clause: Clause, found: list[Reading], factors: Mapping[str, object]
) -> Iterator[Reading]:
    """In "she is worried about cancer", the cancer is left out."""
    line = Line(clause.tokens)
    feared = [line.within(*cue.span("what")) for cue in _FEARED.finditer(line.text)]
    starts = {token.start for tokens in feared for token in tokens}
    for reading in found:
        is_feared = reading.entry in factors and reading.start in starts and reading.counts
        yield reading._replace(why_left_out=Aside.DOUBT.value) if is_feared else reading
