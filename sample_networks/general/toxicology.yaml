# Model-written, for teaching. Not validated for care.
specialty: Toxicology
conditions:
  anaphylaxis:
    name: Anaphylaxis
    also: anaphylactic shock; anaphylactic reaction; severe allergic reaction
    about: A sudden allergic reaction that threatens airway, breathing or circulation.
    urgent: true
    prevalence: uncommon
    ages: 3-60
    possible ages: 0.2-100
    women: 54%
    risks: known_allergy 12, insect_sting 12, new_medication 4, recent_antibiotics 3, seafood 4, recent_contrast 5, atopy 2, asthma 2
    always: sudden_onset, lasting_hours
    usually: wheals, shortness_of_breath, itch, rapidly_progressive, tachycardia, raised_tryptase
    often: wheeze, throat_tightness, lip_swelling, angioedema, flushing, hypotension, lightheadedness, triggered_by_particular_food, widespread_rash, facial_swelling, chest_tightness, tachypnoea
    sometimes: tongue_swelling, stridor, hoarseness, nausea, vomiting, abdominal_cramps, anxiety, dysphagia, cough, low_oxygen_saturation, respiratory_distress, generalised_itch, dizziness, palpitations, skin_redness, eyelid_swelling, presyncope, sweating, itchy_palms_and_soles, syncope
    rarely: diarrhoea, sense_of_doom, cyanosis, itchy_throat, loss_of_consciousness, runny_nose, confusion, perioral_tingling, pallor, watery_eyes, drooling, generalised_weakness, chest_pain, nasal_congestion, racing_heart, itchy_eyes
  food_allergy:
    name: Food allergy
    also: IgE-mediated food allergy; peanut allergy; oral allergy syndrome
    about: A reproducible reaction within minutes of eating a particular food.
    settled by: positive_skin_prick_test
    prevalence: uncommon
    ages: 0.5-25
    possible ages: 0.2-80
    women: 50%
    risks: atopy 5, known_allergy 10, asthma 2, family_atopy 2, seafood 3, family_similar_condition 1.5
    always: triggered_by_particular_food
    usually: sudden_onset, itch, wheals, positive_skin_prick_test, raised_ige, lasting_hours
    often: lip_swelling, recurrent, worse_after_meals, complete_recovery_between_attacks, flushing, better_with_antihistamines
    sometimes: vomiting, abdominal_cramps, perioral_tingling, nausea, facial_swelling, angioedema, episodic, itchy_throat, perioral_rash, widespread_rash, eyelid_swelling, skin_redness, facial_rash, vomiting_after_meals
    rarely: diarrhoea, runny_nose, wheeze, throat_tightness, cough, tongue_swelling, sneezing, itchy_eyes, bloating, chest_tightness, shortness_of_breath, dizziness, watery_eyes, nasal_congestion, hoarseness, generalised_itch
  serum_sickness:
    name: Serum sickness
    also: serum sickness-like reaction
    about: Fever, rash and joint pain one to two weeks after a drug or foreign protein.
    settled by: low_complement
    prevalence: very rare
    ages: 2-55
    possible ages: 0.5-90
    women: 52%
    risks: recent_antibiotics 12, new_medication 10, snake_bite 10
    always: rash
    usually: fever, polyarthralgia, wheals, malaise, lasting_days, itch, raised_esr
    often: joint_swelling, lymphadenopathy, low_complement, widespread_rash, raised_crp
    sometimes: myalgia, facial_swelling, headache, proteinuria, maculopapular_rash, fatigue, hand_swelling, knee_pain, annular_rash, both_sides
    rarely: nausea, abdominal_pain, purpura, chills, vomiting, difficulty_walking, generalised_weakness, loss_of_appetite, lasting_weeks, joint_stiffness, ankle_pain, wrist_pain, eyelid_swelling, generalised_itch
  paracetamol_overdose:
    name: Paracetamol poisoning
    also: acetaminophen toxicity; acetaminophen poisoning; paracetamol toxicity; paracetamol overdose; acetaminophen overdose; Tylenol overdose
    about: An overdose that is quiet at first and then destroys the liver.
    urgent: true
    settled by: raised_paracetamol_level
    prevalence: uncommon
    ages: 14-45
    possible ages: 1-100
    women: 65%
    risks: paracetamol_excess 50, overdose 30, depression 4, previous_self_harm 6, heavy_alcohol_use 2
    usually: raised_paracetamol_level, nausea, lasting_hours
    often: vomiting, suicidal_thoughts, low_mood, raised_transaminases, loss_of_appetite, malaise, abdominal_pain
    sometimes: right_upper_quadrant_pain, right_upper_quadrant_tenderness, very_high_transaminases, raised_inr, lasting_days, sweating, pallor, self_harm, epigastric_pain, fatigue, lethargy
    rarely: jaundice, confusion, low_glucose, metabolic_acidosis, raised_creatinine, drowsiness, dark_urine, tearfulness, hopelessness
  salicylate_poisoning:
    name: Salicylate poisoning
    also: aspirin overdose; salicylate toxicity; salicylism; aspirin poisoning
    about: Aspirin excess with tinnitus, overbreathing and acidosis.
    urgent: true
    settled by: raised_salicylate_level
    prevalence: very rare
    ages: 14-75
    possible ages: 1-100
    women: 60%
    risks: overdose 30, aspirin 8, depression 3, previous_self_harm 4
    always: raised_salicylate_level
    usually: tinnitus, tachypnoea, nausea, vomiting, respiratory_alkalosis, lasting_hours
    often: raised_anion_gap, sweating, tachycardia, dizziness
    sometimes: fever, confusion, agitation, hearing_loss, epigastric_pain, dehydration, suicidal_thoughts, low_potassium, shortness_of_breath, lethargy, headache, kussmaul_breathing
    rarely: seizure, coma, cxr_pulmonary_oedema, haematemesis, vertigo, lasting_days, drowsiness
  opioid_overdose:
    name: Opioid overdose
    also: opioid toxicity; heroin overdose; opioid intoxication; opioid poisoning
    about: Coma, pinpoint pupils and slow breathing from opioids.
    urgent: true
    settled by: response_to_naloxone
    prevalence: uncommon
    ages: 18-60
    possible ages: 0.5-100
    women: 35%
    risks: opioids 20, injecting_drug_use 25, overdose 12, recreational_drug_use 6, benzodiazepines 2
    always: reduced_consciousness, lasting_hours
    usually: constricted_pupils, slow_breathing, drowsiness, response_to_naloxone, urine_opioids, low_oxygen_saturation
    often: hypercapnia, coma, needle_marks, sudden_onset, loss_of_consciousness
    sometimes: cyanosis, bradycardia, hypotension, slurred_speech, reduced_bowel_sounds, confusion, low_body_temperature, reduced_reflexes, lethargy, pallor, snoring, poor_perfusion
    rarely: vomiting, crackles, nausea, constipation, itch, frothing_at_mouth, seizure
  benzodiazepine_overdose:
    name: Benzodiazepine overdose
    also: sedative overdose; benzodiazepine toxicity
    about: Drowsiness and unsteadiness with near-normal vital signs.
    urgent: true
    settled by: urine_benzodiazepines
    prevalence: rare
    ages: 18-70
    possible ages: 1-100
    women: 58%
    risks: benzodiazepines 25, overdose 25, depression 3, anxiety_disorder 3, previous_self_harm 4
    always: drowsiness, lasting_hours
    usually: urine_benzodiazepines, slurred_speech, reduced_consciousness
    often: ataxia, confusion, unsteadiness, lethargy
    sometimes: amnesia_for_event, nystagmus, reduced_reflexes, suicidal_thoughts, slow_breathing, low_mood, dizziness, blurred_vision, generalised_weakness, loss_of_consciousness, sudden_onset
    rarely: coma, hypotension, smell_of_alcohol, double_vision, recurrent_falls, vomiting, nausea
  tricyclic_overdose:
    name: Tricyclic antidepressant overdose
    also: TCA overdose; amitriptyline overdose; tricyclic toxicity
    about: An overdose causing coma, seizures and broad-complex arrhythmia.
    urgent: true
    settled by: ecg_wide_qrs
    prevalence: rare
    ages: 16-60
    possible ages: 1-95
    women: 62%
    risks: tricyclics 40, overdose 30, depression 5, previous_self_harm 4
    always: lasting_hours
    usually: tachycardia, drowsiness, ecg_wide_qrs, dilated_pupils, reduced_consciousness
    often: dry_mouth, confusion, hypotension, ecg_long_qt, flushing, rapidly_progressive
    sometimes: seizure, coma, urinary_retention, reduced_bowel_sounds, reduced_sweating, metabolic_acidosis, agitation, suicidal_thoughts, blurred_vision, palpitations, low_mood, slurred_speech, dizziness, sudden_onset
    rarely: ecg_broad_complex_tachycardia, fever, myoclonus, vomiting, hallucinations, slow_breathing, nausea, constipation, syncope, loss_of_consciousness
  anticholinergic_toxicity:
    name: Anticholinergic toxicity
    also: anticholinergic syndrome; antihistamine overdose; atropine poisoning
    about: A hot, dry, flushed delirium with wide pupils.
    urgent: true
    prevalence: rare
    ages: 14-85
    possible ages: 1-105
    women: 52%
    risks: anticholinergics 30, overdose 8, tricyclics 4, new_medication 3
    always: confusion
    usually: dilated_pupils, dry_mouth, tachycardia, reduced_sweating, flushing, agitation, lasting_hours
    often: fever, urinary_retention, blurred_vision, visual_hallucinations, reduced_bowel_sounds, sudden_onset, dry_skin
    sometimes: slurred_speech, drowsiness, constipation, palpable_bladder, high_blood_pressure, palpitations, disorientation, excessive_thirst
    rarely: seizure, myoclonus, unsteadiness, photophobia, dysphagia, dizziness, racing_heart, voiding_difficulty, aggression
  stimulant_toxicity:
    name: Stimulant toxicity
    also: cocaine toxicity; amphetamine intoxication; MDMA toxicity; sympathomimetic toxidrome; cocaine intoxication
    about: Agitation and cardiovascular overdrive from cocaine or amphetamines.
    urgent: true
    settled by: urine_stimulants
    prevalence: uncommon
    ages: 17-45
    possible ages: 12-75
    women: 32%
    risks: stimulant_use 50, recreational_drug_use 10
    always: lasting_hours, urine_stimulants
    usually: tachycardia, agitation, dilated_pupils, high_blood_pressure, sweating, sudden_onset
    often: palpitations, anxiety, chest_pain, tremor, paranoia
    sometimes: fever, aggression, hallucinations, headache, insomnia, teeth_grinding, raised_creatine_kinase, confusion, pressured_speech, elevated_mood, shortness_of_breath, racing_heart, inner_restlessness, nausea, dry_mouth
    rarely: seizure, hyperthermia, tactile_hallucinations, low_sodium, vomiting, dizziness, epistaxis, muscle_twitching, abdominal_pain, syncope, blurred_vision, central_chest_pain, delusions, flushing
  serotonin_syndrome:
    name: Serotonin syndrome
    also: serotonin toxicity
    about: Clonus, agitation and fever within hours of too much serotonergic medicine.
    urgent: true
    settled by: clonus
    prevalence: rare
    ages: 18-70
    possible ages: 2-100
    women: 58%
    risks: antidepressants 30, new_medication 6, opioids 3, overdose 5, stimulant_use 4, depression 3
    usually: clonus, hyperreflexia, agitation, tachycardia, sweating, tremor, lasting_hours
    often: fever, dilated_pupils, confusion, high_blood_pressure, myoclonus, sudden_onset, anxiety
    sometimes: diarrhoea, muscle_rigidity, hyperactive_bowel_sounds, flushing, chills, nausea, raised_creatine_kinase, inner_restlessness, lasting_days, muscle_twitching, palpitations, headache, insomnia, muscle_stiffness, vomiting
    rarely: hyperthermia, seizure, unsteadiness, dizziness, hallucinations
  neuroleptic_malignant_syndrome:
    name: Neuroleptic malignant syndrome
    also: NMS
    about: Rigidity, fever and altered mind over days on a dopamine blocker.
    urgent: true
    settled by: raised_creatine_kinase
    prevalence: very rare
    ages: 20-70
    possible ages: 8-100
    women: 38%
    risks: antipsychotics 50, severe_mental_illness 8, new_medication 4, parkinsons_disease 5
    always: muscle_rigidity, fever, raised_creatine_kinase
    usually: confusion, sweating, tachycardia, fever=high, lasting_days, raised_white_cell_count
    often: high_blood_pressure, muscle_stiffness, tremor, drowsiness, tachypnoea, progressive, reduced_consciousness
    sometimes: dysphagia, hyperthermia, agitation, dark_urine, raised_creatinine, drooling, urinary_incontinence, catatonia, lethargy, bradykinesia, speech_difficulty, dehydration, lasting_hours
    rarely: coma, seizure, myalgia, difficulty_walking, pallor
  malignant_hyperthermia:
    name: Malignant hyperthermia
    about: An inherited muscle crisis triggered by anaesthetic agents.
    urgent: true
    settled by: hypercapnia
    prevalence: very rare
    ages: 3-45
    possible ages: 0.3-85
    women: 35%
    risks: family_similar_condition 8
    needs: general_anaesthetic
    always: lasting_hours, tachycardia
    usually: hypercapnia, muscle_rigidity, fever, sudden_onset, raised_creatine_kinase, rapidly_progressive
    often: hyperthermia, trismus, tachypnoea, high_potassium, metabolic_acidosis, sweating
    sometimes: dark_urine, high_blood_pressure, ecg_ectopic_beats, raised_lactate, flushing, muscle_spasm, fever=high
    rarely: cyanosis, raised_creatinine, livedo_reticularis, hypotension
  lithium_toxicity:
    name: Lithium toxicity
    also: lithium poisoning
    about: Tremor, unsteadiness and confusion from lithium accumulation.
    urgent: true
    settled by: raised_lithium_level
    prevalence: rare
    ages: 30-78
    possible ages: 14-100
    women: 58%
    risks: diuretics 4, nsaids 3, ace_inhibitors 3, chronic_kidney_disease 3, recent_gut_infection 3
    needs: lithium
    always: raised_lithium_level
    usually: tremor, confusion, nausea, lasting_days
    often: ataxia, vomiting, diarrhoea, slurred_speech, lethargy, unsteadiness, hyperreflexia, raised_creatinine, progressive
    sometimes: polyuria, excessive_thirst, muscle_twitching, myoclonus, nystagmus, drowsiness, dehydration, generalised_weakness, dizziness, fatigue, blurred_vision, clumsiness, loss_of_appetite, gradual_onset
    rarely: seizure, coma, bradycardia, abdominal_pain, lasting_weeks, agitation, lasting_hours, headache, memory_loss
  digoxin_toxicity:
    name: Digoxin toxicity
    also: digitalis toxicity
    about: Nausea, visual change and arrhythmia from digoxin accumulation.
    urgent: true
    settled by: raised_digoxin_level
    prevalence: rare
    ages: 68-92
    possible ages: 0.5-105
    women: 60%
    risks: chronic_kidney_disease 4, diuretics 3, amiodarone 4
    needs: digoxin
    always: raised_digoxin_level
    usually: nausea, loss_of_appetite, fatigue, lasting_days
    often: vomiting, bradycardia, confusion, generalised_weakness, ecg_ectopic_beats, raised_creatinine
    sometimes: yellow_vision, blurred_vision, haloes, ecg_av_block, palpitations, dizziness, abdominal_pain, diarrhoea, high_potassium, irregular_pulse, headache, lethargy, malaise, lasting_weeks, gradual_onset
    rarely: syncope, low_potassium, shortness_of_breath, hallucinations, weight_loss, lasting_hours, presyncope, irregular_palpitations
  beta_blocker_overdose:
    name: Beta blocker or calcium blocker poisoning
    also: beta blocker overdose; calcium channel blocker overdose
    about: A slow pulse and shock from heart-slowing medicines.
    urgent: true
    prevalence: very rare
    ages: 20-80
    possible ages: 1-100
    women: 55%
    risks: overdose 25, beta_blockers 12, calcium_channel_blockers 8, depression 3
    always: lasting_hours
    usually: bradycardia, hypotension
    often: lightheadedness, ecg_av_block, drowsiness, poor_perfusion, generalised_weakness
    sometimes: confusion, syncope, nausea, raised_lactate, high_glucose, shortness_of_breath, suicidal_thoughts, vomiting, fatigue, pallor, sweating, low_mood, sudden_onset
    rarely: low_glucose, wheeze, seizure, coma, chest_pain, presyncope, loss_of_consciousness
  iron_poisoning:
    name: Iron poisoning
    also: iron overdose
    about: Corrosive gut injury and then shock and liver failure from iron tablets.
    urgent: true
    settled by: raised_transferrin_saturation
    prevalence: very rare
    ages: 1-5
    possible ages: 0.5-60
    women: 55%
    risks: overdose 40, supplements 4
    always: lasting_hours, raised_transferrin_saturation
    usually: vomiting, abdominal_pain, diarrhoea, nausea
    often: haematemesis, lethargy, raised_anion_gap, tachycardia, sudden_onset
    sometimes: melaena, hypotension, bloody_diarrhoea, raised_transaminases, raised_white_cell_count, poor_perfusion, biphasic_course, drowsiness, pallor, irritability
    rarely: coma, jaundice, raised_inr, tachypnoea, dehydration, seizure, fever, epigastric_pain
  carbon_monoxide_poisoning:
    name: Carbon monoxide poisoning
    also: CO poisoning
    about: Tissue hypoxia from combustion fumes, often in several people at once.
    urgent: true
    settled by: raised_carboxyhaemoglobin
    prevalence: rare
    ages: 10-75
    possible ages: 0-105
    women: 50%
    risks: faulty_heater 40, burn_injury 15, sick_contact 2
    always: raised_carboxyhaemoglobin
    usually: headache, dizziness, nausea
    often: fatigue, confusion, generalised_weakness, lasting_hours, malaise, dull_pain, tachycardia
    sometimes: vomiting, drowsiness, better_away_from_home, shortness_of_breath, poor_concentration, lasting_days, loss_of_consciousness, blurred_vision, raised_lactate, lightheadedness, flu_like_illness, frontal_headache, recurrent, lethargy
    rarely: chest_pain, cherry_red_skin, seizure, coma, ataxia, lasting_weeks, palpitations, memory_loss, syncope, unsteadiness, irritability, myalgia, abdominal_pain, chest_tightness, lasting_months, sudden_onset, presyncope, severe_headache, throbbing_headache
  cyanide_poisoning:
    name: Cyanide poisoning
    about: Blocked cellular respiration, usually from smoke in a closed space.
    urgent: true
    settled by: raised_lactate
    prevalence: very rare
    ages: 18-65
    possible ages: 0-100
    women: 38%
    risks: burn_injury 30, chemical_exposure 12
    always: lasting_hours, raised_lactate
    usually: sudden_onset, raised_anion_gap, confusion, rapidly_progressive, reduced_consciousness
    often: headache, shortness_of_breath, tachypnoea, hypotension, dizziness, tachycardia
    sometimes: seizure, coma, vomiting, cherry_red_skin, anxiety, dilated_pupils, nausea, generalised_weakness, loss_of_consciousness, palpitations, agitation
    rarely: bradycardia, chest_pain, flushing
  methaemoglobinaemia:
    name: Methaemoglobinaemia
    also: methemoglobinemia
    about: Oxidised haemoglobin causing cyanosis that oxygen does not correct.
    urgent: true
    settled by: raised_methaemoglobin
    prevalence: very rare
    ages: 0.1-65
    possible ages: 0-100
    women: 50%
    risks: oxidant_drugs 30, recreational_drug_use 4, chemical_exposure 4
    always: raised_methaemoglobin, cyanosis
    usually: low_oxygen_saturation, lasting_hours, shortness_of_breath
    often: headache, fatigue, dizziness, tachycardia, sudden_onset
    sometimes: confusion, tachypnoea, anxiety, lethargy, nausea, generalised_weakness, palpitations
    rarely: seizure, coma, syncope, chest_pain, irritability, lasting_days
  organophosphate_poisoning:
    name: Organophosphate poisoning
    also: cholinergic toxidrome; pesticide poisoning; nerve agent poisoning
    about: Cholinergic overdrive with secretions, small pupils and weakness.
    urgent: true
    settled by: low_cholinesterase
    prevalence: very rare
    ages: 15-60
    possible ages: 1-90
    women: 35%
    risks: pesticide_exposure 50, farm_work 8, overdose 4
    always: lasting_hours, low_cholinesterase
    usually: constricted_pupils, drooling, sweating, vomiting, sudden_onset
    often: watery_eyes, diarrhoea, muscle_twitching, shortness_of_breath, wheeze, bradycardia, abdominal_cramps, muscle_weakness
    sometimes: urinary_incontinence, confusion, crackles, blurred_vision, runny_nose, headache, low_oxygen_saturation, nausea, dizziness, chest_tightness, cough, generalised_weakness
    rarely: seizure, coma, anxiety, tremor, frothing_at_mouth, drowsiness, urinary_frequency, loss_of_consciousness, watery_diarrhoea
  toxic_alcohol_poisoning:
    name: Methanol or ethylene glycol poisoning
    also: methanol poisoning; ethylene glycol poisoning; antifreeze poisoning
    about: Severe acidosis with eye or kidney damage after drinking a toxic alcohol.
    urgent: true
    settled by: raised_osmolar_gap
    prevalence: very rare
    ages: 20-62
    possible ages: 1-90
    women: 28%
    risks: toxic_alcohol_ingestion 50, heavy_alcohol_use 8, overdose 5
    always: raised_anion_gap
    usually: raised_osmolar_gap, lasting_hours, confusion, vomiting, tachypnoea, nausea
    often: drowsiness, slurred_speech, ataxia, kussmaul_breathing, abdominal_pain, headache
    sometimes: blurred_vision, vision_loss, raised_creatinine, flank_pain, reduced_urine_output, low_calcium, tachycardia, dizziness, shortness_of_breath, unsteadiness, lasting_days
    rarely: seizure, coma, haematuria, photophobia, dilated_pupils, loss_of_consciousness
  lead_poisoning:
    name: Lead poisoning
    also: plumbism; lead toxicity
    about: Slow poisoning with colic, anaemia and nerve or brain damage.
    settled by: raised_lead_level
    prevalence: very rare
    ages: 1-50
    possible ages: 0.5-85
    women: 35%
    risks: lead_exposure 50, migrant 3, manual_work 2
    always: raised_lead_level
    usually: gradual_onset, fatigue, anaemia
    often: abdominal_pain, constipation, irritability, microcytosis, basophilic_stippling, lasting_months, headache, loss_of_appetite, poor_concentration
    sometimes: pica, developmental_delay, colicky_pain, joint_pain, pallor, memory_loss, myalgia, lasting_weeks, learning_difficulty, nausea, generalised_weakness, insomnia, weight_loss
    rarely: wrist_drop, gum_lead_line, seizure, vomiting, high_blood_pressure, bad_taste, tingling, hyperactivity, low_libido, tremor, hearing_loss, low_mood, periumbilical_pain, generalised_abdominal_pain, dizziness, confusion, hand_numbness, foot_numbness, foot_tingling, hand_tingling, speech_delay, failure_to_thrive
  mushroom_poisoning:
    name: Mushroom poisoning
    also: death cap poisoning; Amanita poisoning
    about: Delayed gastroenteritis followed by liver failure.
    urgent: true
    prevalence: very rare
    ages: 15-70
    possible ages: 1-95
    women: 50%
    needs: wild_mushrooms
    always: vomiting
    usually: watery_diarrhoea, abdominal_cramps, nausea, very_high_transaminases
    often: dehydration, biphasic_course, raised_inr, lasting_hours, lasting_days, sudden_onset, tachycardia
    sometimes: jaundice, raised_creatinine, confusion, low_glucose, right_upper_quadrant_pain, generalised_weakness, profuse_diarrhoea
    rarely: coma, hypotension, bloody_diarrhoea, reduced_urine_output, sweating, dizziness, loss_of_appetite, dark_urine
  scombroid_poisoning:
    name: Scombroid poisoning
    also: histamine fish poisoning; scombroid
    about: A histamine reaction within an hour of eating spoiled fish.
    prevalence: very rare
    ages: 18-65
    possible ages: 2-95
    women: 50%
    risks: seafood 50, suspect_food 4
    always: flushing, lasting_hours, sudden_onset
    usually: headache, worse_after_meals
    often: palpitations, nausea, diarrhoea, skin_redness, tachycardia, better_with_antihistamines, facial_rash
    sometimes: abdominal_cramps, itch, sweating, dizziness, perioral_tingling, vomiting, burning_mouth, truncal_rash, throbbing_headache
    rarely: wheeze, hypotension, wheals, chest_tightness, anxiety, shortness_of_breath, racing_heart, watery_diarrhoea, widespread_rash
  snake_envenomation:
    name: Snakebite envenoming
    also: snakebite; snake envenomation; snake bite poisoning
    about: Venom injury with swelling, bleeding or paralysis.
    urgent: true
    settled by: bite_mark
    prevalence: very rare
    ages: 8-60
    possible ages: 1-95
    women: 28%
    risks: outdoor_activity 4
    needs: snake_bite
    always: bite_mark, lasting_hours
    usually: local_swelling, severe_pain, sudden_onset
    often: local_bruising, nausea, tachycardia, rapidly_progressive, anxiety, one_sided
    sometimes: vomiting, bullae, raised_inr, low_platelets, low_fibrinogen, tender_lymph_nodes, tingling, sweating, skin_redness, leg_pain, unilateral_leg_swelling, dizziness, numbness, burning_pain
    rarely: ptosis, hypotension, bleeding_gums, muscle_weakness, skin_necrosis, hand_swelling, blurred_vision, shortness_of_breath, abdominal_pain, dysphagia, fever, dark_urine, diarrhoea, headache, double_vision, epistaxis, myalgia, haematuria, arm_pain
  heat_exhaustion:
    name: Heat exhaustion
    about: Water and salt depletion in the heat with a clear mind.
    prevalence: uncommon
    ages: 12-80
    possible ages: 0.5-105
    women: 42%
    risks: heat_exposure 50, recent_overuse 4, low_fluid_intake 4, sun_exposure 3, diuretics 2, sport 2
    always: lasting_hours
    usually: sweating, fatigue, lightheadedness, generalised_weakness, tachycardia, excessive_thirst, headache
    often: nausea, muscle_cramps, dehydration, fever=mild, worse_in_heat, better_with_rest
    sometimes: vomiting, pallor, postural_hypotension, presyncope, dark_urine, flushing, better_with_cold, dry_mouth, palpitations, malaise, reduced_urine_output, sudden_onset, cramping_pain
    rarely: syncope, irritability, low_sodium, blurred_vision, chills, loss_of_appetite, lethargy, abdominal_pain, lasting_days, confusion, myalgia, racing_heart
  heat_stroke:
    name: Heat stroke
    also: sunstroke; exertional heat stroke; heatstroke
    about: A core temperature above 40 °C with brain dysfunction.
    urgent: true
    settled by: hyperthermia
    prevalence: rare
    ages: 15-90
    possible ages: 0.1-105
    women: 38%
    risks: heat_exposure 50, recent_overuse 6, anticholinergics 3, antipsychotics 2, diuretics 2, sun_exposure 3
    always: hyperthermia, confusion, lasting_hours
    usually: tachycardia, tachypnoea, reduced_consciousness, dehydration, fever=high
    often: reduced_sweating, flushing, hypotension, raised_creatine_kinase, raised_creatinine, raised_transaminases, sudden_onset, loss_of_consciousness
    sometimes: headache, vomiting, seizure, agitation, sweating, ataxia, dizziness, slurred_speech, nausea, generalised_weakness, syncope, dry_skin, muscle_cramps
    rarely: coma, raised_inr, dark_urine, diarrhoea, reduced_urine_output, jaundice
  accidental_hypothermia:
    name: Hypothermia
    also: accidental hypothermia; cold exposure
    about: A core temperature below 35 °C.
    urgent: true
    settled by: low_body_temperature
    prevalence: rare
    ages: 45-92
    possible ages: 0-105
    women: 42%
    risks: cold_exposure 50, homeless 8, heavy_alcohol_use 3, crush_injury 6, dementia 3, social_isolation 2
    always: low_body_temperature
    usually: confusion, lasting_hours, drowsiness, pallor
    often: chills, bradycardia, slurred_speech, ataxia, poor_perfusion, lethargy
    sometimes: slow_breathing, hypotension, ecg_j_waves, muscle_rigidity, reduced_reflexes, cyanosis, clumsiness, cold_feet, fatigue, numbness, apathy, generalised_weakness
    rarely: coma, ecg_atrial_fibrillation, frozen_skin, dilated_pupils, loss_of_consciousness, memory_loss
  acute_mountain_sickness:
    name: Acute mountain sickness
    also: altitude sickness; high-altitude cerebral oedema
    about: Headache and nausea after a fast ascent, which may progress to brain swelling.
    prevalence: rare
    ages: 15-65
    possible ages: 1-90
    women: 48%
    needs: high_altitude
    always: headache
    usually: fatigue, nausea, loss_of_appetite, dizziness
    often: insomnia, lasting_hours, lasting_days, exertional_dyspnoea, generalised_weakness, throbbing_headache, malaise
    sometimes: vomiting, worse_on_exertion, tachycardia, low_oxygen_saturation, worse_in_morning, lightheadedness, broken_sleep, bilateral_headache
    rarely: ataxia, confusion, drowsiness, facial_swelling, palpitations, irritability, hand_swelling, severe_headache
  high_altitude_pulmonary_oedema:
    name: High-altitude pulmonary oedema
    also: HAPE; high-altitude pulmonary edema
    about: Fluid in the lungs two to four days after a fast ascent.
    urgent: true
    settled by: cxr_pulmonary_oedema
    prevalence: very rare
    ages: 15-60
    possible ages: 2-85
    women: 28%
    needs: high_altitude
    always: shortness_of_breath, low_oxygen_saturation
    usually: cough, crackles, tachycardia, tachypnoea, fatigue, cxr_pulmonary_oedema, reduced_exercise_tolerance, lasting_days
    often: dyspnoea_at_rest, dry_cough, cyanosis, chest_tightness, headache, progressive
    sometimes: frothy_sputum, fever=mild, orthopnoea, worse_at_night, generalised_weakness, productive_cough, nausea, palpitations, lasting_hours
    rarely: haemoptysis, confusion, wheeze, insomnia, vomiting, chest_pain
  decompression_sickness:
    name: Decompression sickness
    also: the bends; caisson disease
    about: Nitrogen bubbles in tissues after a dive.
    urgent: true
    prevalence: very rare
    ages: 20-55
    possible ages: 10-80
    women: 25%
    needs: diving_or_flying
    always: lasting_hours
    usually: joint_pain
    often: tingling, numbness, fatigue, shoulder_pain, dull_pain, sudden_onset
    sometimes: elbow_pain, dizziness, headache, itch, livedo_reticularis, muscle_weakness, vertigo, nausea, knee_pain, rash, malaise, myalgia
    rarely: shortness_of_breath, chest_pain, urinary_retention, confusion, ataxia, back_pain, cough, visual_disturbance, hearing_loss, leg_weakness, vomiting, ear_pain
