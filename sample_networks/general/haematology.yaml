# Model-written, for teaching. Not validated for care.
specialty: Haematology
conditions:
  iron_deficiency_anaemia:
    name: Iron deficiency anaemia
    also: iron deficiency; microcytic anaemia; IDA; anaemia from blood loss
    about: Anaemia from blood loss, poor intake or poor absorption of iron.
    settled by: low_ferritin
    prevalence: common
    ages: 15-80
    possible ages: 0.5-105
    women: 75%
    risks: vegan_diet 3, pregnant 3, poor_diet 3, nsaids 2, coeliac_disease 5, gastric_surgery 5, anticoagulants 2, postpartum 2, aspirin 1.5, inflammatory_bowel_disease 3, previous_peptic_ulcer 2
    always: anaemia, low_ferritin
    usually: fatigue, microcytosis, pallor, gradual_onset, lasting_months
    often: exertional_dyspnoea, generalised_weakness, lightheadedness, reduced_exercise_tolerance, progressive
    sometimes: heavy_periods, palpitations, headache, pica, poor_concentration, brittle_nails, diffuse_hair_shedding, restless_legs, cold_intolerance, tachycardia, lasting_weeks, raised_platelets, worse_on_exertion, worse_on_stairs, malaise, lethargy
    rarely: koilonychia, glossitis, angular_cheilitis, melaena, systolic_murmur, presyncope, sore_tongue, irritability, cold_feet, dry_skin, worse_on_standing_up, racing_heart, prolonged_periods, vaginal_clots, loss_of_appetite, tinnitus, exertional_chest_pain, daytime_sleepiness, syncope, worse_on_walking, better_with_rest, muscle_weakness, pulsatile_tinnitus, poor_feeding, dysphagia, bilateral_leg_swelling, itch, insomnia, failure_to_thrive, developmental_delay, mouth_ulcers, generalised_itch
  vitamin_b12_deficiency:
    name: Vitamin B12 deficiency
    also: pernicious anaemia; cobalamin deficiency; B12 deficiency anaemia; megaloblastic anaemia; subacute combined degeneration
    about: Lack of vitamin B12, harming blood formation and nerves.
    settled by: low_vitamin_b12
    prevalence: uncommon
    ages: 45-85
    possible ages: 0.5-105
    women: 60%
    risks: vegan_diet 8, gastric_surgery 10, metformin 3, autoimmune_disease 3, thyroid_disease 2, proton_pump_inhibitors 2, inflammatory_bowel_disease 4, heavy_alcohol_use 1.5, coeliac_disease 2, nitrous_oxide_use 30, recreational_drug_use 1.5
    always: low_vitamin_b12
    usually: fatigue, macrocytosis, anaemia, gradual_onset, lasting_months
    often: tingling, foot_tingling, foot_numbness, pallor, generalised_weakness, glossitis, hypersegmented_neutrophils, reduced_vibration_sense, both_sides, progressive
    sometimes: hand_tingling, sore_tongue, unsteadiness, memory_loss, exertional_dyspnoea, low_mood, positive_romberg, lightheadedness, raised_ldh, poor_concentration, loss_of_appetite, palpitations, hand_numbness, unsteady_in_dark, difficulty_walking, leg_numbness, leg_tingling, malaise, lethargy
    rarely: jaundice, weight_loss, mouth_ulcers, angular_cheilitis, confusion, pancytopenia, irritability, burning_feet, leg_weakness, recurrent_falls, blurred_vision, diarrhoea, burning_mouth, headache, clumsiness, worse_on_exertion, reduced_exercise_tolerance, ataxia, lasting_weeks, nausea, chest_pain, syncope, tinnitus, leg_pain, developmental_delay, presyncope, exertional_chest_pain, racing_heart, vision_loss, hallucinations, delusions, apathy, skin_darkening
  folate_deficiency:
    name: Folate deficiency
    also: folic acid deficiency; folate deficiency anaemia
    about: Megaloblastic anaemia without nerve damage, from lack of folate.
    settled by: low_folate
    prevalence: uncommon
    ages: 25-85
    possible ages: 0.5-105
    women: 55%
    risks: heavy_alcohol_use 6, poor_diet 6, methotrexate 8, anticonvulsants 4, pregnant 3, coeliac_disease 5
    always: low_folate
    usually: macrocytosis, anaemia, fatigue, gradual_onset
    often: pallor, generalised_weakness, lasting_months, hypersegmented_neutrophils, exertional_dyspnoea
    sometimes: glossitis, sore_tongue, mouth_ulcers, loss_of_appetite, palpitations, lightheadedness, lasting_weeks, irritability, angular_cheilitis, progressive, worse_on_exertion, reduced_exercise_tolerance, malaise, lethargy
    rarely: diarrhoea, weight_loss, low_mood, pancytopenia, headache, poor_concentration, worse_on_walking, worse_on_stairs, better_with_rest, muscle_weakness, nausea, jaundice, memory_loss, racing_heart
  anaemia_of_chronic_disease:
    name: Anaemia of chronic disease
    also: anaemia of inflammation; renal anaemia
    about: Mild anaemia from lasting inflammation, cancer or kidney disease.
    prevalence: uncommon
    ages: 55-90
    possible ages: 5-105
    women: 55%
    risks: chronic_kidney_disease 8, rheumatoid_arthritis 8, cancer 5, inflammatory_bowel_disease 4, heart_failure 2, lupus 4
    always: anaemia
    usually: fatigue, gradual_onset, lasting_months, low_reticulocytes
    often: pallor, generalised_weakness, raised_ferritin, raised_crp, raised_esr, exertional_dyspnoea, reduced_exercise_tolerance
    sometimes: microcytosis, lightheadedness, loss_of_appetite, malaise, raised_creatinine, poor_concentration, progressive, worse_on_exertion, lethargy, lasting_weeks
    rarely: palpitations, weight_loss, headache, tachycardia, worse_on_walking, worse_on_stairs, better_with_rest, muscle_weakness
  thalassaemia_trait:
    name: Thalassaemia trait
    also: thalassaemia minor; beta thalassaemia trait; alpha thalassaemia trait
    about: A carrier state with small red cells and normal iron stores.
    settled by: thalassaemia_pattern
    prevalence: rare
    ages: 5-45
    possible ages: 0.5-100
    women: 52%
    risks: mediterranean_ancestry 8, asian_ancestry 6, african_ancestry 3, family_anaemia 12
    always: microcytosis
    usually: thalassaemia_pattern, anaemia, target_cells
    often: lasting_months
    sometimes: fatigue, pallor, since_childhood, basophilic_stippling, raised_reticulocytes
    rarely: splenomegaly, exertional_dyspnoea, lightheadedness, generalised_weakness
  thalassaemia_major:
    name: Thalassaemia major
    also: beta thalassaemia; Cooley's anaemia; thalassaemia
    about: Severe inherited anaemia that appears in infancy and needs transfusion.
    settled by: thalassaemia_pattern
    prevalence: very rare
    ages: 0.4-4
    possible ages: 0.2-45
    women: 50%
    risks: mediterranean_ancestry 12, asian_ancestry 8, family_anaemia 12, consanguinity 5
    always: anaemia, microcytosis, thalassaemia_pattern, pallor
    usually: splenomegaly, hepatomegaly, failure_to_thrive, target_cells, gradual_onset, lasting_months, fatigue
    often: jaundice, frontal_bossing, poor_feeding, abdominal_distension, irritability, raised_unconjugated_bilirubin, progressive
    sometimes: short_stature, raised_ferritin, recurrent_infections, tachycardia, systolic_murmur
    rarely: delayed_puberty, low_trauma_fracture, generalised_weakness, loss_of_appetite, exertional_dyspnoea, palpitations, reduced_exercise_tolerance, dizziness, headache, abdominal_pain, lasting_weeks, bone_pain, skin_darkening
  sickle_cell_crisis:
    name: Sickle cell disease
    also: sickle cell anaemia; sickle cell crisis; vaso-occlusive crisis
    about: Inherited sickling of red cells with haemolysis and painful blocked vessels.
    urgent: true
    settled by: haemoglobin_s
    prevalence: rare
    ages: 1-35
    possible ages: 0.3-70
    women: 50%
    risks: sickle_cell_disease 50, african_ancestry 20, family_anaemia 8, cold_exposure 2, recent_respiratory_infection 2, low_fluid_intake 2
    always: haemoglobin_s, anaemia
    usually: bone_pain, severe_pain, recurrent, sickle_cells, raised_reticulocytes, sudden_onset
    often: back_pain, leg_pain, arm_pain, jaundice, pallor, lasting_hours, lasting_days, fatigue, tachycardia, raised_unconjugated_bilirubin, raised_ldh, generalised_weakness, exertional_dyspnoea
    sometimes: chest_pain, abdominal_pain, joint_pain, fever=mild, dactylitis, hand_swelling, triggered_by_illness, not_relieved_by_painkillers, raised_white_cell_count, both_sides, bilateral_leg_pain, thigh_pain, low_back_pain, constant, throbbing_pain, lightheadedness
    rarely: prolonged_erection, splenomegaly, leg_ulcer, shortness_of_breath, worse_in_cold, dark_urine, hip_pain, since_childhood, malaise, lethargy, palpitations, shin_pain, hand_pain, muscle_weakness, loss_of_appetite, chills, nausea, vomiting, right_upper_quadrant_pain, left_upper_quadrant_pain, generalised_abdominal_pain, sharp_pain, difficulty_walking, joint_swelling, haematuria, recurrent_infections, knee_pain, foot_pain, limp
  acute_chest_syndrome:
    name: Acute chest syndrome
    about: Lung injury in sickle cell disease with new infiltrates and hypoxia.
    urgent: true
    settled by: cxr_consolidation
    prevalence: very rare
    ages: 2-35
    possible ages: 0.5-70
    women: 47%
    risks: african_ancestry 5, recent_surgery 2
    needs: sickle_cell_disease
    always: anaemia, haemoglobin_s
    usually: cxr_consolidation, chest_pain, shortness_of_breath, fever, cough, low_oxygen_saturation, tachypnoea, tachycardia
    often: pleuritic_chest_pain, crackles, bone_pain, lasting_days, raised_white_cell_count, rapidly_progressive, sickle_cells, pallor, fatigue, generalised_weakness, exertional_dyspnoea, malaise, worse_on_breathing_in
    sometimes: wheeze, lasting_hours, jaundice, respiratory_distress, back_pain, productive_cough, severe_pain, leg_pain, lightheadedness, chills, sweating, loss_of_appetite, palpitations, sharp_pain, worse_on_coughing, one_sided_chest_pain, sudden_onset
    rarely: haemoptysis, confusion, headache, myalgia, muscle_weakness, chest_tightness, purulent_sputum
  hereditary_spherocytosis:
    name: Hereditary spherocytosis
    about: An inherited red cell membrane defect with haemolysis and a large spleen.
    settled by: spherocytes
    prevalence: very rare
    ages: 0-25
    possible ages: 0-80
    women: 50%
    risks: family_anaemia 25, gallstones 3
    always: spherocytes
    usually: anaemia, splenomegaly, raised_reticulocytes, jaundice, raised_unconjugated_bilirubin
    often: fatigue, pallor, lasting_months, recurrent, low_haptoglobin, raised_ldh, triggered_by_illness, since_childhood
    sometimes: ultrasound_gallstones, right_upper_quadrant_pain, exertional_dyspnoea, episodic, generalised_weakness, left_upper_quadrant_pain
    rarely: dark_urine, leg_ulcer, lightheadedness, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, since_birth, fever, palpitations, headache, lasting_weeks, lasting_days
  g6pd_deficiency:
    name: G6PD deficiency
    also: favism; glucose-6-phosphate dehydrogenase deficiency
    about: Bouts of haemolysis set off by drugs, infection or broad beans.
    settled by: low_g6pd
    prevalence: rare
    ages: 1-45
    possible ages: 0-85
    women: 12%
    risks: oxidant_drugs 20, fava_beans 40, african_ancestry 5, mediterranean_ancestry 6, asian_ancestry 3, family_anaemia 4, recent_antibiotics 3, new_medication 3
    always: anaemia
    usually: low_g6pd, jaundice, dark_urine, sudden_onset, fatigue, lasting_days, pallor, raised_unconjugated_bilirubin, raised_ldh, low_haptoglobin, raised_reticulocytes
    often: bite_cells, tachycardia, generalised_weakness, exertional_dyspnoea
    sometimes: back_pain, abdominal_pain, shortness_of_breath, triggered_by_illness, recurrent, lightheadedness, cola_coloured_urine, malaise, lethargy
    rarely: splenomegaly, fever, nausea, palpitations, headache, lasting_hours, flank_pain, muscle_weakness, chills, reduced_exercise_tolerance, vomiting, haematuria
  autoimmune_haemolytic_anaemia:
    name: Autoimmune haemolytic anaemia
    also: AIHA; warm autoimmune haemolytic anaemia; haemolytic anaemia
    about: Destruction of red cells by the patient's own antibodies.
    urgent: true
    settled by: positive_coombs_test
    prevalence: rare
    ages: 35-80
    possible ages: 1-100
    women: 60%
    risks: lupus 10, blood_cancer 10, autoimmune_disease 3, new_medication 2, recent_antibiotics 2
    always: anaemia, positive_coombs_test
    usually: fatigue, pallor, raised_reticulocytes, raised_ldh, low_haptoglobin, raised_unconjugated_bilirubin, exertional_dyspnoea
    often: jaundice, spherocytes, dark_urine, splenomegaly, lasting_weeks, generalised_weakness, tachycardia, worse_on_exertion, reduced_exercise_tolerance
    sometimes: palpitations, lightheadedness, lasting_days, progressive, macrocytosis, gradual_onset, malaise, lethargy, worse_on_walking, worse_on_stairs, better_with_rest
    rarely: fever=mild, chest_pain, headache, left_upper_quadrant_pain, cola_coloured_urine, muscle_weakness, chills, nausea, lasting_months, sudden_onset, presyncope, exertional_chest_pain, racing_heart
  cold_agglutinin_disease:
    name: Cold agglutinin disease
    also: cold autoimmune haemolytic anaemia
    about: Haemolysis and blue extremities from antibodies active in the cold.
    settled by: positive_coombs_test
    prevalence: very rare
    ages: 55-85
    possible ages: 10-100
    women: 58%
    risks: blood_cancer 8, recent_respiratory_infection 4, cold_exposure 4
    always: positive_coombs_test
    usually: anaemia, fatigue, worse_in_cold, raised_ldh, low_haptoglobin, raised_reticulocytes
    often: raynaud_phenomenon, pallor, lasting_months, raised_unconjugated_bilirubin, exertional_dyspnoea, generalised_weakness
    sometimes: dark_urine, jaundice, livedo_reticularis, cyanosis, episodic, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, lasting_weeks, gradual_onset
    rarely: splenomegaly, finger_pain, lightheadedness, worse_on_walking, worse_on_stairs, better_with_rest, muscle_weakness, palpitations, headache, lasting_days, progressive, cold_intolerance
  paroxysmal_nocturnal_haemoglobinuria:
    name: Paroxysmal nocturnal haemoglobinuria
    also: PNH
    about: An acquired clone of fragile red cells causing haemolysis and thrombosis.
    settled by: pnh_clone
    prevalence: very rare
    ages: 22-55
    possible ages: 8-90
    women: 52%
    risks: previous_vte 4
    always: pnh_clone, raised_ldh
    usually: anaemia, fatigue, low_haptoglobin, lasting_months, raised_reticulocytes
    often: dark_urine, worse_in_morning, exertional_dyspnoea, pallor, episodic, abdominal_pain, dipstick_blood, generalised_weakness
    sometimes: pancytopenia, jaundice, headache, dysphagia, low_ferritin, cola_coloured_urine, haematuria, recurrent, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, lasting_weeks, gradual_onset
    rarely: hepatic_vein_thrombosis_on_doppler, unilateral_leg_swelling, erectile_dysfunction, easy_bruising, lightheadedness, worse_on_walking, worse_on_stairs, better_with_rest, muscle_weakness, palpitations, lasting_days, progressive, back_pain, recurrent_infections
  aplastic_anaemia:
    name: Aplastic anaemia
    also: bone marrow failure
    about: Failure of the marrow to make all three blood cell lines.
    urgent: true
    settled by: hypocellular_marrow
    prevalence: very rare
    ages: 12-70
    possible ages: 1-95
    women: 50%
    risks: chemotherapy 4, anticonvulsants 3, chemical_exposure 4, radiotherapy 3, antithyroid_drugs 3
    always: pancytopenia, hypocellular_marrow, low_platelets, low_reticulocytes
    usually: fatigue, pallor, easy_bruising, neutropenia, low_white_cell_count
    often: petechiae, exertional_dyspnoea, lasting_weeks, bleeding_gums, recurrent_infections, generalised_weakness, gradual_onset, progressive
    sometimes: epistaxis, fever, heavy_periods, mouth_ulcers, lightheadedness, palpitations, lasting_months, purpura, malaise, lethargy, local_bruising, worse_on_exertion, reduced_exercise_tolerance, lasting_days
    rarely: sore_throat, headache, prolonged_bleeding, leg_rash, chills, worse_on_walking, worse_on_stairs, better_with_rest, muscle_weakness, truncal_rash, loss_of_appetite, syncope, tinnitus, haematuria, presyncope, racing_heart
  myelodysplastic_syndrome:
    name: Myelodysplastic syndrome
    also: MDS; myelodysplasia
    about: A clonal marrow disorder of older people with low counts and faulty cells.
    settled by: dysplastic_marrow
    prevalence: rare
    ages: 65-88
    possible ages: 25-105
    women: 40%
    risks: chemotherapy 5, radiotherapy 3, chemical_exposure 2
    always: dysplastic_marrow
    usually: anaemia, fatigue, gradual_onset, lasting_months, low_reticulocytes
    often: macrocytosis, pallor, exertional_dyspnoea, low_platelets, neutropenia, generalised_weakness, progressive
    sometimes: easy_bruising, recurrent_infections, pancytopenia, petechiae, lightheadedness, purpura, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance, lasting_weeks
    rarely: weight_loss, fever, bleeding_gums, splenomegaly, epistaxis, prolonged_bleeding, leg_rash, mouth_ulcers, palpitations, sore_throat, chills, worse_on_walking, worse_on_stairs, better_with_rest, muscle_weakness, loss_of_appetite, night_sweats, headache, exertional_chest_pain
  acute_myeloid_leukaemia:
    name: Acute myeloid leukaemia
    also: AML; acute promyelocytic leukaemia; acute leukaemia
    about: A fast-growing cancer of myeloid cells that crowds out the marrow.
    urgent: true
    settled by: marrow_blasts
    prevalence: rare
    ages: 45-85
    possible ages: 0-100
    women: 45%
    risks: chemotherapy 4, radiotherapy 3, down_syndrome 6, chemical_exposure 2
    always: marrow_blasts, anaemia
    usually: fatigue, low_platelets, blasts_on_film, pallor, lasting_weeks, raised_ldh
    often: easy_bruising, fever, petechiae, exertional_dyspnoea, raised_white_cell_count, neutropenia, generalised_weakness, progressive, auer_rods, malaise
    sometimes: bleeding_gums, epistaxis, recurrent_infections, weight_loss, swollen_gums, bone_pain, night_sweats, loss_of_appetite, splenomegaly, very_high_white_cell_count, purpura, lightheadedness, rapidly_progressive, lethargy, worse_on_exertion, reduced_exercise_tolerance, gradual_onset
    rarely: lymphadenopathy, hepatomegaly, headache, low_fibrinogen, sore_throat, heavy_periods, prolonged_bleeding, leg_rash, mouth_ulcers, palpitations, chills, lasting_days, lasting_months, prolonged_fever, local_bruising, myalgia, worse_on_walking, worse_on_stairs, better_with_rest, muscle_weakness, truncal_rash, abdominal_pain, cough, sudden_onset, blurred_vision, joint_pain, leg_pain, haematuria
  acute_lymphoblastic_leukaemia:
    name: Acute lymphoblastic leukaemia
    also: acute lymphocytic leukaemia; childhood leukaemia
    about: A fast-growing cancer of lymphoid precursors, the commonest cancer of childhood.
    urgent: true
    settled by: marrow_blasts
    prevalence: rare
    ages: 2-12
    possible ages: 0.2-90
    women: 44%
    risks: down_syndrome 15
    always: marrow_blasts
    usually: anaemia, low_platelets, fatigue, pallor, blasts_on_film, lasting_weeks, raised_ldh
    often: fever, easy_bruising, petechiae, bone_pain, lymphadenopathy, hepatomegaly, splenomegaly, raised_white_cell_count, neutropenia, loss_of_appetite, lethargy, progressive, generalised_weakness
    sometimes: limp, leg_pain, recurrent_infections, weight_loss, epistaxis, bleeding_gums, joint_pain, night_sweats, irritability, worse_at_night, purpura, malaise, cervical_lymphadenopathy, painless_lymph_nodes, prolonged_fever, gradual_onset, exertional_dyspnoea, lasting_days
    rarely: cxr_mediastinal_mass, headache, painless_scrotal_swelling, shortness_of_breath, prolonged_bleeding, leg_rash, mouth_ulcers, palpitations, lightheadedness, sore_throat, chills, abdominal_pain, abdominal_distension, unable_to_bear_weight, lasting_months, myalgia, local_bruising, back_pain, left_upper_quadrant_pain, muscle_weakness, truncal_rash, reduced_exercise_tolerance, vomiting, cough, difficulty_walking, neck_lump, joint_swelling, polyarthralgia, knee_pain, hip_pain
  chronic_myeloid_leukaemia:
    name: Chronic myeloid leukaemia
    also: CML; chronic myelogenous leukaemia
    about: A BCR-ABL-driven overgrowth of granulocytes with a large spleen.
    settled by: bcr_abl
    prevalence: rare
    ages: 40-75
    possible ages: 10-100
    women: 42%
    risks: radiotherapy 2
    always: bcr_abl, raised_white_cell_count
    usually: very_high_white_cell_count, splenomegaly, fatigue, basophilia, neutrophilia, gradual_onset, lasting_months
    often: anaemia, weight_loss, night_sweats, early_satiety, raised_platelets, raised_ldh, generalised_weakness
    sometimes: left_upper_quadrant_pain, malaise, pallor, raised_urate, abdominal_distension, loss_of_appetite, bloating, progressive, dragging_sensation, exertional_dyspnoea, dull_pain, lethargy, lasting_weeks
    rarely: easy_bruising, bone_pain, fever=mild, hepatomegaly, blurred_vision, abdominal_mass, headache, big_toe_pain, lightheadedness, underweight, worse_on_exertion, reduced_exercise_tolerance, muscle_weakness, palpitations, postprandial_fullness, tinnitus, epistaxis, recurrent_infections, bleeding_gums
  chronic_lymphocytic_leukaemia:
    name: Chronic lymphocytic leukaemia
    also: CLL; small lymphocytic lymphoma
    about: A slow accumulation of mature B cells in blood, nodes and spleen.
    settled by: clonal_b_cells
    prevalence: rare
    ages: 60-88
    possible ages: 30-105
    women: 37%
    risks: family_cancer 1.5
    always: lymphocytosis, clonal_b_cells, raised_white_cell_count
    usually: smudge_cells, gradual_onset, lasting_months
    often: painless_lymph_nodes, generalised_lymphadenopathy, cervical_lymphadenopathy, fatigue, very_high_white_cell_count
    sometimes: splenomegaly, recurrent_infections, weight_loss, night_sweats, anaemia, low_platelets, low_immunoglobulins, axillary_lymphadenopathy, neck_lump, painless, inguinal_lymphadenopathy, progressive, generalised_weakness, both_sides, lasting_weeks
    rarely: hepatomegaly, early_satiety, fever, easy_bruising, positive_coombs_test, pallor, exertional_dyspnoea, loss_of_appetite, left_upper_quadrant_pain, recurrent_chest_infections, malaise, lethargy, palpitations, reduced_exercise_tolerance, dizziness, headache, abdominal_distension, postprandial_fullness, cough, epistaxis, itch, bleeding_gums
  hodgkin_lymphoma:
    name: Hodgkin lymphoma
    also: Hodgkin's disease; Hodgkin's lymphoma
    about: A lymphoma of young adults that spreads from node to neighbouring node.
    settled by: reed_sternberg_cells
    prevalence: rare
    ages: 15-40
    possible ages: 4-90
    women: 45%
    risks: hiv 5, immunosuppression 2
    always: reed_sternberg_cells, lymphadenopathy
    usually: painless_lymph_nodes, cervical_lymphadenopathy, gradual_onset
    often: neck_lump, fatigue, night_sweats, weight_loss, cxr_mediastinal_mass, raised_esr, lasting_weeks, lasting_months, progressive, painless
    sometimes: fever, generalised_itch, supraclavicular_lymphadenopathy, axillary_lymphadenopathy, dry_cough, splenomegaly, anaemia, raised_ldh, loss_of_appetite, lateral_neck_lump, malaise, fever=mild, generalised_weakness, one_sided
    rarely: pain_after_alcohol_in_nodes, periodic_fever, shortness_of_breath, eosinophilia, chest_pain, prolonged_fever, chronic_cough, pallor, not_relieved_by_antibiotics, enlarging_lesion, chills, episodic, lethargy, underweight, chest_tightness, abdominal_pain, left_upper_quadrant_pain, dysphagia, constant, hoarseness, facial_swelling, back_pain, recurrent_infections, central_chest_pain, bone_pain
  non_hodgkin_lymphoma:
    name: Non-Hodgkin lymphoma
    also: NHL; diffuse large B-cell lymphoma; follicular lymphoma; Burkitt lymphoma; lymphoma
    about: A group of lymphoid cancers arising in nodes or other organs.
    settled by: lymphoma_on_biopsy
    prevalence: rare
    ages: 50-85
    possible ages: 3-105
    women: 45%
    risks: hiv 8, immunosuppression 4, transplant 6, autoimmune_disease 2
    always: lymphoma_on_biopsy
    usually: painless_lymph_nodes, gradual_onset, fatigue
    often: cervical_lymphadenopathy, generalised_lymphadenopathy, weight_loss, night_sweats, raised_ldh, lasting_weeks, lasting_months, progressive, painless, generalised_weakness
    sometimes: fever, splenomegaly, axillary_lymphadenopathy, inguinal_lymphadenopathy, anaemia, loss_of_appetite, abdominal_pain, neck_lump, early_satiety, lateral_neck_lump, malaise, fever=mild, lethargy
    rarely: abdominal_mass, hepatomegaly, generalised_itch, cxr_mediastinal_mass, cough, shortness_of_breath, prolonged_fever, chest_pain, chronic_cough, pallor, not_relieved_by_antibiotics, enlarging_lesion, chills, episodic, groin_lump, abdominal_distension, supraclavicular_lymphadenopathy, bloating, underweight, muscle_weakness, epigastric_pain, left_upper_quadrant_pain, diarrhoea, postprandial_fullness, dysphagia, jaundice, dry_cough, bilateral_leg_swelling, unilateral_leg_swelling, lasting_days, one_sided, constant, hoarseness, facial_swelling, back_pain, rash, both_sides, recurrent_infections, central_chest_pain, bone_pain
  multiple_myeloma:
    name: Multiple myeloma
    also: myeloma; plasma cell myeloma
    about: A plasma cell cancer causing bone damage, anaemia and kidney failure.
    settled by: marrow_plasma_cells
    prevalence: rare
    ages: 58-85
    possible ages: 30-105
    women: 43%
    risks: african_ancestry 2
    always: paraprotein, marrow_plasma_cells
    usually: bone_pain, anaemia, fatigue, raised_esr, xray_destructive_bone_lesion, lasting_months, gradual_onset
    often: back_pain, rouleaux, raised_creatinine, generalised_weakness, progressive, constant, low_back_pain, pallor
    sometimes: high_calcium, weight_loss, recurrent_infections, low_trauma_fracture, xray_vertebral_collapse, worse_at_night, worse_on_movement, proteinuria, bony_tenderness, constipation, thoracic_back_pain, dull_pain, frothy_urine, recurrent_chest_infections, loss_of_appetite, exertional_dyspnoea, chest_pain, leg_pain, malaise, lethargy
    rarely: excessive_thirst, confusion, height_loss, tingling, nausea, polyuria, hip_pain, easy_bruising, bilateral_leg_swelling, not_relieved_by_painkillers, severe_pain, lasting_weeks, lightheadedness, worse_on_exertion, reduced_exercise_tolerance, sudden_onset, muscle_weakness, fever, night_sweats, palpitations, headache, nocturia, vomiting, abdominal_pain, lasting_days, hand_numbness, foot_numbness, foot_tingling, hand_tingling, leg_weakness, difficulty_walking, poor_concentration, blurred_vision, epistaxis, neck_pain, shoulder_pain, arm_pain, bleeding_gums
  waldenstrom_macroglobulinaemia:
    name: Waldenström macroglobulinaemia
    also: lymphoplasmacytic lymphoma; hyperviscosity syndrome
    about: A slow lymphoma whose IgM thickens the blood.
    settled by: paraprotein
    prevalence: very rare
    ages: 60-85
    possible ages: 35-100
    women: 38%
    always: paraprotein
    usually: fatigue, anaemia, raised_esr, lasting_months, gradual_onset
    often: generalised_weakness, rouleaux, pallor
    sometimes: blurred_vision, headache, epistaxis, dizziness, foot_tingling, lymphadenopathy, splenomegaly, weight_loss, night_sweats, tortuous_retinal_veins, malaise, lethargy, exertional_dyspnoea, progressive, lasting_weeks
    rarely: raynaud_phenomenon, bleeding_gums, confusion, hepatomegaly, tinnitus, lightheadedness, muscle_weakness, loss_of_appetite, fever, palpitations, reduced_exercise_tolerance, vertigo, hand_numbness, foot_numbness, hand_tingling, hearing_loss, easy_bruising, recurrent_infections, vision_loss
  amyloidosis:
    name: Systemic amyloidosis
    also: AL amyloidosis; amyloidosis; AA amyloidosis
    about: Misfolded protein deposited in kidneys, heart, nerves and soft tissue.
    settled by: amyloid_on_biopsy
    prevalence: very rare
    ages: 55-80
    possible ages: 25-100
    women: 40%
    risks: blood_cancer 10, rheumatoid_arthritis 4, dialysis 3
    always: amyloid_on_biopsy
    usually: fatigue, lasting_months, gradual_onset, paraprotein, proteinuria, progressive
    often: bilateral_leg_swelling, weight_loss, exertional_dyspnoea, heavy_proteinuria, low_albumin, raised_bnp, echo_infiltration, generalised_weakness
    sometimes: frothy_urine, foot_numbness, postural_hypotension, hepatomegaly, large_tongue, easy_bruising, median_distribution_numbness, ecg_low_voltage, raised_creatinine, lightheadedness, foot_tingling, malaise, lethargy, worse_on_exertion, reduced_exercise_tolerance
    rarely: purpura, diarrhoea, early_satiety, periorbital_bruising, orthopnoea, hoarseness, underweight, worse_on_walking, worse_on_stairs, better_with_rest, worse_on_standing_up, worse_lying_down, muscle_weakness, loss_of_appetite, paroxysmal_nocturnal_dyspnoea, dry_cough, nausea, constipation, bloating, abdominal_distension, postprandial_fullness, dysphagia, palpitations, syncope, lasting_weeks, hand_tingling, facial_swelling, joint_pain, insomnia, exertional_chest_pain, chronic_diarrhoea
  polycythaemia_vera:
    name: Polycythaemia vera
    also: polycythaemia rubra vera; primary polycythaemia
    about: Clonal overproduction of red cells with a risk of thrombosis.
    settled by: jak2_mutation
    prevalence: rare
    ages: 52-80
    possible ages: 20-100
    women: 45%
    risks: previous_vte 2, gout 2
    always: raised_haemoglobin, jak2_mutation
    usually: lasting_months, gradual_onset, fatigue
    often: headache, ruddy_complexion, itch_after_bathing, dizziness, splenomegaly, raised_platelets, raised_white_cell_count, high_blood_pressure, generalised_weakness
    sometimes: erythromelalgia, blurred_vision, tinnitus, night_sweats, raised_urate, generalised_itch, early_satiety, burning_feet, persistent_facial_redness, worse_with_water_contact, lightheadedness, progressive, malaise, lethargy, lasting_weeks
    rarely: epistaxis, weight_loss, big_toe_pain, unilateral_leg_swelling, tingling, left_upper_quadrant_pain, flushing, poor_concentration, easy_bruising, red_eye, exertional_dyspnoea, palmar_erythema, muscle_weakness, postprandial_fullness, chest_pain, vertigo, numbness, joint_pain, bone_pain, hand_pain, bleeding_gums
  essential_thrombocythaemia:
    name: Essential thrombocythaemia
    also: essential thrombocytosis
    about: Clonal overproduction of platelets with clotting or bleeding.
    settled by: raised_platelets
    prevalence: rare
    ages: 45-80
    possible ages: 15-100
    women: 62%
    risks: previous_vte 2
    always: raised_platelets
    usually: lasting_months
    often: jak2_mutation, fatigue, gradual_onset
    sometimes: headache, dizziness, erythromelalgia, splenomegaly, hand_tingling, visual_disturbance, burning_feet, raised_white_cell_count, generalised_weakness, lasting_weeks
    rarely: easy_bruising, epistaxis, itch, livedo_reticularis, unilateral_leg_swelling, night_sweats, transient_vision_loss, malaise, lethargy, progressive, burning_pain, toe_pain, finger_pain, blurred_vision, weight_loss, abdominal_pain, left_upper_quadrant_pain, chest_pain, numbness, tinnitus, bleeding_gums, generalised_itch
  myelofibrosis:
    name: Myelofibrosis
    also: primary myelofibrosis
    about: Scarring of the marrow with a massive spleen.
    settled by: fibrotic_marrow
    prevalence: very rare
    ages: 58-82
    possible ages: 25-100
    women: 42%
    risks: blood_cancer 5
    always: fibrotic_marrow, splenomegaly
    usually: fatigue, anaemia, teardrop_cells, lasting_months, gradual_onset, raised_ldh
    often: early_satiety, weight_loss, night_sweats, jak2_mutation, left_upper_quadrant_pain, hepatomegaly, pallor, progressive, generalised_weakness
    sometimes: bone_pain, itch, fever=mild, exertional_dyspnoea, low_platelets, abdominal_distension, malaise, lethargy, abdominal_mass
    rarely: easy_bruising, raised_urate, lightheadedness, underweight, worse_on_exertion, reduced_exercise_tolerance, bloating, muscle_weakness, loss_of_appetite, palpitations, headache, postprandial_fullness, lasting_weeks, constant, epistaxis, recurrent_infections, bleeding_gums, generalised_itch
  immune_thrombocytopenia:
    name: Immune thrombocytopenia
    also: ITP; immune thrombocytopenic purpura; idiopathic thrombocytopenic purpura
    about: Antibody destruction of platelets in an otherwise well patient.
    settled by: low_platelets
    prevalence: uncommon
    ages: 2-50
    possible ages: 0.3-95
    women: 60%
    risks: recent_respiratory_infection 4, lupus 5, hiv 3, recent_vaccination 2
    always: low_platelets
    usually: petechiae, easy_bruising
    often: purpura, epistaxis, bleeding_gums, leg_rash, lasting_days, sudden_onset, painless
    sometimes: heavy_periods, prolonged_bleeding, lasting_weeks, fatigue, palatal_petechiae, both_sides, local_bruising, widespread_rash
    rarely: haematuria, melaena, lasting_months, anaemia, rectal_bleeding, prolonged_periods, generalised_weakness, truncal_rash, lasting_hours, recurrent, headache, haematemesis, intermenstrual_bleeding
  thrombotic_thrombocytopenic_purpura:
    name: Thrombotic thrombocytopenic purpura
    also: TTP
    about: Small-vessel clotting with haemolysis, low platelets and brain symptoms.
    urgent: true
    settled by: low_adamts13
    prevalence: very rare
    ages: 25-55
    possible ages: 5-90
    women: 70%
    risks: pregnant 3, hiv 4, lupus 4, african_ancestry 3
    always: low_platelets, anaemia, schistocytes, low_adamts13, raised_ldh
    usually: fatigue, lasting_days, low_haptoglobin, raised_reticulocytes
    often: confusion, headache, petechiae, purpura, pallor, raised_unconjugated_bilirubin, raised_creatinine, easy_bruising, generalised_weakness, exertional_dyspnoea
    sometimes: fever, jaundice, abdominal_pain, nausea, unilateral_weakness, dark_urine, sudden_onset, speech_difficulty, vomiting, fluctuating_confusion, lightheadedness, malaise, lethargy, disorientation
    rarely: seizure, coma, visual_disturbance, haematuria, reduced_urine_output, drowsiness, leg_rash, local_bruising, chest_pain, lasting_weeks, lasting_hours, numbness, tingling, blurred_vision, epistaxis, bleeding_gums
  disseminated_intravascular_coagulation:
    name: Disseminated intravascular coagulation
    also: DIC; consumptive coagulopathy
    about: Runaway clotting that uses up platelets and factors during another severe illness.
    urgent: true
    settled by: low_fibrinogen
    prevalence: rare
    ages: 25-85
    possible ages: 0-105
    women: 50%
    risks: cancer 4, blood_cancer 6, postpartum 5, recent_surgery 3, road_accident 4, recent_hospital_stay 4
    always: low_platelets, raised_d_dimer
    usually: raised_inr, prolonged_aptt, low_fibrinogen, oozing_from_puncture_sites, ill_appearance
    often: purpura, petechiae, easy_bruising, schistocytes, anaemia, hypotension, tachycardia, lasting_hours, lasting_days, fever, rapidly_progressive
    sometimes: bleeding_gums, haematuria, raised_creatinine, confusion, shortness_of_breath, reduced_urine_output, epistaxis, pallor, fatigue, generalised_weakness, lightheadedness, malaise, sudden_onset
    rarely: gangrene, melaena, jaundice, leg_rash, local_bruising, exertional_dyspnoea, palpitations, chills, sweating, loss_of_appetite, headache, myalgia, disorientation, haemoptysis, haematemesis
  heparin_induced_thrombocytopenia:
    name: Heparin-induced thrombocytopenia
    also: HITT
    about: An immune reaction five to ten days into heparin that causes clots.
    urgent: true
    settled by: positive_pf4_antibodies
    prevalence: very rare
    ages: 50-85
    possible ages: 10-100
    women: 57%
    risks: recent_surgery 5, recent_hospital_stay 5
    needs: heparin
    always: low_platelets, positive_pf4_antibodies
    usually: lasting_days, raised_d_dimer
    often: sudden_onset, unilateral_leg_swelling, us_deep_vein_thrombus
    sometimes: calf_pain, shortness_of_breath, pleuritic_chest_pain, tachycardia, ct_pulmonary_embolus, worse_on_breathing_in
    rarely: skin_necrosis, cold_pale_limb, fever, chills, unilateral_weakness, sharp_pain, worse_on_coughing, one_sided_chest_pain, lasting_hours, rash
  haemophilia:
    name: Haemophilia
    also: haemophilia A; haemophilia B; Christmas disease; factor VIII deficiency
    about: X-linked lack of factor VIII or IX with bleeding into joints and muscles.
    settled by: low_factor_viii_or_ix
    prevalence: rare
    ages: 0.5-20
    possible ages: 0-80
    women: 2%
    risks: family_bleeding_disorder 25, bleeding_disorder 30
    always: low_factor_viii_or_ix, prolonged_aptt
    usually: easy_bruising, prolonged_bleeding, recurrent
    often: bleeding_into_joints, joint_swelling, joint_pain, since_childhood, muscle_haematoma, knee_swelling, lasting_months
    sometimes: reduced_range_of_motion, hot_joint, limp, epistaxis, sudden_onset, knee_pain, local_bruising, local_swelling
    rarely: haematuria, bleeding_gums, joint_deformity, anaemia, ankle_pain, elbow_pain, joint_stiffness, lasting_days, lasting_hours, unable_to_bear_weight, abdominal_pain, melaena, unilateral_leg_swelling, one_sided, headache, difficulty_walking, leg_pain, hip_pain
  von_willebrand_disease:
    name: Von Willebrand disease
    also: vWD
    about: The commonest inherited bleeding disorder, with bleeding from mucous membranes.
    settled by: low_von_willebrand_factor
    prevalence: rare
    ages: 8-40
    possible ages: 0.5-85
    women: 70%
    risks: family_bleeding_disorder 15, bleeding_disorder 20, previous_postpartum_haemorrhage 4
    always: low_von_willebrand_factor
    usually: easy_bruising, prolonged_bleeding, heavy_periods, lasting_months, recurrent
    often: epistaxis, since_childhood, bleeding_gums, prolonged_periods
    sometimes: prolonged_aptt, low_ferritin, anaemia, fatigue, low_factor_viii_or_ix, vaginal_clots, local_bruising
    rarely: melaena, pallor, petechiae, bleeding_into_joints, generalised_weakness, exertional_dyspnoea, palpitations, reduced_exercise_tolerance, dizziness, rectal_bleeding, lasting_days, haematuria, intermenstrual_bleeding, painful_periods
  over_anticoagulation:
    name: Over-anticoagulation
    also: warfarin toxicity; anticoagulant-related bleeding; supratherapeutic INR
    about: Bleeding from too strong an anticoagulant effect.
    urgent: true
    settled by: raised_inr
    prevalence: uncommon
    ages: 60-90
    possible ages: 15-105
    women: 48%
    risks: recent_antibiotics 4, new_medication 3, heavy_alcohol_use 2, chronic_kidney_disease 2
    needs: anticoagulants
    usually: raised_inr, easy_bruising, lasting_days
    often: prolonged_bleeding, epistaxis, prolonged_aptt
    sometimes: bleeding_gums, haematuria, anaemia, melaena, purpura, muscle_haematoma, fatigue, painless, local_bruising, lasting_weeks, lasting_hours, sudden_onset
    rarely: rectal_bleeding, lightheadedness, pallor, subconjunctival_blood, haemoptysis, tachycardia, generalised_weakness, abdominal_pain, headache, joint_pain, joint_swelling, flank_pain, heavy_periods, haematemesis, intermenstrual_bleeding
  acute_haemolytic_transfusion_reaction:
    name: Acute haemolytic transfusion reaction
    also: ABO incompatible transfusion; haemolytic transfusion reaction
    about: Destruction of mismatched donor red cells within minutes.
    urgent: true
    settled by: positive_coombs_test
    prevalence: very rare
    ages: 20-85
    possible ages: 0-105
    women: 52%
    needs: recent_transfusion
    always: sudden_onset, lasting_hours
    usually: fever, chills, positive_coombs_test, tachycardia, low_haptoglobin, raised_ldh
    often: flank_pain, hypotension, dark_urine, back_pain, anxiety, rigors, malaise, fatigue
    sometimes: shortness_of_breath, chest_pain, nausea, flushing, raised_creatinine, reduced_urine_output, sense_of_doom, sweating, loss_of_appetite, generalised_weakness, palpitations, lightheadedness
    rarely: oozing_from_puncture_sites, jaundice, headache, myalgia, vomiting, abdominal_pain
  febrile_transfusion_reaction:
    name: Febrile non-haemolytic transfusion reaction
    also: FNHTR
    about: A harmless cytokine fever during or soon after transfusion.
    prevalence: rare
    ages: 20-85
    possible ages: 0-105
    women: 55%
    needs: recent_transfusion
    always: fever, lasting_hours
    usually: chills, sudden_onset
    often: fever=mild, malaise, better_with_simple_painkillers
    sometimes: rigors, headache, tachycardia, flushing
    rarely: nausea, myalgia, sweating
  trali:
    name: Transfusion-related acute lung injury
    also: TRALI
    about: Leaky-lung oedema within six hours of transfusion.
    urgent: true
    settled by: cxr_bilateral_infiltrates
    prevalence: very rare
    ages: 25-85
    possible ages: 0-105
    women: 50%
    needs: recent_transfusion
    always: shortness_of_breath, lasting_hours, low_oxygen_saturation, cxr_bilateral_infiltrates
    usually: sudden_onset, tachypnoea, tachycardia, crackles, respiratory_distress, hypoxaemia
    often: fever, hypotension, rapidly_progressive
    sometimes: frothy_sputum, cyanosis, cough, chills, low_white_cell_count, palpitations, malaise, fatigue, generalised_weakness, lightheadedness
    rarely: agitation, sweating, loss_of_appetite, headache, myalgia
  taco:
    name: Transfusion-associated circulatory overload
    also: TACO
    about: Pulmonary oedema from the volume of a transfusion.
    urgent: true
    settled by: cxr_pulmonary_oedema
    prevalence: rare
    ages: 65-95
    possible ages: 0-105
    women: 55%
    risks: heart_failure 6, chronic_kidney_disease 4
    needs: recent_transfusion
    always: shortness_of_breath, lasting_hours
    usually: cxr_pulmonary_oedema, low_oxygen_saturation, bibasal_crackles, tachypnoea, raised_bnp, high_blood_pressure, orthopnoea
    often: raised_jvp, tachycardia, sudden_onset, cough, worse_lying_down, better_sitting_up
    sometimes: bilateral_leg_swelling, third_heart_sound, frothy_sputum, chest_tightness, headache
    rarely: wheeze, cyanosis, palpitations
  tumour_lysis_syndrome:
    name: Tumour lysis syndrome
    about: Metabolic chaos as cancer cells break down after treatment.
    urgent: true
    settled by: raised_urate
    prevalence: very rare
    ages: 5-75
    possible ages: 0.5-95
    women: 42%
    risks: chemotherapy 40, blood_cancer 30, cancer 4
    always: raised_urate
    usually: high_phosphate, high_potassium, raised_creatinine, low_calcium, lasting_days, raised_ldh
    often: nausea, vomiting, reduced_urine_output, lethargy, generalised_weakness
    sometimes: muscle_cramps, palpitations, tetany, confusion, ecg_peaked_t_waves, diarrhoea, lasting_hours
    rarely: seizure, flank_pain, syncope, retching, loss_of_appetite, disorientation, muscle_weakness, shortness_of_breath
  acute_intermittent_porphyria:
    name: Acute intermittent porphyria
    also: acute porphyria; AIP
    about: Attacks of abdominal pain with nerve and mental symptoms from a haem enzyme defect.
    urgent: true
    settled by: raised_porphobilinogen
    prevalence: very rare
    ages: 18-45
    possible ages: 10-75
    women: 80%
    risks: new_medication 4, anticonvulsants 4, recent_dieting 4, alcohol_binge 3, combined_pill 2, family_similar_condition 5
    always: abdominal_pain, raised_porphobilinogen
    usually: severe_pain, tachycardia, nausea, recurrent, lasting_days
    often: vomiting, constipation, dark_urine, high_blood_pressure, anxiety, generalised_abdominal_pain, attacks_lasting_days, low_sodium
    sometimes: muscle_weakness, confusion, tingling, back_pain, insomnia, pain_out_of_proportion, worse_around_periods, agitation, palpitations, leg_pain, lasting_hours, sudden_onset
    rarely: seizure, hallucinations, paranoia, abdominal_distension, low_mood, sweating, retching, loss_of_appetite, disorientation, racing_heart, premenstrual_timing, fever, weight_loss, lasting_weeks, lasting_months, numbness, leg_weakness, myalgia, urinary_retention, abdominal_pain_radiating_to_back, arm_weakness, delusions, mood_swings, worse_with_alcohol
  haemophagocytic_lymphohistiocytosis:
    name: Haemophagocytic lymphohistiocytosis
    also: HLH; macrophage activation syndrome
    about: Uncontrolled immune activation with fever, low counts and very high ferritin.
    urgent: true
    settled by: haemophagocytosis
    prevalence: very rare
    ages: 0.2-60
    possible ages: 0-90
    women: 45%
    risks: blood_cancer 8, autoimmune_disease 4, immunosuppression 3
    always: fever, raised_ferritin
    usually: prolonged_fever, splenomegaly, low_platelets, anaemia, raised_transaminases, raised_triglycerides, haemophagocytosis, ill_appearance, raised_ldh
    often: pancytopenia, hepatomegaly, low_fibrinogen, lasting_weeks, not_relieved_by_antibiotics, fatigue, chills, malaise, sweating, loss_of_appetite, generalised_weakness, pallor
    sometimes: lymphadenopathy, jaundice, rash, confusion, lasting_days, headache, myalgia, left_upper_quadrant_pain, exertional_dyspnoea
    rarely: seizure, easy_bruising, lightheadedness, lethargy, disorientation, muscle_weakness, night_sweats, weight_loss, vomiting, cough, epistaxis, bleeding_gums
  common_variable_immunodeficiency:
    name: Primary antibody deficiency
    also: common variable immunodeficiency; CVID; X-linked agammaglobulinaemia; hypogammaglobulinaemia
    about: Too little antibody, with repeated sinus, ear and chest infections.
    settled by: low_immunoglobulins
    prevalence: very rare
    ages: 1-40
    possible ages: 0.4-80
    women: 45%
    risks: autoimmune_disease 3, family_similar_condition 3
    always: low_immunoglobulins, recurrent_infections
    usually: recurrent_chest_infections, lasting_months, recurrent
    often: recurrent_ear_infections, productive_cough, purulent_nasal_discharge, fatigue
    sometimes: chronic_diarrhoea, ct_bronchiectasis, splenomegaly, lymphadenopathy, weight_loss, fever, since_childhood, failure_to_thrive, generalised_weakness
    rarely: joint_pain, low_platelets, stool_giardia, rhonchi, malaise, lethargy, abdominal_pain, bloating, purulent_sputum, chronic_cough, watery_diarrhoea, mouth_ulcers
