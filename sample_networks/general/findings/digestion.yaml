# Model-written, for teaching. Not validated for care.

Abdomen and digestion:
  history:
    abdominal_pain:
      name: Abdominal pain
      words: stomach ache; belly pain; tummy ache; abdo pain; stomach pain; abdominal discomfort; stomach hurts; tummy pain; bellyache; stomachache; belly hurts; pain in the abdomen; stomach discomfort; abdominal ache; sore stomach; abdominalgia; pain in the gut; intestinal pain
      background: common
      complaint: pain in the abdomen
    upper_abdominal_pain:
      name: Upper abdominal pain
      under: abdominal_pain
      words: pain in the upper abdomen; upper belly pain; upper stomach pain; upper abdominal discomfort; pain above the navel; upper tummy pain; upper abdomen is uncomfortable
      background: occasional
      complaint: pain in the upper abdomen
    epigastric_pain:
      name: Epigastric pain
      under: upper_abdominal_pain
      words: epigastric discomfort; pain in the epigastrium; pain in the pit of the stomach; upper central abdominal pain; upper middle abdominal pain; pain below the breastbone; epigastric burning; midepigastric pain; burning in the stomach; epigastralgia; ache under the breastbone; pain at the top of the stomach; pain in the solar plexus; pain under the sternum; pain between the navel and the breastbone; epigastric heaviness; pain high in the belly; pain across the top of the abdomen; pain under the spoon; pain where the ribs meet
      background: occasional
      complaint: pain in the pit of the stomach
    right_upper_quadrant_pain:
      name: Right upper quadrant pain
      under: upper_abdominal_pain
      words: RUQ pain; right upper abdominal pain; pain in the right upper abdomen; right hypochondrial pain; pain in the right hypochondrium; pain under the right ribs; right subcostal pain; right upper quadrant discomfort; RUQ discomfort; pain in the upper right belly; pain below the right rib cage; heaviness under the right ribs; fullness under the right ribs; pain in the liver area; pain beneath the right ribs; pain under the right costal margin; heaviness in the right hypochondrium; below the ribs on the right; under the right rib arch; pain under the right costal arch; grip under the right ribs
      complaint: pain under the right ribs
    left_upper_quadrant_pain:
      name: Left upper quadrant pain
      under: upper_abdominal_pain
      words: LUQ pain; left upper abdominal pain; pain in the left upper abdomen; left hypochondrial pain; pain in the left hypochondrium; pain under the left ribs; left upper quadrant discomfort; left upper quadrant fullness; fullness under the left ribs; heaviness in the left upper abdomen; dragging under the left ribs; heaviness in the left hypochondrium; fullness on the left of the belly
      complaint: pain under the left ribs
    periumbilical_pain:
      name: Periumbilical pain
      under: abdominal_pain
      words: central abdominal pain; pain around the navel; pain around the belly button; umbilical pain; pain around the umbilicus; mid-abdominal pain; pain in the middle of the abdomen; periumbilical discomfort
      complaint: pain around the navel
    lower_abdominal_pain:
      name: Lower abdominal pain
      under: abdominal_pain
      words: pain in the lower abdomen; lower belly pain; lower abdominal discomfort; lower stomach pain; lower tummy pain; pain below the navel; lower quadrant pain; lower abdominal cramps; pain in the hypogastrium; heaviness in the lower abdomen; pulling in the lower abdomen; holds her lower tummy
      background: occasional
      complaint: pain in the lower abdomen
    right_lower_quadrant_pain:
      name: Right lower quadrant pain
      under: lower_abdominal_pain
      words: RLQ pain; right iliac fossa pain; RIF pain; right lower abdominal pain; pain in the lower right belly; pain in the right lower abdomen; right lower quadrant discomfort; pain in the right iliac region
      complaint: pain low on the right of the abdomen
    left_lower_quadrant_pain:
      name: Left lower quadrant pain
      under: lower_abdominal_pain
      words: LLQ pain; left iliac fossa pain; LIF pain; left lower abdominal pain; pain in the lower left belly; pain in the left lower abdomen; left lower quadrant discomfort; left-sided abdominal pain; pain in the left iliac region; grumbling in the left lower belly
      complaint: pain low on the left of the abdomen
    generalised_abdominal_pain:
      name: Generalised abdominal pain
      under: abdominal_pain
      words: diffuse abdominal pain; pain all over the abdomen; pain throughout the abdomen; whole belly hurts; widespread abdominal pain; diffuse abdominal discomfort; poorly localised abdominal pain
      complaint: pain all over the abdomen
    abdominal_cramps:
      name: Abdominal cramps
      under: abdominal_pain
      words: stomach cramps; crampy abdominal pain; abdominal cramping; colicky abdominal pain; griping; belly cramps; tummy cramps; abdominal colic; abdominal spasms; gripping belly pains; gripping abdominal pain; twisting pain in the belly
      background: occasional
      complaint: stomach cramps
    pain_migrating_to_right_lower_quadrant:
      name: Pain migrating to right lower quadrant
      under: right_lower_quadrant_pain
      words: pain moved to the right lower quadrant; migrated to the right iliac fossa; shifted to the right lower abdomen; migrated to the right lower quadrant; moved to the right iliac fossa; moved to the lower right side; migratory abdominal pain; localised to the right lower quadrant; pain settled low on the right; pain shifted to the lower right; pain travelled to the lower right; went down to the right iliac area; descended to the right iliac region
      background: very rare
    abdominal_pain_radiating_to_back:
      name: Abdominal pain radiating to the back
      under: abdominal_pain
      words: epigastric pain radiating to the back; stomach pain goes through to the back; boring through to the back; band-like abdominal pain; abdominal pain spreads to the back; straight through to the back; upper abdominal pain into the back; girdle-like abdominal pain; pain encircling to the back; wraps around to the back; drills into the spine; bores into the back; belt-like abdominal pain
    pain_radiating_to_right_shoulder:
      name: Pain radiating to the right shoulder
      words: radiates to the right shoulder; radiates to the right scapula; spreads to the right shoulder blade; referred to the right shoulder; right subscapular pain; round the right side to the shoulder blade
    shoulder_tip_pain:
      name: Shoulder tip pain
      words: pain at the tip of the shoulder; Kehr sign; referred shoulder pain
    nausea:
      name: Nausea
      words: nauseous; nauseated; feels sick; queasy; sick to the stomach; urge to vomit; feels like vomiting; queasiness; turns his stomach; turns her stomach; waves of sickness
      background: common
      complaint: nausea
    vomiting:
      name: Vomiting
      words: vomit; throwing up; threw up; emesis; being sick; puking; vomitus; brings up food; was sick twice; been sick several times; brings up dinner; spewing; vomited; vomits; brings up everything
      background: common
      complaint: vomiting
    persistent_vomiting:
      name: Persistent vomiting
      under: vomiting
      words: intractable vomiting; cannot keep anything down; unable to keep food down; unable to keep fluids down; repeated vomiting; profuse vomiting; severe vomiting; multiple episodes of vomiting; incessant vomiting; unable to tolerate oral intake; frequent vomiting; even water comes back; vomits again and again; vomiting nonstop; vomits everything
      complaint: vomiting that will not stop
    bilious_vomiting:
      name: Bilious vomiting
      under: vomiting
      words: green vomit; vomiting bile; bile-stained vomit; bilious emesis; greenish vomit; yellow-green vomit
    faeculent_vomiting:
      name: Faeculent vomiting
      under: vomiting
      words: feculent vomiting; faecal vomiting; vomit smells of faeces; feculent emesis
      background: very rare
    projectile_vomiting:
      name: Projectile vomiting
      under: vomiting
      words: projectile emesis; vomit shoots out; vomits across the room; shoots out across the room; vomits like a fountain; vomits with force; vomiting is forceful; vomits in jet; jet-like vomiting
    vomiting_undigested_food:
      name: Vomiting undigested food
      under: vomiting
      words: vomits food eaten hours earlier; vomiting partially digested food; undigested food in vomit; vomiting old food; vomits food from the day before
    vomiting_after_meals:
      name: Vomiting after meals
      under: vomiting
      words: postprandial vomiting; vomits after eating; vomiting after feeds; throws up after eating; postprandial emesis
    cyclical_vomiting:
      name: Recurrent bouts of vomiting
      under: vomiting
      words: cyclical vomiting; cyclic vomiting; episodic vomiting; recurrent vomiting; stereotyped vomiting attacks
    retching:
      name: Retching
      words: dry heaves; dry heaving; forceful vomiting; violent vomiting; retched; violent heaving
    haematemesis:
      name: Vomiting blood
      under: vomiting
      words: haematemesis; blood in vomit; bloody vomit; threw up blood; bloody emesis; blood-streaked vomit; vomited bright red blood; upper GI bleed
      complaint: vomiting of blood
    coffee_ground_vomit:
      name: Coffee ground vomit
      under: haematemesis
      words: coffee-ground emesis; vomit like coffee grounds; coffee grounds; dark granular vomit; coffee-coloured vomit; dark brown vomit
    relieved_by_hot_showers:
      name: Relieved by hot showers
      words: hot showers help; compulsive hot bathing; frequent hot showers; spends hours in a hot shower; hot baths relieve the vomiting
      background: very rare
    heartburn:
      name: Heartburn
      words: acid reflux; pyrosis; retrosternal burning; burning behind the breastbone; reflux symptoms; burning rising up the chest; substernal burning; acidity; burning in the chest after meals; burning in the chest; chest burning; fire in the chest; burning in the gullet; burning in the oesophagus; acid coming up; burning up to the throat; burning along the food pipe; fire behind the breastbone; lives on antacids
      background: common
      complaint: heartburn
    regurgitation:
      name: Regurgitation
      words: regurgitates; food comes back up; food coming back into the mouth; brings food back up; food runs back into the mouth; food returns into the mouth; food repeats
      complaint: food coming back up
    acid_regurgitation:
      name: Acid regurgitation
      under: regurgitation
      words: sour taste; acid taste; waterbrash; water brash; acid in the throat; bitter taste; acid brash; sour fluid in the mouth; sour belching; bitter liquid in the throat; sour liquid comes up; acid in the mouth; sour burps; mouth fills with water; choking on something sour; sour stuff in the throat; sour fluid in the throat; acid comes up in the throat
      background: occasional
    regurgitation_of_undigested_food:
      name: Regurgitation of undigested food
      under: regurgitation
      words: regurgitates undigested food; undigested food comes back up; food on the pillow; coughs up undigested food; brings up unchanged food; brings up unchewed food; old food comes back up
      background: very rare
    effortless_regurgitation:
      name: Effortless regurgitation after meals
      under: regurgitation
      words: rechews food; re-swallows food; effortlessly brings up food
      background: very rare
    indigestion:
      name: Indigestion
      words: dyspepsia; upset stomach; dyspeptic symptoms; stomach upset; uneasy stomach; upset gut; stomach trouble
      background: common
      complaint: indigestion
    belching:
      name: Belching
      words: burping; eructation; burps; bringing up wind
      background: occasional
    sulphurous_belching:
      name: Sulphurous belching
      under: belching
      words: eggy burps; sulfur burps; rotten egg burps; foul-smelling belching
      background: very rare
    hiccups:
      name: Hiccups
      words: hiccoughs; singultus; persistent hiccups
      complaint: hiccups
    early_satiety:
      name: Early satiety
      words: feels full quickly; full after a few bites; unable to finish meals; gets full easily; full after small meals; early fullness; fills up quickly; full after a few spoonfuls; few mouthfuls are enough; can only eat small portions; can eat only half portions; rapid satiation
    postprandial_fullness:
      name: Postprandial fullness
      words: fullness after meals; uncomfortably full after eating; food sits in the stomach; epigastric fullness; heaviness after meals; heavy stomach; food lies like a stone; stone in the stomach; heaviness in the stomach; food stays in the stomach for hours; overflow of the stomach
      background: occasional
    bloating:
      name: Bloating
      words: bloated; abdominal bloating; abdominal fullness; feels blown up; gassy; swollen with gas
      background: common
      complaint: bloating
    flatulence:
      name: Flatulence
      words: excess wind; excessive gas; passing a lot of gas; farting; increased flatus; foul-smelling gas; excessive flatus; much gas; lots of wind; meteorism; stomach is windy; blown up with wind
      background: occasional
    stomach_rumbling:
      name: Stomach rumbling
      words: borborygmi; gurgling stomach; noisy bowels; abdominal gurgling; belly is loud
    dysphagia:
      name: Difficulty swallowing
      words: dysphagia; trouble swallowing; hard to swallow; unable to swallow; swallowing problems; cannot swallow; swallowing difficulty; liquids come through the nose; nasal regurgitation; chokes on water; coughs on drinks; food goes down the wrong way; splutters on drinks
      background: occasional
      complaint: difficulty swallowing
    dysphagia_to_solids:
      name: Dysphagia to solids
      under: dysphagia
      words: difficulty swallowing solids; food gets stuck; food sticks; solid food dysphagia; trouble swallowing meat; food sticking in the chest; difficulty with solid food; washes food down with water; food stuck in the throat; food stuck in the chest; food catches in the throat; food hangs up; meat gets stuck; bread gets stuck; food goes down slowly; food will not go down; food does not pass; meat hangs up; food holds up; food piles up in the chest; food stops halfway down; cuts food small to swallow; steak would not go down; meat would not go down; bread would not go down; sticks on the way down; food held up in the chest
      complaint: food sticking
    dysphagia_to_liquids:
      name: Dysphagia to liquids
      under: dysphagia
      words: difficulty swallowing liquids; dysphagia to solids and liquids; both solids and liquids; trouble swallowing fluids; liquids get stuck; difficulty swallowing water
    progressive_dysphagia:
      name: Progressive dysphagia
      under: dysphagia
      words: worsening dysphagia; progressive difficulty swallowing; swallowing getting worse; solids then liquids; progressed from solids to liquids; can only manage soft food; manages only soup; now only liquids; has to puree food; switched to soft food
      background: very rare
    food_impaction:
      name: Food impaction
      under: dysphagia
      words: food bolus obstruction; food bolus; meat stuck in the gullet; food lodged in the oesophagus; impacted food
      background: very rare
    odynophagia:
      name: Painful swallowing
      words: odynophagia; pain on swallowing; hurts to swallow; pain when swallowing; pain with swallowing; like razor blades; like swallowing glass; like swallowing knives; swallowing razor blades
      background: occasional
      complaint: pain on swallowing
    gurgling_in_neck:
      name: Gurgling in the neck
      words: gurgling in the throat; gurgling on swallowing; Boyce sign; gurgling when drinking
      background: very rare
    worse_after_gluten:
      name: Worse after gluten
      words: after eating bread; triggered by wheat; after eating pasta; better on a gluten-free diet; gluten intolerance; after eating wheat; worse after wheat; worse with wheat; aggravated by wheat; brought on by wheat; exacerbated by wheat; worse with gluten; aggravated by gluten; brought on by gluten; triggered by gluten; exacerbated by gluten; after consuming bread; worse with bread; worse with pasta
    fear_of_eating:
      name: Fear of eating
      words: food fear; sitophobia; afraid to eat; avoids eating because of pain
      background: very rare
    abdominal_distension:
      name: Abdominal distension
      words: distended abdomen; swollen abdomen; abdominal swelling; swollen belly; increasing abdominal girth; abdominal distention; distended belly; protuberant abdomen; waistband is tighter; enlarging abdomen; swollen stomach; belly like a drum; tighter abdomen; belly is puffed; waist expanding; trousers will not button; belly looks pregnant; growth of the abdomen; belly is inflated; trousers got tight; belly like a barrel; belly is huge; belly is tight; increase in abdominal volume; pot belly; abdomen increased in size; belly is growing; globose abdomen
      background: occasional
      complaint: a swollen abdomen
      levels:
        mild: mild abdominal distension; mildly distended abdomen; slightly distended abdomen
        marked: marked abdominal distension; grossly distended abdomen; massively distended abdomen; tense distended abdomen
    umbilical_discharge:
      name: Umbilical discharge
      words: discharge from the navel; weeping belly button
      background: very rare
  examination:
    abdominal_tenderness:
      name: Abdominal tenderness
      words: tender abdomen; abdomen tender to palpation; tender belly; pain on abdominal palpation
      background: common
      levels:
        mild: mild abdominal tenderness; mildly tender abdomen; minimal abdominal tenderness
        marked: marked abdominal tenderness; exquisitely tender abdomen; severe abdominal tenderness
    epigastric_tenderness:
      name: Epigastric tenderness
      under: abdominal_tenderness
      words: tender epigastrium; tender in the epigastric region; upper abdominal tenderness
      background: occasional
    right_upper_quadrant_tenderness:
      name: Right upper quadrant tenderness
      under: abdominal_tenderness
      words: RUQ tenderness; tender right upper quadrant; tender right hypochondrium; tender liver; tender under the right ribs; winces when pressed under the right ribs
    left_upper_quadrant_tenderness:
      name: Left upper quadrant tenderness
      under: abdominal_tenderness
      words: LUQ tenderness; tender left upper quadrant; tender spleen
    lower_abdominal_tenderness:
      name: Lower abdominal tenderness
      under: abdominal_tenderness
      words: tender lower abdomen; lower quadrant tenderness; pelvic tenderness
      background: occasional
    right_lower_quadrant_tenderness:
      name: Right lower quadrant tenderness
      under: lower_abdominal_tenderness
      words: RLQ tenderness; right iliac fossa tenderness; RIF tenderness; McBurney point tenderness; tender right iliac fossa; tender right lower quadrant; McBurney sign
    left_lower_quadrant_tenderness:
      name: Left lower quadrant tenderness
      under: lower_abdominal_tenderness
      words: LLQ tenderness; left iliac fossa tenderness; LIF tenderness; tender left iliac fossa; tender left lower quadrant
    generalised_abdominal_tenderness:
      name: Generalised abdominal tenderness
      under: abdominal_tenderness
      words: diffuse abdominal tenderness; diffusely tender abdomen; tender in all quadrants
    guarding:
      name: Guarding
      words: abdominal guarding; voluntary guarding; involuntary guarding; guarded abdomen
    rebound_tenderness:
      name: Rebound tenderness
      words: Blumberg sign; percussion tenderness; peritonism; peritoneal signs; rebound pain; rebound
    abdominal_rigidity:
      name: Abdominal rigidity
      words: rigid abdomen; board-like abdomen; board-like rigidity; abdomen hard as a board; belly is hard
      background: very rare
    murphy_sign:
      name: Murphy's sign
      words: positive Murphy sign; inspiratory arrest on palpation; Murphy positive
    rovsing_sign:
      name: Rovsing's sign
      words: positive Rovsing sign; Rovsing positive
      background: very rare
    psoas_sign:
      name: Psoas sign
      words: positive psoas sign; iliopsoas sign; psoas positive; obturator sign
      background: very rare
    levator_tenderness:
      name: Pelvic floor tenderness
      words: tender levator ani; tender puborectalis; pelvic floor spasm; tight pelvic floor muscles
    abdominal_mass:
      name: Abdominal mass
      words: palpable abdominal mass; mass in the abdomen; lump in the abdomen; abdominal lump
    epigastric_mass:
      name: Epigastric mass
      under: abdominal_mass
      words: mass in the epigastrium; upper abdominal mass
      background: very rare
    right_lower_quadrant_mass:
      name: Right lower quadrant mass
      under: abdominal_mass
      words: right iliac fossa mass; RIF mass; RLQ mass
      background: very rare
    palpable_faeces:
      name: Palpable faecal loading
      words: palpable stool; faecal masses; hard stool in the rectum; loaded rectum; impacted stool
    palpable_gallbladder:
      name: Palpable gallbladder
      words: Courvoisier sign; distended gallbladder; gallbladder mass
      background: very rare
    reduced_bowel_sounds:
      name: Reduced bowel sounds
      words: absent bowel sounds; hypoactive bowel sounds; silent abdomen; diminished bowel sounds; decreased bowel sounds; sluggish bowel sounds
    hyperactive_bowel_sounds:
      name: Hyperactive bowel sounds
      words: increased bowel sounds; loud bowel sounds
      background: occasional
    tinkling_bowel_sounds:
      name: Tinkling bowel sounds
      words: high-pitched bowel sounds; obstructive bowel sounds
      background: very rare
    tympanic_abdomen:
      name: Tympanic abdomen
      words: tympanitic abdomen; abdomen tympanic to percussion; drum-like abdomen; abdominal tympany
    succussion_splash:
      name: Succussion splash
      words: gastric splash; splashing on shaking the abdomen; sloshing in the stomach
      background: very rare
    visible_peristalsis:
      name: Visible peristalsis
      words: peristaltic waves; visible gastric peristalsis; ripple across the belly; wave across the tummy
      background: very rare
    abdominal_bruit:
      name: Abdominal bruit
      words: epigastric bruit; renal bruit; flank bruit; renal artery bruit
      background: very rare
    flank_or_umbilical_bruising:
      name: Retroperitoneal bruising sign
      words: Grey Turner sign; Cullen sign; flank ecchymosis; periumbilical bruising; flank bruising
      background: very rare

Bowels and anus:
  history:
    change_in_bowel_habit:
      name: Change in bowel habit
      words: altered bowel habit; bowel habit has changed; change in bowel movements; irregular bowel movements; change in stool pattern; bowel changes
      background: occasional
      complaint: a change in bowel habit
    diarrhoea:
      name: Diarrhoea
      words: loose stools; loose motions; runny stools; the runs; frequent stools; loose bowel movements; frequent bowel movements; liquid stools; increased stool frequency; mushy stool; unformed stool; sloppy stools; loose bowels; porridge-like stool
      background: common
      complaint: diarrhoea
    watery_diarrhoea:
      name: Watery diarrhoea
      under: diarrhoea
      words: watery stools; watery bowel movements; non-bloody diarrhoea; stools like water; watery motions; brown water from the bowel
      background: occasional
      complaint: watery diarrhoea
    profuse_diarrhoea:
      name: Profuse diarrhoea
      under: diarrhoea
      words: large-volume diarrhoea; explosive diarrhoea; voluminous stools; severe diarrhoea; copious diarrhoea
    rice_water_stools:
      name: Rice water stools
      under: watery_diarrhoea
      words: rice-water diarrhoea; stools like rice water; rice watery diarrhoea
      background: very rare
    bloody_diarrhoea:
      name: Bloody diarrhoea
      under: diarrhoea
      words: diarrhoea with blood; dysentery; bloody loose stools; diarrhoea mixed with blood; blood-streaked diarrhoea; loose stools with blood
      complaint: bloody diarrhoea
    chronic_diarrhoea:
      name: Chronic diarrhoea
      under: diarrhoea
      words: persistent diarrhoea; long-standing diarrhoea; recurrent diarrhoea; diarrhoea for months; diarrhoea for weeks; intermittent diarrhoea
      complaint: long-standing diarrhoea
    nocturnal_diarrhoea:
      name: Nocturnal diarrhoea
      under: diarrhoea
      words: diarrhoea at night; wakes to open bowels; night-time bowel movements; nocturnal stools
    steatorrhoea:
      name: Fatty stools
      words: steatorrhoea; greasy stools; oily stools; floating stools; stools hard to flush; bulky stools; stools difficult to flush; greasy diarrhoea; frothy stools; shiny stool; stool badly washed off; stool sticks to the bowl; oil in the toilet; stools are large and oily
    foul_smelling_stools:
      name: Foul-smelling stools
      words: offensive stools; malodorous stools; smelly stools; foul-smelling diarrhoea; smelly poo; stools stink
    mucus_in_stool:
      name: Mucus in stool
      words: mucoid stools; slimy stools; passing mucus; rectal mucus; blood and mucus; mucus per rectum; mucoid diarrhoea; mucus with stool; diarrhoea with mucus; slime on the stool
    constipation:
      name: Constipation
      words: constipated; infrequent bowel movements; difficulty passing stool; trouble opening bowels; infrequent stools; difficulty with bowel movements; bowel movement twice a week; bowel movement every few days; no bowel movement for days; stool was absent; stool retention; sluggish bowels; bowels are lazy; poos once in five days; has not had a motion; poos once a week; stool once in three days; stool once in 3 days; stool every 3 days; needs laxatives; bowels are bunged up; bowels are blocked; never pooped normally; only with suppositories; needs laxatives to go; poops once a week; has not pooped; cannot poop; delay of stool; stools are rare; poops little; bowels open every five days; does not go for days to the toilet
      background: common
      complaint: constipation
    hard_stools:
      name: Hard stools
      under: constipation
      words: pellet-like stools; lumpy stools; rabbit droppings; hard bowel movements; dry stools; hard poo; stool like little balls; sheep-like stool; stool like pebbles; rabbit pellets; dry little balls; stool like sheep droppings
      background: occasional
    absolute_constipation:
      name: Absolute constipation
      under: constipation
      words: obstipation; unable to pass gas; not passing flatus; not passed wind; unable to pass stool or gas; no flatus; cannot pass wind; has not passed gas; inability to pass flatus; neither stool nor wind; gases do not pass; no stool or gas; stopped farting; stopped passing wind; delay of stool and gases; retention of stool and gases
    straining_at_stool:
      name: Straining at stool
      words: strains to pass stool; straining during bowel movements; straining on the toilet; straining to defecate; straining during defecation; pushes hard to pass stool; has to push to poo; sits a long time pushing; pushing hard on the toilet
      background: occasional
    alternating_bowel_habit:
      name: Alternating bowel habit
      words: alternating diarrhoea and constipation; constipation alternating with diarrhoea; alternates between loose and hard stools; alternating constipation; unstable stool
    narrow_stools:
      name: Narrow stools
      words: pencil-thin stools; ribbon-like stools; thin stools; reduced stool calibre; change in stool caliber
    tenesmus:
      name: Tenesmus
      words: incomplete evacuation; incomplete bowel emptying; constant urge to defecate; rectal fullness; bowel does not feel empty; rectal pressure; incomplete defecation; urge to defecate; feels unfinished after stool; never feels empty after a bowel movement
    faecal_urgency:
      name: Faecal urgency
      words: bowel urgency; urgent need to defecate; rushes to open bowels; urgency of stool; rectal urgency; urgent bowel movements; must run to the toilet to defecate; barely makes it to the toilet with stool; diarrhoea with urgency; dash to the toilet; dares not leave home for diarrhoea; imperative urges to defecate
    faecal_incontinence:
      name: Faecal incontinence
      words: bowel incontinence; soiling; loss of bowel control; stool leakage; incontinent of stool; encopresis; stool incontinence; cannot hold stool
      complaint: loss of bowel control
    rectal_bleeding:
      name: Rectal bleeding
      words: blood in stool; bloody stools; PR bleeding; blood per rectum; haematochezia; bleeding from the back passage; blood in poo; bright red blood per rectum; BRBPR; anal bleeding; blood with bowel movements; bleeding from the rectum; bleeding from the bottom; pan splashed red; red in the toilet after a bowel movement; blood in the motions; bleeding when opening the bowels
      background: occasional
      complaint: bleeding from the back passage
    blood_on_toilet_paper:
      name: Blood on toilet paper
      under: rectal_bleeding
      words: blood on wiping; blood on the tissue; blood coating the stool; blood in the toilet bowl; blood dripping into the toilet; streaks of blood on the stool; blood on the surface of the stool; drops of blood after defecation; scarlet blood after stool; drips into the bowl; blood on the paper; red on the paper; red streak on the tissue
      background: occasional
    blood_mixed_with_stool:
      name: Blood mixed with stool
      under: rectal_bleeding
      words: dark red blood in stool; maroon stools; blood mixed in; altered blood per rectum; blood within the stool; darkish blood in the stool
    heavy_rectal_bleeding:
      name: Heavy rectal bleeding
      under: rectal_bleeding
      words: massive rectal bleeding; profuse rectal bleeding; large amount of blood per rectum; clots per rectum; large bloody bowel movement; large amount of blood from the back passage; clots from the back passage; large amount of red blood per rectum; toilet full of blood; large volume rectal bleeding; filled the toilet with blood
      background: very rare
    painless_rectal_bleeding:
      name: Painless rectal bleeding
      under: rectal_bleeding
      words: painless haematochezia; painless bright red blood; painless bloody stools; painless bleeding per rectum
    melaena:
      name: Black tarry stools
      words: melaena; black stools; tarry stools; dark stools; black poo; stools like tar; melanotic stools; sticky black motions
      complaint: black stools
    worms_in_stool:
      name: Worms in stool
      words: passed a worm; white threads in stool; worms around the anus; worm segments; proglottids; vomited a worm; passed an earthworm
      background: very rare
      complaint: worms in the stool
    anal_pain:
      name: Anal pain
      words: rectal pain; perianal pain; pain in the back passage; sore anus; proctalgia; anal discomfort; pain in the rectum; pain around the anus; anorectal pain; bottom throbs; anal spasm; sore bottom; cramp in the back passage; cramp in the rectum
      complaint: pain in the back passage
    painful_defecation:
      name: Painful defecation
      words: pain on passing stool; pain with bowel movements; dyschezia; pain during defecation; like passing broken glass; hurts to poo; painful bowel movements; pain on opening bowels; like passing glass; like passing razor blades; cries when passing stool; afraid to open bowels because of pain; screams when passing stool; motion is like being cut; dreads opening bowels; stool cuts like a knife
      complaint: pain on passing stool
    anal_itch:
      name: Anal itch
      words: pruritus ani; itchy bottom; perianal itching; itchy anus; anal pruritus; perianal pruritus; scratching his bottom; scratching her bottom; rectal itching; perianal irritation; itchy back passage
      background: occasional
      complaint: an itchy bottom
    anal_lump:
      name: Anal lump
      words: perianal lump; lump at the anus; perianal swelling; anal mass; lump near the back passage; perianal mass; swelling near the anus; lump by the back passage; grape at the anus
      complaint: a lump at the anus
    anal_protrusion:
      name: Tissue protruding from the anus
      under: anal_lump
      words: something comes down on straining; prolapsing anal lump; mass protruding from the anus; has to push it back in; protruding rectal mass; something coming out of the anus; mass coming out during defecation; prolapse on defecation; nodes fall out from the anus; lump comes down on straining; lump pops out of the anus; something bulges from the anus; insides come out of the back passage; bowel comes out of the anus; prolapse of haemorrhoidal nodes; prolapse of nodes on straining
    anal_discharge:
      name: Anal discharge
      words: rectal discharge; perianal discharge; pus from the anus; perianal drainage; pus near the anus; pus stains the underwear; moisture around the anus; discharge near the back passage
      complaint: discharge from the back passage
    natal_cleft_swelling:
      name: Painful swelling in the natal cleft
      words: lump at the top of the buttocks; swelling over the tailbone; sacrococcygeal swelling; lump between the buttocks; gluteal cleft swelling; intergluteal swelling; lump near the coccyx; boil on the tailbone; sore spot at the top of the buttock crease
      background: very rare
      complaint: a sore lump between the buttocks
  examination:
    visible_anal_fissure:
      name: Tear in the anal margin
      words: fissure seen; anal tear; posterior midline tear; sentinel pile; tear in the anoderm
    perianal_skin_tags:
      name: Perianal skin tags
      words: anal skin tags; anal tags
    perianal_fistula_opening:
      name: Perianal fistula opening
      words: external fistula opening; perianal sinus; draining opening near the anus; perianal fistula; small hole near the anus; hole by the anus
      background: very rare
    tender_perianal_swelling:
      name: Tender perianal swelling
      under: anal_lump
      words: fluctuant perianal mass; perianal induration; red swelling beside the anus; boil by the anus; abscess near the anus; painful swelling next to the anus; hot area close to the anus
      background: very rare
    blue_perianal_lump:
      name: Blue perianal lump
      under: anal_lump
      words: purple lump at the anal margin; bluish perianal nodule; purplish anal mass
      background: very rare
    full_thickness_rectal_protrusion:
      name: Full-thickness rectal protrusion
      under: anal_protrusion
      words: concentric mucosal rings; prolapsed rectal mucosa; rectum protrudes on straining
      background: very rare
    rectal_mass:
      name: Rectal mass
      words: mass on rectal examination; palpable rectal tumour; mass on digital rectal exam
      background: very rare
    empty_rectum:
      name: Empty rectum
      words: empty rectal vault; rectum empty on examination
    natal_cleft_pits:
      name: Natal cleft pits
      words: midline pits; sinus in the natal cleft; hair protruding from a sinus; sinus in the gluteal cleft; opening between the buttocks; hole near the coccyx
      background: very rare

Liver:
  history:
    jaundice:
      name: Jaundice
      words: yellow skin; yellow eyes; icterus; jaundiced; scleral icterus; yellowing of the skin; yellowing of the eyes; icteric; yellowish discoloration; yellow sclerae; turned yellow; yellowish skin; yellowish eyes; yellow tinge; gone yellow; goes yellowish; face looks yellow; eyes look yellow; has a yellow look; is bright yellow all over
      complaint: yellow skin and eyes
      levels:
        mild: mild jaundice; slight jaundice; mild scleral icterus; tinge of jaundice; mildly icteric
        deep: deep jaundice; deeply jaundiced; marked jaundice; severe jaundice
    painless_jaundice:
      name: Painless jaundice
      under: jaundice
      words: painless obstructive jaundice; painless yellowing
      background: very rare
    pale_stools:
      name: Pale stools
      words: clay-coloured stools; light-coloured stools; acholic stools; putty-coloured stools; white stools; grey stools; stools are lighter; discoloured stool; chalky stools; stool lightened; acholia
  examination:
    hepatomegaly:
      name: Enlarged liver
      words: hepatomegaly; palpable liver; liver edge palpable; hepatosplenomegaly; liver enlargement
    nodular_liver:
      name: Nodular liver
      words: hard irregular liver; craggy liver; knobbly liver; firm nodular liver edge
      background: very rare
    splenomegaly:
      name: Enlarged spleen
      words: splenomegaly; palpable spleen; spleen tip palpable; splenic enlargement
    ascites:
      name: Ascites
      under: abdominal_distension
      words: shifting dullness; fluid thrill; fluid wave; fluid in the abdomen; bulging flanks
    spider_naevi:
      name: Spider naevi
      words: spider angiomas; spider nevi; spider angiomata; spider telangiectasia; spidery spots; vascular stars; vascular asterisks
    palmar_erythema:
      name: Palmar erythema
      words: red palms; liver palms; reddened palms
    caput_medusae:
      name: Caput medusae
      words: dilated abdominal veins; distended abdominal wall veins; prominent periumbilical veins
      background: very rare
    asterixis:
      name: Asterixis
      words: liver flap; flapping tremor; hepatic flap; hands flap when held out; flapping hands
      background: very rare
    fetor_hepaticus:
      name: Fetor hepaticus
      words: musty breath; sweet musty breath; hepatic fetor; sweetish smell from the mouth
      background: very rare
    kayser_fleischer_rings:
      name: Kayser-Fleischer rings
      words: KF rings; copper rings in the cornea; brown ring around the iris; brown ring around the cornea; copper ring in the cornea
      background: very rare

Hernias:
  history:
    groin_lump:
      name: Groin lump
      words: groin swelling; groin bulge; inguinal swelling; inguinal mass; inguinal bulge; groin mass; inguinal lump; bulge in the groin; lump near the pubic bone; fullness in the groin; knot in the groin; protrusion in the groin; formation in the inguinal region; lump in the fold at the top of the leg; egg in the groin; lump at the crease of the leg; bulge at the top of the leg
      complaint: a lump in the groin
    groin_pain:
      name: Groin pain
      words: inguinal pain; groin discomfort; groin ache; dragging in the groin; inguinal discomfort; pinching in the groin
      background: occasional
      complaint: pain in the groin
    umbilical_lump:
      name: Umbilical lump
      words: bulge at the belly button; umbilical swelling; navel bulge; protruding navel; umbilical bulge; paraumbilical swelling; navel has popped out
      complaint: a bulge at the navel
    abdominal_wall_bulge:
      name: Abdominal wall bulge
      words: bulge in the abdomen; midline bulge; epigastric lump; abdominal wall lump; ventral bulge
      complaint: a bulge in the abdominal wall
    bulge_at_scar:
      name: Bulge at a surgical scar
      under: abdominal_wall_bulge
      words: swelling at the incision; lump under the scar; bulge at the incision site; swelling over the scar; swelling along the operation cut; bulge in the old wound
      background: very rare
    lump_bigger_on_straining:
      name: Lump bigger on straining
      words: bulges on coughing; bulge on standing; more prominent on straining; bigger when standing; bulge when lifting; enlarges with Valsalva; appears on coughing; bulges when crying; sticks out when coughing; pops out when lifting; comes out when standing
    reducible_lump:
      name: Reducible lump
      words: can be pushed back; reducible swelling; reducible mass; goes away when lying down; reducible bulge; reduces when supine; pushes it back; can press it flat; puts it back with a finger; disappears when lying; lump goes back by itself; bulge goes back in; lump is gone in bed
  examination:
    cough_impulse:
      name: Cough impulse
      words: expansile cough impulse; impulse on coughing; positive cough impulse
    irreducible_lump:
      name: Irreducible lump
      words: irreducible swelling; cannot be pushed back; non-reducible mass; irreducible bulge; no longer reducible; nonreducible bulge; lump will not go back; will not go back in; no longer goes back
      background: very rare
    lump_below_inguinal_ligament:
      name: Lump below the inguinal ligament
      under: groin_lump
      words: below and lateral to the pubic tubercle; lump in the femoral canal; upper inner thigh bulge; lump below the groin crease; lump at the top of the thigh
      background: very rare
    lump_above_inguinal_ligament:
      name: Lump above the inguinal ligament
      under: groin_lump
      words: above and medial to the pubic tubercle; bulge in the inguinal canal; swelling extends into the scrotum

Digestive tests:
  laboratory:
    raised_lipase:
      name: Raised lipase
      words: elevated lipase; high lipase; raised amylase; elevated amylase; high amylase
      test: Lipase and amylase
    raised_faecal_calprotectin:
      name: Raised faecal calprotectin
      words: elevated calprotectin; high calprotectin; calprotectin positive
      test: Faecal calprotectin
    positive_faecal_blood_test:
      name: Positive faecal blood test
      words: FIT positive; faecal occult blood positive; guaiac positive; heme-positive stool; occult blood in stool
      background: occasional
      test: Faecal immunochemical test
    low_faecal_elastase:
      name: Low faecal elastase
      words: reduced faecal elastase; decreased stool elastase
      background: very rare
      test: Faecal elastase
    positive_h_pylori_test:
      name: Positive Helicobacter pylori test
      words: H. pylori positive; positive urea breath test; Helicobacter antigen positive; CLO test positive
      background: common
      test: Helicobacter pylori test
    positive_coeliac_serology:
      name: Positive coeliac serology
      words: raised tissue transglutaminase; anti-tTG positive; endomysial antibodies; tTG-IgA elevated
      background: very rare
      test: Coeliac serology
    stool_campylobacter:
      name: Campylobacter in stool
      words: culture grew Campylobacter; Campylobacter isolated
      background: very rare
      test: Stool culture and PCR
    stool_salmonella:
      name: Salmonella in stool
      words: stool culture grew Salmonella; non-typhoidal Salmonella isolated
      background: very rare
      test: Stool culture and PCR
    stool_shigella:
      name: Shigella in stool
      words: culture grew Shigella; Shigella isolated
      background: very rare
      test: Stool culture and PCR
    stool_shiga_toxin:
      name: Shiga toxin in stool
      words: E. coli O157 isolated; STEC positive
      background: very rare
      test: Stool culture and PCR
    stool_etec:
      name: Enterotoxigenic E. coli in stool
      words: ETEC positive; ETEC isolated
      background: very rare
      test: Stool culture and PCR
    stool_vibrio:
      name: Vibrio cholerae in stool
      words: Vibrio cholerae isolated; darting motility
      background: very rare
      test: Stool culture and PCR
    stool_yersinia:
      name: Yersinia in stool
      words: Yersinia isolated; culture grew Yersinia
      background: very rare
      test: Stool culture and PCR
    stool_virus:
      name: Enteric virus in stool
      words: norovirus positive; rotavirus positive
      test: Stool culture and PCR
    stool_c_difficile:
      name: Clostridioides difficile toxin in stool
      words: C. difficile toxin positive; C. diff positive
      background: very rare
      test: Clostridioides difficile toxin
    stool_giardia:
      name: Giardia in stool
      words: Giardia cysts; Giardia antigen positive; Giardia trophozoites
      background: very rare
      test: Stool parasites
    stool_entamoeba:
      name: Entamoeba histolytica in stool
      words: amoebic trophozoites; Entamoeba antigen positive
      background: very rare
      test: Stool parasites
    stool_cryptosporidium:
      name: Cryptosporidium in stool
      words: acid-fast oocysts; Cryptosporidium antigen positive
      background: very rare
      test: Stool parasites
    stool_worm_eggs:
      name: Worm eggs in stool
      words: ova in stool; helminth eggs; larvae in stool
      background: very rare
      test: Stool parasites
    positive_tape_test:
      name: Positive tape test
      words: pinworm eggs on tape; Enterobius eggs; Sellotape test positive
      background: very rare
      test: Adhesive tape test
    positive_lactose_breath_test:
      name: Positive lactose breath test
      words: lactose hydrogen breath test positive; abnormal lactose tolerance test
      background: occasional
      test: Hydrogen breath test
    positive_glucose_breath_test:
      name: Positive glucose breath test
      words: lactulose breath test positive; early rise in breath hydrogen
      test: Hydrogen breath test
    hepatitis_a_igm:
      name: Hepatitis A IgM
      words: anti-HAV IgM positive; HAV IgM
      background: very rare
      test: Hepatitis serology
    hepatitis_b_surface_antigen:
      name: Hepatitis b surface antigen
      words: HBsAg positive; HBV DNA detected
      test: Hepatitis serology
    hepatitis_b_core_igm:
      name: Hepatitis B core IgM
      words: anti-HBc IgM positive; IgM anti-HBc
      background: very rare
      test: Hepatitis serology
    hepatitis_c_rna:
      name: Hepatitis C RNA
      words: HCV RNA detected; anti-HCV positive; hepatitis C antibody positive
      test: Hepatitis serology
    hepatitis_e_igm:
      name: Hepatitis E IgM
      words: anti-HEV IgM positive; HEV RNA detected
      background: very rare
      test: Hepatitis serology
    hepatitis_d_rna:
      name: Hepatitis D RNA
      words: HDV RNA positive; anti-HDV positive
      background: very rare
      test: Hepatitis serology
    antimitochondrial_antibodies:
      name: Antimitochondrial antibodies
      words: AMA positive; anti-mitochondrial antibody
      background: very rare
      test: Liver autoantibodies
    smooth_muscle_antibodies:
      name: Smooth muscle antibodies
      words: ASMA positive; anti-smooth muscle antibody; anti-LKM positive
      background: very rare
      test: Liver autoantibodies
    low_caeruloplasmin:
      name: Low caeruloplasmin
      words: low ceruloplasmin; reduced ceruloplasmin; raised urinary copper
      background: very rare
      test: Copper studies
    raised_afp:
      name: Raised alpha-fetoprotein
      words: elevated AFP; high AFP; raised AFP
      background: very rare
      test: Tumour markers
    raised_ca_19_9:
      name: Raised CA 19-9
      words: elevated CA 19-9; high CA 19-9
      test: Tumour markers
    raised_cea:
      name: Raised carcinoembryonic antigen
      words: elevated CEA; raised CEA
      test: Tumour markers
  imaging:
    ultrasound_gallstones:
      name: Gallstones on ultrasound
      words: stones in the gallbladder; echogenic foci with acoustic shadowing; gallbladder calculi
      background: common
      test: Abdominal ultrasound
    ultrasound_inflamed_gallbladder:
      name: Thickened gallbladder wall
      words: pericholecystic fluid; gallbladder wall thickening
      test: Abdominal ultrasound
    dilated_bile_ducts:
      name: Dilated bile ducts
      words: dilated common bile duct; biliary dilatation; dilated CBD
      test: Abdominal ultrasound
    ultrasound_fatty_liver:
      name: Fatty liver on ultrasound
      words: echogenic liver; bright liver; steatosis on ultrasound
      background: common
      test: Abdominal ultrasound
    ultrasound_cirrhosis:
      name: Cirrhotic liver on ultrasound
      words: shrunken nodular liver; coarse liver echotexture; raised liver stiffness
      test: Abdominal ultrasound
    hepatic_vein_thrombosis_on_doppler:
      name: Blocked hepatic veins on Doppler
      words: absent hepatic vein flow; hepatic vein occlusion
      background: very rare
      test: Abdominal ultrasound
    ultrasound_hernia:
      name: Hernia on ultrasound
      words: fascial defect; hernial sac seen
      test: Abdominal ultrasound
    ultrasound_mesenteric_nodes:
      name: Enlarged mesenteric nodes
      words: mesenteric lymphadenopathy; mesenteric nodes on ultrasound
      test: Abdominal ultrasound
    liver_abscess_on_imaging:
      name: Liver abscess on imaging
      words: rim-enhancing liver lesion; hepatic fluid collection
      background: very rare
      test: CT abdomen
    liver_cyst_with_daughter_cysts:
      name: Liver cyst with daughter cysts
      words: daughter cysts; hydatid sand; water lily sign
      background: very rare
      test: CT abdomen
    ct_liver_tumour:
      name: Solitary liver tumour on CT
      words: arterial enhancement with washout; liver mass; hepatic mass
      background: very rare
      test: CT abdomen
    ct_liver_metastases:
      name: Multiple liver deposits on CT
      words: multiple liver lesions; multiple hepatic masses
      background: very rare
      test: CT abdomen
    ct_inflamed_appendix:
      name: Inflamed appendix on CT
      words: dilated appendix; periappendiceal fat stranding; appendicolith; non-compressible appendix
      background: very rare
      test: CT abdomen
    ct_diverticulitis:
      name: Inflamed diverticula on CT
      words: pericolic fat stranding; sigmoid wall thickening with stranding
      background: very rare
      test: CT abdomen
    ct_pancreatic_inflammation:
      name: Inflamed pancreas on CT
      words: peripancreatic stranding; oedematous pancreas; pancreatic necrosis
      background: very rare
      test: CT abdomen
    pancreatic_calcification:
      name: Pancreatic calcification
      words: calcified pancreas; chain of lakes
      background: very rare
      test: CT abdomen
    ct_pancreatic_mass:
      name: Pancreatic mass on CT
      words: mass in the head of the pancreas; double duct sign
      background: very rare
      test: CT abdomen
    ct_pancreatic_cyst:
      name: Pancreatic fluid collection on CT
      words: peripancreatic fluid collection; cyst in the lesser sac
      background: very rare
      test: CT abdomen
    ct_gallbladder_mass:
      name: Gallbladder tumour on CT
      words: mass replacing the gallbladder; irregular gallbladder lesion
      background: very rare
      test: CT abdomen
    ct_mesenteric_occlusion:
      name: Mesenteric vessel occlusion on CT
      words: superior mesenteric artery occlusion; mesenteric artery stenosis; SMA thrombus
      background: very rare
      test: CT abdomen
    ct_colitis:
      name: Thickened colon on CT
      words: colonic wall thickening; thumbprinting
      test: CT abdomen
    ct_transition_point:
      name: Bowel transition point on CT
      words: transition point; collapsed distal bowel
      background: very rare
      test: CT abdomen
    ct_abdominal_collection:
      name: Intra-abdominal collection on CT
      words: rim-enhancing abdominal collection; subphrenic collection; pelvic collection
      background: very rare
      test: CT abdomen
    ct_splenic_injury:
      name: Splenic laceration on CT
      words: splenic haematoma; perisplenic blood
      background: very rare
      test: CT abdomen
    ct_oesophageal_leak:
      name: Oesophageal leak on CT
      words: contrast leak from the oesophagus; oesophageal contrast extravasation
      background: very rare
      test: CT chest
    free_abdominal_fluid:
      name: Free abdominal fluid
      words: free fluid; haemoperitoneum; fluid in the pouch of Douglas; positive FAST scan
      test: Abdominal ultrasound
    free_air_under_diaphragm:
      name: Free air under the diaphragm
      words: pneumoperitoneum; subdiaphragmatic air; free intraperitoneal gas
      background: very rare
      test: Chest X-ray
    dilated_small_bowel:
      name: Dilated small bowel
      words: dilated loops of small bowel; air-fluid levels; dilated bowel loops
      test: Abdominal X-ray
    dilated_colon:
      name: Dilated colon
      words: dilated large bowel; colonic dilatation; distended colon
      background: very rare
      test: Abdominal X-ray
    coffee_bean_sign:
      name: Coffee bean sign
      words: omega loop; bent inner tube sign; whirl sign
      background: very rare
      test: Abdominal X-ray
    mrcp_duct_stone:
      name: Bile duct stone on MRCP
      words: filling defect in the common bile duct; stone seen in the CBD
      background: very rare
      test: MRCP
    mrcp_beading:
      name: Beaded bile ducts on MRCP
      words: multifocal biliary strictures; beading of the bile ducts
      background: very rare
      test: MRCP
    mrcp_malignant_stricture:
      name: Malignant biliary stricture on MRCP
      words: hilar stricture; bile duct mass
      background: very rare
      test: MRCP
    barium_bird_beak:
      name: Bird's beak on barium swallow
      words: bird beak appearance; rat-tail narrowing
      background: very rare
      test: Barium swallow
    barium_pouch:
      name: Pouch on barium swallow
      words: posterior pharyngeal outpouching; barium-filled pouch
      background: very rare
      test: Barium swallow
    barium_corkscrew:
      name: Corkscrew oesophagus on barium swallow
      words: corkscrew appearance; rosary bead oesophagus
      background: very rare
      test: Barium swallow
    delayed_gastric_emptying_study:
      name: Slow gastric emptying on scintigraphy
      words: gastric retention at four hours; abnormal gastric emptying study
      test: Gastric emptying study
    positive_meckel_scan:
      name: Positive Meckel scan
      words: ectopic gastric mucosa; technetium pertechnetate uptake
      background: very rare
      test: Meckel scan
    low_sehcat_retention:
      name: Low SeHCAT retention
      words: abnormal SeHCAT; positive SeHCAT scan
      test: SeHCAT scan
  procedure:
    endoscopy_oesophagitis:
      name: Oesophageal erosions at endoscopy
      words: erosive changes in the lower oesophagus; oesophageal mucosal breaks
      background: occasional
      test: Upper endoscopy
    endoscopy_barrett:
      name: Columnar-lined oesophagus at endoscopy
      words: salmon-coloured mucosa; oesophageal intestinal metaplasia
      test: Upper endoscopy
    endoscopy_hiatus_hernia:
      name: Hiatus hernia at endoscopy
      words: stomach above the diaphragm; retrocardiac air-fluid level
      background: common
      test: Upper endoscopy
    endoscopy_stricture:
      name: Benign oesophageal narrowing at endoscopy
      words: smooth oesophageal narrowing; oesophageal ring seen
      test: Upper endoscopy
    endoscopy_web:
      name: Postcricoid web at endoscopy
      words: upper oesophageal web seen; post-cricoid membrane
      background: very rare
      test: Upper endoscopy
    oesophageal_eosinophils:
      name: Eosinophils on oesophageal biopsy
      words: trachealisation; linear furrows; oesophageal eosinophilia
      background: very rare
      test: Upper endoscopy
    endoscopy_candida:
      name: White oesophageal plaques at endoscopy
      words: white plaques in the oesophagus; oesophageal pseudohyphae
      background: very rare
      test: Upper endoscopy
    endoscopy_oesophageal_ulcer:
      name: Discrete oesophageal ulcer at endoscopy
      words: kissing ulcers; mid-oesophageal ulcer
      background: very rare
      test: Upper endoscopy
    endoscopy_oesophageal_tumour:
      name: Oesophageal tumour at endoscopy
      words: oesophageal mass; malignant oesophageal stricture
      background: very rare
      test: Upper endoscopy
    endoscopy_varices:
      name: Varices at endoscopy
      words: dilated oesophageal veins; red wale signs
      background: very rare
      test: Upper endoscopy
    endoscopy_mucosal_tear:
      name: Mucosal tear at endoscopy
      words: tear at the gastro-oesophageal junction; longitudinal mucosal laceration
      background: very rare
      test: Upper endoscopy
    endoscopy_gastritis:
      name: Inflamed stomach lining at endoscopy
      words: gastric erosions; antral erythema
      background: occasional
      test: Upper endoscopy
    endoscopy_peptic_ulcer:
      name: Peptic ulcer at endoscopy
      words: ulcer crater at endoscopy; ulcer with a visible vessel
      test: Upper endoscopy
    endoscopy_gastric_ulcer:
      name: Gastric ulcer at endoscopy
      words: ulcer on the lesser curve; antral ulcer
      test: Upper endoscopy
      under: endoscopy_peptic_ulcer
    endoscopy_duodenal_ulcer:
      name: Duodenal ulcer at endoscopy
      words: ulcer in the duodenal bulb; ulcer in the first part of the duodenum
      test: Upper endoscopy
      under: endoscopy_peptic_ulcer
    endoscopy_gastric_tumour:
      name: Gastric tumour at endoscopy
      words: gastric mass; signet ring cells; linitis plastica
      background: very rare
      test: Upper endoscopy
    endoscopy_pyloric_obstruction:
      name: Obstructed pylorus at endoscopy
      words: narrowed pylorus; scope could not pass the pylorus
      background: very rare
      test: Upper endoscopy
    villous_atrophy:
      name: Villous atrophy
      words: flattened villi; blunted villi; crypt hyperplasia
      background: very rare
      test: Upper endoscopy
    pas_positive_macrophages:
      name: PAS-positive macrophages on biopsy
      words: foamy macrophages; Tropheryma whipplei detected
      background: very rare
      test: Upper endoscopy
    colonoscopy_continuous_colitis:
      name: Continuous colitis at colonoscopy
      words: continuous inflammation from the rectum; crypt abscesses; pseudopolyps
      background: very rare
      test: Colonoscopy
    colonoscopy_skip_lesions:
      name: Skip lesions at colonoscopy
      words: cobblestone mucosa; terminal ileal ulcers; transmural inflammation; skip lesions
      background: very rare
      test: Colonoscopy
    colonoscopy_tumour:
      name: Tumour at colonoscopy
      words: colonic mass; apple core lesion
      background: very rare
      test: Colonoscopy
    colonoscopy_polyps:
      name: Polyps at colonoscopy
      words: colonic adenoma seen; pedunculated polyp
      background: common
      test: Colonoscopy
    colonoscopy_diverticula:
      name: Diverticula at colonoscopy
      words: sigmoid diverticula; colonic outpouchings; outpouchings in the colon; outpouchings in the sigmoid
      background: common
      test: Colonoscopy
    colonoscopy_angiodysplasia:
      name: Vascular ectasia at colonoscopy
      words: cherry-red vascular lesions; ectatic caecal vessels
      test: Colonoscopy
    colonoscopy_ischaemia:
      name: Ischaemic mucosa at colonoscopy
      words: dusky colonic mucosa; segmental colitis at the splenic flexure
      background: very rare
      test: Colonoscopy
    biopsy_microscopic_colitis:
      name: Microscopic colitis on biopsy
      words: subepithelial collagen band; colonic intraepithelial lymphocytosis
      background: very rare
      test: Colonoscopy
    proctoscopy_haemorrhoids:
      name: Haemorrhoids at proctoscopy
      words: engorged anal cushions; piles seen on anoscopy
      background: common
      test: Proctoscopy
    proctoscopy_proctitis:
      name: Inflamed rectum at proctoscopy
      words: friable rectal mucosa; rectal mucosal inflammation
      test: Proctoscopy
    anal_biopsy_cancer:
      name: Carcinoma on anal biopsy
      words: malignant anal biopsy; ulcerated anal tumour
      background: very rare
      test: Proctoscopy
    ascitic_neutrophils:
      name: Raised ascitic neutrophils
      words: ascitic neutrophil count over 250; cloudy ascitic fluid
      background: very rare
      test: Ascitic tap
