"""Turns of phrase, and the words that they are rewritten as. Model-written."""

from bn2o_core.notes.english.line import any_of, pattern
from bn2o_core.notes.english.stance_cues import RELATIVE

NOT = r"(?:(?:does|do|did|is|has|will) not|\w+n't|not|cannot|unable to|inability to|cannot to) "
_YET = rf"(?:(?:(?:is|has|does) )?not yet(?: able to(?! walk))?|still {NOT}) ?"
_IS = "(?:(?<=he is )|(?<=he was ))(?:very )?"
_OWN = "(?:his |her |my |their |the )?"
_UNIT = r"(?:hour|day|week|month|year)s? "
_SIDED = any_of("sided? arm leg hand foot knee hip eye ear calf chest flank loin shoulder base")
_ALCOHOL = "(?:alcohol|beer|wine|whiske?y|vodka|gin|rum|liquor|spirits)"
_DAILY = "(?:(?:a|per|each|every|/) (?:day|night|evening)|daily|nightly) "
_DIGIT = any_of("[1-5] 1st 2nd 3rd [45]th first second third fourth fifth")
_OF_SKILLS = any_of(
    "the his her all most some of few many previously acquired learned motor cognitive language "
    "social and"
)
_NERVES = "(?:numb|tingl|paresth|paraesth|sensory)"
_NO_NUMBNESS = "(?<!numbness , )(?<!numbness and )(?<!tingling , )(?<!tingling and )"
_OTHERS = rf"(?:{RELATIVE}|others |other (?:children|kids|people|students) )(?:\w+ ){{0,6}}?"

# Each is always rewritten.
PLAINLY = {
    rf"({_UNIT})back ": r"\1 ago",
    r"(?:c(?:ame|omes?|oming)|went|go(?:es|ne|ing)?|brought|got|gets?|returned) back ": "return",
    r"n (?:/|and|\+) v (?:/|and|\+) d ": "nausea , vomiting , diarrhea",
    r"n (?:/|and|\+) v ": "nausea / vomiting",
    r"d (?:/|and|\+) v ": "diarrhea / vomiting",
    r"(?:non ?|never )(?:smoker|smoked|smoking) ": "no smoking )",
    r"(?:pain|symptom) free (?=at |between |when |during )": "comfortable",
    r"seizure free (?=since |for |on |after )": "seizures",
    r"no longer able to ": "cannot",
    r"(?:(?:does|did) not|doesn't|cannot) fix (?:or|and|/) follow ": "poor visual fixation",
    r"(?:lungs?|chest) (?:\w+ ){0,2}clear |ctab ": "no crackles or wheeze )",
    r"(?<=soft )(?:, |and )?nt ": "not tender",
    rf"(?<=the )(?:last|past|previous) (?=(?:\w+ ){{0,3}}{_UNIT})": "latest",
    rf"(?<=for )(?:last|past) (?=(?:\w+ ){{0,3}}{_UNIT})": "latest",
    rf"({_UNIT})(?:history|hx) ": r"\1 duration",
    r"cannot (?:stand|bear) (?=(?:the )?(?:heat|cold|light|noise))": "cannot tolerate",
    r"(?<=tolerate )(?:hot|warm) (?:weather|rooms?|places) ": "heat",
    r"pins and needles ": "tingling",
    r"(?:feels?|felt|feeling) (?:like|as if|that) (?:s?he (?:is|was|would|might|will) )?"
    r"(?:going to |about to )?(?:faint|pass|black)\w* (?:out )?": "nearly fainted",
    r"without any (?=words |speech |spoken language )": "no",
    r"(?:left|right) (\w+) (?:is |appears )?(?:\w+ ){0,3}(?:larger|bigger|longer|smaller|shorter) "
    r"than (?:the )?(?:left|right|l|r) (?:\1 )?": r"asymmetric \1",
    r"((?:fatigue|tiredness|malaise|lethargy) (?:, |and ){1,2})weakness ": r"\1 general weakness",
    r"weakness (?=(?:, |and ){1,2}(?:fatigue|tiredness|malaise|lethargy) )": "general weakness",
    r"(?:finds?|found|finding|is) it (?:\w+ )?(?:hard|difficult) to ": "difficulty",
    r"(?:hard|difficult) for (?:him|her|me) to ": "difficulty",
    r"(?:impossible for (?:him|her|me)|not possible|lost the ability|no strength) to ": "cannot",
    r"interest in (?:food|eating) ": "appetite",
    r"smok(?:es|ed|ing) (?:marijuana|cannabis|weed|pot|hash\w*) ": "cannabis",
    r"(?<!bilateral cleft lip )(?<=cleft lip )(?:/|and) (?=palate )": "/ cleft",
    r"other than |apart from |aside from ": "except",
    r"as well as (?!s?he |before |usual |possible )|in addition to ": "and",
    r"slant(?:s|ed|ing)? (up|down) ": r"\1slanted",
    r"(?:wide|broad) based (?=(?:, |and )\w+ gait )": "wide based gait",
    r"(gait (?:is|was) (?:\w+ ){1,3}(?:and|,) )ataxic (?=$|, |and |with )": r"\1 ataxic gait",
    rf"((?:syndactyly|webbing) (?:of|between) (?:the )?{_DIGIT})and "
    rf"(?={_DIGIT}(?:toes|fingers) )": r"\1",
    r"(?:(?<=% )in|on) ra ": "room air",
    r"floppy (?=ears? )": "",
    r"ponto ?cerebellar hypoplasia ": "pontine hypoplasia / cerebellar hypoplasia",
    r"dilated? poorly ": ",",
    r"taken out ": "removed",
    r", (?:in general|however|too|overall) , (?=is |are |was |were )": "",
    r"secondary to ": "because of",
    r"unresponsive to (?!pain|voice|stimul|verbal)": "despite",
    r"(?:(?<=tendon )|(?<=knee )|(?<=ankle )|(?<=jaw )|(?<=ceps )|(?<=patellar ))"
    r"jerks? ": "reflexes",
    r"non ?verbal (?=abilit|cognit|skill|reason|communicat|intellig|learn|cue)": "",
    r"((?:poly)?spike)s? and (?=(?:slow )?waves? )": r"\1",
    r"(?<!than )(?:\w+ times|twice|above) (?:the )?(?:upper limit|normal|reference)"
    r"(?: of normal| range| value| limit)? ": "increased",
    r"(?<!ight is )(?<!ight was )below (?:the )?(?:lower limit|normal|reference)"
    r"(?: of normal| range| limit)? |barely detectable ": "decreased",
    r"partial(?:ly)? (?=controlled|respon)": "",
    r"(?<=[^:] )(s?he \w+s well )": r", \1",
    r"yesterday (?:night|evening) ": "last night",
    r"(?:was|been|being) sick (?=once |twice |\w+ times |after |again )": "vomited",
    r"(?<=with )(?:a )?temperature (?=$|, |and )|(?:slight|running a) temperature ": "fever",
    r"(?:puffed|blew|blown|swelled|swollen) up |ballooned ": "swollen",
    r"performance (?:on|with|in) ": "",
    r"faint (?=rash|line|pattern|whistl|smell|murmur|pink|red|erythema|wheez|crackle|pulse|heart"
    r"|\w{3,}(?:al|ic|ar|tion) )|(?:(?<=pulses \w{3} )|(?<=s were ))faint ": "slight",
    r"(?:went|goes|became|becomes|was|is) limp ": "floppy",
    r"life ?long (?=smok)": "",
    r"(?:unrelated to|regardless of|independent of) \w+ ": ",",
    r"in spite of ": "despite",
    rf"l (?={_SIDED})": "left",
    rf"r (?={_SIDED})": "right",
    r"right (?=after |before |away |now )": "just",
    r"(?:makes?|made|making) (?:it|them|the \w+|his \w+|her \w+) (?=worse |better )": "makes",
}

# Each is rewritten as the first of its wordings that the network knows, if it knows one.
IF_KNOWN = {
    r"(?:hardly|barely|rarely|almost does not) sweats? |sweats? (?:very )?little ": "hypohidrosis",
    rf"{_IS}short (?=$|, |and |for (?:\w+ )?age)": "short stature",
    rf"{_IS}tall (?=$|, |and |for (?:\w+ )?age)": "tall stature",
    r"generali[sz]ed (?:tonic clonic seizure|(?:tonic clonic )?convulsion)s? ": (
        "bilateral tonic clonic seizure"
    ),
    r"(?:feels?|felt|feeling) faint ": "presyncope",
    r"(?:(?<=^ )|(?<=his )|(?<=her )|(?<=psychomotor ))development (?:is|was|has been) "
    r"(?:globally )?slow (?=$|, |and |in all )": "global developmental delay",
    r"weight gain (?:is|was|has) (?:(?:always|been|very) ){0,3}(?:poor|slow|inadequate) ": (
        "failure to thrive"
    ),
    r"born (?:[4-9]|1\d|four|five|six|seven|eight|nine|ten) weeks early ": "premature birth",
    r"atypical absences ": "atypical absence seizure",
    r"(?<=typical )absences |(?<=childhood )absences (?!from )": "absence seizure",
    r"(?<!secondary )(?<!secondarily )generali[sz]ed seizures? ": "generalized onset seizure",
    rf"(?:{NOT}|never )(?:sweats?|sweating|perspires?) (?!at night|excess|with )": "anhidrosis",
    rf"{NOT}hear\w* (?:\w+ )?(?:well|properly|clearly) |(?<!others ){NOT}hear ": "hearing loss",
    r"(?<=has )no appetite (?!loss |change)|(?<=had )no appetite ": "poor appetite",
    r"no (?:energy|strength) (?=$|, |and |at all )": "fatigue",
    r"passed no (?:urine|water) ": "anuria|reduced urine output",
    r"(?<=has )no (?:sex drive|libido) ": "low libido",
    r"(?:hardly|barely|(?:fail|struggl)\w+ to) (?:gain\w*|put\w* on) (?:any )?weight ": (
        "failure to thrive"
    ),
    rf"{NOT}heal(?:ing|ed)? ": "non healing ulcer|poor wound healing",
    # Among other complaints it is of the whole body, and beside numbness it is of the muscles.
    rf"(?:(?<=^ )|(?<=[,:] )|(?<=and )){_NO_NUMBNESS}weakness (?=$|, |and )(?!.{{0,12}}{_NERVES})"
    r"(?!and \w+ (?:of|in) )|(?<=he is )(?:very )?weak (?=$|, |and )": "whole body weakness",
    rf"{NOT}see\w* (?:\w+ )?(?:well|properly|clearly) ": "visual impairment|blurred vision",
    rf"{NOT}(?:see\w* )(?:at night|in the dark) ": "night blindness",
    rf"{NOT}sleep\w* (?:well |properly )?(?!on |flat )": "insomnia",
    rf"{NOT}sleep\w* flat ": "orthopnea",
    rf"{NOT}eat\w* (?:well|good|properly|much) ": "poor appetite|poor feeding",
    rf"{NOT}feed\w* (?:well|good|properly|much) ": "poor feeding|poor appetite",
    rf"{NOT}(?:get|catch) {_OWN}breath ": "dyspnea",
    rf"{NOT}(?:gain\w*|put\w* on) weight ": "failure to thrive|poor weight gain",
    rf"{NOT}(?:grow\w*) (?:well|properly) ": "growth delay|poor growth",
    rf"(?:{NOT}|never (?=react|respond)|(?:hardly|barely) (?:to )?)(?:seems? to )?"
    r"(?:feel\w*|(?:react|respond)\w* to) pain(?:ful stimuli)? ": "pain insensitivity",
    rf"{NOT}(?:feel\w* )well ": "malaise",
    rf"{NOT}smell ": "anosmia",
    rf"cannot move {_OWN}(?:left|right) (?:side|arm (?:and|or) (?:\w+ )?leg) ": "hemiparesis",
    rf"{NOT}(?:make|produce) tears |(?:cries|crying) without tears ": "alacrima",
    rf"{NOT}(?:make|making) eye contact |no eye contact ": "poor eye contact",
    rf"{NOT}(?:hold|lift)\w* (?:up )?{_OWN}head (?:up )?|(?:no|never gained) head control "
    r"(?!problem|issue|yet )|head control (?:is |was )?not (?:yet )?achieved ": "poor head control",
    rf"{_YET}walk\w* |not walking yet |late walker ": "delayed walking",
    rf"{_YET}(?:sit|sitting) ": "delayed ability to sit|motor delay",
    rf"{_YET}crawl\w* ": "delayed ability to crawl|motor delay",
    rf"{_YET}(?:talk|speak)\w* |late talker ": "speech delay",
    r"lost the ability to walk |no longer walks ": "loss of ambulation",
    r"lost the ability to (?:sit|crawl|stand) ": "motor regression",
    rf"(?<!primitive )(?:tendon )?reflexes (?:were |are )?{NOT}(?:be )?(?:elicit|obtain)\w+ ": (
        "areflexia"
    ),
    r"neither testi\w+ (?:\w+ ){1,2}(?:descended|palpable|felt) ": "bilateral cryptorchidism",
    rf"(?:lost|loss of|losing) (?:(?:\w+ ){{0,2}}|(?:{_OF_SKILLS}){{3,5}})"
    r"(?:words|skills|milestones) "
    r"|(?<!caudal )(?<!motor )regress(?:ion|ed) (?!of )": "developmental regression",
    r"(?:lost|losing|dropped) (?:(?!appetite)\w+ ){0,3}"
    r"\d[\d.]* ?(?:kgs?|kilo\w*|lbs?|pounds|stone) ": ("weight loss"),
    r"(?:gained|put on) (?:\w+ ){0,2}\d[\d.]* ?(?:kgs?|kilo\w*|lbs?|pounds|stone) ": "weight gain",
    r"(?<![\d/] )(?:[7-9]|10) (?:/|out of|of) 10 (?!/ )": "severe pain",
    r"(?<![\d/] )[1-3] (?:/|out of) 10 (?!/ )": "mild pain",
    r"(?:born|delivered) (?:(?:\w+ )?at )?(?:2\d|3[0-6]) (?:\+ \d )?(?:weeks|wks) (?!ago|early)": (
        "premature birth"
    ),
    r"(?:dtrs?|reflexes) (?:(?:are|were|:) )?(?:[34] \+|\+ [34]) ": "brisk reflexes",
    r"liver (?:edge )?(?:(?:is|was|felt) ){0,2}(?:[3-9]|1\d) ?cm below ": "hepatomegaly",
    r"(?<=atresia with )tof |(?<=oa / )tof ": "tracheoesophageal fistula",
    rf"(?:{NOT}develop\w*|never (?:developed|achieved|acquired)) (?:any )?speech ": (
        "absent speech"
    ),
    r"ex (?:2\d|3[0-6]) (?:weeker|weeks?) ": "premature birth",
    r"bmi (?:of |is |was |: |= )?[3-6]\d(?:\.\d+)? ": "obesity",
    r"(?:[3-9]|\d\d|three|four|five|six|eight|ten|several) (?:\w+ ){0,2}"
    rf"(?:beers|pints|shots|alcoholic \w+|{_ALCOHOL}) {_DAILY}"
    rf"|(?:bottles?|pints?|fifth|liters?|litres?|six pack) of {_ALCOHOL} {_DAILY}"
    rf"|(?<=drinks )(?:{_ALCOHOL} )?(?:heavily|excessively|daily) "
    r"|(?:[3-9]\d|1\d\d) units "
    r"|(?:heavy|chronic|excessive) (?:alcohol|drinking) ": "heavy drinker",
    r"(?:non ?drinker|teetotal\w*|no alcohol) "
    rf"|{NOT}(?:drink|consume) (?:alcohol |$)": "no heavy drinker",
    r"(?:normal|good|preserved) appetite |appetite is (?:normal|good|fine) ": "no poor appetite",
    r"(?:face|smile|grimace) (?:is )?symmetric\w* |symmetric\w* (?:face|smile|grimace) ": (
        "no facial asymmetry"
    ),
    r"intact palate |palate (?:is )?intact ": "no cleft palate",
    r"(?:downgoing|flexor) (?:plantars|toes|babinski) |(?:plantars|babinski) downgoing ": (
        "no babinski sign"
    ),
    r"(?:trying|tried|attempting|failure|failed) to (?:get pregnant|become pregnant|conceive) ": (
        "infertility"
    ),
    rf"{NOT}(?:open|pass)\w* {_OWN}(?:bowels?|stools?) n?or (?:\w+ )?(?:gas\w*|flatus|wind) ": (
        "obstipation"
    ),
    rf"{NOT}(?:open\w* {_OWN}bowels?|had a bowel movement) ": "constipation",
    r"(?:only )?(?:[2-7]|two|three|four|five|six) (?:periods|menses) "
    r"(?:a|per|in) (?:\w+ ){0,2}year ": "oligomenorrhea",
    r"(?:returned|returning|(?:came|flew|got) back) from (?!work|school|the |a |an )"
    r"|(?:travell?ed|travell?ing|trip|travel) (?:to|abroad) (?!work|school)": "recent travel",
    rf"{_OTHERS}(?:same|similar) (?:symptoms|illness|complaints?|recently) ": "sick contact",
    rf"{_OTHERS}(?:tb|tuberculosis) ": "tuberculosis contact",
    rf"{_OTHERS}itch\w* ": "itching in close contacts",
    rf"{NOT}(?:having|had|have) (?:a |her |any )?(?:periods?|menses) ": "amenorrhea",
    r"never (?:been )?(?:vaccinated|immuni[sz]ed) (?=$|, |and )": "unvaccinated",
    r"weight gain (?:is|was|has been) (?:not poor|normal|good|adequate) ": "no failure to thrive",
    r"stable weight |weight (?:is|has been) stable ": "no weight loss",
    r"normal (?:bowel habits?|bowel movements|stools) |bowel habits? (?:is|are) normal ": (
        "no change in bowel habit"
    ),
    r"(?:[2-6]|two|three|four|several|multiple) pillows ": "orthopnea",
    rf"{NOT}pass\w* (?:any )?(?:\w+ or )?(?:gas|flatus|wind) ": "obstipation",
    rf"{NOT}feel\w* hungry |no (?:desire|interest) (?:to|in) eat\w* ": "poor appetite",
    r"(?:lmp|last (?:menstrual )?period) (?:: |was |is )?(?:about )?"
    r"(?:(?:[6-9]|1\d|six|seven|eight|nine|ten) weeks|(?:[23]|two|three) months) "
    r"(?:ago|back) ": ("missed period"),
    r"(?:[6-9]|1\d) weeks since (?:her )?(?:lmp|last (?:menstrual )?period) ": "missed period",
    r"(?:never|not yet) (?:had a period|menstruated) ": "primary amenorrhea",
    r"(?:lmp|last (?:menstrual )?period) (?:\w+ ){0,2}(?:[2-9]|\d\d) years ago "
    r"|menopause at (?:\w+ ){0,3}\d\d ": "postmenopausal",
    r"(?<=, )frequency (?=$|, |and |or )"
    r"|frequency (?=(?:, |and |or )urgency )": "urinary frequency",
    r"\d+ (?:pack years?|ppd|packs? (?:a|per|/) day) ": "smoker",
}
# The rules for these wordings do not hold near such words.
UNLESS = {
    "developmental regression": pattern(
        r"(?:\w+omas?|tumou?rs?|lesions?|rash|cysts?|mass) "
        r"(?:regression |(?:(?!s?he )\w+ |, ){0,12}regressed )"
    ),
    "pain insensitivity": pattern(r"gcs |coma|unconscious |unresponsive "),
}
# Each stands for several findings, which are all absent where it is denied.
IF_DENIED = {
    rf"changes? in {_OWN}(?:appetite (?:or|and) weight|weight (?:or|and) appetite) ": (
        "poor appetite / weight loss / weight gain"
    ),
    rf"changes? in {_OWN}appetite |appetite changes? ": "poor appetite",
    rf"changes? in {_OWN}weight |weight changes? ": "weight loss / weight gain",
    r"urinary (?:symptoms|complaints|problems|changes) ": "dysuria / urinary frequency",
    r"(?:gi|gastrointestinal|bowel) (?:symptoms|complaints|problems) ": "diarrhea / constipation",
    r"respiratory (?:symptoms|complaints) ": "cough / dyspnea",
    r"(?:constitutional|systemic|b) symptoms ": "fever / weight loss / night sweats",
    r"(?:focal )?neurologic\w* (?:symptoms|deficits?|signs) ": "muscle weakness / numbness",
    r"(?:(?<=no )|(?<=, )|(?<=or ))o?edema (?=$|, |or )": "leg swelling",
    r"organomegaly ": "hepatomegaly / splenomegaly",
}
