# Model-written, for teaching. Not validated for care.
specialty: Obstetrics
conditions:
  normal_early_pregnancy:
    name: Early pregnancy
    also: normal pregnancy; intrauterine pregnancy; first trimester pregnancy
    about: A healthy pregnancy, first noticed through its symptoms.
    settled by: ultrasound_intrauterine_pregnancy
    prevalence: common
    ages: 18-40
    possible ages: 11-54
    women: 100%
    risks: unprotected_sex 6, sexually_active 5, pregnant 10, early_pregnancy 40, fertility_treatment 3, late_pregnancy 0.05
    always: positive_pregnancy_test, missed_period, ultrasound_intrauterine_pregnancy
    usually: nausea, fatigue, breast_pain, lasting_weeks
    often: morning_sickness, urinary_frequency, vomiting, breast_swelling, worse_in_morning, enlarged_uterus
    sometimes: bloating, constipation, mood_swings, lightheadedness, heartburn, weight_gain, loss_of_appetite, increased_appetite, daytime_sleepiness, lasting_days, gradual_onset
    rarely: vaginal_spotting, bad_taste, abdominal_cramps, headache, irritability, vaginal_discharge, nocturia, syncope, palpitations, back_pain, presyncope, drowsiness
  ectopic_pregnancy:
    name: Ectopic pregnancy
    also: tubal pregnancy; ruptured ectopic pregnancy
    about: A pregnancy implants outside the womb and may rupture.
    urgent: true
    settled by: ultrasound_ectopic
    prevalence: uncommon
    ages: 19-41
    possible ages: 12-54
    women: 100%
    risks: previous_ectopic 10, previous_sti 3, intrauterine_device 3, fertility_treatment 3, early_pregnancy 40, sexually_active 3, unprotected_sex 3, smoker 2, pregnant 15, late_pregnancy 0.05
    always: positive_pregnancy_test
    usually: lower_abdominal_pain, one_sided_pelvic_pain, missed_period, vaginal_bleeding, ultrasound_ectopic, adnexal_tenderness, lower_abdominal_tenderness
    often: vaginal_spotting, cervical_motion_tenderness, sharp_pain, sudden_onset, free_abdominal_fluid, nausea, lasting_hours
    sometimes: lightheadedness, shoulder_tip_pain, adnexal_mass, tachycardia, severe_pain, right_lower_quadrant_pain, left_lower_quadrant_pain, guarding, rebound_tenderness, pallor, hypotension, breast_pain, lasting_days, anaemia, generalised_weakness, loss_of_appetite, one_sided, cramping_pain, progressive, constant, dull_pain, dizziness
    rarely: syncope, vomiting, presyncope, painful_defecation, low_back_pain, sweating, fatigue, heavy_vaginal_bleeding, diarrhoea, bloating, abdominal_distension, palpitations, shoulder_pain, urinary_frequency, suprapubic_pain, anal_pain
  threatened_miscarriage:
    name: Threatened miscarriage
    also: threatened abortion
    about: Bleeding in early pregnancy with a closed cervix and a live embryo.
    settled by: ultrasound_intrauterine_pregnancy
    prevalence: uncommon
    ages: 19-42
    possible ages: 12-54
    women: 100%
    risks: early_pregnancy 600, pregnant 100, previous_miscarriage 2, late_pregnancy 0.3
    always: vaginal_bleeding, positive_pregnancy_test, ultrasound_intrauterine_pregnancy
    usually: vaginal_spotting, missed_period
    often: lasting_hours, lasting_days, mild_pain, lower_abdominal_pain, painless_vaginal_bleeding
    sometimes: abdominal_cramps, nausea, breast_pain, enlarged_uterus, low_back_pain, anxiety, fatigue, cramping_pain, pelvic_pain, sudden_onset, episodic, dragging_sensation
    rarely: dull_pain, morning_sickness, pelvic_pressure, urinary_frequency, recurrent, vomiting, vaginal_discharge, suprapubic_pain
  miscarriage:
    name: Miscarriage
    also: spontaneous abortion; incomplete miscarriage; inevitable miscarriage; early pregnancy loss; missed miscarriage; missed abortion; incomplete abortion; inevitable abortion; complete abortion
    about: A pregnancy ends by itself before the fetus can survive.
    urgent: true
    settled by: ultrasound_failed_pregnancy
    prevalence: uncommon
    ages: 20-44
    possible ages: 12-54
    women: 100%
    risks: early_pregnancy 600, pregnant 100, previous_miscarriage 2, smoker 1.5, late_pregnancy 0.3
    always: vaginal_bleeding, positive_pregnancy_test
    usually: lower_abdominal_pain, cramping_pain, missed_period, ultrasound_failed_pregnancy
    often: heavy_vaginal_bleeding, passing_pregnancy_tissue, open_cervical_os, ultrasound_retained_products, lasting_hours, pelvic_pain, absent_fetal_heartbeat, abdominal_cramps, vaginal_clots
    sometimes: loss_of_pregnancy_symptoms, low_back_pain, lasting_days, uterine_tenderness, lightheadedness, tachycardia, vaginal_spotting, fatigue, severe_pain, progressive, sudden_onset
    rarely: anaemia, hypotension, pallor, nausea, anxiety, generalised_weakness, syncope, vomiting, vaginal_discharge, presyncope, suprapubic_pain, morning_sickness, dizziness
  molar_pregnancy:
    name: Molar pregnancy
    also: hydatidiform mole; gestational trophoblastic disease
    about: An abnormal placenta grows as a mass of cysts.
    urgent: true
    settled by: ultrasound_snowstorm
    prevalence: very rare
    ages: 16-46
    possible ages: 12-56
    women: 100%
    risks: early_pregnancy 300, pregnant 60, asian_ancestry 2, previous_miscarriage 2, late_pregnancy 0.3
    always: positive_pregnancy_test
    usually: ultrasound_snowstorm, very_high_hcg, vaginal_bleeding, missed_period, nausea
    often: uterus_large_for_dates, persistent_vomiting, absent_fetal_heartbeat, enlarged_uterus
    sometimes: passing_grape_like_tissue, pelvic_pressure, high_blood_pressure, ultrasound_hyperstimulated_ovaries, low_tsh, anaemia, tachycardia, lasting_weeks, lasting_days, vaginal_spotting, painless_vaginal_bleeding, fatigue, morning_sickness
    rarely: tremor, heat_intolerance, proteinuria, palpitations, lower_abdominal_pain, headache, abdominal_distension, vaginal_clots, shortness_of_breath, dizziness, pelvic_pain, racing_heart
  hyperemesis_gravidarum:
    name: Hyperemesis gravidarum
    also: severe vomiting of pregnancy
    about: Vomiting in early pregnancy severe enough to dehydrate.
    urgent: true
    prevalence: common
    ages: 18-38
    possible ages: 12-54
    women: 100%
    risks: early_pregnancy 10, multiple_pregnancy 3, migraine 1.5
    needs: pregnant
    always: persistent_vomiting, nausea, positive_pregnancy_test
    usually: dehydration, weight_loss, ketonuria, fatigue, ultrasound_intrauterine_pregnancy
    often: lightheadedness, tachycardia, dry_mouth, lasting_weeks, loss_of_appetite, morning_sickness, reduced_urine_output, low_potassium, retching, progressive, missed_period
    sometimes: postural_hypotension, dark_urine, metabolic_alkalosis, low_tsh, generalised_weakness, lasting_days, low_sodium, raised_transaminases, drooling, constant, excessive_thirst, vomiting_after_meals, ketotic_breath
    rarely: constipation, headache, heartburn, epigastric_pain, haematemesis, syncope, lethargy, muscle_cramps, jaundice, presyncope
  pre_eclampsia:
    name: Pre-eclampsia
    also: preeclampsia; toxaemia of pregnancy; preeclampsia with severe features; severe pre-eclampsia; postpartum pre-eclampsia
    about: High blood pressure with organ damage in the second half of pregnancy or the weeks after the birth.
    urgent: true
    settled by: proteinuria
    prevalence: very rare
    ages: 18-42
    possible ages: 12-54
    women: 100%
    risks: nulliparity 3, hypertension 4, obesity 2, diabetes 2, chronic_kidney_disease 3, pregnant 100, late_pregnancy 600, postpartum 40, multiple_pregnancy 300, early_pregnancy 3
    always: high_blood_pressure, proteinuria
    usually: headache, bilateral_leg_swelling
    often: blurred_vision, facial_swelling, hand_swelling, pitting_oedema, hyperreflexia, lasting_days, raised_urate, severe_hypertension
    sometimes: epigastric_pain, right_upper_quadrant_pain, weight_gain, flashes, nausea, severe_headache, clonus, raised_transaminases, low_platelets, raised_creatinine, frontal_headache, vomiting, fatigue, lasting_hours, progressive, constant, generalised_oedema, malaise, sudden_onset, throbbing_headache, not_relieved_by_painkillers, visual_disturbance
    rarely: reduced_fetal_movements, shortness_of_breath, reduced_urine_output, papilloedema, photophobia, frothy_urine, floaters, confusion, dizziness, lasting_weeks, visual_aura, double_vision, both_sides, vision_loss, orthopnoea, throbbing_pain, occipital_headache
  eclampsia:
    name: Eclampsia
    also: eclamptic seizure
    about: Seizures caused by pre-eclampsia, before or just after the birth.
    urgent: true
    prevalence: very rare
    ages: 16-42
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 600, pregnant 60, postpartum 30, nulliparity 3, hypertension 3, early_pregnancy 0.5
    always: seizure, high_blood_pressure
    usually: generalised_convulsion, proteinuria, headache, hyperreflexia, sudden_onset, postictal_confusion, loss_of_consciousness, severe_hypertension
    often: blurred_vision, bilateral_leg_swelling, clonus, facial_swelling, severe_headache, lasting_hours
    sometimes: epigastric_pain, low_platelets, raised_transaminases, fetal_distress, tongue_biting, flashes, vomiting, confusion, drowsiness, nausea, right_upper_quadrant_pain, hand_swelling
    rarely: incontinence_during_attack, agitation, vision_loss, shortness_of_breath, photophobia
  hellp_syndrome:
    name: HELLP syndrome
    also: HELLP
    about: Haemolysis, liver injury and low platelets in late pregnancy or just after the birth.
    urgent: true
    settled by: low_platelets
    prevalence: very rare
    ages: 22-42
    possible ages: 12-54
    women: 100%
    risks: hypertension 2, postpartum 20, pregnant 30, late_pregnancy 200, multiple_pregnancy 60, early_pregnancy 2
    always: low_platelets, raised_transaminases, raised_ldh
    usually: right_upper_quadrant_pain, high_blood_pressure, proteinuria, schistocytes, malaise, nausea, right_upper_quadrant_tenderness, anaemia
    often: epigastric_pain, headache, vomiting, low_haptoglobin, raised_bilirubin, bilateral_leg_swelling
    sometimes: blurred_vision, lasting_hours, lasting_days, raised_creatinine, hyperreflexia, severe_pain, fatigue, progressive, sudden_onset
    rarely: jaundice, easy_bruising, facial_swelling, bleeding_gums, shoulder_tip_pain, dark_urine, weight_gain, hand_swelling, flu_like_illness, epistaxis, heartburn, flashes, shortness_of_breath, confusion, severe_headache, local_bruising
  gestational_hypertension:
    name: Gestational hypertension
    also: pregnancy-induced hypertension
    about: New high blood pressure after twenty weeks, without protein in the urine.
    prevalence: common
    ages: 20-42
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 10, obesity 2, nulliparity 2, family_hypertension 2, hypertension 2, early_pregnancy 0.05
    needs: pregnant
    always: high_blood_pressure
    sometimes: bilateral_leg_swelling, lasting_weeks, high_ambulatory_bp, gradual_onset
    rarely: headache, severe_hypertension, lasting_days, hand_swelling
  gestational_diabetes:
    name: Gestational diabetes
    also: GDM; diabetes of pregnancy; gestational diabetes mellitus
    about: High blood glucose that first appears in pregnancy.
    settled by: abnormal_pregnancy_glucose_test
    prevalence: common
    ages: 25-43
    possible ages: 13-54
    women: 100%
    risks: late_pregnancy 5, obesity 4, family_diabetes 3, pcos 3, asian_ancestry 2
    needs: pregnant
    always: abnormal_pregnancy_glucose_test
    usually: high_glucose
    often: glycosuria
    sometimes: uterus_large_for_dates, fatigue, excessive_thirst, polyuria, ultrasound_polyhydramnios, weight_gain, lasting_weeks, urinary_frequency, nocturia
    rarely: blurred_vision, vulval_itch, acanthosis_nigricans, increased_appetite, dry_mouth, vaginal_discharge
  obstetric_cholestasis:
    name: Intrahepatic cholestasis of pregnancy
    also: obstetric cholestasis; ICP; cholestasis of pregnancy
    about: Bile acids build up in late pregnancy and cause itch without a rash.
    urgent: true
    settled by: raised_bile_acids
    prevalence: uncommon
    ages: 22-42
    possible ages: 13-54
    women: 100%
    risks: late_pregnancy 12, multiple_pregnancy 3, family_similar_condition 3
    needs: pregnant
    always: itch, raised_bile_acids
    usually: itchy_palms_and_soles, nocturnal_itch, raised_transaminases
    often: generalised_itch, excoriations, insomnia, lasting_weeks, worse_at_night
    sometimes: dark_urine, fatigue, raised_bilirubin, lasting_days, progressive, itch=severe, itchy_feet, broken_sleep
    rarely: jaundice, pale_stools, nausea, loss_of_appetite, right_upper_quadrant_pain, gradual_onset, malaise, steatorrhoea, both_sides, constant
  acute_fatty_liver_of_pregnancy:
    name: Acute fatty liver of pregnancy
    also: AFLP
    about: Sudden liver failure in the last weeks of pregnancy.
    urgent: true
    prevalence: very rare
    ages: 20-42
    possible ages: 13-54
    women: 100%
    risks: late_pregnancy 20, multiple_pregnancy 5, nulliparity 2, early_pregnancy 0.05
    needs: pregnant
    always: raised_transaminases, raised_bilirubin
    usually: nausea, vomiting, jaundice, malaise, raised_inr, upper_abdominal_pain, raised_white_cell_count, raised_creatinine, lasting_days
    often: low_glucose, right_upper_quadrant_pain, loss_of_appetite, raised_ammonia, low_fibrinogen, confusion, raised_urate, fatigue, progressive
    sometimes: excessive_thirst, high_blood_pressure, low_platelets, ultrasound_fatty_liver, headache, drowsiness, epigastric_pain, dark_urine, polyuria
    rarely: itch, easy_bruising, bilateral_leg_swelling
  placenta_praevia:
    name: Placenta praevia
    also: placenta previa; low-lying placenta
    about: The placenta lies over the cervix and bleeds painlessly.
    urgent: true
    settled by: ultrasound_low_placenta
    prevalence: uncommon
    ages: 24-44
    possible ages: 13-54
    women: 100%
    risks: late_pregnancy 12, previous_caesarean 4, multiparity 2, multiple_pregnancy 2, smoker 2, fertility_treatment 2, uterine_curettage 2, early_pregnancy 0.05
    needs: pregnant
    always: ultrasound_low_placenta, vaginal_bleeding
    usually: painless_vaginal_bleeding, sudden_onset, lasting_hours
    often: heavy_vaginal_bleeding, fetal_malpresentation, painless
    sometimes: recurrent, postcoital_bleeding, tachycardia, anaemia, vaginal_spotting, lightheadedness, episodic
    rarely: hypotension, uterine_contractions, pallor, lasting_days, anxiety, vaginal_clots, wakes_from_sleep, lasting_weeks
  placental_abruption:
    name: Placental abruption
    also: abruptio placentae
    about: The placenta separates early, with pain and bleeding.
    urgent: true
    prevalence: uncommon
    ages: 20-43
    possible ages: 13-54
    women: 100%
    risks: late_pregnancy 12, hypertension 4, abdominal_injury 8, stimulant_use 6, smoker 2, road_accident 5, early_pregnancy 0.05
    needs: pregnant
    usually: vaginal_bleeding, abdominal_pain, sudden_onset, uterine_tenderness, constant, severe_pain, lasting_hours
    often: woody_uterus, fetal_distress, uterine_contractions, tachycardia, lower_abdominal_pain, reduced_fetal_movements
    sometimes: back_pain, hypotension, pallor, heavy_vaginal_bleeding, low_fibrinogen, anaemia, high_blood_pressure, lightheadedness, sharp_pain, progressive, cramping_pain, guarding
    rarely: absent_fetal_heartbeat, low_platelets, nausea, sweating, syncope, pelvic_pain, low_back_pain, vaginal_clots, vomiting, abdominal_pain_radiating_to_back
  uterine_rupture:
    name: Uterine rupture
    also: ruptured uterus
    about: The womb tears in labour, usually along a caesarean scar.
    urgent: true
    prevalence: very rare
    ages: 24-43
    possible ages: 14-54
    women: 100%
    risks: previous_caesarean 40, late_pregnancy 15, multiparity 3
    needs: pregnant
    always: abdominal_pain
    usually: fetal_distress, severe_pain, sudden_onset, tachycardia, constant, abdominal_tenderness
    often: vaginal_bleeding, hypotension, fetal_malpresentation, tearing_pain, uterine_contractions, pallor, lasting_hours
    sometimes: shoulder_tip_pain, haematuria, guarding, absent_fetal_heartbeat, free_abdominal_fluid, poor_perfusion, lightheadedness, reduced_fetal_movements, sharp_pain, sweating
    rarely: syncope, nausea, chest_pain, lower_abdominal_pain
  labour:
    name: Labour
    also: labor; term labour; onset of labour; active labor; spontaneous labour
    about: Regular contractions open the cervix at term.
    urgent: true
    prevalence: common
    ages: 18-42
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 30, early_pregnancy 0.02
    needs: pregnant
    always: uterine_contractions, open_cervical_os
    usually: lasting_hours, lower_abdominal_pain, progressive, cramping_pain, episodic
    often: bloody_show, leaking_amniotic_fluid, low_back_pain, pelvic_pressure, severe_pain
    sometimes: amniotic_fluid_pooling, nausea, abdominal_cramps, pelvic_pain, vaginal_spotting, attacks_lasting_minutes, attacks_lasting_seconds
    rarely: vomiting, diarrhoea
  preterm_labour:
    name: Preterm labour
    also: preterm labor; premature labour
    about: Labour begins before thirty-seven weeks.
    urgent: true
    prevalence: uncommon
    ages: 17-42
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 8, multiple_pregnancy 6, smoker 2, recurrent_uti 2, early_pregnancy 0.02
    needs: pregnant
    always: uterine_contractions
    usually: open_cervical_os, positive_fetal_fibronectin, lower_abdominal_pain, lasting_hours, cramping_pain
    often: pelvic_pressure, low_back_pain, episodic
    sometimes: bloody_show, vaginal_spotting, vaginal_discharge, leaking_amniotic_fluid, progressive, abdominal_cramps, pelvic_pain
    rarely: lasting_days, diarrhoea, nausea, attacks_lasting_minutes
  prelabour_rupture_of_membranes:
    name: Prelabour rupture of membranes
    also: PROM; PPROM; premature rupture of membranes; preterm premature rupture of membranes; preterm prelabour rupture of membranes
    about: The waters break before contractions begin.
    urgent: true
    settled by: amniotic_fluid_pooling
    prevalence: uncommon
    ages: 18-42
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 12, smoker 2, multiple_pregnancy 2, previous_sti 2, early_pregnancy 0.05
    needs: pregnant
    always: leaking_amniotic_fluid
    usually: amniotic_fluid_pooling, sudden_onset, lasting_hours, watery_vaginal_discharge
    often: painless
    sometimes: pelvic_pressure, worse_on_standing_up, constant
    rarely: vaginal_spotting, uterine_contractions, lasting_days, worse_on_coughing, abdominal_cramps, fever, urinary_incontinence
  chorioamnionitis:
    name: Chorioamnionitis
    also: intra-amniotic infection
    about: Infection of the membranes and fluid around the fetus.
    urgent: true
    prevalence: rare
    ages: 17-42
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 8, previous_sti 2, nulliparity 2
    needs: pregnant
    always: fever
    usually: tachycardia, raised_white_cell_count, raised_crp, leaking_amniotic_fluid, fetal_distress, uterine_tenderness
    often: offensive_vaginal_discharge, lower_abdominal_pain, chills, malaise, uterine_contractions
    sometimes: purulent_vaginal_discharge, lasting_hours, lasting_days, reduced_fetal_movements, amniotic_fluid_pooling, progressive, sweating, fever=high
    rarely: nausea, rigors, vaginal_bleeding, fatigue, ill_appearance, pelvic_pain, vomiting, positive_blood_cultures, generalised_weakness, loss_of_appetite
  cord_prolapse:
    name: Umbilical cord prolapse
    also: cord prolapse
    about: The cord slips out ahead of the baby once the waters break.
    urgent: true
    settled by: cord_in_vagina
    prevalence: very rare
    ages: 18-43
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 15, multiple_pregnancy 4, multiparity 2, early_pregnancy 0.05
    needs: pregnant
    always: cord_in_vagina, leaking_amniotic_fluid
    usually: fetal_distress, sudden_onset
    often: fetal_malpresentation, uterine_contractions, open_cervical_os, lasting_hours
    sometimes: vaginal_bulge, ultrasound_polyhydramnios, reduced_fetal_movements, pelvic_pressure
  intrauterine_fetal_death:
    name: Intrauterine fetal death
    also: stillbirth; fetal demise
    about: The fetus dies in the second half of pregnancy.
    urgent: true
    settled by: absent_fetal_heartbeat
    prevalence: rare
    ages: 18-44
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 8, diabetes 3, hypertension 3, smoker 2, obesity 2
    needs: pregnant
    always: absent_fetal_heartbeat, reduced_fetal_movements
    often: lasting_days
    sometimes: loss_of_pregnancy_symptoms, lasting_hours, painless, anxiety
    rarely: vaginal_bleeding, lower_abdominal_pain, low_fibrinogen, uterine_contractions
  pelvic_girdle_pain:
    name: Pelvic girdle pain of pregnancy
    also: symphysis pubis dysfunction; SPD
    about: The pelvic joints ache as their ligaments loosen in pregnancy.
    prevalence: common
    ages: 20-42
    possible ages: 13-54
    women: 100%
    risks: late_pregnancy 5, multiparity 2, obesity 1.5
    needs: pregnant
    usually: pubic_joint_pain, worse_on_walking, worse_on_movement, lasting_weeks, gradual_onset
    often: low_back_pain, worse_on_stairs, better_with_rest, pelvic_pain, groin_pain, buttock_pain, worse_on_weight_bearing
    sometimes: sacroiliac_tenderness, waddling_gait, inner_thigh_pain, joint_clicking, hip_pain, progressive, worse_at_night
    rarely: lasting_months, sharp_pain, dull_pain, perineal_pain, worse_on_prolonged_standing, worse_on_lifting, broken_sleep, one_sided, bone_pain, difficulty_walking
  postpartum_haemorrhage:
    name: Postpartum haemorrhage
    also: PPH; postpartum hemorrhage; uterine atony
    about: Heavy bleeding just after the birth, usually from a slack womb.
    urgent: true
    prevalence: common
    ages: 18-43
    possible ages: 12-54
    women: 100%
    risks: previous_postpartum_haemorrhage 4, multiple_pregnancy 3, multiparity 2, bleeding_disorder 3
    needs: postpartum
    always: heavy_vaginal_bleeding
    usually: atonic_uterus, tachycardia, lasting_hours, anaemia
    often: hypotension, pallor, lightheadedness, sudden_onset, vaginal_clots
    sometimes: retained_placenta, poor_perfusion, sweating, enlarged_uterus, generalised_weakness, constant, dizziness
    rarely: syncope, confusion, low_fibrinogen, shortness_of_breath, palpitations, presyncope, anxiety, lower_abdominal_pain, fatigue, nausea, tachypnoea
  retained_products:
    name: Retained products of conception
    also: RPOC; secondary postpartum haemorrhage
    about: Pregnancy tissue left in the womb keeps it bleeding.
    urgent: true
    settled by: ultrasound_retained_products
    prevalence: rare
    ages: 18-43
    possible ages: 12-54
    women: 100%
    risks: postpartum 60, previous_miscarriage 8, uterine_curettage 10
    always: vaginal_bleeding, ultrasound_retained_products
    usually: lower_abdominal_pain
    often: heavy_vaginal_bleeding, lasting_days, lasting_weeks, enlarged_uterus, uterine_tenderness, cramping_pain, open_cervical_os, vaginal_clots
    sometimes: fever, offensive_lochia, anaemia, passing_pregnancy_tissue, retained_placenta, positive_pregnancy_test, fatigue, pelvic_pain, offensive_vaginal_discharge, constant
    rarely: chills, lightheadedness, malaise, progressive, pallor, tachycardia, vaginal_spotting, lasting_hours, suprapubic_pain
  postpartum_endometritis:
    name: Postpartum endometritis
    also: endometritis; puerperal sepsis; puerperal fever
    about: Infection of the womb lining in the days after a birth.
    urgent: true
    prevalence: uncommon
    ages: 17-42
    possible ages: 12-54
    women: 100%
    risks: previous_caesarean 6, recent_surgery 3, diabetes 2
    needs: postpartum
    always: fever
    usually: uterine_tenderness, lower_abdominal_pain, offensive_lochia, tachycardia, raised_white_cell_count, raised_crp, lasting_days, malaise
    often: chills, pelvic_pain, lower_abdominal_tenderness, offensive_vaginal_discharge, vaginal_bleeding
    sometimes: fever=high, enlarged_uterus, rigors, loss_of_appetite, headache, positive_blood_cultures, progressive, constant, fatigue, purulent_vaginal_discharge
    rarely: hypotension, nausea, lasting_hours, myalgia, generalised_weakness, vomiting, suprapubic_pain
  amniotic_fluid_embolism:
    name: Amniotic fluid embolism
    also: AFE
    about: Sudden collapse and failure of clotting during or just after the birth.
    urgent: true
    prevalence: very rare
    ages: 22-44
    possible ages: 13-54
    women: 100%
    risks: pregnant 20, late_pregnancy 400, postpartum 40, multiple_pregnancy 40
    always: sudden_onset, hypotension, low_oxygen_saturation
    usually: shortness_of_breath, tachycardia, low_fibrinogen, raised_inr, respiratory_distress, ill_appearance
    often: cyanosis, loss_of_consciousness, heavy_vaginal_bleeding, oozing_from_puncture_sites, fetal_distress, low_platelets, agitation, cxr_pulmonary_oedema, lasting_hours
    sometimes: seizure, sense_of_doom, confusion, uterine_contractions, anxiety
    rarely: cough, chest_pain, nausea, chills
  nausea_of_pregnancy:
    name: Nausea and vomiting of pregnancy
    also: NVP; emesis gravidarum
    about: Ordinary sickness of early pregnancy, without dehydration.
    prevalence: common
    ages: 18-40
    possible ages: 12-54
    women: 100%
    risks: early_pregnancy 10, multiple_pregnancy 2
    needs: pregnant
    always: nausea, positive_pregnancy_test
    usually: morning_sickness, vomiting, lasting_weeks
    often: worse_in_morning, fatigue, episodic, missed_period
    sometimes: loss_of_appetite, retching, breast_pain, lasting_days, heartburn, urinary_frequency, worse_when_fasting, better_after_eating
    rarely: lightheadedness, bad_taste, constipation, drooling, weight_loss, indigestion, belching, regurgitation
  septic_miscarriage:
    name: Septic miscarriage
    also: septic abortion
    about: Tissue left after a miscarriage or termination infects the womb.
    urgent: true
    prevalence: very rare
    ages: 17-40
    possible ages: 12-54
    women: 100%
    risks: uterine_curettage 40, pregnant 15, early_pregnancy 150, previous_miscarriage 8, late_pregnancy 0.3
    usually: fever, lower_abdominal_pain, vaginal_bleeding, uterine_tenderness, positive_pregnancy_test, raised_white_cell_count, tachycardia, lasting_days
    often: chills, offensive_vaginal_discharge, pelvic_pain, malaise, open_cervical_os, ultrasound_retained_products, purulent_vaginal_discharge, cramping_pain
    sometimes: hypotension, rigors, nausea, vomiting, missed_period, cervical_motion_tenderness, progressive, ill_appearance, vaginal_clots, heavy_vaginal_bleeding, lasting_hours, sudden_onset
    rarely: confusion, lightheadedness, fatigue, generalised_weakness, loss_of_appetite, headache, myalgia, back_pain
  braxton_hicks_contractions:
    name: Braxton Hicks contractions
    also: false labour; false labor
    about: Irregular tightenings of the womb that do not open the cervix.
    prevalence: uncommon
    ages: 18-42
    possible ages: 12-54
    women: 100%
    risks: late_pregnancy 20, low_fluid_intake 2, early_pregnancy 0.05
    needs: pregnant
    always: uterine_contractions
    usually: episodic
    often: better_with_rest, lower_abdominal_pain, attacks_lasting_seconds, abdominal_cramps, painless, mild_pain
    sometimes: lasting_hours, lasting_days, better_with_movement, worse_on_exertion, pelvic_pressure
    rarely: lasting_weeks, anxiety
  round_ligament_pain:
    name: Round ligament pain
    about: The ligaments of the growing womb give brief twinges on movement.
    prevalence: uncommon
    ages: 18-42
    possible ages: 12-54
    women: 100%
    needs: pregnant
    usually: lower_abdominal_pain, sharp_pain, worse_on_movement, episodic
    often: groin_pain, one_sided, better_with_rest, attacks_lasting_seconds, right_lower_quadrant_pain, sudden_onset
    sometimes: worse_on_coughing, worse_on_standing_up, left_lower_quadrant_pain, pelvic_pain, lasting_days, lasting_weeks, mild_pain, worse_on_walking, both_sides
    rarely: dull_pain
  vasa_praevia:
    name: Vasa praevia
    also: vasa previa
    about: Fetal vessels cross the cervix and tear when the waters break.
    urgent: true
    prevalence: very rare
    ages: 22-43
    possible ages: 13-54
    women: 100%
    risks: late_pregnancy 15, fertility_treatment 6, multiple_pregnancy 4, early_pregnancy 0.05
    needs: pregnant
    always: vaginal_bleeding
    usually: painless_vaginal_bleeding, leaking_amniotic_fluid, fetal_distress, sudden_onset, lasting_hours
    often: uterine_contractions
    sometimes: reduced_fetal_movements, ultrasound_low_placenta, painless
    rarely: absent_fetal_heartbeat
  polymorphic_eruption_of_pregnancy:
    name: Polymorphic eruption of pregnancy
    also: PUPPP; pruritic urticarial papules and plaques of pregnancy
    about: An itchy, harmless rash that starts in the stretch marks late in pregnancy.
    prevalence: uncommon
    ages: 20-40
    possible ages: 13-54
    women: 100%
    risks: late_pregnancy 15, nulliparity 3, multiple_pregnancy 4, early_pregnancy 0.05
    needs: pregnant
    always: itch, rash
    usually: truncal_rash, papules, rash_in_stretch_marks, skin_redness
    often: wheals, itch=severe, leg_rash, lasting_days, progressive
    sometimes: buttock_rash, arm_rash, lasting_weeks, excoriations, broken_sleep
    rarely: vesicles, widespread_rash
