"""Plain English and bedside shorthand for signs. Model-written.

Each line gives a finding's name and further wordings. They count on any network that has a finding
of that name.
"""

_TABLE = """
Squared superior portion of helix: squared off ear; squared ear; squared off helix; squared helix; \
square helix; squared off superior helix; squared superior helix
Anterior creases of earlobe: earlobe crease; ear lobe creases; creased earlobes
Abnormally folded helix: extra ear fold; extra helix fold; unusually folded ear
Underfolded helix: unfolded helix; unfurled helix; underfolded ear
Overfolded helix: overfolded ear; folded over helix; folded over ear
Simple ear: simplified ear; simplified helix; simple helix
Protruding ear: ears stick out; outstanding ears
Preauricular skin tag: ear tag; tag in front of the ear
Preauricular pit: pit in front of the ear
Posterior helix pit: posterior ear pit; posterior helical pit
Uplifted earlobe: upturned earlobe; uplifted lobe
Asymmetry of the ears: ears are different; asymmetric ears
Prominent fingertip pads: fetal pads; fetal finger pads; fetal fingertip pads; finger pads; \
persistent fetal pads
Single transverse palmar crease: single palmar crease; single crease of the hand; \
transverse palmar crease; single transverse crease
Bridged palmar crease: transitional palmar crease; transitional crease; bridged crease
Deep plantar creases: deep foot crease; deep crease of the feet
Deep palmar crease: deep hand crease
Sandal gap: wide space between first and second toes; wide gap between first and second toes
Overlapping toe: toes overlap; overriding toes; toe overrides
Clinodactyly of the 5th finger: curved little finger; incurved fifth finger
Arachnodactyly: spidery fingers
Hypoplastic toenails: hypoplastic nail of toe; small toenails
Hypoplastic fingernail: hypoplastic nail of finger
Hyperextensibility of the finger joints: hyperextend fingers
Hyperextensibility at elbow: hyperextend elbows; hyperextensible elbows; elbow hyperextension
Hyperextensibility of the knee: hyperextend knees; hyperextensible knees
Joint hypermobility: double jointed; very flexible joints; bendy joints
Lower limb asymmetry: leg length discrepancy; leg length difference; asymmetric legs; \
leg girth discrepancy; leg size difference
Upper limb asymmetry: arm length discrepancy; asymmetric arms
Hemihypertrophy of lower limb: leg overgrowth; leg hemihyperplasia; lateralized leg overgrowth; \
lower limb overgrowth
Hemihypertrophy of upper limb: arm overgrowth; arm hemihyperplasia
Hemihypertrophy: lateralized overgrowth
Rhizomelic arm shortening: rhizomelia of the upper limbs; rhizomelia of the arms
Rhizomelic leg shortening: rhizomelia of the lower limbs; rhizomelia of the legs
Short toe: brachydactyly of the toes
Tip-toe gait: walks on tiptoes; tip toeing
Ridged cranial sutures: overriding sutures; overlapping sutures; sutural ridging; ridged sutures
Prominent metopic ridge: metopic ridging; ridged metopic suture
Frontal bossing: bossing; bossed forehead
Abnormal hair whorl: extra hair whorl; double hair whorl
Frontal upsweep of hair: frontal upsweep; cowlick
High anterior hairline: high hairline
Low anterior hairline: low hairline
Narrow forehead: bitemporal narrowing
Flat occiput: flat back of the head
Facial asymmetry: asymmetric smile; lopsided face; asymmetric cheeks
Downslanted palpebral fissures: downslanting eyes; eyes slant down; downslant of the eyes
Upslanted palpebral fissure: upslanting eyes; eyes slant up; upslant of the eyes
Hypertelorism: eyes far apart; wide set eyes
Hypotelorism: eyes close together; close set eyes
Deeply set eye: deep seated eyes
Strabismus: misaligned eyes; misalignment of the eyes; eye turns in; disconjugate gaze
Synophrys: eyebrows meet; joined eyebrows
Infra-orbital crease: creases under the eyes; under eye creases
Epiphora: copious tears; watering eyes
Reduced eye contact: poor visual contact; avoids eye contact; limited eye contact
Smooth philtrum: poorly defined philtrum; flattened philtrum; indistinct philtrum
Deep philtrum: prominent philtrum
Gingival overgrowth: thick gums; thickened gingiva; gum hypertrophy
Widely spaced teeth: gaps between teeth
Diastema: gap between front teeth; space between front teeth
Conical tooth: pointed teeth; pointy teeth
Ankyloglossia: tongue tie; tight lingual frenulum
Open mouth: open mouth posture; mouth hangs open
Exaggerated cupid's bow: prominent cupid's bow; cupid bowing
Rhinorrhea: nasal drainage
Wide intermamillary distance: wide nipples; nipples far apart
Supernumerary nipple: extra nipple; third nipple
Pectus excavatum: sunken chest; chest caves in
Diastasis recti: diastasis; rectus diastasis
Protuberant abdomen: belly sticks out; pot belly
Cryptorchidism: nonpalpable testis; testis not palpable; testis not descended; empty scrotum
Labial hypoplasia: short labia; small labia
Asymmetrical gluteal crease: deviated gluteal cleft; asymmetric gluteal cleft; \
deviated gluteal crease
Sacral hypertrichosis: sacral hair tuft; tuft of hair over the sacrum
Redundant neck skin: redundant nuchal skin; excess nuchal skin; extra neck skin; loose neck skin
Prominent superficial veins: prominent veins; visible veins; dilated superficial veins
Nevus flammeus: port wine birthmark
Hypopigmented skin patches: white skin patches; hypopigmented patch
Ecchymosis: bruise
Absent speech: no words; cannot speak; has no spoken words
Impaired tandem gait: poor tandem gait; difficulty with tandem gait; cannot tandem walk
Muscle weakness: weakness
Abnormality of neuronal migration: abnormal cortical migration; migration defect
Motor delay: motor skills are delayed; delayed motor skills
Multiple joint contractures: multiple contractures
Hyperreflexia: exaggerated reflexes
Abnormal retinal morphology: damaged retina
Multifocal epileptiform discharges: multifocal discharges; multifocal spikes
EEG abnormality: abnormal electroencephalogram
Ventriculomegaly: prominent ventricles
Wide cranial sutures: splayed sutures; split sutures
Ectropion of lower eyelids: eversion of the lower lids; everted lower lids
Stenosis of the external auditory canal: small ear canals; narrow ear canals
Mandibular prognathia: underbite
Torticollis: head tilt
Hepatomegaly: liver edge below the costal margin; palpable liver
Splenomegaly: spleen tip palpable; palpable spleen
Sacral dimple: sacral pit
Cutis marmorata: mottled skin; mottling
Lower limb hypertonia: increased tone in the legs
Babinski sign: upgoing toes; upgoing plantars
Recurrent hand flapping: hand flapping; flaps hands
Gowers sign: positive gowers
Scissor gait: scissoring
Tremor: tremulous
Slender build: thin habitus; thin build
Obesity: obese habitus
Heart murmur: murmur
Cafe-au-lait spot: cafe au lait
Lagophthalmos: cannot close the eyes
Urinary incontinence: cannot hold urine
Ageusia: cannot taste
Delayed passage of meconium: failed to pass meconium
Hyperhomocystinemia: increased homocysteine
Hyporeflexia: decreased reflexes; reflexes hard to get
Hypotonia: floppy; floppiness
Unsteady gait: walks unsteadily; wobbly walk
Short attention span: poor attention
Maternal diabetes: gestational diabetes mellitus; gestational diabetes
Decreased fetal movement: baby moved little
Respiratory failure requiring assisted ventilation: mechanical ventilation; mechanical ventilator; \
ventilator dependent
Nasogastric tube feeding: nasogastric tube; nasogastric in place; nasogastric feeds
Cachexia: cachectic
Hirsutism: hairy
Hyperhidrosis: sweats a lot
Exercise intolerance: tires quickly with exercise
Nyctalopia: poor night vision
Photophobia: bothered by light; light hurts the eyes
Polydipsia: always thirsty; drinks a lot of water
Stereotypical hand wringing: wrings hands; hand wringing
Self-injurious behavior: hurts himself; hurts herself; head banging
Recurrent fractures: many broken bones; breaks bones easily
Poor wound healing: wounds heal slowly
Hyperextensible skin: stretchy skin
Specific learning disability: learning difficulties; learning problems
Cognitive impairment: reduced cognitive abilities; impaired cognition; poor cognition; \
reduced cognitive function; cognitive difficulties; poor cognitive skills
Brain atrophy: brain volume loss; loss of brain volume
Cerebral atrophy: cerebral volume loss
Cerebellar atrophy: cerebellar volume loss
CNS hypomyelination: hypomyelination
Widened subarachnoid space: prominent CSF spaces; prominent extra-axial spaces; \
prominent subarachnoid spaces
EEG with generalized slow activity: slow background; background slowing; diffuse slowing
Hypertonia: increased tone; high tone
Premature birth: born preterm; born prematurely
Abnormal temper tantrums: temper tantrums
Coarse facial features: coarse features
Motor stereotypy: repetitive hand movements; stereotypic movements
Full cheeks: fat cheeks
Loss of ambulation: wheelchair bound
Choking episodes: choking with feeds; choking attacks
Thick hair: thick scalp hair
Supernumerary tooth: extra incisor; extra incisor tooth
Absence of subcutaneous fat: lack of subcutaneous fat
Extra fontanelles: third fontanelle; three fontanelles
Ectopia lentis: dislocated lens; lens subluxation
"""

WORDINGS = {
    name.casefold(): wordings.split("; ")
    for name, _, wordings in (line.partition(": ") for line in _TABLE.strip().splitlines())
}
