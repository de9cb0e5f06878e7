# Model-written, for teaching. Not validated for care.
Blood count and clotting:
  laboratory:
    anaemia:
      name: Low haemoglobin
      words: anaemia; anaemic; low Hb; low haematocrit; reduced haemoglobin
      test: Full blood count
      background: common
      measure:
      - names: haemoglobin; Hb; Hgb
        unit: g/L
        below: 115
      - names: haemoglobin; Hb; Hgb
        unit: g/dL
        below: 11.5
    microcytosis:
      name: Low MCV
      words: microcytic; microcytosis; hypochromic; small red cells
      test: Full blood count
      background: occasional
      measure:
      - names: MCV; mean corpuscular volume; mean cell volume
        unit: fL
        below: 80
    macrocytosis:
      name: High MCV
      words: macrocytic; macrocytosis; raised MCV; large red cells
      test: Full blood count
      background: occasional
      measure:
      - names: MCV; mean corpuscular volume; mean cell volume
        unit: fL
        from: 101
    raised_haemoglobin:
      name: Raised haemoglobin
      words: polycythaemia; erythrocytosis; raised haematocrit; elevated haemoglobin; haemoconcentration
      test: Full blood count
      measure:
      - names: haemoglobin; Hb; Hgb
        unit: g/L
        from: 175
      - names: haemoglobin; Hb; Hgb
        unit: g/dL
        from: 17.5
    raised_white_cell_count:
      name: Raised white cell count
      words: leukocytosis; leucocytosis; elevated WBC; high white count; raised WCC; elevated white blood cell count
      test: Full blood count
      background: common
      measure:
      - names: WBC; WCC; white cell count; white blood cell count; leukocyte count; leukocytes
        unit: x10^9/L
        from: 11.5
      - names: WBC; WCC; white cell count; white blood cell count; leukocyte count; leukocytes
        unit: /mm3
        from: 11500
    very_high_white_cell_count:
      name: Very high white cell count
      words: marked leukocytosis; hyperleukocytosis
      test: Full blood count
      under: raised_white_cell_count
      background: very rare
      measure:
      - names: WBC; WCC; white cell count; white blood cell count; leukocyte count
        unit: x10^9/L
        from: 40
      - names: WBC; WCC; white cell count; white blood cell count; leukocyte count
        unit: /mm3
        from: 40000
    low_white_cell_count:
      name: Low white cell count
      words: leukopenia; leucopenia; low WBC; low white count
      test: Full blood count
      background: occasional
      measure:
      - names: WBC; WCC; white cell count; white blood cell count; leukocyte count
        unit: x10^9/L
        below: 3.8
      - names: WBC; WCC; white cell count; white blood cell count; leukocyte count
        unit: /mm3
        below: 3800
    neutrophilia:
      name: Neutrophilia
      words: raised neutrophils; left shift; bandaemia; neutrophil predominance
      test: Full blood count
      background: common
    neutropenia:
      name: Neutropenia
      words: low neutrophils; neutropenic; agranulocytosis
      test: Full blood count
      measure:
      - names: neutrophils; neutrophil count; ANC
        unit: x10^9/L
        below: 1.5
    lymphocytosis:
      name: Lymphocytosis
      words: raised lymphocytes; high lymphocyte count
      test: Full blood count
      background: occasional
    lymphopenia:
      name: Lymphopenia
      words: low lymphocytes; lymphocytopenia
      test: Full blood count
      background: occasional
    eosinophilia:
      name: Eosinophilia
      words: raised eosinophils; high eosinophil count; elevated eosinophils
      test: Full blood count
      background: occasional
    basophilia:
      name: Basophilia
      words: raised basophils
      test: Full blood count
      background: very rare
    low_platelets:
      name: Low platelets
      words: thrombocytopenia; low platelet count; thrombocytopenic
      test: Full blood count
      background: occasional
      measure:
      - names: platelets; platelet count; Plt
        unit: x10^9/L
        below: 140
      - names: platelets; platelet count; Plt
        unit: /mm3
        below: 140000
    raised_platelets:
      name: Raised platelets
      words: thrombocytosis; high platelet count; elevated platelets
      test: Full blood count
      background: occasional
      measure:
      - names: platelets; platelet count; Plt
        unit: x10^9/L
        from: 450
      - names: platelets; platelet count; Plt
        unit: /mm3
        from: 450000
    pancytopenia:
      name: Pancytopenia
      words: all three cell lines low; trilineage cytopenia; all three blood counts are low
      test: Full blood count
      under: anaemia
    raised_reticulocytes:
      name: Raised reticulocytes
      words: reticulocytosis; high reticulocyte count; polychromasia
      test: Reticulocyte count
    low_reticulocytes:
      name: Low reticulocytes
      words: reticulocytopenia; low reticulocyte count
      test: Reticulocyte count
    blasts_on_film:
      name: Blasts on blood film
      words: circulating blasts; blast cells; lymphoblasts; myeloblasts
      test: Blood film
      background: very rare
    auer_rods:
      name: Auer rods
      words: Auer bodies; myeloperoxidase-positive blasts
      test: Blood film
      background: very rare
    atypical_lymphocytes:
      name: Atypical lymphocytes
      words: reactive lymphocytes; atypical lymphocytosis
      test: Blood film
    smudge_cells:
      name: Smudge cells
      words: smear cells
      test: Blood film
      background: very rare
    schistocytes:
      name: Schistocytes
      words: red cell fragments; helmet cells; microangiopathic haemolysis
      test: Blood film
      background: very rare
    spherocytes:
      name: Spherocytes
      words: spherocytosis on film; microspherocytes
      test: Blood film
      background: very rare
    sickle_cells:
      name: Sickle cells
      words: sickled red cells; sickled erythrocytes
      test: Blood film
      background: very rare
    target_cells:
      name: Target cells
      words: codocytes
      test: Blood film
    bite_cells:
      name: Bite cells
      words: Heinz bodies; blister cells
      test: Blood film
      background: very rare
    teardrop_cells:
      name: Teardrop cells
      words: dacrocytes; leukoerythroblastic film
      test: Blood film
      background: very rare
    hypersegmented_neutrophils:
      name: Hypersegmented neutrophils
      words: megaloblastic changes; oval macrocytes
      test: Blood film
      background: very rare
    rouleaux:
      name: Rouleaux
      words: rouleaux formation
      test: Blood film
      background: very rare
    basophilic_stippling:
      name: Basophilic stippling
      words: stippled red cells
      test: Blood film
      background: very rare
    low_haptoglobin:
      name: Low haptoglobin
      words: undetectable haptoglobin; decreased haptoglobin
      test: Haemolysis screen
    raised_ldh:
      name: Raised LDH
      words: elevated lactate dehydrogenase; high LDH; elevated LDH
      test: Haemolysis screen
      background: occasional
    positive_coombs_test:
      name: Positive direct Coombs test
      words: positive direct antiglobulin test; DAT positive; Coombs positive
      test: Haemolysis screen
      background: very rare
    low_g6pd:
      name: Low G6PD activity
      words: reduced G6PD level; G6PD deficient
      test: G6PD assay
      background: very rare
    haemoglobin_s:
      name: Haemoglobin S on electrophoresis
      words: HbSS; HbS; sickle haemoglobin
      test: Haemoglobin electrophoresis
      background: very rare
    thalassaemia_pattern:
      name: Thalassaemia pattern on electrophoresis
      words: raised HbA2; elevated HbF; haemoglobin H
      test: Haemoglobin electrophoresis
      background: very rare
    raised_inr:
      name: Raised INR
      words: prolonged prothrombin time; prolonged PT; elevated INR; coagulopathy
      test: Clotting screen
      background: occasional
      measure:
      - names: INR
        unit: ''
        from: 1.5
    prolonged_aptt:
      name: Prolonged APTT
      words: prolonged PTT; raised APTT; elevated partial thromboplastin time
      test: Clotting screen
      measure:
      - names: APTT; PTT; partial thromboplastin time
        unit: s
        from: 41
    low_fibrinogen:
      name: Low fibrinogen
      words: hypofibrinogenaemia; decreased fibrinogen
      test: Clotting screen
      background: very rare
    raised_d_dimer:
      name: Raised D-dimer
      words: elevated D-dimer; positive D-dimer; high D-dimer
      test: D-dimer
      background: common
    low_factor_viii_or_ix:
      name: Low haemophilia factor level
      words: low factor VIII; low factor IX; reduced factor VIII activity
      test: Clotting factor assays
      background: very rare
    low_von_willebrand_factor:
      name: Low von Willebrand factor
      words: reduced ristocetin cofactor activity; low vWF antigen
      test: Clotting factor assays
      background: very rare
    low_adamts13:
      name: Low ADAMTS13 activity
      words: ADAMTS13 deficiency
      test: Clotting factor assays
      background: very rare
    positive_thrombophilia_screen:
      name: Positive thrombophilia screen
      words: factor V Leiden mutation; low protein C; low protein S; low antithrombin
      test: Thrombophilia screen
      background: very rare
    positive_pf4_antibodies:
      name: Platelet factor 4 antibodies
      words: anti-PF4 positive; positive serotonin release assay
      test: Heparin antibody test
      background: very rare
    paraprotein:
      name: Paraprotein
      words: monoclonal band; M spike; M protein; Bence Jones protein; raised free light chains
      test: Protein electrophoresis
    low_immunoglobulins:
      name: Low immunoglobulins
      words: hypogammaglobulinaemia; low IgG
      test: Immunoglobulins
      background: very rare
    raised_ige:
      name: Raised IgE
      words: elevated IgE; positive RAST
      test: Immunoglobulins
      background: occasional
    raised_igg:
      name: Raised IgG
      words: hypergammaglobulinaemia; elevated IgG
      test: Immunoglobulins
    clonal_b_cells:
      name: Clonal B cells
      words: CD5 positive B cells; monoclonal B lymphocytes
      test: Flow cytometry
      background: very rare
    pnh_clone:
      name: PNH clone
      words: absent CD55 and CD59; CD59 deficient cells
      test: Flow cytometry
      background: very rare
    jak2_mutation:
      name: JAK2 mutation
      words: JAK2 V617F; JAK2 positive; CALR mutation
      test: Blood cancer genetics
      background: very rare
    bcr_abl:
      name: BCR-ABL fusion
      words: Philadelphia chromosome; BCR-ABL1 positive
      test: Blood cancer genetics
      background: very rare
  procedure:
    marrow_blasts:
      name: Blasts in the bone marrow
      words: marrow replaced by blasts; leukaemic marrow infiltration
      test: Bone marrow biopsy
      background: very rare
    marrow_plasma_cells:
      name: Clonal plasma cells in the marrow
      words: marrow plasmacytosis
      test: Bone marrow biopsy
      background: very rare
    hypocellular_marrow:
      name: Hypocellular marrow
      words: aplastic marrow; fatty marrow
      test: Bone marrow biopsy
      background: very rare
    dysplastic_marrow:
      name: Dysplastic marrow
      words: ring sideroblasts; marrow dysplasia
      test: Bone marrow biopsy
      background: very rare
    fibrotic_marrow:
      name: Fibrotic marrow
      words: dry tap; marrow fibrosis
      test: Bone marrow biopsy
      background: very rare
    haemophagocytosis:
      name: Haemophagocytosis
      words: haemophagocytes in the marrow
      test: Bone marrow biopsy
      background: very rare
    reed_sternberg_cells:
      name: Reed-Sternberg cells
      words: owl-eye cells in node
      test: Lymph node biopsy
      background: very rare
    lymphoma_on_biopsy:
      name: Non-Hodgkin lymphoma on biopsy
      words: sheets of atypical lymphoid cells; starry sky pattern
      test: Lymph node biopsy
      background: very rare
Blood chemistry:
  laboratory:
    low_sodium:
      name: Low sodium
      words: hyponatraemia; hyponatraemic; low serum sodium
      test: Urea and electrolytes
      background: occasional
      measure:
      - names: sodium; Na
        unit: mmol/L
        below: 133
      - names: sodium; Na
        unit: mEq/L
        below: 133
    high_sodium:
      name: High sodium
      words: hypernatraemia; raised sodium; elevated sodium
      test: Urea and electrolytes
      measure:
      - names: sodium; Na
        unit: mmol/L
        from: 147
      - names: sodium; Na
        unit: mEq/L
        from: 147
    low_potassium:
      name: Low potassium
      words: hypokalaemia; hypokalaemic; low serum potassium
      test: Urea and electrolytes
      background: occasional
      measure:
      - names: potassium; K
        unit: mmol/L
        below: 3.4
      - names: potassium; K
        unit: mEq/L
        below: 3.4
    high_potassium:
      name: High potassium
      words: hyperkalaemia; raised potassium; elevated potassium
      test: Urea and electrolytes
      background: occasional
      measure:
      - names: potassium; K
        unit: mmol/L
        from: 5.5
      - names: potassium; K
        unit: mEq/L
        from: 5.5
    low_chloride:
      name: Low chloride
      words: hypochloraemia; hypochloraemic
      test: Urea and electrolytes
    raised_creatinine:
      name: Raised creatinine
      words: elevated creatinine; reduced eGFR; renal impairment; impaired renal function; high creatinine
      test: Urea and electrolytes
      background: occasional
      measure:
      - names: creatinine; Cr
        unit: µmol/L
        from: 120
      - names: creatinine; Cr
        unit: mg/dL
        from: 1.4
    raised_urea:
      name: Raised urea
      words: elevated BUN; uraemia; azotaemia; elevated urea; high blood urea nitrogen
      test: Urea and electrolytes
      background: occasional
      measure:
      - names: urea
        unit: mmol/L
        from: 8.5
      - names: BUN; urea nitrogen
        unit: mg/dL
        from: 24
    high_calcium:
      name: High calcium
      words: hypercalcaemia; raised calcium; elevated calcium
      test: Bone profile
      measure:
      - names: calcium; Ca; corrected calcium
        unit: mmol/L
        from: 2.65
      - names: calcium; Ca; corrected calcium
        unit: mg/dL
        from: 10.6
    low_calcium:
      name: Low calcium
      words: hypocalcaemia; decreased calcium
      test: Bone profile
      measure:
      - names: calcium; Ca; corrected calcium
        unit: mmol/L
        below: 2.1
      - names: calcium; Ca; corrected calcium
        unit: mg/dL
        below: 8.4
    low_phosphate:
      name: Low phosphate
      words: hypophosphataemia; low phosphorus
      test: Bone profile
    high_phosphate:
      name: High phosphate
      words: hyperphosphataemia; raised phosphate; elevated phosphorus
      test: Bone profile
    low_magnesium:
      name: Low magnesium
      words: hypomagnesaemia
      test: Bone profile
      measure:
      - names: magnesium; Mg
        unit: mmol/L
        below: 0.65
      - names: magnesium; Mg
        unit: mg/dL
        below: 1.5
    raised_transaminases:
      name: Raised transaminases
      words: raised ALT; elevated AST; elevated ALT; raised AST; transaminitis; elevated liver enzymes; deranged LFTs; abnormal liver function tests; liver tests raised; abnormal liver tests; liver tests are off
      test: Liver function tests
      background: occasional
      measure:
      - names: ALT; AST; alanine aminotransferase; aspartate aminotransferase
        unit: U/L
        from: 60
    very_high_transaminases:
      name: Very high transaminases
      words: transaminases in the thousands; markedly elevated transaminases
      test: Liver function tests
      under: raised_transaminases
      background: very rare
      measure:
      - names: ALT; AST; alanine aminotransferase; aspartate aminotransferase
        unit: U/L
        from: 800
    raised_alkaline_phosphatase:
      name: Raised alkaline phosphatase
      words: raised ALP; elevated alkaline phosphatase; elevated ALP; high alk phos
      test: Liver function tests
      background: occasional
      measure:
      - names: ALP; alkaline phosphatase
        unit: U/L
        from: 150
    raised_ggt:
      name: Raised GGT
      words: elevated gamma-GT; elevated GGT; high gamma-glutamyl transferase
      test: Liver function tests
      background: occasional
    raised_bilirubin:
      name: Raised bilirubin
      words: hyperbilirubinaemia; elevated bilirubin; high bilirubin
      test: Liver function tests
      background: occasional
      measure:
      - names: bilirubin; total bilirubin
        unit: µmol/L
        from: 25
      - names: bilirubin; total bilirubin
        unit: mg/dL
        from: 1.5
    raised_unconjugated_bilirubin:
      name: Raised unconjugated bilirubin
      words: indirect hyperbilirubinaemia; unconjugated hyperbilirubinaemia; elevated indirect bilirubin
      test: Liver function tests
      under: raised_bilirubin
    raised_conjugated_bilirubin:
      name: Raised conjugated bilirubin
      words: direct hyperbilirubinaemia; conjugated hyperbilirubinaemia; elevated direct bilirubin
      test: Liver function tests
      under: raised_bilirubin
    low_albumin:
      name: Low albumin
      words: hypoalbuminaemia; decreased albumin
      test: Liver function tests
      background: occasional
      measure:
      - names: albumin
        unit: g/L
        below: 33
      - names: albumin
        unit: g/dL
        below: 3.3
    raised_ammonia:
      name: Raised ammonia
      words: hyperammonaemia; elevated ammonia
      test: Ammonia
      background: very rare
    high_glucose:
      name: High glucose
      words: hyperglycaemia; high blood sugar; raised glucose; elevated blood glucose
      test: Blood glucose
      background: occasional
      measure:
      - names: glucose; blood sugar; blood glucose
        unit: mmol/L
        from: 11.1
      - names: glucose; blood sugar; blood glucose
        unit: mg/dL
        from: 200
      - names: fasting glucose
        unit: mmol/L
        from: 7
      - names: fasting glucose
        unit: mg/dL
        from: 126
    very_high_glucose:
      name: Very high glucose
      words: severe hyperglycaemia; glucose unrecordably high
      test: Blood glucose
      under: high_glucose
      background: very rare
      measure:
      - names: glucose; blood sugar; blood glucose
        unit: mmol/L
        from: 30
      - names: glucose; blood sugar; blood glucose
        unit: mg/dL
        from: 540
    low_glucose:
      name: Low glucose
      words: hypoglycaemia; low blood sugar; hypoglycaemic
      test: Blood glucose
      measure:
      - names: glucose; blood sugar; blood glucose
        unit: mmol/L
        below: 3.5
      - names: glucose; blood sugar; blood glucose
        unit: mg/dL
        below: 63
    raised_hba1c:
      name: Raised HbA1c
      words: elevated HbA1c; high A1c; raised glycated haemoglobin
      test: HbA1c
      background: common
      measure:
      - names: HbA1c; A1c
        unit: '%'
        from: 6.5
      - names: HbA1c; A1c
        unit: mmol/mol
        from: 48
    raised_ketones:
      name: Raised blood ketones
      words: ketonaemia; elevated beta-hydroxybutyrate; ketosis
      test: Blood ketones
    raised_crp:
      name: Raised CRP
      words: elevated CRP; high C-reactive protein; raised inflammatory markers; elevated C-reactive protein
      test: Inflammatory markers
      background: common
      measure:
      - names: CRP; C-reactive protein
        unit: mg/L
        from: 15
      - names: CRP; C-reactive protein
        unit: mg/dL
        from: 1.5
    raised_esr:
      name: Raised ESR
      words: elevated ESR; high sedimentation rate; elevated sed rate; elevated erythrocyte sedimentation rate
      test: Inflammatory markers
      background: common
      measure:
      - names: ESR; sedimentation rate
        unit: mm/h
        from: 30
    raised_creatine_kinase:
      name: Raised creatine kinase
      words: raised CK; elevated CK; elevated CPK; elevated creatine kinase; high CPK; raised muscle enzymes
      test: Creatine kinase
      measure:
      - names: CK; CPK; creatine kinase
        unit: U/L
        from: 400
    raised_urate:
      name: Raised urate
      words: hyperuricaemia; elevated uric acid; raised uric acid; high uric acid
      test: Uric acid
      background: occasional
      measure:
      - names: urate; uric acid
        unit: µmol/L
        from: 430
      - names: urate; uric acid
        unit: mg/dL
        from: 7.2
    raised_cholesterol:
      name: Raised cholesterol
      words: elevated LDL; raised LDL; elevated total cholesterol
      test: Lipid profile
      background: common
      measure:
      - names: cholesterol; total cholesterol
        unit: mmol/L
        from: 6.5
      - names: cholesterol; total cholesterol
        unit: mg/dL
        from: 250
    raised_triglycerides:
      name: Raised triglycerides
      words: hypertriglyceridaemia; elevated triglycerides; lipaemic serum
      test: Lipid profile
      background: occasional
    metabolic_acidosis:
      name: Metabolic acidosis
      words: low bicarbonate; base deficit; acidotic
      test: Blood gas
      measure:
      - names: bicarbonate; HCO3
        unit: mmol/L
        below: 19
      - names: bicarbonate; HCO3
        unit: mEq/L
        below: 19
    raised_anion_gap:
      name: Raised anion gap
      words: high anion gap; anion gap acidosis; elevated anion gap
      test: Blood gas
      under: metabolic_acidosis
    metabolic_alkalosis:
      name: Metabolic alkalosis
      words: raised bicarbonate; elevated bicarbonate
      test: Blood gas
      measure:
      - names: bicarbonate; HCO3
        unit: mmol/L
        from: 32
      - names: bicarbonate; HCO3
        unit: mEq/L
        from: 32
    respiratory_alkalosis:
      name: Respiratory alkalosis
      words: low PaCO2; hypocapnia
      test: Blood gas
    hypercapnia:
      name: Raised carbon dioxide
      words: hypercapnia; respiratory acidosis; CO2 retention; type 2 respiratory failure
      test: Blood gas
      measure:
      - names: PaCO2; pCO2
        unit: kPa
        from: 6.3
      - names: PaCO2; pCO2
        unit: mmHg
        from: 47
    hypoxaemia:
      name: Low arterial oxygen
      words: hypoxaemia; low PaO2; type 1 respiratory failure
      test: Blood gas
      background: occasional
      measure:
      - names: PaO2; pO2
        unit: kPa
        below: 9
      - names: PaO2; pO2
        unit: mmHg
        below: 68
    raised_lactate:
      name: Raised lactate
      words: lactic acidosis; elevated lactate; high lactic acid
      test: Blood gas
      background: occasional
      measure:
      - names: lactate; lactic acid
        unit: mmol/L
        from: 2.2
    raised_carboxyhaemoglobin:
      name: Raised carboxyhaemoglobin
      words: elevated COHb; high carboxyhaemoglobin
      test: Blood gas
      background: very rare
    raised_methaemoglobin:
      name: Raised methaemoglobin
      words: elevated methaemoglobin; chocolate-brown blood
      test: Blood gas
      background: very rare
    high_serum_osmolality:
      name: High serum osmolality
      words: hyperosmolality; raised plasma osmolality; hyperosmolar
      test: Serum osmolality
    low_serum_osmolality:
      name: Low serum osmolality
      words: hypo-osmolality; low plasma osmolality
      test: Serum osmolality
    raised_osmolar_gap:
      name: Raised osmolar gap
      words: elevated osmolal gap
      test: Serum osmolality
      background: very rare
    low_ferritin:
      name: Low ferritin
      words: low iron stores; low serum iron; low transferrin saturation; raised TIBC
      test: Iron studies
      background: occasional
      measure:
      - names: ferritin
        unit: µg/L
        below: 20
      - names: ferritin
        unit: ng/mL
        below: 20
    raised_ferritin:
      name: Raised ferritin
      words: elevated ferritin; hyperferritinaemia
      test: Iron studies
      background: occasional
      measure:
      - names: ferritin
        unit: µg/L
        from: 400
      - names: ferritin
        unit: ng/mL
        from: 400
    raised_transferrin_saturation:
      name: Raised transferrin saturation
      words: high transferrin saturation; elevated serum iron; elevated transferrin saturation
      test: Iron studies
    low_vitamin_b12:
      name: Low vitamin B12
      words: low B12; low cobalamin; raised methylmalonic acid
      test: Vitamin levels
      background: occasional
      measure:
      - names: B12; vitamin B12
        unit: pg/mL
        below: 200
      - names: B12; vitamin B12
        unit: pmol/L
        below: 148
    low_folate:
      name: Low folate
      words: low folic acid level; low red cell folate
      test: Vitamin levels
    low_vitamin_d:
      name: Low vitamin D
      words: low 25-hydroxyvitamin D; low 25-OH vitamin D
      test: Vitamin levels
      background: common
    low_vitamin_c:
      name: Low vitamin C
      words: low ascorbic acid
      test: Vitamin levels
      background: very rare
    low_vitamin_a:
      name: Low vitamin A
      words: low serum retinol
      test: Vitamin levels
      background: very rare
    low_thiamine:
      name: Low thiamine
      words: low red cell transketolase; low vitamin B1
      test: Vitamin levels
      background: very rare
    low_niacin:
      name: Low niacin
      words: low N-methylnicotinamide; low vitamin B3
      test: Vitamin levels
      background: very rare
    low_zinc:
      name: Low zinc
      words: low serum zinc
      test: Vitamin levels
      background: very rare
    raised_tryptase:
      name: Raised tryptase
      words: elevated tryptase
      test: Mast cell tryptase
      background: very rare
Hormone tests:
  laboratory:
    raised_tsh:
      name: Raised TSH
      words: elevated TSH; high TSH
      test: Thyroid function tests
      background: occasional
      measure:
      - names: TSH
        unit: mU/L
        from: 5.5
    low_tsh:
      name: Low TSH
      words: suppressed TSH; undetectable TSH
      test: Thyroid function tests
      background: occasional
      measure:
      - names: TSH
        unit: mU/L
        below: 0.3
    raised_t4:
      name: Raised free T4
      words: elevated T4; high thyroxine; raised T3; elevated free T4
      test: Thyroid function tests
    low_t4:
      name: Low free T4
      words: low thyroxine; decreased T4; low T4
      test: Thyroid function tests
    tpo_antibodies:
      name: Thyroid peroxidase antibodies
      words: anti-TPO positive; antithyroglobulin antibodies
      test: Thyroid antibodies
      background: occasional
    tsh_receptor_antibodies:
      name: TSH receptor antibodies
      words: TRAb positive; thyroid-stimulating immunoglobulin
      test: Thyroid antibodies
      background: very rare
    low_cortisol:
      name: Low cortisol
      words: low morning cortisol; failed Synacthen test; poor response to cosyntropin
      test: Cortisol tests
      background: very rare
    raised_cortisol:
      name: Raised cortisol
      words: failed dexamethasone suppression; raised urinary free cortisol; hypercortisolism; elevated cortisol
      test: Cortisol tests
      background: very rare
    raised_acth:
      name: Raised ACTH
      words: elevated ACTH
      test: Cortisol tests
      background: very rare
    raised_aldosterone_renin_ratio:
      name: Raised aldosterone to renin ratio
      words: high aldosterone; suppressed renin; elevated aldosterone
      test: Aldosterone and renin
      background: very rare
    raised_metanephrines:
      name: Raised metanephrines
      words: elevated metanephrines; raised catecholamines; raised urinary VMA
      test: Metanephrines
      background: very rare
    raised_pth:
      name: Raised parathyroid hormone
      words: elevated PTH; high PTH; raised PTH
      test: Parathyroid hormone
    low_pth:
      name: Low parathyroid hormone
      words: suppressed PTH; low PTH
      test: Parathyroid hormone
    raised_prolactin:
      name: Raised prolactin
      words: hyperprolactinaemia; elevated prolactin
      test: Pituitary hormones
    raised_igf1:
      name: Raised IGF-1
      words: elevated IGF-1; growth hormone not suppressed by glucose
      test: Pituitary hormones
      background: very rare
    low_igf1:
      name: Low IGF-1
      words: low growth hormone; failed growth hormone stimulation test
      test: Pituitary hormones
      background: very rare
    raised_fsh:
      name: Raised FSH
      words: elevated FSH; high gonadotrophins; elevated FSH and LH
      test: Sex hormones
      background: occasional
    low_gonadotrophins:
      name: Low gonadotrophins
      words: low FSH; low LH; hypogonadotrophic
      test: Sex hormones
    raised_lh:
      name: Raised LH
      words: raised LH to FSH ratio; elevated LH; pubertal LH response
      test: Sex hormones
    low_testosterone:
      name: Low testosterone
      words: decreased testosterone; low morning testosterone
      test: Sex hormones
      only: male
    raised_androgens:
      name: Raised androgens
      words: raised testosterone; elevated testosterone; elevated DHEAS; hyperandrogenaemia
      test: Sex hormones
    low_oestradiol:
      name: Low oestradiol
      words: low oestrogen; decreased oestradiol
      test: Sex hormones
      only: female
    raised_17_hydroxyprogesterone:
      name: Raised 17-hydroxyprogesterone
      words: elevated 17-OHP
      test: Sex hormones
      background: very rare
    raised_c_peptide:
      name: Raised insulin and C-peptide
      words: inappropriately high insulin; elevated C-peptide
      test: Insulin and C-peptide
      background: very rare
    islet_autoantibodies:
      name: Islet autoantibodies
      words: anti-GAD antibodies; islet cell antibodies; low C-peptide
      test: Insulin and C-peptide
      background: very rare
    dilute_urine_on_water_deprivation:
      name: Dilute urine on water deprivation
      words: low urine osmolality; fails to concentrate urine; low urine specific gravity
      test: Water deprivation test
      background: very rare
    inappropriately_concentrated_urine:
      name: Inappropriately concentrated urine
      words: high urine osmolality; high urine sodium
      test: Urine osmolality and sodium
    raised_5_hiaa:
      name: Raised 5-HIAA
      words: elevated 5-hydroxyindoleacetic acid; raised chromogranin A
      test: Urinary 5-HIAA
      background: very rare
Infection tests:
  laboratory:
    positive_blood_cultures:
      name: Positive blood cultures
      words: bacteraemia; blood cultures grew; organisms in blood culture
      test: Blood cultures
    positive_monospot:
      name: Positive monospot
      words: heterophile antibodies; EBV IgM positive; positive Paul-Bunnell test
      test: Monospot test
      background: very rare
    positive_hiv_test:
      name: Positive HIV test
      words: HIV antibody positive; p24 antigen positive; detectable HIV RNA
      test: HIV test
      background: very rare
    low_cd4_count:
      name: Low CD4 count
      words: CD4 below 200; CD4 lymphopenia
      test: HIV test
      background: very rare
    malaria_parasites:
      name: Malaria parasites on film
      words: ring forms; positive malaria rapid test; Plasmodium on smear; trophozoites in red cells
      test: Malaria test
      background: very rare
    positive_influenza_test:
      name: Positive influenza test
      words: influenza A positive; positive flu swab; influenza B positive
      test: Respiratory virus swab
    positive_covid_test:
      name: Positive COVID-19 test
      words: SARS-CoV-2 PCR positive; positive lateral flow test; COVID positive
      test: Respiratory virus swab
    positive_rsv_test:
      name: Positive RSV test
      words: respiratory syncytial virus detected; RSV positive
      test: Respiratory virus swab
    raised_aso_titre:
      name: Raised antistreptolysin O titre
      words: elevated ASO; raised anti-DNase B; raised ASOT
      test: Streptococcal antibodies
    positive_syphilis_serology:
      name: Positive syphilis serology
      words: positive RPR; positive VDRL; positive TPHA; reactive FTA-ABS; RPR positive; VDRL positive; reactive RPR; treponemal antibodies; TPHA positive
      test: Syphilis serology
      background: very rare
    positive_igra:
      name: Positive tuberculosis immune test
      words: positive QuantiFERON; positive Mantoux; positive tuberculin skin test; positive PPD; positive IGRA
      test: Tuberculosis immune test
      background: occasional
Specific infection tests:
  laboratory:
    positive_cmv_test:
      name: Positive cytomegalovirus test
      words: cytomegalovirus PCR positive; cytomegalovirus IgM positive; positive cytomegalovirus serology
      test: Cytomegalovirus test
      background: very rare
    positive_dengue_test:
      name: Positive dengue test
      words: dengue PCR positive; dengue IgM positive; positive dengue serology
      test: Dengue test
      background: very rare
    positive_chikungunya_test:
      name: Positive chikungunya test
      words: chikungunya PCR positive; chikungunya IgM positive; positive chikungunya serology
      test: Chikungunya test
      background: very rare
    positive_zika_test:
      name: Positive Zika test
      words: Zika PCR positive; Zika IgM positive; positive Zika serology
      test: Zika test
      background: very rare
    positive_yellow_fever_test:
      name: Positive yellow fever test
      words: yellow fever PCR positive; yellow fever IgM positive; positive yellow fever serology
      test: Yellow fever test
      background: very rare
    positive_leptospira_test:
      name: Positive Leptospira test
      words: Leptospira PCR positive; Leptospira IgM positive; positive Leptospira serology
      test: Leptospira test
      background: very rare
    positive_rickettsia_test:
      name: Positive Rickettsia test
      words: Rickettsia PCR positive; Rickettsia IgM positive; positive Rickettsia serology
      test: Rickettsia test
      background: very rare
    positive_ehrlichia_test:
      name: Positive Ehrlichia test
      words: Ehrlichia PCR positive; Ehrlichia IgM positive; positive Ehrlichia serology
      test: Ehrlichia test
      background: very rare
    positive_brucella_test:
      name: Positive Brucella test
      words: Brucella PCR positive; Brucella IgM positive; positive Brucella serology
      test: Brucella test
      background: very rare
    positive_coxiella_test:
      name: Positive Coxiella test
      words: Coxiella PCR positive; Coxiella IgM positive; positive Coxiella serology
      test: Coxiella test
      background: very rare
    positive_bartonella_test:
      name: Positive Bartonella test
      words: Bartonella PCR positive; Bartonella IgM positive; positive Bartonella serology
      test: Bartonella test
      background: very rare
    positive_toxoplasma_test:
      name: Positive Toxoplasma test
      words: Toxoplasma PCR positive; Toxoplasma IgM positive; positive Toxoplasma serology
      test: Toxoplasma test
      background: very rare
    positive_francisella_test:
      name: Positive Francisella test
      words: Francisella PCR positive; Francisella IgM positive; positive Francisella serology
      test: Francisella test
      background: very rare
    positive_plague_test:
      name: Positive plague test
      words: plague PCR positive; plague culture positive
      test: Plague test
      background: very rare
    positive_anthrax_test:
      name: Positive anthrax test
      words: anthrax PCR positive; anthrax culture positive
      test: Anthrax test
      background: very rare
    positive_rabies_test:
      name: Positive rabies test
      words: rabies PCR positive; rabies IgM positive; positive rabies serology
      test: Rabies test
      background: very rare
    positive_mumps_test:
      name: Positive mumps test
      words: mumps PCR positive; mumps IgM positive; positive mumps serology
      test: Mumps test
      background: very rare
    positive_trypanosome_test:
      name: Positive trypanosome test
      words: trypanosome PCR positive; trypanosome IgM positive; positive trypanosome serology
      test: Trypanosome test
      background: very rare
    positive_trichinella_test:
      name: Positive Trichinella test
      words: Trichinella PCR positive; Trichinella IgM positive; positive Trichinella serology
      test: Trichinella test
      background: very rare
    positive_pertussis_test:
      name: Positive pertussis test
      words: pertussis PCR positive; pertussis culture positive
      test: Pertussis test
      background: very rare
    positive_measles_test:
      name: Positive measles test
      words: measles PCR positive; measles IgM positive; positive measles serology
      test: Measles test
      background: very rare
    positive_rubella_test:
      name: Positive rubella test
      words: rubella PCR positive; rubella IgM positive; positive rubella serology
      test: Rubella test
      background: very rare
    positive_lyme_serology:
      name: Positive Lyme serology
      words: Borrelia antibodies; positive Lyme Western blot
      test: Lyme serology
      background: very rare
    positive_haemorrhagic_fever_pcr:
      name: Positive haemorrhagic fever PCR
      words: Ebola PCR positive; Lassa PCR positive
      test: Haemorrhagic fever PCR
      background: very rare
    positive_mpox_pcr:
      name: Positive mpox PCR
      words: orthopoxvirus detected
      test: Mpox PCR
      background: very rare
    positive_endemic_fungus_test:
      name: Positive endemic fungus test
      words: Histoplasma antigen positive; Coccidioides serology positive; spherules
      test: Fungal antigen and serology
      background: very rare
    yeast_in_blood_culture:
      name: Yeast in blood culture
      words: Candida in blood cultures
      test: Blood cultures
      background: very rare
    babesia_on_film:
      name: Babesia on blood film
      words: Maltese cross forms
      test: Blood film
      background: very rare
    microfilariae:
      name: Microfilariae
      words: filarial antigen positive
      test: Blood film
      background: very rare
    botulinum_toxin_detected:
      name: Botulinum toxin detected
      words: botulinum toxin in stool
      test: Botulinum toxin assay
      background: very rare
    acid_fast_bacilli_in_skin:
      name: Acid-fast bacilli in skin
      words: positive slit-skin smear
      test: Slit-skin smear
      background: very rare
    schistosome_eggs:
      name: Schistosome eggs
      words: Schistosoma ova; positive schistosoma serology
      test: Schistosomiasis test
      background: very rare
    poliovirus_in_stool:
      name: Poliovirus in stool
      words: poliovirus isolated
      test: Stool virus test
      background: very rare
Drug and poison levels:
  laboratory:
    raised_paracetamol_level:
      name: Raised paracetamol level
      words: elevated paracetamol level; toxic paracetamol concentration; elevated acetaminophen level
      test: Paracetamol level
      background: very rare
    raised_salicylate_level:
      name: Raised salicylate level
      words: elevated salicylate level; toxic salicylate concentration
      test: Salicylate level
      background: very rare
    raised_lithium_level:
      name: Raised lithium level
      words: elevated lithium level; toxic lithium concentration
      test: Lithium level
      background: very rare
    raised_digoxin_level:
      name: Raised digoxin level
      words: elevated digoxin level; toxic digoxin concentration
      test: Digoxin level
      background: very rare
    raised_lead_level:
      name: Raised lead level
      words: elevated lead level; toxic lead concentration
      test: Lead level
      background: very rare
    low_cholinesterase:
      name: Low cholinesterase
      words: reduced red cell cholinesterase
      test: Cholinesterase activity
      background: very rare
Genetic and metabolic tests:
  laboratory:
    raised_porphobilinogen:
      name: Raised porphobilinogen
      words: elevated urinary PBG; raised aminolaevulinic acid
      test: Urinary porphobilinogen
      background: very rare
    raised_phenylalanine:
      name: Raised phenylalanine
      words: hyperphenylalaninaemia
      test: Metabolic screen
      background: very rare
    low_galt_activity:
      name: Low GALT activity
      words: reducing substances in urine; raised galactose-1-phosphate
      test: Metabolic screen
      background: very rare
    positive_sweat_test:
      name: Positive sweat test
      words: raised sweat chloride; elevated sweat chloride
      test: Sweat test
      background: very rare
    trisomy_21_karyotype:
      name: Trisomy 21 on karyotype
      words: extra chromosome 21
      test: Karyotype
      background: very rare
    monosomy_x_karyotype:
      name: 45,X karyotype
      words: 45,XO; single X chromosome
      test: Karyotype
      background: very rare
    xxy_karyotype:
      name: 47,XXY karyotype
      words: extra X chromosome
      test: Karyotype
      background: very rare
    mefv_mutation:
      name: MEFV mutation
      words: pyrin gene mutation
      test: Genetic testing
      background: very rare
    fmr1_expansion:
      name: FMR1 repeat expansion
      words: CGG repeat expansion
      test: Genetic testing
      background: very rare
    abnormal_chromosome_15_methylation:
      name: Abnormal chromosome 15 methylation
      words: paternal 15q deletion
      test: Genetic testing
      background: very rare
    deletion_22q11:
      name: 22q11 deletion
      words: 22q11.2 microdeletion
      test: Genetic testing
      background: very rare
