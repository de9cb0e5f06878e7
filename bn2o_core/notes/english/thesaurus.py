"""Words of clinical English that mean the same, or nearly. Model-written.

Any inflection of a word stands for the rest. A hyphen joins the words of a phrase.
"""

# Each line is one meaning.
SAME = """
abnormal abnormality anomaly anomalous atypical unusual
absent absence lack missing
large larger big bigger enlarged enlargement generous oversized
small smaller tiny diminutive
wide wider broad broader widened broadened broadening
long longer elongated lengthened
short shorter shortened
high higher
thin thinner
thick thicker thickened
flat flattened
deep deepened
increased elevated raised excess excessive
decreased reduced diminished reduction scant
hypoplasia hypoplastic underdeveloped underdevelopment poorly-developed
asymmetric asymmetry asymmetrical
delay retardation retarded
development developmental
protruding protrusion protuberant protrude sticking-out
deviation deviated
simple simpler simplified oversimplified
anteverted anteversion
edema edematous
erythema erythematous
hemihypertrophy hemihyperplasia
lobe lobule
submucous submucosal
hirsutism hirsute
indistinct poorly-defined ill-defined
pons pontine
thalamus thalamic
ureter ureteral ureteric
urethra urethral
diaphragm diaphragmatic
humerus humeral
metacarpal metacarpus
perineum perineal
glabella glabellar
uvula uvular
columella columellar
concha conchal
frenulum frenum
premature preterm
loss lose lost losing
pain painful ache aching achy hurt hurts hurting sore soreness discomfort
swelling swollen swelled
itch itchy pruritus pruritic pruritis
fever febrile feverish pyrexia pyrexial
wheeze wheezy
runny running
tumor neoplasm neoplasia
speech speak talk spoke spoken
vision visual
vomit emesis vomitus puke throw-up threw-up thrown-up
night nocturnal nighttime overnight
lying lie lies lay
cannot unable inability can't can-not couldn't could-not not-able
difficulty trouble difficult struggle hard-time
pigmentation pigment pigmented pigmentary
rotated rotation
1 1st first
2 2nd second
3 3rd third
4 4th fourth
5 5th fifth
bilateral b/l bilat both two-sided both-sides
unilateral one-sided
stiff stiffening
dilatation dilation dilated
calcification calcified
ossification ossified
duplication duplicated
fusion fused
dislocation luxation
infant infantile infancy
neonatal neonate newborn
deficiency deficient
paralysis paralysed paralyzed
inflammation inflamed
bleeding bleed bled
dysmorphic dysmorphia dysmorphism
hypermobility hyperlaxity hypermobile
head cephalic
skull cranium cranial calvaria calvarium calvarial
face facial facies
midface midfacial
occiput occipital
fontanel fontanelle
eye ocular
eyelid lid eye-lid
eyebrow brow eye-brow
eyelash lash eye-lash
cornea corneal
lens lenses
sclera scleral
retina retinal
conjunctiva conjunctival
pupil pupillary
epicanthus epicanthal epicanthic epicanthi
ear auricle auricular pinna
helix helical helices
antihelix antihelical antihelices
tragus tragal
nose nasal
nostril naris nares nare
ala alar alae
philtrum philtral
mouth oral
lip vermilion vermillion lip-vermilion lip-vermillion
tongue lingual
palate palatal
gum gingiva gingival
tooth dental dentition
tonsil tonsillar
maxilla maxillary
mandible mandibular
neck nuchal
chest thorax thoracic
sternum sternal
spine spinal
sacrum sacral
abdomen abdominal belly tummy
umbilicus umbilical navel
groin inguinal
penis penile phallus
scrotum scrotal
testis testes testicle testicular
anus anal
genital genitalia
limb extremity
palm palmar
sole plantar
foot pedal
digit digital
hallux big-toe great-toe first-toe 1st-toe
toenail toe-nail
fingernail finger-nail
muscle muscular musculature
skin cutaneous
vein venous
heart cardiac
lung pulmonary pulmonic
liver hepatic
spleen splenic
kidney renal
cerebellum cerebellar
cortex cortical
aorta aortic
valve valvar valvular
ventricle ventricular
atrium atrial
larynx laryngeal
pharynx pharyngeal
trachea tracheal
esophagus esophageal
stomach gastric
pancreas pancreatic
intestine bowel
uterus uterine
ovary ovarian
urine urinary urinate urination micturition pee void pass-urine pass-water
skeleton skeletal
bone bony osseous
vertebra vertebral
pelvis pelvic
radius radial
ulna ulnar
femur femoral
patella patellar
tibia tibial
fibula fibular
phalanx phalangeal
axilla axillary armpit
trunk truncal
clubfoot club-foot clubfeet
birthmark birth-mark
nonverbal non-verbal
hairline hair-line
callosum callosal corpus-callosum
vermis vermian vermal
cochlea cochlear cochleae
seizure convulsion siezure
supravalvular supravalvar
subvalvular subvalvar
paresthesia paresthesiae
noncompaction non-compaction
ataxia ataxic
autism autistic
anemia anemic
apnea apneic
tortuosity tortuous
hypomyelination hypomyelinated
hyperintensity hyperintense
hypointensity hypointense
hypodensity hypodense
echogenicity echogenic
putamen putamina putaminal
pallidus pallidi pallidal
brainstem brain-stem
preeclampsia pre-eclampsia
metaphysis metaphyseal
epiphysis epiphyseal
diaphysis diaphyseal
heterotopia heterotopic
laxity lax
sparse scanty
telangiectasia telangiectatic
lichenification lichenified
attenuation attenuated
malnutrition malnourished
pneumothorax pneumothoraces
miosis miotic
iris irides irises
"""

# A word or phrase, and what it is short for.
EXPANSIONS = {
    "earlobe": "ear lobe",
    "lowset": "low set",
    "deepset": "deep set",
    "pinky": "5 finger",
    "pinkie": "5 finger",
    "pinky-finger": "5 finger",
    "pinkie-finger": "5 finger",
    "little-finger": "5 finger",
    "pinky-toe": "5 toe",
    "pinkie-toe": "5 toe",
    "little-toe": "5 toe",
    "index-finger": "2 finger",
    "ring-finger": "4 finger",
    "fingerpad": "fingertip pad",
    "finger-pad": "fingertip pad",
    "finger-tip": "fingertip",
    "small-bowel": "jejunoileal intestine",
    "small-intestine": "jejunoileal intestine",
    "microbrachycephaly": "microcephaly brachycephaly",
    "hydroureteronephrosis": "hydroureter hydronephrosis",
    "parathormone": "parathyroid hormone",
    "failing-to-thrive": "failure thrive",
    "g-tube": "gastrostomy tube",
    "unable-to-elicit": "absent",
    "difficult-to-elicit": "decreased",
    "unable-to-palpate": "nonpalpable",
}

# A word of a note, and the words of a label that it may stand for.
NEAR = """
flat: depressed retrusion
depressed: flat
thick: full
prominent: large protruding
protruding: prominent
large: wide prominent
wide: large
tall: long high
high: increased
increased: high
elevation: increased
low: decreased
decreased: low poor sparse impaired
poor: decreased impaired
hypoplasia: small
upturned: anteverted uplifted
recessed: retrusion receding
digit: finger toe
finger: digit
toe: digit
swelling: edema
puffy: edema swelling
edema: swelling
crease: fold
fold: crease
spot: macule
macule: spot
patch: spot macule
speech: language
language: speech
set: placed spaced
placed: set
spaced: set
superior: upper
upper: superior
inferior: lower
head: skull
skull: head
red: erythema
pink: erythema
brown: hyperpigmented hypermelanotic
hyperpigmented: hypermelanotic
extra: increased supernumerary redundant
angioma: hemangioma
bulk: mass
discrepancy: asymmetric
feature: behavior
trait: behavior
frequent: recurrent
repeated: recurrent
weak: poor
fleshy: thick large
unstable: unsteady
malformation: abnormal
defect: abnormal
problem: abnormal
involvement: abnormal
walk: gait
eye: eyeball
deficit: deficiency impaired
leaking: regurgitation
terminal: distal
lag: delay
hypoactive: decreased
slim: slender
numerous: multiple
exaggerated: increased brisk
agenesis: aplasia absent
aplasia: agenesis absent
brain: cerebral
cerebral: brain
arm: limb
leg: limb
"""

# The same, but only where a note describes the shape of the body.
NEAR_IN_SHAPE = """
full: thick prominent
high: tall
small: hypoplasia short
change: abnormal
"""
