"""Words that are a kind of some risk factor, whatever a network calls it. Model-written.

Each pattern is followed by a wording of its factor. It counts on a network that has that wording.
"""

from collections.abc import Iterator

from bn2o_core.notes.english.clauses import Token
from bn2o_core.notes.english.line import Line, any_of, pattern
from bn2o_core.notes.english.stance_cues import RELATIVE

# The names of drugs share an ending within each class.
_DRUGS = {
    r"\w{3,}pril": "ace inhibitor",
    r"\w{2,}sartan": "losartan",
    r"\w{2,}vastatin": "statin",
    r"\w{3,}olol carvedilol labetalol sotalol": "beta blocker",
    r"\w{3,}dipine": "amlodipine",
    r"\w{3,}(?:zosin|losin|dosin)": "tamsulosin",
    r"\w*thiazide \w+semide bumetanide metolazone lasix hctz": "diuretic",
    r"(?!aripi|brexpi)\w{3,}prazole": "ppi",
    r"\w{3,}(?:xaban|gatran) eliquis xarelto": "blood thinners",
    r"\w{3,}parin": "heparin",
    r"\w{3,}grel": "clopidogrel",
    r"\w{3,}(?:profen|coxib|fenac|oxicam) ketorolac mefenamic brufen voltaren aleve": "nsaid",
    r"\w{2,}(?:azepam|azolam)": "benzodiazepine",
    r"\w{3,}(?:codone|morphone|orphine) pethidine": "opioid",
    r"(?!atom)\w{3,}(?:oxetine|faxine) fluvoxamine mirtazapine prozac zoloft": "ssri",
    r"\w{3,}(?:triptyline|ipramine)": "tricyclic antidepressant",
    r"\w{3,}(?:peridone|peridol|piprazole|sidone) \w{3,}phenazine": "antipsychotic",
    r"levetiracetam oxcarbazepine topiramate valproic": "antiepileptic",
    r"\w{3,}gliflozin": "dapagliflozin",
    r"\w{3,}dronate": "alendronate",
    r"\w{3,}floxacin": "ciprofloxacin",
    r"\w{3,}(?:cillin|thromycin|floxacin) ce(?:f|ph)\w+(?:ime|xin|one|lin|nir|lor) augmentin": (
        "took antibiotics"
    ),
    r"\w{3,}(?:platin|rubicin|taxel|cristine)": "chemotherapy",
    r"\w{2,}(?:[lx]i[mz]umab|ximab|limus|citinib) etanercept leflunomide": "immunosuppressed",
    r"\w+prednisolone cortisone corticosteroids?": "steroids",
}
_STREET_DRUG = any_of(r"drugs? heroin cocaine opi\w+ \w*amphetamines? meth substances?")
_INJECTED = any_of(r"iv i-v intravenous\w* inject\w* shoots-up shooting-up needles?")
_OTHERS = rf"(?:{RELATIVE}|(?:others|people|kids|children|students|someone|person|everyone) )"
_INFECTION = any_of(
    r"cold flu influenza covid sick ill unwell gastroenteritis bug virus strep chickenpox measles"
    r" (?:same|similar)-(?:thing|symptoms|illness|complaints?)"
)
_AIRWAY_INFECTION = any_of(
    r"(?:a|common|head|bad)-cold flu influenza urt?i viral-(?:infection|illness)"
    r" (?:respiratory|chest)-(?:tract-)?(?:infection|illness)"
)
_GUT_INFECTION = any_of("diarrho?ea gastroenteritis food-poisoning (?:stomach|tummy)-(?:bug|flu)")
_EARLIER = r"(?:\w+ ){0,6}(?:(?:days?|weeks?|a month) (?:ago|before|earlier|prior)|last week) "
_HAD = r"(?:had|recovered from|got over|following|after|preceded by) (?:\w+ ){0,4}?"
_AT_ANY_TIME = {any_of(names): wording for names, wording in _DRUGS.items()} | {
    rf"{_INJECTED}(?:\w+ )?{_STREET_DRUG}|{_STREET_DRUG}(?:\w+ ){{0,2}}{_INJECTED}": "iv drug use",
    rf"{_HAD}{_AIRWAY_INFECTION}{_EARLIER}": "recent cold",
    rf"{_HAD}{_GUT_INFECTION}(?:\w+ ){{0,5}}(?:weeks?|a month) (?:ago|before|earlier) ": (
        "recent gastroenteritis"
    ),
}
_ABDOMINAL = any_of(
    r"appendix gallbladder bowel colon stomach abdominal intestin\w+ spleen uterus womb"
)
_IN_THE_PAST = {
    r"(?<!skin )(?<!cell )(?:cancer|\w*carcinoma|\w*sarcoma|mastectomy) ": "history of cancer",
    r"\w*(?:leuka?emia|lymphoma|myeloma) ": "history of lymphoma",
    r"(?:append\w*|\w*col|gastr|cholecyst|hyster|splen|nephr)ectomy |laparo\w+y "
    rf"|{_ABDOMINAL}(?:was )?(?:surgery|operation|removed|removal) ": "abdominal operation",
    r"(?<!heat )stroke |tia ": "history of stroke",
    r"ihd |angina |angioplasty |n?stemi |myocardial infarction |(?:heart|coronary) bypass ": (
        "coronary artery disease"
    ),
    r"bipolar |schizo\w+ ": "psychiatric history",
    r"(?:aortic|mitral) (?:valve )?(?:stenosis|regurgitation|prolapse) ": "valvular heart disease",
    r"sjogren\w* |scleroderma |vitiligo |hashimoto\w* ": "autoimmune disorder",
    r"\w*thyroid(?:ism|itis) |hypothyroid |goit(?:re|er) ": "history of hypothyroidism",
}
# These are about other people, and yet a factor of the patient's.
_CONTACTS = pattern(
    rf"{_OTHERS}(?:\w+ ){{0,4}}?(?:is|are|was|were|has|have|had|with) (?:\w+ ){{0,2}}{_INFECTION}"
    rf"(?!.{{0,40}}(?:years?|age|child|mental\w*) )"
    rf"|{_OTHERS}(?:\w+ ){{0,2}}(?:also (?:has|have|had)|(?:has|have|had) also) (?:\w+ )?"
    r"(?:fever|diarrho?ea|vomit\w*|cough|sore throat) "
)
_RULES = [(pattern(text), wording) for text, wording in _AT_ANY_TIME.items()]
_PAST_RULES = [(pattern(text), wording) for text, wording in _IN_THE_PAST.items()]
CONTACT = "sick contact"


def kinds(line: Line, is_past: bool) -> Iterator[tuple[str, list[Token]]]:
    """Each factor's wording, with the tokens that point to it."""
    for rule, wording in [*_RULES, *(_PAST_RULES if is_past else ()), (_CONTACTS, CONTACT)]:
        for found in rule.finditer(line.text):
            yield wording, line.within(*found.span())
