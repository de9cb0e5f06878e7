# Model-written, for teaching. Not validated for care.

Periods and pelvis:
  history:
    heavy_periods:
      name: Heavy periods
      words: menorrhagia; heavy menstrual bleeding; heavy menses; heavy menstrual flow; soaking through pads; periods with clots; menstrual flooding; heavier periods; excessive menstrual bleeding; changes pads every hour; soaks through tampons; heavy flow; abundant menses; abundant menstruation; profuse periods; doubles up on pads; bleeds through her clothes; floods at night; hypermenorrhoea; many pads a day; tampon and pad together; gets up to change pads at night; goes through a tampon in an hour
      background: common
      only: female
      complaint: heavy periods
    vaginal_clots:
      name: Clots from the vagina
      words: menstrual clots; passing clots vaginally; large clots with menses; clots on the pad; liver-like clots
      only: female
    prolonged_periods:
      name: Prolonged periods
      words: periods last longer; prolonged menstrual bleeding; prolonged menses; long periods of menstrual bleeding; period will not stop; periods last ten days; periods drag on; period has gone on for weeks; periods last more than a week; lengthy periods
      background: occasional
      only: female
    painful_periods:
      name: Painful periods
      words: dysmenorrhoea; period pain; menstrual cramps; painful menstruation; menstrual pain; painful menses; pain during menstruation; period cramps; bad periods; algomenorrhoea; cramps on the first day of bleeding; doubled over with periods; pains intensify during menstruation
      background: common
      only: female
      complaint: painful periods
    irregular_periods:
      name: Irregular periods
      words: irregular menses; irregular menstrual cycles; menstrual irregularity; erratic periods; irregular cycles; irregular menstruation; unpredictable periods; menstrual disorder; periods come whenever; periods are all over the place; cycle is disturbed; chaotic periods
      background: common
      only: female
      complaint: irregular periods
    infrequent_periods:
      name: Infrequent periods
      under: irregular_periods
      words: oligomenorrhoea; periods every few months; skipping periods; infrequent menses; periods every 2 to 3 months; periods few times a year; period four times a year; rare periods; months between periods; periods far apart; cycles over 35 days
      background: occasional
      only: female
    light_periods:
      name: Light periods
      words: hypomenorrhoea; scanty periods; lighter periods; scanty menses
      only: female
    amenorrhoea:
      name: Absent periods
      words: amenorrhoea; periods have stopped; no periods; absent menses; cessation of menses; stopped menstruating; absence of menstruation; no periods for months; hasn't seen her period; no monthly bleed; last menstruation months ago
      background: occasional
      only: female
      complaint: absent periods
    missed_period:
      name: Missed period
      under: amenorrhoea
      words: late period; period is overdue; missed menses; delayed period; missed her last period; missed menstrual period; period is late; missed two periods; weeks of amenorrhoea; last period two months ago; last period six weeks ago; last period seven weeks ago; last period eight weeks ago; period has not come; period did not arrive
      background: occasional
      only: female
      complaint: a missed period
    primary_amenorrhoea:
      name: Periods never started
      under: amenorrhoea
      words: primary amenorrhoea; never had a period; has not started menstruating; never menstruated; still awaiting menarche
      background: very rare
      only: female
      complaint: periods that have never started
    vaginal_bleeding:
      name: Vaginal bleeding
      words: PV bleeding; bleeding from the vagina; bleeding per vaginam; abnormal uterine bleeding; uterine bleeding; bloody vaginal discharge; blood-stained vaginal discharge; bleeding down below; bleeding from the womb; bleeding from the genital tract; blood on her pad; blood in her knickers; blood in her panties; bloody discharge from the genital tract; losing blood vaginally; still bleeding after the birth
      background: occasional
      only: female
      complaint: vaginal bleeding
    vaginal_spotting:
      name: Vaginal spotting
      under: vaginal_bleeding
      words: spotting; light vaginal bleeding; brown vaginal discharge; scant vaginal bleeding; pink vaginal discharge; pinkish discharge; brown smears; brown staining of underwear; blood staining of underwear; smearing discharge; scanty bloody discharge; bleeding like prune juice
      only: female
    heavy_vaginal_bleeding:
      name: Heavy vaginal bleeding
      under: vaginal_bleeding
      words: profuse vaginal bleeding; vaginal bleeding with clots; heavy PV bleeding; gush of blood from the vagina; profuse bloody discharge from the vagina; bleeding soaks a pad an hour; heavy lochia
      only: female
      complaint: heavy vaginal bleeding
    painless_vaginal_bleeding:
      name: Painless vaginal bleeding
      under: vaginal_bleeding
      words: painless PV bleeding; painless bright red vaginal bleeding; painless spotting
      only: female
    intermenstrual_bleeding:
      name: Intermenstrual bleeding
      under: vaginal_bleeding
      words: bleeding between periods; spotting between periods; metrorrhagia; breakthrough bleeding; irregular vaginal bleeding; bleeds in the middle of cycle; mid-cycle bleeding; acyclic bleeding; bleeding outside her period
      background: occasional
      only: female
      complaint: bleeding between periods
    postcoital_bleeding:
      name: Postcoital bleeding
      under: vaginal_bleeding
      words: bleeding after sex; bleeding after intercourse; spotting after intercourse; post-coital bleeding; spotting after sex; bleeds after making love; contact bleeding; blood after relations; spots after being with her husband; blood after intimacy; bloody discharge after intercourse
      only: female
      complaint: bleeding after sex
    postmenopausal_bleeding:
      name: Postmenopausal bleeding
      under: vaginal_bleeding
      words: bleeding after the menopause; post-menopausal bleeding; postmenopausal spotting; PMB; bleeding years after her last period; spotting after the menopause; periods have come back after menopause; bleeding again after years; bleeding after the change; period returned after years
      only: female
      complaint: bleeding after the menopause
    pelvic_pain:
      name: Pelvic pain
      words: pelvic discomfort; pain in the pelvis; pelvic ache; pelvic cramps; pelvic cramping
      background: occasional
      complaint: pelvic pain
    one_sided_pelvic_pain:
      name: One-sided pelvic pain
      under: pelvic_pain
      words: unilateral pelvic pain; adnexal pain; right pelvic pain; left pelvic pain; ovarian pain; one-sided lower abdominal pain
      only: female
      complaint: pain on one side of the pelvis
    cyclical_pelvic_pain:
      name: Cyclical pelvic pain
      under: pelvic_pain
      words: cyclic pelvic pain; monthly pelvic pain; pelvic pain around periods; cyclical abdominal pain; cyclic abdominal pain
      only: female
    mid_cycle_pain:
      name: Mid-cycle pain
      words: pain at ovulation; pain midway between periods; midcycle pain; two weeks after her period; pain in the middle of her cycle; twinge on day 14; day 14 of the cycle
      only: female
    premenstrual_timing:
      name: Symptoms before periods
      words: week before her period; before menstruation; premenstrual; luteal phase; resolves when her period starts; days before menses; before each period; goes once bleeding starts; second half of the cycle; run-up to her period; prior to menstruation; passes with the start of menses; on the eve of menstruation
      background: occasional
      only: female
    pelvic_pressure:
      name: Pelvic pressure
      words: pelvic heaviness; pelvic fullness; dragging sensation in the pelvis; vaginal pressure; vaginal heaviness; pressure down below; heavy feeling low down; heaviness in the lower belly; baby pushing down; pressure in the lower abdomen; something presses on her bladder
      only: female
      complaint: heaviness in the pelvis
    vaginal_passage_of_stool:
      name: Stool or gas from the vagina
      words: faeces from the vagina; flatus through the vagina
      background: very rare
      only: female
    hot_flushes:
      name: Hot flushes
      words: hot flashes; vasomotor symptoms; sudden waves of heat; wave of heat; heat rises to the face; surges of heat; rushes of heat; hot spells; goes red and boiling
      background: occasional
      complaint: hot flushes
    vaginal_bulge:
      name: Vaginal bulge
      words: something coming down; lump in the vagina; bulge from the vagina; mass protruding from the vagina; sitting on a ball; vaginal fullness; vaginal protrusion; something falling out of the vagina; something slips out below; womb has dropped; ball in the vagina; bulge between the legs; insides falling out; foreign body in the perineum
      only: female
      complaint: a bulge in the vagina
    dyspareunia:
      name: Painful intercourse
      words: dyspareunia; pain during sex; painful sex; pain with intercourse; discomfort during intercourse; sex is painful; pain during sexual activity; hurts to make love; sex is uncomfortable; pain during intimacy
      background: occasional
      complaint: pain during sex
    deep_dyspareunia:
      name: Deep dyspareunia
      under: dyspareunia
      words: deep pain during sex; pain on deep penetration; deep pain with intercourse; sex hurts deep inside; pain on deep thrusting
      only: female
    superficial_dyspareunia:
      name: Superficial dyspareunia
      under: dyspareunia
      words: pain on penetration; pain on entry; pain inserting tampons; introital pain
      only: female
    unable_to_tolerate_penetration:
      name: Unable to tolerate penetration
      words: penetration is impossible; vagina tightens up; cannot insert a tampon; involuntary vaginal spasm; marriage not consummated; unconsummated marriage; clamps shut; as if he hits a wall; never managed a tampon
      background: very rare
      only: female
    vaginal_discharge:
      name: Vaginal discharge
      words: PV discharge; discharge from the vagina; leucorrhoea; abnormal discharge down below; more discharge than usual; discharge on her underwear; discharge from the genital tract; needs panty liners; increased vaginal secretions; mucus from the vagina; secretions from the vagina
      background: occasional
      only: female
      complaint: vaginal discharge
    thick_white_vaginal_discharge:
      name: Thick white vaginal discharge
      under: vaginal_discharge
      words: cottage cheese discharge; curd-like discharge; curdy white discharge; thick white discharge; clumpy discharge; cheesy vaginal discharge; cheesy discharge; cheese-like discharge; white discharge in flakes; lumpy white discharge
      only: female
    thin_grey_vaginal_discharge:
      name: Thin grey vaginal discharge
      under: vaginal_discharge
      words: grey discharge; greyish-white discharge; thin white vaginal discharge; homogeneous discharge; off-white discharge; gray vaginal discharge; milky vaginal discharge; runny grey discharge
      only: female
    frothy_vaginal_discharge:
      name: Frothy vaginal discharge
      under: vaginal_discharge
      words: frothy discharge; frothy yellow-green discharge; foamy vaginal discharge; bubbly discharge
      background: very rare
      only: female
    purulent_vaginal_discharge:
      name: Purulent vaginal discharge
      under: vaginal_discharge
      words: yellow vaginal discharge; green vaginal discharge; mucopurulent vaginal discharge; yellow-green vaginal discharge; pus from the vagina; yellowish vaginal discharge; purulent discharge from the genital tract
      only: female
    watery_vaginal_discharge:
      name: Watery vaginal discharge
      under: vaginal_discharge
      words: clear vaginal discharge; thin watery vaginal loss
      only: female
    offensive_vaginal_discharge:
      name: Offensive vaginal discharge
      under: vaginal_discharge
      words: foul-smelling vaginal discharge; malodorous vaginal discharge; smelly vaginal discharge; vaginal odour; smell down below; smell from the vagina; bad intimate odour
      only: female
    fishy_vaginal_odour:
      name: Fishy vaginal odour
      words: fishy smell; fishy odour; fishy-smelling discharge; fishy discharge; smell of rotten fish; odour like fish
      only: female
    vulval_itch:
      name: Vulval itch
      words: vaginal itching; vulvar itching; pruritus vulvae; itchy vulva; vulvar pruritus; vaginal pruritus; vulvovaginal itching; itchy down below; genital itching; itchy vagina; itching of the private parts; intimate itching; itchy labia; itch in the private area; perineal itching; itching of the external genitals
      background: occasional
      only: female
      complaint: vulval itching
    vulval_pain:
      name: Vulval pain
      words: vulvar pain; vulval soreness; vaginal soreness; vaginal burning; vulvar burning; vaginal irritation; vulvar irritation; vaginal pain; vulvar discomfort; labial pain; burning in the private area; raw vulva; burning in the intimate area; burning in the genital area; burning of the external genitals; rawness at the entrance; burning at the vaginal entrance
      background: occasional
      only: female
      complaint: a sore vulva
    vaginal_dryness:
      name: Vaginal dryness
      words: dry vagina; lack of lubrication; vulvovaginal dryness; reduced lubrication; dry down below; dry in the private area; sex feels like sandpaper; dryness during sex; intimate dryness; needs lubricant
      background: occasional
      only: female
      complaint: vaginal dryness
    vulval_lump:
      name: Vulval lump
      words: vulvar mass; labial swelling; swollen labia; vulvar lump; labial lump; vulvar swelling; lump near the vaginal opening; labial mass; swelling at the opening of the vagina; swelling at the vaginal entrance
      only: female
      complaint: a lump on the vulva
  examination:
    cervical_motion_tenderness:
      name: Cervical motion tenderness
      words: cervical excitation; chandelier sign; pain on moving the cervix
      only: female
    adnexal_tenderness:
      name: Adnexal tenderness
      words: tender adnexa; forniceal tenderness; tender in the fornix
      only: female
    adnexal_mass:
      name: Adnexal mass
      words: palpable ovary; ovarian mass; adnexal fullness
      only: female
    pelvic_mass:
      name: Pelvic mass
      words: mass arising from the pelvis; palpable pelvic lump
      only: female
    uterine_tenderness:
      name: Uterine tenderness
      words: tender uterus; fundal tenderness; tender womb
      only: female
    enlarged_uterus:
      name: Enlarged uterus
      words: bulky uterus; uterine enlargement; enlarged womb
      only: female
    irregular_uterus:
      name: Irregularly enlarged uterus
      under: enlarged_uterus
      words: lumpy uterus; nodular uterus; irregular uterine contour; firm irregular uterus
      only: female
    globular_uterus:
      name: Globular uterus
      under: enlarged_uterus
      words: uniformly enlarged uterus; symmetrically enlarged uterus; diffusely enlarged uterus
      only: female
    uterosacral_nodularity:
      name: Uterosacral nodularity
      words: nodules in the posterior fornix; fixed retroverted uterus; tender uterosacral ligaments
      background: very rare
      only: female
    cervicitis_signs:
      name: Inflamed cervix
      words: friable cervix; mucopurulent cervical discharge; cervical contact bleeding; cervical discharge; red cervix
      only: female
    strawberry_cervix:
      name: Strawberry cervix
      words: punctate cervical haemorrhages; colpitis macularis
      background: very rare
      only: female
    cervical_mass:
      name: Cervical mass
      words: irregular cervix; ulcerated cervix; fungating lesion on the cervix; exophytic lesion of the cervix
      background: very rare
      only: female
    visible_cervical_polyp:
      name: Polyp at the cervical os
      words: polyp protruding from the cervix; smooth growth at the os
      only: female
    visible_ectropion:
      name: Red ring around the cervical os
      words: everted columnar epithelium; red area around the os
      background: occasional
      only: female
    vulval_redness:
      name: Vulval redness
      words: vulvar erythema; red vulva; vaginal erythema; inflamed vulva; vulval erythema
      only: female
    vaginal_atrophy_signs:
      name: Pale thin vaginal lining
      words: pale vaginal mucosa; loss of rugae; atrophic vaginal mucosa; thin vaginal epithelium
      background: occasional
      only: female
    white_vulval_plaques:
      name: White vulval plaques
      words: white patches on the vulva; porcelain-white vulval skin; figure-of-eight white patches; white vulvar plaques
      background: very rare
      only: female
    bartholin_swelling:
      name: Swelling at the posterior introitus
      under: vulval_lump
      words: fluctuant labial mass; swelling at the Bartholin gland; cystic mass of the posterior labia
      background: very rare
      only: female
    vestibular_tenderness:
      name: Vestibular tenderness
      words: positive cotton swab test; tender vulvar vestibule
      background: very rare
      only: female
    vaginal_wall_descent:
      name: Vaginal wall descent
      words: descent of the cervix; anterior vaginal wall bulge; cervix at the introitus
      background: occasional
      only: female
    bulging_hymen:
      name: Bulging hymen
      words: bluish bulging membrane; bulging membrane at the introitus
      background: very rare
      only: female
    vaginal_foreign_body_seen:
      name: Foreign body in the vagina
      words: tampon seen in the vagina; forgotten tampon
      background: very rare
      only: female

Genital sores and fertility:
  history:
    infertility:
      name: Infertility
      words: unable to conceive; difficulty conceiving; cannot get pregnant; subfertility; trying to conceive without success; trouble getting pregnant; inability to conceive; difficulty getting pregnant; failure to conceive; has not been able to become pregnant; trying for a baby for years; trying for a baby; no baby after years of trying; cannot fall pregnant; childless despite trying; sterility; pregnancy does not occur
      background: occasional
      complaint: difficulty conceiving
    genital_ulcer:
      name: Genital ulcer
      words: genital sore; penile ulcer; sore on the penis shaft; vulval ulcer; vulvar ulcer; genital ulceration; ulcer on the glans; labial ulcer; scrotal ulcer; raw spots on the labia; sores on the private parts; wound on the penis; genital erosions; round sore on the penis; ulcer on the foreskin; sore on the labium; little wounds on the shaft
      complaint: a genital sore
    painful_genital_ulcer:
      name: Painful genital ulcer
      under: genital_ulcer
      words: painful genital sores; painful penile ulcer; painful vulvar ulcers; tender genital ulcer; painful genital lesions
    painless_genital_ulcer:
      name: Painless genital ulcer
      under: genital_ulcer
      words: chancre; painless penile ulcer; painless genital sore; painless sore on the penis; painless vulvar ulcer; painless indurated ulcer; painless defect on the penis; sore with a hard base
      background: very rare
    genital_blisters:
      name: Genital blisters
      words: genital vesicles; blisters on the penis; vulvar vesicles; blisters on the vulva; penile vesicles; blisters on the labia; vesicles on the labia; vesicles on the penile shaft; blisters down below; blisters on the private parts; bubbles on the genitals; blisters on the foreskin; bubbles on the shaft; bubbles on the penis; bubbles on the labia
      background: very rare
      complaint: blisters on the genitals
    genital_warty_growths:
      name: Warty genital growths
      words: genital bumps; cauliflower-like genital growths; fleshy genital papules; bumps on the penis; bumps on the vulva; perianal warty lesions; verrucous genital papules; fleshy growths on the shaft; growths on the labia; warts on the genitals; growths near the anus; skin tags on the vulva; condylomas; outgrowths at the vaginal entrance; outgrowths on the genitals; papillomas on the genitals
      complaint: small growths on the genitals
    genital_tingling:
      name: Genital tingling
      words: tingling in the genitals; prodromal genital tingling; prickling on the penis
    pubic_itch:
      name: Pubic itch
      words: itching in the pubic hair; itchy pubic area; itchy crotch; itching in the hair above the penis
  examination:
    condylomata_lata:
      name: Condylomata lata
      words: moist flat genital plaques; condyloma latum
      background: very rare
    inguinal_bubo:
      name: Inguinal bubo
      words: groove sign; fluctuant inguinal nodes; suppurating groin nodes
      background: very rare

Pregnancy and birth:
  history:
    morning_sickness:
      name: Nausea in the mornings
      under: nausea
      words: morning sickness; morning nausea; sick every morning
      only: female
    uterine_contractions:
      name: Uterine contractions
      words: regular contractions; labour pains; uterine tightenings; painful contractions; contractions every few minutes; belly goes hard; bump tightens; tightenings; womb tightens; uterus in tone; pains every few minutes; pains every five minutes; pains every four minutes; pains every three minutes; pains every ten minutes
      only: female
      complaint: contractions
    leaking_amniotic_fluid:
      name: Leaking amniotic fluid
      words: waters broke; gush of fluid; leakage of fluid from the vagina; water broke; ruptured membranes; trickle of vaginal fluid; waters have gone; spontaneous rupture of membranes; water running down her legs; bag of waters burst; fluid soaked her underwear; clear liquid keeps trickling
      background: very rare
      only: female
      complaint: fluid leaking from the vagina
    bloody_show:
      name: Bloody show
      words: mucus plug; lost the mucus plug; blood-tinged mucus plug; pink jelly; jelly-like show; slimy plug
      background: very rare
      only: female
    reduced_fetal_movements:
      name: Reduced fetal movements
      words: baby moving less; decreased fetal movement; cannot feel the baby move; absent fetal movements; fewer kicks; baby has gone quiet; baby is not kicking; baby stopped moving; baby less active
      only: female
      complaint: fewer movements of the baby
    passing_pregnancy_tissue:
      name: Passing pregnancy tissue
      words: passed tissue; passage of products of conception; passing clots and tissue; tissue from the vagina; passed a greyish piece; passed fleshy pieces; passed a sac
      background: very rare
      only: female
    passing_grape_like_tissue:
      name: Passing grape-like tissue
      words: grape-like vesicles; grape-like clusters
      background: very rare
      only: female
    loss_of_pregnancy_symptoms:
      name: Loss of pregnancy symptoms
      words: no longer feels pregnant; pregnancy symptoms have gone; morning sickness stopped; breasts no longer sore
      background: very rare
      only: female
    offensive_lochia:
      name: Offensive lochia
      words: foul-smelling lochia; malodorous lochia; purulent lochia; blood loss has turned smelly
      background: very rare
      only: female
    itchy_palms_and_soles:
      name: Itchy palms and soles
      words: itching of the palms; pruritus of the palms and soles; itchy hands and feet
      background: very rare
      only: female
    pubic_joint_pain:
      name: Pain over the pubic bone
      words: pubic symphysis pain; symphyseal tenderness; pubic bone pain
    retained_placenta:
      name: Placenta not fully delivered
      words: incomplete placenta; missing cotyledon; placenta failed to deliver; afterbirth was hard to get out; manual removal of the placenta; afterbirth was stuck
      background: very rare
      only: female
  examination:
    open_cervical_os:
      name: Open cervical os
      words: dilated cervix; cervical dilatation; os is open; cervical effacement; cervical dilation
      background: very rare
      only: female
    woody_uterus:
      name: Tense hard uterus
      words: woody uterus; rigid uterus; hypertonic uterus; firm tender uterus; womb hard as wood
      background: very rare
      only: female
    atonic_uterus:
      name: Atonic uterus
      words: boggy uterus; soft poorly contracted uterus; uterus not contracted
      background: very rare
      only: female
    uterus_large_for_dates:
      name: Uterus large for dates
      words: large for dates; fundal height greater than expected; uterus larger than expected
      background: very rare
      only: female
    fetal_malpresentation:
      name: Fetal malpresentation
      words: high presenting part; fetal transverse lie; loss of fetal station
      only: female
    amniotic_fluid_pooling:
      name: Amniotic fluid pooling
      words: pooling in the posterior fornix; positive nitrazine; ferning
      background: very rare
      only: female
    cord_in_vagina:
      name: Umbilical cord in the vagina
      words: pulsating cord; cord visible at the introitus; cord palpable on vaginal examination
      background: very rare
      only: female

Breast:
  history:
    breast_lump:
      name: Breast lump
      words: breast mass; lump in the breast tissue; breast nodule; palpable breast mass; lump in the left breast; lump in the right breast; mass in the upper outer quadrant; marble in the breast; knot in the breast; pea in the breast; thickening in the breast; hardening in the breast; ball in the breast; induration of the breast; lump in the mammary gland; formation in the mammary gland; dense formation in the breast; lump by the areola; lump in her boob
      complaint: a breast lump
    painless_breast_lump:
      name: Painless breast lump
      under: breast_lump
      words: painless breast mass; non-tender breast lump; nontender breast mass
    breast_pain:
      name: Breast pain
      words: mastalgia; sore breasts; breast tenderness; tender breasts; painful breast; breast discomfort; mastodynia; pain in the mammary gland; sore boobs
      background: occasional
      complaint: breast pain
    cyclical_breast_pain:
      name: Cyclical breast pain
      under: breast_pain
      words: breast pain before periods; cyclic breast pain; premenstrual breast tenderness; breast tenderness before menses
      background: occasional
    lumpy_breasts:
      name: Lumpy breasts
      words: breast nodularity; nodular breasts; rope-like breast tissue; multiple breast lumps; breast lumpiness; knobbly breasts; grainy breasts; bumpy breasts
      background: occasional
    breast_swelling:
      name: Breast swelling
      words: swollen breast; engorged breasts; breast fullness; breast engorgement; bra is tight; heavy breasts; breast got bigger; fuller breasts; swelling of mammary glands; breasts are rock hard; tight breasts
      complaint: a swollen breast
    breast_redness:
      name: Breast redness
      words: red breast; breast erythema; hot red area on the breast; wedge-shaped redness; inflamed breast; boob is red; breast is pink; hot breast
      complaint: a red breast
    nipple_discharge:
      name: Nipple discharge
      words: discharge from the nipple; leaking nipple; fluid from the nipple; stains on the bra; nipple oozes; wet patch in the bra
      complaint: discharge from a nipple
    bloody_nipple_discharge:
      name: Bloody nipple discharge
      under: nipple_discharge
      words: blood from the nipple; blood-stained nipple discharge; serosanguineous nipple discharge; bleeding nipple; blood spots inside her bra; blood stains on the bra; brown nipple discharge; rusty nipple discharge
      background: very rare
    green_nipple_discharge:
      name: Green nipple discharge
      under: nipple_discharge
      words: thick nipple discharge; sticky nipple discharge; creamy nipple discharge; greenish nipple discharge
      background: very rare
    nipple_retraction:
      name: Nipple retraction
      words: inverted nipple; nipple inversion; nipple pulled in; retracted nipple; nipple turned inward; sunken nipple; nipple drawn in; nipple has gone in
    nipple_eczema:
      name: Scaly nipple
      words: nipple eczema; crusted nipple; itchy nipple; nipple rash; nipple ulceration; flaky nipple; nipple weeps
      background: very rare
      complaint: a scaly nipple
    cracked_nipple:
      name: Cracked nipple
      words: sore nipples; nipple fissure; nipple pain; nipple trauma
  examination:
    hard_fixed_breast_lump:
      name: Hard fixed breast lump
      under: breast_lump
      words: hard breast mass; irregular breast mass; fixed breast mass; immobile breast lump; hard breast lump
      background: very rare
    mobile_breast_lump:
      name: Mobile breast lump
      under: breast_lump
      words: rubbery breast lump; mobile breast mass; smooth breast lump; well-circumscribed breast mass; breast mouse; slips away from the fingers; breast lump moves
    fluctuant_breast_lump:
      name: Fluctuant breast lump
      under: breast_lump
      words: fluctuant breast mass; fluid-filled breast lump
      background: very rare
    breast_skin_dimpling:
      name: Breast skin dimpling
      words: skin tethering; skin dimpling; puckering of the breast; skin retraction; dent in the breast; breast skin pulled in
      background: very rare
    peau_d_orange:
      name: Peau d'orange
      words: orange peel skin; orange-peel appearance; thickened breast skin; skin like lemon peel; pitted breast skin
      background: very rare

Reproductive tests:
  bedside:
    positive_pregnancy_test:
      name: Positive pregnancy test
      words: hCG positive; pregnancy test positive result; raised beta-hCG; positive urine hCG
      background: occasional
      only: female
      test: Pregnancy test
    raised_vaginal_ph:
      name: Raised vaginal pH
      words: vaginal pH above 4.5; alkaline vaginal pH
      background: occasional
      only: female
      test: Vaginal pH
    fetal_distress:
      name: Abnormal fetal heart trace
      words: fetal distress; late decelerations; fetal bradycardia; fetal tachycardia; non-reassuring CTG
      background: very rare
      only: female
      test: Cardiotocography
    absent_fetal_heartbeat:
      name: Absent fetal heartbeat
      words: no fetal heartbeat; no fetal cardiac activity; absent fetal heart sounds
      background: very rare
      only: female
      test: Pelvic ultrasound
  laboratory:
    very_high_hcg:
      name: Very high hCG
      under: positive_pregnancy_test
      words: markedly elevated beta-hCG; hCG over 100,000
      background: very rare
      only: female
      test: Serum hCG
    clue_cells:
      name: Clue cells
      words: positive whiff test; clue cells on wet mount
      background: occasional
      only: female
      test: Vaginal swab
    vaginal_yeast:
      name: Yeast on vaginal swab
      words: pseudohyphae on wet mount; Candida on vaginal swab
      background: occasional
      only: female
      test: Vaginal swab
    raised_ca_125:
      name: Raised CA-125
      words: elevated CA-125; high CA-125; raised CA125
      only: female
      test: Tumour markers
    abnormal_cervical_smear:
      name: Abnormal cervical smear
      words: abnormal Pap smear; high-grade dyskaryosis; HSIL
      background: occasional
      only: female
      test: Cervical smear
    abnormal_pregnancy_glucose_test:
      name: Abnormal glucose tolerance in pregnancy
      words: abnormal antenatal OGTT; failed glucose challenge test
      only: female
      test: Oral glucose tolerance test
    raised_bile_acids:
      name: Raised bile acids
      words: elevated serum bile acids; high bile acids
      background: very rare
      only: female
      test: Serum bile acids
    positive_fetal_fibronectin:
      name: Positive fetal fibronectin
      words: fibronectin positive; raised fetal fibronectin
      background: very rare
      only: female
      test: Fetal fibronectin
    positive_chlamydia_test:
      name: Positive chlamydia test
      words: chlamydia NAAT positive; Chlamydia trachomatis detected
      test: Sexual health swabs
    positive_gonorrhoea_test:
      name: Positive gonorrhoea test
      words: gonorrhoea NAAT positive; gram-negative intracellular diplococci; Neisseria gonorrhoeae detected
      background: very rare
      test: Sexual health swabs
    positive_trichomonas_test:
      name: Positive trichomonas test
      words: motile trichomonads; Trichomonas detected
      background: very rare
      test: Sexual health swabs
    urethral_smear_neutrophils:
      name: Neutrophils on urethral smear
      words: polymorphs on urethral smear; Mycoplasma genitalium detected
      test: Sexual health swabs
    positive_genital_herpes_swab:
      name: Positive genital herpes swab
      words: HSV-2 PCR positive; HSV on genital swab
      background: very rare
      test: Genital ulcer swab
    positive_haemophilus_ducreyi:
      name: Haemophilus ducreyi on swab
      words: H. ducreyi detected; school of fish pattern
      background: very rare
      test: Genital ulcer swab
    donovan_bodies:
      name: Donovan bodies
      words: Klebsiella granulomatis detected; Donovan bodies on smear
      background: very rare
      test: Genital ulcer swab
  imaging:
    ultrasound_intrauterine_pregnancy:
      name: Live intrauterine pregnancy on ultrasound
      words: viable intrauterine pregnancy; intrauterine gestational sac
      background: occasional
      only: female
      test: Pelvic ultrasound
    ultrasound_ectopic:
      name: Pregnancy outside the uterus on ultrasound
      words: empty uterus; tubal ring; adnexal gestational sac
      background: very rare
      only: female
      test: Pelvic ultrasound
    ultrasound_failed_pregnancy:
      name: Failed pregnancy on ultrasound
      words: empty gestational sac; non-viable pregnancy
      background: very rare
      only: female
      test: Pelvic ultrasound
    ultrasound_retained_products:
      name: Retained tissue on ultrasound
      words: echogenic material in the uterine cavity; retained placental tissue
      background: very rare
      only: female
      test: Pelvic ultrasound
    ultrasound_snowstorm:
      name: Snowstorm uterus on ultrasound
      words: snowstorm appearance; cluster of grapes appearance
      background: very rare
      only: female
      test: Pelvic ultrasound
    ultrasound_low_placenta:
      name: Low placenta on ultrasound
      words: placenta covering the os; placenta over the cervix
      background: very rare
      only: female
      test: Pelvic ultrasound
    ultrasound_polyhydramnios:
      name: Excess amniotic fluid on ultrasound
      words: raised amniotic fluid index; increased liquor volume
      background: very rare
      only: female
      test: Pelvic ultrasound
    ultrasound_fibroids:
      name: Fibroids on ultrasound
      words: hypoechoic myometrial masses; intramural uterine mass
      background: common
      only: female
      test: Pelvic ultrasound
    ultrasound_adenomyosis:
      name: Heterogeneous myometrium on ultrasound
      words: myometrial cysts; thickened junctional zone
      only: female
      test: Pelvic ultrasound
    ultrasound_ovarian_cyst:
      name: Ovarian cyst on ultrasound
      words: simple adnexal cyst; anechoic ovarian lesion
      background: occasional
      only: female
      test: Pelvic ultrasound
    ultrasound_complex_ovarian_mass:
      name: Complex ovarian mass on ultrasound
      words: complex adnexal mass; multiloculated adnexal mass; solid ovarian mass
      background: very rare
      only: female
      test: Pelvic ultrasound
    ultrasound_polycystic_ovaries:
      name: Polycystic ovaries on ultrasound
      words: string of pearls; multiple peripheral follicles
      background: common
      only: female
      test: Pelvic ultrasound
    ultrasound_ovarian_torsion:
      name: Swollen ovary with reduced flow on ultrasound
      words: absent ovarian blood flow; twisted ovarian pedicle
      background: very rare
      only: female
      test: Pelvic ultrasound
    ultrasound_hyperstimulated_ovaries:
      name: Enlarged multicystic ovaries on ultrasound
      words: bilaterally enlarged ovaries; theca lutein cysts
      background: very rare
      only: female
      test: Pelvic ultrasound
    thickened_endometrium:
      name: Thickened endometrium
      words: endometrial thickening; thick endometrial stripe
      only: female
      test: Pelvic ultrasound
    suspicious_mammogram:
      name: Suspicious mammogram
      words: spiculated breast mass; breast microcalcifications; BI-RADS 5
      test: Breast imaging
    benign_solid_breast_mass:
      name: Benign solid mass on breast imaging
      words: well-defined hypoechoic breast mass; oval solid breast lesion
      test: Breast imaging
    breast_cyst_on_imaging:
      name: Breast cyst on imaging
      words: anechoic breast lesion; simple cyst on breast ultrasound
      test: Breast imaging
    breast_collection_on_imaging:
      name: Breast collection on imaging
      words: pus on breast aspiration; breast fluid collection
      background: very rare
      test: Breast imaging
    dilated_breast_ducts:
      name: Dilated breast ducts
      words: dilated subareolar ducts; retroareolar duct dilatation
      test: Breast imaging
  procedure:
    breast_biopsy_cancer:
      name: Carcinoma on breast biopsy
      words: malignant breast biopsy; Paget cells
      background: very rare
      test: Breast biopsy
    breast_biopsy_papilloma:
      name: Papilloma on breast biopsy
      words: intraductal papillary lesion; fibrovascular core
      background: very rare
      test: Breast biopsy
    breast_biopsy_fat_necrosis:
      name: Necrotic fat on breast biopsy
      words: oil cyst; lipid-laden macrophages in the breast
      background: very rare
      test: Breast biopsy
    breast_biopsy_phyllodes:
      name: Leaf-like stroma on breast biopsy
      words: leaf-like architecture; cellular fibroepithelial lesion
      background: very rare
      test: Breast biopsy
    laparoscopy_endometriosis:
      name: Endometriotic deposits at laparoscopy
      words: powder-burn lesions; chocolate cyst
      only: female
      test: Laparoscopy
    endometrial_biopsy_cancer:
      name: Carcinoma on endometrial biopsy
      words: malignant endometrial biopsy; malignant cells on Pipelle
      background: very rare
      only: female
      test: Hysteroscopy and biopsy
    endometrial_biopsy_hyperplasia:
      name: Hyperplasia on endometrial biopsy
      words: crowded endometrial glands; atypical endometrial glands
      only: female
      test: Hysteroscopy and biopsy
    hysteroscopy_polyp:
      name: Polyp at hysteroscopy
      words: intracavitary polyp; polyp in the uterine cavity
      only: female
      test: Hysteroscopy and biopsy
    hysteroscopy_adhesions:
      name: Adhesions at hysteroscopy
      words: obliterated uterine cavity; scar bands in the uterine cavity
      background: very rare
      only: female
      test: Hysteroscopy and biopsy
    cervical_biopsy_cancer:
      name: Carcinoma on cervical biopsy
      words: invasive disease at colposcopy; malignant cervical biopsy
      background: very rare
      only: female
      test: Colposcopy and biopsy
    vulval_biopsy_cancer:
      name: Carcinoma on vulval biopsy
      words: malignant vulval biopsy; malignant vulvar biopsy
      background: very rare
      only: female
      test: Vulval biopsy
