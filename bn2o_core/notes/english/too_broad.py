"""Where HPO's synonyms would make a note say more than it does. Model-written."""

# A wording, and the finding that HPO lists it under.
WORDINGS = """
birthmark: cafe-au-lait spot
multiple birthmarks: multiple cafe-au-lait spots
blood spots: purpura
cognitive delay: global developmental delay
constant urination: pollakisuria
crepitus: crackles
demyelination: peripheral demyelination
dullness: lethargy
friedreich disease: hemifacial hypertrophy
limp: antalgic gait
noisy breathing: stridor
oncology: neoplasm
poor school performance: intellectual disability
speckled iris: brushfield spots
trance: coma
visual aura: focal sensory seizure with visual features
white patch: poliosis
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
