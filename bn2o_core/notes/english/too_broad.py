"""Where HPO's synonyms would make a note say more than it does. Model-written."""

# Each is a synonym of a term, or most of its label, and often means something else in a note.
WORDINGS = """
abnormal energy, abnormal mch, abnormal pt, abnormality of habitus, absent color, absent septum,
adenohypophysis, advanced age, agnosia, amaurosis, anaplastic carcinoma, ankle fusion, aphakia,
arranging, arterial tortuosity, atheromatosis, avulsion fracture, ballismus, birthmark,
bleeding below, blind spot, blonde eyebrow, blood cancer, blood in stool, blood spots, blushing,
breaking out, broken wrist, burning sensation, cellulitis lower, cellulitis upper,
cerebral thrombosis, cessation of growth, close together, cognitive delay, colon ulcer,
congenital diplegia, constant urination, cortical cysts, crepitus, cutting, decreased mch,
decreased pt, deformity of the skull, delayed age, delayed maturation, demyelination,
diminished energy, disoriented, ductus arteriosus, dullness, dystonia tremor, elevated rv,
fabry syndrome, fell out, fleischer ring, flexor weakness, folded out, forward facing,
fractured wrist, freezing joint, friedreich disease, frontal hypoplasia, gastric polyposis,
gastrointestinal infections, gigantism, growth deceleration, hand clasping, hematocele, hemimelia,
hockey stick, hypersensitivity, hypoplastic septum, imbalance, incomplete achromatopsia,
increased mch, introversion, joint noise, kabuki syndrome, klippel trenaunay, large fissure,
large palpebral, laryngitis, lesion of the eyelid, limited mobility, limp, loss of teeth,
lymphocele, marcus gunn, membranous change, mental impairment, missed heartbeat, mottled color,
mucopurulent discharge, multiple birthmarks, multiple leiomyomas, munchhausen syndrome,
muscle pseudohypertrophy, neuroarthropathy, neuroendocrine carcinoma, noisy breathing,
occult dysraphism, oncology, open sutures, orange color, orange discoloration, ordering,
pain chewing, pain exertion, pain mastication, papillitis, penetrating ulcer, perioral dermatitis,
perivascular spaces, plasmocytoma, poor school performance, pseudomembranes, question mark,
radial deviation, railroad track, rough texture, sad, salmonella infection, sarcomatoid carcinoma,
self isolation, short bowel, shoulder degeneration, silver gray, skeletal hypoplasia,
skipped heartbeat, slow growing, sluggish reaction, small lymph nodes, social isolation,
speckled iris, spinal atrophy, spinal deformities, spinal fusion, stay open, stuck together,
temperature change, thick septum, trance, trophic changes, twitching, ulnar deviation,
uncontrolled movement, unresponsive, urinary defect, vascular attenuation, ventricular aneurysm,
vestibular abnormality, vestibular ataxia, visual aura, white patch, wide apart, wrist fusion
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
