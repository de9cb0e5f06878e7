# Model-written, for teaching. Not validated for care.
specialty: Gastroenterology
conditions:
  gastro_oesophageal_reflux:
    name: Gastro-oesophageal reflux disease
    also: GORD; GERD; gastroesophageal reflux disease; reflux oesophagitis; reflux esophagitis; acid reflux disease
    about: Stomach acid rises into the oesophagus and causes heartburn.
    prevalence: very common
    ages: 25-72
    possible ages: 2-105
    women: 50%
    risks: obesity 2.5, smoker 1.5, pregnant 4, heavy_alcohol_use 1.5, high_caffeine_intake 1.5, reflux_disease 6, nsaids 1.3
    always: heartburn
    usually: acid_regurgitation, worse_after_meals, worse_lying_down, burning_pain, better_with_antacids, lasting_months, episodic
    often: central_chest_pain, worse_at_night, worse_after_spicy_food, indigestion, belching
    sometimes: epigastric_pain, worse_on_bending, worse_after_fatty_food, worse_with_alcohol, worse_with_caffeine, chronic_cough, dry_cough, hoarseness, throat_clearing, globus, nausea, bloating, endoscopy_oesophagitis, better_sitting_up, lasting_weeks, wakes_from_sleep, broken_sleep, bad_taste, lasting_days, recurrent, gradual_onset, postprandial_fullness, mild_pain
    rarely: dysphagia, sore_throat, halitosis, nocturnal_cough, epigastric_tenderness, chest_tightness, odynophagia, vomiting, wheeze, hiccups, worse_with_stress, early_satiety, attacks_lasting_minutes, attacks_lasting_hours, chest_pain_at_rest, worse_on_swallowing, weight_gain, drooling, lasting_hours, failure_to_thrive, haematemesis
  hiatus_hernia:
    name: Hiatus hernia
    also: hiatal hernia; paraoesophageal hernia
    about: Part of the stomach slides up through the diaphragm.
    settled by: endoscopy_hiatus_hernia
    prevalence: uncommon
    ages: 50-85
    possible ages: 15-105
    women: 58%
    risks: obesity 3, multiparity 1.5, reflux_disease 3
    always: endoscopy_hiatus_hernia
    usually: heartburn, worse_after_meals, lasting_months, regurgitation
    often: worse_lying_down, worse_on_bending, acid_regurgitation, belching, epigastric_pain, central_chest_pain, postprandial_fullness, episodic, burning_pain
    sometimes: early_satiety, dysphagia_to_solids, shortness_of_breath, bloating, nausea, better_with_antacids, hiccups, endoscopy_oesophagitis, better_sitting_up, indigestion, worse_at_night, recurrent, lasting_weeks, gradual_onset
    rarely: anaemia, vomiting, retching, palpitations, chronic_cough, crushing_chest_pain, chest_tightness, hoarseness, worse_on_lifting, fatigue, weight_loss, lasting_days, sore_throat, haematemesis, globus, worse_with_alcohol, worse_after_fatty_food
  barrett_oesophagus:
    name: Barrett's oesophagus
    also: Barrett esophagus; Barrett's esophagus
    about: Long-standing reflux changes the lining of the lower oesophagus.
    settled by: endoscopy_barrett
    prevalence: rare
    ages: 50-78
    possible ages: 20-105
    women: 30%
    risks: reflux_disease 10, obesity 2.5, smoker 2, proton_pump_inhibitors 3, family_cancer 1.5
    always: endoscopy_barrett
    usually: heartburn, lasting_months
    often: acid_regurgitation, worse_lying_down, worse_after_meals, burning_pain, endoscopy_hiatus_hernia, worse_at_night, recurrent, central_obesity
    sometimes: indigestion, central_chest_pain, better_with_antacids, belching, endoscopy_oesophagitis, epigastric_pain, dysphagia_to_solids, gradual_onset, episodic
    rarely: chronic_cough, hoarseness, nausea, globus, throat_clearing, lasting_weeks, haematemesis
  peptic_stricture:
    name: Benign oesophageal stricture
    also: peptic stricture; esophageal stricture; Schatzki ring
    about: Scarring narrows the oesophagus so that solid food sticks.
    settled by: endoscopy_stricture
    prevalence: rare
    ages: 50-85
    possible ages: 10-105
    women: 42%
    risks: reflux_disease 8, radiotherapy 3, nsaids 1.5
    always: dysphagia_to_solids, endoscopy_stricture
    usually: lasting_months, gradual_onset, heartburn
    often: progressive_dysphagia, acid_regurgitation, endoscopy_oesophagitis, worse_on_swallowing, burning_pain
    sometimes: food_impaction, episodic, central_chest_pain, odynophagia, endoscopy_hiatus_hernia, regurgitation_of_undigested_food, progressive, indigestion
    rarely: weight_loss, chronic_cough, anaemia, vomiting, lasting_weeks, globus, loss_of_appetite, nausea, epigastric_pain, lasting_days
  eosinophilic_oesophagitis:
    name: Eosinophilic oesophagitis
    also: eosinophilic esophagitis; EoE
    about: Allergic inflammation of the oesophagus that makes food stick.
    settled by: oesophageal_eosinophils
    prevalence: rare
    ages: 12-45
    possible ages: 1-85
    women: 27%
    risks: atopy 6, asthma 4, known_allergy 3, family_atopy 2
    always: oesophageal_eosinophils, dysphagia
    usually: dysphagia_to_solids, lasting_months, episodic
    often: food_impaction, recurrent
    sometimes: heartburn, central_chest_pain, eosinophilia, raised_ige, endoscopy_stricture, vomiting, epigastric_pain, regurgitation, triggered_by_particular_food, worse_on_swallowing, since_childhood, gradual_onset
    rarely: odynophagia, weight_loss, failure_to_thrive, drooling, nausea, globus, poor_feeding, burning_pain, indigestion, belching, cough, lasting_weeks
  oesophageal_candidiasis:
    name: Oesophageal candidiasis
    also: esophageal candidiasis; Candida oesophagitis; Candida esophagitis
    about: Yeast infection of the oesophagus, mostly when immunity is weak.
    settled by: endoscopy_candida
    prevalence: rare
    ages: 28-78
    possible ages: 1-105
    women: 45%
    risks: hiv 30, immunosuppression 8, inhaled_steroids 4, chemotherapy 6, diabetes 2, recent_antibiotics 2
    always: endoscopy_candida
    usually: odynophagia, dysphagia, oral_thrush
    often: central_chest_pain, worse_on_swallowing, lasting_weeks, dysphagia_to_solids, loss_of_appetite
    sometimes: weight_loss, burning_pain, low_cd4_count, lasting_days, nausea, heartburn, sore_throat, fatigue, progressive, gradual_onset, dysphagia_to_liquids
    rarely: fever, bad_taste, epigastric_pain, vomiting, mouth_pain, generalised_weakness
  pill_oesophagitis:
    name: Pill oesophagitis
    also: pill esophagitis; drug-induced oesophagitis
    about: A tablet lodges in the oesophagus and burns its lining.
    settled by: endoscopy_oesophageal_ulcer
    prevalence: rare
    ages: 18-78
    possible ages: 8-105
    women: 65%
    risks: bisphosphonates 15, retinoids_or_tetracyclines 20, nsaids 3, new_medication 6
    always: odynophagia
    usually: central_chest_pain, worse_on_swallowing, lasting_days, endoscopy_oesophageal_ulcer
    often: sudden_onset, burning_pain, dysphagia, heartburn, worse_after_meals
    sometimes: sharp_pain, wakes_from_sleep, severe_pain, epigastric_pain, fear_of_eating, lasting_hours
    rarely: haematemesis, nausea, weight_loss, lasting_weeks
  achalasia:
    name: Achalasia
    also: achalasia cardia; cardiospasm
    about: The lower oesophageal sphincter fails to relax.
    settled by: barium_bird_beak
    prevalence: rare
    ages: 25-65
    possible ages: 5-100
    women: 50%
    always: dysphagia_to_solids, barium_bird_beak
    usually: dysphagia_to_liquids, regurgitation_of_undigested_food, lasting_months, gradual_onset
    often: weight_loss, central_chest_pain, progressive, worse_lying_down, progressive_dysphagia
    sometimes: heartburn, nocturnal_cough, worse_after_meals, worse_at_night, halitosis, vomiting_undigested_food, vomiting_after_meals, worse_on_swallowing, episodic
    rarely: recurrent_chest_infections, hiccups, food_impaction, cxr_widened_mediastinum, odynophagia, chronic_cough, fatigue, worse_with_stress, underweight, burning_pain, cramping_pain, nausea, epigastric_pain, chest_tightness, shortness_of_breath, lasting_weeks, hoarseness, globus
  oesophageal_spasm:
    name: Oesophageal spasm
    also: diffuse esophageal spasm; nutcracker oesophagus; corkscrew oesophagus
    about: Uncoordinated contractions of the oesophagus cause chest pain and dysphagia.
    settled by: barium_corkscrew
    prevalence: rare
    ages: 40-78
    possible ages: 15-105
    women: 57%
    risks: reflux_disease 2, anxiety_disorder 2
    always: episodic
    usually: central_chest_pain, dysphagia, barium_corkscrew, attacks_lasting_minutes
    often: dysphagia_to_liquids, dysphagia_to_solids, worse_with_hot_or_cold_drinks, worse_on_swallowing, lasting_months, pressure_like_pain
    sometimes: better_with_nitrates, regurgitation, heartburn, worse_with_stress, severe_pain, interscapular_pain, globus, worse_after_meals, chest_pain_at_rest, chest_tightness, lasting_weeks, lasting_days, lasting_hours, sudden_onset
    rarely: pain_radiating_to_jaw, odynophagia, burning_pain, cramping_pain, weight_loss, vomiting, epigastric_pain, back_pain, thoracic_back_pain
  pharyngeal_pouch:
    name: Pharyngeal pouch
    also: Zenker's diverticulum; Zenker diverticulum
    about: A pouch above the gullet traps swallowed food.
    settled by: barium_pouch
    prevalence: rare
    ages: 65-90
    possible ages: 35-105
    women: 35%
    always: dysphagia, barium_pouch
    usually: regurgitation_of_undigested_food, halitosis, lasting_months, gradual_onset
    often: gurgling_in_neck, dysphagia_to_solids, chronic_cough, globus
    sometimes: weight_loss, recurrent_chest_infections, lateral_neck_lump, hoarseness, worse_lying_down, nocturnal_cough, progressive, throat_clearing
    rarely: bad_taste, dysphagia_to_liquids, worse_at_night, heartburn, lasting_weeks, sore_throat
  plummer_vinson_syndrome:
    name: Plummer-Vinson syndrome
    also: Paterson-Kelly syndrome; oesophageal web
    about: Iron deficiency with a web in the upper oesophagus.
    settled by: endoscopy_web
    prevalence: very rare
    ages: 35-70
    possible ages: 12-100
    women: 88%
    risks: poor_diet 2, coeliac_disease 3
    always: dysphagia_to_solids, endoscopy_web, anaemia, low_ferritin
    usually: microcytosis, fatigue, pallor, glossitis, lasting_months
    often: angular_cheilitis, koilonychia, sore_tongue, gradual_onset, generalised_weakness, exertional_dyspnoea
    sometimes: weight_loss, globus, pica, episodic, lightheadedness, malaise, lethargy
    rarely: progressive, worse_on_exertion, reduced_exercise_tolerance, muscle_weakness, palpitations, headache, lasting_weeks, regurgitation
  oesophageal_cancer:
    name: Oesophageal cancer
    also: esophageal cancer; oesophageal carcinoma; esophageal adenocarcinoma
    about: A malignant tumour that progressively blocks the oesophagus.
    settled by: endoscopy_oesophageal_tumour
    prevalence: uncommon
    ages: 55-85
    possible ages: 28-105
    women: 28%
    risks: smoker 4, heavy_alcohol_use 3, reflux_disease 4, obesity 2
    always: endoscopy_oesophageal_tumour, dysphagia
    usually: progressive_dysphagia, dysphagia_to_solids, weight_loss, lasting_months, progressive
    often: loss_of_appetite, fatigue, regurgitation, gradual_onset
    sometimes: odynophagia, dysphagia_to_liquids, central_chest_pain, heartburn, anaemia, cachexia, hoarseness, cough, vomiting, lasting_weeks, pallor, generalised_weakness, worse_on_swallowing, regurgitation_of_undigested_food, indigestion
    rarely: supraclavicular_lymphadenopathy, haematemesis, melaena, hiccups, ct_liver_metastases, food_impaction, epigastric_pain, interscapular_pain, halitosis, nausea, early_satiety, underweight, malaise, lethargy, burning_pain, dull_pain, gnawing_pain, shortness_of_breath, constant, neck_lump, back_pain, chronic_cough, thoracic_back_pain, globus
  mallory_weiss_tear:
    name: Mallory-Weiss tear
    also: Mallory-Weiss syndrome
    about: Forceful vomiting tears the lining where the oesophagus meets the stomach.
    urgent: true
    settled by: endoscopy_mucosal_tear
    prevalence: uncommon
    ages: 20-55
    possible ages: 5-100
    women: 32%
    risks: alcohol_binge 10, heavy_alcohol_use 4, eating_disorder 5, early_pregnancy 3, recent_gut_infection 2, pregnant 2
    always: haematemesis, endoscopy_mucosal_tear
    usually: retching, persistent_vomiting, lasting_hours, nausea, sudden_onset
    sometimes: epigastric_pain, epigastric_tenderness, lightheadedness, tachycardia, melaena, smell_of_alcohol, lasting_days, mild_pain
    rarely: coffee_ground_vomit, anaemia, central_chest_pain, hypotension, raised_urea, generalised_weakness, pallor, heartburn, sore_throat, sharp_pain, presyncope, syncope
  variceal_bleeding:
    name: Bleeding oesophageal varices
    also: variceal haemorrhage; esophageal varices; oesophageal varices
    about: Veins swollen by portal hypertension burst into the gullet.
    urgent: true
    settled by: endoscopy_varices
    prevalence: rare
    ages: 40-72
    possible ages: 5-100
    women: 32%
    risks: chronic_liver_disease 40, heavy_alcohol_use 10, viral_hepatitis 5
    always: haematemesis, endoscopy_varices
    usually: sudden_onset, lasting_hours, tachycardia, anaemia, melaena, low_platelets, raised_inr, ultrasound_cirrhosis
    often: hypotension, pallor, lightheadedness, jaundice, ascites, spider_naevi, splenomegaly, raised_urea, low_albumin, raised_bilirubin, fatigue
    sometimes: palmar_erythema, caput_medusae, confusion, poor_perfusion, abdominal_distension, nausea, syncope, painless, generalised_weakness, presyncope, sweating, worse_on_standing_up, coffee_ground_vomit, palpitations, exertional_dyspnoea, bloating
    rarely: heavy_rectal_bleeding, asterixis, bilateral_leg_swelling, easy_bruising, lasting_days, left_upper_quadrant_pain, disorientation, recurrent, drowsiness
  functional_dyspepsia:
    name: Functional dyspepsia
    also: non-ulcer dyspepsia
    about: Long-standing upper abdominal discomfort with no structural cause.
    prevalence: common
    ages: 20-60
    possible ages: 8-100
    women: 62%
    risks: anxiety_disorder 2.5, stress 2.5, depression 1.5, recent_gut_infection 2
    usually: indigestion, epigastric_pain, postprandial_fullness, lasting_months, worse_after_meals
    often: early_satiety, bloating, belching, nausea, episodic, mild_pain, recurrent
    sometimes: burning_pain, worse_after_fatty_food, worse_after_spicy_food, epigastric_tenderness, heartburn, anxiety, fluctuating, dull_pain, lasting_weeks, gradual_onset, worse_with_caffeine, worse_with_stress
    rarely: better_with_antacids, loss_of_appetite, vomiting, fatigue, flatulence, gnawing_pain, insomnia, acid_regurgitation, worse_when_fasting, bad_taste, abdominal_distension, weight_loss, right_upper_quadrant_pain, chest_pain, lasting_days, worse_with_alcohol
  gastritis:
    name: Gastritis
    also: Helicobacter pylori gastritis; erosive gastritis; H. pylori infection; acute gastritis; chronic gastritis
    about: Inflammation of the stomach lining, often from Helicobacter, alcohol or painkillers.
    settled by: endoscopy_gastritis
    prevalence: common
    ages: 22-72
    possible ages: 4-105
    women: 52%
    risks: nsaids 4, aspirin 2, alcohol_binge 4, heavy_alcohol_use 2.5, smoker 1.5, stress 1.5, high_caffeine_intake 1.5, previous_peptic_ulcer 2
    always: endoscopy_gastritis
    usually: epigastric_pain, indigestion, nausea, epigastric_tenderness
    often: burning_pain, worse_after_meals, positive_h_pylori_test, bloating, loss_of_appetite, better_with_antacids, lasting_weeks
    sometimes: vomiting, belching, gnawing_pain, lasting_days, worse_after_spicy_food, worse_with_alcohol, postprandial_fullness, early_satiety, heartburn, mild_pain, lasting_months, dull_pain, episodic, worse_with_caffeine, worse_with_stress, worse_when_fasting, recurrent, gradual_onset
    rarely: coffee_ground_vomit, melaena, anaemia, better_after_eating, left_upper_quadrant_pain, acid_regurgitation, hiccups, fatigue, lasting_hours, sharp_pain, weight_loss, abdominal_cramps, worse_at_night, bad_taste, abdominal_distension, chest_pain, sudden_onset, constant, dizziness, worse_after_fatty_food
  peptic_ulcer_disease:
    name: Peptic ulcer disease
    also: duodenal ulcer; gastric ulcer; stomach ulcer; PUD
    about: An acid-related ulcer of the stomach or duodenum.
    settled by: endoscopy_peptic_ulcer
    prevalence: common
    ages: 28-75
    possible ages: 6-105
    women: 43%
    risks: nsaids 5, aspirin 2.5, smoker 2, previous_peptic_ulcer 8, corticosteroids 1.5, heavy_alcohol_use 1.5, stress 1.5
    always: epigastric_pain, endoscopy_peptic_ulcer
    usually: epigastric_tenderness, positive_h_pylori_test, indigestion, episodic
    often: burning_pain, gnawing_pain, better_with_antacids, better_after_eating, worse_when_fasting, worse_at_night, wakes_from_sleep, endoscopy_duodenal_ulcer, endoscopy_gastric_ulcer, lasting_weeks, lasting_months, nausea
    sometimes: worse_after_meals, bloating, weight_loss, early_satiety, belching, heartburn, loss_of_appetite, recurrent, lasting_days, severe_pain, dull_pain, gradual_onset, worse_after_spicy_food, attacks_lasting_hours, progressive, postprandial_fullness
    rarely: vomiting, melaena, anaemia, abdominal_pain_radiating_to_back, positive_faecal_blood_test, fatigue, sharp_pain, worse_with_alcohol, worse_with_caffeine, worse_with_stress, fear_of_eating, right_upper_quadrant_pain, acid_regurgitation, haematemesis, mild_pain, seasonal, constipation, better_after_vomiting, left_upper_quadrant_pain, chest_pain, lasting_hours, sudden_onset, dizziness, back_pain, central_chest_pain
  bleeding_peptic_ulcer:
    name: Bleeding peptic ulcer
    also: peptic ulcer haemorrhage; upper gastrointestinal bleeding
    about: An ulcer erodes a blood vessel in the stomach or duodenum.
    urgent: true
    settled by: endoscopy_peptic_ulcer
    prevalence: uncommon
    ages: 45-88
    possible ages: 10-105
    women: 38%
    risks: nsaids 6, aspirin 4, anticoagulants 4, previous_peptic_ulcer 8, heavy_alcohol_use 2, smoker 1.5, corticosteroids 1.5
    always: endoscopy_peptic_ulcer
    usually: melaena, anaemia, raised_urea, tachycardia, pallor, lightheadedness, positive_faecal_blood_test
    often: haematemesis, epigastric_pain, epigastric_tenderness, endoscopy_duodenal_ulcer, endoscopy_gastric_ulcer, postural_hypotension, fatigue, lasting_days, nausea, positive_h_pylori_test
    sometimes: coffee_ground_vomit, hypotension, syncope, lasting_hours, sudden_onset, indigestion, generalised_weakness, exertional_dyspnoea, poor_perfusion, foul_smelling_stools, worse_on_standing_up, presyncope, burning_pain, palpitations, sweating
    rarely: heavy_rectal_bleeding, heartburn, gnawing_pain, lasting_weeks, loss_of_appetite, better_with_antacids, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, diarrhoea, recurrent, confusion, racing_heart
  zollinger_ellison_syndrome:
    name: Zollinger-Ellison syndrome
    also: gastrinoma
    about: A gastrin-secreting tumour causes stubborn ulcers and diarrhoea.
    prevalence: very rare
    ages: 28-62
    possible ages: 8-95
    women: 43%
    risks: previous_peptic_ulcer 15, proton_pump_inhibitors 4, family_similar_condition 3
    usually: epigastric_pain, chronic_diarrhoea, endoscopy_duodenal_ulcer, recurrent, lasting_months
    often: heartburn, burning_pain, weight_loss, epigastric_tenderness, endoscopy_oesophagitis, watery_diarrhoea
    sometimes: steatorrhoea, nausea, vomiting, melaena, ct_pancreatic_mass, high_calcium, wakes_from_sleep, anaemia, gradual_onset
    rarely: ct_liver_metastases, haematemesis, underweight, pallor, fatigue, bloating, indigestion, belching, lasting_weeks, regurgitation
  gastric_cancer:
    name: Stomach cancer
    also: gastric cancer; gastric carcinoma; gastric adenocarcinoma
    about: A malignant tumour of the stomach.
    settled by: endoscopy_gastric_tumour
    prevalence: rare
    ages: 55-85
    possible ages: 22-105
    women: 35%
    risks: smoker 2, asian_ancestry 3, gastric_surgery 3, family_cancer 2, previous_peptic_ulcer 2
    always: endoscopy_gastric_tumour
    usually: weight_loss, epigastric_pain, loss_of_appetite, lasting_months, progressive
    often: early_satiety, indigestion, anaemia, fatigue, nausea, positive_h_pylori_test, positive_faecal_blood_test, gradual_onset
    sometimes: vomiting, melaena, dysphagia, epigastric_mass, supraclavicular_lymphadenopathy, pallor, cachexia, microcytosis, epigastric_tenderness, postprandial_fullness, generalised_weakness, lasting_weeks, dull_pain, bloating, worse_after_meals, constant
    rarely: haematemesis, acanthosis_nigricans, ascites, hepatomegaly, ct_liver_metastases, heartburn, belching, burning_pain, exertional_dyspnoea, coffee_ground_vomit, vomiting_after_meals, lightheadedness, underweight, malaise, lethargy, palpitations, reduced_exercise_tolerance, left_upper_quadrant_pain, hiccups, neck_lump, back_pain, regurgitation, abdominal_pain_radiating_to_back
  gastroparesis:
    name: Gastroparesis
    also: diabetic gastroparesis; delayed gastric emptying
    about: The stomach empties slowly without any blockage.
    settled by: delayed_gastric_emptying_study
    prevalence: rare
    ages: 28-68
    possible ages: 10-100
    women: 70%
    risks: diabetes 10, type_1_diabetes 8, opioids 3, gastric_surgery 4
    always: nausea, delayed_gastric_emptying_study
    usually: early_satiety, postprandial_fullness, bloating, vomiting, lasting_months, worse_after_meals
    often: vomiting_undigested_food, vomiting_after_meals, epigastric_pain, raised_hba1c
    sometimes: weight_loss, belching, heartburn, succussion_splash, abdominal_distension, loss_of_appetite, foot_numbness, fatigue, episodic, recurrent, indigestion, gradual_onset, retching, lasting_weeks
    rarely: low_glucose, postural_hypotension, dehydration, constipation, worse_after_fatty_food, foot_tingling, burning_pain, generalised_weakness, lasting_days, regurgitation
  cyclical_vomiting_syndrome:
    name: Cyclical vomiting syndrome
    also: cyclic vomiting syndrome; CVS
    about: Stereotyped bouts of vomiting with good health between them.
    prevalence: rare
    ages: 4-35
    possible ages: 1-75
    women: 57%
    risks: migraine 5, family_migraine 5, stress 2
    always: cyclical_vomiting, nausea
    usually: complete_recovery_between_attacks, episodic, persistent_vomiting, recurrent
    often: abdominal_pain, pallor, lethargy, attacks_lasting_days, attacks_lasting_hours, worse_in_morning, retching, lasting_months, loss_of_appetite
    sometimes: headache, photophobia, dehydration, worse_with_stress, triggered_by_illness, sweating, ketonuria, better_with_sleep, sudden_onset, fatigue, epigastric_pain, lasting_days, lasting_hours
    rarely: diarrhoea, dizziness, bilious_vomiting, phonophobia, dry_mouth, excessive_thirst, generalised_weakness, fever, weight_loss, lightheadedness, reduced_urine_output, muscle_cramps, dark_urine, haematemesis
  cannabinoid_hyperemesis:
    name: Cannabinoid hyperemesis syndrome
    also: cannabis hyperemesis
    about: Bouts of vomiting in heavy cannabis users, eased by hot showers.
    prevalence: uncommon
    ages: 18-42
    possible ages: 13-75
    women: 38%
    risks: cannabis_use 200
    always: nausea, vomiting, urine_cannabis
    usually: relieved_by_hot_showers, cyclical_vomiting, persistent_vomiting, abdominal_pain, episodic
    often: retching, worse_in_morning, attacks_lasting_days, dehydration, lasting_months, epigastric_pain, loss_of_appetite
    sometimes: weight_loss, sweating, low_potassium, tachycardia, periumbilical_pain, complete_recovery_between_attacks, raised_creatinine, dry_mouth, recurrent, abdominal_cramps, better_with_heat, lasting_days, severe_pain, excessive_thirst, generalised_weakness, lasting_hours
    rarely: reduced_urine_output, lightheadedness, cramping_pain, lethargy, muscle_cramps, lasting_weeks
  dumping_syndrome:
    name: Dumping syndrome
    also: rapid gastric emptying
    about: After stomach surgery, food enters the small bowel too fast.
    prevalence: rare
    ages: 30-70
    possible ages: 10-100
    women: 62%
    risks: gastric_surgery 200
    always: worse_after_meals
    usually: episodic, abdominal_cramps, diarrhoea, lightheadedness, nausea
    often: palpitations, sweating, flushing, bloating, attacks_lasting_minutes, fatigue, tachycardia, lasting_weeks, cramping_pain
    sometimes: stomach_rumbling, low_glucose, tremor, weight_loss, better_lying_down, early_satiety, triggered_by_particular_food, colicky_pain, change_in_bowel_habit, generalised_weakness, racing_heart, presyncope, lasting_months
    rarely: syncope, vomiting, confusion, abdominal_distension, malaise, lethargy, epigastric_pain, flatulence, lasting_days, headache, watery_diarrhoea, chronic_diarrhoea
  viral_gastroenteritis:
    name: Viral gastroenteritis
    also: gastroenteritis; stomach flu; norovirus; rotavirus; stomach bug; acute gastroenteritis
    about: A short viral infection of the gut with vomiting and watery diarrhoea.
    prevalence: very common
    ages: 1-60
    possible ages: 0-105
    women: 51%
    risks: sick_contact 5, daycare 3, care_home 2, crowded_living 2, suspect_food 2
    always: diarrhoea
    usually: watery_diarrhoea, vomiting, nausea, abdominal_cramps, lasting_days, stool_virus, loss_of_appetite
    often: fever, malaise, sudden_onset, fatigue, cramping_pain, change_in_bowel_habit
    sometimes: fever=mild, dehydration, myalgia, headache, lasting_hours, hyperactive_bowel_sounds, generalised_abdominal_pain, abdominal_tenderness, tachycardia, chills, persistent_vomiting, dry_mouth, abdominal_tenderness=mild, generalised_weakness, excessive_thirst, profuse_diarrhoea, retching, colicky_pain, mild_pain
    rarely: reduced_urine_output, lethargy, fewer_wet_nappies, lightheadedness, bloating, stomach_rumbling, flatulence, epigastric_pain, periumbilical_pain, poor_feeding, irritability, dark_urine, faecal_urgency, sweating, runny_nose, weight_loss, muscle_cramps, lower_abdominal_pain, abdominal_distension, syncope, worse_after_meals, presyncope
  toxin_food_poisoning:
    name: Food poisoning
    also: staphylococcal food poisoning; Bacillus cereus food poisoning; foodborne illness
    about: Bacterial toxin in food causes vomiting within hours.
    prevalence: common
    ages: 8-65
    possible ages: 0.5-105
    women: 50%
    risks: suspect_food 25, sick_contact 2
    always: nausea
    usually: vomiting, sudden_onset, abdominal_cramps, lasting_hours
    often: watery_diarrhoea, persistent_vomiting, retching, malaise, loss_of_appetite, cramping_pain
    sometimes: sweating, dehydration, generalised_weakness, hyperactive_bowel_sounds, epigastric_pain, tachycardia, lightheadedness, abdominal_tenderness=mild, fatigue, dry_mouth, worse_after_meals, vomiting_after_meals, generalised_abdominal_pain, colicky_pain
    rarely: fever=mild, headache, chills, excessive_thirst, bloating, lasting_days, profuse_diarrhoea, myalgia, lethargy, reduced_urine_output, muscle_cramps, dark_urine
  campylobacter_enteritis:
    name: Campylobacter enteritis
    also: campylobacteriosis; bacterial gastroenteritis
    about: A gut infection, often from poultry, with cramps and sometimes blood.
    settled by: stool_campylobacter
    prevalence: uncommon
    ages: 3-65
    possible ages: 0-105
    women: 46%
    risks: suspect_food 8, unpasteurised_dairy 4, recent_travel 2, pet_contact 1.5
    always: diarrhoea, stool_campylobacter
    usually: abdominal_cramps, fever, lasting_days, malaise, raised_crp
    often: bloody_diarrhoea, watery_diarrhoea, nausea, abdominal_tenderness, myalgia, headache, loss_of_appetite, cramping_pain, change_in_bowel_habit, fatigue, rectal_bleeding
    sometimes: vomiting, periumbilical_pain, chills, dehydration, raised_white_cell_count, severe_pain, mucus_in_stool, flu_like_illness, sudden_onset, generalised_weakness, dry_mouth, lasting_hours, lower_abdominal_pain, generalised_abdominal_pain, profuse_diarrhoea, faecal_urgency, colicky_pain, sweating, blood_mixed_with_stool
    rarely: right_lower_quadrant_pain, tenesmus, excessive_thirst, lightheadedness, bloating, weight_loss, foul_smelling_stools, reduced_urine_output, persistent_vomiting, muscle_cramps, lethargy, dark_urine, lasting_weeks, joint_pain, rigors
  salmonella_enteritis:
    name: Salmonella gastroenteritis
    also: salmonellosis; non-typhoidal salmonella
    about: A gut infection from eggs, poultry or reptiles.
    settled by: stool_salmonella
    prevalence: uncommon
    ages: 1-65
    possible ages: 0-105
    women: 51%
    risks: suspect_food 10, recent_travel 2, pet_contact 2, sick_contact 2
    always: diarrhoea, stool_salmonella
    usually: fever, abdominal_cramps, nausea, lasting_days, watery_diarrhoea
    often: vomiting, chills, malaise, sudden_onset, headache, raised_crp, loss_of_appetite, cramping_pain, change_in_bowel_habit, fatigue
    sometimes: bloody_diarrhoea, dehydration, myalgia, abdominal_tenderness, tachycardia, raised_white_cell_count, hyperactive_bowel_sounds, generalised_weakness, dry_mouth, lasting_hours, lower_abdominal_pain, generalised_abdominal_pain, profuse_diarrhoea, faecal_urgency, colicky_pain, fever=high, sweating, rectal_bleeding, periumbilical_pain
    rarely: positive_blood_cultures, mucus_in_stool, excessive_thirst, lightheadedness, bloating, weight_loss, foul_smelling_stools, reduced_urine_output, retching, blood_mixed_with_stool, persistent_vomiting, muscle_cramps, lethargy, dark_urine, joint_pain, rigors, tenesmus
  shigellosis:
    name: Shigellosis
    also: bacillary dysentery; Shigella infection
    about: A highly contagious colitis with fever and bloody stools.
    settled by: stool_shigella
    prevalence: rare
    ages: 2-45
    possible ages: 0-105
    women: 46%
    risks: daycare 4, tropical_travel 5, men_who_have_sex_with_men 6, sick_contact 3, untreated_water 3, suspect_food 3, recent_travel 2
    always: diarrhoea, stool_shigella
    usually: bloody_diarrhoea, fever, abdominal_cramps, mucus_in_stool, lasting_days, tenesmus
    often: fever=high, lower_abdominal_tenderness, malaise, faecal_urgency, raised_white_cell_count, sudden_onset, loss_of_appetite, raised_crp, cramping_pain, change_in_bowel_habit, rectal_bleeding, blood_mixed_with_stool, fatigue
    sometimes: vomiting, nausea, dehydration, watery_diarrhoea, tachycardia, generalised_weakness, dry_mouth, lower_abdominal_pain, generalised_abdominal_pain, profuse_diarrhoea, colicky_pain, chills, sweating, lasting_hours
    rarely: seizure, headache, excessive_thirst, lightheadedness, bloating, weight_loss, foul_smelling_stools, reduced_urine_output, straining_at_stool, myalgia, lethargy, muscle_cramps, dark_urine, severe_pain, joint_pain, rigors, anal_pain
  stec_colitis:
    name: Shiga toxin E. coli colitis
    also: E. coli O157 infection; EHEC; STEC; haemorrhagic colitis
    about: Bloody diarrhoea with little fever, often from undercooked beef.
    urgent: true
    settled by: stool_shiga_toxin
    prevalence: rare
    ages: 2-65
    possible ages: 0-105
    women: 53%
    risks: suspect_food 8, farm_work 3, unpasteurised_dairy 4
    always: stool_shiga_toxin, abdominal_cramps, diarrhoea
    usually: bloody_diarrhoea, lasting_days, abdominal_tenderness
    often: severe_pain, watery_diarrhoea, nausea, raised_white_cell_count, loss_of_appetite, cramping_pain, colicky_pain, change_in_bowel_habit, rectal_bleeding, blood_mixed_with_stool
    sometimes: vomiting, dehydration, malaise, ct_colitis, fatigue, lower_abdominal_pain, generalised_abdominal_pain, profuse_diarrhoea, faecal_urgency, generalised_weakness, sudden_onset
    rarely: fever=mild, raised_creatinine, low_platelets, excessive_thirst, lightheadedness, bloating, weight_loss, foul_smelling_stools, reduced_urine_output, dry_mouth, chills, lethargy, muscle_cramps, dark_urine, lasting_hours, myalgia, mucus_in_stool
  travellers_diarrhoea:
    name: Traveller's diarrhoea
    also: traveler's diarrhea; enterotoxigenic E. coli infection; ETEC
    about: Watery diarrhoea during or soon after travel.
    prevalence: uncommon
    ages: 15-62
    possible ages: 0-105
    women: 50%
    risks: recent_travel 25, tropical_travel 10, untreated_water 3, suspect_food 5
    always: watery_diarrhoea
    usually: abdominal_cramps, lasting_days, faecal_urgency
    often: nausea, sudden_onset, stool_etec, malaise, loss_of_appetite, bloating, cramping_pain
    sometimes: vomiting, fever=mild, dehydration, hyperactive_bowel_sounds, flatulence, fatigue, stomach_rumbling, abdominal_tenderness=mild, dry_mouth, lasting_hours, generalised_weakness, profuse_diarrhoea, colicky_pain
    rarely: headache, abdominal_tenderness, excessive_thirst, lightheadedness, myalgia, chills, lower_abdominal_pain, abdominal_distension, weight_loss, lethargy, reduced_urine_output, muscle_cramps, dark_urine, generalised_abdominal_pain, lasting_weeks, bloody_diarrhoea, mucus_in_stool, tenesmus
  cholera:
    name: Cholera
    also: Vibrio cholerae infection
    about: Profuse watery diarrhoea that dehydrates within hours.
    urgent: true
    settled by: stool_vibrio
    prevalence: very rare
    ages: 2-60
    possible ages: 0-105
    women: 50%
    risks: tropical_travel 20, untreated_water 20, seafood 3, crowded_living 3, recent_travel 4
    always: watery_diarrhoea, profuse_diarrhoea, stool_vibrio
    usually: rice_water_stools, dehydration, vomiting, sudden_onset, tachycardia, excessive_thirst
    often: muscle_cramps, hypotension, painless, lasting_hours, lasting_days, reduced_urine_output, low_potassium, metabolic_acidosis, lethargy, dry_mouth, generalised_weakness, nausea
    sometimes: raised_creatinine, poor_perfusion, drowsiness, lightheadedness, fatigue, retching, loss_of_appetite, palpitations
    rarely: abdominal_cramps, weight_loss, muscle_weakness, malaise, dark_urine, syncope, confusion, presyncope
  yersiniosis:
    name: Yersinia enterocolitis
    also: yersiniosis; pseudoappendicitis
    about: A gut infection from pork or milk that can mimic appendicitis.
    settled by: stool_yersinia
    prevalence: very rare
    ages: 2-35
    possible ages: 0-100
    women: 48%
    risks: suspect_food 5, unpasteurised_dairy 4, pet_contact 2
    always: stool_yersinia
    usually: diarrhoea, fever, abdominal_pain, raised_crp
    often: right_lower_quadrant_pain, right_lower_quadrant_tenderness, ultrasound_mesenteric_nodes, lasting_days, raised_white_cell_count, malaise, fatigue
    sometimes: vomiting, nausea, sore_throat, bloody_diarrhoea, lasting_weeks, abdominal_cramps, loss_of_appetite, watery_diarrhoea, change_in_bowel_habit, chills, sweating, generalised_weakness, rectal_bleeding, sudden_onset
    rarely: tender_shin_nodules, joint_pain, headache, myalgia, blood_mixed_with_stool, cramping_pain, weight_loss, bloating, rash, mucus_in_stool
  c_difficile_colitis:
    name: Clostridioides difficile infection
    also: C. diff; Clostridium difficile colitis; pseudomembranous colitis; antibiotic-associated colitis
    about: A toxin-mediated colitis that follows antibiotics.
    urgent: true
    settled by: stool_c_difficile
    prevalence: uncommon
    ages: 50-90
    possible ages: 2-105
    women: 56%
    risks: recent_antibiotics 25, recent_hospital_stay 8, care_home 4, proton_pump_inhibitors 2, inflammatory_bowel_disease 3
    always: watery_diarrhoea, stool_c_difficile
    usually: abdominal_cramps, raised_white_cell_count, lasting_days, raised_crp
    often: fever, foul_smelling_stools, lower_abdominal_pain, abdominal_tenderness, profuse_diarrhoea, loss_of_appetite, malaise, ct_colitis, cramping_pain
    sometimes: nausea, dehydration, tachycardia, mucus_in_stool, abdominal_distension, low_albumin, raised_creatinine, lasting_weeks, generalised_weakness, fatigue, dry_mouth, fever=mild, faecal_urgency, bloating, generalised_abdominal_pain, progressive, colicky_pain, sudden_onset
    rarely: bloody_diarrhoea, hypotension, confusion, chills, weight_loss, vomiting, lightheadedness, recurrent, sweating, headache, myalgia, excessive_thirst, rectal_bleeding, lethargy, reduced_urine_output, muscle_cramps, dark_urine, chronic_diarrhoea, tenesmus
  giardiasis:
    name: Giardiasis
    also: Giardia infection; beaver fever
    about: A waterborne parasite that causes weeks of greasy, gassy diarrhoea.
    settled by: stool_giardia
    prevalence: uncommon
    ages: 2-50
    possible ages: 0.3-100
    women: 47%
    risks: untreated_water 12, outdoor_activity 4, recent_travel 4, daycare 3, fresh_water_exposure 4, tropical_travel 3
    always: diarrhoea, stool_giardia
    usually: bloating, flatulence, foul_smelling_stools, abdominal_cramps, lasting_weeks
    often: steatorrhoea, nausea, weight_loss, fatigue, watery_diarrhoea, loss_of_appetite, cramping_pain, change_in_bowel_habit
    sometimes: sulphurous_belching, chronic_diarrhoea, abdominal_distension, stomach_rumbling, worse_after_dairy, malaise, lasting_days, lasting_months, gradual_onset, episodic, epigastric_pain, colicky_pain, generalised_weakness
    rarely: vomiting, fever=mild, failure_to_thrive, pale_stools, faecal_urgency, underweight, lethargy, periumbilical_pain, indigestion, recurrent, worse_after_meals, worse_after_fatty_food
  amoebic_dysentery:
    name: Amoebic dysentery
    also: amoebiasis; amebiasis; amebic colitis
    about: Entamoeba invades the colon and causes gradual bloody diarrhoea.
    settled by: stool_entamoeba
    prevalence: rare
    ages: 15-55
    possible ages: 1-100
    women: 42%
    risks: tropical_travel 15, migrant 6, untreated_water 5, men_who_have_sex_with_men 3, recent_travel 3
    always: diarrhoea, stool_entamoeba
    usually: bloody_diarrhoea, abdominal_cramps, mucus_in_stool, lasting_weeks, gradual_onset
    often: tenesmus, lower_abdominal_tenderness, weight_loss, fatigue, change_in_bowel_habit, rectal_bleeding, blood_mixed_with_stool, cramping_pain
    sometimes: fever, loss_of_appetite, anaemia, raised_white_cell_count, nausea, flatulence, ct_colitis, lower_abdominal_pain, lasting_days, malaise, faecal_urgency, foul_smelling_stools, colicky_pain, progressive, generalised_weakness
    rarely: right_lower_quadrant_mass, dehydration, straining_at_stool, underweight, lethargy, pallor, chills, lightheadedness, excessive_thirst, dry_mouth, reduced_urine_output, muscle_cramps, dark_urine, headache, myalgia, vomiting, generalised_abdominal_pain, bloating, lasting_months, sudden_onset, watery_diarrhoea, chronic_diarrhoea, anal_pain
  cryptosporidiosis:
    name: Cryptosporidiosis
    also: Cryptosporidium infection
    about: A waterborne parasite whose diarrhoea persists when immunity is weak.
    settled by: stool_cryptosporidium
    prevalence: rare
    ages: 1-45
    possible ages: 0-100
    women: 50%
    risks: hiv 15, swimming 5, untreated_water 4, farm_work 4, daycare 3, immunosuppression 4
    always: watery_diarrhoea, stool_cryptosporidium
    usually: abdominal_cramps, lasting_weeks
    often: nausea, weight_loss, loss_of_appetite, profuse_diarrhoea, malaise, fatigue, cramping_pain
    sometimes: fever=mild, vomiting, dehydration, chronic_diarrhoea, low_cd4_count, lasting_days, bloating, generalised_weakness, colicky_pain, sudden_onset
    rarely: headache, lasting_months, underweight, lethargy, dry_mouth, excessive_thirst, lightheadedness, reduced_urine_output, muscle_cramps, dark_urine, generalised_abdominal_pain, flatulence, myalgia, failure_to_thrive
  threadworm:
    name: Threadworm
    also: pinworm; enterobiasis
    about: Small worms that lay eggs around the anus at night.
    settled by: positive_tape_test
    prevalence: common
    ages: 3-12
    possible ages: 1-90
    women: 52%
    risks: daycare 3, sick_contact 3, crowded_living 2
    always: anal_itch
    usually: worse_at_night, positive_tape_test, nocturnal_itch
    often: worms_in_stool, lasting_weeks, broken_sleep
    sometimes: irritability, excoriations, itchy_contacts, lasting_days, wakes_from_sleep, lasting_months
    rarely: vulval_itch, abdominal_pain, bedwetting, loss_of_appetite, nausea, vaginal_discharge, recurrent, poor_concentration
  intestinal_helminths:
    name: Intestinal worm infection
    also: ascariasis; hookworm infection; tapeworm infection; soil-transmitted helminthiasis
    about: Worms living in the bowel, acquired from soil or undercooked food.
    settled by: stool_worm_eggs
    prevalence: rare
    ages: 3-50
    possible ages: 1-100
    women: 50%
    risks: tropical_travel 10, migrant 10, untreated_water 3, farm_work 3
    always: stool_worm_eggs
    usually: eosinophilia, abdominal_pain
    often: worms_in_stool, lasting_months, fatigue, weight_loss
    sometimes: diarrhoea, anaemia, microcytosis, nausea, bloating, loss_of_appetite, pallor, dry_cough, abdominal_distension, raised_ige, low_ferritin, abdominal_cramps, generalised_weakness, lasting_weeks, periumbilical_pain, gradual_onset
    rarely: wheeze, pica, failure_to_thrive, wheals, vomiting, anal_itch, constipation, exertional_dyspnoea, malaise, lethargy, underweight, cramping_pain, fever, palpitations, reduced_exercise_tolerance, dizziness, headache, epigastric_pain, flatulence, lasting_days, progressive, itch, bloody_diarrhoea, chronic_diarrhoea, mucus_in_stool
  irritable_bowel_syndrome:
    name: Irritable bowel syndrome
    also: IBS; spastic colon
    about: Recurrent abdominal pain tied to the bowel habit, with no structural disease.
    prevalence: very common
    ages: 18-52
    possible ages: 6-100
    women: 68%
    risks: anxiety_disorder 3, stress 3, depression 2, recent_gut_infection 3
    always: abdominal_pain, lasting_months
    usually: bloating, better_after_defecation, change_in_bowel_habit, abdominal_cramps, episodic, recurrent
    often: alternating_bowel_habit, diarrhoea, constipation, lower_abdominal_pain, worse_with_stress, worse_after_meals, flatulence, cramping_pain
    sometimes: mucus_in_stool, faecal_urgency, tenesmus, abdominal_distension, left_lower_quadrant_pain, fatigue, anxiety, straining_at_stool, hard_stools, triggered_by_particular_food, chronic_diarrhoea, lower_abdominal_tenderness, nausea, stomach_rumbling, abdominal_distension=mild, abdominal_tenderness=mild, fluctuating, generalised_abdominal_pain, mild_pain, colicky_pain, watery_diarrhoea, gradual_onset
    rarely: worse_around_periods, indigestion, belching, worse_in_morning, worse_after_fatty_food, worse_after_dairy, worse_with_caffeine, dull_pain, periumbilical_pain, right_lower_quadrant_pain, back_pain, insomnia, worse_in_evening, generalised_weakness, headache, epigastric_pain, right_upper_quadrant_pain, left_upper_quadrant_pain, heartburn, lasting_weeks, lasting_days, sharp_pain, urinary_frequency, pelvic_pain, low_mood, worse_with_alcohol
  functional_constipation:
    name: Functional constipation
    also: chronic constipation; simple constipation; idiopathic constipation
    about: Infrequent or hard stools without underlying disease.
    prevalence: very common
    ages: 3-85
    possible ages: 0.2-105
    women: 62%
    risks: low_fibre_diet 4, low_fluid_intake 3, opioids 5, sedentary 2, pregnant 3, anticholinergics 3, immobility 2, poor_diet 1.5, laxative_use 2
    always: constipation
    usually: hard_stools, straining_at_stool
    often: bloating, abdominal_pain, lasting_months, lasting_weeks, gradual_onset
    sometimes: painful_defecation, lower_abdominal_pain, abdominal_cramps, better_after_defecation, palpable_faeces, tenesmus, abdominal_distension, flatulence, loss_of_appetite, left_lower_quadrant_pain, mild_pain, recurrent, change_in_bowel_habit, abdominal_distension=mild, abdominal_tenderness=mild, lasting_days, cramping_pain, dull_pain
    rarely: blood_on_toilet_paper, nausea, faecal_incontinence, lower_abdominal_tenderness, worse_on_straining, anal_pain, periumbilical_pain, early_satiety, fatigue, progressive, excessive_crying, vomiting, generalised_abdominal_pain, diarrhoea, back_pain, urinary_frequency
  faecal_impaction:
    name: Faecal impaction
    also: fecal impaction; overflow diarrhoea; faecal loading
    about: A mass of hard stool blocks the rectum, and liquid leaks around it.
    prevalence: uncommon
    ages: 68-95
    possible ages: 1-105
    women: 57%
    risks: care_home 5, opioids 6, immobility 5, dementia 4, anticholinergics 3, parkinsons_disease 3, low_fluid_intake 2, low_fibre_diet 2
    always: constipation
    usually: palpable_faeces, hard_stools, abdominal_distension, abdominal_pain
    often: faecal_incontinence, loss_of_appetite, straining_at_stool, lasting_days, lower_abdominal_pain, bloating
    sometimes: watery_diarrhoea, nausea, confusion, tenesmus, anal_pain, lasting_weeks, dilated_colon, lower_abdominal_tenderness, agitation, abdominal_cramps, gradual_onset, progressive
    rarely: urinary_retention, vomiting, urinary_incontinence, painful_defecation, malaise, rectal_bleeding, disorientation, cramping_pain, lasting_hours, urinary_frequency, mucus_in_stool, change_in_bowel_habit, voiding_difficulty
  coeliac_sprue:
    name: Coeliac disease
    also: celiac disease; celiac sprue; gluten-sensitive enteropathy
    about: An immune reaction to gluten damages the small bowel.
    settled by: villous_atrophy
    prevalence: uncommon
    ages: 4-58
    possible ages: 0.5-100
    women: 65%
    risks: family_coeliac_disease 10, type_1_diabetes 5, thyroid_disease 3, autoimmune_disease 2, down_syndrome 5, family_autoimmune_disease 2
    always: positive_coeliac_serology, villous_atrophy
    usually: lasting_months, fatigue, bloating, diarrhoea
    often: chronic_diarrhoea, weight_loss, abdominal_pain, flatulence, anaemia, low_ferritin, worse_after_gluten, gradual_onset, generalised_weakness
    sometimes: steatorrhoea, foul_smelling_stools, abdominal_distension, microcytosis, pallor, low_folate, low_vitamin_d, mouth_ulcers, failure_to_thrive, nausea, abdominal_cramps, underweight, change_in_bowel_habit, pale_stools, worse_after_meals, watery_diarrhoea, malaise, lethargy
    rarely: extensor_rash, vesicles, constipation, glossitis, low_bone_density, raised_transaminases, short_stature, bone_pain, itch, irritability, low_mood, joint_pain, headache, foot_tingling, loss_of_appetite, stomach_rumbling, infertility, poor_concentration, vomiting, lasting_weeks, lightheadedness, exertional_dyspnoea, progressive, cramping_pain, muscle_weakness, palpitations, reduced_exercise_tolerance, epigastric_pain, generalised_abdominal_pain, indigestion, belching, bilateral_leg_swelling, episodic, hand_numbness, foot_numbness, hand_tingling, unsteadiness, myalgia, muscle_cramps, easy_bruising, hair_loss, irregular_periods, amenorrhoea, mouth_pain
  lactose_intolerance:
    name: Lactose intolerance
    also: lactase deficiency; lactose malabsorption
    about: Undigested milk sugar causes wind and loose stools.
    settled by: positive_lactose_breath_test
    prevalence: common
    ages: 8-50
    possible ages: 0-100
    women: 53%
    risks: asian_ancestry 4, african_ancestry 4, recent_gut_infection 3
    always: worse_after_dairy, positive_lactose_breath_test
    usually: bloating, flatulence, abdominal_cramps, diarrhoea, episodic, lasting_months
    often: stomach_rumbling, worse_after_meals, watery_diarrhoea, recurrent, triggered_by_particular_food, cramping_pain
    sometimes: nausea, abdominal_distension, attacks_lasting_hours, complete_recovery_between_attacks, faecal_urgency, periumbilical_pain, hyperactive_bowel_sounds, mild_pain, better_after_defecation, abdominal_distension=mild, lasting_weeks, colicky_pain, change_in_bowel_habit
    rarely: vomiting, foul_smelling_stools, lower_abdominal_pain, constipation, indigestion, belching, lasting_days, chronic_diarrhoea
  bacterial_overgrowth:
    name: Small intestinal bacterial overgrowth
    also: SIBO; blind loop syndrome
    about: Excess bacteria in the small bowel ferment food.
    settled by: positive_glucose_breath_test
    prevalence: rare
    ages: 35-80
    possible ages: 5-105
    women: 62%
    risks: gastric_surgery 8, previous_abdominal_surgery 3, diabetes 2, proton_pump_inhibitors 2
    always: bloating
    usually: positive_glucose_breath_test, flatulence, chronic_diarrhoea, lasting_months
    often: abdominal_pain, abdominal_distension, worse_after_meals, fatigue
    sometimes: weight_loss, steatorrhoea, low_vitamin_b12, macrocytosis, anaemia, belching, nausea, stomach_rumbling, foul_smelling_stools, watery_diarrhoea, abdominal_cramps, gradual_onset, postprandial_fullness, generalised_weakness
    rarely: foot_tingling, low_vitamin_d, constipation, malaise, lethargy, pallor, cramping_pain, loss_of_appetite, indigestion, lasting_weeks, change_in_bowel_habit, pale_stools
  bile_acid_diarrhoea:
    name: Bile acid diarrhoea
    also: bile acid malabsorption; bile salt diarrhea
    about: Bile acids reach the colon and draw in water.
    settled by: low_sehcat_retention
    prevalence: rare
    ages: 30-68
    possible ages: 10-100
    women: 65%
    risks: cholecystectomy 15, inflammatory_bowel_disease 5, radiotherapy 3
    always: chronic_diarrhoea, low_sehcat_retention
    usually: watery_diarrhoea, faecal_urgency, lasting_months
    often: worse_after_fatty_food, worse_after_meals, bloating, abdominal_cramps
    sometimes: faecal_incontinence, nocturnal_diarrhoea, flatulence, better_with_fasting, fatigue, worse_in_morning, episodic, cramping_pain, foul_smelling_stools, lasting_weeks
    rarely: steatorrhoea, abdominal_distension, colicky_pain, worse_at_night, generalised_weakness, weight_loss, nausea, lower_abdominal_pain, change_in_bowel_habit
  whipple_disease:
    name: Whipple's disease
    also: Whipple disease; Tropheryma whipplei infection
    about: A slow bacterial infection with joint pain, then malabsorption.
    settled by: pas_positive_macrophages
    prevalence: very rare
    ages: 40-68
    possible ages: 18-95
    women: 18%
    risks: farm_work 3
    always: pas_positive_macrophages, lasting_months
    usually: weight_loss, chronic_diarrhoea, joint_pain, anaemia, low_albumin
    often: migratory_joint_pain, abdominal_pain, steatorrhoea, fever, lymphadenopathy, fatigue, raised_crp, pallor
    sometimes: skin_darkening, memory_loss, bloating, cachexia, generalised_weakness, exertional_dyspnoea, malaise, gradual_onset
    rarely: ophthalmoplegia, ataxia, heart_murmur, myoclonus, confusion, underweight, lightheadedness, chills, sweating, loss_of_appetite, headache, myalgia, lethargy, night_sweats, nausea, abdominal_distension, flatulence, bilateral_leg_swelling, lasting_weeks, joint_swelling, prolonged_fever, watery_diarrhoea, pale_stools, polyarthralgia, knee_pain
  crohns_disease:
    name: Crohn's disease
    also: Crohn disease; regional enteritis; terminal ileitis
    about: Patchy, full-thickness inflammation anywhere along the gut.
    settled by: colonoscopy_skip_lesions
    prevalence: uncommon
    ages: 15-45
    possible ages: 3-95
    women: 53%
    risks: smoker 2, family_inflammatory_bowel_disease 8, inflammatory_bowel_disease 20
    always: colonoscopy_skip_lesions, raised_faecal_calprotectin
    usually: abdominal_pain, chronic_diarrhoea, weight_loss, fatigue, lasting_months, raised_crp
    often: right_lower_quadrant_pain, abdominal_cramps, right_lower_quadrant_tenderness, anaemia, raised_esr, loss_of_appetite, recurrent, gradual_onset, cramping_pain, generalised_weakness
    sometimes: mouth_ulcers, fever, perianal_skin_tags, perianal_fistula_opening, joint_pain, bloody_diarrhoea, nocturnal_diarrhoea, nausea, low_albumin, raised_platelets, worse_after_meals, pallor, non_caseating_granulomas, lasting_weeks, malaise, change_in_bowel_habit, rectal_bleeding, episodic, watery_diarrhoea, bloating, anal_pain, fever=mild, mucus_in_stool, faecal_urgency, progressive, lethargy
    rarely: right_lower_quadrant_mass, tender_shin_nodules, red_eye, low_vitamin_b12, clubbing, vomiting, anal_discharge, night_sweats, periumbilical_pain, colicky_pain, knee_pain, back_pain, tenesmus, failure_to_thrive, delayed_puberty, worse_at_night, eye_pain, tender_perianal_swelling, underweight, lightheadedness, exertional_dyspnoea, blood_mixed_with_stool, joint_swelling, knee_swelling, unilateral_red_eye, back_stiffness, visible_anal_fissure, muscle_weakness, wakes_from_sleep, chills, epigastric_pain, left_lower_quadrant_pain, generalised_abdominal_pain, constipation, abdominal_distension, flatulence, bilateral_leg_swelling, lasting_days, severe_pain, dull_pain, rash, prolonged_fever, polyarthralgia, ankle_pain, mouth_pain
  ulcerative_colitis:
    name: Ulcerative colitis
    also: UC; ulcerative proctitis
    about: Continuous inflammation of the colon, starting at the rectum.
    settled by: colonoscopy_continuous_colitis
    prevalence: uncommon
    ages: 17-52
    possible ages: 3-95
    women: 48%
    risks: family_inflammatory_bowel_disease 7, inflammatory_bowel_disease 20
    always: colonoscopy_continuous_colitis, raised_faecal_calprotectin, diarrhoea
    usually: bloody_diarrhoea, rectal_bleeding, faecal_urgency, mucus_in_stool, abdominal_cramps
    often: tenesmus, chronic_diarrhoea, lower_abdominal_pain, fatigue, lasting_weeks, lasting_months, anaemia, raised_crp, raised_esr, blood_mixed_with_stool, gradual_onset, cramping_pain, change_in_bowel_habit
    sometimes: nocturnal_diarrhoea, weight_loss, left_lower_quadrant_pain, left_lower_quadrant_tenderness, recurrent, joint_pain, positive_p_anca, pallor, better_after_defecation, raised_platelets, malaise, loss_of_appetite, progressive, episodic, generalised_weakness, colicky_pain
    rarely: fever, tender_shin_nodules, red_eye, undermined_ulcer, tachycardia, faecal_incontinence, nausea, bloating, mouth_ulcers, back_pain, lightheadedness, knee_pain, worse_at_night, anal_pain, lasting_days, lethargy, exertional_dyspnoea, joint_swelling, knee_swelling, unilateral_red_eye, wakes_from_sleep, chills, night_sweats, vomiting, constipation, abdominal_distension, sudden_onset, eye_pain, rash, failure_to_thrive, watery_diarrhoea, polyarthralgia, ankle_pain
  toxic_megacolon:
    name: Toxic megacolon
    also: fulminant colitis
    about: Severe colitis paralyses and dilates the colon.
    urgent: true
    settled by: dilated_colon
    prevalence: very rare
    ages: 20-78
    possible ages: 3-105
    women: 50%
    risks: inflammatory_bowel_disease 60, recent_antibiotics 5, opioids 2
    always: dilated_colon, abdominal_pain, raised_crp
    usually: abdominal_distension, fever, tachycardia, bloody_diarrhoea, ill_appearance, raised_white_cell_count, generalised_abdominal_tenderness, lasting_days
    often: reduced_bowel_sounds, hypotension, dehydration, anaemia, severe_pain, tympanic_abdomen, low_albumin, ct_colitis, rapidly_progressive, abdominal_distension=marked, bloating, malaise, fatigue, rectal_bleeding, blood_mixed_with_stool
    sometimes: confusion, guarding, rebound_tenderness, low_potassium, vomiting, raised_lactate, stool_c_difficile, chills, sweating, loss_of_appetite, generalised_weakness, palpitations, lightheadedness, dry_mouth, excessive_thirst, pallor, lasting_hours, sudden_onset
    rarely: headache, myalgia, reduced_urine_output, exertional_dyspnoea, disorientation, nausea, lower_abdominal_pain
  microscopic_colitis:
    name: Microscopic colitis
    also: collagenous colitis; lymphocytic colitis
    about: Chronic watery diarrhoea from a colon that looks normal.
    settled by: biopsy_microscopic_colitis
    prevalence: rare
    ages: 50-82
    possible ages: 18-105
    women: 76%
    risks: proton_pump_inhibitors 3, nsaids 3, antidepressants 2, smoker 2, autoimmune_disease 3, coeliac_disease 5
    always: chronic_diarrhoea, watery_diarrhoea, biopsy_microscopic_colitis
    usually: faecal_urgency, lasting_months
    often: nocturnal_diarrhoea, fatigue, abdominal_cramps
    sometimes: faecal_incontinence, weight_loss, bloating, raised_faecal_calprotectin, episodic, joint_pain, mild_pain, lasting_weeks, change_in_bowel_habit, flatulence, gradual_onset, recurrent, cramping_pain, worse_at_night, generalised_weakness
    rarely: dehydration, low_potassium, nausea, malaise, lethargy, colicky_pain, loss_of_appetite, lower_abdominal_pain
  ischaemic_colitis:
    name: Ischaemic colitis
    also: ischemic colitis; colonic ischaemia
    about: Reduced blood flow injures the colon, with pain and then bleeding.
    urgent: true
    settled by: colonoscopy_ischaemia
    prevalence: rare
    ages: 60-88
    possible ages: 25-105
    women: 62%
    risks: peripheral_arterial_disease 3, coronary_disease 3, atrial_fibrillation 2, hypertension 2, recent_surgery 3, smoker 2, diabetes 1.5, hyperlipidaemia 1.5
    always: colonoscopy_ischaemia, abdominal_pain
    usually: rectal_bleeding, bloody_diarrhoea, sudden_onset, abdominal_cramps, ct_colitis, abdominal_tenderness
    often: left_lower_quadrant_pain, left_lower_quadrant_tenderness, lasting_hours, faecal_urgency, raised_white_cell_count, raised_crp, cramping_pain, blood_mixed_with_stool
    sometimes: nausea, lasting_days, raised_lactate, fever=mild, left_upper_quadrant_pain, tachycardia, abdominal_distension, vomiting, loss_of_appetite, severe_pain, tenesmus, bloating, colicky_pain
    rarely: guarding, hypotension, anaemia, sweating, chills, mucus_in_stool, change_in_bowel_habit
  chronic_mesenteric_ischaemia:
    name: Chronic mesenteric ischaemia
    also: intestinal angina; chronic mesenteric ischemia
    about: Narrowed gut arteries cause pain after every meal.
    settled by: ct_mesenteric_occlusion
    prevalence: very rare
    ages: 58-85
    possible ages: 35-105
    women: 68%
    risks: smoker 5, peripheral_arterial_disease 8, coronary_disease 4, hyperlipidaemia 2, hypertension 2, diabetes 1.5
    always: abdominal_pain, worse_after_meals, ct_mesenteric_occlusion
    usually: weight_loss, fear_of_eating, lasting_months, episodic
    often: epigastric_pain, periumbilical_pain, abdominal_bruit, dull_pain, progressive, attacks_lasting_hours, better_with_fasting
    sometimes: nausea, diarrhoea, early_satiety, bloating, weak_foot_pulses, underweight, abdominal_cramps, claudication, gradual_onset, recurrent, cramping_pain
    rarely: vomiting, constipation, fatigue, loss_of_appetite, postprandial_fullness, lasting_weeks, abdominal_pain_radiating_to_back, worse_after_fatty_food
  angiodysplasia:
    name: Angiodysplasia
    also: colonic angiodysplasia; colonic angioectasia
    about: Fragile vessels in the bowel wall bleed without pain.
    settled by: colonoscopy_angiodysplasia
    prevalence: rare
    ages: 65-90
    possible ages: 35-105
    women: 50%
    risks: valve_disease 5, chronic_kidney_disease 4, anticoagulants 3, bleeding_disorder 4
    always: colonoscopy_angiodysplasia
    usually: anaemia, positive_faecal_blood_test, fatigue, low_ferritin
    often: painless_rectal_bleeding, microcytosis, pallor, recurrent, lasting_months, episodic, generalised_weakness
    sometimes: melaena, exertional_dyspnoea, ejection_systolic_murmur, lightheadedness, malaise, lethargy, lasting_days
    rarely: heavy_rectal_bleeding, tachycardia, worse_on_exertion, reduced_exercise_tolerance, muscle_weakness, palpitations, syncope, lasting_weeks, sudden_onset, progressive, presyncope, haematemesis
  colorectal_polyps:
    name: Colorectal polyps
    also: colonic adenoma; bowel polyps; adenomatous polyps
    about: Benign growths in the bowel that may bleed or turn malignant.
    settled by: colonoscopy_polyps
    prevalence: uncommon
    ages: 48-80
    possible ages: 2-105
    women: 42%
    risks: previous_polyps 6, family_bowel_cancer 3, smoker 1.5, obesity 1.5
    always: colonoscopy_polyps
    often: positive_faecal_blood_test, painless_rectal_bleeding
    sometimes: blood_mixed_with_stool, mucus_in_stool, episodic, lasting_months, low_ferritin, painless, blood_on_toilet_paper
    rarely: change_in_bowel_habit, anaemia, diarrhoea, constipation, fatigue, rectal_mass, low_potassium, abdominal_cramps, lasting_weeks, recurrent, lasting_days, tenesmus
  colorectal_cancer:
    name: Colorectal cancer
    also: bowel cancer; colon cancer; rectal cancer; colorectal carcinoma
    about: A malignant tumour of the colon or rectum.
    settled by: colonoscopy_tumour
    prevalence: uncommon
    ages: 52-85
    possible ages: 20-105
    women: 45%
    risks: family_bowel_cancer 3, previous_polyps 3, inflammatory_bowel_disease 3, smoker 1.5, obesity 1.5, low_fibre_diet 1.5, family_cancer 1.5, heavy_alcohol_use 1.3, laxative_use 1.5
    always: colonoscopy_tumour, positive_faecal_blood_test
    usually: change_in_bowel_habit, lasting_months
    often: rectal_bleeding, weight_loss, fatigue, anaemia, microcytosis, low_ferritin, abdominal_pain, raised_cea, progressive, gradual_onset
    sometimes: blood_mixed_with_stool, narrow_stools, constipation, diarrhoea, alternating_bowel_habit, tenesmus, pallor, loss_of_appetite, rectal_mass, abdominal_mass, bloating, mucus_in_stool, lower_abdominal_pain, exertional_dyspnoea, generalised_weakness, lasting_weeks, left_lower_quadrant_pain, abdominal_cramps, dull_pain, painless_rectal_bleeding
    rarely: melaena, hepatomegaly, ct_liver_metastases, right_lower_quadrant_mass, abdominal_distension, right_lower_quadrant_pain, lightheadedness, straining_at_stool, faecal_urgency, blood_on_toilet_paper, nausea, flatulence, cachexia, anal_pain, chronic_diarrhoea, cramping_pain, underweight, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, stomach_rumbling, bloody_diarrhoea, fever, palpitations, vomiting, right_upper_quadrant_pain, lasting_days, constant, episodic, back_pain, pelvic_pain
  hepatitis_a:
    name: Hepatitis A
    also: HAV infection; infectious hepatitis; acute viral hepatitis
    about: An acute liver infection spread by food and water.
    settled by: hepatitis_a_igm
    prevalence: uncommon
    ages: 5-45
    possible ages: 0.5-100
    women: 47%
    risks: tropical_travel 8, recent_travel 4, seafood 4, suspect_food 3, sick_contact 3, men_who_have_sex_with_men 4, homeless 4, unvaccinated 3, untreated_water 3
    always: hepatitis_a_igm, very_high_transaminases
    usually: jaundice, dark_urine, fatigue, nausea, loss_of_appetite, raised_bilirubin, malaise
    often: fever, right_upper_quadrant_pain, hepatomegaly, right_upper_quadrant_tenderness, vomiting, pale_stools, lasting_days, raised_conjugated_bilirubin, generalised_weakness
    sometimes: diarrhoea, itch, myalgia, headache, flu_like_illness, lasting_weeks, raised_alkaline_phosphatase, gradual_onset, dull_pain, fever=mild, mild_pain, lethargy, sudden_onset
    rarely: joint_pain, splenomegaly, cola_coloured_urine, weight_loss, epigastric_pain, generalised_itch, chills, prolonged_fever, sweating, retching, muscle_weakness, bloating, rash
  acute_hepatitis_b:
    name: Acute hepatitis B
    also: hepatitis B; HBV infection
    about: An acute liver infection spread by blood and sex.
    settled by: hepatitis_b_core_igm
    prevalence: rare
    ages: 20-52
    possible ages: 0.2-100
    women: 38%
    risks: injecting_drug_use 12, unprotected_sex 5, men_who_have_sex_with_men 5, new_sexual_partner 3, tattoos 2, unvaccinated 3, healthcare_worker 3
    always: hepatitis_b_core_igm, hepatitis_b_surface_antigen, very_high_transaminases
    usually: jaundice, fatigue, dark_urine, loss_of_appetite, nausea, raised_bilirubin, malaise
    often: right_upper_quadrant_pain, hepatomegaly, right_upper_quadrant_tenderness, lasting_weeks, gradual_onset, generalised_weakness
    sometimes: joint_pain, fever=mild, pale_stools, vomiting, itch, rash, myalgia, raised_inr, dull_pain, mild_pain, flu_like_illness, lasting_days, lethargy
    rarely: wheals, splenomegaly, hepatitis_d_rna, cola_coloured_urine, weight_loss, epigastric_pain, headache, generalised_itch, chills, progressive, muscle_weakness, diarrhoea, polyarthralgia
  chronic_hepatitis_b:
    name: Chronic hepatitis B
    also: chronic HBV infection; hepatitis B carrier
    about: Lasting hepatitis B infection, often silent until the liver scars.
    settled by: hepatitis_b_surface_antigen
    prevalence: rare
    ages: 22-62
    possible ages: 1-100
    women: 42%
    risks: migrant 10, asian_ancestry 6, african_ancestry 4, injecting_drug_use 6, family_liver_disease 4, viral_hepatitis 10, unprotected_sex 2
    always: hepatitis_b_surface_antigen
    usually: raised_transaminases, lasting_months
    often: fatigue
    sometimes: malaise, right_upper_quadrant_pain, hepatomegaly, loss_of_appetite, ultrasound_cirrhosis, gradual_onset, generalised_weakness, dull_pain, mild_pain
    rarely: nausea, jaundice, joint_pain, spider_naevi, splenomegaly, low_platelets, hepatitis_d_rna, raised_afp, weight_loss, dark_urine, itch, abdominal_distension, easy_bruising, lethargy, bloating, lasting_weeks, generalised_itch
  hepatitis_c:
    name: Hepatitis C
    also: chronic hepatitis C; HCV infection
    about: A blood-borne liver infection that usually becomes chronic.
    settled by: hepatitis_c_rna
    prevalence: rare
    ages: 28-68
    possible ages: 1-100
    women: 36%
    risks: injecting_drug_use 40, tattoos 3, recent_transfusion 3, hiv 5, dialysis 4, viral_hepatitis 10, unprotected_sex 2
    always: hepatitis_c_rna
    usually: raised_transaminases, fatigue, lasting_months
    often: gradual_onset, generalised_weakness
    sometimes: malaise, joint_pain, right_upper_quadrant_pain, hepatomegaly, loss_of_appetite, nausea, ultrasound_cirrhosis, needle_marks, myalgia, poor_concentration, low_platelets, dull_pain, mild_pain, lethargy
    rarely: jaundice, palpable_purpura, itch, spider_naevi, weight_loss, dark_urine, abdominal_distension, easy_bruising, progressive, muscle_weakness, episodic, bloating, lasting_weeks, rash, pale_stools, polyarthralgia, generalised_itch
  hepatitis_e:
    name: Hepatitis E
    also: HEV infection
    about: An acute liver infection from water or pork, dangerous in pregnancy.
    settled by: hepatitis_e_igm
    prevalence: very rare
    ages: 18-72
    possible ages: 2-100
    women: 42%
    risks: tropical_travel 8, untreated_water 6, suspect_food 3, pregnant 3, recent_travel 3
    always: hepatitis_e_igm, very_high_transaminases
    usually: jaundice, dark_urine, fatigue, nausea, loss_of_appetite, raised_bilirubin, malaise
    often: fever, right_upper_quadrant_pain, hepatomegaly, vomiting, lasting_days, generalised_weakness
    sometimes: itch, pale_stools, joint_pain, lasting_weeks, right_upper_quadrant_tenderness, raised_inr, fever=mild, dull_pain, mild_pain, flu_like_illness, myalgia, gradual_onset, lethargy
    rarely: confusion, diarrhoea, cola_coloured_urine, weight_loss, epigastric_pain, headache, generalised_itch, chills, sweating, retching, muscle_weakness
  alcoholic_hepatitis:
    name: Alcoholic hepatitis
    also: alcohol-related hepatitis; alcoholic liver disease
    about: Heavy drinking inflames the liver and causes jaundice.
    urgent: true
    prevalence: rare
    ages: 35-62
    possible ages: 18-90
    women: 36%
    risks: heavy_alcohol_use 150, alcohol_binge 4
    always: raised_transaminases, raised_bilirubin, raised_ggt
    usually: jaundice, hepatomegaly, loss_of_appetite, right_upper_quadrant_tenderness, macrocytosis, raised_inr, fatigue
    often: right_upper_quadrant_pain, fever, nausea, ascites, raised_white_cell_count, low_albumin, spider_naevi, lasting_weeks, dark_urine, tachycardia, abdominal_distension, low_platelets, jaundice=deep, generalised_weakness
    sometimes: vomiting, weight_loss, palmar_erythema, tremor, confusion, smell_of_alcohol, ultrasound_fatty_liver, muscle_wasting, malaise, fever=mild, progressive, dull_pain, lasting_days, bilateral_leg_swelling, lethargy, bloating, gradual_onset
    rarely: itch, pale_stools, easy_bruising, epigastric_pain, chills, sweating, headache, myalgia, palpitations, disorientation, muscle_weakness, diarrhoea, epistaxis, retching, haematemesis, bleeding_gums, generalised_itch
  fatty_liver_disease:
    name: Non-alcoholic fatty liver disease
    also: NAFLD; MASLD; NASH; fatty liver; steatohepatitis; metabolic dysfunction-associated steatotic liver disease; hepatic steatosis
    about: Fat builds up in the liver with obesity and insulin resistance.
    settled by: ultrasound_fatty_liver
    prevalence: common
    ages: 35-68
    possible ages: 8-100
    women: 46%
    risks: obesity 8, diabetes 4, hyperlipidaemia 3, hypertension 2, sedentary 2, pcos 2
    always: ultrasound_fatty_liver
    usually: raised_transaminases, central_obesity
    often: raised_ggt, raised_triglycerides, fatigue, lasting_months, gradual_onset
    sometimes: hepatomegaly, right_upper_quadrant_pain, dull_pain, mild_pain, raised_hba1c, raised_ferritin, weight_gain, raised_cholesterol, generalised_weakness
    rarely: acanthosis_nigricans, malaise, bloating, nausea, lethargy, progressive, lasting_weeks
  cirrhosis:
    name: Cirrhosis
    also: liver cirrhosis; decompensated cirrhosis; end-stage liver disease; alcoholic cirrhosis; portal hypertension
    about: The liver is scarred and failing, with portal hypertension.
    settled by: ultrasound_cirrhosis
    prevalence: uncommon
    ages: 42-75
    possible ages: 8-100
    women: 37%
    risks: heavy_alcohol_use 15, viral_hepatitis 12, chronic_liver_disease 20, obesity 2, injecting_drug_use 3
    always: ultrasound_cirrhosis
    usually: fatigue, low_albumin, low_platelets, lasting_months, abdominal_distension, ascites, raised_bilirubin, raised_inr, gradual_onset
    often: jaundice, spider_naevi, palmar_erythema, splenomegaly, bilateral_leg_swelling, pitting_oedema, loss_of_appetite, raised_transaminases, anaemia, generalised_weakness, bloating
    sometimes: easy_bruising, caput_medusae, gynaecomastia, muscle_wasting, itch, weight_gain, weight_loss, nodular_liver, endoscopy_varices, low_sodium, dark_urine, abdominal_distension=marked, lasting_weeks, progressive, nausea, exertional_dyspnoea, right_upper_quadrant_pain, early_satiety, malaise, lethargy, pallor
    rarely: small_testes, clubbing, muscle_cramps, asterixis, confusion, melaena, haematemesis, low_libido, erectile_dysfunction, insomnia, daytime_sleepiness, epistaxis, bleeding_gums, pale_stools, breast_swelling, telangiectasia, generalised_itch, poor_concentration, umbilical_lump, left_upper_quadrant_pain, lightheadedness, worse_on_exertion, reduced_exercise_tolerance, prolonged_bleeding, muscle_weakness, fever, epigastric_pain, postprandial_fullness, lasting_days, both_sides, dull_pain, tremor, irregular_periods, amenorrhoea, memory_loss, scrotal_swelling, skin_darkening
  hepatic_encephalopathy:
    name: Hepatic encephalopathy
    also: portosystemic encephalopathy; hepatic coma
    about: Toxins that a failing liver cannot clear disturb the brain.
    urgent: true
    prevalence: rare
    ages: 45-75
    possible ages: 8-100
    women: 37%
    risks: chronic_liver_disease 100, heavy_alcohol_use 6, viral_hepatitis 4, benzodiazepines 2, diuretics 2, stopped_medication 3
    always: confusion
    usually: asterixis, drowsiness, raised_ammonia, disorientation, ultrasound_cirrhosis, raised_bilirubin, raised_inr, low_albumin, lasting_days
    often: jaundice, ascites, spider_naevi, personality_change, fluctuating_confusion, lethargy, reduced_consciousness, low_platelets
    sometimes: fetor_hepaticus, slurred_speech, constipation, daytime_sleepiness, insomnia, agitation, palmar_erythema, eeg_slowing, abdominal_distension, loss_of_appetite, memory_loss, poor_concentration, irritability, tremor, psychomotor_retardation, fatigue, progressive, unsteadiness, bilateral_leg_swelling, hypersomnia, bloating, lasting_weeks, sudden_onset, gradual_onset
    rarely: melaena, coma, hyperreflexia, halitosis, getting_lost, aggression, lasting_hours, generalised_weakness, malaise, fever, nausea, dark_urine, easy_bruising, itch, abdominal_pain, recurrent, headache, dizziness, seizure, loss_of_consciousness, haematemesis, recurrent_falls, hallucinations, apathy, mood_swings
  spontaneous_bacterial_peritonitis:
    name: Spontaneous bacterial peritonitis
    also: SBP; infected ascites
    about: Ascitic fluid becomes infected without a perforation.
    urgent: true
    settled by: ascitic_neutrophils
    prevalence: rare
    ages: 42-75
    possible ages: 3-100
    women: 35%
    risks: chronic_liver_disease 100, heavy_alcohol_use 5, viral_hepatitis 4
    always: ascites, ascitic_neutrophils
    usually: fever, abdominal_pain, abdominal_distension, abdominal_tenderness, raised_crp, ultrasound_cirrhosis, lasting_days, low_albumin
    often: generalised_abdominal_pain, generalised_abdominal_tenderness, confusion, jaundice, raised_white_cell_count, tachycardia, raised_bilirubin, malaise, bloating, fatigue
    sometimes: chills, raised_creatinine, hypotension, vomiting, diarrhoea, rebound_tenderness, spider_naevi, asterixis, reduced_bowel_sounds, loss_of_appetite, nausea, constant, progressive, bilateral_leg_swelling, drowsiness, dull_pain, sweating, generalised_weakness, disorientation, lasting_hours
    rarely: headache, myalgia, palpitations, lightheadedness, lethargy, dark_urine, easy_bruising, shortness_of_breath, lasting_weeks, rigors
  acute_liver_failure:
    name: Acute liver failure
    also: fulminant hepatic failure; fulminant hepatitis
    about: A healthy liver fails within weeks, with confusion and poor clotting.
    urgent: true
    settled by: raised_inr
    prevalence: very rare
    ages: 18-60
    possible ages: 0-100
    women: 60%
    risks: paracetamol_excess 25, overdose 6, viral_hepatitis 5, new_medication 3, supplements 3
    always: raised_inr, raised_bilirubin, confusion
    usually: jaundice, very_high_transaminases, raised_ammonia, drowsiness, nausea, rapidly_progressive, lasting_days, ill_appearance
    often: asterixis, vomiting, right_upper_quadrant_pain, raised_creatinine, raised_lactate, malaise, dark_urine, metabolic_acidosis, jaundice=deep, disorientation, lethargy
    sometimes: low_glucose, easy_bruising, fetor_hepaticus, hypotension, agitation, coma, low_platelets, loss_of_appetite, fatigue, sudden_onset
    rarely: abdominal_distension, bleeding_gums, retching, lightheadedness, generalised_weakness, fever, bilateral_leg_swelling, itch, lasting_weeks, lasting_hours, seizure, tremor, epistaxis, haematemesis, pale_stools
  drug_induced_liver_injury:
    name: Drug-induced liver injury
    also: DILI; drug-induced hepatitis; drug-induced cholestasis
    about: A medicine or supplement inflames the liver.
    prevalence: rare
    ages: 30-78
    possible ages: 1-105
    women: 58%
    risks: new_medication 15, recent_antibiotics 6, supplements 8, anabolic_steroids 6, anticonvulsants 3, methotrexate 4, amiodarone 3, statins 1.5, paracetamol_excess 4
    always: raised_transaminases
    usually: fatigue, raised_bilirubin
    often: jaundice, nausea, dark_urine, itch, loss_of_appetite, raised_alkaline_phosphatase, raised_ggt, lasting_weeks, very_high_transaminases, malaise, generalised_weakness
    sometimes: right_upper_quadrant_pain, pale_stools, lasting_days, hepatomegaly, vomiting, generalised_itch, gradual_onset, lethargy
    rarely: rash, fever, eosinophilia, raised_inr, joint_pain, weight_loss, muscle_weakness, epigastric_pain, lasting_months, myalgia
  autoimmune_hepatitis:
    name: Autoimmune hepatitis
    also: AIH; lupoid hepatitis
    about: The immune system attacks the liver cells.
    settled by: smooth_muscle_antibodies
    prevalence: rare
    ages: 15-65
    possible ages: 2-95
    women: 77%
    risks: autoimmune_disease 5, thyroid_disease 3, family_autoimmune_disease 2
    always: raised_transaminases
    usually: smooth_muscle_antibodies, raised_igg, positive_ana, fatigue
    often: jaundice, raised_bilirubin, hepatomegaly, joint_pain, malaise, lasting_months, loss_of_appetite, generalised_weakness
    sometimes: right_upper_quadrant_pain, nausea, very_high_transaminases, amenorrhoea, itch, dark_urine, spider_naevi, splenomegaly, lasting_weeks, weight_loss, ultrasound_cirrhosis, gradual_onset, lethargy
    rarely: pale_stools, myalgia, abdominal_distension, rash, muscle_weakness, fever, bilateral_leg_swelling, easy_bruising, confusion, lasting_days, progressive, dull_pain, irregular_periods, acne_spots, polyarthralgia, generalised_itch
  primary_biliary_cholangitis:
    name: Primary biliary cholangitis
    also: PBC; primary biliary cirrhosis
    about: Autoimmune destruction of the small bile ducts.
    settled by: antimitochondrial_antibodies
    prevalence: rare
    ages: 40-70
    possible ages: 20-100
    women: 90%
    risks: autoimmune_disease 4, thyroid_disease 3, family_autoimmune_disease 2
    always: raised_alkaline_phosphatase, antimitochondrial_antibodies, raised_ggt
    usually: fatigue, generalised_itch, lasting_months, gradual_onset
    often: raised_cholesterol, excoriations, raised_transaminases, generalised_weakness
    sometimes: dry_eyes, dry_mouth, xanthelasma, jaundice, hepatomegaly, skin_darkening, nocturnal_itch, raised_bilirubin, positive_ana, right_upper_quadrant_pain, joint_pain, low_bone_density, worse_at_night, progressive, malaise, lethargy
    rarely: splenomegaly, steatorrhoea, xanthomas, dark_urine, pale_stools, itchy_palms_and_soles, daytime_sleepiness, weight_loss, muscle_weakness, itchy_feet, gritty_eyes, loss_of_appetite, nausea, abdominal_distension, bilateral_leg_swelling, easy_bruising, confusion, lasting_weeks, insomnia, bone_pain, dry_skin
  primary_sclerosing_cholangitis:
    name: Primary sclerosing cholangitis
    also: PSC
    about: Scarring narrows the bile ducts, usually alongside ulcerative colitis.
    settled by: mrcp_beading
    prevalence: very rare
    ages: 24-55
    possible ages: 8-90
    women: 33%
    risks: inflammatory_bowel_disease 60
    always: mrcp_beading, raised_alkaline_phosphatase, raised_ggt
    usually: fatigue, lasting_months
    often: generalised_itch, jaundice, positive_p_anca, raised_bilirubin, raised_transaminases, gradual_onset, generalised_weakness
    sometimes: right_upper_quadrant_pain, weight_loss, hepatomegaly, dark_urine, pale_stools, chronic_diarrhoea, excoriations, splenomegaly, progressive, episodic, loss_of_appetite, malaise, lethargy
    rarely: fever, bloody_diarrhoea, steatorrhoea, chills, night_sweats, rectal_bleeding, muscle_weakness, mild_pain, nausea, abdominal_distension, bilateral_leg_swelling, easy_bruising, confusion, lasting_weeks, lasting_days, joint_pain, rigors
  haemochromatosis:
    name: Haemochromatosis
    also: hemochromatosis; hereditary haemochromatosis; bronze diabetes; iron overload
    about: Inherited excess absorption of iron damages the liver, joints and glands.
    settled by: raised_transferrin_saturation
    prevalence: rare
    ages: 38-68
    possible ages: 16-100
    women: 28%
    risks: family_liver_disease 5, family_similar_condition 4, diabetes 3
    always: raised_ferritin, raised_transferrin_saturation
    usually: fatigue, lasting_months, gradual_onset
    often: joint_pain, raised_transaminases, skin_darkening, hepatomegaly, generalised_weakness
    sometimes: small_joint_pain, low_libido, erectile_dysfunction, high_glucose, right_upper_quadrant_pain, low_testosterone, xray_chondrocalcinosis, ultrasound_cirrhosis, hand_pain, lethargy, progressive, malaise
    rarely: small_testes, polyuria, exertional_dyspnoea, amenorrhoea, loss_of_body_hair, echo_reduced_ef, weight_loss, excessive_thirst, knee_pain, joint_stiffness, palpitations, low_mood, muscle_weakness, jaundice, both_sides, joint_swelling, irregular_periods, infertility, polyarthralgia, hip_pain, wrist_pain
  wilson_disease:
    name: Wilson's disease
    also: Wilson disease; hepatolenticular degeneration
    about: Inherited copper overload of the liver and brain.
    settled by: low_caeruloplasmin
    prevalence: very rare
    ages: 8-35
    possible ages: 3-65
    women: 48%
    risks: consanguinity 5, family_liver_disease 6
    always: low_caeruloplasmin
    usually: kayser_fleischer_rings, raised_transaminases, lasting_months, progressive
    often: tremor, slurred_speech, personality_change, fatigue, hepatomegaly, gradual_onset
    sometimes: jaundice, dystonia, drooling, clumsiness, low_mood, decline_at_work_or_school, irritability, muscle_rigidity, bradykinesia, ataxia, splenomegaly, ultrasound_cirrhosis, anaemia, action_tremor, mood_swings, poor_concentration, generalised_weakness
    rarely: chorea, ascites, dysphagia, delusions, anxiety, abdominal_pain, malaise, lethargy, pallor, loss_of_appetite, weight_loss, nausea, dark_urine, bilateral_leg_swelling, easy_bruising, confusion, itch, right_upper_quadrant_pain, lasting_weeks, lasting_days, seizure, difficulty_walking, memory_loss, blurred_vision, joint_pain, irregular_periods, amenorrhoea, micrographia, hallucinations, aggression, skin_darkening
  gilbert_syndrome:
    name: Gilbert's syndrome
    also: Gilbert syndrome
    about: Harmless mild jaundice at times of fasting or illness.
    settled by: raised_unconjugated_bilirubin
    prevalence: uncommon
    ages: 15-35
    possible ages: 8-90
    women: 30%
    risks: recent_dieting 4, stress 2, recent_respiratory_infection 3, family_similar_condition 3, sleep_deprivation 2
    always: raised_unconjugated_bilirubin
    usually: jaundice, episodic
    often: triggered_by_illness, worse_when_fasting, recurrent, complete_recovery_between_attacks, painless_jaundice, jaundice=mild
    sometimes: worse_with_stress, worse_on_exertion, fatigue, attacks_lasting_days, lasting_days, lasting_months, lasting_weeks
    rarely: nausea, worse_with_alcohol, malaise, worse_with_tiredness, generalised_weakness, loss_of_appetite, headache
  budd_chiari_syndrome:
    name: Budd-Chiari syndrome
    also: hepatic vein thrombosis
    about: Clot blocks the veins that drain the liver.
    urgent: true
    settled by: hepatic_vein_thrombosis_on_doppler
    prevalence: very rare
    ages: 22-55
    possible ages: 5-95
    women: 60%
    risks: thrombophilia 12, blood_cancer 12, combined_pill 4, postpartum 4, previous_vte 4
    always: hepatic_vein_thrombosis_on_doppler
    usually: ascites, hepatomegaly, right_upper_quadrant_pain, abdominal_distension, raised_transaminases
    often: right_upper_quadrant_tenderness, raised_bilirubin, lasting_weeks, bilateral_leg_swelling, bloating
    sometimes: jaundice, splenomegaly, nausea, sudden_onset, jak2_mutation, raised_haemoglobin, raised_inr, lasting_days, weight_gain, vomiting, abdominal_distension=marked, fatigue, lasting_months
    rarely: caput_medusae, confusion, generalised_weakness, malaise, loss_of_appetite, fever, weight_loss, lethargy, dark_urine, easy_bruising, itch, epigastric_pain, shortness_of_breath, progressive, haematemesis
  liver_abscess:
    name: Pyogenic liver abscess
    also: liver abscess; hepatic abscess
    about: A collection of pus in the liver.
    urgent: true
    settled by: liver_abscess_on_imaging
    prevalence: rare
    ages: 45-80
    possible ages: 2-105
    women: 40%
    risks: diabetes 4, gallstones 3, diverticular_disease 2, immunosuppression 2, recent_travel 2
    always: liver_abscess_on_imaging, fever, raised_crp
    usually: right_upper_quadrant_pain, right_upper_quadrant_tenderness, raised_white_cell_count, raised_alkaline_phosphatase, malaise
    often: rigors, fever=high, hepatomegaly, loss_of_appetite, nausea, positive_blood_cultures, raised_transaminases, lasting_weeks, tachycardia, fatigue, sweating, generalised_weakness
    sometimes: weight_loss, night_sweats, jaundice, vomiting, lasting_days, pain_radiating_to_right_shoulder, cxr_pleural_effusion, anaemia, constant, dull_pain, prolonged_fever, worse_on_breathing_in, headache, myalgia, periodic_fever, sudden_onset, gradual_onset
    rarely: cough, pleuritic_chest_pain, shoulder_pain, palpitations, pallor, muscle_weakness, dark_urine, epigastric_pain, diarrhoea, shortness_of_breath, hiccups, one_sided_chest_pain
  amoebic_liver_abscess:
    name: Amoebic liver abscess
    also: amebic liver abscess; hepatic amoebiasis
    about: Entamoeba spreads from the bowel to the liver.
    urgent: true
    settled by: liver_abscess_on_imaging
    prevalence: very rare
    ages: 20-50
    possible ages: 2-95
    women: 15%
    risks: tropical_travel 25, migrant 12, heavy_alcohol_use 2, recent_travel 2
    always: liver_abscess_on_imaging, right_upper_quadrant_pain
    usually: fever, right_upper_quadrant_tenderness, raised_white_cell_count, raised_crp, raised_alkaline_phosphatase
    often: hepatomegaly, lasting_weeks, malaise, loss_of_appetite, chills, dull_pain, fatigue
    sometimes: weight_loss, night_sweats, diarrhoea, stool_entamoeba, pain_radiating_to_right_shoulder, dry_cough, cxr_pleural_effusion, nausea, constant, prolonged_fever, lasting_days, worse_on_breathing_in, generalised_weakness, sudden_onset
    rarely: bloody_diarrhoea, jaundice, pleuritic_chest_pain, vomiting, shoulder_pain, headache, myalgia, rectal_bleeding, epigastric_pain, shortness_of_breath, haemoptysis, rigors, one_sided_chest_pain
  hydatid_disease:
    name: Hydatid disease
    also: echinococcosis; hydatid cyst
    about: A dog tapeworm forms slowly growing cysts in the liver.
    settled by: liver_cyst_with_daughter_cysts
    prevalence: very rare
    ages: 18-62
    possible ages: 3-100
    women: 52%
    risks: farm_work 12, migrant 8, pet_contact 4
    always: liver_cyst_with_daughter_cysts
    usually: lasting_months, right_upper_quadrant_pain, gradual_onset
    often: hepatomegaly, dull_pain
    sometimes: eosinophilia, abdominal_mass, nausea, early_satiety, raised_alkaline_phosphatase, abdominal_distension, progressive, lasting_weeks
    rarely: jaundice, wheals, fever, cough, weight_loss, bloating, loss_of_appetite, vomiting, epigastric_pain, postprandial_fullness, chest_pain, shortness_of_breath, haemoptysis, itch, pale_stools
  hepatocellular_carcinoma:
    name: Hepatocellular carcinoma
    also: HCC; hepatoma; primary liver cancer
    about: Cancer of the liver cells, usually on a background of cirrhosis.
    settled by: ct_liver_tumour
    prevalence: rare
    ages: 52-80
    possible ages: 15-105
    women: 25%
    risks: chronic_liver_disease 30, viral_hepatitis 15, heavy_alcohol_use 4, asian_ancestry 2
    always: ct_liver_tumour
    usually: weight_loss, raised_afp, ultrasound_cirrhosis, fatigue
    often: right_upper_quadrant_pain, hepatomegaly, loss_of_appetite, lasting_months, ascites, raised_transaminases, raised_alkaline_phosphatase, progressive, low_albumin, generalised_weakness
    sometimes: jaundice, nodular_liver, abdominal_distension, early_satiety, cachexia, spider_naevi, dull_pain, abdominal_mass, splenomegaly, lasting_weeks, gradual_onset, constant, nausea, malaise, lethargy, bloating
    rarely: fever, abdominal_bruit, dark_urine, itch, bilateral_leg_swelling, pain_radiating_to_right_shoulder, underweight, muscle_weakness, night_sweats, easy_bruising, confusion, epigastric_pain, postprandial_fullness, shortness_of_breath, lasting_days, shoulder_pain, haematemesis, pale_stools
  liver_metastases:
    name: Liver metastases
    also: hepatic metastases; secondary liver cancer
    about: Cancer from elsewhere has spread to the liver.
    settled by: ct_liver_metastases
    prevalence: rare
    ages: 52-85
    possible ages: 15-105
    women: 48%
    risks: cancer 40
    always: ct_liver_metastases
    usually: weight_loss, fatigue, loss_of_appetite, raised_alkaline_phosphatase, hepatomegaly, progressive
    often: right_upper_quadrant_pain, nodular_liver, raised_ggt, raised_transaminases, lasting_weeks, lasting_months, anaemia, generalised_weakness
    sometimes: jaundice, ascites, cachexia, nausea, early_satiety, raised_cea, dull_pain, night_sweats, abdominal_distension, raised_ldh, gradual_onset, constant, malaise, lethargy, pallor
    rarely: dark_urine, itch, bilateral_leg_swelling, pain_radiating_to_right_shoulder, bloating, underweight, lightheadedness, exertional_dyspnoea, muscle_weakness, fever, vomiting, epigastric_pain, postprandial_fullness, lasting_days, pale_stools, generalised_itch
  chronic_pancreatitis:
    name: Chronic pancreatitis
    also: exocrine pancreatic insufficiency
    about: Lasting damage to the pancreas, with pain and poor digestion.
    settled by: pancreatic_calcification
    prevalence: rare
    ages: 35-65
    possible ages: 8-100
    women: 30%
    risks: heavy_alcohol_use 15, previous_pancreatitis 20, smoker 3, cystic_fibrosis 8
    always: lasting_months
    usually: epigastric_pain, pancreatic_calcification, weight_loss, low_faecal_elastase, recurrent
    often: abdominal_pain_radiating_to_back, steatorrhoea, worse_after_meals, chronic_diarrhoea, epigastric_tenderness, high_glucose, nausea, foul_smelling_stools, gradual_onset
    sometimes: worse_with_alcohol, worse_after_fatty_food, better_leaning_forward, bloating, underweight, low_vitamin_d, vomiting, flatulence, fear_of_eating, dull_pain, fatigue, loss_of_appetite, severe_pain, episodic, gnawing_pain, constant, pale_stools, back_pain, lasting_days
    rarely: jaundice, raised_lipase, excessive_thirst, polyuria, left_upper_quadrant_pain, worse_lying_down, progressive, generalised_weakness, undigested_food_in_stool, dark_urine, right_upper_quadrant_pain, abdominal_distension, indigestion, belching, lasting_weeks, itch, change_in_bowel_habit, thoracic_back_pain
  pancreatic_cancer:
    name: Pancreatic cancer
    also: pancreatic adenocarcinoma; carcinoma of the head of the pancreas
    about: A malignant tumour of the pancreas that often blocks the bile duct.
    settled by: ct_pancreatic_mass
    prevalence: uncommon
    ages: 55-85
    possible ages: 28-105
    women: 48%
    risks: smoker 2.5, diabetes 2, previous_pancreatitis 4, family_cancer 2, obesity 1.5, heavy_alcohol_use 1.5
    always: ct_pancreatic_mass
    usually: weight_loss, loss_of_appetite, fatigue, raised_ca_19_9, progressive, jaundice
    often: painless_jaundice, epigastric_pain, dark_urine, pale_stools, dilated_bile_ducts, raised_conjugated_bilirubin, raised_alkaline_phosphatase, abdominal_pain_radiating_to_back, lasting_months, lasting_weeks, jaundice=deep, gradual_onset, generalised_weakness
    sometimes: generalised_itch, palpable_gallbladder, high_glucose, nausea, steatorrhoea, cachexia, ct_liver_metastases, back_pain, early_satiety, dull_pain, constant, worse_at_night, bloating, indigestion, malaise, lethargy
    rarely: epigastric_mass, low_mood, tender_venous_cord, ascites, vomiting, worse_lying_down, better_leaning_forward, worse_after_meals, thoracic_back_pain, diarrhoea, excessive_thirst, gnawing_pain, unilateral_leg_swelling, underweight, muscle_weakness, fever, right_upper_quadrant_pain, left_upper_quadrant_pain, constipation, postprandial_fullness, lasting_days, severe_pain, chronic_diarrhoea, change_in_bowel_habit, worse_after_fatty_food
  cholangiocarcinoma:
    name: Cholangiocarcinoma
    also: bile duct cancer; Klatskin tumour
    about: A malignant tumour of the bile ducts.
    settled by: mrcp_malignant_stricture
    prevalence: very rare
    ages: 55-85
    possible ages: 25-105
    women: 45%
    risks: inflammatory_bowel_disease 5, chronic_liver_disease 3, asian_ancestry 2
    always: mrcp_malignant_stricture, raised_alkaline_phosphatase
    usually: jaundice, dilated_bile_ducts, raised_conjugated_bilirubin, dark_urine, pale_stools, raised_ca_19_9, progressive, weight_loss
    often: painless_jaundice, generalised_itch, fatigue, loss_of_appetite, lasting_weeks, jaundice=deep
    sometimes: right_upper_quadrant_pain, hepatomegaly, ct_liver_tumour, raised_cea, excoriations, gradual_onset, lasting_months, nausea, dull_pain, generalised_weakness
    rarely: fever, palpable_gallbladder, underweight, malaise, lethargy, chills, vomiting, epigastric_pain, abdominal_distension, lasting_days, constant
