# Model-written, for teaching. Not validated for care.
specialty: Ophthalmology
conditions:
  viral_conjunctivitis:
    name: Viral conjunctivitis
    also: pink eye; adenoviral conjunctivitis; conjunctivitis; acute viral conjunctivitis
    about: A contagious viral infection of the eye's surface.
    prevalence: common
    ages: 5-55
    possible ages: 0-105
    women: 52%
    risks: sick_contact 4, recent_respiratory_infection 4, daycare 2, swimming 1.5
    always: red_eye
    usually: watery_eyes, gritty_eyes, lasting_days, conjunctival_follicles
    often: bilateral_red_eyes, eye_discharge, preauricular_lymphadenopathy, burning_pain
    sometimes: unilateral_red_eye, sore_throat, eyelid_swelling, itchy_eyes, eyelid_crusting, chemosis, sudden_onset, nasal_congestion, cough, worse_in_morning, both_sides, one_sided, malaise, runny_nose
    rarely: photophobia, fever, blurred_vision, eye_pain, subconjunctival_blood, lasting_hours, headache, progressive, lasting_weeks
  bacterial_conjunctivitis:
    name: Bacterial conjunctivitis
    also: purulent conjunctivitis; acute bacterial conjunctivitis
    about: A bacterial infection makes the eye red and sticky.
    prevalence: common
    ages: 1-50
    possible ages: 0-105
    women: 52%
    risks: daycare 3, sick_contact 2, contact_lenses 2
    always: red_eye, eye_discharge
    usually: purulent_eye_discharge, eyelid_crusting, lasting_days
    often: gritty_eyes, unilateral_red_eye, bilateral_red_eyes, worse_in_morning
    sometimes: eyelid_swelling, conjunctival_papillae, burning_pain, watery_eyes, one_sided, both_sides, sudden_onset, progressive
    rarely: chemosis, itchy_eyes, blurred_vision, lasting_hours, eye_pain, eyelid_redness, ear_pain, runny_nose, mild_pain, photophobia, nasal_congestion, fever=mild
  allergic_conjunctivitis:
    name: Allergic conjunctivitis
    also: eye allergy; seasonal allergic conjunctivitis; vernal conjunctivitis
    about: Allergy makes both eyes itch and water.
    prevalence: common
    ages: 8-45
    possible ages: 2-95
    women: 52%
    risks: atopy 6, asthma 2, known_allergy 3, family_atopy 2, pet_contact 1.5
    always: itchy_eyes
    usually: bilateral_red_eyes, watery_eyes, worse_with_allergens, both_sides
    often: seasonal, sneezing, conjunctival_papillae, chemosis, eyelid_swelling, recurrent, better_with_antihistamines, clear_nasal_discharge
    sometimes: itchy_nose, nasal_congestion, gritty_eyes, lasting_weeks, lasting_days, positive_skin_prick_test, episodic, burning_pain, lasting_months, itch=severe, lasting_hours
    rarely: eye_discharge, photophobia, blurred_vision, periorbital_oedema, sudden_onset, postnasal_drip, itchy_throat, eyelid_redness, sinus_pressure, cough
  dry_eye_disease:
    name: Dry eye disease
    also: keratoconjunctivitis sicca; dry eye syndrome; dry eyes syndrome
    about: Too few or poor tears leave the eyes gritty.
    settled by: reduced_tear_production
    prevalence: common
    ages: 42-82
    possible ages: 12-105
    women: 68%
    risks: desk_work 2, contact_lenses 2, postmenopausal 2, rheumatoid_arthritis 3, anticholinergics 2
    usually: dry_eyes, gritty_eyes, both_sides, lasting_months, reduced_tear_production
    often: burning_pain, worse_with_reading, punctate_staining, worse_in_evening, eye_strain, bilateral_red_eyes, gradual_onset
    sometimes: watery_eyes, blurred_vision, photophobia, itchy_eyes, fluctuating, lasting_weeks, progressive, episodic, worse_at_work
    rarely: eye_pain, dry_mouth, eye_discharge, glare, headache, worse_in_cold, worse_in_morning, eyelid_redness, eyelid_crusting, worse_in_heat, recurrent, lasting_days
  blepharitis:
    name: Blepharitis
    also: meibomian gland dysfunction
    about: The lid margins are chronically inflamed.
    prevalence: common
    ages: 35-80
    possible ages: 3-105
    women: 54%
    risks: atopy 1.5
    usually: eyelid_crusting, eyelid_redness, gritty_eyes, both_sides, lasting_months
    often: itchy_eyes, worse_in_morning, burning_pain, recurrent
    sometimes: dry_eyes, watery_eyes, bilateral_red_eyes, eyelid_swelling, dandruff, lasting_weeks, gradual_onset, fluctuating, episodic, constant, itch
    rarely: eyelid_lump, photophobia, persistent_facial_redness, blurred_vision, eye_discharge, eye_pain, greasy_scale, oily_skin, lasting_days
  stye:
    name: Stye
    also: hordeolum; sty; external hordeolum; internal hordeolum
    about: A small abscess of an eyelid gland.
    prevalence: common
    ages: 8-55
    possible ages: 1-100
    women: 55%
    risks: diabetes 1.5, new_cosmetics 1.5
    always: eyelid_lump
    usually: tender_eyelid_lump, eyelid_redness, eyelid_swelling, lasting_days, one_sided
    often: worse_on_touch
    sometimes: watery_eyes, gritty_eyes, eye_pain, recurrent, sudden_onset, mild_pain, progressive, pus_from_skin, throbbing_pain, skin_warmth, local_swelling
    rarely: eye_discharge, eyelid_crusting, lasting_hours, pustules, red_eye, photophobia, lasting_weeks, periorbital_oedema, blurred_vision, itchy_eyes
  chalazion:
    name: Chalazion
    also: meibomian cyst; tarsal cyst
    about: A blocked eyelid gland forms a painless lump.
    prevalence: common
    ages: 15-58
    possible ages: 1-100
    women: 53%
    always: eyelid_lump
    usually: painless_eyelid_lump, painless, one_sided, lasting_weeks
    often: gradual_onset
    sometimes: eyelid_swelling, lasting_months, recurrent, eyelid_redness, constant, progressive
    rarely: blurred_vision, gritty_eyes, lasting_days, watery_eyes, ptosis
  entropion:
    name: Entropion
    about: The eyelid turns in and its lashes rub the eye.
    settled by: inturned_eyelid
    prevalence: uncommon
    ages: 66-92
    possible ages: 0-105
    women: 55%
    always: inturned_eyelid
    usually: gritty_eyes, watery_eyes
    often: unilateral_red_eye, lasting_months, one_sided
    sometimes: eye_pain, punctate_staining, eye_discharge, photophobia, lasting_weeks, gradual_onset, constant, progressive
    rarely: blurred_vision, both_sides, eyelid_redness, lasting_days
  ectropion:
    name: Ectropion
    about: The lower eyelid sags away from the eye.
    settled by: everted_eyelid
    prevalence: uncommon
    ages: 66-92
    possible ages: 20-105
    women: 40%
    risks: sun_exposure 2
    always: everted_eyelid
    usually: watery_eyes, lasting_months
    often: gritty_eyes, red_eye, eyelid_redness, gradual_onset
    sometimes: dry_eyes, eye_discharge, one_sided, both_sides, progressive, painless, lasting_weeks
    rarely: punctate_staining, eyelid_crusting, eye_pain, photophobia, blurred_vision
  dacryocystitis:
    name: Dacryocystitis
    also: tear sac infection; acute dacryocystitis
    about: A blocked tear sac becomes infected.
    settled by: lacrimal_sac_swelling
    prevalence: rare
    ages: 42-80
    possible ages: 0-105
    women: 70%
    always: lacrimal_sac_swelling
    usually: watery_eyes, one_sided, lasting_days, skin_redness, worse_on_touch
    often: purulent_eye_discharge, eye_pain, eyelid_swelling
    sometimes: fever, unilateral_red_eye, recurrent, sudden_onset, progressive, facial_pain, facial_swelling, skin_warmth, eyelid_redness, local_swelling
    rarely: raised_white_cell_count, malaise, eyelid_crusting, chills, lasting_weeks
  congenital_nasolacrimal_duct_obstruction:
    name: Congenital nasolacrimal duct obstruction
    also: blocked tear duct; dacryostenosis; nasolacrimal duct obstruction
    about: An infant's tear duct has not yet opened.
    prevalence: uncommon
    ages: 0.03-1
    possible ages: 0-3
    women: 50%
    always: watery_eyes
    usually: eye_discharge, eyelid_crusting
    often: since_birth, one_sided, lasting_weeks, recurrent
    sometimes: lasting_months, purulent_eye_discharge, painless, both_sides, constant, worse_in_morning
    rarely: lacrimal_sac_swelling, eyelid_redness, lasting_days
  preseptal_cellulitis:
    name: Preseptal cellulitis
    also: periorbital cellulitis
    about: Infection of the eyelid in front of the orbit.
    urgent: true
    prevalence: uncommon
    ages: 1-35
    possible ages: 0-100
    women: 47%
    risks: insect_sting 5, skin_wound 4, recent_respiratory_infection 2
    always: eyelid_swelling, eyelid_redness
    usually: one_sided, lasting_days, skin_warmth
    often: periorbital_oedema, worse_on_touch
    sometimes: fever, eye_pain, raised_white_cell_count, watery_eyes, progressive, skin_redness, facial_swelling, sudden_onset, skin_pain, spreading_redness, mild_pain
    rarely: eye_discharge, malaise, lasting_hours, runny_nose, irritability, eyelid_lump, nasal_congestion, bite_mark, chills, headache, facial_pain
  orbital_cellulitis:
    name: Orbital cellulitis
    also: postseptal cellulitis
    about: Infection behind the eye, usually from the sinuses.
    urgent: true
    settled by: ct_orbital_inflammation
    prevalence: rare
    ages: 3-35
    possible ages: 0-95
    women: 40%
    risks: recent_respiratory_infection 5, eye_injury 3, diabetes 2
    always: ct_orbital_inflammation, eyelid_swelling
    usually: fever, pain_on_eye_movement, proptosis, ophthalmoplegia, eyelid_redness, one_sided, lasting_days, raised_white_cell_count
    often: double_vision, chemosis, unilateral_red_eye, blurred_vision, headache, ct_sinus_opacification, periorbital_oedema, malaise, progressive
    sometimes: reduced_visual_acuity, purulent_nasal_discharge, sinus_tenderness, ill_appearance, facial_pain, nasal_congestion, facial_swelling, severe_pain, chills, fever=high, skin_warmth, sudden_onset
    rarely: rapd, reduced_colour_vision, eye_discharge, lethargy, vomiting, unilateral_vision_loss, lasting_hours, fatigue, generalised_weakness, loss_of_appetite, nausea, watery_eyes, frontal_headache
  subconjunctival_haemorrhage:
    name: Subconjunctival haemorrhage
    also: subconjunctival hemorrhage; burst blood vessel in the eye
    about: A small vessel bleeds harmlessly over the white of the eye.
    settled by: subconjunctival_blood
    prevalence: common
    ages: 35-85
    possible ages: 0-105
    women: 52%
    risks: anticoagulants 4, hypertension 2, aspirin 2, eye_injury 3
    always: subconjunctival_blood
    usually: unilateral_red_eye, painless, sudden_onset
    often: lasting_hours, lasting_days, one_sided
    sometimes: sectoral_eye_redness, high_blood_pressure, constant
    rarely: gritty_eyes, cough, sneezing, vomiting, straining_at_stool, recurrent
  episcleritis:
    name: Episcleritis
    about: Mild inflammation of the layer over the white of the eye.
    prevalence: uncommon
    ages: 22-55
    possible ages: 6-95
    women: 66%
    risks: rheumatoid_arthritis 3, inflammatory_bowel_disease 4
    always: red_eye
    usually: sectoral_eye_redness, unilateral_red_eye, lasting_days
    often: mild_pain, gritty_eyes, sudden_onset
    sometimes: watery_eyes, recurrent, painless, eye_pain, one_sided
    rarely: photophobia, lasting_hours, both_sides, lasting_weeks, burning_pain, headache
  scleritis:
    name: Scleritis
    about: Deep, painful inflammation of the wall of the eye.
    urgent: true
    settled by: deep_scleral_redness
    prevalence: rare
    ages: 38-68
    possible ages: 10-95
    women: 66%
    risks: rheumatoid_arthritis 15, autoimmune_disease 6, lupus 3
    always: eye_pain, red_eye
    usually: deep_scleral_redness, severe_pain, unilateral_red_eye, worse_on_touch
    often: pain_on_eye_movement, wakes_from_sleep, watery_eyes, photophobia, headache, lasting_days, gradual_onset
    sometimes: blurred_vision, reduced_visual_acuity, lasting_weeks, raised_esr, joint_pain, recurrent, constant, one_sided, progressive, dull_pain, worse_at_night, both_sides, gnawing_pain, lasting_months
    rarely: positive_c_anca, anterior_chamber_cells, facial_pain, jaw_pain, unilateral_headache, vision_loss
  anterior_uveitis:
    name: Anterior uveitis
    also: iritis; iridocyclitis; uveitis; acute anterior uveitis; acute iritis
    about: An inflamed iris makes the eye red, aching and sensitive to light.
    urgent: true
    settled by: anterior_chamber_cells
    prevalence: uncommon
    ages: 20-58
    possible ages: 3-95
    women: 50%
    risks: inflammatory_bowel_disease 5, autoimmune_disease 4, psoriasis 3
    always: anterior_chamber_cells
    usually: photophobia, unilateral_red_eye, ciliary_flush, blurred_vision, lasting_days, eye_pain
    often: watery_eyes, constricted_pupils, reduced_visual_acuity, dull_pain, one_sided
    sometimes: irregular_pupil, recurrent, headache, floaters, low_back_pain, sudden_onset, progressive, constant, gradual_onset, positive_hla_b27, throbbing_pain
    rarely: hypopyon, raised_eye_pressure, joint_pain, lasting_hours, both_sides, morning_stiffness, worse_with_reading, lasting_weeks, back_stiffness, pain_on_eye_movement, vision_loss, frontal_headache, eyelid_swelling, severe_pain, lasting_months
  acute_angle_closure_glaucoma:
    name: Acute angle-closure glaucoma
    also: acute glaucoma; closed-angle glaucoma; angle-closure glaucoma; acute closed-angle glaucoma; narrow-angle glaucoma; primary angle closure glaucoma
    about: The eye's drain blocks suddenly and its pressure soars.
    urgent: true
    settled by: raised_eye_pressure
    prevalence: rare
    ages: 55-82
    possible ages: 30-105
    women: 72%
    risks: long_sighted 6, asian_ancestry 3, anticholinergics 4, family_glaucoma 2, tricyclics 2
    always: raised_eye_pressure, eye_pain
    usually: unilateral_red_eye, severe_pain, sudden_onset, blurred_vision, fixed_dilated_pupil, hazy_cornea, hard_eye, reduced_visual_acuity, headache, lasting_hours
    often: haloes, nausea, vomiting, ciliary_flush, unilateral_headache, one_sided
    sometimes: watery_eyes, photophobia, worse_in_evening, unilateral_vision_loss, pain_behind_eye, frontal_headache, constant, severe_headache, throbbing_pain, progressive, retching
    rarely: abdominal_pain, sudden_vision_loss, sweating, chemosis, episodic, lasting_days, malaise, facial_pain, throbbing_headache
  primary_open_angle_glaucoma:
    name: Primary open-angle glaucoma
    also: chronic glaucoma; POAG; glaucoma; open-angle glaucoma; chronic open-angle glaucoma
    about: The optic nerve is slowly damaged, taking side vision first.
    settled by: optic_disc_cupping
    prevalence: uncommon
    ages: 56-86
    possible ages: 30-105
    women: 50%
    risks: family_glaucoma 6, african_ancestry 4, short_sighted 2, diabetes 1.5, corticosteroids 2, hypertension 1.5
    always: optic_disc_cupping
    usually: raised_eye_pressure, visual_field_defect, painless, gradual_onset, lasting_months
    often: peripheral_vision_loss, progressive, both_sides
    sometimes: blurred_vision, night_blindness, constant
    rarely: reduced_visual_acuity, rapd, recurrent_falls, clumsiness, glare, one_sided, frontal_headache
  corneal_abrasion:
    name: Corneal abrasion
    also: scratched cornea; scratched eye; corneal epithelial defect
    about: The surface of the cornea is scratched.
    settled by: fluorescein_uptake
    prevalence: common
    ages: 8-55
    possible ages: 0-105
    women: 40%
    risks: eye_injury 30, contact_lenses 4
    always: fluorescein_uptake, eye_pain
    usually: gritty_eyes, watery_eyes, unilateral_red_eye, sudden_onset, photophobia, lasting_hours
    often: sharp_pain, one_sided
    sometimes: blurred_vision, severe_pain, eyelid_swelling, lasting_days, constant
    rarely: reduced_visual_acuity, headache, burning_pain, pain_on_eye_movement, excessive_crying, eyelid_redness, worse_on_touch
  corneal_foreign_body:
    name: Corneal foreign body
    also: foreign body in the eye; ocular foreign body
    about: A particle is stuck on the cornea.
    settled by: corneal_foreign_body_seen
    prevalence: uncommon
    ages: 18-55
    possible ages: 2-100
    women: 15%
    risks: eye_injury 15, manual_work 6, dust_exposure 3
    always: corneal_foreign_body_seen
    usually: gritty_eyes, eye_pain, watery_eyes, unilateral_red_eye, sudden_onset, fluorescein_uptake
    often: photophobia, lasting_hours, one_sided
    sometimes: blurred_vision, lasting_days, sharp_pain, constant
    rarely: eyelid_swelling, severe_pain, reduced_visual_acuity, eye_discharge
  bacterial_keratitis:
    name: Bacterial keratitis
    also: corneal ulcer; microbial keratitis; infectious keratitis; keratitis; contact lens keratitis; Pseudomonas keratitis
    about: Bacteria infect the cornea, mostly in contact lens wearers.
    urgent: true
    settled by: corneal_infiltrate
    prevalence: rare
    ages: 18-62
    possible ages: 3-105
    women: 52%
    risks: contact_lenses 30, eye_injury 5
    always: corneal_infiltrate, eye_pain
    usually: unilateral_red_eye, photophobia, blurred_vision, fluorescein_uptake, reduced_visual_acuity, lasting_days
    often: purulent_eye_discharge, watery_eyes, gritty_eyes, severe_pain, ciliary_flush, progressive, hazy_cornea, one_sided
    sometimes: hypopyon, eyelid_swelling, anterior_chamber_cells, constant, sudden_onset, sharp_pain, rapidly_progressive
    rarely: lasting_hours, unilateral_vision_loss, headache, burning_pain, eyelid_redness
  herpes_simplex_keratitis:
    name: Herpes simplex keratitis
    also: herpetic keratitis; ocular herpes; HSV keratitis; dendritic keratitis
    about: Herpes simplex causes a branching ulcer of the cornea.
    urgent: true
    settled by: dendritic_ulcer
    prevalence: rare
    ages: 25-68
    possible ages: 2-100
    women: 48%
    risks: immunosuppression 3, corticosteroids 3, stress 1.5
    always: unilateral_red_eye
    usually: dendritic_ulcer, eye_pain, photophobia, watery_eyes, blurred_vision, lasting_days
    often: gritty_eyes, reduced_visual_acuity, recurrent, ciliary_flush, one_sided
    sometimes: lip_blisters, preauricular_lymphadenopathy, progressive, gradual_onset
    rarely: eyelid_swelling, hazy_cornea, eye_discharge, burning_pain, lasting_weeks, vision_loss, fever
  herpes_zoster_ophthalmicus:
    name: Herpes zoster ophthalmicus
    also: ophthalmic shingles; ophthalmic zoster
    about: Shingles of the forehead that threatens the eye.
    urgent: true
    settled by: vesicle_vzv
    prevalence: rare
    ages: 56-88
    possible ages: 10-105
    women: 55%
    risks: immunosuppression 4, hiv 4, previous_chickenpox 2
    always: facial_rash, one_sided
    usually: dermatomal_rash, grouped_vesicles, skin_pain, tingling_before_rash, lasting_days, vesicle_vzv
    often: eyelid_swelling, unilateral_red_eye, eye_pain, burning_pain, unilateral_headache, crusting, watery_eyes
    sometimes: photophobia, blurred_vision, malaise, fever, scalp_rash, fluorescein_uptake, skin_redness, facial_pain, tingling, fatigue, gritty_eyes, shooting_pain, frontal_headache, unilateral_facial_pain
    rarely: anterior_chamber_cells, itch, periorbital_oedema, nausea, facial_swelling, vision_loss, eye_discharge, facial_numbness
  photokeratitis:
    name: Photokeratitis
    also: arc eye; welder's flash; snow blindness; ultraviolet keratitis
    about: Ultraviolet light burns both corneas.
    settled by: punctate_staining
    prevalence: rare
    ages: 18-55
    possible ages: 5-90
    women: 15%
    risks: manual_work 5, sun_exposure 5, high_altitude 6, eye_injury 15
    always: eye_pain, both_sides
    usually: punctate_staining, photophobia, watery_eyes, bilateral_red_eyes, gritty_eyes, lasting_hours
    often: severe_pain, blurred_vision
    sometimes: wakes_from_sleep, eyelid_swelling, burning_pain, sudden_onset
    rarely: headache, eyelid_redness, haloes, skin_redness
  chemical_eye_injury:
    name: Chemical eye injury
    also: chemical burn of the eye; alkali eye burn
    about: Acid or alkali burns the surface of the eye.
    urgent: true
    prevalence: rare
    ages: 18-55
    possible ages: 0.5-100
    women: 28%
    risks: chemical_exposure 20, eye_injury 8, manual_work 2
    always: chemical_eye_splash, eye_pain
    usually: red_eye, watery_eyes, sudden_onset, lasting_hours, fluorescein_uptake, blurred_vision
    often: burning_pain, severe_pain, photophobia, reduced_visual_acuity, eyelid_swelling
    sometimes: hazy_cornea, chemosis, gritty_eyes, one_sided, both_sides
    rarely: raised_eye_pressure, vision_loss, skin_burn, eye_discharge
  traumatic_hyphaema:
    name: Traumatic hyphaema
    also: hyphema; traumatic hyphema
    about: A blow makes the front chamber of the eye bleed.
    urgent: true
    settled by: hyphaema
    prevalence: rare
    ages: 10-40
    possible ages: 1-100
    women: 22%
    risks: eye_injury 100, sport 3, racquet_sport 3
    always: hyphaema
    usually: eye_pain, blurred_vision, sudden_onset, one_sided, reduced_visual_acuity, lasting_hours
    often: photophobia, unilateral_red_eye
    sometimes: raised_eye_pressure, periorbital_bruising, irregular_pupil, eyelid_swelling, unilateral_vision_loss, watery_eyes
    rarely: nausea, headache, vomiting, floaters, lasting_days
  endophthalmitis:
    name: Endophthalmitis
    also: postoperative endophthalmitis
    about: Infection inside the eye, usually after surgery.
    urgent: true
    prevalence: very rare
    ages: 58-88
    possible ages: 1-105
    women: 52%
    risks: eye_surgery 80, eye_injury 10, diabetes 2
    always: reduced_visual_acuity
    usually: eye_pain, unilateral_vision_loss, unilateral_red_eye, hypopyon, anterior_chamber_cells, lasting_days, rapidly_progressive
    often: eyelid_swelling, reduced_red_reflex, hazy_cornea, photophobia, severe_pain, blurred_vision, one_sided
    sometimes: floaters, chemosis, eye_discharge, sudden_onset, watery_eyes, sudden_vision_loss
    rarely: fever, rapd, headache, lasting_hours, eyelid_redness
  pterygium:
    name: Pterygium
    also: surfer's eye
    about: A wing of conjunctiva grows onto the cornea.
    settled by: conjunctival_growth
    prevalence: uncommon
    ages: 32-72
    possible ages: 15-100
    women: 38%
    risks: sun_exposure 6, farm_work 2, outdoor_activity 2
    always: conjunctival_growth
    usually: lasting_months, gradual_onset
    often: gritty_eyes, painless, red_eye
    sometimes: dry_eyes, watery_eyes, itchy_eyes, one_sided, progressive
    rarely: blurred_vision, both_sides, burning_pain, lasting_weeks, photophobia
  cataract:
    name: Cataract
    also: senile cataract; cataracts; age-related cataract; nuclear sclerosis
    about: The lens of the eye clouds over.
    settled by: lens_opacity
    prevalence: common
    ages: 62-90
    possible ages: 0-105
    women: 57%
    risks: diabetes 2, corticosteroids 3, smoker 1.5
    always: lens_opacity
    usually: blurred_vision, gradual_onset, painless, progressive, lasting_months, reduced_visual_acuity, glare, reduced_red_reflex
    often: both_sides, haloes, night_blindness
    sometimes: reduced_colour_vision, blurred_distance_vision, vision_loss, constant, one_sided, blurred_near_vision, worse_at_night
    rarely: double_vision, recurrent_falls, leukocoria, photophobia, eye_strain, distorted_vision, worse_in_sunlight, difficulty_with_daily_tasks, clumsiness
  myopia:
    name: Myopia
    also: short-sightedness; nearsightedness; refractive error
    about: The eye focuses in front of the retina, so distant things blur.
    settled by: acuity_corrects_with_pinhole
    prevalence: common
    ages: 7-28
    possible ages: 1-90
    women: 52%
    risks: family_similar_condition 3, short_sighted 5
    always: blurred_distance_vision, acuity_corrects_with_pinhole
    usually: gradual_onset, both_sides, reduced_visual_acuity, lasting_months, painless
    often: progressive
    sometimes: eye_strain, headache, constant
    rarely: decline_at_work_or_school, night_blindness, frontal_headache, lasting_weeks
  presbyopia:
    name: Presbyopia
    also: age-related long sight; presbyopic change
    about: The ageing lens can no longer focus up close.
    prevalence: common
    ages: 42-58
    possible ages: 36-85
    women: 52%
    risks: long_sighted 2
    always: blurred_near_vision
    usually: gradual_onset, both_sides, lasting_months, worse_with_reading, acuity_corrects_with_pinhole
    often: eye_strain, progressive, painless
    sometimes: headache, worse_in_evening, constant
    rarely: worse_with_tiredness, frontal_headache, watery_eyes
  digital_eye_strain:
    name: Digital eye strain
    also: computer vision syndrome; asthenopia
    about: Long close work tires the eyes.
    prevalence: common
    ages: 16-55
    possible ages: 6-90
    women: 55%
    risks: desk_work 8
    always: eye_strain
    usually: worse_with_reading, both_sides, better_with_rest
    often: frontal_headache, dry_eyes, blurred_vision, worse_in_evening, worse_at_work
    sometimes: lasting_weeks, lasting_months, neck_pain, gritty_eyes, gradual_onset, episodic, burning_pain, worse_with_tiredness, recurrent
    rarely: watery_eyes, photophobia, eye_pain, red_eye, poor_concentration, double_vision, fatigue, shoulder_pain, glare, lasting_days, itchy_eyes
  childhood_strabismus:
    name: Childhood strabismus
    also: concomitant squint; lazy eye; amblyopia; strabismus; esotropia; exotropia
    about: A child's eyes are misaligned, and one may fail to learn to see.
    settled by: squint
    prevalence: uncommon
    ages: 0.5-6
    possible ages: 0-16
    women: 50%
    risks: long_sighted 5, premature_birth 3, family_similar_condition 3
    always: squint
    usually: painless, lasting_months
    often: reduced_visual_acuity, one_sided
    sometimes: worse_with_tiredness, episodic, since_birth, constant, gradual_onset
    rarely: torticollis, double_vision, clumsiness, blurred_vision, eye_strain, headache, lasting_weeks
  dry_age_related_macular_degeneration:
    name: Dry age-related macular degeneration
    also: dry AMD; geographic atrophy; macular degeneration; age-related macular degeneration; AMD; ARMD; non-exudative macular degeneration
    about: The centre of the retina slowly wears out.
    settled by: drusen
    prevalence: uncommon
    ages: 68-92
    possible ages: 48-105
    women: 60%
    risks: smoker 3, family_similar_condition 3, hypertension 1.5
    always: drusen
    usually: gradual_onset, painless, progressive, lasting_months, central_vision_loss, reduced_visual_acuity, both_sides
    often: blurred_near_vision, night_blindness
    sometimes: distorted_vision, glare, reduced_colour_vision, constant
    rarely: visual_hallucinations, one_sided
  wet_age_related_macular_degeneration:
    name: Wet age-related macular degeneration
    also: wet AMD; neovascular AMD; exudative macular degeneration
    about: New vessels leak under the macula and distort central vision.
    urgent: true
    settled by: oct_macular_fluid
    prevalence: rare
    ages: 68-92
    possible ages: 48-105
    women: 60%
    risks: smoker 3, hypertension 1.5, family_similar_condition 2
    always: oct_macular_fluid
    usually: distorted_vision, central_vision_loss, painless, reduced_visual_acuity, drusen, one_sided
    often: blurred_vision, retinal_haemorrhages, lasting_days, lasting_weeks, rapidly_progressive, unilateral_vision_loss
    sometimes: sudden_vision_loss, sudden_onset, blurred_near_vision, constant
    rarely: visual_hallucinations, lasting_months, reduced_colour_vision
  diabetic_retinopathy:
    name: Diabetic retinopathy
    also: diabetic maculopathy; diabetic macular edema; proliferative diabetic retinopathy
    about: Diabetes damages the small vessels of the retina.
    settled by: retinal_microaneurysms
    prevalence: uncommon
    ages: 42-76
    possible ages: 14-105
    women: 46%
    risks: diabetes 100, type_1_diabetes 4, hypertension 2, chronic_kidney_disease 2
    always: retinal_microaneurysms
    usually: retinal_haemorrhages, raised_hba1c, painless, both_sides, gradual_onset
    often: blurred_vision, cotton_wool_spots, lasting_months, reduced_visual_acuity, high_glucose
    sometimes: floaters, oct_macular_fluid, progressive, proteinuria, foot_numbness, vision_loss, fluctuating, blurred_near_vision
    rarely: night_blindness, vitreous_blood, distorted_vision, lasting_weeks, foot_tingling, polyuria, excessive_thirst, sudden_vision_loss, reduced_colour_vision, one_sided
  retinal_detachment:
    name: Retinal detachment
    also: detached retina; rhegmatogenous retinal detachment
    about: The retina peels away from the back of the eye.
    urgent: true
    settled by: detached_retina_seen
    prevalence: rare
    ages: 48-76
    possible ages: 5-105
    women: 42%
    risks: short_sighted 6, eye_surgery 5, eye_injury 5, diabetes 2, head_injury 2
    always: detached_retina_seen, painless
    usually: floaters, flashes, curtain_over_vision, unilateral_vision_loss, visual_field_defect, sudden_onset, one_sided
    often: reduced_visual_acuity, progressive, peripheral_vision_loss, lasting_hours, lasting_days, blurred_vision
    sometimes: rapd, reduced_red_reflex, sudden_vision_loss, constant, rapidly_progressive
    rarely: distorted_vision, vitreous_blood, central_vision_loss, lasting_weeks
  posterior_vitreous_detachment:
    name: Posterior vitreous detachment
    also: PVD of the eye; vitreous detachment; vitreous floaters
    about: The jelly of the eye pulls away from the retina.
    settled by: weiss_ring
    prevalence: common
    ages: 52-78
    possible ages: 25-105
    women: 60%
    risks: short_sighted 3, eye_surgery 3
    always: floaters, painless
    usually: flashes, one_sided, sudden_onset, weiss_ring
    often: lasting_days
    sometimes: blurred_vision, lasting_weeks, lasting_hours, episodic, constant
    rarely: vitreous_blood, lasting_months, both_sides
  vitreous_haemorrhage:
    name: Vitreous haemorrhage
    also: vitreous hemorrhage
    about: Blood leaks into the jelly of the eye.
    urgent: true
    settled by: vitreous_blood
    prevalence: rare
    ages: 45-76
    possible ages: 5-105
    women: 45%
    risks: diabetes 12, eye_injury 5, anticoagulants 2, sickle_cell_disease 4, hypertension 1.5
    always: vitreous_blood, painless
    usually: floaters, sudden_onset, unilateral_vision_loss, reduced_visual_acuity, reduced_red_reflex, one_sided
    often: sudden_vision_loss, blurred_vision, lasting_hours
    sometimes: lasting_days, worse_in_morning, retinal_microaneurysms, constant
    rarely: flashes, curtain_over_vision, recurrent, progressive, lasting_weeks
  central_retinal_artery_occlusion:
    name: Central retinal artery occlusion
    also: CRAO; retinal artery occlusion; eye stroke; branch retinal artery occlusion
    about: The retina's artery is blocked and the eye goes blind at once.
    urgent: true
    settled by: cherry_red_spot
    prevalence: rare
    ages: 60-85
    possible ages: 20-105
    women: 40%
    risks: hypertension 3, atrial_fibrillation 4, smoker 2, diabetes 2, hyperlipidaemia 2, previous_stroke 3, coronary_disease 2
    always: sudden_vision_loss, unilateral_vision_loss, painless, reduced_visual_acuity
    usually: cherry_red_spot, rapd, lasting_hours, sudden_onset, constant
    often: one_sided
    sometimes: carotid_bruit, carotid_stenosis_on_ultrasound, high_blood_pressure, transient_vision_loss
    rarely: irregular_pulse, curtain_over_vision, blurred_vision, lasting_days, visual_field_defect
  retinal_vein_occlusion:
    name: Retinal vein occlusion
    also: CRVO; central retinal vein occlusion; branch retinal vein occlusion
    about: A blocked vein floods the retina with haemorrhages.
    urgent: true
    settled by: tortuous_retinal_veins
    prevalence: rare
    ages: 56-84
    possible ages: 20-105
    women: 48%
    risks: hypertension 4, diabetes 2, hyperlipidaemia 2, smoker 1.5
    always: retinal_haemorrhages, painless
    usually: tortuous_retinal_veins, unilateral_vision_loss, blurred_vision, reduced_visual_acuity, sudden_onset, one_sided
    often: cotton_wool_spots, oct_macular_fluid, papilloedema, lasting_days, sudden_vision_loss, high_blood_pressure
    sometimes: rapd, lasting_hours, distorted_vision, constant, visual_field_defect, central_vision_loss, progressive
    rarely: raised_eye_pressure, floaters, lasting_weeks, gradual_onset, worse_in_morning, reduced_colour_vision
  optic_neuritis:
    name: Optic neuritis
    also: retrobulbar neuritis; demyelinating optic neuritis
    about: An inflamed optic nerve dims one eye over days.
    urgent: true
    prevalence: rare
    ages: 20-45
    possible ages: 3-85
    women: 75%
    risks: multiple_sclerosis 20, recent_respiratory_infection 1.5
    always: reduced_visual_acuity
    usually: unilateral_vision_loss, pain_on_eye_movement, reduced_colour_vision, rapd, blurred_vision, lasting_days, one_sided
    often: central_vision_loss, pain_behind_eye, mri_demyelination, progressive, visual_field_defect
    sometimes: papilloedema, worse_when_overheated, previous_neurological_episodes, flashes, headache, sudden_onset, gradual_onset, dull_pain
    rarely: optic_disc_pallor, fatigue, tingling, numbness, lasting_hours, lasting_weeks, both_sides, recurrent
  retinitis_pigmentosa:
    name: Retinitis pigmentosa
    also: rod-cone dystrophy
    about: An inherited decay of the retina takes night and side vision.
    settled by: bone_spicule_pigment
    prevalence: very rare
    ages: 12-42
    possible ages: 3-80
    women: 45%
    risks: family_similar_condition 15, consanguinity 5
    always: bone_spicule_pigment
    usually: night_blindness, peripheral_vision_loss, both_sides, progressive, gradual_onset, lasting_months, visual_field_defect, painless
    often: optic_disc_pallor
    sometimes: reduced_visual_acuity, glare, since_childhood, clumsiness, blurred_vision
    rarely: hearing_loss, flashes, photophobia, reduced_colour_vision, recurrent_falls
  thyroid_eye_disease:
    name: Thyroid eye disease
    also: Graves ophthalmopathy; Graves orbitopathy; Graves eye disease; thyroid-associated orbitopathy
    about: Autoimmune swelling behind the eyes pushes them forward.
    settled by: ct_enlarged_eye_muscles
    prevalence: rare
    ages: 32-62
    possible ages: 12-90
    women: 80%
    risks: thyroid_disease 30, smoker 4
    usually: proptosis, lid_retraction, gritty_eyes, ct_enlarged_eye_muscles, tsh_receptor_antibodies, both_sides, gradual_onset
    often: double_vision, periorbital_oedema, lid_lag, bilateral_red_eyes, watery_eyes, low_tsh, lasting_months, pain_behind_eye
    sometimes: ophthalmoplegia, chemosis, photophobia, goitre, dry_eyes, progressive, eyelid_swelling, blurred_vision, weight_loss, heat_intolerance, palpitations, pain_on_eye_movement
    rarely: reduced_colour_vision, reduced_visual_acuity, tremor, anxiety, sweating, lasting_weeks, cannot_close_eye, one_sided, headache, vision_loss
  retinoblastoma:
    name: Retinoblastoma
    about: A cancer of the retina in young children.
    urgent: true
    settled by: intraocular_mass
    prevalence: very rare
    ages: 0.2-3.5
    possible ages: 0-10
    women: 48%
    risks: family_similar_condition 15, family_cancer 3
    always: intraocular_mass
    usually: leukocoria, reduced_red_reflex, painless
    often: one_sided, lasting_weeks
    sometimes: squint, reduced_visual_acuity, lasting_months, gradual_onset, both_sides
    rarely: red_eye, proptosis, vision_loss, eye_pain, nystagmus, blurred_vision
  hypermetropia:
    name: Hypermetropia
    also: hyperopia; farsightedness; long-sightedness
    about: The eye focuses behind the retina, so close work blurs and tires it.
    settled by: acuity_corrects_with_pinhole
    prevalence: uncommon
    ages: 4-40
    possible ages: 1-90
    women: 52%
    risks: long_sighted 5, family_similar_condition 2
    usually: blurred_near_vision, eye_strain, worse_with_reading, both_sides, lasting_months, acuity_corrects_with_pinhole
    often: gradual_onset, headache
    sometimes: frontal_headache, painless, worse_in_evening, better_with_rest, reduced_visual_acuity
    rarely: squint, decline_at_work_or_school, watery_eyes
  ophthalmia_neonatorum:
    name: Neonatal conjunctivitis
    also: ophthalmia neonatorum; neonatal chlamydial conjunctivitis; gonococcal ophthalmia
    about: An eye infection caught at birth, often chlamydia or gonorrhoea.
    urgent: true
    prevalence: rare
    ages: 0-0.06
    possible ages: 0-0.2
    women: 49%
    risks: maternal_infection 10
    always: eye_discharge
    usually: purulent_eye_discharge, red_eye, eyelid_swelling, lasting_days
    often: both_sides, eyelid_crusting, chemosis, eyelid_redness
    sometimes: one_sided, watery_eyes, positive_chlamydia_test, positive_gonorrhoea_test, progressive, irritability
    rarely: cough, nasal_congestion, fever, lasting_hours
  open_globe_injury:
    name: Open globe injury
    also: globe rupture; ruptured globe; penetrating eye injury; intraocular foreign body
    about: A blow or sharp object breaches the wall of the eye.
    urgent: true
    prevalence: very rare
    ages: 12-55
    possible ages: 0.5-105
    women: 20%
    risks: eye_injury 150, manual_work 3, recent_injury 5
    always: sudden_onset
    usually: eye_pain, reduced_visual_acuity, one_sided, lasting_hours, unilateral_vision_loss
    often: irregular_pupil, blurred_vision, unilateral_red_eye, subconjunctival_blood, severe_pain, watery_eyes, hyphaema
    sometimes: eyelid_swelling, photophobia, gritty_eyes, periorbital_bruising, nausea, rapd, vitreous_blood
    rarely: vomiting, floaters, headache
  orbital_floor_fracture:
    name: Orbital floor fracture
    also: blowout fracture; orbital fracture; orbital blowout fracture
    about: A blow to the eye breaks the floor of its socket.
    urgent: true
    prevalence: rare
    ages: 14-50
    possible ages: 3-105
    women: 25%
    risks: eye_injury 50, head_injury 10, recent_injury 10, sport 3
    always: one_sided
    usually: periorbital_bruising, eyelid_swelling, sudden_onset, lasting_hours
    often: double_vision, pain_on_eye_movement, facial_numbness, facial_pain, ophthalmoplegia, facial_swelling, bony_tenderness
    sometimes: subconjunctival_blood, epistaxis, blurred_vision, lasting_days, headache, xray_fracture
    rarely: nausea, vomiting, bradycardia
  central_serous_chorioretinopathy:
    name: Central serous chorioretinopathy
    also: central serous retinopathy
    about: Fluid lifts the macula, often with stress or steroids.
    settled by: oct_macular_fluid
    prevalence: very rare
    ages: 28-52
    possible ages: 16-80
    women: 18%
    risks: corticosteroids 8, stress 4, pregnant 2
    always: oct_macular_fluid
    usually: blurred_vision, one_sided, painless, distorted_vision
    often: central_vision_loss, reduced_visual_acuity, lasting_days, lasting_weeks
    sometimes: sudden_onset, reduced_colour_vision, recurrent
    rarely: headache, lasting_months
  cmv_retinitis:
    name: Cytomegalovirus retinitis
    also: CMV retinitis
    about: Cytomegalovirus destroys the retina when immunity has failed.
    urgent: true
    prevalence: very rare
    ages: 25-60
    possible ages: 1-95
    women: 28%
    risks: hiv 150, transplant 25, immunosuppression 15
    usually: blurred_vision, painless, floaters, retinal_haemorrhages, progressive, low_cd4_count
    often: vision_loss, one_sided, lasting_weeks, cotton_wool_spots, reduced_visual_acuity, visual_field_defect, gradual_onset, positive_cmv_test
    sometimes: flashes, peripheral_vision_loss, lasting_days, both_sides, weight_loss, fatigue
    rarely: fever, oral_thrush
