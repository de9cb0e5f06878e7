# Model-written, for teaching. Not validated for care.
name: General medicine
scope: For patients of any age with a new problem, in general practice or an emergency department.
description: The conditions that a final-year student or a general practitioner must know, in every specialty.
source: >-
  A language model wrote it from medical knowledge, for teaching. It comes from no patient data and
  is not validated for care. Costs are rough, with 1 for a question.
scales:
  frequency: {always: 0.95, usually: 0.75, often: 0.5, sometimes: 0.25, rarely: 0.08}
  prevalence: {very common: 0.002, common: 0.0013, uncommon: 0.0008, rare: 0.0005, very rare: 0.00025}
  background: {common: 0.08, occasional: 0.02, rare: 0.005, very rare: 0.001}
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
calibration: {weight: 2.6, decay: 0.55, unlisted: 0.1, lookalike: 0.02, absent_weight: 0.8}
patients:
  Thirsty teenager:
    diagnosis: diabetic_ketoacidosis
    present: age=15, sex=female, excessive_thirst, polyuria, vomiting, abdominal_pain, tachypnoea
    absent: fever
