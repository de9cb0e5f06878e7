# Model-written, for teaching. Not validated for care.
specialty: Psychiatry
conditions:
  major_depression:
    name: Major depressive disorder
    also: major depression; clinical depression; depressive episode; MDD; depression
    about: At least two weeks of low mood or lost interest, with changes in sleep, appetite and energy.
    prevalence: very common
    ages: 18-68
    possible ages: 7-105
    women: 64%
    risks: depression 6, stress 3, family_mental_illness 2, social_isolation 2, bereavement 2, previous_self_harm 3, anxiety_disorder 2
    always: low_mood
    usually: anhedonia, fatigue, poor_concentration, insomnia, worthlessness, raised_depression_score, gradual_onset
    often: hopelessness, guilt, loss_of_appetite, tearfulness, early_morning_waking, social_withdrawal, suicidal_thoughts, decline_at_work_or_school, lasting_weeks, lasting_months, anxiety, low_libido, irritability, apathy, constant
    sometimes: weight_loss, psychomotor_retardation, flat_affect, hypersomnia, weight_gain, worse_in_morning, self_neglect, memory_loss, headache, low_mood=severe, lethargy, broken_sleep, difficulty_falling_asleep, unrefreshing_sleep, feeling_overwhelmed, recurrent, progressive, chronic_emptiness, excessive_worry
    rarely: self_harm, increased_appetite, agitation, constipation, back_pain, myalgia, generalised_weakness, emotional_numbing, mood_swings, daytime_sleepiness, loss_of_taste, poor_planning, nausea, abdominal_pain, chest_pain, chest_tightness, palpitations, dizziness, erectile_dysfunction
  psychotic_depression:
    name: Psychotic depression
    also: depression with psychotic features
    about: Severe depression with delusions of guilt, ruin or illness.
    urgent: true
    prevalence: rare
    ages: 40-80
    possible ages: 14-105
    women: 62%
    risks: depression 10, family_mental_illness 3, previous_self_harm 3
    always: low_mood, delusions, anhedonia
    usually: guilt, worthlessness, hopelessness, psychomotor_retardation, insomnia, loss_of_appetite, weight_loss, poor_insight, raised_depression_score, low_mood=severe, social_withdrawal
    often: suicidal_thoughts, auditory_hallucinations, self_neglect, agitation, early_morning_waking, flat_affect, lasting_weeks, lasting_months, poor_concentration, fatigue, paranoia
    sometimes: anxiety, health_anxiety, constipation, self_harm, apathy, tearfulness, gradual_onset
    rarely: catatonia, memory_loss, odd_beliefs, confusion, worse_in_morning
  persistent_depressive_disorder:
    name: Persistent depressive disorder
    also: dysthymia; dysthymic disorder; chronic depression
    about: A milder low mood on most days for two years or more.
    prevalence: common
    ages: 20-62
    possible ages: 8-100
    women: 63%
    risks: depression 4, family_mental_illness 2, social_isolation 2, psychological_trauma 2
    always: low_mood, lasting_months, constant, gradual_onset
    usually: fatigue, worthlessness, low_mood=mild, raised_depression_score
    often: hopelessness, poor_concentration, insomnia, anhedonia, social_withdrawal
    sometimes: loss_of_appetite, increased_appetite, hypersomnia, irritability, guilt, since_childhood, anxiety, apathy, low_libido, sensitivity_to_criticism, decline_at_work_or_school, unrefreshing_sleep
    rarely: suicidal_thoughts, tearfulness, weight_gain, chronic_emptiness, lethargy, weight_loss, headache, memory_loss, daytime_sleepiness
  seasonal_affective_disorder:
    name: Seasonal affective disorder
    also: winter depression; depression with seasonal pattern
    about: Depression that returns each winter and lifts in spring.
    prevalence: uncommon
    ages: 18-48
    possible ages: 10-90
    women: 75%
    risks: little_sun_exposure 4, depression 3, family_mental_illness 2
    always: low_mood, winter_pattern
    usually: seasonal, recurrent, fatigue, hypersomnia, anhedonia, increased_appetite, raised_depression_score
    often: weight_gain, poor_concentration, social_withdrawal, daytime_sleepiness, lasting_weeks, complete_recovery_between_attacks, gradual_onset, lethargy
    sometimes: irritability, low_libido, decline_at_work_or_school, lasting_months, tearfulness, worthlessness, anxiety, apathy, worse_in_cold
    rarely: suicidal_thoughts, hopelessness, headache
  postnatal_depression:
    name: Postnatal depression
    also: postpartum depression; perinatal depression
    about: Depression in the months after childbirth.
    prevalence: common
    ages: 19-41
    possible ages: 13-55
    women: 100%
    risks: depression 4, social_isolation 3, stress 2, sleep_deprivation 2
    needs: postpartum
    always: low_mood
    usually: tearfulness, fatigue, anhedonia, guilt, anxiety, insomnia, lasting_weeks, raised_depression_score, feeling_overwhelmed
    often: poor_bonding_with_baby, worthlessness, irritability, loss_of_appetite, poor_concentration, hopelessness, social_withdrawal, gradual_onset, excessive_worry
    sometimes: suicidal_thoughts, low_libido, lasting_months, early_morning_waking, self_neglect, flat_affect, mood_swings, apathy, difficulty_falling_asleep, broken_sleep
    rarely: thoughts_of_harming_baby, panic_attacks, weight_loss, obsessions, headache
  baby_blues:
    name: Baby blues
    also: postpartum blues; maternity blues
    about: A few days of tearfulness and changing mood in the first fortnight after birth.
    prevalence: common
    ages: 18-41
    possible ages: 13-55
    women: 100%
    risks: sleep_deprivation 2
    needs: postpartum
    always: lasting_days
    usually: tearfulness, mood_swings, irritability, feeling_overwhelmed, fatigue
    often: anxiety, low_mood, low_mood=mild, fluctuating, insomnia
    sometimes: poor_concentration, broken_sleep, anxiety=mild, excessive_worry
    rarely: headache, loss_of_appetite, guilt
  postpartum_psychosis:
    name: Postpartum psychosis
    also: puerperal psychosis
    about: Psychosis and swings of mood that begin within weeks of childbirth.
    urgent: true
    prevalence: rare
    ages: 19-40
    possible ages: 13-55
    women: 100%
    risks: severe_mental_illness 20, family_mental_illness 4, sleep_deprivation 2
    needs: postpartum
    always: poor_insight
    usually: delusions, insomnia, agitation, mood_swings, lasting_days, rapidly_progressive
    often: paranoia, auditory_hallucinations, confusion, disorganised_speech, reduced_need_for_sleep, irritability, sudden_onset, fluctuating, anxiety, odd_beliefs
    sometimes: thoughts_of_harming_baby, elevated_mood, pressured_speech, grandiosity, low_mood, suicidal_thoughts, poor_bonding_with_baby, racing_thoughts, self_neglect
    rarely: visual_hallucinations, catatonia, lasting_weeks, aggression
  bipolar_mania:
    name: Mania in bipolar disorder
    also: bipolar disorder; bipolar I disorder; mania; manic episode; manic depression; bipolar affective disorder
    about: A week or more of elated or irritable overactivity that disrupts life.
    urgent: true
    prevalence: uncommon
    ages: 18-48
    possible ages: 11-90
    women: 50%
    risks: severe_mental_illness 8, family_mental_illness 4, depression 3, stopped_medication 4, lithium 8, antidepressants 2, sleep_deprivation 2
    always: increased_energy
    usually: elevated_mood, reduced_need_for_sleep, pressured_speech, grandiosity, racing_thoughts, reckless_behaviour, poor_insight, irritability
    often: disinhibition, impulsivity, agitation, poor_concentration, delusions, previous_high_periods, lasting_days, lasting_weeks, hyperactivity, mood_swings, decline_at_work_or_school
    sometimes: aggression, insomnia, paranoia, disorganised_speech, auditory_hallucinations, episodic, personality_change, low_mood, anger_outbursts, odd_beliefs, sudden_onset, recurrent, inner_restlessness, inattention, problem_gambling
    rarely: weight_loss, self_neglect, loss_of_appetite, lasting_months
  bipolar_ii_disorder:
    name: Bipolar II disorder
    also: bipolar depression; bipolar type 2; hypomania
    about: Depressive episodes with past spells of milder elation.
    prevalence: uncommon
    ages: 18-48
    possible ages: 11-90
    women: 58%
    risks: family_mental_illness 4, depression 4, antidepressants 2
    always: previous_high_periods
    usually: low_mood, mood_swings, episodic, recurrent, anhedonia, fatigue, raised_depression_score
    often: hypersomnia, irritability, poor_concentration, reduced_need_for_sleep, increased_energy, racing_thoughts, anxiety, lasting_weeks, lasting_months, worthlessness
    sometimes: suicidal_thoughts, elevated_mood, impulsivity, reckless_behaviour, hopelessness, insomnia, increased_appetite, psychomotor_retardation, decline_at_work_or_school, guilt, social_withdrawal, loss_of_appetite
    rarely: self_harm, pressured_speech, grandiosity, weight_gain, tearfulness, weight_loss, apathy, daytime_sleepiness
  adjustment_disorder:
    name: Adjustment disorder
    also: adjustment reaction; situational depression
    about: Distress out of proportion within three months of a life change.
    prevalence: common
    ages: 16-62
    possible ages: 5-105
    women: 60%
    risks: stress 25, social_isolation 1.5
    usually: low_mood, anxiety, reliving_stressor, lasting_weeks, feeling_overwhelmed
    often: tearfulness, insomnia, poor_concentration, irritability, decline_at_work_or_school, worse_with_stress, low_mood=mild, excessive_worry, fatigue
    sometimes: social_withdrawal, loss_of_appetite, headache, lasting_months, muscle_tension, anger_outbursts, hopelessness, avoidance, anhedonia, mood_swings, difficulty_falling_asleep
    rarely: suicidal_thoughts, self_harm, palpitations, worthlessness, guilt, lasting_days, sweating, weight_loss, nausea, chest_tightness, dizziness, tremor, globus, apathy
  grief_reaction:
    name: Grief reaction
    also: normal grief; uncomplicated bereavement; prolonged grief
    about: Waves of sadness and longing after a death.
    prevalence: common
    ages: 35-88
    possible ages: 4-105
    women: 62%
    risks: bereavement 300
    always: low_mood
    usually: yearning_for_deceased, tearfulness, insomnia
    often: loss_of_appetite, fatigue, poor_concentration, fluctuating, lasting_weeks, social_withdrawal
    sometimes: guilt, emotional_numbing, anxiety, irritability, lasting_months, weight_loss, anhedonia, avoidance, feeling_overwhelmed, lasting_days, hopelessness, broken_sleep, reliving_stressor
    rarely: auditory_hallucinations, visual_hallucinations, chest_tightness, headache, apathy, suicidal_thoughts
  burnout:
    name: Burnout
    also: occupational burnout; work-related stress
    about: Exhaustion and detachment from lasting stress at work.
    prevalence: uncommon
    ages: 26-58
    possible ages: 16-80
    women: 57%
    risks: stress 20, healthcare_worker 3, shift_work 2, sleep_deprivation 2
    always: fatigue
    usually: feeling_overwhelmed, worse_at_work, worse_with_stress, decline_at_work_or_school, irritability, gradual_onset, lasting_months
    often: poor_concentration, insomnia, apathy, unrefreshing_sleep, muscle_tension, anxiety, better_with_rest
    sometimes: headache, emotional_numbing, low_mood, tearfulness, social_withdrawal, palpitations, indigestion, anhedonia, hopelessness, excessive_worry, lasting_weeks
    rarely: dizziness, low_libido, loss_of_appetite, memory_loss, daytime_sleepiness
  generalised_anxiety_disorder:
    name: Generalised anxiety disorder
    also: GAD; generalized anxiety disorder; anxiety
    about: Months of uncontrollable worry about many things, with bodily tension.
    prevalence: very common
    ages: 20-62
    possible ages: 7-100
    women: 66%
    risks: anxiety_disorder 6, stress 3, family_mental_illness 2, depression 2, high_caffeine_intake 1.5
    always: excessive_worry
    usually: lasting_months, muscle_tension, insomnia, fatigue, poor_concentration, raised_anxiety_score, irritability, worse_with_stress
    often: inner_restlessness, difficulty_falling_asleep, feeling_overwhelmed, headache, gradual_onset, constant
    sometimes: sweating, tremor, nausea, dry_mouth, lightheadedness, chest_tightness, low_mood, decline_at_work_or_school, unrefreshing_sleep, indigestion, shortness_of_breath, racing_thoughts, broken_sleep, racing_heart, hypervigilance, neck_pain, palpitations, muscle_stiffness
    rarely: diarrhoea, globus, urinary_frequency, panic_attacks, tachycardia, myalgia, abdominal_pain, health_anxiety, sense_of_doom, loss_of_appetite, tearfulness, chest_pain, lasting_weeks, teeth_grinding, neck_stiffness, weight_loss, bloating, numbness, tingling, memory_loss, tinnitus, back_pain, suicidal_thoughts, flushing, muscle_twitching
  panic_disorder:
    name: Panic disorder
    also: panic attack; panic attacks
    about: Repeated sudden surges of fear with strong bodily symptoms.
    prevalence: common
    ages: 18-48
    possible ages: 9-90
    women: 68%
    risks: anxiety_disorder 5, stress 3, family_mental_illness 2, high_caffeine_intake 2, depression 2
    always: anxiety
    usually: panic_attacks, palpitations, sudden_onset, episodic, attacks_lasting_minutes, shortness_of_breath, sense_of_doom, recurrent, sweating, racing_heart
    often: fear_of_further_attacks, chest_tightness, tremor, lightheadedness, hand_tingling, complete_recovery_between_attacks, avoidance, worse_with_stress, tachycardia, raised_anxiety_score
    sometimes: chest_pain, nausea, depersonalisation, perioral_tingling, throat_tightness, tachypnoea, flushing, dry_mouth, fear_of_crowds, presyncope, lasting_months, lasting_weeks, lasting_hours, present_at_rest, excessive_worry, health_anxiety, repeated_consultations, abrupt_palpitations
    rarely: respiratory_alkalosis, chills, hand_numbness, hot_flushes, insomnia, abdominal_pain, globus, blurred_vision, fatigue, diarrhoea, lasting_days, sharp_pain, headache, poor_concentration, low_mood, central_chest_pain, one_sided_chest_pain, facial_numbness, suicidal_thoughts
  agoraphobia:
    name: Agoraphobia
    about: Fear and avoidance of places from which escape would be hard.
    prevalence: uncommon
    ages: 20-52
    possible ages: 10-95
    women: 70%
    risks: anxiety_disorder 5, social_isolation 3
    always: fear_of_crowds, avoidance
    usually: lasting_months, social_withdrawal, panic_attacks, fear_of_further_attacks
    often: palpitations, sweating, lightheadedness, shortness_of_breath, decline_at_work_or_school, gradual_onset, raised_anxiety_score, recurrent
    sometimes: low_mood, tremor, nausea, sense_of_doom, chest_tightness, depersonalisation, progressive, racing_heart
    rarely: insomnia, excessive_worry, diarrhoea, chest_pain, lasting_weeks, poor_concentration
  social_anxiety_disorder:
    name: Social anxiety disorder
    also: social phobia; performance anxiety
    about: A lasting fear of being watched and judged.
    prevalence: common
    ages: 13-36
    possible ages: 6-85
    women: 57%
    risks: anxiety_disorder 3, family_mental_illness 2
    always: social_anxiety
    usually: avoidance, worse_in_social_situations, lasting_months, sensitivity_to_criticism
    often: flushing, sweating, tremor, palpitations, social_withdrawal, since_childhood, raised_anxiety_score, decline_at_work_or_school
    sometimes: nausea, dry_mouth, panic_attacks, low_mood, better_with_alcohol, worthlessness, racing_heart, school_refusal, excessive_worry, gradual_onset
    rarely: situational_avoidance_of_speech, lightheadedness, insomnia, shortness_of_breath, chest_tightness, diarrhoea, fatigue, poor_concentration, suicidal_thoughts
  specific_phobia:
    name: Specific phobia
    also: simple phobia; phobia
    about: Intense fear of one object or situation.
    prevalence: uncommon
    ages: 8-45
    possible ages: 3-95
    women: 68%
    risks: anxiety_disorder 2, psychological_trauma 2
    always: specific_fear, avoidance
    usually: lasting_months, episodic, complete_recovery_between_attacks
    often: palpitations, sweating, tremor, since_childhood, panic_attacks, recurrent
    sometimes: nausea, shortness_of_breath, lightheadedness, sense_of_doom, chest_tightness, attacks_lasting_minutes, racing_heart
    rarely: provoked_faint, presyncope, excessive_worry, poor_concentration
  separation_anxiety_disorder:
    name: Separation anxiety disorder
    about: A child's excessive fear of being apart from a parent.
    prevalence: uncommon
    ages: 5-12
    possible ages: 2-25
    women: 55%
    risks: stress 3, bereavement 2, family_mental_illness 2
    always: separation_fear
    usually: school_refusal, tearfulness, avoidance
    often: excessive_worry, abdominal_pain, nightmares, difficulty_falling_asleep, lasting_weeks, lasting_months, worse_in_morning, recurrent
    sometimes: headache, nausea, anger_outbursts, irritability, social_withdrawal, decline_at_work_or_school, poor_concentration
    rarely: vomiting, bedwetting, palpitations, panic_attacks, low_mood
  obsessive_compulsive_disorder:
    name: Obsessive-compulsive disorder
    also: OCD
    about: Intrusive thoughts and the rituals done to quiet them.
    prevalence: uncommon
    ages: 12-40
    possible ages: 5-90
    women: 53%
    risks: family_mental_illness 3, anxiety_disorder 2, stress 2, postpartum 2
    always: obsessions
    usually: compulsions, anxiety, lasting_months, gradual_onset
    often: avoidance, decline_at_work_or_school, worse_with_stress, guilt, perfectionism, repetitive_behaviour
    sometimes: hand_rash, dry_skin, insomnia, poor_concentration, social_withdrawal, excessive_worry, progressive, since_childhood, fatigue, raised_anxiety_score, skin_fissures, low_mood, constant
    rarely: motor_tics, suicidal_thoughts, hand_pain, skin_redness, health_anxiety, irritability, agitation, lasting_weeks
  body_dysmorphic_disorder:
    name: Body dysmorphic disorder
    also: BDD; dysmorphophobia
    about: Preoccupation with a flaw in appearance that others barely see.
    prevalence: rare
    ages: 15-38
    possible ages: 10-80
    women: 60%
    risks: depression 2, anxiety_disorder 2
    always: preoccupation_with_appearance
    usually: lasting_months, anxiety, compulsions, avoidance, distorted_body_image
    often: social_withdrawal, low_mood, obsessions, repeated_consultations, poor_insight, social_anxiety, worthlessness
    sometimes: suicidal_thoughts, ideas_of_reference, decline_at_work_or_school, excoriations, gradual_onset, guilt
    rarely: excessive_exercise, poor_concentration, insomnia, delusions
  post_traumatic_stress_disorder:
    name: Post-traumatic stress disorder
    also: PTSD; posttraumatic stress disorder
    about: Reliving, avoidance and being on guard for over a month after trauma.
    prevalence: common
    ages: 18-58
    possible ages: 4-100
    women: 62%
    risks: psychological_trauma 150, road_accident 4, depression 2
    usually: flashbacks, nightmares, hypervigilance, avoidance, insomnia, anxiety, lasting_months, irritability
    often: emotional_numbing, poor_concentration, social_withdrawal, guilt, low_mood, anger_outbursts, anhedonia, decline_at_work_or_school, broken_sleep
    sometimes: panic_attacks, palpitations, sweating, depersonalisation, fatigue, amnesia_for_event, suicidal_thoughts, lasting_weeks, difficulty_falling_asleep, reliving_stressor, tearfulness, recurrent, episodic, constant
    rarely: reckless_behaviour, self_harm, headache, night_sweats, aggression, tremor, hopelessness, memory_loss, loss_of_appetite, nausea, chest_pain, chest_tightness, shortness_of_breath, dizziness, racing_heart, mood_swings
  acute_stress_disorder:
    name: Acute stress disorder
    also: acute stress reaction
    about: Reliving, numbness and arousal in the first month after trauma.
    prevalence: uncommon
    ages: 16-58
    possible ages: 4-100
    women: 60%
    risks: psychological_trauma 150, road_accident 6, stress 2
    always: anxiety
    usually: flashbacks, insomnia, hypervigilance, lasting_days, avoidance
    often: nightmares, emotional_numbing, depersonalisation, poor_concentration, irritability, tearfulness, sudden_onset
    sometimes: lasting_weeks, amnesia_for_event, palpitations, sweating, tremor, social_withdrawal, agitation, low_mood, guilt, panic_attacks, reliving_stressor, broken_sleep
    rarely: loss_of_appetite, confusion, headache, fatigue, nausea, chest_pain, chest_tightness, shortness_of_breath, dizziness, racing_heart, anhedonia, suicidal_thoughts
  schizophrenia:
    name: Schizophrenia
    also: paranoid schizophrenia; first-episode psychosis
    about: Six months or more of delusions, hallucinations, disordered thought and withdrawal.
    prevalence: uncommon
    ages: 17-38
    possible ages: 8-100
    women: 41%
    risks: severe_mental_illness 10, family_mental_illness 4, cannabis_use 3, stopped_medication 3, antipsychotics 4
    usually: delusions, auditory_hallucinations, paranoia, social_withdrawal, decline_at_work_or_school, lasting_months, gradual_onset, poor_insight
    often: flat_affect, disorganised_speech, self_neglect, ideas_of_reference, thought_interference, apathy, odd_beliefs, poor_concentration, personality_change
    sometimes: agitation, insomnia, anhedonia, anxiety, low_mood, progressive, aggression, irritability, prefers_solitude, lasting_weeks
    rarely: catatonia, suicidal_thoughts, visual_hallucinations, grandiosity, weight_loss, hypervigilance, loss_of_appetite, memory_loss
  schizoaffective_disorder:
    name: Schizoaffective disorder
    about: Major mood episodes with psychosis that also persists between them.
    prevalence: rare
    ages: 20-48
    possible ages: 13-85
    women: 56%
    risks: severe_mental_illness 10, family_mental_illness 4, depression 3
    always: lasting_months
    usually: delusions, auditory_hallucinations, low_mood, poor_insight, decline_at_work_or_school, paranoia
    often: previous_high_periods, anhedonia, social_withdrawal, insomnia, episodic, mood_swings, poor_concentration, disorganised_speech
    sometimes: elevated_mood, grandiosity, reduced_need_for_sleep, suicidal_thoughts, self_neglect, flat_affect, worthlessness, thought_interference, pressured_speech, fatigue, gradual_onset
    rarely: catatonia, lasting_weeks, aggression, apathy
  brief_psychotic_disorder:
    name: Brief psychotic disorder
    also: acute and transient psychotic disorder; brief reactive psychosis
    about: Psychosis that starts abruptly, often after stress, and clears within a month.
    urgent: true
    prevalence: rare
    ages: 19-45
    possible ages: 13-85
    women: 60%
    risks: stress 8, bereavement 4, psychological_trauma 4, sleep_deprivation 2
    usually: delusions, sudden_onset, lasting_days, poor_insight, paranoia
    often: auditory_hallucinations, disorganised_speech, agitation, insomnia, mood_swings, anxiety, personality_change
    sometimes: confusion, lasting_weeks, ideas_of_reference, visual_hallucinations, self_neglect, fluctuating, aggression, odd_beliefs, irritability, social_withdrawal
    rarely: catatonia, low_mood, grandiosity, suicidal_thoughts
  delusional_disorder:
    name: Delusional disorder
    also: persistent delusional disorder
    about: A fixed false belief in someone who otherwise functions well.
    prevalence: rare
    ages: 38-72
    possible ages: 18-100
    women: 52%
    risks: social_isolation 3, family_mental_illness 2
    always: delusions, poor_insight
    usually: lasting_months, paranoia, gradual_onset, constant
    often: ideas_of_reference, irritability
    sometimes: anxiety, social_withdrawal, repeated_consultations, anger_outbursts, low_mood, insomnia, hypervigilance, odd_beliefs, agitation
    rarely: grandiosity, tactile_hallucinations, aggression, itch, decline_at_work_or_school, health_anxiety, lasting_weeks
  substance_induced_psychosis:
    name: Substance-induced psychosis
    also: drug-induced psychosis; cannabis-induced psychosis; amphetamine psychosis
    about: Psychosis during or soon after the use of a drug.
    urgent: true
    prevalence: uncommon
    ages: 17-42
    possible ages: 12-90
    women: 28%
    risks: cannabis_use 12, recreational_drug_use 15, corticosteroids 3, stimulant_use 60
    usually: paranoia, delusions, agitation, poor_insight, hallucinations, insomnia
    often: auditory_hallucinations, anxiety, sudden_onset, lasting_days, urine_stimulants, urine_cannabis, tachycardia, aggression
    sometimes: visual_hallucinations, tactile_hallucinations, dilated_pupils, disorganised_speech, lasting_hours, sweating, ideas_of_reference, pressured_speech, excoriations, high_blood_pressure, weight_loss, irritability, odd_beliefs, lasting_weeks, personality_change
    rarely: confusion, needle_marks, bilateral_red_eyes, grandiosity, low_mood, mood_swings, suicidal_thoughts
  delirium:
    name: Delirium
    also: acute confusional state
    about: An acute, fluctuating disturbance of attention caused by illness or drugs.
    urgent: true
    prevalence: common
    ages: 70-95
    possible ages: 1-105
    women: 52%
    risks: dementia 6, recent_surgery 6, recent_hospital_stay 4, care_home 3, anticholinergics 4, opioids 3, benzodiazepines 3, new_medication 3, urinary_catheter 2
    always: confusion
    usually: fluctuating_confusion, disorientation, inattention, impaired_cognitive_test, lasting_days, sudden_onset, fluctuating
    often: agitation, drowsiness, worse_at_night, broken_sleep, disorganised_speech, memory_loss, eeg_slowing
    sometimes: visual_hallucinations, paranoia, aggression, lasting_hours, lethargy, reduced_consciousness, urinary_incontinence, fever, dehydration, recurrent_falls, raised_crp, loss_of_appetite, personality_change, daytime_sleepiness, irritability, episodic
    rarely: urinary_retention, constipation, anxiety, mood_swings, slurred_speech, tremor, lasting_weeks, unsteadiness, low_mood, delusions, apathy
  alcohol_use_disorder:
    name: Alcohol use disorder
    also: alcohol dependence; alcoholism; alcohol abuse
    about: Loss of control over drinking despite harm.
    prevalence: common
    ages: 25-62
    possible ages: 13-95
    women: 30%
    risks: heavy_alcohol_use 200, alcohol_binge 4, family_alcoholism 3, depression 2, smoker 2
    always: raised_alcohol_score
    usually: loss_of_control_of_use, craving, use_despite_harm, substance_tolerance, lasting_months, raised_ggt
    often: morning_drinking, insomnia, decline_at_work_or_school, smell_of_alcohol, macrocytosis, low_mood, anxiety, guilt, raised_transaminases
    sometimes: action_tremor, amnesia_for_event, irritability, high_blood_pressure, sweating, nausea, hepatomegaly, fatigue, self_neglect, indigestion, raised_blood_alcohol, poor_insight, memory_loss, loss_of_appetite, heartburn, gradual_onset, retching
    rarely: recurrent_falls, erectile_dysfunction, palmar_erythema, epigastric_pain, weight_loss, vomiting, aggression, social_withdrawal, headache, syncope, diarrhoea, palpitations, seizure, hand_numbness, foot_numbness, foot_tingling, hand_tingling, unsteadiness, easy_bruising, low_libido, mood_swings, anhedonia, suicidal_thoughts
  alcohol_intoxication:
    name: Alcohol intoxication
    also: drunkenness; alcohol poisoning; ethanol intoxication
    about: Slurred speech, unsteadiness and drowsiness after drinking.
    settled by: raised_blood_alcohol
    prevalence: common
    ages: 16-55
    possible ages: 10-95
    women: 35%
    risks: alcohol_binge 100, heavy_alcohol_use 10
    always: raised_blood_alcohol, smell_of_alcohol
    usually: slurred_speech, ataxia, lasting_hours, drowsiness
    often: disinhibition, vomiting, nausea, confusion, nystagmus, amnesia_for_event, clumsiness, raised_osmolar_gap
    sometimes: aggression, reduced_consciousness, flushing, tachycardia, mood_swings, dizziness, bilateral_red_eyes, sudden_onset, difficulty_walking
    rarely: low_glucose, slow_breathing, coma, low_body_temperature, hypotension, loss_of_consciousness, blurred_vision, headache, agitation, vertigo, double_vision
  alcohol_withdrawal:
    name: Alcohol withdrawal
    also: alcohol withdrawal syndrome
    about: Tremor, sweating and anxiety within a day or two of stopping heavy drinking.
    urgent: true
    prevalence: uncommon
    ages: 30-64
    possible ages: 15-95
    women: 26%
    risks: heavy_alcohol_use 60, stopped_alcohol 80, recent_hospital_stay 2
    always: tremor
    usually: sweating, anxiety, tachycardia, insomnia, agitation, nausea, recently_stopped_substance, raised_alcohol_score, action_tremor
    often: high_blood_pressure, craving, headache, vomiting, irritability, palpitations, raised_ggt, lasting_hours, lasting_days, better_with_alcohol
    sometimes: loss_of_appetite, hyperreflexia, macrocytosis, morning_drinking, generalised_convulsion, low_magnesium, raised_transaminases, racing_heart, inner_restlessness, fatigue
    rarely: visual_hallucinations, tactile_hallucinations, auditory_hallucinations, fever=mild, nightmares, poor_concentration, retching, chills, night_sweats, diarrhoea, dizziness, confusion, low_mood, aggression
  delirium_tremens:
    name: Delirium tremens
    also: DTs; alcohol withdrawal delirium
    about: Confusion, hallucinations and autonomic storm two to four days after the last drink.
    urgent: true
    prevalence: rare
    ages: 35-66
    possible ages: 18-95
    women: 22%
    risks: heavy_alcohol_use 100, stopped_alcohol 80, recent_surgery 3, recent_hospital_stay 4
    always: confusion, tremor
    usually: agitation, disorientation, visual_hallucinations, sweating, tachycardia, high_blood_pressure, insomnia, recently_stopped_substance, lasting_days
    often: fever, tactile_hallucinations, fluctuating_confusion, paranoia, anxiety, raised_ggt, low_magnesium, tachypnoea
    sometimes: generalised_convulsion, dilated_pupils, hyperreflexia, dehydration, vomiting, aggression, auditory_hallucinations, low_potassium, macrocytosis, racing_heart, nausea, sudden_onset, worse_at_night, irritability, lasting_hours
    rarely: hyperthermia, headache, night_sweats, delusions
  opioid_use_disorder:
    name: Opioid use disorder
    also: opioid dependence; heroin addiction; opioid addiction
    about: Compulsive use of heroin or prescribed opioids.
    prevalence: uncommon
    ages: 20-52
    possible ages: 13-90
    women: 36%
    risks: opioids 25, injecting_drug_use 40, recreational_drug_use 6, homeless 3
    always: craving
    usually: loss_of_control_of_use, substance_tolerance, use_despite_harm, urine_opioids, lasting_months
    often: constricted_pupils, constipation, decline_at_work_or_school, needle_marks, low_mood, social_withdrawal
    sometimes: drowsiness, self_neglect, weight_loss, deceitfulness, low_libido, insomnia, mood_swings, anxiety, itch
    rarely: amenorrhoea, dental_decay, loss_of_appetite, nausea, irregular_periods, erectile_dysfunction, apathy, daytime_sleepiness, anhedonia, suicidal_thoughts, generalised_itch
  opioid_withdrawal:
    name: Opioid withdrawal
    also: heroin withdrawal; opiate withdrawal
    about: A flu-like misery with cramps and wide pupils after stopping opioids.
    prevalence: uncommon
    ages: 20-55
    possible ages: 13-95
    women: 36%
    risks: opioids 30, injecting_drug_use 40, stopped_medication 8, recreational_drug_use 5
    usually: recently_stopped_substance, myalgia, sweating, runny_nose, dilated_pupils, anxiety, craving, abdominal_cramps, nausea, yawning, insomnia
    often: diarrhoea, vomiting, watery_eyes, gooseflesh, agitation, tachycardia, chills, irritability, lasting_hours, lasting_days, urine_opioids
    sometimes: needle_marks, tremor, high_blood_pressure, hyperactive_bowel_sounds, joint_pain, sneezing, restless_legs, inner_restlessness, muscle_cramps, flu_like_illness, bone_pain, cramping_pain
    rarely: fever=mild, back_pain, palpitations, loss_of_appetite, night_sweats, headache, low_mood, racing_heart, watery_diarrhoea
  benzodiazepine_withdrawal:
    name: Benzodiazepine withdrawal
    also: sedative withdrawal
    about: Rebound anxiety, tremor and sometimes seizures after stopping a sedative.
    urgent: true
    prevalence: rare
    ages: 28-72
    possible ages: 14-100
    women: 58%
    risks: benzodiazepines 100, stopped_medication 25, anxiety_disorder 3
    always: anxiety
    usually: insomnia, tremor, recently_stopped_substance, agitation, lasting_days, irritability
    often: sweating, palpitations, tachycardia, sensory_sensitivity, poor_concentration, headache, nausea, muscle_tension
    sometimes: panic_attacks, depersonalisation, muscle_twitching, high_blood_pressure, tingling, craving, nightmares, urine_benzodiazepines
    rarely: generalised_convulsion, confusion, hallucinations, loss_of_appetite, vomiting, lasting_weeks, dizziness, tinnitus, myalgia, low_mood, racing_heart, mood_swings
  antidepressant_discontinuation:
    name: Antidepressant discontinuation syndrome
    also: SSRI withdrawal; SSRI discontinuation syndrome
    about: Dizziness, electric sensations and irritability days after stopping an antidepressant.
    prevalence: uncommon
    ages: 20-65
    possible ages: 12-100
    women: 66%
    risks: antidepressants 100, stopped_medication 40, depression 4
    usually: dizziness, lasting_days, irritability
    often: nausea, anxiety, tingling, insomnia, headache, flu_like_illness, fatigue, recently_stopped_substance
    sometimes: nightmares, sweating, tearfulness, mood_swings, unsteadiness, tremor, low_mood, myalgia, poor_concentration, worse_on_head_movement
    rarely: diarrhoea, depersonalisation, chills, vomiting, palpitations, lasting_weeks, vertigo, suicidal_thoughts
  anorexia_nervosa:
    name: Anorexia nervosa
    about: Self-starvation to a low weight from fear of being fat.
    prevalence: uncommon
    ages: 13-26
    possible ages: 8-70
    women: 91%
    risks: eating_disorder 15, recent_dieting 8, sport 2, anxiety_disorder 2, laxative_use 3
    always: food_restriction, underweight
    usually: weight_loss, fear_of_weight_gain, distorted_body_image, lasting_months, amenorrhoea, poor_insight
    often: excessive_exercise, bradycardia, cold_intolerance, fatigue, perfectionism, lanugo, hypotension, constipation, dry_skin, low_mood, low_oestradiol
    sometimes: purging, lightheadedness, diffuse_hair_shedding, low_body_temperature, social_withdrawal, low_potassium, bloating, low_bone_density, anxiety, cachexia, low_white_cell_count, loss_of_appetite, irritability, preoccupation_with_appearance, irregular_periods, generalised_weakness, gradual_onset
    rarely: syncope, ecg_long_qt, delayed_puberty, worse_on_standing_up, brittle_nails, poor_concentration, insomnia, pallor, abdominal_pain, binge_eating, nausea, vomiting, early_satiety, postprandial_fullness, palpitations, bilateral_leg_swelling, headache, presyncope, infertility, suicidal_thoughts
  bulimia_nervosa:
    name: Bulimia nervosa
    also: bulimia
    about: Binges followed by vomiting or other purging, usually at a normal weight.
    prevalence: uncommon
    ages: 15-32
    possible ages: 10-70
    women: 90%
    risks: eating_disorder 15, recent_dieting 4, laxative_use 8, depression 2
    always: binge_eating
    usually: purging, fear_of_weight_gain, guilt, distorted_body_image, lasting_months, recurrent
    often: low_mood, food_restriction, dental_decay, vomiting, preoccupation_with_appearance, anxiety
    sometimes: knuckle_calluses, parotid_swelling, low_potassium, metabolic_alkalosis, excessive_exercise, sore_throat, heartburn, irregular_periods, fatigue, bloating, low_chloride, tooth_sensitivity, impulsivity, worthlessness, constipation
    rarely: self_harm, palpitations, haematemesis, facial_swelling, abdominal_pain, dizziness, muscle_cramps, weight_loss, weight_gain, muscle_weakness, nausea, epigastric_pain, diarrhoea, syncope, hoarseness, regurgitation, mood_swings, suicidal_thoughts
  binge_eating_disorder:
    name: Binge eating disorder
    also: compulsive overeating
    about: Repeated loss of control over eating, without purging.
    prevalence: uncommon
    ages: 20-52
    possible ages: 10-85
    women: 65%
    risks: obesity 6, depression 2, recent_dieting 2, eating_disorder 6
    always: binge_eating
    usually: guilt, weight_gain, lasting_months, recurrent
    often: low_mood, worse_with_stress, central_obesity, increased_appetite, worthlessness
    sometimes: anxiety, bloating, worse_in_evening, social_withdrawal, fatigue, impulsivity, preoccupation_with_appearance, episodic
    rarely: heartburn, insomnia, abdominal_pain
  borderline_personality_disorder:
    name: Borderline personality disorder
    also: emotionally unstable personality disorder; EUPD; BPD
    about: A lasting pattern of unstable mood, relationships and sense of self.
    prevalence: uncommon
    ages: 17-38
    possible ages: 13-75
    women: 72%
    risks: previous_self_harm 10, psychological_trauma 5, depression 2, recreational_drug_use 2
    always: mood_swings
    usually: unstable_relationships, impulsivity, fear_of_abandonment, self_harm, chronic_emptiness, anger_outbursts, lasting_months
    often: unstable_identity, suicidal_thoughts, reckless_behaviour, low_mood, anxiety, worse_with_stress, irritability, worthlessness, recurrent
    sometimes: depersonalisation, paranoia, binge_eating, insomnia, skin_scarring, sensitivity_to_criticism, aggression
    rarely: auditory_hallucinations, anhedonia
  antisocial_personality_disorder:
    name: Antisocial personality disorder
    also: dissocial personality disorder; sociopathy
    about: A lasting disregard for the rights of others.
    prevalence: rare
    ages: 19-45
    possible ages: 18-80
    women: 22%
    risks: recreational_drug_use 3, heavy_alcohol_use 3, psychological_trauma 2
    always: rule_breaking
    usually: lack_of_empathy, deceitfulness, aggression, impulsivity, since_childhood, reckless_behaviour
    often: irritability, anger_outbursts, unstable_relationships, poor_insight, decline_at_work_or_school, lasting_months
    sometimes: defiance, use_despite_harm, grandiosity, mood_swings
    rarely: problem_gambling
  narcissistic_personality_disorder:
    name: Narcissistic personality disorder
    also: narcissism
    about: A lasting pattern of self-importance, entitlement and little empathy.
    prevalence: rare
    ages: 22-55
    possible ages: 16-90
    women: 32%
    always: need_for_admiration
    usually: grandiosity, lack_of_empathy, sensitivity_to_criticism, poor_insight, lasting_months
    often: unstable_relationships, anger_outbursts, irritability
    sometimes: attention_seeking, deceitfulness, low_mood, preoccupation_with_appearance
    rarely: perfectionism
  obsessive_compulsive_personality:
    name: Obsessive-compulsive personality disorder
    also: OCPD; anankastic personality disorder
    about: A lasting preoccupation with order, perfection and control.
    prevalence: rare
    ages: 22-58
    possible ages: 16-90
    women: 42%
    always: perfectionism
    usually: lasting_months, insistence_on_sameness, poor_insight
    often: since_childhood, irritability, decline_at_work_or_school
    sometimes: anxiety, muscle_tension, unstable_relationships, worse_with_stress
    rarely: low_mood, insomnia
  schizotypal_personality_disorder:
    name: Schizotypal personality disorder
    also: schizotypal disorder
    about: Lasting eccentricity, magical thinking and unease with people, short of psychosis.
    prevalence: rare
    ages: 18-48
    possible ages: 15-85
    women: 42%
    risks: family_mental_illness 3, social_isolation 4
    always: odd_beliefs
    usually: prefers_solitude, lasting_months, social_withdrawal, ideas_of_reference
    often: paranoia, social_anxiety, flat_affect, poor_social_communication, since_childhood
    sometimes: disorganised_speech, depersonalisation, low_mood, poor_insight
    rarely: self_neglect
  adhd:
    name: Attention deficit hyperactivity disorder
    also: ADHD; attention-deficit/hyperactivity disorder; attention deficit disorder
    about: Inattention, overactivity and impulsiveness from childhood, in more than one setting.
    prevalence: common
    ages: 5-24
    possible ages: 3-85
    women: 32%
    risks: family_similar_condition 4, premature_birth 2, maternal_substance_use 2
    always: inattention
    usually: hyperactivity, impulsivity, disorganisation, decline_at_work_or_school, lasting_months
    often: since_childhood, inner_restlessness, constant
    sometimes: anger_outbursts, irritability, difficulty_falling_asleep, defiance, learning_difficulty, mood_swings, reckless_behaviour, anxiety, clumsiness
    rarely: motor_tics, low_mood, memory_loss, aggression, developmental_delay
  autism:
    name: Autism spectrum disorder
    also: autism; Asperger syndrome; autistic spectrum condition
    about: Lifelong differences in social communication, with repetitive behaviour.
    prevalence: uncommon
    ages: 2-14
    possible ages: 1-70
    women: 24%
    risks: family_similar_condition 4, premature_birth 2
    always: poor_social_communication
    usually: repetitive_behaviour, insistence_on_sameness, sensory_sensitivity, lasting_months
    often: speech_delay, prefers_solitude, since_childhood, anger_outbursts, social_withdrawal, developmental_delay
    sometimes: learning_difficulty, anxiety, insomnia, hyperactivity, inattention, developmental_regression, clumsiness, food_restriction, irritability, toe_walking
    rarely: self_harm, seizure, aggression, constipation, low_mood
  conduct_disorder:
    name: Conduct disorder
    about: A young person's persistent aggression, theft and breaking of serious rules.
    prevalence: uncommon
    ages: 9-17
    possible ages: 5-18
    women: 27%
    risks: psychological_trauma 3, family_alcoholism 2, recreational_drug_use 2
    always: rule_breaking
    usually: aggression, deceitfulness, lasting_months, defiance, decline_at_work_or_school
    often: lack_of_empathy, impulsivity, anger_outbursts, reckless_behaviour, irritability
    sometimes: hyperactivity, inattention, school_refusal, learning_difficulty, progressive, mood_swings
    rarely: low_mood
  oppositional_defiant_disorder:
    name: Oppositional defiant disorder
    also: ODD
    about: A child's persistent anger and defiance without serious violations.
    prevalence: uncommon
    ages: 5-13
    possible ages: 3-18
    women: 38%
    risks: stress 2
    always: defiance
    usually: anger_outbursts, irritability, lasting_months
    often: decline_at_work_or_school, impulsivity, gradual_onset
    sometimes: hyperactivity, inattention, mood_swings, aggression, sensitivity_to_criticism
    rarely: low_mood, anxiety
  tourette_syndrome:
    name: Tourette syndrome
    also: Tourette's syndrome; tic disorder
    about: Motor and vocal tics for over a year, from childhood.
    prevalence: rare
    ages: 6-16
    possible ages: 3-60
    women: 23%
    risks: family_similar_condition 6
    always: motor_tics
    usually: vocal_tics, premonitory_urge, lasting_months, fluctuating, worse_with_stress
    often: throat_clearing, worse_with_tiredness, better_with_sleep, inattention, since_childhood, recurrent
    sometimes: hyperactivity, compulsions, obsessions, anxiety, impulsivity, eyelid_fluttering, anger_outbursts, muscle_twitching, episodic
    rarely: social_withdrawal, cough, low_mood
  somatic_symptom_disorder:
    name: Somatic symptom disorder
    also: somatisation disorder; somatization disorder; bodily distress disorder
    about: Persistent bodily symptoms with excessive distress about them.
    prevalence: uncommon
    ages: 22-55
    possible ages: 10-90
    women: 78%
    risks: anxiety_disorder 3, depression 3, psychological_trauma 3, stress 2
    always: lasting_months
    usually: multiple_unexplained_symptoms, repeated_consultations, health_anxiety, fatigue
    often: worse_with_stress, headache, abdominal_pain, low_mood, decline_at_work_or_school, fluctuating, excessive_worry
    sometimes: back_pain, nausea, dizziness, bloating, joint_pain, palpitations, insomnia, tingling, chest_pain, not_relieved_by_painkillers, myalgia, widespread_pain, shortness_of_breath, gradual_onset
    rarely: globus, dyspareunia, diarrhoea, numbness, generalised_weakness, sweating, vomiting, constipation, chest_tightness, lasting_weeks, tremor, poor_concentration, one_sided_chest_pain
  illness_anxiety_disorder:
    name: Illness anxiety disorder
    also: hypochondriasis; hypochondria
    about: A persistent fear of serious illness despite few symptoms and normal tests.
    prevalence: uncommon
    ages: 22-58
    possible ages: 12-95
    women: 52%
    risks: anxiety_disorder 4, bereavement 2, stress 2
    always: health_anxiety
    usually: repeated_consultations, lasting_months
    often: excessive_worry, compulsions, insomnia, worse_with_stress, raised_anxiety_score
    sometimes: obsessions, low_mood, avoidance, decline_at_work_or_school, poor_concentration, palpitations, poor_insight, fatigue, multiple_unexplained_symptoms, constant, gradual_onset
    rarely: panic_attacks, headache, dizziness, abdominal_pain, chest_pain, tingling, sweating, nausea, chest_tightness, shortness_of_breath, lasting_weeks, tremor, racing_heart, globus
  functional_neurological_disorder:
    name: Functional neurological disorder
    also: conversion disorder; FND; functional weakness
    about: Real weakness or sensory loss whose signs are inconsistent with nerve or brain damage.
    prevalence: uncommon
    ages: 18-50
    possible ages: 7-88
    women: 74%
    risks: stress 5, psychological_trauma 5, anxiety_disorder 2, depression 2
    usually: muscle_weakness, sudden_onset, hoover_sign, fluctuating
    often: leg_weakness, numbness, difficulty_walking, fatigue, worse_with_stress, anxiety
    sometimes: unilateral_weakness, unilateral_numbness, tremor, multiple_unexplained_symptoms, depersonalisation, speech_difficulty, headache, lasting_days, lasting_weeks, low_mood, tingling, repeated_consultations, arm_weakness, bilateral_leg_weakness, lasting_hours, unsteadiness, lasting_months, one_sided
    rarely: vision_loss, globus, double_vision, dysphagia, dizziness, memory_loss, facial_numbness
  factitious_disorder:
    name: Factitious disorder
    also: Munchausen syndrome
    about: Feigning or causing illness in order to be treated as a patient.
    prevalence: very rare
    ages: 22-50
    possible ages: 12-85
    women: 68%
    risks: healthcare_worker 8, psychological_trauma 3, recent_hospital_stay 3
    always: fabricated_symptoms
    usually: repeated_consultations, deceitfulness, recurrent
    often: multiple_unexplained_symptoms, lasting_months, attention_seeking
    sometimes: skin_scarring, poor_wound_healing, abdominal_pain, low_mood, unstable_relationships
    rarely: low_glucose, fever, lasting_weeks
  insomnia_disorder:
    name: Insomnia disorder
    also: chronic insomnia; primary insomnia; insomnia
    about: Persistent trouble sleeping despite the chance to, with daytime effects.
    prevalence: very common
    ages: 28-78
    possible ages: 8-105
    women: 60%
    risks: stress 3, high_caffeine_intake 2, shift_work 3, anxiety_disorder 2
    always: insomnia
    usually: difficulty_falling_asleep, broken_sleep, fatigue, unrefreshing_sleep, lasting_months
    often: poor_concentration, irritability, worse_with_stress, gradual_onset
    sometimes: early_morning_waking, daytime_sleepiness, anxiety, decline_at_work_or_school, worse_with_caffeine, lasting_weeks, headache, racing_thoughts, muscle_tension, worse_at_night, excessive_worry
    rarely: low_mood, memory_loss, wakes_from_sleep, mood_swings, lethargy, lasting_days, dizziness
  narcolepsy:
    name: Narcolepsy
    also: narcolepsy with cataplexy
    about: Irresistible sleep by day, often with weakness on laughing.
    settled by: sleep_onset_rem
    prevalence: rare
    ages: 12-32
    possible ages: 4-75
    women: 50%
    risks: family_similar_condition 4
    always: daytime_sleepiness, sleep_onset_rem, lasting_months
    usually: sleep_attacks, cataplexy
    often: sleep_paralysis, hypnagogic_hallucinations, broken_sleep, poor_concentration, fatigue, decline_at_work_or_school, recurrent
    sometimes: weight_gain, nightmares, low_mood, dream_enactment, hypersomnia, unrefreshing_sleep, sudden_onset, episodic
    rarely: recurrent_falls, joint_giving_way, muscle_weakness, slurred_speech, memory_loss, headache
  sleep_terror_disorder:
    name: Sleep terrors
    also: night terrors; pavor nocturnus; non-REM parasomnia
    about: A child screams in deep sleep, cannot be comforted and remembers nothing.
    prevalence: uncommon
    ages: 3-9
    possible ages: 1-45
    women: 45%
    risks: sleep_deprivation 3, family_similar_condition 3, stress 2
    always: night_terrors, episodic
    usually: amnesia_for_event, worse_at_night, attacks_lasting_minutes, complete_recovery_between_attacks, recurrent
    often: sweating, tachycardia, sudden_onset, agitation, worse_with_tiredness
    sometimes: sleepwalking, tachypnoea, dilated_pupils, lasting_weeks, lasting_months, confusion, excessive_crying, wakes_from_sleep, racing_heart
    rarely: bedwetting, nightmares
  acute_dystonic_reaction:
    name: Acute dystonic reaction
    also: acute dystonia; oculogyric crisis
    about: Painful spasm of the neck, jaw or eyes soon after a dopamine-blocking drug.
    urgent: true
    prevalence: rare
    ages: 14-40
    possible ages: 1-90
    women: 42%
    risks: antipsychotics 50, new_medication 25, severe_mental_illness 4
    always: dystonia
    usually: sudden_onset, muscle_spasm, lasting_hours
    often: torticollis, neck_pain, eyes_rolled_back, anxiety, muscle_stiffness, neck_stiffness
    sometimes: trismus, slurred_speech, jaw_pain, drooling, dysphagia, sweating, orofacial_dyskinesia, reduced_neck_movement
    rarely: opisthotonus, stridor, nausea, vomiting, agitation, throat_tightness
  akathisia:
    name: Akathisia
    also: drug-induced restlessness
    about: An unbearable need to move, caused by an antipsychotic or similar drug.
    prevalence: rare
    ages: 20-62
    possible ages: 10-100
    women: 52%
    risks: antipsychotics 70, new_medication 12, antidepressants 3, severe_mental_illness 4
    always: inner_restlessness
    usually: anxiety, better_with_movement, restless_legs
    often: irritability, insomnia, lasting_days, lasting_weeks, worse_on_sitting, constant, hyperactivity
    sometimes: poor_concentration, tremor, muscle_tension
    rarely: suicidal_thoughts, aggression, low_mood, lasting_months
  tardive_dyskinesia:
    name: Tardive dyskinesia
    about: Writhing of the mouth and tongue after long use of dopamine-blocking drugs.
    prevalence: rare
    ages: 45-80
    possible ages: 16-105
    women: 60%
    risks: antipsychotics 100, severe_mental_illness 10
    always: orofacial_dyskinesia
    usually: gradual_onset, lasting_months, better_with_sleep
    often: chorea, worse_with_stress, painless, constant, automatisms
    sometimes: dystonia, slurred_speech, eyelid_fluttering, teeth_grinding, inner_restlessness
    rarely: dysphagia, lasting_weeks
  cannabis_use_disorder:
    name: Cannabis use disorder
    also: cannabis dependence; marijuana addiction
    about: Continued heavy use of cannabis despite harm.
    prevalence: uncommon
    ages: 15-35
    possible ages: 11-80
    women: 30%
    risks: cannabis_use 200, smoker 2
    always: urine_cannabis
    usually: craving, use_despite_harm, loss_of_control_of_use, lasting_months, substance_tolerance
    often: apathy, decline_at_work_or_school, poor_concentration, bilateral_red_eyes, irritability
    sometimes: memory_loss, anxiety, increased_appetite, insomnia, low_mood, social_withdrawal, cough, dry_mouth, fatigue, mood_swings
    rarely: paranoia, nausea, weight_gain, weight_loss, vomiting, headache, anhedonia
  nicotine_withdrawal:
    name: Nicotine withdrawal
    also: tobacco withdrawal; nicotine dependence
    about: Craving and irritability after stopping tobacco.
    prevalence: uncommon
    ages: 20-65
    possible ages: 12-95
    women: 46%
    risks: smoker 40, vaping 6
    always: craving
    usually: irritability, recently_stopped_substance, anxiety, lasting_days
    often: poor_concentration, inner_restlessness, increased_appetite, insomnia
    sometimes: low_mood, headache, weight_gain, lasting_weeks, anger_outbursts, cough, fatigue
    rarely: constipation, mouth_ulcers, dizziness, mood_swings
  trichotillomania:
    name: Trichotillomania
    also: hair-pulling disorder
    about: Repeated pulling out of one's own hair.
    prevalence: rare
    ages: 9-30
    possible ages: 2-80
    women: 82%
    risks: stress 3, anxiety_disorder 3
    always: hair_loss
    usually: hair_pulling, patchy_hair_loss, broken_hairs, lasting_months, worse_with_stress
    often: anxiety, guilt, gradual_onset
    sometimes: low_mood, compulsions, social_withdrawal, lasting_weeks
    rarely: itchy_scalp, abdominal_pain
  gambling_disorder:
    name: Gambling disorder
    also: pathological gambling; gambling addiction
    about: Betting that continues despite its harm.
    prevalence: rare
    ages: 20-55
    possible ages: 12-90
    women: 27%
    risks: heavy_alcohol_use 2, depression 2, stress 2, parkinsons_disease 3
    always: problem_gambling
    usually: lasting_months, deceitfulness, guilt
    often: anxiety, low_mood, insomnia, irritability, impulsivity, decline_at_work_or_school, reckless_behaviour
    sometimes: craving, loss_of_control_of_use, suicidal_thoughts, poor_concentration, hopelessness
    rarely: rule_breaking
  stimulant_use_disorder:
    name: Stimulant use disorder
    also: cocaine dependence; methamphetamine addiction; cocaine use disorder
    about: Compulsive use of cocaine or amphetamines.
    prevalence: uncommon
    ages: 19-45
    possible ages: 12-80
    women: 33%
    risks: stimulant_use 200, recreational_drug_use 6
    usually: craving, loss_of_control_of_use, use_despite_harm, lasting_months, urine_stimulants
    often: insomnia, weight_loss, irritability, mood_swings, substance_tolerance, decline_at_work_or_school, anxiety, loss_of_appetite
    sometimes: low_mood, fatigue, paranoia, agitation, palpitations, hypersomnia, dental_decay, epistaxis, excoriations
    rarely: dilated_pupils, aggression, chest_pain, headache, tremor, runny_nose, nasal_congestion, itch, hallucinations, delusions, anhedonia, suicidal_thoughts
  delayed_sleep_phase:
    name: Delayed sleep phase disorder
    also: delayed sleep-wake phase disorder
    about: A late body clock, with normal sleep when allowed to lie in.
    prevalence: uncommon
    ages: 13-26
    possible ages: 8-70
    women: 45%
    risks: sleep_deprivation 2
    always: delayed_sleep_timing
    usually: difficulty_falling_asleep, daytime_sleepiness, lasting_months, fatigue
    often: poor_concentration, decline_at_work_or_school, worse_in_morning
    sometimes: irritability, low_mood
    rarely: headache, school_refusal
  sleepwalking_disorder:
    name: Sleepwalking disorder
    about: Walking about during deep sleep, with no memory of it.
    prevalence: uncommon
    ages: 5-14
    possible ages: 2-70
    women: 48%
    risks: family_similar_condition 5, sleep_deprivation 3, stress 2
    always: sleepwalking
    usually: amnesia_for_event, episodic, recurrent, worse_at_night
    often: attacks_lasting_minutes, lasting_months, complete_recovery_between_attacks
    sometimes: staring_spells, confusion, night_terrors, fatigue, worse_with_tiredness
    rarely: daytime_sleepiness, bedwetting, lasting_weeks
  selective_mutism:
    name: Selective mutism
    about: A child who talks at home is silent in other settings.
    prevalence: rare
    ages: 4-9
    possible ages: 2-18
    women: 62%
    risks: family_mental_illness 2, migrant 2
    always: situational_avoidance_of_speech
    usually: social_anxiety, lasting_months, worse_in_social_situations
    often: avoidance, social_withdrawal
    sometimes: separation_fear, school_refusal, speech_delay, decline_at_work_or_school
    rarely: anger_outbursts
  schizoid_personality_disorder:
    name: Schizoid personality disorder
    about: A lasting detachment from other people, without a wish for closeness.
    prevalence: rare
    ages: 20-55
    possible ages: 16-90
    women: 35%
    risks: social_isolation 10
    always: prefers_solitude
    usually: flat_affect, lasting_months, social_withdrawal
    often: since_childhood, anhedonia, low_libido
    sometimes: apathy, emotional_numbing, poor_insight
    rarely: low_mood
  histrionic_personality_disorder:
    name: Histrionic personality disorder
    about: A lasting pattern of theatrical emotion and seeking attention.
    prevalence: rare
    ages: 19-48
    possible ages: 16-90
    women: 70%
    always: attention_seeking
    usually: mood_swings, lasting_months
    often: preoccupation_with_appearance, unstable_relationships, impulsivity, disinhibition
    sometimes: tearfulness, need_for_admiration, sensitivity_to_criticism, multiple_unexplained_symptoms
    rarely: low_mood
  paranoid_personality_disorder:
    name: Paranoid personality disorder
    about: A lasting distrust of others, short of delusion.
    prevalence: rare
    ages: 24-60
    possible ages: 16-95
    women: 40%
    risks: social_isolation 3, psychological_trauma 2
    always: paranoia
    usually: lasting_months, poor_insight, sensitivity_to_criticism
    often: since_childhood, irritability, anger_outbursts, hypervigilance, social_withdrawal
    sometimes: unstable_relationships, anxiety, ideas_of_reference, prefers_solitude
    rarely: aggression, low_mood
  intellectual_disability:
    name: Intellectual disability
    also: intellectual developmental disorder
    about: Limits in reasoning and everyday skills that begin in childhood.
    prevalence: uncommon
    ages: 3-14
    possible ages: 1-70
    women: 40%
    risks: premature_birth 3, difficult_birth 3, maternal_substance_use 3, consanguinity 3, family_similar_condition 3
    always: learning_difficulty
    usually: developmental_delay, speech_delay, lasting_months
    often: motor_delay, since_childhood, difficulty_with_daily_tasks, decline_at_work_or_school
    sometimes: inattention, anger_outbursts, hyperactivity, clumsiness, poor_social_communication
    rarely: seizure, dysmorphic_features, small_head, aggression
