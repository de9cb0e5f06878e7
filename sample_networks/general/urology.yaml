# Model-written, for teaching. Not validated for care.
specialty: Urology
conditions:
  cystitis:
    name: Cystitis
    also: urinary tract infection; UTI; lower urinary tract infection; bladder infection; water infection; acute cystitis; uncomplicated UTI; acute uncomplicated cystitis; bacterial cystitis
    about: A bacterial infection of the bladder.
    settled by: positive_urine_culture
    prevalence: very common
    ages: 16-82
    possible ages: 0-105
    women: 88%
    risks: recurrent_uti 6, sexually_active 2, pregnant 2, diabetes 2, urinary_catheter 6, postmenopausal 1.5, care_home 2, cold_exposure 1.5
    always: positive_urine_culture
    usually: dysuria, urinary_frequency, urinary_urgency, dipstick_leucocytes, lasting_days
    often: suprapubic_pain, burning_pain, dipstick_nitrites, cloudy_urine, suprapubic_tenderness, dipstick_blood, lower_abdominal_pain
    sometimes: foul_smelling_urine, haematuria, nocturia, incomplete_bladder_emptying, sudden_onset, malaise, recurrent, pelvic_pain, dark_urine, lasting_hours, progressive, constant, mild_pain, pelvic_pressure, pain_with_full_bladder, sharp_pain, abdominal_pain
    rarely: urge_leakage, fever=mild, confusion, low_back_pain, bedwetting, nausea, lasting_weeks, fatigue, chills, dyspareunia, irritability, voiding_difficulty, dull_pain, loss_of_appetite, generalised_weakness, flank_pain, straining_to_urinate, clots_in_urine, worse_with_intercourse, vomiting, urinary_retention, abdominal_cramps, urinary_incontinence
  ureteric_stone:
    name: Ureteric stone
    also: kidney stone; renal colic; nephrolithiasis; urolithiasis; ureteral calculus; ureteric colic; ureteral stone; ureterolithiasis; renal calculus; kidney stones; renal stones
    about: A stone passing down the ureter causes waves of severe pain.
    urgent: true
    settled by: ct_urinary_stone
    prevalence: common
    ages: 24-65
    possible ages: 3-100
    women: 35%
    risks: previous_kidney_stones 10, family_kidney_stones 3, low_fluid_intake 3, gout 2, obesity 1.5, heat_exposure 2
    always: ct_urinary_stone
    usually: flank_pain, severe_pain, sudden_onset, one_sided, dipstick_blood, nausea, colicky_pain, lasting_hours
    often: loin_to_groin_pain, writhing_in_pain, vomiting, flank_tenderness, hydronephrosis, haematuria, sharp_pain, episodic
    sometimes: urinary_frequency, urinary_urgency, dysuria, sweating, lower_abdominal_pain, groin_pain, tachycardia, back_pain, wakes_from_sleep, lasting_days, constant, agitation, dark_urine, low_back_pain, recurrent, not_relieved_by_painkillers, retching
    rarely: testicular_pain, raised_creatinine, right_lower_quadrant_pain, left_lower_quadrant_pain, chills, pallor, loss_of_appetite, reduced_urine_output, penile_pain, voiding_difficulty, cramping_pain, fever, right_upper_quadrant_pain, lasting_weeks, suprapubic_pain, shooting_pain, bloating, fever=mild, cloudy_urine, worse_on_movement, inner_thigh_pain, burning_pain
  bladder_stone:
    name: Bladder stone
    also: vesical calculus; bladder calculus
    about: A stone forms in a bladder that does not empty fully.
    settled by: bladder_calculus_on_imaging
    prevalence: rare
    ages: 52-85
    possible ages: 3-105
    women: 12%
    risks: enlarged_prostate_history 8, urinary_catheter 6, recurrent_uti 4
    always: bladder_calculus_on_imaging
    usually: suprapubic_pain, urinary_frequency, dipstick_blood
    often: haematuria, dysuria, intermittent_urinary_stream, urinary_urgency, lasting_months
    sometimes: penile_pain, worse_on_movement, nocturia, raised_residual_volume, dipstick_leucocytes, urinary_hesitancy, incomplete_bladder_emptying, enlarged_prostate, episodic, lasting_weeks, weak_urinary_stream, straining_to_urinate, gradual_onset
    rarely: urinary_retention, cloudy_urine, foul_smelling_urine, recurrent, worse_on_exertion, urinary_incontinence, perineal_pain, fever, lasting_days, sudden_onset, pelvic_pain
  benign_prostatic_hyperplasia:
    name: Benign prostatic hyperplasia
    also: BPH; benign prostatic enlargement; benign prostatic hypertrophy; enlarged prostate gland
    about: An enlarging prostate obstructs the flow of urine.
    prevalence: very common
    ages: 55-88
    possible ages: 38-105
    women: 0%
    risks: enlarged_prostate_history 6, obesity 1.5
    always: enlarged_prostate, lasting_months
    usually: nocturia, weak_urinary_stream, urinary_frequency, urinary_hesitancy, gradual_onset, voiding_difficulty
    often: incomplete_bladder_emptying, terminal_dribbling, urinary_urgency, straining_to_urinate, progressive, intermittent_urinary_stream, raised_residual_volume
    sometimes: raised_psa, broken_sleep, urge_leakage, painless, constant, worse_at_night
    rarely: haematuria, palpable_bladder, urinary_retention, erectile_dysfunction, dysuria, lasting_weeks, fatigue, bedwetting, suprapubic_pain, recurrent, insomnia, daytime_sleepiness, spraying_urinary_stream
  acute_urinary_retention:
    name: Acute urinary retention
    also: AUR; acute retention of urine
    about: A sudden, painful inability to empty the bladder.
    urgent: true
    settled by: raised_residual_volume
    prevalence: uncommon
    ages: 58-90
    possible ages: 2-105
    women: 10%
    risks: enlarged_prostate_history 12, anticholinergics 5, recent_surgery 5, opioids 3, general_anaesthetic 3, tricyclics 2, decongestant_spray 1.5
    always: urinary_retention, raised_residual_volume
    usually: suprapubic_pain, palpable_bladder, suprapubic_tenderness, lasting_hours, lower_abdominal_pain
    often: severe_pain, sudden_onset, enlarged_prostate, urinary_urgency, reduced_urine_output, straining_to_urinate, constant, progressive
    sometimes: weak_urinary_stream, urinary_hesitancy, agitation, abdominal_distension, constipation, nocturia, tachycardia, raised_creatinine, lasting_days, incomplete_bladder_emptying, urinary_frequency, pain_with_full_bladder, abdominal_mass
    rarely: confusion, hydronephrosis, nausea, sweating, terminal_dribbling, urinary_incontinence, dysuria
  chronic_urinary_retention:
    name: Chronic urinary retention
    also: overflow incontinence; obstructive uropathy; postrenal kidney injury
    about: The bladder stays painlessly overfull and may back up to the kidneys.
    settled by: raised_residual_volume
    prevalence: uncommon
    ages: 62-92
    possible ages: 15-105
    women: 18%
    risks: enlarged_prostate_history 10, diabetes 3, anticholinergics 3, multiple_sclerosis 5, parkinsons_disease 2
    always: raised_residual_volume
    usually: palpable_bladder, weak_urinary_stream, incomplete_bladder_emptying, urinary_incontinence, lasting_months, gradual_onset
    often: urinary_frequency, nocturia, continuous_urine_leakage, terminal_dribbling, urinary_hesitancy, enlarged_prostate, hydronephrosis, raised_creatinine, straining_to_urinate, progressive
    sometimes: bedwetting, painless, abdominal_distension, fatigue, raised_urea, reduced_urine_output, urinary_urgency, abdominal_mass, constant
    rarely: high_potassium, bilateral_leg_swelling, nausea, loss_of_appetite, lasting_weeks, suprapubic_pain, constipation, dysuria, flank_pain, cloudy_urine, pelvic_pressure, confusion, weight_gain
  prostate_cancer:
    name: Prostate cancer
    also: prostatic carcinoma; prostate adenocarcinoma; metastatic prostate cancer; carcinoma of the prostate
    about: A malignant tumour of the prostate that tends to spread to bone.
    settled by: prostate_biopsy_cancer
    prevalence: uncommon
    ages: 58-86
    possible ages: 38-105
    women: 0%
    risks: family_prostate_cancer 3, african_ancestry 2, family_breast_cancer 1.5
    always: prostate_biopsy_cancer, raised_psa
    usually: hard_irregular_prostate, lasting_months
    often: nocturia, weak_urinary_stream, urinary_frequency, urinary_hesitancy, gradual_onset
    sometimes: low_back_pain, bone_pain, weight_loss, fatigue, incomplete_bladder_emptying, erectile_dysfunction, bone_scan_hot_spots, raised_alkaline_phosphatase, haematuria, progressive, lasting_weeks, terminal_dribbling, straining_to_urinate, urinary_urgency, loss_of_appetite, back_pain
    rarely: blood_in_semen, urinary_retention, anaemia, worse_at_night, hip_pain, midline_spinal_tenderness, pelvic_pain, leg_weakness, dysuria, perineal_pain, wakes_from_sleep, malaise, lower_abdominal_pain, bilateral_leg_swelling, unilateral_leg_swelling, suprapubic_pain, dull_pain, thigh_pain, buttock_pain, constant, not_relieved_by_painkillers, leg_swelling, generalised_weakness, intermittent_urinary_stream, urinary_incontinence, painful_ejaculation
  acute_prostatitis:
    name: Acute bacterial prostatitis
    also: acute prostatitis; prostatitis
    about: A bacterial infection of the prostate with fever.
    urgent: true
    settled by: tender_prostate
    prevalence: uncommon
    ages: 28-72
    possible ages: 15-105
    women: 0%
    risks: urinary_catheter 5, enlarged_prostate_history 3, diabetes 2, unprotected_sex 2
    always: tender_prostate
    usually: fever, dysuria, perineal_pain, urinary_frequency, positive_urine_culture, dipstick_leucocytes, raised_crp, lasting_days, chills
    often: urinary_urgency, malaise, voiding_difficulty, weak_urinary_stream, enlarged_prostate, raised_white_cell_count, raised_psa, suprapubic_pain, low_back_pain
    sometimes: painful_ejaculation, myalgia, rigors, cloudy_urine, urinary_retention, tachycardia, painful_defecation, dipstick_nitrites, fatigue, lower_abdominal_pain, sudden_onset, pelvic_pain, nocturia, urinary_hesitancy, incomplete_bladder_emptying, burning_pain, fever=high, lasting_hours, flu_like_illness, worse_on_sitting, worse_on_defecation
    rarely: haematuria, blood_in_semen, testicular_pain, penile_pain, nausea, foul_smelling_urine, anal_pain, generalised_weakness, loss_of_appetite, vomiting, constant, severe_pain, groin_pain, headache, sweating, urethral_discharge
  chronic_prostatitis:
    name: Chronic prostatitis
    also: chronic pelvic pain syndrome; CPPS; prostatodynia; chronic bacterial prostatitis; chronic nonbacterial prostatitis
    about: Months of pelvic pain in a man, usually without infection.
    prevalence: uncommon
    ages: 28-60
    possible ages: 16-95
    women: 0%
    risks: stress 2, anxiety_disorder 2, cycling 2, recurrent_uti 2
    always: lasting_months
    usually: perineal_pain, fluctuating
    often: painful_ejaculation, urinary_frequency, dysuria, dull_pain, suprapubic_pain, testicular_pain, worse_on_sitting, pelvic_pain
    sometimes: penile_pain, tender_prostate, urinary_urgency, weak_urinary_stream, erectile_dysfunction, low_back_pain, levator_tenderness, not_relieved_by_antibiotics, incomplete_bladder_emptying, anxiety, recurrent, episodic, nocturia, urinary_hesitancy, gradual_onset, burning_pain, groin_pain
    rarely: blood_in_semen, lasting_weeks, low_mood, fatigue, anal_pain, terminal_dribbling, haematuria, worse_with_alcohol, worse_on_defecation, low_libido, early_ejaculation, urethral_itch, worse_with_stress
  bladder_cancer:
    name: Bladder cancer
    also: urothelial carcinoma; transitional cell carcinoma of the bladder; bladder carcinoma; bladder tumour; transitional cell carcinoma
    about: A malignant tumour of the bladder lining that bleeds painlessly.
    settled by: cystoscopy_tumour
    prevalence: uncommon
    ages: 58-86
    possible ages: 25-105
    women: 26%
    risks: smoker 4, chemical_exposure 4, radiotherapy 2, wet_work 1.5, recurrent_uti 2
    always: cystoscopy_tumour, dipstick_blood, haematuria
    usually: painless_haematuria
    often: episodic, lasting_weeks, clots_in_urine, recurrent, painless
    sometimes: urinary_frequency, urinary_urgency, dysuria, lasting_months, nocturia, anaemia, weight_loss, fatigue, lasting_days, dark_urine, gradual_onset
    rarely: suprapubic_pain, flank_pain, hydronephrosis, urinary_retention, not_relieved_by_antibiotics, pelvic_pain, loss_of_appetite, voiding_difficulty, pallor, bone_pain, progressive, generalised_weakness, malaise, constant, back_pain, cola_coloured_urine
  renal_cell_carcinoma:
    name: Renal cell carcinoma
    also: kidney cancer; RCC; hypernephroma; renal cancer; renal carcinoma
    about: A malignant tumour of the kidney.
    settled by: ct_renal_mass
    prevalence: rare
    ages: 50-80
    possible ages: 18-105
    women: 36%
    risks: smoker 2, obesity 2, hypertension 1.5, dialysis 4
    always: ct_renal_mass
    often: haematuria, dipstick_blood, flank_pain, weight_loss, fatigue, lasting_months, one_sided
    sometimes: painless_haematuria, flank_mass, anaemia, high_blood_pressure, dull_pain, fever, night_sweats, loss_of_appetite, raised_esr, lasting_weeks, gradual_onset, progressive, back_pain, abdominal_pain, malaise, constant
    rarely: raised_haemoglobin, high_calcium, bone_pain, clots_in_urine, cxr_lung_mass, episodic, cough, scrotal_swelling, dark_urine, bilateral_leg_swelling, pallor, nausea, shortness_of_breath, lasting_days, prolonged_fever, cola_coloured_urine, bag_of_worms, generalised_weakness, haemoptysis, low_back_pain
  testicular_torsion:
    name: Testicular torsion
    also: torsion of the testis; twisted testicle; spermatic cord torsion
    about: The testis twists and cuts off its own blood supply.
    urgent: true
    settled by: absent_testicular_blood_flow
    prevalence: rare
    ages: 11-24
    possible ages: 0-85
    women: 0%
    risks: undescended_testis_history 4, sport 1.5, recent_injury 1.5
    always: testicular_pain, testicular_tenderness, one_sided
    usually: sudden_onset, severe_pain, lasting_hours, absent_cremasteric_reflex, absent_testicular_blood_flow, scrotal_swelling, nausea, constant
    often: high_riding_testis, vomiting, scrotal_redness
    sometimes: lower_abdominal_pain, groin_pain, wakes_from_sleep, tachycardia, difficulty_walking, sweating, sharp_pain, worse_on_touch
    rarely: recurrent, loss_of_appetite, fever=mild, worse_on_movement, lasting_days, pallor, irritability, excessive_crying, right_lower_quadrant_pain, left_lower_quadrant_pain, flank_pain, worse_on_walking
  testicular_appendage_torsion:
    name: Torsion of a testicular appendage
    also: torsion of the hydatid of Morgagni; torsion of the appendix testis
    about: A small remnant on top of the testis twists.
    prevalence: rare
    ages: 7-13
    possible ages: 0-55
    women: 0%
    always: testicular_pain, one_sided
    usually: testicular_tenderness
    often: gradual_onset, lasting_days, blue_dot_sign, scrotal_swelling, mild_pain
    sometimes: scrotal_redness, lasting_hours, sudden_onset, increased_epididymal_blood_flow, scrotal_lump, worse_on_movement, worse_on_touch, constant
    rarely: groin_pain, nausea, difficulty_walking
  epididymo_orchitis:
    name: Epididymo-orchitis
    also: epididymitis; orchitis; acute epididymitis
    about: Infection of the epididymis and testis, from the urine or from sex.
    urgent: true
    settled by: increased_epididymal_blood_flow
    prevalence: uncommon
    ages: 18-68
    possible ages: 2-105
    women: 0%
    risks: unprotected_sex 4, new_sexual_partner 3, urinary_catheter 4, enlarged_prostate_history 2, previous_sti 2, sexually_active 2
    always: testicular_pain
    usually: epididymal_tenderness, scrotal_swelling, one_sided, gradual_onset, lasting_days, increased_epididymal_blood_flow, testicular_tenderness
    often: scrotal_redness, prehn_sign, dysuria, fever, dipstick_leucocytes, raised_crp, progressive, constant
    sometimes: urinary_frequency, urethral_discharge, positive_chlamydia_test, positive_urine_culture, groin_pain, chills, raised_white_cell_count, malaise, urinary_urgency, severe_pain, dull_pain, worse_on_touch, better_with_elevation, worse_on_movement, burning_pain, scrotal_heaviness, lasting_hours, skin_warmth, skin_redness
    rarely: positive_gonorrhoea_test, nausea, lower_abdominal_pain, scrotal_lump, painful_ejaculation, blood_in_semen, cloudy_urine, lasting_weeks, sudden_onset, fatigue, generalised_weakness, loss_of_appetite, headache, vomiting, recurrent, rigors, worse_on_walking, difficulty_walking, flank_pain, myalgia, dragging_sensation
  testicular_cancer:
    name: Testicular cancer
    also: testicular germ cell tumour; seminoma; testicular tumor; testicular tumour; testicular germ cell tumor
    about: A malignant tumour that forms a hard, painless lump in the testis.
    settled by: ultrasound_testicular_tumour
    prevalence: rare
    ages: 18-42
    possible ages: 1-85
    women: 0%
    risks: undescended_testis_history 7, family_cancer 2
    always: ultrasound_testicular_tumour, hard_testicular_mass, one_sided
    usually: scrotal_lump, painless_scrotal_swelling
    often: lasting_weeks, scrotal_heaviness, painless, progressive, gradual_onset, raised_afp
    sometimes: lasting_months, dull_pain, testicular_pain, raised_ldh, dragging_sensation
    rarely: gynaecomastia, back_pain, weight_loss, cough, supraclavicular_lymphadenopathy, abdominal_mass, lower_abdominal_pain, groin_pain, fatigue, shortness_of_breath, infertility, haemoptysis, generalised_weakness, malaise, loss_of_appetite, lasting_days, constant, breast_pain, breast_swelling, neck_lump, night_sweats
  hydrocele:
    name: Hydrocele
    also: hydrocoele
    about: Fluid collects around the testis.
    settled by: transilluminating_swelling
    prevalence: uncommon
    ages: 0-78
    possible ages: 0-105
    women: 0%
    risks: premature_birth 2
    always: scrotal_swelling, transilluminating_swelling
    usually: painless_scrotal_swelling, gradual_onset, one_sided, lasting_months, painless
    often: scrotal_heaviness, progressive
    sometimes: dragging_sensation, since_birth, worse_in_evening, lasting_weeks, constant, fluctuating, scrotal_lump
    rarely: mild_pain, both_sides, lasting_days, dull_pain, groin_lump, groin_pain, testicular_pain
  varicocele:
    name: Varicocele
    also: varicocoele
    about: Dilated veins above the testis, usually on the left.
    settled by: bag_of_worms
    prevalence: uncommon
    ages: 14-38
    possible ages: 9-90
    women: 0%
    always: bag_of_worms
    usually: one_sided, lasting_months, better_lying_down
    often: scrotal_heaviness, dull_pain, testicular_pain, worse_on_prolonged_standing, scrotal_swelling, lump_bigger_on_straining, dragging_sensation, lump_separate_from_testis
    sometimes: infertility, abnormal_semen_analysis, painless_scrotal_swelling, worse_on_exertion, worse_in_evening, small_testes, mild_pain, scrotal_lump, gradual_onset, painless
    rarely: lasting_weeks, groin_pain, episodic, worse_on_straining, worse_in_heat, progressive, both_sides
  epididymal_cyst:
    name: Epididymal cyst
    also: spermatocele
    about: A harmless fluid-filled lump behind the testis.
    settled by: lump_separate_from_testis
    prevalence: uncommon
    ages: 30-68
    possible ages: 10-100
    women: 0%
    always: scrotal_lump, lump_separate_from_testis
    usually: painless, one_sided, transilluminating_swelling, lasting_months
    often: gradual_onset, painless_scrotal_swelling
    sometimes: scrotal_heaviness, lasting_weeks, progressive
    rarely: dull_pain, testicular_pain, both_sides, dragging_sensation
  undescended_testis:
    name: Undescended testis
    also: cryptorchidism; undescended testicle
    about: A testis has not come down into the scrotum.
    settled by: empty_scrotum
    prevalence: uncommon
    ages: 0-3
    possible ages: 0-45
    women: 0%
    risks: premature_birth 6, low_birth_weight 4, family_similar_condition 3
    always: empty_scrotum
    usually: since_birth, one_sided, painless
    sometimes: groin_lump, both_sides, constant, lasting_months, since_childhood
    rarely: infertility, small_testes, groin_pain
  fournier_gangrene:
    name: Fournier's gangrene
    also: Fournier gangrene; perineal necrotising fasciitis
    about: A fast-spreading infection that kills the tissue of the perineum.
    urgent: true
    prevalence: very rare
    ages: 45-80
    possible ages: 15-105
    women: 10%
    risks: diabetes 12, heavy_alcohol_use 4, immunosuppression 4, obesity 3, sglt2_inhibitors 3
    always: raised_crp
    usually: perineal_pain, scrotal_swelling, scrotal_redness, severe_pain, fever, rapidly_progressive, ill_appearance, tachycardia, raised_white_cell_count, soft_tissue_gas
    often: skin_necrosis, pain_out_of_proportion, spreading_redness, testicular_pain, lasting_days, raised_lactate, high_glucose, skin_crepitus
    sometimes: hypotension, pus_from_skin, bullae, confusion, penile_swelling, rigors, malaise, skin_warmth, lasting_hours, sudden_onset, tender_perianal_swelling
    rarely: nausea, anal_pain, vulval_pain, voiding_difficulty, fatigue, generalised_weakness, loss_of_appetite, vomiting
  balanitis:
    name: Balanitis
    also: balanoposthitis; penile thrush; candidal balanitis
    about: Inflammation of the glans, often from yeast or irritation.
    prevalence: uncommon
    ages: 3-68
    possible ages: 0.5-105
    women: 0%
    risks: uncircumcised 8, diabetes 4, sglt2_inhibitors 4, recent_antibiotics 2
    always: red_glans
    usually: penile_itch, penile_pain, lasting_days
    often: subpreputial_discharge, penile_swelling
    sometimes: dysuria, tight_foreskin, burning_pain, worse_with_intercourse, yeast_scraping, recurrent, lasting_weeks, itch, skin_redness, rash, gradual_onset
    rarely: glycosuria, inguinal_lymphadenopathy, skin_erosions, scaly_rash, mild_pain, satellite_lesions, painful_erection, papules, genital_ulcer, lasting_hours, lasting_months, urinary_frequency, voiding_difficulty, skin_fissures, urethral_discharge
  phimosis:
    name: Phimosis
    also: pathological phimosis; balanitis xerotica obliterans
    about: The foreskin is too tight to draw back.
    prevalence: uncommon
    ages: 4-60
    possible ages: 2-100
    women: 0%
    risks: uncircumcised 30, diabetes 3
    always: tight_foreskin
    usually: lasting_months
    often: painful_erection, gradual_onset
    sometimes: spraying_urinary_stream, weak_urinary_stream, penile_pain, dysuria, red_glans, skin_scarring, worse_with_intercourse, skin_fissures, progressive, recurrent, since_childhood, lasting_weeks
    rarely: urinary_retention, subpreputial_discharge, penile_itch, straining_to_urinate, penile_swelling, lasting_days, urinary_frequency
  paraphimosis:
    name: Paraphimosis
    about: A retracted foreskin is stuck behind the glans and swells.
    urgent: true
    settled by: trapped_foreskin
    prevalence: rare
    ages: 8-85
    possible ages: 1-105
    women: 0%
    risks: uncircumcised 30, urinary_catheter 10
    always: trapped_foreskin, penile_swelling
    usually: penile_pain, lasting_hours, sudden_onset
    often: red_glans, severe_pain, progressive, constant, tight_foreskin
    sometimes: voiding_difficulty, dysuria, worse_on_touch
    rarely: urinary_retention, lasting_days, excessive_crying, anxiety
  erectile_disorder:
    name: Erectile dysfunction
    also: impotence; ED; erectile disorder; psychogenic erectile dysfunction
    about: A lasting difficulty in getting or keeping an erection.
    prevalence: common
    ages: 42-78
    possible ages: 16-100
    women: 0%
    risks: diabetes 4, hypertension 2, smoker 2, coronary_disease 2, antidepressants 3, beta_blockers 2, depression 2, obesity 1.5, stress 2, hyperlipidaemia 2, peripheral_arterial_disease 3, heavy_alcohol_use 1.5
    always: erectile_dysfunction
    usually: lasting_months, gradual_onset
    often: loss_of_morning_erections, progressive
    sometimes: low_libido, anxiety, worse_with_stress, central_obesity, high_blood_pressure, constant
    rarely: low_mood, weak_foot_pulses, early_ejaculation, sudden_onset, lasting_weeks, episodic, fatigue, claudication, avoidance, infertility, insomnia
  premature_ejaculation:
    name: Premature ejaculation
    also: rapid ejaculation
    about: Ejaculation regularly comes sooner than the man wishes.
    prevalence: uncommon
    ages: 18-50
    possible ages: 15-90
    women: 0%
    risks: anxiety_disorder 3, stress 2, new_sexual_partner 2
    always: early_ejaculation
    usually: lasting_months
    often: anxiety
    sometimes: worse_with_stress, erectile_dysfunction, avoidance, recurrent, constant
    rarely: low_mood, low_libido, guilt
  peyronie_disease:
    name: Peyronie's disease
    also: Peyronie disease
    about: A fibrous plaque bends the erect penis.
    settled by: penile_plaque
    prevalence: rare
    ages: 45-70
    possible ages: 20-95
    women: 0%
    risks: diabetes 2, smoker 1.5
    always: penile_curvature
    usually: penile_plaque, lasting_months, gradual_onset
    often: painful_erection, erectile_dysfunction, worse_with_intercourse, progressive
    sometimes: penile_pain, anxiety
    rarely: palmar_cord, low_mood, dyspareunia, lasting_weeks
  priapism:
    name: Priapism
    also: ischaemic priapism
    about: An erection that lasts for hours and starves the penis of blood.
    urgent: true
    prevalence: very rare
    ages: 15-55
    possible ages: 3-95
    women: 0%
    risks: sickle_cell_disease 40, antipsychotics 5, antidepressants 4, stimulant_use 5, blood_cancer 4, new_medication 3
    always: prolonged_erection, lasting_hours
    usually: painful_erection, penile_pain, constant
    often: severe_pain, progressive
    sometimes: wakes_from_sleep, recurrent, anxiety, voiding_difficulty, sudden_onset, penile_swelling
    rarely: throbbing_pain
  penile_fracture:
    name: Penile fracture
    also: fractured penis
    about: The sheath of the erect penis tears, with a snap.
    urgent: true
    prevalence: very rare
    ages: 22-52
    possible ages: 15-85
    women: 0%
    risks: sexually_active 5, recent_injury 5
    always: penile_pain, penile_swelling, sudden_onset
    usually: penile_snap, penile_bruising, lasting_hours, severe_pain
    often: penile_curvature, worse_with_intercourse
    sometimes: haematuria, voiding_difficulty, scrotal_swelling, erectile_dysfunction, local_bruising
    rarely: urinary_retention
  penile_cancer:
    name: Penile cancer
    also: carcinoma of the penis
    about: A malignant growth or ulcer on the glans or foreskin.
    prevalence: very rare
    ages: 52-85
    possible ages: 25-105
    women: 0%
    risks: hpv_infection 6, uncircumcised 5, smoker 3
    always: penile_growth
    usually: lasting_months, progressive
    often: non_healing_sore, inguinal_lymphadenopathy, painless, biopsy_scc
    sometimes: painless_genital_ulcer, bleeding_lesion, tight_foreskin, subpreputial_discharge, red_glans, penile_itch, gradual_onset, enlarging_lesion, groin_lump, lasting_weeks
    rarely: weight_loss, penile_pain, dysuria, voiding_difficulty
  urethral_stricture:
    name: Urethral stricture
    also: urethral stenosis
    about: Scar tissue narrows the urethra.
    settled by: cystoscopy_stricture
    prevalence: rare
    ages: 25-72
    possible ages: 5-100
    women: 4%
    risks: urinary_catheter 6, previous_sti 5, radiotherapy 3, recent_injury 2, recurrent_uti 3, recent_fall 1.5
    always: cystoscopy_stricture, weak_urinary_stream
    usually: straining_to_urinate, lasting_months, incomplete_bladder_emptying, gradual_onset
    often: spraying_urinary_stream, terminal_dribbling, raised_residual_volume, urinary_frequency, progressive
    sometimes: dysuria, urinary_hesitancy, nocturia, intermittent_urinary_stream, urinary_urgency, recurrent
    rarely: urinary_retention, haematuria, suprapubic_pain, lasting_weeks, painful_ejaculation, dipstick_leucocytes, urinary_incontinence, blood_in_semen, painless, constant, cloudy_urine
  overactive_bladder:
    name: Overactive bladder
    also: OAB; urge incontinence; detrusor instability; urge urinary incontinence; urgency incontinence; detrusor overactivity syndrome
    about: The bladder contracts before it is full, causing urgency.
    prevalence: common
    ages: 40-85
    possible ages: 5-105
    women: 66%
    risks: high_caffeine_intake 2, obesity 2, postmenopausal 2, multiple_sclerosis 4, parkinsons_disease 3, previous_stroke 2
    always: urinary_urgency
    usually: urinary_frequency, nocturia, lasting_months, urge_leakage, detrusor_overactivity
    often: gradual_onset
    sometimes: worse_with_caffeine, worse_in_cold, broken_sleep, progressive, painless, episodic
    rarely: bedwetting, anxiety, stress_leakage, lasting_weeks, avoidance, fatigue, incomplete_bladder_emptying, constipation, worse_with_alcohol, pelvic_pressure, insomnia, sudden_onset
  stress_incontinence:
    name: Stress urinary incontinence
    also: stress incontinence; SUI
    about: Urine leaks on coughing or effort because the pelvic floor is weak.
    settled by: positive_cough_stress_test
    prevalence: common
    ages: 35-78
    possible ages: 15-105
    women: 94%
    risks: multiparity 4, obesity 2.5, postmenopausal 2, postpartum 4, hysterectomy 1.5, copd 2, pregnant 2, smoker 1.5
    always: stress_leakage
    usually: positive_cough_stress_test, lasting_months, worse_on_coughing
    often: worse_on_exertion, worse_on_lifting, gradual_onset
    sometimes: vaginal_wall_descent, urinary_frequency, vaginal_atrophy_signs, progressive, painless, episodic, worse_on_straining
    rarely: pelvic_pressure, urinary_urgency, lasting_weeks, avoidance, vaginal_bulge, urge_leakage
  interstitial_cystitis:
    name: Bladder pain syndrome
    also: interstitial cystitis; painful bladder syndrome
    about: Long-lasting bladder pain and frequency without infection.
    prevalence: rare
    ages: 28-65
    possible ages: 14-100
    women: 88%
    risks: anxiety_disorder 2, autoimmune_disease 2, recurrent_uti 2
    always: lasting_months, urinary_frequency
    usually: suprapubic_pain, pain_with_full_bladder, urinary_urgency, nocturia, better_after_urinating
    often: pelvic_pain, not_relieved_by_antibiotics, dyspareunia, suprapubic_tenderness, fluctuating, gradual_onset
    sometimes: dysuria, worse_with_caffeine, worse_with_stress, cystoscopy_hunner_lesions, levator_tenderness, worse_after_spicy_food, worse_with_alcohol, worse_around_periods, lower_abdominal_pain, broken_sleep, recurrent, pelvic_pressure, burning_pain, worse_with_intercourse, pressure_like_pain
    rarely: anxiety, fatigue, incomplete_bladder_emptying, low_mood, lasting_weeks, haematuria
  vesicoureteric_reflux:
    name: Vesicoureteric reflux
    also: vesicoureteral reflux; VUR; reflux nephropathy
    about: Urine flows back up to the kidneys and causes repeated infections.
    settled by: reflux_on_cystogram
    prevalence: rare
    ages: 0-6
    possible ages: 0-40
    women: 70%
    risks: recurrent_uti 30, family_kidney_disease 4
    always: reflux_on_cystogram
    usually: recurrent, positive_urine_culture, fever, dipstick_leucocytes
    often: hydronephrosis, dysuria, foul_smelling_urine
    sometimes: flank_pain, urinary_frequency, vomiting, bedwetting, failure_to_thrive, irritability, abdominal_pain, poor_feeding, urinary_urgency, cloudy_urine, urinary_incontinence, lasting_days
    rarely: high_blood_pressure, small_kidneys, proteinuria, constipation, haematuria, lethargy, chills, nausea, suprapubic_pain, loss_of_appetite
  colovesical_fistula:
    name: Colovesical fistula
    also: enterovesical fistula
    about: A track from the colon lets gas and stool into the bladder.
    prevalence: very rare
    ages: 55-85
    possible ages: 18-105
    women: 30%
    risks: diverticular_disease 25, inflammatory_bowel_disease 10, radiotherapy 4, recurrent_uti 8
    always: positive_urine_culture
    usually: pneumaturia, dysuria, recurrent, foul_smelling_urine, cloudy_urine, dipstick_leucocytes
    often: urinary_frequency, suprapubic_pain, lasting_weeks, ct_diverticulitis
    sometimes: haematuria, fever, left_lower_quadrant_pain, not_relieved_by_antibiotics, change_in_bowel_habit, urinary_urgency, lasting_months, dark_urine
    rarely: weight_loss, diarrhoea, chills, malaise, constipation, fatigue, dipstick_blood, suprapubic_tenderness, lasting_days, pelvic_pain
  nocturnal_enuresis:
    name: Nocturnal enuresis
    also: primary nocturnal enuresis; enuresis
    about: A child past five wets the bed with no disease behind it.
    prevalence: uncommon
    ages: 5-11
    possible ages: 4-25
    women: 35%
    risks: family_similar_condition 6, stress 2
    always: bedwetting
    usually: lasting_months
    often: recurrent, since_childhood, worse_at_night
    sometimes: constipation, episodic, painless
    rarely: urinary_urgency, urinary_frequency, anxiety, social_withdrawal, snoring, lasting_weeks
  urethral_injury:
    name: Urethral injury
    also: urethral trauma; urethral rupture
    about: A pelvic fracture or a fall astride tears the urethra.
    urgent: true
    prevalence: very rare
    ages: 15-55
    possible ages: 2-100
    women: 4%
    risks: recent_injury 25, road_accident 20, recent_fall 8, urinary_catheter 4, cycling 3
    always: sudden_onset
    usually: haematuria, lasting_hours, urinary_retention
    often: perineal_pain, suprapubic_pain, palpable_bladder, local_bruising, voiding_difficulty
    sometimes: penile_bruising, scrotal_swelling, dysuria, pelvic_pain, penile_pain, xray_fracture, severe_pain
    rarely: tachycardia, lasting_days
  pelviureteric_junction_obstruction:
    name: Pelviureteric junction obstruction
    also: ureteropelvic junction obstruction; PUJ obstruction
    about: A narrow outlet swells the kidney, with pain after drinking a lot.
    settled by: hydronephrosis
    prevalence: very rare
    ages: 1-35
    possible ages: 0-85
    women: 36%
    always: hydronephrosis
    usually: flank_pain, one_sided, episodic, recurrent
    often: nausea, lasting_months, abdominal_pain
    sometimes: vomiting, worse_with_alcohol, worse_with_caffeine, flank_mass, colicky_pain, attacks_lasting_hours, dull_pain, flank_tenderness, lasting_days, sudden_onset
    rarely: haematuria, fever, high_blood_pressure, right_upper_quadrant_pain, lasting_weeks, lasting_hours, back_pain, low_back_pain
