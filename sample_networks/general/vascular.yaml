# Model-written, for teaching. Not validated for care.
specialty: Vascular medicine
conditions:
  deep_vein_thrombosis:
    name: Deep vein thrombosis
    also: DVT; deep venous thrombosis; blood clot in the leg
    about: A clot forms in a deep vein, usually of the leg.
    urgent: true
    settled by: us_deep_vein_thrombus
    prevalence: uncommon
    ages: 35-84
    possible ages: 10-105
    women: 52%
    risks: previous_vte 8, recent_surgery 8, immobility 6, cancer 5, long_journey 4, combined_pill 4, pregnant 4, postpartum 6, thrombophilia 5, recent_fracture 5, obesity 2, family_thrombosis 3, hormone_replacement 2, recent_hospital_stay 4, smoker 1.5, recent_injury 2
    always: us_deep_vein_thrombus, raised_d_dimer
    usually: unilateral_leg_swelling, calf_pain, calf_tenderness, one_sided, lasting_days
    often: skin_warmth, pitting_oedema, red_leg, constant, worse_on_walking, dull_pain
    sometimes: heavy_legs, cramping_pain, thigh_pain, progressive, gradual_onset, better_with_elevation, worse_on_touch, sudden_onset, worse_on_prolonged_standing, lasting_hours, muscle_cramps
    rarely: fever, tachycardia, arm_swelling, tender_venous_cord, posterior_knee_pain, limp, raised_crp, lasting_weeks, groin_pain, throbbing_pain, difficulty_walking, pleuritic_chest_pain, shortness_of_breath, arm_pain, recurrent, cyanosis
  superficial_thrombophlebitis:
    name: Superficial thrombophlebitis
    also: phlebitis; superficial vein thrombosis; superficial venous thrombosis
    about: A vein under the skin clots and becomes inflamed.
    settled by: us_superficial_thrombus
    prevalence: uncommon
    ages: 38-80
    possible ages: 12-105
    women: 62%
    risks: pregnant 3, obesity 2, previous_vte 3, cancer 2, injecting_drug_use 4, recent_hospital_stay 3
    always: us_superficial_thrombus, tender_venous_cord
    usually: skin_redness, leg_pain, skin_warmth, one_sided, lasting_days
    often: varicose_veins, worse_on_touch, local_swelling, red_leg
    sometimes: calf_pain, red_streaks, itch, painful_skin_lump, raised_d_dimer, progressive, constant, skin_pain, burning_pain
    rarely: fever, arm_pain, unilateral_leg_swelling, thigh_pain, worse_on_walking, recurrent, sudden_onset, lasting_weeks, gradual_onset, lasting_hours, inner_thigh_pain, shin_pain
  varicose_veins_disease:
    name: Varicose veins
    also: varicosities
    about: Leaky valves leave the leg veins swollen and twisted.
    settled by: us_venous_reflux
    prevalence: common
    ages: 32-75
    possible ages: 14-105
    women: 66%
    risks: prolonged_standing 3, multiparity 3, pregnant 3, obesity 2, family_similar_condition 3
    always: varicose_veins, us_venous_reflux
    usually: lasting_months, gradual_onset
    often: heavy_legs, leg_pain, dull_pain, worse_on_prolonged_standing, better_with_elevation, worse_in_evening, both_sides
    sometimes: leg_swelling, itch, muscle_cramps, throbbing_pain, worse_in_heat, progressive, one_sided, telangiectasia, cramping_pain, bilateral_leg_pain
    rarely: venous_skin_changes, restless_legs, burning_pain, worse_around_periods, painless, calf_pain, constant, worse_at_night, dark_patches, lasting_weeks, unilateral_leg_swelling
  chronic_venous_insufficiency:
    name: Chronic venous insufficiency
    also: venous stasis; post-thrombotic syndrome; venous eczema; stasis dermatitis; venous insufficiency; venous stasis dermatitis; varicose eczema
    about: High pressure in the leg veins causes swelling and skin damage.
    settled by: us_venous_reflux
    prevalence: common
    ages: 52-86
    possible ages: 20-105
    women: 60%
    risks: previous_vte 5, obesity 3, prolonged_standing 3, immobility 2
    always: lasting_months, leg_swelling
    usually: us_venous_reflux, venous_skin_changes, pitting_oedema, heavy_legs, gradual_onset
    often: bilateral_leg_swelling, varicose_veins, worse_on_prolonged_standing, better_with_elevation, worse_in_evening, itch, leg_pain, dull_pain, progressive, both_sides
    sometimes: leg_rash, red_leg, dry_skin, scaly_rash, unilateral_leg_swelling, muscle_cramps, dark_patches, bilateral_leg_pain, skin_darkening
    rarely: weeping_skin, gaiter_ulcer, restless_legs, burning_pain, tingling, lasting_weeks, one_sided, calf_pain
  venous_leg_ulcer:
    name: Venous leg ulcer
    also: venous ulcer; stasis ulcer; varicose ulcer; venous stasis ulcer
    about: A shallow ulcer above the ankle from high venous pressure.
    settled by: us_venous_reflux
    prevalence: uncommon
    ages: 60-90
    possible ages: 25-105
    women: 62%
    risks: previous_vte 5, obesity 3, immobility 2, prolonged_standing 2
    always: leg_ulcer
    usually: gaiter_ulcer, venous_skin_changes, leg_swelling, us_venous_reflux, non_healing_sore
    often: varicose_veins, weeping_skin, pitting_oedema, heavy_legs, lasting_months, lasting_weeks, mild_pain, better_with_elevation, one_sided
    sometimes: itch, recurrent, leg_pain, worse_on_prolonged_standing, red_leg, poor_wound_healing, gradual_onset, progressive, dull_pain, dark_patches, worse_in_evening, skin_darkening
    rarely: pus_from_skin, dry_skin, scaly_rash, painless, both_sides
  peripheral_arterial_disease_disease:
    name: Peripheral arterial disease
    also: intermittent claudication; peripheral vascular disease; PAD; PVD; peripheral artery disease; Leriche syndrome; aortoiliac occlusive disease
    about: Narrowed leg arteries cause pain on walking that rest relieves.
    settled by: low_abpi
    prevalence: common
    ages: 55-84
    possible ages: 30-105
    women: 38%
    risks: smoker 6, diabetes 3, hypertension 2, hyperlipidaemia 2, coronary_disease 3
    always: low_abpi
    usually: claudication, weak_foot_pulses, calf_pain, worse_on_walking, better_with_rest, lasting_months, gradual_onset, limb_artery_occlusion
    often: cramping_pain, trophic_leg_changes, progressive, worse_on_exertion, reduced_exercise_tolerance, episodic
    sometimes: cold_pale_limb, thigh_pain, buttock_pain, bilateral_leg_pain, erectile_dysfunction, one_sided, both_sides, recurrent, dull_pain, worse_on_stairs, difficulty_walking, heavy_legs, cold_feet
    rarely: carotid_bruit, foot_numbness, poor_wound_healing, lasting_weeks, leg_weakness, leg_numbness, foot_pain, foot_tingling, hip_pain, limp, dry_skin
  chronic_limb_threatening_ischaemia:
    name: Chronic limb-threatening ischaemia
    also: critical limb ischemia; arterial ulcer; ischaemic ulcer; critical limb ischaemia; chronic limb-threatening ischemia
    about: Leg arteries are so narrow that the foot hurts at rest or ulcerates.
    urgent: true
    settled by: limb_artery_occlusion
    prevalence: rare
    ages: 62-90
    possible ages: 35-105
    women: 38%
    risks: peripheral_arterial_disease 15, smoker 5, diabetes 5, chronic_kidney_disease 3, hypertension 2, hyperlipidaemia 2
    always: weak_foot_pulses, limb_artery_occlusion
    usually: ischaemic_rest_pain, low_abpi, foot_pain, trophic_leg_changes, cold_pale_limb, progressive
    often: better_with_leg_hanging_down, worse_at_night, worse_with_elevation, claudication, punched_out_ulcer, foot_ulcer, severe_pain, lasting_weeks, one_sided, non_healing_sore, present_at_rest, cold_feet
    sometimes: gangrene, toe_pain, burning_pain, foot_numbness, lasting_months, wakes_from_sleep, calf_pain, worse_on_walking, difficulty_walking, poor_wound_healing, worse_lying_down, gradual_onset, constant, burning_feet
    rarely: leg_ulcer, skin_necrosis, skin_redness, foot_tingling, lasting_days, both_sides, insomnia, dry_skin
  acute_limb_ischaemia:
    name: Acute limb ischaemia
    also: acute limb ischemia; acute arterial occlusion; arterial embolism
    about: An artery to a limb is suddenly blocked.
    urgent: true
    settled by: limb_artery_occlusion
    prevalence: rare
    ages: 58-88
    possible ages: 18-105
    women: 46%
    risks: atrial_fibrillation 10, peripheral_arterial_disease 8, smoker 3, recent_myocardial_infarction 4, hypertension 1.5, diabetes 1.5
    always: cold_pale_limb, limb_artery_occlusion, one_sided
    usually: sudden_onset, leg_pain, severe_pain, weak_foot_pulses, lasting_hours, low_abpi, constant
    often: leg_numbness, leg_tingling, foot_pain, present_at_rest, cold_feet
    sometimes: leg_weakness, irregular_pulse, ecg_atrial_fibrillation, calf_pain, claudication, raised_creatine_kinase, progressive, foot_numbness, difficulty_walking, pallor, sharp_pain
    rarely: arm_pain, calf_tenderness, gangrene, raised_lactate, palpitations, lasting_days, unable_to_bear_weight, livedo_reticularis, hand_numbness, hand_pain, irregular_palpitations, shin_pain
  thromboangiitis_obliterans:
    name: Thromboangiitis obliterans
    also: Buerger disease; Buerger's disease
    about: Small limb arteries inflame and clot in young smokers.
    settled by: limb_artery_occlusion
    prevalence: very rare
    ages: 25-45
    possible ages: 16-65
    women: 22%
    risks: smoker 80, cannabis_use 3
    always: limb_artery_occlusion
    usually: weak_foot_pulses, foot_pain, cold_pale_limb, claudication, progressive
    often: ischaemic_rest_pain, punched_out_ulcer, finger_pain, toe_pain, raynaud_phenomenon, worse_in_cold, lasting_months, gangrene, cold_feet
    sometimes: tender_venous_cord, tingling, burning_pain, both_sides, present_at_rest, worse_on_walking, non_healing_sore, foot_ulcer, gradual_onset, cramping_pain, muscle_cramps
    rarely: hand_numbness, lasting_weeks, calf_pain, foot_numbness, one_sided, difficulty_walking
  abdominal_aortic_aneurysm:
    name: Abdominal aortic aneurysm
    also: AAA; triple A
    about: The abdominal aorta widens, usually silently.
    settled by: us_aortic_aneurysm
    prevalence: uncommon
    ages: 65-86
    possible ages: 40-105
    women: 18%
    risks: smoker 5, hypertension 2, family_aneurysm 5, coronary_disease 2, peripheral_arterial_disease 2, hyperlipidaemia 1.5
    always: us_aortic_aneurysm
    usually: pulsatile_abdominal_mass
    often: painless
    sometimes: back_pain, abdominal_pain, abdominal_bruit, lasting_months, dull_pain, high_blood_pressure, gradual_onset, constant, periumbilical_pain, low_back_pain, abdominal_mass
    rarely: flank_pain, weak_foot_pulses, early_satiety, lasting_weeks, throbbing_pain, abdominal_pain_radiating_to_back, epigastric_pain, gnawing_pain
  ruptured_abdominal_aortic_aneurysm:
    name: Ruptured abdominal aortic aneurysm
    also: ruptured AAA; leaking aortic aneurysm
    about: An aortic aneurysm bursts, causing pain and shock.
    urgent: true
    settled by: ct_aortic_leak
    prevalence: rare
    ages: 66-88
    possible ages: 42-105
    women: 20%
    risks: smoker 5, hypertension 3, family_aneurysm 4, peripheral_arterial_disease 2, hyperlipidaemia 1.5, coronary_disease 2
    always: ct_aortic_leak, us_aortic_aneurysm
    usually: sudden_onset, severe_pain, abdominal_pain, back_pain, hypotension, tachycardia, lasting_hours, pallor, ill_appearance
    often: pulsatile_abdominal_mass, abdominal_pain_radiating_to_back, sweating, poor_perfusion, abdominal_tenderness, constant, lightheadedness, raised_lactate
    sometimes: syncope, flank_pain, tearing_pain, abdominal_distension, anaemia, nausea, weak_foot_pulses, low_back_pain, periumbilical_pain, presyncope, generalised_weakness, sharp_pain
    rarely: flank_or_umbilical_bruising, loin_to_groin_pain, vomiting, confusion, groin_pain, shortness_of_breath, leg_weakness, epigastric_pain, loss_of_consciousness, testicular_pain
  aortic_dissection:
    name: Aortic dissection
    also: dissecting aneurysm; acute aortic syndrome; acute aortic dissection; thoracic aortic dissection
    about: Blood tears into the wall of the aorta.
    urgent: true
    settled by: ct_aortic_dissection
    prevalence: rare
    ages: 48-80
    possible ages: 15-105
    women: 33%
    risks: hypertension 6, smoker 2, stimulant_use 5, hypermobility_syndrome 6, family_aneurysm 4, stopped_medication 2
    always: ct_aortic_dissection
    usually: sudden_onset, severe_pain, chest_pain, lasting_hours, raised_d_dimer, constant
    often: tearing_pain, interscapular_pain, high_blood_pressure, cxr_widened_mediastinum, central_chest_pain, sweating, sharp_pain, back_pain
    sometimes: unequal_arm_pressures, early_diastolic_murmur, tachycardia, shortness_of_breath, abdominal_pain, severe_hypertension, nausea, pallor, anxiety, lightheadedness, chest_pain_at_rest, thoracic_back_pain
    rarely: syncope, hypotension, unilateral_weakness, cold_pale_limb, tall_stature, echo_pericardial_effusion, pain_radiating_to_jaw, pain_radiating_to_arm, neck_pain, vomiting, leg_pain, leg_weakness, numbness, sense_of_doom, hoarseness, palpitations, lasting_days, one_sided, speech_difficulty, presyncope, loss_of_consciousness, abdominal_pain_radiating_to_back, arm_pain, jaw_pain, leg_numbness, unilateral_numbness, low_back_pain, flank_pain, epigastric_pain, confusion, cold_feet
  primary_raynaud_disease:
    name: Primary Raynaud's disease
    also: Raynaud disease; Raynaud syndrome; Raynaud's disease; primary Raynaud phenomenon; Raynaud's syndrome
    about: Finger arteries go into spasm in the cold, with no underlying disease.
    prevalence: common
    ages: 15-40
    possible ages: 6-90
    women: 80%
    risks: cold_exposure 3, smoker 1.5, beta_blockers 3, migraine 2, family_similar_condition 3
    always: raynaud_phenomenon, worse_in_cold, episodic
    usually: both_sides, attacks_lasting_minutes, better_with_heat, complete_recovery_between_attacks, lasting_months, recurrent
    often: hand_numbness, hand_tingling, finger_pain
    sometimes: worse_with_stress, seasonal, toe_pain, throbbing_pain, cold_pale_limb, burning_pain, foot_numbness, cold_feet, cyanosis
    rarely: chilblain_lesions, finger_swelling, hand_stiffness, lasting_weeks, foot_tingling, cold_intolerance
  lymphoedema:
    name: Lymphoedema
    also: lymphedema; secondary lymphedema
    about: Poor lymph drainage makes a limb swell and harden.
    prevalence: uncommon
    ages: 42-80
    possible ages: 0-105
    women: 78%
    risks: cancer 8, radiotherapy 10, obesity 3, recent_surgery 3, lymph_node_surgery 30
    always: lasting_months
    usually: non_pitting_oedema, gradual_onset, progressive, painless
    often: leg_swelling, arm_swelling, one_sided, heavy_legs, constant
    sometimes: unilateral_leg_swelling, bilateral_leg_swelling, hand_swelling, pitting_oedema, dry_skin, dull_pain, both_sides, dragging_sensation
    rarely: recurrent_infections, weeping_skin, reduced_range_of_motion, arm_pain, skin_redness, lasting_weeks, joint_stiffness, better_with_elevation, worse_in_evening, skin_fissures, difficulty_walking, leg_pain, itch, scrotal_swelling
  superior_vena_cava_obstruction:
    name: Superior vena cava obstruction
    also: SVC syndrome; superior vena cava syndrome; SVCO
    about: A tumour or clot blocks venous return from the head and arms.
    urgent: true
    settled by: ct_svc_compression
    prevalence: very rare
    ages: 50-78
    possible ages: 10-100
    women: 40%
    risks: cancer 12, smoker 5, central_line 6, blood_cancer 6
    always: ct_svc_compression
    usually: facial_swelling, dilated_chest_veins, raised_jvp, shortness_of_breath, progressive
    often: arm_swelling, cough, cxr_mediastinal_mass, worse_on_bending, worse_lying_down, lasting_weeks, ruddy_complexion
    sometimes: headache, weight_loss, cxr_lung_mass, periorbital_oedema, hoarseness, cyanosis, worse_in_morning, cxr_widened_mediastinum, gradual_onset, fatigue, orthopnoea, flushing, neck_lump, lasting_days
    rarely: stridor, dysphagia, dizziness, chest_pain, haemoptysis, blurred_vision, nasal_congestion, generalised_weakness, malaise, loss_of_appetite, fever, chest_tightness, syncope, wheeze, lasting_months, constant, confusion, hearing_loss, epistaxis, eyelid_swelling, throat_tightness, headache_worse_on_straining
  diabetic_foot_ulcer:
    name: Diabetic foot ulcer
    also: neuropathic ulcer; diabetic foot; neuropathic foot ulcer
    about: A painless ulcer forms at a pressure point of a numb foot.
    urgent: true
    prevalence: uncommon
    ages: 52-82
    possible ages: 20-105
    women: 35%
    risks: diabetes 100, peripheral_arterial_disease 3, tight_footwear 2, smoker 1.5
    always: foot_ulcer
    usually: painless, foot_numbness, stocking_sensory_loss, non_healing_sore, raised_hba1c, lasting_weeks, reduced_vibration_sense
    often: callus, punched_out_ulcer, absent_ankle_reflex, high_glucose, poor_wound_healing, one_sided
    sometimes: pus_from_skin, skin_redness, weak_foot_pulses, foot_tingling, dry_skin, skin_warmth, gradual_onset, progressive, lasting_months, weeping_skin, sore_under_foot, local_swelling
    rarely: fever, gangrene, lasting_days, burning_feet, foot_pain, skin_necrosis, chills, unilateral_leg_swelling, difficulty_walking, leg_pain, rigors
  thoracic_aortic_aneurysm:
    name: Thoracic aortic aneurysm
    also: ascending aortic aneurysm
    about: The aorta widens in the chest and may press on its neighbours.
    settled by: ct_thoracic_aneurysm
    prevalence: rare
    ages: 55-84
    possible ages: 15-105
    women: 36%
    risks: hypertension 4, smoker 3, family_aneurysm 5, hypermobility_syndrome 5, valve_disease 2
    always: ct_thoracic_aneurysm
    usually: cxr_widened_mediastinum
    often: lasting_months, gradual_onset, high_blood_pressure
    sometimes: chest_pain, interscapular_pain, dull_pain, hoarseness, cough, shortness_of_breath, early_diastolic_murmur, painless, constant, progressive
    rarely: dysphagia, lasting_weeks, stridor, haemoptysis, chest_tightness, wheeze, back_pain, chronic_cough, central_chest_pain, thoracic_back_pain
  subclavian_steal:
    name: Subclavian steal syndrome
    also: subclavian artery stenosis
    about: A narrowed subclavian artery draws blood from the brain when the arm works.
    settled by: unequal_arm_pressures
    prevalence: very rare
    ages: 52-80
    possible ages: 20-100
    women: 40%
    risks: smoker 4, peripheral_arterial_disease 5, hyperlipidaemia 2, hypertension 2
    always: unequal_arm_pressures
    usually: episodic, dizziness, worse_on_exertion, one_sided, lasting_months
    often: arm_pain, better_with_rest, lightheadedness, recurrent, attacks_lasting_minutes
    sometimes: vertigo, arm_tingling, arm_numbness, arm_weakness, syncope, blurred_vision, unsteadiness, worse_with_repeated_use, worse_on_reaching_overhead, carotid_bruit
    rarely: double_vision, cold_pale_limb, tinnitus, lasting_weeks, headache, presyncope
  cholesterol_embolism:
    name: Cholesterol embolism
    also: atheroembolism; blue toe syndrome
    about: Plaque debris showers the toes and kidneys, often after a catheter study.
    urgent: true
    prevalence: very rare
    ages: 60-85
    possible ages: 40-105
    women: 26%
    risks: recent_contrast 30, recent_surgery 5, coronary_disease 5, peripheral_arterial_disease 5, smoker 2, anticoagulants 2
    usually: livedo_reticularis, raised_creatinine
    often: toe_pain, eosinophilia, lasting_days, both_sides, foot_pain
    sometimes: gangrene, purpura, leg_rash, malaise, myalgia, lasting_weeks, abdominal_pain, low_complement, high_blood_pressure, reduced_urine_output, cold_feet
    rarely: fever, nausea, transient_vision_loss, weight_loss, leg_pain
