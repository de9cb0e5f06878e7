# Model-written, for teaching. Not validated for care.
specialty: Endocrinology
conditions:
  type_1_diabetes_mellitus:
    name: Type 1 diabetes
    also: type 1 diabetes mellitus; T1DM; insulin-dependent diabetes; juvenile diabetes
    about: Autoimmune loss of insulin, with thirst and weight loss over weeks.
    urgent: true
    settled by: islet_autoantibodies
    prevalence: uncommon
    ages: 4-28
    possible ages: 0.5-75
    women: 47%
    risks: family_diabetes 2, autoimmune_disease 3, coeliac_disease 4, family_autoimmune_disease 2, family_thyroid_disease 1.3
    always: high_glucose, excessive_thirst, glycosuria
    usually: polyuria, weight_loss, fatigue, raised_hba1c, islet_autoantibodies, lasting_weeks, urinary_frequency, nocturia
    often: increased_appetite, ketonuria, progressive, dry_mouth, generalised_weakness
    sometimes: blurred_vision, bedwetting, lethargy, dehydration, irritability, lasting_days, raised_ketones, malaise, gradual_onset
    rarely: abdominal_pain, nausea, vulval_itch, recurrent_infections, muscle_cramps, poor_concentration, constant, headache, vomiting, poor_wound_healing, underweight, muscle_weakness, diarrhoea, lasting_months, sudden_onset, dizziness, numbness, tingling, itch, vaginal_discharge, nappy_area_rash, dry_skin
  type_2_diabetes_mellitus:
    name: Type 2 diabetes
    also: type 2 diabetes mellitus; T2DM; diabetes mellitus; non-insulin-dependent diabetes
    about: High blood glucose from insulin resistance and failing insulin secretion.
    settled by: raised_hba1c
    prevalence: common
    ages: 40-78
    possible ages: 10-105
    women: 47%
    risks: obesity 5, family_diabetes 3, hypertension 2, sedentary 2, pcos 3, corticosteroids 3, hyperlipidaemia 2, asian_ancestry 2, maternal_diabetes 2, poor_diet 1.5, african_ancestry 1.5
    always: raised_hba1c
    usually: high_glucose, gradual_onset, lasting_months, fatigue
    often: excessive_thirst, polyuria, nocturia, urinary_frequency, central_obesity, glycosuria, generalised_weakness
    sometimes: blurred_vision, weight_loss, dry_mouth, foot_tingling, recurrent_infections, poor_wound_healing, acanthosis_nigricans, increased_appetite, high_blood_pressure, lasting_weeks, raised_triglycerides, progressive, malaise, lethargy
    rarely: vulval_itch, foot_numbness, erectile_dysfunction, itch, retinal_microaneurysms, weight_gain, burning_feet, hand_tingling, daytime_sleepiness, thick_white_vaginal_discharge, poor_concentration, both_sides, skin_darkening, dry_skin, painful_skin_lump, groin_rash, skin_fold_rash, generalised_itch, red_glans, muscle_weakness, lasting_days, headache, dizziness
  diabetic_ketoacidosis:
    name: Diabetic ketoacidosis
    also: DKA
    about: Insulin lack causing high glucose, ketones, acidosis and dehydration.
    urgent: true
    settled by: raised_ketones
    prevalence: uncommon
    ages: 8-45
    possible ages: 0.5-95
    women: 50%
    risks: type_1_diabetes 30, diabetes 5, insulin 6, stopped_medication 8, sglt2_inhibitors 5, recent_respiratory_infection 2
    always: raised_ketones, high_glucose, metabolic_acidosis, ketonuria
    usually: excessive_thirst, polyuria, nausea, vomiting, dehydration, tachycardia, raised_anion_gap, glycosuria, fatigue, tachypnoea
    often: abdominal_pain, kussmaul_breathing, ketotic_breath, weight_loss, generalised_weakness, lasting_days, lethargy, drowsiness, progressive, urinary_frequency, dry_mouth, nocturia
    sometimes: confusion, lasting_hours, shortness_of_breath, hypotension, high_potassium, low_sodium, blurred_vision, raised_white_cell_count, very_high_glucose, generalised_abdominal_pain, loss_of_appetite, persistent_vomiting, malaise, lightheadedness, headache, retching, reduced_urine_output, palpitations, sudden_onset, gradual_onset
    rarely: coma, fever, muscle_cramps, epigastric_pain, increased_appetite, lasting_weeks, underweight, disorientation, bedwetting, muscle_weakness, recurrent, loss_of_consciousness, dry_skin
  hyperosmolar_hyperglycaemic_state:
    name: Hyperosmolar hyperglycaemic state
    also: HHS; HONK; hyperosmolar non-ketotic coma
    about: Extreme hyperglycaemia and dehydration without ketoacidosis.
    urgent: true
    settled by: high_serum_osmolality
    prevalence: rare
    ages: 60-90
    possible ages: 15-105
    women: 50%
    risks: diabetes 12, care_home 3, corticosteroids 3, diuretics 2, stopped_medication 4, dementia 2
    always: very_high_glucose, high_serum_osmolality, dehydration
    usually: confusion, polyuria, excessive_thirst, drowsiness, generalised_weakness, tachycardia, raised_creatinine, raised_urea, glycosuria, gradual_onset
    often: lasting_days, lethargy, hypotension, progressive, weight_loss, dry_mouth, reduced_urine_output, lightheadedness, disorientation, urinary_frequency, nocturia
    sometimes: lasting_weeks, high_sodium, blurred_vision, nausea, fever, muscle_cramps, fatigue, reduced_consciousness, loss_of_appetite, palpitations
    rarely: seizure, coma, unilateral_weakness, vomiting, underweight, malaise, abdominal_pain, lasting_hours, headache, difficulty_walking, loss_of_consciousness, dry_skin
  hypoglycaemia:
    name: Hypoglycaemia
    also: low blood sugar; insulin reaction; hypoglycaemic episode
    about: Low blood glucose, usually from diabetes treatment.
    urgent: true
    settled by: low_glucose
    prevalence: common
    ages: 15-85
    possible ages: 0.1-105
    women: 50%
    risks: insulin 25, sulfonylureas 15, diabetes 6, type_1_diabetes 8, heavy_alcohol_use 2, recent_dieting 3, chronic_kidney_disease 2, recent_overuse 2
    always: low_glucose
    usually: sweating, sudden_onset, lasting_hours, better_after_eating, tremor
    often: confusion, palpitations, lightheadedness, increased_appetite, anxiety, tachycardia, generalised_weakness, worse_when_fasting, pallor
    sometimes: drowsiness, irritability, blurred_vision, headache, slurred_speech, episodic, recurrent, poor_concentration, loss_of_consciousness, nausea, attacks_lasting_minutes, complete_recovery_between_attacks, fatigue, presyncope, rapid_recovery, disorientation
    rarely: seizure, perioral_tingling, aggression, coma, unilateral_weakness, racing_heart, unsteadiness, agitation, night_sweats, personality_change, lethargy, vomiting, double_vision, recurrent_falls, mood_swings
  insulinoma:
    name: Insulinoma
    about: An insulin-secreting pancreatic tumour causing fasting hypoglycaemia.
    settled by: raised_c_peptide
    prevalence: very rare
    ages: 30-65
    possible ages: 8-90
    women: 58%
    always: low_glucose, raised_c_peptide, episodic
    usually: worse_when_fasting, better_after_eating, confusion, lasting_months, recurrent, sweating
    often: tremor, palpitations, weight_gain, increased_appetite, blurred_vision, worse_in_morning, lightheadedness, ct_pancreatic_mass, generalised_weakness, disorientation
    sometimes: worse_on_exertion, personality_change, loss_of_consciousness, anxiety, amnesia_for_event, complete_recovery_between_attacks, attacks_lasting_minutes, drowsiness, irritability, fatigue, lasting_weeks, gradual_onset
    rarely: seizure, headache, double_vision, slurred_speech, lethargy, muscle_weakness, night_sweats, nausea, lasting_hours, memory_loss, presyncope, racing_heart, mood_swings
  metabolic_syndrome:
    name: Metabolic syndrome
    also: insulin resistance syndrome; prediabetes
    about: Central obesity with raised pressure, glucose and triglycerides.
    prevalence: uncommon
    ages: 35-70
    possible ages: 10-95
    women: 48%
    risks: obesity 15, sedentary 3, family_diabetes 2, pcos 3, antipsychotics 3, hypertension 2
    always: central_obesity
    usually: high_blood_pressure, raised_triglycerides, lasting_months, gradual_onset, weight_gain
    often: raised_cholesterol, ultrasound_fatty_liver
    sometimes: fatigue, acanthosis_nigricans, snoring, raised_urate, raised_transaminases, pedunculated_papule, reduced_exercise_tolerance, progressive
    rarely: exertional_dyspnoea, daytime_sleepiness, high_glucose, erectile_dysfunction, generalised_weakness
  familial_hypercholesterolaemia:
    name: Familial hypercholesterolaemia
    also: FH; hyperlipidaemia; hypercholesterolaemia
    about: Inherited very high LDL cholesterol with early coronary disease.
    settled by: raised_cholesterol
    prevalence: rare
    ages: 20-55
    possible ages: 2-90
    women: 50%
    risks: family_high_cholesterol 12, family_heart_disease 5, hyperlipidaemia 6
    always: raised_cholesterol
    usually: lasting_months
    often: xanthomas, painless
    sometimes: xanthelasma, corneal_arcus, gradual_onset
    rarely: exertional_chest_pain, achilles_pain, carotid_bruit, claudication, coronary_stenosis, worse_on_exertion
  hypothyroidism:
    name: Hypothyroidism
    also: Hashimoto's thyroiditis; underactive thyroid; primary hypothyroidism; autoimmune thyroiditis; myxoedema; Hashimoto thyroiditis
    about: Too little thyroid hormone, most often from autoimmune thyroiditis.
    settled by: raised_tsh
    prevalence: common
    ages: 30-75
    possible ages: 3-105
    women: 85%
    risks: family_thyroid_disease 3, autoimmune_disease 3, neck_surgery 8, lithium 6, amiodarone 6, radiotherapy 3, postpartum 2, down_syndrome 5, type_1_diabetes 3, thyroid_disease 3, family_autoimmune_disease 1.5
    always: raised_tsh
    usually: fatigue, low_t4, gradual_onset, lasting_months, weight_gain, tpo_antibodies
    often: cold_intolerance, dry_skin, constipation, low_mood, lethargy, poor_concentration, raised_cholesterol, progressive, generalised_weakness
    sometimes: diffuse_hair_shedding, heavy_periods, goitre, bradycardia, hoarseness, myalgia, slow_relaxing_reflexes, periorbital_oedema, hypersomnia, memory_loss, brittle_nails, irregular_periods, muscle_cramps, facial_swelling, daytime_sleepiness, malaise, apathy
    rarely: non_pitting_oedema, infertility, median_distribution_numbness, low_libido, low_sodium, raised_creatine_kinase, anaemia, cold_feet, loss_of_appetite, joint_pain, bilateral_leg_swelling, exertional_dyspnoea, pallor, neck_lump, hand_tingling, psychomotor_retardation, reduced_sweating, snoring, bloating, headache, lasting_weeks, infrequent_periods, anhedonia, eyelid_swelling, large_tongue, hand_swelling, drowsiness, muscle_weakness, scaly_rash, chills, reduced_exercise_tolerance, dysphagia, both_sides, dizziness, confusion, foot_numbness, foot_tingling, unsteadiness, hearing_loss, itch, amenorrhoea, erectile_dysfunction, change_in_bowel_habit, intermenstrual_bleeding, joint_stiffness, polyarthralgia, globus, generalised_itch
  myxoedema_coma:
    name: Myxoedema coma
    also: myxoedema crisis
    about: Decompensated hypothyroidism with hypothermia and stupor.
    urgent: true
    settled by: raised_tsh
    prevalence: very rare
    ages: 62-90
    possible ages: 25-105
    women: 80%
    risks: thyroid_disease 15, stopped_medication 8, levothyroxine 6, cold_exposure 5, neck_surgery 5
    always: low_t4
    usually: raised_tsh, low_body_temperature, drowsiness, bradycardia, confusion, reduced_consciousness, dry_skin, lethargy
    often: hypotension, slow_breathing, low_sodium, non_pitting_oedema, periorbital_oedema, slow_relaxing_reflexes, lasting_days, progressive, hypercapnia, disorientation
    sometimes: coma, low_glucose, constipation, weight_gain, cold_intolerance, large_tongue, hoarseness, lightheadedness, generalised_weakness, gradual_onset
    rarely: seizure, goitre, abdominal_distension, lasting_weeks, lasting_hours, facial_swelling, loss_of_consciousness
  graves_disease:
    name: Graves' disease
    also: hyperthyroidism; thyrotoxicosis; overactive thyroid; Basedow disease
    about: Autoimmune stimulation of the thyroid, often with eye signs.
    settled by: tsh_receptor_antibodies
    prevalence: uncommon
    ages: 20-55
    possible ages: 5-95
    women: 83%
    risks: family_thyroid_disease 4, autoimmune_disease 3, smoker 2, postpartum 3, family_autoimmune_disease 1.5
    always: low_tsh, raised_t4, tsh_receptor_antibodies
    usually: weight_loss, palpitations, heat_intolerance, tremor, tachycardia, diffuse_goitre, anxiety, fatigue, gradual_onset
    often: sweating, increased_appetite, insomnia, irritability, warm_moist_skin, lasting_months, lasting_weeks, lid_lag, racing_heart, generalised_weakness
    sometimes: proptosis, diarrhoea, light_periods, irregular_periods, proximal_weakness, hyperreflexia, thyroid_bruit, diffuse_hair_shedding, gritty_eyes, exertional_dyspnoea, action_tremor, neck_lump, lid_retraction, agitation, inner_restlessness, mood_swings, infrequent_periods, poor_concentration, progressive, malaise, lethargy, both_sides
    rarely: pretibial_myxoedema, double_vision, ecg_atrial_fibrillation, onycholysis, itch, amenorrhoea, watery_eyes, red_eye, periorbital_oedema, irregular_palpitations, night_sweats, excessive_thirst, flushing, dry_eyes, pain_behind_eye, leg_weakness, underweight, worse_on_exertion, reduced_exercise_tolerance, tearfulness, difficulty_falling_asleep, hyperactivity, eyelid_swelling, decline_at_work_or_school, nausea, vomiting, dysphagia, chest_pain, bilateral_leg_swelling, lasting_days, headache, dizziness, blurred_vision, myalgia, low_mood, chronic_diarrhoea, change_in_bowel_habit, infertility, globus, generalised_itch
  toxic_nodular_goitre:
    name: Toxic nodular goitre
    also: toxic multinodular goitre; toxic adenoma; Plummer disease
    about: Thyroid nodules that make hormone on their own.
    settled by: hot_thyroid_nodules
    prevalence: rare
    ages: 50-85
    possible ages: 18-105
    women: 80%
    risks: recent_contrast 3, amiodarone 3
    always: low_tsh, hot_thyroid_nodules
    usually: raised_t4, multinodular_goitre, lasting_months, gradual_onset
    often: weight_loss, palpitations, tachycardia, heat_intolerance, fatigue, tremor
    sometimes: thyroid_nodule, ecg_atrial_fibrillation, irregular_pulse, sweating, anxiety, insomnia, exertional_dyspnoea, neck_lump, generalised_weakness, irritability, racing_heart, irregular_palpitations, progressive, lasting_weeks
    rarely: dysphagia, diarrhoea, lid_lag, increased_appetite, globus, hoarseness, proximal_weakness, underweight, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, night_sweats, cough, one_sided, headache, poor_concentration, irregular_periods, amenorrhoea, chronic_diarrhoea, mood_swings, flushing
  thyroid_storm:
    name: Thyroid storm
    also: thyrotoxic crisis
    about: Life-threatening thyrotoxicosis with fever and delirium.
    urgent: true
    settled by: raised_t4
    prevalence: very rare
    ages: 22-65
    possible ages: 8-95
    women: 78%
    risks: thyroid_disease 15, antithyroid_drugs 12, stopped_medication 6, recent_surgery 4, recent_contrast 3, postpartum 3
    always: low_tsh, raised_t4, tachycardia
    usually: fever, agitation, sweating, palpitations, tremor, confusion, goitre
    often: fever=high, vomiting, diarrhoea, weight_loss, ecg_atrial_fibrillation, lasting_hours, lasting_days, shortness_of_breath, warm_moist_skin, rapidly_progressive, anxiety, malaise, fatigue, disorientation, neck_lump
    sometimes: proptosis, abdominal_pain, high_blood_pressure, heat_intolerance, hyperreflexia, lid_lag, nausea, racing_heart, generalised_weakness, flushing, sudden_onset, chills, loss_of_appetite
    rarely: jaundice, coma, seizure, hyperthermia, headache, myalgia, retching, change_in_bowel_habit, underweight, chest_pain, poor_concentration, insomnia, irregular_palpitations, hallucinations
  subacute_thyroiditis:
    name: Subacute thyroiditis
    also: de Quervain's thyroiditis; granulomatous thyroiditis
    about: A painful thyroid after a viral illness, with passing thyrotoxicosis.
    settled by: tender_thyroid
    prevalence: rare
    ages: 28-55
    possible ages: 10-85
    women: 80%
    risks: recent_respiratory_infection 8, recent_covid 3
    always: tender_thyroid, raised_esr
    usually: neck_pain, low_tsh, raised_t4, low_thyroid_uptake, fatigue, goitre, raised_crp
    often: fever=mild, malaise, palpitations, lasting_weeks, odynophagia, myalgia, tachycardia, generalised_weakness, neck_lump, worse_on_swallowing
    sometimes: jaw_pain, ear_pain, sore_throat, heat_intolerance, sweating, tremor, weight_loss, anxiety, lasting_days, pain_radiating_to_jaw, worse_on_touch, irritability, racing_heart, lethargy, gradual_onset
    rarely: insomnia, hoarseness, worse_on_head_movement, dysphagia, headache, not_relieved_by_antibiotics, muscle_weakness, night_sweats, lasting_months, sudden_onset, one_sided, poor_concentration, pain_on_turning_head, prolonged_fever, flu_like_illness, globus
  postpartum_thyroiditis:
    name: Postpartum and painless thyroiditis
    also: postpartum thyroiditis; silent thyroiditis; painless thyroiditis
    about: Painless autoimmune thyroiditis with an overactive and then an underactive phase.
    settled by: low_thyroid_uptake
    prevalence: rare
    ages: 22-42
    possible ages: 14-75
    women: 95%
    risks: postpartum 30, type_1_diabetes 3, family_thyroid_disease 2
    usually: fatigue, tpo_antibodies, low_thyroid_uptake, lasting_weeks
    often: low_tsh, raised_t4, palpitations, anxiety, irritability, diffuse_goitre, painless, generalised_weakness
    sometimes: heat_intolerance, weight_loss, tremor, insomnia, raised_tsh, low_mood, tachycardia, lasting_months, diffuse_hair_shedding, malaise, lethargy, gradual_onset
    rarely: cold_intolerance, weight_gain, dry_skin, constipation, muscle_weakness, sweating, poor_concentration, neck_lump, racing_heart, mood_swings
  multinodular_goitre_disease:
    name: Non-toxic goitre
    also: multinodular goitre; simple goitre; colloid goitre; endemic goitre
    about: An enlarged thyroid with normal hormone levels.
    settled by: ultrasound_benign_thyroid
    prevalence: uncommon
    ages: 35-80
    possible ages: 8-105
    women: 83%
    risks: family_thyroid_disease 3, migrant 2
    always: goitre, ultrasound_benign_thyroid
    usually: lasting_months, gradual_onset, painless, neck_lump
    often: multinodular_goitre, midline_neck_lump, progressive
    sometimes: globus, dysphagia, diffuse_goitre, throat_tightness, both_sides
    rarely: hoarseness, shortness_of_breath, dry_cough, stridor, tracheal_deviation, worse_lying_down, orthopnoea, throat_clearing, worse_on_swallowing, lasting_weeks, chronic_cough
  benign_thyroid_nodule:
    name: Benign thyroid nodule
    also: thyroid adenoma; thyroid cyst; colloid nodule
    about: A single harmless lump in the thyroid.
    settled by: ultrasound_benign_thyroid
    prevalence: uncommon
    ages: 30-70
    possible ages: 10-100
    women: 80%
    risks: family_thyroid_disease 2
    always: thyroid_nodule, ultrasound_benign_thyroid
    usually: painless, neck_lump, lasting_months
    often: gradual_onset, one_sided, midline_neck_lump
    sometimes: globus, lasting_weeks
    rarely: dysphagia, neck_pain, throat_clearing, progressive
  thyroid_cancer:
    name: Thyroid cancer
    also: papillary thyroid carcinoma; follicular thyroid carcinoma; medullary thyroid carcinoma; anaplastic thyroid carcinoma
    about: A malignant thyroid nodule, usually slow growing.
    settled by: malignant_thyroid_cytology
    prevalence: rare
    ages: 28-65
    possible ages: 6-100
    women: 74%
    risks: radiotherapy 8, family_thyroid_disease 3, family_cancer 1.5
    always: thyroid_nodule, malignant_thyroid_cytology
    usually: neck_lump, painless, hard_thyroid_mass, lasting_months, gradual_onset
    often: progressive, one_sided
    sometimes: cervical_lymphadenopathy, painless_lymph_nodes, hoarseness, dysphagia, globus, lasting_weeks, midline_neck_lump, lateral_neck_lump
    rarely: weight_loss, stridor, dry_cough, neck_pain, diarrhoea, flushing, immobile_vocal_cord, shortness_of_breath, throat_tightness, fatigue, watery_diarrhoea, chronic_diarrhoea, bone_pain
  primary_hyperparathyroidism:
    name: Primary hyperparathyroidism
    also: parathyroid adenoma; hyperparathyroidism
    about: An overactive parathyroid gland raising the blood calcium.
    settled by: raised_pth
    prevalence: uncommon
    ages: 48-80
    possible ages: 12-100
    women: 75%
    risks: lithium 5, previous_kidney_stones 4, osteoporosis 3, postmenopausal 2
    always: high_calcium, raised_pth
    usually: lasting_months, gradual_onset
    often: fatigue, low_phosphate, low_bone_density
    sometimes: constipation, excessive_thirst, polyuria, bone_pain, low_mood, generalised_weakness, poor_concentration, abdominal_pain, high_blood_pressure, myalgia, nausea, nocturia, raised_alkaline_phosphatase, urinary_frequency, muscle_weakness, memory_loss, progressive, lasting_weeks
    rarely: flank_pain, ct_urinary_stone, confusion, low_trauma_fracture, loss_of_appetite, joint_pain, back_pain, irritability, anxiety, indigestion, haematuria, insomnia, loin_to_groin_pain, vomiting, malaise, lethargy, dry_mouth, leg_pain, weight_loss, epigastric_pain, heartburn, palpitations, lasting_days, headache, apathy
  hypercalcaemia_of_malignancy:
    name: Hypercalcaemia of malignancy
    also: malignant hypercalcaemia; hypercalcaemia
    about: A rapid rise in calcium driven by a cancer.
    urgent: true
    settled by: high_calcium
    prevalence: rare
    ages: 52-85
    possible ages: 15-105
    women: 48%
    risks: cancer 25, blood_cancer 12, smoker 2
    always: high_calcium
    usually: low_pth, fatigue, loss_of_appetite, dehydration, progressive
    often: confusion, constipation, nausea, excessive_thirst, polyuria, generalised_weakness, weight_loss, lethargy, raised_creatinine, lasting_days, lasting_weeks, dry_mouth
    sometimes: vomiting, bone_pain, drowsiness, abdominal_pain, back_pain, raised_alkaline_phosphatase, malaise, reduced_urine_output, lightheadedness, disorientation, urinary_frequency, nocturia, gradual_onset
    rarely: coma, reduced_reflexes, cough, underweight, muscle_weakness, constant, headache, memory_loss, poor_concentration, low_mood, apathy
  hypoparathyroidism:
    name: Hypocalcaemia and hypoparathyroidism
    also: hypoparathyroidism; hypocalcaemia
    about: Low calcium with tingling and spasms, most often after neck surgery.
    urgent: true
    settled by: low_calcium
    prevalence: rare
    ages: 25-70
    possible ages: 0-100
    women: 70%
    risks: neck_surgery 40, autoimmune_disease 2, chronic_kidney_disease 3, recent_surgery 3
    always: low_calcium
    usually: perioral_tingling, hand_tingling, muscle_cramps, tetany, low_pth, high_phosphate
    often: muscle_spasm, foot_tingling, fatigue, muscle_twitching, ecg_long_qt, lasting_days, both_sides
    sometimes: anxiety, hyperreflexia, irritability, numbness, lasting_weeks, low_magnesium, cramping_pain, generalised_weakness, lasting_months, gradual_onset
    rarely: seizure, stridor, confusion, dry_skin, brittle_nails, malaise, lethargy, palpitations, lasting_hours, headache, hand_numbness, foot_numbness, memory_loss, hair_loss, low_mood
  cushing_syndrome:
    name: Cushing's syndrome
    also: Cushing's disease; hypercortisolism; iatrogenic Cushing's syndrome
    about: Long exposure to too much cortisol or steroid medicine.
    settled by: raised_cortisol
    prevalence: rare
    ages: 25-58
    possible ages: 3-90
    women: 75%
    risks: corticosteroids 15, hypertension 2, diabetes 2
    always: lasting_months
    usually: weight_gain, central_obesity, moon_face, raised_cortisol, high_blood_pressure, gradual_onset, fatigue
    often: purple_striae, easy_bruising, proximal_weakness, buffalo_hump, ruddy_complexion, irregular_periods, hirsutism, high_glucose, low_mood, thin_skin, progressive, generalised_weakness
    sometimes: comedones, insomnia, irritability, poor_wound_healing, low_libido, low_potassium, low_bone_density, raised_acth, bilateral_leg_swelling, recurrent_infections, acne_spots, facial_swelling, amenorrhoea, mood_swings, muscle_wasting, anxiety, persistent_facial_redness, malaise, lethargy
    rarely: back_pain, headache, excessive_thirst, skin_darkening, worse_on_stairs, polyuria, hair_loss, low_trauma_fracture, poor_concentration, sweating, erectile_dysfunction, increased_appetite, local_bruising, facial_rash, lasting_weeks, leg_weakness, memory_loss, infertility, delusions
  addison_disease:
    name: Addison's disease
    also: primary adrenal insufficiency; adrenal insufficiency; hypoadrenalism
    about: Failure of the adrenal cortex, usually autoimmune.
    urgent: true
    settled by: low_cortisol
    prevalence: rare
    ages: 22-58
    possible ages: 2-90
    women: 62%
    risks: autoimmune_disease 5, thyroid_disease 3, type_1_diabetes 4, previous_tuberculosis 4, family_autoimmune_disease 2
    always: low_cortisol, fatigue, raised_acth
    usually: weight_loss, loss_of_appetite, generalised_weakness, skin_darkening, low_sodium, gradual_onset, lasting_months
    often: nausea, postural_hypotension, lightheadedness, hypotension, high_potassium, worse_on_standing_up, progressive, malaise, lethargy
    sometimes: salt_craving, abdominal_pain, vomiting, myalgia, joint_pain, low_mood, depigmented_patches, diarrhoea, presyncope, lasting_weeks, dark_patches
    rarely: low_glucose, syncope, loss_of_body_hair, eosinophilia, amenorrhoea, muscle_cramps, irritability, low_libido, dehydration, headache, poor_concentration, underweight, muscle_weakness, worse_in_evening, epigastric_pain, constipation, palpitations, lasting_days, confusion, irregular_periods, chronic_diarrhoea, apathy
  adrenal_crisis:
    name: Adrenal crisis
    also: Addisonian crisis; acute adrenal insufficiency
    about: Shock from acute lack of cortisol.
    urgent: true
    settled by: low_cortisol
    prevalence: rare
    ages: 22-75
    possible ages: 0-100
    women: 58%
    risks: adrenal_insufficiency 50, corticosteroids 10, stopped_medication 8, recent_gut_infection 3, recent_surgery 3
    always: low_cortisol, hypotension
    usually: generalised_weakness, vomiting, nausea, low_sodium, tachycardia, dehydration, fatigue
    often: abdominal_pain, confusion, high_potassium, fever, lasting_hours, lasting_days, lightheadedness, rapidly_progressive, lethargy, dry_mouth, excessive_thirst
    sometimes: low_glucose, skin_darkening, syncope, diarrhoea, drowsiness, poor_perfusion, weight_loss, raised_creatinine, loss_of_appetite, presyncope, sudden_onset, worse_on_standing_up, retching, palpitations, reduced_urine_output, malaise, disorientation
    rarely: coma, back_pain, myalgia, severe_pain, muscle_cramps, chills, sweating, headache, muscle_weakness, epigastric_pain, generalised_abdominal_pain, seizure, leg_pain, loss_of_consciousness
  primary_aldosteronism:
    name: Primary aldosteronism
    also: Conn's syndrome; primary hyperaldosteronism
    about: Adrenal aldosterone excess causing hypertension and low potassium.
    settled by: raised_aldosterone_renin_ratio
    prevalence: rare
    ages: 32-62
    possible ages: 14-90
    women: 48%
    risks: hypertension 12
    always: high_blood_pressure, raised_aldosterone_renin_ratio
    usually: lasting_months, resistant_hypertension
    often: low_potassium, adrenal_mass, metabolic_alkalosis, fatigue
    sometimes: headache, muscle_cramps, muscle_weakness, nocturia, polyuria, excessive_thirst, severe_hypertension, ecg_lvh, generalised_weakness, gradual_onset
    rarely: palpitations, tingling, high_sodium, ecg_u_waves, constipation, malaise, lethargy, urinary_frequency, dry_mouth, lasting_weeks, dizziness, leg_weakness
  phaeochromocytoma:
    name: Phaeochromocytoma
    also: paraganglioma
    about: A catecholamine-secreting tumour causing spells of headache, sweating and palpitations.
    urgent: true
    settled by: raised_metanephrines
    prevalence: rare
    ages: 28-60
    possible ages: 6-90
    women: 52%
    risks: hypertension 4, family_similar_condition 3
    always: raised_metanephrines
    usually: high_blood_pressure, headache, palpitations, sweating, episodic, adrenal_mass, lasting_months, recurrent
    often: tachycardia, pallor, anxiety, tremor, severe_hypertension, attacks_lasting_minutes, sudden_onset, resistant_hypertension
    sometimes: weight_loss, nausea, sense_of_doom, chest_pain, postural_hypotension, high_glucose, shortness_of_breath, throbbing_headache, racing_heart, throbbing_pain, severe_headache, complete_recovery_between_attacks, lightheadedness, fatigue, panic_attacks
    rarely: flushing, abdominal_pain, constipation, blurred_vision, heat_intolerance, lasting_weeks, worse_on_exertion, worse_on_standing_up, generalised_weakness, fever, night_sweats, vomiting, diarrhoea, chest_tightness, syncope, lasting_days, lasting_hours, insomnia
  congenital_adrenal_hyperplasia:
    name: Congenital adrenal hyperplasia
    also: CAH; 21-hydroxylase deficiency
    about: An inherited block in cortisol synthesis with androgen excess and sometimes salt loss.
    urgent: true
    settled by: raised_17_hydroxyprogesterone
    prevalence: very rare
    ages: 0-8
    possible ages: 0-40
    women: 58%
    risks: consanguinity 5, family_similar_condition 4
    always: raised_17_hydroxyprogesterone
    usually: raised_androgens, raised_acth
    often: ambiguous_genitalia, vomiting, dehydration, low_sodium, high_potassium, poor_feeding, low_cortisol
    sometimes: failure_to_thrive, lethargy, hypotension, early_puberty, skin_darkening, low_glucose, since_birth, lasting_days, weight_loss, acne_spots, nausea, dry_mouth, excessive_thirst, generalised_weakness
    rarely: hirsutism, irregular_periods, comedones, tall_stature, retching, loss_of_appetite, reduced_urine_output, lightheadedness, abdominal_pain, diarrhoea, lasting_weeks, lasting_hours, infertility
  acromegaly:
    name: Acromegaly
    also: growth hormone excess; gigantism
    about: A pituitary tumour making growth hormone, which slowly enlarges hands, feet and face.
    settled by: raised_igf1
    prevalence: very rare
    ages: 32-60
    possible ages: 10-90
    women: 50%
    risks: hypertension 2, diabetes 2
    always: raised_igf1, enlarging_hands_and_feet, lasting_months, pituitary_mass
    usually: coarse_facial_features, gradual_onset, sweating
    often: headache, joint_pain, snoring, fatigue, high_blood_pressure, large_tongue, oily_skin, progressive
    sometimes: median_distribution_numbness, high_glucose, bitemporal_hemianopia, low_libido, irregular_periods, pedunculated_papule, weight_gain, daytime_sleepiness, hoarseness, hand_tingling, deepening_voice, peripheral_vision_loss, witnessed_apnoeas, hand_swelling, generalised_weakness
    rarely: galactorrhoea, goitre, erectile_dysfunction, excessive_thirst, polyuria, back_pain, blurred_vision, jaw_pain, amenorrhoea, malaise, lethargy, night_sweats, palpitations, double_vision, heat_intolerance, infertility, joint_stiffness, polyarthralgia, knee_pain, frontal_headache
  prolactinoma:
    name: Prolactinoma
    also: hyperprolactinaemia; prolactin-secreting adenoma
    about: A pituitary adenoma whose prolactin stops periods and starts milk.
    settled by: raised_prolactin
    prevalence: rare
    ages: 20-45
    possible ages: 12-85
    women: 80%
    risks: antipsychotics 2
    always: raised_prolactin
    usually: pituitary_mass, lasting_months, gradual_onset
    often: galactorrhoea, amenorrhoea, low_libido, infertility, headache, low_gonadotrophins
    sometimes: infrequent_periods, irregular_periods, erectile_dysfunction, fatigue, vaginal_dryness, bitemporal_hemianopia, weight_gain, both_sides, missed_period, progressive
    rarely: gynaecomastia, blurred_vision, peripheral_vision_loss, low_bone_density, breast_pain, dyspareunia, low_mood, light_periods, generalised_weakness, dull_pain, breast_swelling, lasting_weeks, double_vision, cold_intolerance, frontal_headache
  pituitary_adenoma:
    name: Non-functioning pituitary tumour
    also: pituitary adenoma; pituitary macroadenoma; craniopharyngioma
    about: A mass at the pituitary that presses on the optic chiasm and the gland.
    settled by: pituitary_mass
    prevalence: rare
    ages: 35-75
    possible ages: 4-95
    women: 48%
    always: pituitary_mass
    usually: lasting_months, gradual_onset
    often: headache, bitemporal_hemianopia, peripheral_vision_loss, fatigue, low_gonadotrophins, progressive
    sometimes: low_libido, blurred_vision, amenorrhoea, erectile_dysfunction, raised_prolactin, low_t4, reduced_visual_acuity, frontal_headache, dull_pain, generalised_weakness
    rarely: double_vision, optic_disc_pallor, cold_intolerance, polyuria, short_stature, low_cortisol, weight_gain, nausea, headache_behind_eye, irregular_periods, malaise, lethargy, lasting_weeks, infertility
  hypopituitarism:
    name: Hypopituitarism
    also: panhypopituitarism; Sheehan's syndrome; secondary adrenal insufficiency
    about: Loss of several pituitary hormones.
    settled by: low_gonadotrophins
    prevalence: very rare
    ages: 25-70
    possible ages: 1-95
    women: 58%
    risks: previous_postpartum_haemorrhage 20, radiotherapy 6, head_injury 3, postpartum 4
    always: fatigue
    usually: low_gonadotrophins, low_t4, low_igf1, lasting_months, gradual_onset, low_cortisol, low_libido
    often: amenorrhoea, cold_intolerance, generalised_weakness, loss_of_body_hair, pallor, dry_skin, malaise, lethargy
    sometimes: failure_to_lactate, erectile_dysfunction, postural_hypotension, low_sodium, lightheadedness, loss_of_appetite, constipation, infertility, low_mood, pituitary_mass, progressive
    rarely: low_glucose, headache, weight_loss, weight_gain, worse_on_standing_up, muscle_weakness, nausea, vomiting, lasting_weeks, confusion, memory_loss, poor_concentration, blurred_vision, myalgia, hair_loss, irregular_periods, apathy, daytime_sleepiness
  pituitary_apoplexy:
    name: Pituitary apoplexy
    about: Sudden bleeding into a pituitary tumour.
    urgent: true
    settled by: pituitary_mass
    prevalence: very rare
    ages: 35-70
    possible ages: 14-95
    women: 40%
    risks: anticoagulants 3, postpartum 3, hypertension 2
    always: headache, pituitary_mass, sudden_onset
    usually: severe_headache, lasting_hours, nausea, low_cortisol
    often: thunderclap_headache, vomiting, vision_loss, bitemporal_hemianopia, double_vision, ophthalmoplegia, headache_behind_eye
    sometimes: ptosis, hypotension, drowsiness, low_sodium, photophobia, neck_stiffness, lasting_days
    rarely: fever, coma, retching, loss_of_appetite, lightheadedness, generalised_weakness, lethargy, confusion, blurred_vision, loss_of_consciousness, frontal_headache
  diabetes_insipidus:
    name: Diabetes insipidus
    also: arginine vasopressin deficiency; central diabetes insipidus; nephrogenic diabetes insipidus
    about: Large volumes of dilute urine from lack of, or resistance to, vasopressin.
    settled by: dilute_urine_on_water_deprivation
    prevalence: rare
    ages: 10-60
    possible ages: 0-95
    women: 50%
    risks: lithium 25, head_injury 6, recent_surgery 2
    always: polyuria, excessive_thirst, dilute_urine_on_water_deprivation
    usually: nocturia, urinary_frequency, high_serum_osmolality
    often: high_sodium, lasting_weeks, lasting_months, dry_mouth, constant, fatigue
    sometimes: dehydration, broken_sleep, sudden_onset, lightheadedness, bedwetting, worse_at_night, generalised_weakness
    rarely: headache, weight_loss, constipation, pituitary_mass, dry_skin, irritability, lasting_days, malaise, lethargy, confusion, muscle_cramps, failure_to_thrive
  siadh:
    name: Syndrome of inappropriate antidiuresis
    also: SIADH; syndrome of inappropriate ADH secretion
    about: Water retention that dilutes the blood sodium in a patient with normal volume.
    urgent: true
    settled by: inappropriately_concentrated_urine
    prevalence: uncommon
    ages: 55-90
    possible ages: 1-105
    women: 55%
    risks: antidepressants 4, anticonvulsants 4, cancer 4, head_injury 3, recent_surgery 2, smoker 1.5
    always: low_sodium, low_serum_osmolality, inappropriately_concentrated_urine
    often: nausea, confusion, headache, fatigue, lethargy, lasting_days, gradual_onset, generalised_weakness
    sometimes: loss_of_appetite, unsteadiness, muscle_cramps, vomiting, drowsiness, poor_concentration, lasting_weeks, recurrent_falls, malaise, disorientation
    rarely: seizure, coma, irritability, progressive, muscle_weakness, lasting_months, dizziness, memory_loss
  hyponatraemia:
    name: Hyponatraemia from salt loss
    also: hyponatraemia; hypovolaemic hyponatraemia; diuretic-induced hyponatraemia
    about: Low sodium from diuretics or fluid losses.
    urgent: true
    settled by: low_sodium
    prevalence: uncommon
    ages: 62-92
    possible ages: 0.1-105
    women: 65%
    risks: diuretics 10, recent_gut_infection 4, heavy_alcohol_use 2, new_medication 3, recent_overuse 2
    always: low_sodium, low_serum_osmolality
    usually: generalised_weakness, fatigue
    often: nausea, confusion, lightheadedness, lasting_days, lethargy, dehydration, headache
    sometimes: muscle_cramps, postural_hypotension, recurrent_falls, vomiting, raised_urea, low_potassium, drowsiness, lasting_weeks, unsteadiness, malaise, disorientation, dry_mouth, excessive_thirst, gradual_onset
    rarely: seizure, coma, reduced_urine_output, worse_on_standing_up, muscle_weakness, loss_of_appetite, lasting_hours, tremor, memory_loss, poor_concentration, loss_of_consciousness, muscle_twitching
  dehydration_state:
    name: Dehydration
    also: hypovolaemia; volume depletion; hypernatraemia; hypernatraemic dehydration
    about: Loss of body water from poor intake or excess losses.
    settled by: dehydration
    prevalence: common
    ages: 65-95
    possible ages: 0-105
    women: 52%
    risks: low_fluid_intake 8, diuretics 3, heat_exposure 4, dementia 4, care_home 3, recent_gut_infection 5
    always: dehydration
    usually: dry_mouth, lasting_days, raised_urea, fatigue
    often: excessive_thirst, lightheadedness, reduced_urine_output, dark_urine, generalised_weakness, tachycardia, postural_hypotension, worse_on_standing_up
    sometimes: headache, confusion, high_sodium, lethargy, hypotension, raised_creatinine, muscle_cramps, constipation, loss_of_appetite, lasting_hours, nausea, malaise
    rarely: syncope, drowsiness, vomiting, diarrhoea, dry_skin, palpitations, presyncope, fewer_wet_nappies, weight_loss, disorientation, muscle_weakness, fever, racing_heart
  hypokalaemia:
    name: Hypokalaemia
    also: low potassium; hypokalaemic periodic paralysis
    about: Low potassium causing weakness and arrhythmia.
    urgent: true
    settled by: low_potassium
    prevalence: uncommon
    ages: 30-85
    possible ages: 0.5-105
    women: 60%
    risks: diuretics 8, laxative_use 5, eating_disorder 10, recent_gut_infection 4, heavy_alcohol_use 2
    always: low_potassium
    usually: generalised_weakness, fatigue
    often: muscle_weakness, muscle_cramps, lasting_days, ecg_u_waves
    sometimes: palpitations, constipation, leg_weakness, metabolic_alkalosis, low_magnesium, reduced_reflexes, myalgia, tingling, lasting_weeks, ecg_ectopic_beats, bilateral_leg_weakness, malaise, lethargy, both_sides
    rarely: polyuria, flaccid_limbs, episodic, vomiting, diarrhoea, ecg_long_qt, nausea, sudden_onset, lasting_hours, bloating, proximal_weakness, loss_of_appetite, nocturia, abdominal_pain, abdominal_distension, syncope, shortness_of_breath, lasting_months, recurrent, dizziness, confusion, numbness, difficulty_walking, leg_pain, urinary_frequency, irregular_palpitations, calf_pain, arm_weakness, muscle_twitching
  hyperkalaemia:
    name: Hyperkalaemia
    also: high potassium
    about: High potassium that threatens cardiac arrest.
    urgent: true
    settled by: high_potassium
    prevalence: uncommon
    ages: 55-90
    possible ages: 0-105
    women: 44%
    risks: chronic_kidney_disease 10, dialysis 20, spironolactone 8, ace_inhibitors 3, angiotensin_blockers 3, diabetes 2, crush_injury 5
    always: high_potassium
    usually: raised_creatinine
    often: ecg_peaked_t_waves, generalised_weakness, fatigue, lasting_days
    sometimes: muscle_weakness, palpitations, nausea, bradycardia, tingling, metabolic_acidosis, lasting_hours
    rarely: syncope, ecg_av_block, ecg_broad_complex_tachycardia, reduced_reflexes, chest_pain, reduced_urine_output, malaise, lethargy, skipped_beats, heavy_legs, vomiting, shortness_of_breath, sudden_onset, dizziness, leg_weakness, irregular_palpitations
  hypomagnesaemia:
    name: Hypomagnesaemia
    also: magnesium deficiency
    about: Low magnesium with tremor, cramps and stubborn low potassium or calcium.
    urgent: true
    settled by: low_magnesium
    prevalence: rare
    ages: 45-85
    possible ages: 0-105
    women: 52%
    risks: heavy_alcohol_use 6, proton_pump_inhibitors 4, diuretics 4, chemotherapy 3
    always: low_magnesium
    often: muscle_cramps, generalised_weakness, fatigue, low_potassium, low_calcium, tremor
    sometimes: muscle_twitching, tingling, palpitations, tetany, nausea, loss_of_appetite, ecg_long_qt, lasting_weeks, lasting_days, hyperreflexia
    rarely: seizure, confusion, diarrhoea, malaise, lethargy, muscle_weakness, vomiting, syncope, lasting_months, dizziness, hand_numbness, foot_numbness, foot_tingling, hand_tingling, myalgia, irregular_palpitations, muscle_spasm
  refeeding_syndrome:
    name: Refeeding syndrome
    about: Dangerous falls in phosphate and potassium when a starved patient is fed.
    urgent: true
    settled by: low_phosphate
    prevalence: very rare
    ages: 15-80
    possible ages: 1-100
    women: 65%
    risks: eating_disorder 30, heavy_alcohol_use 6, poor_diet 8, recent_dieting 6, recent_hospital_stay 4
    always: low_phosphate, lasting_days
    usually: low_potassium, low_magnesium, generalised_weakness, underweight
    often: bilateral_leg_swelling, tachycardia, muscle_weakness, fatigue, weight_loss
    sometimes: confusion, shortness_of_breath, palpitations, tingling, high_glucose, ecg_long_qt
    rarely: seizure, raised_creatine_kinase, malaise, lethargy, disorientation, nausea, vomiting, myalgia
  male_hypogonadism:
    name: Male hypogonadism
    also: testosterone deficiency; androgen deficiency; Kallmann syndrome
    about: Too little testosterone from testicular or pituitary failure.
    settled by: low_testosterone
    prevalence: uncommon
    ages: 40-78
    possible ages: 14-100
    women: 0%
    risks: obesity 3, opioids 4, anabolic_steroids 8, diabetes 2, chemotherapy 3, undescended_testis_history 3
    always: low_testosterone
    usually: low_libido, fatigue, lasting_months, gradual_onset
    often: erectile_dysfunction, loss_of_morning_erections, low_mood, generalised_weakness
    sometimes: loss_of_body_hair, small_testes, gynaecomastia, infertility, weight_gain, poor_concentration, raised_fsh, low_gonadotrophins, irritability, malaise, lethargy, progressive
    rarely: flushing, low_bone_density, delayed_puberty, loss_of_smell, anaemia, muscle_weakness, apathy, sweating, muscle_wasting, night_sweats
  carcinoid_syndrome:
    name: Carcinoid syndrome
    also: carcinoid tumour; neuroendocrine tumour
    about: Flushing and diarrhoea from a serotonin-secreting tumour that has reached the liver.
    settled by: raised_5_hiaa
    prevalence: very rare
    ages: 48-75
    possible ages: 15-95
    women: 50%
    always: raised_5_hiaa
    usually: flushing, diarrhoea, episodic, lasting_months, ct_liver_metastases
    often: watery_diarrhoea, abdominal_cramps, weight_loss, attacks_lasting_minutes, hepatomegaly, fatigue
    sometimes: wheeze, palpitations, worse_with_alcohol, worse_with_stress, echo_tricuspid_regurgitation, telangiectasia, systolic_murmur, exertional_dyspnoea, chronic_diarrhoea, recurrent, worse_after_meals, change_in_bowel_habit, cramping_pain, generalised_weakness, gradual_onset
    rarely: bilateral_leg_swelling, hypotension, stomach_rumbling, persistent_facial_redness, colicky_pain, underweight, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, night_sweats, nausea, vomiting, bloating, cough, lasting_weeks, dizziness
  vitamin_d_deficiency:
    name: Vitamin D deficiency
    also: osteomalacia; hypovitaminosis D
    about: Lack of vitamin D, which softens bone and weakens muscle when severe.
    settled by: low_vitamin_d
    prevalence: uncommon
    ages: 25-85
    possible ages: 10-105
    women: 65%
    risks: little_sun_exposure 6, asian_ancestry 3, african_ancestry 3, coeliac_disease 4, gastric_surgery 4, anticonvulsants 3, care_home 2, vegan_diet 2, obesity 1.5
    always: low_vitamin_d
    usually: lasting_months, gradual_onset, fatigue
    often: bone_pain, myalgia, raised_pth, raised_alkaline_phosphatase, dull_pain, generalised_weakness
    sometimes: proximal_weakness, low_back_pain, bony_tenderness, low_calcium, low_phosphate, low_mood, hip_pain, muscle_cramps, low_bone_density, leg_pain, joint_pain, widespread_pain, progressive, malaise, lethargy, shin_pain
    rarely: waddling_gait, low_trauma_fracture, xray_looser_zones, recurrent_falls, worse_on_stairs, tingling, lasting_weeks, seizure, leg_weakness, muscle_twitching, muscle_spasm
  scurvy:
    name: Scurvy
    also: vitamin C deficiency
    about: Lack of vitamin C with bleeding gums and skin.
    settled by: low_vitamin_c
    prevalence: very rare
    ages: 30-85
    possible ages: 0.5-100
    women: 42%
    risks: poor_diet 25, heavy_alcohol_use 5, homeless 5, social_isolation 3, severe_mental_illness 3
    always: low_vitamin_c
    usually: fatigue, easy_bruising, bleeding_gums, corkscrew_hairs, gradual_onset
    often: swollen_gums, petechiae, purpura, leg_pain, joint_pain, anaemia, generalised_weakness, lasting_weeks, lasting_months, leg_rash
    sometimes: poor_wound_healing, loose_teeth, myalgia, irritability, follicular_keratosis, weight_loss, malaise, lethargy, local_bruising, progressive, pallor
    rarely: bleeding_into_joints, limp, low_mood, lightheadedness, exertional_dyspnoea, muscle_weakness, loss_of_appetite, bilateral_leg_swelling, difficulty_walking, epistaxis, joint_swelling, bone_pain, knee_pain, ankle_pain, calf_pain, mouth_pain, dry_skin
  beriberi:
    name: Beriberi
    also: thiamine deficiency; vitamin B1 deficiency
    about: Lack of thiamine causing neuropathy or high-output heart failure.
    urgent: true
    settled by: low_thiamine
    prevalence: very rare
    ages: 30-70
    possible ages: 0.1-95
    women: 35%
    risks: heavy_alcohol_use 15, poor_diet 10, gastric_surgery 8
    always: low_thiamine
    usually: fatigue, foot_numbness, both_sides
    often: bilateral_leg_weakness, foot_tingling, reduced_reflexes, lasting_weeks, loss_of_appetite, tachycardia, bilateral_leg_swelling, exertional_dyspnoea, progressive, generalised_weakness
    sometimes: burning_feet, calf_tenderness, cardiomegaly, muscle_wasting, raised_lactate, collapsing_pulse, weight_loss, difficulty_walking, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, lasting_days, lasting_months, gradual_onset
    rarely: confusion, orthopnoea, palpitations, worse_on_walking, worse_on_stairs, better_with_rest, worse_lying_down, paroxysmal_nocturnal_dyspnoea, nausea, vomiting, abdominal_pain, dizziness, hand_numbness, hand_tingling, unsteadiness, leg_pain, myalgia, insomnia, foot_pain, calf_pain
  pellagra:
    name: Pellagra
    also: niacin deficiency; vitamin B3 deficiency
    about: Lack of niacin causing dermatitis, diarrhoea and dementia.
    settled by: low_niacin
    prevalence: very rare
    ages: 30-75
    possible ages: 2-95
    women: 42%
    risks: heavy_alcohol_use 12, poor_diet 15, homeless 4, gastric_surgery 4
    always: low_niacin
    usually: photosensitive_rash, gradual_onset, fatigue
    often: diarrhoea, glossitis, scaly_rash, skin_darkening, confusion, weight_loss, lasting_months, hand_rash, both_sides, loss_of_appetite, generalised_weakness
    sometimes: memory_loss, irritability, low_mood, insomnia, sore_tongue, angular_cheilitis, lasting_weeks, progressive, malaise, lethargy, disorientation, skin_peeling, chronic_diarrhoea
    rarely: hallucinations, vomiting, change_in_bowel_habit, underweight, muscle_weakness, nausea, abdominal_pain, headache, numbness, tingling, tremor, unsteadiness, watery_diarrhoea, mouth_ulcers, delusions, apathy, dry_skin
  vitamin_a_deficiency:
    name: Vitamin A deficiency
    also: xerophthalmia
    about: Lack of vitamin A with night blindness and dry eyes.
    settled by: low_vitamin_a
    prevalence: very rare
    ages: 1-55
    possible ages: 0.3-95
    women: 50%
    risks: poor_diet 10, gastric_surgery 10, cystic_fibrosis 10, migrant 4, chronic_liver_disease 4
    always: low_vitamin_a
    usually: night_blindness, dry_eyes, gradual_onset, lasting_months
    often: dry_skin, bitot_spots, both_sides, progressive
    sometimes: follicular_keratosis, recurrent_infections, gritty_eyes, blurred_vision, reduced_tear_production
    rarely: hazy_cornea, failure_to_thrive, steatorrhoea, photophobia, lasting_weeks, red_eye, eye_pain, vision_loss
  zinc_deficiency:
    name: Zinc deficiency
    also: acrodermatitis enteropathica
    about: Lack of zinc with rash around the orifices, hair loss and diarrhoea.
    settled by: low_zinc
    prevalence: very rare
    ages: 0.2-65
    possible ages: 0-95
    women: 50%
    risks: poor_diet 6, gastric_surgery 6, inflammatory_bowel_disease 6, heavy_alcohol_use 4, central_line 5
    always: low_zinc
    usually: rash, gradual_onset
    often: perioral_rash, hair_loss, diarrhoea, poor_wound_healing, scaly_rash, lasting_weeks, lasting_months, loss_of_appetite
    sometimes: loss_of_taste, hand_rash, nappy_area_rash, recurrent_infections, irritability, failure_to_thrive, angular_cheilitis, progressive
    rarely: loss_of_smell, night_blindness, nail_changes, change_in_bowel_habit, weight_loss, chronic_diarrhoea, mouth_ulcers, mouth_pain, dry_skin
  simple_obesity:
    name: Simple obesity
    also: primary obesity; exogenous obesity; morbid obesity
    about: Excess body fat from energy intake above need, with no hormonal cause.
    prevalence: uncommon
    ages: 14-65
    possible ages: 2-95
    women: 55%
    risks: sedentary 3, poor_diet 3, rich_diet 3, antipsychotics 3, desk_work 1.5, depression 1.5
    needs: obesity
    usually: weight_gain, lasting_months, gradual_onset, central_obesity
    often: progressive, reduced_exercise_tolerance
    sometimes: fatigue, exertional_dyspnoea, snoring, knee_pain, low_back_pain, increased_appetite, since_childhood, high_blood_pressure, raised_triglycerides, worse_on_stairs
    rarely: sweating, low_mood, heartburn, acanthosis_nigricans, skin_fold_rash, binge_eating, generalised_weakness, worse_on_exertion, bilateral_leg_swelling, joint_pain, irregular_periods, amenorrhoea, daytime_sleepiness
