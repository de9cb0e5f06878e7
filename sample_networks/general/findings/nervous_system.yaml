# Model-written, for teaching. Not validated for care.
Headache and facial pain:
  history:
    headache:
      name: Headache
      words: head pain; head hurts; head ache; sore head; cephalgia; head is pounding; aching head; heavy head; head feels heavy; head discomfort; cephalalgia; pressure in the head; cephalea
      background: common
      complaint: a headache
      levels:
        mild: mild headache; slight headache; dull headache; nagging headache
        severe: unbearable headache; agonising headache; disabling headache
    unilateral_headache:
      name: One-sided headache
      under: headache
      words: pain on one side of the head; left-sided headache; right-sided headache; hemicranial pain; half of the head hurts; ache in one half of the skull
      background: occasional
    bilateral_headache:
      name: Bilateral headache
      under: headache
      words: headache on both sides; generalised headache; diffuse headache; holocranial headache; whole head hurts; pain all over the head
      background: occasional
    frontal_headache:
      name: Frontal headache
      under: headache
      words: forehead pain; pain across the forehead; pain at the front of the head; bifrontal headache; pain over one eyebrow; pain above the eyebrows; pain over the brow
      background: occasional
    temporal_headache:
      name: Temporal headache
      under: headache
      words: temple pain; pain in the temples; headache over the temple; bitemporal headache; behind the temple; right temple; left temple
    occipital_headache:
      name: Occipital headache
      under: headache
      words: pain at the back of the head; pain at the base of the skull; occipital pain; posterior headache; headache starts in the neck; starting in the nape; radiating to the occiput
    headache_behind_eye:
      name: Headache behind the eye
      under: headache
      words: retro-orbital headache; periorbital headache; orbital headache; headache around one eye
    throbbing_headache:
      name: Throbbing headache
      under: headache
      words: pulsating headache; pounding headache; pulsatile headache; thumping headache; headache like a hammer; pounding in the head; head throbs; head beats with the pulse; hammering in the head; banging headache; hammering in the temple
      background: occasional
    band_like_headache:
      name: Band-like headache
      under: headache
      words: tight band around the head; pressing headache; vice-like headache; tightness around the head; head being squeezed; pressure around the head; hat too small; like a tight hat; band around the forehead; tightening headache; headache like a band; pressure-like headache; squeezing headache; weight on top of the head; like a helmet; tight cap
    severe_headache:
      name: Severe headache
      under: headache
      words: intense headache; excruciating headache; terrible headache; splitting headache; bad headache; head is bursting; violent headache; blinding headache; unbearable headache; head about to explode; head is splitting
      background: occasional
    thunderclap_headache:
      name: Thunderclap headache
      under: severe_headache
      words: worst headache of life; worst headache ever; sudden severe headache; explosive headache; headache peaked within seconds; maximal in seconds; hit on the back of the head with a bat; headache reached maximum within a minute; instant headache; like a thunderclap; something burst in the head; headache came in one moment; headache came on instantly; headache at orgasm; abrupt severe headache; headache felt like a blow; headache began during intercourse
      background: very rare
      complaint: a sudden severe headache
    morning_headache:
      name: Morning headache
      under: headache
      words: wakes with a headache; headache on waking; headache worse in the morning; early morning headache
    daily_headache:
      name: Daily headache
      under: headache
      words: headache every day; headache most days; constant headache; persistent headache; chronic headache; headache 25 days a month; headache 20 days a month; near-daily headache
    headache_worse_lying_down:
      name: Headache worse lying down
      under: headache
      words: headache worse lying flat; headache worse when supine; headache eases on standing
    headache_worse_on_straining:
      name: Headache worse on straining
      under: headache
      words: headache worse with coughing; headache worse on sneezing; headache worse with Valsalva; headache worse on bending
    headache_worse_upright:
      name: Headache worse upright
      under: headache
      words: orthostatic headache; postural headache; headache worse on standing; headache relieved by lying flat; headache worse when upright
      background: very rare
    visual_aura:
      name: Visual aura
      words: aura; zigzag lines; scintillating scotoma; fortification spectra; shimmering lights; jagged lines in vision; sparkling spots; shimmering spot; jagged arc; zigzag lights; flickering zigzags; wavy lines before the headache; flashing lights before the headache; blind spot before the headache; glittering edges; like broken glass in vision; part of the page goes missing; kaleidoscope vision; shimmering in vision; sparkles in vision; heat haze in vision; bright dots in vision
    attacks_in_bouts:
      name: Attacks in bouts with long remissions
      words: attacks come in clusters; same time each day; several attacks a day for weeks; bouts every year; same time every night; like clockwork; in clusters
      background: very rare
    cranial_autonomic_features:
      name: Tearing or blocked nostril on the side of the pain
      words: ipsilateral lacrimation; ipsilateral rhinorrhoea; eye waters on the same side; nostril runs on the same side; cranial autonomic symptoms; tearing on the affected side; blocked nostril on the same side
      background: very rare
    headache_wakes_from_sleep:
      name: Headache that wakes from sleep
      words: woken by headache; nocturnal headache; headache at night; headache wakes at the same time every night
      under: headache
    progressive_headache:
      name: Steadily worsening headache
      words: worsening headache; headaches getting worse; progressive headache; increasingly frequent headaches
      under: headache
    worse_with_routine_activity:
      name: Headache worse with routine activity
      words: headache worse with activity; headache worse with movement; moving makes the headache worse
      under: headache
    phonophobia:
      name: Phonophobia
      words: sensitivity to sound; sensitive to noise; bothered by loud noise; noise makes it worse; sound sensitive; noise bothers; intolerance to noise; intolerance to sound; noise is unbearable; cannot stand noise; cannot tolerate noise; aggravated by noise; worse with loud sounds
    better_in_dark_room:
      name: Relief in a dark, quiet room
      words: lies down in a dark room; dark quiet room; darkened room; has to lie in the dark; curtains closed; rests in the dark; quiet room; lying in darkness
    pacing_during_pain:
      name: Pacing during pain
      words: paces during attacks; restless during attacks; rocks back and forth in pain; paces the room in pain; walks up and down the room; paces around; cannot keep still during attacks; bangs his head in pain
    scalp_tenderness:
      name: Scalp tenderness
      words: tender scalp; hurts to comb hair; pain brushing hair; scalp pain; sore scalp; head is sore on the pillow; scalp hurts to touch; painful to wear a hat
    jaw_claudication:
      name: Jaw claudication
      words: jaw pain on chewing; jaw aches when eating; jaw tires when chewing; jaw fatigue with chewing; chewing makes the face ache; has to stop chewing because of pain
      background: very rare
    unilateral_facial_pain:
      name: One-sided facial pain
      under: facial_pain
      words: pain on one side of the face; left-sided facial pain; right-sided facial pain; trigeminal distribution pain; pain in the right cheek; pain in the left cheek; shoots through the cheek; electric shocks in the face; pain in the cheek and jaw; pain along the right jawline; pain along the left jawline
    pain_triggered_by_light_touch:
      name: Pain triggered by light touch
      words: set off by a breeze; triggered by touching the face; allodynia; pain from clothes touching; cannot bear the bedsheets; light touch is painful; touch of his shirt hurts; clothing hurts the skin; brought on by brushing teeth; triggered by washing the face; slightest touch; cannot bear the bedsheet; even the breeze hurts; triggered by a breeze on the face
    neck_stiffness:
      name: Neck stiffness
      words: stiff neck; neck feels stiff; cannot bend the neck; neck is tight
      background: occasional
      complaint: a stiff neck
Nervous system:
  history:
    dizziness:
      name: Dizziness
      words: dizzy; giddy; giddiness; dizzy spells; woozy
      background: common
      complaint: dizziness
    lightheadedness:
      name: Light-headedness
      under: dizziness
      words: light-headed; lightheaded; head rush; swimmy head; head is light; head swims; swimmy
      background: occasional
      complaint: light-headedness
    vertigo:
      name: Vertigo
      under: dizziness
      words: room is spinning; spinning sensation; world spins; everything spinning; vertiginous; sense of rotation; whirling sensation; room is rotating; surroundings are spinning; everything spins; room goes round; everything whirls; world turns; like a merry-go-round; like a carousel; swirl in the head; floor tilts and spins; head spins; walls slide past; world will not hold still; ceiling turns; giddiness with rotation; rotatory dizziness; sensation of turning of objects; objects turn around
      background: occasional
      complaint: a spinning sensation
    positional_vertigo:
      name: Positional vertigo
      under: vertigo
      words: vertigo on turning in bed; dizzy rolling over in bed; dizzy on looking up; spinning with head movement; dizzy when turning the head; swirl on lying back; spinning on looking up; whirls on rolling over; vertigo with changes of position
    confusion:
      name: Confusion
      words: confused; altered mental status; muddled; not making sense; delirious; mental status change; altered mentation; encephalopathic; dazed; bewildered; not recognising family; talking rubbish; does not know his daughter; does not recognise relatives; not with it; disordered mind; irrelevant talk
      background: occasional
      complaint: confusion
    fluctuating_confusion:
      name: Fluctuating confusion
      under: confusion
      words: fluctuating cognition; waxing and waning confusion; lucid at times; confusion worse at night; sundowning; fluctuating alertness; confusion comes and goes; some days is lucid; periods of clarity; lucid moments; intermittently confused; alertness varies; confusion varies from hour to hour
    drowsiness:
      name: Drowsiness
      words: drowsy; somnolent; hard to wake; difficult to rouse; unusually sleepy; somnolence; hard to keep awake; dozing constantly; hard to rouse; increasingly sleepy; becoming sleepy; obnubilation
      background: occasional
      complaint: drowsiness
    loss_of_consciousness:
      name: Loss of consciousness
      words: LOC; lost consciousness; knocked out; knocked unconscious; was unconscious; unconsciousness; episode of unconsciousness
      background: occasional
      complaint: an episode of unconsciousness
    lucid_interval:
      name: Lucid interval
      words: seemed fine at first then deteriorated; initially recovered then became drowsy; regained consciousness then worsened; got up and talked normally; initially seemed well after the injury; came round and then became drowsy
      background: very rare
    seizure:
      name: Seizure
      words: convulsion; fitting; had a fit; epileptic fit; convulsing; seizure activity; fits; first fit; first ever fit; having fits; convulsed; seizure-like episode; brief fit; had fits; episode of jerking; jerky movements; limbs twitched; arms and legs were jerking
      complaint: a seizure
    generalised_convulsion:
      name: Generalised convulsion
      under: seizure
      words: tonic-clonic seizure; grand mal; generalised seizure; went stiff and jerked; jerking of all limbs; whole body shaking; rhythmic jerking of arms and legs; stiffening and jerking; jerky movements of all limbs; all four limbs shook; went rigid and shook; arms and legs jerking; shaking all over and unresponsive; tonic-clonic movements; generalised fit; jerky movements of both arms and legs; body tightened and jerked; stiffened and convulsed; shaking of arms and legs with unconsciousness; limbs jerk violently; violent jerking; clenches teeth and jerks; rhythmic shaking of the extremities; stiffening followed by shaking; rhythmic shaking of the limbs; shook all over; whole body jerked; rigid then jerked
    focal_seizure:
      name: Focal seizure
      under: seizure
      words: partial seizure; jerking of one arm; twitching of one side; Jacksonian march; focal jerking; side of the face jerked; one arm started jerking; one leg jerked; twitching spread up the arm; leg twitched uncontrollably; arm twitched uncontrollably; twitching travels up the arm; thumb starts twitching; jerking spreads to the face
      background: very rare
    prolonged_seizure:
      name: Prolonged seizure
      under: seizure
      words: seizure lasting more than five minutes; continuous seizure; back-to-back seizures; still seizing; repeated seizures without recovery; convulsing for 20 minutes; convulsing for 10 minutes; does not wake between fits; seizure will not stop; fitting for half an hour; seizure lasting 30 minutes
      background: very rare
    staring_spells:
      name: Staring spells
      words: blank spells; stares into space; absences; zoning out; blank stare; daydreaming episodes; vacant episodes; behavioural arrest; staring episodes; staring blankly; unresponsive for a few seconds; stops mid-sentence; daydreaming; spaces out; vacant stare; absent for a minute; switches off; unresponsive with eyes open; in a trance; not there for a moment; blank look; freezes for a few seconds; does not react for a few seconds; stops and resumes activity; blank episodes; brief unresponsiveness
      complaint: staring spells
    automatisms:
      name: Automatisms
      words: lip smacking; chewing movements; fumbling movements; repetitive swallowing; fiddles with clothes; smacks her lips; plucks at clothing; rubbing his fingers; repeated hand movements during the episode
      background: very rare
    eyelid_fluttering:
      name: Eyelid fluttering
      words: rapid blinking; eyelids flutter; eyelid flickering
      background: very rare
    epileptic_aura:
      name: Déjà vu or other epileptic aura
      words: deja vu; rising epigastric sensation; smell of burning rubber; strange smell beforehand; olfactory hallucination; jamais vu; rising feeling in the stomach; odd smell before; strange familiarity; wave of fear beforehand; strange taste beforehand; funny feeling before the episode; warning before the attack
      background: very rare
    tongue_biting:
      name: Tongue biting
      words: bit the tongue; bitten tongue; tongue laceration; lateral tongue bite
      background: very rare
    incontinence_during_attack:
      name: Incontinence during attack
      words: wet self during the episode; incontinent during the seizure; lost bladder control during the episode; passed urine in his clothes; wet himself during the fit; involuntary urination during the episode
      background: very rare
    postictal_confusion:
      name: Postictal confusion
      words: post-ictal; postictal; confused afterwards; drowsy afterwards; groggy after the episode; slow to come round; muddled afterwards; confused after the episode; sleepy afterwards; disoriented afterwards; woke up confused; takes a while to come round; takes a while to know where he is; dazed afterwards
      background: very rare
    eyes_rolled_back:
      name: Eyes rolled back
      words: eyes rolling back; eyes rolled up; upward eye deviation; uprolling of the eyes; up-rolling of the eyes; eyes rolled upward
    frothing_at_mouth:
      name: Frothing at the mouth
      words: foaming at the mouth; froth on the lips; frothing; frothy secretions from the mouth
      background: very rare
    eyes_closed_during_attack:
      name: Eyes closed during attack
      words: eyes tightly shut; resists eye opening; eyes closed throughout
      background: very rare
    asynchronous_thrashing:
      name: Asynchronous thrashing
      words: pelvic thrusting; side-to-side head shaking; thrashing movements; flailing limbs
      background: very rare
    myoclonus:
      name: Myoclonus
      words: myoclonic jerks; sudden jerks; muscle jerks; morning jerks; startle jerks; jerking legs
      background: very rare
    infantile_spasms:
      name: Clusters of flexor spasms
      words: salaam attacks; jackknife spasms; head drops in clusters; sudden bending forward with arms flung out; clusters of jerks on waking
      background: very rare
    muscle_weakness:
      name: Muscle weakness
      words: weak muscles; reduced power; motor weakness; paresis; limb weakness; paralysis; decreased strength
      background: occasional
      complaint: muscle weakness
      levels:
        mild: mild weakness; slight weakness; subtle weakness
        severe: profound weakness; dense weakness; complete paralysis
    unilateral_weakness:
      name: One-sided weakness
      under: muscle_weakness
      words: hemiparesis; hemiplegia; left-sided weakness; right-sided weakness; weakness on one side; cannot move one side; weak right arm and leg; weak left arm and leg; weakness of the right side of the body; weakness of the left side of the body; paralysed on one side; half of the body is weak; inability to move left upper and lower limbs; inability to move right upper and lower limbs; heaviness in half of the body; arm and leg would not obey; right arm and leg went weak; left arm and leg went weak; one side went dead; one side gave way; does not move the right limbs; does not move the left limbs; slumped to one side; arm and leg became paralysed; arm and leg paralysis
      complaint: weakness of one side
    arm_weakness:
      name: Arm weakness
      under: muscle_weakness
      words: weak arm; cannot lift the arm; upper limb weakness; upper extremity weakness; arm feels heavy; arm went limp; arm went heavy; arms give out; arm is useless; cannot move the arm; cannot raise the arms; arm lying lifeless; arm is paralysed; lost power in the arm
      complaint: a weak arm
    hand_weakness:
      name: Hand weakness
      under: muscle_weakness
      words: weak grip; drops things; reduced grip strength; weak hand; difficulty opening jars; dropping objects; trouble gripping; things fall from the hand; things slip from the hand; cannot hold a cup; cannot turn keys; cannot unscrew lids
      complaint: a weak hand
    leg_weakness:
      name: Leg weakness
      under: muscle_weakness
      words: weak leg; lower limb weakness; lower extremity weakness; legs give out; drags a leg; legs buckle; leg is paralysed; lost power in the leg
      complaint: leg weakness
    bilateral_leg_weakness:
      name: Bilateral leg weakness
      under: leg_weakness
      words: weakness in both legs; paraparesis; paraplegia; cannot move the legs; bilateral lower extremity weakness; legs like rubber; legs like jelly; rubbery legs; legs will not hold
      complaint: weakness of both legs
    ascending_weakness:
      name: Ascending weakness
      under: muscle_weakness
      words: ascending paralysis; weakness spreading upwards; weakness began in the feet; weakness spread from legs to arms
      background: very rare
    descending_weakness:
      name: Descending weakness
      under: muscle_weakness
      words: descending paralysis; weakness spreading downwards
      background: very rare
    proximal_weakness:
      name: Proximal weakness
      under: muscle_weakness
      words: difficulty rising from a chair; trouble getting up from a chair; weak climbing stairs; difficulty combing hair; proximal myopathy; weak thighs; shoulder and hip weakness; difficulty standing from sitting; difficulty getting up from a chair; difficulty getting out of a chair; difficulty washing hair; arms tire when drying hair; trouble lifting arms above the head; cannot rise from a squat; difficulty getting up from the floor; proximal muscle weakness; needs arms to get out of a chair; thighs give out on stairs
    distal_weakness:
      name: Distal weakness
      under: muscle_weakness
      words: weak hands and feet; weak ankles; distal muscle weakness
    fatigable_weakness:
      name: Fatigable weakness
      under: muscle_weakness
      words: fatigability; weakness worse with use; weakness worse at the end of the day; muscles tire with repetition; drooping worse in the evening; chewing tires; voice fades when talking; weakness improves with rest; tires with repeated use; weaker as the day goes on; eyelids droop by evening; double vision worse in the evening; jaw tires; has to hold the jaw; head drops by evening; chewing gets harder during a meal; strong in the morning and weak by evening; speech fades
      background: very rare
    foot_drop:
      name: Foot drop
      under: leg_weakness
      words: foot slaps; cannot lift the foot; weak dorsiflexion; catches the toes; high-stepping gait; steppage gait; foot catches on kerbs; trips over the toes; drags the foot; floppy foot; cannot pull the foot up
      complaint: foot drop
    wrist_drop:
      name: Wrist drop
      under: muscle_weakness
      words: cannot extend the wrist; weak wrist extension; hand hangs limp; cannot lift the wrist; floppy wrist; hand dangles
      background: very rare
      complaint: wrist drop
    facial_weakness:
      name: Facial weakness
      words: facial droop; face drooping; facial palsy; mouth droops; crooked smile; facial asymmetry; facial paralysis; lopsided face; deviation of the angle of the mouth; mouth deviation; deviated mouth; mouth droop; side of face not moving; mouth was hanging; corner of the mouth droops; cannot smile; face is twisted; face sagging; uneven smile; cannot move one side of the face; facial deviation; food collects in the cheek; cannot whistle; face pulled to one side; face looks uneven; water runs out of the mouth; one side of the face feels heavy; cannot move half of the face; side of the face dropped; face has dropped; mouth is asymmetric; deviation of the mouth
      complaint: a drooping face
    hyperacusis:
      name: Hyperacusis
      words: sounds seem louder in one ear; sounds are painfully loud; sounds seem loud
      background: very rare
    cannot_close_eye:
      name: Inability to close the eye
      under: facial_weakness
      words: unable to close the eye; incomplete eye closure; lagophthalmos; eye will not shut; eye stays open; cannot blink; cannot shut the eye
      background: very rare
    numbness:
      name: Numbness
      words: numb; loss of sensation; loss of feeling; reduced sensation; sensory loss; hypoaesthesia; decreased sensation; decreased sensitivity of the skin; hypesthesia
      background: occasional
      complaint: numbness
    pain_after_shingles:
      name: Pain where shingles has healed
      words: pain after shingles; had shingles; previous shingles; healed zoster; shingles rash has cleared
      background: very rare
    tingling:
      name: Tingling
      words: pins and needles; paraesthesia; paresthesias; prickling; tingly; formication of the limbs; crawling sensation in the limbs
      background: occasional
      complaint: tingling
    unilateral_numbness:
      name: One-sided numbness
      under: numbness
      words: numb on one side; hemisensory loss; left-sided numbness; right-sided numbness; numb down one side
      complaint: numbness of one side
    facial_numbness:
      name: Facial numbness
      under: numbness
      words: numb face; numb cheek; reduced facial sensation; cheek feels wooden; face feels dead
    perioral_tingling:
      name: Perioral tingling
      under: tingling
      words: tingling around the mouth; tingling lips; circumoral paraesthesia; perioral numbness
    arm_numbness:
      name: Arm numbness
      under: numbness
      words: numb arm; numb forearm; upper limb numbness; arm goes dead
      complaint: a numb arm
    arm_tingling:
      name: Arm tingling
      under: tingling
      words: pins and needles in the arm; tingling down the arm; arm paraesthesia
    hand_numbness:
      name: Hand numbness
      under: numbness
      words: numb hand; numb fingers; hand falls asleep; numb fingertips; hand goes dead; hands go to sleep; as though in gloves; dead fingers
      complaint: a numb hand
    hand_tingling:
      name: Hand tingling
      under: tingling
      words: tingling fingers; pins and needles in the hands; pins and needles in the fingers; hand paraesthesia; fingers are fizzing; finger buzzes; prickling fingers
      background: occasional
      complaint: tingling in the hand
    median_distribution_numbness:
      name: Numbness of the thumb, index and middle fingers
      under: hand_numbness
      words: numb thumb index and middle fingers; tingling thumb and index finger; first three fingers; median nerve distribution; thumb, index and middle finger; thumb and next two fingers; spares the little finger; lateral three fingers
    ulnar_distribution_numbness:
      name: Numbness of the ring and little fingers
      under: hand_numbness
      words: numb little finger; tingling ring and little fingers; fourth and fifth fingers; ulnar nerve distribution; numb pinky; inner two fingers; last two fingers; medial two fingers
    back_of_hand_numbness:
      name: Numbness of the back of the hand
      under: hand_numbness
      words: numb dorsum of the hand; first dorsal web space numbness; radial nerve distribution
      background: very rare
    better_shaking_hand:
      name: Relief on shaking the hand
      words: shakes the hand for relief; flick sign; relieved by shaking the hands; shaking out the hand; better with shaking the hand; relieved by shaking the hand; improves with shaking the hand; eases with shaking the hand; helped by shaking the hand; has to shake it out; flicks the wrist; flicking hands helps; wringing the hands helps
    leg_numbness:
      name: Leg numbness
      under: numbness
      words: numb leg; numb calf; lower limb numbness; numb shin
      complaint: a numb leg
    leg_tingling:
      name: Leg tingling
      under: tingling
      words: pins and needles in the leg; tingling down the leg; leg paraesthesia
    foot_numbness:
      name: Foot numbness
      under: numbness
      words: numb feet; numb toes; walking on cotton wool; cannot feel the feet; numb sole; foot is asleep; feet feel dead; feet like wood; like wearing socks
      complaint: numb feet
    foot_tingling:
      name: Foot tingling
      under: tingling
      words: pins and needles in the feet; tingling toes; foot paraesthesia; feet are fizzing; feet buzz; crawling in the feet
      complaint: tingling feet
    burning_feet:
      name: Burning feet
      words: burning soles; feet burn; burning pain in the feet; burning toes; feet are on fire
      complaint: burning feet
    outer_thigh_numbness:
      name: Outer thigh numbness
      under: leg_numbness
      words: numb lateral thigh; burning outer thigh; tingling outer thigh; anterolateral thigh numbness
      background: very rare
      complaint: a numb outer thigh
    saddle_anaesthesia:
      name: Saddle anaesthesia
      under: numbness
      words: saddle numbness; perineal numbness; numb buttocks; perianal numbness; numb between the legs; cannot feel when wiping; cannot feel the toilet paper; numb groin; numb genitals; numb around the anus; numb back passage; numbness in the saddle area; numb inner thighs; dead between the legs
      background: very rare
    lhermitte_sign:
      name: Lhermitte sign
      words: Lhermitte's; electric sensation down the spine; shock down the back on bending the neck; buzz down the spine; electric shock on neck flexion; shock down the spine
      background: very rare
    worse_when_overheated:
      name: Worse when overheated
      words: Uhthoff; worse after a hot bath; worse after a hot shower; symptoms flare with overheating
      background: very rare
    previous_neurological_episodes:
      name: Previous neurological episodes
      words: earlier episode of numbness; previous episode of visual loss; relapsing neurological symptoms; prior episode of weakness; previous optic neuritis; history of optic neuritis; vision in one eye which recovered; episode of numbness last year; episode of blurred vision last year
    deficit_resolved:
      name: Complete recovery of a neurological deficit
      words: weakness resolved; speech returned to normal; symptoms fully resolved; back to normal within an hour; transient weakness; resolved completely; symptoms completely resolved; now back to baseline; completely back to normal; recovered fully; symptoms have gone; resolved on its own within minutes; recovered completely; no residual weakness; symptoms disappeared; strength returned; everything has returned to normal; returned to normal; it all went away; fine again afterwards; passed off in minutes; wore off completely; cleared up within the hour; went back to normal; it had gone; symptoms had gone by the time; had resolved on arrival; now feels normal; no symptoms now; all normal after minutes
    spreading_symptoms_over_minutes:
      name: Sensory symptoms spreading over minutes
      words: tingling spreads up the arm; march of symptoms; slowly spreading tingling; pins and needles crept; tingling crept up the arm
      background: very rare
    tremor:
      name: Tremor
      words: shaking hands; shaky; trembling; tremulous; shakiness; the shakes; hands shake
      background: occasional
      complaint: a tremor
    unsteady_in_dark:
      name: Unsteadiness in the dark
      words: balance worse in the dark; sways with eyes shut
      under: unsteadiness
    resting_tremor:
      name: Resting tremor
      under: tremor
      words: tremor at rest; pill-rolling; hand shakes at rest; tremor stops with movement; shaking when hand is relaxed; tremor disappears on action; shakes when watching TV; trembling while it lies in the lap; tremor decreases with activity
      complaint: a tremor at rest
    action_tremor:
      name: Action tremor
      under: tremor
      words: postural tremor; shakes when holding a cup; spills drinks; shaky handwriting; tremor of outstretched hands; kinetic tremor; tremor when writing; shaking when writing; tremor on holding things; spills tea; spills soup; spills coffee; wobbly signature; shakes when eating; shakes when reaching; tremor with movement; hands shake when using them; hands are not steady; unsteady hands; cup rattles; glasses rattle; hands shake when holding; shaking when pouring; shakes bringing a spoon to the mouth
      complaint: shaky hands
    head_tremor:
      name: Head tremor
      under: tremor
      words: titubation; head shakes; head nodding; voice tremor
      background: very rare
    bradykinesia:
      name: Bradykinesia
      words: slow movements; slowness of movement; moving slowly; slowed up physically; hypokinesia; has become slow; generalised slowness; everything takes longer; slow to dress; movements are slower; slowness; takes ages to dress; last to finish meals; slow in everything; movements have slowed
      complaint: slowness of movement
    micrographia:
      name: Micrographia
      words: small handwriting; handwriting getting smaller; cramped handwriting; writing has become tiny; tiny handwriting; smaller writing
      background: very rare
    soft_voice:
      name: Soft voice
      words: hypophonia; quiet voice; monotonous voice; speaks softly; voice is softer; low volume speech; voice has become weak; barely audible
    involuntary_movements:
      name: Involuntary movements
      words: abnormal movements; uncontrollable movements; dyskinesia
      complaint: involuntary movements
    chorea:
      name: Chorea
      under: involuntary_movements
      words: choreiform movements; dance-like movements; writhing movements; jerky fidgety movements; athetosis; random jerky movements; jerky movements cannot control; flinging movements; involuntary jerky movements; constant fidgeting and grimacing; purposeless flowing movements; irregular purposeless movements
      background: very rare
    orofacial_dyskinesia:
      name: Orofacial dyskinesia
      under: involuntary_movements
      words: tongue protrusion; tongue thrusting; involuntary grimacing; lip puckering; tongue darting; grimacing; involuntary tongue movements; continual chewing movements; tongue sticks out; mouth moves constantly
      background: very rare
    dystonia:
      name: Dystonia
      under: involuntary_movements
      words: dystonic posturing; sustained twisting; oculogyric crisis; eyes locked upwards; abnormal posturing; eyes stuck looking up; neck twisted to the side; head pulls to one side
      background: very rare
    motor_tics:
      name: Motor tics
      under: involuntary_movements
      words: tics; repeated blinking; shoulder shrugging; facial twitches; head jerks repeatedly; repeated head jerks
      complaint: tics
    vocal_tics:
      name: Vocal tics
      words: grunting noises; coprolalia; involuntary noises; blurts out swear words; phonic tics
      background: very rare
    premonitory_urge:
      name: Premonitory urge
      words: urge before the movement; can suppress the movements; suppressible
      background: very rare
    muscle_twitching:
      name: Muscle twitching
      words: fasciculations; muscles twitch; flickering muscles; rippling muscles; ripples under the skin; twitching under the skin; muscles jump; quivering of muscles
      complaint: muscle twitching
    restless_legs:
      name: Restless legs
      words: urge to move the legs; crawling sensation in the legs; cannot keep legs still; creepy-crawly legs; legs jerk at night; creeping feeling in the legs; cannot keep the legs still; crawly feeling in the calves; must move the legs; need to move the legs; uncomfortable sensation in the legs at night; fidgety legs; jumpy legs; irresistible urge to move; fizzing in the legs; kicks his legs in bed; has to get up and walk to relieve the legs; legs will not settle; ants in the legs
      complaint: restless legs
    difficulty_walking:
      name: Difficulty walking
      words: trouble walking; gait disturbance; abnormal gait; unable to walk; reduced mobility; walking problems; impaired gait; difficulty ambulating; cannot walk; walks with difficulty
      background: occasional
      complaint: difficulty walking
    unsteadiness:
      name: Unsteadiness
      words: unsteady; off balance; poor balance; loss of balance; imbalance; wobbly; disequilibrium; stumbling; balance problems; tendency to fall; sways when walking; shaky gait; unstable gait; instability when walking
      background: occasional
      complaint: unsteadiness
    recurrent_falls:
      name: Recurrent falls
      words: frequent falls; keeps falling; repeated falls; several falls; falls over often; falls a lot; trips often; multiple falls
      background: occasional
      complaint: repeated falls
    backward_falls:
      name: Backward falls
      under: recurrent_falls
      words: falls backwards; topples backward
      background: very rare
    clumsiness:
      name: Clumsiness
      words: clumsy; poor coordination; incoordination; difficulty with buttons; loss of dexterity; uncoordinated
      complaint: clumsiness
    speech_difficulty:
      name: Speech difficulty
      words: difficulty speaking; trouble talking; speech disturbance; speech problems
      complaint: speech difficulty
    slurred_speech:
      name: Slurred speech
      under: speech_difficulty
      words: dysarthria; slurring words; thick speech; dysarthric; unclear speech; speech is hard to understand; mumbling; talks as if drunk; sounds drunk; speech is mushy; tongue feels heavy; speech is indistinct; slurring
      complaint: slurred speech
    aphasia:
      name: Aphasia
      under: speech_difficulty
      words: dysphasia; cannot get words out; garbled speech; jumbled words; cannot understand speech; unable to speak; nonsensical speech; incomprehensible speech; talking nonsense; sentences make no sense; words come out wrong; speaks gibberish; cannot follow what is asked; mixes up words; words came out as nonsense
      complaint: loss of speech
    word_finding_difficulty:
      name: Word-finding difficulty
      under: speech_difficulty
      words: trouble finding words; anomia; forgets words; struggles for the right word; could not find his words; struggles with names of things; searches for words; uses wrong words; difficulty naming objects
    memory_loss:
      name: Memory loss
      words: forgetful; poor memory; memory problems; forgets things; memory impairment; misplaces things; forgets appointments; cognitive decline; trouble remembering; forgets recent conversations; forgets names; losing memory; short-term memory is poor; memory lapses; forgets to take medication; loses keys; memory decline; cannot recall recent events; cannot remember recent events; memory is getting worse; no longer recognises; worried about memory; forgets what was said; buys the same things twice; puts things in odd places; absent-minded; memory is failing; cannot retain information; cannot retain anything
      background: occasional
      complaint: memory loss
      levels:
        mild: mild forgetfulness; slightly forgetful; minor memory lapses
        severe: severe memory loss; profound amnesia; does not recognise family
    repetitive_questioning:
      name: Repetitive questioning
      under: memory_loss
      words: repeats the same questions; asks the same thing again and again; repeats stories; repeats conversations; repeats questions; kept asking; keeps asking the same question; repeats herself; repeats himself; asks repeatedly; tells the same story; says the same thing over and over; asks the same question
    amnesia_for_event:
      name: Amnesia for the event
      words: no memory of the event; cannot recall what happened; amnesia; does not remember the episode; no recollection; gap in memory; memory blanks; cannot remember the accident; does not remember what happened; does not remember the tackle; cannot form new memories; remembers nothing
    getting_lost:
      name: Getting lost
      words: gets lost; lost in familiar places; wandering; cannot find the way home; wanders out at night; found wandering; loses the way home; could not find her own house
    difficulty_with_daily_tasks:
      name: Difficulty with daily tasks
      words: cannot manage finances; trouble paying bills; leaves the stove on; needs help dressing; difficulty with activities of daily living; functional decline; forgets to pay bills; left the gas on; cannot manage the bills; unable to cook; needs help with daily activities; cannot use appliances; difficulty dressing; difficulty managing money; needs help bathing; needs help with feeding; cannot look after herself; cannot look after himself; burns pans; cannot follow a recipe; leaves pots burning
      background: occasional
    poor_planning:
      name: Poor planning
      words: executive dysfunction; difficulty planning; poor judgement; slowed thinking; mental slowing; cannot plan; thinking is slow; trouble organising
    stepwise_decline:
      name: Stepwise decline
      words: stepwise deterioration; step-like decline; stepwise progression; declined in steps; sudden declines with plateaus; worse after each stroke
      background: very rare
    personality_change:
      name: Personality change
      words: behaviour change; change in character; acting strangely; out of character; behaving oddly; bizarre behaviour; a different person; odd behaviour; strange behaviour; abnormal behaviour; altered behaviour; behaving differently
      complaint: a change in personality
  examination:
    reduced_consciousness:
      name: Reduced consciousness
      words: decreased level of consciousness; low GCS; obtunded; stuporous; responds only to pain; altered consciousness; responds poorly; barely responsive; altered sensorium; poorly responsive
    coma:
      name: Coma
      under: reduced_consciousness
      words: comatose; unresponsive; unrousable; found unconscious
      background: very rare
    disorientation:
      name: Disorientation
      under: confusion
      words: disoriented; disorientated; not oriented to time; does not know the date; does not know where he is; does not know where she is; does not know what day it is; cannot keep track of the date; loses track of days; mixes up day and night
    impaired_cognitive_test:
      name: Impaired cognitive testing
      words: low MMSE; low MoCA; poor delayed recall; abnormal clock drawing; cognitive impairment
      background: occasional
    confabulation:
      name: Confabulation
      words: confabulates; makes up stories; invents memories; invented accounts; fills gaps with invented stories; fabricates answers
      background: very rare
    meningism:
      name: Meningism
      under: neck_stiffness
      words: nuchal rigidity; meningismus; Kernig sign; Brudzinski sign; meningeal signs; cries out when head is lifted; cannot put chin to chest; resists neck flexion
    hyperreflexia:
      name: Hyperreflexia
      words: brisk reflexes; increased reflexes; exaggerated reflexes; Hoffmann sign
    clonus:
      name: Clonus
      words: ankle clonus; sustained clonus; inducible clonus
      background: very rare
    reduced_reflexes:
      name: Reduced reflexes
      words: hyporeflexia; areflexia; absent reflexes; diminished reflexes; decreased deep tendon reflexes
      background: occasional
    absent_ankle_reflex:
      name: Absent ankle reflex
      under: reduced_reflexes
      words: absent ankle jerk; reduced ankle jerk; diminished Achilles reflex
      background: occasional
    extensor_plantar:
      name: Extensor plantar response
      words: Babinski sign; upgoing plantar; upgoing toes; positive Babinski
    spasticity:
      name: Spasticity
      words: spastic; increased tone; hypertonia; scissoring gait; clasp-knife
    strength_improves_with_use:
      name: Strength or reflexes improving with use
      words: post-exercise facilitation; strength improves with repetition; reflexes return after exercise
      background: very rare
    eye_down_and_out:
      name: Eye turned down and out
      words: down and out eye; eye deviated downward and outward; cannot adduct or elevate the eye; eye points outward
      background: very rare
    facial_angiofibromas:
      name: Facial angiofibromas
      words: adenoma sebaceum; shagreen patch; ash leaf spots; periungual fibromas
      background: very rare
    cafe_au_lait_spots:
      name: Café-au-lait spots
      words: cafe au lait macules; coffee-coloured patches; axillary freckling; Lisch nodules
      background: very rare
    toe_walking:
      name: Toe walking
      words: walks on tiptoes; scissor gait; equinus gait
      background: very rare
    muscle_rigidity:
      name: Muscle rigidity
      words: rigid muscles; lead-pipe rigidity; rigid limbs; axial rigidity; generalised rigidity
    cogwheel_rigidity:
      name: Cogwheel rigidity
      under: muscle_rigidity
      words: cogwheeling; cogwheel
    flaccid_limbs:
      name: Flaccid limbs
      words: flaccid; flaccid paralysis; reduced limb tone; leg is suddenly limp; leg went floppy
    muscle_wasting:
      name: Muscle wasting
      words: muscle atrophy; wasted muscles; loss of muscle bulk; hand has wasted; muscles have shrunk; thinning of the muscles; arms are thinner; hand muscles are thinner; leg has become thinner; loss of muscle mass; thinning limbs
    thenar_wasting:
      name: Thenar wasting
      under: muscle_wasting
      words: thenar atrophy; weak thumb abduction; flattened thenar eminence; ball of the thumb has flattened
      background: very rare
    intrinsic_hand_wasting:
      name: Wasting of the small hand muscles
      under: muscle_wasting
      words: interosseous wasting; hypothenar wasting; claw hand; Froment sign; hollowing between thumb and index finger
      background: very rare
    tongue_fasciculation:
      name: Tongue fasciculation
      words: tongue wasting; tongue atrophy; fasciculating tongue
      background: very rare
    pronator_drift:
      name: Pronator drift
      words: arm drift; arm drifts down
    forehead_weakness:
      name: Forehead weakness
      under: facial_weakness
      words: cannot raise the eyebrow; unable to wrinkle the forehead; lower motor neurone facial palsy; forehead involved; cannot frown; loss of forehead wrinkles
      background: very rare
    forehead_sparing:
      name: Facial weakness sparing the forehead
      under: facial_weakness
      words: lower facial weakness; upper motor neurone facial palsy; forehead spared
      background: very rare
    ataxia:
      name: Ataxia
      under: unsteadiness
      words: ataxic gait; broad-based gait; wide-based gait; staggering; cannot tandem walk; walks as if drunk; cannot walk straight; walks like a drunk
    limb_dysmetria:
      name: Limb dysmetria
      words: dysmetria; past-pointing; dysdiadochokinesia; abnormal finger-nose test; intention tremor; cerebellar signs
    shuffling_gait:
      name: Shuffling gait
      under: difficulty_walking
      words: shuffles; small steps; festinating gait; little steps; short steps; drags his feet; shuffling walk; foot scuffs; scuffs his feet
    reduced_arm_swing:
      name: Reduced arm swing
      words: does not swing the arm; decreased arm swing; loss of arm swing; arm hangs still when walking; arm does not swing
      background: very rare
    freezing_of_gait:
      name: Freezing of gait
      words: feet freeze; freezes in doorways; difficulty starting to walk; turns en bloc
      under: difficulty_walking
      background: very rare
    magnetic_gait:
      name: Magnetic gait
      under: difficulty_walking
      words: feet stuck to the floor; gait apraxia; feet glued to the ground; feet glued to the floor; feet stick to the ground; cannot lift the feet off the floor
      background: very rare
    waddling_gait:
      name: Waddling gait
      under: difficulty_walking
      words: waddles; Trendelenburg gait; myopathic gait; rocks from side to side when walking; walks like a duck
      background: very rare
    masked_face:
      name: Masked face
      words: hypomimia; mask-like face; expressionless face; reduced facial expression; never smiles; blank face; face shows no expression; rarely blinks
      background: very rare
    stooped_posture:
      name: Stooped posture
      words: stooped; bent posture; hunched over; walks bent forward
    positive_romberg:
      name: Positive Romberg test
      words: Romberg sign; unsteady with eyes closed; sensory ataxia; unsteady in the dark
    reduced_vibration_sense:
      name: Reduced vibration sense
      words: loss of vibration sense; impaired proprioception; loss of position sense; decreased vibratory sensation
      background: occasional
    stocking_sensory_loss:
      name: Stocking sensory loss
      under: numbness
      words: glove and stocking; stocking distribution; stocking-glove; absent monofilament sensation
    dermatomal_sensory_loss:
      name: Dermatomal sensory loss
      under: numbness
      words: dermatomal numbness; reduced sensation in a dermatome; L5 distribution; S1 distribution; C6 distribution
    sensory_level:
      name: Sensory level
      under: numbness
      words: numb from the waist down; numb below the chest; truncal sensory level; numb from the navel downwards; numb from the chest down; numb up to the waist; tight band around the trunk
      background: very rare
    loss_of_pain_and_temperature_sense:
      name: Loss of pain and temperature sense
      under: numbness
      words: cape-like sensory loss; dissociated sensory loss; painless burns; cannot feel hot and cold
      background: very rare
    reduced_anal_tone:
      name: Reduced anal tone
      words: lax anal sphincter; decreased rectal tone; poor sphincter tone
      background: very rare
    hemineglect:
      name: Hemineglect
      words: neglects one side; hemispatial neglect; sensory inattention; visual inattention
      background: very rare
    gaze_deviation:
      name: Gaze deviation
      words: gaze preference; eyes deviated to one side; forced gaze
      background: very rare
    vertical_gaze_palsy:
      name: Vertical gaze palsy
      words: cannot look down; impaired downgaze; supranuclear gaze palsy; eyes look downwards; sunsetting eyes; trouble looking down
      background: very rare
    internuclear_ophthalmoplegia:
      name: Internuclear ophthalmoplegia
      words: INO; impaired adduction with nystagmus
      background: very rare
    central_hints_pattern:
      name: Central pattern on HINTS examination
      words: direction-changing nystagmus; vertical nystagmus; skew deviation
      background: very rare
    horner_syndrome:
      name: Horner syndrome
      words: Horner's; ptosis and miosis; facial anhidrosis
      background: very rare
    gowers_sign:
      name: Gowers' sign
      words: Gower sign; uses hands to stand up; climbs up own legs; pushes on thighs to get up
      background: very rare
    calf_pseudohypertrophy:
      name: Calf pseudohypertrophy
      words: enlarged calves; bulky calves; calf hypertrophy
      background: very rare
    myotonia:
      name: Myotonia
      words: cannot release grip; delayed muscle relaxation; slow to let go
      background: very rare
    pes_cavus:
      name: Pes cavus
      words: high arches; high-arched feet; cavus foot
      background: very rare
    hoover_sign:
      name: Inconsistent neurological signs
      words: give-way weakness; inconsistent examination; non-anatomical sensory loss; tremor entrainment; distractible tremor
      background: very rare
    temporal_artery_tenderness:
      name: Temporal artery tenderness
      words: tender temporal artery; thickened temporal artery; tender temple; pulseless temporal artery; cord-like vessel at the temple; prominent artery at the temple
      background: very rare
    pericranial_tenderness:
      name: Pericranial tenderness
      words: tender neck and scalp muscles; trapezius tenderness; suboccipital tenderness
      background: occasional
    occipital_nerve_tenderness:
      name: Occipital nerve tenderness
      words: tender over the greater occipital nerve; occipital Tinel sign
      background: very rare
    scalp_haematoma:
      name: Scalp haematoma
      words: scalp swelling; boggy scalp; bump on the head; scalp laceration
      background: very rare
    skull_base_fracture_signs:
      name: Skull base fracture signs
      words: Battle sign; raccoon eyes; panda eyes; haemotympanum; CSF rhinorrhoea; CSF otorrhoea
      background: very rare
  bedside:
    positive_ice_pack_test:
      name: Positive ice pack test
      words: ptosis improves with ice; positive edrophonium test
      background: very rare
      test: Ice pack test
  laboratory:
    acetylcholine_receptor_antibodies:
      name: Acetylcholine receptor antibodies
      words: AChR antibodies; anti-MuSK antibodies
      background: very rare
      test: Neuromuscular antibodies
    calcium_channel_antibodies:
      name: Calcium channel antibodies
      words: VGCC antibodies; voltage-gated calcium channel antibodies
      background: very rare
      test: Neuromuscular antibodies
    neuronal_antibodies:
      name: Neuronal antibodies
      words: NMDA receptor antibodies; anti-NMDAR; LGI1 antibodies
      background: very rare
      test: Neuronal antibodies
    aquaporin_4_antibodies:
      name: Aquaporin 4 antibodies
      words: AQP4 antibodies; NMO-IgG
      background: very rare
      test: Neuronal antibodies
    huntingtin_expansion:
      name: Huntingtin expansion
      words: CAG repeat expansion; HTT gene expansion
      background: very rare
      test: Huntingtin gene test
    dystrophin_mutation:
      name: Dystrophin mutation
      words: dystrophin gene deletion; absent dystrophin
      background: very rare
      test: Neuromuscular gene panel
    dmpk_expansion:
      name: DMPK repeat expansion
      words: CTG repeat expansion; DMPK mutation
      background: very rare
      test: Neuromuscular gene panel
    pmp22_duplication:
      name: PMP22 duplication
      words: PMP22 mutation; CMT gene mutation
      background: very rare
      test: Neuromuscular gene panel
    smn1_deletion:
      name: SMN1 deletion
      words: SMN1 mutation; survival motor neuron gene deletion
      background: very rare
      test: Neuromuscular gene panel
    frataxin_expansion:
      name: Frataxin expansion
      words: GAA repeat expansion; FXN mutation
      background: very rare
      test: Neuromuscular gene panel
  imaging:
    brain_infarct_on_imaging:
      name: Brain infarct on imaging
      words: acute infarct; restricted diffusion; cerebral infarction on MRI; ischaemic lesion
      test: MRI brain
    posterior_infarct_on_imaging:
      name: Posterior circulation infarct on imaging
      under: brain_infarct_on_imaging
      words: cerebellar infarct on MRI; brainstem infarct on MRI; occipital infarct
      background: very rare
      test: MRI brain
    ct_intracerebral_haemorrhage:
      name: Intracerebral blood on CT
      words: intraparenchymal blood; intracerebral haematoma; basal ganglia bleed
      background: very rare
      test: CT head
    ct_subarachnoid_blood:
      name: Subarachnoid blood on CT
      words: blood in the basal cisterns; blood in the subarachnoid space
      background: very rare
      test: CT head
    ct_subdural_collection:
      name: Subdural collection on CT
      words: crescent-shaped collection; crescentic haematoma; concave collection
      background: very rare
      test: CT head
    ct_extradural_collection:
      name: Extradural collection on CT
      words: biconvex collection; lens-shaped haematoma; lentiform hyperdensity
      background: very rare
      test: CT head
    ct_skull_fracture:
      name: Skull fracture on CT
      words: fractured skull on CT; temporal bone fracture
      background: very rare
      test: CT head
    ct_brain_contusion:
      name: Brain contusion on CT
      words: haemorrhagic contusions; frontal contusion
      background: very rare
      test: CT head
    enlarged_ventricles:
      name: Enlarged cerebral ventricles
      words: ventriculomegaly; dilated ventricles
      background: very rare
      test: CT head
    brain_mass_on_imaging:
      name: Brain mass on imaging
      words: intracranial mass; space-occupying lesion; enhancing brain mass
      background: very rare
      test: MRI brain
    multiple_brain_masses:
      name: Multiple brain masses
      under: brain_mass_on_imaging
      words: multiple enhancing brain lesions; lesions at the grey-white junction
      background: very rare
      test: MRI brain
    dural_based_mass:
      name: Dural-based mass
      under: brain_mass_on_imaging
      words: dural tail; extra-axial mass
      background: very rare
      test: MRI brain
    posterior_fossa_mass:
      name: Posterior fossa mass
      under: brain_mass_on_imaging
      words: cerebellar mass; fourth ventricle mass
      background: very rare
      test: MRI brain
    ring_enhancing_lesion:
      name: Ring-enhancing brain lesion
      words: ring enhancement; rim-enhancing brain lesion
      background: very rare
      test: MRI brain
    mri_demyelination:
      name: Demyelinating lesions on MRI
      words: periventricular lesions; demyelinating plaques; Dawson fingers
      background: very rare
      test: MRI brain
    mri_small_vessel_disease:
      name: Small vessel disease on MRI
      words: white matter hyperintensities; old lacunar infarcts; leukoaraiosis
      background: occasional
      test: MRI brain
    mri_hippocampal_atrophy:
      name: Hippocampal atrophy on MRI
      words: medial temporal atrophy; hippocampal volume loss
      test: MRI brain
    mri_frontotemporal_atrophy:
      name: Frontotemporal atrophy on MRI
      words: frontal lobe atrophy; knife-edge atrophy
      background: very rare
      test: MRI brain
    mri_temporal_lobe_signal:
      name: Temporal lobe signal change on MRI
      words: temporal lobe hyperintensity; temporal lobe oedema
      background: very rare
      test: MRI brain
    mri_midbrain_atrophy:
      name: Midbrain atrophy on MRI
      words: hummingbird sign; midbrain thinning
      background: very rare
      test: MRI brain
    mri_pontocerebellar_atrophy:
      name: Pontocerebellar atrophy on MRI
      words: hot cross bun sign; cerebellar atrophy
      background: very rare
      test: MRI brain
    mri_cortical_ribboning:
      name: Cortical ribboning on MRI
      words: cortical ribbon sign; pulvinar sign
      background: very rare
      test: MRI brain
    mri_tonsillar_descent:
      name: Cerebellar tonsillar descent on MRI
      words: cerebellar tonsillar herniation; low-lying cerebellar tonsils
      background: very rare
      test: MRI brain
    venous_sinus_filling_defect:
      name: Venous sinus filling defect
      words: empty delta sign; thrombus in the sagittal sinus
      background: very rare
      test: CT venogram
    cervical_artery_flap:
      name: Dissection flap in a neck artery
      words: carotid intimal flap; vertebral artery intramural haematoma; string sign of the carotid
      background: very rare
      test: CT angiogram of the neck
    carotid_stenosis_on_ultrasound:
      name: Carotid stenosis on ultrasound
      words: carotid narrowing; carotid plaque
      background: occasional
      test: Carotid ultrasound
    abnormal_dopamine_scan:
      name: Abnormal dopamine scan
      words: abnormal DaTscan; reduced striatal uptake
      background: very rare
      test: Dopamine transporter scan
    mri_cord_compression:
      name: Cord compression on MRI
      words: compressed spinal cord; cord impingement
      background: very rare
      test: MRI spine
    mri_cauda_equina_compression:
      name: Cauda equina compression on MRI
      words: compressed cauda equina; large central disc
      background: very rare
      test: MRI spine
    mri_root_compression:
      name: Nerve root compression on MRI
      words: disc protrusion; nerve root impingement; foraminal narrowing; disc extrusion
      background: occasional
      test: MRI spine
    mri_canal_stenosis:
      name: Spinal canal narrowing on MRI
      words: narrowed spinal canal; ligamentum flavum hypertrophy
      background: occasional
      test: MRI spine
    mri_cord_lesion:
      name: Spinal cord lesion on MRI
      words: intramedullary signal change; spinal cord hyperintensity
      background: very rare
      test: MRI spine
    mri_syrinx:
      name: Syrinx on MRI
      words: fluid cavity in the cord; central cord cavity
      background: very rare
      test: MRI spine
    mri_mammillary_signal:
      name: Mammillary body signal on MRI
      words: mammillary body enhancement; mammillary body atrophy; periaqueductal signal change
      background: very rare
      test: MRI brain
    mri_epidural_collection:
      name: Epidural collection on MRI
      words: epidural pus; spinal epidural collection
      background: very rare
      test: MRI spine
    mri_disc_infection:
      name: Disc and endplate infection on MRI
      words: endplate destruction; disc space enhancement
      background: very rare
      test: MRI spine
  procedure:
    csf_neutrophils:
      name: Neutrophils in CSF
      words: neutrophilic pleocytosis; cloudy CSF; turbid CSF; purulent spinal fluid
      background: very rare
      test: Lumbar puncture
    csf_lymphocytes:
      name: Lymphocytes in CSF
      words: lymphocytic pleocytosis; CSF lymphocytosis
      background: very rare
      test: Lumbar puncture
    csf_low_glucose:
      name: Low CSF glucose
      words: hypoglycorrhachia; decreased CSF glucose
      background: very rare
      test: Lumbar puncture
    csf_raised_protein:
      name: Raised CSF protein
      words: elevated CSF protein; albuminocytologic dissociation
      test: Lumbar puncture
    csf_bacteria:
      name: Bacteria in CSF
      words: positive CSF Gram stain; positive CSF culture
      background: very rare
      test: Lumbar puncture
    csf_viral_pcr:
      name: Positive viral PCR in CSF
      words: CSF HSV PCR positive; CSF enterovirus PCR positive
      background: very rare
      test: Lumbar puncture
    csf_tuberculosis:
      name: Tubercle bacilli in CSF
      words: acid-fast bacilli in CSF; CSF TB PCR positive
      background: very rare
      test: Lumbar puncture
    csf_cryptococcus:
      name: Cryptococcus in spinal fluid
      words: cryptococcal antigen; India ink positive; encapsulated yeast
      background: very rare
      test: Lumbar puncture
    csf_xanthochromia:
      name: CSF xanthochromia
      words: xanthochromia; bloody spinal fluid
      background: very rare
      test: Lumbar puncture
    csf_oligoclonal_bands:
      name: CSF oligoclonal bands
      words: oligoclonal bands; raised IgG index
      background: very rare
      test: Lumbar puncture
    raised_opening_pressure:
      name: Raised opening pressure
      words: elevated opening pressure; high CSF pressure
      background: very rare
      test: Lumbar puncture
    gait_improves_after_tap:
      name: Better gait after CSF removal
      words: positive tap test; better after CSF removal
      background: very rare
      test: Lumbar puncture
    eeg_epileptiform_discharges:
      name: Epileptiform discharges on EEG
      words: epileptiform activity; spikes on EEG; sharp waves
      test: EEG
    eeg_spike_and_wave:
      name: Generalised spike and wave on EEG
      under: eeg_epileptiform_discharges
      words: "3 Hz spike and wave; generalised spike-wave; polyspike and wave"
      background: very rare
      test: EEG
    eeg_hypsarrhythmia:
      name: Hypsarrhythmia on EEG
      words: hypsarrhythmia; chaotic high-voltage EEG
      background: very rare
      test: EEG
    eeg_slowing:
      name: Slowing on EEG
      words: diffuse slowing; slow background rhythm
      test: EEG
    attack_without_eeg_change:
      name: Attack without EEG change
      words: normal EEG during an episode; no ictal correlate
      background: very rare
      test: Video EEG
    nerve_conduction_demyelination:
      name: Demyelination on nerve studies
      words: slowed conduction velocity; conduction block; prolonged F waves
      background: very rare
      test: Nerve conduction and EMG
    nerve_conduction_axonal_loss:
      name: Axonal loss on nerve studies
      words: axonal neuropathy on nerve studies; reduced sensory amplitudes
      test: Nerve conduction and EMG
    nerve_conduction_entrapment:
      name: Focal nerve lesion on nerve studies
      words: focal slowing; prolonged distal latency
      test: Nerve conduction and EMG
    emg_denervation:
      name: Denervation on EMG
      words: fibrillation potentials; neurogenic changes
      background: very rare
      test: Nerve conduction and EMG
    emg_myopathy:
      name: Myopathic changes on EMG
      words: myopathic EMG; myopathic motor units
      background: very rare
      test: Nerve conduction and EMG
    emg_decrement:
      name: Decrement on repetitive stimulation
      words: decremental response; increased jitter
      background: very rare
      test: Nerve conduction and EMG
    emg_increment:
      name: Increment on rapid nerve stimulation
      words: incremental response; increment on repetitive stimulation
      background: very rare
      test: Nerve conduction and EMG
    sleep_onset_rem:
      name: Sleep-onset REM periods
      words: short sleep latency; positive multiple sleep latency test
      background: very rare
      test: Multiple sleep latency test
