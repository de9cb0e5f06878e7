"""The words that deny a finding, doubt it, or give it to someone else. Model-written."""

import re

from bn2o_core.notes.english.line import any_of, pattern

RELATIVE = any_of(
    r"(?:grand|step)?(?:mother|father|parent|son|daughter)s? (?:brother|sister|sibling|sib|cousin"
    r"|aunt|uncle|niece|nephew|friend|colleague|coworker|roommate|flatmate)s? "
    "relatives a-relative bro sis [mp]g[mf] mum mom dad grandma grandpa wife husband spouse "
    "partner "
    "family-members? (?:his|her|my)-(?:children|kids) (?:class|house)mates? neighbou?rs? "
    "(?:his|her|my)-twin (?:boy|girl)friend (?:close|household|ill|known)-contacts? "
    r"their-(?:first|other|previous)-child(?=\s(?:had|died)\s)"
)
FAMILY = any_of(
    "(?:family|maternal|paternal)-(?:history|hx) fhx? runs-in-the-family "
    r"(?:nobody|no-one)-(?:else-)?in-the-family-has-had previous-stillbirth-with "
    r"(?:previous|earlier)-pregnancy-ended-(?:in-a-stillbirth-)?with(?!\s(?:a\s)?(?:misc|abort))"
)
_REPORTS = any_of(
    r"report(?:s|ed|ing)? state[sd]? says? said notice[sd]? note[sd]? describe[sd]? thinks? feels? "
    r"felt denie[sd] deny concerned worried brought brings observe[sd] recall\w* mention\w* tells? "
    "complain(?:s|ed)?-that"
)
_IS_SAID = r"(?:is|was|are|were) (?:said|reported|noted) to "
_HAS = any_of(
    r"has had have is was are were with who died dies deaths? d dx also diagnosed suffer\w* s : "
    "both"
)
COUNT = any_of(r"\d one two three four five six twins")
TURN = any_of("but however although though except yet whereas apart-from aside-from other-than")
PATIENT = any_of("he she i patient pt proband the-(?:boy|girl|child|baby|infant)")
AFFIRMS = any_of(
    r"has have had is was are were reports? reported complains? complaining c/o presents? "
    r"presented presenting admits endorses developed feels felt gets says takes works "
    r"noticed still shows? showed revealed positive \+ve just only now"
)
_DENIES = "|-ve for |".join(
    [
        any_of("denie[sd] deny denying negative-for neg-for negatives"),
        r"(?:no|not|without|\w+n't) (?:\w+ )?(?:associated|accompanied) (?:with|by) "
        r"|no (?:\w+ )?(?:complaints?|signs?|symptoms|evidence|reports?|history) of "
        r"|(?:not|\w+n't) (?:report|have|experience|complain of|notice)\w* ",
    ]
)
_NO = any_of(
    r"spar(?:es|ing)(?!\sthe\s(?:forehead|lobe)) "
    r"no not without never neither nor nil free-of absence-of ruled-out \w+n't "
    r"(?:(?<=[yi]\s)|(?<=tion\s)|(?<=\sct\s))excluded(?!\s(?:from|by|on|in|and|but)\s) "
    "(?:do|does|did|has|have|had|is|was)nt none-of cannot-(?:find|appreciate|detect)"
)
_NOT_A_DENIAL = any_of(
    r"only just changing improv\w+ help\w* resolv\w+ resolution settl\w+ stop\w* control\w* "
    r"sure doubt able longer-(?:responds|has|have) (?:better|worse)(?!\son)"
)
_WONDERS = any_of(
    r"(?<!as\s)if unless whether should-(?:he|she|they) in-case rule-out r-/-o to-exclude query "
    r"suspected suspicion questionable risk-of risk-for (?:watch|monitor|look|screen\w*|return|"
    r"check|evaluate|tests?|testing)-(?:out-)?for to-prevent not-sure (?:not|don't)-think unsure "
    r"surveillance-for (?:may|might|could|will)-develop "
    r"(?:might|could)-be might-have warned advised counsel+ed mistaken-for misdiagnosed "
    r"(?:initially|previously|first)-(?:attributed-to|labell?ed|thought) "
    r"(?:unable|difficult|hard)-to-(?:assess|examine|evaluate|determine|tell|visuali[sz]e)"
)
_FOUND = any_of(
    "present seen noted heard observed found elicited reported appreciated detected evident felt "
    "audible occur(?:red)? recogni[sz]ed developed identified demonstrated documented"
)
OF_RELATIVES = pattern(f"{FAMILY}|{RELATIVE}")
IS_REPORTED = pattern(f"{_REPORTS}|per |from ")
NEW_STATEMENT = re.compile(rf" (?:the )?{PATIENT}{AFFIRMS}")

CUES = {
    "denial": pattern(
        rf"(?P<listing>{_DENIES})|{_NO}(?!(?:\w+ly |significant |real )?{_NOT_A_DENIAL})"
    ),
    "unchanged": pattern(
        r"(?:change[sd]?|increase|decrease|worsening|relief|better) (?:in|of|to) "
    ),
    "doubt": pattern(rf"{_WONDERS}"),
    "relative": pattern(
        rf"{FAMILY}|(?<! per )(?<! by ){RELATIVE}"
        rf"(?!(?!{_IS_SAID})(?:\w+ ){{0,2}}{_REPORTS}|of {COUNT})"
        rf"(?P<verb>(?=(?:\w+ ){{0,2}}{_HAS}))?"
    ),
    "fear": pattern(r"(?:afraid|fears?|fearful|scared) (?:of|to) "),
    "of relative": pattern(rf"in (?:\w+ ){{0,3}}{RELATIVE}|runs in (?:\w+ )family "),
    "denied after": pattern(
        any_of(r"absent denied negative neg excluded ruled-out")
        + r"(?=$|[,)] |and |but |by |on |today |now |since |bilaterally )"
        + r"|-ve (?!for )|free (?=$|[,)] |and |since |for )"
        + rf"|(?:not|\w+n't|cannot|never|no longer) (?:been |be )?{_FOUND}"
        + r"|[:?=-] (?:no|none|nil|n|never) (?=$|[,)] )"
    ),
    "stock phrase": pattern(
        r"horizontal\w* slant\w* |sedated (?:and|,) paraly\w+ |(?:obstructed|obscured) by (?:\w+ )+"
        r"|(?:unable|difficult) to (?:get|move|make) (?:the )?(?:patient|him|her) (?:\w+ )+"
        r"|(?<=^ )general (?=appearance |: )"
        r"|(?<=er )than (?:the )?(?:left|right|l|r) \w+ |(?:limited )?due to patient \w+ "
        r"|(?:get|become|becoming) pregnant |face mask |normal variant "
        r"|warm (?:and|,) dry |(?:open|soft) (?:and|,) (?:soft , )?(?:and )?flat "
        r"|(?<!not )\w+(?:s|ing) well (?=$|, |and )|\w+ "
        + any_of("clinic service team nurse specialist genetics screening prophylaxis vaccine")
        + r"|(?:sepsis|infection|\w+emia) screen |(?<=head )falls back "
        + r"|\w+ testing |eye drops |terminated (?:for|due to|because of) (?:\w+ ){1,4}"
        + r"|shak\w+ hands with "
    ),
    "unknown after": pattern(
        rf"not {any_of('assessed examined tested asked checked known excluded ruled-out')}"
        + r"|(?:cannot|can't) be (?:excluded|ruled out) |un(?:known|likely) (?=$|, )|\? $"
        + r"|(?:was|were|is) (?:\w+ly )?(?:suspected|considered) (?=$|, |and |but |at )"
        + r"|(?:was|were) looked for (?!and found )|risk (?:was|is) (?:discussed|explained) "
    ),
}
