# Model-written, for teaching. Not validated for care.
name: General medicine
scope: For patients of any age with a new problem, in general practice or an emergency department.
description: The conditions that a final-year student or a general practitioner must know, in every specialty.
source: >-
  A language model wrote it from medical knowledge, for teaching. It comes from no patient data and
  is not validated for care. Costs are rough, with 1 for a question.
scales:
  frequency: {always: 0.95, usually: 0.75, often: 0.5, sometimes: 0.25, rarely: 0.08}
  prevalence: {very common: 0.0016, common: 0.0012, uncommon: 0.0008, rare: 0.0005, very rare: 0.0003}
  if it needs a factor: 0.2
  background: {common: 0.05, occasional: 0.01, rare: 0.002, very rare: 0.0003}
  cost: {history: 1, examination: 3, bedside: 10, laboratory: 20, imaging: 80, procedure: 300}
  cost by word: {X-ray: 40, CT: 150, MR: 300, gene: 300, Gene: 300}
  age shares:
    0.08: 0.005
    0.5: 0.01
    1: 0.01
    3: 0.035
    6: 0.035
    12: 0.05
    18: 0.055
    25: 0.08
    32: 0.09
    40: 0.1
    50: 0.13
    60: 0.13
    70: 0.125
    80: 0.095
    105: 0.05
calibration: {weight: 3.67, decay: 0.65, absent_weight: 0.91, borrowing: 0.98, unlisted: 0.1, lookalike: 0.02}
patients:
  Chest pain while gardening:
    diagnosis: st_elevation_myocardial_infarction
    present: age=61, sex=male, smoker, hypertension, crushing_chest_pain, pain_radiating_to_arm, sweating, nausea, sudden_onset, lasting_hours
    absent: fever, cough
  Student with a sore belly:
    diagnosis: appendicitis
    present: age=20, sex=female, right_lower_quadrant_pain, loss_of_appetite, nausea, fever=mild, lasting_hours
    absent: diarrhoea, dysuria
  Breathless after a long flight:
    diagnosis: pulmonary_embolism
    present: age=34, sex=female, long_journey, combined_pill, shortness_of_breath, pleuritic_chest_pain, sudden_onset, tachycardia
    absent: fever, wheeze
  Tired, cold and gaining weight:
    diagnosis: hypothyroidism
    present: age=52, sex=female, fatigue, weight_gain, cold_intolerance, constipation, lasting_months
  Toddler with a night-time bark:
    diagnosis: croup
    present: age=2, sex=male, barking_cough, hoarseness, runny_nose, fever=mild, worse_at_night
    absent: drooling
  New headache at 74:
    diagnosis: giant_cell_arteritis
    present: age=74, sex=female, headache, scalp_tenderness, weight_loss, fatigue, lasting_weeks
  Thirsty teenager:
    diagnosis: diabetic_ketoacidosis
    present: age=15, sex=female, excessive_thirst, polyuria, vomiting, abdominal_pain, tachypnoea
    absent: fever
