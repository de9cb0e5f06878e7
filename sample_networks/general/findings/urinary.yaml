# Model-written, for teaching. Not validated for care.

Urine and kidneys:
  history:
    dysuria:
      name: Painful urination
      words: dysuria; burning on urination; burning micturition; pain on passing urine; stinging when peeing; burns when urinating; pain when urinating; hurts to pee; burning when passing urine; discomfort on urination; pain on voiding; burning when peeing; painful micturition; burning with urination; pain with urination; stings to wee; urinary burning; peeing razor blades; cutting on urination; burning at the end of urination; scalding urine; painful voiding; stranguria; cries when weeing; cries on passing urine
      background: occasional
      complaint: pain on passing urine
    urinary_frequency:
      name: Urinary frequency
      words: frequent urination; passing urine more often; urinating frequently; frequency of micturition; peeing often; increased frequency of urination; frequent trips to the bathroom; urinating more often; frequent voiding; passing urine frequently; peeing a lot; weeing more often; needs to urinate all the time; needing to go frequently; going to the toilet more often; pees more than before; needs the toilet more often; pees every hour; runs to pee; goes to the bathroom many times; urinates many times; running to the toilet to pee; has to go every half hour; urinates many times a day; urinates times daily; pees more; small amounts of urine often; pollakiuria; always in the toilet to urinate; only a few drops come; constantly needs to pee; urinates in small portions; frequent urges to urinate; needs the loo constantly; passes a thimbleful; plans outings around toilets
      background: occasional
      complaint: a need to pass urine often
    urinary_urgency:
      name: Urinary urgency
      words: urgent need to urinate; sudden urge to urinate; urgency of micturition; rushes to pass urine; cannot hold urine; frequency and urgency; strong urge to pee; urge to void; needing to go urgently; keeps feeling he needs to wee; constant urge to urinate; badly wants to urinate; desperate to pee; bursting to pee; imperative urges; key in the door; false urges to urinate; irresistible desire to urinate; uncontrollable urge to urinate
      background: occasional
      complaint: an urgent need to pass urine
    nocturia:
      name: Nocturia
      words: gets up at night to urinate; passing urine at night; wakes to pee; night-time urination; urinating at night; wakes up to urinate; gets up at night to pass urine; nocturnal urination; gets up to urinate; gets up at night for the bathroom; up at night for the toilet; up twice at night; night trips to the toilet; visits the toilet at night; up twice to pee
      background: common
      complaint: a need to pass urine at night
    haematuria:
      name: Blood in the urine
      words: haematuria; bloody urine; red urine; pink urine; gross haematuria; visible haematuria; peeing blood; macroscopic haematuria; blood-tinged urine; frank haematuria; blood when urinating; passing blood in the urine; blood-stained urine; blood in the pee; urine the colour of wine; urine like meat washings; toilet water was red after peeing; urine turned red
      complaint: blood in the urine
    painless_haematuria:
      name: Painless haematuria
      under: haematuria
      words: painless blood in urine; painless gross haematuria; painless visible haematuria; painless red urine
      background: very rare
    clots_in_urine:
      name: Clots in urine
      under: haematuria
      words: blood clots in the urine; haematuria with clots; passing clots when urinating
      background: very rare
    dark_urine:
      name: Dark urine
      words: dark-coloured urine; brown urine; dark yellow urine; darkening of urine; concentrated urine; urine is darker; urine like beer; wee like beer; urine like strong tea; orange urine; black urine; choluria
      background: occasional
      complaint: dark urine
    cola_coloured_urine:
      name: Cola-coloured urine
      under: dark_urine
      words: tea-coloured urine; smoky urine; coke-coloured urine; rusty urine; reddish-brown urine; urine like cola; urine looks like tea; urine like coffee
      background: very rare
    frothy_urine:
      name: Frothy urine
      words: foamy urine; bubbly urine; foam in the urine; bubbles in the toilet; urine foams like beer; bubbles in the potty; urine lathers; soapy urine
      complaint: frothy urine
    cloudy_urine:
      name: Cloudy urine
      words: turbid urine; murky urine; milky urine; water looks milky; pus in the urine; sediment in the urine; hazy urine; muddy urine
    foul_smelling_urine:
      name: Foul-smelling urine
      words: smelly urine; offensive urine; malodorous urine; strong-smelling urine; urine smells; urine stinks; urine odour; pungent urine; fishy urine; wee is smelly
    pneumaturia:
      name: Air in the urine
      words: pneumaturia; passing gas in the urine; faecaluria; faeces in urine
      background: very rare
    reduced_urine_output:
      name: Reduced urine output
      words: oliguria; decreased urine output; passing less urine; anuria; low urine output; urinating less; decreased urination; scanty urine; hardly passing urine; urinates little; decreased diuresis; urinates rarely
      complaint: little urine
    urinary_retention:
      name: Urinary retention
      words: unable to pass urine; cannot urinate; inability to void; unable to urinate; cannot pee; retention of urine; unable to void; inability to urinate; has not urinated; has not passed urine; no urine comes out; cannot empty the bladder at all; urine is blocked
      complaint: inability to pass urine
    voiding_difficulty:
      name: Voiding difficulty
      words: difficulty urinating; difficulty passing urine; trouble urinating; trouble peeing; lower urinary tract symptoms; LUTS; obstructive urinary symptoms; takes ages to pee; takes longer to empty the bladder; slow urination; waterworks trouble; problems with urination; takes a long time to urinate
      background: occasional
      complaint: difficulty passing urine
    urinary_hesitancy:
      name: Urinary hesitancy
      under: voiding_difficulty
      words: hesitancy; difficulty starting urination; trouble starting the stream; difficulty initiating urination; waits for the flow to start; slow to start urinating; has to wait to start urinating; stands a long while before urine comes; waits before anything comes; delay in starting urine; stands at the toilet waiting; hard to start the flow
      background: occasional
    weak_urinary_stream:
      name: Weak urinary stream
      under: voiding_difficulty
      words: poor stream; weak stream; slow urine flow; poor urine flow; reduced force of stream; thin stream; decreased urinary stream; weak urine flow; slow urinary stream; flow is thin; flow is weak; flow is poor; stream is a trickle; weak jet; thin jet; sluggish stream; slow stream; stream has lost its force; urine comes drop by drop; pressure of the stream is less; stream is not what it was
      background: occasional
      complaint: a weak stream
    intermittent_urinary_stream:
      name: Intermittent urinary stream
      under: voiding_difficulty
      words: stream stops and starts; interrupted stream; intermittency; stop-start flow; urine comes in spurts; urine stops midstream; flow cuts off; stream suddenly cuts out
    straining_to_urinate:
      name: Straining to urinate
      under: voiding_difficulty
      words: straining to void; strains to pass urine; pushes to urinate; strain to start
    spraying_urinary_stream:
      name: Spraying urinary stream
      words: split stream; spraying of urine; forked stream; jet splits in two; stream sprays; double stream
      background: very rare
    terminal_dribbling:
      name: Terminal dribbling
      words: post-void dribbling; dribbling after urination; post-micturition dribble; dribbles at the end; dribbling of urine; dribbles afterwards; urinary dribbling; drops wet his trousers; drips after peeing; drips after he has finished; after-dribble
      background: occasional
    incomplete_bladder_emptying:
      name: Incomplete bladder emptying
      words: bladder does not feel empty; incomplete voiding; incomplete emptying; double voiding; bladder still feels full; incomplete evacuation of the bladder; feels some urine is left; never empties the bladder fully; has to go again straight after; residual urine feeling; cannot empty the bladder completely; difficulty emptying the bladder; bladder never feels empty
      background: occasional
    urinary_incontinence:
      name: Urinary incontinence
      words: leaking urine; incontinent of urine; loss of bladder control; urine leakage; wets herself; wets himself; involuntary loss of urine; urinary accidents; bladder incontinence; urine escapes; wet underwear; wears pads for urine; cannot control urine; loses urine; weak bladder; involuntary release of urine; newly wet; involuntary urination; wetting her knickers; daytime wetting
      background: occasional
      complaint: leaking of urine
    stress_leakage:
      name: Leaking urine on exertion
      under: urinary_incontinence
      words: leaks when coughing; leaks when sneezing; leaks urine when laughing; urine leakage with exercise; leaks on lifting; loses urine when coughing; leaks urine when jumping; urine leaks with sneezing; leaks urine on exertion; urine escapes when she laughs; urine escapes when she sneezes; spurts of urine on coughing; wets herself when coughing; wets herself laughing; pees when sneezing; leaks on the trampoline; leaks when running; release of urine on coughing; urine comes out on coughing; incontinence on coughing; incontinence on sneezing
      background: occasional
    urge_leakage:
      name: Leaking urine with urgency
      under: urinary_incontinence
      words: cannot reach the toilet in time; leaks before reaching the toilet; does not make it to the bathroom; leaks on the way to the toilet; leaks urine after a sudden urge; did not make it in time; wets herself on the way; accidents before reaching the toilet; does not reach the toilet
      background: occasional
    continuous_urine_leakage:
      name: Continuous urine leakage
      under: urinary_incontinence
      words: constant dribbling of urine; continuous dribbling; constantly wet; urine leaking from the vagina
      background: very rare
    bedwetting:
      name: Bedwetting
      words: wets the bed; enuresis; bed-wetting; wet at night; never dry at night; wets the sheets; wakes in a wet bed
      complaint: bedwetting
    flank_pain:
      name: Flank pain
      words: loin pain; pain in the side; kidney pain; renal angle pain; flank discomfort; loin ache; costovertebral pain; pain in the loin; pain over the kidney; dragging in the flanks; pain in the back below the ribs; going to the flank; side of the back pain; heaviness in the loin
      background: occasional
      complaint: pain in the flank
    loin_to_groin_pain:
      name: Loin to groin pain
      under: flank_pain
      words: radiates to the groin; flank pain radiating to the groin; radiating to the testicle; spreads to the groin; radiates to the labia; radiates to the scrotum; shoots down to the testicle; shoots to the groin; radiates to the genitals; loin to groin
      complaint: pain from the loin to the groin
    writhing_in_pain:
      name: Writhing in pain
      words: cannot find a comfortable position; rolling around in pain; unable to get comfortable; pacing in pain
    suprapubic_pain:
      name: Suprapubic pain
      under: lower_abdominal_pain
      words: bladder pain; suprapubic discomfort; pain above the pubic bone; suprapubic pressure; hypogastric pain; bladder pressure; pressure above the pubis; pain above the pubis; bladder is bursting; pain over the womb
      background: occasional
      complaint: pain over the bladder
    pain_with_full_bladder:
      name: Pain as the bladder fills
      words: pain relieved by voiding; pain with a full bladder; pain worse as the bladder fills; builds as the bladder fills
      background: very rare
    perineal_pain:
      name: Perineal pain
      words: pain in the perineum; perineal discomfort; pain between the scrotum and anus; pain behind the scrotum; ache behind the balls; pain between the legs; pain between scrotum and back passage; like sitting on a golf ball; heaviness in the perineum; aching in the crotch
      complaint: pain in the perineum
    urethral_discharge:
      name: Urethral discharge
      words: penile discharge; discharge from the penis; discharge from the urethra; drip from the penis; meatal discharge
      complaint: discharge from the urethra
    purulent_urethral_discharge:
      name: Purulent urethral discharge
      under: urethral_discharge
      words: pus from the penis; yellow penile discharge; green penile discharge; purulent penile discharge; thick urethral discharge; yellow urethral discharge; matter drips from the penis; creamy penile discharge; pus from the urethra; yellow-green drip from the penis
      background: very rare
    clear_urethral_discharge:
      name: Clear urethral discharge
      under: urethral_discharge
      words: watery penile discharge; mucoid urethral discharge; clear penile discharge; watery urethral discharge; clear drop at the tip; morning drop; clear fluid from the penis; mucus from the urethra
      background: very rare
    urethral_itch:
      name: Urethral itch
      words: urethral irritation; itching inside the penis; urethral discomfort; tickle in the urethra; tickle in the pipe; tingling in the urethra
  examination:
    flank_tenderness:
      name: Flank tenderness
      words: costovertebral angle tenderness; CVA tenderness; renal angle tenderness; loin tenderness; tender flank
    suprapubic_tenderness:
      name: Suprapubic tenderness
      under: lower_abdominal_tenderness
      words: tender over the bladder; tender suprapubic area; hypogastric tenderness
    palpable_bladder:
      name: Palpable bladder
      words: distended bladder; suprapubic fullness; suprapubic dullness; bladder distension
    flank_mass:
      name: Flank mass
      under: abdominal_mass
      words: palpable kidney; loin mass; ballotable kidney; enlarged kidneys
      background: very rare
    positive_cough_stress_test:
      name: Positive cough stress test
      words: leak seen on coughing; positive bladder stress test

Male genitals:
  history:
    testicular_pain:
      name: Testicular pain
      words: scrotal pain; pain in the testicle; sore testicle; testis pain; pain in the scrotum; testicular ache; orchialgia; scrotal discomfort; testicular discomfort; painful testicle; pain in the testis; hemiscrotal pain; aching testicle; ball is sore; pain in his nuts
      only: male
      complaint: pain in a testicle
    scrotal_swelling:
      name: Scrotal swelling
      words: swollen testicle; testicular swelling; swollen scrotum; enlarged testicle; enlarged scrotum; swollen testis; scrotal enlargement; scrotal oedema; swollen hemiscrotum; swollen balls; swollen sac; one testicle bigger than the other; scrotum is huge
      only: male
      complaint: a swollen scrotum
    painless_scrotal_swelling:
      name: Painless scrotal swelling
      under: scrotal_swelling
      words: painless testicular swelling; painless enlargement of the testicle; non-tender scrotal swelling
      only: male
    scrotal_lump:
      name: Scrotal lump
      words: testicular lump; lump in the testicle; testicular mass; scrotal mass; testicular nodule; lump in the scrotum; pea on the testicle; third testicle; knot in the testicle; hardening in the testicle; formation in the scrotum
      only: male
      complaint: a lump in the scrotum
    scrotal_heaviness:
      name: Scrotal heaviness
      words: dragging in the scrotum; heavy testicle; heavy feeling in the scrotum; testicular heaviness
      only: male
    penile_pain:
      name: Penile pain
      words: painful penis; sore penis; pain at the tip of the penis; penile soreness; sore foreskin; pain at the end of the penis
      only: male
      complaint: a painful penis
    penile_itch:
      name: Penile itch
      words: itchy penis; itchy glans; itching under the foreskin
      only: male
    penile_swelling:
      name: Penile swelling
      words: swollen penis; swollen foreskin; swollen glans; penile oedema
      only: male
      complaint: a swollen penis
    tight_foreskin:
      name: Tight foreskin
      words: cannot retract the foreskin; non-retractile foreskin; foreskin will not pull back; ballooning of the foreskin; unable to retract foreskin; foreskin is hard to pull back; narrow foreskin; skin of the penis will not go back; unable to uncover the head of the penis; cannot expose the glans
      only: male
      complaint: a tight foreskin
    penile_curvature:
      name: Penile curvature
      words: bent penis; curved erection; curved penis; bend in the penis; erection leans; erection like a banana
      background: very rare
      only: male
      complaint: a bend in the penis
    painful_erection:
      name: Painful erection
      words: pain with erections; erections hurt
      background: very rare
      only: male
    prolonged_erection:
      name: Prolonged erection
      words: persistent erection; erection will not go down; erection lasting hours; sustained erection; penis has stayed hard; erection without arousal
      background: very rare
      only: male
      complaint: an erection that will not go down
    penile_snap:
      name: Snap during intercourse
      words: popping sound during sex; cracking sound during intercourse; sudden detumescence; immediate loss of erection
      background: very rare
      only: male
    erectile_dysfunction:
      name: Difficulty with erections
      words: erectile dysfunction; impotence; cannot get an erection; cannot maintain an erection; erection problems; weak erections; difficulty achieving an erection; difficulty maintaining an erection; poor erections; cannot stay hard; loses his erection; erection fades; goes soft during sex; potency problems; reduced potency; bedroom problems; cannot perform sexually; soft erections; penis will not get hard; weakening of erection; insufficient erection
      background: common
      only: male
      complaint: difficulty with erections
    loss_of_morning_erections:
      name: Loss of morning erections
      words: absent morning erections; fewer morning erections; loss of nocturnal erections
      only: male
    early_ejaculation:
      name: Early ejaculation
      words: ejaculates too quickly; comes too soon; ejaculates within a minute; cannot delay ejaculation; finishes within seconds; finishes too fast in bed; climaxes too early; quick ejaculation
      only: male
      complaint: early ejaculation
    painful_ejaculation:
      name: Painful ejaculation
      words: pain on ejaculation; pain after ejaculation; ejaculatory pain
      only: male
    blood_in_semen:
      name: Blood in semen
      words: haematospermia; bloody ejaculate; blood in the ejaculate; blood in the sperm; brown semen
      background: very rare
      only: male
      complaint: blood in the semen
  examination:
    enlarged_prostate:
      name: Enlarged prostate
      words: smooth enlarged prostate; prostatomegaly; prostate enlargement; symmetrically enlarged prostate
      background: common
      only: male
    hard_irregular_prostate:
      name: Hard irregular prostate
      words: prostate nodule; craggy prostate; nodular prostate; hard prostate; asymmetric prostate
      only: male
    tender_prostate:
      name: Tender prostate
      words: boggy prostate; prostatic tenderness; warm swollen prostate
      only: male
    testicular_tenderness:
      name: Testicular tenderness
      words: tender testis; tender testicle; scrotal tenderness; tender scrotum
      only: male
    epididymal_tenderness:
      name: Epididymal tenderness
      under: testicular_tenderness
      words: tender epididymis; swollen epididymis; tender behind the testis
      only: male
    scrotal_redness:
      name: Scrotal redness
      words: red scrotum; scrotal erythema; erythematous hemiscrotum
      only: male
    high_riding_testis:
      name: High-riding testis
      words: horizontal lie; high-riding testicle; transverse lie of the testis; bell clapper; testis lies high; testicle is pulled up
      background: very rare
      only: male
    absent_cremasteric_reflex:
      name: Absent cremasteric reflex
      words: loss of cremasteric reflex; cremasteric reflex lost
      background: very rare
      only: male
    prehn_sign:
      name: Pain eased by lifting the testis
      words: positive Prehn sign; relieved by scrotal elevation; relieved by elevating the testicle
      background: very rare
      only: male
    blue_dot_sign:
      name: Blue dot sign
      words: blue dot on the scrotum; tender nodule at the upper pole
      background: very rare
      only: male
    transilluminating_swelling:
      name: Transilluminating swelling
      words: transilluminates; positive transillumination; transillumination
      only: male
    bag_of_worms:
      name: Bag of worms in the scrotum
      words: bag of worms; dilated scrotal veins; tortuous veins above the testis; swollen veins in the sac; veins in the scrotum; soft cords above the testicle; lumpy cords; tangled veins in the scrotum; half of scrotum hangs lower
      only: male
    hard_testicular_mass:
      name: Hard testicular mass
      under: scrotal_lump
      words: firm testicular mass; hard lump on the testicle; firm testicular nodule; solid testicular mass; testicle is hard; stony testicle
      background: very rare
      only: male
    lump_separate_from_testis:
      name: Lump separate from the testis
      under: scrotal_lump
      words: cystic lump above the testis; lump behind the testicle; epididymal lump
      only: male
    empty_scrotum:
      name: Empty scrotum
      words: impalpable testis; testis not in the scrotum; non-palpable testicle; empty hemiscrotum
      background: very rare
      only: male
    red_glans:
      name: Red glans
      words: inflamed glans; red foreskin; erythema of the glans; redness of the head of the penis; red tip of the penis; red spots on the glans; rash on the glans; end of willy is red; red willy
      only: male
    subpreputial_discharge:
      name: Discharge under the foreskin
      words: smelly discharge under the foreskin; subpreputial discharge; white stuff under the foreskin; smegma; pus under the foreskin
      only: male
    trapped_foreskin:
      name: Trapped foreskin
      words: foreskin stuck behind the glans; retracted foreskin cannot be reduced; constricting band behind the glans; foreskin will not go forward; skin will not go forward again; swollen like a doughnut; foreskin is stuck back
      background: very rare
      only: male
    penile_plaque:
      name: Penile plaque
      words: fibrous plaque on the shaft; hard lump in the penile shaft; hard ridge in the penis
      background: very rare
      only: male
    penile_growth:
      name: Penile growth
      words: mass on the glans; fungating penile lesion; penile mass; lump on the penis
      background: very rare
      only: male
    penile_bruising:
      name: Penile bruising
      words: aubergine deformity; eggplant deformity; penile haematoma
      background: very rare
      only: male

Sexual function:
  history:
    low_libido:
      name: Low libido
      words: reduced sex drive; loss of libido; decreased libido; low sex drive; loss of interest in sex; reduced sexual desire; no interest in sex
      background: occasional
      complaint: loss of sex drive

Urine tests:
  bedside:
    dipstick_leucocytes:
      name: Leucocytes in the urine
      words: leukocyte esterase positive; pyuria; white cells in urine; pus cells in urine; urine WBCs
      background: occasional
      test: Urine dipstick
    dipstick_nitrites:
      name: Nitrites in the urine
      words: nitrite positive; positive nitrites
      background: occasional
      test: Urine dipstick
    dipstick_blood:
      name: Non-visible haematuria
      words: microscopic haematuria; dipstick positive for blood; red cells in urine; urine RBCs; microhaematuria
      background: occasional
      test: Urine dipstick
    proteinuria:
      name: Proteinuria
      words: protein in the urine; albuminuria; dipstick positive for protein; raised albumin-creatinine ratio
      background: occasional
      test: Urine dipstick
    glycosuria:
      name: Glycosuria
      words: glucose in the urine; glucosuria; sugar in the urine
      background: occasional
      test: Urine dipstick
    ketonuria:
      name: Ketonuria
      words: ketones in the urine; urine ketones positive
      background: occasional
      test: Urine dipstick
    raised_residual_volume:
      name: Raised residual volume
      words: high post-void residual; large residual volume; elevated postvoid residual
      test: Bladder scan
  laboratory:
    heavy_proteinuria:
      name: Heavy proteinuria
      under: proteinuria
      words: nephrotic-range proteinuria; massive proteinuria; 4+ protein; 3+ protein
      background: very rare
      test: Urine protein quantification
    positive_urine_culture:
      name: Positive urine culture
      words: bacteriuria; urine grew E. coli; bacteria in the urine
      background: occasional
      test: Urine culture
    red_cell_casts:
      name: Red cell casts
      words: RBC casts; dysmorphic red cells; red blood cell casts
      background: very rare
      test: Urine microscopy
    white_cell_casts:
      name: White cell casts
      words: WBC casts; eosinophiluria; white blood cell casts
      background: very rare
      test: Urine microscopy
    granular_casts:
      name: Granular casts
      words: muddy brown casts; tubular epithelial casts
      background: very rare
      test: Urine microscopy
    low_fractional_sodium_excretion:
      name: Low fractional sodium excretion
      words: FENa below 1%; low urine sodium
      test: Urine electrolytes
    inappropriately_alkaline_urine:
      name: Inappropriately alkaline urine
      words: urine pH above 5.5; positive urine anion gap
      background: very rare
      test: Urine electrolytes
    anti_gbm_antibodies:
      name: Anti-GBM antibodies
      words: anti-glomerular basement membrane antibodies; anti-GBM positive
      background: very rare
      test: Anti-GBM antibodies
    raised_psa:
      name: Raised prostate-specific antigen
      words: elevated PSA; high PSA; raised PSA
      background: occasional
      only: male
      test: Prostate-specific antigen
    abnormal_semen_analysis:
      name: Abnormal semen analysis
      words: low sperm count; azoospermia; oligospermia
      background: occasional
      only: male
      test: Semen analysis
  imaging:
    ct_urinary_stone:
      name: Urinary stone on CT
      words: ureteric calculus seen; stone at the vesicoureteric junction; calculus in the ureter
      test: CT urinary tract
    ct_renal_mass:
      name: Renal mass on CT
      words: enhancing renal mass; solid kidney mass
      background: very rare
      test: CT urinary tract
    ct_renal_abscess:
      name: Renal collection on CT
      words: perinephric collection; rim-enhancing renal lesion
      background: very rare
      test: CT urinary tract
    ct_renal_infarct:
      name: Wedge-shaped renal defect on CT
      words: renal perfusion defect; cortical rim sign
      background: very rare
      test: CT urinary tract
    hydronephrosis:
      name: Dilated renal pelvis
      words: hydronephrosis; hydroureter; pelvicalyceal dilatation
      test: Renal ultrasound
    small_kidneys:
      name: Small kidneys
      words: shrunken kidneys; atrophic kidneys; renal cortical thinning
      test: Renal ultrasound
    multiple_renal_cysts:
      name: Multiple renal cysts
      words: bilateral renal cysts; enlarged cystic kidneys
      background: very rare
      test: Renal ultrasound
    bladder_calculus_on_imaging:
      name: Bladder calculus on imaging
      words: stone seen in the bladder; mobile echogenic focus in the bladder
      background: very rare
      test: Renal ultrasound
    renal_artery_narrowing:
      name: Renal artery narrowing
      words: narrowed renal artery; string of beads
      background: very rare
      test: Renal angiography
    reflux_on_cystogram:
      name: Reflux on cystogram
      words: reflux on MCUG; reflux on VCUG
      background: very rare
      test: Micturating cystogram
    absent_testicular_blood_flow:
      name: Absent testicular blood flow
      words: reduced testicular flow on Doppler; whirlpool sign of the cord
      background: very rare
      only: male
      test: Scrotal ultrasound
    increased_epididymal_blood_flow:
      name: Increased epididymal blood flow
      words: hyperaemic epididymis; increased testicular flow on Doppler
      background: very rare
      only: male
      test: Scrotal ultrasound
    ultrasound_testicular_tumour:
      name: Intratesticular mass on ultrasound
      words: hypoechoic testicular lesion; intratesticular mass
      background: very rare
      only: male
      test: Scrotal ultrasound
  procedure:
    cystoscopy_tumour:
      name: Bladder tumour at cystoscopy
      words: papillary bladder lesion; bladder mass
      background: very rare
      test: Cystoscopy
    cystoscopy_stricture:
      name: Urethral narrowing at cystoscopy
      words: narrowed urethra; narrowing on urethrogram
      background: very rare
      test: Cystoscopy
    cystoscopy_hunner_lesions:
      name: Hunner lesions at cystoscopy
      words: glomerulations; Hunner ulcers
      background: very rare
      test: Cystoscopy
    detrusor_overactivity:
      name: Detrusor overactivity
      words: involuntary detrusor contractions; unstable detrusor
      background: occasional
      test: Urodynamics
    biopsy_iga_deposits:
      name: Mesangial IgA on biopsy
      words: mesangial IgA deposits; IgA deposition in the mesangium
      background: very rare
      test: Kidney biopsy
    biopsy_minimal_change:
      name: Foot process effacement alone on biopsy
      words: podocyte effacement; effacement of foot processes
      background: very rare
      test: Kidney biopsy
    biopsy_membranous:
      name: Membranous change on biopsy
      words: spike and dome; anti-PLA2R positive
      background: very rare
      test: Kidney biopsy
    biopsy_segmental_sclerosis:
      name: Segmental glomerular scarring on biopsy
      words: segmental sclerosis; segmental hyalinosis
      background: very rare
      test: Kidney biopsy
    biopsy_crescents:
      name: Glomerular crescents on biopsy
      words: crescent formation; cellular crescents
      background: very rare
      test: Kidney biopsy
    biopsy_interstitial_nephritis:
      name: Renal interstitial infiltrate on biopsy
      words: tubulitis; renal interstitial eosinophils
      background: very rare
      test: Kidney biopsy
    biopsy_split_basement_membrane:
      name: Split glomerular basement membrane
      words: basket-weave appearance; lamellated basement membrane
      background: very rare
      test: Kidney biopsy
    biopsy_lupus_nephritis:
      name: Full-house immune deposits on biopsy
      words: wire loop lesions; full house immunofluorescence
      background: very rare
      test: Kidney biopsy
    prostate_biopsy_cancer:
      name: Carcinoma on prostate biopsy
      words: Gleason score; malignant prostate biopsy
      only: male
      test: Prostate biopsy
