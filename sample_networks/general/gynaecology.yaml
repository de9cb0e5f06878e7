# Model-written, for teaching. Not validated for care.
specialty: Gynaecology
conditions:
  primary_dysmenorrhoea:
    name: Primary dysmenorrhoea
    also: primary dysmenorrhea; dysmenorrhoea; dysmenorrhea; menstrual cramps
    about: Cramping period pain with no pelvic disease.
    prevalence: common
    ages: 13-26
    possible ages: 9-50
    women: 100%
    risks: nulliparity 2, smoker 1.5
    always: painful_periods
    usually: cramping_pain, lower_abdominal_pain, worse_around_periods, recurrent, cyclical_pelvic_pain, lasting_months
    often: better_with_nsaids, better_with_heat, low_back_pain, attacks_lasting_days, complete_recovery_between_attacks, nausea, fatigue, abdominal_cramps
    sometimes: headache, diarrhoea, bloating, severe_pain, thigh_pain, suprapubic_pain, better_with_simple_painkillers
    rarely: vomiting, lightheadedness, heavy_periods, lasting_hours, lasting_days, irritability, breast_pain, sweating, abdominal_pain_radiating_to_back, syncope, presyncope
  endometriosis:
    name: Endometriosis
    also: endometrioma
    about: Tissue like the womb lining grows outside it and causes cyclical pain.
    settled by: laparoscopy_endometriosis
    prevalence: uncommon
    ages: 20-42
    possible ages: 10-70
    women: 100%
    risks: nulliparity 2, family_similar_condition 4
    always: laparoscopy_endometriosis, lasting_months
    usually: painful_periods, pelvic_pain, cyclical_pelvic_pain, worse_around_periods
    often: deep_dyspareunia, infertility, lower_abdominal_pain, severe_pain, progressive, fatigue, gradual_onset
    sometimes: painful_defecation, uterosacral_nodularity, heavy_periods, low_back_pain, bloating, adnexal_tenderness, not_relieved_by_painkillers, adnexal_mass, raised_ca_125, ultrasound_ovarian_cyst, intermenstrual_bleeding, cramping_pain, dull_pain, recurrent, episodic, worse_with_intercourse, worse_on_defecation, premenstrual_timing, dragging_sensation
    rarely: dysuria, rectal_bleeding, nausea, constipation, diarrhoea, irregular_periods, sharp_pain, one_sided_pelvic_pain, low_mood, vaginal_clots, vomiting, right_lower_quadrant_pain, left_lower_quadrant_pain, abdominal_distension, lasting_weeks, lasting_days, one_sided, leg_pain, urinary_frequency, flank_pain, tenesmus, change_in_bowel_habit, suprapubic_pain, thigh_pain, anal_pain, haematuria, vaginal_spotting, prolonged_periods
  adenomyosis:
    name: Adenomyosis
    also: uterine adenomyosis
    about: Womb lining grows into the muscle, making periods heavy and painful.
    settled by: ultrasound_adenomyosis
    prevalence: uncommon
    ages: 35-50
    possible ages: 20-58
    women: 100%
    risks: multiparity 3, previous_caesarean 2
    always: lasting_months
    usually: heavy_periods, painful_periods, globular_uterus, ultrasound_adenomyosis, enlarged_uterus
    often: uterine_tenderness, pelvic_pain, prolonged_periods, progressive, worse_around_periods, gradual_onset, vaginal_clots
    sometimes: deep_dyspareunia, anaemia, fatigue, pelvic_pressure, bloating, cramping_pain, low_ferritin, lower_abdominal_pain, dull_pain, low_back_pain, severe_pain, recurrent, abdominal_distension, abdominal_cramps
    rarely: infertility, intermenstrual_bleeding, urinary_frequency, not_relieved_by_painkillers, lightheadedness, generalised_weakness, exertional_dyspnoea, palpitations, reduced_exercise_tolerance, nausea, lasting_weeks, suprapubic_pain
  uterine_fibroids:
    name: Uterine fibroids
    also: fibroids; leiomyoma; uterine myoma; uterine leiomyoma; uterine leiomyomas; leiomyomata
    about: Benign muscle tumours of the womb.
    settled by: ultrasound_fibroids
    prevalence: common
    ages: 32-52
    possible ages: 15-90
    women: 100%
    risks: african_ancestry 3, obesity 1.5, nulliparity 1.5, family_similar_condition 2
    always: ultrasound_fibroids
    usually: heavy_periods, enlarged_uterus, lasting_months
    often: irregular_uterus, prolonged_periods, pelvic_pressure, anaemia, fatigue, gradual_onset, vaginal_clots
    sometimes: painful_periods, urinary_frequency, pelvic_mass, pelvic_pain, bloating, constipation, abdominal_distension, low_ferritin, microcytosis, pallor, low_back_pain, deep_dyspareunia, lower_abdominal_pain, dull_pain, progressive, irregular_periods, heavy_vaginal_bleeding, abdominal_mass, generalised_weakness
    rarely: infertility, intermenstrual_bleeding, lightheadedness, exertional_dyspnoea, urinary_urgency, weight_gain, nocturia, cramping_pain, reduced_exercise_tolerance, lasting_weeks, lasting_days, vaginal_discharge, suprapubic_pain, voiding_difficulty, palpitations, urinary_retention, pica, dragging_sensation, dizziness
  dysfunctional_uterine_bleeding:
    name: Dysfunctional uterine bleeding
    also: abnormal uterine bleeding; anovulatory bleeding; idiopathic menorrhagia; heavy menstrual bleeding; ovulatory dysfunction
    about: Heavy or erratic periods with no structural cause.
    prevalence: common
    ages: 13-51
    possible ages: 9-57
    women: 100%
    risks: obesity 2, pcos 3, stress 1.5
    usually: heavy_periods, lasting_months
    often: irregular_periods, prolonged_periods, fatigue, low_ferritin, vaginal_bleeding, recurrent, vaginal_clots
    sometimes: anaemia, intermenstrual_bleeding, pallor, lightheadedness, heavy_vaginal_bleeding, microcytosis, painless_vaginal_bleeding, lasting_weeks, painless, gradual_onset
    rarely: painful_periods, infrequent_periods, exertional_dyspnoea, palpitations, generalised_weakness, lasting_days, abdominal_cramps, progressive, vaginal_spotting, episodic, reduced_exercise_tolerance, headache, lower_abdominal_pain, syncope, presyncope, infertility, dizziness, missed_period
  premenstrual_syndrome:
    name: Premenstrual syndrome
    also: PMS; premenstrual dysphoric disorder; PMDD; premenstrual tension
    about: Mood and body symptoms before each period that lift once it starts.
    prevalence: common
    ages: 18-45
    possible ages: 11-55
    women: 100%
    risks: depression 2, stress 2, anxiety_disorder 2
    always: premenstrual_timing
    usually: irritability, mood_swings, bloating, recurrent, lasting_months, complete_recovery_between_attacks
    often: cyclical_breast_pain, low_mood, anxiety, fatigue, tearfulness, headache, worse_around_periods, attacks_lasting_days
    sometimes: increased_appetite, poor_concentration, insomnia, anger_outbursts, weight_gain, feeling_overwhelmed, abdominal_cramps, anhedonia, acne_spots, breast_swelling
    rarely: suicidal_thoughts, nausea, low_back_pain, hypersomnia, leg_swelling, myalgia, social_withdrawal, hopelessness, lower_abdominal_pain, diarrhoea, constipation, palpitations, dizziness, hand_swelling
  polycystic_ovary_syndrome:
    name: Polycystic ovary syndrome
    also: PCOS; polycystic ovarian syndrome; Stein-Leventhal syndrome; polycystic ovarian disease
    about: Infrequent ovulation with excess male hormone.
    prevalence: common
    ages: 16-36
    possible ages: 11-52
    women: 100%
    risks: obesity 3, family_diabetes 2, family_similar_condition 2
    always: lasting_months
    usually: irregular_periods, infrequent_periods, hirsutism, ultrasound_polycystic_ovaries, raised_androgens
    often: weight_gain, central_obesity, infertility, raised_lh, gradual_onset, oily_skin, acne_spots
    sometimes: amenorrhoea, acanthosis_nigricans, patterned_hair_loss, pustules, heavy_periods, facial_rash, progressive, dark_patches, comedones
    rarely: low_mood, high_glucose, fatigue, prolonged_periods, anxiety, pelvic_pain, snoring, pedunculated_papule, bloating, intermenstrual_bleeding, mood_swings, skin_darkening
  menopause:
    name: Menopause
    also: perimenopause; menopausal syndrome; climacteric; menopausal transition
    about: The ovaries wind down, periods stop and flushes begin.
    prevalence: very common
    ages: 45-56
    possible ages: 38-70
    women: 100%
    risks: smoker 1.3
    usually: hot_flushes, night_sweats, lasting_months, raised_fsh
    often: irregular_periods, amenorrhoea, insomnia, vaginal_dryness, mood_swings, fatigue, irritability, flushing, episodic, low_oestradiol, sweating, gradual_onset
    sometimes: low_libido, poor_concentration, anxiety, low_mood, weight_gain, joint_pain, palpitations, superficial_dyspareunia, infrequent_periods, broken_sleep, attacks_lasting_minutes, headache, heat_intolerance, worse_at_night
    rarely: urinary_frequency, heavy_periods, dry_skin, memory_loss, urinary_urgency, hair_loss, light_periods, myalgia, chills, lasting_weeks, tearfulness, bloating, tremor, dysuria, urinary_incontinence, racing_heart, intermenstrual_bleeding, vulval_itch, joint_stiffness, dizziness, breast_pain, missed_period
  premature_ovarian_insufficiency:
    name: Premature ovarian insufficiency
    also: premature ovarian failure; premature menopause; POI; primary ovarian insufficiency
    about: The ovaries stop working before the age of forty.
    settled by: raised_fsh
    prevalence: rare
    ages: 25-39
    possible ages: 11-45
    women: 100%
    risks: chemotherapy 10, radiotherapy 6, autoimmune_disease 4, family_similar_condition 4
    always: raised_fsh, low_oestradiol
    usually: amenorrhoea, hot_flushes, lasting_months
    often: infertility, night_sweats, vaginal_dryness, infrequent_periods, irregular_periods, raised_lh
    sometimes: low_libido, superficial_dyspareunia, insomnia, mood_swings, fatigue, low_bone_density, irritability, vaginal_atrophy_signs, broken_sleep, gradual_onset, low_mood, poor_concentration
    rarely: anxiety, palpitations, dry_skin, light_periods, heat_intolerance, flushing
  hypothalamic_amenorrhoea:
    name: Hypothalamic amenorrhoea
    also: functional hypothalamic amenorrhea; female athlete triad; functional hypothalamic amenorrhoea; exercise-induced amenorrhea
    about: Low weight, hard training or stress switches off the periods.
    prevalence: uncommon
    ages: 15-32
    possible ages: 12-48
    women: 100%
    risks: recent_dieting 8, running 6, sport 5, stress 4, eating_disorder 10
    always: amenorrhoea
    usually: low_oestradiol, low_gonadotrophins, lasting_months
    often: weight_loss, underweight, excessive_exercise
    sometimes: food_restriction, fatigue, infertility, low_bone_density, cold_intolerance, low_libido, vaginal_dryness, bradycardia, infrequent_periods, irregular_periods, gradual_onset, anxiety
    rarely: low_trauma_fracture, hair_loss, constipation, insomnia, light_periods, low_mood, dry_skin, lightheadedness, lasting_weeks
  asherman_syndrome:
    name: Asherman's syndrome
    also: Asherman syndrome; intrauterine adhesions
    about: Scarring inside the womb after curettage makes periods fade.
    settled by: hysteroscopy_adhesions
    prevalence: very rare
    ages: 25-42
    possible ages: 16-52
    women: 100%
    risks: previous_postpartum_haemorrhage 6, recent_surgery 3, uterine_curettage 40, previous_miscarriage 5
    always: hysteroscopy_adhesions, lasting_months
    often: amenorrhoea, light_periods, infertility
    sometimes: cyclical_pelvic_pain, painful_periods, infrequent_periods, irregular_periods
    rarely: abdominal_cramps, lower_abdominal_pain
  imperforate_hymen:
    name: Imperforate hymen
    also: haematocolpos; hematocolpos
    about: Menstrual blood is trapped behind a closed hymen.
    settled by: bulging_hymen
    prevalence: very rare
    ages: 11-16
    possible ages: 0-30
    women: 100%
    always: primary_amenorrhoea, bulging_hymen
    usually: cyclical_pelvic_pain, lower_abdominal_pain, lasting_months
    often: pelvic_mass, recurrent
    sometimes: urinary_retention, low_back_pain, constipation, abdominal_distension, pelvic_pressure, cramping_pain, progressive, episodic, lasting_days
    rarely: dysuria, urinary_frequency, vaginal_bulge, nausea, lasting_weeks, suprapubic_pain, voiding_difficulty
  mittelschmerz:
    name: Ovulation pain
    also: mittelschmerz
    about: Brief one-sided pain at ovulation.
    prevalence: uncommon
    ages: 15-38
    possible ages: 11-52
    women: 100%
    always: mid_cycle_pain
    usually: one_sided_pelvic_pain, lower_abdominal_pain, mild_pain, recurrent
    often: lasting_hours, attacks_lasting_hours, complete_recovery_between_attacks, sudden_onset
    sometimes: sharp_pain, dull_pain, right_lower_quadrant_pain, left_lower_quadrant_pain, adnexal_tenderness, better_with_simple_painkillers, one_sided, cramping_pain, lasting_months
    rarely: vaginal_spotting, nausea, lasting_days, bloating, vaginal_discharge, better_with_nsaids, lower_abdominal_tenderness, low_back_pain
  ovarian_cyst:
    name: Benign ovarian cyst
    also: ovarian cyst; functional ovarian cyst; dermoid cyst of the ovary
    about: A fluid-filled sac on an ovary.
    settled by: ultrasound_ovarian_cyst
    prevalence: uncommon
    ages: 18-48
    possible ages: 8-85
    women: 100%
    risks: fertility_treatment 3, tamoxifen 2
    always: ultrasound_ovarian_cyst
    usually: one_sided_pelvic_pain
    often: adnexal_mass, dull_pain, lower_abdominal_pain, lasting_weeks, mild_pain, bloating
    sometimes: pelvic_pressure, deep_dyspareunia, adnexal_tenderness, irregular_periods, urinary_frequency, lasting_months, episodic, right_lower_quadrant_pain, left_lower_quadrant_pain, one_sided, gradual_onset, painless, dragging_sensation
    rarely: abdominal_distension, nausea, low_back_pain, painful_periods, early_satiety, constipation, lasting_days, sharp_pain, vomiting, postprandial_fullness, lasting_hours, recurrent, intermenstrual_bleeding, worse_on_exertion, worse_with_intercourse, missed_period
  ruptured_ovarian_cyst:
    name: Ruptured ovarian cyst
    also: haemorrhagic ovarian cyst; ovarian cyst rupture
    about: An ovarian cyst bursts, with sudden one-sided pain.
    urgent: true
    prevalence: uncommon
    ages: 16-40
    possible ages: 9-60
    women: 100%
    risks: anticoagulants 3, sexually_active 1.5
    always: sudden_onset, lower_abdominal_pain
    usually: one_sided_pelvic_pain, sharp_pain, lasting_hours, adnexal_tenderness, free_abdominal_fluid, lower_abdominal_tenderness
    often: severe_pain, ultrasound_ovarian_cyst, right_lower_quadrant_pain, nausea
    sometimes: left_lower_quadrant_pain, worse_with_intercourse, mid_cycle_pain, guarding, rebound_tenderness, vaginal_spotting, worse_on_movement, tachycardia, lightheadedness, one_sided, constant, generalised_weakness
    rarely: shoulder_tip_pain, vomiting, hypotension, anaemia, lasting_days, bloating, syncope, worse_on_exertion, abdominal_distension, back_pain, shoulder_pain, presyncope, anal_pain, missed_period, pain_after_activity, dizziness
  ovarian_torsion:
    name: Ovarian torsion
    also: adnexal torsion; twisted ovary
    about: An ovary twists and cuts off its own blood supply.
    urgent: true
    settled by: ultrasound_ovarian_torsion
    prevalence: rare
    ages: 14-42
    possible ages: 0-90
    women: 100%
    risks: fertility_treatment 6, pregnant 3, pcos 2
    always: lower_abdominal_pain
    usually: one_sided_pelvic_pain, sudden_onset, severe_pain, nausea, vomiting, adnexal_tenderness, ultrasound_ovarian_torsion, lasting_hours, lower_abdominal_tenderness
    often: adnexal_mass, right_lower_quadrant_pain, sharp_pain, ultrasound_ovarian_cyst, tachycardia
    sometimes: left_lower_quadrant_pain, colicky_pain, guarding, raised_white_cell_count, episodic, free_abdominal_fluid, rebound_tenderness, loss_of_appetite, lasting_days, one_sided, constant, progressive, worse_on_movement, flank_pain
    rarely: fever=mild, groin_pain, low_back_pain, sweating, recurrent, writhing_in_pain, bloating, thigh_pain, worse_on_exertion, loin_to_groin_pain
  ovarian_cancer:
    name: Ovarian cancer
    also: ovarian carcinoma; epithelial ovarian cancer
    about: A malignant tumour of the ovary, with persistent bloating.
    settled by: ultrasound_complex_ovarian_mass
    prevalence: rare
    ages: 50-80
    possible ages: 14-105
    women: 100%
    risks: family_ovarian_cancer 6, family_breast_cancer 3, nulliparity 2, postmenopausal 2
    always: ultrasound_complex_ovarian_mass
    usually: bloating, abdominal_distension, raised_ca_125, lasting_months, progressive
    often: early_satiety, pelvic_pain, adnexal_mass, ascites, loss_of_appetite, fatigue, weight_loss, abdominal_pain, pelvic_mass, gradual_onset
    sometimes: urinary_frequency, urinary_urgency, constipation, change_in_bowel_habit, pelvic_pressure, indigestion, back_pain, nausea, abdominal_distension=marked, lower_abdominal_pain, lasting_weeks, constant, postprandial_fullness, dull_pain, abdominal_mass
    rarely: postmenopausal_bleeding, cxr_pleural_effusion, shortness_of_breath, weight_gain, dyspareunia, leg_swelling, irregular_periods, vomiting, malaise, generalised_abdominal_pain, low_back_pain, flatulence, diarrhoea, heartburn, generalised_weakness
  ovarian_hyperstimulation:
    name: Ovarian hyperstimulation syndrome
    also: OHSS
    about: Fertility drugs swell the ovaries and make fluid leak into the abdomen.
    urgent: true
    settled by: ultrasound_hyperstimulated_ovaries
    prevalence: uncommon
    ages: 24-42
    possible ages: 18-52
    women: 100%
    risks: pcos 5
    needs: fertility_treatment
    always: ultrasound_hyperstimulated_ovaries
    usually: bloating, abdominal_distension, lower_abdominal_pain, nausea, lasting_days
    often: ascites, weight_gain, vomiting, raised_haemoglobin, abdominal_tenderness
    sometimes: shortness_of_breath, reduced_urine_output, diarrhoea, tachycardia, low_albumin, cxr_pleural_effusion, bilateral_leg_swelling, positive_pregnancy_test, progressive, pelvic_pain, early_satiety
    rarely: excessive_thirst, lightheadedness, loss_of_appetite, fatigue, dehydration, hypotension, lasting_hours
  endometrial_cancer:
    name: Endometrial cancer
    also: uterine cancer; womb cancer; endometrial carcinoma; endometrial adenocarcinoma
    about: A malignant tumour of the womb lining that bleeds after the menopause.
    settled by: endometrial_biopsy_cancer
    prevalence: uncommon
    ages: 54-80
    possible ages: 28-105
    women: 100%
    risks: obesity 4, postmenopausal 4, tamoxifen 3, diabetes 2, nulliparity 2, pcos 3, family_bowel_cancer 2, hypertension 1.5, hormone_replacement 2
    always: endometrial_biopsy_cancer, thickened_endometrium, vaginal_bleeding
    usually: postmenopausal_bleeding
    often: vaginal_spotting, painless_vaginal_bleeding, lasting_weeks, lasting_months, recurrent
    sometimes: watery_vaginal_discharge, enlarged_uterus, pelvic_pain, anaemia, fatigue, episodic, painless, gradual_onset, vaginal_discharge
    rarely: weight_loss, intermenstrual_bleeding, heavy_periods, pelvic_mass, lasting_days, heavy_vaginal_bleeding, offensive_vaginal_discharge, bloating, lower_abdominal_pain, dyspareunia, irregular_periods, vaginal_clots, generalised_weakness, malaise, loss_of_appetite, abdominal_distension, progressive, constant, dizziness, back_pain, abdominal_cramps, cramping_pain, low_back_pain
  endometrial_hyperplasia:
    name: Endometrial hyperplasia
    also: atypical endometrial hyperplasia
    about: Unopposed oestrogen thickens the womb lining.
    settled by: endometrial_biopsy_hyperplasia
    prevalence: rare
    ages: 42-65
    possible ages: 22-95
    women: 100%
    risks: obesity 5, pcos 4, tamoxifen 4, hormone_replacement 3, nulliparity 2, diabetes 2
    always: endometrial_biopsy_hyperplasia, thickened_endometrium
    usually: vaginal_bleeding, lasting_months
    often: heavy_periods, postmenopausal_bleeding, intermenstrual_bleeding, irregular_periods
    sometimes: prolonged_periods, anaemia, painless_vaginal_bleeding, vaginal_spotting, fatigue, recurrent, lasting_weeks, episodic, vaginal_clots
    rarely: heavy_vaginal_bleeding, vaginal_discharge, lasting_days, infertility
  endometrial_polyp:
    name: Endometrial polyp
    also: uterine polyp
    about: A benign growth of the womb lining that causes spotting.
    settled by: hysteroscopy_polyp
    prevalence: uncommon
    ages: 35-62
    possible ages: 18-95
    women: 100%
    risks: tamoxifen 5, obesity 2, hormone_replacement 2
    always: hysteroscopy_polyp
    usually: intermenstrual_bleeding
    often: vaginal_spotting, lasting_months, thickened_endometrium, painless_vaginal_bleeding
    sometimes: heavy_periods, postmenopausal_bleeding, irregular_periods, prolonged_periods, recurrent, episodic, painless, lasting_weeks
    rarely: infertility, postcoital_bleeding, anaemia, abdominal_cramps, lower_abdominal_pain, lasting_days, pelvic_pain, vaginal_discharge, painful_periods
  cervical_cancer:
    name: Cervical cancer
    also: carcinoma of the cervix; cervical carcinoma
    about: A malignant tumour of the cervix, caused by HPV.
    settled by: cervical_biopsy_cancer
    prevalence: rare
    ages: 28-65
    possible ages: 18-100
    women: 100%
    risks: hpv_infection 15, smoker 2, hiv 5, previous_sti 2, multiparity 1.5, unprotected_sex 2
    always: cervical_biopsy_cancer
    usually: postcoital_bleeding, abnormal_cervical_smear, cervical_mass, lasting_months
    often: intermenstrual_bleeding, vaginal_discharge, vaginal_spotting
    sometimes: offensive_vaginal_discharge, watery_vaginal_discharge, pelvic_pain, deep_dyspareunia, postmenopausal_bleeding, weight_loss, fatigue, anaemia, low_back_pain, lasting_weeks, progressive, recurrent, painless_vaginal_bleeding, irregular_periods, gradual_onset
    rarely: hydronephrosis, unilateral_leg_swelling, haematuria, heavy_periods, loss_of_appetite, lower_abdominal_pain, dysuria, heavy_vaginal_bleeding, generalised_weakness, malaise, lasting_days, constant, episodic, dizziness, urinary_frequency, flank_pain, dull_pain, leg_pain, constipation, prolonged_periods
  cervical_ectropion:
    name: Cervical ectropion
    also: cervical erosion; cervical ectopy
    about: Delicate glandular lining lies on the outside of the cervix.
    settled by: visible_ectropion
    prevalence: uncommon
    ages: 17-35
    possible ages: 13-52
    women: 100%
    risks: combined_pill 5, pregnant 3
    always: visible_ectropion
    usually: postcoital_bleeding
    often: vaginal_discharge, vaginal_spotting, painless_vaginal_bleeding, lasting_months
    sometimes: watery_vaginal_discharge, intermenstrual_bleeding, recurrent, lasting_weeks, lasting_days, painless
    rarely: dyspareunia
  cervical_polyp:
    name: Cervical polyp
    also: endocervical polyp
    about: A small benign growth at the opening of the cervix.
    settled by: visible_cervical_polyp
    prevalence: uncommon
    ages: 35-60
    possible ages: 18-90
    women: 100%
    risks: multiparity 2
    always: visible_cervical_polyp
    often: postcoital_bleeding, intermenstrual_bleeding, vaginal_spotting, painless_vaginal_bleeding, lasting_months
    sometimes: vaginal_discharge, recurrent, painless, lasting_weeks, episodic
    rarely: postmenopausal_bleeding, heavy_periods, vaginal_bulge, lasting_days
  pelvic_inflammatory_disease:
    name: Pelvic inflammatory disease
    also: PID; salpingitis; acute salpingitis
    about: Infection rises from the cervix to the womb and tubes.
    urgent: true
    prevalence: uncommon
    ages: 16-35
    possible ages: 11-75
    women: 100%
    risks: unprotected_sex 5, new_sexual_partner 5, previous_sti 4, sexually_active 4, intrauterine_device 2
    always: lower_abdominal_pain
    usually: pelvic_pain, cervical_motion_tenderness, adnexal_tenderness, vaginal_discharge, lower_abdominal_tenderness, lasting_days
    often: deep_dyspareunia, fever, purulent_vaginal_discharge, uterine_tenderness, both_sides, cervicitis_signs, raised_crp, raised_white_cell_count, constant
    sometimes: intermenstrual_bleeding, postcoital_bleeding, positive_chlamydia_test, positive_gonorrhoea_test, dysuria, nausea, offensive_vaginal_discharge, chills, malaise, dull_pain, lasting_weeks, fatigue, loss_of_appetite, gradual_onset, severe_pain, sharp_pain, progressive, worse_with_intercourse, cramping_pain, low_back_pain, worse_on_movement, vaginal_spotting
    rarely: right_upper_quadrant_pain, vomiting, rebound_tenderness, heavy_periods, painful_periods, urinary_frequency, guarding, right_lower_quadrant_pain, left_lower_quadrant_pain, irregular_periods, generalised_weakness, headache, myalgia, bloating, lasting_hours, lasting_months, sudden_onset, one_sided, recurrent, suprapubic_pain, infertility, worse_on_walking, dragging_sensation
  tubo_ovarian_abscess:
    name: Tubo-ovarian abscess
    also: TOA; pyosalpinx
    about: Pelvic infection forms a mass of pus around a tube and ovary.
    urgent: true
    settled by: ultrasound_complex_ovarian_mass
    prevalence: very rare
    ages: 20-45
    possible ages: 13-75
    women: 100%
    risks: previous_sti 5, intrauterine_device 4, unprotected_sex 3, diabetes 2
    always: lower_abdominal_pain, raised_crp
    usually: fever, adnexal_mass, adnexal_tenderness, raised_white_cell_count, ultrasound_complex_ovarian_mass, cervical_motion_tenderness, one_sided_pelvic_pain, lasting_days
    often: fever=high, chills, purulent_vaginal_discharge, severe_pain, tachycardia, nausea, ill_appearance, guarding, progressive, constant
    sometimes: vomiting, rebound_tenderness, not_relieved_by_antibiotics, deep_dyspareunia, ct_abdominal_collection, malaise, loss_of_appetite, lasting_weeks, right_lower_quadrant_pain, left_lower_quadrant_pain, one_sided
    rarely: vaginal_bleeding, dysuria, fatigue, generalised_weakness, night_sweats, headache, myalgia, diarrhoea, abdominal_distension, lasting_hours, sudden_onset, back_pain, urinary_frequency, rigors, intermenstrual_bleeding
  vulvovaginal_candidiasis:
    name: Vaginal thrush
    also: vulvovaginal candidiasis; vaginal yeast infection; candidal vaginitis; vaginal candidiasis; candida vulvovaginitis; yeast infection
    about: A yeast infection with itching and a thick white discharge.
    settled by: vaginal_yeast
    prevalence: very common
    ages: 17-48
    possible ages: 1-100
    women: 100%
    risks: recent_antibiotics 5, diabetes 3, pregnant 3, sglt2_inhibitors 4, immunosuppression 2, combined_pill 1.5
    always: vaginal_yeast
    usually: thick_white_vaginal_discharge, vulval_redness, lasting_days, vulval_itch
    often: vulval_pain, burning_pain, superficial_dyspareunia
    sometimes: dysuria, recurrent, excoriations, itch, progressive, gradual_onset
    rarely: satellite_lesions, premenstrual_timing, lasting_weeks, nocturnal_itch, worse_with_intercourse, vaginal_dryness, watery_vaginal_discharge, sudden_onset, itch=severe, vulval_lump, skin_redness, rash, lasting_months, urinary_frequency, skin_fissures, skin_pain, worse_in_evening
  bacterial_vaginosis:
    name: Bacterial vaginosis
    also: BV; Gardnerella vaginitis
    about: A shift in the vaginal bacteria causes a thin, fishy discharge.
    settled by: clue_cells
    prevalence: common
    ages: 17-45
    possible ages: 12-80
    women: 100%
    risks: sexually_active 3, new_sexual_partner 2, smoker 1.5, intrauterine_device 1.5, unprotected_sex 2
    always: vaginal_discharge, clue_cells, raised_vaginal_ph
    usually: fishy_vaginal_odour, thin_grey_vaginal_discharge, offensive_vaginal_discharge
    often: worse_with_intercourse, lasting_weeks, lasting_days
    sometimes: recurrent, watery_vaginal_discharge, worse_around_periods, painless, constant
    rarely: vulval_itch, dysuria, vulval_pain, lasting_months, frothy_vaginal_discharge, dyspareunia
  atrophic_vaginitis:
    name: Atrophic vaginitis
    also: genitourinary syndrome of menopause; vulvovaginal atrophy; vaginal atrophy syndrome; senile vaginitis
    about: Lack of oestrogen leaves the vagina thin, dry and sore.
    settled by: vaginal_atrophy_signs
    prevalence: common
    ages: 52-82
    possible ages: 25-105
    women: 100%
    risks: postmenopausal 15, breastfeeding 3, tamoxifen 2, recurrent_uti 2
    always: vaginal_atrophy_signs
    usually: vaginal_dryness, superficial_dyspareunia, lasting_months, gradual_onset
    often: vulval_itch, vulval_pain, raised_vaginal_ph, burning_pain
    sometimes: postmenopausal_bleeding, vaginal_spotting, postcoital_bleeding, dysuria, urinary_frequency, urinary_urgency, watery_vaginal_discharge, low_libido, progressive, worse_with_intercourse, hot_flushes
    rarely: lasting_weeks, vulval_redness, urinary_incontinence, nocturia, recurrent, pelvic_pressure, constant, stress_leakage, lasting_days, itch
  vaginal_foreign_body:
    name: Vaginal foreign body
    also: retained tampon; forgotten tampon
    about: A forgotten object in the vagina causes a foul discharge.
    settled by: vaginal_foreign_body_seen
    prevalence: rare
    ages: 4-45
    possible ages: 2-95
    women: 100%
    risks: tampon_use 8
    always: vaginal_foreign_body_seen, vaginal_discharge
    usually: offensive_vaginal_discharge, lasting_days
    often: vaginal_spotting, purulent_vaginal_discharge
    sometimes: lasting_weeks, vulval_itch, vulval_redness, pelvic_pain, constant, progressive
    rarely: dysuria, fever, lower_abdominal_pain, dyspareunia, vulval_pain, intermenstrual_bleeding
  pelvic_organ_prolapse:
    name: Pelvic organ prolapse
    also: uterine prolapse; cystocele; rectocele; vaginal prolapse; uterovaginal prolapse; genital prolapse
    about: The womb, bladder or rectum sags into the vagina.
    settled by: vaginal_wall_descent
    prevalence: common
    ages: 50-85
    possible ages: 22-105
    women: 100%
    risks: multiparity 5, postmenopausal 3, obesity 2, hysterectomy 2, manual_work 1.5
    always: vaginal_wall_descent
    usually: vaginal_bulge, pelvic_pressure, lasting_months, gradual_onset
    often: dragging_sensation, worse_on_prolonged_standing, better_lying_down, worse_on_straining, worse_in_evening, progressive
    sometimes: stress_leakage, incomplete_bladder_emptying, urinary_frequency, constipation, low_back_pain, dyspareunia, worse_on_lifting, worse_on_coughing, vaginal_atrophy_signs, straining_at_stool, dull_pain, urinary_urgency, voiding_difficulty, painless
    rarely: vaginal_spotting, urinary_retention, vaginal_discharge, pelvic_pain, vulval_lump, faecal_incontinence, lasting_weeks, nocturia, lower_abdominal_pain, dysuria, straining_to_urinate, weak_urinary_stream
  bartholin_abscess:
    name: Bartholin's cyst or abscess
    also: Bartholin abscess; Bartholin cyst; Bartholin gland abscess; Bartholin's abscess; Bartholin's cyst; Bartholin gland cyst
    about: A blocked gland at the vaginal opening swells and may become infected.
    settled by: bartholin_swelling
    prevalence: uncommon
    ages: 19-40
    possible ages: 13-70
    women: 100%
    risks: sexually_active 2, previous_sti 2
    always: vulval_lump, bartholin_swelling
    usually: one_sided, vulval_pain, lasting_days
    often: worse_on_sitting, worse_on_walking, superficial_dyspareunia, fluctuant_swelling, vulval_redness, progressive
    sometimes: fever, severe_pain, throbbing_pain, recurrent, pus_from_skin, worse_on_touch, painless, constant, painful_skin_lump, local_swelling, difficulty_walking
    rarely: lasting_weeks, chills, malaise, dysuria, vaginal_discharge, inguinal_lymphadenopathy, sudden_onset
  vulval_lichen_sclerosus:
    name: Vulval lichen sclerosus
    also: lichen sclerosus; vulvar lichen sclerosus
    about: An itchy inflammation that leaves the vulval skin white and thin.
    settled by: white_vulval_plaques
    prevalence: uncommon
    ages: 50-80
    possible ages: 3-105
    women: 100%
    risks: autoimmune_disease 3, thyroid_disease 3, postmenopausal 3
    always: white_vulval_plaques
    usually: vulval_itch, lasting_months
    often: vulval_pain, superficial_dyspareunia, worse_at_night, skin_fissures, thin_skin, gradual_onset
    sometimes: anal_itch, skin_scarring, dysuria, excoriations, painful_defecation, burning_pain, broken_sleep, itch, progressive, nocturnal_itch, hypopigmented_patches, vaginal_dryness
    rarely: bleeding_lesion, vulval_redness, constipation, recurrent, fluctuating, lichenification, depigmented_patches, lasting_weeks
  vulval_cancer:
    name: Vulval cancer
    also: vulvar cancer; vulvar carcinoma
    about: A malignant lump or ulcer of the vulva.
    settled by: vulval_biopsy_cancer
    prevalence: very rare
    ages: 60-88
    possible ages: 28-105
    women: 100%
    risks: hpv_infection 5, smoker 2, immunosuppression 3
    always: vulval_biopsy_cancer
    usually: vulval_lump, vulval_itch, lasting_months
    often: vulval_pain, genital_ulcer, non_healing_sore, progressive
    sometimes: bleeding_lesion, inguinal_lymphadenopathy, white_vulval_plaques, postmenopausal_bleeding, dysuria, gradual_onset, enlarging_lesion, burning_pain, lasting_weeks
    rarely: weight_loss, dyspareunia, vaginal_discharge, groin_lump
  vulvodynia:
    name: Vulvodynia
    also: vestibulodynia; vulvar vestibulitis
    about: Lasting vulval pain with normal-looking skin.
    prevalence: uncommon
    ages: 20-50
    possible ages: 14-90
    women: 100%
    risks: anxiety_disorder 2, depression 2
    always: vulval_pain, lasting_months
    usually: burning_pain, superficial_dyspareunia, vestibular_tenderness, worse_on_touch
    often: worse_with_intercourse
    sometimes: worse_on_sitting, levator_tenderness, unable_to_tolerate_penetration, anxiety, low_libido, constant, sharp_pain, fluctuating
    rarely: dysuria, vulval_itch, low_mood, avoidance, urinary_frequency
  vaginismus:
    name: Vaginismus
    also: genito-pelvic pain/penetration disorder
    about: The pelvic floor tightens involuntarily at any attempt at penetration.
    prevalence: rare
    ages: 17-35
    possible ages: 14-70
    women: 100%
    risks: psychological_trauma 4, anxiety_disorder 3
    always: unable_to_tolerate_penetration
    usually: superficial_dyspareunia, lasting_months, levator_tenderness
    often: anxiety, worse_with_intercourse, avoidance
    sometimes: burning_pain, low_libido, infertility, constant, muscle_spasm
    rarely: pelvic_pain, vulval_pain
  genital_tract_fistula:
    name: Vaginal fistula
    also: vesicovaginal fistula; rectovaginal fistula; obstetric fistula
    about: A hole lets urine or stool leak into the vagina.
    prevalence: very rare
    ages: 22-68
    possible ages: 13-100
    women: 100%
    risks: hysterectomy 12, postpartum 10, radiotherapy 8, recent_surgery 6, inflammatory_bowel_disease 4
    usually: continuous_urine_leakage, watery_vaginal_discharge, constant
    often: lasting_weeks, vulval_redness, painless
    sometimes: vaginal_passage_of_stool, offensive_vaginal_discharge, vulval_pain, positive_urine_culture, dyspareunia, lasting_days, lasting_months
    rarely: vulval_itch, haematuria, recurrent, faecal_incontinence, dysuria, urinary_frequency
  cervicitis:
    name: Cervicitis
    also: acute cervicitis; mucopurulent cervicitis
    about: The cervix is inflamed, usually by a sexually transmitted infection.
    settled by: cervicitis_signs
    prevalence: uncommon
    ages: 16-35
    possible ages: 12-75
    women: 100%
    risks: unprotected_sex 6, new_sexual_partner 5, sexually_active 5, previous_sti 3
    always: cervicitis_signs
    usually: vaginal_discharge
    often: purulent_vaginal_discharge, postcoital_bleeding, lasting_days, lasting_weeks
    sometimes: intermenstrual_bleeding, vaginal_spotting, deep_dyspareunia, dysuria, positive_chlamydia_test, positive_gonorrhoea_test, offensive_vaginal_discharge
    rarely: pelvic_pain, vulval_itch, urinary_frequency, lower_abdominal_pain, lasting_months
  mullerian_agenesis:
    name: Mullerian agenesis
    also: Mayer-Rokitansky-Kuster-Hauser syndrome; MRKH syndrome
    about: The womb and upper vagina never formed, though puberty is otherwise normal.
    prevalence: very rare
    ages: 14-19
    possible ages: 11-45
    women: 100%
    always: primary_amenorrhoea
    often: painless, lasting_months
    sometimes: dyspareunia, unable_to_tolerate_penetration, infertility
    rarely: cyclical_pelvic_pain, spinal_curvature, hearing_loss
  androgen_insensitivity:
    name: Androgen insensitivity syndrome
    also: complete androgen insensitivity; testicular feminization
    about: A girl with XY chromosomes has breasts but no womb and little body hair.
    prevalence: very rare
    ages: 14-20
    possible ages: 0-50
    women: 100%
    risks: family_similar_condition 5
    usually: primary_amenorrhoea, loss_of_body_hair, raised_androgens
    often: raised_lh, lasting_months
    sometimes: groin_lump, tall_stature, infertility, dyspareunia
    rarely: groin_pain
