"""The words of an ordinary case history, lay and medical, that mean the same. Model-written.

The tables have the form of those in `thesaurus`.
"""

SAME = """
inspiration inhalation inhale
patch patchy
sand sandy
cheese cheesy
milk milky
grease greasy
froth frothy
foam foamy
flake flaky
jerk jerky
shake shaky
droop droopy
burn burnt
gas gases
odor smell
analgesic analgesia painkiller pain-killer
start begin began
soft softer
warm warmth
round rounder rounded
light lighter
blister blistering
heavy heavier
dark darker
weak weaker
slow slower
fast faster
loose looser
pale paler
dry drier
pink pinkish
pulsating pulsatile
distension distended distention
bite bitten
perianal peri-anal
left lt
right rt
history hx previous prior known past diagnosed
dyspnea dyspneic breathless breathlessness short-of-breath shortness-of-breath out-of-breath
sputum phlegm expectoration
stool feces fecal poo poop
defecation defecate bowel-movement bowel-motion pass-stool
lump mass bump
redness red reddish reddened
yellow yellowish
green greenish
blue bluish
white whitish
brown brownish
black blackish
gray grayish
purple purplish violaceous
blood bloody bloodstained blood-stained blood-tinged blood-streaked
foul malodorous smelly offensive fetid foul-smelling bad-smelling
pus purulent
tingling paresthesia tingly
dizziness dizzy
nausea nauseous nauseated
fatigue tired tiredness weary
sweat sweaty perspiration perspire
cramp crampy
colic colicky
scale scaly
crust crusty
blur blurry
cloudy turbid
period menses menstruation menstrual menstrual-period menstrual-cycle
intercourse coitus sexual-intercourse
meal eating eat ate food
exertion exertional exercise physical-activity physical-exertion effort
movement move motion
migrate shift migratory
sudden abrupt
gradual insidious
constant continuous
episode attack bout
generalized widespread all-over
persistent persist
recurrent recur recurring
severe intense
throbbing pounding
epigastrium epigastric
rectum rectal
vagina vaginal
vulva vulvar vulval
sternum breastbone
fear afraid scared fearful
scapula scapular shoulder-blade
clavicle collarbone collar-bone
eardrum ear-drum tympanic-membrane
umbilicus belly-button
node lymph-node
posterior back-of
anterior front-of
medial inner
lateral outer
heartburn heart-burn
lightheaded light-headed
breath breathe breathing
swallow deglutition
injury trauma injure
medication medicine
surgery operation
pregnancy pregnant
smoke smoker
diabetes diabetic
"""

EXPANSIONS = {
    "headache": "head pain",
    "backache": "back pain",
    "earache": "ear pain",
    "toothache": "tooth pain",
    "stomachache": "stomach pain",
    "bellyache": "abdomen pain",
    "nosebleed": "nose bleeding",
    "loss-of-sensation": "numbness",
    "decreased-sensation": "numbness",
    "reduced-sensation": "numbness",
    "abuser": "abuse",
    "user": "use",
    "low-back": "lower back",
    "on-one-side": "unilateral",
}

NEAR = """
stomach: abdomen
twinge: pain
niggle: pain
agony: pain
nodule: lump
lump: swelling nodule bulge
bulge: lump swelling
temporal: temple
perianal: anus
anus: perianal
inflammation: redness
spot: lesion
plaque: patch rash
patch: plaque rash
papule: rash
pustule: rash
macule: rash
vesicle: blister rash
blister: vesicle rash
spot: rash
spine: back
adenopathy: lymphadenopathy
breath: inspiration
inspiration: breath
erythema: redness
redness: erythema
lesion: rash
eruption: rash
blood: bleeding
bleeding: blood
drainage: discharge
secretion: discharge
ooze: discharge
leak: discharge
slight: mild
extreme: very severe
extremely: very severe
marked: very severe
terrible: severe
problem: difficulty
difficulty: problem
cannot: difficulty
loss: decreased
decreased: loss weak diminution
diminution: decreased loss
intolerance: sensitivity
sensitivity: intolerance
rotate: spin
almost: nearly
nearly: almost
change: altered
altered: change
initiate: start
foul: bad
bad: foul
sound: noise
noise: sound
absent: poor decreased
increased: frequent
unilateral: one
poor: loss
impaired: decreased poor loss
limited: decreased
restricted: decreased limited
absent: loss
large: swelling
diffuse: generalized
generalized: diffuse
low: lower
lower: low
behind: posterior
middle: central
center: central
mid: central middle
chronic: persistent
persistent: chronic constant
constant: persistent
recurrent: frequent
intermittent: episodic
activity: exertion movement
run: exertion
sport: exertion
defecation: stool
stool: defecation
diarrhea: stool
mucus: sputum
hot: warm
warm: hot
vision: sight
sight: vision
eyesight: vision
testis: scrotum
scrotum: testis
loin: flank
gland: node
"""
