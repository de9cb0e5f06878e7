# Model-written, for teaching. Not validated for care.
specialty: General surgery
conditions:
  appendicitis:
    name: Acute appendicitis
    also: appendicitis
    about: Inflammation of the appendix, with pain that moves to the right lower abdomen.
    urgent: true
    settled by: ct_inflamed_appendix
    prevalence: common
    ages: 8-42
    possible ages: 1-100
    women: 45%
    always: abdominal_pain, ct_inflamed_appendix, right_lower_quadrant_tenderness
    usually: right_lower_quadrant_pain, loss_of_appetite, nausea, raised_white_cell_count, raised_crp, neutrophilia, progressive, constant
    often: pain_migrating_to_right_lower_quadrant, periumbilical_pain, vomiting, fever, guarding, rebound_tenderness, lasting_hours, worse_on_movement, lasting_days, sharp_pain
    sometimes: rovsing_sign, psoas_sign, fever=mild, worse_on_coughing, tachycardia, severe_pain, better_lying_still, malaise, gradual_onset, dull_pain, worse_on_walking, sudden_onset, fatigue
    rarely: diarrhoea, constipation, right_lower_quadrant_mass, abdominal_rigidity, dipstick_leucocytes, chills, abdominal_cramps, cramping_pain, epigastric_pain, generalised_abdominal_pain, urinary_frequency, dysuria, bloating, wakes_from_sleep, not_relieved_by_painkillers, retching, sweating, generalised_weakness, headache, myalgia, dry_mouth, right_upper_quadrant_pain, abdominal_distension, flank_pain, pelvic_pain, groin_pain, suprapubic_pain, testicular_pain
  mesenteric_adenitis:
    name: Mesenteric adenitis
    also: mesenteric lymphadenitis
    about: Swollen abdominal lymph nodes after a viral infection mimic appendicitis.
    settled by: ultrasound_mesenteric_nodes
    prevalence: uncommon
    ages: 3-14
    possible ages: 1-35
    women: 48%
    risks: recent_respiratory_infection 8, recent_sore_throat 5
    always: abdominal_pain, ultrasound_mesenteric_nodes
    usually: fever, lasting_days, abdominal_tenderness
    often: right_lower_quadrant_pain, periumbilical_pain, right_lower_quadrant_tenderness, nausea, cervical_lymphadenopathy, malaise, fatigue
    sometimes: sore_throat, runny_nose, vomiting, diarrhoea, headache, loss_of_appetite, red_throat, lymphocytosis, raised_crp, fluctuating, mild_pain, cough, abdominal_tenderness=mild, abdominal_cramps, fever=mild, episodic, chills, sweating, generalised_weakness, lasting_hours, sudden_onset
    rarely: generalised_abdominal_pain, myalgia, cramping_pain, lasting_weeks, nasal_congestion
  biliary_colic:
    name: Biliary colic
    also: cholelithiasis; symptomatic gallstones; gallstone disease; chronic cholecystitis
    about: A gallstone briefly blocks the outlet of the gallbladder.
    settled by: ultrasound_gallstones
    prevalence: common
    ages: 28-70
    possible ages: 10-105
    women: 72%
    risks: gallstones 12, obesity 3, multiparity 2, recent_dieting 2, pregnant 2, rich_diet 2, combined_pill 1.5
    always: ultrasound_gallstones, upper_abdominal_pain
    usually: right_upper_quadrant_pain, episodic, worse_after_meals, nausea, attacks_lasting_hours, recurrent
    often: worse_after_fatty_food, pain_radiating_to_right_shoulder, complete_recovery_between_attacks, severe_pain, epigastric_pain, sudden_onset, colicky_pain
    sometimes: vomiting, abdominal_pain_radiating_to_back, right_upper_quadrant_tenderness, worse_at_night, bloating, indigestion, lasting_months, lasting_hours, sweating, dull_pain, belching, attacks_lasting_minutes, loss_of_appetite, sharp_pain, lasting_weeks, wakes_from_sleep, abdominal_cramps, cramping_pain, constant, shoulder_pain
    rarely: flatulence, interscapular_pain, writhing_in_pain, worse_in_evening, heartburn, lasting_days, pressure_like_pain, bilious_vomiting, dry_mouth, back_pain, retching, bad_taste, chest_pain, central_chest_pain, thoracic_back_pain, worse_on_breathing_in
  acute_cholecystitis:
    name: Acute cholecystitis
    also: cholecystitis
    about: A blocked gallbladder becomes inflamed.
    urgent: true
    settled by: ultrasound_inflamed_gallbladder
    prevalence: uncommon
    ages: 32-80
    possible ages: 10-105
    women: 64%
    risks: gallstones 12, obesity 2.5, diabetes 1.5, multiparity 1.5
    always: right_upper_quadrant_pain, right_upper_quadrant_tenderness, ultrasound_inflamed_gallbladder
    usually: murphy_sign, ultrasound_gallstones, nausea, constant, raised_white_cell_count, raised_crp, fever
    often: vomiting, pain_radiating_to_right_shoulder, worse_after_fatty_food, severe_pain, loss_of_appetite, guarding, lasting_hours, lasting_days, malaise, fatigue
    sometimes: epigastric_pain, worse_on_breathing_in, tachycardia, chills, worse_after_meals, raised_alkaline_phosphatase, raised_transaminases, abdominal_pain_radiating_to_back, sharp_pain, sudden_onset, progressive, worse_on_movement, fever=mild, recurrent, sweating, generalised_weakness, shoulder_pain
    rarely: palpable_gallbladder, jaundice, rebound_tenderness, bloating, colicky_pain, indigestion, dull_pain, rigors, worse_on_coughing, bilious_vomiting, dry_mouth, headache, myalgia, retching, back_pain, confusion, bad_taste, dark_urine, chest_pain, flank_pain, pleuritic_chest_pain, thoracic_back_pain
  choledocholithiasis:
    name: Common bile duct stone
    also: choledocholithiasis
    about: A gallstone lodges in the bile duct and causes painful jaundice.
    urgent: true
    settled by: mrcp_duct_stone
    prevalence: uncommon
    ages: 35-82
    possible ages: 10-105
    women: 62%
    risks: gallstones 15, cholecystectomy 3, obesity 2
    always: mrcp_duct_stone, raised_alkaline_phosphatase
    usually: right_upper_quadrant_pain, jaundice, dilated_bile_ducts, raised_conjugated_bilirubin, raised_ggt, raised_transaminases, ultrasound_gallstones, nausea, dark_urine
    often: pale_stools, epigastric_pain, vomiting, right_upper_quadrant_tenderness, episodic, lasting_days, colicky_pain
    sometimes: itch, worse_after_fatty_food, pain_radiating_to_right_shoulder, severe_pain, abdominal_pain_radiating_to_back, loss_of_appetite, attacks_lasting_hours, lasting_hours, recurrent, worse_after_meals, sudden_onset, generalised_itch
    rarely: fatigue, sharp_pain, cola_coloured_urine, lasting_weeks, retching, shoulder_pain, back_pain, weight_loss, bloating, lasting_months
  ascending_cholangitis:
    name: Acute cholangitis
    also: ascending cholangitis; biliary sepsis
    about: Infection of a blocked bile duct.
    urgent: true
    settled by: dilated_bile_ducts
    prevalence: rare
    ages: 50-88
    possible ages: 10-105
    women: 52%
    risks: gallstones 12, cholecystectomy 2, cancer 2
    always: fever, raised_crp, raised_alkaline_phosphatase
    usually: right_upper_quadrant_pain, jaundice, rigors, raised_white_cell_count, dilated_bile_ducts, raised_conjugated_bilirubin, right_upper_quadrant_tenderness, tachycardia, raised_transaminases, raised_ggt
    often: fever=high, dark_urine, mrcp_duct_stone, ultrasound_gallstones, nausea, vomiting, ill_appearance, positive_blood_cultures, lasting_days, malaise, fatigue, sweating, loss_of_appetite, generalised_weakness
    sometimes: hypotension, confusion, pale_stools, itch, raised_lactate, lasting_hours, severe_pain, constant, epigastric_pain, sudden_onset, headache, myalgia, palpitations
    rarely: pain_radiating_to_right_shoulder, drowsiness, lethargy, retching, lightheadedness, disorientation, muscle_weakness, recurrent, abdominal_pain_radiating_to_back, generalised_itch, worse_after_fatty_food
  gallbladder_cancer:
    name: Gallbladder cancer
    also: gallbladder carcinoma
    about: A malignant tumour of the gallbladder, usually with long-standing stones.
    settled by: ct_gallbladder_mass
    prevalence: very rare
    ages: 58-86
    possible ages: 30-105
    women: 70%
    risks: gallstones 8, obesity 2
    always: ct_gallbladder_mass
    usually: right_upper_quadrant_pain, weight_loss, ultrasound_gallstones, loss_of_appetite
    often: jaundice, lasting_months, progressive, nausea, fatigue, raised_alkaline_phosphatase, raised_ca_19_9, dull_pain
    sometimes: palpable_gallbladder, hepatomegaly, dilated_bile_ducts, vomiting, ct_liver_metastases, dark_urine, constant, generalised_weakness, lasting_weeks, gradual_onset
    rarely: underweight, malaise, lethargy, fever, epigastric_pain, bloating, abdominal_distension, lasting_days, worse_after_meals, itch, pale_stools, abdominal_pain_radiating_to_back, generalised_itch, worse_after_fatty_food
  acute_pancreatitis:
    name: Acute pancreatitis
    also: pancreatitis; gallstone pancreatitis; alcoholic pancreatitis
    about: Sudden inflammation of the pancreas, mostly from gallstones or alcohol.
    urgent: true
    settled by: raised_lipase
    prevalence: uncommon
    ages: 30-75
    possible ages: 4-105
    women: 46%
    risks: gallstones 8, heavy_alcohol_use 7, alcohol_binge 6, previous_pancreatitis 10, hyperlipidaemia 2
    always: raised_lipase, upper_abdominal_pain
    usually: epigastric_pain, severe_pain, nausea, vomiting, epigastric_tenderness, abdominal_pain_radiating_to_back, constant, ct_pancreatic_inflammation, raised_crp, raised_white_cell_count
    often: sudden_onset, lasting_hours, tachycardia, better_leaning_forward, guarding, loss_of_appetite, back_pain
    sometimes: fever, worse_lying_down, worse_after_meals, abdominal_distension, reduced_bowel_sounds, ultrasound_gallstones, raised_transaminases, low_calcium, dehydration, lasting_days, left_upper_quadrant_pain, high_glucose, sweating, malaise, sharp_pain, persistent_vomiting, progressive, bloating, retching, gnawing_pain, worse_on_movement
    rarely: flank_or_umbilical_bruising, jaundice, hypotension, cxr_pleural_effusion, raised_triglycerides, right_upper_quadrant_pain, worse_after_fatty_food, worse_with_alcohol, shortness_of_breath, generalised_abdominal_pain, periumbilical_pain, chills, generalised_weakness, not_relieved_by_painkillers, burning_pain, bilious_vomiting, dry_mouth, palpitations, fatigue, excessive_thirst, dark_urine, constipation, chest_pain, recurrent, dizziness, confusion, pale_stools, worse_on_breathing_in
  pancreatic_pseudocyst:
    name: Pancreatic pseudocyst
    also: pseudocyst of the pancreas
    about: A walled collection of fluid that forms weeks after pancreatitis.
    settled by: ct_pancreatic_cyst
    prevalence: very rare
    ages: 32-68
    possible ages: 5-100
    women: 32%
    risks: previous_pancreatitis 100, heavy_alcohol_use 6, abdominal_injury 4
    always: ct_pancreatic_cyst
    usually: epigastric_pain, lasting_weeks, epigastric_tenderness
    often: early_satiety, nausea, epigastric_mass, raised_lipase, constant, bloating, loss_of_appetite
    sometimes: vomiting, weight_loss, abdominal_pain_radiating_to_back, abdominal_distension, dull_pain, worse_after_meals, lasting_days, lasting_months, gradual_onset
    rarely: jaundice, fever, back_pain, chills, left_upper_quadrant_pain, postprandial_fullness
  perforated_peptic_ulcer:
    name: Perforated peptic ulcer
    also: perforated duodenal ulcer; perforated viscus; gastrointestinal perforation
    about: An ulcer breaks through the gut wall and causes peritonitis.
    urgent: true
    settled by: free_air_under_diaphragm
    prevalence: rare
    ages: 35-85
    possible ages: 10-105
    women: 42%
    risks: nsaids 6, previous_peptic_ulcer 8, smoker 3, corticosteroids 3, heavy_alcohol_use 2, aspirin 2
    always: abdominal_pain, severe_pain, abdominal_tenderness
    usually: sudden_onset, epigastric_pain, abdominal_rigidity, guarding, rebound_tenderness, free_air_under_diaphragm, tachycardia, lasting_hours, constant, raised_white_cell_count, generalised_abdominal_tenderness
    often: generalised_abdominal_pain, reduced_bowel_sounds, worse_on_movement, better_lying_still, ill_appearance, nausea, sharp_pain, tachypnoea, abdominal_tenderness=marked
    sometimes: vomiting, fever, hypotension, shoulder_tip_pain, sweating, raised_lactate, abdominal_distension, free_abdominal_fluid, indigestion, loss_of_appetite, worse_on_breathing_in, worse_on_coughing, pallor, progressive, palpitations
    rarely: shortness_of_breath, lightheadedness, abdominal_pain_radiating_to_back, right_lower_quadrant_pain, burning_pain, heartburn, shoulder_pain, malaise, fatigue, generalised_weakness, bloating, chills, right_upper_quadrant_pain, chest_pain, lasting_days, confusion
  secondary_peritonitis:
    name: Generalised peritonitis
    also: peritonitis; faecal peritonitis; bowel perforation
    about: Infection spreads through the abdomen from a burst or leaking bowel.
    urgent: true
    prevalence: rare
    ages: 35-88
    possible ages: 0-105
    women: 50%
    risks: diverticular_disease 6, recent_surgery 6, inflammatory_bowel_disease 3, abdominal_injury 4, corticosteroids 2
    always: abdominal_pain, guarding, raised_crp
    usually: generalised_abdominal_pain, generalised_abdominal_tenderness, rebound_tenderness, abdominal_rigidity, fever, tachycardia, severe_pain, reduced_bowel_sounds, raised_white_cell_count, ill_appearance, worse_on_movement
    often: abdominal_distension, vomiting, nausea, free_air_under_diaphragm, free_abdominal_fluid, hypotension, raised_lactate, better_lying_still, tachypnoea, lasting_days, constant, abdominal_tenderness=marked, malaise, fatigue
    sometimes: lasting_hours, lower_abdominal_pain, confusion, reduced_urine_output, absolute_constipation, loss_of_appetite, chills, progressive, sudden_onset, worse_on_coughing, sweating, sharp_pain, generalised_weakness, palpitations, bloating, lightheadedness
    rarely: headache, myalgia, retching, disorientation, left_lower_quadrant_pain, right_lower_quadrant_pain, epigastric_pain, diarrhoea, shortness_of_breath, rigors, worse_on_breathing_in
  oesophageal_perforation:
    name: Oesophageal rupture
    also: Boerhaave syndrome; esophageal perforation
    about: The oesophagus tears through, typically after violent vomiting.
    urgent: true
    settled by: ct_oesophageal_leak
    prevalence: very rare
    ages: 40-75
    possible ages: 10-105
    women: 22%
    risks: alcohol_binge 10, heavy_alcohol_use 5
    always: ct_oesophageal_leak
    usually: chest_pain, severe_pain, sudden_onset, vomiting, retching, tachycardia, lasting_hours, ill_appearance
    often: central_chest_pain, shortness_of_breath, subcutaneous_emphysema, cxr_pneumomediastinum, cxr_pleural_effusion, epigastric_pain, tachypnoea, fever, odynophagia, raised_white_cell_count, nausea, worse_on_swallowing
    sometimes: hypotension, interscapular_pain, sweating, pleuritic_chest_pain, dysphagia, cxr_widened_mediastinum, constant, sharp_pain, tearing_pain, worse_on_breathing_in, loss_of_appetite, palpitations, malaise, fatigue
    rarely: haematemesis, neck_pain, hoarseness, abdominal_pain_radiating_to_back, chills, generalised_weakness, headache, myalgia, lightheadedness, worse_on_coughing, one_sided_chest_pain, cough, lasting_days, back_pain, thoracic_back_pain
  small_bowel_obstruction:
    name: Small bowel obstruction
    also: SBO; intestinal obstruction; adhesive obstruction; bowel obstruction
    about: The small bowel is blocked, most often by adhesions.
    urgent: true
    settled by: ct_transition_point
    prevalence: uncommon
    ages: 35-85
    possible ages: 0-105
    women: 54%
    risks: previous_abdominal_surgery 12, hysterectomy 2, inflammatory_bowel_disease 3, cancer 2, known_hernia 3, previous_caesarean 1.5, cholecystectomy 1.5
    always: abdominal_pain, dilated_small_bowel, ct_transition_point
    usually: vomiting, nausea, abdominal_distension, abdominal_cramps, constipation, abdominal_tenderness
    often: colicky_pain, bilious_vomiting, absolute_constipation, tinkling_bowel_sounds, periumbilical_pain, tympanic_abdomen, dehydration, tachycardia, lasting_days, loss_of_appetite, hyperactive_bowel_sounds, bloating, cramping_pain
    sometimes: persistent_vomiting, lasting_hours, severe_pain, generalised_abdominal_pain, empty_rectum, raised_white_cell_count, raised_urea, reduced_bowel_sounds, dry_mouth, progressive, episodic, sudden_onset, retching, excessive_thirst, generalised_weakness
    rarely: faeculent_vomiting, visible_peristalsis, guarding, belching, better_after_vomiting, stomach_rumbling, reduced_urine_output, worse_after_meals, lightheadedness, palpitations, fever, lethargy, epigastric_pain, lower_abdominal_pain, diarrhoea, recurrent
  large_bowel_obstruction:
    name: Large bowel obstruction
    also: colonic obstruction; LBO
    about: The colon is blocked, most often by a tumour.
    urgent: true
    settled by: ct_transition_point
    prevalence: rare
    ages: 58-88
    possible ages: 15-105
    women: 48%
    risks: cancer 4, diverticular_disease 3, family_bowel_cancer 2
    always: abdominal_distension, dilated_colon, ct_transition_point, constipation
    usually: absolute_constipation, abdominal_pain, lasting_days, tympanic_abdomen, progressive
    often: abdominal_cramps, lower_abdominal_pain, nausea, change_in_bowel_habit, empty_rectum, abdominal_tenderness, loss_of_appetite, bloating, colicky_pain, abdominal_distension=marked, cramping_pain
    sometimes: vomiting, weight_loss, tinkling_bowel_sounds, rectal_bleeding, anaemia, dehydration, colonoscopy_tumour, narrow_stools, severe_pain, gradual_onset, generalised_abdominal_pain, fatigue, lasting_weeks, lasting_hours, sudden_onset
    rarely: faeculent_vomiting, abdominal_mass, rectal_mass, left_lower_quadrant_pain, tenesmus, pallor, dry_mouth, excessive_thirst, generalised_weakness, dull_pain, fever, diarrhoea, shortness_of_breath
  sigmoid_volvulus:
    name: Sigmoid volvulus
    also: colonic volvulus; twisted bowel
    about: A loop of sigmoid colon twists on itself.
    urgent: true
    settled by: coffee_bean_sign
    prevalence: rare
    ages: 62-92
    possible ages: 12-105
    women: 34%
    risks: care_home 6, parkinsons_disease 4, dementia 3, antipsychotics 3, laxative_use 3, immobility 3
    always: abdominal_distension, dilated_colon, constipation
    usually: coffee_bean_sign, absolute_constipation, abdominal_pain, tympanic_abdomen
    often: abdominal_cramps, nausea, empty_rectum, lasting_days, lower_abdominal_pain, abdominal_tenderness, sudden_onset, abdominal_distension=marked, bloating
    sometimes: vomiting, tinkling_bowel_sounds, lasting_hours, recurrent, tachycardia, dehydration, colicky_pain, loss_of_appetite, severe_pain, progressive, cramping_pain, generalised_abdominal_pain, left_lower_quadrant_pain
    rarely: guarding, raised_lactate, shortness_of_breath, dry_mouth, excessive_thirst, generalised_weakness, fever
  paralytic_ileus:
    name: Paralytic ileus
    also: ileus; postoperative ileus; adynamic ileus
    about: The bowel stops moving, typically after surgery.
    prevalence: uncommon
    ages: 40-88
    possible ages: 0-105
    women: 48%
    risks: recent_surgery 40, opioids 6, recent_hospital_stay 4, anticholinergics 2, previous_abdominal_surgery 3, general_anaesthetic 3
    always: abdominal_distension
    usually: reduced_bowel_sounds, nausea, absolute_constipation, dilated_small_bowel, lasting_days, bloating
    often: vomiting, tympanic_abdomen, dilated_colon, generalised_abdominal_pain, mild_pain, loss_of_appetite
    sometimes: low_potassium, bilious_vomiting, abdominal_tenderness, dehydration, dull_pain, belching, constant, gradual_onset, lasting_hours
    rarely: hiccups, low_magnesium, retching, dry_mouth, excessive_thirst, generalised_weakness
  gastric_outlet_obstruction:
    name: Gastric outlet obstruction
    also: pyloric obstruction; adult pyloric stenosis
    about: A scar or tumour stops the stomach from emptying.
    urgent: true
    settled by: endoscopy_pyloric_obstruction
    prevalence: very rare
    ages: 45-82
    possible ages: 15-105
    women: 38%
    risks: previous_peptic_ulcer 12, cancer 4, nsaids 2
    always: vomiting, endoscopy_pyloric_obstruction
    usually: vomiting_undigested_food, vomiting_after_meals, early_satiety, weight_loss, nausea, epigastric_pain
    often: succussion_splash, dehydration, metabolic_alkalosis, low_potassium, low_chloride, bloating, lasting_weeks, postprandial_fullness, progressive, retching, loss_of_appetite, worse_after_meals
    sometimes: projectile_vomiting, better_after_vomiting, abdominal_distension, visible_peristalsis, raised_urea, epigastric_mass, dry_mouth, persistent_vomiting, belching, generalised_weakness, excessive_thirst, lasting_days, lasting_months, gradual_onset
    rarely: constipation, heartburn, underweight, reduced_urine_output, lightheadedness, lethargy, muscle_cramps, dark_urine, indigestion, hiccups, regurgitation
  acute_mesenteric_ischaemia:
    name: Acute mesenteric ischaemia
    also: acute mesenteric ischemia; bowel infarction; ischaemic bowel
    about: A blocked artery starves the bowel of blood.
    urgent: true
    settled by: ct_mesenteric_occlusion
    prevalence: rare
    ages: 60-90
    possible ages: 25-105
    women: 56%
    risks: atrial_fibrillation 12, peripheral_arterial_disease 5, recent_myocardial_infarction 4, coronary_disease 2, heart_failure 2, smoker 2, hypertension 1.5
    always: abdominal_pain, ct_mesenteric_occlusion
    usually: severe_pain, pain_out_of_proportion, sudden_onset, raised_lactate, raised_white_cell_count, lasting_hours, constant, nausea, tachycardia
    often: periumbilical_pain, generalised_abdominal_pain, vomiting, irregular_pulse, metabolic_acidosis, ecg_atrial_fibrillation, ill_appearance, diarrhoea
    sometimes: bloody_diarrhoea, abdominal_distension, reduced_bowel_sounds, hypotension, abdominal_tenderness, guarding, positive_faecal_blood_test, raised_d_dimer, abdominal_tenderness=mild, rectal_bleeding, sweating, progressive, faecal_urgency, loss_of_appetite, palpitations
    rarely: confusion, pneumatosis_intestinalis, fever, abdominal_cramps, worse_after_meals, weight_loss, retching, change_in_bowel_habit, blood_mixed_with_stool, bloating, lightheadedness, generalised_weakness, epigastric_pain, constipation, lasting_days
  diverticulitis:
    name: Acute diverticulitis
    also: diverticulitis; sigmoid diverticulitis
    about: A pouch in the wall of the colon becomes inflamed.
    urgent: true
    settled by: ct_diverticulitis
    prevalence: common
    ages: 45-85
    possible ages: 20-105
    women: 54%
    risks: diverticular_disease 12, low_fibre_diet 2, obesity 2, nsaids 1.5, smoker 1.5
    always: abdominal_pain, ct_diverticulitis
    usually: left_lower_quadrant_pain, left_lower_quadrant_tenderness, raised_crp, raised_white_cell_count, lasting_days, constant
    often: fever, nausea, change_in_bowel_habit, loss_of_appetite, progressive
    sometimes: constipation, diarrhoea, guarding, bloating, chills, vomiting, rebound_tenderness, malaise, tachycardia, worse_on_movement, abdominal_cramps, fever=mild, fatigue, lasting_hours, gradual_onset, severe_pain, sharp_pain, recurrent, cramping_pain, dull_pain, sudden_onset
    rarely: urinary_frequency, dysuria, abdominal_mass, rectal_bleeding, abdominal_distension, flatulence, worse_on_walking, worse_after_meals, suprapubic_pain, mucus_in_stool, worse_on_coughing, sweating, generalised_weakness, headache, myalgia, flank_pain, right_lower_quadrant_pain, lasting_weeks, back_pain, pelvic_pain, rigors, tenesmus
  diverticular_bleeding:
    name: Diverticular bleeding
    also: diverticular haemorrhage; bleeding diverticulosis; lower gastrointestinal bleeding
    about: An artery in a colonic pouch bleeds suddenly and painlessly.
    urgent: true
    settled by: colonoscopy_diverticula
    prevalence: uncommon
    ages: 60-90
    possible ages: 30-105
    women: 48%
    risks: diverticular_disease 10, nsaids 3, aspirin 2, anticoagulants 3, hypertension 1.5, low_fibre_diet 1.5
    always: rectal_bleeding, colonoscopy_diverticula
    usually: painless_rectal_bleeding, heavy_rectal_bleeding, sudden_onset, lasting_hours
    often: anaemia, lightheadedness, faecal_urgency, painless
    sometimes: tachycardia, pallor, postural_hypotension, constipation, lasting_days, fatigue, recurrent, blood_mixed_with_stool, generalised_weakness, presyncope
    rarely: hypotension, syncope, abdominal_cramps, blood_on_toilet_paper, palpitations, worse_on_standing_up, exertional_dyspnoea
  meckel_diverticulum:
    name: Meckel's diverticulum
    also: Meckel diverticulum
    about: A congenital pouch of small bowel that can bleed.
    settled by: positive_meckel_scan
    prevalence: very rare
    ages: 1-12
    possible ages: 0-70
    women: 30%
    usually: painless_rectal_bleeding, positive_meckel_scan, anaemia
    often: pallor, heavy_rectal_bleeding, sudden_onset, episodic, fatigue
    sometimes: redcurrant_jelly_stool, melaena, tachycardia, periumbilical_pain, microcytosis, painless, lasting_hours, lasting_days, blood_mixed_with_stool, generalised_weakness, exertional_dyspnoea
    rarely: right_lower_quadrant_pain, vomiting, umbilical_discharge, lethargy, lightheadedness, loss_of_appetite, fever, nausea, bloating, abdominal_distension, syncope, lasting_weeks
  intra_abdominal_abscess:
    name: Intra-abdominal abscess
    also: subphrenic abscess; pelvic abscess; abdominal abscess
    about: A pocket of pus in the abdomen, often a week after surgery.
    urgent: true
    settled by: ct_abdominal_collection
    prevalence: rare
    ages: 25-80
    possible ages: 2-105
    women: 48%
    risks: recent_surgery 25, inflammatory_bowel_disease 5, diverticular_disease 4, diabetes 2
    always: ct_abdominal_collection, raised_crp, fever
    usually: abdominal_pain, abdominal_tenderness, raised_white_cell_count, malaise, loss_of_appetite
    often: fever=high, rigors, tachycardia, lasting_days, nausea, fatigue, sweating, generalised_weakness
    sometimes: night_sweats, abdominal_mass, diarrhoea, lower_abdominal_pain, weight_loss, lasting_weeks, abdominal_distension, reduced_bowel_sounds, vomiting, not_relieved_by_antibiotics, headache, myalgia, periodic_fever, dull_pain, gradual_onset, prolonged_fever
    rarely: shoulder_tip_pain, hiccups, tenesmus, cxr_pleural_effusion, palpitations, bloating, muscle_weakness, right_upper_quadrant_pain, left_upper_quadrant_pain, right_lower_quadrant_pain, left_lower_quadrant_pain, constipation, constant, back_pain, shoulder_pain, flank_pain, worse_on_breathing_in
  splenic_rupture:
    name: Ruptured spleen
    also: splenic rupture; splenic laceration
    about: A torn spleen bleeds into the abdomen.
    urgent: true
    settled by: ct_splenic_injury
    prevalence: very rare
    ages: 12-55
    possible ages: 1-100
    women: 32%
    risks: abdominal_injury 60, road_accident 15, chest_injury 6, recent_fall 4, sport 2
    always: ct_splenic_injury, abdominal_pain
    usually: left_upper_quadrant_pain, left_upper_quadrant_tenderness, free_abdominal_fluid, tachycardia, sudden_onset, lasting_hours
    often: shoulder_tip_pain, hypotension, pallor, guarding, lightheadedness, anaemia, severe_pain
    sometimes: poor_perfusion, abdominal_distension, rebound_tenderness, worse_on_breathing_in, chest_wall_tenderness, nausea, local_bruising, sweating, raised_lactate, sharp_pain, constant, progressive, shoulder_pain, presyncope, generalised_weakness, palpitations, fatigue
    rarely: syncope, splenomegaly, vomiting, shortness_of_breath, generalised_abdominal_pain, confusion, exertional_dyspnoea, bloating, lasting_days
  inguinal_hernia:
    name: Inguinal hernia
    also: groin hernia; indirect inguinal hernia; direct inguinal hernia
    about: Abdominal contents bulge through the inguinal canal.
    settled by: lump_above_inguinal_ligament
    prevalence: common
    ages: 1-82
    possible ages: 0-105
    women: 10%
    risks: manual_work 2, lifting_injury 3, copd 2, premature_birth 3, smoker 1.5, known_hernia 4, obesity 1.2
    always: groin_lump
    usually: lump_above_inguinal_ligament, reducible_lump, cough_impulse, lump_bigger_on_straining, one_sided, ultrasound_hernia
    often: groin_pain, better_lying_down, dragging_sensation, worse_on_lifting, lasting_months, worse_on_coughing, worse_on_prolonged_standing, gradual_onset
    sometimes: scrotal_swelling, mild_pain, dull_pain, painless, lasting_weeks, worse_in_evening, worse_on_straining, worse_on_exertion, progressive, episodic, better_with_rest, scrotal_lump
    rarely: burning_pain, testicular_pain, lower_abdominal_pain, constipation, scrotal_heaviness, worse_on_walking, lasting_days, sudden_onset, nausea, right_lower_quadrant_pain, left_lower_quadrant_pain, bloating, lasting_hours, both_sides
  femoral_hernia:
    name: Femoral hernia
    also: crural hernia
    about: Abdominal contents bulge through the femoral canal.
    settled by: lump_below_inguinal_ligament
    prevalence: rare
    ages: 50-88
    possible ages: 15-105
    women: 80%
    risks: multiparity 2
    always: groin_lump
    usually: lump_below_inguinal_ligament, ultrasound_hernia, one_sided
    often: groin_pain, irreducible_lump, lump_bigger_on_straining
    sometimes: cough_impulse, reducible_lump, dragging_sensation, lasting_weeks, lasting_months, worse_on_lifting, mild_pain, better_lying_down, worse_on_coughing, worse_on_prolonged_standing, dull_pain, painless, gradual_onset, worse_on_straining, lasting_days
    rarely: inner_thigh_pain, lower_abdominal_pain, nausea, vomiting, right_lower_quadrant_pain, left_lower_quadrant_pain, constipation, bloating, abdominal_distension, lasting_hours, sudden_onset
  strangulated_hernia:
    name: Strangulated hernia
    also: incarcerated hernia; obstructed hernia
    about: Bowel trapped in a hernia loses its blood supply.
    urgent: true
    settled by: irreducible_lump
    prevalence: uncommon
    ages: 45-88
    possible ages: 0-105
    women: 38%
    risks: lifting_injury 3, previous_abdominal_surgery 2, obesity 1.5, known_hernia 20
    always: irreducible_lump
    usually: groin_lump, severe_pain, groin_pain, nausea, vomiting, lasting_hours, abdominal_pain, sudden_onset, constant
    often: tachycardia, abdominal_distension, raised_white_cell_count, worse_on_touch, dilated_small_bowel, ultrasound_hernia, absolute_constipation
    sometimes: skin_redness, fever, raised_lactate, umbilical_lump, scrotal_swelling, abdominal_cramps, tinkling_bowel_sounds, bilious_vomiting, guarding, loss_of_appetite, colicky_pain, progressive, bloating, retching, one_sided
    rarely: lasting_days, sharp_pain, cramping_pain, palpitations, malaise, fatigue, chills, excessive_crying, right_lower_quadrant_pain, left_lower_quadrant_pain, testicular_pain
  umbilical_hernia:
    name: Umbilical hernia
    also: paraumbilical hernia
    about: A bulge through a gap at the navel.
    prevalence: uncommon
    ages: 0-65
    possible ages: 0-105
    women: 50%
    risks: obesity 3, multiparity 3, premature_birth 3, chronic_liver_disease 3
    always: umbilical_lump
    usually: reducible_lump, lump_bigger_on_straining, cough_impulse, ultrasound_hernia, lasting_months
    often: painless, better_lying_down, gradual_onset
    sometimes: periumbilical_pain, mild_pain, dragging_sensation, since_birth, worse_on_lifting, worse_on_coughing, worse_on_straining, progressive, lasting_weeks, worse_on_prolonged_standing, dull_pain
    rarely: bloating, constipation, nausea, vomiting, lasting_days, episodic
  incisional_hernia:
    name: Incisional hernia
    also: ventral hernia
    about: A bulge through the weak scar of an earlier operation.
    settled by: bulge_at_scar
    prevalence: uncommon
    ages: 42-80
    possible ages: 2-105
    women: 55%
    risks: previous_abdominal_surgery 100, obesity 3, smoker 2, previous_caesarean 3, diabetes 1.5, recent_surgery 3
    always: bulge_at_scar
    usually: abdominal_wall_bulge, lump_bigger_on_straining, cough_impulse, reducible_lump, lasting_months, ultrasound_hernia
    often: better_lying_down, gradual_onset, dragging_sensation, progressive
    sometimes: abdominal_pain, mild_pain, worse_on_lifting, painless, worse_on_coughing, dull_pain, worse_on_straining, lasting_weeks, worse_on_prolonged_standing
    rarely: bloating, constipation, nausea, vomiting, lower_abdominal_pain, abdominal_distension, lasting_days
  surgical_site_infection:
    name: Surgical wound infection
    also: surgical site infection; postoperative wound infection
    about: An operation wound becomes infected within days.
    urgent: true
    prevalence: uncommon
    ages: 25-82
    possible ages: 0-105
    women: 50%
    risks: diabetes 2, obesity 2, smoker 2, immunosuppression 2, previous_caesarean 1.5
    needs: recent_surgery
    usually: skin_redness, skin_pain, pus_from_skin, skin_warmth, local_swelling, lasting_days, raised_crp, skin_swab_bacteria
    often: fever, progressive, raised_white_cell_count, poor_wound_healing, worse_on_touch
    sometimes: malaise, spreading_redness, fluctuant_swelling, throbbing_pain, chills, tachycardia, abdominal_pain, loss_of_appetite, fever=mild, constant, fatigue
    rarely: severe_pain, sweating, generalised_weakness, headache, myalgia, lasting_weeks, rigors
  haemorrhoids:
    name: Haemorrhoids
    also: hemorrhoids; piles; internal haemorrhoids
    about: Swollen cushions in the anal canal that bleed or prolapse.
    settled by: proctoscopy_haemorrhoids
    prevalence: very common
    ages: 28-72
    possible ages: 10-105
    women: 50%
    risks: low_fibre_diet 3, pregnant 4, postpartum 3, obesity 1.5, sedentary 1.5, multiparity 1.5, desk_work 1.3
    always: proctoscopy_haemorrhoids
    usually: rectal_bleeding, blood_on_toilet_paper, painless_rectal_bleeding, episodic
    often: anal_itch, anal_lump, constipation, straining_at_stool, worse_on_defecation, recurrent
    sometimes: anal_protrusion, hard_stools, anal_pain, anal_discharge, lasting_months, lasting_weeks, perianal_skin_tags, mild_pain, tenesmus, lasting_days, painless, worse_on_straining, reducible_lump, worse_on_sitting
    rarely: anaemia, mucus_in_stool, painful_defecation, burning_pain, fatigue, gradual_onset, itch, worse_after_spicy_food, worse_with_alcohol, lasting_hours, sudden_onset
  thrombosed_haemorrhoid:
    name: Thrombosed external haemorrhoid
    also: perianal haematoma; thrombosed hemorrhoid; thrombosed pile
    about: A clot forms a sudden painful lump at the anus.
    settled by: blue_perianal_lump
    prevalence: uncommon
    ages: 22-60
    possible ages: 12-100
    women: 46%
    risks: pregnant 4, postpartum 5, low_fibre_diet 2, lifting_injury 2
    always: anal_pain, anal_lump
    usually: blue_perianal_lump, sudden_onset, worse_on_sitting, lasting_days, constant
    often: severe_pain, painful_defecation, straining_at_stool, constipation, worse_on_touch, tender_perianal_swelling
    sometimes: blood_on_toilet_paper, lasting_hours, throbbing_pain, worse_on_walking, anal_itch, hard_stools, worse_on_defecation, sharp_pain, painful_skin_lump
    rarely: burning_pain
  anal_fissure:
    name: Anal fissure
    also: fissure in ano; anal tear
    about: A tear in the anal lining that hurts with each stool.
    settled by: visible_anal_fissure
    prevalence: common
    ages: 15-52
    possible ages: 0.2-100
    women: 53%
    risks: low_fibre_diet 3, postpartum 4, inflammatory_bowel_disease 3
    always: painful_defecation, anal_pain
    usually: visible_anal_fissure, blood_on_toilet_paper, sharp_pain, worse_on_defecation
    often: constipation, hard_stools, severe_pain, straining_at_stool, lasting_weeks
    sometimes: burning_pain, tearing_pain, perianal_skin_tags, anal_itch, lasting_days, attacks_lasting_hours, worse_on_sitting, recurrent, lasting_months, sudden_onset
    rarely: attacks_lasting_minutes, anal_lump, throbbing_pain, excessive_crying, lasting_hours
  perianal_abscess:
    name: Perianal abscess
    also: anorectal abscess; ischiorectal abscess
    about: An infected anal gland forms a painful collection of pus.
    urgent: true
    settled by: tender_perianal_swelling
    prevalence: uncommon
    ages: 22-58
    possible ages: 0-100
    women: 32%
    risks: diabetes 3, inflammatory_bowel_disease 6, immunosuppression 3, smoker 2, obesity 1.5
    always: anal_pain
    usually: tender_perianal_swelling, constant, worse_on_sitting, lasting_days, progressive
    often: throbbing_pain, severe_pain, fever, fluctuant_swelling, skin_redness, anal_lump, painful_defecation, raised_white_cell_count, raised_crp
    sometimes: anal_discharge, malaise, chills, skin_warmth, worse_on_walking, pus_from_skin, buttock_pain, worse_on_touch, worse_on_defecation, local_swelling, painful_skin_lump, perineal_pain, fatigue, gradual_onset
    rarely: urinary_retention, constipation, worse_on_coughing, broken_sleep, sweating, loss_of_appetite, generalised_weakness, headache, myalgia, rectal_bleeding, lasting_weeks, lasting_hours, sudden_onset, recurrent, rigors, tenesmus
  anal_fistula:
    name: Anal fistula
    also: fistula in ano; perianal fistula
    about: A track from the anal canal to the skin that keeps discharging.
    settled by: perianal_fistula_opening
    prevalence: rare
    ages: 25-58
    possible ages: 0-100
    women: 30%
    risks: inflammatory_bowel_disease 10, diabetes 1.5
    always: perianal_fistula_opening
    usually: anal_discharge, recurrent, lasting_months
    often: anal_pain, pus_from_skin, anal_itch, episodic
    sometimes: tender_perianal_swelling, worse_on_sitting, blood_on_toilet_paper, painful_defecation, anal_lump, lasting_weeks, sinus_tracts, throbbing_pain, skin_redness, painful_skin_lump
    rarely: fever, faecal_incontinence, worse_on_defecation, lasting_days
  pilonidal_disease:
    name: Pilonidal sinus
    also: pilonidal cyst; pilonidal abscess
    about: Hair burrows into the cleft of the buttocks and becomes infected.
    settled by: natal_cleft_pits
    prevalence: uncommon
    ages: 16-35
    possible ages: 11-70
    women: 24%
    risks: obesity 2, sedentary 2, desk_work 2
    always: natal_cleft_swelling
    usually: natal_cleft_pits, worse_on_sitting, tailbone_pain
    often: pus_from_skin, skin_redness, painful_skin_lump, fluctuant_swelling, recurrent, lasting_days
    sometimes: sinus_tracts, throbbing_pain, skin_warmth, lasting_weeks, buttock_pain, progressive, lasting_months, worse_on_touch, local_swelling, skin_pain, severe_pain
    rarely: fever, malaise, low_back_pain, chills, anal_pain
  rectal_prolapse:
    name: Rectal prolapse
    also: procidentia of the rectum
    about: The wall of the rectum slides out through the anus.
    settled by: full_thickness_rectal_protrusion
    prevalence: rare
    ages: 58-90
    possible ages: 1-105
    women: 85%
    risks: multiparity 3, hysterectomy 2, cystic_fibrosis 5, dementia 2
    always: anal_protrusion
    usually: full_thickness_rectal_protrusion, worse_on_defecation, lasting_months
    often: faecal_incontinence, anal_discharge, constipation, straining_at_stool, tenesmus, reduced_anal_tone, anal_lump
    sometimes: rectal_bleeding, mucus_in_stool, reducible_lump, pelvic_pressure, anal_pain, worse_on_coughing, progressive, worse_on_straining, gradual_onset, recurrent, anal_itch, lasting_weeks
    rarely: vaginal_bulge, urinary_incontinence, diarrhoea, lasting_days
  proctalgia_fugax:
    name: Proctalgia fugax
    also: functional anorectal pain
    about: Brief, harmless spasms of pain in the rectum.
    prevalence: uncommon
    ages: 28-62
    possible ages: 12-95
    women: 62%
    risks: anxiety_disorder 2, stress 2
    always: anal_pain, episodic
    usually: attacks_lasting_minutes, sudden_onset, complete_recovery_between_attacks, recurrent
    often: severe_pain, cramping_pain, wakes_from_sleep, worse_at_night, sharp_pain, lasting_months
    sometimes: attacks_lasting_seconds, worse_with_stress, levator_tenderness
    rarely: lasting_weeks
  anal_cancer:
    name: Anal cancer
    also: anal carcinoma; anal squamous cell carcinoma
    about: A malignant tumour of the anal canal, linked to HPV.
    settled by: anal_biopsy_cancer
    prevalence: very rare
    ages: 48-80
    possible ages: 25-105
    women: 62%
    risks: hpv_infection 10, hiv 12, men_who_have_sex_with_men 10, smoker 2, transplant 4
    always: anal_biopsy_cancer
    usually: rectal_bleeding, anal_lump, lasting_months, progressive
    often: anal_pain, rectal_mass
    sometimes: anal_itch, anal_discharge, inguinal_lymphadenopathy, tenesmus, change_in_bowel_habit, weight_loss, painful_defecation, faecal_incontinence, non_healing_sore, lasting_weeks, gradual_onset
    rarely: enlarging_lesion, fatigue, generalised_weakness, malaise, loss_of_appetite, constipation, constant, mucus_in_stool
  diverticulosis:
    name: Diverticulosis
    also: uncomplicated diverticular disease; diverticular disease of the colon; colonic diverticula
    about: Pouches in the wall of the colon, silent or with mild pain and an irregular bowel habit.
    settled by: colonoscopy_diverticula
    prevalence: uncommon
    ages: 55-88
    possible ages: 28-105
    women: 54%
    risks: diverticular_disease 8, low_fibre_diet 3, obesity 1.5, sedentary 1.5, smoker 1.3
    always: colonoscopy_diverticula
    usually: lasting_months, abdominal_pain, episodic
    often: left_lower_quadrant_pain, constipation, bloating, mild_pain, abdominal_cramps, recurrent, change_in_bowel_habit
    sometimes: better_after_defecation, flatulence, hard_stools, straining_at_stool, alternating_bowel_habit, diarrhoea, worse_after_meals, cramping_pain, dull_pain, left_lower_quadrant_tenderness, painless_rectal_bleeding, gradual_onset, lasting_weeks
    rarely: mucus_in_stool, tenesmus, abdominal_distension, colicky_pain, narrow_stools, nausea, lasting_days
  epigastric_hernia:
    name: Epigastric hernia
    also: hernia of the linea alba
    about: Fat bulges through the midline of the abdominal wall above the navel.
    settled by: ultrasound_hernia
    prevalence: rare
    ages: 22-60
    possible ages: 0-100
    women: 35%
    risks: obesity 2, manual_work 2, lifting_injury 2, multiparity 2
    always: abdominal_wall_bulge, ultrasound_hernia
    usually: lump_bigger_on_straining, lasting_months
    often: reducible_lump, cough_impulse, epigastric_pain, mild_pain, gradual_onset, epigastric_mass
    sometimes: worse_on_lifting, worse_on_coughing, worse_on_straining, better_lying_down, painless, dull_pain, irreducible_lump, lasting_weeks, epigastric_tenderness
    rarely: nausea, bloating, worse_after_meals, progressive, lasting_days
