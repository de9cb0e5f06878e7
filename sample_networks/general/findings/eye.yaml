# Model-written, for teaching. Not validated for care.
Eyes and vision:
  history:
    visual_disturbance:
      name: Visual disturbance
      words: vision problems; visual changes; trouble seeing; visual symptoms; change in eyesight; difficulty seeing
      background: occasional
      complaint: a problem with vision
    blurred_vision:
      name: Blurred vision
      under: visual_disturbance
      words: blurry vision; fuzzy vision; hazy vision; cloudy vision; vision out of focus; foggy vision; blurring of vision; misty vision; through a dirty window; print smears; like frosted glass; film over the eye; sight is foggy; misty sight; sight is fuzzy; sight getting fuzzy; everything is steamy; like a fog; as if through smoke; smeared sight; everything is dim; blurring; transient blur; words get blurry; cloudy sight; hazy sight; out of focus; things look fuzzy; wax paper over the eyes; patchy sight; unclear vision; dim vision; veil before the eyes; sees through a cloud
      background: occasional
      complaint: blurred vision
    blurred_distance_vision:
      name: Blurred distance vision
      under: blurred_vision
      words: cannot see the board; difficulty seeing far away; trouble reading road signs; distant objects blurry; squints to see; screws up the eyes to see the board; moved to the front row; cannot read road signs; cannot see far; cannot make out lecture slides; cannot recognise friends across the street; narrows the eyes to see; cannot read subtitles
      background: occasional
    blurred_near_vision:
      name: Blurred near vision
      under: blurred_vision
      words: difficulty reading small print; holds book at arm's length; trouble seeing up close; difficulty with close work; needs brighter light to read; arms are too short; holds the menu far away; small print is hard; holds the phone further away; difficulty with reading and sewing; takes the book further
      background: occasional
    vision_loss:
      name: Vision loss
      under: visual_disturbance
      words: loss of sight; visual loss; decreased vision; blindness; reduced vision; poor vision; failing eyesight; deteriorating vision; worsening vision; visual impairment; diminution of vision; drop in vision; sight has dimmed; sight is failing; eyesight getting worse; sight is going; dimness of vision; drop of vision; sees less well
      complaint: loss of vision
    unilateral_vision_loss:
      name: Loss of vision in one eye
      under: vision_loss
      words: monocular vision loss; vision loss in the left eye; vision loss in the right eye; blind in one eye; decreased vision in the right eye; decreased vision in the left eye; cannot see out of one eye; unilateral visual loss; sight in the left eye has dimmed; sight in the right eye has dimmed; one eye went dark; one eye is dim
      complaint: loss of vision in one eye
    sudden_vision_loss:
      name: Sudden vision loss
      under: vision_loss
      words: sudden blindness; acute visual loss; suddenly could not see; sudden painless loss of vision; woke up unable to see; eye went black; sight went like a light switched off; suddenly went blind
      background: very rare
      complaint: sudden loss of vision
    transient_vision_loss:
      name: Transient vision loss
      under: vision_loss
      words: amaurosis fugax; temporary loss of vision; transient visual obscurations; vision goes black for seconds; brief blindness; sight dims for seconds
    central_vision_loss:
      name: Central vision loss
      under: vision_loss
      words: central scotoma; dark spot in the centre of vision; difficulty recognising faces; blurred central vision; central blind spot; smudge in the middle; blob in the centre; cannot make out faces; grey patch in the centre of vision; hole in the middle of vision; letters go missing; hard to recognise faces; words have gaps; dim area in the centre of the eye; dark spot in the centre of sight; central stain in the vision; fog over the centre of the eye; middle of the page is smudgy
    peripheral_vision_loss:
      name: Peripheral vision loss
      under: vision_loss
      words: tunnel vision; loss of side vision; constricted visual fields; bumps into things; reduced peripheral vision; bumps into door frames; knocking into door frames; did not see a car coming from the side; misses things at the side; looking through a tube; misses handshakes; narrowing field of view; narrowed visual field
    curtain_over_vision:
      name: Curtain over vision
      under: vision_loss
      words: shadow across vision; curtain coming down; veil over the eye; dark curtain; shade over the eye; shadow in peripheral vision; shadow creeping in from the side; dark shadow in the eye; shade coming down; lost half of the picture; lost the lower half of the picture; shadow rising like water; half moon blocking the view; something blocking the top of the view; shadow in the visual field
      background: very rare
    distorted_vision:
      name: Distorted vision
      under: visual_disturbance
      words: metamorphopsia; straight lines look wavy; lines appear bent; abnormal Amsler grid; door frames look bent; lines look crooked; letters are warped; tiles look wavy; objects appear smaller; objects appear larger; blinds have a kink; kink in straight lines
      background: very rare
    double_vision:
      name: Double vision
      under: visual_disturbance
      words: diplopia; seeing double; sees two of everything; sees two of things; sees multiple moons; ghost images; ghost of road signs
      complaint: double vision
    floaters:
      name: Floaters
      under: visual_disturbance
      words: black spots in vision; cobwebs in vision; specks in vision; floating spots; dark dots in vision; specks drifting in vision; sees black spots; sees dark spots; black specks in the eye; swarm of specks; flies in front of the eye; soot in the vision; black dots drifting; threads in the vision; tadpoles in the vision; hair in front of the eye; ring swims in front of the eye; dark strings drifting; blob drifts across the vision; ink spreading in the eye; ink in the vision; swatting at a gnat; gnat in the vision; specks in the eyes; spots before the eyes; myodesopsias; myodesopsia
      complaint: floaters
    flashes:
      name: Flashes of light
      under: visual_disturbance
      words: photopsia; flashing lights; sparks in vision; lightning streaks in vision; sees sparks; lightning in the eye; flickers of light; streaks of light; arc of light; glints at the edge of vision; camera flashes; flickering flies before the eyes; sparks in the eye; saw sparks
      complaint: flashes of light
    haloes:
      name: Haloes around lights
      under: visual_disturbance
      words: halos; rings around lights; rainbow around lights; circles round the streetlights; rings round lamps
    glare:
      name: Glare
      under: visual_disturbance
      words: dazzled by headlights; difficulty driving at night; glare from lights; sunshine blinds; dazzled by the sun; scattering of light; starbursts; lights spread into stars; oncoming lights bother
    night_blindness:
      name: Night blindness
      under: visual_disturbance
      words: nyctalopia; poor night vision; difficulty seeing in dim light; cannot see in the dark; needs a brighter lamp; needs more light to read; slow to adjust to the dark; helpless at dusk; cannot see at dusk
    reduced_colour_vision:
      name: Reduced colour vision
      under: visual_disturbance
      words: colours look faded; washed-out colours; red desaturation; dyschromatopsia; colours appear dull; reds look faded; colours look washed out; colours are dull; colours seem grey
    photophobia:
      name: Photophobia
      words: light sensitivity; sensitive to light; light hurts the eyes; bothered by bright light; prefers a dark room; cannot tolerate light; sensitivity to light; light sensitive; aversion to light; photosensitive eyes; intolerance to light; light bothers; avoids light; sunglasses indoors; covers her eyes from the light; wants lights off; cannot stand daylight; cannot stand the light; squints in the light; discomfort in bright light; light hurts
      background: occasional
    eye_pain:
      name: Eye pain
      words: painful eye; ocular pain; sore eye; aching eye; eye hurts; orbital pain; pain around the eye; hurts to blink; eyes on fire; pressure in the eye
      complaint: a painful eye
    pain_on_eye_movement:
      name: Pain on eye movement
      under: eye_pain
      words: painful eye movements; hurts to move the eye; pain when looking around; pain with extraocular movements; hurts when looking sideways; hurts to look around; hurts to roll the eyes; increases with eye movement; eye is painful when moving it; hurts even moving the eyes
    pain_behind_eye:
      name: Pain behind the eye
      under: eye_pain
      words: retro-orbital pain; retroorbital pain; retrobulbar pain; pressure behind the eyes; retroocular pain; retro-ocular pain
    red_eye:
      name: Red eye
      words: eye redness; bloodshot eye; conjunctival injection; pink eye; injected conjunctiva; conjunctival hyperaemia; conjunctival redness; conjunctival erythema; eye went pink; eye looks angry; eye is inflamed; pinkeye; ocular hyperaemia; conjunctivitis
      background: occasional
      complaint: a red eye
    unilateral_red_eye:
      name: Unilateral red eye
      under: red_eye
      words: one red eye; red left eye; red right eye; redness of the right eye; redness of the left eye
    bilateral_red_eyes:
      name: Bilateral red eyes
      under: red_eye
      words: both eyes red; bilateral conjunctival injection; redness in both eyes; bilateral conjunctivitis; conjunctival suffusion
    gritty_eyes:
      name: Gritty eyes
      words: foreign body sensation in the eye; sand in the eyes; scratchy eyes; burning eyes; eye irritation; something in the eye; stinging eyes; gritty sensation; sandy eyes; sandy feeling in the eyes; something under the lid; lash in the eye; grit in the eye; foreign body feeling in the eye; dust in the eyes; grittiness
      complaint: gritty eyes
    itchy_eyes:
      name: Itchy eyes
      words: ocular itching; eye pruritus; rubs eyes; itchy eyelids; wants to scratch the eyes out; eyes tickle
      background: occasional
      complaint: itchy eyes
    dry_eyes:
      name: Dry eyes
      words: eye dryness; xerophthalmia; lack of tears; needs artificial tears; eyes feel parched; lids stick to the eyes; cannot cry tears
      background: occasional
      complaint: dry eyes
    watery_eyes:
      name: Watery eyes
      words: tearing of the eyes; epiphora; lacrimation; eye watering; excessive tears; watery eye discharge; teary eyes; tears pour; eye overflows; tears run down the cheek; eyes stream; run with tears; weepy eyes; tears spill
      background: occasional
      complaint: watering eyes
    eye_discharge:
      name: Eye discharge
      words: discharge from the eye; eye drainage; mucus in the eye; stringy eye discharge
      complaint: discharge from the eye
    purulent_eye_discharge:
      name: Purulent eye discharge
      under: eye_discharge
      words: sticky eye; pus from the eye; eyelids stuck together; yellow eye discharge; green eye discharge; eyes glued shut; matted eyelids; lashes glued together; yellow goo; gunky eyes; green gunk in the eye; goopy eyes; soak the eye open; thick creamy matter in the eye; matter in the corner of the eye; sticky matter in the eye; eyes are sealed; mucky eyes; gummy eyes; eyelids stuck
    eyelid_crusting:
      name: Eyelid crusting
      words: crusty eyelashes; flaky eyelids; dandruff on the lashes; scales at the lid margin; crusted eyes; flakes at the roots of the lashes; flakes on the lashes; scurfy lids; scurfy lid edges; lids stick in the morning
    eyelid_swelling:
      name: Eyelid swelling
      words: swollen eyelid; lid oedema; puffy eyelids; eye swollen shut; eyelid oedema; fat eyelid; fat lid
      complaint: a swollen eyelid
    periorbital_oedema:
      name: Periorbital oedema
      words: puffy eyes; swelling around the eyes; periorbital swelling; periorbital puffiness; bags under the eyes
      complaint: puffy eyes
    eyelid_lump:
      name: Eyelid lump
      words: bump on the eyelid; eyelid nodule; lid margin pustule; pea in the lid; lump in the upper lid; lump in the lower lid; knot in the eyelid; ball inside the eyelid; pimple at the lash line
      complaint: a lump on the eyelid
    painless_eyelid_lump:
      name: Painless eyelid lump
      words: non-tender eyelid nodule; painless bump on the eyelid; rubbery eyelid nodule
      under: eyelid_lump
    tender_eyelid_lump:
      name: Tender eyelid lump
      words: painful eyelid lump; pustule on the lid margin; painful bump on the eyelid; pimple on the eyelid; painful swelling on the eyelid; sore red bump on the lid; sore bump at the edge of the lid; boil on the eyelid; tender spot at the root of an eyelash; sore spot on the eyelid
      under: eyelid_lump
    eye_strain:
      name: Eye strain
      words: tired eyes; asthenopia; eye fatigue; eyes feel tired; heavy eyes; visual fatigue
      background: occasional
    chemical_eye_splash:
      name: Chemical splash in the eye
      words: bleach in the eye; splashed in the eye; alkali in the eye; acid in the eye
      background: very rare
  examination:
    reduced_visual_acuity:
      name: Reduced visual acuity
      words: decreased visual acuity; poor acuity; counting fingers; hand movements only; light perception only
      background: occasional
    acuity_corrects_with_pinhole:
      name: Acuity corrects with pinhole
      words: improves with pinhole; corrected by lenses; improves with refraction
      background: occasional
    visual_field_defect:
      name: Visual field defect
      words: field loss; scotoma; visual field cut; arcuate defect; altitudinal defect; part of the view is missing; top half of the sight; half of the sight is missing
    homonymous_hemianopia:
      name: Homonymous hemianopia
      under: visual_field_defect
      words: hemianopia; hemianopsia; loss of half the visual field; quadrantanopia
      background: very rare
    bitemporal_hemianopia:
      name: Bitemporal hemianopia
      under: visual_field_defect
      words: bitemporal hemianopsia; loss of both temporal fields; bitemporal field loss
      background: very rare
    rapd:
      name: Relative afferent pupillary defect
      words: RAPD; Marcus Gunn pupil; afferent pupillary defect
      background: very rare
    fixed_dilated_pupil:
      name: Fixed dilated pupil
      words: mid-dilated pupil; unreactive pupil; blown pupil; non-reactive pupil
      background: very rare
    dilated_pupils:
      name: Dilated pupils
      words: mydriasis; large pupils; wide pupils
    constricted_pupils:
      name: Constricted pupils
      words: miosis; pinpoint pupils; small pupil
    irregular_pupil:
      name: Irregular pupil
      words: posterior synechiae; misshapen pupil; teardrop pupil
      background: very rare
    ptosis:
      name: Ptosis
      words: drooping eyelid; droopy eyelids; lid droop; eyelid sags; eyelids feel heavy and droop; cannot keep the eyelid open; eyelid hangs; eyelid is lower; eyelid is closed; lids get heavy; heavy lids
      complaint: a drooping eyelid
    proptosis:
      name: Proptosis
      words: exophthalmos; bulging eyes; protruding eye; prominent eyes; eyes stare; staring eyes
      background: very rare
      complaint: bulging eyes
    lid_retraction:
      name: Lid retraction
      words: staring appearance; sclera visible above the iris
    ophthalmoplegia:
      name: Ophthalmoplegia
      words: restricted eye movements; limited eye movement; impaired extraocular movements; gaze palsy; cannot look up
    squint:
      name: Misaligned eyes
      words: strabismus; crossed eyes; eye turns in; eye turns out; esotropia; exotropia; wandering eye; abnormal cover test; eye drifts toward the nose; eye drifts outward; lazy eye; eyes not aligned
      complaint: an eye that turns
    eyelid_redness:
      name: Eyelid redness
      words: red eyelid; periorbital erythema; red lid margins; eyelid erythema; redness around the eye; eyelid irritation; eyelid margins are red
    inturned_eyelid:
      name: Inturned eyelid
      words: eyelid turns inward; lashes rubbing the eye; trichiasis
      background: very rare
    everted_eyelid:
      name: Everted eyelid
      words: eyelid turns outward; sagging lower lid; lower eyelid hangs away from the eye; lid is turned inside out
      background: very rare
    lacrimal_sac_swelling:
      name: Lacrimal sac swelling
      words: swelling at the inner corner of the eye; medial canthal swelling; lump beside the nose below the eye; swelling between the eye and the nose; lump in the corner of the eye; swelling near the inner angle of the eye
      background: very rare
    chemosis:
      name: Chemosis
      words: conjunctival swelling; conjunctival oedema; white of the eye swelled like jelly; jelly-like swelling of the eye
    conjunctival_papillae:
      name: Conjunctival papillae
      words: cobblestone papillae; papillary reaction
    conjunctival_follicles:
      name: Conjunctival follicles
      words: follicular conjunctival reaction; tarsal follicles
    ciliary_flush:
      name: Ciliary flush
      words: circumcorneal injection; perilimbal redness; ciliary injection; redness around the iris; red round the coloured part
      background: very rare
    sectoral_eye_redness:
      name: Sectoral eye redness
      words: localised eye redness; sectoral injection; redness blanches with phenylephrine; one corner of the eye is pink; corner of the white of the eye is pink; wedge of redness in the eye; patch of redness on the eye; redness on the outer side of the eye
    deep_scleral_redness:
      name: Deep scleral redness
      words: violaceous sclera; scleral oedema; tender globe; bluish-red sclera; eyeball is dark red; eyeball tender through the lid
      background: very rare
    subconjunctival_blood:
      name: Subconjunctival blood
      words: bright red patch on the white of the eye; blood in the white of the eye; blood spot in the eye; subconjunctival haemorrhage; white of the eye is blood red; burst vessel in the eye; eye full of blood; eye is blood red; blood-red eye; splash of blood on the eyeball; blood on the eyeball
      complaint: a red patch on the eye
    conjunctival_growth:
      name: Wing-shaped growth on the eye
      words: fleshy growth on the eye; triangular growth onto the cornea; growth on the white of the eye; tissue growing from the corner of the eye; skin growing over the eye; tissue growing toward the pupil
    hazy_cornea:
      name: Hazy cornea
      words: cloudy cornea; corneal oedema; steamy cornea
      background: very rare
    corneal_infiltrate:
      name: Corneal infiltrate
      words: white spot on the cornea; corneal opacity; corneal ulceration; white dot on the coloured part; white dot on the eye
      background: very rare
    corneal_foreign_body_seen:
      name: Particle on the cornea
      words: rust ring; metal fragment on the cornea; speck on the cornea; dark speck on the eye; can see a speck on the eye
      background: very rare
    hypopyon:
      name: Hypopyon
      words: pus in the anterior chamber; white fluid level in the eye
      background: very rare
    hyphaema:
      name: Blood in the anterior chamber
      words: hyphaema; blood level in front of the iris
      background: very rare
    hard_eye:
      name: Hard eye
      words: firm globe; rock-hard eyeball; eye firm to palpation
      background: very rare
    lens_opacity:
      name: Lens opacity
      words: cloudy lens; lens clouding; nuclear sclerosis
      background: occasional
    reduced_red_reflex:
      name: Reduced red reflex
      words: absent red reflex; dull red reflex; no view of the fundus
    leukocoria:
      name: Leukocoria
      words: white pupil; white reflex; white glow in photographs; cat's eye reflex
      background: very rare
      complaint: a white pupil
    papilloedema:
      name: Papilloedema
      words: swollen optic discs; optic disc swelling; disc oedema; blurred disc margins
      background: very rare
    optic_disc_pallor:
      name: Optic disc pallor
      words: pale optic disc; optic atrophy
      background: very rare
    optic_disc_cupping:
      name: Optic disc cupping
      words: cupped disc; increased cup-to-disc ratio; enlarged optic cup
    retinal_haemorrhages:
      name: Retinal haemorrhages
      words: flame haemorrhages; dot and blot haemorrhages; Roth spots; blood and thunder fundus
    cotton_wool_spots:
      name: Cotton-wool spots
      words: soft exudates; retinal nerve fibre infarcts
    retinal_microaneurysms:
      name: Retinal microaneurysms
      words: microaneurysms; hard exudates; retinal neovascularisation
    av_nipping:
      name: Arteriovenous nipping
      words: AV nicking; silver wiring; copper wiring; retinal arteriolar narrowing
    tortuous_retinal_veins:
      name: Tortuous retinal veins
      words: dilated retinal veins; engorged retinal veins
      background: very rare
    cherry_red_spot:
      name: Cherry-red spot
      words: pale retina; retinal whitening
      background: very rare
    drusen:
      name: Drusen
      words: yellow macular deposits; geographic atrophy
    detached_retina_seen:
      name: Elevated retina
      words: retinal tear; billowing grey retina; retinal folds
      background: very rare
    weiss_ring:
      name: Weiss ring
      words: ring-shaped vitreous opacity; detached posterior hyaloid
      background: very rare
    vitreous_blood:
      name: Blood in the vitreous
      words: red haze in vision; vitreous opacities with red cells; reddish haze
      background: very rare
    bone_spicule_pigment:
      name: Bone-spicule retinal pigment
      words: bone spicules; peripheral retinal pigmentation
      background: very rare
  bedside:
    raised_eye_pressure:
      name: Raised intraocular pressure
      words: elevated IOP; high eye pressure; increased intraocular pressure
      test: Tonometry
      measure:
        - {names: IOP; intraocular pressure, unit: mmHg, from: [22]}
    fluorescein_uptake:
      name: Corneal staining with fluorescein
      words: fluorescein uptake; corneal epithelial defect; linear corneal staining
      test: Fluorescein stain
    dendritic_ulcer:
      name: Dendritic ulcer
      under: fluorescein_uptake
      words: branching corneal lesion; dendritic lesion; corneal dendrites
      background: very rare
      test: Fluorescein stain
    punctate_staining:
      name: Punctate corneal staining
      under: fluorescein_uptake
      words: punctate epithelial erosions; punctate keratopathy
      test: Fluorescein stain
    anterior_chamber_cells:
      name: Anterior chamber cells
      words: cells and flare; keratic precipitates
      background: very rare
      test: Slit-lamp examination
    reduced_tear_production:
      name: Reduced tear production
      words: positive Schirmer test; abnormal Schirmer; short tear break-up time
      test: Schirmer test
  imaging:
    oct_macular_fluid:
      name: Fluid at the macula
      words: subretinal fluid; macular oedema; choroidal neovascularisation
      background: very rare
      test: Optical coherence tomography
    ct_orbital_inflammation:
      name: Orbital inflammation on CT
      words: orbital fat stranding; subperiosteal orbital abscess
      background: very rare
      test: CT orbits
    ct_enlarged_eye_muscles:
      name: Enlarged extraocular muscles
      words: thickened rectus muscles; extraocular muscle enlargement
      background: very rare
      test: CT orbits
    intraocular_mass:
      name: Intraocular mass
      words: calcified retinal mass; retinal tumour
      background: very rare
      test: Ocular ultrasound
