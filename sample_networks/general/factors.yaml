# Model-written, for teaching. Not validated for care.
Habits:
  smoker:
    name: Smoker
    words: smokes; smoking; tobacco use; pack-years; cigarettes; ex-smoker; pack a day; former smoker; heavy smoker; chain smoker; roll-ups; cigars; pipe smoker; bidis; hookah; shisha; nicotine dependence; packs per day; quit smoking
    share: 25%
    ages: 12-110
  passive_smoking:
    name: Passive smoking
    words: second-hand smoke; parents smoke; smoke exposure at home
    share: 12%
  vaping:
    name: Vaping
    words: e-cigarettes; vapes
    share: 6%
    ages: 12-110
  chewing_tobacco:
    name: Chewing tobacco
    words: betel nut; smokeless tobacco; paan; chews betel; gutka; snuff
    share: 1%
    ages: 12-110
  heavy_alcohol_use:
    name: Heavy alcohol use
    words: heavy drinker; drinks heavily; alcoholic; alcohol abuse; alcoholism; excess alcohol; drinks daily; bottle of wine a day; beers a day; alcohol misuse; history of alcohol dependence; drinks vodka; bottle of spirits daily; cans of beer each day; whisky every day; bottle of vodka; drinks every day; two bottles of wine; pints daily; pints a night; drinks every evening; drinks too much; alcohol dependence; alcohol use disorder; problem drinker; drink problem; ethanol abuse; drinks a lot of alcohol; drinks a lot of beer; daily alcohol; six-pack a day; fond of the bottle; pub every night; chronic alcohol use; spirits daily
    share: 10%
    ages: 13-110
  alcohol_binge:
    name: Recent alcohol binge
    words: binge drinking; night of heavy drinking; drank heavily last night; drinking at a party; drank much more than usual; many shots; shots of vodka; drank a lot at a party; on a bender; beer at the weekend; stag night; drinking spree
    share: 4%
    ages: 12-110
  stopped_alcohol:
    name: Recently stopped alcohol
    words: last drink was; stopped drinking; quit drinking abruptly; has not had a drink since; no alcohol since admission; gave up alcohol suddenly; last drink yesterday
    share: 1%
    ages: 14-110
  injecting_drug_use:
    name: Injecting drug use
    words: IV drug use; intravenous drug user; injects drugs; IVDU; shares needles; injects heroin; IV drug abuse; intravenous drug abuse; PWID; IVDA
    share: 1%
    ages: 13-90
  stimulant_use:
    name: Stimulant use
    words: cocaine; amphetamines; methamphetamine; ecstasy; MDMA; crack cocaine; crystal meth; snorts coke; mephedrone; Adderall; methylphenidate; Ritalin; lisdexamfetamine; khat
    share: 2%
    ages: 12-90
  nitrous_oxide_use:
    name: Nitrous oxide use
    words: laughing gas; nitrous oxide; nitrous balloons
    share: 1%
    ages: 12-60
  cannabis_use:
    name: Cannabis use
    words: marijuana; smokes weed; cannabis; hashish; smokes pot; THC; smokes skunk
    share: 6%
    ages: 12-90
  recreational_drug_use:
    name: Recreational drug use
    words: illicit drugs; street drugs; substance abuse; drug abuse; recreational drugs; party drugs; ketamine; LSD; drug addict; glue sniffing; poppers
    share: 6%
    ages: 12-90
  high_caffeine_intake:
    name: High caffeine intake
    words: drinks a lot of coffee; energy drinks; cups of coffee a day; excess caffeine; much coffee; lots of coffee; Red Bull; espressos; strong coffee; mugs of coffee
    share: 12%
    ages: 10-110
  sedentary:
    name: Sedentary lifestyle
    words: physically inactive; sedentary; little exercise; rarely exercises
    share: 30%
    ages: 5-110
  obesity:
    name: Obesity
    words: obese; overweight; high BMI; morbidly obese; raised BMI; very overweight; excess body weight; heavily built; corpulent
    share: 28%
    ages: 2-110
  poor_diet:
    name: Poor diet
    words: restricted diet; tea and toast diet; malnutrition; picky eater; poor nutrition; lacks fruit and vegetables; lives on tea and toast
    share: 6%
  vegan_diet:
    name: Vegan diet
    words: vegan; vegetarian; plant-based diet; avoids meat
    share: 4%
  low_fibre_diet:
    name: Low fibre diet
    words: little fibre; diet of processed food; fast food diet
    share: 20%
  low_fluid_intake:
    name: Low fluid intake
    words: drinks little water; poor fluid intake
    share: 10%
  rich_diet:
    name: Diet rich in meat and seafood
    words: eats a lot of red meat; high-purine diet; high-fat diet
    share: 15%
    ages: 10-110
  recent_dieting:
    name: Recent dieting
    words: crash diet; restricting calories; prolonged fasting; rapid intentional weight loss; missed meals
    share: 3%
    ages: 10-110
  poor_dental_hygiene:
    name: Poor dental hygiene
    words: poor dentition; bad teeth; rarely brushes teeth
    share: 8%
    ages: 2-110
  little_sun_exposure:
    name: Little sun exposure
    words: housebound; rarely goes outside; covers skin; stays indoors
    share: 6%
  tattoos:
    name: Tattoos
    words: tattoo; body piercing
    share: 12%
    ages: 14-110
Work, sport and living:
  manual_work:
    name: Manual work
    words: heavy lifting at work; labourer; construction worker; builder; warehouse worker; manual labour; carpenter; bricklayer; removal man; scaffolder; heavy physical work; works as a loader; porter; car mechanic
    share: 15%
    ages: 15-80
  desk_work:
    name: Desk work
    words: office worker; computer work; desk job; typist; secretary; programmer; accountant; clerk; software engineer; office job; hours at the monitor
    share: 25%
    ages: 16-80
  repetitive_hand_use:
    name: Repetitive hand use
    words: repetitive wrist movements; assembly line; vibrating tools; repetitive strain; typing all day
    share: 8%
    ages: 10-90
  overhead_activity:
    name: Repeated overhead activity
    words: painter and decorator; throwing sport; baseball pitcher; overhead work; painting ceilings
    share: 4%
    ages: 8-90
  kneeling_work:
    name: Kneeling work
    words: carpet layer; tiler; plumber; kneels at work; roofer; carpet fitter
    share: 2%
    ages: 15-80
  prolonged_standing:
    name: Stands for long hours
    words: on feet all day; stands all day; waitress; stands at work; standing job; shop assistant; cashier; waiter
    share: 10%
    ages: 15-80
  running:
    name: Regular running
    words: runner; jogging; marathon training; long-distance running; cross-country
    share: 7%
    ages: 8-85
  sport:
    name: Plays sport
    words: athlete; football; soccer; basketball; rugby; volleyball; gymnast; skiing; hockey; dancer; wrestler
    share: 15%
    ages: 5-80
  racquet_sport:
    name: Racquet sport or golf
    words: tennis player; plays tennis; golfer; plays golf; plays squash; badminton
    share: 4%
    ages: 8-90
  cycling:
    name: Cycling
    words: cyclist; long bike rides
    share: 4%
    ages: 8-90
  recent_overuse:
    name: Recent unaccustomed exertion
    words: increased training; strenuous exercise; intense workout; new exercise programme; overuse; ran a marathon; weightlifting
    share: 6%
    ages: 5-100
  voice_overuse:
    name: Voice overuse
    words: singer; teacher; shouting; uses voice professionally; yells a lot; loud child
    share: 5%
    ages: 5-90
  shift_work:
    name: Shift work
    words: night shifts; rotating shifts; jet lag
    share: 7%
    ages: 16-75
  healthcare_worker:
    name: Healthcare worker
    words: nurse by profession; works in a hospital; needlestick injury; works as a nurse
    share: 5%
    ages: 18-75
  farm_work:
    name: Farm work or livestock contact
    words: farmer; livestock; cattle; sheep; goats; abattoir; veterinarian; lives on a farm; slaughterhouse; dairy farm; shepherd; pig farm; lambing; butcher; agricultural worker; rancher
    share: 3%
  asbestos_exposure:
    name: Asbestos exposure
    words: asbestos; shipyard worker; insulation worker; pipe fitter; shipyard; lagger; dockyard worker; worked with insulation; pipe insulation; fitted boilers; boilermaker; brake linings; demolition worker; shipbuilder
    share: 2%
    ages: 25-110
  dust_exposure:
    name: Occupational dust exposure
    words: coal miner; silica; sandblasting; stonemason; quarry worker; wood dust; baker; foundry; stone cutter; miner; cotton mill; flour dust; cement dust; dusty job; sawmill
    share: 3%
    ages: 18-110
  chemical_exposure:
    name: Chemical exposure
    words: solvents; industrial chemicals; dye factory; rubber industry; benzene; chemical fumes; aniline dyes; tyre factory; paint factory; chemical plant; leather tannery; textile dyes; printing works; petrol fumes
    share: 3%
  wet_work:
    name: Wet work or irritants
    words: hairdresser; works as a cleaner; frequent hand washing; dishwasher; cleaning products; hands in water all day; uses sanitizer; hand sanitiser
    share: 6%
    ages: 14-80
  care_home:
    name: Lives in a care home
    words: nursing home; residential home; long-term care facility; assisted living
    share: 3%
    ages: 40-110
  crowded_living:
    name: Crowded living
    words: dormitory; barracks; prison; hostel; refugee camp; university halls; incarcerated; military recruit
    share: 4%
  homeless:
    name: Homelessness
    words: homeless; sleeps rough; lives in a shelter
    share: 1%
  daycare:
    name: Attends nursery or school
    words: daycare; nursery; preschool; kindergarten; playgroup; creche; childminder
    share: 50%
    ages: 0.3-12
  social_isolation:
    name: Social isolation
    words: lives alone; lonely; socially isolated
    share: 12%
    ages: 16-110
  tight_footwear:
    name: Tight footwear
    words: high heels; tight shoes; new shoes; ill-fitting shoes
    share: 8%
    ages: 5-110
Pregnancy and sexual history:
  pregnant:
    name: Known to be pregnant
    words: pregnant; pregnancy; weeks pregnant; weeks of gestation; gravid; primigravida; expecting a baby; months pregnant; weeks along; weeks gone; expecting her first; expecting her second; expecting a child; primipara at term; gestational age; antenatal; expectant mother
    share: 6%
    only: female
    ages: 12-52
  early_pregnancy:
    name: Early pregnancy
    words: first trimester; early in pregnancy; 6 weeks pregnant; 8 weeks pregnant; 10 weeks pregnant; 12 weeks pregnant; 5 weeks pregnant; 7 weeks pregnant; 9 weeks pregnant; 11 weeks pregnant; two months pregnant; three months pregnant; just found out she is pregnant; newly pregnant
    share: 2%
    only: female
    ages: 12-52
    under: pregnant
  late_pregnancy:
    name: Late pregnancy
    words: third trimester; second trimester; near term; 32 weeks pregnant; 34 weeks pregnant; 36 weeks pregnant; 28 weeks pregnant; 30 weeks pregnant; 38 weeks pregnant; five months pregnant; six months pregnant; seven months pregnant; eight months pregnant; nine months pregnant; heavily pregnant; last trimester; full-term pregnancy; 24 weeks pregnant; 26 weeks pregnant; 29 weeks pregnant; 31 weeks pregnant; 33 weeks pregnant; 35 weeks pregnant; 37 weeks pregnant; 39 weeks pregnant; 40 weeks pregnant; at term with first baby; term pregnancy
    share: 3%
    only: female
    ages: 12-52
    under: pregnant
  multiple_pregnancy:
    name: Multiple pregnancy
    words: twin pregnancy; expecting twins; carrying twins; triplets; twin gestation
    share: 0.3%
    only: female
    ages: 12-52
    under: pregnant
  postpartum:
    name: Recently gave birth
    words: postpartum; postnatal; recent delivery; after giving birth; puerperium; new mother; since delivery; delivered days ago; gave birth; had a baby; after delivery; after childbirth; her newborn; weeks after a caesarean; since childbirth; after caesarean; months after delivery; weeks after birth of her baby; just delivered a baby; baby was born days ago; after vaginal delivery; since the baby was born; lochia; days after C-section; weeks after the birth; days after the birth; delivered an hour ago; delivered twins; just given birth; week after C-section
    share: 2%
    only: female
    ages: 12-53
  breastfeeding:
    name: Breastfeeding
    words: lactating; nursing her baby; breastfeeds; nursing mother; breast-feeding mother; expressing milk; lactation; feeding her baby herself
    share: 2%
    only: female
    ages: 12-53
  postmenopausal:
    name: Postmenopausal
    words: after the menopause; went through menopause; menopause years ago; periods finished years ago; periods ended years ago; last period years ago; ovaries removed; oophorectomy
    share: 75%
    only: female
    ages: 42-110
  multiparity:
    name: Several births
    words: multiparous; multiple vaginal deliveries; grand multipara; three vaginal deliveries; third baby; fourth baby; many pregnancies; multigravida
    share: 25%
    only: female
    ages: 18-110
  nulliparity:
    name: Never given birth
    words: nulliparous; nulligravida; never been pregnant; childless; never had children; first pregnancy
    share: 25%
    only: female
    ages: 16-110
  previous_caesarean:
    name: Previous caesarean
    words: caesarean section; C-section; uterine scar; LSCS; children by caesarean; myomectomy
    share: 10%
    only: female
    ages: 16-110
  previous_ectopic:
    name: Previous ectopic pregnancy
    words: prior ectopic; tubal surgery; tubal ligation; tubes tied; salpingectomy; tubal pregnancy before; blocked tubes; female sterilisation
    share: 2%
    only: female
    ages: 16-110
  uterine_curettage:
    name: Uterine curettage or termination
    words: dilation and curettage; dilatation and curettage; D&C; surgical abortion; termination of pregnancy; elective abortion; uterine evacuation; womb scraped; curettage; ERPC; backstreet abortion; abortion pills; induced abortion
    share: 3%
    only: female
    ages: 13-110
  previous_miscarriage:
    name: Previous miscarriage
    words: recurrent miscarriages; pregnancy losses; prior spontaneous abortion; two miscarriages; three miscarriages; miscarried; previous stillbirth
    share: 10%
    only: female
    ages: 16-110
  previous_postpartum_haemorrhage:
    name: Previous postpartum haemorrhage
    words: severe bleeding at delivery; massive blood loss in childbirth; bled heavily at childbirth; heavy bleeding after delivery
    share: 2%
    only: female
    ages: 16-110
  fertility_treatment:
    name: Fertility treatment
    words: IVF; ovulation induction; clomiphene; assisted reproduction; egg retrieval; egg collection; embryo transfer; ICSI; Clomid; gonadotrophin injections; fertility drugs; fertility injections
    share: 1%
    only: female
    ages: 18-52
  intrauterine_device:
    name: Intrauterine device
    words: IUD; IUCD; Mirena; copper coil; hormonal coil; contraceptive coil; coil fitted; coil in place; Kyleena; intrauterine system
    share: 7%
    only: female
    ages: 15-55
  tampon_use:
    name: Tampon use
    words: tampons; retained tampon; menstrual cup
    share: 30%
    only: female
    ages: 11-55
  sexually_active:
    name: Sexually active
    words: has a sexual partner; sexual activity
    share: 65%
    ages: 14-100
  unprotected_sex:
    name: Unprotected sex
    words: without condoms; unprotected intercourse; inconsistent condom use; does not use condoms; no contraception; rarely uses condoms; does not use protection; withdrawal method; coitus interruptus; condom broke; condom split; condomless; unsafe sex; never uses condoms; no condoms
    share: 12%
    ages: 13-90
  new_sexual_partner:
    name: New or several sexual partners
    words: new sexual partner; multiple partners; casual sex; sex worker; one-night stand; new boyfriend; new girlfriend; new partner; several partners; multiple sexual partners; prostitute; paid for sex; dating apps; hook-ups; meets partners on apps; casual partner; extramarital; unfaithful; sex with a stranger; many partners; Tinder; holiday fling; partner has other women; casual relationship; casual sexual contact
    share: 7%
    ages: 13-90
  men_who_have_sex_with_men:
    name: Man who has sex with men
    words: MSM; sex with men; gay man; receptive anal intercourse; sleeps with men; homosexual; bisexual man; chemsex; Grindr
    share: 4%
    only: male
    ages: 14-100
  previous_sti:
    name: Previous sexually transmitted infection
    words: history of chlamydia; previous gonorrhoea; prior STD; previous STI; previous pelvic inflammatory disease; history of syphilis; history of genital herpes; venereal disease; treated for chlamydia; history of PID; history of salpingitis; gonorrhoea when young
    share: 6%
    ages: 14-110
  hpv_infection:
    name: HPV infection
    words: human papillomavirus; HPV positive; previous abnormal smear; missed cervical screening; HPV; never had a smear; overdue smear; abnormal Pap; cervical dysplasia; LLETZ; cone biopsy; history of genital warts; never went for a smear
    share: 6%
    ages: 15-110
  uncircumcised:
    name: Uncircumcised
    words: not circumcised; intact foreskin
    share: 60%
    only: male
Past illnesses:
  diabetes:
    name: Known diabetes
    words: diabetes; diabetic; diabetes mellitus; type 2 diabetes; T2DM; DM; sugar diabetes; sugar disease; NIDDM; adult-onset diabetes; tablets for sugar; poorly controlled sugars; sitagliptin; linagliptin; pioglitazone; DM2
    share: 10%
  type_1_diabetes:
    name: Known type 1 diabetes
    words: type 1 diabetes; T1DM; insulin-dependent diabetes; IDDM; juvenile diabetes; DM1
    share: 1%
    under: diabetes
  hypertension:
    name: Known hypertension
    words: hypertension; HTN; hypertensive; history of high blood pressure; treated for blood pressure; known case of hypertension; uncontrolled blood pressure; arterial hypertension; blood pressure pills; blood pressure medication; pressure pills; antihypertensives; blood pressure problems; hypertensive disease; blood pressure badly controlled; history of high pressure; suffers from blood pressure; HBP
    share: 25%
    ages: 10-110
  hyperlipidaemia:
    name: Known high cholesterol
    words: hyperlipidaemia; dyslipidaemia; hypercholesterolaemia; high cholesterol; raised lipids; high triglycerides; cholesterol problem; ezetimibe; fenofibrate; high blood fats; HLD
    share: 20%
    ages: 10-110
  coronary_disease:
    name: Known coronary disease
    words: coronary artery disease; ischaemic heart disease; previous MI; previous heart attack; CAD; coronary stent; CABG; known angina; had an infarction; old MI; coronary angioplasty; heart stents; heart bypass; coronary bypass; post-infarction cardiosclerosis; IHD; coronary heart disease; history of myocardial infarction; angina pectoris; stented; triple bypass; PCI; blocked heart arteries; history of heart disease; isosorbide; GTN spray; had a heart attack
    share: 7%
    ages: 25-110
  recent_myocardial_infarction:
    name: Recent myocardial infarction
    words: recent heart attack; recent MI; heart attack last week; heart attack weeks ago; heart attack days ago; infarction last month
    share: 0.5%
    ages: 25-110
  heart_failure:
    name: Known heart failure
    words: heart failure; CHF; cardiomyopathy; weak heart; cardiac insufficiency; HFrEF; HFpEF; poor heart pump; enlarged heart history; sacubitril; Entresto
    share: 3%
  atrial_fibrillation:
    name: Known atrial fibrillation
    words: history of atrial fibrillation; known AF; AFib; atrial fib; history of irregular heartbeat; history of arrhythmia; history of atrial flutter; paroxysmal AF; cardioversion; flecainide
    share: 4%
    ages: 20-110
  valve_disease:
    name: Known valve disease
    words: valvular heart disease; rheumatic heart disease; bicuspid aortic valve; previous rheumatic fever; floppy valve; leaky valve; narrowed valve; history of aortic stenosis; history of mitral stenosis; history of mitral regurgitation; history of mitral valve prolapse; heart valve problem; history of heart murmur; rheumatic fever as a child; previous endocarditis; damaged heart valve
    share: 2%
  congenital_heart_disease:
    name: Known congenital heart disease
    words: heart defect; hole in the heart; history of septal defect; repaired tetralogy; heart surgery as a baby; patent foramen ovale
    share: 1%
  peripheral_arterial_disease:
    name: Known peripheral arterial disease
    words: peripheral vascular disease; PVD; leg bypass; leg artery stent; blocked leg arteries; poor circulation in the legs; femoral bypass; leg stent; leg angioplasty; history of claudication; atherosclerosis; hardening of the arteries; carotid endarterectomy; cilostazol
    share: 3%
    ages: 35-110
  previous_stroke:
    name: Previous stroke
    words: history of stroke; prior CVA; previous TIA; cerebrovascular disease; mini-stroke; old stroke; stroke years ago; previous cerebral infarct; previous brain haemorrhage; post-stroke
    share: 3%
    ages: 18-110
  previous_vte:
    name: Previous venous thrombosis
    words: previous DVT; previous pulmonary embolism; history of blood clots; leg clot; had a calf thrombosis; history of thrombosis; clot in the lung; previous PE; vena cava filter; history of thromboembolism
    share: 2%
    ages: 14-110
  thrombophilia:
    name: Known thrombophilia
    words: factor V Leiden; clotting disorder; hypercoagulable state; protein C deficiency; protein S deficiency; antithrombin deficiency; prothrombin mutation; known antiphospholipid syndrome; sticky blood
    share: 1%
  asthma:
    name: Known asthma
    words: asthma; asthmatic; bronchial asthma; blue inhaler; Ventolin; montelukast; reactive airways; has a blue puffer
    share: 10%
    ages: 1-110
  copd:
    name: Known COPD
    words: COPD; emphysema; chronic bronchitis; chronic lung disease; bad chest from smoking; smoker's lung; on tiotropium; chronic obstructive pulmonary disease; chronic obstructive airways disease; COAD; home oxygen; Spiriva; smoker's bronchitis
    share: 5%
    ages: 35-110
  atopy:
    name: Atopy
    words: hay fever; eczema; atopic; allergic rhinitis; seasonal allergies; atopic dermatitis; pollinosis; pollen allergy; dust mite allergy; allergic to cats; childhood eczema; neurodermatitis; allergic to dust
    share: 20%
  known_allergy:
    name: Known food or sting allergy
    words: peanut allergy; nut allergy; allergic to shellfish; carries an EpiPen; previous anaphylaxis; food allergies; egg allergy; allergic to bee stings; latex allergy; adrenaline pen
    share: 3%
  cystic_fibrosis:
    name: Known cystic fibrosis
    words: history of cystic fibrosis
    share: 0.1%
  previous_tuberculosis:
    name: Previous tuberculosis
    words: history of TB; treated for tuberculosis; latent TB; old TB; isoniazid; rifampicin; ethambutol; pyrazinamide
    share: 1%
  cancer:
    name: Known cancer
    words: history of cancer; malignancy; metastatic disease; known carcinoma; treated for cancer; history of breast cancer; history of lung cancer; history of prostate cancer; cancer survivor; cancer patient; history of bowel cancer; history of colon cancer; history of ovarian cancer; history of kidney cancer; history of stomach cancer; history of pancreatic cancer; history of bladder cancer; history of cervical cancer; tumour removed; lumpectomy; under the oncologist; palliative care; cancer in remission; letrozole; anastrozole; goserelin; bicalutamide; pembrolizumab; nivolumab
    share: 6%
  blood_cancer:
    name: Known blood cancer
    words: history of lymphoma; history of leukaemia; known myeloma; history of Hodgkin; known CLL; known CML; history of myelodysplasia; imatinib; ibrutinib; lenalidomide
    share: 0.7%
  hiv:
    name: Known HIV infection
    words: HIV; HIV-positive; AIDS; antiretroviral therapy; HAART; antiretrovirals; living with HIV; retroviral disease; dolutegravir; efavirenz; Biktarvy
    share: 0.6%
  immunosuppression:
    name: Immunosuppression
    words: immunocompromised; immunosuppressed; tacrolimus; ciclosporin; azathioprine; mycophenolate; biologic therapy; infliximab; adalimumab; weak immune system; immunodeficiency; anti-rejection drugs; rituximab; etanercept; Humira; TNF inhibitor; tocilizumab; leflunomide; sirolimus; tofacitinib; biologics
    share: 3%
  transplant:
    name: Organ transplant
    words: kidney transplant; liver transplant; stem cell transplant; transplant recipient; heart transplant; lung transplant; bone marrow transplant; donor kidney; renal allograft
    share: 0.3%
  chronic_kidney_disease:
    name: Known chronic kidney disease
    words: CKD; chronic renal failure; kidney disease; renal insufficiency; weak kidneys; bad kidneys; kidney problems; poor kidney function; history of kidney failure; nephropathy; history of glomerulonephritis; single kidney; nephrectomy
    share: 5%
  dialysis:
    name: Dialysis
    words: haemodialysis; peritoneal dialysis; end-stage renal disease; ESRD; kidney machine; arteriovenous fistula; CAPD; ESKD
    share: 0.4%
  chronic_liver_disease:
    name: Known chronic liver disease
    words: cirrhosis; liver disease; portal hypertension; known fatty liver; scarred liver; liver damage; bad liver; liver problems; known varices; history of steatohepatitis; hepatic steatosis history; rifaximin
    share: 2%
  viral_hepatitis:
    name: Known chronic viral hepatitis
    words: history of hepatitis B; history of hepatitis C; hepatitis carrier; hep B; hep C; chronic hepatitis; HBV carrier; HCV positive; entecavir
    share: 1%
  gallstones:
    name: Known gallstones
    words: history of gallstones; known cholelithiasis; known stones in the gallbladder; gallstone disease; previous biliary colic; history of cholecystitis; gallbladder trouble; gallbladder attacks
    share: 5%
    ages: 12-110
  known_hernia:
    name: Known hernia of the groin or abdominal wall
    words: known inguinal hernia; history of inguinal hernia; known umbilical hernia; long-standing hernia; unrepaired hernia; previous hernia repair; hernia operation; herniorrhaphy; wears a truss
    share: 3%
  known_sleep_apnoea:
    name: Known sleep apnoea
    words: history of sleep apnoea; uses CPAP; known OSA; CPAP machine; CPAP mask
    share: 3%
  previous_pancreatitis:
    name: Previous pancreatitis
    words: history of pancreatitis; recurrent pancreatitis; inflamed pancreas before; Creon; pancreatic enzymes; known chronic pancreatitis
    share: 1%
  reflux_disease:
    name: Known reflux disease
    words: history of GORD; history of GERD; hiatus hernia; Barrett oesophagus; history of reflux; history of acid reflux; known oesophagitis; reflux disease; hiatal hernia; fundoplication
    share: 12%
  previous_peptic_ulcer:
    name: Previous peptic ulcer
    words: history of stomach ulcer; history of H. pylori; ulcer disease; previous duodenal ulcer; Helicobacter; previous bleeding ulcer; history of PUD
    share: 3%
    ages: 12-110
  inflammatory_bowel_disease:
    name: Known inflammatory bowel disease
    words: known Crohn's; known ulcerative colitis; IBD; history of colitis; mesalazine; mesalamine; vedolizumab; history of Crohn's disease
    share: 1%
  coeliac_disease:
    name: Known coeliac disease
    words: history of coeliac; malabsorption; gluten-free diet; known gluten enteropathy; history of sprue
    share: 1%
  diverticular_disease:
    name: Known diverticular disease
    words: diverticulosis; previous diverticulitis; diverticula; pouches in the bowel; diverticular disease
    share: 5%
    ages: 30-110
  previous_polyps:
    name: Previous bowel polyps
    words: colonic polyps; adenomatous polyps; polyposis; bowel polyps; polyps removed at colonoscopy; polypectomy
    share: 3%
    ages: 15-110
  previous_kidney_stones:
    name: Previous kidney stones
    words: history of kidney stones; previous renal colic; history of nephrolithiasis; passed gravel; passed a stone; urolithiasis; history of renal calculi; lithotripsy; stone former; ureteric stent; sand in the kidneys; history of ureteric stone
    share: 4%
    ages: 5-110
  recurrent_uti:
    name: Previous urinary infections
    words: recurrent UTIs; previous UTI; vesicoureteric reflux; repeated cystitis; bouts of cystitis; recurrent cystitis; history of cystitis; frequent urine infections; repeated urine infections; frequent bladder infections; repeated water infections; history of kidney infections; history of pyelonephritis; several urine infections
    share: 7%
  enlarged_prostate_history:
    name: Known prostate enlargement
    words: known BPH; history of prostatic hyperplasia; prostate trouble; prostate problems; prostate adenoma; benign prostatic hypertrophy; finasteride; dutasteride; prostate tablets; prostatism; TURP
    share: 15%
    only: male
    ages: 45-110
  undescended_testis_history:
    name: Previous undescended testis
    words: history of cryptorchidism; orchidopexy; undescended testicle as a child; testicle brought down; operation to bring testicle down; orchiopexy
    share: 2%
    only: male
  pcos:
    name: Known polycystic ovary syndrome
    words: history of PCOS; history of polycystic ovaries; known PCOD; Stein-Leventhal
    share: 7%
    only: female
    ages: 13-110
  autoimmune_disease:
    name: Known autoimmune disease
    words: autoimmune disorder; history of vitiligo; history of pernicious anaemia; connective tissue disease; history of Sjogren's; history of scleroderma; history of vasculitis; history of myasthenia; history of alopecia areata; history of autoimmune hepatitis; hydroxychloroquine
    share: 5%
  thyroid_disease:
    name: Known thyroid disease
    words: history of hypothyroidism; known Hashimoto's; known Graves; history of hyperthyroidism; underactive thyroid; overactive thyroid; thyroid problem; thyroid trouble; thyroid disorder; autoimmune thyroiditis; history of thyrotoxicosis; thyroid condition
    share: 6%
  adrenal_insufficiency:
    name: Known adrenal insufficiency
    words: known Addison's; steroid dependent; fludrocortisone; hydrocortisone replacement; adrenalectomy; steroid card
    share: 0.1%
  rheumatoid_arthritis:
    name: Known rheumatoid arthritis
    words: history of rheumatoid arthritis; known RA; rheumatoid disease; sulfasalazine
    share: 1%
    ages: 16-110
  lupus:
    name: Known lupus
    words: history of SLE; history of systemic lupus; lupus patient
    share: 0.3%
    ages: 8-110
  polymyalgia:
    name: Known polymyalgia rheumatica
    words: history of polymyalgia; known PMR
    share: 1%
    ages: 50-110
  psoriasis:
    name: Known psoriasis
    words: history of psoriasis; psoriatic; calcipotriol
    share: 2%
  gout:
    name: Known gout
    words: history of gout; previous gout; gouty; gout attacks; colchicine; febuxostat; history of hyperuricaemia
    share: 3%
    ages: 20-110
  osteoarthritis:
    name: Known osteoarthritis
    words: history of osteoarthritis; degenerative joint disease; knee arthritis; wear and tear arthritis; arthrosis; osteoarthrosis; gonarthrosis; coxarthrosis; worn hip; arthritic knees; hip arthritis; history of arthritis
    share: 12%
    ages: 35-110
  osteoporosis:
    name: Known osteoporosis
    words: history of osteoporosis; osteopenia; previous fragility fracture; thin bones; brittle bones; weak bones; denosumab; osteoporotic; history of vertebral fracture
    share: 5%
    ages: 35-110
  hypermobility_syndrome:
    name: Known heritable connective tissue disorder
    words: known Marfan; known Ehlers-Danlos; history of hypermobility; Loeys-Dietz
    share: 0.5%
  sickle_cell_disease:
    name: Known sickle cell disease
    words: history of sickle cell; known sickle cell anaemia; sickler; sickle cell patient; previous sickle crises
    share: 0.3%
  bleeding_disorder:
    name: Known bleeding disorder
    words: known haemophilia; known von Willebrand; haemophiliac; factor VIII deficiency; history of ITP; known coagulopathy; history of low platelets
    share: 0.3%
  epilepsy:
    name: Known epilepsy
    words: epileptic; seizure disorder; history of epilepsy; history of seizures; history of fits; known convulsive disorder
    share: 1%
  migraine:
    name: Known migraine
    words: history of migraine; migraine sufferer; migraineur; sumatriptan; rizatriptan; triptans
    share: 10%
    ages: 5-110
  dementia:
    name: Known dementia
    words: history of dementia; known Alzheimer's; demented; donepezil; memantine; rivastigmine; senile; known cognitive impairment
    share: 4%
    ages: 50-110
  parkinsons_disease:
    name: Known Parkinson's disease
    words: history of Parkinson's; levodopa; carbidopa; Sinemet; Madopar; co-careldopa; pramipexole; ropinirole
    share: 1%
    ages: 40-110
  multiple_sclerosis:
    name: Known multiple sclerosis
    words: history of multiple sclerosis; known MS; natalizumab; glatiramer; ocrelizumab; fingolimod
    share: 0.3%
    ages: 14-110
  depression:
    name: Previous depression
    words: history of depression; depressive disorder; treated for depression; previous depressive episode; known MDD; previous postnatal depression
    share: 14%
    ages: 10-110
  anxiety_disorder:
    name: Known anxiety disorder
    words: history of anxiety; history of panic attacks; known GAD; treated for anxiety; anxious person; history of panic disorder; history of OCD; history of PTSD; neurosis; buspirone
    share: 12%
    ages: 6-110
  severe_mental_illness:
    name: Severe mental illness
    words: known schizophrenia; known bipolar disorder; psychiatric history; schizophrenic; history of psychosis; manic depression; previous psychiatric admission; history of schizoaffective disorder
    share: 2%
    ages: 14-110
  previous_self_harm:
    name: Previous self-harm
    words: previous suicide attempt; previous overdose; used to cut herself
    share: 2%
    ages: 10-110
  eating_disorder:
    name: Known eating disorder
    words: history of anorexia nervosa; history of bulimia; bulimic
    share: 1%
    ages: 10-110
  down_syndrome:
    name: Known Down syndrome
    words: has Down syndrome; known trisomy 21
    share: 0.2%
  previous_chickenpox:
    name: Previous chickenpox
    words: had chickenpox; childhood varicella; chickenpox as a child; history of varicella
    share: 70%
    ages: 1-110
  short_sighted:
    name: Short-sightedness
    words: myopic; high myopia; nearsighted; thick glasses; strong glasses
    share: 20%
    ages: 5-110
  long_sighted:
    name: Long-sightedness
    words: hypermetropic; hyperopic; farsighted
    share: 10%
  fair_skin:
    name: Fair skin
    words: fair-skinned; burns easily; red hair; pale complexion
    share: 25%
  african_ancestry:
    name: African ancestry
    words: African American; Afro-Caribbean; African descent; Black British
    share: 10%
  mediterranean_ancestry:
    name: Mediterranean or Middle Eastern ancestry
    words: Greek descent; Italian descent; Turkish; Middle Eastern; Mediterranean descent; Armenian
    share: 6%
  asian_ancestry:
    name: Asian ancestry
    words: South Asian; Asian descent; Chinese; Japanese; Southeast Asian
    share: 10%
Operations and devices:
  previous_abdominal_surgery:
    name: Previous abdominal surgery
    words: laparotomy; appendectomy; appendicectomy; bowel resection; abdominal operation; adhesions; operated for peritonitis; appendix removed; appendix out; colectomy; hemicolectomy; bowel surgery; laparoscopy; colostomy; ileostomy; stoma; Hartmann's procedure; operated for appendicitis
    share: 14%
  cholecystectomy:
    name: Cholecystectomy
    words: gallbladder removed; gallbladder out; gallbladder surgery; gallbladder taken out; lap chole; operated for gallstones
    share: 5%
    ages: 15-110
  lymph_node_surgery:
    name: Lymph node surgery
    words: lymph node dissection; axillary clearance; axillary dissection; lymphadenectomy; lymph nodes removed; mastectomy; glands removed from the armpit; sentinel node biopsy; breast removed; groin dissection; breast cancer surgery
    share: 1%
  previous_skin_cancer:
    name: Previous skin cancer
    words: history of skin cancer; skin cancer removed; prior basal cell carcinoma; prior melanoma; melanoma removed; rodent ulcer removed; Mohs surgery; previous BCC; previous SCC
    share: 2%
  hysterectomy:
    name: Hysterectomy
    words: womb removed; uterus removed; womb taken out; TAH
    share: 8%
    only: female
    ages: 25-110
  gastric_surgery:
    name: Gastric surgery
    words: gastrectomy; gastric bypass; bariatric surgery; sleeve gastrectomy; ileal resection; stomach was removed; gastric sleeve; gastric band; weight loss surgery; Roux-en-Y; Billroth; stomach resection; stomach stapling; vagotomy; Whipple procedure
    share: 1%
    ages: 16-110
  splenectomy:
    name: Splenectomy
    words: asplenia; spleen removed; hyposplenism; spleen taken out; lost his spleen; without a spleen
    share: 0.3%
  neck_surgery:
    name: Neck surgery
    words: thyroidectomy; parathyroidectomy; thyroid surgery; thyroid removed; goitre operation; neck dissection
    share: 1%
    ages: 10-110
  eye_surgery:
    name: Eye surgery
    words: cataract surgery; intraocular injection; eye operation; cataract removed; lens implant; LASIK; laser eye surgery; vitrectomy; corneal graft; intravitreal injection
    share: 4%
  joint_replacement:
    name: Joint replacement
    words: prosthetic joint; hip replacement; knee replacement; arthroplasty; artificial hip; artificial knee; hip prosthesis; knee prosthesis; endoprosthesis; TKR; THR; shoulder replacement
    share: 3%
    ages: 35-110
  prosthetic_valve:
    name: Prosthetic valve
    words: valve replacement; mechanical valve; artificial valve; metal valve; TAVI; TAVR; tissue valve; pig valve; bioprosthesis; valve surgery; new heart valve
    share: 0.5%
  pacemaker:
    name: Pacemaker
    words: implanted defibrillator; cardiac device; ICD implanted; permanent pacemaker; resynchronisation device
    share: 1%
    ages: 20-110
  urinary_catheter:
    name: Urinary catheter
    words: indwelling catheter; Foley catheter; catheterised; bladder catheter; self-catheterisation; suprapubic catheter; cystoscopy; urine bag; tube in the bladder; catheter removed; catheter
    share: 1%
  central_line:
    name: Central line
    words: PICC line; central venous catheter; Hickman line; parenteral nutrition; portacath; port-a-cath; dialysis catheter; tunnelled line; PICC; chemo port; permcath; neck catheter; line in the neck
    share: 0.5%
  radiotherapy:
    name: Radiotherapy
    words: radiation therapy; irradiation; radiation exposure; radioiodine treatment; radiation treatment; brachytherapy; chemoradiation
    share: 2%
Medicines:
  new_medication:
    name: Recently started a medicine
    words: new medication; new drug; recently prescribed; started taking; dose was increased; new tablets
    share: 8%
  stopped_medication:
    name: Missed or stopped medicines
    words: ran out of medication; non-adherent; non-compliant; stopped taking; missed insulin; missed doses; stopped blood pressure pills; stopped the tablets; skipping injections; never takes the pills; skips insulin; forgets his tablets; does not take his pills; takes tablets irregularly; poor compliance; poor adherence; ran out of tablets; gave up his medicines; discontinued medication
    share: 4%
  nsaids:
    name: Takes NSAIDs
    words: NSAID; ibuprofen; naproxen; diclofenac; indomethacin; Advil; meloxicam; anti-inflammatories; anti-inflammatory tablets; Nurofen; Brufen; Motrin; Aleve; Voltaren; Voltarol; celecoxib; etoricoxib; ketorolac; ketoprofen; nimesulide; piroxicam; mefenamic acid; aceclofenac
    share: 14%
  aspirin:
    name: Takes an antiplatelet
    words: aspirin; clopidogrel; ticagrelor; acetylsalicylic acid; Plavix; prasugrel; antiplatelet; dipyridamole; Ecosprin
    share: 10%
  anticoagulants:
    name: Takes an anticoagulant
    words: warfarin; apixaban; rivaroxaban; dabigatran; blood thinners; Coumadin; anticoagulant; Eliquis; Xarelto; Pradaxa; edoxaban; acenocoumarol; DOAC; NOAC; blood-thinning tablets
    share: 4%
  heparin:
    name: Recent heparin
    words: heparin; enoxaparin; dalteparin; Clexane; Lovenox; tinzaparin; LMWH; Fragmin
    share: 1%
  corticosteroids:
    name: Takes corticosteroids
    words: prednisolone; prednisone; steroids; dexamethasone; glucocorticoids; methylprednisolone; cortisone; Medrol; steroid tablets; corticosteroid
    share: 3%
  inhaled_steroids:
    name: Uses inhaled steroids
    words: steroid inhaler; beclometasone; fluticasone; budesonide; Symbicort; Seretide; Advair; brown inhaler; preventer inhaler; Pulmicort; Fostair; Flovent
    share: 6%
  ace_inhibitors:
    name: Takes an ACE inhibitor
    words: ACE inhibitor; lisinopril; ramipril; enalapril; perindopril; captopril; ACEi; benazepril; quinapril; fosinopril; trandolapril
    share: 12%
    ages: 16-110
  angiotensin_blockers:
    name: Takes an angiotensin receptor blocker
    words: losartan; candesartan; valsartan; telmisartan; irbesartan; olmesartan; sartan; ARB
    share: 6%
    ages: 16-110
  diuretics:
    name: Takes a diuretic
    words: furosemide; hydrochlorothiazide; thiazide; bendroflumethiazide; indapamide; water tablets; diuretic; chlorthalidone; water pill; Lasix; frusemide; torasemide; torsemide; bumetanide; HCTZ; metolazone; fluid tablets
    share: 9%
    ages: 16-110
  spironolactone:
    name: Takes a potassium-sparing diuretic
    words: spironolactone; amiloride; eplerenone; potassium supplements; Aldactone; triamterene; finerenone
    share: 1.5%
    ages: 16-110
  beta_blockers:
    name: Takes a beta blocker
    words: beta blocker; metoprolol; atenolol; bisoprolol; propranolol; carvedilol; nebivolol; labetalol; sotalol; nadolol; timolol; Concor
    share: 8%
  calcium_channel_blockers:
    name: Takes a calcium channel blocker
    words: amlodipine; nifedipine; verapamil; diltiazem; felodipine; lercanidipine; Norvasc; calcium antagonist
    share: 8%
  alpha_blockers:
    name: Takes an alpha blocker
    words: tamsulosin; doxazosin; prazosin; Flomax; alfuzosin; terazosin; silodosin
    share: 3%
    ages: 30-110
  digoxin:
    name: Takes digoxin
    words: digoxin; digitalis; Lanoxin; digitoxin; foxglove
    share: 0.7%
  amiodarone:
    name: Takes amiodarone
    words: amiodarone; Cordarone; dronedarone
    share: 0.4%
    ages: 18-110
  statins:
    name: Takes a statin
    words: statin; atorvastatin; simvastatin; rosuvastatin; Lipitor; Crestor; pravastatin; lovastatin; cholesterol tablets; cholesterol medication
    share: 15%
    ages: 20-110
  insulin:
    name: Takes insulin
    words: on insulin; insulin injections; insulin glargine; insulin pump; Lantus; Humalog; NovoRapid; Levemir; insulin pen
    share: 3%
  sulfonylureas:
    name: Takes a sulfonylurea
    words: gliclazide; glipizide; glyburide; glimepiride; glibenclamide; sulphonylurea; Amaryl; Diamicron; repaglinide
    share: 2%
    ages: 20-110
  metformin:
    name: Takes metformin
    words: metformin; Glucophage; Janumet
    share: 6%
    ages: 12-110
  sglt2_inhibitors:
    name: Takes an SGLT2 inhibitor
    words: dapagliflozin; empagliflozin; canagliflozin; Jardiance; Farxiga; Forxiga; Invokana; gliflozin
    share: 2%
    ages: 18-110
  levothyroxine:
    name: Takes levothyroxine
    words: levothyroxine; Synthroid; thyroid replacement; thyroxine tablets; L-thyroxine; Euthyrox; Eltroxin; thyroid tablets; liothyronine
    share: 5%
  antithyroid_drugs:
    name: Takes an antithyroid drug
    words: carbimazole; methimazole; propylthiouracil; thiamazole; PTU; Tapazole
    share: 0.4%
  proton_pump_inhibitors:
    name: Takes a proton pump inhibitor
    words: PPI; omeprazole; lansoprazole; pantoprazole; esomeprazole; Nexium; Prilosec; Losec; rabeprazole; Protonix; acid-blocking tablets
    share: 12%
  opioids:
    name: Takes opioids
    words: opioid; morphine; oxycodone; codeine; tramadol; fentanyl; heroin; methadone; hydrocodone; opiates; co-codamol; OxyContin; Percocet; Vicodin; buprenorphine; Suboxone; hydromorphone; dihydrocodeine; tapentadol; narcotics; opium
    share: 5%
  benzodiazepines:
    name: Takes sedatives
    words: benzodiazepine; diazepam; lorazepam; alprazolam; zopiclone; zolpidem; sleeping pills; Valium; Xanax; Ativan; clonazepam; Klonopin; temazepam; Ambien; tranquillisers; sedatives; chlordiazepoxide; benzos
    share: 4%
  antidepressants:
    name: Takes a serotonergic antidepressant
    words: SSRI; sertraline; fluoxetine; citalopram; paroxetine; venlafaxine; duloxetine; escitalopram; MAOI; phenelzine; antidepressant; Prozac; Zoloft; Lexapro; Paxil; Effexor; Cymbalta; mirtazapine; trazodone; bupropion; fluvoxamine; SNRI; tablets for depression
    share: 10%
    ages: 8-110
  tricyclics:
    name: Takes a tricyclic
    words: amitriptyline; nortriptyline; imipramine; tricyclic antidepressant; clomipramine; dosulepin; doxepin; Elavil
    share: 2%
  antipsychotics:
    name: Takes a dopamine blocker
    words: antipsychotic; haloperidol; risperidone; olanzapine; quetiapine; clozapine; metoclopramide; prochlorperazine; chlorpromazine; aripiprazole; fluphenazine; paliperidone; ziprasidone; neuroleptic; Haldol; Seroquel; Zyprexa; Risperdal; Abilify; amisulpride; flupentixol; zuclopenthixol; Reglan; Maxolon; Stemetil; domperidone
    share: 2%
  lithium:
    name: Takes lithium
    words: lithium; Priadel
    share: 0.3%
    ages: 14-110
  anticonvulsants:
    name: Takes an anticonvulsant
    words: phenytoin; carbamazepine; lamotrigine; valproate; antiepileptic; phenobarbital; levetiracetam; Keppra; Tegretol; Dilantin; Depakote; Epilim; valproic acid; topiramate; oxcarbazepine; Lamictal; seizure medication; epilepsy tablets
    share: 2%
  anticholinergics:
    name: Takes an anticholinergic
    words: oxybutynin; diphenhydramine; atropine; scopolamine; benztropine; promethazine; Benadryl; solifenacin; tolterodine; hyoscine; Buscopan; chlorphenamine; hydroxyzine; trihexyphenidyl; procyclidine; sedating antihistamine; cold remedy with antihistamine; dimenhydrinate
    share: 4%
  combined_pill:
    name: Takes hormonal contraception
    words: oral contraceptive; birth control pills; combined pill; OCP; contraceptive pill; Microgynon; Yasmin; Rigevidon; ethinylestradiol; hormonal contraception; contraceptive patch; vaginal ring; NuvaRing; COCP; started birth control; on the pill
    share: 20%
    only: female
    ages: 13-55
  hormone_replacement:
    name: Takes hormone replacement
    words: HRT; oestrogen therapy; hormone replacement therapy; hormone patches; oestrogen patches; oestrogen gel; estradiol tablets; Premarin; tibolone; hormones for menopause; menopausal hormone therapy
    share: 8%
    only: female
    ages: 38-110
  tamoxifen:
    name: Takes tamoxifen
    words: tamoxifen; Nolvadex
    share: 0.7%
    only: female
    ages: 25-110
  anabolic_steroids:
    name: Takes anabolic steroids
    words: testosterone injections; bodybuilding steroids; anabolic steroid use; nandrolone; stanozolol; trenbolone; gym steroids; testosterone gel
    share: 0.5%
    ages: 14-90
  chemotherapy:
    name: Chemotherapy
    words: chemo; cytotoxic therapy; cisplatin; doxorubicin; cyclophosphamide; carboplatin; paclitaxel; docetaxel; vincristine; oxaliplatin; capecitabine; fluorouracil; bleomycin; FOLFOX; R-CHOP; cytostatics; second cycle for cancer; last chemo cycle
    share: 1%
  methotrexate:
    name: Takes methotrexate
    words: methotrexate; MTX
    share: 0.7%
  allopurinol:
    name: Takes allopurinol
    words: allopurinol; Zyloric; Zyloprim
    share: 2%
    ages: 20-110
  bisphosphonates:
    name: Takes a bisphosphonate
    words: alendronate; alendronic acid; risedronate; zoledronate; Fosamax; ibandronate; zoledronic acid; Actonel; weekly bone tablet
    share: 2%
    ages: 35-110
  fluoroquinolones:
    name: Recent fluoroquinolone
    words: ciprofloxacin; levofloxacin; moxifloxacin; Cipro; Levaquin; ofloxacin; norfloxacin; quinolone
    share: 1%
  oxidant_drugs:
    name: Recent sulfonamide or oxidant drug
    words: co-trimoxazole; trimethoprim-sulfamethoxazole; dapsone; primaquine; nitrofurantoin; benzocaine; sulfa drug; Bactrim; Septrin; sulfonamide; Macrobid; rasburicase; phenazopyridine
    share: 1.5%
  retinoids_or_tetracyclines:
    name: Takes a retinoid or tetracycline
    words: isotretinoin; doxycycline; minocycline; tetracycline; Accutane; Roaccutane; acitretin; lymecycline; acne tablets
    share: 2%
    ages: 8-110
  frequent_painkillers:
    name: Frequent painkiller use
    words: daily painkillers; takes analgesics most days; triptan overuse; daily paracetamol; takes painkillers every day; painkillers most days; sumatriptan most days; takes ibuprofen daily; tablets wear off; analgesic overuse; more than 15 days a month; boxes of painkillers a week; Excedrin daily; painkillers several times a day; increasing amounts of painkillers; boxes of Excedrin
    share: 4%
    ages: 10-110
  decongestant_spray:
    name: Uses decongestants
    words: oxymetazoline; xylometazoline; pseudoephedrine; nasal decongestant; Otrivin; Otrivine; Afrin; Sinex; Sudafed; naphazoline; phenylephrine; decongestant drops; vasoconstrictor drops
    share: 2%
  laxative_use:
    name: Laxative use
    words: laxatives; senna; laxative abuse; bisacodyl; Dulcolax; purgatives; slimming tea
    share: 4%
  supplements:
    name: Takes supplements
    words: herbal remedies; calcium supplements; vitamin supplements; St John's wort; dietary supplements; herbal medicine; Ayurvedic; Chinese herbs; traditional medicine; green tea extract; bodybuilding supplements; liquorice
    share: 12%
Recent events:
  recent_injury:
    name: Recent injury
    words: trauma; injured; accident; after an injury; got hurt
    share: 8%
  recent_fall:
    name: Recent fall
    words: fell; after a fall; tripped; slipped; fell down; took a tumble; was found lying on the floor after falling
    share: 5%
  fall_on_outstretched_hand:
    name: Fall on outstretched hand
    words: FOOSH; fell on outstretched arm; landed on the hand; fell on outstretched hand; put out her hand to save herself; put his hand out to break the fall; fell onto the palm; landed on the wrist
    share: 1%
  twisting_injury:
    name: Twisting injury
    words: twisted; rolled the ankle; inversion injury; pivoting injury; twisted the knee; landed awkwardly
    share: 2%
    ages: 2-110
  head_injury:
    name: Head injury
    words: hit head; head trauma; blow to the head; banged head; struck head; clashed heads; hit on the temple; bumped his head; knock to the head; hit on the head by a ball; fell on his head; head hit the ground; kicked in the head; collided head first; fell on her head; came down on his head; saw stars; cracked his head; whacked on the head; head knock; hit his forehead; hit her forehead; punched on the head; punched in the face; struck on the head
    share: 2%
  chest_injury:
    name: Chest injury
    words: chest trauma; blow to the chest; stabbed in the chest
    share: 0.7%
  abdominal_injury:
    name: Abdominal injury
    words: abdominal trauma; blow to the abdomen; handlebar injury
    share: 0.4%
  eye_injury:
    name: Eye injury
    words: eye trauma; poked in the eye; hit in the eye; grinding metal; welding; scratched eye; something flew into the eye; punched in the eye; whipped in the eye; twig in the eye; branch hit the eye
    share: 0.6%
  road_accident:
    name: Road traffic collision
    words: car accident; motor vehicle accident; car crash; rear-ended; motorcycle accident; MVA; hit from behind; rear-end collision; road traffic accident; car collision; knocked off his bike; hit by a car; motorbike crash; car was hit; shunted by a van
    share: 1%
  lifting_injury:
    name: Recent heavy lifting
    words: lifted a heavy box; after heavy lifting; moving furniture; lifting heavy objects; lifting heavy weights
    share: 4%
    ages: 10-110
  crush_injury:
    name: Crush injury or long lie
    words: crushed limb; found on the floor; long lie; trapped under; trapped in a machine
    share: 0.4%
  recent_fracture:
    name: Recent fracture
    words: broken bone; plaster cast; long bone fracture; in a cast; put in plaster; wrist fracture; tibia fracture; tibial fracture; cast was removed; broke her ankle; broke his leg; recently fractured
    share: 1%
  skin_wound:
    name: Recent skin wound
    words: laceration; skin abrasion; stepped on a nail; dirty wound; graze; splinter; open wound; pricked on a thorn; pricked finger; thorn prick; scraped; leg wound; foot wound; cut on rusty metal; cut his foot; cut her foot; pricked by a thorn; pricked her finger; pricked his finger
    share: 4%
  burn_injury:
    name: Burn injury
    words: scalded; thermal burn; house fire; smoke inhalation
    share: 0.4%
  recent_surgery:
    name: Recent surgery
    words: postoperative; post-op; after surgery; recent operation; underwent surgery; days after knee replacement; days after hip replacement; days after a caesarean; was operated last week; surgery days ago; surgery weeks ago; following an operation; after knee operation; after hip operation
    share: 3%
  general_anaesthetic:
    name: Recent general anaesthetic
    words: general anaesthesia; succinylcholine; suxamethonium; sevoflurane; intubation
    share: 2%
  recent_hospital_stay:
    name: Recent hospital stay
    words: recently hospitalised; recently discharged; recent admission; inpatient; in hospital for; while hospitalised
    share: 4%
  recent_dental_work:
    name: Recent dental work
    words: tooth extraction; dental procedure; root canal; dental implants; tooth was pulled; tooth taken out
    share: 2%
  recent_transfusion:
    name: Recent transfusion
    words: blood transfusion; transfused; packed red cells; during transfusion
    share: 0.5%
  recent_contrast:
    name: Recent contrast study
    words: iodinated contrast; angiography; cardiac catheterisation; contrast dye; CT with contrast; scan with dye
    share: 0.7%
  lumbar_puncture:
    name: Recent spinal puncture
    words: epidural anaesthesia; spinal anaesthetic; after lumbar puncture
    share: 0.3%
  immobility:
    name: Immobility
    words: bedridden; bed rest; immobilised; bedbound; wheelchair-bound; leg in plaster; leg in a cast; confined to bed; laid up in bed; uses a wheelchair; chair-bound; hardly walks; ankle in plaster
    share: 4%
  long_journey:
    name: Recent long journey
    words: long-haul flight; long flight; long car ride; long drive; long-distance travel; prolonged travel; long bus ride; coach journey; came back by coach; long train journey; transatlantic flight; hours on a plane; hour flight; long-haul trucker; overnight flight; flew back from; long bus trip; hour bus trip; hour car journey
    share: 3%
  recent_respiratory_infection:
    name: Recent respiratory infection
    words: recent cold; recent URI; recent upper respiratory infection; recent viral illness; after a cold; recent flu; preceding viral infection; had a cold; recent flu-like illness; treated for pneumonia; after a chest infection; recent pneumonia; caught a cold; getting over a virus; since a head cold; URTI weeks back; after a URTI; after a flu; cold last week; cold two weeks ago; flu last week; recent chest infection; recent bronchitis; ARVI; antibiotics for a chest infection
    share: 12%
  recent_sore_throat:
    name: Recent sore throat
    words: recent strep throat; sore throat weeks ago; recent pharyngitis; recent tonsillitis; tonsillitis weeks ago; untreated tonsillitis; throat infection weeks ago; after tonsillitis; after a throat infection; recent scarlet fever; pharyngitis weeks ago
    share: 3%
  recent_gut_infection:
    name: Recent gut infection
    words: recent gastroenteritis; recent diarrhoeal illness; recent food poisoning; recent stomach bug; since a stomach infection; after a stomach bug; tummy bug; stomach bug; stomach flu
    share: 3%
  recent_covid:
    name: Recent COVID-19
    words: after COVID; had COVID; previous COVID infection; had coronavirus; never recovered from covid
    share: 4%
  recent_antibiotics:
    name: Recent antibiotics
    words: course of antibiotics; amoxicillin; penicillin; clindamycin; cephalosporin; co-amoxiclav; took antibiotics; antibiotic use; taken antibiotics; antibiotics; Augmentin; azithromycin; clarithromycin; erythromycin; cefalexin; cephalexin; ceftriaxone; cefuroxime; flucloxacillin; ampicillin; metronidazole; vancomycin; gentamicin; Z-pack
    share: 7%
  recent_vaccination:
    name: Recent vaccination
    words: recently vaccinated; after immunisation; recent vaccine
    share: 3%
  stress:
    name: Recent stress
    words: stressed; under pressure; stressful; divorce; exams; work stress; relationship breakup; financial worries; lost job; made redundant; deadlines; laid off; lost his job; heavy workload; marital problems; broke up with; separated from husband; bullied; overworked; ended the relationship; moved to university; failed exams; family conflict
    share: 20%
    ages: 5-110
  bereavement:
    name: Bereavement
    words: death of a spouse; recently widowed; grieving; loved one died; passed away; husband died; wife died; lost her husband; lost his wife; death of her son; husband had died; wife had died; news of a death
    share: 3%
    ages: 4-110
  psychological_trauma:
    name: Psychological trauma
    words: traumatic event; assaulted; combat veteran; childhood abuse; sexual assault; domestic violence; raped; abused in childhood; was mugged; robbed at gunpoint; returned from deployment; served in Afghanistan; served in Iraq; witnessed a death; war veteran; was attacked; nearly died; survived a fire; physically abused; sexually abused; friend died in the crash; ex-soldier; former soldier; ambush; combat
    share: 5%
  sleep_deprivation:
    name: Sleep deprivation
    words: sleep deprived; stayed up all night; little sleep
    share: 8%
    ages: 5-110
  overdose:
    name: Overdose or ingestion
    words: took an overdose; empty pill bottle; swallowed tablets; intentional ingestion; empty packets
    share: 0.7%
  paracetamol_excess:
    name: Paracetamol excess
    words: paracetamol overdose; acetaminophen overdose; took too much Tylenol; bottle of acetaminophen; packets of paracetamol; took 30 Tylenol; too much Tylenol; too many paracetamol; handful of Tylenol
    share: 0.3%
  choking_episode:
    name: Recent choking episode
    words: choked on food; playing with small toys; swallowed a coin; swallowed a bone; choked; sudden choking; choking while eating; inhaled a peanut; gagging and coughing while playing; went down the wrong way; spluttered while eating; gagged on a peanut
    share: 0.4%
Exposures:
  sick_contact:
    name: Sick contact
    words: ill contacts; others at home are ill; similar illness in the family; outbreak; classmates are sick; coworkers sick; roommate has similar symptoms; contact with a sick person; contact with a sick child; contact with similar cases; classmates have the same; others on the ship are ill; shared the meal and is also ill; colleagues have the same; going round at school; children had the same; wife has the same; husband has the same; family members are ill; brother had the same; sister had the same; everybody in the group has it; wife had the same; husband had the same; son had the same; daughter had the same; colleague had the same; teammate has it; half the class is off; classmates affected; going round the school; colleagues are off sick
    share: 12%
  tuberculosis_contact:
    name: Tuberculosis contact
    words: TB contact; exposed to tuberculosis; TB-endemic country; lived with someone with TB; household tuberculosis; relative had tuberculosis; cellmate had TB
    share: 1%
  recent_travel:
    name: Recent foreign travel
    words: travelled abroad; returned from holiday; recent trip; returned from overseas; recent travel; cruise
    share: 6%
  tropical_travel:
    name: Stay in the tropics
    words: returned from Africa; India; Southeast Asia travel; Thailand; Nigeria; Kenya; Ghana; South America; Brazil; Mexico; Caribbean trip; Pakistan; Bangladesh; tropical country; backpacking; Vietnam; Uganda; Tanzania; Ethiopia; Cameroon; Congo; Sudan; Indonesia; Bali; Cambodia; Philippines; Sri Lanka; Nepal; Peru; Colombia; Egypt; safari; Amazon jungle; Gambia; Haiti; Goa; Afghanistan; malaria endemic area; Angola; Manila; the Amazon
    share: 2.5%
    under: recent_travel
  migrant:
    name: Born in a lower-income region
    words: recent immigrant; refugee; emigrated from; asylum seeker; grew up in rural Bolivia
    share: 5%
  endemic_fungal_area:
    name: Stay in an area of endemic fungi
    words: Arizona; Ohio River valley; Mississippi valley; New Mexico desert; San Joaquin Valley; cave exploring; spelunking
    share: 1.5%
  mosquito_bites:
    name: Mosquito bites
    words: bitten by mosquitoes; no malaria prophylaxis; sandfly bites
    share: 2%
  tick_bite:
    name: Tick bite
    words: removed a tick; tick exposure; bitten by a tick; had a tick; found a tick
    share: 0.7%
  outdoor_activity:
    name: Time in woods or countryside
    words: hiking; camping; wooded area; hunting; gardening; tall grass; hiker; walks in the woods; rambler; forest walk; forester; picking berries; trekking in the forest; cleared brush
    share: 8%
  insect_sting:
    name: Insect bite or sting
    words: bee sting; wasp sting; stung; insect bite; spider bite; bug bites
    share: 2%
  animal_bite:
    name: Animal bite
    words: dog bite; bitten by a dog; bat bite; cat bite; bitten by an animal; raccoon bite; monkey bite; rat bite; fox bite; stray dog; dog bit; cat bit
    share: 0.7%
  snake_bite:
    name: Snake bite
    words: bitten by a snake; rattlesnake; adder bite
    share: 0.05%
  cat_contact:
    name: Cat contact
    words: kitten; cat scratch; cat litter; owns a cat; litter box
    share: 14%
  pet_contact:
    name: Other pet contact
    words: pet dog; puppy; new pet; pet reptile; guinea pig; hamster; new puppy; pet rabbit; keeps rabbits
    share: 20%
  bird_contact:
    name: Bird contact
    words: parrot; pigeons; keeps birds; poultry; bird droppings; budgerigar; budgie; cockatiel; canary; chicken coop; aviary; feather duvet
    share: 2%
  rodent_contact:
    name: Rodent contact
    words: rats; mice; rodent droppings; sewage worker; flea bites; rat urine; sewer; mouse droppings; rodents
    share: 1%
  fresh_water_exposure:
    name: Fresh water exposure
    words: swam in a lake; river swimming; flood water; kayaking; rafting; swam in a pond; waded through floods; canoeing; rice paddies; Lake Malawi; bathes in the canal; wades in the river
    share: 2%
  untreated_water:
    name: Untreated water
    words: drank from a stream; well water; contaminated water; poor sanitation; unboiled water; tap water abroad; river water; unfiltered water
    share: 2%
  swimming:
    name: Swimming
    words: swimmer; swimming pool; hot tub; surfing; swim team; went to the pool
    share: 8%
  diving_or_flying:
    name: Recent diving or pressure change
    words: scuba diving; after a dive; aircraft descent; stewardess; flight attendant; on landing
    share: 1%
  suspect_food:
    name: Suspect food
    words: undercooked chicken; undercooked meat; takeaway; street food; picnic; buffet; reheated rice; barbecue; raw eggs; ate at a restaurant; leftovers; ate outside; outside food; undercooked eggs; shawarma; kebab; homemade mayonnaise; stale food; undercooked burger; pink burger; undercooked mince; dodgy meal; spoiled food; potato salad; mayonnaise salad; food left out; cream cake; wedding banquet; roadside stall; raw meat
    share: 5%
  unpasteurised_dairy:
    name: Unpasteurised dairy
    words: raw milk; unpasteurised cheese; soft cheese; deli meats
    share: 1%
  seafood:
    name: Recent seafood
    words: raw oysters; shellfish; sushi; ate tuna; reef fish; mackerel; prawns; shrimp; mussels; clams; raw fish; crab
    share: 3%
  home_canned_food:
    name: Home-canned food or honey
    words: home-canned; home-preserved food; fed honey; baby given honey; homemade preserved
    share: 0.5%
  fava_beans:
    name: Fava beans
    words: broad beans
    share: 0.3%
  wild_mushrooms:
    name: Wild mushrooms
    words: foraged mushrooms; picked mushrooms
    share: 0.05%
  sun_exposure:
    name: Sun exposure
    words: sunbathing; tanning beds; works outdoors; history of sunburns; day at the beach; sunbeds; tanning salon; beach holiday; worked outdoors; fisherman; fell asleep on the beach; all day at the beach; sunburnt; solarium; sun worshipper; years in the sun; lifeguard; lot of time in the sun
    share: 14%
  heat_exposure:
    name: Heat exposure
    words: heatwave; hot day; working in the heat; hot humid weather; hot car; sauna; scorching sun; overheated room; extreme heat
    share: 2%
  cold_exposure:
    name: Cold exposure
    words: found outside in the cold; freezing temperatures; fell into icy water; unheated home; in the snow; stuck in snow
    share: 1%
  high_altitude:
    name: High altitude
    words: mountain climbing; rapid ascent; trekking at altitude; ski resort; Kilimanjaro; Himalayas
    share: 0.3%
  faulty_heater:
    name: Combustion fumes
    words: gas heater; faulty boiler; generator indoors; wood stove; car exhaust; charcoal burner; space heater; coal stove; kerosene heater; blocked chimney; old furnace; gas fire; stove heating; old gas boiler; old boiler; charcoal stove indoors
    share: 1%
  pesticide_exposure:
    name: Pesticide exposure
    words: insecticide; organophosphate; crop spraying; pesticides
    share: 0.5%
  lead_exposure:
    name: Lead exposure
    words: lead paint; old house renovation; battery factory; peeling paint; lead pipes
    share: 0.7%
  toxic_alcohol_ingestion:
    name: Toxic alcohol ingestion
    words: antifreeze; moonshine; windscreen washer fluid; home-distilled spirits
    share: 0.05%
  mould_exposure:
    name: Mould exposure
    words: damp housing; mouldy hay; mould
    share: 3%
  water_system_exposure:
    name: Aerosolised water exposure
    words: hotel air conditioning; cooling tower; spa stay
    share: 1%
  noise_exposure:
    name: Noise exposure
    words: loud noise; loud music; noisy workplace; gunfire; concert; jackhammers; without earplugs; loud machines; rock concerts; shooting range; noisy factory; nightclub; loud headphones; artillery; rock band; loud machinery
    share: 7%
  cotton_bud_use:
    name: Cotton bud use
    words: Q-tips; cotton swabs in ears; earplugs; hearing aid; earbuds; pokes the ears; hairpin in the ear; picks the ears
    share: 12%
  contact_lenses:
    name: Contact lenses
    words: contact lens wearer; wears contacts; sleeps in lenses; sleeps in her contacts; sleeps in his contacts
    share: 8%
    ages: 8-110
  new_cosmetics:
    name: New skin contact
    words: new soap; new detergent; hair dye; nickel; new jewellery; latex gloves; new lotion; poison ivy; new cosmetic; coloured her hair; dyed her hair; new cream; new perfume; new washing powder; new shampoo; new earrings
    share: 3%
  shaving:
    name: Shaving
    words: waxing hair; razor use
    share: 25%
    ages: 12-110
  communal_showers:
    name: Communal showers
    words: locker room; gym showers; walks barefoot
    share: 8%
    ages: 4-110
  dentures:
    name: Dentures
    words: false teeth; denture wearer
    share: 8%
    ages: 35-110
  unvaccinated:
    name: Unvaccinated
    words: not vaccinated; unimmunised; missed vaccinations; incomplete immunisations; parents declined vaccines; behind on vaccines; no vaccinations; parents do not believe in vaccines; missed his shots; missed her shots; immunisation is incomplete; not yet immunised; has not had his vaccines; has not had her vaccines
    share: 5%
Birth history:
  premature_birth:
    name: Premature birth
    words: preterm; born prematurely; premature baby; born at 28 weeks; born at 30 weeks; born at 32 weeks; ex-premature
    share: 8%
    ages: 0-18
  low_birth_weight:
    name: Low birth weight
    words: small for gestational age; growth restricted; small at birth
    share: 7%
    ages: 0-18
  difficult_birth:
    name: Difficult birth
    words: birth asphyxia; forceps delivery; ventouse; shoulder dystocia; low Apgar; vacuum extraction
    share: 6%
    ages: 0-18
  breech_birth:
    name: Breech birth
    words: breech presentation; born breech; breech delivery
    share: 4%
    ages: 0-18
  born_by_caesarean:
    name: Born by caesarean
    words: delivered by caesarean; elective caesarean birth; after a planned caesarean
    share: 25%
    ages: 0-2
  maternal_diabetes:
    name: Maternal diabetes
    words: infant of a diabetic mother; gestational diabetes; macrosomia
    share: 7%
    ages: 0-2
  maternal_infection:
    name: Maternal infection
    words: prolonged rupture of membranes; maternal fever; group B strep carrier; chorioamnionitis; infection during pregnancy
    share: 8%
    ages: 0-2
  meconium_stained_liquor:
    name: Meconium stained liquor
    words: meconium-stained amniotic fluid; post-term birth
    share: 10%
    ages: 0-0.2
  maternal_substance_use:
    name: Maternal substance use
    words: mother drank during pregnancy; prenatal alcohol exposure; maternal opioid use; drugs during pregnancy
    share: 2%
    ages: 0-18
  blood_group_incompatibility:
    name: Blood group incompatibility
    words: rhesus negative mother; ABO incompatibility; Rh incompatibility
    share: 6%
    ages: 0-0.3
  older_mother:
    name: Older mother
    words: advanced maternal age; mother over 35
    share: 20%
    ages: 0-18
  breastfed:
    name: Breastfed
    words: exclusively breastfed; breast milk only
    share: 50%
    ages: 0-2
  formula_fed:
    name: Formula fed
    words: bottle-fed; cow's milk formula; started formula; switching from breast to formula; on formula
    share: 50%
    ages: 0-2
  no_vitamin_k:
    name: Vitamin K missed at birth
    words: home birth; declined vitamin K; no injection at birth
    share: 2%
    ages: 0-0.6
  consanguinity:
    name: Consanguinity
    words: parents are cousins; consanguineous parents
    share: 2%
Family history:
  family_similar_condition:
    name: Family history of the same problem
    relative: true
    words: same problem; similar symptoms; same condition; similar episodes
    share: 8%
  family_heart_disease:
    name: Family history of heart disease
    relative: true
    words: heart attack; coronary artery disease; myocardial infarction; heart disease; angina
    share: 20%
  family_sudden_death:
    name: Family history of sudden death
    relative: true
    words: died suddenly; sudden cardiac death; cardiomyopathy; long QT
    share: 1.5%
  family_hypertension:
    name: Family history of hypertension
    relative: true
    words: hypertension; high blood pressure
    share: 30%
  family_high_cholesterol:
    name: Family history of high cholesterol
    relative: true
    words: high cholesterol; hypercholesterolaemia
    share: 10%
  family_stroke:
    name: Family history of stroke
    relative: true
    words: stroke; CVA
    share: 10%
  family_aneurysm:
    name: Family history of aneurysm
    relative: true
    words: aneurysm; aortic dissection; subarachnoid haemorrhage; Marfan
    share: 2%
  family_thrombosis:
    name: Family history of thrombosis
    relative: true
    words: blood clots; DVT; pulmonary embolism; thrombophilia
    share: 4%
  family_bleeding_disorder:
    name: Family history of bleeding disorder
    relative: true
    words: haemophilia; bleeding disorder; von Willebrand; bleeds easily
    share: 1%
  family_anaemia:
    name: Family history of inherited anaemia
    relative: true
    words: sickle cell; thalassaemia; anaemia; spherocytosis; G6PD; splenectomy; father had his spleen removed; mother had her spleen removed
    share: 3%
  family_diabetes:
    name: Family history of diabetes
    relative: true
    words: diabetes; diabetic; parents have sugar; mother has sugar; father has sugar
    share: 22%
  family_thyroid_disease:
    name: Family history of thyroid disease
    relative: true
    words: thyroid disease; hypothyroidism; Graves; goitre; thyroid cancer; Hashimoto
    share: 8%
  family_autoimmune_disease:
    name: Family history of autoimmune disease
    relative: true
    words: autoimmune disease; lupus; rheumatoid arthritis; vitiligo
    share: 8%
  family_atopy:
    name: Family history of atopy
    relative: true
    words: asthma; eczema; hay fever; allergies
    share: 22%
  family_psoriasis:
    name: Family history of psoriasis
    relative: true
    words: psoriasis
    share: 4%
  family_bowel_cancer:
    name: Family history of bowel cancer
    relative: true
    words: colon cancer; bowel cancer; colorectal cancer; Lynch syndrome; polyposis
    share: 5%
  family_breast_cancer:
    name: Family history of breast cancer
    relative: true
    words: breast cancer; BRCA
    share: 8%
  family_ovarian_cancer:
    name: Family history of ovarian cancer
    relative: true
    words: ovarian cancer
    share: 2%
  family_prostate_cancer:
    name: Family history of prostate cancer
    relative: true
    words: prostate cancer
    share: 5%
  family_skin_cancer:
    name: Family history of skin cancer
    relative: true
    words: melanoma; skin cancer
    share: 3%
  family_cancer:
    name: Family history of other cancer
    relative: true
    words: lung cancer; stomach cancer; pancreatic cancer; leukaemia; lymphoma
    share: 15%
  family_inflammatory_bowel_disease:
    name: Family history of inflammatory bowel disease
    relative: true
    words: Crohn's; ulcerative colitis; inflammatory bowel disease
    share: 2%
  family_coeliac_disease:
    name: Family history of coeliac disease
    relative: true
    words: coeliac; gluten intolerance
    share: 2%
  family_liver_disease:
    name: Family history of liver disease
    relative: true
    words: liver disease; haemochromatosis; Wilson disease; cirrhosis
    share: 2%
  family_kidney_disease:
    name: Family history of kidney disease
    relative: true
    words: kidney disease; polycystic kidneys; dialysis; kidney failure
    share: 3%
  family_kidney_stones:
    name: Family history of kidney stones
    relative: true
    words: kidney stones
    share: 4%
  family_migraine:
    name: Family history of migraine
    relative: true
    words: migraine; headaches
    share: 12%
  family_epilepsy:
    name: Family history of epilepsy
    relative: true
    words: epilepsy; seizures; febrile convulsions
    share: 3%
  family_dementia:
    name: Family history of dementia
    relative: true
    words: dementia; Alzheimer's
    share: 8%
  family_tremor:
    name: Family history of tremor
    relative: true
    words: tremor; Parkinson's
    share: 3%
  family_neuromuscular_disease:
    name: Family history of neuromuscular disease
    relative: true
    words: muscular dystrophy; Huntington's; neuropathy; ataxia
    share: 0.7%
  family_mental_illness:
    name: Family history of mental illness
    relative: true
    words: depression; bipolar; schizophrenia; anxiety; suicide; ADHD; autism
    share: 15%
  family_alcoholism:
    name: Family history of alcoholism
    relative: true
    words: alcoholism; addiction
    share: 8%
  family_glaucoma:
    name: Family history of glaucoma
    relative: true
    words: glaucoma; mother went blind; father went blind; brother uses pressure drops; high eye pressure in the family
    share: 4%
  family_hearing_loss:
    name: Family history of hearing loss
    relative: true
    words: deafness; hearing loss; otosclerosis
    share: 4%
  family_osteoporosis:
    name: Family history of osteoporosis
    relative: true
    words: osteoporosis; hip fracture
    share: 6%
  family_arthritis:
    name: Family history of arthritis
    relative: true
    words: arthritis; gout; ankylosing spondylitis
    share: 10%
  family_cystic_fibrosis:
    name: Family history of cystic fibrosis
    relative: true
    words: cystic fibrosis
    share: 0.4%
  family_hair_loss:
    name: Family history of hair loss
    relative: true
    words: baldness; hair loss
    share: 20%
