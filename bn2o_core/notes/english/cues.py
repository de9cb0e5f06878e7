"""Reduces the many ways to say "worse with", "better with" and "radiates to" to one word each.

Labels and notes both pass through it, so "aggravated by walking" finds "Worse on walking".
"""

from collections.abc import Sequence

from bn2o_core.notes.english.lexicon import SITES, word_set

WORSE, BETTER, RADIATING = "worse", "better", "radiating"


def _forms(verbs: str) -> frozenset[str]:
    """Of regular verbs. Forms that are no words do no harm."""
    roots = (verb.removesuffix("e") for verb in verbs.split())
    return frozenset(
        root + ending for root in roots for ending in ("", "e", "s", "es", "ed", "ing")
    )


_ON = word_set("with by on upon when whenever while after during following if")
_TO = word_set("to into down up towards toward through along across")
_TIMES = frozenset(("at", "in", "towards", "around", "before"))
_PARTICLES = frozenset(("on", "away", "off", "up", "down", "about", "better", "worse"))
_ADVERBS = word_set(
    "only mainly mostly especially particularly usually often typically partially slightly "
    "significantly markedly completely temporarily somewhat quickly"
)
_BECOMES = word_set(
    "get gets got getting gotten become becomes became becoming growing steadily progressively "
    "gradually"
)
_ALWAYS = {
    **dict.fromkeys(_forms("aggravate provoke precipitate induce"), WORSE),
    **dict.fromkeys(
        _forms("relieve alleviate") | {"relief", "helps", "helped", "eases", "fixes"}, BETTER
    ),
    **dict.fromkeys(_forms("radiate") | {"irradiating", "irradiates"}, RADIATING),
}
# These are cues only before one of their prepositions.
_BEFORE = {
    **dict.fromkeys(_forms("worsen") | {"worst", "intensifies", "flares"}, (WORSE, _ON | _TIMES)),
    **dict.fromkeys(_forms("exacerbate trigger elicit"), (WORSE, _ON)),
    **dict.fromkeys(("increases", "increase", "brought", "occurs", "happens"), (WORSE, _ON)),
    **dict.fromkeys(("increased", "increasing"), (WORSE, _ON - {"on", "during"})),
    **dict.fromkeys(_forms("improve ease subside resolve settle lessen"), (BETTER, _ON)),
    **dict.fromkeys(("decreases", "decrease", "disappears", "stops", "improvement"), (BETTER, _ON)),
    **dict.fromkeys(("decreased", "reduced"), (BETTER, _ON - {"on", "with", "during"})),
    **dict.fromkeys(_forms("respond") | {"responsive", "response"}, (BETTER, frozenset(["to"]))),
    **dict.fromkeys(("radiation", "radiations"), (RADIATING, _TO | {":"})),
}
_TRAVELS = _forms("spread extend shoot travel") | {"goes", "going", "runs", "referred"}
_BODY = frozenset(site + ending for site in SITES.split() for ending in ("", "s"))
_MORE = frozenset(("severe", "intense", "pronounced", "prominent", "noticeable", "painful"))


def with_cues(words: Sequence[str]) -> list[str]:
    """As many words as before. A cue's preposition becomes "on", which means nothing."""
    marked = list(words)
    if _STARTS.isdisjoint(words):
        return marked
    for at, word in enumerate(words):
        if word in _STARTS:
            before = words[max(at - 2, 0) : at]
            after = _preposition(words, at)
            following = words[after] if after < len(words) else ""
            marked[at] = cue = _cue(word, before, words[at + 1 : after], following)
            if cue in _TRAVELS and following in _TO and _BODY.intersection(words[after:][:6]):
                marked[at] = RADIATING
            elif cue in (WORSE, BETTER) and following in _ON:
                marked[at + 1 : after + 1] = ["on"] * (after - at)
    return marked


_STARTS = frozenset((*_ALWAYS, *_BEFORE, *_TRAVELS, *_ADVERBS, "more", "comes", WORSE, BETTER))


def _preposition(words: Sequence[str], at: int) -> int:
    """The place of the word after a verb, its particle and its adverb."""
    after = at + 1
    if after + 1 < len(words) and (words[after] in _PARTICLES or words[after] in _MORE):
        after += words[after + 1] in _ON or words[after + 1] in _TIMES
    if after + 1 < len(words) and words[after] in _ADVERBS:
        after += words[after + 1] in _ON
    return after


def _cue(word: str, before: Sequence[str], between: Sequence[str], following: str) -> str:
    is_linked = following in _ON or following in _TIMES
    if word == WORSE:
        is_a_trend = not _BECOMES.isdisjoint(before) or following == "over"
        return "worsening" if is_a_trend and not is_linked else word
    if word in _ALWAYS:
        return _ALWAYS[word]
    if word in _BEFORE and following in _BEFORE[word][1] and (word != "brought" or between):
        return _BEFORE[word][0]
    if word in ("goes", "going") and "away" in between:
        return BETTER
    is_stressed = word in ("especially", "particularly", "mostly", "mainly", "more", "comes")
    if is_stressed and following in ("when", "after", "during", "while", "upon", "at"):
        return WORSE
    return WORSE if word in ("more", "comes") and between and is_linked else word
