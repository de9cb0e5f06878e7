# Model-written, for teaching. Not validated for care.
specialty: Neurology
conditions:
  migraine_without_aura:
    name: Migraine
    also: migraine without aura; common migraine; migraine headache
    about: Recurrent throbbing headache with nausea and dislike of light and sound.
    prevalence: very common
    ages: 12-52
    possible ages: 4-90
    women: 75%
    risks: migraine 10, family_migraine 4, stress 2, sleep_deprivation 2, combined_pill 1.5
    always: headache
    usually: unilateral_headache, throbbing_headache, nausea, photophobia, phonophobia, episodic, recurrent, attacks_lasting_hours, better_in_dark_room, worse_with_routine_activity, severe_headache, complete_recovery_between_attacks
    often: better_with_sleep, worse_with_stress, temporal_headache, fatigue, lasting_hours, lasting_months, throbbing_pain, severe_pain, one_sided
    sometimes: vomiting, worse_around_periods, frontal_headache, headache_behind_eye, bilateral_headache, dizziness, blurred_vision, neck_pain, better_with_nsaids, worse_with_alcohol, attacks_lasting_days, loss_of_appetite, poor_concentration, gradual_onset, worse_on_movement, worse_with_tiredness, better_with_simple_painkillers, better_with_rest, better_lying_down, better_lying_still, lasting_days, not_relieved_by_painkillers, irritability, occipital_headache, decline_at_work_or_school, retching, worse_on_bending, worse_on_exertion, both_sides
    rarely: scalp_tenderness, yawning, triggered_by_particular_food, worse_when_fasting, morning_headache, pallor, lightheadedness, sudden_onset, nasal_congestion, worse_in_sunlight, abdominal_pain, since_childhood, lasting_weeks, vertigo, facial_pain
  migraine_with_aura:
    name: Migraine with aura
    also: classic migraine; classical migraine
    about: Migraine preceded by spreading visual, sensory or speech symptoms that pass within an hour.
    prevalence: common
    ages: 14-50
    possible ages: 5-90
    women: 70%
    risks: migraine 10, family_migraine 5, stress 2, sleep_deprivation 2, combined_pill 2
    always: visual_aura
    usually: headache, throbbing_headache, nausea, photophobia, episodic, recurrent, spreading_symptoms_over_minutes, complete_recovery_between_attacks, visual_disturbance
    often: unilateral_headache, phonophobia, flashes, better_in_dark_room, attacks_lasting_hours, severe_headache, deficit_resolved, blurred_vision, better_with_sleep, worse_with_routine_activity
    sometimes: vomiting, hand_tingling, perioral_tingling, arm_tingling, transient_vision_loss, dizziness, fatigue, worse_with_stress, attacks_lasting_minutes, lasting_hours, throbbing_pain, severe_pain, one_sided, temporal_headache, frontal_headache, lasting_months, gradual_onset, better_with_rest, worse_with_tiredness, better_with_nsaids, hand_numbness, worse_on_exertion, worse_on_movement
    rarely: word_finding_difficulty, facial_numbness, unilateral_numbness, headache_behind_eye, worse_around_periods, distorted_vision, peripheral_vision_loss, central_vision_loss, bilateral_headache, arm_numbness, slurred_speech, confusion, loss_of_appetite, lasting_weeks, lasting_days, sudden_onset, both_sides, vertigo, unilateral_weakness, tinnitus, occipital_headache, worse_with_alcohol
  tension_type_headache:
    name: Tension-type headache
    also: tension headache; stress headache; muscle contraction headache
    about: A pressing headache on both sides without nausea or neurological signs.
    prevalence: very common
    ages: 18-60
    possible ages: 5-100
    women: 58%
    risks: stress 4, sleep_deprivation 2, desk_work 2, anxiety_disorder 2, depression 1.5
    always: headache
    usually: bilateral_headache, band_like_headache, headache=mild, worse_with_stress, gradual_onset, recurrent, dull_pain
    often: pericranial_tenderness, frontal_headache, pressure_like_pain, worse_in_evening, better_with_simple_painkillers, episodic, attacks_lasting_hours, muscle_tension, worse_with_tiredness, mild_pain
    sometimes: neck_pain, occipital_headache, temporal_headache, daily_headache, fatigue, lasting_weeks, lasting_months, lasting_days, constant, better_with_rest, insomnia, poor_concentration, both_sides, worse_at_work, better_with_nsaids, better_with_sleep, anxiety, worse_with_reading, lasting_hours
    rarely: scalp_tenderness, phonophobia, neck_stiffness, shoulder_pain, irritability, eye_strain, photophobia, teeth_grinding, myalgia, dizziness
  cluster_headache:
    name: Cluster headache
    also: migrainous neuralgia; Horton headache
    about: Bouts of short, agonising attacks around one eye with tearing and restlessness.
    prevalence: rare
    ages: 20-50
    possible ages: 10-85
    women: 25%
    risks: smoker 3, heavy_alcohol_use 2
    always: unilateral_headache, severe_headache, episodic
    usually: headache_behind_eye, cranial_autonomic_features, watery_eyes, pacing_during_pain, attacks_in_bouts, recurrent, attacks_lasting_minutes, severe_pain, one_sided, eye_pain, complete_recovery_between_attacks
    often: unilateral_red_eye, nasal_congestion, runny_nose, headache_wakes_from_sleep, worse_with_alcohol, sharp_pain, sudden_onset, agitation, worse_at_night, lasting_weeks, temporal_headache, headache=severe
    sometimes: ptosis, horner_syndrome, eyelid_swelling, sweating, seasonal, attacks_lasting_hours, photophobia, wakes_from_sleep, burning_pain, unilateral_facial_pain, lasting_days, not_relieved_by_painkillers, frontal_headache, unilateral_nasal_obstruction, clear_nasal_discharge, gnawing_pain, lasting_hours
    rarely: nausea, flushing, lasting_months, throbbing_headache, constricted_pupils, insomnia, periorbital_oedema, writhing_in_pain, vomiting, jaw_pain, suicidal_thoughts
  medication_overuse_headache:
    name: Medication-overuse headache
    also: rebound headache; analgesic overuse headache
    about: Near-daily headache kept going by frequent use of pain relief.
    prevalence: uncommon
    ages: 28-60
    possible ages: 10-95
    women: 75%
    risks: frequent_painkillers 60, migraine 5, opioids 3, nsaids 3, high_caffeine_intake 2, depression 2
    always: daily_headache
    usually: lasting_months, gradual_onset, bilateral_headache, dull_pain
    often: morning_headache, constant, progressive_headache, not_relieved_by_painkillers, fatigue, recurrent, band_like_headache
    sometimes: nausea, irritability, poor_concentration, insomnia, anxiety, low_mood, throbbing_headache, neck_pain, better_with_simple_painkillers, frontal_headache, photophobia, worse_in_morning, progressive, pressure_like_pain, both_sides
    rarely: pericranial_tenderness, phonophobia, unilateral_headache, memory_loss, inner_restlessness, dizziness
  cervicogenic_headache:
    name: Cervicogenic headache
    also: neck-related headache; occipital neuralgia
    about: Pain referred to the head from the upper neck and its nerves.
    prevalence: uncommon
    ages: 30-65
    possible ages: 12-100
    women: 62%
    risks: desk_work 2, road_accident 4, osteoarthritis 2
    always: headache
    usually: occipital_headache, neck_pain, unilateral_headache, worse_on_head_movement, reduced_neck_movement
    often: neck_stiffness, paraspinal_tenderness, pain_on_turning_head, dull_pain, lasting_months, gradual_onset, recurrent
    sometimes: shoulder_pain, shooting_pain, scalp_tenderness, headache_behind_eye, daily_headache, xray_spondylosis, dizziness, lasting_weeks, better_with_heat, one_sided, worse_on_movement, frontal_headache, constant, occipital_nerve_tenderness
    rarely: nausea, arm_pain, temporal_headache, better_with_nsaids, lasting_days, ear_pain
  trigeminal_neuralgia:
    name: Trigeminal neuralgia
    also: tic douloureux
    about: Brief electric-shock pains on one side of the face, set off by touch or chewing.
    prevalence: rare
    ages: 50-82
    possible ages: 18-105
    women: 62%
    risks: multiple_sclerosis 12, hypertension 1.5
    always: unilateral_facial_pain, episodic
    usually: shooting_pain, attacks_lasting_seconds, pain_triggered_by_light_touch, severe_pain, worse_on_chewing, sharp_pain, one_sided, sudden_onset, recurrent
    often: jaw_pain, worse_on_talking, worse_on_touch, complete_recovery_between_attacks, not_relieved_by_painkillers, lasting_weeks, lasting_months
    sometimes: worse_in_cold, toothache, fear_of_eating, attacks_in_bouts, worse_with_hot_or_cold_drinks, anxiety, pain_radiating_to_jaw, worse_after_meals
    rarely: weight_loss, burning_pain, low_mood, ear_pain, muscle_twitching, lasting_days, watery_eyes, attacks_lasting_minutes, mouth_pain, headache, insomnia
  postherpetic_neuralgia:
    name: Postherpetic neuralgia
    also: post-herpetic neuralgia; PHN
    about: Nerve pain that persists in a dermatome after shingles.
    prevalence: uncommon
    ages: 60-88
    possible ages: 25-105
    women: 57%
    risks: previous_chickenpox 3, immunosuppression 2, diabetes 1.5
    always: pain_after_shingles, one_sided
    usually: burning_pain, skin_pain, pain_triggered_by_light_touch, lasting_months, constant
    often: shooting_pain, worse_on_touch, dermatomal_sensory_loss, skin_scarring, insomnia, sharp_pain, tingling, not_relieved_by_painkillers
    sometimes: one_sided_chest_pain, itch, severe_pain, low_mood, fatigue, unilateral_facial_pain, thoracic_back_pain, dermatomal_rash, lasting_weeks, worse_at_night
    rarely: flank_pain, hypopigmented_patches, vesicles, abdominal_pain, frontal_headache, dark_patches, loss_of_appetite, arm_pain, unilateral_headache, facial_numbness
  idiopathic_intracranial_hypertension:
    name: Idiopathic intracranial hypertension
    also: IIH; pseudotumour cerebri; pseudotumor cerebri; benign intracranial hypertension
    about: Raised pressure in the skull without a mass, which threatens sight.
    urgent: true
    settled by: raised_opening_pressure
    prevalence: rare
    ages: 17-42
    possible ages: 6-65
    women: 90%
    risks: obesity 12, retinoids_or_tetracyclines 8, pcos 2, combined_pill 1.5
    always: headache, raised_opening_pressure, papilloedema
    usually: daily_headache, bilateral_headache, gradual_onset
    often: transient_vision_loss, pulsatile_tinnitus, blurred_vision, morning_headache, headache_worse_lying_down, headache_worse_on_straining, nausea, weight_gain, visual_field_defect, lasting_weeks, lasting_months, progressive_headache, throbbing_headache
    sometimes: double_vision, vomiting, neck_pain, photophobia, headache_behind_eye, peripheral_vision_loss, dizziness, ophthalmoplegia, worse_in_morning, worse_lying_down, worse_on_coughing, worse_on_bending, constant, frontal_headache, not_relieved_by_painkillers, band_like_headache, throbbing_pain, both_sides
    rarely: reduced_visual_acuity, headache_wakes_from_sleep, pain_on_eye_movement, flashes, lasting_days, severe_headache, occipital_headache
  low_pressure_headache:
    name: Low-pressure headache
    also: post-dural puncture headache; intracranial hypotension; spinal headache; CSF leak headache
    about: Headache on being upright, from a leak of spinal fluid.
    prevalence: rare
    ages: 18-55
    possible ages: 8-90
    women: 65%
    risks: lumbar_puncture 150, postpartum 6, hypermobility_syndrome 4
    always: headache_worse_upright
    usually: better_lying_down, bilateral_headache, worse_on_standing_up, lasting_days
    often: occipital_headache, frontal_headache, nausea, neck_pain, neck_stiffness, severe_headache, throbbing_headache
    sometimes: tinnitus, dizziness, photophobia, vomiting, ear_fullness, low_back_pain, not_relieved_by_painkillers, blurred_vision, sudden_onset, lasting_hours, dull_pain, headache_worse_on_straining, lasting_months
    rarely: double_vision, hearing_loss, lasting_weeks, phonophobia
  ischaemic_stroke:
    name: Ischaemic stroke
    also: stroke; ischemic stroke; cerebral infarction; CVA; cerebrovascular accident; middle cerebral artery stroke
    about: Sudden, lasting loss of brain function from a blocked artery.
    urgent: true
    settled by: brain_infarct_on_imaging
    prevalence: common
    ages: 58-88
    possible ages: 1-105
    women: 48%
    risks: hypertension 3, atrial_fibrillation 5, smoker 2, diabetes 2, previous_stroke 5, hyperlipidaemia 1.5, coronary_disease 2, sickle_cell_disease 5, obesity 1.3, family_stroke 1.5
    always: sudden_onset, brain_infarct_on_imaging
    usually: unilateral_weakness, arm_weakness, facial_weakness, speech_difficulty, lasting_hours, one_sided, high_blood_pressure, pronator_drift
    often: slurred_speech, aphasia, leg_weakness, unilateral_numbness, forehead_sparing, extensor_plantar, difficulty_walking, constant
    sometimes: homonymous_hemianopia, hemineglect, gaze_deviation, confusion, dysphagia, hyperreflexia, irregular_pulse, ecg_atrial_fibrillation, word_finding_difficulty, clumsiness, carotid_stenosis_on_ultrasound, arm_numbness, painless, unsteadiness, hand_weakness, facial_numbness, drooling
    rarely: headache, carotid_bruit, drowsiness, urinary_incontinence, lasting_days, blurred_vision, vision_loss, dizziness, tingling, leg_numbness, unable_to_bear_weight, peripheral_vision_loss, irregular_palpitations, irritability, vomiting, seizure, memory_loss, double_vision
  posterior_circulation_stroke:
    name: Posterior circulation stroke
    also: cerebellar stroke; brainstem stroke; lateral medullary syndrome; Wallenberg syndrome; vertebrobasilar stroke
    about: Infarction of the brainstem, cerebellum or occipital lobe.
    urgent: true
    settled by: posterior_infarct_on_imaging
    prevalence: uncommon
    ages: 52-86
    possible ages: 5-105
    women: 42%
    risks: hypertension 3, atrial_fibrillation 4, smoker 2, diabetes 2, previous_stroke 4, hyperlipidaemia 1.5
    always: sudden_onset, posterior_infarct_on_imaging
    usually: ataxia, dizziness, lasting_hours, difficulty_walking, constant, high_blood_pressure
    often: vertigo, nausea, vomiting, nystagmus, slurred_speech, limb_dysmetria, central_hints_pattern, clumsiness
    sometimes: double_vision, dysphagia, occipital_headache, facial_numbness, horner_syndrome, homonymous_hemianopia, loss_of_pain_and_temperature_sense, unilateral_weakness, hoarseness, facial_weakness, blurred_vision, one_sided, recurrent_falls, unilateral_numbness
    rarely: hiccups, reduced_consciousness, ophthalmoplegia, unable_to_bear_weight, lasting_days, neck_pain, drowsiness, confusion, ptosis, tingling, tremor, memory_loss, hearing_loss, tinnitus, loss_of_consciousness, severe_headache, vision_loss, arm_weakness
  transient_ischaemic_attack:
    name: Transient ischaemic attack
    also: TIA; transient ischemic attack; mini-stroke
    about: A sudden focal loss of brain or retinal function that clears fully, warning of stroke.
    urgent: true
    prevalence: uncommon
    ages: 58-86
    possible ages: 20-105
    women: 48%
    risks: hypertension 3, atrial_fibrillation 4, smoker 2, diabetes 2, hyperlipidaemia 2, previous_stroke 4, coronary_disease 2
    always: sudden_onset, deficit_resolved
    usually: attacks_lasting_minutes, one_sided
    often: unilateral_weakness, arm_weakness, speech_difficulty, high_blood_pressure, complete_recovery_between_attacks, painless
    sometimes: slurred_speech, aphasia, facial_weakness, unilateral_numbness, arm_numbness, transient_vision_loss, leg_weakness, carotid_bruit, carotid_stenosis_on_ultrasound, clumsiness, word_finding_difficulty, lasting_hours, irregular_pulse, hand_weakness, facial_numbness, hand_numbness, lasting_days, rapid_recovery, recurrent
    rarely: curtain_over_vision, double_vision, vertigo, unsteadiness, ecg_atrial_fibrillation, arm_tingling, blurred_vision, confusion, unilateral_vision_loss, attacks_lasting_hours, difficulty_walking, dysphagia, lasting_weeks, headache
  intracerebral_haemorrhage:
    name: Intracerebral haemorrhage
    also: haemorrhagic stroke; hemorrhagic stroke; intracerebral hemorrhage; ICH
    about: Bleeding into the brain, with a sudden deficit, headache and falling consciousness.
    urgent: true
    settled by: ct_intracerebral_haemorrhage
    prevalence: uncommon
    ages: 52-86
    possible ages: 1-105
    women: 46%
    risks: hypertension 5, anticoagulants 6, heavy_alcohol_use 2, stimulant_use 4, bleeding_disorder 4
    always: ct_intracerebral_haemorrhage, sudden_onset
    usually: unilateral_weakness, high_blood_pressure, lasting_hours, headache
    often: severe_headache, vomiting, nausea, reduced_consciousness, drowsiness, severe_hypertension, rapidly_progressive, facial_weakness, slurred_speech, confusion, extensor_plantar, one_sided, arm_weakness
    sometimes: aphasia, unilateral_numbness, gaze_deviation, coma, hyperreflexia, loss_of_consciousness, leg_weakness, severe_pain, difficulty_walking, constant
    rarely: seizure, bradycardia, fixed_dilated_pupil, neck_stiffness, ataxia, raised_inr, thunderclap_headache, dizziness, dysphagia, homonymous_hemianopia, syncope, unilateral_headache, snoring, fever, lasting_days, vertigo, tingling, blurred_vision, double_vision, occipital_headache, vision_loss, facial_numbness
  subarachnoid_haemorrhage:
    name: Subarachnoid haemorrhage
    also: SAH; subarachnoid hemorrhage; ruptured berry aneurysm; ruptured cerebral aneurysm
    about: Bleeding around the brain, usually from an aneurysm, with an instant severe headache.
    urgent: true
    settled by: ct_subarachnoid_blood
    prevalence: rare
    ages: 38-70
    possible ages: 8-100
    women: 60%
    risks: hypertension 3, smoker 3, family_aneurysm 5, stimulant_use 3, heavy_alcohol_use 2, family_kidney_disease 2
    always: severe_headache, sudden_onset, ct_subarachnoid_blood
    usually: thunderclap_headache, nausea, vomiting, neck_stiffness, csf_xanthochromia, lasting_hours
    often: meningism, photophobia, occipital_headache, high_blood_pressure, neck_pain, drowsiness, constant, bilateral_headache, headache=severe, severe_pain
    sometimes: loss_of_consciousness, confusion, reduced_consciousness, raised_opening_pressure, not_relieved_by_painkillers, syncope, blurred_vision, dizziness, lasting_days
    rarely: seizure, double_vision, fixed_dilated_pupil, ptosis, coma, unilateral_weakness, retinal_haemorrhages, worse_on_exertion, agitation, throbbing_headache, sweating, phonophobia, irritability, worse_on_straining, fever, speech_difficulty, back_pain, unilateral_headache
  subdural_haematoma:
    name: Subdural haematoma
    also: subdural hematoma; chronic subdural haematoma; subdural haemorrhage; SDH
    about: Venous blood collecting over the brain, often weeks after a minor fall.
    urgent: true
    settled by: ct_subdural_collection
    prevalence: uncommon
    ages: 62-92
    possible ages: 0-105
    women: 35%
    risks: head_injury 15, recent_fall 8, anticoagulants 6, heavy_alcohol_use 4, aspirin 2, dementia 2
    always: ct_subdural_collection
    usually: headache, confusion, progressive, gradual_onset
    often: drowsiness, unsteadiness, fluctuating_confusion, memory_loss, lasting_weeks, difficulty_walking, progressive_headache, lasting_days
    sometimes: unilateral_weakness, personality_change, recurrent_falls, reduced_consciousness, nausea, vomiting, slurred_speech, pronator_drift, disorientation, lethargy, extensor_plantar, scalp_haematoma, dull_pain, fluctuating, leg_weakness, arm_weakness, one_sided, dizziness, fatigue
    rarely: seizure, papilloedema, urinary_incontinence, aphasia, hypersomnia, apathy, poor_concentration, irritability, blurred_vision, difficulty_with_daily_tasks, social_withdrawal, double_vision, morning_headache, lasting_hours, lasting_months, sudden_onset, constant, numbness, tingling, loss_of_consciousness, severe_headache, unilateral_headache, facial_weakness, daytime_sleepiness
  extradural_haematoma:
    name: Extradural haematoma
    also: epidural hematoma; epidural haematoma; extradural haemorrhage
    about: Arterial bleeding inside the skull after a blow, with decline after a lucid spell.
    urgent: true
    settled by: ct_extradural_collection
    prevalence: rare
    ages: 10-45
    possible ages: 0-90
    women: 22%
    risks: head_injury 200, road_accident 6, recent_fall 4, sport 2
    always: ct_extradural_collection
    usually: severe_headache, drowsiness, reduced_consciousness, ct_skull_fracture, lasting_hours, rapidly_progressive, loss_of_consciousness, scalp_haematoma
    often: lucid_interval, vomiting, nausea, confusion, sudden_onset, progressive_headache
    sometimes: fixed_dilated_pupil, unilateral_weakness, bradycardia, high_blood_pressure, coma, extensor_plantar, amnesia_for_event, temporal_headache, dilated_pupils, persistent_vomiting, disorientation, one_sided, dizziness
    rarely: seizure, slow_breathing, slurred_speech, agitation, lethargy, disorganised_speech, lasting_days, unilateral_headache
  concussion:
    name: Concussion
    also: mild traumatic brain injury; minor head injury; mTBI
    about: A short-lived disturbance of brain function after a blow to the head.
    prevalence: common
    ages: 10-50
    possible ages: 0.5-105
    women: 40%
    risks: head_injury 200, sport 3, recent_fall 4, road_accident 4, recent_injury 3
    usually: dizziness, sudden_onset, poor_concentration, headache
    often: nausea, confusion, amnesia_for_event, fatigue, lasting_hours, photophobia, lasting_days
    sometimes: loss_of_consciousness, vomiting, blurred_vision, phonophobia, unsteadiness, drowsiness, irritability, scalp_haematoma, memory_loss, neck_pain, disorientation, lightheadedness, worse_with_reading, lethargy
    rarely: repetitive_questioning, tinnitus, insomnia, mood_swings, anxiety, hypersomnia, vertigo, seizure, double_vision, low_mood
  post_concussion_syndrome:
    name: Post-concussion syndrome
    also: postconcussive syndrome; persistent post-concussive symptoms
    about: Headache, dizziness and poor concentration that last weeks after a mild head injury.
    prevalence: uncommon
    ages: 15-55
    possible ages: 5-95
    women: 55%
    risks: head_injury 150, road_accident 4, sport 2, anxiety_disorder 2, recent_fall 3
    always: headache
    usually: poor_concentration, fatigue, dizziness, lasting_weeks
    often: memory_loss, irritability, insomnia, daily_headache, photophobia, phonophobia, anxiety
    sometimes: low_mood, lasting_months, blurred_vision, worse_with_reading, worse_on_exertion, decline_at_work_or_school, nausea, neck_pain, mood_swings, unsteadiness, dull_pain, lightheadedness, bilateral_headache, constant, loss_of_consciousness, amnesia_for_event
    rarely: tinnitus, vertigo, hypersomnia, personality_change, frontal_headache, occipital_headache, throbbing_headache, daytime_sleepiness
  cerebral_contusion:
    name: Cerebral contusion
    also: severe traumatic brain injury; severe head injury; brain contusion
    about: Bruising of the brain after a major blow to the head.
    urgent: true
    settled by: ct_brain_contusion
    prevalence: rare
    ages: 16-75
    possible ages: 0-105
    women: 30%
    risks: head_injury 300, road_accident 10, recent_fall 5, alcohol_binge 2
    always: ct_brain_contusion, sudden_onset
    usually: loss_of_consciousness, reduced_consciousness, confusion, amnesia_for_event, scalp_haematoma, lasting_hours, headache
    often: vomiting, drowsiness, ct_skull_fracture, disorientation, agitation, nausea
    sometimes: coma, seizure, unilateral_weakness, skull_base_fracture_signs, extensor_plantar, slurred_speech, memory_loss, severe_headache, lasting_days
    rarely: fixed_dilated_pupil, bradycardia, personality_change, aphasia, dizziness, unsteadiness, aggression
  basal_skull_fracture:
    name: Basal skull fracture
    also: basilar skull fracture; base of skull fracture
    about: A break in the floor of the skull, with telltale bruising or leaking spinal fluid.
    urgent: true
    settled by: ct_skull_fracture
    prevalence: rare
    ages: 16-65
    possible ages: 0-105
    women: 27%
    risks: head_injury 300, road_accident 8, recent_fall 4
    always: ct_skull_fracture, sudden_onset
    usually: skull_base_fracture_signs, headache, lasting_hours
    often: periorbital_bruising, loss_of_consciousness, bloody_ear_discharge, scalp_haematoma, confusion, vomiting, nausea, amnesia_for_event
    sometimes: clear_nasal_discharge, unilateral_hearing_loss, drowsiness, reduced_consciousness, vertigo, epistaxis, tinnitus, local_bruising, lasting_days, one_sided
    rarely: loss_of_smell, facial_weakness, ear_pain, double_vision, seizure, severe_headache
  cerebral_venous_thrombosis:
    name: Cerebral venous sinus thrombosis
    also: CVST; cerebral venous thrombosis; dural sinus thrombosis; sagittal sinus thrombosis
    about: A clot in the veins that drain the brain.
    urgent: true
    settled by: venous_sinus_filling_defect
    prevalence: rare
    ages: 20-50
    possible ages: 0-90
    women: 75%
    risks: combined_pill 6, postpartum 12, pregnant 4, thrombophilia 8, previous_vte 4, cancer 3, obesity 2
    always: venous_sinus_filling_defect, headache
    usually: severe_headache, progressive_headache, lasting_days, raised_d_dimer, constant
    often: papilloedema, nausea, vomiting, seizure, raised_opening_pressure, not_relieved_by_painkillers, bilateral_headache
    sometimes: blurred_vision, unilateral_weakness, confusion, drowsiness, headache_worse_lying_down, headache_worse_on_straining, double_vision, focal_seizure, positive_thrombophilia_screen, gradual_onset, lasting_weeks, severe_pain, photophobia, daily_headache, worse_lying_down, sudden_onset, one_sided
    rarely: thunderclap_headache, aphasia, ct_intracerebral_haemorrhage, unilateral_headache, pulsatile_tinnitus, unilateral_numbness, reduced_consciousness, hand_weakness, arm_weakness, fatigue, fever, lethargy, unsteadiness, dizziness, poor_concentration, personality_change, morning_headache, lasting_hours, progressive, difficulty_walking, throbbing_headache, vision_loss
  cervical_artery_dissection:
    name: Cervical artery dissection
    also: carotid artery dissection; vertebral artery dissection; carotid dissection
    about: A tear in a neck artery, causing one-sided pain and a risk of stroke.
    urgent: true
    settled by: cervical_artery_flap
    prevalence: rare
    ages: 28-55
    possible ages: 8-85
    women: 45%
    risks: recent_injury 5, road_accident 4, hypermobility_syndrome 4, migraine 2, hypertension 1.5
    always: cervical_artery_flap
    usually: unilateral_headache, neck_pain, sudden_onset, one_sided
    often: horner_syndrome, constant, lasting_days, lasting_hours, severe_headache, brain_infarct_on_imaging
    sometimes: ptosis, constricted_pupils, unilateral_facial_pain, occipital_headache, pulsatile_tinnitus, unilateral_weakness, vertigo, ataxia, slurred_speech, nausea, severe_pain, facial_numbness
    rarely: transient_vision_loss, aphasia, carotid_bruit, thunderclap_headache, vomiting, headache_behind_eye, double_vision, dysphagia, blurred_vision, lasting_weeks, throbbing_headache, jaw_pain, facial_weakness, arm_weakness
  bacterial_meningitis:
    name: Bacterial meningitis
    also: meningitis; pneumococcal meningitis; meningococcal meningitis; pyogenic meningitis
    about: Bacterial infection of the membranes around the brain.
    urgent: true
    settled by: csf_bacteria
    prevalence: uncommon
    ages: 0.2-70
    possible ages: 0-105
    women: 47%
    risks: crowded_living 3, unvaccinated 3, splenectomy 6, immunosuppression 3, heavy_alcohol_use 2, sick_contact 2, recent_respiratory_infection 2
    always: fever, csf_neutrophils, csf_raised_protein
    usually: severe_headache, neck_stiffness, meningism, csf_bacteria, csf_low_glucose, raised_crp, raised_white_cell_count, ill_appearance, fever=high, rapidly_progressive
    often: photophobia, vomiting, nausea, confusion, drowsiness, reduced_consciousness, tachycardia, lasting_hours, lasting_days, positive_blood_cultures, raised_opening_pressure, lethargy
    sometimes: seizure, petechiae, chills, neck_pain, irritability, myalgia, malaise, rigors, rash, sudden_onset, severe_pain, loss_of_appetite, disorientation, poor_feeding
    rarely: purpura, bulging_fontanelle, coma, phonophobia, ear_pain, worse_on_head_movement, agitation, high_pitched_cry, excessive_crying, sore_throat, floppy_baby, projectile_vomiting, constant, hearing_loss, loss_of_consciousness, occipital_headache, throbbing_headache
  viral_meningitis:
    name: Viral meningitis
    also: aseptic meningitis; enteroviral meningitis
    about: A usually self-limiting viral infection of the meninges with a clear mind.
    settled by: csf_viral_pcr
    prevalence: uncommon
    ages: 2-40
    possible ages: 0-90
    women: 50%
    risks: sick_contact 3, recent_respiratory_infection 2, daycare 2
    always: headache, csf_lymphocytes
    usually: fever, neck_stiffness, photophobia, csf_viral_pcr, lasting_days, nausea, malaise
    often: meningism, severe_headache, vomiting, myalgia, bilateral_headache, csf_raised_protein, fatigue, neck_pain, flu_like_illness
    sometimes: fever=mild, chills, loss_of_appetite, sore_throat, frontal_headache, lethargy, irritability, pain_on_eye_movement, worse_on_head_movement, worse_on_movement, constant, sudden_onset
    rarely: maculopapular_rash, diarrhoea, runny_nose, phonophobia, lasting_hours, cough, poor_feeding, dizziness, back_pain, throbbing_headache
  tuberculous_meningitis:
    name: Tuberculous meningitis
    also: TB meningitis
    about: A meningitis that builds over weeks, with cranial nerve palsies.
    urgent: true
    settled by: csf_tuberculosis
    prevalence: very rare
    ages: 2-60
    possible ages: 0.2-95
    women: 45%
    risks: hiv 10, tuberculosis_contact 10, previous_tuberculosis 8, migrant 6, immunosuppression 4
    always: csf_raised_protein
    usually: headache, fever, csf_lymphocytes, csf_low_glucose, csf_tuberculosis, lasting_weeks, gradual_onset, progressive, neck_stiffness, malaise
    often: confusion, vomiting, weight_loss, drowsiness, meningism, night_sweats, low_sodium, loss_of_appetite, positive_igra, raised_opening_pressure, enlarged_ventricles
    sometimes: double_vision, ophthalmoplegia, seizure, personality_change, photophobia, cough, papilloedema, nausea, fatigue, lethargy, progressive_headache, prolonged_fever, lasting_days
    rarely: unilateral_weakness, reduced_consciousness, facial_weakness, irritability, chills, blurred_vision, unsteadiness, dizziness, poor_concentration, morning_headache, lasting_months, constant, speech_difficulty, difficulty_walking, hearing_loss, neck_pain, severe_headache, occipital_headache, vision_loss
  cryptococcal_meningitis:
    name: Cryptococcal meningitis
    also: cryptococcosis; fungal meningitis
    about: A slow fungal meningitis of people with weak immunity.
    urgent: true
    settled by: csf_cryptococcus
    prevalence: very rare
    ages: 25-60
    possible ages: 5-95
    women: 32%
    risks: hiv 80, immunosuppression 15, transplant 10, bird_contact 2
    always: csf_cryptococcus, headache
    usually: fever, lasting_weeks, gradual_onset, raised_opening_pressure, csf_lymphocytes, csf_raised_protein, low_cd4_count, progressive_headache, malaise
    often: confusion, nausea, vomiting, csf_low_glucose, positive_hiv_test, lethargy
    sometimes: neck_stiffness, photophobia, blurred_vision, papilloedema, drowsiness, weight_loss, double_vision, fatigue, memory_loss, personality_change, lasting_days, prolonged_fever
    rarely: seizure, umbilicated_papules, night_sweats, cough, hearing_loss, generalised_weakness, loss_of_appetite, chills, unsteadiness, dizziness, poor_concentration, morning_headache, myalgia, shortness_of_breath, lasting_months, progressive, constant, difficulty_walking, severe_headache, vision_loss
  viral_encephalitis:
    name: Viral encephalitis
    also: encephalitis; herpes simplex encephalitis; HSV encephalitis
    about: Viral infection of the brain, with fever, altered behaviour and seizures.
    urgent: true
    settled by: csf_viral_pcr
    prevalence: rare
    ages: 5-75
    possible ages: 0-105
    women: 50%
    risks: immunosuppression 2, mosquito_bites 2
    always: confusion
    usually: fever, headache, csf_lymphocytes, csf_viral_pcr, csf_raised_protein, mri_temporal_lobe_signal, lasting_days, drowsiness, eeg_slowing
    often: seizure, personality_change, disorientation, reduced_consciousness, memory_loss, rapidly_progressive, vomiting, nausea, malaise
    sometimes: aphasia, focal_seizure, hallucinations, agitation, neck_stiffness, unilateral_weakness, photophobia, flu_like_illness, eeg_epileptiform_discharges, lethargy, word_finding_difficulty, generalised_convulsion, irritability, severe_headache, disorganised_speech, sudden_onset
    rarely: epileptic_aura, coma, myalgia, ataxia, aggression, involuntary_movements, daytime_sleepiness, frothing_at_mouth, fatigue, generalised_weakness, loss_of_appetite, chills, lasting_weeks, lasting_hours, dizziness, loss_of_consciousness, delusions
  autoimmune_encephalitis:
    name: Autoimmune encephalitis
    also: anti-NMDA receptor encephalitis; limbic encephalitis
    about: Antibodies against the brain cause psychosis, seizures and abnormal movements over weeks.
    urgent: true
    settled by: neuronal_antibodies
    prevalence: very rare
    ages: 14-45
    possible ages: 1-90
    women: 75%
    risks: cancer 3, autoimmune_disease 2
    always: neuronal_antibodies
    usually: personality_change, confusion, memory_loss, seizure, lasting_weeks, rapidly_progressive, csf_lymphocytes, eeg_slowing, agitation
    often: hallucinations, delusions, orofacial_dyskinesia, insomnia, speech_difficulty, headache, reduced_consciousness, anxiety
    sometimes: catatonia, fever, tachycardia, flu_like_illness, mri_temporal_lobe_signal, paranoia, dystonia, csf_oligoclonal_bands, disorganised_speech, disorientation, aggression, mood_swings, lasting_days, lasting_months
    rarely: adnexal_mass, low_sodium, drowsiness, vomiting, unsteadiness
  brain_abscess:
    name: Brain abscess
    also: cerebral abscess; intracranial abscess
    about: A collection of pus in the brain, spread from the ear, sinuses, teeth or blood.
    urgent: true
    settled by: ring_enhancing_lesion
    prevalence: very rare
    ages: 15-65
    possible ages: 0-100
    women: 32%
    risks: immunosuppression 5, injecting_drug_use 5, congenital_heart_disease 6, recent_dental_work 3, poor_dental_hygiene 3, hiv 4
    always: ring_enhancing_lesion
    usually: headache, progressive, progressive_headache, raised_crp
    often: fever, nausea, vomiting, confusion, drowsiness, unilateral_weakness, lasting_weeks, lasting_days, raised_white_cell_count, unilateral_headache, severe_headache
    sometimes: seizure, papilloedema, aphasia, neck_stiffness, personality_change, malaise, positive_blood_cultures, lethargy, constant, chills, gradual_onset, one_sided
    rarely: ear_discharge, sinus_pressure, ataxia, visual_field_defect, ear_pain, blurred_vision, not_relieved_by_painkillers, slurred_speech, fatigue, generalised_weakness, loss_of_appetite, double_vision, dizziness, poor_concentration, morning_headache, numbness, tingling, difficulty_walking, photophobia, frontal_headache, facial_weakness, arm_weakness, worse_in_morning
  glioma:
    name: Glioma
    also: brain tumour; brain tumor; glioblastoma; astrocytoma; primary brain tumour
    about: A tumour of the brain's supporting cells, with a steadily growing deficit or seizures.
    urgent: true
    settled by: brain_mass_on_imaging
    prevalence: rare
    ages: 40-76
    possible ages: 2-100
    women: 42%
    risks: radiotherapy 3
    always: brain_mass_on_imaging
    usually: progressive, gradual_onset, headache
    often: progressive_headache, morning_headache, seizure, personality_change, unilateral_weakness, lasting_weeks, lasting_months, nausea, memory_loss, ring_enhancing_lesion
    sometimes: vomiting, papilloedema, headache_worse_on_straining, headache_worse_lying_down, headache_wakes_from_sleep, focal_seizure, confusion, word_finding_difficulty, blurred_vision, visual_field_defect, pronator_drift, hyperreflexia, unsteadiness, fatigue, drowsiness, clumsiness, apathy, worse_in_morning, daily_headache, dull_pain, arm_weakness, generalised_convulsion, not_relieved_by_painkillers, poor_concentration, irritability, one_sided, severe_headache, worse_on_straining
    rarely: double_vision, unilateral_numbness, dizziness, slurred_speech, worse_on_coughing, worse_on_bending, weight_loss, leg_weakness, decline_at_work_or_school, loss_of_appetite, lethargy, lasting_days, constant, episodic, tingling, difficulty_walking, low_mood, frontal_headache, unilateral_headache, vision_loss, facial_weakness, facial_numbness, recurrent_falls, aggression, mood_swings
  meningioma:
    name: Meningioma
    about: A slow, usually benign tumour of the meninges that presses on the brain.
    settled by: dural_based_mass
    prevalence: rare
    ages: 45-80
    possible ages: 15-105
    women: 70%
    risks: radiotherapy 5, hormone_replacement 1.5
    always: dural_based_mass
    usually: gradual_onset, lasting_months, progressive
    often: headache, dull_pain
    sometimes: seizure, focal_seizure, personality_change, unilateral_weakness, leg_weakness, progressive_headache, morning_headache, memory_loss, blurred_vision, hyperreflexia, apathy, intracranial_calcification, poor_concentration, headache=mild, mild_pain, one_sided
    rarely: loss_of_smell, papilloedema, visual_field_defect, optic_disc_pallor, proptosis, nausea, dizziness, unsteadiness, double_vision, hearing_loss, unilateral_numbness, clumsiness, word_finding_difficulty, vomiting, muscle_stiffness, fatigue, lethargy, drowsiness, confusion, lasting_weeks, constant, episodic, vertigo, tingling, difficulty_walking, tinnitus, low_mood, severe_headache, frontal_headache, unilateral_headache, vision_loss, facial_weakness, facial_numbness, arm_weakness, recurrent_falls, worse_in_morning
  brain_metastases:
    name: Brain metastases
    also: cerebral metastases; secondary brain tumour
    about: Cancer that has spread to the brain.
    urgent: true
    settled by: multiple_brain_masses
    prevalence: rare
    ages: 50-80
    possible ages: 15-105
    women: 52%
    risks: cancer 50, smoker 3
    always: brain_mass_on_imaging
    usually: multiple_brain_masses, progressive, lasting_weeks, headache
    often: progressive_headache, unilateral_weakness, confusion, nausea, weight_loss, fatigue, ring_enhancing_lesion, gradual_onset
    sometimes: seizure, morning_headache, vomiting, ataxia, personality_change, memory_loss, papilloedema, speech_difficulty, drowsiness, cxr_lung_mass, loss_of_appetite, headache_worse_on_straining, worse_in_morning, dizziness, blurred_vision, arm_weakness, lasting_days, lasting_months, one_sided
    rarely: visual_field_defect, double_vision, cough, clumsiness, headache_wakes_from_sleep, focal_seizure, generalised_weakness, malaise, lethargy, poor_concentration, constant, vertigo, numbness, tingling, difficulty_walking, severe_headache, unilateral_headache, vision_loss, facial_weakness, recurrent_falls, apathy
  posterior_fossa_tumour:
    name: Posterior fossa tumour
    also: medulloblastoma; cerebellar tumour; cerebellar astrocytoma
    about: A tumour of the cerebellum, mostly in children, with morning vomiting and unsteadiness.
    urgent: true
    settled by: posterior_fossa_mass
    prevalence: very rare
    ages: 2-14
    possible ages: 0-70
    women: 42%
    always: posterior_fossa_mass
    usually: headache, vomiting, ataxia, progressive, morning_headache, enlarged_ventricles, lasting_weeks, papilloedema
    often: clumsiness, worse_in_morning, nausea, nystagmus, lethargy, limb_dysmetria, gradual_onset, recurrent_falls
    sometimes: double_vision, irritability, headache_wakes_from_sleep, decline_at_work_or_school, squint, torticollis, occipital_headache, progressive_headache, difficulty_walking, lasting_months
    rarely: large_head, drowsiness, dizziness, blurred_vision, weight_loss, slurred_speech, fatigue, loss_of_appetite, confusion, seizure, poor_concentration, personality_change, dysphagia, lasting_days, constant, vertigo, tremor, hearing_loss, neck_pain, neck_stiffness, severe_headache, facial_weakness, facial_numbness
  hydrocephalus:
    name: Hydrocephalus
    also: obstructive hydrocephalus; blocked ventricular shunt; water on the brain
    about: Spinal fluid building up under pressure in the ventricles.
    urgent: true
    settled by: enlarged_ventricles
    prevalence: rare
    ages: 0-12
    possible ages: 0-90
    women: 46%
    risks: premature_birth 6, maternal_infection 2
    always: enlarged_ventricles
    usually: vomiting, irritability, progressive
    often: large_head, bulging_fontanelle, lethargy, drowsiness, headache, poor_feeding, lasting_weeks
    sometimes: vertical_gaze_palsy, papilloedema, developmental_delay, high_pitched_cry, morning_headache, spasticity, hyperreflexia, squint, unsteadiness, lasting_days, nausea, excessive_crying, lasting_months, gradual_onset
    rarely: seizure, bradycardia, reduced_consciousness, blurred_vision, double_vision, failure_to_thrive, fatigue, loss_of_appetite, confusion, dizziness, poor_concentration, personality_change, lasting_hours, sudden_onset, constant, difficulty_walking, memory_loss, severe_headache, occipital_headache, vision_loss, recurrent_falls, worse_in_morning
  generalised_epilepsy:
    name: Epilepsy with tonic-clonic seizures
    also: epilepsy; generalised epilepsy; generalized tonic-clonic seizure; grand mal epilepsy; seizure disorder
    about: A lasting tendency to convulsions with loss of consciousness.
    settled by: eeg_epileptiform_discharges
    prevalence: uncommon
    ages: 8-55
    possible ages: 0.2-105
    women: 48%
    risks: epilepsy 25, family_epilepsy 4, sleep_deprivation 3, stopped_medication 4, anticonvulsants 5, previous_stroke 3, alcohol_binge 2
    always: generalised_convulsion, sudden_onset
    usually: loss_of_consciousness, postictal_confusion, amnesia_for_event, attacks_lasting_minutes, episodic
    often: tongue_biting, incontinence_during_attack, eyes_rolled_back, eeg_epileptiform_discharges, recurrent, drowsiness, complete_recovery_between_attacks, frothing_at_mouth, fatigue
    sometimes: headache, myalgia, cyanosis, confusion, raised_lactate, raised_prolactin, raised_creatine_kinase, syncope, urinary_incontinence, lasting_hours, muscle_stiffness, muscle_twitching, lasting_months, sore_tongue, teeth_grinding, involuntary_movements, tremor, disorientation
    rarely: unilateral_weakness, shoulder_pain, epileptic_aura, drooling, worse_with_tiredness, myoclonus, lasting_days, morning_headache, dizziness, memory_loss
  focal_epilepsy:
    name: Focal epilepsy
    also: temporal lobe epilepsy; complex partial seizures; focal impaired awareness seizures
    about: Seizures that start in one part of the brain, often with a warning and loss of awareness.
    settled by: eeg_epileptiform_discharges
    prevalence: uncommon
    ages: 10-70
    possible ages: 0.5-105
    women: 49%
    risks: epilepsy 15, head_injury 2, previous_stroke 4, sleep_deprivation 2
    always: episodic
    usually: recurrent, attacks_lasting_minutes, sudden_onset, postictal_confusion, complete_recovery_between_attacks, eeg_epileptiform_discharges, seizure
    often: epileptic_aura, staring_spells, automatisms, amnesia_for_event, focal_seizure, lasting_months
    sometimes: generalised_convulsion, sense_of_doom, speech_difficulty, memory_loss, depersonalisation, fatigue, headache, mri_hippocampal_atrophy, nausea, confusion, attacks_lasting_seconds, drowsiness, muscle_twitching, involuntary_movements, lasting_days, lasting_hours, one_sided
    rarely: dystonia, arm_tingling, tongue_biting, bad_taste, hallucinations, anxiety, loss_of_consciousness, dizziness, lasting_weeks, loss_of_taste, arm_weakness, unilateral_weakness, vertigo, numbness, low_mood
  absence_epilepsy:
    name: Childhood absence epilepsy
    also: absence seizures; petit mal; absence epilepsy
    about: Many brief blank spells a day in an otherwise well child.
    settled by: eeg_spike_and_wave
    prevalence: rare
    ages: 4-11
    possible ages: 2-25
    women: 60%
    risks: family_epilepsy 4
    always: staring_spells, eeg_spike_and_wave, episodic, attacks_lasting_seconds
    usually: recurrent, complete_recovery_between_attacks, sudden_onset, rapid_recovery, amnesia_for_event, lasting_months
    often: eyelid_fluttering, decline_at_work_or_school, inattention
    sometimes: automatisms, lasting_weeks, eyes_rolled_back, learning_difficulty
    rarely: generalised_convulsion, worse_with_tiredness, memory_loss
  juvenile_myoclonic_epilepsy:
    name: Juvenile myoclonic epilepsy
    also: JME; Janz syndrome
    about: Morning jerks and convulsions that begin in adolescence.
    settled by: eeg_spike_and_wave
    prevalence: rare
    ages: 12-22
    possible ages: 7-50
    women: 57%
    risks: sleep_deprivation 6, family_epilepsy 5, alcohol_binge 3
    always: myoclonus, episodic
    usually: worse_in_morning, generalised_convulsion, eeg_spike_and_wave, recurrent, complete_recovery_between_attacks, attacks_lasting_seconds
    often: clumsiness, worse_with_tiredness, lasting_months, postictal_confusion, loss_of_consciousness, sudden_onset, both_sides
    sometimes: staring_spells, tongue_biting, worse_with_alcohol, worse_with_stress, muscle_twitching, amnesia_for_event, involuntary_movements, lasting_weeks
    rarely: incontinence_during_attack, tremor, headache
  west_syndrome:
    name: West syndrome
    also: infantile epileptic spasms syndrome; infantile spasms
    about: Clusters of spasms in an infant whose development stalls.
    urgent: true
    settled by: eeg_hypsarrhythmia
    prevalence: very rare
    ages: 0.25-1
    possible ages: 0.05-3
    women: 42%
    risks: difficult_birth 4, down_syndrome 6
    always: infantile_spasms, episodic
    usually: eeg_hypsarrhythmia, attacks_lasting_seconds, recurrent, developmental_delay
    often: developmental_regression, irritability, lasting_weeks, excessive_crying, worse_in_morning, seizure
    sometimes: drawing_up_legs, floppy_baby, eyes_rolled_back, poor_feeding, lasting_days
    rarely: hypopigmented_patches, small_head, lasting_months
  status_epilepticus:
    name: Status epilepticus
    also: convulsive status epilepticus
    about: A seizure that lasts over five minutes or repeats without recovery.
    urgent: true
    prevalence: rare
    ages: 1-75
    possible ages: 0-105
    women: 48%
    risks: epilepsy 25, stopped_medication 8, anticonvulsants 5, heavy_alcohol_use 3, previous_stroke 3
    always: prolonged_seizure, reduced_consciousness
    usually: generalised_convulsion, sudden_onset, tachycardia, loss_of_consciousness, eeg_epileptiform_discharges, raised_lactate
    often: frothing_at_mouth, incontinence_during_attack, tongue_biting, eyes_rolled_back, low_oxygen_saturation, metabolic_acidosis
    sometimes: cyanosis, sweating, high_blood_pressure, fever, raised_creatine_kinase, gaze_deviation, dilated_pupils, focal_seizure, lasting_hours, urinary_incontinence, drowsiness, muscle_stiffness, involuntary_movements
    rarely: coma, vomiting, confusion
  functional_seizures:
    name: Functional seizures
    also: psychogenic non-epileptic seizures; PNES; dissociative seizures; non-epileptic attack disorder
    about: Attacks that resemble epilepsy without abnormal electrical activity.
    settled by: attack_without_eeg_change
    prevalence: rare
    ages: 16-45
    possible ages: 7-85
    women: 75%
    risks: psychological_trauma 6, stress 3, depression 3, anxiety_disorder 3
    always: attack_without_eeg_change, episodic
    usually: seizure, eyes_closed_during_attack, asynchronous_thrashing, recurrent, attacks_lasting_minutes, worse_with_stress
    often: fluctuating, tearfulness, anxiety, rapid_recovery, lasting_months, depersonalisation
    sometimes: prolonged_seizure, back_arching, low_mood, multiple_unexplained_symptoms, loss_of_consciousness, fatigue, headache, amnesia_for_event, panic_attacks, generalised_convulsion, sudden_onset, tremor, involuntary_movements, lasting_weeks, lasting_hours
    rarely: incontinence_during_attack, palpitations, dizziness, syncope, lasting_days
  alzheimer_disease:
    name: Alzheimer's disease
    also: Alzheimer disease; Alzheimer dementia; Alzheimer's dementia
    about: The commonest dementia, beginning with a slow loss of recent memory.
    prevalence: common
    ages: 68-92
    possible ages: 40-105
    women: 63%
    risks: family_dementia 3, down_syndrome 15, dementia 5
    always: memory_loss, gradual_onset, progressive, lasting_months, impaired_cognitive_test
    usually: difficulty_with_daily_tasks, repetitive_questioning, mri_hippocampal_atrophy
    often: getting_lost, word_finding_difficulty, disorientation, poor_planning, poor_insight, apathy, confusion
    sometimes: irritability, personality_change, low_mood, anxiety, social_withdrawal, self_neglect, agitation, broken_sleep, memory_loss=severe, poor_concentration, disorganisation, mood_swings, paranoia
    rarely: weight_loss, urinary_incontinence, aggression, hallucinations, loss_of_appetite, aphasia, worse_in_evening, dysphagia, worse_at_night, seizure, unsteadiness, difficulty_walking, recurrent_falls, delusions, daytime_sleepiness
  mild_cognitive_impairment:
    name: Mild cognitive impairment
    also: MCI; mild neurocognitive disorder
    about: Measurable decline in memory with daily life still independent.
    prevalence: common
    ages: 62-88
    possible ages: 45-105
    women: 52%
    risks: family_dementia 2, hypertension 1.5, diabetes 1.5
    always: memory_loss, gradual_onset, lasting_months
    usually: memory_loss=mild, impaired_cognitive_test
    often: word_finding_difficulty, poor_concentration
    sometimes: progressive, repetitive_questioning, anxiety, low_mood, mri_hippocampal_atrophy, mri_small_vessel_disease, poor_planning, disorganisation
    rarely: irritability, apathy, broken_sleep, health_anxiety
  vascular_dementia:
    name: Vascular dementia
    also: multi-infarct dementia; vascular cognitive impairment
    about: Cognitive decline from strokes or small-vessel disease, often in steps.
    prevalence: uncommon
    ages: 68-90
    possible ages: 45-105
    women: 46%
    risks: previous_stroke 8, hypertension 4, diabetes 2, smoker 2, atrial_fibrillation 2, hyperlipidaemia 2
    always: impaired_cognitive_test, lasting_months
    usually: memory_loss, stepwise_decline, poor_planning, mri_small_vessel_disease, difficulty_with_daily_tasks, progressive
    often: difficulty_walking, brain_infarct_on_imaging, apathy, confusion, poor_concentration, high_blood_pressure, unsteadiness, hyperreflexia
    sometimes: urinary_incontinence, low_mood, mood_swings, unilateral_weakness, recurrent_falls, extensor_plantar, slurred_speech, psychomotor_retardation, disorientation, personality_change, getting_lost, tearfulness, urinary_urgency, word_finding_difficulty, irritability, gradual_onset, fluctuating
    rarely: shuffling_gait, dysphagia, agitation, loss_of_appetite, weight_loss, lasting_weeks, dizziness, seizure, urinary_frequency, insomnia, hallucinations, delusions, aggression
  lewy_body_dementia:
    name: Dementia with Lewy bodies
    also: Lewy body dementia; DLB
    about: Dementia with swings in alertness, visual hallucinations and parkinsonism.
    settled by: abnormal_dopamine_scan
    prevalence: rare
    ages: 66-88
    possible ages: 48-105
    women: 38%
    risks: parkinsons_disease 4, antipsychotics 2
    always: impaired_cognitive_test, progressive, lasting_months
    usually: visual_hallucinations, fluctuating_confusion, bradykinesia, dream_enactment, memory_loss, gradual_onset, abnormal_dopamine_scan, difficulty_with_daily_tasks
    often: muscle_rigidity, shuffling_gait, recurrent_falls, daytime_sleepiness, poor_planning, poor_concentration, fluctuating
    sometimes: resting_tremor, postural_hypotension, delusions, constipation, staring_spells, masked_face, low_mood, getting_lost, urinary_incontinence, muscle_stiffness, unsteadiness, disorientation, apathy, anxiety
    rarely: syncope, loss_of_smell, lightheadedness, paranoia, nightmares, loss_of_appetite, weight_loss, dysphagia, insomnia, aggression
  frontotemporal_dementia:
    name: Frontotemporal dementia
    also: FTD; Pick disease; Pick's disease
    about: An early dementia of behaviour and language that at first spares memory.
    settled by: mri_frontotemporal_atrophy
    prevalence: rare
    ages: 48-70
    possible ages: 30-92
    women: 46%
    risks: family_dementia 4
    always: gradual_onset, progressive, lasting_months
    usually: personality_change, disinhibition, apathy, poor_insight, lack_of_empathy, poor_planning, mri_frontotemporal_atrophy, decline_at_work_or_school
    often: repetitive_behaviour, increased_appetite, impulsivity, self_neglect, impaired_cognitive_test, word_finding_difficulty, flat_affect, difficulty_with_daily_tasks
    sometimes: weight_gain, aphasia, memory_loss, irritability, social_withdrawal, aggression, reckless_behaviour, compulsions, rule_breaking, binge_eating, poor_concentration, anger_outbursts, anhedonia, insistence_on_sameness
    rarely: urinary_incontinence, mood_swings, agitation, dysphagia, low_mood, delusions
  normal_pressure_hydrocephalus:
    name: Normal pressure hydrocephalus
    also: NPH
    about: Enlarged ventricles with a failing gait, incontinence and slowed thinking.
    settled by: gait_improves_after_tap
    prevalence: rare
    ages: 66-86
    possible ages: 40-105
    women: 45%
    risks: hypertension 1.5
    always: difficulty_walking, enlarged_ventricles, gradual_onset, lasting_months
    usually: magnetic_gait, urinary_incontinence, memory_loss, unsteadiness, progressive, gait_improves_after_tap, impaired_cognitive_test
    often: recurrent_falls, shuffling_gait, urinary_urgency, apathy, poor_concentration, psychomotor_retardation, ataxia
    sometimes: confusion, urinary_frequency, poor_planning, freezing_of_gait, difficulty_with_daily_tasks, bradykinesia, urge_leakage, nocturia
    rarely: hyperreflexia, heavy_legs, personality_change, anhedonia, headache, dizziness, leg_weakness, low_mood
  creutzfeldt_jakob_disease:
    name: Creutzfeldt-Jakob disease
    also: CJD; prion disease
    about: A prion disease causing dementia within months, with jerks.
    settled by: mri_cortical_ribboning
    prevalence: very rare
    ages: 55-78
    possible ages: 16-95
    women: 50%
    always: rapidly_progressive, impaired_cognitive_test
    usually: memory_loss, myoclonus, ataxia, confusion, mri_cortical_ribboning, personality_change, difficulty_with_daily_tasks, eeg_slowing
    often: lasting_weeks, lasting_months, muscle_rigidity, speech_difficulty, hyperreflexia, disorientation, visual_disturbance
    sometimes: visual_hallucinations, insomnia, apathy, extensor_plantar, anxiety, recurrent_falls, nystagmus
    rarely: seizure, weight_loss, dysphagia, tremor, difficulty_walking
  transient_global_amnesia:
    name: Transient global amnesia
    also: TGA
    about: Some hours of inability to form memories in an otherwise alert person.
    prevalence: rare
    ages: 52-76
    possible ages: 35-95
    women: 52%
    risks: migraine 2, stress 3, swimming 2
    always: sudden_onset, memory_loss, amnesia_for_event
    usually: repetitive_questioning, lasting_hours, deficit_resolved
    often: anxiety, confusion, disorientation, attacks_lasting_hours
    sometimes: headache, high_blood_pressure, agitation, rapid_recovery, complete_recovery_between_attacks
    rarely: nausea, dizziness, getting_lost, lasting_days
  wernicke_encephalopathy:
    name: Wernicke encephalopathy
    also: Wernicke's encephalopathy
    about: Acute thiamine lack in the brain, with confusion, unsteadiness and abnormal eye movements.
    urgent: true
    prevalence: rare
    ages: 35-70
    possible ages: 12-95
    women: 38%
    risks: heavy_alcohol_use 30, poor_diet 6, gastric_surgery 8, eating_disorder 4, homeless 3
    always: low_thiamine
    usually: confusion, ataxia, nystagmus, lasting_days
    often: ophthalmoplegia, disorientation, memory_loss, difficulty_walking, apathy, mri_mammillary_signal, underweight
    sometimes: double_vision, drowsiness, weight_loss, vomiting, confabulation, absent_ankle_reflex, tachycardia, macrocytosis, raised_ggt, low_magnesium, loss_of_appetite, lethargy, blurred_vision, poor_concentration, sudden_onset
    rarely: low_body_temperature, hypotension, coma, recurrent_falls, foot_numbness, nausea, lasting_weeks, lasting_hours, dizziness, vertigo, hallucinations
  korsakoff_syndrome:
    name: Korsakoff syndrome
    also: Korsakoff psychosis; alcohol amnestic disorder
    about: A lasting inability to form memories after thiamine lack, with invented recollections.
    prevalence: rare
    ages: 45-72
    possible ages: 25-95
    women: 30%
    risks: heavy_alcohol_use 60, poor_diet 4, homeless 3
    always: memory_loss, impaired_cognitive_test
    usually: confabulation, poor_insight, lasting_months, disorientation, memory_loss=severe
    often: apathy, repetitive_questioning, difficulty_with_daily_tasks, ataxia, mri_mammillary_signal, self_neglect
    sometimes: nystagmus, stocking_sensory_loss, low_thiamine, macrocytosis, raised_ggt, flat_affect, getting_lost
    rarely: underweight, personality_change, weight_loss
  parkinson_disease:
    name: Parkinson's disease
    also: Parkinson disease; idiopathic parkinsonism; paralysis agitans
    about: Loss of dopamine neurons, with slowness, stiffness and a resting tremor.
    prevalence: uncommon
    ages: 58-84
    possible ages: 25-105
    women: 40%
    risks: pesticide_exposure 2, family_tremor 1.5
    always: bradykinesia, gradual_onset, lasting_months, progressive, abnormal_dopamine_scan
    usually: resting_tremor, cogwheel_rigidity, reduced_arm_swing, shuffling_gait, masked_face, one_sided
    often: micrographia, soft_voice, stooped_posture, constipation, loss_of_smell, muscle_stiffness, fatigue, clumsiness, present_at_rest
    sometimes: dream_enactment, low_mood, freezing_of_gait, unsteadiness, recurrent_falls, drooling, insomnia, difficulty_with_daily_tasks, anxiety, worse_with_stress, better_with_movement, slurred_speech
    rarely: postural_hypotension, dysphagia, shoulder_pain, memory_loss, urinary_urgency, action_tremor, lightheadedness, apathy, weight_loss, joint_stiffness, shoulder_stiffness, leg_weakness, nocturia, syncope, both_sides, confusion, hoarseness, back_pain, urinary_frequency, urinary_incontinence, hallucinations, delusions, daytime_sleepiness, anhedonia
  drug_induced_parkinsonism:
    name: Drug-induced parkinsonism
    also: neuroleptic-induced parkinsonism
    about: Symmetrical slowness and stiffness caused by dopamine-blocking drugs.
    prevalence: rare
    ages: 40-85
    possible ages: 12-105
    women: 60%
    risks: antipsychotics 80, new_medication 6, severe_mental_illness 6, lithium 2
    always: bradykinesia
    usually: muscle_rigidity, both_sides, masked_face, lasting_weeks, reduced_arm_swing
    often: cogwheel_rigidity, resting_tremor, shuffling_gait, muscle_stiffness, gradual_onset
    sometimes: action_tremor, drooling, stooped_posture, soft_voice, orofacial_dyskinesia, inner_restlessness, micrographia, lasting_months, psychomotor_retardation
    rarely: recurrent_falls, unsteadiness, fatigue, flat_affect, dysphagia, lasting_days
  essential_tremor:
    name: Essential tremor
    also: benign essential tremor; familial tremor
    about: A tremor of both hands in use, often inherited and eased by alcohol.
    prevalence: common
    ages: 40-82
    possible ages: 8-105
    women: 50%
    risks: family_tremor 10, family_similar_condition 4
    always: action_tremor
    usually: both_sides, gradual_onset, lasting_months, worse_with_stress, progressive
    often: better_with_alcohol, worse_with_caffeine, better_with_rest, worse_with_tiredness
    sometimes: head_tremor, clumsiness, difficulty_with_daily_tasks, worse_in_social_situations, constant
    rarely: anxiety, unsteadiness, worse_on_movement, social_anxiety, one_sided, hoarseness, since_childhood
  progressive_supranuclear_palsy:
    name: Progressive supranuclear palsy
    also: PSP; Steele-Richardson-Olszewski syndrome
    about: Parkinsonism with early backward falls and loss of vertical gaze.
    settled by: mri_midbrain_atrophy
    prevalence: very rare
    ages: 60-78
    possible ages: 42-95
    women: 46%
    always: progressive, gradual_onset, lasting_months
    usually: vertical_gaze_palsy, backward_falls, bradykinesia, muscle_rigidity, unsteadiness, slurred_speech, mri_midbrain_atrophy, abnormal_dopamine_scan
    often: dysphagia, apathy, masked_face, poor_planning, personality_change, both_sides, difficulty_walking
    sometimes: blurred_vision, double_vision, neck_stiffness, memory_loss, freezing_of_gait, impulsivity
    rarely: resting_tremor, weight_loss, constipation, low_mood
  multiple_system_atrophy:
    name: Multiple system atrophy
    also: MSA; Shy-Drager syndrome
    about: Parkinsonism or ataxia with early failure of blood pressure and bladder control.
    settled by: mri_pontocerebellar_atrophy
    prevalence: very rare
    ages: 50-70
    possible ages: 32-88
    women: 46%
    always: progressive, gradual_onset, lasting_months
    usually: postural_hypotension, bradykinesia, urinary_incontinence, muscle_rigidity, dream_enactment, slurred_speech, mri_pontocerebellar_atrophy, lightheadedness
    often: ataxia, erectile_dysfunction, constipation, recurrent_falls, worse_on_standing_up, abnormal_dopamine_scan, hyperreflexia
    sometimes: syncope, urinary_retention, reduced_sweating, dysphagia, nystagmus, limb_dysmetria, action_tremor
    rarely: stridor, weight_loss, nocturia, difficulty_walking, hoarseness, urinary_frequency, urinary_urgency, presyncope, voiding_difficulty
  huntington_disease:
    name: Huntington's disease
    also: Huntington disease; Huntington's chorea
    about: An inherited disease of chorea, changed behaviour and dementia.
    settled by: huntingtin_expansion
    prevalence: very rare
    ages: 32-58
    possible ages: 6-85
    women: 50%
    risks: family_similar_condition 25, family_dementia 5, family_mental_illness 2
    always: huntingtin_expansion, gradual_onset, progressive, lasting_months
    usually: chorea, personality_change, irritability
    often: low_mood, memory_loss, clumsiness, poor_planning, unsteadiness, apathy, decline_at_work_or_school, impaired_cognitive_test, poor_concentration
    sometimes: slurred_speech, weight_loss, aggression, impulsivity, dysphagia, dystonia, recurrent_falls, suicidal_thoughts, mood_swings, anger_outbursts, difficulty_walking, anxiety, inner_restlessness, orofacial_dyskinesia, hyperactivity
    rarely: paranoia, muscle_rigidity, muscle_twitching, hand_weakness, insomnia, hallucinations, delusions
  cervical_dystonia:
    name: Cervical dystonia
    also: spasmodic torticollis
    about: Involuntary neck muscle contraction that pulls the head to one side.
    prevalence: rare
    ages: 35-65
    possible ages: 15-90
    women: 68%
    risks: family_tremor 2
    always: dystonia, torticollis
    usually: neck_pain, gradual_onset, lasting_months, muscle_spasm, worse_with_stress
    often: head_tremor, neck_stiffness, reduced_neck_movement, better_with_sleep, worse_with_tiredness
    sometimes: shoulder_pain, headache, progressive, better_lying_down, anxiety, pain_on_turning_head, muscle_stiffness, one_sided
    rarely: action_tremor, social_withdrawal, dysphagia, lasting_weeks, occipital_headache
  restless_legs_syndrome:
    name: Restless legs syndrome
    also: RLS; Willis-Ekbom disease
    about: An evening urge to move the legs that movement relieves.
    prevalence: common
    ages: 35-78
    possible ages: 6-105
    women: 65%
    risks: pregnant 3, chronic_kidney_disease 3, dialysis 4, family_similar_condition 3, antidepressants 2, high_caffeine_intake 1.5
    always: restless_legs, better_with_movement
    usually: worse_at_night, worse_in_evening, present_at_rest, difficulty_falling_asleep, both_sides, lasting_months
    often: broken_sleep, fatigue, daytime_sleepiness, leg_tingling, worse_on_sitting, recurrent, gradual_onset
    sometimes: low_ferritin, bilateral_leg_pain, worse_with_caffeine, unrefreshing_sleep, irritability, poor_concentration, worse_after_rest, inner_restlessness, episodic
    rarely: myoclonus, low_mood, calf_pain, burning_pain, itch, anxiety, muscle_cramps, lasting_weeks, worse_with_alcohol
  multiple_sclerosis_disease:
    name: Multiple sclerosis
    also: MS; relapsing-remitting multiple sclerosis; disseminated sclerosis
    about: Inflammatory attacks on the brain and cord, scattered in time and place.
    settled by: mri_demyelination
    prevalence: uncommon
    ages: 20-46
    possible ages: 5-85
    women: 72%
    risks: multiple_sclerosis 30, smoker 1.5, family_autoimmune_disease 1.5, little_sun_exposure 1.5
    always: mri_demyelination
    usually: csf_oligoclonal_bands, fatigue, numbness, tingling, previous_neurological_episodes
    often: leg_weakness, hyperreflexia, unsteadiness, blurred_vision, worse_when_overheated, urinary_urgency, leg_numbness, mri_cord_lesion, episodic, lasting_weeks, lasting_days, difficulty_walking
    sometimes: lhermitte_sign, double_vision, unilateral_vision_loss, pain_on_eye_movement, internuclear_ophthalmoplegia, spasticity, extensor_plantar, ataxia, nystagmus, optic_disc_pallor, arm_numbness, vertigo, clumsiness, low_mood, urinary_incontinence, foot_tingling, leg_tingling, hand_tingling, hand_numbness, foot_numbness, muscle_stiffness, heavy_legs, recurrent, lasting_months, worse_in_heat, arm_weakness, urinary_frequency, unilateral_numbness, pain_behind_eye, gradual_onset, one_sided
    rarely: slurred_speech, action_tremor, facial_numbness, muscle_spasm, poor_concentration, constipation, reduced_colour_vision, erectile_dysfunction, unilateral_weakness, nocturia, dysphagia, sudden_onset, both_sides, headache, memory_loss, facial_pain, back_pain, urinary_retention, low_libido, heat_intolerance, voiding_difficulty, facial_weakness, recurrent_falls, mood_swings
  neuromyelitis_optica:
    name: Neuromyelitis optica
    also: NMOSD; Devic disease
    about: Antibody attacks on the optic nerves and a long stretch of the cord.
    urgent: true
    settled by: aquaporin_4_antibodies
    prevalence: very rare
    ages: 25-58
    possible ages: 4-88
    women: 87%
    risks: autoimmune_disease 3, african_ancestry 2, asian_ancestry 2, lupus 3
    usually: aquaporin_4_antibodies, mri_cord_lesion, lasting_days
    often: vision_loss, pain_on_eye_movement, bilateral_leg_weakness, sensory_level, leg_numbness, previous_neurological_episodes, hyperreflexia, reduced_visual_acuity, rapidly_progressive
    sometimes: urinary_retention, hiccups, persistent_vomiting, reduced_colour_vision, extensor_plantar, muscle_spasm, back_pain, rapd, csf_lymphocytes, blurred_vision, leg_tingling, urinary_incontinence, difficulty_walking, lasting_weeks, sudden_onset, one_sided, both_sides
    rarely: lhermitte_sign, arm_weakness, nausea, constipation, unsteadiness, double_vision, voiding_difficulty
  transverse_myelitis:
    name: Transverse myelitis
    also: acute myelitis
    about: Inflammation across the cord, with weakness, a sensory level and bladder failure over days.
    urgent: true
    settled by: mri_cord_lesion
    prevalence: very rare
    ages: 12-50
    possible ages: 1-88
    women: 55%
    risks: recent_respiratory_infection 4, multiple_sclerosis 5, lupus 4, recent_gut_infection 2
    always: mri_cord_lesion
    usually: bilateral_leg_weakness, sensory_level, leg_numbness, urinary_retention, lasting_days, rapidly_progressive, difficulty_walking, leg_tingling
    often: thoracic_back_pain, hyperreflexia, extensor_plantar, constipation, csf_lymphocytes, csf_raised_protein, both_sides
    sometimes: urinary_incontinence, flaccid_limbs, arm_weakness, spasticity, lhermitte_sign, faecal_incontinence, voiding_difficulty, ascending_weakness, lasting_hours, foot_numbness, pressure_like_pain, sudden_onset
    rarely: fever, saddle_anaesthesia, burning_pain, lasting_weeks, unsteadiness, leg_pain, urinary_frequency, muscle_spasm
  motor_neurone_disease:
    name: Motor neurone disease
    also: amyotrophic lateral sclerosis; ALS; MND; motor neuron disease; Lou Gehrig's disease
    about: Progressive loss of upper and lower motor neurons, with sensation spared.
    settled by: emg_denervation
    prevalence: rare
    ages: 52-78
    possible ages: 22-98
    women: 42%
    risks: family_neuromuscular_disease 5
    always: muscle_weakness, progressive, gradual_onset, lasting_months, emg_denervation
    usually: muscle_wasting, muscle_twitching, hyperreflexia, painless
    often: hand_weakness, leg_weakness, slurred_speech, dysphagia, muscle_cramps, weight_loss, spasticity, extensor_plantar, tongue_fasciculation, intrinsic_hand_wasting, arm_weakness, difficulty_walking
    sometimes: foot_drop, drooling, clumsiness, recurrent_falls, fatigue, shortness_of_breath, nasal_voice, raised_creatine_kinase, one_sided, muscle_stiffness, distal_weakness, generalised_weakness, both_sides
    rarely: orthopnoea, mood_swings, cough, hoarseness, tearfulness, cramping_pain, unilateral_weakness, worse_on_stairs, proximal_weakness, constipation, unsteadiness, low_mood, facial_weakness, muscle_spasm
  guillain_barre_syndrome:
    name: Guillain-Barré syndrome
    also: Guillain-Barre syndrome; GBS; acute inflammatory demyelinating polyneuropathy; AIDP
    about: An immune attack on nerves after infection, with ascending weakness and lost reflexes.
    urgent: true
    settled by: nerve_conduction_demyelination
    prevalence: rare
    ages: 18-72
    possible ages: 1-100
    women: 40%
    risks: recent_gut_infection 15, recent_respiratory_infection 6, recent_vaccination 1.5
    always: reduced_reflexes, bilateral_leg_weakness
    usually: ascending_weakness, foot_tingling, difficulty_walking, rapidly_progressive, lasting_days, both_sides, csf_raised_protein, nerve_conduction_demyelination
    often: arm_weakness, hand_tingling, foot_numbness, back_pain, flaccid_limbs, unsteadiness, bilateral_leg_pain
    sometimes: facial_weakness, shortness_of_breath, dysphagia, tachycardia, lasting_weeks, postural_hypotension, restrictive_spirometry, hand_weakness, hand_numbness, myalgia, fatigue, generalised_weakness, heavy_legs, proximal_weakness
    rarely: double_vision, ophthalmoplegia, urinary_retention, slurred_speech, recurrent_falls, palpitations, constipation, worse_on_stairs, orthopnoea, thigh_pain, dull_pain, foot_pain, lasting_hours, sudden_onset, low_back_pain, voiding_difficulty, calf_pain
  cidp:
    name: Chronic inflammatory demyelinating polyneuropathy
    also: CIDP
    about: An immune neuropathy with weakness and numbness that advance for over two months.
    settled by: nerve_conduction_demyelination
    prevalence: very rare
    ages: 40-72
    possible ages: 5-92
    women: 36%
    risks: diabetes 2
    always: reduced_reflexes, nerve_conduction_demyelination, lasting_months, muscle_weakness
    usually: bilateral_leg_weakness, proximal_weakness, distal_weakness, stocking_sensory_loss, csf_raised_protein, progressive, gradual_onset, both_sides, difficulty_walking
    often: foot_tingling, hand_numbness, reduced_vibration_sense, fatigue, unsteadiness, hand_weakness, positive_romberg
    sometimes: foot_drop, fluctuating, muscle_wasting, recurrent_falls, hand_tingling, foot_numbness, arm_weakness, lasting_weeks
    rarely: action_tremor, paraprotein, burning_pain, leg_pain
  myasthenia_gravis:
    name: Myasthenia gravis
    also: MG; myasthenia
    about: Antibodies at the nerve-muscle junction cause weakness that grows with use.
    settled by: acetylcholine_receptor_antibodies
    prevalence: rare
    ages: 20-76
    possible ages: 2-100
    women: 58%
    risks: autoimmune_disease 3, thyroid_disease 3
    always: fatigable_weakness
    usually: ptosis, double_vision, worse_in_evening, better_with_rest, acetylcholine_receptor_antibodies, emg_decrement, fluctuating, worse_with_repeated_use, positive_ice_pack_test
    often: proximal_weakness, dysphagia, fatigue, slurred_speech, ophthalmoplegia, lasting_weeks, lasting_months, gradual_onset
    sometimes: nasal_voice, facial_weakness, worse_on_chewing, arm_weakness, blurred_vision, shortness_of_breath, worse_on_talking, worse_on_exertion, generalised_weakness, leg_weakness, episodic, painless, worse_with_tiredness, both_sides, dysphagia_to_solids, dysphagia_to_liquids
    rarely: cxr_mediastinal_mass, jaw_claudication, hoarseness, soft_voice, worse_on_stairs, weight_loss, lasting_days, one_sided, difficulty_walking, recurrent_falls
  lambert_eaton_syndrome:
    name: Lambert-Eaton myasthenic syndrome
    also: LEMS; Lambert-Eaton syndrome
    about: Proximal weakness that briefly improves with use, often with small-cell lung cancer.
    settled by: calcium_channel_antibodies
    prevalence: very rare
    ages: 48-74
    possible ages: 18-92
    women: 42%
    risks: smoker 5, cancer 10
    always: proximal_weakness
    usually: calcium_channel_antibodies, emg_increment, reduced_reflexes, dry_mouth, bilateral_leg_weakness, gradual_onset, lasting_months, difficulty_walking
    often: strength_improves_with_use, fatigue, constipation, cxr_lung_mass, waddling_gait, progressive
    sometimes: erectile_dysfunction, ptosis, weight_loss, postural_hypotension, myalgia, cough, better_with_movement, both_sides, lasting_weeks
    rarely: double_vision, dysphagia, dry_eyes, lightheadedness, shortness_of_breath, unsteadiness, blurred_vision, arm_weakness, recurrent_falls
  diabetic_neuropathy:
    name: Diabetic peripheral neuropathy
    also: diabetic neuropathy; diabetic polyneuropathy
    about: Nerve damage from diabetes that begins in both feet.
    prevalence: common
    ages: 50-82
    possible ages: 15-105
    women: 45%
    risks: diabetes 150, type_1_diabetes 5, insulin 2, metformin 2
    always: gradual_onset, lasting_months, both_sides
    usually: foot_numbness, foot_tingling, stocking_sensory_loss, reduced_vibration_sense, absent_ankle_reflex, raised_hba1c, nerve_conduction_axonal_loss, high_glucose
    often: burning_feet, worse_at_night, progressive, foot_pain, burning_pain
    sometimes: unsteady_in_dark, shooting_pain, pain_triggered_by_light_touch, hand_numbness, positive_romberg, insomnia, callus, retinal_microaneurysms, hand_tingling, bilateral_leg_pain, constant, sharp_pain
    rarely: foot_ulcer, distal_weakness, postural_hypotension, erectile_dysfunction, poor_wound_healing, muscle_cramps, cold_feet, dry_skin, recurrent_falls, diarrhoea, constipation, syncope, lasting_weeks, dizziness, leg_weakness, difficulty_walking, double_vision, urinary_retention, chronic_diarrhoea, voiding_difficulty, hand_pain
  peripheral_neuropathy:
    name: Non-diabetic axonal polyneuropathy
    also: peripheral neuropathy; polyneuropathy; alcoholic neuropathy; chemotherapy-induced neuropathy
    about: Length-dependent nerve damage from alcohol, drugs, kidney failure or no known cause.
    settled by: nerve_conduction_axonal_loss
    prevalence: uncommon
    ages: 48-84
    possible ages: 15-105
    women: 42%
    risks: heavy_alcohol_use 8, chemotherapy 15, chronic_kidney_disease 3, hiv 3, poor_diet 2
    always: gradual_onset, both_sides
    usually: foot_numbness, foot_tingling, stocking_sensory_loss, absent_ankle_reflex, nerve_conduction_axonal_loss, lasting_months, reduced_vibration_sense
    often: burning_feet, progressive, unsteadiness, worse_at_night, hand_tingling
    sometimes: unsteady_in_dark, distal_weakness, positive_romberg, hand_numbness, muscle_cramps, shooting_pain, foot_pain, muscle_wasting, burning_pain, difficulty_walking, constant, lasting_weeks
    rarely: foot_drop, recurrent_falls, clumsiness, pain_triggered_by_light_touch, bilateral_leg_pain, insomnia, hand_pain
  charcot_marie_tooth_disease:
    name: Charcot-Marie-Tooth disease
    also: CMT; hereditary motor and sensory neuropathy
    about: An inherited neuropathy with high arches and thin, weak lower legs.
    settled by: pmp22_duplication
    prevalence: very rare
    ages: 8-35
    possible ages: 2-80
    women: 50%
    risks: family_neuromuscular_disease 25, family_similar_condition 10
    always: gradual_onset, distal_weakness, lasting_months
    usually: pes_cavus, foot_drop, reduced_reflexes, muscle_wasting, both_sides, progressive, nerve_conduction_demyelination, difficulty_walking, since_childhood
    often: pmp22_duplication, stocking_sensory_loss, clumsiness, recurrent_falls, reduced_vibration_sense
    sometimes: hand_weakness, intrinsic_hand_wasting, foot_pain, thickened_nerves, muscle_cramps, spinal_curvature, foot_numbness, unsteadiness
    rarely: action_tremor, hand_numbness, foot_tingling, hand_tingling, leg_pain, limp
  bell_palsy:
    name: Bell's palsy
    also: Bell palsy; idiopathic facial nerve palsy
    about: A sudden weakness of one whole side of the face, forehead included.
    prevalence: uncommon
    ages: 18-65
    possible ages: 2-100
    women: 50%
    risks: pregnant 3, diabetes 2, recent_respiratory_infection 2
    always: facial_weakness, forehead_weakness, one_sided
    usually: cannot_close_eye, sudden_onset
    often: drooling, pain_behind_ear, lasting_hours, lasting_days, constant
    sometimes: loss_of_taste, hyperacusis, dry_eyes, watery_eyes, facial_numbness, slurred_speech, ear_pain, gritty_eyes, painless
    rarely: dry_mouth, headache, ptosis, unilateral_facial_pain, jaw_pain, bad_taste, blurred_vision, lasting_weeks, red_eye, eye_pain
  third_nerve_palsy:
    name: Third nerve palsy
    also: oculomotor nerve palsy; third cranial nerve palsy
    about: A drooping lid and an eye turned down and out, from ischaemia or an aneurysm.
    urgent: true
    prevalence: rare
    ages: 48-82
    possible ages: 1-105
    women: 50%
    risks: diabetes 6, hypertension 3, family_aneurysm 3, head_injury 3
    always: ophthalmoplegia, one_sided
    usually: ptosis, double_vision, eye_down_and_out, sudden_onset
    often: headache_behind_eye, lasting_days, squint, constant, eye_pain
    sometimes: fixed_dilated_pupil, lasting_hours, blurred_vision, severe_headache, dilated_pupils
    rarely: nausea, painless, dizziness, photophobia, lasting_weeks, lasting_months, unilateral_headache
  ulnar_neuropathy:
    name: Cubital tunnel syndrome
    also: ulnar neuropathy; ulnar nerve entrapment; ulnar nerve palsy
    about: Pressure on the ulnar nerve at the elbow, numbing the ring and little fingers.
    settled by: nerve_conduction_entrapment
    prevalence: uncommon
    ages: 30-68
    possible ages: 12-100
    women: 38%
    risks: repetitive_hand_use 2, desk_work 2, manual_work 2, diabetes 2, cycling 2
    always: ulnar_distribution_numbness
    usually: hand_tingling, worse_with_elbow_bent, nerve_conduction_entrapment, one_sided, gradual_onset
    often: hand_weakness, medial_elbow_pain, positive_tinel_sign, worse_at_night, lasting_months, clumsiness
    sometimes: intrinsic_hand_wasting, forearm_pain, lasting_weeks, wakes_from_sleep, progressive, episodic
    rarely: finger_contracture, burning_pain, shooting_pain, hand_pain, lasting_days
  radial_nerve_palsy:
    name: Radial nerve palsy
    also: Saturday night palsy; radial neuropathy
    about: Wrist drop from pressure on or injury to the radial nerve in the arm.
    settled by: nerve_conduction_entrapment
    prevalence: rare
    ages: 22-65
    possible ages: 3-100
    women: 30%
    risks: alcohol_binge 10, heavy_alcohol_use 4, recent_fracture 10
    always: wrist_drop, one_sided
    usually: back_of_hand_numbness, hand_weakness, sudden_onset, nerve_conduction_entrapment
    often: painless, lasting_hours, lasting_days, hand_tingling, constant
    sometimes: arm_numbness, arm_weakness, clumsiness, anaesthetic_skin_patch
    rarely: arm_pain, lasting_weeks, muscle_wasting
  peroneal_nerve_palsy:
    name: Common peroneal nerve palsy
    also: peroneal neuropathy; fibular nerve palsy
    about: Foot drop from pressure on the nerve at the outer knee.
    settled by: nerve_conduction_entrapment
    prevalence: rare
    ages: 20-72
    possible ages: 5-100
    women: 38%
    risks: recent_fracture 6, immobility 4, recent_dieting 3, kneeling_work 3, diabetes 2, recent_surgery 3
    always: foot_drop
    usually: one_sided, foot_numbness, difficulty_walking, nerve_conduction_entrapment
    often: painless, leg_numbness, foot_tingling, lasting_days, lasting_weeks, sudden_onset
    sometimes: recurrent_falls, positive_tinel_sign, muscle_wasting, weight_loss, leg_tingling, unsteadiness, limp
    rarely: lateral_knee_pain, clumsiness, lasting_months, foot_pain
  meralgia_paraesthetica:
    name: Meralgia paraesthetica
    also: meralgia paresthetica; lateral femoral cutaneous nerve entrapment
    about: Burning and numbness of the outer thigh from a trapped skin nerve.
    prevalence: uncommon
    ages: 30-65
    possible ages: 14-95
    women: 48%
    risks: obesity 4, pregnant 4, diabetes 3
    always: outer_thigh_numbness
    usually: burning_pain, leg_tingling, one_sided, thigh_pain, gradual_onset
    often: worse_on_prolonged_standing, worse_on_walking, better_with_sitting, lasting_months, lasting_weeks
    sometimes: pain_triggered_by_light_touch, weight_gain, central_obesity, skin_pain, anaesthetic_skin_patch, worse_on_standing_up, better_sitting_up
    rarely: lateral_hip_pain, positive_tinel_sign, shooting_pain, worse_on_touch
  spinal_cord_compression:
    name: Malignant spinal cord compression
    also: spinal cord compression; metastatic spinal cord compression; MSCC
    about: A tumour pressing on the cord, with back pain and then weak legs.
    urgent: true
    settled by: mri_cord_compression
    prevalence: rare
    ages: 52-82
    possible ages: 5-105
    women: 42%
    risks: cancer 50, blood_cancer 12
    always: mri_cord_compression, back_pain
    usually: bilateral_leg_weakness, progressive, difficulty_walking, midline_spinal_tenderness, thoracic_back_pain, worse_at_night
    often: sensory_level, leg_numbness, hyperreflexia, extensor_plantar, urinary_retention, worse_lying_down, worse_on_coughing, weight_loss, lasting_weeks, constant, back_pain=severe, leg_tingling
    sometimes: constipation, urinary_incontinence, lasting_days, spasticity, clonus, xray_vertebral_collapse, unsteadiness, raised_alkaline_phosphatase, voiding_difficulty, interscapular_pain, severe_pain, low_back_pain, not_relieved_by_painkillers, wakes_from_sleep, both_sides, foot_numbness, gradual_onset
    rarely: faecal_incontinence, high_calcium, recurrent_falls, fatigue, saddle_anaesthesia, heavy_legs, joint_giving_way, lasting_hours, lasting_months, sudden_onset, neck_pain, leg_pain, urinary_frequency, arm_weakness, muscle_spasm
  cervical_myelopathy:
    name: Degenerative cervical myelopathy
    also: cervical myelopathy; cervical spondylotic myelopathy
    about: Wear in the neck narrowing the canal, with clumsy hands and a stiff gait.
    settled by: mri_cord_compression
    prevalence: uncommon
    ages: 52-80
    possible ages: 28-105
    women: 38%
    risks: osteoarthritis 2, rheumatoid_arthritis 3
    always: mri_cord_compression, gradual_onset
    usually: clumsiness, hand_numbness, hyperreflexia, unsteadiness, progressive, lasting_months, difficulty_walking, xray_spondylosis, both_sides
    often: neck_pain, hand_weakness, hand_tingling, extensor_plantar, spasticity, neck_stiffness, bilateral_leg_weakness, reduced_neck_movement
    sometimes: urinary_urgency, lhermitte_sign, clonus, recurrent_falls, intrinsic_hand_wasting, arm_pain, reduced_vibration_sense, positive_romberg, muscle_stiffness, heavy_legs, leg_numbness, arm_weakness, difficulty_with_daily_tasks
    rarely: urinary_incontinence, shoulder_pain, foot_tingling, urinary_frequency, constipation, lasting_weeks, one_sided, voiding_difficulty, muscle_spasm
  syringomyelia:
    name: Syringomyelia
    also: syrinx
    about: A cavity in the cord that removes pain and temperature sense over the arms.
    settled by: mri_syrinx
    prevalence: very rare
    ages: 20-50
    possible ages: 5-80
    women: 52%
    risks: road_accident 3
    always: mri_syrinx, gradual_onset, lasting_months
    usually: loss_of_pain_and_temperature_sense, hand_weakness, progressive, arm_numbness
    often: intrinsic_hand_wasting, mri_tonsillar_descent, neck_pain, reduced_reflexes, both_sides, arm_weakness, hand_numbness
    sometimes: skin_burn, spasticity, occipital_headache, headache_worse_on_straining, spinal_curvature, shoulder_pain, burning_pain, extensor_plantar, one_sided
    rarely: horner_syndrome, dysphagia, tingling, leg_weakness, unsteadiness, difficulty_walking, hoarseness, back_pain, arm_pain, facial_numbness
  duchenne_muscular_dystrophy:
    name: Duchenne muscular dystrophy
    also: DMD; muscular dystrophy
    about: An X-linked lack of dystrophin that weakens young boys from the hips outward.
    settled by: dystrophin_mutation
    prevalence: very rare
    ages: 2-7
    possible ages: 1-20
    women: 1%
    risks: family_neuromuscular_disease 15
    always: proximal_weakness, raised_creatine_kinase, dystrophin_mutation, progressive
    usually: gowers_sign, calf_pseudohypertrophy, waddling_gait, recurrent_falls, motor_delay, gradual_onset, lasting_months, emg_myopathy
    often: toe_walking, clumsiness, bilateral_leg_weakness, raised_transaminases, reduced_reflexes
    sometimes: learning_difficulty, speech_delay, fatigue, calf_pain, worse_on_stairs, both_sides
    rarely: spinal_curvature, constipation, shortness_of_breath, myalgia, limp
  myotonic_dystrophy:
    name: Myotonic dystrophy
    also: dystrophia myotonica; Steinert disease
    about: An inherited muscle disease with a grip that is slow to release.
    settled by: dmpk_expansion
    prevalence: very rare
    ages: 18-50
    possible ages: 0-80
    women: 50%
    risks: family_neuromuscular_disease 20
    always: dmpk_expansion, gradual_onset
    usually: myotonia, distal_weakness, hand_weakness, lasting_months, progressive, emg_myopathy, muscle_wasting
    often: ptosis, facial_weakness, lens_opacity, patterned_hair_loss, daytime_sleepiness, muscle_stiffness, fatigue
    sometimes: foot_drop, dysphagia, ecg_av_block, slurred_speech, raised_creatine_kinase, small_testes, infertility, worse_in_cold, both_sides
    rarely: high_glucose, constipation, palpitations, syncope, shortness_of_breath, difficulty_walking, myalgia, developmental_delay, recurrent_falls, apathy
  cerebral_palsy:
    name: Cerebral palsy
    also: CP; spastic diplegia
    about: A lasting disorder of movement from damage to the developing brain.
    prevalence: rare
    ages: 0.5-4
    possible ages: 0.2-18
    women: 43%
    risks: premature_birth 12, difficult_birth 8, low_birth_weight 6, maternal_infection 3
    always: motor_delay
    usually: spasticity, hyperreflexia, since_birth, lasting_months
    often: toe_walking, difficulty_walking, muscle_stiffness, extensor_plantar, clonus, speech_delay
    sometimes: unilateral_weakness, poor_feeding, seizure, drooling, learning_difficulty, floppy_baby, squint, dystonia, failure_to_thrive, one_sided
    rarely: small_head, chorea, back_arching, clumsiness, choking_with_feeds, constipation, dysphagia, unsteadiness, limp, arm_weakness, recurrent_falls, muscle_spasm
  neurofibromatosis_type_1:
    name: Neurofibromatosis type 1
    also: NF1; von Recklinghausen disease; neurofibromatosis
    about: An inherited disorder with coffee-coloured patches and soft nerve tumours.
    prevalence: very rare
    ages: 2-25
    possible ages: 0-70
    women: 50%
    risks: family_similar_condition 20
    always: cafe_au_lait_spots
    usually: since_childhood, dark_patches, painless
    often: skin_lump, soft_mobile_lump, learning_difficulty, since_birth, gradual_onset
    sometimes: large_head, short_stature, spinal_curvature, inattention, headache
    rarely: high_blood_pressure, seizure, reduced_visual_acuity, itch, blurred_vision, developmental_delay, vision_loss
  tuberous_sclerosis:
    name: Tuberous sclerosis
    also: tuberous sclerosis complex; TSC
    about: An inherited disorder with benign growths in brain, skin and kidneys.
    prevalence: very rare
    ages: 0.3-15
    possible ages: 0-60
    women: 50%
    risks: family_similar_condition 12
    usually: hypopigmented_patches, seizure, facial_angiofibromas, intracranial_calcification, eeg_epileptiform_discharges
    often: developmental_delay, learning_difficulty, focal_seizure, since_childhood, recurrent, facial_rash
    sometimes: infantile_spasms, poor_social_communication, multiple_renal_cysts, hyperactivity, nail_changes
    rarely: haematuria, enlarged_ventricles, headache
  spinal_muscular_atrophy:
    name: Spinal muscular atrophy
    also: SMA; Werdnig-Hoffmann disease
    about: Inherited loss of motor neurons in an alert, floppy infant.
    urgent: true
    settled by: smn1_deletion
    prevalence: very rare
    ages: 0.1-2
    possible ages: 0-40
    women: 50%
    risks: consanguinity 5, family_neuromuscular_disease 10
    always: smn1_deletion, muscle_weakness
    usually: floppy_baby, motor_delay, reduced_reflexes, proximal_weakness, progressive, emg_denervation, both_sides
    often: tongue_fasciculation, poor_feeding, weak_cry, muscle_wasting, flaccid_limbs
    sometimes: respiratory_distress, recurrent_chest_infections, failure_to_thrive, choking_with_feeds
    rarely: spinal_curvature, constipation, dysphagia, shortness_of_breath, difficulty_walking, arm_weakness, recurrent_falls, muscle_twitching
  friedreich_ataxia:
    name: Friedreich's ataxia
    also: Friedreich ataxia
    about: An inherited ataxia of youth with lost reflexes and heart disease.
    settled by: frataxin_expansion
    prevalence: very rare
    ages: 8-20
    possible ages: 2-55
    women: 50%
    risks: consanguinity 5, family_similar_condition 8
    always: ataxia, frataxin_expansion, progressive, gradual_onset
    usually: absent_ankle_reflex, extensor_plantar, reduced_vibration_sense, slurred_speech, limb_dysmetria, clumsiness, lasting_months, spinal_curvature
    often: pes_cavus, recurrent_falls, positive_romberg, ecg_lvh, bilateral_leg_weakness, unsteady_in_dark
    sometimes: nystagmus, high_glucose, both_sides
    rarely: hearing_loss, optic_disc_pallor, dysphagia, palpitations, difficulty_walking
  sixth_nerve_palsy:
    name: Sixth nerve palsy
    also: abducens nerve palsy; abducens palsy
    about: One eye cannot turn outward, so images lie side by side.
    prevalence: rare
    ages: 48-82
    possible ages: 0-105
    women: 48%
    risks: diabetes 6, hypertension 3, head_injury 3
    always: double_vision, ophthalmoplegia
    usually: one_sided, sudden_onset, squint
    often: lasting_days, constant, painless
    sometimes: headache, pain_behind_eye, blurred_vision, lasting_weeks, dizziness
    rarely: nausea, unsteadiness, lasting_months
  brachial_neuritis:
    name: Neuralgic amyotrophy
    also: brachial neuritis; Parsonage-Turner syndrome
    about: Days of severe shoulder pain, followed by weakness and wasting.
    prevalence: very rare
    ages: 22-60
    possible ages: 3-90
    women: 33%
    risks: recent_respiratory_infection 4, recent_vaccination 3, recent_surgery 3
    always: shoulder_pain
    usually: severe_pain, sudden_onset, arm_weakness, one_sided, emg_denervation, constant
    often: muscle_wasting, arm_pain, worse_at_night, lasting_weeks, not_relieved_by_painkillers, arm_numbness
    sometimes: neck_pain, burning_pain, sharp_pain, lasting_days, hand_weakness, arm_tingling, insomnia
    rarely: shortness_of_breath, lasting_hours, lasting_months
  rem_sleep_behaviour_disorder:
    name: REM sleep behaviour disorder
    also: REM sleep behavior disorder; RBD
    about: Dreams are acted out because the paralysis of dreaming sleep is lost.
    prevalence: rare
    ages: 52-80
    possible ages: 15-100
    women: 22%
    risks: parkinsons_disease 15, antidepressants 3
    always: dream_enactment
    usually: nightmares, recurrent, lasting_months, worse_at_night, episodic
    often: broken_sleep, gradual_onset
    sometimes: loss_of_smell, constipation, daytime_sleepiness, local_bruising, fatigue
    rarely: memory_loss
