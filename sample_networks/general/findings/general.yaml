# Model-written, for teaching. Not validated for care.
General:
  history:
    fever:
      name: Fever
      words: pyrexia; febrile; feverish; high temperature; running a temperature; raised temperature; hot to the touch; burning up; feels hot; evening rise of temperature; rise in temperature; elevated temperature; felt warm; slight temperature; has a temperature; burning hot; temperature keeps coming back; hot and shivery; was boiling; raised body temperature; increased body temperature; high body temperature; temperature rose; feverishness; has a temp; running hot
      background: common
      complaint: a fever
      levels:
        mild: low-grade fever; slight fever; mild fever; low-grade temperature
        high: high fever; high-grade fever; spiking fevers; very high temperature
      measure:
      - names: temperature; temp; T; fever
        unit: °C
        from:
        - 37.8
        - 39
      - names: temperature; temp; T; fever
        unit: °F
        from:
        - 100
        - 102.2
    periodic_fever:
      name: Fever in cycles
      words: cyclical fever; intermittent fever; recurrent fevers; fever every other day; swinging fever; undulant fever; relapsing fevers; fever comes and goes; fever comes in waves
      under: fever
    prolonged_fever:
      name: Prolonged fever
      words: persistent fever; fever for more than five days; fever of unknown origin; unremitting fever; fever for weeks; fever for a week; fever rising in stepwise manner; step-ladder fever; fever for 12 days; fever for 10 days; temperature climbing each day; eight days of fever; seventh day of fever; fever for 9 days
      under: fever
    chills:
      name: Chills
      words: shivering; shivers; feels hot and cold; chilly; feeling shivery; under three blankets; cannot get warm with fever; shuddering
      background: occasional
    rigors:
      name: Rigors
      words: shaking chills; uncontrollable shivering; teeth chattering; violent shivering; shaking with cold; freezes and shakes; shakes with fever; shaking so much the bed rattles
      under: chills
      background: occasional
    sweating:
      name: Excessive sweating
      words: sweating; diaphoresis; sweaty; diaphoretic; perspiring; sweats; cold sweat; profuse sweating; clammy; soaked in sweat; hyperhidrosis; increased perspiration; excessive perspiration
      background: occasional
      complaint: heavy sweating
    night_sweats:
      name: Night sweats
      words: drenching sweats; sweating at night; wakes soaked in sweat; soaks the sheets; nocturnal sweating; pillow is wet in the morning; changes T-shirt at night; changes pyjamas at night; wakes up drenched
      under: sweating
      background: occasional
      complaint: night sweats
    reduced_sweating:
      name: Reduced sweating
      words: anhidrosis; hot dry skin; stopped sweating; hypohidrosis
      background: very rare
    fatigue:
      name: Fatigue
      words: tiredness; tired; exhausted; lack of energy; low energy; worn out; tired all the time; exhaustion; run down; drained; tires easily; fatigued; sluggish; no energy; easy fatigability; easily tired; little energy; gets tired quickly; lassitude; weary; drags herself through the day; drags himself through the day; knackered; shattered; wiped out; everything is an effort; rapid fatigue; tiring quickly; loss of energy; reduced energy
      background: common
      complaint: tiredness
    post_exertional_malaise:
      name: Post-exertional malaise
      words: crashes after activity; wiped out for days after exertion; exhausted after minimal effort; exhausted for days after exertion; payback after exercise; wiped out after minimal effort; crash for days; wiped out after minor activity; makes her crash; fatigue not relieved by rest; pays for it the next day; worse the day after activity; relapse after overdoing it; short walk puts her in bed; in bed for days after activity
      under: fatigue
    malaise:
      name: Malaise
      words: feels unwell; generally unwell; feeling ill; under the weather; out of sorts; off colour; feels awful; feels dreadful; feels rotten; feels lousy; feels terrible; feels poorly; general discomfort; feeling of being unwell; poor general health; indisposition
      background: common
      complaint: a feeling of being unwell
    flu_like_illness:
      name: Flu-like illness
      words: flu-like symptoms; influenza-like illness; feels like flu; viral prodrome
      background: occasional
    lethargy:
      name: Lethargy
      words: lethargic; listless; less active than usual; listlessness; not playing; just lies there; hypoactive
      background: occasional
    generalised_weakness:
      name: Generalised weakness
      words: feels weak; weak all over; general weakness; asthenia; debility; loss of strength; very weak; weak and tired; off her legs; off his legs; no strength; feeble; adynamia; overall weakness; whole body weakness; bodily weakness; prostration; lack of strength
      background: common
      complaint: weakness all over
    weight_loss:
      name: Weight loss
      words: lost weight; losing weight; unintentional weight loss; clothes feel loose; lost kg; lost pounds; lost lb; getting thinner; dropped a dress size; lost a stone; clothes have become loose; trousers have become loose; decrease in weight; drop in weight; wasting away; becoming thin; got skinny; clothes hang off; belt has gone in; dropped two sizes; kg lighter; weight has fallen off; has become thinner; kg down; slimmed without trying; belt is two holes tighter; clothes have got loose; tightened his belt; tightened her belt; weight reduction; reduced body weight; loss of body weight; loss of body mass
      background: occasional
      complaint: weight loss
    weight_gain:
      name: Weight gain
      words: gained weight; putting on weight; clothes feel tight; gained kg; gained pounds; gained lb; increase in weight; scales creep up; weight creeping up; piling on weight; getting fatter; cannot shift the weight
      background: occasional
      complaint: weight gain
    loss_of_appetite:
      name: Loss of appetite
      words: anorexia; poor appetite; decreased appetite; reduced appetite; off food; not hungry; eating less; no appetite; does not feel like eating; poor oral intake; not eating; no interest in food; diminished appetite; no wish to eat; food does not interest; refused dinner; picks at food; aversion to meat; gone off meat; meat disgusts; aversion to food; lack of appetite; inappetence; appetite is gone; worsening appetite; refusal to eat; hyporexia; appetite is less; rejection of food
      background: common
      complaint: a poor appetite
    increased_appetite:
      name: Increased appetite
      words: polyphagia; hyperphagia; always hungry; excessive hunger; eating more than usual; ravenous; intense hunger; despite a good appetite; eating more; eats a lot; eating a lot; big appetite; despite eating well; craves carbohydrates; craves sweets; comfort eating; eats for two; eats like a horse; constantly hungry; raiding the fridge; eats plenty; always starving; steals food; insatiable
    excessive_thirst:
      name: Excessive thirst
      words: polydipsia; thirsty; increased thirst; always thirsty; drinking lots of water; drinking more than usual; thirst; drinks excessive amounts of water; drinking excessively; drinks a lot of fluids; increased water intake; drinks litres of water; keeps water by the bed; carries a bottle everywhere; asks for drinks constantly; drinks very much water; drinks greedily; drinking water all the time; parched; drinks bucketfuls
      background: occasional
      complaint: thirst
    salt_craving:
      name: Salt craving
      words: craves salt; craves salty food; pours salt on everything; eats salt; wants salty things
      background: very rare
    pica:
      name: Pica
      words: craves ice; chews ice; eats dirt; eats clay; pagophagia; eats paint chips; wants to eat chalk; craves chalk; crunches ice; eats sand; eats paper; eats soil; perversion of taste
      background: very rare
    heat_intolerance:
      name: Heat intolerance
      words: always feels hot; cannot tolerate heat; feels too warm; sensitive to heat; prefers cool weather; feeling hot all the time; throws off the blanket; hot when others are cold; poor heat tolerance; keeps opening windows; wears T-shirts in winter
    cold_intolerance:
      name: Cold intolerance
      words: always feels cold; cannot tolerate cold; feels the cold; sensitive to cold; wears extra layers; cannot get warm; feels cold; wears a sweater in summer; cold when others are warm; always freezing; wears socks in bed; wrapped in blankets; turns the heating up
    recurrent_infections:
      name: Recurrent infections
      words: frequent infections; repeated infections; keeps getting infections; always getting sick; multiple infections; one infection after another
    poor_wound_healing:
      name: Poor wound healing
      words: slow healing; wounds heal slowly; cuts slow to heal; delayed healing; scratch will not heal; cuts take ages to heal
    hydrophobia:
      name: Hydrophobia
      words: fear of water; throat spasms on drinking; aerophobia
      background: very rare
    pain_after_alcohol_in_nodes:
      name: Lymph node pain after alcohol
      words: alcohol-induced pain; nodes hurt after drinking
      background: very rare
  examination:
    pallor:
      name: Pallor
      words: pale; looks pale; pale skin; conjunctival pallor; pale conjunctivae; washed out; pasty; ashen; pale mucous membranes; white as a sheet; grey in the face; colour has drained; face looks white; goes white; went white; face is white; no colour in the cheeks; face turned white; white as wax
      background: occasional
    dehydration:
      name: Dehydration
      words: dehydrated; dry mucous membranes; reduced skin turgor; sunken eyes; volume depleted; skin tenting; dry tongue; dry lips; poor skin turgor; dry mucosa; tearless crying
      background: occasional
    ill_appearance:
      name: Looks seriously ill
      words: toxic appearance; ill-appearing; looks unwell; appears toxic; acutely ill; looks septic; in acute distress
      background: occasional
    cachexia:
      name: Cachexia
      words: cachectic; emaciated; wasted appearance; temporal wasting; malnourished; skin and bone
    underweight:
      name: Underweight
      words: low BMI; very thin; low body weight; thin build
      background: occasional
      measure:
      - names: BMI; body mass index
        unit: kg/m2
        below: 18.5
    generalised_oedema:
      name: Generalised oedema
      words: anasarca; swollen all over; generalised swelling; whole body swelling
    eschar:
      name: Eschar
      words: black scab at the bite; tache noire; necrotic scab; black crusted ulcer; black scab; black crust; sore with a black centre
      background: very rare
    bite_mark:
      name: Bite mark
      words: fang marks; puncture marks; bite wound; sting site; puncture wounds
Vital signs:
  examination:
    tachycardia:
      name: Tachycardia
      words: fast pulse; rapid pulse; tachycardic; raised heart rate; rapid heart rate; elevated heart rate
      background: common
      measure:
      - names: pulse; heart rate; HR; P; pulse rate
        unit: /min
        from: 101
    bradycardia:
      name: Bradycardia
      words: slow pulse; slow heart rate; bradycardic; low heart rate; heart beats slowly; heart is slow
      background: occasional
      measure:
      - names: pulse; heart rate; HR; P; pulse rate
        unit: /min
        below: 55
    relative_bradycardia:
      name: Relative bradycardia
      words: Faget sign; pulse-temperature dissociation
      background: very rare
    hypotension:
      name: Hypotension
      words: low blood pressure; hypotensive; low BP; blood pressure dropped
      background: occasional
      measure:
      - names: blood pressure; BP; systolic; SBP
        unit: mmHg
        below: 95
    high_blood_pressure:
      name: Raised blood pressure reading
      words: elevated blood pressure; raised BP; blood pressure is high; elevated BP; blood pressure rises; raised readings at the pharmacy; home pressure is high
      background: common
      measure:
      - names: blood pressure; BP; systolic; SBP
        unit: mmHg
        from: 145
    severe_hypertension:
      name: Very high blood pressure
      words: severely elevated blood pressure; markedly hypertensive; severe hypertension
      under: high_blood_pressure
      measure:
      - names: blood pressure; BP; systolic; SBP
        unit: mmHg
        from: 180
    resistant_hypertension:
      name: Blood pressure resistant to treatment
      words: resistant hypertension; refractory hypertension; uncontrolled despite three antihypertensives; difficult to control blood pressure; stubborn blood pressure; needs four blood pressure tablets
      under: high_blood_pressure
    postural_hypotension:
      name: Postural hypotension
      words: orthostatic drop; postural drop; blood pressure falls on standing; orthostatic hypotension; positive orthostatics
    tachypnoea:
      name: Tachypnoea
      words: rapid breathing; fast breathing; tachypnoeic; raised respiratory rate; breathing quickly; breathing 80 a minute
      background: occasional
      measure:
      - names: respiratory rate; RR; respirations; resp rate
        unit: /min
        from: 22
    slow_breathing:
      name: Slow breathing
      words: bradypnoea; respiratory depression; shallow breathing; hypoventilation; barely breathing
      measure:
      - names: respiratory rate; RR; respirations; resp rate
        unit: /min
        below: 10
    kussmaul_breathing:
      name: Kussmaul breathing
      words: deep sighing respiration; deep laboured breathing; deep rapid breathing; Kussmaul respirations; big sighing breaths; deep noisy breathing
      background: very rare
    low_oxygen_saturation:
      name: Low oxygen saturation
      words: hypoxia; hypoxic; desaturation; low sats; low SpO2
      background: occasional
      measure:
      - names: oxygen saturation; SpO2; sats; O2 sat; saturation; SaO2; pulse oximetry
        unit: '%'
        below: 94
    low_body_temperature:
      name: Low body temperature
      words: hypothermic; low temperature; subnormal temperature; cold to the touch
      measure:
      - names: temperature; temp; T
        unit: °C
        below: 35.5
      - names: temperature; temp; T
        unit: °F
        below: 95.9
      background: very rare
    hyperthermia:
      name: Extreme body temperature
      words: hyperpyrexia; hyperthermia; hyperthermic
      under: fever
      background: very rare
      measure:
      - names: temperature; temp; T
        unit: °C
        from: 40.5
      - names: temperature; temp; T
        unit: °F
        from: 104.9
    poor_perfusion:
      name: Poor peripheral perfusion
      words: prolonged capillary refill; delayed capillary refill; mottled skin; cool peripheries; shut down; thready pulse; in shock; cold clammy extremities; cold extremities; cold peripheries; blotchy cold skin; hands are like ice; skin marbling; knees are mottled
Lymph nodes and bleeding:
  history:
    easy_bruising:
      name: Easy bruising
      words: bruises easily; unexplained bruises; spontaneous bruising; multiple bruises; bruises without injury; bruising; bruises; blue marks on the skin
      background: occasional
      complaint: easy bruising
    prolonged_bleeding:
      name: Prolonged bleeding
      words: bleeds easily; bleeding tendency; bleeds for a long time after cuts; bleeding after dental extraction; excessive bleeding after surgery; bleeding after circumcision; bleeding will not stop; bled for days; bleeding after a tooth was pulled; cuts take long to stop bleeding; oozing after tooth extraction; bleeds for ages; oozing from the cord
      complaint: bleeding that is slow to stop
    bleeding_into_joints:
      name: Bleeding into joints
      words: haemarthrosis; joint bleeds; recurrent haemarthroses
      background: very rare
    muscle_haematoma:
      name: Muscle haematoma
      words: deep tissue bleeding; intramuscular bleed; large haematoma
      background: very rare
  examination:
    lymphadenopathy:
      name: Enlarged lymph nodes
      words: lymphadenopathy; swollen glands; swollen lymph nodes; palpable nodes; adenopathy; enlarged glands
      background: occasional
      complaint: swollen glands
    cervical_lymphadenopathy:
      name: Cervical lymphadenopathy
      words: swollen neck glands; enlarged neck nodes; cervical nodes; cervical adenopathy; submandibular nodes; jugulodigastric nodes; enlarged cervical lymph nodes; glands up in the neck; lymph nodes in the neck; swollen nodes in the neck; tender lumps under the jaw; glands under the jaw; golf balls in the neck; balls in the neck; ganglions in the neck
      under: lymphadenopathy
      background: occasional
    posterior_cervical_lymphadenopathy:
      name: Posterior cervical lymphadenopathy
      words: posterior cervical nodes; posterior triangle nodes; lumps at the back of the neck
      under: cervical_lymphadenopathy
    postauricular_lymphadenopathy:
      name: Postauricular lymphadenopathy
      words: occipital nodes; suboccipital lymphadenopathy; swollen glands behind the ears; posterior auricular nodes
      under: lymphadenopathy
    preauricular_lymphadenopathy:
      name: Preauricular lymphadenopathy
      words: preauricular node; node in front of the ear; tender pea in front of the ear; gland in front of the ear
      under: lymphadenopathy
    supraclavicular_lymphadenopathy:
      name: Supraclavicular lymphadenopathy
      words: Virchow node; supraclavicular node; lump above the collarbone; Troisier sign
      under: lymphadenopathy
    axillary_lymphadenopathy:
      name: Axillary lymphadenopathy
      words: axillary nodes; swollen glands in the armpit; axillary adenopathy; enlarged axillary lymph nodes; pea in the armpit; gland under the arm
      under: lymphadenopathy
    inguinal_lymphadenopathy:
      name: Inguinal lymphadenopathy
      words: inguinal nodes; swollen glands in the groin; inguinal adenopathy; buboes; enlarged inguinal lymph nodes; groin glands
      under: lymphadenopathy
    generalised_lymphadenopathy:
      name: Generalised lymphadenopathy
      words: widespread lymphadenopathy; diffuse lymphadenopathy; swollen glands all over; lumps in the neck and groin; lumps in the neck and armpits
      under: lymphadenopathy
    tender_lymph_nodes:
      name: Tender lymph nodes
      words: painful glands; tender lymphadenopathy; tender nodes; painful lymph nodes; tender adenopathy
      under: lymphadenopathy
      background: occasional
    painless_lymph_nodes:
      name: Painless firm lymph nodes
      words: rubbery nodes; painless lymphadenopathy; hard fixed nodes; matted nodes; non-tender lymphadenopathy; non-tender lymph nodes; painless glands; painless swollen nodes
      under: lymphadenopathy
    oozing_from_puncture_sites:
      name: Oozing from puncture sites
      words: bleeding from cannula sites; oozing from IV sites; bleeding from venepuncture sites
      background: very rare
    ruddy_complexion:
      name: Ruddy complexion
      words: plethora; plethoric; facial plethora; florid complexion; ruddy face
Hormones and thyroid:
  history:
    enlarging_hands_and_feet:
      name: Enlarging hands and feet
      words: shoe size increased; rings no longer fit; large hands; spade-like hands; hat size increased; bigger feet; rings stopped fitting; shoe size went up; wedding ring cut off; buys larger shoes; gloves are too small
      background: very rare
    deepening_voice:
      name: Virilisation
      words: deepening voice; clitoromegaly; virilised; enlarged clitoris
      background: very rare
      only: female
  examination:
    goitre:
      name: Goitre
      words: enlarged thyroid; thyromegaly; thyroid swelling; thyroid enlargement; swelling at the front of the neck; neck looks full
      background: occasional
      complaint: a swelling at the front of the neck
    diffuse_goitre:
      name: Diffuse goitre
      words: diffusely enlarged thyroid; smooth goitre; symmetrically enlarged thyroid
      under: goitre
    multinodular_goitre:
      name: Nodular goitre
      words: multiple thyroid nodules; lumpy thyroid; multinodular thyroid
      under: goitre
    thyroid_nodule:
      name: Thyroid nodule
      words: thyroid lump; thyroid mass; solitary nodule in the thyroid; lump moves on swallowing; lump goes up on swallowing; ball beside the windpipe; lump beside the Adam's apple; knot low in the front of the neck
    hard_thyroid_mass:
      name: Hard thyroid mass
      words: hard fixed thyroid nodule; firm irregular thyroid nodule; stony thyroid
      under: thyroid_nodule
      background: very rare
    tender_thyroid:
      name: Tender thyroid
      words: painful thyroid; thyroid tenderness; anterior neck pain; pain at the front of the neck; front of the neck is tender
      background: very rare
    thyroid_bruit:
      name: Thyroid bruit
      words: bruit over the thyroid
      background: very rare
    lid_lag:
      name: Lid lag
      words: staring gaze; thyroid stare
      background: very rare
    pretibial_myxoedema:
      name: Pretibial myxoedema
      words: thyroid dermopathy; waxy plaques on the shins
      background: very rare
    warm_moist_skin:
      name: Warm moist skin
      words: warm sweaty palms; warm velvety skin; warm and moist hands; damp palms and warm skin
    slow_relaxing_reflexes:
      name: Slow-relaxing reflexes
      words: delayed relaxation of reflexes; hung-up reflexes; delayed ankle jerk relaxation
      background: very rare
    moon_face:
      name: Moon face
      words: round face; moon facies; cushingoid; facial rounding; cheeks are round
      background: very rare
    buffalo_hump:
      name: Buffalo hump
      words: dorsocervical fat pad; interscapular fat pad; supraclavicular fat pads; pad at the back of the neck
      background: very rare
    central_obesity:
      name: Central obesity
      words: truncal obesity; abdominal obesity; weight around the middle; large waist; weight gain around the abdomen; fat around the abdomen
      background: common
    purple_striae:
      name: Purple striae
      words: purple stretch marks; violaceous striae; abdominal striae; purple marks on the abdomen; reddish stretch marks; livid stripes on the belly; purple stripes; violet stretch marks; crimson striae
      background: very rare
    coarse_facial_features:
      name: Coarse facial features
      words: prognathism; prominent jaw; coarsening of the face; widely spaced teeth; prominent brow; coarse facies; gaps between the teeth; jaw has grown; face coarser; chin became larger; nose and lips became larger; bite has changed; jaw juts; brow juts
      background: very rare
    large_tongue:
      name: Large tongue
      words: enlarged tongue; protruding tongue; macroglossia; tongue seems too big
      background: very rare
    tetany:
      name: Tetany
      words: carpopedal spasm; Chvostek sign; Trousseau sign; hand spasms; hands cramp into a claw
      background: very rare
    ketotic_breath:
      name: Ketotic breath
      words: fruity breath; acetone breath; breath smells of pear drops; breath like nail polish remover; smell of acetone
      background: very rare
    loss_of_body_hair:
      name: Loss of body hair
      words: sparse pubic hair; loss of axillary hair; shaves less often; sparse facial hair; reduced body hair; underarm hair has gone
Babies and children:
  history:
    poor_feeding:
      name: Poor feeding
      words: feeding poorly; refuses feeds; not feeding well; off feeds; poor suck; difficulty feeding; refusing the bottle; taking less milk; tires during feeds; takes half of the bottles; not finishing bottles; will not latch; refuses the bottle; refuses the breast; sucks weakly; feeding less; fusses at the breast; pulls off the bottle; pushes the spoon away; weak suction; weak suck
      background: occasional
      complaint: poor feeding
    excessive_crying:
      name: Excessive crying
      words: inconsolable; crying constantly; fussy; will not settle; screaming episodes; crying for hours; unsettled baby; fussiness; irritable infant; woke screaming inconsolably; nothing will settle; baby is crying more than usual; cries more than usual; increased crying; intense crying; crises of crying; paroxysmal crying
      background: occasional
      complaint: crying that will not settle
    high_pitched_cry:
      name: High-pitched cry
      words: shrill cry; piercing cry
      background: very rare
    weak_cry:
      name: Weak cry
      words: feeble cry; hoarse cry
      background: very rare
    drawing_up_legs:
      name: Drawing up the legs
      words: pulls knees to chest; draws knees up; pulls legs up; flexing of legs; pulls the knees to the chest; baby contracts the legs
    back_arching:
      name: Back arching
      words: arches the back during feeds; arching after feeds; Sandifer posturing
    spitting_up:
      name: Bringing up feeds
      words: spitting up; posseting; spits up after feeds; brings up milk; regurgitates feeds; happy spitter
      complaint: regurgitation of feeds
    hungry_after_vomiting:
      name: Hungry after vomiting
      words: eager to feed after vomiting; hungry vomiter; wants to feed again immediately; wants to feed again; sucks greedily; remains hungry
      background: very rare
    fewer_wet_nappies:
      name: Fewer wet nappies
      words: fewer wet diapers; dry nappies; dry diapers; decreased wet diapers; diapers are drier; nappies are dry
    failure_to_thrive:
      name: Faltering growth
      words: failure to thrive; poor weight gain; not gaining weight; falling off the centiles; dropping percentiles; poor growth; hardly gaining weight; has not put on weight; dropping centiles; falling off the growth chart; scarce weight gain; slow weight gain
      complaint: poor weight gain
    developmental_delay:
      name: Developmental delay
      words: delayed milestones; slow to develop; global delay; missed milestones; behind other children
      complaint: slow development
    motor_delay:
      name: Motor delay
      words: late walking; not yet walking; not sitting unsupported; delayed motor milestones; poor head control; delayed walking; late to walk; started to walk late; cannot sit yet; not walking yet; not crawling yet
      under: developmental_delay
    speech_delay:
      name: Speech delay
      words: late talking; language delay; not yet talking; few words for age; delayed speech; speech is unclear for age; behind in talking; does not talk yet; no words yet
      under: developmental_delay
    developmental_regression:
      name: Developmental regression
      words: loss of milestones; lost skills; stopped talking; loss of acquired skills; stopped smiling; stopped rolling
      background: very rare
    learning_difficulty:
      name: Learning difficulty
      words: intellectual disability; learning disability; struggles at school; special education; low IQ
      background: occasional
    delayed_puberty:
      name: Delayed puberty
      words: late puberty; no signs of puberty; absent breast development; lack of secondary sexual characteristics; prepubertal for age; no breasts yet; has not started puberty; voice has not broken; no body hair yet
      complaint: late puberty
    early_puberty:
      name: Early puberty
      words: precocious puberty; early breast development; early pubic hair; premature sexual development; started to grow breasts; early breast buds; needs deodorant already
      background: very rare
      complaint: early signs of puberty
    delayed_meconium:
      name: Delayed passage of meconium
      words: failure to pass meconium; has not passed meconium; meconium ileus; first stool came on the third day of life; first stool was late; no stool in the first two days of life; first poo was delayed
      background: very rare
    apnoeic_episodes_in_infant:
      name: Pauses in a baby's breathing
      words: apnoeic spells; baby stopped breathing; apnoeic episodes; baby had a pause in breathing; baby stops breathing; stops breathing and goes dusky
    breath_holding:
      name: Breath-holding after crying
      words: holds breath when crying; holds breath when upset; cries then goes limp; gave one cry and went white
      background: very rare
    salty_skin:
      name: Salty skin
      words: salty sweat; tastes salty when kissed
      background: very rare
    inconsistent_injury_history:
      name: Injury that does not fit the story
      words: inconsistent history; changing story; unexplained injuries; delay in seeking care; implausible mechanism
      background: very rare
  examination:
    short_stature:
      name: Short stature
      words: short for age; shortest in the class; height below the third centile; slow growth in height; stunted growth; reduced growth velocity; shorter than peers; same clothes size for years; younger sister is taller; younger brother is taller
      complaint: short stature
    tall_stature:
      name: Tall stature
      words: tall for age; long limbs; very tall; growth acceleration; eunuchoid
    floppy_baby:
      name: Floppy baby
      words: floppy infant; infantile hypotonia; floppy; rag doll
    bulging_fontanelle:
      name: Bulging fontanelle
      words: tense fontanelle; full fontanelle
      background: very rare
    sunken_fontanelle:
      name: Sunken fontanelle
      words: depressed fontanelle
    wide_fontanelle:
      name: Wide fontanelle
      words: large fontanelle; delayed fontanelle closure
      background: very rare
    large_head:
      name: Large head
      words: macrocephaly; increasing head circumference; big head; head is growing too quickly; rapidly increasing head size
      background: very rare
    small_head:
      name: Small head
      words: microcephaly; small head circumference
      background: very rare
    dysmorphic_features:
      name: Dysmorphic features
      words: unusual facial features; dysmorphism; low-set ears; abnormal facies; face is flat
    upslanting_eyes:
      name: Upslanting eyes
      words: upslanting palpebral fissures; epicanthic folds; flat nasal bridge; Brushfield spots; flat facial profile; eyes slant; almond-shaped eyes
      under: dysmorphic_features
      background: very rare
    single_palmar_crease:
      name: Single palmar crease
      words: simian crease; transverse palmar crease; sandal gap
      background: very rare
    webbed_neck:
      name: Webbed neck
      words: neck webbing; low posterior hairline; shield chest; widely spaced nipples; broad neck
      under: dysmorphic_features
      background: very rare
    long_face_large_ears:
      name: Long face with large ears
      words: long narrow face; large protruding ears; prominent ears; long face
      under: dysmorphic_features
      background: very rare
    smooth_philtrum:
      name: Smooth philtrum
      words: thin upper lip; short palpebral fissures; flat philtrum
      under: dysmorphic_features
      background: very rare
    cleft_palate:
      name: Cleft palate
      words: cleft lip; submucous cleft
      background: very rare
    ambiguous_genitalia:
      name: Ambiguous genitalia
      words: atypical genitalia; labial fusion
      background: very rare
    grunting:
      name: Grunting
      words: expiratory grunt; grunting respirations
    nasal_flaring:
      name: Nasal flaring
      words: flaring nostrils; head bobbing; nostrils widen
    jitteriness:
      name: Jittery baby
      words: jitteriness; jittery newborn
      background: very rare
    bowed_legs:
      name: Bowed legs
      words: genu varum; bow legs; bowing of the legs; knock knees; bowing of the tibia; varus deformity; legs curve outward; bandy legs; curved legs; bent legs
      background: very rare
    rachitic_rosary:
      name: Rachitic rosary
      words: widened wrists; craniotabes; costochondral swelling; Harrison sulcus
      background: very rare
    patterned_bruising:
      name: Patterned bruising
      words: bruises of different ages; finger-mark bruises; cigarette burns; bruising in a non-mobile infant; torn frenulum
      background: very rare
Other features:
  history:
    polyuria:
      name: Passing large volumes of urine
      words: polyuria; excessive urination; increased urination; large amounts of urine; urinating a lot; passing lots of urine; increased urine output; litres of urine; large volumes of urine; copious urine; passes more urine; passes bucketfuls; soaks through nappies; urinating constantly
      background: occasional
      complaint: a large output of urine
    galactorrhoea:
      name: Galactorrhoea
      words: milky nipple discharge; milk from the breasts; leaking milk; lactation when not pregnant; milky discharge from the breasts; milky breast discharge; milky leakage from the nipples; milk from the nipples; milky fluid from the nipples; milky secretion; white fluid from the nipples; milk stains in the bra
      complaint: milk from the breasts
    failure_to_lactate:
      name: Failure to lactate
      words: unable to breastfeed; milk never came in; agalactia
      background: very rare
      only: female
    hirsutism:
      name: Hirsutism
      words: excess facial hair; unwanted hair growth; excess body hair; coarse hair on the chin; male-pattern hair growth; hair growth on the face; excessive hair growth; hair on the upper lip; growing a moustache; shaves her face; shaves her chin
      background: occasional
      only: female
      complaint: unwanted hair growth
    skin_darkening:
      name: Generalised darkening of the skin
      words: hyperpigmentation; bronze skin; tanned without sun; darkened palmar creases; pigmented gums; skin has become darker; darkening of the skin; tanned skin; knuckles have gone dark; scars have gone dark; looks tanned
    erythromelalgia:
      name: Erythromelalgia
      words: red burning hands and feet; burning red extremities
      background: very rare
    yellow_vision:
      name: Yellow vision
      words: xanthopsia; yellow-green vision; yellow tinge to vision; things look yellow-green
      background: very rare
    better_away_from_home:
      name: Better away from home
      words: improves outside the house; better in fresh air; worse at home; improves at the office; better when out of the house
      background: very rare
    rash_as_fever_settles:
      name: Rash as the fever settles
      words: rash after the fever broke; rash appeared when fever resolved; rash after defervescence; rash after the fever subsided; fever stopped then a rash appeared; temperature gone and spots appeared
      under: rash
      background: very rare
    redcurrant_jelly_stool:
      name: Redcurrant jelly stool
      words: currant jelly stools; jelly-like bloody stool; red jelly stool; jelly-like stool; dark red slime; red jelly in the diaper; bloody slime in the nappy; poo like raspberry jam; stool like jam
      under: rectal_bleeding
      background: very rare
    undigested_food_in_stool:
      name: Undigested food in stool
      words: peas and carrots in stool; food particles in stool
    chewing_on_objects:
      name: Chewing on objects
      words: gnaws on toys; chews fists; gum rubbing; biting on everything; gnaws on fists
    choking_with_feeds:
      name: Choking with feeds
      words: chokes during feeds; splutters on feeding; turns blue during feeds; choked at the first feed
      background: very rare
  examination:
    gynaecomastia:
      name: Gynaecomastia
      words: male breast enlargement; enlarged breast tissue in a man; button under the nipple; man boobs; chest like a girl's
      only: male
    small_testes:
      name: Small testes
      words: testicular atrophy; small firm testes; shrunken testicles
      only: male
    large_testes:
      name: Large testes
      words: macro-orchidism; testicular enlargement for age
      background: very rare
      only: male
    acanthosis_nigricans:
      name: Acanthosis nigricans
      words: velvety dark skin; dark velvety patches on the neck; darkened skin folds; dark velvety neck
    thin_skin:
      name: Thin skin
      words: skin atrophy; fragile skin; paper-thin skin; skin tears easily
    xanthomas:
      name: Xanthomas
      words: tendon xanthomata; yellow nodules over tendons; eruptive xanthomas
      background: very rare
    xanthelasma:
      name: Xanthelasma
      words: yellow plaques on the eyelids; cholesterol deposits around the eyes
    corneal_arcus:
      name: Corneal arcus
      words: arcus senilis; white ring around the cornea
      background: rare
    nystagmus:
      name: Nystagmus
      words: jerking eye movements; flickering eyes; eyes jerk from side to side; jerky eye movements
    rose_spots:
      name: Rose spots
      words: salmon-coloured spots on the trunk
      under: rash
      background: very rare
    lacy_rash:
      name: Lacy rash
      words: reticular rash; lace-like rash; net-like pattern on the arms; lace pattern; lace-like pattern
      under: rash
      background: very rare
    koplik_spots:
      name: Koplik spots
      words: white spots inside the cheeks; Koplik's spots; like grains of salt in the mouth; salt-like grains inside the cheeks
      background: very rare
    soft_palate_vesicles:
      name: Soft palate vesicles
      words: ulcers on the soft palate; vesicles on the tonsillar pillars; blisters at the back of the throat; ulcers at the back of the throat
      background: very rare
    circumoral_pallor:
      name: Circumoral pallor
      words: perioral pallor; pale around the mouth
      background: very rare
    cracked_red_lips:
      name: Cracked red lips
      words: red cracked lips; fissured lips; dry cracked lips; lips are dry and split; split lips; bright red lips; lipstick-red lips; lips are cracked; cheilitis
    opisthotonus:
      name: Opisthotonus
      words: rigid arched back; whole-body arching spasms
      background: very rare
    risus_sardonicus:
      name: Risus sardonicus
      words: fixed grin; sardonic smile
      background: very rare
    anaesthetic_skin_patch:
      name: Anaesthetic skin patch
      words: numb skin patch; patch with loss of sensation
      background: very rare
    thickened_nerves:
      name: Thickened nerves
      words: enlarged peripheral nerves; palpable ulnar nerve
      background: very rare
    frontal_bossing:
      name: Frontal bossing
      words: prominent forehead; chipmunk facies; maxillary overgrowth
      background: very rare
    corkscrew_hairs:
      name: Corkscrew hairs
      words: perifollicular haemorrhages; coiled hairs
      background: very rare
    bitot_spots:
      name: Bitot spots
      words: foamy conjunctival patches; conjunctival xerosis
      background: very rare
    cherry_red_skin:
      name: Cherry-red skin
      words: cherry-red lips; bright pink skin
      background: very rare
    gum_lead_line:
      name: Blue line on the gums
      words: Burton line; gingival lead line
      background: very rare
    olive_mass:
      name: Olive-shaped pyloric mass
      words: olive-shaped mass; palpable olive; olive-like mass
      under: abdominal_mass
      background: very rare
    explosive_stool_after_examination:
      name: Explosive stool after rectal examination
      words: squirt sign; blast sign
      background: very rare
    musty_odour:
      name: Musty odour
      words: mousy odour; musty smell; smells mousy
      background: very rare
    periorbital_bruising:
      name: Dark bruising around the eyes
      words: periorbital ecchymoses; bruises around the eyes; dark circles like bruises; shiner; blackened eyelids
      background: very rare
Other tests:
  bedside:
    ecg_wide_qrs:
      name: Wide QRS on ECG
      words: QRS prolongation; broad QRS; widened QRS
      test: ECG
    ecg_j_waves:
      name: J waves on ECG
      words: Osborn waves
      test: ECG
      background: very rare
    response_to_naloxone:
      name: Response to naloxone
      words: wakes with naloxone; reversed by Narcan; improved after naloxone
      test: Naloxone trial
      background: very rare
  imaging:
    miliary_shadowing:
      name: Miliary shadowing
      words: miliary pattern; millet seed nodules
      test: Chest X-ray
      background: very rare
    coiled_feeding_tube:
      name: Feeding tube coiled in the oesophagus
      words: nasogastric tube cannot be passed; coiled NG tube
      test: Chest X-ray
      background: very rare
    double_bubble_sign:
      name: Double bubble sign
      words: double bubble
      test: Abdominal X-ray
      background: very rare
    pneumatosis_intestinalis:
      name: Pneumatosis intestinalis
      words: intramural gas; gas in the bowel wall
      test: Abdominal X-ray
      background: very rare
    ultrasound_thick_pylorus:
      name: Thickened pylorus on ultrasound
      words: hypertrophied pylorus; elongated pyloric channel
      test: Abdominal ultrasound
      background: very rare
    ultrasound_target_sign:
      name: Target sign on ultrasound
      words: doughnut sign; bowel within bowel
      test: Abdominal ultrasound
      background: very rare
    contrast_malrotation:
      name: Malrotation on contrast study
      words: corkscrew duodenum; misplaced duodenojejunal flexure
      test: Upper gastrointestinal contrast study
      background: very rare
    adrenal_mass:
      name: Adrenal mass
      words: adrenal adenoma; adrenal tumour; adrenal nodule; suprarenal mass
      test: CT abdomen
    pituitary_mass:
      name: Pituitary mass
      words: sellar mass; pituitary lesion; suprasellar mass; pituitary microadenoma
      test: MRI pituitary
    intracranial_calcification:
      name: Intracranial calcification
      words: periventricular calcifications; cerebral calcifications
      test: CT head
      background: very rare
    ultrasound_benign_thyroid:
      name: Benign-looking thyroid nodules on ultrasound
      words: spongiform nodule; cystic thyroid nodule
      test: Thyroid ultrasound
      background: occasional
    hot_thyroid_nodules:
      name: Hot thyroid nodules
      words: hot nodule; patchy increased uptake
      test: Thyroid uptake scan
      background: very rare
    low_thyroid_uptake:
      name: Low thyroid uptake
      words: reduced radioiodine uptake; low radioactive iodine uptake
      test: Thyroid uptake scan
      background: very rare
    delayed_bone_age:
      name: Delayed bone age
      words: bone age behind chronological age
      test: Bone age X-ray
      background: very rare
    advanced_bone_age:
      name: Advanced bone age
      words: accelerated skeletal maturation
      test: Bone age X-ray
      background: very rare
    coronary_aneurysms:
      name: Coronary artery aneurysms
      words: coronary artery dilatation; coronary ectasia
      test: Echocardiogram
      background: very rare
  procedure:
    malignant_thyroid_cytology:
      name: Malignant thyroid cytology
      words: papillary carcinoma on FNA; psammoma bodies; Orphan Annie nuclei
      test: Thyroid needle biopsy
      background: very rare
    caseating_granulomas:
      name: Caseating granulomas
      words: caseous necrosis; necrotising granulomas
      test: Lymph node biopsy
      background: very rare
    amyloid_on_biopsy:
      name: Amyloid on biopsy
      words: apple-green birefringence; Congo red positive
      test: Tissue biopsy with Congo red
      background: very rare
    absent_ganglion_cells:
      name: Absent ganglion cells
      words: aganglionosis
      test: Rectal biopsy
      background: very rare
    leishmania_amastigotes:
      name: Leishmania amastigotes
      words: Leishman-Donovan bodies; amastigotes in macrophages
      test: Bone marrow biopsy
      background: very rare
