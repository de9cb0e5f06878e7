"""What a column's title suggests, beyond the headers that are known for certain."""

import re

from bn2o_core.formats.text.cells import keyword

_ABOUT = "(is|was|hpo|term|finding|symptom|phenotype|feature)?"
STATUS = re.compile(_ABOUT + r"(status|value|present|presence|observed|state|result|answer)\??")
NEGATED = re.compile(_ABOUT + r"(absent|excluded|negated|negation|negative|not|qualifier)\??")
FAMILY = re.compile("(family|pedigree)(id)?|fid")
# These often head the diagnoses, and often something else.
PERHAPS_DIAGNOSES = re.compile(
    "class(ification)?|(target|outcome|response)(variable)?|y|result|category|type|"
    "(disease|diagnosis|condition|class)(name|label|tag)"
)
OUTCOME = re.compile(
    r"(class|target|outcome|result|response|status)(variable|label)?|y|"
    r"(is|has|was)?(confirmed|diagnosed|ill|sick|diseased?|case|positive)\??"
)
PERHAPS_PRESENT = re.compile("(hpo|term|finding|symptom|phenotype)(name|label)s?")
# These are looked for among a title's words.
DENYING = re.compile(r"exclu|negat|absen|deni|without|\bnot?\b")
RISK = re.compile(
    r"smok|tobacco|alcohol|\bpregnan|\b(history|hx)\b|\b(prior|previous|past)\b|expos|travel|"
    r"vaccin|occupation|\bcontact with|obes|ethnic|\brace\b|\bage (group|band|range)"
)
ADMINISTRATIVE = re.compile(
    r"consent|insur|follow ?(ed )?up|admi(tted|ssion)|discharged|referr(al|ed$)|enrol|eligib|"
    r"\b(paid|billed|signed|reviewed|verified|validated|complete|completed|active|include|"
    r"included|treated|survived|died|dead|death|deceased|inpatient|outpatient)$|"
    r"^(train|test|split|fold|site|centre|center|ward|clinic|hospital|visit|batch|doctor)"
    r"( (id|no|number|set))?$"
)
VERDICT = re.compile(r"\b(result|outcome|diagnos\w+|confirmed|label|class|target|positive)\b")
QUANTITY = re.compile(
    r"\b(age|weight|height|bmi|temp|temperature|pulse|year|date|day|days|time|duration|score|"
    r"count|children|region|country|city|group)\b"
)
DISEASE = re.compile(
    r"(emia|itis|oma|pathy|enza|pox)\b|\b(disease|disorder|syndrome|cancer|tumou?r|infection|"
    r"diabetes|diabetic|stroke|covid|malaria|dengue|asthma|flu|pneumonia|tuberculosis|sepsis)"
)


def is_just(pattern: re.Pattern[str], title: str) -> bool:
    return bool(pattern.fullmatch(keyword(title)))


def mentions(pattern: re.Pattern[str], title: str) -> bool:
    words = re.sub(r"(?<=[a-z])(?=[A-Z])|[\W_]+", " ", title[:200])
    return bool(pattern.search(words.casefold().strip()))
