# Model-written, for teaching. Not validated for care.
specialty: Cardiology
conditions:
  stable_angina:
    name: Stable angina
    also: angina pectoris; angina; chronic coronary syndrome; ischaemic heart disease; coronary artery disease; effort angina; exertional angina pectoris
    about: Narrowed coronary arteries cause chest pain on effort that rest relieves.
    settled by: coronary_stenosis
    prevalence: common
    ages: 50-80
    possible ages: 20-105
    women: 40%
    risks: smoker 2.5, diabetes 2.5, hypertension 2, hyperlipidaemia 2.5, coronary_disease 6, family_heart_disease 2, peripheral_arterial_disease 3, obesity 1.5, sedentary 1.3
    always: exertional_chest_pain, episodic, worse_on_exertion
    usually: central_chest_pain, crushing_chest_pain, better_with_rest, attacks_lasting_minutes, better_with_nitrates, positive_stress_test, coronary_stenosis, lasting_months
    often: chest_tightness, exertional_dyspnoea, pain_radiating_to_arm, reduced_exercise_tolerance, pressure_like_pain, worse_on_walking, worse_on_stairs, complete_recovery_between_attacks, recurrent
    sometimes: pain_radiating_to_jaw, worse_in_cold, worse_with_stress, fatigue, high_blood_pressure, raised_cholesterol, lasting_weeks, ecg_st_depression, gradual_onset, dull_pain, worse_after_meals, arm_pain, worse_on_lifting, better_with_sitting
    rarely: sweating, nausea, carotid_bruit, shoulder_pain, neck_pain, burning_pain, epigastric_pain, lightheadedness, palpitations, worse_in_morning, one_sided_chest_pain, indigestion, anxiety, arm_numbness, generalised_weakness, throat_tightness, belching, claudication, heartburn, better_sitting_up, jaw_pain
  unstable_angina:
    name: Unstable angina
    also: preinfarction angina
    about: New, worsening or resting cardiac pain without heart muscle damage.
    urgent: true
    settled by: coronary_stenosis
    prevalence: uncommon
    ages: 50-82
    possible ages: 25-105
    women: 38%
    risks: smoker 2.5, diabetes 2.5, hypertension 2, hyperlipidaemia 2.5, coronary_disease 8, family_heart_disease 2, obesity 1.5, peripheral_arterial_disease 2
    always: chest_pain, coronary_stenosis
    usually: central_chest_pain, crushing_chest_pain, chest_pain_at_rest, crescendo_angina, episodic, attacks_lasting_minutes
    often: exertional_chest_pain, pain_radiating_to_arm, shortness_of_breath, chest_tightness, progressive, lasting_days, better_with_nitrates, pressure_like_pain, present_at_rest, worse_on_exertion
    sometimes: pain_radiating_to_jaw, sweating, nausea, ecg_st_depression, ecg_t_wave_inversion, lasting_hours, lasting_weeks, anxiety, high_blood_pressure, fatigue, sudden_onset, severe_pain, recurrent, exertional_dyspnoea, dull_pain, one_sided_chest_pain, arm_pain, reduced_exercise_tolerance, worse_on_stairs, worse_on_walking, better_with_rest, raised_cholesterol
    rarely: wakes_from_sleep, lightheadedness, palpitations, epigastric_pain, jaw_pain, shoulder_pain, vomiting, worse_with_stress, burning_pain, indigestion, pallor, lasting_months, neck_pain, generalised_weakness, headache, heartburn, syncope, presyncope
  st_elevation_myocardial_infarction:
    name: ST-elevation myocardial infarction
    also: STEMI; heart attack; myocardial infarction; acute MI; acute myocardial infarction; coronary thrombosis
    about: A blocked coronary artery kills the full thickness of heart muscle.
    urgent: true
    settled by: ecg_st_elevation
    prevalence: common
    ages: 48-82
    possible ages: 20-105
    women: 30%
    risks: smoker 3, diabetes 2.5, hypertension 2, hyperlipidaemia 2.5, coronary_disease 4, family_heart_disease 2, stimulant_use 3, obesity 1.5, peripheral_arterial_disease 2
    always: chest_pain, ecg_st_elevation, raised_troponin, coronary_stenosis
    usually: central_chest_pain, crushing_chest_pain, sudden_onset, lasting_hours, sweating, severe_pain, chest_pain_at_rest, constant, echo_wall_motion_abnormality
    often: pain_radiating_to_arm, shortness_of_breath, nausea, pressure_like_pain, pallor, anxiety, chest_tightness
    sometimes: pain_radiating_to_jaw, vomiting, tachycardia, lightheadedness, sense_of_doom, fourth_heart_sound, ill_appearance, ecg_st_depression, high_blood_pressure, one_sided_chest_pain, arm_pain, generalised_weakness, present_at_rest, fatigue, dull_pain, malaise
    rarely: epigastric_pain, hypotension, bradycardia, syncope, bibasal_crackles, palpitations, jaw_pain, shoulder_pain, neck_pain, interscapular_pain, indigestion, heartburn, burning_pain, arm_numbness, arm_tingling, presyncope, wakes_from_sleep, worse_on_exertion, exertional_chest_pain, lasting_days, progressive, not_relieved_by_painkillers, sharp_pain, confusion, hand_numbness, hand_tingling, throat_tightness, belching, fever, back_pain, loss_of_consciousness, racing_heart
  non_st_elevation_myocardial_infarction:
    name: Non-ST-elevation myocardial infarction
    also: NSTEMI; non-Q-wave infarction; acute coronary syndrome
    about: A partly blocked coronary artery damages heart muscle without ST elevation.
    urgent: true
    settled by: raised_troponin
    prevalence: uncommon
    ages: 55-88
    possible ages: 22-105
    women: 38%
    risks: smoker 2.5, diabetes 3, hypertension 2, hyperlipidaemia 2.5, coronary_disease 6, family_heart_disease 2, chronic_kidney_disease 2, obesity 1.5, peripheral_arterial_disease 2
    always: raised_troponin, chest_pain
    usually: central_chest_pain, crushing_chest_pain, chest_pain_at_rest, lasting_hours, coronary_stenosis
    often: sudden_onset, pain_radiating_to_arm, shortness_of_breath, sweating, ecg_st_depression, ecg_t_wave_inversion, pressure_like_pain, chest_tightness, echo_wall_motion_abnormality
    sometimes: nausea, pain_radiating_to_jaw, severe_pain, constant, crescendo_angina, exertional_chest_pain, fatigue, anxiety, tachycardia, high_blood_pressure, lightheadedness, pallor, one_sided_chest_pain, arm_pain, generalised_weakness, present_at_rest, dull_pain, attacks_lasting_minutes, better_with_nitrates, worse_on_exertion, malaise
    rarely: epigastric_pain, vomiting, bibasal_crackles, indigestion, jaw_pain, shoulder_pain, neck_pain, interscapular_pain, heartburn, burning_pain, arm_numbness, arm_tingling, presyncope, palpitations, wakes_from_sleep, lasting_days, progressive, not_relieved_by_painkillers, sharp_pain, confusion, sense_of_doom, syncope, better_with_rest, hand_numbness, hand_tingling, throat_tightness, belching, back_pain
  vasospastic_angina:
    name: Vasospastic angina
    also: Prinzmetal angina; variant angina; coronary vasospasm
    about: Coronary spasm causes brief chest pain at rest, often at night.
    settled by: coronary_spasm
    prevalence: rare
    ages: 35-62
    possible ages: 18-95
    women: 50%
    risks: smoker 4, stimulant_use 6, migraine 2
    always: chest_pain, episodic, coronary_spasm
    usually: chest_pain_at_rest, central_chest_pain, attacks_lasting_minutes, better_with_nitrates, recurrent, complete_recovery_between_attacks, present_at_rest
    often: crushing_chest_pain, worse_at_night, wakes_from_sleep, worse_in_morning, ecg_st_elevation, chest_tightness, lasting_months, sudden_onset
    sometimes: pain_radiating_to_arm, sweating, palpitations, shortness_of_breath, lasting_weeks, worse_with_stress, worse_in_cold, pressure_like_pain, severe_pain, lasting_days, lasting_hours
    rarely: raynaud_phenomenon, syncope, nausea, pain_radiating_to_jaw, lightheadedness, anxiety, worse_with_alcohol, arm_pain, neck_pain, presyncope, exertional_chest_pain, jaw_pain
  heart_failure_with_reduced_ejection_fraction:
    name: Heart failure with reduced ejection fraction
    also: HFrEF; congestive heart failure; CHF; heart failure; systolic heart failure; congestive cardiac failure; cardiac failure; left ventricular failure; chronic heart failure
    about: A weak left ventricle causes breathlessness and fluid retention.
    settled by: echo_reduced_ef
    prevalence: common
    ages: 58-88
    possible ages: 16-105
    women: 38%
    risks: coronary_disease 5, heart_failure 10, hypertension 2, diabetes 2, recent_myocardial_infarction 4, valve_disease 3, atrial_fibrillation 2, stopped_medication 2, diuretics 2, smoker 1.5, nsaids 1.3
    always: exertional_dyspnoea, raised_bnp, echo_reduced_ef
    usually: fatigue, orthopnoea, bilateral_leg_swelling, pitting_oedema, progressive, gradual_onset, reduced_exercise_tolerance, bibasal_crackles, cardiomegaly
    often: paroxysmal_nocturnal_dyspnoea, raised_jvp, third_heart_sound, weight_gain, displaced_apex_beat, lasting_weeks, lasting_months, worse_lying_down, cough, worse_on_exertion, worse_on_walking, worse_on_stairs, better_with_rest, generalised_weakness, better_sitting_up
    sometimes: nocturnal_cough, nocturia, tachycardia, hepatomegaly, cxr_pleural_effusion, cxr_pulmonary_oedema, loss_of_appetite, dyspnoea_at_rest, low_oxygen_saturation, dry_cough, worse_at_night, wakes_from_sleep, both_sides, palpitations, abdominal_distension, worse_in_evening, malaise, lethargy
    rarely: wheeze, ascites, frothy_sputum, bloating, early_satiety, chest_tightness, lightheadedness, lasting_days, broken_sleep, right_upper_quadrant_pain, reduced_urine_output, tachypnoea, chronic_cough, chest_pain, cyanosis, muscle_weakness, confusion, weight_loss, nausea, jaundice, syncope, haemoptysis, exertional_chest_pain, racing_heart, irregular_palpitations, scrotal_swelling
  heart_failure_with_preserved_ejection_fraction:
    name: Heart failure with preserved ejection fraction
    also: HFpEF; diastolic heart failure
    about: A stiff left ventricle causes breathlessness despite normal contraction.
    settled by: echo_diastolic_dysfunction
    prevalence: uncommon
    ages: 68-92
    possible ages: 35-105
    women: 62%
    risks: hypertension 6, obesity 3, diabetes 2, atrial_fibrillation 3, heart_failure 6, chronic_kidney_disease 2
    always: exertional_dyspnoea, echo_diastolic_dysfunction
    usually: fatigue, reduced_exercise_tolerance, gradual_onset, lasting_months, raised_bnp, progressive
    often: bilateral_leg_swelling, pitting_oedema, orthopnoea, high_blood_pressure, bibasal_crackles, fourth_heart_sound, ecg_lvh, worse_on_exertion, worse_on_walking, worse_on_stairs, better_with_rest, generalised_weakness, worse_lying_down
    sometimes: raised_jvp, paroxysmal_nocturnal_dyspnoea, weight_gain, nocturia, irregular_pulse, cough, lasting_weeks, echo_pulmonary_hypertension, dry_cough, better_sitting_up, worse_at_night, wakes_from_sleep, both_sides, nocturnal_cough, palpitations, abdominal_distension, worse_in_evening, malaise, lethargy
    rarely: cxr_pleural_effusion, cxr_pulmonary_oedema, chest_tightness, productive_cough, bloating, early_satiety, lightheadedness, lasting_days, broken_sleep, right_upper_quadrant_pain, reduced_urine_output, wheeze, loss_of_appetite, dyspnoea_at_rest, tachypnoea, chronic_cough, chest_pain, muscle_weakness, weight_loss, nausea, exertional_chest_pain, irregular_palpitations
  acute_pulmonary_oedema:
    name: Acute pulmonary oedema
    also: acute pulmonary edema; acute decompensated heart failure; acute left ventricular failure; flash pulmonary edema
    about: Sudden failure of the left heart floods the lungs.
    urgent: true
    settled by: cxr_pulmonary_oedema
    prevalence: uncommon
    ages: 60-90
    possible ages: 16-105
    women: 47%
    risks: heart_failure 12, coronary_disease 4, hypertension 3, recent_myocardial_infarction 6, valve_disease 3, chronic_kidney_disease 3, stopped_medication 4, diuretics 2, atrial_fibrillation 2
    always: dyspnoea_at_rest, crackles, cxr_pulmonary_oedema, raised_bnp
    usually: shortness_of_breath=severe, orthopnoea, bibasal_crackles, tachypnoea, low_oxygen_saturation, tachycardia, respiratory_distress, lasting_hours
    often: sudden_onset, sweating, raised_jvp, third_heart_sound, paroxysmal_nocturnal_dyspnoea, cough, frothy_sputum, bilateral_leg_swelling, pitting_oedema, cardiomegaly, echo_reduced_ef, high_blood_pressure, worse_lying_down, rapidly_progressive, better_sitting_up
    sometimes: wheeze, anxiety, cyanosis, chest_tightness, cxr_pleural_effusion, pallor, lasting_days, wakes_from_sleep, worse_at_night, palpitations, fatigue, weight_gain, exertional_dyspnoea, chest_pain, agitation
    rarely: confusion, sense_of_doom, haemoptysis, poor_perfusion, generalised_weakness, worse_on_exertion, reduced_exercise_tolerance, nausea, central_chest_pain, racing_heart
  cardiogenic_shock:
    name: Cardiogenic shock
    also: pump failure
    about: The heart pumps too little to perfuse the organs, usually after an infarct.
    urgent: true
    settled by: echo_reduced_ef
    prevalence: rare
    ages: 55-85
    possible ages: 1-105
    women: 36%
    risks: recent_myocardial_infarction 20, heart_failure 6, coronary_disease 4, diabetes 2
    always: hypotension, poor_perfusion, ill_appearance
    usually: tachycardia, shortness_of_breath, raised_jvp, bibasal_crackles, reduced_urine_output, raised_lactate, echo_reduced_ef, raised_troponin, lasting_hours, tachypnoea, raised_bnp
    often: confusion, sweating, pallor, chest_pain, low_oxygen_saturation, cxr_pulmonary_oedema, third_heart_sound, ecg_st_elevation, raised_creatinine, metabolic_acidosis, lightheadedness, generalised_weakness
    sometimes: drowsiness, cyanosis, orthopnoea, sudden_onset, crushing_chest_pain, central_chest_pain, nausea, cold_feet, fatigue, palpitations, disorientation, worse_lying_down
    rarely: pansystolic_murmur, syncope, pain_radiating_to_arm, lethargy, better_sitting_up, pressure_like_pain, chest_tightness, muscle_weakness, lasting_days, presyncope, loss_of_consciousness
  atrial_fibrillation_disease:
    name: Atrial fibrillation
    also: AF; AFib; paroxysmal atrial fibrillation
    about: Chaotic atrial activity gives an irregular, often fast pulse.
    settled by: ecg_atrial_fibrillation
    prevalence: common
    ages: 58-88
    possible ages: 16-105
    women: 45%
    risks: hypertension 2, atrial_fibrillation 10, heart_failure 3, valve_disease 3, alcohol_binge 4, heavy_alcohol_use 2, thyroid_disease 2, coronary_disease 2, obesity 1.5, known_sleep_apnoea 2, diabetes 1.3, high_caffeine_intake 1.3
    always: ecg_atrial_fibrillation, irregular_pulse
    usually: palpitations, tachycardia
    often: irregular_palpitations, racing_heart, fatigue, shortness_of_breath, episodic, sudden_onset, lightheadedness
    sometimes: exertional_dyspnoea, reduced_exercise_tolerance, lasting_hours, lasting_days, lasting_weeks, attacks_lasting_hours, chest_tightness, anxiety, generalised_weakness, skipped_beats, recurrent, complete_recovery_between_attacks, attacks_lasting_minutes, lasting_months, worse_on_exertion
    rarely: chest_pain, presyncope, worse_with_alcohol, syncope, raised_bnp, sweating, bilateral_leg_swelling, abrupt_palpitations, worse_with_caffeine, worse_with_stress, polyuria, worse_on_stairs, present_at_rest, constant, nausea, malaise, lethargy, unsteadiness, orthopnoea, central_chest_pain, exertional_chest_pain
  atrial_flutter:
    name: Atrial flutter
    about: A re-entry circuit in the atrium gives a fast, usually regular pulse.
    settled by: ecg_flutter_waves
    prevalence: uncommon
    ages: 58-85
    possible ages: 16-105
    women: 30%
    risks: copd 3, heart_failure 3, hypertension 2, atrial_fibrillation 3, valve_disease 2, congenital_heart_disease 4
    always: ecg_flutter_waves
    usually: palpitations, tachycardia
    often: racing_heart, shortness_of_breath, fatigue, sudden_onset, lightheadedness, ecg_narrow_complex_tachycardia
    sometimes: exertional_dyspnoea, reduced_exercise_tolerance, lasting_hours, lasting_days, episodic, irregular_pulse, chest_tightness, constant, generalised_weakness, recurrent, lasting_weeks, attacks_lasting_hours, worse_on_exertion
    rarely: presyncope, chest_pain, anxiety, hypotension, syncope, bilateral_leg_swelling, neck_pulsation, abrupt_palpitations, irregular_palpitations, sweating, malaise, lethargy, nausea, lasting_months, worse_with_alcohol
  supraventricular_tachycardia:
    name: Supraventricular tachycardia
    also: SVT; PSVT; AVNRT; paroxysmal supraventricular tachycardia; AV nodal re-entrant tachycardia
    about: A re-entry circuit near the AV node gives abrupt attacks of fast, regular heartbeat.
    urgent: true
    settled by: ecg_narrow_complex_tachycardia
    prevalence: uncommon
    ages: 18-58
    possible ages: 0-100
    women: 66%
    risks: high_caffeine_intake 2, stimulant_use 2, stress 1.5
    always: palpitations, ecg_narrow_complex_tachycardia
    usually: racing_heart, abrupt_palpitations, sudden_onset, episodic, tachycardia, complete_recovery_between_attacks
    often: lightheadedness, shortness_of_breath, attacks_lasting_minutes, stopped_by_vagal_manoeuvre, recurrent, anxiety, lasting_hours, lasting_months
    sometimes: chest_tightness, chest_pain, presyncope, sweating, worse_with_caffeine, fatigue, attacks_lasting_hours, neck_pulsation, present_at_rest, generalised_weakness
    rarely: syncope, hypotension, polyuria, cannon_waves, nausea, worse_with_stress, worse_on_exertion, worse_with_alcohol, pallor, poor_feeding, throat_tightness, lasting_weeks, lasting_days, central_chest_pain
  wolff_parkinson_white_syndrome:
    name: Wolff-Parkinson-White syndrome
    also: WPW; ventricular pre-excitation
    about: An extra pathway between atria and ventricles allows attacks of tachycardia.
    settled by: ecg_delta_wave
    prevalence: rare
    ages: 10-38
    possible ages: 0-85
    women: 40%
    risks: congenital_heart_disease 3, family_sudden_death 2
    always: ecg_delta_wave
    usually: racing_heart, episodic, abrupt_palpitations, sudden_onset, complete_recovery_between_attacks, recurrent
    often: lightheadedness, attacks_lasting_minutes, tachycardia, shortness_of_breath
    sometimes: presyncope, syncope, chest_pain, ecg_narrow_complex_tachycardia, worse_on_exertion, anxiety, stopped_by_vagal_manoeuvre, lasting_months, chest_tightness, attacks_lasting_hours, lasting_hours, fatigue
    rarely: ecg_atrial_fibrillation, ecg_broad_complex_tachycardia, sweating, exertional_syncope, neck_pulsation, irregular_palpitations, since_childhood, generalised_weakness, nausea, lasting_weeks, lasting_days
  ventricular_tachycardia:
    name: Ventricular tachycardia
    also: VT; V-tach
    about: A fast rhythm from the ventricles that can cause collapse or cardiac arrest.
    urgent: true
    settled by: ecg_broad_complex_tachycardia
    prevalence: rare
    ages: 52-82
    possible ages: 5-105
    women: 25%
    risks: coronary_disease 6, recent_myocardial_infarction 8, heart_failure 6, family_sudden_death 2
    always: ecg_broad_complex_tachycardia, tachycardia
    usually: palpitations, sudden_onset, lightheadedness
    often: racing_heart, shortness_of_breath, presyncope, hypotension, sweating, chest_pain, syncope, lasting_hours, echo_reduced_ef, pallor
    sometimes: syncope_without_warning, abrupt_palpitations, cannon_waves, poor_perfusion, episodic, attacks_lasting_minutes, raised_troponin, anxiety, chest_tightness, generalised_weakness, rapid_recovery, attacks_lasting_seconds, loss_of_consciousness
    rarely: confusion, bibasal_crackles, low_potassium, nausea, neck_pulsation, exertional_syncope, recurrent, lasting_days, central_chest_pain
  ectopic_beats:
    name: Ectopic beats
    also: premature ventricular contractions; PVCs; extrasystoles; premature atrial contractions; premature ventricular complexes; ventricular ectopics
    about: Harmless early beats felt as skips or thumps.
    settled by: ecg_ectopic_beats
    prevalence: common
    ages: 25-68
    possible ages: 5-105
    women: 55%
    risks: high_caffeine_intake 3, stress 2, anxiety_disorder 2, sleep_deprivation 2, heavy_alcohol_use 1.5
    always: palpitations, ecg_ectopic_beats
    usually: skipped_beats, episodic, attacks_lasting_seconds
    often: present_at_rest, worse_with_caffeine, worse_with_stress, lasting_weeks, lasting_months, irregular_pulse, complete_recovery_between_attacks, recurrent
    sometimes: anxiety, worse_at_night, worse_lying_down, irregular_palpitations, worse_with_tiredness, worse_with_alcohol, better_with_movement, worse_in_evening, sudden_onset
    rarely: lightheadedness, fatigue, chest_tightness, cough, shortness_of_breath, neck_pulsation, lasting_days, chest_pain, lasting_hours, presyncope
  complete_heart_block:
    name: Complete heart block
    also: third-degree AV block; high-grade AV block; Mobitz II block; Stokes-Adams attacks; atrioventricular block; heart block
    about: Atrial beats fail to reach the ventricles, which beat slowly.
    urgent: true
    settled by: ecg_av_block
    prevalence: uncommon
    ages: 68-92
    possible ages: 0-105
    women: 45%
    risks: coronary_disease 3, recent_myocardial_infarction 5, beta_blockers 2, digoxin 2, calcium_channel_blockers 1.5, recent_fall 3
    always: ecg_av_block, bradycardia
    usually: fatigue, lightheadedness
    often: syncope, syncope_without_warning, presyncope, exertional_dyspnoea, reduced_exercise_tolerance, rapid_recovery, cannon_waves, episodic, generalised_weakness
    sometimes: hypotension, lasting_days, lasting_weeks, recurrent_falls, pallor, sudden_onset, recurrent, attacks_lasting_seconds, complete_recovery_between_attacks, worse_on_exertion, malaise, lethargy, loss_of_consciousness
    rarely: confusion, chest_pain, palpitations, bilateral_leg_swelling, flushing, neck_pulsation, sweating, nausea, lasting_hours, myoclonus, worse_on_walking, worse_on_stairs, better_with_rest, unsteadiness, muscle_weakness, chest_tightness, lasting_months, seizure
  sick_sinus_syndrome:
    name: Sick sinus syndrome
    also: sinus node dysfunction; tachy-brady syndrome; symptomatic sinus bradycardia
    about: A failing sinus node gives slow rhythms and pauses.
    settled by: ecg_sinus_pauses
    prevalence: uncommon
    ages: 68-92
    possible ages: 20-105
    women: 52%
    risks: atrial_fibrillation 4, coronary_disease 2, beta_blockers 2, hypertension 1.5, recent_fall 3
    always: ecg_sinus_pauses
    usually: bradycardia, lightheadedness, episodic, fatigue
    often: presyncope, syncope, palpitations, lasting_months, reduced_exercise_tolerance, recurrent, generalised_weakness
    sometimes: exertional_dyspnoea, rapid_recovery, syncope_without_warning, irregular_pulse, racing_heart, recurrent_falls, ecg_atrial_fibrillation, attacks_lasting_seconds, lasting_weeks, gradual_onset, complete_recovery_between_attacks, irregular_palpitations, skipped_beats, malaise, lethargy, loss_of_consciousness, lasting_days, lasting_hours, sudden_onset
    rarely: confusion, chest_pain, memory_loss, pallor, worse_on_exertion, muscle_weakness, nausea, chest_tightness, unsteadiness
  long_qt_syndrome:
    name: Long QT syndrome
    also: LQTS; torsades de pointes
    about: Slow repolarisation allows sudden ventricular arrhythmia.
    urgent: true
    settled by: ecg_long_qt
    prevalence: rare
    ages: 8-45
    possible ages: 0-100
    women: 62%
    risks: family_sudden_death 12, antipsychotics 4, new_medication 3, amiodarone 4, fluoroquinolones 3, swimming 2, antidepressants 2
    always: ecg_long_qt
    usually: syncope, episodic, sudden_onset, complete_recovery_between_attacks
    often: syncope_without_warning, palpitations, rapid_recovery, exertional_syncope, recurrent
    sometimes: presyncope, lightheadedness, triggered_by_pain_or_fright, ecg_broad_complex_tachycardia, attacks_lasting_seconds, racing_heart, lasting_months, loss_of_consciousness, lasting_hours
    rarely: seizure, low_potassium, low_magnesium, hearing_loss, bradycardia, pallor, generalised_convulsion, lasting_weeks
  brugada_syndrome:
    name: Brugada syndrome
    about: An inherited sodium channel fault that causes arrhythmia at rest or in fever.
    urgent: true
    settled by: ecg_brugada_pattern
    prevalence: very rare
    ages: 25-52
    possible ages: 1-85
    women: 15%
    risks: family_sudden_death 15, asian_ancestry 4
    always: ecg_brugada_pattern
    usually: syncope, sudden_onset
    often: syncope_without_warning, rapid_recovery, episodic, present_at_rest, complete_recovery_between_attacks
    sometimes: palpitations, worse_at_night, triggered_by_illness, presyncope, fever, recurrent, lightheadedness, lasting_hours
    rarely: seizure, ecg_broad_complex_tachycardia, ecg_atrial_fibrillation, racing_heart, chest_pain, malaise, fatigue, loss_of_consciousness
  vasovagal_syncope:
    name: Vasovagal syncope
    also: simple faint; reflex syncope; neurocardiogenic syncope; situational syncope; vasovagal episode; vasovagal attack
    about: A reflex drop in pulse and pressure causes a brief faint after a warning.
    prevalence: common
    ages: 12-45
    possible ages: 2-105
    women: 62%
    risks: prolonged_standing 4, heat_exposure 3, low_fluid_intake 2, stress 1.5, pregnant 2, recent_dieting 2
    always: syncope
    usually: provoked_faint, rapid_recovery, lightheadedness, presyncope, pallor, complete_recovery_between_attacks, positive_tilt_test
    often: nausea, sweating, triggered_by_pain_or_fright, worse_on_prolonged_standing, attacks_lasting_seconds, blurred_vision, better_lying_down, sudden_onset
    sometimes: recurrent, flushing, worse_in_heat, fatigue, lasting_hours, generalised_weakness, worse_on_standing_up, anxiety, attacks_lasting_minutes, loss_of_consciousness, better_with_sitting
    rarely: bradycardia, hypotension, tinnitus, myoclonus, palpitations, vomiting, yawning, headache, transient_vision_loss, hearing_loss, eyes_rolled_back, worse_with_stress, tingling, abdominal_cramps, worse_on_straining
  orthostatic_hypotension:
    name: Orthostatic hypotension
    also: postural drop in blood pressure
    about: Blood pressure falls on standing, causing dizziness or faints.
    settled by: postural_hypotension
    prevalence: common
    ages: 62-92
    possible ages: 12-105
    women: 52%
    risks: diuretics 3, alpha_blockers 5, new_medication 3, parkinsons_disease 5, diabetes 2, low_fluid_intake 3, hypertension 2, tricyclics 3, ace_inhibitors 1.5, beta_blockers 1.5, enlarged_prostate_history 1.5, recent_fall 3
    always: postural_hypotension, worse_on_standing_up
    usually: lightheadedness, episodic, better_lying_down
    often: presyncope, attacks_lasting_seconds, better_with_sitting, lasting_weeks, recurrent, complete_recovery_between_attacks
    sometimes: syncope, rapid_recovery, blurred_vision, recurrent_falls, generalised_weakness, worse_in_morning, fatigue, unsteadiness, lasting_months, lasting_days, worse_on_prolonged_standing, attacks_lasting_minutes, hypotension, lasting_hours, sudden_onset
    rarely: worse_after_meals, dehydration, neck_pain, nausea, transient_vision_loss, palpitations, pallor, worse_in_heat, sweating, shoulder_pain, headache, worse_when_overheated, occipital_headache
  postural_tachycardia_syndrome:
    name: Postural tachycardia syndrome
    also: POTS; postural orthostatic tachycardia syndrome
    about: The pulse races on standing without a fall in blood pressure.
    settled by: postural_tachycardia
    prevalence: uncommon
    ages: 15-38
    possible ages: 9-65
    women: 85%
    risks: hypermobility_syndrome 8, recent_covid 3, migraine 2
    always: postural_tachycardia, worse_on_standing_up
    usually: lightheadedness, racing_heart, fatigue, lasting_months, better_lying_down, presyncope
    often: poor_concentration, reduced_exercise_tolerance, worse_on_prolonged_standing, worse_in_heat, positive_tilt_test, headache, tachycardia, generalised_weakness, better_with_sitting
    sometimes: nausea, tremor, blurred_vision, shortness_of_breath, syncope, anxiety, joint_hypermobility, sweating, episodic, recurrent, malaise, lethargy
    rarely: chest_pain, bloating, insomnia, cold_feet, chest_tightness, worse_in_morning, muscle_weakness, abdominal_pain, constipation, lasting_weeks, heat_intolerance
  essential_hypertension:
    name: Essential hypertension
    also: primary hypertension; hypertension
    about: Lasting high blood pressure with no single cause, usually without symptoms.
    settled by: high_ambulatory_bp
    prevalence: very common
    ages: 40-78
    possible ages: 14-105
    women: 48%
    risks: obesity 3, family_hypertension 3, hypertension 4, diabetes 2, heavy_alcohol_use 2, african_ancestry 2, sedentary 1.5, smoker 1.3, stress 1.5, known_sleep_apnoea 2, family_stroke 1.5
    always: high_blood_pressure, high_ambulatory_bp
    often: lasting_months
    sometimes: headache, ecg_lvh, central_obesity, av_nipping, raised_cholesterol, gradual_onset, occipital_headache, dizziness
    rarely: morning_headache, epistaxis, fatigue, fourth_heart_sound, proteinuria, palpitations, severe_hypertension, dull_pain, throbbing_headache, bilateral_headache, lightheadedness, blurred_vision, tinnitus, lasting_weeks, episodic, worse_with_stress, band_like_headache, floaters, temporal_headache, flushing, nausea, flashes
  hypertensive_emergency:
    name: Hypertensive emergency
    also: malignant hypertension; accelerated hypertension; hypertensive crisis; hypertensive encephalopathy
    about: Very high blood pressure that is damaging brain, eyes, heart or kidneys.
    urgent: true
    settled by: severe_hypertension
    prevalence: uncommon
    ages: 40-72
    possible ages: 10-105
    women: 45%
    risks: hypertension 10, stopped_medication 8, chronic_kidney_disease 4, stimulant_use 4, african_ancestry 2
    always: severe_hypertension
    usually: headache
    often: blurred_vision, severe_headache, retinal_haemorrhages, cotton_wool_spots, papilloedema, raised_creatinine, proteinuria, nausea, lasting_hours, ecg_lvh
    sometimes: confusion, vomiting, chest_pain, shortness_of_breath, dizziness, lasting_days, av_nipping, dipstick_blood, occipital_headache, throbbing_headache, throbbing_pain, sudden_onset, severe_pain, progressive, anxiety
    rarely: seizure, epistaxis, bibasal_crackles, schistocytes, drowsiness, chest_tightness, palpitations, morning_headache, vision_loss, reduced_urine_output, haematuria, sweating, orthopnoea, fatigue, lasting_weeks, disorientation, worse_lying_down, unilateral_weakness, speech_difficulty, tinnitus, central_chest_pain, flushing
  aortic_stenosis:
    name: Aortic stenosis
    also: calcific aortic valve disease; aortic valve stenosis
    about: A narrowed aortic valve causes breathlessness, angina and faints on effort.
    settled by: echo_aortic_stenosis
    prevalence: uncommon
    ages: 65-90
    possible ages: 0-105
    women: 44%
    risks: valve_disease 6, hypertension 1.5, hyperlipidaemia 1.5, congenital_heart_disease 4, chronic_kidney_disease 2
    always: ejection_systolic_murmur, echo_aortic_stenosis
    usually: murmur_radiating_to_carotids, exertional_dyspnoea, gradual_onset, lasting_months, progressive, ecg_lvh
    often: slow_rising_pulse, single_s2, reduced_exercise_tolerance, fatigue, exertional_chest_pain, lightheadedness, worse_on_exertion
    sometimes: exertional_syncope, presyncope, fourth_heart_sound, precordial_thrill, better_with_rest, raised_bnp, crushing_chest_pain, chest_tightness, central_chest_pain, worse_on_stairs, worse_on_walking, episodic, rapid_recovery, generalised_weakness
    rarely: orthopnoea, bibasal_crackles, bilateral_leg_swelling, palpitations, paroxysmal_nocturnal_dyspnoea, lasting_weeks, malaise, lethargy, pressure_like_pain, worse_lying_down, loss_of_consciousness, cough, dry_cough, recurrent_falls
  aortic_regurgitation:
    name: Aortic regurgitation
    also: aortic insufficiency; aortic incompetence
    about: A leaking aortic valve overloads the left ventricle.
    settled by: echo_aortic_regurgitation
    prevalence: rare
    ages: 40-80
    possible ages: 5-105
    women: 32%
    risks: valve_disease 6, hypertension 2, congenital_heart_disease 4, hypermobility_syndrome 2
    always: echo_aortic_regurgitation, diastolic_murmur
    usually: early_diastolic_murmur, collapsing_pulse, exertional_dyspnoea, lasting_months, gradual_onset
    often: displaced_apex_beat, fatigue, palpitations, cardiomegaly, progressive, reduced_exercise_tolerance, ecg_lvh, worse_on_exertion
    sometimes: orthopnoea, paroxysmal_nocturnal_dyspnoea, chest_pain, third_heart_sound, ejection_systolic_murmur, high_blood_pressure, worse_lying_down, worse_on_stairs, better_with_rest, generalised_weakness, neck_pulsation, worse_on_walking
    rarely: mid_diastolic_murmur, bibasal_crackles, bilateral_leg_swelling, lightheadedness, lasting_weeks, worse_at_night, dry_cough, nocturnal_cough, chest_tightness, exertional_chest_pain, malaise, lethargy, better_sitting_up, wakes_from_sleep, syncope, lasting_days, sudden_onset, insomnia, central_chest_pain
  mitral_stenosis:
    name: Mitral stenosis
    also: rheumatic mitral valve disease; chronic rheumatic heart disease
    about: A narrowed mitral valve, usually rheumatic, congests the lungs.
    settled by: echo_mitral_stenosis
    prevalence: rare
    ages: 28-68
    possible ages: 8-100
    women: 72%
    risks: migrant 5, valve_disease 6, atrial_fibrillation 3, pregnant 2, tropical_travel 2
    always: echo_mitral_stenosis, exertional_dyspnoea
    usually: mid_diastolic_murmur, loud_s1, opening_snap, fatigue, lasting_months, progressive, gradual_onset
    often: palpitations, irregular_pulse, ecg_atrial_fibrillation, orthopnoea, reduced_exercise_tolerance, echo_pulmonary_hypertension, worse_on_exertion, worse_on_walking, worse_on_stairs, better_with_rest, generalised_weakness, worse_lying_down
    sometimes: haemoptysis, paroxysmal_nocturnal_dyspnoea, cough, loud_p2, parasternal_heave, bibasal_crackles, raised_jvp, bilateral_leg_swelling, persistent_facial_redness, irregular_palpitations, malaise, lethargy, better_sitting_up
    rarely: hoarseness, chest_pain, lightheadedness, lasting_weeks, worse_at_night, dry_cough, nocturnal_cough, chest_tightness, recurrent_chest_infections, frothy_sputum, wakes_from_sleep, muscle_weakness, loss_of_appetite, weight_loss, dysphagia, syncope, wheeze, episodic, insomnia, presyncope, chronic_cough, exertional_chest_pain, racing_heart
  mitral_regurgitation:
    name: Mitral regurgitation
    also: mitral insufficiency; mitral incompetence
    about: A leaking mitral valve lets blood back into the left atrium.
    settled by: echo_mitral_regurgitation
    prevalence: uncommon
    ages: 52-86
    possible ages: 5-105
    women: 48%
    risks: valve_disease 6, coronary_disease 2, recent_myocardial_infarction 5, heart_failure 2
    always: echo_mitral_regurgitation, systolic_murmur
    usually: pansystolic_murmur, apical_systolic_murmur, exertional_dyspnoea, fatigue, lasting_months, gradual_onset
    often: displaced_apex_beat, reduced_exercise_tolerance, progressive, cardiomegaly, worse_on_exertion, generalised_weakness
    sometimes: palpitations, third_heart_sound, orthopnoea, irregular_pulse, ecg_atrial_fibrillation, bibasal_crackles, bilateral_leg_swelling, paroxysmal_nocturnal_dyspnoea, raised_bnp, worse_lying_down, worse_on_stairs, better_with_rest, worse_on_walking, malaise, lethargy, lasting_days
    rarely: precordial_thrill, cough, loud_p2, lightheadedness, lasting_weeks, worse_at_night, dry_cough, nocturnal_cough, chest_tightness, irregular_palpitations, chest_pain, better_sitting_up, wakes_from_sleep, muscle_weakness, sudden_onset, insomnia, racing_heart
  mitral_valve_prolapse:
    name: Mitral valve prolapse
    also: MVP; floppy mitral valve; Barlow syndrome
    about: A mitral leaflet billows into the atrium in systole.
    settled by: echo_mitral_prolapse
    prevalence: uncommon
    ages: 18-52
    possible ages: 5-95
    women: 62%
    risks: hypermobility_syndrome 5, family_similar_condition 2
    always: echo_mitral_prolapse
    usually: midsystolic_click
    often: apical_systolic_murmur, palpitations, lasting_months, episodic
    sometimes: chest_pain, fatigue, anxiety, lightheadedness, echo_mitral_regurgitation, murmur_louder_with_valsalva, ecg_ectopic_beats, sharp_pain, skipped_beats, racing_heart, recurrent, one_sided_chest_pain
    rarely: exertional_dyspnoea, joint_hypermobility, tall_stature, presyncope, syncope, underweight, worse_with_stress, attacks_lasting_seconds, panic_attacks, generalised_weakness, chest_tightness, lasting_weeks, irregular_palpitations
  tricuspid_regurgitation:
    name: Tricuspid regurgitation
    also: tricuspid insufficiency
    about: A leaking tricuspid valve congests the veins and liver.
    settled by: echo_tricuspid_regurgitation
    prevalence: rare
    ages: 58-88
    possible ages: 5-105
    women: 60%
    risks: heart_failure 4, atrial_fibrillation 3, pacemaker 4, injecting_drug_use 4, valve_disease 4
    always: echo_tricuspid_regurgitation
    usually: raised_jvp, pansystolic_murmur, left_sternal_systolic_murmur, bilateral_leg_swelling, pitting_oedema, fatigue, lasting_months
    often: pulsatile_liver, hepatomegaly, exertional_dyspnoea, parasternal_heave, gradual_onset, echo_pulmonary_hypertension, generalised_weakness
    sometimes: ascites, abdominal_distension, irregular_pulse, weight_gain, loss_of_appetite, right_upper_quadrant_pain, neck_pulsation, progressive, reduced_exercise_tolerance, bloating, malaise, lethargy, worse_on_exertion, lasting_weeks, both_sides
    rarely: jaundice, palpitations, early_satiety, worse_on_walking, worse_on_stairs, better_with_rest, muscle_weakness, weight_loss, nocturia, nausea, chest_pain, dizziness, irregular_palpitations
  infective_endocarditis:
    name: Infective endocarditis
    also: bacterial endocarditis; subacute bacterial endocarditis; SBE
    about: Infection of a heart valve with fever, a murmur and emboli.
    urgent: true
    settled by: echo_vegetation
    prevalence: uncommon
    ages: 30-78
    possible ages: 1-105
    women: 33%
    risks: injecting_drug_use 20, prosthetic_valve 20, valve_disease 8, recent_dental_work 5, congenital_heart_disease 6, central_line 4, dialysis 4, poor_dental_hygiene 2, pacemaker 3
    always: fever, positive_blood_cultures, raised_crp
    usually: heart_murmur, echo_vegetation, malaise, fatigue, raised_esr
    often: chills, night_sweats, lasting_weeks, prolonged_fever, weight_loss, loss_of_appetite, anaemia, tachycardia, raised_white_cell_count, pansystolic_murmur, generalised_weakness
    sometimes: splinter_haemorrhages, endocarditis_skin_lesions, shortness_of_breath, splenomegaly, dipstick_blood, petechiae, myalgia, joint_pain, rigors, lasting_days, early_diastolic_murmur, gradual_onset, exertional_dyspnoea, headache, pallor, fever=high, cough, chest_pain, lethargy, ill_appearance
    rarely: clubbing, retinal_haemorrhages, back_pain, unilateral_weakness, pleuritic_chest_pain, palpitations, haematuria, painful_skin_lump, finger_pain, palm_sole_rash, not_relieved_by_antibiotics, confusion, left_upper_quadrant_pain, bilateral_leg_swelling, periodic_fever, nausea, underweight, lightheadedness, worse_on_exertion, reduced_exercise_tolerance, worse_on_breathing_in, low_back_pain, slurred_speech, haemoptysis, lasting_months, sudden_onset, episodic, seizure, gangrene, flu_like_illness, polyarthralgia, vision_loss
  acute_rheumatic_fever:
    name: Acute rheumatic fever
    also: rheumatic fever; rheumatic carditis
    about: An immune reaction to streptococcal sore throat that inflames joints and heart.
    urgent: true
    settled by: raised_aso_titre
    prevalence: rare
    ages: 5-16
    possible ages: 3-45
    women: 50%
    risks: recent_sore_throat 20, crowded_living 3, migrant 4
    always: raised_esr, raised_crp
    usually: fever, migratory_joint_pain, polyarthralgia, raised_aso_titre, joint_swelling
    often: heart_murmur, apical_systolic_murmur, fatigue, tachycardia, knee_pain, lasting_days, echo_mitral_regurgitation, malaise
    sometimes: chorea, shortness_of_breath, chest_pain, ankle_pain, hot_joint, better_with_nsaids, lasting_weeks, annular_rash, sore_throat, exertional_dyspnoea, palpitations, loss_of_appetite, elbow_pain, wrist_pain, truncal_rash, chills, sweating, generalised_weakness, both_sides
    rarely: skin_lump, pericardial_rub, early_diastolic_murmur, abdominal_pain, epistaxis, limp, clumsiness, mood_swings, headache, myalgia, lethargy, worse_on_exertion, reduced_exercise_tolerance, weight_loss, sudden_onset, difficulty_walking, prolonged_fever
  acute_pericarditis:
    name: Acute pericarditis
    also: pericarditis; viral pericarditis; Dressler syndrome
    about: An inflamed pericardium gives sharp chest pain eased by sitting forward.
    settled by: ecg_widespread_st_elevation
    prevalence: uncommon
    ages: 18-58
    possible ages: 2-100
    women: 35%
    risks: recent_respiratory_infection 5, recent_myocardial_infarction 6, lupus 5, chronic_kidney_disease 3, recent_covid 2
    always: chest_pain
    usually: pleuritic_chest_pain, sharp_pain, central_chest_pain, better_leaning_forward, worse_lying_down, ecg_widespread_st_elevation, raised_crp, worse_on_breathing_in
    often: pericardial_rub, lasting_days, fever, echo_pericardial_effusion, constant, better_sitting_up, raised_esr, worse_on_coughing, one_sided_chest_pain
    sometimes: shortness_of_breath, malaise, tachycardia, sudden_onset, lasting_hours, myalgia, shoulder_pain, better_with_nsaids, fatigue, fever=mild, severe_pain, flu_like_illness, lasting_weeks
    rarely: raised_troponin, dry_cough, palpitations, pain_radiating_to_arm, pain_radiating_to_jaw, interscapular_pain, neck_pain, worse_on_swallowing, worse_on_movement, dull_pain, chills, sweating, anxiety, chest_pain_at_rest, recurrent, worse_at_night, loss_of_appetite, generalised_weakness, headache, orthopnoea, nausea, abdominal_pain, epigastric_pain, chest_tightness, back_pain, racing_heart, arm_pain
  cardiac_tamponade:
    name: Cardiac tamponade
    also: pericardial tamponade
    about: Fluid around the heart stops it filling.
    urgent: true
    settled by: echo_pericardial_effusion
    prevalence: rare
    ages: 35-78
    possible ages: 0-105
    women: 47%
    risks: cancer 8, chest_injury 10, recent_surgery 3, dialysis 4, recent_myocardial_infarction 3, lupus 3
    always: echo_pericardial_effusion, shortness_of_breath
    usually: raised_jvp, tachycardia, pulsus_paradoxus, hypotension, tachypnoea
    often: muffled_heart_sounds, ecg_low_voltage, cardiomegaly, chest_pain, lightheadedness, poor_perfusion, dyspnoea_at_rest, progressive, generalised_weakness
    sometimes: ecg_electrical_alternans, fatigue, orthopnoea, lasting_hours, lasting_days, anxiety, sweating, bilateral_leg_swelling, chest_tightness, palpitations, presyncope, pallor, rapidly_progressive, sudden_onset, exertional_dyspnoea, better_leaning_forward, central_chest_pain, worse_lying_down
    rarely: syncope, confusion, pericardial_rub, cough, lasting_weeks, agitation, pleuritic_chest_pain, crushing_chest_pain, better_sitting_up, worse_on_exertion, reduced_exercise_tolerance, worse_on_breathing_in, muscle_weakness, fever, nausea
  constrictive_pericarditis:
    name: Constrictive pericarditis
    also: pericardial constriction
    about: A scarred pericardium limits filling and congests the veins.
    settled by: echo_pericardial_thickening
    prevalence: very rare
    ages: 40-75
    possible ages: 8-100
    women: 33%
    risks: previous_tuberculosis 10, radiotherapy 8, migrant 2, diuretics 2
    always: raised_jvp, echo_pericardial_thickening
    usually: bilateral_leg_swelling, pitting_oedema, exertional_dyspnoea, fatigue, lasting_months, gradual_onset, progressive
    often: kussmaul_sign, pericardial_knock, ascites, hepatomegaly, abdominal_distension, worse_on_exertion, reduced_exercise_tolerance, generalised_weakness
    sometimes: cxr_pleural_effusion, ecg_low_voltage, weight_gain, loss_of_appetite, pulsus_paradoxus, irregular_pulse, early_satiety, worse_on_walking, worse_on_stairs, better_with_rest, malaise, lethargy, bloating, lasting_weeks, both_sides
    rarely: cachexia, jaundice, orthopnoea, cough, chest_pain, right_upper_quadrant_pain, worse_lying_down, muscle_weakness, fever, weight_loss, paroxysmal_nocturnal_dyspnoea, dry_cough, nocturia, nausea, chest_tightness, palpitations, dizziness
  myocarditis:
    name: Myocarditis
    also: viral myocarditis; myopericarditis
    about: Inflamed heart muscle, usually after a viral infection.
    urgent: true
    settled by: mri_myocardial_inflammation
    prevalence: rare
    ages: 14-45
    possible ages: 0-95
    women: 30%
    risks: recent_respiratory_infection 8, recent_covid 4, recent_gut_infection 2, recent_vaccination 2
    always: mri_myocardial_inflammation
    usually: raised_troponin, chest_pain, shortness_of_breath, fatigue, tachycardia, lasting_days, raised_crp
    often: fever, palpitations, malaise, echo_reduced_ef, raised_bnp, myalgia, ecg_t_wave_inversion, exertional_dyspnoea, generalised_weakness
    sometimes: flu_like_illness, third_heart_sound, orthopnoea, bibasal_crackles, sharp_pain, ecg_widespread_st_elevation, cardiomegaly, reduced_exercise_tolerance, raised_jvp, central_chest_pain, lasting_weeks, racing_heart, lightheadedness, chest_tightness, worse_on_exertion, progressive, fever=mild, lethargy, worse_lying_down, sudden_onset
    rarely: syncope, hypotension, pericardial_rub, bilateral_leg_swelling, hepatomegaly, poor_feeding, pleuritic_chest_pain, cough, joint_pain, irregular_palpitations, dull_pain, paroxysmal_nocturnal_dyspnoea, sore_throat, nausea, diarrhoea, chills, sweating, loss_of_appetite, headache, worse_on_walking, worse_on_stairs, better_with_rest, better_sitting_up, worse_on_breathing_in, crushing_chest_pain, muscle_weakness, dry_cough, vomiting, abdominal_pain, epigastric_pain, lasting_hours, presyncope, one_sided_chest_pain
  dilated_cardiomyopathy:
    name: Dilated cardiomyopathy
    also: DCM; alcoholic cardiomyopathy; peripartum cardiomyopathy
    about: Diseased heart muscle leaves the ventricles large and weak.
    settled by: echo_reduced_ef
    prevalence: rare
    ages: 25-60
    possible ages: 0-95
    women: 35%
    risks: heavy_alcohol_use 6, postpartum 8, chemotherapy 6, family_heart_disease 2, family_sudden_death 2, stimulant_use 3
    always: echo_reduced_ef, exertional_dyspnoea
    usually: cardiomegaly, fatigue, raised_bnp, displaced_apex_beat, progressive, gradual_onset
    often: orthopnoea, third_heart_sound, bilateral_leg_swelling, pitting_oedema, raised_jvp, bibasal_crackles, paroxysmal_nocturnal_dyspnoea, lasting_weeks, lasting_months, tachycardia, worse_on_exertion, reduced_exercise_tolerance, worse_on_walking, worse_on_stairs, better_with_rest, generalised_weakness, worse_lying_down
    sometimes: palpitations, apical_systolic_murmur, hepatomegaly, weight_gain, cough, irregular_pulse, dry_cough, better_sitting_up, worse_at_night, wakes_from_sleep, both_sides, nocturnal_cough, abdominal_distension, nocturia, malaise, lethargy
    rarely: syncope, chest_pain, productive_cough, bloating, early_satiety, chest_tightness, lightheadedness, lasting_days, broken_sleep, right_upper_quadrant_pain, reduced_urine_output, wheeze, loss_of_appetite, dyspnoea_at_rest, tachypnoea, chronic_cough, muscle_weakness, weight_loss, nausea, failure_to_thrive, presyncope, exertional_chest_pain, racing_heart, irregular_palpitations
  hypertrophic_cardiomyopathy:
    name: Hypertrophic cardiomyopathy
    also: HCM; HOCM; hypertrophic obstructive cardiomyopathy
    about: Inherited thickening of heart muscle that can obstruct outflow and cause sudden death.
    settled by: echo_septal_hypertrophy
    prevalence: rare
    ages: 14-50
    possible ages: 0-90
    women: 38%
    risks: family_sudden_death 15, sport 2, family_heart_disease 2
    always: echo_septal_hypertrophy
    usually: ecg_lvh, ejection_systolic_murmur, exertional_dyspnoea, worse_on_exertion
    often: murmur_louder_with_valsalva, left_sternal_systolic_murmur, fourth_heart_sound, palpitations, exertional_chest_pain, exertional_syncope, lightheadedness, ecg_t_wave_inversion, lasting_months, echo_diastolic_dysfunction, reduced_exercise_tolerance
    sometimes: presyncope, fatigue, episodic, rapid_recovery, syncope_without_warning, chest_tightness, racing_heart, better_with_rest, recurrent, worse_on_walking, worse_on_stairs, loss_of_consciousness, gradual_onset
    rarely: irregular_pulse, orthopnoea, worse_after_meals, worse_on_standing_up, skipped_beats, generalised_weakness, worse_lying_down, paroxysmal_nocturnal_dyspnoea, bilateral_leg_swelling, dry_cough, lasting_weeks, sudden_onset, progressive, central_chest_pain, irregular_palpitations
  takotsubo_cardiomyopathy:
    name: Takotsubo cardiomyopathy
    also: stress cardiomyopathy; broken heart syndrome
    about: Sudden stress stuns the apex of the heart and mimics an infarct.
    urgent: true
    settled by: echo_apical_ballooning
    prevalence: rare
    ages: 58-82
    possible ages: 25-100
    women: 90%
    risks: bereavement 15, stress 6, postmenopausal 3, psychological_trauma 4
    always: echo_apical_ballooning, raised_troponin
    usually: central_chest_pain, sudden_onset, lasting_hours, echo_reduced_ef, raised_bnp
    often: shortness_of_breath, crushing_chest_pain, ecg_st_elevation, ecg_t_wave_inversion, chest_pain_at_rest, worse_with_stress
    sometimes: sweating, palpitations, anxiety, tachycardia, nausea, ecg_long_qt, pain_radiating_to_arm, chest_tightness, severe_pain, pressure_like_pain, constant, lightheadedness
    rarely: syncope, hypotension, bibasal_crackles, vomiting, pain_radiating_to_jaw, generalised_weakness, arm_pain, orthopnoea, lasting_days, presyncope, one_sided_chest_pain
  innocent_murmur:
    name: Innocent murmur
    also: Still's murmur; flow murmur; functional murmur
    about: A soft systolic murmur from a normal heart.
    prevalence: uncommon
    ages: 2-10
    possible ages: 0-40
    women: 50%
    risks: pregnant 3
    always: systolic_murmur
    usually: soft_musical_murmur
    often: ejection_systolic_murmur, left_sternal_systolic_murmur
    sometimes: pulmonary_area_murmur
    rarely: fever
  atrial_septal_defect:
    name: Atrial septal defect
    also: ASD of the heart; secundum defect
    about: A hole between the atria overloads the right heart.
    settled by: echo_atrial_shunt
    prevalence: rare
    ages: 3-48
    possible ages: 0-90
    women: 66%
    risks: down_syndrome 8, congenital_heart_disease 6
    always: echo_atrial_shunt
    usually: fixed_split_s2, pulmonary_area_murmur, ejection_systolic_murmur
    often: exertional_dyspnoea, fatigue, lasting_months
    sometimes: palpitations, parasternal_heave, reduced_exercise_tolerance, recurrent_chest_infections, cardiomegaly, ecg_right_heart_strain, echo_pulmonary_hypertension, gradual_onset, worse_on_exertion, progressive, generalised_weakness
    rarely: irregular_pulse, failure_to_thrive, loud_p2, bilateral_leg_swelling, since_childhood, irregular_palpitations, worse_on_walking, worse_on_stairs, better_with_rest, malaise, lethargy, chest_pain, syncope, cough, lasting_weeks, dizziness, racing_heart
  ventricular_septal_defect:
    name: Ventricular septal defect
    also: VSD
    about: A hole between the ventricles gives a harsh murmur and, if large, heart failure in infancy.
    settled by: echo_ventricular_shunt
    prevalence: rare
    ages: 0.05-3
    possible ages: 0-70
    women: 50%
    risks: down_syndrome 10, maternal_diabetes 3, maternal_substance_use 2, congenital_heart_disease 6
    always: echo_ventricular_shunt, systolic_murmur
    usually: pansystolic_murmur, left_sternal_systolic_murmur
    often: precordial_thrill, poor_feeding, failure_to_thrive, tachypnoea, sweating_with_feeds
    sometimes: recurrent_chest_infections, tachycardia, hepatomegaly, cardiomegaly, shortness_of_breath, respiratory_distress, loud_p2, lasting_weeks, fatigue, since_birth, sweating
    rarely: mid_diastolic_murmur, crackles, cough, irritability, exertional_dyspnoea, pallor, lasting_months, palpitations, wheeze
  patent_ductus_arteriosus:
    name: Patent ductus arteriosus
    also: PDA; persistent arterial duct
    about: The fetal duct between aorta and pulmonary artery stays open.
    settled by: echo_patent_duct
    prevalence: rare
    ages: 0-2
    possible ages: 0-70
    women: 64%
    risks: premature_birth 12, maternal_infection 4, low_birth_weight 4
    always: echo_patent_duct, heart_murmur
    usually: continuous_murmur, collapsing_pulse
    often: tachypnoea, poor_feeding, tachycardia
    sometimes: failure_to_thrive, sweating_with_feeds, respiratory_distress, cardiomegaly, precordial_thrill, since_birth, shortness_of_breath, fatigue, lasting_weeks, sweating
    rarely: hepatomegaly, apnoeic_episodes_in_infant, recurrent_chest_infections, cough, irritability, exertional_dyspnoea, pallor, lasting_months, palpitations
  coarctation_of_the_aorta:
    name: Coarctation of the aorta
    also: aortic coarctation
    about: A narrowed aorta gives high pressure in the arms and weak pulses in the legs.
    settled by: echo_coarctation
    prevalence: rare
    ages: 0-28
    possible ages: 0-70
    women: 37%
    risks: congenital_heart_disease 5
    always: echo_coarctation
    usually: radiofemoral_delay, high_blood_pressure, weak_foot_pulses, systolic_murmur
    often: ecg_lvh
    sometimes: headache, claudication, unequal_arm_pressures, epistaxis, exertional_dyspnoea, poor_feeding, tachypnoea, resistant_hypertension, fatigue, low_abpi, cold_feet, lasting_months, worse_on_exertion
    rarely: poor_perfusion, webbed_neck, short_stature, cardiomegaly, leg_weakness, dizziness, chest_pain, heavy_legs, failure_to_thrive, reduced_exercise_tolerance, generalised_weakness, lasting_weeks, exertional_chest_pain
  tetralogy_of_fallot:
    name: Tetralogy of Fallot
    also: Fallot's tetralogy; TOF
    about: A septal defect with obstructed lung outflow causes cyanosis and blue spells.
    urgent: true
    settled by: echo_overriding_aorta
    prevalence: rare
    ages: 0-2
    possible ages: 0-40
    women: 45%
    risks: down_syndrome 4, maternal_diabetes 2, congenital_heart_disease 5
    always: echo_overriding_aorta, systolic_murmur, echo_ventricular_shunt
    usually: cyanosis, low_oxygen_saturation, ejection_systolic_murmur, pulmonary_area_murmur, echo_pulmonary_stenosis
    often: cyanotic_spells, single_s2, ecg_right_heart_strain, parasternal_heave, episodic, shortness_of_breath
    sometimes: clubbing, failure_to_thrive, poor_feeding, tachypnoea, precordial_thrill, raised_haemoglobin, irritability, since_birth, exertional_dyspnoea, fatigue, worse_on_exertion, lasting_months, excessive_crying
    rarely: syncope, lethargy, sweating_with_feeds, lasting_weeks, developmental_delay
  transposition_of_the_great_arteries:
    name: Transposition of the great arteries
    also: transposition of the great vessels; d-TGA
    about: The aorta and pulmonary artery are swapped, so a newborn is deeply blue.
    urgent: true
    settled by: echo_transposition
    prevalence: very rare
    ages: 0-0.05
    possible ages: 0-1
    women: 33%
    risks: maternal_diabetes 5
    always: echo_transposition, cyanosis, low_oxygen_saturation
    usually: since_birth, tachypnoea, hypoxaemia
    often: single_s2, lasting_hours, poor_feeding, progressive
    sometimes: metabolic_acidosis, tachycardia, parasternal_heave, cardiomegaly, lethargy, systolic_murmur
    rarely: respiratory_distress, shortness_of_breath
  marfan_syndrome:
    name: Marfan syndrome
    also: Marfan's syndrome
    about: An inherited connective tissue disorder with long limbs, displaced lenses and a weak aorta.
    prevalence: very rare
    ages: 8-35
    possible ages: 0-75
    women: 50%
    risks: family_similar_condition 15, family_aneurysm 10, family_sudden_death 6, short_sighted 3
    usually: tall_stature, ct_thoracic_aneurysm, joint_hypermobility
    often: spinal_curvature, blurred_distance_vision, echo_mitral_prolapse, flat_foot, underweight, since_childhood
    sometimes: midsystolic_click, early_diastolic_murmur, echo_aortic_regurgitation, back_pain, joint_pain, palpitations, fatigue
    rarely: chest_pain, cxr_pneumothorax, exertional_dyspnoea, generalised_weakness
  atrial_myxoma:
    name: Atrial myxoma
    also: cardiac myxoma
    about: A benign heart tumour that obstructs the mitral valve and sheds emboli.
    settled by: echo_atrial_mass
    prevalence: very rare
    ages: 35-65
    possible ages: 10-90
    women: 68%
    always: echo_atrial_mass
    usually: exertional_dyspnoea
    often: fatigue, mid_diastolic_murmur, raised_esr, lasting_months, lightheadedness, worse_on_exertion, reduced_exercise_tolerance
    sometimes: fever, weight_loss, syncope, palpitations, orthopnoea, anaemia, loud_s1, unilateral_weakness, malaise, worse_on_walking, worse_on_stairs, better_with_rest, generalised_weakness, worse_lying_down, lasting_weeks, gradual_onset
    rarely: clubbing, joint_pain, cold_pale_limb, lethargy, better_sitting_up, pallor, night_sweats, paroxysmal_nocturnal_dyspnoea, bilateral_leg_swelling, dry_cough, myalgia, chest_pain, sudden_onset, progressive, episodic, speech_difficulty, prolonged_fever, presyncope
  pericardial_effusion:
    name: Pericardial effusion
    also: fluid around the heart; malignant pericardial effusion
    about: Fluid collects around the heart without yet stopping it from filling.
    settled by: echo_pericardial_effusion
    prevalence: rare
    ages: 35-78
    possible ages: 0-105
    women: 52%
    risks: cancer 8, lupus 6, chronic_kidney_disease 4, dialysis 4, recent_respiratory_infection 3, thyroid_disease 2, radiotherapy 3, recent_myocardial_infarction 3, previous_tuberculosis 3, recent_surgery 2
    always: echo_pericardial_effusion
    usually: shortness_of_breath, gradual_onset, cardiomegaly
    often: exertional_dyspnoea, fatigue, progressive, lasting_weeks, muffled_heart_sounds, ecg_low_voltage, orthopnoea, worse_lying_down, chest_pain
    sometimes: central_chest_pain, chest_tightness, dull_pain, pleuritic_chest_pain, better_leaning_forward, better_sitting_up, dry_cough, tachycardia, palpitations, lightheadedness, lasting_days, raised_jvp, bilateral_leg_swelling, reduced_exercise_tolerance, cxr_pleural_effusion, generalised_weakness, worse_on_exertion, worse_on_breathing_in
    rarely: fever, dysphagia, hoarseness, hiccups, pericardial_rub, ecg_electrical_alternans, lasting_months, anxiety, nausea, sharp_pain, worse_on_walking, worse_on_stairs, better_with_rest, malaise, lethargy, pressure_like_pain, worse_on_coughing, one_sided_chest_pain, loss_of_appetite, syncope, crushing_chest_pain
  restrictive_cardiomyopathy:
    name: Restrictive cardiomyopathy
    also: infiltrative cardiomyopathy; cardiac amyloidosis
    about: Stiff, often infiltrated ventricles fill poorly and congest the veins.
    settled by: echo_infiltration
    prevalence: very rare
    ages: 50-85
    possible ages: 2-100
    women: 35%
    risks: blood_cancer 6, radiotherapy 4, african_ancestry 2
    always: echo_diastolic_dysfunction, exertional_dyspnoea
    usually: echo_infiltration, fatigue, bilateral_leg_swelling, pitting_oedema, raised_jvp, raised_bnp, lasting_months, gradual_onset, progressive
    often: reduced_exercise_tolerance, ecg_low_voltage, hepatomegaly, orthopnoea, worse_on_exertion, worse_on_walking, worse_on_stairs, better_with_rest, generalised_weakness, worse_lying_down
    sometimes: ascites, abdominal_distension, kussmaul_sign, palpitations, irregular_pulse, lightheadedness, paroxysmal_nocturnal_dyspnoea, median_distribution_numbness, third_heart_sound, loss_of_appetite, malaise, lethargy, better_sitting_up, lasting_weeks
    rarely: syncope, chest_pain, large_tongue, weight_gain, cough, bloating, worse_at_night, wakes_from_sleep, muscle_weakness, weight_loss, dry_cough, nocturia, early_satiety, right_upper_quadrant_pain, nausea, chest_tightness, insomnia, irregular_palpitations
  pulmonary_stenosis:
    name: Pulmonary stenosis
    also: pulmonic stenosis; pulmonary valve stenosis
    about: A narrowed pulmonary valve, usually congenital, strains the right ventricle.
    settled by: echo_pulmonary_stenosis
    prevalence: very rare
    ages: 0-30
    possible ages: 0-85
    women: 52%
    risks: congenital_heart_disease 8, maternal_infection 3
    always: echo_pulmonary_stenosis, ejection_systolic_murmur
    usually: pulmonary_area_murmur
    often: exertional_dyspnoea, fatigue, ecg_right_heart_strain, lasting_months
    sometimes: parasternal_heave, precordial_thrill, reduced_exercise_tolerance, worse_on_exertion, gradual_onset, since_birth, lightheadedness, generalised_weakness
    rarely: exertional_syncope, exertional_chest_pain, cyanosis, raised_jvp, bilateral_leg_swelling, poor_feeding, palpitations, worse_on_walking, worse_on_stairs, better_with_rest, malaise, lethargy, presyncope
