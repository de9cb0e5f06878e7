# Model-written, for teaching. Not validated for care.
specialty: Nephrology
conditions:
  prerenal_aki:
    name: Prerenal acute kidney injury
    also: acute kidney injury; AKI; acute renal failure; prerenal azotaemia; prerenal azotemia; prerenal AKI; prerenal renal failure
    about: The kidneys fail because too little blood reaches them.
    urgent: true
    settled by: low_fractional_sodium_excretion
    prevalence: uncommon
    ages: 55-92
    possible ages: 0-105
    women: 48%
    risks: diuretics 4, ace_inhibitors 3, nsaids 3, recent_gut_infection 6, low_fluid_intake 5, heart_failure 3, chronic_kidney_disease 3, recent_surgery 2
    always: raised_creatinine, raised_urea
    usually: reduced_urine_output, dehydration, low_fractional_sodium_excretion, lasting_days, fatigue
    often: dry_mouth, tachycardia, postural_hypotension, lightheadedness, dark_urine, generalised_weakness, excessive_thirst, nausea, lethargy
    sometimes: hypotension, vomiting, diarrhoea, confusion, high_potassium, loss_of_appetite, metabolic_acidosis, malaise, progressive, dizziness, worse_on_standing_up
    rarely: drowsiness, muscle_cramps, lasting_hours, weight_loss, syncope, poor_perfusion, recurrent_falls, headache
  acute_tubular_necrosis:
    name: Acute tubular necrosis
    also: ATN; acute tubular injury; contrast nephropathy; contrast-induced nephropathy; intrinsic acute kidney injury
    about: Shock or a toxin injures the kidney tubules.
    urgent: true
    settled by: granular_casts
    prevalence: rare
    ages: 45-88
    possible ages: 0-105
    women: 44%
    risks: recent_contrast 10, recent_surgery 6, recent_hospital_stay 6, crush_injury 8, chemotherapy 3, chronic_kidney_disease 3, recent_antibiotics 2
    always: raised_creatinine, raised_urea
    usually: granular_casts, reduced_urine_output, lasting_days
    often: high_potassium, metabolic_acidosis, fatigue, nausea, bilateral_leg_swelling, malaise, loss_of_appetite
    sometimes: pitting_oedema, confusion, shortness_of_breath, dark_urine, hypotension, high_phosphate, proteinuria, vomiting, bibasal_crackles, weight_gain, progressive, lethargy, generalised_weakness
    rarely: asterixis, ecg_peaked_t_waves, drowsiness, itch, cola_coloured_urine, muscle_cramps, lasting_weeks
  acute_interstitial_nephritis:
    name: Acute interstitial nephritis
    also: AIN; tubulointerstitial nephritis; allergic interstitial nephritis; drug-induced interstitial nephritis
    about: An allergic reaction in the kidney, usually to a drug.
    urgent: true
    settled by: biopsy_interstitial_nephritis
    prevalence: rare
    ages: 35-82
    possible ages: 3-105
    women: 53%
    risks: new_medication 10, recent_antibiotics 8, nsaids 5, proton_pump_inhibitors 4, allopurinol 3
    always: raised_creatinine, biopsy_interstitial_nephritis
    usually: raised_urea, dipstick_leucocytes, proteinuria
    often: white_cell_casts, malaise, fever, eosinophilia, maculopapular_rash, lasting_days, dipstick_blood, fatigue
    sometimes: joint_pain, flank_pain, reduced_urine_output, nausea, lasting_weeks, loss_of_appetite, itch, raised_crp, widespread_rash, truncal_rash
    rarely: haematuria, bilateral_leg_swelling, vomiting, polyuria, nocturia, myalgia, generalised_weakness, chills, weight_loss, lethargy, muscle_cramps, drowsiness, confusion, shortness_of_breath, dark_urine, progressive, dull_pain, both_sides
  chronic_renal_failure:
    name: Chronic kidney disease
    also: CKD; chronic renal failure; chronic renal insufficiency
    about: Kidney function declines over months to years.
    prevalence: common
    ages: 52-88
    possible ages: 2-105
    women: 50%
    risks: diabetes 5, hypertension 4, chronic_kidney_disease 15, family_kidney_disease 2, nsaids 1.5
    always: raised_creatinine
    usually: raised_urea, high_blood_pressure, proteinuria, lasting_months, gradual_onset, fatigue
    often: anaemia, small_kidneys, raised_pth, nocturia, bilateral_leg_swelling
    sometimes: pitting_oedema, generalised_itch, loss_of_appetite, nausea, high_phosphate, high_potassium, low_calcium, metabolic_acidosis, muscle_cramps, pallor, frothy_urine, exertional_dyspnoea, generalised_weakness, broken_sleep, progressive, malaise, lethargy, itch
    rarely: restless_legs, bad_taste, poor_concentration, dry_skin, bone_pain, reduced_urine_output, weight_loss, periorbital_oedema, vomiting, polyuria, headache, easy_bruising, lasting_weeks, palpitations, reduced_exercise_tolerance, dizziness, drowsiness, confusion, abdominal_pain, both_sides, hand_numbness, foot_tingling, hand_tingling, urinary_frequency, irregular_periods, amenorrhoea, low_libido, failure_to_thrive, daytime_sleepiness, skin_darkening, worse_at_night, loss_of_taste, halitosis, hiccups, erectile_dysfunction, insomnia, facial_swelling, foot_numbness, weight_gain
  uraemia:
    name: Uraemia
    also: uremia; uraemic encephalopathy; end-stage renal disease; ESRD; end-stage kidney disease; uremic encephalopathy
    about: Waste products build up in advanced kidney failure.
    urgent: true
    settled by: raised_urea
    prevalence: rare
    ages: 45-85
    possible ages: 2-105
    women: 44%
    risks: chronic_kidney_disease 50, dialysis 20, diabetes 3, hypertension 2
    always: raised_creatinine, raised_urea
    usually: nausea, fatigue, loss_of_appetite, anaemia, metabolic_acidosis, high_phosphate, lethargy, progressive
    often: confusion, vomiting, generalised_itch, high_potassium, reduced_urine_output, bilateral_leg_swelling, pitting_oedema, high_blood_pressure, shortness_of_breath, small_kidneys, drowsiness, pallor
    sometimes: asterixis, bad_taste, hiccups, pericardial_rub, myoclonus, bibasal_crackles, easy_bruising, muscle_cramps, halitosis, lasting_weeks, malaise, generalised_weakness, poor_concentration, weight_loss, lasting_months, gradual_onset, lasting_days
    rarely: seizure, pleuritic_chest_pain, restless_legs, insomnia, orthopnoea, dry_skin, abdominal_pain, diarrhoea, cough, headache, dizziness, hand_numbness, foot_numbness, foot_tingling, hand_tingling, tremor, memory_loss, epistaxis, facial_swelling, bone_pain, bleeding_gums, daytime_sleepiness, skin_darkening, muscle_twitching, worse_on_breathing_in
  diabetic_nephropathy:
    name: Diabetic kidney disease
    also: diabetic nephropathy
    about: Years of diabetes make the kidneys leak protein and fail.
    prevalence: uncommon
    ages: 42-80
    possible ages: 15-105
    women: 44%
    risks: hypertension 3, type_1_diabetes 3, smoker 1.5
    needs: diabetes
    always: proteinuria
    usually: high_blood_pressure, raised_hba1c, raised_creatinine, lasting_months, gradual_onset
    often: frothy_urine, bilateral_leg_swelling, pitting_oedema, retinal_microaneurysms, fatigue, high_glucose, raised_urea, progressive
    sometimes: heavy_proteinuria, foot_numbness, nocturia, low_albumin, anaemia, weight_gain, periorbital_oedema, glycosuria, blurred_vision, high_potassium
    rarely: loss_of_appetite, nausea, itch, exertional_dyspnoea, foot_tingling, generalised_weakness, malaise, lethargy, vomiting, muscle_cramps, drowsiness, confusion, reduced_urine_output, lasting_weeks, headache, facial_swelling, urinary_frequency, dry_skin
  minimal_change_disease:
    name: Minimal change disease
    also: nephrotic syndrome; minimal change nephropathy; lipoid nephrosis
    about: The usual cause of nephrotic syndrome in children.
    settled by: biopsy_minimal_change
    prevalence: rare
    ages: 2-12
    possible ages: 0.5-95
    women: 36%
    risks: recent_respiratory_infection 3, atopy 2, nsaids 2, blood_cancer 3
    always: heavy_proteinuria, low_albumin, biopsy_minimal_change
    usually: periorbital_oedema, bilateral_leg_swelling, pitting_oedema, frothy_urine, raised_cholesterol, weight_gain
    often: generalised_oedema, facial_swelling, fatigue, lasting_days, worse_in_morning, eyelid_swelling
    sometimes: ascites, abdominal_distension, scrotal_swelling, reduced_urine_output, lasting_weeks, loss_of_appetite, irritability, raised_triglycerides, progressive, sudden_onset, painless, lethargy, hand_swelling, both_sides
    rarely: abdominal_pain, cxr_pleural_effusion, shortness_of_breath, recurrent, pallor, diarrhoea, nausea, bloating, lasting_months, recurrent_infections
  membranous_nephropathy:
    name: Membranous nephropathy
    also: membranous glomerulonephritis
    about: Immune deposits in the glomeruli cause nephrotic syndrome in adults.
    settled by: biopsy_membranous
    prevalence: rare
    ages: 40-72
    possible ages: 10-100
    women: 34%
    risks: cancer 4, viral_hepatitis 4, lupus 4, nsaids 2
    always: proteinuria, biopsy_membranous
    usually: heavy_proteinuria, low_albumin, bilateral_leg_swelling, pitting_oedema, frothy_urine, raised_cholesterol, gradual_onset
    often: weight_gain, fatigue, periorbital_oedema, lasting_months, lasting_weeks, progressive
    sometimes: high_blood_pressure, generalised_oedema, dipstick_blood, raised_creatinine, ascites, exertional_dyspnoea, loss_of_appetite, raised_triglycerides, facial_swelling, painless, both_sides, eyelid_swelling, abdominal_distension
    rarely: flank_pain, cxr_pleural_effusion, scrotal_swelling, malaise, unilateral_leg_swelling, lasting_days, haematuria
  fsgs:
    name: Focal segmental glomerulosclerosis
    also: FSGS; HIV-associated nephropathy
    about: Patchy scarring of the glomeruli, with heavy protein loss.
    settled by: biopsy_segmental_sclerosis
    prevalence: very rare
    ages: 16-58
    possible ages: 2-95
    women: 40%
    risks: african_ancestry 5, hiv 10, obesity 3, injecting_drug_use 4, sickle_cell_disease 5
    always: proteinuria, biopsy_segmental_sclerosis
    usually: heavy_proteinuria, bilateral_leg_swelling, pitting_oedema, frothy_urine, low_albumin
    often: high_blood_pressure, raised_creatinine, raised_cholesterol, dipstick_blood, weight_gain, fatigue, periorbital_oedema, lasting_weeks
    sometimes: generalised_oedema, lasting_months, raised_urea, loss_of_appetite, progressive, gradual_onset, facial_swelling, both_sides, eyelid_swelling
    rarely: abdominal_distension, exertional_dyspnoea, reduced_urine_output, headache, malaise, ascites, lasting_days, haematuria, scrotal_swelling
  iga_nephropathy:
    name: IgA nephropathy
    also: Berger's disease; Berger disease; IgA glomerulonephritis
    about: Blood in the urine that comes within days of a sore throat.
    settled by: biopsy_iga_deposits
    prevalence: rare
    ages: 15-40
    possible ages: 4-85
    women: 32%
    risks: recent_respiratory_infection 8, recent_sore_throat 5, asian_ancestry 3, coeliac_disease 2
    always: dipstick_blood, biopsy_iga_deposits
    usually: haematuria, proteinuria
    often: cola_coloured_urine, painless_haematuria, recurrent, triggered_by_illness, red_cell_casts, episodic, lasting_days
    sometimes: sore_throat, high_blood_pressure, flank_pain, raised_creatinine, fever=mild, runny_nose, frothy_urine, fatigue, sudden_onset, painless, malaise, cough, both_sides
    rarely: bilateral_leg_swelling, heavy_proteinuria, lasting_hours, nasal_congestion, periorbital_oedema, lasting_months, facial_swelling, mild_pain, dull_pain, low_back_pain, headache, myalgia
  post_streptococcal_gn:
    name: Post-streptococcal glomerulonephritis
    also: PSGN; post-infectious glomerulonephritis; acute nephritic syndrome; poststreptococcal glomerulonephritis; acute glomerulonephritis; nephritic syndrome
    about: Kidney inflammation two to three weeks after a streptococcal infection.
    urgent: true
    prevalence: rare
    ages: 4-14
    possible ages: 1-90
    women: 36%
    risks: recent_sore_throat 25, skin_wound 2, crowded_living 2
    always: dipstick_blood, low_complement
    usually: cola_coloured_urine, haematuria, periorbital_oedema, high_blood_pressure, raised_aso_titre, proteinuria, red_cell_casts, lasting_days
    often: reduced_urine_output, bilateral_leg_swelling, facial_swelling, raised_creatinine, malaise, fatigue, eyelid_swelling
    sometimes: headache, pitting_oedema, weight_gain, nausea, flank_pain, loss_of_appetite, raised_urea, sudden_onset, lethargy, worse_in_morning, frothy_urine, sore_throat
    rarely: honey_crusts, shortness_of_breath, seizure, fever, abdominal_pain, vomiting, pallor, lasting_weeks, blurred_vision, joint_pain, both_sides, dull_pain, low_back_pain
  anti_gbm_disease:
    name: Anti-GBM disease
    also: Goodpasture syndrome; Goodpasture's disease; anti-glomerular basement membrane disease; Goodpasture's syndrome
    about: Antibodies attack the kidneys and the lungs.
    urgent: true
    settled by: anti_gbm_antibodies
    prevalence: very rare
    ages: 18-72
    possible ages: 8-95
    women: 42%
    risks: smoker 4, chemical_exposure 3
    always: anti_gbm_antibodies, dipstick_blood, raised_creatinine
    usually: haematuria, red_cell_casts, proteinuria, biopsy_crescents, anaemia, fatigue, haemoptysis
    often: shortness_of_breath, cough, cxr_bilateral_infiltrates, reduced_urine_output, rapidly_progressive, lasting_weeks, malaise, raised_urea
    sometimes: bilateral_leg_swelling, high_blood_pressure, crackles, cola_coloured_urine, pallor, low_oxygen_saturation, fever, nausea, lasting_days, exertional_dyspnoea, loss_of_appetite
    rarely: chest_pain, weight_loss, joint_pain, generalised_weakness, lethargy, vomiting, itch, muscle_cramps, drowsiness, confusion
  rapidly_progressive_gn:
    name: Rapidly progressive glomerulonephritis
    also: RPGN; crescentic glomerulonephritis
    about: Inflamed glomeruli destroy kidney function within weeks.
    urgent: true
    settled by: biopsy_crescents
    prevalence: very rare
    ages: 42-80
    possible ages: 5-100
    women: 47%
    risks: autoimmune_disease 3
    always: raised_creatinine, dipstick_blood, biopsy_crescents, proteinuria
    usually: red_cell_casts, fatigue, raised_urea, lasting_weeks, rapidly_progressive, malaise
    often: haematuria, reduced_urine_output, high_blood_pressure, bilateral_leg_swelling, positive_p_anca, raised_crp, anaemia, loss_of_appetite, cola_coloured_urine
    sometimes: nausea, weight_loss, joint_pain, fever, high_potassium, periorbital_oedema, shortness_of_breath, lasting_days, frothy_urine, myalgia
    rarely: haemoptysis, vomiting, purpura, generalised_weakness, lethargy, itch, muscle_cramps, drowsiness, confusion, headache, facial_swelling
  lupus_nephritis:
    name: Lupus nephritis
    also: lupus glomerulonephritis
    about: Lupus inflames the glomeruli.
    urgent: true
    settled by: biopsy_lupus_nephritis
    prevalence: very rare
    ages: 16-45
    possible ages: 6-85
    women: 87%
    risks: lupus 200, african_ancestry 3, asian_ancestry 2
    always: proteinuria, positive_ana, biopsy_lupus_nephritis
    usually: dipstick_blood, positive_anti_dsdna, low_complement, fatigue, bilateral_leg_swelling
    often: frothy_urine, high_blood_pressure, raised_creatinine, red_cell_casts, joint_pain, pitting_oedema, heavy_proteinuria, anaemia, raised_esr, lasting_weeks
    sometimes: malar_rash, periorbital_oedema, haematuria, fever, low_albumin, weight_gain, mouth_ulcers, hair_loss, progressive, photosensitive_rash, malaise, facial_swelling, lasting_months, gradual_onset, hand_pain, facial_rash
    rarely: headache, dark_urine, pleuritic_chest_pain, generalised_weakness, loss_of_appetite, weight_loss, shortness_of_breath, myalgia, nausea, vomiting, abdominal_pain, lasting_days, seizure, polyarthralgia
  alport_syndrome:
    name: Alport syndrome
    also: hereditary nephritis
    about: An inherited collagen defect causing blood in the urine and deafness.
    settled by: biopsy_split_basement_membrane
    prevalence: very rare
    ages: 5-30
    possible ages: 1-70
    women: 25%
    risks: family_kidney_disease 25, family_hearing_loss 8
    always: dipstick_blood, biopsy_split_basement_membrane
    usually: sensorineural_hearing_loss, bilateral_hearing_loss, proteinuria
    often: painless_haematuria, since_childhood, raised_creatinine, high_blood_pressure, high_frequency_loss, recurrent, progressive
    sometimes: blurred_vision, red_cell_casts, fatigue, bilateral_leg_swelling, triggered_by_illness, lens_opacity, lasting_months, gradual_onset, dark_urine
    rarely: frothy_urine, periorbital_oedema, cola_coloured_urine, episodic, small_kidneys, anaemia
  polycystic_kidney_disease:
    name: Polycystic kidney disease
    also: ADPKD; autosomal dominant polycystic kidney disease; adult polycystic kidney disease; PKD
    about: Inherited cysts slowly enlarge and replace both kidneys.
    settled by: multiple_renal_cysts
    prevalence: rare
    ages: 28-58
    possible ages: 0-90
    women: 50%
    risks: family_kidney_disease 30, family_aneurysm 4, hypertension 3
    always: multiple_renal_cysts
    usually: high_blood_pressure, lasting_months
    often: flank_pain, flank_mass, haematuria, raised_creatinine, dipstick_blood, both_sides, dull_pain
    sometimes: abdominal_distension, abdominal_pain, hepatomegaly, nocturia, proteinuria, headache, fatigue, back_pain, early_satiety, recurrent, gradual_onset, episodic, progressive
    rarely: midsystolic_click, ct_urinary_stone, dysuria, polyuria, bloating, bilateral_leg_swelling, fever, dark_urine, nausea, postprandial_fullness, lasting_weeks, lasting_days, one_sided, urinary_frequency, dragging_sensation, low_back_pain
  renal_artery_stenosis:
    name: Renal artery stenosis
    also: renovascular hypertension; renovascular disease; renal fibromuscular dysplasia
    about: A narrowed kidney artery drives up the blood pressure.
    settled by: renal_artery_narrowing
    prevalence: rare
    ages: 35-82
    possible ages: 10-100
    women: 50%
    risks: peripheral_arterial_disease 6, smoker 3, coronary_disease 3, hypertension 8, ace_inhibitors 3, hyperlipidaemia 2
    always: high_blood_pressure, renal_artery_narrowing
    usually: resistant_hypertension
    often: abdominal_bruit, raised_creatinine, severe_hypertension, lasting_months
    sometimes: headache, low_potassium, small_kidneys, weak_foot_pulses, carotid_bruit, av_nipping, ecg_lvh, raised_urea, progressive
    rarely: cxr_pulmonary_oedema, shortness_of_breath, pulsatile_tinnitus, claudication, dizziness, blurred_vision, fatigue, bilateral_leg_swelling, sudden_onset, proteinuria, orthopnoea, lasting_weeks
  renal_infarction:
    name: Renal infarction
    also: kidney infarct; renal artery embolism
    about: A clot cuts off the blood supply to part of a kidney.
    urgent: true
    settled by: ct_renal_infarct
    prevalence: very rare
    ages: 45-85
    possible ages: 15-105
    women: 45%
    risks: atrial_fibrillation 20, valve_disease 4, thrombophilia 4
    always: ct_renal_infarct
    usually: flank_pain, sudden_onset, raised_ldh, constant, one_sided, severe_pain, flank_tenderness
    often: nausea, dipstick_blood, high_blood_pressure, raised_white_cell_count, lasting_hours, abdominal_pain
    sometimes: vomiting, fever, haematuria, raised_creatinine, irregular_pulse, proteinuria, back_pain, sharp_pain
    rarely: lasting_days, palpitations, sweating, raised_crp, reduced_urine_output, dark_urine, left_upper_quadrant_pain
  haemolytic_uraemic_syndrome:
    name: Haemolytic uraemic syndrome
    also: HUS; hemolytic uremic syndrome; hemolytic-uremic syndrome
    about: Red cell destruction and kidney failure after bloody diarrhoea.
    urgent: true
    settled by: schistocytes
    prevalence: very rare
    ages: 1-10
    possible ages: 0.2-95
    women: 53%
    risks: recent_gut_infection 30, suspect_food 5, farm_work 2
    always: raised_creatinine, anaemia, schistocytes, low_platelets
    usually: reduced_urine_output, pallor, bloody_diarrhoea, raised_ldh, raised_urea, lethargy, stool_shiga_toxin, low_haptoglobin, lasting_days, dipstick_blood
    often: abdominal_pain, vomiting, high_blood_pressure, haematuria, proteinuria, irritability, fatigue, raised_reticulocytes, fewer_wet_nappies
    sometimes: petechiae, jaundice, periorbital_oedema, easy_bruising, high_potassium, fever, generalised_weakness, dark_urine, loss_of_appetite, nausea, progressive, sudden_onset, facial_swelling
    rarely: seizure, confusion, bilateral_leg_swelling, drowsiness, dehydration, poor_feeding, shortness_of_breath, headache, lasting_hours
  renal_tubular_acidosis:
    name: Renal tubular acidosis
    also: RTA; distal renal tubular acidosis
    about: The kidney tubules fail to excrete acid.
    settled by: inappropriately_alkaline_urine
    prevalence: very rare
    ages: 2-55
    possible ages: 0-95
    women: 62%
    risks: autoimmune_disease 6, previous_kidney_stones 5, lithium 3
    always: metabolic_acidosis
    usually: inappropriately_alkaline_urine, low_potassium, lasting_months
    often: generalised_weakness, fatigue, ct_urinary_stone, muscle_weakness
    sometimes: polyuria, failure_to_thrive, bone_pain, muscle_cramps, excessive_thirst, flank_pain, short_stature, constipation, vomiting, gradual_onset, lasting_weeks
    rarely: bowed_legs, dry_eyes, nocturia, loss_of_appetite, dry_mouth, tachypnoea, nausea, weight_loss, dehydration, shortness_of_breath, haematuria
  hepatorenal_syndrome:
    name: Hepatorenal syndrome
    also: HRS
    about: The kidneys shut down in advanced liver disease.
    urgent: true
    prevalence: very rare
    ages: 45-72
    possible ages: 10-100
    women: 35%
    risks: chronic_liver_disease 200, heavy_alcohol_use 6, diuretics 3
    always: raised_creatinine, ascites
    usually: reduced_urine_output, jaundice, low_fractional_sodium_excretion, raised_urea, low_sodium, ultrasound_cirrhosis, raised_bilirubin, raised_inr, low_albumin, abdominal_distension, fatigue
    often: hypotension, bilateral_leg_swelling, confusion, spider_naevi, lasting_days, progressive, low_platelets, jaundice=deep
    sometimes: asterixis, nausea, high_potassium, loss_of_appetite, malaise, lethargy, dark_urine, generalised_weakness
    rarely: lasting_weeks, itch, drowsiness, easy_bruising, vomiting, abdominal_pain
  pyelonephritis:
    name: Acute pyelonephritis
    also: pyelonephritis; kidney infection; upper urinary tract infection
    about: A bacterial infection of the kidney.
    urgent: true
    settled by: positive_urine_culture
    prevalence: common
    ages: 16-70
    possible ages: 0-105
    women: 82%
    risks: recurrent_uti 4, pregnant 3, diabetes 2, previous_kidney_stones 2, urinary_catheter 4, sexually_active 2
    always: positive_urine_culture, dipstick_leucocytes
    usually: fever, flank_pain, flank_tenderness, chills, raised_crp, raised_white_cell_count, lasting_days, malaise
    often: dysuria, urinary_frequency, urinary_urgency, nausea, vomiting, fever=high, rigors, dipstick_nitrites, tachycardia, one_sided, dipstick_blood, back_pain, constant
    sometimes: cloudy_urine, foul_smelling_urine, haematuria, suprapubic_pain, white_cell_casts, loss_of_appetite, abdominal_pain, dull_pain, ill_appearance, positive_blood_cultures, generalised_weakness, fatigue, lasting_hours, severe_pain, progressive, sudden_onset, sweating, myalgia, burning_pain, low_back_pain
    rarely: confusion, hypotension, raised_creatinine, headache, dark_urine, nocturia, sharp_pain, both_sides, loin_to_groin_pain, poor_feeding, irritability, left_upper_quadrant_pain, lasting_weeks, recurrent, right_upper_quadrant_pain, lower_abdominal_pain, diarrhoea, flu_like_illness, worse_on_movement, dragging_sensation
  renal_abscess:
    name: Renal abscess
    also: perinephric abscess; kidney abscess
    about: Pus collects in or around a kidney.
    urgent: true
    settled by: ct_renal_abscess
    prevalence: very rare
    ages: 35-78
    possible ages: 2-105
    women: 60%
    risks: diabetes 7, previous_kidney_stones 4, recurrent_uti 4, injecting_drug_use 3
    always: ct_renal_abscess, raised_crp
    usually: fever, flank_pain, flank_tenderness, raised_white_cell_count, malaise, one_sided
    often: not_relieved_by_antibiotics, lasting_weeks, rigors, positive_urine_culture, dipstick_leucocytes, loss_of_appetite, constant
    sometimes: night_sweats, weight_loss, flank_mass, dysuria, nausea, abdominal_pain, tachycardia, psoas_sign, fatigue, back_pain, lasting_days, progressive, dull_pain, gradual_onset, prolonged_fever
    rarely: vomiting, urinary_frequency, generalised_weakness, headache, myalgia, right_upper_quadrant_pain, low_back_pain, haematuria, cloudy_urine
