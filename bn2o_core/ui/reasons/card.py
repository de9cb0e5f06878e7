"""A disease's card: what it is, how it fits the patient, and each finding's share of its odds."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from bn2o_core.analysis.case.card import Card, disease_card
from bn2o_core.analysis.case.shares import (
    NEGLIGIBLE,
    SHARES_SECONDS,
    FactorShare,
    Shares,
    favoured_rival,
    finding_shares,
)
from bn2o_core.display import percent, plural
from bn2o_core.hpo import disease_url
from bn2o_core.inference.posterior import Differential
from bn2o_core.progress import Progress, no_progress, portion
from bn2o_core.ui.components.sheet import Node, tag
from bn2o_core.ui.reasons.subject import (
    METHOD_WORDS,
    Words,
    footnote,
    frequency,
    frequency_note,
    ignored_absences,
    stated_frequencies,
    ticks,
)
from bn2o_core.visit.subject import Subject

_UNASKED = 8
_MAX_ROWS = 100
_MAX_GENES = 12
# A factor that acts only through the rivals is listed if it moves the odds by a tenth.
_LEAST_FACTOR = math.log(1.1)


class Reasons(NamedTuple):
    disease: str
    card: Card
    shares: Shares
    rival: tuple[str, str] | None
    """A finding that the disease can cause but that counts against it, and whom it favours."""


def reasons_for(
    subject: Subject,
    disease: str,
    exact_seconds: float = SHARES_SECONDS,
    progress: Progress = no_progress,
) -> Reasons:
    shares = finding_shares(
        *subject.query, disease, exact_seconds=exact_seconds, progress=portion(progress, 0, 0.8)
    )
    rival = favoured_rival(*subject.query, disease, shares, progress=portion(progress, 0.8, 1))
    card = disease_card(*subject.query, disease, stated_frequencies(subject.network, disease))
    if rival and card.unexplained.get(rival[0]) == 0:  # Its link is only borrowed from relatives.
        rival = None
    return Reasons(disease, card, shares, rival)


def card_nodes(subject: Subject, reasons: Reasons, *, can_tick: bool = False) -> Iterator[Node]:
    """With `can_tick`, the findings not yet asked have buttons."""
    yield from card_body(subject, reasons, can_tick=can_tick)
    yield footnote(subject, *card_notes(subject, reasons.shares))


def card_notes(subject: Subject, shares: Shares) -> list[str]:
    """The method, and then how to read the card."""
    return [_method(subject, shares), *_explanations(subject, shares)]


def card_body(subject: Subject, reasons: Reasons, *, can_tick: bool = False) -> Iterator[Node]:
    words = Words(subject.network)
    yield from _about(subject, reasons, words)
    if reasons.shares.shares or reasons.shares.factors:
        yield _change(subject, reasons, words)
    yield _table(subject, reasons, words, can_tick)


def _about(subject: Subject, reasons: Reasons, words: Words) -> Iterator[Node]:
    disease, count = reasons.disease, len(subject.network.diseases)
    details = subject.network.details.of_disease(disease)
    standing = tag(
        "span",
        tag("b", subject.chance_of(disease)),
        tag("span.quiet", f" rank {reasons.card.rank:,} of {count:,}"),
    )
    yield tag("div.line", tag("h3", words.disease(disease)), standing)
    genes = details.genes[:_MAX_GENES] + ("…",) * (len(details.genes) > _MAX_GENES)
    facts = [
        "Urgent." * details.urgent,
        details.description[:900],
        f"{'Gene' if len(genes) == 1 else 'Genes'}: {', '.join(genes)}." * bool(genes),
        f"{', '.join(details.inheritance)}." * bool(details.inheritance),
    ]
    url, text = disease_url(disease), " ".join(filter(None, facts))
    link = tag("a", disease, href=url, target="_blank", rel="noreferrer") if url else None
    if text or link:
        yield tag("p.quiet", f"{text} ", link)


def _change(subject: Subject, reasons: Reasons, words: Words) -> Node:
    shares, total = reasons.shares, reasons.shares.log_change
    does = "leave its odds as they were"
    if math.isinf(total):
        does = "make it certain" if total > 0 else "rule it out"
    elif abs(total) > NEGLIGIBLE:
        about = "about " * (subject.answer.method == "estimate")
        does = f"{'multiply' if total > 0 else 'divide'} its odds by {about}{_size(total)}"
    text = _beginning(shares)
    if shares.shares:
        text += f" Together, the findings {does}."
    if not reasons.rival:
        return tag("p", text, *_helpful_absence(reasons, words))
    finding, rival = words.finding(reasons.rival[0]), words.disease(reasons.rival[1])
    return tag(
        "p",
        f"{text} ",
        tag("b", finding),
        " counts against it, because that fits ",
        tag("b", rival),
        " better.",
    )


def _beginning(shares: Shares) -> str:
    prior, before = percent(shares.prior), percent(shares.before)
    if prior == before:
        return f"It began at {before}."
    if shares.before == 0:
        return f"It began at {prior}, but this patient's background rules it out."
    return f"It began at {prior}, and this patient's background takes it to {before}."


def _telling_factors(shares: Shares) -> list[FactorShare]:
    return [f for f in shares.factors if f.multiplier != 1 or abs(f.log_factor) > _LEAST_FACTOR]


def _helpful_absence(reasons: Reasons, words: Words) -> tuple[Node | str, ...]:
    """A typical finding's absence can count for the disease, which would look like a mistake."""
    for share in reasons.shares.shares:
        clear = share.log_factor > max(NEGLIGIBLE, 2 * share.standard_error)
        if clear and share.finding in reasons.card.typical_absent:
            name = tag("b", words.finding(share.finding))
            return " The absence of ", name, " counts for it, because it tells against its rivals."
    return ()


def _table(subject: Subject, reasons: Reasons, words: Words, can_tick: bool) -> Node:
    card, shares = reasons.card, {share.finding: share for share in reasons.shares.shares}
    factors = _telling_factors(reasons.shares)
    effects = [s.log_factor for s in shares.values()] + [f.log_factor for f in factors]
    finite = list(filter(math.isfinite, effects))
    reach = min(finite, default=0), max(finite, default=0)
    sampled = reasons.shares.orders is not None
    rows: list[Node] = []

    def start(finding: str, link: float) -> tuple[Node, Node]:
        described = subject.network.details.of_finding(finding).description
        name = tag("td", words.finding(finding), **({"title": described} if described else {}))
        return name, tag("td.number.quiet", frequency(link))

    def heading(title: str, last: str) -> Node:
        return tag(
            "tr.heading",
            tag("th", title),
            tag("th.number.quiet", "" if rows else "Frequency"),
            tag("th.number.quiet", "" if rows else last, colspan="2"),
        )

    parts: dict[str, Mapping[str, float]] = {
        "✓ Explains": card.explained,
        "✓ Leaves unexplained": card.unexplained,
        "✗ Typical, but absent": card.typical_absent,
        "✗ Absent, and not typical": card.other_absent,
    }
    for title, links in parts.items():
        if links:
            rows.append(heading(title, "Effect on odds"))
        strongest = sorted(links, key=lambda finding: -abs(shares[finding].log_factor))
        for finding in strongest[:_MAX_ROWS]:
            share = shares[finding]
            cells = (
                _bar(share.log_factor, *reach),
                _effect(share.log_factor, share.standard_error if sampled else None),
            )
            rows.append(tag("tr", *start(finding, links[finding]), *cells))
        if len(links) > _MAX_ROWS:
            rest = f"And {len(links) - _MAX_ROWS:,} with smaller effects."
            rows.append(tag("tr", tag("td.quiet", rest, colspan="4")))
    if factors:
        rows.append(tag("tr.heading", tag("th", "Background", colspan="4")))
    for factor in factors:
        name = tag("td", words.factor(factor.entry, factor.present), colspan="2")
        rows.append(tag("tr", name, _bar(factor.log_factor, *reach), _effect(factor.log_factor)))
    if card.unasked:
        rows.append(heading("Not yet asked", ""))
        for finding, link in list(card.unasked.items())[:_UNASKED]:
            buttons = ticks(finding, words.finding(finding)) if can_tick else None
            rows.append(tag("tr", *start(finding, link), tag("td.number", buttons, colspan="2")))
    return tag(
        "table", tag("tbody", *rows), aria_label=f"Findings of {words.disease(reasons.disease)}"
    )


def _size(log_factor: float) -> str:
    """A multiplier or its inverse, whichever is above 1."""
    digits = abs(log_factor) / math.log(10)
    if digits >= 6:
        return f"{10 ** (digits % 1):.1f}e{math.floor(digits)}"
    return f"{10**digits:,.{2 if digits < 0.3 else 1 if digits < 2 else 0}f}"


def effect_text(log_effect: float) -> str:
    """Such as "3.2× higher" or "40× lower"."""
    if math.isinf(log_effect):
        return "proves it" if log_effect > 0 else "rules out"
    if abs(log_effect) <= NEGLIGIBLE:
        return "no change"
    return f"{_size(log_effect)}×\u00a0{'higher' if log_effect > 0 else 'lower'}"


def _effect(log_effect: float, standard_error: float | None = None) -> Node:
    """Only a sampled one has a standard error."""
    text = effect_text(log_effect)
    if standard_error is None or math.isinf(log_effect):
        return tag("td.number", text)
    noise = f"Sampling noise: a factor of {_size(2 * standard_error)} either way"
    return tag("td.number", f"≈\u00a0{text}", title=noise)


def _bar(value: float, least: float, most: float) -> Node:
    """On a scale of logarithms, from an axis that leaves room for the effects on either side."""
    low, high = min(least, -1.0 * (value == -math.inf)), max(most, math.log(2))
    value = min(max(value, low), high)
    start, width = (min(value, 0) - low) / (high - low), abs(value) / (high - low)
    style = f"margin-left:{start:.1%};width:{width:.1%}"
    return tag("td.track", tag("div.against" if value < 0 else "div", style=style))


def _method(subject: Subject, shares: Shares) -> str:
    method = subject.answer.method
    text = f"{METHOD_WORDS[method]}."
    if shares.orders is not None:
        noise = _size(2 * max(share.standard_error for share in shares.shares))
        text = (
            f"The probability is {METHOD_WORDS[method].lower()}. Each effect is estimated from "
            f"{shares.orders} sampled orders of ticking, with noise of up to ×{noise} either way."
        )
    elif shares.shares and method == "estimate":
        text = "The probability is estimated by sampling; the effects are exact."
    if subject.network.calibration and not isinstance(subject.answer, Differential):
        text += " These are the network's raw posteriors, not the calibrated differential."
    return text


def _explanations(subject: Subject, shares: Shares) -> Iterator[str]:
    if shares.shares:
        yield (
            "What a finding does to the odds depends on what is known already, so its effect is "
            "averaged over every order of ticking. The effects multiply to the whole change."
        )
    if shares.factors:
        yield "The background, such as age, sex and risk factors, acts first, on the prior."
        if isinstance(subject.answer, Differential):
            yield "Its effect here includes what it does to the rivals."
    yield frequency_note(subject.network) + ignored_absences(subject)
    counted = len(shares.shares) + len(shares.factors)
    if implied := len(subject.evidence.observed) - counted:
        yield f"Not counted, because the others imply it: {plural(implied, 'finding')}."
