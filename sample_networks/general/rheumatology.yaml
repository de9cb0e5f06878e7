# Model-written, for teaching. Not validated for care.
specialty: Rheumatology
conditions:
  rheumatoid_arthritis_disease:
    name: Rheumatoid arthritis
    also: RA; rheumatoid disease
    about: Autoimmune inflammation of many small joints on both sides.
    settled by: positive_anti_ccp
    prevalence: uncommon
    ages: 32-70
    possible ages: 16-100
    women: 73%
    risks: rheumatoid_arthritis 20, smoker 2, family_arthritis 3, family_autoimmune_disease 2, postpartum 2
    always: polyarthralgia, joint_swelling
    usually: symmetrical_joint_pain, small_joint_pain, prolonged_morning_stiffness, hand_pain, joint_tenderness, fatigue, positive_rheumatoid_factor, positive_anti_ccp, raised_crp, raised_esr, gradual_onset, worse_in_morning
    often: wrist_pain, hand_stiffness, hand_swelling, better_with_movement, lasting_months, hand_weakness, forefoot_pain, xray_erosions, better_with_nsaids, inflammatory_joint_fluid, progressive, both_sides, finger_pain, finger_swelling
    sometimes: lasting_weeks, rheumatoid_nodules, joint_deformity, anaemia, malaise, weight_loss, knee_pain, hot_joint, dry_eyes, positive_ana, wrist_swelling, worse_on_gripping, stiffness_after_rest, worse_after_rest, reduced_range_of_motion, toe_pain
    rarely: fever=mild, median_distribution_numbness, shoulder_pain, ankle_pain, elbow_pain, loss_of_appetite, myalgia, knee_swelling, wakes_from_sleep, night_sweats, chest_pain, pleuritic_chest_pain, shortness_of_breath, cough, severe_pain, worse_at_night, tingling, difficulty_walking, red_eye, eye_pain, hoarseness, neck_pain, neck_stiffness, insomnia, hip_pain, limp, jaw_pain
  gout_disease:
    name: Gout
    also: acute gout; gouty arthritis; podagra
    about: Urate crystals cause a sudden, very painful joint, most often the big toe.
    settled by: urate_crystals
    prevalence: common
    ages: 38-78
    possible ages: 16-105
    women: 22%
    risks: gout 20, heavy_alcohol_use 3, diuretics 3, obesity 2, chronic_kidney_disease 3, rich_diet 3, hypertension 2, alcohol_binge 2
    always: joint_pain, joint_swelling, urate_crystals
    usually: single_joint_pain, hot_joint, sudden_onset, severe_pain, joint_tenderness, raised_urate, skin_redness, raised_crp, inflammatory_joint_fluid, one_sided
    often: big_toe_pain, toe_swelling, worse_on_touch, recurrent, lasting_days, wakes_from_sleep, better_with_nsaids, limp, worse_on_weight_bearing, joint_pain=severe, reduced_range_of_motion, skin_warmth
    sometimes: lasting_hours, ankle_pain, knee_pain, pain_triggered_by_light_touch, unable_to_bear_weight, throbbing_pain, worse_with_alcohol, complete_recovery_between_attacks, tophi, worse_at_night, worse_on_walking, worse_on_movement, episodic, swollen_ankle_joint, knee_swelling, local_swelling, difficulty_walking, immediate_swelling
    rarely: fever=mild, xray_erosions, attacks_lasting_days, burning_pain, malaise, wrist_pain, elbow_pain, skin_peeling, finger_pain, finger_swelling, chills, lasting_weeks, lasting_months, both_sides, constant, joint_stiffness, polyarthralgia, burning_feet
  pseudogout:
    name: Pseudogout
    also: calcium pyrophosphate deposition disease; CPPD; acute CPP crystal arthritis
    about: Calcium crystals inflame a knee or wrist in an older person.
    settled by: pyrophosphate_crystals
    prevalence: uncommon
    ages: 66-92
    possible ages: 35-105
    women: 55%
    risks: osteoarthritis 3, recent_surgery 3, recent_hospital_stay 2, diuretics 1.5
    always: joint_pain, joint_swelling, pyrophosphate_crystals
    usually: single_joint_pain, hot_joint, xray_chondrocalcinosis, joint_tenderness, sudden_onset, raised_crp, inflammatory_joint_fluid, reduced_range_of_motion, lasting_days
    often: knee_pain, knee_swelling, severe_pain, worse_on_movement, joint_stiffness, xray_osteoarthritis, one_sided, raised_esr
    sometimes: wrist_pain, wrist_swelling, skin_redness, recurrent, fever=mild, limp, better_with_nsaids, triggered_by_illness, skin_warmth, worse_on_weight_bearing, difficulty_walking, lasting_hours
    rarely: shoulder_pain, ankle_pain, high_calcium, unable_to_bear_weight, malaise, chills, lasting_weeks, lasting_months, constant, neck_pain, morning_stiffness, polyarthralgia, hip_pain, hand_pain, foot_pain
  septic_arthritis:
    name: Septic arthritis
    also: infectious arthritis; pyogenic arthritis; infected joint
    about: Bacterial infection of a joint, which destroys it within days.
    urgent: true
    settled by: infected_joint_fluid
    prevalence: rare
    ages: 2-82
    possible ages: 0-105
    women: 43%
    risks: joint_replacement 10, rheumatoid_arthritis 5, injecting_drug_use 8, diabetes 3, immunosuppression 3, skin_wound 3, recent_surgery 3
    always: joint_pain, infected_joint_fluid, raised_crp
    usually: single_joint_pain, hot_joint, joint_swelling, fever, severe_pain, pain_on_passive_movement, reduced_range_of_motion, joint_tenderness, raised_esr, lasting_days, one_sided
    often: unable_to_bear_weight, knee_pain, knee_swelling, skin_redness, raised_white_cell_count, malaise, tachycardia, rapidly_progressive, present_at_rest, ill_appearance, worse_on_movement, skin_warmth, sudden_onset
    sometimes: hip_pain, chills, rigors, positive_blood_cultures, limp, ultrasound_hip_effusion, fever=high, lasting_hours, constant, difficulty_walking, fatigue, worse_on_weight_bearing
    rarely: shoulder_pain, refuses_to_use_arm, sweating, loss_of_appetite, ankle_pain, wrist_pain, elbow_pain, groin_pain, irritability, generalised_weakness, headache, myalgia, lasting_weeks, joint_stiffness, foot_pain
  gonococcal_arthritis:
    name: Disseminated gonococcal infection
    also: gonococcal arthritis; arthritis-dermatitis syndrome
    about: Gonorrhoea in the blood, with flitting joint pain, tendon inflammation and pustules.
    urgent: true
    settled by: positive_gonorrhoea_test
    prevalence: rare
    ages: 17-38
    possible ages: 13-75
    women: 58%
    risks: unprotected_sex 10, new_sexual_partner 8, previous_sti 4, sexually_active 4
    always: joint_pain
    usually: positive_gonorrhoea_test, fever, migratory_joint_pain, joint_swelling, lasting_days, raised_crp, asymmetrical_joint_pain
    often: pustules, wrist_pain, knee_pain, polyarthralgia, hot_joint, malaise, rash, joint_tenderness, inflammatory_joint_fluid
    sometimes: ankle_pain, wrist_swelling, chills, hand_swelling, infected_joint_fluid, raised_white_cell_count, vaginal_discharge, knee_swelling, finger_pain, single_joint_pain, sudden_onset
    rarely: dysuria, urethral_discharge, sore_throat, papules, palm_sole_rash, fatigue, generalised_weakness, loss_of_appetite, headache, myalgia, lasting_weeks, one_sided
  reactive_arthritis:
    name: Reactive arthritis
    also: Reiter syndrome; Reiter's syndrome
    about: Arthritis of a few leg joints weeks after a gut or genital infection.
    prevalence: rare
    ages: 18-42
    possible ages: 6-75
    women: 30%
    risks: recent_gut_infection 20, previous_sti 8, new_sexual_partner 5, unprotected_sex 4
    always: joint_pain
    usually: asymmetrical_joint_pain, joint_swelling, knee_pain, raised_crp, raised_esr, inflammatory_joint_fluid
    often: knee_swelling, ankle_pain, heel_pain, enthesitis, red_eye, dysuria, positive_hla_b27, morning_stiffness, hot_joint, fatigue, lasting_weeks, lasting_days
    sometimes: low_back_pain, dactylitis, urethral_discharge, fever=mild, mouth_ulcers, palm_sole_rash, red_glans, positive_chlamydia_test, malaise, gritty_eyes, swollen_ankle_joint, bilateral_red_eyes, diarrhoea, toe_swelling, achilles_pain, limp, both_sides, sudden_onset, one_sided
    rarely: sacroiliitis_on_imaging, nail_changes, eye_discharge, eye_pain, buttock_pain, urinary_frequency, weight_loss, loss_of_appetite, myalgia, lasting_months, difficulty_walking, blurred_vision, photophobia, vaginal_discharge, polyarthralgia, hip_pain, wrist_pain, hand_pain, worse_in_morning
  psoriatic_arthritis:
    name: Psoriatic arthritis
    also: PsA; psoriatic arthropathy
    about: Inflammatory arthritis with psoriasis, sausage digits and nail changes.
    prevalence: uncommon
    ages: 28-60
    possible ages: 8-90
    women: 50%
    risks: psoriasis 50, family_psoriasis 6, obesity 1.5
    always: joint_pain
    usually: joint_swelling, prolonged_morning_stiffness, silvery_plaques, lasting_months, gradual_onset, joint_tenderness
    often: asymmetrical_joint_pain, distal_finger_joint_pain, dactylitis, nail_pitting, finger_swelling, enthesitis, fatigue, raised_crp, better_with_movement, finger_pain, better_with_nsaids, polyarthralgia
    sometimes: onycholysis, heel_pain, low_back_pain, knee_pain, toe_swelling, xray_erosions, scalp_rash, extensor_rash, raised_esr, positive_hla_b27, hand_stiffness, worse_in_morning, toe_pain, thickened_nails, lasting_weeks, one_sided, both_sides
    rarely: joint_deformity, red_eye, sacroiliitis_on_imaging, dandruff, itch, wrist_pain, ankle_pain, achilles_pain, back_stiffness, fever, difficulty_walking, eye_pain, photophobia, neck_pain, shoulder_pain, hip_pain, limp
  ankylosing_spondylitis:
    name: Ankylosing spondylitis
    also: axial spondyloarthritis; Bechterew disease
    about: Inflammation of the spine and sacroiliac joints that is worse with rest.
    settled by: sacroiliitis_on_imaging
    prevalence: uncommon
    ages: 18-40
    possible ages: 8-90
    women: 32%
    risks: family_arthritis 4, inflammatory_bowel_disease 4, psoriasis 3, family_similar_condition 3
    always: low_back_pain, lasting_months, gradual_onset, sacroiliitis_on_imaging
    usually: prolonged_morning_stiffness, back_stiffness, better_with_movement, worse_after_rest, positive_hla_b27, better_with_nsaids, reduced_spinal_movement, worse_in_morning
    often: buttock_pain, wakes_from_sleep, worse_at_night, sacroiliac_tenderness, fatigue, raised_crp, raised_esr, dull_pain, progressive
    sometimes: alternating_buttock_pain, enthesitis, heel_pain, hip_pain, neck_stiffness, thoracic_back_pain, unilateral_red_eye, stiffness_after_rest, worse_on_sitting, neck_pain, reduced_neck_movement, both_sides
    rarely: kyphosis, chest_pain, knee_swelling, eye_pain, photophobia, weight_loss, achilles_pain, broken_sleep, chest_tightness, loss_of_appetite, fever, shortness_of_breath, lasting_weeks, difficulty_walking, blurred_vision, joint_pain, shoulder_pain, leg_pain, groin_pain, polyarthralgia, knee_pain, ankle_pain, worse_on_breathing_in
  enteropathic_arthritis:
    name: Enteropathic arthritis
    also: IBD-associated arthritis
    about: Arthritis that accompanies Crohn's disease or ulcerative colitis.
    prevalence: rare
    ages: 18-50
    possible ages: 6-85
    women: 50%
    risks: inflammatory_bowel_disease 150
    always: joint_pain
    usually: asymmetrical_joint_pain, joint_swelling, raised_crp, morning_stiffness, raised_faecal_calprotectin
    often: knee_pain, ankle_pain, chronic_diarrhoea, abdominal_pain, fatigue, episodic, lasting_weeks, raised_esr, better_with_movement
    sometimes: low_back_pain, migratory_joint_pain, bloody_diarrhoea, weight_loss, tender_shin_nodules, enthesitis, sacroiliitis_on_imaging, positive_hla_b27, anaemia, mouth_ulcers, swollen_ankle_joint, knee_swelling, lasting_months, gradual_onset
    rarely: red_eye, fever, lasting_days, both_sides, eye_pain, photophobia, polyarthralgia, hip_pain, wrist_pain, foot_pain, worse_in_morning
  viral_arthritis:
    name: Viral arthritis
    also: parvovirus arthritis; post-viral arthritis
    about: A short symmetrical arthritis with a viral infection.
    prevalence: uncommon
    ages: 20-50
    possible ages: 3-85
    women: 68%
    risks: sick_contact 5, recent_respiratory_infection 4, daycare 3
    always: polyarthralgia
    usually: symmetrical_joint_pain, small_joint_pain, morning_stiffness, lasting_days, fatigue
    often: sudden_onset, joint_swelling, wrist_pain, knee_pain, flu_like_illness, hand_pain, myalgia, malaise, better_with_nsaids, both_sides
    sometimes: fever=mild, maculopapular_rash, lasting_weeks, ankle_pain, hand_swelling, headache, raised_crp, sore_throat, hand_stiffness, knee_stiffness
    rarely: lacy_rash, positive_rheumatoid_factor, generalised_weakness, loss_of_appetite, chills, foot_pain, worse_in_morning
  juvenile_idiopathic_arthritis:
    name: Juvenile idiopathic arthritis
    also: JIA; juvenile rheumatoid arthritis
    about: Joint swelling for over six weeks in a child, without another cause.
    prevalence: rare
    ages: 2-13
    possible ages: 0.5-17
    women: 68%
    risks: family_autoimmune_disease 2, family_arthritis 2
    always: joint_swelling
    usually: joint_pain, morning_stiffness, limp, reduced_range_of_motion, gradual_onset, worse_in_morning
    often: knee_swelling, knee_pain, lasting_weeks, lasting_months, better_with_movement, positive_ana, raised_esr, hot_joint, stiffness_after_rest, fatigue, asymmetrical_joint_pain
    sometimes: ankle_pain, wrist_pain, polyarthralgia, raised_crp, anaemia, anterior_chamber_cells, irritability, both_sides
    rarely: leg_length_difference, fever, failure_to_thrive, loss_of_appetite, weight_loss, one_sided, difficulty_walking, blurred_vision, red_eye, eye_pain, photophobia, neck_pain, rash, prolonged_fever, groin_pain, hip_pain, hand_pain, foot_pain, jaw_pain
  still_disease:
    name: Still's disease
    also: adult-onset Still's disease; systemic juvenile idiopathic arthritis; Still disease
    about: Daily fever spikes with a fleeting salmon rash and arthritis.
    prevalence: very rare
    ages: 3-42
    possible ages: 0.5-80
    women: 55%
    always: fever, raised_crp, raised_esr
    usually: fever=high, prolonged_fever, polyarthralgia, maculopapular_rash, raised_ferritin, neutrophilia, lasting_weeks, myalgia, fatigue
    often: fleeting_lesions, sore_throat, joint_swelling, lymphadenopathy, worse_in_evening, raised_transaminases, anaemia, truncal_rash, not_relieved_by_antibiotics, raised_platelets, knee_pain
    sometimes: splenomegaly, hepatomegaly, weight_loss, wrist_pain, pleuritic_chest_pain, periodic_fever, lasting_days, lasting_months, both_sides
    rarely: pericardial_rub, generalised_weakness, malaise, loss_of_appetite, chills, night_sweats, headache, abdominal_pain, shortness_of_breath, sudden_onset, progressive, morning_stiffness, ankle_pain, widespread_rash, worse_on_breathing_in
  systemic_lupus_erythematosus:
    name: Systemic lupus erythematosus
    also: SLE; lupus
    about: An autoimmune disease of skin, joints, kidneys and blood.
    settled by: positive_anti_dsdna
    prevalence: uncommon
    ages: 17-48
    possible ages: 5-85
    women: 90%
    risks: lupus 30, african_ancestry 3, asian_ancestry 2, family_autoimmune_disease 3, sun_exposure 1.5
    always: positive_ana
    usually: fatigue, polyarthralgia, positive_anti_dsdna, raised_esr, rash
    often: malar_rash, photosensitive_rash, low_complement, small_joint_pain, lasting_months, anaemia, lymphopenia, morning_stiffness, worse_in_sunlight, malaise, fluctuating
    sometimes: mouth_ulcers, hair_loss, fever, raynaud_phenomenon, pleuritic_chest_pain, proteinuria, weight_loss, joint_swelling, low_platelets, low_white_cell_count, myalgia, lymphadenopathy, positive_anti_ro, antiphospholipid_antibodies, headache, wrist_pain, hand_pain, knee_pain, symmetrical_joint_pain, lasting_weeks, fever=mild, skin_redness, gradual_onset, episodic, recurrent, worse_on_breathing_in, finger_swelling, persistent_facial_redness, both_sides
    rarely: seizure, leg_swelling, livedo_reticularis, sharp_pain, shortness_of_breath, frothy_urine, dry_eyes, loss_of_appetite, poor_concentration, periorbital_oedema, periodic_fever, generalised_weakness, chills, night_sweats, nausea, vomiting, abdominal_pain, diarrhoea, cough, haemoptysis, lasting_days, progressive, confusion, numbness, tingling, memory_loss, blurred_vision, red_eye, eye_pain, facial_swelling, itch, easy_bruising, haematuria, low_mood, prolonged_fever, one_sided_chest_pain, ankle_pain, hallucinations, delusions, widespread_rash, worse_in_morning
  drug_induced_lupus:
    name: Drug-induced lupus
    also: drug-induced lupus erythematosus
    about: A lupus-like illness from a drug such as hydralazine, which clears on stopping it.
    settled by: antihistone_antibodies
    prevalence: very rare
    ages: 45-78
    possible ages: 12-100
    women: 52%
    risks: new_medication 12, retinoids_or_tetracyclines 5, anticonvulsants 2
    always: positive_ana
    usually: antihistone_antibodies, polyarthralgia, myalgia, fatigue, raised_esr
    often: fever, pleuritic_chest_pain, malaise, lasting_weeks, gradual_onset, symmetrical_joint_pain
    sometimes: rash, weight_loss, joint_swelling, cxr_pleural_effusion, lasting_months, anaemia, photosensitive_rash, both_sides
    rarely: pericardial_rub, malar_rash, generalised_weakness, loss_of_appetite, shortness_of_breath, cough, progressive, morning_stiffness, wrist_pain, hand_pain, worse_on_breathing_in
  antiphospholipid_syndrome:
    name: Antiphospholipid syndrome
    also: APS; Hughes syndrome
    about: Antibodies that cause clots and repeated pregnancy loss.
    settled by: antiphospholipid_antibodies
    prevalence: rare
    ages: 22-50
    possible ages: 8-85
    women: 80%
    risks: previous_miscarriage 12, previous_vte 12, lupus 12, previous_stroke 3
    always: antiphospholipid_antibodies
    usually: recurrent
    often: prolonged_aptt, us_deep_vein_thrombus, unilateral_leg_swelling, positive_ana
    sometimes: livedo_reticularis, low_platelets, calf_pain, headache, brain_infarct_on_imaging, raised_d_dimer, fatigue, lasting_months
    rarely: ct_pulmonary_embolus, unilateral_weakness, heart_murmur, leg_ulcer, positive_syphilis_serology, abdominal_pain, chest_pain, shortness_of_breath, lasting_days, sudden_onset, dizziness, seizure, speech_difficulty, blurred_vision, joint_pain, rash, vision_loss
  sjogren_syndrome:
    name: Sjögren's syndrome
    also: Sjogren's syndrome; Sjogren syndrome; sicca syndrome
    about: Autoimmune damage to tear and salivary glands.
    settled by: positive_anti_ro
    prevalence: uncommon
    ages: 40-70
    possible ages: 12-95
    women: 91%
    risks: rheumatoid_arthritis 4, autoimmune_disease 3, lupus 3
    always: dry_mouth, dry_eyes
    usually: gritty_eyes, fatigue, reduced_tear_production, positive_ana, positive_anti_ro, lasting_months, gradual_onset
    often: polyarthralgia, dental_decay, positive_rheumatoid_factor, raised_esr, raised_igg, vaginal_dryness, dry_skin, punctate_staining
    sometimes: parotid_swelling, dysphagia_to_solids, raynaud_phenomenon, dry_cough, myalgia, bilateral_red_eyes, sore_tongue, hoarseness, both_sides, burning_pain
    rarely: oral_thrush, palpable_purpura, lymphadenopathy, foot_tingling, excessive_thirst, blurred_vision, itchy_eyes, photophobia, dyspareunia, loss_of_taste, facial_swelling, eye_pain, hand_pain, fever, weight_loss, halitosis, heartburn, shortness_of_breath, lasting_weeks, headache, hand_numbness, foot_numbness, hand_tingling, sore_throat, joint_swelling, itch, rash, chronic_cough, morning_stiffness, knee_pain, wrist_pain, mouth_ulcers, globus, facial_numbness
  systemic_sclerosis:
    name: Systemic sclerosis
    also: scleroderma; CREST syndrome
    about: Fibrosis of skin and organs with Raynaud's phenomenon.
    settled by: scleroderma_antibodies
    prevalence: rare
    ages: 35-65
    possible ages: 10-90
    women: 82%
    risks: dust_exposure 2, family_autoimmune_disease 2
    always: raynaud_phenomenon, positive_ana, lasting_months
    usually: sclerodactyly, scleroderma_antibodies, heartburn, gradual_onset, fatigue, worse_in_cold, progressive
    often: finger_swelling, dysphagia, telangiectasia, hand_stiffness, polyarthralgia, exertional_dyspnoea, low_gas_transfer
    sometimes: skin_ulcer, dry_cough, ct_lung_fibrosis, fine_crackles, finger_contracture, weight_loss, itch, bloating, restrictive_spirometry, skin_darkening, dysphagia_to_solids, hand_swelling, acid_regurgitation, finger_pain, trismus, both_sides
    rarely: echo_pulmonary_hypertension, severe_hypertension, raised_creatinine, cyanosis, constipation, diarrhoea, dry_mouth, hand_numbness, reduced_exercise_tolerance, myalgia, nausea, abdominal_pain, indigestion, belching, early_satiety, postprandial_fullness, chest_pain, palpitations, bilateral_leg_swelling, lasting_weeks, cold_intolerance, chronic_cough, chronic_diarrhoea, morning_stiffness, dry_skin
  mixed_connective_tissue_disease:
    name: Mixed connective tissue disease
    also: MCTD; Sharp syndrome
    about: An overlap of lupus, scleroderma and myositis with anti-RNP antibodies.
    settled by: positive_anti_rnp
    prevalence: very rare
    ages: 20-50
    possible ages: 6-85
    women: 87%
    risks: family_autoimmune_disease 2
    always: positive_anti_rnp, positive_ana
    usually: raynaud_phenomenon, hand_swelling, polyarthralgia, fatigue, lasting_months, finger_swelling, raised_esr
    often: myalgia, sclerodactyly, heartburn, morning_stiffness, gradual_onset, positive_rheumatoid_factor
    sometimes: proximal_weakness, raised_creatine_kinase, dysphagia, exertional_dyspnoea, malar_rash, fever, pleuritic_chest_pain, low_white_cell_count, both_sides
    rarely: echo_pulmonary_hypertension, generalised_weakness, malaise, loss_of_appetite, weight_loss, cough, lasting_weeks, progressive, joint_swelling, regurgitation, knee_pain, wrist_pain, hand_pain, mouth_ulcers, facial_numbness
  dermatomyositis:
    name: Dermatomyositis
    about: Inflammatory weakness of hips and shoulders with a violet rash.
    settled by: myositis_on_biopsy
    prevalence: rare
    ages: 35-70
    possible ages: 3-90
    women: 68%
    risks: cancer 5
    always: rash
    usually: proximal_weakness, heliotrope_rash, gottron_papules, raised_creatine_kinase, myositis_on_biopsy, emg_myopathy, fatigue, gradual_onset, progressive, both_sides
    often: photosensitive_rash, myalgia, myositis_antibodies, positive_ana, lasting_weeks, lasting_months, itch, facial_rash, raised_transaminases, raised_ldh
    sometimes: dysphagia, weight_loss, periorbital_oedema, polyarthralgia, exertional_dyspnoea, muscle_tenderness, raised_esr, eyelid_swelling, truncal_rash, hand_rash, scaly_rash, papules, worse_on_stairs, arm_weakness, bilateral_leg_weakness, skin_redness, worse_on_reaching_overhead, extensor_rash
    rarely: ct_lung_fibrosis, raynaud_phenomenon, fever, thigh_pain, shoulder_pain, dry_cough, itchy_scalp, generalised_weakness, malaise, loss_of_appetite, difficulty_walking, hoarseness, facial_swelling, hair_loss, morning_stiffness, hand_pain, arm_pain, recurrent_falls
  polymyositis:
    name: Polymyositis
    also: inflammatory myopathy; immune-mediated myositis
    about: Inflammatory weakness of hips and shoulders without a rash.
    settled by: myositis_on_biopsy
    prevalence: very rare
    ages: 35-70
    possible ages: 16-90
    women: 66%
    risks: autoimmune_disease 3, cancer 2, statins 2
    always: proximal_weakness, raised_creatine_kinase, myositis_on_biopsy
    usually: gradual_onset, progressive, both_sides, emg_myopathy, fatigue, lasting_months
    often: myalgia, myositis_antibodies, positive_ana, raised_esr, raised_transaminases, difficulty_walking, arm_weakness, bilateral_leg_weakness, raised_ldh
    sometimes: dysphagia, muscle_tenderness, weight_loss, polyarthralgia, exertional_dyspnoea, muscle_wasting, recurrent_falls, worse_on_stairs, lasting_weeks, worse_on_reaching_overhead, thigh_pain
    rarely: raynaud_phenomenon, ct_lung_fibrosis, fever, shoulder_pain, hoarseness, loss_of_appetite, cough, morning_stiffness, arm_pain
  statin_myopathy:
    name: Statin myopathy
    also: statin-associated muscle symptoms; statin myalgia
    about: Aching of large muscles caused by a statin.
    prevalence: uncommon
    ages: 50-82
    possible ages: 20-105
    women: 52%
    risks: new_medication 5, thyroid_disease 2, chronic_kidney_disease 1.5
    needs: statins
    always: myalgia
    usually: both_sides, gradual_onset, dull_pain
    often: thigh_pain, bilateral_leg_pain, lasting_weeks, muscle_cramps, fatigue, worse_on_exertion, muscle_tenderness
    sometimes: raised_creatine_kinase, proximal_weakness, calf_pain, muscle_stiffness, lasting_months, bilateral_shoulder_pain, generalised_weakness, constant, lasting_days
    rarely: dark_urine, raised_transaminases, arm_pain, worse_on_stairs, heavy_legs, worse_at_night, back_pain, leg_weakness, difficulty_walking, arm_weakness
  polymyalgia_rheumatica:
    name: Polymyalgia rheumatica
    also: PMR
    about: Inflammatory pain and stiffness of both shoulders and hips after fifty.
    prevalence: uncommon
    ages: 64-85
    possible ages: 48-105
    women: 68%
    risks: polymyalgia 15
    always: bilateral_shoulder_pain, raised_crp
    usually: prolonged_morning_stiffness, raised_esr, hip_girdle_pain, shoulder_stiffness, worse_in_morning, both_sides, lasting_weeks, fatigue, myalgia
    often: neck_pain, muscle_stiffness, worse_after_rest, worse_on_reaching_overhead, malaise, hip_stiffness, thigh_pain, wakes_from_sleep, better_with_movement, reduced_range_of_motion
    sometimes: weight_loss, low_mood, fever=mild, anaemia, muscle_tenderness, lasting_months, gradual_onset, sudden_onset, neck_stiffness, dull_pain, arm_pain, worse_at_night, difficulty_with_daily_tasks, buttock_pain, loss_of_appetite
    rarely: hand_swelling, night_sweats, proximal_weakness, worse_on_standing_up, low_back_pain, worse_on_movement, arm_weakness, joint_pain, lasting_days, difficulty_walking, insomnia, knee_pain, wrist_pain
  giant_cell_arteritis:
    name: Giant cell arteritis
    also: temporal arteritis; GCA; cranial arteritis
    about: Inflamed head arteries in an older person, threatening sight.
    urgent: true
    settled by: positive_temporal_artery_biopsy
    prevalence: rare
    ages: 66-86
    possible ages: 49-105
    women: 70%
    risks: polymyalgia 20
    always: raised_crp, raised_esr
    usually: temporal_headache, temporal_artery_tenderness, positive_temporal_artery_biopsy, fatigue, malaise
    often: scalp_tenderness, jaw_claudication, unilateral_headache, lasting_weeks, weight_loss, bilateral_shoulder_pain, anaemia, raised_platelets, loss_of_appetite, constant
    sometimes: fever, transient_vision_loss, blurred_vision, unilateral_vision_loss, morning_stiffness, night_sweats, lasting_days, hip_girdle_pain, throbbing_headache, myalgia, worse_on_chewing, jaw_pain, shoulder_stiffness, severe_headache, one_sided, worse_on_touch, not_relieved_by_painkillers, sudden_vision_loss, daily_headache, sudden_onset, gradual_onset
    rarely: double_vision, rapd, neck_pain, occipital_headache, curtain_over_vision, dry_cough, sore_tongue, facial_pain, fatigable_weakness, worse_on_talking, generalised_weakness, joint_pain, lasting_hours, lasting_months, both_sides, progressive, dizziness, ear_pain, prolonged_fever, frontal_headache
  takayasu_arteritis:
    name: Takayasu arteritis
    also: pulseless disease; Takayasu's arteritis
    about: Inflammation that narrows the aorta and its branches in young women.
    settled by: large_artery_inflammation
    prevalence: very rare
    ages: 15-38
    possible ages: 5-60
    women: 88%
    risks: asian_ancestry 5
    always: large_artery_inflammation
    usually: unequal_arm_pressures, raised_esr, raised_crp, fatigue, lasting_months, gradual_onset
    often: arm_pain, worse_on_exertion, carotid_bruit, high_blood_pressure, malaise, lightheadedness, headache, anaemia
    sometimes: fever, weight_loss, night_sweats, joint_pain, myalgia, claudication, abdominal_bruit, neck_pain, weak_foot_pulses, blurred_vision, worse_with_repeated_use, arm_weakness
    rarely: syncope, early_diastolic_murmur, chest_pain, generalised_weakness, loss_of_appetite, shortness_of_breath, lasting_weeks, one_sided, progressive, vertigo, numbness, tingling, prolonged_fever, exertional_chest_pain, polyarthralgia, vision_loss
  granulomatosis_with_polyangiitis:
    name: Granulomatosis with polyangiitis
    also: GPA; Wegener's granulomatosis; Wegener granulomatosis
    about: A vasculitis of the nose, lungs and kidneys.
    urgent: true
    settled by: positive_c_anca
    prevalence: very rare
    ages: 40-70
    possible ages: 8-92
    women: 47%
    always: raised_crp, raised_esr
    usually: positive_c_anca, nasal_crusting, nasal_congestion, fatigue, malaise, vasculitis_on_biopsy, dipstick_blood
    often: epistaxis, sinus_pressure, cough, weight_loss, fever, polyarthralgia, proteinuria, raised_creatinine, lasting_weeks, lasting_months, not_relieved_by_antibiotics, shortness_of_breath, anaemia
    sometimes: haemoptysis, cxr_cavity, saddle_nose, hearing_loss, red_eye, palpable_purpura, red_cell_casts, night_sweats, biopsy_crescents, purulent_nasal_discharge, loss_of_appetite, myalgia, gradual_onset
    rarely: proptosis, stridor, foot_drop, haematuria, ear_pain, hoarseness, loss_of_smell, mouth_ulcers, generalised_weakness, chest_pain, pleuritic_chest_pain, wheeze, lasting_days, progressive, headache, hand_numbness, foot_numbness, foot_tingling, hand_tingling, double_vision, eye_pain, rash, prolonged_fever, chronic_cough, vision_loss
  eosinophilic_granulomatosis:
    name: Eosinophilic granulomatosis with polyangiitis
    also: EGPA; Churg-Strauss syndrome
    about: A vasculitis with late-onset asthma, eosinophilia and nerve damage.
    urgent: true
    settled by: vasculitis_on_biopsy
    prevalence: very rare
    ages: 35-65
    possible ages: 12-88
    women: 50%
    risks: asthma 40, atopy 3
    always: eosinophilia
    usually: wheeze, shortness_of_breath, nasal_congestion, raised_crp, raised_esr, raised_ige, vasculitis_on_biopsy, fatigue
    often: cough, foot_numbness, cxr_bilateral_infiltrates, nasal_polyps_seen, weight_loss, fever, palpable_purpura, myalgia, polyarthralgia, lasting_weeks, lasting_months
    sometimes: foot_drop, positive_p_anca, sinus_pressure, abdominal_pain, dipstick_blood, gradual_onset
    rarely: wrist_drop, raised_troponin, generalised_weakness, malaise, loss_of_appetite, night_sweats, diarrhoea, chest_pain, chest_tightness, haemoptysis, progressive, hand_numbness, foot_tingling, hand_tingling, runny_nose, rash, chronic_cough
  microscopic_polyangiitis:
    name: Microscopic polyangiitis
    also: MPA
    about: A small-vessel vasculitis of kidneys and lungs, without granulomas.
    urgent: true
    settled by: positive_p_anca
    prevalence: very rare
    ages: 52-78
    possible ages: 10-95
    women: 48%
    always: raised_crp, dipstick_blood
    usually: positive_p_anca, raised_creatinine, proteinuria, raised_esr, fatigue, weight_loss, biopsy_crescents, malaise, anaemia
    often: red_cell_casts, fever, myalgia, polyarthralgia, palpable_purpura, lasting_weeks, vasculitis_on_biopsy
    sometimes: haemoptysis, shortness_of_breath, cough, foot_numbness, cxr_bilateral_infiltrates, haematuria, high_blood_pressure, leg_swelling, lasting_months, gradual_onset
    rarely: foot_drop, livedo_reticularis, generalised_weakness, loss_of_appetite, night_sweats, abdominal_pain, chest_pain, lasting_days, progressive, hand_numbness, foot_tingling, hand_tingling, rash, prolonged_fever
  polyarteritis_nodosa:
    name: Polyarteritis nodosa
    also: PAN
    about: A vasculitis of medium arteries that harms nerves, skin, gut and kidneys.
    urgent: true
    settled by: arterial_microaneurysms
    prevalence: very rare
    ages: 38-66
    possible ages: 5-90
    women: 38%
    risks: viral_hepatitis 10, injecting_drug_use 2
    always: raised_esr, raised_crp
    usually: weight_loss, fever, myalgia, fatigue, arterial_microaneurysms, vasculitis_on_biopsy, malaise
    often: foot_numbness, foot_drop, polyarthralgia, abdominal_pain, high_blood_pressure, livedo_reticularis, lasting_weeks, lasting_months, anaemia, nerve_conduction_axonal_loss
    sometimes: painful_skin_lump, leg_ulcer, testicular_pain, raised_creatinine, worse_after_meals, palpable_purpura, hepatitis_b_surface_antigen, wrist_drop, gradual_onset
    rarely: gangrene, rectal_bleeding, generalised_weakness, loss_of_appetite, night_sweats, nausea, vomiting, diarrhoea, progressive, headache, hand_numbness, foot_tingling, hand_tingling, leg_pain, rash, flank_pain, prolonged_fever, foot_pain, calf_pain
  behcet_disease:
    name: Behçet's disease
    also: Behcet's disease; Behcet disease; Behcet syndrome
    about: A vasculitis with recurring mouth and genital ulcers and uveitis.
    prevalence: very rare
    ages: 20-42
    possible ages: 6-75
    women: 48%
    risks: mediterranean_ancestry 6, asian_ancestry 3
    always: mouth_ulcers, recurrent
    usually: painful_genital_ulcer, mouth_pain, lasting_months, episodic
    often: tender_shin_nodules, pustules, red_eye, joint_pain, positive_pathergy_test, fatigue, blurred_vision, raised_crp, anterior_chamber_cells
    sometimes: eye_pain, photophobia, headache, knee_swelling, fever, floaters, raised_esr, polyarthralgia, acne_spots, knee_pain, lasting_weeks, lasting_days
    rarely: hypopyon, us_deep_vein_thrombus, abdominal_pain, diarrhoea, odynophagia, generalised_weakness, malaise, loss_of_appetite, weight_loss, myalgia, dysphagia, rectal_bleeding, haemoptysis, unilateral_leg_swelling, progressive, sore_throat, bloody_diarrhoea, testicular_pain, morning_stiffness, ankle_pain, vision_loss
  relapsing_polychondritis:
    name: Relapsing polychondritis
    about: Repeated inflammation of the cartilage of ears, nose and airway.
    prevalence: very rare
    ages: 38-62
    possible ages: 10-90
    women: 52%
    risks: autoimmune_disease 3
    usually: ear_cartilage_inflammation, ear_pain, recurrent, episodic, raised_crp, raised_esr
    often: polyarthralgia, nasal_pain, red_eye, fatigue, not_relieved_by_antibiotics, both_sides, attacks_lasting_days
    sometimes: saddle_nose, hoarseness, cough, fever, hearing_loss, costochondral_tenderness, shortness_of_breath, lasting_weeks, lasting_days, lasting_months
    rarely: stridor, vertigo, generalised_weakness, malaise, loss_of_appetite, weight_loss, myalgia, chest_pain, wheeze, progressive, eye_pain, tinnitus, runny_nose, nasal_congestion, sore_throat, joint_swelling, rash
  fibromyalgia:
    name: Fibromyalgia
    also: fibromyalgia syndrome; chronic widespread pain
    about: Long-lasting widespread pain with fatigue and poor sleep, without inflammation.
    prevalence: common
    ages: 28-60
    possible ages: 10-90
    women: 85%
    risks: depression 3, anxiety_disorder 2, psychological_trauma 2, stress 2, migraine 2
    always: widespread_pain, lasting_months, fatigue
    usually: multiple_tender_points, unrefreshing_sleep, myalgia, poor_concentration, gradual_onset, both_sides
    often: morning_stiffness, headache, insomnia, low_mood, anxiety, worse_with_stress, back_pain, neck_pain, muscle_tenderness, not_relieved_by_painkillers, polyarthralgia, dull_pain, constant
    sometimes: tingling, memory_loss, pain_triggered_by_light_touch, worse_in_cold, bloating, post_exertional_malaise, dizziness, burning_pain, repeated_consultations, arm_pain, leg_pain, shoulder_pain, worse_on_touch, muscle_stiffness, fluctuating, broken_sleep, worse_on_exertion, hand_tingling
    rarely: restless_legs, jaw_pain, hip_pain, numbness, abdominal_pain, generalised_weakness, alternating_bowel_habit, skin_pain, constipation, chest_pain, palpitations, low_back_pain, urinary_frequency, cold_intolerance, knee_pain, thoracic_back_pain, worse_in_morning
  chronic_fatigue_syndrome:
    name: Chronic fatigue syndrome
    also: ME/CFS; myalgic encephalomyelitis; CFS
    about: Months of disabling fatigue that worsens after effort.
    prevalence: uncommon
    ages: 18-52
    possible ages: 9-80
    women: 76%
    risks: recent_respiratory_infection 2, stress 1.5, recent_covid 1.5
    always: fatigue, post_exertional_malaise, lasting_months
    usually: unrefreshing_sleep, poor_concentration, reduced_exercise_tolerance, decline_at_work_or_school
    often: myalgia, headache, lightheadedness, memory_loss, malaise, fluctuating, polyarthralgia, hypersomnia, generalised_weakness
    sometimes: sore_throat, tender_lymph_nodes, worse_on_standing_up, palpitations, insomnia, low_mood, sensory_sensitivity, flu_like_illness, worse_on_exertion, constant, daytime_sleepiness, lethargy
    rarely: nausea, postural_tachycardia, anxiety, night_sweats, abdominal_pain
  hand_osteoarthritis:
    name: Osteoarthritis of the hand
    also: hand osteoarthritis; nodal osteoarthritis; thumb base osteoarthritis
    about: Wear of the end finger joints and thumb base, with bony knobs.
    settled by: xray_osteoarthritis
    prevalence: common
    ages: 54-84
    possible ages: 35-105
    women: 74%
    risks: osteoarthritis 4, family_arthritis 3, manual_work 2, repetitive_hand_use 2
    always: hand_pain, gradual_onset, lasting_months, xray_osteoarthritis
    usually: bony_joint_enlargement, distal_finger_joint_pain, worse_on_gripping, hand_stiffness, worse_with_repeated_use
    often: thumb_base_pain, finger_pain, better_with_rest, both_sides, hand_weakness, dull_pain, morning_stiffness, joint_tenderness, reduced_range_of_motion, progressive
    sometimes: joint_deformity, joint_crepitus, worse_in_evening, better_with_nsaids, worse_in_cold, stiffness_after_rest, joint_swelling, polyarthralgia
    rarely: finger_swelling, worse_in_morning, clumsiness, wrist_pain, lasting_weeks, one_sided
  osteoporosis_disease:
    name: Osteoporosis
    also: brittle bones; postmenopausal osteoporosis
    about: Thin bone that breaks easily and is silent until it does.
    settled by: low_bone_density
    prevalence: common
    ages: 60-88
    possible ages: 25-105
    women: 80%
    risks: postmenopausal 4, corticosteroids 5, family_osteoporosis 3, smoker 2, recent_fracture 4, heavy_alcohol_use 2, rheumatoid_arthritis 2, eating_disorder 3, sedentary 1.5, family_similar_condition 2
    always: low_bone_density
    often: low_trauma_fracture, height_loss, gradual_onset
    sometimes: kyphosis, back_pain, xray_vertebral_collapse, low_vitamin_d, underweight, stooped_posture, lasting_months, painless
    rarely: thoracic_back_pain, xray_fracture, low_back_pain, wrist_pain
  paget_disease_of_bone:
    name: Paget's disease of bone
    also: osteitis deformans; Paget disease of bone
    about: Disordered remodelling that enlarges and bends bones.
    settled by: xray_pagetic_bone
    prevalence: rare
    ages: 62-88
    possible ages: 40-105
    women: 42%
    risks: family_similar_condition 5
    always: xray_pagetic_bone, raised_alkaline_phosphatase
    usually: gradual_onset, lasting_months, bone_scan_hot_spots
    often: bone_pain, dull_pain, constant, present_at_rest
    sometimes: hip_pain, low_back_pain, bowed_legs, hearing_loss, large_head, worse_at_night, skin_warmth, headache, shin_pain, limb_deformity, limp, frontal_bossing
    rarely: low_trauma_fracture, kyphosis, tinnitus, one_sided, dizziness, difficulty_walking, joint_pain, groin_pain, joint_stiffness, knee_pain
  hypermobile_ehlers_danlos:
    name: Ehlers-Danlos syndrome
    also: EDS; joint hypermobility syndrome; hypermobility spectrum disorder
    about: Inherited lax connective tissue, with loose painful joints and stretchy skin.
    prevalence: rare
    ages: 12-40
    possible ages: 2-75
    women: 80%
    risks: family_similar_condition 6, hypermobility_syndrome 20
    always: joint_hypermobility
    usually: polyarthralgia, since_childhood, lasting_months, fatigue
    often: recurrent_dislocations, stretchy_skin, easy_bruising, joint_clicking, joint_giving_way, flat_foot, back_pain, worse_on_exertion
    sometimes: poor_wound_healing, skin_scarring, lightheadedness, widespread_pain, postural_tachycardia, bloating, clumsiness, anxiety, thin_skin, recurrent, worse_on_standing_up
    rarely: midsystolic_click, spinal_curvature, headache, palpitations, constipation, abdominal_pain, heartburn, syncope, neck_pain, shoulder_pain, myalgia, knee_pain, hip_pain, ankle_pain, wrist_pain
  osteogenesis_imperfecta:
    name: Osteogenesis imperfecta
    also: brittle bone disease
    about: An inherited collagen defect with fragile bones and blue sclerae.
    prevalence: very rare
    ages: 0.2-14
    possible ages: 0-60
    women: 50%
    risks: family_similar_condition 15
    always: low_trauma_fracture
    usually: blue_sclerae, recurrent, xray_fracture, low_bone_density
    often: short_stature, joint_hypermobility, limb_deformity, bone_pain, since_birth, easy_bruising
    sometimes: bowed_legs, dental_decay, hearing_loss, spinal_curvature, motor_delay, since_childhood
    rarely: xray_vertebral_collapse, back_pain, leg_pain
  complex_regional_pain_syndrome:
    name: Complex regional pain syndrome
    also: CRPS; reflex sympathetic dystrophy; Sudeck atrophy
    about: Lasting burning pain with colour change and swelling in a limb after injury.
    prevalence: rare
    ages: 35-68
    possible ages: 8-92
    women: 76%
    risks: recent_fracture 25, recent_injury 6, recent_surgery 6, crush_injury 6, immobility 3
    always: pain_out_of_proportion, one_sided
    usually: burning_pain, pain_triggered_by_light_touch, limb_colour_and_temperature_change, local_swelling, reduced_range_of_motion, constant, severe_pain, worse_on_movement
    often: hand_pain, joint_stiffness, lasting_weeks, lasting_months, focal_sweating, not_relieved_by_painkillers, insomnia
    sometimes: foot_pain, hand_swelling, hand_weakness, nail_changes, tingling, worse_in_cold, tremor, anxiety, low_mood, worse_on_touch, skin_redness, wrist_pain, sweating
    rarely: dystonia, muscle_wasting, ankle_pain, numbness, arm_pain, unilateral_leg_swelling, joint_pain, leg_pain, knee_pain, limp
  rhabdomyolysis:
    name: Rhabdomyolysis
    also: rhabdo
    about: Breakdown of muscle that darkens the urine and can injure the kidneys.
    urgent: true
    settled by: raised_creatine_kinase
    prevalence: rare
    ages: 18-80
    possible ages: 2-105
    women: 32%
    risks: crush_injury 25, recent_overuse 12, immobility 6, statins 3, stimulant_use 5, heat_exposure 4, alcohol_binge 3, recent_fall 3
    always: raised_creatine_kinase
    usually: myalgia, dark_urine, dipstick_blood, muscle_tenderness, raised_transaminases, raised_ldh
    often: cola_coloured_urine, muscle_weakness, raised_creatinine, fatigue, malaise, lasting_days, thigh_pain, dehydration
    sometimes: reduced_urine_output, high_potassium, high_phosphate, low_calcium, nausea, local_swelling, muscle_cramps, muscle_stiffness, tachycardia, granular_casts, metabolic_acidosis, severe_pain, generalised_weakness, bilateral_leg_pain, lasting_hours, both_sides, sudden_onset
    rarely: confusion, fever, ecg_peaked_t_waves, vomiting, low_back_pain, arm_pain, difficulty_walking, calf_pain, leg_weakness, arm_weakness
