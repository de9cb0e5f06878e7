# Model-written, for teaching. Not validated for care.
Joints and muscles:
  history:
    joint_pain:
      name: Joint pain
      words: arthralgia; aching joints; sore joints; joints hurt; painful joints; articular pain; joint ache; joint discomfort
      background: common
      complaint: joint pain
      levels:
        mild: mild joint pain; mild arthralgia; slight joint ache
        severe: severe joint pain; excruciating joint pain; exquisitely painful joint
    polyarthralgia:
      name: Pain in several joints
      under: joint_pain
      words: pain in multiple joints; polyarthritis; several joints hurt; many joints affected
      background: occasional
      complaint: pain in several joints
    symmetrical_joint_pain:
      name: Symmetrical joint pain
      under: polyarthralgia
      words: symmetric arthritis; joints of both hands; both wrists and hands; symmetrical polyarthritis
    asymmetrical_joint_pain:
      name: Asymmetrical joint pain
      under: joint_pain
      words: asymmetric arthritis; oligoarthritis; asymmetric joint involvement
    migratory_joint_pain:
      name: Migratory joint pain
      under: joint_pain
      words: flitting arthritis; migratory arthritis; joint pain migrates; pain shifts from one joint to another; moves from one joint to the next
      background: very rare
    single_joint_pain:
      name: Pain in a single joint
      under: joint_pain
      words: monoarthritis; one joint affected; monoarticular
      background: occasional
    joint_swelling:
      name: Joint swelling
      words: swollen joint; synovitis; joint effusion; puffy joints; swelling around the joint; oedema of the joint
      background: occasional
      complaint: a swollen joint
    hot_joint:
      name: Hot, red joint
      words: warm joint; red joint; joint is hot and red; joint warmth; warm knee; erythematous joint; red hot toe
      complaint: a hot, red joint
    joint_stiffness:
      name: Joint stiffness
      words: stiff joints; stiffness; joints seize up
      background: occasional
      complaint: stiff joints
    morning_stiffness:
      name: Morning stiffness
      under: joint_stiffness
      words: stiff in the morning; stiff on waking; early morning stiffness
      background: occasional
    prolonged_morning_stiffness:
      name: Prolonged morning stiffness
      under: morning_stiffness
      words: morning stiffness over an hour; stiff for hours in the morning; morning stiffness more than 30 minutes; takes an hour to loosen up; stiff for over an hour in the morning; takes hours to loosen up; stiff for two hours every morning; stiff until lunchtime; morning stiffness for an hour; morning stiffness lasting hours; morning stiffness for 45 minutes; stiffness lasts more than 60 minutes; stiffness lasts more than an hour
    stiffness_after_rest:
      name: Stiffness after rest
      under: joint_stiffness
      words: gelling; stiff after sitting; brief morning stiffness; stiff after inactivity; morning stiffness less than 30 minutes; stiff for ten minutes; stiffness wears off in minutes; stiffens after sitting; morning stiffness for 15 minutes
      background: occasional
    joint_clicking:
      name: Joint clicking
      words: clicking; clunking; snapping; joint catches; catching sensation
      background: occasional
    joint_locking:
      name: Joint locking
      words: locking; knee locks; locked knee; gets stuck bent; cannot straighten the knee; knee catches; something jams; knee jams; wiggles it free; gets locked; joint locks
    joint_giving_way:
      name: Joint giving way
      words: gives way; knee buckles; feels unstable; knee gives out; knee collapsed; knee gave out; knee feels loose; wobbly knee; joint instability; knee instability; ankle instability; shoulder instability
    pop_at_injury:
      name: Pop or snap at the time of injury
      words: heard a pop; felt a pop; felt a snap; popping sound; heard a crack; with a snap; loud snap; audible pop; heard a snap; popping sensation in the knee; heard a bang; felt something snap; tearing inside the knee; felt something tear in the knee; felt a tear in the muscle
    onset_on_pivoting:
      name: Onset on twisting the knee
      words: while pivoting; foot was planted; while changing direction; pivoted; sidestepping; sudden turn while running; landed from a jump; turned with the foot fixed
    onset_while_sprinting:
      name: Onset while sprinting or lunging
      words: while sprinting; while lunging; pulled up while running; while pushing off; lunged at tennis; was sprinting; while accelerating
    inversion_injury:
      name: Onset on rolling the ankle
      words: twisted the ankle; went over on the ankle; turned the ankle; rolled ankle inwards; foot turned inward; ankle inverted; foot went under; ankle gave way on uneven ground; went over on his foot; foot turned off a kerb
    felt_kicked_in_leg:
      name: Feeling of being kicked in the back of the leg
      words: felt like being kicked in the calf; as if struck in the back of the ankle; felt like being shot in the heel; kicked in the back of the ankle; hit in the back of the leg; somebody kicked him; someone stepped on his heel
      background: very rare
    onset_after_pull_on_arm:
      name: Onset after a pull on the arm
      words: pulled by the arm; swung by the arms; lifted by the hand; arm was yanked; grabbed by the hand; tugged on the arm; jerked by the wrist
      background: very rare
    punch_injury:
      name: Onset on throwing a punch
      words: punched a wall; after punching; fist fight; hit a door with his fist; punched someone
      background: very rare
    immediate_swelling:
      name: Immediate swelling
      words: swelled immediately; rapid swelling; swelled within an hour; ballooned; swelled straight away; swelled within minutes; swelled up quickly
    delayed_swelling:
      name: Delayed swelling
      words: swelled the next day; swelling after activity; swelling came up the following day
    unable_to_bear_weight:
      name: Inability to bear weight
      words: cannot bear weight; cannot put weight on it; refuses to walk; non-weight-bearing; cannot stand on it; refuses to bear weight; cannot take a single step; cannot take four steps; will not walk
    limp:
      name: Limp
      words: limping; antalgic gait; hobbling; favours one leg
      background: occasional
      complaint: a limp
    refuses_to_use_arm:
      name: Not using an arm
      words: will not move the arm; holds arm by the side; not using the arm; cradles the arm; supports the arm; lets the arm hang; arm hangs limp by the side
      background: very rare
    myalgia:
      name: Myalgia
      words: muscle aches; body aches; muscle pain; sore muscles; aching all over; aches; aches and pains; feels achy; achy all over; tired and achy; feverish and achy; hit by a truck; run over by a bus; aches all over; generalised body aches; arthromyalgias
      background: common
      complaint: aching muscles
    widespread_pain:
      name: Widespread pain
      words: pain all over the body; hurts everywhere; generalised pain; diffuse musculoskeletal pain; whole body hurts; pain everywhere; pain throughout the body; widespread aches; everything aches; aches from head to toe; every muscle hurts
      complaint: pain all over
    muscle_cramps:
      name: Muscle cramps
      words: cramps in the legs; calf cramps; charley horse; cramping muscles; leg cramps
      background: occasional
      complaint: muscle cramps
    muscle_spasm:
      name: Muscle spasm
      words: muscles seize up; back spasm; neck spasm; paraspinal spasm; muscle is knotted; back is locked
      background: occasional
    muscle_stiffness:
      name: Muscle stiffness
      words: stiff muscles; tight muscles; stiff legs; stiff limbs; neck and back are tight; body went stiff; muscles are tight
    bone_pain:
      name: Bone pain
      words: aching bones; bony pain; deep bone ache; bones hurt; bones feel like breaking; ossalgia
      complaint: bone pain
    height_loss:
      name: Height loss
      words: lost height; shrinking; has shrunk
    low_trauma_fracture:
      name: Fracture from slight injury
      words: fragility fracture; pathological fracture; fracture after a minor fall; multiple fractures; bones break easily; broke wrist after a trivial fall; fracture from standing height; cracked a rib sneezing; broke a bone in a small fall; arm broke without injury; bone broke with little force
    recurrent_dislocations:
      name: Recurrent dislocations
      words: joints pop out; repeated subluxations; dislocates easily
      background: very rare
Neck and back:
  history:
    neck_pain:
      name: Neck pain
      words: sore neck; neck hurts; cervical pain; neck ache; cervicalgia; crick in the neck
      background: occasional
      complaint: neck pain
    pain_radiating_from_neck_to_arm:
      name: Pain radiating from neck to arm
      under: neck_pain
      words: neck pain shooting down the arm; radicular arm pain; brachialgia; neck pain into the fingers; runs down the arm into the finger; pain from the neck to the hand; pain travels from the neck down the arm
    pain_on_turning_head:
      name: Pain on turning head
      words: hurts to turn the head; pain on neck rotation; neck hurts when turning; can't look over the shoulder
    back_pain:
      name: Back pain
      words: backache; sore back; back hurts; bad back; spinal pain; aching back; dorsalgia; back discomfort; pain along the spine
      background: common
      complaint: back pain
      levels:
        mild: mild back pain; mild backache; niggling back pain
        severe: severe back pain; excruciating back pain; agonising back pain
    low_back_pain:
      name: Low back pain
      under: back_pain
      words: lower back pain; lumbar pain; lumbago; LBP; lumbosacral pain; pain in the small of the back; put her back out; put his back out; pain across the belt line; threw his back out; strained his back; lower back locked up; lumbalgia; lumbodynia; pain in the lumbar region; sacral pain
      background: common
      complaint: low back pain
    pain_after_activity:
      name: Pain that warms up, then returns after activity
      words: pain eases once warmed up; aches after exercise; sore after training
    thoracic_back_pain:
      name: Thoracic back pain
      under: back_pain
      words: upper back pain; mid-back pain; thoracic spine pain; middle of the back hurts
      background: occasional
      complaint: upper back pain
    back_stiffness:
      name: Back stiffness
      words: stiff back; spinal stiffness; stiff lower back; cannot straighten up
      background: occasional
    buttock_pain:
      name: Buttock pain
      words: gluteal pain; sore buttock; pain deep in the buttock; butt pain
      complaint: buttock pain
    alternating_buttock_pain:
      name: Alternating buttock pain
      under: buttock_pain
      words: buttock pain switches sides; pain in either buttock by turns
      background: very rare
    tailbone_pain:
      name: Tailbone pain
      words: coccyx pain; coccygeal pain; sore tailbone; pain at the base of the spine
      background: very rare
      complaint: tailbone pain
    sciatic_pain:
      name: Pain shooting down the leg
      under: leg_pain
      words: pain radiating down the leg; shooting pain down the back of the leg; radicular leg pain; pain from buttock to foot; radiates below the knee; pain shoots down the leg; pain down the back of the leg; radiates to the leg; radiates to the foot; pain travels down the leg; pain goes down to the calf; pain spreads to the toes from the back; back pain into the leg
      background: occasional
      complaint: pain shooting down the leg
    bilateral_sciatica:
      name: Bilateral sciatica
      under: sciatic_pain
      words: pain down both legs; bilateral radicular pain; radiates to both legs
      background: very rare
    neurogenic_claudication:
      name: Neurogenic claudication
      words: leg pain eased by leaning forward; shopping cart sign; better leaning on a trolley; easier walking uphill; pseudoclaudication; leaning over the shopping trolley; leans on a shopping cart; leg pain relieved by sitting or bending forward; can cycle without pain; worse walking downhill
      background: very rare
Arm and hand:
  history:
    shoulder_pain:
      name: Shoulder pain
      words: sore shoulder; shoulder hurts; aching shoulder; painful shoulder; omalgia; shoulder discomfort
      background: occasional
      complaint: shoulder pain
    bilateral_shoulder_pain:
      name: Bilateral shoulder pain
      under: shoulder_pain
      words: pain in both shoulders; shoulder girdle pain; both shoulders ache
      complaint: pain in both shoulders
    anterior_shoulder_pain:
      name: Anterior shoulder pain
      under: shoulder_pain
      words: pain at the front of the shoulder; bicipital groove pain
    top_of_shoulder_pain:
      name: Pain on top of the shoulder
      under: shoulder_pain
      words: pain on top of the shoulder; acromioclavicular pain; AC joint pain
    lateral_shoulder_pain:
      name: Lateral shoulder pain
      under: shoulder_pain
      words: outer shoulder pain; deltoid pain; pain in the outer upper arm; anterolateral shoulder pain
    shoulder_stiffness:
      name: Shoulder stiffness
      under: joint_stiffness
      words: stiff shoulder; cannot reach behind the back; difficulty fastening a bra; cannot fasten her bra; difficulty putting on a coat; shoulder seizing up; cannot reach the back pocket; cannot wash the other armpit
      complaint: a stiff shoulder
    collarbone_pain:
      name: Collarbone pain
      words: clavicle pain; tender clavicle; sore collar bone; pain over the collar bone; bump over the collar bone
      background: very rare
      complaint: collarbone pain
    arm_pain:
      name: Arm pain
      words: sore arm; arm hurts; aching arm; upper arm pain; upper limb pain; pain in the upper extremity; arm discomfort
      background: occasional
      complaint: arm pain
    forearm_pain:
      name: Forearm pain
      under: arm_pain
      words: sore forearm; pain down the forearm; forearm ache
      complaint: forearm pain
    elbow_pain:
      name: Elbow pain
      words: sore elbow; elbow hurts; painful elbow
      complaint: elbow pain
    lateral_elbow_pain:
      name: Lateral elbow pain
      under: elbow_pain
      words: outer elbow pain; pain on the outside of the elbow; twinge at the outer elbow
      complaint: pain on the outer elbow
    medial_elbow_pain:
      name: Medial elbow pain
      under: elbow_pain
      words: inner elbow pain; pain on the inside of the elbow
      complaint: pain on the inner elbow
    elbow_swelling:
      name: Elbow swelling
      words: swollen elbow; puffy elbow
      complaint: a swollen elbow
    olecranon_swelling:
      name: Olecranon swelling
      under: elbow_swelling
      words: lump on the tip of the elbow; swelling at the back of the elbow; goose egg on the elbow; swelling on the point of the elbow; golf ball on the elbow; swelling at the tip of the elbow
      background: very rare
    worse_with_elbow_bent:
      name: Worse with elbow bent
      words: worse leaning on the elbow; worse holding a phone; worse with elbow flexion
      background: very rare
    wrist_pain:
      name: Wrist pain
      words: sore wrist; wrist hurts; painful wrist
      background: occasional
      complaint: wrist pain
    ulnar_wrist_pain:
      name: Ulnar-sided wrist pain
      words: pain on the little finger side of the wrist; ulnar wrist pain
      under: wrist_pain
    radial_wrist_pain:
      name: Radial wrist pain
      under: wrist_pain
      words: pain on the thumb side of the wrist; radial styloid pain; radial-sided wrist pain
    wrist_swelling:
      name: Wrist swelling
      words: swollen wrist; puffy wrist
      complaint: a swollen wrist
    wrist_lump:
      name: Wrist lump
      words: bump on the wrist; cyst on the wrist; mass on the dorsum of the wrist; round swelling on the wrist; smooth swelling on the back of the wrist; pea-sized swelling on the wrist
      background: very rare
      complaint: a lump on the wrist
    hand_pain:
      name: Hand pain
      words: sore hands; hand hurts; aching hands
      background: occasional
      complaint: hand pain
    finger_pain:
      name: Finger pain
      under: hand_pain
      words: sore finger; finger hurts; painful finger
      complaint: finger pain
    small_joint_pain:
      name: Pain in the small joints of the hands
      under: joint_pain
      words: knuckle pain; finger joint pain; MCP joint pain; PIP joint pain; small joints of the hands; aching finger joints; pain in the MCP and PIP joints; metacarpophalangeal joints; proximal interphalangeal joints
      complaint: pain in the finger joints
    distal_finger_joint_pain:
      name: Distal finger joint pain
      under: small_joint_pain
      words: DIP joint pain; distal interphalangeal joints; end joints of the fingers
    thumb_pain:
      name: Thumb pain
      under: hand_pain
      words: sore thumb; thumb hurts; painful thumb
      complaint: thumb pain
    thumb_base_pain:
      name: Thumb base pain
      under: thumb_pain
      words: pain at the base of the thumb; first CMC joint pain; basal thumb pain
      complaint: pain at the base of the thumb
    hand_swelling:
      name: Hand swelling
      words: swollen hand; puffy hands; swollen knuckles; rings are tight; cannot get her rings off
      complaint: a swollen hand
    finger_swelling:
      name: Finger swelling
      words: swollen finger; puffy fingers; swollen thumb
      complaint: a swollen finger
    hand_stiffness:
      name: Hand stiffness
      under: joint_stiffness
      words: stiff fingers; stiff hands; cannot make a fist
    finger_triggering:
      name: Finger triggering
      words: finger locks; finger catches; finger gets stuck bent; finger clicks; finger snaps straight; finger gets stuck; finger is stuck in the palm; finger springs open
      background: very rare
      complaint: a finger that locks
    finger_contracture:
      name: Finger contracture
      words: cannot straighten the fingers; fingers curling into the palm; cannot lay the hand flat; bent ring finger; fingers drawn into the palm; fingers are bending inwards; fingers permanently bent
      background: very rare
      complaint: a bent finger
Hip, leg and foot:
  history:
    hip_pain:
      name: Hip pain
      words: sore hip; hip hurts; painful hip; aching hip; coxalgia
      background: occasional
      complaint: hip pain
    lateral_hip_pain:
      name: Lateral hip pain
      under: hip_pain
      words: outer hip pain; pain on the side of the hip; trochanteric pain
      complaint: pain on the outer hip
    anterior_hip_pain:
      name: Anterior hip pain
      under: hip_pain
      words: hip pain in the groin; pain at the front of the hip; deep hip pain
    hip_girdle_pain:
      name: Hip girdle pain
      under: hip_pain
      words: pelvic girdle ache; pain in both hips; both hips and thighs ache
    hip_stiffness:
      name: Hip stiffness
      under: joint_stiffness
      words: stiff hip; difficulty putting on socks; trouble tying shoes; cannot cut toenails; hard to put on shoes and socks
    leg_pain:
      name: Leg pain
      words: sore leg; leg hurts; aching legs; lower limb pain; pain in the lower extremities; leg discomfort; leg ache
      background: occasional
      complaint: leg pain
    bilateral_leg_pain:
      name: Bilateral leg pain
      under: leg_pain
      words: pain in both legs; both legs ache; both shins ache
      complaint: pain in both legs
    thigh_pain:
      name: Thigh pain
      under: leg_pain
      words: sore thigh; thigh hurts; aching thigh
      complaint: thigh pain
    posterior_thigh_pain:
      name: Posterior thigh pain
      under: thigh_pain
      words: hamstring pain; pain at the back of the thigh
      complaint: pain at the back of the thigh
    inner_thigh_pain:
      name: Inner thigh pain
      under: thigh_pain
      words: adductor pain; medial thigh pain; pain on the inside of the thigh; pull in the inner thigh
      complaint: inner thigh pain
    calf_pain:
      name: Calf pain
      under: leg_pain
      words: sore calf; calf hurts; aching calf; pain in the back of the lower leg; pull in the calf; stab in the calf; calf is tight; calf seizes up; bursting in the calf; calf is tense
      background: occasional
      complaint: calf pain
    shin_pain:
      name: Shin pain
      under: leg_pain
      words: sore shins; tibial pain; pain at the front of the lower leg; aching along the shins; pain along the inner edge of the shin
      complaint: shin pain
    knee_pain:
      name: Knee pain
      words: sore knee; knee hurts; painful knee; aching knee; knee grumbles; twinge in the knee; knee trouble; knees are worn; gonalgia; knee discomfort
      background: occasional
      complaint: knee pain
    anterior_knee_pain:
      name: Anterior knee pain
      under: knee_pain
      words: pain at the front of the knee; kneecap pain; pain behind the kneecap; peripatellar pain
      complaint: pain at the front of the knee
    medial_knee_pain:
      name: Medial knee pain
      under: knee_pain
      words: inner knee pain; pain on the inside of the knee; tweak on the inside of the knee; pain on the inner side of the knee; pain along the inner joint line
      complaint: pain on the inner knee
    lateral_knee_pain:
      name: Lateral knee pain
      under: knee_pain
      words: outer knee pain; pain on the outside of the knee
      complaint: pain on the outer knee
    posterior_knee_pain:
      name: Posterior knee pain
      under: knee_pain
      words: pain behind the knee; pain at the back of the knee; popliteal pain
      complaint: pain behind the knee
    pain_below_kneecap:
      name: Pain below kneecap
      under: anterior_knee_pain
      words: infrapatellar pain; pain just below the knee; patellar tendon pain
    knee_swelling:
      name: Knee swelling
      under: joint_swelling
      words: swollen knee; knee effusion; fluid on the knee; patellar tap; knee blew up; knee puffs up
      background: occasional
      complaint: a swollen knee
    prepatellar_swelling:
      name: Prepatellar swelling
      words: swelling over the kneecap; lump on the kneecap; swelling in front of the patella; swelling on the front of the knee
      background: very rare
      complaint: swelling over the kneecap
    popliteal_swelling:
      name: Popliteal swelling
      words: lump behind the knee; popliteal mass; fullness behind the knee; swelling behind the knee; bulge at the back of the knee
      background: very rare
      complaint: a swelling behind the knee
    knee_stiffness:
      name: Knee stiffness
      under: joint_stiffness
      words: stiff knee; knee feels tight; difficulty bending the knee
    pain_on_stairs:
      name: Pain on stairs
      words: hurts going downstairs; pain climbing stairs; knee worse on stairs
      background: occasional
    pain_on_squatting:
      name: Pain on squatting and kneeling
      words: pain on kneeling; hurts to kneel; worse with deep knee bends
    pain_on_running_or_jumping:
      name: Pain on running and jumping
      words: hurts when running; worse with jumping; pain during runs; pain with sport
      background: occasional
    ankle_pain:
      name: Ankle pain
      words: sore ankle; ankle hurts; painful ankle
      background: occasional
      complaint: ankle pain
    lateral_ankle_pain:
      name: Lateral ankle pain
      under: ankle_pain
      words: outer ankle pain; pain on the outside of the ankle
    medial_ankle_pain:
      name: Medial ankle pain
      under: ankle_pain
      words: inner ankle pain; pain on the inside of the ankle
    swollen_ankle_joint:
      name: Swollen ankle joint
      under: joint_swelling
      words: ankle effusion; swelling over the malleolus; swelling around the ankle joint; swollen right ankle; swollen left ankle; ankle is puffed up
    foot_pain:
      name: Foot pain
      words: sore foot; foot hurts; aching feet; painful feet
      background: occasional
      complaint: foot pain
    heel_pain:
      name: Heel pain
      under: foot_pain
      words: sore heel; heel hurts; painful heel
      complaint: heel pain
    plantar_heel_pain:
      name: Plantar heel pain
      under: heel_pain
      words: pain under the heel; pain on the bottom of the heel; pain in the sole; bottom of the foot hurts; like treading on a nail; pain in the sole near the heel; bottom of the heel feels bruised; nail under the heel; stone under the heel
      complaint: pain under the heel
    achilles_pain:
      name: Achilles pain
      under: heel_pain
      words: pain at the back of the heel; Achilles tendon pain; posterior heel pain; pain at the back of the ankle; ache in the cord above the heel; pain above the heel
      complaint: pain at the back of the heel
    first_step_pain:
      name: Pain with the first steps
      words: pain with first steps in the morning; first few steps; hurts on getting out of bed; start-up pain; first steps out of bed; worst with the first steps in the morning; when the foot touches the floor in the morning; walks it off; wears off after a few steps
    arch_pain:
      name: Arch pain
      under: foot_pain
      words: midfoot pain; pain in the arch; instep pain
    forefoot_pain:
      name: Forefoot pain
      under: foot_pain
      words: pain in the ball of the foot; metatarsal pain; pain between the toes
      complaint: pain in the ball of the foot
    pebble_sensation:
      name: Feeling of a pebble in the shoe
      words: like walking on a pebble; stone in the shoe; walking on a marble; fold in the sock; sock feels bunched
      background: very rare
    toe_pain:
      name: Toe pain
      under: foot_pain
      words: sore toe; toe hurts; painful toe
      complaint: toe pain
    big_toe_pain:
      name: Big toe pain
      under: toe_pain
      words: great toe pain; first MTP joint pain; podagra; first metatarsophalangeal joint; base of the big toe; pain at the bunion joint; big toe on fire; throbbing at the base of big toe
      complaint: pain in the big toe
    toe_swelling:
      name: Toe swelling
      words: swollen toe; swollen big toe
    worse_in_tight_shoes:
      name: Worse in tight shoes
      words: worse in high heels; better barefoot; relieved by removing shoes; shoes rub
Bones and joints:
  examination:
    reduced_range_of_motion:
      name: Reduced range of motion
      words: limited range of movement; restricted movement; decreased ROM; limited motion; hardly moves the joint; cannot bend it fully; loss of motion
      background: occasional
    reduced_neck_movement:
      name: Reduced neck movement
      under: reduced_range_of_motion
      words: limited neck rotation; cannot turn the head; restricted cervical movement; hard to turn the head; difficulty turning the neck; refuses to move the neck
    reduced_spinal_movement:
      name: Reduced spinal movement
      under: reduced_range_of_motion
      words: limited lumbar flexion; positive Schober test; cannot touch toes; reduced spinal mobility; decreased flexibility of the spine
      background: occasional
    reduced_passive_shoulder_rotation:
      name: Reduced passive shoulder rotation
      under: reduced_range_of_motion
      words: loss of external rotation; active and passive movement limited; global shoulder restriction; passive movement of the shoulder is restricted; shoulder is stuck; cannot move the shoulder in any direction
      background: very rare
    reduced_hip_rotation:
      name: Reduced hip rotation
      under: reduced_range_of_motion
      words: limited internal rotation of the hip; pain on hip rotation; painful log roll; limited hip abduction; leg does not open out
    externally_rotated_hip:
      name: Leg turning outward as the hip is flexed
      words: obligatory external rotation; Drehmann sign; walks with the foot turned out; foot pointing out
      background: very rare
    pain_on_passive_movement:
      name: Pain on passive movement
      words: any movement of the joint is painful; pain with passive range of motion; resists joint movement
    joint_tenderness:
      name: Joint tenderness
      words: tender joint; positive squeeze test; joints tender to touch
      background: occasional
    joint_crepitus:
      name: Joint crepitus
      words: grinding joint; creaking knee; grating; crepitus on movement; grinding in the knee; grinding sound; crepitus; sounds like gravel; crunching; knee creaks; crackling in the knee; crackling joint
      background: occasional
    bony_tenderness:
      name: Bony tenderness
      words: point tenderness over the bone; focal bone tenderness; tender tibia; tender metatarsal
    muscle_tenderness:
      name: Muscle tenderness
      words: tender muscles; muscles sore to touch; trigger point
      background: occasional
    local_swelling:
      name: Local swelling
      words: soft tissue swelling; localised swelling; swelling at the site; swollen area; localised skin swelling; induration; indurated; local oedema; swelling
      background: occasional
    local_bruising:
      name: Bruising over the injury
      words: bruising at the site; bruised and swollen; ecchymosis over the area; black and blue
      background: occasional
    limb_deformity:
      name: Limb deformity
      words: visible deformity; angulated; looks deformed; bent out of shape; obvious deformity
    joint_deformity:
      name: Joint deformity
      words: deformed joints; ulnar deviation; swan-neck deformity; boutonniere; fingers drift sideways; crooked fingers
    bony_joint_enlargement:
      name: Bony joint enlargement
      words: Heberden nodes; Bouchard nodes; knobbly fingers; bony swelling of the joint; bony enlargement; knobbly lumps; hard lumps on the finger joints; bony bumps on the fingers; enlarged finger joints
      background: occasional
    bony_mass:
      name: Bony mass
      words: hard lump on the bone; bony lump; firm mass fixed to bone; enlarging hard mass
      background: very rare
    deep_soft_tissue_mass:
      name: Deep soft tissue mass
      words: deep thigh mass; mass within the muscle; enlarging deep lump
      background: very rare
    joint_hypermobility:
      name: Joint hypermobility
      words: double-jointed; high Beighton score; hyperextensible joints; very flexible
    tophi:
      name: Tophi
      words: tophus; chalky deposits; gouty nodules; chalky white lumps
      background: very rare
    rheumatoid_nodules:
      name: Rheumatoid nodules
      words: nodules on the elbows; extensor surface nodules; firm lumps near the elbows
      background: very rare
    dactylitis:
      name: Dactylitis
      words: sausage digit; sausage finger; sausage toe
      background: very rare
    enthesitis:
      name: Enthesitis
      words: tender tendon insertions; enthesopathy
    multiple_tender_points:
      name: Multiple tender points
      words: tender points; widespread tenderness; tender all over
    midline_spinal_tenderness:
      name: Midline spinal tenderness
      words: vertebral tenderness; tender spinous process; spinal percussion tenderness
    paraspinal_tenderness:
      name: Paraspinal tenderness
      words: tender paravertebral muscles; tender lumbar muscles; tender neck muscles
      background: occasional
    sacroiliac_tenderness:
      name: Sacroiliac tenderness
      words: tender SI joint; positive FABER test; positive Patrick test
    coccyx_tenderness:
      name: Coccyx tenderness
      words: tender tailbone; tender coccyx on palpation
      background: very rare
    positive_straight_leg_raise:
      name: Positive straight leg raise
      words: Lasegue sign; SLR positive; pain on straight leg raising; positive slump test
    positive_spurling_test:
      name: Positive spurling test
      words: Spurling sign; foraminal compression test positive
      background: very rare
    torticollis:
      name: Torticollis
      words: head tilted to one side; twisted neck; head tilt
    kyphosis:
      name: Kyphosis
      words: dowager's hump; rounded upper back; hunchback; back is more rounded; hump in the upper back
    spinal_curvature:
      name: Spinal curvature
      words: curved spine; rib hump; uneven shoulders; positive Adams test; one shoulder is higher; shoulder blade sticks out; lopsided waist; back looks crooked
    costochondral_tenderness:
      name: Costochondral tenderness
      words: tender costochondral junctions; parasternal tenderness; tender sternocostal joints; ache beside the sternum; sore beside the breastbone
    painful_arc:
      name: Painful arc
      words: positive Hawkins test; positive Neer test; impingement sign; pain in mid abduction; hurts midway on lifting the arm; pain between 60 and 120 degrees
    rotator_cuff_weakness:
      name: Rotator cuff weakness
      words: positive drop arm test; positive empty can test; weak abduction; weak external rotation; cannot hold the arm up; arm drops when raised
      background: very rare
    positive_speed_test:
      name: Positive speed test
      words: bicipital groove tenderness; positive Yergason test
      background: very rare
    popeye_sign:
      name: Popeye sign
      words: Popeye deformity; bulge in the upper arm; bunched biceps; ball of muscle in the arm
      background: very rare
    acromioclavicular_tenderness:
      name: Acromioclavicular tenderness
      words: tender AC joint; positive scarf test; positive cross-body adduction
      background: very rare
    squared_off_shoulder:
      name: Squared-off shoulder
      words: loss of deltoid contour; shoulder out of its socket; shoulder popped out; prominent acromion; shoulder looks square; shoulder looks out of place
      background: very rare
    positive_roos_test:
      name: Positive roos test
      words: positive Adson test; elevated arm stress test positive
      background: very rare
    lateral_epicondyle_tenderness:
      name: Lateral epicondyle tenderness
      words: pain on resisted wrist extension; positive Cozen test; tender outer elbow
    medial_epicondyle_tenderness:
      name: Medial epicondyle tenderness
      words: pain on resisted wrist flexion; tender inner elbow
      background: very rare
    positive_phalen_test:
      name: Positive phalen test
      words: Phalen sign; positive carpal compression test
    positive_tinel_sign:
      name: Positive tinel sign
      words: Tinel test; tingling on tapping the nerve
    positive_finkelstein_test:
      name: Positive finkelstein test
      words: Finkelstein sign; tender first dorsal compartment
      background: very rare
    snuffbox_tenderness:
      name: Snuffbox tenderness
      words: tender anatomical snuffbox; scaphoid tenderness; snuff box pain
      background: very rare
    dinner_fork_deformity:
      name: Dinner fork deformity
      under: limb_deformity
      words: deformed wrist; dorsally angulated wrist
      background: very rare
    transilluminating_wrist_lump:
      name: Transilluminating wrist lump
      under: wrist_lump
      words: wrist lump transilluminates; smooth cystic wrist swelling
      background: very rare
    palmar_cord:
      name: Palmar cord
      words: thickened palm; cord in the palm; palmar fascia thickening; puckered palm skin; hard band in the palm; thick band in the hand; pits in the palm
      background: very rare
    flexor_tendon_nodule:
      name: Flexor tendon nodule
      words: tender nodule at the base of the finger; A1 pulley tenderness; nodule in the palm
      background: very rare
    drooping_fingertip:
      name: Drooping fingertip
      words: cannot straighten the fingertip; extensor lag at the DIP joint; end of the finger hangs down; fingertip is bent down
      background: very rare
    thumb_ligament_laxity:
      name: Thumb ligament laxity
      words: lax ulnar collateral ligament; unstable thumb
      background: very rare
    kanavel_signs:
      name: Kanavel signs
      words: tender along the flexor sheath; finger held flexed; pain on passive finger extension; finger held bent
      background: very rare
    trochanteric_tenderness:
      name: Trochanteric tenderness
      words: tender greater trochanter; tender outer hip
    shortened_rotated_leg:
      name: Shortened, externally rotated leg
      words: leg shortened and externally rotated; foot turned outward; externally rotated leg; leg looks shorter and turned outwards; leg looks shorter; leg turned outwards
      background: very rare
    leg_length_difference:
      name: Leg length difference
      words: one leg shorter; limb length discrepancy; Galeazzi sign
    positive_ortolani_test:
      name: Positive ortolani test
      words: positive Barlow test; hip clunk; clicky hip
      background: very rare
    asymmetric_thigh_creases:
      name: Asymmetric thigh creases
      words: uneven skin folds; asymmetrical gluteal folds; thigh folds are uneven
      background: very rare
    positive_hip_impingement_test:
      name: Positive hip impingement test
      words: positive FADIR; pain on hip flexion adduction and internal rotation
      background: very rare
    piriformis_tenderness:
      name: Piriformis tenderness
      words: tender sciatic notch; positive FAIR test
      background: very rare
    pain_on_resisted_contraction:
      name: Pain on resisted contraction
      words: pain on resisted movement; pain on stretching the muscle; pain against resistance
    joint_line_tenderness:
      name: Joint line tenderness
      words: tender medial joint line; tender lateral joint line
    positive_mcmurray_test:
      name: Positive mcmurray test
      words: McMurray sign; positive Thessaly test; positive Apley grind
      background: very rare
    positive_lachman_test:
      name: Positive lachman test
      words: positive anterior drawer of the knee; positive pivot shift
      background: very rare
    positive_posterior_drawer:
      name: Positive posterior drawer
      words: posterior sag; tibia sags backwards
      background: very rare
    collateral_laxity:
      name: Pain or laxity on knee collateral stress
      words: pain on valgus stress; valgus laxity; varus laxity
      background: very rare
    patellar_apprehension:
      name: Patellar apprehension
      words: kneecap slipped sideways; kneecap popped out; laterally displaced patella; kneecap jumped to the outer side; kneecap went out of place; kneecap moved to the side
      background: very rare
    positive_patellar_grind:
      name: Positive patellar grind
      words: Clarke test; patellar facet tenderness; pain on patellar compression
    patellar_tendon_tenderness:
      name: Patellar tendon tenderness
      words: tender inferior pole of the patella; tender below the kneecap
      background: very rare
    tibial_tuberosity_tenderness:
      name: Tibial tuberosity tenderness
      words: prominent tibial tubercle; tender bump below the knee; tibial tubercle swelling
      background: very rare
    iliotibial_band_tenderness:
      name: Iliotibial band tenderness
      words: positive Ober test; positive Noble test; tender lateral femoral condyle
      background: very rare
    pes_anserine_tenderness:
      name: Pes anserine tenderness
      words: tender upper inner tibia; tender below the medial joint line
      background: very rare
    cannot_extend_knee:
      name: Loss of active knee extension
      words: unable to straight leg raise; extensor mechanism failure; gap above the patella
      background: very rare
    medial_tibial_tenderness:
      name: Medial tibial tenderness
      words: diffuse tenderness along the shin; tender posteromedial tibial border
      background: very rare
    lateral_ligament_tenderness:
      name: Lateral ligament tenderness
      words: tender ATFL; tender anterior talofibular ligament; tender below the lateral malleolus
    malleolar_tenderness:
      name: Malleolar tenderness
      under: bony_tenderness
      words: tender lateral malleolus; tender medial malleolus; Ottawa ankle rules positive
      background: very rare
    achilles_tenderness:
      name: Achilles tenderness
      words: thickened Achilles tendon; tender Achilles tendon
    positive_calf_squeeze_test:
      name: Positive calf squeeze test
      words: positive Thompson test; positive Simmonds test; gap in the Achilles tendon
      background: very rare
    cannot_stand_on_tiptoe:
      name: Inability to stand on tiptoe
      words: unable to heel raise; weak plantar flexion; weak push-off; cannot go on tiptoe; cannot stand on toes; cannot push off
    plantar_fascia_tenderness:
      name: Plantar fascia tenderness
      words: tender medial calcaneal tubercle; tender under the heel; positive windlass test
    heel_squeeze_tenderness:
      name: Heel squeeze tenderness
      words: positive calcaneal squeeze; pain on squeezing the heel
      background: very rare
    mulder_click:
      name: Mulder click
      words: Mulder sign; web space tenderness
      background: very rare
    hallux_deviation:
      name: Hallux deviation
      words: big toe points outward; bump at the base of the big toe; big toe deviates
    flat_foot:
      name: Flat foot
      words: fallen arch; pes planus; collapsed arch; too many toes sign
      background: occasional
    tense_compartment:
      name: Tense compartment
      words: tense swollen limb; woody hard muscle; tight firm calf; calf is tight and hard; leg is tense; forearm is tense; rock hard calf
      background: very rare
    pain_on_passive_stretch:
      name: Pain on passive stretch
      words: pain on passive toe extension; pain with passive dorsiflexion; moving toes is agony; pain on moving the toes; pain on straightening the fingers
      background: very rare
    limb_colour_and_temperature_change:
      name: Limb colour and temperature change
      words: limb changes colour and temperature; shiny sweaty limb; trophic changes; vasomotor changes; sometimes red and sometimes blue; hand changes colour; mottled and sweaty
      background: very rare
    sclerodactyly:
      name: Sclerodactyly
      words: tight skin on the fingers; thickened skin of the hands; skin tightening; skin tight and shiny; hard skin on the fingers; shiny fingers; tight skin of the face
      background: very rare
    gottron_papules:
      name: Gottron papules
      words: Gottron sign; violaceous papules over the knuckles; mechanic's hands; scaly bumps over knuckles; rash over the knuckles; red patches on the knuckles; purple bumps on the knuckles
      background: very rare
    heliotrope_rash:
      name: Heliotrope rash
      words: purple eyelids; violaceous eyelid rash; shawl sign; lilac colour on the eyelids; purplish rash around the eyes
      background: very rare
    ear_cartilage_inflammation:
      name: Ear cartilage inflammation
      words: auricular chondritis; red ear sparing the lobe
      background: very rare
    saddle_nose:
      name: Saddle nose
      words: collapsed nasal bridge; saddle nose deformity
      background: very rare
    blue_sclerae:
      name: Blue sclerae
      words: bluish whites of the eyes; blue-grey sclera
      background: very rare
    stretchy_skin:
      name: Stretchy skin
      words: hyperextensible skin; velvety elastic skin
      background: very rare
  bedside:
    positive_pathergy_test:
      name: Positive pathergy test
      words: pathergy; pustule at a needle site
      background: very rare
      test: Pathergy test
  laboratory:
    positive_rheumatoid_factor:
      name: Positive rheumatoid factor
      words: RF positive; raised rheumatoid factor
      background: occasional
      test: Rheumatoid serology
    positive_anti_ccp:
      name: Positive anti-CCP
      words: anti-citrullinated peptide antibodies; ACPA positive
      test: Rheumatoid serology
    positive_ana:
      name: Positive ANA
      words: antinuclear antibodies; raised ANA titre
      background: occasional
      test: Autoantibody screen
    positive_anti_dsdna:
      name: Positive anti-dsDNA
      words: double-stranded DNA antibodies; anti-Smith antibodies
      background: very rare
      test: Autoantibody screen
    positive_anti_ro:
      name: Positive anti-Ro
      words: anti-SSA; anti-La; anti-SSB
      background: very rare
      test: Autoantibody screen
    scleroderma_antibodies:
      name: Scleroderma antibodies
      words: anti-Scl-70; anticentromere antibodies; anti-topoisomerase
      background: very rare
      test: Autoantibody screen
    myositis_antibodies:
      name: Myositis antibodies
      words: anti-Jo-1; anti-Mi-2
      background: very rare
      test: Autoantibody screen
    positive_anti_rnp:
      name: Positive anti-RNP
      words: U1 RNP antibodies; ribonucleoprotein antibodies
      background: very rare
      test: Autoantibody screen
    antihistone_antibodies:
      name: Antihistone antibodies
      words: anti-histone positive; histone antibodies
      background: very rare
      test: Autoantibody screen
    antiphospholipid_antibodies:
      name: Antiphospholipid antibodies
      words: lupus anticoagulant; anticardiolipin antibodies
      test: Antiphospholipid screen
    positive_c_anca:
      name: Positive c-ANCA
      words: PR3 antibodies; cytoplasmic ANCA
      background: very rare
      test: ANCA
    positive_p_anca:
      name: Positive p-ANCA
      words: MPO antibodies; perinuclear ANCA
      background: very rare
      test: ANCA
    low_complement:
      name: Low complement
      words: low C3; low C4; hypocomplementaemia
      test: Complement
    positive_hla_b27:
      name: Positive HLA-B27
      words: HLA-B27; B27 positive
      background: common
      test: HLA-B27
  imaging:
    xray_fracture:
      name: Fracture on X-ray
      words: fracture line; fracture on radiograph; cortical break; displaced fracture
      test: Bone and joint X-ray
    xray_dislocation:
      name: Dislocation on X-ray
      words: dislocated on radiograph; joint displaced on X-ray
      background: very rare
      test: Bone and joint X-ray
    xray_osteoarthritis:
      name: Degenerative joint change on X-ray
      words: joint space narrowing; osteophytes; subchondral sclerosis
      background: common
      test: Bone and joint X-ray
    xray_erosions:
      name: Erosions on X-ray
      words: joint erosions; periarticular osteopenia; pencil-in-cup
      test: Bone and joint X-ray
    xray_chondrocalcinosis:
      name: Chondrocalcinosis on X-ray
      words: cartilage calcification; meniscal calcification
      test: Bone and joint X-ray
    xray_tendon_calcification:
      name: Tendon calcification on X-ray
      words: calcium deposit in the tendon; supraspinatus calcification
      test: Bone and joint X-ray
    xray_destructive_bone_lesion:
      name: Destructive bone lesion on X-ray
      words: lytic lesion; sunburst pattern; Codman triangle; onion-skin periosteal reaction
      background: very rare
      test: Bone and joint X-ray
    xray_nidus:
      name: Nidus on X-ray
      words: radiolucent nidus; small lucency with sclerosis
      background: very rare
      test: Bone and joint X-ray
    xray_pagetic_bone:
      name: Expanded, coarse bone on X-ray
      words: cortical thickening; cotton wool skull; coarse trabeculae
      background: very rare
      test: Bone and joint X-ray
    xray_looser_zones:
      name: Looser zones on X-ray
      words: pseudofractures; Looser zones
      background: very rare
      test: Bone and joint X-ray
    xray_slipped_epiphysis:
      name: Slipped epiphysis on X-ray
      words: Klein line abnormal; ice cream slipping off the cone
      background: very rare
      test: Bone and joint X-ray
    femoral_head_necrosis_on_imaging:
      name: Femoral head necrosis on imaging
      words: crescent sign; flattened femoral head; femoral head collapse
      background: very rare
      test: Musculoskeletal MRI
    xray_vertebral_collapse:
      name: Vertebral collapse on X-ray
      words: wedge fracture; loss of vertebral height
      test: Spine X-ray
    xray_vertebral_slip:
      name: Pars defect or vertebral slip on X-ray
      words: pars defect; anterolisthesis; Scottie dog sign
      test: Spine X-ray
    xray_spondylosis:
      name: Spondylosis on X-ray
      words: disc space narrowing; degenerative spine changes
      background: common
      test: Spine X-ray
    xray_scoliosis:
      name: Scoliosis on X-ray
      words: raised Cobb angle; lateral curve on radiograph
      test: Spine X-ray
    ct_spinal_fracture:
      name: Spinal fracture on CT
      words: cervical fracture on CT; burst fracture
      background: very rare
      test: CT spine
    sacroiliitis_on_imaging:
      name: Sacroiliitis on imaging
      words: sacroiliac erosions; bamboo spine; syndesmophytes
      background: very rare
      test: MRI spine
    low_bone_density:
      name: Low bone density
      words: low T-score; osteopenia on DEXA; reduced bone mineral density
      background: occasional
      test: Bone density scan
    bone_scan_hot_spots:
      name: Multiple hot spots on bone scan
      words: multiple areas of bone uptake; sclerotic bone deposits
      background: very rare
      test: Isotope bone scan
    mri_ligament_tear:
      name: Ligament tear on MRI
      words: torn ligament on MRI; ligament disruption
      background: very rare
      test: Musculoskeletal MRI
    mri_meniscal_tear:
      name: Meniscal tear on MRI
      words: torn meniscus on MRI; bucket-handle tear
      background: occasional
      test: Musculoskeletal MRI
    mri_labral_tear:
      name: Labral tear on MRI
      words: torn labrum on MRI; cam lesion
      test: Musculoskeletal MRI
    mri_bone_infection:
      name: Bone infection on MRI
      words: sequestrum; intraosseous abscess; marrow enhancement
      background: very rare
      test: Musculoskeletal MRI
    mri_stress_reaction:
      name: Bone stress reaction on MRI
      words: bone marrow oedema; bone stress injury on MRI
      background: very rare
      test: Musculoskeletal MRI
    mri_osteochondral_lesion:
      name: Osteochondral lesion on MRI
      words: osteochondral fragment; loose body
      background: very rare
      test: Musculoskeletal MRI
    ultrasound_tendon_tear:
      name: Tendon tear on ultrasound
      words: full-thickness tear; tendon discontinuity
      test: Musculoskeletal ultrasound
    ultrasound_tendinopathy:
      name: Tendinopathy on ultrasound
      words: tendon thickening; hypoechoic tendon
      background: occasional
      test: Musculoskeletal ultrasound
    ultrasound_hip_effusion:
      name: Hip effusion on ultrasound
      words: fluid in the hip joint; hip joint effusion
      background: very rare
      test: Musculoskeletal ultrasound
    ultrasound_popliteal_cyst:
      name: Popliteal cyst on ultrasound
      words: fluid collection behind the knee; popliteal fluid collection
      test: Musculoskeletal ultrasound
    ultrasound_hip_dysplasia:
      name: Hip dysplasia on ultrasound
      words: shallow acetabulum; low alpha angle
      background: very rare
      test: Musculoskeletal ultrasound
    large_artery_inflammation:
      name: Large artery inflammation on angiography
      words: aortic wall thickening; subclavian stenosis; aortitis
      background: very rare
      test: MR angiogram
    arterial_microaneurysms:
      name: Arterial microaneurysms
      words: beaded arteries; renal microaneurysms
      background: very rare
      test: MR angiogram
  procedure:
    urate_crystals:
      name: Urate crystals in joint fluid
      words: negatively birefringent crystals; needle-shaped crystals
      background: very rare
      test: Joint aspiration
    pyrophosphate_crystals:
      name: Pyrophosphate crystals in joint fluid
      words: positively birefringent crystals; rhomboid crystals
      background: very rare
      test: Joint aspiration
    infected_joint_fluid:
      name: Infected joint fluid
      words: purulent synovial fluid; positive synovial culture; pus in the joint
      background: very rare
      test: Joint aspiration
    inflammatory_joint_fluid:
      name: Inflammatory joint fluid
      words: raised synovial white count; cloudy synovial fluid
      test: Joint aspiration
    positive_temporal_artery_biopsy:
      name: Positive temporal artery biopsy
      words: giant cells on biopsy; temporal artery halo sign
      background: very rare
      test: Temporal artery biopsy
    vasculitis_on_biopsy:
      name: Vasculitis on biopsy
      words: necrotising vasculitis; fibrinoid necrosis
      background: very rare
      test: Tissue biopsy
    myositis_on_biopsy:
      name: Myositis on biopsy
      words: endomysial inflammation; perifascicular atrophy; rimmed vacuoles
      background: very rare
      test: Muscle biopsy
    sarcoma_on_biopsy:
      name: Sarcoma on biopsy
      words: malignant osteoid; small round blue cells; malignant spindle cells
      background: very rare
      test: Tissue biopsy
    raised_compartment_pressure:
      name: Raised compartment pressure
      words: elevated intracompartmental pressure; low delta pressure
      background: very rare
      test: Compartment pressure
