"""The preview accounts for each part of a note."""

from dataclasses import replace

from bn2o_core import Details, Evidence, FindingDetails, evidence_of, read_note
from bn2o_core.model.factors import Factor
from bn2o_core.model.measures import Measure
from bn2o_core.notes import with_typed
from bn2o_core.notes.preview import SpanKind, preview_note
from tests.naming.networks import named


def spans(network, text, kind):
    found = preview_note(network, text).spans
    return {text[span.start : span.end]: span for span in found if span.kind is kind}


def test_spans_are_read_left_out_or_not_understood(clinic):
    text = "Fever, no cough. Her son has a headache. Pain in the knee. She lives by the sea."
    assert {k: s.present for k, s in spans(clinic, text, SpanKind.READ).items()} == {
        "Fever": True,
        "cough": False,
    }
    assert "somebody else" in spans(clinic, text, SpanKind.LEFT_OUT)["headache"].why
    assert list(spans(clinic, text, SpanKind.NOT_UNDERSTOOD)) == ["Pain in the knee"]
    preview = preview_note(clinic, text)
    assert preview.evidence == evidence_of(clinic, read_note(clinic, text))
    assert preview.share_read == 3 / 4


def test_an_abbreviation_with_two_meanings_is_a_choice(hpo):
    (span,) = preview_note(hpo, "small ASD").spans
    assert span.kind is SpanKind.AMBIGUOUS
    assert set(map(hpo.name_of, span.entries)) >= {"Atrial septal defect", "Autistic behavior"}


def test_what_is_overruled_says_why(general):
    left_out = spans(general, "A man, pregnant. No cough. Dry cough", SpanKind.LEFT_OUT)
    assert "age and sex" in left_out["pregnant"].why
    assert "otherwise" in left_out["cough"].why


def test_a_note_is_read_best_by_the_network_that_it_is_for(clinic, general):
    text = "19 M with right lower abdominal pain, nausea, vomiting and fever. Rebound tenderness."
    assert preview_note(clinic, text).share_read < 0.3
    assert preview_note(general, text).share_read == 1
    assert preview_note(general, "").share_read == 0


def test_any_network_brings_its_own_measures_and_factors():
    acidity = FindingDetails(measures=(Measure(("soil pH", "pH"), below=(5.5,)),))
    factors = [Factor("shade", name="Grown in shade"), Factor("cave", requires=("shade",))]
    network = replace(named("Sour soil"), details=Details({}, {"f0": acidity}), factors=factors)
    assert preview_note(network, "pH 5.1, in a cave").evidence == Evidence(["f0", "cave", "shade"])
    assert preview_note(network, "Soil pH is 6.8").evidence == Evidence([], ["f0"])


def test_typed_evidence_corrects_the_note(general):
    noted = Evidence(["fever=high", "dry_cough", "age=30", "rash"], ["abdominal_pain"])
    typed = Evidence(["fever", "age=31", "epigastric_pain"], ["cough"])
    expected = Evidence(["fever=high", "rash", "age=31", "epigastric_pain"], ["cough"])
    assert with_typed(general, noted, typed) == expected
