# Model-written, for teaching. Not validated for care.
specialty: Breast
conditions:
  breast_cancer:
    name: Breast cancer
    also: breast carcinoma; invasive ductal carcinoma; carcinoma of the breast; ductal carcinoma in situ; invasive lobular carcinoma
    about: A malignant tumour of the breast, usually a hard painless lump.
    settled by: breast_biopsy_cancer
    prevalence: uncommon
    ages: 42-82
    possible ages: 20-105
    women: 99%
    risks: family_breast_cancer 3, family_ovarian_cancer 2, hormone_replacement 1.5, nulliparity 1.5, obesity 1.3, radiotherapy 2, postmenopausal 1.5
    always: breast_biopsy_cancer, breast_lump, one_sided
    usually: painless_breast_lump, hard_fixed_breast_lump, suspicious_mammogram
    often: lasting_weeks, lasting_months, progressive, axillary_lymphadenopathy, painless
    sometimes: breast_skin_dimpling, nipple_retraction, painless_lymph_nodes, gradual_onset, constant
    rarely: bloody_nipple_discharge, peau_d_orange, breast_pain, weight_loss, bone_pain, fatigue, supraclavicular_lymphadenopathy, skin_ulcer, breast_swelling, breast_redness, back_pain, loss_of_appetite, lasting_days, arm_swelling, nipple_eczema, generalised_weakness, malaise, chest_pain, shortness_of_breath, cough, headache
  inflammatory_breast_cancer:
    name: Inflammatory breast cancer
    also: inflammatory breast carcinoma
    about: A fast-growing cancer that makes the breast red and swollen.
    urgent: true
    settled by: breast_biopsy_cancer
    prevalence: very rare
    ages: 38-70
    possible ages: 22-100
    women: 99%
    risks: obesity 2, family_breast_cancer 2
    always: breast_biopsy_cancer, breast_redness, one_sided
    usually: breast_swelling, peau_d_orange, lasting_weeks, axillary_lymphadenopathy, skin_warmth, suspicious_mammogram
    often: not_relieved_by_antibiotics, rapidly_progressive, breast_pain, nipple_retraction
    sometimes: breast_lump, itch, fatigue, skin_redness, breast_skin_dimpling, constant, gradual_onset
    rarely: weight_loss, lasting_months, nipple_discharge, lasting_days, burning_pain, bone_pain, supraclavicular_lymphadenopathy, arm_swelling, generalised_weakness, malaise, loss_of_appetite, fever
  paget_disease_of_nipple:
    name: Paget's disease of the nipple
    also: Paget disease of the breast; mammary Paget disease; Paget's disease of the breast
    about: Breast cancer that looks like eczema of one nipple.
    settled by: breast_biopsy_cancer
    prevalence: very rare
    ages: 50-80
    possible ages: 25-105
    women: 98%
    risks: family_breast_cancer 2
    always: nipple_eczema, breast_biopsy_cancer, one_sided
    usually: lasting_months
    often: itch, crusting, progressive, suspicious_mammogram, burning_pain, scaly_rash, skin_redness
    sometimes: bloody_nipple_discharge, breast_lump, nipple_retraction, weeping_skin, cracked_nipple, gradual_onset, lasting_weeks, breast_redness
    rarely: axillary_lymphadenopathy, breast_pain, skin_ulcer
  fibroadenoma:
    name: Fibroadenoma
    also: breast fibroadenoma
    about: A smooth, mobile, benign lump in a young woman's breast.
    settled by: benign_solid_breast_mass
    prevalence: common
    ages: 16-35
    possible ages: 10-80
    women: 100%
    risks: combined_pill 1.5
    always: breast_lump, benign_solid_breast_mass, mobile_breast_lump
    usually: painless_breast_lump, one_sided
    often: lasting_months, lasting_weeks, painless
    sometimes: gradual_onset, constant
    rarely: breast_pain, worse_around_periods, lasting_days, progressive, both_sides
  fibrocystic_change:
    name: Fibrocystic breast change
    also: fibrocystic breast disease; cyclical mastalgia; fibroadenosis; fibrocystic changes; cyclic mastalgia; fibrocystic breasts
    about: Lumpy, tender breasts that follow the menstrual cycle.
    prevalence: common
    ages: 25-50
    possible ages: 12-70
    women: 100%
    risks: high_caffeine_intake 1.5, hormone_replacement 1.5
    usually: lumpy_breasts, cyclical_breast_pain, both_sides, lasting_months, breast_pain
    often: premenstrual_timing, recurrent, breast_swelling, dull_pain, worse_around_periods, fluctuating, breast_lump
    sometimes: breast_cyst_on_imaging, mobile_breast_lump, episodic, mild_pain, worse_on_touch
    rarely: green_nipple_discharge, lasting_weeks, one_sided, worse_with_caffeine, lasting_days
  breast_cyst:
    name: Breast cyst
    also: simple breast cyst
    about: A fluid-filled lump that can appear almost overnight.
    settled by: breast_cyst_on_imaging
    prevalence: uncommon
    ages: 35-54
    possible ages: 20-80
    women: 100%
    risks: hormone_replacement 2
    always: breast_lump, breast_cyst_on_imaging
    usually: mobile_breast_lump, one_sided
    often: breast_pain, fluctuant_breast_lump
    sometimes: sudden_onset, painless_breast_lump, premenstrual_timing, lasting_days, lasting_weeks, recurrent, worse_around_periods, fluctuating, painful_skin_lump
    rarely: lasting_months, both_sides, lumpy_breasts
  mastitis:
    name: Mastitis
    also: lactational mastitis; puerperal mastitis; acute mastitis; lactation mastitis
    about: A painful, red, inflamed part of the breast, usually during breastfeeding.
    prevalence: uncommon
    ages: 20-40
    possible ages: 0-95
    women: 99%
    risks: breastfeeding 60, postpartum 10, smoker 1.5
    always: breast_pain, breast_redness
    usually: one_sided, fever, breast_swelling, lasting_days, malaise
    often: chills, myalgia, cracked_nipple, flu_like_illness, fatigue, progressive
    sometimes: breast_lump, axillary_lymphadenopathy, tachycardia, raised_white_cell_count, lasting_hours, burning_pain, tender_lymph_nodes, skin_redness, worse_on_touch, sudden_onset, headache, throbbing_pain, fever=high, constant, skin_warmth
    rarely: red_streaks, nipple_discharge, nausea, rigors, generalised_weakness, loss_of_appetite, lasting_weeks, both_sides, severe_pain
  breast_abscess:
    name: Breast abscess
    also: lactational abscess
    about: Pus collects in the breast, often after mastitis.
    urgent: true
    settled by: breast_collection_on_imaging
    prevalence: rare
    ages: 20-48
    possible ages: 13-85
    women: 98%
    risks: breastfeeding 25, postpartum 5, smoker 4, diabetes 2
    always: breast_pain, breast_lump, breast_collection_on_imaging, one_sided
    usually: fluctuant_breast_lump, breast_redness, fever, skin_warmth, breast_swelling, lasting_days, raised_white_cell_count
    often: malaise, throbbing_pain, not_relieved_by_antibiotics, severe_pain, progressive, raised_crp
    sometimes: axillary_lymphadenopathy, nipple_discharge, chills, cracked_nipple, pus_from_skin, fatigue, tender_lymph_nodes, skin_redness, worse_on_touch, constant, myalgia, painful_skin_lump
    rarely: lasting_weeks, nipple_retraction, rigors, recurrent, generalised_weakness, loss_of_appetite, headache
  duct_ectasia:
    name: Mammary duct ectasia
    also: duct ectasia
    about: Widened ducts behind the nipple leak a thick discharge.
    settled by: dilated_breast_ducts
    prevalence: rare
    ages: 45-65
    possible ages: 25-90
    women: 99%
    risks: smoker 4
    usually: green_nipple_discharge, dilated_breast_ducts
    often: nipple_retraction, lasting_months
    sometimes: breast_pain, both_sides, breast_lump, lasting_weeks, one_sided, episodic, painless, gradual_onset
    rarely: breast_redness, bloody_nipple_discharge, itch, recurrent, lasting_days
  intraductal_papilloma:
    name: Intraductal papilloma
    also: duct papilloma
    about: A small benign growth in a duct that bleeds from the nipple.
    settled by: breast_biopsy_papilloma
    prevalence: rare
    ages: 35-55
    possible ages: 18-85
    women: 99%
    always: breast_biopsy_papilloma, nipple_discharge, one_sided
    usually: bloody_nipple_discharge
    often: painless, lasting_weeks, episodic, dilated_breast_ducts
    sometimes: breast_lump, lasting_months, recurrent, lasting_days
    rarely: breast_pain
  breast_fat_necrosis:
    name: Fat necrosis of the breast
    also: breast fat necrosis
    about: Injured fat forms a firm lump that mimics cancer.
    settled by: breast_biopsy_fat_necrosis
    prevalence: rare
    ages: 40-70
    possible ages: 18-100
    women: 99%
    risks: chest_injury 20, recent_injury 6, recent_surgery 6, radiotherapy 5, road_accident 5, obesity 2
    always: breast_lump, breast_biopsy_fat_necrosis, one_sided
    often: painless_breast_lump, hard_fixed_breast_lump, lasting_weeks, local_bruising
    sometimes: breast_skin_dimpling, breast_pain, suspicious_mammogram, breast_redness, painless, lasting_months
    rarely: nipple_retraction, worse_on_touch
  phyllodes_tumour:
    name: Phyllodes tumour
    also: phyllodes tumor; cystosarcoma phyllodes
    about: A large, fast-growing tumour of the breast's connective tissue.
    settled by: breast_biopsy_phyllodes
    prevalence: very rare
    ages: 36-56
    possible ages: 14-90
    women: 100%
    always: breast_lump, breast_biopsy_phyllodes, one_sided
    usually: mobile_breast_lump, painless_breast_lump, progressive, benign_solid_breast_mass
    often: rapidly_progressive, breast_swelling, lasting_months, painless
    sometimes: lasting_weeks, gradual_onset
    rarely: breast_pain, skin_ulcer
  benign_gynaecomastia:
    name: Benign gynaecomastia
    also: pubertal gynaecomastia; drug-induced gynecomastia; physiologic gynecomastia; pubertal gynecomastia
    about: Glandular breast tissue grows in a boy or man.
    prevalence: uncommon
    ages: 12-75
    possible ages: 9-100
    women: 0%
    risks: spironolactone 10, anabolic_steroids 10, cannabis_use 2, obesity 2, antipsychotics 2, chronic_liver_disease 3
    always: gynaecomastia
    usually: gradual_onset, lasting_months
    often: breast_pain, both_sides, breast_swelling
    sometimes: mobile_breast_lump, one_sided, mild_pain, lasting_weeks, painless, worse_on_touch, progressive
    rarely: anxiety, low_libido, lasting_days
  breast_engorgement:
    name: Breast engorgement
    also: postpartum breast engorgement
    about: Both breasts overfill as the milk comes in.
    prevalence: uncommon
    ages: 18-42
    possible ages: 12-54
    women: 100%
    risks: postpartum 80, breastfeeding 20
    always: breast_swelling
    usually: breast_pain, both_sides, lasting_days
    often: skin_warmth, worse_on_touch
    sometimes: throbbing_pain, lasting_hours, lumpy_breasts, progressive, fever=mild
    rarely: breast_redness, cracked_nipple, malaise, chills
  galactocele:
    name: Galactocele
    also: milk cyst; blocked milk duct; plugged milk duct
    about: Milk collects behind a blocked duct.
    prevalence: rare
    ages: 20-42
    possible ages: 13-56
    women: 100%
    risks: breastfeeding 80, postpartum 10
    always: breast_lump
    usually: one_sided, mobile_breast_lump
    often: painless_breast_lump, fluctuant_breast_lump, breast_cyst_on_imaging, lasting_days
    sometimes: breast_pain, lasting_weeks, mild_pain, fluctuating
    rarely: nipple_discharge, breast_swelling, lasting_months
