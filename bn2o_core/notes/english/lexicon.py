"""Kinds of words in clinical English. Any inflection stands for the rest. Model-written."""


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


# Words that carry no meaning of their own in a label.
FILLERS = """
a an the of in on at to for from by into onto over around about as is are was were be been being has
have had having do does did his her their its my your our he she they it i we you him them there
this these those that any some also each quite rather somewhat appear appears appeared appearing
appearance look looks looking seem seems seemed noted seen observed shaped shape morphology
morphological like feel feels feeling felt area region portion part aspect pattern type domain
domains ly during still again largely overall otherwise well up become became remains remained
located situated experience experiences experienced experiencing found revealed reveals
"""

# Words that start a new part of a sentence.
TURNS = """
but however although though which who when while because due despite except whereas including since
then
"""

# Words that may stand inside a mention without changing it, though some labels use them.
QUALIFIERS = """
very mild moderate severe profound slight subtle marked significant minimal borderline relative
notable obvious apparent gross extreme extremely particular left right l r b bilateral unilateral
one two three several multiple few more most much bit little too really possibly probably likely
mostly new old persistent intermittent occasional frequent recurrent chronic acute progressive
diffuse generalized partial complete early late visible palpable present evident size all side
"""

# What one end of a body part is called.
POSITIONS = """
upper lower anterior posterior superior inferior medial lateral proximal distal central middle
inner outer internal external superficial deep transverse horizontal vertical axial appendicular
peripheral frontal temporal parietal occipital dorsal ventral 1 2 3 4 5
"""

# Parts of the body. An ontology adds those that it calls abnormal.
SITES = """
head skull scalp forehead face cheek chin jaw maxilla mandible midface temple occiput fontanel hair
hairline eye eyelid eyebrow eyelash iris pupil cornea sclera conjunctiva retina lens orbit palpebral
fissure ear lobe helix antihelix tragus concha canal crus nose bridge tip root ridge base nostril
ala columella septum sinus philtrum mouth lip vermilion tongue palate uvula gum tooth incisor molar
tonsil throat neck chest sternum rib nipple breast back spine sacrum abdomen umbilicus groin penis
scrotum testis labia clitoris anus genital limb arm elbow forearm wrist hand palm finger thumb digit
leg hip thigh knee calf ankle foot heel sole toe hallux nail fingernail toenail joint muscle crease
fold suture tone skin bone vein heart lung liver spleen kidney bladder brain shoulder axilla trunk
buttock body shin flank loin pelvis epigastrium stomach quadrant rectum vagina vulva
"""

# Adjectives that are never a finding by themselves.
QUALITIES = """
large small long short wide narrow thick thin high low flat deep shallow prominent full round broad
sparse dense coarse smooth soft hard pointed curved bent straight tall heavy light dark increased
decreased absent abnormal poor delayed weak open closed asymmetric irregular simple single
"""

# Words that describe a symptom, and say nothing without one.
DESCRIPTORS = """
sudden gradual constant sharp dull burning throbbing cramping colicky stabbing shooting crushing
squeezing tearing gnawing episodic worsening severe mild moderate bilateral unilateral symmetrical
recurrent persistent intermittent progressive chronic acute night fluctuating seasonal painless
onset rapid continuous paroxysmal relapsing excruciating insidious abrupt slow lifelong
"""

# What the words around them describe: "the pain is sharp, in the right lower abdomen".
HEADS = """
pain lump rash swelling edema lesion ulcer cough sputum vomit stool diarrhea urine discharge
bleeding tenderness murmur weakness numbness tingling tremor fever itch dyspnea stiffness redness
dizziness vertigo seizure palpitations cramp spasm blister plaque papule patch mole crackles period
node tightness pressure
"""

# Symptoms that take the site of the one before them: "knee pain and swelling".
LOCAL = """
pain swelling stiffness redness tenderness numbness tingling weakness itch lump cramp warm
"""

# With a site, each is a pain: "squeezing in the chest".
PAINFUL = "burning squeezing stabbing throbbing cramping stinging shooting gnawing crushing"

# Short words that are often misspelt, and that have no ordinary word for a near neighbour.
OFTEN_MISSPELT = "fever nausea diarrhea swollen phlegm sputum wheeze anxiety fatigue seizure tremor"

# Headings that go on about the last symptom.
ATTRIBUTES = """
site location onset character quality radiation severity timing duration course color smell
consistency amount sound mainly mostly usually especially localized
"""

# Words that may stand between a symptom and its site.
TRANSPARENT = """
start begin began begun develop occur come came localized involve affect mainly mostly especially
particularly predominantly primarily initially now today yesterday ago describe report complain
present notice note presentation associated accompanied along across near within inside under below
above radiate spread extend move day week month hour year morning palpation touch examination rest
sleep wake site location severity timing course factor nature character quality intensity deep same
mid whole entire localize confined limited center color consistency amount usually time
"""

# Words of a label that a note may leave unsaid, beside parts of the body and positions.
OMISSIBLE = "congenital development skill count level concentration"

# Words of a laboratory finding's label that a note leaves out together: "low sodium".
LABORATORY = "blood serum plasma circulating level concentration activity count"

# Words that a letter or a Roman numeral may follow.
DESIGNATED = (
    "type vitamin hepatitis immunoglobulin factor complex class grade stage chiari troponin"
)

# Findings only when written as a label has them: "coldness" is one, and "a cold" is not.
EVERYDAY = """
aloneness arranging aspiration boil bouncing clubbing coldness collecting cutting dullness falls
absences avoidance spotting cycling exertional hotness appears callous drained exams fell fitting
floppy gravid locking pacing pitting shaving slipped splitting tense twisted hopping inaction
intoeing jumping ordering panting piles slowness spinning tearing bossing voices stooped
argumentative wandering
"""

# Words whose stem is that of an unrelated word: testes and tests, organic and organ.
UNSTEMMED = """
abruption adhesive combative continue continued continues continuing crushed deli guard guards
irritant irritants irritating lactating lone pound pounds programmer secretary soiling stabbed
stimulant suppression toxicity trachealization tripped winded acidity immobile impulse irritation
irritated laborer vegetation vegetations seconds severity extreme extremely alcoholic alcoholism
elevation several episodic spiteful testis testes lens lenses organic mechanical extending positive
generally exhaustive dreadful periodic periodically chores chore chilli
crackling reducible irreducible pants diminution fasting sacralization
neutrophilia eosinophilia basophilia involvement lactation
"""

# A part, and what goes without saying once it is named.
IMPLIED = """
helix: ear
antihelix: ear
tragus: ear
nostril: nose
ala: nose
columella: nose
lobe: ear
finger: hand
toe: foot
palm: hand
cerebrospinal: cerebrospinal fluid
"""

# A heading, and the parts that it covers.
COVERED = """
eye: palpebral fissure eyelid
ear: helix
head: skull
hand: finger
foot: toe
"""

# Written apart or together: "up slanting", "infra-orbital".
PREFIXES = """
up down over under pre post infra supra sub hyper hypo micro macro mid anti inter intra peri retro
bi hemi poly
"""

# A part of the body, and the larger parts that a symptom of it is also a symptom of.
WITHIN = """
knee: joint
ankle: joint
wrist: joint
elbow: joint
hip: joint
shoulder: joint
knuckle: joint hand
calf: leg
shin: leg
thigh: leg
forearm: arm
finger: hand
thumb: finger hand
palm: hand
foot: leg
toe: foot
hallux: toe foot joint
sole: foot
heel: foot
cheek: face
chin: face
forehead: face
stomach: abdomen
epigastrium: abdomen
quadrant: abdomen
loin: flank
lumbar: back
testis: scrotum
eyelid: eye
rectum: anus
anus: rectum
vulva: genital vagina
penis: genital
"""

# Common complaints and signs. They show that a note is clinical where a network lacks them.
COMPLAINTS = """
nausea constipation bloating jaundice fatigue sweat chills rigors wheeze syncope faint confusion
anxiety depression insomnia hallucination appetite guarding rebound pallor cyanosis bruising
hoarse sneezing deafness blindness blurred paralysis ataxia incontinence heartburn delay
"""
