"""Ordinary case histories are read on the general network. All of these are model-written."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bn2o_core import evidence_of, read_note
from tests.notes.test_notes import table


def read(network, text):
    evidence = evidence_of(network, read_note(network, text))
    return {f"+{entry}" for entry in evidence.present} | {f"-{entry}" for entry in evidence.absent}


def check(network, text, expected):
    """Each +entry and -entry is in the evidence, and no !entry is, present or absent."""
    found = read(network, text)
    for wanted in expected.split():
        if wanted[0] == "!":
            assert not {f"+{wanted[1:]}", f"-{wanted[1:]}"} & found
        else:
            assert wanted in found


@table(r"""
34 F => +age=34 +sex=female
55M with cough => +age=55 +sex=male
A 6-week-old boy => +age=0.115 +sex=male
An eighteen month old girl => +age=1.5 +sex=female
Forty-two-year-old lady => +age=42 +sex=female
Age: 61\nSex: F => +age=61 +sex=female
72 y/o. He coughs and his chest hurts => +age=72 +sex=male
A mother brings her 2-year-old son with fever => +age=2 +sex=male +fever
Her 70-year-old father has gout. She is 41 => +age=41 +sex=female
Seizures since age 5. T 99 F => !age=5 !age=99 !sex=female
""")
def test_age_and_sex_are_the_patients(general, text, expected):
    check(general, text, expected)


@table(r"""
high fever => +fever=high
fever, temp 39.4 => +fever=high !fever
low-grade fever, later 103 F => +fever=high !fever=mild
no high fever => !fever !fever=high
T 36,8 °C, pulse 72, BP 190/110 => -fever -tachycardia +severe_hypertension
Hb 9.1, platelets 90,000, creatinine 210 => +anaemia +low_platelets +raised_creatinine
Hb 91 g/L => +anaemia
Hb 13.5 => -anaemia
Mr K is 74 => +age=74 !high_potassium
A 3-month-old, pulse 140 => -tachycardia
His wife had a temperature of 39 => !fever=high
""")
def test_levels_and_measurements_follow_the_networks_thresholds(general, text, expected):
    check(general, text, expected)


@table(r"""
cough for 3 days => +lasting_days
a two-week history of cough => +lasting_weeks
cough x 2/52 => +lasting_weeks
chest pain since this morning => +lasting_hours
The rash began 6 months back => +lasting_months !back_pain
Vomiting since yesterday. Headaches for years => +lasting_days !lasting_months
Smoker for 30 years. Cough for the last five days => +lasting_days !lasting_months
Attacks of vertigo last 2 to 3 hours => +attacks_lasting_hours !lasting_hours
Vertigo that lasts a few seconds => +attacks_lasting_seconds !lasting_hours
""")
def test_an_illness_has_one_duration(general, text, expected):
    check(general, text, expected)


@table(r"""
Non-smoker, cough => -smoker +cough
PMH: HTN, gout, high cholesterol => +hypertension +gout +hyperlipidaemia !raised_cholesterol
type 1 diabetes => +diabetes
32 weeks pregnant => +late_pregnancy +pregnant
A man, not pregnant => !pregnant
Drinks 8 beers a day => +heavy_alcohol_use
Occasional alcohol => !heavy_alcohol_use
Father has diabetes => +family_diabetes !diabetes
No family history of diabetes => -family_diabetes !diabetes
FHx: mother had a stroke. O/E pale => +family_stroke !previous_stroke +pallor
""")
def test_factors_come_from_habits_past_and_family(general, text, expected):
    check(general, text, expected)


@table(r"""
Abdominal pain. It is sharp and on the lower right => +right_lower_quadrant_pain +sharp_pain
Abdominal pain, which radiates to the back => +abdominal_pain_radiating_to_back !back_pain
Chest pain going to the left arm and jaw => +pain_radiating_to_jaw !jaw_pain !arm_pain
Headache. It is throbbing and worse at night => +throbbing_headache +worse_at_night
Pain and swelling of the left knee => +knee_pain +knee_swelling
Back pain, aggravated by coughing or sneezing => +worse_on_coughing !cough !sneezing
Back pain. Coughing makes it worse, and rest relieves it => +better_with_rest !cough
Knee pain on walking, nausea and vomiting => +worse_on_walking +nausea +vomiting
Cough, worse at night => +nocturnal_cough !worse_on_coughing
Heartburn, not relieved by antacids => +heartburn -better_with_antacids
Abdominal pain, better after eating => +better_after_eating !worse_after_meals
Rash. He works with his hands => !hand_rash
No change in bowel habit => -change_in_bowel_habit
Lungs clear bilaterally => -crackles !both_sides
""")
def test_a_symptom_takes_in_what_is_said_of_it(general, text, expected):
    check(general, text, expected)


PIECES = (
    "no|denies|not|and|or|,|.|:|(|)|\n|34 F|a man|she|pregnant|32 weeks pregnant|type 1 diabetes|"
    "diabetes|mother has|high fever|mild fever|fever|temp 39|T 36|BP 80/40|for 3 days|for years|"
    "pain|abdominal|right lower|worse with|relieved by|coughing|radiates to|back|ASD|Hb 8|-3 SD|"
    "height|Family history|Absent findings|it is|sharp|cannot|walk|smoker|0|1/10|age 200"
)


@given(st.lists(st.sampled_from(PIECES.split("|")), max_size=20).map(" ".join))
def test_evidence_from_any_note_agrees_with_itself(general, text):
    evidence = evidence_of(general, read_note(general, text))
    general.counted(evidence)
    subjects = [general.subject_of(entry) for entry in evidence.observed]
    assert len(set(subjects)) == len(subjects)
    assert all(general.applies(subject, evidence) for subject in subjects)


@pytest.mark.parametrize("frame", ["{}", "No {}"])
def test_nearly_every_name_reads_as_its_finding(general, frame):
    sign = "+" if frame == "{}" else "-"
    names = list(zip(general.findings, general.finding_names, strict=True))[::10]
    right = 0
    for finding, name in names:
        found = {entry.partition("=")[0] for entry in read(general, frame.format(name))}
        right += sign + finding in found
    assert right >= 0.95 * len(names)


@table(r"""
cough without sputum, fever and chest pain => -productive_cough +fever +chest_pain
jaundice without fever, chills or vomiting => +jaundice -fever -chills -vomiting
No speech or swallowing problems, tremor, fever, weight loss => -tremor -fever -weight_loss
No travel, TB contact, leg swelling => -tuberculosis_contact -leg_swelling
No back pain, calf pain on walking, fever => -claudication -fever
No periods for eight months and low sex drive => +low_libido
No fever and\nVomiting twice => -fever +vomiting
Denies fever, chills,\nnausea or vomiting => -nausea -vomiting
She has no chest painShe has a cough => -chest_pain +cough
a cough thatstarted 3 days ago, feverand backpain => +cough +lasting_days +fever +back_pain
""")
def test_a_denial_stops_where_its_statement_does(general, text, expected):
    check(general, text, expected)


@table(r"""
The pain is mild and he has a fever => +fever !fever=mild
Numbness of the left arm => +arm_numbness !unilateral_numbness
Numbness of the left side => +unilateral_numbness
He is worried about diabetes. She thinks it may be asthma => !diabetes !asthma
He is worried about his diabetes and this cough => +diabetes +cough
16F has never had a period => +primary_amenorrhoea
24F, 7 weeks since LMP => +missed_period
She was never vaccinated => +unvaccinated
Appetite good => !increased_appetite
very high triglycerides; sent by her boss => !tall_stature !frontal_bossing
69 F. Headache => +age=69 !low_body_temperature
chest pain unrelated to effort => +chest_pain !exertional_chest_pain
""")
def test_stray_words_make_no_finding(general, text, expected):
    check(general, text, expected)


@table(r"""
Takes telmisartan, nebivolol and edoxaban => +angiotensin_blockers +beta_blockers +anticoagulants
Takes aripiprazole and nystatin => !proton_pump_inhibitors !statins
PMH: renal adenocarcinoma, colectomy, IHD => +cancer +previous_abdominal_surgery +coronary_disease
Her mother had a colectomy years ago => !previous_abdominal_surgery
He uses heroin intravenously => +injecting_drug_use
He smokes marijuana => +cannabis_use !smoker
Several kids at school are sick => +sick_contact
Her husband also has diarrhea => +sick_contact !diarrhoea
""")
def test_a_kind_of_a_factor_ticks_it(general, text, expected):
    check(general, text, expected)


@table(r"""
Had diarrhoea a month ago. Weak legs for 3 days => +lasting_days !lasting_weeks
Cough started a month ago. Fever for 3 days => +lasting_weeks !lasting_days
Cough for 2 months => +lasting_weeks +lasting_months
Cough for 6 months => !lasting_weeks +lasting_months
""")
def test_the_duration_is_the_illnesss_own(general, text, expected):
    check(general, text, expected)


@table(r"""
hemoptisis, fatique and wheesing => +haemoptysis +fatigue +wheeze
Her periods are heavy. They are also painful => +heavy_periods +painful_periods
Woman 45. Headache => +age=45 +sex=female
""")
def test_slips_and_loose_sentences_are_read(general, text, expected):
    check(general, text, expected)


@table(r"""
No fever, neck stiffness. => -fever -neck_stiffness
He has no appetite and lost 7 kg => +loss_of_appetite +weight_loss
The pain is not relieved by antacids and wakes him up at night => +wakes_from_sleep
No medical history other than hypertension => +hypertension
Complaints: cough, weakness => +generalised_weakness !muscle_weakness
a slight cold and headache => +headache !lip_blisters !headache=mild
Headache, then her left arm became weak => +headache !unilateral_headache !arm_pain
Her ear hurts all night => +ear_pain !myalgia
Red spots on the face => !persistent_facial_redness
He had diarrhoea three weeks ago => !chronic_diarrhoea
Diarrhoea for three weeks => +chronic_diarrhoea
The side of the head is sore => !flank_pain
a constant wet cough => +productive_cough !continuous_urine_leakage
""")
def test_small_words_decide_what_is_meant(general, text, expected):
    check(general, text, expected)
