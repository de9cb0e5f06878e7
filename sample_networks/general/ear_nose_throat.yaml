# Model-written, for teaching. Not validated for care.
specialty: Ear, nose and throat
conditions:
  common_cold:
    name: Common cold
    also: upper respiratory tract infection; URTI; URI; coryza; head cold; viral upper respiratory infection; acute nasopharyngitis; viral rhinitis; acute viral rhinosinusitis; viral URTI
    about: A mild viral infection of the nose and throat.
    prevalence: very common
    ages: 2-60
    possible ages: 0-105
    women: 52%
    risks: sick_contact 3, daycare 3
    usually: runny_nose, nasal_congestion, sneezing, cough, sore_throat, lasting_days
    often: clear_nasal_discharge, malaise, fatigue, headache, sore_throat=mild, red_throat, gradual_onset, mild_pain
    sometimes: fever, fever=mild, dry_cough, productive_cough, postnasal_drip, hoarseness, watery_eyes, myalgia, purulent_nasal_discharge, swollen_turbinates, ear_fullness, sinus_pressure, mouth_breathing, throat_clearing, broken_sleep, lasting_hours, sudden_onset, progressive, frontal_headache
    rarely: chills, loss_of_smell, cervical_lymphadenopathy, loss_of_appetite, irritability, ear_pain, lasting_weeks, odynophagia, red_eye, loss_of_taste, poor_feeding, wheeze, nocturnal_cough, generalised_weakness, itchy_throat, lethargy, vomiting, dizziness, hearing_loss, epistaxis, flu_like_illness, eye_discharge
  viral_pharyngitis:
    name: Viral pharyngitis
    also: viral sore throat; viral tonsillitis; pharyngitis; acute pharyngitis
    about: A viral infection of the throat.
    prevalence: very common
    ages: 4-45
    possible ages: 0.5-105
    women: 54%
    risks: sick_contact 3, daycare 2
    always: sore_throat
    usually: red_throat, lasting_days
    often: odynophagia, cough, runny_nose, fever, malaise, worse_on_swallowing, gradual_onset, sore_throat=mild
    sometimes: fever=mild, hoarseness, headache, cervical_lymphadenopathy, nasal_congestion, enlarged_tonsils, fatigue, myalgia, sneezing, dry_cough, tender_lymph_nodes, postnasal_drip, burning_pain, both_sides, constant, worse_in_morning
    rarely: tonsillar_exudate, red_eye, ear_pain, mouth_ulcers, loss_of_appetite, chills, dysphagia, diarrhoea, lasting_hours, sudden_onset, progressive, nausea, halitosis, soft_palate_vesicles, neck_pain, productive_cough, itchy_throat, vomiting, abdominal_pain, watery_eyes, neck_lump, rash, flu_like_illness, eye_discharge, globus
  streptococcal_pharyngitis:
    name: Streptococcal pharyngitis
    also: strep throat; bacterial tonsillitis; acute tonsillitis; tonsillitis; streptococcal tonsillitis; group A strep pharyngitis; bacterial pharyngitis; exudative tonsillitis; streptococcal sore throat
    about: Group A streptococcus infects the throat and tonsils.
    settled by: positive_strep_test
    prevalence: common
    ages: 4-28
    possible ages: 1-85
    women: 52%
    risks: sick_contact 3, daycare 2, crowded_living 2
    always: sore_throat, positive_strep_test, red_throat
    usually: fever, odynophagia, enlarged_tonsils, tonsillar_exudate, cervical_lymphadenopathy, tender_lymph_nodes, lasting_days
    often: sudden_onset, headache, malaise, sore_throat=severe, worse_on_swallowing, fever=high, raised_white_cell_count
    sometimes: palatal_petechiae, halitosis, chills, nausea, loss_of_appetite, dysphagia, myalgia, fatigue, progressive, constant, both_sides, sharp_pain, neck_pain, dysphagia_to_solids, abdominal_pain
    rarely: vomiting, ear_pain, recurrent, strawberry_tongue, lasting_hours, muffled_voice, poor_feeding, irritability, sandpaper_rash, neck_lump, tachycardia, submandibular_swelling, sweating, cough, throat_tightness, jaw_pain, runny_nose, nasal_congestion, joint_pain
  peritonsillar_abscess:
    name: Peritonsillar abscess
    also: quinsy
    about: Pus collects beside a tonsil.
    urgent: true
    settled by: uvular_deviation
    prevalence: uncommon
    ages: 15-40
    possible ages: 1-95
    women: 45%
    risks: recent_sore_throat 8, smoker 2
    always: sore_throat
    usually: unilateral_sore_throat, sore_throat=severe, fever, odynophagia, trismus, muffled_voice, uvular_deviation, lasting_days, cervical_lymphadenopathy, enlarged_tonsils, red_throat, raised_white_cell_count
    often: drooling, ear_pain, dysphagia, halitosis, progressive, tender_lymph_nodes, malaise, one_sided, worse_on_swallowing, severe_pain
    sometimes: tonsillar_exudate, neck_pain, not_relieved_by_antibiotics, dehydration, tachycardia, ct_deep_neck_collection, chills, fatigue, loss_of_appetite, headache, jaw_pain, constant, fever=high
    rarely: torticollis, neck_lump, neck_stiffness, rigors, shortness_of_breath, generalised_weakness, myalgia, nausea, weight_loss, snoring, bad_taste, hoarseness, submandibular_swelling, lasting_hours, sudden_onset, recurrent
  epiglottitis:
    name: Epiglottitis
    also: supraglottitis; acute epiglottitis
    about: Infection swells the epiglottis and threatens the airway.
    urgent: true
    settled by: swollen_epiglottis
    prevalence: rare
    ages: 2-60
    possible ages: 0.3-95
    women: 40%
    risks: unvaccinated 12, diabetes 2, immunosuppression 2
    always: swollen_epiglottis
    usually: sore_throat=severe, sore_throat, fever, odynophagia, dysphagia, drooling, muffled_voice, rapidly_progressive, ill_appearance, raised_white_cell_count
    often: stridor, tripod_position, respiratory_distress, shortness_of_breath, fever=high, lasting_hours, sudden_onset, tachycardia, tachypnoea
    sometimes: anxiety, hoarseness, neck_pain, better_leaning_forward, cervical_lymphadenopathy, low_oxygen_saturation, lasting_days, irritability, agitation, worse_on_swallowing, severe_pain, malaise, chills, worse_lying_down, poor_feeding, throat_tightness
    rarely: cyanosis, cough, lethargy, ear_pain, fatigue, generalised_weakness, loss_of_appetite
  retropharyngeal_abscess:
    name: Retropharyngeal abscess
    also: deep neck space infection; parapharyngeal abscess
    about: Pus collects behind the throat.
    urgent: true
    settled by: ct_deep_neck_collection
    prevalence: very rare
    ages: 1-8
    possible ages: 0.2-85
    women: 40%
    risks: recent_respiratory_infection 5, recent_sore_throat 5, recent_dental_work 2, diabetes 2
    always: ct_deep_neck_collection, fever
    usually: sore_throat, neck_pain, odynophagia, reduced_neck_movement, raised_white_cell_count, raised_crp, lasting_days
    often: neck_stiffness, drooling, dysphagia, muffled_voice, cervical_lymphadenopathy, torticollis, ill_appearance, poor_feeding, progressive, malaise
    sometimes: neck_lump, trismus, stridor, irritability, loss_of_appetite, chills, lethargy, fever=high, pain_on_turning_head, tachycardia, shortness_of_breath
    rarely: respiratory_distress, chest_pain, snoring, headache, fatigue, generalised_weakness, cough, lasting_hours, ear_pain, hoarseness, rigors
  ludwig_angina:
    name: Ludwig's angina
    also: submandibular space infection
    about: A dental infection spreads under the tongue and threatens the airway.
    urgent: true
    settled by: raised_floor_of_mouth
    prevalence: very rare
    ages: 22-62
    possible ages: 5-95
    women: 35%
    risks: poor_dental_hygiene 10, recent_dental_work 10, diabetes 3
    always: submandibular_swelling
    usually: raised_floor_of_mouth, fever, mouth_pain, dysphagia, drooling, rapidly_progressive, raised_white_cell_count, lasting_days
    often: toothache, trismus, muffled_voice, neck_pain, dental_decay, tongue_swelling, odynophagia, ill_appearance, both_sides, neck_lump, jaw_pain
    sometimes: stridor, shortness_of_breath, halitosis, ct_deep_neck_collection, tachycardia, malaise, chills, sore_throat, facial_swelling, severe_pain, skin_redness, fever=high, sudden_onset
    rarely: tripod_position, lasting_hours, respiratory_distress, fatigue, generalised_weakness, loss_of_appetite, rigors
  acute_laryngitis:
    name: Acute laryngitis
    also: laryngitis; viral laryngitis
    about: The vocal folds are inflamed by a virus or overuse.
    settled by: inflamed_larynx
    prevalence: common
    ages: 18-60
    possible ages: 3-100
    women: 57%
    risks: recent_respiratory_infection 5, voice_overuse 5, smoker 1.5
    always: hoarseness, inflamed_larynx
    usually: lasting_days
    often: dry_cough, sore_throat, throat_clearing, worse_on_talking, soft_voice
    sometimes: runny_nose, malaise, fever, fever=mild, nasal_congestion, odynophagia, red_throat, globus, sudden_onset, fatigue, postnasal_drip, gradual_onset, mild_pain, progressive
    rarely: breathy_voice, barking_cough, cervical_lymphadenopathy, lasting_weeks, headache, lasting_hours, productive_cough, sneezing, worse_on_swallowing, loss_of_appetite, chills, dysphagia, shortness_of_breath, myalgia
  vocal_cord_nodules:
    name: Vocal cord nodules
    also: singer's nodules; vocal fold nodules; vocal nodules
    about: Voice overuse raises calluses on the vocal folds.
    settled by: vocal_nodules_seen
    prevalence: uncommon
    ages: 18-50
    possible ages: 4-85
    women: 75%
    risks: voice_overuse 25, smoker 1.5, reflux_disease 2
    always: hoarseness, vocal_nodules_seen
    usually: lasting_months, gradual_onset, worse_on_talking
    often: breathy_voice, painless, fluctuating
    sometimes: throat_clearing, worse_in_evening, better_with_rest, lasting_weeks, globus, progressive, recurrent, soft_voice, constant
    rarely: neck_pain, sore_throat, dry_cough, worse_at_work
  vocal_cord_paralysis:
    name: Vocal cord paralysis
    also: recurrent laryngeal nerve palsy; vocal fold palsy; recurrent laryngeal nerve injury; vocal fold paralysis
    about: A damaged nerve leaves a vocal fold immobile.
    settled by: immobile_vocal_cord
    prevalence: rare
    ages: 42-78
    possible ages: 0-100
    women: 52%
    risks: neck_surgery 30, recent_surgery 4, cancer 4
    always: hoarseness, immobile_vocal_cord
    usually: breathy_voice, constant
    often: lasting_weeks, painless, soft_voice, worse_on_talking
    sometimes: cough, dysphagia_to_liquids, throat_clearing, lasting_months, exertional_dyspnoea, sudden_onset, lasting_days, one_sided, gradual_onset
    rarely: stridor, recurrent_chest_infections, globus, weak_cry, choking_with_feeds
  laryngeal_cancer:
    name: Laryngeal cancer
    also: cancer of the larynx; laryngeal carcinoma; throat cancer; squamous cell carcinoma of the larynx; glottic cancer
    about: A squamous cancer of the voice box, mostly in smokers.
    settled by: head_neck_biopsy_cancer
    prevalence: rare
    ages: 55-80
    possible ages: 28-105
    women: 18%
    risks: smoker 15, heavy_alcohol_use 4
    always: laryngeal_mass, head_neck_biopsy_cancer
    usually: hoarseness, progressive, lasting_months, constant, gradual_onset
    often: weight_loss
    sometimes: dysphagia, sore_throat, ear_pain, lateral_neck_lump, cervical_lymphadenopathy, chronic_cough, odynophagia, globus, immobile_vocal_cord, lasting_weeks, fatigue, throat_clearing, loss_of_appetite, painless
    rarely: stridor, haemoptysis, shortness_of_breath, halitosis, muffled_voice, breathy_voice, progressive_dysphagia, neck_pain, generalised_weakness, malaise, one_sided
  laryngopharyngeal_reflux:
    name: Laryngopharyngeal reflux
    also: silent reflux; reflux laryngitis; LPR
    about: Stomach contents irritate the throat and voice box.
    prevalence: common
    ages: 32-68
    possible ages: 10-100
    women: 55%
    risks: reflux_disease 5, obesity 2, smoker 1.5
    usually: throat_clearing, globus, lasting_months, inflamed_larynx
    often: hoarseness, chronic_cough, dry_cough, worse_in_morning
    sometimes: heartburn, acid_regurgitation, sore_throat, postnasal_drip, bad_taste, worse_after_meals, worse_lying_down, better_with_antacids, lasting_weeks, gradual_onset, fluctuating, episodic, belching, worse_after_spicy_food
    rarely: dysphagia, halitosis, nocturnal_cough, indigestion, throat_tightness, worse_with_alcohol, worse_with_caffeine, itchy_throat, productive_cough, lasting_days
  globus_pharyngeus:
    name: Globus pharyngeus
    also: globus hystericus; globus sensation; globus syndrome
    about: A feeling of a lump in the throat with nothing there.
    prevalence: uncommon
    ages: 28-60
    possible ages: 12-95
    women: 66%
    risks: stress 3, anxiety_disorder 3, reflux_disease 2
    always: globus
    usually: painless, lasting_months
    often: fluctuating, worse_with_stress, throat_clearing, throat_tightness, better_after_eating, anxiety
    sometimes: health_anxiety, lasting_weeks, episodic, gradual_onset, recurrent, constant
    rarely: dry_mouth, heartburn, hoarseness, dysphagia, worse_in_evening, excessive_worry, lasting_days
  laryngomalacia:
    name: Laryngomalacia
    also: congenital laryngeal stridor
    about: A soft larynx collapses on breathing in and gives an infant noisy breathing.
    settled by: floppy_larynx
    prevalence: rare
    ages: 0.02-0.8
    possible ages: 0-2.5
    women: 38%
    risks: premature_birth 2
    always: stridor, floppy_larynx
    usually: worse_lying_down, lasting_weeks
    often: since_birth, fluctuating
    sometimes: spitting_up, choking_with_feeds, poor_feeding, lasting_months, gradual_onset, episodic, progressive
    rarely: failure_to_thrive, respiratory_distress, apnoeic_episodes_in_infant, snoring, cyanosis, cough, vomiting, wheeze, shortness_of_breath, hoarseness
  acute_otitis_media:
    name: Acute otitis media
    also: middle ear infection; AOM; otitis media; ear infection; acute suppurative otitis media
    about: Infection of the middle ear, mostly in young children.
    settled by: bulging_eardrum
    prevalence: very common
    ages: 0.5-9
    possible ages: 0-95
    women: 48%
    risks: recent_respiratory_infection 5, daycare 3, passive_smoking 2
    always: red_eardrum
    usually: ear_pain, bulging_eardrum, fever, lasting_days, middle_ear_effusion, one_sided
    often: ear_pulling, irritability, runny_nose, hearing_loss, nasal_congestion, flat_tympanogram
    sometimes: excessive_crying, cough, poor_feeding, ear_fullness, broken_sleep, worse_at_night, ear_discharge, lasting_hours, throbbing_pain, recurrent_ear_infections, sudden_onset, loss_of_appetite, malaise, fever=high, constant, progressive, severe_pain, both_sides, lethargy, worse_lying_down, unilateral_hearing_loss, better_with_simple_painkillers, wakes_from_sleep
    rarely: vomiting, eardrum_perforation, headache, diarrhoea, sore_throat, tinnitus, dizziness, chills, sharp_pain, cervical_lymphadenopathy, nausea, abdominal_pain, ear_popping, sneezing, fatigue, unsteadiness, bloody_ear_discharge, recurrent, vertigo, eye_discharge, facial_weakness
  otitis_media_with_effusion:
    name: Otitis media with effusion
    also: glue ear; serous otitis media; OME; secretory otitis media
    about: Fluid stays in the middle ear and dulls hearing.
    settled by: flat_tympanogram
    prevalence: common
    ages: 2-8
    possible ages: 0.5-90
    women: 46%
    risks: recent_respiratory_infection 3, daycare 2, passive_smoking 2, down_syndrome 5
    always: middle_ear_effusion, flat_tympanogram
    usually: hearing_loss, conductive_hearing_loss, painless
    often: bilateral_hearing_loss, retracted_eardrum, ear_fullness, lasting_months, recurrent_ear_infections
    sometimes: speech_delay, inattention, ear_popping, lasting_weeks, mouth_breathing, nasal_congestion, snoring, decline_at_work_or_school, fluctuating_hearing_loss, gradual_onset, both_sides, one_sided, unilateral_hearing_loss, irritability
    rarely: unsteadiness, tinnitus, ear_pain, ear_pulling, runny_nose, clumsiness, lasting_days, autophony, cough, headache, dizziness
  otitis_externa:
    name: Otitis externa
    also: swimmer's ear; outer ear infection; acute otitis externa; external otitis
    about: Infection of the skin of the ear canal.
    settled by: swollen_ear_canal
    prevalence: common
    ages: 8-65
    possible ages: 1-105
    women: 52%
    risks: swimming 8, cotton_bud_use 4, atopy 1.5, diabetes 1.5
    always: swollen_ear_canal
    usually: ear_pain, tragal_tenderness, ear_discharge, ear_itch, one_sided, lasting_days
    often: ear_fullness, worse_on_touch, skin_redness
    sometimes: unilateral_hearing_loss, foul_ear_discharge, worse_on_chewing, severe_pain, recurrent, conductive_hearing_loss, progressive, throbbing_pain, local_swelling, gradual_onset, constant, skin_pain, itch
    rarely: fever, preauricular_lymphadenopathy, tinnitus, jaw_pain, cervical_lymphadenopathy, broken_sleep, both_sides, lasting_weeks, scaly_rash, malaise, pain_behind_ear, worse_on_movement, headache, facial_pain, wakes_from_sleep, ear_pulling, lasting_hours, lasting_months, dizziness
  necrotising_otitis_externa:
    name: Necrotising otitis externa
    also: malignant otitis externa; skull base osteomyelitis; necrotizing otitis externa
    about: An ear canal infection invades the skull base, mostly in older diabetics.
    urgent: true
    settled by: ct_temporal_bone_erosion
    prevalence: very rare
    ages: 65-90
    possible ages: 25-105
    women: 32%
    risks: diabetes 30, immunosuppression 8
    always: ear_pain
    usually: severe_pain, ear_discharge, ear_canal_granulation, ct_temporal_bone_erosion, swollen_ear_canal, raised_esr, lasting_weeks, one_sided
    often: worse_at_night, foul_ear_discharge, not_relieved_by_antibiotics, headache, unilateral_hearing_loss, tragal_tenderness, raised_crp, progressive, constant
    sometimes: facial_weakness, fever, worse_on_chewing, high_glucose, wakes_from_sleep, not_relieved_by_painkillers, ear_fullness, jaw_pain, malaise, pain_behind_ear, lasting_days, dull_pain, temporal_headache, gradual_onset
    rarely: trismus, hoarseness, dysphagia, vertigo, lasting_months, double_vision, tinnitus, facial_pain, severe_headache, unilateral_headache
  chronic_suppurative_otitis_media:
    name: Chronic suppurative otitis media
    also: CSOM; chronic otitis media
    about: A perforated eardrum with lasting discharge.
    settled by: eardrum_perforation
    prevalence: rare
    ages: 5-55
    possible ages: 1-100
    women: 50%
    risks: swimming 2, crowded_living 2, migrant 2
    always: eardrum_perforation, ear_discharge
    usually: hearing_loss, conductive_hearing_loss, lasting_months, recurrent_ear_infections, painless
    often: unilateral_hearing_loss, recurrent, one_sided
    sometimes: foul_ear_discharge, ear_fullness, tinnitus, since_childhood, worse_with_water_contact, episodic, lasting_weeks, gradual_onset, not_relieved_by_antibiotics, progressive, constant, lasting_days, triggered_by_illness
    rarely: ear_pain, ear_canal_granulation, both_sides, ear_itch, dizziness, bloody_ear_discharge, speech_delay, bilateral_hearing_loss, flat_tympanogram, headache, vertigo, unsteadiness, facial_weakness
  cholesteatoma:
    name: Cholesteatoma
    about: Trapped skin grows in the middle ear and erodes bone.
    settled by: attic_crust
    prevalence: rare
    ages: 10-55
    possible ages: 2-95
    women: 42%
    risks: down_syndrome 3
    usually: attic_crust, foul_ear_discharge, unilateral_hearing_loss, conductive_hearing_loss, lasting_months, one_sided, ct_temporal_bone_erosion, ear_discharge
    often: recurrent_ear_infections, painless, not_relieved_by_antibiotics, retracted_eardrum, progressive, gradual_onset, recurrent
    sometimes: ear_fullness, tinnitus, eardrum_perforation, ear_pain, constant, dizziness, unsteadiness
    rarely: vertigo, facial_weakness, bloody_ear_discharge, headache, lasting_weeks, pain_behind_ear, ear_canal_granulation, fever, nausea, vomiting, lasting_days, unilateral_headache
  mastoiditis:
    name: Mastoiditis
    also: acute mastoiditis
    about: A middle ear infection spreads into the bone behind the ear.
    urgent: true
    settled by: ct_temporal_bone_erosion
    prevalence: rare
    ages: 1-12
    possible ages: 0.2-90
    women: 44%
    risks: recent_respiratory_infection 3, recent_antibiotics 3
    always: mastoid_tenderness
    usually: pain_behind_ear, ear_pain, fever, protruding_ear, red_eardrum, raised_white_cell_count, raised_crp, lasting_days, one_sided, ct_temporal_bone_erosion
    often: bulging_eardrum, ear_discharge, irritability, hearing_loss, local_swelling, skin_redness, progressive
    sometimes: headache, lethargy, recurrent_ear_infections, ill_appearance, fluctuant_swelling, poor_feeding, malaise, fever=high, constant, throbbing_pain, ear_pulling, not_relieved_by_antibiotics, loss_of_appetite, severe_pain
    rarely: facial_weakness, vomiting, lasting_weeks, chills, vertigo, fatigue, generalised_weakness, excessive_crying, nausea, lasting_hours, sudden_onset, tinnitus, runny_nose, nasal_congestion, neck_pain, unilateral_headache
  earwax_impaction:
    name: Earwax impaction
    also: cerumen impaction; impacted cerumen; impacted earwax; ear wax
    about: Wax blocks the ear canal.
    settled by: impacted_wax
    prevalence: very common
    ages: 25-88
    possible ages: 1-105
    women: 46%
    risks: cotton_bud_use 5
    always: impacted_wax
    usually: hearing_loss, ear_fullness
    often: unilateral_hearing_loss, painless, gradual_onset, conductive_hearing_loss, one_sided
    sometimes: tinnitus, ear_itch, ear_pain, lasting_days, lasting_weeks, worse_with_water_contact, bilateral_hearing_loss, constant, sudden_onset, progressive, recurrent, lasting_months
    rarely: dizziness, ear_popping, dry_cough, mild_pain, both_sides, autophony, ear_discharge, pressure_like_pain, difficulty_hearing_in_noise, lasting_hours, vertigo
  eustachian_tube_dysfunction:
    name: Eustachian tube dysfunction
    also: ETD
    about: The tube that airs the middle ear does not open well.
    prevalence: common
    ages: 15-60
    possible ages: 2-100
    women: 55%
    risks: recent_respiratory_infection 5, diving_or_flying 5, atopy 2
    always: ear_fullness
    usually: ear_popping
    often: hearing_loss, retracted_eardrum, nasal_congestion, lasting_weeks, fluctuating
    sometimes: ear_pain, tinnitus, lasting_days, both_sides, one_sided, flat_tympanogram, conductive_hearing_loss, mild_pain, episodic, recurrent, runny_nose, pressure_like_pain, unilateral_hearing_loss, autophony
    rarely: dizziness, postnasal_drip, lasting_months, sneezing, sinus_pressure, sore_throat, headache, vertigo
  perforated_eardrum:
    name: Perforated eardrum
    also: tympanic membrane perforation; ruptured eardrum; ear barotrauma; perforated tympanic membrane
    about: Injury or pressure tears the eardrum.
    settled by: eardrum_perforation
    prevalence: uncommon
    ages: 10-50
    possible ages: 1-100
    women: 42%
    risks: cotton_bud_use 8, diving_or_flying 10, head_injury 5, noise_exposure 2, recent_injury 4, swimming 2
    always: eardrum_perforation
    usually: sudden_onset, unilateral_hearing_loss, ear_pain, one_sided, conductive_hearing_loss
    often: tinnitus, bloody_ear_discharge, ear_fullness, lasting_hours
    sometimes: sharp_pain, lasting_days, ear_popping, severe_pain
    rarely: vertigo, nausea, vomiting, dizziness, headache, autophony, lasting_weeks
  foreign_body_in_the_ear:
    name: Foreign body in the ear
    also: aural foreign body; ear foreign body
    about: An object is lodged in the ear canal.
    settled by: ear_foreign_body_seen
    prevalence: uncommon
    ages: 2-9
    possible ages: 0.8-95
    women: 46%
    risks: cotton_bud_use 4
    always: ear_foreign_body_seen
    usually: one_sided
    often: ear_pain, ear_fullness, lasting_hours
    sometimes: unilateral_hearing_loss, ear_discharge, ear_itch, ear_pulling, sudden_onset, lasting_days, irritability
    rarely: bloody_ear_discharge, foul_ear_discharge, tinnitus, excessive_crying, swollen_ear_canal, lasting_weeks, cough
  presbycusis:
    name: Presbycusis
    also: age-related hearing loss; presbyacusis; age-related sensorineural hearing loss
    about: Hearing for high tones fades with age.
    settled by: high_frequency_loss
    prevalence: common
    ages: 65-92
    possible ages: 45-105
    women: 46%
    risks: noise_exposure 2, family_hearing_loss 1.5
    always: bilateral_hearing_loss, gradual_onset, lasting_months
    usually: high_frequency_loss, difficulty_hearing_in_noise, progressive, painless
    often: tinnitus, both_sides
    sometimes: social_withdrawal, constant
    rarely: low_mood, unsteadiness, irritability, phonophobia
  noise_induced_hearing_loss:
    name: Noise-induced hearing loss
    also: occupational deafness; acoustic trauma
    about: Loud noise damages the inner ear.
    settled by: noise_notch
    prevalence: uncommon
    ages: 32-68
    possible ages: 12-100
    women: 20%
    risks: noise_exposure 40, manual_work 2
    always: sensorineural_hearing_loss
    usually: bilateral_hearing_loss, noise_notch, tinnitus, gradual_onset, lasting_months, high_frequency_loss
    often: difficulty_hearing_in_noise, progressive, painless, both_sides
    sometimes: phonophobia, ear_fullness, constant
    rarely: insomnia, unilateral_hearing_loss, sudden_onset, poor_concentration, irritability, social_withdrawal
  otosclerosis:
    name: Otosclerosis
    also: otospongiosis
    about: New bone fixes the stapes and causes deafness in young adults.
    settled by: conductive_hearing_loss
    prevalence: rare
    ages: 22-48
    possible ages: 10-75
    women: 66%
    risks: family_hearing_loss 10, pregnant 3
    always: hearing_loss, conductive_hearing_loss
    usually: gradual_onset, progressive, lasting_months, bilateral_hearing_loss, painless
    often: tinnitus
    sometimes: unilateral_hearing_loss, both_sides, one_sided, constant, hears_better_in_noise, autophony
    rarely: dizziness, soft_voice, ear_fullness, vertigo, difficulty_hearing_in_noise, unsteadiness
  sudden_sensorineural_hearing_loss:
    name: Sudden sensorineural hearing loss
    also: sudden deafness; SSNHL; idiopathic sudden hearing loss; sudden hearing loss
    about: One inner ear loses hearing within three days.
    urgent: true
    settled by: sensorineural_hearing_loss
    prevalence: rare
    ages: 38-70
    possible ages: 10-100
    women: 50%
    risks: recent_respiratory_infection 2, diabetes 1.5
    always: unilateral_hearing_loss, sensorineural_hearing_loss, sudden_onset
    usually: tinnitus, ear_fullness, painless, one_sided
    often: lasting_days, lasting_hours, constant
    sometimes: vertigo
    rarely: unsteadiness, nausea, ear_popping, rapidly_progressive, anxiety, difficulty_hearing_in_noise, vomiting, lasting_weeks
  primary_tinnitus:
    name: Primary tinnitus
    also: idiopathic tinnitus; subjective tinnitus
    about: Ringing in the ears with no disease behind it.
    prevalence: common
    ages: 40-78
    possible ages: 10-105
    women: 45%
    risks: noise_exposure 3, stress 2, anxiety_disorder 2
    always: tinnitus
    usually: lasting_months
    often: both_sides, constant, worse_at_night, gradual_onset
    sometimes: difficulty_falling_asleep, anxiety, worse_with_stress, poor_concentration, high_frequency_loss, bilateral_hearing_loss, lasting_weeks, one_sided, fluctuating, broken_sleep, irritability
    rarely: phonophobia, low_mood, episodic, lasting_days, ear_fullness, progressive, worse_with_caffeine, worse_with_tiredness, fatigue, difficulty_hearing_in_noise, sudden_onset
  benign_paroxysmal_positional_vertigo:
    name: Benign paroxysmal positional vertigo
    also: BPPV; benign positional vertigo
    about: Loose crystals in the inner ear cause seconds of spinning on moving the head.
    settled by: positional_vertigo
    prevalence: common
    ages: 45-82
    possible ages: 12-105
    women: 67%
    risks: head_injury 3, osteoporosis 1.5, migraine 1.5
    always: vertigo, episodic
    usually: positional_vertigo, attacks_lasting_seconds, worse_on_head_movement, sudden_onset, nystagmus
    often: nausea, complete_recovery_between_attacks, better_lying_still, lasting_days, recurrent
    sometimes: unsteadiness, lasting_weeks, worse_lying_down, worse_on_bending, worse_in_morning, lightheadedness, anxiety, better_with_rest, attacks_lasting_minutes, worse_on_movement, worse_on_standing_up
    rarely: vomiting, recurrent_falls, sweating, difficulty_walking, lasting_hours, lasting_months, blurred_vision, worse_lying_on_affected_side, headache, fatigue
  vestibular_neuritis:
    name: Vestibular neuritis
    also: vestibular neuronitis; acute vestibular neuritis; acute unilateral vestibulopathy
    about: An inflamed balance nerve causes days of vertigo with normal hearing.
    prevalence: uncommon
    ages: 30-62
    possible ages: 8-95
    women: 52%
    risks: recent_respiratory_infection 5
    always: vertigo
    usually: sudden_onset, constant, nausea, nystagmus, unsteadiness, worse_on_head_movement, lasting_days
    often: vomiting, better_lying_still
    sometimes: lasting_hours, difficulty_walking, positive_romberg, pallor, sweating, malaise, anxiety, loss_of_appetite, better_lying_down, worse_on_movement, better_with_rest, present_at_rest, ataxia
    rarely: blurred_vision, fatigue, recurrent_falls, headache, lightheadedness, runny_nose, poor_concentration, lasting_weeks
  labyrinthitis:
    name: Labyrinthitis
    also: viral labyrinthitis; acute labyrinthitis
    about: An inflamed inner ear causes vertigo with hearing loss.
    prevalence: uncommon
    ages: 30-62
    possible ages: 4-95
    women: 55%
    risks: recent_respiratory_infection 6
    always: vertigo, hearing_loss
    usually: unilateral_hearing_loss, sensorineural_hearing_loss, tinnitus, nausea, nystagmus, unsteadiness, sudden_onset, constant, lasting_days
    often: vomiting, worse_on_head_movement
    sometimes: ear_fullness, better_lying_still, malaise, lasting_hours, positive_romberg, one_sided, difficulty_walking, worse_on_movement, ataxia
    rarely: fever, ear_pain, headache, fatigue, sweating, runny_nose, blurred_vision, loss_of_appetite, lasting_weeks
  meniere_disease:
    name: Meniere disease
    also: Ménière's disease; endolymphatic hydrops; Meniere's disease; Meniere syndrome
    about: Inner ear fluid causes attacks of vertigo, tinnitus and deafness.
    settled by: low_frequency_loss
    prevalence: uncommon
    ages: 35-62
    possible ages: 14-90
    women: 58%
    risks: migraine 2, family_similar_condition 2
    always: vertigo, episodic
    usually: tinnitus, unilateral_hearing_loss, fluctuating_hearing_loss, ear_fullness, attacks_lasting_hours, nausea, low_frequency_loss, recurrent
    often: vomiting, lasting_months, one_sided, sudden_onset, unsteadiness
    sometimes: nystagmus, complete_recovery_between_attacks, sweating, attacks_lasting_minutes, phonophobia, progressive, worse_on_head_movement, better_lying_still, difficulty_walking, lasting_days, lasting_hours
    rarely: recurrent_falls, worse_with_caffeine, lasting_weeks, headache, fatigue, anxiety, worse_with_stress, pallor, diarrhoea, palpitations, blurred_vision, better_with_sleep, both_sides
  vestibular_schwannoma:
    name: Vestibular schwannoma
    also: acoustic neuroma; cerebellopontine angle tumour; acoustic schwannoma
    about: A benign tumour of the balance nerve slowly deafens one ear.
    settled by: mri_cerebellopontine_mass
    prevalence: rare
    ages: 42-72
    possible ages: 12-95
    women: 52%
    always: mri_cerebellopontine_mass
    usually: unilateral_hearing_loss, sensorineural_hearing_loss, tinnitus, gradual_onset, progressive, lasting_months, one_sided
    often: unsteadiness, painless
    sometimes: facial_numbness, ear_fullness, headache, dizziness, high_frequency_loss, constant, difficulty_hearing_in_noise, unsteady_in_dark
    rarely: vertigo, facial_weakness, ataxia, nystagmus, clumsiness, difficulty_walking, tingling, loss_of_taste, sudden_onset, lasting_weeks, lightheadedness, pain_behind_ear
  allergic_rhinitis:
    name: Allergic rhinitis
    also: hay fever; seasonal allergies; seasonal allergic rhinitis; perennial allergic rhinitis; allergic rhinoconjunctivitis; nasal allergies
    about: Allergy to pollen, mites or animals inflames the nose.
    settled by: positive_skin_prick_test
    prevalence: very common
    ages: 8-45
    possible ages: 2-95
    women: 50%
    risks: atopy 5, asthma 3, family_atopy 3, known_allergy 3, pet_contact 1.5
    usually: sneezing, clear_nasal_discharge, nasal_congestion, itchy_nose, worse_with_allergens, swollen_turbinates, positive_skin_prick_test, recurrent
    often: itchy_eyes, watery_eyes, seasonal, better_with_antihistamines, postnasal_drip, lasting_weeks, lasting_months, raised_ige, episodic, both_sides, itchy_throat
    sometimes: cough, bilateral_red_eyes, fatigue, mouth_breathing, throat_clearing, worse_in_morning, headache, broken_sleep, dry_cough, worse_at_night
    rarely: loss_of_smell, sinus_pressure, snoring, eosinophilia, sore_throat, ear_fullness, wheeze, lasting_days, eyelid_swelling, irritability, ear_itch, poor_concentration, epistaxis, dry_mouth, nasal_voice, loss_of_taste, daytime_sleepiness, hoarseness, periorbital_oedema, ear_popping, worse_at_work, ear_pain, hearing_loss, chronic_cough, frontal_headache, globus
  non_allergic_rhinitis:
    name: Non-allergic rhinitis
    also: vasomotor rhinitis; nonallergic rhinitis; gustatory rhinitis
    about: An over-reactive nose runs and blocks without allergy.
    prevalence: uncommon
    ages: 30-75
    possible ages: 10-100
    women: 62%
    risks: pregnant 2, smoker 1.5
    always: lasting_months
    usually: nasal_congestion, clear_nasal_discharge
    often: postnasal_drip, worse_in_cold, swollen_turbinates, fluctuating
    sometimes: sneezing, throat_clearing, worse_after_spicy_food, worse_with_alcohol, chronic_cough, episodic, recurrent, both_sides, gradual_onset, constant, lasting_weeks
    rarely: sinus_pressure, loss_of_smell, headache, mouth_breathing, worse_with_stress, ear_fullness, worse_after_meals, worse_in_heat, worse_in_morning, snoring, broken_sleep, worse_with_allergens, worse_with_hot_or_cold_drinks, fatigue, dry_mouth, nasal_voice, lasting_days, watery_eyes, epistaxis, sore_throat
  rhinitis_medicamentosa:
    name: Rhinitis medicamentosa
    also: rebound nasal congestion
    about: Overuse of decongestant spray keeps the nose blocked.
    prevalence: rare
    ages: 22-58
    possible ages: 10-95
    women: 52%
    needs: decongestant_spray
    always: nasal_congestion
    usually: swollen_turbinates, constant, both_sides
    often: lasting_weeks, lasting_months, progressive, mouth_breathing
    sometimes: snoring, worse_at_night, nasal_crusting, loss_of_smell, broken_sleep, gradual_onset, insomnia
    rarely: epistaxis, runny_nose, headache, postnasal_drip, dry_mouth, sinus_pressure, fatigue, ear_fullness, nasal_voice, sore_throat
  acute_sinusitis:
    name: Acute sinusitis
    also: acute rhinosinusitis; sinus infection; sinusitis; acute bacterial sinusitis; acute bacterial rhinosinusitis; maxillary sinusitis; frontal sinusitis
    about: Infection of the sinuses after a cold.
    prevalence: very common
    ages: 16-62
    possible ages: 2-100
    women: 62%
    risks: recent_respiratory_infection 6, atopy 1.5, smoker 1.5
    usually: facial_pain, sinus_pressure, purulent_nasal_discharge, sinus_tenderness, lasting_days, ct_sinus_opacification, nasal_congestion
    often: frontal_headache, worse_on_bending, postnasal_drip, malaise, cough, headache
    sometimes: fever, loss_of_smell, toothache, biphasic_course, lasting_weeks, one_sided, fatigue, halitosis, ear_fullness, swollen_turbinates, dull_pain, pressure_like_pain, throbbing_pain, bad_taste, progressive, constant, worse_lying_down, nocturnal_cough, gradual_onset
    rarely: facial_swelling, sore_throat, pain_behind_eye, nasal_voice, unilateral_nasal_discharge, chills, ear_pain, loss_of_taste, productive_cough, myalgia, sneezing, foul_nasal_smell, generalised_weakness, loss_of_appetite, snoring, mouth_breathing, dry_mouth, broken_sleep, nausea, dizziness, hoarseness, worse_in_morning, watery_eyes, epistaxis, periorbital_oedema, sudden_onset, both_sides, recurrent, worse_at_night, hearing_loss, purulent_sputum, severe_headache, throbbing_headache, unilateral_headache, eyelid_swelling, jaw_pain
  chronic_rhinosinusitis:
    name: Chronic rhinosinusitis
    also: chronic sinusitis
    about: The sinuses stay inflamed for more than twelve weeks.
    settled by: ct_sinus_opacification
    prevalence: common
    ages: 25-65
    possible ages: 6-100
    women: 54%
    risks: asthma 3, atopy 2, smoker 2, cystic_fibrosis 8
    always: lasting_months, ct_sinus_opacification
    usually: nasal_congestion, postnasal_drip, sinus_pressure
    often: purulent_nasal_discharge, loss_of_smell, headache, fatigue, recurrent
    sometimes: chronic_cough, halitosis, sinus_tenderness, throat_clearing, swollen_turbinates, ear_fullness, worse_on_bending, not_relieved_by_antibiotics, constant, gradual_onset, both_sides, dull_pain, pressure_like_pain, frontal_headache, loss_of_taste, broken_sleep, mouth_breathing
    rarely: nasal_polyps_seen, toothache, lasting_weeks, sore_throat, bad_taste, malaise, snoring, foul_nasal_smell, fever, dry_mouth, nasal_voice, productive_cough, dizziness, sneezing, hoarseness, epistaxis, poor_concentration, ear_pain, one_sided, purulent_sputum, globus, daytime_sleepiness, worse_in_morning
  nasal_polyps:
    name: Nasal polyps
    also: nasal polyposis; chronic rhinosinusitis with nasal polyps
    about: Swollen lining hangs into the nose and blocks it.
    settled by: nasal_polyps_seen
    prevalence: uncommon
    ages: 32-68
    possible ages: 8-100
    women: 36%
    risks: asthma 5, cystic_fibrosis 12, aspirin 2, atopy 2
    always: nasal_polyps_seen, nasal_congestion
    usually: loss_of_smell, lasting_months, both_sides, gradual_onset, constant, ct_sinus_opacification
    often: runny_nose, postnasal_drip, mouth_breathing, progressive
    sometimes: snoring, loss_of_taste, sinus_pressure, nasal_voice, sneezing, painless, headache, broken_sleep
    rarely: wheeze, eosinophilia, epistaxis, purulent_nasal_discharge, unilateral_nasal_obstruction, chronic_cough, recurrent, fatigue, ear_fullness, dry_mouth, lasting_weeks, one_sided, sore_throat, frontal_headache, daytime_sleepiness
  deviated_nasal_septum:
    name: Deviated nasal septum
    also: deviated septum
    about: A bent septum narrows one side of the nose.
    settled by: septal_deviation
    prevalence: uncommon
    ages: 16-55
    possible ages: 5-100
    women: 36%
    risks: head_injury 2, sport 2, recent_injury 2
    always: septal_deviation
    usually: unilateral_nasal_obstruction, lasting_months, constant
    often: mouth_breathing, snoring
    sometimes: nasal_deformity, epistaxis, nasal_crusting, worse_at_night, one_sided, painless, broken_sleep
    rarely: sinus_pressure, loss_of_smell, headache, postnasal_drip, dry_mouth, since_childhood, shortness_of_breath, fatigue, ear_fullness, nasal_voice, runny_nose, sore_throat, frontal_headache, daytime_sleepiness
  anterior_epistaxis:
    name: Anterior epistaxis
    also: simple nosebleed; bleeding from Little's area; nosebleed
    about: A vessel on the front of the septum bleeds.
    settled by: septal_bleeding_point
    prevalence: common
    ages: 4-80
    possible ages: 1-105
    women: 45%
    risks: anticoagulants 4, aspirin 2, hypertension 1.5, recent_respiratory_infection 2, recent_injury 2, atopy 1.5, bleeding_disorder 3
    always: epistaxis
    usually: septal_bleeding_point, one_sided, sudden_onset
    often: recurrent, painless, episodic, attacks_lasting_minutes
    sometimes: nasal_crusting, lasting_hours, high_blood_pressure, lasting_days
    rarely: lightheadedness, anaemia, lasting_weeks, nasal_congestion, anxiety, nausea, worse_in_cold, pallor, blood_down_throat, lasting_months, nasal_pain, runny_nose, tachycardia, prolonged_bleeding, headache, haematemesis, haemoptysis
  nasal_fracture:
    name: Nasal fracture
    also: broken nose; nasal bone fracture
    about: A blow breaks the nasal bones.
    settled by: nasal_deformity
    prevalence: uncommon
    ages: 14-45
    possible ages: 2-105
    women: 28%
    risks: recent_injury 25, head_injury 12, sport 3, recent_fall 3
    always: nasal_pain
    usually: epistaxis, nasal_deformity, sudden_onset, local_swelling, bony_tenderness
    often: nasal_congestion, local_bruising, lasting_hours, facial_swelling, periorbital_bruising
    sometimes: septal_deviation, xray_fracture, headache, lasting_days, facial_pain, worse_on_touch, mouth_breathing, unilateral_nasal_obstruction, constant, throbbing_pain
    rarely: loss_of_smell, watery_eyes, severe_pain, nasal_voice, eyelid_swelling
  foreign_body_in_the_nose:
    name: Foreign body in the nose
    also: nasal foreign body
    about: An object is lodged in a child's nostril.
    settled by: nasal_foreign_body_seen
    prevalence: uncommon
    ages: 1.5-6
    possible ages: 0.8-90
    women: 52%
    always: nasal_foreign_body_seen
    usually: unilateral_nasal_discharge, unilateral_nasal_obstruction, one_sided, foul_nasal_smell
    often: purulent_nasal_discharge, halitosis, lasting_days
    sometimes: epistaxis, nasal_pain, sneezing, lasting_weeks, lasting_hours, constant
    rarely: not_relieved_by_antibiotics, mouth_breathing, nasal_crusting, irritability, fever, lasting_months
  adenoid_hypertrophy:
    name: Adenoid hypertrophy
    also: adenotonsillar hypertrophy; adenoidal hypertrophy
    about: Large adenoids block the back of a child's nose.
    settled by: enlarged_adenoids
    prevalence: uncommon
    ages: 2-8
    possible ages: 0.8-18
    women: 46%
    risks: atopy 2, passive_smoking 1.5
    always: enlarged_adenoids
    usually: mouth_breathing, snoring, nasal_congestion, lasting_months
    often: nasal_voice, enlarged_tonsils, broken_sleep, runny_nose
    sometimes: witnessed_apnoeas, recurrent_ear_infections, hearing_loss, middle_ear_effusion, inattention, daytime_sleepiness, gradual_onset, progressive, constant, worse_at_night, fatigue
    rarely: bedwetting, halitosis, postnasal_drip, sore_throat, cough, poor_feeding, irritability, hyperactivity, fever, loss_of_smell, dry_mouth, ear_fullness, headache, lasting_weeks, ear_pain, failure_to_thrive
  nasopharyngeal_carcinoma:
    name: Nasopharyngeal carcinoma
    also: nasopharyngeal cancer
    about: A cancer behind the nose, linked to Epstein-Barr virus.
    settled by: head_neck_biopsy_cancer
    prevalence: very rare
    ages: 35-65
    possible ages: 10-95
    women: 28%
    risks: asian_ancestry 15, smoker 2
    always: nasopharyngeal_mass, head_neck_biopsy_cancer
    usually: lateral_neck_lump, cervical_lymphadenopathy, lasting_months, progressive
    often: unilateral_nasal_obstruction, epistaxis, unilateral_hearing_loss, middle_ear_effusion, painless_lymph_nodes
    sometimes: headache, weight_loss, tinnitus, ear_fullness, gradual_onset, one_sided, painless, fatigue, postnasal_drip
    rarely: double_vision, facial_numbness, nasal_voice, ear_pain, sore_throat, facial_pain, loss_of_appetite, lasting_weeks, haemoptysis, generalised_weakness, malaise, snoring, mouth_breathing, loss_of_smell, dry_mouth, broken_sleep, dysphagia, constant, runny_nose, hoarseness, neck_pain, unilateral_headache, facial_weakness
  oropharyngeal_cancer:
    name: Oropharyngeal cancer
    also: tonsil cancer; tonsillar carcinoma; oropharyngeal squamous cell carcinoma; oropharyngeal carcinoma
    about: A cancer of the tonsil or tongue base, from HPV or smoking.
    settled by: head_neck_biopsy_cancer
    prevalence: rare
    ages: 48-72
    possible ages: 25-100
    women: 22%
    risks: smoker 5, heavy_alcohol_use 4, hpv_infection 8
    always: head_neck_biopsy_cancer
    usually: tonsil_mass, lateral_neck_lump, cervical_lymphadenopathy, progressive, lasting_months
    often: unilateral_sore_throat, painless_lymph_nodes, odynophagia, dysphagia, one_sided
    sometimes: ear_pain, weight_loss, globus, muffled_voice, lasting_weeks, not_relieved_by_antibiotics, constant, gradual_onset, fatigue
    rarely: haemoptysis, trismus, halitosis, hoarseness, loss_of_appetite, neck_pain, mouth_lump, generalised_weakness, malaise, shortness_of_breath, cough, mouth_ulcers, mouth_pain, jaw_pain
  oral_cancer:
    name: Oral cancer
    also: mouth cancer; tongue cancer; oral squamous cell carcinoma; squamous cell carcinoma of the tongue; oral cavity cancer
    about: A squamous cancer of the tongue or mouth lining.
    settled by: head_neck_biopsy_cancer
    prevalence: rare
    ages: 52-80
    possible ages: 22-105
    women: 32%
    risks: smoker 8, heavy_alcohol_use 5, chewing_tobacco 12
    always: head_neck_biopsy_cancer
    usually: non_healing_mouth_ulcer, progressive, lasting_months
    often: mouth_lump, mouth_pain, cervical_lymphadenopathy
    sometimes: fixed_white_oral_patch, weight_loss, sore_tongue, ear_pain, neck_lump, painless, bleeding_lesion, lasting_weeks, dysphagia, gradual_onset, constant, one_sided, non_healing_sore, enlarging_lesion, odynophagia, worse_on_chewing
    rarely: loose_teeth, trismus, halitosis, slurred_speech, jaw_pain, facial_numbness, bleeding_gums, fatigue, generalised_weakness, malaise, loss_of_appetite, sore_throat, facial_pain, facial_swelling, submandibular_swelling, swollen_gums
  oral_leukoplakia:
    name: Oral leukoplakia
    also: leukoplakia
    about: A white patch in the mouth that may turn into cancer.
    prevalence: rare
    ages: 45-75
    possible ages: 20-100
    women: 30%
    risks: smoker 8, chewing_tobacco 12, heavy_alcohol_use 3
    always: fixed_white_oral_patch
    usually: painless, lasting_months
    often: gradual_onset, constant
    sometimes: lasting_weeks, enlarging_lesion, one_sided, progressive
    rarely: mouth_pain, burning_mouth, mouth_lump
  aphthous_ulcers:
    name: Aphthous ulcers
    also: canker sores; recurrent aphthous stomatitis; aphthous stomatitis; aphthous ulcer
    about: Small painful mouth ulcers that heal and recur.
    prevalence: common
    ages: 10-40
    possible ages: 3-90
    women: 57%
    risks: stress 2, coeliac_disease 3, inflammatory_bowel_disease 3, family_similar_condition 2
    always: mouth_ulcers, mouth_pain
    usually: recurrent, lasting_days
    often: episodic, complete_recovery_between_attacks, worse_after_spicy_food, attacks_lasting_days
    sometimes: worse_with_stress, sore_tongue, burning_pain, worse_on_chewing, worse_on_talking, worse_on_touch, lasting_weeks
    rarely: low_ferritin, worse_around_periods, lasting_months, odynophagia, sore_throat, fever
  oral_candidiasis:
    name: Oral candidiasis
    also: thrush in the mouth; oropharyngeal candidiasis; pseudomembranous candidiasis; oral candidosis
    about: Yeast overgrows in the mouth.
    settled by: oral_thrush
    prevalence: common
    ages: 0.05-88
    possible ages: 0-105
    women: 53%
    risks: inhaled_steroids 8, recent_antibiotics 5, dentures 5, diabetes 3, hiv 8, immunosuppression 5, chemotherapy 4, corticosteroids 3
    always: oral_thrush
    usually: yeast_scraping
    often: mouth_pain, lasting_days, sore_tongue
    sometimes: bad_taste, loss_of_taste, dry_mouth, angular_cheilitis, burning_mouth, lasting_weeks, sore_throat, glossitis, painless, gradual_onset
    rarely: poor_feeding, odynophagia, dysphagia, irritability, halitosis, nappy_area_rash, recurrent, loss_of_appetite, progressive, constant, worse_on_swallowing, hoarseness, lasting_months
  herpetic_gingivostomatitis:
    name: Herpetic gingivostomatitis
    also: primary oral herpes; primary herpetic gingivostomatitis; herpetic stomatitis
    about: A first herpes infection ulcerates a child's gums and mouth.
    settled by: vesicle_hsv
    prevalence: uncommon
    ages: 1-6
    possible ages: 0.2-80
    women: 50%
    risks: daycare 2, sick_contact 2
    always: mouth_ulcers, mouth_pain
    usually: fever, swollen_gums, lasting_days, vesicle_hsv, irritability
    often: drooling, lip_blisters, poor_feeding, cervical_lymphadenopathy, bleeding_gums, halitosis
    sometimes: dehydration, sore_throat, malaise, fever=high, perioral_rash, odynophagia, loss_of_appetite, excessive_crying, sudden_onset, sore_tongue, tender_lymph_nodes, progressive
    rarely: headache, fewer_wet_nappies, lethargy, lip_swelling, fatigue, generalised_weakness, chills, myalgia, dysphagia
  dental_caries:
    name: Dental caries
    also: tooth decay; pulpitis; cavities; irreversible pulpitis; dental cavity
    about: Decay eats into a tooth and irritates its pulp.
    settled by: dental_decay
    prevalence: very common
    ages: 6-60
    possible ages: 1.5-105
    women: 50%
    risks: poor_dental_hygiene 5, poor_diet 2
    always: dental_decay
    usually: toothache, tooth_sensitivity, worse_with_hot_or_cold_drinks
    often: one_sided, worse_on_chewing, sharp_pain
    sometimes: throbbing_pain, lasting_days, lasting_weeks, worse_at_night, halitosis, better_with_simple_painkillers, jaw_pain, episodic, gradual_onset, progressive, dull_pain, lasting_months, constant, mouth_pain
    rarely: bad_taste, ear_pain, wakes_from_sleep, severe_pain, headache, facial_pain, recurrent, lasting_hours, insomnia
  dental_abscess:
    name: Dental abscess
    also: tooth abscess; periapical abscess; dental infection; dentoalveolar abscess
    about: Pus collects at the root of a tooth.
    settled by: periapical_lucency
    prevalence: common
    ages: 16-62
    possible ages: 3-105
    women: 47%
    risks: poor_dental_hygiene 6, diabetes 1.5, recent_dental_work 2
    always: toothache
    usually: tooth_percussion_tenderness, throbbing_pain, severe_pain, dental_decay, periapical_lucency, worse_on_chewing, lasting_days, one_sided
    often: facial_swelling, swollen_gums, jaw_pain, constant
    sometimes: fever, bad_taste, halitosis, cervical_lymphadenopathy, worse_with_hot_or_cold_drinks, wakes_from_sleep, facial_pain, progressive, worse_at_night, not_relieved_by_painkillers, tooth_sensitivity, mouth_lump, lasting_hours, sudden_onset, gradual_onset
    rarely: trismus, ear_pain, loose_teeth, malaise, headache, raised_white_cell_count, chills, fatigue, generalised_weakness, loss_of_appetite, dysphagia, sore_throat, submandibular_swelling, worse_lying_down, lasting_weeks, recurrent, neck_lump, neck_pain, insomnia, unilateral_headache, mouth_pain, bleeding_gums
  periodontal_disease:
    name: Periodontal disease
    also: gum disease; periodontitis; gingivitis; chronic periodontitis
    about: Plaque inflames the gums and loosens the teeth.
    prevalence: common
    ages: 28-75
    possible ages: 8-105
    women: 46%
    risks: poor_dental_hygiene 8, smoker 3, diabetes 3, pregnant 2
    usually: bleeding_gums, swollen_gums, lasting_months
    often: halitosis, gum_recession, gradual_onset, painless
    sometimes: loose_teeth, bad_taste, tooth_sensitivity, dental_decay, progressive, recurrent, lasting_weeks
    rarely: mouth_pain, worse_on_chewing, toothache, mild_pain, lasting_days
  pericoronitis:
    name: Pericoronitis
    also: wisdom tooth infection
    about: The gum over an erupting wisdom tooth is infected.
    settled by: inflamed_gum_flap
    prevalence: uncommon
    ages: 17-28
    possible ages: 13-55
    women: 52%
    risks: poor_dental_hygiene 2
    always: inflamed_gum_flap
    usually: toothache, swollen_gums, jaw_pain, one_sided, lasting_days, worse_on_chewing
    often: bad_taste, halitosis
    sometimes: trismus, facial_swelling, cervical_lymphadenopathy, ear_pain, throbbing_pain, progressive, mouth_pain, constant, dull_pain
    rarely: fever, odynophagia, recurrent, sore_throat, malaise, headache, tender_lymph_nodes, bleeding_gums, facial_pain, chills, dysphagia, lasting_weeks, lasting_hours, severe_pain
  dry_socket:
    name: Dry socket
    also: alveolar osteitis
    about: The clot is lost from a socket days after an extraction.
    settled by: empty_tooth_socket
    prevalence: rare
    ages: 18-50
    possible ages: 12-95
    women: 58%
    risks: smoker 4, combined_pill 2
    needs: recent_dental_work
    always: empty_tooth_socket
    usually: severe_pain, throbbing_pain, jaw_pain, lasting_days, one_sided
    often: halitosis, bad_taste, toothache, not_relieved_by_painkillers, constant
    sometimes: ear_pain, wakes_from_sleep, progressive, mouth_pain, facial_pain
    rarely: trismus, headache, worse_on_chewing, lasting_hours
  temporomandibular_disorder:
    name: Temporomandibular disorder
    also: TMJ dysfunction; temporomandibular joint disorder; TMD; TMJ disorder; TMJ syndrome; temporomandibular joint dysfunction
    about: The jaw joint and chewing muscles ache and click.
    prevalence: common
    ages: 18-48
    possible ages: 10-90
    women: 75%
    risks: stress 3, anxiety_disorder 2, hypermobility_syndrome 2
    always: jaw_pain
    usually: tmj_tenderness, worse_on_chewing, jaw_clicking
    often: teeth_grinding, ear_pain, dull_pain, lasting_months, facial_pain, one_sided
    sometimes: trismus, temporal_headache, worse_in_morning, worse_with_stress, lasting_weeks, worse_on_talking, gradual_onset, episodic, fluctuating, recurrent, both_sides, lasting_days
    rarely: tinnitus, ear_fullness, neck_pain, toothache, joint_locking, dizziness, better_with_nsaids, joint_clicking, unilateral_headache
  sialolithiasis:
    name: Sialolithiasis
    also: salivary stone; salivary calculus; salivary gland stone; salivary duct stone; submandibular stone
    about: A stone blocks a salivary duct, so the gland swells at meals.
    settled by: salivary_stone_seen
    prevalence: uncommon
    ages: 30-62
    possible ages: 8-95
    women: 42%
    risks: low_fluid_intake 2, diuretics 1.5
    always: salivary_stone_seen
    usually: mealtime_gland_swelling, submandibular_swelling, episodic, one_sided, recurrent
    often: worse_after_meals, mouth_pain, lasting_weeks
    sometimes: parotid_swelling, mouth_lump, jaw_pain, lasting_months, dry_mouth, facial_swelling, facial_pain, neck_lump, worse_on_chewing, lasting_days, attacks_lasting_hours, sudden_onset, fluctuating, dull_pain, lasting_hours
    rarely: bad_taste, salivary_duct_pus, neck_pain, colicky_pain, fever, ear_pain
  acute_bacterial_sialadenitis:
    name: Acute bacterial sialadenitis
    also: suppurative parotitis; bacterial parotitis; sialadenitis; acute parotitis
    about: Bacteria infect a salivary gland, often in a dehydrated older person.
    settled by: salivary_duct_pus
    prevalence: rare
    ages: 58-90
    possible ages: 0-105
    women: 50%
    risks: low_fluid_intake 6, recent_surgery 4, poor_dental_hygiene 3, anticholinergics 3, care_home 3
    always: one_sided
    usually: parotid_swelling, salivary_duct_pus, fever, facial_pain, lasting_days, raised_white_cell_count
    often: dry_mouth, skin_redness, skin_warmth, worse_on_chewing, facial_swelling
    sometimes: submandibular_swelling, trismus, bad_taste, dehydration, malaise, chills, sudden_onset, jaw_pain, worse_on_touch, progressive, mealtime_gland_swelling
    rarely: cervical_lymphadenopathy, ear_pain, dysphagia, neck_lump, severe_pain, constant, fatigue, generalised_weakness, loss_of_appetite, lasting_hours, neck_pain, mouth_pain
  parotid_tumour:
    name: Parotid tumour
    also: pleomorphic adenoma; salivary gland tumor; parotid gland tumor; Warthin tumour
    about: A slow, usually benign growth in the parotid gland.
    settled by: us_salivary_mass
    prevalence: rare
    ages: 35-70
    possible ages: 12-100
    women: 56%
    risks: radiotherapy 3, smoker 1.5
    always: us_salivary_mass, parotid_swelling
    usually: painless, one_sided, lasting_months, gradual_onset
    often: progressive, neck_lump
    sometimes: facial_swelling, constant, skin_lump, local_swelling
    rarely: facial_weakness, facial_pain, facial_numbness, cervical_lymphadenopathy, ear_pain, lasting_weeks, jaw_pain
  thyroglossal_duct_cyst:
    name: Thyroglossal duct cyst
    also: thyroglossal cyst
    about: A remnant of the thyroid's descent forms a midline neck cyst.
    settled by: us_neck_cyst
    prevalence: rare
    ages: 3-25
    possible ages: 0-75
    women: 50%
    risks: recent_respiratory_infection 2
    always: midline_neck_lump, us_neck_cyst
    usually: lump_moves_with_tongue, painless
    often: lasting_months, soft_mobile_lump
    sometimes: lasting_weeks, fluctuant_swelling, gradual_onset, since_childhood
    rarely: dysphagia, skin_redness, progressive, recurrent, neck_pain, globus, lasting_days, goitre, fever
  branchial_cyst:
    name: Branchial cyst
    also: branchial cleft cyst; second branchial cleft cyst
    about: An embryonic remnant forms a cyst at the side of the neck.
    settled by: us_neck_cyst
    prevalence: rare
    ages: 12-35
    possible ages: 0-60
    women: 50%
    risks: recent_respiratory_infection 3
    always: lateral_neck_lump, us_neck_cyst
    usually: painless, one_sided
    often: fluctuant_swelling, soft_mobile_lump, lasting_weeks
    sometimes: lasting_months, recurrent, triggered_by_illness, gradual_onset, progressive
    rarely: neck_pain, skin_redness, dysphagia, since_childhood, lasting_days, sinus_tracts, fever
  ramsay_hunt_syndrome:
    name: Ramsay Hunt syndrome
    also: herpes zoster oticus
    about: Shingles of the facial nerve causes ear blisters and facial palsy.
    urgent: true
    settled by: vesicle_vzv
    prevalence: rare
    ages: 45-80
    possible ages: 6-100
    women: 52%
    risks: immunosuppression 3, previous_chickenpox 2
    always: facial_weakness, one_sided
    usually: ear_vesicles, ear_pain, forehead_weakness, cannot_close_eye, lasting_days, vesicle_vzv
    often: unilateral_hearing_loss, severe_pain, sudden_onset
    sometimes: vertigo, tinnitus, loss_of_taste, sensorineural_hearing_loss, dry_eyes, pain_behind_ear, nausea, burning_pain, hyperacusis, drooling, vesicles, facial_rash, unsteadiness, facial_pain
    rarely: fever, nystagmus, mouth_ulcers, malaise, headache, vomiting, watery_eyes, dysphagia, lasting_weeks, unilateral_headache, mouth_pain, facial_numbness
  vestibular_migraine:
    name: Vestibular migraine
    also: migrainous vertigo; migraine-associated vertigo
    about: Migraine that shows itself as attacks of vertigo.
    prevalence: uncommon
    ages: 25-55
    possible ages: 8-80
    women: 78%
    risks: migraine 15, family_migraine 3, stress 1.5
    always: episodic, dizziness
    usually: vertigo, recurrent, nausea, headache, lasting_months, complete_recovery_between_attacks
    often: photophobia, phonophobia, attacks_lasting_hours, worse_on_head_movement, unsteadiness
    sometimes: visual_aura, throbbing_headache, unilateral_headache, vomiting, attacks_lasting_minutes, worse_with_stress, better_in_dark_room, better_with_sleep, worse_around_periods, sudden_onset, fatigue, better_lying_still, lightheadedness, lasting_days, lasting_hours
    rarely: tinnitus, ear_fullness, attacks_lasting_days, blurred_vision, poor_concentration, lasting_weeks
  burning_mouth_syndrome:
    name: Burning mouth syndrome
    also: glossodynia
    about: The mouth burns for months though it looks normal.
    prevalence: rare
    ages: 50-75
    possible ages: 25-100
    women: 86%
    risks: postmenopausal 3, anxiety_disorder 2, depression 2
    always: burning_mouth
    usually: lasting_months, burning_pain, sore_tongue, both_sides
    often: dry_mouth, bad_taste, worse_in_evening, constant
    sometimes: better_after_eating, anxiety, worse_with_stress, loss_of_taste, gradual_onset, fluctuating
    rarely: low_mood, perioral_tingling, worse_after_spicy_food, insomnia, lasting_weeks
  posterior_epistaxis:
    name: Posterior epistaxis
    also: posterior nosebleed
    about: An artery at the back of the nose bleeds heavily into the throat.
    urgent: true
    prevalence: rare
    ages: 52-86
    possible ages: 10-105
    women: 40%
    risks: hypertension 3, anticoagulants 5, aspirin 2
    always: epistaxis
    usually: blood_down_throat, sudden_onset, lasting_hours
    often: constant, painless, both_sides, high_blood_pressure
    sometimes: nausea, lightheadedness, anxiety, tachycardia, pallor, recurrent, nasal_congestion
    rarely: haematemesis, haemoptysis, anaemia, hypotension, melaena, lasting_days, syncope, one_sided
  nasal_septal_haematoma:
    name: Nasal septal haematoma
    also: septal hematoma
    about: Blood collects in the septum after a blow and blocks the nose.
    urgent: true
    prevalence: very rare
    ages: 5-40
    possible ages: 0.5-100
    women: 28%
    risks: recent_injury 25, head_injury 10, sport 3, anticoagulants 3
    always: nasal_congestion
    usually: nasal_pain, local_swelling, both_sides
    often: progressive, lasting_hours, lasting_days, mouth_breathing, fluctuant_swelling
    sometimes: epistaxis, nasal_deformity, facial_pain, local_bruising, worse_on_touch
    rarely: fever, headache, loss_of_smell, chills
  rhinocerebral_mucormycosis:
    name: Rhinocerebral mucormycosis
    also: mucormycosis; invasive fungal sinusitis
    about: A mould invades the sinuses and orbit in diabetes or immune failure.
    urgent: true
    prevalence: very rare
    ages: 30-72
    possible ages: 2-100
    women: 38%
    risks: diabetes 30, immunosuppression 15, blood_cancer 15, transplant 8, corticosteroids 4
    always: ct_sinus_opacification
    usually: facial_pain, fever, headache, one_sided, rapidly_progressive, lasting_days
    often: facial_swelling, eschar, nasal_congestion, purulent_nasal_discharge, eyelid_swelling, high_glucose, eye_pain, ill_appearance
    sometimes: proptosis, ophthalmoplegia, double_vision, vision_loss, facial_numbness, epistaxis, skin_necrosis, malaise, confusion, not_relieved_by_antibiotics, foul_nasal_smell, blurred_vision
    rarely: toothache, polyuria, excessive_thirst, fatigue, generalised_weakness, loss_of_appetite, chills, lasting_weeks, severe_headache, frontal_headache, unilateral_headache, facial_weakness
  tonsil_stones:
    name: Tonsil stones
    also: tonsilloliths; tonsillolithiasis
    about: Debris hardens in the crypts of the tonsils and smells.
    settled by: tonsil_stones_seen
    prevalence: uncommon
    ages: 16-45
    possible ages: 6-90
    women: 56%
    risks: recent_sore_throat 2, poor_dental_hygiene 2
    always: tonsil_stones_seen
    usually: halitosis
    often: globus, bad_taste, recurrent, lasting_months
    sometimes: sore_throat, throat_clearing, enlarged_tonsils, one_sided, lasting_weeks, painless, lasting_days
    rarely: ear_pain, cough, odynophagia, tonsillar_exudate, dysphagia
  geographic_tongue:
    name: Geographic tongue
    also: benign migratory glossitis
    about: Harmless smooth red patches wander over the tongue.
    settled by: map_like_tongue
    prevalence: rare
    ages: 8-45
    possible ages: 1-95
    women: 58%
    risks: psoriasis 3, atopy 2
    always: map_like_tongue
    usually: fluctuating
    often: painless, recurrent, lasting_months
    sometimes: sore_tongue, burning_mouth, worse_after_spicy_food, lasting_weeks, glossitis
    rarely: lasting_days, worse_with_stress
  necrotising_gingivitis:
    name: Acute necrotising ulcerative gingivitis
    also: trench mouth; ANUG; Vincent's angina
    about: A painful, foul infection ulcerates the gums between the teeth.
    prevalence: very rare
    ages: 16-38
    possible ages: 2-85
    women: 45%
    risks: poor_dental_hygiene 10, smoker 5, hiv 8, stress 2, poor_diet 3
    always: mouth_pain
    usually: bleeding_gums, halitosis, swollen_gums, mouth_ulcers, lasting_days
    often: bad_taste, sudden_onset, severe_pain, worse_on_chewing
    sometimes: fever, malaise, cervical_lymphadenopathy, drooling, toothache
    rarely: gum_recession, loose_teeth, sore_throat, loss_of_appetite, lasting_weeks, jaw_pain
