"""The prose of case reports, on `hpo`. Model-written and model-labelled."""

from bn2o_core import read_note
from tests.notes.test_notes import table


def assert_read(network, text, expected):
    read = {"-+"[m.present] + network.name_of(m.finding) for m in read_note(network, text)}
    assert read == set(filter(None, expected.split("; ")))


@table("""
She sat at 13 months and walked at 3 years => +Delayed ability to sit; +Delayed ability to walk
He sat at 6 months and walked at 13 months =>
She did not walk until she was two years old => +Delayed ability to walk
First words came at 2 years and 6 months => +Delayed speech and language development
He stopped walking at 7 years =>
Her brother walked at 3 years =>
Global developmental delay. He walked at 3 years => +Global developmental delay
IQ: 44 => +Intellectual disability, moderate
Nonverbal IQ was measured at 63 => +Intellectual disability, mild
Her IQ is 88 =>
Severe intellectual disability, IQ 38 => +Intellectual disability, severe
Height is below the third centile => +Short stature
""")
def test_milestones_and_scores_count_unless_the_note_names_what_they_show(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
Karyotype, chromosome breakage and sweat chloride were normal =>
Fever for two days, ultrasound and karyotype were normal => +Fever
Ataxia was noted, sweat chloride and EEG were normal => +Ataxia; -EEG abnormality
Tests for spinal muscular atrophy were sent =>
Sepsis was suspected =>
It was initially attributed to asthma =>
Rectal biopsy excluded Hirschsprung disease => -Aganglionic megacolon
Seizures did not occur => -Seizure
No ataxia, and hearing is normal => -Ataxia; -Hearing abnormality
There is an affected cousin with cataracts =>
Her mother reportedly has asthma =>
Tendon jerks are brisk => +Brisk reflexes
He is failing to gain weight => +Failure to thrive
She does not react to pain => +Pain insensitivity
She uses eye drops =>
A small baby =>
She has not yet menstruated => +Primary amenorrhea
Blood and urine screening is planned =>
Total cholesterol was low and 7-dehydrocholesterol was sent => +Hypocholesterolemia
""")
def test_what_only_looks_like_a_finding_is_not_read_as_present(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
A long, smooth philtrum, thin lips => +Long philtrum; +Smooth philtrum; +Thin vermilion border
Left microphthalmia and bilateral cataracts => +Microphthalmia; +Cataract
Hydronephrosis secondary to vesicoureteric reflux => +Hydronephrosis; +Vesicoureteral reflux
Generalised tonic-clonic seizures => +Bilateral tonic-clonic seizure
A VSD in the first week => +Ventricular septal defect
Weakness with scapular winging => +Muscle weakness; +Scapular winging
A tracheo-oesophageal fistula => +Tracheoesophageal fistula
The eyes slant downward => +Downslanted palpebral fissures
""")
def test_a_word_goes_with_its_own_finding(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
Congenital heart disease => +Abnormal heart morphology
Bilateral hip dislocation => +Hip dislocation
Cognitive delay => +Cognitive impairment
A birthmark on the back =>
A bacterial infection =>
The fourth lumbar vertebra =>
There was no trauma =>
The umbilical cord was cut late =>
He is dependent for all activities =>
A dilated small bowel =>
A reduced red reflex =>
Pale stools => +Acholic stools
A tearing pain in the back => +Back pain
A pressure-like pain in the chest => +Chest pain
Sores in the mouth => +Oral ulcer
""")
def test_a_wording_ticks_no_finding_that_says_more_than_it(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
Neonatal seizures and hypoglycaemia => +Neonatal seizure; +Hypoglycemia
Camptodactyly and overlapping toes => +Camptodactyly; +Overlapping toe
Short 5th fingers, 2nd and 3rd toe syndactyly => +Short 5th finger; +2-3 toe syndactyly
Wasting of the small muscles of hands and feet => +Hypotrophy of the small hand muscles
Multiple contractures of the hands => +Multiple joint contractures; +Joint contracture of the hand
""")
def test_an_item_of_a_list_takes_no_word_that_belongs_to_another(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
She needs yearly surveillance for cardiomyopathy =>
He may develop hepatic fibrosis =>
Epilepsy was suspected at age 4 but was not confirmed =>
A previous pregnancy was terminated due to polycystic kidneys =>
Tested negative for Friedreich ataxia =>
Neutrophils were counted =>
She falls asleep in class => +Excessive daytime somnolence
CSF showed increased lactate => +Increased CSF lactate
Seizure free since surgery => +Seizure
""")
def test_a_risk_a_test_or_another_pregnancy_is_no_finding_of_the_patient(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
Height and head circumference both above the 99th centile => +Tall stature; +Macrocephaly
Her weight, height and OFC are below the 3rd centile => +Short stature; +Microcephaly
Short stature and head circumference on the 99th centile => +Short stature; +Macrocephaly
Height 50th centile and head circumference 99th centile => +Macrocephaly
""")
def test_measurements_in_a_list_share_one_centile(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
MRI showed cerebral and cerebellar atrophy => +Cerebral atrophy; +Cerebellar atrophy
Myoclonic and atonic seizures => +Myoclonic seizure; +Atonic seizure
On admission calcium and magnesium were low => +Hypocalcemia; +Hypomagnesemia
Short 4th and 5th metacarpals => +Short 4th metacarpal; +Short 5th metacarpal
Delayed motor and language milestones => +Motor delay; +Delayed speech and language development
She sat and walked late => +Delayed ability to sit; +Delayed ability to walk
Cleft lip and palate => +Cleft lip; +Cleft palate
Syndactyly of the fourth and fifth toes => +4-5 toe syndactyly
Thick eyebrows meeting in the midline => +Thick eyebrow; +Synophrys
A facial palsy, and small, cup-shaped ears => +Facial palsy; +Microtia; +Cupped ear
A short, compact build, a broad neck => +Broad neck
Absence of eyebrows, thickened toenails => +Absent eyebrow
Distal weakness, exaggerated knee jerks => +Distal muscle weakness; +Hyperactive patellar reflex
""")
def test_the_items_of_a_list_share_only_the_words_that_fit_them(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
In the first week serum magnesium level was low => +Hypomagnesemia
Transaminases were twice normal => +Elevated circulating hepatic transaminase concentration
CSF glucose was low at 1.8 mmol/L => +Hypoglycorrhachia
CSF was clear, and plasma alanine was high => +Hyperalaninemia
Urinary copper and ceruloplasmin were low => +Decreased urinary copper concentration
She is on a low calcium diet =>
""")
def test_a_level_belongs_to_the_fluid_that_the_note_names(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
Her 19-year-old sister has ataxia =>
A 5-year-old boy. His mother is 30. She has epilepsy and he has ataxia => +Ataxia
A 5-year-old girl. Her mother is 30. She has ataxia => +Ataxia
The younger sister (II:4) was seen at 14. She had ataxia => +Ataxia
He hits his siblings, bruxism, ataxia => +Bruxism; +Ataxia
A previous pregnancy ended with renal agenesis =>
A survey, done to exclude abuse, showed Wormian bones => +Wormian bones
He has ataxia, and the ankle jerks are absent => +Ataxia; +Absent Achilles reflex
A boy of 2 years. He does not sit => +Delayed ability to sit
A 3-month-old boy. He does not sit =>
A 70-year-old man. He cannot sit =>
Pain on turning the head => +Pain
CT: faint thalamic calcification => +Thalamic calcification
The rash regressed => +Skin rash
Cone-rod dystrophy => +Cone/cone-rod dystrophy
Rod-cone dystrophy => +Rod-cone dystrophy
""")
def test_a_finding_is_given_only_to_the_person_and_the_part_that_has_it(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
Sodium and potassium were normal and glucose was low => +Hypoglycemia
Sodium and chloride were low and potassium was high => +Hyponatremia; +Hypochloremia; +Hyperkalemia
He was given calcium and platelets were low => +Thrombocytopenia
Low sodium today => +Hyponatremia
Temperature stayed under 38 C =>
Speech regressed at 18 months => +Developmental regression
He lost weight but gained new skills => +Weight loss
A 6-year-old boy. His mother has asthma. She reports that he has seizures => +Seizure
She resembles her mother, who has ptosis =>
His baby sister has ataxia =>
His mother is said to have had epilepsy =>
A boy of 4 years. He cannot sit because of pain => +Pain
Webbing of the neck and short fingers => +Webbed neck; +Short finger
Her weight gain has always been poor => +Failure to thrive
A tent-shaped upper lip => +Tented upper lip vermilion
Small low-set ears => +Microtia; +Low-set ears
Gross and fine motor delay => +Delayed gross motor development; +Delayed fine motor development
""")
def test_a_rule_does_not_reach_a_sentence_that_only_resembles_its_own(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
He has attention problems => +Short attention span
The problem came to attention early =>
She hits other children => +Aggressive behavior
She is hit by other children =>
""")
def test_a_wording_in_quotes_counts_only_in_its_own_order(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
Weight gain was not poor => -Failure to thrive
She had dark urine and calcium was high => +Dark urine; +Hypercalcemia
Treated with calcium and sodium was low => +Hyponatremia
She has a 2-year-old son and presents with headache => +Headache
He regressed at 18 months and has a rash => +Developmental regression; +Skin rash
Pontocerebellar hypoplasia was not seen => -Hypoplasia of the pons; -Cerebellar hypoplasia
Admitted for anemia workup => +Anemia
""")
def test_a_rewriting_keeps_the_denials_and_the_other_findings_of_its_sentence(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
The corpus callosum is complete but thinned => +Thin corpus callosum
A short dysplastic corpus callosum => +Short corpus callosum; +Dysplastic corpus callosum
Abnormal frontal and side hairlines => +Abnormality of the frontal hairline
Contractures of the hip and knee joints => +Hip contracture; +Knee flexion contracture
Thin corpus callosum and occipital atrophy => +Thin corpus callosum
""")
def test_a_part_keeps_what_is_said_of_it(hpo, text, expected):
    assert_read(hpo, text, expected)


@table("""
No, no. Ataxia => +Ataxia
Not, and no =>
""")
def test_a_clause_of_nothing_but_denials_says_nothing(hpo, text, expected):
    assert_read(hpo, text, expected)
