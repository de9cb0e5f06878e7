"""Notes are read as a clinician would read them. All of these are model-written."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bn2o_core import InvalidEvidence, Mention, TooExpensive, evidence_of, read_note
from bn2o_core.notes import MAX_NOTE_CHARACTERS
from bn2o_core.notes.english.signs import WORDINGS
from bn2o_core.notes.phrases import matching
from tests.naming.networks import named


def table(lines):
    rows = [line.replace("\\n", "\n").split("=>") for line in lines.strip().splitlines()]
    return pytest.mark.parametrize(("text", "expected"), [[c.strip() for c in row] for row in rows])


def signed(network, text):
    return {"-+"[m.present] + m.finding for m in read_note(network, text, factors=False)}


def test_hpo_gives_age_and_sex_only_when_asked(hpo, general):
    text = "A 4-year-old boy with fever"
    assert [m.finding for m in read_note(hpo, text)] == ["HP:0001945"]
    asked = [m.finding for m in read_note(hpo, text, factors=True)]
    assert asked == ["age=4", "sex=male", "HP:0001945"]
    assert [m.finding for m in read_note(general, text)] == ["age=4", "sex=male", "fever"]
    assert [m.finding for m in read_note(general, text, factors=False)] == ["fever"]


@table(r"""
no fever, cough or wheeze => -fever -cough -wheeze
NO FEVER, COUGH, WHEEZE => -fever -cough -wheeze
Neither fever nor cough => -fever -cough
No cough or fever but headache, fatigue => -cough -fever +headache +fatigue
No fevers, mild cough, some wheeze => -fever +cough +wheeze
fever, cough, no wheeze, crackles => +fever +cough -wheeze +crackles
No wheeze, fever and cough are present => -wheeze +fever +cough
No allergies, cough and fever => +cough +fever
Denies fever, reports cough => -fever +cough
He hasn't been coughing or wheezing => -cough -wheeze
Fever, cough and wheeze are all absent. => -fever -cough -wheeze
Fever has resolved, cough persists => +fever +cough
Legs are not swollen => -leg_swelling
afebrile, non-productive cough => -fever -sputum +cough
No improvement in her cough => +cough
It is not just a cough => +cough
She is not able to lie flat => +breathless_lying
Cough without sputum, the legs are swollen => +cough -sputum +leg_swelling
No change in her cough => +cough
Denies fever, pain with urination (dysuria), cough and wheeze => -fever -cough -wheeze
No fever, pain when walking, cough or wheeze => -fever -cough -wheeze
The cough is not associated with fever => +cough -fever
Cough with no sputum, and marked wheeze => +cough -sputum +wheeze
She can't work and has a cough => +cough
She has a cough Absent findings: fever, pain with meals, wheeze => +cough -fever -wheeze
Fever: no. Cough: yes. Wheeze? No => -fever +cough -wheeze
cough+, fever-, wheeze -ve => +cough -fever -wheeze
Symptoms:\n- fever\n- no wheeze => +fever -wheeze
Denies:\n- fever\n- cough\n\nReports:\n- headache => -fever -cough +headache
Denies: fever. She has a cough => -fever +cough
Present: fever, cough; absent: wheeze, headache => +fever +cough -wheeze -headache
No fever\ncough => -fever +cough
""")
def test_a_denial_reaches_as_far_as_it_is_meant_to(clinic, text, expected):
    assert signed(clinic, text) == set(expected.split())


@table(r"""
Her husband had a cough. She now has a runny nose => +runny_nose
Her son has fever and she has a cough => +cough
Her brother presented with fever =>
Cough and fever in her brother =>
The patient, whose mother has a cough, has fever => +fever
He was born to a mother who had fever and has a cough => +cough
He is the son of healthy parents and has a cough => +cough
She has no fever and her father has no cough => -fever
Family history: wheeze, heartburn. Complaint: sore throat => +sore_throat
Family history: wheeze. On examination she is febrile => +fever
Mum says he has been feverish => +fever
Brought by his parents with fever => +fever
He is shorter than his brothers and has a cough => +cough
Two brothers presented with fever => +fever
Return if fever or breathlessness develops =>
Cough, ?wheeze. Fever not assessed => +cough
He has hay fever and takes cough syrup =>
""")
def test_relatives_and_doubts_are_left_out(clinic, text, expected):
    assert signed(clinic, text) == set(expected.split())


@table(r"""
Her muscles ache and her throat is sore => +muscle_aches +sore_throat
He has lost 5 kg in weight and sweats at night => +weight_loss +night_sweats
Nose is blocked, eyes itch => +runny_nose +itchy_eyes
Lost her sense of taste and smell => +smell_loss
c/o productive cough, SOB, haemoptysis => +sputum +cough +breathless +blood
fever sputum breathlesness crackles => +fever +sputum +breathless +crackles
sore thraot => +sore_throat
temp 38.9, sats 98% => +fever -low_oxygen
T 98.6F, SpO2 88% => -fever +low_oxygen
temp 37.7, sats 93% =>
55M crushing central chest pain radiating to jaw =>
chest pain, worse on breathing in => +chest_pain
Headache, aggravated by coughing => +headache
""")
def test_wording_may_vary(clinic, text, expected):
    assert signed(clinic, text) == set(expected.split())


@table(r"""
Her fingers are long and slender => +Long fingers; +Slender finger
atrial and ventricular septal defects => +Atrial septal defect; +Ventricular septal defect
The liver and spleen were enlarged => +Hepatomegaly; +Splenomegaly
anaemia, diarrhoea and autistic behaviour => +Anemia; +Diarrhea; +Autistic behavior
MRI showed atrophy of the cerebellum => +Cerebellar atrophy
EARS: cupped => +Cupped ear
EYES: ptosis => +Ptosis
Ptosis of both eyelids => +Bilateral ptosis
HANDS FEET: clinodactyly => +Clinodactyly
Hypo- and hyperpigmented macules => +Hypopigmented macule; +Hypermelanotic macule
low sodium, high calcium => +Hyponatremia; +Hypercalcemia
type II diabetes => +Type II diabetes mellitus
afebrile => -Fever
Her eye was examined, no ataxia => -Ataxia
non-febrile seizures => +Seizure; -Febrile seizure (within the age range of 3 months to 6 years)
small eyes => +Microphthalmia
She has no speech => +Absent speech
Absence of the corpus callosum => +Agenesis of corpus callosum
Absence of seizures or ataxia => -Seizure; -Ataxia
Muscle tone was normal => -Abnormal muscle tone
HP_0001250 but no HP:0001166. Her father has HP:0001251. HP:9999999 => +Seizure; -Arachnodactyly
No abnormalities. Skin warm and dry. She attends high school, sleeps well, eats well =>
Referred to the epilepsy clinic for a deletion on the short arm of chromosome 5 =>
Poor eye contact, ataxia => +Reduced eye contact; +Ataxia
No short metacarpal => -Short metacarpal
Delayed ability to walk => +Delayed ability to walk
She has a cold. We ordered a scan and a urine collection =>
A de novo variant was found. Inheritance is autosomal dominant =>
Unable to sweat in summer. => +Anhidrosis
Doesn't hear well. Not yet walking. => +Hearing impairment; +Delayed ability to walk
Never learned to walk. Can't swallow. Unable to vomit => +Inability to walk; +Dysphagia
Sister d. liver failure at 16. MGM: diabetes. Mat uncle w/ cardiomyopathy =>
hypercalcemia resolved; no longer has diarrhea => +Hypercalcemia; +Diarrhea
pain in hands, worse w/ fever or vomiting => +Hand pain
regression - lost words and purposeful hand use => +Developmental regression
downslanting PFs; >6 CALMs => +Downslanted palpebral fissures; +Cafe-au-lait spot
+KF rings; SNHL => +Kayser-Fleischer ring; +Sensorineural hearing impairment
ASD with a murmur => +Atrial septal defect; +Heart murmur
ASD and speech regression. As a calm child => +Autistic behavior; +Developmental regression
small ASD =>
OFC >98th %ile (+2.4 SD) => +Macrocephaly
HC 50th %ile at birth, now <2nd (z -2.6) => +Microcephaly
Height -3.1 SD, OFC 25th centile => +Short stature
Ca 12.1 (H); Plt 95; Na 139; K 6.2 => +Hypercalcemia; +Thrombocytopenia; +Hyperkalemia
ceruloplasmin 6 mg/dL (low) => +Decreased circulating ceruloplasmin concentration
LDH 900 (H) => +Increased circulating lactate dehydrogenase concentration
2-month-old, HR 140, RR 40 =>
fetal finger pads, intact palate => +Prominent fingertip pads; -Cleft palate
""")
def test_an_ontology_gives_the_closest_term(hpo, text, expected):
    names = dict(zip(hpo.findings, hpo.finding_names, strict=True))
    read = {found[0] + names[found[1:]] for found in signed(hpo, text)}
    assert read == set(filter(None, expected.split("; ")))


def test_any_network_is_read_from_its_own_labels():
    network = named("Yellow leaves", "Grey mould", "Wilting", synonyms={"f2": ("drooping",)})
    text = "The leaf tips are dry, the leaves yellowed, and it droops. No gray mould."
    assert signed(network, text) == {"+f0", "-f1", "+f2"}


def test_mentions_give_their_places_in_order(clinic):
    text = "😷 Straße: dyspnoea, no night  sweats"
    assert read_note(clinic, text) == [
        Mention("breathless", True, 10, 18),
        Mention("night_sweats", False, 23, 36),
    ]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\u2028"])
def test_line_ends_and_a_terminals_colours_change_nothing(clinic, end):
    text = f"No \x1b[1;31mfever\x1b[0m{end}cough"
    read = [(text[m.start : m.end], m.present) for m in read_note(clinic, text)]
    assert read == [("fever", False), ("cough", True)]


def test_a_finding_that_was_ever_present_counts_as_present(hpo):
    mentions = read_note(hpo, "Focal seizures in infancy. No seizures since. No ataxia.")
    evidence = evidence_of(hpo, mentions)
    assert (evidence.present, evidence.absent) == (("HP:0007359",), ("HP:0001251",))


def test_too_long_a_note_or_no_text_is_refused(clinic):
    assert read_note(clinic, "a" * MAX_NOTE_CHARACTERS) == read_note(clinic, "") == []
    with pytest.raises(TooExpensive, match="100,001 characters"):
        read_note(clinic, "a" * (MAX_NOTE_CHARACTERS + 1))
    with pytest.raises(InvalidEvidence, match="as text"):
        read_note(clinic, b"fever")


def test_a_clause_without_an_end_is_matched_in_pieces_of_bounded_size(clinic, monkeypatch):
    sizes, matcher = [], matching.Matcher.__init__

    def measured(self, index, grammar, context):
        sizes.append(len(grammar.terms))
        matcher(self, index, grammar, context)

    monkeypatch.setattr(matching.Matcher, "__init__", measured)
    assert len(read_note(clinic, "fever " * 500)) == sum(sizes) == 500
    assert max(sizes) < 50


PLAIN = ["fever", "fatigue", "headache", "cough", "wheeze", "heartburn", "crackles"]
WORDS = (
    "no not non without denies absent absence of normal mother her in with and or but the cannot "
    "fever cough blood sputum long fingers toes ears low sodium hypo type i temp 39 HP:0001250 "
    "n't é İ ﬁ \u0301 ⑴ , . : ; ? - + ( ) /"
)
SOUP = st.lists(st.sampled_from([*WORDS.split(), "\n", "\n\n", "\t"]), max_size=25).map(" ".join)


@given(st.permutations(PLAIN), st.integers(1, 6), st.sampled_from(["No", "Denies", "Without"]))
def test_any_two_lists_keep_their_signs(clinic, findings, cut, denial):
    present, absent = findings[:cut], findings[cut:]
    text = f"{', '.join(present)}. {denial} {', '.join(absent)}."
    assert [m[:2] for m in read_note(clinic, text)] == [(f, f in present) for f in findings]


@given(SOUP | st.text())
def test_any_text_gives_ordered_spans_and_usable_evidence(clinic, hpo, text):
    for network in (clinic, hpo):
        mentions = read_note(network, text)
        assert all(0 <= m.start < m.end <= len(text) for m in mentions)
        assert [m.start for m in mentions] == sorted(m.start for m in mentions)
        evidence = evidence_of(network, mentions)
        network.locate(evidence)
        assert bool(evidence.present) == any(m.present for m in mentions)


@given(SOUP)
def test_nothing_reaches_into_the_next_paragraph(clinic, before):
    text = f"{before}\n\nSeen today.\n\nHeadache, but no wheeze."
    assert [m[:2] for m in read_note(clinic, text)[-2:]] == [("headache", True), ("wheeze", False)]


def test_every_label_of_the_teaching_network_reads_as_its_finding(clinic):
    for finding, name in zip(clinic.findings, clinic.finding_names, strict=True):
        for label in (name, *clinic.details.findings[finding].synonyms):
            is_broader = finding == "chest_pain" and label in ("chest pain", "chest discomfort")
            assert (f"+{finding}" in signed(clinic, f"She has {label}.")) != is_broader, label
            assert f"+{finding}" not in signed(clinic, f"She denies {label}."), label


def test_every_wording_of_a_sign_is_read_as_its_term_of_the_ontology(hpo):
    for name, wordings in WORDINGS.items():
        for wording in wordings:
            read = [hpo.name_of(m.finding).casefold() for m in read_note(hpo, wording) if m.present]
            assert name in read, wording


def test_a_list_goes_on_after_as_well_as(hpo):
    text = "hypotonia, weakness, a urinary tract abnormality as well as recurrent skin infections"
    assert {hpo.name_of(mention.finding) for mention in read_note(hpo, text)} == {
        "Hypotonia",
        "Muscle weakness",
        "Abnormality of the urinary system",
        "Recurrent skin infections",
    }
