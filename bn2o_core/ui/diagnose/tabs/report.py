"""One patient as a printable HTML page. It has no script, and requests nothing."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from html import escape

from bn2o_core.analysis.case.advice import raised_urgent
from bn2o_core.analysis.case.bearing import bearing_diseases
from bn2o_core.analysis.case.comparison import deviation, leading_diseases
from bn2o_core.analysis.case.dont_miss import settling_question
from bn2o_core.display import duration, error_size, percent, plural
from bn2o_core.errors import Bn2oError
from bn2o_core.inference.posterior import Differential, Posterior
from bn2o_core.inference.rules import DMax, Rule
from bn2o_core.model.network import Network
from bn2o_core.ui.charts import NEUTRAL
from bn2o_core.ui.components.sheet import as_html, tag
from bn2o_core.ui.reasons.card import card_body, card_notes, reasons_for
from bn2o_core.ui.reasons.settling import settling_sentence
from bn2o_core.ui.reasons.subject import Words, problem
from bn2o_core.visit.caveats import caveats
from bn2o_core.visit.labels import disease_labels, labelled
from bn2o_core.visit.results.methods import METHODS
from bn2o_core.visit.results.view import caution
from bn2o_core.visit.subject import Subject

_DISEASES = 10
_SETTLED = 3
_STYLE = """
body { font: 14px/1.4 system-ui, sans-serif; color: #1b1f24; background: #fff;
  max-width: 50rem; margin: 1.5rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin: 0; }
h2 { font-size: 1.1rem; margin: 1.3rem 0 0.4rem; break-after: avoid; }
p { margin: 0.3rem 0; }
table { width: 100%; border-collapse: collapse; }
th, td { text-align: left; padding: 0.25rem 0.6rem 0.25rem 0; border-bottom: 1px solid #d8dce1; }
tr { break-inside: avoid; }
.quiet { color: #59616b; font-size: 0.9em; font-weight: normal; }
.chart th:first-child { width: 32%; }
.chart td, .chart th + th { padding-right: 4rem; }
.methods { overflow-wrap: normal; }
.methods th + td { white-space: nowrap; }
svg { display: block; width: 100%; overflow: visible; font-size: 11.5px; font-weight: normal; }
.line { display: flex; justify-content: space-between; align-items: baseline; gap: 1rem; }
h3 { font-size: 1rem; margin: 1rem 0 0; break-after: avoid; }
.number { text-align: right; white-space: nowrap; width: 1%; }
.track { width: 35%; }
.key { display: inline-block; width: 0.7rem; height: 0.7rem; margin: 0 0.25rem 0 0.7rem;
  print-color-adjust: exact; }
.track div { height: 0.7rem; background: #0067a3; print-color-adjust: exact; }
.track .against { background: #d55e00; }
@page { margin: 16mm; }
@media print { body { margin: 0; font-size: 12px; } }
"""
_MEANINGS = {
    "exact": "Sums over every combination of diseases.",
    "estimate": "Sampled, because exact inference was too expensive.",
    "differential": (
        "The differential: each disease's calibrated chance of being the diagnosis, "
        "given that the patient has exactly one."
    ),
    "abstraction": "Counts only the base states.",
    "aggregation": "Counts the base states, and merges the rest into one similar state.",
    "refined_aggregation": "Aggregation with several similar states; beyond the paper.",
}


@dataclass(frozen=True)
class Report:
    subject: Subject
    name: str
    rule: Rule
    approximations: Mapping[str, Posterior | Bn2oError]
    """Each method's answer or refusal. Without any, the report compares no methods."""
    selected: str | None = None
    """A disease to give the reasons for, beside the leading ones."""
    link: str = ""
    edited: bool = False


def report_page(report: Report) -> str:
    """All users' text is escaped."""
    subject, name, today = report.subject, escape(report.name), date.today()
    others = [a for a in report.approximations.values() if isinstance(a, Posterior)]
    back = ""
    if report.link.startswith(("http://", "https://")):
        back = f' · <a href="{escape(report.link)}">Open this patient in the app</a>'
    methods = f"<p>{_MEANINGS[subject.answer.method]} {escape(subject.answer.warning or '')}</p>"
    if report.approximations:
        methods = _methods(report.rule, subject.answer, report.approximations)
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{name}</title>
<style>{_STYLE}</style>
</head>
<body>
<h1>{name}</h1>
<p><time datetime="{today}">{today.day} {today:%B %Y}</time>{back}</p>
<p class="quiet">From BN2O Explorer. For teaching and research. This is not a medical device.</p>
{_caveats(subject.network)}
<h2>Findings</h2>
{_findings(subject)}
<h2>Leading diseases</h2>
{_chart(subject, others)}
{_cautions(subject)}
<h2>Reasons</h2>
{_reasons(subject, report.selected)}
<h2>{"Methods and errors" if report.approximations else "Method"}</h2>
{methods}
<h2>Network</h2>
{_network(subject.network, report.edited)}
</body>
</html>
"""


def _caveats(network: Network) -> str:
    text = " ".join(filter(None, [network.scope, *caveats(network)]))
    return f"<p><b>{escape(network.name or 'The network')}.</b> {escape(text)}</p>" if text else ""


def _cautions(subject: Subject) -> str:
    lines, words = [], Words(subject.network)
    if isinstance(subject.answer, Differential):
        unlisted = escape(percent(subject.answer.unlisted))
        lines.append(f"<p><b>A disease that is not in this network:</b> {unlisted}</p>")
    if subject.filtered:
        kept = subject.filtered.leaders[:_DISEASES]
        names = "; ".join(f"{words.disease(d)} {subject.chance_of(d)}" for d in kept) or "none"
        asked = escape(subject.filtered.words[:500])
        lines.append(f"<p><b>Leading under the filter</b> ({asked}): {escape(names)}</p>")
    lines += [f"<p>{text}</p>" for text in caution(subject.network)]
    return "\n".join([*lines, _dont_miss(subject)])


def _dont_miss(subject: Subject) -> str:
    raised, words = (
        raised_urgent(subject.network, subject.answer, subject.evidence),
        Words(subject.network),
    )
    if not raised:
        return ""
    lines = [tag("p.quiet", "These are urgent, and the findings have raised them.")]
    for disease in raised[:_SETTLED]:
        try:
            advice = settling_sentence(subject, disease, settling_question(*subject.query, disease))
        except Bn2oError as error:
            advice = tag("span", str(error))
        lines.append(
            tag("p", tag("b", f"{words.disease(disease)} {subject.chance_of(disease)}. "), advice)
        )
    if rest := [f"{words.disease(d)} {subject.chance_of(d)}" for d in raised[_SETTLED:_DISEASES]]:
        if len(raised) > _DISEASES:
            rest.append(f"and {len(raised) - _DISEASES} less likely")
        lines.append(tag("p", f"Also: {'; '.join(rest)}."))
    return as_html(tag("section", tag("h2", "Don't miss"), *lines))


def _reasons(subject: Subject, selected: str | None) -> str:
    sections, notes = [], list[str]()
    for disease in dict.fromkeys(
        [
            subject.leader,
            subject.rival(subject.leader) or subject.leader,
            subject.or_leader(selected),
        ]
    ):
        try:
            reasons = reasons_for(subject, disease)
            nodes = list(card_body(subject, reasons))
            notes += card_notes(subject, reasons.shares)
        except Bn2oError as error:
            nodes = [problem(error)]
        sections.append(as_html(tag("section", *nodes)))
    reading = " ".join(dict.fromkeys(notes))
    return "\n".join([*sections, f'<p class="quiet">{escape(reading)}</p>'])


def _row(heading: str, *cells: str) -> str:
    return f'<tr><th scope="row">{heading}</th>{"".join(f"<td>{c}</td>" for c in cells)}</tr>'


def _table(kind: str, headings: Iterable[str], rows: Iterable[str]) -> str:
    head = "".join(f'<th scope="col">{heading}</th>' for heading in headings)
    body = "\n".join(rows)
    return f'<table class="{kind}"><thead><tr>{head}</tr></thead><tbody>\n{body}\n</tbody></table>'


def _findings(subject: Subject) -> str:
    network, words = subject.network, Words(subject.network)
    labels, observed = labelled(network, "finding"), network.observations(subject.evidence)
    factors = [seen for seen in observed if seen.subject in network.factor_by_id]
    background = "; ".join(words.factor(seen.entry, seen.present) for seen in factors)
    lines = [f"<p><b>Background:</b> {escape(background)}</p>"] if factors else []
    for role, present in (("Present", True), ("Absent", False)):
        entries = [o.entry for o in observed if o.present == present and o not in factors]
        names = "; ".join(escape(labels.get(entry) or network.name_of(entry)) for entry in entries)
        lines.append(f"<p><b>{role} ({len(entries)}):</b> {names or 'none'}</p>")
    return "\n".join([*lines, '<p class="quiet">Every other finding is unobserved.</p>'])


def _scale_end(largest: float) -> float:
    """The first of 1, 2, 5, 10, 20… in its decade that leaves no bar too long."""
    decade = 10.0 ** math.floor(math.log10(max(largest, 1e-12)))
    return min(next(step * decade for step in (1, 2, 5, 10, 20) if step * decade >= largest), 1)


def _bar(length: float, colour: str, text: str) -> str:
    end = f"{100 * length:.3f}%"
    return (
        f'<svg height="14"><rect y="1" width="{end}" height="12" fill="{colour}"/>'
        f'<text x="{end}" dx="4" y="11">{escape(text)}</text></svg>'
    )


def _chart(subject: Subject, approximations: Sequence[Posterior]) -> str:
    network, answers = subject.network, [subject.answer, *approximations]
    bearing = [] if approximations else bearing_diseases(*subject.query)[:_DISEASES]
    columns = [network.disease_positions[disease] for disease in bearing]
    labels, rows = disease_labels(network), []
    end = _scale_end(max(answer.probabilities.max() for answer in answers))
    for j in columns or leading_diseases(answers, _DISEASES):
        bars = []
        for answer in answers:
            style, value = METHODS[answer.method], answer.probabilities.iloc[j]
            about = "" if answer.standard_errors is None else "≈ "
            bars.append(_bar(value / end, style.colour, f"{about}{percent(value)}"))
        prior = f'<div class="quiet">Prior {escape(percent(network.priors[j]))}</div>'
        if isinstance(answers[0], Differential):
            prior = ""
        rows.append(_row(escape(labels[j]) + prior, "".join(bars)))
    ticks = "".join(
        f'<text x="{at}%" y="12" text-anchor="middle">{at * end:g}%</text>'
        f'<line x1="{at}%" x2="{at}%" y1="15" y2="20" stroke="{NEUTRAL}"/>'
        for at in (0, 50, 100)
    )
    axis = f'Probability given the findings<svg height="20" aria-hidden="true">{ticks}</svg>'
    shown = f"{len(rows)} of {plural(len(network.diseases), 'disease')} shown"
    shown += ": the likeliest that the findings bear on." if bearing else "."
    keys = "".join(
        f'<span class="key" style="background: {style.colour}"></span>{style.label}'
        for style in (METHODS[answer.method] for answer in answers)
    )
    legend = (
        f'<p class="quiet">{"The bars, from the top" if approximations else "Method"}:{keys}</p>'
    )
    return f'{legend}{_table("chart", ["Disease", axis], rows)}\n<p class="quiet">{shown}</p>'


def _methods(
    rule: Rule, reference: Posterior, approximations: Mapping[str, Posterior | Bn2oError]
) -> str:
    about, own_error = "", "None: the reference"
    if reference.standard_errors is not None:
        noise = escape(error_size(2 * reference.standard_errors.max()))
        about, own_error = "≈ ", f"The reference, with noise up to ±{noise}"
    rows = []
    for method, answer in {reference.method: reference, **approximations}.items():
        heading = f'{METHODS[method].label}<div class="quiet">{_MEANINGS[method]}</div>'
        if isinstance(answer, Bn2oError):
            rows.append(_row(heading, "No answer", escape(str(answer))))
            continue
        error = deviation(answer, reference)
        text = escape(
            f"{about}{error_size(error.max_abs)} (relative {about}{error_size(error.max_rel)})"
        )
        if error.within_noise:
            text = "Below the sampling noise"
        text += "; puts another disease first" if error.top_changed else "; same top disease"
        rows.append(
            _row(heading, duration(answer.seconds), own_error if answer is reference else text)
        )
    base = f"in which some finding is less likely than {rule.value:g}"
    if isinstance(rule, DMax):
        base = f"with at most {plural(rule.value, 'disease')} at once"
    warning = f"<p><b>Warning:</b> {escape(reference.warning)}</p>" if reference.warning else ""
    table = _table("methods", ["Method", "Time", "Largest error over all diseases"], rows)
    return f"<p>The base states are those {base} ({rule}).</p>\n{table}\n{warning}"


def _network(network: Network, edited: bool) -> str:
    size = network.describe_size()
    changed = " <b>Edited since it was opened.</b>" if edited else ""
    return (
        f"<p><b>{escape(network.name or 'Unnamed network')}</b>: {size}.{changed} "
        f"{escape(network.description)}</p>\n"
        f"<p><b>Source:</b> {escape(network.source or 'not given.')}</p>\n"
        f'<p class="quiet">Fingerprint {network.fingerprint[:16]}</p>'
    )
