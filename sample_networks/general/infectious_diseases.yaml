# Model-written, for teaching. Not validated for care.
specialty: Infectious diseases
conditions:
  influenza:
    name: Influenza
    also: flu; seasonal influenza; influenza A; influenza B; grippe
    about: A winter viral infection with abrupt fever, aching and cough.
    settled by: positive_influenza_test
    prevalence: very common
    ages: 3-80
    possible ages: 0-105
    women: 52%
    risks: sick_contact 4, unvaccinated 2, healthcare_worker 1.5, daycare 1.5, care_home 2
    always: fever, lasting_days
    usually: sudden_onset, myalgia, cough, fatigue, malaise, headache, chills, positive_influenza_test
    often: fever=high, dry_cough, sore_throat, runny_nose, nasal_congestion, loss_of_appetite, generalised_weakness, sweating, flu_like_illness
    sometimes: fever=mild, joint_pain, rigors, red_throat, tachycardia, nausea, lethargy, lymphopenia, raised_crp, chest_tightness, watery_eyes, frontal_headache, widespread_pain, back_pain, pain_behind_eye
    rarely: vomiting, diarrhoea, shortness_of_breath, cervical_lymphadenopathy, productive_cough, dizziness, lasting_hours, sneezing, hoarseness, chest_pain, night_sweats, photophobia, ear_pain, abdominal_pain, eye_pain, leg_pain, odynophagia, bilateral_red_eyes, severe_headache, gritty_eyes, poor_feeding, irritability, wheeze, skin_pain, confusion, epistaxis, low_back_pain, muscle_weakness, purulent_sputum, watery_diarrhoea, calf_pain, throbbing_headache, flushing, bone_pain, central_chest_pain, pain_on_eye_movement
  covid_19:
    name: COVID-19
    also: SARS-CoV-2 infection; coronavirus disease 2019; COVID
    about: A coronavirus infection ranging from a cold-like illness to viral pneumonia.
    settled by: positive_covid_test
    prevalence: very common
    ages: 10-85
    possible ages: 0-105
    women: 50%
    risks: sick_contact 5, unvaccinated 2, healthcare_worker 2, recent_travel 1.5, care_home 2
    always: lasting_days, positive_covid_test
    usually: fever, cough, fatigue, malaise
    often: dry_cough, myalgia, headache, sore_throat, nasal_congestion, runny_nose, chills, loss_of_appetite, lymphopenia, raised_crp
    sometimes: loss_of_smell, loss_of_taste, shortness_of_breath, diarrhoea, nausea, chest_tightness, flu_like_illness, hoarseness, gradual_onset, progressive, sneezing, generalised_weakness, fever=mild, fever=high, productive_cough, exertional_dyspnoea, joint_pain, sweating, lasting_hours
    rarely: low_oxygen_saturation, tachypnoea, crackles, cxr_bilateral_infiltrates, vomiting, confusion, chest_pain, tachycardia, dizziness, abdominal_pain, back_pain, lasting_weeks, bilateral_red_eyes, odynophagia, sudden_onset, pleuritic_chest_pain, dyspnoea_at_rest, red_throat, night_sweats, palpitations, wheeze, haemoptysis, watery_eyes, ear_pain, rash, rigors, central_chest_pain, watery_diarrhoea, severe_headache, frontal_headache, worse_on_breathing_in
  long_covid:
    name: Long COVID
    also: post-COVID syndrome; post-acute sequelae of COVID-19; post-viral fatigue
    about: Symptoms that persist for months after COVID-19 with no other cause.
    prevalence: uncommon
    ages: 25-60
    possible ages: 8-90
    women: 65%
    risks: recent_covid 40
    always: fatigue, lasting_months
    usually: post_exertional_malaise, poor_concentration, reduced_exercise_tolerance
    often: exertional_dyspnoea, unrefreshing_sleep, myalgia, headache, fluctuating, memory_loss, worse_on_exertion, malaise
    sometimes: palpitations, loss_of_smell, loss_of_taste, dizziness, dry_cough, chest_tightness, joint_pain, anxiety, low_mood, insomnia, lasting_weeks, generalised_weakness, lightheadedness, chest_pain, triggered_by_illness, word_finding_difficulty, daytime_sleepiness
    rarely: postural_tachycardia, tingling, tinnitus, diffuse_hair_shedding, loss_of_appetite, sore_throat, nausea, night_sweats, diarrhoea, racing_heart
  viral_syndrome:
    name: Non-specific viral illness
    also: viral syndrome; viral infection; viral exanthem; adenovirus infection
    about: A feverish illness of a few days that settles by itself, with no focus of infection and no marked tonsillitis or large spleen.
    prevalence: very common
    ages: 1-40
    possible ages: 0.2-100
    women: 50%
    risks: sick_contact 3, daycare 2
    always: lasting_days
    usually: fever, malaise, fatigue
    often: fever=mild, myalgia, headache, loss_of_appetite, better_with_simple_painkillers, runny_nose
    sometimes: sore_throat, cough, chills, cervical_lymphadenopathy, nausea, lethargy, red_throat, fever=high, nasal_congestion, sudden_onset, irritability, flu_like_illness, generalised_weakness, leg_pain, rash
    rarely: diarrhoea, vomiting, joint_pain, bilateral_red_eyes, abdominal_pain, lasting_hours, sneezing, poor_feeding, sweating, itch, tachycardia, facial_rash, maculopapular_rash, widespread_rash, truncal_rash, dizziness, watery_eyes, ear_pain, hoarseness, back_pain, calf_pain, frontal_headache
  infectious_mononucleosis:
    name: Infectious mononucleosis
    also: glandular fever; mono; Epstein-Barr virus infection; EBV infection; kissing disease
    about: Epstein-Barr virus infection with tonsillitis, large neck glands, often a large spleen, and weeks of tiredness.
    settled by: positive_monospot
    prevalence: common
    ages: 14-25
    possible ages: 1-75
    women: 50%
    risks: sick_contact 2, new_sexual_partner 2, crowded_living 2, recent_antibiotics 1.5
    always: fatigue, cervical_lymphadenopathy
    usually: sore_throat, fever, malaise, enlarged_tonsils, red_throat, posterior_cervical_lymphadenopathy, positive_monospot, atypical_lymphocytes, lymphocytosis, raised_transaminases
    often: tonsillar_exudate, splenomegaly, headache, myalgia, loss_of_appetite, odynophagia, tender_lymph_nodes, gradual_onset, lasting_days, lasting_weeks
    sometimes: palatal_petechiae, generalised_lymphadenopathy, hepatomegaly, nausea, chills, left_upper_quadrant_pain, maculopapular_rash, not_relieved_by_antibiotics, night_sweats, neck_lump, dysphagia, generalised_weakness, prolonged_fever, hypersomnia, neck_pain, lethargy, flu_like_illness
    rarely: jaundice, periorbital_oedema, cough, weight_loss, halitosis, muffled_voice, joint_pain, vomiting, axillary_lymphadenopathy, inguinal_lymphadenopathy, dark_urine, snoring, nasal_congestion, widespread_rash, right_upper_quadrant_pain, eyelid_swelling, dizziness, ear_pain, mouth_ulcers
  cytomegalovirus_infection:
    name: Cytomegalovirus infection
    also: CMV infection; CMV mononucleosis
    about: A mononucleosis-like fever with little sore throat, severe when immunity is weak.
    settled by: positive_cmv_test
    prevalence: rare
    ages: 20-55
    possible ages: 0-90
    women: 50%
    risks: transplant 25, hiv 10, immunosuppression 6, daycare 2
    always: positive_cmv_test
    usually: fever, fatigue, malaise, raised_transaminases, lasting_weeks, atypical_lymphocytes
    often: prolonged_fever, myalgia, headache, lymphocytosis, night_sweats, loss_of_appetite, gradual_onset
    sometimes: splenomegaly, cervical_lymphadenopathy, sore_throat, diarrhoea, low_white_cell_count, low_platelets, weight_loss, lasting_days, chills, joint_pain, generalised_weakness, nausea, abdominal_pain
    rarely: maculopapular_rash, hepatomegaly, blurred_vision, floaters, dry_cough, odynophagia, jaundice, shortness_of_breath, bloody_diarrhoea, right_upper_quadrant_pain, neck_lump, flu_like_illness, widespread_rash
  acute_hiv_infection:
    name: Acute HIV infection
    also: HIV seroconversion illness; acute retroviral syndrome; primary HIV infection; HIV (initial infection); initial HIV infection; early HIV infection; acute HIV
    about: A glandular-fever-like illness two to six weeks after catching HIV.
    settled by: positive_hiv_test
    prevalence: rare
    ages: 18-45
    possible ages: 13-80
    women: 25%
    risks: unprotected_sex 8, men_who_have_sex_with_men 12, new_sexual_partner 6, injecting_drug_use 10, previous_sti 4, sexually_active 2
    always: positive_hiv_test
    usually: fever, fatigue, malaise, lymphadenopathy, lasting_days
    often: sore_throat, maculopapular_rash, myalgia, headache, generalised_lymphadenopathy, night_sweats, joint_pain, truncal_rash, flu_like_illness, loss_of_appetite, red_throat, cervical_lymphadenopathy, widespread_rash
    sometimes: mouth_ulcers, diarrhoea, weight_loss, nausea, lasting_weeks, lymphopenia, low_platelets, raised_transaminases, chills, odynophagia, sudden_onset, generalised_weakness, axillary_lymphadenopathy, mouth_pain
    rarely: genital_ulcer, oral_thrush, neck_stiffness, splenomegaly, vomiting, cough, abdominal_pain, facial_rash, inguinal_lymphadenopathy, photophobia, palm_sole_rash, tonsillar_exudate, neck_lump, prolonged_fever
  advanced_hiv:
    name: Advanced HIV infection
    also: AIDS; HIV infection; acquired immunodeficiency syndrome; HIV disease
    about: Untreated HIV with wasting and opportunistic infections.
    settled by: positive_hiv_test
    prevalence: rare
    ages: 25-55
    possible ages: 0-85
    women: 35%
    risks: hiv 30, men_who_have_sex_with_men 8, injecting_drug_use 10, unprotected_sex 4, new_sexual_partner 3, migrant 3, previous_sti 3
    always: positive_hiv_test, low_cd4_count
    usually: weight_loss, fatigue, lasting_months, gradual_onset, lymphopenia
    often: fever, night_sweats, chronic_diarrhoea, oral_thrush, generalised_lymphadenopathy, recurrent_infections, loss_of_appetite, anaemia, malaise, progressive
    sometimes: cough, odynophagia, cachexia, mouth_ulcers, shortness_of_breath, low_platelets, greasy_scale, fixed_white_oral_patch, prolonged_fever, generalised_weakness, cervical_lymphadenopathy, recurrent_chest_infections, dysphagia, rash, itch, lasting_weeks, periodic_fever
    rarely: purple_plaques, memory_loss, burning_feet, splenomegaly, headache, myalgia, sore_throat, umbilicated_papules, nausea, abdominal_pain, angular_cheilitis, pain_after_shingles, chills, confusion, seizure, hand_numbness, foot_numbness, foot_tingling, hand_tingling, blurred_vision, neck_lump, failure_to_thrive, chronic_cough, watery_diarrhoea, dry_skin, generalised_itch
  sepsis:
    name: Sepsis
    also: septicaemia; septic shock; bacteraemia; severe sepsis; blood poisoning; urosepsis
    about: Life-threatening organ dysfunction caused by the response to an infection.
    urgent: true
    settled by: positive_blood_cultures
    prevalence: uncommon
    ages: 50-90
    possible ages: 0.08-105
    women: 48%
    risks: immunosuppression 3, diabetes 2, cancer 2, recent_surgery 3, urinary_catheter 4, splenectomy 5, care_home 2, injecting_drug_use 3, central_line 2, recent_hospital_stay 2, skin_wound 2
    always: raised_crp
    usually: fever, tachycardia, tachypnoea, ill_appearance, malaise, raised_white_cell_count, raised_lactate, neutrophilia, lasting_days
    often: hypotension, confusion, chills, rigors, poor_perfusion, reduced_urine_output, raised_creatinine, positive_blood_cultures, generalised_weakness, rapidly_progressive, lethargy, fever=high
    sometimes: drowsiness, shortness_of_breath, vomiting, lasting_hours, sweating, low_oxygen_saturation, low_platelets, metabolic_acidosis, cough, loss_of_appetite, fatigue, nausea, dizziness, pallor, myalgia, disorientation, sudden_onset, dehydration, lightheadedness
    rarely: low_body_temperature, dysuria, diarrhoea, abdominal_pain, low_white_cell_count, flank_pain, productive_cough, spreading_redness, palpitations, headache, syncope, agitation, jaundice, livedo_reticularis, foul_smelling_urine, poor_feeding, speech_difficulty, rash, racing_heart
  neutropenic_sepsis:
    name: Neutropenic sepsis
    also: febrile neutropenia; neutropenic fever
    about: Infection in a patient with very few neutrophils, usually after chemotherapy.
    urgent: true
    settled by: neutropenia
    prevalence: rare
    ages: 35-80
    possible ages: 1-100
    women: 50%
    risks: chemotherapy 50, cancer 8, blood_cancer 15, antithyroid_drugs 8, methotrexate 4, central_line 4
    always: fever, neutropenia, low_white_cell_count
    usually: malaise, tachycardia, raised_crp, chills
    often: lasting_hours, lasting_days, rigors, fatigue, anaemia, low_platelets, sudden_onset
    sometimes: hypotension, mouth_ulcers, sore_throat, positive_blood_cultures, cough, diarrhoea, tachypnoea, ill_appearance, raised_lactate, generalised_weakness, fever=high, sweating, loss_of_appetite, nausea, myalgia, pallor, mouth_pain
    rarely: confusion, abdominal_pain, dysuria, vomiting, shortness_of_breath, anal_pain, headache, dizziness, skin_redness, odynophagia
  meningococcal_septicaemia:
    name: Meningococcal septicaemia
    also: meningococcaemia; meningococcal disease; meningococcal sepsis; meningococcemia
    about: Bloodstream meningococcal infection with a non-blanching rash and shock.
    urgent: true
    settled by: positive_blood_cultures
    prevalence: rare
    ages: 0.3-24
    possible ages: 0-90
    women: 48%
    risks: crowded_living 5, unvaccinated 3, splenectomy 8, sick_contact 2
    always: fever
    usually: purpura, petechiae, rapidly_progressive, lasting_hours, tachycardia, ill_appearance, poor_perfusion, sudden_onset, fever=high, raised_crp, positive_blood_cultures, lethargy
    often: vomiting, headache, myalgia, drowsiness, hypotension, tachypnoea, raised_lactate, raised_white_cell_count, leg_pain, leg_rash
    sometimes: neck_stiffness, photophobia, confusion, low_platelets, raised_inr, lasting_days, rigors, poor_feeding, chills, cold_feet, pallor, widespread_rash, irritability, nausea, malaise, easy_bruising
    rarely: seizure, skin_necrosis, sore_throat, joint_pain, diarrhoea, abdominal_pain, maculopapular_rash, flu_like_illness, loss_of_consciousness, severe_pain, fatigue, generalised_weakness, loss_of_appetite, shortness_of_breath, neck_pain, severe_headache
  toxic_shock_syndrome:
    name: Toxic shock syndrome
    also: TSS; staphylococcal toxic shock; streptococcal toxic shock
    about: Toxin-driven fever, sunburn-like rash and shock.
    urgent: true
    prevalence: very rare
    ages: 13-45
    possible ages: 0.5-90
    women: 70%
    risks: tampon_use 10, skin_wound 4, recent_surgery 4, postpartum 5, burn_injury 5
    always: fever, hypotension
    usually: fever=high, erythroderma, widespread_rash, tachycardia, myalgia, vomiting, sudden_onset, ill_appearance, rapidly_progressive, raised_crp
    often: diarrhoea, confusion, headache, bilateral_red_eyes, raised_creatinine, lasting_days, lasting_hours, dizziness, raised_white_cell_count, low_platelets, raised_creatine_kinase, raised_transaminases
    sometimes: skin_peeling, strawberry_tongue, sore_throat, palm_sole_rash, abdominal_pain, chills, nausea, generalised_weakness, malaise, lightheadedness, watery_diarrhoea, reduced_urine_output, presyncope
    rarely: vaginal_discharge, syncope, shortness_of_breath, drowsiness, pus_from_skin, hand_swelling, fatigue, loss_of_appetite, rigors, flu_like_illness, floppy_baby, lethargy
  malaria:
    name: Malaria
    also: falciparum malaria; vivax malaria; Plasmodium infection; paludism
    about: A mosquito-borne parasite of red cells causing fever after tropical travel.
    urgent: true
    settled by: malaria_parasites
    prevalence: rare
    ages: 10-55
    possible ages: 0.2-95
    women: 42%
    risks: tropical_travel 50, recent_travel 8, mosquito_bites 8, migrant 4
    always: fever, malaria_parasites
    usually: chills, headache, malaise, sweating, fever=high, low_platelets, lasting_days, fatigue
    often: rigors, myalgia, periodic_fever, nausea, anaemia, tachycardia, loss_of_appetite, raised_bilirubin, raised_ldh, flu_like_illness
    sometimes: vomiting, splenomegaly, jaundice, pallor, diarrhoea, abdominal_pain, episodic, hepatomegaly, joint_pain, lasting_weeks, generalised_weakness, night_sweats, sudden_onset, recurrent, prolonged_fever, back_pain, lasting_hours
    rarely: seizure, dark_urine, low_glucose, cough, raised_creatinine, drowsiness, dizziness, shortness_of_breath, left_upper_quadrant_pain, weight_loss, attacks_lasting_hours, epigastric_pain, abdominal_distension, photophobia, loss_of_consciousness, severe_headache, frontal_headache, throbbing_headache, confusion
  dengue:
    name: Dengue
    also: dengue fever; dengue haemorrhagic fever; breakbone fever
    about: A mosquito-borne virus causing fever, severe aching and low platelets.
    urgent: true
    settled by: positive_dengue_test
    prevalence: rare
    ages: 10-50
    possible ages: 0.5-90
    women: 50%
    risks: tropical_travel 50, recent_travel 8, mosquito_bites 8
    always: fever, lasting_days, positive_dengue_test
    usually: fever=high, sudden_onset, headache, myalgia, low_platelets, low_white_cell_count, malaise
    often: pain_behind_eye, joint_pain, maculopapular_rash, nausea, loss_of_appetite, raised_transaminases, fatigue, chills
    sometimes: petechiae, vomiting, bone_pain, abdominal_pain, flushing, back_pain, biphasic_course, raised_haemoglobin, widespread_rash, generalised_weakness, frontal_headache, severe_headache, itch, flu_like_illness, eye_pain, skin_redness, severe_pain, constant, lasting_hours
    rarely: bleeding_gums, epistaxis, hypotension, hepatomegaly, lymphadenopathy, easy_bruising, diarrhoea, sore_throat, bilateral_red_eyes, pain_on_eye_movement, bad_taste, heavy_periods, melaena, dizziness, sweating, dark_urine, epigastric_pain, right_upper_quadrant_pain, jaundice, syncope, shortness_of_breath, confusion, seizure, photophobia, leg_pain, haematuria, rigors, haematemesis, polyarthralgia, poor_perfusion
  chikungunya:
    name: Chikungunya
    also: chikungunya fever
    about: A mosquito-borne virus causing fever and disabling joint pain.
    settled by: positive_chikungunya_test
    prevalence: very rare
    ages: 20-65
    possible ages: 0-90
    women: 55%
    risks: tropical_travel 50, recent_travel 8, mosquito_bites 8
    always: polyarthralgia, fever, positive_chikungunya_test
    usually: sudden_onset, fever=high, symmetrical_joint_pain, lasting_days, myalgia, fatigue, small_joint_pain
    often: joint_swelling, maculopapular_rash, headache, severe_pain, wrist_pain, ankle_pain, lymphopenia, joint_stiffness
    sometimes: bilateral_red_eyes, nausea, back_pain, lasting_weeks, chills, itch, knee_pain, hand_swelling, malaise, difficulty_walking, widespread_rash, morning_stiffness, finger_pain, truncal_rash, both_sides
    rarely: lymphadenopathy, low_platelets, vomiting, photophobia, lasting_months, generalised_weakness, loss_of_appetite, abdominal_pain, diarrhoea, lasting_hours, leg_pain, flu_like_illness, foot_pain, severe_headache, worse_in_morning
  zika:
    name: Zika virus infection
    also: Zika
    about: A mild mosquito-borne illness that can harm a fetus.
    settled by: positive_zika_test
    prevalence: very rare
    ages: 15-55
    possible ages: 0-90
    women: 55%
    risks: tropical_travel 50, recent_travel 8, mosquito_bites 8
    always: lasting_days, positive_zika_test
    usually: maculopapular_rash, itch, widespread_rash
    often: fever=mild, joint_pain, bilateral_red_eyes, headache, myalgia, fatigue, malaise
    sometimes: pain_behind_eye, hand_swelling, lymphadenopathy, small_joint_pain, rash_spreading_from_face, sudden_onset, gritty_eyes, truncal_rash, facial_rash, hand_pain
    rarely: sore_throat, nausea, diarrhoea, joint_swelling, vomiting, mouth_ulcers, tingling, generalised_weakness, loss_of_appetite, chills, flu_like_illness, polyarthralgia
  yellow_fever:
    name: Yellow fever
    about: A mosquito-borne haemorrhagic fever with jaundice.
    urgent: true
    settled by: positive_yellow_fever_test
    prevalence: very rare
    ages: 15-55
    possible ages: 0.5-90
    women: 35%
    risks: tropical_travel 50, mosquito_bites 8, unvaccinated 6, recent_travel 6
    always: fever, lasting_days, positive_yellow_fever_test
    usually: sudden_onset, headache, myalgia, chills, nausea, raised_transaminases, fever=high
    often: jaundice, vomiting, back_pain, relative_bradycardia, biphasic_course, low_platelets, low_white_cell_count, raised_inr
    sometimes: haematemesis, bleeding_gums, epigastric_pain, bilateral_red_eyes, raised_creatinine, reduced_urine_output, fatigue, loss_of_appetite, dark_urine, dizziness
    rarely: confusion, hypotension, epistaxis, melaena, photophobia, flu_like_illness, severe_headache, flushing
  viral_haemorrhagic_fever:
    name: Viral haemorrhagic fever
    also: Ebola; Lassa fever; Marburg virus disease
    about: A contagious tropical viral fever with fluid loss, bleeding and shock.
    urgent: true
    settled by: positive_haemorrhagic_fever_pcr
    prevalence: very rare
    ages: 15-55
    possible ages: 0-90
    women: 50%
    risks: tropical_travel 50, sick_contact 5, healthcare_worker 4, rodent_contact 3, recent_travel 6
    always: fever, lasting_days, positive_haemorrhagic_fever_pcr
    usually: generalised_weakness, headache, fatigue, vomiting, diarrhoea, raised_transaminases, loss_of_appetite
    often: myalgia, abdominal_pain, sore_throat, low_platelets, sudden_onset, dehydration, ill_appearance, progressive
    sometimes: bilateral_red_eyes, bleeding_gums, melaena, hypotension, maculopapular_rash, confusion, oozing_from_puncture_sites, raised_creatinine, nausea, joint_pain, chills, fever=high, malaise, chest_pain
    rarely: hiccups, haematemesis, epistaxis, cough, bloody_diarrhoea, easy_bruising, jaundice, back_pain, flu_like_illness, watery_diarrhoea, severe_headache
  typhoid_fever:
    name: Typhoid fever
    also: enteric fever; typhoid; paratyphoid fever
    about: Systemic Salmonella infection with a climbing fever and abdominal symptoms.
    urgent: true
    settled by: positive_blood_cultures
    prevalence: rare
    ages: 5-40
    possible ages: 0.5-90
    women: 47%
    risks: tropical_travel 40, recent_travel 8, untreated_water 4, suspect_food 3, migrant 3
    always: fever
    usually: headache, malaise, loss_of_appetite, prolonged_fever, gradual_onset, positive_blood_cultures, fever=high, raised_crp
    often: abdominal_pain, chills, fatigue, progressive, lasting_days, lasting_weeks, raised_transaminases, abdominal_tenderness
    sometimes: constipation, diarrhoea, dry_cough, rose_spots, relative_bradycardia, splenomegaly, hepatomegaly, myalgia, nausea, low_white_cell_count, vomiting, generalised_weakness, lethargy, sweating, weight_loss, truncal_rash, bloating, generalised_abdominal_pain, dull_pain, constant
    rarely: confusion, melaena, abdominal_distension, joint_pain, sore_throat, rigors, right_lower_quadrant_pain, epistaxis, night_sweats, jaundice, rectal_bleeding, dizziness, flu_like_illness, watery_diarrhoea, bloody_diarrhoea, severe_headache, frontal_headache
  leptospirosis:
    name: Leptospirosis
    also: Weil's disease
    about: A spirochaete caught from animal urine in water, which can injure liver and kidneys.
    urgent: true
    settled by: positive_leptospira_test
    prevalence: very rare
    ages: 18-55
    possible ages: 3-85
    women: 20%
    risks: fresh_water_exposure 30, rodent_contact 20, farm_work 6, tropical_travel 6, swimming 3, outdoor_activity 3
    always: fever, positive_leptospira_test
    usually: myalgia, headache, sudden_onset, lasting_days, chills, raised_crp
    often: calf_pain, bilateral_red_eyes, nausea, vomiting, raised_creatinine, raised_transaminases, low_platelets, fever=high, raised_creatine_kinase
    sometimes: jaundice, biphasic_course, abdominal_pain, diarrhoea, cough, dark_urine, reduced_urine_output, muscle_tenderness, malaise, fatigue, rigors, back_pain, joint_pain, loss_of_appetite, flu_like_illness
    rarely: haemoptysis, neck_stiffness, rash, hepatomegaly, photophobia, shortness_of_breath, sore_throat, petechiae, difficulty_walking, sweating, right_upper_quadrant_pain, lasting_hours, dizziness, confusion, epistaxis, haematuria, severe_headache, frontal_headache
  lyme_disease:
    name: Lyme disease
    also: Lyme borreliosis; erythema migrans; early Lyme disease
    about: A tick-borne infection that starts as an expanding rash and may reach nerves, heart and joints.
    settled by: erythema_migrans
    prevalence: uncommon
    ages: 5-70
    possible ages: 1-95
    women: 48%
    risks: tick_bite 40, outdoor_activity 8
    usually: erythema_migrans, fatigue, rash
    often: annular_rash, spreading_redness, headache, myalgia, joint_pain, malaise, lasting_days, lasting_weeks, positive_lyme_serology
    sometimes: fever=mild, chills, flu_like_illness, neck_stiffness, lymphadenopathy, painless, leg_rash, migratory_joint_pain, enlarging_lesion, skin_warmth, target_lesions, gradual_onset, truncal_rash, neck_pain, itch, red_leg
    rarely: facial_weakness, knee_swelling, ecg_av_block, palpitations, tingling, lasting_months, arm_rash, numbness, poor_concentration, dizziness, knee_pain, shooting_pain, burning_pain, night_sweats, flexural_rash, generalised_weakness, loss_of_appetite, nausea, chest_pain, syncope, memory_loss, double_vision, photophobia, joint_stiffness, polyarthralgia, limp
  rocky_mountain_spotted_fever:
    name: Rocky Mountain spotted fever
    also: RMSF; spotted fever; rickettsial infection
    about: A tick-borne rickettsial vasculitis with a rash that spreads inwards.
    urgent: true
    settled by: positive_rickettsia_test
    prevalence: very rare
    ages: 5-65
    possible ages: 0.5-90
    women: 42%
    risks: tick_bite 40, outdoor_activity 8, pet_contact 1.5
    always: fever, lasting_days, positive_rickettsia_test
    usually: headache, myalgia, rash, fever=high, malaise, sudden_onset
    often: maculopapular_rash, petechiae, palm_sole_rash, wrist_rash, nausea, vomiting, low_platelets, low_sodium, raised_transaminases, chills
    sometimes: abdominal_pain, confusion, bilateral_red_eyes, photophobia, ill_appearance, loss_of_appetite, fatigue, severe_headache, widespread_rash, leg_rash, joint_pain, truncal_rash
    rarely: hypotension, seizure, diarrhoea, cough, calf_pain, hand_swelling, neck_stiffness, eschar, rigors, flu_like_illness
  typhus:
    name: Typhus
    also: scrub typhus; murine typhus; epidemic typhus
    about: A rickettsial fever spread by mites, fleas or lice.
    urgent: true
    settled by: positive_rickettsia_test
    prevalence: very rare
    ages: 15-65
    possible ages: 1-90
    women: 48%
    risks: tropical_travel 20, rodent_contact 8, outdoor_activity 4, homeless 5
    always: fever, positive_rickettsia_test
    usually: headache, myalgia, chills, lasting_days, malaise, raised_transaminases
    often: maculopapular_rash, truncal_rash, eschar, lymphadenopathy, fever=high, low_platelets, sudden_onset
    sometimes: dry_cough, nausea, bilateral_red_eyes, splenomegaly, prolonged_fever, relative_bradycardia, fatigue, vomiting, loss_of_appetite, joint_pain, sweating, severe_headache
    rarely: confusion, hearing_loss, abdominal_pain, shortness_of_breath, petechiae, photophobia, diarrhoea, jaundice, lasting_weeks, seizure, back_pain, rigors, flu_like_illness, widespread_rash
  ehrlichiosis:
    name: Ehrlichiosis and anaplasmosis
    also: ehrlichiosis; anaplasmosis
    about: Tick-borne infection of white cells with fever and low blood counts.
    urgent: true
    settled by: positive_ehrlichia_test
    prevalence: very rare
    ages: 40-75
    possible ages: 2-95
    women: 42%
    risks: tick_bite 40, outdoor_activity 8
    always: fever, lasting_days, positive_ehrlichia_test
    usually: headache, myalgia, malaise, low_platelets, raised_transaminases, chills
    often: low_white_cell_count, fatigue, nausea, sudden_onset, flu_like_illness, loss_of_appetite
    sometimes: joint_pain, vomiting, cough, confusion, rigors, generalised_weakness, fever=high, sweating
    rarely: maculopapular_rash, diarrhoea, neck_stiffness, abdominal_pain, shortness_of_breath, jaundice, lasting_weeks, severe_headache, widespread_rash
  babesiosis:
    name: Babesiosis
    about: A tick-borne parasite of red cells causing fever and haemolysis.
    settled by: babesia_on_film
    prevalence: very rare
    ages: 45-80
    possible ages: 1-95
    women: 40%
    risks: tick_bite 30, outdoor_activity 6, splenectomy 15
    always: babesia_on_film
    usually: fever, fatigue, chills, anaemia, low_platelets, raised_ldh, malaise
    often: sweating, myalgia, headache, loss_of_appetite, low_haptoglobin, gradual_onset, lasting_days, lasting_weeks, raised_transaminases
    sometimes: dark_urine, jaundice, splenomegaly, joint_pain, nausea, dry_cough, generalised_weakness, pallor, night_sweats, flu_like_illness, prolonged_fever
    rarely: shortness_of_breath, hepatomegaly, vomiting, weight_loss, abdominal_pain, left_upper_quadrant_pain, diarrhoea, confusion, rigors
  brucellosis:
    name: Brucellosis
    also: undulant fever; Malta fever
    about: A lingering fever caught from livestock or raw milk.
    settled by: positive_brucella_test
    prevalence: very rare
    ages: 20-60
    possible ages: 2-85
    women: 35%
    risks: unpasteurised_dairy 30, farm_work 20, recent_travel 4
    always: fever, positive_brucella_test
    usually: night_sweats, fatigue, joint_pain, malaise, lasting_weeks
    often: periodic_fever, low_back_pain, myalgia, weight_loss, headache, chills, loss_of_appetite, gradual_onset, positive_blood_cultures
    sometimes: splenomegaly, hepatomegaly, lymphadenopathy, raised_transaminases, lasting_months, anaemia, prolonged_fever, generalised_weakness, hip_pain, knee_pain
    rarely: testicular_pain, sacroiliac_tenderness, low_mood, abdominal_pain, cough, constipation, joint_swelling, nausea, vomiting, diarrhoea, jaundice, lasting_days, episodic, dizziness, rash, scrotal_swelling, rigors, flu_like_illness, bone_pain, polyarthralgia, limp
  q_fever:
    name: Q fever
    also: Coxiella infection
    about: A flu-like fever with pneumonia or hepatitis caught from livestock.
    settled by: positive_coxiella_test
    prevalence: very rare
    ages: 25-65
    possible ages: 3-90
    women: 30%
    risks: farm_work 40, unpasteurised_dairy 4
    always: fever, positive_coxiella_test
    usually: headache, fatigue, myalgia, chills, raised_transaminases, fever=high, sudden_onset
    often: dry_cough, sweating, lasting_days, flu_like_illness, malaise, raised_crp
    sometimes: cxr_consolidation, hepatomegaly, nausea, lasting_weeks, low_platelets, pleuritic_chest_pain, weight_loss, loss_of_appetite, joint_pain, severe_headache, night_sweats, prolonged_fever
    rarely: rash, heart_murmur, vomiting, diarrhoea, jaundice, shortness_of_breath, abdominal_pain, right_upper_quadrant_pain, lasting_months, sore_throat, rigors, frontal_headache
  cat_scratch_disease:
    name: Cat-scratch disease
    also: Bartonella lymphadenitis; cat scratch fever
    about: Bartonella infection with a tender node draining a cat scratch.
    settled by: positive_bartonella_test
    prevalence: rare
    ages: 3-25
    possible ages: 1-80
    women: 47%
    risks: cat_contact 30, animal_bite 4, skin_wound 2, pet_contact 2
    always: lymphadenopathy
    usually: tender_lymph_nodes, one_sided, positive_bartonella_test, lasting_weeks
    often: axillary_lymphadenopathy, papules, malaise, fever=mild, fatigue, gradual_onset
    sometimes: cervical_lymphadenopathy, headache, loss_of_appetite, skin_redness, lasting_days, raised_esr, neck_lump, painful_skin_lump, pustules, local_swelling, crusting
    rarely: inguinal_lymphadenopathy, fluctuant_swelling, splenomegaly, unilateral_red_eye, joint_pain, arm_pain, groin_lump, sore_throat, myalgia, prolonged_fever, preauricular_lymphadenopathy, flexural_boils, generalised_weakness, chills, night_sweats, weight_loss, nausea, abdominal_pain, lasting_months, neck_pain, groin_pain
  toxoplasmosis:
    name: Toxoplasmosis
    about: A parasite from cats or raw meat causing swollen glands, or brain lesions when immunity is weak.
    settled by: positive_toxoplasma_test
    prevalence: rare
    ages: 15-50
    possible ages: 0-85
    women: 52%
    risks: cat_contact 5, hiv 15, suspect_food 2, immunosuppression 4
    always: positive_toxoplasma_test
    usually: cervical_lymphadenopathy, lasting_weeks
    often: fatigue, malaise, painless_lymph_nodes, fever=mild, gradual_onset, headache
    sometimes: myalgia, sore_throat, night_sweats, generalised_lymphadenopathy, atypical_lymphocytes, neck_lump, posterior_cervical_lymphadenopathy, flu_like_illness, lasting_days, painless
    rarely: blurred_vision, floaters, confusion, seizure, ring_enhancing_lesion, unilateral_weakness, splenomegaly, maculopapular_rash, chills, joint_pain, lasting_months, generalised_weakness, loss_of_appetite, weight_loss, abdominal_pain, cough, prolonged_fever, vision_loss
  tularaemia:
    name: Tularaemia
    also: rabbit fever; tularemia
    about: A zoonosis with a skin ulcer and painful draining nodes.
    urgent: true
    settled by: positive_francisella_test
    prevalence: very rare
    ages: 10-65
    possible ages: 1-90
    women: 30%
    risks: tick_bite 12, outdoor_activity 8, pet_contact 3, farm_work 4
    always: fever, positive_francisella_test
    usually: tender_lymph_nodes, skin_ulcer, chills, sudden_onset, headache, malaise
    often: myalgia, lasting_days, axillary_lymphadenopathy, fatigue, raised_crp
    sometimes: inguinal_lymphadenopathy, eschar, dry_cough, sore_throat, lasting_weeks, not_relieved_by_antibiotics, loss_of_appetite, fever=high, sweating, cervical_lymphadenopathy, papules, one_sided
    rarely: unilateral_red_eye, cxr_consolidation, relative_bradycardia, vomiting, chest_pain, joint_pain, night_sweats, weight_loss, nausea, abdominal_pain, diarrhoea, shortness_of_breath, neck_lump, rigors, prolonged_fever, flu_like_illness
  plague:
    name: Plague
    also: bubonic plague; Yersinia pestis infection
    about: A flea-borne infection with very painful buboes and sepsis.
    urgent: true
    settled by: positive_plague_test
    prevalence: very rare
    ages: 10-60
    possible ages: 0.5-90
    women: 42%
    risks: rodent_contact 30, outdoor_activity 4, tropical_travel 4
    always: fever, positive_plague_test
    usually: tender_lymph_nodes, sudden_onset, chills, fever=high, lasting_days, generalised_weakness, headache, raised_white_cell_count
    often: inguinal_lymphadenopathy, ill_appearance, tachycardia, myalgia, rapidly_progressive, severe_pain
    sometimes: axillary_lymphadenopathy, vomiting, hypotension, abdominal_pain, malaise, nausea, groin_lump, cervical_lymphadenopathy, lasting_hours, one_sided
    rarely: haemoptysis, purpura, gangrene, cough, confusion, shortness_of_breath, diarrhoea, fatigue, loss_of_appetite, chest_pain, sore_throat, rigors, flu_like_illness, purulent_sputum, groin_pain
  anthrax:
    name: Anthrax
    also: cutaneous anthrax; woolsorter's disease
    about: Bacillus infection from hides or livestock, usually a painless black ulcer.
    urgent: true
    settled by: positive_anthrax_test
    prevalence: very rare
    ages: 20-60
    possible ages: 2-90
    women: 25%
    risks: farm_work 30, injecting_drug_use 5
    always: positive_anthrax_test
    usually: eschar, painless, local_swelling, lasting_days, skin_ulcer
    often: papules, vesicles, lymphadenopathy, fever, malaise, itch
    sometimes: headache, tender_lymph_nodes, enlarging_lesion, raised_white_cell_count, myalgia, skin_redness, crusting, hand_rash, arm_rash, facial_rash, arm_swelling
    rarely: shortness_of_breath, cxr_widened_mediastinum, hypotension, chest_pain, chills, cough, nausea, fatigue, generalised_weakness, loss_of_appetite, vomiting, abdominal_pain, diarrhoea, sudden_onset, confusion, sore_throat, flu_like_illness
  listeriosis:
    name: Listeriosis
    also: Listeria infection
    about: A food-borne infection dangerous in pregnancy, old age and weak immunity.
    urgent: true
    settled by: positive_blood_cultures
    prevalence: very rare
    ages: 25-85
    possible ages: 0-100
    women: 60%
    risks: unpasteurised_dairy 20, pregnant 15, immunosuppression 6, cancer 3, suspect_food 3
    always: fever
    usually: positive_blood_cultures, malaise, lasting_days, myalgia, raised_crp
    often: headache, chills, flu_like_illness, raised_white_cell_count, fatigue
    sometimes: diarrhoea, nausea, back_pain, confusion, neck_stiffness, vomiting, csf_neutrophils, joint_pain, loss_of_appetite, sudden_onset
    rarely: seizure, ataxia, reduced_fetal_movements, abdominal_pain, drowsiness, photophobia, uterine_contractions, lasting_hours, double_vision, sore_throat, watery_diarrhoea, severe_headache, facial_weakness
  tetanus:
    name: Tetanus
    also: lockjaw
    about: A wound toxin causing rigidity and painful spasms.
    urgent: true
    settled by: trismus
    prevalence: very rare
    ages: 30-85
    possible ages: 0-100
    women: 42%
    risks: skin_wound 25, unvaccinated 15, injecting_drug_use 6, farm_work 3, animal_bite 3
    always: trismus, muscle_stiffness
    usually: muscle_spasm, lasting_days, progressive, muscle_rigidity, dysphagia
    often: neck_stiffness, opisthotonus, risus_sardonicus, sweating, tachycardia, back_pain, jaw_pain
    sometimes: abdominal_rigidity, fever=mild, high_blood_pressure, agitation, hyperreflexia, drooling, muscle_cramps, neck_pain, myalgia, irritability, headache, gradual_onset
    rarely: shortness_of_breath, stridor, speech_difficulty, difficulty_walking, sore_throat, back_arching, abdominal_pain
  botulism:
    name: Botulism
    also: infant botulism; wound botulism
    about: A toxin causing descending paralysis that starts in the cranial nerves.
    urgent: true
    settled by: botulinum_toxin_detected
    prevalence: very rare
    ages: 0.05-65
    possible ages: 0-95
    women: 48%
    risks: home_canned_food 40, injecting_drug_use 12, suspect_food 4
    always: muscle_weakness
    usually: descending_weakness, dysphagia, ptosis, double_vision, blurred_vision, slurred_speech, dry_mouth, both_sides, progressive, botulinum_toxin_detected
    often: constipation, dilated_pupils, facial_weakness, lasting_days, shortness_of_breath, ophthalmoplegia, fatigue
    sometimes: nausea, vomiting, reduced_reflexes, lasting_hours, dizziness, abdominal_cramps, floppy_baby, poor_feeding, generalised_weakness, arm_weakness, leg_weakness, hoarseness, rapidly_progressive, sudden_onset
    rarely: urinary_retention, weak_cry, sore_throat, diarrhoea, nasal_voice, lethargy, motor_delay
  rabies:
    name: Rabies
    about: A fatal encephalitis that follows an animal bite.
    urgent: true
    settled by: positive_rabies_test
    prevalence: very rare
    ages: 5-55
    possible ages: 1-90
    women: 35%
    risks: animal_bite 50, tropical_travel 8
    always: progressive, positive_rabies_test
    usually: fever, agitation, hydrophobia, confusion, lasting_days, dysphagia
    often: drooling, tingling, anxiety, headache, muscle_spasm, malaise
    sometimes: hallucinations, aggression, seizure, bite_mark, insomnia, vomiting, csf_lymphocytes, fatigue, loss_of_appetite, irritability, nausea, itch, numbness, throat_tightness
    rarely: ascending_weakness, coma, sore_throat, photophobia, sweating, arm_pain, myalgia
  diphtheria:
    name: Diphtheria
    about: A toxin-producing throat infection with a grey membrane.
    urgent: true
    settled by: pharyngeal_membrane
    prevalence: very rare
    ages: 2-40
    possible ages: 0.3-85
    women: 50%
    risks: unvaccinated 30, tropical_travel 6, migrant 6
    always: sore_throat
    usually: pharyngeal_membrane, fever=mild, cervical_lymphadenopathy, malaise, lasting_days, odynophagia
    often: dysphagia, hoarseness, gradual_onset, halitosis, ill_appearance, red_throat
    sometimes: stridor, barking_cough, shortness_of_breath, tachycardia, headache, purulent_nasal_discharge, neck_lump, tonsillar_exudate, loss_of_appetite, fatigue, chills
    rarely: nasal_voice, ecg_av_block, drooling, cough, muffled_voice, nausea, skin_ulcer, vomiting, double_vision
  mumps:
    name: Mumps
    also: epidemic parotitis
    about: A viral infection that swells the parotid glands.
    settled by: positive_mumps_test
    prevalence: rare
    ages: 4-25
    possible ages: 1-70
    women: 47%
    risks: unvaccinated 12, sick_contact 4, crowded_living 3
    always: parotid_swelling, lasting_days
    usually: fever, both_sides, malaise, positive_mumps_test, facial_swelling
    often: headache, myalgia, worse_on_chewing, loss_of_appetite, jaw_pain, ear_pain, fatigue
    sometimes: testicular_pain, dry_mouth, submandibular_swelling, scrotal_swelling, one_sided, trismus, neck_lump, facial_pain, odynophagia, fever=mild, tender_lymph_nodes, local_swelling, worse_after_meals
    rarely: neck_stiffness, abdominal_pain, vomiting, hearing_loss, sore_throat, nausea, chills, pelvic_pain, neck_pain, generalised_weakness, dysphagia, sudden_onset, joint_pain, mouth_pain
  mpox:
    name: Mpox
    also: monkeypox
    about: A poxvirus spread by close contact, with deep umbilicated pustules.
    settled by: positive_mpox_pcr
    prevalence: very rare
    ages: 20-50
    possible ages: 0-85
    women: 8%
    risks: men_who_have_sex_with_men 25, new_sexual_partner 10, tropical_travel 3, hiv 4, unprotected_sex 4
    always: rash, positive_mpox_pcr
    usually: pustules, lymphadenopathy, lasting_days, fever
    often: vesicles, umbilicated_papules, myalgia, headache, fatigue, inguinal_lymphadenopathy, genital_ulcer, skin_pain, crusting
    sometimes: anal_pain, sore_throat, facial_rash, palm_sole_rash, chills, itch, malaise, papules, genital_blisters, widespread_rash, back_pain, painful_genital_ulcer, painful_skin_lump, groin_lump
    rarely: mouth_ulcers, rectal_bleeding, tenesmus, penile_swelling, night_sweats, cough, generalised_weakness, loss_of_appetite, nausea, diarrhoea, dysphagia, lasting_weeks, anal_discharge, flu_like_illness, mouth_pain
  miliary_tuberculosis:
    name: Disseminated tuberculosis
    also: miliary tuberculosis; miliary TB
    about: Blood-borne spread of tuberculosis to many organs.
    urgent: true
    settled by: miliary_shadowing
    prevalence: very rare
    ages: 20-80
    possible ages: 0.2-100
    women: 45%
    risks: hiv 15, immunosuppression 8, tuberculosis_contact 12, migrant 8, previous_tuberculosis 6, homeless 3
    always: fever
    usually: weight_loss, night_sweats, fatigue, loss_of_appetite, miliary_shadowing, prolonged_fever, gradual_onset, raised_esr
    often: lasting_weeks, lasting_months, cough, anaemia, generalised_weakness, positive_igra, malaise
    sometimes: shortness_of_breath, hepatomegaly, splenomegaly, lymphadenopathy, headache, low_sodium, raised_alkaline_phosphatase, sputum_afb, chills, dry_cough, pallor, cachexia, progressive
    rarely: confusion, pancytopenia, abdominal_pain, back_pain, haemoptysis, neck_stiffness, myalgia, nausea, vomiting, diarrhoea, abdominal_distension, jaundice, chest_pain, lasting_days, rash, rigors, chronic_cough
  tuberculous_lymphadenitis:
    name: Tuberculous lymphadenitis
    also: scrofula; lymph node tuberculosis
    about: Tuberculosis of lymph nodes, usually in the neck.
    settled by: caseating_granulomas
    prevalence: rare
    ages: 15-45
    possible ages: 1-90
    women: 58%
    risks: migrant 12, tuberculosis_contact 12, hiv 8, previous_tuberculosis 5
    always: lymphadenopathy
    usually: cervical_lymphadenopathy, painless_lymph_nodes, gradual_onset, positive_igra, caseating_granulomas, neck_lump, one_sided
    often: lasting_weeks, lasting_months, progressive, raised_esr, not_relieved_by_antibiotics
    sometimes: fever=mild, weight_loss, night_sweats, fatigue, fluctuant_swelling, sinus_tracts, loss_of_appetite, lateral_neck_lump, posterior_cervical_lymphadenopathy, malaise, painless
    rarely: cough, supraclavicular_lymphadenopathy, axillary_lymphadenopathy, pus_from_skin, tender_lymph_nodes, skin_redness, chills, neck_pain, prolonged_fever
  bacterial_lymphadenitis:
    name: Acute lymphadenitis
    also: cervical lymphadenitis; suppurative lymphadenitis; reactive lymphadenopathy
    about: A tender enlarged node reacting to, or infected from, a nearby infection.
    prevalence: uncommon
    ages: 1-30
    possible ages: 0.1-90
    women: 50%
    risks: recent_respiratory_infection 4, recent_sore_throat 3, skin_wound 3, poor_dental_hygiene 2
    always: tender_lymph_nodes
    usually: cervical_lymphadenopathy, one_sided, lasting_days
    often: fever, neck_lump, neck_pain, malaise, raised_white_cell_count, raised_crp
    sometimes: skin_redness, skin_warmth, sore_throat, loss_of_appetite, runny_nose, lasting_weeks, lateral_neck_lump, painful_skin_lump, worse_on_touch, local_swelling, irritability, chills
    rarely: fluctuant_swelling, torticollis, axillary_lymphadenopathy, inguinal_lymphadenopathy, odynophagia, toothache, ear_pain, reduced_neck_movement, groin_lump, headache, submandibular_swelling, fatigue, generalised_weakness, myalgia, dysphagia, neck_stiffness, groin_pain
  leprosy:
    name: Leprosy
    also: Hansen's disease
    about: A slow mycobacterial infection of skin and nerves.
    settled by: acid_fast_bacilli_in_skin
    prevalence: very rare
    ages: 20-60
    possible ages: 3-90
    women: 38%
    risks: migrant 20, tropical_travel 10
    always: lasting_months, gradual_onset
    usually: anaesthetic_skin_patch, hypopigmented_patches, numbness, thickened_nerves, painless
    often: acid_fast_bacilli_in_skin, hand_numbness, foot_numbness, progressive, rash
    sometimes: hand_weakness, skin_lump, foot_ulcer, tingling, dry_skin, nasal_congestion, loss_of_pain_and_temperature_sense, annular_rash, papules, facial_rash, truncal_rash
    rarely: foot_drop, epistaxis, hair_loss, intrinsic_hand_wasting, skin_burn, reduced_sweating, finger_contracture, loss_of_body_hair, fever, lasting_weeks, one_sided, foot_tingling, hand_tingling, joint_pain, facial_weakness
  visceral_leishmaniasis:
    name: Visceral leishmaniasis
    also: kala-azar
    about: A sandfly-borne parasite causing fever, wasting and a huge spleen.
    settled by: leishmania_amastigotes
    prevalence: very rare
    ages: 2-45
    possible ages: 0.5-85
    women: 38%
    risks: tropical_travel 25, migrant 10, hiv 6, mosquito_bites 3
    always: fever, splenomegaly, leishmania_amastigotes
    usually: weight_loss, prolonged_fever, pancytopenia, fatigue, hepatomegaly, gradual_onset, pallor, raised_igg
    often: lasting_months, lasting_weeks, loss_of_appetite, abdominal_distension, generalised_weakness
    sometimes: lymphadenopathy, night_sweats, skin_darkening, left_upper_quadrant_pain, cachexia, chills, periodic_fever, malaise
    rarely: epistaxis, diarrhoea, cough, easy_bruising, bleeding_gums, bilateral_leg_swelling, exertional_dyspnoea, palpitations, reduced_exercise_tolerance, dizziness, headache, jaundice, progressive, rigors, recurrent_infections
  schistosomiasis:
    name: Schistosomiasis
    also: bilharzia; Katayama fever
    about: A freshwater fluke whose eggs inflame the bladder, bowel and liver.
    settled by: schistosome_eggs
    prevalence: very rare
    ages: 8-40
    possible ages: 2-85
    women: 40%
    risks: fresh_water_exposure 25, tropical_travel 25, migrant 10, swimming 3
    usually: schistosome_eggs, eosinophilia
    often: haematuria, fatigue, lasting_months, dipstick_blood
    sometimes: dysuria, abdominal_pain, diarrhoea, fever, lasting_weeks, hepatomegaly, splenomegaly, urinary_frequency, anaemia, dry_cough, wheals, itch, painless_haematuria, malaise, lasting_days, gradual_onset
    rarely: bloody_diarrhoea, haematemesis, blood_in_semen, myalgia, weight_loss, headache, suprapubic_pain, abdominal_distension, rash, generalised_weakness, loss_of_appetite, chills, nausea, right_upper_quadrant_pain, jaundice, rectal_bleeding, shortness_of_breath, wheeze, urinary_urgency, flank_pain, pelvic_pain, prolonged_fever, chronic_diarrhoea, mucus_in_stool, tenesmus, infertility
  chagas_disease:
    name: Chagas disease
    also: American trypanosomiasis
    about: A Latin American parasite that slowly damages the heart and gut.
    settled by: positive_trypanosome_test
    prevalence: very rare
    ages: 30-70
    possible ages: 0-90
    women: 50%
    risks: migrant 20, tropical_travel 12
    always: positive_trypanosome_test
    usually: lasting_months, gradual_onset, fatigue
    often: exertional_dyspnoea, palpitations, cardiomegaly, echo_reduced_ef, progressive
    sometimes: dysphagia, constipation, bilateral_leg_swelling, ecg_av_block, syncope, regurgitation, chest_pain, weight_loss, dizziness, abdominal_distension, orthopnoea, dysphagia_to_solids
    rarely: fever, eyelid_swelling, lymphadenopathy, dilated_colon, abdominal_pain, irregular_pulse, odynophagia, generalised_weakness, reduced_exercise_tolerance, paroxysmal_nocturnal_dyspnoea, dry_cough, diarrhoea, bloating, lasting_weeks, lasting_days, facial_swelling, rash, irregular_palpitations
  african_trypanosomiasis:
    name: African trypanosomiasis
    also: sleeping sickness
    about: A tsetse-borne parasite causing fever and then encephalitis.
    urgent: true
    settled by: positive_trypanosome_test
    prevalence: very rare
    ages: 15-55
    possible ages: 1-85
    women: 45%
    risks: tropical_travel 50, insect_sting 5
    always: positive_trypanosome_test
    usually: fever, headache, fatigue, lymphadenopathy
    often: periodic_fever, daytime_sleepiness, posterior_cervical_lymphadenopathy, lasting_weeks, lasting_months, progressive, joint_pain, weight_loss, itch
    sometimes: personality_change, confusion, insomnia, skin_ulcer, splenomegaly, tremor, csf_lymphocytes, malaise, myalgia, generalised_weakness, irritability, gradual_onset, prolonged_fever
    rarely: ataxia, coma, rash, facial_swelling, slurred_speech, loss_of_appetite, chills, lasting_days, seizure, hallucinations
  trichinellosis:
    name: Trichinellosis
    also: trichinosis
    about: Larvae from undercooked pork or game that invade muscle.
    settled by: positive_trichinella_test
    prevalence: very rare
    ages: 15-60
    possible ages: 2-85
    women: 42%
    risks: suspect_food 12, outdoor_activity 3
    always: eosinophilia, myalgia
    usually: fever, periorbital_oedema, raised_creatine_kinase, positive_trichinella_test
    often: generalised_weakness, headache, diarrhoea, muscle_tenderness, lasting_days, lasting_weeks, fatigue
    sometimes: abdominal_pain, nausea, facial_swelling, rash, splinter_haemorrhages, subconjunctival_blood, chills, malaise, vomiting, itch, bilateral_red_eyes, joint_pain
    rarely: cough, chest_pain, jaw_pain, photophobia, loss_of_appetite, shortness_of_breath, bilateral_leg_swelling, leg_pain, prolonged_fever, flu_like_illness, watery_diarrhoea, eyelid_swelling
  lymphatic_filariasis:
    name: Lymphatic filariasis
    also: elephantiasis; filariasis
    about: Mosquito-borne worms that block the lymphatics.
    settled by: microfilariae
    prevalence: very rare
    ages: 20-60
    possible ages: 5-90
    women: 35%
    risks: migrant 20, tropical_travel 20, mosquito_bites 4
    always: lasting_months
    usually: leg_swelling, gradual_onset, non_pitting_oedema, progressive
    often: unilateral_leg_swelling, eosinophilia, microfilariae, inguinal_lymphadenopathy, heavy_legs, lichenification
    sometimes: scrotal_swelling, periodic_fever, recurrent, red_streaks, tender_lymph_nodes, painless, bilateral_leg_swelling, leg_pain, dry_skin, difficulty_walking, one_sided
    rarely: nocturnal_cough, wheeze, cloudy_urine, arm_swelling, chills, testicular_pain, lasting_weeks, lasting_days, itch, rigors, groin_pain
  histoplasmosis:
    name: Histoplasmosis
    about: A fungus from bird or bat droppings that infects the lungs and can spread.
    settled by: positive_endemic_fungus_test
    prevalence: very rare
    ages: 20-65
    possible ages: 1-90
    women: 38%
    risks: endemic_fungal_area 30, bird_contact 8, hiv 10, immunosuppression 5, outdoor_activity 3
    always: positive_endemic_fungus_test
    usually: fever, cough, fatigue, malaise
    often: dry_cough, lasting_weeks, headache, chills, cxr_hilar_lymphadenopathy, chest_pain, myalgia
    sometimes: weight_loss, night_sweats, shortness_of_breath, cxr_bilateral_infiltrates, not_relieved_by_antibiotics, joint_pain, loss_of_appetite, lasting_days, flu_like_illness, pleuritic_chest_pain, gradual_onset, prolonged_fever
    rarely: splenomegaly, hepatomegaly, mouth_ulcers, pancytopenia, tender_shin_nodules, lymphadenopathy, haemoptysis, lasting_months, diarrhoea, rash, chronic_cough
  coccidioidomycosis:
    name: Coccidioidomycosis
    also: valley fever
    about: A desert soil fungus causing pneumonia with joint pain and rash.
    settled by: positive_endemic_fungus_test
    prevalence: very rare
    ages: 20-70
    possible ages: 1-95
    women: 45%
    risks: endemic_fungal_area 50, immunosuppression 3, dust_exposure 3
    always: positive_endemic_fungus_test
    usually: cough, fatigue, fever, lasting_weeks
    often: pleuritic_chest_pain, joint_pain, cxr_consolidation, headache, night_sweats, shortness_of_breath, not_relieved_by_antibiotics
    sometimes: tender_shin_nodules, eosinophilia, weight_loss, myalgia, cxr_hilar_lymphadenopathy, rash, lasting_days, chills, dry_cough, malaise, loss_of_appetite, flu_like_illness, gradual_onset
    rarely: haemoptysis, cxr_cavity, sore_throat, target_lesions, productive_cough, lasting_months, prolonged_fever, chronic_cough
  invasive_candidiasis:
    name: Invasive candidiasis
    also: candidaemia; candidemia
    about: Bloodstream yeast infection in a very ill or catheterised patient.
    urgent: true
    settled by: yeast_in_blood_culture
    prevalence: very rare
    ages: 45-85
    possible ages: 0-100
    women: 45%
    risks: central_line 25, recent_antibiotics 5, recent_hospital_stay 6, chemotherapy 6, injecting_drug_use 5, recent_surgery 3, immunosuppression 3
    always: fever
    usually: yeast_in_blood_culture, not_relieved_by_antibiotics, lasting_days, raised_crp, malaise
    often: chills, tachycardia, raised_white_cell_count, ill_appearance, prolonged_fever
    sometimes: hypotension, confusion, oral_thrush, raised_creatinine, tachypnoea, low_platelets, fatigue, lethargy, rigors, lasting_weeks
    rarely: blurred_vision, floaters, pustules, myalgia, abdominal_pain, back_pain, generalised_weakness, loss_of_appetite, headache, nausea
  line_infection:
    name: Central line infection
    also: catheter-related bloodstream infection; CLABSI; line sepsis
    about: Bacteraemia from an intravenous catheter, with an inflamed exit site or chills when the line is used.
    urgent: true
    settled by: positive_blood_cultures
    prevalence: rare
    ages: 35-80
    possible ages: 0-100
    women: 48%
    risks: dialysis 4, chemotherapy 2, recent_hospital_stay 2
    needs: central_line
    always: fever, positive_blood_cultures
    usually: chills, raised_crp, malaise, tachycardia
    often: rigors, raised_white_cell_count, sudden_onset, lasting_days, lasting_hours, neutrophilia, fever=high, inflamed_line_site, fever_on_line_use
    sometimes: sweating, nausea, fatigue, periodic_fever, skin_redness
    rarely: confusion, ill_appearance, raised_lactate, hypotension, myalgia, vomiting, arm_swelling, red_streaks, generalised_weakness, loss_of_appetite, headache, lasting_weeks
  poliomyelitis:
    name: Poliomyelitis
    also: polio
    about: An enterovirus that can destroy motor neurones and leave flaccid paralysis.
    urgent: true
    settled by: poliovirus_in_stool
    prevalence: very rare
    ages: 0.5-15
    possible ages: 0.1-70
    women: 45%
    risks: unvaccinated 40, tropical_travel 8, migrant 6
    always: muscle_weakness
    usually: flaccid_limbs, leg_weakness, reduced_reflexes, fever, lasting_days, poliovirus_in_stool, csf_lymphocytes
    often: myalgia, one_sided, headache, neck_stiffness, rapidly_progressive, biphasic_course, difficulty_walking
    sometimes: sore_throat, vomiting, back_pain, muscle_twitching, malaise, fatigue, leg_pain, limp, muscle_spasm, arm_weakness, sudden_onset, unable_to_bear_weight
    rarely: dysphagia, shortness_of_breath, constipation, muscle_wasting, urinary_retention, generalised_weakness, loss_of_appetite, chills, nausea, flu_like_illness, facial_weakness
  familial_mediterranean_fever:
    name: Familial Mediterranean fever
    also: FMF; periodic fever syndrome
    about: Inherited short attacks of fever with inflamed serous membranes.
    settled by: mefv_mutation
    prevalence: very rare
    ages: 4-30
    possible ages: 1-70
    women: 47%
    risks: mediterranean_ancestry 25, family_similar_condition 8
    always: periodic_fever, recurrent
    usually: abdominal_pain, attacks_lasting_days, complete_recovery_between_attacks, raised_crp, mefv_mutation, lasting_months, sudden_onset
    often: joint_pain, pleuritic_chest_pain, abdominal_tenderness, since_childhood, raised_white_cell_count, raised_esr
    sometimes: guarding, joint_swelling, red_leg, myalgia, constipation, vomiting, episodic, chills, nausea, severe_pain, generalised_abdominal_pain, knee_pain, ankle_pain, fatigue, lasting_days, lasting_hours
    rarely: testicular_pain, proteinuria, diarrhoea, worse_with_stress, worse_around_periods, generalised_weakness, malaise, loss_of_appetite, headache, rash, one_sided_chest_pain, scrotal_swelling, worse_on_breathing_in
  cutaneous_leishmaniasis:
    name: Cutaneous leishmaniasis
    also: oriental sore
    about: A sandfly-borne parasite causing a slow, painless ulcer on exposed skin.
    settled by: leishmania_amastigotes
    prevalence: very rare
    ages: 8-55
    possible ages: 0.5-90
    women: 40%
    risks: tropical_travel 25, recent_travel 6, migrant 10, insect_sting 5, mosquito_bites 3
    usually: skin_ulcer, non_healing_sore, painless, gradual_onset, enlarging_lesion, leishmania_amastigotes
    often: crusting, lasting_weeks, lasting_months, papules, skin_lump, not_relieved_by_antibiotics, sun_exposed_lesion, progressive, skin_redness
    sometimes: leg_ulcer, arm_rash, facial_rash, itch, lymphadenopathy, satellite_lesions, skin_scarring, weeping_skin
    rarely: pus_from_skin, skin_pain, nasal_crusting, epistaxis
