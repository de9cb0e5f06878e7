"""What clinicians abbreviate, for notes and for the search box. Model-written."""

from typing import NamedTuple


class Sense(NamedTuple):
    words: str
    hints: frozenset[str]
    """Words of the same clause that point to this sense."""


def _pairs(table: str) -> list[tuple[str, str]]:
    entries = (entry.strip().partition(" ") for entry in table.replace("\n", ";").split(";"))
    return [(short, full) for short, _, full in entries if short]


ABBREVIATIONS = dict(
    _pairs("""
abd abdomen; abdo abdomen; wt weight; htn hypertension; gi gastrointestinal; ng nasogastric
ue upper limb; le lower limb; rue right upper limb; lue left upper limb; rle right lower limb
lle left lower limb; bue bilateral upper limb; ble bilateral lower limb
ruq right upper quadrant; luq left upper quadrant; rlq right lower quadrant
llq left lower quadrant; rif right iliac fossa; lif left iliac fossa
cal cafe au lait spot; cals cafe au lait spot; kf kayser fleischer
sob shortness of breath; soboe shortness of breath on exertion; doe dyspnea on exertion
pnd paroxysmal nocturnal dyspnea; lbp low back pain; loc loss of consciousness
brbpr bright red blood per rectum; jvd jugular venous distension; jvp jugular venous pressure
dtr tendon reflex; dtrs tendon reflex; lad lymphadenopathy; hsm hepatosplenomegaly
ofc head circumference; ck creatine kinase; cpk creatine kinase; rom range of motion
t1dm type 1 diabetes mellitus; t2dm type 2 diabetes mellitus; ckd chronic kidney disease
aki acute kidney injury; dvt deep venous thrombosis; afib atrial fibrillation
ftt failure to thrive; snhl sensorineural hearing loss; gord gastroesophageal reflux
gerd gastroesophageal reflux; lvh left ventricular hypertrophy; rvh right ventricular hypertrophy
csf cerebrospinal fluid; cns central nervous system; gdd global developmental delay
iugr intrauterine growth retardation; sga small for gestational age; lga large for gestational age
vsd ventricular septal defect; avsd atrioventricular canal defect; pda patent ductus arteriosus
pfo patent foramen ovale; tof tetralogy of fallot; hcm hypertrophic cardiomyopathy
hocm hypertrophic cardiomyopathy; dcm dilated cardiomyopathy; mvp mitral valve prolapse
bav bicuspid aortic valve; coarct coarctation of aorta; chf congestive heart failure
itp autoimmune thrombocytopenia; svc superior vena cava
aptt partial thromboplastin time; ddh hip dysplasia; ctev talipes equinovarus
ivh intraventricular hemorrhage; pvl periventricular leukomalacia; nec necrotizing enterocolitis
tef tracheoesophageal fistula; cdh congenital diaphragmatic hernia; vur vesicoureteral reflux
osa obstructive sleep apnea; gtc generalized tonic clonic seizure; sz seizure
gtcs generalized tonic clonic seizure; uti urinary tract infection; utis urinary tract infection
urti upper respiratory tract infection; uri upper respiratory tract infection
lfts liver function tests; wbc white blood cell; wcc white cell count; hb hemoglobin
hgb hemoglobin; plt platelet; plts platelet; bp blood pressure; tm tympanic membrane
afp alpha fetoprotein; tms tympanic membrane; ams altered mental status
ln lymph node; lns lymph node; pv vaginal; etoh alcohol; abx antibiotics
wpw wolff parkinson white syndrome; pth parathyroid hormone; lh luteinizing hormone
fsh follicle stimulating hormone; gh growth hormone; fsgs focal segmental glomerulosclerosis
erg electroretinogram; vep visual evoked potentials; veps visual evoked potentials
esrd end stage renal disease; rds respiratory distress syndrome; ngt nasogastric tube
rbbb right bundle branch block; lbbb left bundle branch block
pvcs premature ventricular contraction; lvot left ventricular outflow tract
icp intracranial pressure; mcdk multicystic kidney dysplasia
puv posterior urethral valve; bcc basal cell carcinoma
tapvd total anomalous pulmonary venous return; tapvr total anomalous pulmonary venous return
ihps pyloric stenosis
""")
)
"""Each has one meaning, in capitals or not."""

_IN_CAPITALS = """
asd atrial septal defect: secundum primum murmur echo cardiac heart shunt vsd pda closure repaired
asd autistic behavior: adhd behavior behaviour speech language social id dd features traits
ps pulmonic stenosis; as aortic valve stenosis; ar aortic regurgitation; tr tricuspid regurgitation
mr mitral regurgitation: murmur echo valve mvp tr cardiac heart
mr intellectual disability: dd speech autism dysmorphic seizures
ms mitral stenosis: murmur echo valve cardiac heart
ms multiple sclerosis: relapsing remitting neurology mri known history
dd global developmental delay; id intellectual disability; ld specific learning disability
pf palpebral fissure; pfs palpebral fissure; calm cafe au lait spot; calms cafe au lait spot
cp chest pain: sob exertion exertional radiating crushing pleuritic central palpitations denies
cp cerebral palsy: spastic diplegic quadriplegic hemiplegic gmfcs dd
cp cleft palate: cl lip repaired repair submucous
cl cleft lip; clp cleft lip and cleft palate; ha headache; rp rod cone dystrophy
af atrial fibrillation: palpitations ecg paroxysmal warfarin apixaban known history htn
af anterior fontanel: open soft flat bulging sunken wide large closed
chd abnormal heart morphology; acc agenesis of corpus callosum; cc corpus callosum
hc head circumference; dm diabetes mellitus; mi myocardial infarction; ra rheumatoid arthritis
bpd bronchopulmonary dysplasia: preterm premature prematurity weeks oxygen rds rop nicu ventilated
bpd borderline personality disorder: psychiatric depression ptsd harm
si suicidal ideation; hl hearing loss; om otitis media; pah pulmonary arterial hypertension
"""

SENSES: dict[str, list[Sense]] = {}
"""Each is read only in capitals, since it is also a word or has several meanings."""
for _short, _full in _pairs(_IN_CAPITALS):
    _words, _, _hints = _full.partition(":")
    SENSES.setdefault(_short, []).append(Sense(_words, frozenset(_hints.split())))


def spelt_out(words: list[str]) -> list[str]:
    """Each text that these words in lower case may stand for, if they hold an abbreviation."""
    texts = [""]
    for word in words:
        senses = [sense.words for sense in SENSES.get(word, ())] or [ABBREVIATIONS.get(word, word)]
        texts = [f"{text} {sense}".strip() for text in texts for sense in senses][:6]
    return [text for text in texts if text != " ".join(words)]
