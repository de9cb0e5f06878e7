# Model-written, for teaching. Not validated for care.
Skin symptoms:
  history:
    rash:
      name: Rash
      words: skin eruption; exanthem; skin rash; skin lesions; spots on the skin; broke out in spots; eruption; blotches; spots came out; spots appeared; came out in spots; red dots on the skin; skin changes; red spots
      background: occasional
      complaint: a rash
    widespread_rash:
      name: Widespread rash
      under: rash
      words: generalised rash; rash all over the body; diffuse rash; whole body rash; rash over the entire body; body is covered with spots; covered in a rash; blotches anywhere on the body; spots everywhere; red dots all over the body
      complaint: a rash all over
    facial_rash:
      name: Facial rash
      under: rash
      words: rash on the face; spots on the face; rash on the cheeks; lesions on the face; papules on the face; rash on the forehead; pimples on the face; sores on the face; rough red areas on the cheeks
      complaint: a rash on the face
    malar_rash:
      name: Malar rash
      under: facial_rash
      words: butterfly rash; rash across the cheeks and nose; malar erythema; rash across nose and cheeks; erythema over the cheeks sparing the nasolabial folds
      background: very rare
    perioral_rash:
      name: Perioral rash
      under: facial_rash
      words: rash around the mouth; sores around the mouth; bumps around the mouth; sores around the nose; papules around the mouth; rash on the chin
    nasolabial_rash:
      name: Nasolabial rash
      under: facial_rash
      words: rash in the nasolabial folds; flaking eyebrows; scaling beside the nose; scale in the nasolabial folds; sides of the nose are pink; flaking beside the nose; flaky eyebrows; redness in the creases of the nose; peeling between the brows; peeling in the beard; flaking between the eyebrows; nasogenian folds
    scalp_rash:
      name: Scalp rash
      under: rash
      words: scalp lesions; plaques on the scalp; patch on the scalp; sores on the scalp; red scalp; extends past the hairline; crusts on top of the head
    truncal_rash:
      name: Truncal rash
      under: rash
      words: rash on the trunk; rash on the chest; rash on the back; rash on the abdomen; rash on the torso; patches on the back; lesions on the trunk; patches on the chest; spots on the chest and back
      complaint: a rash on the trunk
    flexural_rash:
      name: Flexural rash
      under: rash
      words: rash in the elbow creases; rash behind the knees; antecubital fossa rash; popliteal fossa rash; flexor surfaces; flexural eczema; patches in the antecubital fossae; creases of the elbows; crooks of the arms; backs of the knees itch; bends of the elbows; scratches the inside of the elbows; rash inside the elbows; rough areas in the bends of arms; red areas behind the knees
    extensor_rash:
      name: Extensor rash
      under: rash
      words: rash on the elbows and knees; extensor surfaces; plaques on the elbows; plaques on the knees; patches on the elbows; blisters on the elbows; rough areas on the outside of the arms
    hand_rash:
      name: Hand rash
      under: rash
      words: rash on the hands; rash on the fingers; lesions on the hands; blisters on the fingers; cracked hands; blisters on the hands
      complaint: a rash on the hands
    wrist_rash:
      name: Wrist rash
      under: rash
      words: rash on the wrists; papules on the wrists; bumps on the wrists
    finger_web_rash:
      name: Finger web rash
      under: rash
      words: rash between the fingers; finger webs; web spaces of the hands; itching between the fingers; interdigital papules; lesions in the interdigital spaces; lesions in the web spaces
      background: very rare
    palm_sole_rash:
      name: Rash on the palms and soles
      under: rash
      words: rash on the palms; rash on the soles; palmoplantar rash; lesions on palms and soles; spots on the hands and feet; involving the palms and soles; red spots on the palms; spots on the soles
    arm_rash:
      name: Arm rash
      under: rash
      words: rash on the arms; rash on the forearm; bumps on the upper arms; lesions on the arms; patch on the arm
    leg_rash:
      name: Leg rash
      under: rash
      words: rash on the legs; rash on the shins; rash on the ankles; lesions on the legs; rash on the thighs; rash on the lower extremities
      complaint: a rash on the legs
    foot_rash:
      name: Foot rash
      under: rash
      words: rash on the feet; scaly feet; peeling feet; scaling of the soles
      complaint: a rash on the feet
    toe_web_rash:
      name: Toe web rash
      under: foot_rash
      words: peeling between the toes; maceration between the toes; cracks between the toes; itching between the toes; scaling between the toes; toe webs; skin between the toes; soggy between the toes; itch between the toes; mushy skin under the toes; white soggy skin on the toes; between the fingers of the feet; interdigital maceration
    groin_rash:
      name: Groin rash
      under: rash
      words: rash in the groin; rash on the inner thighs; inguinal rash; itchy groin; rash in the crotch; itch at the top of the inner thighs; rash in the genital area
      complaint: a rash in the groin
    skin_fold_rash:
      name: Skin fold rash
      under: rash
      words: rash under the breasts; rash in the skin folds; intertriginous rash; rash in the armpits; axillary rash; inframammary rash
    nappy_area_rash:
      name: Nappy area rash
      under: rash
      words: rash in the diaper area; diaper rash; nappy rash; red bottom
      complaint: a rash in the nappy area
    buttock_rash:
      name: Buttock rash
      under: rash
      words: rash on the buttocks; lesions on the buttocks; spots on the bottom
    dermatomal_rash:
      name: Dermatomal rash
      under: rash
      words: band-like rash; rash in a stripe; rash on one side of the body; does not cross the midline; dermatomal distribution; unilateral rash; strip of blisters; strip of red bumps; stripe of rash; band of spots; blisters in a line on one side
      background: very rare
      complaint: a band of rash on one side
    photosensitive_rash:
      name: Photosensitive rash
      under: rash
      words: photosensitivity; rash after sun exposure; rash on sun-exposed areas; rash worse in the sun; sensitive to sunlight; bumps after sunshine; after the first sunshine
    contact_site_rash:
      name: Rash confined to an area of contact
      under: rash
      words: rash under the watch; rash where the necklace touches; rash under the belt buckle; linear streaks of rash; rash at the site of contact; rash on the earlobes; rash where gloves are worn; where the jeans button sits; under the watch strap; where the plaster was; rash from earrings; where the belt buckle touches; where the plants brushed; streaks of itchy bumps; rash from rubber gloves; since using new gloves
    rash_spreading_from_face:
      name: Rash spreading down from the face
      under: rash
      words: rash began on the face and spread; rash started behind the ears; cephalocaudal spread; came out behind the ears; rash began behind the ears; started on the face and moved down; rash moved down to the chest; spread from head to toe; rash started at the hairline; cephalocaudal progression
      background: very rare
    itch:
      name: Itching
      words: itch; itchy; pruritus; pruritic; scratching; itchy skin; itchiness; claws at the skin; pruriginous
      background: occasional
      complaint: itching
      levels:
        mild: mild itch; slightly itchy; mildly pruritic
        severe: intense itch; severe itching; intensely pruritic; extremely itchy; unbearable itch
    generalised_itch:
      name: Generalised itch
      under: itch
      words: itching all over; generalised pruritus; whole body itch; diffuse pruritus
      complaint: itching all over
    nocturnal_itch:
      name: Nocturnal itch
      under: itch
      words: itching at night; itch worse at night; itch keeps awake; nocturnal pruritus; scratching at night; itch once warm in bed; itch in bed; cannot sleep for scratching
    itchy_scalp:
      name: Itchy scalp
      under: itch
      words: scalp itching; scratching the head; scalp pruritus; itchy head; scratching the nape; scratches the head
      complaint: an itchy scalp
    itchy_feet:
      name: Itchy feet
      under: itch
      words: foot itching; itchy toes; itchy soles
    itch_after_bathing:
      name: Itch after bathing
      under: itch
      words: aquagenic pruritus; itching after a hot shower; itchy after a bath; itching after showers
      background: very rare
    itchy_contacts:
      name: Itching in close contacts
      words: family members also itching; partner also itchy; others at home have a similar rash; roommate has the same itch; classmates itching; girlfriend has started itching; carer also itches; wife is scratching too
    skin_pain:
      name: Skin pain
      words: painful skin; painful rash; burning skin; stinging skin; tender skin; sore skin; burning rash; skin sensitive to touch; even the shirt hurts; even her shirt hurts; clothes hurt the skin; cannot bear clothes touching; skin is so sensitive
      complaint: painful skin
    tingling_before_rash:
      name: Tingling or pain before the rash
      words: pain preceded the rash; tingling before the blisters; burning before the rash appeared; prodromal tingling; tingling on the lip; prickling at the edge of the lip; prickling lip
    dry_skin:
      name: Dry skin
      words: xerosis; rough dry skin; skin dryness; ashy skin; skin feels tight and dry; skin like parchment
      background: common
      complaint: dry skin
    flushing:
      name: Flushing
      words: facial flushing; blushing; face goes red; flushed face; flushes easily; goes beetroot
      background: occasional
      complaint: flushing
    persistent_facial_redness:
      name: Persistent facial redness
      words: red cheeks; facial erythema; red nose; central facial redness; red face; middle of the face is red
      complaint: a red face
    acne_spots:
      name: Acne spots
      words: acne; acne breakouts; facial acne; acne on the back; acneiform eruption; skin breaking out; breakouts; pimples on the back; spotty face; pimples on the forehead
      background: occasional
      complaint: pimples
    rash_in_stretch_marks:
      name: Rash in stretch marks
      words: rash within the striae; itchy stretch marks; papules in the abdominal striae; rash sparing the umbilicus
      under: rash
      background: very rare
    same_site_rash:
      name: Rash that returns at the same spot
      words: rash recurs in the same place; lesion recurs at the same site; patch comes back in the same spot; same spots were involved; same patch each time
      under: rash
    oily_skin:
      name: Oily skin
      words: greasy skin; seborrhoea; oily face; shiny face; shiny forehead; skin and hair are greasy
    focal_sweating:
      name: Excess sweating of the palms and armpits
      words: sweaty palms; sweaty armpits; sweaty feet; sweat stains on clothes; axillary sweating
      complaint: sweaty hands and armpits
    skin_lump:
      name: Skin lump
      words: lump under the skin; skin nodule; subcutaneous nodule; bump on the skin; subcutaneous mass; nodule; bump; marble under the skin; ball under the skin; pea under the skin; swelling under the skin
      background: occasional
      complaint: a lump in the skin
    painful_skin_lump:
      name: Painful skin lump
      under: skin_lump
      words: tender nodule; painful bump; boil; painful red lump; tender lump; painful nodules
      complaint: a painful lump
    flexural_boils:
      name: Recurrent boils in the armpits and groin
      under: painful_skin_lump
      words: boils in the armpit; painful lumps in the armpits; axillary abscesses; boils in the groin; nodules in the axillae; recurrent abscesses under the arms
      background: very rare
    skin_growth:
      name: Skin growth
      words: growth on the skin; skin spot; solitary lesion; new spot; raised lesion
      background: occasional
      complaint: a growth on the skin
    sun_exposed_lesion:
      name: Lesion on sun-exposed skin
      under: skin_growth
      words: lesion on the nose; spot on the ear; lesion on the bald scalp; lesion on the lower lip; lesion on the back of the hand; lesion on the cheek; lesion on the temple; spot on the forehead; bump on the nose; nodule on the nose; pimple on the side of the nose; sore on the nose; spot on the temple; sore on the rim of the ear; spot on the bald scalp
    enlarging_lesion:
      name: Enlarging skin lesion
      words: lesion getting bigger; spot has grown; lesion increasing in size; slowly growing lesion; growing bump; enlarging nodule; patch getting wider; patch gets bigger; slowly gets bigger; mole is larger; doubled in size
    bleeding_lesion:
      name: Bleeding skin lesion
      words: lesion bleeds; bleeds when touched; mole bleeds; spot that bleeds; bleeds when shaving; friable lesion; lesion sometimes bleeds; bleeds if picked; scabs and bleeds; bleeds when dried; bleeds on the towel; bleeds when scratched; bump bleeds; bleeds when knocked
    non_healing_sore:
      name: Non-healing sore
      words: sore that will not heal; non-healing ulcer; wound not healing; scabs and reopens; never fully heals; nonhealing lesion; never quite goes away; pimple that does not heal; scab keeps coming back; heals and opens again; shaving nick that never healed; cut that will not heal; wound won't close; does not cicatrize
      complaint: a sore that will not heal
    pigmented_lesion:
      name: Pigmented lesion
      words: mole; dark spot on the skin; brown spot; black lesion; pigmented macule; brown lesion; naevus; birthmark; beauty spot; dark freckle; black mark on the skin; dark mark; brown mark; black mole; dark stain on the skin; dark stain on the sole; dark streak in the nail
      background: occasional
      complaint: a dark spot on the skin
    changing_mole:
      name: Changing mole
      under: pigmented_lesion
      words: mole has changed; mole getting darker; mole getting bigger; mole changed colour; growing mole; evolving mole; lesion changed colour; birthmark looks different; mole looks different; mole got darker; freckle has changed; birthmark has grown; mark has doubled; mole has become raised; freckle has spread; mole has spread; unlike the other moles; nevus has grown
      background: very rare
      complaint: a changing mole
    skin_burn:
      name: Burn to the skin
      words: burned by hot water; spilled boiling water; touched a hot stove; flame burn; pulled a cup of hot tea; spilled hot tea; spilled hot coffee; splashed with hot oil
      complaint: a burn
    hair_loss:
      name: Hair loss
      words: alopecia; losing hair; hair falling out; balding; thinning hair; hair fall; loss of outer eyebrows; clumps of hair; hair comes out
      background: occasional
      complaint: hair loss
    patchy_hair_loss:
      name: Patchy hair loss
      under: hair_loss
      words: bald patch; bald spot; round patches of hair loss; patchy alopecia; coin-sized area of hair loss; hair loss in patches; bare spots; round bare patch; hairless patch; hole in the beard; coin-sized area without hair; size of a coin with no hair; part of an eyebrow is missing; missing patch of hair
      complaint: a bald patch
    diffuse_hair_shedding:
      name: Diffuse hair shedding
      under: hair_loss
      words: hair comes out in handfuls; hair shedding; clumps of hair in the shower; diffuse hair thinning; positive hair pull test; handfuls of hair; hair in the shower drain; hair on the brush; ponytail is thinner; hair on the pillow; hair comes from the whole head; hair comes out when combing
    patterned_hair_loss:
      name: Patterned hair loss
      under: hair_loss
      words: receding hairline; thinning at the crown; widening parting; temporal recession; vertex thinning; forehead is getting higher; crown shows through; parting is wider; scalp is visible on top of the head
      background: occasional
    dandruff:
      name: Dandruff
      words: flaky scalp; scalp scaling; scaly scalp; flakes in the hair; flakes fall on the shoulders; flakes on the collar; flakes from the head
      background: occasional
      complaint: a flaky scalp
    nail_changes:
      name: Nail changes
      words: abnormal nails; nail dystrophy; deformed nails; ridged nails; discoloured nails
      background: occasional
      complaint: changes in the nails
    thickened_nails:
      name: Thickened nails
      under: nail_changes
      words: thick toenails; yellow nails; crumbly nails; discoloured toenail; subungual debris; subungual hyperkeratosis; toenails have become yellow; nails hard to cut
      complaint: thick, discoloured nails
    brittle_nails:
      name: Brittle nails
      under: nail_changes
      words: nails break easily; splitting nails; fragile nails; layering of nails
    nail_fold_swelling:
      name: Painful, swollen nail fold
      words: swelling around the nail; redness around the fingernail; pus beside the nail; tender nail fold; swollen cuticle; pain around the toenail; skin next to the fingernail is red; red next to the nail; throbbing beside the nail
      complaint: a painful swelling beside a nail
    sore_under_foot:
      name: Lesion on the sole
      words: lump on the sole; growth on the bottom of the foot; plantar lesion; hard spot on the ball of the foot
      under: skin_growth
Skin signs:
  examination:
    skin_redness:
      name: Skin redness
      words: erythema; erythematous; red skin; red patch; reddened area; red rash; redness of the skin; redness; angry-looking; lobster red; flesh is red; skin is pink; pink and hot
      background: occasional
      complaint: red skin
    spreading_redness:
      name: Spreading redness
      under: skin_redness
      words: spreading erythema; expanding redness; redness getting larger; ill-defined erythema; advancing redness; creeping upward; redness creeping up; red area getting bigger; gone past the pen line; beyond the marked line
      complaint: spreading redness of the skin
    red_leg:
      name: Red leg
      under: skin_redness
      words: leg redness; erythema of the lower leg; red calf; red shin; erythematous leg
      complaint: a red leg
    raised_red_edge:
      name: Sharply raised red edge
      under: skin_redness
      words: raised well-demarcated erythema; fiery red plaque; sharply demarcated redness; peau d'orange erythema
      background: very rare
    erythroderma:
      name: Erythroderma
      under: skin_redness
      words: red all over; generalised erythema; diffuse erythroderma; sunburn-like rash
      background: very rare
    skin_warmth:
      name: Warm skin over the area
      words: warm to touch; hot to touch; local warmth; increased warmth; area feels hot; warmth; hotness; area is warm; warm calf; warm leg; local heat
    red_streaks:
      name: Red streaks
      words: lymphangitis; red line up the arm; streaking up the leg; chain of lumps going up the arm
    fluctuant_swelling:
      name: Fluctuant swelling
      words: fluctuance; fluctuant mass; pus-filled lump; pointing abscess; yellow point; came to a head; lump is soft in the middle
    pus_from_skin:
      name: Pus draining from the skin
      words: purulent drainage from the wound; oozing pus; draining pus; wound discharge; discharging pus; leaks pus; pus comes out; suppuration; suppurates
    inflamed_line_site:
      name: Inflamed catheter exit site
      words: redness around the line; redness at the catheter site; pus at the exit site; tender line site; red around the PICC; pain at the insertion site; discharge around the catheter; tender over the port
      background: very rare
    fever_on_line_use:
      name: Fever or chills when the line is used
      words: chills when the line is flushed; rigors after flushing the line; shivering during dialysis; fever during dialysis; chills during the infusion
      background: very rare
    sinus_tracts:
      name: Sinus tracts
      words: draining sinuses; rope-like scars; tunnels under the skin
    skin_necrosis:
      name: Skin necrosis
      words: black skin; dusky skin; necrotic skin; haemorrhagic bullae; purple discoloration of skin; skin turning purple; black patch of skin; skin turning black
      background: very rare
    skin_crepitus:
      name: Crepitus in the soft tissues
      words: crackling on pressing the limb; soft tissue crepitus
    maculopapular_rash:
      name: Maculopapular rash
      under: rash
      words: morbilliform rash; macules and papules; blotchy red rash; measles-like rash; macular rash; flat red spots; small pink spots; fine pink rash
    papules:
      name: Papules
      under: rash
      words: papular rash; small bumps; red bumps; raised spots; tiny bumps; started as red dots; small red bumps; scratched bumps
    pustules:
      name: Pustules
      under: rash
      words: pimples; pus-filled spots; pustular rash; zits; papulopustular; pus-filled bumps; pus-filled lesions; pus filled lesions; spots with pus; pus spots
      complaint: spots
    follicular_pustules:
      name: Follicular pustules
      under: pustules
      words: pustules around hair follicles; folliculocentric papules; bumps around hairs; razor bumps; hair in the centre; pimples around the hairs; pus around the hairs; bumps in the beard area
    comedones:
      name: Comedones
      words: blackheads; whiteheads; clogged pores; comedonal; white heads; black heads; black dots on the forehead; black dots on the nose; black points on the face; bumps with black tips
    vesicles:
      name: Vesicles
      under: rash
      words: blisters; vesicular rash; fluid-filled bumps; small blisters; blistering rash; vesicular lesions; fluid-filled lesions; spots with fluid inside; water blisters; bumps filled with fluid; little bubbles; turned into bubbles; fluid filled lesions; watery spots; like dew drops; itchy blisters
      complaint: blisters
    grouped_vesicles:
      name: Grouped vesicles
      under: vesicles
      words: clustered vesicles; cluster of blisters; vesicles on an erythematous base; herpetiform vesicles
    lip_blisters:
      name: Lip blisters
      under: vesicles
      words: cold sore; fever blister; blisters on the lip; sore on the lip; vesicles at the vermilion border
      complaint: blisters on the lip
    deep_hand_vesicles:
      name: Deep-seated vesicles of the hands
      under: vesicles
      words: tapioca-like vesicles; tiny blisters on the sides of the fingers; vesicles on the palms; bubbles along the sides of the fingers; like tapioca; tiny bubbles on the palms; like sago
      background: very rare
    crops_of_lesions:
      name: Lesions at different stages
      under: rash
      words: crops of vesicles; various stages of healing; successive crops; new spots keep coming; new ones keep coming; spots at different stages; fresh spots every day; blisters in waves; spots in waves
      background: very rare
    bullae:
      name: Bullae
      under: rash
      words: large blisters; bullous lesions; bullous eruption; water bags; blisters the size of grapes; big blisters
      complaint: large blisters
    tense_bullae:
      name: Tense bullae
      under: bullae
      words: tense blisters; firm blisters; blisters do not break easily
      background: very rare
    flaccid_bullae:
      name: Flaccid bullae
      under: bullae
      words: flaccid blisters; fragile blisters; blisters that rupture easily; blisters break easily; loose blisters; floppy blisters
      background: very rare
    nikolsky_sign:
      name: Nikolsky's sign
      words: positive Nikolsky; skin sloughing; epidermal detachment; skin comes off in sheets; skin rubs off; skin slides off
      background: very rare
    skin_erosions:
      name: Skin erosions
      words: raw skin; denuded skin; punched-out erosions; open sores; leave painful wounds
    skin_peeling:
      name: Skin peeling
      words: desquamation; peeling skin; peeling fingertips; soles are peeling; skin comes off; peeling hands; skin is shedding; peeling of the fingers
    weeping_skin:
      name: Weeping skin
      words: oozing rash; weeping rash; serous exudate; moist rash; macerated skin; oozing; weeping lesions; patches weep; weepy patch; weepy rash; skin weeps; sores ooze
    crusting:
      name: Crusted lesions
      words: scabs; crusted over; scabbing; crusty sores; crusting
    honey_crusts:
      name: Honey-coloured crusts
      under: crusting
      words: golden crusts; yellow crusts; honey-crusted lesions; yellowish scabs; yellow scabs; golden scabs; like cornflakes; meliceric crusts
      background: very rare
    scaly_rash:
      name: Scaly rash
      under: rash
      words: scaling; flaky skin; scaly patches; scaly skin; fine scale; flaking; fine powder when scratched; flaky patches; skin flakes off; scurfy patches; dry flaky areas; fine desquamation; desquamative plaques
      complaint: a scaly rash
    silvery_plaques:
      name: Plaques with silvery scale
      under: scaly_rash
      words: silvery scale; silver-white scales; thick scaly plaques; well-demarcated scaly plaques; Auspitz sign; salmon-coloured plaques; white flakes come off; thick red patches; thick scaly patches; white scales; chalky crust; raised pink islands; red plates with white flakes
      background: very rare
    greasy_scale:
      name: Greasy scale
      under: scaly_rash
      words: yellow greasy scales; oily flakes; yellowish scale; cradle cap; yellowish flakes; yellow waxy crusts; waxy scales
    drop_like_lesions:
      name: Drop-like scaly papules
      under: scaly_rash
      words: guttate lesions; teardrop-shaped spots; raindrop lesions; like raindrops; small red flaky spots
      background: very rare
    herald_patch:
      name: Herald patch
      under: rash
      words: single larger patch first; mother patch; began with one large patch; one oval patch appeared first; one oval spot came first; one big patch first; single patch came first; began with one larger patch; dozens of smaller ones; bigger one appeared a week before; larger patch appeared before the rest
      background: very rare
    christmas_tree_pattern:
      name: Oval patches along the skin lines
      under: rash
      words: Christmas tree pattern; fir tree distribution; collarette scale; oval salmon patches; lined up along the ribs; oval pink patches; collar of scale
      background: very rare
    annular_rash:
      name: Annular rash
      under: rash
      words: ring-shaped rash; central clearing; circular rash; annular plaque; raised scaly border; ring-like lesion; round patch with a raised edge; paler in the middle; centre looks normal; clear in the middle; red circle; ring on the skin; patch with a red rim; flaky advancing edge; flaky rim; circular lesions; increasing at the periphery; itchy rings; rings on the skin; red ring; fairy ring; wavy scaly border; scaly border; ring of bumps; ring of smooth firm bumps
      complaint: a ring-shaped rash
    coin_shaped_plaques:
      name: Coin-shaped plaques
      under: rash
      words: nummular lesions; discoid patches; coin-shaped patches
      background: very rare
    target_lesions:
      name: Target lesions
      under: rash
      words: targetoid lesions; iris lesions; concentric rings; target-like spots
      background: very rare
    erythema_migrans:
      name: Expanding bull's-eye rash
      under: rash
      words: erythema migrans; bullseye rash; bull's-eye rash; expanding red ring; red patch getting wider; red patch paler in the middle; ring spreading from a bite; patch as large as a saucer; expanding red patch; circular erythema that expands
      background: very rare
    wheals:
      name: Wheals
      under: rash
      words: hives; urticaria; welts; nettle rash; urticarial rash; raised itchy patches; itchy welts; raised blotches; like nettle stings; itchy raised patches; itchy swellings like mosquito bites; map-like swellings; big pink swellings; urticarial lesions
      complaint: hives
    fleeting_lesions:
      name: Lesions that fade within a day
      words: welts come and go; lesions move around; each lesion lasts hours; evanescent rash; dermographism; fade without a mark; hives come and go; each is gone in some hours; others come elsewhere; disappear and come up elsewhere; blotches come and go; gone by the next day; leave no mark; subside without trace
    angioedema:
      name: Angioedema
      words: swelling of lips and eyelids; swelling of the lips and tongue; deep tissue swelling
    petechiae:
      name: Petechiae
      words: petechial rash; pinpoint red spots; non-blanching rash; tiny purple spots; rash does not fade under a glass; pinpoint rash; tiny red dots; red pinprick spots; red-purple specks; little purple specks; marks that do not go when pressed; spots that do not fade when pressed; red dots that do not fade; flat red dots; haemorrhagic rash; haemorrhagic spots; rash does not blanch
      complaint: a rash that does not fade
    purpura:
      name: Purpura
      words: purpuric rash; purple spots; purple blotches; purple rash
    palpable_purpura:
      name: Palpable purpura
      under: purpura
      words: raised purple spots; vasculitic rash; raised purpuric lesions; raised red-purple dots; raised purple dots
      background: very rare
    sandpaper_rash:
      name: Sandpaper rash
      under: rash
      words: rough fine rash; scarlatiniform rash; Pastia lines; feels like sandpaper; fine red dots; rash feels rough; skin feels like sandpaper; micropapular rash; rash rough to the touch
      background: very rare
    slapped_cheek_rash:
      name: Slapped-cheek rash
      under: facial_rash
      words: slapped cheeks; bright red cheeks
      background: very rare
    violaceous_papules:
      name: Flat-topped violet papules
      under: papules
      words: purple polygonal papules; violaceous papules; shiny flat-topped bumps; purple itchy bumps; shiny flat bumps; violet bumps; bumps of a violet colour; purplish itchy bumps; purple flat lesions; polygonal
      background: very rare
    umbilicated_papules:
      name: Umbilicated papules
      under: papules
      words: central dimple; central umbilication; dome-shaped pearly papules with a dimple; dimpled bumps; dent in the middle; skin-coloured domes; dimple in the centre; little pearly domes; central pit
      background: very rare
    follicular_keratosis:
      name: Rough follicular bumps
      words: chicken skin; goosebump-like skin; keratotic follicular papules; rough bumps on the arms
    grouped_bites:
      name: Itchy papules in lines or clusters
      words: bite marks; bites in a row; clusters of itchy bumps; central bite punctum; lumps in lines of three; itchy lumps in a row
    satellite_lesions:
      name: Satellite lesions
      words: satellite pustules; satellite papules; beefy red rash
    burrows:
      name: Burrows
      words: linear burrows; thin grey lines on the skin; tiny tracks in the skin
      background: very rare
    serpiginous_track:
      name: Serpiginous track
      words: creeping eruption; snake-like track; winding red line; serpiginous rash; wavy itchy line; itchy line on the foot; line moves each day
      background: very rare
    excoriations:
      name: Excoriations
      words: scratch marks; excoriated; scratches until it bleeds; scratched raw
      background: occasional
    lichenification:
      name: Lichenification
      words: thickened skin from scratching; leathery skin; lichenified; accentuated skin markings; thick dark itchy area; thick itchy patch; scratches out of habit
    skin_fissures:
      name: Skin fissures
      words: cracked skin; fissuring; chapped skin; skin splits; splits in the skin; chapped hands; small cuts at the fingertips
    skin_scarring:
      name: Skin scarring
      words: pitted scars; atrophic scars; scarring; follicular plugging; leave marks; leave scars
    raised_scar:
      name: Raised scar
      words: overgrown scar; scar growing beyond the wound; thick scar; lump at a piercing site; lump on the earlobe after piercing; growing since it was pierced; firm lump on the earlobe
      complaint: a raised scar
    telangiectasia:
      name: Telangiectasia
      words: visible small blood vessels; broken capillaries; thread veins; arborising vessels; visible blood vessels; little veins on the cheeks; tiny blood vessels
    rhinophyma:
      name: Rhinophyma
      words: bulbous nose; thickened skin of the nose; nose has become big and bumpy
      background: very rare
    livedo_reticularis:
      name: Livedo reticularis
      words: net-like mottling; lacy purple discoloration; livedo; lace-like purple mottling
    tender_shin_nodules:
      name: Tender shin nodules
      words: erythema nodosum; painful red lumps on the shins; tender nodules on the shins; red nodules on the legs; pretibial nodules; tender red patches on the shins; tender purple lumps on the lower legs; sore red swellings on the shins
      background: very rare
      complaint: painful lumps on the shins
    chilblain_lesions:
      name: Red-purple swellings of the toes or fingers
      words: purple toes; itchy red toes; red swollen toes after cold
      background: very rare
    frozen_skin:
      name: Hard, waxy, frozen skin
      words: waxy white fingers; frozen toes; hard white skin; fingers went white and hard
      background: very rare
    depigmented_patches:
      name: Depigmented patches
      words: white patches on the skin; loss of skin colour; milky white patches; depigmentation; chalk-white macules; skin has lost its colour; pure white patches; lost its pigment; pure white skin; white areas on the fingertips; white coloured patches; hair on the patch is white; patches are white and symmetrical; achromic macules
      complaint: white patches on the skin
    hypopigmented_patches:
      name: Hypopigmented patches
      words: pale patches; lighter patches of skin; patches that do not tan; hypopigmented macules; discoloured patches; areas did not tan; did not tan; light spots on the skin; lighter areas of skin; light coloured lesions; light coloured patches; hypochromic macules; hypochromic stains; hypochromic patches
      complaint: pale patches on the skin
    dark_patches:
      name: Dark patches of skin
      words: hyperpigmented patches; brown patches; hyperpigmented macules; tan patches; darkening of skin in patches
      complaint: dark patches on the skin
    facial_pigmentation:
      name: Facial pigmentation
      under: dark_patches
      words: brown patches on the cheeks; dark patches on the face; mask of pregnancy; facial hyperpigmentation; brownish shadows on the cheeks; dark upper lip; brown marks on the face
    irregular_pigmented_lesion:
      name: Irregular pigmented lesion
      under: pigmented_lesion
      words: irregular borders; asymmetric mole; variegated colour; multiple colours in the mole; uneven pigmentation; notched border; ragged edges; black and brown parts; uneven colour; several colours in the mole; jagged border; lopsided mole; lopsided mark; blacker on one side; various tones; asymmetric nevus
      background: very rare
    uniform_mole:
      name: Even, symmetrical mole
      under: pigmented_lesion
      words: regular borders; uniform colour; symmetric mole; unchanged mole
      background: occasional
    stuck_on_lesion:
      name: Stuck-on warty plaque
      under: skin_growth
      words: stuck-on appearance; waxy brown plaque; greasy warty growth; horn cysts; brown waxy things; look glued on; like a barnacle; sits on top of the skin; dark warty spot
      background: occasional
    pearly_nodule:
      name: Pearly nodule
      under: skin_growth
      words: pearly papule; rolled edge; rolled border; translucent nodule; rodent ulcer; shiny pimple; waxy bump; single shiny bump; shiny bump on the nose; shiny bump on the face; raised glassy rim; glassy bump
      background: very rare
    keratotic_nodule:
      name: Keratotic nodule
      under: skin_growth
      words: crusted nodule; hyperkeratotic nodule; keratin plug; cutaneous horn; ulcerated nodule; crater-like lesion; horny lump; hard scaly lump; plug in the centre; like a volcano; central keratin plug
      background: very rare
    rough_scaly_spot:
      name: Rough scaly spot
      under: skin_growth
      words: rough patch; sandpaper-like spot; gritty macule; rough scaly lesions
    solitary_scaly_plaque:
      name: Solitary scaly plaque
      under: skin_growth
      words: persistent red scaly plaque; single scaly patch
      background: very rare
    warty_papule:
      name: Warty papule
      under: skin_growth
      words: verrucous papule; cauliflower-like growth; wart; rough bump with black dots; verruca; rough growth; rough bump
      complaint: a wart
    pedunculated_papule:
      name: Pedunculated papule
      under: skin_growth
      words: skin tag; soft growth on a stalk; fleshy tag; pedunculated growth; hanging growths; soft hanging bits of skin; dangling growths; little flaps of skin
      background: occasional
    red_vascular_nodule:
      name: Red vascular nodule
      under: skin_growth
      words: bright red nodule; strawberry mark; raspberry-like growth; red raised birthmark; cherry-red papule; bright red moist growth; red fleshy growth; raised bright red mark
    purple_plaques:
      name: Purple skin nodules and plaques
      words: violaceous plaques; violaceous nodules; purple skin lesions; purple marks on the legs; dark purple patches and lumps
      background: very rare
    dimple_sign:
      name: Firm papule that dimples when pinched
      under: skin_lump
      words: dimple sign; dimples on pinching; puckers when pinched
      background: very rare
    soft_mobile_lump:
      name: Soft, mobile lump
      under: skin_lump
      words: doughy lump; soft rubbery mass; slips under the fingers; soft lobulated mass; squishy lump; doughy swelling; slides under the fingers
    central_punctum:
      name: Central punctum
      under: skin_lump
      words: punctum; cheesy discharge from the lump; lump with a central pore; black pore on top; smelly white paste; cheesy stuff comes out; foul cheesy material; lump with a small opening
    callus:
      name: Thickened skin at a pressure point
      words: callus; hard skin on the foot; corn on the toe; callosity; hard thick skin on the toe; hard thick skin; thick skin under the foot
      background: occasional
    black_dots_in_lesion:
      name: Black dots in a skin lesion
      words: thrombosed capillaries; pinpoint black dots; pinpoint bleeding on paring; little black specks in it; black seeds in the bump
    skin_ulcer:
      name: Skin ulcer
      words: ulcerated skin; cutaneous ulcer; skin breakdown; firm ulcer; little crater; ulcer on the forearm; ulcer on the arm; ulcer on the hand; ulcer on the face
      complaint: an ulcer of the skin
    leg_ulcer:
      name: Leg ulcer
      under: skin_ulcer
      words: ulcer on the leg; sore on the shin; ulcer on the lower leg; ankle ulcer
      complaint: an ulcer on the leg
    gaiter_ulcer:
      name: Shallow ulcer above the inner ankle
      under: leg_ulcer
      words: ulcer over the medial malleolus; gaiter area ulcer; shallow irregular ulcer; wound above the inner ankle; sore above the ankle
      background: very rare
    foot_ulcer:
      name: Foot ulcer
      under: skin_ulcer
      words: ulcer on the toe; plantar ulcer; sore on the foot; wound on the sole; heel ulcer; hole under the foot
      complaint: an ulcer on the foot
    punched_out_ulcer:
      name: Punched-out ulcer
      under: skin_ulcer
      words: deep ulcer with sharp edges; dry pale ulcer base
      background: very rare
    undermined_ulcer:
      name: Ulcer with a violet, undermined edge
      under: skin_ulcer
      words: undermined border; violaceous border
      background: very rare
    pressure_area_sore:
      name: Sore over a bony prominence
      words: sacral ulcer; bedsore; sacral redness; sore over the tailbone; wound over the sacrum; wound over the lower back bone; sore on the heel from lying
      background: very rare
      complaint: a sore on the lower back
    exclamation_mark_hairs:
      name: Exclamation-mark hairs
      words: exclamation point hairs; smooth bald patch; tapered hairs
      background: very rare
    broken_hairs:
      name: Broken hairs
      words: black dots on the scalp; hair stubs; boggy scalp swelling; kerion; hair has snapped off; hair breaks off; pus-oozing lump on the scalp
    nits:
      name: Lice or nits in the hair
      words: nits; live lice; eggs on hair shafts; white specks stuck to the hair; white grains in the hair; will not brush out of the hair; insects in the hair; bugs in the hair
      background: very rare
    nail_pitting:
      name: Nail pitting
      under: nail_changes
      words: pitted nails; oil drop sign; dents in the nails
    onycholysis:
      name: Onycholysis
      under: nail_changes
      words: nail lifting; nail separating from the bed
    koilonychia:
      name: Koilonychia
      under: nail_changes
      words: spoon-shaped nails; spoon nails; flat nails
      background: very rare
    ingrowing_nail_edge:
      name: Nail edge digging into the skin
      words: nail growing into the skin; embedded nail edge; granulation beside the toenail; corner of the nail digs in; nail digs into the flesh; cut the nail too short
  bedside:
    woods_lamp_depigmentation:
      name: Bright white patches under Wood's lamp
      words: accentuated under Wood's lamp; blue-white fluorescence
      background: very rare
      test: Wood's lamp
  laboratory:
    fungal_scraping:
      name: Fungal hyphae in scrapings
      words: positive KOH preparation; septate hyphae; dermatophyte on culture
      test: Skin or nail scraping
    yeast_scraping:
      name: Yeasts in scrapings
      words: spaghetti and meatballs; Malassezia on microscopy; budding yeast on skin scraping
      test: Skin or nail scraping
    scabies_mite:
      name: Mites in scrapings
      words: scabies mite seen; mite eggs on microscopy
      background: very rare
      test: Skin or nail scraping
    skin_swab_bacteria:
      name: Bacteria on skin swab
      words: wound culture positive; Staphylococcus aureus on swab; MRSA on swab
      test: Skin swab
    vesicle_hsv:
      name: Herpes simplex in blister fluid
      words: HSV PCR positive on skin swab; positive Tzanck smear
      background: very rare
      test: Viral swab of a blister
    vesicle_vzv:
      name: Varicella-zoster virus in blister fluid
      words: VZV PCR positive; positive zoster PCR
      background: very rare
      test: Viral swab of a blister
  imaging:
    soft_tissue_gas:
      name: Soft tissue gas
      words: gas in the fascial planes; gas in the soft tissues
      background: very rare
      test: CT of the soft tissues
  procedure:
    positive_patch_test:
      name: Positive patch test
      words: patch testing positive; reaction on patch testing
      test: Patch testing
    positive_skin_prick_test:
      name: Positive skin-prick test
      words: positive allergy test; positive specific IgE
      background: common
      test: Skin-prick testing
    biopsy_melanoma:
      name: Melanoma on biopsy
      words: atypical melanocytes; Breslow thickness
      background: very rare
      test: Skin biopsy
    biopsy_bcc:
      name: Basal cell carcinoma on biopsy
      words: basaloid nests; peripheral palisading
      background: very rare
      test: Skin biopsy
    biopsy_scc:
      name: Squamous carcinoma on skin biopsy
      words: keratin pearls; full-thickness keratinocyte atypia
      background: very rare
      test: Skin biopsy
    biopsy_linear_igg:
      name: Linear IgG at the basement membrane zone
      words: subepidermal blister; BP180 antibodies
      background: very rare
      test: Skin biopsy
    biopsy_acantholysis:
      name: Acantholysis
      words: intercellular IgG; desmoglein antibodies
      background: very rare
      test: Skin biopsy
    biopsy_granular_iga:
      name: Granular IgA in the dermal papillae
      words: papillary IgA deposits; papillary microabscesses
      background: very rare
      test: Skin biopsy
    biopsy_epidermal_necrosis:
      name: Epidermal necrosis on biopsy
      words: necrotic keratinocytes; full-thickness epidermal necrosis
      background: very rare
      test: Skin biopsy
    biopsy_interface_dermatitis:
      name: Interface dermatitis
      words: band-like lymphocytic infiltrate; saw-tooth rete ridges
      background: very rare
      test: Skin biopsy
    biopsy_skin_lymphoma:
      name: Atypical T cells in the epidermis
      words: Pautrier microabscesses; epidermotropism
      background: very rare
      test: Skin biopsy
    biopsy_kaposi:
      name: Spindle cells with HHV-8
      words: HHV-8 positive; slit-like vascular spaces
      background: very rare
      test: Skin biopsy
