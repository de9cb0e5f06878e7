"""Where a label would make a note say more than it does. Model-written."""

# Phrases that hold a finding's name and mean something else.
IDIOMS = """
hay-fever yellow-fever glandular-fever scarlet-fever rheumatic-fever whooping-cough cough-syrup
cough-medicine cough-drop cough-mixture pain-relief pain-clinic blood-pressure-cuff sputum-culture
sputum-sample head-ct head-mri head-ultrasound arm-of-chromosome organic-acid amino-acid
mass-spectrometry chest-x-ray chest-radiograph stress-test start-up fell-asleep pain-scale scale-of
nervous-system as-well a-little well-being cold-sore irritable-bowel year-old month-old week-old
day-old heart-attack blood-test tonic-clonic flexion-extension bottom-shuffle sweat-test
sweat-chloride muscular-dystrophy myotonic-dystrophy balloon-dilatation balloon-dilation
laboratory-abnormality red-reflex gag-reflex light-reflex corneal-reflex moro-reflex slow-rising
bowel-habit wall-motion basophilic-stippling emotional-numbing terminal-dribbling blister-fluid
molecular-weight parkinson-white pain-insensitivity pain-perception anomaly-scan medical-attention
ataxic-breathing fall-asleep friedreich-ataxia spinocerebellar-ataxia low-dose high-dose
pointed-out unusual-feature
"""

# Each is a synonym of an HPO term, or most of its label, and often means something else.
WORDINGS = """
abnormal energy, abnormal mch, abnormal pt, abnormality of habitus, absent color, absent septum,
adenohypophysis, advanced age, agnosia, alternating strabismus, amaurosis, anaplastic carcinoma,
ankle fusion, aphakia, arranging, arterial tortuosity, atheromatosis, avulsion fracture, ballismus,
birthmark, bleeding below, blind spot, blonde eyebrow, blood cancer, blood in stool, blood spots,
blushing, break easily, breaking out, broken wrist, burning sensation, cellulitis lower,
cellulitis upper, cerebral thrombosis, cessation of growth, close together, cognitive delay,
colon ulcer, congenital diplegia, constant urination, cortical cysts, craniofacial malformation,
crepitus, cutting, decreased mch, decreased pt, deformity of the skull, delayed age,
delayed maturation, demyelination, diminished energy, disoriented, ductus arteriosus, dullness,
dystonia tremor, elevated rv, eye drop, fabry syndrome, fell out, fleischer ring, flexor weakness,
folded out, forward facing, fractured wrist, freezing joint, friedreich disease, frontal hypoplasia,
gastric polyposis, gastrointestinal infections, generalised convulsion, gigantism,
growth deceleration, hand clasping, hematocele, hemimelia, hockey stick, hypersensitivity,
hypoplastic septum, imbalance, incomplete achromatopsia, increased mch, introversion, joint noise,
kabuki syndrome, klippel trenaunay, large fissure, large palpebral, laryngitis,
lesion of the eyelid, limited mobility, limp, loss of teeth, lymphocele, marcus gunn,
membranous change, mental impairment, missed heartbeat, mottled color, mouth watering,
mucopurulent discharge, multiple birthmarks, multiple leiomyomas, munchhausen syndrome,
muscle pseudohypertrophy, narrow shoulders, neuroarthropathy, neuroendocrine carcinoma,
noisy breathing, occipital horns, occult dysraphism, oncology, open sutures, orange color,
orange discoloration, ordering, pain chewing, pain exertion, pain mastication, papillitis,
penetrating ulcer, perioral dermatitis, perivascular spaces, plasmocytoma, poor school performance,
prominent upper incisors, pseudomembranes, question mark, radial deviation, railroad track,
rough texture, sad, salmonella infection, sarcomatoid carcinoma, self isolation,
short bowel, shoulder degeneration, silver gray, skeletal hypoplasia, skipped heartbeat,
slow growing, sluggish reaction, small lymph nodes, social isolation, speckled iris, spinal atrophy,
spinal deformities, spinal fusion, stay open, stuck together, stupor, temperature change,
thick septum, trance, trophic changes, twitching, ulnar deviation, uncontrolled movement,
unresponsive, urinary defect, vascular attenuation, ventricular aneurysm, vestibular abnormality,
vestibular ataxia, visual aura, white patch,
wide fissure, wide apart, wide upper central incisors, wrist fusion
"""

# A word, and words that it does not stand for, though several findings' labels swap the two.
SWAPS = """
bone: phalanx
border: red
canal: septal
cervical: neck
cleft: coloboma
color: pigment
deformity: contracture
dependent: addictive
ear: helix
growth: ossification
hand: finger
head: neck
height: volume
joint: flexion
lesion: eruption
neck: head
night: sleep
red: border
sign: reflex
stature: dwarf
tissue: leukocyte
tumor: cancer
"""
