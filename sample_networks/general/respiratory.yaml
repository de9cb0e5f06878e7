# Model-written, for teaching. Not validated for care.
specialty: Respiratory medicine
conditions:
  asthma_disease:
    name: Asthma
    also: bronchial asthma; cough-variant asthma; exercise-induced asthma; occupational asthma; allergic asthma
    about: Variable narrowing of inflamed airways causes wheeze, cough and breathlessness.
    settled by: bronchodilator_reversibility
    prevalence: common
    ages: 5-45
    possible ages: 1-100
    women: 53%
    risks: atopy 4, asthma 10, family_atopy 3, known_allergy 2, passive_smoking 1.5, pet_contact 1.5, cat_contact 1.5, mould_exposure 2
    always: episodic
    usually: wheeze, shortness_of_breath, cough, bronchodilator_reversibility, better_with_inhaler, lasting_months, recurrent
    often: dry_cough, nocturnal_cough, chest_tightness, worse_at_night, worse_on_exertion, worse_with_allergens, exertional_dyspnoea, obstructive_spirometry, low_peak_flow, complete_recovery_between_attacks, worse_in_cold
    sometimes: chronic_cough, seasonal, worse_in_morning, wakes_from_sleep, prolonged_expiration, eosinophilia, raised_ige, lasting_weeks, triggered_by_illness, since_childhood, positive_skin_prick_test, attacks_lasting_minutes, attacks_lasting_hours, reduced_exercise_tolerance, paroxysmal_nocturnal_dyspnoea, paroxysmal_cough, broken_sleep, fluctuating, gradual_onset
    rarely: worse_at_work, sneezing, productive_cough, nasal_polyps_seen, fatigue, runny_nose, nasal_congestion, worse_with_stress, better_with_rest, lasting_days, itchy_eyes, worse_on_walking, worse_on_stairs, chest_pain, itchy_nose, heartburn, lasting_hours, dry_skin, flexural_rash, early_morning_waking
  acute_asthma_exacerbation:
    name: Acute asthma exacerbation
    also: asthma attack; status asthmaticus; acute severe asthma
    about: Asthmatic airways narrow sharply over hours or days.
    urgent: true
    settled by: low_peak_flow
    prevalence: common
    ages: 4-50
    possible ages: 1-100
    women: 55%
    risks: asthma 60, atopy 3, recent_respiratory_infection 3, stopped_medication 3, smoker 1.5
    always: shortness_of_breath, wheeze, low_peak_flow
    usually: cough, chest_tightness, tachypnoea, prolonged_expiration, tachycardia
    often: dyspnoea_at_rest, respiratory_distress, dry_cough, lasting_hours, lasting_days, progressive, better_with_inhaler, low_oxygen_saturation, triggered_by_illness, obstructive_spirometry
    sometimes: shortness_of_breath=severe, sudden_onset, worse_at_night, worse_with_allergens, reduced_breath_sounds, anxiety, runny_nose, cxr_hyperinflation, respiratory_alkalosis, nocturnal_cough, recurrent, productive_cough, worse_on_exertion, exertional_dyspnoea, paroxysmal_nocturnal_dyspnoea, wakes_from_sleep, nasal_congestion, palpitations
    rarely: pulsus_paradoxus, cyanosis, hypercapnia, tripod_position, drowsiness, sore_throat, fatigue, worse_in_cold, chest_pain, sweating, agitation, sneezing, reduced_exercise_tolerance, fever, tremor, racing_heart
  chronic_obstructive_pulmonary_disease:
    name: Chronic obstructive pulmonary disease
    also: COPD; emphysema; chronic bronchitis; chronic obstructive airways disease
    about: Fixed airflow obstruction, mostly from smoking.
    settled by: obstructive_spirometry
    prevalence: common
    ages: 55-82
    possible ages: 30-105
    women: 46%
    risks: smoker 20, copd 10, dust_exposure 2
    always: obstructive_spirometry, lasting_months
    usually: exertional_dyspnoea, chronic_cough, gradual_onset, progressive, productive_cough
    often: wheeze, prolonged_expiration, reduced_breath_sounds, cxr_hyperinflation, reduced_exercise_tolerance, low_gas_transfer, fatigue, worse_on_exertion
    sometimes: barrel_chest, hyperresonance, recurrent_chest_infections, worse_in_morning, low_oxygen_saturation, chest_tightness, rhonchi, weight_loss, better_with_inhaler, worse_on_stairs, worse_on_walking, worse_in_cold, better_with_rest, generalised_weakness, recurrent, lasting_weeks
    rarely: cyanosis, hypercapnia, raised_haemoglobin, bilateral_leg_swelling, purulent_sputum, copious_sputum, dry_cough, loss_of_appetite, orthopnoea, nocturnal_cough, underweight, dyspnoea_at_rest, morning_headache, constant, malaise, lethargy, worse_lying_down, chest_pain, palpitations, haemoptysis, insomnia
  copd_exacerbation:
    name: COPD exacerbation
    also: acute exacerbation of COPD; AECOPD; infective exacerbation of COPD
    about: Breathlessness and sputum worsen over days in a person with COPD.
    urgent: true
    prevalence: common
    ages: 58-86
    possible ages: 35-105
    women: 48%
    risks: copd 80, smoker 6, recent_respiratory_infection 3, inhaled_steroids 2
    always: shortness_of_breath, cough
    usually: productive_cough, wheeze, lasting_days, progressive, tachypnoea, low_oxygen_saturation, obstructive_spirometry
    often: purulent_sputum, dyspnoea_at_rest, prolonged_expiration, reduced_breath_sounds, respiratory_distress, cxr_hyperinflation, tachycardia, chest_tightness, rhonchi, fatigue, hypoxaemia, exertional_dyspnoea
    sometimes: fever, hypercapnia, copious_sputum, barrel_chest, cyanosis, raised_crp, raised_white_cell_count, positive_sputum_culture, chronic_cough, worse_on_exertion, reduced_exercise_tolerance, recurrent, triggered_by_illness, malaise, fever=mild, generalised_weakness, sudden_onset
    rarely: confusion, drowsiness, tripod_position, asterixis, orthopnoea, runny_nose, sore_throat, chills, loss_of_appetite, bilateral_leg_swelling, broken_sleep, better_with_inhaler, lasting_weeks, palpitations, lethargy, worse_on_walking, worse_on_stairs, better_with_rest, worse_lying_down, headache, chest_pain, haemoptysis, lasting_hours, nasal_congestion, worse_at_night
  alpha_1_antitrypsin_deficiency:
    name: Alpha-1 antitrypsin deficiency
    also: AATD; A1AT deficiency
    about: An inherited enzyme lack causes early emphysema and liver disease.
    settled by: low_alpha_1_antitrypsin
    prevalence: very rare
    ages: 30-55
    possible ages: 0-85
    women: 46%
    risks: family_similar_condition 6, family_liver_disease 4, smoker 2
    always: low_alpha_1_antitrypsin
    usually: exertional_dyspnoea, obstructive_spirometry, lasting_months, progressive, gradual_onset, cxr_hyperinflation, low_gas_transfer
    often: wheeze, chronic_cough, productive_cough, reduced_breath_sounds, prolonged_expiration, reduced_exercise_tolerance, worse_on_exertion
    sometimes: raised_transaminases, barrel_chest, fatigue, hyperresonance, recurrent_chest_infections, hepatomegaly, worse_on_walking, worse_on_stairs, better_with_rest
    rarely: jaundice, ultrasound_cirrhosis, ct_bronchiectasis, weight_loss, rhonchi, generalised_weakness, loss_of_appetite, chest_tightness, purulent_sputum
  acute_bronchitis:
    name: Acute bronchitis
    also: chest cold; viral bronchitis
    about: A self-limiting, usually viral, infection of the large airways.
    prevalence: very common
    ages: 15-70
    possible ages: 1-105
    women: 55%
    risks: recent_respiratory_infection 4, smoker 2, sick_contact 2
    always: cough
    usually: lasting_days, productive_cough
    often: malaise, fatigue, purulent_sputum, rhonchi, gradual_onset
    sometimes: dry_cough, wheeze, fever, fever=mild, sore_throat, runny_nose, nasal_congestion, chest_tightness, chest_pain, lasting_weeks, nocturnal_cough, headache, myalgia, shortness_of_breath, worse_on_coughing, chest_wall_tenderness, broken_sleep, red_throat, central_chest_pain, worse_at_night, generalised_weakness, sudden_onset, mild_pain
    rarely: hoarseness, chills, paroxysmal_cough, haemoptysis, loss_of_appetite, raised_crp, burning_pain, pleuritic_chest_pain, exertional_dyspnoea, sneezing, lethargy, progressive, worse_on_breathing_in, vomiting, flu_like_illness
  community_acquired_pneumonia:
    name: Community-acquired pneumonia
    also: pneumonia; CAP; lobar pneumonia; pneumococcal pneumonia; bacterial pneumonia; bronchopneumonia; lower respiratory tract infection
    about: Bacterial infection fills part of a lung.
    urgent: true
    settled by: cxr_consolidation
    prevalence: common
    ages: 25-88
    possible ages: 0-105
    women: 48%
    risks: smoker 2, copd 3, heavy_alcohol_use 2, diabetes 1.5, immunosuppression 3, recent_respiratory_infection 2, care_home 2, splenectomy 3
    always: cxr_consolidation, cough, raised_crp
    usually: fever, productive_cough, shortness_of_breath, focal_crackles, lasting_days, raised_white_cell_count, malaise
    often: purulent_sputum, pleuritic_chest_pain, chills, tachypnoea, tachycardia, fatigue, low_oxygen_saturation, neutrophilia, fever=high, loss_of_appetite, worse_on_breathing_in
    sometimes: rigors, rusty_sputum, bronchial_breathing, dull_percussion, unilateral_reduced_breath_sounds, one_sided_chest_pain, myalgia, sweating, positive_sputum_culture, ill_appearance, sharp_pain, worse_on_coughing, progressive, generalised_weakness, headache, exertional_dyspnoea, sudden_onset, dry_cough, vomiting, lasting_hours, one_sided
    rarely: confusion, haemoptysis, cxr_pleural_effusion, hypotension, positive_blood_cultures, nausea, night_sweats, lethargy, wheeze, dyspnoea_at_rest, respiratory_distress, chest_tightness, lasting_weeks, abdominal_pain, diarrhoea, poor_feeding, grunting, runny_nose, sore_throat, drowsiness, rhonchi, palpitations, worse_on_exertion, reduced_exercise_tolerance, lip_blisters, back_pain, right_upper_quadrant_pain, left_upper_quadrant_pain, dizziness, shoulder_pain, flank_pain, flu_like_illness, daytime_sleepiness
  mycoplasma_pneumonia:
    name: Mycoplasma pneumonia
    also: atypical pneumonia; walking pneumonia
    about: A slow, milder pneumonia of the young with a dry cough.
    settled by: positive_mycoplasma_test
    prevalence: uncommon
    ages: 6-35
    possible ages: 1-90
    women: 50%
    risks: sick_contact 3, crowded_living 4
    always: cough, positive_mycoplasma_test
    usually: dry_cough, fever, malaise, gradual_onset, fatigue
    often: headache, fever=mild, sore_throat, myalgia, lasting_days, lasting_weeks, crackles, cxr_bilateral_infiltrates, raised_crp, generalised_weakness
    sometimes: shortness_of_breath, chills, cxr_consolidation, wheeze, chest_pain, productive_cough, not_relieved_by_antibiotics, runny_nose, exertional_dyspnoea, nocturnal_cough, paroxysmal_cough, loss_of_appetite, progressive, sweating, lethargy
    rarely: ear_pain, target_lesions, maculopapular_rash, positive_coombs_test, anaemia, joint_pain, pleuritic_chest_pain, hoarseness, diarrhoea, nausea, chronic_cough, worse_on_exertion, reduced_exercise_tolerance, worse_at_night, worse_on_breathing_in, muscle_weakness, weight_loss, vomiting, abdominal_pain, chest_tightness, sudden_onset, nasal_congestion, flu_like_illness, purulent_sputum, one_sided_chest_pain, widespread_rash
  legionnaires_disease:
    name: Legionnaires' disease
    also: Legionella pneumonia; legionellosis
    about: A severe pneumonia from water systems, often with diarrhoea and confusion.
    urgent: true
    settled by: legionella_antigen
    prevalence: rare
    ages: 48-80
    possible ages: 15-105
    women: 30%
    risks: water_system_exposure 25, recent_travel 5, smoker 3, immunosuppression 3, copd 2
    always: fever, raised_crp
    usually: legionella_antigen, cough, fever=high, cxr_consolidation, shortness_of_breath, lasting_days, malaise, crackles
    often: diarrhoea, low_sodium, confusion, myalgia, headache, dry_cough, raised_transaminases, chills, low_oxygen_saturation, tachypnoea, raised_white_cell_count, fatigue, sweating, loss_of_appetite, generalised_weakness
    sometimes: relative_bradycardia, nausea, vomiting, cxr_bilateral_infiltrates, pleuritic_chest_pain, productive_cough, raised_creatinine, not_relieved_by_antibiotics, lymphopenia, rigors, progressive, disorientation, worse_on_breathing_in, sudden_onset, watery_diarrhoea
    rarely: abdominal_pain, haemoptysis, lethargy, change_in_bowel_habit, sharp_pain, worse_on_coughing, one_sided_chest_pain, muscle_weakness, flu_like_illness, purulent_sputum
  aspiration_pneumonia:
    name: Aspiration pneumonia
    also: aspiration pneumonitis
    about: Inhaled food or stomach contents infect the lung.
    urgent: true
    settled by: cxr_consolidation
    prevalence: uncommon
    ages: 65-95
    possible ages: 0-105
    women: 42%
    risks: previous_stroke 6, dementia 6, parkinsons_disease 5, heavy_alcohol_use 4, choking_episode 10, care_home 4, epilepsy 2, poor_dental_hygiene 2, alcohol_binge 4
    always: cxr_consolidation
    usually: cough, fever, shortness_of_breath, focal_crackles, tachypnoea, low_oxygen_saturation, raised_white_cell_count, raised_crp, lasting_days
    often: productive_cough, dysphagia, tachycardia, purulent_sputum, confusion, malaise, fatigue
    sometimes: foul_sputum, vomiting, drowsiness, rhonchi, dull_percussion, unilateral_reduced_breath_sounds, respiratory_distress, recurrent_chest_infections, lasting_hours, lethargy, loss_of_appetite, generalised_weakness, sudden_onset, chills, sweating, disorientation, one_sided_chest_pain
    rarely: halitosis, pleuritic_chest_pain, cxr_cavity, wheeze, worse_after_meals, regurgitation, headache, myalgia, palpitations, nausea, worse_on_breathing_in, weight_loss, haemoptysis, lasting_weeks, progressive, recurrent, rigors
  pneumocystis_pneumonia:
    name: Pneumocystis pneumonia
    also: PJP; PCP pneumonia; Pneumocystis jirovecii pneumonia
    about: A fungal pneumonia of people with weak immunity.
    urgent: true
    settled by: pneumocystis_in_sputum
    prevalence: rare
    ages: 25-62
    possible ages: 0-95
    women: 32%
    risks: hiv 60, immunosuppression 15, transplant 10, corticosteroids 4, chemotherapy 4
    always: pneumocystis_in_sputum, shortness_of_breath
    usually: dry_cough, fever, exertional_dyspnoea, progressive, gradual_onset, lasting_weeks, low_oxygen_saturation, cxr_bilateral_infiltrates, raised_ldh, hypoxaemia
    often: tachypnoea, fatigue, weight_loss, low_cd4_count, positive_hiv_test, tachycardia, low_gas_transfer, malaise, worse_on_exertion, reduced_exercise_tolerance
    sometimes: oral_thrush, night_sweats, crackles, chest_tightness, chills, lymphopenia, loss_of_appetite, generalised_weakness, worse_on_walking, worse_on_stairs, better_with_rest, lasting_days, prolonged_fever
    rarely: cyanosis, cxr_pneumothorax, chest_pain, dyspnoea_at_rest, diarrhoea, lymphadenopathy, not_relieved_by_antibiotics, headache, myalgia, lethargy, underweight, palpitations, pleuritic_chest_pain, lasting_months, chronic_cough
  pulmonary_tuberculosis:
    name: Pulmonary tuberculosis
    also: tuberculosis; TB; pulmonary TB
    about: A chronic mycobacterial lung infection with cough, sweats and wasting.
    urgent: true
    settled by: sputum_afb
    prevalence: uncommon
    ages: 20-68
    possible ages: 0-105
    women: 38%
    risks: tuberculosis_contact 20, migrant 10, hiv 10, homeless 6, previous_tuberculosis 8, immunosuppression 4, crowded_living 3, diabetes 2, tropical_travel 2, smoker 1.5, heavy_alcohol_use 2, recent_travel 1.5
    always: cough
    usually: sputum_afb, chronic_cough, productive_cough, weight_loss, fever, night_sweats, gradual_onset, cxr_upper_zone_shadowing, positive_igra, fatigue
    often: haemoptysis, loss_of_appetite, cxr_cavity, lasting_weeks, lasting_months, malaise, raised_esr, prolonged_fever, fever=mild, generalised_weakness
    sometimes: shortness_of_breath, pleuritic_chest_pain, focal_crackles, cxr_hilar_lymphadenopathy, cachexia, anaemia, not_relieved_by_antibiotics, purulent_sputum, worse_at_night, worse_in_evening, chills, progressive, exertional_dyspnoea, underweight, dry_cough, lethargy, worse_on_breathing_in
    rarely: cervical_lymphadenopathy, cxr_pleural_effusion, clubbing, one_sided_chest_pain, hoarseness, pallor, rhonchi, headache, myalgia, sharp_pain, worse_on_coughing, worse_on_exertion, reduced_exercise_tolerance, amenorrhoea, muscle_weakness, chest_tightness, wheeze, dull_pain, neck_lump, failure_to_thrive
  lung_abscess:
    name: Lung abscess
    also: pulmonary abscess
    about: A pus-filled cavity in the lung, usually after aspiration.
    urgent: true
    settled by: cxr_cavity
    prevalence: rare
    ages: 40-75
    possible ages: 3-105
    women: 28%
    risks: heavy_alcohol_use 8, poor_dental_hygiene 8, injecting_drug_use 3, epilepsy 3, previous_stroke 2, choking_episode 4, homeless 3, smoker 2
    always: cxr_cavity, cough, raised_crp
    usually: fever, productive_cough, purulent_sputum, lasting_weeks, raised_white_cell_count, malaise
    often: foul_sputum, night_sweats, weight_loss, halitosis, focal_crackles, fatigue, dental_decay, copious_sputum
    sometimes: haemoptysis, pleuritic_chest_pain, shortness_of_breath, rigors, clubbing, bronchial_breathing, dull_percussion, loss_of_appetite, anaemia, positive_sputum_culture, gradual_onset, prolonged_fever, one_sided_chest_pain, not_relieved_by_antibiotics, bad_taste, generalised_weakness, worse_on_breathing_in, lasting_days
    rarely: headache, myalgia, rhonchi, underweight, lethargy, sharp_pain, worse_on_coughing, pallor, lasting_months, one_sided, progressive, chronic_cough
  empyema:
    name: Empyema
    also: pleural empyema; pyothorax
    about: Pus collects in the pleural space, usually after pneumonia.
    urgent: true
    settled by: pleural_pus
    prevalence: rare
    ages: 35-80
    possible ages: 0-105
    women: 33%
    risks: recent_respiratory_infection 6, recent_antibiotics 4, heavy_alcohol_use 3, diabetes 2, injecting_drug_use 3
    always: pleural_pus, cxr_pleural_effusion, raised_crp
    usually: fever, shortness_of_breath, dull_percussion, unilateral_reduced_breath_sounds, cough, raised_white_cell_count, malaise
    often: pleuritic_chest_pain, one_sided_chest_pain, not_relieved_by_antibiotics, lasting_weeks, productive_cough, tachycardia, night_sweats, loss_of_appetite, fatigue, worse_on_breathing_in
    sometimes: rigors, weight_loss, lasting_days, cxr_consolidation, tachypnoea, low_oxygen_saturation, prolonged_fever, sharp_pain, purulent_sputum, progressive, fever=high, generalised_weakness, worse_on_coughing, gradual_onset, one_sided
    rarely: clubbing, foul_sputum, headache, myalgia, rhonchi, palpitations, lethargy, abdominal_pain, right_upper_quadrant_pain, chest_tightness, lasting_months, back_pain, shoulder_pain, flank_pain
  pleural_effusion:
    name: Pleural effusion
    also: fluid on the lung; malignant pleural effusion
    about: Fluid collects between the lung and the chest wall.
    settled by: cxr_pleural_effusion
    prevalence: uncommon
    ages: 50-86
    possible ages: 1-105
    women: 48%
    risks: cancer 8, heart_failure 3, chronic_liver_disease 3, rheumatoid_arthritis 2, recent_respiratory_infection 2, previous_tuberculosis 2, asbestos_exposure 3
    always: cxr_pleural_effusion
    usually: shortness_of_breath, dull_percussion, unilateral_reduced_breath_sounds, gradual_onset, progressive
    often: exertional_dyspnoea, dry_cough, lasting_weeks, fatigue
    sometimes: pleuritic_chest_pain, one_sided_chest_pain, orthopnoea, weight_loss, tachypnoea, low_oxygen_saturation, dull_pain, loss_of_appetite, lasting_days, worse_on_exertion, worse_lying_down, worse_on_breathing_in, chest_tightness, reduced_exercise_tolerance, one_sided, generalised_weakness, fever=mild
    rarely: tracheal_deviation, pleural_rub, bronchial_breathing, crushing_chest_pain, fever, sharp_pain, dyspnoea_at_rest, lasting_months, worse_on_coughing, worse_on_walking, worse_on_stairs, better_with_rest, malaise, lethargy, better_sitting_up, chills, shoulder_pain, chronic_cough
  viral_pleurisy:
    name: Viral pleurisy
    also: pleurisy; pleuritis; pleurodynia
    about: A virus inflames the pleura, so breathing in hurts.
    prevalence: uncommon
    ages: 18-52
    possible ages: 4-100
    women: 50%
    risks: recent_respiratory_infection 6, sick_contact 2
    always: pleuritic_chest_pain
    usually: sharp_pain, one_sided_chest_pain, worse_on_breathing_in, lasting_days
    often: worse_on_coughing, pleural_rub, dry_cough, malaise
    sometimes: fever, fever=mild, shortness_of_breath, myalgia, sore_throat, runny_nose, better_with_nsaids, worse_on_movement, sudden_onset, raised_crp, fatigue, lasting_hours, flu_like_illness, severe_pain, one_sided
    rarely: shoulder_tip_pain, headache, chills, shoulder_pain, better_lying_still, generalised_weakness, lasting_weeks, back_pain, thoracic_back_pain
  spontaneous_pneumothorax:
    name: Spontaneous pneumothorax
    also: pneumothorax; collapsed lung
    about: Air leaks into the pleural space and the lung collapses.
    urgent: true
    settled by: cxr_pneumothorax
    prevalence: uncommon
    ages: 16-45
    possible ages: 0-100
    women: 22%
    risks: smoker 5, copd 5, asthma 2, cannabis_use 2, cystic_fibrosis 5
    always: cxr_pneumothorax
    usually: sudden_onset, pleuritic_chest_pain, one_sided_chest_pain, shortness_of_breath, unilateral_reduced_breath_sounds, sharp_pain, lasting_hours
    often: hyperresonance, tachycardia, tachypnoea, worse_on_breathing_in, constant, worse_on_coughing
    sometimes: tall_stature, dry_cough, low_oxygen_saturation, underweight, chest_pain_at_rest, dyspnoea_at_rest, anxiety, severe_pain, chest_tightness, one_sided, exertional_dyspnoea
    rarely: shoulder_pain, subcutaneous_emphysema, lasting_days, respiratory_distress, back_pain, palpitations, recurrent, worse_on_movement, sweating, lightheadedness, shoulder_tip_pain, worse_on_exertion, reduced_exercise_tolerance, pain_radiating_to_arm, pain_radiating_to_jaw, racing_heart, thoracic_back_pain
  tension_pneumothorax:
    name: Tension pneumothorax
    about: Trapped pleural air builds pressure and obstructs the circulation.
    urgent: true
    settled by: tracheal_deviation
    prevalence: rare
    ages: 18-65
    possible ages: 0-100
    women: 25%
    risks: chest_injury 25, road_accident 8, central_line 5, copd 3, general_anaesthetic 3
    always: shortness_of_breath, unilateral_reduced_breath_sounds, tachycardia, cxr_pneumothorax
    usually: sudden_onset, respiratory_distress, hypotension, hyperresonance, low_oxygen_saturation, tachypnoea, chest_pain, shortness_of_breath=severe, lasting_hours
    often: tracheal_deviation, raised_jvp, rapidly_progressive, one_sided_chest_pain, pleuritic_chest_pain, poor_perfusion, palpitations, lightheadedness, generalised_weakness, worse_on_breathing_in
    sometimes: cyanosis, agitation, subcutaneous_emphysema, sweating, anxiety, sharp_pain, severe_pain, dyspnoea_at_rest, pallor, worse_on_coughing, one_sided
    rarely: reduced_consciousness, confusion, syncope, muscle_weakness, chest_tightness, cough
  haemothorax:
    name: Haemothorax
    also: hemothorax
    about: Blood collects in the pleural space, usually after injury.
    urgent: true
    settled by: cxr_pleural_effusion
    prevalence: rare
    ages: 18-75
    possible ages: 0-105
    women: 27%
    risks: chest_injury 60, road_accident 10, anticoagulants 3, recent_fall 3
    always: cxr_pleural_effusion
    usually: shortness_of_breath, one_sided_chest_pain, unilateral_reduced_breath_sounds, dull_percussion, tachycardia, tachypnoea, lasting_hours
    often: hypotension, pallor, chest_wall_tenderness, pleuritic_chest_pain, low_oxygen_saturation, cxr_rib_fracture, sudden_onset, anaemia, worse_on_breathing_in
    sometimes: poor_perfusion, local_bruising, respiratory_distress, lightheadedness, severe_pain, sharp_pain, progressive, palpitations, generalised_weakness, worse_on_coughing, fatigue, lasting_days, one_sided
    rarely: tracheal_deviation, haemoptysis, sweating, anxiety, cough, exertional_dyspnoea, fever, chest_tightness, syncope
  pulmonary_embolism:
    name: Pulmonary embolism
    also: PE; pulmonary embolus; blood clot in the lung; pulmonary thromboembolism
    about: A clot, usually from a leg vein, blocks a lung artery.
    urgent: true
    settled by: ct_pulmonary_embolus
    prevalence: uncommon
    ages: 30-82
    possible ages: 5-105
    women: 54%
    risks: previous_vte 8, recent_surgery 8, immobility 6, cancer 5, long_journey 4, combined_pill 4, pregnant 3, postpartum 6, thrombophilia 5, recent_fracture 4, obesity 2, hormone_replacement 2, recent_hospital_stay 3, family_thrombosis 2, smoker 1.3, joint_replacement 2, previous_caesarean 1.5
    always: ct_pulmonary_embolus, raised_d_dimer
    usually: shortness_of_breath, sudden_onset, tachycardia, tachypnoea
    often: pleuritic_chest_pain, low_oxygen_saturation, lasting_hours, hypoxaemia, sharp_pain, one_sided_chest_pain, dyspnoea_at_rest, worse_on_breathing_in
    sometimes: unilateral_leg_swelling, calf_pain, calf_tenderness, cough, haemoptysis, lasting_days, ecg_right_heart_strain, anxiety, lightheadedness, palpitations, respiratory_alkalosis, raised_troponin, us_deep_vein_thrombus, exertional_dyspnoea, racing_heart, dry_cough, sweating, presyncope, chest_tightness, progressive, worse_on_exertion, worse_on_coughing, worse_on_walking, central_chest_pain, syncope, one_sided
    rarely: hypotension, fever, raised_jvp, loud_p2, pleural_rub, fever=mild, fatigue, cyanosis, sense_of_doom, severe_pain, red_leg, back_pain, lasting_weeks, wheeze, constant, reduced_exercise_tolerance, worse_on_stairs, dull_pain, abdominal_pain, confusion, shoulder_pain, flank_pain, loss_of_consciousness
  pulmonary_arterial_hypertension:
    name: Pulmonary arterial hypertension
    also: pulmonary hypertension; PAH; primary pulmonary hypertension
    about: Narrowed lung arteries strain the right heart.
    settled by: echo_pulmonary_hypertension
    prevalence: rare
    ages: 28-65
    possible ages: 1-95
    women: 74%
    risks: autoimmune_disease 5, hiv 3, congenital_heart_disease 5, previous_vte 3, stimulant_use 3
    always: echo_pulmonary_hypertension, exertional_dyspnoea
    usually: fatigue, loud_p2, progressive, gradual_onset, lasting_months, ecg_right_heart_strain, reduced_exercise_tolerance
    often: parasternal_heave, raised_jvp, echo_tricuspid_regurgitation, raised_bnp, low_gas_transfer, worse_on_exertion, worse_on_walking, worse_on_stairs, better_with_rest, generalised_weakness
    sometimes: exertional_syncope, exertional_chest_pain, bilateral_leg_swelling, lightheadedness, palpitations, left_sternal_systolic_murmur, low_oxygen_saturation, hepatomegaly, presyncope, malaise, lethargy
    rarely: raynaud_phenomenon, cyanosis, ascites, dry_cough, hoarseness, haemoptysis, crushing_chest_pain, chest_tightness, muscle_weakness, loss_of_appetite, weight_loss, weight_gain, nocturia, early_satiety, right_upper_quadrant_pain, nausea, lasting_weeks, central_chest_pain
  cor_pulmonale:
    name: Cor pulmonale
    also: pulmonary heart disease; right heart failure
    about: Chronic lung disease makes the right heart fail.
    settled by: echo_pulmonary_hypertension
    prevalence: rare
    ages: 58-85
    possible ages: 20-105
    women: 42%
    risks: copd 30, smoker 4, obesity 2, previous_vte 2, known_sleep_apnoea 4
    always: echo_pulmonary_hypertension, exertional_dyspnoea
    usually: bilateral_leg_swelling, pitting_oedema, raised_jvp, low_oxygen_saturation, fatigue, ecg_right_heart_strain, lasting_months, progressive
    often: loud_p2, parasternal_heave, hepatomegaly, cyanosis, chronic_cough, obstructive_spirometry, hypoxaemia, raised_bnp, worse_on_exertion, worse_on_walking, worse_on_stairs, reduced_exercise_tolerance, better_with_rest, generalised_weakness
    sometimes: wheeze, weight_gain, ascites, raised_haemoglobin, hypercapnia, barrel_chest, left_sternal_systolic_murmur, productive_cough, gradual_onset, malaise, lethargy, lasting_weeks, both_sides
    rarely: exertional_syncope, right_upper_quadrant_pain, loss_of_appetite, chest_pain, palpitations, orthopnoea, bloating, worse_lying_down, muscle_weakness, weight_loss, nocturia, early_satiety, nausea, chest_tightness, lasting_days, headache, dizziness, confusion, exertional_chest_pain, daytime_sleepiness
  lung_cancer:
    name: Lung cancer
    also: bronchial carcinoma; bronchogenic carcinoma; non-small cell lung cancer; small cell lung cancer; lung carcinoma
    about: A malignant tumour of the airways, mostly in smokers.
    settled by: lung_biopsy_cancer
    prevalence: uncommon
    ages: 56-84
    possible ages: 25-105
    women: 46%
    risks: smoker 15, copd 3, asbestos_exposure 3, family_cancer 1.5, passive_smoking 1.5
    always: lung_biopsy_cancer, cxr_lung_mass
    usually: cough, weight_loss, gradual_onset, progressive, lasting_months
    often: chronic_cough, haemoptysis, shortness_of_breath, fatigue, loss_of_appetite
    sometimes: chest_pain, clubbing, recurrent_chest_infections, cxr_hilar_lymphadenopathy, cxr_pleural_effusion, cxr_collapse, unilateral_reduced_breath_sounds, lasting_weeks, productive_cough, cachexia, anaemia, exertional_dyspnoea, one_sided_chest_pain, dull_pain, constant, dry_cough, generalised_weakness, not_relieved_by_antibiotics, malaise
    rarely: hoarseness, supraclavicular_lymphadenopathy, bone_pain, wheeze, high_calcium, low_sodium, night_sweats, pleuritic_chest_pain, shoulder_pain, back_pain, dysphagia, fever, facial_swelling, headache, pallor, underweight, lethargy, worse_on_exertion, reduced_exercise_tolerance, worse_on_breathing_in, worse_at_night, chest_tightness, one_sided, confusion, seizure, neck_lump, joint_pain, purulent_sputum, central_chest_pain, thoracic_back_pain
  pancoast_tumour:
    name: Pancoast tumour
    also: superior sulcus tumor; apical lung tumour
    about: A cancer at the lung apex invades the nerves to the arm and eye.
    settled by: lung_biopsy_cancer
    prevalence: very rare
    ages: 52-78
    possible ages: 28-100
    women: 35%
    risks: smoker 15, asbestos_exposure 2
    always: cxr_lung_mass, lung_biopsy_cancer
    usually: shoulder_pain, arm_pain, one_sided, progressive, lasting_months, constant
    often: horner_syndrome, ptosis, weight_loss, ulnar_distribution_numbness, hand_weakness, cxr_upper_zone_shadowing, worse_at_night
    sometimes: intrinsic_hand_wasting, cough, arm_tingling, constricted_pupils, fatigue, supraclavicular_lymphadenopathy, severe_pain, hand_tingling, not_relieved_by_painkillers, loss_of_appetite, reduced_sweating, gradual_onset, lasting_weeks
    rarely: hoarseness, haemoptysis, clubbing, neck_pain, chest_pain, underweight, generalised_weakness, malaise, fever, night_sweats, shortness_of_breath, facial_swelling, gnawing_pain, chronic_cough, one_sided_chest_pain, hand_pain, arm_weakness
  mesothelioma:
    name: Mesothelioma
    also: pleural mesothelioma
    about: A cancer of the pleura decades after asbestos exposure.
    prevalence: rare
    ages: 62-86
    possible ages: 30-105
    women: 17%
    risks: asbestos_exposure 80, manual_work 2
    always: ct_pleural_thickening
    usually: shortness_of_breath, one_sided_chest_pain, cxr_pleural_effusion, progressive, lasting_months, gradual_onset, dull_percussion, unilateral_reduced_breath_sounds
    often: weight_loss, fatigue, dull_pain, ct_pleural_plaques, dry_cough, constant, exertional_dyspnoea
    sometimes: loss_of_appetite, night_sweats, restrictive_spirometry, pleuritic_chest_pain, generalised_weakness, lasting_weeks, reduced_exercise_tolerance, worse_on_exertion, worse_on_breathing_in, one_sided
    rarely: clubbing, fever, shoulder_pain, chest_tightness, underweight, malaise, lethargy, worse_on_walking, worse_on_stairs, better_with_rest, sharp_pain, worse_on_coughing, dysphagia, severe_pain, hoarseness, back_pain, chronic_cough
  bronchiectasis:
    name: Bronchiectasis
    about: Permanently widened airways collect sputum and keep getting infected.
    settled by: ct_bronchiectasis
    prevalence: uncommon
    ages: 42-82
    possible ages: 2-105
    women: 60%
    risks: cystic_fibrosis 20, previous_tuberculosis 6, rheumatoid_arthritis 3, copd 2, immunosuppression 2
    always: ct_bronchiectasis, cough
    usually: chronic_cough, productive_cough, purulent_sputum, copious_sputum, recurrent_chest_infections, lasting_months, crackles
    often: exertional_dyspnoea, fatigue, obstructive_spirometry, positive_sputum_culture, recurrent
    sometimes: haemoptysis, wheeze, clubbing, rhonchi, foul_sputum, worse_in_morning, since_childhood, bibasal_crackles, gradual_onset, progressive, malaise, worse_on_exertion, reduced_exercise_tolerance, generalised_weakness, lasting_weeks
    rarely: weight_loss, pleuritic_chest_pain, halitosis, fever, chest_tightness, nasal_congestion, postnasal_drip, worse_lying_down, nocturnal_cough, worse_on_walking, worse_on_stairs, better_with_rest, lethargy, worse_on_breathing_in, loss_of_appetite, chills, night_sweats, lasting_days, runny_nose, one_sided_chest_pain
  idiopathic_pulmonary_fibrosis:
    name: Idiopathic pulmonary fibrosis
    also: IPF; pulmonary fibrosis; interstitial lung disease; fibrosing alveolitis
    about: The lungs scar progressively for no known reason.
    settled by: ct_lung_fibrosis
    prevalence: rare
    ages: 60-85
    possible ages: 35-105
    women: 30%
    risks: smoker 2, reflux_disease 1.5
    always: ct_lung_fibrosis, exertional_dyspnoea, lasting_months
    usually: dry_cough, fine_crackles, bibasal_crackles, progressive, gradual_onset, restrictive_spirometry, low_gas_transfer, chronic_cough
    often: clubbing, fatigue, reduced_exercise_tolerance, low_oxygen_saturation, cxr_bilateral_infiltrates, worse_on_exertion, worse_on_walking, worse_on_stairs, better_with_rest
    sometimes: weight_loss, tachypnoea, hypoxaemia, generalised_weakness
    rarely: cyanosis, loud_p2, bilateral_leg_swelling, loss_of_appetite, chest_pain, dyspnoea_at_rest, chest_tightness, productive_cough, malaise, lethargy, lasting_weeks
  asbestosis:
    name: Asbestosis
    also: asbestos-related lung fibrosis
    about: Heavy asbestos exposure scars the lower lungs.
    settled by: ct_lung_fibrosis
    prevalence: very rare
    ages: 60-86
    possible ages: 35-105
    women: 8%
    risks: asbestos_exposure 200, manual_work 2
    always: exertional_dyspnoea, ct_lung_fibrosis, lasting_months
    usually: ct_pleural_plaques, fine_crackles, bibasal_crackles, restrictive_spirometry, low_gas_transfer, gradual_onset, progressive
    often: dry_cough, clubbing, chronic_cough, fatigue, reduced_exercise_tolerance, cxr_bilateral_infiltrates, worse_on_exertion, worse_on_walking, worse_on_stairs, better_with_rest
    sometimes: chest_tightness, low_oxygen_saturation, generalised_weakness
    rarely: cyanosis, weight_loss, loss_of_appetite, chest_pain, dyspnoea_at_rest, productive_cough, malaise, lethargy
  pneumoconiosis:
    name: Pneumoconiosis
    also: silicosis; coal worker's pneumoconiosis; black lung
    about: Years of mineral dust leave nodules and scars in the upper lungs.
    settled by: cxr_upper_zone_shadowing
    prevalence: very rare
    ages: 45-80
    possible ages: 22-105
    women: 6%
    risks: dust_exposure 150, manual_work 3
    always: lasting_months
    usually: exertional_dyspnoea, cxr_upper_zone_shadowing, chronic_cough, gradual_onset, progressive, ct_lung_fibrosis
    often: restrictive_spirometry, low_gas_transfer, fatigue, dry_cough, cxr_hilar_lymphadenopathy, worse_on_exertion, reduced_exercise_tolerance
    sometimes: productive_cough, crackles, obstructive_spirometry, weight_loss, low_oxygen_saturation, worse_on_stairs, worse_on_walking, generalised_weakness, better_with_rest
    rarely: wheeze, cyanosis, loss_of_appetite, chest_pain, dyspnoea_at_rest, chest_tightness, malaise, lethargy, haemoptysis
  hypersensitivity_pneumonitis:
    name: Hypersensitivity pneumonitis
    also: extrinsic allergic alveolitis; bird fancier's lung; farmer's lung
    about: An immune reaction in the lung to inhaled organic dust.
    settled by: ct_mosaic_nodules
    prevalence: rare
    ages: 35-70
    possible ages: 6-95
    women: 50%
    risks: bird_contact 30, farm_work 15, mould_exposure 12
    always: shortness_of_breath
    usually: dry_cough, ct_mosaic_nodules, exertional_dyspnoea, crackles, restrictive_spirometry, low_gas_transfer, fatigue
    often: episodic, worse_at_work, malaise, fever, cxr_bilateral_infiltrates, lasting_months, fine_crackles, chest_tightness, recurrent, worse_on_exertion, reduced_exercise_tolerance, generalised_weakness
    sometimes: chills, weight_loss, better_away_from_home, myalgia, low_oxygen_saturation, lasting_weeks, ct_lung_fibrosis, headache, progressive, gradual_onset, chronic_cough, flu_like_illness, loss_of_appetite, attacks_lasting_hours, worse_on_walking, worse_on_stairs, better_with_rest, lethargy, lasting_days
    rarely: clubbing, wheeze, sweating, muscle_weakness, chest_pain, productive_cough, sudden_onset
  sarcoidosis:
    name: Sarcoidosis
    also: sarcoid; Lofgren syndrome
    about: Granulomas form in the lungs, lymph nodes, skin and eyes.
    settled by: non_caseating_granulomas
    prevalence: rare
    ages: 24-55
    possible ages: 8-90
    women: 57%
    risks: african_ancestry 4, previous_kidney_stones 1.5
    always: non_caseating_granulomas
    usually: cxr_hilar_lymphadenopathy, fatigue, gradual_onset
    often: dry_cough, exertional_dyspnoea, lasting_months, raised_esr, generalised_weakness
    sometimes: tender_shin_nodules, joint_pain, ankle_pain, fever, weight_loss, high_calcium, cxr_bilateral_infiltrates, restrictive_spirometry, lymphadenopathy, lasting_weeks, chest_pain, night_sweats, red_eye, malaise, chronic_cough, swollen_ankle_joint, fever=mild, progressive, lethargy, worse_on_exertion, reduced_exercise_tolerance
    rarely: blurred_vision, parotid_swelling, facial_weakness, facial_rash, splenomegaly, eye_pain, photophobia, painful_skin_lump, leg_rash, papules, wheeze, chest_tightness, loss_of_appetite, palpitations, dry_eyes, myalgia, cervical_lymphadenopathy, worse_on_walking, worse_on_stairs, better_with_rest, bilateral_leg_swelling, leg_pain, skin_redness, muscle_weakness, haemoptysis, lasting_days, headache, numbness, tingling, double_vision, hoarseness, neck_lump, purple_plaques, prolonged_fever, central_chest_pain, morning_stiffness, polyarthralgia, knee_pain, vision_loss
  allergic_bronchopulmonary_aspergillosis:
    name: Allergic bronchopulmonary aspergillosis
    also: ABPA
    about: Allergy to Aspergillus worsens asthma and plugs the airways.
    settled by: aspergillus_antibodies
    prevalence: very rare
    ages: 20-60
    possible ages: 5-90
    women: 50%
    risks: asthma 40, cystic_fibrosis 30, atopy 3, mould_exposure 3
    always: aspergillus_antibodies, raised_ige
    usually: wheeze, productive_cough, eosinophilia, shortness_of_breath, recurrent
    often: ct_bronchiectasis, rusty_sputum, lasting_months, obstructive_spirometry, malaise, positive_skin_prick_test
    sometimes: fever, haemoptysis, cxr_consolidation, cxr_upper_zone_shadowing, not_relieved_by_antibiotics, weight_loss, chronic_cough, fatigue, chest_tightness, purulent_sputum, episodic, lasting_weeks, gradual_onset
    rarely: cxr_collapse, pleuritic_chest_pain, rhonchi, generalised_weakness, worse_on_breathing_in, lasting_days
  obstructive_sleep_apnoea:
    name: Obstructive sleep apnoea
    also: OSA; obstructive sleep apnea; sleep apnoea
    about: The throat collapses repeatedly in sleep.
    settled by: abnormal_sleep_study
    prevalence: common
    ages: 38-70
    possible ages: 2-100
    women: 30%
    risks: obesity 8, hypertension 2.5, diabetes 1.5, heavy_alcohol_use 1.5, smoker 1.3, atrial_fibrillation 2
    always: abnormal_sleep_study, snoring
    usually: daytime_sleepiness, unrefreshing_sleep, fatigue, lasting_months, witnessed_apnoeas
    often: morning_headache, poor_concentration, broken_sleep, high_blood_pressure, central_obesity, gradual_onset, generalised_weakness
    sometimes: nocturia, dry_mouth, irritability, weight_gain, mouth_breathing, low_mood, resistant_hypertension, worse_in_morning, sleep_attacks, hypersomnia, worse_at_night, wakes_from_sleep, malaise, lethargy
    rarely: low_libido, enlarged_tonsils, memory_loss, raised_haemoglobin, night_sweats, paroxysmal_nocturnal_dyspnoea, erectile_dysfunction, nasal_congestion, sore_throat, heartburn, decline_at_work_or_school, progressive, muscle_weakness, palpitations, bilateral_leg_swelling, worse_with_alcohol
  obesity_hypoventilation_syndrome:
    name: Obesity hypoventilation syndrome
    also: Pickwickian syndrome; OHS
    about: Severe obesity leads to shallow breathing and a raised carbon dioxide level by day.
    settled by: hypercapnia
    prevalence: rare
    ages: 42-70
    possible ages: 15-95
    women: 52%
    risks: obesity 100, known_sleep_apnoea 5
    always: hypercapnia
    usually: daytime_sleepiness, snoring, exertional_dyspnoea, fatigue, low_oxygen_saturation, lasting_months, abnormal_sleep_study, central_obesity
    often: morning_headache, bilateral_leg_swelling, witnessed_apnoeas, hypoxaemia, restrictive_spirometry, unrefreshing_sleep, worse_on_exertion, reduced_exercise_tolerance, generalised_weakness
    sometimes: raised_haemoglobin, poor_concentration, cyanosis, raised_jvp, echo_pulmonary_hypertension, weight_gain, gradual_onset, progressive, orthopnoea, worse_on_walking, worse_on_stairs, better_with_rest, malaise, lethargy, worse_lying_down
    rarely: confusion, better_sitting_up, muscle_weakness, lasting_weeks, tremor, insomnia, worse_in_morning
  acute_respiratory_distress_syndrome:
    name: Acute respiratory distress syndrome
    also: ARDS; acute lung injury
    about: Severe illness makes the lungs leak, causing profound hypoxia.
    urgent: true
    settled by: cxr_bilateral_infiltrates
    prevalence: rare
    ages: 30-78
    possible ages: 0-105
    women: 42%
    risks: recent_hospital_stay 6, recent_surgery 3, road_accident 4, burn_injury 4, recent_respiratory_infection 3, recent_transfusion 3, heavy_alcohol_use 2
    always: cxr_bilateral_infiltrates, hypoxaemia, low_oxygen_saturation, tachypnoea, shortness_of_breath
    usually: respiratory_distress, crackles, tachycardia, rapidly_progressive, shortness_of_breath=severe, ill_appearance, dyspnoea_at_rest
    often: cyanosis, fever, lasting_hours, lasting_days, raised_white_cell_count
    sometimes: hypotension, confusion, cough, agitation, respiratory_alkalosis, raised_lactate, sudden_onset, sweating, anxiety, palpitations, malaise, fatigue
    rarely: frothy_sputum, drowsiness, chest_pain, chills, loss_of_appetite, generalised_weakness, headache, myalgia, lightheadedness, disorientation
  inhaled_foreign_body:
    name: Inhaled foreign body
    also: foreign body aspiration; airway foreign body
    about: An inhaled object lodges in an airway.
    urgent: true
    settled by: airway_foreign_body_seen
    prevalence: rare
    ages: 0.7-5
    possible ages: 0.3-100
    women: 38%
    risks: choking_episode 100
    always: airway_foreign_body_seen
    usually: cough, sudden_onset
    often: wheeze, unilateral_reduced_breath_sounds, shortness_of_breath, lasting_hours, cxr_hyperinflation, tachypnoea, one_sided
    sometimes: stridor, respiratory_distress, paroxysmal_cough, low_oxygen_saturation, cxr_collapse, lasting_days, dry_cough
    rarely: cyanosis, fever, recurrent_chest_infections, drooling, hoarseness, lasting_weeks, chronic_cough, not_relieved_by_antibiotics, retching, haemoptysis, weight_loss, vomiting, chest_pain, productive_cough, lasting_months, purulent_sputum
  atelectasis:
    name: Atelectasis
    also: postoperative atelectasis; lung collapse after surgery
    about: Part of a lung deflates, usually in the days after an operation.
    settled by: cxr_collapse
    prevalence: uncommon
    ages: 45-85
    possible ages: 0-105
    women: 48%
    risks: recent_surgery 50, general_anaesthetic 10, smoker 2, obesity 2, immobility 3, recent_hospital_stay 2
    always: cxr_collapse
    usually: reduced_breath_sounds, low_oxygen_saturation, shortness_of_breath
    often: tachypnoea, lasting_hours, lasting_days, crackles, dull_percussion
    sometimes: fever, fever=mild, cough, tachycardia, hypoxaemia, bibasal_crackles, productive_cough
    rarely: tracheal_deviation, pleuritic_chest_pain, malaise, fatigue, worse_on_breathing_in, chest_tightness, lasting_weeks, sudden_onset, one_sided_chest_pain
  post_infectious_cough:
    name: Post-infectious cough
    also: post-viral cough
    about: A cough that lingers for weeks after a cold.
    prevalence: common
    ages: 15-68
    possible ages: 1-100
    women: 58%
    risks: recent_respiratory_infection 25, recent_covid 4
    always: cough
    usually: dry_cough, lasting_weeks
    often: nocturnal_cough
    sometimes: throat_clearing, postnasal_drip, paroxysmal_cough, worse_in_cold, worse_on_talking, chronic_cough, broken_sleep, not_relieved_by_antibiotics, itchy_throat, worse_at_night
    rarely: fatigue, hoarseness, chest_pain, productive_cough, worse_on_exertion, chest_tightness, wheeze, runny_nose, nasal_congestion, sore_throat
  ace_inhibitor_cough:
    name: ACE inhibitor cough
    also: ACE inhibitor-induced cough
    about: A dry, tickly cough caused by an ACE inhibitor.
    prevalence: uncommon
    ages: 48-82
    possible ages: 18-105
    women: 64%
    risks: new_medication 5, hypertension 3
    needs: ace_inhibitors
    always: dry_cough
    usually: chronic_cough
    often: lasting_weeks, lasting_months, itchy_throat
    sometimes: nocturnal_cough, throat_clearing, paroxysmal_cough, broken_sleep, not_relieved_by_antibiotics
    rarely: hoarseness, worse_at_night, lasting_days
  hyperventilation_syndrome:
    name: Hyperventilation syndrome
    also: dysfunctional breathing; breathing pattern disorder
    about: Overbreathing causes air hunger, dizziness and tingling.
    prevalence: uncommon
    ages: 15-50
    possible ages: 7-85
    women: 74%
    risks: anxiety_disorder 6, stress 4, asthma 2
    always: shortness_of_breath
    usually: lightheadedness, anxiety, tachypnoea, episodic, respiratory_alkalosis
    often: hand_tingling, perioral_tingling, chest_tightness, dyspnoea_at_rest, worse_with_stress, palpitations, attacks_lasting_minutes
    sometimes: sudden_onset, chest_pain, tetany, yawning, recurrent, tachycardia, fatigue, tremor, racing_heart, foot_tingling, hand_numbness, lasting_hours, muscle_cramps
    rarely: dry_mouth, blurred_vision, presyncope, sweating, sense_of_doom, globus, generalised_weakness, lasting_months, depersonalisation, nausea, syncope, lasting_weeks, lasting_days, headache, poor_concentration, insomnia, one_sided_chest_pain, facial_numbness, muscle_twitching, muscle_spasm
  hospital_acquired_pneumonia:
    name: Hospital-acquired pneumonia
    also: nosocomial pneumonia; ventilator-associated pneumonia; postoperative pneumonia
    about: Pneumonia that begins two days or more after admission to hospital.
    urgent: true
    settled by: cxr_consolidation
    prevalence: uncommon
    ages: 55-90
    possible ages: 0-105
    women: 44%
    risks: recent_surgery 4, general_anaesthetic 2, immobility 3, copd 2, immunosuppression 2
    needs: recent_hospital_stay
    always: cxr_consolidation, raised_crp
    usually: fever, cough, productive_cough, shortness_of_breath, focal_crackles, raised_white_cell_count, low_oxygen_saturation, tachypnoea, lasting_days
    often: purulent_sputum, tachycardia, malaise, positive_sputum_culture, progressive, fatigue
    sometimes: confusion, chills, pleuritic_chest_pain, one_sided_chest_pain, loss_of_appetite, bronchial_breathing, dull_percussion, lasting_hours, generalised_weakness, sweating, worse_on_breathing_in
    rarely: rigors, hypotension, haemoptysis, drowsiness, cxr_pleural_effusion, headache, myalgia, rhonchi, palpitations, disorientation, sharp_pain, worse_on_coughing, lethargy, nausea, wheeze
