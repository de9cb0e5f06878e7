# Model-written, for teaching. Not validated for care.
specialty: Dermatology
conditions:
  atopic_dermatitis:
    name: Atopic dermatitis
    also: atopic eczema; eczema; infantile eczema
    about: An itchy, relapsing inflammation of dry skin.
    prevalence: very common
    ages: 0.3-30
    possible ages: 0.1-100
    women: 52%
    risks: atopy 6, asthma 3, family_atopy 4
    always: itch, rash
    usually: dry_skin, flexural_rash, skin_redness, excoriations, recurrent, lasting_months
    often: scaly_rash, lichenification, nocturnal_itch, both_sides, since_childhood, itch=severe, fluctuating, raised_ige
    sometimes: facial_rash, hand_rash, papules, weeping_skin, crusting, broken_sleep, worse_with_stress, worse_in_cold, skin_fissures, lasting_weeks, worse_in_heat, worse_with_allergens, wrist_rash, leg_rash, arm_rash, gradual_onset, progressive, episodic, worse_at_night
    rarely: extensor_rash, eosinophilia, widespread_rash, truncal_rash, irritability, hypopigmented_patches, lasting_days, seasonal, scalp_rash, eyelid_swelling, skin_peeling, dark_patches, burning_pain, persistent_facial_redness, itchy_eyes, generalised_itch, bleeding_lesion
  allergic_contact_dermatitis:
    name: Allergic contact dermatitis
    also: contact allergy; poison ivy rash; nickel allergy; contact dermatitis; poison ivy dermatitis; Rhus dermatitis
    about: A delayed allergy to something that touched the skin.
    settled by: positive_patch_test
    prevalence: common
    ages: 15-62
    possible ages: 1-100
    women: 62%
    risks: new_cosmetics 10, chemical_exposure 3, outdoor_activity 2, known_allergy 2
    always: rash, itch
    usually: contact_site_rash, skin_redness, positive_patch_test
    often: vesicles, papules, lasting_days, itch=severe
    sometimes: hand_rash, facial_rash, arm_rash, weeping_skin, scaly_rash, local_swelling, lasting_weeks, recurrent, crusting, burning_pain, leg_rash, progressive, sudden_onset, excoriations, dry_skin, one_sided, both_sides, eyelid_redness
    rarely: eyelid_swelling, bullae, lichenification, worse_at_work, lasting_hours, lasting_months, skin_fissures, skin_peeling, truncal_rash, facial_swelling, foot_rash, wrist_rash, skin_pain, nocturnal_itch, vulval_itch, itchy_eyes, widespread_rash
  irritant_contact_dermatitis:
    name: Irritant contact dermatitis
    also: irritant hand eczema; occupational dermatitis; hand eczema; hand dermatitis; irritant dermatitis
    about: Water, soap or chemicals wear down the skin.
    prevalence: common
    ages: 18-58
    possible ages: 1-100
    women: 62%
    risks: wet_work 12, chemical_exposure 5, healthcare_worker 3, atopy 2
    always: rash
    usually: hand_rash, dry_skin, skin_redness, contact_site_rash
    often: skin_fissures, itch, scaly_rash, burning_pain, worse_at_work, worse_with_water_contact, lasting_weeks, both_sides
    sometimes: skin_pain, skin_peeling, finger_web_rash, lasting_months, worse_in_cold, gradual_onset, progressive, lasting_days, recurrent
    rarely: vesicles, lichenification, arm_rash, facial_rash, local_swelling, weeping_skin, excoriations, papules, vulval_itch, hand_pain, eyelid_swelling
  seborrhoeic_dermatitis:
    name: Seborrhoeic dermatitis
    also: seborrheic dermatitis; cradle cap; seborrhoeic eczema; seborrheic eczema
    about: A reaction to skin yeast gives greasy scale on the scalp and face.
    prevalence: common
    ages: 18-65
    possible ages: 0-105
    women: 42%
    risks: hiv 4, parkinsons_disease 4, stress 1.5
    always: scaly_rash
    usually: greasy_scale, dandruff, scalp_rash, skin_redness
    often: nasolabial_rash, itchy_scalp, recurrent, lasting_months, itch=mild
    sometimes: oily_skin, truncal_rash, worse_with_stress, worse_in_cold, lasting_weeks, fluctuating, gradual_onset, crusting, both_sides, dry_skin, episodic
    rarely: eyelid_crusting, skin_fold_rash, ear_itch, hair_loss, burning_pain, seasonal, nappy_area_rash, skin_peeling, lasting_days, itchy_eyes
  discoid_eczema:
    name: Discoid eczema
    also: nummular eczema; nummular dermatitis
    about: Itchy, coin-shaped patches of eczema on the limbs.
    prevalence: uncommon
    ages: 25-72
    possible ages: 2-100
    women: 42%
    risks: atopy 2
    always: coin_shaped_plaques, itch
    usually: leg_rash, dry_skin, skin_redness
    often: scaly_rash, arm_rash, crusting, weeping_skin, lasting_weeks, recurrent
    sometimes: vesicles, lasting_months, excoriations, truncal_rash, worse_in_cold, both_sides, itch=severe, nocturnal_itch, gradual_onset, papules
    rarely: hand_rash, annular_rash, lichenification, burning_pain, progressive, broken_sleep, dark_patches, skin_fissures, lasting_days, widespread_rash
  pompholyx:
    name: Pompholyx
    also: dyshidrotic eczema; dyshidrosis; dyshidrotic dermatitis
    about: Crops of itchy, deep blisters on the hands and feet.
    prevalence: uncommon
    ages: 18-45
    possible ages: 5-85
    women: 58%
    risks: atopy 3, wet_work 2, stress 2
    always: deep_hand_vesicles, itch
    usually: hand_rash, recurrent, both_sides
    often: palm_sole_rash, skin_peeling, itch=severe, lasting_days
    sometimes: foot_rash, burning_pain, skin_fissures, worse_in_heat, worse_with_stress, focal_sweating, lasting_weeks, sudden_onset, itchy_feet, episodic, dry_skin, scaly_rash
    rarely: bullae, skin_pain, lasting_months, skin_redness, weeping_skin, worse_with_water_contact, nail_changes, seasonal, hand_swelling, hand_pain
  lichen_simplex_chronicus:
    name: Lichen simplex chronicus
    also: neurodermatitis
    about: Repeated scratching thickens a patch of skin.
    prevalence: uncommon
    ages: 30-62
    possible ages: 8-100
    women: 62%
    risks: atopy 3, anxiety_disorder 2, stress 2
    always: itch, lichenification
    usually: lasting_months, excoriations, itch=severe
    often: nocturnal_itch, worse_with_stress, scaly_rash
    sometimes: leg_rash, dark_patches, dry_skin, solitary_scaly_plaque, gradual_onset, one_sided, arm_rash, skin_redness, broken_sleep, constant
    rarely: vulval_itch, scalp_rash, anal_itch, lasting_weeks
  xerosis:
    name: Xerosis
    also: asteatotic eczema; winter itch; xerosis cutis; eczema craquele
    about: Dry, cracked skin that itches, mostly in older people.
    prevalence: common
    ages: 60-92
    possible ages: 5-105
    women: 50%
    risks: cold_exposure 2, care_home 2, diuretics 1.5
    always: dry_skin
    usually: itch, both_sides
    often: worse_in_cold, leg_rash, scaly_rash, lasting_months, itch_after_bathing
    sometimes: skin_fissures, generalised_itch, excoriations, seasonal, lasting_weeks, gradual_onset, skin_peeling, arm_rash, worse_with_water_contact, recurrent
    rarely: skin_redness, nocturnal_itch, burning_pain, truncal_rash, hand_rash, broken_sleep, progressive, lichenification, constant
  plaque_psoriasis:
    name: Plaque psoriasis
    also: psoriasis; psoriasis vulgaris; chronic plaque psoriasis
    about: Well-defined red plaques with silvery scale.
    prevalence: common
    ages: 16-65
    possible ages: 1-100
    women: 50%
    risks: family_psoriasis 6, psoriasis 15, smoker 1.5, obesity 1.5, lithium 3, stress 1.5
    always: scaly_rash
    usually: silvery_plaques, extensor_rash, lasting_months, skin_redness, both_sides
    often: scalp_rash, itch, nail_pitting, recurrent, fluctuating, gradual_onset
    sometimes: onycholysis, truncal_rash, dandruff, worse_with_stress, bleeding_lesion, dry_skin, joint_pain, leg_rash, arm_rash, worse_in_cold, thickened_nails, itch=mild, progressive, lasting_weeks, itchy_scalp
    rarely: skin_fold_rash, skin_fissures, palm_sole_rash, widespread_rash, buttock_rash, morning_stiffness, skin_peeling, burning_pain, facial_rash, hand_rash, crusting, hair_loss, low_mood, skin_pain, groin_rash, excoriations, social_withdrawal, joint_swelling, insomnia, vulval_itch, flexural_rash
  guttate_psoriasis:
    name: Guttate psoriasis
    about: A shower of small scaly spots after a streptococcal sore throat.
    prevalence: uncommon
    ages: 8-30
    possible ages: 2-70
    women: 52%
    risks: recent_sore_throat 15, family_psoriasis 4
    always: drop_like_lesions
    usually: truncal_rash, widespread_rash, papules
    often: sudden_onset, itch, lasting_days, lasting_weeks, arm_rash, leg_rash, raised_aso_titre, skin_redness, both_sides
    sometimes: silvery_plaques, itch=mild, progressive, sore_throat
    rarely: scalp_rash, positive_strep_test, facial_rash, recurrent
  pityriasis_rosea:
    name: Pityriasis rosea
    about: A herald patch followed by oval scaly patches on the trunk.
    prevalence: uncommon
    ages: 10-35
    possible ages: 3-75
    women: 58%
    risks: recent_respiratory_infection 2
    always: truncal_rash
    usually: herald_patch, christmas_tree_pattern, scaly_rash
    often: itch, itch=mild, lasting_weeks, widespread_rash
    sometimes: lasting_days, arm_rash, annular_rash, maculopapular_rash, skin_redness, progressive, papules, painless, both_sides
    rarely: malaise, headache, sore_throat, fatigue, fever, leg_rash, runny_nose, sudden_onset, myalgia, nasal_congestion, hypopigmented_patches, nausea, joint_pain, loss_of_appetite, lymphadenopathy, worse_in_heat
  lichen_planus:
    name: Lichen planus
    also: oral lichen planus
    about: Itchy, flat-topped violet papules, often with white streaks in the mouth.
    settled by: biopsy_interface_dermatitis
    prevalence: uncommon
    ages: 30-62
    possible ages: 5-95
    women: 56%
    risks: viral_hepatitis 4, new_medication 1.5
    always: violaceous_papules
    usually: itch, biopsy_interface_dermatitis, wrist_rash
    often: lacy_oral_streaks, leg_rash, lasting_months, both_sides, itch=severe
    sometimes: lasting_weeks, dark_patches, mouth_pain, flexural_rash, arm_rash, gradual_onset, progressive, truncal_rash
    rarely: nail_changes, mouth_ulcers, patchy_hair_loss, scaly_rash, burning_mouth, vulval_itch, excoriations, widespread_rash, hand_rash, recurrent, nocturnal_itch, foot_rash, bleeding_gums
  acne_vulgaris:
    name: Acne vulgaris
    also: acne; pimples; cystic acne; nodulocystic acne
    about: Blocked, inflamed oil glands of the face and trunk.
    prevalence: very common
    ages: 12-26
    possible ages: 0-75
    women: 52%
    risks: pcos 4, anabolic_steroids 5, family_similar_condition 2, corticosteroids 2, new_cosmetics 1.5
    usually: comedones, papules, pustules, oily_skin, lasting_months, facial_rash, acne_spots
    often: truncal_rash, gradual_onset, skin_redness
    sometimes: skin_scarring, painful_skin_lump, worse_around_periods, worse_with_stress, fluctuating, progressive, recurrent, both_sides, skin_pain, premenstrual_timing
    rarely: dark_patches, low_mood, lasting_weeks, itch, pus_from_skin, anxiety, social_withdrawal, worse_in_heat, bleeding_lesion, worse_on_touch
  rosacea:
    name: Rosacea
    also: acne rosacea; papulopustular rosacea
    about: Flushing, lasting redness and spots in the centre of the face.
    prevalence: common
    ages: 30-62
    possible ages: 14-95
    women: 66%
    risks: fair_skin 4, sun_exposure 1.5
    always: facial_rash
    usually: persistent_facial_redness, flushing, telangiectasia, lasting_months
    often: papules, pustules, worse_with_alcohol, worse_in_sunlight, worse_in_heat, worse_after_spicy_food, skin_redness
    sometimes: burning_pain, gritty_eyes, worse_with_stress, malar_rash, dry_skin, fluctuating, gradual_onset, episodic, recurrent, both_sides, progressive, skin_pain, worse_with_hot_or_cold_drinks, worse_in_cold, worse_on_exertion, acne_spots
    rarely: rhinophyma, eyelid_redness, lasting_weeks, itch, facial_swelling, red_eye, dry_eyes, skin_warmth, ruddy_complexion, blurred_vision, eye_pain, photophobia, watery_eyes, eyelid_swelling, itchy_eyes
  perioral_dermatitis:
    name: Perioral dermatitis
    also: periorificial dermatitis
    about: Small spots around the mouth, often after steroid cream.
    prevalence: uncommon
    ages: 18-45
    possible ages: 2-75
    women: 88%
    risks: corticosteroids 6, inhaled_steroids 3, new_cosmetics 3
    always: perioral_rash
    usually: papules, skin_redness
    often: burning_pain, lasting_weeks, pustules
    sometimes: scaly_rash, itch, itch=mild, lasting_months, nasolabial_rash, dry_skin, gradual_onset, progressive, both_sides, skin_pain, acne_spots
    rarely: recurrent, vesicles, skin_peeling, worse_in_sunlight, lasting_days
  hidradenitis_suppurativa:
    name: Hidradenitis suppurativa
    also: acne inversa
    about: Recurrent boils and tunnels in the armpits and groin.
    prevalence: uncommon
    ages: 18-45
    possible ages: 10-75
    women: 75%
    risks: obesity 4, smoker 4, pcos 2, family_similar_condition 3
    always: flexural_boils, recurrent
    usually: lasting_months, pus_from_skin
    often: sinus_tracts, skin_scarring, skin_redness, both_sides
    sometimes: comedones, fluctuant_swelling, worse_around_periods, groin_rash, skin_pain, skin_fold_rash, progressive, worse_in_heat, worse_on_touch, pustules, episodic, acne_spots, lasting_days, gradual_onset
    rarely: low_mood, fever, itch, buttock_rash, groin_lump, groin_pain, lasting_weeks, chills, premenstrual_timing, joint_pain
  urticaria:
    name: Urticaria
    also: hives; acute urticaria; chronic spontaneous urticaria; chronic urticaria; allergic urticaria; nettle rash
    about: Itchy wheals that come and go within hours.
    prevalence: common
    ages: 5-55
    possible ages: 0.2-100
    women: 60%
    risks: atopy 2, known_allergy 3, new_medication 3, recent_respiratory_infection 2, nsaids 2
    always: wheals, itch
    usually: fleeting_lesions, sudden_onset, better_with_antihistamines, skin_redness
    often: widespread_rash, truncal_rash, lasting_hours, lasting_days, itch=severe, episodic
    sometimes: angioedema, recurrent, lip_swelling, lasting_weeks, arm_rash, leg_rash, triggered_by_particular_food, generalised_itch, facial_rash, both_sides
    rarely: worse_in_heat, worse_with_stress, eyelid_swelling, lasting_months, facial_swelling, burning_pain, excoriations, worse_in_cold, worse_on_exertion, nocturnal_itch, hand_swelling, local_swelling, headache, joint_pain, abdominal_pain, fatigue, broken_sleep, skin_warmth, papules, worse_at_night, flushing, worse_on_touch
  ace_inhibitor_angioedema:
    name: ACE inhibitor angioedema
    also: drug-induced angioedema; ACE inhibitor-induced angioedema
    about: An ACE inhibitor causes swelling of the lips or tongue without hives.
    urgent: true
    prevalence: rare
    ages: 48-82
    possible ages: 18-105
    women: 55%
    risks: african_ancestry 4, hypertension 3
    needs: ace_inhibitors
    always: angioedema
    usually: lip_swelling, lasting_hours, sudden_onset
    often: tongue_swelling, facial_swelling, painless
    sometimes: muffled_voice, throat_tightness, dysphagia, drooling, recurrent, progressive
    rarely: stridor, shortness_of_breath, abdominal_pain, eyelid_swelling, periorbital_oedema, hoarseness, speech_difficulty, lasting_days, nausea, vomiting, diarrhoea
  hereditary_angioedema:
    name: Hereditary angioedema
    also: C1 inhibitor deficiency; HAE; C1 esterase inhibitor deficiency
    about: An inherited fault causes attacks of swelling and belly pain without hives.
    urgent: true
    settled by: low_complement
    prevalence: very rare
    ages: 8-40
    possible ages: 1-85
    women: 58%
    risks: family_similar_condition 25, recent_dental_work 4, combined_pill 2, recent_injury 2, stress 2
    always: angioedema, episodic, recurrent
    usually: low_complement, abdominal_pain, attacks_lasting_days, complete_recovery_between_attacks
    often: lip_swelling, facial_swelling, hand_swelling, vomiting, since_childhood
    sometimes: throat_tightness, tongue_swelling, worse_with_stress, diarrhoea, nausea, abdominal_cramps, lasting_hours, eyelid_swelling, local_swelling, lasting_days, sudden_onset
    rarely: stridor, hoarseness, shortness_of_breath, dysphagia, leg_swelling, tingling, abdominal_distension, generalised_abdominal_pain, lasting_months, rash
  morbilliform_drug_eruption:
    name: Morbilliform drug eruption
    also: drug rash; exanthematous drug eruption; drug eruption; maculopapular drug eruption; allergic drug rash
    about: A measles-like rash a week or two into a new medicine.
    prevalence: common
    ages: 18-80
    possible ages: 0.2-105
    women: 58%
    risks: new_medication 20, recent_antibiotics 12, anticonvulsants 3, allopurinol 3
    always: maculopapular_rash
    usually: widespread_rash, truncal_rash, itch, lasting_days, both_sides, skin_redness
    often: arm_rash, leg_rash, sudden_onset
    sometimes: fever, fever=mild, eosinophilia, progressive, generalised_itch, papules
    rarely: malaise, skin_peeling, facial_rash, lasting_hours, lasting_weeks, palm_sole_rash, burning_pain, hand_rash, excoriations, fatigue, skin_warmth, purpura
  dress_syndrome:
    name: DRESS syndrome
    also: drug reaction with eosinophilia and systemic symptoms; drug hypersensitivity syndrome; DRESS
    about: A severe drug reaction with rash, fever and organ damage weeks into treatment.
    urgent: true
    prevalence: very rare
    ages: 22-72
    possible ages: 2-100
    women: 54%
    risks: new_medication 20, anticonvulsants 20, allopurinol 20
    always: widespread_rash, fever
    usually: eosinophilia, maculopapular_rash, lymphadenopathy, raised_transaminases, facial_swelling, malaise, itch
    often: atypical_lymphocytes, fever=high, lasting_days, raised_white_cell_count, skin_redness, progressive
    sometimes: raised_creatinine, erythroderma, hepatomegaly, skin_peeling, lasting_weeks, sore_throat, fatigue, truncal_rash, facial_rash, periorbital_oedema, loss_of_appetite, chills
    rarely: jaundice, cough, joint_pain, nausea, myalgia, shortness_of_breath, generalised_weakness, headache, diarrhoea, dark_urine, prolonged_fever, generalised_itch
  stevens_johnson_syndrome:
    name: Stevens-Johnson syndrome
    also: toxic epidermal necrolysis; SJS; SJS/TEN
    about: A drug reaction blisters and strips the skin and mucous membranes.
    urgent: true
    settled by: biopsy_epidermal_necrosis
    prevalence: very rare
    ages: 15-72
    possible ages: 1-100
    women: 56%
    risks: new_medication 25, anticonvulsants 15, allopurinol 15, recent_antibiotics 6, hiv 5
    always: rash, skin_erosions, biopsy_epidermal_necrosis
    usually: fever, mouth_ulcers, skin_pain, bullae, nikolsky_sign, skin_peeling, widespread_rash, malaise, lasting_days, rapidly_progressive
    often: target_lesions, bilateral_red_eyes, sore_throat, truncal_rash, ill_appearance, flu_like_illness, cracked_red_lips, tachycardia, mouth_pain, skin_redness
    sometimes: painful_genital_ulcer, odynophagia, dysuria, photophobia, dehydration, purpura, facial_rash, burning_pain, eye_pain, maculopapular_rash, fatigue, crusting, lip_swelling, myalgia, cough, vesicles, gritty_eyes, sudden_onset
    rarely: hypotension, headache, joint_pain, dysphagia, eye_discharge, itch, palm_sole_rash, generalised_weakness, loss_of_appetite, chills, weight_loss, lasting_hours, blurred_vision, facial_swelling
  erythema_multiforme:
    name: Erythema multiforme
    about: Target-shaped spots on the hands and limbs, usually after herpes.
    prevalence: uncommon
    ages: 14-40
    possible ages: 2-85
    women: 45%
    risks: recent_respiratory_infection 3, new_medication 2, recent_antibiotics 2
    always: target_lesions
    usually: hand_rash, both_sides, lasting_days
    often: palm_sole_rash, arm_rash, extensor_rash, sudden_onset, papules, skin_redness
    sometimes: itch, lip_blisters, mouth_ulcers, recurrent, burning_pain, leg_rash, malaise, foot_rash, annular_rash, maculopapular_rash, progressive
    rarely: fever, bullae, joint_pain, facial_rash, truncal_rash, mouth_pain, lasting_weeks, cough, myalgia, headache, sore_throat, widespread_rash
  erythema_nodosum:
    name: Erythema nodosum
    about: Tender red lumps on the shins, a reaction to infection, drugs or inflammation.
    prevalence: uncommon
    ages: 18-45
    possible ages: 4-85
    women: 82%
    risks: recent_sore_throat 5, inflammatory_bowel_disease 6, combined_pill 3, pregnant 2
    always: tender_shin_nodules
    usually: both_sides, skin_redness, raised_esr, worse_on_touch
    often: joint_pain, leg_pain, malaise, skin_warmth, lasting_days, lasting_weeks, raised_crp, painful_skin_lump, leg_rash
    sometimes: fever, ankle_pain, leg_swelling, fatigue, raised_aso_titre, shin_pain, sudden_onset, skin_pain, red_leg, bilateral_leg_pain, worse_on_weight_bearing, bilateral_leg_swelling
    rarely: cxr_hilar_lymphadenopathy, sore_throat, cough, local_bruising, joint_swelling, recurrent, loss_of_appetite, chills, myalgia, lasting_months, headache, difficulty_walking, polyarthralgia, knee_pain
  pyoderma_gangrenosum:
    name: Pyoderma gangrenosum
    about: A painful, fast-growing sterile ulcer with a violet edge.
    prevalence: very rare
    ages: 30-65
    possible ages: 8-95
    women: 60%
    risks: inflammatory_bowel_disease 25, rheumatoid_arthritis 6, blood_cancer 5, skin_wound 3
    always: skin_ulcer
    usually: undermined_ulcer, leg_ulcer, severe_pain, rapidly_progressive
    often: not_relieved_by_antibiotics, pustules, lasting_weeks, pus_from_skin, non_healing_sore, raised_crp, skin_pain, enlarging_lesion
    sometimes: positive_pathergy_test, fever, skin_necrosis, joint_pain, skin_redness, lasting_days, poor_wound_healing, one_sided, leg_pain
    rarely: malaise, diarrhoea, bullae, recurrent, abdominal_pain, skin_scarring, lasting_months
  bullous_pemphigoid:
    name: Bullous pemphigoid
    also: pemphigoid
    about: Autoimmune tense, itchy blisters in older people.
    settled by: biopsy_linear_igg
    prevalence: rare
    ages: 70-93
    possible ages: 35-105
    women: 53%
    risks: dementia 3, parkinsons_disease 3, previous_stroke 2
    always: biopsy_linear_igg
    usually: tense_bullae, itch
    often: truncal_rash, leg_rash, arm_rash, skin_redness, lasting_weeks, skin_erosions, widespread_rash, itch=severe
    sometimes: wheals, eosinophilia, crusting, lasting_months, flexural_rash, progressive, both_sides, vesicles, generalised_itch, excoriations, gradual_onset
    rarely: mouth_ulcers, skin_pain, weeping_skin, broken_sleep, recurrent, skin_fold_rash, nocturnal_itch, lasting_days, mouth_pain
  pemphigus_vulgaris:
    name: Pemphigus vulgaris
    also: pemphigus
    about: Autoimmune fragile blisters and erosions of mouth and skin.
    settled by: biopsy_acantholysis
    prevalence: very rare
    ages: 40-65
    possible ages: 12-95
    women: 55%
    risks: autoimmune_disease 2, mediterranean_ancestry 3
    always: biopsy_acantholysis
    usually: mouth_ulcers, flaccid_bullae, skin_erosions, nikolsky_sign, mouth_pain, skin_pain
    often: truncal_rash, crusting, lasting_weeks, lasting_months, progressive
    sometimes: scalp_rash, odynophagia, weight_loss, gradual_onset, weeping_skin, facial_rash, dysphagia, sore_throat, burning_pain, vesicles
    rarely: hoarseness, genital_ulcer, bleeding_gums, epistaxis, fatigue, widespread_rash, lasting_days, itch
  dermatitis_herpetiformis:
    name: Dermatitis herpetiformis
    also: Duhring disease
    about: Intensely itchy blisters on elbows, knees and buttocks, caused by gluten.
    settled by: biopsy_granular_iga
    prevalence: rare
    ages: 20-58
    possible ages: 4-90
    women: 42%
    risks: coeliac_disease 30, family_coeliac_disease 5
    always: itch, biopsy_granular_iga
    usually: itch=severe, grouped_vesicles, extensor_rash, both_sides, excoriations, positive_coeliac_serology, lasting_months
    often: buttock_rash, papules, recurrent, burning_pain, villous_atrophy
    sometimes: worse_after_gluten, scalp_rash, bloating, diarrhoea, crusting, skin_redness, lasting_weeks, fluctuating, nocturnal_itch, truncal_rash, skin_erosions
    rarely: weight_loss, anaemia, fatigue, abdominal_pain, steatorrhoea, chronic_diarrhoea
  cellulitis:
    name: Cellulitis
    also: skin and soft tissue infection
    about: A spreading bacterial infection of the deeper skin.
    urgent: true
    prevalence: common
    ages: 35-85
    possible ages: 0-105
    women: 47%
    risks: skin_wound 6, diabetes 2, obesity 2.5, injecting_drug_use 3, animal_bite 4, insect_sting 2, peripheral_arterial_disease 1.5, lymph_node_surgery 3
    always: skin_redness
    usually: skin_warmth, spreading_redness, skin_pain, one_sided, lasting_days, local_swelling, red_leg, raised_crp
    often: unilateral_leg_swelling, leg_pain, fever, worse_on_touch, raised_white_cell_count, progressive, malaise, constant
    sometimes: chills, red_streaks, tender_lymph_nodes, toe_web_rash, tachycardia, pitting_oedema, fatigue, gradual_onset, raised_esr, throbbing_pain, sudden_onset, worse_on_walking
    rarely: bullae, rigors, pus_from_skin, inguinal_lymphadenopathy, nausea, calf_tenderness, arm_swelling, facial_swelling, positive_blood_cultures, lasting_hours, itch, foot_pain, hand_swelling, arm_pain, headache, myalgia, difficulty_walking, recurrent, generalised_weakness, loss_of_appetite, vomiting, lasting_weeks, confusion, facial_pain, hand_pain, calf_pain, limp, eyelid_swelling, forearm_pain
  erysipelas:
    name: Erysipelas
    also: St Anthony's fire
    about: A streptococcal skin infection with a sharp, raised red edge.
    urgent: true
    prevalence: uncommon
    ages: 45-85
    possible ages: 0-105
    women: 55%
    risks: skin_wound 4, diabetes 2, obesity 2
    always: skin_redness
    usually: raised_red_edge, fever, skin_warmth, skin_pain, sudden_onset, spreading_redness, raised_crp, raised_white_cell_count
    often: chills, red_leg, facial_rash, malaise, lasting_days, one_sided, local_swelling, progressive
    sometimes: facial_swelling, rigors, tender_lymph_nodes, headache, lasting_hours, burning_pain, worse_on_touch, unilateral_leg_swelling, leg_pain, fever=high, persistent_facial_redness, inguinal_lymphadenopathy
    rarely: bullae, red_streaks, vomiting, nausea, myalgia, facial_pain, eyelid_swelling, fatigue, generalised_weakness, loss_of_appetite, constant, recurrent, difficulty_walking, flu_like_illness, arm_pain, foot_pain, calf_pain
  necrotising_fasciitis:
    name: Necrotising fasciitis
    also: necrotizing fasciitis; flesh-eating infection; necrotising soft tissue infection
    about: Infection races along the fascia and kills tissue.
    urgent: true
    settled by: soft_tissue_gas
    prevalence: very rare
    ages: 38-76
    possible ages: 0-105
    women: 40%
    risks: diabetes 6, skin_wound 8, injecting_drug_use 6, immunosuppression 3, recent_surgery 3, obesity 2, heavy_alcohol_use 2
    always: severe_pain, raised_crp
    usually: pain_out_of_proportion, rapidly_progressive, spreading_redness, fever, local_swelling, tachycardia, ill_appearance, raised_white_cell_count, skin_warmth
    often: skin_necrosis, bullae, soft_tissue_gas, hypotension, leg_pain, raised_lactate, lasting_hours, lasting_days, skin_pain, one_sided, malaise
    sometimes: skin_crepitus, confusion, low_sodium, raised_creatine_kinase, purpura, raised_creatinine, not_relieved_by_antibiotics, chills, red_leg, unilateral_leg_swelling, nausea, constant, fever=high, sudden_onset, dizziness, racing_heart
    rarely: numbness, vomiting, arm_pain, pus_from_skin, myalgia, vesicles, fatigue, generalised_weakness, loss_of_appetite, headache, rigors
  skin_abscess:
    name: Skin abscess
    also: boil; furuncle; carbuncle; cutaneous abscess
    about: A pocket of pus in the skin.
    settled by: fluctuant_swelling
    prevalence: common
    ages: 15-58
    possible ages: 0-105
    women: 46%
    risks: diabetes 2, injecting_drug_use 6, obesity 2, shaving 2, skin_wound 2
    always: painful_skin_lump
    usually: fluctuant_swelling, skin_redness, skin_warmth, lasting_days, worse_on_touch
    often: pus_from_skin, throbbing_pain, skin_swab_bacteria, progressive, local_swelling
    sometimes: fever, recurrent, tender_lymph_nodes, raised_white_cell_count, one_sided, skin_pain, constant, enlarging_lesion, gradual_onset, lasting_hours
    rarely: malaise, spreading_redness, chills, lasting_weeks, buttock_pain, pustules, severe_pain, neck_lump, neck_pain, leg_pain, arm_pain, axillary_lymphadenopathy, worse_on_sitting, fatigue
  folliculitis:
    name: Folliculitis
    also: hot tub folliculitis; infected hair follicles; bacterial folliculitis; Pseudomonas folliculitis
    about: Small pustules form around hairs.
    prevalence: common
    ages: 15-50
    possible ages: 1-100
    women: 45%
    risks: shaving 6, swimming 3, obesity 1.5, diabetes 1.5
    always: follicular_pustules
    usually: papules, lasting_days
    often: itch, skin_redness, skin_swab_bacteria
    sometimes: leg_rash, truncal_rash, buttock_rash, facial_rash, skin_pain, recurrent, scalp_rash, sudden_onset, lasting_weeks, burning_pain, acne_spots, lasting_months
    rarely: crusting, groin_rash, arm_rash, painful_skin_lump, pus_from_skin, malaise, fever, progressive, worse_in_heat, skin_fold_rash, worse_on_touch, skin_lump
  impetigo:
    name: Impetigo
    also: school sores; impetigo contagiosa; bullous impetigo
    about: A contagious surface infection with golden crusts.
    settled by: skin_swab_bacteria
    prevalence: common
    ages: 2-10
    possible ages: 0-85
    women: 48%
    risks: daycare 3, sick_contact 3, atopy 2, skin_wound 2
    always: rash
    usually: honey_crusts, facial_rash, lasting_days, skin_swab_bacteria
    often: perioral_rash, weeping_skin, skin_erosions, skin_redness, vesicles
    sometimes: itch, pustules, flaccid_bullae, arm_rash, lymphadenopathy, enlarging_lesion, itch=mild, progressive, papules, nasolabial_rash
    rarely: fever, leg_rash, hand_rash, malaise, skin_pain, lasting_weeks, itchy_contacts, truncal_rash, excoriations, recurrent, nasal_crusting
  staphylococcal_scalded_skin_syndrome:
    name: Staphylococcal scalded skin syndrome
    also: SSSS; Ritter disease
    about: A staphylococcal toxin peels a young child's skin.
    urgent: true
    prevalence: very rare
    ages: 0-4
    possible ages: 0-90
    women: 48%
    always: skin_redness
    usually: skin_peeling, nikolsky_sign, fever, skin_pain, irritability, flaccid_bullae, widespread_rash, lasting_days
    often: perioral_rash, crusting, erythroderma, skin_fold_rash, poor_feeding, skin_erosions, rapidly_progressive
    sometimes: skin_swab_bacteria, dehydration, purulent_eye_discharge, malaise, excessive_crying, worse_on_touch, truncal_rash, sudden_onset
    rarely: lethargy, runny_nose, sore_throat, facial_swelling, fatigue, generalised_weakness, loss_of_appetite, chills, lasting_hours
  paronychia:
    name: Paronychia
    also: nail fold infection; acute paronychia
    about: Infection of the skin beside a nail.
    prevalence: common
    ages: 12-62
    possible ages: 0-105
    women: 58%
    risks: wet_work 4, diabetes 2, skin_wound 2, manual_work 1.5
    always: nail_fold_swelling
    usually: finger_pain, skin_redness, lasting_days, worse_on_touch
    often: pus_from_skin, throbbing_pain, finger_swelling, one_sided, local_swelling
    sometimes: fluctuant_swelling, skin_warmth, nail_changes, progressive, skin_pain, gradual_onset
    rarely: toe_pain, lasting_weeks, lasting_months, recurrent, fever, red_streaks
  ingrown_toenail:
    name: Ingrown toenail
    also: ingrowing toenail; onychocryptosis
    about: The edge of a toenail digs into the skin.
    settled by: ingrowing_nail_edge
    prevalence: common
    ages: 12-40
    possible ages: 3-100
    women: 40%
    risks: tight_footwear 5, sport 1.5
    always: ingrowing_nail_edge, toe_pain
    usually: big_toe_pain, nail_fold_swelling, skin_redness
    often: worse_in_tight_shoes, worse_on_walking, toe_swelling, lasting_weeks, one_sided
    sometimes: pus_from_skin, recurrent, lasting_days, bleeding_lesion, progressive, worse_on_touch, throbbing_pain, gradual_onset, weeping_skin
    rarely: limp, skin_warmth, lasting_months, fever, difficulty_walking
  shingles:
    name: Shingles
    also: herpes zoster; zoster
    about: The chickenpox virus reawakens as a painful band of blisters.
    settled by: vesicle_vzv
    prevalence: common
    ages: 48-86
    possible ages: 3-105
    women: 57%
    risks: previous_chickenpox 3, immunosuppression 4, hiv 4, cancer 2, stress 1.5, corticosteroids 2, diabetes 1.5
    always: rash, one_sided
    usually: dermatomal_rash, grouped_vesicles, skin_pain, burning_pain, tingling_before_rash, lasting_days, vesicle_vzv
    often: truncal_rash, skin_redness, worse_on_touch, constant
    sometimes: itch, crusting, malaise, shooting_pain, one_sided_chest_pain, headache, severe_pain, sharp_pain, tingling, fatigue, wakes_from_sleep, papules, progressive
    rarely: fever, facial_rash, flank_pain, back_pain, pustules, tender_lymph_nodes, abdominal_pain, numbness, lasting_hours, lasting_weeks, chills, leg_rash, arm_rash, buttock_rash, myalgia, not_relieved_by_painkillers, nausea, right_upper_quadrant_pain, left_upper_quadrant_pain, loss_of_appetite, insomnia, neck_pain, shoulder_pain, leg_pain, scalp_tenderness, sudden_onset, red_eye, eye_pain, ear_pain, facial_pain, arm_pain, thoracic_back_pain, constipation
  cold_sores:
    name: Cold sores
    also: herpes labialis; fever blisters; recurrent herpes labialis; oral herpes
    about: Herpes simplex recurs as blisters on the lip.
    settled by: vesicle_hsv
    prevalence: common
    ages: 12-55
    possible ages: 2-100
    women: 57%
    risks: sun_exposure 2, stress 2, recent_respiratory_infection 2
    always: lip_blisters
    usually: tingling_before_rash, recurrent, grouped_vesicles, lasting_days, vesicle_hsv
    often: crusting, burning_pain, perioral_rash
    sometimes: itch, worse_in_sunlight, triggered_by_illness, worse_with_stress, lip_swelling, skin_pain, skin_redness, perioral_tingling, episodic, same_site_rash
    rarely: cervical_lymphadenopathy, fever, malaise, mouth_pain, lasting_hours, sudden_onset, skin_erosions, weeping_skin, worse_around_periods
  eczema_herpeticum:
    name: Eczema herpeticum
    also: Kaposi varicelliform eruption
    about: Herpes simplex spreads through eczematous skin.
    urgent: true
    settled by: vesicle_hsv
    prevalence: rare
    ages: 0.5-25
    possible ages: 0.1-85
    women: 48%
    risks: atopy 30
    always: rash, vesicle_hsv
    usually: vesicles, skin_erosions, fever, skin_pain, facial_rash, rapidly_progressive, lasting_days
    often: punched_out_ulcer, crusting, malaise, lymphadenopathy, grouped_vesicles, itch
    sometimes: widespread_rash, irritability, dry_skin, lip_blisters, skin_redness, weeping_skin, pustules, flexural_rash, sudden_onset
    rarely: red_eye, poor_feeding, lethargy, eyelid_swelling, fatigue, generalised_weakness, loss_of_appetite, chills, lasting_hours, headache
  viral_warts:
    name: Viral warts
    also: common warts; verruca; plantar wart; verruca vulgaris; warts; cutaneous warts
    about: Papillomavirus causes rough growths on the hands and feet.
    prevalence: common
    ages: 6-30
    possible ages: 1-95
    women: 50%
    risks: communal_showers 3, swimming 2, immunosuppression 4
    always: warty_papule
    usually: lasting_months, gradual_onset
    often: painless, black_dots_in_lesion
    sometimes: sore_under_foot, hand_rash, worse_on_weight_bearing, lasting_weeks, enlarging_lesion, papules, skin_lump
    rarely: callus, bleeding_lesion, foot_pain, itch, recurrent, worse_on_walking
  molluscum_contagiosum:
    name: Molluscum contagiosum
    also: water warts; molluscum
    about: A poxvirus causes small, dimpled, pearly bumps.
    prevalence: common
    ages: 2-10
    possible ages: 0.2-90
    women: 50%
    risks: atopy 2, swimming 2, daycare 2, hiv 4, sick_contact 2
    always: umbilicated_papules
    usually: painless
    often: truncal_rash, lasting_weeks, lasting_months
    sometimes: itch, itch=mild, flexural_rash, arm_rash, gradual_onset, progressive, leg_rash
    rarely: facial_rash, groin_rash, skin_redness, skin_lump, itchy_contacts, buttock_rash, lasting_days
  tinea_corporis:
    name: Tinea corporis
    also: ringworm; dermatophytosis
    about: A fungus causes a spreading, scaly ring.
    settled by: fungal_scraping
    prevalence: common
    ages: 5-50
    possible ages: 0.5-100
    women: 48%
    risks: pet_contact 4, cat_contact 2, farm_work 2, sport 2
    always: rash
    usually: annular_rash, scaly_rash, itch, fungal_scraping
    often: enlarging_lesion, lasting_weeks, skin_redness
    sometimes: arm_rash, truncal_rash, leg_rash, itch=mild, one_sided, gradual_onset, progressive, lasting_days
    rarely: pustules, facial_rash, lasting_months, papules, itchy_contacts, vesicles, dry_skin, coin_shaped_plaques, hand_rash, skin_peeling, worse_in_heat, burning_pain, constant, groin_rash, recurrent, excoriations, buttock_rash, both_sides
  tinea_pedis:
    name: Tinea pedis
    also: athlete's foot
    about: A fungal infection between the toes and on the soles.
    settled by: fungal_scraping
    prevalence: common
    ages: 16-62
    possible ages: 4-100
    women: 32%
    risks: communal_showers 5, sport 2, swimming 2, tight_footwear 2, diabetes 1.5
    always: foot_rash
    usually: toe_web_rash, itchy_feet, scaly_rash, fungal_scraping
    often: skin_peeling, skin_fissures, lasting_weeks
    sometimes: burning_pain, recurrent, thickened_nails, lasting_months, skin_redness, both_sides, one_sided, dry_skin, gradual_onset, palm_sole_rash
    rarely: vesicles, worse_in_heat, lasting_days, foot_pain, skin_pain, weeping_skin, progressive, focal_sweating, pustules, excoriations
  tinea_cruris:
    name: Tinea cruris
    also: jock itch
    about: A fungal infection of the groin.
    settled by: fungal_scraping
    prevalence: common
    ages: 16-58
    possible ages: 10-100
    women: 18%
    risks: obesity 2, sport 2, diabetes 2, heat_exposure 2
    always: groin_rash
    usually: itch, scaly_rash, fungal_scraping, skin_redness
    often: annular_rash, lasting_weeks, both_sides, worse_in_heat
    sometimes: toe_web_rash, enlarging_lesion, burning_pain, recurrent, gradual_onset, progressive, lasting_months, skin_fold_rash
    rarely: buttock_rash, lasting_days, skin_peeling, dark_patches, leg_rash, excoriations, papules, itchy_feet, skin_fissures, worse_on_exertion, vulval_itch
  tinea_capitis:
    name: Tinea capitis
    also: scalp ringworm; kerion
    about: A fungal infection of a child's scalp and hair.
    settled by: fungal_scraping
    prevalence: uncommon
    ages: 3-11
    possible ages: 0.1-90
    women: 42%
    risks: african_ancestry 3, pet_contact 2, crowded_living 2
    always: scalp_rash
    usually: patchy_hair_loss, scaly_rash, broken_hairs, fungal_scraping, itchy_scalp
    often: lasting_weeks, posterior_cervical_lymphadenopathy, dandruff
    sometimes: pustules, crusting, annular_rash, gradual_onset, progressive, skin_redness, lasting_months
    rarely: fluctuant_swelling, pus_from_skin, scalp_tenderness, fever, itchy_contacts, lasting_days, neck_lump, painful_skin_lump
  onychomycosis:
    name: Onychomycosis
    also: fungal nail infection; tinea unguium
    about: A fungus thickens and discolours the nails.
    settled by: fungal_scraping
    prevalence: common
    ages: 42-84
    possible ages: 8-105
    women: 42%
    risks: diabetes 2, communal_showers 2, peripheral_arterial_disease 2
    always: nail_changes, lasting_months
    usually: thickened_nails, fungal_scraping, gradual_onset, painless
    often: brittle_nails, onycholysis, progressive
    sometimes: toe_web_rash, one_sided, both_sides
    rarely: toe_pain, worse_in_tight_shoes, itchy_feet, scaly_rash
  pityriasis_versicolor:
    name: Pityriasis versicolor
    also: tinea versicolor
    about: A skin yeast leaves pale or brown, finely scaly patches on the trunk.
    settled by: yeast_scraping
    prevalence: uncommon
    ages: 15-35
    possible ages: 6-75
    women: 46%
    risks: heat_exposure 3, tropical_travel 2, sun_exposure 2
    always: truncal_rash
    usually: hypopigmented_patches, scaly_rash, yeast_scraping
    often: lasting_weeks, lasting_months, painless
    sometimes: dark_patches, itch, itch=mild, recurrent, worse_in_heat, arm_rash, gradual_onset, progressive, seasonal
    rarely: oily_skin, depigmented_patches, skin_redness, facial_rash, sweating, skin_peeling
  candidal_intertrigo:
    name: Candidal intertrigo
    also: intertrigo; cutaneous candidiasis
    about: Yeast inflames moist skin folds.
    settled by: yeast_scraping
    prevalence: common
    ages: 42-86
    possible ages: 1-105
    women: 62%
    risks: obesity 6, diabetes 4, recent_antibiotics 2, heat_exposure 2, immunosuppression 2
    always: skin_fold_rash
    usually: skin_redness, itch, satellite_lesions, yeast_scraping
    often: burning_pain, weeping_skin, groin_rash, worse_in_heat
    sometimes: skin_fissures, pustules, lasting_weeks, lasting_days, recurrent, skin_pain, both_sides, gradual_onset, progressive
    rarely: skin_erosions, scaly_rash, papules, skin_peeling, lasting_months, itch=severe, excoriations, truncal_rash, sweating, worse_on_touch, breast_redness, vulval_itch
  nappy_rash:
    name: Nappy rash
    also: diaper dermatitis; diaper rash; napkin dermatitis; irritant diaper dermatitis
    about: Urine and stool irritate the skin under a nappy.
    prevalence: common
    ages: 0.1-2
    possible ages: 0-4
    women: 50%
    risks: recent_antibiotics 2, recent_gut_infection 2
    always: nappy_area_rash
    usually: skin_redness, lasting_days
    often: buttock_rash, irritability
    sometimes: papules, satellite_lesions, excessive_crying, diarrhoea, groin_rash, progressive, skin_pain
    rarely: skin_erosions, yeast_scraping, lasting_weeks, scaly_rash, pustules, recurrent, itch, dysuria
  scabies:
    name: Scabies
    also: scabies infestation
    about: Burrowing mites cause a fierce itch that is worse at night.
    settled by: scabies_mite
    prevalence: common
    ages: 3-50
    possible ages: 0.1-105
    women: 52%
    risks: crowded_living 5, care_home 5, homeless 5, sick_contact 2, new_sexual_partner 2
    always: itch
    usually: nocturnal_itch, papules, excoriations, finger_web_rash, itch=severe, scabies_mite
    often: burrows, itchy_contacts, wrist_rash, generalised_itch, lasting_weeks, hand_rash, progressive
    sometimes: truncal_rash, groin_rash, broken_sleep, widespread_rash, buttock_rash, penile_itch, lasting_days, both_sides, skin_redness, arm_rash, skin_fold_rash, worse_at_night, gradual_onset
    rarely: vesicles, crusting, palm_sole_rash, lasting_months, flexural_rash, leg_rash, foot_rash, itch_after_bathing, irritability, pustules, skin_lump, scaly_rash, dry_skin, insomnia, vulval_itch
  head_lice:
    name: Head lice
    also: pediculosis capitis
    about: Lice live in the hair and make the scalp itch.
    settled by: nits
    prevalence: common
    ages: 4-12
    possible ages: 1-80
    women: 70%
    risks: daycare 4, crowded_living 2, sick_contact 2
    always: nits
    usually: itchy_scalp
    often: itchy_contacts, excoriations
    sometimes: lasting_weeks, lasting_days, scalp_rash, nocturnal_itch, constant
    rarely: posterior_cervical_lymphadenopathy, crusting, broken_sleep, irritability, papules, dandruff, lasting_months
  insect_bite_reaction:
    name: Insect bite reaction
    also: papular urticaria; bedbug bites; flea bites; insect bites; arthropod bites
    about: Itchy bumps where insects have bitten.
    prevalence: common
    ages: 2-55
    possible ages: 0.2-105
    women: 54%
    risks: mosquito_bites 10, insect_sting 8, outdoor_activity 3, pet_contact 2, recent_travel 2
    always: itch
    usually: papules, grouped_bites, lasting_days, skin_redness
    often: leg_rash, arm_rash, bite_mark, excoriations
    sometimes: wheals, local_swelling, itchy_contacts, sudden_onset, itch=severe, lasting_hours, recurrent
    rarely: bullae, skin_warmth, truncal_rash, facial_rash, vesicles, skin_pain, nocturnal_itch, crusting, foot_rash, hand_rash, lasting_weeks, both_sides, unilateral_leg_swelling, one_sided, facial_swelling, eyelid_swelling
  cutaneous_larva_migrans:
    name: Cutaneous larva migrans
    also: creeping eruption
    about: A hookworm larva wanders through the skin.
    settled by: serpiginous_track
    prevalence: very rare
    ages: 8-45
    possible ages: 1-85
    women: 50%
    risks: tropical_travel 40, recent_travel 5
    always: serpiginous_track, itch
    usually: foot_rash, itch=severe, skin_redness
    often: enlarging_lesion, lasting_days, lasting_weeks, one_sided
    sometimes: vesicles, buttock_rash, excoriations, itchy_feet, progressive, nocturnal_itch, papules
    rarely: eosinophilia, leg_rash, burning_pain
  melanoma:
    name: Melanoma
    also: malignant melanoma; cutaneous melanoma; superficial spreading melanoma; nodular melanoma
    about: A cancer of pigment cells, often seen as a changing mole.
    settled by: biopsy_melanoma
    prevalence: uncommon
    ages: 35-80
    possible ages: 2-105
    women: 48%
    risks: fair_skin 4, sun_exposure 3, family_skin_cancer 4, immunosuppression 2, previous_skin_cancer 4
    always: biopsy_melanoma, pigmented_lesion
    usually: changing_mole, irregular_pigmented_lesion, enlarging_lesion, lasting_months
    often: painless, sun_exposed_lesion, gradual_onset, progressive
    sometimes: bleeding_lesion, itch, crusting, lasting_weeks, dark_patches
    rarely: non_healing_sore, lymphadenopathy, weight_loss, skin_ulcer, skin_lump, skin_pain, nail_changes, red_vascular_nodule, fatigue, sore_under_foot, skin_redness, constant, neck_lump, bone_pain, groin_lump
  basal_cell_carcinoma:
    name: Basal cell carcinoma
    also: BCC; rodent ulcer; basal cell cancer; nodular basal cell carcinoma
    about: A slow, locally invasive skin cancer of sun-exposed skin.
    settled by: biopsy_bcc
    prevalence: common
    ages: 55-88
    possible ages: 12-105
    women: 44%
    risks: fair_skin 4, sun_exposure 4, immunosuppression 3, family_skin_cancer 2, radiotherapy 2, previous_skin_cancer 6
    always: biopsy_bcc, skin_growth
    usually: pearly_nodule, sun_exposed_lesion, lasting_months, gradual_onset, painless, telangiectasia
    often: enlarging_lesion, non_healing_sore, bleeding_lesion, progressive
    sometimes: crusting, skin_ulcer, skin_lump, facial_rash, papules, skin_redness
    rarely: pigmented_lesion, solitary_scaly_plaque, itch, lasting_weeks, eyelid_lump, recurrent, constant, scaly_rash, skin_scarring
  cutaneous_squamous_cell_carcinoma:
    name: Cutaneous squamous cell carcinoma
    also: squamous cell skin cancer; SCC of the skin; squamous cell carcinoma of the skin
    about: A crusted or ulcerated skin cancer that grows over months.
    settled by: biopsy_scc
    prevalence: uncommon
    ages: 62-92
    possible ages: 15-105
    women: 35%
    risks: sun_exposure 5, fair_skin 3, transplant 12, immunosuppression 5, farm_work 2, previous_skin_cancer 6
    always: biopsy_scc, skin_growth
    usually: keratotic_nodule, sun_exposed_lesion, enlarging_lesion, lasting_months
    often: non_healing_sore, bleeding_lesion, crusting, skin_ulcer, progressive
    sometimes: skin_pain, rough_scaly_spot, lasting_weeks, painless, gradual_onset, skin_lump, skin_redness, scaly_rash, solitary_scaly_plaque, worse_on_touch
    rarely: lymphadenopathy, itch, facial_rash, rapidly_progressive, warty_papule, constant, pus_from_skin
  actinic_keratosis:
    name: Actinic keratosis
    also: solar keratosis; actinic keratoses
    about: Rough, sun-damaged spots that can precede skin cancer.
    prevalence: common
    ages: 58-88
    possible ages: 30-105
    women: 36%
    risks: sun_exposure 6, fair_skin 4, farm_work 2, immunosuppression 3, previous_skin_cancer 4
    always: rough_scaly_spot, sun_exposed_lesion
    usually: lasting_months
    often: painless, gradual_onset, skin_redness, scaly_rash
    sometimes: itch, crusting, scalp_rash, facial_rash, hand_rash, arm_rash, dry_skin, papules
    rarely: skin_pain, bleeding_lesion, recurrent, enlarging_lesion, lasting_weeks, burning_pain
  bowen_disease:
    name: Bowen's disease
    also: squamous cell carcinoma in situ; Bowen disease; intraepidermal carcinoma
    about: A slowly widening scaly patch of cancer confined to the epidermis.
    settled by: biopsy_scc
    prevalence: rare
    ages: 62-90
    possible ages: 30-105
    women: 68%
    risks: sun_exposure 4, fair_skin 3, immunosuppression 3, previous_skin_cancer 4
    always: solitary_scaly_plaque, biopsy_scc
    usually: lasting_months, gradual_onset, sun_exposed_lesion, painless
    often: enlarging_lesion, skin_redness, leg_rash, scaly_rash
    sometimes: crusting, non_healing_sore, progressive, one_sided, constant
    rarely: itch, bleeding_lesion, lasting_weeks
  seborrhoeic_keratosis:
    name: Seborrhoeic keratosis
    also: seborrheic keratosis; senile wart; seborrhoeic wart
    about: A harmless, warty growth that looks stuck on.
    prevalence: common
    ages: 50-88
    possible ages: 25-105
    women: 50%
    risks: family_similar_condition 1.5
    always: stuck_on_lesion
    usually: pigmented_lesion, lasting_months, painless, gradual_onset
    sometimes: itch, enlarging_lesion, warty_papule, dark_patches, truncal_rash, progressive
    rarely: bleeding_lesion, crusting, changing_mole, scaly_rash, sun_exposed_lesion, skin_lump, lasting_weeks
  benign_melanocytic_naevus:
    name: Benign melanocytic naevus
    also: common mole; melanocytic nevus; benign nevus; benign mole
    about: A harmless, even cluster of pigment cells.
    prevalence: common
    ages: 10-50
    possible ages: 0-100
    women: 55%
    risks: fair_skin 2
    always: pigmented_lesion
    usually: uniform_mole, painless, lasting_months
    sometimes: since_childhood, skin_growth, gradual_onset
    rarely: itch, since_birth, dark_patches, skin_lump, papules
  skin_tags:
    name: Skin tags
    also: acrochordon; fibroepithelial polyp
    about: Small, soft growths on stalks in skin folds.
    prevalence: common
    ages: 35-75
    possible ages: 12-105
    women: 54%
    risks: obesity 3, diabetes 2, pregnant 2
    always: pedunculated_papule
    usually: painless, lasting_months
    often: gradual_onset
    sometimes: skin_lump
    rarely: acanthosis_nigricans, bleeding_lesion, itch, skin_pain, pigmented_lesion, progressive
  epidermoid_cyst:
    name: Epidermoid cyst
    also: sebaceous cyst; epidermal inclusion cyst; epidermal cyst; pilar cyst
    about: A keratin-filled cyst in the skin.
    prevalence: common
    ages: 20-62
    possible ages: 5-100
    women: 38%
    always: skin_lump
    usually: central_punctum, lasting_months, painless, gradual_onset
    often: soft_mobile_lump
    sometimes: enlarging_lesion, pus_from_skin, fluctuant_swelling, skin_growth, progressive, lasting_weeks, local_swelling
    rarely: painful_skin_lump, skin_redness, recurrent, neck_lump, worse_on_touch, lasting_days
  lipoma:
    name: Lipoma
    also: fatty lump
    about: A soft, harmless lump of fat under the skin.
    prevalence: common
    ages: 35-68
    possible ages: 5-105
    women: 46%
    risks: obesity 1.5, family_similar_condition 2
    always: skin_lump
    usually: soft_mobile_lump, painless, lasting_months, gradual_onset
    sometimes: enlarging_lesion, progressive, local_swelling, one_sided, constant
    rarely: neck_lump, lasting_weeks, mild_pain, skin_growth, abdominal_wall_bulge, arm_swelling, pressure_like_pain
  dermatofibroma:
    name: Dermatofibroma
    also: fibrous histiocytoma
    about: A small, firm, harmless nodule, often on the leg.
    prevalence: uncommon
    ages: 22-52
    possible ages: 10-90
    women: 72%
    risks: insect_sting 2
    always: skin_lump
    usually: dimple_sign, lasting_months, painless
    often: pigmented_lesion
    sometimes: itch, skin_growth, gradual_onset, papules
    rarely: worse_on_touch, skin_pain, bleeding_lesion
  pyogenic_granuloma:
    name: Pyogenic granuloma
    also: lobular capillary haemangioma
    about: A fast-growing red nodule that bleeds easily.
    prevalence: uncommon
    ages: 6-42
    possible ages: 0.5-90
    women: 55%
    risks: pregnant 5, skin_wound 4
    always: red_vascular_nodule
    usually: bleeding_lesion, enlarging_lesion, lasting_weeks
    often: painless, rapidly_progressive
    sometimes: crusting, pedunculated_papule, skin_lump, skin_redness
    rarely: mouth_lump, lasting_days, lasting_months, skin_pain, skin_ulcer
  infantile_haemangioma:
    name: Infantile haemangioma
    also: strawberry naevus; infantile hemangioma; strawberry hemangioma
    about: A red birthmark that grows for months and then fades.
    prevalence: uncommon
    ages: 0.05-1
    possible ages: 0-6
    women: 72%
    risks: premature_birth 3, low_birth_weight 2
    always: red_vascular_nodule
    usually: painless, enlarging_lesion
    often: lasting_weeks, lasting_months
    sometimes: since_birth, soft_mobile_lump, progressive, skin_redness, gradual_onset
    rarely: skin_ulcer, bleeding_lesion, facial_rash
  keloid:
    name: Keloid
    also: keloid scar
    about: A scar that overgrows its wound.
    prevalence: uncommon
    ages: 12-40
    possible ages: 3-85
    women: 55%
    risks: african_ancestry 8, skin_wound 4, tattoos 2, burn_injury 3, recent_surgery 3
    always: raised_scar
    usually: lasting_months, gradual_onset
    often: itch, enlarging_lesion, skin_scarring
    sometimes: skin_pain, skin_lump, progressive, skin_growth, painless
    rarely: recurrent, burning_pain, worse_on_touch
  kaposi_sarcoma:
    name: Kaposi sarcoma
    also: KS; Kaposi's sarcoma
    about: A herpesvirus tumour that forms purple patches, mostly in HIV.
    settled by: biopsy_kaposi
    prevalence: very rare
    ages: 28-62
    possible ages: 12-100
    women: 12%
    risks: hiv 80, men_who_have_sex_with_men 6, transplant 10
    always: purple_plaques, biopsy_kaposi
    usually: painless, progressive
    often: positive_hiv_test, low_cd4_count, leg_rash, lasting_months
    sometimes: mouth_lump, leg_swelling, weight_loss, lymphadenopathy, lasting_weeks, gradual_onset, fatigue, skin_lump, papules, truncal_rash, dark_patches, purpura
    rarely: shortness_of_breath, bleeding_lesion, facial_rash, fever, night_sweats, cough, oral_thrush, haemoptysis, diarrhoea, generalised_weakness, malaise, loss_of_appetite, constant
  vitiligo:
    name: Vitiligo
    about: Autoimmune loss of pigment leaves white patches.
    settled by: woods_lamp_depigmentation
    prevalence: uncommon
    ages: 10-42
    possible ages: 1-90
    women: 52%
    risks: autoimmune_disease 4, thyroid_disease 4, family_autoimmune_disease 3, type_1_diabetes 2
    always: depigmented_patches
    usually: woods_lamp_depigmentation, painless, lasting_months, both_sides, gradual_onset
    often: progressive, hypopigmented_patches
    sometimes: hand_rash, facial_rash, tpo_antibodies, enlarging_lesion, extensor_rash
    rarely: itch, lasting_weeks, worse_in_sunlight, anxiety, low_mood, arm_rash, perioral_rash, leg_rash, truncal_rash, foot_rash
  melasma:
    name: Melasma
    also: chloasma; mask of pregnancy
    about: Brown patches on the face from sun and hormones.
    prevalence: uncommon
    ages: 24-48
    possible ages: 15-70
    women: 92%
    risks: pregnant 8, combined_pill 5, sun_exposure 4
    always: facial_pigmentation
    usually: both_sides, gradual_onset, lasting_months, painless
    often: worse_in_sunlight
    sometimes: progressive, facial_rash
    rarely: lasting_weeks, worse_in_heat, constant
  alopecia_areata:
    name: Alopecia areata
    also: alopecia totalis
    about: Autoimmune loss of hair in smooth, round patches.
    prevalence: uncommon
    ages: 8-42
    possible ages: 1-85
    women: 52%
    risks: autoimmune_disease 3, thyroid_disease 3, atopy 2, stress 2, family_autoimmune_disease 2
    always: hair_loss
    usually: patchy_hair_loss, painless
    often: exclamation_mark_hairs, sudden_onset, lasting_weeks
    sometimes: nail_pitting, recurrent, lasting_months, progressive
    rarely: loss_of_body_hair, gradual_onset, lasting_days, anxiety, itchy_scalp, worse_with_stress, brittle_nails
  androgenetic_alopecia:
    name: Androgenetic alopecia
    also: male pattern baldness; female pattern hair loss; androgenic alopecia; male pattern hair loss
    about: Inherited thinning of hair at the temples and crown.
    prevalence: common
    ages: 24-65
    possible ages: 15-100
    women: 30%
    risks: family_hair_loss 5, pcos 3
    always: patterned_hair_loss, gradual_onset, lasting_months
    usually: progressive
    often: painless
    sometimes: constant, both_sides
    rarely: hirsutism, diffuse_hair_shedding, anxiety, low_mood, oily_skin, acne_spots, itch
  telogen_effluvium:
    name: Telogen effluvium
    about: Hair sheds all over some months after illness, birth or stress.
    prevalence: uncommon
    ages: 22-58
    possible ages: 5-95
    women: 85%
    risks: postpartum 10, stress 4, recent_dieting 4, recent_surgery 3, recent_covid 3, new_medication 2
    always: diffuse_hair_shedding
    usually: painless
    often: lasting_weeks, lasting_months, sudden_onset
    sometimes: low_ferritin, anxiety, progressive, gradual_onset
    rarely: fatigue, brittle_nails, weight_loss, scalp_tenderness
  keratosis_pilaris:
    name: Keratosis pilaris
    also: chicken skin
    about: Keratin plugs roughen the upper arms and thighs.
    prevalence: uncommon
    ages: 5-25
    possible ages: 1-60
    women: 58%
    risks: atopy 3
    always: follicular_keratosis
    usually: arm_rash, both_sides, lasting_months
    often: dry_skin, papules, painless
    sometimes: leg_rash, worse_in_cold, since_childhood, skin_redness, extensor_rash, gradual_onset
    rarely: itch, facial_rash, buttock_rash, seasonal
  sunburn:
    name: Sunburn
    also: solar erythema
    about: Too much sun burns the skin.
    prevalence: common
    ages: 8-48
    possible ages: 0.2-100
    women: 50%
    risks: sun_exposure 50, fair_skin 4, outdoor_activity 3
    always: skin_redness
    usually: skin_pain, skin_warmth, burning_pain, photosensitive_rash
    often: lasting_hours, worse_on_touch, skin_burn
    sometimes: skin_peeling, bullae, itch, lasting_days, sudden_onset, facial_rash, truncal_rash, arm_rash, both_sides
    rarely: headache, chills, nausea, fever, malaise, local_swelling, dehydration, leg_rash, fatigue, vesicles, dizziness, shoulder_pain, back_pain, vomiting, facial_swelling
  polymorphic_light_eruption:
    name: Polymorphic light eruption
    also: sun allergy; PMLE; polymorphous light eruption
    about: An itchy rash hours after the first strong sun of the year.
    prevalence: uncommon
    ages: 18-42
    possible ages: 4-80
    women: 78%
    risks: sun_exposure 20, fair_skin 2
    always: photosensitive_rash
    usually: itch, papules, worse_in_sunlight, arm_rash
    often: seasonal, recurrent, lasting_days, skin_redness
    sometimes: vesicles, burning_pain, truncal_rash, both_sides, lasting_hours, episodic, hand_rash
    rarely: facial_rash, leg_rash, wheals, lasting_weeks, lasting_months, skin_lump
  miliaria:
    name: Miliaria
    also: heat rash; prickly heat; miliaria rubra
    about: Blocked sweat ducts cause a prickly rash in hot weather.
    prevalence: uncommon
    ages: 0-40
    possible ages: 0-100
    women: 50%
    risks: heat_exposure 20, tropical_travel 3
    always: rash
    usually: papules, truncal_rash, worse_in_heat, lasting_days
    often: itch, skin_redness, sweating, better_with_cold
    sometimes: vesicles, skin_fold_rash, burning_pain, sudden_onset, flexural_rash, tingling
    rarely: irritability, lasting_hours, facial_rash, pustules, lasting_weeks
  thermal_burn:
    name: Thermal burn
    also: scald; burn; partial-thickness burn; second-degree burn
    about: Heat damages the skin.
    prevalence: common
    ages: 1-55
    possible ages: 0-105
    women: 46%
    risks: burn_injury 200
    always: skin_burn
    usually: skin_pain, skin_redness, sudden_onset, lasting_hours
    often: bullae, burning_pain, local_swelling
    sometimes: severe_pain, skin_peeling, weeping_skin, worse_on_touch, one_sided, skin_erosions, vesicles
    rarely: skin_necrosis, tachycardia, numbness, lasting_days, hand_pain, anxiety, excessive_crying, fever
  chilblains:
    name: Chilblains
    also: pernio; perniosis
    about: Itchy, purple swellings of the toes or fingers after damp cold.
    prevalence: uncommon
    ages: 15-60
    possible ages: 4-100
    women: 72%
    risks: cold_exposure 15, smoker 1.5
    always: chilblain_lesions
    usually: worse_in_cold, itch, both_sides
    often: burning_pain, toe_pain, seasonal, toe_swelling, lasting_days
    sometimes: finger_pain, recurrent, lasting_weeks, raynaud_phenomenon, skin_redness, finger_swelling, skin_pain, foot_rash, papules, cold_feet, itchy_feet
    rarely: bullae, skin_ulcer, numbness, tingling, hand_rash, skin_fissures, lasting_months, throbbing_pain
  frostbite:
    name: Frostbite
    also: freezing cold injury
    about: Tissue freezes, mostly in fingers, toes, nose and ears.
    urgent: true
    prevalence: rare
    ages: 18-60
    possible ages: 1-100
    women: 25%
    risks: cold_exposure 150, homeless 6, high_altitude 5, heavy_alcohol_use 2
    always: frozen_skin
    usually: numbness, lasting_hours
    often: cold_pale_limb, bullae, local_swelling, finger_pain, toe_pain
    sometimes: burning_pain, tingling, skin_necrosis, throbbing_pain, both_sides, skin_pain, hand_numbness, foot_numbness, skin_redness, cold_feet, vesicles, pallor
    rarely: gangrene, low_body_temperature, lasting_days, clumsiness
  pressure_ulcer:
    name: Pressure ulcer
    also: bedsore; pressure sore; decubitus ulcer; pressure injury
    about: Unrelieved pressure breaks down the skin over a bone.
    prevalence: uncommon
    ages: 70-96
    possible ages: 5-105
    women: 54%
    risks: immobility 25, care_home 6, dementia 3, previous_stroke 3, recent_hospital_stay 3, diabetes 1.5
    always: pressure_area_sore
    usually: skin_ulcer, skin_redness
    often: non_healing_sore, skin_pain, lasting_weeks
    sometimes: skin_necrosis, pus_from_skin, urinary_incontinence, underweight, low_albumin, heel_pain, buttock_pain, gradual_onset, progressive, lasting_days, weeping_skin, poor_wound_healing, painless
    rarely: fever, lasting_months, faecal_incontinence, bullae, tailbone_pain, foot_ulcer, confusion, low_back_pain, hip_pain, chills
  primary_hyperhidrosis:
    name: Primary hyperhidrosis
    also: focal hyperhidrosis; hyperhidrosis; palmar hyperhidrosis; axillary hyperhidrosis
    about: The palms, soles or armpits sweat far too much.
    prevalence: uncommon
    ages: 13-32
    possible ages: 5-70
    women: 52%
    risks: family_similar_condition 4
    always: focal_sweating
    usually: both_sides, lasting_months, sweating
    often: worse_with_stress, worse_in_heat, since_childhood
    sometimes: worse_in_social_situations, anxiety, episodic, gradual_onset
    rarely: skin_peeling, social_withdrawal, avoidance
  corns_and_calluses:
    name: Corns and calluses
    also: corn; clavus
    about: Pressure thickens the skin of the foot.
    prevalence: common
    ages: 38-84
    possible ages: 8-105
    women: 62%
    risks: tight_footwear 6, prolonged_standing 2
    always: callus
    usually: lasting_months, gradual_onset
    often: foot_pain, worse_in_tight_shoes, worse_on_walking, sore_under_foot
    sometimes: toe_pain, pebble_sensation, forefoot_pain, worse_on_weight_bearing, worse_on_touch, better_with_rest, one_sided, skin_pain
    rarely: hallux_deviation, skin_fissures, painless, dry_skin, lasting_weeks, limp
  allergic_angioedema:
    name: Allergic angioedema
    also: histaminergic angioedema; idiopathic angioedema
    about: Histamine swells the lips, eyelids or tongue for some hours.
    urgent: true
    prevalence: uncommon
    ages: 12-62
    possible ages: 0.5-100
    women: 58%
    risks: known_allergy 5, atopy 2, nsaids 3, new_medication 4, insect_sting 3, seafood 3
    always: angioedema
    usually: sudden_onset, lasting_hours, facial_swelling
    often: lip_swelling, eyelid_swelling, better_with_antihistamines, wheals, itch
    sometimes: tongue_swelling, triggered_by_particular_food, recurrent, painless, periorbital_oedema, perioral_tingling, episodic
    rarely: throat_tightness, hand_swelling, hoarseness, dysphagia, lasting_days, shortness_of_breath
  fixed_drug_eruption:
    name: Fixed drug eruption
    about: A round dusky patch returns at the same spot each time a drug is taken.
    prevalence: rare
    ages: 18-65
    possible ages: 1-100
    women: 50%
    risks: new_medication 10, recent_antibiotics 8, nsaids 6
    always: rash
    usually: skin_redness, lasting_days
    often: same_site_rash, recurrent, dark_patches, burning_pain, itch, sudden_onset
    sometimes: bullae, lasting_hours, skin_erosions, hand_rash, red_glans, coin_shaped_plaques, skin_pain
    rarely: genital_ulcer, mouth_ulcers, target_lesions, lip_swelling, lasting_weeks, lasting_months
  granuloma_annulare:
    name: Granuloma annulare
    about: Smooth rings of firm bumps, without scale, on the hands and feet.
    prevalence: rare
    ages: 6-50
    possible ages: 1-90
    women: 68%
    risks: diabetes 2
    always: annular_rash
    usually: papules, lasting_months, painless, gradual_onset
    often: hand_rash, enlarging_lesion, skin_redness
    sometimes: foot_rash, extensor_rash, lasting_weeks, arm_rash, both_sides
    rarely: itch, widespread_rash, skin_lump
  keratoacanthoma:
    name: Keratoacanthoma
    about: A dome with a horny crater grows within weeks on sun-damaged skin.
    prevalence: rare
    ages: 55-85
    possible ages: 25-105
    women: 38%
    risks: sun_exposure 5, fair_skin 3, immunosuppression 3
    always: skin_growth
    usually: keratotic_nodule, sun_exposed_lesion, enlarging_lesion, lasting_weeks, rapidly_progressive
    often: painless, skin_lump
    sometimes: crusting, skin_redness, lasting_months, worse_on_touch
    rarely: bleeding_lesion, itch, skin_ulcer
  cherry_angioma:
    name: Cherry angioma
    also: Campbell de Morgan spots; cherry hemangioma
    about: Harmless bright red spots that multiply with age.
    prevalence: uncommon
    ages: 35-80
    possible ages: 15-105
    women: 52%
    always: red_vascular_nodule
    usually: painless, lasting_months, papules
    often: truncal_rash, gradual_onset
    sometimes: bleeding_lesion, arm_rash
    rarely: lasting_weeks, enlarging_lesion
  mycosis_fungoides:
    name: Mycosis fungoides
    also: cutaneous T-cell lymphoma; Sezary syndrome
    about: A slow lymphoma of the skin that mimics eczema for years.
    settled by: biopsy_skin_lymphoma
    prevalence: very rare
    ages: 48-78
    possible ages: 12-100
    women: 36%
    always: biopsy_skin_lymphoma, lasting_months, rash
    usually: scaly_rash, itch, skin_redness, gradual_onset, progressive
    often: truncal_rash, buttock_rash
    sometimes: lymphadenopathy, skin_lump, widespread_rash, hypopigmented_patches, leg_rash, dry_skin
    rarely: erythroderma, weight_loss, night_sweats, skin_ulcer, hair_loss, fatigue, fever, generalised_itch
  porphyria_cutanea_tarda:
    name: Porphyria cutanea tarda
    also: PCT
    about: Porphyrins make sunlit skin fragile and blistered.
    prevalence: very rare
    ages: 38-68
    possible ages: 12-95
    women: 40%
    risks: viral_hepatitis 15, heavy_alcohol_use 8, sun_exposure 3, hiv 4, hormone_replacement 3, chronic_liver_disease 4
    usually: bullae, hand_rash, photosensitive_rash, worse_in_sunlight, lasting_months
    often: skin_erosions, skin_scarring, dark_patches, both_sides, recurrent, raised_ferritin, raised_transaminases
    sometimes: hirsutism, dark_urine, crusting, vesicles, arm_rash, facial_rash, lasting_weeks, itch, poor_wound_healing, gradual_onset, thin_skin
    rarely: skin_pain, fatigue, skin_darkening, worse_with_alcohol
  herpetic_whitlow:
    name: Herpetic whitlow
    about: Herpes simplex blisters a fingertip.
    settled by: vesicle_hsv
    prevalence: rare
    ages: 2-40
    possible ages: 0.3-90
    women: 55%
    risks: healthcare_worker 6
    always: finger_pain
    usually: grouped_vesicles, vesicle_hsv, finger_swelling, skin_redness, lasting_days, one_sided
    often: burning_pain, tingling_before_rash, hand_rash
    sometimes: throbbing_pain, recurrent, itch, nail_fold_swelling, fever, axillary_lymphadenopathy
    rarely: red_streaks, malaise, lip_blisters
  sporotrichosis:
    name: Sporotrichosis
    also: rose gardener's disease
    about: A soil fungus raises a chain of nodules up a limb from a prick.
    prevalence: very rare
    ages: 20-65
    possible ages: 2-95
    women: 42%
    risks: skin_wound 10, farm_work 8, outdoor_activity 5
    usually: skin_lump, lasting_weeks, one_sided, progressive
    often: skin_ulcer, arm_rash, hand_rash, painless, skin_redness, not_relieved_by_antibiotics
    sometimes: non_healing_sore, pus_from_skin, red_streaks, papules, lasting_months, axillary_lymphadenopathy, gradual_onset, finger_pain, arm_swelling
    rarely: skin_pain, fever, lasting_days
  erythema_toxicum:
    name: Erythema toxicum neonatorum
    also: erythema toxicum
    about: A harmless blotchy rash in the first days of life.
    prevalence: uncommon
    ages: 0-0.02
    possible ages: 0-0.1
    women: 48%
    always: rash
    usually: papules, skin_redness, truncal_rash, lasting_days
    often: pustules, facial_rash, maculopapular_rash
    sometimes: fleeting_lesions, widespread_rash, lasting_hours, arm_rash, leg_rash
    rarely: vesicles, since_birth
