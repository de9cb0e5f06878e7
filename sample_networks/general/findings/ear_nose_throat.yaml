# Model-written, for teaching. Not validated for care.
Ear:
  history:
    ear_pain:
      name: Ear pain
      words: earache; otalgia; sore ear; ear hurts; painful ear; ear discomfort; ear ache; goes to the ear; twinges in the ear; shoots to the ear; radiates to the ear; pounding in the ear; throbbing ear; stabbing in the ear; tender ear
      background: occasional
      complaint: earache
    ear_pulling:
      name: Ear pulling
      under: ear_pain
      words: tugging at the ear; pulls at ear; rubbing the ear; grabbing the ear; grabbing the side of the head; holds the ear; rubs the ear; batting at the ear; touching his ear; touching her ear; touches the ear; fiddles with the ear; banging at the ear; keeps a finger in the ear
    pain_behind_ear:
      name: Pain behind the ear
      words: postauricular pain; retroauricular pain; ache behind the ear
    ear_discharge:
      name: Ear discharge
      words: otorrhoea; ear drainage; runny ear; fluid from the ear; pus from the ear; leaking ear; draining ear; yellow stuff from the ear; wet ear; gunk from the ear; ear oozes; stain on the pillow from the ear; ear is running; liquid from the ear; ear weeps
      complaint: discharge from the ear
    foul_ear_discharge:
      name: Foul-smelling ear discharge
      under: ear_discharge
      words: smelly ear discharge; offensive otorrhoea; malodorous ear drainage; foul-smelling otorrhoea; bad smell from the ear; ear stinks; smelly ear
      background: very rare
    bloody_ear_discharge:
      name: Bloody ear discharge
      under: ear_discharge
      words: bleeding from the ear; blood in the ear canal; blood-stained ear discharge
      background: very rare
    ear_itch:
      name: Itchy ear
      words: ear itching; itchy ear canal; ear pruritus; ears tickle
      complaint: an itchy ear
    ear_fullness:
      name: Ear fullness
      words: blocked ear; aural fullness; ear pressure; plugged ear; ear feels full; clogged ear; ear congestion; ear feels plugged; ear feels underwater; ear feels stuffed; cotton in the ear; water stuck in the ear; ears will not clear; woolly feeling in the ear; cannot equalise; cannot unblock the ears; sensation of fluid moving in the ear; sloshing in the ear; feeling of water in the ear; ear feels corked; heaviness in the ear; ear blockage; otic fullness
      background: occasional
      complaint: a blocked ear
    autophony:
      name: Own voice sounds loud in the ear
      words: autophony; own voice echoes; hears own voice loudly; voice echoing in the ear; own voice is loud in his head; own voice is loud in her head; own voice booms
    hears_better_in_noise:
      name: Hears better in noisy places
      words: paracusis; paracusis of Willis; hearing is better in background noise
      background: very rare
    ear_popping:
      name: Ear popping
      words: crackling in the ear; clicking in the ear; ears pop; pop in the ear; crackle when swallowing; ears click on yawning; ears crackle
    hearing_loss:
      name: Hearing loss
      words: deafness; hard of hearing; reduced hearing; muffled hearing; difficulty hearing; cannot hear well; decreased hearing; turns up the television; asks people to repeat; hearing impairment; trouble hearing; turns up the television volume; turns up the TV; says what all the time; does not respond when called; sounds are muffled; hears less; hears as through a wall; hearing is going down; hearing has been dropping; sounds are distant; does not hear the doorbell; hears badly; half deaf; poor hearing; hearing is worse; could hear nothing; sounds are dull; ear is muffled; hypoacusis; hypoacusia
      background: occasional
      complaint: poor hearing
    unilateral_hearing_loss:
      name: Unilateral hearing loss
      under: hearing_loss
      words: hearing loss in one ear; left ear hearing loss; right ear hearing loss; deaf in one ear; left-sided hearing loss; right-sided hearing loss; asymmetric hearing loss; decreased hearing in the left ear; decreased hearing in the right ear; holds the phone to the other ear; ear went dull; one ear went quiet; could hear nothing on the right; could hear nothing on the left; hearing on that side is going down; cannot understand speech on that side; right ear is deaf; left ear is deaf
      complaint: poor hearing in one ear
    bilateral_hearing_loss:
      name: Bilateral hearing loss
      under: hearing_loss
      words: hearing loss in both ears; deaf in both ears; symmetrical hearing loss
      background: occasional
    fluctuating_hearing_loss:
      name: Fluctuating hearing loss
      under: hearing_loss
      words: hearing comes and goes; episodic hearing loss; hearing fluctuates; intermittent hearing loss; hearing dips and recovers
      background: very rare
    difficulty_hearing_in_noise:
      name: Difficulty hearing in noise
      under: hearing_loss
      words: trouble following conversations; difficulty understanding speech in crowds; people seem to mumble; cannot hear in restaurants; difficulty with background noise; no longer follows the talk; cannot follow conversation; people do not speak clearly; struggles to hear in restaurants; hearing is worst in the pub; misses high voices
    tinnitus:
      name: Tinnitus
      words: ringing in the ears; buzzing in the ear; roaring in the ear; hissing in the ears; noise in the ear; humming in the ear; buzzing sound; ringing sound; hissing sound in the ear; ears rang; whistle in the ears; tone in the ear; high tone in the left ear; high tone in the right ear; beeping in the ear; crickets in the ear; loud whistling noise; seashell sound in the ear; ear drones; droning in the ear; whine in the ear; ringing in the head; acuphenes
      background: occasional
      complaint: ringing in the ears
    pulsatile_tinnitus:
      name: Pulsatile tinnitus
      under: tinnitus
      words: whooshing in the ear; hears heartbeat in the ear; pulsing sound in the ear; hears his pulse in the ear; rushing noise in the head
      background: very rare
    recurrent_ear_infections:
      name: Recurrent ear infections
      words: frequent ear infections; repeated otitis media; chronic ear infections; recurrent otitis; endless ear infections; many ear infections; otitis of repetition
  examination:
    red_eardrum:
      name: Red eardrum
      words: erythematous tympanic membrane; inflamed eardrum; injected tympanic membrane; red tympanic membrane; erythematous TM
    bulging_eardrum:
      name: Bulging eardrum
      words: bulging tympanic membrane; bulging TM; pus behind the eardrum
    middle_ear_effusion:
      name: Middle ear effusion
      words: fluid behind the eardrum; dull tympanic membrane; dull eardrum; bubbles behind the eardrum; immobile tympanic membrane; loss of light reflex
    retracted_eardrum:
      name: Retracted eardrum
      words: retracted tympanic membrane; indrawn eardrum
    eardrum_perforation:
      name: Hole in the eardrum
      words: perforated tympanic membrane; perforated eardrum; ruptured eardrum
    attic_crust:
      name: Keratin in an attic pocket
      words: attic crust; retraction pocket; pearly white mass behind the eardrum; keratin debris in the ear
      background: very rare
    swollen_ear_canal:
      name: Swollen ear canal
      words: red ear canal; oedematous ear canal; debris in the ear canal; erythematous external auditory canal; inflamed ear canal; ear hole feels swollen shut; ear canal swollen shut
    tragal_tenderness:
      name: Tragal tenderness
      words: tender tragus; pain on pulling the ear; pain on moving the pinna; pain on touching the ear; pain with auricle traction; hurts to pull the lobe; cannot sleep on the ear; manipulation of the auricle; pain on touching the pinna
    ear_canal_granulation:
      name: Ear canal granulation
      words: granulation tissue in the ear canal; exposed bone in the ear canal
      background: very rare
    impacted_wax:
      name: Wax blocking the ear canal
      words: impacted cerumen; ear wax; earwax; cerumen occluding the canal
      background: occasional
    ear_foreign_body_seen:
      name: Object in the ear canal
      words: bead in the ear; insect in the ear; put something in the ear
      background: very rare
    mastoid_tenderness:
      name: Mastoid tenderness
      words: tender mastoid; swelling behind the ear; redness behind the ear; postauricular swelling
      background: very rare
    protruding_ear:
      name: Ear pushed forward
      words: protruding pinna; displaced auricle; ear sticking out; ear stands away from the head; pinna pushed forward; ear is pushed out
    ear_vesicles:
      name: Ear vesicles
      words: blisters in the ear; vesicles on the pinna; rash in the ear; vesicles in the ear canal
      background: very rare
  bedside:
    conductive_hearing_loss:
      name: Conductive pattern on audiometry
      words: conductive hearing loss; air-bone gap; negative Rinne; bone conduction greater than air conduction
      test: Audiometry
    sensorineural_hearing_loss:
      name: Sensorineural pattern on audiometry
      words: sensorineural hearing loss; SNHL; sensorineural deafness
      background: occasional
      test: Audiometry
    high_frequency_loss:
      name: High-frequency hearing loss
      under: sensorineural_hearing_loss
      words: sloping audiogram; cannot hear high-pitched sounds
      background: occasional
      test: Audiometry
    noise_notch:
      name: Audiogram notch at 4 kHz
      under: sensorineural_hearing_loss
      words: 4000 Hz notch; noise notch
      test: Audiometry
    low_frequency_loss:
      name: Low-frequency hearing loss
      under: sensorineural_hearing_loss
      words: low-tone loss; rising audiogram
      background: very rare
      test: Audiometry
    flat_tympanogram:
      name: Flat tympanogram
      words: type B tympanogram; negative middle ear pressure
      test: Tympanometry
  imaging:
    ct_temporal_bone_erosion:
      name: Temporal bone erosion
      words: mastoid opacification; coalescent mastoid air cells; skull base erosion
      background: very rare
      test: CT temporal bones
    mri_cerebellopontine_mass:
      name: Cerebellopontine angle mass
      words: internal auditory canal mass; CPA tumour
      background: very rare
      test: MRI internal auditory meatus
Nose and face:
  history:
    runny_nose:
      name: Runny nose
      words: rhinorrhoea; nasal discharge; coryza; nose running; sniffles; dripping nose; nasal drainage; coryzal symptoms; nostril runs; streaming nose; snotty nose; snotty; nose drips; sniffly; nose is pouring; nose ran; box of tissues a day
      background: common
      complaint: a runny nose
    clear_nasal_discharge:
      name: Clear nasal discharge
      under: runny_nose
      words: watery rhinorrhoea; clear rhinorrhoea; watery nasal discharge; clear runny nose; nose drips water; nose running like a tap; hydrorrhea
      background: occasional
    purulent_nasal_discharge:
      name: Purulent nasal discharge
      under: runny_nose
      words: green nasal discharge; yellow nasal discharge; thick nasal mucus; purulent rhinorrhoea; green snot; discoloured nasal discharge; blows out thick green; yellow snot; thick mucus from the nose
    unilateral_nasal_discharge:
      name: Unilateral nasal discharge
      under: runny_nose
      words: discharge from one nostril; foul-smelling nasal discharge; discharge from the left nostril; discharge from the right nostril; only the right side of the nose runs; only the left side of the nose runs; one nostril runs
      background: very rare
      complaint: discharge from one nostril
    nasal_congestion:
      name: Nasal congestion
      words: blocked nose; stuffy nose; nasal obstruction; congested nose; cannot breathe through the nose; nasal stuffiness; nasal blockage; sinus congestion; nose is bunged up; stuffed up nose; snuffly; cannot get air through the nostrils; stuffy head; nose has not been clear; nose block; nose is closed; nose is clogged; nose is plugged; difficult nasal breathing; impaired nasal breathing; obstructed nose
      background: common
      complaint: a blocked nose
    unilateral_nasal_obstruction:
      name: Unilateral nasal obstruction
      under: nasal_congestion
      words: one nostril blocked; blocked left nostril; blocked right nostril; one-sided nasal blockage; left nasal obstruction; right nasal obstruction; difficulty in breathing from the left side of the nose; difficulty in breathing from the right side of the nose; one side of the nose is blocked
    sneezing:
      name: Sneezing
      words: sneezes; sneezing fits; bouts of sneezing; sneezy
      background: occasional
      complaint: sneezing
    itchy_nose:
      name: Itchy nose
      words: nasal itching; nasal pruritus; rubs nose; allergic salute; itchy palate; palate tickles; tickly nose; nose tickles
    foul_nasal_smell:
      name: Foul smell from the nose
      words: malodorous nasal discharge; bad smell in the nose; smelly nose; cacosmia; foul odour from the nostril; nose stinks; stinking snot
    blood_down_throat:
      name: Blood running down the throat
      words: blood trickling down the back of the throat; swallowing blood; blood in the posterior pharynx; bleeding from both nostrils
    postnasal_drip:
      name: Postnasal drip
      words: post-nasal drip; mucus down the back of the throat; catarrh; postnasal drainage; dripping in the back of the throat; postnasal discharge; gunk slides down the throat; slime in the back of the throat; hawks up mucus; secretions going backward to the throat; phlegm in the throat; mucus going from the nose to the throat
      background: occasional
    epistaxis:
      name: Nosebleed
      words: epistaxis; nose bleed; bleeding from the nose; bloody nose; blood-stained nasal discharge; blood drips from the nostril; blood from the nose; blood from the nostril; bloody snot; blood when blowing the nose; nasal haemorrhage
      complaint: a nosebleed
    loss_of_smell:
      name: Loss of smell
      words: anosmia; hyposmia; cannot smell; reduced sense of smell; decreased smell; coffee has no smell; has not smelled anything; food has no smell; change in smell; smells are weak
      complaint: loss of smell
    loss_of_taste:
      name: Loss of taste
      words: ageusia; cannot taste; altered taste; dysgeusia; food tastes bland; metallic taste; food tastes off; food tastes of nothing; food has no flavour; tastes of nothing; taste like cardboard
    nasal_crusting:
      name: Nasal crusting
      words: crusts in the nose; scabs in the nose; dry nose
    nasal_pain:
      name: Nasal pain
      words: painful nose; sore nose; tender nose; elbow to the nose; blow to the nose; hit on the nose; punched on the nose
      complaint: a painful nose
    facial_pain:
      name: Facial pain
      words: face pain; face hurts; facial ache; pain in the cheek; aching face; side of the face is tender
      complaint: pain in the face
    sinus_pressure:
      name: Sinus pressure
      under: facial_pain
      words: facial pressure; sinus pain; pressure over the cheeks; facial fullness; maxillary pain; pressure in the forehead; sinus headache; facial heaviness; heaviness under the eyes; heavy face; pressure in the cheeks; fullness in the forehead; weight across the bridge of the nose; sinus trouble; face about to burst
      complaint: pressure in the face
    mouth_breathing:
      name: Mouth breathing
      words: breathes through the mouth; mouth breather; adenoid facies; mouth hanging open; sleeps with the mouth open; mouth always open
    facial_swelling:
      name: Facial swelling
      words: swollen face; puffy face; facial oedema; facial puffiness; swollen cheek; bloated face
      complaint: a swollen face
  examination:
    sinus_tenderness:
      name: Sinus tenderness
      words: tender sinuses; maxillary tenderness; frontal sinus tenderness; tenderness over the cheeks
    swollen_turbinates:
      name: Swollen turbinates
      words: boggy turbinates; pale nasal mucosa; swollen nasal mucosa; turbinate hypertrophy; congested nasal mucosa
      background: occasional
    nasal_polyps_seen:
      name: Polyps in the nose
      words: pale nasal masses; grape-like masses in the nose; polypoid nasal mucosa
    septal_deviation:
      name: Septal deviation
      words: deviated septum; septum bent to one side; septal spur
      background: occasional
    nasal_deformity:
      name: Nasal deformity
      words: crooked nose; swollen nose; nose looks bent; nasal crepitus; nose leans to one side
    septal_bleeding_point:
      name: Septal bleeding point
      words: bleeding from Little's area; Kiesselbach plexus bleeding; prominent septal vessels
    nasal_foreign_body_seen:
      name: Object in the nostril
      words: bead in the nose; put something up the nose
      background: very rare
Mouth, throat and neck:
  history:
    sore_throat:
      name: Sore throat
      words: throat pain; painful throat; scratchy throat; throat hurts; pharyngeal pain; throat irritation; throat discomfort; raw throat; bad throat; throat is killing; throat on fire; prickly throat; throat infection; dryness in the throat; razor throat; stings when swallowing; throat so swollen; pharyngalgia; throat ache; throat has been dry
      background: common
      complaint: a sore throat
      levels:
        mild: mild sore throat; slightly sore throat
        severe: severe sore throat; severe throat pain; very sore throat
    unilateral_sore_throat:
      name: Unilateral sore throat
      under: sore_throat
      words: sore throat worse on one side; one-sided throat pain; left-sided throat pain; right-sided throat pain; left-sided sore throat; right-sided sore throat; pain on the right side of the throat; pain on the left side of the throat
    hoarseness:
      name: Hoarseness
      words: hoarse voice; hoarse; dysphonia; lost voice; raspy voice; husky voice; voice change; croaky voice; rough voice; voice getting rougher; voice is gone; only a whisper; gravelly voice; voice cracks; scratchy voice; gruff voice; voice sounds different; voice gives out; lost the high notes; voice fades; husky cry; aphonia; voice went to a whisper; husky
      background: occasional
      complaint: a hoarse voice
    breathy_voice:
      name: Breathy voice
      under: hoarseness
      words: weak voice; voice tires; vocal fatigue; cannot project voice
    muffled_voice:
      name: Muffled voice
      words: hot potato voice; thick voice; plummy voice; as if the mouth is full; talks with a full mouth; potato in the mouth
      background: very rare
    nasal_voice:
      name: Nasal voice
      words: hyponasal speech; nasal speech; talks through the nose; bulbar speech; hypernasal speech; as though the nose is pinched; sounds as if he has a cold; sounds blocked up
    itchy_throat:
      name: Itchy throat
      words: itching of the throat; itchy roof of the mouth
    globus:
      name: Feeling of a lump in the throat
      words: globus sensation; lump in the throat; something stuck in the throat; foreign body sensation in the throat; something sticks in the throat; something in the throat; pill is lodged in the throat; lodged at the Adam's apple; ball in the throat
      complaint: a feeling of a lump in the throat
    throat_clearing:
      name: Throat clearing
      words: clears throat; constantly clearing the throat; tickle in the throat; has to hem; clear phlegm from the throat
    throat_tightness:
      name: Throat tightness
      words: throat closing; throat swelling; tight throat; throat feels swollen; collars are tight; pressure in the throat
    drooling:
      name: Drooling
      words: dribbling saliva; cannot swallow saliva; excess saliva; hypersalivation; sialorrhoea; pooling of secretions; dribbles from the corner of the mouth; water leaks from the mouth; spits out saliva; cannot swallow spit; dribbles; slobbering
    halitosis:
      name: Halitosis
      words: bad breath; foul breath; smelly breath; fetid breath; bad mouth odour; foul mouth odour; complains of his breath; mouth odour
      background: occasional
      complaint: bad breath
    bad_taste:
      name: Bad taste in the mouth
      words: foul taste; unpleasant taste; taste of pus; bitter mouth; bitterness in the mouth; food tastes like metal
    dry_mouth:
      name: Dry mouth
      words: xerostomia; mouth feels dry; lack of saliva; cotton mouth; needs water to swallow food; tongue parched; tongue sticks to the palate; needs water to swallow dry food; dryness in the mouth
      background: occasional
      complaint: a dry mouth
    mouth_pain:
      name: Mouth pain
      words: sore mouth; oral pain; painful mouth; mouth burning; oral discomfort; stings with orange juice; inside of the cheeks is sore
      complaint: a sore mouth
    sore_tongue:
      name: Sore tongue
      under: mouth_pain
      words: painful tongue; tongue soreness
    mouth_ulcers:
      name: Mouth ulcers
      words: oral ulcers; mouth sores; canker sores; aphthous ulcers; oral erosions; ulcer on the tongue; ulcers inside the cheek; oral ulceration; craters inside the lips; sores inside the lips; raw spots in the mouth; lips turned raw; ulcerative stomatitis; blisters inside the mouth; wounds in the mouth; aphthae
      background: occasional
      complaint: mouth ulcers
    non_healing_mouth_ulcer:
      name: Non-healing mouth ulcer
      under: mouth_ulcers
      words: persistent mouth ulcer; tongue ulcer that will not heal; indurated oral ulcer; non-healing tongue ulcer; raw place on the tongue; hard sore on the tongue; tongue sore that will not heal
      background: very rare
    mouth_lump:
      name: Mouth lump
      words: lump on the tongue; oral mass; lump on the floor of the mouth; lump inside the lip; growth in the mouth
      complaint: a lump in the mouth
    toothache:
      name: Toothache
      words: tooth pain; dental pain; painful tooth; sore tooth; molar pain; pain in the upper teeth; pain in a back tooth; pain in a lower back tooth; teeth ache; tooth is throbbing; tooth is killing; odontalgia
      complaint: toothache
    tooth_sensitivity:
      name: Tooth sensitivity
      words: sensitive teeth; tooth pain with cold drinks; tooth hurts with sweets; zing in a molar; twinge in a tooth with ice; tooth reacts to cold
    burning_mouth:
      name: Burning mouth
      words: burning tongue; scalded feeling in the mouth; oral burning
      under: mouth_pain
    bleeding_gums:
      name: Bleeding gums
      words: gums bleed; gingival bleeding; blood when brushing teeth; blood on the toothbrush; spits pink after brushing; spits blood after brushing; gingivorrhagia
      complaint: bleeding gums
    loose_teeth:
      name: Loose teeth
      words: tooth mobility; wobbly tooth; teeth move; teeth are shifting
    jaw_pain:
      name: Jaw pain
      words: painful jaw; jaw ache; sore jaw; TMJ pain; pain in front of the ear; preauricular pain
      complaint: pain in the jaw
    jaw_clicking:
      name: Jaw clicking
      words: jaw pops; jaw locks; clicking on opening the mouth; TMJ crepitus; clunk on opening wide; jaw cracks; jaw clunks
    teeth_grinding:
      name: Teeth grinding
      words: bruxism; grinds teeth; clenches jaw; worn teeth
      background: occasional
    trismus:
      name: Trismus
      words: cannot open the mouth; difficulty opening the mouth; limited mouth opening; lockjaw; jaw stiffness; barely get a spoon between the teeth; can hardly open the mouth; mouth gets stuck; contracture of the jaw; clenched jaw that will not open
      background: very rare
    lip_swelling:
      name: Lip swelling
      words: swollen lips; lip oedema; puffy lips
      complaint: swollen lips
    tongue_swelling:
      name: Tongue swelling
      words: swollen tongue
      background: very rare
    neck_lump:
      name: Neck lump
      words: neck mass; neck swelling; swollen neck; bump on the neck
      complaint: a lump in the neck
    midline_neck_lump:
      name: Midline neck lump
      under: neck_lump
      words: midline neck mass; midline neck swelling; lump in the front of the neck; anterior neck mass; swelling in the middle of the neck; swelling at the front of the neck in the middle
    lateral_neck_lump:
      name: Lateral neck lump
      under: neck_lump
      words: lateral neck mass; lump on the side of the neck; mass anterior to the sternocleidomastoid; left neck mass; right neck mass
    parotid_swelling:
      name: Parotid swelling
      words: swollen parotid; swelling in front of the ear; parotid enlargement; swelling at the angle of the jaw; parotid mass; lump in front of the ear; swelling below the ear lobule; swelling below the ears; lump under the earlobe; swelling of the cheek near the ear; hamster cheeks; tumefaction of the parotid
      complaint: a swelling in front of the ear
    submandibular_swelling:
      name: Submandibular swelling
      words: swelling under the jaw; lump under the jaw; swelling under the chin; submandibular mass; egg below the jaw; swelling below the jaw; lump below the jawline
      complaint: a swelling under the jaw
    mealtime_gland_swelling:
      name: Gland swelling at mealtimes
      words: swells when eating; swelling with meals; swelling increases on eating; pain at the sight of food; comes up at the start of a meal; goes down after the meal; swells at mealtimes; swells with lemon; swells with sour food
      background: very rare
  examination:
    red_throat:
      name: Red throat
      words: pharyngeal erythema; inflamed throat; injected pharynx; erythematous oropharynx; red tonsils; erythematous pharynx; congested throat; congested pharynx; red pharynx; pharyngitis
      background: occasional
    enlarged_tonsils:
      name: Enlarged tonsils
      words: swollen tonsils; tonsillar hypertrophy; tonsillar enlargement; large tonsils; tonsillar swelling; tonsils nearly meet; kissing tonsils; huge tonsils
      background: occasional
    tonsillar_exudate:
      name: Tonsillar exudate
      words: pus on the tonsils; white spots on the tonsils; white patches on the tonsils; pharyngeal exudate; exudative tonsils; white spots at the back of the throat; white stuff on the tonsils; white dots in the throat; tonsils are coated; white bits at the back of the throat; plaques on the tonsils
    palatal_petechiae:
      name: Palatal petechiae
      words: red spots on the palate; petechiae on the soft palate
    pharyngeal_membrane:
      name: Pharyngeal membrane
      words: grey pseudomembrane; grey membrane on the tonsils; adherent throat membrane
      background: very rare
    uvular_deviation:
      name: Uvular deviation
      words: deviated uvula; peritonsillar bulge; uvula pushed to one side; peritonsillar swelling; bulging soft palate
      background: very rare
    tonsil_mass:
      name: Tonsil mass
      words: asymmetric tonsil; ulcerated tonsil; tongue base mass
      background: very rare
    tonsil_stones_seen:
      name: Concretions in the tonsil crypts
      words: white lumps in the tonsils; coughs up smelly white lumps; debris in tonsillar crypts
    tripod_position:
      name: Tripod position
      words: tripoding; sniffing position; sits leaning forward to breathe; sits with the chin forward
      background: very rare
    oral_thrush:
      name: White plaques in the mouth that wipe off
      words: white patches in the mouth; white coating on the tongue; oral thrush; curd-like plaques; white plaques that scrape off; white patches on the tongue; white coating in the mouth; creamy layer on the tongue; furry mouth; tongue like cottage cheese; furry white tongue; looks like milk on the tongue; white film inside the cheeks; oral candidiasis
      complaint: white patches in the mouth
    fixed_white_oral_patch:
      name: Fixed white patch in the mouth
      words: white patch that cannot be scraped off; leukoplakia; does not wipe off; erythroplakia; cannot be rubbed away; white patch inside the cheek
      background: very rare
    lacy_oral_streaks:
      name: Lacy white streaks
      words: Wickham striae; lacy white lines; reticular white pattern; white lines inside the cheeks; white lines in the mouth
      background: very rare
    glossitis:
      name: Glossitis
      words: smooth tongue; beefy red tongue; atrophic tongue
    strawberry_tongue:
      name: Strawberry tongue
      words: red bumpy tongue; raspberry tongue; very red tongue; tongue red with dots; tongue is red and swollen
      background: very rare
    map_like_tongue:
      name: Map-like patches on the tongue
      words: migrating tongue patches; red tongue patches with white borders; tongue patches that change place; smooth red areas with white edges
      background: very rare
    angular_cheilitis:
      name: Cracked corners of the mouth
      words: angular cheilitis; angular stomatitis; sores at the corners of the mouth
    swollen_gums:
      name: Swollen gums
      words: red gums; inflamed gums; gingival swelling; gum hypertrophy; sore gums; gingival erythema; spongy gums; fiery gums; puffy gums
    dental_decay:
      name: Dental decay
      words: decayed tooth; cavities in teeth; broken tooth; carious molar; dental caries; hole in the tooth; food gets caught in a hole; black tooth; rotten molar; rotten tooth; brown tooth
      background: common
    gum_recession:
      name: Receding gums
      words: gingival recession; periodontal pockets; deep gum pockets; teeth look longer; gums have shrunk
    inflamed_gum_flap:
      name: Inflamed gum over a wisdom tooth
      words: swollen operculum; partially erupted wisdom tooth; painful wisdom tooth; pain behind the last tooth; gum over the wisdom tooth
    empty_tooth_socket:
      name: Empty tooth socket
      words: exposed bone in the socket; no clot in the socket; painful extraction site
    tooth_percussion_tenderness:
      name: Tooth tender to tapping
      words: tooth tender to percussion; gum boil; fluctuant gum swelling; cannot bite on it; tooth hurts on biting; tooth feels high; bubble on the gum; pimple on the gum
    raised_floor_of_mouth:
      name: Raised floor of mouth
      words: elevated tongue; woody floor of mouth; brawny neck induration; bull neck; tongue is pushed up; hard as wood under the chin
      background: very rare
    tmj_tenderness:
      name: Tender jaw joint
      words: TMJ tenderness; masseter tenderness; tender temporomandibular joint
    salivary_duct_pus:
      name: Pus from a salivary duct
      words: pus from Stensen's duct; pus from Wharton's duct; purulent saliva
      background: very rare
    lump_moves_with_tongue:
      name: Lump that rises on tongue protrusion
      words: moves with tongue protrusion; moves when sticking out the tongue
      background: very rare
  bedside:
    positive_strep_test:
      name: Group A streptococcus on throat swab
      words: positive rapid strep test; positive throat culture; rapid antigen detection test positive
      test: Throat swab
  imaging:
    ct_sinus_opacification:
      name: Sinus opacification
      words: sinus mucosal thickening; air-fluid level in the sinus
      background: occasional
      test: CT sinuses
    ct_deep_neck_collection:
      name: Deep neck collection
      words: retropharyngeal collection; widened prevertebral space; submandibular space infection
      background: very rare
      test: CT neck
    salivary_stone_seen:
      name: Stone in a salivary duct
      words: sialolith; calculus in Wharton's duct
      background: very rare
      test: Neck ultrasound
    us_neck_cyst:
      name: Cystic neck mass on ultrasound
      words: anechoic neck lesion; neck cyst
      background: very rare
      test: Neck ultrasound
    us_salivary_mass:
      name: Solid salivary gland mass
      words: hypoechoic parotid lesion; solid parotid lesion
      background: very rare
      test: Neck ultrasound
    periapical_lucency:
      name: Periapical lucency
      words: periapical radiolucency; lucency at the tooth root
      test: Dental X-ray
  procedure:
    swollen_epiglottis:
      name: Swollen epiglottis
      words: cherry-red epiglottis; thumb sign; thumbprint sign
      background: very rare
      test: Nasendoscopy
    inflamed_larynx:
      name: Inflamed larynx
      words: red vocal cords; swollen vocal folds; arytenoid oedema
      test: Nasendoscopy
    vocal_nodules_seen:
      name: Nodules on the vocal folds
      words: bilateral vocal fold swellings; polyp on the vocal cord
      background: very rare
      test: Nasendoscopy
    immobile_vocal_cord:
      name: Immobile vocal cord
      words: vocal fold immobility; paramedian vocal cord
      background: very rare
      test: Nasendoscopy
    laryngeal_mass:
      name: Laryngeal mass
      words: vocal cord mass; ulcerated laryngeal lesion
      background: very rare
      test: Nasendoscopy
    nasopharyngeal_mass:
      name: Nasopharyngeal mass
      words: postnasal space mass; mass in the fossa of Rosenmuller
      background: very rare
      test: Nasendoscopy
    enlarged_adenoids:
      name: Enlarged adenoids
      words: adenoid enlargement; adenoids obstructing the choanae
      test: Nasendoscopy
    floppy_larynx:
      name: Floppy larynx
      words: omega-shaped epiglottis; supraglottic collapse
      background: very rare
      test: Nasendoscopy
    head_neck_biopsy_cancer:
      name: Carcinoma on head and neck biopsy
      words: malignant oral biopsy; p16-positive carcinoma
      background: very rare
      test: Head and neck biopsy
