# Model-written, for teaching. Not validated for care.
specialty: Paediatrics
conditions:
  croup:
    name: Croup
    also: laryngotracheobronchitis; viral croup; laryngotracheitis
    about: Viral swelling below the vocal cords with a barking cough.
    settled by: barking_cough
    prevalence: common
    ages: 0.5-4
    possible ages: 0.2-15
    women: 41%
    risks: recent_respiratory_infection 3, sick_contact 2, daycare 2
    always: barking_cough
    usually: hoarseness, stridor, worse_at_night, lasting_days, runny_nose
    often: fever=mild, nasal_congestion, sudden_onset
    sometimes: respiratory_distress, tachypnoea, sore_throat, wakes_from_sleep, lasting_hours, poor_feeding, better_with_cold, excessive_crying, tachycardia, shortness_of_breath, dry_cough, loss_of_appetite, irritability, nocturnal_cough, worse_with_stress
    rarely: fever=high, low_oxygen_saturation, cyanosis, wheeze, recurrent, agitation, post_tussive_vomiting, nasal_flaring, sneezing, fatigue, lethargy, vomiting
  bronchiolitis:
    name: Bronchiolitis
    also: RSV bronchiolitis; respiratory syncytial virus infection
    about: Viral inflammation of a baby's small airways.
    settled by: positive_rsv_test
    prevalence: common
    ages: 0.1-1.2
    possible ages: 0-2.5
    women: 43%
    risks: premature_birth 3, passive_smoking 2, sick_contact 3, congenital_heart_disease 3, daycare 1.5, recent_respiratory_infection 3
    always: cough, lasting_days
    usually: runny_nose, wheeze, tachypnoea, poor_feeding, crackles, nasal_congestion, positive_rsv_test, respiratory_distress
    often: fever=mild, shortness_of_breath, progressive, tachycardia
    sometimes: low_oxygen_saturation, nasal_flaring, fewer_wet_nappies, irritability, grunting, prolonged_expiration, dehydration, cxr_hyperinflation, sneezing, dry_cough, loss_of_appetite, gradual_onset, broken_sleep, excessive_crying, rhonchi
    rarely: apnoeic_episodes_in_infant, cyanosis, lethargy, post_tussive_vomiting, vomiting, productive_cough, fever=high, ear_pulling, worse_at_night, diarrhoea, lasting_hours, reduced_urine_output, insomnia
  viral_induced_wheeze:
    name: Viral-induced wheeze
    also: episodic viral wheeze; preschool wheeze; reactive airway disease
    about: Wheeze only with colds in a preschool child.
    prevalence: common
    ages: 1-5
    possible ages: 0.7-7
    women: 42%
    risks: recent_respiratory_infection 6, passive_smoking 2, premature_birth 2, daycare 2, sick_contact 2
    always: wheeze
    usually: cough, runny_nose, lasting_days, shortness_of_breath, triggered_by_illness, better_with_inhaler
    often: tachypnoea, recurrent, complete_recovery_between_attacks, fever=mild, respiratory_distress, prolonged_expiration
    sometimes: nasal_congestion, worse_at_night, tachycardia, poor_feeding, lasting_hours, dry_cough, episodic, nocturnal_cough, sneezing, chest_tightness, loss_of_appetite, sudden_onset
    rarely: low_oxygen_saturation, lethargy, sore_throat, post_tussive_vomiting, nasal_flaring, irritability, vomiting
  pertussis:
    name: Pertussis
    also: whooping cough; hundred-day cough
    about: Weeks of coughing fits from Bordetella infection.
    settled by: positive_pertussis_test
    prevalence: uncommon
    ages: 0.05-45
    possible ages: 0-90
    women: 54%
    risks: unvaccinated 8, sick_contact 3, recent_respiratory_infection 3
    always: paroxysmal_cough
    usually: lasting_weeks, positive_pertussis_test, dry_cough, worse_at_night
    often: inspiratory_whoop, post_tussive_vomiting, runny_nose, lymphocytosis, complete_recovery_between_attacks, vomiting
    sometimes: fatigue, fever=mild, cyanosis, broken_sleep, raised_white_cell_count, sneezing, lasting_days, shortness_of_breath, nocturnal_cough, flushing, retching, nasal_congestion, progressive, chronic_cough, episodic, gradual_onset, apnoeic_episodes_in_infant
    rarely: subconjunctival_blood, chest_wall_tenderness, syncope, poor_feeding, chest_pain, sore_throat, hoarseness, watery_eyes, weight_loss, urinary_incontinence, productive_cough, lasting_months, headache, sweating, loss_of_appetite, lethargy, irritability, seizure, epistaxis
  measles:
    name: Measles
    also: rubeola; morbilli
    about: A very contagious fever with cough, red eyes and a descending rash.
    urgent: true
    settled by: positive_measles_test
    prevalence: rare
    ages: 0.7-20
    possible ages: 0.3-65
    women: 50%
    risks: unvaccinated 30, sick_contact 4, recent_travel 3
    always: fever, maculopapular_rash, lasting_days, positive_measles_test
    usually: fever=high, cough, runny_nose, bilateral_red_eyes, rash_spreading_from_face, malaise, widespread_rash
    often: koplik_spots, loss_of_appetite, facial_rash, irritability, ill_appearance
    sometimes: photophobia, lymphadenopathy, diarrhoea, sore_throat, watery_eyes, low_white_cell_count, dry_cough, fatigue, truncal_rash, nasal_congestion, sneezing, lethargy
    rarely: ear_pain, shortness_of_breath, seizure, vomiting, myalgia, headache, itch, eyelid_swelling, eye_discharge, eye_pain, generalised_weakness, chills, poor_feeding, nausea, abdominal_pain, sudden_onset, hearing_loss, hoarseness
  rubella:
    name: Rubella
    also: German measles
    about: A mild rash illness that is dangerous to a fetus.
    settled by: positive_rubella_test
    prevalence: very rare
    ages: 3-30
    possible ages: 0.5-60
    women: 52%
    risks: unvaccinated 30, sick_contact 3, migrant 4
    always: maculopapular_rash, lasting_days, positive_rubella_test
    usually: postauricular_lymphadenopathy, rash_spreading_from_face, fever=mild
    often: malaise, facial_rash, widespread_rash, posterior_cervical_lymphadenopathy, tender_lymph_nodes
    sometimes: joint_pain, headache, bilateral_red_eyes, runny_nose, sore_throat, palatal_petechiae, itch, truncal_rash, fatigue, small_joint_pain, loss_of_appetite
    rarely: cough, low_platelets, myalgia, eye_pain, nausea, generalised_weakness, chills, nasal_congestion, neck_lump, joint_swelling, joint_stiffness, polyarthralgia, knee_pain, wrist_pain
  chickenpox:
    name: Chickenpox
    also: varicella; chicken pox
    about: Primary varicella infection with itchy blisters in crops.
    settled by: crops_of_lesions
    prevalence: common
    ages: 1-10
    possible ages: 0-85
    women: 50%
    risks: sick_contact 6, unvaccinated 4, daycare 2, previous_chickenpox 0.05
    always: vesicles, lasting_days, rash
    usually: itch, crops_of_lesions, widespread_rash, fever, truncal_rash, crusting, vesicle_vzv
    often: malaise, papules, facial_rash, loss_of_appetite, scalp_rash, fever=mild
    sometimes: headache, mouth_ulcers, fatigue, pustules, excoriations, irritability, arm_rash, leg_rash, generalised_itch, rash_spreading_from_face, itchy_scalp, lasting_hours, sudden_onset
    rarely: sore_throat, cough, myalgia, lymphadenopathy, runny_nose, abdominal_pain, broken_sleep, chills, fever=high, poor_feeding, nausea, generalised_weakness, lethargy, vomiting, shortness_of_breath, unsteadiness, joint_pain, mouth_pain
  roseola:
    name: Roseola
    also: roseola infantum; exanthem subitum; sixth disease
    about: Three days of high fever and then a rash as it breaks.
    settled by: rash_as_fever_settles
    prevalence: uncommon
    ages: 0.5-2
    possible ages: 0.2-5
    women: 50%
    risks: daycare 2, sick_contact 1.5
    always: fever, lasting_days
    usually: fever=high, rash_as_fever_settles, maculopapular_rash, truncal_rash, sudden_onset
    often: irritability, loss_of_appetite
    sometimes: runny_nose, postauricular_lymphadenopathy, cervical_lymphadenopathy, diarrhoea, periorbital_oedema, red_throat, cough, poor_feeding, widespread_rash, malaise, nasal_congestion, excessive_crying, lasting_hours
    rarely: seizure, bulging_fontanelle, red_eardrum, facial_rash, vomiting, lethargy, bilateral_red_eyes
  erythema_infectiosum:
    name: Erythema infectiosum
    also: slapped cheek syndrome; fifth disease; parvovirus B19 infection
    about: Parvovirus infection with red cheeks and a lacy rash, or joint pain in adults.
    settled by: slapped_cheek_rash
    prevalence: uncommon
    ages: 3-12
    possible ages: 0.5-70
    women: 55%
    risks: sick_contact 3, daycare 2
    always: rash
    usually: slapped_cheek_rash, facial_rash, lasting_days, lacy_rash
    often: fever=mild, runny_nose, malaise, arm_rash, maculopapular_rash
    sometimes: headache, truncal_rash, leg_rash, sore_throat, itch, symmetrical_joint_pain, worse_in_heat, fatigue, widespread_rash, flushing, biphasic_course, circumoral_pallor, nasal_congestion, persistent_facial_redness
    rarely: small_joint_pain, myalgia, anaemia, low_reticulocytes, nausea, worse_in_sunlight, joint_swelling, diarrhoea, cough, lasting_weeks, rash_as_fever_settles, hand_stiffness, finger_pain, wrist_pain, knee_pain, joint_stiffness, generalised_weakness, loss_of_appetite, chills, morning_stiffness, ankle_pain
  hand_foot_and_mouth_disease:
    name: Hand, foot and mouth disease
    also: HFMD; coxsackievirus infection
    about: An enterovirus causing mouth ulcers and blisters on hands and feet.
    prevalence: common
    ages: 0.6-6
    possible ages: 0.2-50
    women: 47%
    risks: daycare 3, sick_contact 4
    always: lasting_days, rash
    usually: mouth_ulcers, vesicles, palm_sole_rash, hand_rash, foot_rash, fever
    often: fever=mild, mouth_pain, sore_throat, loss_of_appetite, malaise, poor_feeding, irritability
    sometimes: drooling, buttock_rash, perioral_rash, maculopapular_rash, odynophagia, papules, excessive_crying, sore_tongue, soft_palate_vesicles, leg_rash, skin_redness, lasting_hours, sudden_onset
    rarely: dehydration, diarrhoea, cervical_lymphadenopathy, itch, runny_nose, cough, vomiting, skin_pain, nappy_area_rash, abdominal_pain, skin_peeling, headache, myalgia, chills, lethargy, nausea, dysphagia, nasal_congestion, foot_pain, widespread_rash
  herpangina:
    name: Herpangina
    about: An enterovirus causing fever and ulcers at the back of the mouth.
    settled by: soft_palate_vesicles
    prevalence: uncommon
    ages: 1-8
    possible ages: 0.3-30
    women: 48%
    risks: daycare 3, sick_contact 3
    always: soft_palate_vesicles, lasting_days
    usually: fever, sore_throat, sudden_onset, odynophagia, loss_of_appetite, red_throat
    often: fever=high, mouth_ulcers, drooling, irritability, poor_feeding
    sometimes: headache, vomiting, cervical_lymphadenopathy, malaise, mouth_pain, dysphagia, excessive_crying, fatigue, worse_on_swallowing, lasting_hours
    rarely: abdominal_pain, dehydration, neck_pain, myalgia, diarrhoea, runny_nose, fewer_wet_nappies, chills, lethargy, nausea, cough, nasal_congestion
  scarlet_fever:
    name: Scarlet fever
    also: scarlatina
    about: Streptococcal sore throat with a toxin rash.
    settled by: positive_strep_test
    prevalence: uncommon
    ages: 3-10
    possible ages: 0.7-65
    women: 50%
    risks: sick_contact 3, recent_sore_throat 3, daycare 2
    always: rash, fever, lasting_days
    usually: sandpaper_rash, sore_throat, red_throat, positive_strep_test, widespread_rash
    often: strawberry_tongue, cervical_lymphadenopathy, tonsillar_exudate, headache, flushing, truncal_rash, sudden_onset, enlarged_tonsils, circumoral_pallor
    sometimes: vomiting, abdominal_pain, palatal_petechiae, skin_peeling, malaise, odynophagia, flexural_rash, raised_aso_titre, fever=high, nausea, loss_of_appetite, fatigue, tender_lymph_nodes, facial_rash, skin_redness, dysphagia, itch, chills, skin_fold_rash, lasting_hours
    rarely: myalgia, halitosis, groin_rash, generalised_weakness, lethargy, poor_feeding, irritability, ear_pain, neck_lump, joint_pain, tongue_swelling
  kawasaki_disease:
    name: Kawasaki disease
    also: mucocutaneous lymph node syndrome; Kawasaki syndrome
    about: A childhood vasculitis with persistent fever that can damage the coronary arteries.
    urgent: true
    prevalence: rare
    ages: 0.5-5
    possible ages: 0.1-14
    women: 40%
    risks: asian_ancestry 4
    always: fever, raised_crp
    usually: prolonged_fever, fever=high, bilateral_red_eyes, rash, cracked_red_lips, irritability, raised_esr, lasting_days
    often: strawberry_tongue, hand_swelling, cervical_lymphadenopathy, maculopapular_rash, widespread_rash, palm_sole_rash, raised_white_cell_count, raised_platelets, not_relieved_by_antibiotics
    sometimes: skin_peeling, coronary_aneurysms, vomiting, diarrhoea, joint_pain, raised_transaminases, anaemia, loss_of_appetite, truncal_rash, lethargy, red_throat, poor_feeding, lip_swelling, neck_lump, leg_swelling, lasting_weeks, excessive_crying, sudden_onset, tender_lymph_nodes
    rarely: abdominal_pain, cough, dipstick_leucocytes, runny_nose, nappy_area_rash, limp, photophobia, knee_pain, nausea, headache, sore_throat
  iga_vasculitis:
    name: IgA vasculitis
    also: Henoch-Schönlein purpura; HSP; Henoch-Schonlein purpura; anaphylactoid purpura
    about: A small-vessel vasculitis with purpura on the legs, joint pain and abdominal pain.
    settled by: palpable_purpura
    prevalence: uncommon
    ages: 3-10
    possible ages: 0.5-90
    women: 42%
    risks: recent_respiratory_infection 5, recent_sore_throat 3
    always: palpable_purpura
    usually: leg_rash, joint_pain, buttock_rash, lasting_days, both_sides
    often: abdominal_pain, colicky_pain, ankle_pain, knee_pain, joint_swelling, dipstick_blood, petechiae
    sometimes: fever=mild, nausea, vomiting, haematuria, proteinuria, limp, malaise, raised_crp, easy_bruising, swollen_ankle_joint, leg_swelling, arm_rash, fatigue, loss_of_appetite, crops_of_lesions, leg_pain, abdominal_cramps, skin_redness, sudden_onset
    rarely: rectal_bleeding, scrotal_swelling, high_blood_pressure, biopsy_iga_deposits, melaena, diarrhoea, testicular_pain, headache, itch, cola_coloured_urine, lasting_weeks, hand_swelling, periumbilical_pain, generalised_abdominal_pain, lasting_hours, recurrent, difficulty_walking, bloody_diarrhoea, polyarthralgia, sore_throat
  febrile_seizure:
    name: Febrile seizure
    also: febrile convulsion
    about: A brief convulsion with fever in a young child without brain infection.
    prevalence: common
    ages: 0.5-4
    possible ages: 0.25-7
    women: 44%
    risks: family_epilepsy 3, recent_respiratory_infection 2, recent_vaccination 2, family_similar_condition 3
    always: seizure, fever
    usually: generalised_convulsion, sudden_onset, lasting_hours, fever=high, loss_of_consciousness, attacks_lasting_minutes, complete_recovery_between_attacks
    often: eyes_rolled_back, drowsiness, runny_nose, postictal_confusion
    sometimes: cough, recurrent, red_eardrum, irritability, cyanosis, red_throat, frothing_at_mouth, lasting_days, rapid_recovery, muscle_stiffness, nasal_congestion, loss_of_appetite, attacks_lasting_seconds, myoclonus, reduced_consciousness
    rarely: vomiting, focal_seizure, prolonged_seizure, ear_pain, ear_pulling, diarrhoea, incontinence_during_attack, sore_throat, pallor, drooling
  pyloric_stenosis:
    name: Pyloric stenosis
    also: infantile hypertrophic pyloric stenosis
    about: A thickened pylorus causing forceful milky vomiting at two to eight weeks.
    urgent: true
    settled by: ultrasound_thick_pylorus
    prevalence: uncommon
    ages: 0.04-0.2
    possible ages: 0.01-0.5
    women: 20%
    risks: family_similar_condition 4, formula_fed 1.5
    always: vomiting, ultrasound_thick_pylorus
    usually: projectile_vomiting, vomiting_after_meals, hungry_after_vomiting, progressive
    often: dehydration, failure_to_thrive, weight_loss, olive_mass, metabolic_alkalosis, low_chloride, lasting_days, fewer_wet_nappies
    sometimes: visible_peristalsis, low_potassium, constipation, lasting_weeks, sunken_fontanelle, lethargy, excessive_crying, persistent_vomiting, irritability, spitting_up, increased_appetite, worse_after_meals, epigastric_mass, vomiting_undigested_food, reduced_urine_output
    rarely: jaundice, coffee_ground_vomit, poor_feeding
  intussusception:
    name: Intussusception
    about: Telescoping of bowel with bouts of screaming and pallor.
    urgent: true
    settled by: ultrasound_target_sign
    prevalence: uncommon
    ages: 0.3-2.5
    possible ages: 0.05-80
    women: 37%
    risks: recent_gut_infection 3, recent_respiratory_infection 2, recent_vaccination 1.5
    always: ultrasound_target_sign
    usually: abdominal_pain, colicky_pain, episodic, vomiting, excessive_crying, sudden_onset, drawing_up_legs, lasting_hours
    often: lethargy, pallor, abdominal_mass, redcurrant_jelly_stool, poor_feeding, severe_pain
    sometimes: bilious_vomiting, rectal_bleeding, abdominal_distension, abdominal_tenderness, lasting_days, dehydration, attacks_lasting_minutes, irritability, loss_of_appetite, mucus_in_stool, drowsiness, abdominal_cramps, persistent_vomiting
    rarely: fever, diarrhoea, poor_perfusion, constipation, floppy_baby, right_lower_quadrant_pain, sweating, fewer_wet_nappies, complete_recovery_between_attacks, nausea, periumbilical_pain, bloody_diarrhoea
  hirschsprung_disease:
    name: Hirschsprung's disease
    also: congenital aganglionic megacolon
    about: Absent nerve cells in the distal bowel causing obstruction from birth.
    urgent: true
    settled by: absent_ganglion_cells
    prevalence: rare
    ages: 0-1
    possible ages: 0-40
    women: 22%
    risks: down_syndrome 20, family_similar_condition 4
    always: absent_ganglion_cells
    usually: constipation, abdominal_distension, delayed_meconium, since_birth, dilated_colon
    often: bilious_vomiting, poor_feeding, explosive_stool_after_examination, empty_rectum, vomiting
    sometimes: failure_to_thrive, palpable_faeces, lasting_days, lasting_months, excessive_crying, straining_at_stool, irritability, abdominal_pain, absolute_constipation, hard_stools, lasting_weeks, loss_of_appetite
    rarely: fever, diarrhoea, narrow_stools, foul_smelling_stools, lethargy, short_stature, bloating
  midgut_volvulus:
    name: Malrotation with volvulus
    also: midgut volvulus; intestinal malrotation
    about: Twisting of a malrotated gut, with green vomit in a baby.
    urgent: true
    settled by: contrast_malrotation
    prevalence: rare
    ages: 0-0.3
    possible ages: 0-60
    women: 40%
    always: vomiting, contrast_malrotation
    usually: bilious_vomiting, sudden_onset, lasting_hours, poor_feeding
    often: excessive_crying, abdominal_distension, abdominal_pain, abdominal_tenderness, tachycardia
    sometimes: rectal_bleeding, lethargy, poor_perfusion, drawing_up_legs, dehydration, raised_lactate, ill_appearance, irritability, pallor, lasting_days, persistent_vomiting, fewer_wet_nappies, bloating
    rarely: hypotension, guarding, constipation, recurrent, failure_to_thrive, fever, nausea
  duodenal_atresia:
    name: Duodenal atresia
    also: intestinal atresia
    about: A congenital block of the duodenum.
    urgent: true
    settled by: double_bubble_sign
    prevalence: very rare
    ages: 0-0.01
    possible ages: 0-0.1
    women: 50%
    risks: down_syndrome 30, premature_birth 2
    always: vomiting, double_bubble_sign
    usually: bilious_vomiting, since_birth, lasting_hours, poor_feeding
    often: vomiting_after_meals, dehydration
    sometimes: abdominal_distension, delayed_meconium, weight_loss, metabolic_alkalosis, fewer_wet_nappies, persistent_vomiting, lasting_days
    rarely: jaundice, visible_peristalsis, lethargy, irritability
  oesophageal_atresia:
    name: Oesophageal atresia
    also: tracheo-oesophageal fistula
    about: A blind-ending oesophagus, usually joined to the trachea.
    urgent: true
    settled by: coiled_feeding_tube
    prevalence: very rare
    ages: 0-0.01
    possible ages: 0-0.3
    women: 45%
    risks: premature_birth 2
    always: since_birth
    usually: coiled_feeding_tube, drooling, poor_feeding, cough, lasting_hours
    often: choking_with_feeds, cyanosis, respiratory_distress, spitting_up, frothing_at_mouth, worse_after_meals
    sometimes: abdominal_distension, tachypnoea, low_oxygen_saturation, crackles, vomiting, regurgitation, shortness_of_breath, cyanotic_spells
    rarely: heart_murmur, recurrent_chest_infections
  necrotising_enterocolitis:
    name: Necrotising enterocolitis
    also: NEC; necrotizing enterocolitis
    about: Bowel wall necrosis in a premature baby.
    urgent: true
    settled by: pneumatosis_intestinalis
    prevalence: rare
    ages: 0.01-0.12
    possible ages: 0-0.4
    women: 45%
    risks: premature_birth 30, low_birth_weight 8, formula_fed 2
    usually: abdominal_distension, poor_feeding, pneumatosis_intestinalis, lethargy, abdominal_tenderness
    often: rectal_bleeding, bilious_vomiting, apnoeic_episodes_in_infant, low_platelets, metabolic_acidosis, lasting_hours, lasting_days, raised_crp, reduced_bowel_sounds
    sometimes: low_body_temperature, bradycardia, poor_perfusion, rapidly_progressive, ill_appearance, vomiting, bloody_diarrhoea, pallor, sudden_onset
    rarely: free_air_under_diaphragm, fever, hypotension, diarrhoea, irritability, abdominal_pain
  infantile_colic:
    name: Infantile colic
    also: colic; baby colic
    about: Long bouts of crying in a healthy, thriving young baby.
    prevalence: common
    ages: 0.04-0.3
    possible ages: 0.02-0.5
    women: 50%
    risks: passive_smoking 1.5
    always: excessive_crying
    usually: episodic, worse_in_evening, lasting_weeks, drawing_up_legs, complete_recovery_between_attacks, attacks_lasting_hours
    often: flatulence, recurrent, flushing, irritability
    sometimes: back_arching, sudden_onset, broken_sleep, lasting_days, better_after_defecation, abdominal_pain, bloating, worse_at_night, worse_after_meals
    rarely: spitting_up, high_pitched_cry, abdominal_distension, straining_at_stool
  infant_reflux:
    name: Gastro-oesophageal reflux in infancy
    also: infant reflux; physiological reflux; posseting; infant GERD
    about: Effortless return of milk through an immature sphincter.
    prevalence: common
    ages: 0.05-0.7
    possible ages: 0-1.5
    women: 48%
    risks: premature_birth 2
    always: spitting_up
    usually: worse_after_meals, lasting_weeks, regurgitation
    often: vomiting_after_meals, worse_lying_down, excessive_crying, recurrent
    sometimes: back_arching, irritability, poor_feeding, hiccups, cough, better_sitting_up, lasting_months, effortless_regurgitation, broken_sleep, since_birth, belching
    rarely: failure_to_thrive, wheeze, apnoeic_episodes_in_infant, choking_with_feeds, hoarseness, projectile_vomiting, lasting_days
  cows_milk_protein_allergy:
    name: Cow's milk protein allergy
    also: CMPA; milk protein intolerance; allergic proctocolitis; cow's milk allergy
    about: An immune reaction to milk protein affecting a baby's gut and skin.
    settled by: worse_after_dairy
    prevalence: uncommon
    ages: 0.05-0.9
    possible ages: 0-3
    women: 47%
    risks: formula_fed 4, atopy 4, family_atopy 3
    usually: worse_after_dairy, lasting_weeks, excessive_crying
    often: diarrhoea, vomiting, spitting_up, rash, irritability, worse_after_meals
    sometimes: blood_mixed_with_stool, mucus_in_stool, poor_feeding, failure_to_thrive, itch, dry_skin, flatulence, constipation, drawing_up_legs, back_arching, abdominal_pain, bloating, rectal_bleeding, facial_rash, broken_sleep, chronic_diarrhoea, colicky_pain
    rarely: wheals, wheeze, anaemia, eosinophilia, nasal_congestion, nappy_area_rash, lip_swelling, pallor, lasting_days, loss_of_appetite, weight_loss, abdominal_distension, lasting_months, regurgitation, bloody_diarrhoea
  toddler_diarrhoea:
    name: Toddler's diarrhoea
    also: chronic non-specific diarrhoea of childhood
    about: Loose stools with undigested food in a thriving toddler.
    prevalence: uncommon
    ages: 1-4
    possible ages: 0.6-6
    women: 42%
    always: diarrhoea
    usually: chronic_diarrhoea, undigested_food_in_stool, painless
    often: lasting_months, lasting_weeks, watery_diarrhoea, episodic
    sometimes: mucus_in_stool, foul_smelling_stools, worse_after_meals, flatulence, recurrent, fluctuating
    rarely: nappy_area_rash, bloating, abdominal_pain, triggered_by_particular_food
  teething:
    name: Teething
    about: Sore gums as the first teeth erupt.
    prevalence: common
    ages: 0.4-2
    possible ages: 0.25-3
    women: 50%
    usually: drooling, swollen_gums, irritability, lasting_days, chewing_on_objects
    often: excessive_crying, mouth_pain
    sometimes: poor_feeding, broken_sleep, flushing, ear_pulling, perioral_rash, worse_at_night, better_with_cold, wakes_from_sleep, better_with_simple_painkillers
    rarely: fever=mild, loss_of_appetite, lasting_weeks, facial_rash, persistent_facial_redness
  physiological_jaundice:
    name: Physiological neonatal jaundice
    also: neonatal jaundice; breast milk jaundice; breastfeeding jaundice
    about: Harmless unconjugated jaundice in a well baby after the first day.
    prevalence: common
    ages: 0.005-0.06
    possible ages: 0-0.25
    women: 46%
    risks: breastfed 3, premature_birth 3, difficult_birth 2, maternal_diabetes 2, asian_ancestry 1.5
    always: jaundice, raised_unconjugated_bilirubin
    usually: lasting_days
    often: gradual_onset
    sometimes: lasting_weeks, progressive, painless
    rarely: poor_feeding, weight_loss, lethargy, daytime_sleepiness
  haemolytic_disease_of_newborn:
    name: Haemolytic disease of the newborn
    also: rhesus disease; ABO haemolytic disease; erythroblastosis fetalis; hemolytic disease of the newborn
    about: Maternal antibodies destroying a newborn's red cells, with jaundice on the first day.
    urgent: true
    settled by: positive_coombs_test
    prevalence: rare
    ages: 0-0.01
    possible ages: 0-0.1
    women: 50%
    risks: blood_group_incompatibility 30
    always: jaundice, raised_unconjugated_bilirubin
    usually: positive_coombs_test, anaemia, raised_reticulocytes, lasting_hours, since_birth
    often: pallor, rapidly_progressive, spherocytes
    sometimes: splenomegaly, hepatomegaly, lethargy, poor_feeding, tachycardia, lasting_days, progressive, drowsiness
    rarely: generalised_oedema, high_pitched_cry, floppy_baby, opisthotonus, dark_urine, tachypnoea, seizure
  biliary_atresia:
    name: Biliary atresia
    about: Obliterated bile ducts causing prolonged jaundice with pale stools.
    urgent: true
    settled by: raised_conjugated_bilirubin
    prevalence: very rare
    ages: 0.04-0.2
    possible ages: 0-0.6
    women: 57%
    always: jaundice, raised_conjugated_bilirubin
    usually: pale_stools, dark_urine, lasting_weeks, hepatomegaly, raised_ggt, raised_transaminases
    often: progressive, raised_alkaline_phosphatase, constant
    sometimes: failure_to_thrive, splenomegaly, abdominal_distension, poor_feeding, gradual_onset, since_birth, irritability
    rarely: easy_bruising, raised_inr, ascites, itch, weight_loss, lasting_days
  neonatal_sepsis:
    name: Neonatal sepsis
    also: early-onset sepsis; late-onset sepsis; group B streptococcal infection
    about: Bacterial infection in the first month, with vague signs.
    urgent: true
    settled by: positive_blood_cultures
    prevalence: uncommon
    ages: 0-0.08
    possible ages: 0-0.25
    women: 45%
    risks: maternal_infection 10, premature_birth 5, low_birth_weight 3
    usually: poor_feeding, lethargy, raised_crp, lasting_hours, ill_appearance
    often: fever, tachypnoea, tachycardia, positive_blood_cultures, poor_perfusion, irritability, respiratory_distress
    sometimes: low_body_temperature, grunting, apnoeic_episodes_in_infant, jaundice, floppy_baby, vomiting, lasting_days, low_glucose, raised_white_cell_count, fewer_wet_nappies, drowsiness, pallor, weak_cry, excessive_crying, nasal_flaring, shortness_of_breath
    rarely: bulging_fontanelle, seizure, abdominal_distension, high_pitched_cry, low_platelets, cyanosis, diarrhoea, umbilical_discharge, petechiae, since_birth
  neonatal_respiratory_distress_syndrome:
    name: Neonatal respiratory distress syndrome
    also: hyaline membrane disease; surfactant deficiency
    about: Stiff lungs from lack of surfactant in a premature baby.
    urgent: true
    settled by: cxr_bilateral_infiltrates
    prevalence: rare
    ages: 0-0.005
    possible ages: 0-0.02
    women: 42%
    risks: premature_birth 40, maternal_diabetes 3, born_by_caesarean 2, low_birth_weight 4
    always: tachypnoea, respiratory_distress, lasting_hours
    usually: grunting, nasal_flaring, low_oxygen_saturation, cxr_bilateral_infiltrates, since_birth, progressive
    often: cyanosis, reduced_breath_sounds, tachycardia, hypercapnia, shortness_of_breath
    sometimes: apnoeic_episodes_in_infant, poor_feeding, crackles
    rarely: floppy_baby, hypotension, lethargy, pallor, weak_cry
  transient_tachypnoea_of_newborn:
    name: Transient tachypnoea of the newborn
    also: TTN; wet lung; transient tachypnea of the newborn
    about: Slow clearance of lung fluid that settles within three days.
    prevalence: uncommon
    ages: 0-0.005
    possible ages: 0-0.02
    women: 42%
    risks: born_by_caesarean 6, maternal_diabetes 3
    always: tachypnoea, lasting_hours
    usually: since_birth
    often: respiratory_distress, nasal_flaring, grunting, cxr_hyperinflation, cxr_pulmonary_oedema
    sometimes: low_oxygen_saturation, poor_feeding, cxr_pleural_effusion, shortness_of_breath, tachycardia
    rarely: cyanosis, crackles, lasting_days
  meconium_aspiration:
    name: Meconium aspiration syndrome
    also: meconium aspiration
    about: Lung injury from meconium inhaled around birth.
    urgent: true
    settled by: cxr_bilateral_infiltrates
    prevalence: rare
    ages: 0-0.005
    possible ages: 0-0.02
    women: 47%
    risks: difficult_birth 4
    needs: meconium_stained_liquor
    always: respiratory_distress, tachypnoea, since_birth
    usually: low_oxygen_saturation, cxr_bilateral_infiltrates, lasting_hours, grunting
    often: cyanosis, crackles, nasal_flaring, cxr_hyperinflation, barrel_chest
    sometimes: floppy_baby, echo_pulmonary_hypertension, metabolic_acidosis, shortness_of_breath, tachycardia, rhonchi, weak_cry, poor_feeding
    rarely: cxr_pneumothorax, seizure
  neonatal_hypoglycaemia:
    name: Neonatal hypoglycaemia
    also: neonatal hypoglycemia
    about: Low glucose in a newborn with small stores or excess insulin.
    urgent: true
    settled by: low_glucose
    prevalence: uncommon
    ages: 0-0.01
    possible ages: 0-0.08
    women: 46%
    risks: maternal_diabetes 10, premature_birth 4, low_birth_weight 5
    always: low_glucose
    usually: lasting_hours, jitteriness
    often: poor_feeding, lethargy, better_after_eating
    sometimes: floppy_baby, irritability, low_body_temperature, tachypnoea, high_pitched_cry, sweating, pallor, tremor, drowsiness, weak_cry, since_birth
    rarely: seizure, apnoeic_episodes_in_infant, cyanosis
  neonatal_abstinence_syndrome:
    name: Neonatal abstinence syndrome
    also: neonatal opioid withdrawal
    about: Withdrawal in a baby exposed to opioids before birth.
    prevalence: rare
    ages: 0-0.02
    possible ages: 0-0.1
    women: 48%
    needs: maternal_substance_use
    always: irritability
    usually: high_pitched_cry, jitteriness, excessive_crying, poor_feeding, tremor, lasting_days
    often: sneezing, diarrhoea, sweating, yawning, hyperreflexia, broken_sleep, tachypnoea, urine_opioids
    sometimes: vomiting, fever=mild, nasal_congestion, weight_loss, excoriations, muscle_rigidity, lasting_hours, spitting_up
    rarely: seizure, myoclonus, nappy_area_rash, failure_to_thrive
  vitamin_k_deficiency_bleeding:
    name: Vitamin K deficiency bleeding
    also: haemorrhagic disease of the newborn
    about: Bleeding in a baby who lacks vitamin K.
    urgent: true
    settled by: raised_inr
    prevalence: very rare
    ages: 0-0.2
    possible ages: 0-0.6
    women: 45%
    risks: no_vitamin_k 40, breastfed 4
    always: raised_inr
    usually: prolonged_bleeding, prolonged_aptt
    often: easy_bruising, melaena, sudden_onset, lasting_days, pallor
    sometimes: rectal_bleeding, haematemesis, anaemia, lethargy, bulging_fontanelle, poor_feeding, vomiting, oozing_from_puncture_sites, umbilical_discharge, irritability, lasting_hours
    rarely: seizure, epistaxis, jaundice, haematuria, scalp_haematoma
  congenital_hypothyroidism:
    name: Congenital hypothyroidism
    also: cretinism
    about: Thyroid failure from birth, which harms the brain unless treated early.
    urgent: true
    settled by: raised_tsh
    prevalence: rare
    ages: 0.02-0.4
    possible ages: 0-3
    women: 65%
    risks: down_syndrome 8, migrant 3
    always: raised_tsh, low_t4
    usually: lethargy, poor_feeding
    often: constipation, jaundice, floppy_baby, large_tongue, wide_fontanelle, dry_skin, weak_cry, hypersomnia, lasting_weeks, gradual_onset
    sometimes: umbilical_lump, coarse_facial_features, developmental_delay, low_body_temperature, abdominal_distension, short_stature, hoarseness, since_birth, pallor, lasting_months, facial_swelling
    rarely: goitre, bradycardia, failure_to_thrive, cold_feet, nasal_congestion
  congenital_infection:
    name: Congenital infection
    also: TORCH infection; congenital cytomegalovirus; congenital rubella syndrome; congenital toxoplasmosis
    about: Infection before birth that harms the brain, eyes, ears and liver.
    prevalence: very rare
    ages: 0-0.3
    possible ages: 0-3
    women: 50%
    risks: maternal_infection 12, low_birth_weight 5
    always: since_birth
    often: small_head, jaundice, hepatomegaly, splenomegaly, petechiae, low_platelets, sensorineural_hearing_loss, intracranial_calcification, poor_feeding
    sometimes: purpura, seizure, developmental_delay, lens_opacity, failure_to_thrive, floppy_baby, positive_cmv_test, raised_transaminases, rash, lethargy
    rarely: heart_murmur, large_head, positive_toxoplasma_test, positive_rubella_test, visual_disturbance, lymphadenopathy, anaemia, fever, hearing_loss
  phenylketonuria:
    name: Phenylketonuria
    also: PKU
    about: An inherited failure to break down phenylalanine.
    settled by: raised_phenylalanine
    prevalence: very rare
    ages: 0.3-4
    possible ages: 0-30
    women: 50%
    risks: consanguinity 6, migrant 4, family_similar_condition 4
    always: raised_phenylalanine
    usually: developmental_delay, lasting_months, gradual_onset
    often: musty_odour, learning_difficulty, rash, small_head, hyperactivity
    sometimes: seizure, vomiting, irritability, hypopigmented_patches, tremor, hyperreflexia, speech_delay, motor_delay, itch, dry_skin
    rarely: failure_to_thrive, aggression, poor_social_communication
  galactosaemia:
    name: Galactosaemia
    also: galactosemia
    about: An inherited failure to break down galactose, with liver failure on milk feeds.
    urgent: true
    settled by: low_galt_activity
    prevalence: very rare
    ages: 0.005-0.08
    possible ages: 0-1
    women: 50%
    risks: consanguinity 6
    always: low_galt_activity
    usually: jaundice, vomiting, poor_feeding, hepatomegaly, lethargy, raised_transaminases, lasting_days
    often: failure_to_thrive, worse_after_dairy, diarrhoea, weight_loss
    sometimes: lens_opacity, low_glucose, raised_inr, floppy_baby, positive_blood_cultures, raised_conjugated_bilirubin, irritability, abdominal_distension
    rarely: seizure, ascites, easy_bruising, fever, lasting_weeks, developmental_delay
  cystic_fibrosis_disease:
    name: Cystic fibrosis
    also: mucoviscidosis
    about: Inherited thick secretions that damage the lungs and pancreas.
    settled by: positive_sweat_test
    prevalence: rare
    ages: 0.1-12
    possible ages: 0-50
    women: 49%
    risks: family_cystic_fibrosis 30, consanguinity 3
    always: positive_sweat_test
    usually: chronic_cough, recurrent_chest_infections, failure_to_thrive, lasting_months, steatorrhoea, low_faecal_elastase
    often: productive_cough, foul_smelling_stools, wheeze, underweight, clubbing, ct_bronchiectasis, crackles, since_childhood
    sometimes: salty_skin, delayed_meconium, nasal_polyps_seen, abdominal_distension, increased_appetite, shortness_of_breath, nasal_congestion, obstructive_spirometry, chronic_diarrhoea, weight_loss, purulent_sputum, bloating, abdominal_pain, fatigue, flatulence, recurrent, since_birth
    rarely: infertility, haemoptysis, full_thickness_rectal_protrusion, high_glucose, constipation, short_stature, fever, delayed_puberty, sinus_pressure, vomiting, jaundice, chest_pain, lasting_weeks, runny_nose, pale_stools, recurrent_infections
  trisomy_21:
    name: Down syndrome
    also: trisomy 21; Down's syndrome
    about: An extra chromosome 21, with typical features and learning disability.
    settled by: trisomy_21_karyotype
    prevalence: rare
    ages: 0-2
    possible ages: 0-60
    women: 47%
    risks: older_mother 5
    always: trisomy_21_karyotype, dysmorphic_features
    usually: upslanting_eyes, floppy_baby, developmental_delay, since_birth
    often: single_palmar_crease, large_tongue, heart_murmur, short_stature, poor_feeding, learning_difficulty, joint_hypermobility
    sometimes: small_head, hearing_loss, constipation, recurrent_ear_infections, squint, echo_ventricular_shunt, motor_delay, speech_delay
    rarely: raised_tsh, bilious_vomiting, lens_opacity, snoring, failure_to_thrive, recurrent_chest_infections, recurrent_infections
  turner_syndrome:
    name: Turner syndrome
    also: 45,X; monosomy X; Turner's syndrome
    about: A missing X chromosome, with short stature and ovarian failure.
    settled by: monosomy_x_karyotype
    prevalence: rare
    ages: 5-18
    possible ages: 0-45
    women: 100%
    always: monosomy_x_karyotype
    usually: delayed_puberty, primary_amenorrhoea, raised_fsh, lasting_months, short_stature
    often: webbed_neck, low_oestradiol, dysmorphic_features, since_childhood
    sometimes: recurrent_ear_infections, infertility, heart_murmur, high_blood_pressure, hearing_loss, non_pitting_oedema
    rarely: radiofemoral_delay, echo_coarctation, raised_tsh, spinal_curvature, learning_difficulty, irregular_periods, weight_gain, hand_swelling, bilateral_leg_swelling, failure_to_thrive
  klinefelter_syndrome:
    name: Klinefelter syndrome
    also: 47,XXY; Klinefelter's syndrome
    about: An extra X chromosome in a male, with small testes and infertility.
    settled by: xxy_karyotype
    prevalence: rare
    ages: 14-40
    possible ages: 2-75
    women: 0%
    always: xxy_karyotype, small_testes
    usually: raised_fsh, tall_stature, low_testosterone, lasting_months
    often: infertility, gynaecomastia, loss_of_body_hair, abnormal_semen_analysis, low_libido
    sometimes: learning_difficulty, delayed_puberty, fatigue, erectile_dysfunction, central_obesity, speech_delay, generalised_weakness, breast_swelling
    rarely: low_bone_density, low_mood, weight_gain, poor_concentration, empty_scrotum
  fragile_x_syndrome:
    name: Fragile X syndrome
    also: Martin-Bell syndrome
    about: The commonest inherited cause of learning disability.
    settled by: fmr1_expansion
    prevalence: very rare
    ages: 2-14
    possible ages: 0.7-50
    women: 22%
    risks: family_similar_condition 6
    always: fmr1_expansion
    usually: learning_difficulty, speech_delay, lasting_months, long_face_large_ears, since_childhood
    often: hyperactivity, inattention, poor_social_communication, repetitive_behaviour, anxiety, joint_hypermobility, motor_delay
    sometimes: large_testes, large_head, flat_foot, recurrent_ear_infections, sensory_sensitivity, anger_outbursts, social_anxiety, impulsivity, irritability
    rarely: seizure, squint, midsystolic_click, aggression, insomnia, tremor
  prader_willi_syndrome:
    name: Prader-Willi syndrome
    also: PWS
    about: An imprinting disorder with a floppy infancy and then insatiable hunger.
    settled by: abnormal_chromosome_15_methylation
    prevalence: very rare
    ages: 0-10
    possible ages: 0-40
    women: 50%
    risks: obesity 5
    always: abnormal_chromosome_15_methylation
    usually: developmental_delay, increased_appetite, weight_gain, lasting_months
    often: floppy_baby, short_stature, learning_difficulty, poor_feeding, dysmorphic_features, anger_outbursts, central_obesity
    sometimes: empty_scrotum, delayed_puberty, daytime_sleepiness, weak_cry, small_testes, excoriations, since_birth, binge_eating, speech_delay, motor_delay, since_childhood
    rarely: squint, spinal_curvature, snoring, failure_to_thrive, compulsions, constipation
  digeorge_syndrome:
    name: 22q11 deletion syndrome
    also: DiGeorge syndrome; velocardiofacial syndrome
    about: A microdeletion affecting heart, palate, thymus and parathyroids.
    settled by: deletion_22q11
    prevalence: very rare
    ages: 0-6
    possible ages: 0-40
    women: 50%
    risks: congenital_heart_disease 15
    always: deletion_22q11
    usually: dysmorphic_features, heart_murmur, developmental_delay
    often: low_calcium, recurrent_infections, cleft_palate, poor_feeding, since_birth, low_pth, learning_difficulty
    sometimes: seizure, tetany, cyanosis, nasal_voice, lymphopenia, failure_to_thrive, speech_delay, recurrent_ear_infections, recurrent_chest_infections
    rarely: hearing_loss, short_stature, oral_thrush, jitteriness
  fetal_alcohol_syndrome:
    name: Fetal alcohol spectrum disorder
    also: fetal alcohol syndrome; FASD
    about: Growth, face and brain changes from alcohol before birth.
    prevalence: rare
    ages: 0-12
    possible ages: 0-35
    women: 48%
    risks: maternal_substance_use 50, low_birth_weight 3
    usually: learning_difficulty, developmental_delay, inattention, lasting_months
    often: smooth_philtrum, small_head, short_stature, hyperactivity, failure_to_thrive, impulsivity, since_birth, dysmorphic_features
    sometimes: clumsiness, speech_delay, irritability, poor_feeding, memory_loss, since_childhood, decline_at_work_or_school, anger_outbursts, poor_planning
    rarely: heart_murmur, cleft_palate, seizure, insomnia, hearing_loss
  rickets:
    name: Rickets
    also: nutritional rickets
    about: Soft growing bones from lack of vitamin D.
    settled by: low_vitamin_d
    prevalence: rare
    ages: 0.5-4
    possible ages: 0.2-16
    women: 47%
    risks: little_sun_exposure 5, breastfed 2, african_ancestry 4, asian_ancestry 4, poor_diet 4, vegan_diet 3
    always: raised_alkaline_phosphatase
    usually: low_vitamin_d, bowed_legs, raised_pth, rachitic_rosary, lasting_months, gradual_onset, low_phosphate
    often: motor_delay, bone_pain, short_stature, frontal_bossing, low_calcium
    sometimes: waddling_gait, failure_to_thrive, irritability, wide_fontanelle, leg_pain, floppy_baby, difficulty_walking, muscle_weakness, limb_deformity, wrist_swelling
    rarely: seizure, tetany, low_trauma_fracture, dental_decay, recurrent_falls, muscle_cramps, fatigue, sweating, limp, constipation, abdominal_distension, lasting_weeks, joint_pain, knee_pain, muscle_spasm
  severe_malnutrition:
    name: Severe acute malnutrition
    also: kwashiorkor; marasmus; protein-energy malnutrition
    about: Wasting or oedema from lack of food.
    urgent: true
    settled by: underweight
    prevalence: very rare
    ages: 0.5-5
    possible ages: 0.1-16
    women: 50%
    risks: poor_diet 25, migrant 10
    always: failure_to_thrive
    usually: underweight, muscle_wasting, lethargy, irritability, lasting_months, gradual_onset
    often: cachexia, low_albumin, anaemia, diarrhoea, abdominal_distension, bilateral_leg_swelling, recurrent_infections, weight_loss
    sometimes: hair_loss, skin_peeling, hepatomegaly, loss_of_appetite, developmental_delay, short_stature, apathy, pallor, dry_skin, generalised_weakness, generalised_oedema, lasting_weeks, chronic_diarrhoea
    rarely: low_glucose, low_body_temperature, angular_cheilitis, dehydration, facial_swelling, cold_intolerance
  constitutional_delay:
    name: Constitutional delay of growth and puberty
    also: constitutional growth delay; late bloomer
    about: A healthy child who grows and matures late.
    settled by: delayed_bone_age
    prevalence: uncommon
    ages: 11-16
    possible ages: 5-19
    women: 28%
    risks: family_similar_condition 6
    always: delayed_bone_age, lasting_months
    usually: short_stature, delayed_puberty
    often: low_gonadotrophins, gradual_onset, since_childhood
    sometimes: small_testes, primary_amenorrhoea, underweight
    rarely: low_mood, anxiety, social_withdrawal
  growth_hormone_deficiency:
    name: Growth hormone deficiency
    about: Slow growth from lack of pituitary growth hormone.
    settled by: low_igf1
    prevalence: very rare
    ages: 2-12
    possible ages: 0-18
    women: 38%
    risks: radiotherapy 8, head_injury 2
    always: short_stature, low_igf1, lasting_months
    usually: delayed_bone_age, gradual_onset
    often: central_obesity, since_childhood
    sometimes: delayed_puberty, frontal_bossing, fatigue, failure_to_thrive, progressive
    rarely: low_glucose, headache, pituitary_mass, generalised_weakness
  precocious_puberty:
    name: Precocious puberty
    also: central precocious puberty
    about: Puberty before eight in girls or nine in boys.
    settled by: early_puberty
    prevalence: rare
    ages: 4-8.5
    possible ages: 1-9.5
    women: 88%
    risks: obesity 2
    always: early_puberty
    usually: advanced_bone_age, tall_stature, raised_lh, lasting_months
    often: gradual_onset, progressive
    sometimes: comedones, vaginal_bleeding, mood_swings, oily_skin, acne_spots, breast_swelling
    rarely: headache, brain_mass_on_imaging, large_testes, vaginal_discharge, deepening_voice, weight_gain, irritability
  neuroblastoma:
    name: Neuroblastoma
    about: A tumour of sympathetic tissue, usually a belly mass in a toddler.
    urgent: true
    settled by: raised_metanephrines
    prevalence: very rare
    ages: 0.2-4
    possible ages: 0-14
    women: 46%
    usually: raised_metanephrines, abdominal_mass, lasting_weeks
    often: adrenal_mass, abdominal_distension, weight_loss, irritability, pallor, fatigue, anaemia, loss_of_appetite, progressive
    sometimes: bone_pain, fever, abdominal_pain, limp, periorbital_bruising, high_blood_pressure, hepatomegaly, lethargy, leg_pain, gradual_onset, flank_mass, lasting_months
    rarely: proptosis, myoclonus, horner_syndrome, watery_diarrhoea, leg_weakness, constipation, sweating, ataxia, easy_bruising, vomiting, neck_lump, unable_to_bear_weight, generalised_weakness, malaise, night_sweats, lasting_days, constant, back_pain, prolonged_fever, failure_to_thrive
  wilms_tumour:
    name: Wilms tumour
    also: nephroblastoma; Wilms' tumor
    about: A kidney tumour of young children, often found as a painless mass.
    urgent: true
    settled by: ct_renal_mass
    prevalence: very rare
    ages: 1.5-5
    possible ages: 0.2-14
    women: 52%
    always: ct_renal_mass
    usually: abdominal_mass, flank_mass, painless, one_sided
    often: abdominal_distension, lasting_weeks, gradual_onset
    sometimes: abdominal_pain, haematuria, high_blood_pressure, fever, loss_of_appetite, dipstick_blood, progressive
    rarely: weight_loss, anaemia, vomiting, constipation, fatigue, pallor, flank_pain, nausea, malaise, generalised_weakness, lasting_days, lasting_months, constant
  child_physical_abuse:
    name: Non-accidental injury
    also: child abuse; physical abuse; abusive head trauma; shaken baby syndrome
    about: Injury inflicted on a child.
    urgent: true
    settled by: inconsistent_injury_history
    prevalence: rare
    ages: 0.1-4
    possible ages: 0-16
    women: 46%
    risks: premature_birth 2, maternal_substance_use 3, recent_fall 3, recent_injury 3
    usually: inconsistent_injury_history, patterned_bruising
    often: xray_fracture, local_bruising, excessive_crying, irritability
    sometimes: lethargy, retinal_haemorrhages, ct_subdural_collection, vomiting, failure_to_thrive, refuses_to_use_arm, local_swelling, skin_burn, recurrent, social_withdrawal, easy_bruising, poor_feeding, drowsiness, lasting_hours
    rarely: seizure, bulging_fontanelle, apnoeic_episodes_in_infant, developmental_delay, limp, scalp_haematoma, unable_to_bear_weight, abdominal_pain, anxiety, limb_deformity, lasting_days
  breath_holding_spells:
    name: Breath-holding spells
    also: reflex anoxic seizures; breath-holding attacks
    about: Brief blue or pale faints in an upset toddler.
    settled by: breath_holding
    prevalence: uncommon
    ages: 0.5-3
    possible ages: 0.2-7
    women: 48%
    risks: family_similar_condition 3
    always: breath_holding, episodic
    usually: attacks_lasting_seconds, complete_recovery_between_attacks, recurrent, sudden_onset, rapid_recovery
    often: cyanosis, loss_of_consciousness, triggered_by_pain_or_fright, worse_with_stress
    sometimes: pallor, floppy_baby, lasting_months, lasting_weeks, low_ferritin, excessive_crying, syncope, anger_outbursts, lasting_hours
    rarely: seizure, eyes_rolled_back, muscle_stiffness, myoclonus, back_arching, drowsiness
  reye_syndrome:
    name: Reye's syndrome
    also: Reye syndrome
    about: Brain swelling and fatty liver in a child given aspirin for a viral illness.
    urgent: true
    settled by: raised_ammonia
    prevalence: very rare
    ages: 4-14
    possible ages: 0.5-19
    women: 50%
    risks: aspirin 30, recent_respiratory_infection 10
    always: vomiting, raised_transaminases
    usually: raised_ammonia, confusion, lethargy, persistent_vomiting, drowsiness, lasting_days, rapidly_progressive
    often: hepatomegaly, low_glucose, raised_inr, irritability, sudden_onset
    sometimes: seizure, coma, aggression, tachypnoea, hyperreflexia, nausea, headache, personality_change, agitation, disorientation, biphasic_course, lasting_hours
    rarely: papilloedema, fever, diarrhoea
  multisystem_inflammatory_syndrome:
    name: Multisystem inflammatory syndrome in children
    also: MIS-C; PIMS-TS
    about: Fever, abdominal symptoms and heart inflammation some weeks after COVID-19.
    urgent: true
    prevalence: very rare
    ages: 5-14
    possible ages: 0.3-21
    women: 40%
    risks: recent_covid 40
    always: fever, raised_crp
    usually: fever=high, lasting_days, abdominal_pain, tachycardia, fatigue, raised_bnp, raised_d_dimer
    often: vomiting, diarrhoea, rash, bilateral_red_eyes, hypotension, lethargy, loss_of_appetite, raised_troponin, lymphopenia, raised_ferritin
    sometimes: prolonged_fever, headache, cracked_red_lips, myalgia, shortness_of_breath, hand_swelling, cervical_lymphadenopathy, echo_reduced_ef, nausea
    rarely: confusion, chest_pain, sore_throat, strawberry_tongue, coronary_aneurysms, neck_pain, generalised_weakness, malaise, chills, poor_feeding, irritability, cough, widespread_rash
