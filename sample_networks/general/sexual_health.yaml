# Model-written, for teaching. Not validated for care.
specialty: Sexual health
conditions:
  chlamydia:
    name: Chlamydia
    also: chlamydia infection; chlamydial urethritis; chlamydial cervicitis; Chlamydia trachomatis infection; genital chlamydia
    about: The commonest bacterial sexually transmitted infection, often mild.
    settled by: positive_chlamydia_test
    prevalence: common
    ages: 16-30
    possible ages: 1-95
    women: 56%
    risks: unprotected_sex 8, new_sexual_partner 6, sexually_active 5, previous_sti 3
    always: positive_chlamydia_test
    often: dysuria, vaginal_discharge, clear_urethral_discharge, lasting_days, lasting_weeks, cervicitis_signs
    sometimes: postcoital_bleeding, intermenstrual_bleeding, urethral_itch, dipstick_leucocytes, urethral_smear_neutrophils, lower_abdominal_pain, purulent_vaginal_discharge, deep_dyspareunia, burning_pain, pelvic_pain, gradual_onset, mild_pain, urethral_discharge, vaginal_spotting
    rarely: testicular_pain, urinary_frequency, anal_discharge, red_eye, vulval_itch, penile_pain, anal_pain, offensive_vaginal_discharge, urinary_urgency, purulent_urethral_discharge, fever, right_upper_quadrant_pain, lasting_months, sore_throat, joint_pain, tenesmus, suprapubic_pain, scrotal_swelling, infertility, eye_discharge, worse_in_morning
  gonorrhoea:
    name: Gonorrhoea
    also: gonorrhea; gonococcal urethritis; the clap; gonococcal infection; gonococcal cervicitis
    about: A sexually transmitted infection with a discharge of pus.
    settled by: positive_gonorrhoea_test
    prevalence: uncommon
    ages: 17-38
    possible ages: 1-95
    women: 33%
    risks: unprotected_sex 8, new_sexual_partner 6, men_who_have_sex_with_men 8, sexually_active 5, previous_sti 3
    always: positive_gonorrhoea_test
    usually: dysuria, lasting_days, purulent_urethral_discharge
    often: purulent_vaginal_discharge, urethral_smear_neutrophils, cervicitis_signs, burning_pain, dipstick_leucocytes
    sometimes: urinary_frequency, lower_abdominal_pain, intermenstrual_bleeding, penile_pain, sudden_onset, postcoital_bleeding, urethral_itch, urinary_urgency, pelvic_pain
    rarely: sore_throat, anal_discharge, anal_pain, testicular_pain, inguinal_lymphadenopathy, dyspareunia, red_glans, fever, tenesmus, lasting_weeks, purulent_eye_discharge, right_upper_quadrant_pain, odynophagia, rectal_bleeding, red_eye, eye_pain, joint_pain, haematuria, mucus_in_stool, suprapubic_pain, cloudy_urine, scrotal_swelling, vulval_itch
  non_gonococcal_urethritis:
    name: Non-specific urethritis
    also: non-gonococcal urethritis; NGU; NSU; Mycoplasma genitalium infection; urethritis; nongonococcal urethritis
    about: Inflammation of the urethra with neither gonorrhoea nor chlamydia.
    settled by: urethral_smear_neutrophils
    prevalence: uncommon
    ages: 18-42
    possible ages: 13-85
    women: 8%
    risks: unprotected_sex 6, new_sexual_partner 5, sexually_active 5
    always: urethral_smear_neutrophils
    usually: dysuria, urethral_discharge
    often: clear_urethral_discharge, urethral_itch, lasting_days, dipstick_leucocytes
    sometimes: penile_pain, worse_in_morning, lasting_weeks, burning_pain, mild_pain, recurrent, gradual_onset
    rarely: urinary_frequency, testicular_pain, purulent_urethral_discharge, urinary_urgency, haematuria, cloudy_urine
  trichomoniasis:
    name: Trichomoniasis
    also: Trichomonas vaginalis infection; trich; trichomonal vaginitis; Trichomonas vaginitis
    about: A sexually transmitted parasite that causes a frothy discharge.
    settled by: positive_trichomonas_test
    prevalence: uncommon
    ages: 18-48
    possible ages: 12-80
    women: 88%
    risks: unprotected_sex 6, new_sexual_partner 5, sexually_active 5, previous_sti 3
    always: positive_trichomonas_test
    usually: vaginal_discharge, raised_vaginal_ph, offensive_vaginal_discharge
    often: frothy_vaginal_discharge, vulval_itch, vulval_redness, dysuria, lasting_days
    sometimes: strawberry_cervix, superficial_dyspareunia, vulval_pain, postcoital_bleeding, fishy_vaginal_odour, purulent_vaginal_discharge, lasting_weeks, burning_pain, urinary_frequency, itch
    rarely: lower_abdominal_pain, urethral_discharge, worse_around_periods, pelvic_pain, urethral_itch, intermenstrual_bleeding, urinary_urgency, thin_grey_vaginal_discharge, cervicitis_signs, lasting_months
  genital_herpes:
    name: Genital herpes
    also: herpes genitalis; genital HSV infection; genital herpes simplex; HSV-2 infection
    about: Herpes simplex causes crops of painful genital blisters and ulcers.
    settled by: positive_genital_herpes_swab
    prevalence: common
    ages: 17-42
    possible ages: 1-100
    women: 60%
    risks: unprotected_sex 5, new_sexual_partner 5, sexually_active 5, hiv 3
    always: positive_genital_herpes_swab
    usually: painful_genital_ulcer, genital_blisters, lasting_days
    often: genital_tingling, dysuria, inguinal_lymphadenopathy, tender_lymph_nodes, burning_pain, grouped_vesicles, vulval_pain, recurrent, skin_erosions
    sometimes: fever, malaise, myalgia, headache, penile_pain, vaginal_discharge, crusting, vulval_itch, fatigue, severe_pain, itch, worse_on_touch, sudden_onset, progressive, skin_pain, flu_like_illness, skin_redness, tingling
    rarely: urinary_retention, anal_pain, chills, groin_pain, penile_itch, buttock_rash, urethral_discharge, dyspareunia, lower_abdominal_pain, urinary_frequency, voiding_difficulty, groin_lump
  genital_warts:
    name: Genital warts
    also: condylomata acuminata; anogenital warts; condyloma acuminatum
    about: HPV causes soft, painless growths on the genitals.
    prevalence: common
    ages: 17-38
    possible ages: 0.5-95
    women: 47%
    risks: hpv_infection 8, unprotected_sex 4, new_sexual_partner 4, sexually_active 5, immunosuppression 2
    always: genital_warty_growths
    usually: painless
    often: lasting_weeks, lasting_months, gradual_onset, warty_papule
    sometimes: vulval_itch, penile_itch, vulval_lump, penile_growth, progressive, anal_lump, papules, itch, enlarging_lesion
    rarely: anal_itch, bleeding_lesion, superficial_dyspareunia, recurrent, pedunculated_papule
  primary_syphilis:
    name: Primary syphilis
    also: syphilitic chancre; syphilis
    about: A single painless ulcer some weeks after infection.
    settled by: positive_syphilis_serology
    prevalence: rare
    ages: 20-50
    possible ages: 13-90
    women: 17%
    risks: men_who_have_sex_with_men 12, unprotected_sex 8, new_sexual_partner 6, hiv 5, sexually_active 4, previous_sti 3
    always: genital_ulcer
    usually: painless_genital_ulcer, positive_syphilis_serology, inguinal_lymphadenopathy, painless
    often: painless_lymph_nodes, lasting_weeks, lasting_days
    sometimes: groin_lump, non_healing_sore
    rarely: mouth_ulcers, anal_lump, penile_growth, vulval_lump, malaise, penile_swelling
  secondary_syphilis:
    name: Secondary syphilis
    also: syphilitic rash
    about: Syphilis spreads through the body, with a rash on the palms and soles.
    settled by: positive_syphilis_serology
    prevalence: rare
    ages: 20-52
    possible ages: 13-90
    women: 20%
    risks: men_who_have_sex_with_men 12, unprotected_sex 8, new_sexual_partner 5, hiv 6, previous_sti 4, sexually_active 3
    always: positive_syphilis_serology, rash
    usually: palm_sole_rash, maculopapular_rash, widespread_rash, generalised_lymphadenopathy, lasting_weeks
    often: malaise, fever=mild, truncal_rash, sore_throat, fatigue, painless, both_sides
    sometimes: condylomata_lata, mouth_ulcers, patchy_hair_loss, headache, myalgia, weight_loss, scaly_rash, painless_genital_ulcer, joint_pain, lasting_days, papules, flu_like_illness, arm_rash, leg_rash, loss_of_appetite, hand_rash, foot_rash
    rarely: blurred_vision, raised_transaminases, itch, genital_warty_growths, night_sweats, hearing_loss, abdominal_pain, jaundice, lasting_months, red_eye, eye_pain, photophobia, neck_lump, bone_pain, polyarthralgia
  chancroid:
    name: Chancroid
    also: soft chancre; Haemophilus ducreyi infection
    about: A tropical infection with deep, painful genital ulcers.
    settled by: positive_haemophilus_ducreyi
    prevalence: very rare
    ages: 18-45
    possible ages: 13-80
    women: 22%
    risks: tropical_travel 12, unprotected_sex 8, new_sexual_partner 5, sexually_active 4
    always: painful_genital_ulcer
    usually: positive_haemophilus_ducreyi, lasting_days
    often: inguinal_lymphadenopathy, tender_lymph_nodes, inguinal_bubo, undermined_ulcer, pus_from_skin
    sometimes: bleeding_lesion, one_sided, dysuria, penile_pain, lasting_weeks, groin_pain, groin_lump, vulval_pain
    rarely: fever, dyspareunia, vaginal_discharge
  lymphogranuloma_venereum:
    name: Lymphogranuloma venereum
    also: LGV
    about: An invasive chlamydia that causes proctitis or swollen groin nodes.
    settled by: positive_chlamydia_test
    prevalence: very rare
    ages: 22-50
    possible ages: 14-80
    women: 8%
    risks: men_who_have_sex_with_men 25, hiv 8, unprotected_sex 6, tropical_travel 3
    always: positive_chlamydia_test
    often: inguinal_bubo, inguinal_lymphadenopathy, tender_lymph_nodes, anal_pain, anal_discharge, tenesmus, proctoscopy_proctitis, rectal_bleeding, lasting_weeks
    sometimes: painless_genital_ulcer, fever, malaise, groin_pain, constipation, one_sided, groin_lump, chills, painful_defecation
    rarely: headache, myalgia, sinus_tracts, mucus_in_stool, lasting_days, joint_pain, pus_from_skin, lower_abdominal_pain, diarrhoea, lasting_months, pelvic_pain, bloody_diarrhoea
  donovanosis:
    name: Donovanosis
    also: granuloma inguinale
    about: A tropical infection with beefy, painless genital ulcers that bleed.
    settled by: donovan_bodies
    prevalence: very rare
    ages: 20-45
    possible ages: 13-80
    women: 35%
    risks: tropical_travel 15, migrant 6, unprotected_sex 6
    always: genital_ulcer, donovan_bodies
    usually: painless_genital_ulcer, progressive, bleeding_lesion
    often: lasting_weeks, lasting_months, enlarging_lesion, painless, non_healing_sore
    sometimes: groin_lump, skin_scarring, gradual_onset
    rarely: penile_growth, vulval_lump
  pubic_lice:
    name: Pubic lice
    also: crabs; pediculosis pubis
    about: Lice living in the pubic hair.
    prevalence: rare
    ages: 16-40
    possible ages: 12-85
    women: 45%
    risks: new_sexual_partner 6, sexually_active 4, crowded_living 2
    always: pubic_itch
    usually: nits, itch
    often: nocturnal_itch, excoriations, lasting_weeks
    sometimes: itchy_contacts, groin_rash, papules, vulval_itch, lasting_days, worse_at_night
    rarely: inguinal_lymphadenopathy, itchy_eyes, skin_redness, penile_itch
  neurosyphilis:
    name: Neurosyphilis
    also: tertiary syphilis; tabes dorsalis; general paresis
    about: Untreated syphilis damages the brain and spinal cord.
    prevalence: very rare
    ages: 38-72
    possible ages: 16-100
    women: 22%
    risks: previous_sti 15, hiv 10, men_who_have_sex_with_men 6, unprotected_sex 4
    always: positive_syphilis_serology
    usually: lasting_months, progressive, gradual_onset, csf_lymphocytes, csf_raised_protein
    often: unsteadiness, memory_loss, personality_change, positive_romberg, reduced_vibration_sense, reduced_reflexes
    sometimes: shooting_pain, leg_pain, unsteady_in_dark, constricted_pupils, irregular_pupil, urinary_incontinence, headache, confusion, foot_numbness, blurred_vision, difficulty_walking, irritability, tingling
    rarely: hearing_loss, delusions, seizure, tremor, erectile_dysfunction, slurred_speech, lasting_weeks, dizziness, vertigo, unilateral_weakness, tinnitus, low_mood, vision_loss, hallucinations, aggression, apathy, mood_swings
