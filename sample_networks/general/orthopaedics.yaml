# Model-written, for teaching. Not validated for care.
specialty: Orthopaedics
conditions:
  mechanical_low_back_pain:
    name: Mechanical low back pain
    also: lumbar strain; non-specific low back pain; lumbago; back strain; lumbar sprain
    about: Low back pain from muscles, ligaments or joints, without nerve damage.
    prevalence: very common
    ages: 22-65
    possible ages: 8-105
    women: 52%
    risks: lifting_injury 6, manual_work 2, obesity 1.5, sedentary 1.5, recent_overuse 3, desk_work 1.5
    always: low_back_pain
    usually: worse_on_movement, worse_on_bending, paraspinal_tenderness, better_with_rest
    often: back_stiffness, muscle_spasm, reduced_spinal_movement, dull_pain, worse_on_lifting, lasting_days, sudden_onset, better_lying_down, better_with_nsaids, better_with_heat
    sometimes: buttock_pain, recurrent, lasting_weeks, worse_on_sitting, worse_on_prolonged_standing, sharp_pain, one_sided, gradual_onset, back_pain=mild, better_with_simple_painkillers, worse_on_standing_up, muscle_stiffness, constant, mild_pain, severe_pain, lasting_hours, both_sides
    rarely: posterior_thigh_pain, lasting_months, difficulty_walking, worse_on_coughing, worse_on_walking, worse_in_evening, worse_on_leaning_back, better_with_movement, episodic, insomnia, hip_stiffness
  lumbar_disc_herniation:
    name: Lumbar disc herniation
    also: sciatica; lumbar radiculopathy; slipped disc; herniated disc; prolapsed intervertebral disc
    about: A disc pressing on a nerve root, with pain down one leg.
    settled by: mri_root_compression
    prevalence: common
    ages: 28-60
    possible ages: 14-95
    women: 43%
    risks: lifting_injury 5, manual_work 2, obesity 1.5, smoker 1.5
    always: sciatic_pain, mri_root_compression
    usually: low_back_pain, positive_straight_leg_raise, one_sided, shooting_pain, leg_tingling, worse_on_bending
    often: buttock_pain, worse_on_sitting, worse_on_coughing, leg_numbness, dermatomal_sensory_loss, reduced_spinal_movement, sharp_pain, lasting_weeks, sudden_onset, better_lying_down, worse_on_lifting
    sometimes: foot_numbness, absent_ankle_reflex, leg_weakness, paraspinal_tenderness, muscle_spasm, severe_pain, lasting_days, limp, burning_pain, foot_tingling, posterior_thigh_pain, calf_pain, worse_on_movement, worse_on_straining, difficulty_walking, better_with_rest, lasting_months, gradual_onset, lasting_hours
    rarely: foot_drop, foot_pain, worse_on_walking, worse_on_prolonged_standing, better_with_nsaids, back_stiffness, insomnia, hip_pain, toe_pain, recurrent, groin_pain
  cauda_equina_syndrome:
    name: Cauda equina syndrome
    also: cauda equina compression; CES
    about: Compression of the lowest nerve roots, threatening bladder and bowel control.
    urgent: true
    settled by: mri_cauda_equina_compression
    prevalence: rare
    ages: 30-65
    possible ages: 14-100
    women: 48%
    risks: lifting_injury 3, cancer 4, obesity 1.5
    always: mri_cauda_equina_compression
    usually: low_back_pain, saddle_anaesthesia, urinary_retention, sciatic_pain, leg_numbness, leg_weakness
    often: bilateral_sciatica, bilateral_leg_weakness, reduced_anal_tone, urinary_incontinence, absent_ankle_reflex, raised_residual_volume, difficulty_walking, back_pain=severe, rapidly_progressive, lasting_days, positive_straight_leg_raise, voiding_difficulty, leg_tingling
    sometimes: faecal_incontinence, palpable_bladder, erectile_dysfunction, constipation, foot_drop, sudden_onset, lasting_hours, severe_pain, both_sides, foot_numbness, buttock_pain, incomplete_bladder_emptying, shooting_pain, lasting_weeks
    rarely: weak_urinary_stream, lasting_months, suprapubic_pain, worse_on_lifting
  lumbar_spinal_stenosis:
    name: Lumbar spinal stenosis
    also: spinal stenosis; lumbar canal stenosis
    about: A narrow canal makes the legs ache on standing and ease on bending forward.
    settled by: mri_canal_stenosis
    prevalence: common
    ages: 60-85
    possible ages: 35-105
    women: 52%
    risks: osteoarthritis 3, obesity 1.5
    always: mri_canal_stenosis, gradual_onset, lasting_months
    usually: neurogenic_claudication, low_back_pain, worse_on_walking, better_leaning_forward, better_with_sitting, bilateral_leg_pain, worse_on_prolonged_standing, xray_spondylosis
    often: buttock_pain, leg_numbness, leg_tingling, heavy_legs, worse_on_leaning_back, progressive, difficulty_walking, both_sides, better_with_rest
    sometimes: leg_weakness, absent_ankle_reflex, stooped_posture, thigh_pain, calf_pain, unsteadiness, back_stiffness, cramping_pain, dull_pain, claudication, foot_numbness, sciatic_pain, better_sitting_up, worse_on_exertion
    rarely: urinary_urgency, worse_on_standing_up, burning_pain, muscle_cramps, lasting_weeks, one_sided, hip_pain, foot_pain, recurrent_falls
  lumbar_spondylosis:
    name: Lumbar spondylosis
    also: degenerative disc disease; lumbar facet arthropathy; osteoarthritis of the spine
    about: Long-standing back pain from worn discs and facet joints.
    prevalence: common
    ages: 48-82
    possible ages: 28-105
    women: 54%
    risks: osteoarthritis 3, obesity 2, manual_work 2
    always: low_back_pain, lasting_months, xray_spondylosis
    usually: gradual_onset, dull_pain, back_stiffness, reduced_spinal_movement, worse_on_movement
    often: worse_on_leaning_back, worse_on_prolonged_standing, better_with_rest, paraspinal_tenderness, stiffness_after_rest, recurrent, better_with_nsaids, worse_on_bending
    sometimes: buttock_pain, morning_stiffness, worse_in_evening, better_with_heat, progressive, worse_on_sitting, worse_on_lifting, worse_on_walking, mild_pain, worse_on_standing_up, lasting_weeks
    rarely: posterior_thigh_pain, joint_crepitus, worse_in_cold, lasting_days, one_sided, both_sides, numbness, tingling, difficulty_walking, hip_pain, muscle_spasm, worse_in_morning
  spondylolysis:
    name: Spondylolysis and spondylolisthesis
    also: spondylolysis; spondylolisthesis; pars stress fracture
    about: A stress break in a vertebral arch, which may let the vertebra slip.
    settled by: xray_vertebral_slip
    prevalence: uncommon
    ages: 11-25
    possible ages: 6-80
    women: 42%
    risks: sport 8, recent_overuse 3
    always: low_back_pain, xray_vertebral_slip
    usually: worse_on_leaning_back, worse_on_exertion, better_with_rest, gradual_onset
    often: pain_on_running_or_jumping, midline_spinal_tenderness, dull_pain, lasting_weeks, lasting_months, paraspinal_tenderness, reduced_spinal_movement
    sometimes: buttock_pain, posterior_thigh_pain, muscle_spasm, back_stiffness, worse_on_prolonged_standing, worse_on_movement, better_with_nsaids, progressive
    rarely: sciatic_pain, leg_tingling, sharp_pain, episodic, mild_pain, one_sided
  vertebral_compression_fracture:
    name: Vertebral compression fracture
    also: osteoporotic vertebral fracture; vertebral crush fracture
    about: Collapse of a weakened vertebra after little or no force.
    settled by: xray_vertebral_collapse
    prevalence: uncommon
    ages: 65-90
    possible ages: 25-105
    women: 76%
    risks: osteoporosis 12, corticosteroids 5, recent_fall 5, postmenopausal 2, lifting_injury 3
    always: back_pain, xray_vertebral_collapse
    usually: sudden_onset, midline_spinal_tenderness, worse_on_movement, low_bone_density, better_lying_down
    often: thoracic_back_pain, low_back_pain, back_pain=severe, sharp_pain, height_loss, kyphosis, reduced_spinal_movement, lasting_days, worse_on_bending, low_trauma_fracture, worse_on_standing_up
    sometimes: worse_on_coughing, muscle_spasm, difficulty_walking, lasting_weeks, severe_pain, stooped_posture, worse_on_prolonged_standing, better_lying_still, worse_on_walking, better_with_rest, constant
    rarely: worse_on_breathing_in, worse_on_weight_bearing, lasting_hours, interscapular_pain, abdominal_pain, constipation, chest_pain, lasting_months, leg_pain
  spinal_infection:
    name: Spinal epidural abscess and discitis
    also: spinal epidural abscess; vertebral osteomyelitis; discitis; spondylodiscitis
    about: Infection of the spine, which can compress the cord.
    urgent: true
    settled by: mri_disc_infection
    prevalence: rare
    ages: 42-78
    possible ages: 1-100
    women: 36%
    risks: injecting_drug_use 20, diabetes 4, immunosuppression 4, recent_surgery 4, dialysis 5, lumbar_puncture 4
    always: back_pain, raised_crp, raised_esr
    usually: midline_spinal_tenderness, fever, mri_disc_infection, constant, progressive, back_pain=severe, present_at_rest
    often: mri_epidural_collection, low_back_pain, worse_at_night, raised_white_cell_count, positive_blood_cultures, malaise, lasting_weeks, reduced_spinal_movement, not_relieved_by_painkillers
    sometimes: bilateral_leg_weakness, chills, night_sweats, thoracic_back_pain, urinary_retention, leg_numbness, weight_loss, lasting_days, sciatic_pain, severe_pain, fatigue, rigors, worse_on_movement, difficulty_walking, gradual_onset
    rarely: sensory_level, neck_pain, loss_of_appetite, urinary_incontinence, leg_tingling, generalised_weakness, abdominal_pain, constipation, chest_pain, lasting_months, both_sides, prolonged_fever, arm_weakness, muscle_spasm
  sacroiliac_joint_dysfunction:
    name: Sacroiliac joint dysfunction
    also: sacroiliac joint pain; pelvic girdle pain
    about: Mechanical pain from the joint between spine and pelvis.
    prevalence: uncommon
    ages: 24-60
    possible ages: 14-95
    women: 68%
    risks: pregnant 5, postpartum 4, recent_fall 2, hypermobility_syndrome 2
    always: sacroiliac_tenderness
    usually: buttock_pain, low_back_pain, one_sided
    often: worse_on_stairs, worse_on_standing_up, worse_on_prolonged_standing, worse_on_walking, dull_pain, worse_on_movement, lasting_weeks, better_with_rest
    sometimes: posterior_thigh_pain, groin_pain, worse_on_sitting, worse_lying_on_affected_side, lasting_months, sharp_pain, worse_on_exertion, better_with_nsaids, gradual_onset, progressive, lasting_days
    rarely: limp, leg_length_difference, episodic, mild_pain, both_sides, difficulty_walking, hip_pain
  coccydynia:
    name: Coccydynia
    also: coccygodynia; bruised tailbone
    about: Pain of the tailbone on sitting.
    prevalence: uncommon
    ages: 25-60
    possible ages: 10-95
    women: 80%
    risks: recent_fall 10, postpartum 5, obesity 2, cycling 2
    always: tailbone_pain
    usually: coccyx_tenderness, worse_on_sitting
    often: worse_on_standing_up, dull_pain, lasting_weeks, better_leaning_forward
    sometimes: sharp_pain, lasting_months, worse_on_defecation, buttock_pain, better_with_nsaids, low_back_pain, worse_on_touch, gradual_onset, constant
    rarely: worse_with_intercourse, local_bruising, anal_pain, painful_defecation, lasting_days
  piriformis_syndrome:
    name: Piriformis syndrome
    also: deep gluteal syndrome
    about: A buttock muscle irritating the sciatic nerve.
    prevalence: uncommon
    ages: 28-60
    possible ages: 14-90
    women: 65%
    risks: running 3, desk_work 2, cycling 2
    always: buttock_pain
    usually: piriformis_tenderness, worse_on_sitting, one_sided
    often: sciatic_pain, posterior_thigh_pain, leg_tingling, dull_pain, gradual_onset, lasting_weeks, pain_on_resisted_contraction
    sometimes: lasting_months, worse_on_stairs, better_with_movement, shooting_pain, leg_numbness, pain_on_running_or_jumping, worse_on_exertion, worse_on_movement, better_with_nsaids, better_with_rest, progressive, lasting_days
    rarely: limp, sharp_pain, episodic, mild_pain, difficulty_walking, back_pain, hip_pain, calf_pain
  idiopathic_scoliosis:
    name: Adolescent idiopathic scoliosis
    also: scoliosis
    about: A sideways curve of the spine that appears during growth.
    settled by: xray_scoliosis
    prevalence: uncommon
    ages: 10-16
    possible ages: 4-25
    women: 82%
    risks: family_similar_condition 4
    always: spinal_curvature, xray_scoliosis
    usually: gradual_onset, lasting_months
    often: painless, progressive
    sometimes: back_pain, back_pain=mild, thoracic_back_pain
    rarely: leg_length_difference, restrictive_spirometry, fatigue, low_back_pain, shoulder_pain, shortness_of_breath
  neck_strain:
    name: Mechanical neck pain
    also: neck strain; cervical strain; acute wry neck; non-specific neck pain
    about: Pain from the muscles and joints of the neck, without nerve damage.
    prevalence: very common
    ages: 18-60
    possible ages: 5-100
    women: 57%
    risks: desk_work 3, stress 2, recent_overuse 2
    always: neck_pain
    usually: neck_stiffness, pain_on_turning_head, paraspinal_tenderness, reduced_neck_movement
    often: muscle_spasm, dull_pain, one_sided, lasting_days, better_with_heat, better_with_nsaids, worse_on_movement, better_with_rest
    sometimes: shoulder_pain, occipital_headache, torticollis, sudden_onset, gradual_onset, worse_at_work, lasting_weeks, recurrent, interscapular_pain, worse_in_morning, worse_on_head_movement, muscle_tension, mild_pain, muscle_stiffness, myalgia
    rarely: sharp_pain, lasting_hours, lasting_months, worse_with_stress, dizziness, arm_pain
  whiplash:
    name: Whiplash injury
    also: whiplash; whiplash-associated disorder
    about: A neck sprain from being thrown back and forth.
    prevalence: uncommon
    ages: 18-58
    possible ages: 5-95
    women: 57%
    risks: recent_injury 4, road_accident 300
    always: neck_pain
    usually: neck_stiffness, reduced_neck_movement, paraspinal_tenderness, pain_on_turning_head, lasting_days
    often: occipital_headache, shoulder_pain, muscle_spasm, worse_on_movement, dull_pain, worse_on_head_movement
    sometimes: dizziness, thoracic_back_pain, low_back_pain, fatigue, insomnia, poor_concentration, anxiety, lasting_hours, lasting_weeks, gradual_onset, muscle_stiffness, interscapular_pain
    rarely: arm_tingling, jaw_pain, tinnitus, nausea, blurred_vision, arm_pain, lasting_months, one_sided, vertigo, numbness
  cervical_spondylosis:
    name: Cervical spondylosis
    also: cervical osteoarthritis; arthritis of the neck
    about: Long-standing neck pain from worn discs and joints.
    prevalence: common
    ages: 50-82
    possible ages: 30-105
    women: 52%
    risks: osteoarthritis 3, manual_work 1.5
    always: neck_pain, xray_spondylosis
    usually: lasting_months, gradual_onset, neck_stiffness, reduced_neck_movement, pain_on_turning_head, dull_pain
    often: joint_crepitus, occipital_headache, paraspinal_tenderness, better_with_rest, recurrent, worse_on_head_movement
    sometimes: shoulder_pain, morning_stiffness, better_with_heat, better_with_nsaids, interscapular_pain, progressive, joint_clicking, worse_on_movement, lasting_weeks, one_sided
    rarely: arm_tingling, dizziness, arm_pain, hand_tingling, worse_in_evening, dysphagia, lasting_days, both_sides, episodic, numbness, unsteadiness, arm_weakness, muscle_spasm, worse_in_morning
  cervical_radiculopathy:
    name: Cervical radiculopathy
    also: cervical disc herniation; pinched nerve in the neck; brachialgia
    about: A trapped nerve root in the neck, with pain down one arm.
    settled by: mri_root_compression
    prevalence: uncommon
    ages: 36-64
    possible ages: 18-98
    women: 43%
    risks: manual_work 2, smoker 1.5, road_accident 2
    always: arm_pain, mri_root_compression
    usually: pain_radiating_from_neck_to_arm, one_sided, arm_tingling, positive_spurling_test, pain_on_turning_head, reduced_neck_movement
    often: shooting_pain, hand_tingling, dermatomal_sensory_loss, hand_numbness, reduced_reflexes, shoulder_pain, lasting_weeks, xray_spondylosis, neck_stiffness, worse_on_head_movement
    sometimes: arm_weakness, hand_weakness, interscapular_pain, burning_pain, worse_on_coughing, worse_at_night, paraspinal_tenderness, arm_numbness, sharp_pain, median_distribution_numbness, gradual_onset, lasting_days, lasting_months, pain_radiating_to_arm
    rarely: muscle_wasting, ulnar_distribution_numbness, better_with_rest, occipital_headache, severe_pain, chest_pain, sudden_onset, insomnia, hand_pain, muscle_twitching, muscle_spasm
  cervical_spine_fracture:
    name: Cervical spine fracture
    also: broken neck; cervical spine injury; traumatic spinal cord injury
    about: A break in the neck, which may injure the cord.
    urgent: true
    settled by: ct_spinal_fracture
    prevalence: rare
    ages: 17-82
    possible ages: 2-105
    women: 32%
    risks: road_accident 40, recent_fall 15, head_injury 10, recent_injury 8, osteoporosis 2
    always: ct_spinal_fracture, neck_pain, sudden_onset
    usually: midline_spinal_tenderness, reduced_neck_movement, lasting_hours, severe_pain
    often: muscle_spasm, pain_on_turning_head, arm_tingling
    sometimes: arm_weakness, bilateral_leg_weakness, sensory_level, scalp_haematoma, loss_of_consciousness, hand_numbness, mri_cord_compression, flaccid_limbs, neck_stiffness, leg_numbness, worse_on_head_movement
    rarely: hypotension, bradycardia, urinary_retention, reduced_anal_tone, headache, shortness_of_breath, lasting_days
  rotator_cuff_tendinopathy:
    name: Rotator cuff tendinopathy
    also: subacromial impingement; shoulder impingement syndrome; subacromial bursitis; supraspinatus tendinitis
    about: Irritated shoulder tendons that hurt on raising the arm.
    prevalence: common
    ages: 35-68
    possible ages: 14-98
    women: 52%
    risks: overhead_activity 6, recent_overuse 3, manual_work 2, swimming 2, racquet_sport 2
    always: shoulder_pain
    usually: worse_on_reaching_overhead, painful_arc, lateral_shoulder_pain, gradual_onset, one_sided, ultrasound_tendinopathy
    often: worse_lying_on_affected_side, worse_at_night, dull_pain, pain_on_resisted_contraction, worse_on_lifting, lasting_weeks, lasting_months, better_with_rest
    sometimes: better_with_nsaids, arm_pain, anterior_shoulder_pain, reduced_range_of_motion, joint_clicking, wakes_from_sleep, worse_on_movement, worse_with_repeated_use, sharp_pain, progressive
    rarely: rotator_cuff_weakness, xray_tendon_calcification, shoulder_stiffness, arm_weakness, lasting_days, both_sides, insomnia
  rotator_cuff_tear:
    name: Rotator cuff tear
    also: supraspinatus tear; torn rotator cuff
    about: A torn shoulder tendon with weakness on lifting the arm.
    settled by: ultrasound_tendon_tear
    prevalence: uncommon
    ages: 50-80
    possible ages: 18-102
    women: 44%
    risks: recent_fall 4, overhead_activity 3, lifting_injury 4, manual_work 2
    always: shoulder_pain, ultrasound_tendon_tear
    usually: rotator_cuff_weakness, worse_on_reaching_overhead, worse_at_night, arm_weakness, one_sided, lateral_shoulder_pain
    often: painful_arc, worse_lying_on_affected_side, reduced_range_of_motion, sudden_onset, worse_on_lifting, lasting_weeks, wakes_from_sleep, pain_on_resisted_contraction
    sometimes: pop_at_injury, muscle_wasting, lasting_months, joint_crepitus, gradual_onset, dull_pain, worse_on_movement, lasting_days, arm_pain, sharp_pain
    rarely: shoulder_stiffness, joint_clicking, severe_pain, lasting_hours, insomnia
  frozen_shoulder:
    name: Frozen shoulder
    also: adhesive capsulitis
    about: A tight joint capsule that painfully limits all shoulder movement.
    prevalence: uncommon
    ages: 45-65
    possible ages: 28-90
    women: 64%
    risks: diabetes 5, thyroid_disease 3, immobility 3, recent_surgery 2
    always: shoulder_pain, shoulder_stiffness, reduced_passive_shoulder_rotation
    usually: gradual_onset, lasting_months, worse_at_night, one_sided, progressive, worse_on_movement, worse_on_reaching_overhead
    often: pain_on_passive_movement, worse_lying_on_affected_side, wakes_from_sleep, dull_pain, constant, lateral_shoulder_pain
    sometimes: arm_pain, present_at_rest, severe_pain, joint_tenderness, lasting_weeks, difficulty_with_daily_tasks
    rarely: muscle_wasting, insomnia, not_relieved_by_painkillers, arm_weakness, joint_pain=severe, both_sides, morning_stiffness
  calcific_tendinitis:
    name: Calcific tendinitis of the shoulder
    also: calcific tendinopathy; calcific tendonitis
    about: A calcium deposit that suddenly inflames a shoulder tendon.
    settled by: xray_tendon_calcification
    prevalence: rare
    ages: 35-60
    possible ages: 20-85
    women: 65%
    risks: diabetes 2, thyroid_disease 2
    always: shoulder_pain, xray_tendon_calcification
    usually: severe_pain, one_sided, reduced_range_of_motion, worse_on_movement, worse_at_night
    often: sudden_onset, lasting_days, painful_arc, lateral_shoulder_pain, joint_tenderness, present_at_rest, worse_on_reaching_overhead, wakes_from_sleep
    sometimes: worse_lying_on_affected_side, better_with_nsaids, arm_pain, sharp_pain, constant, shoulder_stiffness, insomnia
    rarely: hot_joint, raised_crp, lasting_weeks, not_relieved_by_painkillers, lasting_hours, lasting_months
  biceps_tendinopathy:
    name: Biceps tendinopathy
    also: bicipital tendinitis; biceps tendonitis
    about: An irritated long biceps tendon at the front of the shoulder.
    prevalence: uncommon
    ages: 28-65
    possible ages: 14-92
    women: 42%
    risks: overhead_activity 4, recent_overuse 3, sport 2
    always: anterior_shoulder_pain
    usually: positive_speed_test, worse_on_lifting, gradual_onset, one_sided, ultrasound_tendinopathy
    often: worse_on_reaching_overhead, pain_on_resisted_contraction, dull_pain, better_with_rest, lasting_weeks
    sometimes: arm_pain, worse_at_night, joint_clicking, lasting_months, better_with_nsaids, worse_on_exertion, worse_on_movement, progressive
    rarely: painful_arc, sharp_pain, episodic, mild_pain, lasting_days
  biceps_rupture:
    name: Biceps tendon rupture
    also: torn biceps
    about: A snapped biceps tendon that leaves the muscle bunched.
    settled by: ultrasound_tendon_tear
    prevalence: rare
    ages: 42-72
    possible ages: 20-95
    women: 15%
    risks: lifting_injury 20, anabolic_steroids 5, smoker 2
    always: sudden_onset, ultrasound_tendon_tear
    usually: popeye_sign, pop_at_injury, arm_pain, one_sided
    often: local_bruising, arm_weakness, anterior_shoulder_pain, sharp_pain, local_swelling, worse_on_lifting, lasting_days
    sometimes: elbow_pain, pain_on_resisted_contraction, lasting_hours, muscle_cramps, worse_on_movement, worse_on_touch, better_with_rest, better_with_cold, reduced_range_of_motion
    rarely: better_with_nsaids, lasting_weeks, easy_bruising
  shoulder_dislocation:
    name: Shoulder dislocation
    also: anterior shoulder dislocation; dislocated shoulder; glenohumeral dislocation
    about: The head of the humerus forced out of its socket.
    urgent: true
    settled by: xray_dislocation
    prevalence: uncommon
    ages: 16-45
    possible ages: 10-100
    women: 28%
    risks: recent_injury 15, sport 5, recent_fall 6, fall_on_outstretched_hand 6, hypermobility_syndrome 4, epilepsy 2
    always: shoulder_pain, sudden_onset, xray_dislocation, reduced_range_of_motion
    usually: squared_off_shoulder, severe_pain, worse_on_movement, lasting_hours, one_sided, refuses_to_use_arm
    often: pop_at_injury, joint_deformity, muscle_spasm, pain_on_passive_movement
    sometimes: recurrent_dislocations, arm_numbness, local_swelling, arm_tingling, limb_deformity, arm_pain
    rarely: xray_fracture, arm_weakness, local_bruising, joint_giving_way, lasting_days
  acromioclavicular_injury:
    name: Acromioclavicular joint injury
    also: shoulder separation; AC joint sprain
    about: A sprain of the joint on top of the shoulder after falling on it.
    prevalence: uncommon
    ages: 17-45
    possible ages: 10-90
    women: 20%
    risks: recent_injury 15, sport 6, recent_fall 6, cycling 4
    always: top_of_shoulder_pain, acromioclavicular_tenderness
    usually: sudden_onset, one_sided, worse_on_movement, worse_on_reaching_overhead
    often: local_swelling, worse_lying_on_affected_side, reduced_range_of_motion, joint_deformity, worse_on_lifting, lasting_hours, lasting_days
    sometimes: local_bruising, collarbone_pain, xray_dislocation, sharp_pain, worse_on_touch, better_with_rest, better_with_cold
    rarely: joint_clicking, better_with_nsaids, lasting_weeks
  clavicle_fracture:
    name: Clavicle fracture
    also: broken collarbone; fractured clavicle
    about: A broken collarbone, usually from a fall on the shoulder.
    settled by: xray_fracture
    prevalence: uncommon
    ages: 6-45
    possible ages: 0-100
    women: 30%
    risks: recent_fall 15, recent_injury 12, cycling 5, sport 3, road_accident 4
    always: xray_fracture, collarbone_pain, sudden_onset, bony_tenderness
    usually: shoulder_pain, local_swelling, worse_on_movement, one_sided, lasting_hours, reduced_range_of_motion
    often: local_bruising, limb_deformity, refuses_to_use_arm, severe_pain, worse_on_reaching_overhead, worse_on_touch
    sometimes: joint_crepitus, pop_at_injury, sharp_pain, lasting_days, constant, immediate_swelling
    rarely: arm_tingling, throbbing_pain, better_with_rest, not_relieved_by_painkillers, arm_pain
  proximal_humerus_fracture:
    name: Proximal humerus fracture
    also: fractured neck of humerus; humeral fracture
    about: A break below the shoulder, typically when an older person falls.
    settled by: xray_fracture
    prevalence: uncommon
    ages: 60-90
    possible ages: 5-105
    women: 73%
    risks: recent_fall 40, osteoporosis 5, fall_on_outstretched_hand 6
    always: xray_fracture, shoulder_pain, sudden_onset, bony_tenderness
    usually: arm_pain, severe_pain, reduced_range_of_motion, worse_on_movement, local_swelling, one_sided, refuses_to_use_arm
    often: local_bruising, lasting_hours, low_trauma_fracture, pain_on_passive_movement, worse_on_touch
    sometimes: limb_deformity, joint_crepitus, lasting_days, low_bone_density, sharp_pain, constant, immediate_swelling
    rarely: arm_numbness, wrist_drop, throbbing_pain, better_with_rest, not_relieved_by_painkillers
  thoracic_outlet_syndrome:
    name: Thoracic outlet syndrome
    also: cervical rib syndrome
    about: Nerves or vessels of the arm squeezed above the first rib.
    prevalence: rare
    ages: 20-48
    possible ages: 12-75
    women: 72%
    risks: overhead_activity 5, road_accident 3, swimming 2
    always: arm_pain
    usually: arm_tingling, worse_on_reaching_overhead, positive_roos_test, one_sided, gradual_onset, lasting_months
    often: ulnar_distribution_numbness, neck_pain, shoulder_pain, hand_weakness, hand_tingling, worse_with_repeated_use, dull_pain
    sometimes: worse_on_lifting, arm_weakness, occipital_headache, worse_at_night, worse_at_work, lasting_weeks
    rarely: intrinsic_hand_wasting, raynaud_phenomenon, hand_swelling, unequal_arm_pressures, chest_pain, hand_pain
  lateral_epicondylitis:
    name: Tennis elbow
    also: lateral epicondylitis; lateral epicondylalgia
    about: Overuse of the wrist extensor tendons at the outer elbow.
    prevalence: common
    ages: 35-58
    possible ages: 15-88
    women: 50%
    risks: repetitive_hand_use 5, racquet_sport 6, manual_work 3, recent_overuse 3
    always: lateral_elbow_pain, lateral_epicondyle_tenderness
    usually: worse_on_gripping, pain_on_resisted_contraction, gradual_onset, one_sided, worse_on_lifting
    often: forearm_pain, better_with_rest, worse_with_repeated_use, lasting_weeks, lasting_months, hand_weakness, dull_pain, ultrasound_tendinopathy
    sometimes: burning_pain, better_with_nsaids, worse_at_work, sharp_pain, worse_on_movement, progressive
    rarely: worse_at_night, clumsiness, lasting_days, joint_stiffness
  medial_epicondylitis:
    name: Golfer's elbow
    also: medial epicondylitis
    about: Overuse of the wrist flexor tendons at the inner elbow.
    prevalence: uncommon
    ages: 35-60
    possible ages: 14-88
    women: 48%
    risks: repetitive_hand_use 5, sport 3, manual_work 3, recent_overuse 3, racquet_sport 4
    always: medial_elbow_pain, medial_epicondyle_tenderness
    usually: worse_on_gripping, pain_on_resisted_contraction, gradual_onset, one_sided
    often: forearm_pain, better_with_rest, worse_with_repeated_use, worse_on_lifting, lasting_weeks, lasting_months, dull_pain, ultrasound_tendinopathy
    sometimes: hand_weakness, better_with_nsaids, worse_at_work, worse_on_exertion, worse_on_movement, progressive
    rarely: ulnar_distribution_numbness, sharp_pain, episodic, mild_pain, lasting_days, joint_stiffness
  olecranon_bursitis:
    name: Olecranon bursitis
    also: student's elbow; elbow bursitis
    about: A fluid swelling over the point of the elbow.
    prevalence: uncommon
    ages: 30-68
    possible ages: 10-98
    women: 22%
    risks: gout 4, manual_work 3, recent_injury 3, rheumatoid_arthritis 3, desk_work 1.5
    always: olecranon_swelling
    usually: one_sided, fluctuant_swelling
    often: elbow_pain, mild_pain, lasting_days, worse_on_touch, local_swelling
    sometimes: painless, skin_redness, skin_warmth, lasting_weeks, worse_with_elbow_bent, gradual_onset, skin_lump, soft_mobile_lump, sudden_onset
    rarely: fever, raised_crp, painful_skin_lump, reduced_range_of_motion, dull_pain, chills, lasting_months
  pulled_elbow:
    name: Pulled elbow
    also: nursemaid's elbow; radial head subluxation
    about: A toddler's radial head slips from its ligament when the arm is tugged.
    prevalence: uncommon
    ages: 1-4
    possible ages: 0.4-7
    women: 58%
    risks: recent_injury 3
    always: refuses_to_use_arm, sudden_onset
    usually: onset_after_pull_on_arm, one_sided, lasting_hours, worse_on_movement
    often: elbow_pain, arm_pain, pain_on_passive_movement, reduced_range_of_motion
    sometimes: excessive_crying, wrist_pain, forearm_pain, irritability
    rarely: pop_at_injury, recurrent
  supracondylar_fracture:
    name: Supracondylar fracture of the humerus
    also: supracondylar fracture
    about: A child's break just above the elbow, which endangers the artery and nerves.
    urgent: true
    settled by: xray_fracture
    prevalence: uncommon
    ages: 4-9
    possible ages: 1-15
    women: 45%
    risks: fall_on_outstretched_hand 40, recent_fall 20, recent_injury 5
    always: xray_fracture, elbow_pain, sudden_onset
    usually: elbow_swelling, bony_tenderness, refuses_to_use_arm, severe_pain, reduced_range_of_motion, lasting_hours, one_sided, worse_on_movement
    often: limb_deformity, local_bruising, arm_pain, immediate_swelling, local_swelling, worse_on_touch
    sometimes: excessive_crying, hand_weakness, sharp_pain, constant, lasting_days
    rarely: median_distribution_numbness, cold_pale_limb, throbbing_pain, better_with_rest, not_relieved_by_painkillers, tingling
  radial_head_fracture:
    name: Radial head fracture
    also: fractured radial head
    about: A break at the outer elbow after a fall on the hand.
    settled by: xray_fracture
    prevalence: uncommon
    ages: 22-62
    possible ages: 8-98
    women: 55%
    risks: fall_on_outstretched_hand 50, recent_fall 15
    always: elbow_pain, sudden_onset
    usually: xray_fracture, lateral_elbow_pain, bony_tenderness, reduced_range_of_motion, worse_on_movement, one_sided
    often: elbow_swelling, pain_on_passive_movement, lasting_hours, forearm_pain, local_swelling, worse_on_touch
    sometimes: lasting_days, local_bruising, joint_stiffness, wrist_pain, sharp_pain, constant, severe_pain, immediate_swelling
    rarely: joint_crepitus, throbbing_pain, better_with_rest, not_relieved_by_painkillers
  distal_radius_fracture:
    name: Distal radius fracture
    also: Colles fracture; broken wrist; wrist fracture; Colles' fracture
    about: A break just above the wrist after a fall on the hand.
    urgent: true
    settled by: xray_fracture
    prevalence: common
    ages: 8-82
    possible ages: 1-105
    women: 65%
    risks: fall_on_outstretched_hand 80, recent_fall 15, osteoporosis 4
    always: xray_fracture, wrist_pain, sudden_onset, bony_tenderness
    usually: wrist_swelling, reduced_range_of_motion, worse_on_movement, lasting_hours, one_sided
    often: dinner_fork_deformity, local_bruising, severe_pain, immediate_swelling, worse_on_gripping, worse_on_touch
    sometimes: forearm_pain, low_trauma_fracture, hand_weakness, refuses_to_use_arm, pop_at_injury, local_swelling, joint_deformity, sharp_pain, constant
    rarely: median_distribution_numbness, hand_tingling, lasting_days, hand_pain, throbbing_pain, better_with_rest, not_relieved_by_painkillers
  scaphoid_fracture:
    name: Scaphoid fracture
    also: fractured scaphoid
    about: A break in a small wrist bone that the first X-ray may miss.
    urgent: true
    settled by: xray_fracture
    prevalence: uncommon
    ages: 15-38
    possible ages: 7-100
    women: 27%
    risks: fall_on_outstretched_hand 80, recent_fall 10, sport 3
    always: wrist_pain, snuffbox_tenderness
    usually: radial_wrist_pain, sudden_onset, worse_on_gripping, xray_fracture, one_sided, worse_on_movement
    often: wrist_swelling, reduced_range_of_motion, thumb_base_pain, hand_weakness, lasting_days, dull_pain, bony_tenderness
    sometimes: lasting_hours, local_bruising, lasting_weeks, local_swelling, constant, lasting_months
    rarely: mild_pain
  wrist_sprain:
    name: Wrist sprain
    also: sprained wrist
    about: Stretched wrist ligaments without a break.
    prevalence: common
    ages: 12-55
    possible ages: 4-98
    women: 48%
    risks: fall_on_outstretched_hand 25, recent_injury 10, sport 3, twisting_injury 4
    always: wrist_pain
    usually: sudden_onset, worse_on_movement, one_sided, joint_tenderness
    often: wrist_swelling, mild_pain, worse_on_gripping, reduced_range_of_motion, lasting_days, better_with_rest
    sometimes: ulnar_wrist_pain, local_bruising, lasting_hours, delayed_swelling, better_with_cold, hand_weakness, local_swelling, radial_wrist_pain, worse_on_touch, sharp_pain
    rarely: joint_clicking, dull_pain, better_with_nsaids, lasting_weeks, joint_stiffness, hand_pain
  carpal_tunnel_syndrome:
    name: Carpal tunnel syndrome
    also: CTS; median nerve entrapment
    about: Pressure on the median nerve at the wrist, with tingling fingers at night.
    settled by: nerve_conduction_entrapment
    prevalence: common
    ages: 35-68
    possible ages: 15-100
    women: 72%
    risks: repetitive_hand_use 3, pregnant 4, obesity 2, diabetes 2, thyroid_disease 2, rheumatoid_arthritis 3, desk_work 1.5
    always: hand_tingling
    usually: median_distribution_numbness, worse_at_night, positive_phalen_test, nerve_conduction_entrapment, gradual_onset, wakes_from_sleep
    often: better_shaking_hand, positive_tinel_sign, hand_pain, wrist_pain, hand_weakness, worse_with_repeated_use, lasting_months, both_sides
    sometimes: thenar_wasting, clumsiness, forearm_pain, burning_pain, worse_on_gripping, lasting_weeks, one_sided, progressive, episodic, worse_in_morning, worse_with_elbow_bent
    rarely: hand_swelling, broken_sleep, hand_stiffness, worse_at_work, finger_swelling
  de_quervain_tenosynovitis:
    name: De Quervain's tenosynovitis
    also: de Quervain tenosynovitis; mother's thumb
    about: Irritated thumb tendons at the side of the wrist.
    prevalence: uncommon
    ages: 26-58
    possible ages: 14-90
    women: 80%
    risks: repetitive_hand_use 5, postpartum 6, recent_overuse 3
    always: radial_wrist_pain, positive_finkelstein_test
    usually: worse_on_gripping, thumb_pain, gradual_onset, worse_on_lifting, one_sided
    often: wrist_swelling, worse_with_repeated_use, lasting_weeks, better_with_rest, thumb_base_pain, pain_on_resisted_contraction, ultrasound_tendinopathy
    sometimes: forearm_pain, hand_weakness, sharp_pain, lasting_months, better_with_nsaids, local_swelling, worse_on_movement, lasting_days
    rarely: joint_crepitus, joint_clicking, both_sides
  ganglion_cyst:
    name: Ganglion cyst
    also: wrist ganglion; ganglion
    about: A jelly-filled swelling from a joint or tendon sheath.
    prevalence: common
    ages: 18-48
    possible ages: 5-92
    women: 70%
    risks: repetitive_hand_use 1.5
    always: wrist_lump
    usually: transilluminating_wrist_lump, one_sided, gradual_onset
    often: painless, lasting_months, fluctuating
    sometimes: wrist_pain, mild_pain, lasting_weeks, worse_with_repeated_use, soft_mobile_lump, dull_pain, wrist_swelling, local_swelling, enlarging_lesion
    rarely: hand_tingling, hand_weakness, worse_on_movement, reduced_range_of_motion, numbness, hand_pain
  trigger_finger:
    name: Trigger finger
    also: stenosing tenosynovitis; trigger thumb
    about: A thickened tendon that catches as the finger straightens.
    prevalence: common
    ages: 45-72
    possible ages: 1-98
    women: 68%
    risks: diabetes 4, repetitive_hand_use 3, rheumatoid_arthritis 2
    always: finger_triggering
    usually: flexor_tendon_nodule, finger_pain, gradual_onset
    often: worse_in_morning, joint_clicking, joint_locking, worse_on_gripping, hand_stiffness, lasting_weeks, lasting_months, one_sided
    sometimes: thumb_pain, progressive, reduced_range_of_motion, morning_stiffness
    rarely: finger_swelling, finger_contracture, painful_skin_lump, both_sides
  dupuytren_contracture:
    name: Dupuytren's contracture
    also: Dupuytren disease; palmar fibromatosis
    about: Cords in the palm that slowly bend the fingers.
    prevalence: uncommon
    ages: 54-80
    possible ages: 28-102
    women: 22%
    risks: family_similar_condition 4, heavy_alcohol_use 2, diabetes 2, smoker 2, manual_work 2
    always: palmar_cord, gradual_onset, lasting_months
    usually: finger_contracture, painless, progressive
    often: both_sides, reduced_range_of_motion
    sometimes: hand_stiffness, one_sided, clumsiness, skin_lump, flexor_tendon_nodule
    rarely: penile_curvature, hand_pain, joint_deformity, difficulty_with_daily_tasks
  mallet_finger:
    name: Mallet finger
    also: baseball finger
    about: A torn extensor tendon that leaves the fingertip drooping.
    prevalence: uncommon
    ages: 16-60
    possible ages: 6-95
    women: 35%
    risks: recent_injury 20, sport 6
    always: drooping_fingertip, sudden_onset
    usually: finger_pain, one_sided
    often: finger_swelling, joint_tenderness, distal_finger_joint_pain, lasting_hours, lasting_days
    sometimes: local_bruising, xray_fracture, mild_pain, worse_on_movement, worse_on_touch, sharp_pain, local_swelling, better_with_rest, better_with_cold, reduced_range_of_motion
    rarely: painless, better_with_nsaids, lasting_weeks
  skiers_thumb:
    name: Skier's thumb
    also: gamekeeper's thumb; thumb ulnar collateral ligament injury
    about: A torn ligament at the base of the thumb that weakens pinch.
    prevalence: rare
    ages: 17-55
    possible ages: 9-90
    women: 40%
    risks: recent_injury 15, sport 6, fall_on_outstretched_hand 8
    always: thumb_pain
    usually: thumb_ligament_laxity, sudden_onset, worse_on_gripping, joint_tenderness, local_swelling, one_sided
    often: hand_weakness, local_bruising, thumb_base_pain, mri_ligament_tear, lasting_days
    sometimes: lasting_hours, reduced_range_of_motion, worse_on_movement, worse_on_touch, sharp_pain, better_with_rest, better_with_cold
    rarely: xray_fracture, better_with_nsaids, lasting_weeks, wrist_pain
  metacarpal_fracture:
    name: Metacarpal fracture
    also: boxer's fracture; broken hand
    about: A break in a hand bone, classically from a punch.
    settled by: xray_fracture
    prevalence: uncommon
    ages: 15-38
    possible ages: 5-95
    women: 17%
    risks: recent_injury 25, alcohol_binge 3, sport 2, crush_injury 4
    always: xray_fracture, hand_pain, sudden_onset, bony_tenderness
    usually: hand_swelling, worse_on_gripping, one_sided
    often: punch_injury, local_bruising, reduced_range_of_motion, lasting_hours, worse_on_movement, immediate_swelling, local_swelling, worse_on_touch
    sometimes: limb_deformity, hand_weakness, lasting_days, small_joint_pain, sharp_pain, constant, severe_pain
    rarely: joint_crepitus, throbbing_pain, better_with_rest, not_relieved_by_painkillers
  flexor_sheath_infection:
    name: Pyogenic flexor tenosynovitis
    also: flexor tendon sheath infection
    about: Pus in a finger's tendon sheath after a puncture.
    urgent: true
    prevalence: rare
    ages: 22-65
    possible ages: 2-98
    women: 35%
    risks: skin_wound 25, animal_bite 10, diabetes 3, injecting_drug_use 4
    always: finger_pain, finger_swelling
    usually: kanavel_signs, pain_on_passive_stretch, skin_redness, severe_pain, lasting_days, raised_crp, reduced_range_of_motion, one_sided
    often: skin_warmth, throbbing_pain, rapidly_progressive, raised_white_cell_count
    sometimes: fever, hand_swelling, malaise, worse_on_movement, constant, worse_on_touch, local_swelling, lasting_hours
    rarely: red_streaks, pus_from_skin, chills
  hip_osteoarthritis:
    name: Osteoarthritis of the hip
    also: hip osteoarthritis; coxarthrosis; hip OA
    about: Wear of the hip, with groin pain on walking and lost rotation.
    settled by: xray_osteoarthritis
    prevalence: common
    ages: 56-85
    possible ages: 32-105
    women: 57%
    risks: osteoarthritis 4, obesity 2, manual_work 2, family_arthritis 2
    always: hip_pain, gradual_onset, lasting_months, xray_osteoarthritis
    usually: reduced_hip_rotation, groin_pain, worse_on_walking, worse_on_weight_bearing, better_with_rest, hip_stiffness, progressive
    often: anterior_hip_pain, limp, stiffness_after_rest, dull_pain, one_sided, pain_on_passive_movement, worse_on_stairs, morning_stiffness, difficulty_walking
    sometimes: thigh_pain, buttock_pain, knee_pain, worse_at_night, better_with_nsaids, joint_crepitus, worse_in_evening, worse_on_movement, worse_on_exertion, worse_on_standing_up
    rarely: leg_length_difference, lateral_hip_pain, both_sides, difficulty_with_daily_tasks, waddling_gait, lasting_weeks, joint_pain, back_pain, insomnia, recurrent_falls, worse_in_morning
  hip_fracture:
    name: Hip fracture
    also: fractured neck of femur; femoral neck fracture; broken hip; intertrochanteric fracture
    about: A break at the top of the femur, usually when an older person falls.
    urgent: true
    settled by: xray_fracture
    prevalence: uncommon
    ages: 70-94
    possible ages: 18-105
    women: 73%
    risks: recent_fall 60, osteoporosis 6, dementia 2, care_home 2, corticosteroids 2
    always: hip_pain, xray_fracture, sudden_onset
    usually: unable_to_bear_weight, shortened_rotated_leg, pain_on_passive_movement, groin_pain, severe_pain, lasting_hours, worse_on_movement, one_sided, bony_tenderness
    often: low_trauma_fracture, reduced_hip_rotation, low_bone_density, difficulty_walking
    sometimes: local_bruising, thigh_pain, tachycardia, trochanteric_tenderness, externally_rotated_hip, leg_length_difference, local_swelling
    rarely: confusion, knee_pain, anaemia, lasting_days, limb_deformity, limp
  trochanteric_pain_syndrome:
    name: Greater trochanteric pain syndrome
    also: trochanteric bursitis; gluteal tendinopathy
    about: Pain from tendons and bursa on the outer hip.
    prevalence: common
    ages: 42-72
    possible ages: 16-98
    women: 78%
    risks: obesity 2, running 2, osteoarthritis 1.5
    always: lateral_hip_pain, trochanteric_tenderness
    usually: worse_lying_on_affected_side, gradual_onset, one_sided
    often: worse_on_stairs, worse_on_walking, worse_at_night, thigh_pain, dull_pain, lasting_weeks, lasting_months, pain_on_resisted_contraction, worse_on_prolonged_standing
    sometimes: limp, buttock_pain, wakes_from_sleep, burning_pain, ultrasound_tendinopathy, better_with_nsaids, worse_on_standing_up
    rarely: low_back_pain, pain_on_running_or_jumping, sharp_pain, lasting_days, both_sides, difficulty_walking, insomnia
  femoroacetabular_impingement:
    name: Femoroacetabular impingement
    also: hip impingement; hip labral tear; FAI
    about: The hip pinches its rim on bending, in a young active adult.
    settled by: mri_labral_tear
    prevalence: uncommon
    ages: 18-42
    possible ages: 12-65
    women: 48%
    risks: sport 5, running 2
    always: hip_pain
    usually: anterior_hip_pain, groin_pain, positive_hip_impingement_test, gradual_onset, lasting_months, mri_labral_tear, one_sided
    often: pain_on_squatting, worse_on_sitting, reduced_hip_rotation, joint_clicking, worse_on_exertion, hip_stiffness
    sometimes: sharp_pain, joint_locking, pain_on_running_or_jumping, better_with_rest, worse_on_movement, better_with_nsaids, dull_pain, lasting_weeks, progressive
    rarely: limp, joint_giving_way, episodic, mild_pain, joint_pain
  avascular_necrosis_of_hip:
    name: Avascular necrosis of the hip
    also: osteonecrosis of the femoral head; avascular necrosis; AVN
    about: Death of the femoral head from loss of its blood supply.
    settled by: femoral_head_necrosis_on_imaging
    prevalence: rare
    ages: 30-60
    possible ages: 14-92
    women: 35%
    risks: corticosteroids 15, heavy_alcohol_use 6, sickle_cell_disease 20, lupus 4, transplant 4
    always: hip_pain, femoral_head_necrosis_on_imaging
    usually: groin_pain, worse_on_weight_bearing, gradual_onset, progressive, limp, reduced_hip_rotation
    often: pain_on_passive_movement, lasting_months, lasting_weeks, present_at_rest, worse_on_walking, dull_pain, one_sided
    sometimes: worse_at_night, thigh_pain, buttock_pain, hip_stiffness, both_sides, pain_on_squatting, worse_on_kneeling
    rarely: knee_pain, difficulty_walking, joint_pain, bone_pain
  transient_synovitis:
    name: Transient synovitis of the hip
    also: irritable hip; toxic synovitis; transient synovitis
    about: A well child's short-lived limp, often after a cold.
    prevalence: uncommon
    ages: 3-8
    possible ages: 1-13
    women: 32%
    risks: recent_respiratory_infection 8
    always: limp
    usually: hip_pain, lasting_days, one_sided, reduced_hip_rotation, ultrasound_hip_effusion
    often: sudden_onset, groin_pain, thigh_pain, mild_pain, better_with_nsaids, worse_on_weight_bearing
    sometimes: knee_pain, fever=mild, worse_in_morning, pain_on_passive_movement, runny_nose, difficulty_walking, lasting_hours, worse_on_movement, hip_stiffness, worse_on_walking
    rarely: unable_to_bear_weight, irritability, joint_pain
  perthes_disease:
    name: Perthes disease
    also: Legg-Calvé-Perthes disease; Legg-Calve-Perthes disease
    about: Loss of blood supply to a child's femoral head.
    settled by: femoral_head_necrosis_on_imaging
    prevalence: rare
    ages: 4-9
    possible ages: 2-14
    women: 20%
    risks: passive_smoking 2, low_birth_weight 2
    always: limp, femoral_head_necrosis_on_imaging
    usually: gradual_onset, reduced_hip_rotation, hip_pain, one_sided
    often: groin_pain, knee_pain, thigh_pain, worse_on_exertion, better_with_rest, lasting_weeks, lasting_months, hip_stiffness, mild_pain
    sometimes: leg_length_difference, muscle_wasting, painless, short_stature, progressive, episodic, difficulty_walking, worse_on_walking, dull_pain
    rarely: both_sides, joint_pain
  slipped_femoral_epiphysis:
    name: Slipped capital femoral epiphysis
    also: SCFE; slipped upper femoral epiphysis; SUFE
    about: The femoral head slips at its growth plate, typically in a heavy adolescent.
    urgent: true
    settled by: xray_slipped_epiphysis
    prevalence: rare
    ages: 10-15
    possible ages: 7-18
    women: 38%
    risks: obesity 12, thyroid_disease 3, african_ancestry 2
    always: xray_slipped_epiphysis, limp
    usually: hip_pain, reduced_hip_rotation, externally_rotated_hip, worse_on_weight_bearing, one_sided
    often: groin_pain, knee_pain, thigh_pain, gradual_onset, lasting_weeks, dull_pain, pain_on_passive_movement, worse_on_exertion
    sometimes: leg_length_difference, lasting_months, shortened_rotated_leg, unable_to_bear_weight, difficulty_walking, worse_on_walking, hip_stiffness, better_with_rest, progressive
    rarely: sudden_onset, waddling_gait, lasting_days, both_sides, joint_pain
  developmental_hip_dysplasia:
    name: Developmental dysplasia of the hip
    also: DDH; congenital hip dislocation
    about: A shallow, unstable hip in a baby.
    settled by: ultrasound_hip_dysplasia
    prevalence: uncommon
    ages: 0-1
    possible ages: 0-5
    women: 82%
    risks: breech_birth 10, family_similar_condition 6
    always: ultrasound_hip_dysplasia
    usually: positive_ortolani_test, painless
    often: asymmetric_thigh_creases, leg_length_difference, reduced_range_of_motion, since_birth, one_sided, reduced_hip_rotation
    sometimes: joint_clicking
    rarely: limp, waddling_gait, motor_delay, toe_walking, both_sides, hip_pain
  hamstring_strain:
    name: Hamstring strain
    also: pulled hamstring; hamstring tear
    about: A tear of the muscles behind the thigh, usually while sprinting.
    prevalence: common
    ages: 15-45
    possible ages: 8-85
    women: 30%
    risks: sport 8, running 6, recent_injury 5
    always: posterior_thigh_pain
    usually: sudden_onset, muscle_tenderness, pain_on_resisted_contraction, one_sided, onset_while_sprinting, pain_on_running_or_jumping
    often: sharp_pain, limp, pain_on_passive_stretch, worse_on_walking, lasting_days, better_with_rest
    sometimes: pop_at_injury, local_bruising, local_swelling, buttock_pain, worse_on_sitting, muscle_spasm, lasting_hours, worse_on_movement, worse_on_touch, better_with_cold, reduced_range_of_motion, difficulty_walking, worse_on_weight_bearing
    rarely: leg_weakness, better_with_nsaids, lasting_weeks
  groin_strain:
    name: Groin strain
    also: adductor strain; pulled groin
    about: A tear of the inner thigh muscles in sport.
    prevalence: uncommon
    ages: 16-42
    possible ages: 9-80
    women: 22%
    risks: sport 10, recent_injury 4, running 2
    always: groin_pain
    usually: inner_thigh_pain, pain_on_resisted_contraction, muscle_tenderness, one_sided, pain_on_running_or_jumping, sudden_onset
    often: sharp_pain, better_with_rest, worse_on_movement, onset_while_sprinting, lasting_days, pain_on_passive_stretch
    sometimes: limp, local_bruising, local_swelling, lasting_weeks, worse_on_touch, better_with_cold, lasting_hours, reduced_range_of_motion, difficulty_walking, worse_on_walking, worse_on_weight_bearing
    rarely: pop_at_injury, better_with_nsaids, lasting_months, hip_pain, muscle_spasm
  knee_osteoarthritis:
    name: Osteoarthritis of the knee
    also: knee osteoarthritis; osteoarthritis; gonarthrosis; degenerative joint disease; knee OA
    about: Wear of the knee, with pain on use and brief stiffness.
    settled by: xray_osteoarthritis
    prevalence: very common
    ages: 54-85
    possible ages: 32-105
    women: 60%
    risks: obesity 4, osteoarthritis 4, kneeling_work 2, manual_work 1.5, family_arthritis 2
    always: knee_pain, gradual_onset, lasting_months, xray_osteoarthritis
    usually: worse_on_walking, joint_crepitus, better_with_rest, pain_on_stairs, knee_stiffness, worse_on_weight_bearing, progressive
    often: stiffness_after_rest, morning_stiffness, reduced_range_of_motion, bony_joint_enlargement, joint_line_tenderness, dull_pain, medial_knee_pain, both_sides, knee_swelling, better_with_nsaids, worse_on_stairs
    sometimes: worse_in_evening, limp, joint_giving_way, joint_deformity, pain_on_squatting, difficulty_walking, one_sided, joint_clicking, worse_on_exertion, worse_on_prolonged_standing, worse_on_standing_up, worse_on_kneeling, polyarthralgia
    rarely: worse_at_night, popliteal_swelling, worse_on_sitting, worse_in_cold, joint_locking, anterior_knee_pain, bowed_legs, first_step_pain, lasting_weeks, lasting_days, episodic, leg_pain, insomnia, recurrent_falls, worse_in_morning
  patellofemoral_pain:
    name: Patellofemoral pain syndrome
    also: runner's knee; chondromalacia patellae
    about: Pain around the kneecap on stairs, squatting and long sitting.
    prevalence: common
    ages: 13-35
    possible ages: 9-60
    women: 66%
    risks: running 4, sport 3, recent_overuse 3
    always: anterior_knee_pain
    usually: pain_on_stairs, pain_on_squatting, gradual_onset, pain_on_running_or_jumping, dull_pain
    often: worse_on_sitting, positive_patellar_grind, joint_crepitus, better_with_rest, lasting_months, lasting_weeks, both_sides, worse_on_stairs
    sometimes: worse_on_kneeling, joint_clicking, one_sided, mild_pain, flat_foot, worse_on_exertion
    rarely: joint_giving_way, knee_stiffness, better_with_nsaids, lasting_days, joint_pain, limp
  meniscal_tear:
    name: Meniscal tear
    also: torn meniscus; torn knee cartilage
    about: A torn cartilage of the knee, with catching and joint-line pain.
    settled by: mri_meniscal_tear
    prevalence: common
    ages: 18-60
    possible ages: 10-92
    women: 35%
    risks: twisting_injury 15, sport 3, kneeling_work 2
    always: knee_pain, mri_meniscal_tear
    usually: joint_line_tenderness, knee_swelling, positive_mcmurray_test, pain_on_squatting, one_sided
    often: medial_knee_pain, joint_locking, joint_clicking, delayed_swelling, onset_on_pivoting, sudden_onset, reduced_range_of_motion, pain_on_stairs, worse_on_weight_bearing
    sometimes: joint_giving_way, pop_at_injury, lateral_knee_pain, limp, knee_stiffness, sharp_pain, lasting_days, lasting_weeks, worse_on_kneeling, worse_on_stairs, worse_on_movement, worse_on_walking, cannot_extend_knee, recurrent, local_swelling, lasting_hours
    rarely: lasting_months, unable_to_bear_weight, episodic, posterior_knee_pain, difficulty_walking, joint_pain
  acl_tear:
    name: Anterior cruciate ligament tear
    also: ACL tear; ACL rupture; ACL injury
    about: A ligament snapped in a pivot, with a pop and a rapidly swollen knee.
    settled by: mri_ligament_tear
    prevalence: uncommon
    ages: 15-38
    possible ages: 9-70
    women: 48%
    risks: twisting_injury 25, sport 10, recent_injury 5
    always: knee_pain, sudden_onset, mri_ligament_tear
    usually: positive_lachman_test, pop_at_injury, immediate_swelling, knee_swelling, joint_giving_way, onset_on_pivoting, one_sided
    often: unable_to_bear_weight, reduced_range_of_motion, severe_pain, limp, lasting_hours, worse_on_weight_bearing
    sometimes: lasting_days, joint_line_tenderness, mri_meniscal_tear, knee_stiffness, worse_on_walking, difficulty_walking, worse_on_movement, local_swelling, lasting_months, joint_clicking
    rarely: collateral_laxity, lasting_weeks, local_bruising
  pcl_tear:
    name: Posterior cruciate ligament tear
    also: PCL tear; PCL injury
    about: A ligament torn by a blow to the front of the bent knee.
    settled by: mri_ligament_tear
    prevalence: rare
    ages: 18-45
    possible ages: 10-75
    women: 25%
    risks: road_accident 12, recent_injury 10, sport 4, recent_fall 3
    always: knee_pain, mri_ligament_tear
    usually: positive_posterior_drawer, sudden_onset, knee_swelling, one_sided
    often: posterior_knee_pain, pain_on_stairs, reduced_range_of_motion, limp, lasting_days
    sometimes: joint_giving_way, local_bruising, worse_on_kneeling, knee_stiffness, worse_on_movement, worse_on_touch, sharp_pain, local_swelling, better_with_rest, better_with_cold, lasting_hours, difficulty_walking, worse_on_walking, worse_on_weight_bearing, lasting_months
    rarely: pop_at_injury, better_with_nsaids, lasting_weeks
  mcl_sprain:
    name: Medial collateral ligament sprain
    also: MCL sprain; MCL tear; MCL injury
    about: The inner knee ligament stretched by a blow from the outside.
    settled by: mri_ligament_tear
    prevalence: uncommon
    ages: 15-45
    possible ages: 9-80
    women: 33%
    risks: sport 8, recent_injury 12, twisting_injury 6
    always: medial_knee_pain
    usually: collateral_laxity, sudden_onset, joint_tenderness, one_sided, mri_ligament_tear
    often: local_swelling, limp, worse_on_weight_bearing, reduced_range_of_motion, lasting_days, knee_stiffness
    sometimes: joint_giving_way, local_bruising, pop_at_injury, knee_swelling, lasting_hours, joint_line_tenderness, worse_on_movement, worse_on_touch, sharp_pain, better_with_rest, better_with_cold, difficulty_walking, worse_on_walking
    rarely: unable_to_bear_weight, better_with_nsaids, lasting_weeks
  patellar_dislocation:
    name: Patellar dislocation
    also: dislocated kneecap; patellar instability
    about: The kneecap slips off to the outer side.
    prevalence: uncommon
    ages: 12-25
    possible ages: 7-60
    women: 60%
    risks: twisting_injury 10, sport 4, hypermobility_syndrome 6
    always: knee_pain, sudden_onset
    usually: patellar_apprehension, knee_swelling, joint_giving_way, anterior_knee_pain, one_sided
    often: pop_at_injury, immediate_swelling, unable_to_bear_weight, severe_pain, onset_on_pivoting, reduced_range_of_motion, lasting_hours
    sometimes: joint_deformity, recurrent_dislocations, xray_dislocation, medial_knee_pain, joint_hypermobility, worse_on_movement, worse_on_touch, sharp_pain, local_swelling, local_bruising, better_with_rest, better_with_cold, lasting_days, difficulty_walking, worse_on_walking, worse_on_weight_bearing, limp
    rarely: mri_osteochondral_lesion, better_with_nsaids, lasting_weeks
  patellar_tendinopathy:
    name: Patellar tendinopathy
    also: jumper's knee; patellar tendinitis
    about: Overuse of the tendon below the kneecap.
    prevalence: uncommon
    ages: 16-36
    possible ages: 11-65
    women: 27%
    risks: sport 8, recent_overuse 4, running 2
    always: pain_below_kneecap, patellar_tendon_tenderness
    usually: pain_on_running_or_jumping, gradual_onset, ultrasound_tendinopathy
    often: pain_on_squatting, pain_on_stairs, pain_after_activity, better_with_rest, lasting_months, lasting_weeks, one_sided, pain_on_resisted_contraction
    sometimes: dull_pain, worse_on_sitting, knee_stiffness, worse_on_stairs, worse_on_exertion, sharp_pain, worse_on_movement, better_with_nsaids, progressive
    rarely: local_swelling, episodic, mild_pain, lasting_days, both_sides
  osgood_schlatter_disease:
    name: Osgood-Schlatter disease
    also: tibial tubercle apophysitis
    about: A painful bump below the knee in a growing, sporty child.
    prevalence: uncommon
    ages: 10-15
    possible ages: 7-18
    women: 35%
    risks: sport 8, running 3, recent_overuse 2
    always: tibial_tuberosity_tenderness, knee_pain
    usually: pain_below_kneecap, pain_on_running_or_jumping, better_with_rest, gradual_onset
    often: local_swelling, worse_on_kneeling, pain_on_resisted_contraction, pain_on_stairs, lasting_months, lasting_weeks, one_sided, pain_on_squatting
    sometimes: both_sides, limp, pain_after_activity, better_with_cold, worse_on_exertion, worse_on_stairs, worse_on_movement, better_with_nsaids, dull_pain, progressive
    rarely: knee_swelling, bony_mass, sharp_pain, episodic, mild_pain
  knee_extensor_rupture:
    name: Quadriceps or patellar tendon rupture
    also: quadriceps tendon rupture; patellar tendon rupture
    about: A snapped tendon that leaves the knee unable to straighten.
    urgent: true
    settled by: ultrasound_tendon_tear
    prevalence: rare
    ages: 32-72
    possible ages: 14-95
    women: 15%
    risks: recent_fall 6, recent_injury 8, chronic_kidney_disease 3, corticosteroids 3, fluoroquinolones 3
    always: cannot_extend_knee, sudden_onset, ultrasound_tendon_tear
    usually: anterior_knee_pain, knee_swelling, pop_at_injury, unable_to_bear_weight, one_sided
    often: joint_giving_way, local_bruising, severe_pain, lasting_hours, immediate_swelling
    sometimes: thigh_pain, lasting_days, patellar_tendon_tenderness, worse_on_movement, worse_on_touch, sharp_pain, local_swelling, better_with_rest, better_with_cold, reduced_range_of_motion, difficulty_walking, worse_on_walking, worse_on_weight_bearing, limp
    rarely: better_with_nsaids, lasting_weeks
  iliotibial_band_syndrome:
    name: Iliotibial band syndrome
    also: IT band syndrome; ITBS
    about: Friction at the outer knee in runners and cyclists.
    prevalence: uncommon
    ages: 18-48
    possible ages: 12-75
    women: 50%
    risks: running 15, cycling 5, recent_overuse 4
    always: lateral_knee_pain
    usually: iliotibial_band_tenderness, pain_on_running_or_jumping, better_with_rest, gradual_onset, one_sided
    often: worse_with_repeated_use, pain_on_stairs, sharp_pain, lasting_weeks, worse_on_exertion
    sometimes: burning_pain, thigh_pain, joint_clicking, recurrent, worse_on_stairs, worse_on_movement, better_with_nsaids, dull_pain, lasting_months, progressive
    rarely: lateral_hip_pain, local_swelling, episodic, mild_pain, lasting_days, limp
  prepatellar_bursitis:
    name: Prepatellar bursitis
    also: housemaid's knee
    about: A fluid swelling in front of the kneecap from kneeling.
    prevalence: uncommon
    ages: 30-65
    possible ages: 8-95
    women: 25%
    risks: kneeling_work 20, gout 2, recent_injury 2
    always: prepatellar_swelling
    usually: worse_on_kneeling, anterior_knee_pain, one_sided, fluctuant_swelling
    often: mild_pain, worse_on_touch, lasting_days, knee_swelling, local_swelling, pain_on_squatting
    sometimes: skin_redness, skin_warmth, lasting_weeks, gradual_onset, dull_pain
    rarely: fever, reduced_range_of_motion, painless, worse_on_walking, skin_lump, chills, lasting_months, sudden_onset
  pes_anserine_bursitis:
    name: Pes anserine bursitis
    also: anserine bursitis
    about: Pain just below the inner knee where three tendons attach.
    prevalence: uncommon
    ages: 45-75
    possible ages: 15-95
    women: 75%
    risks: obesity 3, osteoarthritis 3, diabetes 2, running 2
    always: medial_knee_pain, pes_anserine_tenderness
    usually: pain_on_stairs, gradual_onset
    often: worse_on_standing_up, one_sided, dull_pain, lasting_weeks, better_with_rest, worse_on_walking, worse_on_stairs
    sometimes: local_swelling, worse_at_night, lasting_months, xray_osteoarthritis, better_with_nsaids, worse_on_exertion, worse_on_movement, progressive
    rarely: limp, sharp_pain, episodic, mild_pain, lasting_days
  baker_cyst:
    name: Baker's cyst
    also: popliteal cyst; Baker cyst; ruptured Baker's cyst
    about: A pouch of joint fluid behind the knee, which may burst into the calf.
    settled by: ultrasound_popliteal_cyst
    prevalence: uncommon
    ages: 42-76
    possible ages: 3-100
    women: 55%
    risks: osteoarthritis 5, rheumatoid_arthritis 5
    always: ultrasound_popliteal_cyst
    usually: popliteal_swelling, one_sided, posterior_knee_pain
    often: knee_stiffness, gradual_onset, dull_pain, reduced_range_of_motion, lasting_weeks, worse_on_walking
    sometimes: knee_swelling, calf_pain, unilateral_leg_swelling, pain_on_squatting, lasting_months, xray_osteoarthritis, painless, worse_on_prolonged_standing, worse_on_kneeling
    rarely: calf_tenderness, local_bruising, sudden_onset, lasting_days, lasting_hours, numbness, tingling, difficulty_walking, limp
  shin_splints:
    name: Medial tibial stress syndrome
    also: shin splints
    about: Diffuse pain along the inner shin from running.
    prevalence: common
    ages: 15-35
    possible ages: 10-65
    women: 55%
    risks: running 15, recent_overuse 8, sport 3
    always: shin_pain
    usually: medial_tibial_tenderness, pain_on_running_or_jumping, better_with_rest, gradual_onset, dull_pain
    often: both_sides, lasting_weeks, pain_after_activity, worse_on_exertion
    sometimes: flat_foot, better_with_cold, better_with_nsaids, mild_pain, worse_on_movement, lasting_months, progressive
    rarely: local_swelling, sharp_pain, episodic, lasting_days, one_sided, limp
  stress_fracture:
    name: Stress fracture
    also: march fracture; metatarsal stress fracture; tibial stress fracture
    about: A crack in a foot or shin bone from repeated loading.
    settled by: mri_stress_reaction
    prevalence: uncommon
    ages: 16-42
    possible ages: 9-88
    women: 60%
    risks: running 10, recent_overuse 10, eating_disorder 4, osteoporosis 3, sport 2
    always: bony_tenderness, mri_stress_reaction
    usually: worse_on_weight_bearing, pain_on_running_or_jumping, better_with_rest, gradual_onset, one_sided, progressive, lasting_weeks
    often: forefoot_pain, shin_pain, local_swelling, limp, worse_on_walking
    sometimes: xray_fracture, bone_pain, dull_pain, present_at_rest, worse_at_night, worse_on_exertion
    rarely: amenorrhoea, heel_squeeze_tenderness, groin_pain, low_bone_density, sharp_pain, lasting_days, lasting_months, difficulty_walking, hip_pain, ankle_pain
  tibial_fracture:
    name: Tibial shaft fracture
    also: broken leg; fractured tibia; tibia and fibula fracture
    about: A break of the shin bone.
    urgent: true
    settled by: xray_fracture
    prevalence: uncommon
    ages: 12-60
    possible ages: 1-105
    women: 32%
    risks: recent_injury 25, road_accident 10, recent_fall 6, sport 3
    always: xray_fracture, leg_pain, sudden_onset, bony_tenderness
    usually: shin_pain, unable_to_bear_weight, severe_pain, local_swelling, lasting_hours, one_sided, worse_on_movement
    often: limb_deformity, local_bruising, immediate_swelling, worse_on_touch
    sometimes: pop_at_injury, tachycardia, joint_crepitus, sharp_pain, constant, lasting_days, reduced_range_of_motion, difficulty_walking, worse_on_walking, worse_on_weight_bearing, limp
    rarely: foot_numbness, throbbing_pain, better_with_rest, not_relieved_by_painkillers, unilateral_leg_swelling, knee_pain, ankle_pain
  compartment_syndrome:
    name: Acute compartment syndrome
    also: compartment syndrome
    about: Swelling inside a muscle compartment that cuts off its blood supply.
    urgent: true
    settled by: raised_compartment_pressure
    prevalence: rare
    ages: 16-50
    possible ages: 2-95
    women: 20%
    risks: recent_fracture 50, crush_injury 40, recent_injury 6, recent_surgery 3, anticoagulants 2
    always: raised_compartment_pressure, severe_pain
    usually: pain_out_of_proportion, pain_on_passive_stretch, tense_compartment, leg_pain, not_relieved_by_painkillers, lasting_hours, rapidly_progressive, one_sided, local_swelling
    often: tingling, foot_numbness, calf_pain, raised_creatine_kinase, constant, unilateral_leg_swelling, muscle_tenderness
    sometimes: forearm_pain, xray_fracture, muscle_weakness, tachycardia, leg_tingling, calf_tenderness, foot_tingling, arm_swelling, sudden_onset
    rarely: weak_foot_pulses, cold_pale_limb, foot_drop, burning_pain, pallor, hand_numbness, hand_pain, lasting_days, difficulty_walking, foot_pain
  calf_strain:
    name: Calf muscle strain
    also: gastrocnemius tear; tennis leg; pulled calf
    about: A tear of the calf muscle on pushing off.
    prevalence: common
    ages: 28-58
    possible ages: 10-88
    women: 35%
    risks: sport 5, running 4, racquet_sport 5, recent_injury 3
    always: calf_pain
    usually: sudden_onset, calf_tenderness, one_sided, worse_on_walking, pain_on_resisted_contraction
    often: onset_while_sprinting, sharp_pain, limp, local_swelling, pain_on_passive_stretch, lasting_days, better_with_rest
    sometimes: pop_at_injury, local_bruising, felt_kicked_in_leg, cannot_stand_on_tiptoe, lasting_hours, worse_on_movement, worse_on_touch, better_with_cold, reduced_range_of_motion, difficulty_walking, worse_on_weight_bearing
    rarely: unilateral_leg_swelling, better_with_nsaids, lasting_weeks, easy_bruising, muscle_spasm
  ankle_sprain:
    name: Ankle sprain
    also: sprained ankle; lateral ankle ligament sprain
    about: Stretched outer ankle ligaments after the foot rolls inward.
    prevalence: very common
    ages: 12-48
    possible ages: 4-98
    women: 50%
    risks: twisting_injury 30, sport 4, recent_injury 8
    always: ankle_pain, sudden_onset
    usually: inversion_injury, lateral_ankle_pain, lateral_ligament_tenderness, swollen_ankle_joint, worse_on_weight_bearing, limp, one_sided
    often: local_bruising, reduced_range_of_motion, lasting_hours, lasting_days, worse_on_movement, better_with_rest, local_swelling
    sometimes: pop_at_injury, immediate_swelling, better_with_cold, better_with_elevation, joint_giving_way, worse_on_walking, difficulty_walking
    rarely: unable_to_bear_weight, recurrent, foot_pain, better_with_nsaids, throbbing_pain, lasting_weeks, joint_stiffness
  ankle_fracture:
    name: Ankle fracture
    also: broken ankle; malleolar fracture
    about: A break of one or both ankle bones.
    urgent: true
    settled by: xray_fracture
    prevalence: uncommon
    ages: 16-75
    possible ages: 3-105
    women: 55%
    risks: twisting_injury 20, recent_fall 10, recent_injury 8, osteoporosis 2
    always: ankle_pain, sudden_onset, xray_fracture
    usually: malleolar_tenderness, unable_to_bear_weight, swollen_ankle_joint, severe_pain, immediate_swelling, lasting_hours, one_sided, reduced_range_of_motion
    often: local_bruising, inversion_injury, lateral_ankle_pain, worse_on_movement, local_swelling, worse_on_touch
    sometimes: medial_ankle_pain, limb_deformity, pop_at_injury, difficulty_walking, worse_on_weight_bearing, joint_deformity, sharp_pain, constant
    rarely: foot_numbness, lasting_days, both_sides, throbbing_pain, better_with_rest, not_relieved_by_painkillers, foot_pain, limp
  achilles_tendinopathy:
    name: Achilles tendinopathy
    also: Achilles tendinitis; Achilles tendonitis
    about: Overuse pain and thickening of the heel cord.
    prevalence: common
    ages: 28-60
    possible ages: 12-90
    women: 42%
    risks: running 6, recent_overuse 4, sport 2, fluoroquinolones 4, obesity 1.5
    always: achilles_pain, achilles_tenderness
    usually: gradual_onset, pain_on_running_or_jumping, ultrasound_tendinopathy
    often: morning_stiffness, first_step_pain, pain_after_activity, lasting_weeks, lasting_months, one_sided, local_swelling, better_with_rest, worse_on_stairs
    sometimes: dull_pain, ankle_pain, calf_pain, worse_on_walking, worse_in_tight_shoes, worse_in_morning, worse_on_exertion
    rarely: limp, joint_crepitus, burning_pain, both_sides, lasting_days, difficulty_walking
  achilles_rupture:
    name: Achilles tendon rupture
    also: ruptured Achilles; torn Achilles tendon
    about: A snapped heel cord, felt like a kick from behind.
    urgent: true
    settled by: ultrasound_tendon_tear
    prevalence: uncommon
    ages: 30-58
    possible ages: 15-92
    women: 20%
    risks: sport 6, racquet_sport 6, fluoroquinolones 6, corticosteroids 3, recent_injury 4
    always: sudden_onset, positive_calf_squeeze_test, ultrasound_tendon_tear
    usually: achilles_pain, pop_at_injury, cannot_stand_on_tiptoe, limp, one_sided
    often: felt_kicked_in_leg, onset_while_sprinting, local_swelling, calf_pain, sharp_pain, lasting_hours, achilles_tenderness, ankle_pain, difficulty_walking
    sometimes: local_bruising, unable_to_bear_weight, lasting_days, swollen_ankle_joint, severe_pain, worse_on_walking, unilateral_leg_swelling
    rarely: joint_clicking, leg_weakness, lasting_weeks
  plantar_fasciitis:
    name: Plantar fasciitis
    also: plantar fasciopathy; heel spur syndrome; policeman's heel
    about: Pain under the heel that is worst with the first steps.
    prevalence: common
    ages: 35-62
    possible ages: 12-92
    women: 58%
    risks: obesity 3, prolonged_standing 4, running 3, recent_overuse 2
    always: plantar_heel_pain
    usually: first_step_pain, plantar_fascia_tenderness, gradual_onset, worse_in_morning, worse_after_rest, worse_on_weight_bearing
    often: worse_on_prolonged_standing, sharp_pain, one_sided, lasting_weeks, lasting_months, better_with_movement
    sometimes: arch_pain, flat_foot, limp, both_sides, better_with_nsaids, pain_on_running_or_jumping, worse_in_evening, worse_on_walking, better_with_rest, worse_on_standing_up, pain_after_activity
    rarely: dull_pain, burning_pain, lasting_days, difficulty_walking, morning_stiffness
  sever_disease:
    name: Sever's disease
    also: calcaneal apophysitis
    about: Heel pain at the growth plate of an active child.
    prevalence: uncommon
    ages: 8-13
    possible ages: 6-16
    women: 35%
    risks: sport 8, running 4, recent_overuse 2
    always: heel_pain
    usually: heel_squeeze_tenderness, pain_on_running_or_jumping, better_with_rest, gradual_onset
    often: both_sides, limp, lasting_weeks, pain_after_activity
    sometimes: lasting_months, achilles_pain, toe_walking, mild_pain, worse_on_exertion, worse_on_movement, better_with_nsaids, dull_pain, progressive, one_sided
    rarely: local_swelling, sharp_pain, episodic
  morton_neuroma:
    name: Morton's neuroma
    also: Morton neuroma; interdigital neuroma
    about: A thickened nerve between the toes, like walking on a pebble.
    prevalence: uncommon
    ages: 38-65
    possible ages: 16-92
    women: 80%
    risks: tight_footwear 6, running 2
    always: forefoot_pain
    usually: worse_in_tight_shoes, burning_pain, mulder_click, worse_on_walking, one_sided, gradual_onset
    often: pebble_sensation, foot_tingling, foot_numbness, shooting_pain, toe_pain, better_with_rest, lasting_months
    sometimes: sharp_pain, worse_on_prolonged_standing, episodic, lasting_weeks, worse_on_weight_bearing, burning_feet
    rarely: limp, pain_on_running_or_jumping
  hallux_valgus:
    name: Bunion
    also: hallux valgus
    about: The big toe drifts outward, leaving a sore bump.
    prevalence: common
    ages: 40-78
    possible ages: 10-102
    women: 82%
    risks: tight_footwear 4, family_similar_condition 3, rheumatoid_arthritis 2
    always: hallux_deviation, gradual_onset, lasting_months
    usually: big_toe_pain, worse_in_tight_shoes, bony_joint_enlargement, progressive
    often: both_sides, worse_on_walking, callus, joint_deformity, dull_pain
    sometimes: skin_redness, forefoot_pain, flat_foot, xray_osteoarthritis, joint_tenderness, local_swelling, worse_on_prolonged_standing, one_sided, joint_swelling, bony_mass
    rarely: toe_swelling, skin_lump, joint_pain
  tibialis_posterior_dysfunction:
    name: Posterior tibial tendon dysfunction
    also: adult acquired flatfoot; tibialis posterior tendinopathy
    about: A failing tendon behind the inner ankle that lets the arch collapse.
    prevalence: uncommon
    ages: 45-72
    possible ages: 18-95
    women: 75%
    risks: obesity 3, diabetes 2, hypertension 1.5
    always: medial_ankle_pain
    usually: flat_foot, gradual_onset, worse_on_walking, lasting_months, one_sided, ultrasound_tendinopathy
    often: arch_pain, cannot_stand_on_tiptoe, local_swelling, worse_on_prolonged_standing, progressive, better_with_rest
    sometimes: limp, pain_on_resisted_contraction, dull_pain, worse_on_exertion, worse_on_movement, better_with_nsaids, lasting_weeks
    rarely: lateral_ankle_pain, sharp_pain, episodic, mild_pain
  osteomyelitis:
    name: Osteomyelitis
    also: bone infection
    about: Bacterial infection of a bone.
    urgent: true
    settled by: mri_bone_infection
    prevalence: rare
    ages: 3-72
    possible ages: 0-105
    women: 36%
    risks: diabetes 5, skin_wound 5, injecting_drug_use 5, sickle_cell_disease 8, recent_fracture 4, recent_surgery 3, peripheral_arterial_disease 3
    always: mri_bone_infection, raised_crp
    usually: bone_pain, bony_tenderness, raised_esr, local_swelling, fever, constant, one_sided
    often: skin_redness, skin_warmth, limp, raised_white_cell_count, malaise, leg_pain, worse_on_weight_bearing, lasting_days, progressive, present_at_rest
    sometimes: unable_to_bear_weight, positive_blood_cultures, foot_ulcer, sinus_tracts, lasting_weeks, chills, worse_at_night, xray_destructive_bone_lesion, pus_from_skin, severe_pain, fatigue, knee_pain, shin_pain, difficulty_walking, dull_pain, poor_wound_healing, sudden_onset, gradual_onset
    rarely: refuses_to_use_arm, irritability, foot_pain, lasting_months, joint_tenderness, pain_below_kneecap, generalised_weakness, loss_of_appetite, night_sweats, weight_loss, unilateral_leg_swelling, joint_pain, joint_swelling, back_pain, rigors, prolonged_fever, groin_pain, hip_pain, ankle_pain, arm_pain
  osteosarcoma:
    name: Osteosarcoma
    also: osteogenic sarcoma
    about: A malignant bone tumour, most often near an adolescent's knee.
    urgent: true
    settled by: sarcoma_on_biopsy
    prevalence: rare
    ages: 10-22
    possible ages: 3-100
    women: 42%
    risks: radiotherapy 4
    always: xray_destructive_bone_lesion, sarcoma_on_biopsy
    usually: bone_pain, progressive, local_swelling, bony_tenderness, one_sided, gradual_onset
    often: bony_mass, worse_at_night, knee_pain, limp, raised_alkaline_phosphatase, lasting_months, lasting_weeks, present_at_rest, wakes_from_sleep
    sometimes: thigh_pain, reduced_range_of_motion, raised_ldh, not_relieved_by_painkillers, skin_warmth, knee_swelling, dull_pain, leg_swelling, enlarging_lesion, deep_soft_tissue_mass
    rarely: low_trauma_fracture, weight_loss, shoulder_pain, fatigue, generalised_weakness, malaise, loss_of_appetite, fever, constant, difficulty_walking, hip_pain, arm_pain
  ewing_sarcoma:
    name: Ewing sarcoma
    also: Ewing's sarcoma
    about: A malignant tumour of a young person's bone shaft or pelvis that can mimic infection.
    urgent: true
    settled by: sarcoma_on_biopsy
    prevalence: very rare
    ages: 7-20
    possible ages: 1-45
    women: 40%
    always: xray_destructive_bone_lesion, sarcoma_on_biopsy
    usually: bone_pain, local_swelling, progressive, bony_tenderness, one_sided
    often: worse_at_night, deep_soft_tissue_mass, raised_esr, raised_ldh, limp, lasting_months, lasting_weeks, thigh_pain
    sometimes: fever, weight_loss, fatigue, anaemia, skin_warmth, hip_pain, shin_pain, raised_white_cell_count, leg_swelling, gradual_onset
    rarely: low_trauma_fracture, back_pain, generalised_weakness, malaise, loss_of_appetite, night_sweats, chest_pain, constant, difficulty_walking, prolonged_fever, knee_pain, arm_pain
  osteoid_osteoma:
    name: Osteoid osteoma
    about: A small benign bone tumour whose night pain melts with anti-inflammatories.
    settled by: xray_nidus
    prevalence: very rare
    ages: 8-26
    possible ages: 3-50
    women: 28%
    always: bone_pain, xray_nidus
    usually: worse_at_night, better_with_nsaids, lasting_months, wakes_from_sleep, one_sided, gradual_onset
    often: dull_pain, bony_tenderness, thigh_pain, present_at_rest
    sometimes: shin_pain, limp, local_swelling, progressive, knee_pain
    rarely: back_pain, spinal_curvature, muscle_wasting, hip_pain, insomnia, lasting_weeks, groin_pain
  bone_metastases:
    name: Bone metastases
    also: metastatic bone disease; skeletal metastases
    about: Cancer that has spread to bone, with unrelenting pain.
    settled by: bone_scan_hot_spots
    prevalence: uncommon
    ages: 54-84
    possible ages: 18-105
    women: 48%
    risks: cancer 60, smoker 1.5
    always: bone_scan_hot_spots
    usually: bone_pain, progressive, worse_at_night, constant, back_pain, bony_tenderness, raised_alkaline_phosphatase, xray_destructive_bone_lesion, present_at_rest
    often: weight_loss, fatigue, lasting_weeks, lasting_months, not_relieved_by_painkillers, midline_spinal_tenderness, anaemia, wakes_from_sleep, dull_pain, loss_of_appetite
    sometimes: hip_pain, high_calcium, low_trauma_fracture, thoracic_back_pain, xray_vertebral_collapse, raised_psa, severe_pain, low_back_pain, gradual_onset, gnawing_pain
    rarely: thigh_pain, shoulder_pain, chest_pain, constipation, difficulty_walking, generalised_weakness, malaise, lasting_days, one_sided, numbness, tingling, leg_weakness, neck_pain, pelvic_pain, insomnia, one_sided_chest_pain, groin_pain, arm_pain
  growing_pains:
    name: Growing pains
    also: benign nocturnal limb pains of childhood
    about: Evening aches in both legs of a child who is well by day.
    prevalence: common
    ages: 3-11
    possible ages: 2-14
    women: 50%
    risks: sport 1.5
    always: bilateral_leg_pain
    usually: worse_at_night, episodic, complete_recovery_between_attacks, recurrent, worse_in_evening
    often: wakes_from_sleep, calf_pain, shin_pain, lasting_months, better_with_simple_painkillers, dull_pain, both_sides
    sometimes: thigh_pain, pain_after_activity, better_with_heat, attacks_lasting_minutes, posterior_knee_pain, muscle_cramps, worse_on_exertion, lasting_weeks
    rarely: joint_hypermobility, excessive_crying
  pelvic_fracture:
    name: Pelvic fracture
    also: pubic ramus fracture; broken pelvis
    about: A break of the pelvic ring, from major force or a frail person's fall.
    urgent: true
    settled by: xray_fracture
    prevalence: rare
    ages: 22-90
    possible ages: 3-105
    women: 56%
    risks: road_accident 25, recent_fall 20, crush_injury 15, osteoporosis 4
    always: xray_fracture, sudden_onset
    usually: bony_tenderness, unable_to_bear_weight, groin_pain, hip_pain, worse_on_movement, severe_pain, lasting_hours
    often: pelvic_pain, local_bruising, tachycardia, low_back_pain, local_swelling, worse_on_touch
    sometimes: buttock_pain, hypotension, lower_abdominal_tenderness, low_trauma_fracture, anaemia, sharp_pain, constant, immediate_swelling, lasting_days, reduced_range_of_motion, difficulty_walking, worse_on_walking, worse_on_weight_bearing, limp
    rarely: haematuria, urinary_retention, leg_length_difference, throbbing_pain, better_with_rest, not_relieved_by_painkillers, abdominal_pain, lower_abdominal_pain, leg_pain, suprapubic_pain
  muscle_contusion:
    name: Soft tissue contusion
    also: muscle contusion; bruise; dead leg
    about: Bruising of muscle and fat from a direct blow, without a break.
    prevalence: common
    ages: 8-70
    possible ages: 1-105
    women: 45%
    risks: recent_injury 40, recent_fall 8, sport 3, anticoagulants 2
    usually: local_bruising, muscle_tenderness, sudden_onset, local_swelling, one_sided
    often: worse_on_touch, worse_on_movement, dull_pain, mild_pain, lasting_days, better_with_rest
    sometimes: thigh_pain, arm_pain, shin_pain, limp, lasting_hours, better_with_cold, reduced_range_of_motion, sharp_pain
    rarely: muscle_haematoma, better_with_nsaids, lasting_weeks, chest_pain, unilateral_leg_swelling, back_pain, one_sided_chest_pain, knee_pain, foot_pain, calf_pain
  nocturnal_leg_cramps:
    name: Nocturnal leg cramps
    also: night cramps; charley horse
    about: Brief painful contractions of the calf or foot in bed.
    prevalence: common
    ages: 52-86
    possible ages: 12-105
    women: 56%
    risks: pregnant 4, diuretics 2, dialysis 3, low_fluid_intake 2
    always: muscle_cramps, episodic
    usually: calf_pain, worse_at_night, wakes_from_sleep, cramping_pain, attacks_lasting_minutes, recurrent, sudden_onset, complete_recovery_between_attacks
    often: muscle_spasm, better_with_movement, present_at_rest, broken_sleep, lasting_months
    sometimes: foot_pain, both_sides, severe_pain, attacks_lasting_seconds, bilateral_leg_pain, sharp_pain, muscle_stiffness, lasting_weeks
    rarely: calf_tenderness, thigh_pain, fatigue, one_sided
  soft_tissue_sarcoma:
    name: Soft tissue sarcoma
    also: liposarcoma; leiomyosarcoma
    about: A malignant tumour of muscle or fat, felt as a deep growing lump.
    settled by: sarcoma_on_biopsy
    prevalence: very rare
    ages: 40-78
    possible ages: 1-100
    women: 46%
    risks: radiotherapy 5
    always: sarcoma_on_biopsy
    usually: deep_soft_tissue_mass, progressive, gradual_onset, lasting_months, local_swelling, one_sided
    often: painless, enlarging_lesion
    sometimes: thigh_pain, dull_pain, lasting_weeks, skin_lump
    rarely: weight_loss, fatigue, unilateral_leg_swelling, cxr_lung_mass, limp, numbness, generalised_weakness, malaise, loss_of_appetite, constant, arm_pain
  costochondritis:
    name: Costochondritis
    also: chest wall pain; musculoskeletal chest pain; Tietze syndrome
    about: Pain and tenderness where the ribs join the breastbone.
    prevalence: common
    ages: 16-52
    possible ages: 8-95
    women: 62%
    risks: recent_overuse 3, recent_respiratory_infection 2, lifting_injury 2
    always: chest_pain, chest_wall_tenderness
    usually: costochondral_tenderness, worse_on_movement, sharp_pain, worse_on_touch
    often: pleuritic_chest_pain, one_sided_chest_pain, worse_on_coughing, better_with_nsaids, lasting_days, gradual_onset, worse_on_breathing_in
    sometimes: central_chest_pain, lasting_weeks, dull_pain, worse_on_lifting, better_with_rest, anxiety, mild_pain, recurrent, constant, episodic, lasting_months, one_sided
    rarely: local_swelling, sudden_onset, chest_tightness, worse_lying_on_affected_side, pressure_like_pain, shortness_of_breath, cough
  rib_fracture:
    name: Rib fracture
    also: broken rib; fractured ribs
    about: A broken rib, painful with every breath.
    settled by: xray_fracture
    prevalence: uncommon
    ages: 25-85
    possible ages: 2-105
    women: 40%
    risks: chest_injury 80, recent_fall 10, road_accident 6, osteoporosis 3
    always: chest_pain, chest_wall_tenderness
    usually: one_sided_chest_pain, pleuritic_chest_pain, worse_on_coughing, worse_on_movement, sudden_onset, sharp_pain, bony_tenderness, xray_fracture, worse_on_breathing_in
    often: local_bruising, worse_lying_on_affected_side, severe_pain, lasting_days
    sometimes: shortness_of_breath, lasting_hours, tachypnoea, local_swelling, worse_on_touch, one_sided
    rarely: cxr_pneumothorax, subcutaneous_emphysema, thoracic_back_pain, insomnia, abdominal_pain, cough, lasting_weeks, flank_pain
  shoulder_osteoarthritis:
    name: Osteoarthritis of the shoulder
    also: glenohumeral osteoarthritis
    about: Wear of the shoulder joint, with grinding and slowly lost movement.
    settled by: xray_osteoarthritis
    prevalence: uncommon
    ages: 60-86
    possible ages: 35-105
    women: 55%
    risks: osteoarthritis 4, manual_work 2
    always: shoulder_pain, gradual_onset, lasting_months, xray_osteoarthritis
    usually: shoulder_stiffness, reduced_range_of_motion, worse_on_movement, progressive
    often: joint_crepitus, dull_pain, worse_on_reaching_overhead, worse_at_night, better_with_rest, reduced_passive_shoulder_rotation, one_sided
    sometimes: worse_lying_on_affected_side, joint_clicking, morning_stiffness, better_with_nsaids, worse_on_lifting
    rarely: muscle_wasting, arm_weakness, lasting_weeks, joint_pain, arm_pain
  myofascial_pain:
    name: Myofascial pain syndrome
    also: trigger point pain
    about: A regional ache from tight, tender bands of muscle.
    prevalence: uncommon
    ages: 26-60
    possible ages: 12-95
    women: 60%
    risks: desk_work 3, stress 2, recent_overuse 2, repetitive_hand_use 2
    usually: muscle_tenderness, dull_pain, myalgia, gradual_onset
    often: neck_pain, shoulder_pain, thoracic_back_pain, muscle_stiffness, muscle_tension, worse_with_stress, better_with_heat, lasting_months, worse_on_touch
    sometimes: interscapular_pain, headache, muscle_spasm, lasting_weeks, one_sided, worse_on_sitting, reduced_range_of_motion, insomnia, lasting_days
    rarely: fatigue, tingling, chest_pain, one_sided_chest_pain, arm_pain, occipital_headache
  metatarsal_fracture:
    name: Metatarsal fracture
    also: broken foot; Jones fracture
    about: A break in a long bone of the foot after a twist or blow.
    settled by: xray_fracture
    prevalence: uncommon
    ages: 15-70
    possible ages: 2-105
    women: 55%
    risks: recent_injury 15, twisting_injury 10, crush_injury 10, recent_fall 4
    always: foot_pain, xray_fracture, sudden_onset, bony_tenderness
    usually: local_swelling, worse_on_weight_bearing, limp, one_sided
    often: local_bruising, forefoot_pain, unable_to_bear_weight, lasting_hours, worse_on_walking, worse_on_touch, worse_on_movement
    sometimes: inversion_injury, lasting_days, severe_pain, pop_at_injury, throbbing_pain, sharp_pain, constant, immediate_swelling, reduced_range_of_motion, difficulty_walking
    rarely: limb_deformity, better_with_rest, not_relieved_by_painkillers, lasting_weeks
  finger_fracture:
    name: Finger fracture
    also: broken finger; phalangeal fracture
    about: A break in a finger bone after a jam or crush.
    settled by: xray_fracture
    prevalence: uncommon
    ages: 9-60
    possible ages: 1-105
    women: 35%
    risks: recent_injury 25, crush_injury 12, sport 4
    always: finger_pain, xray_fracture, sudden_onset
    usually: finger_swelling, bony_tenderness, reduced_range_of_motion, worse_on_movement
    often: local_bruising, lasting_hours, throbbing_pain, worse_on_gripping, local_swelling, worse_on_touch
    sometimes: limb_deformity, lasting_days, severe_pain, hand_stiffness, sharp_pain, constant, immediate_swelling, one_sided
    rarely: hand_numbness, better_with_rest, not_relieved_by_painkillers
  hallux_rigidus:
    name: Hallux rigidus
    also: osteoarthritis of the big toe
    about: Wear of the big toe joint, which hurts on pushing off.
    settled by: xray_osteoarthritis
    prevalence: uncommon
    ages: 45-75
    possible ages: 18-100
    women: 60%
    risks: osteoarthritis 3, family_arthritis 2
    always: big_toe_pain, gradual_onset, lasting_months, xray_osteoarthritis
    usually: joint_stiffness, reduced_range_of_motion, worse_on_walking
    often: bony_joint_enlargement, worse_in_tight_shoes, better_with_rest, progressive, dull_pain
    sometimes: both_sides, limp, toe_swelling, pain_on_running_or_jumping, worse_on_exertion, worse_on_movement, better_with_nsaids, lasting_weeks, one_sided
    rarely: callus, sharp_pain, episodic, mild_pain, joint_pain, morning_stiffness
  tarsal_tunnel_syndrome:
    name: Tarsal tunnel syndrome
    also: posterior tibial nerve entrapment
    about: A nerve trapped behind the inner ankle, with a burning sole.
    prevalence: rare
    ages: 32-68
    possible ages: 12-95
    women: 58%
    risks: diabetes 2, prolonged_standing 2, running 2, obesity 2
    usually: foot_tingling, foot_pain, burning_feet, one_sided, gradual_onset
    often: medial_ankle_pain, foot_numbness, positive_tinel_sign, worse_on_prolonged_standing, worse_on_walking, lasting_months, nerve_conduction_entrapment
    sometimes: worse_at_night, flat_foot, arch_pain, plantar_heel_pain, shooting_pain, better_with_rest, lasting_weeks
    rarely: local_swelling, both_sides
  osteochondritis_dissecans:
    name: Osteochondritis dissecans
    about: A fragment of bone and cartilage loosens, most often in a young athlete's knee.
    settled by: mri_osteochondral_lesion
    prevalence: rare
    ages: 10-20
    possible ages: 6-50
    women: 27%
    risks: sport 6, recent_overuse 2
    always: joint_pain, mri_osteochondral_lesion
    usually: knee_pain, gradual_onset, worse_on_exertion, one_sided
    often: knee_swelling, dull_pain, lasting_months, pain_on_running_or_jumping, better_with_rest, joint_clicking
    sometimes: joint_locking, joint_giving_way, limp, reduced_range_of_motion, medial_knee_pain, worse_on_movement, better_with_nsaids, lasting_weeks, progressive
    rarely: elbow_pain, ankle_pain, sharp_pain, episodic, mild_pain, joint_stiffness
